export const id=2285,ids=[2285],modules={21916:(function(D,v){var a;a=!0,v.Io=a=void 0;var u=new Uint32Array(65536),m=function(r,n){for(var o=r.length,i=n.length,e=1<<o-1,s=-1,c=0,d=o,t=o;t--;)u[r.charCodeAt(
t)]|=1<<t;for(t=0;t<i;t++){var f=u[n.charCodeAt(t)],M=f|c;f|=(f&s)+s^s,c|=~(f|s),s&=f,c&e&&d++,s&e&&d--,c=c<<1|1,s=s<<1|~(M|c),c&=M}for(t=o;t--;)u[r.charCodeAt(t)]=0;return d},h=function(r,n){for(var o=n.
length,i=r.length,e=[],s=[],c=Math.ceil(o/32),d=Math.ceil(i/32),t=0;t<c;t++)s[t]=-1,e[t]=0;for(var f=0;f<d-1;f++){for(var M=0,O=-1,C=f*32,L=Math.min(32,i)+C,E=C;E<L;E++)u[r.charCodeAt(E)]|=1<<E;for(var t=0;t<
o;t++){var I=u[n.charCodeAt(t)],T=s[t/32|0]>>>t&1,A=e[t/32|0]>>>t&1,y=I|M,W=((I|A)&O)+O^O|I|A,g=M|~(W|O),P=O&W;g>>>31^T&&(s[t/32|0]^=1<<t),P>>>31^A&&(e[t/32|0]^=1<<t),g=g<<1|T,P=P<<1|A,O=P|~(y|g),M=g&
y}for(var E=C;E<L;E++)u[r.charCodeAt(E)]=0}for(var R=0,p=-1,B=f*32,$=Math.min(32,i-B)+B,E=B;E<$;E++)u[r.charCodeAt(E)]|=1<<E;for(var U=i,t=0;t<o;t++){var I=u[n.charCodeAt(t)],T=s[t/32|0]>>>t&1,A=e[t/32|
0]>>>t&1,y=I|R,W=((I|A)&p)+p^p|I|A,g=R|~(W|p),P=p&W;U+=g>>>i-1&1,U-=P>>>i-1&1,g>>>31^T&&(s[t/32|0]^=1<<t),P>>>31^A&&(e[t/32|0]^=1<<t),g=g<<1|T,P=P<<1|A,p=P|~(y|g),R=g&y}for(var E=B;E<$;E++)u[r.charCodeAt(
E)]=0;return U},_=function(r,n){if(r.length<n.length){var o=n;n=r,r=o}return n.length===0?r.length:r.length<=32?m(r,n):h(r,n)};v.Io=_;var l=function(r,n){for(var o=1/0,i=0,e=0;e<n.length;e++){var s=_(
r,n[e]);s<o&&(o=s,i=e)}return n[i]};a=l}),44210:(function(D,v,a){a.r(v),a.d(v,{default:()=>n});var u=a(24073),m=a(39438),h=a(66418),_=a(90078),l=a(53755),r=a(60844);async function n(e,{terminal:s,workspace:c},[
d=""]){const t=await(0,r.J)(d,e,c),f=`${(0,u.cC)(t.issue.id)} ${t.issue.title}: ${(0,h.U9)(t.requirements.length,"requirement")}`;return s.print((0,_.g$)([f,...t.requirements.map(o),...i(t.unread)].join(
`
`))),s.result(t),t.requirements.length>0?m.d.PASS:(s.problems([{file:d,message:"The issue states no requirements",fix:'List them under a heading "Acceptance criteria".'}]),m.d.BLOCKED)}function o({id:e,
text:s,kind:c,source:d}){const t=[d.kind,d.heading&&`under "${d.heading}"`,d.line&&`line ${d.line}`];return`
${e}  ${s}
${" ".repeat(e.length)}  ${c} (${t.filter(Boolean).join(", ")})`}function i(e){const s=e.filter(({demand:t})=>t),c=e.filter(({demand:t})=>!t),d=(t,f)=>f.length>0?[`
${t}`,...f.map(({line:M,reason:O,text:C})=>`  line ${M}, ${O}: ${(0,h.Kb)(C,160)}`)]:[];return[...d("Unread:",c),...d((0,l.YA)(s),s)]}}),24073:(function(D,v,a){a.d(v,{Ed:()=>u,cC:()=>m,ej:()=>h});function u(_){
const l=_.search(/[:：]/);if(l<0)return;const r=_.slice(0,l).trim().replace(/^#\s*/,""),n=_.slice(l+1).trim();return r===""||n===""?void 0:{issue:r,phrase:n}}function m(_){return _.includes("#")?_:`#${_}`}
function h({issue:_,phrase:l}){return`${m(_)}: ${l}`}}),9304:(function(D,v,a){a.d(v,{BE:()=>u,Bv:()=>n,Ew:()=>o,_F:()=>h,du:()=>_,hD:()=>r,ip:()=>m,mu:()=>l,yF:()=>i});const u=["P0","P1","P2"],m=["ski\
pped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data","placeholder"];function h({rule:e}){return e.startsWith("review/")}function _(e,s){return e<=s}function l(e,s){return u.
indexOf(e.priority)-u.indexOf(s.priority)}function r({path:e,line:s}){return e===void 0?void 0:`${e}${s?`:${s}`:""}`}function n(e,s){return e.waived===void 0&&_(e.priority,s)}function o(e){return`cove\
rage@${e}`}function i(e,s){return e.length>=7&&s.startsWith(e.toLowerCase())}}),2212:(function(D,v,a){a.d(v,{$z:()=>m,ll:()=>u,qI:()=>h});function u(_,l,r){const n=new Map;for(const o of _.map(r))n.set(
o,(n.get(o)??0)+1);return l.filter(o=>{const i=n.get(r(o))??0;return n.set(r(o),i-1),i<=0})}function m(_,l){const r=new Map;for(const n of _){const o=l(n),i=r.get(o);i?i.push(n):r.set(o,[n])}return r}
function h(_,l){const r=[];for(const n of _)for(const o of l(n))r.push(o);return r}}),76751:(function(D,v,a){a.d(v,{t:()=>h,z:()=>m});var u=a(2212);const m="canonical";function h(_){return(0,u.qI)([..._.
turns,_],({checks:l})=>l)}}),32236:(function(D,v,a){a.d(v,{T:()=>h});var u=a(96947),m=a(594);function h(r,n){const{frontMatter:o,markdown:i}=(0,u.v)(n);return{id:(0,u.G)(o,"id")??_(r),title:(0,u.G)(o,
"title")??l(i),body:n,path:r}}function _(r){const n=r.slice(Math.max(r.lastIndexOf("/"),r.lastIndexOf("\\"))+1),o=n.lastIndexOf(".");return o>0?n.slice(0,o):n}function l(r){return(0,m.S)(r).find(({kind:n,
level:o})=>n==="heading"&&o===1)?.text??""}}),60844:(function(D,v,a){a.d(v,{J:()=>o});var u=a(35235),m=a(90251),h=a(32236),_=a(17550),l=a(15719),r=a(26175),n=a(99552);async function o(e,s,{cwd:c,env:d}){
const{settings:t}=await(0,u.Z9)(c,s.config),f=(0,h.T)(e,(0,n.Gu)(c,e));return{issue:{id:f.id,title:f.title,path:e},...(0,m.OS)(f,{headings:t.gate.headings,templates:await i(new r.T(c,d))})}}async function i(e){
const s=await(0,l.Af)(e,void 0).catch(()=>{});return s?(0,_.J)(e,s.baseTip):(0,_.b)(e.folder)}}),94158:(function(D,v,a){a.d(v,{b:()=>h});var u=a(77598),m=a(97803);function h(_){return(0,u.createHash)(
"sha256").update(_ instanceof Uint8Array?_:(0,m.dj)(_)).digest("hex")}}),12822:(function(D,v,a){a.d(v,{SE:()=>h,au:()=>_,oc:()=>r});var u=a(21916);const m=200;function h(n,o){const i=l(n);let e;for(const s of o){
const c=l(s),d=(0,u.Io)(i,c),t=Math.min(i.length,c.length)>=2&&(c.endsWith(i)||c.startsWith(i));(d<=Math.max(i.length>3?2:1,Math.floor(i.length/3))||t)&&(e===void 0||d<e.edits)&&(e={candidate:s,edits:d})}
return e?.candidate}function _(n,o){const i=h(n,o);return i===void 0?void 0:`Did you mean "${i}"?`}function l(n){return n.slice(0,m).toLowerCase().replace(/[-_\s]/g,"")}function r(n,o){const i=Int32Array.
from({length:n.length+1},(c,d)=>d),e=new Int32Array(n.length+1);let s={start:0,end:0,edits:n.length};for(let c=1;c<=o.length;c++){let d=0,t=c-1;e[0]=c;for(let M=1;M<=n.length;M++){const O=d+(n[M-1]===
o[c-1]?0:1),C=t;d=i[M]??0,t=e[M]??0;const L=(i[M-1]??0)+1,E=Math.min(O,L,d+1);i[M]=E,e[M]=E===O?C:E===L?e[M-1]??0:t}const f=i[n.length]??0;f<s.edits&&(s={start:e[n.length]??0,end:c,edits:f})}return s}})};
