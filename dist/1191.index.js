export const id=1191,ids=[1191,9567],modules={21916:(function(U,m){var i;i=!0,m.Io=i=void 0;var c=new Uint32Array(65536),D=function(t,e){for(var n=t.length,_=e.length,a=1<<n-1,o=-1,s=0,h=n,r=n;r--;)c[t.
charCodeAt(r)]|=1<<r;for(r=0;r<_;r++){var f=c[e.charCodeAt(r)],A=f|s;f|=(f&o)+o^o,s|=~(f|o),o&=f,s&a&&h++,o&a&&h--,s=s<<1|1,o=o<<1|~(A|s),s&=A}for(r=n;r--;)c[t.charCodeAt(r)]=0;return h},I=function(t,e){
for(var n=e.length,_=t.length,a=[],o=[],s=Math.ceil(n/32),h=Math.ceil(_/32),r=0;r<s;r++)o[r]=-1,a[r]=0;for(var f=0;f<h-1;f++){for(var A=0,M=-1,j=f*32,y=Math.min(32,_)+j,v=j;v<y;v++)c[t.charCodeAt(v)]|=
1<<v;for(var r=0;r<n;r++){var g=c[e.charCodeAt(r)],O=o[r/32|0]>>>r&1,l=a[r/32|0]>>>r&1,P=g|A,B=((g|l)&M)+M^M|g|l,d=A|~(B|M),u=M&B;d>>>31^O&&(o[r/32|0]^=1<<r),u>>>31^l&&(a[r/32|0]^=1<<r),d=d<<1|O,u=u<<
1|l,M=u|~(P|d),A=d&P}for(var v=j;v<y;v++)c[t.charCodeAt(v)]=0}for(var x=0,C=-1,p=f*32,K=Math.min(32,_-p)+p,v=p;v<K;v++)c[t.charCodeAt(v)]|=1<<v;for(var L=_,r=0;r<n;r++){var g=c[e.charCodeAt(r)],O=o[r/
32|0]>>>r&1,l=a[r/32|0]>>>r&1,P=g|x,B=((g|l)&C)+C^C|g|l,d=x|~(B|C),u=C&B;L+=d>>>_-1&1,L-=u>>>_-1&1,d>>>31^O&&(o[r/32|0]^=1<<r),u>>>31^l&&(a[r/32|0]^=1<<r),d=d<<1|O,u=u<<1|l,C=u|~(P|d),x=d&P}for(var v=p;v<
K;v++)c[t.charCodeAt(v)]=0;return L},E=function(t,e){if(t.length<e.length){var n=e;e=t,t=n}return e.length===0?t.length:t.length<=32?D(t,e):I(t,e)};m.Io=E;var $=function(t,e){for(var n=1/0,_=0,a=0;a<e.
length;a++){var o=E(t,e[a]);o<n&&(n=o,_=a)}return e[_]};i=$}),8090:(function(U,m,i){i.r(m),i.d(m,{default:()=>$});var c=i(39438),D=i(31658),I=i(90078),E=i(57076);async function $(t,{terminal:e,workspace:n,
endProgress:_}){const a=await(0,D.A)(t,n);_();const o=[...a.requirements.map(({id:s,status:h,reason:r})=>`${s} ${h}${r?`: ${r}`:""}`),...a.filtered_findings.map(({rule:s,path:h="",reason:r})=>`Set asi\
de: ${s} ${h}. ${r}`),...a.notes,`${a.verdict}  ${a.summary}`];return e.problems(a.problems),e.print([...(0,E.qL)(a.findings,e.paint),...o.map(I.g$)].join(`
`)),e.result(a),c.d[a.verdict]}}),49567:(function(U,m,i){i.d(m,{ai:()=>E});var c=i(43759),D=i(43662);function I(n){return core._coercedString(schemas.ZodString,n)}function E(n){return c.qG(D.ZodNumber,
n)}function $(n){return core._coercedBoolean(schemas.ZodBoolean,n)}function t(n){return core._coercedBigint(schemas.ZodBigInt,n)}function e(n){return core._coercedDate(schemas.ZodDate,n)}})};
