export const id=2891,ids=[2891],modules={82891:(function(i,n,s){s.r(n),s.d(n,{moduleAgent:()=>d});var a=s(61720),c=s(61553),t=s(88659),o=s(25610),u=s(12597);function d(_,e){const{target:r,factory:E="d\
efault"}=(0,a.Gd)(_),l=(0,c.d)(r,e.workspace.cwd),p=(0,t.r)({kind:"module",file:r,target:l,factory:E},e);return new o.e({launch:(0,u.Q)(),greet:p},e)}}),12597:(function(i,n,s){s.d(n,{G:()=>u,Q:()=>o});
var a=s(65771),c=s(8576);let t;function o(){return{argv:[process.execPath,(0,a.Q)("hosts/agents/module-host/main.js")],stdio:["ignore","pipe","pipe","pipe"],descriptor:3,isHost:!0,started:d}}function u(_){
return t={child:new c.R(o(),_),workspace:_},()=>d(_)?.kill()}function d({cwd:_,env:e}){if(t?.workspace.cwd!==_||t.workspace.env!==e)return;const{child:r}=t;return t=void 0,r}})};
