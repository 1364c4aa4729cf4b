export const id=9382,ids=[9382],modules={59382:(function(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{aiSdk:()=>aiSdk});var external_node_crypto_=__webpack_require__(77598),json=__webpack_require__(97803),messages=__webpack_require__(21473),body=__webpack_require__(86537),malformed=__webpack_require__(
65705),replies_usage=__webpack_require__(57087),protocol=__webpack_require__(74473),message_parts=__webpack_require__(53049);const TOOL_STATES=new Map([["tool-input-start","input-streaming"],["tool-in\
put-available","input-available"],["tool-input-error","output-error"],["tool-output-available","output-available"],["tool-output-error","output-error"],["tool-output-denied","output-denied"]]);function joinUiChunks(chunks){
const parts=new Parts,message={parts:parts.all};for(const chunk of chunks)typeof chunk.messageId=="string"&&(message.id=chunk.messageId),(0,json.Gv)(chunk.messageMetadata)&&(message.metadata={...(0,json.
Gv)(message.metadata)&&message.metadata,...chunk.messageMetadata}),parts.add(chunk);return message}class Parts{all=[];#byId=new Map;add(chunk){const type=String(chunk.type),[,kind,step]=/^(text|reasoning)-(start|delta|end)$/.
exec(type)??[];kind?this.#addText(kind,step==="start",chunk):TOOL_STATES.has(type)?this.#addTool(chunk):type==="start-step"?this.all.push({type:"step-start"}):type.startsWith("data-")&&!chunk.transient?
Object.assign(this.#part(`${type} ${chunk.id}`,chunk.id===void 0),chunk):/^(?:source-|file$)/.test(type)&&this.all.push(chunk)}#addText(type,isNew,{id:id2,delta,providerMetadata}){const part=this.#part(
`${type} ${id2}`,isNew);Object.assign(part,{type,text:(0,message_parts.oR)(part.text,delta),state:"done"},providerMetadata&&{providerMetadata})}#addTool({type,toolName,dynamic,providerMetadata,preliminary:_,
...fields}){const key=`tool ${fields.toolCallId}`,isNew=toolName!==void 0&&(this.#byId.get(key)?.state??"input-streaming")!=="input-streaming",part=this.#part(key,isNew);toolName!==void 0&&Object.assign(
part,dynamic?{type:"dynamic-tool",toolName}:{type:`tool-${toolName}`}),providerMetadata&&toolName!==void 0&&(part.callProviderMetadata=providerMetadata),part.type??="tool-",Object.assign(part,fields,{
state:TOOL_STATES.get(type)})}#part(key,isNew){const known=isNew?void 0:this.#byId.get(key);if(known)return known;const part={};return this.all.push(part),this.#byId.set(key,part),part}}const TEXT_ALONE='\
a text stream has no tool calls; answer with toUIMessageStreamResponse(), or set "traces: otel"',VERSION_4=/^[0-9a-k]:["{[].*\n[0-9a-k]:["{[]/,SETTLED=/^output-/,aiSdk={open(){const messages2=[];return async({
text,conversation_id:id2,fields,ask})=>{messages2.push({id:(0,external_node_crypto_.randomUUID)(),role:"user",parts:[{type:"text",text}]});const answer=await ask({body:{id:id2,trigger:"submit-message",
...fields,messages:messages2}}),message=messageIn(answer),parts=(0,json.Qv)(message.parts);messages2.push({id:(0,external_node_crypto_.randomUUID)(),...message,role:"assistant",parts:parts.map(settled)});
const reply=(0,protocol.oj)(parts.map(part=>({role:"assistant",parts:[part]}))),usage=(0,replies_usage.F)((0,json.fK)(message,["metadata","totalUsage"])??(0,json.fK)(message,["metadata","usage"]));return answer.
text!==void 0?{reply:reply.reply,calls_hint:TEXT_ALONE}:{...reply,usage,data:dataIn(parts),carriesCalls:!0}}}};function messageIn({events,isStream,isEnded,text}){if(text!==void 0&&VERSION_4.test(text))
throw(0,malformed.Q)('it is a data stream of version 4 of the AI SDK. The protocol "ai-sdk" reads version 5 and later.');if(text!==void 0)return{parts:[{type:"text",text}]};(0,protocol.uo)(events);const[
first={}]=events;if(!isStream&&first.type===void 0)return(0,json.Qv)(first.messages??events).findLast(isAnswer)??{};const aborted=events.find(({type,finishReason})=>type==="abort"||finishReason==="err\
or");if(aborted)throw(0,protocol.Y6)((0,messages.b6)(aborted.reason)||"The server gave up the answer.");if(!isEnded&&!events.some(({type})=>type==="finish"))throw(0,body.Hv)();return joinUiChunks(events)}
function isAnswer({role},index,all){return role==="assistant"&&index===all.length-1}function settled(part){return part.toolCallId===void 0||SETTLED.test(String(part.state))?part:{...part,state:"output\
-error",errorText:protocol.OG}}function dataIn(parts){const entries=parts.filter(({type})=>String(type).startsWith("data-")).map(({type,data})=>[String(type).slice(5),data]);return entries.length>0?Object.
fromEntries(entries):void 0}})};
