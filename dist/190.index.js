export const id=190,ids=[190],modules={190:(function(O,u,t){t.r(u),t.d(u,{openAiChat:()=>f});var o=t(97803),l=t(89586),m=t(57087),i=t(74473);const f={open({model:r,stream:c}){const e=[],n={model:r,...c&&
{stream:c,stream_options:{include_usage:!0}}};return async({text:_,fields:a,ask:E})=>{e.push({role:"user",content:_});const{events:d,isStream:v,isEnded:p}=await E({body:{...n,...a,messages:[...(0,o.Qv)(
a.messages),...e]}});(0,i.uo)(d);const h=v?(0,l.d)(d,p):(0,l.i)(d[0]);if(!h)return{reply:""};const{message:s,results:g=[],usage:P}=h,D=[{role:"assistant",...s},...g],j=(0,o.Qv)(s.tool_calls).filter(({
id:M})=>!g.some(C=>C.tool_call_id===M));return e.push(...D,...j.map(({id:M})=>({role:"tool",tool_call_id:M,content:i.OG}))),{...(0,i.oj)(D),usage:(0,m.F)(P)}}}}}),77337:(function(O,u,t){t.d(u,{S:()=>l});
var o=t(97803);function l(m){const i=[],f=new Map;for(const{index:r,id:c,function:e}of m.filter(o.Gv)){let n=f.get(r);const{name:_,arguments:a}=(0,o.Gv)(e)?e:{};(!n||c&&_&&c!==n.id)&&(n={id:String(c??
`call_${i.length}`),type:"function",function:{name:"",arguments:""}},f.set(r,n),i.push(n)),typeof _=="string"&&_!==n.function.name&&(n.function.name+=_),a!=null&&(n.function.arguments+=typeof a=="stri\
ng"?a:JSON.stringify(a))}return i}}),89586:(function(O,u,t){t.d(u,{d:()=>r,i:()=>f});var o=t(97803),l=t(21473),m=t(86537),i=t(77337);function f(e){const{message:n,finish_reason:_}=c(e);return(0,o.Gv)(
n)?{message:n,finish_reason:_,usage:(0,o.fK)(e,["usage"])}:void 0}function r(e,n){const _=e.map(c),a=_.findLast(s=>s.finish_reason)?.finish_reason;if(!a&&!n)throw(0,m.Hv)();const E=_.map(({delta:s})=>s).
filter(o.Gv),d=E.filter(({role:s})=>s!=="tool"),v=d.map(s=>(0,l.b6)(s.content)+(0,l.b6)(s.refusal)).join(""),p=d.flatMap(({tool_calls:s,function_call:g})=>Array.isArray(s)?s:(0,o.Gv)(g)?[{function:g}]:
[]),h=p.length>0?(0,i.S)(p):void 0;return{message:{role:"assistant",content:v||null,tool_calls:h},finish_reason:a??"stop",usage:e.map(s=>(0,o.fK)(s,["usage"])).findLast(o.Gv),results:E.filter(({role:s})=>s===
"tool")}}function c(e){const n=(0,o.fK)(e,["choices",0]);return(0,o.Gv)(n)?n:{}}})};
