export const id=4237,ids=[4237],modules={31283:(function(u,E,t){t.r(E),t.d(E,{default:()=>P});var _=t(76760),i=t(39438),l=t(66418),a=t(40067),m=t(90078);async function P(o,r){const{terminal:n,workspace:d,
endProgress:e}=r,s=o.pr===void 0?await(0,a.G)(o,d):await(await Promise.all([t.e(7030),t.e(6399),t.e(8132)]).then(t.bind(t,8132))).repairPullFromCli(o.pr,o,r);return e(),n.print((0,m.g$)(O(s,d.cwd))),n.
result(s),s.status==="accepted"?i.d.PASS:s.status==="blocked"?i.d.BLOCKED:i.d.FAIL}function O({status:o,summary:r,iterations:n,remaining:d,claims:e,patch:s,applied:M},c){return[...n.map(({iteration:D,
outcome:p,reason:h})=>`Iteration ${D}: ${p}, ${h}`),...d.slice(0,20).map(D=>`Open: ${D}`),...e.length>0?["Put this into the commit message:",...e]:[],...s&&!M?[`The best patch, from the repository's r\
oot: git apply ${(0,l.r7)((0,_.resolve)(c,s))}`]:[],`${o}  ${r}`].join(`
`)}}),44223:(function(u,E,t){t.d(E,{m:()=>l});var _=t(82119),i=t(98843);async function l(a,m,P,O){P.throwIfAborted();const{code:o,how:r,stdout:n,log:d,explain:e}=await(0,i.R)({argv:a,input:m},P,O);if(n===
void 0)throw new Error(_.Wn);if(o!==0)throw new Error(e(`${a[0]} ${r}.`));return{stdout:n,stderr:d}}})};
