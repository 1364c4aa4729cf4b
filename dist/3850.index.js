export const id=3850,ids=[3850],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),29698:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>init});var exit_codes=__webpack_require__(39438),plain_text=__webpack_require__(90078),external_node_fs_=__webpack_require__(
73024),external_node_path_=__webpack_require__(76760),load=__webpack_require__(35235),command_line=__webpack_require__(34455),problem=__webpack_require__(6282),git_git=__webpack_require__(26175),paths=__webpack_require__(
67552),assets=__webpack_require__(65771);function quoted(text){const isPlain=/^[\w./](?:[\w ./=@-]|:(?=[\w/]))*$/.test(text)&&!text.endsWith(" "),isOtherValue=/^(?:true|false|null|\.inf|\.nan)$/i.test(
text)||!Number.isNaN(Number(text));return isPlain&&!isOtherValue?text:JSON.stringify(text)}function lines(...all){return`${all.filter(line=>typeof line=="string").join(`
`)}
`}function starter(name){return(0,external_node_fs_.readFileSync)((0,assets.Q)(`starters/${name}`),"utf8")}function getsAgent({language}){return language==="node"||language==="python"}function agentFiles({
language,framework,adapter,scenarios}){const[ending,comment]=language==="python"?["py","#"]:["mjs","//"],advice=framework?`
${comment} For ${framework.name}, let send return its result as it is:
${comment}   ${framework.call}
`:"";return{...(adapter===void 0||language==="node")&&{[`agent/adapter.${ending}`]:starter(`adapter.${ending}`)+advice,[`agent/starter.${ending}`]:starter(`starter.${ending}`)},...scenarios.length===0&&
{"scenarios/greeting.yml":starter("greeting.yml")}}}function configText(survey){const{language,install}=survey;return lines("# What a change must pass. `greenproof doctor` checks this file, the scenar\
ios and the agent.",...getsAgent(survey)?agentSection(survey):NO_AGENT,"","# Your own commands. With a report, a test can prove a requirement.",...verifySection(survey),language==="node"&&install&&`
# Installs the base's packages, where a change has other ones.
baseline:
  setup: ${quoted(install)}`,"","# The diff is always scanned. A model can review it too.","# review: { reviewers: [{ codex: { model: gpt-5.5 } }] }")}const NO_AGENT=["","# If the project holds an age\
nt, name a program that answers turns, and the folder of its scenarios.","# agent: { command: [./my-agent] }","# scenarios: [scenarios]"];function agentSection({language,adapter,scenarios}){return[`sc\
enarios: [${(scenarios.length>0?scenarios:["scenarios"]).map(quoted).join(", ")}]`,"","# The agent under test. Without one, remove this and `scenarios`: your tests are then the evidence.","agent:",language===
"python"?`  python: ${quoted(adapter??"agent/adapter.py:Adapter")}`:"  module: agent/adapter.mjs"]}function verifySection({language,tests,build}){return tests?["verify:","  - name: tests",`    run: ${quoted(
tests.run)}`,tests.report&&`    report: ${quoted(tests.report)}`]:build?["verify:","  - name: build",`    run: ${quoted(build)}`]:["# verify:",`#   - { name: tests, run: ${language==="python"?"pytest \
--junitxml=junit.xml":"npm test"}, report: junit.xml }`]}var connection=__webpack_require__(81102);const FOLDERS={github:[".github/workflows"],enterprise:[".github/workflows"],gitea:[".gitea/workflows",
".github/workflows"],forgejo:[".forgejo/workflows",".gitea/workflows",".github/workflows"]},HOST_TITLES={github:"GitHub",enterprise:"GitHub Enterprise Server",gitea:"Gitea",forgejo:"Forgejo"};function workflowHost(project,remote,given){
const has=folder=>project.has(project.atRoot(folder)),name=(0,connection.ci)(remote).host?.toLowerCase(),told=given??kindOf(name,has),kind=told??"enterprise";return{kind,folder:FOLDERS[kind].find(has)??
FOLDERS[kind][0],unknown:told?void 0:name}}function kindOf(name,has){return name&&/(?:^|\.)github\.com(?:[-_]\w+)?$|\.ghe\.com$|^github(?:[-_]\w+)?$/.test(name)?"github":name==="codeberg.org"||name?.includes(
"forgejo")||has(".forgejo")?"forgejo":name?.includes("gitea")||has(".gitea")?"gitea":name===void 0?"github":/github|\bghes?\b/.test(name)?"enterprise":void 0}var report_folder=__webpack_require__(9073);
const CACHE_KEY="GREENPROOF_CACHE_KEY",USUAL_KEY="OPENAI_API_KEY",value=expression=>`\${{ ${expression} }}`,isGitHub=host=>host==="github"||host==="enterprise",runsOn=host=>`    runs-on: ${host==="ent\
erprise"?"self-hosted":"ubuntu-latest"}`;function workflowFiles(survey,plan){return{"greenproof.yml":gateWorkflow(survey,plan),"greenproof-commands.yml":commandsWorkflow(plan),...isGitHub(plan.host)&&
{"greenproof-forks.yml":forksWorkflow(plan)}}}function keysToPass({modelKeys}){return modelKeys.length>0?modelKeys:[USUAL_KEY]}function gateWorkflow(survey,plan){const{install,toolchain,tests,hasLfs,hasSubmodules}=survey,
{host,action,folder,config}=plan,cache=tests?.report===void 0?void 0:cacheSteps(),checkout=["persist-credentials: false",hasLfs&&"lfs: true",hasSubmodules&&"submodules: recursive"];return lines("name:\
 Greenproof","on:","  pull_request:","    types: [opened, edited, synchronize, reopened]",isGitHub(host)&&"  merge_group:",...gatePermissions(host),"# So that an older run cannot overwrite a newer one\
's verdict.","concurrency:",`  group: greenproof-${value("github.ref")}`,"  cancel-in-progress: true","jobs:","  # Require this job in the branch protection.","  greenproof:",runsOn(host),"    steps:",
"      - uses: actions/checkout@v6",withInputs(checkout),...toolchain.flatMap(step=>[uses(step.uses,host),withInputs(Object.entries(step.with).map(([name,text])=>`${name}: ${quoted(text)}`))]),install&&
`      - run: ${quoted(install)}`,install&&folder!==""&&`        working-directory: ${quoted(folder)}`,...cache?.restore??[],uses(action,host),withInputs([folder!==""&&`working-directory: ${quoted(folder)}`,
config&&`config: ${quoted(config)}`]),"        # The agent and the reviewers get these. A secret that is not set is empty.","        env:",...keysToPass(survey).map(key=>`          ${key}: ${value(`se\
crets.${key}`)}`),...cache?.variables??[],...cache?.save??[],...uploadStep(plan))}function gatePermissions(host){return isGitHub(host)?["permissions: { contents: read, issues: read, pull-requests: wri\
te, statuses: write }"]:host==="forgejo"?[]:["# On Gitea, setting a commit status takes write access to the code.","permissions: { contents: write, issues: read, pull-requests: write }"]}function cacheSteps(){
const folder=`${value("runner.temp")}/greenproof-tests`,inputs=["        with:",`          path: ${folder}`,`          key: greenproof-tests-${value("github.run_id")}-${value("github.run_attempt")}`];
return{restore:["      # Keeps the list of the base's tests, which saves a run of them.","      - uses: actions/cache/restore@v4",...inputs,"          restore-keys: greenproof-tests-"],variables:[`   \
       GREENPROOF_CACHE_DIR: ${folder}`,`          ${CACHE_KEY}: ${value(`secrets.${CACHE_KEY}`)}`],save:["      - uses: actions/cache/save@v4",`        if: ${value("!cancelled()")}`,...inputs]}}function uploadStep({
host,folder}){const isGitHubCom=host==="github";return[!isGitHubCom&&"      # Version 4 and later refuse to run on this host.",isGitHubCom?"      - uses: actions/upload-artifact@v4":`      - uses: ${located(
"actions/upload-artifact@v3.2.2",host)}`,"        if: always()",!isGitHubCom&&"        continue-on-error: true",withInputs(["name: greenproof",`path: ${quoted(external_node_path_.posix.join(folder,report_folder.
dw))}`])]}function commandsWorkflow({host,action}){return lines("# Answers /greenproof comments. It checks nothing out.","name: Greenproof commands","on:","  issue_comment:","    types: [created]",isGitHub(
host)&&"permissions: { actions: write, pull-requests: write }",host==="gitea"&&"permissions: { contents: read, issues: write, pull-requests: write }","jobs:","  answer:","    if: github.event.issue.pu\
ll_request && contains(github.event.comment.body, '/greenproof')",runsOn(host),"    steps:",uses(action,host))}function forksWorkflow({host,action}){const folder=`${value("runner.temp")}/greenproof`,download=[
"      - uses: actions/download-artifact@v4","        # A run that failed early has no report, and still needs its status.","        continue-on-error: true","        with:","          name: greenproo\
f",`          path: ${folder}`,`          run-id: ${value("github.event.workflow_run.id")}`,`          github-token: ${value("github.token")}`];return lines("# A fork's run may post nothing, so this d\
oes it afterwards. It runs none of the fork's code.","name: Greenproof for forks","on:","  workflow_run:","    workflows: [Greenproof]","    types: [completed]","permissions: { actions: read, pull-req\
uests: write, statuses: write }","jobs:","  publish:","    if: >-","      github.event.workflow_run.event == 'pull_request' &&","      github.event.workflow_run.conclusion != 'cancelled' &&","      gi\
thub.event.workflow_run.head_repository.full_name != github.repository",runsOn(host),"    steps:",...host==="github"?download:[],uses(action,host),"        with:",`          report-dir: ${folder}`,"  \
        mirror-status: true")}function uses(action,host){return`      - uses: ${action.startsWith("actions/")?action:located(action,host)}`}function located(action,host){return quoted(host==="forgejo"&&
!/^(?:\.|\w+:\/\/)/.test(action)?`https://github.com/${action}`:action)}function withInputs(inputs){return inputs.some(Boolean)&&`        with: { ${inputs.filter(Boolean).join(", ")} }`}async function notesOf({
survey,host,written,config,folder,git,isActionNamed}){const adapter=written.find(file=>file.startsWith("agent/adapter")),hasWorkflows=written.some(file=>file.startsWith(`${folder}/`));return[adapter&&
`Point ${adapter} at your agent. Until then it calls a stand-in.`,...written.includes(config)?[...survey.notes??[],git&&await noteOnReport(survey,git)]:[],hasWorkflows&&!isActionNamed&&`In ${folder}, \
put the account that holds the action in place of OWNER.`,...written.includes(external_node_path_.posix.join(folder,"greenproof.yml"))?notesOnHost(survey,host):[],adapter&&"Connect your agent before y\
ou merge the set-up: from then on, replacing it or a scenario takes a waiver.",!git&&"The gate needs git: run git init, and commit."].filter(note=>typeof note=="string")}async function noteOnReport({tests},git){
if(!(tests?.report===void 0||await git.ask(["check-ignore","--",tests.report])))return`The tests write ${tests.report}. Add it to .gitignore.`}function notesOnHost(survey,{kind,unknown}){const keys=keysToPass(
survey).join(" and "),where=kind==="github"||kind==="enterprise"?"for Actions, and again for Dependabot":"for Actions";return[unknown!==void 0&&`What runs at ${unknown} cannot be told, so the workflow\
s are for GitHub Enterprise Server. For Gitea or Forgejo, delete them and run init with --host. Any other CI system runs: greenproof gate --pr N`,(kind==="enterprise"||kind==="forgejo")&&"In the workf\
lows, set runs-on to a label that your runners have.",survey.modelKeys.length>0?`Store ${keys} among the repository's secrets: ${where}.`:`The workflow passes the secret ${keys}. If your agent or revi\
ewer reads another variable, name that one there.`,survey.tests?.report!==void 0&&`Store any long random text as the secret ${CACHE_KEY}, so that the base's list of tests is kept between runs.`,(kind===
"gitea"||kind==="forgejo")&&"In an organization's repository, a waiver counts only if the action's github-token is that of an admin."].filter(note=>typeof note=="string")}var find_files=__webpack_require__(
56291),text_file=__webpack_require__(99552);const MAX_FILES=5e3,MAX_FILE_BYTES=1024*1024,NEVER_SOURCE=/^(?:venv|dist|build|target|vendor|artifacts|__pycache__|site-packages)$/;class ProjectFiles{folder;root;list=[];constructor(folder,root){
this.folder=folder,this.root=root;const folders=["."];for(const inner of folders){if(this.list.length>MAX_FILES)break;for(const entry of(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(folder,
inner),{withFileTypes:!0}))!(0,find_files.dK)(entry.name)&&!NEVER_SOURCE.test(entry.name)&&(entry.isDirectory()?folders:this.list).push(external_node_path_.posix.join(inner,entry.name))}}has=file=>(0,external_node_fs_.
existsSync)((0,external_node_path_.join)(this.folder,file));read=file=>{try{return(0,external_node_fs_.statSync)((0,external_node_path_.join)(this.folder,file)).size<=MAX_FILE_BYTES?(0,text_file.Gu)(this.
folder,file):""}catch{return""}};fromRoot(file){return(0,paths.iZ)(this.root,(0,external_node_path_.join)(this.folder,file))}atRoot(file){return(0,paths.iZ)(this.folder,(0,external_node_path_.join)(this.
root,file))}pinIn(candidates){for(const place of[".",this.atRoot(".")]){const found=Object.entries(candidates).find(([file,fits])=>fits(this.read(external_node_path_.posix.join(place,file))));if(found)
return this.fromRoot(external_node_path_.posix.join(place,found[0]))}}}var scenarios_load=__webpack_require__(49014);const PROVIDERS={OPENAI_API_KEY:/openai/i,ANTHROPIC_API_KEY:/anthropic/i,GEMINI_API_KEY:/google[/.-](?:golang\.org\/)?gen(?:ai|erative-?ai)/i,
GOOGLE_GENERATIVE_AI_API_KEY:/@ai-sdk\/google"/,MISTRAL_API_KEY:/mistral/i,GROQ_API_KEY:/\bgroq(?:-sdk)?\b/i,OPENROUTER_API_KEY:/openrouter/i,AZURE_OPENAI_API_KEY:void 0,GOOGLE_API_KEY:void 0,AI_GATEWAY_API_KEY:void 0,
DEEPSEEK_API_KEY:void 0,XAI_API_KEY:void 0},MANIFESTS=["package.json","pyproject.toml","requirements.txt","setup.py","setup.cfg","go.mod","pom.xml","Cargo.toml"],EXAMPLES=[".env.example",".env.sample",
".env.template"],SOURCE=/\.(?:[cm]?[jt]sx?|py|go|java|rs)$/,MAX_SOURCES=500;function modelKeysOf({list,read},config){const manifests=MANIFESTS.map(read).join(`
`),files=[config,...EXAMPLES,...list.filter(file=>SOURCE.test(file)).slice(0,MAX_SOURCES)],named=new Set(files.flatMap(file=>read(file).match(/\b[A-Z_]{1,40}_API_KEY\b/g)??[]));return Object.entries(PROVIDERS).
flatMap(([key,library])=>named.has(key)||library?.test(manifests)?key:[])}var dist=__webpack_require__(3292),json=__webpack_require__(97803);const SETTINGS=".config/nextest.toml",JUNIT=`[profile.defau\
lt.junit]
path = "junit.xml"
`;function cargoStack({list,has,read}){const stack={language:"rust",title:"Cargo",toolchain:[],build:"cargo test"};if(!list.some(path=>path.endsWith(".rs")&&/#\[(?:\w+::)*(?:rs)?test\b/.test(read(path))))
return stack;const[profile,file]=has(SETTINGS)?reportingProfile(read(SETTINGS))??[]:["default","junit.xml"],flag=profile&&profile!=="default"?` --profile ${profile}`:"";return{...stack,toolchain:[{uses:"\
taiki-e/install-action@v2",with:{tool:"cargo-nextest"}}],tests:{run:`cargo nextest run --workspace --no-fail-fast${flag}`,report:profile&&file&&external_node_path_.posix.join("target/nextest",profile,
file)},files:{[SETTINGS]:JUNIT},notes:["The tests run under cargo-nextest, which writes a report. Install it with: cargo install --locked cargo-nextest",...profile?[]:[`So that a test can prove a requ\
irement, set path = "junit.xml" under [profile.default.junit] in ${SETTINGS}, and give the command "report: target/nextest/default/junit.xml".`]]}}function reportingProfile(settings){try{const profiles=(0,dist.
qg)(settings).profile??{};for(const name of["default",...Object.keys(profiles)]){const file=(0,json.fK)(profiles,[name,"junit","path"]);if(typeof file=="string"&&/^[\w-]+$/.test(name))return[name,file]}}catch{}}
function goStack(project){const file=project.pinIn({"go.mod":text=>/^go\s+\d/m.test(text)}),hasTests=project.list.some(path=>path.endsWith("_test.go"));return{language:"go",title:"Go",toolchain:[{uses:"\
actions/setup-go@v6",with:file?{"go-version-file":file}:{"go-version":"stable"}}],tests:hasTests?{run:"go test -json ./... > go-test.json",report:"go-test.json"}:void 0,build:"go vet ./..."}}function first(choices){
return choices.find(([applies])=>applies)?.[1]}function isFilled(text){return text.trim()!==""}const VERSION_ELEMENTS=["maven\\.compiler\\.release","java\\.version","release","maven\\.compiler\\.source",
"source"],USUAL_JAVA="21";function mavenStack(project){const maven=`${project.has("mvnw")?"./mvnw":"mvn"} --batch-mode`,hasTests=project.list.some(path=>/(?:^|\/)src\/test\//.test(path)),hasModules=project.
read("pom.xml").includes("<module>"),report=`${hasModules?"**/":""}target/surefire-reports/TEST-*.xml`;return{language:"java",title:"Maven",toolchain:[{uses:"actions/setup-java@v5",with:{distribution:"\
temurin",...javaVersion(project)}}],tests:hasTests?{run:`${maven}${hasModules?" -Dmaven.test.failure.ignore":""} test`,report}:void 0,build:`${maven} test`}}function javaVersion(project){const file=project.
pinIn({".java-version":isFilled,".tool-versions":text=>/^java\s+\S/m.test(text)});if(file)return{"java-version-file":file};const pom=project.read("pom.xml");return{"java-version":VERSION_ELEMENTS.map(
name=>new RegExp(`<${name}>\\s*(?:1\\.)?(\\d+)\\s*<`).exec(pom)?.[1]).find(Boolean)??USUAL_JAVA}}const NODE_JUNIT="--test-reporter=junit --test-reporter-destination=junit.xml",NODE_FRAMEWORKS={"@langc\
hain/langgraph":{name:"LangGraph",call:"graph.invoke({ messages: [...turn.history, { role: 'user', content: turn.text }] })"},"@openai/agents":{name:"the OpenAI Agents SDK",call:"run(agent, turn.text,\
 { session: sessionOf(turn.conversation_id) })"},ai:{name:"the Vercel AI SDK",call:"generateText({ model, tools, stopWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })"}};function nodeStack(project){
const{has,read}=project,manifest=(0,json.Yf)(read("package.json")),packages=["dependencies","devDependencies"].map(key=>(0,json.fK)(manifest,[key])).filter(json.Gv).flatMap(Object.keys),script=String(
(0,json.fK)(manifest,["scripts","test"])??""),installs=[[has("pnpm-lock.yaml"),"corepack pnpm install --frozen-lockfile"],[has("yarn.lock"),"corepack yarn install"],[has("package-lock.json"),"npm ci"],
[packages.length>0,"npm install"]],runners=[[packages.includes("vitest"),{run:"npx vitest run --reporter=junit --outputFile=junit.xml",report:"junit.xml"}],[packages.includes("jest-junit"),{run:"npx j\
est --reporters=default --reporters=jest-junit",report:"junit.xml"}],[/^node .*--test(?: |$)/.test(script),{run:script.replace(/--test(?= |$)/,`--test ${NODE_JUNIT}`),report:"junit.xml"}],[script!==""&&
!script.includes("no test specified"),{run:"npm test"}]];return{language:"node",title:"Node",framework:Object.entries(NODE_FRAMEWORKS).find(([name])=>packages.includes(name))?.[1],toolchain:[setUpNode(
project)],install:first(installs),tests:first(runners)}}function setUpNode(project){const file=project.pinIn({".nvmrc":isFilled,".node-version":isFilled,".tool-versions":text=>/^node(?:js)?\s+\S/m.test(
text),"package.json":text=>["volta","engines"].some(key=>typeof(0,json.fK)((0,json.Yf)(text),[key,"node"])=="string")}),own=String(Number.parseInt(process.versions.node,10));return{uses:"actions/setup\
-node@v6",with:file?{"node-version-file":file}:{"node-version":own}}}const PYTHON_MANIFESTS=["pyproject.toml","requirements.txt","requirements-dev.txt","setup.py","setup.cfg"],PYTHON_FRAMEWORKS={langgraph:{
name:"LangGraph",call:'graph.invoke({"messages": [*turn["history"], {"role": "user", "content": turn["text"]}]})'},"openai-agents":{name:"the OpenAI Agents SDK",call:'Runner.run_sync(agent, [*turn["hi\
story"], {"role": "user", "content": turn["text"]}]).to_input_list()'}};function pythonStack(project){const{has,read,list}=project,manifests=PYTHON_MANIFESTS.map(read).join(`
`),python=has("uv.lock")?"uv run python":has(".venv")?".venv/bin/python":"python3",pip=python==="python3"?"python3 -m pip":"python3 -m venv .venv && .venv/bin/pip",hasTests=list.some(file=>/(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.
test(file)),wanted=[has("requirements.txt")&&"-r requirements.txt",!has("requirements.txt")&&/^\[(?:project|build-system)\]/m.test(manifests)&&"-e .",hasTests&&"pytest"].filter(Boolean);return{language:"\
python",title:"Python",toolchain:[setUpPython(project)],framework:Object.entries(PYTHON_FRAMEWORKS).find(([name])=>manifests.includes(name))?.[1],install:first([[has("uv.lock"),"pipx install uv && uv \
sync"],[wanted.length>0,`${pip} install ${wanted.join(" ")}`]]),tests:hasTests?{run:`${python} -m pytest --junitxml=junit.xml`,report:"junit.xml"}:void 0}}function setUpPython(project){const file=project.
pinIn({".python-version":isFilled,".tool-versions":text=>/^python\s+\S/m.test(text),"pyproject.toml":text=>/^requires-python\s*=|^\[tool\.poetry\.dependencies\][^[]*^python\s*=/m.test(text)});return{uses:"\
actions/setup-python@v6",with:file?{"python-version-file":file}:{"python-version":"3.x"}}}const STACKS={node:nodeStack,python:pythonStack,go:goStack,java:mavenStack,rust:cargoStack};function surveyProject(project,config,language){
const{list,read,has}=project,adapter=list.flatMap(file=>/adapter[^/]*\.py$/i.test(file)?adapterIn(file,read(file)):[])[0];return{...STACKS[language??(adapter?"python":languageOf(project))](project),adapter,
scenarios:scenarioPaths(list.filter(scenarios_load.f1),read),modelKeys:modelKeysOf(project,config),hasLfs:[".gitattributes",project.atRoot(".gitattributes")].some(file=>/^[^#\n]*\sfilter=lfs\b/m.test(
read(file))),hasSubmodules:has(project.atRoot(".gitmodules"))}}function languageOf({has,list}){return first([[has("package.json"),"node"],[PYTHON_MANIFESTS.some(has),"python"],[has("go.mod"),"go"],[has(
"pom.xml"),"java"],[has("Cargo.toml"),"rust"],[has(".venv")||list.some(file=>file.endsWith(".py")),"python"]])??"node"}function adapterIn(file,text){const factory=/tinkerloop|send_user_turn/.test(text)&&
/^def ((?:create|make|build|get)\w*)\(/m.exec(text)?.[1];return factory?[`${file}:${factory}`]:[]}function scenarioPaths(candidates,read){const found=candidates.filter(file=>{const text=read(file);return/\bscenario_id["']?\s*:/.
test(text)&&/\bturns["']?\s*:/.test(text)}),isPure=folder=>folder!=="."&&candidates.every(file=>!file.startsWith(`${folder}/`)||found.includes(file)),paths2=[...new Set(found.map(file=>isPure(external_node_path_.
posix.dirname(file))?external_node_path_.posix.dirname(file):file))];return paths2.filter(path=>!paths2.some(other=>path.startsWith(`${other}/`)))}const UNKNOWN_ACTION="OWNER/greenproof@main",ACTION=/^(?:\.\/[\w./-]*|(?:https?:\/\/[\w.:-]+\/)?[\w.-]+\/[\w./-]+@[\w./+-]+)$/;
async function initProject(options,{cwd,env}){const repository=await(0,git_git.h)(cwd,env).catch(()=>{}),project=new ProjectFiles(cwd,repository?.root??cwd),config=options.config??load.n0.find(file=>exists(
cwd,file))??"greenproof.yml",survey=surveyProject(project,(0,paths.iZ)(cwd,config),options.language),host=workflowHost(project,await repository?.git.ask(["remote","get-url","origin"]),options.host),folder=project.
atRoot(host.folder),workflows=workflowFiles(survey,{host:host.kind,action:actionOf(options),folder:repository?.prefix.replace(/\/$/,"")??"",config:options.config&&(0,paths.iZ)(cwd,options.config)}),isNew=!exists(
cwd,config),{written,kept}=writeMissing(cwd,{[config]:configText(survey),...isNew&&{...getsAgent(survey)&&agentFiles(survey),...survey.files},...Object.fromEntries(Object.entries(workflows).map(([name,
text])=>[external_node_path_.posix.join(folder,name),text]))});options.agentsMd&&(addAgentsSection((0,external_node_path_.join)(cwd,"AGENTS.md"))?written:kept).push("AGENTS.md");const git=repository&&
new git_git.T(cwd,env),notes=await notesOf({survey,host,written,config,folder,git,isActionNamed:!!options.action}),flags=(0,command_line.II)({config:options.config});return{found:[...surveyInWords(survey),
...host.kind==="github"||host.unknown?[]:[HOST_TITLES[host.kind]]],written,kept,notes,next_command:(0,command_line.ay)(getsAgent(survey)?"run":"gate",...flags),before_enforcing:[`To see what the gate \
would have said of your last changes: ${(0,command_line.ay)("backtest",...flags)}`,`To let it report on pull requests without blocking them, put "gate: { mode: advise }" into ${config}.`]}}function actionOf({
action=UNKNOWN_ACTION}){if(ACTION.test(action))return action;const fix="Write it as owner/repo@ref, or as a URL that ends so.";throw new problem.t9({message:`--action: a workflow cannot use "${action}\
"`,fix})}function exists(cwd,file){return(0,external_node_fs_.lstatSync)((0,external_node_path_.resolve)(cwd,file),{throwIfNoEntry:!1})!==void 0}function writeMissing(cwd,files){const kept=Object.keys(
files).filter(file=>exists(cwd,file)),fresh=Object.entries(files).filter(([file])=>!kept.includes(file));for(const[file,text]of fresh)(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.
resolve)(cwd,file)),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.resolve)(cwd,file),text,{flag:"wx"});return{written:fresh.map(([file])=>file),kept}}function surveyInWords({
title,framework,tests,scenarios,adapter}){return[title,framework?.name,tests&&`tests (${tests.run})`,scenarios.length>0&&`scenarios in ${scenarios.join(", ")}`,adapter&&`the Tinkerloop adapter ${adapter}`].
filter(item=>typeof item=="string")}function addAgentsSection(file){const text=(0,external_node_fs_.existsSync)(file)?(0,external_node_fs_.readFileSync)(file,"utf8"):"";return/^#+ Greenproof\b/m.test(
text)?!1:((0,external_node_fs_.appendFileSync)(file,`${text===""?"":text.endsWith(`
`)?`
`:`

`}${starter("agents-section.md")}`),!0)}async function init(flags,{terminal,workspace}){const report=await initProject(flags,workspace),{found,written,kept,notes,next_command,before_enforcing}=report,
lines2=[`Found: ${found.join("; ")}`,...written.map(file=>`  wrote  ${file}`),...kept.map(file=>`  kept   ${file}`),...notes,`Next: ${next_command}`,...before_enforcing];return terminal.print((0,plain_text.
g$)(lines2.join(`
`))),terminal.result(report),exit_codes.d.PASS}}),24073:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Ed:()=>parseClaim,
cC:()=>issueLabel,ej:()=>formatClaim});function parseClaim(text){const colon=text.search(/[:：]/);if(colon<0)return;const issue=text.slice(0,colon).trim().replace(/^#\s*/,""),phrase=text.slice(colon+
1).trim();return issue===""||phrase===""?void 0:{issue,phrase}}function issueLabel(id2){return id2.includes("#")?id2:`#${id2}`}function formatClaim({issue,phrase}){return`${issueLabel(issue)}: ${phrase}`}}),
34455:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{II:()=>flagsToRepeat,ay:()=>commandLine,y6:()=>flagValue});var _text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
66418);function flagsToRepeat(options){const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??[]).
flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?["\
--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){return[
"greenproof",...words].map(_text_js__WEBPACK_IMPORTED_MODULE_0__.r7).join(" ")}}),9304:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{BE:()=>PRIORITIES,Bv:()=>blocks,Ew:()=>coverageWaiverId,_F:()=>isFromModel,du:()=>isAtLeast,hD:()=>locationOf,ip:()=>RESIDUAL_KINDS,mu:()=>byPriority,yF:()=>namesCommit});const PRIORITIES=["P0","P1",
"P2"],RESIDUAL_KINDS=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data","placeholder"];function isFromModel({rule}){return rule.startsWith("review/")}function isAtLeast(priority,threshold){
return priority<=threshold}function byPriority(a,b){return PRIORITIES.indexOf(a.priority)-PRIORITIES.indexOf(b.priority)}function locationOf({path,line}){return path===void 0?void 0:`${path}${line?`:${line}`:
""}`}function blocks(finding,threshold){return finding.waived===void 0&&isAtLeast(finding.priority,threshold)}function coverageWaiverId(head){return`coverage@${head}`}function namesCommit(typed,sha){return typed.
length>=7&&sha.startsWith(typed.toLowerCase())}}),2212:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{$z:()=>groupBy,
ll:()=>surplusOver,qI:()=>flatMap});function surplusOver(old,items,keyOf){const left=new Map;for(const key of old.map(keyOf))left.set(key,(left.get(key)??0)+1);return items.filter(item=>{const amount=left.
get(keyOf(item))??0;return left.set(keyOf(item),amount-1),amount<=0})}function groupBy(items,keyOf){const groups=new Map;for(const item of items){const key=keyOf(item),group=groups.get(key);group?group.
push(item):groups.set(key,[item])}return groups}function flatMap(items,partsOf){const all=[];for(const item of items)for(const part of partsOf(item))all.push(part);return all}}),76751:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{t:()=>checksOf,z:()=>CANONICAL});var _lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2212);const CANONICAL="canonical";function checksOf(scenario){
return(0,_lists_js__WEBPACK_IMPORTED_MODULE_0__.qI)([...scenario.turns,scenario],({checks})=>checks)}}),81102:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{Ng:()=>connect,ci:()=>addressOf,dC:()=>readConnection,y0:()=>hasToken});var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6282);const TOKEN_VARIABLES={github:[
"GREENPROOF_TOKEN","GITHUB_TOKEN","GH_TOKEN"],forgejo:["GREENPROOF_TOKEN","FORGEJO_TOKEN","GITEA_TOKEN","GITHUB_TOKEN"]},REPOSITORY=/^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;function readConnection(env,given){
if(!given.token&&!hasToken(env))throw noToken("github");const{host:remoteHost,path:remotePath}=addressOf(given.remote),repository=env.GITHUB_REPOSITORY||remotePath;if(!repository||!REPOSITORY.test(repository))
throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"The repository cannot be told",fix:"Set GITHUB_REPOSITORY to owner/name."});const isGitHubCom=env.GITHUB_SERVER_URL?urlOf(env,"GI\
THUB_SERVER_URL")==="https://github.com":(remoteHost??"github.com")==="github.com",apiUrl=urlOf(env,"GITHUB_API_URL")??(isGitHubCom?"https://api.github.com":void 0);if(!apiUrl)throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.
t9({message:"The host's API cannot be told",fix:"Set GITHUB_API_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo."});const isForgejo=env.FORGEJO_ACTIONS==="true"||env.GITEA_ACTIONS===
"true"||apiUrl.endsWith("/api/v1"),serverUrl=urlOf(env,"GITHUB_SERVER_URL")??apiUrl.replace(/\/api\/v\d$/,"").replace("//api.","//"),graphqlUrl=isForgejo?void 0:urlOf(env,"GITHUB_GRAPHQL_URL")??`${apiUrl.
replace(/\/v3$/,"")}/graphql`,kind=isForgejo?"forgejo":"github",token=given.token||TOKEN_VARIABLES[kind].map(name=>env[name]).find(Boolean);if(!token)throw noToken(kind);return{kind,repository,token,serverUrl,
apiUrl,graphqlUrl}}function addressOf(remote=""){const[,host,path]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(remote)??[];return{host,path}}function noToken(kind){
const fix=`Set ${kind.toUpperCase()}_TOKEN; in a workflow, leave the github-token input at its default.`;return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:"There is no token for t\
he host",fix})}async function connect(connection,cancelled){return connection.kind==="forgejo"?new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.e(4034),__webpack_require__.e(9537),
__webpack_require__.e(3167)]).then(__webpack_require__.bind(__webpack_require__,3167))).Forgejo(connection,cancelled):new(await Promise.all([__webpack_require__.e(4119),__webpack_require__.e(4034),__webpack_require__.
e(9537),__webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__,23595))).GitHub(connection,cancelled)}function urlOf(env,name){const value=env[name]?.replace(/\/+$/,"");if(value){
if(/^https?:\/\//.test(value)&&URL.canParse(value))return value;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__.t9({message:`${name} is not a URL`,fix:"Start it with https://."})}}function hasToken(env){
return Object.values(TOKEN_VARIABLES).flat().some(name=>env[name])}}),47350:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{l:()=>writeFileAtomically});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282);const BATCH_CHARACTERS=256*1024;
function writeFileAtomically(path,content){const draft=`${path}.${process.pid}.tmp`;try{writePieces(draft,typeof content=="string"?[content]:content),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(
draft,path)}catch(cause){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft,{force:!0});const message=`The file cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.bD)(cause)})`;
throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9({file:path,message,fix:"Check the folder's permissions and free space."},{cause})}}function writePieces(path,pieces){const file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
openSync)(path,"w");try{let batch="";for(const piece of pieces){const isText=typeof piece=="string";isText&&(batch+=piece),!(isText&&batch.length<BATCH_CHARACTERS)&&((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
writeFileSync)(file,batch),isText||(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file,piece),batch="")}(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file,batch)}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
closeSync)(file)}}}),26175:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{T:()=>Git,h:()=>openRepository});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(66418),_at_exit_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
30176);const MAX_OUTPUT_BYTES=1024**3;class Git{folder;env;constructor(folder,env){this.folder=folder,this.env=env}async text(args,call={}){return(await this.bytes(args,call)).toString("utf8").replace(
/\r?\n$/,"")}async entries(args,call={}){return(await this.bytes(args,call)).toString("utf8").split("\0").slice(0,-1)}async ask(args,call={}){return this.text(args,call).catch(()=>{})}async bytes(args,{
input="",env}={}){const{execa}=await __webpack_require__.e(6993).then(__webpack_require__.bind(__webpack_require__,16993)),subprocess=execa("git",args,{cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"\
0",GIT_OPTIONAL_LOCKS:"0",...env},extendEnv:!1,input,encoding:"buffer",stripFinalNewline:!1,maxBuffer:MAX_OUTPUT_BYTES,cleanup:!1,reject:!1}),withdraw=(0,_at_exit_js__WEBPACK_IMPORTED_MODULE_2__.s)(()=>subprocess.
kill()),{failed,code,stdout,stderr,shortMessage=""}=await subprocess.finally(withdraw);if(!failed)return Buffer.from(stdout.buffer,stdout.byteOffset,stdout.length);if(code==="ENOENT")throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.
t9({message:"git was not found",fix:"Install it, and put it on PATH.",boundary:"git"});const command=args.find(word=>/^[a-z][a-z-]*$/.test(word)),reason=new TextDecoder().decode(stderr)||shortMessage;
throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9({message:`git ${command} failed: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__.Kb)(reason,500)}`})}}async function openRepository(cwd,env){
const paths=["index","objects","shallow"].flatMap(name=>["--git-path",name]),answer=await new Git(cwd,env).text(["rev-parse","--show-toplevel","--show-prefix",...paths]),[top="",prefix="",...found]=answer.
split(/\r?\n/),[root="",index="",objects="",shallow=""]=[top,...found].map(path=>(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd,path));return{git:new Git(root,env),root,prefix,index,objects,shallow}}}),
12822:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{SE:()=>likelyMeant,au:()=>didYouMean,oc:()=>nearestStretch});var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
21916);const MAX_COMPARED_LENGTH=200;function likelyMeant(word,candidates){const typed=simplify(word);let best;for(const candidate of candidates){const known=simplify(candidate),edits=(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.
Io)(typed,known),isPart=Math.min(typed.length,known.length)>=2&&(known.endsWith(typed)||known.startsWith(typed));(edits<=Math.max(typed.length>3?2:1,Math.floor(typed.length/3))||isPart)&&(best===void 0||
edits<best.edits)&&(best={candidate,edits})}return best?.candidate}function didYouMean(word,candidates){const meant=likelyMeant(word,candidates);return meant===void 0?void 0:`Did you mean "${meant}"?`}
function simplify(word){return word.slice(0,MAX_COMPARED_LENGTH).toLowerCase().replace(/[-_\s]/g,"")}function nearestStretch(wanted,text){const edits=Int32Array.from({length:wanted.length+1},(_,row)=>row),
starts=new Int32Array(wanted.length+1);let best={start:0,end:0,edits:wanted.length};for(let end=1;end<=text.length;end++){let diagonal=0,diagonalStart=end-1;starts[0]=end;for(let row=1;row<=wanted.length;row++){
const replace=diagonal+(wanted[row-1]===text[end-1]?0:1),replaceStart=diagonalStart;diagonal=edits[row]??0,diagonalStart=starts[row]??0;const omit=(edits[row-1]??0)+1,least=Math.min(replace,omit,diagonal+
1);edits[row]=least,starts[row]=least===replace?replaceStart:least===omit?starts[row-1]??0:diagonalStart}const total=edits[wanted.length]??0;total<best.edits&&(best={start:starts[wanted.length]??0,end,
edits:total})}return best}}),9073:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{LC:()=>ReportFolder,RA:()=>ITERATIONS,
dw:()=>DEFAULT_REPORT_DIR,z2:()=>OWN_FILES});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6282),_domain_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(66418),_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(47350);const DEFAULT_REPORT_DIR="artifacts/reports",MARK=`\
# Greenproof keeps its reports out of git.
`,OWN_FILES=[...[".json","-failures.json","-diagnosis.json","-junit.xml","-shard-*-of-*.json"].flatMap(ending=>[`latest${ending}`,`confirm-latest${ending}`]),...["json","md","junit.xml","sarif"].map(ending=>`\
verdict.${ending}`),"latest-base.json","review-result.json","handoff.md","handoff.json","repair.json","repair.patch","report.html","codex.jsonl","codex.1.jsonl","mcp-audit.jsonl","greenproof.lock","gr\
eenproof.lock.*-of-*"].flatMap(name=>[name,`${name}.*.tmp`]),OWN_NAME=new RegExp(`^(?:${OWN_FILES.map(_domain_text_js__WEBPACK_IMPORTED_MODULE_4__.MP).join("|").replaceAll("\\*","\\d+")})$`),ITERATIONS="\
iterations";class ReportFolder{name;path;constructor(cwd,name=DEFAULT_REPORT_DIR){this.name=name,this.path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,name)}prepare(outdated){try{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
mkdirSync)(this.path,{recursive:!0});for(const file of outdated)(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.pathOf(file),{force:!0})}catch(cause){const message=`The report folder cannot be us\
ed (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)})`;throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__.t9({file:this.name,message,fix:"Name a writable folder with --report-di\
r."},{cause})}if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.pathOf(".gitignore")))return;const patterns=!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.path).every(name=>this.
isReport(this.path,name))?["/.gitignore",...OWN_FILES.map(name=>`/${name}`)]:["*"];this.write(".gitignore",`${MARK}${patterns.join(`
`)}
`)}pathOf(file){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.path,file)}write(file,content){(0,_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__.l)(this.pathOf(file),content)}isReport(folder,name){
return(name===".gitignore"||OWN_NAME.test(name)||name===ITERATIONS&&holdsOnlyReports(folder))&&(folder===this.path||isMarked(folder))}covers(path){return path===this.path||this.isReport((0,node_path__WEBPACK_IMPORTED_MODULE_1__.
dirname)(path),(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))}clearIterations(){for(const path of iterationsIn(this.path).filter(isMarked))(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path,
{recursive:!0,force:!0})}}function iterationsIn(folder){const path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,ITERATIONS);return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path,{throwIfNoEntry:!1})?.
isDirectory()?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path,name)):[]}function holdsOnlyReports(folder){return iterationsIn(
folder).every(isMarked)}function isMarked(folder){const file=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,".gitignore");return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file)&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
readFileSync)(file,"utf8").startsWith(MARK)}})};
