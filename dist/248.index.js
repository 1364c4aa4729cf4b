export const id=248,ids=[248],modules={10248:(function(R,O,a){a.r(O),a.d(O,{readJunit:()=>C});var I=a(57975),D=a(20334),p=a(6282),h=a(66418),M=a(8588);const P="Have the command write a JUnit XML repor\
t there.",U=2e3,v=/[^\P{Cc}\t\n\r]|[\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/giu;function C(n,s,t){const e=L(n,s),o=[];function r(i,u,_,f){if(f>M.lr)throw(0,M.DI)(
n,1);const{name:E="",file:c=_}=i.attributes,m=i.name==="testsuite",g=m?[...u,t.neutral(E)]:u;m&&x(i)&&o.push(T(i,u,c,t));for(const d of l(i))d.name==="testcase"&&o.push(T(d,g,c,t)),(d.name==="testsuit\
e"||d.name==="testsuites")&&r(d,g,c,f+1)}return r(e,[],void 0,0),o}function L(n,s){let t;try{const e=(0,I.stripVTControlCharacters)(s).replace(v,"").trimStart();t=(0,D.parseXml)(e,{ignoreUndefinedEntities:!0}).
root}catch(e){const[o]=(0,p.bD)(e).split(`
`,1);throw new p.t9({file:n,message:`The report is not XML: ${o}`,fix:P},{cause:e})}if(t?.name==="testsuites"||t?.name==="testsuite")return t;throw new p.t9({file:n,message:`The report opens with <${t?.
name}>, not <testsuites>`,fix:P})}function T(n,s,t,e){const{name:o="",classname:r="",file:i=t,line:u,status:_=""}=n.attributes,f=x(n),E=l(n).some(m=>m.name==="skipped")||/^(?:notrun|skipped|disabled)$/.
test(_),c=e.neutral(f?.text.trim()??"");return{name:e.neutral(o).trim(),classname:e.neutral(r).trim(),suites:s,status:f&&!B(n)?"failed":E?"skipped":"passed",path:K([i,r,...s,o],e),line:Number(u)>=1?Math.
floor(Number(u)):void 0,message:f&&(0,h.Kb)(e.neutral(f.attributes.message||"")||(c.split(`
`,1)[0]??""),300),output:c?(0,h.xv)(c,U):void 0}}function B(n){return l(n).some(({name:s,attributes:t})=>s==="skipped"&&t.type==="todo")}function K(n,s){for(const t of n){if(!t||t.length>1e3)continue;
const e=/^[\w.-]+$/.test(t)?t.split("."):[],o=e.map((i,u)=>`${e.slice(0,e.length-u).join("/")}.py`),r=[...t.includes(".")?[t]:[],...o].map(i=>s.locate(i)).find(Boolean);if(r)return r}}function x(n){return l(
n).find(({name:s})=>s==="failure"||s==="error")}function l(n){return n.children.filter(s=>s instanceof D.XmlElement)}})};
