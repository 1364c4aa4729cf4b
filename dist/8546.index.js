export const id=8546,ids=[8546],modules={38546:(function(a,n,e){e.d(n,{lint:()=>r});var s=e(86707),_=e(806),o=e(31577);_.z.mark=()=>{};const i=/filter-comments|privatekey|gcp/,c={rules:o.a.filter(({meta:t})=>!i.
test(t.id)).map(t=>({id:t.meta.id,rule:t}))};async function r(t){const l={content:t,filePath:"lines.txt",ext:".txt",contentType:"text"};return(await(0,s.n)({source:l,options:{config:c,noPhysicFilePath:!0}})).
messages}})};
