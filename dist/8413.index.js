export const id=8413,ids=[8413],modules={77777:(function(__unused_webpack_module,exports,__webpack_require__){var parseUrl=__webpack_require__(87016).parse,DEFAULT_PORTS={ftp:21,gopher:70,http:80,https:443,
ws:80,wss:443},stringEndsWith=String.prototype.endsWith||function(s){return s.length<=this.length&&this.indexOf(s,this.length-s.length)!==-1};function getProxyForUrl(url){var parsedUrl=typeof url=="st\
ring"?parseUrl(url):url||{},proto=parsedUrl.protocol,hostname=parsedUrl.host,port=parsedUrl.port;if(typeof hostname!="string"||!hostname||typeof proto!="string"||(proto=proto.split(":",1)[0],hostname=
hostname.replace(/:\d*$/,""),port=parseInt(port)||DEFAULT_PORTS[proto]||0,!shouldProxy(hostname,port)))return"";var proxy=getEnv("npm_config_"+proto+"_proxy")||getEnv(proto+"_proxy")||getEnv("npm_conf\
ig_proxy")||getEnv("all_proxy");return proxy&&proxy.indexOf("://")===-1&&(proxy=proto+"://"+proxy),proxy}function shouldProxy(hostname,port){var NO_PROXY=(getEnv("npm_config_no_proxy")||getEnv("no_pro\
xy")).toLowerCase();return NO_PROXY?NO_PROXY==="*"?!1:NO_PROXY.split(/[,\s]/).every(function(proxy){if(!proxy)return!0;var parsedProxy=proxy.match(/^(.+):(\d+)$/),parsedProxyHostname=parsedProxy?parsedProxy[1]:
proxy,parsedProxyPort=parsedProxy?parseInt(parsedProxy[2]):0;return parsedProxyPort&&parsedProxyPort!==port?!0:/^[.*]/.test(parsedProxyHostname)?(parsedProxyHostname.charAt(0)==="*"&&(parsedProxyHostname=
parsedProxyHostname.slice(1)),!stringEndsWith.call(hostname,parsedProxyHostname)):hostname!==parsedProxyHostname}):!0}function getEnv(key){return process.env[key.toLowerCase()]||process.env[key.toUpperCase()]||
""}exports.T=getProxyForUrl}),90383:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{offerRepair:()=>offerRepair,repairJudged:()=>repairJudged,repairPull:()=>repairPull});var schemas=__webpack_require__(98788),problem=__webpack_require__(6282),domain_text=__webpack_require__(66418),host_error=__webpack_require__(
18694),markers=__webpack_require__(15919),remote=__webpack_require__(13284),auto=__webpack_require__(87140),repair_worktrees=__webpack_require__(87347),markdown_text=__webpack_require__(53611);const MAX_PATCH_LENGTH=5e4,
MAX_SUGGESTIONS=15;function suggestionsOf(diff2){if(diff2.some(({before,after,hunks})=>!before||before.path!==after?.path||hunks.length===0))return;const suggestions=diff2.flatMap(({path,before,after,
hunks})=>hunks.map(({oldStart,oldLines,newStart,newLines})=>{const added=newLines===0?[]:after?.lines.slice(newStart-1,newStart-1+newLines)??[],text=[...oldLines===0?before?.lines.slice(oldStart-1,oldStart)??
[]:[],...added].join(`
`),body=text===""&&added.length===0?"```suggestion\n```":(0,markdown_text.DV)(text,"suggestion");return{path,startLine:oldStart,line:oldStart+Math.max(oldLines,1)-1,body,isExact:body.includes(text)&&oldStart>
0}}));return suggestions.length<=MAX_SUGGESTIONS&&suggestions.every(({isExact})=>isExact)?suggestions:void 0}function offerMarkdown(report,how,patch){const attempts=(0,domain_text.U9)(report.iterations.
length,"attempt");if(report.status!=="accepted")return`**No confirmed fix** after ${attempts} (${(0,markdown_text.pj)(report.status)}). ${(0,markdown_text.pj)(report.summary)}
`;const isLong=patch!==void 0&&Buffer.byteLength(patch)>MAX_PATCH_LENGTH;return`${[`**A confirmed fix**, after ${attempts}: with this patch, the gate passes. The verdict stays FAIL until it is judged \
on the branch. ${how}`,...patch===void 0?[]:[isLong?"It is too long to show: see `repair.patch` among the reports.":(0,markdown_text.DV)(patch.replace(/\n$/,""),"diff")],...report.claims.length>0?["It\
s commit message needs:",(0,markdown_text.DV)(report.claims.join(`
`))]:[]].join(`

`)}
`}var repair=__webpack_require__(40483),files=__webpack_require__(98786),changed_lines=__webpack_require__(74369),diff=__webpack_require__(26020),trees=__webpack_require__(35282),report_folder=__webpack_require__(
9073);const stateSchema=schemas.object({head:schemas.string()}),IDENTITY=["-c","user.name=Greenproof","-c","user.email=greenproof@localhost.invalid"];async function repairPull(bot,judged,options){const settings=judged.
inputs.baseConfigs.tip?.settings?.repair;if(!settings||await findOffer(bot,judged))return;const report=await repairJudged(bot,judged,{settings,command:"greenproof repair --mode auto"},options);await offerRepair(
bot,judged,report,settings.push)}async function repairJudged(bot,{submission,inputs,verdict},{settings,...how},options){const folder=new report_folder.LC(bot.workspace.cwd,options.reportDir),workspace={
...bot.workspace,logFolder:folder.path},worktrees=new repair_worktrees.g({inputs,submission,settings,issuePaths:[],folder,workspace}),report=workspace.secrets.redactAll(await(0,auto.j)(worktrees,{...how,
known:verdict}));return await worktrees.save(report),(0,files.kr)(folder,repair.qg.report),report}async function offerRepair(bot,judged,report,mayPush){const{host,workspace}=bot,{pull,inputs,verdict}=judged,
landed=()=>findOffer(bot,judged);if(workspace.signal.aborted||(await host.pull(pull.number)).head.sha!==verdict.head||await landed())return;const{body,inline}=await offerOf(report,pull,inputs,mayPush,
bot),mark=(0,markers.xL)("review",offerName(bot),{head:verdict.head}),post=(text,suggestions)=>host.createReview(pull.number,{commit:verdict.head,kind:"comment",body:`${text}
${mark}`,inline:suggestions},landed);inline?await post(offerMarkdown(report,"Commit all of these suggestions together."),inline).catch(async thrown=>{if(!(0,host_error.v)(thrown,422))throw thrown;return await landed()??
post(body,[])}):await post(body,[])}async function findOffer(bot,{pull,verdict}){const reviews=await bot.host.reviews(pull.number);return(await(0,markers.Iq)(bot.host,reviews,{kind:"review",name:offerName(
bot),schema:stateSchema})).find(({state})=>state?.head===verdict.head)}function offerName({name}){return`${name}/repair`}async function offerOf(report,pull,inputs,mayPush,bot){if(report.status!=="acce\
pted")return{body:offerMarkdown(report,"")};const{git}=inputs.repository,patch=await(0,trees.NV)(git,report.start_tree,report.best_tree),shown=bot.workspace.secrets.redact(patch.toString()),asDiff=how=>({
body:offerMarkdown(report,how,shown)}),tree=await(0,trees.b5)(git,pull.head.sha,patch).catch(()=>{});if(!tree)return asDiff("Merge the base into the branch, and apply it with `git apply`.");if(shown!==
patch.toString())return asDiff("A secret in it is masked, so put that right by hand.");if(mayPush)return asDiff(await push(tree,report,pull,inputs,bot));const inline=bot.host.connection.kind==="github"?
await fittingSuggestions(tree,inputs):void 0;return{...asDiff("Apply it with `git apply`."),inline}}async function fittingSuggestions(tree,{repository:{git},change}){const files2=await(0,trees.j_)(git,
change.head,tree);if(files2.some(({before,after})=>before?.mode!==after?.mode))return;const suggestions=suggestionsOf(await(0,diff.iH)(git,{...change,base:change.head,tree,files:files2},()=>!1)),lines=new changed_lines.
M(git,change.files);return(await Promise.all((suggestions??[]).map(({path,startLine,line})=>lines.includes(path,startLine-1,line+1)))).every(Boolean)?suggestions:void 0}async function push(tree,{claims},pull,{
repository:{git}},{host}){const input=["Repair what the gate found",...claims].join(`

`),commit=await git.text([...IDENTITY,"commit-tree","-p",pull.head.sha,tree],{input});try{return await new remote.V(git,host.connection).push(commit,pull.head.ref),`It was pushed as ${(0,domain_text.Fu)(
commit)}. A push with the job's token starts no new run.`}catch(thrown){return`It could not be pushed (${(0,markdown_text.pj)((0,problem.bD)(thrown),300)}), so apply it with \`git apply\`.`}}}),44223:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{m:()=>runProgram});var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(82119),_system_processes_run_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
98843);async function runProgram(argv,input,signal,workspace){signal.throwIfAborted();const{code,how,stdout,log,explain}=await(0,_system_processes_run_js__WEBPACK_IMPORTED_MODULE_0__.R)({argv,input},signal,
workspace);if(stdout===void 0)throw new Error(_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_1__.Wn);if(code!==0)throw new Error(explain(`${argv[0]} ${how}.`));return{stdout,stderr:log}}}),2309:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{C:()=>createParser});class ParseError extends Error{constructor(message,options){super(message),this.name="ParseError",this.type=options.type,this.field=options.
field,this.value=options.value,this.line=options.line}}const LF=10,CR=13,SPACE=32;function noop(_arg){}function createParser(config){if(typeof config=="function")throw new TypeError("`config` must be \
an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent=noop,onError=noop,onRetry=noop,onComment,maxBufferSize}=config,pendingFragments=[];let pendingFragmentsLength=0,
isFirstChunk=!0,id2,data="",dataLines=0,eventType,terminated=!1;function feed(chunk){if(terminated)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size\
. Call `reset()` to resume parsing.");if(isFirstChunk&&(isFirstChunk=!1,chunk.charCodeAt(0)===239&&chunk.charCodeAt(1)===187&&chunk.charCodeAt(2)===191&&(chunk=chunk.slice(3))),pendingFragments.length===
0){const trailing2=processLines(chunk);trailing2!==""&&(pendingFragments.push(trailing2),pendingFragmentsLength=trailing2.length),checkBufferSize();return}if(chunk.indexOf(`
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
return firstCharCode===101&&chunk.charCodeAt(i+1)===118&&chunk.charCodeAt(i+2)===101&&chunk.charCodeAt(i+3)===110&&chunk.charCodeAt(i+4)===116&&chunk.charCodeAt(i+5)===58}})};
