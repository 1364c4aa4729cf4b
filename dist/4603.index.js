export const id=4603,ids=[4603],modules={24603:(function(g,f,o){o.r(f),o.d(f,{listen:()=>w});var M=o(78474),T=o(37067),v=o(28169),D=o(58732),m=o(97803),B=o(69256),A=o(83097);const _=1024*1024;async function w(n,t,e){
const d=(0,T.createServer)((c,s)=>{y(c,s,n,e).catch(()=>s.destroy())});return await(0,M.once)(d.listen(t,"127.0.0.1"),"listening"),n.workspace.signal.addEventListener("abort",()=>d.close().closeAllConnections()),
`http://127.0.0.1:${d.address().port}/mcp`}async function y(n,t,e,d){const{host:c="",origin:s,authorization:L=""}=n.headers,a=/^Bearer (.+)$/i.exec(L)?.[1],l=a===void 0?void 0:d(a);function r(i,P){(0,B.
s)(e,{caller:l?.name,status:i,refused:P}),t.writeHead(i,{connection:"close",...i===401&&{"www-authenticate":"Bearer"}}).end(`${P}
`)}const h=["127.0.0.1","localhost"].map(i=>`${i}:${n.socket.localPort}`);if(!h.includes(c))return r(403,"The Host is not this server.");if(s!==void 0&&!h.some(i=>s===`http://${i}`))return r(403,"The \
Origin is not allowed.");if(!l)return r(401,a===void 0?"A bearer token is needed.":"The bearer token is unknown or revoked.");if(n.url!=="/mcp")return r(404,"The endpoint is /mcp.");if(n.method!=="POS\
T")return void t.writeHead(405,{allow:"POST"}).end();const E=await C(n);if(E===void 0)return r(413,"The body is larger than 1 MiB.");const u=(0,m.Yf)(E);if(u===void 0)return r(400,"The body is not JSO\
N.");const O=(0,D.p0)(()=>(0,A.s)(e,l));t.on("close",()=>{O.close()}),await(0,v.oH)(O)(n,t,u)}async function C(n){const t=[];let e=0;for await(const d of n)e+=d.length,e<=_&&t.push(d);return e>_?void 0:
Buffer.concat(t).toString()}})};
