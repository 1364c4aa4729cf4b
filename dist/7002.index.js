export const id=7002,ids=[7002,8849],modules={56379:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Q:()=>moduleHostLaunch,
G:()=>startSpareHost});var assets=__webpack_require__(65771),child=__webpack_require__(8576),external_node_child_process_=__webpack_require__(31421),external_node_fs_=__webpack_require__(73024),find_program=__webpack_require__(
18418);const OLDEST_MAJOR=18,TIME_TO_ANSWER=2e4,resolved=new Map;function projectNode(workspace){const found=(0,find_program.K)("node",workspace);if(found===void 0)return process.execPath;const node=resolved.
get(found)??nodeBehind(found,workspace)??process.execPath;return resolved.set(found,node),node}function nodeBehind(program,{cwd,env}){if((0,external_node_fs_.realpathSync)(program)===(0,external_node_fs_.
realpathSync)(process.execPath))return process.execPath;const{stdout}=(0,external_node_child_process_.spawnSync)(program,["-p","process.version + ' ' + process.execPath"],{cwd,env:{...env,NODE_OPTIONS:""},
encoding:"utf8",stdio:["ignore","pipe","ignore"],timeout:TIME_TO_ANSWER,windowsHide:!0}),[,major,path]=/^v(\d+)\.\S+ (.+)$/m.exec(stdout??"")??[];return path!==void 0&&Number(major)>=OLDEST_MAJOR&&(0,find_program.
Q)(path)?path:void 0}let spare;function moduleHostLaunch(workspace){return{argv:[projectNode(workspace),(0,assets.Q)("hosts/agents/module-host/main.js")],stdio:["ignore","pipe","pipe","overlapped"],descriptor:3,
isHost:!0,started:takeSpare}}function startSpareHost(workspace){return spare={child:new child.R(moduleHostLaunch(workspace),workspace),workspace},()=>takeSpare(workspace)?.kill()}function takeSpare({cwd,
env}){if(spare?.workspace.cwd!==cwd||spare.workspace.env!==env)return;const{child:child2}=spare;return spare=void 0,child2}}),77002:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{main:()=>main});var esm=__webpack_require__(48179),exit_codes=__webpack_require__(39438),domain_problem=__webpack_require__(
6282),review=__webpack_require__(19893),settings=__webpack_require__(50244);const LANGUAGES=["node","python","go","java","rust"],HOSTS=["github","enterprise","gitea","forgejo"];var version=__webpack_require__(
36056);const EXAMPLES={init:["init --agents-md"],gate:["gate --base main --issue issues/45.md","gate --accept","gate --pr 46"],backtest:["backtest --last 50"],run:["run --watch","run --failed-from art\
ifacts/reports","run --adapter adapter.py:create_adapter --scenarios scenarios"],confirm:["confirm --repeat 5","confirm --shard 1/4"],review:["review --base main","review --plan plan.md"],repair:["rep\
air --issue issues/45.md","repair --mode auto --issue issues/45.md"],console:["console","console --base main --issue issues/45.md"],status:["status --json"],requirements:["requirements issues/45.md"],
lint:["lint scenarios"],import:["import bad-run.json --out scenarios/bad-run.yml"],doctor:["doctor","doctor --only codex"],merge:["merge downloads"],demo:["demo example"],mcp:["mcp","mcp --http 8123"],
token:["token create codex --scope queue","token list","token revoke codex"]};var duration=__webpack_require__(14953),shard=__webpack_require__(99641),gate_name=__webpack_require__(98197);function collect(value,earlier=[]){
return[...earlier,value]}function wholeNumber(max){return value=>{if(/^\d+$/.test(value)&&Number(value)>=1&&Number(value)<=max)return Number(value);throw new esm.Di(`Give a whole number from 1 to ${max}\
.`)}}function milliseconds(value){const parsed=(0,duration.E)(value,"s");if(parsed===void 0)throw new esm.Di("Write it as 500ms, 30s or 5m.");return parsed}function unlessEmpty(flags){return Object.fromEntries(
Object.entries(flags).filter(([,value])=>value!==""))}function gateName(value){if((0,gate_name.T)(value))return value;throw new esm.Di(gate_name.P)}function flag_values_shard(value){const parsed=(0,shard.
uK)(value);if(parsed===void 0)throw new esm.Di(shard.KN);return parsed}var progress_lines=__webpack_require__(43535),signals=__webpack_require__(58173),system_workspace=__webpack_require__(11017),domain_progress=__webpack_require__(
73598),domain_text=__webpack_require__(66418),plain_text=__webpack_require__(90078);const BAR_WIDTH=24,REDRAW_MS=50,CLEAR_LINE="\r\x1B[K";function progressBar(stream){const replay=new domain_progress.
H;let drawnAt=0;function draw(line){drawnAt=Date.now(),stream.write(`${CLEAR_LINE}${(0,domain_text.xv)((0,plain_text.g$)(line),(stream.columns||80)-1)}`)}function drawBar({title,done,total},remark){const filled=Math.
floor(BAR_WIDTH*done/Math.max(1,total));draw(`${title} ${"\u2588".repeat(filled)}${"\u2591".repeat(BAR_WIDTH-filled)} ${done}/${total}${remark}`)}const clear=()=>{stream.write(CLEAR_LINE)};return{progress:event=>{
event.type==="step"&&draw((0,domain_text.Kb)(event.title,200)),event.type==="count"&&drawBar(event,` ${(0,domain_text.Kb)(event.current,200)}`),event.type==="replay-finished"&&clear(),replay.follow(event)&&
(replay.done===0||Date.now()-drawnAt>=REDRAW_MS)&&drawBar(replay,replay.failed>0?`, ${replay.failed} failed`:"")},clear}}var json_pieces=__webpack_require__(44646);class Terminal{json;paint;#out;constructor(json,env){
this.json=json,this.#out=json?process.stderr:process.stdout,this.paint=this.#out.isTTY&&!env.NO_COLOR&&env.TERM!=="dumb"?plain_text.iD:plain_text.j6}print(text){this.#out.write(`${(0,plain_text.hj)(text)}\

`)}remark(text){process.stderr.write(`${(0,plain_text.hj)((0,plain_text.g$)(text))}
`)}problems(problems){problems.length>0&&this.remark(problems.map(problem=>(0,plain_text.rM)((0,domain_problem.Vw)(problem),2)).join(`
`)),this.boundaryOf(problems)}boundaryOf(problems){const advice=(0,domain_problem.jy)(problems);advice&&this.remark(advice)}result(document){if(this.json)for(const piece of(0,json_pieces.M)(document))
process.stdout.write(piece.replaceAll("##[","#\\u0023["))}}async function invoke(json,command){const{env,stdin,stderr}=process,terminal=new Terminal(json,env),isLive=stderr.isTTY&&!env.CI&&env.TERM!==
"dumb",bar=isLive?progressBar(stderr):void 0,progress=bar?.progress??(0,progress_lines.n)(line=>terminal.remark(line)),workspace=(0,system_workspace.sK)(process.cwd(),env,(0,signals.U)(),progress),endProgress=()=>bar?.
clear();try{process.exitCode=await command({workspace,terminal,interactive:isLive&&stdin.isTTY,endProgress})}catch(thrown){const problems=workspace.secrets.redactAll((0,domain_problem.GW)(thrown));endProgress(),
terminal.problems(problems),terminal.result({verdict:"BLOCKED",problems}),process.exitCode=exit_codes.d.BLOCKED}}var external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(
76760),module_launch=__webpack_require__(56379);function warmUp({config="greenproof.yml",adapter},workspace){try{if(adapter?/\.[cm]?[jt]s\b/.test(adapter):/\bmodule"?:/.test((0,external_node_fs_.readFileSync)(
(0,external_node_path_.resolve)(workspace.cwd,config),"latin1")))return(0,module_launch.G)(workspace)}catch{}return()=>{}}const HELP_FOOTER=`
Examples:
  greenproof init
  greenproof run
  greenproof gate --base main --issue issues/45.md

Exit codes:
  0  PASS, or confirmed green
  1  FAIL: a check or a gate failed
  2  BLOCKED: could not judge
  3  run only: passed, not confirmed`,STARTS_AGENT_FIRST=new Set(["run","confirm"]);function createProgram(){const program=new esm.uB("greenproof").description("Decides whether a change does all that \
its issue asks, and breaks nothing.").version((0,version.U)()).addHelpText("after",HELP_FOOTER).showHelpAfterError("Run it with --help for the usage.").exitOverride();return add(program.command("init").
description("Set this repository up: a config, an adapter, a first scenario and the workflows").option("--agents-md","also tell coding agents of the loop, in AGENTS.md").addOption(new esm.c$("--langua\
ge <name>","where the files do not tell").choices(LANGUAGES)).addOption(new esm.c$("--host <kind>","where the remote does not tell").choices(HOSTS)).option("--action <owner/repo@ref>","where the workf\
low finds the action"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.
e(5235),__webpack_require__.e(3850)]).then(__webpack_require__.bind(__webpack_require__,29698))),add(withGateFlags(program.command("gate").description("Decide whether the working tree may merge")).option(
"--accept","accept all that waits for a person: changed expectations, removed tests, manual checks"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),
__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.
e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),
__webpack_require__.e(5268),__webpack_require__.e(3377),__webpack_require__.e(8762)]).then(__webpack_require__.bind(__webpack_require__,54893))),add(program.command("backtest").description("Judge the \
last merged changes with today's config, and post nothing").option("--last <n>","how many changes (default: 20)",wholeNumber(1e4)).option("--base <ref>","the branch whose history is judged (default: t\
he one that is checked out)"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.
e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),
__webpack_require__.e(1789),__webpack_require__.e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.e(5268),__webpack_require__.e(3377),__webpack_require__.
e(7963)]).then(__webpack_require__.bind(__webpack_require__,23290))),addStage(program,"repair","run","Run scenarios once, and diagnose what fails"),addStage(program,"confirm","confirm","Run the whole \
suite against the real agent, and bind the result to the tree"),add(program.command("review").description("Scan the change, and ask the reviewers").option("--base <ref>","the branch that the change is\
 meant for (default: the default branch)").option("--issue <file>","an issue file or its id, for the spec review (repeatable)",collect).option("--waive <id>","set a finding aside (repeatable)",collect).
addOption(new esm.c$("--profile <names...>","further reviews, beside the config's").choices(review.jI)).option("--plan <file>","review this plan, instead of the change"),()=>Promise.all([__webpack_require__.
e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),
__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.e(3404),__webpack_require__.
e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.e(5268),__webpack_require__.e(3377),__webpack_require__.e(97),__webpack_require__.e(7217),__webpack_require__.e(1191)]).
then(__webpack_require__.bind(__webpack_require__,8090))),add(withGateFlags(program.command("repair").description("Hand the failures to a coder, or loop until the gate passes")).addOption(new esm.c$("\
--mode <mode>","instead of the config's").choices(["handoff","auto"])).option("--dry-run","write the prompt and the coder's command, and do not run it"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.
e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),__webpack_require__.e(311),
__webpack_require__.e(7400),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.
e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.e(5268),__webpack_require__.e(9619),__webpack_require__.e(3377),__webpack_require__.e(8186),
__webpack_require__.e(3268),__webpack_require__.e(9756),__webpack_require__.e(4237)]).then(__webpack_require__.bind(__webpack_require__,31283))),add(program.command("console").description("Watch runs \
live, chat with the agent and save scenarios, on a local page").option("--port <n>","the port on 127.0.0.1 (default: a free one)",wholeNumber(65535)).option("--base <ref>","the branch that the change \
is meant for (default: the default branch)").option("--issue <file>","an issue file, or its id (repeatable)",collect),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.
e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),__webpack_require__.e(311),__webpack_require__.e(2977),
__webpack_require__.e(7400),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.
e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.e(5268),__webpack_require__.e(9619),__webpack_require__.e(3377),__webpack_require__.e(8186),
__webpack_require__.e(3268),__webpack_require__.e(9756),__webpack_require__.e(5727)]).then(__webpack_require__.bind(__webpack_require__,6689))),add(program.command("status").description("Say whether t\
he confirmation still holds, and what to run next"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.
e(5235),__webpack_require__.e(1789),__webpack_require__.e(3744),__webpack_require__.e(5268),__webpack_require__.e(2659)]).then(__webpack_require__.bind(__webpack_require__,66102))),add(program.command(
"requirements").description("Show what the gate reads out of an issue").argument("<file>","the issue, as Markdown"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.
e(5251),__webpack_require__.e(9869),__webpack_require__.e(7845),__webpack_require__.e(5235),__webpack_require__.e(3404),__webpack_require__.e(3744),__webpack_require__.e(7732)]).then(__webpack_require__.
bind(__webpack_require__,44210))),add(program.command("lint").description("Find flaws in the scenarios, without an agent").argument("[paths...]","files, folders or globs (default: the config's)").option(
"--scenarios <path>","the same, as a flag (repeatable)",collect),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.
e(5235),__webpack_require__.e(8162)]).then(__webpack_require__.bind(__webpack_require__,49783))),add(program.command("import").description("Turn recorded conversations into draft scenarios").argument(
"<file>","OpenAI, Anthropic or AI SDK messages or OTLP spans, as JSON or JSON Lines, or a report").option("--out <file>","the .yml or .json file to create (default: YAML on stdout)").option("--id <id>",
"the draft's id (default: the file's name)").option("--scenario <id>","of a report, only this scenario (repeatable)",collect),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.
e(8815),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(7217),__webpack_require__.e(9483)]).then(__webpack_require__.bind(__webpack_require__,10520))),add(program.command(
"doctor").description("Find the first boundary that is broken, and say how to mend it").addOption(new esm.c$("--only <boundary>","check just this one").choices([...domain_problem.t$,"codex"])),()=>Promise.
all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8989),__webpack_require__.e(311),__webpack_require__.e(3922),__webpack_require__.e(7845),
__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(5608),__webpack_require__.e(9619),__webpack_require__.e(8186),__webpack_require__.e(8951)]).then(
__webpack_require__.bind(__webpack_require__,37580))),add(program.command("merge").description("Join the reports of shards").argument("[paths...]","their folders (default: the report folder)"),()=>Promise.
all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),
__webpack_require__.e(1789),__webpack_require__.e(5916)]).then(__webpack_require__.bind(__webpack_require__,2419))),add(program.command("demo").description("Gate a flawed change and its fix in an exam\
ple repository").argument("[folder]","where to build it (default: a temporary folder)"),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.
e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.e(9869),__webpack_require__.e(8989),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),
__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.
e(5268),__webpack_require__.e(3377),__webpack_require__.e(55)]).then(__webpack_require__.bind(__webpack_require__,7174))),add(program.command("mcp").description("Serve coding agents over the Model Con\
text Protocol").option("--http [port]","listen on loopback instead of stdio (default: a free port)",wholeNumber(65535)).option("--read-token","with --http, also issue a token that can start nothing"),
()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.e(3292),__webpack_require__.e(8815),__webpack_require__.e(5251),__webpack_require__.e(4006),__webpack_require__.
e(9869),__webpack_require__.e(8989),__webpack_require__.e(311),__webpack_require__.e(7400),__webpack_require__.e(818),__webpack_require__.e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),
__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.e(3404),__webpack_require__.e(5608),__webpack_require__.e(3744),__webpack_require__.e(609),__webpack_require__.
e(5268),__webpack_require__.e(9619),__webpack_require__.e(3377),__webpack_require__.e(8186),__webpack_require__.e(97),__webpack_require__.e(3268),__webpack_require__.e(9756),__webpack_require__.e(7217),
__webpack_require__.e(9779)]).then(__webpack_require__.bind(__webpack_require__,69779))),add(program.command("token").description("Create, list or revoke the named tokens of mcp --http").addArgument(new esm.
ef("<action>","what to do").choices(["create","list","revoke"])).argument("[name]","the name that the audit log gives its caller").option("--scope <names>","with create: read, run, queue or repair (re\
peatable, or with commas)",collect),()=>Promise.all([__webpack_require__.e(8788),__webpack_require__.e(8157)]).then(__webpack_require__.bind(__webpack_require__,88157))),program}function withGateFlags(command){
return command.option("--base <ref>","the branch that the change is meant for (default: the default branch)").option("--issue <file>","an issue file, or its id (repeatable)",collect).option("--waive <\
id>","set findings aside (repeatable, or ids with commas)",collect).option("--attest <id>","vouch for requirements (repeatable, or ids with commas)",collect).option("--pr <number>","judge this pull re\
quest, and post the verdict on its host",wholeNumber(2**31)).option("--name <name>","with --pr, names the comment and the status (default: greenproof)",gateName).option("--shards <folder>","take the s\
tages' results from these shard reports")}function addStage(program,stage,name,description){const command=program.command(name).description(description).option("--adapter <file[:export]>","the agent, \
instead of the config's").option("--scenarios <path>","a file, folder or glob, instead of the config's (repeatable)",collect).option("--scenario <id>","only this scenario (repeatable)",collect).option(
"--tag <tag>","only scenarios with any of these tags (repeatable)",collect).option("--failed-from <path>","only what failed in this report or report folder").option("--allow-destructive","also run des\
tructive scenarios").option("--user-id <id>","one user for all conversations; makes the default concurrency 1").option("--inner-provider <name>","override the agent's provider").option("--inner-model \
<name>","override the agent's model").option("--concurrency <n>","conversations at once",wholeNumber(settings.fx)).option("--repeat <n>","run each scenario this often",wholeNumber(settings.rX)).option(
"--timeout <duration>","the time limit of one turn, such as 30s",milliseconds).option("--shard <i/n>","run one share of the selection, for merge or gate --shards",flag_values_shard).option("--non-inte\
ractive","never ask which runtime to use");stage==="repair"&&command.option("--watch","run again whenever a file changes").option("--record","call the models, and write their answers to the config's r\
ecordings").option("--offline","answer model calls from the recordings alone"),add(command,async()=>({default:(await Promise.all([__webpack_require__.e(8788),__webpack_require__.e(9547),__webpack_require__.
e(7845),__webpack_require__.e(9014),__webpack_require__.e(5235),__webpack_require__.e(221),__webpack_require__.e(4297),__webpack_require__.e(1789),__webpack_require__.e(9039)]).then(__webpack_require__.
bind(__webpack_require__,16814))).stageCommand(stage)}))}function add(command,load){command.option("--config <file>","the config (default: greenproof.yml, here or in .github/)").option("--report-dir <\
folder>","where reports go (default: artifacts/reports)").option("--json","print one JSON document on stdout, and all else on stderr").addHelpText("after",[`
Examples:`,...EXAMPLES[command.name()]??[]].join(`
  greenproof `)).action(()=>{const flags=unlessEmpty(command.opts());return invoke(flags.json??!1,async invocation=>{const coolDown=STARTS_AGENT_FIRST.has(command.name())?warmUp(command.opts(),invocation.
workspace):void 0;try{return await(await load()).default(flags,invocation,command.args)}finally{coolDown?.()}})})}async function main(args){process.exitCode=exit_codes.d.BLOCKED;const terminal=new Terminal(
args.includes("--json"),process.env),giveUp=thrown=>{terminal.remark(`Greenproof stopped on an unexpected error: ${(0,domain_problem.bD)(thrown)}`),process.exit(exit_codes.d.BLOCKED)};process.on("unca\
ughtException",giveUp);for(const stream of[process.stdout,process.stderr])stream.on("error",error=>(0,domain_problem.$N)(error)==="EPIPE"||giveUp(error));try{await createProgram().parseAsync(args.length>
0?args:["--help"],{from:"user"})}catch(thrown){thrown instanceof esm.b7?thrown.exitCode===0?process.exitCode=0:terminal.result({verdict:"BLOCKED",problems:[{message:thrown.message}]}):giveUp(thrown)}}}),
14953:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{E:()=>parseDuration});const MILLISECONDS={ms:1,s:1e3,m:6e4,h:36e5},
MAX_DURATION=2**31-1;function parseDuration(value,bareUnit){const[,amount,unit=bareUnit]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim())??[],milliseconds=Math.round(Number(amount)*(MILLISECONDS[unit]??
Number.NaN));return milliseconds>=1&&milliseconds<=MAX_DURATION?milliseconds:void 0}}),39438:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{Y:()=>jobOutcome,d:()=>EXIT});const EXIT={PASS:0,FAIL:1,BLOCKED:2,UNCONFIRMED:3};function jobOutcome({verdict,mode}){return mode==="advise"?"PASS":verdict}}),73598:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{H:()=>ReplayCount});class ReplayCount{title="";total=0;done=0;failed=0;follow(event){if(event.type==="replay-started")Object.assign(this,{title:event.title,total:event.
total,done:0,failed:0});else{if(event.type!=="scenario-finished")return!1;this.done++,event.result.passed||this.failed++}return!0}}}),19893:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Vx:()=>DEFAULT_MAX_REPRODUCTIONS,jI:()=>PROFILES,oC:()=>SEVERITIES});const PROFILES=["security","analyst"],SEVERITIES=["critical","major","minor","recommenda\
tion"],DEFAULT_MAX_REPRODUCTIONS=10}),50244:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{C1:()=>DEFAULT_EVIDENCE,DO:()=>verifyReports,
PZ:()=>recheckOf,UN:()=>testReports,UY:()=>repeatsOf,W3:()=>configuredAgent,aX:()=>DEFAULT_RECHECK,dy:()=>suitePaths,fQ:()=>DEFAULT_PROOF,fx:()=>MAX_CONCURRENCY,gk:()=>hasStandIn,rX:()=>MAX_REPEAT});var _json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
97803),_verdict_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(50272);const MAX_CONCURRENCY=1e3,MAX_REPEAT=1e3,DEFAULT_EVIDENCE=_verdict_js__WEBPACK_IMPORTED_MODULE_0__.At.filter(kind=>kind!=="un\
changed"),DEFAULT_PROOF={max_probes:20,budget:5*6e4},DEFAULT_RECHECK={min:1,max:24};function recheckOf({repeat,recheck=DEFAULT_RECHECK}){return repeat===1&&recheck?recheck:void 0}function testReports({
junit,report=[]}){return[...new Set([...junit,...report])]}function verifyReports({verify}){return verify.flatMap(command=>[...testReports(command),...command.sarif])}function configuredAgent(stage,settings){
return stage==="repair"&&settings.repair.agent||settings.agent}function hasStandIn(settings){return(0,_json_js__WEBPACK_IMPORTED_MODULE_1__.dj)(configuredAgent("repair",settings))!==(0,_json_js__WEBPACK_IMPORTED_MODULE_1__.
dj)(settings.agent)}function repeatsOf(stage,{confirm},repeat){return stage==="confirm"?{repeat:repeat??confirm.repeat,minPass:confirm.min_pass}:{repeat:repeat??1}}function suitePaths(named,{scenarios}){
return named??(scenarios.length>0?scenarios:["scenarios"])}}),99641:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{KN:()=>SHARD_FORM,
hH:()=>MAX_SHARDS,tC:()=>shareOf,uK:()=>parseShard});const MAX_SHARDS=1e3,SHARD_FORM=`Write it as I/N, such as 2/4, with I from 1 to N, and N at most ${MAX_SHARDS}.`;function parseShard(text){const[index=0,
total=0]=/^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number)??[];return index>=1&&index<=total&&total<=MAX_SHARDS?{index,total}:void 0}function shareOf(scenarios,{index,total}){let dealt=0;return scenarios.
filter(({destructive})=>(destructive?0:dealt++%total)===index-1)}}),50272:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{At:()=>EVIDENCE_KINDS,Tx:()=>RATE_OUTCOMES,zG:()=>GAP_KINDS});const EVIDENCE_KINDS=["proven","kept","added","changed","verified","tested","unchanged","reviewed","attested"],GAP_KINDS=["failing","skip\
ped","unproven","unjudged","weak"],RATE_OUTCOMES=["passed","noise","regression","already_failing","new","failed"]}),98197:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{P:()=>NAME_FORM,T:()=>isGateName});const NAME_FORM="Give one line of at most 100 characters.";function isGateName(name){return/^[^\p{Cc}]{1,100}$/u.test(name)}}),
44646:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{M:()=>jsonPieces});const MAX_INDENTED=100;function*jsonPieces(document){
let separator="{";for(const[key,value]of Object.entries(document))if(value!==void 0)if(yield`${separator}
  ${JSON.stringify(key)}: `,separator=",",Array.isArray(value)&&value.length>MAX_INDENTED){for(const[index,item]of value.entries())yield`${index===0?"[":","}
    ${JSON.stringify(item)}`;yield`
  ]`}else yield JSON.stringify(value,null,2).replaceAll(`
`,`
  `);yield`
}
`}}),90078:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{g$:()=>printable,hj:()=>withoutRunnerCommands,iD:()=>inColour,
j6:()=>unpainted,rM:()=>hanging});var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66418);const UNPRINTABLE=/[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;function printable(text){
return text.replaceAll(`\r
`,`
`).replace(UNPRINTABLE,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__.RT)}function withoutRunnerCommands(text){return text.replaceAll("##[","## [").replace(/^([^\S\n]*):(?=:)/gm,"$1: ")}function hanging(text,indent){
return text.replaceAll(`
`,`
${" ".repeat(indent)}`)}const CODES={good:"32",bad:"31",warning:"33",faint:"2",strong:"1"},inColour=(tone,text)=>`\x1B[${CODES[tone]}m${text}\x1B[0m`,unpainted=(_tone,text)=>text}),43535:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{n:()=>progressAsLines});var _domain_progress_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73598),_domain_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
66418);const QUIET_MS=5e3;function progressAsLines(write){const replay=new _domain_progress_js__WEBPACK_IMPORTED_MODULE_0__.H;let toldAt=0;return event=>{if(event.type==="step"&&write(event.title),event.
type==="count"&&write(`${event.title}: ${event.done+1}/${event.total} ${event.current}`),!replay.follow(event))return;const{title,total,done,failed}=replay;done>0&&done<total&&Date.now()-toldAt<QUIET_MS||
(toldAt=Date.now(),write(`${title}: ${done===0?`running ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__.U9)(total,"scenario")}`:`${done}/${total} done, ${failed} failed`}`))}}}),65771:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Q:()=>assetPath});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_url__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73136);function assetPath(name){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)),name)}}),30176:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{s:()=>atExit});const pending=new Set;function runPending(){for(const cleanUp of[...pending].reverse())try{cleanUp()}catch{}}function atExit(cleanUp){return pending.
size===0&&process.on("exit",runPending),pending.add(cleanUp),()=>{pending.delete(cleanUp)&&pending.size===0&&process.off("exit",runPending)}}}),67552:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{FK:()=>isInside,fo:()=>isFile,iZ:()=>relativePath});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76760);function relativePath(folder,path){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder,(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder,path)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.
sep).join("/")||"."}function isInside(folder,path){const way=relativePath(folder,path);return way!==".."&&!way.startsWith("../")&&!(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way)}function isFile(path){
try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile()}catch{return!1}}}),8576:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{R:()=>Child});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421),_launch_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2826),_output_tail_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
9668);class Child{process;ended;stderr;stdout;#endTree;constructor(launch,workspace){const{argv,stdio="pipe"}=launch;this.stderr=new _output_tail_js__WEBPACK_IMPORTED_MODULE_2__.g(workspace.secrets),this.
stdout=new _output_tail_js__WEBPACK_IMPORTED_MODULE_2__.g(workspace.secrets),this.process=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(argv[0]??"",argv.slice(1),{...(0,_launch_js__WEBPACK_IMPORTED_MODULE_1__.
aZ)(launch,workspace),stdio}),this.#endTree=(0,_launch_js__WEBPACK_IMPORTED_MODULE_1__.Nq)(this.process);for(const stream of this.process.stdio??[])stream?.on("error",()=>{});this.stderr.follow(this.process.
stderr),this.ended=new Promise(resolve=>{this.process.on("error",error=>resolve((0,_launch_js__WEBPACK_IMPORTED_MODULE_1__.DY)(error))),this.process.on("close",(code,signal)=>resolve((0,_launch_js__WEBPACK_IMPORTED_MODULE_1__.
z6)(code,signal)))}).finally(this.#endTree)}logStdout(){this.stdout.follow(this.process.stdout)}kill(){this.#endTree()}explain(cause){return(0,_output_tail_js__WEBPACK_IMPORTED_MODULE_2__.U)(cause,this)}}}),
18418:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{K:()=>findProgram,Q:()=>canRun});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(67552);const IS_WINDOWS=process.platform==="win32";function findProgram(name,{
cwd,env},mayBeBatch=!1){const folders=/[\\/]/.test(name)?["."]:(env.PATH??"/usr/bin:/bin").split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter),endings=IS_WINDOWS?["",".exe",".com",".cmd",".bat"]:[
""],isUsable=path=>canRun(path)||IS_WINDOWS&&mayBeBatch&&/\.(?:cmd|bat)$/i.test(path)&&(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__.fo)(path);return folders.flatMap(folder=>endings.map(end=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(cwd,folder,name+end))).find(isUsable)}function canRun(path){if(IS_WINDOWS)return/\.(?:exe|com)$/i.test(path)&&(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__.fo)(path);try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
accessSync)(path,node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK),(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__.fo)(path)}catch{return!1}}}),2826:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{z6:()=>endingOf,DY:()=>notStarted,aZ:()=>spawnOptions,Nq:()=>superviseTree});var problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),external_node_child_process_=__webpack_require__(
31421),tree=__webpack_require__(38188);const SCRIPT='while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups',groups=new Set;let guard;function guardGroup(pid){return tree.
j?(groups.add(pid),tellGuard(),()=>{groups.delete(pid)&&tellGuard()}):()=>{}}function tellGuard(){guard??=startGuard(),guard.stdin?.write(`${[...groups].map(pid=>-pid).join(" ")}
`),!(groups.size>0)&&(guard.stdin?.end(),guard=void 0)}function startGuard(){const shell=(0,external_node_child_process_.spawn)("/bin/sh",["-c",SCRIPT],{cwd:"/",env:{},detached:!0,stdio:["pipe","ignor\
e","ignore"]});return shell.on("error",()=>{}).stdin?.on("error",()=>{}),shell.unref(),shell}const WAIT_FOR_PIPES=500,PYTHON_SETTINGS={PYTHONUTF8:"1",PYTHONIOENCODING:"utf-8",PYTHONUNBUFFERED:"1",PYTHONDONTWRITEBYTECODE:"\
1"};function spawnOptions({env,shell},workspace){return{cwd:workspace.cwd,env:{...workspace.env,...PYTHON_SETTINGS,...env},detached:tree.j,windowsHide:!0,shell}}function superviseTree(child){const{pid}=child;
if(pid===void 0)return async()=>{};const releases=[(0,at_exit.s)(()=>(0,tree.TP)(pid)),guardGroup(pid)];let ending;async function end(id2){(tree.j||child.exitCode===null)&&await(0,tree.Sb)(id2);for(const release of releases)
release()}const endOnce=()=>(ending??=end(pid),ending);return child.on("exit",async()=>{await endOnce(),setTimeout(()=>{for(const stream of child.stdio)stream?.destroy()},WAIT_FOR_PIPES).unref()}),endOnce}
function endingOf(code,signal){return typeof code=="number"?{code,how:`exited with code ${code}`}:{how:`was killed by ${signal}`}}function notStarted(error){return{how:`could not be started (${(0,problem.
$N)(error)??(0,problem.bD)(error)})`}}}),9668:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{U:()=>withLastOutput,g:()=>OutputTail});
const SHOWN=2e3,KEPT=64*1024;class OutputTail{#secrets;#text="";constructor(secrets){this.#secrets=secrets}follow(stream){stream?.setEncoding("utf8").on("data",text=>this.add(text))}add(text){this.#text+=
text,this.#text.length>2*KEPT&&(this.#text=this.#secrets.redact(this.#text).slice(-KEPT))}toString(){const text=this.#secrets.redact(this.#text).trim();return text.length<=SHOWN?text:`...${text.slice(
-SHOWN).replace(/^[\udc00-\udfff]/,"")}`}}function withLastOutput(cause,{stderr,stdout}){const[name,text]=Object.entries({stderr:String(stderr),stdout:String(stdout)}).find(([,tail])=>tail!=="")??[];return text===
void 0?cause:`${cause}
The end of its ${name}:
${text}`}}),38188:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Sb:()=>endTree,TP:()=>killTree,W_:()=>isRunning,j:()=>OWN_GROUP});
var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(31421),node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024),node_timers_promises__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
58500),_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6282);const OWN_GROUP=process.platform!=="win32",GRACE_MS=1e3;async function endTree(pid){if(!OWN_GROUP)return killTree(pid);
let members=membersOf([pid]);signalAll(members,"SIGTERM");const deadline=performance.now()+GRACE_MS;for(let pause=2;members.length>0&&performance.now()<deadline;pause=Math.min(2*pause,50))await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.
setTimeout)(pause),members=membersOf(members.map(({group})=>group));signalAll(members,"SIGKILL")}function killTree(pid){OWN_GROUP?signalAll(membersOf([pid]),"SIGKILL"):(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.
spawnSync)("taskkill",["/pid",String(pid),"/t","/f"],{stdio:"ignore"})}function isRunning(pid){try{return process.kill(pid,0),!0}catch(error){return(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__.$N)(
error)==="EPERM"}}function signalAll(members,signal){for(const group of new Set(members.map(member=>member.group)))try{process.kill(-group,signal)}catch{}}function membersOf(groups){const alive=groups.
filter(group=>isRunning(-group));if(alive.length===0)return[];const table=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)("/proc/self/stat")?tableFromProc():tableFromPs();if(table.length===0)return alive.
map(group=>({id:group,parent:0,group,state:""}));const found=new Set(table.filter(({group})=>alive.includes(group)));for(const{id:id2}of found)for(const row of table)row.parent===id2&&found.add(row);return[
...found].filter(({state})=>state!=="Z")}function tableFromProc(){return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").filter(name=>/^\d+$/.test(name)).flatMap(name=>{try{const stat=(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.
readFileSync)(`/proc/${name}/stat`,"utf8"),[state="",parent,group]=stat.slice(stat.lastIndexOf(")")+2).split(" ");return[{state,id:Number(name),parent:Number(parent),group:Number(group)}]}catch{return[]}})}
function tableFromPs(){const{stdout}=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps",["-A","-o","pid=,ppid=,pgid=,state="],{encoding:"utf8"});return[...(stdout??"").matchAll(/(\d+) +(\d+) +(\d+) +(\w)/g)].
map(([,id2,parent,group,state=""])=>({state,id:Number(id2),parent:Number(parent),group:Number(group)}))}}),58173:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{U:()=>abortOnTermination});var _domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(39438);const GRACE_MS=6e3;function abortOnTermination(also){
const controller=new AbortController,end=()=>{controller.abort(),setTimeout(()=>process.exit(_domain_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__.d.BLOCKED),GRACE_MS).unref()};for(const name of["SIGINT",
"SIGTERM","SIGHUP"])process.on(name,end);return also?.addEventListener("abort",end),controller.signal}}),36056:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{U:()=>productVersion});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),_assets_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(65771);function productVersion(){
const bundled=(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("package.json"),file=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled)?bundled:(0,_assets_js__WEBPACK_IMPORTED_MODULE_1__.Q)("../\
../package.json");return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file,"utf8")).version}})};
