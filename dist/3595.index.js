export const id=3595,ids=[3595],modules={1777:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Gw:()=>COMMIT_ID,J1:()=>fromWorkingDirectory,
fD:()=>renamesOf,tc:()=>fromRoot,wG:()=>pathsOf});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);const COMMIT_ID=/^[0-9a-f]{40,64}$/;function pathsOf({before,after}){return[...new Set(
[after?.path,before?.path])].filter(path=>path!==void 0)}function renamesOf({files}){return new Map(files.flatMap(({before,after})=>before&&after&&before.path!==after.path?[[before.path,after.path]]:[]))}
function fromRoot({prefix},path){return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(prefix,path)}function fromWorkingDirectory({prefix},path){return prefix===""?path:node_path__WEBPACK_IMPORTED_MODULE_0__.
posix.relative(`/${prefix}`,`/${path}`)}}),18694:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{d:()=>HostError,v:()=>isRefusal});
var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
66418);const DEFAULT_LIMIT_WAIT_MS=6e4;class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9{status;waitMs;reason;constructor(action,cause){const response=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.
Gv)(cause)&&(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(cause.response)?cause.response:{},status=typeof response.status=="number"?response.status:void 0,reason=(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.
Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)(cause),300),waitMs=limitWait(status,(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(response.headers)?response.headers:{},reason);super({
message:`Could not ${action}: ${status??"no answer"}, ${reason}`,fix:remedyFor(status,waitMs),boundary:"host"},{cause}),this.status=status,this.waitMs=waitMs,this.reason=reason}get isForbidden(){return this.
status===403&&this.waitMs===void 0}get isInDoubt(){return this.status===void 0||this.status>=500}}function isRefusal(thrown,...statuses){return thrown instanceof HostError&&thrown.waitMs===void 0&&statuses.
includes(thrown.status??0)}function limitWait(status,headers,reason){if(status!==403&&status!==422&&status!==429)return;const after=Number(headers["retry-after"]);if(after>=0)return after*1e3;const reset=Number(
headers["x-ratelimit-reset"]);return status!==422&&headers["x-ratelimit-remaining"]==="0"&&reset>0?Math.max(0,reset*1e3-Date.now())+1e3:status===429||/rate limit|"abuse"/i.test(reason)?DEFAULT_LIMIT_WAIT_MS:
void 0}function remedyFor(status,waitMs){return waitMs!==void 0?"Run again once the rate limit has passed.":status===401?"Check the token. An App's token expires after an hour.":status===403?'Give the\
 job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".':status===void 0||status>=500?"Run again once the host answers.":void 0}}),59537:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{h:()=>RestHost});var schemas=__webpack_require__(43662),domain_text=__webpack_require__(66418),host=__webpack_require__(2984),promises_=__webpack_require__(58500),
utils=__webpack_require__(47176),dist_src=__webpack_require__(11267),problem=__webpack_require__(6282),version=__webpack_require__(36056),host_error=__webpack_require__(18694);const BACKOFF_MS=[250,1e3,
4e3],LONGEST_WAIT_MS=12e4,REQUEST_TIMEOUT_MS=3e4,TIMEOUT_WHEN_CANCELLED_MS=3e3,MOST_PAGES=200;class Api{connection;cancelled;#octokit;constructor(connection,cancelled){this.connection=connection,this.
cancelled=cancelled;const silent=()=>{};this.#octokit=new dist_src.E({auth:connection.token,baseUrl:connection.apiUrl,userAgent:`greenproof/${(0,version.U)()}`,request:{fetch:utils.NT.request?.fetch},
log:{debug:silent,info:silent,warn:silent,error:silent}})}async call(call){return(await this.#withRetries(call)).value}async list(call){const size=this.connection.kind==="github"?{per_page:100}:{limit:50},
items=[];for(let page=1;page<=MOST_PAGES;page++){const{value,headers}=await this.#withRetries({...call,parameters:{...call.parameters,...size,page}});if(items.push(...value),!(/rel="next"/.test(String(
headers.link))||items.length<Number(headers["x-total-count"]))||value.length===0)return items}throw new problem.t9({message:`Could not ${call.action}: the list has more than ${MOST_PAGES} pages`})}async#withRetries(call){
for(let attempt=0;;attempt++)try{return await this.#send(call)}catch(thrown){if(!(thrown instanceof host_error.d)||!(thrown.isInDoubt||thrown.waitMs!==void 0))throw thrown;const wait=attempt<BACKOFF_MS.
length?thrown.waitMs??BACKOFF_MS[attempt]:void 0,mayRetry=wait!==void 0&&wait<=LONGEST_WAIT_MS&&await(0,promises_.setTimeout)(wait,!0,{signal:this.cancelled}).catch(()=>!1),value=thrown.isInDoubt?await call.
landed?.():void 0;if(value!==void 0)return{value,headers:{}};if(!mayRetry)throw thrown}}async#send({action,route,parameters,answer}){const signal=AbortSignal.timeout(this.cancelled.aborted?TIMEOUT_WHEN_CANCELLED_MS:
REQUEST_TIMEOUT_MS),{data,headers}=await this.#octokit.request(route,{...parameters,request:{signal}}).catch(cause=>{throw new host_error.d(action,cause)}),parsed=answer.safeParse(data);if(!parsed.success)
throw new host_error.d(action,new Error(`the answer is not what the API describes (${parsed.error.issues[0]?.path.join(".")||"its body"})`));return{value:parsed.data,headers}}}var shapes=__webpack_require__(
39417);const LONGEST_DESCRIPTION=140,statusShape=schemas.object({context:schemas.string(),state:schemas.string().optional(),status:schemas.string().optional(),description:schemas.string().nullish()});
class RestHost{connection;api;repo;#login;constructor(connection,cancelled){this.connection=connection,this.api=new Api(connection,cancelled),this.repo=`/repos/${connection.repository}`}pull(number){return this.
api.call({action:`read pull request ${number}`,route:`GET ${this.repo}/pulls/${number}`,answer:shapes.Br})}async probe(){const answer=schemas.object({permissions:schemas.object({push:schemas.boolean()}).
optional()}),{permissions}=await this.api.call({action:"read the repository",route:`GET ${this.repo}`,answer});for(const kind of["pulls","issues"])await this.api.call({action:`list its ${kind}`,route:`\
GET ${this.repo}/${kind}`,answer:schemas.unknown()});return await this.ownLogin()===void 0?void 0:permissions?.push}openPulls(){return this.api.list({action:"list the pull requests",route:`GET ${this.
repo}/pulls`,parameters:{state:"open"},answer:schemas.array(shapes.Br)})}issue({repository,number}){return this.api.call({action:`read the issue ${repository}#${number}`,route:`GET /repos/${repository}\
/issues/${number}`,answer:(0,shapes.dQ)(repository)})}async isOwn({author,isByBot}){this.#login??=this.ownLogin();const login=await this.#login;return login===void 0?isByBot:(0,host.y)(login,author)||
(0,host.y)(`${login}[bot]`,author)}async accessOf(login){const{permission}=await this.api.call({action:`learn what ${login} may do`,route:`GET ${this.repo}/collaborators/${encodeURIComponent(login)}/p\
ermission`,answer:schemas.object({permission:schemas.string()})}).catch(thrown=>{if((0,host_error.v)(thrown,404))return{permission:"none"};throw thrown});return permission==="admin"||permission==="own\
er"?"admin":permission==="write"?"write":"none"}comments(pull){return this.api.list({action:"read the comments",route:`GET ${this.repo}/issues/${pull}/comments`,answer:schemas.array(shapes.pZ)})}createComment(pull,body,landed){
return this.api.call({action:"post the comment",route:`POST ${this.repo}/issues/${pull}/comments`,parameters:{body},answer:shapes.pZ,landed})}updateComment(id2,body){return this.api.call({action:"edit\
 the comment",route:`PATCH ${this.repo}/issues/comments/${id2}`,parameters:{body},answer:shapes.pZ})}reviews(pull){return this.api.list({action:"read the reviews",route:`GET ${this.repo}/pulls/${pull}\
/reviews`,answer:schemas.array(shapes.w4)})}async setStatus(sha,{context,state,url,description:text}){const description=(0,domain_text.Kb)(text.replace(/[\u{10000}-\u{10ffff}]/gu,""),LONGEST_DESCRIPTION),
action="set the commit status",landed=async()=>{const newest=(await this.api.call({action,route:`GET ${this.repo}/commits/${sha}/statuses`,answer:schemas.array(statusShape)})).find(status=>(0,host.y)(
status.context,context));return(newest?.state??newest?.status)===state&&newest?.description===description||void 0};await this.api.call({action,route:`POST ${this.repo}/statuses/${sha}`,parameters:{context,
state,description,target_url:url},answer:schemas.unknown(),landed:()=>landed().catch(()=>{})})}ownLogin(){return this.api.call({action:"learn the token's account",route:"GET /user",answer:shapes.rQ}).
catch(thrown=>{if(!(0,host_error.v)(thrown,401,403,404))throw thrown})}}}),39417:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{Br:()=>pullShape,dQ:()=>issueShape,pZ:()=>commentShape,rQ:()=>loginShape,w4:()=>reviewShape});var zod__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(43662),_domain_change_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
1777);const text=zod__WEBPACK_IMPORTED_MODULE_1__.string().nullish().transform(value=>value??""),maybe=zod__WEBPACK_IMPORTED_MODULE_1__.string().nullish().transform(value=>value??void 0),commitSha=zod__WEBPACK_IMPORTED_MODULE_1__.
string().regex(_domain_change_js__WEBPACK_IMPORTED_MODULE_0__.Gw),user=zod__WEBPACK_IMPORTED_MODULE_1__.object({login:zod__WEBPACK_IMPORTED_MODULE_1__.string(),id:zod__WEBPACK_IMPORTED_MODULE_1__.number().
optional(),type:maybe}).nullish(),repository=zod__WEBPACK_IMPORTED_MODULE_1__.object({full_name:maybe}).nullish(),pullShape=zod__WEBPACK_IMPORTED_MODULE_1__.object({number:zod__WEBPACK_IMPORTED_MODULE_1__.
int(),body:text,user,state:maybe,labels:zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({name:zod__WEBPACK_IMPORTED_MODULE_1__.string()})).nullish(),created_at:text,head:zod__WEBPACK_IMPORTED_MODULE_1__.
object({sha:commitSha,ref:text,repo:repository}),base:zod__WEBPACK_IMPORTED_MODULE_1__.object({sha:commitSha,ref:text,repo:repository})}).transform(({number,body,user:user2,state,labels,created_at,head,
base})=>({number,body,author:user2?.login??"",labels:labels?.map(({name})=>name)??[],createdAt:created_at,isOpen:state!=="closed",head:{sha:head.sha,ref:head.ref,repository:head.repo?.full_name},base:{
sha:base.sha,ref:base.ref},isFork:head.repo?.full_name!==base.repo?.full_name}));function issueShape(asked){return zod__WEBPACK_IMPORTED_MODULE_1__.object({number:zod__WEBPACK_IMPORTED_MODULE_1__.int(),
title:text,body:text,user,html_url:maybe,repository_url:maybe,updated_at:maybe,closed_at:maybe,pull_request:zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),sub_issues_summary:zod__WEBPACK_IMPORTED_MODULE_1__.
object({total:zod__WEBPACK_IMPORTED_MODULE_1__.number()}).nullish()}).transform(issue=>({repository:/\/repos\/([^/]+\/[^/]+)$/.exec(issue.repository_url??"")?.[1]??asked,number:issue.number,title:issue.
title.normalize(),body:issue.body.normalize(),url:issue.html_url,author:issue.user?.login??"",updatedAt:issue.updated_at,closedAt:issue.closed_at,isPull:!!issue.pull_request,subIssueCount:issue.sub_issues_summary?.
total}))}const post=zod__WEBPACK_IMPORTED_MODULE_1__.object({id:zod__WEBPACK_IMPORTED_MODULE_1__.number(),body:text,user,html_url:maybe});function postOf({id:id2,body,user:user2,html_url}){const isByBot=user2?.
type==="Bot"||(user2?.login.endsWith("[bot]")??!1)||(user2?.id??0)<0;return{id:id2,body,author:user2?.login??"",isByBot,url:html_url}}const commentShape=post.extend({created_at:maybe,updated_at:maybe}).
transform(comment=>({...postOf(comment),isEdited:(comment.updated_at??comment.created_at)!==comment.created_at})),REVIEW_KINDS={APPROVED:"approve",CHANGES_REQUESTED:"request_changes",REQUEST_CHANGES:"\
request_changes"},reviewShape=post.extend({state:text,dismissed:zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional()}).transform(review=>({...postOf(review),kind:!review.dismissed&&REVIEW_KINDS[review.
state]||"comment"})),loginShape=zod__WEBPACK_IMPORTED_MODULE_1__.object({login:zod__WEBPACK_IMPORTED_MODULE_1__.string()}).transform(({login})=>login)}),23595:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{GitHub:()=>GitHub});var schemas=__webpack_require__(43662),problem=__webpack_require__(6282),domain_text=__webpack_require__(
66418),host_error=__webpack_require__(18694),rest_host=__webpack_require__(59537),shapes=__webpack_require__(39417);const FULL_PAGE=100,VIEWER={action:"learn the token's account",text:"query { viewer \
{ login } }",answer:schemas.object({viewer:schemas.object({login:schemas.string()})}).transform(({viewer})=>viewer.login)},linkedIssue=schemas.object({number:schemas.int(),repository:schemas.object({nameWithOwner:schemas.
string()}).optional()}).transform(({number,repository})=>({number,repository:repository?.nameWithOwner})),CLOSING_ISSUES={action:"read the linked issues",text:`query ($owner: String!, $name: String!, \
$number: Int!) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      closingIssuesReferences(first: ${FULL_PAGE}) { nodes { number repository { nameWithOwner } } }
    }
  }
}`,answer:schemas.object({repository:schemas.object({pullRequest:schemas.object({closingIssuesReferences:schemas.object({nodes:schemas.array(linkedIssue.nullable())})})})}).transform(({repository})=>repository.
pullRequest.closingIssuesReferences.nodes)},revision=schemas.object({editedAt:schemas.string(),editor:schemas.object({login:schemas.string()}).nullish(),diff:schemas.string().nullish()}).transform(({editedAt,
editor,diff})=>({at:editedAt,by:editor?.login,body:diff?.normalize()})),REVISIONS={action:"read the issue's history",text:`query ($owner: String!, $name: String!, $number: Int!) {
  repository(owner: $owner, name: $name) {
    issue(number: $number) {
      userContentEdits(first: ${FULL_PAGE}) { nodes { editedAt editor { login } diff } }
    }
  }
}`,answer:schemas.object({repository:schemas.object({issue:schemas.object({userContentEdits:schemas.object({nodes:schemas.array(revision)})})})}).transform(({repository})=>repository.issue.userContentEdits.
nodes.toSorted((a,b)=>Date.parse(a.at)-Date.parse(b.at)))};var host=__webpack_require__(2984);const runShape=schemas.object({id:schemas.number(),status:schemas.string().nullish(),html_url:schemas.string().
optional(),run_attempt:schemas.number().optional()});async function rerunGate(api,wanted){const actions=`/repos/${api.connection.repository}/actions`,action="start the gate again";try{const runs=await api.
list({action,route:`GET ${actions}/runs`,parameters:{head_sha:wanted.sha,event:"pull_request"},answer:schemas.object({workflow_runs:schemas.array(runShape)}).transform(({workflow_runs})=>workflow_runs)}),
run=await findRun(runs,wanted,async({id:id2})=>{const answer=schemas.object({jobs:schemas.array(schemas.object({name:schemas.string()}))}).transform(({jobs})=>jobs.map(({name})=>name));return api.list(
{action,route:`GET ${actions}/runs/${id2}/jobs`,answer})});if(!run)throw new problem.t9({message:`No run of this commit has a job named "${wanted.job}"`,fix:"Push a commit to start one."});if(run.status!==
"completed")throw new problem.t9({message:"The gate is still running",fix:"If it ends without this, comment /greenproof rerun."});const landed=async()=>{const now=await api.call({action,route:`GET ${actions}\
/runs/${run.id}`,answer:runShape});return now.status!=="completed"||now.run_attempt!==run.run_attempt||void 0};return await api.call({action,route:`POST ${actions}/runs/${run.id}/rerun`,answer:schemas.
unknown(),landed}),run.html_url}catch(cause){throw(0,host_error.v)(cause,403)?new problem.t9({message:`Could not ${action}: ${cause.reason}`,fix:'Give this job "actions: write", or re-run the gate by \
hand.'},{cause}):cause}}async function findRun(runs,{job,runId},jobsOf){for(const run of runs)if(run.id===runId||(await jobsOf(run)).some(name=>(0,host.y)(name.split(" / ").at(-1),job)))return run}const EVENTS={
approve:"APPROVE",request_changes:"REQUEST_CHANGES",comment:"COMMENT"},graphqlError=schemas.object({type:schemas.string().optional(),message:schemas.string().default(""),extensions:schemas.object({code:schemas.
string().optional()}).nullish()}),graphqlAnswer=schemas.object({data:schemas.unknown().optional(),errors:schemas.array(graphqlError).optional()}),REFUSALS=new Set(["FORBIDDEN","NOT_FOUND","INSUFFICIEN\
T_SCOPES","undefinedField","argumentNotAccepted"]);class GitHub extends rest_host.h{filesPath="blob";async subIssues({repository,number,subIssueCount}){if(subIssueCount===0)return[];const call={action:`\
read the sub-issues of ${repository}#${number}`,route:`GET /repos/${repository}/issues/${number}/sub_issues`};return this.api.list({...call,answer:schemas.array((0,shapes.dQ)(repository))}).catch(thrown=>{
if(subIssueCount===void 0&&(0,host_error.v)(thrown,404,410))return[];throw thrown})}async closingIssues(number){const{repository}=this.connection,linked=await this.#query(CLOSING_ISSUES,variablesOf({repository,
number}));if(linked?.length===FULL_PAGE){const message=`The pull request closes ${FULL_PAGE} issues or more`;throw new problem.t9({message,fix:"Link only those that this change resolves."})}return linked?.
map(issue=>{if(issue)return{number:issue.number,repository:issue.repository??repository};throw new problem.t9({message:"The pull request links an issue that the token may not read",fix:"Unlink it, or \
use a token that may."})})}async revisions(issue,since){const revisions=await this.#query(REVISIONS,variablesOf(issue));if(revisions?.length!==FULL_PAGE||revisions.some(({at})=>Date.parse(at)<Date.parse(
since)))return revisions;const message=`The issue ${issue.repository}#${issue.number} was edited ${FULL_PAGE} times or more since the pull request was opened`;throw new problem.t9({message,fix:"Open a\
 new pull request for the issue as it stands."})}createReview(pull,{commit,kind,body,inline},landed){const comments=inline.map(({path,line,startLine=line,body:body2})=>({path,line,body:body2,side:"RIG\
HT",...startLine<line&&{start_line:startLine,start_side:"RIGHT"}})),parameters={commit_id:commit,event:EVENTS[kind],body,comments};return this.api.call({action:"post the review",route:`POST ${this.repo}\
/pulls/${pull}/reviews`,parameters,answer:shapes.w4,landed})}async dismissReview(pull,id2,message){const route=`PUT ${this.repo}/pulls/${pull}/reviews/${id2}/dismissals`;await this.api.call({action:"d\
ismiss the earlier review",route,parameters:{message},answer:schemas.unknown()})}rerun(sha,job,runId){return rerunGate(this.api,{sha,job,runId})}async ownLogin(){return await this.#query(VIEWER,{}).catch(
()=>{})??super.ownLogin()}async#query({action,text,answer},variables){const{graphqlUrl}=this.connection;if(!graphqlUrl)return;const reply=await this.api.call({action,route:`POST ${graphqlUrl}`,parameters:{
query:text,variables},answer:graphqlAnswer}).catch(thrown=>{if(!(0,host_error.v)(thrown,400,401,403,404,405,410,422))throw thrown}),outage=reply?.errors?.find(error=>!isLasting(error));if(outage){const reason=outage.
type==="RATE_LIMITED"?"the rate limit is used up":(0,domain_text.Kb)(outage.message,200);throw new problem.t9({message:`Could not ${action}: ${reason}`,fix:"Run again once it has passed."})}return answer.
safeParse(reply?.data).data}}function isLasting({type,message,extensions}){return REFUSALS.has(type??extensions?.code)||/^(?:Field '.+' doesn't exist|Cannot query field)/.test(message)}function variablesOf({
repository,number}){const[owner,name]=repository.split("/");return{owner,name,number}}}),2984:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{y:()=>isSameName});function isSameName(a,b){return a!==void 0&&a.toLowerCase()===b?.toLowerCase()}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);
function productVersion(){const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.
Q)("../../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8")).version}})};
