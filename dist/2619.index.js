export const id=2619,ids=[2619],modules={18694:(function(D,w,s){s.d(w,{d:()=>f,v:()=>h});var i=s(97803),l=s(6282),O=s(66418);const p=6e4;class f extends l.t9{status;waitMs;reason;constructor(r,a){const d=(0,i.
Gv)(a)&&(0,i.Gv)(a.response)?a.response:{},t=typeof d.status=="number"?d.status:void 0,o=(0,O.Kb)((0,l.bD)(a),300),u=_(t,(0,i.Gv)(d.headers)?d.headers:{},o);super({message:`Could not ${r}: ${t??"no an\
swer"}, ${o}`,fix:m(t,u),boundary:"host"},{cause:a}),this.status=t,this.waitMs=u,this.reason=o}get isForbidden(){return this.status===403&&this.waitMs===void 0}get isInDoubt(){return this.status===void 0||
this.status>=500}}function h(e,...r){return e instanceof f&&e.waitMs===void 0&&r.includes(e.status??0)}function _(e,r,a){if(e!==403&&e!==422&&e!==429)return;const d=Number(r["retry-after"]);if(d>=0)return d*
1e3;const t=Number(r["x-ratelimit-reset"]);return e!==422&&r["x-ratelimit-remaining"]==="0"&&t>0?Math.max(0,t*1e3-Date.now())+1e3:e===429||/rate limit|"abuse"/i.test(a)?p:void 0}function m(e,r){return r!==
void 0?"Run again once the rate limit has passed.":e===401?"Check the token. An App's token expires after an hour.":e===403?'Give the job "contents: read", "issues: read", "pull-requests: write" and "\
statuses: write".':e===void 0||e>=500?"Run again once the host answers.":void 0}}),68356:(function(D,w,s){s.d(w,{GO:()=>e,Of:()=>r,kL:()=>a,u_:()=>m});var i=s(9304),l=s(66418),O=s(2984),p=s(15919),f=s(
4159);const h=50,_=500,m={waive:"/greenproof waive <finding id> <reason>",attest:"/greenproof attest <requirement id> <head sha> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function e({
body:t,isByBot:o}){return o||(0,p.rZ)(t)||!/\/greenproof/i.test(t)?[]:(0,f.j)(t).filter(({text:n,isNested:c})=>!c&&/^\/greenproof(?:\s|$)/i.test(n.trim())).slice(0,h).map(({text:n})=>d((0,f.u)(n).trim().
split(/\s+/).slice(1)))}function r(t,o,u,n){if(t.name==="help"||t.name==="invalid")return;if(n==="none")return"it takes write access to this repository";if(t.name!=="waive"&&t.name!=="attest")return;if((0,O.
y)(o.author,u.author)&&n!=="admin")return"it takes someone other than the pull request's author, or an admin";if(o.isEdited)return"the comment was edited; post a new one";const c=a(t);return c===void 0||
(0,i.yF)(c,u.head.sha)?void 0:`it names another commit than the head, ${(0,l.Fu)(u.head.sha)}`}function a(t){return t.name==="attest"?t.sha:/^coverage@(.*)/.exec(t.id)?.[1]}function d([t="help",o="",...u]){
const n=t.toLowerCase(),c=M=>(0,l.Kb)(M.join(" ").replace(/^<reason>$/,""),_);if(n==="rerun"||n==="help")return{name:n};if(n==="waive")return c(u)===""?{name:"invalid",usage:m.waive}:{name:n,id:o,reason:c(
u)};if(n!=="attest")return{name:"invalid",usage:m.help};const[E="",...v]=u;return c(v)===""||!/^[0-9a-f]{7,64}$/i.test(E)?{name:"invalid",usage:m.attest}:{name:n,id:o,sha:E,reason:c(v)}}}),2984:(function(D,w,s){
s.d(w,{y:()=>i});function i(l,O){return l!==void 0&&l.toLowerCase()===O?.toLowerCase()}}),15919:(function(D,w,s){s.d(w,{Iq:()=>l,rZ:()=>p,xL:()=>i});function i(h,_,m){return`${f(h,_)}${Buffer.from(JSON.
stringify(m)).toString("base64")} -->`}async function l(h,_,{kind:m,name:e,schema:r}){const a=[];for(const d of _){const t=O(m,e,d.body,r);t&&await h.isOwn(d)&&a.push({...d,...t})}return a}function O(h,_,m,e){
const r=m.trimEnd().split(/\r?\n/),a=(h==="review"?r.at(-1):r[0])??"";if(a.startsWith(f(h,_)))try{return{state:e.parse(JSON.parse(Buffer.from(a.slice(f(h,_).length,-4),"base64").toString()))}}catch{return{}}}
function p(h){return h.startsWith("<!-- greenproof:")}function f(h,_){return`<!-- greenproof:${h}:v1 ${encodeURIComponent(_).replaceAll("--","-%2D")} `}}),4159:(function(D,w,s){s.d(w,{j:()=>h,u:()=>m});
var i=s(65251),l=s(66418);const O=new i.A({html:!0}),p=/<(\/?)(?:blockquote|pre|code)\b/gi,f="\uFFFC";function h(e){const r=[];let a=0;const d=t=>{for(const[,o]of t.matchAll(p))a=Math.max(0,a+(o?-1:1))};
for(const t of O.parse(e,{})){const o=t.type==="html_block"?t.content.replace(l.Ox,""):"";if(d(o),o.trim()!==""&&o.search(p)<0&&r.push({text:o,isNested:!0}),t.type!=="inline")continue;let u="",n=!0;for(const c of t.
children??[]){c.type==="html_inline"&&d(c.content);const E=_(c,a>0,n);u+=E,n=E.endsWith(`
`)||n&&E.trim()===""}r.push(...u.split(`
`).map(c=>({text:c,isNested:t.level>1})))}return r}function _({type:e,content:r,attrs:a},d,t){return e==="softbreak"||e==="hardbreak"?`
`:d?f:e==="link_open"?`${a?.[0]?.[1]??""} `:e==="code_inline"?t||/\s/.test(r)?f:`${f}${r}`:e==="text"||e==="html_inline"&&!r.startsWith("<!--")?r:""}function m(e){return e.replaceAll(f,"")}}),93717:(function(D,w,s){
s.d(w,{H:()=>_});var i=s(43662),l=s(9304),O=s(18694),p=s(15919);const f=65e3,h=i.object({head:i.string(),open:i.array(i.object({id:i.string(),label:i.string()})),cut:i.boolean().optional(),run:i.number().
optional(),standing:i.array(i.object({id:i.string(),priority:i.enum(l.BE),rule:i.string(),path:i.string().optional(),line:i.number().optional(),message:i.string()})).optional(),relayed:i.boolean().optional()});
class _{host;pull;name;#t;previous;constructor(r,a,d){this.host=r,this.pull=a,this.name=d}async findAmong(r){const[a]=await(0,p.Iq)(this.host,r,{kind:"comment",name:this.name,schema:h});return this.previous??=
a?.state,this.#t=a??this.#t,a}standingOn(r){const{standing:a=[]}=this.previous?.head===r&&this.previous||{};return a.map(d=>({...d,gate:"review"}))}async write(r,a){const d=async()=>this.findAmong(await this.
host.comments(this.pull)),t=this.#t??await d(),o=`${(0,p.xL)("comment",this.name,r)}
`,u=o+a(f-Buffer.byteLength(o)),n=t&&await this.host.updateComment(t.id,u).catch(m);return this.#t=n??await this.host.createComment(this.pull,u,d),this.#t.url}}function m(e){if(!(0,O.v)(e,404))throw e}}),
62619:(function(D,w,s){s.r(w),s.d(w,{answerComment:()=>e});var i=s(43662),l=s(6282),O=s(66418),p=s(68356),f=s(15919),h=s(93717),_=s(53611);const m=[`- ${(0,_.aY)(p.u_.waive)} sets a finding aside. The\
 id ${(0,_.aY)("coverage@<head sha>")} does that for the coverage gate.`,`- ${(0,_.aY)(p.u_.attest)} vouches for a requirement until the next push.`,`- ${(0,_.aY)(p.u_.rerun)} runs the gate again.`,"",
"Each takes write access. The pull request's author can waive or attest only as an admin, and an edited comment does not count."].join(`
`);async function e(t,o,u){const{host:n,name:c}=t,E=await n.comments(o),v=E.find(({id:A})=>A===u),M=v?(0,p.GO)(v):[];if(!v||M.length===0)return{summary:"The comment holds no command."};const T=async A=>(await(0,f.
Iq)(n,A,{kind:"reply",name:c,schema:i.number()})).find(({state:C})=>C===u);if(await T(E))return{summary:"The comment was answered already."};const y=new h.H(n,o,c);await y.findAmong(E);const g=await r(
t,M,v,await n.pull(o),y.previous),P=`${(0,f.xL)("reply",c,u)}
${t.workspace.secrets.redact(g)}`;return{summary:"The comment was answered.",commentUrl:(await n.createComment(o,P,async()=>T(await n.comments(o)))).url}}async function r(t,o,u,n,c){const E=({name:g})=>g!==
"help"&&g!=="invalid",v=o.some(E)?await t.host.accessOf(u.author):"none",M=c?.head===n.head.sha?c:void 0,T=o.map(g=>({command:g,refusal:(0,p.Of)(g,u,n,v)})),y=T.map(({command:g,refusal:P})=>P?`${(0,_.
aY)(g.name)} does not count: ${(0,_.pj)(P)}.`:a(g,n,M));return T.some(({command:g,refusal:P})=>E(g)&&!P)&&y.push(await d(t,n,M)),[...new Set(y.filter(Boolean))].join(`

`)}function a(t,o,u){if(t.name==="invalid")return`That was not understood. Write ${(0,_.aY)(t.usage)}.`;if(t.name!=="waive"&&t.name!=="attest")return t.name==="help"?m:"";const n=u&&!u.cut&&!t.id.startsWith(
"coverage@")&&!u.open.some(({id:E})=>E===t.id),c=t.name==="waive"?"is waived":`is attested at ${(0,_.aY)((0,O.Fu)(o.head.sha))}`;return`${(0,_.aY)(t.id,150)} ${c}.${n?" The last run has nothing open w\
ith this id, so check it.":""}`}async function d({host:t,name:o},u,n){if(!u.isOpen)return"The pull request is closed, so the gate was not started.";try{return`The gate is ${(0,_.nf)("running again",await t.
rerun(u.head.sha,o,n?.run))}.`}catch(c){return(0,_.pj)((0,l.GW)(c).map(l.Vw).join(" "))}}})};
