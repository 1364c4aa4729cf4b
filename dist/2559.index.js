export const id=2559,ids=[2559],modules={62559:(function(B,c,o){o.r(c),o.d(c,{ollama:()=>M});var s=o(97803),m=o(21473),p=o(86537),v=o(57087),n=o(74473);const M={open({model:O,stream:D}){const e=[];return async({
text:P,fields:E,ask:g})=>{e.push({role:"user",content:P});const j=({done:t})=>t===!0,f={model:O,stream:D,...E,messages:[...(0,s.Qv)(E.messages),...e]},{events:a,isStream:h,isEnded:C}=await g({body:f,isLast:j});
(0,n.uo)(a);const l=a.at(-1)??{};if(!C&&(h||l.done===!1))throw(0,p.Hv)();const r=a.map(({message:t})=>t).filter(s.Gv),u=r.filter(({role:t})=>t!=="tool"),d=r.filter(({role:t})=>t==="tool"),_=u.flatMap(
t=>(0,s.Qv)(t.tool_calls)),i=[{role:"assistant",content:u.map(t=>(0,m.b6)(t.content)).join(""),..._.length>0&&{tool_calls:_}},...d],L=_.slice(d.length);e.push(...i,...L.map(t=>({role:"tool",tool_name:(0,m.
C8)(t).name,content:n.OG})));const A=(0,v.F)({input_tokens:l.prompt_eval_count,output_tokens:l.eval_count});return{...(0,n.oj)(i),usage:A}}}}})};
