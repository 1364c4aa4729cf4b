export const id=230,ids=[230],modules={77777:(function(j,b,i){var y=i(87016).parse,A={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},v=String.prototype.endsWith||function(d){return d.length<=this.length&&
this.indexOf(d,this.length-d.length)!==-1};function w(d){var p=typeof d=="string"?y(d):d||{},e=p.protocol,n=p.host,t=p.port;if(typeof n!="string"||!n||typeof e!="string"||(e=e.split(":",1)[0],n=n.replace(
/:\d*$/,""),t=parseInt(t)||A[e]||0,!E(n,t)))return"";var c=f("npm_config_"+e+"_proxy")||f(e+"_proxy")||f("npm_config_proxy")||f("all_proxy");return c&&c.indexOf("://")===-1&&(c=e+"://"+c),c}function E(d,p){
var e=(f("npm_config_no_proxy")||f("no_proxy")).toLowerCase();return e?e==="*"?!1:e.split(/[,\s]/).every(function(n){if(!n)return!0;var t=n.match(/^(.+):(\d+)$/),c=t?t[1]:n,s=t?parseInt(t[2]):0;return s&&
s!==p?!0:/^[.*]/.test(c)?(c.charAt(0)==="*"&&(c=c.slice(1)),!v.call(d,c)):d!==c}):!0}function f(d){return process.env[d.toLowerCase()]||process.env[d.toUpperCase()]||""}b.T=w}),48937:(function(j,b,i){
i.d(b,{G:()=>v});var y=i(29105),A=i(74644);async function v(w,{workspace:E}){const f=await(0,y.L)(w,E.signal);return f===void 0?(0,A.Gc)("The server accepts connections."):(0,A.xA)(f)}}),74644:(function(j,b,i){
i.d(b,{Cu:()=>n,Ft:()=>p,Gc:()=>E,O2:()=>d,lV:()=>e,xA:()=>f});var y=i(23226),A=i(97803),v=i(65705);const w=["provider","model"];function E(t){return{status:"ready",summary:t,details:{}}}function f(t){
return{status:"blocked",summary:t,details:{}}}function d(t){return t==null||t===!0?E("The agent is ready."):t===!1?f("The adapter's preflight returned false."):!(0,A.Gv)(t)||typeof t.status!="string"?
f(`The adapter's preflight returned ${(0,v.F)(t)}. Return { status: "ready" }, or nothing.`):{status:t.status,summary:typeof t.summary=="string"&&t.summary?t.summary:`The agent is ${t.status}.`,details:(0,A.
Gv)(t.details)?t.details:{}}}function p(t,c){if(t==null)return;const s=x=>typeof x=="string",r=(0,A.Gv)(t)&&Object.fromEntries(Object.entries(t).filter(([,x])=>x!==null));if(r&&w.every(x=>s(r[x]??""))){
const{tools:x=[]}=r;if(Array.isArray(x)&&x.every(s))return r}const _="Return { provider, model, tools }: two texts and a list of names, each optional.";throw new y.I("runtime",{file:c,message:`The ada\
pter's runtime returned ${(0,v.F)(t)}`,fix:_})}function e(t,c,s){const r=`An agent of the kind "${t}" chooses its own model. Leave the flag out.`;return n(s.declaredRuntime,s.runtime,{fix:r}),{preflight:c,
runtime:s.declaredRuntime,adapter:{adapter:t}}}function n(t,c,s){for(const r of w){const _=c[r];if(!(!_||t?.[r]?.toLowerCase()===_.trim().toLowerCase()))throw new y.I("runtime",{...s,message:`--inner-${r}\
 asks for "${_}", but the adapter reports ${t?.[r]?`"${t[r]}"`:`no ${r}`}`})}}}),65705:(function(j,b,i){i.d(b,{F:()=>E,Q:()=>w});var y=i(23226),A=i(97803),v=i(66418);function w(f){return new y.k("prot\
ocol",`The reply is malformed: ${f}`)}function E(f){if(f===void 0)return"missing";if(f===null)return"null";if(Array.isArray(f))return"a list";if(!(0,A.Gv)(f))return typeof f=="string"?"text":`a ${typeof f}`;
const d=Object.keys(f);return d.length===0?"an empty object":`an object with the keys ${(0,v.xv)(d.join(", "),200)}`}}),92392:(function(j,b,i){i.d(b,{_:()=>E,v:()=>f});var y=i(97803),A=i(21473),v=i(65705);
const w=/^(?:error|failed|failure)$/i;function E(e){if(!Array.isArray(e))throw(0,v.Q)(`tool_calls is ${(0,v.F)(e)}. It must be a list.`);return e.map((n,t)=>{const c=(0,y.Gv)(n)?d(n):void 0;if(c?.name)
return c;throw(0,v.Q)(`tool_calls[${t}] is ${(0,v.F)(n)}. It must be { name, arguments }.`)})}function f(e){return e!=null&&e!==!1&&e!==""}function d(e){const n=(0,A.C8)(e),t="result"in e?e.result:e.raw_result??
e.output;return t!==void 0&&(n.result=t),typeof e.arguments_error=="string"&&(n.arguments_error=e.arguments_error),f(e.error)&&(n.error=(0,A.Jj)(e.error)),"tool_name"in e&&p(n,e),n}function p(e,{duration_ms:n,
status:t,user_safe_summary:c}){const s={duration_ms:typeof n=="number"?n:0,status:typeof t=="string"?t:null,user_safe_summary:typeof c=="string"?c:null};e.trace=s,s.status&&w.test(s.status)&&(e.error??=
s.user_safe_summary||s.status)}}),57087:(function(j,b,i){i.d(b,{F:()=>A,G:()=>v});var y=i(97803);function A(E){if(!(0,y.Gv)(E))return;const f=(...t)=>t.map(c=>E[c]).find(w),d=f("input_tokens","inputTo\
kens","prompt_tokens","promptTokens"),p=f("output_tokens","outputTokens","completion_tokens","completionTokens"),e=f("total_tokens","totalTokens");if(e!==void 0)return{input_tokens:d,output_tokens:p,total_tokens:e};
if(d===void 0||p===void 0)return;const n=d+(f("cache_read_input_tokens")??0)+(f("cache_creation_input_tokens")??0);return{input_tokens:n,output_tokens:p,total_tokens:n+p}}function v(E){const f=E.map(A).
filter(p=>p!==void 0);if(f.length===0||f.length<E.length)return;const d=p=>f.reduce((e,n)=>e+(n[p]??0),0);return{input_tokens:d("input_tokens"),output_tokens:d("output_tokens"),total_tokens:d("total_t\
okens")}}function w(E){return typeof E=="number"&&Number.isFinite(E)&&E>=0}}),17372:(function(j,b,i){i.d(b,{M:()=>E});var y=i(23226),A=i(6282),v=i(37278),w=i(12971);class E{#t;#e=new Set;#n=!1;constructor(d){
this.#t=d}async run(d){if(this.#n)throw(0,w.ce)();const{timeout:p,workspace:e}=this.#t,n=new AbortController,{signal:t}=n,c=setTimeout(()=>n.abort(new y.k("timeout",(0,w.iU)(p))),p);this.#e.add(n);try{
const s=await d({signal:t,deadline:performance.now()+p,secrets:e.secrets});return t.throwIfAborted(),s}catch(s){throw s instanceof y.k?s:t.aborted?t.reason:new y.k(s instanceof v.j?s.kind:"protocol",(0,A.
bD)(s),{cause:s})}finally{clearTimeout(c),this.#e.delete(n),n.abort("ended")}}close(){this.#n=!0;for(const d of this.#e)d.abort((0,w.ce)())}}}),21473:(function(j,b,i){i.d(b,{C8:()=>n,Jj:()=>s,M9:()=>d,
Pf:()=>t,b6:()=>c,q2:()=>p,ut:()=>e});var y=i(97803);const A={human:"user",ai:"assistant",function:"tool"},v=new Set(["text","input_text","output_text","refusal"]),w=/tool_use$|[-_]call$/,E=/tool[-_](?:result|error)$|_call_(?:output|result)$/,
f={toolUse:"tool_use",toolResult:"tool_result",functionCall:"function_call"};function d(o){const l=o.flatMap((P,C)=>p(P)===void 0?[]:[C]);return l.map((P,C)=>({user:p(o[P])??"",...e(o.slice(P+1,l[C+1]))}))}
function p(o){const l=t(o);if(!(_(l)!=="user"||x(l).some(h)))return c(l.content)}function e(o){const l=new U;let P="";for(const C of o.map(t)){const R=_(C);for(const a of g(C))l.add(a);for(const a of T(
C))l.settle(a);const M=R==="assistant"?c(C.content)||c(C.refusal):"";M.trim()!==""&&(P=M)}return{reply:P,tool_calls:l.all}}function n(o){const l=(0,y.Gv)(o.function)?o.function:o,P=l.name??l.toolName??
l.tool_name??l.tool;return{name:typeof P=="string"?P:"",...r(l.arguments??l.args??l.input)}}function t(o){if(!(0,y.Gv)(o))return{};if(o.type!=="constructor"||!(0,y.Gv)(o.kwargs)||!Array.isArray(o.id))
return o;const l=String(o.id.at(-1));return{...o.kwargs,type:l.replace(/Message(?:Chunk)?$/,"").toLowerCase()}}function c(o){return typeof o=="string"?o:Array.isArray(o)?o.map(c).join(""):(0,y.Gv)(o)&&
v.has(o.type)?c(o.text??o.refusal):""}function s(o){return typeof o=="string"?o||"failed":(0,y.Gv)(o)&&typeof o.message=="string"?o.message||"failed":typeof o=="object"&&o!==null?JSON.stringify(o):"fa\
iled"}function r(o){if(typeof o!="string")return{arguments:o??{}};if(o==="")return{arguments:{}};try{return{arguments:JSON.parse(o)}}catch(l){return{arguments:o,arguments_error:`The arguments are not \
JSON: ${s(l)}`}}}function _(o){const l=String(o.role??(typeof o._getType=="function"?o._getType():o.type));return Object.hasOwn(A,l)?A[l]??l:l}function x(o){return[o,...(0,y.Qv)(o.content).map(m)]}function m(o){
for(const[l,P]of Object.entries(f)){const C=o[l];if((0,y.Gv)(C))return{...C,type:P,id:C.toolUseId??C.id}}return o}function h(o){return E.test(String(o.type))}function g(o){const l=[...(0,y.Qv)(o.tool_calls),
...(0,y.Qv)(o.invalid_tool_calls)];(0,y.Gv)(o.function_call)&&l.push(o.function_call);const P=M=>l.some(a=>O(M)===void 0?n(a).name===M.name:O(a)===O(M)),C=x(o).filter(M=>w.test(String(M.type))&&!P(M)),
R=M=>n(M).name===""?{...M,name:String(M.type).replace(/_call$/,"")}:M;return[...l,...C.map(R)]}function T(o){const l=x(o).filter(P=>h(P)||P.type==="mcp_call");return l.length===0&&_(o)==="tool"?[o]:l}
function O(o){return o.tool_call_id??o.tool_use_id??o.toolCallId??o.call_id??o.callId??o.id}function $(o){if(o.type==="tool-error"||o.type==="mcp_call"&&o.error)return{error:s(o.error)};const l=o.content??
o.output??o.result,P=(0,y.Gv)(l)&&"value"in l&&/^(?:error-)?(?:text|json)$/.test(String(l.type))?l:void 0,C=[l].flat().every(a=>(0,y.Gv)(a)&&v.has(a.type)),R=P?P.value:C&&c(l)!==""?c(l):l;return o.is_error===
!0||o.status==="error"||String(P?.type).startsWith("error")?{result:R,error:s(R)}:{result:R}}class U{all=[];#t=new Map;add(l){const P=n(l);this.all.push(P);const C=this.#t.get(O(l));C?C.push(P):this.#t.
set(O(l),[P])}settle(l){const P=this.#t.get(O(l))?.pop();P&&Object.assign(P,$(l))}}}),86537:(function(j,b,i){i.d(b,{Hv:()=>e,pn:()=>E,wj:()=>p,yR:()=>f});var y=i(2309),A=i(82119),v=i(37278);const w=new TextDecoder;
function E(t){return/^text\/event-stream/i.test(t.headers["content-type"]??"")}async function f(t){if(t.complete&&!t.destroyed)return d(t);let c="";for await(const s of n(t))c+=s;return c}function d(t){
const c=[];for(let r=t.read();r!==null;r=t.read())c.push(r);const s=w.decode(Buffer.concat(c));return new Promise(r=>t.on("close",()=>r(s)))}async function*p(t){const c=[],s=(0,y.C)({onEvent:_=>c.push(
_)});let r=`
`;for await(const _ of n(t))s.feed(_),r=_||r,yield*c.splice(0);if(!/[\r\n]$/.test(r)&&!r.endsWith("[DONE]"))throw e();s.feed(`

`),yield*c}function e(t){return new v.j("network","The stream was dropped before the reply was complete.",{cause:t})}async function*n(t){const c=new TextDecoder;let s=0;try{for await(const r of t){if(s+=
r.length,s>A.Kf)throw new v.j("protocol",A.Wn);yield c.decode(r,{stream:!0})}}catch(r){throw r instanceof v.j?r:e(r)}yield c.decode()}}),77337:(function(j,b,i){i.d(b,{S:()=>A});var y=i(97803);function A(v){
const w=[],E=new Map;for(const{index:f,id:d,function:p}of v.filter(y.Gv)){let e=E.get(f);const{name:n,arguments:t}=(0,y.Gv)(p)?p:{};(!e||d&&n&&d!==e.id)&&(e={id:String(d??`call_${w.length}`),type:"fun\
ction",function:{name:"",arguments:""}},E.set(f,e),w.push(e)),typeof n=="string"&&n!==e.function.name&&(e.function.name+=n),t!=null&&(e.function.arguments+=typeof t=="string"?t:JSON.stringify(t))}return w}}),
37278:(function(j,b,i){i.d(b,{j:()=>y});class y extends Error{name="HttpError";kind;constructor(v,w,E){super(w,E),this.kind=v}}}),29105:(function(j,b,i){i.d(b,{H:()=>f,L:()=>d});var y=i(77030),A=i(77777),
v=i(6282);const w=1e4,E=new Map;async function f(e){const n=p(e);if(n)return e.url.protocol==="http:"?new(await Promise.all([i.e(2830),i.e(1970)]).then(i.t.bind(i,81970,19))).HttpProxyAgent(n):new(await Promise.
all([i.e(2830),i.e(3669)]).then(i.t.bind(i,3669,19))).HttpsProxyAgent(n)}function d(e,n){const t=p(e),{hostname:c,port:s,protocol:r,host:_}=t??e.url,x=`${t?"The proxy ":""}${_}`;return new Promise(m=>{
const h=(0,y.connect)({host:c.replace(/^\[|\]$/g,""),port:Number(s)||(/^(?:https|wss):/.test(r)?443:80),timeout:w}),g=()=>T("stopped");function T(O){n.removeEventListener("abort",g),h.destroy(),m(O&&`${x}\
 cannot be reached (${O}).`)}n.addEventListener("abort",g),h.on("connect",()=>T()).on("timeout",()=>T("no answer")),h.on("error",O=>T((0,v.$N)(O)??(0,v.bD)(O)))})}function p({url:e,isOwn:n}){if(n)return;
const t=`${e.protocol.replace("ws","http")}//${e.host}`,c=E.get(t)??(0,A.T)(t);return E.set(t,c),c===""?void 0:new URL(c)}}),58860:(function(j,b,i){i.d(b,{Dx:()=>r,E4:()=>x,P_:()=>t,tN:()=>c,xm:()=>s});
var y=i(37067),A=i(6282),v=i(66418),w=i(47318),E=i(86537),f=i(37278),d=i(29105);const p=3,e={keepAlive:!0,timeout:500},n=new Map;class t extends f.j{transient;constructor({statusCode:h=0,statusMessage:g,
headers:T},O=""){super("network",`HTTP ${h} ${g}${O&&`: ${O}`}`),this.transient=(0,w.fO)(h,T)}}function c(m,h){async function g(){const T=await _(m,h.signal);if((T.statusCode??0)<300)return T;const O=T.
headers.location??await(0,E.yR)(T).catch(()=>"");throw new t(T,(0,v.Kb)(h.secrets.redact(O),500))}return(0,w.LH)(g,s(h,m.isRepeatable??!1))}function s({signal:m,deadline:h,maxRetries:g},T){return{signal:m,
deadline:h,maxRetries:g,isRepeatable:T,classify:O=>O instanceof t?O.transient:void 0,whenLate:({message:O})=>new f.j("network",`${O} (no time is left to retry within the timeout)`)}}function r(m,h){const g=[
(0,A.$N)(m),(0,A.bD)(m)].filter(Boolean).join(": ");return new f.j("network",`The connection to ${h.host} failed (${g}).`,{cause:m})}async function _(m,h,g=0){const T=await x(m,h),{location:O}=T.headers;
if(!O||![307,308].includes(T.statusCode??0)||g===p)return T;const $=new URL(O,m.url);return $.origin!==m.url.origin?T:(T.resume(),_({...m,url:$},h,g+1))}async function x(m,h){const{url:g,method:T,headers:O,
body:$}=m,{request:U,Agent:o}=g.protocol==="https:"?await Promise.resolve().then(i.t.bind(i,44708,19)):y,l=await(0,d.H)(m)??n.get(g.protocol)??new o(e);return l.constructor===o&&n.set(g.protocol,l),new Promise(
(P,C)=>{const R=U(g,{method:T,headers:{"user-agent":"greenproof",...O},agent:l},P);R.on("error",a=>C(r(a,g)));const M=()=>{C(r(h.reason,g)),R.destroy()};if(h.aborted)return M();h.addEventListener("abo\
rt",M),R.on("close",()=>h.removeEventListener("abort",M)).end($)})}}),47318:(function(j,b,i){i.d(b,{LH:()=>f,P9:()=>p,fO:()=>d});var y=i(58500),A=i(74995);const v=250,w=8e3,E=3;function f(e,n){const{isRepeatable:t,
deadline:c,signal:s,maxRetries:r=Number.POSITIVE_INFINITY,factor:_=2}=n;let x=0;return(0,A.Ay)(e,{retries:r,minTimeout:0,async shouldRetry({error:m,retriesConsumed:h}){const g=n.classify(m);if(!g||g.mayHaveTakenEffect&&
(!t||++x>E))return!1;const T=Math.max(g.waitMs??0,Math.min(v*_**h,w));if(performance.now()+T>=c)throw n.whenLate?.(m)??m;return(0,y.setTimeout)(T,!0,{signal:s}).catch(()=>!1)}})}function d(e,n){if(!(e!==
408&&e!==429&&e<500))return{mayHaveTakenEffect:e>=500&&e!==503,waitMs:p(n)}}function p({"retry-after-ms":e,"retry-after":n}){const t=s=>/^\d+(?:\.\d+)?$/.test(String(s));if(t(e))return Number(e);const c=t(
n)?Number(n)*1e3:Date.parse(String(n))-Date.now();return Number.isNaN(c)?void 0:Math.max(0,c)}}),30169:(function(j,b,i){i.d(b,{Uu:()=>w,b9:()=>v,i7:()=>E,q_:()=>A});var y=i(6282);function A(f,d,{env:p,
secrets:e}){const n=p[f]?.trim();if(!n)throw new y.t9({message:`${d} needs the environment variable ${f}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's t\
oken and INPUT_* are withheld."});return e.add(n),n}function v(f,d){const p=Object.entries(f??{});return Object.fromEntries(p.map(([e,n])=>[e.toLowerCase(),E(n,e,d)]))}function w(f,d,p){const e=E(f,"T\
he URL",p);if(URL.canParse(e)&&d.test(new URL(e).protocol))return e;const n=`Start it with ${d.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new y.t9({message:`"${f}" is not a usable UR\
L`,fix:n})}function E(f,d,p){return f.replace(/\$\{(\w+)\}/g,(e,n)=>A(n,d,p))}}),2309:(function(j,b,i){i.d(b,{C:()=>f});class y extends Error{constructor(n,t){super(n),this.name="ParseError",this.type=
t.type,this.field=t.field,this.value=t.value,this.line=t.line}}const A=10,v=13,w=32;function E(e){}function f(e){if(typeof e=="function")throw new TypeError("`config` must be an object, got a function\
 instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:n=E,onError:t=E,onRetry:c=E,onComment:s,maxBufferSize:r}=e,_=[];let x=0,m=!0,h,g="",T=0,O,$=!1;function U(a){if($)throw new Error(
"Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(m&&(m=!1,a.charCodeAt(0)===239&&a.charCodeAt(1)===187&&a.charCodeAt(2)===191&&
(a=a.slice(3))),_.length===0){const D=l(a);D!==""&&(_.push(D),x=D.length),o();return}if(a.indexOf(`
`)===-1&&a.indexOf("\r")===-1){_.push(a),x+=a.length,o();return}_.push(a);const u=_.join("");_.length=0,x=0;const I=l(u);I!==""&&(_.push(I),x=I.length),o()}function o(){r!==void 0&&(x+g.length<=r||($=
!0,_.length=0,x=0,h=void 0,g="",T=0,O=void 0,t(new y(`Buffered data exceeded max buffer size of ${r} characters`,{type:"max-buffer-size-exceeded"}))))}function l(a){let u=0;if(a.indexOf("\r")===-1){let I=a.
indexOf(`
`,u);for(;I!==-1;){if(u===I){T>0&&n({id:h,event:O,data:g}),h=void 0,g="",T=0,O=void 0,u=I+1,I=a.indexOf(`
`,u);continue}const D=a.charCodeAt(u);if(d(a,u,D)){const L=a.charCodeAt(u+5)===w?u+6:u+5,N=a.slice(L,I);if(T===0&&a.charCodeAt(I+1)===A){n({id:h,event:O,data:N}),h=void 0,g="",O=void 0,u=I+2,I=a.indexOf(
`
`,u);continue}g=T===0?N:`${g}
${N}`,T++}else p(a,u,D)?O=a.slice(a.charCodeAt(u+6)===w?u+7:u+6,I)||void 0:P(a,u,I);u=I+1,I=a.indexOf(`
`,u)}return a.slice(u)}for(;u<a.length;){const I=a.indexOf("\r",u),D=a.indexOf(`
`,u);let L=-1;if(I!==-1&&D!==-1?L=I<D?I:D:I!==-1?I===a.length-1?L=-1:L=I:D!==-1&&(L=D),L===-1)break;P(a,u,L),u=L+1,a.charCodeAt(u-1)===v&&a.charCodeAt(u)===A&&u++}return a.slice(u)}function P(a,u,I){if(u===
I){R();return}const D=a.charCodeAt(u);if(d(a,u,D)){const S=a.charCodeAt(u+5)===w?u+6:u+5,W=a.slice(S,I);g=T===0?W:`${g}
${W}`,T++;return}if(p(a,u,D)){O=a.slice(a.charCodeAt(u+6)===w?u+7:u+6,I)||void 0;return}if(D===105&&a.charCodeAt(u+1)===100&&a.charCodeAt(u+2)===58){const S=a.slice(a.charCodeAt(u+3)===w?u+4:u+3,I);S.
includes("\0")||(h=S);return}if(D===58){if(s){const S=a.slice(u,I);s(S.slice(a.charCodeAt(u+1)===w?2:1))}return}const L=a.slice(u,I),N=L.indexOf(":");if(N===-1){C(L,"",L);return}const B=L.slice(0,N),F=L.
charCodeAt(N+1)===w?2:1,K=L.slice(N+F);C(B,K,L)}function C(a,u,I){switch(a){case"event":O=u||void 0;break;case"data":g=T===0?u:`${g}
${u}`,T++;break;case"id":u.includes("\0")||(h=u);break;case"retry":/^\d+$/.test(u)?c(parseInt(u,10)):t(new y(`Invalid \`retry\` value: "${u}"`,{type:"invalid-retry",value:u,line:I}));break;default:t(new y(
`Unknown field "${a.length>20?`${a.slice(0,20)}\u2026`:a}"`,{type:"unknown-field",field:a,value:u,line:I}));break}}function R(){T>0&&n({id:h,event:O,data:g}),h=void 0,g="",T=0,O=void 0}function M(a={}){
if(a.consume&&_.length>0){const u=_.join("");P(u,0,u.length)}m=!0,h=void 0,g="",T=0,O=void 0,_.length=0,x=0,$=!1}return{feed:U,reset:M}}function d(e,n,t){return t===100&&e.charCodeAt(n+1)===97&&e.charCodeAt(
n+2)===116&&e.charCodeAt(n+3)===97&&e.charCodeAt(n+4)===58}function p(e,n,t){return t===101&&e.charCodeAt(n+1)===118&&e.charCodeAt(n+2)===101&&e.charCodeAt(n+3)===110&&e.charCodeAt(n+4)===116&&e.charCodeAt(
n+5)===58}}),74995:(function(j,b,i){i.d(b,{Ay:()=>t});const y=Object.prototype.toString,A=s=>y.call(s)==="[object Error]",v=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function w(s){if(!(s&&A(s)&&s.name==="Type\
Error"&&typeof s.message=="string"))return!1;const{message:_,stack:x}=s;return _==="Load failed"||_.startsWith("Load failed (")&&_.endsWith(")")?x===void 0||"__sentry_captured__"in s:_.startsWith("err\
or sending request for url")||_==="Failed to fetch"||_.startsWith("Failed to fetch (")&&_.endsWith(")")?!0:v.has(_)}function E(s){if(typeof s=="number"){if(s<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(s))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(s!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function f(s,r,{min:_=0,allowInfinity:x=!1}={}){if(r!==void 0){if(typeof r!="number"||Number.isNaN(r))throw new TypeError(`Expected \`${s}\` to be a number${x?" or Infinity":""}\
.`);if(!x&&!Number.isFinite(r))throw new TypeError(`Expected \`${s}\` to be a finite number.`);if(r<_)throw new TypeError(`Expected \`${s}\` to be \u2265 ${_}.`)}}class d extends Error{constructor(r){
super(),r instanceof Error?(this.originalError=r,{message:r}=r):(this.originalError=new Error(r),this.originalError.stack=this.stack),this.name="AbortError",this.message=r}}function p(s,r){const _=Math.
max(1,s+1),x=r.randomize?Math.random()+1:1;let m=Math.round(x*r.minTimeout*r.factor**(_-1));return m=Math.min(m,r.maxTimeout),m}function e(s,r){return Number.isFinite(r)?r-(performance.now()-s):r}async function n({
error:s,attemptNumber:r,retriesConsumed:_,startTime:x,options:m}){const h=s instanceof Error?s:new TypeError(`Non-error was thrown: "${s}". You should only throw errors.`);if(h instanceof d)throw h.originalError;
const g=Number.isFinite(m.retries)?Math.max(0,m.retries-_):m.retries,T=m.maxRetryTime??Number.POSITIVE_INFINITY,O=Object.freeze({error:h,attemptNumber:r,retriesLeft:g,retriesConsumed:_});if(await m.onFailedAttempt(
O),e(x,T)<=0)throw h;const $=await m.shouldConsumeRetry(O),U=e(x,T);if(U<=0||g<=0)throw h;if(h instanceof TypeError&&!w(h)){if($)throw h;return m.signal?.throwIfAborted(),!1}if(!await m.shouldRetry(O))
throw h;if(!$)return m.signal?.throwIfAborted(),!1;const o=p(_,m),l=Math.min(o,U);return m.signal?.throwIfAborted(),l>0&&await new Promise((P,C)=>{const R=()=>{clearTimeout(M),m.signal?.removeEventListener(
"abort",R),C(m.signal.reason)},M=setTimeout(()=>{m.signal?.removeEventListener("abort",R),P()},l);m.unref&&M.unref?.(),m.signal?.addEventListener("abort",R,{once:!0})}),m.signal?.throwIfAborted(),!0}async function t(s,r={}){
if(r={...r},E(r.retries),Object.hasOwn(r,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");r.retries??=10,r.factor??=
2,r.minTimeout??=1e3,r.maxTimeout??=Number.POSITIVE_INFINITY,r.maxRetryTime??=Number.POSITIVE_INFINITY,r.randomize??=!1,r.onFailedAttempt??=()=>{},r.shouldRetry??=()=>!0,r.shouldConsumeRetry??=()=>!0,
f("factor",r.factor,{min:0,allowInfinity:!1}),f("minTimeout",r.minTimeout,{min:0,allowInfinity:!1}),f("maxTimeout",r.maxTimeout,{min:0,allowInfinity:!0}),f("maxRetryTime",r.maxRetryTime,{min:0,allowInfinity:!0}),
r.factor>0||(r.factor=1),r.signal?.throwIfAborted();let _=0,x=0;const m=performance.now();for(;!Number.isFinite(r.retries)||x<=r.retries;){_++;try{r.signal?.throwIfAborted();const h=await s(_);return r.
signal?.throwIfAborted(),h}catch(h){await n({error:h,attemptNumber:_,retriesConsumed:x,startTime:m,options:r})&&x++}}throw new Error("Retry attempts exhausted without throwing an error.")}function c(s,r){
return function(..._){return t(()=>s.apply(this,_),r)}}})};
