export const id=5158,ids=[5158],modules={65158:(function(j,f,t){t.r(f),t.d(f,{execAgent:()=>P});var s=t(73024),a=t(76760),r=t(23226),i=t(97803),E=t(6282),O=t(82119),o=t(98843),_=t(13005),l=t(74644),c=t(
61553),d=t(92392),e=t(92200),n=t(17372);function P([m="",...D],u){const{workspace:h}=u;(0,c.q)(m,h,!0);const M=new n.M(u),y=(0,_.P)();async function p(T,A){const K=(0,a.join)(y.path,`${T.correlation_id}\
.json`),L=[m,...D.map(B=>(0,e.ou)(B,(0,e.KB)(T)))];try{return{reply:await v(L,K,A,h),...I(K)}}finally{(0,s.rmSync)(K,{force:!0,recursive:!0})}}return{start:async()=>(0,l.lV)("exec",(0,l.Gc)("The progr\
am is there."),u),open:()=>({send:T=>M.run(({signal:A})=>p(T,A)),end:async()=>{}}),async close(){M.close(),y.remove()}}}async function v(m,D,u,h){const{code:M,how:y,stdout:p,explain:T}=await(0,o.R)({argv:m,
env:{TINKERLOOP_TRACE_FILE:D}},u,h),A=p?.trim();if(A===void 0)throw new r.k("protocol",O.Wn);if(M===0&&A!=="")return A;throw u.reason instanceof r.k?new r.k(u.reason.kind,T(u.reason.message)):new r.k(
"crash",T(`The agent's process ${y}${M===0?", and printed no reply":""}.`))}function I(m){if(!(0,s.existsSync)(m))return{};try{if((0,s.statSync)(m).size>O.Kf)throw new Error("it is larger than 16 MiB");
const D=(0,s.readFileSync)(m,"utf8").trim(),u=D.split(`
`).filter(M=>M.trim()!==""),h=(0,i.Yf)(D)??u.map(M=>JSON.parse(M));return{tool_calls:(0,d._)([h].flat())}}catch(D){return{trace_error:`The trace file cannot be read: ${(0,E.bD)(D)}`}}}}),92200:(function(j,f,t){
t.d(f,{KB:()=>i,ou:()=>E,wE:()=>O});var s=t(97803);const a=/\{\{\s*(\w+)\s*\}\}/g,r=/^\{\{\s*(\w+)\s*\}\}$/;function i(o){return{...o,messages:[...o.history,{role:"user",content:o.text}]}}function E(o,_,l=String){
return o.replace(a,(c,d)=>{if(!Object.hasOwn(_,d))return c;const e=_[d]??"";return l(typeof e=="string"?e:JSON.stringify(e))})}function O(o,_){return(0,s.to)(o,l=>{const c=r.exec(l)?.[1]??"";return Object.
hasOwn(_,c)?_[c]:E(l,_)})}}),17372:(function(j,f,t){t.d(f,{M:()=>E});var s=t(23226),a=t(6282),r=t(37278),i=t(12971);class E{#n;#t=new Set;#o=!1;constructor(o){this.#n=o}async run(o){if(this.#o)throw(0,i.
ce)();const{timeout:_,workspace:l}=this.#n,c=new AbortController,{signal:d}=c,e=setTimeout(()=>c.abort(new s.k("timeout",(0,i.iU)(_))),_);this.#t.add(c);try{const n=await o({signal:d,deadline:performance.
now()+_,secrets:l.secrets});return d.throwIfAborted(),n}catch(n){throw n instanceof s.k?n:d.aborted?d.reason:new s.k(n instanceof r.j?n.kind:"protocol",(0,a.bD)(n),{cause:n})}finally{clearTimeout(e),this.#t.
delete(c),c.abort("ended")}}close(){this.#o=!0;for(const o of this.#t)o.abort((0,i.ce)())}}}),37278:(function(j,f,t){t.d(f,{j:()=>s});class s extends Error{name="HttpError";kind;constructor(r,i,E){super(
i,E),this.kind=r}}}),98843:(function(j,f,t){t.d(f,{R:()=>i});var s=t(82119),a=t(2826),r=t(9668);async function i(E,O,o){const{execa:_}=await t.e(6993).then(t.bind(t,16993)),{argv:[l="",...c],input:d,isLog:e}=E,
n=_(l,c,{...(0,a.aZ)(E,o),...d===void 0?{stdin:"ignore"}:{input:d},extendEnv:!1,cleanup:!1,buffer:!1,reject:!1}),P=(0,a.Nq)(n),v={stderr:new r.g(o.secrets),stdout:new r.g(o.secrets)},I=[];let m=0;v.stderr.
follow(n.stderr),e?v.stderr.follow(n.stdout):n.stdout.on("data",p=>{m+=p.length,m>s.Kf?P():I.push(p)}),O.aborted&&P(),O.addEventListener("abort",P);const D=await n;await P(),O.removeEventListener("abo\
rt",P);const u=m>s.Kf?void 0:Buffer.concat(I).toString(),h=n.pid===void 0?(0,a.DY)(D):(0,a.z6)(n.exitCode,n.signalCode),M=O.aborted?void 0:h.code;function y(p){return v.stdout.add(u??""),(0,r.U)(p,v)}
return{code:M,how:h.how,stdout:u,log:String(v.stderr),explain:y}}}),13005:(function(j,f,t){t.d(f,{P:()=>l});var s=t(73024),a=t(48161),r=t(76760),i=t(30176),E=t(94158),O=t(38188);const o=()=>`tmp-${(0,E.
b)(["greenproof",(0,a.hostname)()]).slice(0,10)}-`;let _=!1;function l(){_||c(),_=!0;const e=(0,s.realpathSync)((0,s.mkdtempSync)((0,r.join)((0,a.tmpdir)(),`${o()}${process.pid}-`))),n=(0,i.s)(()=>d(e));
return{path:e,remove(){n(),d(e)}}}function c(){const e=o();for(const n of(0,s.readdirSync)((0,a.tmpdir)())){if(!n.startsWith(e)||(0,O.W_)(Number.parseInt(n.slice(e.length),10)))continue;const P=(0,r.join)(
(0,a.tmpdir)(),n);(0,s.statSync)(P,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??0)&&d(P)}}function d(e){try{(0,s.rmSync)(e,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
