export const id=3662,ids=[3662],modules={961:(function(at,Ee,oe){oe.d(Ee,{G:()=>Ze,g:()=>W});var b=oe(37428),k=oe(88532),_=oe(54723);const m=new WeakSet([Object.prototype,Error.prototype]);function Q(U,ye,be){
Object.defineProperty(U,ye,{configurable:!0,enumerable:!1,get(){const he=be(this);return Object.defineProperty(this,ye,{value:he,configurable:!0,writable:!0}),he},set(he){Object.defineProperty(this,ye,
{value:he,configurable:!0,writable:!0})}})}const u=(U,ye)=>{b.a$.init(U,ye),U.name="ZodError";const be=Object.getPrototypeOf(U);m.has(be)||(m.add(be),Q(be,"format",he=>q=>b.Wk(he,q)),Q(be,"flatten",he=>q=>b.
JM(he,q)),Q(be,"addIssue",he=>q=>{he.issues.push(q),he.message=JSON.stringify(he.issues,_.k8,2)}),Q(be,"addIssues",he=>q=>{he.issues.push(...q),he.message=JSON.stringify(he.issues,_.k8,2)}),Object.defineProperty(
be,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},Ze=k.xI("ZodError",u),W=k.xI("ZodError",u,void 0,{Parent:Error})}),43662:(function(at,Ee,oe){oe.r(Ee),oe.d(Ee,{ZodAny:()=>sn,
ZodArray:()=>Xt,ZodBase64:()=>ge,ZodBase64URL:()=>$e,ZodBigInt:()=>Tt,ZodBigIntFormat:()=>Bt,ZodBoolean:()=>Be,ZodCIDRv4:()=>T,ZodCIDRv6:()=>$,ZodCUID:()=>ot,ZodCUID2:()=>He,ZodCatch:()=>In,ZodCodec:()=>bn,
ZodCreditCard:()=>De,ZodCustom:()=>zn,ZodCustomStringFormat:()=>ht,ZodDate:()=>Wt,ZodDefault:()=>en,ZodDiscriminatedUnion:()=>qt,ZodE164:()=>Me,ZodEmail:()=>re,ZodEmoji:()=>et,ZodEnum:()=>X,ZodExactOptional:()=>Nt,
ZodFile:()=>ce,ZodFunction:()=>Nn,ZodGUID:()=>pe,ZodIBAN:()=>Ce,ZodIPv4:()=>ut,ZodIPv6:()=>f,ZodISODate:()=>C,ZodISODateTime:()=>G,ZodISODuration:()=>te,ZodISOTime:()=>H,ZodInstanceOf:()=>jn,ZodIntersection:()=>Pt,
ZodJWT:()=>Je,ZodKSUID:()=>Ve,ZodLazy:()=>En,ZodLiteral:()=>de,ZodMAC:()=>vt,ZodMap:()=>s,ZodNaN:()=>kn,ZodNanoID:()=>dt,ZodNever:()=>Yt,ZodNonOptional:()=>pn,ZodNull:()=>Gt,ZodNullable:()=>Ke,ZodNumber:()=>Ut,
ZodNumberFormat:()=>l,ZodObject:()=>ne,ZodOptional:()=>_t,ZodPipe:()=>yn,ZodPrefault:()=>tn,ZodPreprocess:()=>Sn,ZodPromise:()=>Tn,ZodReadonly:()=>On,ZodRecord:()=>t,ZodSet:()=>D,ZodString:()=>Z,ZodStringFormat:()=>O,
ZodSuccess:()=>Zn,ZodSymbol:()=>rn,ZodTemplateLiteral:()=>Pn,ZodTransform:()=>Re,ZodTuple:()=>Mt,ZodType:()=>F,ZodULID:()=>it,ZodURL:()=>qe,ZodUUID:()=>Ae,ZodUndefined:()=>on,ZodUnion:()=>Zt,ZodUnknown:()=>un,
ZodVoid:()=>Jt,ZodXID:()=>st,ZodXor:()=>Qt,_ZodString:()=>ie,_default:()=>ln,_function:()=>Dn,any:()=>gn,array:()=>a,base64:()=>we,base64url:()=>Oe,bigint:()=>Ft,boolean:()=>Qe,catch:()=>$n,check:()=>Jn,
cidrv4:()=>z,cidrv6:()=>B,codec:()=>Un,creditCard:()=>Pe,cuid:()=>Ge,cuid2:()=>zt,currencyCode:()=>Rt,custom:()=>Wn,date:()=>an,describe:()=>Vn,discriminatedUnion:()=>fn,e164:()=>Xe,email:()=>le,emoji:()=>lt,
enum:()=>R,exactOptional:()=>Lt,file:()=>ae,float32:()=>E,float64:()=>ue,function:()=>Dn,guid:()=>Ne,hash:()=>jt,hex:()=>xt,hostname:()=>Ct,httpUrl:()=>rt,iban:()=>tt,instanceof:()=>Hn,int:()=>I,int32:()=>ze,
int64:()=>hn,intersection:()=>nt,invertCodec:()=>Fn,ipv4:()=>wt,ipv6:()=>A,json:()=>Xn,jwt:()=>ct,keyof:()=>d,ksuid:()=>pt,lazy:()=>xn,literal:()=>ve,looseObject:()=>Fe,looseRecord:()=>i,mac:()=>g,map:()=>h,
meta:()=>Gn,nan:()=>Ln,nanoid:()=>bt,nativeEnum:()=>V,never:()=>Kt,nonoptional:()=>vn,null:()=>Ht,nullable:()=>Te,nullish:()=>It,number:()=>c,object:()=>ke,optional:()=>yt,partialRecord:()=>r,pipe:()=>wn,
prefault:()=>dn,preprocess:()=>Qn,promise:()=>Kn,readonly:()=>An,record:()=>n,refine:()=>Cn,set:()=>Y,strictObject:()=>Le,string:()=>p,stringFormat:()=>mt,stringbool:()=>Yn,success:()=>Mn,superRefine:()=>Rn,
symbol:()=>mn,templateLiteral:()=>Bn,transform:()=>Ue,tuple:()=>Et,uint32:()=>Ye,uint64:()=>nn,ulid:()=>St,undefined:()=>_n,union:()=>At,unknown:()=>Ot,url:()=>kt,uuid:()=>je,uuidv4:()=>We,uuidv6:()=>$t,
uuidv7:()=>ft,void:()=>cn,xid:()=>gt,xor:()=>Vt});var b=oe(88532),k=oe(17925),_=oe(18431),m=oe(54723),Q=oe(29396),u=oe(43759),Ze=oe(23908),W=oe(44890),U=oe(98439),ye=oe(87509);const be=()=>{const e={string:{
unit:"characters",verb:"to have"},file:{unit:"bytes",verb:"to have"},array:{unit:"items",verb:"to have"},set:{unit:"items",verb:"to have"},map:{unit:"entries",verb:"to have"}};function o(fe){return e[fe]??
null}const y={regex:"input",email:"email address",url:"URL",emoji:"emoji",uuid:"UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv6",nanoid:"nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"\
KSUID",datetime:"ISO datetime",date:"ISO date",time:"ISO time",duration:"ISO duration",ipv4:"IPv4 address",ipv6:"IPv6 address",mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-\
encoded string",base64url:"base64url-encoded string",json_string:"JSON string",e164:"E.164 number",currency_code:"currency code",credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"\
input"},j={nan:"NaN"};function J(fe,Se){return fe==="number"&&typeof Se=="number"&&!Number.isFinite(Se)?String(Se):j[fe]??fe}return fe=>{switch(fe.code){case"invalid_type":{const Se=J(fe.expected),Dt=m.
GW(fe.input),qn=J(Dt,fe.input);return`Invalid input: expected ${Se}, received ${qn}`}case"invalid_value":return fe.values.length===1?`Invalid input: expected ${m.B7(fe.values[0])}`:`Invalid option: ex\
pected one of ${m.jw(fe.values,"|")}`;case"too_big":{const Se=fe.exact?"exactly ":fe.inclusive?"<=":"<",Dt=o(fe.origin);return Dt?`Too big: expected ${fe.origin??"value"} to have ${Se}${fe.maximum.toString()}\
 ${Dt.unit??"elements"}`:`Too big: expected ${fe.origin??"value"} to be ${Se}${fe.maximum.toString()}`}case"too_small":{const Se=fe.exact?"exactly ":fe.inclusive?">=":">",Dt=o(fe.origin);return Dt?`To\
o small: expected ${fe.origin} to have ${Se}${fe.minimum.toString()} ${Dt.unit}`:`Too small: expected ${fe.origin} to be ${Se}${fe.minimum.toString()}`}case"invalid_format":{const Se=fe;return Se.format===
"starts_with"?`Invalid string: must start with "${Se.prefix}"`:Se.format==="ends_with"?`Invalid string: must end with "${Se.suffix}"`:Se.format==="includes"?`Invalid string: must include "${Se.includes}\
"`:Se.format==="regex"?`Invalid string: must match pattern ${Se.pattern}`:`Invalid ${y[Se.format]??fe.format}`}case"not_multiple_of":return`Invalid number: must be a multiple of ${fe.divisor}`;case"un\
recognized_keys":return`Unrecognized key${fe.keys.length>1?"s":""}: ${m.jw(fe.keys,", ")}`;case"invalid_key":return`Invalid key in ${fe.origin}`;case"invalid_union":return fe.options&&Array.isArray(fe.
options)&&fe.options.length>0?`Invalid discriminator value. Expected ${fe.options.map(Dt=>`'${Dt}'`).join(" | ")}`:fe.inclusive===!1?"Invalid input: more than one option matched":"Invalid input";case"\
invalid_element":return`Invalid value in ${fe.origin}`;default:return"Invalid input"}}};function he(){return{localeError:be()}}var q=oe(4196),Ie=oe(961);const xe=q.Tj(Ie.g),me=q.Rb(Ie.g),_e=q.Od(Ie.g),
se=q.wG(Ie.g),v=q.Mv(Ie.g),w=q.e2(Ie.g),P=q.GW(Ie.g),N=q.or(Ie.g),K=q.rh(Ie.g),M=q.VS(Ie.g),S=q.v_(Ie.g),x=q.R3(Ie.g);function ee(){b.cr.localeError||b.$W(he())}function L(){b.cr.memoizer||b.$W({memoizer:k.
x3()})}const F=b.xI("ZodType",(e,o)=>(ee(),_.W4.init(e,o),e.def=o,e.type=o.type,e),{check(...e){const o=this.def;return this.clone(m.zM(o,{checks:[...o.checks??[],...e.map(y=>typeof y=="function"?{_zod:{
check:y,def:{check:"custom"},onattach:[]}}:y)]}),{parent:!0})},with(...e){return this.check(...e)},clone(e,o){return m.o8(this,e,o)},brand(){return this},register(e,o){return e.add(this,o),this},refine(e,o){
return this.check(Cn(e,o))},superRefine(e,o){return this.check(Rn(e,o))},overwrite(e){return this.check(u.bS(e))},optional(){return yt(this)},exactOptional(){return Lt(this)},nullable(){return Te(this)},
nullish(){return yt(Te(this))},nonoptional(e){return vn(this,e)},array(){return a(this)},or(e){return At([this,e])},and(e){return nt(this,e)},transform(e){return wn(this,Ue(e))},default(e){return ln(this,
e)},prefault(e){return dn(this,e)},catch(e){return $n(this,e)},pipe(e){return wn(this,e)},readonly(){return An(this)},describe(e){const o=this.clone();return Q.fd.add(o,{description:e}),o},meta(...e){
if(e.length===0)return Q.fd.get(this);const o=this.clone();return Q.fd.add(o,e[0]),o},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(null).success},apply(e,...o){
return o.length===0?e(this):e(this,...o)},get"~standard"(){return m.jD(this,"~standard",{..._.YK(this),jsonSchema:{input:(0,ye.uE)(this,"input"),output:(0,ye.uE)(this,"output")}})},set"~standard"(e){m.
qh(this,"~standard",e)},parse:function e(o,y){return xe(this,o,y,{callee:e})},parseAsync:async function e(o,y){return await me(this,o,y,{callee:e})},safeParse(e,o){return _e(this,e,o)},async safeParseAsync(e,o){
return se(this,e,o)},get spa(){return this?.safeParseAsync},set spa(e){m.qh(this,"spa",e)},validate(e,o){return q.tf(this,e,o)},validateAsync(e,o){return q.F0(this,e,o)},encode:function e(o,y){return v(
this,o,y,{callee:e})},decode:function e(o,y){return w(this,o,y,{callee:e})},encodeAsync:async function e(o,y){return await P(this,o,y,{callee:e})},decodeAsync:async function e(o,y){return await N(this,
o,y,{callee:e})},safeEncode(e,o){return K(this,e,o)},safeDecode(e,o){return M(this,e,o)},async safeEncodeAsync(e,o){return S(this,e,o)},async safeDecodeAsync(e,o){return x(this,e,o)},toJSONSchema(e){return(0,ye.
OA)(this,{})(e)},get description(){return Q.fd.get(this)?.description},get _def(){return this._zod.def}}),ie=b.xI("_ZodString",(e,o)=>{_.$v.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.SW(
e,y,j,J)},m.un({format:e=>U.Fs(e).format??null,minLength:e=>U.Fs(e).minimum??null,maxLength:e=>U.Fs(e).maximum??null},{regex(...e){return this.check(u.Fk(...e))},includes(...e){return this.check(u.dR(
...e))},startsWith(...e){return this.check(u.$S(...e))},endsWith(...e){return this.check(u.ER(...e))},min(...e){return this.check(u.m9(...e))},max(...e){return this.check(u.Eb(...e))},length(...e){return this.
check(u.YA(...e))},nonempty(...e){return this.check(u.m9(1,...e))},lowercase(e){return this.check(u.hH(e))},uppercase(e){return this.check(u.qF(e))},trim(){return this.check(u.WN())},normalize(...e){return this.
check(u.lo(...e))},toLowerCase(){return this.check(u.Il())},toUpperCase(){return this.check(u.xY())},slugify(){return this.check(u.TL())}})),Z=b.xI("ZodString",(e,o)=>{_.$v.init(e,o),ie.init(e,o)},{email(e){
return this.check(u.Mu(re,e))},url(e){return this.check(u.Fn(qe,e))},jwt(e){return this.check(u.rk(Je,e))},emoji(e){return this.check(u.aC(et,e))},guid(e){return this.check(u.tB(pe,e))},uuid(e){return this.
check(u.Be(Ae,e))},uuidv4(e){return this.check(u.nA(Ae,e))},uuidv6(e){return this.check(u.pY(Ae,e))},uuidv7(e){return this.check(u.wA(Ae,e))},nanoid(e){return this.check(u.Dl(dt,e))},cuid(e){return this.
check(u.fs(ot,e))},cuid2(e){return this.check(u.Bj(He,e))},ulid(e){return this.check(u.Ct(it,e))},base64(e){return this.check(u.rt(ge,e))},base64url(e){return this.check(u.cU($e,e))},xid(e){return this.
check(u.Pw(st,e))},ksuid(e){return this.check(u._z(Ve,e))},ipv4(e){return this.check(u.Ny(ut,e))},ipv6(e){return this.check(u.$O(f,e))},cidrv4(e){return this.check(u.Uy(T,e))},cidrv6(e){return this.check(
u.gP($,e))},e164(e){return this.check(u.KB(Me,e))},datetime(e){return this.check(u.G1(G,e))},date(e){return this.check(u.db(C,e))},time(e){return this.check(u.Kn(H,e))},duration(e){return this.check(u.
f2(te,e))}});function p(e){return u.Rl(Z,e)}const O=b.xI("ZodStringFormat",(e,o)=>{_.EY.init(e,o),ie.init(e,o)}),G=b.xI("ZodISODateTime",(e,o)=>{_.Ko.init(e,o),O.init(e,o)}),C=b.xI("ZodISODate",(e,o)=>{
_.v1.init(e,o),O.init(e,o)}),H=b.xI("ZodISOTime",(e,o)=>{_.Ax.init(e,o),O.init(e,o)}),te=b.xI("ZodISODuration",(e,o)=>{_.$N.init(e,o),O.init(e,o)}),re=b.xI("ZodEmail",(e,o)=>{_.qG.init(e,o),O.init(e,o)});
function le(e){return u.Mu(re,e)}const pe=b.xI("ZodGUID",(e,o)=>{_.Zc.init(e,o),O.init(e,o)});function Ne(e){return u.tB(pe,e)}const Ae=b.xI("ZodUUID",(e,o)=>{_.Zn.init(e,o),O.init(e,o)});function je(e){
return u.Be(Ae,e)}function We(e){return u.nA(Ae,e)}function $t(e){return u.pY(Ae,e)}function ft(e){return u.wA(Ae,e)}const qe=b.xI("ZodURL",(e,o)=>{_.VY.init(e,o),O.init(e,o)});function kt(e){return u.
Fn(qe,e)}function rt(e){return u.Fn(qe,{protocol:Ze.httpProtocol,hostname:Ze.domain,...m.A2(e)})}const et=b.xI("ZodEmoji",(e,o)=>{_.cG.init(e,o),O.init(e,o)});function lt(e){return u.aC(et,e)}const dt=b.
xI("ZodNanoID",(e,o)=>{_.Py.init(e,o),O.init(e,o)});function bt(e){return u.Dl(dt,e)}const ot=b.xI("ZodCUID",(e,o)=>{_.bl.init(e,o),O.init(e,o)});function Ge(e){return u.fs(ot,e)}const He=b.xI("ZodCUI\
D2",(e,o)=>{_.Zu.init(e,o),O.init(e,o)});function zt(e){return u.Bj(He,e)}const it=b.xI("ZodULID",(e,o)=>{_.g5.init(e,o),O.init(e,o)});function St(e){return u.Ct(it,e)}const st=b.xI("ZodXID",(e,o)=>{_.
TF.init(e,o),O.init(e,o)});function gt(e){return u.Pw(st,e)}const Ve=b.xI("ZodKSUID",(e,o)=>{_.GY.init(e,o),O.init(e,o)});function pt(e){return u._z(Ve,e)}const ut=b.xI("ZodIPv4",(e,o)=>{_.Lc.init(e,o),
O.init(e,o)});function wt(e){return u.Ny(ut,e)}const vt=b.xI("ZodMAC",(e,o)=>{_.rO.init(e,o),O.init(e,o)});function g(e){return u.R8(vt,e)}const f=b.xI("ZodIPv6",(e,o)=>{_.Zy.init(e,o),O.init(e,o)});function A(e){
return u.$O(f,e)}const T=b.xI("ZodCIDRv4",(e,o)=>{_.CI.init(e,o),O.init(e,o)});function z(e){return u.Uy(T,e)}const $=b.xI("ZodCIDRv6",(e,o)=>{_.Cn.init(e,o),O.init(e,o)});function B(e){return u.gP($,
e)}const ge=b.xI("ZodBase64",(e,o)=>{_.Dq.init(e,o),O.init(e,o)});function we(e){return u.rt(ge,e)}const $e=b.xI("ZodBase64URL",(e,o)=>{_.CQ.init(e,o),O.init(e,o)});function Oe(e){return u.cU($e,e)}const Me=b.
xI("ZodE164",(e,o)=>{_.Oy.init(e,o),O.init(e,o)});function Xe(e){return u.KB(Me,e)}const De=b.xI("ZodCreditCard",(e,o)=>{_.ZZ.init(e,o),O.init(e,o)});function Pe(e){return u.vN(De,e)}const Ce=b.xI("Zo\
dIBAN",(e,o)=>{_.ew.init(e,o),O.init(e,o)});function tt(e){return u.aZ(Ce,e)}const Je=b.xI("ZodJWT",(e,o)=>{_.h8.init(e,o),O.init(e,o)});function ct(e){return u.rk(Je,e)}const ht=b.xI("ZodCustomString\
Format",(e,o)=>{_.ZQ.init(e,o),O.init(e,o)});function mt(e,o,y={}){return u.Af(ht,e,o,y)}function Ct(e){return u.Af(ht,"hostname",Ze.hostname,e)}function xt(e){return u.Af(ht,"hex",Ze.hex,e)}function Rt(e){
return u.Af(ht,"currency_code",Ze.currencyCode,e)}function jt(e,o){const y=o?.enc??"hex",j=`${e}_${y}`,J=Ze[j];if(!J)throw new Error(`Unrecognized hash format: ${j}`);return u.Af(ht,j,J,o)}const Ut=b.
xI("ZodNumber",(e,o)=>{_.vz.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Wg(e,y,j,J),e.isFinite=!0},m.un({minValue:e=>{const{minimum:o,exclusiveMinimum:y}=U.Fs(e);return Math.max(o??Number.
NEGATIVE_INFINITY,y??Number.NEGATIVE_INFINITY)},maxValue:e=>{const{maximum:o,exclusiveMaximum:y}=U.Fs(e);return Math.min(o??Number.POSITIVE_INFINITY,y??Number.POSITIVE_INFINITY)},isInt:e=>{const{isInt:o,
multipleOf:y}=U.Fs(e);return!!o||!!y?.some(Number.isSafeInteger)},format:e=>U.Fs(e).format??null},{gt(e,o){return this.check(u.Tx(e,o))},gte(e,o){return this.check(u.qm(e,o))},min(e,o){return this.check(
u.qm(e,o))},lt(e,o){return this.check(u.Au(e,o))},lte(e,o){return this.check(u.Zm(e,o))},max(e,o){return this.check(u.Zm(e,o))},int(e){return this.check(I(e))},safe(e){return this.check(I(e))},positive(e){
return this.check(u.Tx(0,e))},nonnegative(e){return this.check(u.qm(0,e))},negative(e){return this.check(u.Au(0,e))},nonpositive(e){return this.check(u.Zm(0,e))},multipleOf(e,o){return this.check(u.Hi(
e,o))},step(e,o){return this.check(u.Hi(e,o))},finite(){return this}}));function c(e){return u.F7(Ut,e)}const l=b.xI("ZodNumberFormat",(e,o)=>{_.I.init(e,o),Ut.init(e,o)});function I(e){return u.LK(l,
e)}function E(e){return u.HL(l,e)}function ue(e){return u.g6(l,e)}function ze(e){return u.sw(l,e)}function Ye(e){return u.P(l,e)}const Be=b.xI("ZodBoolean",(e,o)=>{_.sF.init(e,o),F.init(e,o),e._zod.processJSONSchema=
(y,j,J)=>U.dO(e,y,j,J)});function Qe(e){return u._L(Be,e)}const Tt=b.xI("ZodBigInt",(e,o)=>{_.BN.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Y8(e,y,j,J)},m.un({minValue:e=>U.Fs(e).minimum??
null,maxValue:e=>U.Fs(e).maximum??null,format:e=>U.Fs(e).format??null},{gte(e,o){return this.check(u.qm(e,o))},min(e,o){return this.check(u.qm(e,o))},gt(e,o){return this.check(u.Tx(e,o))},lt(e,o){return this.
check(u.Au(e,o))},lte(e,o){return this.check(u.Zm(e,o))},max(e,o){return this.check(u.Zm(e,o))},positive(e){return this.check(u.Tx(BigInt(0),e))},negative(e){return this.check(u.Au(BigInt(0),e))},nonpositive(e){
return this.check(u.Zm(BigInt(0),e))},nonnegative(e){return this.check(u.qm(BigInt(0),e))},multipleOf(e,o){return this.check(u.Hi(e,o))}}));function Ft(e){return u.z$(Tt,e)}const Bt=b.xI("ZodBigIntFor\
mat",(e,o)=>{_.IT.init(e,o),Tt.init(e,o)});function hn(e){return u.Jg(Bt,e)}function nn(e){return u.ii(Bt,e)}const rn=b.xI("ZodSymbol",(e,o)=>{_.U5.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.
fg(e,y,j,J)});function mn(e){return u.W7(rn,e)}const on=b.xI("ZodUndefined",(e,o)=>{_.Mv.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.BU(e,y,j,J)});function _n(e){return u.E4(on,e)}const Gt=b.
xI("ZodNull",(e,o)=>{_.x8.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.In(e,y,j,J)});function Ht(e){return u.jw(Gt,e)}const sn=b.xI("ZodAny",(e,o)=>{_.Gb.init(e,o),F.init(e,o),e._zod.processJSONSchema=
(y,j,J)=>U.NX(e,y,j,J)});function gn(){return u.KA(sn)}const un=b.xI("ZodUnknown",(e,o)=>{_.GP.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.NV(e,y,j,J)});function Ot(){return u.em(un)}const Yt=b.
xI("ZodNever",(e,o)=>{_.Um.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.RH(e,y,j,J)});function Kt(e){return u.G8(Yt,e)}const Jt=b.xI("ZodVoid",(e,o)=>{_.WH.init(e,o),F.init(e,o),e._zod.processJSONSchema=
(y,j,J)=>U.vn(e,y,j,J)});function cn(e){return u.OC(Jt,e)}const Wt=b.xI("ZodDate",(e,o)=>{_.o5.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Fl(e,y,j,J),e.min=(y,j)=>e.check(u.qm(y,j)),e.max=
(y,j)=>e.check(u.Zm(y,j))},m.un({minDate:e=>{const{minimum:o}=U.Fs(e);return o?new Date(o):null},maxDate:e=>{const{maximum:o}=U.Fs(e);return o?new Date(o):null}},{}));function an(e){return u.YY(Wt,e)}
const Xt=b.xI("ZodArray",(e,o)=>{L(),_.$p.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.cY(e,y,j,J),e.element=o.element},{min(e,o){return this.check(u.m9(e,o))},nonempty(e){return this.check(
u.m9(1,e))},max(e,o){return this.check(u.Eb(e,o))},length(e,o){return this.check(u.YA(e,o))},unwrap(){return this.element}});function a(e,o){return u.dZ(Xt,e,o)}function d(e){const o=e._zod.def.shape;
return R(Object.keys(o))}const ne=b.xI("ZodObject",(e,o)=>{L(),_.w.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Ec(e,y,j,J),m.X(e,"shape",y=>y._zod.def.shape,!1)},{keyof(){return R(Object.
keys(this._zod.def.shape))},catchall(e){return this.clone(m.zM(this._zod.def,{catchall:e}))},passthrough(){return this.clone(m.zM(this._zod.def,{catchall:Ot()}))},loose(){return this.clone(m.zM(this._zod.
def,{catchall:Ot()}))},strict(){return this.clone(m.zM(this._zod.def,{catchall:Kt()}))},strip(){return this.clone(m.zM(this._zod.def,{catchall:void 0}))},extend(e){return m.X$(this,e)},safeExtend(e){return m.
W0(this,e)},merge(e){return m.h1(this,e)},pick(e){return m.Up(this,e)},omit(e){return m.cJ(this,e)},partial(...e){return m.OH(_t,this,e[0])},exactPartial(...e){return m.OH(Nt,this,e[0],"exactPartial")},
required(...e){return m.mw(pn,this,e[0])}});function ke(e,o){const y={type:"object",shape:e??{},...m.A2(o)};return new ne(y)}function Le(e,o){return new ne({type:"object",shape:e,catchall:Kt(),...m.A2(
o)})}function Fe(e,o){return new ne({type:"object",shape:e,catchall:Ot(),...m.A2(o)})}const Zt=b.xI("ZodUnion",(e,o)=>{_.cu.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.iC(e,y,j,J),e.options=
o.options});function At(e,o){return new Zt({type:"union",options:e,...m.A2(o)})}const Qt=b.xI("ZodXor",(e,o)=>{Zt.init(e,o),_.pm.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.iC(e,y,j,J),e.options=o.options});
function Vt(e,o){return new Qt({type:"union",options:e,inclusive:!1,...m.A2(o)})}const qt=b.xI("ZodDiscriminatedUnion",(e,o)=>{Zt.init(e,o),_.P0.init(e,o)});function fn(e,o,y){return new qt({type:"uni\
on",options:o,discriminator:e,...m.A2(y)})}const Pt=b.xI("ZodIntersection",(e,o)=>{_.LJ.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.i_(e,y,j,J)});function nt(e,o){return new Pt({type:"in\
tersection",left:e,right:o})}const Mt=b.xI("ZodTuple",(e,o)=>{L(),_.G3.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.CN(e,y,j,J)},{rest(e){return this.clone({...this._zod.def,rest:e})},partial(){
const e=this._zod.def;if(e.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements");return this.clone({...e,items:e.items.map(o=>new _t({type:"optional",innerType:o}))})}});
function Et(e,o,y){const j=o instanceof _.W4,J=j?y:o,fe=j?o:null;return new Mt({type:"tuple",items:e,rest:fe,...m.A2(J)})}const t=b.xI("ZodRecord",(e,o)=>{L(),_.h.init(e,o),F.init(e,o),e._zod.processJSONSchema=
(y,j,J)=>U.GC(e,y,j,J),e.keyType=o.keyType,e.valueType=o.valueType});function n(e,o,y){return!o||!o._zod?new t({type:"record",keyType:p(),valueType:e,...m.A2(o)}):new t({type:"record",keyType:e,valueType:o,
...m.A2(y)})}function r(e,o,y){return new t({type:"record",keyType:e,valueType:o,...m.A2(y),partial:!0})}function i(e,o,y){return new t({type:"record",keyType:e,valueType:o,mode:"loose",...m.A2(y)})}const s=b.
xI("ZodMap",(e,o)=>{L(),_.eb.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.jq(e,y,j,J),e.keyType=o.keyType,e.valueType=o.valueType,e.min=(...y)=>e.check(u.Nd(...y)),e.nonempty=y=>e.check(u.
Nd(1,y)),e.max=(...y)=>e.check(u.vL(...y)),e.size=(...y)=>e.check(u.d$(...y))});function h(e,o,y){return new s({type:"map",keyType:e,valueType:o,...m.A2(y)})}const D=b.xI("ZodSet",(e,o)=>{L(),_.Oi.init(
e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.zH(e,y,j,J),e.min=(...y)=>e.check(u.Nd(...y)),e.nonempty=y=>e.check(u.Nd(1,y)),e.max=(...y)=>e.check(u.vL(...y)),e.size=(...y)=>e.check(u.d$(...y))});
function Y(e,o){return new D({type:"set",valueType:e,...m.A2(o)})}const X=b.xI("ZodEnum",(e,o)=>{_.VO.init(e,o),F.init(e,o),e._zod.processJSONSchema=(j,J,fe)=>U.C0(e,j,J,fe),e.enum=o.entries,e.options=
[...e._zod.values];const y=new Set(Object.keys(o.entries));e.extract=(j,J)=>{const fe={};for(const Se of j)if(y.has(Se))fe[Se]=o.entries[Se];else throw new Error(`Key ${Se} not found in enum`);return new X(
{...o,checks:[],...m.A2(J),entries:fe})},e.exclude=(j,J)=>{const fe={...o.entries};for(const Se of j)if(y.has(Se))delete fe[Se];else throw new Error(`Key ${Se} not found in enum`);return new X({...o,checks:[],
...m.A2(J),entries:fe})}});function R(e,o){const y=Array.isArray(e)?Object.fromEntries(e.map(j=>[j,j])):e;return new X({type:"enum",entries:y,...m.A2(o)})}function V(e,o){return new X({type:"enum",entries:e,
...m.A2(o)})}const de=b.xI("ZodLiteral",(e,o)=>{_.nu.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Yv(e,y,j,J),e.values=new Set(o.values),Object.defineProperty(e,"value",{get(){if(o.values.
length>1)throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");return o.values[0]}})});function ve(e,o){return new de({type:"literal",values:Array.isArray(e)?e:
[e],...m.A2(o)})}const ce=b.xI("ZodFile",(e,o)=>{_.CT.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.H1(e,y,j,J),e.min=(y,j)=>e.check(u.Nd(y,j)),e.max=(y,j)=>e.check(u.vL(y,j)),e.mime=(y,j)=>e.
check(u.GZ(Array.isArray(y)?y:[y],j))});function ae(e){return u.K2(ce,e)}const Re=b.xI("ZodTransform",(e,o)=>{L(),_.Wc.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.xi(e,y,j,J),e._zod.parse=
(y,j)=>{if(j.direction==="backward")throw new b.cV(e.constructor.name);y.addIssue=fe=>{if(typeof fe=="string")y.issues.push(m.sn(fe,y.value,o));else{const Se=fe;Se.fatal&&(Se.continue=!1),Se.code??(Se.
code="custom"),"input"in Se||(Se.input=y.value),Se.inst??(Se.inst=e),y.issues.push(m.sn(Se))}};const J=o.transform(y.value,y);return J instanceof Promise?J.then(fe=>(y.value=fe,y)):(y.value=J,y)}});function Ue(e){
return new Re({type:"transform",transform:e})}const _t=b.xI("ZodOptional",(e,o)=>{_.ig.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.$k(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function yt(e){
return new _t({type:"optional",innerType:e})}const Nt=b.xI("ZodExactOptional",(e,o)=>{_.RL.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.$k(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function Lt(e){
return new Nt({type:"optional",innerType:e})}const Ke=b.xI("ZodNullable",(e,o)=>{_.qc.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.yq(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function Te(e){
return new Ke({type:"nullable",innerType:e})}function It(e){return yt(Te(e))}const en=b.xI("ZodDefault",(e,o)=>{_.rv.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.mh(e,y,j,J),e.unwrap=()=>e.
_zod.def.innerType,e.removeDefault=e.unwrap});function ln(e,o){return new en({type:"default",innerType:e,get defaultValue(){return typeof o=="function"?o():m.yG(o)}})}const tn=b.xI("ZodPrefault",(e,o)=>{
_.VF.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.A(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function dn(e,o){return new tn({type:"prefault",innerType:e,get defaultValue(){return typeof o==
"function"?o():m.yG(o)}})}const pn=b.xI("ZodNonOptional",(e,o)=>{_.N$.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.cR(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function vn(e,o){return new pn(
{type:"nonoptional",innerType:e,...m.A2(o)})}const Zn=b.xI("ZodSuccess",(e,o)=>{_.Dw.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.aw(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function Mn(e){
return new Zn({type:"success",innerType:e})}const In=b.xI("ZodCatch",(e,o)=>{_.t$.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Q9(e,y,j,J),e.unwrap=()=>e._zod.def.innerType,e.removeCatch=
e.unwrap});function $n(e,o){return new In({type:"catch",innerType:e,catchValue:typeof o=="function"?o:m.SS(o)})}const kn=b.xI("ZodNaN",(e,o)=>{_.zP.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.
Kj(e,y,j,J)});function Ln(e){return u.L4(kn,e)}const yn=b.xI("ZodPipe",(e,o)=>{_._m.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.fs(e,y,j,J),e.in=o.in,e.out=o.out});function wn(e,o){return new yn(
{type:"pipe",in:e,out:o})}const bn=b.xI("ZodCodec",(e,o)=>{yn.init(e,o),_.YY.init(e,o)});function Un(e,o,y){return new bn({type:"pipe",in:e,out:o,transform:y.decode,reverseTransform:y.encode})}function Fn(e){
const o=e._zod.def;return new bn({type:"pipe",in:o.out,out:o.in,transform:o.reverseTransform,reverseTransform:o.transform})}const Sn=b.xI("ZodPreprocess",(e,o)=>{yn.init(e,o),_.KX.init(e,o)}),On=b.xI(
"ZodReadonly",(e,o)=>{_.Sb.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.$X(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function An(e){return new On({type:"readonly",innerType:e})}const Pn=b.
xI("ZodTemplateLiteral",(e,o)=>{_.d.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Cv(e,y,j,J)});function Bn(e,o){return new Pn({type:"template_literal",parts:e,...m.A2(o)})}const En=b.xI("\
ZodLazy",(e,o)=>{_.kU.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.Tr(e,y,j,J),e.unwrap=()=>e._zod.def.getter()});function xn(e){return new En({type:"lazy",getter:e})}const Tn=b.xI("ZodPr\
omise",(e,o)=>{_.hA.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.CX(e,y,j,J),e.unwrap=()=>e._zod.def.innerType});function Kn(e){return new Tn({type:"promise",innerType:e})}const Nn=b.xI("\
ZodFunction",(e,o)=>{_._A.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.bq(e,y,j,J)});function Dn(e){return new Nn({type:"function",input:Array.isArray(e?.input)?Et(e?.input):e?.input??a(Ot()),
output:e?.output??Ot()})}const zn=b.xI("ZodCustom",(e,o)=>{_.b0.init(e,o),F.init(e,o),e._zod.processJSONSchema=(y,j,J)=>U.A6(e,y,j,J)});function Jn(e){const o=new W.QP({check:"custom"});return o._zod.
check=e,o}function Wn(e,o){return u.FO(zn,e??(()=>!0),o)}function Cn(e,o={}){return u.fU(zn,e,o)}function Rn(e,o){return u.MB(e,o)}const Vn=u.q0,Gn=u.mI,jn=b.xI("ZodInstanceOf",(e,o)=>{zn.init(e,o)},{
properties(e,o){return this.check(u.T2(e,o))}});function Hn(e,o={}){const y=new jn({type:"custom",check:"custom",fn:j=>j instanceof e,abort:!0,...m.A2(o)});return y._zod.bag.Class=e,y._zod.check=j=>{j.
value instanceof e||j.issues.push({code:"invalid_type",expected:e.name,input:j.value,inst:y,path:[...y._zod.def.path??[]]})},y}const Yn=(...e)=>u.fI({Codec:bn,Boolean:Be,String:Z},...e);function Xn(e){
const o=xn(()=>At([p(e),c(),Qe(),Ht(),a(o),n(p(),o)]));return o}function Qn(e,o){return new Sn({type:"pipe",in:Ue(e),out:o})}}),43759:(function(at,Ee,oe){oe.d(Ee,{$O:()=>K,$S:()=>De,Af:()=>Xt,Au:()=>gt,
Be:()=>ye,Bj:()=>se,Ct:()=>v,Dl:()=>me,E4:()=>dt,ER:()=>Pe,Eb:()=>B,F7:()=>re,FO:()=>Ot,Fk:()=>$e,Fn:()=>Ie,G1:()=>G,G8:()=>He,GZ:()=>Je,HL:()=>Ne,Hi:()=>A,Il:()=>Ct,Jf:()=>Ce,Jg:()=>rt,K2:()=>Ft,KA:()=>ot,
KB:()=>F,Kn:()=>H,L4:()=>st,LK:()=>pe,MB:()=>Kt,Mu:()=>W,NC:()=>wt,Nd:()=>z,Ny:()=>N,OC:()=>zt,P:()=>We,Pw:()=>w,R8:()=>M,Rl:()=>u,T2:()=>tt,TL:()=>Rt,Tx:()=>pt,UI:()=>f,Uy:()=>S,W7:()=>lt,WN:()=>mt,YA:()=>we,
YY:()=>it,Zm:()=>Ve,_L:()=>$t,_z:()=>P,aC:()=>xe,aZ:()=>Z,bR:()=>vt,bS:()=>ct,cU:()=>L,d$:()=>$,dR:()=>Xe,dZ:()=>jt,db:()=>C,ej:()=>g,em:()=>Ge,f2:()=>te,fI:()=>an,fU:()=>Yt,fs:()=>_e,g6:()=>Ae,gP:()=>x,
hH:()=>Oe,ii:()=>et,jw:()=>bt,lo:()=>ht,m9:()=>ge,mI:()=>Wt,nA:()=>be,pY:()=>he,q0:()=>cn,qF:()=>Me,qG:()=>le,qm:()=>ut,rk:()=>p,rt:()=>ee,sw:()=>je,tB:()=>U,vL:()=>T,vN:()=>ie,wA:()=>q,xY:()=>xt,z$:()=>qe});
var b=oe(44890),k=oe(29396),_=oe(18431),m=oe(54723);function Q(a){return a.checks&&(a.checks=[...a.checks]),a}function u(a,d){return new a(Q({type:"string",...m.A2(d)}))}function Ze(a,d){return new a(
Q({type:"string",coerce:!0,...util.normalizeParams(d)}))}function W(a,d){return new a({type:"string",format:"email",check:"string_format",abort:!1,...m.A2(d)})}function U(a,d){return new a({type:"stri\
ng",format:"guid",check:"string_format",abort:!1,...m.A2(d)})}function ye(a,d){return new a({type:"string",format:"uuid",check:"string_format",abort:!1,...m.A2(d)})}function be(a,d){return new a({type:"\
string",format:"uuid",check:"string_format",abort:!1,version:"v4",...m.A2(d)})}function he(a,d){return new a({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v6",...m.A2(d)})}function q(a,d){
return new a({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...m.A2(d)})}function Ie(a,d){return new a({type:"string",format:"url",check:"string_format",abort:!1,...m.A2(d)})}
function xe(a,d){return new a({type:"string",format:"emoji",check:"string_format",abort:!1,...m.A2(d)})}function me(a,d){return new a({type:"string",format:"nanoid",check:"string_format",abort:!1,...m.
A2(d)})}function _e(a,d){return new a({type:"string",format:"cuid",check:"string_format",abort:!1,...m.A2(d)})}function se(a,d){return new a({type:"string",format:"cuid2",check:"string_format",abort:!1,
...m.A2(d)})}function v(a,d){return new a({type:"string",format:"ulid",check:"string_format",abort:!1,...m.A2(d)})}function w(a,d){return new a({type:"string",format:"xid",check:"string_format",abort:!1,
...m.A2(d)})}function P(a,d){return new a({type:"string",format:"ksuid",check:"string_format",abort:!1,...m.A2(d)})}function N(a,d){return new a({type:"string",format:"ipv4",check:"string_format",abort:!1,
...m.A2(d)})}function K(a,d){return new a({type:"string",format:"ipv6",check:"string_format",abort:!1,...m.A2(d)})}function M(a,d){return new a({type:"string",format:"mac",check:"string_format",abort:!1,
...m.A2(d)})}function S(a,d){return new a({type:"string",format:"cidrv4",check:"string_format",abort:!1,...m.A2(d)})}function x(a,d){return new a({type:"string",format:"cidrv6",check:"string_format",abort:!1,
...m.A2(d)})}function ee(a,d){return new a({type:"string",format:"base64",check:"string_format",abort:!1,...m.A2(d)})}function L(a,d){return new a({type:"string",format:"base64url",check:"string_forma\
t",abort:!1,...m.A2(d)})}function F(a,d){return new a({type:"string",format:"e164",check:"string_format",abort:!1,...m.A2(d)})}function ie(a,d){return new a({type:"string",format:"credit_card",check:"\
string_format",abort:!1,...m.A2(d)})}function Z(a,d){return new a({type:"string",format:"iban",check:"string_format",abort:!1,...m.A2(d)})}function p(a,d){return new a({type:"string",format:"jwt",check:"\
string_format",abort:!1,...m.A2(d)})}const O={Any:null,Minute:-1,Second:0,Millisecond:3,Microsecond:6};function G(a,d){return new a({type:"string",format:"datetime",check:"string_format",offset:!1,local:!1,
precision:null,...m.A2(d)})}function C(a,d){return new a({type:"string",format:"date",check:"string_format",...m.A2(d)})}function H(a,d){return new a({type:"string",format:"time",check:"string_format",
precision:null,...m.A2(d)})}function te(a,d){return new a({type:"string",format:"duration",check:"string_format",...m.A2(d)})}function re(a,d){return new a(Q({type:"number",checks:[],...m.A2(d)}))}function le(a,d){
return new a(Q({type:"number",coerce:!0,checks:[],...m.A2(d)}))}function pe(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"safeint",...m.A2(d)})}function Ne(a,d){return new a(
{type:"number",check:"number_format",abort:!1,format:"float32",...m.A2(d)})}function Ae(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"float64",...m.A2(d)})}function je(a,d){return new a(
{type:"number",check:"number_format",abort:!1,format:"int32",...m.A2(d)})}function We(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"uint32",...m.A2(d)})}function $t(a,d){return new a(
{type:"boolean",...m.A2(d)})}function ft(a,d){return new a({type:"boolean",coerce:!0,...util.normalizeParams(d)})}function qe(a,d){return new a({type:"bigint",...m.A2(d)})}function kt(a,d){return new a(
{type:"bigint",coerce:!0,...util.normalizeParams(d)})}function rt(a,d){return new a({type:"bigint",check:"bigint_format",abort:!1,format:"int64",...m.A2(d)})}function et(a,d){return new a({type:"bigin\
t",check:"bigint_format",abort:!1,format:"uint64",...m.A2(d)})}function lt(a,d){return new a({type:"symbol",...m.A2(d)})}function dt(a,d){return new a({type:"undefined",...m.A2(d)})}function bt(a,d){return new a(
{type:"null",...m.A2(d)})}function ot(a){return new a({type:"any"})}function Ge(a){return new a({type:"unknown"})}function He(a,d){return new a({type:"never",...m.A2(d)})}function zt(a,d){return new a(
{type:"void",...m.A2(d)})}function it(a,d){return new a({type:"date",...m.A2(d)})}function St(a,d){return new a({type:"date",coerce:!0,...util.normalizeParams(d)})}function st(a,d){return new a({type:"\
nan",...m.A2(d)})}function gt(a,d){return new b.sm({check:"less_than",...m.A2(d),value:a,inclusive:!1})}function Ve(a,d){return new b.sm({check:"less_than",...m.A2(d),value:a,inclusive:!0})}function pt(a,d){
return new b.J_({check:"greater_than",...m.A2(d),value:a,inclusive:!1})}function ut(a,d){return new b.J_({check:"greater_than",...m.A2(d),value:a,inclusive:!0})}function wt(a){return pt(0,a)}function vt(a){
return gt(0,a)}function g(a){return Ve(0,a)}function f(a){return ut(0,a)}function A(a,d){return new b.Jk({check:"multiple_of",...m.A2(d),value:a})}function T(a,d){return new b.j2({check:"max_size",...m.
A2(d),maximum:a})}function z(a,d){return new b.PH({check:"min_size",...m.A2(d),minimum:a})}function $(a,d){return new b.e2({check:"size_equals",...m.A2(d),size:a})}function B(a,d){return new b.Yk({check:"\
max_length",...m.A2(d),maximum:a})}function ge(a,d){return new b.Kk({check:"min_length",...m.A2(d),minimum:a})}function we(a,d){return new b.RM({check:"length_equals",...m.A2(d),length:a})}function $e(a,d){
return new b.DG({check:"string_format",format:"regex",...m.A2(d),pattern:a})}function Oe(a){return new b.NI({check:"string_format",format:"lowercase",...m.A2(a)})}function Me(a){return new b.kH({check:"\
string_format",format:"uppercase",...m.A2(a)})}function Xe(a,d){return new b.Tt({check:"string_format",format:"includes",...m.A2(d),includes:a})}function De(a,d){return new b.J({check:"string_format",
format:"starts_with",...m.A2(d),prefix:a})}function Pe(a,d){return new b.E6({check:"string_format",format:"ends_with",...m.A2(d),suffix:a})}function Ce(a,d,ne){return new b.XF({check:"property",property:a,
schema:d,...m.A2(ne)})}function tt(a,d){return new b.nJ({check:"properties",shape:a,...m.A2(d)})}function Je(a,d){return new b.sj({check:"mime_type",mime:a,...m.A2(d)})}function ct(a){return new b.v$(
{check:"overwrite",tx:a})}function ht(a){return ct(d=>d.normalize(a))}function mt(){return ct(a=>a.trim())}function Ct(){return ct(a=>a.toLowerCase())}function xt(){return ct(a=>a.toUpperCase())}function Rt(){
return ct(a=>m.Yv(a))}function jt(a,d,ne){return new a({type:"array",element:d,...m.A2(ne)})}function Ut(a,d,ne){return new a({type:"union",options:d,...util.normalizeParams(ne)})}function c(a,d,ne){return new a(
{type:"union",options:d,inclusive:!1,...util.normalizeParams(ne)})}function l(a,d,ne,ke){return new a({type:"union",options:ne,discriminator:d,...util.normalizeParams(ke)})}function I(a,d,ne){return new a(
{type:"intersection",left:d,right:ne})}function E(a,d,ne,ke){const Le=ne instanceof schemas.$ZodType,Fe=Le?ke:ne,Zt=Le?ne:null;return new a({type:"tuple",items:d,rest:Zt,...util.normalizeParams(Fe)})}
function ue(a,d,ne,ke){return new a({type:"record",keyType:d,valueType:ne,...util.normalizeParams(ke)})}function ze(a,d,ne,ke){return new a({type:"map",keyType:d,valueType:ne,...util.normalizeParams(ke)})}
function Ye(a,d,ne){return new a({type:"set",valueType:d,...util.normalizeParams(ne)})}function Be(a,d,ne){const ke=Array.isArray(d)?Object.fromEntries(d.map(Le=>[Le,Le])):d;return new a({type:"enum",
entries:ke,...util.normalizeParams(ne)})}function Qe(a,d,ne){return new a({type:"enum",entries:d,...util.normalizeParams(ne)})}function Tt(a,d,ne){return new a({type:"literal",values:Array.isArray(d)?
d:[d],...util.normalizeParams(ne)})}function Ft(a,d){return new a({type:"file",...m.A2(d)})}function Bt(a,d){return new a({type:"transform",transform:d})}function hn(a,d){return new a({type:"optional",
innerType:d})}function nn(a,d){return new a({type:"nullable",innerType:d})}function rn(a,d,ne){return new a({type:"default",innerType:d,get defaultValue(){return typeof ne=="function"?ne():util.shallowClone(
ne)}})}function mn(a,d,ne){return new a({type:"nonoptional",innerType:d,...util.normalizeParams(ne)})}function on(a,d){return new a({type:"success",innerType:d})}function _n(a,d,ne){return new a({type:"\
catch",innerType:d,catchValue:typeof ne=="function"?ne:util.constantCatch(ne)})}function Gt(a,d,ne){return new a({type:"pipe",in:d,out:ne})}function Ht(a,d){return new a({type:"readonly",innerType:d})}
function sn(a,d,ne){return new a({type:"template_literal",parts:d,...util.normalizeParams(ne)})}function gn(a,d){return new a({type:"lazy",getter:d})}function un(a,d){return new a({type:"promise",innerType:d})}
function Ot(a,d,ne){const ke=m.A2(ne);return ke.abort??(ke.abort=!0),new a({type:"custom",check:"custom",fn:d,...ke})}function Yt(a,d,ne){return new a({type:"custom",check:"custom",fn:d,...m.A2(ne)})}
function Kt(a,d){const ne=Jt(ke=>(ke.addIssue=Le=>{if(typeof Le=="string")ke.issues.push(m.sn(Le,ke.value,ne._zod.def));else{const Fe=Le;Fe.fatal&&(Fe.continue=!1),Fe.code??(Fe.code="custom"),"input"in
Fe||(Fe.input=ke.value),Fe.inst??(Fe.inst=ne),Fe.continue??(Fe.continue=!ne._zod.def.abort),ke.issues.push(m.sn(Fe))}},a(ke.value,ke)),d);return ne}function Jt(a,d){const ne=new b.QP({check:"custom",...m.
A2(d)});return ne._zod.check=a,ne}function cn(a){const d=new b.QP({check:"describe"});return d._zod.onattach=[ne=>{const ke=k.fd.get(ne)??{};k.fd.add(ne,{...ke,description:a})}],d._zod.check=()=>{},d}
function Wt(a){const d=new b.QP({check:"meta"});return d._zod.onattach=[ne=>{const ke=k.fd.get(ne)??{};k.fd.add(ne,{...ke,...a})}],d._zod.check=()=>{},d}function an(a,d){const ne=m.A2(d);let ke=ne.truthy??
["true","1","yes","on","y","enabled"],Le=ne.falsy??["false","0","no","off","n","disabled"];ne.case!=="sensitive"&&(ke=ke.map(nt=>typeof nt=="string"?nt.toLowerCase():nt),Le=Le.map(nt=>typeof nt=="stri\
ng"?nt.toLowerCase():nt));const Fe=new Set(ke),Zt=new Set(Le),At=a.Codec??_.YY,Qt=a.Boolean??_.sF,Vt=a.String??_.$v,qt=new Vt({type:"string",error:ne.error}),fn=new Qt({type:"boolean",error:ne.error}),
Pt=new At({type:"pipe",in:qt,out:fn,transform:((nt,Mt)=>{let Et=nt;return ne.case!=="sensitive"&&(Et=Et.toLowerCase()),Fe.has(Et)?!0:Zt.has(Et)?!1:(Mt.issues.push({code:"invalid_value",expected:"strin\
gbool",values:[...Fe,...Zt],input:Mt.value,inst:Pt,continue:!1}),{})}),reverseTransform:((nt,Mt)=>nt===!0?ke[0]||"true":Le[0]||"false"),error:ne.error});return Pt._zod.bag.truthy=ke,Pt._zod.bag.falsy=
Le,Pt._zod.bag.case=ne.case??"insensitive",Pt}function Xt(a,d,ne,ke={}){const Le=m.A2(ke),Fe={check:"string_format",type:"string",format:d,fn:typeof ne=="function"?ne:At=>ne.test(At),...Le};return ne instanceof
RegExp&&(Fe.pattern=ne),new a(Fe)}}),44890:(function(at,Ee,oe){oe.d(Ee,{DG:()=>w,E6:()=>S,J:()=>M,J_:()=>U,Jk:()=>ye,KH:()=>be,Kk:()=>_e,NI:()=>P,PH:()=>Ie,QP:()=>m,RM:()=>se,Tt:()=>K,XF:()=>ee,Yk:()=>me,
e2:()=>xe,j2:()=>q,kH:()=>N,nJ:()=>L,ql:()=>v,sj:()=>F,sm:()=>W,uE:()=>he,v$:()=>ie});var b=oe(88532),k=oe(23908),_=oe(54723);const m=b.xI("$ZodCheck",(Z,p)=>{var O;Z._zod??(Z._zod={}),Z._zod.def=p,(O=
Z._zod).onattach??(O.onattach=[])}),Q=Z=>{const p=Z.value;return!_.cl(p)&&p.size!==void 0},u=Z=>{const p=Z.value;return!_.cl(p)&&p.length!==void 0},Ze={number:"number",bigint:"bigint",object:"date"},W=b.
xI("$ZodCheckLessThan",(Z,p)=>{m.init(Z,p);const O=Ze[typeof p.value];Z._zod.check=G=>{(p.inclusive?G.value<=p.value:G.value<p.value)||G.issues.push({origin:Ze[typeof G.value]??O,code:"too_big",maximum:typeof p.
value=="object"?p.value.getTime():p.value,input:G.value,inclusive:p.inclusive,inst:Z,continue:!p.abort})}}),U=b.xI("$ZodCheckGreaterThan",(Z,p)=>{m.init(Z,p);const O=Ze[typeof p.value];Z._zod.check=G=>{
(p.inclusive?G.value>=p.value:G.value>p.value)||G.issues.push({origin:Ze[typeof G.value]??O,code:"too_small",minimum:typeof p.value=="object"?p.value.getTime():p.value,input:G.value,inclusive:p.inclusive,
inst:Z,continue:!p.abort})}}),ye=b.xI("$ZodCheckMultipleOf",(Z,p)=>{m.init(Z,p),Z._zod.check=O=>{if(typeof O.value!=typeof p.value)throw new Error("Cannot mix number and bigint in multiple_of check.");
(typeof O.value=="bigint"?p.value!==BigInt(0)&&O.value%p.value===BigInt(0):_.LG(O.value,p.value)===0)||O.issues.push({origin:typeof O.value,code:"not_multiple_of",divisor:p.value,input:O.value,inst:Z,
continue:!p.abort})}}),be=b.xI("$ZodCheckNumberFormat",(Z,p)=>{m.init(Z,p),p.format=p.format||"float64";const O=p.format?.includes("int"),G=O?"int":"number",[C,H]=_.zH[p.format];Z._zod.check=te=>{const re=te.
value;if(O){if(!Number.isInteger(re)){te.issues.push({expected:G,format:p.format,code:"invalid_type",continue:!1,input:re,inst:Z});return}if(!Number.isSafeInteger(re)){re>0?te.issues.push({input:re,code:"\
too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:Z,origin:G,inclusive:!0,continue:!p.abort}):te.issues.push({input:re,code:"too_small",minimum:Number.
MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:Z,origin:G,inclusive:!0,continue:!p.abort});return}}re<C&&te.issues.push({origin:"number",input:re,code:"too_small",minimum:C,
inclusive:!0,inst:Z,continue:!p.abort}),re>H&&te.issues.push({origin:"number",input:re,code:"too_big",maximum:H,inclusive:!0,inst:Z,continue:!p.abort})}}),he=b.xI("$ZodCheckBigIntFormat",(Z,p)=>{m.init(
Z,p);const[O,G]=_.NR[p.format];Z._zod.check=C=>{const H=C.value;H<O&&C.issues.push({origin:"bigint",input:H,code:"too_small",minimum:O,inclusive:!0,inst:Z,continue:!p.abort}),H>G&&C.issues.push({origin:"\
bigint",input:H,code:"too_big",maximum:G,inclusive:!0,inst:Z,continue:!p.abort})}}),q=b.xI("$ZodCheckMaxSize",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).when??(O.when=Q),Z._zod.check=G=>{const C=G.value;
C.size<=p.maximum||G.issues.push({origin:_.fx(C),code:"too_big",maximum:p.maximum,inclusive:!0,input:C,inst:Z,continue:!p.abort})}}),Ie=b.xI("$ZodCheckMinSize",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).
when??(O.when=Q),Z._zod.check=G=>{const C=G.value;C.size>=p.minimum||G.issues.push({origin:_.fx(C),code:"too_small",minimum:p.minimum,inclusive:!0,input:C,inst:Z,continue:!p.abort})}}),xe=b.xI("$ZodCh\
eckSizeEquals",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).when??(O.when=Q),Z._zod.check=G=>{const C=G.value,H=C.size;if(H===p.size)return;const te=H>p.size;G.issues.push({origin:_.fx(C),...te?{code:"too\
_big",maximum:p.size}:{code:"too_small",minimum:p.size},inclusive:!0,exact:!0,input:G.value,inst:Z,continue:!p.abort})}}),me=b.xI("$ZodCheckMaxLength",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).when??(O.
when=u),Z._zod.check=G=>{const C=G.value,H=C.length;if((typeof C=="string"&&H>p.maximum?_.O7(C):H)<=p.maximum)return;const re=_.Rc(C);G.issues.push({origin:re,code:"too_big",maximum:p.maximum,inclusive:!0,
input:C,inst:Z,continue:!p.abort})}}),_e=b.xI("$ZodCheckMinLength",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).when??(O.when=u),Z._zod.check=G=>{const C=G.value,H=C.length;if((typeof C=="string"&&H>=p.minimum&&
H<p.minimum*2?_.O7(C):H)>=p.minimum)return;const re=_.Rc(C);G.issues.push({origin:re,code:"too_small",minimum:p.minimum,inclusive:!0,input:C,inst:Z,continue:!p.abort})}}),se=b.xI("$ZodCheckLengthEqual\
s",(Z,p)=>{var O;m.init(Z,p),(O=Z._zod.def).when??(O.when=u),Z._zod.check=G=>{const C=G.value,H=C.length,te=typeof C=="string"&&H>=p.length&&H<=p.length*2?_.O7(C):H;if(te===p.length)return;const re=_.
Rc(C),le=te>p.length;G.issues.push({origin:re,...le?{code:"too_big",maximum:p.length}:{code:"too_small",minimum:p.length},inclusive:!0,exact:!0,input:G.value,inst:Z,continue:!p.abort})}}),v=b.xI("$Zod\
CheckStringFormat",(Z,p)=>{var O,G;m.init(Z,p),p.pattern?(O=Z._zod).check??(O.check=C=>{p.pattern.lastIndex=0,!p.pattern.test(C.value)&&C.issues.push({origin:"string",code:"invalid_format",format:p.format,
input:C.value,...p.pattern?{pattern:p.pattern.toString()}:{},inst:Z,continue:!p.abort})}):(G=Z._zod).check??(G.check=()=>{})}),w=b.xI("$ZodCheckRegex",(Z,p)=>{v.init(Z,p),Z._zod.check=O=>{p.pattern.lastIndex=
0,!p.pattern.test(O.value)&&O.issues.push({origin:"string",code:"invalid_format",format:"regex",input:O.value,pattern:p.pattern.toString(),inst:Z,continue:!p.abort})}}),P=b.xI("$ZodCheckLowerCase",(Z,p)=>{
p.pattern??(p.pattern=k.lowercase),v.init(Z,p)}),N=b.xI("$ZodCheckUpperCase",(Z,p)=>{p.pattern??(p.pattern=k.uppercase),v.init(Z,p)}),K=b.xI("$ZodCheckIncludes",(Z,p)=>{m.init(Z,p);const O=_.sD(p.includes),
G=new RegExp(typeof p.position=="number"?`^.{${p.position},}${O}`:O);p.pattern=G,Z._zod.check=C=>{C.value.includes(p.includes,p.position)||C.issues.push({origin:"string",code:"invalid_format",format:"\
includes",includes:p.includes,input:C.value,inst:Z,continue:!p.abort})}}),M=b.xI("$ZodCheckStartsWith",(Z,p)=>{m.init(Z,p);const O=new RegExp(`^${_.sD(p.prefix)}.*`);p.pattern??(p.pattern=O),Z._zod.check=
G=>{G.value.startsWith(p.prefix)||G.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:p.prefix,input:G.value,inst:Z,continue:!p.abort})}}),S=b.xI("$ZodCheckEndsWith",(Z,p)=>{
m.init(Z,p);const O=new RegExp(`.*${_.sD(p.suffix)}$`);p.pattern??(p.pattern=O),Z._zod.check=G=>{G.value.endsWith(p.suffix)||G.issues.push({origin:"string",code:"invalid_format",format:"ends_with",suffix:p.
suffix,input:G.value,inst:Z,continue:!p.abort})}});function x(Z,p,O){Z.issues.length&&p.issues.push(..._.lQ(O,Z.issues))}const ee=b.xI("$ZodCheckProperty",(Z,p)=>{m.init(Z,p),Z._zod.check=O=>{const G=p.
schema._zod.run({value:O.value[p.property],issues:[]},{});if(G instanceof Promise)return G.then(C=>x(C,O,p.property));x(G,O,p.property)}}),L=b.xI("$ZodCheckProperties",(Z,p)=>{m.init(Z,p),_.jD(Z,Symbol.
iterator,function*(){yield Z});let O;Z._zod.check=G=>{if(G.value==null){G.issues.push({expected:"object",code:"invalid_type",input:G.value,inst:Z});return}O??(O=Reflect.ownKeys(p.shape).map(te=>[te,p.
shape[te]]));const C=G.value;let H;for(const[te,re]of O){const le=re._zod.run({value:C[te],issues:[]},{});le instanceof Promise?(H??(H=[]),H.push(le.then(pe=>x(pe,G,te)))):x(le,G,te)}if(H)return Promise.
all(H).then(()=>{})}}),F=b.xI("$ZodCheckMimeType",(Z,p)=>{m.init(Z,p);const O=new Set(p.mime);Z._zod.check=G=>{O.has(G.value.type)||G.issues.push({code:"invalid_value",values:p.mime,input:G.value.type,
inst:Z,continue:!p.abort})}}),ie=b.xI("$ZodCheckOverwrite",(Z,p)=>{m.init(Z,p),Z._zod.check=O=>{O.value=p.tx(O.value)}})}),88532:(function(at,Ee,oe){oe.d(Ee,{$W:()=>he,GT:()=>U,cV:()=>ye,cr:()=>be,tm:()=>_,
xI:()=>Ze});var b=oe(54723),k;const _=Object.freeze({status:"aborted"}),m={value:void 0,enumerable:!1};let Q="captureStackTrace"in Error?Error:null;function u(q){const Ie=Q;if(Ie){const xe=Ie.stackTraceLimit;
if(typeof xe=="number"){try{Ie.stackTraceLimit=0}catch{return Q=null,new q}try{return new q}finally{Ie.stackTraceLimit=xe}}}return new q}function Ze(q,Ie,xe,me){const _e={};function se(S){this.def=S,this.
constr=M,this.traits=new Set}se.prototype=_e;const v=xe,w=v&&new WeakSet;function P(S,x){if(S._zod){if(S._zod.traits.has(q))return}else{m.value=new se(x);try{Object.defineProperty(S,"_zod",m)}finally{
m.value=void 0}}if(S._zod.traits.add(q),Ie(S,x),w){const L=Object.getPrototypeOf(S),F=S._zod.constr.prototype;let ie=L;for(;ie&&ie!==F;)ie=Object.getPrototypeOf(ie);const Z=ie??L;w.has(Z)||(w.add(Z),(0,b.
ol)(Z,v))}const ee=M.prototype;for(const L in ee)Object.prototype.hasOwnProperty.call(ee,L)&&(L in S||(S[L]=ee[L].bind(S)))}const N=me?.Parent??Object;class K extends N{}Object.defineProperty(K,"name",
{value:q});function M(S){const x=me?.Parent?u(K):this;P(x,S);const ee=x._zod.deferred;if(ee){for(const F of ee)F();x._zod.deferred=void 0}const L=globalThis.__zod_globalConfig?.postProcessor;return L&&
L(x),x}return Object.defineProperty(M,"init",{value:P}),Object.defineProperty(M,Symbol.hasInstance,{value:S=>me?.Parent&&S instanceof me.Parent?!0:S?._zod?.traits?.has(q)}),Object.defineProperty(M,"na\
me",{value:q}),M}const W=null;class U extends Error{constructor(){super("Encountered Promise during synchronous parse. Use .parseAsync() instead.")}}class ye extends Error{constructor(Ie){super(`Encou\
ntered unidirectional transform during encode: ${Ie}`),this.name="ZodEncodeError"}}(k=globalThis).__zod_globalConfig??(k.__zod_globalConfig={});const be=globalThis.__zod_globalConfig;function he(q){return q&&
Object.assign(be,q),be}}),12041:(function(at,Ee,oe){oe.d(Ee,{J:()=>b});class b{constructor(_=[],m={}){this.content=[],this.indent=0,this.args=_,this.closed=m}indented(_){this.indent+=1;try{_(this)}finally{
this.indent-=1}}write(_){if(typeof _=="function"){_(this,{execution:"sync"}),_(this,{execution:"async"});return}const Q=_.split(`
`).filter(W=>W),u=Math.min(...Q.map(W=>W.length-W.trimStart().length)),Ze=Q.map(W=>W.slice(u)).map(W=>" ".repeat(this.indent*2)+W);for(const W of Ze)this.content.push(W)}compile(){const _=Function,m=this?.
content??[""];return new _(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${m.join(`
`)}
};`)(...Object.values(this.closed))}}}),37428:(function(at,Ee,oe){oe.d(Ee,{JM:()=>he,Kd:()=>ye,S1:()=>me,Wk:()=>q,a$:()=>U});var b=oe(88532),k=oe(54723);function _(){const _e=this._zod;return _e.message??
(_e.message=JSON.stringify(_e.def,k.k8,2)),_e.message}function m(_e){this._zod.message=_e}const Q={get:_,set:m,enumerable:!0,configurable:!0},u={value:void 0,enumerable:!1},Ze=new WeakSet([Object.prototype,
Error.prototype]),W=(_e,se)=>{_e.name="$ZodError",u.value=se,Object.defineProperty(_e,"issues",u),u.value=void 0,Object.defineProperty(_e,"message",Q);const v=Object.getPrototypeOf(_e);Ze.has(v)||(Ze.
add(v),Object.defineProperty(v,"toString",{configurable:!0,enumerable:!1,get(){const w=()=>this.message;return Object.defineProperty(this,"toString",{value:w,configurable:!0,writable:!0}),w},set(w){Object.
defineProperty(this,"toString",{value:w,configurable:!0,writable:!0})}}))},U=(0,b.xI)("$ZodError",W),ye=(0,b.xI)("$ZodError",W,void 0,{Parent:Error});function be(_e,se,v){return Object.prototype.hasOwnProperty.
call(_e,se)||(se==="__proto__"?Object.defineProperty(_e,se,{value:v(),writable:!0,enumerable:!0,configurable:!0}):_e[se]=v()),_e[se]}function he(_e,se=v=>v.message){const v={},w=[];for(const P of _e.issues)
P.path.length>0?be(v,P.path[0],()=>[]).push(se(P)):w.push(se(P));return{formErrors:w,fieldErrors:v}}function q(_e,se=v=>v.message){const v={_errors:[]},w=(P,N=[])=>{for(const K of P.issues)if(K.code===
"invalid_union"&&K.errors.length)K.errors.map(M=>w({issues:M},[...N,...K.path]));else if(K.code==="invalid_key")w({issues:K.issues},[...N,...K.path]);else if(K.code==="invalid_element")w({issues:K.issues},
[...N,...K.path]);else{const M=[...N,...K.path];if(M.length===0)v._errors.push(se(K));else{let S=v,x=0;for(;x<M.length;){const ee=M[x],L=x===M.length-1;if(ee==="_errors"){L&&S._errors.push(se(K)),x++;
continue}Object.prototype.hasOwnProperty.call(S,ee)||Object.defineProperty(S,ee,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});const F=S[ee];L&&F._errors.push(se(K)),S=F,x++}}}};return w(
_e),v}function Ie(_e,se=v=>v.message){const v={errors:[]},w=(P,N=[])=>{var K;for(const M of P.issues)if(M.code==="invalid_union"&&M.errors.length)M.errors.map(S=>w({issues:S},[...N,...M.path]));else if(M.
code==="invalid_key")w({issues:M.issues},[...N,...M.path]);else if(M.code==="invalid_element")w({issues:M.issues},[...N,...M.path]);else{const S=[...N,...M.path];if(S.length===0){v.errors.push(se(M));
continue}let x=v,ee=0;for(;ee<S.length;){const L=S[ee],F=ee===S.length-1;typeof L=="string"?(x.properties??(x.properties={}),Object.prototype.hasOwnProperty.call(x.properties,L)||Object.defineProperty(
x.properties,L,{value:{errors:[]},enumerable:!0,writable:!0,configurable:!0}),x=x.properties[L]):(x.items??(x.items=[]),(K=x.items)[L]??(K[L]={errors:[]}),x=x.items[L]),F&&x.errors.push(se(M)),ee++}}};
return w(_e),v}function xe(_e){const se=[],v=_e.map(w=>typeof w=="object"?w.key:w);for(const w of v)typeof w=="number"?se.push(`[${w}]`):typeof w=="symbol"?se.push(`[${JSON.stringify(String(w))}]`):/[^\w$]/.
test(w)?se.push(`[${JSON.stringify(w)}]`):(se.length&&se.push("."),se.push(w));return se.join("")}function me(_e){const se=[],v=[..._e.issues].sort((w,P)=>(w.path??[]).length-(P.path??[]).length);for(const w of v)
se.push(`\u2716 ${w.message}`),w.path?.length&&se.push(`  \u2192 at ${xe(w.path)}`);return se.join(`
`)}}),98439:(function(at,Ee,oe){oe.d(Ee,{$X:()=>gt,$k:()=>pt,A:()=>it,A6:()=>re,BU:()=>x,C0:()=>p,CN:()=>kt,CX:()=>Ve,Cv:()=>C,Ec:()=>$t,Fl:()=>Z,Fs:()=>me,GC:()=>dt,H1:()=>H,In:()=>S,Kj:()=>G,NV:()=>ie,
NX:()=>F,Q9:()=>St,RH:()=>L,SW:()=>w,Tr:()=>ut,Wg:()=>P,Y8:()=>K,Yv:()=>O,aw:()=>te,bl:()=>vt,bq:()=>le,cR:()=>ot,cY:()=>je,dO:()=>N,fg:()=>M,fs:()=>st,iC:()=>ft,i_:()=>qe,jq:()=>Ne,mh:()=>zt,vn:()=>ee,
xi:()=>pe,yq:()=>bt,zH:()=>Ae});var b=oe(23908),k=oe(18431),_=oe(87509),m=oe(54723);const Q=(g,f,A)=>{(g[f]===void 0||A>g[f])&&(g[f]=A)},u=(g,f,A)=>{(g[f]===void 0||A<g[f])&&(g[f]=A)},Ze=(g,f)=>{Q(g,"\
minimum",f),u(g,"maximum",f)},W=(g,f)=>{g.multipleOf??(g.multipleOf=[]),g.multipleOf.includes(f)||g.multipleOf.push(f)},U=(g,f)=>{g.patterns??(g.patterns=new Set),g.patterns.add(f)},ye=(g,f)=>{g.mime=
g.mime?g.mime.filter(A=>f.includes(A)):[...f]},be=(g,f)=>{g.format=f,f.includes("int")&&(g.isInt=!0)},he=(g,f)=>Q(g,"minimum",f.minimum),q=(g,f)=>u(g,"maximum",f.maximum),Ie=g=>(f,A)=>{be(f,A.format);
const[T,z]=g[A.format];Q(f,"minimum",T),u(f,"maximum",z)},xe={greater_than:(g,f)=>Q(g,f.inclusive?"minimum":"exclusiveMinimum",f.value),less_than:(g,f)=>u(g,f.inclusive?"maximum":"exclusiveMaximum",f.
value),multiple_of:(g,f)=>W(g,f.value),number_format:Ie(m.zH),bigint_format:Ie(m.NR),min_length:he,max_length:q,length_equals:(g,f)=>Ze(g,f.length),min_size:he,max_size:q,size_equals:(g,f)=>Ze(g,f.size),
string_format:(g,f)=>{be(g,f.format),f.pattern&&U(g,f.pattern),(f.format==="base64"||f.format==="base64url")&&(g.contentEncoding=f.format),(f.local||f.precision===-1)&&(g.laxFormat=!0)},mime_type:(g,f)=>ye(
g,f.mime)};function me(g){const f={},A=g._zod.def,T=g._zod.traits.has("$ZodCheck")?[g,...A.checks??[]]:A.checks??[];for(const $ of T)xe[$._zod.def.check]?.(f,$._zod.def);const z=g._zod.bag;z.minimum!==
void 0&&Q(f,"minimum",z.minimum),z.exclusiveMinimum!==void 0&&Q(f,"exclusiveMinimum",z.exclusiveMinimum),z.maximum!==void 0&&u(f,"maximum",z.maximum),z.exclusiveMaximum!==void 0&&u(f,"exclusiveMaximum",
z.exclusiveMaximum),z.multipleOf!==void 0&&W(f,z.multipleOf),z.format!==void 0&&(f.format??(f.format=z.format),z.format.includes("int")&&(f.isInt=!0)),z.mime&&ye(f,z.mime);for(const $ of z.patterns??[])
U(f,$);return f}const _e={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},se=new Map([[k.cq,b.base64],[k.xE,b.base64url]]),v=g=>se.get(g)??g,w=(g,f,A,T)=>{const z=A;z.type=
"string";const{minimum:$,maximum:B,format:ge,patterns:we,contentEncoding:$e,laxFormat:Oe}=me(g);if(typeof $=="number"&&(z.minLength=$),typeof B=="number"&&(z.maxLength=B),ge&&(z.format=_e[ge]??ge,z.format===
""&&delete z.format,(ge==="time"||Oe)&&delete z.format),$e&&(z.contentEncoding=$e),we&&we.size>0){const Me=[...we].map(v);Me.length===1?z.pattern=Me[0].source:Me.length>1&&(z.allOf=[...Me.map(Xe=>({...f.
target==="draft-07"||f.target==="draft-04"||f.target==="openapi-3.0"?{type:"string"}:{},pattern:Xe.source}))])}},P=(g,f,A,T)=>{const z=A,{minimum:$,maximum:B,multipleOf:ge,exclusiveMaximum:we,exclusiveMinimum:$e,
isInt:Oe}=me(g);z.type=Oe?"integer":"number";const Me=typeof $e=="number"&&$e>=($??Number.NEGATIVE_INFINITY),Xe=typeof we=="number"&&we<=(B??Number.POSITIVE_INFINITY),De=f.target==="draft-04"||f.target===
"openapi-3.0";if(Me?De?(z.minimum=$e,z.exclusiveMinimum=!0):z.exclusiveMinimum=$e:typeof $=="number"&&(z.minimum=$),Xe?De?(z.maximum=we,z.exclusiveMaximum=!0):z.exclusiveMaximum=we:typeof B=="number"&&
(z.maximum=B),ge){const Pe=new Set;for(const Je of ge)Number.isFinite(Je)&&Je!==0?Pe.add(Math.abs(Je)):(0,_._S)(g,f,z,T,`A multipleOf divisor of ${Je} cannot be represented in JSON Schema`);const[Ce,...tt]=Pe;
Ce!==void 0&&(z.multipleOf=Ce),tt.length&&(z.allOf=[...z.allOf??[],...tt.map(Je=>({multipleOf:Je}))])}},N=(g,f,A,T)=>{A.type="boolean"},K=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"BigInt cannot be represented in \
JSON Schema")},M=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Symbols cannot be represented in JSON Schema")},S=(g,f,A,T)=>{f.target==="openapi-3.0"?(A.type="string",A.nullable=!0,A.enum=[null]):A.type="null"},x=(g,f,A,T)=>{
(0,_._S)(g,f,A,T,"Undefined cannot be represented in JSON Schema")},ee=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Void cannot be represented in JSON Schema")},L=(g,f,A,T)=>{A.not={}},F=(g,f,A,T)=>{},ie=(g,f,A,T)=>{},
Z=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Date cannot be represented in JSON Schema")},p=(g,f,A,T)=>{const z=g._zod.def,$=(0,m.w5)(z.entries);if($.length===0){A.not={};return}$.every(B=>typeof B=="number")&&(A.
type="number"),$.every(B=>typeof B=="string")&&(A.type="string"),A.enum=$},O=(g,f,A,T)=>{const z=g._zod.def;if(z.values.length===0){A.not={};return}const $=[];for(const B of z.values)if(B===void 0){if((0,_.
_S)(g,f,A,T,"Literal `undefined` cannot be represented in JSON Schema"))return}else if(typeof B=="bigint"){if((0,_._S)(g,f,A,T,"BigInt literals cannot be represented in JSON Schema"))return;$.push(Number(
B))}else $.push(B);if($.length!==0)if($.length===1){const B=$[0];A.type=B===null?"null":typeof B,f.target==="draft-04"||f.target==="openapi-3.0"?A.enum=[B]:A.const=B}else $.every(B=>typeof B=="number")&&
(A.type="number"),$.every(B=>typeof B=="string")&&(A.type="string"),$.every(B=>typeof B=="boolean")&&(A.type="boolean"),$.every(B=>B===null)&&(A.type="null"),A.enum=$},G=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"\
NaN cannot be represented in JSON Schema")},C=(g,f,A,T)=>{const z=A,$=g._zod.pattern;if(!$)throw new Error("Pattern not found in template literal");z.type="string",z.pattern=$.source},H=(g,f,A,T)=>{const z=A;
z.type="string",z.format="binary",z.contentEncoding="binary";const{minimum:$,maximum:B,mime:ge}=me(g);$!==void 0&&(z.minLength=$),B!==void 0&&(z.maxLength=B),ge&&(ge.length===0?z.not={}:ge.length===1?
z.contentMediaType=ge[0]:z.anyOf=ge.map(we=>({contentMediaType:we})))},te=(g,f,A,T)=>{A.type="boolean"},re=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Custom types cannot be represented in JSON Schema")},le=(g,f,A,T)=>{
(0,_._S)(g,f,A,T,"Function types cannot be represented in JSON Schema")},pe=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Transforms cannot be represented in JSON Schema")},Ne=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Map cannot\
 be represented in JSON Schema")},Ae=(g,f,A,T)=>{(0,_._S)(g,f,A,T,"Set cannot be represented in JSON Schema")},je=(g,f,A,T)=>{const z=A,$=g._zod.def,{minimum:B,maximum:ge}=me(g);typeof B=="number"&&(z.
minItems=B),typeof ge=="number"&&(z.maxItems=ge),z.type="array",z.items=(0,_.Lp)($.element,f,{...T,path:[...T.path,"items"]})};function We(g){const f=g._zod.def;return f.type==="pipe"&&f.in._zod.traits.
has("$ZodTransform")?We(f.out):f.type==="catch"?We(f.innerType):g._zod.optin}const $t=(g,f,A,T)=>{const z=A,$=g._zod.def,B=$.shape;if(Object.getOwnPropertySymbols(B).length&&(0,_._S)(g,f,z,T,"Symbol k\
eys cannot be represented in JSON Schema"))return;z.type="object",z.properties={};for(const $e in B)(0,m.Vy)(z.properties,$e,(0,_.Lp)(B[$e],f,{...T,path:[...T.path,"properties",$e]}));const we=[];for(const $e of Object.
keys(B)){const Oe=$.shape[$e];(f.io==="input"?We(Oe)===void 0:Oe._zod.optout===void 0)&&we.push($e)}we.length>0&&(z.required=we),$.catchall?._zod.def.type==="never"?z.additionalProperties=!1:$.catchall?
$.catchall&&(z.additionalProperties=(0,_.Lp)($.catchall,f,{...T,path:[...T.path,"additionalProperties"]})):f.io==="output"&&(z.additionalProperties=!1)},ft=(g,f,A,T)=>{const z=g._zod.def,$=z.inclusive===
!1,B=z.options.map((ge,we)=>(0,_.Lp)(ge,f,{...T,path:[...T.path,$?"oneOf":"anyOf",we]}));$?A.oneOf=B:A.anyOf=B},qe=(g,f,A,T)=>{const z=g._zod.def,$=(0,_.Lp)(z.left,f,{...T,path:[...T.path,"allOf",0]}),
B=(0,_.Lp)(z.right,f,{...T,path:[...T.path,"allOf",1]}),ge=$e=>"allOf"in $e&&Object.keys($e).length===1,we=[...ge($)?$.allOf:[$],...ge(B)?B.allOf:[B]];A.allOf=we,f.intersections.push(we)},kt=(g,f,A,T)=>{
const z=A,$=g._zod.def;z.type="array";const B=f.target==="draft-2020-12"?"prefixItems":"items",ge=f.target==="draft-2020-12"||f.target==="openapi-3.0"?"items":"additionalItems",we=$.items.map((Ce,tt)=>(0,_.
Lp)(Ce,f,{...T,path:[...T.path,B,tt]})),$e=$.rest?(0,_.Lp)($.rest,f,{...T,path:[...T.path,ge,...f.target==="openapi-3.0"?[$.items.length]:[]]}):null;let Oe=$.items.length;for(;Oe>0;){const Ce=$.items[Oe-
1];if(!(f.io==="input"?We(Ce)!==void 0:Ce._zod.optout==="optional"))break;Oe--}const Me=$.items.length,Xe=!$.rest;f.target==="draft-2020-12"?(z.prefixItems=we,Xe?z.items=!1:$e&&(z.items=$e),Oe>0&&(z.minItems=
Oe),Xe&&(z.maxItems=Me)):f.target==="openapi-3.0"?(z.items={anyOf:we},$e&&z.items.anyOf.push($e),Oe>0&&(z.minItems=Oe),Xe&&(z.maxItems=Me)):(z.items=we,Xe?z.additionalItems=!1:$e&&(z.additionalItems=$e),
Oe>0&&(z.minItems=Oe),Xe&&(z.maxItems=Me));const{minimum:De,maximum:Pe}=me(g);typeof De=="number"&&(z.minItems=De),typeof Pe=="number"&&(z.maxItems=Pe)};function rt(g,f,A){if(f.$ref){if(A.has(f))return f;
A.add(f);const Pe=g.get(f)?.def;if(!Pe)return f;const Ce=rt(g,Pe,A);return Ce===Pe?f:Ce}for(const Pe of["anyOf","oneOf"]){const Ce=f[Pe];if(!Array.isArray(Ce))continue;const tt=Ce.map(Je=>rt(g,Je,A));
tt.some((Je,ct)=>Je!==Ce[ct])&&(f={...f,[Pe]:tt})}const T=Array.isArray(f.type)?f.type:[f.type],z=!T.includes("string")&&T.some(Pe=>Pe==="number"||Pe==="integer"),$=f.enum??(f.const!==void 0?[f.const]:
void 0);if(!z&&!$?.some(Pe=>typeof Pe=="number"))return f;const{minimum:B,maximum:ge,exclusiveMinimum:we,exclusiveMaximum:$e,multipleOf:Oe,format:Me,id:Xe,...De}=f;return De.enum?De.enum=De.enum.map(Pe=>typeof Pe==
"number"?String(Pe):Pe):typeof De.const=="number"&&(De.const=String(De.const)),z&&(De.type="string",$||(De.pattern=(T.includes("number")?b.number:b.integer).source)),De}const et=new WeakMap;function lt(g){
const f=new Map;for(const T of g.seen.values())T.def&&!f.has(T.schema)&&f.set(T.schema,T);const A=new Map;for(const T of et.get(g)??[]){const z=g.seen.get(T),$=(z?.def??z?.schema)?.propertyNames;if(!$||
$===!0||A.has($))continue;const B=rt(f,$,new Set);B!==$&&A.set($,B)}if(A.size)for(const T of g.seen.values())for(const z of[T.schema,T.def]){const $=z&&A.get(z.propertyNames);$&&(z.propertyNames=$)}}const dt=(g,f,A,T)=>{
const z=A,$=g._zod.def;z.type="object";const B=$.keyType,ge=me(B).patterns;if($.mode==="loose"&&ge&&ge.size>0){const Oe=(0,_.Lp)($.valueType,f,{...T,path:[...T.path,"patternProperties","*"]});z.patternProperties=
{};for(const Me of ge)(0,m.Vy)(z.patternProperties,v(Me).source,Oe)}else{if(f.target==="draft-07"||f.target==="draft-2020-12"){z.propertyNames=(0,_.Lp)($.keyType,f,{...T,path:[...T.path,"propertyNames"]});
let Oe=et.get(f);Oe||(Oe=[],et.set(f,Oe),f.deferred.push(()=>lt(f))),Oe.push(g)}z.additionalProperties=(0,_.Lp)($.valueType,f,{...T,path:[...T.path,"additionalProperties"]})}const we=B._zod.values,$e=f.
io==="input"&&We($.valueType)!==void 0;if(we&&!$.partial&&!$e){const Oe=[...we].filter(Me=>typeof Me=="string"||typeof Me=="number");Oe.length>0&&(z.required=Oe.map(String))}},bt=(g,f,A,T)=>{const z=g.
_zod.def,$=(0,_.Lp)(z.innerType,f,T),B=f.seen.get(g);f.target==="openapi-3.0"?(B.ref=z.innerType,A.nullable=!0):A.anyOf=[$,{type:"null"}]},ot=(g,f,A,T)=>{const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.
seen.get(g);$.ref=z.innerType},Ge=Symbol();function He(g,f,A,T,z){let $=!1;const B=JSON.stringify(g,(ge,we)=>typeof we!="bigint"?we:($=!0,null));return $?((0,_._S)(f,A,T,z,"BigInt defaults cannot be r\
epresented in JSON Schema"),Ge):JSON.parse(B)}const zt=(g,f,A,T)=>{const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);$.ref=z.innerType;const B=He(z.defaultValue,g,f,A,T);B!==Ge&&(A.default=
B)},it=(g,f,A,T)=>{const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);if($.ref=z.innerType,f.io!=="input")return;const B=He(z.defaultValue,g,f,A,T);B!==Ge&&(A._prefault=B)},St=(g,f,A,T)=>{
const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);$.ref=z.innerType;let B;try{B=z.catchValue(void 0)}catch{(0,_._S)(g,f,A,T,"Dynamic catch values are not supported in JSON Schema");return}
A.default=B},st=(g,f,A,T)=>{const z=g._zod.def,$=z.in._zod.traits.has("$ZodTransform"),B=f.io==="input"?$?z.out:z.in:z.out;(0,_.Lp)(B,f,T);const ge=f.seen.get(g);ge.ref=B},gt=(g,f,A,T)=>{const z=g._zod.
def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);$.ref=z.innerType,A.readOnly=!0},Ve=(g,f,A,T)=>{const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);$.ref=z.innerType},pt=(g,f,A,T)=>{
const z=g._zod.def;(0,_.Lp)(z.innerType,f,T);const $=f.seen.get(g);$.ref=z.innerType},ut=(g,f,A,T)=>{const z=g._zod.innerType;(0,_.Lp)(z,f,T);const $=f.seen.get(g);$.ref=z},wt={string:w,number:P,boolean:N,
bigint:K,symbol:M,null:S,undefined:x,void:ee,never:L,any:F,unknown:ie,date:Z,enum:p,literal:O,nan:G,template_literal:C,file:H,success:te,custom:re,function:le,transform:pe,map:Ne,set:Ae,array:je,object:$t,
union:ft,intersection:qe,tuple:kt,record:dt,nullable:bt,nonoptional:ot,default:zt,prefault:it,catch:St,pipe:st,readonly:gt,promise:Ve,optional:pt,lazy:ut};function vt(g,f){if("_idmap"in g){const T=g,z=(0,_.
az)({...f,processors:wt}),$={};for(const we of T._idmap.entries()){const[$e,Oe]=we;(0,_.Lp)(Oe,z)}const B={},ge={registry:T,uri:f?.uri,defs:$};z.external=ge;for(const we of T._idmap.entries()){const[$e,
Oe]=we;(0,_.Wb)(z,Oe),(0,m.Vy)(B,$e,(0,_.jE)(z,Oe))}if(Object.keys($).length>0){const we=z.target==="draft-2020-12"?"$defs":"definitions";B.__shared={[we]:$}}return{schemas:B}}const A=(0,_.az)({...f,processors:wt});
return(0,_.Lp)(g,A),(0,_.Wb)(A,g),(0,_.jE)(A,g)}}),17925:(function(at,Ee,oe){oe.d(Ee,{Kw:()=>q,TE:()=>v,x3:()=>se});var b=oe(54723);class k extends Error{constructor(){super("Cannot parse a reference \
cycle that closes through a transform"),this.name="ZodCyclicError"}}const _="~memo",m=[];function Q(w){return w!==null&&typeof w=="object"}function u(w){return w.map(P=>P.path?{...P,path:P.path.slice()}:
{...P})}const Ze=new WeakMap,W=0,U=1,ye=2;function be(w,P,N){const K=Ze.get(w);if(K!==void 0)return K?ye:W;if(P.has(w))return ye;P.add(w);let M=W;const S=ie=>{if(M!==ye&&ie?._zod){const Z=be(ie,P,N);Z>
M&&(M=Z)}},x=(ie,Z)=>{let p=W;for(const O of Reflect.ownKeys(ie)){const G=Object.getOwnPropertyDescriptor(ie,O);if(Z&&!G.enumerable)continue;const C=G.get?U:G.value?._zod?be(G.value,P,N):W;C>p&&(p=C)}
return p},ee=ie=>{ie>M&&(M=ie)},L=w._zod.def,F=L.type;switch(F){case"object":{const ie=b.MO(L);ee(ie?x(ie,!0):U),S(L.catchall);break}case"array":S(L.element);break;case"tuple":for(const ie of L.items)
S(ie);S(L.rest);break;case"record":case"map":S(L.keyType),S(L.valueType);break;case"set":S(L.valueType);break;case"union":for(const ie of L.options)S(ie);break;case"intersection":S(L.left),S(L.right);
break;case"optional":case"nullable":case"default":case"prefault":case"catch":case"readonly":case"nonoptional":case"promise":case"success":S(L.innerType);break;case"pipe":S(L.in),S(L.out);break;case"fu\
nction":S(L.input),S(L.output);break;case"lazy":{const ie=L._cachedInner??(N?w._zod.innerType:void 0);ee(ie?be(ie,P,!1):U);break}case"template_literal":case"string":case"number":case"int":case"boolean":case"\
bigint":case"symbol":case"undefined":case"null":case"void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"literal":case"file":case"transform":case"custom":break;default:for(const ie in L){
const Z=Object.getOwnPropertyDescriptor(L,ie);if(!Z||Z.get)continue;const p=Z.value;if(!(!p||typeof p!="object")){if(p._zod)S(p);else if(Array.isArray(p))for(const O of p)S(O)}}}return P.delete(w),he(
w,M)}function he(w,P){return P!==U&&Ze.set(w,P===ye),P}function q(w){return be(w,new Set,!0)!==W}function Ie(w,P){let N=w.buckets.get(P);return N||(N=new WeakMap,w.buckets.set(P,N)),N}let xe;const me=[],
_e={alloc(w,P,N){const K=xe;if(!K)return N;xe=void 0;const M={value:N,issues:null};return K.set(P.value,M),me.push(M),N},guard(w){var P;(P=w._zod).deferred??(P.deferred=[]),w._zod.deferred.push(()=>{const N=w.
_zod.parse,K=(M,S)=>{if(S.direction!=="backward"&&v(S,M.value))throw new k;return N(M,S)};w._zod.parse=K,w._zod.run===N&&(w._zod.run=K)})},attach(w){var P;let N,K=!1,M,S;(P=w._zod).deferred??(P.deferred=
[]),w._zod.deferred.push(()=>{const x=w._zod.parse,ee=(L,F)=>{if(N===void 0){const te=be(w,new Set,!1);if(te===W)return w._zod.parse=x,w._zod.run===ee&&(w._zod.run=x),x(L,F);te===ye||K?N=!0:K=!0}const ie=L.
value;if(!Q(ie))return x(L,F);let Z=F[_];Z||(Z={buckets:new WeakMap,backEdges:void 0},F[_]=Z);let p;M===F?p=S:(p=Ie(Z,w),M=F,S=p);const O=p.get(ie);if(O)return L.value=O.value,O.issues?O.issues.length&&
L.issues.push(...u(O.issues)):(L.memo=!0,Z.backEdges??(Z.backEdges=new WeakSet),Z.backEdges.add(O.value)),L;xe=p;const G=me.length,C=x(L,F);xe=void 0;const H=me.length>G?me.pop():void 0;return C instanceof
Promise?C.then(te=>(H&&(H.issues=te.issues.length?u(te.issues):m),te)):(H&&(H.issues=C.issues.length?u(C.issues):m),C)};w._zod.parse=ee,w._zod.run===x&&(w._zod.run=ee)})}};function se(){return _e}function v(w,P){
const N=w[_]?.backEdges;return N!==void 0&&Q(P)&&N.has(P)}}),4196:(function(at,Ee,oe){oe.d(Ee,{EJ:()=>W,F0:()=>se,GW:()=>K,Mv:()=>v,Od:()=>U,R3:()=>O,Rb:()=>Ze,Tj:()=>Q,VS:()=>F,e2:()=>P,or:()=>S,qg:()=>u,
rh:()=>ee,tf:()=>me,v_:()=>Z,wG:()=>he,xL:()=>ye});var b=oe(88532),k=oe(37428),_=oe(54723);function m(C,H){return{callee:H?.callee??C,Err:H?.Err}}const Q=C=>{const H=(te,re,le,pe)=>{const Ne=le?{...le,
async:!1}:{async:!1},Ae=te._zod.run({value:re,issues:[]},Ne);if(Ae instanceof Promise)throw new b.GT;if(Ae.issues.length){const je=new(pe?.Err??C)(Ae.issues.map(We=>_.iR(We,Ne,b.$W())));throw _.gx(je,
pe?.callee??H),je}return Ae.value};return H},u=Q(k.Kd),Ze=C=>{const H=async(te,re,le,pe)=>{const Ne=le?{...le,async:!0}:{async:!0};let Ae=te._zod.run({value:re,issues:[]},Ne);if(Ae instanceof Promise&&
(Ae=await Ae),Ae.issues.length){const je=new(pe?.Err??C)(Ae.issues.map(We=>_.iR(We,Ne,b.$W())));throw _.gx(je,pe?.callee??H),je}return Ae.value};return H},W=Ze(k.Kd),U=C=>(H,te,re)=>{const le=re?{...re,
async:!1}:{async:!1},pe=H._zod.run({value:te,issues:[]},le);if(pe instanceof Promise)throw new b.GT;return pe.issues.length?be(C,pe.issues,le):{success:!0,data:pe.value}},ye=U(k.Kd);function be(C,H,te){
let re;return{success:!1,get error(){return re||(re=new C(H.map(le=>_.iR(le,te,b.$W()))),H=void 0,te=void 0),re},set error(le){re=le,H=void 0,te=void 0}}}const he=C=>async(H,te,re)=>{const le=re?{...re,
async:!0}:{async:!0};let pe=H._zod.run({value:te,issues:[]},le);return pe instanceof Promise&&(pe=await pe),pe.issues.length?be(C,pe.issues,le):{success:!0,data:pe.value}},q=he(k.Kd),Ie=Symbol.for("zo\
d.compile.invalid"),xe=Symbol.for("zod.compile.fallback"),me=((C,H,te)=>{const re=C._zod.bag.validator;if(re!==void 0){if(re(H)!==Ie)return!0;if(re.definite===!0&&te===void 0)return!1}return _e(C,H,te)});
function _e(C,H,te){const re=te?{...te,async:!1,abortEarly:!0}:{async:!1,abortEarly:!0},le=C._zod.bag.fallbackRun;let pe;if(le?(re[xe]=!0,pe=le({value:H,issues:[]},re)):pe=C._zod.run({value:H,issues:[]},
re),pe instanceof Promise)throw new b.GT;return pe.issues.length===0}const se=async(C,H,te)=>{const re=te?{...te,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0};let le=C._zod.run({value:H,issues:[]},
re);return le instanceof Promise&&(le=await le),le.issues.length===0},v=C=>{const H=Q(C),te=(re,le,pe,Ne)=>{const Ae=pe?{...pe,direction:"backward"}:{direction:"backward"};return H(re,le,Ae,m(te,Ne))};
return te},w=v(k.Kd),P=C=>{const H=Q(C),te=(re,le,pe,Ne)=>H(re,le,pe,m(te,Ne));return te},N=P(k.Kd),K=C=>{const H=Ze(C),te=async(re,le,pe,Ne)=>{const Ae=pe?{...pe,direction:"backward"}:{direction:"bac\
kward"};return await H(re,le,Ae,m(te,Ne))};return te},M=K(k.Kd),S=C=>{const H=Ze(C),te=async(re,le,pe,Ne)=>await H(re,le,pe,m(te,Ne));return te},x=S(k.Kd),ee=C=>(H,te,re)=>{const le=re?{...re,direction:"\
backward"}:{direction:"backward"};return U(C)(H,te,le)},L=ee(k.Kd),F=C=>(H,te,re)=>U(C)(H,te,re),ie=F(k.Kd),Z=C=>async(H,te,re)=>{const le=re?{...re,direction:"backward"}:{direction:"backward"};return he(
C)(H,te,le)},p=Z(k.Kd),O=C=>async(H,te,re)=>he(C)(H,te,re),G=O(k.Kd)}),23908:(function(at,Ee,oe){oe.r(Ee),oe.d(Ee,{anyString:()=>We,base64:()=>F,base64url:()=>ie,bigint:()=>ft,boolean:()=>rt,browserEmail:()=>P,
cidrv4:()=>ee,cidrv6:()=>L,creditCard:()=>C,cuid:()=>k,cuid2:()=>_,currencyCode:()=>H,date:()=>pe,datetime:()=>je,domain:()=>p,duration:()=>U,e164:()=>G,email:()=>me,emoji:()=>K,extendedDuration:()=>ye,
guid:()=>be,hex:()=>ot,hostname:()=>Z,html5Email:()=>_e,httpProtocol:()=>O,iban:()=>te,idnEmail:()=>w,integer:()=>qe,ipv4:()=>M,ipv6:()=>S,ksuid:()=>u,lowercase:()=>dt,mac:()=>x,md5_base64:()=>it,md5_base64url:()=>St,
md5_hex:()=>zt,nanoid:()=>Ze,nanoidOfLength:()=>W,null:()=>et,number:()=>kt,rfc5322Email:()=>se,sha1_base64:()=>gt,sha1_base64url:()=>Ve,sha1_hex:()=>st,sha256_base64:()=>ut,sha256_base64url:()=>wt,sha256_hex:()=>pt,
sha384_base64:()=>g,sha384_base64url:()=>f,sha384_hex:()=>vt,sha512_base64:()=>T,sha512_base64url:()=>z,sha512_hex:()=>A,string:()=>$t,time:()=>Ae,ulid:()=>m,undefined:()=>lt,unicodeEmail:()=>v,uppercase:()=>bt,
uuid:()=>he,uuid4:()=>q,uuid6:()=>Ie,uuid7:()=>xe,xid:()=>Q});var b=oe(54723);const k=/^[cC][0-9a-z]{6,}$/,_=/^[0-9a-z]+$/,m=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,Q=/^[0-9a-vA-V]{20}$/,u=/^[A-Za-z0-9]{27}$/,
Ze=/^[a-zA-Z0-9_-]{21}$/;function W($){return new RegExp(`^[a-zA-Z0-9_-]{${$}}$`)}const U=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,ye=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/,
be=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,he=$=>$?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${$}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,
q=he(4),Ie=he(6),xe=he(7),me=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,_e=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
se=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/,v=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u,w=v,P=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
N="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$";function K(){return new RegExp(N,"u")}const M=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,
S=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
x=$=>{const B=b.sD($??":");return new RegExp(`^(?:[0-9A-F]{2}${B}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${B}){5}[0-9a-f]{2}$`)},ee=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,
L=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
F=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,ie=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,Z=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/,
p=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/,O=/^https?$/,G=/^\+[1-9]\d{6,14}$/,C=/^\d(?:[ -]?\d){11,18}$/,H=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/,
te=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/,re="(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11\
)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";function le($){return new RegExp(`^${$}$`)}const pe=le(re);function Ne($){const B="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof $.precision=="num\
ber"?$.precision===-1?`${B}`:$.precision===0?`${B}:[0-5]\\d`:`${B}:[0-5]\\d\\.\\d{${$.precision}}`:$.seconds?`${B}:[0-5]\\d(?:\\.\\d+)?`:`${B}(?::[0-5]\\d(?:\\.\\d+)?)?`}function Ae($){return new RegExp(
`^${Ne($)}$`)}function je($){const B=["Z"];$.offset&&B.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");const ge=`${Ne({precision:$.precision,seconds:!0})}(?:${B.join("|")})`,we=$.local?`${ge}|${Ne({precision:$.
precision})}`:ge;return new RegExp(`^${re}T(?:${we})$`)}const We=/^[\s\S]{0,}$/,$t=$=>{const B=$?`[\\s\\S]{${$?.minimum??0},${$?.maximum??""}}`:"[\\s\\S]*";return new RegExp(`^${B}$`)},ft=/^-?\d+n?$/,
qe=/^-?\d+$/,kt=/^-?\d+(?:\.\d+)?$/,rt=/^(?:true|false)$/i,et=/^null$/i,lt=/^undefined$/i,dt=/^[^A-Z]*$/,bt=/^[^a-z]*$/,ot=/^[0-9a-fA-F]*$/;function Ge($,B){return new RegExp(`^[A-Za-z0-9+/]{${$}}${B}\
$`)}function He($){return new RegExp(`^[A-Za-z0-9_-]{${$}}$`)}const zt=/^[0-9a-fA-F]{32}$/,it=Ge(22,"=="),St=He(22),st=/^[0-9a-fA-F]{40}$/,gt=Ge(27,"="),Ve=He(27),pt=/^[0-9a-fA-F]{64}$/,ut=Ge(43,"="),
wt=He(43),vt=/^[0-9a-fA-F]{96}$/,g=Ge(64,""),f=He(64),A=/^[0-9a-fA-F]{128}$/,T=Ge(86,"=="),z=He(86)}),29396:(function(at,Ee,oe){oe.d(Ee,{fd:()=>u});var b;const k=null,_=null;class m{constructor(){this.
_map=new WeakMap,this._idmap=new Map}add(W,...U){const ye=U[0];return this._map.set(W,ye),ye&&typeof ye=="object"&&"id"in ye&&this._idmap.set(ye.id,W),this}clear(){return this._map=new WeakMap,this._idmap=
new Map,this}remove(W){const U=this._map.get(W);return U&&typeof U=="object"&&"id"in U&&this._idmap.delete(U.id),this._map.delete(W),this}get(W){const U=W._zod.parent;if(U){const ye={...this.get(U)??{}};
delete ye.id;const be={...ye,...this._map.get(W)};return Object.keys(be).length?be:void 0}return this._map.get(W)}has(W){return this._map.has(W)}}function Q(){return new m}(b=globalThis).__zod_globalRegistry??
(b.__zod_globalRegistry=Q());const u=globalThis.__zod_globalRegistry}),18431:(function(at,Ee,oe){oe.d(Ee,{Gb:()=>z,$p:()=>Pe,Dq:()=>kt,CQ:()=>lt,BN:()=>vt,IT:()=>g,sF:()=>wt,CI:()=>je,Cn:()=>$t,bl:()=>F,
Zu:()=>ie,t$:()=>an,YY:()=>ne,ZZ:()=>He,b0:()=>Mt,ZQ:()=>Ve,o5:()=>we,rv:()=>un,P0:()=>l,Oy:()=>dt,qG:()=>me,cG:()=>ee,VO:()=>rn,RL:()=>sn,CT:()=>on,_A:()=>fn,Zc:()=>Ie,ew:()=>St,Lc:()=>re,Zy:()=>Ne,v1:()=>C,
Ko:()=>G,$N:()=>te,Ax:()=>H,LJ:()=>I,h8:()=>gt,GY:()=>O,kU:()=>nt,nu:()=>mn,rO:()=>Ae,eb:()=>Ft,zP:()=>Xt,Py:()=>L,Um:()=>B,N$:()=>Kt,x8:()=>T,qc:()=>gn,vz:()=>pt,I:()=>ut,w:()=>mt,ig:()=>Ht,_m:()=>a,
VF:()=>Yt,KX:()=>Fe,hA:()=>Pt,Sb:()=>Zt,h:()=>Tt,Oi:()=>hn,$v:()=>he,EY:()=>q,Dw:()=>cn,U5:()=>f,d:()=>qt,Wc:()=>_n,G3:()=>ze,W4:()=>W,g5:()=>Z,VY:()=>x,Zn:()=>xe,Mv:()=>A,cu:()=>xt,GP:()=>$,WH:()=>ge,
TF:()=>p,pm:()=>jt,cq:()=>qe,xE:()=>rt,UY:()=>ft,tV:()=>et,Xe:()=>We,uv:()=>Ge,DT:()=>it,SW:()=>pe,c2:()=>st,D3:()=>E,YK:()=>be,NH:()=>K,bL:()=>M,Yf:()=>S,qU:()=>w});var b=oe(44890),k=oe(88532),_=oe(12041),
m=oe(4196),Q=oe(23908),u=oe(54723);const Ze={major:4,minor:6,patch:7},W=k.xI("$ZodType",(t,n)=>{var r;t??(t={}),t._zod.def=n,t._zod.bag=t._zod.bag||{},t._zod.version=Ze;const i=t._zod.def.checks,s=t._zod.
traits.has("$ZodCheck")?[t,...i??[]]:i?.length?[...i]:[];for(const h of s)for(const D of h._zod.onattach)D(t);if(s.length===0)(r=t._zod).deferred??(r.deferred=[]),t._zod.deferred?.push(()=>{t._zod.run=
t._zod.parse});else{const h=(Y,X,R)=>{if(Y.memo)return Y;let V=u.QH(Y),de;for(const ve of X){if(ve._zod.def.when){if(u.rL(Y)||!ve._zod.def.when(Y))continue}else if(V)continue;const ce=Y.issues.length,
ae=ve._zod.check(Y);if(ae instanceof Promise&&R?.async===!1)throw new k.GT;if(de||ae instanceof Promise)de=(de??Promise.resolve()).then(async()=>{await ae,Y.issues.length!==ce&&(u.d3(Y.issues,ce,t),V||
(V=u.QH(Y,ce)))});else{if(Y.issues.length===ce)continue;u.d3(Y.issues,ce,t),V||(V=u.QH(Y,ce))}}return de?de.then(()=>Y):Y},D=(Y,X,R)=>{if(u.QH(Y))return Y.aborted=!0,Y;const V=h(X,s,R);if(V instanceof
Promise){if(R.async===!1)throw new k.GT;return V.then(de=>t._zod.parse(de,R))}return t._zod.parse(V,R)};t._zod.run=(Y,X)=>{if(X.skipChecks)return t._zod.parse(Y,X);if(X.direction==="backward"){const V=t.
_zod.parse({value:Y.value,issues:[]},{...X,skipChecks:!0});return V instanceof Promise?V.then(de=>D(de,Y,X)):D(V,Y,X)}const R=t._zod.parse(Y,X);if(R instanceof Promise){if(X.async===!1)throw new k.GT;
return R.then(V=>h(V,s,X))}return h(R,s,X)}}},{get"~standard"(){return u.jD(this,"~standard",be(this))},set"~standard"(t){u.qh(this,"~standard",t)}}),U=(t,n)=>t.issues.length?{issues:t.issues.map(r=>u.
iR(r,n,k.$W()))}:{value:t.value};async function ye(t,n){const r={async:!0};return U(await t._zod.run({value:n,issues:[]},r),r)}function be(t){return{validate:n=>{const r={async:!1};try{const i=t._zod.
run({value:n,issues:[]},r);if(!(i instanceof Promise))return U(i,r)}catch{}return ye(t,n)},vendor:"zod",version:1}}const he=k.xI("$ZodString",(t,n)=>{W.init(t,n),t._zod.pattern=n.pattern??Q.anyString,
t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=String(r.value)}catch{}return typeof r.value=="string"||r.issues.push({expected:"string",code:"invalid_type",input:r.value,inst:t}),r}}),q=k.xI("$ZodString\
Format",(t,n)=>{b.ql.init(t,n),he.init(t,n)}),Ie=k.xI("$ZodGUID",(t,n)=>{n.pattern??(n.pattern=Q.guid),q.init(t,n)}),xe=k.xI("$ZodUUID",(t,n)=>{if(n.version){const i={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,
v8:8}[n.version];if(i===void 0)throw new Error(`Invalid UUID version: "${n.version}"`);n.pattern??(n.pattern=Q.uuid(i))}else n.pattern??(n.pattern=Q.uuid());q.init(t,n)}),me=k.xI("$ZodEmail",(t,n)=>{n.
pattern??(n.pattern=Q.email),q.init(t,n)}),_e=1,se=2;function v(t){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(t):(new URL(t),!0)}catch{return!1}}function w(t,n){return!("n\
ormalize"in n)&&!("hostname"in n)&&!("protocol"in n)?v(t)||se:P(t,n)}function P(t,n){if(!n.normalize&&n.protocol?.source===Q.httpProtocol.source&&!/^https?:\/\//i.test(t))return _e;try{if(typeof URL<"\
u"){const r=URL;if(typeof r.parse=="function")return r.parse(t)??se}return new URL(t)}catch{return se}}const N=/[\t\n\r]/g;function K(t){return t.replace(N,"")}function M(t,n){return n.lastIndex=0,n.test(
t.hostname)}function S(t,n){return n.lastIndex=0,n.test(t.protocol.endsWith(":")?t.protocol.slice(0,-1):t.protocol)}const x=k.xI("$ZodURL",(t,n)=>{q.init(t,n),t._zod.check=r=>{try{const i=r.value.trim(),
s=w(i,n);if(s===_e){r.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:r.value,inst:t,continue:!n.abort});return}if(s===se){r.issues.push({code:"invalid_format",format:"\
url",input:r.value,inst:t,continue:!n.abort});return}if(s===!0){r.value=K(i);return}n.hostname&&!M(s,n.hostname)&&r.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:n.hostname.
source,input:r.value,inst:t,continue:!n.abort}),n.protocol&&!S(s,n.protocol)&&r.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:n.protocol.source,input:r.value,inst:t,continue:!n.
abort}),r.value=n.normalize?s.href:K(i);return}catch{r.issues.push({code:"invalid_format",format:"url",input:r.value,inst:t,continue:!n.abort})}}}),ee=k.xI("$ZodEmoji",(t,n)=>{n.pattern??(n.pattern=Q.
emoji()),q.init(t,n)}),L=k.xI("$ZodNanoID",(t,n)=>{if(n.length!==void 0&&(!Number.isInteger(n.length)||n.length<1))throw new Error(`Invalid nanoid length: ${n.length}`);n.pattern??(n.pattern=n.length===
void 0?Q.nanoid:Q.nanoidOfLength(n.length)),q.init(t,n)}),F=k.xI("$ZodCUID",(t,n)=>{n.pattern??(n.pattern=Q.cuid),q.init(t,n)}),ie=k.xI("$ZodCUID2",(t,n)=>{n.pattern??(n.pattern=Q.cuid2),q.init(t,n)}),
Z=k.xI("$ZodULID",(t,n)=>{n.pattern??(n.pattern=Q.ulid),q.init(t,n)}),p=k.xI("$ZodXID",(t,n)=>{n.pattern??(n.pattern=Q.xid),q.init(t,n)}),O=k.xI("$ZodKSUID",(t,n)=>{n.pattern??(n.pattern=Q.ksuid),q.init(
t,n)}),G=k.xI("$ZodISODateTime",(t,n)=>{n.pattern??(n.pattern=Q.datetime(n)),q.init(t,n)}),C=k.xI("$ZodISODate",(t,n)=>{n.pattern??(n.pattern=Q.date),q.init(t,n)}),H=k.xI("$ZodISOTime",(t,n)=>{n.pattern??
(n.pattern=Q.time(n)),q.init(t,n)}),te=k.xI("$ZodISODuration",(t,n)=>{n.pattern??(n.pattern=Q.duration),q.init(t,n)}),re=k.xI("$ZodIPv4",(t,n)=>{n.pattern??(n.pattern=Q.ipv4),q.init(t,n)}),le=/^[0-9a-fA-F:.]+$/;
function pe(t){return le.test(t)?v(`http://[${t}]`):!1}const Ne=k.xI("$ZodIPv6",(t,n)=>{n.pattern??(n.pattern=Q.ipv6),q.init(t,n),t._zod.check=r=>{pe(r.value)||r.issues.push({code:"invalid_format",format:"\
ipv6",input:r.value,inst:t,continue:!n.abort})}}),Ae=k.xI("$ZodMAC",(t,n)=>{n.pattern??(n.pattern=Q.mac(n.delimiter)),q.init(t,n)}),je=k.xI("$ZodCIDRv4",(t,n)=>{n.pattern??(n.pattern=Q.cidrv4),q.init(
t,n)});function We(t){const n=t.split("/");if(n.length!==2)return!1;const[r,i]=n;if(!i)return!1;const s=Number(i);return`${s}`!==i||s<0||s>128?!1:pe(r)}const $t=k.xI("$ZodCIDRv6",(t,n)=>{n.pattern??(n.
pattern=Q.cidrv6),q.init(t,n),t._zod.check=r=>{We(r.value)||r.issues.push({code:"invalid_format",format:"cidrv6",input:r.value,inst:t,continue:!n.abort})}});function ft(t){if(t==="")return!0;if(/\s/.test(
t)||t.length%4!==0)return!1;try{return atob(t),!0}catch{return!1}}const qe=/^[0-9a-zA-Z+/]*={0,2}$/,kt=k.xI("$ZodBase64",(t,n)=>{n.pattern??(n.pattern=qe),q.init(t,n),t._zod.check=r=>{ft(r.value)||r.issues.
push({code:"invalid_format",format:"base64",input:r.value,inst:t,continue:!n.abort})}}),rt=/^[A-Za-z0-9_-]*$/;function et(t){if(!rt.test(t))return!1;const n=t.replace(/[-_]/g,i=>i==="-"?"+":"/"),r=n.padEnd(
Math.ceil(n.length/4)*4,"=");return ft(r)}const lt=k.xI("$ZodBase64URL",(t,n)=>{n.pattern??(n.pattern=rt),q.init(t,n),t._zod.check=r=>{et(r.value)||r.issues.push({code:"invalid_format",format:"base64u\
rl",input:r.value,inst:t,continue:!n.abort})}}),dt=k.xI("$ZodE164",(t,n)=>{n.pattern??(n.pattern=Q.e164),q.init(t,n)}),bt=/[- ]/g;function ot(t){let n=t.length,r=1,i=0;for(;n;){const s=t.charCodeAt(--n)-
48;r^=1,i+=r?[0,2,4,6,8,1,3,5,7,9][s]:s}return i%10===0}function Ge(t){return Q.creditCard.test(t)?ot(t.replace(bt,"")):!1}const He=k.xI("$ZodCreditCard",(t,n)=>{n.pattern??(n.pattern=Q.creditCard),q.
init(t,n),t._zod.check=r=>{Ge(r.value)||r.issues.push({code:"invalid_format",format:"credit_card",input:r.value,inst:t,continue:!n.abort})}});function zt(t){let n=0;const r=t.length;for(let i=4;i<r;i++){
const s=t.charCodeAt(i);n=(s>=65?n*100+(s-55):n*10+(s-48))%97}for(let i=0;i<4;i++){const s=t.charCodeAt(i);n=(s>=65?n*100+(s-55):n*10+(s-48))%97}return n===1}function it(t){return Q.iban.test(t)?zt(t):
!1}const St=k.xI("$ZodIBAN",(t,n)=>{n.pattern??(n.pattern=Q.iban),q.init(t,n),t._zod.check=r=>{it(r.value)||r.issues.push({code:"invalid_format",format:"iban",input:r.value,inst:t,continue:!n.abort})}});
function st(t,n=null){try{const r=t.split(".");if(r.length!==3)return!1;const[i]=r;if(!i)return!1;const s=JSON.parse(atob(i));return!("typ"in s&&s?.typ!=="JWT"||!s.alg||n&&(!("alg"in s)||s.alg!==n))}catch{
return!1}}const gt=k.xI("$ZodJWT",(t,n)=>{q.init(t,n),t._zod.check=r=>{st(r.value,n.alg)||r.issues.push({code:"invalid_format",format:"jwt",input:r.value,inst:t,continue:!n.abort})}}),Ve=k.xI("$ZodCus\
tomStringFormat",(t,n)=>{q.init(t,n),t._zod.check=r=>{n.fn(r.value)||r.issues.push({code:"invalid_format",format:n.format,input:r.value,inst:t,continue:!n.abort})}}),pt=k.xI("$ZodNumber",(t,n)=>{W.init(
t,n),t._zod.pattern=Q.number,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=Number(r.value)}catch{}const s=r.value;if(typeof s=="number"&&!Number.isNaN(s)&&Number.isFinite(s))return r;const h=typeof s==
"number"?Number.isNaN(s)?"NaN":Number.isFinite(s)?void 0:String(s):void 0;return r.issues.push({expected:"number",code:"invalid_type",input:s,inst:t,...h?{received:h}:{}}),r}}),ut=k.xI("$ZodNumberForm\
at",(t,n)=>{b.KH.init(t,n),pt.init(t,n)}),wt=k.xI("$ZodBoolean",(t,n)=>{W.init(t,n),t._zod.pattern=Q.boolean,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=!!r.value}catch{}const s=r.value;return typeof s==
"boolean"||r.issues.push({expected:"boolean",code:"invalid_type",input:s,inst:t}),r}}),vt=k.xI("$ZodBigInt",(t,n)=>{W.init(t,n),t._zod.pattern=Q.bigint,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=BigInt(
r.value)}catch{}return typeof r.value=="bigint"||r.issues.push({expected:"bigint",code:"invalid_type",input:r.value,inst:t}),r}}),g=k.xI("$ZodBigIntFormat",(t,n)=>{b.uE.init(t,n),vt.init(t,n)}),f=k.xI(
"$ZodSymbol",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return typeof s=="symbol"||r.issues.push({expected:"symbol",code:"invalid_type",input:s,inst:t}),r}}),A=k.xI("$ZodUndefined",(t,n)=>{
W.init(t,n),t._zod.pattern=Q.undefined,t._zod.values=new Set([void 0]),t._zod.parse=(r,i)=>{const s=r.value;return typeof s>"u"||r.issues.push({expected:"undefined",code:"invalid_type",input:s,inst:t}),
r}}),T=k.xI("$ZodNull",(t,n)=>{W.init(t,n),t._zod.pattern=Q.null,t._zod.values=new Set([null]),t._zod.parse=(r,i)=>{const s=r.value;return s===null||r.issues.push({expected:"null",code:"invalid_type",
input:s,inst:t}),r}}),z=k.xI("$ZodAny",(t,n)=>{W.init(t,n),t._zod.parse=r=>r}),$=k.xI("$ZodUnknown",(t,n)=>{W.init(t,n),t._zod.parse=r=>r}),B=k.xI("$ZodNever",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>(r.
issues.push({expected:"never",code:"invalid_type",input:r.value,inst:t}),r)}),ge=k.xI("$ZodVoid",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return typeof s>"u"||r.issues.push({expected:"\
void",code:"invalid_type",input:s,inst:t}),r}}),we=k.xI("$ZodDate",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=new Date(r.value)}catch{}const s=r.value,h=s instanceof Date;return h&&
!Number.isNaN(s.getTime())||r.issues.push({expected:"date",code:"invalid_type",input:s,...h?{received:"Invalid Date"}:{},inst:t}),r}});function $e(t,n){const r=u.hi(t._zod.def.checks);if(!r.length)return;
const i=Math.min(...r.map(h=>h[0])),s=t._zod.parse;t._zod.parse=(h,D)=>{const Y=n(h.value);if(Y>i&&!D?.skipChecks&&D?.direction!=="backward"){for(const[X,R]of u.hi(t._zod.def.checks))if(Y>X&&R._zod.def.
when(h)){const V=h.issues.length;return R._zod.check(h),h.issues[V].continue=!1,u.d3(h.issues,V,t),h}}return s(h,D)}}const Oe=t=>Array.isArray(t)?t.length:-1,Me=t=>t instanceof Map?t.size:-1,Xe=t=>t instanceof
Set?t.size:-1;function De(t,n,r){t.issues.length&&n.issues.push(...u.lQ(r,t.issues)),n.value[r]=t.value}const Pe=k.xI("$ZodArray",(t,n)=>{W.init(t,n);const r=k.cr.memoizer;r?.attach(t),t._zod.parse=(i,s)=>{
const h=i.value;if(!Array.isArray(h))return i.issues.push({expected:"array",code:"invalid_type",input:h,inst:t}),i;i.value=r?r.alloc(t,i,Array(h.length),s):Array(h.length);const D=[],Y=s?.abortEarly;for(let X=0;X<
h.length;X++){const R=h[X],V=n.element._zod.run({value:R,issues:[]},s);if(V instanceof Promise)D.push(V.then(de=>De(de,i,X)));else if(De(V,i,X),Y&&V.issues.length!==0&&u.QH(V))break}return D.length?Promise.
all(D).then(()=>i):i},$e(t,Oe)});function Ce(t,n,r,i,s,h){const D=r in i,Y=h==="optional";if(!(!D&&Y&&s==="optional")){if(t.issues.length){if(s!==void 0&&Y&&!D)return;n.issues.push(...u.lQ(r,t.issues))}
if(!D&&s===void 0){t.issues.length||n.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[r]});return}t.value===void 0?(D||s==="defaulted"&&!Y)&&(n.value[r]=void 0):n.value[r]=t.
value}}const tt=[];function Je(t){const n=Object.keys(t.shape),r=Object.getOwnPropertySymbols(t.shape),i=r.length?r:tt,s=i.length?[...n,...i]:n;for(const D of s)if(!t.shape?.[D]?._zod?.traits?.has("$Z\
odType"))throw new Error(`Invalid element at key "${String(D)}": expected a Zod schema`);const h=u.NM(t.shape);return{...t,allKeys:s,symbolKeys:i,keySet:new Set(n),numKeys:n.length,optionalKeys:new Set(
h)}}function ct(t,n,r,i,s,h,D){const Y=[],X=s.keySet,R=s.catchall._zod,V=R.def.type,de=R.optin,ve=R.optout;let ce=0;for(const ae in n){if(D&&r.issues.length!==ce){if(u.QH(r,ce))break;ce=r.issues.length}
if(X.has(ae))continue;if(ae==="__proto__"){V==="never"&&Y.push(ae);continue}if(V==="never"){Y.push(ae);continue}const Re=R.run({value:n[ae],issues:[]},i);Re instanceof Promise?t.push(Re.then(Ue=>Ce(Ue,
r,ae,n,de,ve))):Ce(Re,r,ae,n,de,ve)}return Y.length&&r.issues.push({code:"unrecognized_keys",keys:Y,input:n,inst:h,continue:!0}),t.length?Promise.all(t).then(()=>r):r}const ht=k.xI("$ZodObject",(t,n)=>{
W.init(t,n);const r=Object.getOwnPropertyDescriptor(n,"shape"),i=r?.get?r.get.raw:n.shape??{};if(i){const R=()=>{const V={...i};return Object.defineProperty(n,"shape",{value:V}),R.raw=V,V};R.raw=i,Object.
defineProperty(n,"shape",{get:R})}const s=u.PO(()=>Je(n));u.v5(t,"propValues",R=>{const V=R.def.shape,de={};for(const ve in V){const ce=V[ve]._zod;if(ce.values){Object.prototype.hasOwnProperty.call(de,
ve)||u.Vy(de,ve,new Set);for(const ae of ce.values)de[ve].add(ae);ce.optin!==void 0&&de[ve].add(void 0)}}return de});const h=u.Gv,D=n.catchall;let Y;const X=k.cr.memoizer;X?.attach(t),t._zod.parse=(R,V)=>{
Y??(Y=s.value);const de=R.value;if(!h(de))return R.issues.push({expected:"object",code:"invalid_type",input:de,inst:t}),R;R.value=X?X.alloc(t,R,{},V):{};const ve=[],ce=Y.shape,ae=V?.abortEarly;let Re=R.
issues.length;for(const Ue of Y.allKeys){if(ae&&R.issues.length!==Re){if(u.QH(R,Re))break;Re=R.issues.length}if(Ue==="__proto__")continue;const _t=ce[Ue],yt=_t._zod.optin,Nt=_t._zod.optout,Lt=_t._zod.
run({value:de[Ue],issues:[]},V);Lt instanceof Promise?ve.push(Lt.then(Ke=>Ce(Ke,R,Ue,de,yt,Nt))):Ce(Lt,R,Ue,de,yt,Nt)}return D?ct(ve,de,R,V,s.value,t,ae===!0):ve.length?Promise.all(ve).then(()=>R):R}}),
mt=k.xI("$ZodObjectJIT",(t,n)=>{ht.init(t,n);const r=t._zod.parse,i=u.PO(()=>Je(n)),s=k.cr.memoizer,h=ce=>{const ae=i.value,Re=ae.symbolKeys,Ue=new _.J(["payload","ctx"],{shape:ce,inst:t,memo:s,syms:Re}),
_t=Ke=>`shape[${Ke}]._zod.run({ value: input[${Ke}], issues: [] }, ctx)`,yt=(Ke,Te)=>`
          let ${Ke}_ab = false;
          for (let i = 0; i < ${Ke}.issues.length; i++) {
            const iss = ${Ke}.issues[i];
            iss.path = iss.path ? [${Te}, ...iss.path] : [${Te}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${Ke}_ab = true;
          }
          if (${Ke}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;Ue.write("const input = payload.value;");const Nt=Object.create(null);let Lt=0;for(const Ke of ae.allKeys)Nt[Ke]=`key_${Lt++}`;Ue.write(s?"const newResult = memo.alloc(inst, payload, {}, \
ctx);":"const newResult = {};");for(const Ke of ae.allKeys){if(Ke==="__proto__")continue;const Te=Nt[Ke],It=typeof Ke=="symbol"?`syms[${Re.indexOf(Ke)}]`:u.UQ(Ke),en=`${It} in input`,ln=ce[Ke],tn=ln?.
_zod?.optin,dn=tn!==void 0,pn=ln?._zod?.optout==="optional";if(Ue.write(`const ${Te} = ${_t(It)};`),dn&&pn){const vn=tn==="optional"?`${Te}_present`:`${Te}.value !== undefined || ${Te}_present`;Ue.write(
`
        const ${Te}_present = ${en};
        if (!${Te}.issues.length || ${Te}_present) {
          if (${Te}.issues.length) {${yt(Te,It)}
          }

          if (${vn}) {
            newResult[${It}] = ${Te}.value;
          }
        }

      `)}else dn?(Ue.write(`
        if (${Te}.issues.length) {${yt(Te,It)}
        }
      `),tn==="defaulted"?Ue.write(`newResult[${It}] = ${Te}.value;`):Ue.write(`
        if (${Te}.value !== undefined || ${en}) {
          newResult[${It}] = ${Te}.value;
        }
      `)):Ue.write(`
        const ${Te}_present = ${en};
        if (${Te}.issues.length) {${yt(Te,It)}
        }
        if (!${Te}_present && !${Te}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${It}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${Te}_present) {
          newResult[${It}] = ${Te}.value;
        }

      `)}return Ue.write("payload.value = newResult;"),Ue.write("return payload;"),Ue.compile()};let D;const Y=u.Gv,X=!k.cr.jitless,R=u.hI,V=X&&R.value,de=n.catchall;let ve;t._zod.parse=(ce,ae)=>{ve??
(ve=i.value);const Re=ce.value;return Y(Re)?X&&V&&ae?.async===!1&&ae.jitless!==!0?(D||(D=h(n.shape)),ce=D(ce,ae),de?ct([],Re,ce,ae,ve,t,ae?.abortEarly===!0):ce):r(ce,ae):(ce.issues.push({expected:"obj\
ect",code:"invalid_type",input:Re,inst:t}),ce)}});function Ct(t,n,r,i){for(const h of t)if(h.issues.length===0)return n.value=h.value,n;const s=t.filter(h=>!u.QH(h));return s.length===1?(n.value=s[0].
value,s[0]):(n.issues.push({code:"invalid_union",input:n.value,inst:r,errors:t.map(h=>h.issues.map(D=>u.iR(D,i,k.$W())))}),n)}const xt=k.xI("$ZodUnion",(t,n)=>{W.init(t,n),u.v5(t,"optin",i=>i.def.options.
some(s=>s._zod.optin==="defaulted")?"defaulted":i.def.options.some(s=>s._zod.optin!==void 0)?"optional":void 0),u.v5(t,"optout",i=>i.def.options.some(s=>s._zod.optout==="optional")?"optional":void 0),
u.v5(t,"values",i=>{if(i.def.options.every(s=>s._zod.values))return new Set(i.def.options.flatMap(s=>Array.from(s._zod.values)))}),u.v5(t,"pattern",i=>{if(i.def.options.every(s=>s._zod.pattern)){const s=i.
def.options.map(h=>h._zod.pattern);return new RegExp(`^(${s.map(h=>u.p6(h.source)).join("|")})$`)}});const r=n.options.length===1?n.options[0]._zod.run:null;t._zod.parse=(i,s)=>{if(r)return r(i,s);let h=!1;
const D=[];for(const Y of n.options){const X=Y._zod.run({value:i.value,issues:[]},s);if(X instanceof Promise)D.push(X),h=!0;else{if(X.issues.length===0)return X;D.push(X)}}return h?Promise.all(D).then(
Y=>Ct(Y,i,t,s)):Ct(D,i,t,s)}});function Rt(t,n,r,i){const s=[];for(let h=0;h<t.length;h++)t[h].issues.length===0&&s.push(h);return s.length===1?(n.value=t[s[0]].value,n):(s.length===0?n.issues.push({code:"\
invalid_union",input:n.value,inst:r,errors:t.map(h=>h.issues.map(D=>u.iR(D,i,k.$W())))}):n.issues.push({code:"invalid_union",input:n.value,inst:r,errors:[],inclusive:!1,matches:s}),n)}const jt=k.xI("$\
ZodXor",(t,n)=>{xt.init(t,n),n.inclusive=!1;const r=n.options.length===1?n.options[0]._zod.run:null;t._zod.parse=(i,s)=>{if(r)return r(i,s);let h=!1;const D=[];for(const Y of n.options){const X=Y._zod.
run({value:i.value,issues:[]},s);X instanceof Promise?(D.push(X),h=!0):D.push(X)}return h?Promise.all(D).then(Y=>Rt(Y,i,t,s)):Rt(D,i,t,s)}});function Ut(t,n){const r=t._zod;let i=r.bag.optionsMap;i||(i=
c(r.def),r.bag.optionsMap=i);const s=i.get(n);if(s===null)throw new Error(`Ambiguous discriminator value "${String(n)}"`);return s}function c(t){const n=new Map;for(const r of t.options){const i=r._zod.
propValues?.[t.discriminator];if(!i||i.size===0)throw new Error(`Invalid discriminated union option at index "${t.options.indexOf(r)}"`);for(const s of i)if(n.has(s)){if(s!==void 0)throw new Error(`Du\
plicate discriminator value "${String(s)}"`);n.set(s,null)}else n.set(s,r)}return n}const l=k.xI("$ZodDiscriminatedUnion",(t,n)=>{n.inclusive=!1,xt.init(t,n);const r=t._zod.parse;u.v5(t,"propValues",s=>{
const h={};let D=0;for(const Y of s.def.options){const X=Y._zod.propValues;if(!X||Object.keys(X).length===0)throw new Error(`Invalid discriminated union option at index "${s.def.options.indexOf(Y)}"`);
X[s.def.discriminator]?.has(void 0)&&D++;for(const[R,V]of Object.entries(X)){Object.prototype.hasOwnProperty.call(h,R)||u.Vy(h,R,new Set);for(const de of V)h[R].add(de)}}return!s.def.unionFallback&&D>
1&&h[s.def.discriminator]?.delete(void 0),h}),n.options.forEach((s,h)=>{const D=u.MO(s._zod.def);if(D&&!Object.prototype.hasOwnProperty.call(D,n.discriminator))throw new Error(`Invalid discriminated u\
nion option at index "${h}"`)});const i=u.PO(()=>c(n));t._zod.parse=(s,h)=>{const D=s.value;if(!u.Gv(D))return s.issues.push({code:"invalid_type",expected:"object",input:D,inst:t}),s;const Y=D?.[n.discriminator],
X=i.value.get(Y);return X&&(Y!==void 0||h.direction!=="backward")?X._zod.run(s,h):n.unionFallback||h.direction==="backward"?r(s,h):(s.issues.push({code:"invalid_union",errors:[],note:"No matching disc\
riminator",discriminator:n.discriminator,options:Array.from(i.value.keys()).filter(R=>i.value.get(R)!==null),input:D,path:[n.discriminator],inst:t}),s)}}),I=k.xI("$ZodIntersection",(t,n)=>{W.init(t,n),
t._zod.parse=(r,i)=>{const s=r.value,h=n.left._zod.run({value:s,issues:[]},i),D=n.right._zod.run({value:s,issues:[]},i);return h instanceof Promise||D instanceof Promise?Promise.all([h,D]).then(([X,R])=>ue(
r,X,R)):ue(r,h,D)}});function E(t,n){if(t===n)return{valid:!0,data:t};if(t instanceof Date&&n instanceof Date&&+t==+n)return{valid:!0,data:t};if(u.Qd(t)&&u.Qd(n)){const r=Object.keys(n),i=Object.keys(
t).filter(h=>r.indexOf(h)!==-1),s={...t,...n};Object.prototype.hasOwnProperty.call(s,"__proto__")&&delete s.__proto__;for(const h of i){if(h==="__proto__")continue;const D=E(t[h],n[h]);if(!D.valid)return{
valid:!1,mergeErrorPath:[h,...D.mergeErrorPath]};s[h]=D.data}return{valid:!0,data:s}}if(Array.isArray(t)&&Array.isArray(n)){if(t.length!==n.length)return{valid:!1,mergeErrorPath:[]};const r=[];for(let i=0;i<
t.length;i++){const s=t[i],h=n[i],D=E(s,h);if(!D.valid)return{valid:!1,mergeErrorPath:[i,...D.mergeErrorPath]};r.push(D.data)}return{valid:!0,data:r}}return{valid:!1,mergeErrorPath:[]}}function ue(t,n,r){
const i=new Map;let s;const h=new Map,D=(R,V)=>{let de;if(R.code==="unrecognized_keys"&&!R.path?.length)s??(s=R),de=R.keys;else if(R.code==="invalid_key"&&R.origin==="record"&&R.path?.length===1){const ve=String(
R.path[0]);h.has(ve)||h.set(ve,R),de=[ve]}else return!1;for(const ve of de)i.has(ve)||i.set(ve,{}),i.get(ve)[V]=!0;return!0};for(const R of n.issues)D(R,"l")||t.issues.push(R);for(const R of r.issues)
D(R,"r")||t.issues.push(R);const Y=[...i].filter(([,R])=>R.l&&R.r).map(([R])=>R);if(Y.length){const R=s?Y.filter(V=>s.keys.includes(V)):[];R.length&&t.issues.push({...s,keys:R});for(const V of Y)!R.includes(
V)&&h.has(V)&&t.issues.push(h.get(V))}const X=E(n.value,r.value);if(!X.valid){if(u.QH(t))return t;throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(X.mergeErrorPath)}`)}return t.value=
X.data,t}const ze=k.xI("$ZodTuple",(t,n)=>{W.init(t,n);const r=n.items,i=k.cr.memoizer;i?.attach(t),t._zod.parse=(s,h)=>{const D=s.value;if(!Array.isArray(D))return s.issues.push({input:D,inst:t,expected:"\
tuple",code:"invalid_type"}),s;s.value=i?i.alloc(t,s,[],h):[];const Y=[],X=Ye(r,"optin"),R=Ye(r,"optout");if(!n.rest){if(D.length<X)return s.issues.push({code:"too_small",minimum:X,inclusive:!0,input:D,
inst:t,origin:"array"}),s;D.length>r.length&&s.issues.push({code:"too_big",maximum:r.length,inclusive:!0,input:D,inst:t,origin:"array"})}const V=new Array(r.length),de=n.rest?h?.abortEarly:void 0;let ve=!1;
for(let ce=0;ce<r.length;ce++){const ae=r[ce]._zod.run({value:D[ce],issues:[]},h);ae instanceof Promise?Y.push(ae.then(Re=>{V[ce]=Re})):(V[ce]=ae,de&&!ve&&ae.issues.length&&(ve=u.QH(ae)))}if(n.rest&&!ve){
let ce=r.length-1;const ae=D.slice(r.length);let Re=s.issues.length;for(const Ue of ae){if(de&&s.issues.length!==Re){if(u.QH(s,Re))break;Re=s.issues.length}ce++;const _t=n.rest._zod.run({value:Ue,issues:[]},
h);_t instanceof Promise?Y.push(_t.then(yt=>Be(yt,s,ce))):Be(_t,s,ce)}}return Y.length?Promise.all(Y).then(()=>Qe(V,s,r,D,R)):Qe(V,s,r,D,R)}});function Ye(t,n){for(let r=t.length-1;r>=0;r--)if(!(n==="\
optin"?t[r]._zod.optin!==void 0:t[r]._zod.optout==="optional"))return r+1;return 0}function Be(t,n,r){t.issues.length&&n.issues.push(...u.lQ(r,t.issues)),n.value[r]=t.value}function Qe(t,n,r,i,s){for(let h=0;h<
r.length;h++){const D=t[h],Y=h<i.length;if(!Y&&h>=s&&r[h]._zod.optin==="optional"){n.value.length=h;break}if(D.issues.length){if(!Y&&h>=s){n.value.length=h;break}n.issues.push(...u.lQ(h,D.issues))}n.value[h]=
D.value}for(let h=n.value.length-1;h>=i.length&&(r[h]._zod.optout==="optional"&&n.value[h]===void 0);h--)n.value.length=h;return n}const Tt=k.xI("$ZodRecord",(t,n)=>{W.init(t,n);const r=k.cr.memoizer;
r?.attach(t),t._zod.parse=(i,s)=>{const h=i.value;if(!u.Qd(h))return i.issues.push({expected:"record",code:"invalid_type",input:h,inst:t}),i;const D=[],Y=n.keyType._zod.values;if(Y&&!n.partial){i.value=
r?r.alloc(t,i,{},s):{};const X=new Set;for(const V of Y)if(typeof V=="string"||typeof V=="number"||typeof V=="symbol"){if(X.add(typeof V=="number"?V.toString():V),V==="__proto__")continue;const de=n.keyType.
_zod.run({value:V,issues:[]},s);if(de instanceof Promise)throw new Error("Async schemas not supported in object keys currently");if(de.issues.length){i.issues.push({code:"invalid_key",origin:"record",
issues:de.issues.map(ae=>u.iR(ae,s,k.$W())),input:V,path:[V],inst:t});continue}const ve=de.value;if(ve==="__proto__")continue;const ce=n.valueType._zod.run({value:h[V],issues:[]},s);ce instanceof Promise?
D.push(ce.then(ae=>{ae.issues.length&&i.issues.push(...u.lQ(V,ae.issues)),i.value[ve]=ae.value})):(ce.issues.length&&i.issues.push(...u.lQ(V,ce.issues)),i.value[ve]=ce.value)}let R;for(const V in h)if(!X.
has(V))if(n.mode==="loose"){if(V==="__proto__")continue;i.value[V]=h[V]}else R=R??[],R.push(V);R&&R.length>0&&i.issues.push({code:"unrecognized_keys",input:h,inst:t,keys:R,continue:!0})}else{i.value=r?
r.alloc(t,i,{},s):{};let X;for(const R of Reflect.ownKeys(h)){if(R==="__proto__"||!Object.prototype.propertyIsEnumerable.call(h,R))continue;let V=n.keyType._zod.run({value:R,issues:[]},s);if(V instanceof
Promise)throw new Error("Async schemas not supported in object keys currently");if(typeof R=="string"&&Q.number.test(R)&&V.issues.length){const ae=n.keyType._zod.run({value:Number(R),issues:[]},s);if(ae instanceof
Promise)throw new Error("Async schemas not supported in object keys currently");ae.issues.length===0&&(V=ae)}if(V.issues.length){n.mode==="loose"?i.value[R]=h[R]:Y?(X=X??[],X.push(R)):i.issues.push({code:"\
invalid_key",origin:"record",issues:V.issues.map(ae=>u.iR(ae,s,k.$W())),input:R,path:[R],inst:t});continue}const ve=V.value;if(ve==="__proto__")continue;const ce=n.valueType._zod.run({value:h[R],issues:[]},
s);ce instanceof Promise?D.push(ce.then(ae=>{ae.issues.length&&i.issues.push(...u.lQ(R,ae.issues)),i.value[ve]=ae.value})):(ce.issues.length&&i.issues.push(...u.lQ(R,ce.issues)),i.value[ve]=ce.value)}
X&&X.length>0&&i.issues.push({code:"unrecognized_keys",input:h,inst:t,keys:X,continue:!0})}return D.length?Promise.all(D).then(()=>i):i}}),Ft=k.xI("$ZodMap",(t,n)=>{W.init(t,n);const r=k.cr.memoizer;r?.
attach(t),t._zod.parse=(i,s)=>{const h=i.value;if(!(h instanceof Map))return i.issues.push({expected:"map",code:"invalid_type",input:h,inst:t}),i;const D=[];i.value=r?r.alloc(t,i,new Map,s):new Map;const Y=s?.
abortEarly;let X=i.issues.length;for(const[R,V]of h){if(Y&&i.issues.length!==X){if(u.QH(i,X))break;X=i.issues.length}const de=n.keyType._zod.run({value:R,issues:[]},s),ve=n.valueType._zod.run({value:V,
issues:[]},s);de instanceof Promise||ve instanceof Promise?D.push(Promise.all([de,ve]).then(([ce,ae])=>{Bt(ce,ae,i,R,h,t,s)})):Bt(de,ve,i,R,h,t,s)}return D.length?Promise.all(D).then(()=>i):i},$e(t,Me)});
function Bt(t,n,r,i,s,h,D){t.issues.length&&(u.qQ.has(typeof i)?r.issues.push(...u.lQ(i,t.issues)):r.issues.push({code:"invalid_key",origin:"map",input:s,inst:h,issues:t.issues.map(Y=>u.iR(Y,D,k.$W()))})),
n.issues.length&&(u.qQ.has(typeof i)?r.issues.push(...u.lQ(i,n.issues)):r.issues.push({origin:"map",code:"invalid_element",input:s,inst:h,key:i,issues:n.issues.map(Y=>u.iR(Y,D,k.$W()))})),r.value.set(
t.value,n.value)}const hn=k.xI("$ZodSet",(t,n)=>{W.init(t,n);const r=k.cr.memoizer;r?.attach(t),t._zod.parse=(i,s)=>{const h=i.value;if(!(h instanceof Set))return i.issues.push({input:h,inst:t,expected:"\
set",code:"invalid_type"}),i;const D=[];i.value=r?r.alloc(t,i,new Set,s):new Set;const Y=s?.abortEarly;let X=i.issues.length;for(const R of h){if(Y&&i.issues.length!==X){if(u.QH(i,X))break;X=i.issues.
length}const V=n.valueType._zod.run({value:R,issues:[]},s);V instanceof Promise?D.push(V.then(de=>nn(de,i))):nn(V,i)}return D.length?Promise.all(D).then(()=>i):i},$e(t,Xe)});function nn(t,n){t.issues.
length&&n.issues.push(...t.issues),n.value.add(t.value)}const rn=k.xI("$ZodEnum",(t,n)=>{W.init(t,n);const r=u.w5(n.entries),i=new Set(r);t._zod.values=i,u.v5(t,"pattern",s=>{const h=u.w5(s.def.entries).
filter(D=>u.qQ.has(typeof D));return new RegExp(h.length?`^(${h.map(D=>u.sD(D.toString())).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(s,h)=>{const D=s.value;return i.has(D)||s.issues.push({code:"inv\
alid_value",values:r,input:D,inst:t}),s}}),mn=k.xI("$ZodLiteral",(t,n)=>{W.init(t,n);const r=new Set(n.values);t._zod.values=r,u.v5(t,"pattern",i=>{const s=i.def.values;return new RegExp(s.length?`^(${s.
map(h=>typeof h=="string"?u.sD(h):h?u.sD(h.toString()):String(h)).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(i,s)=>{const h=i.value;return r.has(h)||i.issues.push({code:"invalid_value",values:n.values,
input:h,inst:t}),i}}),on=k.xI("$ZodFile",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return s instanceof File||r.issues.push({expected:"file",code:"invalid_type",input:s,inst:t}),r}}),_n=k.
xI("$ZodTransform",(t,n)=>{W.init(t,n),t._zod.optin="optional",k.cr.memoizer?.guard(t),t._zod.parse=(r,i)=>{if(i.direction==="backward")throw new k.cV(t.constructor.name);const s=n.transform(r.value,r);
if(i.async)return(s instanceof Promise?s:Promise.resolve(s)).then(D=>(r.value=D,r));if(s instanceof Promise)throw new k.GT;return r.value=s,r}});function Gt(t,n){return t.value=n.issues.length?void 0:
n.value,t}const Ht=k.xI("$ZodOptional",(t,n)=>{W.init(t,n),u.v5(t,"optin",r=>r.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),t._zod.optout="optional",u.v5(t,"values",r=>{const i=r.def.
innerType._zod.values;return i?new Set([...i,void 0]):void 0}),u.v5(t,"pattern",r=>{const i=r.def.innerType._zod.pattern;return i?new RegExp(`^(${u.p6(i.source)})?$`):void 0}),t._zod.parse=(r,i)=>{if(r.
value===void 0){if(n.innerType._zod.optin!=="defaulted")return r;const s=n.innerType._zod.run({value:r.value,issues:[]},i);return s instanceof Promise?s.then(h=>Gt(r,h)):Gt(r,s)}return n.innerType._zod.
run(r,i)}}),sn=k.xI("$ZodExactOptional",(t,n)=>{Ht.init(t,n),u.v5(t,"values",r=>r.def.innerType._zod.values),u.v5(t,"pattern",r=>r.def.innerType._zod.pattern),t._zod.parse=(r,i)=>n.innerType._zod.run(
r,i)}),gn=k.xI("$ZodNullable",(t,n)=>{W.init(t,n),u.v5(t,"optin",r=>r.def.innerType._zod.optin),u.v5(t,"optout",r=>r.def.innerType._zod.optout),u.v5(t,"pattern",r=>{const i=r.def.innerType._zod.pattern;
return i?new RegExp(`^(${u.p6(i.source)}|null)$`):void 0}),u.v5(t,"values",r=>r.def.innerType._zod.values?new Set([...r.def.innerType._zod.values,null]):void 0),t._zod.parse=(r,i)=>r.value===null?r:n.
innerType._zod.run(r,i)}),un=k.xI("$ZodDefault",(t,n)=>{W.init(t,n),t._zod.optin="defaulted",u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.innerType.
_zod.run(r,i);if(r.value===void 0)return r.value=n.defaultValue,r;const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(h=>Ot(h,n)):Ot(s,n)}});function Ot(t,n){return t.value===void 0&&
(t.value=n.defaultValue),t}const Yt=k.xI("$ZodPrefault",(t,n)=>{W.init(t,n),t._zod.optin="defaulted",u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>(i.direction==="backward"||r.value===
void 0&&(r.value=n.defaultValue),n.innerType._zod.run(r,i))}),Kt=k.xI("$ZodNonOptional",(t,n)=>{W.init(t,n),u.v5(t,"values",r=>{const i=r.def.innerType._zod.values;return i?new Set([...i].filter(s=>s!==
void 0)):void 0}),t._zod.parse=(r,i)=>{const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(h=>Jt(h,t)):Jt(s,t)}});function Jt(t,n){return!t.issues.length&&t.value===void 0&&t.issues.push(
{code:"invalid_type",expected:"nonoptional",input:t.value,inst:n}),t}const cn=k.xI("$ZodSuccess",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>{if(i.direction==="backward")throw new k.cV("ZodSuccess");const s=n.
innerType._zod.run(r,i);return s instanceof Promise?s.then(h=>(r.value=h.issues.length===0,r)):(r.value=s.issues.length===0,r)}});function Wt(t,n,r,i){return n.issues.length?(t.value=r.catchValue({...n,
value:t.value,error:{issues:n.issues.map(s=>u.iR(s,i,k.$W()))},input:t.value}),t):(t.value=n.value,n.memo&&(t.memo=!0),t)}const an=k.xI("$ZodCatch",(t,n)=>{W.init(t,n),u.v5(t,"optin",r=>r.def.innerType.
_zod.optin==="defaulted"?"defaulted":"optional"),u.v5(t,"optout",r=>r.def.innerType._zod.optout),u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.
innerType._zod.run(r,i);const s=n.innerType._zod.run({value:r.value,issues:[]},i);return s instanceof Promise?s.then(h=>Wt(r,h,n,i)):Wt(r,s,n,i)}}),Xt=k.xI("$ZodNaN",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>((typeof r.
value!="number"||!Number.isNaN(r.value))&&r.issues.push({input:r.value,inst:t,expected:"nan",code:"invalid_type"}),r)}),a=k.xI("$ZodPipe",(t,n)=>{W.init(t,n),u.v5(t,"values",r=>r.def.in._zod.values),u.
v5(t,"optin",r=>r.def.in._zod.optin),u.v5(t,"optout",r=>r.def.out._zod.optout),u.v5(t,"propValues",r=>r.def.in._zod.propValues),t._zod.parse=(r,i)=>{if(i.direction==="backward"){const h=n.out._zod.run(
r,i);return h instanceof Promise?h.then(D=>d(D,n.in,i)):d(h,n.in,i)}const s=n.in._zod.run(r,i);return s instanceof Promise?s.then(h=>d(h,n.out,i)):d(s,n.out,i)}});function d(t,n,r){return t.issues.some(
i=>i.code!=="unrecognized_keys")?(t.aborted=!0,t):n._zod.run({value:t.value,issues:t.issues},r)}const ne=k.xI("$ZodCodec",(t,n)=>{W.init(t,n),u.v5(t,"values",r=>r.def.in._zod.values),u.v5(t,"optin",r=>r.
def.in._zod.optin),u.v5(t,"optout",r=>r.def.out._zod.optout),u.v5(t,"propValues",r=>r.def.in._zod.propValues),t._zod.parse=(r,i)=>{if((i.direction||"forward")==="forward"){const h=n.in._zod.run(r,i);return h instanceof
Promise?h.then(D=>ke(D,n,i)):ke(h,n,i)}else{const h=n.out._zod.run(r,i);return h instanceof Promise?h.then(D=>ke(D,n,i)):ke(h,n,i)}}});function ke(t,n,r){if(t.issues.length)return t.aborted=!0,t;if((r.
direction||"forward")==="forward"){const s=n.transform(t.value,t);return s instanceof Promise?s.then(h=>Le(t,h,n.out,r)):Le(t,s,n.out,r)}else{const s=n.reverseTransform(t.value,t);return s instanceof Promise?
s.then(h=>Le(t,h,n.in,r)):Le(t,s,n.in,r)}}function Le(t,n,r,i){return t.issues.length?(t.aborted=!0,t):r._zod.run({value:n,issues:t.issues},i)}const Fe=k.xI("$ZodPreprocess",(t,n)=>{a.init(t,n)}),Zt=k.
xI("$ZodReadonly",(t,n)=>{W.init(t,n),u.v5(t,"propValues",r=>r.def.innerType._zod.propValues),u.v5(t,"values",r=>r.def.innerType._zod.values),u.v5(t,"optin",r=>r.def.innerType?._zod?.optin),u.v5(t,"op\
tout",r=>r.def.innerType?._zod?.optout),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.innerType._zod.run(r,i);const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(At):At(s)}});
function At(t){return t.memo||(t.value=Object.freeze(t.value)),t}function Qt(t){const n=t._zod.def;let r=n.pattern,i=!!n.format?.includes("int"),s,h;for(const Y of n.checks??[]){const X=Y._zod.def;X.pattern&&
(r=X.pattern),i||(i=!!X.format?.includes("int"));const R=X.minimum??X.length,V=X.maximum??X.length;R!==void 0&&(s===void 0||R>s)&&(s=R),V!==void 0&&(h===void 0||V<h)&&(h=V)}if(r)return r.source;if(s!==
void 0&&h!==void 0&&s>h)return"(?!)";if(s!==void 0||h!==void 0)return Q.string({minimum:s,maximum:h}).source;const D=t._zod.pattern;return(i&&D===Q.number?Q.integer:D)?.source}function Vt(t){const n=t.
_zod.def,r=t._zod.pattern?.source,i=n.innerType??t._zod.innerType;if(i){const s=i._zod.pattern?.source,h=Vt(i);return r&&s&&h&&h!==s?r.replace(u.p6(s),()=>u.p6(h)):r}if(n.options){const s=n.options.map(
Vt);if(s.every(Boolean))return`^(${s.map(h=>u.p6(h)).join("|")})$`}return Qt(t)}const qt=k.xI("$ZodTemplateLiteral",(t,n)=>{W.init(t,n);const r=[];for(const i of n.parts)if(typeof i=="object"&&i!==null){
const s=Vt(i);if(!s)throw new Error(`Invalid template literal part, no pattern found: ${[...i._zod.traits].shift()}`);r.push(u.p6(s))}else if(i===null||u.bI.has(typeof i))r.push(u.sD(`${i}`));else throw new Error(
`Invalid template literal part: ${i}`);t._zod.pattern=new RegExp(`^${r.join("")}$`),t._zod.parse=(i,s)=>typeof i.value!="string"?(i.issues.push({input:i.value,inst:t,expected:"string",code:"invalid_ty\
pe"}),i):(t._zod.pattern.lastIndex=0,t._zod.pattern.test(i.value)||i.issues.push({input:i.value,inst:t,code:"invalid_format",format:n.format??"template_literal",pattern:t._zod.pattern.source}),i)}),fn=k.
xI("$ZodFunction",(t,n)=>(W.init(t,n),Object.defineProperty(t,"_def",{value:n}),t._zod.def=n,t.implement=r=>{if(typeof r!="function")throw new Error("implement() must be called with a function");return Object.
defineProperty(function(...i){const s=t._def.input?(0,m.qg)(t._def.input,i):i,h=Reflect.apply(r,this,s);return t._def.output?(0,m.qg)(t._def.output,h):h},"_zod",{value:t._zod,enumerable:!1})},t.implementAsync=
r=>{if(typeof r!="function")throw new Error("implementAsync() must be called with a function");return Object.defineProperty(async function(...i){const s=t._def.input?await(0,m.EJ)(t._def.input,i):i,h=await Reflect.
apply(r,this,s);return t._def.output?await(0,m.EJ)(t._def.output,h):h},"_zod",{value:t._zod,enumerable:!1})},t._zod.parse=(r,i)=>typeof r.value!="function"?(r.issues.push({code:"invalid_type",expected:"\
function",input:r.value,inst:t}),r):(t._def.output&&t._def.output._zod.def.type==="promise"?r.value=t.implementAsync(r.value):r.value=t.implement(r.value),r),t.input=(...r)=>{const i=t.constructor;return Array.
isArray(r[0])?new i({type:"function",input:new ze({type:"tuple",items:r[0],rest:r[1]}),output:t._def.output}):new i({type:"function",input:r[0],output:t._def.output})},t.output=r=>{const i=t.constructor;
return new i({type:"function",input:t._def.input,output:r})},t)),Pt=k.xI("$ZodPromise",(t,n)=>{W.init(t,n),t._zod.parse=(r,i)=>Promise.resolve(r.value).then(s=>n.innerType._zod.run({value:s,issues:[]},
i))}),nt=k.xI("$ZodLazy",(t,n)=>{W.init(t,n),u.gJ(t._zod,"innerType",()=>{const r=n;return r._cachedInner||(r._cachedInner=n.getter()),r._cachedInner}),u.v5(t,"pattern",r=>r.innerType?._zod?.pattern),
u.v5(t,"propValues",r=>r.innerType?._zod?.propValues),u.v5(t,"optin",r=>r.innerType?._zod?.optin??void 0),u.v5(t,"optout",r=>r.innerType?._zod?.optout??void 0),t._zod.parse=(r,i)=>t._zod.innerType._zod.
run(r,i)}),Mt=k.xI("$ZodCustom",(t,n)=>{b.QP.init(t,n),W.init(t,n),t._zod.parse=(r,i)=>r,t._zod.check=r=>{const i=r.value,s=n.fn(i);if(s instanceof Promise)return s.then(h=>Et(h,r,i,t));Et(s,r,i,t)}});
function Et(t,n,r,i){if(!t){const s={code:"custom",input:r,inst:i,path:[...i._zod.def.path??[]],continue:!i._zod.def.abort};i._zod.def.params&&(s.params=i._zod.def.params),n.issues.push(u.sn(s))}}}),87509:(function(at,Ee,oe){
oe.d(Ee,{Lp:()=>u,OA:()=>_e,Wb:()=>W,_S:()=>Q,az:()=>m,jE:()=>xe,uE:()=>se});var b=oe(29396),k=oe(54723);function _(v,...w){for(const P of w)for(const N of Reflect.ownKeys(P))Object.prototype.propertyIsEnumerable.
call(P,N)&&(0,k.Vy)(v,N,P[N]);return v}function m(v){let w=v?.target??"draft-2020-12";return w==="draft-4"&&(w="draft-04"),w==="draft-7"&&(w="draft-07"),{processors:v.processors??{},metadataRegistry:v?.
metadata??b.fd,target:w,unrepresentable:v?.unrepresentable??"throw",override:v?.override??(()=>{}),io:v?.io??"output",counter:0,seen:new Map,sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:v?.
cycles??"ref",reused:v?.reused??"inline",intersections:[],deferred:[],external:v?.external??void 0}}function Q(v,w,P,N,K){const M=typeof w.unrepresentable=="function"?w.unrepresentable({zodSchema:v,path:N.
path,message:K}):w.unrepresentable;if(M==="any")return!1;if(M===void 0||M==="throw")throw new Error(K);return Object.assign(P,M),!0}function u(v,w,P={path:[],schemaPath:[]}){var N;const K=v._zod.def,M=w.
seen.get(v);if(M)return M.count++,P.schemaPath.includes(v)&&(M.cycle=P.path),M.schema;const S={schema:{},count:1,cycle:void 0,path:P.path};w.seen.set(v,S),w.sharedDefsExtractedFor=void 0,w.sharedEmitDoneFor=
void 0;const x=v._zod.toJSONSchema?.();if(x)S.schema=x;else{const F={...P,schemaPath:[...P.schemaPath,v],path:P.path};if(v._zod.processJSONSchema)v._zod.processJSONSchema(w,S.schema,F);else{const Z=S.
schema,p=w.processors[K.type];if(!p)throw new Error(`[toJSONSchema]: Non-representable type encountered: ${K.type}`);p(v,w,Z,F)}const ie=v._zod.parent;ie&&(S.ref||(S.ref=ie),u(ie,w,F),w.seen.get(ie).isParent=
!0)}const ee=w.metadataRegistry.get(v);return ee&&_(S.schema,ee),w.io==="input"&&me(v)&&(delete S.schema.examples,delete S.schema.default),w.io==="input"&&"_prefault"in S.schema&&((N=S.schema).default??
(N.default=S.schema._prefault)),delete S.schema._prefault,w.seen.get(v).schema}function Ze(v){return v.replace(/~/g,"~0").replace(/\//g,"~1")}function W(v,w){const P=v.seen.get(w);if(!P)throw new Error(
"Unprocessed schema. This is a bug in Zod.");if(v.external&&v.sharedDefsExtractedFor===v.external)return;const N=new Map;for(const S of v.seen.entries()){const x=v.metadataRegistry.get(S[0])?.id;if(x){
const ee=N.get(x);if(ee&&ee!==S[0])throw new Error(`Duplicate schema id "${x}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);N.set(x,
S[0])}}const K=S=>{const x=v.target==="draft-2020-12"?"$defs":"definitions";if(v.external){const ie=v.external.registry.get(S[0])?.id,Z=v.external.uri??(O=>O);if(ie)return{ref:Z(ie)};const p=S[1].defId??
S[1].schema.id??`schema${v.counter++}`;return S[1].defId=p,{defId:p,ref:`${Z("__shared")}#/${x}/${Ze(p)}`}}const ee="#",L=`${ee}/${x}/`;if(S[1]===P&&!S[1].schema.id)return{ref:ee};const F=S[1].schema.
id??`__schema${v.counter++}`;return{defId:F,ref:L+Ze(F)}},M=S=>{if(S[1].schema.$ref)return;const x=S[1],{ref:ee,defId:L}=K(S);x.def={...x.schema},L&&(x.defId=L);const F=x.schema;for(const ie in F)delete F[ie];
F.$ref=ee};if(v.cycles==="throw")for(const S of v.seen.entries()){const x=S[1];if(x.cycle)throw new Error(`Cycle detected: #/${x.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(const S of v.seen.entries()){const x=S[1];if(w===S[0]){M(S);continue}if(v.external){const L=v.external.registry.get(
S[0])?.id;if(w!==S[0]&&L){M(S);continue}}if(v.metadataRegistry.get(S[0])?.id){M(S);continue}if(x.cycle){M(S);continue}x.count>1&&v.reused==="ref"&&M(S)}v.external&&(v.sharedDefsExtractedFor=v.external)}
function U(v){const w=v.anyOf;if(!Array.isArray(w)||w.length===0||v.type!==void 0)return;const P=[];for(const N of w){if(!N||typeof N!="object")return;U(N);const K=Object.keys(N);if(K.length!==1||K[0]!==
"type")return;const M=N.type;for(const S of Array.isArray(M)?M:[M]){if(typeof S!="string")return;P.includes(S)||P.push(S)}}delete v.anyOf,v.type=P.length===1?P[0]:P}const ye=new Set(["type","propertie\
s","required","additionalProperties"]),be=["oneOf","anyOf"];function he(v){const w=v.additionalProperties;return w===void 0||w===!1||typeof w!="object"||w===null?null:Object.keys(w).length?w:null}function q(v){
const w=[];for(const M of v){if(typeof M!="object"||M.type!=="object")return null;for(const S in M)if(!ye.has(S))return null;w.push(M)}const P={},N=new Set;for(const M of w){for(const S in M.properties){
if(Object.prototype.hasOwnProperty.call(P,S))continue;const x=[];for(const L of w){const F=L.properties?.[S]??he(L);F!=null&&(x.some(ie=>JSON.stringify(ie)===JSON.stringify(F))||x.push(F))}const ee=x.
length===1?x[0]:q(x)??{allOf:x};(0,k.Vy)(P,S,ee)}for(const S of M.required??[])N.add(S)}const K={type:"object",properties:P};if(N.size&&(K.required=[...N]),w.every(M=>M.additionalProperties===!1))K.additionalProperties=
!1;else{const M=[];for(const S of w){const x=he(S);x&&!M.some(ee=>JSON.stringify(ee)===JSON.stringify(x))&&M.push(x)}M.length===1?K.additionalProperties=M[0]:M.length>1&&(K.additionalProperties={allOf:M})}
return K}function Ie(v){const w=v.allOf;if(!Array.isArray(w)||w.length<2)return;for(const K of ye)if(K in v)return;const P=w.filter(K=>be.some(M=>Array.isArray(K[M])));let N=null;if(!P.length)N=q(w);else{
const K=P[0],M=be.find(ee=>Array.isArray(K[ee]));if(Object.keys(K).length!==1)return;const S=w.filter(ee=>ee!==K),x=K[M].map(ee=>q([...S,ee]));if(x.some(ee=>!ee))return;N={[M]:x}}N&&(delete v.allOf,_(
v,N))}function xe(v,w){const P=v.seen.get(w);if(!P)throw new Error("Unprocessed schema. This is a bug in Zod.");const N=x=>{const ee=v.seen.get(x);if(ee.ref===null)return;const L=ee.def??ee.schema,F={
...L},ie=ee.ref;if(ee.ref=null,ie){N(ie);const p=v.seen.get(ie),O=p.schema;if(O.$ref&&(v.target==="draft-07"||v.target==="draft-04"||v.target==="openapi-3.0")?(L.allOf=L.allOf??[],L.allOf.push(O)):_(L,
O),_(L,F),x._zod.parent===ie)for(const C in L)C==="$ref"||C==="allOf"||C in F||delete L[C];if(O.$ref&&p.def)for(const C in L)C==="$ref"||C==="allOf"||C in p.def&&JSON.stringify(L[C])===JSON.stringify(
p.def[C])&&delete L[C]}const Z=x._zod.parent;if(Z&&Z!==ie){N(Z);const p=v.seen.get(Z);if(p?.schema.$ref&&(L.$ref=p.schema.$ref,p.def))for(const O in L)O==="$ref"||O==="allOf"||O in p.def&&JSON.stringify(
L[O])===JSON.stringify(p.def[O])&&delete L[O]}v.override({zodSchema:x,jsonSchema:L,path:ee.path??[]})};if(!v.external||v.sharedEmitDoneFor!==v.external){for(const x of[...v.seen.entries()].reverse())N(
x[0]);if(v.target!=="openapi-3.0")for(const x of v.seen.entries())U(x[1].def??x[1].schema);for(const x of v.deferred)x();if(v.intersections.length){const x=new Map;for(const ee of v.seen.values())for(const L of[
ee.schema,ee.def]){const F=L?.allOf;if(!Array.isArray(F))continue;const ie=x.get(F);ie?ie.push(L):x.set(F,[L])}for(const ee of v.intersections)for(const L of x.get(ee)??[])Ie(L)}}const K={};if(v.target===
"draft-2020-12"?K.$schema="https://json-schema.org/draft/2020-12/schema":v.target==="draft-07"?K.$schema="http://json-schema.org/draft-07/schema#":v.target==="draft-04"?K.$schema="http://json-schema.o\
rg/draft-04/schema#":v.target,v.external?.uri){const x=v.external.registry.get(w)?.id;if(!x)throw new Error("Schema is missing an `id` property");K.$id=v.external.uri(x)}_(K,P.defId?P.schema:P.def??P.
schema);const M=v.metadataRegistry.get(w)?.id;M!==void 0&&K.id===M&&delete K.id;const S=v.external?.defs??{};if(!v.external||v.sharedEmitDoneFor!==v.external)for(const x of v.seen.entries()){const ee=x[1];
ee.def&&ee.defId&&(ee.def.id===ee.defId&&delete ee.def.id,(0,k.Vy)(S,ee.defId,ee.def))}v.external&&(v.sharedEmitDoneFor=v.external),v.external||Object.keys(S).length>0&&(v.target==="draft-2020-12"?K.$defs=
S:K.definitions=S);try{const x=JSON.parse(JSON.stringify(K));return Object.defineProperty(x,"~standard",{value:{...w["~standard"],jsonSchema:{input:se(w,"input",v.processors),output:se(w,"output",v.processors)}},
enumerable:!1,writable:!1}),x}catch{throw new Error("Error converting schema to JSON.")}}function me(v,w){const P=w??{seen:new Set};if(P.seen.has(v))return!1;P.seen.add(v);const N=v._zod.def;if(N.type===
"transform")return!0;if(N.type==="array")return me(N.element,P);if(N.type==="set")return me(N.valueType,P);if(N.type==="lazy")return me(N.getter(),P);if(N.type==="promise"||N.type==="optional"||N.type===
"nonoptional"||N.type==="nullable"||N.type==="readonly"||N.type==="default"||N.type==="prefault"||N.type==="catch")return me(N.innerType,P);if(N.type==="intersection")return me(N.left,P)||me(N.right,P);
if(N.type==="record"||N.type==="map")return me(N.keyType,P)||me(N.valueType,P);if(N.type==="pipe")return v._zod.traits.has("$ZodCodec")?!0:me(N.in,P)||me(N.out,P);if(N.type==="object"){for(const K in N.
shape)if(me(N.shape[K],P))return!0;return!1}if(N.type==="union"){for(const K of N.options)if(me(K,P))return!0;return!1}if(N.type==="tuple"){for(const K of N.items)if(me(K,P))return!0;return!!(N.rest&&
me(N.rest,P))}return!1}const _e=(v,w={})=>P=>{const N=m({...P,processors:w});return u(v,N),W(N,v),xe(N,v)},se=(v,w,P={})=>N=>{const{libraryOptions:K,target:M}=N??{},S=m({...K??{},target:M,io:w,processors:P});
return u(v,S),W(S,v),xe(S,v)}}),54723:(function(at,Ee,oe){oe.d(Ee,{$f:()=>jt,A2:()=>We,B7:()=>ft,GW:()=>T,Gv:()=>G,LG:()=>xe,MO:()=>w,NM:()=>qe,NR:()=>rt,O7:()=>f,OH:()=>zt,PO:()=>he,QH:()=>St,Qd:()=>H,
Rc:()=>A,SS:()=>Ut,UQ:()=>Z,Up:()=>et,Vy:()=>v,W0:()=>Ge,X:()=>Rt,X$:()=>bt,Yv:()=>p,bI:()=>Ne,cJ:()=>dt,cl:()=>q,d3:()=>ut,fx:()=>vt,gJ:()=>_e,gx:()=>O,h1:()=>He,hI:()=>C,hi:()=>pt,iR:()=>wt,jD:()=>Ce,
jw:()=>U,k8:()=>ye,lQ:()=>gt,mw:()=>it,o8:()=>je,ol:()=>De,p6:()=>Ie,qQ:()=>pe,qh:()=>Pe,rL:()=>st,sD:()=>Ae,sn:()=>z,un:()=>tt,v5:()=>xt,w5:()=>W,yG:()=>te,zH:()=>kt,zM:()=>x});var b=oe(88532);function k(c){
return c}function _(c){return c}function m(){return c=>c}function Q(c){}function u(c){throw new Error("Unexpected value in exhaustive check")}function Ze(c){}function W(c){const l=Object.values(c).filter(
E=>typeof E=="number");return Object.entries(c).filter(([E,ue])=>l.indexOf(+E)===-1).map(([E,ue])=>ue)}function U(c,l="|"){return c.map(I=>ft(I)).join(l)}function ye(c,l){return typeof l=="bigint"?l.toString():
l}class be{constructor(l){this._getter=l,this._value=void 0}get value(){const l=this._getter;return l!==void 0&&(this._value=l(),this._getter=void 0),this._value}}function he(c){return new be(c)}function q(c){
return c==null}function Ie(c){const l=c.startsWith("^")?1:0,I=c.endsWith("$")?c.length-1:c.length;return c.slice(l,I)}function xe(c,l){const I=c/l,E=Math.round(I),ue=4*Number.EPSILON*Math.max(Math.abs(
I),1);return Math.abs(I-E)<ue?0:I-E}const me=Symbol("evaluating");function _e(c,l,I){let E;Object.defineProperty(c,l,{get(){if(E!==me)return E===void 0&&(E=me,E=I()),E},set(ue){Object.defineProperty(c,
l,{value:ue})},configurable:!0})}function se(c){return Object.create(Object.getPrototypeOf(c),Object.getOwnPropertyDescriptors(c))}function v(c,l,I){Object.defineProperty(c,l,{value:I,writable:!0,enumerable:!0,
configurable:!0})}function w(c){const l=Object.getOwnPropertyDescriptor(c,"shape");return l?.get?l.get.raw:l?.value}function P(c){return w(c._zod.def)??c._zod.def.shape}function N(c,l,I){Object.defineProperty(
c,l,{get(){const E=I();return v(this,l,E),E},enumerable:!0,configurable:!0})}function K(c,l,I){l in c?v(c,l,I):c[l]=I}function M(c,l,I,E){const ue=P(l);for(const ze of I){const Ye=Object.getOwnPropertyDescriptor(
ue,ze);Ye.enumerable&&(Ye.get?N(c,ze,()=>{const Be=l._zod.def.shape[ze];return E?E(Be,ze):Be}):K(c,ze,E?E(Ye.value,ze):Ye.value))}}function S(c,l){for(const I of Reflect.ownKeys(l)){const E=Object.getOwnPropertyDescriptor(
l,I);E.enumerable&&(E.get?N(c,I,()=>l[I]):K(c,I,E.value))}}function x(...c){const l={};for(const I of c){const E=Object.getOwnPropertyDescriptors(I);Object.assign(l,E)}return Object.defineProperties({},
l)}function ee(c){return x(c._zod.def)}function L(c,l){return l?l.reduce((I,E)=>I?.[E],c):c}function F(c){const l=Object.keys(c),I=l.map(E=>c[E]);return Promise.all(I).then(E=>{const ue={};for(let ze=0;ze<
l.length;ze++)ue[l[ze]]=E[ze];return ue})}function ie(c=10){const l="abcdefghijklmnopqrstuvwxyz";let I="";for(let E=0;E<c;E++)I+=l[Math.floor(Math.random()*l.length)];return I}function Z(c){return JSON.
stringify(c)}function p(c){return c.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,"")}const O="captureStackTrace"in Error?Error.captureStackTrace:(...c)=>{};function G(c){
return typeof c=="object"&&c!==null&&!Array.isArray(c)}const C=he(()=>{if(b.cr.jitless||typeof navigator<"u"&&navigator?.userAgent?.includes("Cloudflare"))return!1;try{const c=Function;return new c(""),
!0}catch{return!1}});function H(c){if(G(c)===!1)return!1;const l=c.constructor;if(l===void 0||typeof l!="function")return!0;const I=l.prototype;return!(G(I)===!1||Object.prototype.hasOwnProperty.call(
I,"isPrototypeOf")===!1)}function te(c){return H(c)?{...c}:Array.isArray(c)?[...c]:c instanceof Map?new Map(c):c instanceof Set?new Set(c):c}function re(c){let l=0;for(const I in c)Object.prototype.hasOwnProperty.
call(c,I)&&l++;return l}const le=c=>{const l=typeof c;switch(l){case"undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(c)?"nan":"number";case"boolean":return"bo\
olean";case"function":return"function";case"bigint":return"bigint";case"symbol":return"symbol";case"object":return Array.isArray(c)?"array":c===null?"null":c.then&&typeof c.then=="function"&&c.catch&&
typeof c.catch=="function"?"promise":typeof Map<"u"&&c instanceof Map?"map":typeof Set<"u"&&c instanceof Set?"set":typeof Date<"u"&&c instanceof Date?"date":typeof File<"u"&&c instanceof File?"file":"\
object";default:throw new Error(`Unknown data type: ${l}`)}},pe=new Set(["string","number","symbol"]),Ne=new Set(["string","number","bigint","boolean","symbol","undefined"]);function Ae(c){return c.replace(
/[.*+?^${}()|[\]\\]/g,"\\$&")}function je(c,l,I){const E=new c._zod.constr(l??c._zod.def);return(!l||I?.parent)&&(E._zod.parent=c),E}function We(c){const l=c;if(!l)return{};if(typeof l=="string")return{
error:()=>l};if(l?.message!==void 0){if(l?.error!==void 0)throw new Error("Cannot specify both `message` and `error` params");l.error=l.message}return delete l.message,typeof l.error=="string"?{...l,error:()=>l.
error}:l}function $t(c){let l;return new Proxy({},{get(I,E,ue){return l??(l=c()),Reflect.get(l,E,ue)},set(I,E,ue,ze){return l??(l=c()),Reflect.set(l,E,ue,ze)},has(I,E){return l??(l=c()),Reflect.has(l,
E)},deleteProperty(I,E){return l??(l=c()),Reflect.deleteProperty(l,E)},ownKeys(I){return l??(l=c()),Reflect.ownKeys(l)},getOwnPropertyDescriptor(I,E){return l??(l=c()),Reflect.getOwnPropertyDescriptor(
l,E)},defineProperty(I,E,ue){return l??(l=c()),Reflect.defineProperty(l,E,ue)}})}function ft(c){return typeof c=="bigint"?c.toString()+"n":typeof c=="string"?`"${c}"`:`${c}`}function qe(c){return Object.
keys(c).filter(l=>c[l]._zod.optin!==void 0&&c[l]._zod.optout==="optional")}const kt={safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[
-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},rt={int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073\
709551615")]};function et(c,l){const I=c._zod.def,E=I.checks;if(E&&E.length>0)throw new Error(".pick() cannot be used on object schemas containing refinements");const ze={};return M(ze,c,lt(c,l)),je(c,
x(I,{shape:ze,checks:[]}))}function lt(c,l){const I=P(c),E=[];for(const ue of Reflect.ownKeys(l)){if(!Object.getOwnPropertyDescriptor(I,ue)?.enumerable)throw new Error(`Unrecognized key: "${String(ue)}\
"`);l[ue]&&E.push(ue)}return E}function dt(c,l){const I=c._zod.def,E=I.checks;if(E&&E.length>0)throw new Error(".omit() cannot be used on object schemas containing refinements");const ze=new Set(lt(c,
l)),Ye={};return M(Ye,c,Reflect.ownKeys(P(c)).filter(Be=>!ze.has(Be))),je(c,x(I,{shape:Ye,checks:[]}))}function bt(c,l){if(!H(l))throw new Error("Invalid input to extend: expected a plain object");const I=c.
_zod.def.checks;if(I&&I.length>0){const ue=P(c);for(const ze of Reflect.ownKeys(l))if(Object.getOwnPropertyDescriptor(ue,ze)!==void 0)throw new Error("Cannot overwrite keys on object schemas containin\
g refinements. Use `.safeExtend()` instead.")}return je(c,x(c._zod.def,{shape:ot(c,l)}))}function ot(c,l){const I={};return M(I,c,Reflect.ownKeys(P(c))),S(I,l),I}function Ge(c,l){if(!H(l))throw new Error(
"Invalid input to safeExtend: expected a plain object");return je(c,x(c._zod.def,{shape:ot(c,l)}))}function He(c,l){if(!l?._zod?.def)throw new Error("Invalid input to merge: expected an object schema.\
 To merge a plain shape, use `.extend()`.");if(c._zod.def.checks?.length)throw new Error(".merge() cannot be used on object schemas containing refinements. Use .safeExtend() instead.");const I={};M(I,
c,Reflect.ownKeys(P(c))),M(I,l,Reflect.ownKeys(P(l)));const E=x(c._zod.def,{shape:I,get catchall(){return l._zod.def.catchall},checks:l._zod.def.checks??[]});return je(c,E)}function zt(c,l,I,E="partia\
l"){const ze=l._zod.def.checks;if(ze&&ze.length>0)throw new Error(`.${E}() cannot be used on object schemas containing refinements`);const Be=I?new Set(lt(l,I)):void 0,Qe={};return M(Qe,l,Reflect.ownKeys(
P(l)),c&&((Tt,Ft)=>Be&&!Be.has(Ft)?Tt:new c({type:"optional",innerType:Tt}))),je(l,x(l._zod.def,{shape:Qe,checks:[]}))}function it(c,l,I){const E=I?new Set(lt(l,I)):void 0,ue={};return M(ue,l,Reflect.
ownKeys(P(l)),(ze,Ye)=>E&&!E.has(Ye)?ze:new c({type:"nonoptional",innerType:ze})),je(l,x(l._zod.def,{shape:ue}))}function St(c,l=0){if(c.aborted===!0)return!0;for(let I=l;I<c.issues.length;I++)if(c.issues[I]?.
continue!==!0)return!0;return!1}function st(c,l=0){if(c.aborted===!0)return!0;for(let I=l;I<c.issues.length;I++)if(c.issues[I]?.continue===!1)return!0;return!1}function gt(c,l){return l.map(I=>{var E;
return(E=I).path??(E.path=[]),I.path.unshift(c),I})}function Ve(c){return typeof c=="string"?c:c?.message}function pt(c){const l=[];for(const I of c??[]){const E=I._zod.def;if(!/_(length|size)$|_equals$/.
test(E.check))break;const ue=E.maximum??E.length??E.size;ue>=0&&l.push([ue,I])}return l}function ut(c,l,I){var E;for(let ue=l;ue<c.length;ue++)(E=c[ue]).schema??(E.schema=I)}function wt(c,l,I){var E;const ue=c.
inst?._zod?.traits;ue?.has("$ZodType")&&(ue.has("$ZodCheck")?(E=c).schema??(E.schema=c.inst):c.schema=c.inst);const ze=c.schema!==c.inst?c.schema?._zod.def?.error:void 0,Ye=c.message?c.message:Ve(c.inst?.
_zod.def?.error?.(c))??Ve(ze?.(c))??Ve(l?.error?.(c))??Ve(I.customError?.(c))??Ve(I.localeError?.(c))??"Invalid input",Be={};for(const Qe of Object.keys(c))Qe==="inst"||Qe==="schema"||Qe==="continue"||
Qe==="input"||Qe==="__proto__"||(Be[Qe]=c[Qe]);return Be.path??(Be.path=[]),Be.message=Ye,l?.reportInput&&(Be.input=c.input),Be}function vt(c){return c instanceof Set?"set":c instanceof Map?"map":c instanceof
File?"file":"unknown"}const g=/[\uD800-\uDBFF]/;function f(c){const l=c.length;if(!g.test(c))return l;let I=l;for(let E=0;E<l-1;E++)(c.charCodeAt(E)&64512)===55296&&(c.charCodeAt(E+1)&64512)===56320&&
(I--,E++);return I}function A(c){return Array.isArray(c)?"array":typeof c=="string"?"string":"unknown"}function T(c){const l=typeof c;switch(l){case"number":return Number.isNaN(c)?"nan":"number";case"\
object":{if(c===null)return"null";if(Array.isArray(c))return"array";const I=c;if(I&&Object.getPrototypeOf(I)!==Object.prototype&&"constructor"in I&&I.constructor)return I.constructor.name}}return l}function z(...c){
const[l,I,E]=c;return typeof l=="string"?{message:l,code:"custom",input:I,inst:E}:{...l}}function $(c){return Object.entries(c).filter(([l,I])=>Number.isNaN(Number.parseInt(l,10))).map(l=>l[1])}function B(c){
const l=atob(c),I=new Uint8Array(l.length);for(let E=0;E<l.length;E++)I[E]=l.charCodeAt(E);return I}function ge(c){let l="";for(let I=0;I<c.length;I++)l+=String.fromCharCode(c[I]);return btoa(l)}function we(c){
const l=c.replace(/-/g,"+").replace(/_/g,"/"),I="=".repeat((4-l.length%4)%4);return B(l+I)}function $e(c){return ge(c).replace(/\+/g,"-").replace(/\//g,"_").replace(/=/g,"")}function Oe(c){const l=c.replace(
/^0x/,"");if(l.length%2!==0)throw new Error("Invalid hex string length");const I=new Uint8Array(l.length/2);for(let E=0;E<l.length;E+=2)I[E/2]=Number.parseInt(l.slice(E,E+2),16);return I}function Me(c){
return Array.from(c).map(l=>l.toString(16).padStart(2,"0")).join("")}class Xe{constructor(...l){}}function De(c,l){for(const I in l){const E=Object.getOwnPropertyDescriptor(l,I);E.get?Object.defineProperty(
c,I,{...E,enumerable:!1}):Je(c,I,E.value)}}function Pe(c,l,I,E=!0){return Object.defineProperty(c,l,{configurable:!0,writable:!0,enumerable:E,value:I}),I}function Ce(c,l,I){return Pe(c,l,I,!1)}function tt(c,l){
for(const I in c){const E=c[I];Object.defineProperty(l,I,{configurable:!0,enumerable:!0,get(){return Pe(this,I,E(this))},set(ue){Pe(this,I,ue)}})}return l}function Je(c,l,I){Object.defineProperty(c,l,
{configurable:!0,get(){return this==null?I:Pe(this,l,I.bind(this))},set(E){Pe(this,l,E)}})}function ct(c,l){const I=Object.getPrototypeOf(c);return l in I?void 0:I}let ht,mt=!1;const Ct={configurable:!0,
get(){mt=!0}};function xt(c,l,I){const E=Object.getPrototypeOf(c._zod);if(l in E&&ht!==c._zod){ht=void 0;return}ht=c._zod,Object.defineProperty(E,l,{configurable:!0,get(){Object.defineProperty(this,l,
Ct);const ue=mt;mt=!1;try{const ze=I(this);return mt?delete this[l]:Object.defineProperty(this,l,{configurable:!0,writable:!0,value:ze}),mt=mt||ue,ze}catch(ze){throw delete this[l],mt=mt||ue,ze}},set(ue){
Object.defineProperty(this,l,{configurable:!0,writable:!0,value:ue})}})}function Rt(c,l,I,E){const ue=ct(c,l);ue&&Object.defineProperty(ue,l,{configurable:!0,get(){const ze={configurable:!0,writable:!0,
enumerable:E,value:void 0};return Object.defineProperty(this,l,ze),ze.value=I(this),Object.defineProperty(this,l,ze),ze.value},set(ze){Object.defineProperty(this,l,{configurable:!0,writable:!0,enumerable:E,
value:ze})}})}const jt="~constantCatch";function Ut(c){const l=()=>c;return l[jt]=!0,l}})};
