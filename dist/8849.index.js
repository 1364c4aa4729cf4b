export const id=8849,ids=[8849],modules={8576:(function(h,f,t){t.d(f,{R:()=>_});var d=t(31421),o=t(2826),n=t(9668);class _{process;ended;stderr;stdout;#s;constructor(e,s){const{argv:l,stdio:a="pipe"}=e;
this.stderr=new n.g(s.secrets),this.stdout=new n.g(s.secrets),this.process=(0,d.spawn)(l[0]??"",l.slice(1),{...(0,o.aZ)(e,s),stdio:a}),this.#s=(0,o.Nq)(this.process);for(const r of this.process.stdio??
[])r?.on("error",()=>{});this.stderr.follow(this.process.stderr),this.ended=new Promise(r=>{this.process.on("error",i=>r((0,o.DY)(i))),this.process.on("close",(i,u)=>r((0,o.z6)(i,u)))}).finally(this.#s)}logStdout(){
this.stdout.follow(this.process.stdout)}kill(){this.#s()}explain(e){return(0,n.U)(e,this)}}}),18418:(function(h,f,t){t.d(f,{K:()=>E,Q:()=>e});var d=t(73024),o=t(76760),n=t(67552);const _=process.platform===
"win32";function E(s,{cwd:l,env:a},r=!1){const i=/[\\/]/.test(s)?["."]:(a.PATH??"/usr/bin:/bin").split(o.delimiter),u=_?["",".exe",".com",".cmd",".bat"]:[""],p=c=>e(c)||_&&r&&/\.(?:cmd|bat)$/i.test(c)&&
(0,n.fo)(c);return i.flatMap(c=>u.map(P=>(0,o.resolve)(l,c,s+P))).find(p)}function e(s){if(_)return/\.(?:exe|com)$/i.test(s)&&(0,n.fo)(s);try{return(0,d.accessSync)(s,d.constants.X_OK),(0,n.fo)(s)}catch{
return!1}}})};
