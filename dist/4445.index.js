export const id=4445,ids=[4445],modules={14445:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{repairPull:()=>repairPull});var schemas=__webpack_require__(43662),problem=__webpack_require__(6282),domain_text=__webpack_require__(66418),host_error=__webpack_require__(18694),markers=__webpack_require__(
15919),remote=__webpack_require__(13284),markdown_text=__webpack_require__(53611);const LONGEST_PATCH=5e4,MOST_SUGGESTIONS=15;function suggestionsOf(diff2){if(diff2.some(({before,after,hunks})=>!before||
before.path!==after?.path||hunks.length===0))return;const suggestions=diff2.flatMap(({path,before,after,hunks})=>hunks.map(({oldStart,oldLines,newStart,newLines})=>{const added=newLines===0?[]:after?.
lines.slice(newStart-1,newStart-1+newLines)??[],text=[...oldLines===0?before?.lines.slice(oldStart-1,oldStart)??[]:[],...added].join(`
`),body=text===""&&added.length===0?"```suggestion\n```":(0,markdown_text.DV)(text,"suggestion");return{path,startLine:oldStart,line:oldStart+Math.max(oldLines,1)-1,body,isExact:body.includes(text)&&oldStart>
0}}));return suggestions.length<=MOST_SUGGESTIONS&&suggestions.every(({isExact})=>isExact)?suggestions:void 0}function offerMarkdown(report,how,patch){const attempts=(0,domain_text.U9)(report.iterations.
length,"attempt");if(report.status!=="accepted")return`**No confirmed fix** after ${attempts} (${(0,markdown_text.pj)(report.status)}). ${(0,markdown_text.pj)(report.summary)}
`;const isLong=patch!==void 0&&Buffer.byteLength(patch)>LONGEST_PATCH;return`${[`**A confirmed fix**, after ${attempts}: with this patch, the gate passes. The verdict stays FAIL until it is judged on \
the branch. ${how}`,...patch===void 0?[]:[isLong?"It is too long to show: see `repair.patch` among the reports.":(0,markdown_text.DV)(patch.replace(/\n$/,""),"diff")],...report.claims.length>0?["Its c\
ommit message needs:",(0,markdown_text.DV)(report.claims.join(`
`))]:[]].join(`

`)}
`}var repair=__webpack_require__(40483),report_folder=__webpack_require__(24013),files=__webpack_require__(92834),changed_lines=__webpack_require__(74369),diff=__webpack_require__(26020),trees=__webpack_require__(
35282),auto=__webpack_require__(26759),repair_workshop=__webpack_require__(19381);const stateSchema=schemas.object({head:schemas.string()}),IDENTITY=["-c","user.name=Greenproof","-c","user.email=green\
proof@localhost.invalid"];async function repairPull(bot,{pull,submission,inputs,verdict},options){const settings=inputs.baseConfigs.tip?.settings?.repair,{host}=bot,name=`${bot.name}/repair`,findOffer=async()=>(await(0,markers.
Iq)(host,await host.reviews(pull.number),{kind:"review",name,schema:stateSchema})).find(({state})=>state?.head===verdict.head);if(!settings||await findOffer())return;const folder=new report_folder.LC(
bot.workspace.cwd,options.reportDir),workspace={...bot.workspace,logFolder:folder.path},workshop=new repair_workshop.a({inputs,submission,settings,issuePaths:[],folder,workspace}),report=workspace.secrets.
redactAll(await(0,auto.j)(workshop,{command:"greenproof repair --mode auto",known:verdict}));if(await workshop.save(report),(0,files.kr)(folder,repair.qg.report),workspace.signal.aborted||(await host.
pull(pull.number)).head.sha!==verdict.head)return;const{body,inline}=await offerOf(report,pull,inputs,settings.push,bot),mark=(0,markers.xL)("review",name,{head:verdict.head}),post=(text,suggestions)=>host.
createReview(pull.number,{commit:verdict.head,kind:"comment",body:`${text}
${mark}`,inline:suggestions},findOffer);inline?await post(offerMarkdown(report,"Commit all of these suggestions together."),inline).catch(async thrown=>{if(!(0,host_error.v)(thrown,422))throw thrown;return await findOffer()??
post(body,[])}):await post(body,[])}async function offerOf(report,pull,inputs,mayPush,bot){if(report.status!=="accepted")return{body:offerMarkdown(report,"")};const{git}=inputs.repository,patch=await(0,trees.
NV)(git,report.start_tree,report.best_tree),shown=bot.workspace.secrets.redact(patch.toString()),asDiff=how=>({body:offerMarkdown(report,how,shown)}),tree=await(0,trees.b5)(git,pull.head.sha,patch).catch(
()=>{});if(!tree)return asDiff("Merge the base into the branch, and apply it with `git apply`.");if(shown!==patch.toString())return asDiff("A secret in it is masked, so put that right by hand.");if(mayPush)
return asDiff(await push(tree,report,pull,inputs,bot));const inline=bot.host.connection.kind==="github"?await fittingSuggestions(tree,inputs):void 0;return{...asDiff("Apply it with `git apply`."),inline}}
async function fittingSuggestions(tree,{repository:{git},change}){const files2=await(0,trees.j_)(git,change.head,tree);if(files2.some(({before,after})=>before?.mode!==after?.mode))return;const suggestions=suggestionsOf(
await(0,diff.iH)(git,{...change,base:change.head,tree,files:files2},()=>!1)),lines=new changed_lines.M(git,change.files);return(await Promise.all((suggestions??[]).map(({path,startLine,line})=>lines.includes(
path,startLine-1,line+1)))).every(Boolean)?suggestions:void 0}async function push(tree,{claims},pull,{repository:{git}},{host}){const input=["Repair what the gate found",...claims].join(`

`),commit=await git.text([...IDENTITY,"commit-tree","-p",pull.head.sha,tree],{input});try{return await new remote.V(git,host.connection).push(commit,pull.head.ref),`It was pushed as ${(0,domain_text.Fu)(
commit)}. A push with the job's token starts no new run.`}catch(thrown){return`It could not be pushed (${(0,markdown_text.pj)((0,problem.bD)(thrown),300)}), so apply it with \`git apply\`.`}}})};
