export const id=4013,ids=[4013],modules={14953:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{E:()=>parseDuration});const MILLISECONDS={
ms:1,s:1e3,m:6e4,h:36e5},LONGEST_DURATION=2**31-1;function parseDuration(value,bareUnit){const[,amount,unit=bareUnit]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim())??[],milliseconds=Math.
round(Number(amount)*(MILLISECONDS[unit]??Number.NaN));return milliseconds>=1&&milliseconds<=LONGEST_DURATION?milliseconds:void 0}}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{fP:()=>isSameBackEnd,jI:()=>PROFILES,oC:()=>SEVERITIES});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const PROFILES=["security","ana\
lyst"],SEVERITIES=["critical","major","minor","recommendation"];function isSameBackEnd(a,b){return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)([a.codex,a.openai,a.command])===(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.
dj)([b.codex,b.openai,b.command])}}),50244:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{DO:()=>verifyReports,UY:()=>repeatsOf,
W3:()=>configuredAgent,fx:()=>MAX_CONCURRENCY,gk:()=>hasStandIn,rX:()=>MAX_REPEAT});var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97803);const MAX_CONCURRENCY=1e3,MAX_REPEAT=1e3;function verifyReports({
verify}){return verify.flatMap(({junit,sarif})=>[...junit,...sarif])}function configuredAgent(stage,settings){return stage==="repair"&&settings.repair.agent||settings.agent}function hasStandIn(settings){
return(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)(configuredAgent("repair",settings))!==(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.dj)(settings.agent)}function repeatsOf(stage,{confirm},repeat){return stage===
"confirm"?{repeat:repeat??confirm.repeat,minPass:confirm.min_pass}:{repeat:repeat??1}}}),18694:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{d:()=>HostError,v:()=>isRefusal});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418);const DEFAULT_LIMIT_WAIT_MS=6e4;class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9{status;waitMs;reason;constructor(action,cause){
const response=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(cause)&&(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(cause.response)?cause.response:{},status=typeof response.status=="number"?
response.status:void 0,reason=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(cause),300),waitMs=limitWait(status,(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.
Gv)(response.headers)?response.headers:{},reason);super({message:`Could not ${action}: ${status??"no answer"}, ${reason}`,fix:remedyFor(status,waitMs),boundary:"host"},{cause}),this.status=status,this.
waitMs=waitMs,this.reason=reason}get isForbidden(){return this.status===403&&this.waitMs===void 0}get isInDoubt(){return this.status===void 0||this.status>=500}}function isRefusal(thrown,...statuses){
return thrown instanceof HostError&&thrown.waitMs===void 0&&statuses.includes(thrown.status??0)}function limitWait(status,headers,reason){if(status!==403&&status!==422&&status!==429)return;const after=Number(
headers["retry-after"]);if(after>=0)return after*1e3;const reset=Number(headers["x-ratelimit-reset"]);return status!==422&&headers["x-ratelimit-remaining"]==="0"&&reset>0?Math.max(0,reset*1e3-Date.now())+
1e3:status===429||/rate limit|"abuse"/i.test(reason)?DEFAULT_LIMIT_WAIT_MS:void 0}function remedyFor(status,waitMs){return waitMs!==void 0?"Run again once the rate limit has passed.":status===401?"Che\
ck the token. An App's token expires after an hour.":status===403?'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".':status===void 0||status>=500?"Run again\
 once the host answers.":void 0}}),68356:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{GO:()=>commandsIn,Of:()=>refusalOf,
kL:()=>commitNamedBy,u_:()=>USAGE});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9304),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418),_host_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
2984),_markers_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15919),_prose_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4159);const MOST_COMMANDS=50,LONGEST_REASON=500,USAGE={waive:"/gree\
nproof waive <finding id> <reason>",attest:"/greenproof attest <requirement id> <head sha> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function commandsIn({body,isByBot}){return isByBot||
(0,_markers_js__WEBPACK_IMPORTED_MODULE_1__.rZ)(body)||!/\/greenproof/i.test(body)?[]:(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__.j)(body).filter(({text,isNested})=>!isNested&&/^\/greenproof(?:\s|$)/i.test(
text.trim())).slice(0,MOST_COMMANDS).map(({text})=>parse((0,_prose_js__WEBPACK_IMPORTED_MODULE_0__.u)(text).trim().split(/\s+/).slice(1)))}function refusalOf(command,comment,pull,access){if(command.name===
"help"||command.name==="invalid")return;if(access==="none")return"it takes write access to this repository";if(command.name!=="waive"&&command.name!=="attest")return;if((0,_host_js__WEBPACK_IMPORTED_MODULE_2__.
y)(comment.author,pull.author)&&access!=="admin")return"it takes someone other than the pull request's author, or an admin";if(comment.isEdited)return"the comment was edited; post a new one";const sha=commitNamedBy(
command);return sha===void 0||(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__.yF)(sha,pull.head.sha)?void 0:`it names another commit than the head, ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.
Fu)(pull.head.sha)}`}function commitNamedBy(command){return command.name==="attest"?command.sha:/^coverage@(.*)/.exec(command.id)?.[1]}function parse([verb="help",id2="",...rest]){const name=verb.toLowerCase(),
reasonOf=words2=>(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.Kb)(words2.join(" ").replace(/^<reason>$/,""),LONGEST_REASON);if(name==="rerun"||name==="help")return{name};if(name==="waive")return reasonOf(
rest)===""?{name:"invalid",usage:USAGE.waive}:{name,id:id2,reason:reasonOf(rest)};if(name!=="attest")return{name:"invalid",usage:USAGE.help};const[sha="",...words]=rest;return reasonOf(words)===""||!/^[0-9a-f]{7,64}$/i.
test(sha)?{name:"invalid",usage:USAGE.attest}:{name,id:id2,sha,reason:reasonOf(words)}}}),5868:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{R:()=>endsOfCommit,d:()=>endsOfPull});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
66418),_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15719);async function endsOfPull(remote,pull,head){const{sha:checkedOut,parents}=await readHead(remote.git),mergedInto=checkedOut!==
head&&parents.length===2&&parents[1]===head?parents[0]:void 0;if(checkedOut!==head&&!mergedInto)throw wrongCheckout(checkedOut,head);const tip=await remote.tipOf(pull.base.ref),baseTip=tip??mergedInto??
pull.base.sha,note=tip?void 0:`The tip of ${pull.base.ref} could not be read, so the policy at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Fu)(baseTip)} applies.`;await remote.require([head,baseTip,
mergedInto??baseTip]);const mergeBase=await remote.mergeBase(mergedInto??baseTip,head);return{base:mergedInto??mergeBase,baseTip,head,checkedOut,note}}async function endsOfCommit(remote,{head,before,isQueued}){
const{sha:checkedOut,parents}=await readHead(remote.git);if(checkedOut!==head)throw wrongCheckout(checkedOut,head);const base=before!==void 0&&(isQueued||!await(commit=>remote.require([commit]).then(()=>!1,
()=>!0))(before))?before:parents[0]??head;return await remote.require([base]),{base,baseTip:base,head,checkedOut}}async function readHead(git){const sha=await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__.
D3)(git,"HEAD");if(!sha)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"Nothing is checked out",fix:"Put actions/checkout before this step."});const[header=""]=(await git.text([
"cat-file","commit",sha])).split(`

`,1);return{sha,parents:header.split(`
`).flatMap(line=>line.startsWith("parent ")?line.slice(7):[])}}function wrongCheckout(checkedOut,head){const message=`The checkout is at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Fu)(checkedOut)}\
, but the commit to judge is ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Fu)(head)}`;return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message,fix:"Check out that commit, or its mer\
ge into the base as actions/checkout does by default."})}}),52805:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{N:()=>GateReviews});
var zod__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(43662),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
18694),_markers_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(15919);const stateSchema=zod__WEBPACK_IMPORTED_MODULE_2__.object({head:zod__WEBPACK_IMPORTED_MODULE_2__.string(),verdict:zod__WEBPACK_IMPORTED_MODULE_2__.
string(),findings:zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.string())});class GateReviews{host;pull;name;own;constructor(host,pull,name,own){this.host=host,this.pull=pull,
this.name=name,this.own=own}static async read(host,pull,name){const own=await(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.Iq)(host,await host.reviews(pull),{kind:"review",name,schema:stateSchema});return new GateReviews(
host,pull,name,own)}get posted(){return new Set(this.own.flatMap(({state})=>state?.findings??[]))}latestFor({head,verdict}){const latest=this.own.at(-1);return latest?.state?.head===head&&latest.state.
verdict===verdict?latest:void 0}async post({state,body,...wanted}){const landed=async()=>(await GateReviews.read(this.host,this.pull,this.name)).latestFor(state);let{kind,inline}=wanted;for(;;){const text=`${body(
inline.length>0)}

${(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.xL)("review",this.name,state)}`;try{return await this.host.createReview(this.pull,{commit:state.head,kind,inline,body:text},landed)}catch(thrown){if(!(0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.
v)(thrown,422,403)||kind==="comment"&&(inline.length===0||thrown.isForbidden))throw thrown;const stayed=await landed();if(stayed)return stayed;const isAboutKind=inline.length===0||thrown.isForbidden||
/approve|own pull request|request changes/i.test(thrown.reason);kind!=="comment"&&isAboutKind?kind="comment":inline=[]}}}async dismiss(kind,message){const failures=new Set,since=this.own.findLastIndex(
review=>review.kind!==kind&&review.kind!=="comment");for(const{id:id2}of this.own.slice(since+1).filter(review=>review.kind===kind))await this.host.dismissReview(this.pull,id2,message).catch(thrown=>{
failures.add((0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403,422)?thrown.reason:(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(thrown))});return[...failures]}}}),50937:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{o:()=>readGrants});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9304),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_commands_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(68356),_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(52805);const MOST_NOTES=10;async function readGrants(host,gate,pull,comments){
const grants={waivers:[],attestations:[],notes:[]},known=new Map;let reviews;async function ambiguityOf(sha){return sha===void 0||sha.length===pull.head.sha.length?void 0:(reviews??=_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__.
N.read(host,pull.number,gate),(await reviews).own.flatMap(({state})=>state&&state.head!==pull.head.sha?state.head:[]).some(head=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__.yF)(sha,head))?`${sha}\
 names an earlier head too; give the whole id`:void 0)}for(const comment of comments)for(const command of(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.GO)(comment)){if(command.name!=="waive"&&command.name!==
"attest")continue;const access=known.get(comment.author)??host.accessOf(comment.author);known.set(comment.author,access);const refusal=await access.then(level=>(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.
Of)(command,comment,pull,level),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)??await ambiguityOf((0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.kL)(command)),grant={id:command.id,by:comment.author,
reason:command.reason,url:comment.url},what=`The ${command.name==="waive"?"waiver":"attestation"} of ${command.id} by ${comment.author}`;refusal===void 0?grants[command.name==="waive"?"waivers":"attes\
tations"].push(grant):grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/,"")}.`)}return{...grants,notes:grants.notes.slice(-MOST_NOTES)}}}),2984:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{y:()=>isSameName});function isSameName(a,b){return a!==void 0&&a.toLowerCase()===b?.toLowerCase()}}),15919:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Iq:()=>ownPosts,rZ:()=>isMarked,xL:()=>marker});function marker(kind,name,state){return`${opening(kind,name)}${Buffer.from(JSON.stringify(state)).toString("b\
ase64")} -->`}async function ownPosts(host,posts,{kind,name,schema}){const own=[];for(const post of posts){const marked=markedState(kind,name,post.body,schema);marked&&await host.isOwn(post)&&own.push(
{...post,...marked})}return own}function markedState(kind,name,body,schema){const lines=body.trimEnd().split(/\r?\n/),line=(kind==="review"?lines.at(-1):lines[0])??"";if(line.startsWith(opening(kind,name)))
try{return{state:schema.parse(JSON.parse(Buffer.from(line.slice(opening(kind,name).length,-4),"base64").toString()))}}catch{return{}}}function isMarked(body){return body.startsWith("<!-- greenproof:")}
function opening(kind,name){return`<!-- greenproof:${kind}:v1 ${encodeURIComponent(name).replaceAll("--","-%2D")} `}}),4159:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{j:()=>proseOf,u:()=>unmarked});var markdown_it__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(65251),_domain_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
66418);const markdown=new markdown_it__WEBPACK_IMPORTED_MODULE_0__.A({html:!0}),QUOTING_TAG=/<(\/?)(?:blockquote|pre|code)\b/gi,OMITTED="\uFFFC";function proseOf(source){const lines=[];let quoting=0;const follow=html=>{
for(const[,closing]of html.matchAll(QUOTING_TAG))quoting=Math.max(0,quoting+(closing?-1:1))};for(const block of markdown.parse(source,{})){const visibleHtml=block.type==="html_block"?block.content.replace(
_domain_text_js__WEBPACK_IMPORTED_MODULE_1__.Ox,""):"";if(follow(visibleHtml),visibleHtml.trim()!==""&&visibleHtml.search(QUOTING_TAG)<0&&lines.push({text:visibleHtml,isNested:!0}),block.type!=="inlin\
e")continue;let text="",isLineStart=!0;for(const token of block.children??[]){token.type==="html_inline"&&follow(token.content);const piece=wordsOf(token,quoting>0,isLineStart);text+=piece,isLineStart=
piece.endsWith(`
`)||isLineStart&&piece.trim()===""}lines.push(...text.split(`
`).map(line=>({text:line,isNested:block.level>1})))}return lines}function wordsOf({type,content,attrs},isQuoted,isLineStart){return type==="softbreak"||type==="hardbreak"?`
`:isQuoted?OMITTED:type==="link_open"?`${attrs?.[0]?.[1]??""} `:type==="code_inline"?isLineStart||/\s/.test(content)?OMITTED:`${OMITTED}${content}`:type==="text"||type==="html_inline"&&!content.startsWith(
"<!--")?content:""}function unmarked(text){return text.replaceAll(OMITTED,"")}}),36343:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{$:()=>READ_ONLY,s:()=>CommitStatus});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(18694),_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
11017),_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(71750),_bot_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(14272);const READ_ONLY="The token is read-only, so nothing wa\
s posted. The job summary and the exit code carry the verdict.";class CommitStatus{bot;sha;isForbidden=!1;#cancellation;constructor(bot,sha){this.bot=bot,this.sha=sha}async start(){await this.bot.host.
setStatus(this.sha,(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__._L)(this.bot)).catch(thrown=>{this.isForbidden=(0,_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403)});const{signal}=this.bot.
workspace;signal.aborted?this.#cancel():signal.addEventListener("abort",this.#cancel)}async finish(verdict,url){if(this.bot.workspace.signal.removeEventListener("abort",this.#cancel),this.#cancellation)
return await this.#cancellation,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,[_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]);try{return await this.bot.host.setStatus(this.sha,
(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,verdict,url)),verdict}catch(thrown){return(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
GW)(thrown))}}#cancel=()=>{const status=(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.Ci)([_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]));
this.#cancellation=this.bot.host.setStatus(this.sha,status).catch(()=>{})}}}),63246:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),
__webpack_require__.d(__webpack_exports__,{gateCommit:()=>gateCommit});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_hosts_ends_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
5868),_hosts_grants_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(50937),_hosts_remote_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(13284),_verdict_decide_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
71750),_gate_judge_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(42020),_gate_store_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(34446),_bot_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
14272),_commit_status_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(36343);async function gateCommit(bot,target,options){const status=new _commit_status_js__WEBPACK_IMPORTED_MODULE_8__.s(bot,target.
head);await status.start();const judged=await judgeCommit(bot,target,options).catch(thrown=>(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_4__.Ci)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.GW)(
thrown))),store=verdict2=>(0,_gate_store_js__WEBPACK_IMPORTED_MODULE_6__.j)(bot.workspace.secrets.redactAll(verdict2),options,bot.workspace,{...(0,_bot_js__WEBPACK_IMPORTED_MODULE_7__.ZZ)(bot),takesCommands:target.
pull!==void 0}),verdict=store({...judged,head:target.head});if(status.isForbidden)return{verdict,warnings:[_commit_status_js__WEBPACK_IMPORTED_MODULE_8__.$]};const final=await status.finish(verdict);return{
verdict:final===verdict?verdict:store(final),warnings:[]}}async function judgeCommit({host,name,workspace},{pull,...range},options){const submission={waivers:(pull===void 0?void 0:await(0,_hosts_grants_js__WEBPACK_IMPORTED_MODULE_2__.
o)(host,name,await host.pull(pull),await host.comments(pull)))?.waivers??[],attestations:[]};return(await(0,_gate_judge_js__WEBPACK_IMPORTED_MODULE_5__.s)(({git})=>(0,_hosts_ends_js__WEBPACK_IMPORTED_MODULE_1__.
R)(new _hosts_remote_js__WEBPACK_IMPORTED_MODULE_3__.V(git,host.connection),range),submission,options,workspace)).verdict}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),65370:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
