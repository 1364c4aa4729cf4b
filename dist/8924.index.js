export const id=8924,ids=[8924],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),14953:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{E:()=>parseDuration});const MILLISECONDS={ms:1,s:1e3,m:6e4,h:36e5},MAX_DURATION=2**31-1;function parseDuration(value,bareUnit){const[,amount,unit=bareUnit]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.
exec(String(value).trim())??[],milliseconds=Math.round(Number(amount)*(MILLISECONDS[unit]??Number.NaN));return milliseconds>=1&&milliseconds<=MAX_DURATION?milliseconds:void 0}}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Vx:()=>DEFAULT_MAX_REPRODUCTIONS,jI:()=>PROFILES,oC:()=>SEVERITIES});const PROFILES=["security","analyst"],SEVERITIES=["critical","major","minor","recommenda\
tion"],DEFAULT_MAX_REPRODUCTIONS=10}),50244:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{C1:()=>DEFAULT_EVIDENCE,DO:()=>verifyReports,
PZ:()=>recheckOf,UN:()=>testReports,UY:()=>repeatsOf,W3:()=>configuredAgent,aX:()=>DEFAULT_RECHECK,dy:()=>suitePaths,fQ:()=>DEFAULT_PROOF,fx:()=>MAX_CONCURRENCY,gk:()=>hasStandIn,rX:()=>MAX_REPEAT});var _json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
97803),_verdict_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(50272);const MAX_CONCURRENCY=1e3,MAX_REPEAT=1e3,DEFAULT_EVIDENCE=_verdict_js__WEBPACK_IMPORTED_MODULE_0__.At.filter(kind=>kind!=="un\
changed"),DEFAULT_PROOF={max_probes:20,budget:5*6e4},DEFAULT_RECHECK={min:1,max:24};function recheckOf({repeat,recheck=DEFAULT_RECHECK}){return repeat===1&&recheck?recheck:void 0}function testReports({
junit,report=[]}){return[...new Set([...junit,...report])]}function verifyReports({verify}){return verify.flatMap(command=>[...testReports(command),...command.sarif])}function configuredAgent(stage,settings){
return stage==="repair"&&settings.repair.agent||settings.agent}function hasStandIn(settings){return(0,_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(configuredAgent("repair",settings))!==(0,_json_js__WEBPACK_IMPORTED_MODULE_1__.
dj)(settings.agent)}function repeatsOf(stage,{confirm},repeat){return stage==="confirm"?{repeat:repeat??confirm.repeat,minPass:confirm.min_pass}:{repeat:repeat??1}}function suitePaths(named,{scenarios}){
return named??(scenarios.length>0?scenarios:["scenarios"])}}),99641:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{KN:()=>SHARD_FORM,
hH:()=>MAX_SHARDS,tC:()=>shareOf,uK:()=>parseShard});const MAX_SHARDS=1e3,SHARD_FORM=`Write it as I/N, such as 2/4, with I from 1 to N, and N at most ${MAX_SHARDS}.`;function parseShard(text){const[index=0,
total=0]=/^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number)??[];return index>=1&&index<=total&&total<=MAX_SHARDS?{index,total}:void 0}function shareOf(scenarios,{index,total}){let dealt=0;return scenarios.
filter(({destructive})=>(destructive?0:dealt++%total)===index-1)}}),50272:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{At:()=>EVIDENCE_KINDS,Tx:()=>RATE_OUTCOMES,zG:()=>GAP_KINDS});const EVIDENCE_KINDS=["proven","kept","added","changed","verified","tested","unchanged","reviewed","attested"],GAP_KINDS=["failing","skip\
ped","unproven","unjudged","weak"],RATE_OUTCOMES=["passed","noise","regression","already_failing","new","failed"]}),6761:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{gateFlags:()=>gateFlags,gateLocally:()=>gateLocally,localSubmission:()=>localSubmission});var _domain_command_line_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(
34455),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_hosts_local_issue_files_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(58869),_issues_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
32236),_reports_verdict_store_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(88563),_system_folder_lock_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1352),_system_git_change_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
15719),_system_git_git_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(26175),_verdict_decide_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(66143),_gate_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
76451);async function gateLocally(options,workspace){const submission=await localSubmission(options,workspace),judge=async()=>{const{verdict}=await(0,_gate_js__WEBPACK_IMPORTED_MODULE_8__.s)(({git})=>(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_5__.
Af)(git,options.base),submission,options,workspace);return(0,_reports_verdict_store_js__WEBPACK_IMPORTED_MODULE_3__.j)(verdict,options,workspace)};return(0,_system_folder_lock_js__WEBPACK_IMPORTED_MODULE_4__.
L)(options,workspace,judge).catch(thrown=>(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_7__.Ci)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.GW)(thrown)))}function gateFlags({config,base,issue,
waive,attest}){return Object.entries({config,base,issue,waive,attest}).flatMap(([name,values])=>[values??[]].flat().flatMap(value=>[`--${name}`,value]))}async function localSubmission(options,{cwd,env}){
const{issue=[],accept}=options,[waive,attest]=[idsIn(options.waive),idsIn(options.attest)],git=new _system_git_git_js__WEBPACK_IMPORTED_MODULE_6__.T(cwd,env),by=(accept||waive.length+attest.length>0)&&
await git.ask(["config","user.name"])||"the local user";return{issues:change=>(0,_hosts_local_issue_files_js__WEBPACK_IMPORTED_MODULE_1__.D)(issue,{git,change,parse:_issues_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__.
T}),howToLink:'Name its file with --issue, or write "Closes #ID" in a commit message for a file in .tickets/ or issues/.',rerun:(0,_domain_command_line_js__WEBPACK_IMPORTED_MODULE_9__.ay)("gate",...gateFlags(
options)),waivers:waive.map(id2=>({id:id2,by,reason:"given with --waive"})),attestations:attest.map(id2=>({id:id2,by,reason:"given with --attest"})),acceptances:accept?[{by,reason:"given with --accept"}]:
[]}}function idsIn(values=[]){return values.flatMap(value=>value.split(",")).map(id2=>id2.trim()).filter(id2=>id2!=="")}}),36424:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{MU:()=>listedAfterClosed,UJ:()=>notJudgedNotes,yU:()=>closedBy});const KEYWORD=String.raw`(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`,
REPOSITORY=String.raw`[\w.-]{1,100}/[\w.-]{1,100}`,REFERENCE=`(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[String.raw`(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
String.raw`(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,String.raw`#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`].join("|")})(?!\\w)`,CLOSING=new RegExp(`${KEYWORD}${REFERENCE}`,"gi"),NEXT=String.
raw`[>\])*_]{0,3}(?: \([^()\n]{0,100}\))?(?:[ \t]{0,4}[,;&/+])?(?:[ \t]{1,4}and)?[ \t]{0,4}(?:(?<=[,&]|and)\r?\n[ \t]{0,8})?[*_]{0,2}`;function closedBy(text){return Array.from(text.matchAll(CLOSING),
closedOf)}function listedAfterClosed(text){const next=new RegExp(`${NEXT}${REFERENCE}`,"iy");return Array.from(text.matchAll(CLOSING)).flatMap(first=>{const listed=[];next.lastIndex=first.index+first[0].
length;for(let match=next.exec(text);match;match=next.exec(text))listed.push(closedOf(match));return listed.filter(({id:id2})=>prefixOf(id2)===""||prefixOf(id2)===prefixOf(closedOf(first).id))})}function notJudgedNotes(labels){
const distinct=[...new Set(labels)];return distinct.length===0?[]:[`Not judged: ${distinct.join(", ")}. A closing keyword links only the first issue after it, so give each its own, as in "Closes ${distinct[0]}\
".`]}function closedOf({groups={}}){return{repository:groups.linked??groups.named,id:groups.path??groups.number??groups.key??"",origin:groups.origin}}function prefixOf(id2){return id2.slice(0,id2.indexOf(
"-")+1).toLowerCase()}}),58869:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{D:()=>readIssueFiles});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),_domain_change_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1777),_domain_claim_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(
24073),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282),_system_find_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(56291),_system_git_trees_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
35282),_system_paths_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(67552),_system_text_file_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(99552),_closing_keywords_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
36424);const ISSUE_FOLDERS=[".tickets","tickets",".issues","issues","backlog/tasks"],LIKE_A_PATH=/[/\\]|\.\w+$/;async function readIssueFiles(named,source){const linked={issues:[],problems:[],missing:[],
notes:[]},closed=source.change.messages.flatMap(_closing_keywords_js__WEBPACK_IMPORTED_MODULE_8__.yU).filter(({repository})=>repository===void 0);for(const name of new Set(named.length>0?named:closed.
map(({id:id2})=>id2)))try{const issue=await find(source,name);if(issue)add(linked,await withBaseText(issue,source));else{if(named.length>0)throw notFound(name);if((await baseTextsOf(name,void 0,source)).
length>0)throw notFound(name);/^\d+$/.test(name)&&linked.missing.push(...notFound(name).problems)}}catch(thrown){linked.problems.push(...(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.GW)(thrown))}
return{...linked,notes:unjudgedNotes(source.change.messages,linked.issues)}}function unjudgedNotes(messages,judged){const labelOf=({repository,id:id2})=>(0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_9__.
cC)(repository?`${repository}#${id2}`:id2),closed=messages.flatMap(_closing_keywords_js__WEBPACK_IMPORTED_MODULE_8__.yU),known=new Set([...judged.map(({id:id2})=>(0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_9__.
cC)(id2)),...closed.map(labelOf)].map(label=>label.toLowerCase())),listed=messages.flatMap(_closing_keywords_js__WEBPACK_IMPORTED_MODULE_8__.MU).map(labelOf),remote=new Set(closed.filter(({repository})=>repository!==
void 0).map(labelOf));return[...(0,_closing_keywords_js__WEBPACK_IMPORTED_MODULE_8__.UJ)(listed.filter(label=>!known.has(label.toLowerCase()))),...Array.from(remote,label=>`The issue ${label} is on a \
host and in no local folder, so it was not judged.`)]}function add({issues},issue){const twin=issues.find(({id:id2})=>id2===issue.id);if(!twin)issues.push(issue);else if(twin.path!==issue.path)throw sameId(
issue,twin)}function sameId({path},twin){const fix='Give one an "id" in its front matter.';return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file:path,message:`This issue has the same id \
as ${twin.path}`,fix})}async function find(source,name){const isThere=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(source.git.folder,name));return isThere&&
LIKE_A_PATH.test(name)?read(source,name):await findById(source,name)??(isThere?read(source,name):void 0)}function read({git,parse},file){const path=(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__.iZ)(
git.folder,file);return parse(path,(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_7__.Gu)(git.folder,path))}async function findById(source,name){const id2=name.replace(/^#/,"").toLowerCase(),issues=(await Promise.
all(ISSUE_FOLDERS.map(folder=>(0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_4__.lY)(source.git.folder,folder,isMarkdown)))).flat().flatMap(path=>{try{return read(source,path)}catch(thrown){if(node_path__WEBPACK_IMPORTED_MODULE_1__.
posix.basename(path).toLowerCase()===`${id2}.md`)throw thrown;return[]}}),[issue,twin]=issues.filter(one=>one.id.toLowerCase()===id2);if(issue&&twin)throw sameId(twin,issue);return issue}async function withBaseText(issue,source){
const path=(0,_domain_change_js__WEBPACK_IMPORTED_MODULE_2__.tc)(source.change,issue.path??""),earlier_bodies=await baseTextsOf(issue.id,path,source),editFrom=before=>({before,after:issue.body});return earlier_bodies.
length>0?{...issue,earlier_bodies,author_edits:earlier_bodies.map(editFrom)}:source.change.files.some(({after})=>after?.path===path)?{...issue,author_edits:[editFrom("")]}:issue}async function baseTextsOf(id2,path,{
git,change,parse}){const olds=change.files.flatMap(({before,after})=>{if(!before)return[];const file=(0,_domain_change_js__WEBPACK_IMPORTED_MODULE_2__.J1)(change,before.path),isSame=after?after.path===
path:node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file)===node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path??""),isIssue=isMarkdown(file)&&ISSUE_FOLDERS.some(folder=>file.startsWith(
`${folder}/`));return isSame||isIssue?{file,blob:before.blob,isSame}:[]}),blobs=await(0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_5__.b4)(git,olds.map(({blob})=>blob));return olds.flatMap(({file,isSame},index)=>{
try{const text=(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_7__.g7)(blobs[index]??Buffer.alloc(0),file);return isSame||parse(file,text).id.toLowerCase()===id2.toLowerCase()?text:[]}catch(thrown){if(isSame)
throw thrown;return[]}})}function isMarkdown(path){return/\.md$/i.test(path)}function notFound(name){if(LIKE_A_PATH.test(name))return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file:name,
message:"There is no such issue file",fix:"Check the path after --issue."});const message=`The issue ${(0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_9__.cC)(name.replace(/^#/,""))} is in none of ${ISSUE_FOLDERS.
map(folder=>`${folder}/`).join(", ")}`;return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({message,fix:"Name its file with --issue, or judge the pull request on its host with --pr."})}}),32236:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{T:()=>parseIssueFile});var _front_matter_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(96947),_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
594);function parseIssueFile(path,text){const{frontMatter,markdown}=(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.v)(text);return{id:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.G)(frontMatter,
"id")??nameWithoutExtension(path),title:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.G)(frontMatter,"title")??firstHeading(markdown),body:text,path}}function nameWithoutExtension(path){const name=path.
slice(Math.max(path.lastIndexOf("/"),path.lastIndexOf("\\"))+1),dot=name.lastIndexOf(".");return dot>0?name.slice(0,dot):name}function firstHeading(markdown){return(0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__.
S)(markdown).find(({kind,level})=>kind==="heading"&&level===1)?.text??""}}),44646:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{M:()=>jsonPieces});const MAX_INDENTED=100;function*jsonPieces(document){let separator="{";for(const[key,value]of Object.entries(document))if(value!==void 0)if(yield`${separator}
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
${" ".repeat(indent)}`)}const CODES={good:"32",bad:"31",warning:"33",faint:"2",strong:"1"},inColour=(tone,text)=>`\x1B[${CODES[tone]}m${text}\x1B[0m`,unpainted=(_tone,text)=>text}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),30176:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{s:()=>atExit});const pending=new Set;function runPending(){for(const cleanUp of[...pending].reverse())try{cleanUp()}catch{}}function atExit(cleanUp){return pending.
size===0&&process.on("exit",runPending),pending.add(cleanUp),()=>{pending.delete(cleanUp)&&pending.size===0&&process.off("exit",runPending)}}}),1352:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{L:()=>withReportFolder,y:()=>BusyFolderError});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
48161),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6282),_at_exit_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(30176),_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
38188),_report_folder_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9073);const LOCK_FILE="greenproof.lock",TIME_TO_SIGN=2e3;class BusyFolderError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
t9{}async function withReportFolder({reportDir,shard},{cwd},work){const folder=new _report_folder_js__WEBPACK_IMPORTED_MODULE_5__.LC(cwd,reportDir);folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}\
.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(lock,{force:!0}),withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__.
s)(release);try{return folder.prepare((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder.path).filter(name=>isAbandonedDraft(name)&&folder.isReport(folder.path,name))),await work()}finally{withdraw(),
release()}}function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__.W_)(Number(pid))}function take(lock,file){
try{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock,`${process.pid} ${(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()}`,{flag:"wx"})}catch(cause){if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)})`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new BusyFolderError({file,message:`Another run (${holder}) is\
 using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(lock,{force:!0}),take(lock,file)}}function holderOf(lock){try{const[
pid,host]=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock,"utf8").split(" ");return pid?host===(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()&&(0,_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__.
W_)(Number(pid))?`process ${pid}`:void 0:Date.now()-(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0}catch{return}}}),67552:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{FK:()=>isInside,fo:()=>isFile,iZ:()=>relativePath});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76760);function relativePath(folder,path){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder,(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder,path)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.
sep).join("/")||"."}function isInside(folder,path){const way=relativePath(folder,path);return way!==".."&&!way.startsWith("../")&&!(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way)}function isFile(path){
try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile()}catch{return!1}}}),2826:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{z6:()=>endingOf,DY:()=>notStarted,aZ:()=>spawnOptions,Nq:()=>superviseTree});var problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),external_node_child_process_=__webpack_require__(
31421),tree=__webpack_require__(38188);const SCRIPT='while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups',groups=new Set;let guard;function guardGroup(pid){return tree.
j?(groups.add(pid),tellGuard(),()=>{groups.delete(pid)&&tellGuard()}):()=>{}}function tellGuard(){guard??=startGuard(),guard.stdin?.write(`${[...groups].map(pid=>-pid).join(" ")}
`),!(groups.size>0)&&(guard.stdin?.end(),guard=void 0)}function startGuard(){const shell=(0,external_node_child_process_.spawn)("/bin/sh",["-c",SCRIPT],{cwd:"/",env:{},detached:!0,stdio:["pipe","ignor\
e","ignore"]});return shell.on("error",()=>{}).stdin?.on("error",()=>{}),shell.unref(),shell}const WAIT_FOR_PIPES=500,PYTHON_SETTINGS={PYTHONUTF8:"1",PYTHONIOENCODING:"utf-8",PYTHONUNBUFFERED:"1",PYTHONDONTWRITEBYTECODE:"\
1"};function spawnOptions({env,shell},workspace){return{cwd:workspace.cwd,env:{...workspace.env,...PYTHON_SETTINGS,...env},detached:tree.j,windowsHide:!0,shell}}function superviseTree(child){const{pid}=child;
if(pid===void 0)return async()=>{};const releases=[(0,at_exit.s)(()=>(0,tree.TP)(pid)),guardGroup(pid)];let ending;async function end(id2){(tree.j||child.exitCode===null)&&await(0,tree.Sb)(id2);for(const release of releases)
release()}const endOnce=()=>(ending??=end(pid),ending);return child.on("exit",async()=>{await endOnce(),setTimeout(()=>{for(const stream of child.stdio)stream?.destroy()},WAIT_FOR_PIPES).unref()}),endOnce}
function endingOf(code,signal){return typeof code=="number"?{code,how:`exited with code ${code}`}:{how:`was killed by ${signal}`}}function notStarted(error){return{how:`could not be started (${(0,problem.
$N)(error)??(0,problem.bD)(error)})`}}}),9668:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{U:()=>withLastOutput,g:()=>OutputTail});
const SHOWN=2e3,KEPT=64*1024;class OutputTail{#secrets;#text="";constructor(secrets){this.#secrets=secrets}follow(stream){stream?.setEncoding("utf8").on("data",text=>this.add(text))}add(text){this.#text+=
text,this.#text.length>2*KEPT&&(this.#text=this.#secrets.redact(this.#text).slice(-KEPT))}toString(){const text=this.#secrets.redact(this.#text).trim();return text.length<=SHOWN?text:`...${text.slice(
-SHOWN).replace(/^[\udc00-\udfff]/,"")}`}}function withLastOutput(cause,{stderr,stdout}){const[name,text]=Object.entries({stderr:String(stderr),stdout:String(stdout)}).find(([,tail])=>tail!=="")??[];return text===
void 0?cause:`${cause}
The end of its ${name}:
${text}`}}),38188:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Sb:()=>endTree,TP:()=>killTree,W_:()=>isRunning,j:()=>OWN_GROUP});
var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),node_timers_promises__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
58500),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282);const OWN_GROUP=process.platform!=="win32",GRACE_MS=1e3;async function endTree(pid){if(!OWN_GROUP)return killTree(pid);
let members=membersOf([pid]);signalAll(members,"SIGTERM");const deadline=performance.now()+GRACE_MS;for(let pause=2;members.length>0&&performance.now()<deadline;pause=Math.min(2*pause,50))await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.
setTimeout)(pause),members=membersOf(members.map(({group})=>group));signalAll(members,"SIGKILL")}function killTree(pid){OWN_GROUP?signalAll(membersOf([pid]),"SIGKILL"):(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.
spawnSync)("taskkill",["/pid",String(pid),"/t","/f"],{stdio:"ignore"})}function isRunning(pid){try{return process.kill(pid,0),!0}catch(error){return(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(
error)==="EPERM"}}function signalAll(members,signal){for(const group of new Set(members.map(member=>member.group)))try{process.kill(-group,signal)}catch{}}function membersOf(groups){const alive=groups.
filter(group=>isRunning(-group));if(alive.length===0)return[];const table=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)("/proc/self/stat")?tableFromProc():tableFromPs();if(table.length===0)return alive.
map(group=>({id:group,parent:0,group,state:""}));const found=new Set(table.filter(({group})=>alive.includes(group)));for(const{id:id2}of found)for(const row of table)row.parent===id2&&found.add(row);return[
...found].filter(({state})=>state!=="Z")}function tableFromProc(){return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").filter(name=>/^\d+$/.test(name)).flatMap(name=>{try{const stat=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readFileSync)(`/proc/${name}/stat`,"utf8"),[state="",parent,group]=stat.slice(stat.lastIndexOf(")")+2).split(" ");return[{state,id:Number(name),parent:Number(parent),group:Number(group)}]}catch{return[]}})}
function tableFromPs(){const{stdout}=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps",["-A","-o","pid=,ppid=,pgid=,state="],{encoding:"utf8"});return[...(stdout??"").matchAll(/(\d+) +(\d+) +(\d+) +(\w)/g)].
map(([,id2,parent,group,state=""])=>({state,id:Number(id2),parent:Number(parent),group:Number(group)}))}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);
function productVersion(){const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.
Q)("../../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8")).version}})};
