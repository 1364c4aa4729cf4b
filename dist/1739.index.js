export const id=1739,ids=[1739],modules={21916:(function(C,p){var e;e=!0,p.Io=e=void 0;var d=new Uint32Array(65536),M=function(o,a){for(var f=o.length,_=a.length,t=1<<f-1,r=-1,i=0,g=f,l=f;l--;)d[o.charCodeAt(
l)]|=1<<l;for(l=0;l<_;l++){var P=d[a.charCodeAt(l)],E=P|i;P|=(P&r)+r^r,i|=~(P|r),r&=P,i&t&&g++,r&t&&g--,i=i<<1|1,r=r<<1|~(E|i),i&=E}for(l=f;l--;)d[o.charCodeAt(l)]=0;return g},h=function(o,a){for(var f=a.
length,_=o.length,t=[],r=[],i=Math.ceil(f/32),g=Math.ceil(_/32),l=0;l<i;l++)r[l]=-1,t[l]=0;for(var P=0;P<g-1;P++){for(var E=0,v=-1,n=P*32,c=Math.min(32,_)+n,s=n;s<c;s++)d[o.charCodeAt(s)]|=1<<s;for(var l=0;l<
f;l++){var m=d[a.charCodeAt(l)],A=r[l/32|0]>>>l&1,D=t[l/32|0]>>>l&1,T=m|E,j=((m|D)&v)+v^v|m|D,I=E|~(j|v),y=v&j;I>>>31^A&&(r[l/32|0]^=1<<l),y>>>31^D&&(t[l/32|0]^=1<<l),I=I<<1|A,y=y<<1|D,v=y|~(T|I),E=I&
T}for(var s=n;s<c;s++)d[o.charCodeAt(s)]=0}for(var x=0,$=-1,L=P*32,K=Math.min(32,_-L)+L,s=L;s<K;s++)d[o.charCodeAt(s)]|=1<<s;for(var B=_,l=0;l<f;l++){var m=d[a.charCodeAt(l)],A=r[l/32|0]>>>l&1,D=t[l/32|
0]>>>l&1,T=m|x,j=((m|D)&$)+$^$|m|D,I=x|~(j|$),y=$&j;B+=I>>>_-1&1,B-=y>>>_-1&1,I>>>31^A&&(r[l/32|0]^=1<<l),y>>>31^D&&(t[l/32|0]^=1<<l),I=I<<1|A,y=y<<1|D,$=y|~(T|I),x=I&T}for(var s=L;s<K;s++)d[o.charCodeAt(
s)]=0;return B},u=function(o,a){if(o.length<a.length){var f=a;a=o,o=f}return a.length===0?o.length:o.length<=32?M(o,a):h(o,a)};p.Io=u;var O=function(o,a){for(var f=1/0,_=0,t=0;t<a.length;t++){var r=u(
o,a[t]);r<f&&(f=r,_=t)}return a[_]};e=O}),44210:(function(C,p,e){e.r(p),e.d(p,{default:()=>o});var d=e(24073),M=e(39438),h=e(66418),u=e(90078),O=e(60844);async function o(f,{terminal:_,workspace:t},[r=""]){
const i=await(0,O.J)(r,f,t),g=`${(0,d.cC)(i.issue.id)} ${i.issue.title}: ${(0,h.U9)(i.requirements.length,"requirement")}`;return _.print((0,u.g$)([g,...i.requirements.map(a)].join(`
`))),_.result(i),i.requirements.length>0?M.d.PASS:(_.problems([{file:r,message:"The issue states no requirements",fix:'List them under a heading "Acceptance criteria".'}]),M.d.BLOCKED)}function a({id:f,
text:_,manual:t,source:r}){const i=[r.kind,r.heading&&`under "${r.heading}"`,r.line&&`line ${r.line}`,t&&"manual"];return`
${f}  ${_}
${" ".repeat(f.length)}  (${i.filter(Boolean).join(", ")})`}}),24073:(function(C,p,e){e.d(p,{Ed:()=>d,cC:()=>M,ej:()=>h});function d(u){const O=u.search(/[:：]/);if(O<0)return;const o=u.slice(0,O).trim().
replace(/^#\s*/,""),a=u.slice(O+1).trim();return o===""||a===""?void 0:{issue:o,phrase:a}}function M(u){return u.includes("#")?u:`#${u}`}function h({issue:u,phrase:O}){return`${M(u)}: ${O}`}}),9304:(function(C,p,e){
e.d(p,{BE:()=>d,Bv:()=>a,Ew:()=>f,_F:()=>h,du:()=>u,hD:()=>o,ip:()=>M,mu:()=>O,yF:()=>_});const d=["P0","P1","P2"],M=["skipped-test","focused-test","secret","local-url","conflict-marker","todo","mock-\
data","placeholder"];function h({rule:t}){return t.startsWith("review/")}function u(t,r){return t<=r}function O(t,r){return d.indexOf(t.priority)-d.indexOf(r.priority)}function o({path:t,line:r}){return t===
void 0?void 0:`${t}${r?`:${r}`:""}`}function a(t,r){return t.waived===void 0&&u(t.priority,r)}function f(t){return`coverage@${t}`}function _(t,r){return t.length>=7&&r.startsWith(t.toLowerCase())}}),32236:(function(C,p,e){
e.d(p,{T:()=>h});var d=e(96947),M=e(96806);function h(o,a){const{frontMatter:f,markdown:_}=(0,d.v)(a);return{id:(0,d.G)(f,"id")??u(o),title:(0,d.G)(f,"title")??O(_),body:a,path:o}}function u(o){const a=o.
slice(Math.max(o.lastIndexOf("/"),o.lastIndexOf("\\"))+1),f=a.lastIndexOf(".");return f>0?a.slice(0,f):a}function O(o){return(0,M.S)(o).find(({kind:a,level:f})=>a==="heading"&&f===1)?.text??""}}),60844:(function(C,p,e){
e.d(p,{J:()=>O});var d=e(35235),M=e(18657),h=e(32236),u=e(99552);async function O(o,a,{cwd:f}){const{settings:_}=await(0,d.Z9)(f,a.config),t=(0,h.T)(o,(0,u.Gu)(f,o));return{issue:{id:t.id,title:t.title,
path:o},requirements:(0,M.G)(t,_.gate.headings)}}}),8588:(function(C,p,e){e.d(p,{DI:()=>_,Ve:()=>f,do:()=>o,lM:()=>u,lr:()=>h,oS:()=>a});var d=e(97803),M=e(6282);const h=64;function u(t,r,i){return{file:t,
value:r.value,problems:i,lineAt:g=>O(r,g)}}function O(t,r){let i=t;for(const g of r){const l=i.children?.get(g);if(!l)break;i=l}return i.line}function o(t,r){return{value:t,line:r,children:new Map}}function a(t,r,i){
t.children?.set(r,i),(0,d.P5)(t.value,r,i.value)}function f(t,r,i,g){return{file:t,line:i,message:`Duplicate key "${r}", first used on line ${g.line}`,fix:"Remove one of the two, or merge them."}}function _(t,r){
return new M.t9({file:t,line:r,message:`Nesting is deeper than ${h} levels`,fix:"Flatten it."})}}),64980:(function(C,p,e){e.d(p,{Qq:()=>O,aH:()=>f,c3:()=>o,lq:()=>a,p0:()=>_,s$:()=>t,yX:()=>r});var d=e(
43662),M=e(14953),h=e(97803),u=e(77763);const O=d.string().trim().min(1);function o(i,g=0){return d.union([d.array(i).min(g),i.transform(l=>[l])])}function a(i){return i.nullable().transform(g=>g??void 0).
optional()}const f=d.unknown().transform((i,g)=>(0,h.Gv)(i)?i:(0,u.k)(g,"is not an object","Write it as keys and values.")).meta({type:"object"});function _(i){return d.union([d.string(),d.number()]).
transform((g,l)=>(0,M.E)(g,i)??(0,u.k)(l,`is not a duration: ${g}`,"Write it as 500ms, 30s or 5m."))}const t=O.regex(/^(?:[^!]|!\()/,'A pattern cannot exclude with "!". List only what is meant');function r(i){
return d.preprocess(g=>g,d.lazy(i))}}),55659:(function(C,p,e){e.d(p,{q:()=>u});var d=e(99547),M=e(6282),h=e(8588);function u(o,a,f){const _=[],t=[],r=[];let i={value:null,line:1},g={key:"",line:1};const l=n=>Array.
isArray(n.value)?n.value.length:g.key;function P(n){const c=t.at(-1);if(!c){i=n;return}const s=l(c);typeof s=="string"&&(n.line=g.line);const m=c.children?.get(s);m?_.push((0,h.Ve)(o,String(s),n.line,
m)):(0,h.oS)(c,s,n)}function E(n){if(t.length===h.lr)throw(0,h.DI)(o,n.line);const c=t.at(-1);c&&r.push(l(c)),P(n),t.push(n)}function v(){t.pop(),r.pop()}return(0,d.visit)(a,{onObjectBegin:(n,c,s)=>E(
(0,h.do)({},s+1)),onArrayBegin:(n,c,s)=>E((0,h.do)([],s+1)),onObjectEnd:v,onArrayEnd:v,onObjectProperty(n,c,s,m){g={key:n,line:m+1}},onLiteralValue(n,c,s,m){const A=t.at(-1),D=typeof n!="string"&&n!==
null&&A&&f([...r,l(A)]);P({value:D?a.slice(c,c+s):n,line:m+1})},onError(n,c,s,m,A){throw O(o,(0,d.printParseErrorCode)(n),a.charAt(c),m+1,A+1)}},{allowTrailingComma:!0,allowEmptyContent:!0}),(0,h.lM)(
o,i,_)}function O(o,a,f,_,t){const r=a.replace(/(?<=.)([A-Z])/g," $1").toLowerCase();let i="Check the commas, quotes and brackets there.";return f===""&&(i="The file ends too early; close what is stil\
l open."),/['‘’“”]/.test(f)&&(i="Use straight double quotes."),/[^\S \t\n]/.test(f)&&(i="Replace the unusual space there with a plain one."),new M.t9({file:o,line:_,message:`Invalid JSON at co\
lumn ${t}: ${r}`,fix:i})}}),33198:(function(C,p,e){e.d(p,{T:()=>h});var d=e(55659);let M;async function h(u,O,o=()=>!1){return/\.jsonc?$/i.test(u)?(0,d.q)(u,O,o):(M??=await Promise.all([e.e(8815),e.e(
1570)]).then(e.bind(e,41570)),M.parseYaml(u,O,o))}}),77763:(function(C,p,e){e.d(p,{k:()=>f,t:()=>a});var d=e(88532),M=e(43662),h=e(97803),u=e(66418),O=e(12822);const o={string:"text",number:"a number",
int:"a whole number",boolean:"true or false",array:"a list",object:"an object of keys and values",record:"an object of keys and values"};function a(n,c,s=[],m=!0){const A=(0,h.fK)(c.value,s),D=n.safeParse(
A,{error:_,jitless:m});if(D.success)return{value:D.data};const T=D.error.issues.flatMap(y=>t(y,s,c.value)),j=new Set(T.flatMap(({meant:y})=>y?[(0,h.jV)(y)]:[]));return{problems:T.filter(({path:y})=>!j.
has((0,h.jV)(y))||(0,h.fK)(c.value,y)!==void 0).map(({path:y,message:x,fix:$})=>({file:c.file,line:c.lineAt(y),message:x,fix:$}))}}function f(n,c,s,m=[]){return n.addIssue({code:"custom",message:c,params:{
fix:s},path:[...m]}),d.tm}function _(n){if(!(n.code!=="unrecognized_keys"||!(n.inst instanceof M.ZodObject)))return Object.keys(n.inst.shape).join(", ")}function t(n,c,s){const m=[...c,...n.path.filter(
T=>typeof T!="symbol")],A=(0,h.fK)(s,m),D=m.length>0?(0,h.jV)(m):"The file";return n.code==="unrecognized_keys"?n.keys.map(T=>r(m,T,n.message)):n.code==="custom"?[{path:m,message:`${D} ${n.message}`,fix:n.
params?.fix}]:A===void 0?[{path:m,message:`${D} is missing`,fix:`Add "${m.at(-1)}".`}]:n.code==="invalid_union"?i(n,m,s):[{path:m,...l(n,D,A)}]}function r(n,c,s){const m=(0,O.SE)(c,s.split(", "));return{
path:[...n,c],message:`Unknown key "${c}"${n.length>0?` in ${(0,h.jV)(n)}`:""}`,fix:m?`Did you mean "${m}"?`:`The keys here are: ${s}.`,meant:m?[...n,m]:void 0}}function i(n,c,s){const m=(0,h.fK)(s,c);
if("options"in n&&Array.isArray(n.options))return[{path:c,...E((0,h.jV)(c),m,n.options)}];const A=({code:j,path:I})=>I.length===0&&(j==="invalid_type"||j==="invalid_value"),D=n.errors.find(j=>!j.some(
A));if(D)return D.flatMap(j=>t(j,c,s));const T=[...new Set(n.errors.flat().map(g))].join(", or ");return[{path:c,...P((0,h.jV)(c),m,T)}]}function g(n){return n.code==="invalid_type"?o[n.expected]??n.expected:
n.code==="invalid_value"?n.values.join(", "):n.message}function l(n,c,s){if(n.code==="invalid_type")return P(c,s,g(n));if(n.code==="invalid_value")return E(c,s,n.values);if(n.code==="too_small"&&n.origin!==
"number"&&n.minimum===1)return{message:`${c} is empty`,fix:n.origin==="array"?"List at least one.":"Give it a value."};const m=`${c} is ${v(s)}`;return n.code==="too_small"?{message:m,fix:`Make it at \
least ${n.minimum}.`}:n.code==="too_big"?{message:m,fix:`Make it at most ${n.maximum}.`}:{message:m,fix:`${n.message.replace(/\.$/,"")}.`}}function P(n,c,s){const m=s.startsWith("text")&&(0,h.Gv)(c)?'\
 Quote text that holds ": ".':"";return{message:`${n} is ${v(c)}`,fix:`It must be ${s}.${m}`}}function E(n,c,s){const m=s.map(String),A=m.length>3&&(0,O.au)(String(c),m)||`Use one of: ${m.join(", ")}.`;
return{message:`${n} has the unsupported value ${v(c)}`,fix:A}}function v(n){return n===null?"empty":Array.isArray(n)?"a list":(0,h.Gv)(n)?"an object":(0,u.Kb)(JSON.stringify(n),60)}}),94158:(function(C,p,e){
e.d(p,{b:()=>h});var d=e(77598),M=e(97803);function h(u){return(0,d.createHash)("sha256").update(u instanceof Uint8Array?u:(0,M.dj)(u)).digest("hex")}}),12822:(function(C,p,e){e.d(p,{SE:()=>h,au:()=>u,
oc:()=>o});var d=e(21916);const M=200;function h(a,f){const _=O(a);let t;for(const r of f){const i=O(r),g=(0,d.Io)(_,i),l=Math.min(_.length,i.length)>=2&&(i.endsWith(_)||i.startsWith(_));(g<=Math.max(
_.length>3?2:1,Math.floor(_.length/3))||l)&&(t===void 0||g<t.edits)&&(t={candidate:r,edits:g})}return t?.candidate}function u(a,f){const _=h(a,f);return _===void 0?void 0:`Did you mean "${_}"?`}function O(a){
return a.slice(0,M).toLowerCase().replace(/[-_\s]/g,"")}function o(a,f){const _=Int32Array.from({length:a.length+1},(i,g)=>g),t=new Int32Array(a.length+1);let r={start:0,end:0,edits:a.length};for(let i=1;i<=
f.length;i++){let g=0,l=i-1;t[0]=i;for(let E=1;E<=a.length;E++){const v=g+(a[E-1]===f[i-1]?0:1),n=l;g=_[E]??0,l=t[E]??0;const c=(_[E-1]??0)+1,s=Math.min(v,c,g+1);_[E]=s,t[E]=s===v?n:s===c?t[E-1]??0:l}
const P=_[a.length]??0;P<r.edits&&(r={start:t[a.length]??0,end:i,edits:P})}return r}}),67552:(function(C,p,e){e.d(p,{FK:()=>u,fo:()=>O,iZ:()=>h});var d=e(73024),M=e(76760);function h(o,a){return(0,M.relative)(
o,(0,M.resolve)(o,a)).split(M.sep).join("/")||"."}function u(o,a){const f=h(o,a);return f!==".."&&!f.startsWith("../")&&!(0,M.isAbsolute)(f)}function O(o){try{return(0,d.statSync)(o).isFile()}catch{return!1}}}),
99552:(function(C,p,e){e.d(p,{Gu:()=>a,g7:()=>r,gZ:()=>O,io:()=>f});var d=e(4573),M=e(73024),h=e(76760),u=e(6282);const O=32*1024*1024,o=Buffer.allocUnsafe(64*1024);function a(E,v){return r(f(E,v),v)}
function f(E,v){const n=(0,h.resolve)(E,v);try{return _(n)??t(n,v)}catch(c){throw c instanceof u.t9?c:new u.t9({file:v,...P(c,E)},{cause:c})}}function _(E){const v=(0,M.openSync)(E,"r");try{const n=(0,M.
readSync)(v,o,0,o.length,0);return n<o.length?Buffer.from(o.subarray(0,n)):void 0}catch(n){if((0,u.$N)(n)==="ESPIPE")return(0,M.readFileSync)(v);throw n}finally{(0,M.closeSync)(v)}}function t(E,v){const n=(0,M.
statSync)(E);return l(n.isFile()?n.size:Number.POSITIVE_INFINITY,v),(0,M.readFileSync)(E)}function r(E,v){return l(E.length,v),i(E,v).replace(/^\ufeff+/,"").replace(/\r+\n?/g,n=>n.endsWith(`
`)?`
`:`
`.repeat(n.length)).normalize("NFC")}function i(E,v){const n=g(E);if(n===void 0&&(0,d.isUtf8)(E))return E.toString("utf8");const c="Save the file as UTF-8.";if(n===void 0){const s=E.toString("utf8"),m=s.
slice(0,s.indexOf("\uFFFD")).split(`
`).length;throw new u.t9({file:v,line:m,message:"This line is not UTF-8, and its encoding cannot be told",fix:c})}try{return new TextDecoder(n,{fatal:!0}).decode(E)}catch(s){throw new u.t9({file:v,message:`\
The file looks like ${n} and cannot be read so`,fix:c},{cause:s})}}function g(E){const[v,n,c,s]=E;if(v===0&&n===0||c===0&&s===0)return"utf-32";if(v===255&&n===254||n===0)return"utf-16le";if(v===254&&n===
255||v===0)return"utf-16be"}function l(E,v){if(!(E<=O))throw new u.t9({file:v,message:"The file is larger than 32 MiB",fix:"Split it into smaller files."})}function P(E,v){const n=(0,u.$N)(E);return n===
"ENOENT"?{message:"No such file",fix:`Check the path, which is read from ${v}.`}:n==="EISDIR"?{message:"This is a folder",fix:"Name a file."}:{message:`The file cannot be read (${(0,u.bD)(E)})`,fix:"C\
heck its permissions."}}})};
