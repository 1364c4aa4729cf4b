export const id=5122,ids=[5122],modules={55122:(function(P,I,o){o.r(I),o.d(I,{answerComment:()=>s});var d=o(98788),M=o(32063),p=o(6282),g=o(66418),y=o(18694),h=o(68356),E=o(15919),T=o(93717),i=o(53611);
const f=[`- ${(0,i.aY)(h.u_.accept)} settles all the decisions that a report lists. The report gives the code.`,`- ${(0,i.aY)(h.u_.waive)} sets findings aside. The id ${(0,i.aY)("coverage@<head sha>")}\
 does that for the coverage gate.`,`- ${(0,i.aY)(h.u_.attest)} vouches for requirements until the next push.`,`- ${(0,i.aY)(h.u_.rerun)} runs the gate again.`,"","Each takes write access. The pull req\
uest's author can accept, waive or attest only as an admin, and an edited comment does not count."].join(`
`);async function s(n,r,c){const{host:a,name:m}=n,_=await a.comments(r),w=_.find(({id:L})=>L===c),v=w?(0,h.GO)(w):[];if(!w||v.length===0)return{summary:"The comment holds no command."};const R=async L=>(await(0,E.
Iq)(a,L,{kind:"reply",name:m,schema:d.number()})).find(({state:N})=>N===c);if(await R(_))return{summary:"The comment was answered already."};const b=new T.H(a,r,m);await b.findAmong(_);const A=await l(
n,v,w,await a.pull(r),b.previous),O=`${(0,E.xL)("reply",m,c)}
${n.workspace.secrets.redact(A)}`;return{summary:"The comment was answered.",commentUrl:(await a.createComment(r,O,async()=>R(await a.comments(r)))).url}}async function l(n,r,c,a,m){const _=({name:O})=>O!==
"help"&&O!=="invalid",w=r.some(_)?await t(n,c.author):"none",v=m?.head===a.head.sha?m:void 0,R=O=>typeof w=="string"?(0,h.Of)(O,c,a,w):_(O)?w.cause:void 0,b=r.map(O=>({command:O,refusal:R(O)})),A=b.map(
({command:O,refusal:D})=>D?`${(0,i.aY)(O.name)} does not count: ${(0,i.pj)(D)}.`:e(O,a,v));return b.some(({command:O,refusal:D})=>_(O)&&!D)&&A.push(await u(n,a,v)),[...new Set(A.filter(Boolean))].join(
`

`)}function t({host:n},r){return n.accessOf(r).catch(c=>{if(c instanceof y.d)throw c;return{cause:(0,p.bD)(c).replace(/\.$/,"")}})}function e(n,r,c){if(n.name==="invalid")return`That was not understoo\
d. Write ${(0,i.aY)(n.usage)}.`;if(!(0,h.lI)(n))return n.name==="help"?f:"";if(n.name==="accept")return`Accepted: ${(0,g.U9)((0,M.Fr)(n.id).length,"decision")}. The acceptance lapses for any that chan\
ges.`;const a=c&&!c.cut&&!n.id.startsWith("coverage@")&&!c.open.some(({id:_})=>_===n.id),m=n.name==="waive"?"is waived":`is attested at ${(0,i.aY)((0,g.Fu)(r.head.sha))}`;return`${(0,i.aY)(n.id,150)} ${m}\
.${a?" The last run has nothing open with this id, so check it.":""}`}async function u({host:n,name:r},c,a){if(!c.isOpen)return"The pull request is closed, so the gate was not started.";try{return`The\
 gate is ${(0,i.nf)("running again",await n.rerun(c.head.sha,r,a?.run))}.`}catch(m){return(0,i.pj)((0,p.GW)(m).map(p.Vw).join(" "))}}}),18694:(function(P,I,o){o.d(I,{d:()=>E,v:()=>T});var d=o(97803),M=o(
6282),p=o(66418),g=o(47318);const y=6e4,h={github:'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".',forgejo:`Give the job "contents: write", "issues: read"\
 and "pull-requests: write", and allow those in the repository's Actions settings. On this host a status takes write access to the code.`};class E extends M.t9{status;waitMs;reason;transient;constructor(l,t,e){
const u=(0,d.Gv)(t)&&(0,d.Gv)(t.response)?t.response:{},n=typeof u.status=="number"?u.status:void 0,r=(0,p.Kb)((0,M.bD)(t),300),c=(0,d.Gv)(u.headers)?u.headers:{},a=i(n,c,r);super({message:`Could not ${l}\
: ${n??"no answer"}, ${r}`,fix:f(n,a,e),boundary:"host"},{cause:t}),this.status=n,this.waitMs=a,this.reason=r;const m=n===void 0||a!==void 0||(0,g.fO)(n,c),_=n===void 0||n>=500;this.transient=m?{mayHaveTakenEffect:_,
waitMs:a??(0,g.P9)(c)}:void 0}get isForbidden(){return this.status===403&&this.waitMs===void 0}}function T(s,...l){return s instanceof E&&s.waitMs===void 0&&l.includes(s.status??0)}function i(s,l,t){if(s!==
403&&s!==422&&s!==429)return;const e=(0,g.P9)(l);if(e!==void 0)return e;const u=Number(l["x-ratelimit-reset"]);return s!==422&&l["x-ratelimit-remaining"]==="0"&&u>0?Math.max(0,u*1e3-Date.now())+1e3:s===
429||/rate limit|"abuse"/i.test(t)?y:void 0}function f(s,l,t){return l!==void 0?"Run again once the rate limit has passed.":s===401?"Check the token. An App's token expires after an hour.":s===403?h[t]:
s===void 0||s>=500?"Run again once the host answers.":void 0}}),68356:(function(P,I,o){o.d(I,{GO:()=>l,Of:()=>e,kL:()=>u,lI:()=>t,u_:()=>s});var d=o(32063),M=o(9304),p=o(66418),g=o(2984),y=o(15919),h=o(
4159);const E=50,T=500,i=/^[0-9a-f]{7,64}$/i,f=/^(?:[0-9a-f]{12}|coverage@[0-9a-f]+)$/i,s={waive:"/greenproof waive <finding ids> <reason>",attest:"/greenproof attest <requirement ids> <head sha> <rea\
son>",accept:"/greenproof accept <code> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function l({body:a,isByBot:m}){return m||(0,y.rZ)(a)||!/\/greenproof/i.test(a)?[]:(0,h.j)(a).filter(
({text:w,isNested:v})=>!v&&/^\/greenproof(?:\s|$)/i.test(w.trim())).slice(0,E).flatMap(({text:w})=>n((0,h.u)(w).trim().split(/\s+/).slice(1)))}function t(a){return"id"in a}function e(a,m,_,w){if(a.name===
"help"||a.name==="invalid")return;if(w==="none")return"it takes write access to this repository";if(!t(a))return;if((0,g.y)(m.author,_.author)&&w!=="admin")return"it takes someone other than the pull \
request's author, or an admin";if(m.isEdited)return"the comment was edited; post a new one";const v=u(a);return v===void 0||(0,M.yF)(v,_.head.sha)?void 0:`it names another commit than the head, ${(0,p.
Fu)(_.head.sha)}`}function u(a){return a.name==="attest"?a.sha:/^coverage@(.*)/.exec(a.id)?.[1]}function n([a="help",...m]){const _=a.toLowerCase();if(_==="rerun"||_==="help")return[{name:_}];if(_!=="\
waive"&&_!=="attest"&&_!=="accept")return[{name:"invalid",usage:s.help}];const w=m.findIndex((A,O)=>O>0&&!r(_,A)),v=m.slice(0,Math.max(0,w)).flatMap(c).slice(0,E),R=m[w]??"",b=(0,p.Kb)(m.slice(_==="at\
test"?w+1:w).join(" ").replace(/^<reason>$/,""),T);return v.length===0||b===""||_==="accept"&&!v.every(A=>d.Tq.test(A))?[{name:"invalid",usage:s[_]}]:v.map(A=>_==="attest"?{name:_,id:A,sha:R,reason:b}:
{name:_,id:A,reason:b})}function r(a,m){return a==="attest"?!i.test(m):a==="waive"&&c(m).every(_=>f.test(_))}function c(a){return a.split(",").filter(m=>m!=="")}}),2984:(function(P,I,o){o.d(I,{y:()=>d});
function d(M,p){return M!==void 0&&M.toLowerCase()===p?.toLowerCase()}}),15919:(function(P,I,o){o.d(I,{Iq:()=>M,rZ:()=>g,xL:()=>d});function d(h,E,T){return`${y(h,E)}${Buffer.from(JSON.stringify(T)).toString(
"base64")} -->`}async function M(h,E,{kind:T,name:i,schema:f}){const s=[];for(const l of E){const t=p(T,i,l.body,f);t&&await h.isOwn(l)&&s.push({...l,...t})}return s}function p(h,E,T,i){const f=T.trimEnd().
split(/\r?\n/),s=(h==="review"?f.at(-1):f[0])??"";if(s.startsWith(y(h,E)))try{return{state:i.parse(JSON.parse(Buffer.from(s.slice(y(h,E).length,-4),"base64").toString()))}}catch{return{}}}function g(h){
return h.startsWith("<!-- greenproof:")}function y(h,E){return`<!-- greenproof:${h}:v1 ${encodeURIComponent(E).replaceAll("--","-%2D")} `}}),4159:(function(P,I,o){o.d(I,{j:()=>h,u:()=>T});var d=o(65251),
M=o(66418);const p=new d.A({html:!0}),g=/<(\/?)(?:blockquote|pre|code)\b/gi,y="\uFFFC";function h(i){const f=[];let s=0;const l=t=>{for(const[,e]of t.matchAll(g))s=Math.max(0,s+(e?-1:1))};for(const t of p.
parse(i,{})){const e=t.type==="html_block"?t.content.replace(M.Ox,""):"";if(l(e),e.trim()!==""&&e.search(g)<0&&f.push({text:e,isNested:!0}),t.type!=="inline")continue;let u="",n=!0;for(const r of t.children??
[]){r.type==="html_inline"&&l(r.content);const c=E(r,s>0,n);u+=c,n=c.endsWith(`
`)||n&&c.trim()===""}f.push(...u.split(`
`).map(r=>({text:r,isNested:t.level>1})))}return f}function E({type:i,content:f,attrs:s},l,t){return i==="softbreak"||i==="hardbreak"?`
`:l?y:i==="link_open"?`${s?.[0]?.[1]??""} `:i==="code_inline"?t||/\s/.test(f)?y:`${y}${f}`:i==="text"||i==="html_inline"&&!f.startsWith("<!--")?f:""}function T(i){return i.replaceAll(y,"")}}),93717:(function(P,I,o){
o.d(I,{H:()=>E});var d=o(98788),M=o(9304),p=o(18694),g=o(15919);const y=65e3,h=d.object({head:d.string(),open:d.array(d.object({id:d.string(),label:d.string()})),cut:d.boolean().optional(),run:d.number().
optional(),attempt:d.number().optional(),place:d.string().optional(),standing:d.array(d.object({id:d.string(),priority:d.enum(M.BE),rule:d.string(),path:d.string().optional(),line:d.number().optional(),
message:d.string()})).optional(),relayed:d.boolean().optional()});class E{host;pull;name;#e;previous;constructor(f,s,l){this.host=f,this.pull=s,this.name=l}async findAmong(f){const[s]=await(0,g.Iq)(this.
host,f,{kind:"comment",name:this.name,schema:h});return this.previous??=s?.state,this.#e=s??this.#e,s}earlierFindingsOn(f){const{standing:s=[]}=this.previous?.head===f&&this.previous||{};return s.map(
l=>({...l,gate:"review"}))}async write(f,s){const l=async()=>this.findAmong(await this.host.comments(this.pull)),t=this.#e??await l(),e=`${(0,g.xL)("comment",this.name,f)}
`,u=e+s(y-Buffer.byteLength(e)),n=t&&await this.host.updateComment(t.id,u).catch(T);return this.#e=n??await this.host.createComment(this.pull,u,l),this.#e.url}}function T(i){if(!(0,p.v)(i,404))throw i}}),
47318:(function(P,I,o){o.d(I,{LH:()=>h,P9:()=>T,fO:()=>E});var d=o(58500),M=o(74995);const p=250,g=8e3,y=3;function h(i,f){const{isRepeatable:s,deadline:l,signal:t,maxRetries:e=Number.POSITIVE_INFINITY,
factor:u=2}=f;let n=0;return(0,M.Ay)(i,{retries:e,minTimeout:0,async shouldRetry({error:r,retriesConsumed:c}){const a=f.classify(r);if(!a||a.mayHaveTakenEffect&&(!s||++n>y))return!1;const m=Math.max(a.
waitMs??0,Math.min(p*u**c,g));if(performance.now()+m>=l)throw f.whenLate?.(r)??r;return(0,d.setTimeout)(m,!0,{signal:t}).catch(()=>!1)}})}function E(i,f){if(!(i!==408&&i!==429&&i<500))return{mayHaveTakenEffect:i>=
500&&i!==503,waitMs:T(f)}}function T({"retry-after-ms":i,"retry-after":f}){const s=t=>/^\d+(?:\.\d+)?$/.test(String(t));if(s(i))return Number(i);const l=s(f)?Number(f)*1e3:Date.parse(String(f))-Date.now();
return Number.isNaN(l)?void 0:Math.max(0,l)}}),74995:(function(P,I,o){o.d(I,{Ay:()=>s});const d=Object.prototype.toString,M=t=>d.call(t)==="[object Error]",p=new Set(["network error","NetworkError whe\
n attempting to fetch resource.","The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"]);function g(t){
if(!(t&&M(t)&&t.name==="TypeError"&&typeof t.message=="string"))return!1;const{message:u,stack:n}=t;return u==="Load failed"||u.startsWith("Load failed (")&&u.endsWith(")")?n===void 0||"__sentry_captu\
red__"in t:u.startsWith("error sending request for url")||u==="Failed to fetch"||u.startsWith("Failed to fetch (")&&u.endsWith(")")?!0:p.has(u)}function y(t){if(typeof t=="number"){if(t<0)throw new TypeError(
"Expected `retries` to be a non-negative number.");if(Number.isNaN(t))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(t!==void 0)throw new TypeError("Expec\
ted `retries` to be a number or Infinity.")}function h(t,e,{min:u=0,allowInfinity:n=!1}={}){if(e!==void 0){if(typeof e!="number"||Number.isNaN(e))throw new TypeError(`Expected \`${t}\` to be a number${n?
" or Infinity":""}.`);if(!n&&!Number.isFinite(e))throw new TypeError(`Expected \`${t}\` to be a finite number.`);if(e<u)throw new TypeError(`Expected \`${t}\` to be \u2265 ${u}.`)}}class E extends Error{constructor(e){
super(),e instanceof Error?(this.originalError=e,{message:e}=e):(this.originalError=new Error(e),this.originalError.stack=this.stack),this.name="AbortError",this.message=e}}function T(t,e){const u=Math.
max(1,t+1),n=e.randomize?Math.random()+1:1;let r=Math.round(n*e.minTimeout*e.factor**(u-1));return r=Math.min(r,e.maxTimeout),r}function i(t,e){return Number.isFinite(e)?e-(performance.now()-t):e}async function f({
error:t,attemptNumber:e,retriesConsumed:u,startTime:n,options:r}){const c=t instanceof Error?t:new TypeError(`Non-error was thrown: "${t}". You should only throw errors.`);if(c instanceof E)throw c.originalError;
const a=Number.isFinite(r.retries)?Math.max(0,r.retries-u):r.retries,m=r.maxRetryTime??Number.POSITIVE_INFINITY,_=Object.freeze({error:c,attemptNumber:e,retriesLeft:a,retriesConsumed:u});if(await r.onFailedAttempt(
_),i(n,m)<=0)throw c;const w=await r.shouldConsumeRetry(_),v=i(n,m);if(v<=0||a<=0)throw c;if(c instanceof TypeError&&!g(c)){if(w)throw c;return r.signal?.throwIfAborted(),!1}if(!await r.shouldRetry(_))
throw c;if(!w)return r.signal?.throwIfAborted(),!1;const R=T(u,r),b=Math.min(R,v);return r.signal?.throwIfAborted(),b>0&&await new Promise((A,O)=>{const D=()=>{clearTimeout(L),r.signal?.removeEventListener(
"abort",D),O(r.signal.reason)},L=setTimeout(()=>{r.signal?.removeEventListener("abort",D),A()},b);r.unref&&L.unref?.(),r.signal?.addEventListener("abort",D,{once:!0})}),r.signal?.throwIfAborted(),!0}async function s(t,e={}){
if(e={...e},y(e.retries),Object.hasOwn(e,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.");e.retries??=10,e.factor??=
2,e.minTimeout??=1e3,e.maxTimeout??=Number.POSITIVE_INFINITY,e.maxRetryTime??=Number.POSITIVE_INFINITY,e.randomize??=!1,e.onFailedAttempt??=()=>{},e.shouldRetry??=()=>!0,e.shouldConsumeRetry??=()=>!0,
h("factor",e.factor,{min:0,allowInfinity:!1}),h("minTimeout",e.minTimeout,{min:0,allowInfinity:!1}),h("maxTimeout",e.maxTimeout,{min:0,allowInfinity:!0}),h("maxRetryTime",e.maxRetryTime,{min:0,allowInfinity:!0}),
e.factor>0||(e.factor=1),e.signal?.throwIfAborted();let u=0,n=0;const r=performance.now();for(;!Number.isFinite(e.retries)||n<=e.retries;){u++;try{e.signal?.throwIfAborted();const c=await t(u);return e.
signal?.throwIfAborted(),c}catch(c){await f({error:c,attemptNumber:u,retriesConsumed:n,startTime:r,options:e})&&n++}}throw new Error("Retry attempts exhausted without throwing an error.")}function l(t,e){
return function(...u){return s(()=>t.apply(this,u),e)}}})};
