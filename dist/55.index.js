export const id=55,ids=[55,8762],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),7174:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>demo});var command_line=__webpack_require__(34455),exit_codes=__webpack_require__(39438),plain_text=__webpack_require__(
90078),external_node_fs_=__webpack_require__(73024),external_node_os_=__webpack_require__(48161),external_node_path_=__webpack_require__(76760),problem=__webpack_require__(6282),local=__webpack_require__(
51800),assets=__webpack_require__(65771),git=__webpack_require__(26175);const CONFIG=`scenarios: suite
agent:
  module: agent/adapter.mjs
`,IDENTITY=["-c","user.name=Greenproof demo","-c","user.email=demo@example.test"],DEMO_FLAGS={base:"main",issue:["issues/45.md"]};class Demo{folder;#git;#workspace;constructor(folder,workspace){this.folder=
folder;const env=Object.fromEntries(Object.entries(workspace.env).filter(([name])=>!name.startsWith("GIT_")));this.#workspace={...workspace,cwd:folder,env},this.#git=new git.T(folder,{...env,GIT_CONFIG_GLOBAL:"\
/dev/null",GIT_CONFIG_NOSYSTEM:"1"})}static async create(folder,workspace){const demo2=new Demo(emptyFolder(folder,workspace.cwd),workspace);return await demo2.#git.text(["init","--quiet","--initial-b\
ranch=main"]),(0,external_node_fs_.cpSync)((0,assets.Q)("example/agent"),(0,external_node_path_.join)(demo2.folder,"agent"),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(
demo2.folder,"greenproof.yml"),CONFIG),await demo2.#commit("Add the support agent",{"agent/refunds.mjs":"demo/refunds-before.mjs","suite/orders.yml":"suite/orders.yml","suite/policies.yml":"suite/poli\
cies.yml","issues/45.md":"demo/issue.md"}),await demo2.#git.text(["checkout","--quiet","-b","refunds"]),demo2}async gateFlawedChange(){return await this.#commit("Refund orders in the chat",{"agent/ref\
unds.mjs":"demo/refunds-flawed.mjs","suite/refunds.yml":"suite/refunds.yml"}),(0,local.gateLocally)(DEMO_FLAGS,this.#workspace)}async gateFix(){return await this.#commit("Wait for the customer to conf\
irm",{"agent/refunds.mjs":"agent/refunds.mjs"}),(0,local.gateLocally)(DEMO_FLAGS,this.#workspace)}async#commit(message,files){for(const[path,source]of Object.entries(files))(0,external_node_fs_.mkdirSync)(
(0,external_node_path_.dirname)((0,external_node_path_.join)(this.folder,path)),{recursive:!0}),(0,external_node_fs_.copyFileSync)((0,assets.Q)(`example/${source}`),(0,external_node_path_.join)(this.folder,
path));await this.#git.text(["add","--all"]),await this.#git.text([...IDENTITY,"commit","--quiet","-m",message])}}function emptyFolder(name,cwd){if(name===void 0)return(0,external_node_fs_.realpathSync)(
(0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(),"greenproof-demo-")));const path=(0,external_node_path_.resolve)(cwd,name);if((0,external_node_fs_.existsSync)(
path)&&(0,external_node_fs_.readdirSync)(path).length>0)throw new problem.t9({file:name,message:"This folder is not empty",fix:"Name a new one, or none."});return(0,external_node_fs_.mkdirSync)(path,{
recursive:!0}),(0,external_node_fs_.realpathSync)(path)}var gate=__webpack_require__(54893);async function demo(_flags,invocation,[folder]){const{terminal,workspace}=invocation,heading=text=>terminal.
print(terminal.paint("strong",text)),example=await Demo.create(folder,workspace);heading(`1. An issue asks for refunds in the chat. This change pays out before the customer has confirmed.
`);const flawed=await example.gateFlawedChange();(0,gate.showVerdict)(flawed,invocation),heading(`
2. The fix asks first.
`);const fixed=await example.gateFix();(0,gate.showVerdict)(fixed,invocation);const command=(0,command_line.ay)("gate","--base",DEMO_FLAGS.base,"--issue",...DEMO_FLAGS.issue);return terminal.print((0,plain_text.
g$)(`
The repository is in ${example.folder}
Edit its agent or its suite, and run there: ${command}`)),terminal.result({repository:example.folder,verdicts:[flawed,fixed]}),flawed.verdict==="FAIL"&&fixed.verdict==="PASS"?exit_codes.d.PASS:exit_codes.
d.BLOCKED}}),54893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>gate,
showVerdict:()=>showVerdict});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(39438),_gate_local_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
51800),_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(90078),_reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(98786),_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
57076),_system_report_folder_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9073);async function gate(flags,invocation){const verdict=flags.pr===void 0?await(0,_gate_local_js__WEBPACK_IMPORTED_MODULE_2__.
gateLocally)(flags,invocation.workspace):await(await Promise.all([__webpack_require__.e(7030),__webpack_require__.e(6399),__webpack_require__.e(4975)]).then(__webpack_require__.bind(__webpack_require__,
8132))).gatePullFromCli(flags.pr,flags,invocation);showVerdict(verdict,invocation);const{terminal}=invocation;return verdict.head!==""&&terminal.print((0,_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_3__.
g$)(`Report: ${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(flags.reportDir??_system_report_folder_js__WEBPACK_IMPORTED_MODULE_6__.dw,_reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__.aH.markdown)}`)),
terminal.result(verdict),_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__.d[(0,_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__.Y)(verdict)]}function showVerdict(verdict,{terminal,endProgress}){endProgress(),
terminal.boundaryOf(verdict.problems),verdict.head!==""?terminal.print(`
${(0,_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__.nt)(verdict,terminal.paint)}`):terminal.remark((0,_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__.nt)(verdict,_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_3__.
j6))}}),51800:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{gateFlags:()=>gateFlags,
gateLocally:()=>gateLocally,localSubmission:()=>localSubmission});var command_line=__webpack_require__(34455),problem=__webpack_require__(6282),external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(
76760),domain_change=__webpack_require__(1777),claim=__webpack_require__(24073),find_files=__webpack_require__(56291),trees=__webpack_require__(35282),paths=__webpack_require__(67552),text_file=__webpack_require__(
99552),closing_keywords=__webpack_require__(36424);const ISSUE_FOLDERS=[".tickets","tickets",".issues","issues","backlog/tasks"],LIKE_A_PATH=/[/\\]|\.\w+$/;async function readIssueFiles(named,source){
const linked={issues:[],problems:[],missing:[],notes:[]},closed=source.change.messages.flatMap(closing_keywords.yU).filter(({repository})=>repository===void 0);for(const name of new Set(named.length>0?
named:closed.map(({id:id2})=>id2)))try{const issue=await find(source,name);if(issue)add(linked,await withBaseText(issue,source));else{if(named.length>0)throw notFound(name);if((await baseTextsOf(name,
void 0,source)).length>0)throw notFound(name);/^\d+$/.test(name)&&linked.missing.push(...notFound(name).problems)}}catch(thrown){linked.problems.push(...(0,problem.GW)(thrown))}return{...linked,notes:unjudgedNotes(
source.change.messages,linked.issues)}}function unjudgedNotes(messages,judged){const labelOf=({repository,id:id2})=>(0,claim.cC)(repository?`${repository}#${id2}`:id2),closed=messages.flatMap(closing_keywords.
yU),known=new Set([...judged.map(({id:id2})=>(0,claim.cC)(id2)),...closed.map(labelOf)].map(label=>label.toLowerCase())),listed=messages.flatMap(closing_keywords.MU).map(labelOf),remote=new Set(closed.
filter(({repository})=>repository!==void 0).map(labelOf));return[...(0,closing_keywords.UJ)(listed.filter(label=>!known.has(label.toLowerCase()))),...Array.from(remote,label=>`The issue ${label} is on\
 a host and in no local folder, so it was not judged.`)]}function add({issues},issue){const twin=issues.find(({id:id2})=>id2===issue.id);if(!twin)issues.push(issue);else if(twin.path!==issue.path)throw sameId(
issue,twin)}function sameId({path},twin){const fix='Give one an "id" in its front matter.';return new problem.t9({file:path,message:`This issue has the same id as ${twin.path}`,fix})}async function find(source,name){
const isThere=(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(source.git.folder,name));return isThere&&LIKE_A_PATH.test(name)?read(source,name):await findById(source,name)??(isThere?read(
source,name):void 0)}function read({git,parse},file){const path=(0,paths.iZ)(git.folder,file);return parse(path,(0,text_file.Gu)(git.folder,path))}async function findById(source,name){const id2=name.replace(
/^#/,"").toLowerCase(),issues=(await Promise.all(ISSUE_FOLDERS.map(folder=>(0,find_files.lY)(source.git.folder,folder,isMarkdown)))).flat().flatMap(path=>{try{return read(source,path)}catch(thrown){if(external_node_path_.
posix.basename(path).toLowerCase()===`${id2}.md`)throw thrown;return[]}}),[issue,twin]=issues.filter(one=>one.id.toLowerCase()===id2);if(issue&&twin)throw sameId(twin,issue);return issue}async function withBaseText(issue,source){
const path=(0,domain_change.tc)(source.change,issue.path??""),earlier_bodies=await baseTextsOf(issue.id,path,source),editFrom=before=>({before,after:issue.body});return earlier_bodies.length>0?{...issue,
earlier_bodies,author_edits:earlier_bodies.map(editFrom)}:source.change.files.some(({after})=>after?.path===path)?{...issue,author_edits:[editFrom("")]}:issue}async function baseTextsOf(id2,path,{git,
change:change2,parse}){const olds=change2.files.flatMap(({before,after})=>{if(!before)return[];const file=(0,domain_change.J1)(change2,before.path),isSame=after?after.path===path:external_node_path_.posix.
basename(file)===external_node_path_.posix.basename(path??""),isIssue=isMarkdown(file)&&ISSUE_FOLDERS.some(folder=>file.startsWith(`${folder}/`));return isSame||isIssue?{file,blob:before.blob,isSame}:
[]}),blobs=await(0,trees.b4)(git,olds.map(({blob})=>blob));return olds.flatMap(({file,isSame},index)=>{try{const text=(0,text_file.g7)(blobs[index]??Buffer.alloc(0),file);return isSame||parse(file,text).
id.toLowerCase()===id2.toLowerCase()?text:[]}catch(thrown){if(isSame)throw thrown;return[]}})}function isMarkdown(path){return/\.md$/i.test(path)}function notFound(name){if(LIKE_A_PATH.test(name))return new problem.
t9({file:name,message:"There is no such issue file",fix:"Check the path after --issue."});const message=`The issue ${(0,claim.cC)(name.replace(/^#/,""))} is in none of ${ISSUE_FOLDERS.map(folder=>`${folder}\
/`).join(", ")}`;return new problem.t9({message,fix:"Name its file with --issue, or judge the pull request on its host with --pr."})}var issue_file=__webpack_require__(32236),store=__webpack_require__(
88563),folder_lock=__webpack_require__(1352),change=__webpack_require__(15719),git_git=__webpack_require__(26175),decide=__webpack_require__(66143),gate=__webpack_require__(25071);async function gateLocally(options,workspace){
const submission=await localSubmission(options,workspace),judge=async()=>{const{verdict}=await(0,gate.s)(({git})=>(0,change.Af)(git,options.base),submission,options,workspace);return(0,store.j)(verdict,
options,workspace)};return(0,folder_lock.L)(options,workspace,judge).catch(thrown=>(0,decide.Ci)((0,problem.GW)(thrown)))}function gateFlags({config,base,issue,waive,attest}){return Object.entries({config,
base,issue,waive,attest}).flatMap(([name,values])=>[values??[]].flat().flatMap(value=>[`--${name}`,value]))}async function localSubmission(options,{cwd,env}){const{issue=[],accept}=options,[waive,attest]=[
idsIn(options.waive),idsIn(options.attest)],git=new git_git.T(cwd,env),by=(accept||waive.length+attest.length>0)&&await git.ask(["config","user.name"])||"the local user";return{issues:change2=>readIssueFiles(
issue,{git,change:change2,parse:issue_file.T}),howToLink:'Name its file with --issue, or write "Closes #ID" in a commit message for a file in .tickets/ or issues/.',rerun:(0,command_line.ay)("gate",...gateFlags(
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
"-")+1).toLowerCase()}}),32236:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{T:()=>parseIssueFile});var _front_matter_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
96947),_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(594);function parseIssueFile(path,text){const{frontMatter,markdown}=(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.v)(text);
return{id:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.G)(frontMatter,"id")??nameWithoutExtension(path),title:(0,_front_matter_js__WEBPACK_IMPORTED_MODULE_0__.G)(frontMatter,"title")??firstHeading(
markdown),body:text,path}}function nameWithoutExtension(path){const name=path.slice(Math.max(path.lastIndexOf("/"),path.lastIndexOf("\\"))+1),dot=name.lastIndexOf(".");return dot>0?name.slice(0,dot):name}
function firstHeading(markdown){return(0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__.S)(markdown).find(({kind,level})=>kind==="heading"&&level===1)?.text??""}}),1352:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{L:()=>withReportFolder});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(48161),
_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6282),_at_exit_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(30176),_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
38188),_report_folder_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9073);const LOCK_FILE="greenproof.lock",TIME_TO_SIGN=2e3;async function withReportFolder({reportDir,shard},{cwd},work){const folder=new _report_folder_js__WEBPACK_IMPORTED_MODULE_5__.
LC(cwd,reportDir);folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
rmSync)(lock,{force:!0}),withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__.s)(release);try{return folder.prepare((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder.path).filter(name=>isAbandonedDraft(
name)&&folder.isReport(folder.path,name))),await work()}finally{withdraw(),release()}}function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__.
W_)(Number(pid))}function take(lock,file){try{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock,`${process.pid} ${(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()}`,{flag:"wx"})}catch(cause){
if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)})`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({file,
message:`Another run (${holder}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(lock,{force:!0}),take(lock,file)}}
function holderOf(lock){try{const[pid,host]=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock,"utf8").split(" ");return pid?host===(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()&&(0,_processes_tree_js__WEBPACK_IMPORTED_MODULE_4__.
W_)(Number(pid))?`process ${pid}`:void 0:Date.now()-(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0}catch{return}}})};
