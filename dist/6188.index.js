export const id=6188;export const ids=[6188];export const modules={21473:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C8:()=>callOf,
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
66418:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fu:()=>shortSha,Kb:()=>excerpt,U9:()=>count,Zm:()=>comparable,r7:()=>shellWord,
xv:()=>truncate,yU:()=>someOf,z4:()=>byText});function excerpt(text,limit){return truncate(text.replace(/\s+/g," ").trim(),limit)}function truncate(text,limit){if(text.length<=limit)return text;return`${text.
slice(0,limit-3).replace(/[\ud800-\udbff]$/,"")}...`}function count(amount,noun){return`${amount} ${noun}${amount===1?"":"s"}`}function comparable(text){return text.normalize("NFKC").toLowerCase().replace(
/[‘’]/g,"'").replace(/[“”]/g,'"').replace(/[\s`*]+/g,"")}function byText(a,b){return a<b?-1:a>b?1:0}function shellWord(word){return/^[\w@%+=:,./-]+$/.test(word)?word:`'${word.replaceAll("'",`'\
\\''`)}'`}function someOf(items,most=3){return`${items.slice(0,most).join(", ")}${items.length>most?` and ${items.length-most} more`:""}`}function shortSha(sha){return sha.slice(0,7)}}),65771:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);
function assetPath(name){return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(...[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.
url)),name])}}),30176:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{s:()=>atExit});const pending=new Set;function runPending(){
for(const cleanUp of[...pending].reverse()){try{cleanUp()}catch{}}}function atExit(cleanUp){if(pending.size===0)process.on("exit",runPending);pending.add(cleanUp);return()=>{if(pending.delete(cleanUp)&&
pending.size===0)process.off("exit",runPending)}}}),94158:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{b:()=>digest});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
77598);var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803);function digest(value){return(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(value instanceof
Uint8Array?value:(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(value)).digest("hex")}}),86537:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{Hv:()=>droppedStream,Yf:()=>jsonIn,pn:()=>isEventStream,wj:()=>readEvents,yR:()=>readText});var eventsource_parser__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2309);var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
82119);var _errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(37278);function isEventStream(response){return/^text\/event-stream/i.test(response.headers["content-type"]??"")}async function readText(response){
let text="";for await(const piece of piecesOf(response))text+=piece;return text}async function*readEvents(response){const events=[];const parser=(0,eventsource_parser__WEBPACK_IMPORTED_MODULE_1__.C)({
onEvent:event=>events.push(event)});let last="\n";for await(const piece of piecesOf(response)){parser.feed(piece);last=piece||last;yield*events.splice(0)}if(!/[\r\n]$/.test(last)&&!last.endsWith("[DON\
E]"))throw droppedStream();parser.feed("\n\n");yield*events}function droppedStream(cause){return new _errors_js__WEBPACK_IMPORTED_MODULE_0__.j("network","The stream was dropped before the reply was co\
mplete.",{cause})}function jsonIn(text){try{return JSON.parse(text)}catch{return void 0}}async function*piecesOf(response){const decoder=new TextDecoder;let size=0;try{for await(const chunk of response){
size+=chunk.length;if(size>_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__.K)throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.j("protocol",_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__.W);yield decoder.
decode(chunk,{stream:true})}}catch(cause){throw cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.j?cause:droppedStream(cause)}yield decoder.decode()}}),37278:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{j:()=>HttpError});class HttpError extends Error{name="HttpError";kind;constructor(kind,message,options){super(message,options);this.kind=kind}}}),65370:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{R:()=>Child});var external_node_child_process_=__webpack_require__(31421);var problem=__webpack_require__(6282);var at_exit=__webpack_require__(30176);var tree=__webpack_require__(
38188);;const SCRIPT='while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';const groups=new Set;let guard;function guardGroup(pid){if(!tree.j)return()=>{};groups.add(
pid);tellGuard();return()=>{if(groups.delete(pid))tellGuard()}}function tellGuard(){guard??=startGuard();guard.stdin?.write(`${[...groups].map(pid=>-pid).join(" ")}
`);if(groups.size>0)return;guard.stdin?.end();guard=void 0}function startGuard(){const shell=(0,external_node_child_process_.spawn)("/bin/sh",["-c",SCRIPT],{cwd:"/",env:{},detached:true,stdio:["pipe",
"ignore","ignore"]});shell.on("error",()=>{}).stdin?.on("error",()=>{});shell.unref();return shell};const SHOWN=2e3;const KEPT=64*1024;class OutputTail{#secrets;#text="";constructor(secrets){this.#secrets=
secrets}add(text){this.#text+=text;if(this.#text.length>2*KEPT)this.#text=this.#secrets.redact(this.#text).slice(-KEPT)}toString(){const text=this.#secrets.redact(this.#text).trim();return text.length<=
SHOWN?text:`...${text.slice(-SHOWN).replace(/^[\udc00-\udfff]/,"")}`}};const WAIT_FOR_PIPES=500;const PYTHON_SETTINGS={PYTHONUTF8:"1",PYTHONIOENCODING:"utf-8",PYTHONUNBUFFERED:"1",PYTHONDONTWRITEBYTECODE:"\
1"};class Child{process;ended;stderr;stdout;#release=[];constructor({argv,env,stdio="pipe",shell},workspace){this.stderr=new OutputTail(workspace.secrets);this.stdout=new OutputTail(workspace.secrets);
this.process=(0,external_node_child_process_.spawn)(argv[0]??"",argv.slice(1),{cwd:workspace.cwd,env:{...workspace.env,...PYTHON_SETTINGS,...env},detached:tree.j,windowsHide:true,stdio,shell});const{pid}=this.
process;if(pid!==void 0)this.#release=[(0,at_exit.s)(()=>(0,tree.TP)(pid)),guardGroup(pid)];for(const stream of this.process.stdio??[])stream?.on("error",()=>{});this.process.stderr?.setEncoding("utf8").
on("data",text=>this.stderr.add(text));this.ended=this.#watch()}logStdout(){this.process.stdout?.setEncoding("utf8").on("data",text=>this.stdout.add(text))}async readStdout(limit){const chunks=[];let size=0;
this.process.stdout?.on("data",chunk=>{size+=chunk.length;if(size>limit)this.kill();else chunks.push(chunk)});await this.ended;return size>limit?void 0:Buffer.concat(chunks).toString()}kill(){const{pid}=this.
process;if(pid!==void 0&&this.#release.length>0)(0,tree.TP)(pid);for(const release of this.#release.splice(0))release()}explain(cause){const tails=Object.entries({stderr:String(this.stderr),stdout:String(
this.stdout)});const[name,text]=tails.find(([,tail])=>tail!=="")??[];return text===void 0?cause:`${cause}
The end of its ${name}:
${text}`}#watch(){return new Promise(resolve=>{let timer;this.process.on("error",error=>resolve({how:`could not be started (${(0,problem.$N)(error)??(0,problem.bD)(error)})`}));this.process.on("exit",
()=>{this.kill();timer=setTimeout(()=>{for(const stream of this.process.stdio)stream?.destroy()},WAIT_FOR_PIPES)});this.process.on("close",(code,signal)=>{clearTimeout(timer);resolve(code===null?{how:`\
was killed by ${signal}`}:{code,how:`exited with code ${code}`})})})}}}),38188:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{TP:()=>killTree,W_:()=>isRunning,j:()=>OWN_GROUP});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421);var node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6282);const OWN_GROUP=process.platform!=="win32";function killTree(pid){if(!OWN_GROUP){(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("taskkill",["/pid",String(pid),"/t","/f"],{stdio:"i\
gnore"});return}for(const member of[pid,...descendantsOf(pid)]){kill(-member);if(member!==pid)kill(member)}}function isRunning(pid){try{process.kill(pid,0);return true}catch(error){return(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
$N)(error)==="EPERM"}}function kill(target){try{process.kill(target,"SIGKILL")}catch{}}function descendantsOf(pid){if(!isRunning(-pid))return[];const table=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(
"/proc/self/stat")?tableFromProc():tableFromPs();const found=new Set(table.filter(({group})=>group===pid).map(({id:id2})=>id2));for(const member of found)for(const{id:id2,parent}of table)if(parent===member)
found.add(id2);found.delete(pid);return[...found]}function tableFromProc(){return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").filter(name=>/^\d+$/.test(name)).flatMap(name=>{try{const stat=(0,
node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${name}/stat`,"latin1");const[,parent,group]=stat.slice(stat.lastIndexOf(")")+2).split(" ");return[{id:Number(name),parent:Number(parent),group:Number(
group)}]}catch{return[]}})}function tableFromPs(){const{stdout}=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps",["-A","-o","pid=,ppid=,pgid="],{encoding:"utf8"});return[...(stdout??
"").matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([,id2,parent,group])=>({id:Number(id2),parent:Number(parent),group:Number(group)}))}}),13005:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{P:()=>makeTempFolder});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(48161);
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(76760);var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(30176);var _hash_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
94158);var _processes_tree_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(38188);const prefix=()=>`greenproof-tmp-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_4__.b)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.
hostname)()).slice(0,6)}-`;let hasSwept=false;function makeTempFolder(){if(!hasSwept)removeAbandoned();hasSwept=true;const path=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),`${prefix()}${process.pid}-`)));const withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__.
s)(()=>removeFolder(path));return{path,remove(){withdraw();removeFolder(path)}}}function removeAbandoned(){const ours=prefix();for(const name of(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,
node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)())){if(!name.startsWith(ours)||(0,_processes_tree_js__WEBPACK_IMPORTED_MODULE_5__.W_)(Number.parseInt(name.slice(ours.length),10)))continue;const path=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.
join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),name);if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path,{throwIfNoEntry:false})?.uid===(process.getuid?.()??0))removeFolder(path)}}function removeFolder(path){
try{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path,{recursive:true,force:true,maxRetries:3})}catch{}}}),2511:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{NE:()=>withDeadline,tW:()=>formatLimit,ux:()=>within});function formatLimit(milliseconds){return milliseconds%1e3===0?`${milliseconds/1e3}s`:`${milliseconds}ms`}async function within(limit,work){
let timer;const expiry=new Promise(resolve=>{timer=setTimeout(()=>resolve(void 0),limit)});try{return await Promise.race([work,expiry])}finally{clearTimeout(timer)}}async function withDeadline(limit,outer,work){
outer.throwIfAborted();const controller=new AbortController;const stop=()=>controller.abort(outer.reason);const timer=setTimeout(()=>controller.abort(new Error(`it timed out after ${formatLimit(limit)}`)),
limit);outer.addEventListener("abort",stop);try{const result=await work(controller.signal);controller.signal.throwIfAborted();return result}catch(error){throw controller.signal.aborted?controller.signal.
reason:error}finally{clearTimeout(timer);outer.removeEventListener("abort",stop);controller.abort()}}}),36056:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var _assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);function productVersion(){
const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json");const file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)(
"../../package.json");const manifest=JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8"));return manifest.version}}),2309:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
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
