export const id=6993,ids=[6993],modules={80546:(function(M,N,S){const T=S(35317),I=S(97877),R=S(16469);function D(w,g,f){const y=I(w,g,f),E=T.spawn(y.command,y.args,y.options);return R.hookChildProcess(
E,y),E}function O(w,g,f){const y=I(w,g,f),E=T.spawnSync(y.command,y.args,y.options);return E.error=E.error||R.verifyENOENTSync(E.status,y),E}M.exports=D,M.exports.spawn=D,M.exports.sync=O,M.exports._parse=
I,M.exports._enoent=R}),16469:(function(M){const N=process.platform==="win32";function S(D,O){return Object.assign(new Error(`${O} ${D.command} ENOENT`),{code:"ENOENT",errno:"ENOENT",syscall:`${O} ${D.
command}`,path:D.command,spawnargs:D.args})}function T(D,O){if(!N)return;const w=D.emit;D.emit=function(g,f){if(g==="exit"){const y=I(f,O);if(y)return w.call(D,"error",y)}return w.apply(D,arguments)}}
function I(D,O){return N&&D===1&&!O.file?S(O.original,"spawn"):null}function R(D,O){return N&&D===1&&!O.file?S(O.original,"spawnSync"):null}M.exports={hookChildProcess:T,verifyENOENT:I,verifyENOENTSync:R,
notFoundError:S}}),97877:(function(M,N,S){const T=S(16928),I=S(64866),R=S(2164),D=S(70599),O=process.platform==="win32",w=/\.(?:com|exe)$/i,g=/\.(?:bat|cmd)$/i,f=/[.\s]+$/;function y(p){p.file=I(p);const A=p.
file&&D(p.file);return A?(p.args.unshift(p.file),p.command=A,I(p)):p.file}function E(p,A){if(A)return g.test(A.replace(f,""));const P=p.command.replace(f,""),_=P!==p.command?I(Object.assign({},p,{command:P})):
null;return g.test(_||P)}function $(p){if(!O)return p;p.command=p.command.replace(/"/g,"");const A=y(p),P=!w.test(A);if(p.options.forceShell||P){p.command=T.normalize(p.command),E(p,A)?(p.command=R.batchCommand(
A?T.normalize(A):p.command),p.args=p.args.map(z=>R.batchArgument(z))):(p.command=R.command(p.command),p.args=p.args.map(z=>R.argument(z)));const _=[p.command].concat(p.args).join(" ");p.args=["/d","/e\
:on","/v:off","/s","/c",`"${_}"`],p.command=process.env.comspec||"cmd.exe",p.options.windowsVerbatimArguments=!0}return p}function C(p,A,P){A&&!Array.isArray(A)&&(P=A,A=null),A=A?A.slice(0):[],P=Object.
assign({},P);const _={command:p,args:A,options:P,file:void 0,original:{command:p,args:A}};return P.shell?_:$(_)}M.exports=C}),2164:(function(M){const N=/([()\][!^"`<>&|;, *?])/g,S=/[\r\n]/;function T(f){
if(S.test(f))throw new TypeError("The command and its arguments cannot contain line breaks when executed through cmd.exe")}function I(f){return f.replace(/%/g,"%%cd:~,%")}function R(f,y){let E='"',$=0;
for(const C of f){if(C==="\\"){$+=1;continue}C==='"'?E+="\\".repeat($*2)+y:E+="\\".repeat($)+C,$=0}return`${E}${"\\".repeat($*2)}"`}function D(f){return T(f),`"${I(f)}"`}function O(f){return f=`${f}`,
T(f),f=R(f,'\\"'),f=I(f.replace(N,"^$1")),f}function w(f){return T(f),`"${I(f)}"`}function g(f){return f=`${f}`,T(f),I(R(f,'""'))}M.exports.command=D,M.exports.argument=O,M.exports.batchCommand=w,M.exports.
batchArgument=g}),70599:(function(M,N,S){const T=S(79896),I=S(79152);function R(D){const w=Buffer.alloc(150);let g;try{g=T.openSync(D,"r"),T.readSync(g,w,0,150,0)}catch{}finally{if(g!==void 0)try{T.closeSync(
g)}catch{}}return I(w.toString())}M.exports=R}),64866:(function(M,N,S){const T=S(16928),I=S(26848),R=S(56689);function D(g){const f=Object.keys(g).find(y=>y.toUpperCase()==="PATHEXT");return f?g[f]:void 0}
function O(g,f){const y=g.options.env||process.env,E=process.cwd(),$=g.options.cwd!=null,C=$&&process.chdir!==void 0&&!process.chdir.disabled;if(C)try{process.chdir(g.options.cwd)}catch{}let p;try{p=I.
sync(g.command,{path:y[R({env:y})],pathExt:f?T.delimiter:D(y)})}catch{}finally{C&&process.chdir(E)}return p&&(p=T.resolve($?g.options.cwd:"",p)),p}function w(g){return O(g)||O(g,!0)}M.exports=w}),72940:(function(M,N,S){
var T=S(79896),I;process.platform==="win32"||global.TESTING_WINDOWS?I=S(59225):I=S(81025),M.exports=R,R.sync=D;function R(O,w,g){if(typeof w=="function"&&(g=w,w={}),!g){if(typeof Promise!="function")throw new TypeError(
"callback not provided");return new Promise(function(f,y){R(O,w||{},function(E,$){E?y(E):f($)})})}I(O,w||{},function(f,y){f&&(f.code==="EACCES"||w&&w.ignoreErrors)&&(f=null,y=!1),g(f,y)})}function D(O,w){
try{return I.sync(O,w||{})}catch(g){if(w&&w.ignoreErrors||g.code==="EACCES")return!1;throw g}}}),81025:(function(M,N,S){M.exports=I,I.sync=R;var T=S(79896);function I(w,g,f){T.stat(w,function(y,E){f(y,
y?!1:D(E,g))})}function R(w,g){return D(T.statSync(w),g)}function D(w,g){return w.isFile()&&O(w,g)}function O(w,g){var f=w.mode,y=w.uid,E=w.gid,$=g.uid!==void 0?g.uid:process.getuid&&process.getuid(),
C=g.gid!==void 0?g.gid:process.getgid&&process.getgid(),p=parseInt("100",8),A=parseInt("010",8),P=parseInt("001",8),_=p|A,z=f&P||f&A&&E===C||f&p&&y===$||f&_&&$===0;return z}}),59225:(function(M,N,S){M.
exports=D,D.sync=O;var T=S(79896);function I(w,g){var f=g.pathExt!==void 0?g.pathExt:process.env.PATHEXT;if(!f||(f=f.split(";"),f.indexOf("")!==-1))return!0;for(var y=0;y<f.length;y++){var E=f[y].toLowerCase();
if(E&&w.substr(-E.length).toLowerCase()===E)return!0}return!1}function R(w,g,f){return!w.isSymbolicLink()&&!w.isFile()?!1:I(g,f)}function D(w,g,f){T.stat(w,function(y,E){f(y,y?!1:R(E,w,g))})}function O(w,g){
return R(T.statSync(w),w,g)}}),56689:(function(M){const N=(S={})=>{const T=S.env||process.env;return(S.platform||process.platform)!=="win32"?"PATH":Object.keys(T).reverse().find(R=>R.toUpperCase()==="\
PATH")||"Path"};M.exports=N,M.exports.default=N}),79152:(function(M,N,S){const T=S(77334);M.exports=(I="")=>{const R=I.match(T);if(!R)return null;const[D,O]=R[0].replace(/#! ?/,"").split(" "),w=D.split(
"/").pop();return w==="env"?O:O?`${w} ${O}`:w}}),77334:(function(M){M.exports=/^#!(.*)/}),26848:(function(M,N,S){const T=process.platform==="win32"||process.env.OSTYPE==="cygwin"||process.env.OSTYPE===
"msys",I=S(16928),R=T?";":":",D=S(72940),O=y=>Object.assign(new Error(`not found: ${y}`),{code:"ENOENT"}),w=(y,E)=>{const $=E.colon||R,C=y.match(/\//)||T&&y.match(/\\/)?[""]:[...T?[process.cwd()]:[],...(E.
path||process.env.PATH||"").split($)],p=T?E.pathExt||process.env.PATHEXT||".EXE;.CMD;.BAT;.COM":"",A=T?p.split($):[""];return T&&y.indexOf(".")!==-1&&A[0]!==""&&A.unshift(""),{pathEnv:C,pathExt:A,pathExtExe:p}},
g=(y,E,$)=>{typeof E=="function"&&($=E,E={}),E||(E={});const{pathEnv:C,pathExt:p,pathExtExe:A}=w(y,E),P=[],_=k=>new Promise((ee,V)=>{if(k===C.length)return E.all&&P.length?ee(P):V(O(y));const H=C[k],ne=/^".*"$/.
test(H)?H.slice(1,-1):H,re=I.join(ne,y),Te=!ne&&/^\.[\\\/]/.test(y)?y.slice(0,2)+re:re;ee(z(Te,k,0))}),z=(k,ee,V)=>new Promise((H,ne)=>{if(V===p.length)return H(_(ee+1));const re=p[V];D(k+re,{pathExt:A},
(Te,qe)=>{if(!Te&&qe)if(E.all)P.push(k+re);else return H(k+re);return H(z(k,ee,V+1))})});return $?_(0).then(k=>$(null,k),$):_(0)},f=(y,E)=>{E=E||{};const{pathEnv:$,pathExt:C,pathExtExe:p}=w(y,E),A=[];
for(let P=0;P<$.length;P++){const _=$[P],z=/^".*"$/.test(_)?_.slice(1,-1):_,k=I.join(z,y),ee=!z&&/^\.[\\\/]/.test(y)?y.slice(0,2)+k:k;for(let V=0;V<C.length;V++){const H=ee+C[V];try{if(D.sync(H,{pathExt:p}))
if(E.all)A.push(H);else return H}catch{}}}if(E.all&&A.length)return A;if(E.nothrow)return null;throw O(y)};M.exports=g,g.sync=f}),16993:(function(M,N,S){S.d(N,{execa:()=>Jf});function T(e){if(typeof e!=
"object"||e===null)return!1;const t=Object.getPrototypeOf(e);return(t===null||t===Object.prototype||Object.getPrototypeOf(t)===null)&&!(Symbol.toStringTag in e)&&!(Symbol.iterator in e)}var I=S(73136);
const R=(e,t)=>{const n=w(D(e));if(typeof n!="string")throw new TypeError(`${t} must be a string or a file URL: ${n}.`);return n},D=e=>O(e)?e.toString():e,O=e=>typeof e!="string"&&e&&Object.getPrototypeOf(
e)===String.prototype,w=e=>e instanceof URL?(0,I.fileURLToPath)(e):e,g=(e,t=[],n={})=>{const r=R(e,"First argument"),[o,i]=T(t)?[[],t]:[t,n];if(!Array.isArray(o))throw new TypeError(`Second argument m\
ust be either an array of arguments or an options object: ${o}`);if(o.some(c=>typeof c=="object"&&c!==null))throw new TypeError(`Second argument must be an array of strings: ${o}`);const s=o.map(String),
a=s.find(c=>c.includes("\0"));if(a!==void 0)throw new TypeError(`Arguments cannot contain null bytes ("\\0"): ${a}`);if(!T(i))throw new TypeError(`Last argument must be an options object: ${i}`);return[
r,s,i]};var f=S(31421),y=S(46193);const{toString:E}=Object.prototype,$=e=>E.call(e)==="[object ArrayBuffer]",C=e=>E.call(e)==="[object Uint8Array]",p=e=>new Uint8Array(e.buffer,e.byteOffset,e.byteLength),
A=new TextEncoder,P=e=>A.encode(e),_=new TextDecoder,z=e=>_.decode(e),k=(e,t)=>ee(e,t).join(""),ee=(e,t)=>{if(t==="utf8"&&e.every(i=>typeof i=="string"))return e;const n=new y.StringDecoder(t),r=e.map(
i=>typeof i=="string"?P(i):i).map(i=>n.write(i)),o=n.end();return o===""?r:[...r,o]},V=e=>e.length===1&&C(e[0])?e[0]:ne(H(e)),H=e=>e.map(t=>typeof t=="string"?P(t):t),ne=e=>{const t=new Uint8Array(re(
e));let n=0;for(const r of e)t.set(r,n),n+=r.length;return t},re=e=>{let t=0;for(const n of e)t+=n.length;return t},Te=e=>Array.isArray(e)&&Array.isArray(e.raw),qe=(e,t)=>{let n=[];for(const[i,s]of e.
entries())n=Vo({templates:e,expressions:t,tokens:n,index:i,template:s});if(n.length===0)throw new TypeError("Template script must not be empty");const[r,...o]=n;return[r,o,{}]},Vo=({templates:e,expressions:t,
tokens:n,index:r,template:o})=>{if(o===void 0)throw new TypeError(`Invalid backslash sequence: ${e.raw[r]}`);const{nextTokens:i,leadingWhitespaces:s,trailingWhitespaces:a}=Ho(o,e.raw[r]),c=tn(n,i,s);if(r===
t.length)return c;const d=t[r],l=Array.isArray(d)?d.map(u=>nn(u)):[nn(d)];return tn(c,l,a)},Ho=(e,t)=>{if(t.length===0)return{nextTokens:[],leadingWhitespaces:!1,trailingWhitespaces:!1};const n=[];let r=0;
const o=en.has(t[0]);for(let s=0,a=0;s<e.length;s+=1,a+=1){const c=t[a];if(en.has(c))r!==s&&n.push(e.slice(r,s)),r=s+1;else if(c==="\\"){const d=t[a+1];d===`
`?(s-=1,a+=1):d==="u"&&t[a+2]==="{"?a=t.indexOf("}",a+3):a+=Yo[d]??1}}const i=r===e.length;return i||n.push(e.slice(r)),{nextTokens:n,leadingWhitespaces:o,trailingWhitespaces:i}},en=new Set([" ","	","\
\r",`
`]),Yo={x:3,u:5},tn=(e,t,n)=>n||e.length===0||t.length===0?[...e,...t]:[...e.slice(0,-1),`${e.at(-1)}${t[0]}`,...t.slice(1)],nn=e=>{const t=typeof e;if(t==="string")return e;if(t==="number")return String(
e);if(T(e)&&("stdout"in e||"isMaxBuffer"in e))return Ko(e);throw e instanceof f.ChildProcess||Object.prototype.toString.call(e)==="[object Promise]"?new TypeError("Unexpected subprocess in template ex\
pression. Please use ${await subprocess} instead of ${subprocess}."):new TypeError(`Unexpected "${t}" in template expression`)},Ko=({stdout:e})=>{if(typeof e=="string")return e;if(C(e))return z(e);throw e===
void 0?new TypeError(`Missing result.stdout in template expression. This is probably due to the previous subprocess' "stdout" option.`):new TypeError(`Unexpected "${typeof e}" stdout in template expre\
ssion`)};var Y=S(57975),v=S(1708);const ce=e=>et.includes(e),et=[v.stdin,v.stdout,v.stderr],J=["stdin","stdout","stderr"],rn=e=>J[e]??`stdio[${e}]`,Xo=e=>{const t={...e};for(const n of cn)t[n]=on(e,n);
return t},on=(e,t)=>{const n=Array.from({length:Zo(e)+1}),r=Jo(e[t],n,t);return ni(r,t)},Zo=({stdio:e})=>Array.isArray(e)?Math.max(e.length,J.length):J.length,Jo=(e,t,n)=>T(e)?Qo(e,t,n):t.fill(e),Qo=(e,t,n)=>{
for(const r of Object.keys(e).sort(qo))for(const o of ei(r,n,t))t[o]=e[r];return t},qo=(e,t)=>sn(e)<sn(t)?1:-1,sn=e=>e==="stdout"||e==="stderr"?0:e==="all"?2:1,ei=(e,t,n)=>{if(e==="ipc")return[n.length-
1];const r=an(e);if(r===void 0||r===0)throw new TypeError(`"${t}.${e}" is invalid.
It must be "${t}.stdout", "${t}.stderr", "${t}.all", "${t}.ipc", or "${t}.fd3", "${t}.fd4" (and so on).`);if(r>=n.length)throw new TypeError(`"${t}.${e}" is invalid: that file descriptor does not exis\
t.
Please set the "stdio" option to ensure that file descriptor exists.`);return r==="all"?[1,2]:[r]},an=e=>{if(e==="all")return e;if(J.includes(e))return J.indexOf(e);const t=ti.exec(e);if(t!==null)return Number(
t[1])},ti=/^fd(\d+)$/,ni=(e,t)=>e.map(n=>n===void 0?oi[t]:n),ri=(0,Y.debuglog)("execa").enabled?"full":"none",oi={lines:!1,buffer:!0,maxBuffer:1e3*1e3*100,verbose:ri,stripFinalNewline:!0},cn=["lines",
"buffer","maxBuffer","verbose","stripFinalNewline"],xe=(e,t)=>t==="ipc"?e.at(-1):e[t],tt=({verbose:e},t)=>rt(e,t)!=="none",nt=({verbose:e},t)=>!["none","short"].includes(rt(e,t)),ii=({verbose:e},t)=>{
const n=rt(e,t);return ot(n)?n:void 0},rt=(e,t)=>t===void 0?si(e):xe(e,t),si=e=>e.find(t=>ot(t))??it.findLast(t=>e.includes(t)),ot=e=>typeof e=="function",it=["none","short","full"],ai=(e,t)=>{const n=[
e,...t],r=n.join(" "),o=n.map(i=>fi(ln(i))).join(" ");return{command:r,escapedCommand:o}},st=e=>(0,Y.stripVTControlCharacters)(e).split(`
`).map(t=>ln(t)).join(`
`),ln=e=>e.replaceAll(li,t=>ci(t)),ci=e=>{const t=di[e];if(t!==void 0)return t;const n=e.codePointAt(0),r=n.toString(16);return n<=ui?`\\u${r.padStart(4,"0")}`:`\\U${r}`},li=(()=>{try{return new RegExp(
"\\p{Separator}|\\p{Other}","gu")}catch{return/[\s\u0000-\u001F\u007F-\u009F\u00AD]/g}})(),di={" ":" ","\b":"\\b","\f":"\\f","\n":"\\n","\r":"\\r","	":"\\t"},ui=65535,fi=e=>hi.test(e)?e:v.platform==="\
win32"?`"${e.replaceAll('"','""')}"`:`'${e.replaceAll("'","'\\''")}'`,hi=/^[\w./-]+$/;function pi(){const{env:e}=v,{TERM:t,TERM_PROGRAM:n}=e;return v.platform!=="win32"?t!=="linux":!!e.WT_SESSION||!!e.
TERMINUS_SUBLIME||e.ConEmuTask==="{cmd::Cmder}"||n==="Terminus-Sublime"||n==="vscode"||t==="xterm-256color"||t==="alacritty"||t==="rxvt-unicode"||t==="rxvt-unicode-256color"||e.TERMINAL_EMULATOR==="Je\
tBrains-JediTerm"}const dn={circleQuestionMark:"(?)",questionMarkPrefix:"(?)",square:"\u2588",squareDarkShade:"\u2593",squareMediumShade:"\u2592",squareLightShade:"\u2591",squareTop:"\u2580",squareBottom:"\
\u2584",squareLeft:"\u258C",squareRight:"\u2590",squareCenter:"\u25A0",bullet:"\u25CF",dot:"\u2024",ellipsis:"\u2026",pointerSmall:"\u203A",triangleUp:"\u25B2",triangleUpSmall:"\u25B4",triangleDown:"\u25BC",
triangleDownSmall:"\u25BE",triangleLeftSmall:"\u25C2",triangleRightSmall:"\u25B8",home:"\u2302",heart:"\u2665",musicNote:"\u266A",musicNoteBeamed:"\u266B",arrowUp:"\u2191",arrowDown:"\u2193",arrowLeft:"\
\u2190",arrowRight:"\u2192",arrowLeftRight:"\u2194",arrowUpDown:"\u2195",almostEqual:"\u2248",notEqual:"\u2260",lessOrEqual:"\u2264",greaterOrEqual:"\u2265",identical:"\u2261",infinity:"\u221E",subscriptZero:"\
\u2080",subscriptOne:"\u2081",subscriptTwo:"\u2082",subscriptThree:"\u2083",subscriptFour:"\u2084",subscriptFive:"\u2085",subscriptSix:"\u2086",subscriptSeven:"\u2087",subscriptEight:"\u2088",subscriptNine:"\
\u2089",oneHalf:"\xBD",oneThird:"\u2153",oneQuarter:"\xBC",oneFifth:"\u2155",oneSixth:"\u2159",oneEighth:"\u215B",twoThirds:"\u2154",twoFifths:"\u2156",threeQuarters:"\xBE",threeFifths:"\u2157",threeEighths:"\
\u215C",fourFifths:"\u2158",fiveSixths:"\u215A",fiveEighths:"\u215D",sevenEighths:"\u215E",line:"\u2500",lineBold:"\u2501",lineDouble:"\u2550",lineDashed0:"\u2504",lineDashed1:"\u2505",lineDashed2:"\u2508",
lineDashed3:"\u2509",lineDashed4:"\u254C",lineDashed5:"\u254D",lineDashed6:"\u2574",lineDashed7:"\u2576",lineDashed8:"\u2578",lineDashed9:"\u257A",lineDashed10:"\u257C",lineDashed11:"\u257E",lineDashed12:"\
\u2212",lineDashed13:"\u2013",lineDashed14:"\u2010",lineDashed15:"\u2043",lineVertical:"\u2502",lineVerticalBold:"\u2503",lineVerticalDouble:"\u2551",lineVerticalDashed0:"\u2506",lineVerticalDashed1:"\
\u2507",lineVerticalDashed2:"\u250A",lineVerticalDashed3:"\u250B",lineVerticalDashed4:"\u254E",lineVerticalDashed5:"\u254F",lineVerticalDashed6:"\u2575",lineVerticalDashed7:"\u2577",lineVerticalDashed8:"\
\u2579",lineVerticalDashed9:"\u257B",lineVerticalDashed10:"\u257D",lineVerticalDashed11:"\u257F",lineDownLeft:"\u2510",lineDownLeftArc:"\u256E",lineDownBoldLeftBold:"\u2513",lineDownBoldLeft:"\u2512",
lineDownLeftBold:"\u2511",lineDownDoubleLeftDouble:"\u2557",lineDownDoubleLeft:"\u2556",lineDownLeftDouble:"\u2555",lineDownRight:"\u250C",lineDownRightArc:"\u256D",lineDownBoldRightBold:"\u250F",lineDownBoldRight:"\
\u250E",lineDownRightBold:"\u250D",lineDownDoubleRightDouble:"\u2554",lineDownDoubleRight:"\u2553",lineDownRightDouble:"\u2552",lineUpLeft:"\u2518",lineUpLeftArc:"\u256F",lineUpBoldLeftBold:"\u251B",lineUpBoldLeft:"\
\u251A",lineUpLeftBold:"\u2519",lineUpDoubleLeftDouble:"\u255D",lineUpDoubleLeft:"\u255C",lineUpLeftDouble:"\u255B",lineUpRight:"\u2514",lineUpRightArc:"\u2570",lineUpBoldRightBold:"\u2517",lineUpBoldRight:"\
\u2516",lineUpRightBold:"\u2515",lineUpDoubleRightDouble:"\u255A",lineUpDoubleRight:"\u2559",lineUpRightDouble:"\u2558",lineUpDownLeft:"\u2524",lineUpBoldDownBoldLeftBold:"\u252B",lineUpBoldDownBoldLeft:"\
\u2528",lineUpDownLeftBold:"\u2525",lineUpBoldDownLeftBold:"\u2529",lineUpDownBoldLeftBold:"\u252A",lineUpDownBoldLeft:"\u2527",lineUpBoldDownLeft:"\u2526",lineUpDoubleDownDoubleLeftDouble:"\u2563",lineUpDoubleDownDoubleLeft:"\
\u2562",lineUpDownLeftDouble:"\u2561",lineUpDownRight:"\u251C",lineUpBoldDownBoldRightBold:"\u2523",lineUpBoldDownBoldRight:"\u2520",lineUpDownRightBold:"\u251D",lineUpBoldDownRightBold:"\u2521",lineUpDownBoldRightBold:"\
\u2522",lineUpDownBoldRight:"\u251F",lineUpBoldDownRight:"\u251E",lineUpDoubleDownDoubleRightDouble:"\u2560",lineUpDoubleDownDoubleRight:"\u255F",lineUpDownRightDouble:"\u255E",lineDownLeftRight:"\u252C",
lineDownBoldLeftBoldRightBold:"\u2533",lineDownLeftBoldRightBold:"\u252F",lineDownBoldLeftRight:"\u2530",lineDownBoldLeftBoldRight:"\u2531",lineDownBoldLeftRightBold:"\u2532",lineDownLeftRightBold:"\u252E",
lineDownLeftBoldRight:"\u252D",lineDownDoubleLeftDoubleRightDouble:"\u2566",lineDownDoubleLeftRight:"\u2565",lineDownLeftDoubleRightDouble:"\u2564",lineUpLeftRight:"\u2534",lineUpBoldLeftBoldRightBold:"\
\u253B",lineUpLeftBoldRightBold:"\u2537",lineUpBoldLeftRight:"\u2538",lineUpBoldLeftBoldRight:"\u2539",lineUpBoldLeftRightBold:"\u253A",lineUpLeftRightBold:"\u2536",lineUpLeftBoldRight:"\u2535",lineUpDoubleLeftDoubleRightDouble:"\
\u2569",lineUpDoubleLeftRight:"\u2568",lineUpLeftDoubleRightDouble:"\u2567",lineUpDownLeftRight:"\u253C",lineUpBoldDownBoldLeftBoldRightBold:"\u254B",lineUpDownBoldLeftBoldRightBold:"\u2548",lineUpBoldDownLeftBoldRightBold:"\
\u2547",lineUpBoldDownBoldLeftRightBold:"\u254A",lineUpBoldDownBoldLeftBoldRight:"\u2549",lineUpBoldDownLeftRight:"\u2540",lineUpDownBoldLeftRight:"\u2541",lineUpDownLeftBoldRight:"\u253D",lineUpDownLeftRightBold:"\
\u253E",lineUpBoldDownBoldLeftRight:"\u2542",lineUpDownLeftBoldRightBold:"\u253F",lineUpBoldDownLeftBoldRight:"\u2543",lineUpBoldDownLeftRightBold:"\u2544",lineUpDownBoldLeftBoldRight:"\u2545",lineUpDownBoldLeftRightBold:"\
\u2546",lineUpDoubleDownDoubleLeftDoubleRightDouble:"\u256C",lineUpDoubleDownDoubleLeftRight:"\u256B",lineUpDownLeftDoubleRightDouble:"\u256A",lineCross:"\u2573",lineBackslash:"\u2572",lineSlash:"\u2571"},
un={tick:"\u2714",info:"\u2139",warning:"\u26A0",cross:"\u2718",squareSmall:"\u25FB",squareSmallFilled:"\u25FC",circle:"\u25EF",circleFilled:"\u25C9",circleDotted:"\u25CC",circleDouble:"\u25CE",circleCircle:"\
\u24DE",circleCross:"\u24E7",circlePipe:"\u24BE",radioOn:"\u25C9",radioOff:"\u25EF",checkboxOn:"\u2612",checkboxOff:"\u2610",checkboxCircleOn:"\u24E7",checkboxCircleOff:"\u24BE",pointer:"\u276F",triangleUpOutline:"\
\u25B3",triangleLeft:"\u25C0",triangleRight:"\u25B6",lozenge:"\u25C6",lozengeOutline:"\u25C7",hamburger:"\u2630",smiley:"\u32E1",mustache:"\u0DF4",star:"\u2605",play:"\u25B6",nodejs:"\u2B22",oneSeventh:"\
\u2150",oneNinth:"\u2151",oneTenth:"\u2152"},mi={tick:"\u221A",info:"i",warning:"\u203C",cross:"\xD7",squareSmall:"\u25A1",squareSmallFilled:"\u25A0",circle:"( )",circleFilled:"(*)",circleDotted:"( )",
circleDouble:"( )",circleCircle:"(\u25CB)",circleCross:"(\xD7)",circlePipe:"(\u2502)",radioOn:"(*)",radioOff:"( )",checkboxOn:"[\xD7]",checkboxOff:"[ ]",checkboxCircleOn:"(\xD7)",checkboxCircleOff:"( \
)",pointer:">",triangleUpOutline:"\u2206",triangleLeft:"\u25C4",triangleRight:"\u25BA",lozenge:"\u2666",lozengeOutline:"\u25CA",hamburger:"\u2261",smiley:"\u263A",mustache:"\u250C\u2500\u2510",star:"\u2736",
play:"\u25BA",nodejs:"\u2666",oneSeventh:"1/7",oneNinth:"1/9",oneTenth:"1/10"},gi={...dn,...un},fn={...dn,...mi},hn=pi(),at=hn?gi:fn,yi=Object.entries(un),eh=(e,{useFallback:t=!hn}={})=>{if(t)for(const[
n,r]of yi)e=e.replaceAll(r,fn[n]);return e};var pn=S(7066);const wi=pn?.WriteStream?.prototype?.hasColors?.()??!1,m=(e,t)=>{if(!wi)return o=>o;const n=`\x1B[${e}m`,r=`\x1B[${t}m`;return o=>{const i=o+
"";let s=i.indexOf(r);if(s===-1)return n+i+r;let a=n,c=0;const l=(t===22?r:"")+n;for(;s!==-1;)a+=i.slice(c,s)+l,c=s+r.length,s=i.indexOf(r,c);return a+=i.slice(c)+r,a}},th=m(0,0),bi=m(1,22),nh=m(2,22),
rh=m(3,23),oh=m(4,24),ih=m("4:2",24),sh=m("4:3",24),ah=m("4:4",24),ch=m("4:5",24),lh=m(53,55),dh=m(7,27),uh=m(8,28),fh=m(9,29),hh=m(30,39),ph=m(31,39),mh=m(32,39),gh=m(33,39),yh=m(34,39),wh=m(35,39),bh=m(
36,39),Sh=m(37,39),ct=m(90,39),Eh=m(40,49),Th=m(41,49),xh=m(42,49),Dh=m(43,49),Oh=m(44,49),Ih=m(45,49),Rh=m(46,49),Ah=m(47,49),Mh=m(100,49),Si=m(91,39),Ch=m(92,39),Ei=m(93,39),Bh=m(94,39),$h=m(95,39),
Lh=m(96,39),Ph=m(97,39),vh=m(101,49),Uh=m(102,49),Fh=m(103,49),jh=m(104,49),Nh=m(105,49),_h=m(106,49),Gh=m(107,49),kh=m("58;5;0",59),Wh=m("58;5;1",59),zh=m("58;5;2",59),Vh=m("58;5;3",59),Hh=m("58;5;4",
59),Yh=m("58;5;5",59),Kh=m("58;5;6",59),Xh=m("58;5;7",59),Zh=m("58;5;8",59),Jh=m("58;5;9",59),Qh=m("58;5;10",59),qh=m("58;5;11",59),ep=m("58;5;12",59),tp=m("58;5;13",59),np=m("58;5;14",59),rp=m("58;5;\
15",59),Ti=({type:e,message:t,timestamp:n,piped:r,commandId:o,result:{failed:i=!1}={},options:{reject:s=!0}})=>{const a=xi(n),c=Di[e]({failed:i,reject:s,piped:r}),d=Oi[e]({reject:s});return`${ct(`[${a}\
]`)} ${ct(`[${o}]`)} ${d(c)} ${d(t)}`},xi=e=>`${Pe(e.getHours(),2)}:${Pe(e.getMinutes(),2)}:${Pe(e.getSeconds(),2)}.${Pe(e.getMilliseconds(),3)}`,Pe=(e,t)=>String(e).padStart(t,"0"),mn=({failed:e,reject:t})=>e?
t?at.cross:at.warning:at.tick,Di={command:({piped:e})=>e?"|":"$",output:()=>" ",ipc:()=>"*",error:mn,duration:mn},gn=e=>e,Oi={command:()=>bi,output:()=>gn,ipc:()=>gn,error:({reject:e})=>e?Si:Ei,duration:()=>ct},
Ii=(e,t,n)=>{const r=ii(t,n);return e.map(({verboseLine:o,verboseObject:i})=>Ri(o,i,r)).filter(o=>o!==void 0).map(o=>Ai(o)).join("")},Ri=(e,t,n)=>{if(n===void 0)return e;const r=n(e,t);if(typeof r=="s\
tring")return r},Ai=e=>e.endsWith(`
`)?e:`${e}
`,De=({type:e,verboseMessage:t,fdNumber:n,verboseInfo:r,result:o})=>{const i=Mi({type:e,result:o,verboseInfo:r}),s=Ci(t,i),a=Ii(s,r,n);a!==""&&console.warn(a.slice(0,-1))},Mi=({type:e,result:t,verboseInfo:{
escapedCommand:n,commandId:r,rawOptions:{piped:o=!1,...i}}})=>({type:e,escapedCommand:n,commandId:`${r}`,timestamp:new Date,piped:o,result:t,options:i}),Ci=(e,t)=>e.split(`
`).map(n=>Bi({...t,message:n})),Bi=e=>({verboseLine:Ti(e),verboseObject:e}),yn=e=>{const t=typeof e=="string"?e:(0,Y.inspect)(e);return st(t).replaceAll("	"," ".repeat($i))},$i=2,Li=(e,t)=>{tt(t)&&De(
{type:"command",verboseMessage:e,verboseInfo:t})},Pi=(e,t,n)=>{Fi(e);const r=vi(e);return{verbose:e,escapedCommand:t,commandId:r,rawOptions:n}},vi=e=>tt({verbose:e})?Ui++:void 0;let Ui=0n;const Fi=e=>{
for(const t of e){if(t===!1)throw new TypeError(`The "verbose: false" option was renamed to "verbose: 'none'".`);if(t===!0)throw new TypeError(`The "verbose: true" option was renamed to "verbose: 'sho\
rt'".`);if(!it.includes(t)&&!ot(t)){const n=it.map(r=>`'${r}'`).join(", ");throw new TypeError(`The "verbose" option must not be ${t}. Allowed values are: ${n} or a function.`)}}},wn=()=>v.hrtime.bigint(),
bn=e=>Number(v.hrtime.bigint()-e)/1e6,Sn=(e,t,n)=>{const r=wn(),{command:o,escapedCommand:i}=ai(e,t),s=on(n,"verbose"),a=Pi(s,i,{...n});return Li(i,a),{command:o,escapedCommand:i,startTime:r,verboseInfo:a}};
var K=S(76760),ji=S(80546);function En(e={}){const{env:t=process.env,platform:n=process.platform}=e;return n!=="win32"?"PATH":Object.keys(t).reverse().find(r=>r.toUpperCase()==="PATH")||"Path"}const Ni=(0,Y.
promisify)(f.execFile);function ve(e){return e instanceof URL?(0,I.fileURLToPath)(e):e}function op(e){return path.parse(ve(e)).root}function _i(e){return{*[Symbol.iterator](){let t=K.resolve(ve(e)),n;
for(;n!==t;)yield t,n=t,t=K.resolve(t,"..")}}}const Tn=null;async function ip(e,t,n={}){return Ni(e,t,{maxBuffer:Tn,...n})}function sp(e,t=[],n={}){return execFileSyncOriginal(e,t,{maxBuffer:Tn,encoding:"\
utf8",stdio:"pipe",...n})}const Gi=({cwd:e=v.cwd(),path:t=v.env[En()],preferLocal:n=!0,execPath:r=v.execPath,addExecPath:o=!0}={})=>{const i=K.resolve(ve(e)),s=[],a=t.split(K.delimiter);return n&&ki(s,
a,i),o&&Wi(s,a,r,i),t===""||t===K.delimiter?`${s.join(K.delimiter)}${t}`:[...s,t].join(K.delimiter)},ki=(e,t,n)=>{for(const r of _i(n)){const o=K.join(r,"node_modules/.bin");t.includes(o)||e.push(o)}},
Wi=(e,t,n,r)=>{const o=K.resolve(r,ve(n),"..");t.includes(o)||e.push(o)},zi=({env:e=v.env,...t}={})=>{e={...e};const n=En({env:e});return t.path=e[n],e[n]=Gi(t),e};var Oe=S(58500);const Vi=(e,t,n)=>{const r=n?
ut:dt,o=e instanceof Ie?{}:{cause:e};return new r(t,o)};class Ie extends Error{}const xn=(e,t)=>{Object.defineProperty(e.prototype,"name",{value:t,writable:!0,enumerable:!1,configurable:!0}),Object.defineProperty(
e.prototype,Dn,{value:!0,writable:!1,enumerable:!1,configurable:!1})},Hi=e=>lt(e)&&Dn in e,Dn=Symbol("isExecaError"),lt=e=>Object.prototype.toString.call(e)==="[object Error]";class dt extends Error{}
xn(dt,dt.name);class ut extends Error{}xn(ut,ut.name);var le=S(48161);const Yi=()=>{const e=In-On+1;return Array.from({length:e},Ki)},Ki=(e,t)=>({name:`SIGRT${t+1}`,number:On+t,action:"terminate",description:"\
Application-specific signal (realtime)",standard:"posix"}),On=34,In=64,Xi=[{name:"SIGHUP",number:1,action:"terminate",description:"Terminal closed",standard:"posix"},{name:"SIGINT",number:2,action:"te\
rminate",description:"User interruption with CTRL-C",standard:"ansi"},{name:"SIGQUIT",number:3,action:"core",description:"User interruption with CTRL-\\",standard:"posix"},{name:"SIGILL",number:4,action:"\
core",description:"Invalid machine instruction",standard:"ansi"},{name:"SIGTRAP",number:5,action:"core",description:"Debugger breakpoint",standard:"posix"},{name:"SIGABRT",number:6,action:"core",description:"\
Aborted",standard:"ansi"},{name:"SIGIOT",number:6,action:"core",description:"Aborted",standard:"bsd"},{name:"SIGBUS",number:7,action:"core",description:"Bus error due to misaligned, non-existing addre\
ss or paging error",standard:"bsd"},{name:"SIGEMT",number:7,action:"terminate",description:"Command should be emulated but is not implemented",standard:"other"},{name:"SIGFPE",number:8,action:"core",description:"\
Floating point arithmetic error",standard:"ansi"},{name:"SIGKILL",number:9,action:"terminate",description:"Forced termination",standard:"posix",forced:!0},{name:"SIGUSR1",number:10,action:"terminate",
description:"Application-specific signal",standard:"posix"},{name:"SIGSEGV",number:11,action:"core",description:"Segmentation fault",standard:"ansi"},{name:"SIGUSR2",number:12,action:"terminate",description:"\
Application-specific signal",standard:"posix"},{name:"SIGPIPE",number:13,action:"terminate",description:"Broken pipe or socket",standard:"posix"},{name:"SIGALRM",number:14,action:"terminate",description:"\
Timeout or timer",standard:"posix"},{name:"SIGTERM",number:15,action:"terminate",description:"Termination",standard:"ansi"},{name:"SIGSTKFLT",number:16,action:"terminate",description:"Stack is empty o\
r overflowed",standard:"other"},{name:"SIGCHLD",number:17,action:"ignore",description:"Child process terminated, paused or unpaused",standard:"posix"},{name:"SIGCLD",number:17,action:"ignore",description:"\
Child process terminated, paused or unpaused",standard:"other"},{name:"SIGCONT",number:18,action:"unpause",description:"Unpaused",standard:"posix",forced:!0},{name:"SIGSTOP",number:19,action:"pause",description:"\
Paused",standard:"posix",forced:!0},{name:"SIGTSTP",number:20,action:"pause",description:'Paused using CTRL-Z or "suspend"',standard:"posix"},{name:"SIGTTIN",number:21,action:"pause",description:"Back\
ground process cannot read terminal input",standard:"posix"},{name:"SIGBREAK",number:21,action:"terminate",description:"User interruption with CTRL-BREAK",standard:"other"},{name:"SIGTTOU",number:22,action:"\
pause",description:"Background process cannot write to terminal output",standard:"posix"},{name:"SIGURG",number:23,action:"ignore",description:"Socket received out-of-band data",standard:"bsd"},{name:"\
SIGXCPU",number:24,action:"core",description:"Process timed out",standard:"bsd"},{name:"SIGXFSZ",number:25,action:"core",description:"File too big",standard:"bsd"},{name:"SIGVTALRM",number:26,action:"\
terminate",description:"Timeout or timer",standard:"bsd"},{name:"SIGPROF",number:27,action:"terminate",description:"Timeout or timer",standard:"bsd"},{name:"SIGWINCH",number:28,action:"ignore",description:"\
Terminal window size changed",standard:"bsd"},{name:"SIGIO",number:29,action:"terminate",description:"I/O is available",standard:"other"},{name:"SIGPOLL",number:29,action:"terminate",description:"Watc\
hed event",standard:"other"},{name:"SIGINFO",number:29,action:"ignore",description:"Request for process information",standard:"other"},{name:"SIGPWR",number:30,action:"terminate",description:"Device r\
unning out of power",standard:"systemv"},{name:"SIGSYS",number:31,action:"core",description:"Invalid system call",standard:"other"},{name:"SIGUNUSED",number:31,action:"terminate",description:"Invalid \
system call",standard:"other"}],Rn=()=>{const e=Yi();return[...Xi,...e].map(Zi)},Zi=({name:e,number:t,description:n,action:r,forced:o=!1,standard:i})=>{const{signals:{[e]:s}}=le.constants,a=s!==void 0;
return{name:e,number:a?s:t,description:n,supported:a,action:r,forced:o,standard:i}},Ji=()=>{const e=Rn();return Object.fromEntries(e.map(Qi))},Qi=({name:e,number:t,description:n,supported:r,action:o,forced:i,
standard:s})=>[e,{name:e,number:t,description:n,supported:r,action:o,forced:i,standard:s}],qi=Ji(),es=()=>{const e=Rn(),t=In+1,n=Array.from({length:t},(r,o)=>ts(o,e));return Object.assign({},...n)},ts=(e,t)=>{
const n=ns(e,t);if(n===void 0)return{};const{name:r,description:o,supported:i,action:s,forced:a,standard:c}=n;return{[e]:{name:r,number:e,description:o,supported:i,action:s,forced:a,standard:c}}},ns=(e,t)=>{
const n=t.find(({name:r})=>le.constants.signals[r]===e);return n!==void 0?n:t.find(r=>r.number===e)},ap=es(),rs=e=>{const t="option `killSignal`";if(e===0)throw new TypeError(`Invalid ${t}: 0 cannot b\
e used.`);return An(e,t)},os=e=>e===0?e:An(e,"`subprocess.kill()`'s argument"),An=(e,t)=>{if(Number.isInteger(e))return is(e,t);if(typeof e=="string")return ss(e,t);throw new TypeError(`Invalid ${t} ${String(
e)}: it must be a string or an integer.
${ft()}`)},is=(e,t)=>{if(Mn.has(e))return Mn.get(e);throw new TypeError(`Invalid ${t} ${e}: this signal integer does not exist.
${ft()}`)},Mn=new Map(Object.entries(le.constants.signals).reverse().map(([e,t])=>[t,e])),ss=(e,t)=>{if(e in le.constants.signals)return e;throw e.toUpperCase()in le.constants.signals?new TypeError(`I\
nvalid ${t} '${e}': please rename it to '${e.toUpperCase()}'.`):new TypeError(`Invalid ${t} '${e}': this signal name does not exist.
${ft()}`)},ft=()=>`Available signal names: ${as()}.
Available signal numbers: ${cs()}.`,as=()=>Object.keys(le.constants.signals).sort().map(e=>`'${e}'`).join(", "),cs=()=>[...new Set(Object.values(le.constants.signals).sort((e,t)=>e-t))].join(", "),Cn=e=>qi[e].
description,ls=e=>{if(e===!1)return e;if(e===!0)return ds;if(!Number.isFinite(e)||e<0)throw new TypeError(`Expected the \`forceKillAfterDelay\` option to be a non-negative integer, got \`${e}\` (${typeof e}\
)`);return e},ds=1e3*5,us=({kill:e,options:{forceKillAfterDelay:t,killSignal:n},onInternalError:r,context:o,controller:i},s,a)=>{const{signal:c,error:d}=fs(s,a,n);hs(d,r);const l=e(c);return ps({kill:e,
signal:c,forceKillAfterDelay:t,killSignal:n,killResult:l,context:o,controller:i}),l},fs=(e,t,n)=>{const[r=n,o]=lt(e)?[void 0,e]:[e,t];if(typeof r!="string"&&!Number.isInteger(r))throw new TypeError(`T\
he first argument must be an error instance or a signal name string/integer: ${String(r)}`);if(o!==void 0&&!lt(o))throw new TypeError(`The second argument is optional. If specified, it must be an erro\
r instance: ${o}`);return{signal:os(r),error:o}},hs=(e,t)=>{e!==void 0&&t.reject(e)},ps=async({kill:e,signal:t,forceKillAfterDelay:n,killSignal:r,killResult:o,context:i,controller:s})=>{t===r&&o&&Bn({
kill:e,forceKillAfterDelay:n,context:i,controllerSignal:s.signal})},Bn=async({kill:e,forceKillAfterDelay:t,context:n,controllerSignal:r})=>{if(t!==!1)try{await(0,Oe.setTimeout)(t,void 0,{signal:r}),e(
"SIGKILL")&&(n.isForcefullyTerminated??=!0)}catch{}};var U=S(78474);const $n=async(e,t)=>{e.aborted||await(0,U.once)(e,"abort",{signal:t})},ms=({cancelSignal:e})=>{if(e!==void 0&&Object.prototype.toString.
call(e)!=="[object AbortSignal]")throw new Error(`The \`cancelSignal\` option must be an AbortSignal: ${String(e)}`)},gs=({subprocess:e,cancelSignal:t,gracefulCancel:n,context:r,controller:o})=>t===void 0||
n?[]:[ys(e,t,r,o)],ys=async(e,t,n,{signal:r})=>{throw await $n(t,r),n.terminationReason??="cancel",e.kill(),t.reason},ht=({methodName:e,isSubprocess:t,ipc:n,isConnected:r})=>{ws(e,t,n),Ln(e,t,r)},ws=(e,t,n)=>{
if(!n)throw new Error(`${Z(e,t)} can only be used if the \`ipc\` option is \`true\`.`)},Ln=(e,t,n)=>{if(!n)throw new Error(`${Z(e,t)} cannot be used: the ${oe(t)} has already exited or disconnected.`)},
bs=e=>{throw new Error(`${Z("getOneMessage",e)} could not complete: the ${oe(e)} exited or disconnected.`)},Ss=e=>{throw new Error(`${Z("sendMessage",e)} failed: the ${oe(e)} is sending a message too,\
 instead of listening to incoming messages.
This can be fixed by both sending a message and listening to incoming messages at the same time:

const [receivedMessage] = await Promise.all([
	${Z("getOneMessage",e)},
	${Z("sendMessage",e,"message, {strict: true}")},
]);`)},Pn=(e,t)=>new Error(`${Z("sendMessage",t)} failed when sending an acknowledgment response to the ${oe(t)}.`,{cause:e}),Es=e=>{throw new Error(`${Z("sendMessage",e)} failed: the ${oe(e)} is not \
listening to incoming messages.`)},Ts=e=>{throw new Error(`${Z("sendMessage",e)} failed: the ${oe(e)} exited without listening to incoming messages.`)},xs=()=>new Error(`\`cancelSignal\` aborted: the ${oe(
!0)} disconnected.`),Ds=()=>{throw new Error("`getCancelSignal()` cannot be used without setting the `cancelSignal` subprocess option.")},Os=({error:e,methodName:t,isSubprocess:n})=>{if(e.code==="EPIP\
E")throw new Error(`${Z(t,n)} cannot be used: the ${oe(n)} is disconnecting.`,{cause:e})},Is=({error:e,methodName:t,isSubprocess:n,message:r})=>{if(Rs(e))throw new Error(`${Z(t,n)}'s argument type is \
invalid: the message cannot be serialized: ${String(r)}.`,{cause:e})},Rs=({code:e,message:t})=>As.has(e)||Ms.some(n=>t.includes(n)),As=new Set(["ERR_MISSING_ARGS","ERR_INVALID_ARG_TYPE"]),Ms=["could n\
ot be cloned","circular structure","call stack size exceeded"],Z=(e,t,n="")=>e==="cancelSignal"?"`cancelSignal`'s `controller.abort()`":`${Cs(t)}${e}(${n})`,Cs=e=>e?"":"subprocess.",oe=e=>e?"parent pr\
ocess":"subprocess",pt=e=>{e.connected&&e.disconnect()},Re=()=>{const e={},t=new Promise((n,r)=>{Object.assign(e,{resolve:n,reject:r})});return Object.assign(t,e)},vn=(e,t="stdin")=>{const{options:r,fileDescriptors:o}=de.
get(e),i=Un(o,t,!0),s=e.stdio[i];if(s===null)throw new TypeError(Fn(i,t,r,!0));return s},mt=(e,t="stdout")=>{const{options:r,fileDescriptors:o}=de.get(e),i=Un(o,t,!1),s=i==="all"?e.all:e.stdio[i];if(s==
null)throw new TypeError(Fn(i,t,r,!1));return s},de=new WeakMap,Un=(e,t,n)=>{const r=Bs(t,n);return $s(r,t,n,e),r},Bs=(e,t)=>{const n=an(e);if(n!==void 0)return n;const{validOptions:r,defaultValue:o}=t?
{validOptions:'"stdin"',defaultValue:"stdin"}:{validOptions:'"stdout", "stderr", "all"',defaultValue:"stdout"};throw new TypeError(`"${Ae(t)}" must not be "${e}".
It must be ${r} or "fd3", "fd4" (and so on).
It is optional and defaults to "${o}".`)},$s=(e,t,n,r)=>{const o=r[jn(e)];if(o===void 0)throw new TypeError(`"${Ae(n)}" must not be ${t}. That file descriptor does not exist.
Please set the "stdio" option to ensure that file descriptor exists.`);if(o.direction==="input"&&!n)throw new TypeError(`"${Ae(n)}" must not be ${t}. It must be a readable stream, not writable.`);if(o.
direction!=="input"&&n)throw new TypeError(`"${Ae(n)}" must not be ${t}. It must be a writable stream, not readable.`)},Fn=(e,t,n,r)=>{if(e==="all"&&!n.all)return`The "all" option must be true to use \
"from: 'all'".`;const{optionName:o,optionValue:i}=Ls(e,n);return`The "${o}: ${gt(i)}" option is incompatible with using "${Ae(r)}: ${gt(t)}".
Please set this option with "pipe" instead.`},Ls=(e,{stdin:t,stdout:n,stderr:r,stdio:o})=>{const i=jn(e);return i===0&&t!==void 0?{optionName:"stdin",optionValue:t}:i===1&&n!==void 0?{optionName:"stdo\
ut",optionValue:n}:i===2&&r!==void 0?{optionName:"stderr",optionValue:r}:{optionName:`stdio[${i}]`,optionValue:o[i]}},jn=e=>e==="all"?1:e,Ae=e=>e?"to":"from",gt=e=>typeof e=="string"?`'${e}'`:typeof e==
"number"?`${e}`:"Stream",Ue=(e,t,n)=>{const r=e.getMaxListeners();r===0||r===Number.POSITIVE_INFINITY||(e.setMaxListeners(r+t),(0,U.addAbortListener)(n,()=>{e.setMaxListeners(e.getMaxListeners()-t)}))},
Nn=(e,t)=>{t&&yt(e)},yt=e=>{e.refCounted()},_n=(e,t)=>{t&&wt(e)},wt=e=>{e.unrefCounted()},Ps=(e,t)=>{t&&(wt(e),wt(e))},vs=(e,t)=>{t&&(yt(e),yt(e))},Us=async({anyProcess:e,channel:t,isSubprocess:n,ipcEmitter:r},o)=>{
if(Ws(o)||ta(o))return;Fe.has(e)||Fe.set(e,[]);const i=Fe.get(e);if(i.push(o),!(i.length>1))for(;i.length>0;){await Ks(e,r,o),await Oe.scheduler.yield();const s=await ks({wrappedMessage:i[0],anyProcess:e,
channel:t,isSubprocess:n,ipcEmitter:r});i.shift(),r.emit("message",s),r.emit("message:done")}},Fs=async({anyProcess:e,channel:t,isSubprocess:n,ipcEmitter:r,boundOnMessage:o})=>{Yn();const i=Fe.get(e);
for(;i?.length>0;)await(0,U.once)(r,"message:done");e.removeListener("message",o),vs(t,n),r.connected=!1,r.emit("disconnect")},Fe=new WeakMap,je=(e,t,n)=>{if(Ne.has(e))return Ne.get(e);const r=new U.EventEmitter;
return r.connected=!0,Ne.set(e,r),js({ipcEmitter:r,anyProcess:e,channel:t,isSubprocess:n}),r},Ne=new WeakMap,js=({ipcEmitter:e,anyProcess:t,channel:n,isSubprocess:r})=>{const o=Us.bind(void 0,{anyProcess:t,
channel:n,isSubprocess:r,ipcEmitter:e});t.on("message",o),t.once("disconnect",Fs.bind(void 0,{anyProcess:t,channel:n,isSubprocess:r,ipcEmitter:e,boundOnMessage:o})),Ps(n,r)},Gn=e=>{const t=Ne.get(e);return t===
void 0?e.channel!==null:t.connected},Ns=({anyProcess:e,channel:t,isSubprocess:n,message:r,strict:o})=>{if(!o)return r;const i=je(e,t,n),s=bt(e,i);return{id:_s++,type:Ge,message:r,hasListeners:s}};let _s=0n;
const Gs=(e,t)=>{if(!(t?.type!==Ge||t.hasListeners))for(const{id:n}of e)n!==void 0&&_e[n].resolve({isDeadlock:!0,hasListeners:!1})},ks=async({wrappedMessage:e,anyProcess:t,channel:n,isSubprocess:r,ipcEmitter:o})=>{
if(e?.type!==Ge||!t.connected)return e;const{id:i,message:s}=e,a={id:i,type:kn,message:bt(t,o)};try{await Wn({anyProcess:t,channel:n,isSubprocess:r,ipc:!0},a)}catch(c){o.emit("strict:error",c)}return s},
Ws=e=>{if(e?.type!==kn)return!1;const{id:t,message:n}=e;return _e[t]?.resolve({isDeadlock:!1,hasListeners:n}),!0},zs=async(e,t,n)=>{if(e?.type!==Ge)return;const r=Re();_e[e.id]=r;const o=new AbortController;
try{const{isDeadlock:i,hasListeners:s}=await Promise.race([r,Vs(t,n,o)]);i&&Ss(n),s||Es(n)}finally{o.abort(),delete _e[e.id]}},_e={},Vs=async(e,t,{signal:n})=>{Ue(e,1,n),await(0,U.once)(e,"disconnect",
{signal:n}),Ts(t)},Ge="execa:ipc:request",kn="execa:ipc:response",Hs=(e,t,n)=>{Me.has(e)||Me.set(e,new Set);const r=Me.get(e),o=Re(),i=n?t.id:void 0,s={onMessageSent:o,id:i};return r.add(s),{outgoingMessages:r,
outgoingMessage:s}},Ys=({outgoingMessages:e,outgoingMessage:t})=>{e.delete(t),t.onMessageSent.resolve()},Ks=async(e,t,n)=>{for(;!bt(e,t)&&Me.get(e)?.size>0;){const r=[...Me.get(e)];Gs(r,n),await Promise.
all(r.map(({onMessageSent:o})=>o))}},Me=new WeakMap,bt=(e,t)=>t.listenerCount("message")>Xs(e),Xs=e=>de.has(e)&&!xe(de.get(e).options.buffer,"ipc")?1:0,Wn=({anyProcess:e,channel:t,isSubprocess:n,ipc:r},o,{
strict:i=!1}={})=>{const s="sendMessage";return ht({methodName:s,isSubprocess:n,ipc:r,isConnected:e.connected}),Zs({anyProcess:e,channel:t,methodName:s,isSubprocess:n,message:o,strict:i})},Zs=async({anyProcess:e,
channel:t,methodName:n,isSubprocess:r,message:o,strict:i})=>{const s=Ns({anyProcess:e,channel:t,isSubprocess:r,message:o,strict:i}),a=Hs(e,s,i);try{await zn({anyProcess:e,methodName:n,isSubprocess:r,wrappedMessage:s,
message:o})}catch(c){throw pt(e),c}finally{Ys(a)}},zn=async({anyProcess:e,methodName:t,isSubprocess:n,wrappedMessage:r,message:o})=>{const i=Js(e);try{await Promise.all([zs(r,e,n),i(r)])}catch(s){throw Os(
{error:s,methodName:t,isSubprocess:n}),Is({error:s,methodName:t,isSubprocess:n,message:o}),s}},Js=e=>{if(St.has(e))return St.get(e);const t=(0,Y.promisify)(e.send.bind(e));return St.set(e,t),t},St=new WeakMap,
Qs=(e,t)=>{const n="cancelSignal";return Ln(n,!1,e.connected),zn({anyProcess:e,methodName:n,isSubprocess:!1,wrappedMessage:{type:Hn,message:t},message:t})},qs=async({anyProcess:e,channel:t,isSubprocess:n,
ipc:r})=>(await ea({anyProcess:e,channel:t,isSubprocess:n,ipc:r}),Et.signal),ea=async({anyProcess:e,channel:t,isSubprocess:n,ipc:r})=>{if(!Vn){if(Vn=!0,!r){Ds();return}if(t===null){Yn();return}je(e,t,
n),await Oe.scheduler.yield()}};let Vn=!1;const ta=e=>e?.type!==Hn?!1:(Et.abort(e.message),!0),Hn="execa:ipc:cancel",Yn=()=>{Et.abort(xs())},Et=new AbortController,na=({gracefulCancel:e,cancelSignal:t,
ipc:n,serialization:r})=>{if(e){if(t===void 0)throw new Error("The `cancelSignal` option must be defined when setting the `gracefulCancel` option.");if(!n)throw new Error("The `ipc` option cannot be f\
alse when setting the `gracefulCancel` option.");if(r==="json")throw new Error("The `serialization` option cannot be 'json' when setting the `gracefulCancel` option.")}},ra=({subprocess:e,cancelSignal:t,
gracefulCancel:n,forceKillAfterDelay:r,context:o,controller:i})=>n?[oa({subprocess:e,cancelSignal:t,forceKillAfterDelay:r,context:o,controller:i})]:[],oa=async({subprocess:e,cancelSignal:t,forceKillAfterDelay:n,
context:r,controller:{signal:o}})=>{await $n(t,o);const i=ia(t);throw await Qs(e,i),Bn({kill:e.kill,forceKillAfterDelay:n,context:r,controllerSignal:o}),r.terminationReason??="gracefulCancel",t.reason},
ia=({reason:e})=>{if(!(e instanceof DOMException))return e;const t=new Error(e.message);return Object.defineProperty(t,"stack",{value:e.stack,enumerable:!1,configurable:!0,writable:!0}),t},sa=({timeout:e})=>{
if(e!==void 0&&(!Number.isFinite(e)||e<0))throw new TypeError(`Expected the \`timeout\` option to be a non-negative integer, got \`${e}\` (${typeof e})`)},aa=(e,t,n,r)=>t===0||t===void 0?[]:[ca(e,t,n,
r)],ca=async(e,t,n,{signal:r})=>{throw await(0,Oe.setTimeout)(t,void 0,{signal:r}),n.terminationReason??="timeout",e.kill(),new Ie},la=({options:e})=>{if(e.node===!1)throw new TypeError('The "node" op\
tion cannot be false with `execaNode()`.');return{options:{...e,node:!0}}},da=(e,t,{node:n=!1,nodePath:r=v.execPath,nodeOptions:o=v.execArgv.filter(c=>!c.startsWith("--inspect")),cwd:i,execPath:s,...a})=>{
if(s!==void 0)throw new TypeError('The "execPath" option has been removed. Please use the "nodePath" option instead.');const c=R(r,'The "nodePath" option'),d=K.resolve(i,c),l={...a,nodePath:d,node:n,cwd:i};
if(!n)return[e,t,l];if(K.basename(e,".exe")==="node")throw new TypeError('When the "node" option is true, the first argument does not need to be "node".');return[d,[...o,e,...t],{ipc:!0,...l,shell:!1}]};
var ua=S(78877);const fa=({ipcInput:e,ipc:t,serialization:n})=>{if(e!==void 0){if(!t)throw new Error("The `ipcInput` option cannot be set unless the `ipc` option is `true`.");ha[n](e)}},ha={advanced:e=>{
try{(0,ua.serialize)(e)}catch(t){throw new Error("The `ipcInput` option is not serializable with a structured clone.",{cause:t})}},json:e=>{try{JSON.stringify(e)}catch(t){throw new Error("The `ipcInpu\
t` option is not serializable with JSON.",{cause:t})}}},pa=async(e,t)=>{t!==void 0&&await e.sendMessage(t)},ma=({encoding:e})=>{if(Tt.has(e))return;const t=ya(e);if(t!==void 0)throw new TypeError(`Inv\
alid option \`encoding: ${ke(e)}\`.
Please rename it to ${ke(t)}.`);const n=[...Tt].map(r=>ke(r)).join(", ");throw new TypeError(`Invalid option \`encoding: ${ke(e)}\`.
Please rename it to one of: ${n}.`)},ga=new Set(["utf8","utf16le"]),ue=new Set(["buffer","hex","base64","base64url","latin1","ascii"]),Tt=new Set([...ga,...ue]),ya=e=>{if(e===null)return"buffer";if(typeof e!=
"string")return;const t=e.toLowerCase();if(t in Kn)return Kn[t];if(Tt.has(t))return t},Kn={"utf-8":"utf8","utf-16le":"utf16le","ucs-2":"utf16le",ucs2:"utf16le",binary:"latin1"},ke=e=>typeof e=="string"?
`"${e}"`:String(e);var Q=S(73024);const wa=(e=Xn())=>{const t=R(e,'The "cwd" option');return K.resolve(t)},Xn=()=>{try{return v.cwd()}catch(e){throw e.message=`The current directory does not exist.
${e.message}`,e}},ba=(e,t)=>{if(t===Xn())return e;let n;try{n=(0,Q.statSync)(t)}catch(r){return`The "cwd" option is invalid: ${t}.
${r.message}
${e}`}return n.isDirectory()?e:`The "cwd" option is not a directory: ${t}.
${e}`},Zn=(e,t,n)=>{n.cwd=wa(n.cwd);const[r,o,i]=da(e,t,n),{command:s,args:a,options:c}=ji._parse(r,o,i),d=Xo(c),l=Sa(d);return sa(l),ma(l),fa(l),ms(l),na(l),l.shell=w(l.shell),l.env=Ea(l),l.killSignal=
rs(l.killSignal),l.forceKillAfterDelay=ls(l.forceKillAfterDelay),l.lines=l.lines.map((u,h)=>u&&!ue.has(l.encoding)&&l.buffer[h]),v.platform==="win32"&&K.basename(s,".exe")==="cmd"&&a.unshift("/q"),{file:s,
commandArguments:a,options:l}},Sa=({extendEnv:e=!0,preferLocal:t=!1,cwd:n,localDir:r=n,encoding:o="utf8",reject:i=!0,cleanup:s=!0,all:a=!1,windowsHide:c=!0,killSignal:d="SIGTERM",forceKillAfterDelay:l=!0,
gracefulCancel:u=!1,ipcInput:h,ipc:b=h!==void 0||u,serialization:x="advanced",...B})=>({...B,extendEnv:e,preferLocal:t,cwd:n,localDirectory:r,encoding:o,reject:i,cleanup:s,all:a,windowsHide:c,killSignal:d,
forceKillAfterDelay:l,gracefulCancel:u,ipcInput:h,ipc:b,serialization:x}),Ea=({env:e,extendEnv:t,preferLocal:n,node:r,localDirectory:o,nodePath:i})=>{const s=t?{...v.env,...e}:e;return n||r?zi({env:s,
cwd:o,execPath:i,preferLocal:n,addExecPath:r}):s},Jn=(e,t,n)=>n.shell&&t.length>0?[[e,...t].join(" "),[],n]:[e,t,n];function xt(e){if(typeof e=="string")return Ta(e);if(!(ArrayBuffer.isView(e)&&e.BYTES_PER_ELEMENT===
1))throw new Error("Input must be a string or a Uint8Array");return xa(e)}const Ta=e=>e.at(-1)===Qn?e.slice(0,e.at(-2)===qn?-2:-1):e,xa=e=>e.at(-1)===Da?e.subarray(0,e.at(-2)===Oa?-2:-1):e,Qn=`
`,Da=Qn.codePointAt(0),qn="\r",Oa=qn.codePointAt(0);function fe(e,{checkOpen:t=!0}={}){return e!==null&&typeof e=="object"&&(e.writable||e.readable||!t||e.writable===void 0&&e.readable===void 0)&&typeof e.
pipe=="function"}function er(e,{checkOpen:t=!0}={}){return fe(e,{checkOpen:t})&&(e.writable||!t)&&typeof e.write=="function"&&typeof e.end=="function"&&typeof e.writable=="boolean"&&typeof e.writableObjectMode==
"boolean"&&typeof e.destroy=="function"&&typeof e.destroyed=="boolean"}function We(e,{checkOpen:t=!0}={}){return fe(e,{checkOpen:t})&&(e.readable||!t)&&typeof e.read=="function"&&typeof e.readable=="b\
oolean"&&typeof e.readableObjectMode=="boolean"&&typeof e.destroy=="function"&&typeof e.destroyed=="boolean"}function Dt(e,t){return er(e,t)&&We(e,t)}function up(e,t){return Dt(e,t)&&typeof e._transform==
"function"}const Ia=Object.getPrototypeOf(Object.getPrototypeOf(async function*(){}).prototype);class Ra{#t;#n;#e=!1;#r=void 0;constructor(t,n){this.#t=t,this.#n=n}next(){const t=()=>this.#i();return this.#r=
this.#r?this.#r.then(t,t):t(),this.#r}return(t){const n=()=>this.#o(t);return this.#r?this.#r.then(n,n):n()}async#i(){if(this.#e)return{done:!0,value:void 0};let t;try{t=await this.#t.read()}catch(n){
throw this.#r=void 0,this.#e=!0,this.#t.releaseLock(),n}return t.done&&(this.#r=void 0,this.#e=!0,this.#t.releaseLock()),t}async#o(t){if(this.#e)return{done:!0,value:t};if(this.#e=!0,!this.#n){const n=this.#t.
cancel(t);return this.#t.releaseLock(),await n,{done:!0,value:t}}return this.#t.releaseLock(),{done:!0,value:t}}}const Ot=Symbol();function tr(){return this[Ot].next()}Object.defineProperty(tr,"name",
{value:"next"});function nr(e){return this[Ot].return(e)}Object.defineProperty(nr,"name",{value:"return"});const Aa=Object.create(Ia,{next:{enumerable:!0,configurable:!0,writable:!0,value:tr},return:{
enumerable:!0,configurable:!0,writable:!0,value:nr}});function Ma({preventCancel:e=!1}={}){const t=this.getReader(),n=new Ra(t,e),r=Object.create(Aa);return r[Ot]=n,r}const Ca=e=>{if(We(e,{checkOpen:!1})&&
It.on!==void 0)return $a(e);if(typeof e?.[Symbol.asyncIterator]=="function")return e;if(Ba.call(e)==="[object ReadableStream]")return Ma.call(e);throw new TypeError("The first argument must be a Reada\
ble, a ReadableStream, or an async iterable.")},{toString:Ba}=Object.prototype,$a=async function*(e){const t=new AbortController,n={};La(e,t,n);try{for await(const[r]of It.on(e,"data",{signal:t.signal}))
yield r}catch(r){if(n.error!==void 0)throw n.error;if(!t.signal.aborted)throw r}finally{e.destroy()}},La=async(e,t,n)=>{try{await It.finished(e,{cleanup:!0,readable:!0,writable:!1,error:!1})}catch(r){
n.error=r}finally{t.abort()}},It={},Rt=async(e,{init:t,convertChunk:n,getSize:r,truncateChunk:o,addChunk:i,getFinalChunk:s,finalize:a},{maxBuffer:c=Number.POSITIVE_INFINITY}={})=>{const d=Ca(e),l=t();
l.length=0;try{for await(const u of d){const h=va(u),b=n[h](u,l);rr({convertedChunk:b,state:l,getSize:r,truncateChunk:o,addChunk:i,maxBuffer:c})}return Pa({state:l,convertChunk:n,getSize:r,truncateChunk:o,
addChunk:i,getFinalChunk:s,maxBuffer:c}),a(l)}catch(u){const h=typeof u=="object"&&u!==null?u:new Error(u);throw h.bufferedData=a(l),h}},Pa=({state:e,getSize:t,truncateChunk:n,addChunk:r,getFinalChunk:o,
maxBuffer:i})=>{const s=o(e);s!==void 0&&rr({convertedChunk:s,state:e,getSize:t,truncateChunk:n,addChunk:r,maxBuffer:i})},rr=({convertedChunk:e,state:t,getSize:n,truncateChunk:r,addChunk:o,maxBuffer:i})=>{
const s=n(e),a=t.length+s;if(a<=i){or(e,t,o,a);return}const c=r(e,i-t.length);throw c!==void 0&&or(c,t,o,i),new ze},or=(e,t,n,r)=>{t.contents=n(e,t,r),t.length=r},va=e=>{const t=typeof e;if(t==="strin\
g")return"string";if(t!=="object"||e===null)return"others";if(globalThis.Buffer?.isBuffer(e))return"buffer";const n=ir.call(e);return n==="[object ArrayBuffer]"?"arrayBuffer":n==="[object DataView]"?"\
dataView":Number.isInteger(e.byteLength)&&Number.isInteger(e.byteOffset)&&ir.call(e.buffer)==="[object ArrayBuffer]"?"typedArray":"others"},{toString:ir}=Object.prototype;class ze extends Error{name="\
MaxBufferError";constructor(){super("maxBuffer exceeded")}}const Ua=({error:e,stream:t,readableObjectMode:n,lines:r,encoding:o,fdNumber:i})=>{if(!(e instanceof ze))throw e;if(i==="all")return e;const s=Fa(
n,r,o);throw e.maxBufferInfo={fdNumber:i,unit:s},t.destroy(),e},Fa=(e,t,n)=>e?"objects":t?"lines":n==="buffer"?"bytes":"characters",ja=(e,t,n)=>{if(t.length!==n)return;const r=new ze;throw r.maxBufferInfo=
{fdNumber:"ipc"},r},Na=(e,t)=>{const{streamName:n,threshold:r,unit:o}=_a(e,t);return`Command's ${n} was larger than ${r} ${o}`},_a=(e,t)=>{if(e?.maxBufferInfo===void 0)return{streamName:"output",threshold:t[1],
unit:"bytes"};const{maxBufferInfo:{fdNumber:n,unit:r}}=e;delete e.maxBufferInfo;const o=xe(t,n);return n==="ipc"?{streamName:"IPC output",threshold:o,unit:"messages"}:{streamName:rn(n),threshold:o,unit:r}},
Ga=(e,t,n)=>e?.code==="ENOBUFS"&&t!==null&&t.some(r=>r!==null&&r.length>At(n)),ka=(e,t,n)=>{if(!t)return e;const r=At(n);return e.length>r?e.slice(0,r):e},At=([,e])=>e,Wa=({stdio:e,all:t,ipcOutput:n,originalError:r,
signal:o,signalDescription:i,exitCode:s,escapedCommand:a,timedOut:c,isCanceled:d,isGracefullyCanceled:l,isMaxBuffer:u,isForcefullyTerminated:h,forceKillAfterDelay:b,killSignal:x,maxBuffer:B,timeout:G,
cwd:L})=>{const F=r?.code,W=za({originalError:r,timedOut:c,timeout:G,isMaxBuffer:u,maxBuffer:B,errorCode:F,signal:o,signalDescription:i,exitCode:s,isCanceled:d,isGracefullyCanceled:l,isForcefullyTerminated:h,
forceKillAfterDelay:b,killSignal:x}),X=Ha(r,L),te=X===void 0?"":`
${X}`,se=`${W}: ${a}${te}`,ge=t===void 0?[e[2],e[1]]:[t],Ee=[se,...ge,...e.slice(3),n.map(ae=>Ya(ae)).join(`
`)].map(ae=>st(xt(Ka(ae)))).filter(Boolean).join(`

`);return{originalMessage:X,shortMessage:se,message:Ee}},za=({originalError:e,timedOut:t,timeout:n,isMaxBuffer:r,maxBuffer:o,errorCode:i,signal:s,signalDescription:a,exitCode:c,isCanceled:d,isGracefullyCanceled:l,
isForcefullyTerminated:u,forceKillAfterDelay:h,killSignal:b})=>{const x=Va(u,h);return t?`Command timed out after ${n} milliseconds${x}`:l?s===void 0?`Command was gracefully canceled with exit code ${c}`:
u?`Command was gracefully canceled${x}`:`Command was gracefully canceled with ${s} (${a})`:d?`Command was canceled${x}`:r?`${Na(e,o)}${x}`:i!==void 0?`Command failed with ${i}${x}`:u?`Command was kill\
ed with ${b} (${Cn(b)})${x}`:s!==void 0?`Command was killed with ${s} (${a})`:c!==void 0?`Command failed with exit code ${c}`:"Command failed"},Va=(e,t)=>e?` and was forcefully terminated after ${t} m\
illiseconds`:"",Ha=(e,t)=>{if(e instanceof Ie)return;const n=Hi(e)?e.originalMessage:String(e?.message??e),r=st(ba(n,t));return r===""?void 0:r},Ya=e=>typeof e=="string"?e:(0,Y.inspect)(e),Ka=e=>Array.
isArray(e)?e.map(t=>xt(sr(t))).filter(Boolean).join(`
`):sr(e),sr=e=>typeof e=="string"?e:C(e)?z(e):"",ar=({command:e,escapedCommand:t,stdio:n,all:r,ipcOutput:o,options:{cwd:i},startTime:s})=>cr({command:e,escapedCommand:t,cwd:i,durationMs:bn(s),failed:!1,
timedOut:!1,isCanceled:!1,isGracefullyCanceled:!1,isTerminated:!1,isMaxBuffer:!1,isForcefullyTerminated:!1,exitCode:0,stdout:n[1],stderr:n[2],all:r,stdio:n,ipcOutput:o,pipedFrom:[]}),Mt=({error:e,command:t,
escapedCommand:n,fileDescriptors:r,options:o,startTime:i,isSync:s})=>Ct({error:e,command:t,escapedCommand:n,startTime:i,timedOut:!1,isCanceled:!1,isGracefullyCanceled:!1,isMaxBuffer:!1,isForcefullyTerminated:!1,
stdio:Array.from({length:r.length}),ipcOutput:[],options:o,isSync:s}),Ct=({error:e,command:t,escapedCommand:n,startTime:r,timedOut:o,isCanceled:i,isGracefullyCanceled:s,isMaxBuffer:a,isForcefullyTerminated:c,
exitCode:d,signal:l,stdio:u,all:h,ipcOutput:b,options:{timeoutDuration:x,timeout:B=x,forceKillAfterDelay:G,killSignal:L,cwd:F,maxBuffer:W},isSync:X})=>{const{exitCode:te,signal:se,signalDescription:ge}=Za(
d,l),{originalMessage:Ee,shortMessage:ae,message:qt}=Wa({stdio:u,all:h,ipcOutput:b,originalError:e,signal:se,signalDescription:ge,exitCode:te,escapedCommand:n,timedOut:o,isCanceled:i,isGracefullyCanceled:s,
isMaxBuffer:a,isForcefullyTerminated:c,forceKillAfterDelay:G,killSignal:L,maxBuffer:W,timeout:B,cwd:F}),Le=Vi(e,qt,X);return Object.assign(Le,Xa({error:Le,command:t,escapedCommand:n,startTime:r,timedOut:o,
isCanceled:i,isGracefullyCanceled:s,isMaxBuffer:a,isForcefullyTerminated:c,exitCode:te,signal:se,signalDescription:ge,stdio:u,all:h,ipcOutput:b,cwd:F,originalMessage:Ee,shortMessage:ae})),Le},Xa=({error:e,
command:t,escapedCommand:n,startTime:r,timedOut:o,isCanceled:i,isGracefullyCanceled:s,isMaxBuffer:a,isForcefullyTerminated:c,exitCode:d,signal:l,signalDescription:u,stdio:h,all:b,ipcOutput:x,cwd:B,originalMessage:G,
shortMessage:L})=>cr({shortMessage:L,originalMessage:G,command:t,escapedCommand:n,cwd:B,durationMs:bn(r),failed:!0,timedOut:o,isCanceled:i,isGracefullyCanceled:s,isTerminated:l!==void 0,isMaxBuffer:a,
isForcefullyTerminated:c,exitCode:d,signal:l,signalDescription:u,code:e.cause?.code,stdout:h[1],stderr:h[2],all:b,stdio:h,ipcOutput:x,pipedFrom:[]}),cr=e=>Object.fromEntries(Object.entries(e).filter(([
,t])=>t!==void 0)),Za=(e,t)=>{const n=e===null?void 0:e,r=t===null?void 0:t,o=r===void 0?void 0:Cn(t);return{exitCode:n,signal:r,signalDescription:o}},lr=e=>Number.isFinite(e)?e:0;function Ja(e){return{
days:Math.trunc(e/864e5),hours:Math.trunc(e/36e5%24),minutes:Math.trunc(e/6e4%60),seconds:Math.trunc(e/1e3%60),milliseconds:Math.trunc(e%1e3),microseconds:Math.trunc(lr(e*1e3)%1e3),nanoseconds:Math.trunc(
lr(e*1e6)%1e3)}}function Qa(e){return{days:e/86400000n,hours:e/3600000n%24n,minutes:e/60000n%60n,seconds:e/1000n%60n,milliseconds:e%1000n,microseconds:0n,nanoseconds:0n}}function qa(e){switch(typeof e){case"\
number":{if(Number.isFinite(e))return Ja(e);break}case"bigint":return Qa(e)}throw new TypeError("Expected a finite number or bigint")}const ec=e=>e===0||e===0n,tc=(e,t)=>t===1||t===1n?e:`${e}s`,nc=1e-7,
rc=24n*60n*60n*1000n;function oc(e,t){const n=typeof e=="bigint";if(!n&&!Number.isFinite(e))throw new TypeError("Expected a finite number or bigint");t={...t};const r=e<0?"-":"";e=e<0?-e:e,t.colonNotation&&
(t.compact=!1,t.formatSubMilliseconds=!1,t.separateMilliseconds=!1,t.verbose=!1),t.compact&&(t.unitCount=1,t.secondsDecimalDigits=0,t.millisecondsDecimalDigits=0);let o=[];const i=(l,u)=>{const h=Math.
floor(l*10**u+nc);return(Math.round(h)/10**u).toFixed(u)},s=(l,u,h,b)=>{if(!((o.length===0||!t.colonNotation)&&ec(l)&&!(t.colonNotation&&h==="m"))){if(b??=String(l),t.colonNotation){const x=b.includes(
".")?b.split(".")[0].length:b.length,B=o.length>0?2:1;b="0".repeat(Math.max(0,B-x))+b}else b+=t.verbose?" "+tc(u,l):h;o.push(b)}},a=qa(e),c=BigInt(a.days);if(t.hideYearAndDays?s(BigInt(c)*24n+BigInt(a.
hours),"hour","h"):(t.hideYear?s(c,"day","d"):(s(c/365n,"year","y"),s(c%365n,"day","d")),s(Number(a.hours),"hour","h")),s(Number(a.minutes),"minute","m"),!t.hideSeconds)if(t.separateMilliseconds||t.formatSubMilliseconds||
!t.colonNotation&&e<1e3&&!t.subSecondsAsDecimals){const l=Number(a.seconds),u=Number(a.milliseconds),h=Number(a.microseconds),b=Number(a.nanoseconds);if(s(l,"second","s"),t.formatSubMilliseconds)s(u,"\
millisecond","ms"),s(h,"microsecond","\xB5s"),s(b,"nanosecond","ns");else{const x=u+h/1e3+b/1e6,B=typeof t.millisecondsDecimalDigits=="number"?t.millisecondsDecimalDigits:0,G=x>=1?Math.round(x):Math.ceil(
x),L=1e3-10**-B,F=B?Math.min(x,L).toFixed(B):Math.min(G,L);s(Number.parseFloat(F),"millisecond","ms",F)}}else{const l=(n?Number(e%rc):e)/1e3%60,u=typeof t.secondsDecimalDigits=="number"?t.secondsDecimalDigits:
1,h=i(l,u),b=t.keepDecimalsOnWholeSeconds?h:h.replace(/\.0+$/,"");s(Number.parseFloat(b),"second","s",b)}if(o.length===0)return r+"0"+(t.verbose?" milliseconds":"ms");const d=t.colonNotation?":":" ";return typeof t.
unitCount=="number"&&(o=o.slice(0,Math.max(t.unitCount,1))),r+o.join(d)}const ic=(e,t)=>{e.failed&&De({type:"error",verboseMessage:e.shortMessage,verboseInfo:t,result:e})},sc=(e,t)=>{tt(t)&&(ic(e,t),ac(
e,t))},ac=(e,t)=>{const n=`(done in ${oc(e.durationMs)})`;De({type:"duration",verboseMessage:n,verboseInfo:t,result:e})},Bt=(e,t,{reject:n})=>{if(sc(e,t),e.failed&&n)throw e;return e},cc=(e,t)=>ye(e)?
"asyncGenerator":pr(e)?"generator":Lt(e)?"fileUrl":pc(e)?"filePath":wc(e)?"webStream":fe(e,{checkOpen:!1})?"native":C(e)?"uint8Array":bc(e)?"asyncIterable":Sc(e)?"iterable":vt(e)?dr({transform:e},t):fc(
e)?lc(e,t):"native",lc=(e,t)=>Dt(e.transform,{checkOpen:!1})?dc(e,t):vt(e.transform)?dr(e,t):uc(e,t),dc=(e,t)=>(ur(e,t,"Duplex stream"),"duplex"),dr=(e,t)=>(ur(e,t,"web TransformStream"),"webTransform"),
ur=({final:e,binary:t,objectMode:n},r,o)=>{fr(e,`${r}.final`,o),fr(t,`${r}.binary`,o),$t(n,`${r}.objectMode`)},fr=(e,t,n)=>{if(e!==void 0)throw new TypeError(`The \`${t}\` option can only be defined wh\
en using a generator, not a ${n}.`)},uc=({transform:e,final:t,binary:n,objectMode:r},o)=>{if(e!==void 0&&!hr(e))throw new TypeError(`The \`${o}.transform\` option must be a generator, a Duplex stream o\
r a web TransformStream.`);if(Dt(t,{checkOpen:!1}))throw new TypeError(`The \`${o}.final\` option must not be a Duplex stream.`);if(vt(t))throw new TypeError(`The \`${o}.final\` option must not be a we\
b TransformStream.`);if(t!==void 0&&!hr(t))throw new TypeError(`The \`${o}.final\` option must be a generator.`);return $t(n,`${o}.binary`),$t(r,`${o}.objectMode`),ye(e)||ye(t)?"asyncGenerator":"gener\
ator"},$t=(e,t)=>{if(e!==void 0&&typeof e!="boolean")throw new TypeError(`The \`${t}\` option must use a boolean.`)},hr=e=>ye(e)||pr(e),ye=e=>Object.prototype.toString.call(e)==="[object AsyncGenerato\
rFunction]",pr=e=>Object.prototype.toString.call(e)==="[object GeneratorFunction]",fc=e=>T(e)&&(e.transform!==void 0||e.final!==void 0),Lt=e=>Object.prototype.toString.call(e)==="[object URL]",hc=e=>Lt(
e)&&e.protocol!=="file:",pc=e=>T(e)&&Object.keys(e).length>0&&Object.keys(e).every(t=>mc.has(t))&&mr(e.file),mc=new Set(["file","append"]),mr=e=>typeof e=="string",gc=(e,t)=>e==="native"&&typeof t=="s\
tring"&&!yc.has(t),yc=new Set(["ipc","ignore","inherit","overlapped","pipe"]),gr=e=>Object.prototype.toString.call(e)==="[object ReadableStream]",Pt=e=>Object.prototype.toString.call(e)==="[object Wri\
tableStream]",wc=e=>gr(e)||Pt(e),vt=e=>gr(e?.readable)&&Pt(e?.writable),bc=e=>yr(e)&&typeof e[Symbol.asyncIterator]=="function",Sc=e=>yr(e)&&typeof e[Symbol.iterator]=="function",yr=e=>typeof e=="obje\
ct"&&e!==null,he=new Set(["generator","asyncGenerator","duplex","webTransform"]),wr=new Set(["fileUrl","filePath","fileNumber"]),br=new Set(["fileUrl","filePath"]),Ec=new Set([...br,"webStream","nodeS\
tream"]),Tc=new Set(["webTransform","duplex"]),Ve={generator:"a generator",asyncGenerator:"an async generator",fileUrl:"a file URL",filePath:"a file path string",fileNumber:"a file descriptor number",
webStream:"a web stream",nodeStream:"a Node.js stream",webTransform:"a web TransformStream",duplex:"a Duplex stream",native:"any value",iterable:"an iterable",asyncIterable:"an async iterable",string:"\
a string",uint8Array:"a Uint8Array"},Sr=(e,t,n,r)=>r==="output"?xc(e,t,n):Dc(e,t,n),xc=(e,t,n)=>{const r=t!==0&&n[t-1].value.readableObjectMode;return{writableObjectMode:r,readableObjectMode:e??r}},Dc=(e,t,n)=>{
const r=t===0?e===!0:n[t-1].value.readableObjectMode,o=t!==n.length-1&&(e??r);return{writableObjectMode:r,readableObjectMode:o}},Oc=(e,t)=>{const n=e.findLast(({type:r})=>he.has(r));return n===void 0?
!1:t==="input"?n.value.writableObjectMode:n.value.readableObjectMode},Ic=(e,t,n,r)=>[...e.filter(({type:o})=>!he.has(o)),...Rc(e,t,n,r)],Rc=(e,t,n,{encoding:r})=>{const o=e.filter(({type:s})=>he.has(s)),
i=Array.from({length:o.length});for(const[s,a]of Object.entries(o))i[s]=Ac({stdioItem:a,index:Number(s),newTransforms:i,optionName:t,direction:n,encoding:r});return $c(i,n)},Ac=({stdioItem:e,stdioItem:{
type:t},index:n,newTransforms:r,optionName:o,direction:i,encoding:s})=>t==="duplex"?Mc({stdioItem:e,optionName:o}):t==="webTransform"?Cc({stdioItem:e,index:n,newTransforms:r,direction:i}):Bc({stdioItem:e,
index:n,newTransforms:r,direction:i,encoding:s}),Mc=({stdioItem:e,stdioItem:{value:{transform:t,transform:{writableObjectMode:n,readableObjectMode:r},objectMode:o=r}},optionName:i})=>{if(o&&!r)throw new TypeError(
`The \`${i}.objectMode\` option can only be \`true\` if \`new Duplex({objectMode: true})\` is used.`);if(!o&&r)throw new TypeError(`The \`${i}.objectMode\` option cannot be \`false\` if \`new Duplex({obje\
ctMode: true})\` is used.`);return{...e,value:{transform:t,writableObjectMode:n,readableObjectMode:r}}},Cc=({stdioItem:e,stdioItem:{value:t},index:n,newTransforms:r,direction:o})=>{const{transform:i,objectMode:s}=T(
t)?t:{transform:t},{writableObjectMode:a,readableObjectMode:c}=Sr(s,n,r,o);return{...e,value:{transform:i,writableObjectMode:a,readableObjectMode:c}}},Bc=({stdioItem:e,stdioItem:{value:t},index:n,newTransforms:r,
direction:o,encoding:i})=>{const{transform:s,final:a,binary:c=!1,preserveNewlines:d=!1,objectMode:l}=T(t)?t:{transform:t},u=c||ue.has(i),{writableObjectMode:h,readableObjectMode:b}=Sr(l,n,r,o);return{
...e,value:{transform:s,final:a,binary:u,preserveNewlines:d,writableObjectMode:h,readableObjectMode:b}}},$c=(e,t)=>t==="input"?e.reverse():e,Lc=(e,t,n)=>{const r=e.map(o=>Pc(o,t));if(r.includes("input")&&
r.includes("output"))throw new TypeError(`The \`${n}\` option must not be an array of both readable and writable values.`);return r.find(Boolean)??Fc},Pc=({type:e,value:t},n)=>vc[n]??Er[e](t),vc=["inp\
ut","output","output"],we=()=>{},Ut=()=>"input",Er={generator:we,asyncGenerator:we,fileUrl:we,filePath:we,iterable:Ut,asyncIterable:Ut,uint8Array:Ut,webStream:e=>Pt(e)?"output":"input",nodeStream(e){return We(
e,{checkOpen:!1})?er(e,{checkOpen:!1})?void 0:"input":"output"},webTransform:we,duplex:we,native(e){const t=Uc(e);if(t!==void 0)return t;if(fe(e,{checkOpen:!1}))return Er.nodeStream(e)}},Uc=e=>{if([0,
v.stdin].includes(e))return"input";if([1,2,v.stdout,v.stderr].includes(e))return"output"},Fc="output",jc=(e,t)=>t&&!e.includes("ipc")?[...e,"ipc"]:e,Nc=({stdio:e,ipc:t,buffer:n,...r},o,i)=>{const s=_c(
e,r).map((a,c)=>Tr(a,c));return i?kc(s,n,o):jc(s,t)},_c=(e,t)=>{if(e===void 0)return J.map(r=>t[r]);if(Gc(t))throw new Error(`It's not possible to provide \`stdio\` in combination with one of ${J.map(
r=>`\`${r}\``).join(", ")}`);if(typeof e=="string")return[e,e,e];if(!Array.isArray(e))throw new TypeError(`Expected \`stdio\` to be of type \`string\` or \`Array\`, got \`${typeof e}\``);const n=Math.
max(e.length,J.length);return Array.from({length:n},(r,o)=>e[o])},Gc=e=>J.some(t=>e[t]!==void 0),Tr=(e,t)=>Array.isArray(e)?e.map(n=>Tr(n,t)):e??(t>=J.length?"ignore":"pipe"),kc=(e,t,n)=>e.map((r,o)=>!t[o]&&
o!==0&&!nt(n,o)&&Wc(r)?"ignore":r),Wc=e=>e==="pipe"||Array.isArray(e)&&e.every(t=>t==="pipe"),zc=({stdioItem:e,stdioItem:{type:t},isStdioArray:n,fdNumber:r,direction:o,isSync:i})=>!n||t!=="native"?e:i?
Vc({stdioItem:e,fdNumber:r,direction:o}):Kc({stdioItem:e,fdNumber:r}),Vc=({stdioItem:e,stdioItem:{value:t,optionName:n},fdNumber:r,direction:o})=>{const i=Hc({value:t,optionName:n,fdNumber:r,direction:o});
if(i!==void 0)return i;if(fe(t,{checkOpen:!1}))throw new TypeError(`The \`${n}: Stream\` option cannot both be an array and include a stream with synchronous methods.`);return e},Hc=({value:e,optionName:t,
fdNumber:n,direction:r})=>{const o=Yc(e,n);if(o!==void 0){if(r==="output")return{type:"fileNumber",value:o,optionName:t};if(pn.isatty(o))throw new TypeError(`The \`${t}: ${gt(e)}\` option is invalid: i\
t cannot be a TTY with synchronous methods.`);return{type:"uint8Array",value:p((0,Q.readFileSync)(o)),optionName:t}}},Yc=(e,t)=>{if(e==="inherit")return t;if(typeof e=="number")return e;const n=et.indexOf(
e);if(n!==-1)return n},Kc=({stdioItem:e,stdioItem:{value:t,optionName:n},fdNumber:r})=>t==="inherit"?{type:"nodeStream",value:xr(r,t,n),optionName:n}:typeof t=="number"?{type:"nodeStream",value:xr(t,t,
n),optionName:n}:fe(t,{checkOpen:!1})?{type:"nodeStream",value:t,optionName:n}:e,xr=(e,t,n)=>{const r=et[e];if(r===void 0)throw new TypeError(`The \`${n}: ${t}\` option is invalid: no such standard str\
eam.`);return r},Xc=({input:e,inputFile:t},n)=>n===0?[...Zc(e),...Qc(t)]:[],Zc=e=>e===void 0?[]:[{type:Jc(e),value:e,optionName:"input"}],Jc=e=>{if(We(e,{checkOpen:!1}))return"nodeStream";if(typeof e==
"string")return"string";if(C(e))return"uint8Array";throw new Error("The `input` option must be a string, a Uint8Array or a Node.js Readable stream.")},Qc=e=>e===void 0?[]:[{...qc(e),optionName:"inputF\
ile"}],qc=e=>{if(Lt(e))return{type:"fileUrl",value:e};if(mr(e))return{type:"filePath",value:{file:e}};throw new Error("The `inputFile` option must be a file path string or a file URL.")},el=e=>e.filter(
(t,n)=>e.every((r,o)=>t.value!==r.value||n>=o||t.type==="generator"||t.type==="asyncGenerator")),tl=({stdioItem:{type:e,value:t,optionName:n},direction:r,fileDescriptors:o,isSync:i})=>{const s=nl(o,e);
if(s.length!==0){if(i){rl({otherStdioItems:s,type:e,value:t,optionName:n,direction:r});return}if(Ec.has(e))return Dr({otherStdioItems:s,type:e,value:t,optionName:n,direction:r});Tc.has(e)&&il({otherStdioItems:s,
type:e,value:t,optionName:n})}},nl=(e,t)=>e.flatMap(({direction:n,stdioItems:r})=>r.filter(o=>o.type===t).map((o=>({...o,direction:n})))),rl=({otherStdioItems:e,type:t,value:n,optionName:r,direction:o})=>{
br.has(t)&&Dr({otherStdioItems:e,type:t,value:n,optionName:r,direction:o})},Dr=({otherStdioItems:e,type:t,value:n,optionName:r,direction:o})=>{const i=e.filter(a=>ol(a,n));if(i.length===0)return;const s=i.
find(a=>a.direction!==o);return Or(s,r,t),o==="output"?i[0].stream:void 0},ol=({type:e,value:t},n)=>e==="filePath"?t.file===n.file:e==="fileUrl"?t.href===n.href:t===n,il=({otherStdioItems:e,type:t,value:n,
optionName:r})=>{const o=e.find(({value:{transform:i}})=>i===n.transform);Or(o,r,t)},Or=(e,t,n)=>{if(e!==void 0)throw new TypeError(`The \`${e.optionName}\` and \`${t}\` options must not target ${Ve[n]}\
 that is the same.`)},Ir=(e,t,n,r)=>{const i=Nc(t,n,r).map((a,c)=>sl({stdioOption:a,fdNumber:c,options:t,isSync:r})),s=pl({initialFileDescriptors:i,addProperties:e,options:t,isSync:r});return t.stdio=
s.map(({stdioItems:a})=>yl(a)),s},sl=({stdioOption:e,fdNumber:t,options:n,isSync:r})=>{const o=rn(t),{stdioItems:i,isStdioArray:s}=al({stdioOption:e,fdNumber:t,options:n,optionName:o}),a=Lc(i,t,o),c=i.
map(u=>zc({stdioItem:u,isStdioArray:s,fdNumber:t,direction:a,isSync:r})),d=Ic(c,o,a,n),l=Oc(d,a);return hl(d,l),{direction:a,objectMode:l,stdioItems:d}},al=({stdioOption:e,fdNumber:t,options:n,optionName:r})=>{
const i=[...(Array.isArray(e)?e:[e]).map(c=>cl(c,r)),...Xc(n,t)],s=el(i),a=s.length>1;return ll(s,a,r),ul(s),{stdioItems:s,isStdioArray:a}},cl=(e,t)=>({type:cc(e,t),value:e,optionName:t}),ll=(e,t,n)=>{
if(e.length===0)throw new TypeError(`The \`${n}\` option must not be an empty array.`);if(t){for(const{value:r,optionName:o}of e)if(dl.has(r))throw new Error(`The \`${o}\` option must not include \`${r}\
\`.`)}},dl=new Set(["ignore","ipc"]),ul=e=>{for(const t of e)fl(t)},fl=({type:e,value:t,optionName:n})=>{if(hc(t))throw new TypeError(`The \`${n}: URL\` option must use the \`file:\` scheme.
For example, you can use the \`pathToFileURL()\` method of the \`url\` core module.`);if(gc(e,t))throw new TypeError(`The \`${n}: { file: '...' }\` option must be used instead of \`${n}: '...'\`.`)},hl=(e,t)=>{
if(!t)return;const n=e.find(({type:r})=>wr.has(r));if(n!==void 0)throw new TypeError(`The \`${n.optionName}\` option cannot use both files and transforms in objectMode.`)},pl=({initialFileDescriptors:e,
addProperties:t,options:n,isSync:r})=>{const o=[];try{for(const i of e)o.push(ml({fileDescriptor:i,fileDescriptors:o,addProperties:t,options:n,isSync:r}));return o}catch(i){throw Rr(o),i}},ml=({fileDescriptor:{
direction:e,objectMode:t,stdioItems:n},fileDescriptors:r,addProperties:o,options:i,isSync:s})=>{const a=n.map(c=>gl({stdioItem:c,addProperties:o,direction:e,options:i,fileDescriptors:r,isSync:s}));return{
direction:e,objectMode:t,stdioItems:a}},gl=({stdioItem:e,addProperties:t,direction:n,options:r,fileDescriptors:o,isSync:i})=>{const s=tl({stdioItem:e,direction:n,fileDescriptors:o,isSync:i});return s!==
void 0?{...e,stream:s}:{...e,...t[n][e.type](e,r)}},Rr=e=>{for(const{stdioItems:t}of e)for(const{stream:n}of t)n!==void 0&&!ce(n)&&n.destroy()},yl=e=>{if(e.length>1)return e.some(({value:r})=>r==="ove\
rlapped")?"overlapped":"pipe";const[{type:t,value:n}]=e;return t==="native"?n:"pipe"},wl=(e,t)=>Ir(Sl,e,t,!0),q=({type:e,optionName:t})=>{Ar(t,Ve[e])},bl=({optionName:e,value:t})=>((t==="ipc"||t==="ov\
erlapped")&&Ar(e,`"${t}"`),{}),Ar=(e,t)=>{throw new TypeError(`The \`${e}\` option cannot be ${t} with synchronous methods.`)},Mr={generator(){},asyncGenerator:q,webStream:q,nodeStream:q,webTransform:q,
duplex:q,asyncIterable:q,native:bl},Sl={input:{...Mr,fileUrl:({value:e})=>({contents:[p((0,Q.readFileSync)(e))]}),filePath:({value:{file:e}})=>({contents:[p((0,Q.readFileSync)(e))]}),fileNumber:q,iterable:({
value:e})=>({contents:[...e]}),string:({value:e})=>({contents:[e]}),uint8Array:({value:e})=>({contents:[e]})},output:{...Mr,fileUrl:({value:e})=>({path:e}),filePath:({value:{file:e,append:t}})=>({path:e,
append:t}),fileNumber:({value:e})=>({path:e}),iterable:q,string:q,uint8Array:q}},be=(e,{stripFinalNewline:t},n)=>Cr(t,n)&&e!==void 0&&!Array.isArray(e)?xt(e):e,Cr=(e,t)=>t==="all"?e[1]||e[2]:e[t];var j=S(
57075);const Br=(e,t,n,r)=>e||n?void 0:Pr(t,r),$r=(e,t,n)=>n?e.flatMap(r=>Lr(r,t)):Lr(e,t),Lr=(e,t)=>{const{transform:n,final:r}=Pr(t,{});return[...n(e),...r()]},Pr=(e,t)=>(t.previousChunks="",{transform:El.
bind(void 0,t,e),final:xl.bind(void 0,t)}),El=function*(e,t,n){if(typeof n!="string"){yield n;return}let{previousChunks:r}=e,o=-1;for(let i=0;i<n.length;i+=1)if(n[i]===`
`){const s=Tl(n,i,t,e);let a=n.slice(o+1,i+1-s);r.length>0&&(a=Ft(r,a),r=""),yield a,o=i}o!==n.length-1&&(r=Ft(r,n.slice(o+1))),e.previousChunks=r},Tl=(e,t,n,r)=>n?0:(r.isWindowsNewline=t!==0&&e[t-1]===
"\r",r.isWindowsNewline?2:1),xl=function*({previousChunks:e}){e.length>0&&(yield e)},Dl=({binary:e,preserveNewlines:t,readableObjectMode:n,state:r})=>e||t||n?void 0:{transform:Ol.bind(void 0,r)},Ol=function*({
isWindowsNewline:e=!1},t){const{unixNewline:n,windowsNewline:r,LF:o,concatBytes:i}=typeof t=="string"?Il:Al;if(t.at(-1)===o){yield t;return}yield i(t,e?r:n)},Ft=(e,t)=>`${e}${t}`,Il={windowsNewline:`\r\

`,unixNewline:`
`,LF:`
`,concatBytes:Ft},Rl=(e,t)=>{const n=new Uint8Array(e.length+t.length);return n.set(e,0),n.set(t,e.length),n},Al={windowsNewline:new Uint8Array([13,10]),unixNewline:new Uint8Array([10]),LF:10,concatBytes:Rl};
var jt=S(4573);const Ml=(e,t)=>e?void 0:Cl.bind(void 0,t),Cl=function*(e,t){if(typeof t!="string"&&!C(t)&&!jt.Buffer.isBuffer(t))throw new TypeError(`The \`${e}\` option's transform must use "objectMod\
e: true" to receive as input: ${typeof t}.`);yield t},Bl=(e,t)=>e?$l.bind(void 0,t):Ll.bind(void 0,t),$l=function*(e,t){vr(e,t),yield t},Ll=function*(e,t){if(vr(e,t),typeof t!="string"&&!C(t))throw new TypeError(
`The \`${e}\` option's function must yield a string or an Uint8Array, not ${typeof t}.`);yield t},vr=(e,t)=>{if(t==null)throw new TypeError(`The \`${e}\` option's function must not call \`yield ${t}\`.\

Instead, \`yield\` should either be called with a value, or not be called at all. For example:
  if (condition) { yield value; }`)},Ur=(e,t,n)=>{if(n)return;if(e)return{transform:Pl.bind(void 0,new TextEncoder)};const r=new y.StringDecoder(t);return{transform:vl.bind(void 0,r),final:Ul.bind(void 0,
r)}},Pl=function*(e,t){jt.Buffer.isBuffer(t)?yield p(t):typeof t=="string"?yield e.encode(t):yield t},vl=function*(e,t){yield C(t)?e.write(t):t},Ul=function*(e){const t=e.end();t!==""&&(yield t)},Fr=(0,Y.
callbackify)(async(e,t,n,r)=>{t.currentIterable=e(...n);try{for await(const o of t.currentIterable)r.push(o)}finally{delete t.currentIterable}}),Nt=async function*(e,t,n){if(n===t.length){yield e;return}
const{transform:r=_l}=t[n];for await(const o of r(e))yield*Nt(o,t,n+1)},Fl=async function*(e){for(const[t,{final:n}]of Object.entries(e))yield*jl(n,Number(t),e)},jl=async function*(e,t,n){if(e!==void 0)
for await(const r of e())yield*Nt(r,n,t+1)},Nl=(0,Y.callbackify)(async({currentIterable:e},t)=>{if(e!==void 0){await(t?e.throw(t):e.return());return}if(t)throw t}),_l=function*(e){yield e},jr=(e,t,n,r)=>{
try{for(const o of e(...t))n.push(o);r()}catch(o){r(o)}},Gl=(e,t)=>[...t.flatMap(n=>[...Ce(n,e,0)]),..._t(e)],Ce=function*(e,t,n){if(n===t.length){yield e;return}const{transform:r=Wl}=t[n];for(const o of r(
e))yield*Ce(o,t,n+1)},_t=function*(e){for(const[t,{final:n}]of Object.entries(e))yield*kl(n,Number(t),e)},kl=function*(e,t,n){if(e!==void 0)for(const r of e())yield*Ce(r,n,t+1)},Wl=function*(e){yield e},
Nr=({value:e,value:{transform:t,final:n,writableObjectMode:r,readableObjectMode:o},optionName:i},{encoding:s})=>{const a={},c=Gr(e,s,i),d=ye(t),l=ye(n),u=d?Fr.bind(void 0,Nt,a):jr.bind(void 0,Ce),h=d||
l?Fr.bind(void 0,Fl,a):jr.bind(void 0,_t),b=d||l?Nl.bind(void 0,a):void 0;return{stream:new j.Transform({writableObjectMode:r,writableHighWaterMark:(0,j.getDefaultHighWaterMark)(r),readableObjectMode:o,
readableHighWaterMark:(0,j.getDefaultHighWaterMark)(o),transform(B,G,L){u([B,c,0],this,L)},flush(B){h([c],this,B)},destroy:b})}},_r=(e,t,n,r)=>{const o=t.filter(({type:s})=>s==="generator"),i=r?o.reverse():
o;for(const{value:s,optionName:a}of i){const c=Gr(s,n,a);e=Gl(c,e)}return e},Gr=({transform:e,final:t,binary:n,writableObjectMode:r,readableObjectMode:o,preserveNewlines:i},s,a)=>{const c={};return[{transform:Ml(
r,a)},Ur(n,s,r),Br(n,i,r,c),{transform:e,final:t},{transform:Bl(o,a)},Dl({binary:n,preserveNewlines:i,readableObjectMode:o,state:c})].filter(Boolean)},zl=(e,t)=>{for(const n of Vl(e))Hl(e,n,t)},Vl=e=>new Set(
Object.entries(e).filter(([,{direction:t}])=>t==="input").map(([t])=>Number(t))),Hl=(e,t,n)=>{const{stdioItems:r}=e[t],o=r.filter(({contents:a})=>a!==void 0);if(o.length===0)return;if(t!==0){const[{type:a,
optionName:c}]=o;throw new TypeError(`Only the \`stdin\` option, not \`${c}\`, can be ${Ve[a]} with synchronous methods.`)}const s=o.map(({contents:a})=>a).map(a=>Yl(a,r));n.input=V(s)},Yl=(e,t)=>{const n=_r(
e,t,"utf8",!0);return Kl(n),V(n)},Kl=e=>{const t=e.find(n=>typeof n!="string"&&!C(n));if(t!==void 0)throw new TypeError(`The \`stdin\` option is invalid: when passing objects as input, a transform must \
be used to serialize them to strings or Uint8Arrays: ${t}.`)},kr=({stdioItems:e,encoding:t,verboseInfo:n,fdNumber:r})=>r!=="all"&&nt(n,r)&&!ue.has(t)&&Xl(r)&&(e.some(({type:o,value:i})=>o==="native"&&
Zl.has(i))||e.every(({type:o})=>he.has(o))),Xl=e=>e===1||e===2,Zl=new Set(["pipe","overlapped"]),Jl=async(e,t,n,r)=>{for await(const o of e)ql(t)||Wr(o,n,r)},Ql=(e,t,n)=>{for(const r of e)Wr(r,t,n)},ql=e=>e.
_readableState.pipes.length>0,Wr=(e,t,n)=>{const r=yn(e);De({type:"output",verboseMessage:r,fdNumber:t,verboseInfo:n})},ed=({fileDescriptors:e,syncResult:{output:t},options:n,isMaxBuffer:r,verboseInfo:o})=>{
if(t===null)return{output:Array.from({length:3})};const i={},s=new Set([]);return{output:t.map((c,d)=>td({result:c,fileDescriptors:e,fdNumber:d,state:i,outputFiles:s,isMaxBuffer:r,verboseInfo:o},n)),...i}},
td=({result:e,fileDescriptors:t,fdNumber:n,state:r,outputFiles:o,isMaxBuffer:i,verboseInfo:s},{buffer:a,encoding:c,lines:d,stripFinalNewline:l,maxBuffer:u})=>{if(e===null)return;const h=ka(e,i,u),b=p(
h),{stdioItems:x,objectMode:B}=t[n],G=nd([b],x,c,r),{serializedResult:L,finalResult:F=L}=rd({chunks:G,objectMode:B,encoding:c,lines:d,stripFinalNewline:l,fdNumber:n});od({serializedResult:L,fdNumber:n,
state:r,verboseInfo:s,encoding:c,stdioItems:x,objectMode:B});const W=a[n]?F:void 0;try{return r.error===void 0&&sd(L,x,o),W}catch(X){return r.error=X,W}},nd=(e,t,n,r)=>{try{return _r(e,t,n,!1)}catch(o){
return r.error=o,e}},rd=({chunks:e,objectMode:t,encoding:n,lines:r,stripFinalNewline:o,fdNumber:i})=>{if(t)return{serializedResult:e};if(n==="buffer")return{serializedResult:V(e)};const s=k(e,n);return r[i]?
{serializedResult:s,finalResult:$r(s,!o[i],t)}:{serializedResult:s}},od=({serializedResult:e,fdNumber:t,state:n,verboseInfo:r,encoding:o,stdioItems:i,objectMode:s})=>{if(!kr({stdioItems:i,encoding:o,verboseInfo:r,
fdNumber:t}))return;const a=$r(e,!1,s);try{Ql(a,t,r)}catch(c){n.error??=c}},sd=(e,t,n)=>{for(const{path:r,append:o}of t.filter(({type:i})=>wr.has(i))){const i=typeof r=="string"?r:r.toString();o||n.has(
i)?(0,Q.appendFileSync)(r,e):(n.add(i),(0,Q.writeFileSync)(r,e))}},ad=([,e,t],n)=>{if(n.all)return e===void 0?t:t===void 0?e:Array.isArray(e)?Array.isArray(t)?[...e,...t]:[...e,be(t,n,"all")]:Array.isArray(
t)?[be(e,n,"all"),...t]:C(e)&&C(t)?ne([e,t]):`${e}${t}`},cd=async(e,t)=>{const[n,r]=await ld(e);return t.isForcefullyTerminated??=!1,[n,r]},ld=async e=>{const[t,n]=await Promise.allSettled([(0,U.once)(
e,"spawn"),(0,U.once)(e,"exit")]);return t.status==="rejected"?[]:n.status==="rejected"?zr(e):n.value},zr=async e=>{try{return await(0,U.once)(e,"exit")}catch{return zr(e)}},dd=async e=>{const[t,n]=await e;
if(!ud(t,n)&&Vr(t,n))throw new Ie;return[t,n]},ud=(e,t)=>e===void 0&&t===void 0,Vr=(e,t)=>e!==0||t!==null,fd=({error:e,status:t,signal:n,output:r},{maxBuffer:o})=>{const i=hd(e,t,n),s=i?.code==="ETIME\
DOUT",a=Ga(i,r,o);return{resultError:i,exitCode:t,signal:n,timedOut:s,isMaxBuffer:a}},hd=(e,t,n)=>e!==void 0?e:Vr(t,n)?new Ie:void 0,pd=(e,t,n)=>{const{file:r,commandArguments:o,command:i,escapedCommand:s,
startTime:a,verboseInfo:c,options:d,fileDescriptors:l}=md(e,t,n),u=wd({file:r,commandArguments:o,options:d,command:i,escapedCommand:s,verboseInfo:c,fileDescriptors:l,startTime:a});return Bt(u,c,d)},md=(e,t,n)=>{
const{command:r,escapedCommand:o,startTime:i,verboseInfo:s}=Sn(e,t,n),a=gd(n),{file:c,commandArguments:d,options:l}=Zn(e,t,a);yd(l);const u=wl(l,s);return{file:c,commandArguments:d,command:r,escapedCommand:o,
startTime:i,verboseInfo:s,options:l,fileDescriptors:u}},gd=e=>e.node&&!e.ipc?{...e,ipc:!1}:e,yd=({ipc:e,ipcInput:t,detached:n,cancelSignal:r})=>{t&&He("ipcInput"),e&&He("ipc: true"),n&&He("detached: t\
rue"),r&&He("cancelSignal")},He=e=>{throw new TypeError(`The "${e}" option cannot be used with synchronous methods.`)},wd=({file:e,commandArguments:t,options:n,command:r,escapedCommand:o,verboseInfo:i,
fileDescriptors:s,startTime:a})=>{const c=bd({file:e,commandArguments:t,options:n,command:r,escapedCommand:o,fileDescriptors:s,startTime:a});if(c.failed)return c;const{resultError:d,exitCode:l,signal:u,
timedOut:h,isMaxBuffer:b}=fd(c,n),{output:x,error:B=d}=ed({fileDescriptors:s,syncResult:c,options:n,isMaxBuffer:b,verboseInfo:i}),G=x.map((F,W)=>be(F,n,W)),L=be(ad(x,n),n,"all");return Ed({error:B,exitCode:l,
signal:u,timedOut:h,isMaxBuffer:b,stdio:G,all:L,options:n,command:r,escapedCommand:o,startTime:a})},bd=({file:e,commandArguments:t,options:n,command:r,escapedCommand:o,fileDescriptors:i,startTime:s})=>{
try{zl(i,n);const a=Sd(n);return(0,f.spawnSync)(...Jn(e,t,a))}catch(a){return Mt({error:a,command:r,escapedCommand:o,fileDescriptors:i,options:n,startTime:s,isSync:!0})}},Sd=({encoding:e,maxBuffer:t,...n})=>({
...n,encoding:"buffer",maxBuffer:At(t)}),Ed=({error:e,exitCode:t,signal:n,timedOut:r,isMaxBuffer:o,stdio:i,all:s,options:a,command:c,escapedCommand:d,startTime:l})=>e===void 0?ar({command:c,escapedCommand:d,
stdio:i,all:s,ipcOutput:[],options:a,startTime:l}):Ct({error:e,command:c,escapedCommand:d,timedOut:r,isCanceled:!1,isGracefullyCanceled:!1,isMaxBuffer:o,isForcefullyTerminated:!1,exitCode:t,signal:n,stdio:i,
all:s,ipcOutput:[],options:a,startTime:l,isSync:!0}),Td=({anyProcess:e,channel:t,isSubprocess:n,ipc:r},{reference:o=!0,filter:i}={})=>(ht({methodName:"getOneMessage",isSubprocess:n,ipc:r,isConnected:Gn(
e)}),xd({anyProcess:e,channel:t,isSubprocess:n,filter:i,reference:o})),xd=async({anyProcess:e,channel:t,isSubprocess:n,filter:r,reference:o})=>{Nn(t,o);const i=je(e,t,n),s=new AbortController;try{return await Promise.
race([Dd(i,r,s),Od(i,n,s),Id(i,n,s)])}catch(a){throw pt(e),a}finally{s.abort(),_n(t,o)}},Dd=async(e,t,{signal:n})=>{if(t===void 0){const[r]=await(0,U.once)(e,"message",{signal:n});return r}for await(const[
r]of(0,U.on)(e,"message",{signal:n}))if(t(r))return r},Od=async(e,t,{signal:n})=>{await(0,U.once)(e,"disconnect",{signal:n}),bs(t)},Id=async(e,t,{signal:n})=>{const[r]=await(0,U.once)(e,"strict:error",
{signal:n});throw Pn(r,t)},Rd=({anyProcess:e,channel:t,isSubprocess:n,ipc:r},{reference:o=!0}={})=>Hr({anyProcess:e,channel:t,isSubprocess:n,ipc:r,shouldAwait:!n,reference:o}),Hr=({anyProcess:e,channel:t,
isSubprocess:n,ipc:r,shouldAwait:o,reference:i})=>{ht({methodName:"getEachMessage",isSubprocess:n,ipc:r,isConnected:Gn(e)}),Nn(t,i);const s=je(e,t,n),a=new AbortController,c={};return Ad(e,s,a),Md({ipcEmitter:s,
isSubprocess:n,controller:a,state:c}),Cd({anyProcess:e,channel:t,ipcEmitter:s,isSubprocess:n,shouldAwait:o,controller:a,state:c,reference:i})},Ad=async(e,t,n)=>{try{await(0,U.once)(t,"disconnect",{signal:n.
signal}),n.abort()}catch{}},Md=async({ipcEmitter:e,isSubprocess:t,controller:n,state:r})=>{try{const[o]=await(0,U.once)(e,"strict:error",{signal:n.signal});r.error=Pn(o,t),n.abort()}catch{}},Cd=async function*({
anyProcess:e,channel:t,ipcEmitter:n,isSubprocess:r,shouldAwait:o,controller:i,state:s,reference:a}){try{for await(const[c]of(0,U.on)(n,"message",{signal:i.signal}))Yr(s),yield c}catch{Yr(s)}finally{i.
abort(),_n(t,a),r||pt(e),o&&await e}},Yr=({error:e})=>{if(e)throw e},Bd=(e,{ipc:t})=>{Object.assign(e,Kr(e,!1,t))},$d=()=>{const e=v,t=!0,n=v.channel!==void 0;return{...Kr(e,t,n),getCancelSignal:qs.bind(
void 0,{anyProcess:e,channel:e.channel,isSubprocess:t,ipc:n})}},Kr=(e,t,n)=>({sendMessage:Wn.bind(void 0,{anyProcess:e,channel:e.channel,isSubprocess:t,ipc:n}),getOneMessage:Td.bind(void 0,{anyProcess:e,
channel:e.channel,isSubprocess:t,ipc:n}),getEachMessage:Rd.bind(void 0,{anyProcess:e,channel:e.channel,isSubprocess:t,ipc:n})}),Ld=({error:e,command:t,escapedCommand:n,fileDescriptors:r,options:o,startTime:i,
verboseInfo:s})=>{Rr(r);const a=new f.ChildProcess;Pd(a,r),Object.assign(a,{readable:vd,writable:Ud,duplex:Fd});const c=Mt({error:e,command:t,escapedCommand:n,fileDescriptors:r,options:o,startTime:i,isSync:!1}),
d=jd(c,s,o);return{subprocess:a,promise:d}},Pd=(e,t)=>{const n=Be(),r=Be(),o=Be(),i=Array.from({length:t.length-3},Be),s=Be(),a=[n,r,o,...i];Object.assign(e,{stdin:n,stdout:r,stderr:o,all:s,stdio:a})},
Be=()=>{const e=new j.PassThrough;return e.end(),e},vd=()=>new j.Readable({read(){}}),Ud=()=>new j.Writable({write(){}}),Fd=()=>new j.Duplex({read(){},write(){}}),jd=async(e,t,n)=>Bt(e,t,n),Nd=(e,t)=>Ir(
_d,e,t,!1),$e=({type:e,optionName:t})=>{throw new TypeError(`The \`${t}\` option cannot be ${Ve[e]}.`)},Xr={fileNumber:$e,generator:Nr,asyncGenerator:Nr,nodeStream:({value:e})=>({stream:e}),webTransform({
value:{transform:e,writableObjectMode:t,readableObjectMode:n}}){const r=t||n;return{stream:j.Duplex.fromWeb(e,{objectMode:r})}},duplex:({value:{transform:e}})=>({stream:e}),native(){}},_d={input:{...Xr,
fileUrl:({value:e})=>({stream:(0,Q.createReadStream)(e)}),filePath:({value:{file:e}})=>({stream:(0,Q.createReadStream)(e)}),webStream:({value:e})=>({stream:j.Readable.fromWeb(e)}),iterable:({value:e})=>({
stream:j.Readable.from(e)}),asyncIterable:({value:e})=>({stream:j.Readable.from(e)}),string:({value:e})=>({stream:j.Readable.from(e)}),uint8Array:({value:e})=>({stream:j.Readable.from(jt.Buffer.from(e))})},
output:{...Xr,fileUrl:({value:e})=>({stream:(0,Q.createWriteStream)(e)}),filePath:({value:{file:e,append:t}})=>({stream:(0,Q.createWriteStream)(e,t?{flags:"a"}:{})}),webStream:({value:e})=>({stream:j.
Writable.fromWeb(e)}),iterable:$e,asyncIterable:$e,string:$e,uint8Array:$e}};var ie=S(46466);function Gt(e){if(!Array.isArray(e))throw new TypeError(`Expected an array, got \`${typeof e}\`.`);for(const o of e)
kt(o);const t=e.some(({readableObjectMode:o})=>o),n=Gd(e,t),r=new kd({objectMode:t,writableHighWaterMark:n,readableHighWaterMark:n});for(const o of e)r.add(o);return r}const Gd=(e,t)=>{if(e.length===0)
return(0,j.getDefaultHighWaterMark)(t);const n=e.filter(({readableObjectMode:r})=>r===t).map(({readableHighWaterMark:r})=>r);return Math.max(...n)};class kd extends j.PassThrough{#t=new Set([]);#n=new Set(
[]);#e=new Set([]);#r;#i=Symbol("unpipe");#o=new WeakMap;add(t){if(kt(t),this.#t.has(t))return;this.#t.add(t),this.#r??=Wd(this,this.#t,this.#i);const n=Hd({passThroughStream:this,stream:t,streams:this.#t,
ended:this.#n,aborted:this.#e,onFinished:this.#r,unpipeEvent:this.#i});this.#o.set(t,n),t.pipe(this,{end:!1})}async remove(t){if(kt(t),!this.#t.has(t))return!1;const n=this.#o.get(t);return n===void 0?
!1:(this.#o.delete(t),t.unpipe(this),await n,!0)}}const Wd=async(e,t,n)=>{Ye(e,qr);const r=new AbortController;try{await Promise.race([zd(e,r),Vd(e,t,n,r)])}finally{r.abort(),Ye(e,-qr)}},zd=async(e,{signal:t})=>{
try{await(0,ie.finished)(e,{signal:t,cleanup:!0})}catch(n){throw Zr(e,n),n}},Vd=async(e,t,n,{signal:r})=>{for await(const[o]of(0,U.on)(e,"unpipe",{signal:r}))t.has(o)&&o.emit(n)},kt=e=>{if(typeof e?.pipe!=
"function")throw new TypeError(`Expected a readable stream, got: \`${typeof e}\`.`)},Hd=async({passThroughStream:e,stream:t,streams:n,ended:r,aborted:o,onFinished:i,unpipeEvent:s})=>{Ye(e,eo);const a=new AbortController;
try{await Promise.race([Yd(i,t,a),Kd({passThroughStream:e,stream:t,streams:n,ended:r,aborted:o,controller:a}),Xd({stream:t,streams:n,ended:r,aborted:o,unpipeEvent:s,controller:a})])}finally{a.abort(),
Ye(e,-eo)}n.size>0&&n.size===r.size+o.size&&(r.size===0&&o.size>0?Wt(e):Zd(e))},Yd=async(e,t,{signal:n})=>{try{await e,n.aborted||Wt(t)}catch(r){n.aborted||Zr(t,r)}},Kd=async({passThroughStream:e,stream:t,
streams:n,ended:r,aborted:o,controller:{signal:i}})=>{try{await(0,ie.finished)(t,{signal:i,cleanup:!0,readable:!0,writable:!1}),n.has(t)&&r.add(t)}catch(s){if(i.aborted||!n.has(t))return;Jr(s)?o.add(t):
Qr(e,s)}},Xd=async({stream:e,streams:t,ended:n,aborted:r,unpipeEvent:o,controller:{signal:i}})=>{if(await(0,U.once)(e,o,{signal:i}),!e.readable)return(0,U.once)(i,"abort",{signal:i});t.delete(e),n.delete(
e),r.delete(e)},Zd=e=>{e.writable&&e.end()},Zr=(e,t)=>{Jr(t)?Wt(e):Qr(e,t)},Jr=e=>e?.code==="ERR_STREAM_PREMATURE_CLOSE",Wt=e=>{(e.readable||e.writable)&&e.destroy()},Qr=(e,t)=>{e.destroyed||(e.once("\
error",Jd),e.destroy(t))},Jd=()=>{},Ye=(e,t)=>{const n=e.getMaxListeners();n!==0&&n!==Number.POSITIVE_INFINITY&&e.setMaxListeners(n+t)},qr=2,eo=1,Ke=(e,t)=>{e.pipe(t),Qd(e,t),qd(e,t)},Qd=async(e,t)=>{
if(!(ce(e)||ce(t))){try{await(0,ie.finished)(e,{cleanup:!0,readable:!0,writable:!1})}catch{}to(t)}},to=e=>{e.writable&&e.end()},qd=async(e,t)=>{if(!(ce(e)||ce(t))){try{await(0,ie.finished)(t,{cleanup:!0,
readable:!1,writable:!0})}catch{}no(e)}},no=e=>{e.readable&&e.destroy()},eu=(e,t,n)=>{const r=new Map;for(const[o,{stdioItems:i,direction:s}]of Object.entries(t)){for(const{stream:a}of i.filter(({type:c})=>he.
has(c)))tu(e,a,s,o);for(const{stream:a}of i.filter(({type:c})=>!he.has(c)))ru({subprocess:e,stream:a,direction:s,fdNumber:o,pipeGroups:r,controller:n})}for(const[o,i]of r.entries()){const s=i.length===
1?i[0]:Gt(i);Ke(s,o)}},tu=(e,t,n,r)=>{n==="output"?Ke(e.stdio[r],t):Ke(t,e.stdio[r]);const o=nu[r];o!==void 0&&(e[o]=t),e.stdio[r]=t},nu=["stdin","stdout","stderr"],ru=({subprocess:e,stream:t,direction:n,
fdNumber:r,pipeGroups:o,controller:i})=>{if(t===void 0)return;ou(t,i);const[s,a]=n==="output"?[t,e.stdio[r]]:[e.stdio[r],t],c=o.get(s)??[];o.set(s,[...c,a])},ou=(e,{signal:t})=>{ce(e)&&Ue(e,iu,t)},iu=2,
Se=[];Se.push("SIGHUP","SIGINT","SIGTERM"),process.platform!=="win32"&&Se.push("SIGALRM","SIGABRT","SIGVTALRM","SIGXCPU","SIGXFSZ","SIGUSR2","SIGTRAP","SIGSYS","SIGQUIT","SIGIOT"),process.platform==="\
linux"&&Se.push("SIGIO","SIGPOLL","SIGPWR","SIGSTKFLT");const Xe=e=>!!e&&typeof e=="object"&&typeof e.removeListener=="function"&&typeof e.emit=="function"&&typeof e.reallyExit=="function"&&typeof e.listeners==
"function"&&typeof e.kill=="function"&&typeof e.pid=="number"&&typeof e.on=="function",zt=Symbol.for("signal-exit emitter"),Vt=globalThis,su=Object.defineProperty.bind(Object);class au{emitted={afterExit:!1,
exit:!1};listeners={afterExit:[],exit:[]};count=0;id=Math.random();constructor(){if(Vt[zt])return Vt[zt];su(Vt,zt,{value:this,writable:!1,enumerable:!1,configurable:!1})}on(t,n){this.listeners[t].push(
n)}removeListener(t,n){const r=this.listeners[t],o=r.indexOf(n);o!==-1&&(o===0&&r.length===1?r.length=0:r.splice(o,1))}emit(t,n,r){if(this.emitted[t])return!1;this.emitted[t]=!0;let o=!1;for(const i of this.
listeners[t])o=i(n,r)===!0||o;return t==="exit"&&(o=this.emit("afterExit",n,r)||o),o}}class ro{}const cu=e=>({onExit(t,n){return e.onExit(t,n)},load(){return e.load()},unload(){return e.unload()}});class lu extends ro{onExit(){
return()=>{}}load(){}unload(){}}class du extends ro{#t=Ht.platform==="win32"?"SIGINT":"SIGHUP";#n=new au;#e;#r;#i;#o={};#s=!1;constructor(t){super(),this.#e=t,this.#o={};for(const n of Se)this.#o[n]=()=>{
const r=this.#e.listeners(n);let{count:o}=this.#n;const i=t;if(typeof i.__signal_exit_emitter__=="object"&&typeof i.__signal_exit_emitter__.count=="number"&&(o+=i.__signal_exit_emitter__.count),r.length===
o){this.unload();const s=this.#n.emit("exit",null,n),a=n==="SIGHUP"?this.#t:n;s||t.kill(t.pid,a)}};this.#i=t.reallyExit,this.#r=t.emit}onExit(t,n){if(!Xe(this.#e))return()=>{};this.#s===!1&&this.load();
const r=n?.alwaysLast?"afterExit":"exit";return this.#n.on(r,t),()=>{this.#n.removeListener(r,t),this.#n.listeners.exit.length===0&&this.#n.listeners.afterExit.length===0&&this.unload()}}load(){if(!this.#s){
this.#s=!0,this.#n.count+=1;for(const t of Se)try{const n=this.#o[t];n&&this.#e.on(t,n)}catch{}this.#e.emit=(t,...n)=>this.#c(t,...n),this.#e.reallyExit=t=>this.#a(t)}}unload(){this.#s&&(this.#s=!1,Se.
forEach(t=>{const n=this.#o[t];if(!n)throw new Error("Listener not defined for signal: "+t);try{this.#e.removeListener(t,n)}catch{}}),this.#e.emit=this.#r,this.#e.reallyExit=this.#i,this.#n.count-=1)}#a(t){
return Xe(this.#e)?(this.#e.exitCode=t||0,this.#n.emit("exit",this.#e.exitCode,null),this.#i.call(this.#e,this.#e.exitCode)):0}#c(t,...n){const r=this.#r;if(t==="exit"&&Xe(this.#e)){typeof n[0]=="numb\
er"&&(this.#e.exitCode=n[0]);const o=r.call(this.#e,t,...n);return this.#n.emit("exit",this.#e.exitCode,null),o}else return r.call(this.#e,t,...n)}}const Ht=globalThis.process,{onExit:uu,load:fp,unload:hp}=cu(
Xe(Ht)?new du(Ht):new lu),fu=(e,{cleanup:t,detached:n},{signal:r})=>{if(!t||n)return;const o=uu(()=>{e.kill()});(0,U.addAbortListener)(r,()=>{o()})},hu=({source:e,sourcePromise:t,boundOptions:n,createNested:r},...o)=>{
const i=wn(),{destination:s,destinationStream:a,destinationError:c,from:d,unpipeSignal:l}=pu(n,r,o),{sourceStream:u,sourceError:h}=gu(e,d),{options:b,fileDescriptors:x}=de.get(e);return{sourcePromise:t,
sourceStream:u,sourceOptions:b,sourceError:h,destination:s,destinationStream:a,destinationError:c,unpipeSignal:l,fileDescriptors:x,startTime:i}},pu=(e,t,n)=>{try{const{destination:r,pipeOptions:{from:o,
to:i,unpipeSignal:s}={}}=mu(e,t,...n),a=vn(r,i);return{destination:r,destinationStream:a,from:o,unpipeSignal:s}}catch(r){return{destinationError:r}}},mu=(e,t,n,...r)=>{if(Array.isArray(n))return{destination:t(
oo,e)(n,...r),pipeOptions:e};if(typeof n=="string"||n instanceof URL||O(n)){if(Object.keys(e).length>0)throw new TypeError('Please use .pipe("file", ..., options) or .pipe(execa("file", ..., options))\
 instead of .pipe(options)("file", ...).');const[o,i,s]=g(n,...r);return{destination:t(oo)(o,i,s),pipeOptions:s}}if(de.has(n)){if(Object.keys(e).length>0)throw new TypeError("Please use .pipe(options)\
`command` or .pipe($(options)`command`) instead of .pipe(options)($`command`).");return{destination:n,pipeOptions:r[0]}}throw new TypeError(`The first argument must be a template string, an options ob\
ject, or an Execa subprocess: ${n}`)},oo=({options:e})=>({options:{...e,stdin:"pipe",piped:!0}}),gu=(e,t)=>{try{return{sourceStream:mt(e,t)}}catch(n){return{sourceError:n}}},yu=({sourceStream:e,sourceError:t,
destinationStream:n,destinationError:r,fileDescriptors:o,sourceOptions:i,startTime:s})=>{const a=wu({sourceStream:e,sourceError:t,destinationStream:n,destinationError:r});if(a!==void 0)throw io({error:a,
fileDescriptors:o,sourceOptions:i,startTime:s})},wu=({sourceStream:e,sourceError:t,destinationStream:n,destinationError:r})=>{if(t!==void 0&&r!==void 0)return r;if(r!==void 0)return no(e),r;if(t!==void 0)
return to(n),t},io=({error:e,fileDescriptors:t,sourceOptions:n,startTime:r})=>Mt({error:e,command:so,escapedCommand:so,fileDescriptors:t,options:n,startTime:r,isSync:!1}),so="source.pipe(destination)",
bu=async e=>{const[{status:t,reason:n,value:r=n},{status:o,reason:i,value:s=i}]=await e;if(s.pipedFrom.includes(r)||s.pipedFrom.push(r),o==="rejected")throw s;if(t==="rejected")throw r;return s},Su=(e,t,n)=>{
const r=Ze.has(t)?Tu(e,t):Eu(e,t);return Ue(e,Du,n.signal),Ue(t,Ou,n.signal),xu(t),r},Eu=(e,t)=>{const n=Gt([e]);return Ke(n,t),Ze.set(t,n),n},Tu=(e,t)=>{const n=Ze.get(t);return n.add(e),n},xu=async e=>{
try{await(0,ie.finished)(e,{cleanup:!0,readable:!1,writable:!0})}catch{}Ze.delete(e)},Ze=new WeakMap,Du=2,Ou=1,Iu=(e,t)=>e===void 0?[]:[Ru(e,t)],Ru=async(e,{sourceStream:t,mergedStream:n,fileDescriptors:r,
sourceOptions:o,startTime:i})=>{await(0,Y.aborted)(e,t),await n.remove(t);const s=new Error("Pipe canceled by `unpipeSignal` option.");throw io({error:s,fileDescriptors:r,sourceOptions:o,startTime:i})},
Yt=(e,...t)=>{if(T(t[0]))return Yt.bind(void 0,{...e,boundOptions:{...e.boundOptions,...t[0]}});const{destination:n,...r}=hu(e,...t),o=Au({...r,destination:n});return o.pipe=Yt.bind(void 0,{...e,source:n,
sourcePromise:o,boundOptions:{}}),o},Au=async({sourcePromise:e,sourceStream:t,sourceOptions:n,sourceError:r,destination:o,destinationStream:i,destinationError:s,unpipeSignal:a,fileDescriptors:c,startTime:d})=>{
const l=Mu(e,o);yu({sourceStream:t,sourceError:r,destinationStream:i,destinationError:s,fileDescriptors:c,sourceOptions:n,startTime:d});const u=new AbortController;try{const h=Su(t,i,u);return await Promise.
race([bu(l),...Iu(a,{sourceStream:t,mergedStream:h,sourceOptions:n,fileDescriptors:c,startTime:d})])}finally{u.abort()}},Mu=(e,t)=>Promise.allSettled([e,t]),pe=e=>e,Kt=()=>{},ao=({contents:e})=>e,co=e=>{
throw new Error(`Streams in object mode are not supported: ${String(e)}`)},lo=e=>e.length;async function Cu(e,t){return Rt(e,Bu,t)}const Bu={init:()=>({contents:[]}),convertChunk:{string:pe,buffer:pe,
arrayBuffer:pe,dataView:pe,typedArray:pe,others:pe},getSize:()=>1,truncateChunk:Kt,addChunk:(e,{contents:t})=>(t.push(e),t),getFinalChunk:Kt,finalize:ao};async function $u(e,t){return Rt(e,Gu,t)}const Lu=()=>({
contents:new ArrayBuffer(0)}),Pu=e=>vu.encode(e),vu=new TextEncoder,uo=e=>new Uint8Array(e),fo=e=>new Uint8Array(e.buffer,e.byteOffset,e.byteLength),Uu=(e,t)=>e.slice(0,t),Fu=(e,{contents:t,length:n},r)=>{
const o=mo()?Nu(t,r):ju(t,r);return new Uint8Array(o).set(e,n),o},ju=(e,t)=>{if(t<=e.byteLength)return e;const n=new ArrayBuffer(ho(t));return new Uint8Array(n).set(new Uint8Array(e),0),n},Nu=(e,t)=>{
if(t<=e.maxByteLength)return e.resize(t),e;const n=new ArrayBuffer(t,{maxByteLength:ho(t)});return new Uint8Array(n).set(new Uint8Array(e),0),n},ho=e=>po**Math.ceil(Math.log(e)/Math.log(po)),po=2,_u=({
contents:e,length:t})=>mo()?e:e.slice(0,t),mo=()=>"resize"in ArrayBuffer.prototype,Gu={init:Lu,convertChunk:{string:Pu,buffer:uo,arrayBuffer:uo,dataView:fo,typedArray:fo,others:co},getSize:lo,truncateChunk:Uu,
addChunk:Fu,getFinalChunk:Kt,finalize:_u};async function ku(e,t){return Rt(e,zu,t)}const Wu=()=>({contents:"",textDecoder:new TextDecoder}),Je=(e,{textDecoder:t})=>t.decode(e,{stream:!0}),zu={init:Wu,
convertChunk:{string:pe,buffer:Je,arrayBuffer:Je,dataView:Je,typedArray:Je,others:co},getSize:lo,truncateChunk:(e,t)=>e.slice(0,t),addChunk:(e,{contents:t})=>t+e,getFinalChunk:({textDecoder:e})=>{const t=e.
decode();return t===""?void 0:t},finalize:ao},go=({subprocessStdout:e,subprocess:t,binary:n,shouldEncode:r,encoding:o,preserveNewlines:i})=>{const s=new AbortController;return Vu(t,s),wo({stream:e,controller:s,
binary:n,shouldEncode:!e.readableObjectMode&&r,encoding:o,shouldSplit:!e.readableObjectMode,preserveNewlines:i})},Vu=async(e,t)=>{try{await e}catch{}finally{t.abort()}},yo=({stream:e,onStreamEnd:t,lines:n,
encoding:r,stripFinalNewline:o,allMixed:i})=>{const s=new AbortController;Hu(t,s,e);const a=e.readableObjectMode&&!i;return wo({stream:e,controller:s,binary:r==="buffer",shouldEncode:!a,encoding:r,shouldSplit:!a&&
n,preserveNewlines:!o})},Hu=async(e,t,n)=>{try{await e}catch{n.destroy()}finally{t.abort()}},wo=({stream:e,controller:t,binary:n,shouldEncode:r,encoding:o,shouldSplit:i,preserveNewlines:s})=>{const a=(0,U.
on)(e,"data",{signal:t.signal,highWaterMark:So,highWatermark:So});return Yu({onStdoutChunk:a,controller:t,binary:n,shouldEncode:r,encoding:o,shouldSplit:i,preserveNewlines:s})},bo=(0,j.getDefaultHighWaterMark)(
!0),So=bo,Yu=async function*({onStdoutChunk:e,controller:t,binary:n,shouldEncode:r,encoding:o,shouldSplit:i,preserveNewlines:s}){const a=Ku({binary:n,shouldEncode:r,encoding:o,shouldSplit:i,preserveNewlines:s});
try{for await(const[c]of e)yield*Ce(c,a,0)}catch(c){if(!t.signal.aborted)throw c}finally{yield*_t(a)}},Ku=({binary:e,shouldEncode:t,encoding:n,shouldSplit:r,preserveNewlines:o})=>[Ur(e,n,!t),Br(e,o,!r,
{})].filter(Boolean),Xu=async({stream:e,onStreamEnd:t,fdNumber:n,encoding:r,buffer:o,maxBuffer:i,lines:s,allMixed:a,stripFinalNewline:c,verboseInfo:d,streamInfo:l})=>{const u=Zu({stream:e,onStreamEnd:t,
fdNumber:n,encoding:r,allMixed:a,verboseInfo:d,streamInfo:l});if(!o){await Promise.all([Ju(e),u]);return}const h=Cr(c,n),b=yo({stream:e,onStreamEnd:t,lines:s,encoding:r,stripFinalNewline:h,allMixed:a}),
[x]=await Promise.all([Qu({stream:e,iterable:b,fdNumber:n,encoding:r,maxBuffer:i,lines:s}),u]);return x},Zu=async({stream:e,onStreamEnd:t,fdNumber:n,encoding:r,allMixed:o,verboseInfo:i,streamInfo:{fileDescriptors:s}})=>{
if(!kr({stdioItems:s[n]?.stdioItems,encoding:r,verboseInfo:i,fdNumber:n}))return;const a=yo({stream:e,onStreamEnd:t,lines:!0,encoding:r,stripFinalNewline:!0,allMixed:o});await Jl(a,e,n,i)},Ju=async e=>{
await(0,Oe.setImmediate)(),e.readableFlowing===null&&e.resume()},Qu=async({stream:e,stream:{readableObjectMode:t},iterable:n,fdNumber:r,encoding:o,maxBuffer:i,lines:s})=>{try{return t||s?await Cu(n,{maxBuffer:i}):
o==="buffer"?new Uint8Array(await $u(n,{maxBuffer:i})):await ku(n,{maxBuffer:i})}catch(a){return To(Ua({error:a,stream:e,readableObjectMode:t,lines:s,encoding:o,fdNumber:r}))}},Eo=async e=>{try{return await e}catch(t){
return To(t)}},To=({bufferedData:e})=>$(e)?new Uint8Array(e):e,Xt=async(e,t,n,{isSameDirection:r,stopOnExit:o=!1}={})=>{const i=qu(e,n),s=new AbortController;try{await Promise.race([...o?[n.exitPromise]:
[],(0,ie.finished)(e,{cleanup:!0,signal:s.signal})])}catch(a){i.stdinCleanedUp||nf(a,t,n,r)}finally{s.abort()}},qu=(e,{originalStreams:[t],subprocess:n})=>{const r={stdinCleanedUp:!1};return e===t&&ef(
e,n,r),r},ef=(e,t,n)=>{const{_destroy:r}=e;e._destroy=(...o)=>{tf(t,n),r.call(e,...o)}},tf=({exitCode:e,signalCode:t},n)=>{(e!==null||t!==null)&&(n.stdinCleanedUp=!0)},nf=(e,t,n,r)=>{if(!rf(e,t,n,r))throw e},
rf=(e,t,n,r=!0)=>n.propagating?Do(e)||Zt(e):(n.propagating=!0,xo(n,t)===r?Do(e):Zt(e)),xo=({fileDescriptors:e},t)=>t!=="all"&&e[t].direction==="input",Zt=e=>e?.code==="ERR_STREAM_PREMATURE_CLOSE",Do=e=>e?.
code==="EPIPE",of=({subprocess:e,encoding:t,buffer:n,maxBuffer:r,lines:o,stripFinalNewline:i,verboseInfo:s,streamInfo:a})=>e.stdio.map((c,d)=>Oo({stream:c,fdNumber:d,encoding:t,buffer:n[d],maxBuffer:r[d],
lines:o[d],allMixed:!1,stripFinalNewline:i,verboseInfo:s,streamInfo:a})),Oo=async({stream:e,fdNumber:t,encoding:n,buffer:r,maxBuffer:o,lines:i,allMixed:s,stripFinalNewline:a,verboseInfo:c,streamInfo:d})=>{
if(!e)return;const l=Xt(e,t,d);if(xo(d,t)){await l;return}const[u]=await Promise.all([Xu({stream:e,onStreamEnd:l,fdNumber:t,encoding:n,buffer:r,maxBuffer:o,lines:i,allMixed:s,stripFinalNewline:a,verboseInfo:c,
streamInfo:d}),l]);return u},sf=({stdout:e,stderr:t},{all:n})=>n&&(e||t)?Gt([e,t].filter(Boolean)):void 0,af=({subprocess:e,encoding:t,buffer:n,maxBuffer:r,lines:o,stripFinalNewline:i,verboseInfo:s,streamInfo:a})=>Oo(
{...cf(e,n),fdNumber:"all",encoding:t,maxBuffer:r[1]+r[2],lines:o[1]||o[2],allMixed:lf(e),stripFinalNewline:i,verboseInfo:s,streamInfo:a}),cf=({stdout:e,stderr:t,all:n},[,r,o])=>{const i=r||o;return i?
r?o?{stream:n,buffer:i}:{stream:e,buffer:i}:{stream:t,buffer:i}:{stream:n,buffer:i}},lf=({all:e,stdout:t,stderr:n})=>e&&t&&n&&t.readableObjectMode!==n.readableObjectMode,df=e=>nt(e,"ipc"),uf=(e,t)=>{const n=yn(
e);De({type:"ipc",verboseMessage:n,fdNumber:"ipc",verboseInfo:t})},ff=async({subprocess:e,buffer:t,maxBuffer:n,ipc:r,ipcOutput:o,verboseInfo:i})=>{if(!r)return o;const s=df(i),a=xe(t,"ipc"),c=xe(n,"ip\
c");for await(const d of Hr({anyProcess:e,channel:e.channel,isSubprocess:!1,ipc:r,shouldAwait:!1,reference:!0}))a&&(ja(e,o,c),o.push(d)),s&&uf(d,i);return o},hf=async(e,t)=>(await Promise.allSettled([
e]),t),pf=async({subprocess:e,options:{encoding:t,buffer:n,maxBuffer:r,lines:o,timeoutDuration:i,cancelSignal:s,gracefulCancel:a,forceKillAfterDelay:c,stripFinalNewline:d,ipc:l,ipcInput:u},context:h,verboseInfo:b,
fileDescriptors:x,originalStreams:B,onInternalError:G,controller:L})=>{const F=cd(e,h),W={originalStreams:B,fileDescriptors:x,subprocess:e,exitPromise:F,propagating:!1},X=of({subprocess:e,encoding:t,buffer:n,
maxBuffer:r,lines:o,stripFinalNewline:d,verboseInfo:b,streamInfo:W}),te=af({subprocess:e,encoding:t,buffer:n,maxBuffer:r,lines:o,stripFinalNewline:d,verboseInfo:b,streamInfo:W}),se=[],ge=ff({subprocess:e,
buffer:n,maxBuffer:r,ipc:l,ipcOutput:se,verboseInfo:b}),Ee=mf(B,e,W),ae=gf(x,W);try{return await Promise.race([Promise.all([{},dd(F),Promise.all(X),te,ge,pa(e,u),...Ee,...ae]),G,yf(e,L),...aa(e,i,h,L),
...gs({subprocess:e,cancelSignal:s,gracefulCancel:a,context:h,controller:L}),...ra({subprocess:e,cancelSignal:s,gracefulCancel:a,forceKillAfterDelay:c,context:h,controller:L})])}catch(qt){return h.terminationReason??=
"other",Promise.all([{error:qt},F,Promise.all(X.map(Le=>Eo(Le))),Eo(te),hf(ge,se),Promise.allSettled(Ee),Promise.allSettled(ae)])}},mf=(e,t,n)=>e.map((r,o)=>r===t.stdio[o]?void 0:Xt(r,o,n)),gf=(e,t)=>e.
flatMap(({stdioItems:n},r)=>n.filter(({value:o,stream:i=o})=>fe(i,{checkOpen:!1})&&!ce(i)).map(({type:o,value:i,stream:s=i})=>Xt(s,r,t,{isSameDirection:he.has(o),stopOnExit:o==="native"}))),yf=async(e,{
signal:t})=>{const[n]=await(0,U.once)(e,"error",{signal:t});throw n},wf=()=>({readableDestroy:new WeakMap,writableFinal:new WeakMap,writableDestroy:new WeakMap}),Jt=(e,t,n)=>{const r=e[n];r.has(t)||r.
set(t,[]);const o=r.get(t),i=Re();return o.push(i),{resolve:i.resolve.bind(i),promises:o}},Qe=async({resolve:e,promises:t},n)=>{e();const[r]=await Promise.race([Promise.allSettled([!0,n]),Promise.all(
[!1,...t])]);return!r},Io=async e=>{if(e!==void 0)try{await Ro(e)}catch{}},bf=async e=>{if(e!==void 0)try{await Ao(e)}catch{}},Ro=async e=>{await(0,ie.finished)(e,{cleanup:!0,readable:!1,writable:!0})},
Ao=async e=>{await(0,ie.finished)(e,{cleanup:!0,readable:!0,writable:!1})},Mo=async(e,t)=>{if(await e,t)throw t},Co=(e,t,n)=>{n&&!Zt(n)?e.destroy(n):t&&e.destroy()},Sf=({subprocess:e,concurrentStreams:t,
encoding:n},{from:r,binary:o=!0,preserveNewlines:i=!0}={})=>{const s=o||ue.has(n),{subprocessStdout:a,waitReadableDestroy:c}=Bo(e,r,t),{readableEncoding:d,readableObjectMode:l,readableHighWaterMark:u}=$o(
a,s),{read:h,onStdoutDataDone:b}=Lo({subprocessStdout:a,subprocess:e,binary:s,encoding:n,preserveNewlines:i}),x=new j.Readable({read:h,destroy:(0,Y.callbackify)(vo.bind(void 0,{subprocessStdout:a,subprocess:e,
waitReadableDestroy:c})),highWaterMark:u,objectMode:l,encoding:d});return Po({subprocessStdout:a,onStdoutDataDone:b,readable:x,subprocess:e}),x},Bo=(e,t,n)=>{const r=mt(e,t),o=Jt(n,r,"readableDestroy");
return{subprocessStdout:r,waitReadableDestroy:o}},$o=({readableEncoding:e,readableObjectMode:t,readableHighWaterMark:n},r)=>r?{readableEncoding:e,readableObjectMode:t,readableHighWaterMark:n}:{readableEncoding:e,
readableObjectMode:!0,readableHighWaterMark:bo},Lo=({subprocessStdout:e,subprocess:t,binary:n,encoding:r,preserveNewlines:o})=>{const i=Re(),s=go({subprocessStdout:e,subprocess:t,binary:n,shouldEncode:!n,
encoding:r,preserveNewlines:o});return{read(){Ef(this,s,i)},onStdoutDataDone:i}},Ef=async(e,t,n)=>{try{const{value:r,done:o}=await t.next();o?n.resolve():e.push(r)}catch{}},Po=async({subprocessStdout:e,
onStdoutDataDone:t,readable:n,subprocess:r,subprocessStdin:o})=>{try{await Ao(e),await r,await Io(o),await t,n.readable&&n.push(null)}catch(i){await Io(o),Uo(n,i)}},vo=async({subprocessStdout:e,subprocess:t,
waitReadableDestroy:n},r)=>{await Qe(n,t)&&(Uo(e,r),await Mo(t,r))},Uo=(e,t)=>{Co(e,e.readable,t)},Tf=({subprocess:e,concurrentStreams:t},{to:n}={})=>{const{subprocessStdin:r,waitWritableFinal:o,waitWritableDestroy:i}=Fo(
e,n,t),s=new j.Writable({...jo(r,e,o),destroy:(0,Y.callbackify)(_o.bind(void 0,{subprocessStdin:r,subprocess:e,waitWritableFinal:o,waitWritableDestroy:i})),highWaterMark:r.writableHighWaterMark,objectMode:r.
writableObjectMode});return No(r,s),s},Fo=(e,t,n)=>{const r=vn(e,t),o=Jt(n,r,"writableFinal"),i=Jt(n,r,"writableDestroy");return{subprocessStdin:r,waitWritableFinal:o,waitWritableDestroy:i}},jo=(e,t,n)=>({
write:xf.bind(void 0,e),final:(0,Y.callbackify)(Df.bind(void 0,e,t,n))}),xf=(e,t,n,r)=>{e.write(t,n)?r():e.once("drain",r)},Df=async(e,t,n)=>{await Qe(n,t)&&(e.writable&&e.end(),await t)},No=async(e,t,n)=>{
try{await Ro(e),t.writable&&t.end()}catch(r){await bf(n),Go(t,r)}},_o=async({subprocessStdin:e,subprocess:t,waitWritableFinal:n,waitWritableDestroy:r},o)=>{await Qe(n,t),await Qe(r,t)&&(Go(e,o),await Mo(
t,o))},Go=(e,t)=>{Co(e,e.writable,t)},Of=({subprocess:e,concurrentStreams:t,encoding:n},{from:r,to:o,binary:i=!0,preserveNewlines:s=!0}={})=>{const a=i||ue.has(n),{subprocessStdout:c,waitReadableDestroy:d}=Bo(
e,r,t),{subprocessStdin:l,waitWritableFinal:u,waitWritableDestroy:h}=Fo(e,o,t),{readableEncoding:b,readableObjectMode:x,readableHighWaterMark:B}=$o(c,a),{read:G,onStdoutDataDone:L}=Lo({subprocessStdout:c,
subprocess:e,binary:a,encoding:n,preserveNewlines:s}),F=new j.Duplex({read:G,...jo(l,e,u),destroy:(0,Y.callbackify)(If.bind(void 0,{subprocessStdout:c,subprocessStdin:l,subprocess:e,waitReadableDestroy:d,
waitWritableFinal:u,waitWritableDestroy:h})),readableHighWaterMark:B,writableHighWaterMark:l.writableHighWaterMark,readableObjectMode:x,writableObjectMode:l.writableObjectMode,encoding:b});return Po({
subprocessStdout:c,onStdoutDataDone:L,readable:F,subprocess:e,subprocessStdin:l}),No(l,F,c),F},If=async({subprocessStdout:e,subprocessStdin:t,subprocess:n,waitReadableDestroy:r,waitWritableFinal:o,waitWritableDestroy:i},s)=>{
await Promise.all([vo({subprocessStdout:e,subprocess:n,waitReadableDestroy:r},s),_o({subprocessStdin:t,subprocess:n,waitWritableFinal:o,waitWritableDestroy:i},s)])},ko=(e,t,{from:n,binary:r=!1,preserveNewlines:o=!1}={})=>{
const i=r||ue.has(t),s=mt(e,n),a=go({subprocessStdout:s,subprocess:e,binary:i,shouldEncode:!0,encoding:t,preserveNewlines:o});return Rf(a,s,e)},Rf=async function*(e,t,n){try{yield*e}finally{t.readable&&
t.destroy(),await n}},Af=(e,{encoding:t})=>{const n=wf();e.readable=Sf.bind(void 0,{subprocess:e,concurrentStreams:n,encoding:t}),e.writable=Tf.bind(void 0,{subprocess:e,concurrentStreams:n}),e.duplex=
Of.bind(void 0,{subprocess:e,concurrentStreams:n,encoding:t}),e.iterable=ko.bind(void 0,e,t),e[Symbol.asyncIterator]=ko.bind(void 0,e,t,{})},Mf=(e,t)=>{for(const[n,r]of Bf){const o=r.value.bind(t);Reflect.
defineProperty(e,n,{...r,value:o})}},Cf=(async()=>{})().constructor.prototype,Bf=["then","catch","finally"].map(e=>[e,Reflect.getOwnPropertyDescriptor(Cf,e)]),$f=(e,t,n,r)=>{const{file:o,commandArguments:i,
command:s,escapedCommand:a,startTime:c,verboseInfo:d,options:l,fileDescriptors:u}=Lf(e,t,n),{subprocess:h,promise:b}=vf({file:o,commandArguments:i,options:l,startTime:c,verboseInfo:d,command:s,escapedCommand:a,
fileDescriptors:u});return h.pipe=Yt.bind(void 0,{source:h,sourcePromise:b,boundOptions:{},createNested:r}),Mf(h,b),de.set(h,{options:l,fileDescriptors:u}),h},Lf=(e,t,n)=>{const{command:r,escapedCommand:o,
startTime:i,verboseInfo:s}=Sn(e,t,n),{file:a,commandArguments:c,options:d}=Zn(e,t,n),l=Pf(d),u=Nd(l,s);return{file:a,commandArguments:c,command:r,escapedCommand:o,startTime:i,verboseInfo:s,options:l,fileDescriptors:u}},
Pf=({timeout:e,signal:t,...n})=>{if(t!==void 0)throw new TypeError('The "signal" option has been renamed to "cancelSignal" instead.');return{...n,timeoutDuration:e}},vf=({file:e,commandArguments:t,options:n,
startTime:r,verboseInfo:o,command:i,escapedCommand:s,fileDescriptors:a})=>{let c;try{c=(0,f.spawn)(...Jn(e,t,n))}catch(x){return Ld({error:x,command:i,escapedCommand:s,fileDescriptors:a,options:n,startTime:r,
verboseInfo:o})}const d=new AbortController;(0,U.setMaxListeners)(Number.POSITIVE_INFINITY,d.signal);const l=[...c.stdio];eu(c,a,d),fu(c,n,d);const u={},h=Re();c.kill=us.bind(void 0,{kill:c.kill.bind(
c),options:n,onInternalError:h,context:u,controller:d}),c.all=sf(c,n),Af(c,n),Bd(c,n);const b=Uf({subprocess:c,options:n,startTime:r,verboseInfo:o,fileDescriptors:a,originalStreams:l,command:i,escapedCommand:s,
context:u,onInternalError:h,controller:d});return{subprocess:c,promise:b}},Uf=async({subprocess:e,options:t,startTime:n,verboseInfo:r,fileDescriptors:o,originalStreams:i,command:s,escapedCommand:a,context:c,
onInternalError:d,controller:l})=>{const[u,[h,b],x,B,G]=await pf({subprocess:e,options:t,context:c,verboseInfo:r,fileDescriptors:o,originalStreams:i,onInternalError:d,controller:l});l.abort(),d.resolve();
const L=x.map((X,te)=>be(X,t,te)),F=be(B,t,"all"),W=Ff({errorInfo:u,exitCode:h,signal:b,stdio:L,all:F,ipcOutput:G,context:c,options:t,command:s,escapedCommand:a,startTime:n});return Bt(W,r,t)},Ff=({errorInfo:e,
exitCode:t,signal:n,stdio:r,all:o,ipcOutput:i,context:s,options:a,command:c,escapedCommand:d,startTime:l})=>"error"in e?Ct({error:e.error,command:c,escapedCommand:d,timedOut:s.terminationReason==="tim\
eout",isCanceled:s.terminationReason==="cancel"||s.terminationReason==="gracefulCancel",isGracefullyCanceled:s.terminationReason==="gracefulCancel",isMaxBuffer:e.error instanceof ze,isForcefullyTerminated:s.
isForcefullyTerminated,exitCode:t,signal:n,stdio:r,all:o,ipcOutput:i,options:a,startTime:l,isSync:!1}):ar({command:c,escapedCommand:d,stdio:r,all:o,ipcOutput:i,options:a,startTime:l}),Qt=(e,t)=>{const n=Object.
fromEntries(Object.entries(t).map(([r,o])=>[r,jf(r,e[r],o)]));return{...e,...n}},jf=(e,t,n)=>Nf.has(e)&&T(t)&&T(n)?{...t,...n}:n,Nf=new Set(["env",...cn]),me=(e,t,n,r)=>{const o=(s,a,c)=>me(s,a,n,c),i=(...s)=>_f(
{mapArguments:e,deepOptions:n,boundOptions:t,setBoundExeca:r,createNested:o},...s);return r!==void 0&&r(i,o,t),i},_f=({mapArguments:e,deepOptions:t={},boundOptions:n={},setBoundExeca:r,createNested:o},i,...s)=>{
if(T(i))return o(e,Qt(n,i),r);const{file:a,commandArguments:c,options:d,isSync:l}=Gf({mapArguments:e,firstArgument:i,nextArguments:s,deepOptions:t,boundOptions:n});return l?pd(a,c,d):$f(a,c,d,o)},Gf=({
mapArguments:e,firstArgument:t,nextArguments:n,deepOptions:r,boundOptions:o})=>{const i=Te(t)?qe(t,n):[t,...n],[s,a,c]=g(...i),d=Qt(Qt(r,o),c),{file:l=s,commandArguments:u=a,options:h=d,isSync:b=!1}=e(
{file:s,commandArguments:a,options:d});return{file:l,commandArguments:u,options:h,isSync:b}},kf=({file:e,commandArguments:t})=>Wo(e,t),Wf=({file:e,commandArguments:t})=>({...Wo(e,t),isSync:!0}),Wo=(e,t)=>{
if(t.length>0)throw new TypeError(`The command and its arguments must be passed as a single string: ${e} ${t}.`);const[n,...r]=zf(e);return{file:n,commandArguments:r}},zf=e=>{if(typeof e!="string")throw new TypeError(
`The command must be a string: ${String(e)}.`);const t=e.trim();if(t==="")return[];const n=[];for(const r of t.split(Vf)){const o=n.at(-1);o&&o.endsWith("\\")?n[n.length-1]=`${o.slice(0,-1)} ${r}`:n.push(
r)}return n},Vf=/ +/g,Hf=(e,t,n)=>{e.sync=t(Kf,n),e.s=e.sync},Yf=({options:e})=>zo(e),Kf=({options:e})=>({...zo(e),isSync:!0}),zo=e=>({options:{...Xf(e),...e}}),Xf=({input:e,inputFile:t,stdio:n})=>e===
void 0&&t===void 0&&n===void 0?{stdin:"inherit"}:{},Zf={preferLocal:!0},Jf=me(()=>({})),Sp=me(()=>({isSync:!0})),Ep=me(kf),Tp=me(Wf),xp=me(la),Dp=me(Yf,{},Zf,Hf),{sendMessage:Op,getOneMessage:Ip,getEachMessage:Rp,
getCancelSignal:Ap}=$d()})};
