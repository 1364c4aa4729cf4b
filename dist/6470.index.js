export const id=6470,ids=[6470],modules={21916:(function(w,W){var t;t=!0,W.Io=t=void 0;var m=new Uint32Array(65536),R=function(i,E){for(var c=i.length,P=E.length,d=1<<c-1,_=-1,u=0,O=c,n=c;n--;)m[i.charCodeAt(
n)]|=1<<n;for(n=0;n<P;n++){var l=m[E.charCodeAt(n)],T=l|u;l|=(l&_)+_^_,u|=~(l|_),_&=l,u&d&&O++,_&d&&O--,u=u<<1|1,_=_<<1|~(T|u),u&=T}for(n=c;n--;)m[i.charCodeAt(n)]=0;return O},L=function(i,E){for(var c=E.
length,P=i.length,d=[],_=[],u=Math.ceil(c/32),O=Math.ceil(P/32),n=0;n<u;n++)_[n]=-1,d[n]=0;for(var l=0;l<O-1;l++){for(var T=0,o=-1,g=l*32,h=Math.min(32,P)+g,f=g;f<h;f++)m[i.charCodeAt(f)]|=1<<f;for(var n=0;n<
c;n++){var D=m[E.charCodeAt(n)],A=_[n/32|0]>>>n&1,M=d[n/32|0]>>>n&1,K=D|T,B=((D|M)&o)+o^o|D|M,e=T|~(B|o),r=o&B;e>>>31^A&&(_[n/32|0]^=1<<n),r>>>31^M&&(d[n/32|0]^=1<<n),e=e<<1|A,r=r<<1|M,o=r|~(K|e),T=e&
K}for(var f=g;f<h;f++)m[i.charCodeAt(f)]=0}for(var s=0,a=-1,I=l*32,y=Math.min(32,P-I)+I,f=I;f<y;f++)m[i.charCodeAt(f)]|=1<<f;for(var v=P,n=0;n<c;n++){var D=m[E.charCodeAt(n)],A=_[n/32|0]>>>n&1,M=d[n/32|
0]>>>n&1,K=D|s,B=((D|M)&a)+a^a|D|M,e=s|~(B|a),r=a&B;v+=e>>>P-1&1,v-=r>>>P-1&1,e>>>31^A&&(_[n/32|0]^=1<<n),r>>>31^M&&(d[n/32|0]^=1<<n),e=e<<1|A,r=r<<1|M,a=r|~(K|e),s=e&K}for(var f=I;f<y;f++)m[i.charCodeAt(
f)]=0;return v},j=function(i,E){if(i.length<E.length){var c=E;E=i,i=c}return E.length===0?i.length:i.length<=32?R(i,E):L(i,E)};W.Io=j;var C=function(i,E){for(var c=1/0,P=0,d=0;d<E.length;d++){var _=j(
i,E[d]);_<c&&(c=_,P=d)}return E[P]};t=C}),16814:(function(w,W,t){t.r(W),t.d(W,{showStage:()=>n,stageCommand:()=>u});var m=t(76760),R=t(34455),L=t(39438),j=t(6282),C=t(23893),i=t(90078),E=t(31287),c=t(
78962),P=t(4421),d=t(30588),_=t(9073);function u(o){return async(g,h)=>{const D=h.interactive&&!g.nonInteractive?M=>T(M,h):void 0,A=async()=>n(await(0,d.S)(o,{...g,chooseRuntime:D},h.workspace),g,h);return g.
watch?O(A,g,h):A()}}async function O(o,g,{terminal:h,workspace:f}){if(h.json)throw new j.t9({message:"--watch gives many results, and --json only one",fix:"Leave one out."});let D=L.d.BLOCKED;return await(await t.
e(7869).then(t.bind(t,37869))).watchTree(g,f,async()=>{D=await o(),h.remark(`
Waiting for a change. Ctrl-C ends it.`)}),D}function n(o,g,{terminal:h}){const{stage:f}=o.stage,D=g.reportDir??_.dw,A=(0,C.sG)(o.stage),M=`Report: ${m.posix.join(D,(0,c.Iz)(f).report)}`;if(o.stage.results.
length>0&&h.print((0,P.J)(o,h.paint)),o.stage.error)h.problems(o.stage.error.problems),h.remark(M);else{h.print((0,i.g$)(`
Confirmation: ${o.facts.confirmation_status}
${M}`));const K=[...o.facts.flags,...g.record?["--record"]:[]],B=A==="PASS"?l(o):`Next: ${(0,c.C5)(f,K,D)}`;B&&h.remark(B)}return h.json&&h.result((0,E.L)(o).report),A==="PASS"&&f==="repair"?L.d.UNCONFIRMED:
L.d[A]}function l({stage:o,facts:g}){if(g.confirmation_status!=="passing")return o.stage==="confirm"?"Only a part of what the config asks was confirmed, which satisfies no gate.":`Repair loop passed. \
That proves nothing until it is confirmed.
Next: ${(0,R.ay)("confirm",...g.flags)}`}async function T(o,{terminal:g,workspace:h}){const{createInterface:f}=await Promise.resolve().then(t.t.bind(t,4467,19)),D=o.map(({provider:M,model:K},B)=>`${B+
1}. ${M} / ${K}`);g.remark(["Select the inner runtime for the target app:",...D].join(`
`));const A=f({input:process.stdin,terminal:!1,signal:h.signal});try{process.stderr.write("Choice: ");for await(const M of A){if(/^(?:q|quit|exit)$/i.test(M.trim()))break;if(o[Number(M)-1])return Number(
M)-1;process.stderr.write("Type a number from the list, or q to cancel: ")}throw new j.t9({message:"No runtime was selected",fix:"Pass --inner-provider and --inner-model."})}finally{A.close()}}}),70388:(function(w,W,t){
t.d(W,{I:()=>c});var m=t(73024),R=t(76760),L=t(961),j=t(97803),C=t(6282),i=t(66418);const E=400*1024*1024;function c(d,_,u,O,n){try{const l=(0,m.statSync)((0,R.resolve)(d,_));if(!l.isFile()||l.size>E)
throw new Error("it is not a file of a likely size");return u.parse(JSON.parse((0,m.readFileSync)((0,R.resolve)(d,_),"utf8")))}catch(l){throw new C.t9({file:_,message:`This is not ${O}: ${P(l)}`,fix:n},
{cause:l})}}function P(d){if((0,C.$N)(d)==="ENOENT")return"there is no such file";if(d instanceof SyntaxError)return"it is not JSON";const[_]=d instanceof L.G?d.issues:[];return(0,i.Kb)(_?`${(0,j.jV)(
_.path.map(u=>typeof u=="number"?u:String(u)))}: ${_.message}`:(0,C.bD)(d),200)}}),30588:(function(w,W,t){t.d(W,{S:()=>h});var m=t(18305),R=t(35235),L=t(86344),j=t(34455),C=t(6282),i=t(50244),E=t(99641),
c=t(23893),P=t(30558),d=t(23760),_=t(7271),u=t(78962),O=t(20671),n=t(49014),l=t(84370),T=t(1352),o=t(9073),g=t(27393);function h(e,r,s){return(0,T.L)(r,s,()=>f(e,r,s))}async function f(e,r,s){const a=new o.
LC(s.cwd,r.reportDir),I={stage:e,results:[],loaded:0,selected:0,skipped:[]},y={adapter_path:r.adapter??"",confirmation_status:e==="confirm"?"blocked":(0,c.vP)((0,u.NW)(a,"confirm"),{}).status,scenario_paths:[],
flags:(0,j.II)(r),scenario_filter:r.scenario?.toSorted()??[],tag_filter:r.tag?.toSorted()},v=await D(I,y,r,s);a.prepare([...Object.values((0,u.Iz)(e)),_.by,...r.shard?[(0,O.F4)(e,r.shard)]:[]]),v?await M(
v,I,y,r,a,{...s,logFolder:a.path}):y.confirmation_status!=="missing"&&e==="repair"&&(y.confirmation_status="stale");const U={stage:I,facts:s.secrets.redactAll(y),targets:(0,P.k)(I.results)};return(0,u.
X5)(a,U),r.shard||(0,_.L)(a,[(0,u.Iz)(e).report]),U}async function D(e,r,s,{cwd:a,secrets:I}){let y="config";try{const{settings:v}=await(0,R.Z9)(a,s.config),U=A(e.stage,v,s);r.adapter_path=s.adapter??
(0,m.P7)(U);const J=(0,g._)(e.stage,v,U,s);y="scenario";const S=(0,i.dy)(s.scenarios,v);r.scenario_paths=v.scenarios.length>0?v.scenarios:S;const x=await(0,n.bu)(a,S);e.loaded=x.length;const N=s.failedFrom===
void 0?void 0:(0,u.IC)(a,s.failedFrom,e.stage);r.rerun_failed_from=s.failedFrom,r.rerun_failed_scenario_ids=N?.toSorted(),r.scenario_filter=[...new Set([...r.scenario_filter,...N??[]])].sort();const F={
ids:s.scenario,failedIds:N,tags:s.tag,allowDestructive:s.allowDestructive??!1},{selected:$,skipped:p}=(0,l.C)(x,F),z=s.shard?(0,E.tC)($,s.shard):$;return e.selected=z.length,e.skipped=p.map(({scenario_id:Y})=>Y),
{settings:v,agent:U,suite:x,selected:$,skipped:p,share:z,recordings:J}}catch(v){e.error={step:y,problems:I.redactAll((0,C.GW)(v))};return}}function A(e,r,{adapter:s}){const a=s===void 0?(0,i.W3)(e,r):
(0,m.Gg)(s);if(a)return a;throw new C.t9(L.m)}async function M(e,r,s,a,I,y){const{settings:v}=e,U=r.stage==="confirm",J=U?void 0:(0,u.NW)(I,"confirm"),S=U||J||a.shard?await t.e(4899).then(t.bind(t,64899)):
void 0,x=U?e.agent:v.agent??e.agent,N={settings:v,agent:x,scenarioPaths:s.scenario_paths},F=await S?.fingerprintOf(N,I,y),$=(0,i.UY)(r.stage,v,a.repeat),p=a.timeout??v.timeout,z={...$,timeout:p,stage:r.
stage,agent:e.agent,scenarios:e.selected},Y=a.record&&await K(e,z,a,y),X=await(0,g.B)(v),G=await(0,d.z)(e.share,{title:r.stage,stage:r.stage,agent:e.agent,judging:v,timeout:p,concurrency:a.concurrency??
(a.userId===void 0?v.concurrency:void 0),...$,userId:a.userId,runtime:{provider:a.innerProvider,model:a.innerModel},chooseRuntime:a.chooseRuntime,meter:X,recordings:e.recordings&&{...e.recordings,isWholeSuite:Y}},
y);if(Object.assign(r,G,{notes:X?.notes}),r.agent&&(X||G.recordings)&&(r.agent.metadata={...r.agent.metadata,usage:X?.spending,recordings:G.recordings}),!S||!F)return;const{agentDigest:Z,modelDigest:H}=S,
V=(0,c.P5)(z,v,await B(e,a,y));if(s.fingerprint={...F,model:U||(0,c.D0)("confirm",v,e.agent)?H(G.agent):void 0},s.confirmation_status=U?(0,c.$f)(r,V&&e.share.length===e.selected.length):(0,c.vP)(J,s.fingerprint).
status,!a.shard)return;const Q=Z(e.agent,a.innerProvider,a.innerModel);(0,O.mO)(I,{schema_version:"greenproof.shard.v1",shard:a.shard,fingerprint:{...F,agent:Q,model:H(G.agent)},adapter_path:y.secrets.
redact(s.adapter_path),scenario_paths:s.scenario_paths,scenario_ids:e.selected.map(({scenario_id:b})=>b),is_whole_suite:V,result:r})}async function K(e,r,s,a){if(s.shard||s.innerModel||s.innerProvider)
return!1;const I=await B(e,s,a);return(0,c.P5)({...r,timeout:e.settings.timeout},e.settings,I)}async function B({settings:e,suite:r},s,{cwd:a}){return!s.scenarios||e.scenarios.length===0?r:(0,n.bu)(a,
e.scenarios).catch(()=>{})}}),27393:(function(w,W,t){t.d(W,{B:()=>L,_:()=>j});var m=t(18305),R=t(6282);async function L({budget:C}){return C&&new(await t.e(5715).then(t.bind(t,5715))).Meter(C)}function j(C,{
recordings:i},E,{record:c,offline:P}={}){if(c&&P)throw new R.t9({message:"--record calls the models, and --offline never does",fix:"Leave one out."});const d=c?"record":P?"offline":C==="repair"?"repla\
y":"live";if(i&&(0,m.R1)(E))return{...i,mode:d};if(!(!c&&!P))throw i?new R.t9({message:`--${d} cannot reach the model calls of an agent that runs elsewhere`,fix:"Have Greenproof start its server, with\
 agent.start."}):new R.t9({message:`--${d} needs a "recordings" section in the config`,fix:'Add such as: recordings: { upstreams: { OPENAI_BASE_URL: "https://api.openai.com/v1" } }'})}}),1352:(function(w,W,t){
t.d(W,{L:()=>P});var m=t(73024),R=t(48161),L=t(6282),j=t(30176),C=t(38188),i=t(9073);const E="greenproof.lock",c=2e3;async function P({reportDir:O,shard:n},{cwd:l},T){const o=new i.LC(l,O);o.prepare([]);
const g=o.pathOf(n?`${E}.${n.index}-of-${n.total}`:E);_(g,o.name);const h=()=>(0,m.rmSync)(g,{force:!0}),f=(0,j.s)(h);try{return o.prepare((0,m.readdirSync)(o.path).filter(D=>d(D)&&o.isReport(o.path,D))),
await T()}finally{f(),h()}}function d(O){const n=/\.(\d+)\.tmp$/.exec(O)?.[1];return n!==void 0&&!(0,C.W_)(Number(n))}function _(O,n){try{(0,m.writeFileSync)(O,`${process.pid} ${(0,R.hostname)()}`,{flag:"\
wx"})}catch(l){if((0,L.$N)(l)!=="EEXIST"){const o=`The report folder cannot be written (${(0,L.bD)(l)})`;throw new L.t9({file:n,message:o,fix:"Free some space, or name a writable folder with --report-\
dir."},{cause:l})}const T=u(O);if(T)throw new L.t9({file:n,message:`Another run (${T}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,m.rmSync)(O,{force:!0}),
_(O,n)}}function u(O){try{const[n,l]=(0,m.readFileSync)(O,"utf8").split(" ");return n?l===(0,R.hostname)()&&(0,C.W_)(Number(n))?`process ${n}`:void 0:Date.now()-(0,m.statSync)(O).mtimeMs<c?"just start\
ing":void 0}catch{return}}})};
