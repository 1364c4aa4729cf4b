export const id=7030,ids=[7030],modules={5788:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{$:()=>READ_ONLY,s:()=>CommitStatus});
var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(18694),_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
11017),_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66143),_bot_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(24303);const READ_ONLY="The token is read-only, so nothing wa\
s posted. The job summary and the exit code carry the verdict.";class CommitStatus{bot;sha;isForbidden=!1;#cancellation;constructor(bot,sha){this.bot=bot,this.sha=sha}async start(){await this.bot.host.
setStatus(this.sha,(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__._L)(this.bot)).catch(thrown=>{this.isForbidden=(0,_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403)});const{signal}=this.bot.
workspace;signal.aborted?this.#cancel():signal.addEventListener("abort",this.#cancel)}async finish(verdict,url){if(this.bot.workspace.signal.removeEventListener("abort",this.#cancel),this.#cancellation)
return await this.#cancellation,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,[_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]);try{return await this.bot.host.setStatus(this.sha,
(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,verdict,url)),verdict}catch(thrown){return(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
GW)(thrown))}}#cancel=()=>{const status=(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.Ci)([_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]));
this.#cancellation=this.bot.host.setStatus(this.sha,status).catch(()=>{})}}}),18694:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{d:()=>HostError,v:()=>isRefusal});var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(97803),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
66418),_system_retry_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(47318);const DEFAULT_LIMIT_WAIT_MS=6e4,PERMISSIONS={github:'Give the job "contents: read", "issues: read", "pull-requests: writ\
e" and "statuses: write".',forgejo:`Give the job "contents: write", "issues: read" and "pull-requests: write", and allow those in the repository's Actions settings. On this host a status takes write a\
ccess to the code.`};class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9{status;waitMs;reason;transient;constructor(action,cause,host){const response=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.
Gv)(cause)&&(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(cause.response)?cause.response:{},status=typeof response.status=="number"?response.status:void 0,reason=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.
Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(cause),300),headers=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(response.headers)?response.headers:{},waitMs=limitWait(status,headers,
reason);super({message:`Could not ${action}: ${status??"no answer"}, ${reason}`,fix:remedyFor(status,waitMs,host),boundary:"host"},{cause}),this.status=status,this.waitMs=waitMs,this.reason=reason;const isTransient=status===
void 0||waitMs!==void 0||(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.fO)(status,headers),mayHaveTakenEffect=status===void 0||status>=500;this.transient=isTransient?{mayHaveTakenEffect,waitMs:waitMs??
(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.P9)(headers)}:void 0}get isForbidden(){return this.status===403&&this.waitMs===void 0}}function isRefusal(thrown,...statuses){return thrown instanceof HostError&&
thrown.waitMs===void 0&&statuses.includes(thrown.status??0)}function limitWait(status,headers,reason){if(status!==403&&status!==422&&status!==429)return;const after=(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.
P9)(headers);if(after!==void 0)return after;const reset=Number(headers["x-ratelimit-reset"]);return status!==422&&headers["x-ratelimit-remaining"]==="0"&&reset>0?Math.max(0,reset*1e3-Date.now())+1e3:status===
429||/rate limit|"abuse"/i.test(reason)?DEFAULT_LIMIT_WAIT_MS:void 0}function remedyFor(status,waitMs,host){return waitMs!==void 0?"Run again once the rate limit has passed.":status===401?"Check the t\
oken. An App's token expires after an hour.":status===403?PERMISSIONS[host]:status===void 0||status>=500?"Run again once the host answers.":void 0}}),68356:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{GO:()=>commandsIn,Of:()=>refusalOf,kL:()=>commitNamedBy,lI:()=>isGrant,u_:()=>USAGE});var _domain_decision_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
32063),_domain_finding_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9304),_domain_text_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(66418),_host_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
2984),_markers_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(15919),_prose_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4159);const MAX_COMMANDS=50,MAX_REASON_LENGTH=500,COMMIT=/^[0-9a-f]{7,64}$/i,
WAIVER_ID=/^(?:[0-9a-f]{12}|coverage@[0-9a-f]+)$/i,USAGE={waive:"/greenproof waive <finding ids> <reason>",attest:"/greenproof attest <requirement ids> <head sha> <reason>",accept:"/greenproof accept \
<code> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function commandsIn({body,isByBot}){return isByBot||(0,_markers_js__WEBPACK_IMPORTED_MODULE_2__.rZ)(body)||!/\/greenproof/i.test(body)?
[]:(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__.j)(body).filter(({text,isNested})=>!isNested&&/^\/greenproof(?:\s|$)/i.test(text.trim())).slice(0,MAX_COMMANDS).flatMap(({text})=>parse((0,_prose_js__WEBPACK_IMPORTED_MODULE_1__.
u)(text).trim().split(/\s+/).slice(1)))}function isGrant(command){return"id"in command}function refusalOf(command,comment,pull,access){if(command.name==="help"||command.name==="invalid")return;if(access===
"none")return"it takes write access to this repository";if(!isGrant(command))return;if((0,_host_js__WEBPACK_IMPORTED_MODULE_3__.y)(comment.author,pull.author)&&access!=="admin")return"it takes someone\
 other than the pull request's author, or an admin";if(comment.isEdited)return"the comment was edited; post a new one";const sha=commitNamedBy(command);return sha===void 0||(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_4__.
yF)(sha,pull.head.sha)?void 0:`it names another commit than the head, ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__.Fu)(pull.head.sha)}`}function commitNamedBy(command){return command.name==="atte\
st"?command.sha:/^coverage@(.*)/.exec(command.id)?.[1]}function parse([verb="help",...words]){const name=verb.toLowerCase();if(name==="rerun"||name==="help")return[{name}];if(name!=="waive"&&name!=="a\
ttest"&&name!=="accept")return[{name:"invalid",usage:USAGE.help}];const end=words.findIndex((word,index)=>index>0&&!isFurtherId(name,word)),ids2=words.slice(0,Math.max(0,end)).flatMap(idsIn).slice(0,MAX_COMMANDS),
sha=words[end]??"",reason=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__.Kb)(words.slice(name==="attest"?end+1:end).join(" ").replace(/^<reason>$/,""),MAX_REASON_LENGTH);return ids2.length===0||reason===
""||name==="accept"&&!ids2.every(id2=>_domain_decision_js__WEBPACK_IMPORTED_MODULE_0__.Tq.test(id2))?[{name:"invalid",usage:USAGE[name]}]:ids2.map(id2=>name==="attest"?{name,id:id2,sha,reason}:{name,id:id2,
reason})}function isFurtherId(name,word){return name==="attest"?!COMMIT.test(word):name==="waive"&&idsIn(word).every(id2=>WAIVER_ID.test(id2))}function idsIn(word){return word.split(",").filter(id2=>id2!==
"")}}),79651:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{J:()=>commitsOfPull,t:()=>commitsOfRange});var problem=__webpack_require__(
6282),domain_text=__webpack_require__(66418),change=__webpack_require__(15719),domain_change=__webpack_require__(1777),git_git=__webpack_require__(26175),lfs=__webpack_require__(67148),settings=__webpack_require__(
5742),submodules=__webpack_require__(12756),trees=__webpack_require__(35282),paths=__webpack_require__(67552),temp_folder=__webpack_require__(13005),hosts_remote=__webpack_require__(13284);const MAX_ROUNDS=2,
SPARSE="The checkout is sparse, so the scenarios and tests outside it ran on neither side.";async function fetchMissingFiles(remote,base,read=[]){const{isPartial,lfs:lfs2,sparse}=await(0,settings.dc)(
remote.git);return isPartial&&await fetchObjects(remote,["HEAD",base,...read]),[...sparse.length>0?[SPARSE]:[],...lfs2.length>0?await fetchLfsContent(remote,base):[],...await fetchSubmodules(remote,base)]}
async function fetchObjects(remote,commits){for(let round=0;;round++){const missing=(await remote.git.text(["rev-list","--objects","--no-walk","--missing=print","--quiet",...commits,"--"])).split(`
`).flatMap(line=>line.startsWith("?")?line.slice(1):[]);if(missing.length===0)return;if(round===MAX_ROUNDS)throw new problem.t9({message:"The partial clone lacks files that the remote did not send",fix:'\
Check out without "filter" and "sparse-checkout".'});await remote.fetchObjects(missing)}}async function fetchLfsContent(remote,base){const{git}=remote,changed=new Set((await(0,trees.j_)(git,base,"HEAD")).
flatMap(domain_change.wG)),folder=(0,temp_folder.P)();try{return await(0,trees.LC)(async index=>{const env={...index,GIT_WORK_TREE:folder.path};await git.bytes(["read-tree",base],{env});const paths2=(await(0,lfs.
lQ)(git,folder.path,env)).filter(path=>changed.has(path));await(0,lfs.jB)(git,folder.path,paths2,{...env,...remote.lfsEnvironment()})}),[]}catch(thrown){return[unfetched(`The LFS files of ${(0,domain_text.
Fu)(base)}`,thrown,"Check that they were pushed to the LFS server.")]}finally{folder.remove()}}async function fetchSubmodules({git,connection},base){const notes=[];for(const{commit,folder}of await(0,submodules.
P)(git,base)){const remote=new hosts_remote.V(new git_git.T(folder,git.env),connection);try{await remote.requireOfSubmodule(commit),notes.push(...await fetchMissingFiles(remote,commit))}catch(thrown){
const what=`The base's commit ${(0,domain_text.Fu)(commit)} of the submodule ${(0,paths.iZ)(git.folder,folder)}`;notes.push(unfetched(what,thrown,'Check out with "fetch-depth: 0", or give the action a\
 github-token that may read it.'))}}return notes}function unfetched(what,thrown,fix){return`${what} could not be fetched (${(0,domain_text.Kb)((0,problem.bD)(thrown),200)}), so the base cannot run. ${fix}`}
async function isMergeOfBase(remote,merge,pull,tip){const{git}=remote,known=tip??await(0,change.D3)(git,`refs/remotes/origin/${pull.base.ref}`);if(merge.into===(known??pull.base.sha)||known&&await isOnBranch(
remote,merge,known))return!0;const[merged,own]=(await git.text(["rev-parse",`${merge.commit}^{tree}`,`${merge.head}^{tree}`])).split(`
`);if(merged===own)return!1;const doubt=known?"is not the base that it has":"cannot be shown to be the base that it has";throw new problem.t9({message:`The checkout merges this pull request into ${(0,domain_text.
Fu)(merge.into)}, which ${doubt} on ${pull.base.ref}`,fix:known?"Its base has changed since that merge was made. Push a commit, or close and reopen the pull request; a re-run takes the same merge.":`T\
he tip of ${pull.base.ref} could not be read. Give the job "contents: read", or check out with "fetch-depth: 0".`})}async function isOnBranch(remote,{into,head},tip){return await remote.contains(tip,into)&&
remote.contains(into,await remote.mergeBase(tip,head))}async function commitsOfPull(remote,pull,head){const{sha:checkedOut,parents}=await readHead(remote.git),mergedInto=checkedOut!==head&&parents.length===
2&&parents[1]===head?parents[0]:void 0;if(checkedOut!==head&&!mergedInto)throw wrongCheckout(checkedOut,head);const tip=await remote.tipOf(pull.base.ref);await remote.require([head,tip??mergedInto??pull.
base.sha,mergedInto??head]);const parent=mergedInto&&await isMergeOfBase(remote,{commit:checkedOut,into:mergedInto,head},pull,tip)?mergedInto:void 0,baseTip=tip??parent??pull.base.sha;await remote.require(
[baseTip]);const mergeBase=await remote.mergeBase(parent??baseTip,head),base=parent??mergeBase,notes=[...tip?[]:[`The tip of ${pull.base.ref} could not be read, so the policy at ${(0,domain_text.Fu)(baseTip)}\
 applies.`],...await fetchMissingFiles(remote,base,[head,baseTip,mergeBase])];return{base,baseTip,head,checkedOut,note:notes.join(" ")||void 0}}async function commitsOfRange(remote,{head,before,isQueued}){
const{sha:checkedOut,parents}=await readHead(remote.git);if(checkedOut!==head)throw wrongCheckout(checkedOut,head);const base=before!==void 0&&(isQueued||!await(commit=>remote.require([commit]).then(()=>!1,
()=>!0))(before))?before:parents[0]??head;await remote.require([base]);const notes=await fetchMissingFiles(remote,base);return{base,baseTip:base,head,checkedOut,note:notes.join(" ")||void 0}}async function readHead(git){
const sha=await(0,change.D3)(git,"HEAD");if(!sha)throw new problem.t9({message:"Nothing is checked out",fix:"Put actions/checkout before this step."});const[header=""]=(await git.text(["cat-file","com\
mit",sha])).split(`

`,1);return{sha,parents:header.split(`
`).flatMap(line=>line.startsWith("parent ")?line.slice(7):[])}}function wrongCheckout(checkedOut,head){const message=`The checkout is at ${(0,domain_text.Fu)(checkedOut)}, but the commit to judge is ${(0,domain_text.
Fu)(head)}`;return new problem.t9({message,fix:"Check out that commit, or its merge into the base as actions/checkout does by default."})}}),52805:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{N:()=>GateReviews});var zod__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(98788),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),
_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(18694),_markers_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(15919);const stateSchema=zod__WEBPACK_IMPORTED_MODULE_2__.object(
{head:zod__WEBPACK_IMPORTED_MODULE_2__.string(),verdict:zod__WEBPACK_IMPORTED_MODULE_2__.string(),findings:zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.string())});class GateReviews{host;pull;name;own;constructor(host,pull,name,own){
this.host=host,this.pull=pull,this.name=name,this.own=own}static async read(host,pull,name){const own=await(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.Iq)(host,await host.reviews(pull),{kind:"review",
name,schema:stateSchema});return new GateReviews(host,pull,name,own)}get posted(){return new Set(this.own.flatMap(({state})=>state?.findings??[]))}latestFor({head,verdict}){const latest=this.own.at(-1);
return latest?.state?.head===head&&latest.state.verdict===verdict?latest:void 0}async post({state,body,...wanted}){const landed=async()=>(await GateReviews.read(this.host,this.pull,this.name)).latestFor(
state);let{kind,inline}=wanted;for(;;){const text=`${body(inline.length>0)}

${(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.xL)("review",this.name,state)}`;try{return await this.host.createReview(this.pull,{commit:state.head,kind,inline,body:text},landed)}catch(thrown){if(!(0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.
v)(thrown,422,403)||kind==="comment"&&(inline.length===0||thrown.isForbidden))throw thrown;const stayed=await landed();if(stayed)return stayed;const isAboutKind=inline.length===0||thrown.isForbidden||
/approve|own pull request|request changes/i.test(thrown.reason);kind!=="comment"&&isAboutKind?kind="comment":inline=[]}}}async dismiss(kind,message){const failures=new Set,since=this.own.findLastIndex(
review=>review.kind!==kind&&review.kind!=="comment");for(const{id:id2}of this.own.slice(since+1).filter(review=>review.kind===kind))await this.host.dismissReview(this.pull,id2,message).catch(thrown=>{
failures.add((0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403,422)?thrown.reason:(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(thrown))});return[...failures]}}}),50937:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{R:()=>readApprovals,o:()=>readGrants});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9304),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_commands_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(68356),_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(52805),_host_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
2984),_markers_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(15919);const MAX_NOTES=10,NOUNS={waive:"waiver",attest:"attestation",accept:"acceptance"};async function readGrants(host,gate,pull,comments){
const grants={waivers:[],attestations:[],acceptances:[],notes:[]},known=new Map;let reviews;async function ambiguityOf(sha){return sha===void 0||sha.length===pull.head.sha.length?void 0:(reviews??=_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__.
N.read(host,pull.number,gate),(await reviews).own.flatMap(({state})=>state&&state.head!==pull.head.sha?state.head:[]).some(head=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__.yF)(sha,head))?`${sha}\
 names an earlier head too; give the whole id`:void 0)}for(const comment of comments)for(const command of(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.GO)(comment).filter(_commands_js__WEBPACK_IMPORTED_MODULE_1__.
lI)){const access=known.get(comment.author)??host.accessOf(comment.author);known.set(comment.author,access);const refusal=await access.then(level=>(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.Of)(command,
comment,pull,level),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)??await ambiguityOf((0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.kL)(command)),{name,id:id2,reason}=command,given={by:comment.author,
reason,url:comment.url},what=`The ${NOUNS[name]} of ${id2} by ${comment.author}`;refusal!==void 0?grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/,"")}.`):name==="accept"?grants.acceptances.
push({code:id2,...given}):grants[name==="waive"?"waivers":"attestations"].push({id:id2,...given})}return{...grants,notes:grants.notes.slice(-MAX_NOTES)}}async function readApprovals(host,pull){const votes=(await host.
reviews(pull.number)).filter(({kind})=>kind!=="comment"),acceptances=[];for(const review of new Map(votes.map(vote=>[vote.author.toLowerCase(),vote])).values()){const{kind,commit,author,isByBot,url}=review;
kind!=="approve"||commit!==pull.head.sha||isByBot||(0,_host_js__WEBPACK_IMPORTED_MODULE_4__.y)(author,pull.author)||(0,_markers_js__WEBPACK_IMPORTED_MODULE_5__.rZ)(review.body)||await host.accessOf(author).
catch(()=>"none")==="none"||acceptances.push({by:author,reason:"approved this commit",url})}return acceptances}}),2984:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
"<!--")?content:""}function unmarked(text){return text.replaceAll(OMITTED,"")}})};
