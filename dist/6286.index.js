export const id=6286,ids=[6286],modules={14953:(function(W,m,t){t.d(m,{E:()=>c});const a={ms:1,s:1e3,m:6e4,h:36e5},g=2**31-1;function c(h,f){const[,E,I=f]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(
h).trim())??[],u=Math.round(Number(E)*(a[I]??Number.NaN));return u>=1&&u<=g?u:void 0}}),19893:(function(W,m,t){t.d(m,{fP:()=>h,jI:()=>g,oC:()=>c});var a=t(97803);const g=["security","analyst"],c=["cri\
tical","major","minor","recommendation"];function h(f,E){return(0,a.dj)([f.codex,f.openai,f.command])===(0,a.dj)([E.codex,E.openai,E.command])}}),50244:(function(W,m,t){t.d(m,{DO:()=>h,UY:()=>I,W3:()=>f,
dy:()=>u,fx:()=>g,gk:()=>E,rX:()=>c});var a=t(97803);const g=1e3,c=1e3;function h({verify:o}){return o.flatMap(({junit:i,sarif:D})=>[...i,...D])}function f(o,i){return o==="repair"&&i.repair.agent||i.
agent}function E(o){return(0,a.dj)(f("repair",o))!==(0,a.dj)(o.agent)}function I(o,{confirm:i},D){return o==="confirm"?{repeat:D??i.repeat,minPass:i.min_pass}:{repeat:D??1}}function u(o,{scenarios:i}){
return o??(i.length>0?i:["scenarios"])}}),70238:(function(W,m,t){t.r(m),t.d(m,{runShard:()=>f});var a=t(35235),g=t(6282),c=t(50244),h=t(30588);async function f(E,I,u){const{settings:o}=await(0,a.Z9)(u.
cwd,I.config),i=[];for(const D of(0,c.gk)(o)?["repair","confirm"]:["confirm"]){const O=await(0,h.S)(D,{...I,shard:E,allowDestructive:o.gate.destructive==="run"},u);if(O.stage.error)throw new g.t9(O.stage.
error.problems);i.push(O)}return i}}),30588:(function(W,m,t){t.d(m,{S:()=>B});var a=t(18305),g=t(35235),c=t(86344),h=t(34455),f=t(6282),E=t(50244),I=t(99641),u=t(23893),o=t(30558),i=t(65247),D=t(7271),
O=t(78962),P=t(20671),d=t(49014),C=t(84370),T=t(1352),v=t(9073);function B(n,e,r){return(0,T.L)(e,r,()=>K(n,e,r))}async function K(n,e,r){const s=new v.LC(r.cwd,e.reportDir),M={stage:n,results:[],loaded:0,
selected:0,skipped:[]},l={adapter_path:e.adapter??"",confirmation_status:n==="confirm"?"blocked":(0,u.vP)((0,O.NW)(s,"confirm"),{}).status,scenario_paths:[],flags:(0,h.II)(e),scenario_filter:e.scenario?.
toSorted()??[],tag_filter:e.tag?.toSorted()},_=await F(M,l,e,r);s.prepare([...Object.values((0,O.Iz)(n)),D.by,...e.shard?[(0,P.F4)(n,e.shard)]:[]]),_?await X(_,M,l,e,s,{...r,logFolder:s.path}):l.confirmation_status!==
"missing"&&n==="repair"&&(l.confirmation_status="stale");const R={stage:M,facts:r.secrets.redactAll(l),targets:(0,o.k)(M.results)};return(0,O.X5)(s,R),e.shard||(0,D.L)(s,[(0,O.Iz)(n).report]),R}async function F(n,e,r,{
cwd:s,secrets:M}){let l="config";try{const{settings:_}=await(0,g.Z9)(s,r.config),R=S(n.stage,_,r);e.adapter_path=r.adapter??(0,a.P7)(R),l="scenario";const U=(0,E.dy)(r.scenarios,_);e.scenario_paths=_.
scenarios.length>0?_.scenarios:U;const A=await(0,d.bu)(s,U);n.loaded=A.length;const j=r.failedFrom===void 0?void 0:(0,O.IC)(s,r.failedFrom,n.stage);e.rerun_failed_from=r.failedFrom,e.rerun_failed_scenario_ids=
j?.toSorted(),e.scenario_filter=[...new Set([...e.scenario_filter,...j??[]])].sort();const p={ids:r.scenario,failedIds:j,tags:r.tag,allowDestructive:r.allowDestructive??!1},{selected:L,skipped:N}=(0,C.
C)(A,p),y=r.shard?(0,I.tC)(L,r.shard):L;return n.selected=y.length,n.skipped=N.map(({scenario_id:x})=>x),{settings:_,agent:R,suite:A,selected:L,skipped:N,share:y}}catch(_){n.error={step:l,problems:M.redactAll(
(0,f.GW)(_))};return}}function S(n,e,{adapter:r}){const s=r===void 0?(0,E.W3)(n,e):(0,a.Gg)(r);if(s)return s;throw new f.t9(c.m)}async function X(n,e,r,s,M,l){const{settings:_}=n,R=e.stage==="confirm",
U=R?void 0:(0,O.NW)(M,"confirm"),A=R||U||s.shard?await w(n,e.stage,r,M,l):void 0,j=(0,E.UY)(e.stage,_,s.repeat),p=s.timeout??_.timeout,L=await(0,i.z)(n.share,{title:e.stage,stage:e.stage,agent:n.agent,
timeout:p,concurrency:s.concurrency??(s.userId===void 0?_.concurrency:void 0),...j,userId:s.userId,runtime:{provider:s.innerProvider,model:s.innerModel},chooseRuntime:s.chooseRuntime},l);if(Object.assign(
e,L),!A)return;const{agentDigest:N,modelDigest:y}=await t.e(4899).then(t.bind(t,64899)),x={...j,timeout:p,stage:e.stage,agent:n.agent,scenarios:n.selected},$=(0,u.P5)(x,_,await z(n,s,l));if(r.fingerprint=
{...A,model:R||(0,u.D0)("confirm",_,n.agent)?y(L.agent):void 0},r.confirmation_status=R?(0,u.$f)(e,$&&n.share.length===n.selected.length):(0,u.vP)(U,r.fingerprint).status,!s.shard)return;const G=N(n.agent,
s.innerProvider,s.innerModel);(0,P.mO)(M,{schema_version:"greenproof.shard.v1",shard:s.shard,fingerprint:{...A,agent:G,model:y(L.agent)},adapter_path:l.secrets.redact(r.adapter_path),scenario_paths:r.
scenario_paths,scenario_ids:n.selected.map(({scenario_id:Y})=>Y),is_whole_suite:$,result:e})}async function w(n,e,r,s,M){const{fingerprintOf:l}=await t.e(4899).then(t.bind(t,64899)),_=e==="confirm"?n.
agent:n.settings.agent??n.agent;return l({settings:n.settings,agent:_,scenarioPaths:r.scenario_paths},s,M)}async function z({settings:n,suite:e},r,{cwd:s}){return!r.scenarios||n.scenarios.length===0?e:
(0,d.bu)(s,n.scenarios).catch(()=>{})}}),65771:(function(W,m,t){t.d(m,{Q:()=>c});var a=t(76760),g=t(73136);function c(h){return(0,a.resolve)((0,a.dirname)((0,g.fileURLToPath)(import.meta.url)),h)}}),1352:(function(W,m,t){
t.d(m,{L:()=>o});var a=t(73024),g=t(48161),c=t(6282),h=t(30176),f=t(38188),E=t(9073);const I="greenproof.lock",u=2e3;async function o({reportDir:P,shard:d},{cwd:C},T){const v=new E.LC(C,P);v.prepare([]);
const B=v.pathOf(d?`${I}.${d.index}-of-${d.total}`:I);D(B,v.name);const K=()=>(0,a.rmSync)(B,{force:!0}),F=(0,h.s)(K);try{return v.prepare((0,a.readdirSync)(v.path).filter(S=>i(S)&&v.isReport(v.path,S))),
await T()}finally{F(),K()}}function i(P){const d=/\.(\d+)\.tmp$/.exec(P)?.[1];return d!==void 0&&!(0,f.W_)(Number(d))}function D(P,d){try{(0,a.writeFileSync)(P,`${process.pid} ${(0,g.hostname)()}`,{flag:"\
wx"})}catch(C){if((0,c.$N)(C)!=="EEXIST"){const v=`The report folder cannot be written (${(0,c.bD)(C)})`;throw new c.t9({file:d,message:v,fix:"Free some space, or name a writable folder with --report-\
dir."},{cause:C})}const T=O(P);if(T)throw new c.t9({file:d,message:`Another run (${T}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,a.rmSync)(P,{force:!0}),
D(P,d)}}function O(P){try{const[d,C]=(0,a.readFileSync)(P,"utf8").split(" ");return d?C===(0,g.hostname)()&&(0,f.W_)(Number(d))?`process ${d}`:void 0:Date.now()-(0,a.statSync)(P).mtimeMs<u?"just start\
ing":void 0}catch{return}}})};
