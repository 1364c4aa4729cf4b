export const id=3922,ids=[3922,9567,7400],modules={21916:(function(z,R){var I;I=!0,R.Io=I=void 0;var _=new Uint32Array(65536),F=function(d,s){for(var l=d.length,i=s.length,o=1<<l-1,a=-1,w=0,f=l,e=l;e--;)
_[d.charCodeAt(e)]|=1<<e;for(e=0;e<i;e++){var n=_[s.charCodeAt(e)],h=n|w;n|=(n&a)+a^a,w|=~(n|a),a&=n,w&o&&f++,a&o&&f--,w=w<<1|1,a=a<<1|~(h|w),w&=h}for(e=l;e--;)_[d.charCodeAt(e)]=0;return f},S=function(d,s){
for(var l=s.length,i=d.length,o=[],a=[],w=Math.ceil(l/32),f=Math.ceil(i/32),e=0;e<w;e++)a[e]=-1,o[e]=0;for(var n=0;n<f-1;n++){for(var h=0,u=-1,v=n*32,y=Math.min(32,i)+v,m=v;m<y;m++)_[d.charCodeAt(m)]|=
1<<m;for(var e=0;e<l;e++){var g=_[s.charCodeAt(e)],T=a[e/32|0]>>>e&1,C=o[e/32|0]>>>e&1,N=g|h,O=((g|C)&u)+u^u|g|C,p=h|~(O|u),b=u&O;p>>>31^T&&(a[e/32|0]^=1<<e),b>>>31^C&&(o[e/32|0]^=1<<e),p=p<<1|T,b=b<<
1|C,u=b|~(N|p),h=p&N}for(var m=v;m<y;m++)_[d.charCodeAt(m)]=0}for(var L=0,P=-1,t=n*32,r=Math.min(32,i-t)+t,m=t;m<r;m++)_[d.charCodeAt(m)]|=1<<m;for(var c=i,e=0;e<l;e++){var g=_[s.charCodeAt(e)],T=a[e/
32|0]>>>e&1,C=o[e/32|0]>>>e&1,N=g|L,O=((g|C)&P)+P^P|g|C,p=L|~(O|P),b=P&O;c+=p>>>i-1&1,c-=b>>>i-1&1,p>>>31^T&&(a[e/32|0]^=1<<e),b>>>31^C&&(o[e/32|0]^=1<<e),p=p<<1|T,b=b<<1|C,P=b|~(N|p),L=p&N}for(var m=t;m<
r;m++)_[d.charCodeAt(m)]=0;return c},A=function(d,s){if(d.length<s.length){var l=s;s=d,d=l}return s.length===0?d.length:d.length<=32?F(d,s):S(d,s)};R.Io=A;var $=function(d,s){for(var l=1/0,i=0,o=0;o<s.
length;o++){var a=A(d,s[o]);a<l&&(l=a,i=o)}return s[i]};I=$}),77777:(function(z,R,I){var _=I(87016).parse,F={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},S=String.prototype.endsWith||function(s){
return s.length<=this.length&&this.indexOf(s,this.length-s.length)!==-1};function A(s){var l=typeof s=="string"?_(s):s||{},i=l.protocol,o=l.host,a=l.port;if(typeof o!="string"||!o||typeof i!="string"||
(i=i.split(":",1)[0],o=o.replace(/:\d*$/,""),a=parseInt(a)||F[i]||0,!$(o,a)))return"";var w=d("npm_config_"+i+"_proxy")||d(i+"_proxy")||d("npm_config_proxy")||d("all_proxy");return w&&w.indexOf("://")===
-1&&(w=i+"://"+w),w}function $(s,l){var i=(d("npm_config_no_proxy")||d("no_proxy")).toLowerCase();return i?i==="*"?!1:i.split(/[,\s]/).every(function(o){if(!o)return!0;var a=o.match(/^(.+):(\d+)$/),w=a?
a[1]:o,f=a?parseInt(a[2]):0;return f&&f!==l?!0:/^[.*]/.test(w)?(w.charAt(0)==="*"&&(w=w.slice(1)),!S.call(s,w)):s!==w}):!0}function d(s){return process.env[s.toLowerCase()]||process.env[s.toUpperCase()]||
""}R.T=A}),2309:(function(z,R,I){I.d(R,{C:()=>d});class _ extends Error{constructor(o,a){super(o),this.name="ParseError",this.type=a.type,this.field=a.field,this.value=a.value,this.line=a.line}}const F=10,
S=13,A=32;function $(i){}function d(i){if(typeof i=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:o=$,
onError:a=$,onRetry:w=$,onComment:f,maxBufferSize:e}=i,n=[];let h=0,u=!0,v,y="",m=0,g,T=!1;function C(t){if(T)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max \
buffer size. Call `reset()` to resume parsing.");if(u&&(u=!1,t.charCodeAt(0)===239&&t.charCodeAt(1)===187&&t.charCodeAt(2)===191&&(t=t.slice(3))),n.length===0){const x=O(t);x!==""&&(n.push(x),h=x.length),
N();return}if(t.indexOf(`
`)===-1&&t.indexOf("\r")===-1){n.push(t),h+=t.length,N();return}n.push(t);const r=n.join("");n.length=0,h=0;const c=O(r);c!==""&&(n.push(c),h=c.length),N()}function N(){e!==void 0&&(h+y.length<=e||(T=
!0,n.length=0,h=0,v=void 0,y="",m=0,g=void 0,a(new _(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function O(t){let r=0;if(t.indexOf("\r")===-1){let c=t.
indexOf(`
`,r);for(;c!==-1;){if(r===c){m>0&&o({id:v,event:g,data:y}),v=void 0,y="",m=0,g=void 0,r=c+1,c=t.indexOf(`
`,r);continue}const x=t.charCodeAt(r);if(s(t,r,x)){const E=t.charCodeAt(r+5)===A?r+6:r+5,M=t.slice(E,c);if(m===0&&t.charCodeAt(c+1)===F){o({id:v,event:g,data:M}),v=void 0,y="",g=void 0,r=c+2,c=t.indexOf(
`
`,r);continue}y=m===0?M:`${y}
${M}`,m++}else l(t,r,x)?g=t.slice(t.charCodeAt(r+6)===A?r+7:r+6,c)||void 0:p(t,r,c);r=c+1,c=t.indexOf(`
`,r)}return t.slice(r)}for(;r<t.length;){const c=t.indexOf("\r",r),x=t.indexOf(`
`,r);let E=-1;if(c!==-1&&x!==-1?E=c<x?c:x:c!==-1?c===t.length-1?E=-1:E=c:x!==-1&&(E=x),E===-1)break;p(t,r,E),r=E+1,t.charCodeAt(r-1)===S&&t.charCodeAt(r)===F&&r++}return t.slice(r)}function p(t,r,c){if(r===
c){L();return}const x=t.charCodeAt(r);if(s(t,r,x)){const j=t.charCodeAt(r+5)===A?r+6:r+5,D=t.slice(j,c);y=m===0?D:`${y}
${D}`,m++;return}if(l(t,r,x)){g=t.slice(t.charCodeAt(r+6)===A?r+7:r+6,c)||void 0;return}if(x===105&&t.charCodeAt(r+1)===100&&t.charCodeAt(r+2)===58){const j=t.slice(t.charCodeAt(r+3)===A?r+4:r+3,c);j.
includes("\0")||(v=j);return}if(x===58){if(f){const j=t.slice(r,c);f(j.slice(t.charCodeAt(r+1)===A?2:1))}return}const E=t.slice(r,c),M=E.indexOf(":");if(M===-1){b(E,"",E);return}const B=E.slice(0,M),U=E.
charCodeAt(M+1)===A?2:1,W=E.slice(M+U);b(B,W,E)}function b(t,r,c){switch(t){case"event":g=r||void 0;break;case"data":y=m===0?r:`${y}
${r}`,m++;break;case"id":r.includes("\0")||(v=r);break;case"retry":/^\d+$/.test(r)?w(parseInt(r,10)):a(new _(`Invalid \`retry\` value: "${r}"`,{type:"invalid-retry",value:r,line:c}));break;default:a(new _(
`Unknown field "${t.length>20?`${t.slice(0,20)}\u2026`:t}"`,{type:"unknown-field",field:t,value:r,line:c}));break}}function L(){m>0&&o({id:v,event:g,data:y}),v=void 0,y="",m=0,g=void 0}function P(t={}){
if(t.consume&&n.length>0){const r=n.join("");p(r,0,r.length)}u=!0,v=void 0,y="",m=0,g=void 0,n.length=0,h=0,T=!1}return{feed:C,reset:P}}function s(i,o,a){return a===100&&i.charCodeAt(o+1)===97&&i.charCodeAt(
o+2)===116&&i.charCodeAt(o+3)===97&&i.charCodeAt(o+4)===58}function l(i,o,a){return a===101&&i.charCodeAt(o+1)===118&&i.charCodeAt(o+2)===101&&i.charCodeAt(o+3)===110&&i.charCodeAt(o+4)===116&&i.charCodeAt(
o+5)===58}}),74995:(function(z,R,I){I.d(R,{Ay:()=>a});const _=Object.prototype.toString,F=f=>_.call(f)==="[object Error]",S=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function A(f){if(!(f&&F(f)&&f.name==="Type\
Error"&&typeof f.message=="string"))return!1;const{message:n,stack:h}=f;return n==="Load failed"||n.startsWith("Load failed (")&&n.endsWith(")")?h===void 0||"__sentry_captured__"in f:n.startsWith("err\
or sending request for url")||n==="Failed to fetch"||n.startsWith("Failed to fetch (")&&n.endsWith(")")?!0:S.has(n)}function $(f){if(typeof f=="number"){if(f<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(f))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(f!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function d(f,e,{min:n=0,allowInfinity:h=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${f}\` to be a number${h?" or Infinity":""}\
.`);if(!h&&!Number.isFinite(e))throw new TypeError(`Expected \`${f}\` to be a finite number.`);if(e<n)throw new TypeError(`Expected \`${f}\` to be \u2265 ${n}.`)}}class s extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function l(f,e){const n=Math.
max(1,f+1),h=e.randomize?Math.random()+1:1;let u=Math.round(h*e.minTimeout*e.factor**(n-1));return u=Math.min(u,e.maxTimeout),u}function i(f,e){return Number.isFinite(e)?e-(performance.now()-f):e}async function o({
error:f,attemptNumber:e,retriesConsumed:n,startTime:h,options:u}){const v=f instanceof Error?f:new TypeError(`Non-error was thrown: "${f}". You should only throw errors.`);if(v instanceof s)throw v.originalError;
const y=Number.isFinite(u.retries)?Math.max(0,u.retries-n):u.retries,m=u.maxRetryTime??Number.POSITIVE_INFINITY,g=Object.freeze({error:v,attemptNumber:e,retriesLeft:y,retriesConsumed:n});if(await u.onFailedAttempt(
g),i(h,m)<=0)throw v;const T=await u.shouldConsumeRetry(g),C=i(h,m);if(C<=0||y<=0)throw v;if(v instanceof TypeError&&!A(v)){if(T)throw v;return u.signal?.throwIfAborted(),!1}if(!await u.shouldRetry(g))
throw v;if(!T)return u.signal?.throwIfAborted(),!1;const N=l(n,u),O=Math.min(N,C);return u.signal?.throwIfAborted(),O>0&&await new Promise((p,b)=>{const L=()=>{clearTimeout(P),u.signal?.removeEventListener(
"abort",L),b(u.signal.reason)},P=setTimeout(()=>{u.signal?.removeEventListener("abort",L),p()},O);u.unref&&P.unref?.(),u.signal?.addEventListener("abort",L,{once:!0})}),u.signal?.throwIfAborted(),!0}async function a(f,e={}){
if(e={...e},$(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
d("factor",e.factor,{min:0,allowInfinity:!1}),d("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),d("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),d("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let n=0,h=0;const u=performance.now();for(;!Number.isFinite(e.retries)||h<=e.retries;){n++;try{e.signal?.throwIfAborted();const v=await f(n);return e.
signal?.throwIfAborted(),v}catch(v){await o({error:v,attemptNumber:n,retriesConsumed:h,startTime:u,options:e})&&h++}}throw new Error("Retry attempts exhausted without throwing an error.")}function w(f,e){
return function(...n){return a(()=>f.apply(this,n),e)}}}),49567:(function(z,R,I){I.d(R,{ai:()=>A});var _=I(43759),F=I(98788);function S(l){return core._coercedString(schemas.ZodString,l)}function A(l){
return _.qG(F.ZodNumber,l)}function $(l){return core._coercedBoolean(schemas.ZodBoolean,l)}function d(l){return core._coercedBigint(schemas.ZodBigInt,l)}function s(l){return core._coercedDate(schemas.
ZodDate,l)}})};
