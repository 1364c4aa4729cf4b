export const id=2083,ids=[2083],modules={77777:(function(D,A,d){var w=d(87016).parse,x={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},O=String.prototype.endsWith||function(_){return _.length<=this.
length&&this.indexOf(_,this.length-_.length)!==-1};function g(_){var y=typeof _=="string"?w(_):_||{},t=y.protocol,r=y.host,n=y.port;if(typeof r!="string"||!r||typeof t!="string"||(t=t.split(":",1)[0],
r=r.replace(/:\d*$/,""),n=parseInt(n)||x[t]||0,!T(r,n)))return"";var m=E("npm_config_"+t+"_proxy")||E(t+"_proxy")||E("npm_config_proxy")||E("all_proxy");return m&&m.indexOf("://")===-1&&(m=t+"://"+m),
m}function T(_,y){var t=(E("npm_config_no_proxy")||E("no_proxy")).toLowerCase();return t?t==="*"?!1:t.split(/[,\s]/).every(function(r){if(!r)return!0;var n=r.match(/^(.+):(\d+)$/),m=n?n[1]:r,f=n?parseInt(
n[2]):0;return f&&f!==y?!0:/^[.*]/.test(m)?(m.charAt(0)==="*"&&(m=m.slice(1)),!O.call(_,m)):_!==m}):!0}function E(_){return process.env[_.toLowerCase()]||process.env[_.toUpperCase()]||""}A.T=g}),86537:(function(D,A,d){
d.d(A,{Hv:()=>t,pn:()=>T,wj:()=>y,yR:()=>E});var w=d(2309),x=d(82119),O=d(37278);const g=new TextDecoder;function T(n){return/^text\/event-stream/i.test(n.headers["content-type"]??"")}async function E(n){
if(n.complete&&!n.destroyed)return _(n);let m="";for await(const f of r(n))m+=f;return m}function _(n){const m=[];for(let e=n.read();e!==null;e=n.read())m.push(e);const f=g.decode(Buffer.concat(m));return new Promise(
e=>n.on("close",()=>e(f)))}async function*y(n){const m=[],f=(0,w.C)({onEvent:o=>m.push(o)});let e=`
`;for await(const o of r(n))f.feed(o),e=o||e,yield*m.splice(0);if(!/[\r\n]$/.test(e)&&!e.endsWith("[DONE]"))throw t();f.feed(`

`),yield*m}function t(n){return new O.j("network","The stream was dropped before the reply was complete.",{cause:n})}async function*r(n){const m=new TextDecoder;let f=0;try{for await(const e of n){if(f+=
e.length,f>x.Kf)throw new O.j("protocol",x.Wn);yield m.decode(e,{stream:!0})}}catch(e){throw e instanceof O.j?e:t(e)}yield m.decode()}}),77337:(function(D,A,d){d.d(A,{S:()=>x});var w=d(97803);function x(O){
const g=[],T=new Map;for(const{index:E,id:_,function:y}of O.filter(w.Gv)){let t=T.get(E);const{name:r,arguments:n}=(0,w.Gv)(y)?y:{};(!t||_&&r&&_!==t.id)&&(t={id:String(_??`call_${g.length}`),type:"fun\
ction",function:{name:"",arguments:""}},T.set(E,t),g.push(t)),typeof r=="string"&&r!==t.function.name&&(t.function.name+=r),n!=null&&(t.function.arguments+=typeof n=="string"?n:JSON.stringify(n))}return g}}),
52083:(function(D,A,d){d.d(A,{$:()=>t,ChatClient:()=>r});var w=d(97803),x=d(21473),O=d(66418),g=d(30169),T=d(86537),E=d(77337),_=d(37278),y=d(58860);const t="https://api.openai.com/v1";class r{endpoint;#e;constructor(o,p,a=!1){
const i=new URL((0,g.Uu)(o.base_url??t,/^https?:$/,p));i.pathname=`${i.pathname.replace(/\/+$/,"")}/chat/completions`;const l=o.api_key_env??(i.href.startsWith(`${t}/`)?"OPENAI_API_KEY":void 0),u={"co\
ntent-type":"application/json",...l&&{authorization:`Bearer ${(0,g.q_)(l,"api_key_env",p)}`},...(0,g.b9)(o.headers,p)};this.endpoint={url:i,isOwn:a,method:"POST",headers:u,isRepeatable:!a},this.#e=o}async complete(o,p){
const{model:a,stream:i,params:l}=this.#e,h=JSON.stringify({model:a,...i&&{stream:i,stream_options:{include_usage:!0}},...o,...l}),P=await(0,y.tN)({...this.endpoint,body:h},p);if((0,T.pn)(P))return n(P);
const C=await(0,T.yR)(P),M=f((0,w.Yf)(C)),{message:R,finish_reason:L}=m(M);if((0,w.Gv)(R))return{message:R,finish_reason:L,usage:(0,w.fK)(M,["usage"])};const N=(0,O.Kb)(p.secrets.redact(C),200);throw new _.
j("protocol",`The reply is malformed: it has no choices[0].message: ${N}`)}}async function n(e){const o=[];let p="",a,i;for await(const{data:u}of(0,T.wj)(e)){if(u.trim()==="[DONE]"){i??="stop";break}const h=f(
(0,w.Yf)(u));if(h===void 0)throw new _.j("protocol","The reply is malformed: an event of its stream is not JSON.");const P=m(h),C=(0,w.Gv)(P.delta)?P.delta:{};p+=(0,x.b6)(C.content)+(0,x.b6)(C.refusal),
Array.isArray(C.tool_calls)&&o.push(...C.tool_calls),a=(0,w.fK)(h,["usage"])??a,i=P.finish_reason??i}if(!i)throw(0,T.Hv)();const l=o.length>0?(0,E.S)(o):void 0;return{message:{role:"assistant",content:p||
null,tool_calls:l},finish_reason:i,usage:a}}function m(e){const o=(0,w.fK)(e,["choices",0]);return(0,w.Gv)(o)?o:{}}function f(e){const o=(0,w.fK)(e,["error"]);if(o)throw new _.j("network",`The model a\
nswered with an error: ${(0,x.Jj)(o)}`);return e}}),37278:(function(D,A,d){d.d(A,{j:()=>w});class w extends Error{name="HttpError";kind;constructor(O,g,T){super(g,T),this.kind=O}}}),29105:(function(D,A,d){
d.d(A,{H:()=>E,L:()=>_});var w=d(77030),x=d(77777),O=d(6282);const g=1e4,T=new Map;async function E(t){const r=y(t);if(r)return t.url.protocol==="http:"?new(await Promise.all([d.e(2830),d.e(1970)]).then(
d.t.bind(d,81970,19))).HttpProxyAgent(r):new(await Promise.all([d.e(2830),d.e(3669)]).then(d.t.bind(d,3669,19))).HttpsProxyAgent(r)}function _(t,r){const n=y(t),{hostname:m,port:f,protocol:e,host:o}=n??
t.url,p=`${n?"The proxy ":""}${o}`;return new Promise(a=>{const i=(0,w.connect)({host:m.replace(/^\[|\]$/g,""),port:Number(f)||(/^(?:https|wss):/.test(e)?443:80),timeout:g}),l=()=>u("stopped");function u(h){
r.removeEventListener("abort",l),i.destroy(),a(h&&`${p} cannot be reached (${h}).`)}r.addEventListener("abort",l),i.on("connect",()=>u()).on("timeout",()=>u("no answer")),i.on("error",h=>u((0,O.$N)(h)??
(0,O.bD)(h)))})}function y({url:t,isOwn:r}){if(r)return;const n=`${t.protocol.replace("ws","http")}//${t.host}`,m=T.get(n)??(0,x.T)(n);return T.set(n,m),m===""?void 0:new URL(m)}}),58860:(function(D,A,d){
d.d(A,{Dx:()=>e,E4:()=>p,P_:()=>n,tN:()=>m,xm:()=>f});var w=d(37067),x=d(6282),O=d(66418),g=d(47318),T=d(86537),E=d(37278),_=d(29105);const y=3,t={keepAlive:!0,timeout:500},r=new Map;class n extends E.
j{transient;constructor({statusCode:i=0,statusMessage:l,headers:u},h=""){super("network",`HTTP ${i} ${l}${h&&`: ${h}`}`),this.transient=(0,g.fO)(i,u)}}function m(a,i){async function l(){const u=await o(
a,i.signal);if((u.statusCode??0)<300)return u;const h=u.headers.location??await(0,T.yR)(u).catch(()=>"");throw new n(u,(0,O.Kb)(i.secrets.redact(h),500))}return(0,g.LH)(l,f(i,a.isRepeatable??!1))}function f({
signal:a,deadline:i,maxRetries:l},u){return{signal:a,deadline:i,maxRetries:l,isRepeatable:u,classify:h=>h instanceof n?h.transient:void 0,whenLate:({message:h})=>new E.j("network",`${h} (no time is le\
ft to retry within the timeout)`)}}function e(a,i){const l=[(0,x.$N)(a),(0,x.bD)(a)].filter(Boolean).join(": ");return new E.j("network",`The connection to ${i.host} failed (${l}).`,{cause:a})}async function o(a,i,l=0){
const u=await p(a,i),{location:h}=u.headers;if(!h||![307,308].includes(u.statusCode??0)||l===y)return u;const P=new URL(h,a.url);return P.origin!==a.url.origin?u:(u.resume(),o({...a,url:P},i,l+1))}async function p(a,i){
const{url:l,method:u,headers:h,body:P}=a,{request:C,Agent:M}=l.protocol==="https:"?await Promise.resolve().then(d.t.bind(d,44708,19)):w,R=await(0,_.H)(a)??r.get(l.protocol)??new M(t);return R.constructor===
M&&r.set(l.protocol,R),new Promise((L,N)=>{const $=C(l,{method:u,headers:{"user-agent":"greenproof",...h},agent:R},L);$.on("error",c=>N(e(c,l)));const U=()=>{N(e(i.reason,l)),$.destroy()};if(i.aborted)
return U();i.addEventListener("abort",U),$.on("close",()=>i.removeEventListener("abort",U)).end(P)})}}),47318:(function(D,A,d){d.d(A,{LH:()=>E,P9:()=>y,fO:()=>_});var w=d(58500),x=d(74995);const O=250,
g=8e3,T=3;function E(t,r){const{isRepeatable:n,deadline:m,signal:f,maxRetries:e=Number.POSITIVE_INFINITY,factor:o=2}=r;let p=0;return(0,x.Ay)(t,{retries:e,minTimeout:0,async shouldRetry({error:a,retriesConsumed:i}){
const l=r.classify(a);if(!l||l.mayHaveTakenEffect&&(!n||++p>T))return!1;const u=Math.max(l.waitMs??0,Math.min(O*o**i,g));if(performance.now()+u>=m)throw r.whenLate?.(a)??a;return(0,w.setTimeout)(u,!0,
{signal:f}).catch(()=>!1)}})}function _(t,r){if(!(t!==408&&t!==429&&t<500))return{mayHaveTakenEffect:t>=500&&t!==503,waitMs:y(r)}}function y({"retry-after-ms":t,"retry-after":r}){const n=f=>/^\d+(?:\.\d+)?$/.
test(String(f));if(n(t))return Number(t);const m=n(r)?Number(r)*1e3:Date.parse(String(r))-Date.now();return Number.isNaN(m)?void 0:Math.max(0,m)}}),30169:(function(D,A,d){d.d(A,{Uu:()=>g,b9:()=>O,i7:()=>T,
q_:()=>x});var w=d(6282);function x(E,_,{env:y,secrets:t}){const r=y[E]?.trim();if(!r)throw new w.t9({message:`${_} needs the environment variable ${E}, which is not set`,fix:"Set it, or list a file t\
hat does in the agent's env_files. The host's token and INPUT_* are withheld."});return t.add(r),r}function O(E,_){const y=Object.entries(E??{});return Object.fromEntries(y.map(([t,r])=>[t.toLowerCase(),
T(r,t,_)]))}function g(E,_,y){const t=T(E,"The URL",y);if(URL.canParse(t)&&_.test(new URL(t).protocol))return t;const r=`Start it with ${_.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new w.
t9({message:`"${E}" is not a usable URL`,fix:r})}function T(E,_,y){return E.replace(/\$\{(\w+)\}/g,(t,r)=>x(r,_,y))}}),2309:(function(D,A,d){d.d(A,{C:()=>E});class w extends Error{constructor(r,n){super(
r),this.name="ParseError",this.type=n.type,this.field=n.field,this.value=n.value,this.line=n.line}}const x=10,O=13,g=32;function T(t){}function E(t){if(typeof t=="function")throw new TypeError("`confi\
g` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:r=T,onError:n=T,onRetry:m=T,onComment:f,maxBufferSize:e}=t,o=[];let p=0,a=!0,i,l="",u=0,h,P=!1;
function C(c){if(P)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(a&&(a=!1,c.charCodeAt(0)===239&&c.charCodeAt(
1)===187&&c.charCodeAt(2)===191&&(c=c.slice(3))),o.length===0){const b=R(c);b!==""&&(o.push(b),p=b.length),M();return}if(c.indexOf(`
`)===-1&&c.indexOf("\r")===-1){o.push(c),p+=c.length,M();return}o.push(c);const s=o.join("");o.length=0,p=0;const v=R(s);v!==""&&(o.push(v),p=v.length),M()}function M(){e!==void 0&&(p+l.length<=e||(P=
!0,o.length=0,p=0,i=void 0,l="",u=0,h=void 0,n(new w(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function R(c){let s=0;if(c.indexOf("\r")===-1){let v=c.
indexOf(`
`,s);for(;v!==-1;){if(s===v){u>0&&r({id:i,event:h,data:l}),i=void 0,l="",u=0,h=void 0,s=v+1,v=c.indexOf(`
`,s);continue}const b=c.charCodeAt(s);if(_(c,s,b)){const I=c.charCodeAt(s+5)===g?s+6:s+5,j=c.slice(I,v);if(u===0&&c.charCodeAt(v+1)===x){r({id:i,event:h,data:j}),i=void 0,l="",h=void 0,s=v+2,v=c.indexOf(
`
`,s);continue}l=u===0?j:`${l}
${j}`,u++}else y(c,s,b)?h=c.slice(c.charCodeAt(s+6)===g?s+7:s+6,v)||void 0:L(c,s,v);s=v+1,v=c.indexOf(`
`,s)}return c.slice(s)}for(;s<c.length;){const v=c.indexOf("\r",s),b=c.indexOf(`
`,s);let I=-1;if(v!==-1&&b!==-1?I=v<b?v:b:v!==-1?v===c.length-1?I=-1:I=v:b!==-1&&(I=b),I===-1)break;L(c,s,I),s=I+1,c.charCodeAt(s-1)===O&&c.charCodeAt(s)===x&&s++}return c.slice(s)}function L(c,s,v){if(s===
v){$();return}const b=c.charCodeAt(s);if(_(c,s,b)){const S=c.charCodeAt(s+5)===g?s+6:s+5,W=c.slice(S,v);l=u===0?W:`${l}
${W}`,u++;return}if(y(c,s,b)){h=c.slice(c.charCodeAt(s+6)===g?s+7:s+6,v)||void 0;return}if(b===105&&c.charCodeAt(s+1)===100&&c.charCodeAt(s+2)===58){const S=c.slice(c.charCodeAt(s+3)===g?s+4:s+3,v);S.
includes("\0")||(i=S);return}if(b===58){if(f){const S=c.slice(s,v);f(S.slice(c.charCodeAt(s+1)===g?2:1))}return}const I=c.slice(s,v),j=I.indexOf(":");if(j===-1){N(I,"",I);return}const K=I.slice(0,j),B=I.
charCodeAt(j+1)===g?2:1,F=I.slice(j+B);N(K,F,I)}function N(c,s,v){switch(c){case"event":h=s||void 0;break;case"data":l=u===0?s:`${l}
${s}`,u++;break;case"id":s.includes("\0")||(i=s);break;case"retry":/^\d+$/.test(s)?m(parseInt(s,10)):n(new w(`Invalid \`retry\` value: "${s}"`,{type:"invalid-retry",value:s,line:v}));break;default:n(new w(
`Unknown field "${c.length>20?`${c.slice(0,20)}\u2026`:c}"`,{type:"unknown-field",field:c,value:s,line:v}));break}}function $(){u>0&&r({id:i,event:h,data:l}),i=void 0,l="",u=0,h=void 0}function U(c={}){
if(c.consume&&o.length>0){const s=o.join("");L(s,0,s.length)}a=!0,i=void 0,l="",u=0,h=void 0,o.length=0,p=0,P=!1}return{feed:C,reset:U}}function _(t,r,n){return n===100&&t.charCodeAt(r+1)===97&&t.charCodeAt(
r+2)===116&&t.charCodeAt(r+3)===97&&t.charCodeAt(r+4)===58}function y(t,r,n){return n===101&&t.charCodeAt(r+1)===118&&t.charCodeAt(r+2)===101&&t.charCodeAt(r+3)===110&&t.charCodeAt(r+4)===116&&t.charCodeAt(
r+5)===58}}),74995:(function(D,A,d){d.d(A,{Ay:()=>n});const w=Object.prototype.toString,x=f=>w.call(f)==="[object Error]",O=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function g(f){if(!(f&&x(f)&&f.name==="Type\
Error"&&typeof f.message=="string"))return!1;const{message:o,stack:p}=f;return o==="Load failed"||o.startsWith("Load failed (")&&o.endsWith(")")?p===void 0||"__sentry_captured__"in f:o.startsWith("err\
or sending request for url")||o==="Failed to fetch"||o.startsWith("Failed to fetch (")&&o.endsWith(")")?!0:O.has(o)}function T(f){if(typeof f=="number"){if(f<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(f))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(f!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function E(f,e,{min:o=0,allowInfinity:p=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${f}\` to be a number${p?" or Infinity":""}\
.`);if(!p&&!Number.isFinite(e))throw new TypeError(`Expected \`${f}\` to be a finite number.`);if(e<o)throw new TypeError(`Expected \`${f}\` to be \u2265 ${o}.`)}}class _ extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function y(f,e){const o=Math.
max(1,f+1),p=e.randomize?Math.random()+1:1;let a=Math.round(p*e.minTimeout*e.factor**(o-1));return a=Math.min(a,e.maxTimeout),a}function t(f,e){return Number.isFinite(e)?e-(performance.now()-f):e}async function r({
error:f,attemptNumber:e,retriesConsumed:o,startTime:p,options:a}){const i=f instanceof Error?f:new TypeError(`Non-error was thrown: "${f}". You should only throw errors.`);if(i instanceof _)throw i.originalError;
const l=Number.isFinite(a.retries)?Math.max(0,a.retries-o):a.retries,u=a.maxRetryTime??Number.POSITIVE_INFINITY,h=Object.freeze({error:i,attemptNumber:e,retriesLeft:l,retriesConsumed:o});if(await a.onFailedAttempt(
h),t(p,u)<=0)throw i;const P=await a.shouldConsumeRetry(h),C=t(p,u);if(C<=0||l<=0)throw i;if(i instanceof TypeError&&!g(i)){if(P)throw i;return a.signal?.throwIfAborted(),!1}if(!await a.shouldRetry(h))
throw i;if(!P)return a.signal?.throwIfAborted(),!1;const M=y(o,a),R=Math.min(M,C);return a.signal?.throwIfAborted(),R>0&&await new Promise((L,N)=>{const $=()=>{clearTimeout(U),a.signal?.removeEventListener(
"abort",$),N(a.signal.reason)},U=setTimeout(()=>{a.signal?.removeEventListener("abort",$),L()},R);a.unref&&U.unref?.(),a.signal?.addEventListener("abort",$,{once:!0})}),a.signal?.throwIfAborted(),!0}async function n(f,e={}){
if(e={...e},T(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
E("factor",e.factor,{min:0,allowInfinity:!1}),E("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),E("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),E("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let o=0,p=0;const a=performance.now();for(;!Number.isFinite(e.retries)||p<=e.retries;){o++;try{e.signal?.throwIfAborted();const i=await f(o);return e.
signal?.throwIfAborted(),i}catch(i){await r({error:i,attemptNumber:o,retriesConsumed:p,startTime:a,options:e})&&p++}}throw new Error("Retry attempts exhausted without throwing an error.")}function m(f,e){
return function(...o){return n(()=>f.apply(this,o),e)}}})};
