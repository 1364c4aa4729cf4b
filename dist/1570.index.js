export const id=1570,ids=[1570],modules={41570:(function(P,m,u){u.r(m),u.d(m,{parseYaml:()=>_});var i=u(38815),d=u(6282),g=u(99552),a=u(8588);const x=5e5,w=/[ \t]*(#(?:\d|[\w./-]+:)[^\n]*)/y;function _(l,e,s){
const n=new i.HN,t=[...new i.Dk({uniqueKeys:!1}).compose(A(l,e,n))],o=t.flatMap(c=>c.errors)[0];if(o)throw E(l,e,o,n.linePos(o.pos[0]).line);const r=new y(l,e,n,s),h=t.map(({contents:c})=>c).filter(c=>c&&
!((0,i.jn)(c)&&!c.source)),f=h.length>1?r.list(h,[],1):r.read(h[0],[],1);return(0,a.lM)(l,f,r.problems)}function*A(l,e,s){const n=new i.iX(s.addNewLine);s.addNewLine(0);for(const t of new i.JG().lex(e))
if(yield*n.next(t),n.stack.length>a.lr+2)throw(0,a.DI)(l,s.lineStarts.length);yield*n.end()}function E(l,e,s,n){const t=/[[,][ \t]*(#[\w./-]+:[^\n\],]*)/.exec(e);if(t?.[1])return new d.t9(v(l,e.slice(
0,t.index).split(`
`).length,t[1]));let o='Check the indentation, and quote text that holds ": " or starts with a sign.';return s.code==="TAB_AS_INDENT"&&(o="Indent with spaces."),/(?:^ *|:)\u00a0/m.test(e)&&(o="Replace\
 the no-break spaces, which come with text from a web page."),new d.t9({file:l,line:n,message:`Invalid YAML: ${s.message}`,fix:o},{cause:s})}function v(l,e,s){const n=`YAML reads the unquoted "${s.trim()}\
" as a comment`;return{file:l,line:e,message:n,fix:"Put the whole value in quotes, or a space after the # of a real comment."}}class y{file;text;lines;isText;problems=[];#r=new Map;#t=new Map;#e={depth:0,
values:0,characters:0};constructor(e,s,n,t){this.file=e,this.text=s,this.lines=n,this.isText=t}read(e,s,n){if((0,i.Vj)(e))return this.#a(e,s);if(!(0,i.jn)(e)&&!(0,i.oP)(e)&&!(0,i.jh)(e))return{value:null,
line:n};const t=this.#s(e);if(this.#e.depth>0?this.#l(e,t):e.anchor&&this.#r.set(e.anchor,e),(0,i.jn)(e))return{value:this.#i(e,s,t),line:t};if(s.length>=a.lr)throw(0,a.DI)(this.file,t);return(0,i.oP)(
e)?this.list(e.items,s,t):this.#o(e,s,t)}list(e,s,n){const t=(0,a.do)([],n);for(const[o,r]of e.entries())(0,a.oS)(t,o,this.read(r,[...s,o],n));return t}#o(e,s,n){const t=(0,a.do)({},n),o=[];for(const r of e.
items){if(!(0,i.jn)(r.key))throw this.#n(n,"A key must be text",'Quote a value that starts with "{{".');const h=r.key.source??String(r.key.value),f=this.#s(r.key);if(h==="<<"&&r.key.type==="PLAIN"){const D=(0,i.
oP)(r.value)?r.value.items:[r.value];o.push(...D.map(M=>this.read(M,s,f)));continue}const c=t.children?.get(h);c?this.problems.push((0,a.Ve)(this.file,h,f,c)):(0,a.oS)(t,h,{...this.read(r.value,[...s,
h],f),line:f})}for(const{children:r}of o)for(const[h,f]of r??[])t.children?.has(h)||(0,a.oS)(t,h,f);return t}#i(e,s,n){if(e.type!=="PLAIN"||!this.isText(s))return e.value;w.lastIndex=e.range?.[1]??0;const t=w.
exec(this.text)?.[1];return t&&(e.source===""||/^#\d/.test(t))?(this.problems.push(v(this.file,n,t)),`${e.source} ${t}`.trim()):e.value===null?null:e.source}#a(e,s){const n=this.#s(e);this.#t.has(e)||
this.#t.set(e,this.#r.get(e.source));const t=this.#t.get(e);if(!t)throw this.#n(n,`Unknown alias *${e.source}`,"Define its anchor above, or quote the text.");if(++this.#e.depth>a.lr)throw(0,a.DI)(this.
file,n);const o=this.read(t,s,n);return this.#e.depth--,o}#l(e,s){if(this.#e.values++,(0,i.jn)(e)&&(this.#e.characters+=e.source?.length??0),!(this.#e.values<=x&&this.#e.characters<=g.gZ))throw this.#n(
s,"Aliases expand to over 500,000 values or 32 MiB","Use fewer nested aliases.")}#s(e){return this.lines.linePos(e.range?.[0]??0).line}#n(e,s,n){return new d.t9({file:this.file,line:e,message:s,fix:n})}}})};
