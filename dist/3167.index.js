export const id=3167,ids=[3167],modules={3167:(function(w,n,s){s.r(n),s.d(n,{Forgejo:()=>u});var o=s(43662),_=s(6282),h=s(18694),E=s(59537),i=s(39417),c=s(2984);const m={approve:"APPROVED",request_changes:"\
REQUEST_CHANGES",comment:"COMMENT"};class u extends E.h{filesPath="src/commit";async subIssues(){return[]}async closingIssues(){return[]}async revisions(){}async accessOf(t){try{return await super.accessOf(
t)}catch(e){if(!(0,h.v)(e,403))throw e;const r=await this.api.call({action:`learn what ${t} may do`,route:`GET ${this.repo}/assignees`,answer:o.array(i.rQ)});return(0,c.y)(this.connection.repository.split(
"/")[0],t)?"admin":r.some(a=>(0,c.y)(a,t))?"write":"none"}}createReview(t,{commit:e,kind:r,body:a,inline:p},l){const O=p.map(({line:d,...v})=>({...v,new_position:d})),P={commit_id:e,event:m[r],body:a,
comments:O};return this.api.call({action:"post the review",route:`POST ${this.repo}/pulls/${t}/reviews`,parameters:P,answer:i.w4,landed:l})}async dismissReview(t,e,r){const a=`POST ${this.repo}/pulls/${t}\
/reviews/${e}/dismissals`;await this.api.call({action:"dismiss the earlier review",route:a,parameters:{message:r},answer:o.unknown()})}async rerun(){throw new _.t9({message:"This host has no API to st\
art a run again",fix:"Re-run the gate on the pull request's Actions page."})}}})};
