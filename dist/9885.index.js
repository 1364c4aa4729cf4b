export const id=9885,ids=[9885],modules={18115:(function(I,x,c){c.d(x,{A3:()=>v,Ae:()=>p,BW:()=>b,WP:()=>w,sK:()=>g});var _=c(66418);const E=["proven","tested","unchanged","reviewed","attested"],P=["p\
roven","attested","tested","reviewed","unchanged"];function v({detail:l="",probed:t},n=1e3){return[(0,_.Kb)(l,n),t===!1&&"not probed"].filter(Boolean).join("; ")}function b(l){return"fix"in l?l.fix:void 0}
function g({name:l,summary:t},{requirements:n}){const s=l==="coverage"?w(n):"";return s===""?t:`${t.replace(/ \(100%\)$/,"")}: ${s}`}function w(l){const t=l.filter(({status:n})=>n==="covered");return E.
flatMap(n=>{const s=t.filter(a=>O(a)===n),e=n==="proven"?s.filter(h).length:0;return s.length===0?[]:`${s.length} ${n}${e>0?` (${e} not probed)`:""}`}).join(", ")}function O({evidence:l,manual:t}){return t?
"attested":P.find(n=>l.some(s=>s.kind===n))}function h({evidence:l}){return l.every(({kind:t,probed:n})=>t!=="proven"||n===!1)}function p({rule:l,message:t}){const[n="",...s]=t.split(`
`);return l==="proof/untested-change"?{words:n,diff:s}:{words:t,diff:[]}}}),53755:(function(I,x,c){c.d(x,{$i:()=>p,CL:()=>w,Pl:()=>n,V1:()=>h,WD:()=>t,YA:()=>s,dz:()=>l,et:()=>b,t:()=>O,yv:()=>g});var _=c(
18115),E=c(66418);const P={regression:"regression",new:"new",already_failing:"already failing on the base"},v=40;function b({diagnosis:e,path:a}){return e?.scenario_id??a}function g({origin:e}){return e&&
P[e]}function w({evidence:e,gaps:a}){return[...a.filter(({kind:o})=>o==="failing"),...e,...a.filter(({kind:o})=>o==="weak"),...a.filter(({kind:o})=>o!=="failing"&&o!=="weak")]}function O(e){const[a,o]=[
(0,_.A3)(e),(0,_.BW)(e)];return[`${e.kind}: ${e.ref}${a?` (${a})`:""}`,...o?[`fix: ${o}`]:[]]}function h({status:e,gaps:a}){return(e==="missing"||e==="partial")&&a.every(({kind:o})=>o==="skipped")}function p({
gates:e}){return e.some(({name:a,status:o})=>a==="coverage"&&(o==="fail"||o==="blocked"))}function l({findings:e,coverage:a}){return[...e.filter(({waived:o})=>!o).map(o=>({id:o.id,label:(0,E.Kb)(`${o.
rule} ${b(o)??""}`,70)})),...a.requirements.filter(({status:o})=>o!=="covered").map(({id:o,text:T})=>({id:o,label:(0,E.Kb)(T,70)}))]}function t(e){const a=l(e);return{head:e.head,open:a.slice(0,v),cut:a.
length>v||void 0}}function n({verdict:e,gates:a,coverage:o}){const T=a.filter(({status:y})=>y===(e==="FAIL"?"fail":"blocked"));return(e==="PASS"?a.filter(({name:y})=>y==="coverage"||y==="findings"):T).
map(y=>`${y.name}: ${(0,_.sK)(y,o)}`).join("; ")}function s(e){return`Nothing checks these, though they sound like demands. To make one a requirement, list it with the others under a heading "Acceptan\
ce criteria" in the issue${e.some(({reason:o})=>o==="template")?", in other words than the template's":""}.`}}),15719:(function(I,x,c){c.d(x,{Af:()=>O,Cc:()=>g,D3:()=>w,pm:()=>h});var _=c(6282),E=c(12822),
P=c(26175),v=c(35282);const b=["origin/HEAD","origin/main","origin/master","main","master"];async function g(t,n){return(0,P.h)(t,n).catch(s=>{if(!(s instanceof _.t9)||!/not a git repository/i.test(s.
message))throw s;const e="Run it in a checkout; in a workflow, put actions/checkout first.";throw new _.t9({file:t,message:"This folder is not in a git repository",fix:e,boundary:"git"},{cause:s})})}function w(t,n){
return t.ask(["rev-parse","--quiet","--verify","--end-of-options",`${n}^{commit}`])}async function O(t,n){const[s,e]=await Promise.all([w(t,"HEAD"),p(t,n)]);if(!s)throw new _.t9({message:"The reposito\
ry has no commit yet",fix:"Commit the base first."});if(!e)throw await l(t,n);const a=await t.ask(["merge-base",e,s]);if(a)return{base:a,baseTip:e,head:s,checkedOut:s};throw new _.t9({message:`HEAD ha\
s no commit in common with ${n??"the default branch"}`,fix:"In a shallow clone, run git fetch --unshallow. Otherwise name another --base."})}async function h({git:t,root:n,prefix:s},e,a){const{base:o,
baseTip:T,head:A,checkedOut:y}=e,[B,$,i]=await Promise.all([(0,v.j_)(t,o,a),t.entries(["log","-z","--no-show-signature","--reverse","--format=%B",A,`^${o}`,"--"]),t.text(["rev-parse",`${y}^{tree}`])]);
return{root:n,prefix:s,base:o,baseTip:T,head:A,tree:a,uncommitted:i!==a,files:B,messages:$}}async function p(t,n){for(const s of n===void 0?b:[n,`origin/${n}`]){const e=await w(t,s);if(e)return e}}async function l(t,n){
if(n===void 0)return new _.t9({message:"The base branch cannot be told",fix:"Name it with --base."});const s=await t.text(["for-each-ref","--format=%(refname:short)","refs/heads","refs/remotes"]),e=(0,E.
au)(n,s.split(`
`))??"Name a branch, a tag or a commit; fetch it if it is remote.";return new _.t9({message:`--base: git knows no commit "${n}"`,fix:e})}}),26175:(function(I,x,c){c.d(x,{T:()=>g,h:()=>w});var _=c(76760),
E=c(6282),P=c(66418),v=c(30176);const b=1024**3;class g{folder;env;constructor(h,p){this.folder=h,this.env=p}async text(h,p={}){return(await this.bytes(h,p)).toString("utf8").replace(/\r?\n$/,"")}async entries(h,p={}){
return(await this.bytes(h,p)).toString("utf8").split("\0").slice(0,-1)}async ask(h,p={}){return this.text(h,p).catch(()=>{})}async bytes(h,{input:p="",env:l}={}){const{execa:t}=await c.e(6993).then(c.
bind(c,16993)),n=t("git",h,{cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",...l},extendEnv:!1,input:p,encoding:"buffer",stripFinalNewline:!1,maxBuffer:b,cleanup:!1,
reject:!1}),s=(0,v.s)(()=>n.kill()),{failed:e,code:a,stdout:o,stderr:T,shortMessage:A=""}=await n.finally(s);if(!e)return Buffer.from(o.buffer,o.byteOffset,o.length);if(a==="ENOENT")throw new E.t9({message:"\
git was not found",fix:"Install it, and put it on PATH.",boundary:"git"});const y=h.find($=>/^[a-z][a-z-]*$/.test($)),B=new TextDecoder().decode(T)||A;throw new E.t9({message:`git ${y} failed: ${(0,P.
Kb)(B,500)}`})}}async function w(O,h){const p=["index","objects","shallow"].flatMap(A=>["--git-path",A]),l=await new g(O,h).text(["rev-parse","--show-toplevel","--show-prefix",...p]),[t="",n="",...s]=l.
split(/\r?\n/),[e="",a="",o="",T=""]=[t,...s].map(A=>(0,_.resolve)(O,A));return{git:new g(e,h),root:e,prefix:n,index:a,objects:o,shallow:T}}}),35282:(function(I,x,c){c.d(x,{BG:()=>g,Fe:()=>w,NV:()=>o,
RQ:()=>b,Vv:()=>y,Zh:()=>l,b4:()=>e,b5:()=>T,j_:()=>s,kh:()=>a,nT:()=>n,nf:()=>p,q2:()=>A,sH:()=>$,uv:()=>B,vZ:()=>h});var _=c(73024),E=c(76760),P=c(13005),v=c(26175);const b=["node_modules",".venv","\
__pycache__",".pytest_cache"],g="120000",w="160000",O="000000";async function h({git:i,index:r},d=[]){return t(async(f,u)=>{if((0,_.existsSync)(r)){(0,_.copyFileSync)(r,u);const{atime:D,mtimeMs:R}=(0,_.
statSync)(r);(0,_.utimesSync)(u,D,Math.floor(R/1e3))}const m=[...b,...d].flatMap(D=>["-x",D]),M=await i.bytes(["ls-files","-z","-m","-o","--exclude-standard",...m],{env:f});return M.length>0&&await i.
bytes(["update-index","--add","--remove","--replace","-z","--stdin"],{env:f,input:M}),i.text(["write-tree"],{env:f})})}async function p(i,r,d,f){return d.length+f.length===0?r:t(async u=>{const m=[...d.
map(M=>`0 ${"0".repeat(r.length)}	${M}\0`),...f.map(({mode:M,blob:D,path:R})=>`${M} ${D}	${R}\0`)];return await i.bytes(["read-tree",r],{env:u}),await i.bytes(["update-index","--replace","-z","--index\
-info"],{env:u,input:m.join("")}),i.text(["write-tree"],{env:u})})}function l(i,r){return i.text(["hash-object","-w","--stdin"],{input:r})}async function t(i){const r=(0,P.P)();try{const d=(0,E.join)(
r.path,"index");return await i({GIT_INDEX_FILE:d},d)}finally{r.remove()}}async function n(i,r){return(await i.entries(["ls-tree","-r","-z","--full-tree",r])).map(d=>{const f=d.indexOf("	"),[u="",,m=""]=d.
slice(0,f).split(" ");return{path:d.slice(f+1),mode:u,blob:m}})}async function s(i,r,d){const f=(await i.entries(["diff-tree","-r","-z","-M","--ignore-submodules=none",r,d])).values(),u=[];for(const m of f){
const[M="",D="",R="",K="",C=""]=m.slice(1).split(" "),L=f.next().value??"",W=C.startsWith("R")?f.next().value??"":L;u.push({before:M===O?void 0:{path:L,mode:M,blob:R},after:D===O?void 0:{path:W,mode:D,
blob:K}})}return u}async function e(i,r){if(r.length===0)return[];const d=r.map(m=>`${/[\r\n]/.test(m)?"-":m}
`).join(""),f=await i.bytes(["cat-file","--batch","--follow-symlinks"],{input:d});let u=0;return r.map(()=>{const m=f.indexOf(`
`,u),[,M,D]=/^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(f.toString("utf8",u,m))??[];return u=D===void 0?m+1:m+1+Number(D)+1,M==="blob"?f.subarray(m+1,u-1):void 0})}async function a(i,r,d,f){const u=await i.
git.text(["rev-parse","--absolute-git-dir"]),m=new v.T(r,{...i.git.env,GIT_DIR:u,GIT_WORK_TREE:r});return t(async(M,D)=>(await m.bytes(["read-tree",d],{env:M}),h({...i,git:m,index:D},f)))}function o(i,r,d){
return i.bytes(["diff-tree","-r","-p","--binary","--no-ext-diff","--no-textconv",r,d])}function T(i,r,d){return t(async f=>(await i.bytes(["read-tree",r],{env:f}),await i.bytes(["apply","--cached","--\
whitespace=nowarn"],{env:f,input:d}),i.text(["write-tree"],{env:f})))}async function A(i,r){const d=r.map(f=>f?.blob??"-");return(await e(i,d)).map(f=>f?.toString()??"")}function y(i,r,d){const f=d.map(
u=>`${r}:${u}`);return e(i,f)}function B(i,r){const d=new Map;async function f(u){const[m]=/^(?:\.\.)?\//.test(u)?[]:await y(i,r,[u]);return m?.toString().replace(/^\ufeff/,"")}return u=>{const m=d.get(
u)??f(u);return d.set(u,m),m}}async function $(i,r,d){return d.length===0?[]:((await i.ask(["grep","-z","-l","-I","-F",...d.flatMap(u=>["-e",u]),r]))?.split("\0").slice(0,-1)??[]).map(u=>u.slice(r.length+
1))}}),13005:(function(I,x,c){c.d(x,{P:()=>h});var _=c(73024),E=c(48161),P=c(76760),v=c(30176),b=c(94158),g=c(38188);const w=()=>`tmp-${(0,b.b)(["greenproof",(0,E.hostname)()]).slice(0,10)}-`;let O=!1;
function h(){O||p(),O=!0;const t=(0,_.realpathSync)((0,_.mkdtempSync)((0,P.join)((0,E.tmpdir)(),`${w()}${process.pid}-`))),n=(0,v.s)(()=>l(t));return{path:t,remove(){n(),l(t)}}}function p(){const t=w();
for(const n of(0,_.readdirSync)((0,E.tmpdir)())){if(!n.startsWith(t)||(0,g.W_)(Number.parseInt(n.slice(t.length),10)))continue;const s=(0,P.join)((0,E.tmpdir)(),n);(0,_.statSync)(s,{throwIfNoEntry:!1})?.
uid===(process.getuid?.()??0)&&l(s)}}function l(t){try{(0,_.rmSync)(t,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
