export const id=8805,ids=[8805],modules={31080:(function(w,j,f){f.d(j,{Y6:()=>a,mq:()=>g,p$:()=>u,zn:()=>x});var e=f(76760),b=f(97803);const h=2,_=Object.fromEntries(["api_key_cyber_access_programs","\
api_key_model_discovery","apps","daemon_auto_start","daemon_updates","multi_agent","plugins","remote_plugin","shell_snapshot","skill_mcp_dependency_install","system_proxy_fallback","tool_suggest","unb\
ounded_connection_retries"].map(i=>[i,!1]));function g({login:i},o){return{check_for_update_on_startup:!1,cli_auth_credentials_store:i?"file":"ephemeral",mcp_oauth_credentials_store:"file",...o&&!i&&{
chatgpt_base_url:new URL("/backend",o).href},analytics:{enabled:!1},feedback:{enabled:!1},otel:{exporter:"none",trace_exporter:"none",metrics_exporter:"none"},shell_environment_policy:{inherit:"core"},
features:_}}function a(i,o,s=h){return{model_provider:"greenproof",model_providers:{greenproof:{name:"Greenproof",base_url:i,request_max_retries:s,stream_max_retries:s,...o}}}}function u(i,o,s){return{
projects:Object.fromEntries(m(i).map(d=>[d,{trust_level:"untrusted"}])),project_doc_max_bytes:0,allow_login_shell:!1,skills:{include_instructions:!1,config:o.map(d=>({path:d,enabled:!1}))},shell_environment_policy:{
inherit:"core"},sandbox_workspace_write:{exclude_slash_tmp:!0,network_access:s.network??!1},web_search:"disabled",agents:{enabled:!1},features:_,...s.effort&&{model_reasoning_effort:s.effort},...s.mcp_servers&&
{mcp_servers:s.mcp_servers}}}function x(i){const o=s=>Object.entries(s).map(([d,y])=>`${d} = ${(0,b.Gv)(y)?`{ ${o(y).join(", ")} }`:JSON.stringify(y)}`);return`${o(i).join(`
`)}
`}function m(i){return(0,e.dirname)(i)===i?[i]:[i,...m((0,e.dirname)(i))]}}),63861:(function(w,j,f){f.d(j,{EO:()=>u,P4:()=>a,Xn:()=>x,pz:()=>_,sH:()=>i,uR:()=>l,vk:()=>g});var e=f(97803),b=f(6282),h=f(
66418);class l extends b.t9{boundary;constructor(s,d,y){super({boundary:s,message:`${s}: ${d}`,fix:y}),this.boundary=s}}class _ extends l{constructor(s,d="Run it again. If it recurs, read codex.jsonl \
in the report folder."){super("codex-start-up",s,d)}}class g extends l{constructor(s){super("codex-model",`The turn showed no sign of life for ${s}`,'Run it again, or raise "inactivity".')}}const a="0\
.177.3",u=`npm install --global @openai/codex@${a}`,x=`Use a version of Codex that Greenproof is tested with: ${u}`,m=[[/^(?:40[13]|unauthorized)\b/,"codex-credentials","The model refused the key","Ch\
eck the key that api_key_env names."],[/^(?:usage|\w+Spend)LimitExceeded/,"codex-credentials","The quota is used up","Raise the account's limit."],[/^(?:429|rateLimitExceeded)\b/,"codex-model","The mo\
del is rate-limited (429)","Lower the concurrency, or run again later."],[/^(?:404|modelNotFound)\b/,"codex-model","The model or its endpoint was not found","Check model and base_url."],[/^(?:5\d\d|internalServerError|serverOverloaded)\b/,
"codex-model","The model's server failed (5xx)","Run again later."],[/^contextWindowExceeded/,"codex-model","The model's context is full","Use a larger model, or a smaller change."],[/^sandboxError/,"\
codex-sandbox","The sandbox failed","Check that it can start."],[/error sending request|connection (?:refused|failed)/i,"codex-model","The model cannot be reached","Check base_url and the proxy."],[/stream (?:disconnected|closed)/i,
"codex-model","The model's stream was dropped","Run it again."]];function i(o){const{message:s="no reason was given",codexErrorInfo:d,additionalDetails:y}=o??{},[T]=(0,e.Gv)(d)?Object.values(d):[],k=[
s,y].filter(Boolean).join(": "),S=`${(0,e.Gv)(T)?T.httpStatusCode:d} ${k}`,[,R="codex-model",I="The turn failed",E="Check the model and its settings."]=m.find(([C])=>C.test(S))??[];return new l(R,`${I}\
: ${(0,h.Kb)(k,600)}`,E)}}),59530:(function(w,j,f){f.d(j,{LW:()=>x,Sb:()=>i});var e=f(43662);const b=e.looseObject({type:e.string(),id:e.string()}),h=e.object({message:e.string(),codexErrorInfo:e.unknown().
optional(),additionalDetails:e.string().nullish()}),l=e.object({id:e.string(),status:e.string(),items:e.array(b),error:h.nullish()}),_=e.object({thread:e.object({id:e.string(),turns:e.array(l)}),model:e.
string(),sandbox:e.object({type:e.string()})}),g=e.object({inputTokens:e.number(),outputTokens:e.number(),totalTokens:e.number()}),a=o=>e.object({data:e.array(o),nextCursor:e.string().nullish()}),u=e.
object({}),x={initialize:e.object({userAgent:e.string()}),"account/login/start":u,"account/read":e.object({account:e.unknown().optional(),requiresOpenaiAuth:e.boolean()}),"command/exec":e.object({exitCode:e.
number(),stderr:e.string()}),"mcpServerStatus/list":a(e.object({name:e.string(),tools:e.record(e.string(),e.unknown()),toolsError:e.string().nullish()})),"model/list":a(e.looseObject({id:e.string(),isDefault:e.
boolean().optional()})),"skills/list":e.object({data:e.array(e.object({skills:e.array(e.object({path:e.string()}))}))}),"thread/start":_,"thread/resume":_,"thread/fork":_,"thread/list":a(e.looseObject(
{id:e.string(),preview:e.string().optional()})),"thread/turns/list":a(l),"thread/backgroundTerminals/clean":u,"thread/unsubscribe":u,"thread/delete":u,"turn/start":e.object({turn:e.object({id:e.string()})}),
"turn/steer":u,"turn/interrupt":u},m={"turn/started":e.object({turn:e.object({id:e.string()})}),"item/started":e.object({turnId:e.string(),item:b}),"item/completed":e.object({turnId:e.string(),item:b}),
"item/agentMessage/delta":e.object({turnId:e.string(),delta:e.string()}),"rawResponseItem/completed":e.object({turnId:e.string(),item:e.looseObject({type:e.string()})}),"thread/tokenUsage/updated":e.object(
{turnId:e.string(),tokenUsage:e.object({total:g,last:g})}),error:e.object({turnId:e.string(),error:h,willRetry:e.boolean()}),"turn/completed":e.object({turn:l})};function i(o,s){const d=Object.hasOwn(
m,o)?m[o].safeParse(s).data:void 0;return d&&{method:o,...d}}}),21473:(function(w,j,f){f.d(j,{C8:()=>m,Jj:()=>s,M9:()=>a,Pf:()=>i,b6:()=>o,q2:()=>u,ut:()=>x});var e=f(97803);const b={human:"user",ai:"\
assistant",function:"tool"},h=new Set(["text","input_text","output_text","refusal"]),l=/tool_use$|[-_]call$/,_=/tool[-_](?:result|error)$|_call_(?:output|result)$/,g={toolUse:"tool_use",toolResult:"to\
ol_result",functionCall:"function_call"};function a(t){const n=t.flatMap((r,c)=>u(r)===void 0?[]:[c]);return n.map((r,c)=>({user:u(t[r])??"",...x(t.slice(r+1,n[c+1]))}))}function u(t){const n=i(t);if(!(y(
n)!=="user"||T(n).some(S)))return o(n.content)}function x(t){const n=new A;let r="";for(const c of t.map(i)){const v=y(c);for(const O of R(c))n.add(O);for(const O of I(c))n.settle(O);const p=v==="assi\
stant"?o(c.content)||o(c.refusal):"";p.trim()!==""&&(r=p)}return{reply:r,tool_calls:n.all}}function m(t){const n=(0,e.Gv)(t.function)?t.function:t,r=n.name??n.toolName??n.tool_name??n.tool;return{name:typeof r==
"string"?r:"",...d(n.arguments??n.args??n.input)}}function i(t){if(!(0,e.Gv)(t))return{};if(t.type!=="constructor"||!(0,e.Gv)(t.kwargs)||!Array.isArray(t.id))return t;const n=String(t.id.at(-1));return{
...t.kwargs,type:n.replace(/Message(?:Chunk)?$/,"").toLowerCase()}}function o(t){return typeof t=="string"?t:Array.isArray(t)?t.map(o).join(""):(0,e.Gv)(t)&&h.has(t.type)?o(t.text??t.refusal):""}function s(t){
return typeof t=="string"?t||"failed":(0,e.Gv)(t)&&typeof t.message=="string"?t.message||"failed":typeof t=="object"&&t!==null?JSON.stringify(t):"failed"}function d(t){if(typeof t!="string")return{arguments:t??
{}};if(t==="")return{arguments:{}};try{return{arguments:JSON.parse(t)}}catch(n){return{arguments:t,arguments_error:`The arguments are not JSON: ${s(n)}`}}}function y(t){const n=String(t.role??(typeof t.
_getType=="function"?t._getType():t.type));return Object.hasOwn(b,n)?b[n]??n:n}function T(t){return[t,...(0,e.Qv)(t.content).map(k)]}function k(t){for(const[n,r]of Object.entries(g)){const c=t[n];if((0,e.
Gv)(c))return{...c,type:r,id:c.toolUseId??c.id}}return t}function S(t){return _.test(String(t.type))}function R(t){const n=[...(0,e.Qv)(t.tool_calls),...(0,e.Qv)(t.invalid_tool_calls)];(0,e.Gv)(t.function_call)&&
n.push(t.function_call);const r=p=>n.some(O=>E(p)===void 0?m(O).name===p.name:E(O)===E(p)),c=T(t).filter(p=>l.test(String(p.type))&&!r(p)),v=p=>m(p).name===""?{...p,name:String(p.type).replace(/_call$/,
"")}:p;return[...n,...c.map(v)]}function I(t){const n=T(t).filter(r=>S(r)||r.type==="mcp_call");return n.length===0&&y(t)==="tool"?[t]:n}function E(t){return t.tool_call_id??t.tool_use_id??t.toolCallId??
t.call_id??t.callId??t.id}function C(t){if(t.type==="tool-error"||t.type==="mcp_call"&&t.error)return{error:s(t.error)};const n=t.content??t.output??t.result,r=(0,e.Gv)(n)&&"value"in n&&/^(?:error-)?(?:text|json)$/.
test(String(n.type))?n:void 0,c=[n].flat().every(O=>(0,e.Gv)(O)&&h.has(O.type)),v=r?r.value:c&&o(n)!==""?o(n):n;return t.is_error===!0||t.status==="error"||String(r?.type).startsWith("error")?{result:v,
error:s(v)}:{result:v}}class A{all=[];#e=new Map;add(n){const r=m(n);this.all.push(r);const c=this.#e.get(E(n));c?c.push(r):this.#e.set(E(n),[r])}settle(n){const r=this.#e.get(E(n))?.pop();r&&Object.assign(
r,C(n))}}}),2511:(function(w,j,f){f.d(j,{NE:()=>h,tW:()=>e,ux:()=>b});function e(l){return l%1e3===0?`${l/1e3}s`:`${l}ms`}async function b(l,_){let g;const a=new Promise(u=>{g=setTimeout(()=>u(void 0),
l)});try{return await Promise.race([_,a])}finally{clearTimeout(g)}}async function h(l,_,g){_.throwIfAborted();const a=new AbortController,u=()=>a.abort(_.reason),x=setTimeout(()=>a.abort(new Error(`it\
 timed out after ${e(l)}`)),l);_.addEventListener("abort",u);try{const m=await g(a.signal);return a.signal.throwIfAborted(),m}catch(m){throw a.signal.aborted?a.signal.reason:m}finally{clearTimeout(x),
_.removeEventListener("abort",u),a.abort()}}})};
