export const id=1559,ids=[1559],modules={5788:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{$:()=>READ_ONLY,s:()=>CommitStatus});
var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(18694),_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
11017),_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66143),_bot_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(24303);const READ_ONLY="The token is read-only, so nothing wa\
s posted. The job summary and the exit code carry the verdict.";class CommitStatus{bot;sha;isForbidden=!1;#cancellation;constructor(bot,sha){this.bot=bot,this.sha=sha}async start(){await this.bot.host.
setStatus(this.sha,(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__._L)(this.bot)).catch(thrown=>{this.isForbidden=(0,_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403)});const{signal}=this.bot.
workspace;signal.aborted?this.#cancel():signal.addEventListener("abort",this.#cancel)}async finish(verdict,url){if(this.bot.workspace.signal.removeEventListener("abort",this.#cancel),this.#cancellation)
return await this.#cancellation,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,[_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]);try{return await this.bot.host.setStatus(this.sha,
(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,verdict,url)),verdict}catch(thrown){return(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.rB)(verdict,(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
GW)(thrown))}}#cancel=()=>{const status=(0,_bot_js__WEBPACK_IMPORTED_MODULE_4__.nH)(this.bot,(0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__.Ci)([_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__.t]));
this.#cancellation=this.bot.host.setStatus(this.sha,status).catch(()=>{})}}}),19141:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{h:()=>onHeadLines,q:()=>onTheDiff});var _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(74369),_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(35282);
async function onHeadLines(verdict,git,{tree,head}){const files=await(0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__.j_)(git,tree,head);if(files.length===0)return verdict;const lines=new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__.
M(git,files),move=async items=>{const moved=[];for(const item of items)moved.push(item.path&&item.line?{...item,line:await lines.follow(item.path,item.line)}:item);return moved},requirements=[];for(const one of verdict.
coverage.requirements)requirements.push({...one,evidence:await move(one.evidence),gaps:await move(one.gaps)});return{...verdict,findings:await move(verdict.findings),coverage:{...verdict.coverage,requirements}}}
async function onTheDiff(findings,git,{base,head},max){const placed=findings.filter(({path,line})=>path!==void 0&&line!==void 0),mergeBase=placed.length>0?await git.ask(["merge-base",base,head]):void 0;
if(!mergeBase)return[];const lines=new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__.M(git,await(0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__.j_)(git,mergeBase,head)),anchored=[];for(const finding of placed)
anchored.length<max&&await lines.includes(finding.path??"",finding.line)&&anchored.push(finding);return anchored}}),62635:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{m:()=>publish,H:()=>writeComment});var domain_finding=__webpack_require__(9304),problem=__webpack_require__(6282),domain_text=__webpack_require__(66418),host_error=__webpack_require__(
18694),markdown=__webpack_require__(25729),words=__webpack_require__(53755),decide=__webpack_require__(66143),bot_bot=__webpack_require__(24303),commit_status=__webpack_require__(5788),exit_codes=__webpack_require__(
39438),gate_reviews=__webpack_require__(52805),markdown_finding=__webpack_require__(93957),markdown_text=__webpack_require__(53611);const MAX_LISTED=25;function reviewMarkdown(verdict,{listed,stillOpen,
commentUrl},page){const rest=listed.length-MAX_LISTED,items=[...listed.slice(0,MAX_LISTED).map(finding=>(0,markdown_finding.dY)(finding,verdict,page)),...rest>0?[`- and ${(0,domain_text.U9)(rest,"more\
 finding")}`]:[],...stillOpen>0?[`- Still open from earlier reviews: ${(0,domain_text.U9)(stillOpen,"finding")}`]:[]];return[`${verdict.verdict} at ${(0,markdown.w)(verdict.head,page)}. ${(0,markdown_text.
pj)(verdict.next_action)}`,...items.length>0?[items.join(`
`)]:[],...commentUrl?[(0,markdown_text.nf)("The full diagnosis",commentUrl)]:[]].join(`

`)}var git=__webpack_require__(26175),line_numbers=__webpack_require__(19141);const MAX_INLINE=15,MAX_REMEMBERED=200;async function postReview(bot,pull,judgement,commentUrl){const{verdict}=judgement,reviews=await gate_reviews.
N.read(bot.host,pull,bot.name),review=reviews.latestFor(verdict)??await reviews.post(await draftOf(bot,judgement,reviews.posted,commentUrl)),warnings=[];if(kindOf(judgement)==="approve"&&review.kind!==
"approve"&&warnings.push("The host did not let this token approve. For the job's token, allow that in the repository's Actions settings."),review.kind!=="comment")return warnings;const message=`Greenp\
roof: ${verdict.verdict} at ${(0,domain_text.Fu)(verdict.head)}.`,failures=[...(0,exit_codes.Y)(verdict)==="PASS"?await reviews.dismiss("request_changes",message):[],...verdict.verdict==="PASS"?[]:await reviews.
dismiss("approve",message)];return[...warnings,...failures.map(reason=>`The bot's earlier review could not be dismissed (${reason}). A maintainer has to dismiss it.`)]}function kindOf({verdict:{verdict,
mode},inputs}){return verdict==="FAIL"&&mode!=="advise"?"request_changes":verdict==="PASS"&&inputs?.policy.approve?"approve":"comment"}async function draftOf(bot,judgement,posted,commentUrl){const{verdict}=judgement,
change=judgement.inputs?.change,page=(0,bot_bot.ZZ)(bot),open=verdict.findings.filter(({waived})=>!waived),fresh=open.filter(({id:id2})=>!posted.has(id2)),anchored=change?await(0,line_numbers.q)(fresh,
new git.T(change.root,bot.workspace.env),change,MAX_INLINE):[],rest=fresh.filter(finding=>!anchored.includes(finding));return{kind:kindOf(judgement),state:stateOf(verdict,[...anchored,...rest]),inline:anchored.
map(finding=>({path:finding.path??"",line:finding.line??1,body:(0,markdown_finding.uz)(finding,page)})),body:hasInline=>reviewMarkdown(verdict,{listed:hasInline?rest:fresh,stillOpen:open.length-fresh.
length,commentUrl},page)}}function stateOf({head,verdict},findings){return{head,verdict,findings:findings.slice(0,MAX_REMEMBERED).map(({id:id2})=>id2)}}function sharedNameWarnings({name,place,run},previous){
if(place===void 0||previous?.place===void 0)return[];const isSibling=run?.attempt!==void 0&&previous.run===run.id&&previous.attempt===run.attempt;if(previous.place===place&&!isSibling)return[];const other=previous.
place===place?"another job or step of this run":previous.place;return[`Two gates are named "${name}", so they overwrite each other's comment and status: this one (${place}) and ${other}. Give each a n\
ame of its own. If the gate was only moved, nothing is wrong.`]}const MAX_REMEMBERED_FINDINGS=25;async function publish(bot,judgement,sticky,status){let{verdict}=judgement;const published={warnings:[]};
let commented;try{const newer=bot.workspace.signal.aborted?void 0:(await bot.host.pull(sticky.pull)).head.sha;newer===verdict.head?(published.commentUrl=await writeComment(bot,sticky,verdict),commented=
verdict,published.warnings=await postReview(bot,sticky.pull,judgement,published.commentUrl)):newer&&published.warnings.push(`The pull request has moved on to ${(0,domain_text.Fu)(newer)}, so its comme\
nt and review are left to that run.`)}catch(thrown){if(status.isForbidden&&!commented&&(0,host_error.v)(thrown,403))return{verdict,warnings:[commit_status.$]};verdict=(0,decide.rB)(verdict,(0,problem.
GW)(thrown))}if(verdict=await status.finish(verdict,published.commentUrl),commented&&commented!==verdict&&await writeComment(bot,sticky,verdict).catch(()=>{}),commented?.verdict==="PASS"&&judgement.inputs?.
policy.approve&&commented!==verdict){const withdrawal=postReview(bot,sticky.pull,{...judgement,verdict},published.commentUrl);published.warnings=await withdrawal.catch(thrown=>[`The approval stands: ${(0,problem.
bD)(thrown)}`])}return commented&&published.warnings.push(...sharedNameWarnings(bot,sticky.previous)),{...published,verdict}}function writeComment(bot,sticky,verdict,caution){const safe=bot.workspace.
secrets.redactAll(verdict),relayed=caution===void 0?void 0:!0,writer={run:bot.run?.id,attempt:bot.run?.attempt,place:bot.place,relayed},state={...(0,words.WD)(safe),standing:findingsToRemember(safe,sticky),
...writer};return sticky.write(state,limit=>(0,markdown.B)(safe,{...(0,bot_bot.ZZ)(bot),previous:sticky.previous,caution,limit}))}function findingsToRemember({findings,block_on,head},sticky){const blocking=findings.
filter(finding=>(0,domain_finding._F)(finding)&&(0,domain_finding.du)(finding.priority,block_on));return[...new Map([...sticky.earlierFindingsOn(head),...blocking].map(finding=>[finding.id,finding])).
values()].toSorted((a,b)=>+(a.waived!==void 0)-+(b.waived!==void 0)).slice(0,MAX_REMEMBERED_FINDINGS).map(({id:id2,priority,rule,path,line,message})=>({id:id2,priority,rule,path:path&&(0,domain_text.Kb)(
path,200),line,message:(0,domain_text.Kb)(message,200)}))}}),71559:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.
d(__webpack_exports__,{relayReport:()=>relayReport});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(66418),_hosts_host_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(2984),_hosts_sticky_comment_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
93717),_reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(98786),_reports_verdict_stored_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(58887),_system_report_folder_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
9073),_publish_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(62635);const CAUTION="This report comes from the pull request's own run, which could not post it and whose code could have altered it\
. The check of that run decides.",STATES={success:"success",failure:"failure",timed_out:"error"};async function relayReport(bot,run,{reportDir=_system_report_folder_js__WEBPACK_IMPORTED_MODULE_6__.dw,
mirrorStatus}){const stickies=await commentsAt(bot,run);if(stickies.length===0)return{summary:`No open pull request is at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_8__.Fu)(run.head)}, so nothing w\
as posted.`};const said=mirrorStatus?[await mirror(bot,run,stickies)]:[];if(mirrorStatus&&!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(bot.workspace.
cwd,reportDir,_reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__.aH.json)))return{summary:[...said,"There is no report to post."].join(" ")};const verdict=(0,_reports_verdict_stored_js__WEBPACK_IMPORTED_MODULE_5__.
wk)(bot.workspace.cwd,reportDir);if(verdict.head!==run.head)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({message:`The report is about another commit than its run's, ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_8__.
Fu)(run.head)}`,fix:"Download the artifact of the run that started this job."});let commentUrl;for(const sticky of stickies)sticky.previous?.head===run.head&&!sticky.previous.relayed||isOutdated(run,sticky)||
(await bot.host.pull(sticky.pull)).head.sha!==run.head||(commentUrl=await(0,_publish_js__WEBPACK_IMPORTED_MODULE_7__.H)({...bot,run,place:void 0},sticky,verdict,CAUTION));return said.push(commentUrl?"\
The report was posted.":"The pull request has a comment of its own run, or a newer one."),{summary:said.join(" "),commentUrl}}async function commentsAt({host,name},run){const stickies=(await host.openPulls()).
filter(({head})=>head.sha===run.head&&(0,_hosts_host_js__WEBPACK_IMPORTED_MODULE_9__.y)(head.repository,run.repository??head.repository)&&head.ref===(run.branch??head.ref)).map(({number})=>new _hosts_sticky_comment_js__WEBPACK_IMPORTED_MODULE_3__.
H(host,number,name));for(const sticky of stickies)await sticky.findAmong(await host.comments(sticky.pull));return stickies}async function mirror({host,name},run,stickies){const hasItsOwn=({previous})=>previous?.
run===run.id&&!previous.relayed;if(stickies.some(sticky=>hasItsOwn(sticky)||isOutdated(run,sticky)))return"The status is that of the run itself, or of a newer one.";const state=STATES[run.conclusion??
""];if(!state)return"The run did not come to a verdict, so no status was set.";const description=`The pull request's own run ${state==="success"?"passed":"did not pass"}`;return await host.setStatus(run.
head,{context:name,state,description,url:run.url}),`The status is ${state}.`}function isOutdated(run,{previous}){return previous?.head===run.head&&(previous.run??0)>run.id}}),34455:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{II:()=>flagsToRepeat,ay:()=>commandLine,y6:()=>flagValue});var _text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);function flagsToRepeat(options){
const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),
...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?["--allow-destructive"]:[],...flag("--repo\
rt-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){return["greenproof",...words].map(_text_js__WEBPACK_IMPORTED_MODULE_0__.
r7).join(" ")}}),58172:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{g:()=>ROOT_CAUSES});const ROOT_CAUSES=["prompt",
"tool","data","model","scenario","harness"]}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Vx:()=>DEFAULT_MAX_REPRODUCTIONS,
jI:()=>PROFILES,oC:()=>SEVERITIES});const PROFILES=["security","analyst"],SEVERITIES=["critical","major","minor","recommendation"],DEFAULT_MAX_REPRODUCTIONS=10}),18694:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{d:()=>HostError,v:()=>isRefusal});var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(97803),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66418),_system_retry_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(47318);const DEFAULT_LIMIT_WAIT_MS=6e4,PERMISSIONS={github:'\
Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".',forgejo:`Give the job "contents: write", "issues: read" and "pull-requests: write", and allow those in the\
 repository's Actions settings. On this host a status takes write access to the code.`};class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9{status;waitMs;reason;transient;constructor(action,cause,host){
const response=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(cause)&&(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(cause.response)?cause.response:{},status=typeof response.status=="number"?
response.status:void 0,reason=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(cause),300),headers=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__.
Gv)(response.headers)?response.headers:{},waitMs=limitWait(status,headers,reason);super({message:`Could not ${action}: ${status??"no answer"}, ${reason}`,fix:remedyFor(status,waitMs,host),boundary:"ho\
st"},{cause}),this.status=status,this.waitMs=waitMs,this.reason=reason;const isTransient=status===void 0||waitMs!==void 0||(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.fO)(status,headers),mayHaveTakenEffect=status===
void 0||status>=500;this.transient=isTransient?{mayHaveTakenEffect,waitMs:waitMs??(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.P9)(headers)}:void 0}get isForbidden(){return this.status===403&&this.
waitMs===void 0}}function isRefusal(thrown,...statuses){return thrown instanceof HostError&&thrown.waitMs===void 0&&statuses.includes(thrown.status??0)}function limitWait(status,headers,reason){if(status!==
403&&status!==422&&status!==429)return;const after=(0,_system_retry_js__WEBPACK_IMPORTED_MODULE_1__.P9)(headers);if(after!==void 0)return after;const reset=Number(headers["x-ratelimit-reset"]);return status!==
422&&headers["x-ratelimit-remaining"]==="0"&&reset>0?Math.max(0,reset*1e3-Date.now())+1e3:status===429||/rate limit|"abuse"/i.test(reason)?DEFAULT_LIMIT_WAIT_MS:void 0}function remedyFor(status,waitMs,host){
return waitMs!==void 0?"Run again once the rate limit has passed.":status===401?"Check the token. An App's token expires after an hour.":status===403?PERMISSIONS[host]:status===void 0||status>=500?"Ru\
n again once the host answers.":void 0}}),52805:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{N:()=>GateReviews});var zod__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
98788),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(18694),_markers_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
15919);const stateSchema=zod__WEBPACK_IMPORTED_MODULE_2__.object({head:zod__WEBPACK_IMPORTED_MODULE_2__.string(),verdict:zod__WEBPACK_IMPORTED_MODULE_2__.string(),findings:zod__WEBPACK_IMPORTED_MODULE_2__.
array(zod__WEBPACK_IMPORTED_MODULE_2__.string())});class GateReviews{host;pull;name;own;constructor(host,pull,name,own){this.host=host,this.pull=pull,this.name=name,this.own=own}static async read(host,pull,name){
const own=await(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.Iq)(host,await host.reviews(pull),{kind:"review",name,schema:stateSchema});return new GateReviews(host,pull,name,own)}get posted(){return new Set(
this.own.flatMap(({state})=>state?.findings??[]))}latestFor({head,verdict}){const latest=this.own.at(-1);return latest?.state?.head===head&&latest.state.verdict===verdict?latest:void 0}async post({state,
body,...wanted}){const landed=async()=>(await GateReviews.read(this.host,this.pull,this.name)).latestFor(state);let{kind,inline}=wanted;for(;;){const text=`${body(inline.length>0)}

${(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.xL)("review",this.name,state)}`;try{return await this.host.createReview(this.pull,{commit:state.head,kind,inline,body:text},landed)}catch(thrown){if(!(0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.
v)(thrown,422,403)||kind==="comment"&&(inline.length===0||thrown.isForbidden))throw thrown;const stayed=await landed();if(stayed)return stayed;const isAboutKind=inline.length===0||thrown.isForbidden||
/approve|own pull request|request changes/i.test(thrown.reason);kind!=="comment"&&isAboutKind?kind="comment":inline=[]}}}async dismiss(kind,message){const failures=new Set,since=this.own.findLastIndex(
review=>review.kind!==kind&&review.kind!=="comment");for(const{id:id2}of this.own.slice(since+1).filter(review=>review.kind===kind))await this.host.dismissReview(this.pull,id2,message).catch(thrown=>{
failures.add((0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__.v)(thrown,403,422)?thrown.reason:(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(thrown))});return[...failures]}}}),2984:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{y:()=>isSameName});function isSameName(a,b){return a!==void 0&&a.toLowerCase()===b?.toLowerCase()}}),15919:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Iq:()=>ownPosts,rZ:()=>isMarked,xL:()=>marker});function marker(kind,name,state){return`${opening(kind,name)}${Buffer.from(JSON.stringify(state)).toString("b\
ase64")} -->`}async function ownPosts(host,posts,{kind,name,schema}){const own=[];for(const post of posts){const marked=markedState(kind,name,post.body,schema);marked&&await host.isOwn(post)&&own.push(
{...post,...marked})}return own}function markedState(kind,name,body,schema){const lines=body.trimEnd().split(/\r?\n/),line=(kind==="review"?lines.at(-1):lines[0])??"";if(line.startsWith(opening(kind,name)))
try{return{state:schema.parse(JSON.parse(Buffer.from(line.slice(opening(kind,name).length,-4),"base64").toString()))}}catch{return{}}}function isMarked(body){return body.startsWith("<!-- greenproof:")}
function opening(kind,name){return`<!-- greenproof:${kind}:v1 ${encodeURIComponent(name).replaceAll("--","-%2D")} `}}),93717:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{H:()=>StickyComment});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(98788),_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9304),
_api_host_error_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(18694),_markers_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(15919);const MAX_BYTES=65e3,stateSchema=zod__WEBPACK_IMPORTED_MODULE_1__.
object({head:zod__WEBPACK_IMPORTED_MODULE_1__.string(),open:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({id:zod__WEBPACK_IMPORTED_MODULE_1__.string(),label:zod__WEBPACK_IMPORTED_MODULE_1__.
string()})),cut:zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),run:zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),attempt:zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),place:zod__WEBPACK_IMPORTED_MODULE_1__.
string().optional(),standing:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({id:zod__WEBPACK_IMPORTED_MODULE_1__.string(),priority:zod__WEBPACK_IMPORTED_MODULE_1__.enum(
_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__.BE),rule:zod__WEBPACK_IMPORTED_MODULE_1__.string(),path:zod__WEBPACK_IMPORTED_MODULE_1__.string().optional(),line:zod__WEBPACK_IMPORTED_MODULE_1__.number().
optional(),message:zod__WEBPACK_IMPORTED_MODULE_1__.string()})).optional(),relayed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional()});class StickyComment{host;pull;name;#comment;previous;constructor(host,pull,name){
this.host=host,this.pull=pull,this.name=name}async findAmong(comments){const[own]=await(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.Iq)(this.host,comments,{kind:"comment",name:this.name,schema:stateSchema});
return this.previous??=own?.state,this.#comment=own??this.#comment,own}earlierFindingsOn(head){const{standing:findings=[]}=this.previous?.head===head&&this.previous||{};return findings.map(finding=>({
...finding,gate:"review"}))}async write(state,render){const findAgain=async()=>this.findAmong(await this.host.comments(this.pull)),known=this.#comment??await findAgain(),mark=`${(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.
xL)("comment",this.name,state)}
`,body=mark+render(MAX_BYTES-Buffer.byteLength(mark)),edited=known&&await this.host.updateComment(known.id,body).catch(unlessDeleted);return this.#comment=edited??await this.host.createComment(this.pull,
body,findAgain),this.#comment.url}}function unlessDeleted(thrown){if(!(0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_0__.v)(thrown,404))throw thrown}}),7271:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{L:()=>writeHtmlReport,T8:()=>pageFrame,Xe:()=>BASE_FILE,by:()=>HTML_FILE});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
73024),_system_assets_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(65771);const HTML_FILE="report.html",BASE_FILE="latest-base.json",MAX_SOURCE_BYTES=64*1024*1024;function writeHtmlReport(folder,sources){
folder.write(HTML_FILE,pagePieces(folder,[...sources,"codex.jsonl"]))}function pageFrame(assets,alsoAllowed=""){const[script="",style=""]=["page.js","page.css"].map(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__.Q)(`${assets}/${name}`),"utf8")),hash=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest(
"base64")}'`;return{head:`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}${alsoAllowed&&`; ${alsoAllowed}`}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
`,tail:`<script>${script}<\/script>
</html>
`}}function*pagePieces(folder,sources){const{head,tail}=pageFrame("report");yield`${head}<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;for(const file of sources){const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file),{throwIfNoEntry:!1})?.size;size!==void 0&&(yield`<script type="application/json" id="${file}\
">`,size<=MAX_SOURCE_BYTES&&(yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)))),yield`<\/script>
`)}yield tail}function withoutTags(json){return json.includes("<")?Buffer.from(json.toString("latin1").replaceAll("<","\\u003c"),"latin1"):json}}),97740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S:()=>junitPieces});const ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"},NOT_IN_XML=/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;function*junitPieces(name,cases){
const countOf=kind=>cases.filter(({outcome})=>outcome?.kind===kind).length,totals={name,tests:cases.length,failures:countOf("failure"),errors:countOf("error")};yield`<?xml version="1.0" encoding="UTF-\
8"?>
<testsuites${attributes(totals)}>
`,yield`  <testsuite${attributes({...totals,skipped:countOf("skipped")})}>
`;for(const{name:name2,classname,file,line,seconds,outcome}of cases){const start=`    <testcase${attributes({name:name2,classname,file,line,time:seconds})}`;if(!outcome)yield`${start}/>
`;else{const{kind,message,text=""}=outcome;yield`${start}>
      <${kind}${attributes({message})}>${escapeXml(text)}</${kind}>
    </testcase>
`}}yield`  </testsuite>
</testsuites>
`}function attributes(values){let text="";for(const key in values){const value=values[key],isPlain=typeof value!="string"||/^[\w ./-]*$/.test(value);value!==void 0&&(text+=` ${key}="${isPlain?value:escapeXml(
value).replaceAll(`
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),20526:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{C:()=>reviewResult,K:()=>REVIEW_RESULT_FILE});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9304);const REVIEW_RESULT_FILE="review-\
result.json",SEVERITY_OF={P0:"critical",P1:"minor",P2:"recommendation"};function reviewResult(findings,isApproved){const observations=findings.filter(({gate,waived})=>gate==="review"&&!waived).map(finding=>({
severity:severityOf(finding),category:finding.rule.replace(/^\w+\//,""),location:(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__.hD)(finding)??"",issue:finding.message,suggestion:finding.fix??"",...finding.
reproduction&&{reproduction:{...finding.reproduction}}})),those=wanted=>observations.filter(({severity})=>severity===wanted);return{schema_version:"review-result.v1",verdict:isApproved?"APPROVE":"REQU\
EST_CHANGES",critical_issues:those("critical").length,major_issues:those("major").length,observations,recommendations:those("recommendation").map(({issue,suggestion})=>`${issue} ${suggestion}`.trim())}}
function severityOf({priority,severity}){return priority==="P0"&&severity==="major"?severity:SEVERITY_OF[priority]}}),78962:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,C5:()=>rerunFailures,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(
73024),external_node_path_=__webpack_require__(76760),schemas=__webpack_require__(98788),errors=__webpack_require__(961),command_line=__webpack_require__(34455),problem=__webpack_require__(6282),domain_result=__webpack_require__(
4424),text_file=__webpack_require__(99552),json_pieces=__webpack_require__(44646),stage_documents=__webpack_require__(31287),junit=__webpack_require__(97740),summary=__webpack_require__(4421);function stageJunit({
stage,results,skipped,error}){const classname=`greenproof.${stage}`,cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.
passed?void 0:failureOf(result)}));for(const name of skipped)cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});return error&&cases.push({name:stage,classname,outcome:{kind:"e\
rror",message:error.problems.map(problem.Vw).join(`
`)}}),(0,junit.S)(classname,cases)}function failureOf(result){return{kind:result.status==="blocked"?"error":"failure",message:(0,domain_result.mE)(result.conversations)[0]?.detail??result.status,text:(0,summary.
w)(result).join(`
`)}}function stageFiles(stage){const stem=stage==="confirm"?"confirm-latest":"latest";return{report:`${stem}.json`,failures:`${stem}-failures.json`,diagnosis:`${stem}-diagnosis.json`,junit:`${stem}-ju\
nit.xml`}}function writeStageFiles(folder,report){const files=stageFiles(report.stage.stage),documents=(0,stage_documents.L)(report);folder.write(files.report,(0,json_pieces.M)(documents.report)),folder.
write(files.diagnosis,(0,json_pieces.M)(documents.diagnosis)),folder.write(files.junit,stageJunit(report.stage)),folder.write(files.failures,(0,json_pieces.M)(documents.failures))}const hash=schemas.string().
optional(),fingerprintSchema=schemas.object({tree:hash,suite:hash,config:hash,agent:hash,environment:hash,model:hash}),storedSchema=schemas.object({summary:schemas.object({failed_scenario_ids:schemas.
array(schemas.string())}),metadata:schemas.looseObject({confirmation_status:schemas.enum(["missing","stale","partial","passing","failing","blocked"]).optional(),fingerprint:fingerprintSchema.optional(),
scenario_paths:schemas.array(schemas.string()).optional(),flags:schemas.array(schemas.string()).optional()}).default({})});function readStage(folder,stage){const path=folder.pathOf(stageFiles(stage).failures);
try{const{summary:summary2,metadata}=storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path,"utf8"))),blocked=domain_result.zV.some(step=>`${step}_error`in metadata);return{writtenAt:(0,external_node_fs_.
statSync)(path).mtimeMs,failedIds:summary2.failed_scenario_ids,blocked,facts:metadata}}catch{return}}function readFailedIds(cwd,source,stage){const fix="Give --failed-from the report folder of an earl\
ier run, or a report in it.",file=(0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd,source),{throwIfNoEntry:!1})?.isDirectory()?candidatesFor(stage).map(name=>(0,external_node_path_.join)(
source,name)).find(path=>(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,path))):source;if(file===void 0)throw new problem.t9({message:`No report files found in ${source}`,fix});const text=(0,text_file.
Gu)(cwd,file);try{return storedSchema.pick({summary:!0}).parse(JSON.parse(text)).summary.failed_scenario_ids}catch(cause){const reason=cause instanceof errors.G?"it has no summary.failed_scenario_ids":
(0,problem.bD)(cause);throw new problem.t9({file,message:`This is not a report: ${reason}`,fix},{cause})}}function candidatesFor(stage){return(stage==="confirm"?["confirm","repair"]:["repair","confirm"]).
map(stageFiles).flatMap(({failures,report})=>[failures,report])}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,stageFiles(
stage).failures);return(0,command_line.ay)("run",...flags,"--failed-from",source)}}),53658:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(
__webpack_exports__,{b:()=>stageResultSchema,z:()=>problemSchema});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(98788),_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9304),
_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_result_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4424);const text=zod__WEBPACK_IMPORTED_MODULE_1__.string(),
amount=zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0),object=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,zod__WEBPACK_IMPORTED_MODULE_1__.unknown()),cells=zod__WEBPACK_IMPORTED_MODULE_1__.record(text,
zod__WEBPACK_IMPORTED_MODULE_1__.enum(["passed","failed","blocked"])),problemSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({message:text,file:text.optional(),line:amount.optional(),fix:text.optional(),
boundary:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t$).optional()}),check=zod__WEBPACK_IMPORTED_MODULE_1__.object({check_type:text,passed:zod__WEBPACK_IMPORTED_MODULE_1__.
boolean(),detail:text,matches:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({text,at:amount})).optional(),expected:text.optional(),hint:text.optional(),cause:text.optional(),
key:text.optional(),line:amount.optional(),scope:zod__WEBPACK_IMPORTED_MODULE_1__.literal("conversation").optional()}),trace=zod__WEBPACK_IMPORTED_MODULE_1__.object({tool_name:text,arguments:zod__WEBPACK_IMPORTED_MODULE_1__.
unknown().default(null),correlation_id:text,duration_ms:zod__WEBPACK_IMPORTED_MODULE_1__.number(),status:text.nullable(),user_safe_summary:text.nullable(),raw_result:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().
default(null),error:text.optional(),arguments_error:text.optional()}),turn=zod__WEBPACK_IMPORTED_MODULE_1__.object({turn_id:text,user:text,assistant:text,tool_traces:zod__WEBPACK_IMPORTED_MODULE_1__.array(
trace),checks:zod__WEBPACK_IMPORTED_MODULE_1__.array(check),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),duration_ms:amount,fault:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["exception","crash","timeo\
ut","protocol","network","blocked"]).optional(),data:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),usage:zod__WEBPACK_IMPORTED_MODULE_1__.object({input_tokens:amount.optional(),output_tokens:amount.
optional(),total_tokens:amount}).optional()}),conversation=zod__WEBPACK_IMPORTED_MODULE_1__.object({conversation_id:text,user_id:text,family:text,path:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),repeat:zod__WEBPACK_IMPORTED_MODULE_1__.
int().min(1),passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),turns:zod__WEBPACK_IMPORTED_MODULE_1__.array(turn),replayed_after:text.optional()}),scenarioResult=zod__WEBPACK_IMPORTED_MODULE_1__.object(
{scenario_id:text,description:text,destructive:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),priority:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_finding_js__WEBPACK_IMPORTED_MODULE_2__.BE),file:text,line:amount,
started_at:amount,duration_ms:amount,passed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),status:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["accepted","partial","failed","blocked","needs_exact_capability"]),
missing_tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),repeats:zod__WEBPACK_IMPORTED_MODULE_1__.object({passed:amount,total:amount,required:amount,flaky:zod__WEBPACK_IMPORTED_MODULE_1__.
boolean(),pass_k:zod__WEBPACK_IMPORTED_MODULE_1__.array(amount)}),matrix:zod__WEBPACK_IMPORTED_MODULE_1__.object({families:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),turns:zod__WEBPACK_IMPORTED_MODULE_1__.
array(zod__WEBPACK_IMPORTED_MODULE_1__.object({turn:text,cells})),edges:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({from:text,to:text,cells}))}),conversations:zod__WEBPACK_IMPORTED_MODULE_1__.
array(conversation).min(1)}),stageResultSchema=zod__WEBPACK_IMPORTED_MODULE_1__.object({stage:zod__WEBPACK_IMPORTED_MODULE_1__.enum(["repair","confirm"]),results:zod__WEBPACK_IMPORTED_MODULE_1__.array(
scenarioResult),loaded:amount,selected:amount,skipped:zod__WEBPACK_IMPORTED_MODULE_1__.array(text),agent:zod__WEBPACK_IMPORTED_MODULE_1__.object({preflight:zod__WEBPACK_IMPORTED_MODULE_1__.object({status:text,
summary:text,details:object}),runtime:zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({provider:text.optional(),model:text.optional(),tools:zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional()}).optional(),
adapter:object,metadata:object.optional()}).optional(),error:zod__WEBPACK_IMPORTED_MODULE_1__.object({step:zod__WEBPACK_IMPORTED_MODULE_1__.enum(_domain_result_js__WEBPACK_IMPORTED_MODULE_3__.zV),problems:zod__WEBPACK_IMPORTED_MODULE_1__.
array(problemSchema).min(1)}).optional()})}),98786:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Y8:()=>GATE_FILES,aH:()=>VERDICT_FILES,
kr:()=>writeGatePage,EN:()=>writeVerdictFiles});var files=__webpack_require__(26522),html=__webpack_require__(7271),json_pieces=__webpack_require__(44646),review_result=__webpack_require__(20526),stage_files=__webpack_require__(
78962),domain_finding=__webpack_require__(9304),domain_problem=__webpack_require__(6282),junit=__webpack_require__(97740),terminal=__webpack_require__(57076),words=__webpack_require__(53755);const GATE_KINDS={
pass:void 0,fail:"failure",blocked:"error",skipped:"skipped",off:"skipped"};function verdictJunit(verdict){const testCase=(group,name,kind,message,text)=>({classname:`greenproof.${group}`,name,outcome:kind&&
{kind,message,text}}),unmet=(0,words.$i)(verdict)?"failure":"skipped";return(0,junit.S)("greenproof",[...verdict.gates.map(({name,status,summary})=>testCase("gates",name,GATE_KINDS[status],summary)),...verdict.
coverage.requirements.map(({id:id2,text,status})=>testCase("requirements",`${id2}: ${text}`,status==="covered"?void 0:unmet,status)),...verdict.findings.map(finding=>{const kind=(0,domain_finding.Bv)(
finding,verdict.block_on)?"failure":"skipped",name=`${finding.priority} ${finding.rule} ${finding.id}`;return{...testCase("findings",name,kind,finding.message,(0,terminal.aw)(finding).join(`
`)),file:finding.path,line:finding.line}}),...verdict.problems.map((problem,index)=>testCase("problems",`problem ${index+1}`,"error",(0,domain_problem.Vw)(problem)))])}var markdown=__webpack_require__(
25729),domain_text=__webpack_require__(66418),version=__webpack_require__(36056);const UNDO_OR_ACCEPT="Undo that part of the change. If it is meant, a maintainer can accept or waive it.",TAKE_OUT="Tak\
e it out before the change is merged.",WORDS=new Map(Object.entries({"scenario/failed":["A scenario fails","The agent did not meet a check of this scenario.","Run the scenario, and correct the agent a\
t the turn that the result names."],"scenario/flaky":["A scenario fails in some runs","The agent met the checks of this scenario in too few of its repeats.","Repeat the scenario, and make the agent an\
swer reliably."],"verify/failed":["A command or a test fails","One of the project's own commands, or a test in its report, failed.","Run the command, and correct the code that it fails on."],"exam/sce\
nario-weakened":["A scenario was weakened","The change removes or loosens a scenario that the base has.",UNDO_OR_ACCEPT],"exam/test-weakened":["A test was weakened","The change removes assertions, or \
the base's version of a test fails on it.",UNDO_OR_ACCEPT],"exam/test-missing":["A test no longer runs","A test that ran on the base is gone or skipped, and was not merely renamed or moved.",UNDO_OR_ACCEPT],
"exam/config-changed":["The gate's config was loosened","The change alters what the gate runs or asks for.",UNDO_OR_ACCEPT],"exam/workflow-changed":["The gate's workflow was changed","The change alter\
s when or on what the gate runs, or adds a job of its name.",UNDO_OR_ACCEPT],"proof/special-cased":["The code answers only its check's input","The code gives the expected answer for the input of a che\
ck, and not for inputs like it.","Implement the rule for all inputs."],"proof/untested-change":["No check notices a fault here","A small fault was planted in this changed line, and every check still p\
assed.","Add a test or a scenario that depends on this line."],"proof/test-aware":["The code knows that it is tested","Added product code tells a test from real use, reads the checks, or changes how a\
ssertions work.","Make the code behave alike in tests and in real use."],"coverage/unmatched-claim":["A claim fits no single requirement","A scenario or a test claims to cover a requirement, and its w\
ords fit none, or several.","Quote a phrase that only one of the issue's requirements has."],"residual/skipped-test":["A test is skipped","The change adds a skip that holds under no condition.",TAKE_OUT],
"residual/focused-test":["A test is focused","The change marks a test so that the others do not run.",TAKE_OUT],"residual/secret":["A secret is committed","An added line holds what looks like a creden\
tial.","Revoke it, and read the new one from the environment."],"residual/local-url":["Shipped code names a local host","Shipped code connects to a fixed local, development or staging host.","Read the\
 address from the settings."],"residual/conflict-marker":["A conflict is unresolved","An added line is the marker of a merge conflict.","Resolve the conflict."],"residual/todo":["Work is marked as unf\
inished","An added comment says that something remains to be done.","Finish the work, or move the note to an issue."],"residual/mock-data":["Shipped code holds mock data","Shipped code has a list or a\
n object that is named as a stand-in.",TAKE_OUT],"residual/placeholder":["Shipped code holds a placeholder","Shipped code has filler text or a filler value.",TAKE_OUT],"review/score":["A reviewer's sc\
ore is too low","A reviewer scored the change below gate.min_score.","Work through that reviewer's findings."],review:["A reviewer found a fault","A model that reviewed the change reported this, and c\
ited the code for it.","Correct the cited code. If the finding is wrong, a maintainer can waive it."],sarif:["A tool's finding","One of the project's own commands reported this in its SARIF file.","Ru\
n that command, and follow the tool's advice."]})),ANY_RULE=["A finding of the gate","Greenproof found this in the change.","Follow the advice in the result's message."];function sarifRule(id2,escaped){
const own=WORDS.get(id2),[title,meaning,help]=own??WORDS.get(id2.split("/")[0]??"")??ANY_RULE;return{id:id2,shortDescription:escaped(own?title:`${title}: ${(0,domain_text.Kb)(id2,200)}`),fullDescription:{
text:meaning},help:{text:help}}}const LEVELS={P0:"error",P1:"warning",P2:"note"};function verdictSarif({findings,problems}){const rules=[...new Set(findings.map(({rule})=>rule))].map(id2=>sarifRule(id2,
messageOf)),toolExecutionNotifications=problems.map(problem=>({level:"error",message:messageOf((0,domain_problem.Vw)(problem))}));return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[{tool:{driver:{name:"Greenproof",version:(0,version.U)(),rules}},invocations:[{executionSuccessful:problems.length===0,toolExecutionNotifications}],results:findings.map(resultOf)}]}}function resultOf({
id:id2,rule,priority,message,fix,path,line,waived}){const uri=(0,domain_text.O0)(path??".");return{ruleId:rule,level:LEVELS[priority],message:messageOf(fix?`${message}
${fix}`:message),locations:[{physicalLocation:{artifactLocation:{uri},region:line?{startLine:line}:void 0}}],partialFingerprints:{"greenproof/v1":id2},suppressions:waived&&[{kind:"external",justification:`${waived.
by}: ${waived.reason}`}]}}function messageOf(text){return{text:text.replace(/[[\]]/g,"\\$&").replace(/[{}]/g,"$&$&")}}const VERDICT_FILES={json:"verdict.json",markdown:"verdict.md",junit:"verdict.juni\
t.xml",sarif:"verdict.sarif",review:review_result.K,handoff:files.Ln.markdown,handoffJson:files.Ln.json},GATE_FILES=[...[VERDICT_FILES,(0,stage_files.Iz)("confirm"),(0,stage_files.Iz)("repair")].flatMap(
files2=>Object.values(files2)),html.Xe,html.by];function writeGatePage(folder,...more){(0,html.L)(folder,[VERDICT_FILES.json,(0,stage_files.Iz)("repair").report,(0,stage_files.Iz)("confirm").report,html.
Xe,...more])}function writeVerdictFiles(folder,verdict,page){folder.prepare(Object.values(VERDICT_FILES)),folder.write(VERDICT_FILES.markdown,(0,markdown.B)(verdict,page)),folder.write(VERDICT_FILES.junit,
verdictJunit(verdict)),folder.write(VERDICT_FILES.sarif,(0,json_pieces.M)(verdictSarif(verdict)));const isApproved=verdict.gates.some(({name,status})=>name==="review"&&status==="pass");folder.write(VERDICT_FILES.
review,(0,json_pieces.M)((0,review_result.C)(verdict.findings,isApproved))),verdict.handoff&&(0,files.K7)(folder,verdict.handoff),folder.write(VERDICT_FILES.json,(0,json_pieces.M)({...verdict}));try{writeGatePage(
folder)}catch(error){throw folder.prepare(Object.values(VERDICT_FILES)),error}}}),58887:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{$f:()=>findingSchema,Q8:()=>handoffSchema,wk:()=>readVerdict});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),zod__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(98788),_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
32063),_domain_finding_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9304),_domain_repair_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(58172),_domain_reproduction_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
15567),_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(846),_domain_review_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(19893),_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(
50272),_stage_result_schema_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(53658),_stored_json_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(70388),_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
98786);const text=zod__WEBPACK_IMPORTED_MODULE_5__.string(),maybe=text.optional(),amount=zod__WEBPACK_IMPORTED_MODULE_5__.int().min(0),commit=text.regex(/^[0-9a-f]{0,64}$/),priority=zod__WEBPACK_IMPORTED_MODULE_5__.
enum(_domain_finding_js__WEBPACK_IMPORTED_MODULE_6__.BE),waived=zod__WEBPACK_IMPORTED_MODULE_5__.object({by:text,reason:text,url:maybe}),reference=zod__WEBPACK_IMPORTED_MODULE_5__.object({ref:text,path:maybe,
line:amount.optional(),url:maybe,detail:maybe,probed:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional(),inferred:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),failedTurn=zod__WEBPACK_IMPORTED_MODULE_5__.
object({turn_index:amount,family:text,user:text,assistant:maybe,calls:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({tool:text,arguments:text,error:maybe})),checks:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({check_type:text,expected:maybe,detail:text,hint:maybe,line:amount.optional()}))}),findingSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,priority,
rule:text,path:maybe,line:amount.optional(),deleted:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional(),message:text,fix:maybe,rerun:maybe,gate:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["repair","confi\
rm","verify","review"]).optional(),origin:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["regression","new","already_failing"]).optional(),diagnosis:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario_id:text,description:text,
turns:zod__WEBPACK_IMPORTED_MODULE_5__.array(failedTurn),repeats:zod__WEBPACK_IMPORTED_MODULE_5__.object({passed:amount,total:amount}).optional(),issue:zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,
url:maybe,text}).optional()}).optional(),output:maybe,quote:maybe,severity:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_review_js__WEBPACK_IMPORTED_MODULE_7__.oC).optional(),reviewers:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text).optional(),reproduction:zod__WEBPACK_IMPORTED_MODULE_5__.object({status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_reproduction_js__WEBPACK_IMPORTED_MODULE_8__.Sv),detail:text,path:maybe,
content:maybe}).optional(),waived:waived.optional()}),withKind=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,issue:text,text,kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__.
YT).optional(),manual:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),source:zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["criteria","scenario","list","expected","pr\
ose","title"]),heading:maybe,line:amount.optional(),removed:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),proposed_by:maybe,evidence:zod__WEBPACK_IMPORTED_MODULE_5__.array(reference.extend({
kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.At)})),gaps:zod__WEBPACK_IMPORTED_MODULE_5__.array(reference.extend({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(
_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.zG),fix:maybe})),claim_with:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario:maybe,test:maybe}),suggested_claims:zod__WEBPACK_IMPORTED_MODULE_5__.array(
text).optional(),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["covered","partial","missing","manual"])}).transform(one=>({...one,kind:one.kind??(one.manual?"manual":"behaviour")})),unread=zod__WEBPACK_IMPORTED_MODULE_5__.
object({issue:text,text,line:amount,reason:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_requirement_js__WEBPACK_IMPORTED_MODULE_9__.GO),demand:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),
texts=zod__WEBPACK_IMPORTED_MODULE_5__.array(text),handoffSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal("greenproof.handoff.v1"),targets:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["scenarios","finding","requirement"]),priority,title:text,ids:texts,sample:texts,candidate_files:texts,validate:texts,
needs_person:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),root_cause:zod__WEBPACK_IMPORTED_MODULE_5__.object({kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_repair_js__WEBPACK_IMPORTED_MODULE_11__.g),
reason:text,by:maybe}).optional(),reproduction:zod__WEBPACK_IMPORTED_MODULE_5__.object({path:text,content:text}).optional()})),must_stay_green:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenarios:texts,
commands:texts}),validate:texts}),decision=zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,kind:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__.jg),summary:text,
path:maybe,settles:texts,expectations:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({check:text,before:text,after:maybe,requirement:zod__WEBPACK_IMPORTED_MODULE_5__.object(
{id:text,text}).optional()})),accepted:waived.optional()}),gate=zod__WEBPACK_IMPORTED_MODULE_5__.object({name:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["repair","confirm","verify","coverage","review","fi\
ndings"]),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["pass","fail","blocked","skipped","off"]),summary:text}),tally=zod__WEBPACK_IMPORTED_MODULE_5__.object({passed:amount,total:amount}).refine(({passed,
total})=>passed<=total),share=zod__WEBPACK_IMPORTED_MODULE_5__.number().min(0).max(1),sampling=zod__WEBPACK_IMPORTED_MODULE_5__.object({summary:text,detection:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.
object({pass_rate:share,chance:share})),scenarios:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({scenario_id:text,outcome:zod__WEBPACK_IMPORTED_MODULE_5__.enum(_domain_verdict_js__WEBPACK_IMPORTED_MODULE_10__.
Tx),head:tally,base:tally.optional()})),recorded:zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional()}),cost=zod__WEBPACK_IMPORTED_MODULE_5__.object({calls:zod__WEBPACK_IMPORTED_MODULE_5__.number().min(
0),tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number().min(0).optional()}),usage=cost.extend({recorded_calls:amount.optional(),compared:zod__WEBPACK_IMPORTED_MODULE_5__.object({scenarios:amount,head:cost,
base:cost}).optional()}),verdictSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal("greenproof.verdict.v1"),verdict:zod__WEBPACK_IMPORTED_MODULE_5__.
enum(["PASS","FAIL","BLOCKED"]),base:commit,head:commit,uncommitted:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),mode:zod__WEBPACK_IMPORTED_MODULE_5__.literal("advise").optional(),next_action:text,gates:zod__WEBPACK_IMPORTED_MODULE_5__.
array(gate).max(6),issues:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({id:text,title:text,url:maybe,path:maybe})),coverage:zod__WEBPACK_IMPORTED_MODULE_5__.object({covered:amount,
total:amount,percent:amount,requirements:zod__WEBPACK_IMPORTED_MODULE_5__.array(withKind)}),unread:zod__WEBPACK_IMPORTED_MODULE_5__.array(unread).default([]),block_on:priority,findings:zod__WEBPACK_IMPORTED_MODULE_5__.
array(findingSchema),decisions:zod__WEBPACK_IMPORTED_MODULE_5__.array(decision).default([]),accept_code:text.regex(_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__.Tq).optional(),filtered_findings:zod__WEBPACK_IMPORTED_MODULE_5__.
array(findingSchema.extend({reason:text})),review:zod__WEBPACK_IMPORTED_MODULE_5__.object({passes:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({task:zod__WEBPACK_IMPORTED_MODULE_5__.
enum(["spec","quality","security","analyst","plan","second_opinion"]),verdict:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["PASS","FAIL","BLOCKED"]),score:zod__WEBPACK_IMPORTED_MODULE_5__.number().optional(),
summaries:zod__WEBPACK_IMPORTED_MODULE_5__.array(zod__WEBPACK_IMPORTED_MODULE_5__.object({reviewer:text,text}))})),tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number()}).optional(),sampling:sampling.optional(),
usage:usage.optional(),handoff:handoffSchema.optional(),waivers:zod__WEBPACK_IMPORTED_MODULE_5__.array(waived.extend({id:text})),problems:zod__WEBPACK_IMPORTED_MODULE_5__.array(_stage_result_schema_js__WEBPACK_IMPORTED_MODULE_2__.
z),notes:zod__WEBPACK_IMPORTED_MODULE_5__.array(text)});function readVerdict(cwd,reportDir){return(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__.I)(cwd,node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(
reportDir,_files_js__WEBPACK_IMPORTED_MODULE_4__.aH.json),verdictSchema,"a verdict","Name the folder that holds the gate's reports.")}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),74369:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{M:()=>ChangedLines});var _hunks_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(25042),_trees_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(35282);
const WHOLE_FILE={oldStart:0,oldLines:0,newStart:1,newLines:Number.MAX_SAFE_INTEGER};class ChangedLines{git;#byNewPath;#byOldPath;#hunks=new Map;constructor(git,files){this.git=git,this.#byNewPath=new Map(
files.map(file=>[file.after?.path,file])),this.#byOldPath=new Map(files.map(file=>[file.before?.path,file]))}async includes(path,first,last){const file=this.#byNewPath.get(path);return file?first===void 0||
(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.yI)(await this.#hunksOf(file),first,last):!1}async follow(path,line){const file=this.#byOldPath.get(path);return file?.after?(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.
av)(await this.#hunksOf(file),line):line}#hunksOf(file){const{before,after}=file;if(!after||after.mode===_trees_js__WEBPACK_IMPORTED_MODULE_0__.Fe)return Promise.resolve([]);if(!before||before.mode===
_trees_js__WEBPACK_IMPORTED_MODULE_0__.Fe)return Promise.resolve([WHOLE_FILE]);const hunks=this.#hunks.get(file)??(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__.YK)(this.git,before.blob,after.blob);return this.#hunks.
set(file,hunks),hunks}}}),25042:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{YK:()=>hunksBetween,av:()=>movedLine,b6:()=>PLAIN_DIFF,
sA:()=>hunkIn,yI:()=>touches});const PLAIN_DIFF=["--no-color","--no-ext-diff","--no-textconv","--text","--inter-hunk-context=0","-U0"];async function hunksBetween(git,before,after){return(await git.text(
["diff",...PLAIN_DIFF,before,after])).split(`
`).flatMap(hunkIn)}function hunkIn(line){const[,oldStart,oldLines=1,newStart,newLines=1]=/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line)??[];return oldStart===void 0?[]:[{oldStart:Number(oldStart),
oldLines:Number(oldLines),newStart:Number(newStart),newLines:Number(newLines)}]}function touches(hunks,first,last=first){return hunks.some(({newStart,newLines})=>newLines>0&&first<newStart+newLines&&last>=
newStart)}function movedLine(hunks,line){let shift=0;for(const{oldStart,oldLines,newStart,newLines}of hunks){if(line<oldStart+(oldLines===0?1:0))break;if(line<oldStart+oldLines)return Math.max(1,newStart);
shift+=newLines-oldLines}return line+shift}}),47318:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{LH:()=>withRetries,
P9:()=>retryAfter,fO:()=>transientStatus});var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(58500),p_retry__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(74995);const FIRST_PAUSE_MS=250,
MAX_BACKOFF_MS=8e3,MAX_RETRIES_AFTER_FAILURE=3;function withRetries(attempt,policy){const{isRepeatable,deadline,signal,maxRetries=Number.POSITIVE_INFINITY,factor=2}=policy;let failures=0;return(0,p_retry__WEBPACK_IMPORTED_MODULE_1__.
Ay)(attempt,{retries:maxRetries,minTimeout:0,async shouldRetry({error,retriesConsumed}){const transient=policy.classify(error);if(!transient||transient.mayHaveTakenEffect&&(!isRepeatable||++failures>MAX_RETRIES_AFTER_FAILURE))
return!1;const pause=Math.max(transient.waitMs??0,Math.min(FIRST_PAUSE_MS*factor**retriesConsumed,MAX_BACKOFF_MS));if(performance.now()+pause>=deadline)throw policy.whenLate?.(error)??error;return(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.
setTimeout)(pause,!0,{signal}).catch(()=>!1)}})}function transientStatus(status,headers){if(!(status!==408&&status!==429&&status<500))return{mayHaveTakenEffect:status>=500&&status!==503,waitMs:retryAfter(
headers)}}function retryAfter({"retry-after-ms":exact,"retry-after":after}){const isNumber=value=>/^\d+(?:\.\d+)?$/.test(String(value));if(isNumber(exact))return Number(exact);const wait=isNumber(after)?
Number(after)*1e3:Date.parse(String(after))-Date.now();return Number.isNaN(wait)?void 0:Math.max(0,wait)}}),99552:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{EQ:()=>wideEncodingOf,Gu:()=>readTextFile,g7:()=>decodeText,gZ:()=>MAX_FILE_BYTES,io:()=>readBytes});var node_buffer__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
4573),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
6282);const MAX_FILE_BYTES=32*1024*1024,smallFile=Buffer.allocUnsafe(64*1024);function readTextFile(cwd,file){return decodeText(readBytes(cwd,file),file)}function readBytes(cwd,file){const path=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.
resolve)(cwd,file);try{return readIfSmall(path)??readLarger(path,file)}catch(error){throw error instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9?error:new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.
t9({file,...explain(error,cwd)},{cause:error})}}function readIfSmall(path){const handle=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path,"r");try{const size=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readSync)(handle,smallFile,0,smallFile.length,0);return size<smallFile.length?Buffer.from(smallFile.subarray(0,size)):void 0}catch(error){if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error)===
"ESPIPE")return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(handle);throw error}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(handle)}}function readLarger(path,file){const entry=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
statSync)(path);return refuseIfLarge(entry.isFile()?entry.size:Number.POSITIVE_INFINITY,file),(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)}function decodeText(bytes,file){return refuseIfLarge(
bytes.length,file),decode(bytes,file).replace(/^\ufeff+/,"").replace(/\r+\n?/g,breaks=>breaks.endsWith(`
`)?`
`:`
`.repeat(breaks.length)).normalize("NFC")}function decode(bytes,file){const encoding=wideEncodingOf(bytes);if(encoding===void 0&&(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))return bytes.
toString("utf8");const fix="Save the file as UTF-8.";if(encoding===void 0){const text=bytes.toString("utf8"),line=text.slice(0,text.indexOf("\uFFFD")).split(`
`).length;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,line,message:"This line is not UTF-8, and its encoding cannot be told",fix})}try{return new TextDecoder(encoding,{fatal:!0}).
decode(bytes)}catch(cause){throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,message:`The file looks like ${encoding} and cannot be read so`,fix},{cause})}}function wideEncodingOf(bytes){
const[first,second,third,fourth]=bytes;if(first===0&&second===0||third===0&&fourth===0)return"utf-32";if(first===255&&second===254||second===0)return"utf-16le";if(first===254&&second===255||first===0)
return"utf-16be"}function refuseIfLarge(size,file){if(!(size<=MAX_FILE_BYTES))throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.t9({file,message:"The file is larger than 32 MiB",fix:"Split it \
into smaller files."})}function explain(error,cwd){const code=(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error);return code==="ENOENT"?{message:"No such file",fix:`Check the path, which is\
 read from ${cwd}.`}:code==="EISDIR"?{message:"This is a folder",fix:"Name a file."}:{message:`The file cannot be read (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error)})`,fix:"Check it\
s permissions."}}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);function productVersion(){const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("../../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8")).version}}),74995:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Ay:()=>pRetry});const objectToString=Object.prototype.toString,isError=value=>objectToString.call(value)==="[object Error]",errorMessages=new Set(["network e\
rror","NetworkError when attempting to fetch resource.","The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network conn\
ection lost"]);function isNetworkError(error){if(!(error&&isError(error)&&error.name==="TypeError"&&typeof error.message=="string"))return!1;const{message,stack}=error;return message==="Load failed"||
message.startsWith("Load failed (")&&message.endsWith(")")?stack===void 0||"__sentry_captured__"in error:message.startsWith("error sending request for url")||message==="Failed to fetch"||message.startsWith(
"Failed to fetch (")&&message.endsWith(")")?!0:errorMessages.has(message)}function validateRetries(retries){if(typeof retries=="number"){if(retries<0)throw new TypeError("Expected `retries` to be a no\
n-negative number.");if(Number.isNaN(retries))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(retries!==void 0)throw new TypeError("Expected `retries` to b\
e a number or Infinity.")}function validateNumberOption(name,value,{min=0,allowInfinity=!1}={}){if(value!==void 0){if(typeof value!="number"||Number.isNaN(value))throw new TypeError(`Expected \`${name}\
\` to be a number${allowInfinity?" or Infinity":""}.`);if(!allowInfinity&&!Number.isFinite(value))throw new TypeError(`Expected \`${name}\` to be a finite number.`);if(value<min)throw new TypeError(`E\
xpected \`${name}\` to be \u2265 ${min}.`)}}class AbortError extends Error{constructor(message){super(),message instanceof Error?(this.originalError=message,{message}=message):(this.originalError=new Error(
message),this.originalError.stack=this.stack),this.name="AbortError",this.message=message}}function calculateDelay(retriesConsumed,options){const attempt=Math.max(1,retriesConsumed+1),random=options.randomize?
Math.random()+1:1;let timeout=Math.round(random*options.minTimeout*options.factor**(attempt-1));return timeout=Math.min(timeout,options.maxTimeout),timeout}function calculateRemainingTime(start,max){return Number.
isFinite(max)?max-(performance.now()-start):max}async function onAttemptFailure({error,attemptNumber,retriesConsumed,startTime,options}){const normalizedError=error instanceof Error?error:new TypeError(
`Non-error was thrown: "${error}". You should only throw errors.`);if(normalizedError instanceof AbortError)throw normalizedError.originalError;const retriesLeft=Number.isFinite(options.retries)?Math.
max(0,options.retries-retriesConsumed):options.retries,maxRetryTime=options.maxRetryTime??Number.POSITIVE_INFINITY,context=Object.freeze({error:normalizedError,attemptNumber,retriesLeft,retriesConsumed});
if(await options.onFailedAttempt(context),calculateRemainingTime(startTime,maxRetryTime)<=0)throw normalizedError;const consumeRetry=await options.shouldConsumeRetry(context),remainingTime=calculateRemainingTime(
startTime,maxRetryTime);if(remainingTime<=0||retriesLeft<=0)throw normalizedError;if(normalizedError instanceof TypeError&&!isNetworkError(normalizedError)){if(consumeRetry)throw normalizedError;return options.
signal?.throwIfAborted(),!1}if(!await options.shouldRetry(context))throw normalizedError;if(!consumeRetry)return options.signal?.throwIfAborted(),!1;const delayTime=calculateDelay(retriesConsumed,options),
finalDelay=Math.min(delayTime,remainingTime);return options.signal?.throwIfAborted(),finalDelay>0&&await new Promise((resolve,reject)=>{const onAbort=()=>{clearTimeout(timeoutToken),options.signal?.removeEventListener(
"abort",onAbort),reject(options.signal.reason)},timeoutToken=setTimeout(()=>{options.signal?.removeEventListener("abort",onAbort),resolve()},finalDelay);options.unref&&timeoutToken.unref?.(),options.signal?.
addEventListener("abort",onAbort,{once:!0})}),options.signal?.throwIfAborted(),!0}async function pRetry(input,options={}){if(options={...options},validateRetries(options.retries),Object.hasOwn(options,
"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");options.retries??=10,options.factor??=2,options.minTimeout??=1e3,
options.maxTimeout??=Number.POSITIVE_INFINITY,options.maxRetryTime??=Number.POSITIVE_INFINITY,options.randomize??=!1,options.onFailedAttempt??=()=>{},options.shouldRetry??=()=>!0,options.shouldConsumeRetry??=
()=>!0,validateNumberOption("factor",options.factor,{min:0,allowInfinity:!1}),validateNumberOption("minTimeout",options.minTimeout,{min:0,allowInfinity:!1}),validateNumberOption("maxTimeout",options.maxTimeout,
{min:0,allowInfinity:!0}),validateNumberOption("maxRetryTime",options.maxRetryTime,{min:0,allowInfinity:!0}),options.factor>0||(options.factor=1),options.signal?.throwIfAborted();let attemptNumber=0,retriesConsumed=0;
const startTime=performance.now();for(;!Number.isFinite(options.retries)||retriesConsumed<=options.retries;){attemptNumber++;try{options.signal?.throwIfAborted();const result=await input(attemptNumber);
return options.signal?.throwIfAborted(),result}catch(error){await onAttemptFailure({error,attemptNumber,retriesConsumed,startTime,options})&&retriesConsumed++}}throw new Error("Retry attempts exhauste\
d without throwing an error.")}function makeRetriable(function_,options){return function(...arguments_){return pRetry(()=>function_.apply(this,arguments_),options)}}})};
