export const id=1191,ids=[1191,9567],modules={21916:(function(U,m){var i;i=!0,m.Io=i=void 0;var c=new Uint32Array(65536),D=function(t,a){for(var n=t.length,s=a.length,e=1<<n-1,o=-1,_=0,h=n,r=n;r--;)c[t.
charCodeAt(r)]|=1<<r;for(r=0;r<s;r++){var f=c[a.charCodeAt(r)],A=f|_;f|=(f&o)+o^o,_|=~(f|o),o&=f,_&e&&h++,o&e&&h--,_=_<<1|1,o=o<<1|~(A|_),_&=A}for(r=n;r--;)c[t.charCodeAt(r)]=0;return h},I=function(t,a){
for(var n=a.length,s=t.length,e=[],o=[],_=Math.ceil(n/32),h=Math.ceil(s/32),r=0;r<_;r++)o[r]=-1,e[r]=0;for(var f=0;f<h-1;f++){for(var A=0,M=-1,p=f*32,y=Math.min(32,s)+p,v=p;v<y;v++)c[t.charCodeAt(v)]|=
1<<v;for(var r=0;r<n;r++){var g=c[a.charCodeAt(r)],O=o[r/32|0]>>>r&1,l=e[r/32|0]>>>r&1,P=g|A,B=((g|l)&M)+M^M|g|l,d=A|~(B|M),u=M&B;d>>>31^O&&(o[r/32|0]^=1<<r),u>>>31^l&&(e[r/32|0]^=1<<r),d=d<<1|O,u=u<<
1|l,M=u|~(P|d),A=d&P}for(var v=p;v<y;v++)c[t.charCodeAt(v)]=0}for(var x=0,C=-1,j=f*32,K=Math.min(32,s-j)+j,v=j;v<K;v++)c[t.charCodeAt(v)]|=1<<v;for(var L=s,r=0;r<n;r++){var g=c[a.charCodeAt(r)],O=o[r/
32|0]>>>r&1,l=e[r/32|0]>>>r&1,P=g|x,B=((g|l)&C)+C^C|g|l,d=x|~(B|C),u=C&B;L+=d>>>s-1&1,L-=u>>>s-1&1,d>>>31^O&&(o[r/32|0]^=1<<r),u>>>31^l&&(e[r/32|0]^=1<<r),d=d<<1|O,u=u<<1|l,C=u|~(P|d),x=d&P}for(var v=j;v<
K;v++)c[t.charCodeAt(v)]=0;return L},E=function(t,a){if(t.length<a.length){var n=a;a=t,t=n}return a.length===0?t.length:t.length<=32?D(t,a):I(t,a)};m.Io=E;var $=function(t,a){for(var n=1/0,s=0,e=0;e<a.
length;e++){var o=E(t,a[e]);o<n&&(n=o,s=e)}return a[s]};i=$}),8090:(function(U,m,i){i.r(m),i.d(m,{default:()=>$});var c=i(39438),D=i(90078),I=i(57076),E=i(56464);async function $(t,{terminal:a,workspace:n,
endProgress:s}){const e=await(0,E.A)(t,n);s();const o=[...e.requirements.map(({id:_,status:h,reason:r})=>`${_} ${h}${r?`: ${r}`:""}`),...e.filtered_findings.map(({rule:_,path:h="",reason:r})=>`Set asi\
de: ${_} ${h}. ${r}`),...e.notes,`${e.verdict}  ${e.summary}`];return a.problems(e.problems),a.print([...(0,I.qL)(e.findings,a.paint),...o.map(D.g$)].join(`
`)),a.result(e),c.d[e.verdict]}}),49567:(function(U,m,i){i.d(m,{ai:()=>E});var c=i(43759),D=i(98788);function I(n){return core._coercedString(schemas.ZodString,n)}function E(n){return c.qG(D.ZodNumber,
n)}function $(n){return core._coercedBoolean(schemas.ZodBoolean,n)}function t(n){return core._coercedBigint(schemas.ZodBigInt,n)}function a(n){return core._coercedDate(schemas.ZodDate,n)}})};
