export const id=4563,ids=[4563],modules={77777:(function(I,b,d){var g=d(87016).parse,x={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},v=String.prototype.endsWith||function(u){return u.length<=this.
length&&this.indexOf(u,this.length-u.length)!==-1};function y(u){var w=typeof u=="string"?g(u):u||{},o=w.protocol,n=w.host,r=w.port;if(typeof n!="string"||!n||typeof o!="string"||(o=o.split(":",1)[0],
n=n.replace(/:\d*$/,""),r=parseInt(r)||x[o]||0,!A(n,r)))return"";var E=h("npm_config_"+o+"_proxy")||h(o+"_proxy")||h("npm_config_proxy")||h("all_proxy");return E&&E.indexOf("://")===-1&&(E=o+"://"+E),
E}function A(u,w){var o=(h("npm_config_no_proxy")||h("no_proxy")).toLowerCase();return o?o==="*"?!1:o.split(/[,\s]/).every(function(n){if(!n)return!0;var r=n.match(/^(.+):(\d+)$/),E=r?r[1]:n,t=r?parseInt(
r[2]):0;return t&&t!==w?!0:/^[.*]/.test(E)?(E.charAt(0)==="*"&&(E=E.slice(1)),!v.call(u,E)):u!==E}):!0}function h(u){return process.env[u.toLowerCase()]||process.env[u.toUpperCase()]||""}b.T=y}),48937:(function(I,b,d){
d.d(b,{G:()=>v});var g=d(29105),x=d(74644);async function v(y,{workspace:A}){const h=await(0,g.L)(y,A.signal);return h===void 0?(0,x.Gc)("The server accepts connections."):(0,x.xA)(h)}}),74644:(function(I,b,d){
d.d(b,{Cu:()=>n,Ft:()=>w,Gc:()=>A,O2:()=>u,lV:()=>o,xA:()=>h});var g=d(23226),x=d(97803),v=d(65705);const y=["provider","model"];function A(r){return{status:"ready",summary:r,details:{}}}function h(r){
return{status:"blocked",summary:r,details:{}}}function u(r){return r==null||r===!0?A("The agent is ready."):r===!1?h("The adapter's preflight returned false."):!(0,x.Gv)(r)||typeof r.status!="string"?
h(`The adapter's preflight returned ${(0,v.F)(r)}. Return { status: "ready" }, or nothing.`):{status:r.status,summary:typeof r.summary=="string"&&r.summary?r.summary:`The agent is ${r.status}.`,details:(0,x.
Gv)(r.details)?r.details:{}}}function w(r,E){if(r==null)return;const t=a=>typeof a=="string",e=(0,x.Gv)(r)&&Object.fromEntries(Object.entries(r).filter(([,a])=>a!==null));if(e&&y.every(a=>t(e[a]??""))){
const{tools:a=[]}=e;if(Array.isArray(a)&&a.every(t))return e}const s="Return { provider, model, tools }: two texts and a list of names, each optional.";throw new g.I("runtime",{file:E,message:`The ada\
pter's runtime returned ${(0,v.F)(r)}`,fix:s})}function o(r,E,t){const e=`An agent of the kind "${r}" chooses its own model. Leave the flag out.`;return n(t.declaredRuntime,t.runtime,{fix:e}),{preflight:E,
runtime:t.declaredRuntime,adapter:{adapter:r}}}function n(r,E,t){for(const e of y){const s=E[e];if(!(!s||r?.[e]?.toLowerCase()===s.trim().toLowerCase()))throw new g.I("runtime",{...t,message:`--inner-${e}\
 asks for "${s}", but the adapter reports ${r?.[e]?`"${r[e]}"`:`no ${e}`}`})}}}),17372:(function(I,b,d){d.d(b,{M:()=>A});var g=d(23226),x=d(6282),v=d(37278),y=d(12971);class A{#t;#e=new Set;#r=!1;constructor(u){
this.#t=u}async run(u){if(this.#r)throw(0,y.ce)();const{timeout:w,workspace:o}=this.#t,n=new AbortController,{signal:r}=n,E=setTimeout(()=>n.abort(new g.k("timeout",(0,y.iU)(w))),w);this.#e.add(n);try{
const t=await u({signal:r,deadline:performance.now()+w,secrets:o.secrets});return r.throwIfAborted(),t}catch(t){throw t instanceof g.k?t:r.aborted?r.reason:new g.k(t instanceof v.j?t.kind:"protocol",(0,x.
bD)(t),{cause:t})}finally{clearTimeout(E),this.#e.delete(n),n.abort("ended")}}close(){this.#r=!0;for(const u of this.#e)u.abort((0,y.ce)())}}}),86537:(function(I,b,d){d.d(b,{Hv:()=>r,Se:()=>n,pn:()=>A,
qh:()=>h,wj:()=>o,yR:()=>u});var g=d(2309),x=d(82119),v=d(37278);const y=new TextDecoder;function A(t){return/^text\/event-stream/i.test(t.headers["content-type"]??"")}function h(t){const e=t.headers["\
content-type"]??"";return/^application\/(?:x-)?(?:ndjson|jsonl|json-?lines|stream\+json)\b/i.test(e)}async function u(t){if(t.complete&&!t.destroyed)return w(t);let e="";for await(const s of E(t))e+=s;
return e}function w(t){const e=[];for(let a=t.read();a!==null;a=t.read())e.push(a);const s=y.decode(Buffer.concat(e));return new Promise(a=>t.on("close",()=>a(s)))}async function*o(t){const e=[],s=(0,g.
C)({onEvent:f=>e.push(f)});let a=`
`;for await(const f of E(t))s.feed(f),a=f||a,yield*e.splice(0);if(!/[\r\n]$/.test(a)&&!a.endsWith("[DONE]"))throw r();s.feed(`

`),yield*e}async function*n(t){let e="";for await(const s of E(t)){const a=s.split(`
`);a[0]=e+a[0],e=a.pop()??"",yield*a}yield e}function r(t){return new v.j("network","The stream was dropped before the reply was complete.",{cause:t})}async function*E(t){const e=new TextDecoder;let s=0;
try{for await(const a of t){if(s+=a.length,s>x.Kf)throw new v.j("protocol",x.Wn);yield e.decode(a,{stream:!0})}}catch(a){throw a instanceof v.j?a:r(a)}yield e.decode()}}),37278:(function(I,b,d){d.d(b,
{j:()=>g});class g extends Error{name="HttpError";kind;constructor(v,y,A){super(y,A),this.kind=v}}}),29105:(function(I,b,d){d.d(b,{H:()=>h,L:()=>u});var g=d(77030),x=d(77777),v=d(6282);const y=1e4,A=new Map;
async function h(o){const n=w(o);if(n)return o.url.protocol==="http:"?new(await Promise.all([d.e(2830),d.e(1970)]).then(d.t.bind(d,81970,19))).HttpProxyAgent(n):new(await Promise.all([d.e(2830),d.e(3669)]).
then(d.t.bind(d,3669,19))).HttpsProxyAgent(n)}function u(o,n){const r=w(o),{hostname:E,port:t,protocol:e,host:s}=r??o.url,a=`${r?"The proxy ":""}${s}`;return new Promise(f=>{const l=(0,g.connect)({host:E.
replace(/^\[|\]$/g,""),port:Number(t)||(/^(?:https|wss):/.test(e)?443:80),timeout:y}),m=()=>_("stopped");function _(p){n.removeEventListener("abort",m),l.destroy(),f(p&&`${a} cannot be reached (${p}).`)}
n.addEventListener("abort",m),l.on("connect",()=>_()).on("timeout",()=>_("no answer")),l.on("error",p=>_((0,v.$N)(p)??(0,v.bD)(p)))})}function w({url:o,isOwn:n}){if(n)return;const r=`${o.protocol.replace(
"ws","http")}//${o.host}`,E=A.get(r)??(0,x.T)(r);return A.set(r,E),E===""?void 0:new URL(E)}}),58860:(function(I,b,d){d.d(b,{Dx:()=>e,E4:()=>a,P_:()=>r,tN:()=>E,xm:()=>t});var g=d(37067),x=d(6282),v=d(
66418),y=d(47318),A=d(86537),h=d(37278),u=d(29105);const w=3,o={keepAlive:!0,timeout:500},n=new Map;class r extends h.j{transient;constructor({statusCode:l=0,statusMessage:m,headers:_},p=""){super("ne\
twork",`HTTP ${l} ${m}${p&&`: ${p}`}`),this.transient=(0,y.fO)(l,_)}}function E(f,l){async function m(){const _=await s(f,l.signal);if((_.statusCode??0)<300)return _;const p=_.headers.location??await(0,A.
yR)(_).catch(()=>"");throw new r(_,(0,v.Kb)(l.secrets.redact(p),500))}return(0,y.LH)(m,t(l,f.isRepeatable??!1))}function t({signal:f,deadline:l,maxRetries:m},_){return{signal:f,deadline:l,maxRetries:m,
isRepeatable:_,classify:p=>p instanceof r?p.transient:void 0,whenLate:({message:p})=>new h.j("network",`${p} (no time is left to retry within the timeout)`)}}function e(f,l){const m=[(0,x.$N)(f),(0,x.
bD)(f)].filter(Boolean).join(": ");return new h.j("network",`The connection to ${l.host} failed (${m}).`,{cause:f})}async function s(f,l,m=0){const _=await a(f,l),{location:p}=_.headers;if(!p||![307,308].
includes(_.statusCode??0)||m===w)return _;const C=new URL(p,f.url);return C.origin!==f.url.origin?_:(_.resume(),s({...f,url:C},l,m+1))}async function a(f,l){const{url:m,method:_,headers:p,body:C}=f,{request:j,
Agent:D}=m.protocol==="https:"?await Promise.resolve().then(d.t.bind(d,44708,19)):g,R=await(0,u.H)(f)??n.get(m.protocol)??new D(o);return R.constructor===D&&n.set(m.protocol,R),new Promise((N,U)=>{const M=j(
m,{method:_,headers:{"user-agent":"greenproof",...p},agent:R},N);M.on("error",c=>U(e(c,m)));const L=()=>{U(e(l.reason,m)),M.destroy()};if(l.aborted)return L();l.addEventListener("abort",L),M.on("close",
()=>l.removeEventListener("abort",L)).end(C)})}}),47318:(function(I,b,d){d.d(b,{LH:()=>h,P9:()=>w,fO:()=>u});var g=d(58500),x=d(74995);const v=250,y=8e3,A=3;function h(o,n){const{isRepeatable:r,deadline:E,
signal:t,maxRetries:e=Number.POSITIVE_INFINITY,factor:s=2}=n;let a=0;return(0,x.Ay)(o,{retries:e,minTimeout:0,async shouldRetry({error:f,retriesConsumed:l}){const m=n.classify(f);if(!m||m.mayHaveTakenEffect&&
(!r||++a>A))return!1;const _=Math.max(m.waitMs??0,Math.min(v*s**l,y));if(performance.now()+_>=E)throw n.whenLate?.(f)??f;return(0,g.setTimeout)(_,!0,{signal:t}).catch(()=>!1)}})}function u(o,n){if(!(o!==
408&&o!==429&&o<500))return{mayHaveTakenEffect:o>=500&&o!==503,waitMs:w(n)}}function w({"retry-after-ms":o,"retry-after":n}){const r=t=>/^\d+(?:\.\d+)?$/.test(String(t));if(r(o))return Number(o);const E=r(
n)?Number(n)*1e3:Date.parse(String(n))-Date.now();return Number.isNaN(E)?void 0:Math.max(0,E)}}),30169:(function(I,b,d){d.d(b,{Uu:()=>y,b9:()=>v,i7:()=>A,q_:()=>x});var g=d(6282);function x(h,u,{env:w,
secrets:o}){const n=w[h]?.trim();if(!n)throw new g.t9({message:`${u} needs the environment variable ${h}, which is not set`,fix:"Set it, or list a file that does in the agent's env_files. The host's t\
oken and INPUT_* are withheld."});return o.add(n),n}function v(h,u){const w=Object.entries(h??{});return Object.fromEntries(w.map(([o,n])=>[o.toLowerCase(),A(n,o,u)]))}function y(h,u,w){const o=A(h,"T\
he URL",w);if(URL.canParse(o)&&u.test(new URL(o).protocol))return o;const n=`Start it with ${u.test("ws:")?"ws:// or wss://":"http:// or https://"}.`;throw new g.t9({message:`"${h}" is not a usable UR\
L`,fix:n})}function A(h,u,w){return h.replace(/\$\{(\w+)\}/g,(o,n)=>x(n,u,w))}}),2309:(function(I,b,d){d.d(b,{C:()=>h});class g extends Error{constructor(n,r){super(n),this.name="ParseError",this.type=
r.type,this.field=r.field,this.value=r.value,this.line=r.line}}const x=10,v=13,y=32;function A(o){}function h(o){if(typeof o=="function")throw new TypeError("`config` must be an object, got a function\
 instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:n=A,onError:r=A,onRetry:E=A,onComment:t,maxBufferSize:e}=o,s=[];let a=0,f=!0,l,m="",_=0,p,C=!1;function j(c){if(C)throw new Error(
"Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(f&&(f=!1,c.charCodeAt(0)===239&&c.charCodeAt(1)===187&&c.charCodeAt(2)===191&&
(c=c.slice(3))),s.length===0){const O=R(c);O!==""&&(s.push(O),a=O.length),D();return}if(c.indexOf(`
`)===-1&&c.indexOf("\r")===-1){s.push(c),a+=c.length,D();return}s.push(c);const i=s.join("");s.length=0,a=0;const T=R(i);T!==""&&(s.push(T),a=T.length),D()}function D(){e!==void 0&&(a+m.length<=e||(C=
!0,s.length=0,a=0,l=void 0,m="",_=0,p=void 0,r(new g(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function R(c){let i=0;if(c.indexOf("\r")===-1){let T=c.
indexOf(`
`,i);for(;T!==-1;){if(i===T){_>0&&n({id:l,event:p,data:m}),l=void 0,m="",_=0,p=void 0,i=T+1,T=c.indexOf(`
`,i);continue}const O=c.charCodeAt(i);if(u(c,i,O)){const P=c.charCodeAt(i+5)===y?i+6:i+5,$=c.slice(P,T);if(_===0&&c.charCodeAt(T+1)===x){n({id:l,event:p,data:$}),l=void 0,m="",p=void 0,i=T+2,T=c.indexOf(
`
`,i);continue}m=_===0?$:`${m}
${$}`,_++}else w(c,i,O)?p=c.slice(c.charCodeAt(i+6)===y?i+7:i+6,T)||void 0:N(c,i,T);i=T+1,T=c.indexOf(`
`,i)}return c.slice(i)}for(;i<c.length;){const T=c.indexOf("\r",i),O=c.indexOf(`
`,i);let P=-1;if(T!==-1&&O!==-1?P=T<O?T:O:T!==-1?T===c.length-1?P=-1:P=T:O!==-1&&(P=O),P===-1)break;N(c,i,P),i=P+1,c.charCodeAt(i-1)===v&&c.charCodeAt(i)===x&&i++}return c.slice(i)}function N(c,i,T){if(i===
T){M();return}const O=c.charCodeAt(i);if(u(c,i,O)){const F=c.charCodeAt(i+5)===y?i+6:i+5,W=c.slice(F,T);m=_===0?W:`${m}
${W}`,_++;return}if(w(c,i,O)){p=c.slice(c.charCodeAt(i+6)===y?i+7:i+6,T)||void 0;return}if(O===105&&c.charCodeAt(i+1)===100&&c.charCodeAt(i+2)===58){const F=c.slice(c.charCodeAt(i+3)===y?i+4:i+3,T);F.
includes("\0")||(l=F);return}if(O===58){if(t){const F=c.slice(i,T);t(F.slice(c.charCodeAt(i+1)===y?2:1))}return}const P=c.slice(i,T),$=P.indexOf(":");if($===-1){U(P,"",P);return}const B=P.slice(0,$),S=P.
charCodeAt($+1)===y?2:1,K=P.slice($+S);U(B,K,P)}function U(c,i,T){switch(c){case"event":p=i||void 0;break;case"data":m=_===0?i:`${m}
${i}`,_++;break;case"id":i.includes("\0")||(l=i);break;case"retry":/^\d+$/.test(i)?E(parseInt(i,10)):r(new g(`Invalid \`retry\` value: "${i}"`,{type:"invalid-retry",value:i,line:T}));break;default:r(new g(
`Unknown field "${c.length>20?`${c.slice(0,20)}\u2026`:c}"`,{type:"unknown-field",field:c,value:i,line:T}));break}}function M(){_>0&&n({id:l,event:p,data:m}),l=void 0,m="",_=0,p=void 0}function L(c={}){
if(c.consume&&s.length>0){const i=s.join("");N(i,0,i.length)}f=!0,l=void 0,m="",_=0,p=void 0,s.length=0,a=0,C=!1}return{feed:j,reset:L}}function u(o,n,r){return r===100&&o.charCodeAt(n+1)===97&&o.charCodeAt(
n+2)===116&&o.charCodeAt(n+3)===97&&o.charCodeAt(n+4)===58}function w(o,n,r){return r===101&&o.charCodeAt(n+1)===118&&o.charCodeAt(n+2)===101&&o.charCodeAt(n+3)===110&&o.charCodeAt(n+4)===116&&o.charCodeAt(
n+5)===58}}),74995:(function(I,b,d){d.d(b,{Ay:()=>r});const g=Object.prototype.toString,x=t=>g.call(t)==="[object Error]",v=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function y(t){if(!(t&&x(t)&&t.name==="Type\
Error"&&typeof t.message=="string"))return!1;const{message:s,stack:a}=t;return s==="Load failed"||s.startsWith("Load failed (")&&s.endsWith(")")?a===void 0||"__sentry_captured__"in t:s.startsWith("err\
or sending request for url")||s==="Failed to fetch"||s.startsWith("Failed to fetch (")&&s.endsWith(")")?!0:v.has(s)}function A(t){if(typeof t=="number"){if(t<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(t))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(t!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function h(t,e,{min:s=0,allowInfinity:a=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${t}\` to be a number${a?" or Infinity":""}\
.`);if(!a&&!Number.isFinite(e))throw new TypeError(`Expected \`${t}\` to be a finite number.`);if(e<s)throw new TypeError(`Expected \`${t}\` to be \u2265 ${s}.`)}}class u extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function w(t,e){const s=Math.
max(1,t+1),a=e.randomize?Math.random()+1:1;let f=Math.round(a*e.minTimeout*e.factor**(s-1));return f=Math.min(f,e.maxTimeout),f}function o(t,e){return Number.isFinite(e)?e-(performance.now()-t):e}async function n({
error:t,attemptNumber:e,retriesConsumed:s,startTime:a,options:f}){const l=t instanceof Error?t:new TypeError(`Non-error was thrown: "${t}". You should only throw errors.`);if(l instanceof u)throw l.originalError;
const m=Number.isFinite(f.retries)?Math.max(0,f.retries-s):f.retries,_=f.maxRetryTime??Number.POSITIVE_INFINITY,p=Object.freeze({error:l,attemptNumber:e,retriesLeft:m,retriesConsumed:s});if(await f.onFailedAttempt(
p),o(a,_)<=0)throw l;const C=await f.shouldConsumeRetry(p),j=o(a,_);if(j<=0||m<=0)throw l;if(l instanceof TypeError&&!y(l)){if(C)throw l;return f.signal?.throwIfAborted(),!1}if(!await f.shouldRetry(p))
throw l;if(!C)return f.signal?.throwIfAborted(),!1;const D=w(s,f),R=Math.min(D,j);return f.signal?.throwIfAborted(),R>0&&await new Promise((N,U)=>{const M=()=>{clearTimeout(L),f.signal?.removeEventListener(
"abort",M),U(f.signal.reason)},L=setTimeout(()=>{f.signal?.removeEventListener("abort",M),N()},R);f.unref&&L.unref?.(),f.signal?.addEventListener("abort",M,{once:!0})}),f.signal?.throwIfAborted(),!0}async function r(t,e={}){
if(e={...e},A(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
h("factor",e.factor,{min:0,allowInfinity:!1}),h("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),h("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),h("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let s=0,a=0;const f=performance.now();for(;!Number.isFinite(e.retries)||a<=e.retries;){s++;try{e.signal?.throwIfAborted();const l=await t(s);return e.
signal?.throwIfAborted(),l}catch(l){await n({error:l,attemptNumber:s,retriesConsumed:a,startTime:f,options:e})&&a++}}throw new Error("Retry attempts exhausted without throwing an error.")}function E(t,e){
return function(...s){return r(()=>t.apply(this,s),e)}}})};
