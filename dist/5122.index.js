export const id=5122,ids=[5122],modules={55122:(function(v,y,o){o.r(y),o.d(y,{answerComment:()=>u});var c=o(98788),E=o(6282),g=o(66418),h=o(68356),w=o(15919),_=o(93717),m=o(53611);const l=[`- ${(0,m.aY)(
h.u_.waive)} sets a finding aside. The id ${(0,m.aY)("coverage@<head sha>")} does that for the coverage gate.`,`- ${(0,m.aY)(h.u_.attest)} vouches for a requirement until the next push.`,`- ${(0,m.aY)(
h.u_.rerun)} runs the gate again.`,"","Each takes write access. The pull request's author can waive or attest only as an admin, and an edited comment does not count."].join(`
`);async function u(t,e,r){const{host:i,name:n}=t,d=await i.comments(e),T=d.find(({id:b})=>b===r),M=T?(0,h.GO)(T):[];if(!T||M.length===0)return{summary:"The comment holds no command."};const O=async b=>(await(0,w.
Iq)(i,b,{kind:"reply",name:n,schema:c.number()})).find(({state:D})=>D===r);if(await O(d))return{summary:"The comment was answered already."};const I=new _.H(i,e,n);await I.findAmong(d);const p=await a(
t,M,T,await i.pull(e),I.previous),A=`${(0,w.xL)("reply",n,r)}
${t.workspace.secrets.redact(p)}`;return{summary:"The comment was answered.",commentUrl:(await i.createComment(e,A,async()=>O(await i.comments(e)))).url}}async function a(t,e,r,i,n){const d=({name:p})=>p!==
"help"&&p!=="invalid",T=e.some(d)?await t.host.accessOf(r.author):"none",M=n?.head===i.head.sha?n:void 0,O=e.map(p=>({command:p,refusal:(0,h.Of)(p,r,i,T)})),I=O.map(({command:p,refusal:A})=>A?`${(0,m.
aY)(p.name)} does not count: ${(0,m.pj)(A)}.`:s(p,i,M));return O.some(({command:p,refusal:A})=>d(p)&&!A)&&I.push(await f(t,i,M)),[...new Set(I.filter(Boolean))].join(`

`)}function s(t,e,r){if(t.name==="invalid")return`That was not understood. Write ${(0,m.aY)(t.usage)}.`;if(t.name!=="waive"&&t.name!=="attest")return t.name==="help"?l:"";const i=r&&!r.cut&&!t.id.startsWith(
"coverage@")&&!r.open.some(({id:d})=>d===t.id),n=t.name==="waive"?"is waived":`is attested at ${(0,m.aY)((0,g.Fu)(e.head.sha))}`;return`${(0,m.aY)(t.id,150)} ${n}.${i?" The last run has nothing open w\
ith this id, so check it.":""}`}async function f({host:t,name:e},r,i){if(!r.isOpen)return"The pull request is closed, so the gate was not started.";try{return`The gate is ${(0,m.nf)("running again",await t.
rerun(r.head.sha,e,i?.run))}.`}catch(n){return(0,m.pj)((0,E.GW)(n).map(E.Vw).join(" "))}}}),18694:(function(v,y,o){o.d(y,{d:()=>_,v:()=>m});var c=o(97803),E=o(6282),g=o(66418),h=o(47318);const w=6e4;class _ extends E.
t9{status;waitMs;reason;transient;constructor(s,f){const t=(0,c.Gv)(f)&&(0,c.Gv)(f.response)?f.response:{},e=typeof t.status=="number"?t.status:void 0,r=(0,g.Kb)((0,E.bD)(f),300),i=(0,c.Gv)(t.headers)?
t.headers:{},n=l(e,i,r);super({message:`Could not ${s}: ${e??"no answer"}, ${r}`,fix:u(e,n),boundary:"host"},{cause:f}),this.status=e,this.waitMs=n,this.reason=r;const d=e===void 0||n!==void 0||(0,h.fO)(
e,i),T=e===void 0||e>=500;this.transient=d?{mayHaveTakenEffect:T,waitMs:n??(0,h.P9)(i)}:void 0}get isForbidden(){return this.status===403&&this.waitMs===void 0}}function m(a,...s){return a instanceof _&&
a.waitMs===void 0&&s.includes(a.status??0)}function l(a,s,f){if(a!==403&&a!==422&&a!==429)return;const t=(0,h.P9)(s);if(t!==void 0)return t;const e=Number(s["x-ratelimit-reset"]);return a!==422&&s["x-\
ratelimit-remaining"]==="0"&&e>0?Math.max(0,e*1e3-Date.now())+1e3:a===429||/rate limit|"abuse"/i.test(f)?w:void 0}function u(a,s){return s!==void 0?"Run again once the rate limit has passed.":a===401?
"Check the token. An App's token expires after an hour.":a===403?'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".':a===void 0||a>=500?"Run again once the h\
ost answers.":void 0}}),68356:(function(v,y,o){o.d(y,{GO:()=>u,Of:()=>a,kL:()=>s,u_:()=>l});var c=o(9304),E=o(66418),g=o(2984),h=o(15919),w=o(4159);const _=50,m=500,l={waive:"/greenproof waive <findin\
g id> <reason>",attest:"/greenproof attest <requirement id> <head sha> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function u({body:t,isByBot:e}){return e||(0,h.rZ)(t)||!/\/greenproof/i.
test(t)?[]:(0,w.j)(t).filter(({text:i,isNested:n})=>!n&&/^\/greenproof(?:\s|$)/i.test(i.trim())).slice(0,_).map(({text:i})=>f((0,w.u)(i).trim().split(/\s+/).slice(1)))}function a(t,e,r,i){if(t.name===
"help"||t.name==="invalid")return;if(i==="none")return"it takes write access to this repository";if(t.name!=="waive"&&t.name!=="attest")return;if((0,g.y)(e.author,r.author)&&i!=="admin")return"it take\
s someone other than the pull request's author, or an admin";if(e.isEdited)return"the comment was edited; post a new one";const n=s(t);return n===void 0||(0,c.yF)(n,r.head.sha)?void 0:`it names anothe\
r commit than the head, ${(0,E.Fu)(r.head.sha)}`}function s(t){return t.name==="attest"?t.sha:/^coverage@(.*)/.exec(t.id)?.[1]}function f([t="help",e="",...r]){const i=t.toLowerCase(),n=M=>(0,E.Kb)(M.
join(" ").replace(/^<reason>$/,""),m);if(i==="rerun"||i==="help")return{name:i};if(i==="waive")return n(r)===""?{name:"invalid",usage:l.waive}:{name:i,id:e,reason:n(r)};if(i!=="attest")return{name:"in\
valid",usage:l.help};const[d="",...T]=r;return n(T)===""||!/^[0-9a-f]{7,64}$/i.test(d)?{name:"invalid",usage:l.attest}:{name:i,id:e,sha:d,reason:n(T)}}}),2984:(function(v,y,o){o.d(y,{y:()=>c});function c(E,g){
return E!==void 0&&E.toLowerCase()===g?.toLowerCase()}}),15919:(function(v,y,o){o.d(y,{Iq:()=>E,rZ:()=>h,xL:()=>c});function c(_,m,l){return`${w(_,m)}${Buffer.from(JSON.stringify(l)).toString("base64")}\
 -->`}async function E(_,m,{kind:l,name:u,schema:a}){const s=[];for(const f of m){const t=g(l,u,f.body,a);t&&await _.isOwn(f)&&s.push({...f,...t})}return s}function g(_,m,l,u){const a=l.trimEnd().split(
/\r?\n/),s=(_==="review"?a.at(-1):a[0])??"";if(s.startsWith(w(_,m)))try{return{state:u.parse(JSON.parse(Buffer.from(s.slice(w(_,m).length,-4),"base64").toString()))}}catch{return{}}}function h(_){return _.
startsWith("<!-- greenproof:")}function w(_,m){return`<!-- greenproof:${_}:v1 ${encodeURIComponent(m).replaceAll("--","-%2D")} `}}),4159:(function(v,y,o){o.d(y,{j:()=>_,u:()=>l});var c=o(65251),E=o(66418);
const g=new c.A({html:!0}),h=/<(\/?)(?:blockquote|pre|code)\b/gi,w="\uFFFC";function _(u){const a=[];let s=0;const f=t=>{for(const[,e]of t.matchAll(h))s=Math.max(0,s+(e?-1:1))};for(const t of g.parse(
u,{})){const e=t.type==="html_block"?t.content.replace(E.Ox,""):"";if(f(e),e.trim()!==""&&e.search(h)<0&&a.push({text:e,isNested:!0}),t.type!=="inline")continue;let r="",i=!0;for(const n of t.children??
[]){n.type==="html_inline"&&f(n.content);const d=m(n,s>0,i);r+=d,i=d.endsWith(`
`)||i&&d.trim()===""}a.push(...r.split(`
`).map(n=>({text:n,isNested:t.level>1})))}return a}function m({type:u,content:a,attrs:s},f,t){return u==="softbreak"||u==="hardbreak"?`
`:f?w:u==="link_open"?`${s?.[0]?.[1]??""} `:u==="code_inline"?t||/\s/.test(a)?w:`${w}${a}`:u==="text"||u==="html_inline"&&!a.startsWith("<!--")?a:""}function l(u){return u.replaceAll(w,"")}}),93717:(function(v,y,o){
o.d(y,{H:()=>m});var c=o(98788),E=o(9304),g=o(18694),h=o(15919);const w=65e3,_=c.object({head:c.string(),open:c.array(c.object({id:c.string(),label:c.string()})),cut:c.boolean().optional(),run:c.number().
optional(),standing:c.array(c.object({id:c.string(),priority:c.enum(E.BE),rule:c.string(),path:c.string().optional(),line:c.number().optional(),message:c.string()})).optional(),relayed:c.boolean().optional()});
class m{host;pull;name;#e;previous;constructor(a,s,f){this.host=a,this.pull=s,this.name=f}async findAmong(a){const[s]=await(0,h.Iq)(this.host,a,{kind:"comment",name:this.name,schema:_});return this.previous??=
s?.state,this.#e=s??this.#e,s}earlierFindingsOn(a){const{standing:s=[]}=this.previous?.head===a&&this.previous||{};return s.map(f=>({...f,gate:"review"}))}async write(a,s){const f=async()=>this.findAmong(
await this.host.comments(this.pull)),t=this.#e??await f(),e=`${(0,h.xL)("comment",this.name,a)}
`,r=e+s(w-Buffer.byteLength(e)),i=t&&await this.host.updateComment(t.id,r).catch(l);return this.#e=i??await this.host.createComment(this.pull,r,f),this.#e.url}}function l(u){if(!(0,g.v)(u,404))throw u}}),
47318:(function(v,y,o){o.d(y,{LH:()=>_,P9:()=>l,fO:()=>m});var c=o(58500),E=o(74995);const g=250,h=8e3,w=3;function _(u,a){const{isRepeatable:s,deadline:f,signal:t,maxRetries:e=Number.POSITIVE_INFINITY,
factor:r=2}=a;let i=0;return(0,E.Ay)(u,{retries:e,minTimeout:0,async shouldRetry({error:n,retriesConsumed:d}){const T=a.classify(n);if(!T||T.mayHaveTakenEffect&&(!s||++i>w))return!1;const M=Math.max(T.
waitMs??0,Math.min(g*r**d,h));if(performance.now()+M>=f)throw a.whenLate?.(n)??n;return(0,c.setTimeout)(M,!0,{signal:t}).catch(()=>!1)}})}function m(u,a){if(!(u!==408&&u!==429&&u<500))return{mayHaveTakenEffect:u>=
500&&u!==503,waitMs:l(a)}}function l({"retry-after-ms":u,"retry-after":a}){const s=t=>/^\d+(?:\.\d+)?$/.test(String(t));if(s(u))return Number(u);const f=s(a)?Number(a)*1e3:Date.parse(String(a))-Date.now();
return Number.isNaN(f)?void 0:Math.max(0,f)}}),74995:(function(v,y,o){o.d(y,{Ay:()=>s});const c=Object.prototype.toString,E=t=>c.call(t)==="[object Error]",g=new Set(["network error","NetworkError whe\
n attempting to fetch resource.","The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function h(t){
if(!(t&&E(t)&&t.name==="TypeError"&&typeof t.message=="string"))return!1;const{message:r,stack:i}=t;return r==="Load failed"||r.startsWith("Load failed (")&&r.endsWith(")")?i===void 0||"__sentry_captu\
red__"in t:r.startsWith("error sending request for url")||r==="Failed to fetch"||r.startsWith("Failed to fetch (")&&r.endsWith(")")?!0:g.has(r)}function w(t){if(typeof t=="number"){if(t<0)throw new TypeError(
"Expected `retries` to be a non-negative number.");if(Number.isNaN(t))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(t!==void 0)throw new TypeError("Expec\
ted `retries` to be a number or Infinity.")}function _(t,e,{min:r=0,allowInfinity:i=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${t}\` to be a number${i?
" or Infinity":""}.`);if(!i&&!Number.isFinite(e))throw new TypeError(`Expected \`${t}\` to be a finite number.`);if(e<r)throw new TypeError(`Expected \`${t}\` to be \u2265 ${r}.`)}}class m extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function l(t,e){const r=Math.
max(1,t+1),i=e.randomize?Math.random()+1:1;let n=Math.round(i*e.minTimeout*e.factor**(r-1));return n=Math.min(n,e.maxTimeout),n}function u(t,e){return Number.isFinite(e)?e-(performance.now()-t):e}async function a({
error:t,attemptNumber:e,retriesConsumed:r,startTime:i,options:n}){const d=t instanceof Error?t:new TypeError(`Non-error was thrown: "${t}". You should only throw errors.`);if(d instanceof m)throw d.originalError;
const T=Number.isFinite(n.retries)?Math.max(0,n.retries-r):n.retries,M=n.maxRetryTime??Number.POSITIVE_INFINITY,O=Object.freeze({error:d,attemptNumber:e,retriesLeft:T,retriesConsumed:r});if(await n.onFailedAttempt(
O),u(i,M)<=0)throw d;const I=await n.shouldConsumeRetry(O),p=u(i,M);if(p<=0||T<=0)throw d;if(d instanceof TypeError&&!h(d)){if(I)throw d;return n.signal?.throwIfAborted(),!1}if(!await n.shouldRetry(O))
throw d;if(!I)return n.signal?.throwIfAborted(),!1;const A=l(r,n),P=Math.min(A,p);return n.signal?.throwIfAborted(),P>0&&await new Promise((b,R)=>{const D=()=>{clearTimeout(N),n.signal?.removeEventListener(
"abort",D),R(n.signal.reason)},N=setTimeout(()=>{n.signal?.removeEventListener("abort",D),b()},P);n.unref&&N.unref?.(),n.signal?.addEventListener("abort",D,{once:!0})}),n.signal?.throwIfAborted(),!0}async function s(t,e={}){
if(e={...e},w(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
_("factor",e.factor,{min:0,allowInfinity:!1}),_("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),_("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),_("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let r=0,i=0;const n=performance.now();for(;!Number.isFinite(e.retries)||i<=e.retries;){r++;try{e.signal?.throwIfAborted();const d=await t(r);return e.
signal?.throwIfAborted(),d}catch(d){await a({error:d,attemptNumber:r,retriesConsumed:i,startTime:n,options:e})&&i++}}throw new Error("Retry attempts exhausted without throwing an error.")}function f(t,e){
return function(...r){return s(()=>t.apply(this,r),e)}}})};
