export const id=2687,ids=[2687],modules={21916:(function(L,C){var n;n=!0,C.Io=n=void 0;var m=new Uint32Array(65536),D=function(e,_){for(var d=e.length,l=_.length,o=1<<d-1,r=-1,E=0,A=d,t=d;t--;)m[e.charCodeAt(
t)]|=1<<t;for(t=0;t<l;t++){var c=m[_.charCodeAt(t)],I=c|E;c|=(c&r)+r^r,E|=~(c|r),r&=c,E&o&&A++,r&o&&A--,E=E<<1|1,r=r<<1|~(I|E),E&=I}for(t=d;t--;)m[e.charCodeAt(t)]=0;return A},y=function(e,_){for(var d=_.
length,l=e.length,o=[],r=[],E=Math.ceil(d/32),A=Math.ceil(l/32),t=0;t<E;t++)r[t]=-1,o[t]=0;for(var c=0;c<A-1;c++){for(var I=0,a=-1,v=c*32,i=Math.min(32,l)+v,s=v;s<i;s++)m[e.charCodeAt(s)]|=1<<s;for(var t=0;t<
d;t++){var h=m[_.charCodeAt(t)],u=r[t/32|0]>>>t&1,f=o[t/32|0]>>>t&1,P=h|I,j=((h|f)&a)+a^a|h|f,O=I|~(j|a),g=a&j;O>>>31^u&&(r[t/32|0]^=1<<t),g>>>31^f&&(o[t/32|0]^=1<<t),O=O<<1|u,g=g<<1|f,a=g|~(P|O),I=O&
P}for(var s=v;s<i;s++)m[e.charCodeAt(s)]=0}for(var U=0,R=-1,p=c*32,K=Math.min(32,l-p)+p,s=p;s<K;s++)m[e.charCodeAt(s)]|=1<<s;for(var B=l,t=0;t<d;t++){var h=m[_.charCodeAt(t)],u=r[t/32|0]>>>t&1,f=o[t/32|
0]>>>t&1,P=h|U,j=((h|f)&R)+R^R|h|f,O=U|~(j|R),g=R&j;B+=O>>>l-1&1,B-=g>>>l-1&1,O>>>31^u&&(r[t/32|0]^=1<<t),g>>>31^f&&(o[t/32|0]^=1<<t),O=O<<1|u,g=g<<1|f,R=g|~(P|O),U=O&P}for(var s=p;s<K;s++)m[e.charCodeAt(
s)]=0;return B},M=function(e,_){if(e.length<_.length){var d=_;_=e,e=d}return _.length===0?e.length:e.length<=32?D(e,_):y(e,_)};C.Io=M;var T=function(e,_){for(var d=1/0,l=0,o=0;o<_.length;o++){var r=M(
e,_[o]);r<d&&(d=r,l=o)}return _[l]};n=T}),16814:(function(L,C,n){n.r(C),n.d(C,{showStage:()=>t,stageCommand:()=>E});var m=n(76760),D=n(39438),y=n(6282),M=n(31499),T=n(31381),e=n(23893),_=n(90078),d=n(
24013),l=n(31287),o=n(78962),r=n(4421);function E(a){return async(v,i)=>{const h=i.interactive&&!v.nonInteractive?f=>I(f,i):void 0,u=async()=>t(await(0,T.Si)(a,{...v,chooseRuntime:h},i.workspace),v,i);
return v.watch?A(u,v,i):u()}}async function A(a,v,{terminal:i,workspace:s}){if(i.json)throw new y.t9({message:"--watch gives many results, and --json only one",fix:"Leave one out."});let h=D.d.BLOCKED;
return await(await n.e(9036).then(n.bind(n,49036))).watchTree(v,s,async()=>{h=await a(),i.remark(`
Waiting for a change. Ctrl-C ends it.`)}),h}function t(a,v,{terminal:i}){const{stage:s}=a.stage,h=v.reportDir??d.dw,u=(0,e.sG)(a.stage),f=`Report: ${m.posix.join(h,(0,o.Iz)(s).report)}`;if(a.stage.results.
length>0&&i.print((0,r.J)(a,i.paint)),a.stage.error)i.problems(a.stage.error.problems),i.remark(f);else{i.print((0,_.g$)(`
Confirmation: ${a.facts.confirmation_status}
${f}`));const P=u==="PASS"?c(a):`Next: ${(0,M.C5)(s,a.facts.flags,h)}`;P&&i.remark(P)}return i.json&&i.result((0,l.L)(a).report),u==="PASS"&&s==="repair"?D.d.UNCONFIRMED:D.d[u]}function c({stage:a,facts:v}){
if(v.confirmation_status!=="passing")return a.stage==="confirm"?"Only a part of what the config asks was confirmed, which satisfies no gate.":`Repair loop passed. That proves nothing until it is confi\
rmed.
Next: ${(0,M.ay)("confirm",...v.flags)}`}async function I(a,{terminal:v,workspace:i}){const{createInterface:s}=await Promise.resolve().then(n.t.bind(n,26848,19)),h=a.map(({provider:f,model:P},j)=>`${j+
1}. ${f} / ${P}`);v.remark(["Select the inner runtime for the target app:",...h].join(`
`));const u=s({input:process.stdin,terminal:!1,signal:i.signal});try{process.stderr.write("Choice: ");for await(const f of u){if(/^(?:q|quit|exit)$/i.test(f.trim()))break;if(a[Number(f)-1])return Number(
f)-1;process.stderr.write("Type a number from the list, or q to cancel: ")}throw new y.t9({message:"No runtime was selected",fix:"Pass --inner-provider and --inner-model."})}finally{u.close()}}}),70388:(function(L,C,n){
n.d(C,{I:()=>d});var m=n(73024),D=n(76760),y=n(961),M=n(97803),T=n(6282),e=n(66418);const _=400*1024*1024;function d(o,r,E,A,t){try{const c=(0,m.statSync)((0,D.resolve)(o,r));if(!c.isFile()||c.size>_)
throw new Error("it is not a file of a likely size");return E.parse(JSON.parse((0,m.readFileSync)((0,D.resolve)(o,r),"utf8")))}catch(c){throw new T.t9({file:r,message:`This is not ${A}: ${l(c)}`,fix:t},
{cause:c})}}function l(o){if((0,T.$N)(o)==="ENOENT")return"there is no such file";if(o instanceof SyntaxError)return"it is not JSON";const[r]=o instanceof y.G?o.issues:[];return(0,e.Kb)(r?`${(0,M.jV)(
r.path.map(E=>typeof E=="number"?E:String(E)))}: ${r.message}`:(0,T.bD)(o),200)}}),94158:(function(L,C,n){n.d(C,{b:()=>y});var m=n(77598),D=n(97803);function y(M){return(0,m.createHash)("sha256").update(
M instanceof Uint8Array?M:(0,D.dj)(M)).digest("hex")}})};
