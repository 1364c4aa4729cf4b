export const id=8823,ids=[8823],modules={48823:(function(U,I,n){n.d(I,{repairOnRequest:()=>v});var R=n(76760),i=n(34455),A=n(87140),m=n(26522),C=n(83939),j=n(9073),O=n(86399),g=n(90383);async function v(t,e,s){
const{dryRun:r}=s,{judgement:u,published:f}=await(r?O.c:O.U)(t,{number:e},s),{pull:o,submission:d,inputs:a}=u,{verdict:_,...p}=f,l=["--pr",String(e),...(0,i.II)(s),...B(t,s)],D=(0,i.ay)("repair","--mo\
de","auto",...l),P=()=>K(_,{command:D,gate:(0,i.ay)("gate",...l)},t,s);if(!o||!d||!a||_.verdict==="BLOCKED")return{...p,report:P()};const M=a.baseConfigs.tip?.settings?.repair,h=M?.coder?M:{...a.config.
settings.repair,push:!1},c={...h,push:h.push&&!o.isFork};if((s.mode??(r&&c.coder?"auto":c.mode))==="handoff")return{...p,report:P()};const L={pull:o,submission:d,inputs:a,verdict:_},E=await(0,g.repairJudged)(
t,L,{settings:c,command:D,dryRun:r},s);return!r&&(_.verdict==="FAIL"||E.patch)&&await(0,g.offerRepair)(t,L,E,c.push),{...p,report:E}}function B({name:t},{shards:e}){return[...t==="greenproof"?[]:["--n\
ame",t],...e===void 0?[]:["--shards",e]]}function K(t,{command:e,gate:s},{workspace:r},{reportDir:u}){const f=new j.LC(r.cwd,u),o=(0,C.G)(t,[s]);o&&(0,m.K7)(f,o);const d=(t.verdict==="FAIL"?t.handoff:
o)?.targets,a={...(0,A.b)(t.base,"",e),summary:t.next_action};return d?{...a,status:"handoff",summary:`${a.summary} Give ${R.posix.join(f.name,m.Ln.markdown)} to a coding agent.`,remaining:d.map(({title:_})=>_)}:
{...a,status:t.verdict==="PASS"?"accepted":"blocked"}}})};
