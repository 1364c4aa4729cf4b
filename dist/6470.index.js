export const id=6470,ids=[6470],modules={21916:(function(F,j){var t;t=!0,j.Io=t=void 0;var v=new Uint32Array(65536),K=function(d,l){for(var h=d.length,C=l.length,c=1<<h-1,i=-1,m=0,u=h,n=h;n--;)v[d.charCodeAt(
n)]|=1<<n;for(n=0;n<C;n++){var f=v[l.charCodeAt(n)],y=f|m;f|=(f&i)+i^i,m|=~(f|i),i&=f,m&c&&u++,i&c&&u--,m=m<<1|1,i=i<<1|~(y|m),m&=y}for(n=h;n--;)v[d.charCodeAt(n)]=0;return u},L=function(d,l){for(var h=l.
length,C=d.length,c=[],i=[],m=Math.ceil(h/32),u=Math.ceil(C/32),n=0;n<m;n++)i[n]=-1,c[n]=0;for(var f=0;f<u-1;f++){for(var y=0,a=-1,g=f*32,E=Math.min(32,C)+g,_=g;_<E;_++)v[d.charCodeAt(_)]|=1<<_;for(var n=0;n<
h;n++){var O=v[l.charCodeAt(n)],I=i[n/32|0]>>>n&1,D=c[n/32|0]>>>n&1,W=O|y,e=((O|D)&a)+a^a|O|D,r=y|~(e|a),s=a&e;r>>>31^I&&(i[n/32|0]^=1<<n),s>>>31^D&&(c[n/32|0]^=1<<n),r=r<<1|I,s=s<<1|D,a=s|~(W|r),y=r&
W}for(var _=g;_<E;_++)v[d.charCodeAt(_)]=0}for(var o=0,A=-1,M=f*32,P=Math.min(32,C-M)+M,_=M;_<P;_++)v[d.charCodeAt(_)]|=1<<_;for(var R=C,n=0;n<h;n++){var O=v[l.charCodeAt(n)],I=i[n/32|0]>>>n&1,D=c[n/32|
0]>>>n&1,W=O|o,e=((O|D)&A)+A^A|O|D,r=o|~(e|A),s=A&e;R+=r>>>C-1&1,R-=s>>>C-1&1,r>>>31^I&&(i[n/32|0]^=1<<n),s>>>31^D&&(c[n/32|0]^=1<<n),r=r<<1|I,s=s<<1|D,A=s|~(W|r),o=r&W}for(var _=M;_<P;_++)v[d.charCodeAt(
_)]=0;return R},U=function(d,l){if(d.length<l.length){var h=l;l=d,d=h}return l.length===0?d.length:d.length<=32?K(d,l):L(d,l)};j.Io=U;var T=function(d,l){for(var h=1/0,C=0,c=0;c<l.length;c++){var i=U(
d,l[c]);i<h&&(h=i,C=c)}return l[C]};t=T}),16814:(function(F,j,t){t.r(j),t.d(j,{showStage:()=>n,stageCommand:()=>m});var v=t(76760),K=t(34455),L=t(39438),U=t(6282),T=t(23893),d=t(90078),l=t(31287),h=t(
78962),C=t(4421),c=t(30588),i=t(9073);function m(a){return async(g,E)=>{const O=E.interactive&&!g.nonInteractive?D=>y(D,E):void 0,I=async()=>n(await(0,c.S)(a,{...g,chooseRuntime:O},E.workspace),g,E);return g.
watch?u(I,g,E):I()}}async function u(a,g,{terminal:E,workspace:_}){if(E.json)throw new U.t9({message:"--watch gives many results, and --json only one",fix:"Leave one out."});let O=L.d.BLOCKED;return await(await t.
e(7869).then(t.bind(t,37869))).watchTree(g,_,async()=>{O=await a(),E.remark(`
Waiting for a change. Ctrl-C ends it.`)}),O}function n(a,g,{terminal:E}){const{stage:_}=a.stage,O=g.reportDir??i.dw,I=(0,T.sG)(a.stage),D=`Report: ${v.posix.join(O,(0,h.Iz)(_).report)}`;if(a.stage.results.
length>0&&E.print((0,C.J)(a,E.paint)),a.stage.error)E.problems(a.stage.error.problems),E.remark(D);else{E.print((0,d.g$)(`
Confirmation: ${a.facts.confirmation_status}
${D}`));const W=I==="PASS"?f(a):`Next: ${(0,h.C5)(_,a.facts.flags,O)}`;W&&E.remark(W)}return E.json&&E.result((0,l.L)(a).report),I==="PASS"&&_==="repair"?L.d.UNCONFIRMED:L.d[I]}function f({stage:a,facts:g}){
if(g.confirmation_status!=="passing")return a.stage==="confirm"?"Only a part of what the config asks was confirmed, which satisfies no gate.":`Repair loop passed. That proves nothing until it is confi\
rmed.
Next: ${(0,K.ay)("confirm",...g.flags)}`}async function y(a,{terminal:g,workspace:E}){const{createInterface:_}=await Promise.resolve().then(t.t.bind(t,4467,19)),O=a.map(({provider:D,model:W},e)=>`${e+
1}. ${D} / ${W}`);g.remark(["Select the inner runtime for the target app:",...O].join(`
`));const I=_({input:process.stdin,terminal:!1,signal:E.signal});try{process.stderr.write("Choice: ");for await(const D of I){if(/^(?:q|quit|exit)$/i.test(D.trim()))break;if(a[Number(D)-1])return Number(
D)-1;process.stderr.write("Type a number from the list, or q to cancel: ")}throw new U.t9({message:"No runtime was selected",fix:"Pass --inner-provider and --inner-model."})}finally{I.close()}}}),70388:(function(F,j,t){
t.d(j,{I:()=>h});var v=t(73024),K=t(76760),L=t(961),U=t(97803),T=t(6282),d=t(66418);const l=400*1024*1024;function h(c,i,m,u,n){try{const f=(0,v.statSync)((0,K.resolve)(c,i));if(!f.isFile()||f.size>l)
throw new Error("it is not a file of a likely size");return m.parse(JSON.parse((0,v.readFileSync)((0,K.resolve)(c,i),"utf8")))}catch(f){throw new T.t9({file:i,message:`This is not ${u}: ${C(f)}`,fix:n},
{cause:f})}}function C(c){if((0,T.$N)(c)==="ENOENT")return"there is no such file";if(c instanceof SyntaxError)return"it is not JSON";const[i]=c instanceof L.G?c.issues:[];return(0,d.Kb)(i?`${(0,U.jV)(
i.path.map(m=>typeof m=="number"?m:String(m)))}: ${i.message}`:(0,T.bD)(c),200)}}),30588:(function(F,j,t){t.d(j,{S:()=>g});var v=t(18305),K=t(35235),L=t(86344),U=t(34455),T=t(6282),d=t(50244),l=t(99641),
h=t(23893),C=t(30558),c=t(65247),i=t(7271),m=t(78962),u=t(20671),n=t(49014),f=t(84370),y=t(1352),a=t(9073);function g(e,r,s){return(0,y.L)(r,s,()=>E(e,r,s))}async function E(e,r,s){const o=new a.LC(s.
cwd,r.reportDir),A={stage:e,results:[],loaded:0,selected:0,skipped:[]},M={adapter_path:r.adapter??"",confirmation_status:e==="confirm"?"blocked":(0,h.vP)((0,m.NW)(o,"confirm"),{}).status,scenario_paths:[],
flags:(0,U.II)(r),scenario_filter:r.scenario?.toSorted()??[],tag_filter:r.tag?.toSorted()},P=await _(A,M,r,s);o.prepare([...Object.values((0,m.Iz)(e)),i.by,...r.shard?[(0,u.F4)(e,r.shard)]:[]]),P?await I(
P,A,M,r,o,{...s,logFolder:o.path}):M.confirmation_status!=="missing"&&e==="repair"&&(M.confirmation_status="stale");const R={stage:A,facts:s.secrets.redactAll(M),targets:(0,C.k)(A.results)};return(0,m.
X5)(o,R),r.shard||(0,i.L)(o,[(0,m.Iz)(e).report]),R}async function _(e,r,s,{cwd:o,secrets:A}){let M="config";try{const{settings:P}=await(0,K.Z9)(o,s.config),R=O(e.stage,P,s);r.adapter_path=s.adapter??
(0,v.P7)(R),M="scenario";const x=(0,d.dy)(s.scenarios,P);r.scenario_paths=P.scenarios.length>0?P.scenarios:x;const B=await(0,n.bu)(o,x);e.loaded=B.length;const $=s.failedFrom===void 0?void 0:(0,m.IC)(
o,s.failedFrom,e.stage);r.rerun_failed_from=s.failedFrom,r.rerun_failed_scenario_ids=$?.toSorted(),r.scenario_filter=[...new Set([...r.scenario_filter,...$??[]])].sort();const p={ids:s.scenario,failedIds:$,
tags:s.tag,allowDestructive:s.allowDestructive??!1},{selected:S,skipped:w}=(0,f.C)(B,p),N=s.shard?(0,l.tC)(S,s.shard):S;return e.selected=N.length,e.skipped=w.map(({scenario_id:z})=>z),{settings:P,agent:R,
suite:B,selected:S,skipped:w,share:N}}catch(P){e.error={step:M,problems:A.redactAll((0,T.GW)(P))};return}}function O(e,r,{adapter:s}){const o=s===void 0?(0,d.W3)(e,r):(0,v.Gg)(s);if(o)return o;throw new T.
t9(L.m)}async function I(e,r,s,o,A,M){const{settings:P}=e,R=r.stage==="confirm",x=R?void 0:(0,m.NW)(A,"confirm"),B=R||x||o.shard?await D(e,r.stage,s,A,M):void 0,$=(0,d.UY)(r.stage,P,o.repeat),p=o.timeout??
P.timeout,S=await(0,c.z)(e.share,{title:r.stage,stage:r.stage,agent:e.agent,timeout:p,concurrency:o.concurrency??(o.userId===void 0?P.concurrency:void 0),...$,userId:o.userId,runtime:{provider:o.innerProvider,
model:o.innerModel},chooseRuntime:o.chooseRuntime},M);if(Object.assign(r,S),!B)return;const{agentDigest:w,modelDigest:N}=await t.e(4899).then(t.bind(t,64899)),z={...$,timeout:p,stage:r.stage,agent:e.agent,
scenarios:e.selected},G=(0,h.P5)(z,P,await W(e,o,M));if(s.fingerprint={...B,model:R||(0,h.D0)("confirm",P,e.agent)?N(S.agent):void 0},s.confirmation_status=R?(0,h.$f)(r,G&&e.share.length===e.selected.
length):(0,h.vP)(x,s.fingerprint).status,!o.shard)return;const J=w(e.agent,o.innerProvider,o.innerModel);(0,u.mO)(A,{schema_version:"greenproof.shard.v1",shard:o.shard,fingerprint:{...B,agent:J,model:N(
S.agent)},adapter_path:M.secrets.redact(s.adapter_path),scenario_paths:s.scenario_paths,scenario_ids:e.selected.map(({scenario_id:X})=>X),is_whole_suite:G,result:r})}async function D(e,r,s,o,A){const{
fingerprintOf:M}=await t.e(4899).then(t.bind(t,64899)),P=r==="confirm"?e.agent:e.settings.agent??e.agent;return M({settings:e.settings,agent:P,scenarioPaths:s.scenario_paths},o,A)}async function W({settings:e,
suite:r},s,{cwd:o}){return!s.scenarios||e.scenarios.length===0?r:(0,n.bu)(o,e.scenarios).catch(()=>{})}}),1352:(function(F,j,t){t.d(j,{L:()=>C});var v=t(73024),K=t(48161),L=t(6282),U=t(30176),T=t(38188),
d=t(9073);const l="greenproof.lock",h=2e3;async function C({reportDir:u,shard:n},{cwd:f},y){const a=new d.LC(f,u);a.prepare([]);const g=a.pathOf(n?`${l}.${n.index}-of-${n.total}`:l);i(g,a.name);const E=()=>(0,v.
rmSync)(g,{force:!0}),_=(0,U.s)(E);try{return a.prepare((0,v.readdirSync)(a.path).filter(O=>c(O)&&a.isReport(a.path,O))),await y()}finally{_(),E()}}function c(u){const n=/\.(\d+)\.tmp$/.exec(u)?.[1];return n!==
void 0&&!(0,T.W_)(Number(n))}function i(u,n){try{(0,v.writeFileSync)(u,`${process.pid} ${(0,K.hostname)()}`,{flag:"wx"})}catch(f){if((0,L.$N)(f)!=="EEXIST"){const a=`The report folder cannot be writte\
n (${(0,L.bD)(f)})`;throw new L.t9({file:n,message:a,fix:"Free some space, or name a writable folder with --report-dir."},{cause:f})}const y=m(u);if(y)throw new L.t9({file:n,message:`Another run (${y}\
) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,v.rmSync)(u,{force:!0}),i(u,n)}}function m(u){try{const[n,f]=(0,v.readFileSync)(u,"utf8").split(" ");return n?
f===(0,K.hostname)()&&(0,T.W_)(Number(n))?`process ${n}`:void 0:Date.now()-(0,v.statSync)(u).mtimeMs<h?"just starting":void 0}catch{return}}})};
