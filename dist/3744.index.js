export const id=3744,ids=[3744],modules={32063:(function(C,y,o){o.d(y,{AX:()=>w,Fr:()=>T,Tq:()=>M,jg:()=>E,q:()=>x,qB:()=>h,yY:()=>b});const E=["expectation","removed_test","manual","edit","process"],
h=12,M=new RegExp(`^(?:[0-9a-f]{${h}})+$`,"i");function w(m){return m.map(({id:u})=>u).join("")}function T(m){return m.toLowerCase().match(new RegExp(`.{${h}}`,"g"))??[]}function b({decisions:m}){return m.
filter(({accepted:u})=>!u)}function x(m,u){return b(m).some(({settles:O})=>O.includes(u))}}),18115:(function(C,y,o){o.d(y,{A3:()=>w,Ae:()=>D,BW:()=>b,Hm:()=>T,WP:()=>m,sK:()=>x});var E=o(66418),h=o(50272);
const M=["proven","kept","added","changed","verified","attested","tested","reviewed","unchanged"];function w({detail:s="",probed:c,inferred:l},_=1e3){return[(0,E.Kb)(s,_),c===!1&&"not probed",l&&"infe\
rred from its name"].filter(Boolean).join("; ")}function T({status:s,gaps:c}){return c.some(({kind:l})=>l==="failing")?"failing":s}function b(s){return"fix"in s?s.fix:void 0}function x({name:s,summary:c},{
requirements:l}){const _=s==="coverage"?m(l):"";return _===""?c:`${c.replace(/ \(100%\)$/,"")}: ${_}`}function m(s){const c=s.filter(({status:l})=>l==="covered");return h.At.flatMap(l=>{const _=c.filter(
v=>u(v)===l),I=_.filter(v=>O(v,l)).length;return _.length===0?[]:`${_.length} ${l}${I>0?` (${I} not probed)`:""}`}).join(", ")}function u({evidence:s,manual:c}){return c?"attested":M.find(l=>s.some(_=>_.
kind===l))}function O({evidence:s},c){return s.every(({kind:l,probed:_})=>l!==c||_===!1)}function D({rule:s,message:c}){const[l="",..._]=c.split(`
`);return s==="proof/untested-change"?{words:l,diff:_}:{words:c,diff:[]}}}),846:(function(C,y,o){o.d(y,{E4:()=>h,GO:()=>M,YT:()=>E});const E=["behaviour","keep","tests","edit","process","manual"];function h(w){
return w==="behaviour"||w==="keep"||w==="tests"}const M=["background","steps to reproduce","current behaviour","environment","template","plan","process","question","out of scope","introduction","headi\
ng","table","code","comment","struck out","front matter"]}),53755:(function(C,y,o){o.d(y,{$i:()=>_,CL:()=>O,K3:()=>l,Pl:()=>L,Qf:()=>c,V1:()=>s,WD:()=>v,YA:()=>A,dz:()=>I,t:()=>D,yv:()=>u});var E=o(32063),
h=o(18115),M=o(846),w=o(66418);const T={regression:"regression",new:"new",already_failing:"already failing on the base"},b=40,x=1e3;function m({diagnosis:i,path:d}){return i?.scenario_id??d}function u({
origin:i}){return i&&T[i]}function O({evidence:i,gaps:d}){return[...d.filter(({kind:r})=>r==="failing"),...i,...d.filter(({kind:r})=>r==="weak"),...d.filter(({kind:r})=>r!=="failing"&&r!=="weak")]}function D(i){
const[d,r]=[(0,h.A3)(i),(0,h.BW)(i)];return[`${i.kind}: ${i.ref}${d?` (${d})`:""}`,...r?[`fix: ${r}`]:[]]}function s({status:i,gaps:d,kind:r}){return(i==="missing"||i==="partial")&&(0,M.E4)(r)&&d.every(
t=>t.kind==="skipped")}function c(i){const{requirements:d}=i.coverage;return d.filter(({id:r,status:R})=>_(i)&&R!=="covered"&&!(0,E.q)(i,r))}function l(i){const d=c(i),r=d.filter(t=>!t.suggested_claims&&
s(t));return[...d.flatMap(({suggested_claims:t=[]})=>t),...r.flatMap(({claim_with:t})=>t.test??[])].map(t=>(0,w.Kb)(t,x))}function _({gates:i}){return i.some(({name:d,status:r})=>d==="coverage"&&(r===
"fail"||r==="blocked"))}function I({findings:i,coverage:d}){return[...i.filter(({waived:r})=>!r).map(r=>({id:r.id,label:(0,w.Kb)(`${r.rule} ${m(r)??""}`,70)})),...d.requirements.filter(({status:r})=>r!==
"covered").map(({id:r,text:R})=>({id:r,label:(0,w.Kb)(R,70)}))]}function v(i){const d=I(i);return{head:i.head,open:d.slice(0,b),cut:d.length>b||void 0}}function L({verdict:i,gates:d,coverage:r,sampling:R}){
const t=d.filter(({status:n})=>n===(i==="FAIL"?"fail":"blocked")),a=(i==="PASS"?d.filter(({name:n})=>n==="coverage"||n==="findings"):t).map(n=>`${n.name}: ${(0,h.sK)(n,r)}`);return[...R?.recorded?["ju\
dged on recordings"]:[],...a].join("; ")}function A(i){return`Nothing checks these, though they sound like demands. To make one a requirement, list it with the others under a heading "Acceptance crite\
ria" in the issue${i.some(({reason:r})=>r==="template")?", in other words than the template's":""}.`}}),26175:(function(C,y,o){o.d(y,{T:()=>b,h:()=>x});var E=o(76760),h=o(6282),M=o(66418),w=o(30176);const T=1024**
3;class b{folder;env;constructor(u,O){this.folder=u,this.env=O}async text(u,O={}){return(await this.bytes(u,O)).toString("utf8").replace(/\r?\n$/,"")}async entries(u,O={}){return(await this.bytes(u,O)).
toString("utf8").split("\0").slice(0,-1)}async ask(u,O={}){return this.text(u,O).catch(()=>{})}async bytes(u,{input:O="",env:D}={}){const{execa:s}=await o.e(6993).then(o.bind(o,16993)),c=s("git",u,{cwd:this.
folder,env:{...this.env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",...D},extendEnv:!1,input:O,encoding:"buffer",stripFinalNewline:!1,maxBuffer:T,cleanup:!1,reject:!1}),l=(0,w.s)(()=>c.kill()),
{failed:_,code:I,stdout:v,stderr:L,shortMessage:A=""}=await c.finally(l);if(!_)return Buffer.from(v.buffer,v.byteOffset,v.length);if(I==="ENOENT")throw new h.t9({message:"git was not found",fix:"Insta\
ll it, and put it on PATH.",boundary:"git"});const i=u.find(r=>/^[a-z][a-z-]*$/.test(r)),d=new TextDecoder().decode(L)||A;throw new h.t9({message:`git ${i} failed: ${(0,M.Kb)(d,500)}`})}}async function x(m,u){
const O=["index","objects","shallow"].flatMap(A=>["--git-path",A]),D=await new b(m,u).text(["rev-parse","--show-toplevel","--show-prefix",...O]),[s="",c="",...l]=D.split(/\r?\n/),[_="",I="",v="",L=""]=[
s,...l].map(A=>(0,E.resolve)(m,A));return{git:new b(_,u),root:_,prefix:c,index:I,objects:v,shallow:L}}}),35282:(function(C,y,o){o.d(y,{BG:()=>b,Fe:()=>x,LC:()=>s,NV:()=>L,RQ:()=>T,Vv:()=>d,Zh:()=>D,b4:()=>_,
b5:()=>A,j_:()=>l,kh:()=>I,nT:()=>c,nf:()=>O,q2:()=>i,sH:()=>R,uv:()=>r,vZ:()=>u});var E=o(73024),h=o(76760),M=o(13005),w=o(26175);const T=["node_modules",".venv","__pycache__",".pytest_cache"],b="120\
000",x="160000",m="000000";async function u({git:t,index:e},a=[]){return s(async(n,f)=>{if((0,E.existsSync)(e)){(0,E.copyFileSync)(e,f);const{atime:P,mtimeMs:$}=(0,E.statSync)(e);(0,E.utimesSync)(f,P,
Math.floor($/1e3))}const p=[...T,...a].flatMap(P=>["-x",P]),g=await t.bytes(["ls-files","-z","-m","-o","--exclude-standard",...p],{env:n});return g.length>0&&await t.bytes(["update-index","--add","--r\
emove","--replace","-z","--stdin"],{env:n,input:g}),t.text(["write-tree"],{env:n})})}async function O(t,e,a,n){return a.length+n.length===0?e:s(async f=>{const p=[...a.map(g=>`0 ${"0".repeat(e.length)}\
	${g}\0`),...n.map(({mode:g,blob:P,path:$})=>`${g} ${P}	${$}\0`)];return await t.bytes(["read-tree",e],{env:f}),await t.bytes(["update-index","--replace","-z","--index-info"],{env:f,input:p.join("")}),
t.text(["write-tree"],{env:f})})}function D(t,e){return t.text(["hash-object","-w","--stdin"],{input:e})}async function s(t){const e=(0,M.P)();try{const a=(0,h.join)(e.path,"index");return await t({GIT_INDEX_FILE:a},
a)}finally{e.remove()}}async function c(t,e){return(await t.entries(["ls-tree","-r","-z","--full-tree",e])).map(a=>{const n=a.indexOf("	"),[f="",,p=""]=a.slice(0,n).split(" ");return{path:a.slice(n+1),
mode:f,blob:p}})}async function l(t,e,a){const n=(await t.entries(["diff-tree","-r","-z","-M","--ignore-submodules=none",e,a])).values(),f=[];for(const p of n){const[g="",P="",$="",K="",B=""]=p.slice(
1).split(" "),S=n.next().value??"",j=B.startsWith("R")?n.next().value??"":S;f.push({before:g===m?void 0:{path:S,mode:g,blob:$},after:P===m?void 0:{path:j,mode:P,blob:K}})}return f}async function _(t,e){
if(e.length===0)return[];const a=e.map(p=>`${/[\r\n]/.test(p)?"-":p}
`).join(""),n=await t.bytes(["cat-file","--batch","--follow-symlinks"],{input:a});let f=0;return e.map(()=>{const p=n.indexOf(`
`,f),[,g,P]=/^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(n.toString("utf8",f,p))??[];return f=P===void 0?p+1:p+1+Number(P)+1,g==="blob"?n.subarray(p+1,f-1):void 0})}async function I(t,e,a,n){const f=await t.
git.text(["rev-parse","--absolute-git-dir"]),p=new w.T(e,{...t.git.env,GIT_DIR:f,GIT_WORK_TREE:e});return s(async(g,P)=>{await p.bytes(["read-tree",a],{env:g});const K=(await v(t.git)).filter(B=>!(0,E.
existsSync)((0,h.join)(e,B))).map(B=>`${B}\0`).join("");return K!==""&&await p.bytes(["update-index","--skip-worktree","-z","--stdin"],{env:g,input:K}),u({...t,git:p,index:P},n)})}async function v(t){
return(await t.entries(["ls-files","-z","-t"])).flatMap(e=>e.startsWith("S ")?e.slice(2):[])}function L(t,e,a){return t.bytes(["diff-tree","-r","-p","--binary","--no-ext-diff","--no-textconv",e,a])}function A(t,e,a){
return s(async n=>(await t.bytes(["read-tree",e],{env:n}),await t.bytes(["apply","--cached","--whitespace=nowarn"],{env:n,input:a}),t.text(["write-tree"],{env:n})))}async function i(t,e){const a=e.map(
n=>n?.blob??"-");return(await _(t,a)).map(n=>n?.toString()??"")}function d(t,e,a){const n=a.map(f=>`${e}:${f}`);return _(t,n)}function r(t,e){const a=new Map;async function n(f){const[p]=/^(?:\.\.)?\//.
test(f)?[]:await d(t,e,[f]);return p?.toString().replace(/^\ufeff/,"")}return f=>{const p=a.get(f)??n(f);return a.set(f,p),p}}async function R(t,e,a){return a.length===0?[]:((await t.ask(["grep","-z",
"-l","-I","-F",...a.flatMap(f=>["-e",f]),e]))?.split("\0").slice(0,-1)??[]).map(f=>f.slice(e.length+1))}}),13005:(function(C,y,o){o.d(y,{P:()=>u});var E=o(73024),h=o(48161),M=o(76760),w=o(30176),T=o(94158),
b=o(38188);const x=()=>`tmp-${(0,T.b)(["greenproof",(0,h.hostname)()]).slice(0,10)}-`;let m=!1;function u(){m||O(),m=!0;const s=(0,E.realpathSync)((0,E.mkdtempSync)((0,M.join)((0,h.tmpdir)(),`${x()}${process.
pid}-`))),c=(0,w.s)(()=>D(s));return{path:s,remove(){c(),D(s)}}}function O(){const s=x();for(const c of(0,E.readdirSync)((0,h.tmpdir)())){if(!c.startsWith(s)||(0,b.W_)(Number.parseInt(c.slice(s.length),
10)))continue;const l=(0,M.join)((0,h.tmpdir)(),c);(0,E.statSync)(l,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??0)&&D(l)}}function D(s){try{(0,E.rmSync)(s,{recursive:!0,force:!0,maxRetries:3})}catch{}}})};
