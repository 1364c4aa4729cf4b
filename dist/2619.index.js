export const id=2619,ids=[2619],modules={18694:(function(D,E,s){s.d(E,{d:()=>p,v:()=>f});var u=s(97803),l=s(6282),w=s(66418);const m=6e4;class p extends l.t9{status;waitMs;reason;constructor(a,r){const i=(0,u.
Gv)(r)&&(0,u.Gv)(r.response)?r.response:{},t=typeof i.status=="number"?i.status:void 0,_=(0,w.Kb)((0,l.bD)(r),300),o=c(t,(0,u.Gv)(i.headers)?i.headers:{},_);super({message:`Could not ${a}: ${t??"no an\
swer"}, ${_}`,fix:d(t,o),boundary:"host"},{cause:r}),this.status=t,this.waitMs=o,this.reason=_}get isForbidden(){return this.status===403&&this.waitMs===void 0}get isInDoubt(){return this.status===void 0||
this.status>=500}}function f(n,...a){return n instanceof p&&n.waitMs===void 0&&a.includes(n.status??0)}function c(n,a,r){if(n!==403&&n!==422&&n!==429)return;const i=Number(a["retry-after"]);if(i>=0)return i*
1e3;const t=Number(a["x-ratelimit-reset"]);return n!==422&&a["x-ratelimit-remaining"]==="0"&&t>0?Math.max(0,t*1e3-Date.now())+1e3:n===429||/rate limit|"abuse"/i.test(r)?m:void 0}function d(n,a){return a!==
void 0?"Run again once the rate limit has passed.":n===401?"Check the token. An App's token expires after an hour.":n===403?'Give the job "contents: read", "issues: read", "pull-requests: write" and "\
statuses: write".':n===void 0||n>=500?"Run again once the host answers.":void 0}}),68356:(function(D,E,s){s.d(E,{GO:()=>n,Of:()=>a,kL:()=>r,u_:()=>d});var u=s(9304),l=s(66418),w=s(2984),m=s(15919),p=s(
4159);const f=50,c=500,d={waive:"/greenproof waive <finding id> <reason>",attest:"/greenproof attest <requirement id> <head sha> <reason>",rerun:"/greenproof rerun",help:"/greenproof help"};function n({
body:t,isByBot:_}){return _||(0,m.rZ)(t)||!/\/greenproof/i.test(t)?[]:(0,p.j)(t).filter(({text:e,isNested:h})=>!h&&/^\/greenproof(?:\s|$)/i.test(e.trim())).slice(0,f).map(({text:e})=>i((0,p.u)(e).trim().
split(/\s+/).slice(1)))}function a(t,_,o,e){if(t.name==="help"||t.name==="invalid")return;if(e==="none")return"it takes write access to this repository";if(t.name!=="waive"&&t.name!=="attest")return;if((0,w.
y)(_.author,o.author)&&e!=="admin")return"it takes someone other than the pull request's author, or an admin";if(_.isEdited)return"the comment was edited; post a new one";const h=r(t);return h===void 0||
(0,u.yF)(h,o.head.sha)?void 0:`it names another commit than the head, ${(0,l.Fu)(o.head.sha)}`}function r(t){return t.name==="attest"?t.sha:/^coverage@(.*)/.exec(t.id)?.[1]}function i([t="help",_="",...o]){
const e=t.toLowerCase(),h=M=>(0,l.Kb)(M.join(" ").replace(/^<reason>$/,""),c);if(e==="rerun"||e==="help")return{name:e};if(e==="waive")return h(o)===""?{name:"invalid",usage:d.waive}:{name:e,id:_,reason:h(
o)};if(e!=="attest")return{name:"invalid",usage:d.help};const[O="",...v]=o;return h(v)===""||!/^[0-9a-f]{7,64}$/i.test(O)?{name:"invalid",usage:d.attest}:{name:e,id:_,sha:O,reason:h(v)}}}),2984:(function(D,E,s){
s.d(E,{y:()=>u});function u(l,w){return l!==void 0&&l.toLowerCase()===w?.toLowerCase()}}),15919:(function(D,E,s){s.d(E,{Iq:()=>l,rZ:()=>m,xL:()=>u});function u(f,c,d){return`${p(f,c)}${Buffer.from(JSON.
stringify(d)).toString("base64")} -->`}async function l(f,c,{kind:d,name:n,schema:a}){const r=[];for(const i of c){const t=w(d,n,i.body,a);t&&await f.isOwn(i)&&r.push({...i,...t})}return r}function w(f,c,d,n){
const a=d.trimEnd().split(/\r?\n/),r=(f==="review"?a.at(-1):a[0])??"";if(r.startsWith(p(f,c)))try{return{state:n.parse(JSON.parse(Buffer.from(r.slice(p(f,c).length,-4),"base64").toString()))}}catch{return{}}}
function m(f){return f.startsWith("<!-- greenproof:")}function p(f,c){return`<!-- greenproof:${f}:v1 ${encodeURIComponent(c).replaceAll("--","-%2D")} `}}),4159:(function(D,E,s){s.d(E,{j:()=>p,u:()=>c});
var u=s(65251);const l=new u.A({html:!0}),w=/<(\/?)(?:blockquote|pre|code)\b/gi,m="\uFFFC";function p(d){const n=[];let a=0;const r=i=>{for(const[,t]of i.matchAll(w))a=Math.max(0,a+(t?-1:1))};for(const i of l.
parse(d,{})){const t=i.type==="html_block"?i.content.replace(/<!--[\s\S]*?(?:-->|$)/g,""):"";if(r(t),t.trim()!==""&&t.search(w)<0&&n.push({text:t,isNested:!0}),i.type!=="inline")continue;let _="",o=!0;
for(const e of i.children??[]){e.type==="html_inline"&&r(e.content);const h=f(e,a>0,o);_+=h,o=h.endsWith(`
`)||o&&h.trim()===""}n.push(..._.split(`
`).map(e=>({text:e,isNested:i.level>1})))}return n}function f({type:d,content:n,attrs:a},r,i){return d==="softbreak"||d==="hardbreak"?`
`:r?m:d==="link_open"?`${a?.[0]?.[1]??""} `:d==="code_inline"?i||/\s/.test(n)?m:`${m}${n}`:d==="text"||d==="html_inline"&&!n.startsWith("<!--")?n:""}function c(d){return d.replaceAll(m,"")}}),93717:(function(D,E,s){
s.d(E,{H:()=>c});var u=s(43662),l=s(9304),w=s(18694),m=s(15919);const p=65e3,f=u.object({head:u.string(),open:u.array(u.object({id:u.string(),label:u.string()})),cut:u.boolean().optional(),run:u.number().
optional(),standing:u.array(u.object({id:u.string(),priority:u.enum(l.BE),rule:u.string(),path:u.string().optional(),line:u.number().optional(),message:u.string()})).optional(),relayed:u.boolean().optional()});
class c{host;pull;name;#t;previous;constructor(a,r,i){this.host=a,this.pull=r,this.name=i}async findAmong(a){const[r]=await(0,m.Iq)(this.host,a,{kind:"comment",name:this.name,schema:f});return this.previous??=
r?.state,this.#t=r??this.#t,r}standingOn(a){const{standing:r=[]}=this.previous?.head===a&&this.previous||{};return r.map(i=>({...i,gate:"review"}))}async write(a,r){const i=async()=>this.findAmong(await this.
host.comments(this.pull)),t=this.#t??await i(),_=`${(0,m.xL)("comment",this.name,a)}
`,o=_+r(p-Buffer.byteLength(_)),e=t&&await this.host.updateComment(t.id,o).catch(d);return this.#t=e??await this.host.createComment(this.pull,o,i),this.#t.url}}function d(n){if(!(0,w.v)(n,404))throw n}}),
62619:(function(D,E,s){s.r(E),s.d(E,{answerComment:()=>n});var u=s(43662),l=s(6282),w=s(66418),m=s(68356),p=s(15919),f=s(93717),c=s(53611);const d=[`- ${(0,c.aY)(m.u_.waive)} sets a finding aside. The\
 id ${(0,c.aY)("coverage@<head sha>")} does that for the coverage gate.`,`- ${(0,c.aY)(m.u_.attest)} vouches for a requirement until the next push.`,`- ${(0,c.aY)(m.u_.rerun)} runs the gate again.`,"",
"Each takes write access. The pull request's author can waive or attest only as an admin, and an edited comment does not count."].join(`
`);async function n(t,_,o){const{host:e,name:h}=t,O=await e.comments(_),v=O.find(({id:A})=>A===o),M=v?(0,m.GO)(v):[];if(!v||M.length===0)return{summary:"The comment holds no command."};const T=async A=>(await(0,p.
Iq)(e,A,{kind:"reply",name:h,schema:u.number()})).find(({state:C})=>C===o);if(await T(O))return{summary:"The comment was answered already."};const y=new f.H(e,_,h);await y.findAmong(O);const g=await a(
t,M,v,await e.pull(_),y.previous),P=`${(0,p.xL)("reply",h,o)}
${t.workspace.secrets.redact(g)}`;return{summary:"The comment was answered.",commentUrl:(await e.createComment(_,P,async()=>T(await e.comments(_)))).url}}async function a(t,_,o,e,h){const O=({name:g})=>g!==
"help"&&g!=="invalid",v=_.some(O)?await t.host.accessOf(o.author):"none",M=h?.head===e.head.sha?h:void 0,T=_.map(g=>({command:g,refusal:(0,m.Of)(g,o,e,v)})),y=T.map(({command:g,refusal:P})=>P?`${(0,c.
aY)(g.name)} does not count: ${(0,c.pj)(P)}.`:r(g,e,M));return T.some(({command:g,refusal:P})=>O(g)&&!P)&&y.push(await i(t,e,M)),[...new Set(y.filter(Boolean))].join(`

`)}function r(t,_,o){if(t.name==="invalid")return`That was not understood. Write ${(0,c.aY)(t.usage)}.`;if(t.name!=="waive"&&t.name!=="attest")return t.name==="help"?d:"";const e=o&&!o.cut&&!t.id.startsWith(
"coverage@")&&!o.open.some(({id:O})=>O===t.id),h=t.name==="waive"?"is waived":`is attested at ${(0,c.aY)((0,w.Fu)(_.head.sha))}`;return`${(0,c.aY)(t.id,150)} ${h}.${e?" The last run has nothing open w\
ith this id, so check it.":""}`}async function i({host:t,name:_},o,e){if(!o.isOpen)return"The pull request is closed, so the gate was not started.";try{return`The gate is ${(0,c.nf)("running again",await t.
rerun(o.head.sha,_,e?.run))}.`}catch(h){return(0,c.pj)((0,l.GW)(h).map(l.Vw).join(" "))}}})};
