export const id=248,ids=[248],modules={10248:(function(w,D,u){u.r(D),u.d(D,{readJunit:()=>C});var I=u(57975),h=u(20334),_=u(6282),M=u(66418),p=u(8588);const P="Have the command write a JUnit XML repor\
t there.",U=2e3,v=/[^\P{Cc}\t\n\r]|[\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/giu;function C(n,s,t){const e=L(n,s),o=[];function r(i,a,E,f){if(f>p.lr)throw(0,p.DI)(
n,1);const{name:O="",file:c=E}=i.attributes,m=i.name==="testsuite",x=m?[...a,t.neutral(O)]:a;m&&g(i)&&o.push(T(i,a,c,t));for(const d of l(i))d.name==="testcase"&&o.push(T(d,x,c,t)),(d.name==="testsuit\
e"||d.name==="testsuites")&&r(d,x,c,f+1)}return r(e,[],void 0,0),o}function L(n,s){let t;try{const e=(0,I.stripVTControlCharacters)(s).replace(v,"").trimStart();t=(0,h.parseXml)(e,{ignoreUndefinedEntities:!0}).
root}catch(e){if(e instanceof RangeError)throw(0,p.DI)(n,1);const[o]=(0,_.bD)(e).split(`
`,1);throw new _.t9({file:n,message:`The report is not XML: ${o}`,fix:P},{cause:e})}if(t?.name==="testsuites"||t?.name==="testsuite")return t;throw new _.t9({file:n,message:`The report opens with <${t?.
name}>, not <testsuites>`,fix:P})}function T(n,s,t,e){const{name:o="",classname:r="",file:i=t,line:a,status:E=""}=n.attributes,f=g(n),O=l(n).some(m=>m.name==="skipped")||/^(?:notrun|skipped|disabled)$/.
test(E),c=e.neutral(f?.text.trim()??"");return{name:e.neutral(o).trim(),classname:e.neutral(r).trim(),suites:s,status:f&&!B(n)?"failed":O?"skipped":"passed",path:R([i,r,...s,o],e),line:Number(a)>=1?Math.
floor(Number(a)):void 0,message:f&&(0,M.Kb)(e.neutral(f.attributes.message||"")||(c.split(`
`,1)[0]??""),300),output:c?(0,M.xv)(c,U):void 0}}function B(n){return l(n).some(({name:s,attributes:t})=>s==="skipped"&&t.type==="todo")}function R(n,s){for(const t of n){if(!t||t.length>1e3)continue;
const e=/^[\w.-]+$/.test(t)?t.split("."):[],o=e.map((i,a)=>`${e.slice(0,e.length-a).join("/")}.py`),r=[...t.includes(".")?[t]:[],...o].map(i=>s.locate(i)).find(Boolean);if(r)return r}}function g(n){return l(
n).find(({name:s})=>s==="failure"||s==="error")}function l(n){return n.children.filter(s=>s instanceof h.XmlElement)}})};
