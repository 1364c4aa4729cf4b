export const id=4643,ids=[4643],modules={64643:(function(C,l,t){t.r(l),t.d(l,{httpAgent:()=>B});var M=t(97803),u=t(66418),r=t(39833),y=t(58860),P=t(6262),v=t(56105),j=t(48937),m=t(74644),p=t(65705),A=t(
17372);function B(o,n){const s=new v.y(o,/^https?:$/,n),e=new A.M(n);function a(){let i;const _=new Map;return{send:d=>e.run(async O=>{const E=s.requestFor(d,i),f=[E.headers.cookie,..._.values()].filter(
Boolean).join("; "),c=await(0,y.tN)({...E,headers:{...E.headers,...f&&{cookie:f}}},O);for(const h of c.headers["set-cookie"]??[])_.set(h.replace(/=.*/,""),h.replace(/;.*/,""));const D=await((0,r.pn)(c)?
I:R)(c,o,O.secrets);return i=D.issuedId??i,D.toReply(d)}),end:async()=>{}}}return{start:async()=>(0,m.lV)("http",await(0,j.G)(s.destination,n),n),open:a,close:async()=>e.close()}}async function I(o,n){
const s=new P.F(n);for await(const{data:e,event:a}of(0,r.wj)(o))if(s.addStreamed(e,a))return s;if(n.done!==void 0||s.isUnfinishedChat)throw(0,r.Hv)();return s}async function R(o,n,s){const e=await(0,r.
yR)(o),a=(0,M.Yf)(e),_=n.reply===void 0&&/^text\/plain/i.test(o.headers["content-type"]??"")&&!(0,M.Gv)(a)&&e.trim()!==""?e:a;if(_===void 0)throw(0,p.Q)(`it is not JSON: ${(0,u.Kb)(s.redact(e),200)||"\
it is empty"}`);const d=new P.F(n);return d.add(_),d}})};
