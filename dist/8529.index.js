export const id=8529,ids=[8529],modules={58529:(function(A,p,t){t.r(p),t.d(p,{pythonAgent:()=>D});var P=t(73024),o=t(76760),v=t(23226),c=t(61720),M=t(65771),f=t(18418),h=t(61553),y=t(88659),O=t(25610);
const l=process.platform==="win32"?"Scripts/python.exe":"bin/python";function D(s,n,_){const{workspace:e}=_,{target:i,factory:d="create_adapter"}=(0,c.Gd)(s),a=(0,c.Xe)(i)?i:(0,h.d)(i,e.cwd),E=g(n,e),
r={argv:[E,(0,M.Q)("hosts/python/host.py")],env:{PATH:[(0,o.dirname)(E),e.env.PATH].filter(Boolean).join(o.delimiter)},stdio:["ignore","pipe","pipe","pipe"],descriptor:3,isHost:!0};return new O.e({launch:r,
greet:(0,y.r)({kind:"python",file:i,target:a,factory:d},_)},_)}function g(s,n){const{cwd:_,env:e}=n,d=[...[...m(_),...e.VIRTUAL_ENV?[e.VIRTUAL_ENV]:[]].map(r=>(0,o.join)(r,l)),"python3","python"],a=(s===
void 0?d:[s]).map(r=>(0,f.K)(r,n)).find(Boolean);if(a)return a;const E='Install Python 3.9 or later, or name it as "interpreter".';throw new v.I("adapter",{message:`${s??"Python"} cannot be found`,fix:E})}
function m(s){let n=s;for(;!(0,P.existsSync)((0,o.join)(n,".git"))&&(0,o.dirname)(n)!==n;)n=(0,o.dirname)(n);return((0,P.existsSync)((0,o.join)(n,".git"))?[s,n]:[s]).flatMap(e=>[(0,o.join)(e,".venv"),
(0,o.join)(e,"venv")])}})};
