export const id=2933,ids=[2933],modules={14953:(function(m,o,n){n.d(o,{E:()=>s});const _={ms:1,s:1e3,m:6e4,h:36e5},e=2**31-1;function s(c,a){const[,d,u=a]=/^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(
c).trim())??[],t=Math.round(Number(d)*(_[u]??Number.NaN));return t>=1&&t<=e?t:void 0}}),19893:(function(m,o,n){n.d(o,{fP:()=>c,jI:()=>e,oC:()=>s});var _=n(97803);const e=["security","analyst"],s=["cri\
tical","major","minor","recommendation"];function c(a,d){return(0,_.dj)([a.codex,a.openai,a.command])===(0,_.dj)([d.codex,d.openai,d.command])}}),50244:(function(m,o,n){n.d(o,{DO:()=>c,UY:()=>u,W3:()=>a,
fx:()=>e,gk:()=>d,rX:()=>s});var _=n(97803);const e=1e3,s=1e3;function c({verify:t}){return t.flatMap(({junit:r,sarif:i})=>[...r,...i])}function a(t,r){return t==="repair"&&r.repair.agent||r.agent}function d(t){
return(0,_.dj)(a("repair",t))!==(0,_.dj)(t.agent)}function u(t,{confirm:r},i){return t==="confirm"?{repeat:i??r.repeat,minPass:r.min_pass}:{repeat:i??1}}}),61555:(function(m,o,n){n.r(o),n.d(o,{playShard:()=>a});
var _=n(35235),e=n(6282),s=n(50244),c=n(31381);async function a(d,u,t){const{settings:r}=await(0,_.Z9)(t.cwd,u.config),i=[];for(const f of(0,s.gk)(r)?["repair","confirm"]:["confirm"]){const E=await(0,c.
Si)(f,{...u,shard:d,allowDestructive:r.gate.destructive==="run"},t);if(E.stage.error)throw new e.t9(E.stage.error.problems);i.push(E)}return i}}),65771:(function(m,o,n){n.d(o,{Q:()=>s});var _=n(76760),
e=n(73136);function s(c){return(0,_.resolve)((0,_.dirname)((0,e.fileURLToPath)(import.meta.url)),c)}})};
