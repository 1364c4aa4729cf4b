export const id=6470,ids=[6470],modules={21916:(function(w,W){var n;n=!0,W.Io=n=void 0;var u=new Uint32Array(65536),j=function(d,l){for(var h=d.length,C=l.length,c=1<<h-1,i=-1,m=0,v=h,t=h;t--;)u[d.charCodeAt(
t)]|=1<<t;for(t=0;t<C;t++){var f=u[l.charCodeAt(t)],I=f|m;f|=(f&i)+i^i,m|=~(f|i),i&=f,m&c&&v++,i&c&&v--,m=m<<1|1,i=i<<1|~(I|m),m&=I}for(t=h;t--;)u[d.charCodeAt(t)]=0;return v},y=function(d,l){for(var h=l.
length,C=d.length,c=[],i=[],m=Math.ceil(h/32),v=Math.ceil(C/32),t=0;t<m;t++)i[t]=-1,c[t]=0;for(var f=0;f<v-1;f++){for(var I=0,o=-1,g=f*32,E=Math.min(32,C)+g,_=g;_<E;_++)u[d.charCodeAt(_)]|=1<<_;for(var t=0;t<
h;t++){var D=u[l.charCodeAt(t)],A=i[t/32|0]>>>t&1,P=c[t/32|0]>>>t&1,r=D|I,s=((D|P)&o)+o^o|D|P,e=I|~(s|o),a=o&s;e>>>31^A&&(i[t/32|0]^=1<<t),a>>>31^P&&(c[t/32|0]^=1<<t),e=e<<1|A,a=a<<1|P,o=a|~(r|e),I=e&
r}for(var _=g;_<E;_++)u[d.charCodeAt(_)]=0}for(var L=0,M=-1,O=f*32,R=Math.min(32,C-O)+O,_=O;_<R;_++)u[d.charCodeAt(_)]|=1<<_;for(var U=C,t=0;t<h;t++){var D=u[l.charCodeAt(t)],A=i[t/32|0]>>>t&1,P=c[t/32|
0]>>>t&1,r=D|L,s=((D|P)&M)+M^M|D|P,e=L|~(s|M),a=M&s;U+=e>>>C-1&1,U-=a>>>C-1&1,e>>>31^A&&(i[t/32|0]^=1<<t),a>>>31^P&&(c[t/32|0]^=1<<t),e=e<<1|A,a=a<<1|P,M=a|~(r|e),L=e&r}for(var _=O;_<R;_++)u[d.charCodeAt(
_)]=0;return U},K=function(d,l){if(d.length<l.length){var h=l;l=d,d=h}return l.length===0?d.length:d.length<=32?j(d,l):y(d,l)};W.Io=K;var T=function(d,l){for(var h=1/0,C=0,c=0;c<l.length;c++){var i=K(
d,l[c]);i<h&&(h=i,C=c)}return l[C]};n=T}),16814:(function(w,W,n){n.r(W),n.d(W,{showStage:()=>t,stageCommand:()=>m});var u=n(76760),j=n(34455),y=n(39438),K=n(6282),T=n(23893),d=n(90078),l=n(31287),h=n(
78962),C=n(4421),c=n(30588),i=n(9073);function m(o){return async(g,E)=>{const D=E.interactive&&!g.nonInteractive?P=>I(P,E):void 0,A=async()=>t(await(0,c.S)(o,{...g,chooseRuntime:D},E.workspace),g,E);return g.
watch?v(A,g,E):A()}}async function v(o,g,{terminal:E,workspace:_}){if(E.json)throw new K.t9({message:"--watch gives many results, and --json only one",fix:"Leave one out."});let D=y.d.BLOCKED;return await(await n.
e(7869).then(n.bind(n,37869))).watchTree(g,_,async()=>{D=await o(),E.remark(`
Waiting for a change. Ctrl-C ends it.`)}),D}function t(o,g,{terminal:E}){const{stage:_}=o.stage,D=g.reportDir??i.dw,A=(0,T.sG)(o.stage),P=`Report: ${u.posix.join(D,(0,h.Iz)(_).report)}`;if(o.stage.results.
length>0&&E.print((0,C.J)(o,E.paint)),o.stage.error)E.problems(o.stage.error.problems),E.remark(P);else{E.print((0,d.g$)(`
Confirmation: ${o.facts.confirmation_status}
${P}`));const r=A==="PASS"?f(o):`Next: ${(0,h.C5)(_,o.facts.flags,D)}`;r&&E.remark(r)}return E.json&&E.result((0,l.L)(o).report),A==="PASS"&&_==="repair"?y.d.UNCONFIRMED:y.d[A]}function f({stage:o,facts:g}){
if(g.confirmation_status!=="passing")return o.stage==="confirm"?"Only a part of what the config asks was confirmed, which satisfies no gate.":`Repair loop passed. That proves nothing until it is confi\
rmed.
Next: ${(0,j.ay)("confirm",...g.flags)}`}async function I(o,{terminal:g,workspace:E}){const{createInterface:_}=await Promise.resolve().then(n.t.bind(n,4467,19)),D=o.map(({provider:P,model:r},s)=>`${s+
1}. ${P} / ${r}`);g.remark(["Select the inner runtime for the target app:",...D].join(`
`));const A=_({input:process.stdin,terminal:!1,signal:E.signal});try{process.stderr.write("Choice: ");for await(const P of A){if(/^(?:q|quit|exit)$/i.test(P.trim()))break;if(o[Number(P)-1])return Number(
P)-1;process.stderr.write("Type a number from the list, or q to cancel: ")}throw new K.t9({message:"No runtime was selected",fix:"Pass --inner-provider and --inner-model."})}finally{A.close()}}}),70388:(function(w,W,n){
n.d(W,{I:()=>h});var u=n(73024),j=n(76760),y=n(961),K=n(97803),T=n(6282),d=n(66418);const l=400*1024*1024;function h(c,i,m,v,t){try{const f=(0,u.statSync)((0,j.resolve)(c,i));if(!f.isFile()||f.size>l)
throw new Error("it is not a file of a likely size");return m.parse(JSON.parse((0,u.readFileSync)((0,j.resolve)(c,i),"utf8")))}catch(f){throw new T.t9({file:i,message:`This is not ${v}: ${C(f)}`,fix:t},
{cause:f})}}function C(c){if((0,T.$N)(c)==="ENOENT")return"there is no such file";if(c instanceof SyntaxError)return"it is not JSON";const[i]=c instanceof y.G?c.issues:[];return(0,d.Kb)(i?`${(0,K.jV)(
i.path.map(m=>typeof m=="number"?m:String(m)))}: ${i.message}`:(0,T.bD)(c),200)}}),30588:(function(w,W,n){n.d(W,{S:()=>g});var u=n(18305),j=n(35235),y=n(86344),K=n(34455),T=n(6282),d=n(50244),l=n(99641),
h=n(23893),C=n(30558),c=n(65247),i=n(7271),m=n(78962),v=n(20671),t=n(49014),f=n(84370),I=n(1352),o=n(9073);function g(r,s,e){return(0,I.L)(s,e,()=>E(r,s,e))}async function E(r,s,e){const a=new o.LC(e.
cwd,s.reportDir),L={stage:r,results:[],loaded:0,selected:0,skipped:[]},M={adapter_path:s.adapter??"",confirmation_status:r==="confirm"?"blocked":(0,h.vP)((0,m.NW)(a,"confirm"),{}).status,scenario_paths:[],
flags:(0,K.II)(s),scenario_filter:s.scenario?.toSorted()??[],tag_filter:s.tag?.toSorted()},O=await _(L,M,s,e);a.prepare([...Object.values((0,m.Iz)(r)),i.by,...s.shard?[(0,v.F4)(r,s.shard)]:[]]),O?await A(
O,L,M,s,a,{...e,logFolder:a.path}):M.confirmation_status!=="missing"&&r==="repair"&&(M.confirmation_status="stale");const R={stage:L,facts:e.secrets.redactAll(M),targets:(0,C.k)(L.results)};return(0,m.
X5)(a,R),s.shard||(0,i.L)(a,[(0,m.Iz)(r).report]),R}async function _(r,s,e,{cwd:a,secrets:L}){let M="config";try{const{settings:O}=await(0,j.Z9)(a,e.config),R=D(r.stage,O,e);s.adapter_path=e.adapter??
(0,u.P7)(R),M="scenario";const U=(0,d.dy)(e.scenarios,O);s.scenario_paths=O.scenarios.length>0?O.scenarios:U;const B=await(0,t.bu)(a,U);r.loaded=B.length;const $=e.failedFrom===void 0?void 0:(0,m.IC)(
a,e.failedFrom,r.stage);s.rerun_failed_from=e.failedFrom,s.rerun_failed_scenario_ids=$?.toSorted(),s.scenario_filter=[...new Set([...s.scenario_filter,...$??[]])].sort();const F={ids:e.scenario,failedIds:$,
tags:e.tag,allowDestructive:e.allowDestructive??!1},{selected:S,skipped:x}=(0,f.C)(B,F),p=e.shard?(0,l.tC)(S,e.shard):S;return r.selected=p.length,r.skipped=x.map(({scenario_id:N})=>N),{settings:O,agent:R,
suite:B,selected:S,skipped:x,share:p}}catch(O){r.error={step:M,problems:L.redactAll((0,T.GW)(O))};return}}function D(r,s,{adapter:e}){const a=e===void 0?(0,d.W3)(r,s):(0,u.Gg)(e);if(a)return a;throw new T.
t9(y.m)}async function A(r,s,e,a,L,M){const{settings:O}=r,R=s.stage==="confirm",U=R?void 0:(0,m.NW)(L,"confirm"),B=R||U||a.shard?await n.e(4899).then(n.bind(n,64899)):void 0,$=R?r.agent:O.agent??r.agent,
F={settings:O,agent:$,scenarioPaths:e.scenario_paths},S=await B?.fingerprintOf(F,L,M),x=(0,d.UY)(s.stage,O,a.repeat),p=a.timeout??O.timeout,N=await(0,c.z)(r.share,{title:s.stage,stage:s.stage,agent:r.
agent,timeout:p,concurrency:a.concurrency??(a.userId===void 0?O.concurrency:void 0),...x,userId:a.userId,runtime:{provider:a.innerProvider,model:a.innerModel},chooseRuntime:a.chooseRuntime},M);if(Object.
assign(s,N),!B||!S)return;const{agentDigest:J,modelDigest:z}=B,X={...x,timeout:p,stage:s.stage,agent:r.agent,scenarios:r.selected},G=(0,h.P5)(X,O,await P(r,a,M));if(e.fingerprint={...S,model:R||(0,h.D0)(
"confirm",O,r.agent)?z(N.agent):void 0},e.confirmation_status=R?(0,h.$f)(s,G&&r.share.length===r.selected.length):(0,h.vP)(U,e.fingerprint).status,!a.shard)return;const Y=J(r.agent,a.innerProvider,a.innerModel);
(0,v.mO)(L,{schema_version:"greenproof.shard.v1",shard:a.shard,fingerprint:{...S,agent:Y,model:z(N.agent)},adapter_path:M.secrets.redact(e.adapter_path),scenario_paths:e.scenario_paths,scenario_ids:r.
selected.map(({scenario_id:V})=>V),is_whole_suite:G,result:s})}async function P({settings:r,suite:s},e,{cwd:a}){return!e.scenarios||r.scenarios.length===0?s:(0,t.bu)(a,r.scenarios).catch(()=>{})}}),1352:(function(w,W,n){
n.d(W,{L:()=>C});var u=n(73024),j=n(48161),y=n(6282),K=n(30176),T=n(38188),d=n(9073);const l="greenproof.lock",h=2e3;async function C({reportDir:v,shard:t},{cwd:f},I){const o=new d.LC(f,v);o.prepare([]);
const g=o.pathOf(t?`${l}.${t.index}-of-${t.total}`:l);i(g,o.name);const E=()=>(0,u.rmSync)(g,{force:!0}),_=(0,K.s)(E);try{return o.prepare((0,u.readdirSync)(o.path).filter(D=>c(D)&&o.isReport(o.path,D))),
await I()}finally{_(),E()}}function c(v){const t=/\.(\d+)\.tmp$/.exec(v)?.[1];return t!==void 0&&!(0,T.W_)(Number(t))}function i(v,t){try{(0,u.writeFileSync)(v,`${process.pid} ${(0,j.hostname)()}`,{flag:"\
wx"})}catch(f){if((0,y.$N)(f)!=="EEXIST"){const o=`The report folder cannot be written (${(0,y.bD)(f)})`;throw new y.t9({file:t,message:o,fix:"Free some space, or name a writable folder with --report-\
dir."},{cause:f})}const I=m(v);if(I)throw new y.t9({file:t,message:`Another run (${I}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,u.rmSync)(v,{force:!0}),
i(v,t)}}function m(v){try{const[t,f]=(0,u.readFileSync)(v,"utf8").split(" ");return t?f===(0,j.hostname)()&&(0,T.W_)(Number(t))?`process ${t}`:void 0:Date.now()-(0,u.statSync)(v).mtimeMs<h?"just start\
ing":void 0}catch{return}}})};
