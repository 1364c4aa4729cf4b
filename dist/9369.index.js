export const id=9369,ids=[9369],modules={21916:(function(__unused_webpack_module,exports){var __webpack_unused_export__;__webpack_unused_export__=!0,exports.Io=__webpack_unused_export__=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|
pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(
n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=
1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<
i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,vlen=Math.min(32,m-start)+start,
k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&
xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;
return score},distance=function(a,b){if(a.length<b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.Io=distance;var closest=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};__webpack_unused_export__=closest}),93752:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{default:()=>lint_lint});var exit_codes=__webpack_require__(39438),domain_problem=__webpack_require__(6282),domain_text=__webpack_require__(
66418),load=__webpack_require__(35235),conversations=__webpack_require__(4320);function densityOf(suite){const turns=suite.flatMap(scenario=>scenario.turns),multiTurn=suite.filter(scenario=>scenario.turns.
length>1).length,paraphrased=turns.filter(({variants})=>Object.keys(variants).length>0).length,percent=(part,whole)=>Math.floor(100*part/Math.max(whole,1));return{scenarios:suite.length,turns:turns.length,
conversations:suite.flatMap(conversations.iD).length,multi_turn_scenarios:multiTurn,multi_turn_percent:percent(multiTurn,suite.length),paraphrased_turns:paraphrased,paraphrase_percent:percent(paraphrased,
turns.length)}}var lint=__webpack_require__(59423),scenarios_load=__webpack_require__(49014),pipeline_options=__webpack_require__(31499);async function lintScenarios(options,{cwd,secrets}){const{settings}=await(0,load.
Z9)(cwd,options.config),{scenarios,problems}=await(0,scenarios_load.xj)(cwd,(0,pipeline_options.dy)(options.scenarios,settings)),findings=(0,lint.u)(scenarios),outcome=findings.some(({severity})=>severity===
"error")?"FAIL":"PASS",verdict=problems.length>0?"BLOCKED":outcome;return secrets.redactAll({verdict,problems,findings,density:densityOf(scenarios)})}var plain_text=__webpack_require__(90078);async function lint_lint(flags,{
terminal,workspace},paths){const named=[...paths,...flags.scenarios??[]],report=await lintScenarios({...flags,scenarios:named.length>0?named:void 0},workspace);return terminal.problems(report.problems),
terminal.print((0,plain_text.g$)(describe(report))),terminal.result(report),exit_codes.d[report.verdict]}function describe({problems,findings,density}){const warnings=findings.filter(({severity})=>severity===
"warning").length;return[...findings.map(({severity,rule,...problem})=>(0,domain_problem.Vw)({...problem,message:`${severity} (${rule}): ${problem.message}`})),`${(0,domain_text.U9)(density.scenarios,
"scenario")}, ${(0,domain_text.U9)(density.turns,"turn")}, ${(0,domain_text.U9)(density.conversations,"conversation")}`,`Multi-turn density: ${density.multi_turn_percent}% of the scenarios have more t\
han one turn`,`Paraphrase density: ${density.paraphrase_percent}% of the turns have variants`,`${(0,domain_text.U9)(problems.length+findings.length-warnings,"error")}, ${(0,domain_text.U9)(warnings,"w\
arning")}`].join(`
`)}}),31499:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{ay:()=>commandLine,G6:()=>exclusively,y6:()=>flagValue,II:()=>flagsToRepeat,
C5:()=>rerunFailures,dy:()=>suitePaths});var external_node_path_=__webpack_require__(76760),domain_text=__webpack_require__(66418),external_node_fs_=__webpack_require__(73024),external_node_os_=__webpack_require__(
48161),problem=__webpack_require__(6282),at_exit=__webpack_require__(30176),tree=__webpack_require__(38188);const LOCK_FILE="greenproof.lock",TIME_TO_SIGN=2e3;async function withFolder(folder,work,shard){
folder.prepare([]);const lock=folder.pathOf(shard?`${LOCK_FILE}.${shard.index}-of-${shard.total}`:LOCK_FILE);take(lock,folder.name);const release=()=>(0,external_node_fs_.rmSync)(lock,{force:!0}),withdraw=(0,at_exit.
s)(release);try{return folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter(name=>isAbandonedDraft(name)&&folder.isReport(folder.path,name))),await work()}finally{withdraw(),release()}}
function isAbandonedDraft(name){const pid=/\.(\d+)\.tmp$/.exec(name)?.[1];return pid!==void 0&&!(0,tree.W_)(Number(pid))}function take(lock,file){try{(0,external_node_fs_.writeFileSync)(lock,`${process.
pid} ${(0,external_node_os_.hostname)()}`,{flag:"wx"})}catch(cause){if((0,problem.$N)(cause)!=="EEXIST"){const message=`The report folder cannot be written (${(0,problem.bD)(cause)})`;throw new problem.
t9({file,message,fix:"Free some space, or name a writable folder with --report-dir."},{cause})}const holder=holderOf(lock);if(holder)throw new problem.t9({file,message:`Another run (${holder}) is usin\
g this report folder`,fix:"Wait for it, or give this one its own --report-dir."});(0,external_node_fs_.rmSync)(lock,{force:!0}),take(lock,file)}}function holderOf(lock){try{const[pid,host]=(0,external_node_fs_.
readFileSync)(lock,"utf8").split(" ");return pid?host===(0,external_node_os_.hostname)()&&(0,tree.W_)(Number(pid))?`process ${pid}`:void 0:Date.now()-(0,external_node_fs_.statSync)(lock).mtimeMs<TIME_TO_SIGN?
"just starting":void 0}catch{return}}var report_folder=__webpack_require__(24013),files=__webpack_require__(78962);function suitePaths(named,{scenarios}){return named??(scenarios.length>0?scenarios:["\
scenarios"])}function flagsToRepeat(options){const flag=(name,value)=>value===void 0?[]:[name,value];return[...flag("--config",options.config),...flag("--adapter",options.adapter),...(options.scenarios??
[]).flatMap(path=>flag("--scenarios",path)),...flag("--user-id",options.userId),...flag("--inner-provider",options.innerProvider),...flag("--inner-model",options.innerModel),...options.allowDestructive?
["--allow-destructive"]:[],...flag("--report-dir",options.reportDir)]}function flagValue(flags,name){return flags.includes(name)?flags[flags.indexOf(name)+1]:void 0}function commandLine(...words){return[
"greenproof",...words].map(domain_text.r7).join(" ")}function rerunFailures(stage,flags,reportDir){const source=stage==="repair"?reportDir:external_node_path_.posix.join(reportDir,(0,files.Iz)(stage).
failures);return commandLine("run",...flags,"--failed-from",source)}function exclusively({reportDir,shard},{cwd},work){return withFolder(new report_folder.LC(cwd,reportDir),work,shard)}}),97740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){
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
map(stageFiles).flatMap(({failures,report})=>[failures,report])}}),4320:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{IJ:()=>branchesOf,O3:()=>wordingOf,iD:()=>conversationsOf});var _domain_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2212),_domain_scenario_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76751);function conversationsOf(scenario){return(0,_domain_lists_js__WEBPACK_IMPORTED_MODULE_0__.qI)(branchesOf(scenario),turns=>[...new Set([_domain_scenario_js__WEBPACK_IMPORTED_MODULE_1__.z,...(0,_domain_lists_js__WEBPACK_IMPORTED_MODULE_0__.
qI)(turns,turn=>Object.keys(turn.variants))])].map(family=>({family,turns})))}function wordingOf(turn,family){return Object.hasOwn(turn.variants,family)&&turn.variants[family]||turn.user}function branchesOf({
turns}){if(turns.every((turn,index)=>turn.after===turns[index-1]?.id))return[turns];const byId=new Map(turns.map(turn=>[turn.id,turn])),followed=new Set(turns.map(turn=>turn.after));return turns.filter(
turn=>!followed.has(turn.id)).map(last=>pathTo(last,byId))}function pathTo(last,byId){const path=new Set([last]);for(const turn of path){const before=byId.get(turn.after??"");before&&path.add(before)}
return[...path].reverse()}}),59423:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{u:()=>lintSuite,t:()=>silentErrors});
var domain_scenario=__webpack_require__(76751),domain_text=__webpack_require__(66418),kinds=__webpack_require__(21438),json=__webpack_require__(97803);function duplicateFindings(suite){return[...repeatsIn(
suite,({turns,bindings})=>(0,json.dj)([bindings,turns.map(saidIn)])).map(([copy,first])=>duplicate(copy,copy.line,`"${copy.scenario_id}" has duplicate turns: all of "${first.scenario_id}"`,`Move its c\
hecks to ${first.file}:${first.line}, or change what the user says.`)),...suite.flatMap(scenario=>[...repeatedTurns(scenario),...repeatedWordings(scenario)])]}function repeatedTurns(scenario){const siblings=repeatsIn(
scenario.turns,turn=>(0,json.dj)([turn.after,saidIn(turn)])),copies=repeatsIn(scenario.turns,turn=>(0,json.dj)([saidIn(turn),turn.checks.map(({check})=>check)])),byId=new Map(scenario.turns.map(turn=>[
turn.id,turn])),echoes=scenario.turns.flatMap(turn=>{const before=byId.get(turn.after??"");return before&&saidIn(before)===saidIn(turn)?[[turn,before]]:[]});return[...new Map([...copies,...siblings,...echoes])].
map(([turn,first])=>duplicate(scenario,turn.line,`The turn "${turn.id}" is a duplicate of "${first.id}" (line ${first.line})`,"Remove it, unless the user is meant to repeat it."))}function repeatedWordings(scenario){
return scenario.turns.flatMap(({user,variants,line})=>repeatsIn(Object.entries({[domain_scenario.z]:user,...variants}),([,text])=>text).map(([[family],[first]])=>duplicate(scenario,line,`The variant "${family}\
" is a duplicate of the ${first} wording`,"Reword it, or remove it.")))}function saidIn(turn){return(0,domain_text.Zm)(turn.user)}function repeatsIn(items,keyOf){const firsts=new Map;return items.flatMap(
item=>{const key=keyOf(item),first=firsts.get(key);return first===void 0&&firsts.set(key,item),first===void 0?[]:[[item,first]]})}function duplicate({file},line,message,fix){return{rule:"duplicate-tur\
n",severity:"warning",file,line,message,fix}}function textsOfTurn({user,variants,checks,line}){return[...[user,...Object.values(variants)].map(text=>({text,line})),...textsOfChecks(checks)]}function textsOfChecks(checks){
const texts=[];for(const{check,line}of checks)check.type!=="assistant_json_schema"&&(0,json.to)(check,text=>texts.push({text,line}));return texts}const TAIL="[\\u0080-\\u00bf\u20AC\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\u017D\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u017E\u0178]",
GARBLED=new RegExp(["\\ufffd",`[\xC2\xC3\xD0\xD1]${TAIL}(?<!\xC3[\u201D\u2019\xBB\u2026])`,`[\xC4\xC5]${TAIL}(?=\\p{Ll})`,`(?:[\xCE\xCF\xD7\xD8\xD9]${TAIL}){2}`,`(?:\xE2[\u20AC\u201A\u201E\u2020\u0153\\u0080]|\xEF\xBB)${TAIL}`,
`(?:[\xE0-\xED]${TAIL}{2}){2}`,"\xF0\u0178","^\\?{2,}(?: \\?+)+[.!]?$"].join("|"),"u");function encodingFindings({description,turns,checks,bindings,file,line}){return[...[description,JSON.stringify(bindings)].
map(text=>({text,line})),...turns.flatMap(textsOfTurn),...textsOfChecks(checks)].filter(({text})=>GARBLED.test(text)).map(place=>({rule:"garbled-text",severity:"error",file,line:place.line,message:`"${(0,domain_text.
Kb)(place.text,80)}" looks garbled by a wrong encoding`,fix:"Copy the text again from its source, and save the file as UTF-8."}))}var nearest=__webpack_require__(12822),conversations=__webpack_require__(
4320),placeholders=__webpack_require__(10740);function referenceFindings(scenario){const inTexts=(texts,answered)=>texts.flatMap(({text,line})=>(0,placeholders.ii)(text).flatMap(reference=>{const flaw=flawOf(
reference,answered,scenario);return flaw?[{...flaw,file:scenario.file,line}]:[]}));return(0,conversations.IJ)(scenario).flatMap(path=>[...path.flatMap((turn,index)=>[...inTexts(textsOfTurn({...turn,checks:[]}),
path.slice(0,index)),...inTexts(textsOfChecks(turn.checks),path.slice(0,index+1))]),...inTexts(textsOfChecks(scenario.checks),path)])}function flawOf(reference,answered,scenario){const{name,text}=reference;
if(name==="bindings")return bindingFlaw(reference,scenario);if(answered.some(({id:id2})=>id2===name))return;const ids2=scenario.turns.map(({id:id2})=>id2);if(ids2.includes(name))return{rule:"forward-r\
eference",severity:"error",message:`${text} is a forward reference: the turn "${name}" has not been answered at this point`,fix:"Name an earlier turn of the same branch."};const meant=(0,nearest.SE)(name,
[...ids2,"bindings"]);return{rule:"unknown-reference",severity:meant?"error":"warning",message:`${text} names an unknown turn, so it stays text`,fix:meant?`Did you mean "${meant}"?`:"If it is a placeh\
older, give an earlier turn that id."}}function bindingFlaw(reference,{bindings}){if((0,placeholders.TE)(reference,new Map([["bindings",bindings]]))!==void 0)return;const[key=""]=reference.path,others=Object.
keys(bindings).filter(name=>name!==key);return{rule:"unknown-reference",severity:"error",message:`${reference.text} names an unknown binding`,fix:(0,nearest.au)(String(key),others)??'Give it a value u\
nder "bindings".'}}function lintSuite(suite){const all=[...suite.flatMap(referenceFindings),...suite.flatMap(toothlessChecks),...suite.flatMap(encodingFindings),...duplicateFindings(suite)];return[...new Map(
all.map(finding=>[JSON.stringify(finding),finding])).values()].sort((a,b)=>(0,domain_text.z4)(a.file,b.file)||a.line-b.line)}function silentErrors(suite){return suite.flatMap(scenario=>[...referenceFindings(
scenario),...toothlessChecks(scenario)]).filter(({severity})=>severity==="error")}function toothlessChecks(scenario){return(0,domain_scenario.t)(scenario).flatMap(({check,line})=>{const reason=(0,kinds.
I)(check).cannotFail?.(check);if(reason===void 0)return[];const message=`This ${check.type} check cannot fail: ${reason}`;return[{rule:"cannot-fail",severity:"error",file:scenario.file,line,message,fix:"\
Make it ask for something that a wrong answer lacks."}]})}}),10740:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{BB:()=>fillText,
TE:()=>lookUp,ii:()=>referencesIn,mE:()=>fillCheck});var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97803),_domain_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66418),
_matching_values_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(16890);const BRACES=/\{\{([^{}\n]{1,500})\}\}/g;function referencesIn(text){return[...text.matchAll(BRACES)].flatMap(([braces])=>referenceOf(
braces)??[])}function fillText(text,scope){const unresolved=[];return{value:substitute(text,scope,unresolved,asText),unresolved}}function fillCheck(check,scope){const unresolved=[];function fill(value,key,place){
if(Array.isArray(value))return value.map(item=>fill(item,key,place));if((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value)){const entries=Object.entries(value).map(([name,item])=>[name,fill(item,
name,placeBelow(name,place))]);return Object.fromEntries(entries)}if(typeof value!="string")return value;if(key===(place==="text"?"pattern":"$regex")&&place!=="literal")return substitute(value,scope,unresolved,
found=>(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__.MP)(asText(found)));const whole=place!=="text"&&/^\{\{[^{}]*\}\}$/.test(value)?lookUp(referenceOf(value),scope):void 0;return whole===void 0?substitute(
value,scope,unresolved,asText):place==="literal"?whole:(0,_matching_values_js__WEBPACK_IMPORTED_MODULE_0__.Dk)(whole)}return{value:check.type==="assistant_json_schema"||!hasBraces(check)?check:fill(check,
"","text"),unresolved}}function placeBelow(key,place){return place==="text"?key==="arguments"||key==="data"?"expectation":place:key==="$exact"||key==="$in"?"literal":place}function hasBraces(value){return typeof value==
"string"?value.includes("{{"):typeof value=="object"&&value!==null&&Object.values(value).some(hasBraces)}function substitute(text,scope,unresolved,show){return text.includes("{{")?text.replace(BRACES,
braces=>{const reference=referenceOf(braces);if(!reference||!scope.has(reference.name))return braces;const value=lookUp(reference,scope);return value===void 0&&unresolved.push(braces),value===void 0?braces:
show(value)}):text}function referenceOf(braces){const[name,...path]=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.Rr)(braces.slice(2,-2).trim())??[];return typeof name=="string"?{text:braces,name,path}:
void 0}function lookUp(reference,scope){const value=reference&&(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__.fK)(scope.get(reference.name),reference.path);return value===null||value===""?void 0:value}
function asText(value){return(typeof value=="string"?value:JSON.stringify(value)).normalize()}})};
