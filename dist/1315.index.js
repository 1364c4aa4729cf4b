export const id=1315,ids=[1315],modules={14953:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{E:()=>parseDuration});const MILLISECONDS={
ms:1,s:1e3,m:6e4,h:36e5},LONGEST_DURATION=2**31-1;function parseDuration(value,bareUnit){const[,amount,unit=bareUnit]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim())??[],milliseconds=Math.
round(Number(amount)*(MILLISECONDS[unit]??Number.NaN));return milliseconds>=1&&milliseconds<=LONGEST_DURATION?milliseconds:void 0}}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{fP:()=>isSameBackEnd,jI:()=>PROFILES,oC:()=>SEVERITIES});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const PROFILES=["security","ana\
lyst"],SEVERITIES=["critical","major","minor","recommendation"];function isSameBackEnd(a,b){return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)([a.codex,a.openai,a.command])===(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
dj)([b.codex,b.openai,b.command])}}),50244:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{DO:()=>verifyReports,UY:()=>repeatsOf,
W3:()=>configuredAgent,fx:()=>MAX_CONCURRENCY,gk:()=>hasStandIn,rX:()=>MAX_REPEAT});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const MAX_CONCURRENCY=1e3,MAX_REPEAT=1e3;function verifyReports({
verify}){return verify.flatMap(({junit,sarif})=>[...junit,...sarif])}function configuredAgent(stage,settings){return stage==="repair"&&settings.repair.agent||settings.agent}function hasStandIn(settings){
return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)(configuredAgent("repair",settings))!==(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)(settings.agent)}function repeatsOf(stage,{confirm},repeat){return stage===
"confirm"?{repeat:repeat??confirm.repeat,minPass:confirm.min_pass}:{repeat:repeat??1}}}),36424:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{y:()=>closedBy});const KEYWORD=String.raw`(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`,REPOSITORY=String.raw`[\w.-]{1,100}/[\w.-]{1,100}`,CLOSING=new RegExp(
`${KEYWORD}(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[String.raw`(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,String.raw`(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
String.raw`#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`].join("|")})(?!\\w)`,"gi");function closedBy(text){return Array.from(text.matchAll(CLOSING),({groups={}})=>({repository:groups.linked??groups.
named,id:groups.path??groups.number??groups.key??"",origin:groups.origin}))}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.
resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),65370:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{R:()=>Child});var external_node_child_process_=__webpack_require__(31421),problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),tree=__webpack_require__(
38188);const SCRIPT='while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups',groups=new Set;let guard;function guardGroup(pid){return tree.j?(groups.add(pid),tellGuard(),
()=>{groups.delete(pid)&&tellGuard()}):()=>{}}function tellGuard(){guard??=startGuard(),guard.stdin?.write(`${[...groups].map(pid=>-pid).join(" ")}
`),!(groups.size>0)&&(guard.stdin?.end(),guard=void 0)}function startGuard(){const shell=(0,external_node_child_process_.spawn)("/bin/sh",["-c",SCRIPT],{cwd:"/",env:{},detached:!0,stdio:["pipe","ignor\
e","ignore"]});return shell.on("error",()=>{}).stdin?.on("error",()=>{}),shell.unref(),shell}const SHOWN=2e3,KEPT=64*1024;class OutputTail{#secrets;#text="";constructor(secrets){this.#secrets=secrets}add(text){
this.#text+=text,this.#text.length>2*KEPT&&(this.#text=this.#secrets.redact(this.#text).slice(-KEPT))}toString(){const text=this.#secrets.redact(this.#text).trim();return text.length<=SHOWN?text:`...${text.
slice(-SHOWN).replace(/^[\udc00-\udfff]/,"")}`}}const WAIT_FOR_PIPES=500,PYTHON_SETTINGS={PYTHONUTF8:"1",PYTHONIOENCODING:"utf-8",PYTHONUNBUFFERED:"1",PYTHONDONTWRITEBYTECODE:"1"};class Child{process;ended;stderr;stdout;#release=[];constructor({
argv,env,stdio="pipe",shell},workspace){this.stderr=new OutputTail(workspace.secrets),this.stdout=new OutputTail(workspace.secrets),this.process=(0,external_node_child_process_.spawn)(argv[0]??"",argv.
slice(1),{cwd:workspace.cwd,env:{...workspace.env,...PYTHON_SETTINGS,...env},detached:tree.j,windowsHide:!0,stdio,shell});const{pid}=this.process;pid!==void 0&&(this.#release=[(0,at_exit.s)(()=>(0,tree.
TP)(pid)),guardGroup(pid)]);for(const stream of this.process.stdio??[])stream?.on("error",()=>{});this.process.stderr?.setEncoding("utf8").on("data",text=>this.stderr.add(text)),this.ended=this.#watch()}logStdout(){
this.process.stdout?.setEncoding("utf8").on("data",text=>this.stdout.add(text))}async readStdout(limit){const chunks=[];let size=0;return this.process.stdout?.on("data",chunk=>{size+=chunk.length,size>
limit?this.kill():chunks.push(chunk)}),await this.ended,size>limit?void 0:Buffer.concat(chunks).toString()}kill(){const{pid}=this.process,isThere=tree.j||this.process.exitCode===null;pid!==void 0&&this.#release.
length>0&&isThere&&(0,tree.TP)(pid);for(const release of this.#release.splice(0))release()}explain(cause){const tails=Object.entries({stderr:String(this.stderr),stdout:String(this.stdout)}),[name,text]=tails.
find(([,tail])=>tail!=="")??[];return text===void 0?cause:`${cause}
The end of its ${name}:
${text}`}#watch(){return new Promise(resolve=>{let timer;this.process.on("error",error=>resolve({how:`could not be started (${(0,problem.$N)(error)??(0,problem.bD)(error)})`})),this.process.on("exit",
()=>{this.kill(),timer=setTimeout(()=>{for(const stream of this.process.stdio)stream?.destroy()},WAIT_FOR_PIPES)}),this.process.on("close",(code,signal)=>{clearTimeout(timer),resolve(code===null?{how:`\
was killed by ${signal}`}:{code,how:`exited with code ${code}`})})})}}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);function productVersion(){const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.
Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("../../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
readFileSync)(file,"utf8")).version}})};
