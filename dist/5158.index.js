export const id=5158,ids=[5158],modules={65158:(function(T,f,t){t.r(f),t.d(f,{execAgent:()=>v});var n=t(73024),d=t(76760),a=t(23226),E=t(97803),u=t(6282),m=t(82119),o=t(65370),r=t(13005),l=t(74644),_=t(
61553),c=t(92392),s=t(92200),e=t(17372);function v([M="",...P],O){const{workspace:h}=O;(0,_.q)(M,h);const i=new e.M(O),D=(0,r.P)();async function y(p,A){const I=(0,d.join)(D.path,`${p.correlation_id}.\
json`),B=[M,...P.map(L=>(0,s.ou)(L,(0,s.KB)(p)))];try{return{reply:await j(B,I,A,h),...K(I)}}finally{(0,n.rmSync)(I,{force:!0,recursive:!0})}}return{start:async()=>(0,l.lV)("exec",(0,l.Gc)("The progra\
m is there."),O),open:()=>({send:p=>i.run(({signal:A})=>y(p,A)),end:async()=>{}}),async close(){i.close(),D.remove()}}}async function j(M,P,O,h){const i=new o.R({argv:M,env:{TINKERLOOP_TRACE_FILE:P},stdio:[
"ignore","pipe","pipe"]},h);O.addEventListener("abort",()=>i.kill());const D=(await i.readStdout(m.Kf))?.trim(),{code:y,how:p}=await i.ended;if(D===void 0)throw new a.k("protocol",m.Wn);if(y===0&&D!==
"")return D;throw i.stdout.add(D),O.reason instanceof a.k?new a.k(O.reason.kind,i.explain(O.reason.message)):new a.k("crash",i.explain(`The agent's process ${p}${y===0?", and printed no reply":""}.`))}
function K(M){if(!(0,n.existsSync)(M))return{};try{if((0,n.statSync)(M).size>m.Kf)throw new Error("it is larger than 16 MiB");const P=(0,n.readFileSync)(M,"utf8").trim(),O=P.split(`
`).filter(i=>i.trim()!==""),h=(0,E.Yf)(P)??O.map(i=>JSON.parse(i));return{tool_calls:(0,c._)([h].flat())}}catch(P){return{trace_error:`The trace file cannot be read: ${(0,u.bD)(P)}`}}}}),92200:(function(T,f,t){
t.d(f,{KB:()=>E,ou:()=>u,wE:()=>m});var n=t(97803);const d=/\{\{\s*(\w+)\s*\}\}/g,a=/^\{\{\s*(\w+)\s*\}\}$/;function E(o){return{...o,messages:[...o.history,{role:"user",content:o.text}]}}function u(o,r,l=String){
return o.replace(d,(_,c)=>{if(!Object.hasOwn(r,c))return _;const s=r[c]??"";return l(typeof s=="string"?s:JSON.stringify(s))})}function m(o,r){return(0,n.to)(o,l=>{const _=a.exec(l)?.[1]??"";return Object.
hasOwn(r,_)?r[_]:u(l,r)})}}),17372:(function(T,f,t){t.d(f,{M:()=>u});var n=t(23226),d=t(6282),a=t(37278),E=t(12971);class u{#n;#t=new Set;#o=!1;constructor(o){this.#n=o}async run(o){if(this.#o)throw(0,E.
ce)();const{timeout:r,workspace:l}=this.#n,_=new AbortController,{signal:c}=_,s=setTimeout(()=>_.abort(new n.k("timeout",(0,E.iU)(r))),r);this.#t.add(_);try{const e=await o({signal:c,deadline:performance.
now()+r,secrets:l.secrets});return c.throwIfAborted(),e}catch(e){throw e instanceof n.k?e:c.aborted?c.reason:new n.k(e instanceof a.j?e.kind:"protocol",(0,d.bD)(e),{cause:e})}finally{clearTimeout(s),this.#t.
delete(_),_.abort("ended")}}close(){this.#o=!0;for(const o of this.#t)o.abort((0,E.ce)())}}}),37278:(function(T,f,t){t.d(f,{j:()=>n});class n extends Error{name="HttpError";kind;constructor(a,E,u){super(
E,u),this.kind=a}}}),13005:(function(T,f,t){t.d(f,{P:()=>l});var n=t(73024),d=t(48161),a=t(76760),E=t(30176),u=t(94158),m=t(38188);const o=()=>`greenproof-tmp-${(0,u.b)((0,d.hostname)()).slice(0,6)}-`;
let r=!1;function l(){r||_(),r=!0;const s=(0,n.realpathSync)((0,n.mkdtempSync)((0,a.join)((0,d.tmpdir)(),`${o()}${process.pid}-`))),e=(0,E.s)(()=>c(s));return{path:s,remove(){e(),c(s)}}}function _(){const s=o();
for(const e of(0,n.readdirSync)((0,d.tmpdir)())){if(!e.startsWith(s)||(0,m.W_)(Number.parseInt(e.slice(s.length),10)))continue;const v=(0,a.join)((0,d.tmpdir)(),e);(0,n.statSync)(v,{throwIfNoEntry:!1})?.
uid===(process.getuid?.()??0)&&c(v)}}function c(s){try{(0,n.rmSync)(s,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
