export const id=4603;export const ids=[4603];export const modules={24603:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.
d(__webpack_exports__,{listen:()=>listen});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598);var node_events__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(78474);var node_http__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
37067);var _modelcontextprotocol_sdk_server_streamableHttp_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(11309);var _domain_json_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(97803);var _system_hash_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
94158);var _server_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(43134);const LARGEST_BODY=1024*1024;async function listen(service,port,tokens){const server=(0,node_http__WEBPACK_IMPORTED_MODULE_2__.
createServer)((request,response)=>{answer(request,response,service,tokens).catch(()=>response.destroy())});await(0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port,"127.0.0.1"),"liste\
ning");service.workspace.signal.addEventListener("abort",()=>server.close().closeAllConnections());return`http://127.0.0.1:${server.address().port}/mcp`}async function answer(request,response,service,tokens){
function refuse(status,reason){(0,_server_js__WEBPACK_IMPORTED_MODULE_5__.s)(service,{status,refused:reason});response.writeHead(status,{connection:"close",...status===401&&{"www-authenticate":"Bearer"}}).
end(`${reason}
`)}const{host="",origin,authorization=""}=request.headers;const ownNames=["127.0.0.1","localhost"].map(name=>`${name}:${request.socket.localPort}`);if(!ownNames.includes(host))return refuse(403,"The H\
ost is not this server.");if(origin!==void 0&&!ownNames.some(name=>origin===`http://${name}`))return refuse(403,"The Origin is not allowed.");const access=accessOf(authorization,tokens);if(!access)return refuse(
401,"A bearer token is needed.");if(request.url!=="/mcp")return refuse(404,"The endpoint is /mcp.");if(request.method!=="POST")return void response.writeHead(405,{allow:"POST"}).end();const text=await bodyOf(
request);if(text===void 0)return refuse(413,"The body is larger than 1 MiB.");const body=(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__.Yf)(text);if(body===void 0)return refuse(400,"The body is not J\
SON.");const server=(0,_server_js__WEBPACK_IMPORTED_MODULE_5__.$)(service,access);const transport=new _modelcontextprotocol_sdk_server_streamableHttp_js__WEBPACK_IMPORTED_MODULE_3__.D({sessionIdGenerator:void 0});
response.on("close",()=>void server.close());await server.connect(transport);await transport.handleRequest(request,response,body)}function accessOf(header,tokens){const given=Buffer.from((0,_system_hash_js__WEBPACK_IMPORTED_MODULE_4__.
b)(/^Bearer (.+)$/i.exec(header)?.[1]??""));return["full","read"].find(access=>tokens[access]&&(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.timingSafeEqual)(given,Buffer.from((0,_system_hash_js__WEBPACK_IMPORTED_MODULE_4__.
b)(tokens[access]))))}async function bodyOf(request){const chunks=[];let size=0;for await(const chunk of request){size+=chunk.length;if(size<=LARGEST_BODY)chunks.push(chunk)}return size>LARGEST_BODY?void 0:
Buffer.concat(chunks).toString()}})};
