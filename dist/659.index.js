export const id=659,ids=[659],modules={32063:(function(R,v,o){o.d(v,{AX:()=>g,Fr:()=>T,Tq:()=>O,jg:()=>m,q:()=>D,qB:()=>p,yY:()=>y});const m=["expectation","removed_test","manual","edit","process"],p=12,
O=new RegExp(`^(?:[0-9a-f]{${p}})+$`,"i");function g(E){return E.map(({id:f})=>f).join("")}function T(E){return E.toLowerCase().match(new RegExp(`.{${p}}`,"g"))??[]}function y({decisions:E}){return E.
filter(({accepted:f})=>!f)}function D(E,f){return y(E).some(({settles:w})=>w.includes(f))}}),18115:(function(R,v,o){o.d(v,{A3:()=>g,Ae:()=>d,BW:()=>y,Hm:()=>T,WP:()=>E,sK:()=>D});var m=o(66418),p=o(50272);
const O=["proven","kept","added","changed","verified","attested","tested","reviewed","unchanged"];function g({detail:t="",probed:e,inferred:s},r=1e3){return[(0,m.Kb)(t,r),e===!1&&"not probed",s&&"infe\
rred from its name"].filter(Boolean).join("; ")}function T({status:t,gaps:e}){return e.some(({kind:s})=>s==="failing")?"failing":t}function y(t){return"fix"in t?t.fix:void 0}function D({name:t,summary:e},{
requirements:s}){const r=t==="coverage"?E(s):"";return r===""?e:`${e.replace(/ \(100%\)$/,"")}: ${r}`}function E(t){const e=t.filter(({status:s})=>s==="covered");return p.At.flatMap(s=>{const r=e.filter(
P=>f(P)===s),M=r.filter(P=>w(P,s)).length;return r.length===0?[]:`${r.length} ${s}${M>0?` (${M} not probed)`:""}`}).join(", ")}function f({evidence:t,manual:e}){return e?"attested":O.find(s=>t.some(r=>r.
kind===s))}function w({evidence:t},e){return t.every(({kind:s,probed:r})=>s!==e||r===!1)}function d({rule:t,message:e}){const[s="",...r]=e.split(`
`);return t==="proof/untested-change"?{words:s,diff:r}:{words:e,diff:[]}}}),846:(function(R,v,o){o.d(v,{E4:()=>p,GO:()=>O,YT:()=>m});const m=["behaviour","keep","tests","edit","process","manual"];function p(g){
return g==="behaviour"||g==="keep"||g==="tests"}const O=["background","steps to reproduce","current behaviour","environment","template","plan","process","question","out of scope","introduction","headi\
ng","table","code","comment","struck out","front matter"]}),80203:(function(R,v,o){o.d(v,{Et:()=>D,Gz:()=>T,bX:()=>E,gz:()=>g,qg:()=>y});const m=6,p=new Set(`a about agent also an and any are as asked\
 at be been but by can correctly do does each every for from has have how if in
  into is it its may must now of on or properly shall should so than that the their them then there these they this to user
  was were what when where which while will with`.split(/\s+/)),O=/n['’]t\b|\b(?:no|not|never|none|nothing|cannot|without)\b/i;function g(d){const t=f(d).toLowerCase().match(/\p{L}{2,}|\d+(?:\.\d+)*/gu)??
[];return[...new Set(t.filter(e=>!p.has(e)&&!O.test(e)).map(w))]}function T(d,t){const e=new Set(g(t));return g(d).filter(s=>!e.has(s))}function y(d,t){const e=new Set(t);return d.length===0?0:d.filter(
s=>e.has(s)).length/d.length}function D(d){return/^\d/.test(d)}function E(d){return O.test(f(d))}function f(d){return d.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu," ").replaceAll(
"_"," ")}function w(d){return D(d)?d:d.replace(/(?<=..)ie[sd]$/,"y").replace(/(?<=..[^su])s$/,"").replace(/(?<=...)(?:ing|ion|ed|ly)$/,"").replace(/(?<=..)e$/,"").replace(/(?<=..)(.)\1$/,"$1").slice(0,
m)}}),53755:(function(R,v,o){o.d(v,{$i:()=>r,CL:()=>w,K3:()=>s,Pl:()=>$,Qf:()=>e,V1:()=>t,WD:()=>P,YA:()=>A,dz:()=>M,t:()=>d,yv:()=>f});var m=o(32063),p=o(18115),O=o(846),g=o(66418);const T={regression:"\
regression",new:"new",already_failing:"already failing on the base"},y=40,D=1e3;function E({diagnosis:c,path:l}){return c?.scenario_id??l}function f({origin:c}){return c&&T[c]}function w({evidence:c,gaps:l}){
return[...l.filter(({kind:u})=>u==="failing"),...c,...l.filter(({kind:u})=>u==="weak"),...l.filter(({kind:u})=>u!=="failing"&&u!=="weak")]}function d(c){const[l,u]=[(0,p.A3)(c),(0,p.BW)(c)];return[`${c.
kind}: ${c.ref}${l?` (${l})`:""}`,...u?[`fix: ${u}`]:[]]}function t({status:c,gaps:l,kind:u}){return(c==="missing"||c==="partial")&&(0,O.E4)(u)&&l.every(n=>n.kind==="skipped")}function e(c){const{requirements:l}=c.
coverage;return l.filter(({id:u,status:L})=>r(c)&&L!=="covered"&&!(0,m.q)(c,u))}function s(c){const l=e(c),u=l.filter(n=>!n.suggested_claims&&t(n));return[...l.flatMap(({suggested_claims:n=[]})=>n),...u.
flatMap(({claim_with:n})=>n.test??[])].map(n=>(0,g.Kb)(n,D))}function r({gates:c}){return c.some(({name:l,status:u})=>l==="coverage"&&(u==="fail"||u==="blocked"))}function M({findings:c,coverage:l}){return[
...c.filter(({waived:u})=>!u).map(u=>({id:u.id,label:(0,g.Kb)(`${u.rule} ${E(u)??""}`,70)})),...l.requirements.filter(({status:u})=>u!=="covered").map(({id:u,text:L})=>({id:u,label:(0,g.Kb)(L,70)}))]}
function P(c){const l=M(c);return{head:c.head,open:l.slice(0,y),cut:l.length>y||void 0}}function $({verdict:c,gates:l,coverage:u,sampling:L}){const n=l.filter(({status:a})=>a===(c==="FAIL"?"fail":"blo\
cked")),_=(c==="PASS"?l.filter(({name:a})=>a==="coverage"||a==="findings"):n).map(a=>`${a.name}: ${(0,p.sK)(a,u)}`);return[...L?.recorded?["judged on recordings"]:[],..._].join("; ")}function A(c){return`\
Nothing checks these, though they sound like demands. To make one a requirement, list it with the others under a heading "Acceptance criteria" in the issue${c.some(({reason:u})=>u==="template")?", in \
other words than the template's":""}.`}}),15719:(function(R,v,o){o.d(v,{Af:()=>E,Cc:()=>y,D3:()=>D,pm:()=>f});var m=o(6282),p=o(12822),O=o(26175),g=o(35282);const T=["origin/HEAD","origin/main","origi\
n/master","main","master"];async function y(t,e){return(0,O.h)(t,e).catch(s=>{if(!(s instanceof m.t9)||!/not a git repository/i.test(s.message))throw s;const r="Run it in a checkout; in a workflow, pu\
t actions/checkout first.";throw new m.t9({file:t,message:"This folder is not in a git repository",fix:r,boundary:"git"},{cause:s})})}function D(t,e){return t.ask(["rev-parse","--quiet","--verify","--\
end-of-options",`${e}^{commit}`])}async function E(t,e){const[s,r]=await Promise.all([D(t,"HEAD"),w(t,e)]);if(!s)throw new m.t9({message:"The repository has no commit yet",fix:"Commit the base first."});
if(!r)throw await d(t,e);const M=await t.ask(["merge-base",r,s]);if(M)return{base:M,baseTip:r,head:s,checkedOut:s};throw new m.t9({message:`HEAD has no commit in common with ${e??"the default branch"}`,
fix:"In a shallow clone, run git fetch --unshallow. Otherwise name another --base."})}async function f({git:t,root:e,prefix:s},r,M){const{base:P,baseTip:$,head:A,checkedOut:c}=r,[l,u,L]=await Promise.
all([(0,g.j_)(t,P,M),t.entries(["log","-z","--no-show-signature","--reverse","--format=%B",A,`^${P}`,"--"]),t.text(["rev-parse",`${c}^{tree}`])]);return{root:e,prefix:s,base:P,baseTip:$,head:A,tree:M,
uncommitted:L!==M,files:l,messages:u}}async function w(t,e){for(const s of e===void 0?T:[e,`origin/${e}`]){const r=await D(t,s);if(r)return r}}async function d(t,e){if(e===void 0)return new m.t9({message:"\
The base branch cannot be told",fix:"Name it with --base."});const s=await t.text(["for-each-ref","--format=%(refname:short)","refs/heads","refs/remotes"]),r=(0,p.au)(e,s.split(`
`))??"Name a branch, a tag or a commit; fetch it if it is remote.";return new m.t9({message:`--base: git knows no commit "${e}"`,fix:r})}}),26175:(function(R,v,o){o.d(v,{T:()=>y,h:()=>D});var m=o(76760),
p=o(6282),O=o(66418),g=o(30176);const T=1024**3;class y{folder;env;constructor(f,w){this.folder=f,this.env=w}async text(f,w={}){return(await this.bytes(f,w)).toString("utf8").replace(/\r?\n$/,"")}async entries(f,w={}){
return(await this.bytes(f,w)).toString("utf8").split("\0").slice(0,-1)}async ask(f,w={}){return this.text(f,w).catch(()=>{})}async bytes(f,{input:w="",env:d}={}){const{execa:t}=await o.e(6993).then(o.
bind(o,16993)),e=t("git",f,{cwd:this.folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",...d},extendEnv:!1,input:w,encoding:"buffer",stripFinalNewline:!1,maxBuffer:T,cleanup:!1,
reject:!1}),s=(0,g.s)(()=>e.kill()),{failed:r,code:M,stdout:P,stderr:$,shortMessage:A=""}=await e.finally(s);if(!r)return Buffer.from(P.buffer,P.byteOffset,P.length);if(M==="ENOENT")throw new p.t9({message:"\
git was not found",fix:"Install it, and put it on PATH.",boundary:"git"});const c=f.find(u=>/^[a-z][a-z-]*$/.test(u)),l=new TextDecoder().decode($)||A;throw new p.t9({message:`git ${c} failed: ${(0,O.
Kb)(l,500)}`})}}async function D(E,f){const w=["index","objects","shallow"].flatMap(A=>["--git-path",A]),d=await new y(E,f).text(["rev-parse","--show-toplevel","--show-prefix",...w]),[t="",e="",...s]=d.
split(/\r?\n/),[r="",M="",P="",$=""]=[t,...s].map(A=>(0,m.resolve)(E,A));return{git:new y(r,f),root:r,prefix:e,index:M,objects:P,shallow:$}}}),35282:(function(R,v,o){o.d(v,{BG:()=>y,Fe:()=>D,LC:()=>t,
NV:()=>$,RQ:()=>T,Vv:()=>l,Zh:()=>d,b4:()=>r,b5:()=>A,j_:()=>s,kh:()=>M,nT:()=>e,nf:()=>w,q2:()=>c,sH:()=>L,uv:()=>u,vZ:()=>f});var m=o(73024),p=o(76760),O=o(13005),g=o(26175);const T=["node_modules",
".venv","__pycache__",".pytest_cache"],y="120000",D="160000",E="000000";async function f({git:n,index:i},_=[]){return t(async(a,h)=>{if((0,m.existsSync)(i)){(0,m.copyFileSync)(i,h);const{atime:I,mtimeMs:C}=(0,m.
statSync)(i);(0,m.utimesSync)(h,I,Math.floor(C/1e3))}const b=[...T,..._].flatMap(I=>["-x",I]),x=await n.bytes(["ls-files","-z","-m","-o","--exclude-standard",...b],{env:a});return x.length>0&&await n.
bytes(["update-index","--add","--remove","--replace","-z","--stdin"],{env:a,input:x}),n.text(["write-tree"],{env:a})})}async function w(n,i,_,a){return _.length+a.length===0?i:t(async h=>{const b=[..._.
map(x=>`0 ${"0".repeat(i.length)}	${x}\0`),...a.map(({mode:x,blob:I,path:C})=>`${x} ${I}	${C}\0`)];return await n.bytes(["read-tree",i],{env:h}),await n.bytes(["update-index","--replace","-z","--index\
-info"],{env:h,input:b.join("")}),n.text(["write-tree"],{env:h})})}function d(n,i){return n.text(["hash-object","-w","--stdin"],{input:i})}async function t(n){const i=(0,O.P)();try{const _=(0,p.join)(
i.path,"index");return await n({GIT_INDEX_FILE:_},_)}finally{i.remove()}}async function e(n,i){return(await n.entries(["ls-tree","-r","-z","--full-tree",i])).map(_=>{const a=_.indexOf("	"),[h="",,b=""]=_.
slice(0,a).split(" ");return{path:_.slice(a+1),mode:h,blob:b}})}async function s(n,i,_){const a=(await n.entries(["diff-tree","-r","-z","-M","--ignore-submodules=none",i,_])).values(),h=[];for(const b of a){
const[x="",I="",C="",S="",B=""]=b.slice(1).split(" "),K=a.next().value??"",j=B.startsWith("R")?a.next().value??"":K;h.push({before:x===E?void 0:{path:K,mode:x,blob:C},after:I===E?void 0:{path:j,mode:I,
blob:S}})}return h}async function r(n,i){if(i.length===0)return[];const _=i.map(b=>`${/[\r\n]/.test(b)?"-":b}
`).join(""),a=await n.bytes(["cat-file","--batch","--follow-symlinks"],{input:_});let h=0;return i.map(()=>{const b=a.indexOf(`
`,h),[,x,I]=/^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(a.toString("utf8",h,b))??[];return h=I===void 0?b+1:b+1+Number(I)+1,x==="blob"?a.subarray(b+1,h-1):void 0})}async function M(n,i,_,a){const h=await n.
git.text(["rev-parse","--absolute-git-dir"]),b=new g.T(i,{...n.git.env,GIT_DIR:h,GIT_WORK_TREE:i});return t(async(x,I)=>{await b.bytes(["read-tree",_],{env:x});const S=(await P(n.git)).filter(B=>!(0,m.
existsSync)((0,p.join)(i,B))).map(B=>`${B}\0`).join("");return S!==""&&await b.bytes(["update-index","--skip-worktree","-z","--stdin"],{env:x,input:S}),f({...n,git:b,index:I},a)})}async function P(n){
return(await n.entries(["ls-files","-z","-t"])).flatMap(i=>i.startsWith("S ")?i.slice(2):[])}function $(n,i,_){return n.bytes(["diff-tree","-r","-p","--binary","--no-ext-diff","--no-textconv",i,_])}function A(n,i,_){
return t(async a=>(await n.bytes(["read-tree",i],{env:a}),await n.bytes(["apply","--cached","--whitespace=nowarn"],{env:a,input:_}),n.text(["write-tree"],{env:a})))}async function c(n,i){const _=i.map(
a=>a?.blob??"-");return(await r(n,_)).map(a=>a?.toString()??"")}function l(n,i,_){const a=_.map(h=>`${i}:${h}`);return r(n,a)}function u(n,i){const _=new Map;async function a(h){const[b]=/^(?:\.\.)?\//.
test(h)?[]:await l(n,i,[h]);return b?.toString().replace(/^\ufeff/,"")}return h=>{const b=_.get(h)??a(h);return _.set(h,b),b}}async function L(n,i,_){return _.length===0?[]:((await n.ask(["grep","-z",
"-l","-I","-F",..._.flatMap(h=>["-e",h]),i]))?.split("\0").slice(0,-1)??[]).map(h=>h.slice(i.length+1))}}),13005:(function(R,v,o){o.d(v,{P:()=>f});var m=o(73024),p=o(48161),O=o(76760),g=o(30176),T=o(94158),
y=o(38188);const D=()=>`tmp-${(0,T.b)(["greenproof",(0,p.hostname)()]).slice(0,10)}-`;let E=!1;function f(){E||w(),E=!0;const t=(0,m.realpathSync)((0,m.mkdtempSync)((0,O.join)((0,p.tmpdir)(),`${D()}${process.
pid}-`))),e=(0,g.s)(()=>d(t));return{path:t,remove(){e(),d(t)}}}function w(){const t=D();for(const e of(0,m.readdirSync)((0,p.tmpdir)())){if(!e.startsWith(t)||(0,y.W_)(Number.parseInt(e.slice(t.length),
10)))continue;const s=(0,O.join)((0,p.tmpdir)(),e);(0,m.statSync)(s,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??0)&&d(s)}}function d(t){try{(0,m.rmSync)(t,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
