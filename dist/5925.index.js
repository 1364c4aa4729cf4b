export const id=5925,ids=[5925],modules={77777:(function(D,C,E){var A=E(87016).parse,x={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},T=String.prototype.endsWith||function(l){return l.length<=this.
length&&this.indexOf(l,this.length-l.length)!==-1};function g(l){var p=typeof l=="string"?A(l):l||{},n=p.protocol,i=p.host,a=p.port;if(typeof i!="string"||!i||typeof n!="string"||(n=n.split(":",1)[0],
i=i.replace(/:\d*$/,""),a=parseInt(a)||x[n]||0,!O(i,a)))return"";var _=m("npm_config_"+n+"_proxy")||m(n+"_proxy")||m("npm_config_proxy")||m("all_proxy");return _&&_.indexOf("://")===-1&&(_=n+"://"+_),
_}function O(l,p){var n=(m("npm_config_no_proxy")||m("no_proxy")).toLowerCase();return n?n==="*"?!1:n.split(/[,\s]/).every(function(i){if(!i)return!0;var a=i.match(/^(.+):(\d+)$/),_=a?a[1]:i,o=a?parseInt(
a[2]):0;return o&&o!==p?!0:/^[.*]/.test(_)?(_.charAt(0)==="*"&&(_=_.slice(1)),!T.call(l,_)):l!==_}):!0}function m(l){return process.env[l.toLowerCase()]||process.env[l.toUpperCase()]||""}C.T=g}),51295:(function(D,C,E){
E.r(C),E.d(C,{leaseCodex:()=>l});var A=E(97803),x=E(94158),T=E(30169),g=E(78186),O=E(9619);const m=new Map;function l(p,n){const{bin:i,url:a,token_env:_,base_url:o,api_key_env:r,login:s,home:u,retries:f,
...c}=p,h={bin:i,url:a,token_env:_,base_url:o,api_key_env:r,login:s,home:u,retries:f},y=(0,A.to)(c.mcp_servers,R=>(0,T.i7)(R,"mcp_servers",n)),w=(0,x.b)([h,n.cwd,n.env,n.logFolder]),I=m.get(w)??{client:new g.
Client(new O.Supervisor(h,n)),leases:new Set};m.set(w,I);const P={client:I.client,thread:{...c,mcp_servers:y},async release(){!I.leases.delete(P)||I.leases.size>0||(m.delete(w),await I.client.close())}};
return I.leases.add(P),P}}),8576:(function(D,C,E){E.d(C,{R:()=>g});var A=E(31421),x=E(2826),T=E(9668);class g{process;ended;stderr;stdout;#e;constructor(m,l){const{argv:p,stdio:n="pipe"}=m;this.stderr=
new T.g(l.secrets),this.stdout=new T.g(l.secrets),this.process=(0,A.spawn)(p[0]??"",p.slice(1),{...(0,x.aZ)(m,l),stdio:n}),this.#e=(0,x.Nq)(this.process);for(const i of this.process.stdio??[])i?.on("e\
rror",()=>{});this.stderr.follow(this.process.stderr),this.ended=new Promise(i=>{this.process.on("error",a=>i((0,x.DY)(a))),this.process.on("close",(a,_)=>i((0,x.z6)(a,_)))}).finally(this.#e)}logStdout(){
this.stdout.follow(this.process.stdout)}kill(){this.#e()}explain(m){return(0,T.U)(m,this)}}}),47318:(function(D,C,E){E.d(C,{LH:()=>m,P9:()=>p,fO:()=>l});var A=E(58500),x=E(74995);const T=250,g=8e3,O=3;
function m(n,i){const{isRepeatable:a,deadline:_,signal:o,maxRetries:r=Number.POSITIVE_INFINITY,factor:s=2}=i;let u=0;return(0,x.Ay)(n,{retries:r,minTimeout:0,async shouldRetry({error:f,retriesConsumed:c}){
const h=i.classify(f);if(!h||h.mayHaveTakenEffect&&(!a||++u>O))return!1;const y=Math.max(h.waitMs??0,Math.min(T*s**c,g));if(performance.now()+y>=_)throw i.whenLate?.(f)??f;return(0,A.setTimeout)(y,!0,
{signal:o}).catch(()=>!1)}})}function l(n,i){if(!(n!==408&&n!==429&&n<500))return{mayHaveTakenEffect:n>=500&&n!==503,waitMs:p(i)}}function p({"retry-after-ms":n,"retry-after":i}){const a=o=>/^\d+(?:\.\d+)?$/.
test(String(o));if(a(n))return Number(n);const _=a(i)?Number(i)*1e3:Date.parse(String(i))-Date.now();return Number.isNaN(_)?void 0:Math.max(0,_)}}),2309:(function(D,C,E){E.d(C,{C:()=>m});class A extends Error{constructor(i,a){
super(i),this.name="ParseError",this.type=a.type,this.field=a.field,this.value=a.value,this.line=a.line}}const x=10,T=13,g=32;function O(n){}function m(n){if(typeof n=="function")throw new TypeError("\
`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:i=O,onError:a=O,onRetry:_=O,onComment:o,maxBufferSize:r}=n,s=[];let u=0,f=!0,c,h="",y=0,
w,I=!1;function P(t){if(I)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(f&&(f=!1,t.charCodeAt(0)===239&&
t.charCodeAt(1)===187&&t.charCodeAt(2)===191&&(t=t.slice(3))),s.length===0){const v=L(t);v!==""&&(s.push(v),u=v.length),R();return}if(t.indexOf(`
`)===-1&&t.indexOf("\r")===-1){s.push(t),u+=t.length,R();return}s.push(t);const e=s.join("");s.length=0,u=0;const d=L(e);d!==""&&(s.push(d),u=d.length),R()}function R(){r!==void 0&&(u+h.length<=r||(I=
!0,s.length=0,u=0,c=void 0,h="",y=0,w=void 0,a(new A(`Buffered data exceeded max buffer size of ${r} characters`,{type:"max-buffer-size-exceeded"}))))}function L(t){let e=0;if(t.indexOf("\r")===-1){let d=t.
indexOf(`
`,e);for(;d!==-1;){if(e===d){y>0&&i({id:c,event:w,data:h}),c=void 0,h="",y=0,w=void 0,e=d+1,d=t.indexOf(`
`,e);continue}const v=t.charCodeAt(e);if(l(t,e,v)){const b=t.charCodeAt(e+5)===g?e+6:e+5,N=t.slice(b,d);if(y===0&&t.charCodeAt(d+1)===x){i({id:c,event:w,data:N}),c=void 0,h="",w=void 0,e=d+2,d=t.indexOf(
`
`,e);continue}h=y===0?N:`${h}
${N}`,y++}else p(t,e,v)?w=t.slice(t.charCodeAt(e+6)===g?e+7:e+6,d)||void 0:F(t,e,d);e=d+1,d=t.indexOf(`
`,e)}return t.slice(e)}for(;e<t.length;){const d=t.indexOf("\r",e),v=t.indexOf(`
`,e);let b=-1;if(d!==-1&&v!==-1?b=d<v?d:v:d!==-1?d===t.length-1?b=-1:b=d:v!==-1&&(b=v),b===-1)break;F(t,e,b),e=b+1,t.charCodeAt(e-1)===T&&t.charCodeAt(e)===x&&e++}return t.slice(e)}function F(t,e,d){if(e===
d){S();return}const v=t.charCodeAt(e);if(l(t,e,v)){const M=t.charCodeAt(e+5)===g?e+6:e+5,W=t.slice(M,d);h=y===0?W:`${h}
${W}`,y++;return}if(p(t,e,v)){w=t.slice(t.charCodeAt(e+6)===g?e+7:e+6,d)||void 0;return}if(v===105&&t.charCodeAt(e+1)===100&&t.charCodeAt(e+2)===58){const M=t.slice(t.charCodeAt(e+3)===g?e+4:e+3,d);M.
includes("\0")||(c=M);return}if(v===58){if(o){const M=t.slice(e,d);o(M.slice(t.charCodeAt(e+1)===g?2:1))}return}const b=t.slice(e,d),N=b.indexOf(":");if(N===-1){$(b,"",b);return}const j=b.slice(0,N),B=b.
charCodeAt(N+1)===g?2:1,z=b.slice(N+B);$(j,z,b)}function $(t,e,d){switch(t){case"event":w=e||void 0;break;case"data":h=y===0?e:`${h}
${e}`,y++;break;case"id":e.includes("\0")||(c=e);break;case"retry":/^\d+$/.test(e)?_(parseInt(e,10)):a(new A(`Invalid \`retry\` value: "${e}"`,{type:"invalid-retry",value:e,line:d}));break;default:a(new A(
`Unknown field "${t.length>20?`${t.slice(0,20)}\u2026`:t}"`,{type:"unknown-field",field:t,value:e,line:d}));break}}function S(){y>0&&i({id:c,event:w,data:h}),c=void 0,h="",y=0,w=void 0}function U(t={}){
if(t.consume&&s.length>0){const e=s.join("");F(e,0,e.length)}f=!0,c=void 0,h="",y=0,w=void 0,s.length=0,u=0,I=!1}return{feed:P,reset:U}}function l(n,i,a){return a===100&&n.charCodeAt(i+1)===97&&n.charCodeAt(
i+2)===116&&n.charCodeAt(i+3)===97&&n.charCodeAt(i+4)===58}function p(n,i,a){return a===101&&n.charCodeAt(i+1)===118&&n.charCodeAt(i+2)===101&&n.charCodeAt(i+3)===110&&n.charCodeAt(i+4)===116&&n.charCodeAt(
i+5)===58}}),74995:(function(D,C,E){E.d(C,{Ay:()=>a});const A=Object.prototype.toString,x=o=>A.call(o)==="[object Error]",T=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function g(o){if(!(o&&x(o)&&o.name==="Type\
Error"&&typeof o.message=="string"))return!1;const{message:s,stack:u}=o;return s==="Load failed"||s.startsWith("Load failed (")&&s.endsWith(")")?u===void 0||"__sentry_captured__"in o:s.startsWith("err\
or sending request for url")||s==="Failed to fetch"||s.startsWith("Failed to fetch (")&&s.endsWith(")")?!0:T.has(s)}function O(o){if(typeof o=="number"){if(o<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(o))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(o!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function m(o,r,{min:s=0,allowInfinity:u=!1}={}){if(r!==void 0){if(typeof r!="number"||Number.isNaN(r))throw new TypeError(`Expected \`${o}\` to be a number${u?" or Infinity":""}\
.`);if(!u&&!Number.isFinite(r))throw new TypeError(`Expected \`${o}\` to be a finite number.`);if(r<s)throw new TypeError(`Expected \`${o}\` to be \u2265 ${s}.`)}}class l extends Error{constructor(r){
super(),r instanceof Error?(this.originalError=r,{message:r}=r):(this.originalError=new Error(r),this.originalError.stack=this.stack),this.name="AbortError",this.message=r}}function p(o,r){const s=Math.
max(1,o+1),u=r.randomize?Math.random()+1:1;let f=Math.round(u*r.minTimeout*r.factor**(s-1));return f=Math.min(f,r.maxTimeout),f}function n(o,r){return Number.isFinite(r)?r-(performance.now()-o):r}async function i({
error:o,attemptNumber:r,retriesConsumed:s,startTime:u,options:f}){const c=o instanceof Error?o:new TypeError(`Non-error was thrown: "${o}". You should only throw errors.`);if(c instanceof l)throw c.originalError;
const h=Number.isFinite(f.retries)?Math.max(0,f.retries-s):f.retries,y=f.maxRetryTime??Number.POSITIVE_INFINITY,w=Object.freeze({error:c,attemptNumber:r,retriesLeft:h,retriesConsumed:s});if(await f.onFailedAttempt(
w),n(u,y)<=0)throw c;const I=await f.shouldConsumeRetry(w),P=n(u,y);if(P<=0||h<=0)throw c;if(c instanceof TypeError&&!g(c)){if(I)throw c;return f.signal?.throwIfAborted(),!1}if(!await f.shouldRetry(w))
throw c;if(!I)return f.signal?.throwIfAborted(),!1;const R=p(s,f),L=Math.min(R,P);return f.signal?.throwIfAborted(),L>0&&await new Promise((F,$)=>{const S=()=>{clearTimeout(U),f.signal?.removeEventListener(
"abort",S),$(f.signal.reason)},U=setTimeout(()=>{f.signal?.removeEventListener("abort",S),F()},L);f.unref&&U.unref?.(),f.signal?.addEventListener("abort",S,{once:!0})}),f.signal?.throwIfAborted(),!0}async function a(o,r={}){
if(r={...r},O(r.retries),Object.hasOwn(r,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");r.retries??=10,r.factor??=
2,r.minTimeout??=1e3,r.maxTimeout??=Number.POSITIVE_INFINITY,r.maxRetryTime??=Number.POSITIVE_INFINITY,r.randomize??=!1,r.onFailedAttempt??=()=>{},r.shouldRetry??=()=>!0,r.shouldConsumeRetry??=()=>!0,
m("factor",r.factor,{min:0,allowInfinity:!1}),m("minTimeout",r.minTimeout,{min:0,allowInfinity:!1}),m("maxTimeout",r.maxTimeout,{min:0,allowInfinity:!0}),m("maxRetryTime",r.maxRetryTime,{min:0,allowInfinity:!0}),
r.factor>0||(r.factor=1),r.signal?.throwIfAborted();let s=0,u=0;const f=performance.now();for(;!Number.isFinite(r.retries)||u<=r.retries;){s++;try{r.signal?.throwIfAborted();const c=await o(s);return r.
signal?.throwIfAborted(),c}catch(c){await i({error:c,attemptNumber:s,retriesConsumed:u,startTime:f,options:r})&&u++}}throw new Error("Retry attempts exhausted without throwing an error.")}function _(o,r){
return function(...s){return a(()=>o.apply(this,s),r)}}})};
