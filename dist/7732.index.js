export const id=7732,ids=[7732],modules={21916:(function(O,m){var i;i=!0,m.Io=i=void 0;var f=new Uint32Array(65536),v=function(o,e){for(var c=o.length,_=e.length,s=1<<c-1,n=-1,r=0,a=c,t=c;t--;)f[o.charCodeAt(
t)]|=1<<t;for(t=0;t<_;t++){var d=f[e.charCodeAt(t)],E=d|r;d|=(d&n)+n^n,r|=~(d|n),n&=d,r&s&&a++,n&s&&a--,r=r<<1|1,n=n<<1|~(E|r),r&=E}for(t=c;t--;)f[o.charCodeAt(t)]=0;return a},h=function(o,e){for(var c=e.
length,_=o.length,s=[],n=[],r=Math.ceil(c/32),a=Math.ceil(_/32),t=0;t<r;t++)n[t]=-1,s[t]=0;for(var d=0;d<a-1;d++){for(var E=0,p=-1,P=d*32,y=Math.min(32,_)+P,g=P;g<y;g++)f[o.charCodeAt(g)]|=1<<g;for(var t=0;t<
c;t++){var w=f[e.charCodeAt(t)],C=n[t/32|0]>>>t&1,A=s[t/32|0]>>>t&1,L=w|E,T=((w|A)&p)+p^p|w|A,M=E|~(T|p),D=p&T;M>>>31^C&&(n[t/32|0]^=1<<t),D>>>31^A&&(s[t/32|0]^=1<<t),M=M<<1|C,D=D<<1|A,p=D|~(L|M),E=M&
L}for(var g=P;g<y;g++)f[o.charCodeAt(g)]=0}for(var B=0,I=-1,$=d*32,U=Math.min(32,_-$)+$,g=$;g<U;g++)f[o.charCodeAt(g)]|=1<<g;for(var R=_,t=0;t<c;t++){var w=f[e.charCodeAt(t)],C=n[t/32|0]>>>t&1,A=s[t/32|
0]>>>t&1,L=w|B,T=((w|A)&I)+I^I|w|A,M=B|~(T|I),D=I&T;R+=M>>>_-1&1,R-=D>>>_-1&1,M>>>31^C&&(n[t/32|0]^=1<<t),D>>>31^A&&(s[t/32|0]^=1<<t),M=M<<1|C,D=D<<1|A,I=D|~(L|M),B=M&L}for(var g=$;g<U;g++)f[o.charCodeAt(
g)]=0;return R},u=function(o,e){if(o.length<e.length){var c=e;e=o,o=c}return e.length===0?o.length:o.length<=32?v(o,e):h(o,e)};m.Io=u;var l=function(o,e){for(var c=1/0,_=0,s=0;s<e.length;s++){var n=u(
o,e[s]);n<c&&(c=n,_=s)}return e[_]};i=l}),44210:(function(O,m,i){i.r(m),i.d(m,{default:()=>e});var f=i(24073),v=i(39438),h=i(66418),u=i(90078),l=i(53755),o=i(60844);async function e(s,{terminal:n,workspace:r},[
a=""]){const t=await(0,o.J)(a,s,r),d=`${(0,f.cC)(t.issue.id)} ${t.issue.title}: ${(0,h.U9)(t.requirements.length,"requirement")}`;return n.print((0,u.g$)([d,...t.requirements.map(c),..._(t.unread)].join(
`
`))),n.result(t),t.requirements.length>0?v.d.PASS:(n.problems([{file:a,message:"The issue states no requirements",fix:'List them under a heading "Acceptance criteria".'}]),v.d.BLOCKED)}function c({id:s,
text:n,kind:r,source:a}){const t=[a.kind,a.heading&&`under "${a.heading}"`,a.line&&`line ${a.line}`];return`
${s}  ${n}
${" ".repeat(s.length)}  ${r} (${t.filter(Boolean).join(", ")})`}function _(s){const n=s.filter(({demand:t})=>t),r=s.filter(({demand:t})=>!t),a=(t,d)=>d.length>0?[`
${t}`,...d.map(({line:E,reason:p,text:P})=>`  line ${E}, ${p}: ${(0,h.Kb)(P,160)}`)]:[];return[...a("Unread:",r),...a((0,l.YA)(n),n)]}}),24073:(function(O,m,i){i.d(m,{Ed:()=>f,cC:()=>v,ej:()=>h});function f(u){
const l=u.search(/[:：]/);if(l<0)return;const o=u.slice(0,l).trim().replace(/^#\s*/,""),e=u.slice(l+1).trim();return o===""||e===""?void 0:{issue:o,phrase:e}}function v(u){return u.includes("#")?u:`#${u}`}
function h({issue:u,phrase:l}){return`${v(u)}: ${l}`}}),9304:(function(O,m,i){i.d(m,{BE:()=>f,Bv:()=>e,Ew:()=>c,_F:()=>h,du:()=>u,hD:()=>o,ip:()=>v,mu:()=>l,yF:()=>_});const f=["P0","P1","P2"],v=["ski\
pped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data","placeholder"];function h({rule:s}){return s.startsWith("review/")}function u(s,n){return s<=n}function l(s,n){return f.
indexOf(s.priority)-f.indexOf(n.priority)}function o({path:s,line:n}){return s===void 0?void 0:`${s}${n?`:${n}`:""}`}function e(s,n){return s.waived===void 0&&u(s.priority,n)}function c(s){return`cove\
rage@${s}`}function _(s,n){return s.length>=7&&n.startsWith(s.toLowerCase())}}),2212:(function(O,m,i){i.d(m,{$z:()=>v,ll:()=>f,qI:()=>h});function f(u,l,o){const e=new Map;for(const c of u.map(o))e.set(
c,(e.get(c)??0)+1);return l.filter(c=>{const _=e.get(o(c))??0;return e.set(o(c),_-1),_<=0})}function v(u,l){const o=new Map;for(const e of u){const c=l(e),_=o.get(c);_?_.push(e):o.set(c,[e])}return o}
function h(u,l){const o=[];for(const e of u)for(const c of l(e))o.push(c);return o}}),76751:(function(O,m,i){i.d(m,{t:()=>h,z:()=>v});var f=i(2212);const v="canonical";function h(u){return(0,f.qI)([...u.
turns,u],({checks:l})=>l)}}),80203:(function(O,m,i){i.d(m,{Et:()=>e,Gz:()=>l,bX:()=>c,gz:()=>u,qg:()=>o});const f=6,v=new Set(`a about agent also an and any are as asked at be been but by can correctl\
y do does each every for from has have how if in
  into is it its may must now of on or properly shall should so than that the their them then there these they this to user
  was were what when where which while will with`.split(/\s+/)),h=/n['’]t\b|\b(?:no|not|never|none|nothing|cannot|without)\b/i;function u(n){const r=_(n).toLowerCase().match(/\p{L}{2,}|\d+(?:\.\d+)*/gu)??
[];return[...new Set(r.filter(a=>!v.has(a)&&!h.test(a)).map(s))]}function l(n,r){const a=new Set(u(r));return u(n).filter(t=>!a.has(t))}function o(n,r){const a=new Set(r);return n.length===0?0:n.filter(
t=>a.has(t)).length/n.length}function e(n){return/^\d/.test(n)}function c(n){return h.test(_(n))}function _(n){return n.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu," ").replaceAll(
"_"," ")}function s(n){return e(n)?n:n.replace(/(?<=..)ie[sd]$/,"y").replace(/(?<=..[^su])s$/,"").replace(/(?<=...)(?:ing|ion|ed|ly)$/,"").replace(/(?<=..)e$/,"").replace(/(?<=..)(.)\1$/,"$1").slice(0,
f)}}),32236:(function(O,m,i){i.d(m,{T:()=>h});var f=i(96947),v=i(594);function h(o,e){const{frontMatter:c,markdown:_}=(0,f.v)(e);return{id:(0,f.G)(c,"id")??u(o),title:(0,f.G)(c,"title")??l(_),body:e,path:o}}
function u(o){const e=o.slice(Math.max(o.lastIndexOf("/"),o.lastIndexOf("\\"))+1),c=e.lastIndexOf(".");return c>0?e.slice(0,c):e}function l(o){return(0,v.S)(o).find(({kind:e,level:c})=>e==="heading"&&
c===1)?.text??""}}),60844:(function(O,m,i){i.d(m,{J:()=>c});var f=i(35235),v=i(90251),h=i(32236),u=i(17550),l=i(15719),o=i(26175),e=i(99552);async function c(s,n,{cwd:r,env:a}){const{settings:t}=await(0,f.
Z9)(r,n.config),d=(0,h.T)(s,(0,e.Gu)(r,s));return{issue:{id:d.id,title:d.title,path:s},...(0,v.OS)(d,{headings:t.gate.headings,templates:await _(new o.T(r,a))})}}async function _(s){const n=await(0,l.
Af)(s,void 0).catch(()=>{});return n?(0,u.J)(s,n.baseTip):(0,u.b)(s.folder)}}),15719:(function(O,m,i){i.d(m,{Af:()=>c,Cc:()=>o,D3:()=>e,pm:()=>_});var f=i(6282),v=i(12822),h=i(26175),u=i(35282);const l=[
"origin/HEAD","origin/main","origin/master","main","master"];async function o(r,a){return(0,h.h)(r,a).catch(t=>{if(!(t instanceof f.t9)||!/not a git repository/i.test(t.message))throw t;const d="Run i\
t in a checkout; in a workflow, put actions/checkout first.";throw new f.t9({file:r,message:"This folder is not in a git repository",fix:d,boundary:"git"},{cause:t})})}function e(r,a){return r.ask(["r\
ev-parse","--quiet","--verify","--end-of-options",`${a}^{commit}`])}async function c(r,a){const[t,d]=await Promise.all([e(r,"HEAD"),s(r,a)]);if(!t)throw new f.t9({message:"The repository has no commit\
 yet",fix:"Commit the base first."});if(!d)throw await n(r,a);const E=await r.ask(["merge-base",d,t]);if(E)return{base:E,baseTip:d,head:t,checkedOut:t};throw new f.t9({message:`HEAD has no commit in c\
ommon with ${a??"the default branch"}`,fix:"In a shallow clone, run git fetch --unshallow. Otherwise name another --base."})}async function _({git:r,root:a,prefix:t},d,E){const{base:p,baseTip:P,head:y,
checkedOut:g}=d,[w,C,A]=await Promise.all([(0,u.j_)(r,p,E),r.entries(["log","-z","--no-show-signature","--reverse","--format=%B",y,`^${p}`,"--"]),r.text(["rev-parse",`${g}^{tree}`])]);return{root:a,prefix:t,
base:p,baseTip:P,head:y,tree:E,uncommitted:A!==E,files:w,messages:C}}async function s(r,a){for(const t of a===void 0?l:[a,`origin/${a}`]){const d=await e(r,t);if(d)return d}}async function n(r,a){if(a===
void 0)return new f.t9({message:"The base branch cannot be told",fix:"Name it with --base."});const t=await r.text(["for-each-ref","--format=%(refname:short)","refs/heads","refs/remotes"]),d=(0,v.au)(
a,t.split(`
`))??"Name a branch, a tag or a commit; fetch it if it is remote.";return new f.t9({message:`--base: git knows no commit "${a}"`,fix:d})}}),94158:(function(O,m,i){i.d(m,{b:()=>h});var f=i(77598),v=i(97803);
function h(u){return(0,f.createHash)("sha256").update(u instanceof Uint8Array?u:(0,v.dj)(u)).digest("hex")}}),12822:(function(O,m,i){i.d(m,{SE:()=>h,au:()=>u,oc:()=>o});var f=i(21916);const v=200;function h(e,c){
const _=l(e);let s;for(const n of c){const r=l(n),a=(0,f.Io)(_,r),t=Math.min(_.length,r.length)>=2&&(r.endsWith(_)||r.startsWith(_));(a<=Math.max(_.length>3?2:1,Math.floor(_.length/3))||t)&&(s===void 0||
a<s.edits)&&(s={candidate:n,edits:a})}return s?.candidate}function u(e,c){const _=h(e,c);return _===void 0?void 0:`Did you mean "${_}"?`}function l(e){return e.slice(0,v).toLowerCase().replace(/[-_\s]/g,
"")}function o(e,c){const _=Int32Array.from({length:e.length+1},(r,a)=>a),s=new Int32Array(e.length+1);let n={start:0,end:0,edits:e.length};for(let r=1;r<=c.length;r++){let a=0,t=r-1;s[0]=r;for(let E=1;E<=
e.length;E++){const p=a+(e[E-1]===c[r-1]?0:1),P=t;a=_[E]??0,t=s[E]??0;const y=(_[E-1]??0)+1,g=Math.min(p,y,a+1);_[E]=g,s[E]=g===p?P:g===y?s[E-1]??0:t}const d=_[e.length]??0;d<n.edits&&(n={start:s[e.length]??
0,end:r,edits:d})}return n}})};
