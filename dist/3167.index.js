export const id=3167,ids=[3167],modules={3167:(function(y,i,t){t.r(i),t.d(i,{Forgejo:()=>O});var _=t(98788),c=t(6282),E=t(18694),m=t(59537),u=t(39417),h=t(2984);const d={approve:"APPROVED",request_changes:"\
REQUEST_CHANGES",comment:"COMMENT"};class O extends m.h{filesPath="src/commit";dismissalMethod="POST";async subIssues(){return[]}async closingIssues(){return[]}async revisions(){}async accessOf(s){try{
return await super.accessOf(s)}catch(e){if(!(0,E.v)(e,403))throw e;return this.#s(s)}}async#s(s){const e=await this.api.call({action:`learn what ${s} may do`,route:`GET ${this.repo}/assignees`,answer:_.
array(u.rQ)}),[n]=this.connection.repository.split("/"),o=a=>e.some(r=>(0,h.y)(r,a));if((0,h.y)(n,s))return"admin";if(!o(s))return"none";if(o(n))return"write";throw new c.t9({message:`This token canno\
t learn whether ${s} has write access`,fix:"In an organization's repository, store the token of one of its admins as a secret, and give it to the action as github-token."})}createReview(s,{commit:e,kind:n,
body:o,inline:a},r){const P=a.map(({line:M,...p})=>({...p,new_position:M}));return this.postReview(s,{commit_id:e,event:d[n],body:o,comments:P},r)}async rerun(){throw new c.t9({message:"This host has \
no API to start a run again",fix:"Re-run the gate on the pull request's Actions page."})}}})};
