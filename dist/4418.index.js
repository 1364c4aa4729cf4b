export const id=4418,ids=[4418],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),51435:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>init});var exit_codes=__webpack_require__(39438),external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(
76760),load=__webpack_require__(35235),git=__webpack_require__(26175),paths=__webpack_require__(67552),pipeline_options=__webpack_require__(31499),report_folder=__webpack_require__(24013),assets=__webpack_require__(
65771);const quoted=text=>/^[\w./][\w ./=@-]*(?::\w+)?$/.test(text)?text:JSON.stringify(text),lines=(...all)=>`${all.filter(line=>typeof line=="string").join(`
`)}
`;function starter(name){return(0,external_node_fs_.readFileSync)((0,assets.Q)(`starters/${name}`),"utf8")}function agentFiles({language,framework,adapter,scenarios}){const[ending,comment]=language===
"python"?["py","#"]:["mjs","//"],advice=framework?`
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
o that an older run cannot overwrite a newer one's verdict.","concurrency:","  group: greenproof-${{ github.ref }}","  cancel-in-progress: true","jobs:","  # Require this job in the branch protection.",
"  greenproof:","    runs-on: ubuntu-latest","    steps:","      - uses: actions/checkout@v6","        with: { persist-credentials: false }",language==="python"&&`      - uses: actions/setup-python@v6\

        with: { python-version: '3.x' }`,install&&`      - run: ${quoted(install)}`,install&&folder!==""&&`        working-directory: ${quoted(folder)}`,`      - uses: ${quoted(action)}`,inputs.some(Boolean)&&
`        with: { ${inputs.filter(Boolean).join(", ")} }`,"      - uses: actions/upload-artifact@v4","        if: always()",`        with: { name: greenproof, path: ${quoted(external_node_path_.posix.join(
folder,report_folder.dw))} }`)}var json=__webpack_require__(97803),scenarios_load=__webpack_require__(49014),find_files=__webpack_require__(56291),text_file=__webpack_require__(99552);const MOST_FILES=5e3,
LARGEST_FILE=1024*1024,NEVER_SOURCE=/^(?:venv|dist|build|artifacts|__pycache__|site-packages)$/,PYTHON_MANIFESTS=["pyproject.toml","requirements.txt","requirements-dev.txt","setup.py","setup.cfg"],NODE_JUNIT="\
--test-reporter=junit --test-reporter-destination=junit.xml",NODE_FRAMEWORKS={"@langchain/langgraph":{name:"LangGraph",call:"graph.invoke({ messages: [...turn.history, { role: 'user', content: turn.te\
xt }] })"},"@openai/agents":{name:"the OpenAI Agents SDK",call:"run(agent, turn.text, { session: sessionOf(turn.conversation_id) })"},ai:{name:"the Vercel AI SDK",call:"generateText({ model, tools, st\
opWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })"}},PYTHON_FRAMEWORKS={langgraph:{name:"LangGraph",call:'graph.invoke({"messages": [*turn["history"], {"role": "user", "cont\
ent": turn["text"]}]})'},"openai-agents":{name:"the OpenAI Agents SDK",call:'Runner.run_sync(agent, [*turn["history"], {"role": "user", "content": turn["text"]}]).to_input_list()'}};function surveyProject(cwd,language){
const files=filesOf(cwd),read=file=>{try{return(0,external_node_fs_.statSync)((0,external_node_path_.join)(cwd,file)).size<=LARGEST_FILE?(0,text_file.Gu)(cwd,file):""}catch{return""}},has=file=>(0,external_node_fs_.
existsSync)((0,external_node_path_.join)(cwd,file)),adapter=files.flatMap(file=>/adapter[^/]*\.py$/i.test(file)?adapterIn(file,read(file)):[])[0],isPython=adapter!==void 0||!has("package.json")&&(PYTHON_MANIFESTS.
some(has)||has(".venv")||files.some(file=>file.endsWith(".py")));return{...(language?language==="python":isPython)?pythonStack(PYTHON_MANIFESTS.map(read).join(`
`),files,has):nodeStack((0,json.Yf)(read("package.json")),has),adapter,scenarios:scenarioPaths(files.filter(scenarios_load.f1),read)}}function nodeStack(manifest,has){const packages=["dependencies","d\
evDependencies"].map(key=>(0,json.fK)(manifest,[key])).filter(json.Gv).flatMap(Object.keys),script=String((0,json.fK)(manifest,["scripts","test"])??""),installs=[[has("pnpm-lock.yaml"),"corepack pnpm \
install --frozen-lockfile"],[has("yarn.lock"),"corepack yarn install"],[has("package-lock.json"),"npm ci"],[packages.length>0,"npm install"]],runners=[[packages.includes("vitest"),{run:"npx vitest run\
 --reporter=junit --outputFile=junit.xml",junit:"junit.xml"}],[packages.includes("jest-junit"),{run:"npx jest --reporters=default --reporters=jest-junit",junit:"junit.xml"}],[/^node .*--test(?: |$)/.test(
script),{run:script.replace(/--test(?= |$)/,`--test ${NODE_JUNIT}`),junit:"junit.xml"}],[script!==""&&!script.includes("no test specified"),{run:"npm test"}]];return{language:"node",framework:Object.entries(
NODE_FRAMEWORKS).find(([name])=>packages.includes(name))?.[1],install:first(installs),tests:first(runners)}}function pythonStack(manifests,files,has){const python=has("uv.lock")?"uv run python":has(".\
venv")?".venv/bin/python":"python3",pip=python==="python3"?"python3 -m pip":"python3 -m venv .venv && .venv/bin/pip",hasTests=files.some(file=>/(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.test(file)),wanted=[
has("requirements.txt")&&"-r requirements.txt",!has("requirements.txt")&&/^\[(?:project|build-system)\]/m.test(manifests)&&"-e .",hasTests&&"pytest"].filter(Boolean);return{language:"python",framework:Object.
entries(PYTHON_FRAMEWORKS).find(([name])=>manifests.includes(name))?.[1],install:first([[has("uv.lock"),"pipx install uv && uv sync"],[wanted.length>0,`${pip} install ${wanted.join(" ")}`]]),tests:hasTests?
{run:`${python} -m pytest --junitxml=junit.xml`,junit:"junit.xml"}:void 0}}function first(choices){return choices.find(([applies])=>applies)?.[1]}function adapterIn(file,text){const factory=/tinkerloop|send_user_turn/.
test(text)&&/^def ((?:create|make|build|get)\w*)\(/m.exec(text)?.[1];return factory?[`${file}:${factory}`]:[]}function scenarioPaths(candidates,read){const found=candidates.filter(file=>{const text=read(
file);return/\bscenario_id["']?\s*:/.test(text)&&/\bturns["']?\s*:/.test(text)}),isPure=folder=>folder!=="."&&candidates.every(file=>!file.startsWith(`${folder}/`)||found.includes(file)),paths2=[...new Set(
found.map(file=>isPure(external_node_path_.posix.dirname(file))?external_node_path_.posix.dirname(file):file))];return paths2.filter(path=>!paths2.some(other=>path.startsWith(`${other}/`)))}function filesOf(cwd){
const files=[],folders=["."];for(const folder of folders){if(files.length>MOST_FILES)break;for(const entry of(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(cwd,folder),{withFileTypes:!0}))
!(0,find_files.dK)(entry.name)&&!NEVER_SOURCE.test(entry.name)&&(entry.isDirectory()?folders:files).push(external_node_path_.posix.join(folder,entry.name))}return files}const UNKNOWN_ACTION="OWNER/gre\
enproof@main";async function initProject(options,{cwd,env}){const survey=surveyProject(cwd,options.language),repository=await(0,git.h)(cwd,env).catch(()=>{}),exists=file=>(0,external_node_fs_.lstatSync)(
(0,external_node_path_.resolve)(cwd,file),{throwIfNoEntry:!1})!==void 0,config=options.config??load.n0.find(exists)??"greenproof.yml",workflow=(0,paths.iZ)(cwd,(0,external_node_path_.join)(repository?.
root??cwd,".github/workflows/greenproof.yml")),files={[config]:configText(survey),...!exists(config)&&agentFiles(survey),[workflow]:workflowText(survey,{action:options.action??UNKNOWN_ACTION,folder:repository?.
prefix.replace(/\/$/,"")??"",config:options.config&&(0,paths.iZ)(cwd,options.config)})},kept=Object.keys(files).filter(exists),fresh=Object.entries(files).filter(([file])=>!kept.includes(file));for(const[
file,text]of fresh)(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(cwd,file)),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.
resolve)(cwd,file),text,{flag:"wx"});const written=fresh.map(([file])=>file);options.agentsMd&&(addAgentsSection((0,external_node_path_.join)(cwd,"AGENTS.md"))?written:kept).push("AGENTS.md");const adapter=written.
find(file=>file.startsWith("agent/adapter")),notes=[adapter&&`Point ${adapter} at your agent. Until then it calls a stand-in.`,written.includes(workflow)&&!options.action&&`In ${workflow}, put the acc\
ount that holds the action in place of OWNER.`,adapter&&"Connect your agent before you merge the set-up: from then on, replacing it or a scenario takes a waiver.",!repository&&"The gate needs git: run\
 git init, and commit."].filter(note=>typeof note=="string");return{found:surveyInWords(survey),written,kept,notes,next_command:(0,pipeline_options.ay)("run",...(0,pipeline_options.II)({config:options.
config}))}}function surveyInWords({language,framework,tests,scenarios,adapter}){return[language==="python"?"Python":"Node",framework?.name,tests&&`tests (${tests.run})`,scenarios.length>0&&`scenarios \
in ${scenarios.join(", ")}`,adapter&&`the Tinkerloop adapter ${adapter}`].filter(item=>typeof item=="string")}function addAgentsSection(file){const text=(0,external_node_fs_.existsSync)(file)?(0,external_node_fs_.
readFileSync)(file,"utf8"):"";return/^#+ Greenproof\b/m.test(text)?!1:((0,external_node_fs_.appendFileSync)(file,`${text===""?"":text.endsWith(`
`)?`
`:`

`}${starter("agents-section.md")}`),!0)}var plain_text=__webpack_require__(90078);async function init(flags,{terminal,workspace}){const report=await initProject(flags,workspace),{found,written,kept,notes,
next_command}=report,lines2=[`Found: ${found.join("; ")}`,...written.map(file=>`  wrote  ${file}`),...kept.map(file=>`  kept   ${file}`),...notes,`Next: ${next_command}`];return terminal.print((0,plain_text.
g$)(lines2.join(`
`))),terminal.result(report),exit_codes.d.PASS}}),31499:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{ay:()=>commandLine,
G6:()=>exclusively,y6:()=>flagValue,II:()=>flagsToRepeat,C5:()=>rerunFailures,dy:()=>suitePaths});var external_node_path_=__webpack_require__(76760),domain_text=__webpack_require__(66418),external_node_fs_=__webpack_require__(
73024),external_node_os_=__webpack_require__(48161),problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),tree=__webpack_require__(38188);const LOCK_FILE="greenproof.lock",TIME_TO_SIGN=2e3;
async function withFolder(folder,work,shard){folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,external_node_fs_.
rmSync)(lock,{force:!0}),withdraw=(0,at_exit.s)(release);try{return folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter(name=>isAbandonedDraft(name)&&folder.isReport(folder.path,name))),
await work()}finally{withdraw(),release()}}function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,tree.W_)(Number(pid))}function take(lock,file){try{(0,external_node_fs_.
writeFileSync)(lock,`${process.pid} ${(0,external_node_os_.hostname)()}`,{flag:"wx"})}catch(cause){if((0,problem.$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,problem.
bD)(cause)})`;throw new problem.t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new problem.t9({file,message:`\
Another run (${holder}) is using this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,external_node_fs_.rmSync)(lock,{force:!0}),take(lock,file)}}function holderOf(lock){
try{const[pid,host]=(0,external_node_fs_.readFileSync)(lock,"utf8").split(" ");return pid?host===(0,external_node_os_.hostname)()&&(0,tree.W_)(Number(pid))?`process ${pid}`:void 0:Date.now()-(0,external_node_fs_.
statSync)(lock).mtimeMs<TIME_TO_SIGN?"just starting":void 0}catch{return}}var report_folder=__webpack_require__(24013),files=__webpack_require__(78962);function suitePaths(named,{scenarios}){return named??
(scenarios.length>0?scenarios:["scenarios"])}function flagsToRepeat(options){const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.
adapter),...(options.scenarios??[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),
...options.allowDestructive?["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){
return["greenproof",...words].map(domain_text.r7).join(" ")}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,(0,files.Iz)(
stage).failures);return commandLine("run",...flags,"--failed-from",source)}function exclusively({reportDir,shard},{cwd},work){return withFolder(new report_folder.LC(cwd,reportDir),work,shard)}}),97740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
`,"&#10;")}"`)}return text}function escapeXml(text){return text.replace(/[&<>"]/g,character=>ENTITIES[character]??character).replace(NOT_IN_XML,"\uFFFD")}}),78962:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{S8:()=>fingerprintSchema,IC:()=>readFailedIds,NW:()=>readStage,Iz:()=>stageFiles,X5:()=>writeStageFiles});var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(
76760),schemas=__webpack_require__(43662),errors=__webpack_require__(961),problem=__webpack_require__(6282),domain_result=__webpack_require__(4424),text_file=__webpack_require__(99552),json_pieces=__webpack_require__(
44646),stage_documents=__webpack_require__(31287),junit=__webpack_require__(97740),summary=__webpack_require__(4421);function stageJunit({stage,results,skipped,error}){const classname=`greenproof.${stage}`,
cases=results.map(result=>({name:result.scenario_id,classname,file:result.file,line:result.line,seconds:result.duration_ms/1e3,outcome:result.passed?void 0:failureOf(result)}));for(const name of skipped)
cases.push({name,classname,outcome:{kind:"skipped",message:"destructive"}});return error&&cases.push({name:stage,classname,outcome:{kind:"error",message:error.problems.map(problem.Vw).join(`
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
map(stageFiles).flatMap(({failures,report})=>[failures,report])}}),26175:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{T:()=>Git,h:()=>openRepository});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418),_at_exit_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(30176);const MAX_OUTPUT_BYTES=1024**3;class Git{folder;env;constructor(folder,env){
this.folder=folder,this.env=env}async text(args,call={}){return(await this.bytes(args,call)).toString("utf8").replace(/\r?\n$/,"")}async entries(args,call={}){return(await this.bytes(args,call)).toString(
"utf8").split("\0").slice(0,-1)}async ask(args,call={}){return this.text(args,call).catch(()=>{})}bytes(args,{input,env}={}){const options={cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"\
0",GIT_OPTIONAL_LOCKS:"0",...env},encoding:"buffer",maxBuffer:MAX_OUTPUT_BYTES,windowsHide:!0};return new Promise((done,fail)=>{const child=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(
"git",args,options,(error,stdout,stderr)=>error?fail(failureOf(args,error,stderr.toString())):done(stdout)),withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__.s)(()=>child.kill());child.on("close",withdraw).
stdin?.on("error",()=>{}).end(input)})}}function failureOf(args,error,stderr){if((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error)==="ENOENT")return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
t9({message:"git was not found",fix:"Install it, and put it on PATH.",boundary:"git"});const command=args.find(word=>/^[a-z][a-z-]*$/.test(word));return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.
t9({message:`git ${command} failed: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.Kb)(stderr||error.message,500)}`})}async function openRepository(cwd,env){const paths=["index","objects","shallow"].
flatMap(name=>["--git-path",name]),answer=await new Git(cwd,env).text(["rev-parse","--show-toplevel","--show-prefix",...paths]),[top="",prefix="",...found]=answer.split(/\r?\n/),[root="",index="",objects="",
shallow=""]=[top,...found].map(path=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,path));return{git:new Git(root,env),root,prefix,index,objects,shallow}}})};
