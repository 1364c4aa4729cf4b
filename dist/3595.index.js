export const id=3595,ids=[3595],modules={23595:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{GitHub:()=>GitHub});var schemas=__webpack_require__(98788),problem=__webpack_require__(6282),domain_text=__webpack_require__(66418),host_error=__webpack_require__(18694),rest_host=__webpack_require__(
59537),shapes=__webpack_require__(39417);const FULL_PAGE=100,VIEWER={action:"learn the token's account",text:"query { viewer { login } }",answer:schemas.object({viewer:schemas.object({login:schemas.string()})}).
transform(({viewer})=>viewer.login)},linkedIssue=schemas.object({number:schemas.int(),repository:schemas.object({nameWithOwner:schemas.string()}).optional()}).transform(({number,repository})=>({number,
repository:repository?.nameWithOwner})),CLOSING_ISSUES={action:"read the linked issues",text:`query ($owner: String!, $name: String!, $number: Int!) {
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
T_SCOPES","undefinedField","argumentNotAccepted"]);class GitHub extends rest_host.h{filesPath="blob";dismissalMethod="PUT";async subIssues({repository,number,subIssueCount}){if(subIssueCount===0)return[];
const call={action:`read the sub-issues of ${repository}#${number}`,route:`GET /repos/${repository}/issues/${number}/sub_issues`};return this.api.list({...call,answer:schemas.array((0,shapes.dQ)(repository))}).
catch(thrown=>{if(subIssueCount===void 0&&(0,host_error.v)(thrown,404,410))return[];throw thrown})}async closingIssues(number){const{repository}=this.connection,linked=await this.#query(CLOSING_ISSUES,
variablesOf({repository,number}));if(linked?.length===FULL_PAGE){const message=`The pull request closes ${FULL_PAGE} issues or more`;throw new problem.t9({message,fix:"Link only those that this change\
 resolves."})}return linked?.map(issue=>{if(issue)return{number:issue.number,repository:issue.repository??repository};throw new problem.t9({message:"The pull request links an issue that the token may \
not read",fix:"Unlink it, or use a token that may."})})}async revisions(issue,since){const revisions=await this.#query(REVISIONS,variablesOf(issue));if(revisions?.length!==FULL_PAGE||revisions.some(({
at})=>Date.parse(at)<Date.parse(since)))return revisions;const message=`The issue ${issue.repository}#${issue.number} was edited ${FULL_PAGE} times or more since the pull request was opened`;throw new problem.
t9({message,fix:"Open a new pull request for the issue as it stands."})}createReview(pull,{commit,kind,body,inline},landed){const comments=inline.map(({path,line,startLine=line,body:body2})=>({path,line,
body:body2,side:"RIGHT",...startLine<line&&{start_line:startLine,start_side:"RIGHT"}}));return this.postReview(pull,{commit_id:commit,event:EVENTS[kind],body,comments},landed)}rerun(sha,job,runId){return rerunGate(
this.api,{sha,job,runId})}async ownLogin(){return await this.#query(VIEWER,{}).catch(()=>{})??super.ownLogin()}async#query({action,text,answer},variables){const{graphqlUrl}=this.connection;if(!graphqlUrl)
return;const reply=await this.api.call({action,route:`POST ${graphqlUrl}`,parameters:{query:text,variables},answer:graphqlAnswer}).catch(thrown=>{if(!(0,host_error.v)(thrown,400,401,403,404,405,410,422))
throw thrown}),outage=reply?.errors?.find(error=>!isLasting(error));if(outage){const reason=outage.type==="RATE_LIMITED"?"the rate limit is used up":(0,domain_text.Kb)(outage.message,200);throw new problem.
t9({message:`Could not ${action}: ${reason}`,fix:"Run again once it has passed."})}return answer.safeParse(reply?.data).data}}function isLasting({type,message,extensions}){return REFUSALS.has(type??extensions?.
code)||/^(?:Field '.+' doesn't exist|Cannot query field)/.test(message)}function variablesOf({repository,number}){const[owner,name]=repository.split("/");return{owner,name,number}}})};
