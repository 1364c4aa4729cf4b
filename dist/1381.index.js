export const id=1381,ids=[1381],modules={12971:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{ce:()=>stopped,iP:()=>startLimit,
iU:()=>timedOut});var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(23226),_system_time_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2511);const LEAST_START_TIME=12e4;
function startLimit(turnLimit){return Math.max(turnLimit,LEAST_START_TIME)}function timedOut(limit){return`The turn timed out: no reply within ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__.tW)(limit)}\
.`}function stopped(){return new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__.k("crash","The run was stopped.")}}),18305:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Gg:()=>agentFromFlag,JD:()=>entryFilesOf,P7:()=>describeAgent,R1:()=>runsFromCheckout,cu:()=>identityOf});var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
61720);function agentFromFlag(adapter){const{target,factory}=(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__.Gd)(adapter);return/\.py$/i.test(target)||factory!==void 0&&(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__.
Xe)(target)?{python:adapter}:{module:adapter}}function describeAgent({module,python,command,exec,http,websocket,openai,codex}){if(codex)return`codex ${codex.model??""}`.trim();const url=(http??websocket)?.
url.replace(/\/\/[^/]*@/,"//").replace(/\?.*/,"");return module??python??(command??exec)?.join(" ")??url??`openai ${openai?.model}`}function entryFilesOf({module,python,command,exec,start}){if(module!==
void 0)return[(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__.Gd)(module).target];if(python===void 0)return command??exec??start?.run.split(/[\s"']+/)??[];const{target}=(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__.
Gd)(python);if(!(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__.Xe)(target))return[target];const stem=target.replaceAll(".","/");return[`${stem}.py`,`src/${stem}.py`]}function runsFromCheckout({
http,websocket,start}){return start!==void 0||(http??websocket)===void 0}function identityOf(agent){const{module,python,interpreter,command,exec,http,websocket,openai,codex,start}=agent,{headers:_headers,
body:_body,...endpoint}=http??websocket??{url:""},model=codex?{bin:codex.bin,url:codex.url,base_url:codex.base_url}:openai&&{openai:openai.base_url??""};return{module,python,interpreter,command,exec,endpoint,
model,start:start?.run}}}),23226:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{I:()=>AgentStartError,k:()=>AgentFault});
var _problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282);class AgentFault extends Error{name="AgentFault";kind;shared;constructor(kind,message,options={}){super(message,options),this.kind=
kind,this.shared=options.shared??!1}}class AgentStartError extends _problem_js__WEBPACK_IMPORTED_MODULE_0__.t9{step;constructor(step,problem,options){super({boundary:"agent",...problem},options),this.
step=step}}}),82119:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Bu:()=>REPLY_TOO_DEEP,IR:()=>MAX_REPLY_DEPTH,Kf:()=>MAX_REPLY_BYTES,
Wn:()=>REPLY_TOO_LARGE});const MAX_REPLY_BYTES=16*1024*1024,REPLY_TOO_LARGE="The reply is larger than 16 MiB, and was refused.",MAX_REPLY_DEPTH=256,REPLY_TOO_DEEP=`The reply nests deeper than ${MAX_REPLY_DEPTH}\
 levels, and was refused.`}),31499:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{ay:()=>commandLine,G6:()=>exclusively,
y6:()=>flagValue,II:()=>flagsToRepeat,C5:()=>rerunFailures,dy:()=>suitePaths});var external_node_path_=__webpack_require__(76760),domain_text=__webpack_require__(66418),external_node_fs_=__webpack_require__(
73024),external_node_os_=__webpack_require__(48161),problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),tree=__webpack_require__(38188);const LOCK_FILE="greenproof.lock",TIME_TO_SIGN=2e3;
async function withFolder(folder,work,shard){folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,external_node_fs_.
rmSync)(lock,{force:!0}),withdraw=(0,at_exit.s)(release);try{return folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter(name=>isAbandonedDraft(name)&&folder.isReport(folder.path,name))),
await work()}finally{withdraw(),release()}}function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,tree.W_)(Number(pid))}function take(lock,file){try{(0,external_node_fs_.
writeFileSync)(lock,`${process.pid} ${(0,external_node_os_.hostname)()}`,{flag:"wx"})}catch(cause){if((0,problem.$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,problem.
bD)(cause)})`;throw new problem.t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new problem.t9({file,message:`\
Another run (${holder}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,external_node_fs_.rmSync)(lock,{force:!0}),take(lock,file)}}function holderOf(lock){
try{const[pid,host]=(0,external_node_fs_.readFileSync)(lock,"utf8").split(" ");return pid?host===(0,external_node_os_.hostname)()&&(0,tree.W_)(Number(pid))?`process ${pid}`:void 0:Date.now()-(0,external_node_fs_.
statSync)(lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0}catch{return}}var report_folder=__webpack_require__(24013),files=__webpack_require__(78962);function suitePaths(named,{scenarios}){return named??
(scenarios.length>0?scenarios:["scenarios"])}function flagsToRepeat(options){const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.
adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),
...options.allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){
return["greenproof",...words].map(domain_text.r7).join(" ")}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,(0,files.Iz)(
stage).failures);return commandLine("run",...flags,"--failed-from",source)}function exclusively({reportDir,shard},{cwd},work){return withFolder(new report_folder.LC(cwd,reportDir),work,shard)}}),53132:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{a:()=>playScenarios});var agent_errors=__webpack_require__(23226),domain_problem=__webpack_require__(6282),deadline=__webpack_require__(12971),external_node_fs_=__webpack_require__(
73024),external_node_path_=__webpack_require__(76760),agent_settings=__webpack_require__(61720),text_file=__webpack_require__(99552);async function withEnvFiles(workspace,files=[]){if(files.length===0)
return workspace;const{parse}=await __webpack_require__.e(8889).then(__webpack_require__.t.bind(__webpack_require__,18889,19)),loaded=files.map(file=>parse(readEnvFile(file,workspace.cwd)));for(const variables of loaded)
workspace.secrets.learn(variables);const real=Object.entries(workspace.env).filter(([,value])=>value!==void 0);return{...workspace,env:Object.assign({},...loaded,Object.fromEntries(real))}}function readEnvFile(setting,cwd){
const file=(0,agent_settings.nH)(setting);if((0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,file)))return(0,text_file.Gu)(cwd,file);if(file!==setting)return"";const fix=`Create i\
t, or write "${file}?" if it may be absent.`;throw new agent_errors.I("adapter",{file,message:"This file of env_files does not exist",fix})}function createAgent(settings,context){let agent,closed=!1;return{
async start(){try{const workspace=await withEnvFiles(context.workspace,settings.env_files),{processes,runtime:declaredRuntime}=settings,loaded=await load(settings,{...context,workspace,processes,declaredRuntime});
if(closed)throw(0,deadline.ce)();return agent=loaded,await agent.start()}catch(cause){if(cause instanceof agent_errors.I)throw cause;const[problem={message:"The agent could not be started"}]=(0,domain_problem.
GW)(cause);throw new agent_errors.I("adapter",problem,{cause})}},open(){if(!agent)throw new Error("A conversation was opened before the agent had started.");return agent.open()},async close(){closed=!0,
await agent?.close()}}}async function load(settings,context){return settings.start?(await Promise.all([__webpack_require__.e(1676),__webpack_require__.e(831)]).then(__webpack_require__.bind(__webpack_require__,
70831))).servedAgent(settings,settings.start,context,loadKind):loadKind(settings,context)}async function loadKind(settings,context){const{module="",python,command,exec,http,websocket,openai,codex}=settings;
return codex?(await Promise.all([__webpack_require__.e(311),__webpack_require__.e(1676),__webpack_require__.e(9619),__webpack_require__.e(8186),__webpack_require__.e(5103)]).then(__webpack_require__.bind(
__webpack_require__,63513))).codexAgent(codex,context):python?(await Promise.all([__webpack_require__.e(2110),__webpack_require__.e(2888),__webpack_require__.e(8529)]).then(__webpack_require__.bind(__webpack_require__,
58529))).pythonAgent(python,settings.interpreter,context):command?(await Promise.all([__webpack_require__.e(2110),__webpack_require__.e(6262)]).then(__webpack_require__.bind(__webpack_require__,86262))).
commandAgent(command,context):exec?(await Promise.all([__webpack_require__.e(2110),__webpack_require__.e(5158)]).then(__webpack_require__.bind(__webpack_require__,65158))).execAgent(exec,context):http?
(await Promise.all([__webpack_require__.e(1676),__webpack_require__.e(9133),__webpack_require__.e(4643)]).then(__webpack_require__.bind(__webpack_require__,64643))).httpAgent(http,context):websocket?(await Promise.
all([__webpack_require__.e(2977),__webpack_require__.e(1676),__webpack_require__.e(9133),__webpack_require__.e(9888)]).then(__webpack_require__.bind(__webpack_require__,29888))).websocketAgent(websocket,
context):openai?(await Promise.all([__webpack_require__.e(1676),__webpack_require__.e(9269)]).then(__webpack_require__.bind(__webpack_require__,39269))).openAiAgent(openai,context):(await Promise.all(
[__webpack_require__.e(2110),__webpack_require__.e(2888),__webpack_require__.e(2891)]).then(__webpack_require__.bind(__webpack_require__,82891))).moduleAgent(module,context)}var lists=__webpack_require__(
2212),domain_text=__webpack_require__(66418),conversations=__webpack_require__(4320),external_node_crypto_=__webpack_require__(77598),json=__webpack_require__(97803),reply_limit=__webpack_require__(82119),
placeholders=__webpack_require__(10740),scoring=__webpack_require__(60947);async function playConversation(job,player){const conversation=player.agent.open();try{return await new Playback(job,player,conversation).
play()}finally{await conversation.end()}}class Playback{job;player;conversation;#id=(0,external_node_crypto_.randomUUID)();#history=[];#answers=[];#wordings=[];#scope;#sharedFault;constructor(job,player,conversation){
this.job=job,this.player=player,this.conversation=conversation,this.#scope=new Map(job.scenario.turns.map(turn=>[turn.id,void 0])),this.#scope.set("bindings",job.scenario.bindings)}async play(){const{
plan,repeat}=this.job,turns=[];for(const turn of plan.turns){const result2=await this.#playTurn(turn);if(turns.push(result2),result2.fault!==void 0&&result2.fault!=="exception")break}return this.#scoreWhole(
turns),{result:{conversation_id:this.#id,user_id:this.#userId(),family:plan.family,path:plan.turns.map(turn=>turn.id),repeat,passed:turns.every(turn=>turn.passed),turns:turns.map(turn=>redacted(turn,this.
player.secrets))},sharedFault:this.#sharedFault}}async#playTurn(turn){const wording=(0,conversations.O3)(turn,this.job.plan.family);this.#wordings.push(wording);const{value:text,unresolved}=(0,placeholders.
BB)(wording,this.#scope),unanswered=(fault,check,duration_ms)=>({turn_id:turn.id,user:text,assistant:"",tool_traces:[],checks:[check],passed:!1,duration_ms,fault});if(unresolved.length>0)return unanswered(
"blocked",(0,scoring.QR)(unresolved,turn.line),0);const sent=this.#nextTurn(text),started=performance.now(),elapsed=()=>Math.round(performance.now()-started);try{const reply=await this.conversation.send(
sent);if((0,json.hz)(reply_limit.IR,reply))throw new agent_errors.k("protocol",reply_limit.Bu);return this.#scoreTurn(turn,sent,{reply,duration_ms:Math.max(0,elapsed()-Math.round(reply.waited_ms??0))})}catch(fault){
if(!(fault instanceof agent_errors.k))throw fault;return fault.shared&&(this.#sharedFault=fault),unanswered(fault.kind,(0,scoring.c7)("adapter_runtime",fault.message,turn.line),elapsed())}}#nextTurn(text){
const history=[...this.#history];return this.#history.push({role:"user",content:text}),{text,conversation_id:this.#id,user_id:this.#userId(),correlation_id:`${this.#id}-${this.#wordings.length}`,history,
stage:this.player.stage}}#scoreTurn(turn,sent,answer){const{reply,tool_calls=[],trace_error,data,usage}=answer.reply;this.#answers.push(answer),this.#history.push({role:"assistant",content:reply}),this.#scope.
set(turn.id,data);const checks=this.#score(turn.checks,[answer]);return trace_error!==void 0&&checks.push((0,scoring.c7)("trace_capture",trace_error,turn.line)),{turn_id:turn.id,user:sent.text,assistant:reply,
tool_traces:tool_calls.map(call=>traceOf(call,sent.correlation_id)),checks,passed:checks.every(check=>check.passed),duration_ms:answer.duration_ms,data,usage}}#scoreWhole(turns){const last=turns.at(-1);
if(!last||this.#answers.length<this.job.plan.turns.length)return;const checks=this.#score(this.job.scenario.checks,this.#answers);last.checks.push(...checks.map(check=>({...check,scope:"conversation"}))),
last.passed&&=checks.every(check=>check.passed)}#score(checks,answers){return(0,scoring.M1)(checks,answers,{scope:this.#scope,wordings:this.#wordings,secrets:this.player.secrets})}#userId(){return this.
player.userId??`user-${this.#id}`}}function redacted(turn,secrets){const safe=secrets.redactAll(turn);return safe===turn?turn:{...safe,checks:turn.checks.map(({check_type,...rest})=>({check_type,...secrets.
redactAll(rest)}))}}function traceOf(call,correlation_id){return{tool_name:call.name,arguments:call.arguments,correlation_id,duration_ms:call.trace?.duration_ms??0,status:call.trace?.status??(call.error===
void 0?"ok":"error"),user_safe_summary:call.trace?.user_safe_summary??null,raw_result:call.result??null,error:call.error,arguments_error:call.arguments_error}}var scenario_result=__webpack_require__(33331);
const LOSES_PROCESS=new Set(["crash","timeout","protocol"]);async function replay(scenarios,agent,options,{secrets,signal,progress}){const player={agent,stage:options.stage,userId:options.userId,secrets},
earlier=new Map(options.earlier?.map(result=>[result.scenario_id,result])),tallies=scenarios.map(scenario=>tallyOf(scenario,options.repeat,earlier.get(scenario.scenario_id))),suspects=[];function finishIfComplete(tally){
const{jobs,played}=tally;if(played.size<jobs.length)return;const conversations2=tally.earlier.concat(jobs.map(job=>played.get(job)).filter(one=>one!==void 0));tally.result=(0,scenario_result.q)(tally.
scenario,conversations2,options,tally.startedAt??Date.now()),progress({type:"scenario-finished",result:tally.result})}function record(tally,job,result){tally.played.set(job,result),finishIfComplete(tally)}
async function play(tally,job){if(signal.aborted)return;tally.startedAt??=Date.now();const{result,sharedFault}=await playConversation(job,player);signal.aborted||(sharedFault&&!tally.scenario.destructive?
suspects.push({tally,job,result,fault:sharedFault}):record(tally,job,result))}async function playAlone(group){const again=[];for(const suspect of group)signal.aborted||again.push([suspect,(await playConversation(
suspect.job,player)).result]);if(signal.aborted)return;const hasCulprit=again.some(([,{turns}])=>turns.some(({fault})=>LOSES_PROCESS.has(fault)));for(const[{tally,job,result,fault},alone]of again){const stands=fault.
kind==="crash"&&!hasCulprit,replayed_after=(0,domain_text.Kb)(secrets.redact(fault.message),200);record(tally,job,stands?withCrashHint(result):{...alone,replayed_after})}}async function playAll2(batch,concurrency){
const queue=jobsOf(batch),work=async()=>{for(const[tally,job]of queue)await play(tally,job)};await Promise.all(Array.from({length:concurrency},work))}const isFirst=({scenario})=>Number(options.first?.
has(scenario.scenario_id)??!1),ordered=tallies.toSorted((a,b)=>isFirst(b)-isFirst(a)),mustWait=({scenario})=>scenario.destructive&&options.concurrency>1;for(const tally of tallies)tally.jobs.length===
0&&finishIfComplete(tally);await playAll2(ordered.filter(tally=>!mustWait(tally)),options.concurrency);for(const group of(0,lists.$z)(suspects,({fault})=>fault.cause??fault).values())await playAlone(group);
return await playAll2(ordered.filter(mustWait),1),tallies.map(({result})=>result).filter(result=>result!==void 0)}function withCrashHint(result){const hint="no conversation crashes the agent alone, so\
 it crashes at random or when several run at once",turns=result.turns.map(turn=>turn.fault==="crash"?{...turn,checks:turn.checks.map(check=>({...check,hint}))}:turn);return{...result,turns}}function tallyOf(scenario,repeats,earlier){
const plans=(0,conversations.iD)(scenario),jobs=[];for(let repeat=(earlier?.repeats.total??0)+1;repeat<=repeats;repeat++)for(const plan of plans)jobs.push({scenario,plan,repeat});return{scenario,jobs,
earlier:earlier?.conversations??[],played:new Map,startedAt:earlier&&earlier.started_at*1e3,result:void 0}}function*jobsOf(tallies){for(const tally of tallies)for(const job of tally.jobs)yield[tally,job]}
var system_workspace=__webpack_require__(11017);const DEFAULT_CONCURRENCY=8,PREFLIGHT_USER="preflight";async function playScenarios(scenarios,options,workspace){const{timeout,userId,runtime={},chooseRuntime}=options,
agent=createAgent(options.agent,{workspace,timeout,userId:userId??PREFLIGHT_USER,runtime,chooseRuntime}),close=()=>agent.close();workspace.signal.addEventListener("abort",close);const played={results:[]};
try{(0,system_workspace.Om)(workspace),played.agent=workspace.secrets.redactAll(await agent.start()),requireReady(played.agent),played.results=await playAll(scenarios,agent,{...options,tools:played.agent.
runtime?.tools},workspace),(0,system_workspace.Om)(workspace)}catch(thrown){played.error=workspace.secrets.redactAll(errorOf(thrown,workspace))}finally{workspace.signal.removeEventListener("abort",close),
await close()}return played}async function playAll(scenarios,agent,options,workspace){const concurrency=options.concurrency??(options.userId===void 0?DEFAULT_CONCURRENCY:1);workspace.progress({type:"r\
eplay-started",title:options.title,total:scenarios.length});try{return await replay(scenarios,agent,{...options,concurrency},workspace)}finally{workspace.progress({type:"replay-finished"})}}function requireReady({
preflight}){if(preflight.status==="ready")return;const message=`The agent is not ready (${preflight.status}): ${preflight.summary}`;throw new agent_errors.I("preflight",{message,fix:"Give it what its \
preflight asks for, and run again."})}function errorOf(thrown,{signal}){return signal.aborted?{step:"interrupted",problems:[system_workspace.t]}:{step:thrown instanceof agent_errors.I?thrown.step:"ada\
pter",problems:(0,domain_problem.GW)(thrown)}}}),31381:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Si:()=>runStage,
Xt:()=>scenariosWithoutAgent,mi:()=>NO_AGENT});var _config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(18305),_config_load_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(35235),
_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282),_domain_settings_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(50244),_domain_shard_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(
99641),_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(23893),_replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(30558),_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
7271),_reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(24013),_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(78962),_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
20671),_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(49014),_scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(84370),_options_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
31499),_play_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(53132);const NO_AGENT={message:"No agent is named",fix:'Add an "agent" section to greenproof.yml, or pass --adapter.'};function scenariosWithoutAgent(file){
return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9({...NO_AGENT,file,fix:'Add an "agent" section, or remove "scenarios".'})}function runStage(name,options,workspace){return(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.
G6)(options,workspace,()=>playAndReport(name,options,workspace))}async function playAndReport(name,options,workspace){const folder=new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__.LC(workspace.
cwd,options.reportDir),stage={stage:name,results:[],loaded:0,selected:0,skipped:[]},facts={adapter_path:options.adapter??"",confirmation_status:name==="confirm"?"blocked":(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.
YP)((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.NW)(folder,"confirm"),{}).status,scenario_paths:[],flags:(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.II)(options),scenario_filter:options.scenario?.
toSorted()??[],tag_filter:options.tag?.toSorted()},plan=await planStage(stage,facts,options,workspace);folder.prepare([...Object.values((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(name)),
_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__.by,...options.shard?[(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__.F4)(name,options.shard)]:[]]),plan?await carryOut(plan,stage,facts,
options,folder,{...workspace,logFolder:folder.path}):facts.confirmation_status!=="missing"&&name==="repair"&&(facts.confirmation_status="stale");const report={stage,facts:workspace.secrets.redactAll(facts),
targets:(0,_replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__.k)(stage.results)};return(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.X5)(folder,report),options.shard||(0,_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__.
L)(folder,[(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.Iz)(name).report]),report}async function planStage(stage,facts,options,{cwd,secrets}){let step="config";try{const{settings}=await(0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__.
Z9)(cwd,options.config),agent=agentFor(stage.stage,settings,options);facts.adapter_path=options.adapter??(0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__.P7)(agent),step="scenario";const paths=(0,_options_js__WEBPACK_IMPORTED_MODULE_8__.
dy)(options.scenarios,settings);facts.scenario_paths=settings.scenarios.length>0?settings.scenarios:paths;const suite=await(0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__.bu)(cwd,paths);stage.loaded=
suite.length;const failedIds=options.failedFrom===void 0?void 0:(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.IC)(cwd,options.failedFrom,stage.stage);facts.rerun_failed_from=options.failedFrom,
facts.rerun_failed_scenario_ids=failedIds?.toSorted(),facts.scenario_filter=[...new Set([...facts.scenario_filter,...failedIds??[]])].sort();const filter={ids:options.scenario,failedIds,tags:options.tag,
allowDestructive:options.allowDestructive??!1},{selected,skipped}=(0,_scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__.C)(suite,filter),share=options.shard?(0,_domain_shard_js__WEBPACK_IMPORTED_MODULE_13__.
tC)(selected,options.shard):selected;return stage.selected=share.length,stage.skipped=skipped.map(({scenario_id})=>scenario_id),{settings,agent,suite,selected,skipped,share}}catch(thrown){stage.error=
{step,problems:secrets.redactAll((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.GW)(thrown))};return}}function agentFor(stage,settings,{adapter}){const agent=adapter===void 0?(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_14__.
W3)(stage,settings):(0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__.Gg)(adapter);if(agent)return agent;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9(NO_AGENT)}async function carryOut(plan,stage,facts,options,folder,workspace){
const{settings}=plan,isConfirm=stage.stage==="confirm",confirmation=isConfirm?void 0:(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__.NW)(folder,"confirm"),fingerprint=isConfirm||confirmation||
options.shard?await takeFingerprint(plan,stage.stage,facts,folder,workspace):void 0,repeats=(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_14__.UY)(stage.stage,settings,options.repeat),timeout=options.
timeout??settings.timeout,played=await(0,_play_js__WEBPACK_IMPORTED_MODULE_9__.a)(plan.share,{title:stage.stage,stage:stage.stage,agent:plan.agent,timeout,concurrency:options.concurrency??(options.userId===
void 0?settings.concurrency:void 0),...repeats,userId:options.userId,runtime:{provider:options.innerProvider,model:options.innerModel},chooseRuntime:options.chooseRuntime},workspace);if(Object.assign(
stage,played),!fingerprint)return;const{agentDigest,modelDigest}=await __webpack_require__.e(5108).then(__webpack_require__.bind(__webpack_require__,65108)),asPlayed={...repeats,timeout,stage:stage.stage,
agent:plan.agent,scenarios:plan.selected},isWhole=(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.P5)(asPlayed,settings,await configuredSuite(plan,options,workspace));if(facts.fingerprint={...fingerprint,
model:isConfirm||(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.D0)("confirm",settings,plan.agent)?modelDigest(played.agent):void 0},facts.confirmation_status=isConfirm?(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.
$f)(stage,isWhole&&plan.share.length===plan.selected.length):(0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__.YP)(confirmation,facts.fingerprint).status,!options.shard)return;const agent=agentDigest(
plan.agent,options.innerProvider,options.innerModel);(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__.mO)(folder,{schema_version:"greenproof.shard.v1",shard:options.shard,fingerprint:{...fingerprint,
agent,model:modelDigest(played.agent)},adapter_path:workspace.secrets.redact(facts.adapter_path),scenario_paths:facts.scenario_paths,scenario_ids:plan.selected.map(({scenario_id})=>scenario_id),is_whole_suite:isWhole,
result:stage})}async function takeFingerprint(plan,stage,facts,folder,workspace){const{fingerprintOf}=await __webpack_require__.e(5108).then(__webpack_require__.bind(__webpack_require__,65108)),agent=stage===
"confirm"?plan.agent:plan.settings.agent??plan.agent;return fingerprintOf({settings:plan.settings,agent,scenarioPaths:facts.scenario_paths},folder,workspace)}async function configuredSuite({settings,suite},options,{
cwd}){return!options.scenarios||settings.scenarios.length===0?suite:(0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__.bu)(cwd,settings.scenarios).catch(()=>{})}}),23893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{$f:()=>statusAfterConfirm,D0:()=>isAgentOf,P5:()=>isAsConfigured,YP:()=>standingOf,sG:()=>outcomeOf});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
97803),_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(50244);function outcomeOf({results,error,selected}){return error?"BLOCKED":results.some(({passed,status})=>!passed&&status!==
"blocked")?"FAIL":results.length===selected&&results.every(({passed})=>passed)?"PASS":"BLOCKED"}function statusAfterConfirm(stage,isWholeSuite){const outcome=outcomeOf(stage);return outcome==="PASS"?isWholeSuite?
"passing":"partial":outcome==="FAIL"?"failing":"blocked"}function standingOf(confirmation,now){if(!confirmation)return{status:"missing",changed:[]};const{fingerprint:then,confirmation_status:status="s\
tale"}=confirmation.facts;if(status==="blocked")return{status,changed:[]};if(!then)return{status:"stale",changed:[]};const changed=Object.keys(now).filter(part=>now[part]!==void 0&&now[part]!==then[part]);
return{status:changed.length>0?"stale":status,changed}}function isAsConfigured(played,settings,suite){const{repeat,minPass}=(0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.UY)(played.stage,settings);
if(played.repeat<repeat||played.repeat>repeat&&minPass!==void 0||settings.agent&&played.timeout>settings.timeout||!isAgentOf(played.stage,settings,played.agent))return!1;const keyOf=({file,scenario_id})=>`${file}\
\0${scenario_id}`,keys=new Set(played.scenarios.map(keyOf));return suite?.every(one=>keys.has(keyOf(one))||one.destructive&&settings.gate.destructive==="skip")??!1}function isAgentOf(stage,settings,agent){
return(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)((0,_domain_settings_js__WEBPACK_IMPORTED_MODULE_0__.W3)(stage,settings)??agent)===(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(agent)}}),
30558:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{k:()=>repairTargets});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
9304);function repairTargets(results){const targets=new Map;for(const result of results.filter(({passed})=>!passed)){const{scenario_id,priority,file}=result;for(const[cause,{detail,hint,line=result.line}]of causesOf(
result)){const target=targets.get(cause)??{cause,priority,scenario_ids:[],sample:{scenario_id,file,line,detail,hint}};target.scenario_ids.push(scenario_id),priority<target.priority&&(target.priority=priority),
targets.set(cause,target)}}return[...targets.values()].sort((a,b)=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__.mu)(a,b)||b.scenario_ids.length-a.scenario_ids.length)}function causesOf(result){const checks=result.
conversations.flatMap(({turns})=>turns.find(turn=>!turn.passed)?.checks.filter(check=>!check.passed)??[]),[first]=checks;return first&&result.missing_tools?new Map(result.missing_tools.map(tool=>[`the\
 agent has no tool ${tool}`,first])):new Map(checks.map(check=>[check.cause??check.detail,check]))}}),33331:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{q:()=>judgeScenario});var lists=__webpack_require__(2212),result=__webpack_require__(4424),domain_scenario=__webpack_require__(76751),kinds=__webpack_require__(21438),json=__webpack_require__(
97803);const WORST_FIRST=["failed","blocked","passed"];function acceptanceMatrix(scenario,conversations){const matrix={families:[],turns:[],edges:[]},rows=new Map;for(const{id:id2,after}of scenario.turns){
const row={turn:{},edge:{}};rows.set(id2,row),matrix.turns.push({turn:id2,cells:row.turn}),after!==void 0&&matrix.edges.push({from:after,to:id2,cells:row.edge})}for(const{family,path,turns}of conversations)
matrix.families.includes(family)||matrix.families.push(family),path.forEach((id2,index)=>{const cell=cellOf(turns[index]);record(rows.get(id2)?.turn,family,cell),index>0&&record(rows.get(id2)?.edge,family,
worse(cell,cellOf(turns[index-1])))});return matrix}function record(cells,family,cell){cells&&(0,json.P5)(cells,family,worse(cell,Object.hasOwn(cells,family)&&cells[family]||"passed"))}function cellOf(turn){
return turn?.passed?"passed":turn?.checks.some(check=>!check.passed&&check.check_type!=="placeholder")?"failed":"blocked"}function worse(a,b){return WORST_FIRST.indexOf(a)<=WORST_FIRST.indexOf(b)?a:b}
function judgeScenario(scenario,conversations,judging,startedAtMs){const repeats=countRepeats(conversations,judging.minPass),passed=repeats.passed>=repeats.required,missingTools=passed?[]:missingToolsOf(
scenario,judging.tools);return{scenario_id:scenario.scenario_id,description:scenario.description,destructive:scenario.destructive,priority:scenario.priority,file:scenario.file,line:scenario.line,started_at:Math.
floor(startedAtMs/1e3),duration_ms:(0,lists.qI)(conversations,({turns})=>turns).reduce((total,turn)=>total+turn.duration_ms,0),passed,status:passed?"accepted":statusOfFailure(conversations,missingTools),
missing_tools:missingTools.length>0?missingTools:void 0,repeats,matrix:acceptanceMatrix(scenario,conversations),conversations}}function countRepeats(conversations,minPass){const total=conversations.at(
-1)?.repeat??0,passed=total-new Set(conversations.filter(one=>!one.passed).map(one=>one.repeat)).size,pass_k=[];for(let drawn=0,chance=1;drawn<total;drawn++)chance*=Math.max(0,passed-drawn)/(total-drawn),
pass_k.push(Math.round(chance*1e4)/1e4);return{passed,total,required:Math.min(minPass??total,total),flaky:passed>0&&passed<total,pass_k}}function missingToolsOf(scenario,tools){if(!tools)return[];const required=(0,domain_scenario.
t)(scenario).flatMap(({check})=>(0,kinds.I)(check).requiredTools?.(check)??[]);return[...new Set(required)].filter(tool=>!tools.includes(tool)&&!tool.includes("{{"))}function statusOfFailure(conversations,missingTools){
return missingTools.length>0?"needs_exact_capability":(0,result.mE)(conversations).every(check=>check.check_type==="placeholder")?"blocked":conversations.some(({turns})=>turns.some(({checks,passed})=>{
const own=checks.filter(check=>check.scope===void 0);return own.length>0?own.every(check=>check.passed):passed&&checks.length>0}))?"partial":"failed"}}),60947:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{M1:()=>scoreChecks,QR:()=>unresolvedPlaceholders,c7:()=>unscored});var _domain_lists_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2212),_scenarios_check_keys_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
68777),_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(21438),_scenarios_placeholders_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(10740);const UNKNOWN_CALLS="The ag\
ent did not report its tool calls";function scoreChecks(checks,answers,context){if(checks.length===0)return[];const observed=observe(answers),unscorable=answers.every(({reply})=>reply.tool_calls&&reply.
trace_error===void 0)?[]:checks.filter(({check})=>(0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__.I)(check).readsCalls),results=checks.filter(one=>!unscorable.includes(one)).map(one=>score(
one,observed,context));return unscorable[0]&&answers.every(({reply})=>reply.trace_error===void 0)&&results.push({...unscored("trace_capture",UNKNOWN_CALLS,unscorable[0].line),hint:"return tool_calls f\
rom the adapter, as [] when no call was made"}),results}function unscored(check_type,detail,line){return{check_type,passed:!1,detail,cause:detail.split(`
`,1)[0],line}}function unresolvedPlaceholders(placeholders,line){return{...unscored("placeholder",`unresolved placeholder: ${placeholders.join(", ")}`,line),hint:"it needs a binding, or data from a tu\
rn that comes earlier in this conversation"}}function score({check:written,line},observed,context){const{value:check,unresolved}=(0,_scenarios_placeholders_js__WEBPACK_IMPORTED_MODULE_2__.mE)(written,
context.scope);if(unresolved.length>0)return unresolvedPlaceholders(unresolved,line);const evaluated=evaluate(check,observed,context.secrets);if(evaluated.passed)return{check_type:check.type,...evaluated};
const{unscored:isUnscored,...outcome}=evaluated,key=isUnscored?void 0:(0,_scenarios_check_keys_js__WEBPACK_IMPORTED_MODULE_0__.y)(written,context.wordings),expected=(0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__.
I)(check).expected(context.secrets.redactAll(check));return{check_type:check.type,...outcome,expected,key,line}}function evaluate(check,observed,secrets){const outcome=(0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__.
I)(check).evaluate(check,observed),redacted=secrets.redactAll(observed);if(redacted===observed)return outcome;const safe=(0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__.I)(check).evaluate(check,
redacted);if(safe.passed===outcome.passed)return safe;const detail=`${outcome.passed?"passed":"failed"} on a secret value, which is not shown`;return{passed:outcome.passed,detail,cause:outcome.passed?
void 0:"the agent gives out a secret"}}function observe(answers){const replies=answers.map(({reply})=>reply),texts=replies.map(({reply})=>reply.normalize()),sum=numbers=>numbers.reduce((total,number)=>total+
number,0),tokens=sum(replies.map(({usage})=>usage?.total_tokens??Number.NaN));return{text:texts.join(`

`),lastText:texts.at(-1)??"",calls:(0,_domain_lists_js__WEBPACK_IMPORTED_MODULE_3__.qI)(replies,({tool_calls})=>tool_calls??[]),data:replies.at(-1)?.data,duration_ms:sum(answers.map(({duration_ms})=>duration_ms)),
tokens:Number.isNaN(tokens)?void 0:tokens}}}),7271:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:()=>writeHtmlReport,
Xe:()=>BASE_FILE,by:()=>HTML_FILE});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),_system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
65771);const HTML_FILE="report.html",BASE_FILE="latest-base.json",LARGEST_SOURCE=64*1024*1024;function writeHtmlReport(folder,sources){folder.write(HTML_FILE,pagePieces(folder,[...sources,"codex.jsonl"]))}
function*pagePieces(folder,sources){const[script="",style=""]=["page.js","page.css"].map(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__.Q)(
`report/${name}`),"utf8")),hash=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("base64")}'`;yield`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;for(const file of sources){const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file),{throwIfNoEntry:!1})?.size;size!==void 0&&(yield`<script type="application/json" id="${file}\
">`,size<=LARGEST_SOURCE&&(yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)))),yield`<\/script>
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
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),78962:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(
76760),schemas=__webpack_require__(43662),errors=__webpack_require__(961),problem=__webpack_require__(6282),domain_result=__webpack_require__(4424),text_file=__webpack_require__(99552),json_pieces=__webpack_require__(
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
map(stageFiles).flatMap(({failures,report})=>[failures,report])}}),53658:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{b:()=>stageResultSchema,z:()=>problemSchema});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(43662),_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9304),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_domain_result_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4424);const text=zod__WEBPACK_IMPORTED_MODULE_1__.string(),amount=zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0),object=zod__WEBPACK_IMPORTED_MODULE_1__.
record(text,zod__WEBPACK_IMPORTED_MODULE_1__.unknown()),cells=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,zod__WEBPACK_IMPORTED_MODULE_1__.enum(["passed","failed","blocked"])),problemSchema=zod__WEBPACK_IMPORTED_MODULE_1__.
object({message:text,file:text.optional(),line:amount.optional(),fix:text.optional(),boundary:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t$).optional()}),check=zod__WEBPACK_IMPORTED_MODULE_1__.
object({check_type:text,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),detail:text,matches:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({text,at:amount})).optional(),
expected:text.optional(),hint:text.optional(),cause:text.optional(),key:text.optional(),line:amount.optional(),scope:zod__WEBPACK_IMPORTED_MODULE_1__.literal("conversation").optional()}),trace=zod__WEBPACK_IMPORTED_MODULE_1__.
object({tool_name:text,arguments:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),correlation_id:text,duration_ms:zod__WEBPACK_IMPORTED_MODULE_1__.number(),status:text.nullable(),user_safe_summary:text.
nullable(),raw_result:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),error:text.optional(),arguments_error:text.optional()}),turn=zod__WEBPACK_IMPORTED_MODULE_1__.object({turn_id:text,user:text,
assistant:text,tool_traces:zod__WEBPACK_IMPORTED_MODULE_1__.array(trace),checks:zod__WEBPACK_IMPORTED_MODULE_1__.array(check),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),duration_ms:amount,fault:zod__WEBPACK_IMPORTED_MODULE_1__.
enum(["exception","crash","timeout","protocol","network","blocked"]).optional(),data:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),usage:zod__WEBPACK_IMPORTED_MODULE_1__.object({input_tokens:amount.
optional(),output_tokens:amount.optional(),total_tokens:amount}).optional()}),conversation=zod__WEBPACK_IMPORTED_MODULE_1__.object({conversation_id:text,user_id:text,family:text,path:zod__WEBPACK_IMPORTED_MODULE_1__.
array(text),repeat:zod__WEBPACK_IMPORTED_MODULE_1__.int().min(1),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),turns:zod__WEBPACK_IMPORTED_MODULE_1__.array(turn),replayed_after:text.optional()}),scenarioResult=zod__WEBPACK_IMPORTED_MODULE_1__.
object({scenario_id:text,description:text,destructive:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),priority:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__.BE),file:text,
line:amount,started_at:amount,duration_ms:amount,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),status:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["accepted","partial","failed","blocked","needs_exact_ca\
pability"]),missing_tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),repeats:zod__WEBPACK_IMPORTED_MODULE_1__.object({passed:amount,total:amount,required:amount,flaky:zod__WEBPACK_IMPORTED_MODULE_1__.
boolean(),pass_k:zod__WEBPACK_IMPORTED_MODULE_1__.array(amount)}),matrix:zod__WEBPACK_IMPORTED_MODULE_1__.object({families:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),turns:zod__WEBPACK_IMPORTED_MODULE_1__.
array(zod__WEBPACK_IMPORTED_MODULE_1__.object({turn:text,cells})),edges:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({from:text,to:text,cells}))}),conversations:zod__WEBPACK_IMPORTED_MODULE_1__.
array(conversation).min(1)}),stageResultSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({stage:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["repair","confirm"]),results:zod__WEBPACK_IMPORTED_MODULE_1__.array(
scenarioResult),loaded:amount,selected:amount,skipped:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),agent:zod__WEBPACK_IMPORTED_MODULE_1__.object({preflight:zod__WEBPACK_IMPORTED_MODULE_1__.object({status:text,
summary:text,details:object}),runtime:zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({provider:text.optional(),model:text.optional(),tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional()}).optional(),
adapter:object,metadata:object.optional()}).optional(),error:zod__WEBPACK_IMPORTED_MODULE_1__.object({step:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_result_js__WEBPACK_IMPORTED_MODULE_3__.zV),problems:zod__WEBPACK_IMPORTED_MODULE_1__.
array(problemSchema).min(1)}).optional()})}),20671:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{F4:()=>shardFile,OG:()=>readShards,
mO:()=>writeShard});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),zod__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(43662),_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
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
return found.flat().map(file=>({file,...(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__.I)(cwd,file,shardSchema,"a shard report",fix)}))}}),68777:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{E:()=>checkKeysOf,y:()=>checkKey});var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(94158),_conversations_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
4320);function checkKey(check,wordings){return(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__.b)([check,wordings]).slice(0,16)}function checkKeysOf(scenario){return new Set((0,_conversations_js__WEBPACK_IMPORTED_MODULE_1__.
iD)(scenario).flatMap(({family,turns})=>{const wordings=turns.map(turn=>(0,_conversations_js__WEBPACK_IMPORTED_MODULE_1__.O3)(turn,family));return[...turns.flatMap(({checks},index)=>checks.map(({check})=>checkKey(
check,wordings.slice(0,index+1)))),...scenario.checks.map(({check})=>checkKey(check,wordings))]}))}}),4320:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{IJ:()=>branchesOf,O3:()=>wordingOf,iD:()=>conversationsOf});var _domain_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2212),_domain_scenario_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76751);function conversationsOf(scenario){return(0,_domain_lists_js__WEBPACK_IMPORTED_MODULE_0__.qI)(branchesOf(scenario),turns=>[...new Set([_domain_scenario_js__WEBPACK_IMPORTED_MODULE_1__.z,...(0,_domain_lists_js__WEBPACK_IMPORTED_MODULE_0__.
qI)(turns,turn=>Object.keys(turn.variants))])].map(family=>({family,turns})))}function wordingOf(turn,family){return Object.hasOwn(turn.variants,family)&&turn.variants[family]||turn.user}function branchesOf({
turns}){if(turns.every((turn,index)=>turn.after===turns[index-1]?.id))return[turns];const byId=new Map(turns.map(turn=>[turn.id,turn])),followed=new Set(turns.map(turn=>turn.after));return turns.filter(
turn=>!followed.has(turn.id)).map(last=>pathTo(last,byId))}function pathTo(last,byId){const path=new Set([last]);for(const turn of path){const before=byId.get(turn.after??"");before&&path.add(before)}
return[...path].reverse()}}),10740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{BB:()=>fillText,TE:()=>lookUp,ii:()=>referencesIn,
mE:()=>fillCheck});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418),_matching_values_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
16890);const BRACES=/\{\{([^{}\n]{1,500})\}\}/g;function referencesIn(text){return[...text.matchAll(BRACES)].flatMap(([braces])=>referenceOf(braces)??[])}function fillText(text,scope){const unresolved=[];
return{value:substitute(text,scope,unresolved,asText),unresolved}}function fillCheck(check,scope){const unresolved=[];function fill(value,key,place){if(Array.isArray(value))return value.map(item=>fill(
item,key,place));if((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value)){const entries=Object.entries(value).map(([name,item])=>[name,fill(item,name,placeBelow(name,place))]);return Object.fromEntries(
entries)}if(typeof value!="string")return value;if(key===(place==="text"?"pattern":"$regex")&&place!=="literal")return substitute(value,scope,unresolved,found=>(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.
MP)(asText(found)));const whole=place!=="text"&&/^\{\{[^{}]*\}\}$/.test(value)?lookUp(referenceOf(value),scope):void 0;return whole===void 0?substitute(value,scope,unresolved,asText):place==="literal"?
whole:(0,_matching_values_js__WEBPACK_IMPORTED_MODULE_0__.Dk)(whole)}return{value:check.type==="assistant_json_schema"||!hasBraces(check)?check:fill(check,"","text"),unresolved}}function placeBelow(key,place){
return place==="text"?key==="arguments"||key==="data"?"expectation":place:key==="$exact"||key==="$in"?"literal":place}function hasBraces(value){return typeof value=="string"?value.includes("{{"):typeof value==
"object"&&value!==null&&Object.values(value).some(hasBraces)}function substitute(text,scope,unresolved,show){return text.includes("{{")?text.replace(BRACES,braces=>{const reference=referenceOf(braces);
if(!reference||!scope.has(reference.name))return braces;const value=lookUp(reference,scope);return value===void 0&&unresolved.push(braces),value===void 0?braces:show(value)}):text}function referenceOf(braces){
const[name,...path]=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Rr)(braces.slice(2,-2).trim())??[];return typeof name=="string"?{text:braces,name,path}:void 0}function lookUp(reference,scope){const value=reference&&
(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.fK)(scope.get(reference.name),reference.path);return value===null||value===""?void 0:value}function asText(value){return(typeof value=="string"?value:JSON.
stringify(value)).normalize()}}),84370:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{C:()=>selectScenarios});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(12822),_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(71824);function selectScenarios(suite,filter){
const ids2=new Set([...filter.ids??[],...filter.failedIds??[]].map(id2=>id2.normalize())),tags=new Set(filter.tags?.map(tag=>tag.normalize())),matching=suite.filter(scenario=>(ids2.size===0||ids2.has(
scenario.scenario_id))&&(tags.size===0||scenario.tags.some(tag=>tags.has(tag)))),isAllowed=scenario=>filter.allowDestructive||!scenario.destructive,selection={selected:matching.filter(isAllowed),skipped:matching.
filter(one=>!isAllowed(one))},problems=unknownIds(suite,filter.ids??[]);if(selection.selected.length===0&&problems.unshift(nothingSelected(ids2,tags,filter,selection)),problems.length>0)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
t9(problems);return selection}function unknownIds(suite,ids2){const known=new Set(ids2.length>0?suite.map(scenario=>scenario.scenario_id):[]);return ids2.filter(id2=>!known.has(id2.normalize())).map(id2=>({
message:`No scenario has the id "${id2}"`,fix:(0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__.au)(id2,known)??"Check --scenario."}))}function nothingSelected(ids2,tags,filter,{skipped}){const details=[
ids2.size>0&&`scenario ids=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...ids2].sort())}`,tags.size>0&&`tags=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__.U)([...tags].
sort())}`,!filter.allowDestructive&&"destructive scenarios excluded"].filter(Boolean),fix=skipped.length>0?'Allow destructive scenarios with --allow-destructive, or for the gate with "gate.destructive\
: run".':"Widen the selection.";return{message:`No scenarios matched the current selection (${details.join(", ")}).`,fix}}}),2511:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{NE:()=>withDeadline,tW:()=>formatLimit,ux:()=>within});function formatLimit(milliseconds){return milliseconds%1e3===0?`${milliseconds/1e3}s`:`${milliseconds}\
ms`}async function within(limit,work){let timer;const expiry=new Promise(resolve=>{timer=setTimeout(()=>resolve(void 0),limit)});try{return await Promise.race([work,expiry])}finally{clearTimeout(timer)}}
async function withDeadline(limit,outer,work){outer.throwIfAborted();const controller=new AbortController,stop=()=>controller.abort(outer.reason),timer=setTimeout(()=>controller.abort(new Error(`it ti\
med out after ${formatLimit(limit)}`)),limit);outer.addEventListener("abort",stop);try{const result=await work(controller.signal);return controller.signal.throwIfAborted(),result}catch(error){throw controller.
signal.aborted?controller.signal.reason:error}finally{clearTimeout(timer),outer.removeEventListener("abort",stop),controller.abort()}}})};
