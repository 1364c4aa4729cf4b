export const id=1461;export const ids=[1461];export const modules={21916:((__unused_webpack_module,exports)=>{var __webpack_unused_export__;__webpack_unused_export__=true;exports.Io=__webpack_unused_export__=
void 0;var peq=new Uint32Array(65536);var myers_32=function(a,b){var n=a.length;var m=b.length;var lst=1<<n-1;var pv=-1;var mv=0;var sc=n;var i=n;while(i--){peq[a.charCodeAt(i)]|=1<<i}for(i=0;i<m;i++){
var eq=peq[b.charCodeAt(i)];var xv=eq|mv;eq|=(eq&pv)+pv^pv;mv|=~(eq|pv);pv&=eq;if(mv&lst){sc++}if(pv&lst){sc--}mv=mv<<1|1;pv=pv<<1|~(xv|mv);mv&=xv}i=n;while(i--){peq[a.charCodeAt(i)]=0}return sc};var myers_x=function(b,a){
var n=a.length;var m=b.length;var mhc=[];var phc=[];var hsize=Math.ceil(n/32);var vsize=Math.ceil(m/32);for(var i=0;i<hsize;i++){phc[i]=-1;mhc[i]=0}var j=0;for(;j<vsize-1;j++){var mv_1=0;var pv_1=-1;var start_1=j*
32;var vlen_1=Math.min(32,m)+start_1;for(var k=start_1;k<vlen_1;k++){peq[b.charCodeAt(k)]|=1<<k}for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|
mv_1;var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb;var ph=mv_1|~(xh|pv_1);var mh=pv_1&xh;if(ph>>>31^pb){phc[i/32|0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv_1=mh|~(xv|ph);mv_1=ph&xv}for(var k=start_1;k<
vlen_1;k++){peq[b.charCodeAt(k)]=0}}var mv=0;var pv=-1;var start=j*32;var vlen=Math.min(32,m-start)+start;for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]|=1<<k}var score=m;for(var i=0;i<n;i++){var eq=peq[a.
charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|mv;var xh=((eq|mb)&pv)+pv^pv|eq|mb;var ph=mv|~(xh|pv);var mh=pv&xh;score+=ph>>>m-1&1;score-=mh>>>m-1&1;if(ph>>>31^pb){phc[i/32|
0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv=mh|~(xv|ph);mv=ph&xv}for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]=0}return score};var distance=function(a,b){if(a.length<b.length){
var tmp=b;b=a;a=tmp}if(b.length===0){return a.length}if(a.length<=32){return myers_32(a,b)}return myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){var min_distance=Infinity;var min_index=0;
for(var i=0;i<arr.length;i++){var dist=distance(str,arr[i]);if(dist<min_distance){min_distance=dist;min_index=i}}return arr[min_index]};__webpack_unused_export__=closest}),51435:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{"default":()=>init});var exit_codes=__webpack_require__(39438);var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var load=__webpack_require__(35235);var git=__webpack_require__(26175);var paths=__webpack_require__(67552);var pipeline_options=__webpack_require__(31499);var report_folder=__webpack_require__(
24013);var assets=__webpack_require__(65771);;const quoted=text=>/^[\w./][\w ./=@-]*(?::\w+)?$/.test(text)?text:JSON.stringify(text);const lines=(...all)=>`${all.filter(line=>typeof line==="string").join(
"\n")}
`;function starter(name){return(0,external_node_fs_.readFileSync)((0,assets.Q)(`starters/${name}`),"utf8")}function agentFiles({language,framework,adapter,scenarios}){const[ending,comment]=language===
"python"?["py","#"]:["mjs","//"];const advice=framework?`
${comment} For ${framework.name}, let send return its result as it is:
${comment}   ${framework.call}
`:"";return{...(adapter===void 0||language==="node")&&{[`agent/adapter.${ending}`]:starter(`adapter.${ending}`)+advice,[`agent/starter.${ending}`]:starter(`starter.${ending}`)},...scenarios.length===0&&
{"scenarios/greeting.yml":starter("greeting.yml")}}}function configText({language,adapter,scenarios,tests,install}){const agent=language==="python"?`python: ${quoted(adapter??"agent/adapter.py:Adapter")}`:
"module: agent/adapter.mjs";return lines("# What a change must pass. `greenproof doctor` checks this file, the scenarios and the agent.",`scenarios: [${(scenarios.length>0?scenarios:["scenarios"]).map(
quoted).join(", ")}]`,"","# The agent under test. Without one, remove this and `scenarios`: your tests are then the evidence.","agent:",`  ${agent}`,"","# Your own commands. With a JUnit report, a tes\
t can prove a requirement.",tests?"verify:":"# verify:",tests?`  - name: tests
    run: ${quoted(tests.run)}`:`#   - { name: tests, run: ${language==="python"?"pytest --junitxml=junit.xml":"npm test"}, junit: junit.xml }`,tests?.junit&&`    junit: ${tests.junit}`,language==="nod\
e"&&install&&`
# Installs the base's packages, where a change has other ones.
baseline:
  setup: ${quoted(install)}`,"","# An agent with a model does not answer alike each time.","# confirm: { repeat: 3 }","","# The diff is always scanned. A model can review it too.","# review: { reviewe\
rs: [{ codex: { model: gpt-5.5 } }] }")}function workflowText({install,language},{action,folder,config}){const inputs=[folder!==""&&`working-directory: ${quoted(folder)}`,config&&`config: ${quoted(config)}`];
return lines("name: Greenproof","on:","  pull_request:","    types: [opened, edited, synchronize, reopened]","permissions: { contents: read, issues: read, pull-requests: write, statuses: write }","# S\
o that an older run cannot overwrite a newer one's verdict.","concurrency:",`  group: greenproof-\${{ github.ref }}`,"  cancel-in-progress: true","jobs:","  # Require this job in the branch protection\
.","  greenproof:","    runs-on: ubuntu-latest","    steps:","      - uses: actions/checkout@v6","        with: { persist-credentials: false }",language==="python"&&"      - uses: actions/setup-python\
@v6\n        with: { python-version: '3.x' }",install&&`      - run: ${quoted(install)}`,install&&folder!==""&&`        working-directory: ${quoted(folder)}`,`      - uses: ${quoted(action)}`,inputs.some(
Boolean)&&`        with: { ${inputs.filter(Boolean).join(", ")} }`,"      - uses: actions/upload-artifact@v4","        if: always()",`        with: { name: greenproof, path: ${quoted(external_node_path_.
posix.join(folder,report_folder.dw))} }`)}var json=__webpack_require__(97803);var scenarios_load=__webpack_require__(49014);var find_files=__webpack_require__(56291);var text_file=__webpack_require__(
99552);;const MOST_FILES=5e3;const LARGEST_FILE=1024*1024;const NEVER_SOURCE=/^(?:venv|dist|build|artifacts|__pycache__|site-packages)$/;const PYTHON_MANIFESTS=["pyproject.toml","requirements.txt","re\
quirements-dev.txt","setup.py","setup.cfg"];const NODE_JUNIT="--test-reporter=junit --test-reporter-destination=junit.xml";const NODE_FRAMEWORKS={"@langchain/langgraph":{name:"LangGraph",call:"graph.i\
nvoke({ messages: [...turn.history, { role: 'user', content: turn.text }] })"},"@openai/agents":{name:"the OpenAI Agents SDK",call:"run(agent, turn.text, { session: sessionOf(turn.conversation_id) })"},
ai:{name:"the Vercel AI SDK",call:"generateText({ model, tools, stopWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })"}};const PYTHON_FRAMEWORKS={langgraph:{name:"LangGraph",call:'\
graph.invoke({"messages": [*turn["history"], {"role": "user", "content": turn["text"]}]})'},"openai-agents":{name:"the OpenAI Agents SDK",call:'Runner.run_sync(agent, [*turn["history"], {"role": "user\
", "content": turn["text"]}]).to_input_list()'}};function surveyProject(cwd,language){const files=filesOf(cwd);const read=file=>{try{return(0,external_node_fs_.statSync)((0,external_node_path_.join)(cwd,
file)).size<=LARGEST_FILE?(0,text_file.Gu)(cwd,file):""}catch{return""}};const has=file=>(0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd,file));const adapter=files.flatMap(file=>/adapter[^/]*\.py$/i.
test(file)?adapterIn(file,read(file)):[])[0];const isPython=adapter!==void 0||!has("package.json")&&(PYTHON_MANIFESTS.some(has)||has(".venv")||files.some(file=>file.endsWith(".py")));const stack=(language?
language==="python":isPython)?pythonStack(PYTHON_MANIFESTS.map(read).join("\n"),files,has):nodeStack((0,json.Yf)(read("package.json")),has);return{...stack,adapter,scenarios:scenarioPaths(files.filter(
scenarios_load.f1),read)}}function nodeStack(manifest,has){const packages=["dependencies","devDependencies"].map(key=>(0,json.fK)(manifest,[key])).filter(json.Gv).flatMap(Object.keys);const script=String(
(0,json.fK)(manifest,["scripts","test"])??"");const installs=[[has("pnpm-lock.yaml"),"corepack pnpm install --frozen-lockfile"],[has("yarn.lock"),"corepack yarn install"],[has("package-lock.json"),"np\
m ci"],[packages.length>0,"npm install"]];const runners=[[packages.includes("vitest"),{run:"npx vitest run --reporter=junit --outputFile=junit.xml",junit:"junit.xml"}],[packages.includes("jest-junit"),
{run:"npx jest --reporters=default --reporters=jest-junit",junit:"junit.xml"}],[/^node .*--test(?: |$)/.test(script),{run:script.replace(/--test(?= |$)/,`--test ${NODE_JUNIT}`),junit:"junit.xml"}],[script!==
""&&!script.includes("no test specified"),{run:"npm test"}]];const framework=Object.entries(NODE_FRAMEWORKS).find(([name])=>packages.includes(name))?.[1];return{language:"node",framework,install:first(
installs),tests:first(runners)}}function pythonStack(manifests,files,has){const python=has("uv.lock")?"uv run python":has(".venv")?".venv/bin/python":"python3";const pip=python==="python3"?"python3 -m\
 pip":"python3 -m venv .venv && .venv/bin/pip";const hasTests=files.some(file=>/(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.test(file));const wanted=[has("requirements.txt")&&"-r requirements.txt",!has("r\
equirements.txt")&&/^\[(?:project|build-system)\]/m.test(manifests)&&"-e .",hasTests&&"pytest"].filter(Boolean);return{language:"python",framework:Object.entries(PYTHON_FRAMEWORKS).find(([name])=>manifests.
includes(name))?.[1],install:first([[has("uv.lock"),"pipx install uv && uv sync"],[wanted.length>0,`${pip} install ${wanted.join(" ")}`]]),tests:hasTests?{run:`${python} -m pytest --junitxml=junit.xml`,
junit:"junit.xml"}:void 0}}function first(choices){return choices.find(([applies])=>applies)?.[1]}function adapterIn(file,text){const factory=/tinkerloop|send_user_turn/.test(text)&&/^def ((?:create|make|build|get)\w*)\(/m.
exec(text)?.[1];return factory?[`${file}:${factory}`]:[]}function scenarioPaths(candidates,read){const found=candidates.filter(file=>{const text=read(file);return/\bscenario_id["']?\s*:/.test(text)&&/\bturns["']?\s*:/.
test(text)});const isPure=folder=>folder!=="."&&candidates.every(file=>!file.startsWith(`${folder}/`)||found.includes(file));const paths2=[...new Set(found.map(file=>isPure(external_node_path_.posix.dirname(
file))?external_node_path_.posix.dirname(file):file))];return paths2.filter(path=>!paths2.some(other=>path.startsWith(`${other}/`)))}function filesOf(cwd){const files=[];const folders=["."];for(const folder of folders){
if(files.length>MOST_FILES)break;for(const entry of(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(cwd,folder),{withFileTypes:true})){if(!(0,find_files.dK)(entry.name)&&!NEVER_SOURCE.test(
entry.name))(entry.isDirectory()?folders:files).push(external_node_path_.posix.join(folder,entry.name))}}return files};const UNKNOWN_ACTION="OWNER/greenproof@main";async function initProject(options,{
cwd,env}){const survey=surveyProject(cwd,options.language);const repository=await(0,git.h)(cwd,env).catch(()=>void 0);const exists=file=>(0,external_node_fs_.lstatSync)((0,external_node_path_.resolve)(
cwd,file),{throwIfNoEntry:false})!==void 0;const config=options.config??load.n0.find(exists)??"greenproof.yml";const workflow=(0,paths.iZ)(cwd,(0,external_node_path_.join)(repository?.root??cwd,".gith\
ub/workflows/greenproof.yml"));const files={[config]:configText(survey),...!exists(config)&&agentFiles(survey),[workflow]:workflowText(survey,{action:options.action??UNKNOWN_ACTION,folder:repository?.
prefix.replace(/\/$/,"")??"",config:options.config&&(0,paths.iZ)(cwd,options.config)})};const kept=Object.keys(files).filter(exists);const fresh=Object.entries(files).filter(([file])=>!kept.includes(file));
for(const[file,text]of fresh){(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(cwd,file)),{recursive:true});(0,external_node_fs_.writeFileSync)((0,external_node_path_.
resolve)(cwd,file),text,{flag:"wx"})}const written=fresh.map(([file])=>file);if(options.agentsMd)(addAgentsSection((0,external_node_path_.join)(cwd,"AGENTS.md"))?written:kept).push("AGENTS.md");const adapter=written.
find(file=>file.startsWith("agent/adapter"));const notes=[adapter&&`Point ${adapter} at your agent. Until then it calls a stand-in.`,written.includes(workflow)&&!options.action&&`In ${workflow}, put t\
he account that holds the action in place of OWNER.`,adapter&&"Do that before you merge the set-up: from then on, replacing the agent or a scenario takes a waiver.",!repository&&"The gate needs git: r\
un git init, and commit."].filter(note=>typeof note==="string");return{found:surveyInWords(survey),written,kept,notes,next_command:(0,pipeline_options.ay)("run",...(0,pipeline_options.II)({config:options.
config}))}}function surveyInWords({language,framework,tests,scenarios,adapter}){return[language==="python"?"Python":"Node",framework?.name,tests&&`tests (${tests.run})`,scenarios.length>0&&`scenarios \
in ${scenarios.join(", ")}`,adapter&&`the Tinkerloop adapter ${adapter}`].filter(item=>typeof item==="string")}function addAgentsSection(file){const text=(0,external_node_fs_.existsSync)(file)?(0,external_node_fs_.
readFileSync)(file,"utf8"):"";if(/^#+ Greenproof\b/m.test(text))return false;(0,external_node_fs_.appendFileSync)(file,`${text===""?"":text.endsWith("\n")?"\n":"\n\n"}${starter("agents-section.md")}`);
return true}var plain_text=__webpack_require__(90078);;async function init(flags,{terminal,workspace}){const report=await initProject(flags,workspace);const{found,written,kept,notes,next_command}=report;
const lines2=[`Found: ${found.join("; ")}`,...written.map(file=>`  wrote  ${file}`),...kept.map(file=>`  kept   ${file}`),...notes,`Next: ${next_command}`];terminal.print((0,plain_text.g$)(lines2.join(
"\n")));terminal.result(report);return exit_codes.d.PASS}}),24073:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Ed:()=>parseClaim,
cC:()=>issueLabel,ej:()=>formatClaim});function parseClaim(text){const colon=text.search(/[:：]/);if(colon<0)return void 0;const issue=text.slice(0,colon).trim().replace(/^#\s*/,"");const phrase=text.
slice(colon+1).trim();return issue===""||phrase===""?void 0:{issue,phrase}}function issueLabel(id2){return id2.includes("#")?id2:`#${id2}`}function formatClaim({issue,phrase}){return`${issueLabel(issue)}\
: ${phrase}`}}),9304:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{BE:()=>PRIORITIES,Bv:()=>blocks,Ew:()=>coverageWaiverId,
_F:()=>isFromModel,du:()=>isAtLeast,hD:()=>locationOf,ip:()=>RESIDUAL_KINDS,mu:()=>byPriority,yF:()=>namesCommit});const PRIORITIES=["P0","P1","P2"];const RESIDUAL_KINDS=["skipped-test","focused-test",
"secret","local-url","conflict-marker","todo","mock-data","placeholder"];function isFromModel({rule}){return rule.startsWith("review/")}function isAtLeast(priority,threshold){return priority<=threshold}
function byPriority(a,b){return PRIORITIES.indexOf(a.priority)-PRIORITIES.indexOf(b.priority)}function locationOf({path,line}){return path===void 0?void 0:`${path}${line?`:${line}`:""}`}function blocks(finding,threshold){
return finding.waived===void 0&&isAtLeast(finding.priority,threshold)}function coverageWaiverId(head){return`coverage@${head}`}function namesCommit(typed,sha){return typed.length>=7&&sha.startsWith(typed.
toLowerCase())}}),4424:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fe:()=>shownConversation,JF:()=>failsOnlyLike,mE:()=>failedChecksOf,
zV:()=>ERROR_STEPS});const ERROR_STEPS=["config","scenario","adapter","preflight","runtime","interrupted"];function shownConversation(result){return result.conversations.find(conversation=>conversation.
passed===result.passed)??result.conversations[0]}function failedChecksOf(conversations){return conversations.flatMap(({turns})=>turns.flatMap(({checks})=>checks.filter(check=>!check.passed)))}function failsOnlyLike(result,other){
const nameOf=({check_type,detail,key})=>check_type==="placeholder"?detail:key;const known=new Set(failedChecksOf(other.conversations).flatMap(check=>nameOf(check)??[]));const failed=failedChecksOf(result.
conversations);return!other.passed&&failed.some(({key})=>key)&&failed.every(check=>known.has(nameOf(check)??""))}}),76751:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{t:()=>checksOf,z:()=>CANONICAL});const CANONICAL="canonical";function checksOf(scenario){return[...scenario.turns.flatMap(turn=>turn.checks),...scenario.checks]}}),
31499:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{ay:()=>commandLine,G6:()=>exclusively,y6:()=>flagValue,II:()=>flagsToRepeat,
C5:()=>rerunFailures,dy:()=>suitePaths});var external_node_path_=__webpack_require__(76760);var domain_text=__webpack_require__(66418);var external_node_fs_=__webpack_require__(73024);var external_node_os_=__webpack_require__(
48161);var problem=__webpack_require__(6282);var at_exit=__webpack_require__(30176);var tree=__webpack_require__(38188);;const LOCK_FILE="greenproof.lock";const TIME_TO_SIGN=2e3;async function withFolder(folder,work,shard){
folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,external_node_fs_.rmSync)(lock,{force:true});const withdraw=(0,
at_exit.s)(release);try{folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter(name=>isAbandonedDraft(name)&&folder.isReport(folder.path,name)));return await work()}finally{withdraw();release()}}
function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,tree.W_)(Number(pid))}function take(lock,file){try{(0,external_node_fs_.writeFileSync)(lock,`${process.
pid} ${(0,external_node_os_.hostname)()}`,{flag:"wx"})}catch(cause){if((0,problem.$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,problem.bD)(cause)})`;throw new problem.
t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new problem.t9({file,message:`Another run (${holder}) is usin\
g this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,external_node_fs_.rmSync)(lock,{force:true});take(lock,file)}}function holderOf(lock){try{const[pid,host]=(0,external_node_fs_.
readFileSync)(lock,"utf8").split(" ");if(!pid)return Date.now()-(0,external_node_fs_.statSync)(lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0;return host===(0,external_node_os_.hostname)()&&(0,tree.
W_)(Number(pid))?`process ${pid}`:void 0}catch{return void 0}}var report_folder=__webpack_require__(24013);var files=__webpack_require__(78962);;function suitePaths(named,{scenarios}){return named??(scenarios.
length>0?scenarios:["scenarios"])}function flagsToRepeat(options){const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),
...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.
allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){
return["greenproof",...words].map(domain_text.r7).join(" ")}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,(0,files.Iz)(
stage).failures);return commandLine("run",...flags,"--failed-from",source)}function exclusively({reportDir,shard},{cwd},work){return withFolder(new report_folder.LC(cwd,reportDir),work,shard)}}),97740:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{S:()=>junitPieces});const ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};const NOT_IN_XML=/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
function*junitPieces(name,cases){const countOf=kind=>cases.filter(({outcome})=>outcome?.kind===kind).length;const totals={name,tests:cases.length,failures:countOf("failure"),errors:countOf("error")};yield`\
<?xml version="1.0" encoding="UTF-8"?>
<testsuites${attributes(totals)}>
`;yield`  <testsuite${attributes({...totals,skipped:countOf("skipped")})}>
`;for(const{outcome,seconds,...identity}of cases){const start=`    <testcase${attributes({...identity,time:seconds})}`;if(!outcome)yield`${start}/>
`;else{const{kind,message,text=""}=outcome;yield`${start}>
      <${kind}${attributes({message})}>${escapeXml(text)}</${kind}>
    </testcase>
`}}yield"  </testsuite>\n</testsuites>\n"}function attributes(values){return Object.entries(values).map(([key,value])=>value===void 0?"":` ${key}="${escapeXml(String(value)).replaceAll("\n","&#10;")}"`).
join("")}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),24013:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{LC:()=>ReportFolder,RA:()=>ITERATIONS,dw:()=>DEFAULT_REPORT_DIR,z2:()=>OWN_FILES});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76760);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6282);var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418);var _system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
47350);const DEFAULT_REPORT_DIR="artifacts/reports";const MARK="# Greenproof keeps its reports out of git.\n";const STAGE_ENDINGS=[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-\
*.json"];const REPORTS=[...STAGE_ENDINGS.flatMap(ending=>[`latest${ending}`,`confirm-latest${ending}`]),...["json","md","junit.xml","sarif"].map(ending=>`verdict.${ending}`),...["latest-base.json","re\
view-result.json","handoff.md","handoff.json","repair.json","repair.patch"],...["report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","greenproof.lock.*-of-*"]];const OWN_FILES=REPORTS.
flatMap(name=>[name,`${name}.*.tmp`]);const OWN_NAME=new RegExp(`^(?:${OWN_FILES.map(_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.MP).join("|").replaceAll("\\*","\\d+")})$`);const ITERATIONS="iteratio\
ns";class ReportFolder{name;path;constructor(cwd,name=DEFAULT_REPORT_DIR){this.name=name;this.path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,name)}prepare(outdated){try{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
mkdirSync)(this.path,{recursive:true});for(const file of outdated)(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.pathOf(file),{force:true})}catch(cause){const message=`The report folder cannot b\
e used (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)})`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({file:this.name,message,fix:"Name a writable folder with --repor\
t-dir."},{cause})}if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.pathOf(".gitignore")))return;const isShared=!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.path).every(name=>this.
isReport(this.path,name));const patterns=isShared?["/.gitignore",...OWN_FILES.map(name=>`/${name}`)]:["*"];this.write(".gitignore",`${MARK}${patterns.join("\n")}
`)}pathOf(file){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.path,file)}write(file,content){(0,_system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__.l)(this.pathOf(file),content)}isReport(folder,name){
const isOwn=name===".gitignore"||OWN_NAME.test(name)||name===ITERATIONS&&holdsOnlyReports(folder);return isOwn&&(folder===this.path||isMarked(folder))}covers(path){return path===this.path||this.isReport(
(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path),(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))}clearIterations(){for(const path of iterationsIn(this.path).filter(isMarked))(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
rmSync)(path,{recursive:true,force:true})}}function iterationsIn(folder){const path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,ITERATIONS);return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(
path,{throwIfNoEntry:false})?.isDirectory()?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path,name)):[]}function holdsOnlyReports(folder){
return iterationsIn(folder).every(isMarked)}function isMarked(folder){const file=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,".gitignore");return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(
file)&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8").startsWith(MARK)}}),31287:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{L:()=>stageDocuments,t:()=>failedTurnsOf});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282);var _domain_result_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
4424);var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418);const MOST_SYMPTOMS=5;const EXCERPT_LENGTH=240;function stageDocuments({stage,facts,targets}){const failures=stage.results.
filter(({passed})=>!passed).map(failureOf);const ids2=failures.map(({scenario_id})=>scenario_id);const head=name=>({schema_version:`tinkerloop.${name}.v1`,generated_at:Math.floor(Date.now()/1e3),metadata:metadataOf(
stage,facts)});const{preflight,runtime}=stage.agent??{};const context={failed_scenario_ids:ids2,preflight_status:preflight?.status,selected_runtime:runtime&&{provider:runtime.provider,model:runtime.model},
confirmation_status:facts.confirmation_status};const failureSummary={failed_scenario_count:ids2.length,...context};return{report:{...head("report"),summary:{...totalsOf(stage,failures),...context},failures,
results:stage.results.map(storedResult)},failures:{...head("failures"),summary:failureSummary,failures},diagnosis:{...head("diagnosis"),confirmation_status:facts.confirmation_status,summary:failureSummary,
rerun:{scenario_ids:ids2,hint:"--failed-from <report-dir-or-report-file>"},repair_targets:targets,diagnosis_items:failures.map(diagnosisOf)}}}function metadataOf({stage,agent,error,loaded,selected},facts){
return{...agent?.metadata,...facts,run_kind:stage==="confirm"?"external_validation":"repair",adapter:agent?.adapter??{},preflight:agent?.preflight??null,selected_runtime:agent?.runtime??null,loaded_scenario_count:loaded,
selected_scenario_count:selected,...error&&{[`${error.step}_error`]:error.problems.map(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.Vw).join("\n"),problems:error.problems}}}function totalsOf({results,
skipped},failures){const statuses={};for(const{status}of results)statuses[status]=(statuses[status]??0)+1;return{scenario_total:results.length,scenario_passed:results.length-failures.length,scenario_failed:failures.
length,failed_turn_total:failures.reduce((total,{failed_turns})=>total+failed_turns.length,0),statuses,flaky_scenario_ids:results.filter(({repeats})=>repeats.flaky).map(({scenario_id})=>scenario_id),skipped_scenario_ids:skipped}}
function storedResult(result){const shown=(0,_domain_result_js__WEBPACK_IMPORTED_MODULE_1__.Fe)(result);const conversations=result.conversations.map(one=>one===shown?{...one,turns:void 0}:one);return{
...result,user_id:shown?.user_id,turns:shown?.turns,conversations}}function failureOf(result){const{scenario_id,description,status,priority,file,line}=result;return{scenario_id,description,status,priority,
file,line,failed_turns:failedTurnsOf(result)}}function failedTurnsOf({conversations}){const entries=new Map;for(const{family,repeat,turns}of conversations){for(const[index,{turn_id,user,assistant,checks,
tool_traces}]of turns.entries()){const failing_checks=checks.filter(check=>!check.passed);const key=JSON.stringify([turn_id,family,failing_checks.map(({detail})=>detail)]);if(failing_checks.length===0||
entries.has(key))continue;const tool_trace_count=tool_traces.length;entries.set(key,{turn_index:index+1,turn_id,family,repeat,user,assistant,failing_checks,tool_trace_count})}}return[...entries.values()]}
function diagnosisOf({failed_turns,...scenario}){const symptoms=new Set(failed_turns.flatMap(({failing_checks})=>failing_checks.map(({detail})=>detail)));return{...scenario,primary_symptoms:[...symptoms].
slice(0,MOST_SYMPTOMS),turns:failed_turns.map(({assistant,...turn})=>({...turn,assistant_excerpt:(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Kb)(assistant,EXCERPT_LENGTH)}))}}}),78962:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var schemas=__webpack_require__(28942);var errors=__webpack_require__(961);var problem=__webpack_require__(6282);var domain_result=__webpack_require__(4424);var text_file=__webpack_require__(99552);
var json_pieces=__webpack_require__(44646);var stage_documents=__webpack_require__(31287);var junit=__webpack_require__(97740);var summary=__webpack_require__(4421);;function stageJunit({stage,results,
skipped,error}){const classname=`greenproof.${stage}`;const cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.
passed?void 0:failureOf(result)}));for(const name of skipped)cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});if(error){cases.push({name:stage,classname,outcome:{kind:"error",
message:error.problems.map(problem.Vw).join("\n")}})}return(0,junit.S)(classname,cases)}function failureOf(result){return{kind:result.status==="blocked"?"error":"failure",message:(0,domain_result.mE)(
result.conversations)[0]?.detail??result.status,text:(0,summary.w)(result).join("\n")}};function stageFiles(stage){const stem=stage==="confirm"?"confirm-latest":"latest";return{report:`${stem}.json`,failures:`${stem}\
-failures.json`,diagnosis:`${stem}-diagnosis.json`,junit:`${stem}-junit.xml`}}function writeStageFiles(folder,report){const files=stageFiles(report.stage.stage);const documents=(0,stage_documents.L)(report);
folder.write(files.report,(0,json_pieces.M)(documents.report));folder.write(files.diagnosis,(0,json_pieces.M)(documents.diagnosis));folder.write(files.junit,stageJunit(report.stage));folder.write(files.
failures,(0,json_pieces.M)(documents.failures))}const hash=schemas.string().optional();const fingerprintSchema=schemas.object({tree:hash,suite:hash,config:hash,agent:hash,environment:hash,model:hash});
const storedSchema=schemas.object({summary:schemas.object({failed_scenario_ids:schemas.array(schemas.string())}),metadata:schemas.looseObject({confirmation_status:schemas["enum"](["missing","stale","p\
artial","passing","failing","blocked"]).optional(),fingerprint:fingerprintSchema.optional(),scenario_paths:schemas.array(schemas.string()).optional(),flags:schemas.array(schemas.string()).optional()}).
default({})});function readStage(folder,stage){const path=folder.pathOf(stageFiles(stage).failures);try{const{summary:summary2,metadata}=storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(
path,"utf8")));const blocked=domain_result.zV.some(step=>`${step}_error`in metadata);return{writtenAt:(0,external_node_fs_.statSync)(path).mtimeMs,failedIds:summary2.failed_scenario_ids,blocked,facts:metadata}}catch{
return void 0}}function readFailedIds(cwd,source,stage){const fix="Give --failed-from the report folder of an earlier run, or a report in it.";const isFolder=(0,external_node_fs_.statSync)((0,external_node_path_.
resolve)(cwd,source),{throwIfNoEntry:false})?.isDirectory();const file=isFolder?candidatesFor(stage).map(name=>(0,external_node_path_.join)(source,name)).find(path=>(0,external_node_fs_.existsSync)((0,
external_node_path_.resolve)(cwd,path))):source;if(file===void 0)throw new problem.t9({message:`No report files found in ${source}`,fix});const text=(0,text_file.Gu)(cwd,file);try{return storedSchema.
pick({summary:true}).parse(JSON.parse(text)).summary.failed_scenario_ids}catch(cause){const reason=cause instanceof errors.G?"it has no summary.failed_scenario_ids":(0,problem.bD)(cause);throw new problem.
t9({file,message:`This is not a report: ${reason}`,fix},{cause})}}function candidatesFor(stage){const stages=stage==="confirm"?["confirm","repair"]:["repair","confirm"];return stages.map(stageFiles).flatMap(
({failures,report})=>[failures,report])}}),4421:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{J:()=>stageSummary,w:()=>failureLines});
var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(76751);var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418);var _plain_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
90078);var _documents_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(31287);const MOST_TARGETS=10;function stageSummary({stage,targets},paint){const{results,skipped}=stage;const passed=results.filter(
result=>result.passed).length;const lines=[`Scenarios: ${results.length}, passed: ${passed}, failed: ${results.length-passed}`];for(const result of results){const mark=result.passed?paint("good","[PAS\
S]"):paint("bad","[FAIL]");lines.push(`- ${mark} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__.g$)(`${result.scenario_id}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Kb)(result.description,500)}`)}`);
const details=[...result.passed?[]:failureLines(result),...remarksOn(result)];for(const detail of details)lines.push((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__.g$)(`  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__.
rM)(detail,6)}`))}for(const id2 of skipped)lines.push(`- ${paint("faint","[SKIP]")} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__.g$)(id2)}: destructive`);if(targets.length>0)lines.push("",paint("s\
trong","Repair targets"),...targetLines(targets).map(_plain_text_js__WEBPACK_IMPORTED_MODULE_0__.g$));return lines.join("\n")}function failureLines(result){return(0,_documents_js__WEBPACK_IMPORTED_MODULE_1__.
t)(result).flatMap(({turn_index,family,user,assistant,failing_checks})=>[`turn ${turn_index}: ${failing_checks.map(({detail})=>(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(detail,4e3)).join(", ")}`,
`  user${family===_domain_scenario_js__WEBPACK_IMPORTED_MODULE_3__.z?"":` (${family})`}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Kb)(user,160)}`,...assistant===""?[]:[`  agent: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.
Kb)(assistant,240)}`],...failing_checks.map(({line=result.line,hint,expected,check_type})=>{const pointer=hint??(expected===void 0?check_type:`expected ${expected}`);return`  ${result.file}:${line}: ${(0,
_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(pointer,1e3)}`})])}function remarksOn({status,passed,missing_tools,repeats,matrix,conversations}){const remarks=[];if(!passed&&status!=="failed"){remarks.
push(`status: ${status}${missing_tools?` (the agent has no tool ${missing_tools.join(", ")})`:""}`)}if(repeats.total>1){const chances=`pass^1 ${repeats.pass_k[0]}, pass^${repeats.total} ${repeats.pass_k.
at(-1)}`;remarks.push(`${repeats.flaky?"flaky: ":""}${repeats.passed}/${repeats.total} repeats passed (${chances})`)}if(!passed&&conversations.length>repeats.total)remarks.push(...matrixLines(matrix));
const fault=conversations.find(({passed:passed2,replayed_after})=>passed2&&replayed_after)?.replayed_after;if(fault)remarks.push(`played again alone, after: ${fault}`);return remarks}function matrixLines({
families,turns,edges}){const rows=[["",...families],...[...turns.map(({turn,cells})=>({name:turn,cells})),...edges.map(({from,to,cells})=>({name:`${from} > ${to}`,cells}))].map(({name,cells})=>[name,...families.
map(family=>Object.hasOwn(cells,family)&&cells[family]||"-")])];const widths=rows[0]?.map((_,column)=>Math.max(...rows.map(row=>row[column]?.length??0)))??[];return rows.map(row=>row.map((cell,column)=>cell.
padEnd(widths[column]??0)).join("  ").trimEnd())}function targetLines(targets){const lines=targets.slice(0,MOST_TARGETS).map(({priority,cause,scenario_ids:ids2},index)=>{return`${index+1}. ${priority}\
 ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.Kb)(cause,200)} (${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.yU)(ids2)})`});const rest=targets.length-lines.length;return rest>0?[...lines,`The\
 diagnosis has ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.U9)(rest,"more target")}.`]:lines}}),47350:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{l:()=>writeFileAtomically});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282);const BATCH_CHARACTERS=256*
1024;function writeFileAtomically(path,content){const draft=`${path}.${process.pid}.tmp`;try{writePieces(draft,typeof content==="string"?[content]:content);(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(
draft,path)}catch(cause){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft,{force:true});const message=`The file cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.bD)(cause)}\
)`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9({file:path,message,fix:"Check the folder's permissions and free space."},{cause})}}function writePieces(path,pieces){const file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
openSync)(path,"w");try{let batch="";for(const piece of pieces){const isText=typeof piece==="string";if(isText)batch+=piece;if(isText&&batch.length<BATCH_CHARACTERS)continue;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
writeFileSync)(file,batch);if(!isText)(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file,piece);batch=""}(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file,batch)}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
closeSync)(file)}}}),26175:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{T:()=>Git,h:()=>openRepository});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
31421);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760);var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6282);var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
66418);var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(30176);const MAX_OUTPUT_BYTES=1024**3;class Git{folder;env;constructor(folder,env){this.folder=folder;this.env=env}async text(args,call={}){
return(await this.bytes(args,call)).toString("utf8").replace(/\r?\n$/,"")}async entries(args,call={}){return(await this.bytes(args,call)).toString("utf8").split("\0").slice(0,-1)}async ask(args,call={}){
return this.text(args,call).catch(()=>void 0)}bytes(args,{input,env}={}){const options={cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",...env},encoding:"buf\
fer",maxBuffer:MAX_OUTPUT_BYTES,windowsHide:true};return new Promise((done,fail)=>{const child=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git",args,options,(error,stdout,stderr)=>error?
fail(failureOf(args,error,stderr.toString())):done(stdout));const withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__.s)(()=>child.kill());child.on("close",withdraw).stdin?.on("error",()=>{}).end(input)})}}
function failureOf(args,error,stderr){if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error)==="ENOENT")return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({message:"git was not fo\
und",fix:"Install it, and put it on PATH.",boundary:"git"});const command=args.find(word=>/^[a-z][a-z-]*$/.test(word));return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({message:`git ${command}\
 failed: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.Kb)(stderr||error.message,500)}`})}async function openRepository(cwd,env){const paths=["index","objects","shallow"].flatMap(name=>["--git-pat\
h",name]);const answer=await new Git(cwd,env).text(["rev-parse","--show-toplevel","--show-prefix",...paths]);const[top="",prefix="",...found]=answer.split(/\r?\n/);const[root="",index="",objects="",shallow=""]=[
top,...found].map(path=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,path));return{git:new Git(root,env),root,prefix,index,objects,shallow}}}),12822:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{SE:()=>likelyMeant,au:()=>didYouMean,oc:()=>nearestStretch});var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(21916);const LONGEST_COMPARED=200;
function likelyMeant(word,candidates){const typed=simplify(word);let best;for(const candidate of candidates){const known=simplify(candidate);const edits=(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.
Io)(typed,known);const isPart=Math.min(typed.length,known.length)>=2&&(known.endsWith(typed)||known.startsWith(typed));const isNear=edits<=Math.max(typed.length>3?2:1,Math.floor(typed.length/3));if((isNear||
isPart)&&(best===void 0||edits<best.edits))best={candidate,edits}}return best?.candidate}function didYouMean(word,candidates){const meant=likelyMeant(word,candidates);return meant===void 0?void 0:`Did\
 you mean "${meant}"?`}function simplify(word){return word.slice(0,LONGEST_COMPARED).toLowerCase().replace(/[-_\s]/g,"")}function nearestStretch(wanted,text){const edits=Int32Array.from({length:wanted.
length+1},(_,row)=>row);const starts=new Int32Array(wanted.length+1);let best={start:0,end:0,edits:wanted.length};for(let end=1;end<=text.length;end++){let diagonal=0;let diagonalStart=end-1;starts[0]=
end;for(let row=1;row<=wanted.length;row++){const replace=diagonal+(wanted[row-1]===text[end-1]?0:1);const replaceStart=diagonalStart;diagonal=edits[row]??0;diagonalStart=starts[row]??0;const omit=(edits[row-
1]??0)+1;const least=Math.min(replace,omit,diagonal+1);edits[row]=least;starts[row]=least===replace?replaceStart:least===omit?starts[row-1]??0:diagonalStart}const total=edits[wanted.length]??0;if(total<
best.edits)best={start:starts[wanted.length]??0,end,edits:total}}return best}})};
