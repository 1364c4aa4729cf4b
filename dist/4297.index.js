export const id=4297,ids=[4297],modules={23893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{$f:()=>statusAfterConfirm,
D0:()=>isAgentOf,P5:()=>isAsConfigured,sG:()=>outcomeOf,vP:()=>confirmationState});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803),_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
50244);function outcomeOf({results,error,selected}){return error?"BLOCKED":results.some(({passed,status})=>!passed&&status!=="blocked")?"FAIL":results.length===selected&&results.every(({passed})=>passed)?
"PASS":"BLOCKED"}function statusAfterConfirm(stage,isWholeSuite){const outcome=outcomeOf(stage);return outcome==="PASS"?isWholeSuite?"passing":"partial":outcome==="FAIL"?"failing":"blocked"}function confirmationState(confirmation,now){
if(!confirmation)return{status:"missing",changed:[]};const{fingerprint:then,confirmation_status:status="stale"}=confirmation.facts;if(status==="blocked")return{status,changed:[]};if(!then)return{status:"\
stale",changed:[]};const changed=Object.keys(now).filter(part=>now[part]!==void 0&&now[part]!==then[part]);return{status:changed.length>0?"stale":status,changed}}function isAsConfigured(run,settings,suite){
const{repeat,minPass}=(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.UY)(run.stage,settings);if(run.repeat<repeat||run.repeat>repeat&&minPass!==void 0||settings.agent&&run.timeout>settings.timeout||
!isAgentOf(run.stage,settings,run.agent))return!1;const keyOf=({file,scenario_id})=>`${file}\0${scenario_id}`,keys=new Set(run.scenarios.map(keyOf));return suite?.every(one=>keys.has(keyOf(one))||one.
destructive&&settings.gate.destructive==="skip")??!1}function isAgentOf(stage,settings,agent){return(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)((0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.
W3)(stage,settings)??agent)===(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(agent)}}),30558:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{k:()=>repairTargets});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9304);function repairTargets(results){const targets=new Map;for(const result of results.
filter(({passed})=>!passed)){const{scenario_id,priority,file}=result;for(const[cause,{detail,hint,line=result.line}]of causesOf(result)){const target=targets.get(cause)??{cause,priority,scenario_ids:[],
sample:{scenario_id,file,line,detail,hint}};target.scenario_ids.push(scenario_id),priority<target.priority&&(target.priority=priority),targets.set(cause,target)}}return[...targets.values()].sort((a,b)=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__.
mu)(a,b)||b.scenario_ids.length-a.scenario_ids.length)}function causesOf(result){const checks=result.conversations.flatMap(({turns})=>turns.find(turn=>!turn.passed)?.checks.filter(check=>!check.passed)??
[]),[first]=checks;return first&&result.missing_tools?new Map(result.missing_tools.map(tool=>[`the agent has no tool ${tool}`,first])):new Map(checks.map(check=>[check.cause??check.detail,check]))}}),
7271:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:()=>writeHtmlReport,T8:()=>pageFrame,Xe:()=>BASE_FILE,by:()=>HTML_FILE});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),_system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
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
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),78962:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,C5:()=>rerunFailures,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(
73024),external_node_path_=__webpack_require__(76760),schemas=__webpack_require__(98788),errors=__webpack_require__(961),command_line=__webpack_require__(34455),problem=__webpack_require__(6282),domain_result=__webpack_require__(
4424),text_file=__webpack_require__(99552),json_pieces=__webpack_require__(44646),stage_documents=__webpack_require__(31287),junit=__webpack_require__(97740),summary=__webpack_require__(4421);function stageJunit({
stage,results,skipped,error}){const classname=`greenproof.${stage}`,cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.
passed?void 0:failureOf(result)}));for(const name of skipped)cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});return error&&cases.push({name:stage,classname,outcome:{kind:"e\
rror",message:error.problems.map(problem.Vw).join(`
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
array(problemSchema).min(1)}).optional()})}),20671:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{F4:()=>shardFile,OG:()=>readShards,
mO:()=>writeShard});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),zod__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(98788),_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
6282),_domain_shard_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(99641),_system_find_files_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(56291),_json_pieces_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
44646),_stored_json_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(70388),_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(78962),_result_schema_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
53658);const SHARD_FILE=/^(?:confirm-)?latest-shard-\d+-of-\d+\.json$/,shardSchema=zod__WEBPACK_IMPORTED_MODULE_6__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_6__.literal("greenproof.shard.v1"),
shard:zod__WEBPACK_IMPORTED_MODULE_6__.object({index:zod__WEBPACK_IMPORTED_MODULE_6__.int().min(1),total:zod__WEBPACK_IMPORTED_MODULE_6__.int().min(1).max(_domain_shard_js__WEBPACK_IMPORTED_MODULE_7__.
hH)}),fingerprint:_files_js__WEBPACK_IMPORTED_MODULE_4__.S8,adapter_path:zod__WEBPACK_IMPORTED_MODULE_6__.string(),scenario_paths:zod__WEBPACK_IMPORTED_MODULE_6__.array(zod__WEBPACK_IMPORTED_MODULE_6__.
string()),scenario_ids:zod__WEBPACK_IMPORTED_MODULE_6__.array(zod__WEBPACK_IMPORTED_MODULE_6__.string()),is_whole_suite:zod__WEBPACK_IMPORTED_MODULE_6__.boolean(),result:_result_schema_js__WEBPACK_IMPORTED_MODULE_5__.
b});function shardFile(stage,{index,total}){return(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(stage).report.replace(".json",`-shard-${index}-of-${total}.json`)}function writeShard(folder,report){folder.
write(shardFile(report.result.stage,report.shard),(0,_json_pieces_js__WEBPACK_IMPORTED_MODULE_8__.M)({...report}))}async function readShards(cwd,paths){const fix="Give it the report folders of the run\
s with --shard.",found=await Promise.all(paths.map(path=>(0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_2__.lY)(cwd,path,file=>SHARD_FILE.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(
file))))),empty=paths.find((_,index)=>found[index]?.length===0);if(empty!==void 0)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9({file:empty,message:"There are no shard reports here",fix});
return found.flat().map(file=>({file,...(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__.I)(cwd,file,shardSchema,"a shard report",fix)}))}}),84370:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{C:()=>selectScenarios});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
12822),_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(71824);function selectScenarios(suite,filter){const ids2=new Set([...filter.ids??[],...filter.failedIds??[]].map(id2=>id2.
normalize())),tags=new Set(filter.tags?.map(tag=>tag.normalize())),matching=suite.filter(scenario=>(ids2.size===0||ids2.has(scenario.scenario_id))&&(tags.size===0||scenario.tags.some(tag=>tags.has(tag)))),
isAllowed=scenario=>filter.allowDestructive||!scenario.destructive,selection={selected:matching.filter(isAllowed),skipped:matching.filter(one=>!isAllowed(one))},problems=unknownIds(suite,filter.ids??[]);
if(selection.selected.length===0&&problems.unshift(nothingSelected(ids2,tags,filter,selection)),problems.length>0)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9(problems);return selection}
function unknownIds(suite,ids2){const known=new Set(ids2.length>0?suite.map(scenario=>scenario.scenario_id):[]);return ids2.filter(id2=>!known.has(id2.normalize())).map(id2=>({message:`No scenario has\
 the id "${id2}"`,fix:(0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__.au)(id2,known)??"Check --scenario."}))}function nothingSelected(ids2,tags,filter,{skipped}){const details=[ids2.size>0&&`scenar\
io ids=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...ids2].sort())}`,tags.size>0&&`tags=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...tags].sort())}`,!filter.allowDestructive&&
"destructive scenarios excluded"].filter(Boolean),fix=skipped.length>0?'Allow destructive scenarios with --allow-destructive, or for the gate with "gate.destructive: run".':"Widen the selection.";return{
message:`No scenarios matched the current selection (${details.join(", ")}).`,fix}}})};
