export const id=7400,ids=[7400],modules={21916:(function(j,$){var F;F=!0,$.Io=F=void 0;var x=new Uint32Array(65536),L=function(u,c){for(var w=u.length,i=c.length,o=1<<w-1,a=-1,v=0,f=w,e=w;e--;)x[u.charCodeAt(
e)]|=1<<e;for(e=0;e<i;e++){var n=x[c.charCodeAt(e)],m=n|v;n|=(n&a)+a^a,v|=~(n|a),a&=n,v&o&&f++,a&o&&f--,v=v<<1|1,a=a<<1|~(m|v),v&=m}for(e=w;e--;)x[u.charCodeAt(e)]=0;return f},z=function(u,c){for(var w=c.
length,i=u.length,o=[],a=[],v=Math.ceil(w/32),f=Math.ceil(i/32),e=0;e<v;e++)a[e]=-1,o[e]=0;for(var n=0;n<f-1;n++){for(var m=0,d=-1,h=n*32,y=Math.min(32,i)+h,l=h;l<y;l++)x[u.charCodeAt(l)]|=1<<l;for(var e=0;e<
w;e++){var g=x[c.charCodeAt(e)],I=a[e/32|0]>>>e&1,_=o[e/32|0]>>>e&1,T=g|m,N=((g|_)&d)+d^d|g|_,p=m|~(N|d),b=d&N;p>>>31^I&&(a[e/32|0]^=1<<e),b>>>31^_&&(o[e/32|0]^=1<<e),p=p<<1|I,b=b<<1|_,d=b|~(T|p),m=p&
T}for(var l=h;l<y;l++)x[u.charCodeAt(l)]=0}for(var R=0,O=-1,t=n*32,r=Math.min(32,i-t)+t,l=t;l<r;l++)x[u.charCodeAt(l)]|=1<<l;for(var s=i,e=0;e<w;e++){var g=x[c.charCodeAt(e)],I=a[e/32|0]>>>e&1,_=o[e/32|
0]>>>e&1,T=g|R,N=((g|_)&O)+O^O|g|_,p=R|~(N|O),b=O&N;s+=p>>>i-1&1,s-=b>>>i-1&1,p>>>31^I&&(a[e/32|0]^=1<<e),b>>>31^_&&(o[e/32|0]^=1<<e),p=p<<1|I,b=b<<1|_,O=b|~(T|p),R=p&T}for(var l=t;l<r;l++)x[u.charCodeAt(
l)]=0;return s},C=function(u,c){if(u.length<c.length){var w=c;c=u,u=w}return c.length===0?u.length:u.length<=32?L(u,c):z(u,c)};$.Io=C;var P=function(u,c){for(var w=1/0,i=0,o=0;o<c.length;o++){var a=C(
u,c[o]);a<w&&(w=a,i=o)}return c[i]};F=P}),77777:(function(j,$,F){var x=F(87016).parse,L={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},z=String.prototype.endsWith||function(c){return c.length<=this.
length&&this.indexOf(c,this.length-c.length)!==-1};function C(c){var w=typeof c=="string"?x(c):c||{},i=w.protocol,o=w.host,a=w.port;if(typeof o!="string"||!o||typeof i!="string"||(i=i.split(":",1)[0],
o=o.replace(/:\d*$/,""),a=parseInt(a)||L[i]||0,!P(o,a)))return"";var v=u("npm_config_"+i+"_proxy")||u(i+"_proxy")||u("npm_config_proxy")||u("all_proxy");return v&&v.indexOf("://")===-1&&(v=i+"://"+v),
v}function P(c,w){var i=(u("npm_config_no_proxy")||u("no_proxy")).toLowerCase();return i?i==="*"?!1:i.split(/[,\s]/).every(function(o){if(!o)return!0;var a=o.match(/^(.+):(\d+)$/),v=a?a[1]:o,f=a?parseInt(
a[2]):0;return f&&f!==w?!0:/^[.*]/.test(v)?(v.charAt(0)==="*"&&(v=v.slice(1)),!z.call(c,v)):c!==v}):!0}function u(c){return process.env[c.toLowerCase()]||process.env[c.toUpperCase()]||""}$.T=C}),2309:(function(j,$,F){
F.d($,{C:()=>u});class x extends Error{constructor(o,a){super(o),this.name="ParseError",this.type=a.type,this.field=a.field,this.value=a.value,this.line=a.line}}const L=10,z=13,C=32;function P(i){}function u(i){
if(typeof i=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:o=P,onError:a=P,onRetry:v=P,onComment:f,maxBufferSize:e}=i,
n=[];let m=0,d=!0,h,y="",l=0,g,I=!1;function _(t){if(I)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(d&&
(d=!1,t.charCodeAt(0)===239&&t.charCodeAt(1)===187&&t.charCodeAt(2)===191&&(t=t.slice(3))),n.length===0){const A=N(t);A!==""&&(n.push(A),m=A.length),T();return}if(t.indexOf(`
`)===-1&&t.indexOf("\r")===-1){n.push(t),m+=t.length,T();return}n.push(t);const r=n.join("");n.length=0,m=0;const s=N(r);s!==""&&(n.push(s),m=s.length),T()}function T(){e!==void 0&&(m+y.length<=e||(I=
!0,n.length=0,m=0,h=void 0,y="",l=0,g=void 0,a(new x(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function N(t){let r=0;if(t.indexOf("\r")===-1){let s=t.
indexOf(`
`,r);for(;s!==-1;){if(r===s){l>0&&o({id:h,event:g,data:y}),h=void 0,y="",l=0,g=void 0,r=s+1,s=t.indexOf(`
`,r);continue}const A=t.charCodeAt(r);if(c(t,r,A)){const E=t.charCodeAt(r+5)===C?r+6:r+5,S=t.slice(E,s);if(l===0&&t.charCodeAt(s+1)===L){o({id:h,event:g,data:S}),h=void 0,y="",g=void 0,r=s+2,s=t.indexOf(
`
`,r);continue}y=l===0?S:`${y}
${S}`,l++}else w(t,r,A)?g=t.slice(t.charCodeAt(r+6)===C?r+7:r+6,s)||void 0:p(t,r,s);r=s+1,s=t.indexOf(`
`,r)}return t.slice(r)}for(;r<t.length;){const s=t.indexOf("\r",r),A=t.indexOf(`
`,r);let E=-1;if(s!==-1&&A!==-1?E=s<A?s:A:s!==-1?s===t.length-1?E=-1:E=s:A!==-1&&(E=A),E===-1)break;p(t,r,E),r=E+1,t.charCodeAt(r-1)===z&&t.charCodeAt(r)===L&&r++}return t.slice(r)}function p(t,r,s){if(r===
s){R();return}const A=t.charCodeAt(r);if(c(t,r,A)){const M=t.charCodeAt(r+5)===C?r+6:r+5,U=t.slice(M,s);y=l===0?U:`${y}
${U}`,l++;return}if(w(t,r,A)){g=t.slice(t.charCodeAt(r+6)===C?r+7:r+6,s)||void 0;return}if(A===105&&t.charCodeAt(r+1)===100&&t.charCodeAt(r+2)===58){const M=t.slice(t.charCodeAt(r+3)===C?r+4:r+3,s);M.
includes("\0")||(h=M);return}if(A===58){if(f){const M=t.slice(r,s);f(M.slice(t.charCodeAt(r+1)===C?2:1))}return}const E=t.slice(r,s),S=E.indexOf(":");if(S===-1){b(E,"",E);return}const W=E.slice(0,S),D=E.
charCodeAt(S+1)===C?2:1,V=E.slice(S+D);b(W,V,E)}function b(t,r,s){switch(t){case"event":g=r||void 0;break;case"data":y=l===0?r:`${y}
${r}`,l++;break;case"id":r.includes("\0")||(h=r);break;case"retry":/^\d+$/.test(r)?v(parseInt(r,10)):a(new x(`Invalid \`retry\` value: "${r}"`,{type:"invalid-retry",value:r,line:s}));break;default:a(new x(
`Unknown field "${t.length>20?`${t.slice(0,20)}\u2026`:t}"`,{type:"unknown-field",field:t,value:r,line:s}));break}}function R(){l>0&&o({id:h,event:g,data:y}),h=void 0,y="",l=0,g=void 0}function O(t={}){
if(t.consume&&n.length>0){const r=n.join("");p(r,0,r.length)}d=!0,h=void 0,y="",l=0,g=void 0,n.length=0,m=0,I=!1}return{feed:_,reset:O}}function c(i,o,a){return a===100&&i.charCodeAt(o+1)===97&&i.charCodeAt(
o+2)===116&&i.charCodeAt(o+3)===97&&i.charCodeAt(o+4)===58}function w(i,o,a){return a===101&&i.charCodeAt(o+1)===118&&i.charCodeAt(o+2)===101&&i.charCodeAt(o+3)===110&&i.charCodeAt(o+4)===116&&i.charCodeAt(
o+5)===58}}),74995:(function(j,$,F){F.d($,{Ay:()=>a});const x=Object.prototype.toString,L=f=>x.call(f)==="[object Error]",z=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function C(f){if(!(f&&L(f)&&f.name==="Type\
Error"&&typeof f.message=="string"))return!1;const{message:n,stack:m}=f;return n==="Load failed"||n.startsWith("Load failed (")&&n.endsWith(")")?m===void 0||"__sentry_captured__"in f:n.startsWith("err\
or sending request for url")||n==="Failed to fetch"||n.startsWith("Failed to fetch (")&&n.endsWith(")")?!0:z.has(n)}function P(f){if(typeof f=="number"){if(f<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(f))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(f!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function u(f,e,{min:n=0,allowInfinity:m=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${f}\` to be a number${m?" or Infinity":""}\
.`);if(!m&&!Number.isFinite(e))throw new TypeError(`Expected \`${f}\` to be a finite number.`);if(e<n)throw new TypeError(`Expected \`${f}\` to be \u2265 ${n}.`)}}class c extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function w(f,e){const n=Math.
max(1,f+1),m=e.randomize?Math.random()+1:1;let d=Math.round(m*e.minTimeout*e.factor**(n-1));return d=Math.min(d,e.maxTimeout),d}function i(f,e){return Number.isFinite(e)?e-(performance.now()-f):e}async function o({
error:f,attemptNumber:e,retriesConsumed:n,startTime:m,options:d}){const h=f instanceof Error?f:new TypeError(`Non-error was thrown: "${f}". You should only throw errors.`);if(h instanceof c)throw h.originalError;
const y=Number.isFinite(d.retries)?Math.max(0,d.retries-n):d.retries,l=d.maxRetryTime??Number.POSITIVE_INFINITY,g=Object.freeze({error:h,attemptNumber:e,retriesLeft:y,retriesConsumed:n});if(await d.onFailedAttempt(
g),i(m,l)<=0)throw h;const I=await d.shouldConsumeRetry(g),_=i(m,l);if(_<=0||y<=0)throw h;if(h instanceof TypeError&&!C(h)){if(I)throw h;return d.signal?.throwIfAborted(),!1}if(!await d.shouldRetry(g))
throw h;if(!I)return d.signal?.throwIfAborted(),!1;const T=w(n,d),N=Math.min(T,_);return d.signal?.throwIfAborted(),N>0&&await new Promise((p,b)=>{const R=()=>{clearTimeout(O),d.signal?.removeEventListener(
"abort",R),b(d.signal.reason)},O=setTimeout(()=>{d.signal?.removeEventListener("abort",R),p()},N);d.unref&&O.unref?.(),d.signal?.addEventListener("abort",R,{once:!0})}),d.signal?.throwIfAborted(),!0}async function a(f,e={}){
if(e={...e},P(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
u("factor",e.factor,{min:0,allowInfinity:!1}),u("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),u("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),u("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let n=0,m=0;const d=performance.now();for(;!Number.isFinite(e.retries)||m<=e.retries;){n++;try{e.signal?.throwIfAborted();const h=await f(n);return e.
signal?.throwIfAborted(),h}catch(h){await o({error:h,attemptNumber:n,retriesConsumed:m,startTime:d,options:e})&&m++}}throw new Error("Retry attempts exhausted without throwing an error.")}function v(f,e){
return function(...n){return a(()=>f.apply(this,n),e)}}})};
