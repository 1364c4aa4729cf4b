export const id=1381;export const ids=[1381];export const modules={31381:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Si:()=>runStage,
W3:()=>configuredAgent,mi:()=>NO_AGENT});var _config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(18305);var _config_load_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(35235);
var _domain_json_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(97803);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282);var _domain_shard_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(
99641);var _replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(23893);var _replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(30558);var _reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
7271);var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(24013);var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(78962);var _reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
20671);var _scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(49014);var _scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(84370);var _options_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
31499);var _play_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(53132);const NO_AGENT={message:"No agent is named",fix:'Add an "agent" section to greenproof.yml, or pass --adapter.'};function runStage(name,options,workspace){
return(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.G6)(options,workspace,()=>playAndReport(name,options,workspace))}async function playAndReport(name,options,workspace){const folder=new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__.
L(workspace.cwd,options.reportDir);const stage={stage:name,results:[],loaded:0,selected:0,skipped:[]};const facts={adapter_path:options.adapter??"",confirmation_status:name==="confirm"?"blocked":(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.
YP)((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.NW)(folder,"confirm"),{}).status,scenario_paths:[],flags:(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.II)(options),scenario_filter:options.scenario?.
toSorted()??[],tag_filter:options.tag?.toSorted()};const plan=await planStage(stage,facts,options,workspace);folder.prepare([...Object.values((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(
name)),_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__.by,...options.shard?[(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__.F4)(name,options.shard)]:[]]);if(plan)await carryOut(plan,stage,
facts,options,folder,{...workspace,logFolder:folder.path});else if(facts.confirmation_status!=="missing"&&name==="repair")facts.confirmation_status="stale";const report={stage,facts:workspace.secrets.
redactAll(facts),targets:(0,_replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__.k)(stage.results)};(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.X5)(folder,report);if(!options.shard)(0,_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__.
L)(folder,[(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(name).report]);return report}async function planStage(stage,facts,options,{cwd,secrets}){let step="config";try{const{settings}=await(0,
_config_load_js__WEBPACK_IMPORTED_MODULE_0__.Z9)(cwd,options.config);const agent=agentFor(stage.stage,settings,options);facts.adapter_path=options.adapter??(0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__.
P7)(agent);step="scenario";const paths=(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.dy)(options.scenarios,settings);facts.scenario_paths=settings.scenarios.length>0?settings.scenarios:paths;const suite=await(0,
_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__.bu)(cwd,paths);stage.loaded=suite.length;const failedIds=options.failedFrom===void 0?void 0:(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.IC)(
cwd,options.failedFrom,stage.stage);facts.rerun_failed_from=options.failedFrom;facts.rerun_failed_scenario_ids=failedIds?.toSorted();facts.scenario_filter=[...new Set([...facts.scenario_filter,...failedIds??
[]])].sort();const filter={ids:options.scenario,failedIds,tags:options.tag,allowDestructive:options.allowDestructive??false};const{selected,skipped}=(0,_scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__.
C)(suite,filter);const share=options.shard?(0,_domain_shard_js__WEBPACK_IMPORTED_MODULE_13__.tC)(selected,options.shard):selected;stage.selected=share.length;stage.skipped=skipped.map(({scenario_id})=>scenario_id);
return{settings,agent,suite,selected,skipped,share}}catch(thrown){stage.error={step,problems:secrets.redactAll((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.GW)(thrown))};return void 0}}function agentFor(stage,settings,{
adapter}){const agent=adapter===void 0?configuredAgent(stage,settings):(0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__.Gg)(adapter);if(agent)return agent;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.
t9(NO_AGENT)}function configuredAgent(stage,settings){return stage==="repair"&&settings.repair.agent||settings.agent}async function carryOut(plan,stage,facts,options,folder,workspace){const{settings}=plan;
const isConfirm=stage.stage==="confirm";const confirmation=isConfirm?void 0:(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.NW)(folder,"confirm");const fingerprint=isConfirm||confirmation||options.
shard?await takeFingerprint(plan,stage.stage,facts,folder,workspace):void 0;const repeat=options.repeat??(isConfirm?settings.confirm.repeat:1);const played=await(0,_play_js__WEBPACK_IMPORTED_MODULE_9__.
a)(plan.share,{title:stage.stage,stage:stage.stage,agent:plan.agent,timeout:options.timeout??settings.timeout,concurrency:options.concurrency??(options.userId===void 0?settings.concurrency:void 0),repeat,
minPass:isConfirm?settings.confirm.min_pass:void 0,userId:options.userId,runtime:{provider:options.innerProvider,model:options.innerModel},chooseRuntime:options.chooseRuntime},workspace);Object.assign(
stage,played);if(!fingerprint)return;const{agentDigest,modelDigest}=await __webpack_require__.e(5108).then(__webpack_require__.bind(__webpack_require__,65108));const isWhole=await isWholeSuite(plan,repeat,
options,workspace);facts.fingerprint={...fingerprint,model:isConfirm||isConfirmingAgent(plan)?modelDigest(played.agent):void 0};facts.confirmation_status=isConfirm?(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.
$f)(stage,isWhole&&plan.share.length===plan.selected.length):(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.YP)(confirmation,facts.fingerprint).status;if(!options.shard)return;const agent=agentDigest(
plan.agent,options.innerProvider,options.innerModel);(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__.mO)(folder,{schema_version:"greenproof.shard.v1",shard:options.shard,fingerprint:{...fingerprint,
agent,model:modelDigest(played.agent)},adapter_path:workspace.secrets.redact(facts.adapter_path),scenario_paths:facts.scenario_paths,scenario_ids:plan.selected.map(({scenario_id})=>scenario_id),is_whole_suite:isWhole,
result:stage})}async function takeFingerprint(plan,stage,facts,folder,workspace){const{fingerprintOf}=await __webpack_require__.e(5108).then(__webpack_require__.bind(__webpack_require__,65108));const agent=stage===
"confirm"?plan.agent:plan.settings.agent??plan.agent;return fingerprintOf({settings:plan.settings,agent,scenarioPaths:facts.scenario_paths},folder,workspace)}function isConfirmingAgent({agent,settings}){
return settings.agent===void 0||(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_14__.dj)(agent)===(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_14__.dj)(settings.agent)}async function isWholeSuite(plan,repeat,options,{
cwd}){const{confirm,scenarios,gate}=plan.settings;if(repeat<confirm.repeat||repeat>confirm.repeat&&confirm.min_pass!==void 0)return false;if(!isConfirmingAgent(plan))return false;const suite=options.scenarios&&
scenarios.length>0?await(0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__.bu)(cwd,scenarios).catch(()=>void 0):plan.suite;const keyOf=({file,scenario_id})=>`${file}\0${scenario_id}`;const played=new Set(
plan.selected.map(keyOf));return suite?.every(one=>played.has(keyOf(one))||one.destructive&&gate.destructive==="skip")??false}}),23893:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{$f:()=>statusAfterConfirm,YP:()=>standingOf,sG:()=>outcomeOf});function outcomeOf({results,error,selected}){if(error)return"BLOCKED";if(results.some(({passed,
status})=>!passed&&status!=="blocked"))return"FAIL";return results.length===selected&&results.every(({passed})=>passed)?"PASS":"BLOCKED"}function statusAfterConfirm(stage,isWholeSuite){const outcome=outcomeOf(
stage);if(outcome==="PASS")return isWholeSuite?"passing":"partial";return outcome==="FAIL"?"failing":"blocked"}function standingOf(confirmation,now){if(!confirmation)return{status:"missing",changed:[]};
const{fingerprint:then,confirmation_status:status="stale"}=confirmation.facts;if(status==="blocked")return{status,changed:[]};if(!then)return{status:"stale",changed:[]};const parts=Object.keys(now);const changed=parts.
filter(part=>now[part]!==void 0&&now[part]!==then[part]);return{status:changed.length>0?"stale":status,changed}}}),30558:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{k:()=>repairTargets});var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);function repairTargets(results){const targets=new Map;for(const result of results.
filter(({passed})=>!passed)){const{scenario_id,priority,file}=result;for(const[cause,{detail,hint,line=result.line}]of causesOf(result)){const target=targets.get(cause)??{cause,priority,scenario_ids:[],
sample:{scenario_id,file,line,detail,hint}};target.scenario_ids.push(scenario_id);if(priority<target.priority)target.priority=priority;targets.set(cause,target)}}return[...targets.values()].sort((a,b)=>(0,
_domain_text_js__WEBPACK_IMPORTED_MODULE_0__.z4)(a.priority,b.priority)||b.scenario_ids.length-a.scenario_ids.length)}function causesOf(result){const checks=result.conversations.flatMap(({turns})=>turns.
find(turn=>!turn.passed)?.checks.filter(check=>!check.passed)??[]);const[first]=checks;if(first&&result.missing_tools){return new Map(result.missing_tools.map(tool=>[`the agent has no tool ${tool}`,first]))}
return new Map(checks.map(check=>[check.cause??check.detail,check]))}}),7271:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{L:()=>writeHtmlReport,Xe:()=>BASE_FILE,by:()=>HTML_FILE});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598);var node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024);var _system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
65771);const HTML_FILE="report.html";const BASE_FILE="latest-base.json";const LARGEST_SOURCE=64*1024*1024;function writeHtmlReport(folder,sources){folder.write(HTML_FILE,pagePieces(folder,[...sources,
"codex.jsonl"]))}function*pagePieces(folder,sources){const[script="",style=""]=["page.js","page.css"].map(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__.
Q)(`report/${name}`),"utf8"));const hash=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("base64")}'`;yield`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;for(const file of sources){const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file),{throwIfNoEntry:false})?.size;if(size===void 0)continue;yield`<script type="application/js\
on" id="${file}">`;if(size<=LARGEST_SOURCE)yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)));yield"<\/script>\n"}yield`<script>${script}<\/script>
</html>
`}function withoutTags(json){return json.includes("<")?Buffer.from(json.toString("latin1").replaceAll("<","\\u003c"),"latin1"):json}}),53658:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{b:()=>stageResultSchema,z:()=>problemSchema});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(28942);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282);const text=zod__WEBPACK_IMPORTED_MODULE_1__.string();const amount=zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0);const object=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,zod__WEBPACK_IMPORTED_MODULE_1__.
unknown());const cells=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,zod__WEBPACK_IMPORTED_MODULE_1__["enum"](["passed","failed","blocked"]));const problemSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object(
{message:text,file:text.optional(),line:amount.optional(),fix:text.optional(),boundary:zod__WEBPACK_IMPORTED_MODULE_1__["enum"](_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t$).optional()});const check=zod__WEBPACK_IMPORTED_MODULE_1__.
object({check_type:text,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),detail:text,matches:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({text,at:amount})).optional(),
expected:text.optional(),hint:text.optional(),cause:text.optional(),key:text.optional(),line:amount.optional(),scope:zod__WEBPACK_IMPORTED_MODULE_1__.literal("conversation").optional()});const trace=zod__WEBPACK_IMPORTED_MODULE_1__.
object({tool_name:text,arguments:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),correlation_id:text,duration_ms:zod__WEBPACK_IMPORTED_MODULE_1__.number(),status:text.nullable(),user_safe_summary:text.
nullable(),raw_result:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),error:text.optional(),arguments_error:text.optional()});const turn=zod__WEBPACK_IMPORTED_MODULE_1__.object({turn_id:text,
user:text,assistant:text,tool_traces:zod__WEBPACK_IMPORTED_MODULE_1__.array(trace),checks:zod__WEBPACK_IMPORTED_MODULE_1__.array(check),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),duration_ms:amount,
fault:zod__WEBPACK_IMPORTED_MODULE_1__["enum"](["exception","crash","timeout","protocol","network","blocked"]).optional(),data:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),usage:zod__WEBPACK_IMPORTED_MODULE_1__.
object({input_tokens:amount.optional(),output_tokens:amount.optional(),total_tokens:amount}).optional()});const conversation=zod__WEBPACK_IMPORTED_MODULE_1__.object({conversation_id:text,user_id:text,
family:text,path:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),repeat:zod__WEBPACK_IMPORTED_MODULE_1__.int().min(1),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),turns:zod__WEBPACK_IMPORTED_MODULE_1__.
array(turn),replayed_after:text.optional()});const scenarioResult=zod__WEBPACK_IMPORTED_MODULE_1__.object({scenario_id:text,description:text,destructive:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),priority:zod__WEBPACK_IMPORTED_MODULE_1__["\
enum"](["P0","P1","P2"]),file:text,line:amount,started_at:amount,duration_ms:amount,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),status:zod__WEBPACK_IMPORTED_MODULE_1__["enum"](["accepted","parti\
al","failed","blocked","needs_exact_capability"]),missing_tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),repeats:zod__WEBPACK_IMPORTED_MODULE_1__.object({passed:amount,total:amount,required:amount,
flaky:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),pass_k:zod__WEBPACK_IMPORTED_MODULE_1__.array(amount)}),matrix:zod__WEBPACK_IMPORTED_MODULE_1__.object({families:zod__WEBPACK_IMPORTED_MODULE_1__.array(
text),turns:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({turn:text,cells})),edges:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({from:text,
to:text,cells}))}),conversations:zod__WEBPACK_IMPORTED_MODULE_1__.array(conversation).min(1)});const stageResultSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({stage:zod__WEBPACK_IMPORTED_MODULE_1__["\
enum"](["repair","confirm"]),results:zod__WEBPACK_IMPORTED_MODULE_1__.array(scenarioResult),loaded:amount,selected:amount,skipped:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),agent:zod__WEBPACK_IMPORTED_MODULE_1__.
object({preflight:zod__WEBPACK_IMPORTED_MODULE_1__.object({status:text,summary:text,details:object}),runtime:zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({provider:text.optional(),model:text.optional(),
tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional()}).optional(),adapter:object,metadata:object.optional()}).optional(),error:zod__WEBPACK_IMPORTED_MODULE_1__.object({step:zod__WEBPACK_IMPORTED_MODULE_1__["\
enum"](["config","scenario","adapter","preflight","runtime","interrupted"]),problems:zod__WEBPACK_IMPORTED_MODULE_1__.array(problemSchema).min(1)}).optional()})}),20671:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{F4:()=>shardFile,OG:()=>readShards,mO:()=>writeShard});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var zod__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
28942);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282);var _domain_shard_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(99641);var _system_find_files_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
56291);var _json_pieces_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(44646);var _stored_json_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(70388);var _files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
78962);var _result_schema_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(53658);const SHARD_FILE=/^(?:confirm-)?latest-shard-\d+-of-\d+\.json$/;const shardSchema=zod__WEBPACK_IMPORTED_MODULE_6__.
object({schema_version:zod__WEBPACK_IMPORTED_MODULE_6__.literal("greenproof.shard.v1"),shard:zod__WEBPACK_IMPORTED_MODULE_6__.object({index:zod__WEBPACK_IMPORTED_MODULE_6__.int().min(1),total:zod__WEBPACK_IMPORTED_MODULE_6__.
int().min(1).max(_domain_shard_js__WEBPACK_IMPORTED_MODULE_7__.hH)}),fingerprint:_files_js__WEBPACK_IMPORTED_MODULE_4__.S8,adapter_path:zod__WEBPACK_IMPORTED_MODULE_6__.string(),scenario_paths:zod__WEBPACK_IMPORTED_MODULE_6__.
array(zod__WEBPACK_IMPORTED_MODULE_6__.string()),scenario_ids:zod__WEBPACK_IMPORTED_MODULE_6__.array(zod__WEBPACK_IMPORTED_MODULE_6__.string()),is_whole_suite:zod__WEBPACK_IMPORTED_MODULE_6__.boolean(),
result:_result_schema_js__WEBPACK_IMPORTED_MODULE_5__.b});function shardFile(stage,{index,total}){return(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(stage).report.replace(".json",`-shard-${index}-of-${total}\
.json`)}function writeShard(folder,report){folder.write(shardFile(report.result.stage,report.shard),(0,_json_pieces_js__WEBPACK_IMPORTED_MODULE_8__.M)({...report}))}async function readShards(cwd,paths){
const fix="Give it the report folders of the runs with --shard.";const found=await Promise.all(paths.map(path=>(0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_2__.lY)(cwd,path,file=>SHARD_FILE.test(
node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)))));const empty=paths.find((_,index)=>found[index]?.length===0);if(empty!==void 0)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.
t9({file:empty,message:"There are no shard reports here",fix});return found.flat().map(file=>({file,...(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__.I)(cwd,file,shardSchema,"a shard report",fix)}))}}),
84370:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C:()=>selectScenarios});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282);var _system_nearest_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(12822);var _matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(71824);function selectScenarios(suite,filter){
const ids2=new Set([...filter.ids??[],...filter.failedIds??[]].map(id2=>id2.normalize()));const tags=new Set(filter.tags?.map(tag=>tag.normalize()));const matching=suite.filter(scenario=>(ids2.size===
0||ids2.has(scenario.scenario_id))&&(tags.size===0||scenario.tags.some(tag=>tags.has(tag))));const isAllowed=scenario=>filter.allowDestructive||!scenario.destructive;const selection={selected:matching.
filter(isAllowed),skipped:matching.filter(one=>!isAllowed(one))};const problems=unknownIds(suite,filter.ids??[]);if(selection.selected.length===0)problems.unshift(nothingSelected(ids2,tags,filter,selection));
if(problems.length>0)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9(problems);return selection}function unknownIds(suite,ids2){const known=new Set(ids2.length>0?suite.map(scenario=>scenario.
scenario_id):[]);return ids2.filter(id2=>!known.has(id2.normalize())).map(id2=>({message:`No scenario has the id "${id2}"`,fix:(0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__.au)(id2,known)??"Check\
 --scenario."}))}function nothingSelected(ids2,tags,filter,{skipped}){const details=[ids2.size>0&&`scenario ids=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...ids2].sort())}`,tags.size>
0&&`tags=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...tags].sort())}`,!filter.allowDestructive&&"destructive scenarios excluded"].filter(Boolean);const allow='Allow destructive sc\
enarios with --allow-destructive, or for the gate with "gate.destructive: run".';const fix=skipped.length>0?allow:"Widen the selection.";return{message:`No scenarios matched the current selection (${details.
join(", ")}).`,fix}}})};
