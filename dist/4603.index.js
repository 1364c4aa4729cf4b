export const id=4603,ids=[4603],modules={24603:(function(L,a,s){s.r(a),s.d(a,{listen:()=>A});var D=s(77598),M=s(78474),B=s(37067),T=s(11309),y=s(97803),c=s(94158),f=s(43134);const l=1024*1024;async function A(n,t,e){
const o=(0,B.createServer)((i,d)=>{g(i,d,n,e).catch(()=>d.destroy())});return await(0,M.once)(o.listen(t,"127.0.0.1"),"listening"),n.workspace.signal.addEventListener("abort",()=>o.close().closeAllConnections()),
`http://127.0.0.1:${o.address().port}/mcp`}async function g(n,t,e,o){function i(r,v){(0,f.s)(e,{status:r,refused:v}),t.writeHead(r,{connection:"close",...r===401&&{"www-authenticate":"Bearer"}}).end(`${v}\

`)}const{host:d="",origin:_,authorization:I=""}=n.headers,u=["127.0.0.1","localhost"].map(r=>`${r}:${n.socket.localPort}`);if(!u.includes(d))return i(403,"The Host is not this server.");if(_!==void 0&&
!u.some(r=>_===`http://${r}`))return i(403,"The Origin is not allowed.");const h=w(I,o);if(!h)return i(401,"A bearer token is needed.");if(n.url!=="/mcp")return i(404,"The endpoint is /mcp.");if(n.method!==
"POST")return void t.writeHead(405,{allow:"POST"}).end();const E=await C(n);if(E===void 0)return i(413,"The body is larger than 1 MiB.");const O=(0,y.Yf)(E);if(O===void 0)return i(400,"The body is not\
 JSON.");const P=(0,f.$)(e,h),m=new T.D({sessionIdGenerator:void 0});t.on("close",()=>{P.close()}),await P.connect(m),await m.handleRequest(n,t,O)}function w(n,t){const e=Buffer.from((0,c.b)(/^Bearer (.+)$/i.
exec(n)?.[1]??""));return["full","read"].find(o=>t[o]&&(0,D.timingSafeEqual)(e,Buffer.from((0,c.b)(t[o]))))}async function C(n){const t=[];let e=0;for await(const o of n)e+=o.length,e<=l&&t.push(o);return e>
l?void 0:Buffer.concat(t).toString()}})};
