export const id=4205;export const ids=[4205,1683];export const modules={21916:((__unused_webpack_module,exports)=>{var __webpack_unused_export__;__webpack_unused_export__=true;exports.Io=__webpack_unused_export__=
void 0;var peq=new Uint32Array(65536);var myers_32=function(a,b){var n=a.length;var m=b.length;var lst=1<<n-1;var pv=-1;var mv=0;var sc=n;var i=n;while(i--){peq[a.charCodeAt(i)]|=1<<i}for(i=0;i<m;i++){
var eq=peq[b.charCodeAt(i)];var xv=eq|mv;eq|=(eq&pv)+pv^pv;mv|=~(eq|pv);pv&=eq;if(mv&lst){sc++}if(pv&lst){sc--}mv=mv<<1|1;pv=pv<<1|~(xv|mv);mv&=xv}i=n;while(i--){peq[a.charCodeAt(i)]=0}return sc};var myers_x=function(b,a){
var n=a.length;var m=b.length;var mhc=[];var phc=[];var hsize=Math.ceil(n/32);var vsize=Math.ceil(m/32);for(var i=0;i<hsize;i++){phc[i]=-1;mhc[i]=0}var j=0;for(;j<vsize-1;j++){var mv_1=0;var pv_1=-1;var start_1=j*
32;var vlen_1=Math.min(32,m)+start_1;for(var k=start_1;k<vlen_1;k++){peq[b.charCodeAt(k)]|=1<<k}for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|
mv_1;var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb;var ph=mv_1|~(xh|pv_1);var mh=pv_1&xh;if(ph>>>31^pb){phc[i/32|0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv_1=mh|~(xv|ph);mv_1=ph&xv}for(var k=start_1;k<
vlen_1;k++){peq[b.charCodeAt(k)]=0}}var mv=0;var pv=-1;var start=j*32;var vlen=Math.min(32,m-start)+start;for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]|=1<<k}var score=m;for(var i=0;i<n;i++){var eq=peq[a.
charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|mv;var xh=((eq|mb)&pv)+pv^pv|eq|mb;var ph=mv|~(xh|pv);var mh=pv&xh;score+=ph>>>m-1&1;score-=mh>>>m-1&1;if(ph>>>31^pb){phc[i/32|
0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv=mh|~(xv|ph);mv=ph&xv}for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]=0}return score};var distance=function(a,b){if(a.length<b.length){
var tmp=b;b=a;a=tmp}if(b.length===0){return a.length}if(a.length<=32){return myers_32(a,b)}return myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){var min_distance=Infinity;var min_index=0;
for(var i=0;i<arr.length;i++){var dist=distance(str,arr[i]);if(dist<min_distance){min_distance=dist;min_index=i}}return arr[min_index]};__webpack_unused_export__=closest}),8090:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{"default":()=>review});var _pipeline_review_review_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31658);var _reports_plain_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
90078);var _reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(57076);var _exit_codes_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(65158);async function review(flags,{
terminal,workspace,endProgress}){const report=await(0,_pipeline_review_review_js__WEBPACK_IMPORTED_MODULE_0__.A)(flags,workspace);endProgress();const remarks=[...report.requirements.map(({id:id2,status,
reason})=>`${id2} ${status}${reason?`: ${reason}`:""}`),...report.filtered_findings.map(({rule,path="",reason})=>`Set aside: ${rule} ${path}. ${reason}`),...report.notes,`${report.verdict}  ${report.summary}`];
terminal.problems(report.problems);terminal.print([...(0,_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_2__.qL)(report.findings,terminal.paint),...remarks.map(_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_1__.
g$)].join("\n"));terminal.result(report);return _exit_codes_js__WEBPACK_IMPORTED_MODULE_3__.d[report.verdict]}}),34606:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{T:()=>parseIssueFile});var _front_matter_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(61181);var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
8224);function parseIssueFile(path,text){const{frontMatter,markdown}=(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__.v)(text);return{id:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__.G)(frontMatter,
"id")??nameWithoutExtension(path),title:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__.G)(frontMatter,"title")??firstHeading(markdown),body:text,path}}function nameWithoutExtension(path){const name=path.
slice(Math.max(path.lastIndexOf("/"),path.lastIndexOf("\\"))+1);const dot=name.lastIndexOf(".");return dot>0?name.slice(0,dot):name}function firstHeading(markdown){return(0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__.
S)(markdown).find(({kind,level})=>kind==="heading"&&level===1)?.text??""}}),31499:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{ay:()=>commandLine,G6:()=>exclusively,II:()=>flagsToRepeat,C5:()=>rerunFailures,dy:()=>suitePaths});var external_node_path_=__webpack_require__(76760);var domain_text=__webpack_require__(66418);var external_node_fs_=__webpack_require__(
73024);var external_node_os_=__webpack_require__(48161);var problem=__webpack_require__(6282);var at_exit=__webpack_require__(30176);var tree=__webpack_require__(38188);;const LOCK_FILE="greenproof.lo\
ck";const TIME_TO_SIGN=2e3;async function withFolder(folder,work){folder.prepare([]);const lock=folder.pathOf(LOCK_FILE);take(lock,folder.name);const release=()=>(0,external_node_fs_.rmSync)(lock,{force:true});
const withdraw=(0,at_exit.s)(release);try{folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter(name=>/\.\d+\.tmp$/.test(name)&&folder.isReport(folder.path,name)));return await work()}finally{
withdraw();release()}}function take(lock,file){try{(0,external_node_fs_.writeFileSync)(lock,`${process.pid} ${(0,external_node_os_.hostname)()}`,{flag:"wx"})}catch(cause){if((0,problem.$N)(cause)!=="E\
EXIST"){const message=`The report folder cannot be written (${(0,problem.bD)(cause)})`;throw new problem.t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}
const holder=holderOf(lock);if(holder)throw new problem.t9({file,message:`Another run (${holder}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,external_node_fs_.
rmSync)(lock,{force:true});take(lock,file)}}function holderOf(lock){try{const[pid,host]=(0,external_node_fs_.readFileSync)(lock,"utf8").split(" ");if(!pid)return Date.now()-(0,external_node_fs_.statSync)(
lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0;return host===(0,external_node_os_.hostname)()&&(0,tree.W_)(Number(pid))?`process ${pid}`:void 0}catch{return void 0}}var report_folder=__webpack_require__(
24013);var files=__webpack_require__(78962);;function suitePaths(named,{scenarios}){return named??(scenarios.length>0?scenarios:["scenarios"])}function flagsToRepeat(options){const flag=(name,value)=>value===
void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),
...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function commandLine(...words){
return["greenproof",...words].map(domain_text.r7).join(" ")}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,(0,files.Iz)(
stage).failures);return commandLine("run",...flags,"--failed-from",source)}function exclusively({reportDir},{cwd},work){return withFolder(new report_folder.L(cwd,reportDir),work)}}),31658:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{A:()=>reviewAlone});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var _config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
582);var _config_load_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(35235);var _coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(20481);var _coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
34606);var _coverage_table_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(80487);var _domain_change_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1777);var _domain_finding_js__WEBPACK_IMPORTED_MODULE_25__=__webpack_require__(
9304);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(6282);var _models_reviewers_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(46493);var _reports_json_pieces_js__WEBPACK_IMPORTED_MODULE_27__=__webpack_require__(
44646);var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(24013);var _reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(20526);var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(
78962);var _review_witness_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(51650);var _scenarios_import_recordings_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(29395);var _system_git_change_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(
15719);var _system_git_diff_js__WEBPACK_IMPORTED_MODULE_15__=__webpack_require__(26020);var _system_hash_js__WEBPACK_IMPORTED_MODULE_16__=__webpack_require__(94158);var _system_paths_js__WEBPACK_IMPORTED_MODULE_17__=__webpack_require__(
67552);var _system_text_file_js__WEBPACK_IMPORTED_MODULE_18__=__webpack_require__(99552);var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_19__=__webpack_require__(71750);var _fingerprint_js__WEBPACK_IMPORTED_MODULE_20__=__webpack_require__(
65108);var _gate_inputs_js__WEBPACK_IMPORTED_MODULE_21__=__webpack_require__(61546);var _options_js__WEBPACK_IMPORTED_MODULE_22__=__webpack_require__(31499);var _models_js__WEBPACK_IMPORTED_MODULE_23__=__webpack_require__(
16350);var _scan_js__WEBPACK_IMPORTED_MODULE_24__=__webpack_require__(14874);var _summary_js__WEBPACK_IMPORTED_MODULE_26__=__webpack_require__(79240);function reviewAlone(options,workspace){return(0,_options_js__WEBPACK_IMPORTED_MODULE_22__.
G6)(options,workspace,()=>reviewAndReport(options,workspace))}async function reviewAndReport(options,outer){const folder=new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_9__.L(outer.cwd,options.
reportDir);folder.prepare([_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__.K]);const workspace={...outer,logFolder:folder.path};const waivers=(options.waive??[]).map(id2=>({id:id2,by:"the loca\
l user",reason:"given with --waive"}));const{policy,scanned,reviewed}=await(options.plan===void 0?reviewChange(options,waivers,folder,workspace):reviewPlan(options.plan,options,waivers,workspace));const findings=(0,
_verdict_decide_js__WEBPACK_IMPORTED_MODULE_19__.kM)([scanned,reviewed].flatMap(part=>part?.findings??[]),waivers);const{problems=[],notes=[],readings=[],record}=reviewed??{};const hasFailed=findings.
some(finding=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_25__.Bv)(finding,policy.block_on))||record?.passes.some(({verdict})=>verdict==="FAIL");const report=workspace.secrets.redactAll({verdict:hasFailed?
"FAIL":problems.length>0?"BLOCKED":"PASS",summary:(0,_summary_js__WEBPACK_IMPORTED_MODULE_26__.l)(scanned?.findings,record),findings,filtered_findings:[scanned,reviewed].flatMap(part=>part?.filtered??
[]),requirements:readings,review:record,problems,notes});folder.write(_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__.K,(0,_reports_json_pieces_js__WEBPACK_IMPORTED_MODULE_27__.M)((0,_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__.
C)(report.findings,report.verdict==="PASS")));return report}async function reviewChange(options,waivers,folder,workspace){const{cwd,env}=workspace;const repository=await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__.
Cc)(cwd,env);const{git}=repository;const config=await(0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(cwd,options.config);const change=await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__.pm)(
repository,await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__.Gt)(git,options.base),await(0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_20__.c)(repository,config.settings));const baseConfigs=await(0,
_config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__.F)(git,change,config);const{policy}=(0,_gate_inputs_js__WEBPACK_IMPORTED_MODULE_21__.U)(baseConfigs,config);const scanned=await(0,_scan_js__WEBPACK_IMPORTED_MODULE_24__.
W)(git,change,baseConfigs,config.settings,workspace);const{issue:files=[],profile=[]}=options;if(files.length+profile.length>0)requireReviewer(config.settings);if(config.settings.review.reviewers.length===
0)return{policy,scanned};const asked=files.flatMap(file=>(0,_coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_3__.G)((0,_coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_4__.T)(file,
(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__.Gu)(cwd,file)),policy.headings));const transcripts=storedTranscripts(folder,cwd);const configured=config.settings.review.profiles.filter(name=>name!==
"analyst"||transcripts.length>0);const commission={git,change,scanned,settings:{...config.settings.review,profiles:[...configured,...profile]},policy,waivers,requirements:(0,_coverage_table_js__WEBPACK_IMPORTED_MODULE_5__.
L)(asked,[],{hasScenarios:false,hasTests:false}),issuePaths:files.map(file=>(0,_domain_change_js__WEBPACK_IMPORTED_MODULE_6__.tc)(change,(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_17__.i)(cwd,file))),
isMet:readings=>readings.length>0&&readings.every(({status})=>status==="covered"||status==="manual"),transcripts};return{policy,scanned,reviewed:await(0,_models_js__WEBPACK_IMPORTED_MODULE_23__.reviewWithModels)(
commission,workspace)}}async function reviewPlan(file,options,waivers,workspace){const{settings}=await(0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(workspace.cwd,options.config);requireReviewer(
settings);const text=(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__.Gu)(workspace.cwd,file);if(text.trim()==="")throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__.t9({file,message:"The p\
lan is empty",fix:"Write it first."});const diff=[(0,_system_git_diff_js__WEBPACK_IMPORTED_MODULE_15__.Bv)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_17__.i)(workspace.cwd,file),text)];const witness=new _review_witness_js__WEBPACK_IMPORTED_MODULE_12__.
e(diff,async()=>void 0,workspace.secrets);const{gate:policy,review}=settings;const subject={diff,tree:(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_16__.b)(text),witness,guidelines:"",calibration:"",policy,
priorities:review.priorities,waivers};const reviewed=await(0,_models_js__WEBPACK_IMPORTED_MODULE_23__.f)((0,_models_reviewers_js__WEBPACK_IMPORTED_MODULE_8__.J)(review.reviewers,workspace.cwd,workspace),
subject,workspace,async models=>{await models.ofDiff("plan");return{readings:[],isCutShort:false}});return{policy,reviewed}}function requireReviewer({review}){if(review.reviewers.length>0)return;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__.
t9({message:"--plan, --issue and --profile need a reviewer",fix:"Add one under review.reviewers in greenproof.yml."})}function storedTranscripts(folder,cwd){const file=["confirm","repair"].map(stage=>folder.
pathOf((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_11__.Iz)(stage).report)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);try{return file?(0,_scenarios_import_recordings_js__WEBPACK_IMPORTED_MODULE_13__.
D)(file,(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__.Gu)(cwd,file)).map(({id:id2="",exchanges})=>({id:id2,exchanges})):[]}catch{return[]}}}),97740:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{S:()=>junitPieces});const ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};const NOT_IN_XML=/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
function*junitPieces(name,cases){const countOf=kind=>cases.filter(({outcome})=>outcome?.kind===kind).length;const totals={name,tests:cases.length,failures:countOf("failure"),errors:countOf("error")};yield`\
<?xml version="1.0" encoding="UTF-8"?>
<testsuites${attributes(totals)}>
`;yield`  <testsuite${attributes({...totals,skipped:countOf("skipped")})}>
`;for(const{outcome,seconds,...identity}of cases){const start=`    <testcase${attributes({...identity,time:seconds})}`;if(!outcome)yield`${start}/>
`;else{const{kind,message,text=""}=outcome;yield`${start}>
      <${kind}${attributes({message})}>${escapeXml(text)}</${kind}>
    </testcase>
`}}yield"  </testsuite>\n</testsuites>\n"}function attributes(values){return Object.entries(values).map(([key,value])=>value===void 0?"":` ${key}="${escapeXml(String(value)).replaceAll("\n","&#10;")}"`).
join("")}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),78962:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var schemas2=__webpack_require__(28942);var errors=__webpack_require__(961);var problem=__webpack_require__(6282);var text_file=__webpack_require__(99552);var json_pieces=__webpack_require__(44646);
var stage_documents=__webpack_require__(31287);var domain_result=__webpack_require__(4424);var junit=__webpack_require__(97740);var summary=__webpack_require__(4421);;function stageJunit({stage,results,
skipped,error}){const classname=`greenproof.${stage}`;const cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.
passed?void 0:failureOf(result)}));for(const name of skipped)cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});if(error){cases.push({name:stage,classname,outcome:{kind:"error",
message:error.problems.map(problem.Vw).join("\n")}})}return(0,junit.S)(classname,cases)}function failureOf(result){return{kind:result.status==="blocked"?"error":"failure",message:(0,domain_result.mE)(
result.conversations)[0]?.detail??result.status,text:(0,summary.w)(result).join("\n")}};function stageFiles(stage){const stem=stage==="confirm"?"confirm-latest":"latest";return{report:`${stem}.json`,failures:`${stem}\
-failures.json`,diagnosis:`${stem}-diagnosis.json`,junit:`${stem}-junit.xml`}}function writeStageFiles(folder,report){const files=stageFiles(report.stage.stage);const documents=(0,stage_documents.L)(report);
folder.write(files.report,(0,json_pieces.M)(documents.report));folder.write(files.diagnosis,(0,json_pieces.M)(documents.diagnosis));folder.write(files.junit,stageJunit(report.stage));folder.write(files.
failures,(0,json_pieces.M)(documents.failures))}const hash=schemas2.string().optional();const fingerprintSchema=schemas2.object({tree:hash,suite:hash,config:hash,agent:hash,environment:hash,model:hash});
const storedSchema=schemas2.object({summary:schemas2.object({failed_scenario_ids:schemas2.array(schemas2.string())}),metadata:schemas2.looseObject({confirmation_status:schemas2["enum"](["missing","sta\
le","partial","passing","failing","blocked"]).optional(),fingerprint:fingerprintSchema.optional(),scenario_paths:schemas2.array(schemas2.string()).optional(),flags:schemas2.array(schemas2.string()).optional()}).
default({})});function readStage(folder,stage){const path=folder.pathOf(stageFiles(stage).failures);try{const{summary:summary2,metadata}=storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(
path,"utf8")));const blocked=Object.keys(metadata).some(key=>/^(?:config|scenario|adapter|preflight|runtime|interrupted)_error$/.test(key));return{writtenAt:(0,external_node_fs_.statSync)(path).mtimeMs,
failedIds:summary2.failed_scenario_ids,blocked,facts:metadata}}catch{return void 0}}function readFailedIds(cwd,source,stage){const fix="Give --failed-from the report folder of an earlier run, or a rep\
ort in it.";const isFolder=(0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd,source),{throwIfNoEntry:false})?.isDirectory();const file=isFolder?candidatesFor(stage).map(name=>(0,external_node_path_.
join)(source,name)).find(path=>(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,path))):source;if(file===void 0)throw new problem.t9({message:`No report files found in ${source}`,fix});
const text=(0,text_file.Gu)(cwd,file);try{return storedSchema.pick({summary:true}).parse(JSON.parse(text)).summary.failed_scenario_ids}catch(cause){const reason=cause instanceof errors.G?"it has no su\
mmary.failed_scenario_ids":(0,problem.bD)(cause);throw new problem.t9({file,message:`This is not a report: ${reason}`,fix},{cause})}}function candidatesFor(stage){const stages=stage==="confirm"?["conf\
irm","repair"]:["repair","confirm"];return stages.map(stageFiles).flatMap(({failures,report})=>[failures,report])}}),29395:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{D:()=>readRecordings});var schemas2=__webpack_require__(28942);var json=__webpack_require__(97803);var messages=__webpack_require__(21473);var problem=__webpack_require__(
6282);var documents_json=__webpack_require__(55659);;function readRecords(file,text){const isBlankOrComment=source=>/^\s*(?:$|\/\/|#)/.test(source);const lines=text.split("\n").flatMap((source,index)=>isBlankOrComment(
source)?[]:[{source,line:index+1}]);const[first,second]=lines;const isJsonLines=first!==void 0&&second!==void 0&&isJson(first.source);const sources=isJsonLines?lines:[{source:text,line:1}];return sources.
map(({source,line})=>({value:parse(file,source,line),line}))}function isJson(text){try{JSON.parse(text);return true}catch{return false}}function parse(file,source,firstLine){try{const{root,problems}=(0,
documents_json.q)(file,source,()=>false);if(problems.length>0)throw new problem.t9(problems);return root.value}catch(cause){const placed=(0,problem.GW)(cause).map(problem2=>({...problem2,line:(problem2.
line??1)+firstLine-1}));throw new problem.t9(placed,{cause})}};const FORMATS="Give it OpenAI or Anthropic messages, as JSON or JSON Lines, or a report such as latest.json.";const reportSchema=schemas2.
object({results:schemas2.array(schemas2.object({scenario_id:schemas2.string(),turns:schemas2.array(schemas2.object({user:schemas2.string(),assistant:schemas2.string(),tool_traces:schemas2.array(schemas2.
looseObject({})).default([])}))}))});function readRecordings(file,text){const records=readRecords(file,text);const[first]=records;if(/^(?:tinkerloop|greenproof)\./.test(String((0,json.fK)(first?.value,
["schema_version"]))))return fromReport(file,first?.value);return conversationsIn(records).map(({value,line})=>{const exchanges=(0,messages.M9)(messagesOf(value)??[]);if(exchanges.some(({user})=>user.
trim()!==""))return{exchanges};throw new problem.t9({file,line,message:"There is no conversation with a user's text here",fix:FORMATS})})}function conversationsIn(records){const[only]=records.length===
1?records:[];const items=only&&Array.isArray(only.value)?only.value.map(value=>({value,line:only.line})):records;if(items.some(({value})=>messagesOf(value)))return[...items];return[{value:items.map(({
value})=>value),line:1}]}function messagesOf(conversation){if(Array.isArray(conversation))return conversation.map(unwrapped);if(!(0,json.Gv)(conversation))return void 0;const request=(0,json.Gv)(conversation.
request)?conversation.request:conversation;const messages2=request.messages??request.input;if(!Array.isArray(messages2))return void 0;return[...messages2.map(unwrapped),...answerIn(conversation.response??
conversation)]}function answerIn(response){const{role,output}=(0,messages.Pf)(response);if(role==="assistant")return[response];return Array.isArray(output)?output:[(0,json.fK)(response,["choices",0,"m\
essage"])]}function unwrapped(entry){return(0,json.Gv)(entry)&&(0,json.Gv)(entry.message)?entry.message:entry}function fromReport(file,report){const{results=[]}=reportSchema.safeParse(report).data??{};
if(results.length===0){const fix="Give it the latest.json or confirm-latest.json of a run that played a scenario.";throw new problem.t9({file,message:"This report holds no whole conversation",fix})}return results.
map(({scenario_id,turns})=>({id:scenario_id,exchanges:turns.map(({user,assistant,tool_traces})=>({user,reply:assistant,tool_calls:tool_traces.map(messages.C8)}))}))}}),2511:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{NE:()=>withDeadline,tW:()=>formatLimit,ux:()=>within});function formatLimit(milliseconds){return milliseconds%1e3===0?`${milliseconds/1e3}s`:`${milliseconds}\
ms`}async function within(limit,work){let timer;const expiry=new Promise(resolve=>{timer=setTimeout(()=>resolve(void 0),limit)});try{return await Promise.race([work,expiry])}finally{clearTimeout(timer)}}
async function withDeadline(limit,outer,work){outer.throwIfAborted();const controller=new AbortController;const stop=()=>controller.abort(outer.reason);const timer=setTimeout(()=>controller.abort(new Error(
`it timed out after ${formatLimit(limit)}`)),limit);outer.addEventListener("abort",stop);try{const result=await work(controller.signal);controller.signal.throwIfAborted();return result}catch(error){throw controller.
signal.aborted?controller.signal.reason:error}finally{clearTimeout(timer);outer.removeEventListener("abort",stop);controller.abort()}}}),2309:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{C:()=>createParser});class ParseError extends Error{constructor(message,options){super(message),this.name="ParseError",this.type=options.type,this.field=options.
field,this.value=options.value,this.line=options.line}}const LF=10,CR=13,SPACE=32;function noop(_arg){}function createParser(config){if(typeof config=="function")throw new TypeError("`config` must be \
an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent=noop,onError=noop,onRetry=noop,onComment,maxBufferSize}=config,pendingFragments=[];let pendingFragmentsLength=0,
isFirstChunk=true,id2,data="",dataLines=0,eventType,terminated=false;function feed(chunk){if(terminated)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer\
 size. Call `reset()` to resume parsing.");if(isFirstChunk&&(isFirstChunk=false,chunk.charCodeAt(0)===239&&chunk.charCodeAt(1)===187&&chunk.charCodeAt(2)===191&&(chunk=chunk.slice(3))),pendingFragments.
length===0){const trailing2=processLines(chunk);trailing2!==""&&(pendingFragments.push(trailing2),pendingFragmentsLength=trailing2.length),checkBufferSize();return}if(chunk.indexOf(`
`)===-1&&chunk.indexOf("\r")===-1){pendingFragments.push(chunk),pendingFragmentsLength+=chunk.length,checkBufferSize();return}pendingFragments.push(chunk);const input=pendingFragments.join("");pendingFragments.
length=0,pendingFragmentsLength=0;const trailing=processLines(input);trailing!==""&&(pendingFragments.push(trailing),pendingFragmentsLength=trailing.length),checkBufferSize()}function checkBufferSize(){
maxBufferSize!==void 0&&(pendingFragmentsLength+data.length<=maxBufferSize||(terminated=true,pendingFragments.length=0,pendingFragmentsLength=0,id2=void 0,data="",dataLines=0,eventType=void 0,onError(
new ParseError(`Buffered data exceeded max buffer size of ${maxBufferSize} characters`,{type:"max-buffer-size-exceeded"}))))}function processLines(chunk){let searchIndex=0;if(chunk.indexOf("\r")===-1){
let lfIndex=chunk.indexOf(`
`,searchIndex);for(;lfIndex!==-1;){if(searchIndex===lfIndex){dataLines>0&&onEvent({id:id2,event:eventType,data}),id2=void 0,data="",dataLines=0,eventType=void 0,searchIndex=lfIndex+1,lfIndex=chunk.indexOf(
`
`,searchIndex);continue}const firstCharCode=chunk.charCodeAt(searchIndex);if(isDataPrefix(chunk,searchIndex,firstCharCode)){const valueStart=chunk.charCodeAt(searchIndex+5)===SPACE?searchIndex+6:searchIndex+
5,value=chunk.slice(valueStart,lfIndex);if(dataLines===0&&chunk.charCodeAt(lfIndex+1)===LF){onEvent({id:id2,event:eventType,data:value}),id2=void 0,data="",eventType=void 0,searchIndex=lfIndex+2,lfIndex=
chunk.indexOf(`
`,searchIndex);continue}data=dataLines===0?value:`${data}
${value}`,dataLines++}else isEventPrefix(chunk,searchIndex,firstCharCode)?eventType=chunk.slice(chunk.charCodeAt(searchIndex+6)===SPACE?searchIndex+7:searchIndex+6,lfIndex)||void 0:parseLine(chunk,searchIndex,
lfIndex);searchIndex=lfIndex+1,lfIndex=chunk.indexOf(`
`,searchIndex)}return chunk.slice(searchIndex)}for(;searchIndex<chunk.length;){const crIndex=chunk.indexOf("\r",searchIndex),lfIndex=chunk.indexOf(`
`,searchIndex);let lineEnd=-1;if(crIndex!==-1&&lfIndex!==-1?lineEnd=crIndex<lfIndex?crIndex:lfIndex:crIndex!==-1?crIndex===chunk.length-1?lineEnd=-1:lineEnd=crIndex:lfIndex!==-1&&(lineEnd=lfIndex),lineEnd===
-1)break;parseLine(chunk,searchIndex,lineEnd),searchIndex=lineEnd+1,chunk.charCodeAt(searchIndex-1)===CR&&chunk.charCodeAt(searchIndex)===LF&&searchIndex++}return chunk.slice(searchIndex)}function parseLine(chunk,start,end){
if(start===end){dispatchEvent();return}const firstCharCode=chunk.charCodeAt(start);if(isDataPrefix(chunk,start,firstCharCode)){const valueStart=chunk.charCodeAt(start+5)===SPACE?start+6:start+5,value2=chunk.
slice(valueStart,end);data=dataLines===0?value2:`${data}
${value2}`,dataLines++;return}if(isEventPrefix(chunk,start,firstCharCode)){eventType=chunk.slice(chunk.charCodeAt(start+6)===SPACE?start+7:start+6,end)||void 0;return}if(firstCharCode===105&&chunk.charCodeAt(
start+1)===100&&chunk.charCodeAt(start+2)===58){const value2=chunk.slice(chunk.charCodeAt(start+3)===SPACE?start+4:start+3,end);value2.includes("\0")||(id2=value2);return}if(firstCharCode===58){if(onComment){
const line2=chunk.slice(start,end);onComment(line2.slice(chunk.charCodeAt(start+1)===SPACE?2:1))}return}const line=chunk.slice(start,end),fieldSeparatorIndex=line.indexOf(":");if(fieldSeparatorIndex===
-1){processField(line,"",line);return}const field=line.slice(0,fieldSeparatorIndex),offset=line.charCodeAt(fieldSeparatorIndex+1)===SPACE?2:1,value=line.slice(fieldSeparatorIndex+offset);processField(
field,value,line)}function processField(field,value,line){switch(field){case"event":eventType=value||void 0;break;case"data":data=dataLines===0?value:`${data}
${value}`,dataLines++;break;case"id":value.includes("\0")||(id2=value);break;case"retry":/^\d+$/.test(value)?onRetry(parseInt(value,10)):onError(new ParseError(`Invalid \`retry\` value: "${value}"`,{type:"\
invalid-retry",value,line}));break;default:onError(new ParseError(`Unknown field "${field.length>20?`${field.slice(0,20)}\u2026`:field}"`,{type:"unknown-field",field,value,line}));break}}function dispatchEvent(){
dataLines>0&&onEvent({id:id2,event:eventType,data}),id2=void 0,data="",dataLines=0,eventType=void 0}function reset(options={}){if(options.consume&&pendingFragments.length>0){const incompleteLine=pendingFragments.
join("");parseLine(incompleteLine,0,incompleteLine.length)}isFirstChunk=true,id2=void 0,data="",dataLines=0,eventType=void 0,pendingFragments.length=0,pendingFragmentsLength=0,terminated=false}return{
feed,reset}}function isDataPrefix(chunk,i,firstCharCode){return firstCharCode===100&&chunk.charCodeAt(i+1)===97&&chunk.charCodeAt(i+2)===116&&chunk.charCodeAt(i+3)===97&&chunk.charCodeAt(i+4)===58}function isEventPrefix(chunk,i,firstCharCode){
return firstCharCode===101&&chunk.charCodeAt(i+1)===118&&chunk.charCodeAt(i+2)===101&&chunk.charCodeAt(i+3)===110&&chunk.charCodeAt(i+4)===116&&chunk.charCodeAt(i+5)===58}}),49567:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{ai:()=>number});var _core_index_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(43759);var _schemas_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(28942);
function string(params){return core._coercedString(schemas.ZodString,params)}function number(params){return _core_index_js__WEBPACK_IMPORTED_MODULE_0__.qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__.ZodNumber,
params)}function boolean(params){return core._coercedBoolean(schemas.ZodBoolean,params)}function bigint(params){return core._coercedBigint(schemas.ZodBigInt,params)}function date(params){return core._coercedDate(
schemas.ZodDate,params)}})};
