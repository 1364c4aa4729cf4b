export const id=1970,ids=[1970],modules={15183:(function(j,a,h){var g=this&&this.__createBinding||(Object.create?(function(c,r,t,e){e===void 0&&(e=t);var s=Object.getOwnPropertyDescriptor(r,t);(!s||("\
get"in s?!r.__esModule:s.writable||s.configurable))&&(s={enumerable:!0,get:function(){return r[t]}}),Object.defineProperty(c,e,s)}):(function(c,r,t,e){e===void 0&&(e=t),c[e]=r[t]})),O=this&&this.__setModuleDefault||
(Object.create?(function(c,r){Object.defineProperty(c,"default",{enumerable:!0,value:r})}):function(c,r){c.default=r}),p=this&&this.__importStar||function(c){if(c&&c.__esModule)return c;var r={};if(c!=
null)for(var t in c)t!=="default"&&Object.prototype.hasOwnProperty.call(c,t)&&g(r,c,t);return O(r,c),r};Object.defineProperty(a,"__esModule",{value:!0}),a.req=a.json=a.toBuffer=void 0;const _=p(h(58611)),
b=p(h(65692));async function d(c){let r=0;const t=[];for await(const e of c)r+=e.length,t.push(e);return Buffer.concat(t,r)}a.toBuffer=d;async function S(c){const t=(await d(c)).toString("utf8");try{return JSON.
parse(t)}catch(e){const s=e;throw s.message+=` (input: ${t})`,s}}a.json=S;function l(c,r={}){const e=((typeof c=="string"?c:c.href).startsWith("https:")?b:_).request(c,r),s=new Promise((o,n)=>{e.once(
"response",o).once("error",n).end()});return e.then=s.then.bind(s),e}a.req=l}),98894:(function(j,a,h){var g=this&&this.__createBinding||(Object.create?(function(r,t,e,s){s===void 0&&(s=e);var o=Object.
getOwnPropertyDescriptor(t,e);(!o||("get"in o?!t.__esModule:o.writable||o.configurable))&&(o={enumerable:!0,get:function(){return t[e]}}),Object.defineProperty(r,s,o)}):(function(r,t,e,s){s===void 0&&
(s=e),r[s]=t[e]})),O=this&&this.__setModuleDefault||(Object.create?(function(r,t){Object.defineProperty(r,"default",{enumerable:!0,value:t})}):function(r,t){r.default=t}),p=this&&this.__importStar||function(r){
if(r&&r.__esModule)return r;var t={};if(r!=null)for(var e in r)e!=="default"&&Object.prototype.hasOwnProperty.call(r,e)&&g(t,r,e);return O(t,r),t},_=this&&this.__exportStar||function(r,t){for(var e in r)
e!=="default"&&!Object.prototype.hasOwnProperty.call(t,e)&&g(t,r,e)};Object.defineProperty(a,"__esModule",{value:!0}),a.Agent=void 0;const b=p(h(69278)),d=p(h(58611)),S=h(65692);_(h(15183),a);const l=Symbol(
"AgentBaseInternalState");class c extends d.Agent{constructor(t){super(t),this[l]={}}isSecureEndpoint(t){if(t){if(typeof t.secureEndpoint=="boolean")return t.secureEndpoint;if(typeof t.protocol=="stri\
ng")return t.protocol==="https:"}const{stack:e}=new Error;return typeof e!="string"?!1:e.split(`
`).some(s=>s.indexOf("(https.js:")!==-1||s.indexOf("node:https:")!==-1)}incrementSockets(t){if(this.maxSockets===1/0&&this.maxTotalSockets===1/0)return null;this.sockets[t]||(this.sockets[t]=[]);const e=new b.
Socket({writable:!1});return this.sockets[t].push(e),this.totalSocketCount++,e}decrementSockets(t,e){if(!this.sockets[t]||e===null)return;const s=this.sockets[t],o=s.indexOf(e);o!==-1&&(s.splice(o,1),
this.totalSocketCount--,s.length===0&&delete this.sockets[t])}getName(t){return this.isSecureEndpoint(t)?S.Agent.prototype.getName.call(this,t):super.getName(t)}createSocket(t,e,s){const o={...e,secureEndpoint:this.
isSecureEndpoint(e)},n=this.getName(o),i=this.incrementSockets(n);Promise.resolve().then(()=>this.connect(t,o)).then(u=>{if(this.decrementSockets(n,i),u instanceof d.Agent)try{return u.addRequest(t,o)}catch(f){
return s(f)}this[l].currentSocket=u,super.createSocket(t,e,s)},u=>{this.decrementSockets(n,i),s(u)})}createConnection(){const t=this[l].currentSocket;if(this[l].currentSocket=void 0,!t)throw new Error(
"No socket was returned in the `connect()` function");return t}get defaultPort(){return this[l].defaultPort??(this.protocol==="https:"?443:80)}set defaultPort(t){this[l]&&(this[l].defaultPort=t)}get protocol(){
return this[l].protocol??(this.isSecureEndpoint()?"https:":"http:")}set protocol(t){this[l]&&(this[l].protocol=t)}}a.Agent=c}),81970:(function(j,a,h){var g=this&&this.__createBinding||(Object.create?(function(o,n,i,u){
u===void 0&&(u=i);var f=Object.getOwnPropertyDescriptor(n,i);(!f||("get"in f?!n.__esModule:f.writable||f.configurable))&&(f={enumerable:!0,get:function(){return n[i]}}),Object.defineProperty(o,u,f)}):
(function(o,n,i,u){u===void 0&&(u=i),o[u]=n[i]})),O=this&&this.__setModuleDefault||(Object.create?(function(o,n){Object.defineProperty(o,"default",{enumerable:!0,value:n})}):function(o,n){o.default=n}),
p=this&&this.__importStar||function(o){if(o&&o.__esModule)return o;var n={};if(o!=null)for(var i in o)i!=="default"&&Object.prototype.hasOwnProperty.call(o,i)&&g(n,o,i);return O(n,o),n},_=this&&this.__importDefault||
function(o){return o&&o.__esModule?o:{default:o}};Object.defineProperty(a,"__esModule",{value:!0}),a.HttpProxyAgent=void 0;const b=p(h(69278)),d=p(h(64756)),S=_(h(2830)),l=h(24434),c=h(98894),r=h(87016),
t=(0,S.default)("http-proxy-agent");class e extends c.Agent{constructor(n,i){super(i),this.proxy=typeof n=="string"?new r.URL(n):n,this.proxyHeaders=i?.headers??{},t("Creating new HttpProxyAgent insta\
nce: %o",this.proxy.href);const u=(this.proxy.hostname||this.proxy.host).replace(/^\[|\]$/g,""),f=this.proxy.port?parseInt(this.proxy.port,10):this.proxy.protocol==="https:"?443:80;this.connectOpts={...i?
s(i,"headers"):null,host:u,port:f}}addRequest(n,i){n._header=null,this.setRequestProps(n,i),super.addRequest(n,i)}setRequestProps(n,i){const{proxy:u}=this,f=i.secureEndpoint?"https:":"http:",y=n.getHeader(
"host")||"localhost",A=`${f}//${y}`,w=new r.URL(n.path,A);i.port!==80&&(w.port=String(i.port)),n.path=String(w);const v=typeof this.proxyHeaders=="function"?this.proxyHeaders():{...this.proxyHeaders};
if(u.username||u.password){const P=`${decodeURIComponent(u.username)}:${decodeURIComponent(u.password)}`;v["Proxy-Authorization"]=`Basic ${Buffer.from(P).toString("base64")}`}v["Proxy-Connection"]||(v["\
Proxy-Connection"]=this.keepAlive?"Keep-Alive":"close");for(const P of Object.keys(v)){const x=v[P];x&&n.setHeader(P,x)}}async connect(n,i){n._header=null,n.path.includes("://")||this.setRequestProps(
n,i);let u,f;t("Regenerating stored HTTP header string for request"),n._implicitHeader(),n.outputData&&n.outputData.length>0&&(t("Patching connection write() output buffer with updated header"),u=n.outputData[0].
data,f=u.indexOf(`\r
\r
`)+4,n.outputData[0].data=n._header+u.substring(f),t("Output buffer: %o",n.outputData[0].data));let y;return this.proxy.protocol==="https:"?(t("Creating `tls.Socket`: %o",this.connectOpts),y=d.connect(
this.connectOpts)):(t("Creating `net.Socket`: %o",this.connectOpts),y=b.connect(this.connectOpts)),await(0,l.once)(y,"connect"),y}}e.protocols=["http","https"],a.HttpProxyAgent=e;function s(o,...n){const i={};
let u;for(u in o)n.includes(u)||(i[u]=o[u]);return i}})};
