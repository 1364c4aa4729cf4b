export const id=6452,ids=[6452],modules={21916:(function(I,P){var t;t=!0,P.Io=t=void 0;var u=new Uint32Array(65536),O=function(s,a){for(var f=s.length,v=a.length,e=1<<f-1,i=-1,c=0,m=f,r=f;r--;)u[s.charCodeAt(
r)]|=1<<r;for(r=0;r<v;r++){var M=u[a.charCodeAt(r)],_=M|c;M|=(M&i)+i^i,c|=~(M|i),i&=M,c&e&&m++,i&e&&m--,c=c<<1|1,i=i<<1|~(_|c),c&=_}for(r=f;r--;)u[s.charCodeAt(r)]=0;return m},g=function(s,a){for(var f=a.
length,v=s.length,e=[],i=[],c=Math.ceil(f/32),m=Math.ceil(v/32),r=0;r<c;r++)i[r]=-1,e[r]=0;for(var M=0;M<m-1;M++){for(var _=0,E=-1,n=M*32,l=Math.min(32,v)+n,o=n;o<l;o++)u[s.charCodeAt(o)]|=1<<o;for(var r=0;r<
f;r++){var h=u[a.charCodeAt(r)],y=i[r/32|0]>>>r&1,D=e[r/32|0]>>>r&1,C=h|_,j=((h|D)&E)+E^E|h|D,T=_|~(j|E),A=E&j;T>>>31^y&&(i[r/32|0]^=1<<r),A>>>31^D&&(e[r/32|0]^=1<<r),T=T<<1|y,A=A<<1|D,E=A|~(C|T),_=T&
C}for(var o=n;o<l;o++)u[s.charCodeAt(o)]=0}for(var x=0,$=-1,L=M*32,B=Math.min(32,v-L)+L,o=L;o<B;o++)u[s.charCodeAt(o)]|=1<<o;for(var K=v,r=0;r<f;r++){var h=u[a.charCodeAt(r)],y=i[r/32|0]>>>r&1,D=e[r/32|
0]>>>r&1,C=h|x,j=((h|D)&$)+$^$|h|D,T=x|~(j|$),A=$&j;K+=T>>>v-1&1,K-=A>>>v-1&1,T>>>31^y&&(i[r/32|0]^=1<<r),A>>>31^D&&(e[r/32|0]^=1<<r),T=T<<1|y,A=A<<1|D,$=A|~(C|T),x=T&C}for(var o=L;o<B;o++)u[s.charCodeAt(
o)]=0;return K},d=function(s,a){if(s.length<a.length){var f=a;a=s,s=f}return a.length===0?s.length:s.length<=32?O(s,a):g(s,a)};P.Io=d;var p=function(s,a){for(var f=1/0,v=0,e=0;e<a.length;e++){var i=d(
s,a[e]);i<f&&(f=i,v=e)}return a[v]};t=p}),44210:(function(I,P,t){t.r(P),t.d(P,{default:()=>a});var u=t(24073),O=t(39438),g=t(66418),d=t(90078),p=t(53755),s=t(60844);async function a(e,{terminal:i,workspace:c},[
m=""]){const r=await(0,s.J)(m,e,c),M=`${(0,u.cC)(r.issue.id)} ${r.issue.title}: ${(0,g.U9)(r.requirements.length,"requirement")}`;return i.print((0,d.g$)([M,...r.requirements.map(f),...v(r.unread)].join(
`
`))),i.result(r),r.requirements.length>0?O.d.PASS:(i.problems([{file:m,message:"The issue states no requirements",fix:'List them under a heading "Acceptance criteria".'}]),O.d.BLOCKED)}function f({id:e,
text:i,kind:c,source:m}){const r=[m.kind,m.heading&&`under "${m.heading}"`,m.line&&`line ${m.line}`];return`
${e}  ${i}
${" ".repeat(e.length)}  ${c} (${r.filter(Boolean).join(", ")})`}function v(e){const i=e.filter(({demand:r})=>r),c=e.filter(({demand:r})=>!r),m=(r,M)=>M.length>0?[`
${r}`,...M.map(({line:_,reason:E,text:n})=>`  line ${_}, ${E}: ${(0,g.Kb)(n,160)}`)]:[];return[...m("Unread:",c),...m((0,p.YA)(i),i)]}}),24073:(function(I,P,t){t.d(P,{Ed:()=>u,cC:()=>O,ej:()=>g});function u(d){
const p=d.search(/[:：]/);if(p<0)return;const s=d.slice(0,p).trim().replace(/^#\s*/,""),a=d.slice(p+1).trim();return s===""||a===""?void 0:{issue:s,phrase:a}}function O(d){return d.includes("#")?d:`#${d}`}
function g({issue:d,phrase:p}){return`${O(d)}: ${p}`}}),9304:(function(I,P,t){t.d(P,{BE:()=>u,Bv:()=>a,Ew:()=>f,_F:()=>g,du:()=>d,hD:()=>s,ip:()=>O,mu:()=>p,yF:()=>v});const u=["P0","P1","P2"],O=["ski\
pped-test","focused-test","secret","local-url","conflict-marker","todo","mock-data","placeholder"];function g({rule:e}){return e.startsWith("review/")}function d(e,i){return e<=i}function p(e,i){return u.
indexOf(e.priority)-u.indexOf(i.priority)}function s({path:e,line:i}){return e===void 0?void 0:`${e}${i?`:${i}`:""}`}function a(e,i){return e.waived===void 0&&d(e.priority,i)}function f(e){return`cove\
rage@${e}`}function v(e,i){return e.length>=7&&i.startsWith(e.toLowerCase())}}),2212:(function(I,P,t){t.d(P,{$z:()=>O,ll:()=>u,qI:()=>g});function u(d,p,s){const a=new Map;for(const f of d.map(s))a.set(
f,(a.get(f)??0)+1);return p.filter(f=>{const v=a.get(s(f))??0;return a.set(s(f),v-1),v<=0})}function O(d,p){const s=new Map;for(const a of d){const f=p(a),v=s.get(f);v?v.push(a):s.set(f,[a])}return s}
function g(d,p){const s=[];for(const a of d)for(const f of p(a))s.push(f);return s}}),32236:(function(I,P,t){t.d(P,{T:()=>g});var u=t(96947),O=t(594);function g(s,a){const{frontMatter:f,markdown:v}=(0,u.
v)(a);return{id:(0,u.G)(f,"id")??d(s),title:(0,u.G)(f,"title")??p(v),body:a,path:s}}function d(s){const a=s.slice(Math.max(s.lastIndexOf("/"),s.lastIndexOf("\\"))+1),f=a.lastIndexOf(".");return f>0?a.
slice(0,f):a}function p(s){return(0,O.S)(s).find(({kind:a,level:f})=>a==="heading"&&f===1)?.text??""}}),60844:(function(I,P,t){t.d(P,{J:()=>f});var u=t(35235),O=t(90251),g=t(32236),d=t(17550),p=t(15719),
s=t(26175),a=t(99552);async function f(e,i,{cwd:c,env:m}){const{settings:r}=await(0,u.Z9)(c,i.config),M=(0,g.T)(e,(0,a.Gu)(c,e));return{issue:{id:M.id,title:M.title,path:e},...(0,O.OS)(M,{headings:r.gate.
headings,templates:await v(new s.T(c,m))})}}async function v(e){const i=await(0,p.Af)(e,void 0).catch(()=>{});return i?(0,d.J)(e,i.baseTip):(0,d.b)(e.folder)}}),8588:(function(I,P,t){t.d(P,{DI:()=>v,Ve:()=>f,
do:()=>s,lM:()=>d,lr:()=>g,oS:()=>a});var u=t(97803),O=t(6282);const g=64;function d(e,i,c){return{file:e,value:i.value,problems:c,lineAt:m=>p(i,m)}}function p(e,i){let c=e;for(const m of i){const r=c.
children?.get(m);if(!r)break;c=r}return c.line}function s(e,i){return{value:e,line:i,children:new Map}}function a(e,i,c){e.children?.set(i,c),(0,u.P5)(e.value,i,c.value)}function f(e,i,c,m){return{file:e,
line:c,message:`Duplicate key "${i}", first used on line ${m.line}`,fix:"Remove one of the two, or merge them."}}function v(e,i){return new O.t9({file:e,line:i,message:`Nesting is deeper than ${g} lev\
els`,fix:"Flatten it."})}}),64980:(function(I,P,t){t.d(P,{Qq:()=>p,aH:()=>f,c3:()=>s,lq:()=>a,p0:()=>v,s$:()=>e,yX:()=>i});var u=t(98788),O=t(14953),g=t(97803),d=t(77763);const p=u.string().trim().min(
1);function s(c,m=0){return u.union([u.array(c).min(m),c.transform(r=>[r])])}function a(c){return c.nullable().transform(m=>m??void 0).optional()}const f=u.unknown().transform((c,m)=>(0,g.Gv)(c)?c:(0,d.
k)(m,"is not an object","Write it as keys and values.")).meta({type:"object"});function v(c){return u.union([u.string(),u.number()]).transform((m,r)=>(0,O.E)(m,c)??(0,d.k)(r,`is not a duration: ${m}`,
"Write it as 500ms, 30s or 5m."))}const e=p.regex(/^(?:[^!]|!\()/,'A pattern cannot exclude with "!". List only what is meant');function i(c){return u.preprocess(m=>m,u.lazy(c))}}),55659:(function(I,P,t){
t.d(P,{q:()=>d});var u=t(99547),O=t(6282),g=t(8588);function d(s,a,f){const v=[],e=[],i=[];let c={value:null,line:1},m={key:"",line:1};const r=n=>Array.isArray(n.value)?n.value.length:m.key;function M(n){
const l=e.at(-1);if(!l){c=n;return}const o=r(l);typeof o=="string"&&(n.line=m.line);const h=l.children?.get(o);h?v.push((0,g.Ve)(s,String(o),n.line,h)):(0,g.oS)(l,o,n)}function _(n){if(e.length===g.lr)
throw(0,g.DI)(s,n.line);const l=e.at(-1);l&&i.push(r(l)),M(n),e.push(n)}function E(){e.pop(),i.pop()}return(0,u.visit)(a,{onObjectBegin:(n,l,o)=>_((0,g.do)({},o+1)),onArrayBegin:(n,l,o)=>_((0,g.do)([],
o+1)),onObjectEnd:E,onArrayEnd:E,onObjectProperty(n,l,o,h){m={key:n,line:h+1}},onLiteralValue(n,l,o,h){const y=e.at(-1),D=typeof n!="string"&&n!==null&&y&&f([...i,r(y)]);M({value:D?a.slice(l,l+o):n,line:h+
1})},onError(n,l,o,h,y){throw p(s,(0,u.printParseErrorCode)(n),a.charAt(l),h+1,y+1)}},{allowTrailingComma:!0,allowEmptyContent:!0}),(0,g.lM)(s,c,v)}function p(s,a,f,v,e){const i=a.replace(/(?<=.)([A-Z])/g,
" $1").toLowerCase();let c="Check the commas, quotes and brackets there.";return f===""&&(c="The file ends too early; close what is still open."),/['‘’“”]/.test(f)&&(c="Use straight double quo\
tes."),/[^\S \t\n]/.test(f)&&(c="Replace the unusual space there with a plain one."),new O.t9({file:s,line:v,message:`Invalid JSON at column ${e}: ${i}`,fix:c})}}),33198:(function(I,P,t){t.d(P,{T:()=>g});
var u=t(55659);let O;async function g(d,p,s=()=>!1){return/\.jsonc?$/i.test(d)?(0,u.q)(d,p,s):(O??=await Promise.all([t.e(8815),t.e(1570)]).then(t.bind(t,41570)),O.parseYaml(d,p,s))}}),77763:(function(I,P,t){
t.d(P,{k:()=>f,t:()=>a});var u=t(88532),O=t(98788),g=t(97803),d=t(66418),p=t(12822);const s={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an obje\
ct of keys and values",record:"an object of keys and values"};function a(n,l,o=[],h=!0){const y=(0,g.fK)(l.value,o),D=n.safeParse(y,{error:v,jitless:h});if(D.success)return{value:D.data};const C=D.error.
issues.flatMap(A=>e(A,o,l.value)),j=new Set(C.flatMap(({meant:A})=>A?[(0,g.jV)(A)]:[]));return{problems:C.filter(({path:A})=>!j.has((0,g.jV)(A))||(0,g.fK)(l.value,A)!==void 0).map(({path:A,message:x,fix:$})=>({
file:l.file,line:l.lineAt(A),message:x,fix:$}))}}function f(n,l,o,h=[]){return n.addIssue({code:"custom",message:l,params:{fix:o},path:[...h]}),u.tm}function v(n){if(!(n.code!=="unrecognized_keys"||!(n.
inst instanceof O.ZodObject)))return Object.keys(n.inst.shape).join(", ")}function e(n,l,o){const h=[...l,...n.path.filter(C=>typeof C!="symbol")],y=(0,g.fK)(o,h),D=h.length>0?(0,g.jV)(h):"The file";return n.
code==="unrecognized_keys"?n.keys.map(C=>i(h,C,n.message)):n.code==="custom"?[{path:h,message:`${D} ${n.message}`,fix:n.params?.fix}]:y===void 0?[{path:h,message:`${D} is missing`,fix:`Add "${h.at(-1)}\
".`}]:n.code==="invalid_union"?c(n,h,o):[{path:h,...r(n,D,y)}]}function i(n,l,o){const h=(0,p.SE)(l,o.split(", "));return{path:[...n,l],message:`Unknown key "${l}"${n.length>0?` in ${(0,g.jV)(n)}`:""}`,
fix:h?`Did you mean "${h}"?`:`The keys here are: ${o}.`,meant:h?[...n,h]:void 0}}function c(n,l,o){const h=(0,g.fK)(o,l);if("options"in n&&Array.isArray(n.options))return[{path:l,..._((0,g.jV)(l),h,n.
options)}];const y=({code:j,path:T})=>T.length===0&&(j==="invalid_type"||j==="invalid_value"),D=n.errors.find(j=>!j.some(y));if(D)return D.flatMap(j=>e(j,l,o));const C=[...new Set(n.errors.flat().map(
m))].join(", or ");return[{path:l,...M((0,g.jV)(l),h,C)}]}function m(n){return n.code==="invalid_type"?s[n.expected]??n.expected:n.code==="invalid_value"?n.values.join(", "):n.message}function r(n,l,o){
if(n.code==="invalid_type")return M(l,o,m(n));if(n.code==="invalid_value")return _(l,o,n.values);if(n.code==="too_small"&&n.origin!=="number"&&n.minimum===1)return{message:`${l} is empty`,fix:n.origin===
"array"?"List at least one.":"Give it a value."};const h=`${l} is ${E(o)}`;return n.code==="too_small"?{message:h,fix:`Make it at least ${n.minimum}.`}:n.code==="too_big"?{message:h,fix:`Make it at mo\
st ${n.maximum}.`}:{message:h,fix:`${n.message.replace(/\.$/,"")}.`}}function M(n,l,o){const h=o.startsWith("text")&&(0,g.Gv)(l)?' Quote text that holds ": ".':"";return{message:`${n} is ${E(l)}`,fix:`\
It must be ${o}.${h}`}}function _(n,l,o){const h=o.map(String),y=h.length>3&&(0,p.au)(String(l),h)||`Use one of: ${h.join(", ")}.`;return{message:`${n} has the unsupported value ${E(l)}`,fix:y}}function E(n){
return n===null?"empty":Array.isArray(n)?"a list":(0,g.Gv)(n)?"an object":(0,d.Kb)(JSON.stringify(n),60)}}),56291:(function(I,P,t){t.d(P,{Ke:()=>v,dK:()=>i,lY:()=>e});var u=t(73024),O=t(76760),g=t(2212),
d=t(66418),p=t(67552);const s={dot:!0,nonegate:!0},a=["**/.*","**/.*/**","**/node_modules/**"],f=M=>/[*?[{(]/.test(M);async function v(M){const _=M.map(l=>O.posix.normalize(l).replace(/\/$/,"")),E=_.filter(
f),n=E.length>0?(await t.e(4006).then(t.t.bind(t,14006,19))).default(E,s):()=>!1;return l=>_.some(o=>o==="."||l===o||l.startsWith(`${o}/`))||n(l)}async function e(M,_,E){const n=(0,p.iZ)(M,_),l=r((0,O.
resolve)(M,n));if(l==="file")return[n];if(l==="folder")return(await c(M,n,"**")).filter(E);if(!f(n))return[];const{base:o,glob:h}=(await t.e(4006).then(t.t.bind(t,14006,19))).default.scan(n,{unescape:!0,
nonegate:!0});return r((0,O.resolve)(M,o))==="folder"&&h?(await c(M,o||".",h)).filter(E):[]}function i(M){return M.startsWith(".")||M==="node_modules"}async function c(M,_,E){const{globSync:n}=await Promise.
all([t.e(4006),t.e(3382)]).then(t.bind(t,73382)),l=[],o={readdirSync(y){try{return(0,u.readdirSync)(y,{withFileTypes:!0})}catch(D){throw l.push(D),D}},realpathSync:y=>(0,u.existsSync)(y)?(0,u.realpathSync)(
y):y,statSync:y=>(0,u.existsSync)(y)?(0,u.statSync)(y):(0,u.lstatSync)(y)},h=n(E,{cwd:(0,O.resolve)(M,_),dot:!0,ignore:a,expandDirectories:!1,fs:o});if(l.length>0)throw l[0];return m(M,h.map(y=>O.posix.
join(_,y))).sort(d.z4)}function m(M,_){const E=(0,g.$z)(_,O.posix.dirname),n=[...E.keys()].sort((o,h)=>h.split("/").length-o.split("/").length||(0,d.z4)(h,o));return[...new Map(n.map(o=>[(0,u.realpathSync)(
(0,O.resolve)(M,o)),o])).values()].flatMap(o=>E.get(o)??[])}function r(M){try{return(0,u.statSync)(M).isDirectory()?"folder":"file"}catch{return}}}),94158:(function(I,P,t){t.d(P,{b:()=>g});var u=t(77598),
O=t(97803);function g(d){return(0,u.createHash)("sha256").update(d instanceof Uint8Array?d:(0,O.dj)(d)).digest("hex")}}),12822:(function(I,P,t){t.d(P,{SE:()=>g,au:()=>d,oc:()=>s});var u=t(21916);const O=200;
function g(a,f){const v=p(a);let e;for(const i of f){const c=p(i),m=(0,u.Io)(v,c),r=Math.min(v.length,c.length)>=2&&(c.endsWith(v)||c.startsWith(v));(m<=Math.max(v.length>3?2:1,Math.floor(v.length/3))||
r)&&(e===void 0||m<e.edits)&&(e={candidate:i,edits:m})}return e?.candidate}function d(a,f){const v=g(a,f);return v===void 0?void 0:`Did you mean "${v}"?`}function p(a){return a.slice(0,O).toLowerCase().
replace(/[-_\s]/g,"")}function s(a,f){const v=Int32Array.from({length:a.length+1},(c,m)=>m),e=new Int32Array(a.length+1);let i={start:0,end:0,edits:a.length};for(let c=1;c<=f.length;c++){let m=0,r=c-1;
e[0]=c;for(let _=1;_<=a.length;_++){const E=m+(a[_-1]===f[c-1]?0:1),n=r;m=v[_]??0,r=e[_]??0;const l=(v[_-1]??0)+1,o=Math.min(E,l,m+1);v[_]=o,e[_]=o===E?n:o===l?e[_-1]??0:r}const M=v[a.length]??0;M<i.edits&&
(i={start:e[a.length]??0,end:c,edits:M})}return i}}),67552:(function(I,P,t){t.d(P,{FK:()=>d,fo:()=>p,iZ:()=>g});var u=t(73024),O=t(76760);function g(s,a){return(0,O.relative)(s,(0,O.resolve)(s,a)).split(
O.sep).join("/")||"."}function d(s,a){const f=g(s,a);return f!==".."&&!f.startsWith("../")&&!(0,O.isAbsolute)(f)}function p(s){try{return(0,u.statSync)(s).isFile()}catch{return!1}}}),99552:(function(I,P,t){
t.d(P,{EQ:()=>m,Gu:()=>a,g7:()=>i,gZ:()=>p,io:()=>f});var u=t(4573),O=t(73024),g=t(76760),d=t(6282);const p=32*1024*1024,s=Buffer.allocUnsafe(64*1024);function a(_,E){return i(f(_,E),E)}function f(_,E){
const n=(0,g.resolve)(_,E);try{return v(n)??e(n,E)}catch(l){throw l instanceof d.t9?l:new d.t9({file:E,...M(l,_)},{cause:l})}}function v(_){const E=(0,O.openSync)(_,"r");try{const n=(0,O.readSync)(E,s,
0,s.length,0);return n<s.length?Buffer.from(s.subarray(0,n)):void 0}catch(n){if((0,d.$N)(n)==="ESPIPE")return(0,O.readFileSync)(E);throw n}finally{(0,O.closeSync)(E)}}function e(_,E){const n=(0,O.statSync)(
_);return r(n.isFile()?n.size:Number.POSITIVE_INFINITY,E),(0,O.readFileSync)(_)}function i(_,E){return r(_.length,E),c(_,E).replace(/^\ufeff+/,"").replace(/\r+\n?/g,n=>n.endsWith(`
`)?`
`:`
`.repeat(n.length)).normalize("NFC")}function c(_,E){const n=m(_);if(n===void 0&&(0,u.isUtf8)(_))return _.toString("utf8");const l="Save the file as UTF-8.";if(n===void 0){const o=_.toString("utf8"),h=o.
slice(0,o.indexOf("\uFFFD")).split(`
`).length;throw new d.t9({file:E,line:h,message:"This line is not UTF-8, and its encoding cannot be told",fix:l})}try{return new TextDecoder(n,{fatal:!0}).decode(_)}catch(o){throw new d.t9({file:E,message:`\
The file looks like ${n} and cannot be read so`,fix:l},{cause:o})}}function m(_){const[E,n,l,o]=_;if(E===0&&n===0||l===0&&o===0)return"utf-32";if(E===255&&n===254||n===0)return"utf-16le";if(E===254&&n===
255||E===0)return"utf-16be"}function r(_,E){if(!(_<=p))throw new d.t9({file:E,message:"The file is larger than 32 MiB",fix:"Split it into smaller files."})}function M(_,E){const n=(0,d.$N)(_);return n===
"ENOENT"?{message:"No such file",fix:`Check the path, which is read from ${E}.`}:n==="EISDIR"?{message:"This is a folder",fix:"Name a file."}:{message:`The file cannot be read (${(0,d.bD)(_)})`,fix:"C\
heck its permissions."}}})};
