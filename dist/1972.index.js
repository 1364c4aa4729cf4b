export const id=1972,ids=[1972],modules={11972:(function(u,r,n){n.r(r),n.d(r,{connectSocket:()=>f,requireSafeFor:()=>h});var E=n(52977),d=n(6282),O=n(82119),w=n(29105),a=n(63861);const P=1e4,_=/^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
function h(t,e){if(!(e.protocol==="wss:"||_.test(e.hostname)||!(t||e.password||e.username)))throw new a.uR("codex-handshake",`The token would go unencrypted to ${e.host}`,"Use wss://, or a tunnel to l\
oopback.")}async function f(t,e,i){h(e,t);const s=new E.Ay(t,{headers:e?{authorization:`Bearer ${e}`}:{},agent:await(0,w.H)({url:t,isOwn:_.test(t.hostname)}),maxPayload:O.Kf,handshakeTimeout:P});await new Promise(
(o,p)=>{s.once("upgrade",c=>s.once("open",()=>c.socket.unref())),s.once("open",o).once("error",c=>p(l(t,(0,d.bD)(c))))});const m=o=>i.lost(new a.pz(`The connection to Codex was lost (${o}).`));return s.
on("message",o=>i.message(o.toString())),s.on("error",o=>m((0,d.bD)(o))).on("close",o=>m(`closed with ${o}`)),{send:o=>s.send(o),close:async()=>s.terminate()}}function l({host:t},e){return/\b40[13]\b/.
test(e)?new a.uR("codex-handshake",`${t} refused the token (${e})`,"Check the variable that token_env names."):new a.pz(`Codex cannot be reached at ${t} (${e}).`,"Start it with: codex app-server --lis\
ten URL")}})};
