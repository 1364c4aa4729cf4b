export const id=1197,ids=[1197,8849],modules={77777:(function(C,O,f){var p=f(87016).parse,h={ftp:21,gopher:70,http:80,https:443,ws:80,wss:443},g=String.prototype.endsWith||function(d){return d.length<=
this.length&&this.indexOf(d,this.length-d.length)!==-1};function E(d){var w=typeof d=="string"?p(d):d||{},n=w.protocol,i=w.host,s=w.port;if(typeof i!="string"||!i||typeof n!="string"||(n=n.split(":",1)[0],
i=i.replace(/:\d*$/,""),s=parseInt(s)||h[n]||0,!I(i,s)))return"";var c=u("npm_config_"+n+"_proxy")||u(n+"_proxy")||u("npm_config_proxy")||u("all_proxy");return c&&c.indexOf("://")===-1&&(c=n+"://"+c),
c}function I(d,w){var n=(u("npm_config_no_proxy")||u("no_proxy")).toLowerCase();return n?n==="*"?!1:n.split(/[,\s]/).every(function(i){if(!i)return!0;var s=i.match(/^(.+):(\d+)$/),c=s?s[1]:i,o=s?parseInt(
s[2]):0;return o&&o!==w?!0:/^[.*]/.test(c)?(c.charAt(0)==="*"&&(c=c.slice(1)),!g.call(d,c)):d!==c}):!0}function u(d){return process.env[d.toLowerCase()]||process.env[d.toUpperCase()]||""}O.T=E}),51295:(function(C,O,f){
f.d(O,{leaseCodex:()=>d});var p=f(97803),h=f(94158),g=f(30169),E=f(78186),I=f(9619);const u=new Map;function d(w,n){const{bin:i,url:s,token_env:c,base_url:o,api_key_env:e,login:a,home:y,retries:l,...m}=w,
v={bin:i,url:s,token_env:c,base_url:o,api_key_env:e,login:a,home:y,retries:l},A=(0,p.to)(m.mcp_servers,D=>(0,g.i7)(D,"mcp_servers",n)),T=(0,h.b)([v,n.cwd,n.env,n.logFolder]),P=u.get(T)??{client:new E.
Client(new I.Supervisor(v,n)),leases:new Set};u.set(T,P);const M={client:P.client,thread:{...m,mcp_servers:A},async release(){!P.leases.delete(M)||P.leases.size>0||(u.delete(T),await P.client.close())}};
return P.leases.add(M),M}}),8576:(function(C,O,f){f.d(O,{R:()=>E});var p=f(31421),h=f(2826),g=f(9668);class E{process;ended;stderr;stdout;#e;constructor(u,d){const{argv:w,stdio:n="pipe"}=u;this.stderr=
new g.g(d.secrets),this.stdout=new g.g(d.secrets),this.process=(0,p.spawn)(w[0]??"",w.slice(1),{...(0,h.aZ)(u,d),stdio:n}),this.#e=(0,h.Nq)(this.process);for(const i of this.process.stdio??[])i?.on("e\
rror",()=>{});this.stderr.follow(this.process.stderr),this.ended=new Promise(i=>{this.process.on("error",s=>i((0,h.DY)(s))),this.process.on("close",(s,c)=>i((0,h.z6)(s,c)))}).finally(this.#e)}logStdout(){
this.stdout.follow(this.process.stdout)}kill(){this.#e()}explain(u){return(0,g.U)(u,this)}}}),18418:(function(C,O,f){f.d(O,{K:()=>I,Q:()=>u});var p=f(73024),h=f(76760),g=f(67552);const E=process.platform===
"win32";function I(d,{cwd:w,env:n},i=!1){const s=/[\\/]/.test(d)?["."]:(n.PATH??"/usr/bin:/bin").split(h.delimiter),c=E?["",".exe",".com",".cmd",".bat"]:[""],o=e=>u(e)||E&&i&&/\.(?:cmd|bat)$/i.test(e)&&
(0,g.fo)(e);return s.flatMap(e=>c.map(a=>(0,h.resolve)(w,e,d+a))).find(o)}function u(d){if(E)return/\.(?:exe|com)$/i.test(d)&&(0,g.fo)(d);try{return(0,p.accessSync)(d,p.constants.X_OK),(0,g.fo)(d)}catch{
return!1}}}),47318:(function(C,O,f){f.d(O,{LH:()=>u,P9:()=>w,fO:()=>d});var p=f(58500),h=f(74995);const g=250,E=8e3,I=3;function u(n,i){const{isRepeatable:s,deadline:c,signal:o,maxRetries:e=Number.POSITIVE_INFINITY,
factor:a=2}=i;let y=0;return(0,h.Ay)(n,{retries:e,minTimeout:0,async shouldRetry({error:l,retriesConsumed:m}){const v=i.classify(l);if(!v||v.mayHaveTakenEffect&&(!s||++y>I))return!1;const A=Math.max(v.
waitMs??0,Math.min(g*a**m,E));if(performance.now()+A>=c)throw i.whenLate?.(l)??l;return(0,p.setTimeout)(A,!0,{signal:o}).catch(()=>!1)}})}function d(n,i){if(!(n!==408&&n!==429&&n<500))return{mayHaveTakenEffect:n>=
500&&n!==503,waitMs:w(i)}}function w({"retry-after-ms":n,"retry-after":i}){const s=o=>/^\d+(?:\.\d+)?$/.test(String(o));if(s(n))return Number(n);const c=s(i)?Number(i)*1e3:Date.parse(String(i))-Date.now();
return Number.isNaN(c)?void 0:Math.max(0,c)}}),13005:(function(C,O,f){f.d(O,{P:()=>n});var p=f(73024),h=f(48161),g=f(76760),E=f(30176),I=f(94158),u=f(38188);const d=()=>`tmp-${(0,I.b)(["greenproof",(0,h.
hostname)()]).slice(0,10)}-`;let w=!1;function n(){w||i(),w=!0;const c=(0,p.realpathSync)((0,p.mkdtempSync)((0,g.join)((0,h.tmpdir)(),`${d()}${process.pid}-`))),o=(0,E.s)(()=>s(c));return{path:c,remove(){
o(),s(c)}}}function i(){const c=d();for(const o of(0,p.readdirSync)((0,h.tmpdir)())){if(!o.startsWith(c)||(0,u.W_)(Number.parseInt(o.slice(c.length),10)))continue;const e=(0,g.join)((0,h.tmpdir)(),o);
(0,p.statSync)(e,{throwIfNoEntry:!1})?.uid===(process.getuid?.()??0)&&s(e)}}function s(c){try{(0,p.rmSync)(c,{recursive:!0,force:!0,maxRetries:3})}catch{}}}),36056:(function(C,O,f){f.d(O,{U:()=>g});var p=f(
73024),h=f(65771);function g(){const E=(0,h.Q)("package.json"),I=(0,p.existsSync)(E)?E:(0,h.Q)("../../package.json");return JSON.parse((0,p.readFileSync)(I,"utf8")).version}}),2309:(function(C,O,f){f.
d(O,{C:()=>u});class p extends Error{constructor(i,s){super(i),this.name="ParseError",this.type=s.type,this.field=s.field,this.value=s.value,this.line=s.line}}const h=10,g=13,E=32;function I(n){}function u(n){
if(typeof n=="function")throw new TypeError("`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?");const{onEvent:i=I,onError:s=I,onRetry:c=I,onComment:o,maxBufferSize:e}=n,
a=[];let y=0,l=!0,m,v="",A=0,T,P=!1;function M(r){if(P)throw new Error("Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing.");if(l&&
(l=!1,r.charCodeAt(0)===239&&r.charCodeAt(1)===187&&r.charCodeAt(2)===191&&(r=r.slice(3))),a.length===0){const b=L(r);b!==""&&(a.push(b),y=b.length),D();return}if(r.indexOf(`
`)===-1&&r.indexOf("\r")===-1){a.push(r),y+=r.length,D();return}a.push(r);const t=a.join("");a.length=0,y=0;const _=L(t);_!==""&&(a.push(_),y=_.length),D()}function D(){e!==void 0&&(y+v.length<=e||(P=
!0,a.length=0,y=0,m=void 0,v="",A=0,T=void 0,s(new p(`Buffered data exceeded max buffer size of ${e} characters`,{type:"max-buffer-size-exceeded"}))))}function L(r){let t=0;if(r.indexOf("\r")===-1){let _=r.
indexOf(`
`,t);for(;_!==-1;){if(t===_){A>0&&i({id:m,event:T,data:v}),m=void 0,v="",A=0,T=void 0,t=_+1,_=r.indexOf(`
`,t);continue}const b=r.charCodeAt(t);if(d(r,t,b)){const x=r.charCodeAt(t+5)===E?t+6:t+5,R=r.slice(x,_);if(A===0&&r.charCodeAt(_+1)===h){i({id:m,event:T,data:R}),m=void 0,v="",T=void 0,t=_+2,_=r.indexOf(
`
`,t);continue}v=A===0?R:`${v}
${R}`,A++}else w(r,t,b)?T=r.slice(r.charCodeAt(t+6)===E?t+7:t+6,_)||void 0:S(r,t,_);t=_+1,_=r.indexOf(`
`,t)}return r.slice(t)}for(;t<r.length;){const _=r.indexOf("\r",t),b=r.indexOf(`
`,t);let x=-1;if(_!==-1&&b!==-1?x=_<b?_:b:_!==-1?_===r.length-1?x=-1:x=_:b!==-1&&(x=b),x===-1)break;S(r,t,x),t=x+1,r.charCodeAt(t-1)===g&&r.charCodeAt(t)===h&&t++}return r.slice(t)}function S(r,t,_){if(t===
_){U();return}const b=r.charCodeAt(t);if(d(r,t,b)){const N=r.charCodeAt(t+5)===E?t+6:t+5,j=r.slice(N,_);v=A===0?j:`${v}
${j}`,A++;return}if(w(r,t,b)){T=r.slice(r.charCodeAt(t+6)===E?t+7:t+6,_)||void 0;return}if(b===105&&r.charCodeAt(t+1)===100&&r.charCodeAt(t+2)===58){const N=r.slice(r.charCodeAt(t+3)===E?t+4:t+3,_);N.
includes("\0")||(m=N);return}if(b===58){if(o){const N=r.slice(t,_);o(N.slice(r.charCodeAt(t+1)===E?2:1))}return}const x=r.slice(t,_),R=x.indexOf(":");if(R===-1){W(x,"",x);return}const B=x.slice(0,R),$=x.
charCodeAt(R+1)===E?2:1,K=x.slice(R+$);W(B,K,x)}function W(r,t,_){switch(r){case"event":T=t||void 0;break;case"data":v=A===0?t:`${v}
${t}`,A++;break;case"id":t.includes("\0")||(m=t);break;case"retry":/^\d+$/.test(t)?c(parseInt(t,10)):s(new p(`Invalid \`retry\` value: "${t}"`,{type:"invalid-retry",value:t,line:_}));break;default:s(new p(
`Unknown field "${r.length>20?`${r.slice(0,20)}\u2026`:r}"`,{type:"unknown-field",field:r,value:t,line:_}));break}}function U(){A>0&&i({id:m,event:T,data:v}),m=void 0,v="",A=0,T=void 0}function F(r={}){
if(r.consume&&a.length>0){const t=a.join("");S(t,0,t.length)}l=!0,m=void 0,v="",A=0,T=void 0,a.length=0,y=0,P=!1}return{feed:M,reset:F}}function d(n,i,s){return s===100&&n.charCodeAt(i+1)===97&&n.charCodeAt(
i+2)===116&&n.charCodeAt(i+3)===97&&n.charCodeAt(i+4)===58}function w(n,i,s){return s===101&&n.charCodeAt(i+1)===118&&n.charCodeAt(i+2)===101&&n.charCodeAt(i+3)===110&&n.charCodeAt(i+4)===116&&n.charCodeAt(
i+5)===58}}),74995:(function(C,O,f){f.d(O,{Ay:()=>s});const p=Object.prototype.toString,h=o=>p.call(o)==="[object Error]",g=new Set(["network error","NetworkError when attempting to fetch resource.","\
The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function E(o){if(!(o&&h(o)&&o.name==="Type\
Error"&&typeof o.message=="string"))return!1;const{message:a,stack:y}=o;return a==="Load failed"||a.startsWith("Load failed (")&&a.endsWith(")")?y===void 0||"__sentry_captured__"in o:a.startsWith("err\
or sending request for url")||a==="Failed to fetch"||a.startsWith("Failed to fetch (")&&a.endsWith(")")?!0:g.has(a)}function I(o){if(typeof o=="number"){if(o<0)throw new TypeError("Expected `retries` \
to be a non-negative number.");if(Number.isNaN(o))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(o!==void 0)throw new TypeError("Expected `retries` to be \
a number or Infinity.")}function u(o,e,{min:a=0,allowInfinity:y=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${o}\` to be a number${y?" or Infinity":""}\
.`);if(!y&&!Number.isFinite(e))throw new TypeError(`Expected \`${o}\` to be a finite number.`);if(e<a)throw new TypeError(`Expected \`${o}\` to be \u2265 ${a}.`)}}class d extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function w(o,e){const a=Math.
max(1,o+1),y=e.randomize?Math.random()+1:1;let l=Math.round(y*e.minTimeout*e.factor**(a-1));return l=Math.min(l,e.maxTimeout),l}function n(o,e){return Number.isFinite(e)?e-(performance.now()-o):e}async function i({
error:o,attemptNumber:e,retriesConsumed:a,startTime:y,options:l}){const m=o instanceof Error?o:new TypeError(`Non-error was thrown: "${o}". You should only throw errors.`);if(m instanceof d)throw m.originalError;
const v=Number.isFinite(l.retries)?Math.max(0,l.retries-a):l.retries,A=l.maxRetryTime??Number.POSITIVE_INFINITY,T=Object.freeze({error:m,attemptNumber:e,retriesLeft:v,retriesConsumed:a});if(await l.onFailedAttempt(
T),n(y,A)<=0)throw m;const P=await l.shouldConsumeRetry(T),M=n(y,A);if(M<=0||v<=0)throw m;if(m instanceof TypeError&&!E(m)){if(P)throw m;return l.signal?.throwIfAborted(),!1}if(!await l.shouldRetry(T))
throw m;if(!P)return l.signal?.throwIfAborted(),!1;const D=w(a,l),L=Math.min(D,M);return l.signal?.throwIfAborted(),L>0&&await new Promise((S,W)=>{const U=()=>{clearTimeout(F),l.signal?.removeEventListener(
"abort",U),W(l.signal.reason)},F=setTimeout(()=>{l.signal?.removeEventListener("abort",U),S()},L);l.unref&&F.unref?.(),l.signal?.addEventListener("abort",U,{once:!0})}),l.signal?.throwIfAborted(),!0}async function s(o,e={}){
if(e={...e},I(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
u("factor",e.factor,{min:0,allowInfinity:!1}),u("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),u("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),u("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let a=0,y=0;const l=performance.now();for(;!Number.isFinite(e.retries)||y<=e.retries;){a++;try{e.signal?.throwIfAborted();const m=await o(a);return e.
signal?.throwIfAborted(),m}catch(m){await i({error:m,attemptNumber:a,retriesConsumed:y,startTime:l,options:e})&&y++}}throw new Error("Retry attempts exhausted without throwing an error.")}function c(o,e){
return function(...a){return s(()=>o.apply(this,a),e)}}})};
