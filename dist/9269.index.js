export const id=9269,ids=[9269,2083],modules={39269:(function(U,j,o){o.r(j),o.d(j,{openAiAgent:()=>l});var r=o(23226),h=o(97803),y=o(21473),O=o(52083),c=o(99552),a=o(48937),f=o(74644),E=o(65705),s=o(92392),
i=o(57087),e=o(17372);const m=10;function l(_,P){const D={..._,model:P.runtime.model??_.model},{model:T,system:C,system_file:I,tools:t=[]}=D,n=new O.ChatClient(D,P.workspace,P.ownsServer),u=[I&&(0,c.Gu)(
P.workspace.cwd,I),C].filter(Boolean).join(`

`),d=new e.M(P);return{async start(){const R={provider:"openai",model:T,tools:t.map(({name:A})=>A)};return(0,f.Cu)(R,P.runtime,{fix:"Set base_url to use another provider."}),{preflight:await(0,a.G)(n.
endpoint,P),runtime:R,adapter:{adapter:"openai"}}},open(){const R=u?[{role:"system",content:u}]:[];return{send(A){return R.push({role:"user",content:A.text}),d.run(v=>g(R,n,D,v))},end:async()=>{}}},close:async()=>d.
close()}}async function g(_,P,{tools:D=[],max_steps:T=m},C){const I=D.length>0?D.map(p):void 0,t=[],n=[];for(;n.length<T;){const{message:d,usage:R,finish_reason:A}=await P.complete({messages:_,tools:I},
C);n.push(R);const v=(0,s._)(d.tool_calls??[]).map(w=>M(w,D)),K=(0,y.b6)(d.content)||(0,y.b6)(d.refusal);if(v.length===0){if(K===""&&t.length===0)throw(0,E.Q)(`the model said nothing (${A}).`);return _.
push({role:"assistant",content:K}),{reply:K,tool_calls:t,usage:(0,i.G)(n)}}t.push(...v),_.push(d,...v.map((w,B)=>L(w,(0,h.fK)(d.tool_calls,[B,"id"]))))}const u=t.at(-1)?.name;throw new r.k("protocol",
`The model reached the step limit (max_steps: ${T}), still calling ${u}.`)}function p({name:_,description:P,parameters:D={type:"object",properties:{}}}){return{type:"function",function:{name:_,description:P,
parameters:D}}}function M(_,P){const D=P.find(({name:C})=>C===_.name),T=D?_.arguments_error:`There is no tool named ${_.name}`;return T===void 0?{..._,result:D?.result}:{..._,error:T}}function L({result:_,
error:P},D){const T=typeof _=="string"?_:JSON.stringify(_);return{role:"tool",tool_call_id:D,content:P===void 0?T:`Error: ${P}`}}}),48937:(function(U,j,o){o.d(j,{G:()=>y});var r=o(29105),h=o(74644);async function y(O,{
workspace:c}){const a=await(0,r.L)(O,c.signal);return a===void 0?(0,h.Gc)("The server accepts connections."):(0,h.xA)(a)}}),74644:(function(U,j,o){o.d(j,{Cu:()=>i,Ft:()=>E,Gc:()=>c,O2:()=>f,lV:()=>s,xA:()=>a});
var r=o(23226),h=o(97803),y=o(65705);const O=["provider","model"];function c(e){return{status:"ready",summary:e,details:{}}}function a(e){return{status:"blocked",summary:e,details:{}}}function f(e){return e==
null||e===!0?c("The agent is ready."):e===!1?a("The adapter's preflight returned false."):!(0,h.Gv)(e)||typeof e.status!="string"?a(`The adapter's preflight returned ${(0,y.F)(e)}. Return { status: "r\
eady" }, or nothing.`):{status:e.status,summary:typeof e.summary=="string"&&e.summary?e.summary:`The agent is ${e.status}.`,details:(0,h.Gv)(e.details)?e.details:{}}}function E(e,m){if(e==null)return;
const l=M=>typeof M=="string",g=(0,h.Gv)(e)&&Object.fromEntries(Object.entries(e).filter(([,M])=>M!==null));if(g&&O.every(M=>l(g[M]??""))){const{tools:M=[]}=g;if(Array.isArray(M)&&M.every(l))return g}
const p="Return { provider, model, tools }: two texts and a list of names, each optional.";throw new r.I("runtime",{file:m,message:`The adapter's runtime returned ${(0,y.F)(e)}`,fix:p})}function s(e,m,l){
const g=`An agent of the kind "${e}" chooses its own model. Leave the flag out.`;return i(l.declaredRuntime,l.runtime,{fix:g}),{preflight:m,runtime:l.declaredRuntime,adapter:{adapter:e}}}function i(e,m,l){
for(const g of O){const p=m[g];if(!(!p||e?.[g]?.toLowerCase()===p.trim().toLowerCase()))throw new r.I("runtime",{...l,message:`--inner-${g} asks for "${p}", but the adapter reports ${e?.[g]?`"${e[g]}"`:
`no ${g}`}`})}}}),65705:(function(U,j,o){o.d(j,{F:()=>c,Q:()=>O});var r=o(23226),h=o(97803),y=o(66418);function O(a){return new r.k("protocol",`The reply is malformed: ${a}`)}function c(a){if(a===void 0)
return"missing";if(a===null)return"null";if(Array.isArray(a))return"a list";if(!(0,h.Gv)(a))return typeof a=="string"?"text":`a ${typeof a}`;const f=Object.keys(a);return f.length===0?"an empty object":
`an object with the keys ${(0,y.xv)(f.join(", "),200)}`}}),92392:(function(U,j,o){o.d(j,{_:()=>c,v:()=>a});var r=o(97803),h=o(21473),y=o(65705);const O=/^(?:error|failed|failure)$/i;function c(s){if(!Array.
isArray(s))throw(0,y.Q)(`tool_calls is ${(0,y.F)(s)}. It must be a list.`);return s.map((i,e)=>{const m=(0,r.Gv)(i)?f(i):void 0;if(m?.name)return m;throw(0,y.Q)(`tool_calls[${e}] is ${(0,y.F)(i)}. It \
must be { name, arguments }.`)})}function a(s){return s!=null&&s!==!1&&s!==""}function f(s){const i=(0,h.C8)(s),e="result"in s?s.result:s.raw_result??s.output;return e!==void 0&&(i.result=e),typeof s.
arguments_error=="string"&&(i.arguments_error=s.arguments_error),a(s.error)&&(i.error=(0,h.Jj)(s.error)),"tool_name"in s&&E(i,s),i}function E(s,{duration_ms:i,status:e,user_safe_summary:m}){const l={duration_ms:typeof i==
"number"?i:0,status:typeof e=="string"?e:null,user_safe_summary:typeof m=="string"?m:null};s.trace=l,l.status&&O.test(l.status)&&(s.error??=l.user_safe_summary||l.status)}}),57087:(function(U,j,o){o.d(
j,{F:()=>h,G:()=>y});var r=o(97803);function h(c){if(!(0,r.Gv)(c))return;const a=(...e)=>e.map(m=>c[m]).find(O),f=a("input_tokens","inputTokens","prompt_tokens","promptTokens"),E=a("output_tokens","ou\
tputTokens","completion_tokens","completionTokens"),s=a("total_tokens","totalTokens");if(s!==void 0)return{input_tokens:f,output_tokens:E,total_tokens:s};if(f===void 0||E===void 0)return;const i=f+(a(
"cache_read_input_tokens")??0)+(a("cache_creation_input_tokens")??0);return{input_tokens:i,output_tokens:E,total_tokens:i+E}}function y(c){const a=c.map(h).filter(E=>E!==void 0);if(a.length===0||a.length<
c.length)return;const f=E=>a.reduce((s,i)=>s+(i[E]??0),0);return{input_tokens:f("input_tokens"),output_tokens:f("output_tokens"),total_tokens:f("total_tokens")}}function O(c){return typeof c=="number"&&
Number.isFinite(c)&&c>=0}}),17372:(function(U,j,o){o.d(j,{M:()=>c});var r=o(23226),h=o(6282),y=o(37278),O=o(12971);class c{#t;#n=new Set;#e=!1;constructor(f){this.#t=f}async run(f){if(this.#e)throw(0,O.
ce)();const{timeout:E,workspace:s}=this.#t,i=new AbortController,{signal:e}=i,m=setTimeout(()=>i.abort(new r.k("timeout",(0,O.iU)(E))),E);this.#n.add(i);try{const l=await f({signal:e,deadline:performance.
now()+E,secrets:s.secrets});return e.throwIfAborted(),l}catch(l){throw l instanceof r.k?l:e.aborted?e.reason:new r.k(l instanceof y.j?l.kind:"protocol",(0,h.bD)(l),{cause:l})}finally{clearTimeout(m),this.#n.
delete(i),i.abort("ended")}}close(){this.#e=!0;for(const f of this.#n)f.abort((0,O.ce)())}}}),21473:(function(U,j,o){o.d(j,{C8:()=>i,Jj:()=>l,M9:()=>f,Pf:()=>e,b6:()=>m,q2:()=>E,ut:()=>s});var r=o(97803);
const h={human:"user",ai:"assistant",function:"tool"},y=new Set(["text","input_text","output_text","refusal"]),O=/tool_use$|[-_]call$/,c=/tool[-_](?:result|error)$|_call_(?:output|result)$/,a={toolUse:"\
tool_use",toolResult:"tool_result",functionCall:"function_call"};function f(t){const n=t.flatMap((u,d)=>E(u)===void 0?[]:[d]);return n.map((u,d)=>({user:E(t[u])??"",...s(t.slice(u+1,n[d+1]))}))}function E(t){
const n=e(t);if(!(p(n)!=="user"||M(n).some(_)))return m(n.content)}function s(t){const n=new I;let u="";for(const d of t.map(e)){const R=p(d);for(const v of P(d))n.add(v);for(const v of D(d))n.settle(
v);const A=R==="assistant"?m(d.content)||m(d.refusal):"";A.trim()!==""&&(u=A)}return{reply:u,tool_calls:n.all}}function i(t){const n=(0,r.Gv)(t.function)?t.function:t,u=n.name??n.toolName??n.tool_name??
n.tool;return{name:typeof u=="string"?u:"",...g(n.arguments??n.args??n.input)}}function e(t){if(!(0,r.Gv)(t))return{};if(t.type!=="constructor"||!(0,r.Gv)(t.kwargs)||!Array.isArray(t.id))return t;const n=String(
t.id.at(-1));return{...t.kwargs,type:n.replace(/Message(?:Chunk)?$/,"").toLowerCase()}}function m(t){return typeof t=="string"?t:Array.isArray(t)?t.map(m).join(""):(0,r.Gv)(t)&&y.has(t.type)?m(t.text??
t.refusal):""}function l(t){return typeof t=="string"?t||"failed":(0,r.Gv)(t)&&typeof t.message=="string"?t.message||"failed":typeof t=="object"&&t!==null?JSON.stringify(t):"failed"}function g(t){if(typeof t!=
"string")return{arguments:t??{}};if(t==="")return{arguments:{}};try{return{arguments:JSON.parse(t)}}catch(n){return{arguments:t,arguments_error:`The arguments are not JSON: ${l(n)}`}}}function p(t){const n=String(
t.role??(typeof t._getType=="function"?t._getType():t.type));return Object.hasOwn(h,n)?h[n]??n:n}function M(t){return[t,...(0,r.Qv)(t.content).map(L)]}function L(t){for(const[n,u]of Object.entries(a)){
const d=t[n];if((0,r.Gv)(d))return{...d,type:u,id:d.toolUseId??d.id}}return t}function _(t){return c.test(String(t.type))}function P(t){const n=[...(0,r.Qv)(t.tool_calls),...(0,r.Qv)(t.invalid_tool_calls)];
(0,r.Gv)(t.function_call)&&n.push(t.function_call);const u=A=>n.some(v=>T(A)===void 0?i(v).name===A.name:T(v)===T(A)),d=M(t).filter(A=>O.test(String(A.type))&&!u(A)),R=A=>i(A).name===""?{...A,name:String(
A.type).replace(/_call$/,"")}:A;return[...n,...d.map(R)]}function D(t){const n=M(t).filter(u=>_(u)||u.type==="mcp_call");return n.length===0&&p(t)==="tool"?[t]:n}function T(t){return t.tool_call_id??t.
tool_use_id??t.toolCallId??t.call_id??t.callId??t.id}function C(t){if(t.type==="tool-error"||t.type==="mcp_call"&&t.error)return{error:l(t.error)};const n=t.content??t.output??t.result,u=(0,r.Gv)(n)&&
"value"in n&&/^(?:error-)?(?:text|json)$/.test(String(n.type))?n:void 0,d=[n].flat().every(v=>(0,r.Gv)(v)&&y.has(v.type)),R=u?u.value:d&&m(n)!==""?m(n):n;return t.is_error===!0||t.status==="error"||String(
u?.type).startsWith("error")?{result:R,error:l(R)}:{result:R}}class I{all=[];#t=new Map;add(n){const u=i(n);this.all.push(u);const d=this.#t.get(T(n));d?d.push(u):this.#t.set(T(n),[u])}settle(n){const u=this.#t.
get(T(n))?.pop();u&&Object.assign(u,C(n))}}}),77337:(function(U,j,o){o.d(j,{S:()=>h});var r=o(97803);function h(y){const O=[],c=new Map;for(const{index:a,id:f,function:E}of y.filter(r.Gv)){let s=c.get(
a);const{name:i,arguments:e}=(0,r.Gv)(E)?E:{};(!s||f&&i&&f!==s.id)&&(s={id:String(f??`call_${O.length}`),type:"function",function:{name:"",arguments:""}},c.set(a,s),O.push(s)),typeof i=="string"&&i!==
s.function.name&&(s.function.name+=i),e!=null&&(s.function.arguments+=typeof e=="string"?e:JSON.stringify(e))}return O}}),52083:(function(U,j,o){o.d(j,{$:()=>s,ChatClient:()=>i});var r=o(97803),h=o(21473),
y=o(66418),O=o(30169),c=o(39833),a=o(77337),f=o(37278),E=o(58860);const s="https://api.openai.com/v1";class i{endpoint;#t;constructor(p,M,L=!1){const _=new URL((0,O.Uu)(p.base_url??s,/^https?:$/,M));_.
pathname=`${_.pathname.replace(/\/+$/,"")}/chat/completions`;const P=p.api_key_env??(_.href.startsWith(`${s}/`)?"OPENAI_API_KEY":void 0),D={"content-type":"application/json",...P&&{authorization:`Bear\
er ${(0,O.q_)(P,"api_key_env",M)}`},...(0,O.b9)(p.headers,M)};this.endpoint={url:_,isOwn:L,method:"POST",headers:D},this.#t=p}async complete(p,M){const{model:L,stream:_,params:P}=this.#t,T=JSON.stringify(
{model:L,..._&&{stream:_,stream_options:{include_usage:!0}},...p,...P}),C=await(0,E.tN)({...this.endpoint,body:T},M);if((0,c.pn)(C))return e(C);const I=await(0,c.yR)(C),t=l((0,r.Yf)(I)),{message:n,finish_reason:u}=m(
t);if((0,r.Gv)(n))return{message:n,finish_reason:u,usage:(0,r.fK)(t,["usage"])};const d=(0,y.Kb)(M.secrets.redact(I),200);throw new f.j("protocol",`The reply is malformed: it has no choices[0].message\
: ${d}`)}}async function e(g){const p=[];let M="",L,_;for await(const{data:D}of(0,c.wj)(g)){if(D.trim()==="[DONE]"){_??="stop";break}const T=l((0,r.Yf)(D));if(T===void 0)throw new f.j("protocol","The \
reply is malformed: an event of its stream is not JSON.");const C=m(T),I=(0,r.Gv)(C.delta)?C.delta:{};M+=(0,h.b6)(I.content)+(0,h.b6)(I.refusal),Array.isArray(I.tool_calls)&&p.push(...I.tool_calls),L=
(0,r.fK)(T,["usage"])??L,_=C.finish_reason??_}if(!_)throw(0,c.Hv)();const P=p.length>0?(0,a.S)(p):void 0;return{message:{role:"assistant",content:M||null,tool_calls:P},finish_reason:_,usage:L}}function m(g){
const p=(0,r.fK)(g,["choices",0]);return(0,r.Gv)(p)?p:{}}function l(g){const p=(0,r.fK)(g,["error"]);if(p)throw new f.j("network",`The model answered with an error: ${(0,h.Jj)(p)}`);return g}})};
