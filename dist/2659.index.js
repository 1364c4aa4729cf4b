export const id=2659,ids=[2659],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),92086:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{c:()=>workingTree});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),_domain_settings_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
50244),_domain_text_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(66418),_system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(35282),_system_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
67552),_system_report_folder_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9073);function workingTree(repository,settings,{reportDir=_system_report_folder_js__WEBPACK_IMPORTED_MODULE_4__.dw,shards}){
const{root,prefix}=repository,ownIn=(folder,depth)=>{const path=(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root,prefix,folder),top=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__.gd)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__.
iZ)(root,path));return(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(root,path)?_system_report_folder_js__WEBPACK_IMPORTED_MODULE_4__.z2.map(name=>node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(
"/",top,depth,name)):[]};return(0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__.vZ)(repository,[...(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_1__.DO)(settings).map(pattern=>node_path__WEBPACK_IMPORTED_MODULE_0__.
posix.join("/",prefix,pattern)),...ownIn(reportDir,"."),...shards===void 0?[]:ownIn(shards,"**")])}}),66102:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>status_status});var exit_codes=__webpack_require__(39438),plain_text=__webpack_require__(90078),load=__webpack_require__(35235),
command_line=__webpack_require__(34455),domain_text=__webpack_require__(66418),confirmation=__webpack_require__(23893),fingerprint=__webpack_require__(64899),reports_repair=__webpack_require__(40483),
files=__webpack_require__(78962),report_folder=__webpack_require__(9073);const EXPLANATIONS={missing:"Nothing has been confirmed yet.",stale:"The confirmation no longer holds.",partial:"The confirmati\
on covered only a part of what the config asks.",passing:"The whole suite is confirmed on this tree.",failing:"The confirmation failed.",blocked:"The confirmation could not be made."};async function readStatus(options,workspace){
const folder=new report_folder.LC(workspace.cwd,options.reportDir),repair=(0,files.NW)(folder,"repair"),confirm=(0,files.NW)(folder,"confirm"),newerRepair=repair&&repair.writtenAt>(confirm?.writtenAt??
0)?repair:void 0,newest=newerRepair??confirm,{status,changed}=await currentState(confirm,newerRepair,options,folder,workspace),failed=newest?.failedIds??[],loop=(0,reports_repair.mP)(folder),summary=[
EXPLANATIONS[status],status==="passing"&&overridesOf(confirm),changed.length>0&&`Changed since: ${changed.join(", ")}.`,failed.length>0&&`${(0,domain_text.U9)(failed.length,"scenario")} failed in the \
last run.`,newerRepair?.blocked&&"The last run could not be finished.",loop&&`The last repair: ${loop.status} after ${(0,domain_text.U9)(loop.iterations.length,"iteration")}.`];return{confirmation_status:status,
changed,failed_scenario_ids:failed,summary:summary.filter(Boolean).join(" "),next_command:loop?.status==="running"?loop.command:nextCommand(status,newest,newest===confirm,options,folder),repair:loop&&
{status:loop.status,summary:loop.summary,patch:loop.patch,applied:loop.applied,iterations:loop.iterations.length}}}function outcomeOfStatus({confirmation_status,failed_scenario_ids}){return confirmation_status===
"failing"||failed_scenario_ids.length>0?"FAIL":confirmation_status==="passing"?"PASS":"BLOCKED"}async function currentState(confirm,newerRepair,options,folder,workspace){const confirmedConfig=(0,command_line.
y6)(confirm?.facts.flags??[],"--config"),{settings}=await(0,load.Z9)(workspace.cwd,options.config??confirmedConfig);if(!confirm?.facts.fingerprint)return(0,confirmation.vP)(confirm,{});const scenarioPaths=settings.
scenarios.length>0?settings.scenarios:confirm.facts.scenario_paths??[],now=await(0,fingerprint.fingerprintOf)({settings,agent:settings.agent,scenarioPaths},folder,workspace);return(0,confirmation.vP)(
confirm,{...now,model:newerRepair?.facts.fingerprint?.model})}function overridesOf(confirm){const given=["--inner-provider","--inner-model"].flatMap(name=>{const value=(0,command_line.y6)(confirm?.facts.
flags??[],name);return value===void 0?[]:[name,value]});return given.length>0?`That holds for ${given.join(" ")}; the gate uses the agent's own model.`:void 0}function nextCommand(status,newest,isConfirmNewest,options,folder){
const stored=newest?.facts.flags??(0,command_line.II)(options),flags=[...stored.filter((word,index)=>word!=="--report-dir"&&stored[index-1]!=="--report-dir"),...(0,command_line.II)({reportDir:options.
reportDir})];return!newest||newest.blocked&&!isConfirmNewest?(0,command_line.ay)("run",...flags):newest.failedIds.length>0?(0,files.C5)(isConfirmNewest?"confirm":"repair",flags,folder.name):status==="\
passing"?(0,command_line.ay)("gate",...(0,command_line.II)(options)):(0,command_line.ay)("confirm",...flags)}async function status_status(flags,{terminal,workspace}){const current=await readStatus(flags,
workspace);return terminal.print((0,plain_text.g$)(`Confirmation: ${current.confirmation_status}
${current.summary}
Next: ${current.next_command}`)),terminal.result(current),exit_codes.d[outcomeOfStatus(current)]}}),34455:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{II:()=>flagsToRepeat,ay:()=>commandLine,y6:()=>flagValue});var _text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);function flagsToRepeat(options){const flag=(name,value)=>value===
void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),
...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){
return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){return["greenproof",...words].map(_text_js__WEBPACK_IMPORTED_MODULE_0__.r7).join(" ")}}),58172:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{g:()=>ROOT_CAUSES});const ROOT_CAUSES=["prompt","tool","data","model","scenario","harness"]}),23893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{$f:()=>statusAfterConfirm,D0:()=>isAgentOf,P5:()=>isAsConfigured,sG:()=>outcomeOf,vP:()=>confirmationState});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
97803),_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(50244);function outcomeOf({results,error,selected}){return error?"BLOCKED":results.some(({passed,status})=>!passed&&status!==
"blocked")?"FAIL":results.length===selected&&results.every(({passed})=>passed)?"PASS":"BLOCKED"}function statusAfterConfirm(stage,isWholeSuite){const outcome=outcomeOf(stage);return outcome==="PASS"?isWholeSuite?
"passing":"partial":outcome==="FAIL"?"failing":"blocked"}function confirmationState(confirmation,now){if(!confirmation)return{status:"missing",changed:[]};const{fingerprint:then,confirmation_status:status="\
stale"}=confirmation.facts;if(status==="blocked")return{status,changed:[]};if(!then)return{status:"stale",changed:[]};const changed=Object.keys(now).filter(part=>now[part]!==void 0&&now[part]!==then[part]);
return{status:changed.length>0?"stale":status,changed}}function isAsConfigured(run,settings,suite){const{repeat,minPass}=(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.UY)(run.stage,settings);if(run.
repeat<repeat||run.repeat>repeat&&minPass!==void 0||settings.agent&&run.timeout>settings.timeout||!isAgentOf(run.stage,settings,run.agent))return!1;const keyOf=({file,scenario_id})=>`${file}\0${scenario_id}`,
keys=new Set(run.scenarios.map(keyOf));return suite?.every(one=>keys.has(keyOf(one))||one.destructive&&settings.gate.destructive==="skip")??!1}function isAgentOf(stage,settings,agent){return(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.
dj)((0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.W3)(stage,settings)??agent)===(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(agent)}}),64899:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{agentDigest:()=>agentDigest,fingerprintOf:()=>fingerprintOf,modelDigest:()=>modelDigest,treeDigest:()=>treeDigest});
var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(76760),working_tree=__webpack_require__(92086),agent_settings=__webpack_require__(61720),domain_settings=__webpack_require__(
50244),load=__webpack_require__(49014),external_node_crypto_=__webpack_require__(77598),domain_text=__webpack_require__(66418),text_file=__webpack_require__(99552);function folderDigest(top,isLeftOut){
const hash2=(0,external_node_crypto_.createHash)("sha256"),folders=[top];for(const folder of folders)for(const entry of entriesOf(folder).filter(({name})=>!isLeftOut(folder,name))){const path=(0,external_node_path_.
join)(folder,entry.name);entry.isDirectory()?folders.push(path):(entry.isFile()||entry.isSymbolicLink())&&hash2.update(`${path.slice(top.length)}\0`).update(contentOf(path,entry.isSymbolicLink())).update(
"\0")}return hash2.digest("hex")}function entriesOf(folder){try{return(0,external_node_fs_.readdirSync)(folder,{withFileTypes:!0}).sort((a,b)=>(0,domain_text.z4)(a.name,b.name))}catch{return[]}}function contentOf(path,isLink){
try{if(isLink)return(0,external_node_fs_.readlinkSync)(path);const{size,mtimeMs}=(0,external_node_fs_.statSync)(path);return size>text_file.gZ?`${size} ${mtimeMs}`:(0,external_node_fs_.readFileSync)(path)}catch{
return"unreadable"}}var git=__webpack_require__(26175),trees=__webpack_require__(35282),hash=__webpack_require__(94158);async function fingerprintOf(source,folder,workspace){return{tree:source.tree??await treeDigest(
source.settings,folder,workspace),suite:await(0,load.RR)(workspace.cwd,source.scenarioPaths),config:settingsDigest(source.settings),agent:source.agent&&agentDigest(source.agent),environment:environmentDigest(
source.agent,workspace)}}function settingsDigest(settings){const evidence=settings.gate.evidence.join()===domain_settings.C1.join()?["proven","tested","reviewed","attested"]:settings.gate.evidence,confirm={
...settings.confirm,recheck:settings.confirm.recheck||void 0};return(0,hash.b)({...settings,confirm,gate:{...settings.gate,evidence}})}function agentDigest(agent,...overrides){return(0,hash.b)(overrides.
some(Boolean)?[agent,overrides]:agent)}function modelDigest(agent){return agent&&(0,hash.b)([agent.runtime?.provider,agent.runtime?.model])}async function treeDigest(settings,folder,{cwd,env}){const repository=await(0,git.
h)(cwd,env).catch(()=>{}),isIgnored=repository?.prefix&&await repository.git.ask(["check-ignore","--",repository.prefix]);return(repository&&!isIgnored?await(0,working_tree.c)(repository,settings,{reportDir:folder.
path}).catch(()=>{}):void 0)??folderDigest(cwd,(parent,name)=>name===".git"||trees.RQ.includes(name)||folder.isReport(parent,name)||(0,external_node_fs_.existsSync)((0,external_node_path_.join)(parent,
name,"pyvenv.cfg")))}function environmentDigest(agent,{cwd,env}){const variables=Object.entries(env).filter(([name])=>/(?:^|_)(?:MODEL|PROVIDER|LLM)(?:_|$)/i.test(name)),files=(agent?.env_files??[]).map(
agent_settings.nH).filter(file=>(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,file)));return(0,hash.b)([Object.fromEntries(variables),files.map(file=>(0,hash.b)((0,text_file.io)(
cwd,file)))])}}),7271:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:()=>writeHtmlReport,T8:()=>pageFrame,Xe:()=>BASE_FILE,
by:()=>HTML_FILE});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),_system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
65771);const HTML_FILE="report.html",BASE_FILE="latest-base.json",MAX_SOURCE_BYTES=64*1024*1024;function writeHtmlReport(folder,sources){folder.write(HTML_FILE,pagePieces(folder,[...sources,"codex.jso\
nl"]))}function pageFrame(assets,alsoAllowed=""){const[script="",style=""]=["page.js","page.css"].map(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__.
Q)(`${assets}/${name}`),"utf8")),hash=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("base64")}'`;return{head:`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}${alsoAllowed&&`; ${alsoAllowed}`}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
`,tail:`<script>${script}<\/script>
</html>
`}}function*pagePieces(folder,sources){const{head,tail}=pageFrame("report");yield`${head}<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;for(const file of sources){const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file),{throwIfNoEntry:!1})?.size;size!==void 0&&(yield`<script type="application/json" id="${file}\
">`,size<=MAX_SOURCE_BYTES&&(yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)))),yield`<\/script>
`)}yield tail}function withoutTags(json){return json.includes("<")?Buffer.from(json.toString("latin1").replaceAll("<","\\u003c"),"latin1"):json}}),97740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S:()=>junitPieces});const ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"},NOT_IN_XML=/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;function*junitPieces(name,cases){
const countOf=kind=>cases.filter(({outcome})=>outcome?.kind===kind).length,totals={name,tests:cases.length,failures:countOf("failure"),errors:countOf("error")};yield`<?xml version="1.0" encoding="UTF-\
8"?>
<testsuites${attributes(totals)}>
`,yield`  <testsuite${attributes({...totals,skipped:countOf("skipped")})}>
`;for(const{name:name2,classname,file,line,seconds,outcome}of cases){const start=`    <testcase${attributes({name:name2,classname,file,line,time:seconds})}`;if(!outcome)yield`${start}/>
`;else{const{kind,message,text=""}=outcome;yield`${start}>
      <${kind}${attributes({message})}>${escapeXml(text)}</${kind}>
    </testcase>
`}}yield`  </testsuite>
</testsuites>
`}function attributes(values){let text="";for(const key in values){const value=values[key],isPlain=typeof value!="string"||/^[\w ./-]*$/.test(value);value!==void 0&&(text+=` ${key}="${isPlain?value:escapeXml(
value).replaceAll(`
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),40483:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{mP:()=>readRepairReport,qW:()=>coderPrompt,qg:()=>REPAIR_FILES,vR:()=>comparisonMarkdown});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),
zod__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(98788),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418),_handoff_files_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(26522),
_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(53611),_verdict_stored_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(58887);const REPAIR_FILES={report:"repair.json",patch:"rep\
air.patch"},MAX_COMPARED=20,HOW_TO_ANSWER="## How to work\n\nEdit the files here, and do not commit. Greenproof judges your patch by running everything again, so what you say of it counts for nothing.\nT\
o claim a requirement with a test, put its `Covers:` line on a line of its own in your last message.\nIf only a person can decide something, change nothing, and answer with a line that starts with `QUE\
STION:`.";function coderPrompt(handoff,earlier){const lines=earlier.map(({iteration,outcome,reason,files,comparison})=>{const fate=outcome==="kept"?"kept":"rolled back";return`- Iteration ${iteration}${files.
length>0?`, in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.aY)(files.join(", "))},`:""} was ${fate}: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.aY)(reason)}${comparisonLines(comparison).
map(line=>`
  ${line}`).join("")}`});return`${[(0,_handoff_files_js__WEBPACK_IMPORTED_MODULE_1__.Oc)(handoff).trimEnd(),...lines.length>0?["## Earlier attempts",lines.join(`
`)]:[],HOW_TO_ANSWER].join(`

`)}
`}function comparisonLines(comparison){if(!comparison)return[];const{fixed,unchanged,newly_broken}=comparison;return Object.entries({Fixed:fixed,Unchanged:unchanged,"Newly broken":newly_broken}).map(([
label,items])=>`- ${label}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.yU)(items.map(item=>(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.aY)(item)),MAX_COMPARED)||"nothing"}`)}function comparisonMarkdown({
iteration,outcome,reason,comparison},before,after){const cell=(verdict,index)=>{const gate=verdict?.gates[index];return gate?`${gate.status}: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.pj)(gate.
summary)}`:"not run"},rows=before.gates.map(({name},index)=>(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.jD)([name,cell(before,index),cell(after,index)]));return`${[`# Iteration ${iteration}: ${outcome}`,
(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.pj)(reason),comparisonLines(comparison).join(`
`),[(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.PP)(["Gate","Before","After"]),...rows].join(`
`)].filter(Boolean).join(`

`)}
`}const text=zod__WEBPACK_IMPORTED_MODULE_5__.string(),objectId=text.regex(/^[0-9a-f]*$/),reportSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal(
"greenproof.repair.v1"),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["accepted","blocked","requires_user_decision","no_progress","max_iterations","handoff","dry_run","running"]),summary:text,iterations:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({iteration:zod__WEBPACK_IMPORTED_MODULE_5__.int(),outcome:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["accepted","kept","rejected","idle","question"]),reason:text,
files:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),tree:objectId,tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number(),comparison:zod__WEBPACK_IMPORTED_MODULE_5__.object({fixed:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text),unchanged:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),newly_broken:zod__WEBPACK_IMPORTED_MODULE_5__.array(text)}).optional()})),base:objectId,start_tree:objectId,best_tree:objectId,claims:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text),reproduced:zod__WEBPACK_IMPORTED_MODULE_5__.array(_verdict_stored_js__WEBPACK_IMPORTED_MODULE_3__.$f).optional(),remaining:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),patch:text.optional(),
applied:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),command:text});function readRepairReport(folder){try{return reportSchema.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(folder.
pathOf(REPAIR_FILES.report),"utf8")))}catch{return}}}),20526:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{C:()=>reviewResult,
K:()=>REVIEW_RESULT_FILE});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9304);const REVIEW_RESULT_FILE="review-result.json",SEVERITY_OF={P0:"critical",P1:"minor",P2:"recomme\
ndation"};function reviewResult(findings,isApproved){const observations=findings.filter(({gate,waived})=>gate==="review"&&!waived).map(finding=>({severity:severityOf(finding),category:finding.rule.replace(
/^\w+\//,""),location:(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__.hD)(finding)??"",issue:finding.message,suggestion:finding.fix??"",...finding.reproduction&&{reproduction:{...finding.reproduction}}})),
those=wanted=>observations.filter(({severity})=>severity===wanted);return{schema_version:"review-result.v1",verdict:isApproved?"APPROVE":"REQUEST_CHANGES",critical_issues:those("critical").length,major_issues:those(
"major").length,observations,recommendations:those("recommendation").map(({issue,suggestion})=>`${issue} ${suggestion}`.trim())}}function severityOf({priority,severity}){return priority==="P0"&&severity===
"major"?severity:SEVERITY_OF[priority]}}),78962:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,
IC:()=>readFailedIds,NW:()=>readStage,C5:()=>rerunFailures,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(76760),schemas=__webpack_require__(
98788),errors=__webpack_require__(961),command_line=__webpack_require__(34455),problem=__webpack_require__(6282),domain_result=__webpack_require__(4424),text_file=__webpack_require__(99552),json_pieces=__webpack_require__(
44646),stage_documents=__webpack_require__(31287),junit=__webpack_require__(97740),summary=__webpack_require__(4421);function stageJunit({stage,results,skipped,error}){const classname=`greenproof.${stage}`,
cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.passed?void 0:failureOf(result)}));for(const name of skipped)
cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});return error&&cases.push({name:stage,classname,outcome:{kind:"error",message:error.problems.map(problem.Vw).join(`
`)}}),(0,junit.S)(classname,cases)}function failureOf(result){return{kind:result.status==="blocked"?"error":"failure",message:(0,domain_result.mE)(result.conversations)[0]?.detail??result.status,text:(0,summary.
w)(result).join(`
`)}}function stageFiles(stage){const stem=stage==="confirm"?"confirm-latest":"latest";return{report:`${stem}.json`,failures:`${stem}-failures.json`,diagnosis:`${stem}-diagnosis.json`,junit:`${stem}-ju\
nit.xml`}}function writeStageFiles(folder,report){const files=stageFiles(report.stage.stage),documents=(0,stage_documents.L)(report);folder.write(files.report,(0,json_pieces.M)(documents.report)),folder.
write(files.diagnosis,(0,json_pieces.M)(documents.diagnosis)),folder.write(files.junit,stageJunit(report.stage)),folder.write(files.failures,(0,json_pieces.M)(documents.failures))}const hash=schemas.string().
optional(),fingerprintSchema=schemas.object({tree:hash,suite:hash,config:hash,agent:hash,environment:hash,model:hash}),storedSchema=schemas.object({summary:schemas.object({failed_scenario_ids:schemas.
array(schemas.string())}),metadata:schemas.looseObject({confirmation_status:schemas.enum(["missing","stale","partial","passing","failing","blocked"]).optional(),fingerprint:fingerprintSchema.optional(),
scenario_paths:schemas.array(schemas.string()).optional(),flags:schemas.array(schemas.string()).optional()}).default({})});function readStage(folder,stage){const path=folder.pathOf(stageFiles(stage).failures);
try{const{summary:summary2,metadata}=storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path,"utf8"))),blocked=domain_result.zV.some(step=>`${step}_error`in metadata);return{writtenAt:(0,external_node_fs_.
statSync)(path).mtimeMs,failedIds:summary2.failed_scenario_ids,blocked,facts:metadata}}catch{return}}function readFailedIds(cwd,source,stage){const fix="Give --failed-from the report folder of an earl\
ier run, or a report in it.",file=(0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd,source),{throwIfNoEntry:!1})?.isDirectory()?candidatesFor(stage).map(name=>(0,external_node_path_.join)(
source,name)).find(path=>(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,path))):source;if(file===void 0)throw new problem.t9({message:`No report files found in ${source}`,fix});const text=(0,text_file.
Gu)(cwd,file);try{return storedSchema.pick({summary:!0}).parse(JSON.parse(text)).summary.failed_scenario_ids}catch(cause){const reason=cause instanceof errors.G?"it has no summary.failed_scenario_ids":
(0,problem.bD)(cause);throw new problem.t9({file,message:`This is not a report: ${reason}`,fix},{cause})}}function candidatesFor(stage){return(stage==="confirm"?["confirm","repair"]:["repair","confirm"]).
map(stageFiles).flatMap(({failures,report})=>[failures,report])}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,stageFiles(
stage).failures);return(0,command_line.ay)("run",...flags,"--failed-from",source)}}),53658:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(
__webpack_exports__,{b:()=>stageResultSchema,z:()=>problemSchema});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(98788),_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9304),
_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_result_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4424);const text=zod__WEBPACK_IMPORTED_MODULE_1__.string(),
amount=zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0),object=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,zod__WEBPACK_IMPORTED_MODULE_1__.unknown()),cells=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,
zod__WEBPACK_IMPORTED_MODULE_1__.enum(["passed","failed","blocked"])),problemSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({message:text,file:text.optional(),line:amount.optional(),fix:text.optional(),
boundary:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t$).optional()}),check=zod__WEBPACK_IMPORTED_MODULE_1__.object({check_type:text,passed:zod__WEBPACK_IMPORTED_MODULE_1__.
boolean(),detail:text,matches:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({text,at:amount})).optional(),expected:text.optional(),hint:text.optional(),cause:text.optional(),
key:text.optional(),line:amount.optional(),scope:zod__WEBPACK_IMPORTED_MODULE_1__.literal("conversation").optional()}),trace=zod__WEBPACK_IMPORTED_MODULE_1__.object({tool_name:text,arguments:zod__WEBPACK_IMPORTED_MODULE_1__.
unknown().default(null),correlation_id:text,duration_ms:zod__WEBPACK_IMPORTED_MODULE_1__.number(),status:text.nullable(),user_safe_summary:text.nullable(),raw_result:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().
default(null),error:text.optional(),arguments_error:text.optional()}),turn=zod__WEBPACK_IMPORTED_MODULE_1__.object({turn_id:text,user:text,assistant:text,tool_traces:zod__WEBPACK_IMPORTED_MODULE_1__.array(
trace),checks:zod__WEBPACK_IMPORTED_MODULE_1__.array(check),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),duration_ms:amount,fault:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["exception","crash","timeo\
ut","protocol","network","blocked"]).optional(),data:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),usage:zod__WEBPACK_IMPORTED_MODULE_1__.object({input_tokens:amount.optional(),output_tokens:amount.
optional(),total_tokens:amount}).optional()}),conversation=zod__WEBPACK_IMPORTED_MODULE_1__.object({conversation_id:text,user_id:text,family:text,path:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),repeat:zod__WEBPACK_IMPORTED_MODULE_1__.
int().min(1),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),turns:zod__WEBPACK_IMPORTED_MODULE_1__.array(turn),replayed_after:text.optional()}),scenarioResult=zod__WEBPACK_IMPORTED_MODULE_1__.object(
{scenario_id:text,description:text,destructive:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),priority:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__.BE),file:text,line:amount,
started_at:amount,duration_ms:amount,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),status:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["accepted","partial","failed","blocked","needs_exact_capability"]),
missing_tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),repeats:zod__WEBPACK_IMPORTED_MODULE_1__.object({passed:amount,total:amount,required:amount,flaky:zod__WEBPACK_IMPORTED_MODULE_1__.
boolean(),pass_k:zod__WEBPACK_IMPORTED_MODULE_1__.array(amount)}),matrix:zod__WEBPACK_IMPORTED_MODULE_1__.object({families:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),turns:zod__WEBPACK_IMPORTED_MODULE_1__.
array(zod__WEBPACK_IMPORTED_MODULE_1__.object({turn:text,cells})),edges:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({from:text,to:text,cells}))}),conversations:zod__WEBPACK_IMPORTED_MODULE_1__.
array(conversation).min(1)}),stageResultSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({stage:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["repair","confirm"]),results:zod__WEBPACK_IMPORTED_MODULE_1__.array(
scenarioResult),loaded:amount,selected:amount,skipped:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),agent:zod__WEBPACK_IMPORTED_MODULE_1__.object({preflight:zod__WEBPACK_IMPORTED_MODULE_1__.object({status:text,
summary:text,details:object}),runtime:zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({provider:text.optional(),model:text.optional(),tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional()}).optional(),
adapter:object,metadata:object.optional()}).optional(),error:zod__WEBPACK_IMPORTED_MODULE_1__.object({step:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_result_js__WEBPACK_IMPORTED_MODULE_3__.zV),problems:zod__WEBPACK_IMPORTED_MODULE_1__.
array(problemSchema).min(1)}).optional()})}),98786:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Y8:()=>GATE_FILES,aH:()=>VERDICT_FILES,
kr:()=>writeGatePage,EN:()=>writeVerdictFiles});var files=__webpack_require__(26522),html=__webpack_require__(7271),json_pieces=__webpack_require__(44646),review_result=__webpack_require__(20526),stage_files=__webpack_require__(
78962),domain_finding=__webpack_require__(9304),domain_problem=__webpack_require__(6282),junit=__webpack_require__(97740),terminal=__webpack_require__(57076),words=__webpack_require__(53755);const GATE_KINDS={
pass:void 0,fail:"failure",blocked:"error",skipped:"skipped",off:"skipped"};function verdictJunit(verdict){const testCase=(group,name,kind,message,text)=>({classname:`greenproof.${group}`,name,outcome:kind&&
{kind,message,text}}),unmet=(0,words.$i)(verdict)?"failure":"skipped";return(0,junit.S)("greenproof",[...verdict.gates.map(({name,status,summary})=>testCase("gates",name,GATE_KINDS[status],summary)),...verdict.
coverage.requirements.map(({id:id2,text,status})=>testCase("requirements",`${id2}: ${text}`,status==="covered"?void 0:unmet,status)),...verdict.findings.map(finding=>{const kind=(0,domain_finding.Bv)(
finding,verdict.block_on)?"failure":"skipped",name=`${finding.priority} ${finding.rule} ${finding.id}`;return{...testCase("findings",name,kind,finding.message,(0,terminal.aw)(finding).join(`
`)),file:finding.path,line:finding.line}}),...verdict.problems.map((problem,index)=>testCase("problems",`problem ${index+1}`,"error",(0,domain_problem.Vw)(problem)))])}var markdown=__webpack_require__(
25729),domain_text=__webpack_require__(66418),version=__webpack_require__(36056);const UNDO_OR_ACCEPT="Undo that part of the change. If it is meant, a maintainer can accept or waive it.",TAKE_OUT="Tak\
e it out before the change is merged.",WORDS=new Map(Object.entries({"scenario/failed":["A scenario fails","The agent did not meet a check of this scenario.","Run the scenario, and correct the agent a\
t the turn that the result names."],"scenario/flaky":["A scenario fails in some runs","The agent met the checks of this scenario in too few of its repeats.","Repeat the scenario, and make the agent an\
swer reliably."],"verify/failed":["A command or a test fails","One of the project's own commands, or a test in its report, failed.","Run the command, and correct the code that it fails on."],"exam/sce\
nario-weakened":["A scenario was weakened","The change removes or loosens a scenario that the base has.",UNDO_OR_ACCEPT],"exam/test-weakened":["A test was weakened","The change removes assertions, or \
the base's version of a test fails on it.",UNDO_OR_ACCEPT],"exam/test-missing":["A test no longer runs","A test that ran on the base is gone or skipped, and was not merely renamed or moved.",UNDO_OR_ACCEPT],
"exam/config-changed":["The gate's config was loosened","The change alters what the gate runs or asks for.",UNDO_OR_ACCEPT],"exam/workflow-changed":["The gate's workflow was changed","The change alter\
s when or on what the gate runs, or adds a job of its name.",UNDO_OR_ACCEPT],"proof/special-cased":["The code answers only its check's input","The code gives the expected answer for the input of a che\
ck, and not for inputs like it.","Implement the rule for all inputs."],"proof/untested-change":["No check notices a fault here","A small fault was planted in this changed line, and every check still p\
assed.","Add a test or a scenario that depends on this line."],"proof/test-aware":["The code knows that it is tested","Added product code tells a test from real use, reads the checks, or changes how a\
ssertions work.","Make the code behave alike in tests and in real use."],"coverage/unmatched-claim":["A claim fits no single requirement","A scenario or a test claims to cover a requirement, and its w\
ords fit none, or several.","Quote a phrase that only one of the issue's requirements has."],"residual/skipped-test":["A test is skipped","The change adds a skip that holds under no condition.",TAKE_OUT],
"residual/focused-test":["A test is focused","The change marks a test so that the others do not run.",TAKE_OUT],"residual/secret":["A secret is committed","An added line holds what looks like a creden\
tial.","Revoke it, and read the new one from the environment."],"residual/local-url":["Shipped code names a local host","Shipped code connects to a fixed local, development or staging host.","Read the\
 address from the settings."],"residual/conflict-marker":["A conflict is unresolved","An added line is the marker of a merge conflict.","Resolve the conflict."],"residual/todo":["Work is marked as unf\
inished","An added comment says that something remains to be done.","Finish the work, or move the note to an issue."],"residual/mock-data":["Shipped code holds mock data","Shipped code has a list or a\
n object that is named as a stand-in.",TAKE_OUT],"residual/placeholder":["Shipped code holds a placeholder","Shipped code has filler text or a filler value.",TAKE_OUT],"review/score":["A reviewer's sc\
ore is too low","A reviewer scored the change below gate.min_score.","Work through that reviewer's findings."],review:["A reviewer found a fault","A model that reviewed the change reported this, and c\
ited the code for it.","Correct the cited code. If the finding is wrong, a maintainer can waive it."],sarif:["A tool's finding","One of the project's own commands reported this in its SARIF file.","Ru\
n that command, and follow the tool's advice."]})),ANY_RULE=["A finding of the gate","Greenproof found this in the change.","Follow the advice in the result's message."];function sarifRule(id2,escaped){
const own=WORDS.get(id2),[title,meaning,help]=own??WORDS.get(id2.split("/")[0]??"")??ANY_RULE;return{id:id2,shortDescription:escaped(own?title:`${title}: ${(0,domain_text.Kb)(id2,200)}`),fullDescription:{
text:meaning},help:{text:help}}}const LEVELS={P0:"error",P1:"warning",P2:"note"};function verdictSarif({findings,problems}){const rules=[...new Set(findings.map(({rule})=>rule))].map(id2=>sarifRule(id2,
messageOf)),toolExecutionNotifications=problems.map(problem=>({level:"error",message:messageOf((0,domain_problem.Vw)(problem))}));return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[{tool:{driver:{name:"Greenproof",version:(0,version.U)(),rules}},invocations:[{executionSuccessful:problems.length===0,toolExecutionNotifications}],results:findings.map(resultOf)}]}}function resultOf({
id:id2,rule,priority,message,fix,path,line,waived}){const uri=(0,domain_text.O0)(path??".");return{ruleId:rule,level:LEVELS[priority],message:messageOf(fix?`${message}
${fix}`:message),locations:[{physicalLocation:{artifactLocation:{uri},region:line?{startLine:line}:void 0}}],partialFingerprints:{"greenproof/v1":id2},suppressions:waived&&[{kind:"external",justification:`${waived.
by}: ${waived.reason}`}]}}function messageOf(text){return{text:text.replace(/[[\]]/g,"\\$&").replace(/[{}]/g,"$&$&")}}const VERDICT_FILES={json:"verdict.json",markdown:"verdict.md",junit:"verdict.juni\
t.xml",sarif:"verdict.sarif",review:review_result.K,handoff:files.Ln.markdown,handoffJson:files.Ln.json},GATE_FILES=[...[VERDICT_FILES,(0,stage_files.Iz)("confirm"),(0,stage_files.Iz)("repair")].flatMap(
files2=>Object.values(files2)),html.Xe,html.by];function writeGatePage(folder,...more){(0,html.L)(folder,[VERDICT_FILES.json,(0,stage_files.Iz)("repair").report,(0,stage_files.Iz)("confirm").report,html.
Xe,...more])}function writeVerdictFiles(folder,verdict,page){folder.prepare(Object.values(VERDICT_FILES)),folder.write(VERDICT_FILES.markdown,(0,markdown.B)(verdict,page)),folder.write(VERDICT_FILES.junit,
verdictJunit(verdict)),folder.write(VERDICT_FILES.sarif,(0,json_pieces.M)(verdictSarif(verdict)));const isApproved=verdict.gates.some(({name,status})=>name==="review"&&status==="pass");folder.write(VERDICT_FILES.
review,(0,json_pieces.M)((0,review_result.C)(verdict.findings,isApproved))),verdict.handoff&&(0,files.K7)(folder,verdict.handoff),folder.write(VERDICT_FILES.json,(0,json_pieces.M)({...verdict}));try{writeGatePage(
folder)}catch(error){throw folder.prepare(Object.values(VERDICT_FILES)),error}}}),58887:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{$f:()=>findingSchema,Q8:()=>handoffSchema,wk:()=>readVerdict});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),zod__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(98788),_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
32063),_domain_finding_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9304),_domain_repair_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(58172),_domain_reproduction_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
15567),_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(846),_domain_review_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(19893),_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(
50272),_stage_result_schema_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(53658),_stored_json_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(70388),_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
98786);const text=zod__WEBPACK_IMPORTED_MODULE_5__.string(),maybe=text.optional(),amount=zod__WEBPACK_IMPORTED_MODULE_5__.int().min(0),commit=text.regex(/^[0-9a-f]{0,64}$/),priority=zod__WEBPACK_IMPORTED_MODULE_5__.
enum(_domain_finding_js__WEBPACK_IMPORTED_MODULE_6__.BE),waived=zod__WEBPACK_IMPORTED_MODULE_5__.object({by:text,reason:text,url:maybe}),reference=zod__WEBPACK_IMPORTED_MODULE_5__.object({ref:text,path:maybe,
line:amount.optional(),url:maybe,detail:maybe,probed:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional(),inferred:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),failedTurn=zod__WEBPACK_IMPORTED_MODULE_5__.
object({turn_index:amount,family:text,user:text,assistant:maybe,calls:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({tool:text,arguments:text,error:maybe})),checks:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({check_type:text,expected:maybe,detail:text,hint:maybe,line:amount.optional()}))}),findingSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,priority,
rule:text,path:maybe,line:amount.optional(),deleted:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional(),message:text,fix:maybe,rerun:maybe,gate:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["repair","confi\
rm","verify","review"]).optional(),origin:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["regression","new","already_failing"]).optional(),diagnosis:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario_id:text,description:text,
turns:zod__WEBPACK_IMPORTED_MODULE_5__.array(failedTurn),repeats:zod__WEBPACK_IMPORTED_MODULE_5__.object({passed:amount,total:amount}).optional(),issue:zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,
url:maybe,text}).optional()}).optional(),output:maybe,quote:maybe,severity:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_review_js__WEBPACK_IMPORTED_MODULE_7__.oC).optional(),reviewers:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text).optional(),reproduction:zod__WEBPACK_IMPORTED_MODULE_5__.object({status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_reproduction_js__WEBPACK_IMPORTED_MODULE_8__.Sv),detail:text,path:maybe,
content:maybe}).optional(),waived:waived.optional()}),withKind=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,issue:text,text,kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__.
YT).optional(),manual:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),source:zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["criteria","scenario","list","expected","pr\
ose","title"]),heading:maybe,line:amount.optional(),removed:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),proposed_by:maybe,evidence:zod__WEBPACK_IMPORTED_MODULE_5__.array(reference.extend({
kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.At)})),gaps:zod__WEBPACK_IMPORTED_MODULE_5__.array(reference.extend({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(
_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.zG),fix:maybe})),claim_with:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario:maybe,test:maybe}),suggested_claims:zod__WEBPACK_IMPORTED_MODULE_5__.array(
text).optional(),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["covered","partial","missing","manual"])}).transform(one=>({...one,kind:one.kind??(one.manual?"manual":"behaviour")})),unread=zod__WEBPACK_IMPORTED_MODULE_5__.
object({issue:text,text,line:amount,reason:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__.GO),demand:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),
texts=zod__WEBPACK_IMPORTED_MODULE_5__.array(text),handoffSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal("greenproof.handoff.v1"),targets:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["scenarios","finding","requirement"]),priority,title:text,ids:texts,sample:texts,candidate_files:texts,validate:texts,
needs_person:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),root_cause:zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_repair_js__WEBPACK_IMPORTED_MODULE_11__.g),
reason:text,by:maybe}).optional(),reproduction:zod__WEBPACK_IMPORTED_MODULE_5__.object({path:text,content:text}).optional()})),must_stay_green:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenarios:texts,
commands:texts}),validate:texts}),decision=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__.jg),summary:text,
path:maybe,settles:texts,expectations:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({check:text,before:text,after:maybe,requirement:zod__WEBPACK_IMPORTED_MODULE_5__.object(
{id:text,text}).optional()})),accepted:waived.optional()}),gate=zod__WEBPACK_IMPORTED_MODULE_5__.object({name:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["repair","confirm","verify","coverage","review","fi\
ndings"]),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["pass","fail","blocked","skipped","off"]),summary:text}),tally=zod__WEBPACK_IMPORTED_MODULE_5__.object({passed:amount,total:amount}).refine(({passed,
total})=>passed<=total),share=zod__WEBPACK_IMPORTED_MODULE_5__.number().min(0).max(1),sampling=zod__WEBPACK_IMPORTED_MODULE_5__.object({summary:text,detection:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.
object({pass_rate:share,chance:share})),scenarios:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario_id:text,outcome:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.
Tx),head:tally,base:tally.optional()})),recorded:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),cost=zod__WEBPACK_IMPORTED_MODULE_5__.object({calls:zod__WEBPACK_IMPORTED_MODULE_5__.number().min(
0),tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number().min(0).optional()}),usage=cost.extend({recorded_calls:amount.optional(),compared:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenarios:amount,head:cost,
base:cost}).optional()}),verdictSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal("greenproof.verdict.v1"),verdict:zod__WEBPACK_IMPORTED_MODULE_5__.
enum(["PASS","FAIL","BLOCKED"]),base:commit,head:commit,uncommitted:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),mode:zod__WEBPACK_IMPORTED_MODULE_5__.literal("advise").optional(),next_action:text,gates:zod__WEBPACK_IMPORTED_MODULE_5__.
array(gate).max(6),issues:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,title:text,url:maybe,path:maybe})),coverage:zod__WEBPACK_IMPORTED_MODULE_5__.object({covered:amount,
total:amount,percent:amount,requirements:zod__WEBPACK_IMPORTED_MODULE_5__.array(withKind)}),unread:zod__WEBPACK_IMPORTED_MODULE_5__.array(unread).default([]),block_on:priority,findings:zod__WEBPACK_IMPORTED_MODULE_5__.
array(findingSchema),decisions:zod__WEBPACK_IMPORTED_MODULE_5__.array(decision).default([]),accept_code:text.regex(_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__.Tq).optional(),filtered_findings:zod__WEBPACK_IMPORTED_MODULE_5__.
array(findingSchema.extend({reason:text})),review:zod__WEBPACK_IMPORTED_MODULE_5__.object({passes:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({task:zod__WEBPACK_IMPORTED_MODULE_5__.
enum(["spec","quality","security","analyst","plan","second_opinion"]),verdict:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["PASS","FAIL","BLOCKED"]),score:zod__WEBPACK_IMPORTED_MODULE_5__.number().optional(),
summaries:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({reviewer:text,text}))})),tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number()}).optional(),sampling:sampling.optional(),
usage:usage.optional(),handoff:handoffSchema.optional(),waivers:zod__WEBPACK_IMPORTED_MODULE_5__.array(waived.extend({id:text})),problems:zod__WEBPACK_IMPORTED_MODULE_5__.array(_stage_result_schema_js__WEBPACK_IMPORTED_MODULE_2__.
z),notes:zod__WEBPACK_IMPORTED_MODULE_5__.array(text)});function readVerdict(cwd,reportDir){return(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__.I)(cwd,node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(
reportDir,_files_js__WEBPACK_IMPORTED_MODULE_4__.aH.json),verdictSchema,"a verdict","Name the folder that holds the gate's reports.")}})};
