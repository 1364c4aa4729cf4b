export const id=8905,ids=[8905],modules={58905:(function(W,p,l){l.r(p),l.d(p,{readSarif:()=>D});var v=l(73136),t=l(43662),E=l(961),L=l(97803),g=l(6282),f=l(66418);const M="Have the command write a SAR\
IF 2.1 report there.",O={error:"P0",warning:"P1",note:"P2",none:"P2"},b=t.enum(["error","warning","note","none"]),m=t.object({uri:t.string().nullish(),uriBaseId:t.string().nullish(),index:t.int().nullish()}),
P=t.object({id:t.string(),defaultConfiguration:t.object({level:b.nullish()}).nullish(),messageStrings:t.record(t.string(),t.object({text:t.string()})).nullish()}),j=t.object({name:t.string().default("\
tool"),rules:t.array(P).nullish()}),x=t.object({ruleId:t.string().nullish(),ruleIndex:t.int().nullish(),rule:t.object({id:t.string().nullish()}).nullish(),kind:t.string().nullish(),level:b.nullish(),baselineState:t.
string().nullish(),suppressions:t.array(t.object({status:t.string().nullish()})).nullish(),message:t.object({text:t.string().nullish(),id:t.string().nullish(),arguments:t.array(t.string()).nullish()}),
locations:t.array(t.object({physicalLocation:t.object({artifactLocation:m.nullish(),region:t.object({startLine:t.int().nullish(),endLine:t.int().nullish()}).nullish()}).nullish()})).nullish()}),y=t.object(
{tool:t.object({driver:j,extensions:t.array(j).nullish()}),originalUriBaseIds:t.record(t.string(),m).nullish(),artifacts:t.array(t.object({location:m.nullish()})).nullish(),invocations:t.array(t.object(
{executionSuccessful:t.boolean().nullish()})).nullish(),results:t.array(x)}),R=t.object({version:t.string().startsWith("2.1"),runs:t.array(y)});function D(n,o,i){const{runs:s}=S(n,o),r=s.flatMap(e=>e.
invocations??[]);if(s.length===0||r.some(({executionSuccessful:e})=>e===!1)){const e=s.length===0?"The report holds no analysis":"The report says that its tool did not finish";throw new g.t9({file:n,message:e,
fix:"Read the command's output, and make the tool run to its end."})}return s.flatMap(e=>{const{driver:a,extensions:c}=e.tool,_=new Map([a,...c??[]].flatMap(u=>u.rules??[]).map(u=>[u.id,u]));return e.
results.filter(T).map(u=>B(u,e,_,i))})}function S(n,o){try{return R.parse(JSON.parse(o))}catch(i){const[s]=i instanceof E.G?i.issues:[],r=s&&(0,L.jV)(s.path.map(a=>typeof a=="number"?a:String(a))),e=s?
`${r||"the top"}: ${s.message}`:(0,g.bD)(i);throw new g.t9({file:n,message:`The report is not SARIF 2.1 (${(0,f.Kb)(e,200)})`,fix:M},{cause:i})}}function T({kind:n,baselineState:o,suppressions:i}){return!i?.
some(({status:r})=>(r??"accepted")==="accepted")&&o!=="absent"&&n!=="pass"&&n!=="notApplicable"}function B(n,{tool:o,...i},s,r){const e=n.ruleId??n.rule?.id??o.driver.rules?.[n.ruleIndex??-1]?.id??o.driver.
name,a=s.get(e),c=(n.kind??"fail")==="fail"?a?.defaultConfiguration?.level??"warning":"none",u=(n.message.text??a?.messageStrings?.[n.message.id??""]?.text??e).replace(/\{(\d+)\}/g,(U,K)=>n.message.arguments?.[Number(
K)]??U),{artifactLocation:I,region:d}=n.locations?.[0]?.physicalLocation??{},h=d?.startLine&&d.startLine>0?d.startLine:void 0;return{tool:o.driver.name,rule:e,priority:O[n.level??c],message:(0,f.Kb)(r.
neutral(u),1e3),path:I?A(I,i,r):void 0,line:h,endLine:h&&Math.max(h,d?.endLine??h)}}function A(n,{artifacts:o,originalUriBaseIds:i},s){const{uri:r,uriBaseId:e}=n.uri?n:o?.[n.index??-1]?.location??n;if(!r)
return;const a=i?.[e??""]?.uri;return[...a?[`${a}${r}`]:[],r].flatMap(c=>[C(c),c]).map(c=>s.locate(c)).find(Boolean)}function C(n){try{return n.startsWith("file:")?(0,v.fileURLToPath)(n):decodeURIComponent(
n)}catch{return n}}})};
