export const id=3732,ids=[3732,9567],modules={7074:(function(j,l,t){t.r(l),t.d(l,{askForProposals:()=>y});var e=t(98788),m=t(6282),p=t(17229),d=t(11017),D=t(85868),M=t(6826),P=t(97);const o=e.strictObject(
{proposals:e.array(e.strictObject({quote:e.string()}))}),B=e.object({proposals:e.array(e.object({quote:e.string()})).nullish()});async function y(s,r,c,i){const f=(0,P.G)(c,r,i),u=await Promise.all(f.
map(async(n,E)=>{try{return n.isNew?{}:await I(n,s,i)}catch(h){return A(n,h,n.optional||c.reviewers[E]?.command!==void 0)}finally{await n.close()}}));return(0,d.Om)(i),{proposals:u.flatMap(({proposals:n=[]})=>n),
problems:u.flatMap(({problems:n=[]})=>n),notes:u.flatMap(({notes:n=[]})=>n)}}async function I(s,r,{secrets:c,progress:i}){const{requirements:f,unread:u}=c.redactAll(r),n=[...new Set(u.map(({issue:a})=>a))].
map(a=>({name:a,heading:`Issue ${JSON.stringify(a)}`,lines:u.filter(({issue:_})=>_===a).map(({text:_,reason:O})=>`(${O}) ${_}`)})),{parts:E,unread:h}=(0,D.lD)(n,s.capacity.characters,s.capacity.parts),
R=f.map(({id:a,text:_})=>`${a}: ${_}`).join(`
`),g=[];i({type:"step",title:`review: requirements (${s.name})`});for(const a of E){const _=(0,M.k)("requirements",[],{"Requirements that are known":R,"The unread text":a}),{value:O}=await s.ask({task:"\
requirements",prompt:_,schema:(0,p.Vq)(o)});g.push(...T(O).map(C=>({quote:C,reviewer:s.name})))}const $=h.map(a=>`The reviewer ${s.name} was not shown all unread text of the issue ${a}: it is too long\
.`);return{proposals:g,notes:$}}function T(s){(0,p.Af)(s);const{data:r}=B.safeParse(s);if(!r)throw new Error("its answer has the wrong shape at proposals");return(r.proposals??[]).map(({quote:c})=>c)}
function A({name:s},r,c){const i={message:`The reviewer ${s} could not look for requirements in the unread text: ${(0,m.bD)(r)}`,fix:'Mend it and run again, or mark it "optional: true".'};return c?{notes:[
i.message]}:{problems:[i]}}}),49567:(function(j,l,t){t.d(l,{ai:()=>d});var e=t(43759),m=t(98788);function p(o){return core._coercedString(schemas.ZodString,o)}function d(o){return e.qG(m.ZodNumber,o)}
function D(o){return core._coercedBoolean(schemas.ZodBoolean,o)}function M(o){return core._coercedBigint(schemas.ZodBigInt,o)}function P(o){return core._coercedDate(schemas.ZodDate,o)}})};
