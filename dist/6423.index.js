export const id=6423,ids=[6423],modules={77777:(function(b,A,o){var m=o(87016).parse,g={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},T=String.prototype.endsWith||function(u){return u.length<=this.
length&&this.indexOf(u,this.length-u.length)!==-1};function v(u){var E=typeof u=="string"?m(u):u||{},t=E.protocol,r=E.host,_=E.port;if(typeof r!="string"||!r||typeof t!="string"||(t=t.split(":",1)[0],
r=r.replace(/:\d*$/,""),_=parseInt(_)||g[t]||0,!O(r,_)))return"";var w=y("npm_config_"+t+"_proxy")||y(t+"_proxy")||y("npm_config_proxy")||y("all_proxy");return w&&w.indexOf("://")===-1&&(w=t+"://"+w),
w}function O(u,E){var t=(y("npm_config_no_proxy")||y("no_proxy")).toLowerCase();return t?t==="*"?!1:t.split(/[,\s]/).every(function(r){if(!r)return!0;var _=r.match(/^(.+):(\d+)$/),w=_?_[1]:r,s=_?parseInt(
_[2]):0;return s&&s!==E?!0:/^[.*]/.test(w)?(w.charAt(0)==="*"&&(w=w.slice(1)),!T.call(u,w)):u!==w}):!0}function y(u){return process.env[u.toLowerCase()]||process.env[u.toUpperCase()]||""}A.T=v}),86423:(function(b,A,o){
o.r(A),o.d(A,{askAnthropic:()=>i});var m=o(97803),g=o(21473),T=o(66418),v=o(22331),O=o(86537),y=o(52083),u=o(58860),E=o(30169),t=o(97744),r=o(59421);const _="https://api.anthropic.com",w=16e3,s=["inpu\
t_tokens","cache_creation_input_tokens","cache_read_input_tokens","output_tokens"],e=["end_turn","stop_sequence",null,void 0];async function i(l,h,M,I){const D=JSON.stringify(n(l,h)),x=await(0,u.tN)({
...a(l,I),body:D},M),L=(0,O.pn)(x)?p:c,{content:j,usage:U,stop_reason:N}=await L(x,M.secrets);if(!e.includes(N))throw new Error(`its answer was cut off (${N})`);return{value:(0,t.D)((0,g.b6)(j)),tokens:(0,t.
g)(U,s)}}function a({base_url:l,api_key_env:h,headers:M},I){const D=new URL((0,E.Uu)(l??_,/^https?:$/,I));D.pathname=`${D.pathname.replace(/\/+$/,"").replace(/\/v1$/,"")}/v1/messages`;const x=h??(D.origin===
_?"ANTHROPIC_API_KEY":void 0),L={"content-type":"application/json",...v.AK,...x&&{"x-api-key":(0,E.q_)(x,"api_key_env",I)},...(0,E.b9)(M,I)};return{url:D,isOwn:!1,method:"POST",headers:L,isRepeatable:!0}}
function n({model:l,stream:h,params:M={}},I){const{output_config:D={},...x}=M,L=(0,m.Gv)(D)?{format:{type:"json_schema",schema:I.schema},...D}:void 0,j=[{role:"user",content:(0,r.U)(I)}];return{model:l,
max_tokens:w,stream:h,messages:j,output_config:L,...x}}async function c(l,h){const M=await(0,O.yR)(l),I=(0,y.z8)((0,m.Yf)(M));if((0,m.Gv)(I)&&"content"in I)return I;throw new Error(`its answer is no m\
essage of Anthropic's API: ${(0,T.Kb)(h.redact(M),200)}`)}async function p(l){const h=[];for await(const{data:M}of(0,O.wj)(l)){const I=(0,y.z8)((0,m.Yf)(M));if(!(0,m.Gv)(I))throw new Error("an event o\
f its stream is not JSON");if((0,v.C8)(I))return(0,v.v9)(h);h.push(I)}throw(0,O.Hv)()}}),22331:(function(b,A,o){o.d(A,{AK:()=>T,C8:()=>O,v9:()=>y});var m=o(97803),g=o(53049);const T={"anthropic-versio\
n":"2023-06-01"},v=["text","thinking","signature"];function O({type:u}){return u==="message_stop"}function y(u){const E=[],t=new Map,r=new Map;for(const{index:e,content_block:i,delta:a}of u){(0,m.Gv)(
i)&&(E.push(i),t.set(e,i));const n=t.get(e);if(!(!n||!(0,m.Gv)(a))){for(const c of v)c in a&&(n[c]=(0,g.oR)(n[c],a[c]));a.partial_json&&r.set(n,(0,g.oR)(r.get(n),a.partial_json))}}for(const[e,i]of r)e.
input=(0,m.Yf)(i)??i;const w=(0,m.Qv)(u.map(e=>e.usage??(0,m.fK)(e,["message","usage"]))).flatMap(e=>Object.entries(e)).filter(([,e])=>e!==null),s=u.map(({delta:e})=>(0,m.fK)(e,["stop_reason"])).findLast(
Boolean);return{content:E,usage:Object.fromEntries(w),stop_reason:s}}}),86537:(function(b,A,o){o.d(A,{Hv:()=>_,Se:()=>r,pn:()=>O,qh:()=>y,wj:()=>t,yR:()=>u});var m=o(2309),g=o(82119),T=o(37278);const v=new TextDecoder;
function O(s){return/^text\/event-stream/i.test(s.headers["content-type"]??"")}function y(s){const e=s.headers["content-type"]??"";return/^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.
test(e)}async function u(s){if(s.complete&&!s.destroyed)return E(s);let e="";for await(const i of w(s))e+=i;return e}function E(s){const e=[];for(let a=s.read();a!==null;a=s.read())e.push(a);const i=v.
decode(Buffer.concat(e));return new Promise(a=>s.on("close",()=>a(i)))}async function*t(s){const e=[],i=(0,m.C)({onEvent:n=>e.push(n)});let a=`
`;for await(const n of w(s))i.feed(n),a=n||a,yield*e.splice(0);if(!/[\r\n]$/.test(a)&&!a.endsWith("[DONE]"))throw _();i.feed(`

`),yield*e}async function*r(s){let e="";for await(const i of w(s)){const a=i.split(`
`);a[0]=e+a[0],e=a.pop()??"",yield*a}yield e}function _(s){return new T.j("network","The stream was dropped before the reply was complete.",{cause:s})}async function*w(s){const e=new TextDecoder;let i=0;
try{for await(const a of s){if(i+=a.length,i>g.Kf)throw new T.j("protocol",g.Wn);yield e.decode(a,{stream:!0})}}catch(a){throw a instanceof T.j?a:_(a)}yield e.decode()}}),77337:(function(b,A,o){o.d(A,
{S:()=>g});var m=o(97803);function g(T){const v=[],O=new Map;for(const{index:y,id:u,function:E}of T.filter(m.Gv)){let t=O.get(y);const{name:r,arguments:_}=(0,m.Gv)(E)?E:{};(!t||u&&r&&u!==t.id)&&(t={id:String(
u??`call_${v.length}`),type:"function",function:{name:"",arguments:""}},O.set(y,t),v.push(t)),typeof r=="string"&&r!==t.function.name&&(t.function.name+=r),_!=null&&(t.function.arguments+=typeof _=="s\
tring"?_:JSON.stringify(_))}return v}}),89586:(function(b,A,o){o.d(A,{d:()=>y,i:()=>O});var m=o(97803),g=o(21473),T=o(86537),v=o(77337);function O(E){const{message:t,finish_reason:r}=u(E);return(0,m.Gv)(
t)?{message:t,finish_reason:r,usage:(0,m.fK)(E,["usage"])}:void 0}function y(E,t){const r=E.map(u),_=r.findLast(n=>n.finish_reason)?.finish_reason;if(!_&&!t)throw(0,T.Hv)();const w=r.map(({delta:n})=>n).
filter(m.Gv),s=w.filter(({role:n})=>n!=="tool"),e=s.map(n=>(0,g.b6)(n.content)+(0,g.b6)(n.refusal)).join(""),i=s.flatMap(({tool_calls:n,function_call:c})=>Array.isArray(n)?n:(0,m.Gv)(c)?[{function:c}]:
[]),a=i.length>0?(0,v.S)(i):void 0;return{message:{role:"assistant",content:e||null,tool_calls:a},finish_reason:_??"stop",usage:E.map(n=>(0,m.fK)(n,["usage"])).findLast(m.Gv),results:w.filter(({role:n})=>n===
"tool")}}function u(E){const t=(0,m.fK)(E,["choices",0]);return(0,m.Gv)(t)?t:{}}}),52083:(function(b,A,o){o.d(A,{$E:()=>t,Q$:()=>r,z8:()=>w});var m=o(97803),g=o(21473),T=o(66418),v=o(30169),O=o(86537),
y=o(89586),u=o(37278),E=o(58860);const t="https://api.openai.com/v1";class r{endpoint;#e;constructor(e,i,a=!1){const n=new URL((0,v.Uu)(e.base_url??t,/^https?:$/,i));n.pathname=`${n.pathname.replace(/\/+$/,
"")}/chat/completions`;const c=e.api_key_env??(n.href.startsWith(`${t}/`)?"OPENAI_API_KEY":void 0),p={"content-type":"application/json",...c&&{authorization:`Bearer ${(0,v.q_)(c,"api_key_env",i)}`},...(0,v.
b9)(e.headers,i)};this.endpoint={url:n,isOwn:a,method:"POST",headers:p,isRepeatable:!a},this.#e=e}async complete(e,i,a){const{model:n,stream:c,params:p}=this.#e,h=JSON.stringify({model:n,...c&&{stream:c,
stream_options:{include_usage:!0}},...e,...p}),M=await(0,E.tN)({...this.endpoint,headers:{...this.endpoint.headers,...a},body:h},i);if((0,O.pn)(M))return _(M);const I=await(0,O.yR)(M),D=(0,y.i)(w((0,m.
Yf)(I)));if(D)return D;const x=(0,T.Kb)(i.secrets.redact(I),200);throw new u.j("protocol",`The reply is malformed: it has no choices[0].message: ${x}`)}}async function _(s){const e=[];for await(const{
data:i}of(0,O.wj)(s)){if(i.trim()==="[DONE]")return(0,y.d)(e,!0);const a=w((0,m.Yf)(i));if(a===void 0)throw new u.j("protocol","The reply is malformed: an event of its stream is not JSON.");e.push(a)}
return(0,y.d)(e,!1)}function w(s){const e=(0,m.fK)(s,["error"]);if(e)throw new u.j("network",`The model answered with an error: ${(0,g.Jj)(e)}`);return s}}),37278:(function(b,A,o){o.d(A,{j:()=>m});class m extends Error{name="\
HttpError";kind;constructor(T,v,O){super(v,O),this.kind=T}}}),29105:(function(b,A,o){o.d(A,{H:()=>y,L:()=>u});var m=o(77030),g=o(77777),T=o(6282);const v=1e4,O=new Map;async function y(t){const r=E(t);
if(r)return t.url.protocol==="http:"?new(await Promise.all([o.e(2830),o.e(1970)]).then(o.t.bind(o,81970,19))).HttpProxyAgent(r):new(await Promise.all([o.e(2830),o.e(3669)]).then(o.t.bind(o,3669,19))).
HttpsProxyAgent(r)}function u(t,r){const _=E(t),{hostname:w,port:s,protocol:e,host:i}=_??t.url,a=`${_?"The proxy ":""}${i}`;return new Promise(n=>{const c=(0,m.connect)({host:w.replace(/^\[|\]$/g,""),
port:Number(s)||(/^(?:https|wss):/.test(e)?443:80),timeout:v}),p=()=>l("stopped");function l(h){r.removeEventListener("abort",p),c.destroy(),n(h&&`${a} cannot be reached (${h}).`)}r.addEventListener("\
abort",p),c.on("connect",()=>l()).on("timeout",()=>l("no answer")),c.on("error",h=>l((0,T.$N)(h)??(0,T.bD)(h)))})}function E({url:t,isOwn:r}){if(r)return;const _=`${t.protocol.replace("ws","http")}//${t.
host}`,w=O.get(_)??(0,g.T)(_);return O.set(_,w),w===""?void 0:new URL(w)}}),58860:(function(b,A,o){o.d(A,{Dx:()=>e,E4:()=>a,P_:()=>_,tN:()=>w,xm:()=>s});var m=o(37067),g=o(6282),T=o(66418),v=o(47318),
O=o(86537),y=o(37278),u=o(29105);const E=3,t={keepAlive:!0,timeout:500},r=new Map;class _ extends y.j{transient;constructor({statusCode:c=0,statusMessage:p,headers:l},h=""){super("network",`HTTP ${c} ${p}${h&&
`: ${h}`}`),this.transient=(0,v.fO)(c,l)}}function w(n,c){async function p(){const l=await i(n,c.signal);if((l.statusCode??0)<300)return l;const h=l.headers.location??await(0,O.yR)(l).catch(()=>"");throw new _(
l,(0,T.Kb)(c.secrets.redact(h),500))}return(0,v.LH)(p,s(c,n.isRepeatable??!1))}function s({signal:n,deadline:c,maxRetries:p},l){return{signal:n,deadline:c,maxRetries:p,isRepeatable:l,classify:h=>h instanceof
_?h.transient:void 0,whenLate:({message:h})=>new y.j("network",`${h} (no time is left to retry within the timeout)`)}}function e(n,c){const p=[(0,g.$N)(n),(0,g.bD)(n)].filter(Boolean).join(": ");return new y.
j("network",`The connection to ${c.host} failed (${p}).`,{cause:n})}async function i(n,c,p=0){const l=await a(n,c),{location:h}=l.headers;if(!h||![307,308].includes(l.statusCode??0)||p===E)return l;const M=new URL(
h,n.url);return M.origin!==n.url.origin?l:(l.resume(),i({...n,url:M},c,p+1))}async function a(n,c){const{url:p,method:l,headers:h,body:M}=n,{request:I,Agent:D}=p.protocol==="https:"?await Promise.resolve().
then(o.t.bind(o,44708,19)):m,x=await(0,u.H)(n)??r.get(p.protocol)??new D(t);return x.constructor===D&&r.set(p.protocol,x),new Promise((L,j)=>{const U=I(p,{method:l,headers:{"user-agent":"greenproof",...h},
agent:x},L);U.on("error",d=>j(e(d,p)));const N=()=>{j(e(c.reason,p)),U.destroy()};if(c.aborted)return N();c.addEventListener("abort",N),U.on("close",()=>c.removeEventListener("abort",N)).end(M)})}}),47318:(function(b,A,o){
o.d(A,{LH:()=>y,P9:()=>E,fO:()=>u});var m=o(58500),g=o(74995);const T=250,v=8e3,O=3;function y(t,r){const{isRepeatable:_,deadline:w,signal:s,maxRetries:e=Number.POSITIVE_INFINITY,factor:i=2}=r;let a=0;
return(0,g.Ay)(t,{retries:e,minTimeout:0,async shouldRetry({error:n,retriesConsumed:c}){const p=r.classify(n);if(!p||p.mayHaveTakenEffect&&(!_||++a>O))return!1;const l=Math.max(p.waitMs??0,Math.min(T*
i**c,v));if(performance.now()+l>=w)throw r.whenLate?.(n)??n;return(0,m.setTimeout)(l,!0,{signal:s}).catch(()=>!1)}})}function u(t,r){if(!(t!==408&&t!==429&&t<500))return{mayHaveTakenEffect:t>=500&&t!==
503,waitMs:E(r)}}function E({"retry-after-ms":t,"retry-after":r}){const _=s=>/^\d+(?:\.\d+)?$/.test(String(s));if(_(t))return Number(t);const w=_(r)?Number(r)*1e3:Date.parse(String(r))-Date.now();return Number.
isNaN(w)?void 0:Math.max(0,w)}}),30169:(function(b,A,o){o.d(A,{Uu:()=>v,b9:()=>T,i7:()=>O,q_:()=>g});var m=o(6282);function g(y,u,{env:E,secrets:t}){const r=E[y]?.trim();if(!r)throw new m.t9({message:`${u}\
 needs the environment variable ${y}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld."});return t.add(r),r}function T(y,u){
const E=Object.entries(y??{});return Object.fromEntries(E.map(([t,r])=>[t.toLowerCase(),O(r,t,u)]))}function v(y,u,E){const t=O(y,"The URL",E);if(URL.canParse(t)&&u.test(new URL(t).protocol))return t;
const r=`Start it with ${u.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new m.t9({message:`"${y}" is not a usable URL`,fix:r})}function O(y,u,E){return y.replace(/\$\{(\w+)\}/g,(t,r)=>g(
r,u,E))}}),2309:(function(b,A,o){o.d(A,{C:()=>y});class m extends Error{constructor(r,_){super(r),this.name="ParseError",this.type=_.type,this.field=_.field,this.value=_.value,this.line=_.line}}const g=10,
T=13,v=32;function O(t){}function y(t){if(typeof t=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:r=O,
onError:_=O,onRetry:w=O,onComment:s,maxBufferSize:e}=t,i=[];let a=0,n=!0,c,p="",l=0,h,M=!1;function I(d){if(M)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max \
buffer size. Call `reset()` to resume parsing.");if(n&&(n=!1,d.charCodeAt(0)===239&&d.charCodeAt(1)===187&&d.charCodeAt(2)===191&&(d=d.slice(3))),i.length===0){const C=x(d);C!==""&&(i.push(C),a=C.length),
D();return}if(d.indexOf(`
`)===-1&&d.indexOf("\r")===-1){i.push(d),a+=d.length,D();return}i.push(d);const f=i.join("");i.length=0,a=0;const P=x(f);P!==""&&(i.push(P),a=P.length),D()}function D(){e!==void 0&&(a+p.length<=e||(M=
!0,i.length=0,a=0,c=void 0,p="",l=0,h=void 0,_(new m(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function x(d){let f=0;if(d.indexOf("\r")===-1){let P=d.
indexOf(`
`,f);for(;P!==-1;){if(f===P){l>0&&r({id:c,event:h,data:p}),c=void 0,p="",l=0,h=void 0,f=P+1,P=d.indexOf(`
`,f);continue}const C=d.charCodeAt(f);if(u(d,f,C)){const R=d.charCodeAt(f+5)===v?f+6:f+5,$=d.slice(R,P);if(l===0&&d.charCodeAt(P+1)===g){r({id:c,event:h,data:$}),c=void 0,p="",h=void 0,f=P+2,P=d.indexOf(
`
`,f);continue}p=l===0?$:`${p}
${$}`,l++}else E(d,f,C)?h=d.slice(d.charCodeAt(f+6)===v?f+7:f+6,P)||void 0:L(d,f,P);f=P+1,P=d.indexOf(`
`,f)}return d.slice(f)}for(;f<d.length;){const P=d.indexOf("\r",f),C=d.indexOf(`
`,f);let R=-1;if(P!==-1&&C!==-1?R=P<C?P:C:P!==-1?P===d.length-1?R=-1:R=P:C!==-1&&(R=C),R===-1)break;L(d,f,R),f=R+1,d.charCodeAt(f-1)===T&&d.charCodeAt(f)===g&&f++}return d.slice(f)}function L(d,f,P){if(f===
P){U();return}const C=d.charCodeAt(f);if(u(d,f,C)){const K=d.charCodeAt(f+5)===v?f+6:f+5,W=d.slice(K,P);p=l===0?W:`${p}
${W}`,l++;return}if(E(d,f,C)){h=d.slice(d.charCodeAt(f+6)===v?f+7:f+6,P)||void 0;return}if(C===105&&d.charCodeAt(f+1)===100&&d.charCodeAt(f+2)===58){const K=d.slice(d.charCodeAt(f+3)===v?f+4:f+3,P);K.
includes("\0")||(c=K);return}if(C===58){if(s){const K=d.slice(f,P);s(K.slice(d.charCodeAt(f+1)===v?2:1))}return}const R=d.slice(f,P),$=R.indexOf(":");if($===-1){j(R,"",R);return}const B=R.slice(0,$),S=R.
charCodeAt($+1)===v?2:1,F=R.slice($+S);j(B,F,R)}function j(d,f,P){switch(d){case"event":h=f||void 0;break;case"data":p=l===0?f:`${p}
${f}`,l++;break;case"id":f.includes("\0")||(c=f);break;case"retry":/^\d+$/.test(f)?w(parseInt(f,10)):_(new m(`Invalid \`retry\` value: "${f}"`,{type:"invalid-retry",value:f,line:P}));break;default:_(new m(
`Unknown field "${d.length>20?`${d.slice(0,20)}\u2026`:d}"`,{type:"unknown-field",field:d,value:f,line:P}));break}}function U(){l>0&&r({id:c,event:h,data:p}),c=void 0,p="",l=0,h=void 0}function N(d={}){
if(d.consume&&i.length>0){const f=i.join("");L(f,0,f.length)}n=!0,c=void 0,p="",l=0,h=void 0,i.length=0,a=0,M=!1}return{feed:I,reset:N}}function u(t,r,_){return _===100&&t.charCodeAt(r+1)===97&&t.charCodeAt(
r+2)===116&&t.charCodeAt(r+3)===97&&t.charCodeAt(r+4)===58}function E(t,r,_){return _===101&&t.charCodeAt(r+1)===118&&t.charCodeAt(r+2)===101&&t.charCodeAt(r+3)===110&&t.charCodeAt(r+4)===116&&t.charCodeAt(
r+5)===58}}),74995:(function(b,A,o){o.d(A,{Ay:()=>_});const m=Object.prototype.toString,g=s=>m.call(s)==="[object Error]",T=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function v(s){if(!(s&&g(s)&&s.name==="Type\
Error"&&typeof s.message=="string"))return!1;const{message:i,stack:a}=s;return i==="Load failed"||i.startsWith("Load failed (")&&i.endsWith(")")?a===void 0||"__sentry_captured__"in s:i.startsWith("err\
or sending request for url")||i==="Failed to fetch"||i.startsWith("Failed to fetch (")&&i.endsWith(")")?!0:T.has(i)}function O(s){if(typeof s=="number"){if(s<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(s))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(s!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function y(s,e,{min:i=0,allowInfinity:a=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${s}\` to be a number${a?" or Infinity":""}\
.`);if(!a&&!Number.isFinite(e))throw new TypeError(`Expected \`${s}\` to be a finite number.`);if(e<i)throw new TypeError(`Expected \`${s}\` to be \u2265 ${i}.`)}}class u extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function E(s,e){const i=Math.
max(1,s+1),a=e.randomize?Math.random()+1:1;let n=Math.round(a*e.minTimeout*e.factor**(i-1));return n=Math.min(n,e.maxTimeout),n}function t(s,e){return Number.isFinite(e)?e-(performance.now()-s):e}async function r({
error:s,attemptNumber:e,retriesConsumed:i,startTime:a,options:n}){const c=s instanceof Error?s:new TypeError(`Non-error was thrown: "${s}". You should only throw errors.`);if(c instanceof u)throw c.originalError;
const p=Number.isFinite(n.retries)?Math.max(0,n.retries-i):n.retries,l=n.maxRetryTime??Number.POSITIVE_INFINITY,h=Object.freeze({error:c,attemptNumber:e,retriesLeft:p,retriesConsumed:i});if(await n.onFailedAttempt(
h),t(a,l)<=0)throw c;const M=await n.shouldConsumeRetry(h),I=t(a,l);if(I<=0||p<=0)throw c;if(c instanceof TypeError&&!v(c)){if(M)throw c;return n.signal?.throwIfAborted(),!1}if(!await n.shouldRetry(h))
throw c;if(!M)return n.signal?.throwIfAborted(),!1;const D=E(i,n),x=Math.min(D,I);return n.signal?.throwIfAborted(),x>0&&await new Promise((L,j)=>{const U=()=>{clearTimeout(N),n.signal?.removeEventListener(
"abort",U),j(n.signal.reason)},N=setTimeout(()=>{n.signal?.removeEventListener("abort",U),L()},x);n.unref&&N.unref?.(),n.signal?.addEventListener("abort",U,{once:!0})}),n.signal?.throwIfAborted(),!0}async function _(s,e={}){
if(e={...e},O(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
y("factor",e.factor,{min:0,allowInfinity:!1}),y("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),y("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),y("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let i=0,a=0;const n=performance.now();for(;!Number.isFinite(e.retries)||a<=e.retries;){i++;try{e.signal?.throwIfAborted();const c=await s(i);return e.
signal?.throwIfAborted(),c}catch(c){await r({error:c,attemptNumber:i,retriesConsumed:a,startTime:n,options:e})&&a++}}throw new Error("Retry attempts exhausted without throwing an error.")}function w(s,e){
return function(...i){return _(()=>s.apply(this,i),e)}}})};
