export const id=7514,ids=[7514],modules={28864:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{main:()=>main});var external_node_path_=__webpack_require__(76760),core=__webpack_require__(96421),bot_bot=__webpack_require__(24303),exit_codes=__webpack_require__(39438),problem=__webpack_require__(
6282),hosts_connection=__webpack_require__(81102),remote=__webpack_require__(13284),plain_text=__webpack_require__(90078),progress_lines=__webpack_require__(43535),summary=__webpack_require__(4421),paths=__webpack_require__(
67552),report_folder=__webpack_require__(9073),system_secrets=__webpack_require__(3205),signals=__webpack_require__(58173),system_workspace=__webpack_require__(11017),decide=__webpack_require__(66143),
schemas=__webpack_require__(98788),change=__webpack_require__(1777),stored_json=__webpack_require__(70388);const sha=schemas.string().regex(change.Gw),PAYLOADS={pull:schemas.object({pull_request:schemas.
object({number:schemas.int(),head:schemas.object({sha}),merged:schemas.boolean().nullish()})}),queue:schemas.object({merge_group:schemas.object({head_sha:sha,base_sha:sha,head_ref:schemas.string()})}),
push:schemas.object({before:sha.optional(),deleted:schemas.boolean().optional()}),comment:schemas.object({action:schemas.string(),issue:schemas.object({number:schemas.int(),pull_request:schemas.unknown().
optional()}),comment:schemas.object({id:schemas.number(),body:schemas.string().nullish()})}),run:schemas.object({workflow_run:schemas.object({id:schemas.number(),event:schemas.string().optional(),conclusion:schemas.
string().nullish(),head_sha:sha,head_branch:schemas.string().nullish(),head_repository:schemas.object({full_name:schemas.string()}).nullish()})})},MODE_OF_EVENT={issue_comment:"command",workflow_run:"\
publish"};function readTask(env,mode,runUrl){const event=env.GITHUB_EVENT_NAME??"";requireSafe(event,mode);const payload=schema=>(0,stored_json.I)(".",env.GITHUB_EVENT_PATH??"",schema,`a ${event} even\
t`,"Run the action in a workflow.");if(event.startsWith("pull_request")){const{number,head,merged}=payload(PAYLOADS.pull).pull_request;return merged?{kind:"nothing",reason:"The pull request is merged,\
 so its verdict stays as it is."}:{kind:"pull",target:{number,head:head.sha}}}if(event==="merge_group"){const{head_sha,base_sha,head_ref}=payload(PAYLOADS.queue).merge_group,pull=Number(/\/pr-(\d+)-[0-9a-f]+$/.
exec(head_ref)?.[1])||void 0;return{kind:"queue",target:{head:head_sha,before:base_sha,isQueued:!0,pull}}}if(event==="issue_comment")return commentTask(payload(PAYLOADS.comment));if(event==="workflow_\
run"){const{id:id2,event:cause="pull_request",conclusion,head_sha,head_branch,head_repository}=payload(PAYLOADS.run).workflow_run;return cause!=="pull_request"?{kind:"nothing",reason:"The run was not \
for a pull request."}:{kind:"publish",run:{id:id2,url:runUrl(id2),head:head_sha,branch:head_branch??void 0,repository:head_repository?.full_name,conclusion:conclusion??void 0}}}const{before,deleted}=payload(
PAYLOADS.push);return deleted?{kind:"nothing",reason:"The push deleted a branch."}:{kind:"push",target:{head:env.GITHUB_SHA??"",before:before&&/[^0]/.test(before)?before:void 0}}}function requireSafe(event,mode){
if(event==="")throw new problem.t9({message:"GITHUB_EVENT_NAME is not set",fix:"Outside a workflow, use the command line: greenproof gate."});if(event==="pull_request_target"){const message="Greenproo\
f does not run under pull_request_target, which would give a fork's code your secrets and a write token";throw new problem.t9({message,fix:"Use pull_request, and a workflow_run job to publish the repo\
rts of forks."})}const fitting=MODE_OF_EVENT[event]??"gate";if(mode!==void 0&&mode!==fitting)throw new problem.t9({message:`The mode ${mode} cannot run on ${event}`,fix:`Leave the input out, or set it\
 to ${fitting}.`})}function commentTask({action,issue,comment}){return issue.pull_request?action!=="created"||!/\/greenproof/i.test(comment.body??"")?{kind:"nothing",reason:"The comment holds no new c\
ommand."}:{kind:"command",pull:issue.number,comment:comment.id}:{kind:"nothing",reason:"The comment is not on a pull request."}}var domain_shard=__webpack_require__(99641),gate_name=__webpack_require__(
98197);const MODES=["gate","publish","command"];function readActionInputs(){const input=name2=>(0,core.V4)(name2)||void 0,refuse=(name2,fix)=>{throw new problem.t9({message:`The input ${name2} cannot \
be "${input(name2)}"`,fix})},[mode,shard,shards,name="greenproof"]=["mode","shard","shards","name"].map(input),mirror=input("mirror-status")??"false";if(shard&&shards)throw new problem.t9({message:"Th\
e inputs shard and shards exclude each other",fix:"Give shard to the matrix, and shards to the job that decides."});return{token:input("github-token"),workingDirectory:input("working-directory")??".",
name:(0,gate_name.T)(name)?name:refuse("name",gate_name.P),mode:mode===void 0?void 0:MODES.find(one=>one===mode)??refuse("mode",`Use one of ${MODES.join(", ")}, or leave it out.`),shard:shard===void 0?
void 0:(0,domain_shard.uK)(shard)??refuse("shard",domain_shard.KN),mirrorStatus:/^(?:true|false)$/i.test(mirror)?/^t/i.test(mirror):refuse("mirror-status","Use true or false."),options:{config:input("\
config"),reportDir:input("report-dir"),shards}}}var external_node_fs_=__webpack_require__(73024),git=__webpack_require__(26175),git_settings=__webpack_require__(5742),submodules=__webpack_require__(12756),
temp_folder=__webpack_require__(13005);const REFUSAL=/dubious ownership|unsafe repository/;async function trustingCheckout(workspace,jobFolder){const root=rootAbove(workspace.cwd);if(!root||!jobFolder||
!(0,external_node_fs_.existsSync)(jobFolder)||!(0,paths.FK)(external_node_fs_.realpathSync.native(jobFolder),root))return workspace;const answer=await new git.T(root,workspace.env).text(["rev-parse","\
--git-dir"]).catch(problem.bD);if(!REFUSAL.test(answer))return workspace;const file=(0,external_node_path_.join)((0,temp_folder.P)().path,"gitconfig"),env={...workspace.env,GIT_CONFIG_GLOBAL:file},settings=globalFiles(
workspace.env).map(path=>["include.path",path]),folders=[root];for(const folder of folders){settings.push(["safe.directory",folder.replaceAll("\\","/")]),(0,external_node_fs_.writeFileSync)(file,(0,git_settings.
UQ)(settings));for(const submodule of await(0,submodules.P)(new git.T(folder,env),"HEAD"))folders.push(submodule.folder)}return{...workspace,env}}function rootAbove(folder){return(0,external_node_fs_.
existsSync)((0,external_node_path_.join)(folder,".git"))?folder:(0,external_node_path_.dirname)(folder)===folder?void 0:rootAbove((0,external_node_path_.dirname)(folder))}function globalFiles({GIT_CONFIG_GLOBAL,
XDG_CONFIG_HOME,HOME}){if(GIT_CONFIG_GLOBAL!==void 0)return[GIT_CONFIG_GLOBAL].filter(external_node_fs_.existsSync);const settingsHome=XDG_CONFIG_HOME||HOME&&(0,external_node_path_.join)(HOME,".config");
return[settingsHome&&(0,external_node_path_.join)(settingsHome,"git/config"),HOME&&(0,external_node_path_.join)(HOME,".gitconfig")].flatMap(path=>path||[])}var domain_finding=__webpack_require__(9304),
domain_text=__webpack_require__(66418),markdown=__webpack_require__(25729),terminal=__webpack_require__(57076);const SUMMARY_BYTES=1e6,MAX_ANNOTATIONS=9,MAX_ANNOTATION_LENGTH=4e3,ANNOTATE={error:core.
z3,warning:core.$e,notice:core.lm};function log(text){(0,core.pq)((0,plain_text.hj)((0,plain_text.g$)(text)))}function showPublished({verdict,commentUrl,warnings},page,reportDir){log(`
${(0,terminal.nt)(verdict,plain_text.j6)}`);for(const text of warnings)(0,core.$e)(annotationText(text));annotate(verdict),writeSummary((0,markdown.B)(verdict,{...page,limit:SUMMARY_BYTES}));const isOff=verdict.
gates.some(({name,status})=>name==="coverage"&&status==="off");setOutputs({verdict:verdict.verdict,coverage:isOff?"":String(verdict.coverage.percent),"p0-count":String(verdict.findings.filter(finding=>(0,domain_finding.
Bv)(finding,"P0")).length),"report-dir":reportDir,"comment-url":commentUrl}),verdict.verdict!=="PASS"&&(verdict.mode==="advise"?core.$e:core.z3)(annotationText(verdict.next_action),{title:`Greenproof:\
 ${verdict.verdict}`})}function setOutputs(outputs){for(const[name,value]of Object.entries(outputs))value!==void 0&&(0,core.uH)(name,value)}function annotate({findings,block_on,mode}){const levelOf=finding=>(0,domain_finding.
Bv)(finding,block_on)&&mode!=="advise"?"error":finding.priority==="P2"?"notice":"warning";for(const level of["error","warning","notice"]){const shown=findings.filter(finding=>!finding.waived&&levelOf(
finding)===level).slice(0,MAX_ANNOTATIONS);for(const{priority,rule,path,line,message,fix=""}of shown)ANNOTATE[level](annotationText(`${message}
${fix}`),{title:annotationText(`${priority} ${rule}`),file:path&&annotationText(path),startLine:line})}}function annotationText(text){return(0,domain_text.xv)((0,plain_text.hj)((0,plain_text.g$)(text.
trim())),MAX_ANNOTATION_LENGTH)}function writeSummary(markdown2){const file=process.env.GITHUB_STEP_SUMMARY;try{file&&(0,external_node_fs_.appendFileSync)(file,markdown2)}catch(thrown){log(`The job su\
mmary could not be written: ${(0,problem.bD)(thrown)}`)}}async function main(){process.exitCode=exit_codes.d.BLOCKED;const secrets=new system_secrets.S(process.env),stray=new AbortController;process.on(
"uncaughtException",thrown=>{log(secrets.redact(`Greenproof stopped on an unexpected error: ${(0,problem.bD)(thrown)}`)),stray.abort()});const signal=(0,signals.U)(stray.signal);try{const outcome=await runStep(
signal);process.exitCode=exit_codes.d[outcome==="PASS"&&signal.aborted?"BLOCKED":outcome]}catch(thrown){showPublished({verdict:(0,decide.Ci)(secrets.redactAll((0,problem.GW)(thrown))),warnings:[]},{},
void 0)}}async function runStep(signal){const{env}=process,{token,workingDirectory,name,mode,shard,mirrorStatus,options}=readActionInputs(),cwd=(0,external_node_path_.resolve)(env.GITHUB_WORKSPACE??"",
workingDirectory),workspace=await trustingCheckout((0,system_workspace.sK)(cwd,env,signal,(0,progress_lines.n)(log)),env.GITHUB_WORKSPACE),runUrl=id2=>`${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}\
/actions/runs/${id2}`,task=readTask(env,mode,runUrl),reportDir=(0,external_node_path_.resolve)(workspace.cwd,options.reportDir??report_folder.dw);if(task.kind==="nothing")return done({summary:task.reason});
if(shard&&task.kind!=="command"&&task.kind!=="publish")return runShard(shard,options,workspace,reportDir);const connection=(0,hosts_connection.dC)(env,{token});workspace.secrets.add((0,remote.g)(connection)),
(0,core.Pq)((0,remote.g)(connection));const page=connection.kind==="forgejo"?env.GITHUB_RUN_NUMBER:env.GITHUB_RUN_ID,attempt=Number(env.GITHUB_RUN_ATTEMPT)||void 0,run=env.GITHUB_RUN_ID&&env.GITHUB_SERVER_URL?
{id:Number(env.GITHUB_RUN_ID),url:runUrl(page),attempt}:void 0,job=`the job ${env.GITHUB_JOB} of ${env.GITHUB_WORKFLOW}`,place=(0,bot_bot.$t)(job,(0,paths.iZ)(env.GITHUB_WORKSPACE??"",cwd),options.config),
bot={host:await(0,hosts_connection.Ng)(connection,signal),name,run,place,workspace};if(task.kind==="command")return done(await(await Promise.all([__webpack_require__.e(5251),__webpack_require__.e(5122)]).
then(__webpack_require__.bind(__webpack_require__,55122))).answerComment(bot,task.pull,task.comment));if(task.kind==="publish")return done(await(await __webpack_require__.e(1559).then(__webpack_require__.
bind(__webpack_require__,71559))).relayReport(bot,task.run,{...options,mirrorStatus}));const published=await runGate(bot,task,options);return"summary"in published?done(published):(showPublished(workspace.
secrets.redactAll(published),{...(0,bot_bot.ZZ)(bot),takesCommands:task.kind!=="push"},reportDir),(0,exit_codes.Y)(published.verdict))}async function runGate(bot,task,options){if(task.kind==="pull"){const{
AlreadyMerged,gatePull}=await Promise.all([__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.
e(9869),__webpack_require__.e(8989),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(3404),
__webpack_require__.e(5608),__webpack_require__.e(609),__webpack_require__.e(7030),__webpack_require__.e(6399),__webpack_require__.e(5841)]).then(__webpack_require__.bind(__webpack_require__,86399));return gatePull(
bot,task.target,options).catch(thrown=>{if(thrown instanceof AlreadyMerged)return{summary:`${thrown.message}.`};throw thrown})}const name=task.kind==="push"?`${bot.name}/push`:bot.name;return(await Promise.
all([__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),
__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(3404),__webpack_require__.e(5608),__webpack_require__.
e(609),__webpack_require__.e(7030),__webpack_require__.e(456)]).then(__webpack_require__.bind(__webpack_require__,17941))).gateCommit({...bot,name},task.target,options)}async function runShard(shard,options,workspace,reportDir){
setOutputs({"report-dir":reportDir});const reports=await(await Promise.all([__webpack_require__.e(9547),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.
e(221),__webpack_require__.e(4297),__webpack_require__.e(6286)]).then(__webpack_require__.bind(__webpack_require__,70238))).runShard(shard,options,workspace);return done({summary:reports.map(report=>(0,summary.
J)(report,plain_text.j6)).join(`
`)})}function done({summary:summary2,commentUrl}){return log(summary2),setOutputs({"comment-url":commentUrl}),"PASS"}}),24303:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{$t:()=>placeOf,ZZ:()=>pageOf,_L:()=>pendingStatus,nH:()=>finalStatus});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
39438),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66418),_reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(53755);const STATES={PASS:"success",FAIL:"fail\
ure",BLOCKED:"error"};function placeOf(job,folder,config){const path=node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder,".");return(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)([job,path!==
"."&&`in ${path}`,config&&`with ${config}`].filter(Boolean).join(", "),300)}function pageOf({host,run}){const{serverUrl,repository}=host.connection;return{repositoryUrl:`${serverUrl}/${repository}`,filesPath:host.
filesPath,runUrl:run?.url,takesCommands:!0}}function pendingStatus({name,run}){return{context:name,state:"pending",description:"Judging this commit",url:run?.url}}function finalStatus({name,run},verdict,url){
const description=`${verdict.verdict}${verdict.mode?" (advice only)":""}: ${verdict.verdict==="BLOCKED"?verdict.next_action:(0,_reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_2__.Pl)(verdict)}`;return{
context:name,state:STATES[(0,_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__.Y)(verdict)],description,url:url??run?.url}}}),39438:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Y:()=>jobOutcome,d:()=>EXIT});const EXIT={PASS:0,FAIL:1,BLOCKED:2,UNCONFIRMED:3};function jobOutcome({verdict,mode}){return mode==="advise"?"PASS":verdict}}),
73598:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{H:()=>ReplayCount});class ReplayCount{title="";total=0;done=0;failed=0;follow(event){
if(event.type==="replay-started")Object.assign(this,{title:event.title,total:event.total,done:0,failed:0});else{if(event.type!=="scenario-finished")return!1;this.done++,event.result.passed||this.failed++}
return!0}}}),99641:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{KN:()=>SHARD_FORM,hH:()=>MAX_SHARDS,tC:()=>shareOf,
uK:()=>parseShard});const MAX_SHARDS=1e3,SHARD_FORM=`Write it as I/N, such as 2/4, with I from 1 to N, and N at most ${MAX_SHARDS}.`;function parseShard(text){const[index=0,total=0]=/^(\d+)\/(\d+)$/.exec(
text.trim())?.slice(1).map(Number)??[];return index>=1&&index<=total&&total<=MAX_SHARDS?{index,total}:void 0}function shareOf(scenarios,{index,total}){let dealt=0;return scenarios.filter(({destructive})=>(destructive?
0:dealt++%total)===index-1)}}),50272:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{At:()=>EVIDENCE_KINDS,Tx:()=>RATE_OUTCOMES,
zG:()=>GAP_KINDS});const EVIDENCE_KINDS=["proven","kept","added","changed","verified","tested","unchanged","reviewed","attested"],GAP_KINDS=["failing","skipped","unproven","unjudged","weak"],RATE_OUTCOMES=[
"passed","noise","regression","already_failing","new","failed"]}),81102:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{Ng:()=>connect,ci:()=>addressOf,dC:()=>readConnection,y0:()=>hasToken});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282);const TOKEN_VARIABLES={github:["GREENPROOF_TOKEN",
"GITHUB_TOKEN","GH_TOKEN"],forgejo:["GREENPROOF_TOKEN","FORGEJO_TOKEN","GITEA_TOKEN","GITHUB_TOKEN"]},REPOSITORY=/^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;function readConnection(env,given){if(!given.token&&!hasToken(
env))throw noToken("github");const{host:remoteHost,path:remotePath}=addressOf(given.remote),repository=env.GITHUB_REPOSITORY||remotePath;if(!repository||!REPOSITORY.test(repository))throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
t9({message:"The repository cannot be told",fix:"Set GITHUB_REPOSITORY to owner/name."});const isGitHubCom=env.GITHUB_SERVER_URL?urlOf(env,"GITHUB_SERVER_URL")==="https://github.com":(remoteHost??"git\
hub.com")==="github.com",apiUrl=urlOf(env,"GITHUB_API_URL")??(isGitHubCom?"https://api.github.com":void 0);if(!apiUrl)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"The host's \
API cannot be told",fix:"Set GITHUB_API_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo."});const isForgejo=env.FORGEJO_ACTIONS==="true"||env.GITEA_ACTIONS==="true"||apiUrl.endsWith(
"/api/v1"),serverUrl=urlOf(env,"GITHUB_SERVER_URL")??apiUrl.replace(/\/api\/v\d$/,"").replace("//api.","//"),graphqlUrl=isForgejo?void 0:urlOf(env,"GITHUB_GRAPHQL_URL")??`${apiUrl.replace(/\/v3$/,"")}\
/graphql`,kind=isForgejo?"forgejo":"github",token=given.token||TOKEN_VARIABLES[kind].map(name=>env[name]).find(Boolean);if(!token)throw noToken(kind);return{kind,repository,token,serverUrl,apiUrl,graphqlUrl}}
function addressOf(remote=""){const[,host,path]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(remote)??[];return{host,path}}function noToken(kind){const fix=`\
Set ${kind.toUpperCase()}_TOKEN; in a workflow, leave the github-token input at its default.`;return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"There is no token for the host",fix})}
async function connect(connection,cancelled){return connection.kind==="forgejo"?new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.e(4034),__webpack_require__.e(9537),__webpack_require__.
e(3167)]).then(__webpack_require__.bind(__webpack_require__,3167))).Forgejo(connection,cancelled):new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.e(4034),__webpack_require__.e(9537),
__webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__,23595))).GitHub(connection,cancelled)}function urlOf(env,name){const value=env[name]?.replace(/\/+$/,"");if(value){if(/^https?:\/\//.
test(value)&&URL.canParse(value))return value;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`${name} is not a URL`,fix:"Start it with https://."})}}function hasToken(env){return Object.
values(TOKEN_VARIABLES).flat().some(name=>env[name])}}),98197:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{P:()=>NAME_FORM,
T:()=>isGateName});const NAME_FORM="Give one line of at most 100 characters.";function isGateName(name){return/^[^\p{Cc}]{1,100}$/u.test(name)}}),13284:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{V:()=>Remote,g:()=>basicCredential});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
66418),_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15719),_system_git_settings_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5742);const DEEPER=["--depth=50","--depth=\
1000","--unshallow"],FETCH=["fetch","--quiet","--no-tags","--no-recurse-submodules","--no-write-fetch-head","--no-auto-gc"],CAUTIOUS=[["core.hooksPath","/dev/null"],["core.fsmonitor","false"],["http.l\
owSpeedLimit","1"],["http.lowSpeedTime","120"]],TOKEN_HELPER='!f() { test "$1" != get || printf "username=x-access-token\\npassword=%s\\n" "$GREENPROOF_TOKEN"; }; f';function basicCredential({token}){
return Buffer.from(`x-access-token:${token}`).toString("base64")}class Remote{git;connection;constructor(git,connection){this.git=git,this.connection=connection}async tipOf(branch){const ref=`refs/hea\
ds/${branch}`;return(await this.git.ask(["ls-remote",await this.#name(),ref],{env:this.#environment()}))?.split(`
`).map(line=>line.split("	")).find(([,name])=>name===ref)?.[0]}async require(commits){const present=await Promise.all(commits.map(sha=>(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__.D3)(this.git,
sha))),missing=commits.filter((_,index)=>!present[index]);missing.length>0&&await this.#fetch(missing,await this.#isShallow()?["--depth=1"]:[])}async requireOfSubmodule(commit){if(await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__.
D3)(this.git,commit))return;const fetch=[...FETCH,...await this.#isShallow()?["--depth=1"]:[],"origin",commit],{host,hostname,protocol}=new URL(this.connection.serverUrl),overHttp=[`url.${protocol}//${host}\
/.insteadOf`,`git@${hostname}:`];await this.git.text(fetch,{env:this.#environment([overHttp])}).catch(()=>this.git.text(fetch,{env:(0,_system_git_settings_js__WEBPACK_IMPORTED_MODULE_2__.ty)(this.git.
env,CAUTIOUS)}))}fetchObjects(ids2){return this.#fetch(ids2,["--filter=blob:none"],[["fetch.negotiationAlgorithm","noop"]])}async mergeBase(a,b){const found=await this.#askHistory(["merge-base"],[a,b]);
if(found)return found;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Fu)(a)} and ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.
Fu)(b)} have no commit in common`,fix:"Rebase the branch on its base."})}async contains(commit,ancestor){return await this.#askHistory(["merge-base","--is-ancestor"],[ancestor,commit])!==void 0}lfsEnvironment(){
const key=`credential.${new URL(this.connection.serverUrl).origin}.helper`,settings=[[key,""],[key,TOKEN_HELPER],...CAUTIOUS];return{...(0,_system_git_settings_js__WEBPACK_IMPORTED_MODULE_2__.ty)(this.
git.env,settings),GREENPROOF_TOKEN:this.connection.token}}async push(commit,branch){await this.git.text(["push","--quiet",await this.#name(),`${commit}:refs/heads/${branch}`],{env:this.#environment()})}async#askHistory(question,commits){
for(let step=0;;step++){const answer=await this.git.ask([...question,...commits]),deeper=DEEPER[step];if(answer!==void 0||deeper===void 0||!await this.#isShallow())return answer;await this.#fetch(commits,
[deeper])}}async#fetch(ids2,extent,settings=[]){const input=[...new Set(ids2)].map(id2=>`${id2}
`).join("");try{await this.git.text([...FETCH,...extent,"--stdin",await this.#name()],{env:this.#environment(settings),input})}catch(cause){const lacked=ids2.length>3?`${ids2.length} objects`:ids2.map(
_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Fu).join(" or "),fix='Give the job "contents: read", or check out with "fetch-depth: 0" and no filter.';throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
t9({message:`The checkout lacks ${lacked}, and ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(cause)}`,fix},{cause})}}async#name(){const{serverUrl,repository}=this.connection;return await this.
git.ask(["remote","get-url","origin"])?"origin":`${serverUrl}/${repository}`}async#isShallow(){return await this.git.text(["rev-parse","--is-shallow-repository"])==="true"}#environment(more=[]){const key=`\
http.${new URL(this.connection.serverUrl).origin}/.extraheader`,header=`AUTHORIZATION: basic ${basicCredential(this.connection)}`;return(0,_system_git_settings_js__WEBPACK_IMPORTED_MODULE_2__.ty)(this.
git.env,[[key,""],[key,header],...CAUTIOUS,...more])}}}),44646:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{M:()=>jsonPieces});
const MAX_INDENTED=100;function*jsonPieces(document){let separator="{";for(const[key,value]of Object.entries(document))if(value!==void 0)if(yield`${separator}
  ${JSON.stringify(key)}: `,separator=",",Array.isArray(value)&&value.length>MAX_INDENTED){for(const[index,item]of value.entries())yield`${index===0?"[":","}
    ${JSON.stringify(item)}`;yield`
  ]`}else yield JSON.stringify(value,null,2).replaceAll(`
`,`
  `);yield`
}
`}}),90078:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{g$:()=>printable,hj:()=>withoutRunnerCommands,iD:()=>inColour,
j6:()=>unpainted,rM:()=>hanging});var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);const UNPRINTABLE=/[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;function printable(text){
return text.replaceAll(`\r
`,`
`).replace(UNPRINTABLE,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__.RT)}function withoutRunnerCommands(text){return text.replaceAll("##[","## [").replace(/^([^\S\n]*):(?=:)/gm,"$1: ")}function hanging(text,indent){
return text.replaceAll(`
`,`
${" ".repeat(indent)}`)}const CODES={good:"32",bad:"31",warning:"33",faint:"2",strong:"1"},inColour=(tone,text)=>`\x1B[${CODES[tone]}m${text}\x1B[0m`,unpainted=(_tone,text)=>text}),43535:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{n:()=>progressAsLines});var _domain_progress_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73598),_domain_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
66418);const QUIET_MS=5e3;function progressAsLines(write){const replay=new _domain_progress_js__WEBPACK_IMPORTED_MODULE_0__.H;let toldAt=0;return event=>{if(event.type==="step"&&write(event.title),event.
type==="count"&&write(`${event.title}: ${event.done+1}/${event.total} ${event.current}`),!replay.follow(event))return;const{title,total,done,failed}=replay;done>0&&done<total&&Date.now()-toldAt<QUIET_MS||
(toldAt=Date.now(),write(`${title}: ${done===0?`running ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__.U9)(total,"scenario")}`:`${done}/${total} done, ${failed} failed`}`))}}}),30176:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{s:()=>atExit});const pending=new Set;function runPending(){for(const cleanUp of[...pending].reverse())try{cleanUp()}catch{}}function atExit(cleanUp){return pending.
size===0&&process.on("exit",runPending),pending.add(cleanUp),()=>{pending.delete(cleanUp)&&pending.size===0&&process.off("exit",runPending)}}}),67552:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{FK:()=>isInside,fo:()=>isFile,iZ:()=>relativePath});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76760);function relativePath(folder,path){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder,(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder,path)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.
sep).join("/")||"."}function isInside(folder,path){const way=relativePath(folder,path);return way!==".."&&!way.startsWith("../")&&!(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way)}function isFile(path){
try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile()}catch{return!1}}}),38188:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{Sb:()=>endTree,TP:()=>killTree,W_:()=>isRunning,j:()=>OWN_GROUP});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
73024),node_timers_promises__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(58500),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282);const OWN_GROUP=process.platform!=="win32",
GRACE_MS=1e3;async function endTree(pid){if(!OWN_GROUP)return killTree(pid);let members=membersOf([pid]);signalAll(members,"SIGTERM");const deadline=performance.now()+GRACE_MS;for(let pause=2;members.
length>0&&performance.now()<deadline;pause=Math.min(2*pause,50))await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(pause),members=membersOf(members.map(({group})=>group));signalAll(
members,"SIGKILL")}function killTree(pid){OWN_GROUP?signalAll(membersOf([pid]),"SIGKILL"):(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("taskkill",["/pid",String(pid),"/t","/f"],{stdio:"\
ignore"})}function isRunning(pid){try{return process.kill(pid,0),!0}catch(error){return(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error)==="EPERM"}}function signalAll(members,signal){for(const group of new Set(
members.map(member=>member.group)))try{process.kill(-group,signal)}catch{}}function membersOf(groups){const alive=groups.filter(group=>isRunning(-group));if(alive.length===0)return[];const table=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
existsSync)("/proc/self/stat")?tableFromProc():tableFromPs();if(table.length===0)return alive.map(group=>({id:group,parent:0,group,state:""}));const found=new Set(table.filter(({group})=>alive.includes(
group)));for(const{id:id2}of found)for(const row of table)row.parent===id2&&found.add(row);return[...found].filter(({state})=>state!=="Z")}function tableFromProc(){return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readdirSync)("/proc").filter(name=>/^\d+$/.test(name)).flatMap(name=>{try{const stat=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${name}/stat`,"utf8"),[state="",parent,group]=stat.slice(
stat.lastIndexOf(")")+2).split(" ");return[{state,id:Number(name),parent:Number(parent),group:Number(group)}]}catch{return[]}})}function tableFromPs(){const{stdout}=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.
spawnSync)("ps",["-A","-o","pid=,ppid=,pgid=,state="],{encoding:"utf8"});return[...(stdout??"").matchAll(/(\d+) +(\d+) +(\d+) +(\w)/g)].map(([,id2,parent,group,state=""])=>({state,id:Number(id2),parent:Number(
parent),group:Number(group)}))}}),58173:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{U:()=>abortOnTermination});var _domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
39438);const GRACE_MS=6e3;function abortOnTermination(also){const controller=new AbortController,end=()=>{controller.abort(),setTimeout(()=>process.exit(_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__.
d.BLOCKED),GRACE_MS).unref()};for(const name of["SIGINT","SIGTERM","SIGHUP"])process.on(name,end);return also?.addEventListener("abort",end),controller.signal}})};
