export const id=230,ids=[230],modules={77777:(function(j,b,i){var E=i(87016).parse,x={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},v=String.prototype.endsWith||function(l){return l.length<=this.length&&
this.indexOf(l,this.length-l.length)!==-1};function g(l){var h=typeof l=="string"?E(l):l||{},t=h.protocol,n=h.host,e=h.port;if(typeof n!="string"||!n||typeof t!="string"||(t=t.split(":",1)[0],n=n.replace(
/:\d*$/,""),e=parseInt(e)||x[t]||0,!w(n,e)))return"";var p=c("npm_config_"+t+"_proxy")||c(t+"_proxy")||c("npm_config_proxy")||c("all_proxy");return p&&p.indexOf("://")===-1&&(p=t+"://"+p),p}function w(l,h){
var t=(c("npm_config_no_proxy")||c("no_proxy")).toLowerCase();return t?t==="*"?!1:t.split(/[,\s]/).every(function(n){if(!n)return!0;var e=n.match(/^(.+):(\d+)$/),p=e?e[1]:n,o=e?parseInt(e[2]):0;return o&&
o!==h?!0:/^[.*]/.test(p)?(p.charAt(0)==="*"&&(p=p.slice(1)),!v.call(l,p)):l!==p}):!0}function c(l){return process.env[l.toLowerCase()]||process.env[l.toUpperCase()]||""}b.T=g}),48937:(function(j,b,i){
i.d(b,{G:()=>v});var E=i(29105),x=i(74644);async function v(g,{workspace:w}){const c=await(0,E.L)(g,w.signal);return c===void 0?(0,x.Gc)("The server accepts connections."):(0,x.xA)(c)}}),74644:(function(j,b,i){
i.d(b,{Cu:()=>n,Ft:()=>h,Gc:()=>w,O2:()=>l,lV:()=>t,xA:()=>c});var E=i(23226),x=i(97803),v=i(65705);const g=["provider","model"];function w(e){return{status:"ready",summary:e,details:{}}}function c(e){
return{status:"blocked",summary:e,details:{}}}function l(e){return e==null||e===!0?w("The agent is ready."):e===!1?c("The adapter's preflight returned false."):!(0,x.Gv)(e)||typeof e.status!="string"?
c(`The adapter's preflight returned ${(0,v.F)(e)}. Return { status: "ready" }, or nothing.`):{status:e.status,summary:typeof e.summary=="string"&&e.summary?e.summary:`The agent is ${e.status}.`,details:(0,x.
Gv)(e.details)?e.details:{}}}function h(e,p){if(e==null)return;const o=u=>typeof u=="string",r=(0,x.Gv)(e)&&Object.fromEntries(Object.entries(e).filter(([,u])=>u!==null));if(r&&g.every(u=>o(r[u]??""))){
const{tools:u=[]}=r;if(Array.isArray(u)&&u.every(o))return r}const f="Return { provider, model, tools }: two texts and a list of names, each optional.";throw new E.I("runtime",{file:p,message:`The ada\
pter's runtime returned ${(0,v.F)(e)}`,fix:f})}function t(e,p,o){const r=`An agent of the kind "${e}" chooses its own model. Leave the flag out.`;return n(o.declaredRuntime,o.runtime,{fix:r}),{preflight:p,
runtime:o.declaredRuntime,adapter:{adapter:e}}}function n(e,p,o){for(const r of g){const f=p[r];if(!(!f||e?.[r]?.toLowerCase()===f.trim().toLowerCase()))throw new E.I("runtime",{...o,message:`--inner-${r}\
 asks for "${f}", but the adapter reports ${e?.[r]?`"${e[r]}"`:`no ${r}`}`})}}}),65705:(function(j,b,i){i.d(b,{F:()=>w,Q:()=>g});var E=i(23226),x=i(97803),v=i(66418);function g(c){return new E.k("prot\
ocol",`The reply is malformed: ${c}`)}function w(c){if(c===void 0)return"missing";if(c===null)return"null";if(Array.isArray(c))return"a list";if(!(0,x.Gv)(c))return typeof c=="string"?"text":`a ${typeof c}`;
const l=Object.keys(c);return l.length===0?"an empty object":`an object with the keys ${(0,v.xv)(l.join(", "),200)}`}}),92392:(function(j,b,i){i.d(b,{_:()=>w,v:()=>c});var E=i(97803),x=i(21473),v=i(65705);
const g=/^(?:error|failed|failure)$/i;function w(t){if(!Array.isArray(t))throw(0,v.Q)(`tool_calls is ${(0,v.F)(t)}. It must be a list.`);return t.map((n,e)=>{const p=(0,E.Gv)(n)?l(n):void 0;if(p?.name)
return p;throw(0,v.Q)(`tool_calls[${e}] is ${(0,v.F)(n)}. It must be { name, arguments }.`)})}function c(t){return t!=null&&t!==!1&&t!==""}function l(t){const n=(0,x.C8)(t),e="result"in t?t.result:t.raw_result??
t.output;return e!==void 0&&(n.result=e),typeof t.arguments_error=="string"&&(n.arguments_error=t.arguments_error),c(t.error)&&(n.error=(0,x.Jj)(t.error)),"tool_name"in t&&h(n,t),n}function h(t,{duration_ms:n,
status:e,user_safe_summary:p}){const o={duration_ms:typeof n=="number"?n:0,status:typeof e=="string"?e:null,user_safe_summary:typeof p=="string"?p:null};t.trace=o,o.status&&g.test(o.status)&&(t.error??=
o.user_safe_summary||o.status)}}),57087:(function(j,b,i){i.d(b,{F:()=>x,G:()=>v});var E=i(97803);function x(w){if(!(0,E.Gv)(w))return;const c=(...e)=>e.map(p=>w[p]).find(g),l=c("input_tokens","inputTo\
kens","prompt_tokens","promptTokens"),h=c("output_tokens","outputTokens","completion_tokens","completionTokens"),t=c("total_tokens","totalTokens");if(t!==void 0)return{input_tokens:l,output_tokens:h,total_tokens:t};
if(l===void 0||h===void 0)return;const n=l+(c("cache_read_input_tokens")??0)+(c("cache_creation_input_tokens")??0);return{input_tokens:n,output_tokens:h,total_tokens:n+h}}function v(w){const c=w.map(x).
filter(h=>h!==void 0);if(c.length===0||c.length<w.length)return;const l=h=>c.reduce((t,n)=>t+(n[h]??0),0);return{input_tokens:l("input_tokens"),output_tokens:l("output_tokens"),total_tokens:l("total_t\
okens")}}function g(w){return typeof w=="number"&&Number.isFinite(w)&&w>=0}}),17372:(function(j,b,i){i.d(b,{M:()=>w});var E=i(23226),x=i(6282),v=i(37278),g=i(12971);class w{#t;#e=new Set;#n=!1;constructor(l){
this.#t=l}async run(l){if(this.#n)throw(0,g.ce)();const{timeout:h,workspace:t}=this.#t,n=new AbortController,{signal:e}=n,p=setTimeout(()=>n.abort(new E.k("timeout",(0,g.iU)(h))),h);this.#e.add(n);try{
const o=await l({signal:e,deadline:performance.now()+h,secrets:t.secrets});return e.throwIfAborted(),o}catch(o){throw o instanceof E.k?o:e.aborted?e.reason:new E.k(o instanceof v.j?o.kind:"protocol",(0,x.
bD)(o),{cause:o})}finally{clearTimeout(p),this.#e.delete(n),n.abort("ended")}}close(){this.#n=!0;for(const l of this.#e)l.abort((0,g.ce)())}}}),21473:(function(j,b,i){i.d(b,{C8:()=>n,Jj:()=>o,M9:()=>l,
Pf:()=>e,b6:()=>p,q2:()=>h,ut:()=>t});var E=i(97803);const x={human:"user",ai:"assistant",function:"tool"},v=new Set(["text","input_text","output_text","refusal"]),g=/tool_use$|[-_]call$/,w=/tool[-_](?:result|error)$|_call_(?:output|result)$/,
c={toolUse:"tool_use",toolResult:"tool_result",functionCall:"function_call"};function l(s){const _=s.flatMap((P,C)=>h(P)===void 0?[]:[C]);return _.map((P,C)=>({user:h(s[P])??"",...t(s.slice(P+1,_[C+1]))}))}
function h(s){const _=e(s);if(!(f(_)!=="user"||u(_).some(y)))return p(_.content)}function t(s){const _=new U;let P="";for(const C of s.map(e)){const R=f(C);for(const a of T(C))_.add(a);for(const a of O(
C))_.settle(a);const M=R==="assistant"?p(C.content)||p(C.refusal):"";M.trim()!==""&&(P=M)}return{reply:P,tool_calls:_.all}}function n(s){const _=(0,E.Gv)(s.function)?s.function:s,P=_.name??_.toolName??
_.tool_name??_.tool;return{name:typeof P=="string"?P:"",...r(_.arguments??_.args??_.input)}}function e(s){if(!(0,E.Gv)(s))return{};if(s.type!=="constructor"||!(0,E.Gv)(s.kwargs)||!Array.isArray(s.id))
return s;const _=String(s.id.at(-1));return{...s.kwargs,type:_.replace(/Message(?:Chunk)?$/,"").toLowerCase()}}function p(s){return typeof s=="string"?s:Array.isArray(s)?s.map(p).join(""):(0,E.Gv)(s)&&
v.has(s.type)?p(s.text??s.refusal):""}function o(s){return typeof s=="string"?s||"failed":(0,E.Gv)(s)&&typeof s.message=="string"?s.message||"failed":typeof s=="object"&&s!==null?JSON.stringify(s):"fa\
iled"}function r(s){if(typeof s!="string")return{arguments:s??{}};if(s==="")return{arguments:{}};try{return{arguments:JSON.parse(s)}}catch(_){return{arguments:s,arguments_error:`The arguments are not \
JSON: ${o(_)}`}}}function f(s){const _=String(s.role??(typeof s._getType=="function"?s._getType():s.type));return Object.hasOwn(x,_)?x[_]??_:_}function u(s){return[s,...(0,E.Qv)(s.content).map(m)]}function m(s){
for(const[_,P]of Object.entries(c)){const C=s[_];if((0,E.Gv)(C))return{...C,type:P,id:C.toolUseId??C.id}}return s}function y(s){return w.test(String(s.type))}function T(s){const _=[...(0,E.Qv)(s.tool_calls),
...(0,E.Qv)(s.invalid_tool_calls)];(0,E.Gv)(s.function_call)&&_.push(s.function_call);const P=M=>_.some(a=>A(M)===void 0?n(a).name===M.name:A(a)===A(M)),C=u(s).filter(M=>g.test(String(M.type))&&!P(M)),
R=M=>n(M).name===""?{...M,name:String(M.type).replace(/_call$/,"")}:M;return[..._,...C.map(R)]}function O(s){const _=u(s).filter(P=>y(P)||P.type==="mcp_call");return _.length===0&&f(s)==="tool"?[s]:_}
function A(s){return s.tool_call_id??s.tool_use_id??s.toolCallId??s.call_id??s.callId??s.id}function $(s){if(s.type==="tool-error"||s.type==="mcp_call"&&s.error)return{error:o(s.error)};const _=s.content??
s.output??s.result,P=(0,E.Gv)(_)&&"value"in _&&/^(?:error-)?(?:text|json)$/.test(String(_.type))?_:void 0,C=[_].flat().every(a=>(0,E.Gv)(a)&&v.has(a.type)),R=P?P.value:C&&p(_)!==""?p(_):_;return s.is_error===
!0||s.status==="error"||String(P?.type).startsWith("error")?{result:R,error:o(R)}:{result:R}}class U{all=[];#t=new Map;add(_){const P=n(_);this.all.push(P);const C=this.#t.get(A(_));C?C.push(P):this.#t.
set(A(_),[P])}settle(_){const P=this.#t.get(A(_))?.pop();P&&Object.assign(P,$(_))}}}),86537:(function(j,b,i){i.d(b,{Hv:()=>e,Se:()=>n,pn:()=>w,qh:()=>c,wj:()=>t,yR:()=>l});var E=i(2309),x=i(82119),v=i(
37278);const g=new TextDecoder;function w(o){return/^text\/event-stream/i.test(o.headers["content-type"]??"")}function c(o){const r=o.headers["content-type"]??"";return/^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.
test(r)}async function l(o){if(o.complete&&!o.destroyed)return h(o);let r="";for await(const f of p(o))r+=f;return r}function h(o){const r=[];for(let u=o.read();u!==null;u=o.read())r.push(u);const f=g.
decode(Buffer.concat(r));return new Promise(u=>o.on("close",()=>u(f)))}async function*t(o){const r=[],f=(0,E.C)({onEvent:m=>r.push(m)});let u=`
`;for await(const m of p(o))f.feed(m),u=m||u,yield*r.splice(0);if(!/[\r\n]$/.test(u)&&!u.endsWith("[DONE]"))throw e();f.feed(`

`),yield*r}async function*n(o){let r="";for await(const f of p(o)){const u=f.split(`
`);u[0]=r+u[0],r=u.pop()??"",yield*u}yield r}function e(o){return new v.j("network","The stream was dropped before the reply was complete.",{cause:o})}async function*p(o){const r=new TextDecoder;let f=0;
try{for await(const u of o){if(f+=u.length,f>x.Kf)throw new v.j("protocol",x.Wn);yield r.decode(u,{stream:!0})}}catch(u){throw u instanceof v.j?u:e(u)}yield r.decode()}}),77337:(function(j,b,i){i.d(b,
{S:()=>x});var E=i(97803);function x(v){const g=[],w=new Map;for(const{index:c,id:l,function:h}of v.filter(E.Gv)){let t=w.get(c);const{name:n,arguments:e}=(0,E.Gv)(h)?h:{};(!t||l&&n&&l!==t.id)&&(t={id:String(
l??`call_${g.length}`),type:"function",function:{name:"",arguments:""}},w.set(c,t),g.push(t)),typeof n=="string"&&n!==t.function.name&&(t.function.name+=n),e!=null&&(t.function.arguments+=typeof e=="s\
tring"?e:JSON.stringify(e))}return g}}),37278:(function(j,b,i){i.d(b,{j:()=>E});class E extends Error{name="HttpError";kind;constructor(v,g,w){super(g,w),this.kind=v}}}),29105:(function(j,b,i){i.d(b,{
H:()=>c,L:()=>l});var E=i(77030),x=i(77777),v=i(6282);const g=1e4,w=new Map;async function c(t){const n=h(t);if(n)return t.url.protocol==="http:"?new(await Promise.all([i.e(2830),i.e(1970)]).then(i.t.
bind(i,81970,19))).HttpProxyAgent(n):new(await Promise.all([i.e(2830),i.e(3669)]).then(i.t.bind(i,3669,19))).HttpsProxyAgent(n)}function l(t,n){const e=h(t),{hostname:p,port:o,protocol:r,host:f}=e??t.
url,u=`${e?"The proxy ":""}${f}`;return new Promise(m=>{const y=(0,E.connect)({host:p.replace(/^\[|\]$/g,""),port:Number(o)||(/^(?:https|wss):/.test(r)?443:80),timeout:g}),T=()=>O("stopped");function O(A){
n.removeEventListener("abort",T),y.destroy(),m(A&&`${u} cannot be reached (${A}).`)}n.addEventListener("abort",T),y.on("connect",()=>O()).on("timeout",()=>O("no answer")),y.on("error",A=>O((0,v.$N)(A)??
(0,v.bD)(A)))})}function h({url:t,isOwn:n}){if(n)return;const e=`${t.protocol.replace("ws","http")}//${t.host}`,p=w.get(e)??(0,x.T)(e);return w.set(e,p),p===""?void 0:new URL(p)}}),58860:(function(j,b,i){
i.d(b,{Dx:()=>r,E4:()=>u,P_:()=>e,tN:()=>p,xm:()=>o});var E=i(37067),x=i(6282),v=i(66418),g=i(47318),w=i(86537),c=i(37278),l=i(29105);const h=3,t={keepAlive:!0,timeout:500},n=new Map;class e extends c.
j{transient;constructor({statusCode:y=0,statusMessage:T,headers:O},A=""){super("network",`HTTP ${y} ${T}${A&&`: ${A}`}`),this.transient=(0,g.fO)(y,O)}}function p(m,y){async function T(){const O=await f(
m,y.signal);if((O.statusCode??0)<300)return O;const A=O.headers.location??await(0,w.yR)(O).catch(()=>"");throw new e(O,(0,v.Kb)(y.secrets.redact(A),500))}return(0,g.LH)(T,o(y,m.isRepeatable??!1))}function o({
signal:m,deadline:y,maxRetries:T},O){return{signal:m,deadline:y,maxRetries:T,isRepeatable:O,classify:A=>A instanceof e?A.transient:void 0,whenLate:({message:A})=>new c.j("network",`${A} (no time is le\
ft to retry within the timeout)`)}}function r(m,y){const T=[(0,x.$N)(m),(0,x.bD)(m)].filter(Boolean).join(": ");return new c.j("network",`The connection to ${y.host} failed (${T}).`,{cause:m})}async function f(m,y,T=0){
const O=await u(m,y),{location:A}=O.headers;if(!A||![307,308].includes(O.statusCode??0)||T===h)return O;const $=new URL(A,m.url);return $.origin!==m.url.origin?O:(O.resume(),f({...m,url:$},y,T+1))}async function u(m,y){
const{url:T,method:O,headers:A,body:$}=m,{request:U,Agent:s}=T.protocol==="https:"?await Promise.resolve().then(i.t.bind(i,44708,19)):E,_=await(0,l.H)(m)??n.get(T.protocol)??new s(t);return _.constructor===
s&&n.set(T.protocol,_),new Promise((P,C)=>{const R=U(T,{method:O,headers:{"user-agent":"greenproof",...A},agent:_},P);R.on("error",a=>C(r(a,T)));const M=()=>{C(r(y.reason,T)),R.destroy()};if(y.aborted)
return M();y.addEventListener("abort",M),R.on("close",()=>y.removeEventListener("abort",M)).end($)})}}),47318:(function(j,b,i){i.d(b,{LH:()=>c,P9:()=>h,fO:()=>l});var E=i(58500),x=i(74995);const v=250,
g=8e3,w=3;function c(t,n){const{isRepeatable:e,deadline:p,signal:o,maxRetries:r=Number.POSITIVE_INFINITY,factor:f=2}=n;let u=0;return(0,x.Ay)(t,{retries:r,minTimeout:0,async shouldRetry({error:m,retriesConsumed:y}){
const T=n.classify(m);if(!T||T.mayHaveTakenEffect&&(!e||++u>w))return!1;const O=Math.max(T.waitMs??0,Math.min(v*f**y,g));if(performance.now()+O>=p)throw n.whenLate?.(m)??m;return(0,E.setTimeout)(O,!0,
{signal:o}).catch(()=>!1)}})}function l(t,n){if(!(t!==408&&t!==429&&t<500))return{mayHaveTakenEffect:t>=500&&t!==503,waitMs:h(n)}}function h({"retry-after-ms":t,"retry-after":n}){const e=o=>/^\d+(?:\.\d+)?$/.
test(String(o));if(e(t))return Number(t);const p=e(n)?Number(n)*1e3:Date.parse(String(n))-Date.now();return Number.isNaN(p)?void 0:Math.max(0,p)}}),30169:(function(j,b,i){i.d(b,{Uu:()=>g,b9:()=>v,i7:()=>w,
q_:()=>x});var E=i(6282);function x(c,l,{env:h,secrets:t}){const n=h[c]?.trim();if(!n)throw new E.t9({message:`${l} needs the environment variable ${c}, which is not set`,fix:"Set it, or list a file t\
hat does in the agent's env_files. The host's token and INPUT_* are withheld."});return t.add(n),n}function v(c,l){const h=Object.entries(c??{});return Object.fromEntries(h.map(([t,n])=>[t.toLowerCase(),
w(n,t,l)]))}function g(c,l,h){const t=w(c,"The URL",h);if(URL.canParse(t)&&l.test(new URL(t).protocol))return t;const n=`Start it with ${l.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new E.
t9({message:`"${c}" is not a usable URL`,fix:n})}function w(c,l,h){return c.replace(/\$\{(\w+)\}/g,(t,n)=>x(n,l,h))}}),2309:(function(j,b,i){i.d(b,{C:()=>c});class E extends Error{constructor(n,e){super(
n),this.name="ParseError",this.type=e.type,this.field=e.field,this.value=e.value,this.line=e.line}}const x=10,v=13,g=32;function w(t){}function c(t){if(typeof t=="function")throw new TypeError("`confi\
g` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:n=w,onError:e=w,onRetry:p=w,onComment:o,maxBufferSize:r}=t,f=[];let u=0,m=!0,y,T="",O=0,A,$=!1;
function U(a){if($)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(m&&(m=!1,a.charCodeAt(0)===239&&a.charCodeAt(
1)===187&&a.charCodeAt(2)===191&&(a=a.slice(3))),f.length===0){const D=_(a);D!==""&&(f.push(D),u=D.length),s();return}if(a.indexOf(`
`)===-1&&a.indexOf("\r")===-1){f.push(a),u+=a.length,s();return}f.push(a);const d=f.join("");f.length=0,u=0;const I=_(d);I!==""&&(f.push(I),u=I.length),s()}function s(){r!==void 0&&(u+T.length<=r||($=
!0,f.length=0,u=0,y=void 0,T="",O=0,A=void 0,e(new E(`Buffered data exceeded max buffer size of ${r} characters`,{type:"max-buffer-size-exceeded"}))))}function _(a){let d=0;if(a.indexOf("\r")===-1){let I=a.
indexOf(`
`,d);for(;I!==-1;){if(d===I){O>0&&n({id:y,event:A,data:T}),y=void 0,T="",O=0,A=void 0,d=I+1,I=a.indexOf(`
`,d);continue}const D=a.charCodeAt(d);if(l(a,d,D)){const L=a.charCodeAt(d+5)===g?d+6:d+5,N=a.slice(L,I);if(O===0&&a.charCodeAt(I+1)===x){n({id:y,event:A,data:N}),y=void 0,T="",A=void 0,d=I+2,I=a.indexOf(
`
`,d);continue}T=O===0?N:`${T}
${N}`,O++}else h(a,d,D)?A=a.slice(a.charCodeAt(d+6)===g?d+7:d+6,I)||void 0:P(a,d,I);d=I+1,I=a.indexOf(`
`,d)}return a.slice(d)}for(;d<a.length;){const I=a.indexOf("\r",d),D=a.indexOf(`
`,d);let L=-1;if(I!==-1&&D!==-1?L=I<D?I:D:I!==-1?I===a.length-1?L=-1:L=I:D!==-1&&(L=D),L===-1)break;P(a,d,L),d=L+1,a.charCodeAt(d-1)===v&&a.charCodeAt(d)===x&&d++}return a.slice(d)}function P(a,d,I){if(d===
I){R();return}const D=a.charCodeAt(d);if(l(a,d,D)){const S=a.charCodeAt(d+5)===g?d+6:d+5,W=a.slice(S,I);T=O===0?W:`${T}
${W}`,O++;return}if(h(a,d,D)){A=a.slice(a.charCodeAt(d+6)===g?d+7:d+6,I)||void 0;return}if(D===105&&a.charCodeAt(d+1)===100&&a.charCodeAt(d+2)===58){const S=a.slice(a.charCodeAt(d+3)===g?d+4:d+3,I);S.
includes("\0")||(y=S);return}if(D===58){if(o){const S=a.slice(d,I);o(S.slice(a.charCodeAt(d+1)===g?2:1))}return}const L=a.slice(d,I),N=L.indexOf(":");if(N===-1){C(L,"",L);return}const B=L.slice(0,N),F=L.
charCodeAt(N+1)===g?2:1,K=L.slice(N+F);C(B,K,L)}function C(a,d,I){switch(a){case"event":A=d||void 0;break;case"data":T=O===0?d:`${T}
${d}`,O++;break;case"id":d.includes("\0")||(y=d);break;case"retry":/^\d+$/.test(d)?p(parseInt(d,10)):e(new E(`Invalid \`retry\` value: "${d}"`,{type:"invalid-retry",value:d,line:I}));break;default:e(new E(
`Unknown field "${a.length>20?`${a.slice(0,20)}\u2026`:a}"`,{type:"unknown-field",field:a,value:d,line:I}));break}}function R(){O>0&&n({id:y,event:A,data:T}),y=void 0,T="",O=0,A=void 0}function M(a={}){
if(a.consume&&f.length>0){const d=f.join("");P(d,0,d.length)}m=!0,y=void 0,T="",O=0,A=void 0,f.length=0,u=0,$=!1}return{feed:U,reset:M}}function l(t,n,e){return e===100&&t.charCodeAt(n+1)===97&&t.charCodeAt(
n+2)===116&&t.charCodeAt(n+3)===97&&t.charCodeAt(n+4)===58}function h(t,n,e){return e===101&&t.charCodeAt(n+1)===118&&t.charCodeAt(n+2)===101&&t.charCodeAt(n+3)===110&&t.charCodeAt(n+4)===116&&t.charCodeAt(
n+5)===58}}),74995:(function(j,b,i){i.d(b,{Ay:()=>e});const E=Object.prototype.toString,x=o=>E.call(o)==="[object Error]",v=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function g(o){if(!(o&&x(o)&&o.name==="Type\
Error"&&typeof o.message=="string"))return!1;const{message:f,stack:u}=o;return f==="Load failed"||f.startsWith("Load failed (")&&f.endsWith(")")?u===void 0||"__sentry_captured__"in o:f.startsWith("err\
or sending request for url")||f==="Failed to fetch"||f.startsWith("Failed to fetch (")&&f.endsWith(")")?!0:v.has(f)}function w(o){if(typeof o=="number"){if(o<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(o))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(o!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function c(o,r,{min:f=0,allowInfinity:u=!1}={}){if(r!==void 0){if(typeof r!="number"||Number.isNaN(r))throw new TypeError(`Expected \`${o}\` to be a number${u?" or Infinity":""}\
.`);if(!u&&!Number.isFinite(r))throw new TypeError(`Expected \`${o}\` to be a finite number.`);if(r<f)throw new TypeError(`Expected \`${o}\` to be \u2265 ${f}.`)}}class l extends Error{constructor(r){
super(),r instanceof Error?(this.originalError=r,{message:r}=r):(this.originalError=new Error(r),this.originalError.stack=this.stack),this.name="AbortError",this.message=r}}function h(o,r){const f=Math.
max(1,o+1),u=r.randomize?Math.random()+1:1;let m=Math.round(u*r.minTimeout*r.factor**(f-1));return m=Math.min(m,r.maxTimeout),m}function t(o,r){return Number.isFinite(r)?r-(performance.now()-o):r}async function n({
error:o,attemptNumber:r,retriesConsumed:f,startTime:u,options:m}){const y=o instanceof Error?o:new TypeError(`Non-error was thrown: "${o}". You should only throw errors.`);if(y instanceof l)throw y.originalError;
const T=Number.isFinite(m.retries)?Math.max(0,m.retries-f):m.retries,O=m.maxRetryTime??Number.POSITIVE_INFINITY,A=Object.freeze({error:y,attemptNumber:r,retriesLeft:T,retriesConsumed:f});if(await m.onFailedAttempt(
A),t(u,O)<=0)throw y;const $=await m.shouldConsumeRetry(A),U=t(u,O);if(U<=0||T<=0)throw y;if(y instanceof TypeError&&!g(y)){if($)throw y;return m.signal?.throwIfAborted(),!1}if(!await m.shouldRetry(A))
throw y;if(!$)return m.signal?.throwIfAborted(),!1;const s=h(f,m),_=Math.min(s,U);return m.signal?.throwIfAborted(),_>0&&await new Promise((P,C)=>{const R=()=>{clearTimeout(M),m.signal?.removeEventListener(
"abort",R),C(m.signal.reason)},M=setTimeout(()=>{m.signal?.removeEventListener("abort",R),P()},_);m.unref&&M.unref?.(),m.signal?.addEventListener("abort",R,{once:!0})}),m.signal?.throwIfAborted(),!0}async function e(o,r={}){
if(r={...r},w(r.retries),Object.hasOwn(r,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");r.retries??=10,r.factor??=
2,r.minTimeout??=1e3,r.maxTimeout??=Number.POSITIVE_INFINITY,r.maxRetryTime??=Number.POSITIVE_INFINITY,r.randomize??=!1,r.onFailedAttempt??=()=>{},r.shouldRetry??=()=>!0,r.shouldConsumeRetry??=()=>!0,
c("factor",r.factor,{min:0,allowInfinity:!1}),c("minTimeout",r.minTimeout,{min:0,allowInfinity:!1}),c("maxTimeout",r.maxTimeout,{min:0,allowInfinity:!0}),c("maxRetryTime",r.maxRetryTime,{min:0,allowInfinity:!0}),
r.factor>0||(r.factor=1),r.signal?.throwIfAborted();let f=0,u=0;const m=performance.now();for(;!Number.isFinite(r.retries)||u<=r.retries;){f++;try{r.signal?.throwIfAborted();const y=await o(f);return r.
signal?.throwIfAborted(),y}catch(y){await n({error:y,attemptNumber:f,retriesConsumed:u,startTime:m,options:r})&&u++}}throw new Error("Retry attempts exhausted without throwing an error.")}function p(o,r){
return function(...f){return e(()=>o.apply(this,f),r)}}})};
