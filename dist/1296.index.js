export const id=1296,ids=[1296],modules={31296:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{gatePull:()=>gatePull});var problem=__webpack_require__(6282),gate=__webpack_require__(49396),commits=__webpack_require__(33786),grants=__webpack_require__(50937),claim=__webpack_require__(24073),host_error=__webpack_require__(
18694),closing_keywords=__webpack_require__(36424),hosts_host=__webpack_require__(2984);function textsBeforeEditsBy(pull,revisions,current){const linesOf=(text="")=>text.split(/\r?\n/),now=new Set(linesOf(
current)),texts=[],edits=[];let isComplete=!0;for(const[index,{by,at,body}]of revisions.entries()){const isAuthor=(0,hosts_host.y)(by,pull.author)||(0,hosts_host.y)(`${by}[bot]`,pull.author);if(index===
0||!isAuthor||Date.parse(at)<Date.parse(pull.createdAt))continue;isComplete&&=revisions[index-1]?.body!==void 0;const before=revisions.slice(0,index).findLast(revision=>revision.body!==void 0),kept=new Set(
body===void 0?[]:linesOf(body));before&&edits.push({before:before.body??"",after:body??current}),before&&texts.push(linesOf(before.body).filter(line=>now.has(line)||!kept.has(line)).join(`
`))}return{texts,edits,isComplete}}var prose=__webpack_require__(4159);const MAX_ISSUES=200;async function readLinkedIssues(host,pull){const linked={issues:[],problems:[],notes:[]},found=new Map,addresses=new Map(
(await addressesOf(host,pull,linked)).map(address=>[keyOf(address),address]));for(const address of[...addresses.values()].slice(0,MAX_ISSUES+1))try{const issue=await host.issue(address);issue.isPull?linked.
problems.push({message:`${labelOf(host,issue)} is a pull request, not an issue`,fix:"Link the issue instead."}):found.set(keyOf(issue),issue)}catch(thrown){linked.problems.push(...unreadable(thrown,labelOf(
host,address)))}for(const issue of found.values()){if(linked.issues.length===MAX_ISSUES){linked.problems.push({message:`More than ${MAX_ISSUES} issues are linked`,fix:"Link only those that this change\
 resolves."});break}const children=await childrenOf(host,issue,pull,linked);for(const child of children.open)found.has(keyOf(child))||found.set(keyOf(child),child);linked.issues.push({...await issueOf(
host,issue,pull,linked),is_parent:children.isParent})}const unjudged=(0,closing_keywords.MU)(descriptionOf(pull)).filter(({id:id2})=>/^\d+$/.test(id2)).map(({repository=host.connection.repository,id:id2})=>({
repository,number:Number(id2)})).filter(address=>!found.has(keyOf(address))&&!addresses.has(keyOf(address)));return linked.notes.push(...(0,closing_keywords.UJ)(unjudged.map(address=>labelOf(host,address)))),
linked}function descriptionOf({body}){return(0,prose.j)(body).map(({text})=>text).join(`
`)}async function addressesOf(host,pull,linked){const{repository:home,serverUrl}=host.connection,written=(0,closing_keywords.yU)(descriptionOf(pull)).filter(({id:id2})=>/^\d+$/.test(id2)),isHere=origin=>origin===
void 0||(0,hosts_host.y)(origin,new URL(serverUrl).origin);for(const{origin}of written.filter(one=>!isHere(one.origin)))linked.notes.push(`An issue on ${origin} was left out: that is another host.`);const own=await host.
closingIssues(pull.number).catch(thrown=>(linked.problems.push(...(0,problem.GW)(thrown)),[]));return own||linked.notes.push("Issues that are linked only in the sidebar could not be read, since the ho\
st gave no GraphQL."),[...written.filter(({origin})=>isHere(origin)).map(({repository=home,id:id2})=>({repository,number:Number(id2)})).filter(({repository})=>!/(?:^|\/)\.+(?:\/|$)/.test(repository)),
...own??[]]}async function childrenOf(host,parent,pull,linked){try{const all=await host.subIssues(parent);all.length<(parent.subIssueCount??0)&&linked.problems.push({message:`${labelOf(host,parent)} h\
as sub-issues that the token may not read`,fix:"Use a token that may."});const done=all.filter(({closedAt})=>Date.parse(closedAt??"")<Date.parse(pull.createdAt));for(const child of done)linked.notes.push(
`The sub-issue ${labelOf(host,child)} was closed before this pull request, and is left out.`);return{open:all.filter(child=>!done.includes(child)),isParent:all.length>0}}catch(thrown){return linked.problems.
push(...(0,problem.GW)(thrown)),{open:[],isParent:!0}}}async function issueOf(host,found,pull,{notes,problems}){const{title,body,url}=found,[issue,label]=[{id:idOf(host,found),title,body,url},labelOf(
host,found)];if((0,hosts_host.y)(found.author,pull.author)&&notes.push(`The author of this pull request also wrote the issue ${label}.`),Date.parse(found.updatedAt??"")<Date.parse(pull.createdAt))return issue;
try{const revisions=await host.revisions(found,pull.createdAt),{texts,edits,isComplete}=textsBeforeEditsBy(pull,revisions??[],body);return(!revisions||!isComplete)&&notes.push(`${label} changed after \
this pull request was opened, and its earlier text could not be read.`),{...issue,earlier_bodies:texts,author_edits:edits}}catch(thrown){return problems.push(...(0,problem.GW)(thrown)),issue}}function unreadable(thrown,label){
return(0,host_error.v)(thrown,410)?[{message:`The issue ${label} was deleted`,fix:"Link another one."}]:(0,host_error.v)(thrown,404)?[{message:`The issue ${label} does not exist, or the token may not \
read it`,fix:'Correct the number. The job needs "issues: read", and for a private issue elsewhere a token that reaches it.'}]:(0,problem.GW)(thrown)}function keyOf({repository,number}){return`${repository.
toLowerCase()}#${number}`}function idOf({connection},{repository,number}){return(0,hosts_host.y)(repository,connection.repository)?String(number):`${repository}#${number}`}function labelOf(host,address){
return(0,claim.cC)(idOf(host,address))}var remote=__webpack_require__(13284),sticky_comment=__webpack_require__(93717),store=__webpack_require__(88563),git=__webpack_require__(26175),decide=__webpack_require__(
71750),bot_bot=__webpack_require__(24303),commit_status=__webpack_require__(5788),line_numbers=__webpack_require__(19141),publish=__webpack_require__(19275);const FOR_A_FORK="A fork's run gets no secr\
ets. If the agent or a reviewer needs a key, a maintainer can read the change, push its commit to a branch of this repository, and open a pull request from there.";async function gatePull(bot,target,options){
const head=target.head??(await bot.host.pull(target.number)).head.sha,status=new commit_status.s(bot,head),sticky=new sticky_comment.H(bot.host,target.number,bot.name);await status.start();const judgement=await judgePull(
bot,{number:target.number,head},sticky,options).catch(thrown=>({verdict:(0,decide.Ci)((0,problem.GW)(thrown))})),verdict=(0,store.j)({...judgement.verdict,head},options,bot.workspace,(0,bot_bot.ZZ)(bot)),
published=await(0,publish.m)(bot,{...judgement,verdict},sticky,status);return published.warnings.push(...await repairIfAsked(bot,{...judgement,verdict},options)),published.verdict===verdict?published:
{...published,verdict:(0,store.j)(bot.workspace.secrets.redactAll(published.verdict),options,bot.workspace,(0,bot_bot.ZZ)(bot))}}async function repairIfAsked(bot,{pull,submission,inputs,verdict},options){
if(!(inputs?.baseConfigs.tip?.settings?.repair.mode==="auto")||!pull||!submission||pull.isFork||verdict.verdict!=="FAIL")return[];try{return await(await Promise.all([__webpack_require__.e(311),__webpack_require__.
e(9619),__webpack_require__.e(8186),__webpack_require__.e(7158),__webpack_require__.e(9226)]).then(__webpack_require__.bind(__webpack_require__,90383))).repairPull(bot,{pull,submission,inputs,verdict},
options),[]}catch(thrown){return[`The repair could not be offered: ${bot.workspace.secrets.redact((0,problem.bD)(thrown))}`]}}async function judgePull(bot,{number,head},sticky,options){const{host,workspace}=bot,
live=await host.pull(number).catch(thrown=>{throw new problem.t9((0,problem.GW)(thrown).map(problem2=>({...problem2,fix:problem2.fix??"Check its number, and that the token reaches this repository."})))}),
pull={...live,head:{...live.head,sha:head}},comments=await host.comments(number);await sticky.findAmong(comments);const submission={...submissionOf(bot,pull,await(0,grants.o)(host,bot.name,pull,comments)),
earlierFindings:sticky.earlierFindingsOn(head)},judgement=await(0,gate.s)(({git:git2})=>(0,commits.J)(new remote.V(git2,host.connection),pull,head),submission,options,workspace),change=judgement.inputs?.
change;if(!change)return judgement;const verdict=await(0,line_numbers.h)(judgement.verdict,new git.T(change.root,workspace.env),change);return{...judgement,verdict,pull,submission}}function submissionOf({
host},pull,grants2){return{...grants2,issues:()=>readLinkedIssues(host,pull),howToLink:'Write "Closes #" and its number in the description.',description:pull.body,author:pull.author,labels:pull.labels,
repository:host.connection.repository,whenBlocked:pull.isFork?FOR_A_FORK:void 0}}}),68356:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{GO:()=>commandsIn,Of:()=>refusalOf,kL:()=>commitNamedBy,u_:()=>USAGE});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9304),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
66418),_host_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2984),_markers_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15919),_prose_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4159);
const MAX_COMMANDS=50,MAX_REASON_LENGTH=500,USAGE={waive:"/greenproof waive <finding id> <reason>",attest:"/greenproof attest <requirement id> <head sha> <reason>",rerun:"/greenproof rerun",help:"/gre\
enproof help"};function commandsIn({body,isByBot}){return isByBot||(0,_markers_js__WEBPACK_IMPORTED_MODULE_1__.rZ)(body)||!/\/greenproof/i.test(body)?[]:(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__.j)(body).
filter(({text,isNested})=>!isNested&&/^\/greenproof(?:\s|$)/i.test(text.trim())).slice(0,MAX_COMMANDS).map(({text})=>parse((0,_prose_js__WEBPACK_IMPORTED_MODULE_0__.u)(text).trim().split(/\s+/).slice(
1)))}function refusalOf(command,comment,pull,access){if(command.name==="help"||command.name==="invalid")return;if(access==="none")return"it takes write access to this repository";if(command.name!=="wa\
ive"&&command.name!=="attest")return;if((0,_host_js__WEBPACK_IMPORTED_MODULE_2__.y)(comment.author,pull.author)&&access!=="admin")return"it takes someone other than the pull request's author, or an ad\
min";if(comment.isEdited)return"the comment was edited; post a new one";const sha=commitNamedBy(command);return sha===void 0||(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__.yF)(sha,pull.head.sha)?
void 0:`it names another commit than the head, ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.Fu)(pull.head.sha)}`}function commitNamedBy(command){return command.name==="attest"?command.sha:/^coverage@(.*)/.
exec(command.id)?.[1]}function parse([verb="help",id2="",...rest]){const name=verb.toLowerCase(),reasonOf=words2=>(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.Kb)(words2.join(" ").replace(/^<reason>$/,
""),MAX_REASON_LENGTH);if(name==="rerun"||name==="help")return{name};if(name==="waive")return reasonOf(rest)===""?{name:"invalid",usage:USAGE.waive}:{name,id:id2,reason:reasonOf(rest)};if(name!=="atte\
st")return{name:"invalid",usage:USAGE.help};const[sha="",...words]=rest;return reasonOf(words)===""||!/^[0-9a-f]{7,64}$/i.test(sha)?{name:"invalid",usage:USAGE.attest}:{name,id:id2,sha,reason:reasonOf(
words)}}}),33786:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{J:()=>commitsOfPull,t:()=>commitsOfRange});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418),_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15719);async function commitsOfPull(remote,pull,head){
const{sha:checkedOut,parents}=await readHead(remote.git),mergedInto=checkedOut!==head&&parents.length===2&&parents[1]===head?parents[0]:void 0;if(checkedOut!==head&&!mergedInto)throw wrongCheckout(checkedOut,
head);const tip=await remote.tipOf(pull.base.ref),baseTip=tip??mergedInto??pull.base.sha,note=tip?void 0:`The tip of ${pull.base.ref} could not be read, so the policy at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.
Fu)(baseTip)} applies.`;await remote.require([head,baseTip,mergedInto??baseTip]);const mergeBase=await remote.mergeBase(mergedInto??baseTip,head);return{base:mergedInto??mergeBase,baseTip,head,checkedOut,
note}}async function commitsOfRange(remote,{head,before,isQueued}){const{sha:checkedOut,parents}=await readHead(remote.git);if(checkedOut!==head)throw wrongCheckout(checkedOut,head);const base=before!==
void 0&&(isQueued||!await(commit=>remote.require([commit]).then(()=>!1,()=>!0))(before))?before:parents[0]??head;return await remote.require([base]),{base,baseTip:base,head,checkedOut}}async function readHead(git){
const sha=await(0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__.D3)(git,"HEAD");if(!sha)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"Nothing is checked out",fix:"Put act\
ions/checkout before this step."});const[header=""]=(await git.text(["cat-file","commit",sha])).split(`

`,1);return{sha,parents:header.split(`
`).flatMap(line=>line.startsWith("parent ")?line.slice(7):[])}}function wrongCheckout(checkedOut,head){const message=`The checkout is at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Fu)(checkedOut)}\
, but the commit to judge is ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Fu)(head)}`;return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message,fix:"Check out that commit, or its mer\
ge into the base as actions/checkout does by default."})}}),50937:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{o:()=>readGrants});
var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9304),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282),_commands_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
68356),_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(52805);const MAX_NOTES=10;async function readGrants(host,gate,pull,comments){const grants={waivers:[],attestations:[],notes:[]},
known=new Map;let reviews;async function ambiguityOf(sha){return sha===void 0||sha.length===pull.head.sha.length?void 0:(reviews??=_gate_reviews_js__WEBPACK_IMPORTED_MODULE_2__.N.read(host,pull.number,
gate),(await reviews).own.flatMap(({state})=>state&&state.head!==pull.head.sha?state.head:[]).some(head=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__.yF)(sha,head))?`${sha} names an earlier head\
 too; give the whole id`:void 0)}for(const comment of comments)for(const command of(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.GO)(comment)){if(command.name!=="waive"&&command.name!=="attest")continue;
const access=known.get(comment.author)??host.accessOf(comment.author);known.set(comment.author,access);const refusal=await access.then(level=>(0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.Of)(command,comment,
pull,level),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.bD)??await ambiguityOf((0,_commands_js__WEBPACK_IMPORTED_MODULE_1__.kL)(command)),grant={id:command.id,by:comment.author,reason:command.reason,
url:comment.url},what=`The ${command.name==="waive"?"waiver":"attestation"} of ${command.id} by ${comment.author}`;refusal===void 0?grants[command.name==="waive"?"waivers":"attestations"].push(grant):
grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/,"")}.`)}return{...grants,notes:grants.notes.slice(-MAX_NOTES)}}}),4159:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
