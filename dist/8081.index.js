export const id=8081,ids=[8081],modules={23342:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{relayReport:()=>relayReport});var problem=__webpack_require__(6282),domain_text=__webpack_require__(66418),host=__webpack_require__(2984),sticky_comment=__webpack_require__(93717),external_node_path_=__webpack_require__(
76760),schemas=__webpack_require__(98788),finding=__webpack_require__(9304);const REQUIREMENT_KINDS=["behaviour","keep","tests","edit","process","manual"],UNREAD_REASONS=["background","steps to reprod\
uce","current behaviour","environment","template","plan","process","question","out of scope","introduction","heading","table","code","comment","struck out","front matter"];var review=__webpack_require__(
19893),verdict=__webpack_require__(50272),result_schema=__webpack_require__(53658),stored_json=__webpack_require__(70388),files=__webpack_require__(92834);const stored_text=schemas.string(),maybe=stored_text.
optional(),amount=schemas.int().min(0),commit=stored_text.regex(/^[0-9a-f]{0,64}$/),priority=schemas.enum(finding.BE),waived=schemas.object({by:stored_text,reason:stored_text,url:maybe}),reference=schemas.
object({ref:stored_text,path:maybe,line:amount.optional(),url:maybe,detail:maybe,probed:schemas.boolean().optional()}),failedTurn=schemas.object({turn_index:amount,family:stored_text,user:stored_text,
assistant:maybe,calls:schemas.array(schemas.object({tool:stored_text,arguments:stored_text,error:maybe})),checks:schemas.array(schemas.object({check_type:stored_text,expected:maybe,detail:stored_text,
hint:maybe,line:amount.optional()}))}),stored_finding=schemas.object({id:stored_text,priority,rule:stored_text,path:maybe,line:amount.optional(),deleted:schemas.boolean().optional(),message:stored_text,
fix:maybe,rerun:maybe,gate:schemas.enum(["repair","confirm","verify","review"]).optional(),origin:schemas.enum(["regression","new","already_failing"]).optional(),diagnosis:schemas.object({scenario_id:stored_text,
description:stored_text,turns:schemas.array(failedTurn),repeats:schemas.object({passed:amount,total:amount}).optional(),issue:schemas.object({id:stored_text,url:maybe,text:stored_text}).optional()}).optional(),
output:maybe,quote:maybe,severity:schemas.enum(review.oC).optional(),reviewers:schemas.array(stored_text).optional(),waived:waived.optional()}),withKind=schemas.object({id:stored_text,issue:stored_text,
text:stored_text,kind:schemas.enum(REQUIREMENT_KINDS).optional(),manual:schemas.boolean(),source:schemas.object({kind:schemas.enum(["criteria","scenario","list","expected","prose","title"]),heading:maybe,
line:amount.optional(),removed:schemas.boolean().optional()}),proposed_by:maybe,evidence:schemas.array(reference.extend({kind:schemas.enum(["proven","tested","unchanged","reviewed","attested"])})),gaps:schemas.
array(reference.extend({kind:schemas.enum(verdict.z),fix:maybe})),claim_with:schemas.object({scenario:maybe,test:maybe}),status:schemas.enum(["covered","partial","missing","manual"])}).transform(one=>({
...one,kind:one.kind??(one.manual?"manual":"behaviour")})),unread=schemas.object({issue:stored_text,text:stored_text,line:amount,reason:schemas.enum(UNREAD_REASONS),demand:schemas.boolean().optional()}),
texts=schemas.array(stored_text),handoff=schemas.object({schema_version:schemas.literal("greenproof.handoff.v1"),targets:schemas.array(schemas.object({kind:schemas.enum(["scenarios","finding","require\
ment"]),priority,title:stored_text,ids:texts,sample:texts,candidate_files:texts,validate:texts,needs_person:schemas.boolean()})),must_stay_green:schemas.object({scenarios:texts,commands:texts}),validate:texts}),
gate=schemas.object({name:schemas.enum(["repair","confirm","verify","coverage","review","findings"]),status:schemas.enum(["pass","fail","blocked","skipped","off"]),summary:stored_text}),verdictSchema=schemas.
object({schema_version:schemas.literal("greenproof.verdict.v1"),verdict:schemas.enum(["PASS","FAIL","BLOCKED"]),base:commit,head:commit,uncommitted:schemas.boolean(),next_action:stored_text,gates:schemas.
array(gate).max(6),issues:schemas.array(schemas.object({id:stored_text,title:stored_text,url:maybe,path:maybe})),coverage:schemas.object({covered:amount,total:amount,percent:amount,requirements:schemas.
array(withKind)}),unread:schemas.array(unread).default([]),block_on:priority,findings:schemas.array(stored_finding),filtered_findings:schemas.array(stored_finding.extend({reason:stored_text})),review:schemas.
object({passes:schemas.array(schemas.object({task:schemas.enum(["spec","quality","security","analyst","plan","second_opinion"]),verdict:schemas.enum(["PASS","FAIL","BLOCKED"]),score:schemas.number().optional(),
summaries:schemas.array(schemas.object({reviewer:stored_text,text:stored_text}))})),tokens:schemas.number()}).optional(),handoff:handoff.optional(),waivers:schemas.array(waived.extend({id:stored_text})),
problems:schemas.array(result_schema.z),notes:schemas.array(stored_text)});function readVerdict(cwd,reportDir){return(0,stored_json.I)(cwd,external_node_path_.posix.join(reportDir,files.aH.json),verdictSchema,
"a verdict","Name the folder that holds the gate's reports.")}var report_folder=__webpack_require__(9073),publish=__webpack_require__(19275);const CAUTION="This report comes from the pull request's ow\
n run, which could not post it and whose code could have altered it. The check of that run decides.";async function relayReport(bot,run,{reportDir=report_folder.dw}){const pulls=(await bot.host.openPulls()).
filter(({head})=>head.sha===run.head&&(0,host.y)(head.repository,run.repository??head.repository)&&head.ref===(run.branch??head.ref));if(pulls.length===0)return{summary:`No open pull request is at ${(0,domain_text.
Fu)(run.head)}, so nothing was posted.`};const verdict2=readVerdict(bot.workspace.cwd,reportDir);if(verdict2.head!==run.head)throw new problem.t9({message:`The report is about another commit than its \
run's, ${(0,domain_text.Fu)(run.head)}`,fix:"Download the artifact of the run that started this job."});let commentUrl;for(const{number}of pulls){const sticky=new sticky_comment.H(bot.host,number,bot.
name);await sticky.findAmong(await bot.host.comments(number));const isFirstHand=sticky.previous?.head===run.head&&!sticky.previous.relayed,isOutdated=sticky.previous?.head===run.head&&(sticky.previous.
run??0)>run.id;isFirstHand||isOutdated||(await bot.host.pull(number)).head.sha!==run.head||(commentUrl=await(0,publish.H)({...bot,run},sticky,verdict2,CAUTION))}return{summary:commentUrl?"The report w\
as posted.":"The pull request has a comment of its own run, or a newer one.",commentUrl}}}),34455:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{II:()=>flagsToRepeat,ay:()=>commandLine,y6:()=>flagValue});var _text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);function flagsToRepeat(options){const flag=(name,value)=>value===
void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),
...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){
return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){return["greenproof",...words].map(_text_js__WEBPACK_IMPORTED_MODULE_0__.r7).join(" ")}}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{fP:()=>isSameBackEnd,jI:()=>PROFILES,oC:()=>SEVERITIES});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const PROFILES=["security","ana\
lyst"],SEVERITIES=["critical","major","minor","recommendation"];function isSameBackEnd(a,b){return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)([a.codex,a.openai,a.command])===(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
dj)([b.codex,b.openai,b.command])}}),50272:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{z:()=>GAP_KINDS});const GAP_KINDS=[
"failing","skipped","unproven","unjudged","weak"]}),7271:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:()=>writeHtmlReport,
Xe:()=>BASE_FILE,by:()=>HTML_FILE});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),_system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
65771);const HTML_FILE="report.html",BASE_FILE="latest-base.json",MAX_SOURCE_BYTES=64*1024*1024;function writeHtmlReport(folder,sources){folder.write(HTML_FILE,pagePieces(folder,[...sources,"codex.jso\
nl"]))}function*pagePieces(folder,sources){const[script="",style=""]=["page.js","page.css"].map(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__.
Q)(`report/${name}`),"utf8")),hash=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("base64")}'`;yield`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;for(const file of sources){const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file),{throwIfNoEntry:!1})?.size;size!==void 0&&(yield`<script type="application/json" id="${file}\
">`,size<=MAX_SOURCE_BYTES&&(yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)))),yield`<\/script>
`)}yield`<script>${script}<\/script>
</html>
`}function withoutTags(json){return json.includes("<")?Buffer.from(json.toString("latin1").replaceAll("<","\\u003c"),"latin1"):json}}),97740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),20526:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{C:()=>reviewResult,K:()=>REVIEW_RESULT_FILE});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9304);const REVIEW_RESULT_FILE="review-\
result.json",SEVERITY_OF={P0:"critical",P1:"minor",P2:"recommendation"};function reviewResult(findings,isApproved){const observations=findings.filter(({gate,waived})=>gate==="review"&&!waived).map(finding=>({
severity:severityOf(finding),category:finding.rule.replace(/^\w+\//,""),location:(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__.hD)(finding)??"",issue:finding.message,suggestion:finding.fix??""})),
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
array(problemSchema).min(1)}).optional()})}),92834:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Y8:()=>GATE_FILES,aH:()=>VERDICT_FILES,
kr:()=>writeGatePage,EN:()=>writeVerdictFiles});var files=__webpack_require__(26522),html=__webpack_require__(7271),json_pieces=__webpack_require__(44646),review_result=__webpack_require__(20526),stage_files=__webpack_require__(
78962),domain_finding=__webpack_require__(9304),domain_problem=__webpack_require__(6282),junit=__webpack_require__(97740),terminal=__webpack_require__(57076),words=__webpack_require__(53755);const GATE_KINDS={
pass:void 0,fail:"failure",blocked:"error",skipped:"skipped",off:"skipped"};function verdictJunit(verdict){const testCase=(group,name,kind,message,text)=>({classname:`greenproof.${group}`,name,outcome:kind&&
{kind,message,text}}),unmet=(0,words.$i)(verdict)?"failure":"skipped";return(0,junit.S)("greenproof",[...verdict.gates.map(({name,status,summary})=>testCase("gates",name,GATE_KINDS[status],summary)),...verdict.
coverage.requirements.map(({id:id2,text,status})=>testCase("requirements",`${id2}: ${text}`,status==="covered"?void 0:unmet,status)),...verdict.findings.map(finding=>{const kind=(0,domain_finding.Bv)(
finding,verdict.block_on)?"failure":"skipped",name=`${finding.priority} ${finding.rule} ${finding.id}`;return{...testCase("findings",name,kind,finding.message,(0,terminal.aw)(finding).join(`
`)),file:finding.path,line:finding.line}}),...verdict.problems.map((problem,index)=>testCase("problems",`problem ${index+1}`,"error",(0,domain_problem.Vw)(problem)))])}var markdown=__webpack_require__(
42743),domain_text=__webpack_require__(66418),version=__webpack_require__(36056);const LEVELS={P0:"error",P1:"warning",P2:"note"};function verdictSarif({findings,problems}){const rules=[...new Set(findings.
map(({rule})=>rule))].map(id2=>({id:id2})),toolExecutionNotifications=problems.map(problem=>({level:"error",message:messageOf((0,domain_problem.Vw)(problem))}));return{version:"2.1.0",runs:[{tool:{driver:{
name:"Greenproof",version:(0,version.U)(),rules}},invocations:[{executionSuccessful:problems.length===0,toolExecutionNotifications}],results:findings.map(resultOf)}]}}function resultOf({id:id2,rule,priority,
message,fix,path,line,waived}){const uri=(0,domain_text.O0)(path??".");return{ruleId:rule,level:LEVELS[priority],message:messageOf(fix?`${message}
${fix}`:message),locations:[{physicalLocation:{artifactLocation:{uri},region:line?{startLine:line}:void 0}}],partialFingerprints:{"greenproof/v1":id2},suppressions:waived&&[{kind:"external",justification:`${waived.
by}: ${waived.reason}`}]}}function messageOf(text){return{text:text.replace(/[[\]]/g,"\\$&").replace(/[{}]/g,"$&$&")}}const VERDICT_FILES={json:"verdict.json",markdown:"verdict.md",junit:"verdict.juni\
t.xml",sarif:"verdict.sarif",review:review_result.K,handoff:files.Ln.markdown,handoffJson:files.Ln.json},GATE_FILES=[...[VERDICT_FILES,(0,stage_files.Iz)("confirm"),(0,stage_files.Iz)("repair")].flatMap(
files2=>Object.values(files2)),html.Xe,html.by];function writeGatePage(folder,...more){(0,html.L)(folder,[VERDICT_FILES.json,(0,stage_files.Iz)("repair").report,(0,stage_files.Iz)("confirm").report,html.
Xe,...more])}function writeVerdictFiles(folder,verdict,page){folder.prepare(Object.values(VERDICT_FILES)),folder.write(VERDICT_FILES.markdown,(0,markdown.B)(verdict,page)),folder.write(VERDICT_FILES.junit,
verdictJunit(verdict)),folder.write(VERDICT_FILES.sarif,(0,json_pieces.M)(verdictSarif(verdict)));const isApproved=verdict.gates.some(({name,status})=>name==="review"&&status==="pass");folder.write(VERDICT_FILES.
review,(0,json_pieces.M)((0,review_result.C)(verdict.findings,isApproved))),verdict.handoff&&(0,files.K7)(folder,verdict.handoff),folder.write(VERDICT_FILES.json,(0,json_pieces.M)({...verdict}));try{writeGatePage(
folder)}catch(error){throw folder.prepare(Object.values(VERDICT_FILES)),error}}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.
resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),74369:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{M:()=>ChangedLines});var _hunks_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(25042),_trees_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(35282);
const WHOLE_FILE={oldStart:0,oldLines:0,newStart:1,newLines:Number.MAX_SAFE_INTEGER};class ChangedLines{git;#byNewPath;#byOldPath;#hunks=new Map;constructor(git,files){this.git=git,this.#byNewPath=new Map(
files.map(file=>[file.after?.path,file])),this.#byOldPath=new Map(files.map(file=>[file.before?.path,file]))}async includes(path,first,last){const file=this.#byNewPath.get(path);return file?first===void 0||
(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.yI)(await this.#hunksOf(file),first,last):!1}async follow(path,line){const file=this.#byOldPath.get(path);return file?.after?(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.
av)(await this.#hunksOf(file),line):line}#hunksOf(file){const{before,after}=file;if(!after||after.mode===_trees_js__WEBPACK_IMPORTED_MODULE_0__.Fe)return Promise.resolve([]);if(!before||before.mode===
_trees_js__WEBPACK_IMPORTED_MODULE_0__.Fe)return Promise.resolve([WHOLE_FILE]);const hunks=this.#hunks.get(file)??(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.YK)(this.git,before.blob,after.blob);return this.#hunks.
set(file,hunks),hunks}}}),25042:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{YK:()=>hunksBetween,av:()=>movedLine,b6:()=>PLAIN_DIFF,
sA:()=>hunkIn,yI:()=>touches});const PLAIN_DIFF=["--no-color","--no-ext-diff","--no-textconv","--text","--inter-hunk-context=0","-U0"];async function hunksBetween(git,before,after){return(await git.text(
["diff",...PLAIN_DIFF,before,after])).split(`
`).flatMap(hunkIn)}function hunkIn(line){const[,oldStart,oldLines=1,newStart,newLines=1]=/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line)??[];return oldStart===void 0?[]:[{oldStart:Number(oldStart),
oldLines:Number(oldLines),newStart:Number(newStart),newLines:Number(newLines)}]}function touches(hunks,first,last=first){return hunks.some(({newStart,newLines})=>newLines>0&&first<newStart+newLines&&last>=
newStart)}function movedLine(hunks,line){let shift=0;for(const{oldStart,oldLines,newStart,newLines}of hunks){if(line<oldStart+(oldLines===0?1:0))break;if(line<oldStart+oldLines)return Math.max(1,newStart);
shift+=newLines-oldLines}return line+shift}}),99552:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{EQ:()=>wideEncodingOf,
Gu:()=>readTextFile,g7:()=>decodeText,gZ:()=>MAX_FILE_BYTES,io:()=>readBytes});var node_buffer__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4573),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
73024),node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282);const MAX_FILE_BYTES=32*1024*1024,smallFile=Buffer.allocUnsafe(
64*1024);function readTextFile(cwd,file){return decodeText(readBytes(cwd,file),file)}function readBytes(cwd,file){const path=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd,file);try{return readIfSmall(
path)??readLarger(path,file)}catch(error){throw error instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9?error:new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,...explain(error,
cwd)},{cause:error})}}function readIfSmall(path){const handle=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path,"r");try{const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(handle,smallFile,
0,smallFile.length,0);return size<smallFile.length?Buffer.from(smallFile.subarray(0,size)):void 0}catch(error){if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error)==="ESPIPE")return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readFileSync)(handle);throw error}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(handle)}}function readLarger(path,file){const entry=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
return refuseIfLarge(entry.isFile()?entry.size:Number.POSITIVE_INFINITY,file),(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)}function decodeText(bytes,file){return refuseIfLarge(bytes.length,
file),decode(bytes,file).replace(/^\ufeff+/,"").replace(/\r+\n?/g,breaks=>breaks.endsWith(`
`)?`
`:`
`.repeat(breaks.length)).normalize("NFC")}function decode(bytes,file){const encoding=wideEncodingOf(bytes);if(encoding===void 0&&(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))return bytes.
toString("utf8");const fix="Save the file as UTF-8.";if(encoding===void 0){const text=bytes.toString("utf8"),line=text.slice(0,text.indexOf("\uFFFD")).split(`
`).length;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,line,message:"This line is not UTF-8, and its encoding cannot be told",fix})}try{return new TextDecoder(encoding,{fatal:!0}).
decode(bytes)}catch(cause){throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,message:`The file looks like ${encoding} and cannot be read so`,fix},{cause})}}function wideEncodingOf(bytes){
const[first,second,third,fourth]=bytes;if(first===0&&second===0||third===0&&fourth===0)return"utf-32";if(first===255&&second===254||second===0)return"utf-16le";if(first===254&&second===255||first===0)
return"utf-16be"}function refuseIfLarge(size,file){if(!(size<=MAX_FILE_BYTES))throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,message:"The file is larger than 32 MiB",fix:"Split it \
into smaller files."})}function explain(error,cwd){const code=(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error);return code==="ENOENT"?{message:"No such file",fix:`Check the path, which is\
 read from ${cwd}.`}:code==="EISDIR"?{message:"This is a folder",fix:"Name a file."}:{message:`The file cannot be read (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error)})`,fix:"Check it\
s permissions."}}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);function productVersion(){const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("../../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8")).version}})};
