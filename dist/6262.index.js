export const id=6262,ids=[6262],modules={86262:(function(M,e,n){n.r(e),n.d(e,{commandAgent:()=>c});var o=n(23226),l=n(2511),i=n(74644),f=n(61553),m=n(25610);const u=250;function c(_,s){(0,f.q)(_[0]??"",
s.workspace);const E=(0,i.lV)("command",(0,i.Gc)("The process is running."),s);let r=!0;async function g(t){const{child:a}=t,d=r?await(0,l.ux)(u,a.ended):void 0;if(r=!1,!d)return{info:E,serial:!1};if(t.
fault?.kind==="protocol"){const I="It must write only logs until it has read a turn.";throw new o.I("preflight",{message:t.fault.message,fix:I})}const h=a.explain(`The agent's process ${d.how} before \
its first turn.`);throw new o.I("preflight",{message:h,fix:"It must keep running, and read turns from stdin."})}return new m.e({launch:{argv:_,isHost:!1},greet:g},s)}})};
