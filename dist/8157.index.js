export const id=8157,ids=[8157],modules={21916:(function(L,A){var n;n=!0,A.Io=n=void 0;var c=new Uint32Array(65536),O=function(E,i){for(var v=E.length,o=i.length,r=1<<v-1,l=-1,e=0,s=v,t=v;t--;)c[E.charCodeAt(
t)]|=1<<t;for(t=0;t<o;t++){var a=c[i.charCodeAt(t)],u=a|e;a|=(a&l)+l^l,e|=~(a|l),l&=a,e&r&&s++,l&r&&s--,e=e<<1|1,l=l<<1|~(u|e),e&=u}for(t=v;t--;)c[E.charCodeAt(t)]=0;return s},T=function(E,i){for(var v=i.
length,o=E.length,r=[],l=[],e=Math.ceil(v/32),s=Math.ceil(o/32),t=0;t<e;t++)l[t]=-1,r[t]=0;for(var a=0;a<s-1;a++){for(var u=0,d=-1,P=a*32,y=Math.min(32,o)+P,w=P;w<y;w++)c[E.charCodeAt(w)]|=1<<w;for(var t=0;t<
v;t++){var R=c[i.charCodeAt(t)],B=l[t/32|0]>>>t&1,I=r[t/32|0]>>>t&1,f=R|u,_=((R|I)&d)+d^d|R|I,h=u|~(_|d),m=d&_;h>>>31^B&&(l[t/32|0]^=1<<t),m>>>31^I&&(r[t/32|0]^=1<<t),h=h<<1|B,m=m<<1|I,d=m|~(f|h),u=h&
f}for(var w=P;w<y;w++)c[E.charCodeAt(w)]=0}for(var M=0,D=-1,x=a*32,C=Math.min(32,o-x)+x,w=x;w<C;w++)c[E.charCodeAt(w)]|=1<<w;for(var j=o,t=0;t<v;t++){var R=c[i.charCodeAt(t)],B=l[t/32|0]>>>t&1,I=r[t/32|
0]>>>t&1,f=R|M,_=((R|I)&D)+D^D|R|I,h=M|~(_|D),m=D&_;j+=h>>>o-1&1,j-=m>>>o-1&1,h>>>31^B&&(l[t/32|0]^=1<<t),m>>>31^I&&(r[t/32|0]^=1<<t),h=h<<1|B,m=m<<1|I,D=m|~(f|h),M=h&f}for(var w=x;w<C;w++)c[E.charCodeAt(
w)]=0;return j},p=function(E,i){if(E.length<i.length){var v=i;i=E,E=v}return i.length===0?E.length:E.length<=32?O(E,i):T(E,i)};A.Io=p;var g=function(E,i){for(var v=1/0,o=0,r=0;r<i.length;r++){var l=p(
E,i[r]);l<v&&(v=l,o=r)}return i[o]};n=g}),88157:(function(L,A,n){n.r(A),n.d(A,{default:()=>o});var c=n(39438),O=n(6282),T=n(66418),p=n(287),g=n(77905),E=n(22145),i=n(90078),v=n(15719);async function o({
scope:e},{terminal:s,workspace:t},[a,u]){const d=y=>new O.t9({message:y,fix:"Run it with --help for the usage."});if(e&&a!=="create")throw d('Only "token create" takes --scope');if(a==="list"&&u!==void 0)
throw d('"token list" takes no name');if(a!=="list"&&u===void 0)throw d(`"token ${a}" needs the token's name`);const P=new E.DQ(await(0,g.lh)(await(0,v.Cc)(t.cwd,t.env)));if(u===void 0){const y=P.list();
s.print((0,i.g$)(l(y))),s.result({tokens:y})}else if(a==="create"){const y=P.create(u,r(e??[]));s.remark(`Created the token ${u} with the scopes ${y.scopes.join(", ")}. It is shown only once.`),s.json||
s.print(y.token),s.result(y)}else P.revoke(u),s.print(`Revoked the token ${u}.`),s.result({revoked:u});return c.d.PASS}function r(e){return e.flatMap(s=>s.split(",")).map(s=>{const t=p.iW.find(a=>a===
s.trim());if(t)return t;throw new O.t9({message:`"${(0,T.Kb)(s,60)}" is no scope`,fix:`Name any of ${p.iW.join(", ")}.`})})}function l(e){const s=Math.max(...e.map(({name:a})=>a.length));return e.map(
({name:a,scopes:u,created_at:d})=>`${a.padEnd(s)}  ${d}  ${u.join(",")}`).join(`
`)||"There are no tokens. Make one with: greenproof token create NAME --scope queue"}}),287:(function(L,A,n){n.d(A,{PI:()=>p,T5:()=>O,YP:()=>T,iW:()=>c});const c=["read","run","queue","repair"];function O(g){
return{name:g,scopes:c,isOwner:!0}}function T(g,E){return g.name===E.name&&g.tokenId===E.tokenId}function p({scopes:g}){return g.every(E=>E==="read")}}),77905:(function(L,A,n){n.d(A,{T3:()=>v,aE:()=>i,
lh:()=>E});var c=n(73024),O=n(76760),T=n(97803),p=n(6282);const g=4*1024*1024;async function E({git:o}){return(0,O.resolve)(o.folder,await o.text(["rev-parse","--git-common-dir"]),"greenproof","mcp")}
function i(o,r){try{return(0,c.statSync)(o).size>g?void 0:r.safeParse((0,T.Yf)((0,c.readFileSync)(o,"utf8"))).data}catch(l){if((0,p.$N)(l)==="ENOENT")return;throw l}}function v(o,r){return((0,c.existsSync)(
o)?(0,c.readdirSync)(o).filter(e=>e.endsWith(".json")):[]).sort().flatMap(e=>i((0,O.join)(o,e),r)??[])}}),22145:(function(L,A,n){n.d(A,{DQ:()=>s,Fp:()=>a,qQ:()=>t});var c=n(77598),O=n(73024),T=n(76760),
p=n(98788),g=n(6282),E=n(66418),i=n(94158),v=n(287),o=n(77905);const r=100,l=/^[a-z0-9][a-z0-9._-]{0,39}$/,e=p.object({id:p.string(),name:p.string().regex(l),scopes:p.array(p.enum(v.iW)),created_at:p.
string(),sha256:p.string().regex(/^[0-9a-f]{64}$/)});class s{#t;constructor(d){this.#t=(0,T.join)(d,"tokens")}create(d,P){const y=this.#n(d);if(this.list().length>=r)throw new g.t9({message:`There are\
 ${r} tokens already`,fix:"Revoke one first."});const w=`gpm_${(0,c.randomBytes)(32).toString("base64url")}`,R=v.iW.filter(I=>I==="read"||P.includes(I)),B={name:d,scopes:R,created_at:new Date().toISOString()};
(0,O.mkdirSync)(this.#t,{recursive:!0});try{const I=JSON.stringify({id:(0,c.randomUUID)(),...B,sha256:t(w)});(0,O.writeFileSync)(y,I,{flag:"wx",mode:384})}catch(I){if((0,g.$N)(I)!=="EEXIST")throw I;const f="\
Revoke it first, or choose another name.";throw new g.t9({message:`There is a token named ${d} already`,fix:f},{cause:I})}return{...B,token:w}}list(){return this.#e().map(({name:d,scopes:P,created_at:y})=>({
name:d,scopes:P,created_at:y}))}revoke(d){const P=this.#n(d);if(!(0,O.existsSync)(P))throw new g.t9({message:`There is no token named ${d}`,fix:"See greenproof token list."});(0,O.rmSync)(P)}callerOf(d){
const P=this.#e().find(({sha256:y})=>a(d,y));return P&&{name:P.name,scopes:P.scopes,tokenId:P.id}}isRevoked(d){return!this.#e().some(({id:P})=>P===d)}#e(){return(0,o.T3)(this.#t,e)}#n(d){if(l.test(d))
return(0,T.join)(this.#t,`${d}.json`);throw new g.t9({message:`"${(0,E.Kb)(d,60)}" cannot name a token`,fix:"Use up to 40 lower-case letters, digits, dots, dashes and underscores, and start with a let\
ter or a digit."})}}function t(u){return(0,i.b)(Buffer.from(u))}function a(u,d){return(0,c.timingSafeEqual)(Buffer.from(t(u)),Buffer.from(d))}}),15719:(function(L,A,n){n.d(A,{Af:()=>v,Cc:()=>E,D3:()=>i,
pm:()=>o});var c=n(6282),O=n(12822),T=n(26175),p=n(35282);const g=["origin/HEAD","origin/main","origin/master","main","master"];async function E(e,s){return(0,T.h)(e,s).catch(t=>{if(!(t instanceof c.t9)||
!/not a git repository/i.test(t.message))throw t;const a="Run it in a checkout; in a workflow, put actions/checkout first.";throw new c.t9({file:e,message:"This folder is not in a git repository",fix:a,
boundary:"git"},{cause:t})})}function i(e,s){return e.ask(["rev-parse","--quiet","--verify","--end-of-options",`${s}^{commit}`])}async function v(e,s){const[t,a]=await Promise.all([i(e,"HEAD"),r(e,s)]);
if(!t)throw new c.t9({message:"The repository has no commit yet",fix:"Commit the base first."});if(!a)throw await l(e,s);const u=await e.ask(["merge-base",a,t]);if(u)return{base:u,baseTip:a,head:t,checkedOut:t};
throw new c.t9({message:`HEAD has no commit in common with ${s??"the default branch"}`,fix:"In a shallow clone, run git fetch --unshallow. Otherwise name another --base."})}async function o({git:e,root:s,
prefix:t},a,u){const{base:d,baseTip:P,head:y,checkedOut:w}=a,[R,B,I]=await Promise.all([(0,p.j_)(e,d,u),e.entries(["log","-z","--no-show-signature","--reverse","--format=%B",y,`^${d}`,"--"]),e.text(["\
rev-parse",`${w}^{tree}`])]);return{root:s,prefix:t,base:d,baseTip:P,head:y,tree:u,uncommitted:I!==u,files:R,messages:B}}async function r(e,s){for(const t of s===void 0?g:[s,`origin/${s}`]){const a=await i(
e,t);if(a)return a}}async function l(e,s){if(s===void 0)return new c.t9({message:"The base branch cannot be told",fix:"Name it with --base."});const t=await e.text(["for-each-ref","--format=%(refname:\
short)","refs/heads","refs/remotes"]),a=(0,O.au)(s,t.split(`
`))??"Name a branch, a tag or a commit; fetch it if it is remote.";return new c.t9({message:`--base: git knows no commit "${s}"`,fix:a})}}),26175:(function(L,A,n){n.d(A,{T:()=>E,h:()=>i});var c=n(76760),
O=n(6282),T=n(66418),p=n(30176);const g=1024**3;class E{folder;env;constructor(o,r){this.folder=o,this.env=r}async text(o,r={}){return(await this.bytes(o,r)).toString("utf8").replace(/\r?\n$/,"")}async entries(o,r={}){
return(await this.bytes(o,r)).toString("utf8").split("\0").slice(0,-1)}async ask(o,r={}){return this.text(o,r).catch(()=>{})}async bytes(o,{input:r="",env:l}={}){const{execa:e}=await n.e(6993).then(n.
bind(n,16993)),s=e("git",o,{cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",...l},extendEnv:!1,input:r,encoding:"buffer",stripFinalNewline:!1,maxBuffer:g,cleanup:!1,
reject:!1}),t=(0,p.s)(()=>s.kill()),{failed:a,code:u,stdout:d,stderr:P,shortMessage:y=""}=await s.finally(t);if(!a)return Buffer.from(d.buffer,d.byteOffset,d.length);if(u==="ENOENT")throw new O.t9({message:"\
git was not found",fix:"Install it, and put it on PATH.",boundary:"git"});const w=o.find(B=>/^[a-z][a-z-]*$/.test(B)),R=new TextDecoder().decode(P)||y;throw new O.t9({message:`git ${w} failed: ${(0,T.
Kb)(R,500)}`})}}async function i(v,o){const r=["index","objects","shallow"].flatMap(y=>["--git-path",y]),l=await new E(v,o).text(["rev-parse","--show-toplevel","--show-prefix",...r]),[e="",s="",...t]=l.
split(/\r?\n/),[a="",u="",d="",P=""]=[e,...t].map(y=>(0,c.resolve)(v,y));return{git:new E(a,o),root:a,prefix:s,index:u,objects:d,shallow:P}}}),35282:(function(L,A,n){n.d(A,{BG:()=>E,Fe:()=>i,LC:()=>e,
NV:()=>P,RQ:()=>g,Vv:()=>R,Zh:()=>l,b4:()=>a,b5:()=>y,j_:()=>t,kh:()=>u,nT:()=>s,nf:()=>r,q2:()=>w,sH:()=>I,uv:()=>B,vZ:()=>o});var c=n(73024),O=n(76760),T=n(13005),p=n(26175);const g=["node_modules",
".venv","__pycache__",".pytest_cache"],E="120000",i="160000",v="000000";async function o({git:f,index:_},h=[]){return e(async(m,M)=>{if((0,c.existsSync)(_)){(0,c.copyFileSync)(_,M);const{atime:C,mtimeMs:j}=(0,c.
statSync)(_);(0,c.utimesSync)(M,C,Math.floor(j/1e3))}const D=[...g,...h].flatMap(C=>["-x",C]),x=await f.bytes(["ls-files","-z","-m","-o","--exclude-standard",...D],{env:m});return x.length>0&&await f.
bytes(["update-index","--add","--remove","--replace","-z","--stdin"],{env:m,input:x}),f.text(["write-tree"],{env:m})})}async function r(f,_,h,m){return h.length+m.length===0?_:e(async M=>{const D=[...h.
map(x=>`0 ${"0".repeat(_.length)}	${x}\0`),...m.map(({mode:x,blob:C,path:j})=>`${x} ${C}	${j}\0`)];return await f.bytes(["read-tree",_],{env:M}),await f.bytes(["update-index","--replace","-z","--index\
-info"],{env:M,input:D.join("")}),f.text(["write-tree"],{env:M})})}function l(f,_){return f.text(["hash-object","-w","--stdin"],{input:_})}async function e(f){const _=(0,T.P)();try{const h=(0,O.join)(
_.path,"index");return await f({GIT_INDEX_FILE:h},h)}finally{_.remove()}}async function s(f,_){return(await f.entries(["ls-tree","-r","-z","--full-tree",_])).map(h=>{const m=h.indexOf("	"),[M="",,D=""]=h.
slice(0,m).split(" ");return{path:h.slice(m+1),mode:M,blob:D}})}async function t(f,_,h){const m=(await f.entries(["diff-tree","-r","-z","-M","--ignore-submodules=none",_,h])).values(),M=[];for(const D of m){
const[x="",C="",j="",S="",W=""]=D.slice(1).split(" "),U=m.next().value??"",K=W.startsWith("R")?m.next().value??"":U;M.push({before:x===v?void 0:{path:U,mode:x,blob:j},after:C===v?void 0:{path:K,mode:C,
blob:S}})}return M}async function a(f,_){if(_.length===0)return[];const h=_.map(D=>`${/[\r\n]/.test(D)?"-":D}
`).join(""),m=await f.bytes(["cat-file","--batch","--follow-symlinks"],{input:h});let M=0;return _.map(()=>{const D=m.indexOf(`
`,M),[,x,C]=/^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(m.toString("utf8",M,D))??[];return M=C===void 0?D+1:D+1+Number(C)+1,x==="blob"?m.subarray(D+1,M-1):void 0})}async function u(f,_,h,m){const M=await f.
git.text(["rev-parse","--absolute-git-dir"]),D=new p.T(_,{...f.git.env,GIT_DIR:M,GIT_WORK_TREE:_});return e(async(x,C)=>{await D.bytes(["read-tree",h],{env:x});const S=(await d(f.git)).filter(W=>!(0,c.
existsSync)((0,O.join)(_,W))).map(W=>`${W}\0`).join("");return S!==""&&await D.bytes(["update-index","--skip-worktree","-z","--stdin"],{env:x,input:S}),o({...f,git:D,index:C},m)})}async function d(f){
return(await f.entries(["ls-files","-z","-t"])).flatMap(_=>_.startsWith("S ")?_.slice(2):[])}function P(f,_,h){return f.bytes(["diff-tree","-r","-p","--binary","--no-ext-diff","--no-textconv",_,h])}function y(f,_,h){
return e(async m=>(await f.bytes(["read-tree",_],{env:m}),await f.bytes(["apply","--cached","--whitespace=nowarn"],{env:m,input:h}),f.text(["write-tree"],{env:m})))}async function w(f,_){const h=_.map(
m=>m?.blob??"-");return(await a(f,h)).map(m=>m?.toString()??"")}function R(f,_,h){const m=h.map(M=>`${_}:${M}`);return a(f,m)}function B(f,_){const h=new Map;async function m(M){const[D]=/^(?:\.\.)?\//.
test(M)?[]:await R(f,_,[M]);return D?.toString().replace(/^\ufeff/,"")}return M=>{const D=h.get(M)??m(M);return h.set(M,D),D}}async function I(f,_,h){return h.length===0?[]:((await f.ask(["grep","-z",
"-l","-I","-F",...h.flatMap(M=>["-e",M]),_]))?.split("\0").slice(0,-1)??[]).map(M=>M.slice(_.length+1))}}),94158:(function(L,A,n){n.d(A,{b:()=>T});var c=n(77598),O=n(97803);function T(p){return(0,c.createHash)(
"sha256").update(p instanceof Uint8Array?p:(0,O.dj)(p)).digest("hex")}}),12822:(function(L,A,n){n.d(A,{SE:()=>T,au:()=>p,oc:()=>E});var c=n(21916);const O=200;function T(i,v){const o=g(i);let r;for(const l of v){
const e=g(l),s=(0,c.Io)(o,e),t=Math.min(o.length,e.length)>=2&&(e.endsWith(o)||e.startsWith(o));(s<=Math.max(o.length>3?2:1,Math.floor(o.length/3))||t)&&(r===void 0||s<r.edits)&&(r={candidate:l,edits:s})}
return r?.candidate}function p(i,v){const o=T(i,v);return o===void 0?void 0:`Did you mean "${o}"?`}function g(i){return i.slice(0,O).toLowerCase().replace(/[-_\s]/g,"")}function E(i,v){const o=Int32Array.
from({length:i.length+1},(e,s)=>s),r=new Int32Array(i.length+1);let l={start:0,end:0,edits:i.length};for(let e=1;e<=v.length;e++){let s=0,t=e-1;r[0]=e;for(let u=1;u<=i.length;u++){const d=s+(i[u-1]===
v[e-1]?0:1),P=t;s=o[u]??0,t=r[u]??0;const y=(o[u-1]??0)+1,w=Math.min(d,y,s+1);o[u]=w,r[u]=w===d?P:w===y?r[u-1]??0:t}const a=o[i.length]??0;a<l.edits&&(l={start:r[i.length]??0,end:e,edits:a})}return l}}),
13005:(function(L,A,n){n.d(A,{P:()=>o});var c=n(73024),O=n(48161),T=n(76760),p=n(30176),g=n(94158),E=n(38188);const i=()=>`tmp-${(0,g.b)(["greenproof",(0,O.hostname)()]).slice(0,10)}-`;let v=!1;function o(){
v||r(),v=!0;const e=(0,c.realpathSync)((0,c.mkdtempSync)((0,T.join)((0,O.tmpdir)(),`${i()}${process.pid}-`))),s=(0,p.s)(()=>l(e));return{path:e,remove(){s(),l(e)}}}function r(){const e=i();for(const s of(0,c.
readdirSync)((0,O.tmpdir)())){if(!s.startsWith(e)||(0,E.W_)(Number.parseInt(s.slice(e.length),10)))continue;const t=(0,T.join)((0,O.tmpdir)(),s);(0,c.statSync)(t,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??
0)&&l(t)}}function l(e){try{(0,c.rmSync)(e,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
