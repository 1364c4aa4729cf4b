export const id=9269,ids=[9269],modules={39269:(function(B,A,n){n.r(A),n.d(A,{openAiAgent:()=>C});var i=n(23226),O=n(97803),j=n(21473),P=n(52083),u=n(99552),T=n(48937),M=n(74644),K=n(65705),D=n(92392),
I=n(57087),L=n(17372);const y=10;function C(t,s){const o={...t,model:s.runtime.model??t.model},{model:a,system:r,system_file:_,tools:m=[]}=o,E=new P.ChatClient(o,s.workspace,s.ownsServer),p=[_&&(0,u.Gu)(
s.workspace.cwd,_),r].filter(Boolean).join(`

`),d=new L.M(s);return{async start(){const f={provider:"openai",model:a,tools:m.map(({name:g})=>g)};return(0,M.Cu)(f,s.runtime,{fix:"Set base_url to use another provider."}),{preflight:await(0,T.G)(E.
endpoint,s),runtime:f,adapter:{adapter:"openai"}}},open(){const f=p?[{role:"system",content:p}]:[];return{send(g){return f.push({role:"user",content:g.text}),d.run(v=>h(f,E,o,v))},end:async()=>{}}},close:async()=>d.
close()}}async function h(t,s,{tools:o=[],max_steps:a=y},r){const _=o.length>0?o.map(e):void 0,m=[],E=[];for(;E.length<a;){const{message:d,usage:f,finish_reason:g}=await s.complete({messages:t,tools:_},
r);E.push(f);const v=(0,D._)(d.tool_calls??[]).map(U=>l(U,o)),R=(0,j.b6)(d.content)||(0,j.b6)(d.refusal);if(v.length===0){if(R===""&&m.length===0)throw(0,K.Q)(`the model said nothing (${g}).`);return t.
push({role:"assistant",content:R}),{reply:R,tool_calls:m,usage:(0,I.G)(E)}}m.push(...v),t.push(d,...v.map((U,W)=>c(U,(0,O.fK)(d.tool_calls,[W,"id"]))))}const p=m.at(-1)?.name;throw new i.k("protocol",
`The model reached the step limit (max_steps: ${a}), still calling ${p}.`)}function e({name:t,description:s,parameters:o={type:"object",properties:{}}}){return{type:"function",function:{name:t,description:s,
parameters:o}}}function l(t,s){const o=s.find(({name:r})=>r===t.name),a=o?t.arguments_error:`There is no tool named ${t.name}`;return a===void 0?{...t,result:o?.result}:{...t,error:a}}function c({result:t,
error:s},o){const a=typeof t=="string"?t:JSON.stringify(t);return{role:"tool",tool_call_id:o,content:s===void 0?a:`Error: ${s}`}}}),52083:(function(B,A,n){n.d(A,{$:()=>D,ChatClient:()=>I});var i=n(97803),
O=n(21473),j=n(66418),P=n(30169),u=n(86537),T=n(77337),M=n(37278),K=n(58860);const D="https://api.openai.com/v1";class I{endpoint;#t;constructor(e,l,c=!1){const t=new URL((0,P.Uu)(e.base_url??D,/^https?:$/,
l));t.pathname=`${t.pathname.replace(/\/+$/,"")}/chat/completions`;const s=e.api_key_env??(t.href.startsWith(`${D}/`)?"OPENAI_API_KEY":void 0),o={"content-type":"application/json",...s&&{authorization:`\
Bearer ${(0,P.q_)(s,"api_key_env",l)}`},...(0,P.b9)(e.headers,l)};this.endpoint={url:t,isOwn:c,method:"POST",headers:o,isRepeatable:!c},this.#t=e}async complete(e,l){const{model:c,stream:t,params:s}=this.#t,
a=JSON.stringify({model:c,...t&&{stream:t,stream_options:{include_usage:!0}},...e,...s}),r=await(0,K.tN)({...this.endpoint,body:a},l);if((0,u.pn)(r))return L(r);const _=await(0,u.yR)(r),m=C((0,i.Yf)(_)),
{message:E,finish_reason:p}=y(m);if((0,i.Gv)(E))return{message:E,finish_reason:p,usage:(0,i.fK)(m,["usage"])};const d=(0,j.Kb)(l.secrets.redact(_),200);throw new M.j("protocol",`The reply is malformed\
: it has no choices[0].message: ${d}`)}}async function L(h){const e=[];let l="",c,t;for await(const{data:o}of(0,u.wj)(h)){if(o.trim()==="[DONE]"){t??="stop";break}const a=C((0,i.Yf)(o));if(a===void 0)
throw new M.j("protocol","The reply is malformed: an event of its stream is not JSON.");const r=y(a),_=(0,i.Gv)(r.delta)?r.delta:{};l+=(0,O.b6)(_.content)+(0,O.b6)(_.refusal),Array.isArray(_.tool_calls)&&
e.push(..._.tool_calls),c=(0,i.fK)(a,["usage"])??c,t=r.finish_reason??t}if(!t)throw(0,u.Hv)();const s=e.length>0?(0,T.S)(e):void 0;return{message:{role:"assistant",content:l||null,tool_calls:s},finish_reason:t,
usage:c}}function y(h){const e=(0,i.fK)(h,["choices",0]);return(0,i.Gv)(e)?e:{}}function C(h){const e=(0,i.fK)(h,["error"]);if(e)throw new M.j("network",`The model answered with an error: ${(0,O.Jj)(e)}`);
return h}})};
