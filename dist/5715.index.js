export const id=5715,ids=[5715],modules={5715:(function(I,a,o){o.r(a),o.d(a,{Meter:()=>w,withSend:()=>u});var l=o(23226),_=o(6282),r=o(66418);class w{budget;refusal;#e=new Set;#t=0;#s=0;#n;#i=0;#o=0;constructor(e={}){
this.budget=e}get spending(){if(this.#t+this.#s!==0)return{calls:this.#t,tokens:this.#n,recorded_calls:this.#s||void 0}}get notes(){return this.budget.tokens===void 0||this.#i===0?[]:[`budget.tokens d\
oes not cover ${(0,r.U9)(this.#i,"call")}, for which the agent reported no usage.`]}stopIfSpent(){if(this.refusal)throw new _.t9(this.refusal)}wrap(e,s){return u(e,(t,i)=>this.#d(t,i,s))}async#d(e,s,t){
const i=performance.now();for(;!t.isOffline&&this.#e.size>0&&!this.#h();)await Promise.race(this.#e);if(t.isOffline||(this.refusal??=this.#r()),this.refusal)throw t.stop(this.refusal),new l.k("network",
this.refusal.message);const m=performance.now()-i,g=t.watchRecorder?.(),c=e.send(s),d=c.catch(()=>{}).then(p=>{this.#a(p,t.isOffline||g?.()),this.#e.delete(d)});this.#e.add(d),await d;const f=await c;
return{...f,waited_ms:(f.waited_ms??0)+m}}#a(e,s=!1){const t=e?.usage?.total_tokens;if(this.#o=Math.max(this.#o,t??0),s){this.#s++;return}this.#t++,t!==void 0?this.#n=(this.#n??0)+t:e&&this.#i++}#h(){
return!(this.budget.tokens!==void 0&&this.#t+this.#s===0)&&this.#r()===void 0}#r(){const{calls:e=Number.POSITIVE_INFINITY,tokens:s=Number.POSITIVE_INFINITY}=this.budget,[t,i]=[this.#e.size+1,this.#n??
0];if(this.#t+t>e)return h("calls",`The budget of ${(0,r.U9)(e,"call")} is spent, and the run is not finished`);if(i+t*this.#o>s)return h("tokens",`The budget of ${(0,r.U9)(s,"token")} has no room for\
 another call: ${i} are spent`)}}function h(n,e){return{message:e,fix:`Raise budget.${n}, or run fewer scenarios.`}}function u(n,e){return{start:()=>n.start(),close:()=>n.close(),open(){const s=n.open();
return{send:t=>e(s,t),end:()=>s.end()}}}}})};
