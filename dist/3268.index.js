export const id=3268,ids=[3268],modules={51295:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{leaseCodex:()=>leaseCodex});
var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(97803),_system_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(94158),_system_variables_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
30169),_client_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(78186),_supervisor_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9619);const unobserved=new Map,observed=new WeakMap;function poolOf({
observer}){if(!observer)return unobserved;const pool=observed.get(observer)??new Map;return observed.set(observer,pool),pool}function leaseCodex(settings,workspace){const{bin,url,token_env,base_url,api_key_env,
login,home,retries,...thread}=settings,server={bin,url,token_env,base_url,api_key_env,login,home,retries},mcp_servers=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__.to)(thread.mcp_servers,text=>(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__.
i7)(text,"mcp_servers",workspace)),key=(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__.b)([server,workspace.cwd,workspace.env,workspace.logFolder]),shared=poolOf(workspace),entry=shared.get(key)??{client:new _client_js__WEBPACK_IMPORTED_MODULE_2__.
Client(new _supervisor_js__WEBPACK_IMPORTED_MODULE_3__.Supervisor(server,workspace)),leases:new Set};shared.set(key,entry);const lease={client:entry.client,thread:{...thread,mcp_servers},async release(){
!entry.leases.delete(lease)||entry.leases.size>0||(shared.delete(key),await entry.client.close())}};return entry.leases.add(lease),lease}}),58172:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{g:()=>ROOT_CAUSES});const ROOT_CAUSES=["prompt","tool","data","model","scenario","harness"]}),12897:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S:()=>createCoder});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),_codex_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(63861),
_codex_shared_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(51295),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
66418),_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(18418),_program_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(44223);function createCoder({codex,command=[]},workspace,inside){
if(codex)return codexCoder(codex,workspace);const[program="",...rest]=command;return{command:command.map(_domain_text_js__WEBPACK_IMPORTED_MODULE_6__.r7).join(" "),async work(prompt,_folder,signal){const scratch=inside(),
found=(0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_4__.K)(program,scratch,!0)??(0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_4__.K)(program,workspace,!0);if(!found)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.
t9({message:`The coder "${program}" cannot be found or run`,fix:"Correct repair.coder.command."});const{stdout,stderr}=await(0,_program_js__WEBPACK_IMPORTED_MODULE_5__.m)([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.
resolve)(found),...rest],prompt,signal,scratch);return{message:stdout,log:`${stdout}
${stderr}`,tokens:0}},close:async()=>{}}}function codexCoder(settings,workspace){const lease=(0,_codex_shared_js__WEBPACK_IMPORTED_MODULE_2__.leaseCodex)({...settings,sandbox:settings.sandbox??"worksp\
ace-write"},workspace),{model="its default",sandbox}=lease.thread;return{command:`${settings.url??`${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_6__.r7)(settings.bin??"codex")} app-server`} # one turn\
; model: ${model}, sandbox: ${sandbox}`,async work(prompt,cwd,signal){const thread=await lease.client.startThread({...lease.thread,cwd}),done={message:"",log:"",tokens:0};try{for await(const step of thread.
stream(prompt,{signal})){if((step.type==="item"||step.type==="approval")&&(done.log+=`${JSON.stringify(step)}
`),step.type==="approval"&&step.method.endsWith("UserInput"))return{...done,message:`QUESTION: ${step.subject}`};if(step.type==="completed")return{...done,message:step.result.text,tokens:step.result.usage?.
total_tokens??0}}return done}catch(error){throw error instanceof _codex_errors_js__WEBPACK_IMPORTED_MODULE_1__.vk?new Error(error.message):error}finally{await thread.close()}},close:()=>lease.release()}}}),
87140:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{b:()=>newReport,j:()=>repairInScratch});var problem=__webpack_require__(
6282),coders=__webpack_require__(12897),repair=__webpack_require__(40483),report_folder=__webpack_require__(9073),domain_finding=__webpack_require__(9304),reproduction=__webpack_require__(15567),domain_text=__webpack_require__(
66418),targets=__webpack_require__(83939),time=__webpack_require__(2511),system_workspace=__webpack_require__(11017),weak_proof=__webpack_require__(66079),repair_rollback=__webpack_require__(15082);function comparePatch(before,after){
const[old,now]=[openItems(before),openItems(after)],isAmong=(items,{key})=>items.some(item=>item.key===key),fixed=old.filter(item=>!isAmong(now,item)&&wasJudged(item,after)),fresh=now.filter(item=>!isAmong(
old,item)),broken=fresh.filter(({finding})=>!finding||(0,repair_rollback.N9)(finding,before)),unchanged=[...old,...fresh].filter(item=>!fixed.includes(item)&&!broken.includes(item)),labels=items=>items.
map(({label})=>label);return{fixed:labels(fixed),unchanged:labels(unchanged),newly_broken:labels(broken)}}function openItems(verdict){const weak=(0,weak_proof.F8)(verdict),requirements=verdict.coverage.
requirements.filter(one=>one.status!=="covered"||weak.includes(one));return[...verdict.findings.filter(finding=>(0,domain_finding.Bv)(finding,verdict.block_on)).map(itemOfFinding),...requirements.map(
itemOfRequirement)]}function itemOfFinding(finding){const key=(0,repair_rollback.Vb)(finding),place=[finding.rule,(0,domain_finding.hD)(finding)].filter(Boolean).join(" at ");return{key,label:(0,domain_text.
Kb)(finding.diagnosis?key:`${place}: ${finding.message}`,200),finding}}function itemOfRequirement({id:id2,text}){return{key:id2,label:(0,domain_text.Kb)(`requirement ${id2}: ${text}`,200)}}function wasJudged({
key,finding},after){if(!finding)return after.coverage.requirements.some(({id:id2})=>id2===key);if((0,domain_finding._F)(finding))return after.review?.passes.some(({task,verdict})=>task==="quality"&&verdict!==
"BLOCKED")??!1;const gate=after.gates.find(({name})=>name===(finding.gate??"findings"));return gate?.status==="pass"||gate?.status==="fail"}const MAX_TARGETS_PER_ATTEMPT=5,MAX_IDLE=2;function nextTargets(handoff){
const workable=handoff.targets.filter(({needs_person})=>!needs_person);return{...handoff,targets:workable.filter(({priority})=>priority===workable[0]?.priority).slice(0,MAX_TARGETS_PER_ATTEMPT)}}class RepairLoop{report;verdict;settings;tools;#deadline;#doubted=new Set;constructor(report,verdict,settings,tools){
this.report=report,this.verdict=verdict,this.settings=settings,this.tools=tools,this.#deadline=performance.now()+settings.timeout}async run(){for(;;){(0,system_workspace.Om)(this.tools.workspace);const ending=this.
ending();if(ending)return ending;await this.#iterate()}}ending(){const{handoff}=this,{next_action}=this.verdict,{iterations}=this.report,{max_iterations,max_tokens=Number.POSITIVE_INFINITY,timeout}=this.
settings,last=iterations.at(-1),end=(status,why)=>({status,summary:`${why} ${next_action}`.trim()});return(0,weak_proof.DZ)(this.verdict)?{status:"accepted",summary:"The gate passes."}:handoff?nextTargets(
handoff).targets.length===0?end("requires_user_decision","No patch can help."):last?.outcome==="question"?end("requires_user_decision",`The coder asks: ${last.reason}`):iterations.slice(-MAX_IDLE).filter(
({outcome})=>outcome==="idle").length===MAX_IDLE?end("no_progress",`The coder gets no further: ${last?.reason}.`):iterations.length>=max_iterations?end("max_iterations",`It is not fixed after ${max_iterations}\
 of ${max_iterations} attempts.`):iterations.reduce((sum,{tokens})=>sum+tokens,0)>=max_tokens?end("max_iterations",`The budget of ${max_tokens} tokens is spent.`):performance.now()>=this.#deadline?end(
"max_iterations",`The budget of ${(0,time.tW)(timeout)} is spent.`):void 0:end("blocked","")}get handoff(){return this.verdict.handoff??(0,targets.G)(this.verdict,[])}get prompt(){const{handoff}=this;
return handoff?(0,repair.qW)(nextTargets(handoff),this.report.iterations):""}async#iterate(){const{report,verdict:before}=this,{worktrees,workspace}=this.tools,[iteration,from]=[report.iterations.length+
1,report.best_tree];this.#rememberFailures(),workspace.progress({type:"step",title:`iteration ${iteration}: the coder works`});const attempt=await this.#askCoder(iteration),claims=[...new Set([...report.
claims,...attempt.message.match(/^Covers:.+=>.+$/gm)??[]])],unjudged=await this.#withoutGate(attempt,claims.length>report.claims.length),after=unjudged?void 0:await worktrees.gate(attempt.tree,claims,
iteration,[...this.#doubted],report.reproduced);(0,system_workspace.Om)(workspace);const rollback=after&&(0,repair_rollback.d4)(before,after),{outcome,reason}=unjudged??(rollback?{outcome:"rejected",reason:rollback}:
keptAs(after));after&&!rollback&&([this.verdict,report.best_tree,report.claims]=[after,attempt.tree,claims]);const files=await worktrees.filesBetween(from,attempt.tree);report.iterations.push({iteration,
outcome,reason,files,tree:attempt.tree,tokens:attempt.tokens+(after?.review?.tokens??0),comparison:after&&comparePatch(before,after)}),workspace.progress({type:"step",title:`iteration ${iteration}: ${outcome}\
, ${workspace.secrets.redact(reason)}`}),await worktrees.record(report,from,before,after)}#rememberFailures(){const{report,verdict}=this;for(const finding of verdict.findings.filter(one=>(0,domain_finding.
Bv)(one,verdict.block_on)))finding.diagnosis&&this.#doubted.add(finding.diagnosis.scenario_id),(0,reproduction.VW)(finding)&&!report.reproduced?.some(({id:id2})=>id2===finding.id)&&(report.reproduced=
[...report.reproduced??[],finding])}async#askCoder(iteration){const{coder,worktrees,workspace}=this.tools,{prompt}=this,limit=Math.round(Math.max(1,Math.min(this.settings.coder?.timeout??0,this.#deadline-
performance.now())));let said={message:"",tokens:0};worktrees.keep(iteration,"prompt.md",prompt);const tree=await worktrees.edit(this.report.best_tree,async folder=>{try{const{log,...words}=await(0,time.
NE)(limit,workspace.signal,signal=>coder.work(prompt,folder,signal));worktrees.keep(iteration,"coder.log",log),said=words}catch(error){if(worktrees.keep(iteration,"coder.log",(0,problem.bD)(error)),error instanceof
problem.t9)throw error;said.failure=(0,domain_text.Kb)((0,problem.bD)(error),400)}});return{...said,tree}}async#withoutGate({tree,message,failure},hasNewClaims){if(failure)return{outcome:"idle",reason:`\
the coder did not finish (${failure})`};const isUnchanged=tree===this.report.best_tree,question=/^QUESTION:(.+)/ms.exec(message)?.[1]??(isUnchanged&&/\?\s*$/.test(message)?message:void 0);if(question)
return{outcome:"question",reason:(0,domain_text.Kb)(question,1e3)};if(isUnchanged&&!hasNewClaims)return{outcome:"idle",reason:"the coder changed nothing"};const twin=this.report.iterations.find(earlier=>earlier.
tree===tree&&earlier.outcome==="rejected");if(twin&&!hasNewClaims)return{outcome:"idle",reason:`the patch is that of iteration ${twin.iteration}, and ${twin.reason}`};const violation=await this.tools.
worktrees.violationOf(tree);return violation===void 0?void 0:{outcome:"rejected",reason:violation}}}function keptAs(verdict){return verdict&&(0,weak_proof.DZ)(verdict)?{outcome:"accepted",reason:"the \
gate passes"}:{outcome:"kept",reason:"it fixes a part"}}function newReport(base,tree,command){return{schema_version:"greenproof.repair.v1",status:"running",summary:"It has not ended. Run it again to r\
esume.",iterations:[],base,start_tree:tree,best_tree:tree,claims:[],remaining:[],applied:!1,command}}async function repairInScratch(worktrees,how){const{request}=worktrees,{settings,workspace}=request;
if(!settings.coder)throw new problem.t9({message:"There is no coder",fix:"Add repair.coder to greenproof.yml.",boundary:"config"});const report=await resumed(request,how.command),coder=(0,coders.S)(settings.
coder,workspace,()=>worktrees.inside);let loop;try{await worktrees.save(report);const verdict=report.best_tree===report.start_tree&&how.known||await worktrees.gate(report.best_tree,report.claims,0,[],
report.reproduced);loop=new RepairLoop(report,verdict,settings,{coder,worktrees,workspace}),Object.assign(report,how.dryRun?loop.ending()??dryRun(loop,worktrees):await loop.run())}catch(thrown){Object.
assign(report,{status:"blocked",summary:(0,problem.GW)(thrown).map(problem.Vw).join(`
`)})}finally{await coder.close()}return report.remaining=loop?.handoff?.targets.map(({title})=>title)??[],report}function dryRun(loop,worktrees){const next=loop.report.iterations.length+1,{command}=loop.
tools.coder;return worktrees.keep(next,"prompt.md",loop.prompt),worktrees.keep(next,"command.txt",`${command}
`),{status:"dry_run",summary:`It would run ${command}
with ${worktrees.request.folder.name}/${report_folder.RA}/${next}/prompt.md.`}}async function resumed({folder,inputs:{change,repository}},command){const fresh=newReport(change.base,change.tree,command),
stored=(0,repair.mP)(folder);return stored&&["running","blocked","dry_run"].includes(stored.status)&&stored.start_tree===change.tree&&stored.base===change.base&&await repository.git.ask(["ls-tree","-r",
stored.best_tree])!==void 0?{...stored,status:fresh.status,summary:fresh.summary,command}:(folder.prepare(Object.values(repair.qg)),folder.clearIterations(),fresh)}}),15082:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{N9:()=>wasLookedFor,Vb:()=>nameOf,d4:()=>rollbackReason});var _domain_finding_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9304),_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66418),_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66079);function rollbackReason(before,after){const known=new Set(
withoutChance(before).map(nameOf)),fresh=withoutChance(after).filter(finding=>!known.has(nameOf(finding))&&!finding.waived&&wasLookedFor(finding,before)),broken=fresh.find(({diagnosis,rule})=>diagnosis||
rule==="verify/failed"||rule.startsWith("exam/"));if(broken)return`it causes a regression: ${describe(broken)}`;const added=fresh.find(finding=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_1__.Bv)(finding,
after.block_on));if(added)return`it adds a ${added.priority}: ${describe(added)}`;if((0,_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__.DZ)(after)||after.verdict==="PASS"&&before.verdict!=="PASS")
return;const[problem]=after.problems;if(problem&&before.problems.length===0)return`the gate cannot judge it: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
Vw)(problem),600)}`;const covered=new Set(before.coverage.requirements.filter(({status})=>status==="covered").map(({id:id2})=>id2)),lost=after.coverage.requirements.find(({id:id2,status})=>covered.has(
id2)&&status!=="covered");if(lost)return`it breaks the evidence for "${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)(lost.text,200)}"`;const open=openIn(after);return[...openIn(before)].some(item=>!open.
has(item))?void 0:weakness(before,after)??"it fixes nothing"}function withoutChance({findings,sampling,block_on}){const varying=sampling?.scenarios.filter(({outcome,head})=>outcome==="noise"||outcome===
"already_failing"&&head.passed>0),ids2=new Set(varying?.map(({scenario_id})=>scenario_id));return findings.filter(one=>!one.diagnosis||!ids2.has(one.diagnosis.scenario_id)||(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_1__.
Bv)(one,block_on))}function weakness(before,after){const known=new Set(before.coverage.requirements.flatMap(_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__.PR).map(({ref})=>ref)),claim=(0,_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__.
F8)(after).flatMap(_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__.PR).find(({ref})=>!known.has(ref));return claim&&(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)(`its check "${claim.ref}" is\
 weak: ${[claim.detail,claim.fix].filter(Boolean).join(". ")}`,900)}function wasLookedFor(finding,before){return(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_1__._F)(finding)?before.review?.passes.some(
({task})=>task==="quality")??!1:finding.gate!=="confirm"||!before.gates.some(({name,status})=>name==="confirm"&&status==="skipped")}function nameOf({id:id2,diagnosis}){return diagnosis?`scenario ${diagnosis.
scenario_id}`:id2}function openIn(verdict){const{findings,coverage,block_on}=verdict,partsOf=finding=>finding.diagnosis?.turns.flatMap(({family,turn_index,checks})=>checks.map(({expected,check_type})=>JSON.
stringify([nameOf(finding),family,turn_index,expected??check_type])))??[finding.id];return new Set([...findings.filter(finding=>(0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_1__.Bv)(finding,block_on)).
flatMap(partsOf),...coverage.requirements.filter(({status})=>status!=="covered").map(({id:id2})=>id2),...(0,_verdict_weak_proof_js__WEBPACK_IMPORTED_MODULE_2__.F8)(verdict).map(({id:id2})=>id2)])}function describe({
rule,path,message,diagnosis}){return(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)(`${rule} ${diagnosis?.scenario_id??path??""}: ${message}`,600)}}),87347:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{g:()=>RepairWorktrees});var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(76760),checkouts_checkout=__webpack_require__(
23373),kept_runs=__webpack_require__(95631),untracked=__webpack_require__(95141),domain_change=__webpack_require__(1777),settings=__webpack_require__(50244),domain_text=__webpack_require__(66418),file_kinds=__webpack_require__(
41001),json=__webpack_require__(97803),parse=__webpack_require__(46702),git_diff=__webpack_require__(26020);const HARMLESS=/^\s*(?:$|import\b|from \S+ import\b|use\s|const .*= require\(|[)\]}]+[;,]?\s*$)/;
async function violationOf(files2,diff,{partOf},isProtected){const touched=files2.flatMap(domain_change.wG).find(isProtected);if(touched)return`it touches ${touched}, which is protected`;for(const file of diff){
const{before,after}=file;if(!before)continue;const isScenario=partOf(before.path)==="scenario",edited=isScenario&&await editedScenario(file);if(edited)return`it edits or deletes the existing scenario ${edited}`;
if(!isScenario&&weakensTests(file))return`it weakens the existing tests in ${before.path}`;if(/(?:^|\/)package\.json$/.test(before.path)&&scriptsOf(before)!==scriptsOf(after))return`it changes the scr\
ipts in ${before.path}`}}function scriptsOf(manifest){return(0,json.dj)((0,json.fK)((0,json.Yf)(manifest?.lines.join(`
`)??""),["scripts"]))}async function editedScenario({before,after}){const[old=[],now=[]]=await Promise.all([before,after].map(async side=>side?(await(0,parse.m)(side.path,side.lines.join(`
`))).scenarios:[])),contentOf=scenario=>JSON.stringify(scenario,function(key,value){return key==="line"&&("check"in this||"checks"in this)?void 0:value}),kept=new Set(now.map(contentOf));return old.length===
0?before?.path:old.find(scenario=>!kept.has(contentOf(scenario)))?.scenario_id}function weakensTests(file){const{before,after,isBinary}=file;return!before||!(0,file_kinds.hl)(before.path)?!1:isBinary||
after?.path!==before.path?!0:(0,git_diff.MA)(file,"before").some(line=>!HARMLESS.test(before.lines[line-1]??""))}var protected_files=__webpack_require__(88114),gate=__webpack_require__(76451),json_pieces=__webpack_require__(
44646),repair=__webpack_require__(40483),files=__webpack_require__(78962),store=__webpack_require__(88563),atomic_file=__webpack_require__(47350),git_change=__webpack_require__(15719),trees=__webpack_require__(
35282),report_folder=__webpack_require__(9073);class RepairWorktrees{request;reports=new Map;#current;constructor(request){this.request=request}get inside(){return this.#current?.workspace??this.request.
workspace}edit(tree,work){return this.#inCheckout(tree,async({roots,workspace})=>(await work(workspace.cwd),(0,trees.kh)(this.request.inputs.repository,roots.checkout,tree,this.#leftOut())))}gate(tree,claims,iteration,doubted=[],reproduced=[]){
const{inputs,submission}=this.request,{change,config}=inputs,reportDir=this.#folderOf(iteration),failures=(0,files.Iz)("repair").failures,earlier=[...this.reports.values()].map(folder=>(0,external_node_path_.
join)(folder,failures)).findLast(external_node_fs_.existsSync);earlier&&(0,atomic_file.l)((0,external_node_path_.join)(reportDir,failures),[(0,external_node_fs_.readFileSync)(earlier)]),this.reports.set(
tree,reportDir);const description=[submission.description,...claims].join(`

`),earlierFindings=tree===change.tree?submission.earlierFindings:[];return this.#inCheckout(tree,async({workspace})=>{const isOutside=config.file!==void 0&&(0,domain_change.tc)(change,config.file).startsWith(
"../"),options={reportDir,doubted,reproduced,config:isOutside?(0,external_node_path_.join)(this.request.workspace.cwd,config.file??""):config.file},commits={...change,checkedOut:change.head},{verdict}=await(0,gate.
s)(async()=>commits,{...submission,description,earlierFindings},options,workspace);return(0,store.j)(verdict,options,workspace)})}async violationOf(tree){const{inputs,settings:settings2,issuePaths}=this.
request,{change,config,policy}=inputs,{git}=inputs.repository,files2=await(0,trees.j_)(git,change.tree,tree),diff=await(0,git_diff.iH)(git,{...change,base:change.tree,tree,files:files2},()=>!1),named=(0,protected_files.
il)(change,config.settings,inputs.suite.scenarios),exam=await(0,protected_files.JY)(change,[config.settings],policy,named),isProtected=await(0,protected_files.wJ)(change,exam,config,settings2),{recordings}=config.
settings,isRecording=path=>recordings!==void 0&&external_node_path_.posix.dirname(path)===external_node_path_.posix.dirname((0,domain_change.tc)(change,`${recordings.path}/any`));return violationOf(files2,
diff,exam,path=>isProtected(path)||isRecording(path)||issuePaths.includes(path))}async filesBetween(from,to){return(await(0,trees.j_)(this.request.inputs.repository.git,from,to)).flatMap(domain_change.
wG)}keep(iteration,name,text){(0,atomic_file.l)((0,external_node_path_.join)(this.#folderOf(iteration),name),this.request.workspace.secrets.redact(text))}async record(report,from,before,after){const last=report.
iterations.at(-1);last&&(this.keep(last.iteration,"patch.diff",(await(0,trees.NV)(this.request.inputs.repository.git,from,last.tree)).toString()),this.keep(last.iteration,"comparison.md",(0,repair.vR)(
last,before,after)),await this.save(report))}async save(report){const{folder,inputs,workspace}=this.request;report.best_tree!==report.start_tree&&(folder.write(repair.qg.patch,[await(0,trees.NV)(inputs.
repository.git,report.start_tree,report.best_tree)]),report.patch=external_node_path_.posix.join(folder.name,repair.qg.patch)),folder.write(repair.qg.report,(0,json_pieces.M)({...workspace.secrets.redactAll(
report)}))}#folderOf(iteration){const folder=new report_folder.LC(this.request.folder.path,(0,external_node_path_.join)(report_folder.RA,String(iteration)));return folder.prepare([]),folder.path}#leftOut(){
const{ignored,change,config}=this.request.inputs,written=(0,settings.DO)(config.settings).map(pattern=>(0,domain_change.tc)(change,pattern));return[...ignored.map(domain_text.gd),...written].map(pattern=>`\
/${pattern}`)}async#inCheckout(tree,work){const{inputs,folder,workspace}=this.request,{repository,change,ignored,config}=inputs,isReport=path=>folder.covers((0,external_node_path_.join)(change.root,path)),
settings2=config.settings.baseline||{timeout:config.settings.timeout},cache=await(0,kept_runs.Z)(repository,workspace),commit=await(0,git_change.D3)(repository.git,"HEAD")??change.head,checkout=new checkouts_checkout.
R({repository,commit,settings:settings2,untracked:(0,untracked.M)(change.root,ignored,isReport),needsSetup:!1},{...workspace,cache});this.#current=checkout;try{return await checkout.switchTo(tree),(0,external_node_fs_.
mkdirSync)((0,external_node_path_.join)(checkout.roots.checkout,".git/info"),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(checkout.roots.checkout,".git/info/exclude"),
`${this.#leftOut().join(`
`)}
`),await work(checkout)}finally{this.#current=void 0,checkout.remove()}}}}),40483:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{mP:()=>readRepairReport,qW:()=>coderPrompt,qg:()=>REPAIR_FILES,vR:()=>comparisonMarkdown});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),zod__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
98788),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418),_handoff_files_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(26522),_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
53611),_verdict_stored_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(58887);const REPAIR_FILES={report:"repair.json",patch:"repair.patch"},MAX_COMPARED=20,HOW_TO_ANSWER="## How to work\n\nEdit the\
 files here, and do not commit. Greenproof judges your patch by running everything again, so what you say of it counts for nothing.\nTo claim a requirement with a test, put its `Covers:` line on a line\
 of its own in your last message.\nIf only a person can decide something, change nothing, and answer with a line that starts with `QUESTION:`.";function coderPrompt(handoff,earlier){const lines=earlier.
map(({iteration,outcome,reason,files,comparison})=>{const fate=outcome==="kept"?"kept":"rolled back";return`- Iteration ${iteration}${files.length>0?`, in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.
aY)(files.join(", "))},`:""} was ${fate}: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.aY)(reason)}${comparisonLines(comparison).map(line=>`
  ${line}`).join("")}`});return`${[(0,_handoff_files_js__WEBPACK_IMPORTED_MODULE_1__.Oc)(handoff).trimEnd(),...lines.length>0?["## Earlier attempts",lines.join(`
`)]:[],HOW_TO_ANSWER].join(`

`)}
`}function comparisonLines(comparison){if(!comparison)return[];const{fixed,unchanged,newly_broken}=comparison;return Object.entries({Fixed:fixed,Unchanged:unchanged,"Newly broken":newly_broken}).map(([
label,items])=>`- ${label}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.yU)(items.map(item=>(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.aY)(item)),MAX_COMPARED)||"nothing"}`)}function comparisonMarkdown({
iteration,outcome,reason,comparison},before,after){const cell=(verdict,index)=>{const gate=verdict?.gates[index];return gate?`${gate.status}: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.pj)(gate.
summary)}`:"not run"},rows=before.gates.map(({name},index)=>(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.jD)([name,cell(before,index),cell(after,index)]));return`${[`# Iteration ${iteration}: ${outcome}`,
(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.pj)(reason),comparisonLines(comparison).join(`
`),[(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__.PP)(["Gate","Before","After"]),...rows].join(`
`)].filter(Boolean).join(`

`)}
`}const text=zod__WEBPACK_IMPORTED_MODULE_5__.string(),objectId=text.regex(/^[0-9a-f]*$/),reportSchema=zod__WEBPACK_IMPORTED_MODULE_5__.object({schema_version:zod__WEBPACK_IMPORTED_MODULE_5__.literal(
"greenproof.repair.v1"),status:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["accepted","blocked","requires_user_decision","no_progress","max_iterations","handoff","dry_run","running"]),summary:text,iterations:zod__WEBPACK_IMPORTED_MODULE_5__.
array(zod__WEBPACK_IMPORTED_MODULE_5__.object({iteration:zod__WEBPACK_IMPORTED_MODULE_5__.int(),outcome:zod__WEBPACK_IMPORTED_MODULE_5__.enum(["accepted","kept","rejected","idle","question"]),reason:text,
files:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),tree:objectId,tokens:zod__WEBPACK_IMPORTED_MODULE_5__.number(),comparison:zod__WEBPACK_IMPORTED_MODULE_5__.object({fixed:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text),unchanged:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),newly_broken:zod__WEBPACK_IMPORTED_MODULE_5__.array(text)}).optional()})),base:objectId,start_tree:objectId,best_tree:objectId,claims:zod__WEBPACK_IMPORTED_MODULE_5__.
array(text),reproduced:zod__WEBPACK_IMPORTED_MODULE_5__.array(_verdict_stored_js__WEBPACK_IMPORTED_MODULE_3__.$f).optional(),remaining:zod__WEBPACK_IMPORTED_MODULE_5__.array(text),patch:text.optional(),
applied:zod__WEBPACK_IMPORTED_MODULE_5__.boolean(),command:text});function readRepairReport(folder){try{return reportSchema.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(folder.
pathOf(REPAIR_FILES.report),"utf8")))}catch{return}}}),58887:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{$f:()=>findingSchema,
Q8:()=>handoffSchema,wk:()=>readVerdict});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),zod__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(98788),_domain_decision_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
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
reportDir,_files_js__WEBPACK_IMPORTED_MODULE_4__.aH.json),verdictSchema,"a verdict","Name the folder that holds the gate's reports.")}})};
