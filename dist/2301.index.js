export const id=2301,ids=[2301],modules={77777:(function(C,A,s){var y=s(87016).parse,T={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},P=String.prototype.endsWith||function(u){return u.length<=this.
length&&this.indexOf(u,this.length-u.length)!==-1};function v(u){var h=typeof u=="string"?y(u):u||{},t=h.protocol,o=h.host,l=h.port;if(typeof o!="string"||!o||typeof t!="string"||(t=t.split(":",1)[0],
o=o.replace(/:\d*$/,""),l=parseInt(l)||T[t]||0,!g(o,l)))return"";var p=m("npm_config_"+t+"_proxy")||m(t+"_proxy")||m("npm_config_proxy")||m("all_proxy");return p&&p.indexOf("://")===-1&&(p=t+"://"+p),
p}function g(u,h){var t=(m("npm_config_no_proxy")||m("no_proxy")).toLowerCase();return t?t==="*"?!1:t.split(/[,\s]/).every(function(o){if(!o)return!0;var l=o.match(/^(.+):(\d+)$/),p=l?l[1]:o,n=l?parseInt(
l[2]):0;return n&&n!==h?!0:/^[.*]/.test(p)?(p.charAt(0)==="*"&&(p=p.slice(1)),!P.call(u,p)):u!==p}):!0}function m(u){return process.env[u.toLowerCase()]||process.env[u.toUpperCase()]||""}A.T=v}),12301:(function(C,A,s){
s.r(A),s.d(A,{askOpenAi:()=>g});var y=s(21473),T=s(52083),P=s(97744),v=s(59421);async function g(m,u,h,t){const o={name:"answer",strict:!0,schema:u.schema},{message:l,usage:p,finish_reason:n}=await new T.
Q$(m,t).complete({messages:[{role:"user",content:(0,v.U)(u)}],response_format:{type:"json_schema",json_schema:o}},h);if(n==="length"||n==="content_filter")throw new Error(`its answer was cut off (${n}\
)`);return{value:(0,P.D)((0,y.b6)(l.content)),tokens:(0,P.g)(p)}}}),86537:(function(C,A,s){s.d(A,{Hv:()=>l,Se:()=>o,pn:()=>g,qh:()=>m,wj:()=>t,yR:()=>u});var y=s(2309),T=s(82119),P=s(37278);const v=new TextDecoder;
function g(n){return/^text\/event-stream/i.test(n.headers["content-type"]??"")}function m(n){const e=n.headers["content-type"]??"";return/^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.
test(e)}async function u(n){if(n.complete&&!n.destroyed)return h(n);let e="";for await(const i of p(n))e+=i;return e}function h(n){const e=[];for(let c=n.read();c!==null;c=n.read())e.push(c);const i=v.
decode(Buffer.concat(e));return new Promise(c=>n.on("close",()=>c(i)))}async function*t(n){const e=[],i=(0,y.C)({onEvent:r=>e.push(r)});let c=`
`;for await(const r of p(n))i.feed(r),c=r||c,yield*e.splice(0);if(!/[\r\n]$/.test(c)&&!c.endsWith("[DONE]"))throw l();i.feed(`

`),yield*e}async function*o(n){let e="";for await(const i of p(n)){const c=i.split(`
`);c[0]=e+c[0],e=c.pop()??"",yield*c}yield e}function l(n){return new P.j("network","The stream was dropped before the reply was complete.",{cause:n})}async function*p(n){const e=new TextDecoder;let i=0;
try{for await(const c of n){if(i+=c.length,i>T.Kf)throw new P.j("protocol",T.Wn);yield e.decode(c,{stream:!0})}}catch(c){throw c instanceof P.j?c:l(c)}yield e.decode()}}),77337:(function(C,A,s){s.d(A,
{S:()=>T});var y=s(97803);function T(P){const v=[],g=new Map;for(const{index:m,id:u,function:h}of P.filter(y.Gv)){let t=g.get(m);const{name:o,arguments:l}=(0,y.Gv)(h)?h:{};(!t||u&&o&&u!==t.id)&&(t={id:String(
u??`call_${v.length}`),type:"function",function:{name:"",arguments:""}},g.set(m,t),v.push(t)),typeof o=="string"&&o!==t.function.name&&(t.function.name+=o),l!=null&&(t.function.arguments+=typeof l=="s\
tring"?l:JSON.stringify(l))}return v}}),89586:(function(C,A,s){s.d(A,{d:()=>m,i:()=>g});var y=s(97803),T=s(21473),P=s(86537),v=s(77337);function g(h){const{message:t,finish_reason:o}=u(h);return(0,y.Gv)(
t)?{message:t,finish_reason:o,usage:(0,y.fK)(h,["usage"])}:void 0}function m(h,t){const o=h.map(u),l=o.findLast(r=>r.finish_reason)?.finish_reason;if(!l&&!t)throw(0,P.Hv)();const p=o.map(({delta:r})=>r).
filter(y.Gv),n=p.filter(({role:r})=>r!=="tool"),e=n.map(r=>(0,T.b6)(r.content)+(0,T.b6)(r.refusal)).join(""),i=n.flatMap(({tool_calls:r,function_call:d})=>Array.isArray(r)?r:(0,y.Gv)(d)?[{function:d}]:
[]),c=i.length>0?(0,v.S)(i):void 0;return{message:{role:"assistant",content:e||null,tool_calls:c},finish_reason:l??"stop",usage:h.map(r=>(0,y.fK)(r,["usage"])).findLast(y.Gv),results:p.filter(({role:r})=>r===
"tool")}}function u(h){const t=(0,y.fK)(h,["choices",0]);return(0,y.Gv)(t)?t:{}}}),52083:(function(C,A,s){s.d(A,{$E:()=>t,Q$:()=>o,z8:()=>p});var y=s(97803),T=s(21473),P=s(66418),v=s(30169),g=s(86537),
m=s(89586),u=s(37278),h=s(58860);const t="https://api.openai.com/v1";class o{endpoint;#e;constructor(e,i,c=!1){const r=new URL((0,v.Uu)(e.base_url??t,/^https?:$/,i));r.pathname=`${r.pathname.replace(/\/+$/,
"")}/chat/completions`;const d=e.api_key_env??(r.href.startsWith(`${t}/`)?"OPENAI_API_KEY":void 0),_={"content-type":"application/json",...d&&{authorization:`Bearer ${(0,v.q_)(d,"api_key_env",i)}`},...(0,v.
b9)(e.headers,i)};this.endpoint={url:r,isOwn:c,method:"POST",headers:_,isRepeatable:!c},this.#e=e}async complete(e,i,c){const{model:r,stream:d,params:_}=this.#e,w=JSON.stringify({model:r,...d&&{stream:d,
stream_options:{include_usage:!0}},...e,..._}),M=await(0,h.tN)({...this.endpoint,headers:{...this.endpoint.headers,...c},body:w},i);if((0,g.pn)(M))return l(M);const b=await(0,g.yR)(M),D=(0,m.i)(p((0,y.
Yf)(b)));if(D)return D;const R=(0,P.Kb)(i.secrets.redact(b),200);throw new u.j("protocol",`The reply is malformed: it has no choices[0].message: ${R}`)}}async function l(n){const e=[];for await(const{
data:i}of(0,g.wj)(n)){if(i.trim()==="[DONE]")return(0,m.d)(e,!0);const c=p((0,y.Yf)(i));if(c===void 0)throw new u.j("protocol","The reply is malformed: an event of its stream is not JSON.");e.push(c)}
return(0,m.d)(e,!1)}function p(n){const e=(0,y.fK)(n,["error"]);if(e)throw new u.j("network",`The model answered with an error: ${(0,T.Jj)(e)}`);return n}}),37278:(function(C,A,s){s.d(A,{j:()=>y});class y extends Error{name="\
HttpError";kind;constructor(P,v,g){super(v,g),this.kind=P}}}),29105:(function(C,A,s){s.d(A,{H:()=>m,L:()=>u});var y=s(77030),T=s(77777),P=s(6282);const v=1e4,g=new Map;async function m(t){const o=h(t);
if(o)return t.url.protocol==="http:"?new(await Promise.all([s.e(2830),s.e(1970)]).then(s.t.bind(s,81970,19))).HttpProxyAgent(o):new(await Promise.all([s.e(2830),s.e(3669)]).then(s.t.bind(s,3669,19))).
HttpsProxyAgent(o)}function u(t,o){const l=h(t),{hostname:p,port:n,protocol:e,host:i}=l??t.url,c=`${l?"The proxy ":""}${i}`;return new Promise(r=>{const d=(0,y.connect)({host:p.replace(/^\[|\]$/g,""),
port:Number(n)||(/^(?:https|wss):/.test(e)?443:80),timeout:v}),_=()=>E("stopped");function E(w){o.removeEventListener("abort",_),d.destroy(),r(w&&`${c} cannot be reached (${w}).`)}o.addEventListener("\
abort",_),d.on("connect",()=>E()).on("timeout",()=>E("no answer")),d.on("error",w=>E((0,P.$N)(w)??(0,P.bD)(w)))})}function h({url:t,isOwn:o}){if(o)return;const l=`${t.protocol.replace("ws","http")}//${t.
host}`,p=g.get(l)??(0,T.T)(l);return g.set(l,p),p===""?void 0:new URL(p)}}),58860:(function(C,A,s){s.d(A,{Dx:()=>e,E4:()=>c,P_:()=>l,tN:()=>p,xm:()=>n});var y=s(37067),T=s(6282),P=s(66418),v=s(47318),
g=s(86537),m=s(37278),u=s(29105);const h=3,t={keepAlive:!0,timeout:500},o=new Map;class l extends m.j{transient;constructor({statusCode:d=0,statusMessage:_,headers:E},w=""){super("network",`HTTP ${d} ${_}${w&&
`: ${w}`}`),this.transient=(0,v.fO)(d,E)}}function p(r,d){async function _(){const E=await i(r,d.signal);if((E.statusCode??0)<300)return E;const w=E.headers.location??await(0,g.yR)(E).catch(()=>"");throw new l(
E,(0,P.Kb)(d.secrets.redact(w),500))}return(0,v.LH)(_,n(d,r.isRepeatable??!1))}function n({signal:r,deadline:d,maxRetries:_},E){return{signal:r,deadline:d,maxRetries:_,isRepeatable:E,classify:w=>w instanceof
l?w.transient:void 0,whenLate:({message:w})=>new m.j("network",`${w} (no time is left to retry within the timeout)`)}}function e(r,d){const _=[(0,T.$N)(r),(0,T.bD)(r)].filter(Boolean).join(": ");return new m.
j("network",`The connection to ${d.host} failed (${_}).`,{cause:r})}async function i(r,d,_=0){const E=await c(r,d),{location:w}=E.headers;if(!w||![307,308].includes(E.statusCode??0)||_===h)return E;const M=new URL(
w,r.url);return M.origin!==r.url.origin?E:(E.resume(),i({...r,url:M},d,_+1))}async function c(r,d){const{url:_,method:E,headers:w,body:M}=r,{request:b,Agent:D}=_.protocol==="https:"?await Promise.resolve().
then(s.t.bind(s,44708,19)):y,R=await(0,u.H)(r)??o.get(_.protocol)??new D(t);return R.constructor===D&&o.set(_.protocol,R),new Promise((N,$)=>{const L=b(_,{method:E,headers:{"user-agent":"greenproof",...w},
agent:R},N);L.on("error",f=>$(e(f,_)));const j=()=>{$(e(d.reason,_)),L.destroy()};if(d.aborted)return j();d.addEventListener("abort",j),L.on("close",()=>d.removeEventListener("abort",j)).end(M)})}}),47318:(function(C,A,s){
s.d(A,{LH:()=>m,P9:()=>h,fO:()=>u});var y=s(58500),T=s(74995);const P=250,v=8e3,g=3;function m(t,o){const{isRepeatable:l,deadline:p,signal:n,maxRetries:e=Number.POSITIVE_INFINITY,factor:i=2}=o;let c=0;
return(0,T.Ay)(t,{retries:e,minTimeout:0,async shouldRetry({error:r,retriesConsumed:d}){const _=o.classify(r);if(!_||_.mayHaveTakenEffect&&(!l||++c>g))return!1;const E=Math.max(_.waitMs??0,Math.min(P*
i**d,v));if(performance.now()+E>=p)throw o.whenLate?.(r)??r;return(0,y.setTimeout)(E,!0,{signal:n}).catch(()=>!1)}})}function u(t,o){if(!(t!==408&&t!==429&&t<500))return{mayHaveTakenEffect:t>=500&&t!==
503,waitMs:h(o)}}function h({"retry-after-ms":t,"retry-after":o}){const l=n=>/^\d+(?:\.\d+)?$/.test(String(n));if(l(t))return Number(t);const p=l(o)?Number(o)*1e3:Date.parse(String(o))-Date.now();return Number.
isNaN(p)?void 0:Math.max(0,p)}}),30169:(function(C,A,s){s.d(A,{Uu:()=>v,b9:()=>P,i7:()=>g,q_:()=>T});var y=s(6282);function T(m,u,{env:h,secrets:t}){const o=h[m]?.trim();if(!o)throw new y.t9({message:`${u}\
 needs the environment variable ${m}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld."});return t.add(o),o}function P(m,u){
const h=Object.entries(m??{});return Object.fromEntries(h.map(([t,o])=>[t.toLowerCase(),g(o,t,u)]))}function v(m,u,h){const t=g(m,"The URL",h);if(URL.canParse(t)&&u.test(new URL(t).protocol))return t;
const o=`Start it with ${u.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new y.t9({message:`"${m}" is not a usable URL`,fix:o})}function g(m,u,h){return m.replace(/\$\{(\w+)\}/g,(t,o)=>T(
o,u,h))}}),2309:(function(C,A,s){s.d(A,{C:()=>m});class y extends Error{constructor(o,l){super(o),this.name="ParseError",this.type=l.type,this.field=l.field,this.value=l.value,this.line=l.line}}const T=10,
P=13,v=32;function g(t){}function m(t){if(typeof t=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:o=g,
onError:l=g,onRetry:p=g,onComment:n,maxBufferSize:e}=t,i=[];let c=0,r=!0,d,_="",E=0,w,M=!1;function b(f){if(M)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max \
buffer size. Call `reset()` to resume parsing.");if(r&&(r=!1,f.charCodeAt(0)===239&&f.charCodeAt(1)===187&&f.charCodeAt(2)===191&&(f=f.slice(3))),i.length===0){const x=R(f);x!==""&&(i.push(x),c=x.length),
D();return}if(f.indexOf(`
`)===-1&&f.indexOf("\r")===-1){i.push(f),c+=f.length,D();return}i.push(f);const a=i.join("");i.length=0,c=0;const O=R(a);O!==""&&(i.push(O),c=O.length),D()}function D(){e!==void 0&&(c+_.length<=e||(M=
!0,i.length=0,c=0,d=void 0,_="",E=0,w=void 0,l(new y(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function R(f){let a=0;if(f.indexOf("\r")===-1){let O=f.
indexOf(`
`,a);for(;O!==-1;){if(a===O){E>0&&o({id:d,event:w,data:_}),d=void 0,_="",E=0,w=void 0,a=O+1,O=f.indexOf(`
`,a);continue}const x=f.charCodeAt(a);if(u(f,a,x)){const I=f.charCodeAt(a+5)===v?a+6:a+5,U=f.slice(I,O);if(E===0&&f.charCodeAt(O+1)===T){o({id:d,event:w,data:U}),d=void 0,_="",w=void 0,a=O+2,O=f.indexOf(
`
`,a);continue}_=E===0?U:`${_}
${U}`,E++}else h(f,a,x)?w=f.slice(f.charCodeAt(a+6)===v?a+7:a+6,O)||void 0:N(f,a,O);a=O+1,O=f.indexOf(`
`,a)}return f.slice(a)}for(;a<f.length;){const O=f.indexOf("\r",a),x=f.indexOf(`
`,a);let I=-1;if(O!==-1&&x!==-1?I=O<x?O:x:O!==-1?O===f.length-1?I=-1:I=O:x!==-1&&(I=x),I===-1)break;N(f,a,I),a=I+1,f.charCodeAt(a-1)===P&&f.charCodeAt(a)===T&&a++}return f.slice(a)}function N(f,a,O){if(a===
O){L();return}const x=f.charCodeAt(a);if(u(f,a,x)){const W=f.charCodeAt(a+5)===v?a+6:a+5,K=f.slice(W,O);_=E===0?K:`${_}
${K}`,E++;return}if(h(f,a,x)){w=f.slice(f.charCodeAt(a+6)===v?a+7:a+6,O)||void 0;return}if(x===105&&f.charCodeAt(a+1)===100&&f.charCodeAt(a+2)===58){const W=f.slice(f.charCodeAt(a+3)===v?a+4:a+3,O);W.
includes("\0")||(d=W);return}if(x===58){if(n){const W=f.slice(a,O);n(W.slice(f.charCodeAt(a+1)===v?2:1))}return}const I=f.slice(a,O),U=I.indexOf(":");if(U===-1){$(I,"",I);return}const B=I.slice(0,U),S=I.
charCodeAt(U+1)===v?2:1,F=I.slice(U+S);$(B,F,I)}function $(f,a,O){switch(f){case"event":w=a||void 0;break;case"data":_=E===0?a:`${_}
${a}`,E++;break;case"id":a.includes("\0")||(d=a);break;case"retry":/^\d+$/.test(a)?p(parseInt(a,10)):l(new y(`Invalid \`retry\` value: "${a}"`,{type:"invalid-retry",value:a,line:O}));break;default:l(new y(
`Unknown field "${f.length>20?`${f.slice(0,20)}\u2026`:f}"`,{type:"unknown-field",field:f,value:a,line:O}));break}}function L(){E>0&&o({id:d,event:w,data:_}),d=void 0,_="",E=0,w=void 0}function j(f={}){
if(f.consume&&i.length>0){const a=i.join("");N(a,0,a.length)}r=!0,d=void 0,_="",E=0,w=void 0,i.length=0,c=0,M=!1}return{feed:b,reset:j}}function u(t,o,l){return l===100&&t.charCodeAt(o+1)===97&&t.charCodeAt(
o+2)===116&&t.charCodeAt(o+3)===97&&t.charCodeAt(o+4)===58}function h(t,o,l){return l===101&&t.charCodeAt(o+1)===118&&t.charCodeAt(o+2)===101&&t.charCodeAt(o+3)===110&&t.charCodeAt(o+4)===116&&t.charCodeAt(
o+5)===58}}),74995:(function(C,A,s){s.d(A,{Ay:()=>l});const y=Object.prototype.toString,T=n=>y.call(n)==="[object Error]",P=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function v(n){if(!(n&&T(n)&&n.name==="Type\
Error"&&typeof n.message=="string"))return!1;const{message:i,stack:c}=n;return i==="Load failed"||i.startsWith("Load failed (")&&i.endsWith(")")?c===void 0||"__sentry_captured__"in n:i.startsWith("err\
or sending request for url")||i==="Failed to fetch"||i.startsWith("Failed to fetch (")&&i.endsWith(")")?!0:P.has(i)}function g(n){if(typeof n=="number"){if(n<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(n))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(n!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function m(n,e,{min:i=0,allowInfinity:c=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${n}\` to be a number${c?" or Infinity":""}\
.`);if(!c&&!Number.isFinite(e))throw new TypeError(`Expected \`${n}\` to be a finite number.`);if(e<i)throw new TypeError(`Expected \`${n}\` to be \u2265 ${i}.`)}}class u extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function h(n,e){const i=Math.
max(1,n+1),c=e.randomize?Math.random()+1:1;let r=Math.round(c*e.minTimeout*e.factor**(i-1));return r=Math.min(r,e.maxTimeout),r}function t(n,e){return Number.isFinite(e)?e-(performance.now()-n):e}async function o({
error:n,attemptNumber:e,retriesConsumed:i,startTime:c,options:r}){const d=n instanceof Error?n:new TypeError(`Non-error was thrown: "${n}". You should only throw errors.`);if(d instanceof u)throw d.originalError;
const _=Number.isFinite(r.retries)?Math.max(0,r.retries-i):r.retries,E=r.maxRetryTime??Number.POSITIVE_INFINITY,w=Object.freeze({error:d,attemptNumber:e,retriesLeft:_,retriesConsumed:i});if(await r.onFailedAttempt(
w),t(c,E)<=0)throw d;const M=await r.shouldConsumeRetry(w),b=t(c,E);if(b<=0||_<=0)throw d;if(d instanceof TypeError&&!v(d)){if(M)throw d;return r.signal?.throwIfAborted(),!1}if(!await r.shouldRetry(w))
throw d;if(!M)return r.signal?.throwIfAborted(),!1;const D=h(i,r),R=Math.min(D,b);return r.signal?.throwIfAborted(),R>0&&await new Promise((N,$)=>{const L=()=>{clearTimeout(j),r.signal?.removeEventListener(
"abort",L),$(r.signal.reason)},j=setTimeout(()=>{r.signal?.removeEventListener("abort",L),N()},R);r.unref&&j.unref?.(),r.signal?.addEventListener("abort",L,{once:!0})}),r.signal?.throwIfAborted(),!0}async function l(n,e={}){
if(e={...e},g(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
m("factor",e.factor,{min:0,allowInfinity:!1}),m("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),m("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),m("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let i=0,c=0;const r=performance.now();for(;!Number.isFinite(e.retries)||c<=e.retries;){i++;try{e.signal?.throwIfAborted();const d=await n(i);return e.
signal?.throwIfAborted(),d}catch(d){await o({error:d,attemptNumber:i,retriesConsumed:c,startTime:r,options:e})&&c++}}throw new Error("Retry attempts exhausted without throwing an error.")}function p(n,e){
return function(...i){return l(()=>n.apply(this,i),e)}}})};
