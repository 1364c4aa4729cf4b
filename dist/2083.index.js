export const id=2083,ids=[2083],modules={77777:(function(D,A,d){var w=d(87016).parse,x={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},O=String.prototype.endsWith||function(_){return _.length<=this.
length&&this.indexOf(_,this.length-_.length)!==-1};function g(_){var y=typeof _=="string"?w(_):_||{},t=y.protocol,r=y.host,l=y.port;if(typeof r!="string"||!r||typeof t!="string"||(t=t.split(":",1)[0],
r=r.replace(/:\d*$/,""),l=parseInt(l)||x[t]||0,!T(r,l)))return"";var p=E("npm_config_"+t+"_proxy")||E(t+"_proxy")||E("npm_config_proxy")||E("all_proxy");return p&&p.indexOf("://")===-1&&(p=t+"://"+p),
p}function T(_,y){var t=(E("npm_config_no_proxy")||E("no_proxy")).toLowerCase();return t?t==="*"?!1:t.split(/[,\s]/).every(function(r){if(!r)return!0;var l=r.match(/^(.+):(\d+)$/),p=l?l[1]:r,o=l?parseInt(
l[2]):0;return o&&o!==y?!0:/^[.*]/.test(p)?(p.charAt(0)==="*"&&(p=p.slice(1)),!O.call(_,p)):_!==p}):!0}function E(_){return process.env[_.toLowerCase()]||process.env[_.toUpperCase()]||""}A.T=g}),86537:(function(D,A,d){
d.d(A,{Hv:()=>l,Se:()=>r,pn:()=>T,qh:()=>E,wj:()=>t,yR:()=>_});var w=d(2309),x=d(82119),O=d(37278);const g=new TextDecoder;function T(o){return/^text\/event-stream/i.test(o.headers["content-type"]??"")}
function E(o){const e=o.headers["content-type"]??"";return/^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.test(e)}async function _(o){if(o.complete&&!o.destroyed)return y(o);let e="";
for await(const n of p(o))e+=n;return e}function y(o){const e=[];for(let c=o.read();c!==null;c=o.read())e.push(c);const n=g.decode(Buffer.concat(e));return new Promise(c=>o.on("close",()=>c(n)))}async function*t(o){
const e=[],n=(0,w.C)({onEvent:i=>e.push(i)});let c=`
`;for await(const i of p(o))n.feed(i),c=i||c,yield*e.splice(0);if(!/[\r\n]$/.test(c)&&!c.endsWith("[DONE]"))throw l();n.feed(`

`),yield*e}async function*r(o){let e="";for await(const n of p(o)){const c=n.split(`
`);c[0]=e+c[0],e=c.pop()??"",yield*c}yield e}function l(o){return new O.j("network","The stream was dropped before the reply was complete.",{cause:o})}async function*p(o){const e=new TextDecoder;let n=0;
try{for await(const c of o){if(n+=c.length,n>x.Kf)throw new O.j("protocol",x.Wn);yield e.decode(c,{stream:!0})}}catch(c){throw c instanceof O.j?c:l(c)}yield e.decode()}}),77337:(function(D,A,d){d.d(A,
{S:()=>x});var w=d(97803);function x(O){const g=[],T=new Map;for(const{index:E,id:_,function:y}of O.filter(w.Gv)){let t=T.get(E);const{name:r,arguments:l}=(0,w.Gv)(y)?y:{};(!t||_&&r&&_!==t.id)&&(t={id:String(
_??`call_${g.length}`),type:"function",function:{name:"",arguments:""}},T.set(E,t),g.push(t)),typeof r=="string"&&r!==t.function.name&&(t.function.name+=r),l!=null&&(t.function.arguments+=typeof l=="s\
tring"?l:JSON.stringify(l))}return g}}),52083:(function(D,A,d){d.d(A,{$:()=>t,ChatClient:()=>r});var w=d(97803),x=d(21473),O=d(66418),g=d(30169),T=d(86537),E=d(77337),_=d(37278),y=d(58860);const t="ht\
tps://api.openai.com/v1";class r{endpoint;#e;constructor(n,c,i=!1){const s=new URL((0,g.Uu)(n.base_url??t,/^https?:$/,c));s.pathname=`${s.pathname.replace(/\/+$/,"")}/chat/completions`;const u=n.api_key_env??
(s.href.startsWith(`${t}/`)?"OPENAI_API_KEY":void 0),m={"content-type":"application/json",...u&&{authorization:`Bearer ${(0,g.q_)(u,"api_key_env",c)}`},...(0,g.b9)(n.headers,c)};this.endpoint={url:s,isOwn:i,
method:"POST",headers:m,isRepeatable:!i},this.#e=n}async complete(n,c){const{model:i,stream:s,params:u}=this.#e,h=JSON.stringify({model:i,...s&&{stream:s,stream_options:{include_usage:!0}},...n,...u}),
P=await(0,y.tN)({...this.endpoint,body:h},c);if((0,T.pn)(P))return l(P);const C=await(0,T.yR)(P),M=o((0,w.Yf)(C)),{message:R,finish_reason:L}=p(M);if((0,w.Gv)(R))return{message:R,finish_reason:L,usage:(0,w.
fK)(M,["usage"])};const N=(0,O.Kb)(c.secrets.redact(C),200);throw new _.j("protocol",`The reply is malformed: it has no choices[0].message: ${N}`)}}async function l(e){const n=[];let c="",i,s;for await(const{
data:m}of(0,T.wj)(e)){if(m.trim()==="[DONE]"){s??="stop";break}const h=o((0,w.Yf)(m));if(h===void 0)throw new _.j("protocol","The reply is malformed: an event of its stream is not JSON.");const P=p(h),
C=(0,w.Gv)(P.delta)?P.delta:{};c+=(0,x.b6)(C.content)+(0,x.b6)(C.refusal),Array.isArray(C.tool_calls)&&n.push(...C.tool_calls),i=(0,w.fK)(h,["usage"])??i,s=P.finish_reason??s}if(!s)throw(0,T.Hv)();const u=n.
length>0?(0,E.S)(n):void 0;return{message:{role:"assistant",content:c||null,tool_calls:u},finish_reason:s,usage:i}}function p(e){const n=(0,w.fK)(e,["choices",0]);return(0,w.Gv)(n)?n:{}}function o(e){
const n=(0,w.fK)(e,["error"]);if(n)throw new _.j("network",`The model answered with an error: ${(0,x.Jj)(n)}`);return e}}),37278:(function(D,A,d){d.d(A,{j:()=>w});class w extends Error{name="HttpError";kind;constructor(O,g,T){
super(g,T),this.kind=O}}}),29105:(function(D,A,d){d.d(A,{H:()=>E,L:()=>_});var w=d(77030),x=d(77777),O=d(6282);const g=1e4,T=new Map;async function E(t){const r=y(t);if(r)return t.url.protocol==="http\
:"?new(await Promise.all([d.e(2830),d.e(1970)]).then(d.t.bind(d,81970,19))).HttpProxyAgent(r):new(await Promise.all([d.e(2830),d.e(3669)]).then(d.t.bind(d,3669,19))).HttpsProxyAgent(r)}function _(t,r){
const l=y(t),{hostname:p,port:o,protocol:e,host:n}=l??t.url,c=`${l?"The proxy ":""}${n}`;return new Promise(i=>{const s=(0,w.connect)({host:p.replace(/^\[|\]$/g,""),port:Number(o)||(/^(?:https|wss):/.
test(e)?443:80),timeout:g}),u=()=>m("stopped");function m(h){r.removeEventListener("abort",u),s.destroy(),i(h&&`${c} cannot be reached (${h}).`)}r.addEventListener("abort",u),s.on("connect",()=>m()).on(
"timeout",()=>m("no answer")),s.on("error",h=>m((0,O.$N)(h)??(0,O.bD)(h)))})}function y({url:t,isOwn:r}){if(r)return;const l=`${t.protocol.replace("ws","http")}//${t.host}`,p=T.get(l)??(0,x.T)(l);return T.
set(l,p),p===""?void 0:new URL(p)}}),58860:(function(D,A,d){d.d(A,{Dx:()=>e,E4:()=>c,P_:()=>l,tN:()=>p,xm:()=>o});var w=d(37067),x=d(6282),O=d(66418),g=d(47318),T=d(86537),E=d(37278),_=d(29105);const y=3,
t={keepAlive:!0,timeout:500},r=new Map;class l extends E.j{transient;constructor({statusCode:s=0,statusMessage:u,headers:m},h=""){super("network",`HTTP ${s} ${u}${h&&`: ${h}`}`),this.transient=(0,g.fO)(
s,m)}}function p(i,s){async function u(){const m=await n(i,s.signal);if((m.statusCode??0)<300)return m;const h=m.headers.location??await(0,T.yR)(m).catch(()=>"");throw new l(m,(0,O.Kb)(s.secrets.redact(
h),500))}return(0,g.LH)(u,o(s,i.isRepeatable??!1))}function o({signal:i,deadline:s,maxRetries:u},m){return{signal:i,deadline:s,maxRetries:u,isRepeatable:m,classify:h=>h instanceof l?h.transient:void 0,
whenLate:({message:h})=>new E.j("network",`${h} (no time is left to retry within the timeout)`)}}function e(i,s){const u=[(0,x.$N)(i),(0,x.bD)(i)].filter(Boolean).join(": ");return new E.j("network",`\
The connection to ${s.host} failed (${u}).`,{cause:i})}async function n(i,s,u=0){const m=await c(i,s),{location:h}=m.headers;if(!h||![307,308].includes(m.statusCode??0)||u===y)return m;const P=new URL(
h,i.url);return P.origin!==i.url.origin?m:(m.resume(),n({...i,url:P},s,u+1))}async function c(i,s){const{url:u,method:m,headers:h,body:P}=i,{request:C,Agent:M}=u.protocol==="https:"?await Promise.resolve().
then(d.t.bind(d,44708,19)):w,R=await(0,_.H)(i)??r.get(u.protocol)??new M(t);return R.constructor===M&&r.set(u.protocol,R),new Promise((L,N)=>{const $=C(u,{method:m,headers:{"user-agent":"greenproof",...h},
agent:R},L);$.on("error",f=>N(e(f,u)));const j=()=>{N(e(s.reason,u)),$.destroy()};if(s.aborted)return j();s.addEventListener("abort",j),$.on("close",()=>s.removeEventListener("abort",j)).end(P)})}}),47318:(function(D,A,d){
d.d(A,{LH:()=>E,P9:()=>y,fO:()=>_});var w=d(58500),x=d(74995);const O=250,g=8e3,T=3;function E(t,r){const{isRepeatable:l,deadline:p,signal:o,maxRetries:e=Number.POSITIVE_INFINITY,factor:n=2}=r;let c=0;
return(0,x.Ay)(t,{retries:e,minTimeout:0,async shouldRetry({error:i,retriesConsumed:s}){const u=r.classify(i);if(!u||u.mayHaveTakenEffect&&(!l||++c>T))return!1;const m=Math.max(u.waitMs??0,Math.min(O*
n**s,g));if(performance.now()+m>=p)throw r.whenLate?.(i)??i;return(0,w.setTimeout)(m,!0,{signal:o}).catch(()=>!1)}})}function _(t,r){if(!(t!==408&&t!==429&&t<500))return{mayHaveTakenEffect:t>=500&&t!==
503,waitMs:y(r)}}function y({"retry-after-ms":t,"retry-after":r}){const l=o=>/^\d+(?:\.\d+)?$/.test(String(o));if(l(t))return Number(t);const p=l(r)?Number(r)*1e3:Date.parse(String(r))-Date.now();return Number.
isNaN(p)?void 0:Math.max(0,p)}}),30169:(function(D,A,d){d.d(A,{Uu:()=>g,b9:()=>O,i7:()=>T,q_:()=>x});var w=d(6282);function x(E,_,{env:y,secrets:t}){const r=y[E]?.trim();if(!r)throw new w.t9({message:`${_}\
 needs the environment variable ${E}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld."});return t.add(r),r}function O(E,_){
const y=Object.entries(E??{});return Object.fromEntries(y.map(([t,r])=>[t.toLowerCase(),T(r,t,_)]))}function g(E,_,y){const t=T(E,"The URL",y);if(URL.canParse(t)&&_.test(new URL(t).protocol))return t;
const r=`Start it with ${_.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new w.t9({message:`"${E}" is not a usable URL`,fix:r})}function T(E,_,y){return E.replace(/\$\{(\w+)\}/g,(t,r)=>x(
r,_,y))}}),2309:(function(D,A,d){d.d(A,{C:()=>E});class w extends Error{constructor(r,l){super(r),this.name="ParseError",this.type=l.type,this.field=l.field,this.value=l.value,this.line=l.line}}const x=10,
O=13,g=32;function T(t){}function E(t){if(typeof t=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:r=T,
onError:l=T,onRetry:p=T,onComment:o,maxBufferSize:e}=t,n=[];let c=0,i=!0,s,u="",m=0,h,P=!1;function C(f){if(P)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max \
buffer size. Call `reset()` to resume parsing.");if(i&&(i=!1,f.charCodeAt(0)===239&&f.charCodeAt(1)===187&&f.charCodeAt(2)===191&&(f=f.slice(3))),n.length===0){const b=R(f);b!==""&&(n.push(b),c=b.length),
M();return}if(f.indexOf(`
`)===-1&&f.indexOf("\r")===-1){n.push(f),c+=f.length,M();return}n.push(f);const a=n.join("");n.length=0,c=0;const v=R(a);v!==""&&(n.push(v),c=v.length),M()}function M(){e!==void 0&&(c+u.length<=e||(P=
!0,n.length=0,c=0,s=void 0,u="",m=0,h=void 0,l(new w(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function R(f){let a=0;if(f.indexOf("\r")===-1){let v=f.
indexOf(`
`,a);for(;v!==-1;){if(a===v){m>0&&r({id:s,event:h,data:u}),s=void 0,u="",m=0,h=void 0,a=v+1,v=f.indexOf(`
`,a);continue}const b=f.charCodeAt(a);if(_(f,a,b)){const I=f.charCodeAt(a+5)===g?a+6:a+5,U=f.slice(I,v);if(m===0&&f.charCodeAt(v+1)===x){r({id:s,event:h,data:U}),s=void 0,u="",h=void 0,a=v+2,v=f.indexOf(
`
`,a);continue}u=m===0?U:`${u}
${U}`,m++}else y(f,a,b)?h=f.slice(f.charCodeAt(a+6)===g?a+7:a+6,v)||void 0:L(f,a,v);a=v+1,v=f.indexOf(`
`,a)}return f.slice(a)}for(;a<f.length;){const v=f.indexOf("\r",a),b=f.indexOf(`
`,a);let I=-1;if(v!==-1&&b!==-1?I=v<b?v:b:v!==-1?v===f.length-1?I=-1:I=v:b!==-1&&(I=b),I===-1)break;L(f,a,I),a=I+1,f.charCodeAt(a-1)===O&&f.charCodeAt(a)===x&&a++}return f.slice(a)}function L(f,a,v){if(a===
v){$();return}const b=f.charCodeAt(a);if(_(f,a,b)){const S=f.charCodeAt(a+5)===g?a+6:a+5,W=f.slice(S,v);u=m===0?W:`${u}
${W}`,m++;return}if(y(f,a,b)){h=f.slice(f.charCodeAt(a+6)===g?a+7:a+6,v)||void 0;return}if(b===105&&f.charCodeAt(a+1)===100&&f.charCodeAt(a+2)===58){const S=f.slice(f.charCodeAt(a+3)===g?a+4:a+3,v);S.
includes("\0")||(s=S);return}if(b===58){if(o){const S=f.slice(a,v);o(S.slice(f.charCodeAt(a+1)===g?2:1))}return}const I=f.slice(a,v),U=I.indexOf(":");if(U===-1){N(I,"",I);return}const K=I.slice(0,U),B=I.
charCodeAt(U+1)===g?2:1,F=I.slice(U+B);N(K,F,I)}function N(f,a,v){switch(f){case"event":h=a||void 0;break;case"data":u=m===0?a:`${u}
${a}`,m++;break;case"id":a.includes("\0")||(s=a);break;case"retry":/^\d+$/.test(a)?p(parseInt(a,10)):l(new w(`Invalid \`retry\` value: "${a}"`,{type:"invalid-retry",value:a,line:v}));break;default:l(new w(
`Unknown field "${f.length>20?`${f.slice(0,20)}\u2026`:f}"`,{type:"unknown-field",field:f,value:a,line:v}));break}}function $(){m>0&&r({id:s,event:h,data:u}),s=void 0,u="",m=0,h=void 0}function j(f={}){
if(f.consume&&n.length>0){const a=n.join("");L(a,0,a.length)}i=!0,s=void 0,u="",m=0,h=void 0,n.length=0,c=0,P=!1}return{feed:C,reset:j}}function _(t,r,l){return l===100&&t.charCodeAt(r+1)===97&&t.charCodeAt(
r+2)===116&&t.charCodeAt(r+3)===97&&t.charCodeAt(r+4)===58}function y(t,r,l){return l===101&&t.charCodeAt(r+1)===118&&t.charCodeAt(r+2)===101&&t.charCodeAt(r+3)===110&&t.charCodeAt(r+4)===116&&t.charCodeAt(
r+5)===58}}),74995:(function(D,A,d){d.d(A,{Ay:()=>l});const w=Object.prototype.toString,x=o=>w.call(o)==="[object Error]",O=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function g(o){if(!(o&&x(o)&&o.name==="Type\
Error"&&typeof o.message=="string"))return!1;const{message:n,stack:c}=o;return n==="Load failed"||n.startsWith("Load failed (")&&n.endsWith(")")?c===void 0||"__sentry_captured__"in o:n.startsWith("err\
or sending request for url")||n==="Failed to fetch"||n.startsWith("Failed to fetch (")&&n.endsWith(")")?!0:O.has(n)}function T(o){if(typeof o=="number"){if(o<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(o))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(o!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function E(o,e,{min:n=0,allowInfinity:c=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${o}\` to be a number${c?" or Infinity":""}\
.`);if(!c&&!Number.isFinite(e))throw new TypeError(`Expected \`${o}\` to be a finite number.`);if(e<n)throw new TypeError(`Expected \`${o}\` to be \u2265 ${n}.`)}}class _ extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function y(o,e){const n=Math.
max(1,o+1),c=e.randomize?Math.random()+1:1;let i=Math.round(c*e.minTimeout*e.factor**(n-1));return i=Math.min(i,e.maxTimeout),i}function t(o,e){return Number.isFinite(e)?e-(performance.now()-o):e}async function r({
error:o,attemptNumber:e,retriesConsumed:n,startTime:c,options:i}){const s=o instanceof Error?o:new TypeError(`Non-error was thrown: "${o}". You should only throw errors.`);if(s instanceof _)throw s.originalError;
const u=Number.isFinite(i.retries)?Math.max(0,i.retries-n):i.retries,m=i.maxRetryTime??Number.POSITIVE_INFINITY,h=Object.freeze({error:s,attemptNumber:e,retriesLeft:u,retriesConsumed:n});if(await i.onFailedAttempt(
h),t(c,m)<=0)throw s;const P=await i.shouldConsumeRetry(h),C=t(c,m);if(C<=0||u<=0)throw s;if(s instanceof TypeError&&!g(s)){if(P)throw s;return i.signal?.throwIfAborted(),!1}if(!await i.shouldRetry(h))
throw s;if(!P)return i.signal?.throwIfAborted(),!1;const M=y(n,i),R=Math.min(M,C);return i.signal?.throwIfAborted(),R>0&&await new Promise((L,N)=>{const $=()=>{clearTimeout(j),i.signal?.removeEventListener(
"abort",$),N(i.signal.reason)},j=setTimeout(()=>{i.signal?.removeEventListener("abort",$),L()},R);i.unref&&j.unref?.(),i.signal?.addEventListener("abort",$,{once:!0})}),i.signal?.throwIfAborted(),!0}async function l(o,e={}){
if(e={...e},T(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
E("factor",e.factor,{min:0,allowInfinity:!1}),E("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),E("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),E("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let n=0,c=0;const i=performance.now();for(;!Number.isFinite(e.retries)||c<=e.retries;){n++;try{e.signal?.throwIfAborted();const s=await o(n);return e.
signal?.throwIfAborted(),s}catch(s){await r({error:s,attemptNumber:n,retriesConsumed:c,startTime:i,options:e})&&c++}}throw new Error("Retry attempts exhausted without throwing an error.")}function p(o,e){
return function(...n){return l(()=>o.apply(this,n),e)}}})};
