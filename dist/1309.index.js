export const id=1309,ids=[1309],modules={58047:(function(Ye,F){var H=/; *([!#$%&'*+.^_`|~0-9A-Za-z-]+) *= *("(?:[\u000b\u0020\u0021\u0023-\u005b\u005d-\u007e\u0080-\u00ff]|\\[\u000b\u0020-\u00ff])*"|[!#$%&'*+.^_`|~0-9A-Za-z-]+) */g,
se=/^[\u000b\u0020-\u007e\u0080-\u00ff]+$/,V=/^[!#$%&'*+.^_`|~0-9A-Za-z-]+$/,_=/\\([\u000b\u0020-\u00ff])/g,X=/([\\"])/g,oe=/^[!#$%&'*+.^_`|~0-9A-Za-z-]+\/[!#$%&'*+.^_`|~0-9A-Za-z-]+$/;F.format=ve,F.parse=
ae;function ve(w){if(!w||typeof w!="object")throw new TypeError("argument obj is required");var y=w.parameters,R=w.type;if(!R||!oe.test(R))throw new TypeError("invalid type");var P=R;if(y&&typeof y=="\
object")for(var C,B=Object.keys(y).sort(),g=0;g<B.length;g++){if(C=B[g],!V.test(C))throw new TypeError("invalid parameter name");P+="; "+C+"="+ie(y[C])}return P}function ae(w){if(!w)throw new TypeError(
"argument string is required");var y=typeof w=="object"?m(w):w;if(typeof y!="string")throw new TypeError("argument string is required to be a string");var R=y.indexOf(";"),P=R!==-1?y.slice(0,R).trim():
y.trim();if(!oe.test(P))throw new TypeError("invalid media type");var C=new ce(P.toLowerCase());if(R!==-1){var B,g,A;for(H.lastIndex=R;g=H.exec(y);){if(g.index!==R)throw new TypeError("invalid paramet\
er format");R+=g[0].length,B=g[1].toLowerCase(),A=g[2],A.charCodeAt(0)===34&&(A=A.slice(1,-1),A.indexOf("\\")!==-1&&(A=A.replace(_,"$1"))),C.parameters[B]=A}if(R!==y.length)throw new TypeError("invali\
d parameter format")}return C}function m(w){var y;if(typeof w.getHeader=="function"?y=w.getHeader("content-type"):typeof w.headers=="object"&&(y=w.headers&&w.headers["content-type"]),typeof y!="string")
throw new TypeError("content-type header is missing from object");return y}function ie(w){var y=String(w);if(V.test(y))return y;if(y.length>0&&!se.test(y))throw new TypeError("invalid parameter value");
return'"'+y.replace(X,"\\$1")+'"'}function ce(w){this.parameters=Object.create(null),this.type=w}}),11309:(function(Ye,F,H){H.d(F,{D:()=>zt});const se="x-hono-already-sent";var V=H(37067),_=H(32467),X=H(
57075),oe=class{#e;constructor(e){this.#e=e,this.raw=e.raw,this.url=e.url?new URL(e.url):null,this.protocol=e.protocol??null}send(e,t){this.#e.send(e,t??{})}raw;binaryType="arraybuffer";get readyState(){
return this.#e.readyState}url;protocol;close(e,t){this.#e.close(e,t)}};const ve=e=>new MessageEvent("message",{data:e}),ae=e=>((...t)=>{if(typeof t[0]=="function"){const[n,r]=t;return async function(o,a){
const i=await e(o,await n(o),r);if(i)return i;await a()}}else{const[n,r,s]=t;return(async()=>{const o=await e(n,r,s);if(!o)throw new Error("Failed to upgrade WebSocket");return o})()}});var m=class extends Error{constructor(e,t){
super(e,t),this.name="RequestError"}};const ie=new Set(["age","authorization","content-length","content-type","etag","expires","from","host","if-modified-since","if-unmodified-since","last-modified","\
location","max-forwards","proxy-authorization","referer","retry-after","server","user-agent"]),ce=/^[!#$%&'*+\-.^_`|~\dA-Za-z]+$/,w=e=>e===9||e===10||e===13||e===32,y=e=>{if(!w(e.charCodeAt(0))&&!w(e.
charCodeAt(e.length-1)))return e;let t=0,n=e.length;for(;t<n&&w(e.charCodeAt(t));)t++;for(;n>t&&w(e.charCodeAt(n-1));)n--;return e.slice(t,n)},R=/[\0\r\n]/,P=globalThis.Headers,C=(e,t=P)=>{const n=new t;
for(let r=0;r<e.length;r+=2){const s=e[r];s.startsWith(":")||n.append(s,e[r+1])}return n};var B=class{#e;#t;#n;#s;constructor(e){this.#e=e,e instanceof _.Http2ServerRequest&&(this.#t=e.rawHeaders.slice())}get#o(){
return this.#t??=this.#e.rawHeaders.slice()}get#r(){return this.#n||(this.#n=C(this.#o),this.#t=void 0),this.#n}#a(e){if(typeof e=="string"){if(!ce.test(e))throw new TypeError(`Invalid header name: ${e}`);
return e.toLowerCase()}}#i(e){const t=this.#e instanceof _.Http2ServerRequest?void 0:this.#e.headers;if(!t||ie.has(e)||e==="set-cookie"||e==="__proto__")return;if(!Object.hasOwn(t,e))return null;const n=t[e];
if(typeof n=="string"){const r=y(n);return R.test(r)?void 0:r}}#c(e,t){const n=t==="cookie"?"; ":", ";let r=null;for(let s=0;s<e.length;s+=2){const o=e[s];if(o.length===t.length&&o.toLowerCase()===t){
const a=y(e[s+1]);if(R.test(a)){this.#s=!0;return}r=r===null?a:r+n+a}}return r}append(e,t){this.#r.append(e,t)}delete(e){this.#r.delete(e)}get(e){const t=this.#a(e);if(t&&!this.#n&&!this.#s){const n=this.#i(
t);if(n!==void 0)return n;const r=this.#c(this.#o,t);if(r!==void 0)return r}return this.#r.get(e)}has(e){const t=this.#a(e);if(t&&!this.#n&&!this.#s){const n=this.#i(t);if(n!==void 0)return n!==null;const r=this.#c(
this.#o,t);if(r!==void 0)return r!==null}return this.#r.has(e)}set(e,t){this.#r.set(e,t)}getSetCookie(){return this.#r.getSetCookie()}keys(){return this.#r.keys()}values(){return this.#r.values()}entries(){
return this.#r.entries()}forEach(e,t){this.#r.forEach((n,r)=>{e.call(t,n,r,this)})}[Symbol.iterator](){return this.entries()}};Object.defineProperty(B.prototype,Symbol.for("nodejs.util.inspect.custom"),
{value:function(e,t,n){return`Headers (lightweight) ${n(Object.fromEntries(this),{...t,depth:e==null?null:e-1})}`}}),Object.setPrototypeOf(B.prototype,P.prototype);const g=e=>globalThis.Headers===P?new B(
e):C(e.rawHeaders,globalThis.Headers),A=/^\/[!#$&-;=?-\[\]_a-z~]*$/,Ze=/\/\.\.?(?:[/?#]|$)/,Qe=/^[a-z0-9._-]+(?::(?:[1-5]\d{3,4}|[6-9]\d{3}))?$/,et=/\/(?:%2e(?:\.|%2e)?|\.%2e)(?=[/?#]|$)/i,Y=e=>{const t=e.
indexOf("?"),n=e.indexOf("\\");if(n!==-1&&(t===-1||n<t))throw new m("Backslash in request path");const r=t===-1?e:e.slice(0,t);if(r.includes("%")&&et.test(r))throw new m("Encoded dot segment in reques\
t path")},Re=(e,t,n)=>{const r=`${e}://${t}${n}`;if(Qe.test(t)){if(n.length===0)return r+"/";if(n.charCodeAt(0)!==47)throw new m("Invalid URL");return!A.test(n)||Ze.test(n)?(Y(n),new URL(r).href):r}else{
Y(n);const s=new URL(r);if(s.hostname!==(t.includes(":")?t.replace(/:\d+$/,""):t).toLowerCase())throw new m("Invalid host header");return s.href}},tt=e=>e instanceof m?e:new m(e.message,{cause:e}),ge=global.
Request;var $=class Ve extends ge{static[Symbol.hasInstance](t){return this===Ve?t instanceof ge||Function.prototype[Symbol.hasInstance].call(this,t):Function.prototype[Symbol.hasInstance].call(this,t)}constructor(t,n){
if(typeof t=="object"&&q in t){const r=n!==void 0&&"body"in n&&n.body!=null;if(t[x]&&!r)throw new TypeError("Cannot construct a Request with a Request object that has already been used.");t=t[q]()}typeof n?.
body?.getReader<"u"&&(n.duplex??="half"),super(t,n)}};const _e=Symbol("wrapBodyStream"),rt=new Set(["latin1","binary","hex","base64","base64url"]),nt=e=>e===null||rt.has(e),de=Symbol("bodyBufferedBefo\
reDisconnect"),le=Symbol("bodyBufferedLengthBeforeDisconnect"),Te=(e,t)=>Buffer.isBuffer(e)?e:Buffer.from(e,t??"utf8"),fe=e=>!(e instanceof _.Http2ServerRequest)&&!!e.complete&&!!e.readableAborted&&typeof e.
read=="function"&&nt(e.readableEncoding),Ie=e=>{if(e.readableDidRead||!fe(e))return;const t=e;t[le]??=e.readableLength},Z=(e,t)=>{if(e.readableDidRead&&!t||!fe(e))return;const n=e;if(n[de]!==void 0)return n[de];
let r;const s=e.errored;if(s&&s.code!=="ECONNRESET")r=s;else if(n[le]!==void 0&&e.readableLength!==n[le])r=ee();else{const o=t??[];let a;for(;(a=e.read())!==null;)o.push(Te(a,e.readableEncoding));const i=o.
length===1?o[0]:Buffer.concat(o);r=i;const c=e.headers["content-length"];if(typeof c=="string"&&/^\d+$/.test(c)){const l=Number(c);Number.isSafeInteger(l)&&i.length!==l&&(r=ee())}}return n[de]=r,r},Ce=(e,t)=>{
if(t instanceof Error){e.error(t);return}t.length>0&&e.enqueue(t),e.close()},st=(e,t,n,r,s)=>{const o={method:e,headers:n,signal:s.signal};if(e==="TRACE"){o.method="GET";const a=new $(t,o);return Object.
defineProperty(a,"method",{get(){return"TRACE"}}),a}if(!(e==="GET"||e==="HEAD"))if("rawBody"in r&&r.rawBody instanceof Buffer)o.body=new ReadableStream({start(a){a.enqueue(r.rawBody),a.close()}});else if(r[_e]){
let a;o.body=new ReadableStream({async pull(i){try{if(!a){const d=Z(r);if(d!==void 0){Ce(i,d);return}}a||=X.Readable.toWeb(r).getReader();const{done:c,value:l}=await a.read();c?i.close():i.enqueue(l)}catch(c){
i.error(c)}}})}else{const a=Z(r);a!==void 0?o.body=new ReadableStream({start(i){Ce(i,a)}}):o.body=X.Readable.toWeb(r)}return new $(t,o)},q=Symbol("getRequestCache"),M=Symbol("requestCache"),J=Symbol("\
incomingKey"),z=Symbol("urlKey"),Ae=Symbol("methodKey"),Oe=Symbol("headersKey"),W=Symbol("abortControllerKey"),He=Symbol("signalControllerKey"),Pe=Symbol("getAbortController"),ue=Symbol("abortRequest"),
D=Symbol("bodyBuffer"),Q=Symbol("bodyReadPromise"),x=Symbol("bodyConsumedDirectly"),Be=Symbol("bodyLockReader"),k=Symbol("abortReason"),ee=()=>new TypeError("Body is unusable"),G=()=>Promise.reject(ee()),
ot=new TextDecoder,at=e=>{if(e[x])return G();e[x]=!0},it=e=>e.buffer.slice(e.byteOffset,e.byteOffset+e.byteLength),ct=e=>(e[Oe]||=g(e[J])).get("content-type")||"",dt=/^[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/,lt=e=>{
if(typeof e!="string"||e.length===0)return"GET";switch(e){case"DELETE":case"GET":case"HEAD":case"OPTIONS":case"PATCH":case"POST":case"PUT":case"QUERY":return e}const t=e.toUpperCase();switch(t){case"D\
ELETE":case"GET":case"HEAD":case"OPTIONS":case"POST":case"PUT":return t;default:return e}},ft=e=>{if(!dt.test(e))return new TypeError(`'${e}' is not a valid HTTP method.`);const t=e.toUpperCase();if(t===
"CONNECT"||t==="TRACK"||t==="TRACE"&&e!=="TRACE")return new TypeError(`'${e}' HTTP method is unsupported.`)},he=(e,t,n)=>{if(e[x])return G();const r=e.method;if(r==="GET"||r==="HEAD")return e[q]()[t]();
const s=ft(r);if(s)return Promise.reject(s);if(e[M]&&r!=="TRACE")return e[M][t]();const o=at(e);if(o)return o;const a=ut(e);if(a){const i=Promise.resolve(n(a,e));return e[D]=void 0,i}return ht(e).then(
i=>{const c=n(i,e);return e[D]=void 0,c})},ut=e=>{const t=e[J];if("rawBody"in t&&t.rawBody instanceof Buffer)return t.rawBody},Me=(e,t)=>{if(t.errored)return t.errored;const n=e[k];return n!==void 0?n instanceof
Error?n:new Error(String(n)):new Error("Client connection prematurely closed.")},ht=e=>{if(e[D])return Promise.resolve(e[D]);if(e[Q])return e[Q];const t=e[J];if(t.readableDidRead)return G();const n=Z(
t);if(n!==void 0)return n instanceof Error?Promise.reject(n):(e[D]=n,Promise.resolve(n));const r=new Promise((s,o)=>{const a=[];let i=!1;const c=b=>{i||(i=!0,S(),b())},l=b=>{const j=t.errored??b;return!fe(
t)||j&&j.code!=="ECONNRESET"?!1:(c(()=>{const I=Z(t,a);I instanceof Error?o(I):I===void 0?o(b??Me(e,t)):(e[D]=I,s(I))}),!0)},d=b=>{a.push(Te(b,t.readableEncoding))},f=()=>{c(()=>{const b=a.length===1?
a[0]:Buffer.concat(a);e[D]=b,s(b)})},u=b=>{l(b)||c(()=>{o(b)})},v=()=>{if(t.readableEnded){f();return}l()||c(()=>{o(Me(e,t))})},S=()=>{t.off("data",d),t.off("end",f),t.off("error",u),t.off("close",v),
e[Q]=void 0};t.on("data",d),t.on("end",f),t.on("error",u),t.on("close",v),queueMicrotask(()=>{i||(t.readableEnded?f():t.errored?u(t.errored):t.destroyed&&v())})});return e[Q]=r,r},T={get method(){return this[Ae]},
get url(){return this[z]},get headers(){return this[Oe]||=g(this[J])},[ue](e){this[k]===void 0&&(this[k]=e);for(const t of[W,He]){const n=this[t];n&&!n.signal.aborted&&n.abort(e)}},[Pe](){return this[W]||=
new AbortController,this[k]!==void 0&&!this[W].signal.aborted&&this[W].abort(this[k]),this[W]},[q](){const e=this[Pe]();if(this[M])return this[M];const t=this.method;if(this[x]&&!(t==="GET"||t==="HEAD")){
this[D]=void 0;const n={method:t==="TRACE"?"GET":t,headers:this.headers,signal:e.signal};t!=="TRACE"&&(n.body=new ReadableStream({start(s){s.close()}}),n.duplex="half");const r=new $(this[z],n);return t===
"TRACE"&&Object.defineProperty(r,"method",{get(){return"TRACE"}}),this[M]=r}return this[M]=st(this.method,this[z],this.headers,this[J],e)},get body(){if(!this[x])return this[q]().body;const e=this[q]();
return!this[Be]&&e.body&&(this[Be]=e.body.getReader()),e.body},get bodyUsed(){return this[x]?!0:this[M]?this[M].bodyUsed:!1}};Object.defineProperty(T,"signal",{get(){const e=this[He]||=new AbortController;
return this[k]!==void 0&&!e.signal.aborted&&e.abort(this[k]),e.signal}}),["cache","credentials","destination","duplex","integrity","mode","redirect","referrer","referrerPolicy","keepalive"].forEach(e=>{
Object.defineProperty(T,e,{get(){return this[q]()[e]}})}),["clone","formData"].forEach(e=>{Object.defineProperty(T,e,{value:function(){if(this[x]){if(e==="clone")throw ee();return G()}return this[q]()[e]()}})}),
Object.defineProperty(T,"text",{value:function(){return he(this,"text",e=>ot.decode(e))}}),Object.defineProperty(T,"arrayBuffer",{value:function(){return he(this,"arrayBuffer",e=>it(e))}}),Object.defineProperty(
T,"blob",{value:function(){return he(this,"blob",(e,t)=>{const n=ct(t),r=n?{headers:{"content-type":n}}:void 0;return new Response(e,r).blob()})}}),Object.defineProperty(T,"bytes",{value:function(){return this.
arrayBuffer().then(e=>new Uint8Array(e))}}),Object.defineProperty(T,"json",{value:function(){return this[x]?G():this.text().then(JSON.parse)}}),Object.defineProperty(T,Symbol.for("nodejs.util.inspect.\
custom"),{value:function(e,t,n){return`Request (lightweight) ${n({method:this.method,url:this.url,headers:this.headers,nativeRequest:this[M]},{...t,depth:e==null?null:e-1})}`}}),Object.setPrototypeOf(
T,$.prototype);const pt=(e,t)=>{const n=Object.create(T);n[J]=e,n[Ae]=lt(e.method);const r=e.url||"";if(r[0]!=="/"&&(r.startsWith("http://")||r.startsWith("https://"))){if(e instanceof _.Http2ServerRequest)
throw new m("Absolute URL for :path is not allowed in HTTP/2");try{Y(r),n[z]=new URL(r).href}catch(a){throw new m("Invalid absolute URL",{cause:a})}return n}const s=(e instanceof _.Http2ServerRequest?
e.authority:e.headers.host)||t;if(!s)throw new m("Missing host header");let o;if(e instanceof _.Http2ServerRequest){if(o=e.scheme,!(o==="http"||o==="https"))throw new m("Unsupported scheme")}else o=e.
socket&&e.socket.encrypted?"https":"http";try{n[z]=Re(o,s,r)}catch(a){throw a instanceof m?a:new m("Invalid URL",{cause:a})}return n},U="text/plain; charset=UTF-8",pe=Symbol("responseCache"),N=Symbol(
"getResponseCache"),L=Symbol("cache"),K=global.Response;var O=class Xe{#e;#t;static[Symbol.hasInstance](t){return this===Xe?t instanceof K||Function.prototype[Symbol.hasInstance].call(this,t):Function.
prototype[Symbol.hasInstance].call(this,t)}[N](){const t=this[L],n=t&&t[2]instanceof Headers?t[2]:void 0;return delete this[L],this[pe]||=new K(this.#e,n?{status:this.#t?.status,statusText:this.#t?.statusText,
headers:n}:this.#t)}constructor(t,n){let r;if(this.#e=t,n instanceof K){const s=n[pe];if(s){this.#t=s,this[N]();return}this.#t=#t in n?n.#t:n,r=new Headers(n.headers)}else this.#t=n;(t==null||typeof t==
"string"||typeof t?.getReader<"u"||t instanceof Blob&&!t.type||t instanceof Uint8Array)&&(this[L]=[n?.status||200,t??null,r||n?.headers])}get headers(){const t=this[L];return t?(t[2]instanceof Headers||
(t[2]=new Headers(t[2]||(t[1]===null?void 0:{"content-type":U}))),t[2]):this[N]().headers}get status(){return this[L]?.[0]??this[N]().status}get ok(){const t=this.status;return t>=200&&t<300}};["body",
"bodyUsed","redirected","statusText","trailers","type","url"].forEach(e=>{Object.defineProperty(O.prototype,e,{get(){return this[N]()[e]}})}),["arrayBuffer","blob","bytes","clone","formData","json","t\
ext"].forEach(e=>{Object.defineProperty(O.prototype,e,{value:function(){return this[N]()[e]()}})}),Object.defineProperty(O.prototype,Symbol.for("nodejs.util.inspect.custom"),{value:function(e,t,n){return`\
Response (lightweight) ${n({status:this.status,headers:this.headers,ok:this.ok,nativeResponse:this[pe]},{...t,depth:e==null?null:e-1})}`}}),Object.setPrototypeOf(O,K),Object.setPrototypeOf(O.prototype,
K.prototype);const yt=/^https?:\/\/[!#-;=?-[\]_a-z~A-Z]+$/,wt=e=>e instanceof URL?e.href:yt.test(e)?e:new URL(e).href,bt=new Set([301,302,303,307,308]);Object.defineProperty(O,"redirect",{value:function(t,n=302){
if(!bt.has(n))throw new RangeError("Invalid status code");return new O(null,{status:n,headers:{location:wt(t)}})},writable:!0,configurable:!0}),Object.defineProperty(O,"json",{value:function(t,n){const r=JSON.
stringify(t);if(r===void 0)throw new TypeError("The data is not JSON serializable");const s=n?.headers;let o;return s?(o=new Headers(s),o.has("content-type")||o.set("content-type","application/json")):
o={"content-type":"application/json"},new O(r,{status:n?.status??200,statusText:n?.statusText,headers:o})},writable:!0,configurable:!0});async function St(e){return Promise.race([e,Promise.resolve().then(
()=>Promise.resolve(void 0))])}function xe(e,t,n){const r=c=>{e.cancel(c).catch(()=>{})},s=t.stream;if(t.destroyed||s?.closed||s?.destroyed)return r(),e.closed;return t.on("close",r),t.on("error",r),(n??
e.read()).then(i,o),e.closed.finally(()=>{t.off("close",r),t.off("error",r)});function o(c){c&&t.destroy(c)}function a(){e.read().then(i,o)}function i({done:c,value:l}){try{c?t.end():t.write(l)?e.read().
then(i,o):t.once("drain",a)}catch(d){o(d)}}}function Le(e,t){if(e.locked)throw new TypeError("ReadableStream is locked.");if(t.destroyed){e.cancel().catch(()=>{});return}return xe(e.getReader(),t)}const ye=(e,t)=>{
const n={};if(e instanceof Headers||(e=new Headers(e??void 0)),e.has("set-cookie")){const r=[];for(const[s,o]of e)s==="set-cookie"?r.push(o):n[s]=o;r.length>0&&(n["set-cookie"]=r)}else for(const[r,s]of e)
n[r]=s;return t&&(n["content-type"]??=t),n},te=Symbol("outgoingEnded"),qe=Symbol("incomingDraining"),Et=500,mt=64*1024*1024,De=e=>{const t=e;if(e.destroyed||t[qe])return;if(t[qe]=!0,e instanceof _.Http2ServerRequest){
try{e.stream?.close?.(_.constants.NGHTTP2_NO_ERROR)}catch{}return}let n=0;const r=()=>{clearTimeout(o),e.off("data",a),e.off("end",r),e.off("error",r)},s=()=>{r();const i=e.socket;i&&!i.destroyed&&(typeof i.
destroySoon=="function"?i.destroySoon():typeof i.destroy=="function"&&i.destroy())},o=setTimeout(s,Et);o.unref?.();const a=i=>{n+=i.length,n>mt&&s()};e.on("data",a),e.on("end",r),e.on("error",r),e.resume()},
vt=(e,t,n,r)=>()=>{t.errored?(Ie(t),e[ue](t.errored.toString())):(!n.writableFinished||t instanceof _.Http2ServerRequest&&t.aborted)&&(Ie(t),e[ue]("Client connection prematurely closed.")),r&&!t.readableEnded&&
setTimeout(()=>{t.readableEnded||setTimeout(()=>{De(t)})})},Rt=e=>{if(!(L in e))return!1;const t=e[L][1];return t===null||typeof t=="string"||t instanceof Uint8Array},gt=()=>new Response(null,{status:400}),
je=e=>new Response(null,{status:e instanceof Error&&(e.name==="TimeoutError"||e.constructor.name==="TimeoutError")?504:500}),re=(e,t)=>{const n=e instanceof Error?e:new Error("unknown error",{cause:e});
n.code==="ERR_STREAM_PREMATURE_CLOSE"?console.info("The user aborted a request."):(console.error(e),t.headersSent||(t instanceof V.ServerResponse&&(t._contentLength=null),t.writeHead(500,{"Content-Typ\
e":"text/plain"}),t.end("Internal Server Error")),t.destroy(n))},we=e=>{"flushHeaders"in e&&e.writable&&e.flushHeaders()},ke=(e,t,n)=>{const r=e;return r._contentLength===null&&r._hasBody&&r.useChunkedEncodingByDefault&&
!r._removedContLen&&t>=200&&t!==204&&t!==304&&!e.hasHeader("content-length")&&!e.hasHeader("transfer-encoding")&&!e.hasHeader("trailer")?(r._contentLength=n,!0):!1},be=(e,t,n)=>{ke(e,t,n)?e.writeHead(
t,{"Content-Type":U}):e.writeHead(t,{"Content-Type":U,"Content-Length":n})},Ue=async(e,t)=>{let[n,r,s]=e[L];if(!s){r===null?(t.writeHead(n),t.end()):typeof r=="string"?(be(t,n,Buffer.byteLength(r)),t.
end(r)):r instanceof Uint8Array?(be(t,n,r.byteLength),t.end(r)):r instanceof Blob?(be(t,n,r.size),t.end(new Uint8Array(await r.arrayBuffer()))):(t.writeHead(n,{"Content-Type":U}),we(t),await Le(r,t)?.
catch(c=>re(c,t))),t[te]?.();return}let o=!1,a=!1,i=!0;if(s instanceof Headers)o=s.has("content-length"),s=ye(s,r===null?void 0:U);else if(Array.isArray(s)){const c=new Headers(s);o=c.has("content-len\
gth"),s=ye(c,r===null?void 0:U)}else{a=!0;for(const c in s){if(c.length===14&&c.toLowerCase()==="content-length"){o=!0;break}(c.length===17&&c.toLowerCase()==="transfer-encoding"||c.length===7&&c.toLowerCase()===
"trailer")&&(i=!1)}}if(!o){let c;typeof r=="string"?c=Buffer.byteLength(r):r instanceof Uint8Array?c=r.byteLength:r instanceof Blob&&(c=r.size),c!==void 0&&(!a||!i||!ke(t,n,c))&&(a&&(s={...s}),s["Cont\
ent-Length"]=c)}t.writeHead(n,s),r==null?t.end():typeof r=="string"||r instanceof Uint8Array?t.end(r):r instanceof Blob?t.end(new Uint8Array(await r.arrayBuffer())):(we(t),await Le(r,t)?.catch(c=>re(c,
t))),t[te]?.()},$e=e=>typeof e.then=="function",_t=async(e,t,n={})=>{if($e(e))if(n.errorHandler)try{e=await e}catch(s){const o=await n.errorHandler(s);if(!o)return;e=o}else e=await e.catch(je);if(L in
e)return Ue(e,t);const r=ye(e.headers,e.body===null?void 0:U);if(e.body){const s=e.body.getReader(),o=[];let a=!1,i;if(r["transfer-encoding"]!=="chunked"){let c=2;for(let l=0;l<c;l++){i||=s.read();const d=await St(
i);if(!d){if(l===1){await new Promise(f=>setTimeout(f)),c=3;continue}break}if(i=void 0,d.value&&o.push(d.value),d.done){a=!0;break}}a&&!("content-length"in r)&&(r["content-length"]=o.reduce((l,d)=>l+d.
length,0))}t.writeHead(e.status,r),o.forEach(c=>{t.write(c)}),a?t.end():(o.length===0&&we(t),await xe(s,t,i))}else r[se]||(t.writeHead(e.status,r),t.end());t[te]?.()},Se=(e,t={})=>{const n=t.autoCleanupIncoming??
!0;return t.overrideGlobalObjects!==!1&&global.Request!==$&&(Object.defineProperty(global,"Request",{value:$}),Object.defineProperty(global,"Response",{value:O})),async(r,s)=>{let o,a,i=!1,c=!1;const l=()=>{
!a||c||(c=!0,s.on("close",vt(a,r,s,i)))};try{if(a=pt(r,t.hostname),i=n&&!(r.method==="GET"||r.method==="HEAD"),i&&(r[_e]=!0,r instanceof _.Http2ServerRequest&&(s[te]=()=>{r.readableEnded||setTimeout(()=>{
r.readableEnded||setTimeout(()=>{r.destroy(),s.destroy()})})})),o=e(a,{incoming:r,outgoing:s}),!$e(o)&&Rt(o))return i&&!r.readableEnded&&s.once("finish",()=>{r.readableEnded||De(r)}),await Ue(o,s);l()}catch(d){
if(o)return re(d,s);if(t.errorHandler){if(l(),o=await t.errorHandler(a?d:tt(d)),!o)return}else a?o=je(d):o=gt()}try{return await _t(o,s,t)}catch(d){return re(d,s)}}},Tt=globalThis.CloseEvent??class extends Event{#e;constructor(e,t={}){
super(e,t),this.#e=t}get wasClean(){return this.#e.wasClean??!1}get code(){return this.#e.code??0}get reason(){return this.#e.reason??""}},It=globalThis.ErrorEvent??class extends Event{#e;constructor(e,t={}){
super(e,t),this.#e=t}get message(){return this.#e.message??""}get filename(){return this.#e.filename??""}get lineno(){return this.#e.lineno??0}get colno(){return this.#e.colno??0}get error(){return this.#e.
error??null}},Ct=()=>Symbol("connection"),Je=Symbol("CONNECTION_SYMBOL_KEY"),Ne=Symbol("WAIT_FOR_WEBSOCKET_SYMBOL"),At=new Set(["connection","content-length","keep-alive","proxy-authenticate","proxy-a\
uthorization","te","trailer","transfer-encoding","upgrade","sec-websocket-accept","sec-websocket-extensions","sec-websocket-protocol"]),ze=(e,t)=>{t&&t.forEach((n,r)=>{At.has(r.toLowerCase())||e.push(
`${r}: ${n}`)})},Ee=(e,t,n)=>{if(e.destroyed)return;const r=["Connection: close","Content-Length: 0"];ze(r,n),e.end(`HTTP/1.1 ${t.toString()} ${STATUS_CODES[t]??""}\r
${r.join(`\r
`)}\r
\r
`,()=>e.destroy())},Ot=(e,t)=>{const n=e.socket.encrypted?"https":"http",r=e.url??"/";let s;try{r[0]!=="/"&&(r.startsWith("http://")||r.startsWith("https://"))?(Y(r),s=new URL(r).href):s=Re(n,e.headers.
host??"localhost",r)}catch(a){throw a instanceof m?a:new m("Invalid URL",{cause:a})}const o=g(e);return new Request(s,{headers:o,signal:t})},Ht=e=>{const{server:t,fetchCallback:n,wss:r}=e,s=new Map;r.
on("connection",(i,c)=>{const l=s.get(c);l&&(l.resolve(i),s.delete(c))});const o=i=>{const c=s.get(i);c&&(s.delete(i),c.reject(new Error("WebSocket handshake aborted")))},a=(i,c)=>new Promise((l,d)=>{
s.set(i,{resolve:l,reject:d,connectionSymbol:c})});t.on("upgrade",async(i,c,l)=>{const d=()=>{};if(c.on("error",d),i.headers.upgrade?.toLowerCase()!=="websocket"){t.listenerCount("upgrade")===1&&Ee(c,
400);return}const f=new AbortController;let u=!1;const v=()=>{o(i),u||f.abort()};c.once("close",v);const S={incoming:i,outgoing:void 0,wss:r,[Ne]:a};let b=400,j;try{const p=await n(Ot(i,f.signal),S);p instanceof
Response&&(b=p.status,j=p.headers,p.body?.cancel().catch(()=>{}))}catch(p){t.listenerCount("upgrade")===1&&Ee(c,p instanceof m?400:500);return}finally{u=!0}if(c.destroyed){o(i);return}const I=s.get(i);
if(!I||I.connectionSymbol!==S[Je]){o(i),t.listenerCount("upgrade")===1&&Ee(c,b,j);return}const h=p=>{ze(p,j)};r.on("headers",h);try{r.handleUpgrade(i,c,l,p=>{c.off("close",v),c.off("error",d),r.emit("\
connection",p,i)})}finally{r.off("headers",h)}}),t.on("close",()=>{r.close()})},Wt=ae(async(e,t,n)=>{if(e.req.header("upgrade")?.toLowerCase()!=="websocket")return;const r=e.env,s=r[Ne];if(!s||!r.incoming)
return new Response(null,{status:500});const o=Ct();return r[Je]=o,(async()=>{let a;try{a=await s(r.incoming,o)}catch{return}const i=[],c=(f,u)=>{i.push([f,u])};a.on("message",c);const l={binaryType:"\
arraybuffer",close(f,u){a.close(f,u)},protocol:a.protocol,raw:a,get readyState(){return a.readyState},send(f,u){a.send(f,{compress:u?.compress})},url:new URL(e.req.url)};try{t?.onOpen?.(new Event("ope\
n"),l)}catch(f){(n?.onError??console.error)(f)}const d=(f,u)=>{const v=Array.isArray(f)?f:[f];for(const S of v)try{t?.onMessage?.(new MessageEvent("message",{data:u?S instanceof ArrayBuffer?S:S.buffer.
slice(S.byteOffset,S.byteOffset+S.byteLength):typeof S=="string"?S:Buffer.from(S).toString("utf-8")}),l)}catch(b){(n?.onError??console.error)(b)}};a.off("message",c);for(const f of i)d(...f);a.on("mes\
sage",(f,u)=>{d(f,u)}),a.on("close",(f,u)=>{try{t?.onClose?.(new Tt("close",{code:f,reason:u.toString()}),l)}catch(v){(n?.onError??console.error)(v)}}),a.on("error",f=>{try{t?.onError?.(new It("error",
{error:f}),l)}catch(u){(n?.onError??console.error)(u)}})})(),new Response}),Pt=e=>{const t=e.fetch,n=Se(t,{hostname:e.hostname,overrideGlobalObjects:e.overrideGlobalObjects,autoCleanupIncoming:e.autoCleanupIncoming}),
r=(e.createServer||createServer)(e.serverOptions||{},n);if(e.websocket&&e.websocket.server){if(e.websocket.server.options.noServer!==!0)throw new Error("WebSocket server must be created with { noServe\
r: true } option");Ht({server:r,fetchCallback:t,wss:e.websocket.server})}return r},Gt=(e,t)=>{const n=Pt(e);return n.listen(e?.port??3e3,e.hostname,()=>{const r=n.address();t&&t(r)}),n};var Bt=H(58047);
function Mt(e){if(e)try{return Bt.parse(e).type}catch{const t=(e.split(";",1)[0]??"").trim().toLowerCase();return t===""||e.slice(t.length).includes(",")?void 0:t}}function xt(e){return e==="applicati\
on/json"?!0:Mt(e)==="application/json"}const We=4*1024*1024,me=100;function Lt(e){return`Payload Too Large: Request body must not exceed ${e} bytes`}function qt(e){if(e===void 0)return We;if(typeof e!=
"number"||!Number.isFinite(e)||e<=0)throw new RangeError(`maxRequestBodySize must be a positive number of bytes, got ${String(e)}`);return e}async function Dt(e,t=We){if(Number(e.headers.get("content-\
length"))>t)return{tooLarge:!0};if(e.body===null)return{tooLarge:!1,text:""};const n=e.body.getReader(),r=new TextDecoder;let s=0,o="";try{for(;;){const{done:a,value:i}=await n.read();if(a)break;if(s+=
i.byteLength,s>t)return{tooLarge:!0};o+=r.decode(i,{stream:!0})}}finally{n.releaseLock()}return{tooLarge:!1,text:o+r.decode()}}const ne="_GET_stream",Ge="000000000000";async function jt(e){if(!crypto.
subtle)return crypto.randomUUID().slice(0,24);const t=await crypto.subtle.digest("SHA-256",new TextEncoder().encode(e)),n=Array.from(new Uint8Array(t,0,9),r=>r.toString(16).padStart(2,"0")).join("");return`${n.
slice(0,8)}-${n.slice(8,12)}-4${n.slice(12,15)}-8${n.slice(15)}-`}function Ke(e,t){if(!(t!==void 0&&!e?.startsWith(t)))return e?.endsWith(`-${Ge}`)?ne:e?.slice(t?.length)}function kt(e,t){let n;const r=()=>{
const s=t();if(s!==void 0)return n?.sessionId!==s&&(n={sessionId:s,prefix:jt(s)}),n.prefix};return{ready:r,newStreamId:()=>t()===void 0?crypto.randomUUID():crypto.randomUUID().slice(-12),async storeEvent(s,o){
const a=r();return a===void 0?e.storeEvent(s,o):e.storeEvent(await a+(s===ne?Ge:s),o)},get getStreamIdForEventId(){if(e.getStreamIdForEventId)return async s=>Ke(await e.getStreamIdForEventId?.(s),await r())},
async replayEventsAfter(s,{send:o}){const a=await r();let i=!1,c=!1;const l=await e.replayEventsAfter(s,{send:(f,u)=>c?Promise.resolve():(i=!0,o(f,u))}),d=Ke(l,a);return c=d===void 0,!c||i?d:l===ne?l:
""}}}const Ut=15e3,$t=2**31-1;function Jt(e,t){if(!Number.isFinite(e)||e<1)return;const n=setInterval(t,Math.min(e,$t));return n.unref?.(),n}var E=H(63846);class Nt{constructor(t={}){this._started=!1,
this._hasHandledRequest=!1,this._streamMapping=new Map,this._requestToStreamMapping=new Map,this._resumableStreams=new Set,this._requestResponseMap=new Map,this._initialized=!1,this._enableJsonResponse=
!1,this._standaloneSseStreamId=ne,this._closed=!1,this.sessionIdGenerator=t.sessionIdGenerator,this._enableJsonResponse=t.enableJsonResponse??!1,this._eventStore=t.eventStore?kt(t.eventStore,()=>this.
sessionId):void 0,this._onsessioninitialized=t.onsessioninitialized,this._onsessionclosed=t.onsessionclosed,this._allowedHosts=t.allowedHosts,this._allowedOrigins=t.allowedOrigins,this._enableDnsRebindingProtection=
t.enableDnsRebindingProtection??!1,this._retryInterval=t.retryInterval,this._keepAliveMs=t.keepAliveMs??Ut,this._maxRequestBodySize=qt(t.maxRequestBodySize)}startKeepAlive(t,n){if(this._closed)return;
const r=Jt(this._keepAliveMs,()=>{try{t.enqueue(n.encode(`: keepalive

`))}catch{r!==void 0&&clearInterval(r)}});return r}async start(){if(this._started)throw new Error("Transport already started");this._started=!0}createJsonErrorResponse(t,n,r,s){const o={code:n,message:r};
return s?.data!==void 0&&(o.data=s.data),new Response(JSON.stringify({jsonrpc:"2.0",error:o,id:null}),{status:t,headers:{"Content-Type":"application/json",...s?.headers}})}validateRequestHeaders(t){if(this.
_enableDnsRebindingProtection){if(this._allowedHosts&&this._allowedHosts.length>0){const n=t.headers.get("host");if(!n||!this._allowedHosts.includes(n)){const r=`Invalid Host header: ${n}`;return this.
onerror?.(new Error(r)),this.createJsonErrorResponse(403,-32e3,r)}}if(this._allowedOrigins&&this._allowedOrigins.length>0){const n=t.headers.get("origin");if(n&&!this._allowedOrigins.includes(n)){const r=`\
Invalid Origin header: ${n}`;return this.onerror?.(new Error(r)),this.createJsonErrorResponse(403,-32e3,r)}}}}async handleRequest(t,n){if(this._closed)return this.createJsonErrorResponse(404,-32001,"S\
ession not found");if(!this.sessionIdGenerator&&this._hasHandledRequest)throw new Error("Stateless transport cannot be reused across requests. Create a new transport per request.");this._hasHandledRequest=
!0;const r=this.validateRequestHeaders(t);if(r)return r;switch(t.method){case"POST":return this.handlePostRequest(t,n);case"GET":return this.handleGetRequest(t);case"DELETE":return this.handleDeleteRequest(
t);default:return this.handleUnsupportedRequest()}}async writePrimingEvent(t,n,r,s){if(!this._eventStore||s<"2025-11-25")return;const o=await this._eventStore.storeEvent(r,{});let a=`id: ${o}
data: 

`;this._retryInterval!==void 0&&(a=`id: ${o}
retry: ${this._retryInterval}
data: 

`),t.enqueue(n.encode(a)),this._resumableStreams.add(r)}async handleGetRequest(t){if(!t.headers.get("accept")?.includes("text/event-stream"))return this.onerror?.(new Error("Not Acceptable: Client mus\
t accept text/event-stream")),this.createJsonErrorResponse(406,-32e3,"Not Acceptable: Client must accept text/event-stream");const r=this.validateSession(t);if(r)return r;const s=this.validateProtocolVersion(
t);if(s)return s;if(this._eventStore){const d=t.headers.get("last-event-id");if(d)return this.replayEvents(d)}if(this._streamMapping.get(this._standaloneSseStreamId)!==void 0)return this.onerror?.(new Error(
"Conflict: Only one SSE stream is allowed per session")),this.createJsonErrorResponse(409,-32e3,"Conflict: Only one SSE stream is allowed per session");const o=new TextEncoder;let a,i;const c=new ReadableStream(
{start:d=>{a=d},cancel:()=>{i!==void 0&&clearInterval(i),this._streamMapping.get(this._standaloneSseStreamId)?.controller===a&&this._streamMapping.delete(this._standaloneSseStreamId)}}),l={"Content-Ty\
pe":"text/event-stream","Cache-Control":"no-cache, no-transform",Connection:"keep-alive","X-Accel-Buffering":"no"};return this.sessionId!==void 0&&(l["mcp-session-id"]=this.sessionId),this._streamMapping.
set(this._standaloneSseStreamId,{controller:a,encoder:o,cleanup:()=>{i!==void 0&&clearInterval(i),this._streamMapping.delete(this._standaloneSseStreamId);try{a.close()}catch{}}}),i=this.startKeepAlive(
a,o),new Response(c,{headers:l})}async replayEvents(t){if(!this._eventStore)return this.onerror?.(new Error("Event store not configured")),this.createJsonErrorResponse(400,-32e3,"Event store not confi\
gured");try{let n;if(this._eventStore.getStreamIdForEventId){if(n=await this._eventStore.getStreamIdForEventId(t),!n)return this.onerror?.(new Error("Invalid event ID format")),this.createJsonErrorResponse(
400,-32e3,"Invalid event ID format");if(this._streamMapping.get(n)!==void 0)return this.onerror?.(new Error("Conflict: Stream already has an active connection")),this.createJsonErrorResponse(409,-32e3,
"Conflict: Stream already has an active connection")}const r={"Content-Type":"text/event-stream","Cache-Control":"no-cache, no-transform",Connection:"keep-alive","X-Accel-Buffering":"no"};this.sessionId!==
void 0&&(r["mcp-session-id"]=this.sessionId);const s=new TextEncoder;let o,a,i,c=!1;const l=new ReadableStream({start:f=>{o=f},cancel:()=>{c=!0,a!==void 0&&clearInterval(a),i!==void 0&&this._streamMapping.
get(i)?.controller===o&&this._streamMapping.delete(i)}}),d=new Set;if(i=await this._eventStore.replayEventsAfter(t,{send:async(f,u)=>{if(this.writeSSEEvent(o,s,u,f))d.add(f);else{this.onerror?.(new Error(
"Failed replay events"));try{o.close()}catch{}}}}),this._closed||c){try{o.close()}catch{}return this.createJsonErrorResponse(404,-32001,"Session not found")}return i===void 0?(this.onerror?.(new Error(
"Unknown stream for event ID")),this.createJsonErrorResponse(400,-32e3,"Unknown stream for event ID")):(this._streamMapping.get(i)?.cleanup(),this._streamMapping.set(i,{controller:o,encoder:s,replayedEventIds:d,
cleanup:()=>{a!==void 0&&clearInterval(a),this._streamMapping.delete(i);try{o.close()}catch{}}}),this._resumableStreams.add(i),a=this.startKeepAlive(o,s),new Response(l,{headers:r}))}catch(n){return this.
onerror?.(n),this.createJsonErrorResponse(500,-32e3,"Error replaying events")}}writeSSEEvent(t,n,r,s){try{let o=`event: message
`;return s&&(o+=`id: ${s}
`),o+=`data: ${JSON.stringify(r)}

`,t.enqueue(n.encode(o)),!0}catch(o){return this.onerror?.(o),!1}}handleUnsupportedRequest(){return this.onerror?.(new Error("Method not allowed.")),new Response(JSON.stringify({jsonrpc:"2.0",error:{code:-32e3,
message:"Method not allowed."},id:null}),{status:405,headers:{Allow:"GET, POST, DELETE","Content-Type":"application/json"}})}async handlePostRequest(t,n){try{const r=t.headers.get("accept");if(!r?.includes(
"application/json")||!r.includes("text/event-stream"))return this.onerror?.(new Error("Not Acceptable: Client must accept both application/json and text/event-stream")),this.createJsonErrorResponse(406,
-32e3,"Not Acceptable: Client must accept both application/json and text/event-stream");const s=t.headers.get("content-type");if(!xt(s))return this.onerror?.(new Error("Unsupported Media Type: Content\
-Type must be application/json")),this.createJsonErrorResponse(415,-32e3,"Unsupported Media Type: Content-Type must be application/json");const o={headers:Object.fromEntries(t.headers.entries()),url:new URL(
t.url)};let a;if(n?.parsedBody!==void 0)a=n.parsedBody;else try{const h=await Dt(t,this._maxRequestBodySize);if(h.tooLarge){const p=Lt(this._maxRequestBodySize);return this.onerror?.(new Error(p)),this.
createJsonErrorResponse(413,-32e3,p)}a=JSON.parse(h.text)}catch{return this.onerror?.(new Error("Parse error: Invalid JSON")),this.createJsonErrorResponse(400,-32700,"Parse error: Invalid JSON")}if(Array.
isArray(a)&&a.length>me)return this.onerror?.(new Error(`Invalid Request: Batch must not exceed ${me} messages`)),this.createJsonErrorResponse(400,-32600,`Invalid Request: Batch must not exceed ${me} \
messages`);let i;try{Array.isArray(a)?i=a.map(h=>E.OR.parse(h)):i=[E.OR.parse(a)]}catch{return this.onerror?.(new Error("Parse error: Invalid JSON-RPC message")),this.createJsonErrorResponse(400,-32700,
"Parse error: Invalid JSON-RPC message")}if(this._closed)return this.createJsonErrorResponse(404,-32001,"Session not found");const c=i.some(E.eK);if(c){if(this._initialized&&this.sessionId!==void 0)return this.
onerror?.(new Error("Invalid Request: Server already initialized")),this.createJsonErrorResponse(400,-32600,"Invalid Request: Server already initialized");if(i.length>1)return this.onerror?.(new Error(
"Invalid Request: Only one initialization request is allowed")),this.createJsonErrorResponse(400,-32600,"Invalid Request: Only one initialization request is allowed");this.sessionId=this.sessionIdGenerator?.(),
this._initialized=!0,this.sessionId&&this._onsessioninitialized&&await Promise.resolve(this._onsessioninitialized(this.sessionId)),this._eventStore&&await this._eventStore.ready()}if(!c){const h=this.
validateSession(t);if(h)return h;const p=this.validateProtocolVersion(t);if(p)return p}if(this._closed)return this.createJsonErrorResponse(404,-32001,"Session not found");if(!i.some(E.vo)){for(const h of i)
this.onmessage?.(h,{authInfo:n?.authInfo,requestInfo:o});return new Response(null,{status:202})}const d=this._eventStore?.newStreamId()??crypto.randomUUID(),f=i.find(h=>(0,E.eK)(h)),u=f?f.params.protocolVersion:
t.headers.get("mcp-protocol-version")??E.PC;if(this._enableJsonResponse)return new Promise(h=>{this._streamMapping.set(d,{resolveJson:h,cleanup:()=>{this._streamMapping.delete(d)}});for(const p of i)(0,E.
vo)(p)&&this._requestToStreamMapping.set(p.id,d);for(const p of i)this.onmessage?.(p,{authInfo:n?.authInfo,requestInfo:o})});const v=new TextEncoder;let S,b;const j=new ReadableStream({start:h=>{S=h},
cancel:()=>{b!==void 0&&clearInterval(b),this._streamMapping.get(d)?.controller===S&&this._streamMapping.delete(d)}}),I={"Content-Type":"text/event-stream","Cache-Control":"no-cache, no-transform",Connection:"\
keep-alive","X-Accel-Buffering":"no"};this.sessionId!==void 0&&(I["mcp-session-id"]=this.sessionId);for(const h of i)(0,E.vo)(h)&&(this._streamMapping.set(d,{controller:S,encoder:v,cleanup:()=>{b!==void 0&&
clearInterval(b),this._streamMapping.delete(d);try{S.close()}catch{}}}),this._requestToStreamMapping.set(h.id,d));try{await this.writePrimingEvent(S,v,d,u);for(const h of i){let p,Fe;(0,E.vo)(h)&&this.
_eventStore&&u>="2025-11-25"&&(p=()=>{this.closeSSEStream(h.id)},Fe=()=>{this.closeStandaloneSSEStream()}),this.onmessage?.(h,{authInfo:n?.authInfo,requestInfo:o,closeSSEStream:p,closeStandaloneSSEStream:Fe})}}catch(h){
this._streamMapping.get(d)?.cleanup(),this._resumableStreams.delete(d);for(const p of i)(0,E.vo)(p)&&this._requestToStreamMapping.delete(p.id);throw h}return this._streamMapping.get(d)?.controller===S&&
(b=this.startKeepAlive(S,v)),new Response(j,{status:200,headers:I})}catch(r){return this.onerror?.(r),this.createJsonErrorResponse(400,-32700,"Parse error",{data:String(r)})}}async handleDeleteRequest(t){
const n=this.validateSession(t);if(n)return n;const r=this.validateProtocolVersion(t);if(r)return r;try{return await Promise.resolve(this._onsessionclosed?.(this.sessionId)),new Response(null,{status:200})}finally{
await this.close()}}validateSession(t){if(this.sessionIdGenerator===void 0)return;if(!this._initialized)return this.onerror?.(new Error("Bad Request: Server not initialized")),this.createJsonErrorResponse(
400,-32e3,"Bad Request: Server not initialized");const n=t.headers.get("mcp-session-id");if(!n)return this.onerror?.(new Error("Bad Request: Mcp-Session-Id header is required")),this.createJsonErrorResponse(
400,-32e3,"Bad Request: Mcp-Session-Id header is required");if(n!==this.sessionId)return this.onerror?.(new Error("Session not found")),this.createJsonErrorResponse(404,-32001,"Session not found")}validateProtocolVersion(t){
const n=t.headers.get("mcp-protocol-version");if(n!==null&&!E.Iu.includes(n))return this.onerror?.(new Error(`Bad Request: Unsupported protocol version: ${n} (supported versions: ${E.Iu.join(", ")})`)),
this.createJsonErrorResponse(400,-32e3,`Bad Request: Unsupported protocol version: ${n} (supported versions: ${E.Iu.join(", ")})`)}async close(){this._closed||(this._closed=!0,this._streamMapping.forEach(
({cleanup:t})=>{t()}),this._streamMapping.clear(),this._requestResponseMap.clear(),this._resumableStreams.clear(),this.onclose?.())}closeSSEStream(t){const n=this._requestToStreamMapping.get(t);if(!n)
return;const r=this._streamMapping.get(n);r&&r.cleanup()}closeStandaloneSSEStream(){const t=this._streamMapping.get(this._standaloneSseStreamId);t&&t.cleanup()}async send(t,n){let r=n?.relatedRequestId;
if(((0,E.ig)(t)||(0,E.LW)(t))&&(r=t.id),r===void 0){if((0,E.ig)(t)||(0,E.LW)(t))throw new Error("Cannot send a response on a standalone SSE stream unless resuming a previous client request");let a;this.
_eventStore&&(a=await this._eventStore.storeEvent(this._standaloneSseStreamId,t));const i=this._streamMapping.get(this._standaloneSseStreamId);if(i===void 0)return;i.controller&&i.encoder&&(a===void 0||
!i.replayedEventIds?.has(a))&&this.writeSSEEvent(i.controller,i.encoder,t,a);return}const s=this._requestToStreamMapping.get(r);if(!s)throw new Error(`No connection established for request ID: ${String(
r)}`);let o=this._streamMapping.get(s);if(!this._enableJsonResponse){let a;this._eventStore&&(a=await this._eventStore.storeEvent(s,t),o=this._streamMapping.get(s)),o?.controller&&o?.encoder&&(a===void 0||
!o.replayedEventIds?.has(a))&&this.writeSSEEvent(o.controller,o.encoder,t,a)&&a!==void 0&&this._resumableStreams.add(s)}if((0,E.ig)(t)||(0,E.LW)(t)){this._requestResponseMap.set(r,t);const a=Array.from(
this._requestToStreamMapping.entries()).filter(([c,l])=>l===s).map(([c])=>c);if(a.every(c=>this._requestResponseMap.has(c))){if(!o){if(this._closed){for(const c of a)this._requestResponseMap.delete(c),
this._requestToStreamMapping.delete(c);return}if(!this._enableJsonResponse&&this._eventStore&&this._resumableStreams.has(s)){for(const c of a)this._requestResponseMap.delete(c),this._requestToStreamMapping.
delete(c);this._resumableStreams.delete(s);return}for(const c of a)this._requestResponseMap.delete(c),this._requestToStreamMapping.delete(c);throw new Error(`No connection established for request ID: ${String(
r)}`)}if(this._enableJsonResponse&&o.resolveJson){const c={"Content-Type":"application/json"};this.sessionId!==void 0&&(c["mcp-session-id"]=this.sessionId);const l=a.map(d=>this._requestResponseMap.get(
d));l.length===1?o.resolveJson(new Response(JSON.stringify(l[0]),{status:200,headers:c})):o.resolveJson(new Response(JSON.stringify(l),{status:200,headers:c}))}else o.cleanup();for(const c of a)this._requestResponseMap.
delete(c),this._requestToStreamMapping.delete(c);this._resumableStreams.delete(s)}}}}class zt{constructor(t={}){this._requestContext=new WeakMap,this._webStandardTransport=new Nt(t),this._requestListener=
Se(async n=>{const r=this._requestContext.get(n);return this._webStandardTransport.handleRequest(n,{authInfo:r?.authInfo,parsedBody:r?.parsedBody})},{overrideGlobalObjects:!1})}get sessionId(){return this.
_webStandardTransport.sessionId}set onclose(t){this._webStandardTransport.onclose=t}get onclose(){return this._webStandardTransport.onclose}set onerror(t){this._webStandardTransport.onerror=t}get onerror(){
return this._webStandardTransport.onerror}set onmessage(t){this._webStandardTransport.onmessage=t}get onmessage(){return this._webStandardTransport.onmessage}async start(){return this._webStandardTransport.
start()}async close(){return this._webStandardTransport.close()}async send(t,n){return this._webStandardTransport.send(t,n)}async handleRequest(t,n,r){const s=t.auth;await Se(async a=>this._webStandardTransport.
handleRequest(a,{authInfo:s,parsedBody:r}),{overrideGlobalObjects:!1})(t,n)}closeSSEStream(t){this._webStandardTransport.closeSSEStream(t)}closeStandaloneSSEStream(){this._webStandardTransport.closeStandaloneSSEStream()}}})};
