export const id=1197,ids=[1197,8849],modules={77777:(function(R,O,f){var p=f(87016).parse,h={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},g=String.prototype.endsWith||function(d){return d.length<=
this.length&&this.indexOf(d,this.length-d.length)!==-1};function E(d){var v=typeof d=="string"?p(d):d||{},i=v.protocol,n=v.host,s=v.port;if(typeof n!="string"||!n||typeof i!="string"||(i=i.split(":",1)[0],
n=n.replace(/:\d*$/,""),s=parseInt(s)||h[i]||0,!T(n,s)))return"";var c=u("npm_config_"+i+"_proxy")||u(i+"_proxy")||u("npm_config_proxy")||u("all_proxy");return c&&c.indexOf("://")===-1&&(c=i+"://"+c),
c}function T(d,v){var i=(u("npm_config_no_proxy")||u("no_proxy")).toLowerCase();return i?i==="*"?!1:i.split(/[,\s]/).every(function(n){if(!n)return!0;var s=n.match(/^(.+):(\d+)$/),c=s?s[1]:n,o=s?parseInt(
s[2]):0;return o&&o!==v?!0:/^[.*]/.test(c)?(c.charAt(0)==="*"&&(c=c.slice(1)),!g.call(d,c)):d!==c}):!0}function u(d){return process.env[d.toLowerCase()]||process.env[d.toUpperCase()]||""}O.T=E}),51295:(function(R,O,f){
f.d(O,{leaseCodex:()=>i});var p=f(97803),h=f(94158),g=f(30169),E=f(78186),T=f(9619);const u=new Map,d=new WeakMap;function v({observer:n}){if(!n)return u;const s=d.get(n)??new Map;return d.set(n,s),s}
function i(n,s){const{bin:c,url:o,token_env:e,base_url:a,api_key_env:y,login:l,home:m,retries:w,...A}=n,I={bin:c,url:o,token_env:e,base_url:a,api_key_env:y,login:l,home:m,retries:w},D=(0,p.to)(A.mcp_servers,
S=>(0,g.i7)(S,"mcp_servers",s)),N=(0,h.b)([I,s.cwd,s.env,s.logFolder]),C=v(s),P=C.get(N)??{client:new E.Client(new T.Supervisor(I,s)),leases:new Set};C.set(N,P);const M={client:P.client,thread:{...A,mcp_servers:D},
async release(){!P.leases.delete(M)||P.leases.size>0||(C.delete(N),await P.client.close())}};return P.leases.add(M),M}}),8576:(function(R,O,f){f.d(O,{R:()=>E});var p=f(31421),h=f(2826),g=f(9668);class E{process;ended;stderr;stdout;#e;constructor(u,d){
const{argv:v,stdio:i="pipe"}=u;this.stderr=new g.g(d.secrets),this.stdout=new g.g(d.secrets),this.process=(0,p.spawn)(v[0]??"",v.slice(1),{...(0,h.aZ)(u,d),stdio:i}),this.#e=(0,h.Nq)(this.process);for(const n of this.
process.stdio??[])n?.on("error",()=>{});this.stderr.follow(this.process.stderr),this.ended=new Promise(n=>{this.process.on("error",s=>n((0,h.DY)(s))),this.process.on("close",(s,c)=>n((0,h.z6)(s,c)))}).
finally(this.#e)}logStdout(){this.stdout.follow(this.process.stdout)}kill(){this.#e()}explain(u){return(0,g.U)(u,this)}}}),18418:(function(R,O,f){f.d(O,{K:()=>T,Q:()=>u});var p=f(73024),h=f(76760),g=f(
67552);const E=process.platform==="win32";function T(d,{cwd:v,env:i},n=!1){const s=/[\\/]/.test(d)?["."]:(i.PATH??"/usr/bin:/bin").split(h.delimiter),c=E?["",".exe",".com",".cmd",".bat"]:[""],o=e=>u(e)||
E&&n&&/\.(?:cmd|bat)$/i.test(e)&&(0,g.fo)(e);return s.flatMap(e=>c.map(a=>(0,h.resolve)(v,e,d+a))).find(o)}function u(d){if(E)return/\.(?:exe|com)$/i.test(d)&&(0,g.fo)(d);try{return(0,p.accessSync)(d,
p.constants.X_OK),(0,g.fo)(d)}catch{return!1}}}),47318:(function(R,O,f){f.d(O,{LH:()=>u,P9:()=>v,fO:()=>d});var p=f(58500),h=f(74995);const g=250,E=8e3,T=3;function u(i,n){const{isRepeatable:s,deadline:c,
signal:o,maxRetries:e=Number.POSITIVE_INFINITY,factor:a=2}=n;let y=0;return(0,h.Ay)(i,{retries:e,minTimeout:0,async shouldRetry({error:l,retriesConsumed:m}){const w=n.classify(l);if(!w||w.mayHaveTakenEffect&&
(!s||++y>T))return!1;const A=Math.max(w.waitMs??0,Math.min(g*a**m,E));if(performance.now()+A>=c)throw n.whenLate?.(l)??l;return(0,p.setTimeout)(A,!0,{signal:o}).catch(()=>!1)}})}function d(i,n){if(!(i!==
408&&i!==429&&i<500))return{mayHaveTakenEffect:i>=500&&i!==503,waitMs:v(n)}}function v({"retry-after-ms":i,"retry-after":n}){const s=o=>/^\d+(?:\.\d+)?$/.test(String(o));if(s(i))return Number(i);const c=s(
n)?Number(n)*1e3:Date.parse(String(n))-Date.now();return Number.isNaN(c)?void 0:Math.max(0,c)}}),13005:(function(R,O,f){f.d(O,{P:()=>i});var p=f(73024),h=f(48161),g=f(76760),E=f(30176),T=f(94158),u=f(
38188);const d=()=>`tmp-${(0,T.b)(["greenproof",(0,h.hostname)()]).slice(0,10)}-`;let v=!1;function i(){v||n(),v=!0;const c=(0,p.realpathSync)((0,p.mkdtempSync)((0,g.join)((0,h.tmpdir)(),`${d()}${process.
pid}-`))),o=(0,E.s)(()=>s(c));return{path:c,remove(){o(),s(c)}}}function n(){const c=d();for(const o of(0,p.readdirSync)((0,h.tmpdir)())){if(!o.startsWith(c)||(0,u.W_)(Number.parseInt(o.slice(c.length),
10)))continue;const e=(0,g.join)((0,h.tmpdir)(),o);(0,p.statSync)(e,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??0)&&s(e)}}function s(c){try{(0,p.rmSync)(c,{recursive:!0,force:!0,maxRetries:3})}catch{}}}),
36056:(function(R,O,f){f.d(O,{U:()=>g});var p=f(73024),h=f(65771);function g(){const E=(0,h.Q)("package.json"),T=(0,p.existsSync)(E)?E:(0,h.Q)("../../package.json");return JSON.parse((0,p.readFileSync)(
T,"utf8")).version}}),2309:(function(R,O,f){f.d(O,{C:()=>u});class p extends Error{constructor(n,s){super(n),this.name="ParseError",this.type=s.type,this.field=s.field,this.value=s.value,this.line=s.line}}
const h=10,g=13,E=32;function T(i){}function u(i){if(typeof i=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:n=T,
onError:s=T,onRetry:c=T,onComment:o,maxBufferSize:e}=i,a=[];let y=0,l=!0,m,w="",A=0,I,D=!1;function N(r){if(D)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max \
buffer size. Call `reset()` to resume parsing.");if(l&&(l=!1,r.charCodeAt(0)===239&&r.charCodeAt(1)===187&&r.charCodeAt(2)===191&&(r=r.slice(3))),a.length===0){const b=P(r);b!==""&&(a.push(b),y=b.length),
C();return}if(r.indexOf(`
`)===-1&&r.indexOf("\r")===-1){a.push(r),y+=r.length,C();return}a.push(r);const t=a.join("");a.length=0,y=0;const _=P(t);_!==""&&(a.push(_),y=_.length),C()}function C(){e!==void 0&&(y+w.length<=e||(D=
!0,a.length=0,y=0,m=void 0,w="",A=0,I=void 0,s(new p(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function P(r){let t=0;if(r.indexOf("\r")===-1){let _=r.
indexOf(`
`,t);for(;_!==-1;){if(t===_){A>0&&n({id:m,event:I,data:w}),m=void 0,w="",A=0,I=void 0,t=_+1,_=r.indexOf(`
`,t);continue}const b=r.charCodeAt(t);if(d(r,t,b)){const x=r.charCodeAt(t+5)===E?t+6:t+5,L=r.slice(x,_);if(A===0&&r.charCodeAt(_+1)===h){n({id:m,event:I,data:L}),m=void 0,w="",I=void 0,t=_+2,_=r.indexOf(
`
`,t);continue}w=A===0?L:`${w}
${L}`,A++}else v(r,t,b)?I=r.slice(r.charCodeAt(t+6)===E?t+7:t+6,_)||void 0:M(r,t,_);t=_+1,_=r.indexOf(`
`,t)}return r.slice(t)}for(;t<r.length;){const _=r.indexOf("\r",t),b=r.indexOf(`
`,t);let x=-1;if(_!==-1&&b!==-1?x=_<b?_:b:_!==-1?_===r.length-1?x=-1:x=_:b!==-1&&(x=b),x===-1)break;M(r,t,x),t=x+1,r.charCodeAt(t-1)===g&&r.charCodeAt(t)===h&&t++}return r.slice(t)}function M(r,t,_){if(t===
_){U();return}const b=r.charCodeAt(t);if(d(r,t,b)){const W=r.charCodeAt(t+5)===E?t+6:t+5,j=r.slice(W,_);w=A===0?j:`${w}
${j}`,A++;return}if(v(r,t,b)){I=r.slice(r.charCodeAt(t+6)===E?t+7:t+6,_)||void 0;return}if(b===105&&r.charCodeAt(t+1)===100&&r.charCodeAt(t+2)===58){const W=r.slice(r.charCodeAt(t+3)===E?t+4:t+3,_);W.
includes("\0")||(m=W);return}if(b===58){if(o){const W=r.slice(t,_);o(W.slice(r.charCodeAt(t+1)===E?2:1))}return}const x=r.slice(t,_),L=x.indexOf(":");if(L===-1){S(x,"",x);return}const B=x.slice(0,L),$=x.
charCodeAt(L+1)===E?2:1,K=x.slice(L+$);S(B,K,x)}function S(r,t,_){switch(r){case"event":I=t||void 0;break;case"data":w=A===0?t:`${w}
${t}`,A++;break;case"id":t.includes("\0")||(m=t);break;case"retry":/^\d+$/.test(t)?c(parseInt(t,10)):s(new p(`Invalid \`retry\` value: "${t}"`,{type:"invalid-retry",value:t,line:_}));break;default:s(new p(
`Unknown field "${r.length>20?`${r.slice(0,20)}\u2026`:r}"`,{type:"unknown-field",field:r,value:t,line:_}));break}}function U(){A>0&&n({id:m,event:I,data:w}),m=void 0,w="",A=0,I=void 0}function F(r={}){
if(r.consume&&a.length>0){const t=a.join("");M(t,0,t.length)}l=!0,m=void 0,w="",A=0,I=void 0,a.length=0,y=0,D=!1}return{feed:N,reset:F}}function d(i,n,s){return s===100&&i.charCodeAt(n+1)===97&&i.charCodeAt(
n+2)===116&&i.charCodeAt(n+3)===97&&i.charCodeAt(n+4)===58}function v(i,n,s){return s===101&&i.charCodeAt(n+1)===118&&i.charCodeAt(n+2)===101&&i.charCodeAt(n+3)===110&&i.charCodeAt(n+4)===116&&i.charCodeAt(
n+5)===58}}),74995:(function(R,O,f){f.d(O,{Ay:()=>s});const p=Object.prototype.toString,h=o=>p.call(o)==="[object Error]",g=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function E(o){if(!(o&&h(o)&&o.name==="Type\
Error"&&typeof o.message=="string"))return!1;const{message:a,stack:y}=o;return a==="Load failed"||a.startsWith("Load failed (")&&a.endsWith(")")?y===void 0||"__sentry_captured__"in o:a.startsWith("err\
or sending request for url")||a==="Failed to fetch"||a.startsWith("Failed to fetch (")&&a.endsWith(")")?!0:g.has(a)}function T(o){if(typeof o=="number"){if(o<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(o))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(o!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function u(o,e,{min:a=0,allowInfinity:y=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${o}\` to be a number${y?" or Infinity":""}\
.`);if(!y&&!Number.isFinite(e))throw new TypeError(`Expected \`${o}\` to be a finite number.`);if(e<a)throw new TypeError(`Expected \`${o}\` to be \u2265 ${a}.`)}}class d extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function v(o,e){const a=Math.
max(1,o+1),y=e.randomize?Math.random()+1:1;let l=Math.round(y*e.minTimeout*e.factor**(a-1));return l=Math.min(l,e.maxTimeout),l}function i(o,e){return Number.isFinite(e)?e-(performance.now()-o):e}async function n({
error:o,attemptNumber:e,retriesConsumed:a,startTime:y,options:l}){const m=o instanceof Error?o:new TypeError(`Non-error was thrown: "${o}". You should only throw errors.`);if(m instanceof d)throw m.originalError;
const w=Number.isFinite(l.retries)?Math.max(0,l.retries-a):l.retries,A=l.maxRetryTime??Number.POSITIVE_INFINITY,I=Object.freeze({error:m,attemptNumber:e,retriesLeft:w,retriesConsumed:a});if(await l.onFailedAttempt(
I),i(y,A)<=0)throw m;const D=await l.shouldConsumeRetry(I),N=i(y,A);if(N<=0||w<=0)throw m;if(m instanceof TypeError&&!E(m)){if(D)throw m;return l.signal?.throwIfAborted(),!1}if(!await l.shouldRetry(I))
throw m;if(!D)return l.signal?.throwIfAborted(),!1;const C=v(a,l),P=Math.min(C,N);return l.signal?.throwIfAborted(),P>0&&await new Promise((M,S)=>{const U=()=>{clearTimeout(F),l.signal?.removeEventListener(
"abort",U),S(l.signal.reason)},F=setTimeout(()=>{l.signal?.removeEventListener("abort",U),M()},P);l.unref&&F.unref?.(),l.signal?.addEventListener("abort",U,{once:!0})}),l.signal?.throwIfAborted(),!0}async function s(o,e={}){
if(e={...e},T(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
u("factor",e.factor,{min:0,allowInfinity:!1}),u("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),u("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),u("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let a=0,y=0;const l=performance.now();for(;!Number.isFinite(e.retries)||y<=e.retries;){a++;try{e.signal?.throwIfAborted();const m=await o(a);return e.
signal?.throwIfAborted(),m}catch(m){await n({error:m,attemptNumber:a,retriesConsumed:y,startTime:l,options:e})&&y++}}throw new Error("Retry attempts exhausted without throwing an error.")}function c(o,e){
return function(...a){return s(()=>o.apply(this,a),e)}}})};
