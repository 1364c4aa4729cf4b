export const id=1676,ids=[1676],modules={77777:(function(__unused_webpack_module,exports,__webpack_require__){var parseUrl=__webpack_require__(87016).parse,DEFAULT_PORTS={ftp:21,gopher:70,http:80,https:443,
ws:80,wss:443},stringEndsWith=String.prototype.endsWith||function(s){return s.length<=this.length&&this.indexOf(s,this.length-s.length)!==-1};function getProxyForUrl(url){var parsedUrl=typeof url=="st\
ring"?parseUrl(url):url||{},proto=parsedUrl.protocol,hostname=parsedUrl.host,port=parsedUrl.port;if(typeof hostname!="string"||!hostname||typeof proto!="string"||(proto=proto.split(":",1)[0],hostname=
hostname.replace(/:\d*$/,""),port=parseInt(port)||DEFAULT_PORTS[proto]||0,!shouldProxy(hostname,port)))return"";var proxy=getEnv("npm_config_"+proto+"_proxy")||getEnv(proto+"_proxy")||getEnv("npm_conf\
ig_proxy")||getEnv("all_proxy");return proxy&&proxy.indexOf("://")===-1&&(proxy=proto+"://"+proxy),proxy}function shouldProxy(hostname,port){var NO_PROXY=(getEnv("npm_config_no_proxy")||getEnv("no_pro\
xy")).toLowerCase();return NO_PROXY?NO_PROXY==="*"?!1:NO_PROXY.split(/[,\s]/).every(function(proxy){if(!proxy)return!0;var parsedProxy=proxy.match(/^(.+):(\d+)$/),parsedProxyHostname=parsedProxy?parsedProxy[1]:
proxy,parsedProxyPort=parsedProxy?parseInt(parsedProxy[2]):0;return parsedProxyPort&&parsedProxyPort!==port?!0:/^[.*]/.test(parsedProxyHostname)?(parsedProxyHostname.charAt(0)==="*"&&(parsedProxyHostname=
parsedProxyHostname.slice(1)),!stringEndsWith.call(hostname,parsedProxyHostname)):hostname!==parsedProxyHostname}):!0}function getEnv(key){return process.env[key.toLowerCase()]||process.env[key.toUpperCase()]||
""}exports.T=getProxyForUrl}),39833:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Hv:()=>droppedStream,pn:()=>isEventStream,
wj:()=>readEvents,yR:()=>readText});class ParseError extends Error{constructor(message,options){super(message),this.name="ParseError",this.type=options.type,this.field=options.field,this.value=options.
value,this.line=options.line}}const LF=10,CR=13,SPACE=32;function noop(_arg){}function createParser(config){if(typeof config=="function")throw new TypeError("`config` must be an object, got a function\
 instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent=noop,onError=noop,onRetry=noop,onComment,maxBufferSize}=config,pendingFragments=[];let pendingFragmentsLength=0,isFirstChunk=!0,id2,
data="",dataLines=0,eventType,terminated=!1;function feed(chunk){if(terminated)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to \
resume parsing.");if(isFirstChunk&&(isFirstChunk=!1,chunk.charCodeAt(0)===239&&chunk.charCodeAt(1)===187&&chunk.charCodeAt(2)===191&&(chunk=chunk.slice(3))),pendingFragments.length===0){const trailing2=processLines(
chunk);trailing2!==""&&(pendingFragments.push(trailing2),pendingFragmentsLength=trailing2.length),checkBufferSize();return}if(chunk.indexOf(`
`)===-1&&chunk.indexOf("\r")===-1){pendingFragments.push(chunk),pendingFragmentsLength+=chunk.length,checkBufferSize();return}pendingFragments.push(chunk);const input=pendingFragments.join("");pendingFragments.
length=0,pendingFragmentsLength=0;const trailing=processLines(input);trailing!==""&&(pendingFragments.push(trailing),pendingFragmentsLength=trailing.length),checkBufferSize()}function checkBufferSize(){
maxBufferSize!==void 0&&(pendingFragmentsLength+data.length<=maxBufferSize||(terminated=!0,pendingFragments.length=0,pendingFragmentsLength=0,id2=void 0,data="",dataLines=0,eventType=void 0,onError(new ParseError(
`Buffered data exceeded max buffer size of ${maxBufferSize} characters`,{type:"max-buffer-size-exceeded"}))))}function processLines(chunk){let searchIndex=0;if(chunk.indexOf("\r")===-1){let lfIndex=chunk.
indexOf(`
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
join("");parseLine(incompleteLine,0,incompleteLine.length)}isFirstChunk=!0,id2=void 0,data="",dataLines=0,eventType=void 0,pendingFragments.length=0,pendingFragmentsLength=0,terminated=!1}return{feed,
reset}}function isDataPrefix(chunk,i,firstCharCode){return firstCharCode===100&&chunk.charCodeAt(i+1)===97&&chunk.charCodeAt(i+2)===116&&chunk.charCodeAt(i+3)===97&&chunk.charCodeAt(i+4)===58}function isEventPrefix(chunk,i,firstCharCode){
return firstCharCode===101&&chunk.charCodeAt(i+1)===118&&chunk.charCodeAt(i+2)===101&&chunk.charCodeAt(i+3)===110&&chunk.charCodeAt(i+4)===116&&chunk.charCodeAt(i+5)===58}var reply_limit=__webpack_require__(
82119),errors=__webpack_require__(37278);const UTF8=new TextDecoder;function isEventStream(response){return/^text\/event-stream/i.test(response.headers["content-type"]??"")}async function readText(response){
if(response.complete&&!response.destroyed)return readArrived(response);let text="";for await(const piece of piecesOf(response))text+=piece;return text}function readArrived(response){const chunks=[];for(let chunk=response.
read();chunk!==null;chunk=response.read())chunks.push(chunk);const text=UTF8.decode(Buffer.concat(chunks));return new Promise(resolve=>response.on("close",()=>resolve(text)))}async function*readEvents(response){
const events=[],parser=createParser({onEvent:event=>events.push(event)});let last=`
`;for await(const piece of piecesOf(response))parser.feed(piece),last=piece||last,yield*events.splice(0);if(!/[\r\n]$/.test(last)&&!last.endsWith("[DONE]"))throw droppedStream();parser.feed(`

`),yield*events}function droppedStream(cause){return new errors.j("network","The stream was dropped before the reply was complete.",{cause})}async function*piecesOf(response){const decoder=new TextDecoder;
let size=0;try{for await(const chunk of response){if(size+=chunk.length,size>reply_limit.Kf)throw new errors.j("protocol",reply_limit.Wn);yield decoder.decode(chunk,{stream:!0})}}catch(cause){throw cause instanceof
errors.j?cause:droppedStream(cause)}yield decoder.decode()}}),37278:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{j:()=>HttpError});
class HttpError extends Error{name="HttpError";kind;constructor(kind,message,options){super(message,options),this.kind=kind}}}),29105:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{H:()=>proxyAgentFor,L:()=>whyUnreachable});var node_net__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77030),proxy_from_env__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
77777),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6282);const TIME_TO_CONNECT=1e4,proxies=new Map;async function proxyAgentFor(destination){const proxy=proxyFor(destination);if(proxy)
return destination.url.protocol==="http:"?new(await Promise.all([__webpack_require__.e(2830),__webpack_require__.e(1970)]).then(__webpack_require__.t.bind(__webpack_require__,81970,19))).HttpProxyAgent(
proxy):new(await Promise.all([__webpack_require__.e(2830),__webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__,3669,19))).HttpsProxyAgent(proxy)}function whyUnreachable(destination,signal){
const proxy=proxyFor(destination),{hostname,port,protocol,host}=proxy??destination.url,name=`${proxy?"The proxy ":""}${host}`;return new Promise(resolve=>{const socket=(0,node_net__WEBPACK_IMPORTED_MODULE_0__.
connect)({host:hostname.replace(/^\[|\]$/g,""),port:Number(port)||(/^(?:https|wss):/.test(protocol)?443:80),timeout:TIME_TO_CONNECT}),stop=()=>settle("stopped");function settle(reason){signal.removeEventListener(
"abort",stop),socket.destroy(),resolve(reason&&`${name} cannot be reached (${reason}).`)}signal.addEventListener("abort",stop),socket.on("connect",()=>settle()).on("timeout",()=>settle("no answer")),socket.
on("error",error=>settle((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error)??(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)))})}function proxyFor({url,isOwn}){if(isOwn)return;
const origin=`${url.protocol.replace("ws","http")}//${url.host}`,proxy=proxies.get(origin)??(0,proxy_from_env__WEBPACK_IMPORTED_MODULE_1__.T)(origin);return proxies.set(origin,proxy),proxy===""?void 0:
new URL(proxy)}}),58860:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Aj:()=>pauseOrFail,Dx:()=>connectionFailure,E4:()=>sendOnce,
tN:()=>send});var node_http__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(37067),node_timers_promises__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(58500),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(66418),_body_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(39833),_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
37278),_proxy_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(29105);const MOST_REDIRECTS=3,FIRST_PAUSE=250,LONGEST_PAUSE=8e3,BRIEF_REUSE={keepAlive:!0,timeout:500},pools=new Map;async function send(request,budget){
for(let attempt=0;;attempt++){const response=await followRedirects(request,budget.signal),{statusCode=0}=response;if(statusCode<300)return response;const detail=response.headers.location??await(0,_body_js__WEBPACK_IMPORTED_MODULE_3__.
yR)(response).catch(()=>"");await pauseOrFail(response,(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_6__.Kb)(budget.secrets.redact(detail),500),attempt,budget)}}async function pauseOrFail({statusCode,statusMessage,
headers},detail,attempt,{signal,deadline,mostRetries}){const refusal=`HTTP ${statusCode} ${statusMessage}${detail&&`: ${detail}`}`;if(statusCode!==429&&statusCode!==503||attempt===mostRetries)throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.
j("network",refusal);const pause=Math.max(askedPause(headers["retry-after"]),Math.min(FIRST_PAUSE*2**attempt,LONGEST_PAUSE));if(performance.now()+pause>=deadline)throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__.
j("network",`${refusal} (no time is left to retry within the timeout)`);await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(pause,void 0,{signal})}function connectionFailure(cause,url){
const reason=[(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.$N)(cause),(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)].filter(Boolean).join(": ");return new _errors_js__WEBPACK_IMPORTED_MODULE_4__.
j("network",`The connection to ${url.host} failed (${reason}).`,{cause})}function askedPause(header=""){return(/^[\d.]+$/.test(header)?Number(header)*1e3:Date.parse(header)-Date.now())||0}async function followRedirects(request,signal,followed=0){
const response=await sendOnce(request,signal),{location}=response.headers;if(!location||![307,308].includes(response.statusCode??0)||followed===MOST_REDIRECTS)return response;const url=new URL(location,
request.url);return url.origin!==request.url.origin?response:(response.resume(),followRedirects({...request,url},signal,followed+1))}async function sendOnce(request,signal){const{url,method,headers,body}=request,
{request:open,Agent}=url.protocol==="https:"?await Promise.resolve().then(__webpack_require__.t.bind(__webpack_require__,44708,19)):node_http__WEBPACK_IMPORTED_MODULE_0__,agent=await(0,_proxy_js__WEBPACK_IMPORTED_MODULE_5__.
H)(request)??pools.get(url.protocol)??new Agent(BRIEF_REUSE);return agent.constructor===Agent&&pools.set(url.protocol,agent),new Promise((resolve,reject)=>{const sent=open(url,{method,headers:{"user-a\
gent":"greenproof",...headers},agent},resolve);sent.on("error",cause=>reject(connectionFailure(cause,url)));const stop=()=>{reject(connectionFailure(signal.reason,url)),sent.destroy()};if(signal.aborted)
return stop();signal.addEventListener("abort",stop),sent.on("close",()=>signal.removeEventListener("abort",stop)).end(body)})}}),30169:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Uu:()=>expandUrl,b9:()=>expandHeaders,i7:()=>expandVariables,q_:()=>requireVariable});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282);function requireVariable(name,key,{env,secrets}){const value=env[name]?.trim();if(!value)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`${key} needs the environment varia\
ble ${name}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld."});return secrets.add(value),value}function expandHeaders(headers,workspace){
const entries=Object.entries(headers??{});return Object.fromEntries(entries.map(([name,value])=>[name.toLowerCase(),expandVariables(value,name,workspace)]))}function expandUrl(setting,protocols,workspace){
const url=expandVariables(setting,"The URL",workspace);if(URL.canParse(url)&&protocols.test(new URL(url).protocol))return url;const fix=`Start it with ${protocols.test("ws:")?"ws:// or wss://":"http:/\
/ or https://"}.`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`"${setting}" is not a usable URL`,fix})}function expandVariables(text,key,workspace){return text.replace(/\$\{(\w+)\}/g,
(_match,name)=>requireVariable(name,key,workspace))}})};
