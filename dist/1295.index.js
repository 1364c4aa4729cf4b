export const id=1295,ids=[1295],modules={51295:(function(I,o,e){e.r(o),e.d(o,{leaseCodex:()=>M});var d=e(97803),i=e(94158),v=e(30169),E=e(78186),c=e(9619);const t=new Map;function M(D,n){const{bin:O,url:P,
token_env:m,base_url:C,api_key_env:h,login:j,home:u,retries:y,...r}=D,a={bin:O,url:P,token_env:m,base_url:C,api_key_env:h,login:j,home:u,retries:y},A=(0,d.to)(r.mcp_servers,B=>(0,v.i7)(B,"mcp_servers",
n)),_=(0,i.b)([a,n.cwd,n.env,n.logFolder]),s=t.get(_)??{client:new E.Client(new c.Supervisor(a,n)),leases:new Set};t.set(_,s);const l={client:s.client,thread:{...r,mcp_servers:A},async release(){!s.leases.
delete(l)||s.leases.size>0||(t.delete(_),await s.client.close())}};return s.leases.add(l),l}})};
