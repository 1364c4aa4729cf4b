export const id=6739;export const ids=[6739,1295];export const modules={21916:((__unused_webpack_module,exports)=>{var __webpack_unused_export__;__webpack_unused_export__=true;exports.Io=__webpack_unused_export__=
void 0;var peq=new Uint32Array(65536);var myers_32=function(a,b){var n=a.length;var m=b.length;var lst=1<<n-1;var pv=-1;var mv=0;var sc=n;var i=n;while(i--){peq[a.charCodeAt(i)]|=1<<i}for(i=0;i<m;i++){
var eq=peq[b.charCodeAt(i)];var xv=eq|mv;eq|=(eq&pv)+pv^pv;mv|=~(eq|pv);pv&=eq;if(mv&lst){sc++}if(pv&lst){sc--}mv=mv<<1|1;pv=pv<<1|~(xv|mv);mv&=xv}i=n;while(i--){peq[a.charCodeAt(i)]=0}return sc};var myers_x=function(b,a){
var n=a.length;var m=b.length;var mhc=[];var phc=[];var hsize=Math.ceil(n/32);var vsize=Math.ceil(m/32);for(var i=0;i<hsize;i++){phc[i]=-1;mhc[i]=0}var j=0;for(;j<vsize-1;j++){var mv_1=0;var pv_1=-1;var start_1=j*
32;var vlen_1=Math.min(32,m)+start_1;for(var k=start_1;k<vlen_1;k++){peq[b.charCodeAt(k)]|=1<<k}for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|
mv_1;var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb;var ph=mv_1|~(xh|pv_1);var mh=pv_1&xh;if(ph>>>31^pb){phc[i/32|0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv_1=mh|~(xv|ph);mv_1=ph&xv}for(var k=start_1;k<
vlen_1;k++){peq[b.charCodeAt(k)]=0}}var mv=0;var pv=-1;var start=j*32;var vlen=Math.min(32,m-start)+start;for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]|=1<<k}var score=m;for(var i=0;i<n;i++){var eq=peq[a.
charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|mv;var xh=((eq|mb)&pv)+pv^pv|eq|mb;var ph=mv|~(xh|pv);var mh=pv&xh;score+=ph>>>m-1&1;score-=mh>>>m-1&1;if(ph>>>31^pb){phc[i/32|
0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv=mh|~(xv|ph);mv=ph&xv}for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]=0}return score};var distance=function(a,b){if(a.length<b.length){
var tmp=b;b=a;a=tmp}if(b.length===0){return a.length}if(a.length<=32){return myers_32(a,b)}return myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){var min_distance=Infinity;var min_index=0;
for(var i=0;i<arr.length;i++){var dist=distance(str,arr[i]);if(dist<min_distance){min_distance=dist;min_index=i}}return arr[min_index]};__webpack_unused_export__=closest}),15046:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{"default":()=>doctor});var chat=__webpack_require__(52083);var proxy=__webpack_require__(29105);var processes_child=__webpack_require__(
65370);var time=__webpack_require__(2511);var errors=__webpack_require__(63861);var readiness=__webpack_require__(90464);var stdio=__webpack_require__(22062);;const TESTED_VERSION="0.177.3";const TIME_TO_TELL_VERSION=2e4;
function codexChecks(settings,{client,thread}){const{supervisor}=client;const{workspace,keyName}=supervisor;async function credentials(){if("model_provider"in supervisor.provider)return"the server's o\
wn";await supervisor.use(connection=>(0,readiness.uR)(connection,keyName));return"present, or not needed; only a turn shows whether the model accepts them"}async function sandbox(){if(settings.sandbox===
"danger-full-access")return"switched off";await supervisor.use(readiness.Nd);return"it runs a command"}async function mcp(){const names=Object.keys(settings.mcp_servers??{});if(names.length===0)return"\
no servers";const{id:id2}=await client.startThread(thread);return(await supervisor.use(connection=>(0,readiness.Gq)(connection,id2,names))).join(", ")}async function model(){if(settings.url||settings.
login&&!settings.base_url)return"chosen by Codex";const url=new URL(supervisor.baseUrl??chat.$);const reason=await(0,proxy.L)({url},workspace.signal);if(reason)throw new errors.uR("codex-model",reason,
"Check base_url and the proxy.");return`${url.host} accepts connections`}return[["codex-binary",async()=>settings.url?"the server's own":versionOf((0,stdio.h)(settings.bin,workspace),workspace)],["cod\
ex-start-up",()=>supervisor.use(async()=>settings.url?"connected":"the app-server runs")],["codex-handshake",async()=>`it lists ${(await client.listModels()).length} models`],["codex-credentials",credentials],
["codex-sandbox",sandbox],["codex-mcp",mcp],["codex-model",model]]}async function versionOf(program,workspace){const child=new processes_child.R({argv:[program,"--version"]},workspace);child.logStdout();
const ending=await(0,time.ux)(TIME_TO_TELL_VERSION,child.ended);child.kill();const version=ending?.code===0?/\d+\.\d+\.\d+/.exec(String(child.stdout))?.[0]:void 0;if(!version)throw new errors.uR("code\
x-binary",child.explain(`${program} does not tell its version.`),errors.Xn);return`${program} ${version}${version===TESTED_VERSION?"":` (tested: ${TESTED_VERSION})`}`}var shared=__webpack_require__(51295);
var agent_identity=__webpack_require__(18305);var load=__webpack_require__(35235);var json=__webpack_require__(97803);var problem=__webpack_require__(6282);var domain_text=__webpack_require__(66418);var hosts_connection=__webpack_require__(
81102);var scenarios_load=__webpack_require__(49014);var change=__webpack_require__(15719);var git=__webpack_require__(26175);var system_workspace=__webpack_require__(11017);var pipeline_options=__webpack_require__(
31499);var play=__webpack_require__(53132);;async function diagnose(options,workspace,hostEnv){const checks=[];const isWanted=boundary=>boundary==="config"||boundary.startsWith(options.only??"");const config=options.
config===void 0?[]:["--config",options.config];async function inOrder(...chain){for(const[boundary,check]of chain.filter(([name])=>isWanted(name))){const outcome=await outcomeOf(boundary,check);(0,system_workspace.
Om)(workspace);checks.push({...outcome,command:(0,pipeline_options.ay)("doctor",...config,"--only",outcome.boundary)});if(outcome.status==="broken")return}}const loading=(0,load.Z9)(workspace.cwd,options.
config);await inOrder(["config",async()=>(await loading).file??"none, so the defaults apply"]);await inOrder(["git",()=>checkGit(workspace)]);const{settings}=await loading.catch(()=>void 0)??{};if(settings){
await inOrder(["scenarios",()=>checkScenarios(settings,workspace)]);const sections=codexSectionsOf(settings);for(const section of sections.length===0&&options.only?.startsWith("codex")?[{}]:sections){
const lease=(0,shared.leaseCodex)(section,workspace);await inOrder(...codexChecks(section,lease)).finally(()=>lease.release())}for(const agent of new Set([settings.agent,settings.repair.agent??settings.
agent]))await inOrder(["agent",async()=>agent&&checkAgent(agent,settings,workspace)])}await inOrder(["host",()=>checkHost(hostEnv,workspace)]);const first_broken=checks.find(({status})=>status==="brok\
en");return workspace.secrets.redactAll({verdict:first_broken?"BLOCKED":"PASS",first_broken,checks})}async function outcomeOf(boundary,check){try{const evidence=await check();return{boundary,status:evidence===
void 0?"skipped":"ok",evidence:evidence??"not set up"}}catch(thrown){const[first,...others]=(0,problem.GW)(thrown);const evidence=[{message:"",...first,fix:void 0},...others].map(problem.Vw).join("\n");
return{boundary:first?.boundary??boundary,status:"broken",evidence,fix:first?.fix}}}function codexSectionsOf({agent,repair,review}){const sections=[agent,repair.agent,repair.coder,...review.reviewers].
flatMap(user=>user?.codex??[]);return[...new Map(sections.map(section=>[(0,json.dj)(section),section])).values()]}async function checkGit({cwd,env}){const{git:git2}=await(0,change.Cc)(cwd,env);const head=await(0,
change.D3)(git2,"HEAD");if(head)return`${await git2.text(["--version"])}, at ${(0,domain_text.Fu)(head)}`;throw new problem.t9({message:"The repository has no commit yet",fix:"Commit the base first."})}
async function checkScenarios({scenarios},{cwd}){return scenarios.length===0?void 0:(0,domain_text.U9)((await(0,scenarios_load.bu)(cwd,scenarios)).length,"scenario")}async function checkAgent(agent,{timeout},workspace){
const options={title:"preflight",stage:"confirm",agent,timeout,repeat:1};const played=await(0,play.a)([],options,{...workspace,progress:()=>{}});if(played.error)throw new problem.t9(played.error.problems);
return`${(0,agent_identity.P7)(agent)}: ${played.agent?.preflight.summary}`}async function checkHost(hostEnv,{cwd,env,signal}){const remote=await new git.T(cwd,env).ask(["remote","get-url","origin"]);
if(!(0,hosts_connection.y0)(hostEnv)||!(remote||hostEnv.GITHUB_REPOSITORY))return void 0;const connection=(0,hosts_connection.dC)(hostEnv,{remote});const mayWrite=await(await(0,hosts_connection.Ng)(connection,
signal)).probe();if(mayWrite===void 0)return`${connection.repository} can be read; a job's right to write shows only when it posts`;if(mayWrite)return`${connection.repository} can be read and written`;
throw new problem.t9({message:`The token cannot write to ${connection.repository}`,fix:"Give its account write access."})}var plain_text=__webpack_require__(90078);var exit_codes=__webpack_require__(65158);
;const TONES={ok:"good",broken:"bad",skipped:"faint"};async function doctor(flags,{terminal,workspace}){const report=await diagnose(flags,workspace,process.env);for(const{status,boundary,evidence}of report.
checks)terminal.print(`${terminal.paint(TONES[status],status.padEnd(7))}  ${boundary.padEnd(17)}  ${(0,plain_text.rM)((0,plain_text.g$)(evidence),28)}`);terminal.print(`
${(0,plain_text.g$)(conclusion(report.first_broken))}`);terminal.result(report);return exit_codes.d[report.verdict]}function conclusion(broken){if(!broken)return"Nothing is broken.";const{boundary,fix="\
Correct what is shown above.",command}=broken;return`Broken boundary: ${boundary}
Fix: ${fix}
Check it with: ${command}`}}),51295:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{leaseCodex:()=>leaseCodex});var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(97803);var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(94158);var _system_variables_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
30169);var _client_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(78186);var _supervisor_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9619);const shared=new Map;function leaseCodex(settings,workspace){
const{bin,url,token_env,base_url,api_key_env,login,home,retries,...thread}=settings;const server={bin,url,token_env,base_url,api_key_env,login,home,retries};const mcp_servers=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__.
to)(thread.mcp_servers,text=>(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__.i7)(text,"mcp_servers",workspace));const key=(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__.b)([server,workspace.cwd,
workspace.env,workspace.logFolder]);const entry=shared.get(key)??{client:new _client_js__WEBPACK_IMPORTED_MODULE_2__.Client(new _supervisor_js__WEBPACK_IMPORTED_MODULE_3__.Supervisor(server,workspace)),
leases:new Set};shared.set(key,entry);const lease={client:entry.client,thread:{...thread,mcp_servers},async release(){if(!entry.leases.delete(lease)||entry.leases.size>0)return;shared.delete(key);await entry.
client.close()}};entry.leases.add(lease);return lease}}),21473:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C8:()=>callOf,
Jj:()=>errorTextOf,M9:()=>exchangesOf,Pf:()=>fieldsOf,b6:()=>textOf,q2:()=>userTextOf,ut:()=>answerOf});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const ROLES={human:"user",ai:"\
assistant",function:"tool"};const TEXT_PARTS=new Set(["text","input_text","output_text","refusal"]);const CALL_PARTS=new Set(["tool_use","server_tool_use","mcp_tool_use","tool-call","function_call"]);
const RESULT_PART=/tool[-_](?:result|error)$|^function_call_(?:output|result)$/;function exchangesOf(messages){const starts=messages.flatMap((message,index)=>userTextOf(message)===void 0?[]:[index]);return starts.
map((start,index)=>({user:userTextOf(messages[start])??"",...answerOf(messages.slice(start+1,starts[index+1]))}))}function userTextOf(item){const message=fieldsOf(item);if(roleOf(message)!=="user"||partsOf(
message).some(isResult))return void 0;return textOf(message.content)}function answerOf(messages){const calls=new CallLog;let reply="";for(const message of messages.map(fieldsOf)){const role=roleOf(message);
for(const call of callsIn(message))calls.add(call);for(const result of resultsIn(message))calls.settle(result);const text=role==="assistant"?textOf(message.content)||textOf(message.refusal):"";if(text.
trim()!=="")reply=text}return{reply,tool_calls:calls.all}}function callOf(call){const fields=(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(call.function)?call.function:call;const name=fields.name??fields.
toolName??fields.tool_name??fields.tool;return{name:typeof name==="string"?name:"",...argumentsOf(fields.arguments??fields.args??fields.input)}}function fieldsOf(message){if(!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
Gv)(message))return{};if(message.type!=="constructor"||!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(message.kwargs)||!Array.isArray(message.id))return message;const className=String(message.id.at(-1));
return{...message.kwargs,type:className.replace(/Message(?:Chunk)?$/,"").toLowerCase()}}function textOf(content){if(typeof content==="string")return content;if(Array.isArray(content))return content.map(
textOf).join("");return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(content)&&TEXT_PARTS.has(content.type)?textOf(content.text??content.refusal):""}function errorTextOf(error){if(typeof error==="strin\
g")return error||"failed";if((0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(error)&&typeof error.message==="string")return error.message||"failed";return typeof error==="object"&&error!==null?JSON.stringify(
error):"failed"}function argumentsOf(raw){if(typeof raw!=="string")return{arguments:raw??{}};if(raw==="")return{arguments:{}};try{return{arguments:JSON.parse(raw)}}catch(error){return{arguments:raw,arguments_error:`\
The arguments are not JSON: ${errorTextOf(error)}`}}}function roleOf(message){const role=String(message.role??(typeof message._getType==="function"?message._getType():message.type));return Object.hasOwn(
ROLES,role)?ROLES[role]??role:role}function objectsIn(list){return Array.isArray(list)?list.filter(_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv):[]}function partsOf(message){return[message,...objectsIn(message.
content)]}function isResult(part){return RESULT_PART.test(String(part.type))}function callsIn(message){const listed=[...objectsIn(message.tool_calls),...objectsIn(message.invalid_tool_calls)];if((0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
Gv)(message.function_call))listed.push(message.function_call);const isListed=part=>listed.some(call=>idOf(call)===idOf(part));return[...listed,...partsOf(message).filter(part=>CALL_PARTS.has(part.type)&&
!isListed(part))]}function resultsIn(message){const parts=partsOf(message).filter(isResult);return parts.length===0&&roleOf(message)==="tool"?[message]:parts}function idOf(part){return part.tool_call_id??
part.tool_use_id??part.toolCallId??part.call_id??part.callId??part.id}function resultOf(part){if(part.type==="tool-error")return{error:errorTextOf(part.error)};const raw=part.content??part.output??part.
result;const tag=(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(raw)&&"value"in raw&&/^(?:error-)?(?:text|json)$/.test(String(raw.type))?raw:void 0;const isText=[raw].flat().every(item=>(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
Gv)(item)&&TEXT_PARTS.has(item.type));const result=tag?tag.value:isText&&textOf(raw)!==""?textOf(raw):raw;const failed=part.is_error===true||part.status==="error"||String(tag?.type).startsWith("error");
return failed?{result,error:errorTextOf(result)}:{result}}class CallLog{all=[];#open=new Map;add(part){const call=callOf(part);this.all.push(call);const waiting=this.#open.get(idOf(part));if(waiting)waiting.
push(call);else this.#open.set(idOf(part),[call])}settle(part){const call=this.#open.get(idOf(part))?.pop();if(call)Object.assign(call,resultOf(part))}}}),82119:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{K:()=>MAX_REPLY_BYTES,W:()=>REPLY_TOO_LARGE});const MAX_REPLY_BYTES=16*1024*1024;const REPLY_TOO_LARGE="The reply is larger than 16 MiB, and was refused."}),
81102:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Ng:()=>connect,dC:()=>readConnection,y0:()=>hasToken});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282);const TOKEN_VARIABLES=["GREENPROOF_TOKEN","GITHUB_TOKEN","GH_TOKEN","FORGEJO_TOKEN","GITEA_TOKEN"];const REPOSITORY=/^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;function readConnection(env,given){const token=given.
token||TOKEN_VARIABLES.map(name=>env[name]).find(Boolean);if(!token)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"There is no token for the host",fix:"Set GITHUB_TOKEN; in a w\
orkflow, leave the github-token input at its default."});const[,remoteHost,remotePath]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(given.remote??"")??
[];const repository=env.GITHUB_REPOSITORY||remotePath;if(!repository||!REPOSITORY.test(repository)){throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"The repository cannot be told",
fix:"Set GITHUB_REPOSITORY to owner/name."})}const isGitHubCom=env.GITHUB_SERVER_URL?urlOf(env,"GITHUB_SERVER_URL")==="https://github.com":(remoteHost??"github.com")==="github.com";const apiUrl=urlOf(
env,"GITHUB_API_URL")??(isGitHubCom?"https://api.github.com":void 0);if(!apiUrl)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"The host's API cannot be told",fix:"Set GITHUB_AP\
I_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo."});const isForgejo=env.FORGEJO_ACTIONS==="true"||env.GITEA_ACTIONS==="true"||apiUrl.endsWith("/api/v1");const serverUrl=urlOf(
env,"GITHUB_SERVER_URL")??apiUrl.replace(/\/api\/v\d$/,"").replace("//api.","//");const graphqlUrl=isForgejo?void 0:urlOf(env,"GITHUB_GRAPHQL_URL")??`${apiUrl.replace(/\/v3$/,"")}/graphql`;return{kind:isForgejo?
"forgejo":"github",repository,token,serverUrl,apiUrl,graphqlUrl}}async function connect(connection,cancelled){if(connection.kind==="forgejo")return new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.
e(2778),__webpack_require__.e(3167)]).then(__webpack_require__.bind(__webpack_require__,3167))).Forgejo(connection,cancelled);return new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.
e(2778),__webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__,23595))).GitHub(connection,cancelled)}function urlOf(env,name){const value=env[name]?.replace(/\/+$/,"");if(!value)
return void 0;if(/^https?:\/\//.test(value)&&URL.canParse(value))return value;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`${name} is not a URL`,fix:"Start it with https://."})}
function hasToken(env){return TOKEN_VARIABLES.some(name=>env[name])}}),86537:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{Hv:()=>droppedStream,Yf:()=>jsonIn,pn:()=>isEventStream,wj:()=>readEvents,yR:()=>readText});var eventsource_parser__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2309);var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
82119);var _errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(37278);function isEventStream(response){return/^text\/event-stream/i.test(response.headers["content-type"]??"")}async function readText(response){
let text="";for await(const piece of piecesOf(response))text+=piece;return text}async function*readEvents(response){const events=[];const parser=(0,eventsource_parser__WEBPACK_IMPORTED_MODULE_1__.C)({
onEvent:event=>events.push(event)});let last="\n";for await(const piece of piecesOf(response)){parser.feed(piece);last=piece||last;yield*events.splice(0)}if(!/[\r\n]$/.test(last)&&!last.endsWith("[DON\
E]"))throw droppedStream();parser.feed("\n\n");yield*events}function droppedStream(cause){return new _errors_js__WEBPACK_IMPORTED_MODULE_0__.j("network","The stream was dropped before the reply was co\
mplete.",{cause})}function jsonIn(text){try{return JSON.parse(text)}catch{return void 0}}async function*piecesOf(response){const decoder=new TextDecoder;let size=0;try{for await(const chunk of response){
size+=chunk.length;if(size>_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__.K)throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.j("protocol",_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__.W);yield decoder.
decode(chunk,{stream:true})}}catch(cause){throw cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.j?cause:droppedStream(cause)}yield decoder.decode()}}),37278:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{j:()=>HttpError});class HttpError extends Error{name="HttpError";kind;constructor(kind,message,options){super(message,options);this.kind=kind}}}),2309:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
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
return firstCharCode===101&&chunk.charCodeAt(i+1)===118&&chunk.charCodeAt(i+2)===101&&chunk.charCodeAt(i+3)===110&&chunk.charCodeAt(i+4)===116&&chunk.charCodeAt(i+5)===58}})};
