export const id=334,ids=[334],modules={20334:(function(y,n,l){var c=this&&this.__createBinding||(Object.create?(function(b,N,v,x){x===void 0&&(x=v);var h=Object.getOwnPropertyDescriptor(N,v);(!h||("ge\
t"in h?!N.__esModule:h.writable||h.configurable))&&(h={enumerable:!0,get:function(){return N[v]}}),Object.defineProperty(b,x,h)}):(function(b,N,v,x){x===void 0&&(x=v),b[x]=N[v]})),u=this&&this.__exportStar||
function(b,N){for(var v in b)v!=="default"&&!Object.prototype.hasOwnProperty.call(N,v)&&c(N,b,v)};Object.defineProperty(n,"__esModule",{value:!0}),n.XmlText=n.XmlProcessingInstruction=n.XmlNode=n.XmlError=
n.XmlElement=n.XmlDocumentType=n.XmlDocument=n.XmlDeclaration=n.XmlComment=n.XmlCdata=void 0,n.parseXml=C;const m=l(89739);u(l(37583),n);var s=l(49754);Object.defineProperty(n,"XmlCdata",{enumerable:!0,
get:function(){return s.XmlCdata}});var t=l(63518);Object.defineProperty(n,"XmlComment",{enumerable:!0,get:function(){return t.XmlComment}});var r=l(21715);Object.defineProperty(n,"XmlDeclaration",{enumerable:!0,
get:function(){return r.XmlDeclaration}});var f=l(24570);Object.defineProperty(n,"XmlDocument",{enumerable:!0,get:function(){return f.XmlDocument}});var I=l(38066);Object.defineProperty(n,"XmlDocument\
Type",{enumerable:!0,get:function(){return I.XmlDocumentType}});var X=l(14679);Object.defineProperty(n,"XmlElement",{enumerable:!0,get:function(){return X.XmlElement}});var p=l(60185);Object.defineProperty(
n,"XmlError",{enumerable:!0,get:function(){return p.XmlError}});var S=l(67667);Object.defineProperty(n,"XmlNode",{enumerable:!0,get:function(){return S.XmlNode}});var O=l(59610);Object.defineProperty(
n,"XmlProcessingInstruction",{enumerable:!0,get:function(){return O.XmlProcessingInstruction}});var T=l(29500);Object.defineProperty(n,"XmlText",{enumerable:!0,get:function(){return T.XmlText}});function C(b,N){
return new m.Parser(b,N).document}}),89739:(function(y,n,l){var c=this&&this.__createBinding||(Object.create?(function(h,e,i,o){o===void 0&&(o=i);var a=Object.getOwnPropertyDescriptor(e,i);(!a||("get"in
a?!e.__esModule:a.writable||a.configurable))&&(a={enumerable:!0,get:function(){return e[i]}}),Object.defineProperty(h,o,a)}):(function(h,e,i,o){o===void 0&&(o=i),h[o]=e[i]})),u=this&&this.__setModuleDefault||
(Object.create?(function(h,e){Object.defineProperty(h,"default",{enumerable:!0,value:e})}):function(h,e){h.default=e}),m=this&&this.__importStar||function(h){if(h&&h.__esModule)return h;var e={};if(h!=
null)for(var i in h)i!=="default"&&Object.prototype.hasOwnProperty.call(h,i)&&c(e,h,i);return u(e,h),e};Object.defineProperty(n,"__esModule",{value:!0}),n.Parser=void 0;const s=l(80187),t=m(l(40391)),
r=l(49754),f=l(63518),I=l(21715),X=l(24570),p=l(38066),S=l(14679),O=l(60185),T=l(67667),C=l(59610),b=l(29500),N="";class v{constructor(e,i={}){let o=this.document=new X.XmlDocument;this.currentNode=o,
this.options=i,this.scanner=new s.StringScanner(e),this.options.includeOffsets&&(o.start=0,o.end=e.length),this.parse()}addNode(e,i){return e.parent=this.currentNode,this.options.includeOffsets&&(e.start=
this.scanner.charIndexToByteIndex(i),e.end=this.scanner.charIndexToByteIndex()),this.currentNode.children.push(e),!0}addText(e,i,o=!0){let{children:a}=this.currentNode,{length:d}=a;if(o&&(e=x(e)),d>0){
let g=a[d-1];if(g?.type===T.XmlNode.TYPE_TEXT){let E=g;return E.text+=e,this.options.includeOffsets&&(E.end=this.scanner.charIndexToByteIndex()),!0}}return this.addNode(new b.XmlText(e),i)}consumeAttributes(){
let e=Object.create(null);for(;this.consumeWhitespace();){let i=this.consumeName();if(!i)break;let o=this.consumeEqual()&&this.consumeAttributeValue();if(o===!1)throw this.error("Attribute value expec\
ted");if(i in e)throw this.error(`Duplicate attribute: ${i}`);if(i==="xml:space"&&o!=="default"&&o!=="preserve")throw this.error('Value of the `xml:space` attribute must be "default" or "preserve"');e[i]=
o}if(this.options.sortAttributes){let i=Object.keys(e).sort(),o=Object.create(null);for(let a=0;a<i.length;++a){let d=i[a];o[d]=e[d]}e=o}return e}consumeAttributeValue(){let{scanner:e}=this,i=e.peek();
if(i!=='"'&&i!=="'")return!1;e.advance();let o,a=!1,d=N,g=i==='"'?t.attValueCharDoubleQuote:t.attValueCharSingleQuote;e:for(;!e.isEnd;)switch(o=e.consumeUntilMatch(g),o&&(this.validateChars(o),d+=o.replace(
t.attValueNormalizedWhitespace," ")),e.peek()){case i:a=!0;break e;case"&":d+=this.consumeReference();continue;case"<":throw this.error("Unescaped `<` is not allowed in an attribute value");default:break e}
if(!a)throw this.error("Unclosed attribute");return e.advance(),d}consumeCdataSection(){let{scanner:e}=this,i=e.charIndex;if(!e.consumeString("<![CDATA["))return!1;let o=e.consumeUntilString("]]>");if(this.
validateChars(o),!e.consumeString("]]>"))throw this.error("Unclosed CDATA section");return this.options.preserveCdata?this.addNode(new r.XmlCdata(x(o)),i):this.addText(o,i)}consumeCharData(){let{scanner:e}=this,
i=e.charIndex,o=e.consumeUntilMatch(t.endCharData);if(!o)return!1;if(this.validateChars(o),e.peek(3)==="]]>")throw this.error("Element content may not contain the CDATA section close delimiter `]]>`");
return this.addText(o,i)}consumeComment(){let{scanner:e}=this,i=e.charIndex;if(!e.consumeString("<!--"))return!1;let o=e.consumeUntilString("--");if(this.validateChars(o),!e.consumeString("-->"))throw e.
peek(2)==="--"?this.error("The string `--` isn't allowed inside a comment"):this.error("Unclosed comment");return this.options.preserveComments?this.addNode(new f.XmlComment(x(o)),i):!0}consumeContentReference(){
let e=this.scanner.charIndex,i=this.consumeReference();return i?this.addText(i,e,!1):!1}consumeDoctypeDeclaration(){let{scanner:e}=this,i=e.charIndex;if(!e.consumeString("<!DOCTYPE"))return!1;let o=this.
consumeWhitespace()&&this.consumeName();if(!o)throw this.error("Expected a name");let a,d;if(this.consumeWhitespace()){if(e.consumeString("PUBLIC")){if(a=this.consumeWhitespace()&&this.consumePubidLiteral(),
a===!1)throw this.error("Expected a public identifier");this.consumeWhitespace()}if(a!==void 0||e.consumeString("SYSTEM")){if(this.consumeWhitespace(),d=this.consumeSystemLiteral(),d===!1)throw this.error(
"Expected a system identifier");this.consumeWhitespace()}}let g;if(e.consumeString("[")){if(g=e.consumeUntilMatch(/\][\x20\t\r\n]*>/),!e.consumeString("]"))throw this.error("Unclosed internal subset");
this.consumeWhitespace()}if(!e.consumeString(">"))throw this.error("Unclosed doctype declaration");return this.options.preserveDocumentType?this.addNode(new p.XmlDocumentType(o,a,d,g),i):!0}consumeElement(){
let{scanner:e}=this,i=e.charIndex;if(!e.consumeString("<"))return!1;let o=this.consumeName();if(!o)return e.reset(i),!1;let a=this.consumeAttributes(),d=!!e.consumeString("/>"),g=new S.XmlElement(o,a);
if(g.parent=this.currentNode,!d){if(!e.consumeString(">"))throw this.error(`Unclosed start tag for element \`${o}\``);this.currentNode=g;do this.consumeCharData();while(this.consumeElement()||this.consumeContentReference()||
this.consumeCdataSection()||this.consumeProcessingInstruction()||this.consumeComment());let E=e.charIndex,P;if(!e.consumeString("</")||!(P=this.consumeName())||P!==o)throw e.reset(E),this.error(`Missi\
ng end tag for element ${o}`);if(this.consumeWhitespace(),!e.consumeString(">"))throw this.error(`Unclosed end tag for element ${o}`);this.currentNode=g.parent}return this.addNode(g,i)}consumeEqual(){
return this.consumeWhitespace(),this.scanner.consumeString("=")?(this.consumeWhitespace(),!0):!1}consumeMisc(){return this.consumeComment()||this.consumeProcessingInstruction()||this.consumeWhitespace()}consumeName(){
return t.isNameStartChar(this.scanner.peek())?this.scanner.consumeMatchFn(t.isNameChar):N}consumeProcessingInstruction(){let{scanner:e}=this,i=e.charIndex;if(!e.consumeString("<?"))return!1;let o=this.
consumeName();if(o){if(o.toLowerCase()==="xml")throw e.reset(i),this.error("XML declaration isn't allowed here")}else throw this.error("Invalid processing instruction");if(!this.consumeWhitespace()){if(e.
consumeString("?>"))return this.addNode(new C.XmlProcessingInstruction(o),i);throw this.error("Whitespace is required after a processing instruction name")}let a=e.consumeUntilString("?>");if(this.validateChars(
a),!e.consumeString("?>"))throw this.error("Unterminated processing instruction");return this.addNode(new C.XmlProcessingInstruction(o,x(a)),i)}consumeProlog(){let{scanner:e}=this,i=e.charIndex;for(this.
consumeXmlDeclaration();this.consumeMisc(););if(this.consumeDoctypeDeclaration())for(;this.consumeMisc(););return i<e.charIndex}consumePubidLiteral(){let e=this.scanner.charIndex,i=this.consumeSystemLiteral();
if(i!==!1&&!/^[-\x20\r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/.test(i))throw this.scanner.reset(e),this.error("Invalid character in public identifier");return i}consumeReference(){let{scanner:e}=this;if(!e.consumeString(
"&"))return!1;let i=e.consumeMatchFn(t.isReferenceChar);if(e.consume()!==";")throw this.error("Unterminated reference (a reference must end with `;`)");let o;if(i[0]==="#"){let a=i[1]==="x"?parseInt(i.
slice(2),16):parseInt(i.slice(1),10);if(isNaN(a)||!/^#(?:x[0-9A-Fa-f]+|[0-9]+)$/.test(i))throw this.error("Invalid character reference");if(!t.isXmlCodePoint(a))throw this.error("Character reference r\
esolves to an invalid character");o=String.fromCodePoint(a)}else if(o=t.predefinedEntities[i],o===void 0){let{ignoreUndefinedEntities:a,resolveUndefinedEntity:d}=this.options,g=`&${i};`;if(d){let E=d(
g);if(E!=null){let P=typeof E;if(P!=="string")throw new TypeError(`\`resolveUndefinedEntity()\` must return a string, \`null\`, or \`undefined\`, but returned a value of type ${P}`);return E}}if(a)return g;
throw e.reset(-g.length),this.error(`Named entity isn't defined: ${g}`)}return o}consumeSystemLiteral(){let{scanner:e}=this,i=e.consumeString('"')||e.consumeString("'");if(!i)return!1;let o=e.consumeUntilString(
i);if(this.validateChars(o),!e.consumeString(i))throw this.error("Missing end quote");return o}consumeWhitespace(){return!!this.scanner.consumeMatchFn(t.isWhitespace)}consumeXmlDeclaration(){let{scanner:e}=this,
i=e.charIndex;if(!e.consumeString("<?xml"))return!1;if(t.isNameChar(e.peek()))return e.reset(i),!1;if(!this.consumeWhitespace())throw this.error("Invalid XML declaration");let o=!!e.consumeString("ver\
sion")&&this.consumeEqual()&&this.consumeSystemLiteral();if(o===!1)throw this.error("XML version is missing or invalid");if(!/^1\.[0-9]+$/.test(o))throw this.error("Invalid character in version number");
let a,d;if(this.consumeWhitespace()){if(a=!!e.consumeString("encoding")&&this.consumeEqual()&&this.consumeSystemLiteral(),a){if(!/^[A-Za-z][\w.-]*$/.test(a))throw this.error("Invalid character in enco\
ding name");this.consumeWhitespace()}if(d=!!e.consumeString("standalone")&&this.consumeEqual()&&this.consumeSystemLiteral(),d){if(d!=="yes"&&d!=="no")throw this.error('Only "yes" and "no" are permitte\
d as values of `standalone`');this.consumeWhitespace()}}if(!e.consumeString("?>"))throw this.error("Invalid or unclosed XML declaration");return this.options.preserveXmlDeclaration?this.addNode(new I.
XmlDeclaration(o,a||void 0,d||void 0),i):!0}error(e){let{scanner:i}=this;return new O.XmlError(e,i.charIndex,i.string)}parse(){if(this.scanner.consumeString("\uFEFF"),this.consumeProlog(),!this.consumeElement())
throw this.error("Root element is missing or invalid");for(;this.consumeMisc(););if(!this.scanner.isEnd)throw this.error("Extra content at the end of the document")}validateChars(e){let{length:i}=e;for(let o=0;o<
i;++o){let a=e.codePointAt(o);if(!t.isXmlCodePoint(a))throw this.scanner.reset(-([...e].length-o)),this.error("Invalid character");a>65535&&(o+=1)}}}n.Parser=v;function x(h){let e=0;for(;(e=h.indexOf(
"\r",e))!==-1;)h=h[e+1]===`
`?h.slice(0,e)+h.slice(e+1):h.slice(0,e)+`
`+h.slice(e+1);return h}}),80187:(function(y,n){Object.defineProperty(n,"__esModule",{value:!0}),n.StringScanner=void 0;const l="",c=/[\uD800-\uDBFF][\uDC00-\uDFFF]/g;class u{constructor(s){if(this.charCount=
this.charLength(s,!0),this.charIndex=0,this.length=s.length,this.multiByteMode=this.charCount!==this.length,this.string=s,this.multiByteMode){let t=[];for(let r=0,f=0;f<this.charCount;++f)t[f]=r,r+=s.
codePointAt(r)>65535?2:1;this.charsToBytes=t}}get isEnd(){return this.charIndex>=this.charCount}charLength(s,t=this.multiByteMode){return t?s.replace(c,"_").length:s.length}advance(s=1){this.charIndex=
Math.min(this.charCount,this.charIndex+s)}charIndexToByteIndex(s=this.charIndex){return this.multiByteMode?this.charsToBytes[s]??1/0:s}consume(s=1){let t=this.peek(s);return this.advance(s),t}consumeBytes(s){
let t=this.charIndexToByteIndex(),r=this.string.slice(t,t+s);return this.advance(this.charLength(r)),r}consumeMatchFn(s){let{length:t,multiByteMode:r,string:f}=this,I=this.charIndexToByteIndex(),X=I;if(r)
for(;X<t;){let p=f[X],S=p>="\uD800"&&p<="\uDBFF";if(S&&(p+=f[X+1]),!s(p))break;X+=S?2:1}else for(;X<t&&s(f[X]);)++X;return this.consumeBytes(X-I)}consumeString(s){let{length:t}=s,r=this.charIndexToByteIndex();
return s===this.string.slice(r,r+t)?(this.advance(t===1?1:this.charLength(s)),s):l}consumeUntilMatch(s){let t=this.string.slice(this.charIndexToByteIndex()).search(s);return t>0?this.consumeBytes(t):l}consumeUntilString(s){
let t=this.charIndexToByteIndex(),r=this.string.indexOf(s,t);return r>0?this.consumeBytes(r-t):l}peek(s=1){let{charIndex:t,string:r}=this;return this.multiByteMode?r.slice(this.charIndexToByteIndex(t),
this.charIndexToByteIndex(t+s)):r.slice(t,t+s)}reset(s=0){this.charIndex=s>=0?Math.min(this.charCount,s):Math.max(0,this.charIndex+s)}}n.StringScanner=u}),49754:(function(y,n,l){Object.defineProperty(
n,"__esModule",{value:!0}),n.XmlCdata=void 0;const c=l(67667),u=l(29500);class m extends u.XmlText{get type(){return c.XmlNode.TYPE_CDATA}}n.XmlCdata=m}),63518:(function(y,n,l){Object.defineProperty(n,
"__esModule",{value:!0}),n.XmlComment=void 0;const c=l(67667);class u extends c.XmlNode{constructor(s=""){super(),this.content=s}get type(){return c.XmlNode.TYPE_COMMENT}toJSON(){return Object.assign(
c.XmlNode.prototype.toJSON.call(this),{content:this.content})}}n.XmlComment=u}),21715:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlDeclaration=void 0;const c=l(67667);class u extends c.
XmlNode{constructor(s,t,r){super(),this.version=s,this.encoding=t??null,this.standalone=r??null}get type(){return c.XmlNode.TYPE_XML_DECLARATION}toJSON(){let s=c.XmlNode.prototype.toJSON.call(this);s.
version=this.version;for(let t of["encoding","standalone"])this[t]!==null&&(s[t]=this[t]);return s}}n.XmlDeclaration=u}),24570:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlDocument=
void 0;const c=l(14679),u=l(67667);class m extends u.XmlNode{constructor(t=[]){super(),this.children=t}get document(){return this}get root(){for(let t of this.children)if(t instanceof c.XmlElement)return t;
return null}get text(){return this.children.map(t=>"text"in t?t.text:"").join("")}get type(){return u.XmlNode.TYPE_DOCUMENT}toJSON(){return Object.assign(u.XmlNode.prototype.toJSON.call(this),{children:this.
children.map(t=>t.toJSON())})}}n.XmlDocument=m}),38066:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlDocumentType=void 0;const c=l(67667);class u extends c.XmlNode{constructor(s,t,r,f){
super(),this.name=s,this.publicId=t??null,this.systemId=r??null,this.internalSubset=f??null}get type(){return c.XmlNode.TYPE_DOCUMENT_TYPE}toJSON(){let s=c.XmlNode.prototype.toJSON.call(this);s.name=this.
name;for(let t of["publicId","systemId","internalSubset"])this[t]!==null&&(s[t]=this[t]);return s}}n.XmlDocumentType=u}),14679:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlElement=
void 0;const c=l(67667);class u extends c.XmlNode{constructor(s,t=Object.create(null),r=[]){super(),this.name=s,this.attributes=t,this.children=r}get isEmpty(){return this.children.length===0}get preserveWhitespace(){
let s=this;for(;s instanceof u;){if("xml:space"in s.attributes)return s.attributes["xml:space"]==="preserve";s=s.parent}return!1}get text(){return this.children.map(s=>"text"in s?s.text:"").join("")}get type(){
return c.XmlNode.TYPE_ELEMENT}toJSON(){return Object.assign(c.XmlNode.prototype.toJSON.call(this),{name:this.name,attributes:this.attributes,children:this.children.map(s=>s.toJSON())})}}n.XmlElement=u}),
60185:(function(y,n){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlError=void 0;class l extends Error{constructor(u,m,s){let t=1,r="",f=1;for(let p=0;p<m;++p){let S=s[p];S===`
`?(t=1,r="",f+=1):(t+=1,r+=S)}let I=s.indexOf(`
`,m);r+=I===-1?s.slice(m):s.slice(m,I);let X=0;r.length>50&&(t<40?r=r.slice(0,50):(X=t-20,r=r.slice(X,t+30))),super(`${u} (line ${f}, column ${t})
  ${r}
`+" ".repeat(t-X+1)+`^
`),this.column=t,this.excerpt=r,this.line=f,this.name="XmlError",this.pos=m}}n.XmlError=l}),67667:(function(y,n){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlNode=void 0;class l{constructor(){
this.parent=null,this.start=-1,this.end=-1}get document(){return this.parent?.document??null}get isRootNode(){return this.parent!==null&&this.parent===this.document&&this.type===l.TYPE_ELEMENT}get preserveWhitespace(){
return!!this.parent?.preserveWhitespace}get type(){return""}toJSON(){let u={type:this.type};return this.isRootNode&&(u.isRootNode=!0),this.preserveWhitespace&&(u.preserveWhitespace=!0),this.start!==-1&&
(u.start=this.start,u.end=this.end),u}}n.XmlNode=l,l.TYPE_CDATA="cdata",l.TYPE_COMMENT="comment",l.TYPE_DOCUMENT="document",l.TYPE_DOCUMENT_TYPE="doctype",l.TYPE_ELEMENT="element",l.TYPE_PROCESSING_INSTRUCTION=
"pi",l.TYPE_TEXT="text",l.TYPE_XML_DECLARATION="xmldecl"}),59610:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlProcessingInstruction=void 0;const c=l(67667);class u extends c.
XmlNode{constructor(s,t=""){super(),this.name=s,this.content=t}get type(){return c.XmlNode.TYPE_PROCESSING_INSTRUCTION}toJSON(){return Object.assign(c.XmlNode.prototype.toJSON.call(this),{name:this.name,
content:this.content})}}n.XmlProcessingInstruction=u}),29500:(function(y,n,l){Object.defineProperty(n,"__esModule",{value:!0}),n.XmlText=void 0;const c=l(67667);class u extends c.XmlNode{constructor(s=""){
super(),this.text=s}get type(){return c.XmlNode.TYPE_TEXT}toJSON(){return Object.assign(c.XmlNode.prototype.toJSON.call(this),{text:this.text})}}n.XmlText=u}),40391:(function(y,n){Object.defineProperty(
n,"__esModule",{value:!0}),n.predefinedEntities=n.endCharData=n.attValueNormalizedWhitespace=n.attValueCharSingleQuote=n.attValueCharDoubleQuote=void 0,n.isNameChar=l,n.isNameStartChar=c,n.isReferenceChar=
u,n.isWhitespace=m,n.isXmlCodePoint=s,n.attValueCharDoubleQuote=/["&<]/,n.attValueCharSingleQuote=/['&<]/,n.attValueNormalizedWhitespace=/\r\n|[\n\r\t]/g,n.endCharData=/<|&|]]>/,n.predefinedEntities=Object.
freeze(Object.assign(Object.create(null),{amp:"&",apos:"'",gt:">",lt:"<",quot:'"'}));function l(t){let r=t.codePointAt(0);return r>=97&&r<=122||r>=65&&r<=90||r>=48&&r<=57||r===45||r===46||r===183||r>=
768&&r<=879||r===8255||r===8256||c(t,r)}function c(t,r=t.codePointAt(0)){return r>=97&&r<=122||r>=65&&r<=90||r===58||r===95||r>=192&&r<=214||r>=216&&r<=246||r>=248&&r<=767||r>=880&&r<=893||r>=895&&r<=
8191||r===8204||r===8205||r>=8304&&r<=8591||r>=11264&&r<=12271||r>=12289&&r<=55295||r>=63744&&r<=64975||r>=65008&&r<=65533||r>=65536&&r<=983039}function u(t){return t==="#"||l(t)}function m(t){let r=t.
codePointAt(0);return r===32||r===9||r===10||r===13}function s(t){return t>=32&&t<=55295||t===10||t===9||t===13||t>=57344&&t<=65533||t>=65536&&t<=1114111}}),37583:(function(y,n){Object.defineProperty(
n,"__esModule",{value:!0})})};
