export const id=3167,ids=[3167],modules={3167:(function(D,r,s){s.r(r),s.d(r,{Forgejo:()=>u});var i=s(98788),_=s(6282),c=s(18694),E=s(59537),h=s(39417),a=s(2984);const m={approve:"APPROVED",request_changes:"\
REQUEST_CHANGES",comment:"COMMENT"};class u extends E.h{filesPath="src/commit";dismissalMethod="POST";async subIssues(){return[]}async closingIssues(){return[]}async revisions(){}async accessOf(t){try{
return await super.accessOf(t)}catch(n){if(!(0,c.v)(n,403))throw n;const e=await this.api.call({action:`learn what ${t} may do`,route:`GET ${this.repo}/assignees`,answer:i.array(h.rQ)});return(0,a.y)(
this.connection.repository.split("/")[0],t)?"admin":e.some(o=>(0,a.y)(o,t))?"write":"none"}}createReview(t,{commit:n,kind:e,body:o,inline:O},P){const d=O.map(({line:M,...p})=>({...p,new_position:M}));
return this.postReview(t,{commit_id:n,event:m[e],body:o,comments:d},P)}async rerun(){throw new _.t9({message:"This host has no API to start a run again",fix:"Re-run the gate on the pull request's Acti\
ons page."})}}})};
