export const id=353,ids=[353,9567],modules={58172:(function(A,r,s){s.d(r,{g:()=>t});const t=["prompt","tool","data","model","scenario","harness"]}),10353:(function(A,r,s){s.r(r),s.d(r,{askAnalyst:()=>C});
var t=s(98788),f=s(49567),T=s(6282),u=s(58172),l=s(66418),P=s(17229),g=s(11017),n=s(85868),p=s(6826),B=s(97),L=s(81543);const U=20,j=3e3,v=500,y=t.strictObject({causes:t.array(t.strictObject({target:t.
number(),reason:t.string(),cause:t.enum(u.g)}))}),R=t.object({causes:t.array(t.object({target:f.ai(),reason:t.string(),cause:t.string().trim().toLowerCase().pipe(t.enum(u.g))})).nullish()});async function C(e,i,c,_){
const E=i.diff.filter(a=>!(0,L.U)(a)).map(n.UQ),h=_.secrets.redactAll([...e.slice(0,U).map(K),...E]),d=[];let[m,O]=[new Map,0];for(const a of(0,B.G)(c,i,_).filter(({isNew:o})=>!o)){try{const o=await I(
a,h,_);[m,O]=[o.causes,O+o.tokens]}catch(o){d.push(`The analyst ${a.name} could not name root causes: ${(0,T.bD)(o)}`)}finally{await a.close()}if((0,g.Om)(_),m.size>0)break}const M=e.map((a,o)=>({...a,
root_cause:m.get(o+1)??a.root_cause})),D=M.filter(({root_cause:a})=>!a).length;return D>0&&d.length===0&&d.push(`The analyst named no root cause for ${(0,l.U9)(D,"repair target")}.`),{targets:M,notes:d,
tokens:O}}async function I(e,i,{secrets:c,progress:_}){_({type:"step",title:`review: root causes (${e.name})`});const[E=""]=(0,n.lD)(i,e.capacity.characters,1).parts,h=(0,p.k)("root_cause",[],{"The re\
pair targets, and the change as far as it fits":E}),{value:d,tokens:m=0}=await e.ask({task:"root_cause",prompt:h,schema:(0,P.Vq)(y)}),M=c.redactAll((0,P.JN)(R,d).causes??[]).map(({target:D,cause:a,reason:o})=>[
D,{kind:a,reason:(0,l.Kb)(o,v),by:e.name}]);return{causes:new Map(M),tokens:m}}function K({title:e,sample:i,root_cause:c},_){const E=c?[`The runs point to ${c.kind}: ${c.reason}`]:[];return{name:e,heading:`\
Target ${_+1}: ${JSON.stringify(e)}`,lines:[...(0,l.xv)(i.join(`
`),j).split(`
`),...E]}}}),49567:(function(A,r,s){s.d(r,{ai:()=>u});var t=s(43759),f=s(98788);function T(n){return core._coercedString(schemas.ZodString,n)}function u(n){return t.qG(f.ZodNumber,n)}function l(n){return core.
_coercedBoolean(schemas.ZodBoolean,n)}function P(n){return core._coercedBigint(schemas.ZodBigInt,n)}function g(n){return core._coercedDate(schemas.ZodDate,n)}})};
