export const id=7536,ids=[7536],modules={24073:(function(P,M,u){u.d(M,{Ed:()=>d,cC:()=>p,ej:()=>g});function d(l){const O=l.search(/[:：]/);if(O<0)return;const c=l.slice(0,O).trim().replace(/^#\s*/,""),
o=l.slice(O+1).trim();return c===""||o===""?void 0:{issue:c,phrase:o}}function p(l){return l.includes("#")?l:`#${l}`}function g({issue:l,phrase:O}){return`${p(l)}: ${O}`}}),9304:(function(P,M,u){u.d(M,
{BE:()=>d,Bv:()=>o,Ew:()=>f,_F:()=>g,du:()=>l,hD:()=>c,ip:()=>p,mu:()=>O,yF:()=>_});const d=["P0","P1","P2"],p=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data",
"placeholder"];function g({rule:a}){return a.startsWith("review/")}function l(a,i){return a<=i}function O(a,i){return d.indexOf(a.priority)-d.indexOf(i.priority)}function c({path:a,line:i}){return a===
void 0?void 0:`${a}${i?`:${i}`:""}`}function o(a,i){return a.waived===void 0&&l(a.priority,i)}function f(a){return`coverage@${a}`}function _(a,i){return a.length>=7&&i.startsWith(a.toLowerCase())}}),2212:(function(P,M,u){
u.d(M,{$z:()=>p,ll:()=>d,qI:()=>g});function d(l,O,c){const o=new Map;for(const f of l.map(c))o.set(f,(o.get(f)??0)+1);return O.filter(f=>{const _=o.get(c(f))??0;return o.set(c(f),_-1),_<=0})}function p(l,O){
const c=new Map;for(const o of l){const f=O(o),_=c.get(f);_?_.push(o):c.set(f,[o])}return c}function g(l,O){const c=[];for(const o of l)for(const f of O(o))c.push(f);return c}}),4424:(function(P,M,u){
u.d(M,{Fe:()=>p,HO:()=>O,JF:()=>l,mE:()=>g,zV:()=>d});const d=["config","scenario","adapter","preflight","runtime","interrupted"];function p(c){return c.conversations.find(o=>o.passed===c.passed)??c.conversations[0]}
function g(c){return c.flatMap(({turns:o})=>o.flatMap(({checks:f})=>f.filter(_=>!_.passed)))}function l(c,o){const f=({check_type:i,detail:h,key:s})=>i==="placeholder"?h:s,_=new Set(g(o.conversations).
flatMap(i=>f(i)??[])),a=g(c.conversations);return!o.passed&&a.some(({key:i})=>i)&&a.every(i=>_.has(f(i)??""))}function O(c){return new Map(c.map(o=>[o.scenario_id,o]))}}),76751:(function(P,M,u){u.d(M,
{t:()=>g,z:()=>p});var d=u(2212);const p="canonical";function g(l){return(0,d.qI)([...l.turns,l],({checks:O})=>O)}}),31287:(function(P,M,u){u.d(M,{L:()=>c,t:()=>i});var d=u(6282),p=u(4424),g=u(66418);
const l=5,O=240;function c({stage:s,facts:r,targets:m}){const e=s.results.filter(({passed:D})=>!D).map(a),t=e.map(({scenario_id:D})=>D),n=D=>({schema_version:`tinkerloop.${D}.v1`,generated_at:Math.floor(
Date.now()/1e3),metadata:o(s,r)}),{preflight:E,runtime:$}=s.agent??{},y={failed_scenario_ids:t,preflight_status:E?.status,selected_runtime:$&&{provider:$.provider,model:$.model},confirmation_status:r.
confirmation_status},S={failed_scenario_count:t.length,...y};return{report:{...n("report"),summary:{...f(s,e),...y},failures:e,results:s.results.map(_)},failures:{...n("failures"),summary:S,failures:e},
diagnosis:{...n("diagnosis"),confirmation_status:r.confirmation_status,summary:S,rerun:{scenario_ids:t,hint:"--failed-from <report-dir-or-report-file>"},repair_targets:m,diagnosis_items:e.map(h)}}}function o({
stage:s,agent:r,error:m,loaded:e,selected:t},n){return{...r?.metadata,...n,run_kind:s==="confirm"?"external_validation":"repair",adapter:r?.adapter??{},preflight:r?.preflight??null,selected_runtime:r?.
runtime??null,loaded_scenario_count:e,selected_scenario_count:t,...m&&{[`${m.step}_error`]:m.problems.map(d.Vw).join(`
`),problems:m.problems}}}function f({results:s,skipped:r},m){const e={};for(const{status:t}of s)e[t]=(e[t]??0)+1;return{scenario_total:s.length,scenario_passed:s.length-m.length,scenario_failed:m.length,
failed_turn_total:m.reduce((t,{failed_turns:n})=>t+n.length,0),statuses:e,flaky_scenario_ids:s.filter(({repeats:t})=>t.flaky).map(({scenario_id:t})=>t),skipped_scenario_ids:r}}function _(s){const r=(0,p.
Fe)(s),m=s.conversations.map(e=>e===r?{...e,turns:void 0}:e);return Object.assign({},s,{user_id:r?.user_id,turns:r?.turns,conversations:m})}function a(s){const{scenario_id:r,description:m,status:e,priority:t,
file:n,line:E}=s;return{scenario_id:r,description:m,status:e,priority:t,file:n,line:E,failed_turns:i(s)}}function i({conversations:s}){const r=new Map;for(const{family:m,repeat:e,turns:t}of s)for(const[
n,{turn_id:E,user:$,assistant:y,checks:S,tool_traces:D}]of t.entries()){const v=S.filter(R=>!R.passed),A=JSON.stringify([E,m,v.map(({detail:R})=>R)]);if(v.length===0||r.has(A))continue;const j=D.length;
r.set(A,{turn_index:n+1,turn_id:E,family:m,repeat:e,user:$,assistant:y,failing_checks:v,tool_trace_count:j})}return[...r.values()]}function h({failed_turns:s,...r}){const m=new Set(s.flatMap(({failing_checks:e})=>e.
map(({detail:t})=>t)));return{...r,primary_symptoms:[...m].slice(0,l),turns:s.map(({assistant:e,...t})=>({...t,assistant_excerpt:(0,g.Kb)(e,O)}))}}}),4421:(function(P,M,u){u.d(M,{J:()=>c,w:()=>o});var d=u(
76751),p=u(66418),g=u(90078),l=u(31287);const O=10;function c({stage:i,targets:h},s){const{results:r,skipped:m}=i,e=r.filter(n=>n.passed).length,t=[`Scenarios: ${r.length}, passed: ${e}, failed: ${r.length-
e}`];for(const n of r){const E=n.passed?s("good","[PASS]"):s("bad","[FAIL]");t.push(`- ${E} ${(0,g.g$)(`${n.scenario_id}: ${(0,p.Kb)(n.description,500)}`)}`);const $=[...n.passed?[]:o(n),...f(n)];for(const y of $)
t.push((0,g.g$)(`  ${(0,g.rM)(y,6)}`))}for(const n of m)t.push(`- ${s("faint","[SKIP]")} ${(0,g.g$)(n)}: destructive`);return h.length>0&&t.push("",s("strong","Repair targets"),...a(h).map(g.g$)),t.join(
`
`)}function o(i){return(0,l.t)(i).flatMap(({turn_index:h,family:s,user:r,assistant:m,failing_checks:e})=>[`turn ${h}: ${e.map(({detail:t})=>(0,p.xv)(t,4e3)).join(", ")}`,`  user${s===d.z?"":` (${s})`}\
: ${(0,p.Kb)(r,160)}`,...m===""?[]:[`  agent: ${(0,p.Kb)(m,240)}`],...e.map(({line:t=i.line,hint:n,expected:E,check_type:$})=>{const y=n??(E===void 0?$:`expected ${E}`);return`  ${i.file}:${t}: ${(0,p.
xv)(y,1e3)}`})])}function f({status:i,passed:h,missing_tools:s,repeats:r,matrix:m,conversations:e}){const t=[];if(!h&&i!=="failed"&&t.push(`status: ${i}${s?` (the agent has no tool ${s.join(", ")})`:""}`),
r.total>1){const E=`pass^1 ${r.pass_k[0]}, pass^${r.total} ${r.pass_k.at(-1)}`;t.push(`${r.flaky?"flaky: ":""}${r.passed}/${r.total} repeats passed (${E})`)}!h&&e.length>r.total&&t.push(..._(m));const n=e.
find(({passed:E,replayed_after:$})=>E&&$)?.replayed_after;return n&&t.push(`run again alone, after: ${n}`),t}function _({families:i,turns:h,edges:s}){const r=[["",...i],...[...h.map(({turn:e,cells:t})=>({
name:e,cells:t})),...s.map(({from:e,to:t,cells:n})=>({name:`${e} > ${t}`,cells:n}))].map(({name:e,cells:t})=>[e,...i.map(n=>Object.hasOwn(t,n)&&t[n]||"-")])],m=r[0]?.map((e,t)=>Math.max(...r.map(n=>n[t]?.
length??0)))??[];return r.map(e=>e.map((t,n)=>t.padEnd(m[n]??0)).join("  ").trimEnd())}function a(i){const h=i.slice(0,O).map(({priority:r,cause:m,scenario_ids:e},t)=>`${t+1}. ${r} ${(0,p.Kb)(m,200)} \
(${(0,p.yU)(e)})`),s=i.length-h.length;return s>0?[...h,`The diagnosis has ${(0,p.U9)(s,"more target")}.`]:h}}),47350:(function(P,M,u){u.d(M,{l:()=>l});var d=u(73024),p=u(6282);const g=256*1024;function l(c,o){
const f=`${c}.${process.pid}.tmp`;try{O(f,typeof o=="string"?[o]:o),(0,d.renameSync)(f,c)}catch(_){(0,d.rmSync)(f,{force:!0});const a=`The file cannot be written (${(0,p.bD)(_)})`;throw new p.t9({file:c,
message:a,fix:"Check the folder's permissions and free space."},{cause:_})}}function O(c,o){const f=(0,d.openSync)(c,"w");try{let _="";for(const a of o){const i=typeof a=="string";i&&(_+=a),!(i&&_.length<
g)&&((0,d.writeFileSync)(f,_),i||(0,d.writeFileSync)(f,a),_="")}(0,d.writeFileSync)(f,_)}finally{(0,d.closeSync)(f)}}}),94158:(function(P,M,u){u.d(M,{b:()=>g});var d=u(77598),p=u(97803);function g(l){
return(0,d.createHash)("sha256").update(l instanceof Uint8Array?l:(0,p.dj)(l)).digest("hex")}}),12822:(function(P,M,u){u.d(M,{SE:()=>g,au:()=>l,oc:()=>c});var d=u(21916);const p=200;function g(o,f){const _=O(
o);let a;for(const i of f){const h=O(i),s=(0,d.Io)(_,h),r=Math.min(_.length,h.length)>=2&&(h.endsWith(_)||h.startsWith(_));(s<=Math.max(_.length>3?2:1,Math.floor(_.length/3))||r)&&(a===void 0||s<a.edits)&&
(a={candidate:i,edits:s})}return a?.candidate}function l(o,f){const _=g(o,f);return _===void 0?void 0:`Did you mean "${_}"?`}function O(o){return o.slice(0,p).toLowerCase().replace(/[-_\s]/g,"")}function c(o,f){
const _=Int32Array.from({length:o.length+1},(h,s)=>s),a=new Int32Array(o.length+1);let i={start:0,end:0,edits:o.length};for(let h=1;h<=f.length;h++){let s=0,r=h-1;a[0]=h;for(let e=1;e<=o.length;e++){const t=s+
(o[e-1]===f[h-1]?0:1),n=r;s=_[e]??0,r=a[e]??0;const E=(_[e-1]??0)+1,$=Math.min(t,E,s+1);_[e]=$,a[e]=$===t?n:$===E?a[e-1]??0:r}const m=_[o.length]??0;m<i.edits&&(i={start:a[o.length]??0,end:h,edits:m})}
return i}}),9073:(function(P,M,u){u.d(M,{LC:()=>s,RA:()=>h,dw:()=>c,z2:()=>a});var d=u(73024),p=u(76760),g=u(6282),l=u(66418),O=u(47350);const c="artifacts/reports",o=`# Greenproof keeps its reports o\
ut of git.
`,a=[...[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-*.json"].flatMap(t=>[`latest${t}`,`confirm-latest${t}`]),...["json","md","junit.xml","sarif"].map(t=>`verdict.${t}`),"late\
st-base.json","review-result.json","handoff.md","handoff.json","repair.json","repair.patch","report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","greenproof.lock.*-of-*"].flatMap(
t=>[t,`${t}.*.tmp`]),i=new RegExp(`^(?:${a.map(l.MP).join("|").replaceAll("\\*","\\d+")})$`),h="iterations";class s{name;path;constructor(n,E=c){this.name=E,this.path=(0,p.resolve)(n,E)}prepare(n){try{
(0,d.mkdirSync)(this.path,{recursive:!0});for(const y of n)(0,d.rmSync)(this.pathOf(y),{force:!0})}catch(y){const S=`The report folder cannot be used (${(0,g.bD)(y)})`;throw new g.t9({file:this.name,message:S,
fix:"Name a writable folder with --report-dir."},{cause:y})}if((0,d.existsSync)(this.pathOf(".gitignore")))return;const $=!(0,d.readdirSync)(this.path).every(y=>this.isReport(this.path,y))?["/.gitigno\
re",...a.map(y=>`/${y}`)]:["*"];this.write(".gitignore",`${o}${$.join(`
`)}
`)}pathOf(n){return(0,p.join)(this.path,n)}write(n,E){(0,O.l)(this.pathOf(n),E)}isReport(n,E){return(E===".gitignore"||i.test(E)||E===h&&m(n))&&(n===this.path||e(n))}covers(n){return n===this.path||this.
isReport((0,p.dirname)(n),(0,p.basename)(n))}clearIterations(){for(const n of r(this.path).filter(e))(0,d.rmSync)(n,{recursive:!0,force:!0})}}function r(t){const n=(0,p.join)(t,h);return(0,d.statSync)(
n,{throwIfNoEntry:!1})?.isDirectory()?(0,d.readdirSync)(n).map(E=>(0,p.join)(n,E)):[]}function m(t){return r(t).every(e)}function e(t){const n=(0,p.join)(t,".gitignore");return(0,d.existsSync)(n)&&(0,d.
readFileSync)(n,"utf8").startsWith(o)}})};
