export const id=7845,ids=[7845],modules={61720:(function(x,v,o){o.d(v,{Gd:()=>d,Xe:()=>O,nH:()=>E,qZ:()=>l,yp:()=>c,yv:()=>u});const c=["module","python","command","exec","http","websocket","openai","\
codex"],u=["ai-sdk","ag-ui","a2a","openai-chat","openai-responses","anthropic","ollama"],l=["text","conversation_id","user_id","correlation_id","history","messages","stage","traceparent"];function d(y){
const[,_=y,D]=/^(.+):([\p{ID_Continue}$]+)$/u.exec(y)??[];return{target:_,factory:D}}function O(y){return/^\p{ID_Continue}+(?:\.\p{ID_Continue}+)*$/u.test(y)&&!/\.(?:py|[cm]?[jt]sx?)$/i.test(y)}function E(y){
return y.replace(/\?$/,"")}}),1129:(function(x,v,o){o.d(v,{Nc:()=>l,Ne:()=>d,cz:()=>u});var c=o(76751);const u=["judge","simulator"],l="simulate";function d(O,E){return[{role:"judge",what:"check",place:(0,c.
t)(O).find(({check:_})=>_.type==="judge")},{role:"simulator",what:"turn",place:O.turns.find(({simulate:_})=>_)}].filter(({role:_,place:D})=>D&&!E[_]).map(({role:_,what:D,place:f})=>({file:O.file,line:f?.
line,message:`This ${D} needs a ${_}, and the config names none`,fix:`Add one, such as "${_}: { openai: { model: gpt-5.5 } }".`}))}}),8588:(function(x,v,o){o.d(v,{DI:()=>D,Ve:()=>_,do:()=>E,lM:()=>d,lr:()=>l,
oS:()=>y});var c=o(97803),u=o(6282);const l=64;function d(f,m,i){return{file:f,value:m.value,problems:i,lineAt:h=>O(m,h)}}function O(f,m){let i=f;for(const h of m){const M=i.children?.get(h);if(!M)break;
i=M}return i.line}function E(f,m){return{value:f,line:m,children:new Map}}function y(f,m,i){f.children?.set(m,i),(0,c.P5)(f.value,m,i.value)}function _(f,m,i,h){return{file:f,line:i,message:`Duplicate\
 key "${m}", first used on line ${h.line}`,fix:"Remove one of the two, or merge them."}}function D(f,m){return new u.t9({file:f,line:m,message:`Nesting is deeper than ${l} levels`,fix:"Flatten it."})}}),
64980:(function(x,v,o){o.d(v,{Qq:()=>O,aH:()=>_,c3:()=>E,lq:()=>y,p0:()=>D,s$:()=>f,yX:()=>m});var c=o(98788),u=o(14953),l=o(97803),d=o(77763);const O=c.string().trim().min(1);function E(i,h=0){return c.
union([c.array(i).min(h),i.transform(M=>[M])])}function y(i){return i.nullable().transform(h=>h??void 0).optional()}const _=c.unknown().transform((i,h)=>(0,l.Gv)(i)?i:(0,d.k)(h,"is not an object","Wri\
te it as keys and values.")).meta({type:"object"});function D(i){return c.union([c.string(),c.number()]).transform((h,M)=>(0,u.E)(h,i)??(0,d.k)(M,`is not a duration: ${h}`,"Write it as 500ms, 30s or 5\
m."))}const f=O.regex(/^(?:[^!]|!\()/,'A pattern cannot exclude with "!". List only what is meant');function m(i){return c.preprocess(h=>h,c.lazy(i))}}),55659:(function(x,v,o){o.d(v,{q:()=>d});var c=o(
99547),u=o(6282),l=o(8588);function d(E,y,_){const D=[],f=[],m=[];let i={value:null,line:1},h={key:"",line:1};const M=n=>Array.isArray(n.value)?n.value.length:h.key;function p(n){const t=f.at(-1);if(!t){
i=n;return}const e=M(t);typeof e=="string"&&(n.line=h.line);const r=t.children?.get(e);r?D.push((0,l.Ve)(E,String(e),n.line,r)):(0,l.oS)(t,e,n)}function a(n){if(f.length===l.lr)throw(0,l.DI)(E,n.line);
const t=f.at(-1);t&&m.push(M(t)),p(n),f.push(n)}function s(){f.pop(),m.pop()}return(0,c.visit)(y,{onObjectBegin:(n,t,e)=>a((0,l.do)({},e+1)),onArrayBegin:(n,t,e)=>a((0,l.do)([],e+1)),onObjectEnd:s,onArrayEnd:s,
onObjectProperty(n,t,e,r){h={key:n,line:r+1}},onLiteralValue(n,t,e,r){const g=f.at(-1),P=typeof n!="string"&&n!==null&&g&&_([...m,M(g)]);p({value:P?y.slice(t,t+e):n,line:r+1})},onError(n,t,e,r,g){throw O(
E,(0,c.printParseErrorCode)(n),y.charAt(t),r+1,g+1)}},{allowTrailingComma:!0,allowEmptyContent:!0}),(0,l.lM)(E,i,D)}function O(E,y,_,D,f){const m=y.replace(/(?<=.)([A-Z])/g," $1").toLowerCase();let i="\
Check the commas, quotes and brackets there.";return _===""&&(i="The file ends too early; close what is still open."),/['‘’“”]/.test(_)&&(i="Use straight double quotes."),/[^\S \t\n]/.test(_)&&
(i="Replace the unusual space there with a plain one."),new u.t9({file:E,line:D,message:`Invalid JSON at column ${f}: ${m}`,fix:i})}}),33198:(function(x,v,o){o.d(v,{T:()=>l});var c=o(55659);let u;async function l(d,O,E=()=>!1){
return/\.jsonc?$/i.test(d)?(0,c.q)(d,O,E):(u??=await Promise.all([o.e(8815),o.e(1570)]).then(o.bind(o,41570)),u.parseYaml(d,O,E))}}),77763:(function(x,v,o){o.d(v,{k:()=>_,t:()=>y});var c=o(88532),u=o(
98788),l=o(97803),d=o(66418),O=o(12822);const E={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object of keys and values",record:"an object of \
keys and values"};function y(n,t,e=[],r=!0){const g=(0,l.fK)(t.value,e),P=n.safeParse(g,{error:D,jitless:r});if(P.success)return{value:P.data};const j=P.error.issues.flatMap(T=>f(T,e,t.value)),I=new Set(
j.flatMap(({meant:T})=>T?[(0,l.jV)(T)]:[]));return{problems:j.filter(({path:T})=>!I.has((0,l.jV)(T))||(0,l.fK)(t.value,T)!==void 0).map(({path:T,message:A,fix:S})=>({file:t.file,line:t.lineAt(T),message:A,
fix:S}))}}function _(n,t,e,r=[]){return n.addIssue({code:"custom",message:t,params:{fix:e},path:[...r]}),c.tm}function D(n){if(!(n.code!=="unrecognized_keys"||!(n.inst instanceof u.ZodObject)))return Object.
keys(n.inst.shape).join(", ")}function f(n,t,e){const r=[...t,...n.path.filter(j=>typeof j!="symbol")],g=(0,l.fK)(e,r),P=r.length>0?(0,l.jV)(r):"The file";return n.code==="unrecognized_keys"?n.keys.map(
j=>m(r,j,n.message)):n.code==="custom"?[{path:r,message:`${P} ${n.message}`,fix:n.params?.fix}]:g===void 0?[{path:r,message:`${P} is missing`,fix:`Add "${r.at(-1)}".`}]:n.code==="invalid_union"?i(n,r,
e):[{path:r,...M(n,P,g)}]}function m(n,t,e){const r=(0,O.SE)(t,e.split(", "));return{path:[...n,t],message:`Unknown key "${t}"${n.length>0?` in ${(0,l.jV)(n)}`:""}`,fix:r?`Did you mean "${r}"?`:`The k\
eys here are: ${e}.`,meant:r?[...n,r]:void 0}}function i(n,t,e){const r=(0,l.fK)(e,t);if("options"in n&&Array.isArray(n.options))return[{path:t,...a((0,l.jV)(t),r,n.options)}];const g=({code:I,path:$})=>$.
length===0&&(I==="invalid_type"||I==="invalid_value"),P=n.errors.find(I=>!I.some(g));if(P)return P.flatMap(I=>f(I,t,e));const j=[...new Set(n.errors.flat().map(h))].join(", or ");return[{path:t,...p((0,l.
jV)(t),r,j)}]}function h(n){return n.code==="invalid_type"?E[n.expected]??n.expected:n.code==="invalid_value"?n.values.join(", "):n.message}function M(n,t,e){if(n.code==="invalid_type")return p(t,e,h(
n));if(n.code==="invalid_value")return a(t,e,n.values);if(n.code==="too_small"&&n.origin!=="number"&&n.minimum===1)return{message:`${t} is empty`,fix:n.origin==="array"?"List at least one.":"Give it a\
 value."};const r=`${t} is ${s(e)}`;return n.code==="too_small"?{message:r,fix:`Make it at least ${n.minimum}.`}:n.code==="too_big"?{message:r,fix:`Make it at most ${n.maximum}.`}:{message:r,fix:`${n.
message.replace(/\.$/,"")}.`}}function p(n,t,e){const r=e.startsWith("text")&&(0,l.Gv)(t)?' Quote text that holds ": ".':"";return{message:`${n} is ${s(t)}`,fix:`It must be ${e}.${r}`}}function a(n,t,e){
const r=e.map(String),g=r.length>3&&(0,O.au)(String(t),r)||`Use one of: ${r.join(", ")}.`;return{message:`${n} has the unsupported value ${s(t)}`,fix:g}}function s(n){return n===null?"empty":Array.isArray(
n)?"a list":(0,l.Gv)(n)?"an object":(0,d.Kb)(JSON.stringify(n),60)}}),56291:(function(x,v,o){o.d(v,{Ke:()=>D,dK:()=>m,lY:()=>f});var c=o(73024),u=o(76760),l=o(2212),d=o(66418),O=o(67552);const E={dot:!0,
nonegate:!0},y=["**/.*","**/.*/**","**/node_modules/**"],_=p=>/[*?[{(]/.test(p);async function D(p){const a=p.map(t=>u.posix.normalize(t).replace(/\/$/,"")),s=a.filter(_),n=s.length>0?(await o.e(4006).
then(o.t.bind(o,14006,19))).default(s,E):()=>!1;return t=>a.some(e=>e==="."||t===e||t.startsWith(`${e}/`))||n(t)}async function f(p,a,s){const n=(0,O.iZ)(p,a),t=M((0,u.resolve)(p,n));if(t==="file")return[
n];if(t==="folder")return(await i(p,n,"**")).filter(s);if(!_(n))return[];const{base:e,glob:r}=(await o.e(4006).then(o.t.bind(o,14006,19))).default.scan(n,{unescape:!0,nonegate:!0});return M((0,u.resolve)(
p,e))==="folder"&&r?(await i(p,e||".",r)).filter(s):[]}function m(p){return p.startsWith(".")||p==="node_modules"}async function i(p,a,s){const{globSync:n}=await Promise.all([o.e(4006),o.e(3382)]).then(
o.bind(o,73382)),t=[],e={readdirSync(g){try{return(0,c.readdirSync)(g,{withFileTypes:!0})}catch(P){throw t.push(P),P}},realpathSync:g=>(0,c.existsSync)(g)?(0,c.realpathSync)(g):g,statSync:g=>(0,c.existsSync)(
g)?(0,c.statSync)(g):(0,c.lstatSync)(g)},r=n(s,{cwd:(0,u.resolve)(p,a),dot:!0,ignore:y,expandDirectories:!1,fs:e});if(t.length>0)throw t[0];return h(p,r.map(g=>u.posix.join(a,g))).sort(d.z4)}function h(p,a){
const s=(0,l.$z)(a,u.posix.dirname),n=[...s.keys()].sort((e,r)=>r.split("/").length-e.split("/").length||(0,d.z4)(r,e));return[...new Map(n.map(e=>[(0,c.realpathSync)((0,u.resolve)(p,e)),e])).values()].
flatMap(e=>s.get(e)??[])}function M(p){try{return(0,c.statSync)(p).isDirectory()?"folder":"file"}catch{return}}}),99552:(function(x,v,o){o.d(v,{EQ:()=>h,Gu:()=>y,g7:()=>m,gZ:()=>O,io:()=>_});var c=o(4573),
u=o(73024),l=o(76760),d=o(6282);const O=32*1024*1024,E=Buffer.allocUnsafe(64*1024);function y(a,s){return m(_(a,s),s)}function _(a,s){const n=(0,l.resolve)(a,s);try{return D(n)??f(n,s)}catch(t){throw t instanceof
d.t9?t:new d.t9({file:s,...p(t,a)},{cause:t})}}function D(a){const s=(0,u.openSync)(a,"r");try{const n=(0,u.readSync)(s,E,0,E.length,0);return n<E.length?Buffer.from(E.subarray(0,n)):void 0}catch(n){if((0,d.
$N)(n)==="ESPIPE")return(0,u.readFileSync)(s);throw n}finally{(0,u.closeSync)(s)}}function f(a,s){const n=(0,u.statSync)(a);return M(n.isFile()?n.size:Number.POSITIVE_INFINITY,s),(0,u.readFileSync)(a)}
function m(a,s){return M(a.length,s),i(a,s).replace(/^\ufeff+/,"").replace(/\r+\n?/g,n=>n.endsWith(`
`)?`
`:`
`.repeat(n.length)).normalize("NFC")}function i(a,s){const n=h(a);if(n===void 0&&(0,c.isUtf8)(a))return a.toString("utf8");const t="Save the file as UTF-8.";if(n===void 0){const e=a.toString("utf8"),r=e.
slice(0,e.indexOf("\uFFFD")).split(`
`).length;throw new d.t9({file:s,line:r,message:"This line is not UTF-8, and its encoding cannot be told",fix:t})}try{return new TextDecoder(n,{fatal:!0}).decode(a)}catch(e){throw new d.t9({file:s,message:`\
The file looks like ${n} and cannot be read so`,fix:t},{cause:e})}}function h(a){const[s,n,t,e]=a;if(s===0&&n===0||t===0&&e===0)return"utf-32";if(s===255&&n===254||n===0)return"utf-16le";if(s===254&&n===
255||s===0)return"utf-16be"}function M(a,s){if(!(a<=O))throw new d.t9({file:s,message:"The file is larger than 32 MiB",fix:"Split it into smaller files."})}function p(a,s){const n=(0,d.$N)(a);return n===
"ENOENT"?{message:"No such file",fix:`Check the path, which is read from ${s}.`}:n==="EISDIR"?{message:"This is a folder",fix:"Name a file."}:{message:`The file cannot be read (${(0,d.bD)(a)})`,fix:"C\
heck its permissions."}}})};
