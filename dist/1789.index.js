export const id=1789,ids=[1789],modules={24073:(function(P,M,_){_.d(M,{Ed:()=>l,cC:()=>p,ej:()=>g});function l(m){const O=m.search(/[:：]/);if(O<0)return;const E=m.slice(0,O).trim().replace(/^#\s*/,""),
s=m.slice(O+1).trim();return E===""||s===""?void 0:{issue:E,phrase:s}}function p(m){return m.includes("#")?m:`#${m}`}function g({issue:m,phrase:O}){return`${p(m)}: ${O}`}}),9304:(function(P,M,_){_.d(M,
{BE:()=>l,Bv:()=>s,Ew:()=>u,_F:()=>g,du:()=>m,hD:()=>E,ip:()=>p,mu:()=>O,yF:()=>f});const l=["P0","P1","P2"],p=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data",
"placeholder"];function g({rule:o}){return o.startsWith("review/")}function m(o,h){return o<=h}function O(o,h){return l.indexOf(o.priority)-l.indexOf(h.priority)}function E({path:o,line:h}){return o===
void 0?void 0:`${o}${h?`:${h}`:""}`}function s(o,h){return o.waived===void 0&&m(o.priority,h)}function u(o){return`coverage@${o}`}function f(o,h){return o.length>=7&&h.startsWith(o.toLowerCase())}}),2212:(function(P,M,_){
_.d(M,{$z:()=>p,ll:()=>l,qI:()=>g});function l(m,O,E){const s=new Map;for(const u of m.map(E))s.set(u,(s.get(u)??0)+1);return O.filter(u=>{const f=s.get(E(u))??0;return s.set(E(u),f-1),f<=0})}function p(m,O){
const E=new Map;for(const s of m){const u=O(s),f=E.get(u);f?f.push(s):E.set(u,[s])}return E}function g(m,O){const E=[];for(const s of m)for(const u of O(s))E.push(u);return E}}),4424:(function(P,M,_){
_.d(M,{Fe:()=>p,HO:()=>E,JF:()=>m,Lu:()=>O,mE:()=>g,zV:()=>l});const l=["config","scenario","adapter","preflight","runtime","interrupted","budget","recording"];function p(s){return s.conversations.find(
u=>u.passed===s.passed)??s.conversations[0]}function g(s){return s.flatMap(({turns:u})=>u.flatMap(({checks:f})=>f.filter(o=>!o.passed)))}function m(s,u){const f=g(s.conversations).some(({key:o})=>o);return!u.
passed&&f&&O(s,u)===0}function O(s,u){const f=({check_type:a,detail:e,key:i})=>a==="placeholder"?e:i,o=new Set(g(u.conversations).flatMap(a=>f(a)??[])),h=s.conversations.filter(a=>g([a]).some(e=>!o.has(
f(e)??"")));return new Set(h.map(({repeat:a})=>a)).size}function E(s){return new Map(s.map(u=>[u.scenario_id,u]))}}),76751:(function(P,M,_){_.d(M,{t:()=>g,z:()=>p});var l=_(2212);const p="canonical";function g(m){
return(0,l.qI)([...m.turns,m],({checks:O})=>O)}}),31287:(function(P,M,_){_.d(M,{L:()=>E,t:()=>h});var l=_(6282),p=_(4424),g=_(66418);const m=5,O=240;function E({stage:e,facts:i,targets:r}){const c=e.results.
filter(({passed:v})=>!v).map(o),n=c.map(({scenario_id:v})=>v),t=v=>({schema_version:`tinkerloop.${v}.v1`,generated_at:Math.floor(Date.now()/1e3),metadata:s(e,i)}),{preflight:d,runtime:$}=e.agent??{},y={
failed_scenario_ids:n,preflight_status:d?.status,selected_runtime:$&&{provider:$.provider,model:$.model},confirmation_status:i.confirmation_status},D={failed_scenario_count:n.length,...y};return{report:{
...t("report"),summary:{...u(e,c),...y},failures:c,results:e.results.map(f)},failures:{...t("failures"),summary:D,failures:c},diagnosis:{...t("diagnosis"),confirmation_status:i.confirmation_status,summary:D,
rerun:{scenario_ids:n,hint:"--failed-from <report-dir-or-report-file>"},repair_targets:r,diagnosis_items:c.map(a)}}}function s({stage:e,agent:i,error:r,loaded:c,selected:n},t){return{resolved_runtime:i?.
runtime??null,...i?.metadata,...t,run_kind:e==="confirm"?"external_validation":"repair",adapter:i?.adapter??{},preflight:i?.preflight??null,selected_runtime:i?.runtime??null,loaded_scenario_count:c,selected_scenario_count:n,
...r&&{[`${r.step}_error`]:r.problems.map(l.Vw).join(`
`),problems:r.problems}}}function u({results:e,skipped:i},r){const c={};for(const{status:n}of e)c[n]=(c[n]??0)+1;return{scenario_total:e.length,scenario_passed:e.length-r.length,scenario_failed:r.length,
failed_turn_total:r.reduce((n,{failed_turns:t})=>n+t.length,0),statuses:c,flaky_scenario_ids:e.filter(({repeats:n})=>n.flaky).map(({scenario_id:n})=>n),skipped_scenario_ids:i}}function f(e){const i=(0,p.
Fe)(e),r=e.conversations.map(c=>c===i?{...c,turns:void 0}:c);return Object.assign({},e,{user_id:i?.user_id,turns:i?.turns,conversations:r})}function o(e){const{scenario_id:i,description:r,status:c,priority:n,
file:t,line:d}=e;return{scenario_id:i,description:r,status:c,priority:n,file:t,line:d,failed_turns:h(e)}}function h({conversations:e}){const i=new Map;for(const{family:r,repeat:c,turns:n}of e)for(const[
t,{turn_id:d,user:$,assistant:y,checks:D,tool_traces:v}]of n.entries()){const S=D.filter(R=>!R.passed),A=JSON.stringify([d,r,S.map(({detail:R})=>R)]);if(S.length===0||i.has(A))continue;const T=v.length;
i.set(A,{turn_index:t+1,turn_id:d,family:r,repeat:c,user:$,assistant:y,failing_checks:S,tool_trace_count:T})}return[...i.values()]}function a({failed_turns:e,...i}){const r=new Set(e.flatMap(({failing_checks:c})=>c.
map(({detail:n})=>n)));return{...i,primary_symptoms:[...r].slice(0,m),turns:e.map(({assistant:c,...n})=>({...n,assistant_excerpt:(0,g.Kb)(c,O)}))}}}),4421:(function(P,M,_){_.d(M,{J:()=>E,w:()=>s});var l=_(
76751),p=_(66418),g=_(90078),m=_(31287);const O=10;function E({stage:a,targets:e},i){const{results:r,skipped:c}=a,n=r.filter(d=>d.passed).length,t=[`Scenarios: ${r.length}, passed: ${n}, failed: ${r.length-
n}`];for(const d of r){const $=d.passed?i("good","[PASS]"):i("bad","[FAIL]");t.push(`- ${$} ${(0,g.g$)(`${d.scenario_id}: ${(0,p.Kb)(d.description,500)}`)}`);const y=[...d.passed?[]:s(d),...f(d)];for(const D of y)
t.push((0,g.g$)(`  ${(0,g.rM)(D,6)}`))}for(const d of c)t.push(`- ${i("faint","[SKIP]")} ${(0,g.g$)(d)}: destructive`);return t.push(...[...u(a.recordings),...a.notes??[]].map(g.g$)),e.length>0&&t.push(
"",i("strong","Repair targets"),...h(e).map(g.g$)),t.join(`
`)}function s(a){return(0,m.t)(a).flatMap(({turn_index:e,family:i,user:r,assistant:c,failing_checks:n})=>[`turn ${e}: ${n.map(({detail:t})=>(0,p.xv)(t,4e3)).join(", ")}`,`  user${i===l.z?"":` (${i})`}\
: ${(0,p.Kb)(r,160)}`,...c===""?[]:[`  agent: ${(0,p.Kb)(c,240)}`],...n.map(({line:t=a.line,hint:d,expected:$,check_type:y})=>{const D=d??($===void 0?y:`expected ${$}`);return`  ${a.file}:${t}: ${(0,p.
xv)(D,1e3)}`})])}function u(a){if(!a)return[];const{replayed:e,live:i,misses:r,written:c,pruned:n}=a;return e+i+r.length===0?["Recordings: no model call reached the recorder. The agent must read a var\
iable of recordings.upstreams."]:c!==void 0?[`Recordings: ${c} written, ${n} removed`]:[`Recordings: ${(0,p.U9)(e,"model call")} replayed, ${i} live`,...r.map(t=>`  ${t}`)]}function f({status:a,passed:e,
missing_tools:i,repeats:r,matrix:c,conversations:n}){const t=[];if(!e&&a!=="failed"&&t.push(`status: ${a}${i?` (the agent has no tool ${i.join(", ")})`:""}`),r.total>1){const $=`pass^1 ${r.pass_k[0]},\
 pass^${r.total} ${r.pass_k.at(-1)}`;t.push(`${r.flaky?"flaky: ":""}${r.passed}/${r.total} repeats passed (${$})`)}!e&&n.length>r.total&&t.push(...o(c));const d=n.find(({passed:$,replayed_after:y})=>$&&
y)?.replayed_after;return d&&t.push(`run again alone, after: ${d}`),t}function o({families:a,turns:e,edges:i}){const r=[["",...a],...[...e.map(({turn:n,cells:t})=>({name:n,cells:t})),...i.map(({from:n,
to:t,cells:d})=>({name:`${n} > ${t}`,cells:d}))].map(({name:n,cells:t})=>[n,...a.map(d=>Object.hasOwn(t,d)&&t[d]||"-")])],c=r[0]?.map((n,t)=>Math.max(...r.map(d=>d[t]?.length??0)))??[];return r.map(n=>n.
map((t,d)=>t.padEnd(c[d]??0)).join("  ").trimEnd())}function h(a){const e=a.slice(0,O).map(({priority:r,cause:c,scenario_ids:n},t)=>`${t+1}. ${r} ${(0,p.Kb)(c,200)} (${(0,p.yU)(n)})`),i=a.length-e.length;
return i>0?[...e,`The diagnosis has ${(0,p.U9)(i,"more target")}.`]:e}}),70388:(function(P,M,_){_.d(M,{I:()=>u});var l=_(73024),p=_(76760),g=_(961),m=_(97803),O=_(6282),E=_(66418);const s=400*1024*1024;
function u(o,h,a,e,i){try{const r=(0,l.statSync)((0,p.resolve)(o,h));if(!r.isFile()||r.size>s)throw new Error("it is not a file of a likely size");return a.parse(JSON.parse((0,l.readFileSync)((0,p.resolve)(
o,h),"utf8")))}catch(r){throw new O.t9({file:h,message:`This is not ${e}: ${f(r)}`,fix:i},{cause:r})}}function f(o){if((0,O.$N)(o)==="ENOENT")return"there is no such file";if(o instanceof SyntaxError)
return"it is not JSON";const[h]=o instanceof g.G?o.issues:[];return(0,E.Kb)(h?`${(0,m.jV)(h.path.map(a=>typeof a=="number"?a:String(a)))}: ${h.message}`:(0,O.bD)(o),200)}}),47350:(function(P,M,_){_.d(
M,{l:()=>m});var l=_(73024),p=_(6282);const g=256*1024;function m(E,s){const u=`${E}.${process.pid}.tmp`;try{O(u,typeof s=="string"?[s]:s),(0,l.renameSync)(u,E)}catch(f){(0,l.rmSync)(u,{force:!0});const o=`\
The file cannot be written (${(0,p.bD)(f)})`;throw new p.t9({file:E,message:o,fix:"Check the folder's permissions and free space."},{cause:f})}}function O(E,s){const u=(0,l.openSync)(E,"w");try{let f="";
for(const o of s){const h=typeof o=="string";h&&(f+=o),!(h&&f.length<g)&&((0,l.writeFileSync)(u,f),h||(0,l.writeFileSync)(u,o),f="")}(0,l.writeFileSync)(u,f)}finally{(0,l.closeSync)(u)}}}),94158:(function(P,M,_){
_.d(M,{b:()=>g});var l=_(77598),p=_(97803);function g(m){return(0,l.createHash)("sha256").update(m instanceof Uint8Array?m:(0,p.dj)(m)).digest("hex")}}),12822:(function(P,M,_){_.d(M,{SE:()=>g,au:()=>m,
oc:()=>E});var l=_(21916);const p=200;function g(s,u){const f=O(s);let o;for(const h of u){const a=O(h),e=(0,l.Io)(f,a),i=Math.min(f.length,a.length)>=2&&(a.endsWith(f)||a.startsWith(f));(e<=Math.max(
f.length>3?2:1,Math.floor(f.length/3))||i)&&(o===void 0||e<o.edits)&&(o={candidate:h,edits:e})}return o?.candidate}function m(s,u){const f=g(s,u);return f===void 0?void 0:`Did you mean "${f}"?`}function O(s){
return s.slice(0,p).toLowerCase().replace(/[-_\s]/g,"")}function E(s,u){const f=Int32Array.from({length:s.length+1},(a,e)=>e),o=new Int32Array(s.length+1);let h={start:0,end:0,edits:s.length};for(let a=1;a<=
u.length;a++){let e=0,i=a-1;o[0]=a;for(let c=1;c<=s.length;c++){const n=e+(s[c-1]===u[a-1]?0:1),t=i;e=f[c]??0,i=o[c]??0;const d=(f[c-1]??0)+1,$=Math.min(n,d,e+1);f[c]=$,o[c]=$===n?t:$===d?o[c-1]??0:i}
const r=f[s.length]??0;r<h.edits&&(h={start:o[s.length]??0,end:a,edits:r})}return h}}),9073:(function(P,M,_){_.d(M,{LC:()=>e,RA:()=>a,dw:()=>E,z2:()=>o});var l=_(73024),p=_(76760),g=_(6282),m=_(66418),
O=_(47350);const E="artifacts/reports",s=`# Greenproof keeps its reports out of git.
`,o=[...[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-*.json"].flatMap(n=>[`latest${n}`,`confirm-latest${n}`]),...["json","md","junit.xml","sarif"].map(n=>`verdict.${n}`),"late\
st-base.json","review-result.json","handoff.md","handoff.json","repair.json","repair.patch","report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","greenproof.lock.*-of-*"].flatMap(
n=>[n,`${n}.*.tmp`]),h=new RegExp(`^(?:${o.map(m.MP).join("|").replaceAll("\\*","\\d+")})$`),a="iterations";class e{name;path;constructor(t,d=E){this.name=d,this.path=(0,p.resolve)(t,d)}prepare(t){try{
(0,l.mkdirSync)(this.path,{recursive:!0});for(const y of t)(0,l.rmSync)(this.pathOf(y),{force:!0})}catch(y){const D=`The report folder cannot be used (${(0,g.bD)(y)})`;throw new g.t9({file:this.name,message:D,
fix:"Name a writable folder with --report-dir."},{cause:y})}if((0,l.existsSync)(this.pathOf(".gitignore")))return;const $=!(0,l.readdirSync)(this.path).every(y=>this.isReport(this.path,y))?["/.gitigno\
re",...o.map(y=>`/${y}`)]:["*"];this.write(".gitignore",`${s}${$.join(`
`)}
`)}pathOf(t){return(0,p.join)(this.path,t)}write(t,d){(0,O.l)(this.pathOf(t),d)}isReport(t,d){return(d===".gitignore"||h.test(d)||d===a&&r(t))&&(t===this.path||c(t))}covers(t){return t===this.path||this.
isReport((0,p.dirname)(t),(0,p.basename)(t))}clearIterations(){for(const t of i(this.path).filter(c))(0,l.rmSync)(t,{recursive:!0,force:!0})}}function i(n){const t=(0,p.join)(n,a);return(0,l.statSync)(
t,{throwIfNoEntry:!1})?.isDirectory()?(0,l.readdirSync)(t).map(d=>(0,p.join)(t,d)):[]}function r(n){return i(n).every(c)}function c(n){const t=(0,p.join)(n,".gitignore");return(0,l.existsSync)(t)&&(0,l.
readFileSync)(t,"utf8").startsWith(s)}})};
