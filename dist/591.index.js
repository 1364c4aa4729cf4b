export const id=591,ids=[591],modules={24073:(function(S,$,l){l.d($,{Ed:()=>d,cC:()=>p,ej:()=>O});function d(E){const m=E.search(/[:：]/);if(m<0)return;const _=E.slice(0,m).trim().replace(/^#\s*/,""),
i=E.slice(m+1).trim();return _===""||i===""?void 0:{issue:_,phrase:i}}function p(E){return E.includes("#")?E:`#${E}`}function O({issue:E,phrase:m}){return`${p(E)}: ${m}`}}),9304:(function(S,$,l){l.d($,
{BE:()=>d,Bv:()=>i,Ew:()=>u,_F:()=>O,du:()=>E,hD:()=>_,ip:()=>p,mu:()=>m,yF:()=>c});const d=["P0","P1","P2"],p=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data",
"placeholder"];function O({rule:r}){return r.startsWith("review/")}function E(r,a){return r<=a}function m(r,a){return d.indexOf(r.priority)-d.indexOf(a.priority)}function _({path:r,line:a}){return r===
void 0?void 0:`${r}${a?`:${a}`:""}`}function i(r,a){return r.waived===void 0&&E(r.priority,a)}function u(r){return`coverage@${r}`}function c(r,a){return r.length>=7&&a.startsWith(r.toLowerCase())}}),2212:(function(S,$,l){
l.d($,{$z:()=>p,ll:()=>d,qI:()=>O});function d(E,m,_){const i=new Map;for(const u of E.map(_))i.set(u,(i.get(u)??0)+1);return m.filter(u=>{const c=i.get(_(u))??0;return i.set(_(u),c-1),c<=0})}function p(E,m){
const _=new Map;for(const i of E){const u=m(i),c=_.get(u);c?c.push(i):_.set(u,[i])}return _}function O(E,m){const _=[];for(const i of E)for(const u of m(i))_.push(u);return _}}),4424:(function(S,$,l){
l.d($,{Fe:()=>p,JF:()=>E,mE:()=>O,zV:()=>d});const d=["config","scenario","adapter","preflight","runtime","interrupted"];function p(m){return m.conversations.find(_=>_.passed===m.passed)??m.conversations[0]}
function O(m){return m.flatMap(({turns:_})=>_.flatMap(({checks:i})=>i.filter(u=>!u.passed)))}function E(m,_){const i=({check_type:r,detail:a,key:h})=>r==="placeholder"?a:h,u=new Set(O(_.conversations).
flatMap(r=>i(r)??[])),c=O(m.conversations);return!_.passed&&c.some(({key:r})=>r)&&c.every(r=>u.has(i(r)??""))}}),76751:(function(S,$,l){l.d($,{t:()=>O,z:()=>p});var d=l(2212);const p="canonical";function O(E){
return(0,d.qI)([...E.turns,E],({checks:m})=>m)}}),24013:(function(S,$,l){l.d($,{LC:()=>o,RA:()=>h,dw:()=>_,z2:()=>r});var d=l(73024),p=l(76760),O=l(6282),E=l(66418),m=l(47350);const _="artifacts/repor\
ts",i=`# Greenproof keeps its reports out of git.
`,r=[...[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-*.json"].flatMap(t=>[`latest${t}`,`confirm-latest${t}`]),...["json","md","junit.xml","sarif"].map(t=>`verdict.${t}`),"late\
st-base.json","review-result.json","handoff.md","handoff.json","repair.json","repair.patch","report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","greenproof.lock.*-of-*"].flatMap(
t=>[t,`${t}.*.tmp`]),a=new RegExp(`^(?:${r.map(E.MP).join("|").replaceAll("\\*","\\d+")})$`),h="iterations";class o{name;path;constructor(n,g=_){this.name=g,this.path=(0,p.resolve)(n,g)}prepare(n){try{
(0,d.mkdirSync)(this.path,{recursive:!0});for(const y of n)(0,d.rmSync)(this.pathOf(y),{force:!0})}catch(y){const v=`The report folder cannot be used (${(0,O.bD)(y)})`;throw new O.t9({file:this.name,message:v,
fix:"Name a writable folder with --report-dir."},{cause:y})}if((0,d.existsSync)(this.pathOf(".gitignore")))return;const M=!(0,d.readdirSync)(this.path).every(y=>this.isReport(this.path,y))?["/.gitigno\
re",...r.map(y=>`/${y}`)]:["*"];this.write(".gitignore",`${i}${M.join(`
`)}
`)}pathOf(n){return(0,p.join)(this.path,n)}write(n,g){(0,m.l)(this.pathOf(n),g)}isReport(n,g){return(g===".gitignore"||a.test(g)||g===h&&f(n))&&(n===this.path||e(n))}covers(n){return n===this.path||this.
isReport((0,p.dirname)(n),(0,p.basename)(n))}clearIterations(){for(const n of s(this.path).filter(e))(0,d.rmSync)(n,{recursive:!0,force:!0})}}function s(t){const n=(0,p.join)(t,h);return(0,d.statSync)(
n,{throwIfNoEntry:!1})?.isDirectory()?(0,d.readdirSync)(n).map(g=>(0,p.join)(n,g)):[]}function f(t){return s(t).every(e)}function e(t){const n=(0,p.join)(t,".gitignore");return(0,d.existsSync)(n)&&(0,d.
readFileSync)(n,"utf8").startsWith(i)}}),31287:(function(S,$,l){l.d($,{L:()=>_,t:()=>a});var d=l(6282),p=l(4424),O=l(66418);const E=5,m=240;function _({stage:o,facts:s,targets:f}){const e=o.results.filter(
({passed:P})=>!P).map(r),t=e.map(({scenario_id:P})=>P),n=P=>({schema_version:`tinkerloop.${P}.v1`,generated_at:Math.floor(Date.now()/1e3),metadata:i(o,s)}),{preflight:g,runtime:M}=o.agent??{},y={failed_scenario_ids:t,
preflight_status:g?.status,selected_runtime:M&&{provider:M.provider,model:M.model},confirmation_status:s.confirmation_status},v={failed_scenario_count:t.length,...y};return{report:{...n("report"),summary:{
...u(o,e),...y},failures:e,results:o.results.map(c)},failures:{...n("failures"),summary:v,failures:e},diagnosis:{...n("diagnosis"),confirmation_status:s.confirmation_status,summary:v,rerun:{scenario_ids:t,
hint:"--failed-from <report-dir-or-report-file>"},repair_targets:f,diagnosis_items:e.map(h)}}}function i({stage:o,agent:s,error:f,loaded:e,selected:t},n){return{...s?.metadata,...n,run_kind:o==="confi\
rm"?"external_validation":"repair",adapter:s?.adapter??{},preflight:s?.preflight??null,selected_runtime:s?.runtime??null,loaded_scenario_count:e,selected_scenario_count:t,...f&&{[`${f.step}_error`]:f.
problems.map(d.Vw).join(`
`),problems:f.problems}}}function u({results:o,skipped:s},f){const e={};for(const{status:t}of o)e[t]=(e[t]??0)+1;return{scenario_total:o.length,scenario_passed:o.length-f.length,scenario_failed:f.length,
failed_turn_total:f.reduce((t,{failed_turns:n})=>t+n.length,0),statuses:e,flaky_scenario_ids:o.filter(({repeats:t})=>t.flaky).map(({scenario_id:t})=>t),skipped_scenario_ids:s}}function c(o){const s=(0,p.
Fe)(o),f=o.conversations.map(e=>e===s?{...e,turns:void 0}:e);return Object.assign({},o,{user_id:s?.user_id,turns:s?.turns,conversations:f})}function r(o){const{scenario_id:s,description:f,status:e,priority:t,
file:n,line:g}=o;return{scenario_id:s,description:f,status:e,priority:t,file:n,line:g,failed_turns:a(o)}}function a({conversations:o}){const s=new Map;for(const{family:f,repeat:e,turns:t}of o)for(const[
n,{turn_id:g,user:M,assistant:y,checks:v,tool_traces:P}]of t.entries()){const D=v.filter(R=>!R.passed),w=JSON.stringify([g,f,D.map(({detail:R})=>R)]);if(D.length===0||s.has(w))continue;const T=P.length;
s.set(w,{turn_index:n+1,turn_id:g,family:f,repeat:e,user:M,assistant:y,failing_checks:D,tool_trace_count:T})}return[...s.values()]}function h({failed_turns:o,...s}){const f=new Set(o.flatMap(({failing_checks:e})=>e.
map(({detail:t})=>t)));return{...s,primary_symptoms:[...f].slice(0,E),turns:o.map(({assistant:e,...t})=>({...t,assistant_excerpt:(0,O.Kb)(e,m)}))}}}),4421:(function(S,$,l){l.d($,{J:()=>_,w:()=>i});var d=l(
76751),p=l(66418),O=l(90078),E=l(31287);const m=10;function _({stage:a,targets:h},o){const{results:s,skipped:f}=a,e=s.filter(n=>n.passed).length,t=[`Scenarios: ${s.length}, passed: ${e}, failed: ${s.length-
e}`];for(const n of s){const g=n.passed?o("good","[PASS]"):o("bad","[FAIL]");t.push(`- ${g} ${(0,O.g$)(`${n.scenario_id}: ${(0,p.Kb)(n.description,500)}`)}`);const M=[...n.passed?[]:i(n),...u(n)];for(const y of M)
t.push((0,O.g$)(`  ${(0,O.rM)(y,6)}`))}for(const n of f)t.push(`- ${o("faint","[SKIP]")} ${(0,O.g$)(n)}: destructive`);return h.length>0&&t.push("",o("strong","Repair targets"),...r(h).map(O.g$)),t.join(
`
`)}function i(a){return(0,E.t)(a).flatMap(({turn_index:h,family:o,user:s,assistant:f,failing_checks:e})=>[`turn ${h}: ${e.map(({detail:t})=>(0,p.xv)(t,4e3)).join(", ")}`,`  user${o===d.z?"":` (${o})`}\
: ${(0,p.Kb)(s,160)}`,...f===""?[]:[`  agent: ${(0,p.Kb)(f,240)}`],...e.map(({line:t=a.line,hint:n,expected:g,check_type:M})=>{const y=n??(g===void 0?M:`expected ${g}`);return`  ${a.file}:${t}: ${(0,p.
xv)(y,1e3)}`})])}function u({status:a,passed:h,missing_tools:o,repeats:s,matrix:f,conversations:e}){const t=[];if(!h&&a!=="failed"&&t.push(`status: ${a}${o?` (the agent has no tool ${o.join(", ")})`:""}`),
s.total>1){const g=`pass^1 ${s.pass_k[0]}, pass^${s.total} ${s.pass_k.at(-1)}`;t.push(`${s.flaky?"flaky: ":""}${s.passed}/${s.total} repeats passed (${g})`)}!h&&e.length>s.total&&t.push(...c(f));const n=e.
find(({passed:g,replayed_after:M})=>g&&M)?.replayed_after;return n&&t.push(`played again alone, after: ${n}`),t}function c({families:a,turns:h,edges:o}){const s=[["",...a],...[...h.map(({turn:e,cells:t})=>({
name:e,cells:t})),...o.map(({from:e,to:t,cells:n})=>({name:`${e} > ${t}`,cells:n}))].map(({name:e,cells:t})=>[e,...a.map(n=>Object.hasOwn(t,n)&&t[n]||"-")])],f=s[0]?.map((e,t)=>Math.max(...s.map(n=>n[t]?.
length??0)))??[];return s.map(e=>e.map((t,n)=>t.padEnd(f[n]??0)).join("  ").trimEnd())}function r(a){const h=a.slice(0,m).map(({priority:s,cause:f,scenario_ids:e},t)=>`${t+1}. ${s} ${(0,p.Kb)(f,200)} \
(${(0,p.yU)(e)})`),o=a.length-h.length;return o>0?[...h,`The diagnosis has ${(0,p.U9)(o,"more target")}.`]:h}}),47350:(function(S,$,l){l.d($,{l:()=>E});var d=l(73024),p=l(6282);const O=256*1024;function E(_,i){
const u=`${_}.${process.pid}.tmp`;try{m(u,typeof i=="string"?[i]:i),(0,d.renameSync)(u,_)}catch(c){(0,d.rmSync)(u,{force:!0});const r=`The file cannot be written (${(0,p.bD)(c)})`;throw new p.t9({file:_,
message:r,fix:"Check the folder's permissions and free space."},{cause:c})}}function m(_,i){const u=(0,d.openSync)(_,"w");try{let c="";for(const r of i){const a=typeof r=="string";a&&(c+=r),!(a&&c.length<
O)&&((0,d.writeFileSync)(u,c),a||(0,d.writeFileSync)(u,r),c="")}(0,d.writeFileSync)(u,c)}finally{(0,d.closeSync)(u)}}}),12822:(function(S,$,l){l.d($,{SE:()=>O,au:()=>E,oc:()=>_});var d=l(21916);const p=200;
function O(i,u){const c=m(i);let r;for(const a of u){const h=m(a),o=(0,d.Io)(c,h),s=Math.min(c.length,h.length)>=2&&(h.endsWith(c)||h.startsWith(c));(o<=Math.max(c.length>3?2:1,Math.floor(c.length/3))||
s)&&(r===void 0||o<r.edits)&&(r={candidate:a,edits:o})}return r?.candidate}function E(i,u){const c=O(i,u);return c===void 0?void 0:`Did you mean "${c}"?`}function m(i){return i.slice(0,p).toLowerCase().
replace(/[-_\s]/g,"")}function _(i,u){const c=Int32Array.from({length:i.length+1},(h,o)=>o),r=new Int32Array(i.length+1);let a={start:0,end:0,edits:i.length};for(let h=1;h<=u.length;h++){let o=0,s=h-1;
r[0]=h;for(let e=1;e<=i.length;e++){const t=o+(i[e-1]===u[h-1]?0:1),n=s;o=c[e]??0,s=r[e]??0;const g=(c[e-1]??0)+1,M=Math.min(t,g,o+1);c[e]=M,r[e]=M===t?n:M===g?r[e-1]??0:s}const f=c[i.length]??0;f<a.edits&&
(a={start:r[i.length]??0,end:h,edits:f})}return a}})};
