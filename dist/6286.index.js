export const id=6286,ids=[6286],modules={14953:(function(T,m,t){t.d(m,{E:()=>f});const a={ms:1,s:1e3,m:6e4,h:36e5},g=2**31-1;function f(O,u){const[,l,D=u]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(
O).trim())??[],E=Math.round(Number(l)*(a[D]??Number.NaN));return E>=1&&E<=g?E:void 0}}),19893:(function(T,m,t){t.d(m,{fP:()=>O,jI:()=>g,oC:()=>f});var a=t(97803);const g=["security","analyst"],f=["cri\
tical","major","minor","recommendation"];function O(u,l){return(0,a.dj)([u.codex,u.openai,u.command])===(0,a.dj)([l.codex,l.openai,l.command])}}),50244:(function(T,m,t){t.d(m,{DO:()=>l,UN:()=>u,UY:()=>R,
W3:()=>D,dy:()=>A,fQ:()=>O,fx:()=>g,gk:()=>E,rX:()=>f});var a=t(97803);const g=1e3,f=1e3,O={max_probes:20,budget:5*6e4};function u({junit:o,report:_=[]}){return[...new Set([...o,..._])]}function l({verify:o}){
return o.flatMap(_=>[...u(_),..._.sarif])}function D(o,_){return o==="repair"&&_.repair.agent||_.agent}function E(o){return(0,a.dj)(D("repair",o))!==(0,a.dj)(o.agent)}function R(o,{confirm:_},d){return o===
"confirm"?{repeat:d??_.repeat,minPass:_.min_pass}:{repeat:d??1}}function A(o,{scenarios:_}){return o??(_.length>0?_:["scenarios"])}}),70238:(function(T,m,t){t.r(m),t.d(m,{runShard:()=>u});var a=t(35235),
g=t(6282),f=t(50244),O=t(30588);async function u(l,D,E){const{settings:R}=await(0,a.Z9)(E.cwd,D.config),A=[];for(const o of(0,f.gk)(R)?["repair","confirm"]:["confirm"]){const _=await(0,O.S)(o,{...D,shard:l,
allowDestructive:R.gate.destructive==="run"},E);if(_.stage.error)throw new g.t9(_.stage.error.problems);A.push(_)}return A}}),30588:(function(T,m,t){t.d(m,{S:()=>S});var a=t(18305),g=t(35235),f=t(86344),
O=t(34455),u=t(6282),l=t(50244),D=t(99641),E=t(23893),R=t(30558),A=t(65247),o=t(7271),_=t(78962),d=t(20671),c=t(49014),v=t(84370),W=t(1352),h=t(9073);function S(n,e,r){return(0,W.L)(e,r,()=>p(n,e,r))}
async function p(n,e,r){const s=new h.LC(r.cwd,e.reportDir),I={stage:n,results:[],loaded:0,selected:0,skipped:[]},P={adapter_path:e.adapter??"",confirmation_status:n==="confirm"?"blocked":(0,E.vP)((0,_.
NW)(s,"confirm"),{}).status,scenario_paths:[],flags:(0,O.II)(e),scenario_filter:e.scenario?.toSorted()??[],tag_filter:e.tag?.toSorted()},i=await F(I,P,e,r);s.prepare([...Object.values((0,_.Iz)(n)),o.by,
...e.shard?[(0,d.F4)(n,e.shard)]:[]]),i?await X(i,I,P,e,s,{...r,logFolder:s.path}):P.confirmation_status!=="missing"&&n==="repair"&&(P.confirmation_status="stale");const M={stage:I,facts:r.secrets.redactAll(
P),targets:(0,R.k)(I.results)};return(0,_.X5)(s,M),e.shard||(0,o.L)(s,[(0,_.Iz)(n).report]),M}async function F(n,e,r,{cwd:s,secrets:I}){let P="config";try{const{settings:i}=await(0,g.Z9)(s,r.config),M=N(
n.stage,i,r);e.adapter_path=r.adapter??(0,a.P7)(M),P="scenario";const j=(0,l.dy)(r.scenarios,i);e.scenario_paths=i.scenarios.length>0?i.scenarios:j;const C=await(0,c.bu)(s,j);n.loaded=C.length;const U=r.
failedFrom===void 0?void 0:(0,_.IC)(s,r.failedFrom,n.stage);e.rerun_failed_from=r.failedFrom,e.rerun_failed_scenario_ids=U?.toSorted(),e.scenario_filter=[...new Set([...e.scenario_filter,...U??[]])].sort();
const x={ids:r.scenario,failedIds:U,tags:r.tag,allowDestructive:r.allowDestructive??!1},{selected:L,skipped:y}=(0,v.C)(C,x),B=r.shard?(0,D.tC)(L,r.shard):L;return n.selected=B.length,n.skipped=y.map(({
scenario_id:K})=>K),{settings:i,agent:M,suite:C,selected:L,skipped:y,share:B}}catch(i){n.error={step:P,problems:I.redactAll((0,u.GW)(i))};return}}function N(n,e,{adapter:r}){const s=r===void 0?(0,l.W3)(
n,e):(0,a.Gg)(r);if(s)return s;throw new u.t9(f.m)}async function X(n,e,r,s,I,P){const{settings:i}=n,M=e.stage==="confirm",j=M?void 0:(0,_.NW)(I,"confirm"),C=M||j||s.shard?await t.e(4899).then(t.bind(
t,64899)):void 0,U=M?n.agent:i.agent??n.agent,x={settings:i,agent:U,scenarioPaths:r.scenario_paths},L=await C?.fingerprintOf(x,I,P),y=(0,l.UY)(e.stage,i,s.repeat),B=s.timeout??i.timeout,K=await(0,A.z)(
n.share,{title:e.stage,stage:e.stage,agent:n.agent,timeout:B,concurrency:s.concurrency??(s.userId===void 0?i.concurrency:void 0),...y,userId:s.userId,runtime:{provider:s.innerProvider,model:s.innerModel},
chooseRuntime:s.chooseRuntime},P);if(Object.assign(e,K),!C||!L)return;const{agentDigest:G,modelDigest:$}=C,Y={...y,timeout:B,stage:e.stage,agent:n.agent,scenarios:n.selected},w=(0,E.P5)(Y,i,await z(n,
s,P));if(r.fingerprint={...L,model:M||(0,E.D0)("confirm",i,n.agent)?$(K.agent):void 0},r.confirmation_status=M?(0,E.$f)(e,w&&n.share.length===n.selected.length):(0,E.vP)(j,r.fingerprint).status,!s.shard)
return;const Q=G(n.agent,s.innerProvider,s.innerModel);(0,d.mO)(I,{schema_version:"greenproof.shard.v1",shard:s.shard,fingerprint:{...L,agent:Q,model:$(K.agent)},adapter_path:P.secrets.redact(r.adapter_path),
scenario_paths:r.scenario_paths,scenario_ids:n.selected.map(({scenario_id:Z})=>Z),is_whole_suite:w,result:e})}async function z({settings:n,suite:e},r,{cwd:s}){return!r.scenarios||n.scenarios.length===
0?e:(0,c.bu)(s,n.scenarios).catch(()=>{})}}),65771:(function(T,m,t){t.d(m,{Q:()=>f});var a=t(76760),g=t(73136);function f(O){return(0,a.resolve)((0,a.dirname)((0,g.fileURLToPath)(import.meta.url)),O)}}),
1352:(function(T,m,t){t.d(m,{L:()=>R});var a=t(73024),g=t(48161),f=t(6282),O=t(30176),u=t(38188),l=t(9073);const D="greenproof.lock",E=2e3;async function R({reportDir:d,shard:c},{cwd:v},W){const h=new l.
LC(v,d);h.prepare([]);const S=h.pathOf(c?`${D}.${c.index}-of-${c.total}`:D);o(S,h.name);const p=()=>(0,a.rmSync)(S,{force:!0}),F=(0,O.s)(p);try{return h.prepare((0,a.readdirSync)(h.path).filter(N=>A(N)&&
h.isReport(h.path,N))),await W()}finally{F(),p()}}function A(d){const c=/\.(\d+)\.tmp$/.exec(d)?.[1];return c!==void 0&&!(0,u.W_)(Number(c))}function o(d,c){try{(0,a.writeFileSync)(d,`${process.pid} ${(0,g.
hostname)()}`,{flag:"wx"})}catch(v){if((0,f.$N)(v)!=="EEXIST"){const h=`The report folder cannot be written (${(0,f.bD)(v)})`;throw new f.t9({file:c,message:h,fix:"Free some space, or name a writable \
folder with --report-dir."},{cause:v})}const W=_(d);if(W)throw new f.t9({file:c,message:`Another run (${W}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,a.
rmSync)(d,{force:!0}),o(d,c)}}function _(d){try{const[c,v]=(0,a.readFileSync)(d,"utf8").split(" ");return c?v===(0,g.hostname)()&&(0,u.W_)(Number(c))?`process ${c}`:void 0:Date.now()-(0,a.statSync)(d).
mtimeMs<E?"just starting":void 0}catch{return}}})};
