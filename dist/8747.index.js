export const id=8747,ids=[8747],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),18361:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>init});var exit_codes=__webpack_require__(39438),plain_text=__webpack_require__(90078),external_node_fs_=__webpack_require__(
73024),external_node_path_=__webpack_require__(76760),load=__webpack_require__(35235),command_line=__webpack_require__(34455),git=__webpack_require__(26175),paths=__webpack_require__(67552),assets=__webpack_require__(
65771),report_folder=__webpack_require__(9073);const quoted=text=>/^[\w./][\w ./=@-]*(?::\w+)?$/.test(text)?text:JSON.stringify(text),lines=(...all)=>`${all.filter(line=>typeof line=="string").join(`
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
folder,report_folder.dw))} }`)}var json=__webpack_require__(97803),scenarios_load=__webpack_require__(49014),find_files=__webpack_require__(56291),text_file=__webpack_require__(99552);const MAX_FILES=5e3,
MAX_FILE_BYTES=1024*1024,NEVER_SOURCE=/^(?:venv|dist|build|artifacts|__pycache__|site-packages)$/,PYTHON_MANIFESTS=["pyproject.toml","requirements.txt","requirements-dev.txt","setup.py","setup.cfg"],NODE_JUNIT="\
--test-reporter=junit --test-reporter-destination=junit.xml",NODE_FRAMEWORKS={"@langchain/langgraph":{name:"LangGraph",call:"graph.invoke({ messages: [...turn.history, { role: 'user', content: turn.te\
xt }] })"},"@openai/agents":{name:"the OpenAI Agents SDK",call:"run(agent, turn.text, { session: sessionOf(turn.conversation_id) })"},ai:{name:"the Vercel AI SDK",call:"generateText({ model, tools, st\
opWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })"}},PYTHON_FRAMEWORKS={langgraph:{name:"LangGraph",call:'graph.invoke({"messages": [*turn["history"], {"role": "user", "cont\
ent": turn["text"]}]})'},"openai-agents":{name:"the OpenAI Agents SDK",call:'Runner.run_sync(agent, [*turn["history"], {"role": "user", "content": turn["text"]}]).to_input_list()'}};function surveyProject(cwd,language){
const files=filesOf(cwd),read=file=>{try{return(0,external_node_fs_.statSync)((0,external_node_path_.join)(cwd,file)).size<=MAX_FILE_BYTES?(0,text_file.Gu)(cwd,file):""}catch{return""}},has=file=>(0,external_node_fs_.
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
const files=[],folders=["."];for(const folder of folders){if(files.length>MAX_FILES)break;for(const entry of(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(cwd,folder),{withFileTypes:!0}))
!(0,find_files.dK)(entry.name)&&!NEVER_SOURCE.test(entry.name)&&(entry.isDirectory()?folders:files).push(external_node_path_.posix.join(folder,entry.name))}return files}const UNKNOWN_ACTION="OWNER/gre\
enproof@main";async function initProject(options,{cwd,env}){const survey=surveyProject(cwd,options.language),repository=await(0,git.h)(cwd,env).catch(()=>{}),exists=file=>(0,external_node_fs_.lstatSync)(
(0,external_node_path_.resolve)(cwd,file),{throwIfNoEntry:!1})!==void 0,config=options.config??load.n0.find(exists)??"greenproof.yml",workflow=(0,paths.iZ)(cwd,(0,external_node_path_.join)(repository?.
root??cwd,".github/workflows/greenproof.yml")),files={[config]:configText(survey),...!exists(config)&&agentFiles(survey),[workflow]:workflowText(survey,{action:options.action??UNKNOWN_ACTION,folder:repository?.
prefix.replace(/\/$/,"")??"",config:options.config&&(0,paths.iZ)(cwd,options.config)})},kept=Object.keys(files).filter(exists),fresh=Object.entries(files).filter(([file])=>!kept.includes(file));for(const[
file,text]of fresh)(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(cwd,file)),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.
resolve)(cwd,file),text,{flag:"wx"});const written=fresh.map(([file])=>file);options.agentsMd&&(addAgentsSection((0,external_node_path_.join)(cwd,"AGENTS.md"))?written:kept).push("AGENTS.md");const adapter=written.
find(file=>file.startsWith("agent/adapter")),notes=[adapter&&`Point ${adapter} at your agent. Until then it calls a stand-in.`,written.includes(workflow)&&!options.action&&`In ${workflow}, put the acc\
ount that holds the action in place of OWNER.`,adapter&&"Connect your agent before you merge the set-up: from then on, replacing it or a scenario takes a waiver.",!repository&&"The gate needs git: run\
 git init, and commit."].filter(note=>typeof note=="string");return{found:surveyInWords(survey),written,kept,notes,next_command:(0,command_line.ay)("run",...(0,command_line.II)({config:options.config}))}}
function surveyInWords({language,framework,tests,scenarios,adapter}){return[language==="python"?"Python":"Node",framework?.name,tests&&`tests (${tests.run})`,scenarios.length>0&&`scenarios in ${scenarios.
join(", ")}`,adapter&&`the Tinkerloop adapter ${adapter}`].filter(item=>typeof item=="string")}function addAgentsSection(file){const text=(0,external_node_fs_.existsSync)(file)?(0,external_node_fs_.readFileSync)(
file,"utf8"):"";return/^#+ Greenproof\b/m.test(text)?!1:((0,external_node_fs_.appendFileSync)(file,`${text===""?"":text.endsWith(`
`)?`
`:`

`}${starter("agents-section.md")}`),!0)}async function init(flags,{terminal,workspace}){const report=await initProject(flags,workspace),{found,written,kept,notes,next_command}=report,lines2=[`Found: ${found.
join("; ")}`,...written.map(file=>`  wrote  ${file}`),...kept.map(file=>`  kept   ${file}`),...notes,`Next: ${next_command}`];return terminal.print((0,plain_text.g$)(lines2.join(`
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
return(0,_lists_js__WEBPACK_IMPORTED_MODULE_0__.qI)([...scenario.turns,scenario],({checks})=>checks)}}),47350:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{l:()=>writeFileAtomically});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6282);const BATCH_CHARACTERS=256*
1024;function writeFileAtomically(path,content){const draft=`${path}.${process.pid}.tmp`;try{writePieces(draft,typeof content=="string"?[content]:content),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(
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
