export const id=7536,ids=[7536],modules={24073:(function(v,O,l){l.d(O,{Ed:()=>f,cC:()=>p,ej:()=>g});function f(m){const $=m.search(/[:：]/);if($<0)return;const h=m.slice(0,$).trim().replace(/^#\s*/,""),
s=m.slice($+1).trim();return h===""||s===""?void 0:{issue:h,phrase:s}}function p(m){return m.includes("#")?m:`#${m}`}function g({issue:m,phrase:$}){return`${p(m)}: ${$}`}}),9304:(function(v,O,l){l.d(O,
{BE:()=>f,Bv:()=>s,Ew:()=>u,_F:()=>g,du:()=>m,hD:()=>h,ip:()=>p,mu:()=>$,yF:()=>d});const f=["P0","P1","P2"],p=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data",
"placeholder"];function g({rule:a}){return a.startsWith("review/")}function m(a,E){return a<=E}function $(a,E){return f.indexOf(a.priority)-f.indexOf(E.priority)}function h({path:a,line:E}){return a===
void 0?void 0:`${a}${E?`:${E}`:""}`}function s(a,E){return a.waived===void 0&&m(a.priority,E)}function u(a){return`coverage@${a}`}function d(a,E){return a.length>=7&&E.startsWith(a.toLowerCase())}}),2212:(function(v,O,l){
l.d(O,{$z:()=>p,ll:()=>f,qI:()=>g});function f(m,$,h){const s=new Map;for(const u of m.map(h))s.set(u,(s.get(u)??0)+1);return $.filter(u=>{const d=s.get(h(u))??0;return s.set(h(u),d-1),d<=0})}function p(m,$){
const h=new Map;for(const s of m){const u=$(s),d=h.get(u);d?d.push(s):h.set(u,[s])}return h}function g(m,$){const h=[];for(const s of m)for(const u of $(s))h.push(u);return h}}),4424:(function(v,O,l){
l.d(O,{Fe:()=>p,HO:()=>h,JF:()=>m,Lu:()=>$,mE:()=>g,zV:()=>f});const f=["config","scenario","adapter","preflight","runtime","interrupted","budget","recording"];function p(s){return s.conversations.find(
u=>u.passed===s.passed)??s.conversations[0]}function g(s){return s.flatMap(({turns:u})=>u.flatMap(({checks:d})=>d.filter(a=>!a.passed)))}function m(s,u){const d=g(s.conversations).some(({key:a})=>a);return!u.
passed&&d&&$(s,u)===0}function $(s,u){const d=({check_type:c,detail:e,key:o})=>c==="placeholder"?e:o,a=new Set(g(u.conversations).flatMap(c=>d(c)??[])),E=s.conversations.filter(c=>g([c]).some(e=>!a.has(
d(e)??"")));return new Set(E.map(({repeat:c})=>c)).size}function h(s){return new Map(s.map(u=>[u.scenario_id,u]))}}),76751:(function(v,O,l){l.d(O,{t:()=>g,z:()=>p});var f=l(2212);const p="canonical";function g(m){
return(0,f.qI)([...m.turns,m],({checks:$})=>$)}}),31287:(function(v,O,l){l.d(O,{L:()=>h,t:()=>E});var f=l(6282),p=l(4424),g=l(66418);const m=5,$=240;function h({stage:e,facts:o,targets:i}){const r=e.results.
filter(({passed:D})=>!D).map(a),n=r.map(({scenario_id:D})=>D),t=D=>({schema_version:`tinkerloop.${D}.v1`,generated_at:Math.floor(Date.now()/1e3),metadata:s(e,o)}),{preflight:_,runtime:M}=e.agent??{},y={
failed_scenario_ids:n,preflight_status:_?.status,selected_runtime:M&&{provider:M.provider,model:M.model},confirmation_status:o.confirmation_status},P={failed_scenario_count:n.length,...y};return{report:{
...t("report"),summary:{...u(e,r),...y},failures:r,results:e.results.map(d)},failures:{...t("failures"),summary:P,failures:r},diagnosis:{...t("diagnosis"),confirmation_status:o.confirmation_status,summary:P,
rerun:{scenario_ids:n,hint:"--failed-from <report-dir-or-report-file>"},repair_targets:i,diagnosis_items:r.map(c)}}}function s({stage:e,agent:o,error:i,loaded:r,selected:n},t){return{resolved_runtime:o?.
runtime??null,...o?.metadata,...t,run_kind:e==="confirm"?"external_validation":"repair",adapter:o?.adapter??{},preflight:o?.preflight??null,selected_runtime:o?.runtime??null,loaded_scenario_count:r,selected_scenario_count:n,
...i&&{[`${i.step}_error`]:i.problems.map(f.Vw).join(`
`),problems:i.problems}}}function u({results:e,skipped:o},i){const r={};for(const{status:n}of e)r[n]=(r[n]??0)+1;return{scenario_total:e.length,scenario_passed:e.length-i.length,scenario_failed:i.length,
failed_turn_total:i.reduce((n,{failed_turns:t})=>n+t.length,0),statuses:r,flaky_scenario_ids:e.filter(({repeats:n})=>n.flaky).map(({scenario_id:n})=>n),skipped_scenario_ids:o}}function d(e){const o=(0,p.
Fe)(e),i=e.conversations.map(r=>r===o?{...r,turns:void 0}:r);return Object.assign({},e,{user_id:o?.user_id,turns:o?.turns,conversations:i})}function a(e){const{scenario_id:o,description:i,status:r,priority:n,
file:t,line:_}=e;return{scenario_id:o,description:i,status:r,priority:n,file:t,line:_,failed_turns:E(e)}}function E({conversations:e}){const o=new Map;for(const{family:i,repeat:r,turns:n}of e)for(const[
t,{turn_id:_,user:M,assistant:y,checks:P,tool_traces:D}]of n.entries()){const R=P.filter(S=>!S.passed),w=JSON.stringify([_,i,R.map(({detail:S})=>S)]);if(R.length===0||o.has(w))continue;const A=D.length;
o.set(w,{turn_index:t+1,turn_id:_,family:i,repeat:r,user:M,assistant:y,failing_checks:R,tool_trace_count:A})}return[...o.values()]}function c({failed_turns:e,...o}){const i=new Set(e.flatMap(({failing_checks:r})=>r.
map(({detail:n})=>n)));return{...o,primary_symptoms:[...i].slice(0,m),turns:e.map(({assistant:r,...n})=>({...n,assistant_excerpt:(0,g.Kb)(r,$)}))}}}),4421:(function(v,O,l){l.d(O,{J:()=>h,w:()=>s});var f=l(
76751),p=l(66418),g=l(90078),m=l(31287);const $=10;function h({stage:c,targets:e},o){const{results:i,skipped:r}=c,n=i.filter(_=>_.passed).length,t=[`Scenarios: ${i.length}, passed: ${n}, failed: ${i.length-
n}`];for(const _ of i){const M=_.passed?o("good","[PASS]"):o("bad","[FAIL]");t.push(`- ${M} ${(0,g.g$)(`${_.scenario_id}: ${(0,p.Kb)(_.description,500)}`)}`);const y=[..._.passed?[]:s(_),...d(_)];for(const P of y)
t.push((0,g.g$)(`  ${(0,g.rM)(P,6)}`))}for(const _ of r)t.push(`- ${o("faint","[SKIP]")} ${(0,g.g$)(_)}: destructive`);return t.push(...[...u(c.recordings),...c.notes??[]].map(g.g$)),e.length>0&&t.push(
"",o("strong","Repair targets"),...E(e).map(g.g$)),t.join(`
`)}function s(c){return(0,m.t)(c).flatMap(({turn_index:e,family:o,user:i,assistant:r,failing_checks:n})=>[`turn ${e}: ${n.map(({detail:t})=>(0,p.xv)(t,4e3)).join(", ")}`,`  user${o===f.z?"":` (${o})`}\
: ${(0,p.Kb)(i,160)}`,...r===""?[]:[`  agent: ${(0,p.Kb)(r,240)}`],...n.map(({line:t=c.line,hint:_,expected:M,check_type:y})=>{const P=_??(M===void 0?y:`expected ${M}`);return`  ${c.file}:${t}: ${(0,p.
xv)(P,1e3)}`})])}function u(c){if(!c)return[];const{replayed:e,live:o,misses:i,written:r,pruned:n}=c;return e+o+i.length===0?["Recordings: no model call reached the recorder. The agent must read a var\
iable of recordings.upstreams."]:r!==void 0?[`Recordings: ${r} written, ${n} removed`]:[`Recordings: ${(0,p.U9)(e,"model call")} replayed, ${o} live`,...i.map(t=>`  ${t}`)]}function d({status:c,passed:e,
missing_tools:o,repeats:i,matrix:r,conversations:n}){const t=[];if(!e&&c!=="failed"&&t.push(`status: ${c}${o?` (the agent has no tool ${o.join(", ")})`:""}`),i.total>1){const M=`pass^1 ${i.pass_k[0]},\
 pass^${i.total} ${i.pass_k.at(-1)}`;t.push(`${i.flaky?"flaky: ":""}${i.passed}/${i.total} repeats passed (${M})`)}!e&&n.length>i.total&&t.push(...a(r));const _=n.find(({passed:M,replayed_after:y})=>M&&
y)?.replayed_after;return _&&t.push(`run again alone, after: ${_}`),t}function a({families:c,turns:e,edges:o}){const i=[["",...c],...[...e.map(({turn:n,cells:t})=>({name:n,cells:t})),...o.map(({from:n,
to:t,cells:_})=>({name:`${n} > ${t}`,cells:_}))].map(({name:n,cells:t})=>[n,...c.map(_=>Object.hasOwn(t,_)&&t[_]||"-")])],r=i[0]?.map((n,t)=>Math.max(...i.map(_=>_[t]?.length??0)))??[];return i.map(n=>n.
map((t,_)=>t.padEnd(r[_]??0)).join("  ").trimEnd())}function E(c){const e=c.slice(0,$).map(({priority:i,cause:r,scenario_ids:n},t)=>`${t+1}. ${i} ${(0,p.Kb)(r,200)} (${(0,p.yU)(n)})`),o=c.length-e.length;
return o>0?[...e,`The diagnosis has ${(0,p.U9)(o,"more target")}.`]:e}}),47350:(function(v,O,l){l.d(O,{l:()=>m});var f=l(73024),p=l(6282);const g=256*1024;function m(h,s){const u=`${h}.${process.pid}.\
tmp`;try{$(u,typeof s=="string"?[s]:s),(0,f.renameSync)(u,h)}catch(d){(0,f.rmSync)(u,{force:!0});const a=`The file cannot be written (${(0,p.bD)(d)})`;throw new p.t9({file:h,message:a,fix:"Check the f\
older's permissions and free space."},{cause:d})}}function $(h,s){const u=(0,f.openSync)(h,"w");try{let d="";for(const a of s){const E=typeof a=="string";E&&(d+=a),!(E&&d.length<g)&&((0,f.writeFileSync)(
u,d),E||(0,f.writeFileSync)(u,a),d="")}(0,f.writeFileSync)(u,d)}finally{(0,f.closeSync)(u)}}}),94158:(function(v,O,l){l.d(O,{b:()=>g});var f=l(77598),p=l(97803);function g(m){return(0,f.createHash)("s\
ha256").update(m instanceof Uint8Array?m:(0,p.dj)(m)).digest("hex")}}),12822:(function(v,O,l){l.d(O,{SE:()=>g,au:()=>m,oc:()=>h});var f=l(21916);const p=200;function g(s,u){const d=$(s);let a;for(const E of u){
const c=$(E),e=(0,f.Io)(d,c),o=Math.min(d.length,c.length)>=2&&(c.endsWith(d)||c.startsWith(d));(e<=Math.max(d.length>3?2:1,Math.floor(d.length/3))||o)&&(a===void 0||e<a.edits)&&(a={candidate:E,edits:e})}
return a?.candidate}function m(s,u){const d=g(s,u);return d===void 0?void 0:`Did you mean "${d}"?`}function $(s){return s.slice(0,p).toLowerCase().replace(/[-_\s]/g,"")}function h(s,u){const d=Int32Array.
from({length:s.length+1},(c,e)=>e),a=new Int32Array(s.length+1);let E={start:0,end:0,edits:s.length};for(let c=1;c<=u.length;c++){let e=0,o=c-1;a[0]=c;for(let r=1;r<=s.length;r++){const n=e+(s[r-1]===
u[c-1]?0:1),t=o;e=d[r]??0,o=a[r]??0;const _=(d[r-1]??0)+1,M=Math.min(n,_,e+1);d[r]=M,a[r]=M===n?t:M===_?a[r-1]??0:o}const i=d[s.length]??0;i<E.edits&&(E={start:a[s.length]??0,end:c,edits:i})}return E}}),
9073:(function(v,O,l){l.d(O,{LC:()=>e,RA:()=>c,dw:()=>h,z2:()=>a});var f=l(73024),p=l(76760),g=l(6282),m=l(66418),$=l(47350);const h="artifacts/reports",s=`# Greenproof keeps its reports out of git.
`,a=[...[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-*.json"].flatMap(n=>[`latest${n}`,`confirm-latest${n}`]),...["json","md","junit.xml","sarif"].map(n=>`verdict.${n}`),"late\
st-base.json","review-result.json","handoff.md","handoff.json","repair.json","repair.patch","report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","greenproof.lock.*-of-*"].flatMap(
n=>[n,`${n}.*.tmp`]),E=new RegExp(`^(?:${a.map(m.MP).join("|").replaceAll("\\*","\\d+")})$`),c="iterations";class e{name;path;constructor(t,_=h){this.name=_,this.path=(0,p.resolve)(t,_)}prepare(t){try{
(0,f.mkdirSync)(this.path,{recursive:!0});for(const y of t)(0,f.rmSync)(this.pathOf(y),{force:!0})}catch(y){const P=`The report folder cannot be used (${(0,g.bD)(y)})`;throw new g.t9({file:this.name,message:P,
fix:"Name a writable folder with --report-dir."},{cause:y})}if((0,f.existsSync)(this.pathOf(".gitignore")))return;const M=!(0,f.readdirSync)(this.path).every(y=>this.isReport(this.path,y))?["/.gitigno\
re",...a.map(y=>`/${y}`)]:["*"];this.write(".gitignore",`${s}${M.join(`
`)}
`)}pathOf(t){return(0,p.join)(this.path,t)}write(t,_){(0,$.l)(this.pathOf(t),_)}isReport(t,_){return(_===".gitignore"||E.test(_)||_===c&&i(t))&&(t===this.path||r(t))}covers(t){return t===this.path||this.
isReport((0,p.dirname)(t),(0,p.basename)(t))}clearIterations(){for(const t of o(this.path).filter(r))(0,f.rmSync)(t,{recursive:!0,force:!0})}}function o(n){const t=(0,p.join)(n,c);return(0,f.statSync)(
t,{throwIfNoEntry:!1})?.isDirectory()?(0,f.readdirSync)(t).map(_=>(0,p.join)(t,_)):[]}function i(n){return o(n).every(r)}function r(n){const t=(0,p.join)(n,".gitignore");return(0,f.existsSync)(t)&&(0,f.
readFileSync)(t,"utf8").startsWith(s)}})};
