export const id=9039,ids=[9039],modules={21916:(function(G,B){var t;t=!0,B.Io=t=void 0;var g=new Uint32Array(65536),W=function(d,h){for(var c=d.length,v=h.length,E=1<<c-1,u=-1,O=0,j=c,e=c;e--;)g[d.charCodeAt(
e)]|=1<<e;for(e=0;e<v;e++){var f=g[h.charCodeAt(e)],C=f|O;f|=(f&u)+u^u,O|=~(f|u),u&=f,O&E&&j++,u&E&&j--,O=O<<1|1,u=u<<1|~(C|O),O&=C}for(e=c;e--;)g[d.charCodeAt(e)]=0;return j},y=function(d,h){for(var c=h.
length,v=d.length,E=[],u=[],O=Math.ceil(c/32),j=Math.ceil(v/32),e=0;e<O;e++)u[e]=-1,E[e]=0;for(var f=0;f<j-1;f++){for(var C=0,o=-1,i=f*32,l=Math.min(32,v)+i,_=i;_<l;_++)g[d.charCodeAt(_)]|=1<<_;for(var e=0;e<
c;e++){var D=g[h.charCodeAt(e)],M=u[e/32|0]>>>e&1,P=E[e/32|0]>>>e&1,K=D|C,R=((D|P)&o)+o^o|D|P,n=C|~(R|o),r=o&R;n>>>31^M&&(u[e/32|0]^=1<<e),r>>>31^P&&(E[e/32|0]^=1<<e),n=n<<1|M,r=r<<1|P,o=r|~(K|n),C=n&
K}for(var _=i;_<l;_++)g[d.charCodeAt(_)]=0}for(var s=0,a=-1,A=f*32,I=Math.min(32,v-A)+A,_=A;_<I;_++)g[d.charCodeAt(_)]|=1<<_;for(var m=v,e=0;e<c;e++){var D=g[h.charCodeAt(e)],M=u[e/32|0]>>>e&1,P=E[e/32|
0]>>>e&1,K=D|s,R=((D|P)&a)+a^a|D|P,n=s|~(R|a),r=a&R;m+=n>>>v-1&1,m-=r>>>v-1&1,n>>>31^M&&(u[e/32|0]^=1<<e),r>>>31^P&&(E[e/32|0]^=1<<e),n=n<<1|M,r=r<<1|P,a=r|~(K|n),s=n&K}for(var _=A;_<I;_++)g[d.charCodeAt(
_)]=0;return m},U=function(d,h){if(d.length<h.length){var c=h;h=d,d=c}return h.length===0?d.length:d.length<=32?W(d,h):y(d,h)};B.Io=U;var L=function(d,h){for(var c=1/0,v=0,E=0;E<h.length;E++){var u=U(
d,h[E]);u<c&&(c=u,v=E)}return h[v]};t=L}),16814:(function(G,B,t){t.r(B),t.d(B,{showStage:()=>e,stageCommand:()=>O});var g=t(76760),W=t(34455),y=t(39438),U=t(6282),L=t(23893),d=t(90078),h=t(31287),c=t(
78962),v=t(4421),E=t(30588),u=t(9073);function O(o){return async(i,l)=>{const D=l.interactive&&!i.nonInteractive?P=>C(P,l):void 0,M=async()=>e(await(0,E.S)(o,{...i,chooseRuntime:D},l.workspace),i,l);return i.
watch?j(M,i,l):M()}}async function j(o,i,{terminal:l,workspace:_}){if(l.json)throw new U.t9({message:"--watch gives many results, and --json only one",fix:"Leave one out."});let D=y.d.BLOCKED;return await(await t.
e(7869).then(t.bind(t,37869))).watchTree(i,_,async()=>{D=await o(),l.remark(`
Waiting for a change. Ctrl-C ends it.`)}),D}function e(o,i,{terminal:l}){const{stage:_}=o.stage,D=i.reportDir??u.dw,M=(0,L.sG)(o.stage),P=`Report: ${g.posix.join(D,(0,c.Iz)(_).report)}`;if(o.stage.results.
length>0&&l.print((0,v.J)(o,l.paint)),o.stage.error)l.problems(o.stage.error.problems),l.remark(P);else{l.print((0,d.g$)(`
Confirmation: ${o.facts.confirmation_status}
${P}`));const K=[...o.facts.flags,...i.record?["--record"]:[]],R=M==="PASS"?f(o):`Next: ${(0,c.C5)(_,K,D)}`;R&&l.remark(R)}return l.json&&l.result((0,h.L)(o).report),M==="PASS"&&_==="repair"?y.d.UNCONFIRMED:
y.d[M]}function f({stage:o,facts:i}){if(i.confirmation_status!=="passing")return o.stage==="confirm"?"Only a part of what the config asks was confirmed, which satisfies no gate.":`Repair loop passed. \
That proves nothing until it is confirmed.
Next: ${(0,W.ay)("confirm",...i.flags)}`}async function C(o,{terminal:i,workspace:l}){const{createInterface:_}=await Promise.resolve().then(t.t.bind(t,4467,19)),D=o.map(({provider:P,model:K},R)=>`${R+
1}. ${P} / ${K}`);i.remark(["Select the inner runtime for the target app:",...D].join(`
`));const M=_({input:process.stdin,terminal:!1,signal:l.signal});try{process.stderr.write("Choice: ");for await(const P of M){if(/^(?:q|quit|exit)$/i.test(P.trim()))break;if(o[Number(P)-1])return Number(
P)-1;process.stderr.write("Type a number from the list, or q to cancel: ")}throw new U.t9({message:"No runtime was selected",fix:"Pass --inner-provider and --inner-model."})}finally{M.close()}}}),30588:(function(G,B,t){
t.d(B,{S:()=>l});var g=t(18305),W=t(35235),y=t(86344),U=t(34455),L=t(6282),d=t(50244),h=t(99641),c=t(23893),v=t(30558),E=t(39110),u=t(7271),O=t(78962),j=t(20671),e=t(49014),f=t(84370),C=t(1352),o=t(9073),
i=t(27393);function l(n,r,s){return(0,C.L)(r,s,()=>_(n,r,s))}async function _(n,r,s){const a=new o.LC(s.cwd,r.reportDir),A={stage:n,results:[],loaded:0,selected:0,skipped:[]},I={adapter_path:r.adapter??
"",confirmation_status:n==="confirm"?"blocked":(0,c.vP)((0,O.NW)(a,"confirm"),{}).status,scenario_paths:[],flags:(0,U.II)(r),scenario_filter:r.scenario?.toSorted()??[],tag_filter:r.tag?.toSorted()},m=await D(
A,I,r,s);a.prepare([...Object.values((0,O.Iz)(n)),u.by,...r.shard?[(0,j.F4)(n,r.shard)]:[]]),m?await P(m,A,I,r,a,{...s,logFolder:a.path}):I.confirmation_status!=="missing"&&n==="repair"&&(I.confirmation_status=
"stale");const T={stage:A,facts:s.secrets.redactAll(I),targets:(0,v.k)(A.results)};return(0,O.X5)(a,T),r.shard||(0,u.L)(a,[(0,O.Iz)(n).report]),T}async function D(n,r,s,{cwd:a,secrets:A}){let I="confi\
g";try{const{settings:m}=await(0,W.Z9)(a,s.config),T=M(n.stage,m,s);r.adapter_path=s.adapter??(0,g.P7)(T);const X=(0,i._)(n.stage,m,T,s);I="scenario";const S=(0,d.dy)(s.scenarios,m);r.scenario_paths=m.
scenarios.length>0?m.scenarios:S;const $=await(0,e.bu)(a,S);n.loaded=$.length;const x=s.failedFrom===void 0?void 0:(0,O.IC)(a,s.failedFrom,n.stage);r.rerun_failed_from=s.failedFrom,r.rerun_failed_scenario_ids=
x?.toSorted(),r.scenario_filter=[...new Set([...r.scenario_filter,...x??[]])].sort();const N={ids:s.scenario,failedIds:x,tags:s.tag,allowDestructive:s.allowDestructive??!1},{selected:w,skipped:F}=(0,f.
C)($,N),p=s.shard?(0,h.tC)(w,s.shard):w;return n.selected=p.length,n.skipped=F.map(({scenario_id:J})=>J),{settings:m,agent:T,suite:$,selected:w,skipped:F,share:p,recordings:X}}catch(m){n.error={step:I,
problems:A.redactAll((0,L.GW)(m))};return}}function M(n,r,{adapter:s}){const a=s===void 0?(0,d.W3)(n,r):(0,g.Gg)(s);if(a)return a;throw new L.t9(y.m)}async function P(n,r,s,a,A,I){const{settings:m}=n,
T=r.stage==="confirm",X=T?void 0:(0,O.NW)(A,"confirm"),S=T||X||a.shard?await t.e(4899).then(t.bind(t,64899)):void 0,$=T?n.agent:m.agent??n.agent,x={settings:m,agent:$,scenarioPaths:s.scenario_paths},N=await S?.
fingerprintOf(x,A,I),w=(0,d.UY)(r.stage,m,a.repeat),F=a.timeout??m.timeout,p={...w,timeout:F,stage:r.stage,agent:n.agent,scenarios:n.selected},J=a.record&&await K(n,p,a,I),H=await(0,i.B)(m),z=await(0,E.
zN)(n.share,{title:r.stage,stage:r.stage,agent:n.agent,judging:m,timeout:F,concurrency:a.concurrency??(a.userId===void 0?m.concurrency:void 0),...w,userId:a.userId,runtime:{provider:a.innerProvider,model:a.
innerModel},chooseRuntime:a.chooseRuntime,meter:H,recordings:n.recordings&&{...n.recordings,isWholeSuite:J}},I);if(Object.assign(r,z,{notes:H?.notes}),r.agent&&(H||z.recordings)&&(r.agent.metadata={...r.
agent.metadata,usage:H?.spending,recordings:z.recordings}),!S||!N)return;const{agentDigest:Q,modelDigest:Y}=S,Z=(0,c.P5)(p,m,await R(n,a,I));if(s.fingerprint={...N,model:T||(0,c.D0)("confirm",m,n.agent)?
Y(z.agent):void 0},s.confirmation_status=T?(0,c.$f)(r,Z&&n.share.length===n.selected.length):(0,c.vP)(X,s.fingerprint).status,!a.shard)return;const V=Q(n.agent,a.innerProvider,a.innerModel);(0,j.mO)(A,
{schema_version:"greenproof.shard.v1",shard:a.shard,fingerprint:{...N,agent:V,model:Y(z.agent)},adapter_path:I.secrets.redact(s.adapter_path),scenario_paths:s.scenario_paths,scenario_ids:n.selected.map(
({scenario_id:b})=>b),is_whole_suite:Z,result:r})}async function K(n,r,s,a){if(s.shard||s.innerModel||s.innerProvider)return!1;const A=await R(n,s,a);return(0,c.P5)({...r,timeout:n.settings.timeout},n.
settings,A)}async function R({settings:n,suite:r},s,{cwd:a}){return!s.scenarios||n.scenarios.length===0?r:(0,e.bu)(a,n.scenarios).catch(()=>{})}}),27393:(function(G,B,t){t.d(B,{B:()=>y,_:()=>U});var g=t(
18305),W=t(6282);async function y({budget:L}){return L&&new(await t.e(5715).then(t.bind(t,5715))).Meter(L)}function U(L,{recordings:d},h,{record:c,offline:v}={}){if(c&&v)throw new W.t9({message:"--rec\
ord calls the models, and --offline never does",fix:"Leave one out."});const E=c?"record":v?"offline":L==="repair"?"replay":"live";if(d&&(0,g.R1)(h))return{...d,mode:E};if(!(!c&&!v))throw d?new W.t9({
message:`--${E} cannot reach the model calls of an agent that runs elsewhere`,fix:"Have Greenproof start its server, with agent.start."}):new W.t9({message:`--${E} needs a "recordings" section in the \
config`,fix:'Add such as: recordings: { upstreams: { OPENAI_BASE_URL: "https://api.openai.com/v1" } }'})}}),1352:(function(G,B,t){t.d(B,{L:()=>E,y:()=>v});var g=t(73024),W=t(48161),y=t(6282),U=t(30176),
L=t(38188),d=t(9073);const h="greenproof.lock",c=2e3;class v extends y.t9{}async function E({reportDir:e,shard:f},{cwd:C},o){const i=new d.LC(C,e);i.prepare([]);const l=i.pathOf(f?`${h}.${f.index}-of-${f.
total}`:h);O(l,i.name);const _=()=>(0,g.rmSync)(l,{force:!0}),D=(0,U.s)(_);try{return i.prepare((0,g.readdirSync)(i.path).filter(M=>u(M)&&i.isReport(i.path,M))),await o()}finally{D(),_()}}function u(e){
const f=/\.(\d+)\.tmp$/.exec(e)?.[1];return f!==void 0&&!(0,L.W_)(Number(f))}function O(e,f){try{(0,g.writeFileSync)(e,`${process.pid} ${(0,W.hostname)()}`,{flag:"wx"})}catch(C){if((0,y.$N)(C)!=="EEXI\
ST"){const i=`The report folder cannot be written (${(0,y.bD)(C)})`;throw new y.t9({file:f,message:i,fix:"Free some space, or name a writable folder with --report-dir."},{cause:C})}const o=j(e);if(o)throw new v(
{file:f,message:`Another run (${o}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,g.rmSync)(e,{force:!0}),O(e,f)}}function j(e){try{const[f,C]=(0,g.readFileSync)(
e,"utf8").split(" ");return f?C===(0,W.hostname)()&&(0,L.W_)(Number(f))?`process ${f}`:void 0:Date.now()-(0,g.statSync)(e).mtimeMs<c?"just starting":void 0}catch{return}}})};
