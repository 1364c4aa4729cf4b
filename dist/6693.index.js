export const id=6693,ids=[6693],modules={36693:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{a2a:()=>a2a});var external_node_crypto_=__webpack_require__(77598),promises_=__webpack_require__(58500),json=__webpack_require__(97803),body=__webpack_require__(86537),request=__webpack_require__(58860),
call_signs=__webpack_require__(42898),messages=__webpack_require__(21473),replies_tool_calls=__webpack_require__(92392),replies_usage=__webpack_require__(57087),protocol=__webpack_require__(74473);const NO_CALLS='\
A2A has no place for tool calls; set "traces: otel", or add a data part { tool_calls: [...] } to each answer',FAILED=/^(?:failed|rejected|cancell?ed|auth-required)$/;function stateOf(payload){return String(
(0,json.fK)(payload,["status","state"])??"").replace("TASK_STATE_","").replaceAll("_","-").toLowerCase()}function isSettled(state){return state==="completed"||state==="input-required"||FAILED.test(state)}
class TaskLog{taskId;#contextId;#state="";#asked="";#messages=new Map;#artifacts=new Map;#earlier=new Map;#closing=[];get continuation(){return{contextId:this.#contextId,taskId:this.#state==="input-re\
quired"?this.taskId:void 0}}get isRunning(){return this.#state!==""&&!isSettled(this.#state)}startTurn(messageId){const goesOn=this.#state==="input-required";goesOn||this.#artifacts.clear(),this.#earlier=
new Map(goesOn?[...this.#earlier,...this.#artifacts,...this.#messages]:[]),this.#messages.clear(),[this.#asked,this.#state,this.#closing]=[messageId,"",[]]}add(payload){this.#contextId=payload.contextId??
this.#contextId;const history=(0,json.Qv)(payload.history),at=history.findIndex(({messageId})=>messageId===this.#asked);for(const message of history.slice(at+1))this.#addMessage(message);for(const{artifactId,
parts}of(0,json.Qv)(payload.artifacts??[payload.artifact])){const start=payload.append?this.#artifacts.get(artifactId)??[]:[];this.#artifacts.set(artifactId??Symbol(),start.concat((0,json.Qv)(parts)))}
Array.isArray(payload.parts)&&([this.#state,this.#closing]=["",this.#addMessage(payload)]),(0,json.Gv)(payload.status)&&(this.taskId=payload.taskId??payload.id,this.#state=stateOf(payload),this.#closing=
(0,json.Gv)(payload.status.message)?this.#addMessage(payload.status.message):[])}toReply(){const closing=textIn(this.#closing);if(FAILED.test(this.#state))throw(0,protocol.Y6)(closing||`The task ended\
 in the state "${this.#state}".`);const artifacts=[...this.#artifacts].map(([id2,parts])=>addedTo(this.#earlier.get(id2),parts)),messages2=[...this.#messages.values()],texts=new Set([...artifacts.map(
textIn),closing].filter(Boolean)),found=readDataParts([...messages2,...artifacts].flat());return{reply:[...texts].join(`

`)||messages2.map(textIn).findLast(Boolean)||JSON.stringify(found.data)||"",...found}}#addMessage({messageId,role,parts}){return/user/i.test(String(role))||this.#earlier.has(messageId)?[]:(this.#messages.
set(messageId??Symbol(),(0,json.Qv)(parts)),(0,json.Qv)(parts))}}function addedTo(earlier=[],parts){return JSON.stringify(parts.slice(0,earlier.length))===JSON.stringify(earlier)?parts.slice(earlier.length):
parts}function textIn(parts){return parts.filter(part=>typeof part.text=="string"&&!(0,json.fK)(part,["metadata","adk_thought"])).map(({text})=>text).join("")}function readDataParts(all){const parts=all.
filter(({data})=>data!==void 0),adkType=part=>(0,json.fK)(part,["metadata","adk_type"]),marked=parts.filter(part=>/^function_(?:call|response)$/.test(String(adkType(part)))),content=marked.map(part=>({
[adkType(part)==="function_call"?"functionCall":"functionResponse"]:part.data})),others=parts.filter(part=>!marked.includes(part)).map(({data})=>data),lists=(0,json.Qv)(others).flatMap(({tool_calls:tool_calls2})=>tool_calls2?
[(0,replies_tool_calls._)(tool_calls2)]:[]),rest=others.filter(data=>!(0,json.fK)(data,["tool_calls"])),adkCalls=(0,messages.ut)([{role:"assistant",content}]).tool_calls,tool_calls=rest.some(data=>(0,call_signs.
T)(data))?void 0:adkCalls?.concat(...lists),usage=(0,json.Qv)(others).map(data=>(0,replies_usage.F)(data.usage)).findLast(Boolean);return{tool_calls,data:rest.at(-1),usage,calls_hint:NO_CALLS,carriesCalls:lists.
length>0}}const CURRENT={number:"1.0",methods:{send:"SendMessage",stream:"SendStreamingMessage",get:"GetTask"},message:text=>({role:"ROLE_USER",parts:[{text}]})},EARLIER={number:"0.3",methods:{send:"m\
essage/send",stream:"message/stream",get:"tasks/get"},message:text=>({kind:"message",role:"user",parts:[{kind:"text",text}]})},NOT_UNDERSTOOD=/"code":\s*-32(?:600|601|009)\b/,POLL_EVERY=200,a2a={open({
stream}){const log=new TaskLog;let version;return async({text,fields,ask,signal})=>{const messageId=(0,external_node_crypto_.randomUUID)(),send=one=>{const message={messageId,...log.continuation,...one.
message(text)};return call(ask,one,stream?"stream":"send",{...fields,message})};let answer=version?await send(version):await ifUnderstood(send(CURRENT));for(version??=answer?CURRENT:EARLIER,answer??=await send(
version),log.startTurn(messageId);;){(0,protocol.uo)(answer.events);for(const{result}of answer.events)log.add(payloadOf(result));if(!log.isRunning)return log.toReply();if(answer.isStream)throw(0,body.
Hv)();await(0,promises_.setTimeout)(POLL_EVERY,void 0,{signal}),answer=await call(ask,version,"get",{id:log.taskId})}}}};function call(ask,version,method,params){return ask({body:{jsonrpc:"2.0",id:(0,external_node_crypto_.
randomUUID)(),method:version.methods[method],params},headers:{"a2a-version":version.number,accept:method==="stream"?"text/event-stream":"application/json"},isLast({result}){const payload=payloadOf(result);
return"taskId"in payload&&isSettled(stateOf(payload))}})}async function ifUnderstood(asked){try{const answer=await asked,code=(0,json.fK)(answer.events,[0,"error","code"]);return NOT_UNDERSTOOD.test(JSON.
stringify({code}))?void 0:answer}catch(error){if(error instanceof request.P_&&NOT_UNDERSTOOD.test(error.message))return;throw error}}function payloadOf(result){return(0,json.Gv)(result)?[result.task,result.
message,result.statusUpdate,result.artifactUpdate].find(json.Gv)??result:{}}})};
