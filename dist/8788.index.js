export const id=8788,ids=[8788],modules={961:(function(rt,Ae,re){re.d(Ae,{G:()=>Ze,g:()=>K});var g=re(37428),Z=re(88532),_=re(54723);const m=new WeakSet([Object.prototype,Error.prototype]);function Y(L,be,ve){
Object.defineProperty(L,be,{configurable:!0,enumerable:!1,get(){const he=ve(this);return Object.defineProperty(this,be,{value:he,configurable:!0,writable:!0}),he},set(he){Object.defineProperty(this,be,
{value:he,configurable:!0,writable:!0})}})}const u=(L,be)=>{g.a$.init(L,be),L.name="ZodError";const ve=Object.getPrototypeOf(L);m.has(ve)||(m.add(ve),Y(ve,"format",he=>q=>g.Wk(he,q)),Y(ve,"flatten",he=>q=>g.
JM(he,q)),Y(ve,"addIssue",he=>q=>{he.issues.push(q),he.message=JSON.stringify(he.issues,_.k8,2)}),Y(ve,"addIssues",he=>q=>{he.issues.push(...q),he.message=JSON.stringify(he.issues,_.k8,2)}),Object.defineProperty(
ve,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},Ze=Z.xI("ZodError",u),K=Z.xI("ZodError",u,void 0,{Parent:Error})}),69171:(function(rt,Ae,re){re.d(Ae,{D4:()=>K,EJ:()=>m,
EM:()=>q,Re:()=>be,X$:()=>L,bp:()=>u,ex:()=>he,lF:()=>Ze,qg:()=>_,wy:()=>ve,xL:()=>Y,yR:()=>Pe});var g=re(4196),Z=re(961);const _=g.Tj(Z.g),m=g.Rb(Z.g),Y=g.Od(Z.g),u=g.wG(Z.g),Ze=g.Mv(Z.g),K=g.e2(Z.g),
L=g.GW(Z.g),be=g.or(Z.g),ve=g.rh(Z.g),he=g.VS(Z.g),q=g.v_(Z.g),Pe=g.R3(Z.g)}),98788:(function(rt,Ae,re){re.r(Ae),re.d(Ae,{ZodAny:()=>qe,ZodArray:()=>Xt,ZodBase64:()=>We,ZodBase64URL:()=>ut,ZodBigInt:()=>At,
ZodBigIntFormat:()=>Kt,ZodBoolean:()=>Ot,ZodCIDRv4:()=>it,ZodCIDRv6:()=>st,ZodCUID:()=>xe,ZodCUID2:()=>Be,ZodCatch:()=>Ut,ZodCodec:()=>Bt,ZodCreditCard:()=>f,ZodCustom:()=>vn,ZodCustomStringFormat:()=>ge,
ZodDate:()=>cn,ZodDefault:()=>ye,ZodDiscriminatedUnion:()=>tn,ZodE164:()=>pt,ZodEmail:()=>P,ZodEmoji:()=>oe,ZodEnum:()=>vt,ZodExactOptional:()=>V,ZodFile:()=>n,ZodFunction:()=>kn,ZodGUID:()=>U,ZodIBAN:()=>N,
ZodIPv4:()=>ft,ZodIPv6:()=>Ye,ZodISODate:()=>F,ZodISODateTime:()=>x,ZodISODuration:()=>S,ZodISOTime:()=>R,ZodInstanceOf:()=>Pn,ZodIntersection:()=>a,ZodJWT:()=>O,ZodKSUID:()=>nt,ZodLazy:()=>Zn,ZodLiteral:()=>Et,
ZodMAC:()=>lt,ZodMap:()=>nn,ZodNaN:()=>Ce,ZodNanoID:()=>_e,ZodNever:()=>sn,ZodNonOptional:()=>Le,ZodNull:()=>Ge,ZodNullable:()=>j,ZodNumber:()=>Re,ZodNumberFormat:()=>Te,ZodObject:()=>Vt,ZodOptional:()=>p,
ZodPipe:()=>Ft,ZodPrefault:()=>le,ZodPreprocess:()=>gn,ZodPromise:()=>$n,ZodReadonly:()=>bn,ZodRecord:()=>Ne,ZodSet:()=>rn,ZodString:()=>v,ZodStringFormat:()=>$,ZodSuccess:()=>kt,ZodSymbol:()=>k,ZodTemplateLiteral:()=>wn,
ZodTransform:()=>i,ZodTuple:()=>ne,ZodType:()=>X,ZodULID:()=>tt,ZodURL:()=>D,ZodUUID:()=>ie,ZodUndefined:()=>ce,ZodUnion:()=>jt,ZodUnknown:()=>Ct,ZodVoid:()=>un,ZodXID:()=>_t,ZodXor:()=>qt,_ZodString:()=>ue,
_default:()=>fe,_function:()=>On,any:()=>Jt,array:()=>Rt,base64:()=>dt,base64url:()=>zt,bigint:()=>Dt,boolean:()=>St,catch:()=>Ke,check:()=>Tn,cidrv4:()=>$t,cidrv6:()=>gt,codec:()=>_n,creditCard:()=>A,
cuid:()=>Me,cuid2:()=>It,currencyCode:()=>Fe,custom:()=>Nn,date:()=>pn,describe:()=>Dn,discriminatedUnion:()=>fn,e164:()=>y,email:()=>ee,emoji:()=>pe,enum:()=>et,exactOptional:()=>Q,file:()=>r,float32:()=>Ve,
float64:()=>ct,function:()=>On,guid:()=>se,hash:()=>Qe,hex:()=>Oe,hostname:()=>ke,httpUrl:()=>te,iban:()=>w,instanceof:()=>Rn,int:()=>Xe,int32:()=>xt,int64:()=>c,intersection:()=>d,invertCodec:()=>yn,
ipv4:()=>yt,ipv6:()=>bt,json:()=>Mn,jwt:()=>B,keyof:()=>hn,ksuid:()=>at,lazy:()=>In,literal:()=>t,looseObject:()=>an,looseRecord:()=>Lt,mac:()=>He,map:()=>Gt,meta:()=>Cn,nan:()=>Zt,nanoid:()=>De,nativeEnum:()=>Ht,
never:()=>Wt,nonoptional:()=>wt,null:()=>Je,nullable:()=>J,nullish:()=>me,number:()=>Se,object:()=>mn,optional:()=>T,partialRecord:()=>Tt,pipe:()=>on,prefault:()=>je,preprocess:()=>Ln,promise:()=>xn,readonly:()=>zn,
record:()=>Ue,refine:()=>Sn,set:()=>ln,strictObject:()=>Qt,string:()=>z,stringFormat:()=>we,stringbool:()=>jn,success:()=>Yt,superRefine:()=>An,symbol:()=>E,templateLiteral:()=>En,transform:()=>s,tuple:()=>Ie,
uint32:()=>ht,uint64:()=>l,ulid:()=>mt,undefined:()=>ze,union:()=>Mt,unknown:()=>Pt,url:()=>H,uuid:()=>I,uuidv4:()=>h,uuidv6:()=>M,uuidv7:()=>G,void:()=>dn,xid:()=>ot,xor:()=>en});var g=re(88532),Z=re(
17925),_=re(18431),m=re(54723),Y=re(29396),u=re(43759),Ze=re(23908),K=re(44890),L=re(98439),be=re(87509);const ve=()=>{const e={string:{unit:"characters",verb:"to have"},file:{unit:"bytes",verb:"to ha\
ve"},array:{unit:"items",verb:"to have"},set:{unit:"items",verb:"to have"},map:{unit:"entries",verb:"to have"}};function o(de){return e[de]??null}const b={regex:"input",email:"email address",url:"URL",
emoji:"emoji",uuid:"UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv6",nanoid:"nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"KSUID",datetime:"ISO datetime",date:"ISO date",time:"ISO ti\
me",duration:"ISO duration",ipv4:"IPv4 address",ipv6:"IPv6 address",mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-encoded string",base64url:"base64url-encoded string",json_string:"\
JSON string",e164:"E.164 number",currency_code:"currency code",credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"input"},C={nan:"NaN"};function W(de,$e){return de==="number"&&typeof $e==
"number"&&!Number.isFinite($e)?String($e):C[de]??de}return de=>{switch(de.code){case"invalid_type":{const $e=W(de.expected),Nt=m.GW(de.input),Un=W(Nt,de.input);return`Invalid input: expected ${$e}, re\
ceived ${Un}`}case"invalid_value":return de.values.length===1?`Invalid input: expected ${m.B7(de.values[0])}`:`Invalid option: expected one of ${m.jw(de.values,"|")}`;case"too_big":{const $e=de.exact?
"exactly ":de.inclusive?"<=":"<",Nt=o(de.origin);return Nt?`Too big: expected ${de.origin??"value"} to have ${$e}${de.maximum.toString()} ${Nt.unit??"elements"}`:`Too big: expected ${de.origin??"value"}\
 to be ${$e}${de.maximum.toString()}`}case"too_small":{const $e=de.exact?"exactly ":de.inclusive?">=":">",Nt=o(de.origin);return Nt?`Too small: expected ${de.origin} to have ${$e}${de.minimum.toString()}\
 ${Nt.unit}`:`Too small: expected ${de.origin} to be ${$e}${de.minimum.toString()}`}case"invalid_format":{const $e=de;return $e.format==="starts_with"?`Invalid string: must start with "${$e.prefix}"`:
$e.format==="ends_with"?`Invalid string: must end with "${$e.suffix}"`:$e.format==="includes"?`Invalid string: must include "${$e.includes}"`:$e.format==="regex"?`Invalid string: must match pattern ${$e.
pattern}`:`Invalid ${b[$e.format]??de.format}`}case"not_multiple_of":return`Invalid number: must be a multiple of ${de.divisor}`;case"unrecognized_keys":return`Unrecognized key${de.keys.length>1?"s":""}\
: ${m.jw(de.keys,", ")}`;case"invalid_key":return`Invalid key in ${de.origin}`;case"invalid_union":return de.options&&Array.isArray(de.options)&&de.options.length>0?`Invalid discriminator value. Expec\
ted ${de.options.map(Nt=>`'${Nt}'`).join(" | ")}`:de.inclusive===!1?"Invalid input: more than one option matched":"Invalid input";case"invalid_element":return`Invalid value in ${de.origin}`;default:return"\
Invalid input"}}};function he(){return{localeError:ve()}}var q=re(69171),Pe=re(4196);function Ee(){g.cr.localeError||g.$W(he())}function ae(){g.cr.memoizer||g.$W({memoizer:Z.x3()})}const X=g.xI("ZodTy\
pe",(e,o)=>(Ee(),_.W4.init(e,o),e.def=o,e.type=o.type,e),{check(...e){const o=this.def;return this.clone(m.zM(o,{checks:[...o.checks??[],...e.map(b=>typeof b=="function"?{_zod:{check:b,def:{check:"cus\
tom"},onattach:[]}}:b)]}),{parent:!0})},with(...e){return this.check(...e)},clone(e,o){return m.o8(this,e,o)},brand(){return this},register(e,o){return e.add(this,o),this},refine(e,o){return this.check(
Sn(e,o))},superRefine(e,o){return this.check(An(e,o))},overwrite(e){return this.check(u.bS(e))},optional(){return T(this)},exactOptional(){return Q(this)},nullable(){return J(this)},nullish(){return T(
J(this))},nonoptional(e){return wt(this,e)},array(){return Rt(this)},or(e){return Mt([this,e])},and(e){return d(this,e)},transform(e){return on(this,s(e))},default(e){return fe(this,e)},prefault(e){return je(
this,e)},catch(e){return Ke(this,e)},pipe(e){return on(this,e)},readonly(){return zn(this)},describe(e){const o=this.clone();return Y.fd.add(o,{description:e}),o},meta(...e){if(e.length===0)return Y.fd.
get(this);const o=this.clone();return Y.fd.add(o,e[0]),o},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(null).success},apply(e,...o){return o.length===0?e(this):
e(this,...o)},get"~standard"(){return m.jD(this,"~standard",{..._.YK(this),jsonSchema:{input:(0,be.uE)(this,"input"),output:(0,be.uE)(this,"output")}})},set"~standard"(e){m.qh(this,"~standard",e)},parse:function e(o,b){
return q.qg(this,o,b,{callee:e})},parseAsync:async function e(o,b){return await q.EJ(this,o,b,{callee:e})},safeParse(e,o){return q.xL(this,e,o)},async safeParseAsync(e,o){return q.bp(this,e,o)},get spa(){
return this?.safeParseAsync},set spa(e){m.qh(this,"spa",e)},validate(e,o){return Pe.tf(this,e,o)},validateAsync(e,o){return Pe.F0(this,e,o)},encode:function e(o,b){return q.lF(this,o,b,{callee:e})},decode:function e(o,b){
return q.D4(this,o,b,{callee:e})},encodeAsync:async function e(o,b){return await q.X$(this,o,b,{callee:e})},decodeAsync:async function e(o,b){return await q.Re(this,o,b,{callee:e})},safeEncode(e,o){return q.
wy(this,e,o)},safeDecode(e,o){return q.ex(this,e,o)},async safeEncodeAsync(e,o){return q.EM(this,e,o)},async safeDecodeAsync(e,o){return q.yR(this,e,o)},toJSONSchema(e){return(0,be.OA)(this,{})(e)},get description(){
return Y.fd.get(this)?.description},get _def(){return this._zod.def}}),ue=g.xI("_ZodString",(e,o)=>{_.$v.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.SW(e,b,C,W)},m.un({format:e=>L.Fs(e).
format??null,minLength:e=>L.Fs(e).minimum??null,maxLength:e=>L.Fs(e).maximum??null},{regex(...e){return this.check(u.Fk(...e))},includes(...e){return this.check(u.dR(...e))},startsWith(...e){return this.
check(u.$S(...e))},endsWith(...e){return this.check(u.ER(...e))},min(...e){return this.check(u.m9(...e))},max(...e){return this.check(u.Eb(...e))},length(...e){return this.check(u.YA(...e))},nonempty(...e){
return this.check(u.m9(1,...e))},lowercase(e){return this.check(u.hH(e))},uppercase(e){return this.check(u.qF(e))},trim(){return this.check(u.WN())},normalize(...e){return this.check(u.lo(...e))},toLowerCase(){
return this.check(u.Il())},toUpperCase(){return this.check(u.xY())},slugify(){return this.check(u.TL())}})),v=g.xI("ZodString",(e,o)=>{_.$v.init(e,o),ue.init(e,o)},{email(e){return this.check(u.Mu(P,e))},
url(e){return this.check(u.Fn(D,e))},jwt(e){return this.check(u.rk(O,e))},emoji(e){return this.check(u.aC(oe,e))},guid(e){return this.check(u.tB(U,e))},uuid(e){return this.check(u.Be(ie,e))},uuidv4(e){
return this.check(u.nA(ie,e))},uuidv6(e){return this.check(u.pY(ie,e))},uuidv7(e){return this.check(u.wA(ie,e))},nanoid(e){return this.check(u.Dl(_e,e))},cuid(e){return this.check(u.fs(xe,e))},cuid2(e){
return this.check(u.Bj(Be,e))},ulid(e){return this.check(u.Ct(tt,e))},base64(e){return this.check(u.rt(We,e))},base64url(e){return this.check(u.cU(ut,e))},xid(e){return this.check(u.Pw(_t,e))},ksuid(e){
return this.check(u._z(nt,e))},ipv4(e){return this.check(u.Ny(ft,e))},ipv6(e){return this.check(u.$O(Ye,e))},cidrv4(e){return this.check(u.Uy(it,e))},cidrv6(e){return this.check(u.gP(st,e))},e164(e){return this.
check(u.KB(pt,e))},datetime(e){return this.check(u.G1(x,e))},date(e){return this.check(u.db(F,e))},time(e){return this.check(u.Kn(R,e))},duration(e){return this.check(u.f2(S,e))}});function z(e){return u.
Rl(v,e)}const $=g.xI("ZodStringFormat",(e,o)=>{_.EY.init(e,o),ue.init(e,o)}),x=g.xI("ZodISODateTime",(e,o)=>{_.Ko.init(e,o),$.init(e,o)}),F=g.xI("ZodISODate",(e,o)=>{_.v1.init(e,o),$.init(e,o)}),R=g.xI(
"ZodISOTime",(e,o)=>{_.Ax.init(e,o),$.init(e,o)}),S=g.xI("ZodISODuration",(e,o)=>{_.$N.init(e,o),$.init(e,o)}),P=g.xI("ZodEmail",(e,o)=>{_.qG.init(e,o),$.init(e,o)});function ee(e){return u.Mu(P,e)}const U=g.
xI("ZodGUID",(e,o)=>{_.Zc.init(e,o),$.init(e,o)});function se(e){return u.tB(U,e)}const ie=g.xI("ZodUUID",(e,o)=>{_.Zn.init(e,o),$.init(e,o)});function I(e){return u.Be(ie,e)}function h(e){return u.nA(
ie,e)}function M(e){return u.pY(ie,e)}function G(e){return u.wA(ie,e)}const D=g.xI("ZodURL",(e,o)=>{_.VY.init(e,o),$.init(e,o)});function H(e){return u.Fn(D,e)}function te(e){return u.Fn(D,{protocol:Ze.
httpProtocol,hostname:Ze.domain,...m.A2(e)})}const oe=g.xI("ZodEmoji",(e,o)=>{_.cG.init(e,o),$.init(e,o)});function pe(e){return u.aC(oe,e)}const _e=g.xI("ZodNanoID",(e,o)=>{_.Py.init(e,o),$.init(e,o)});
function De(e){return u.Dl(_e,e)}const xe=g.xI("ZodCUID",(e,o)=>{_.bl.init(e,o),$.init(e,o)});function Me(e){return u.fs(xe,e)}const Be=g.xI("ZodCUID2",(e,o)=>{_.Zu.init(e,o),$.init(e,o)});function It(e){
return u.Bj(Be,e)}const tt=g.xI("ZodULID",(e,o)=>{_.g5.init(e,o),$.init(e,o)});function mt(e){return u.Ct(tt,e)}const _t=g.xI("ZodXID",(e,o)=>{_.TF.init(e,o),$.init(e,o)});function ot(e){return u.Pw(_t,
e)}const nt=g.xI("ZodKSUID",(e,o)=>{_.GY.init(e,o),$.init(e,o)});function at(e){return u._z(nt,e)}const ft=g.xI("ZodIPv4",(e,o)=>{_.Lc.init(e,o),$.init(e,o)});function yt(e){return u.Ny(ft,e)}const lt=g.
xI("ZodMAC",(e,o)=>{_.rO.init(e,o),$.init(e,o)});function He(e){return u.R8(lt,e)}const Ye=g.xI("ZodIPv6",(e,o)=>{_.Zy.init(e,o),$.init(e,o)});function bt(e){return u.$O(Ye,e)}const it=g.xI("ZodCIDRv4",
(e,o)=>{_.CI.init(e,o),$.init(e,o)});function $t(e){return u.Uy(it,e)}const st=g.xI("ZodCIDRv6",(e,o)=>{_.Cn.init(e,o),$.init(e,o)});function gt(e){return u.gP(st,e)}const We=g.xI("ZodBase64",(e,o)=>{
_.Dq.init(e,o),$.init(e,o)});function dt(e){return u.rt(We,e)}const ut=g.xI("ZodBase64URL",(e,o)=>{_.CQ.init(e,o),$.init(e,o)});function zt(e){return u.cU(ut,e)}const pt=g.xI("ZodE164",(e,o)=>{_.Oy.init(
e,o),$.init(e,o)});function y(e){return u.KB(pt,e)}const f=g.xI("ZodCreditCard",(e,o)=>{_.ZZ.init(e,o),$.init(e,o)});function A(e){return u.vN(f,e)}const N=g.xI("ZodIBAN",(e,o)=>{_.ew.init(e,o),$.init(
e,o)});function w(e){return u.aZ(N,e)}const O=g.xI("ZodJWT",(e,o)=>{_.h8.init(e,o),$.init(e,o)});function B(e){return u.rk(O,e)}const ge=g.xI("ZodCustomStringFormat",(e,o)=>{_.ZQ.init(e,o),$.init(e,o)});
function we(e,o,b={}){return u.Af(ge,e,o,b)}function ke(e){return u.Af(ge,"hostname",Ze.hostname,e)}function Oe(e){return u.Af(ge,"hex",Ze.hex,e)}function Fe(e){return u.Af(ge,"currency_code",Ze.currencyCode,
e)}function Qe(e,o){const b=o?.enc??"hex",C=`${e}_${b}`,W=Ze[C];if(!W)throw new Error(`Unrecognized hash format: ${C}`);return u.Af(ge,C,W,o)}const Re=g.xI("ZodNumber",(e,o)=>{_.vz.init(e,o),X.init(e,
o),e._zod.processJSONSchema=(b,C,W)=>L.Wg(e,b,C,W),e.isFinite=!0},m.un({minValue:e=>{const{minimum:o,exclusiveMinimum:b}=L.Fs(e);return Math.max(o??Number.NEGATIVE_INFINITY,b??Number.NEGATIVE_INFINITY)},
maxValue:e=>{const{maximum:o,exclusiveMaximum:b}=L.Fs(e);return Math.min(o??Number.POSITIVE_INFINITY,b??Number.POSITIVE_INFINITY)},isInt:e=>{const{isInt:o,multipleOf:b}=L.Fs(e);return!!o||!!b?.some(Number.
isSafeInteger)},format:e=>L.Fs(e).format??null},{gt(e,o){return this.check(u.Tx(e,o))},gte(e,o){return this.check(u.qm(e,o))},min(e,o){return this.check(u.qm(e,o))},lt(e,o){return this.check(u.Au(e,o))},
lte(e,o){return this.check(u.Zm(e,o))},max(e,o){return this.check(u.Zm(e,o))},int(e){return this.check(Xe(e))},safe(e){return this.check(Xe(e))},positive(e){return this.check(u.Tx(0,e))},nonnegative(e){
return this.check(u.qm(0,e))},negative(e){return this.check(u.Au(0,e))},nonpositive(e){return this.check(u.Zm(0,e))},multipleOf(e,o){return this.check(u.Hi(e,o))},step(e,o){return this.check(u.Hi(e,o))},
finite(){return this}}));function Se(e){return u.F7(Re,e)}const Te=g.xI("ZodNumberFormat",(e,o)=>{_.I.init(e,o),Re.init(e,o)});function Xe(e){return u.LK(Te,e)}function Ve(e){return u.HL(Te,e)}function ct(e){
return u.g6(Te,e)}function xt(e){return u.sw(Te,e)}function ht(e){return u.P(Te,e)}const Ot=g.xI("ZodBoolean",(e,o)=>{_.sF.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.dO(e,b,C,W)});function St(e){
return u._L(Ot,e)}const At=g.xI("ZodBigInt",(e,o)=>{_.BN.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Y8(e,b,C,W)},m.un({minValue:e=>L.Fs(e).minimum??null,maxValue:e=>L.Fs(e).maximum??null,
format:e=>L.Fs(e).format??null},{gte(e,o){return this.check(u.qm(e,o))},min(e,o){return this.check(u.qm(e,o))},gt(e,o){return this.check(u.Tx(e,o))},lt(e,o){return this.check(u.Au(e,o))},lte(e,o){return this.
check(u.Zm(e,o))},max(e,o){return this.check(u.Zm(e,o))},positive(e){return this.check(u.Tx(BigInt(0),e))},negative(e){return this.check(u.Au(BigInt(0),e))},nonpositive(e){return this.check(u.Zm(BigInt(
0),e))},nonnegative(e){return this.check(u.qm(BigInt(0),e))},multipleOf(e,o){return this.check(u.Hi(e,o))}}));function Dt(e){return u.z$(At,e)}const Kt=g.xI("ZodBigIntFormat",(e,o)=>{_.IT.init(e,o),At.
init(e,o)});function c(e){return u.Jg(Kt,e)}function l(e){return u.ii(Kt,e)}const k=g.xI("ZodSymbol",(e,o)=>{_.U5.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.fg(e,b,C,W)});function E(e){
return u.W7(k,e)}const ce=g.xI("ZodUndefined",(e,o)=>{_.Mv.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.BU(e,b,C,W)});function ze(e){return u.E4(ce,e)}const Ge=g.xI("ZodNull",(e,o)=>{_.x8.
init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.In(e,b,C,W)});function Je(e){return u.jw(Ge,e)}const qe=g.xI("ZodAny",(e,o)=>{_.Gb.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.NX(
e,b,C,W)});function Jt(){return u.KA(qe)}const Ct=g.xI("ZodUnknown",(e,o)=>{_.GP.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.NV(e,b,C,W)});function Pt(){return u.em(Ct)}const sn=g.xI("Zo\
dNever",(e,o)=>{_.Um.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.RH(e,b,C,W)});function Wt(e){return u.G8(sn,e)}const un=g.xI("ZodVoid",(e,o)=>{_.WH.init(e,o),X.init(e,o),e._zod.processJSONSchema=
(b,C,W)=>L.vn(e,b,C,W)});function dn(e){return u.OC(un,e)}const cn=g.xI("ZodDate",(e,o)=>{_.o5.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Fl(e,b,C,W),e.min=(b,C)=>e.check(u.qm(b,C)),e.max=
(b,C)=>e.check(u.Zm(b,C))},m.un({minDate:e=>{const{minimum:o}=L.Fs(e);return o?new Date(o):null},maxDate:e=>{const{maximum:o}=L.Fs(e);return o?new Date(o):null}},{}));function pn(e){return u.YY(cn,e)}
const Xt=g.xI("ZodArray",(e,o)=>{ae(),_.$p.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.cY(e,b,C,W),e.element=o.element},{min(e,o){return this.check(u.m9(e,o))},nonempty(e){return this.check(
u.m9(1,e))},max(e,o){return this.check(u.Eb(e,o))},length(e,o){return this.check(u.YA(e,o))},unwrap(){return this.element}});function Rt(e,o){return u.dZ(Xt,e,o)}function hn(e){const o=e._zod.def.shape;
return et(Object.keys(o))}const Vt=g.xI("ZodObject",(e,o)=>{ae(),_.w.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Ec(e,b,C,W),m.X(e,"shape",b=>b._zod.def.shape,!1)},{keyof(){return et(Object.
keys(this._zod.def.shape))},catchall(e){return this.clone(m.zM(this._zod.def,{catchall:e}))},passthrough(){return this.clone(m.zM(this._zod.def,{catchall:Pt()}))},loose(){return this.clone(m.zM(this._zod.
def,{catchall:Pt()}))},strict(){return this.clone(m.zM(this._zod.def,{catchall:Wt()}))},strip(){return this.clone(m.zM(this._zod.def,{catchall:void 0}))},extend(e){return m.X$(this,e)},safeExtend(e){return m.
W0(this,e)},merge(e){return m.h1(this,e)},pick(e){return m.Up(this,e)},omit(e){return m.cJ(this,e)},partial(...e){return m.OH(p,this,e[0])},exactPartial(...e){return m.OH(V,this,e[0],"exactPartial")},
required(...e){return m.mw(Le,this,e[0])}});function mn(e,o){const b={type:"object",shape:e??{},...m.A2(o)};return new Vt(b)}function Qt(e,o){return new Vt({type:"object",shape:e,catchall:Wt(),...m.A2(
o)})}function an(e,o){return new Vt({type:"object",shape:e,catchall:Pt(),...m.A2(o)})}const jt=g.xI("ZodUnion",(e,o)=>{_.cu.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.iC(e,b,C,W),e.options=
o.options});function Mt(e,o){return new jt({type:"union",options:e,...m.A2(o)})}const qt=g.xI("ZodXor",(e,o)=>{jt.init(e,o),_.pm.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.iC(e,b,C,W),e.options=o.options});
function en(e,o){return new qt({type:"union",options:e,inclusive:!1,...m.A2(o)})}const tn=g.xI("ZodDiscriminatedUnion",(e,o)=>{jt.init(e,o),_.P0.init(e,o)});function fn(e,o,b){return new tn({type:"uni\
on",options:o,discriminator:e,...m.A2(b)})}const a=g.xI("ZodIntersection",(e,o)=>{_.LJ.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.i_(e,b,C,W)});function d(e,o){return new a({type:"inter\
section",left:e,right:o})}const ne=g.xI("ZodTuple",(e,o)=>{ae(),_.G3.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.CN(e,b,C,W)},{rest(e){return this.clone({...this._zod.def,rest:e})},partial(){
const e=this._zod.def;if(e.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements");return this.clone({...e,items:e.items.map(o=>new p({type:"optional",innerType:o}))})}});
function Ie(e,o,b){const C=o instanceof _.W4,W=C?b:o,de=C?o:null;return new ne({type:"tuple",items:e,rest:de,...m.A2(W)})}const Ne=g.xI("ZodRecord",(e,o)=>{ae(),_.h.init(e,o),X.init(e,o),e._zod.processJSONSchema=
(b,C,W)=>L.GC(e,b,C,W),e.keyType=o.keyType,e.valueType=o.valueType});function Ue(e,o,b){return!o||!o._zod?new Ne({type:"record",keyType:z(),valueType:e,...m.A2(o)}):new Ne({type:"record",keyType:e,valueType:o,
...m.A2(b)})}function Tt(e,o,b){return new Ne({type:"record",keyType:e,valueType:o,...m.A2(b),partial:!0})}function Lt(e,o,b){return new Ne({type:"record",keyType:e,valueType:o,mode:"loose",...m.A2(b)})}
const nn=g.xI("ZodMap",(e,o)=>{ae(),_.eb.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.jq(e,b,C,W),e.keyType=o.keyType,e.valueType=o.valueType,e.min=(...b)=>e.check(u.Nd(...b)),e.nonempty=
b=>e.check(u.Nd(1,b)),e.max=(...b)=>e.check(u.vL(...b)),e.size=(...b)=>e.check(u.d$(...b))});function Gt(e,o,b){return new nn({type:"map",keyType:e,valueType:o,...m.A2(b)})}const rn=g.xI("ZodSet",(e,o)=>{
ae(),_.Oi.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.zH(e,b,C,W),e.min=(...b)=>e.check(u.Nd(...b)),e.nonempty=b=>e.check(u.Nd(1,b)),e.max=(...b)=>e.check(u.vL(...b)),e.size=(...b)=>e.check(
u.d$(...b))});function ln(e,o){return new rn({type:"set",valueType:e,...m.A2(o)})}const vt=g.xI("ZodEnum",(e,o)=>{_.VO.init(e,o),X.init(e,o),e._zod.processJSONSchema=(C,W,de)=>L.C0(e,C,W,de),e.enum=o.
entries,e.options=[...e._zod.values];const b=new Set(Object.keys(o.entries));e.extract=(C,W)=>{const de={};for(const $e of C)if(b.has($e))de[$e]=o.entries[$e];else throw new Error(`Key ${$e} not found\
 in enum`);return new vt({...o,checks:[],...m.A2(W),entries:de})},e.exclude=(C,W)=>{const de={...o.entries};for(const $e of C)if(b.has($e))delete de[$e];else throw new Error(`Key ${$e} not found in en\
um`);return new vt({...o,checks:[],...m.A2(W),entries:de})}});function et(e,o){const b=Array.isArray(e)?Object.fromEntries(e.map(C=>[C,C])):e;return new vt({type:"enum",entries:b,...m.A2(o)})}function Ht(e,o){
return new vt({type:"enum",entries:e,...m.A2(o)})}const Et=g.xI("ZodLiteral",(e,o)=>{_.nu.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Yv(e,b,C,W),e.values=new Set(o.values),Object.defineProperty(
e,"value",{get(){if(o.values.length>1)throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");return o.values[0]}})});function t(e,o){return new Et({type:"literal",
values:Array.isArray(e)?e:[e],...m.A2(o)})}const n=g.xI("ZodFile",(e,o)=>{_.CT.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.H1(e,b,C,W),e.min=(b,C)=>e.check(u.Nd(b,C)),e.max=(b,C)=>e.check(
u.vL(b,C)),e.mime=(b,C)=>e.check(u.GZ(Array.isArray(b)?b:[b],C))});function r(e){return u.K2(n,e)}const i=g.xI("ZodTransform",(e,o)=>{ae(),_.Wc.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.
xi(e,b,C,W),e._zod.parse=(b,C)=>{if(C.direction==="backward")throw new g.cV(e.constructor.name);b.addIssue=de=>{if(typeof de=="string")b.issues.push(m.sn(de,b.value,o));else{const $e=de;$e.fatal&&($e.
continue=!1),$e.code??($e.code="custom"),"input"in $e||($e.input=b.value),$e.inst??($e.inst=e),b.issues.push(m.sn($e))}};const W=o.transform(b.value,b);return W instanceof Promise?W.then(de=>(b.value=
de,b)):(b.value=W,b)}});function s(e){return new i({type:"transform",transform:e})}const p=g.xI("ZodOptional",(e,o)=>{_.ig.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.$k(e,b,C,W),e.unwrap=
()=>e._zod.def.innerType});function T(e){return new p({type:"optional",innerType:e})}const V=g.xI("ZodExactOptional",(e,o)=>{_.RL.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.$k(e,b,C,W),
e.unwrap=()=>e._zod.def.innerType});function Q(e){return new V({type:"optional",innerType:e})}const j=g.xI("ZodNullable",(e,o)=>{_.qc.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.yq(e,b,C,
W),e.unwrap=()=>e._zod.def.innerType});function J(e){return new j({type:"nullable",innerType:e})}function me(e){return T(J(e))}const ye=g.xI("ZodDefault",(e,o)=>{_.rv.init(e,o),X.init(e,o),e._zod.processJSONSchema=
(b,C,W)=>L.mh(e,b,C,W),e.unwrap=()=>e._zod.def.innerType,e.removeDefault=e.unwrap});function fe(e,o){return new ye({type:"default",innerType:e,get defaultValue(){return typeof o=="function"?o():m.yG(o)}})}
const le=g.xI("ZodPrefault",(e,o)=>{_.VF.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.A(e,b,C,W),e.unwrap=()=>e._zod.def.innerType});function je(e,o){return new le({type:"prefault",innerType:e,
get defaultValue(){return typeof o=="function"?o():m.yG(o)}})}const Le=g.xI("ZodNonOptional",(e,o)=>{_.N$.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.cR(e,b,C,W),e.unwrap=()=>e._zod.def.
innerType});function wt(e,o){return new Le({type:"nonoptional",innerType:e,...m.A2(o)})}const kt=g.xI("ZodSuccess",(e,o)=>{_.Dw.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.aw(e,b,C,W),e.
unwrap=()=>e._zod.def.innerType});function Yt(e){return new kt({type:"success",innerType:e})}const Ut=g.xI("ZodCatch",(e,o)=>{_.t$.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Q9(e,b,C,W),
e.unwrap=()=>e._zod.def.innerType,e.removeCatch=e.unwrap});function Ke(e,o){return new Ut({type:"catch",innerType:e,catchValue:typeof o=="function"?o:m.SS(o)})}const Ce=g.xI("ZodNaN",(e,o)=>{_.zP.init(
e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Kj(e,b,C,W)});function Zt(e){return u.L4(Ce,e)}const Ft=g.xI("ZodPipe",(e,o)=>{_._m.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.fs(e,
b,C,W),e.in=o.in,e.out=o.out});function on(e,o){return new Ft({type:"pipe",in:e,out:o})}const Bt=g.xI("ZodCodec",(e,o)=>{Ft.init(e,o),_.YY.init(e,o)});function _n(e,o,b){return new Bt({type:"pipe",in:e,
out:o,transform:b.decode,reverseTransform:b.encode})}function yn(e){const o=e._zod.def;return new Bt({type:"pipe",in:o.out,out:o.in,transform:o.reverseTransform,reverseTransform:o.transform})}const gn=g.
xI("ZodPreprocess",(e,o)=>{Ft.init(e,o),_.KX.init(e,o)}),bn=g.xI("ZodReadonly",(e,o)=>{_.Sb.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.$X(e,b,C,W),e.unwrap=()=>e._zod.def.innerType});function zn(e){
return new bn({type:"readonly",innerType:e})}const wn=g.xI("ZodTemplateLiteral",(e,o)=>{_.d.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Cv(e,b,C,W)});function En(e,o){return new wn({type:"\
template_literal",parts:e,...m.A2(o)})}const Zn=g.xI("ZodLazy",(e,o)=>{_.kU.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.Tr(e,b,C,W),e.unwrap=()=>e._zod.def.getter()});function In(e){return new Zn(
{type:"lazy",getter:e})}const $n=g.xI("ZodPromise",(e,o)=>{_.hA.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.CX(e,b,C,W),e.unwrap=()=>e._zod.def.innerType});function xn(e){return new $n({
type:"promise",innerType:e})}const kn=g.xI("ZodFunction",(e,o)=>{_._A.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.bq(e,b,C,W)});function On(e){return new kn({type:"function",input:Array.
isArray(e?.input)?Ie(e?.input):e?.input??Rt(Pt()),output:e?.output??Pt()})}const vn=g.xI("ZodCustom",(e,o)=>{_.b0.init(e,o),X.init(e,o),e._zod.processJSONSchema=(b,C,W)=>L.A6(e,b,C,W)});function Tn(e){
const o=new K.QP({check:"custom"});return o._zod.check=e,o}function Nn(e,o){return u.FO(vn,e??(()=>!0),o)}function Sn(e,o={}){return u.fU(vn,e,o)}function An(e,o){return u.MB(e,o)}const Dn=u.q0,Cn=u.mI,
Pn=g.xI("ZodInstanceOf",(e,o)=>{vn.init(e,o)},{properties(e,o){return this.check(u.T2(e,o))}});function Rn(e,o={}){const b=new Pn({type:"custom",check:"custom",fn:C=>C instanceof e,abort:!0,...m.A2(o)});
return b._zod.bag.Class=e,b._zod.check=C=>{C.value instanceof e||C.issues.push({code:"invalid_type",expected:e.name,input:C.value,inst:b,path:[...b._zod.def.path??[]]})},b}const jn=(...e)=>u.fI({Codec:Bt,
Boolean:Ot,String:v},...e);function Mn(e){const o=In(()=>Mt([z(e),Se(),St(),Je(),Rt(o),Ue(z(),o)]));return o}function Ln(e,o){return new gn({type:"pipe",in:s(e),out:o})}}),43759:(function(rt,Ae,re){re.
d(Ae,{$O:()=>F,$S:()=>Re,Af:()=>fn,Au:()=>gt,Be:()=>be,Bj:()=>ue,Ct:()=>v,Dl:()=>ae,E4:()=>ft,ER:()=>Se,Eb:()=>B,F7:()=>oe,FO:()=>Qt,Fk:()=>ke,Fn:()=>Pe,G1:()=>G,G8:()=>Ye,GZ:()=>Ve,HL:()=>De,Hi:()=>A,
Il:()=>Ot,Jf:()=>Te,Jg:()=>ot,K2:()=>Ct,KA:()=>lt,KB:()=>se,Kn:()=>H,L4:()=>st,LK:()=>_e,MB:()=>jt,Mu:()=>K,NC:()=>zt,Nd:()=>w,Ny:()=>x,OC:()=>bt,P:()=>Be,Pw:()=>z,R8:()=>R,Rl:()=>u,T2:()=>Xe,TL:()=>At,
Tx:()=>dt,UI:()=>f,Uy:()=>S,W7:()=>at,WN:()=>ht,YA:()=>we,YY:()=>it,Zm:()=>We,_L:()=>It,_z:()=>$,aC:()=>Ee,aZ:()=>I,bR:()=>pt,bS:()=>ct,cU:()=>U,d$:()=>O,dR:()=>Qe,dZ:()=>Dt,db:()=>D,ej:()=>y,em:()=>He,
f2:()=>te,fI:()=>tn,fU:()=>an,fs:()=>X,g6:()=>xe,gP:()=>P,hH:()=>Oe,ii:()=>nt,jw:()=>yt,lo:()=>xt,m9:()=>ge,mI:()=>en,nA:()=>ve,pY:()=>he,q0:()=>qt,qF:()=>Fe,qG:()=>pe,qm:()=>ut,rk:()=>h,rt:()=>ee,sw:()=>Me,
tB:()=>L,vL:()=>N,vN:()=>ie,wA:()=>q,xY:()=>St,z$:()=>mt});var g=re(44890),Z=re(29396),_=re(18431),m=re(54723);function Y(a){return a.checks&&(a.checks=[...a.checks]),a}function u(a,d){return new a(Y(
{type:"string",...m.A2(d)}))}function Ze(a,d){return new a(Y({type:"string",coerce:!0,...util.normalizeParams(d)}))}function K(a,d){return new a({type:"string",format:"email",check:"string_format",abort:!1,
...m.A2(d)})}function L(a,d){return new a({type:"string",format:"guid",check:"string_format",abort:!1,...m.A2(d)})}function be(a,d){return new a({type:"string",format:"uuid",check:"string_format",abort:!1,
...m.A2(d)})}function ve(a,d){return new a({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v4",...m.A2(d)})}function he(a,d){return new a({type:"string",format:"uuid",check:"strin\
g_format",abort:!1,version:"v6",...m.A2(d)})}function q(a,d){return new a({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...m.A2(d)})}function Pe(a,d){return new a({type:"str\
ing",format:"url",check:"string_format",abort:!1,...m.A2(d)})}function Ee(a,d){return new a({type:"string",format:"emoji",check:"string_format",abort:!1,...m.A2(d)})}function ae(a,d){return new a({type:"\
string",format:"nanoid",check:"string_format",abort:!1,...m.A2(d)})}function X(a,d){return new a({type:"string",format:"cuid",check:"string_format",abort:!1,...m.A2(d)})}function ue(a,d){return new a(
{type:"string",format:"cuid2",check:"string_format",abort:!1,...m.A2(d)})}function v(a,d){return new a({type:"string",format:"ulid",check:"string_format",abort:!1,...m.A2(d)})}function z(a,d){return new a(
{type:"string",format:"xid",check:"string_format",abort:!1,...m.A2(d)})}function $(a,d){return new a({type:"string",format:"ksuid",check:"string_format",abort:!1,...m.A2(d)})}function x(a,d){return new a(
{type:"string",format:"ipv4",check:"string_format",abort:!1,...m.A2(d)})}function F(a,d){return new a({type:"string",format:"ipv6",check:"string_format",abort:!1,...m.A2(d)})}function R(a,d){return new a(
{type:"string",format:"mac",check:"string_format",abort:!1,...m.A2(d)})}function S(a,d){return new a({type:"string",format:"cidrv4",check:"string_format",abort:!1,...m.A2(d)})}function P(a,d){return new a(
{type:"string",format:"cidrv6",check:"string_format",abort:!1,...m.A2(d)})}function ee(a,d){return new a({type:"string",format:"base64",check:"string_format",abort:!1,...m.A2(d)})}function U(a,d){return new a(
{type:"string",format:"base64url",check:"string_format",abort:!1,...m.A2(d)})}function se(a,d){return new a({type:"string",format:"e164",check:"string_format",abort:!1,...m.A2(d)})}function ie(a,d){return new a(
{type:"string",format:"credit_card",check:"string_format",abort:!1,...m.A2(d)})}function I(a,d){return new a({type:"string",format:"iban",check:"string_format",abort:!1,...m.A2(d)})}function h(a,d){return new a(
{type:"string",format:"jwt",check:"string_format",abort:!1,...m.A2(d)})}const M={Any:null,Minute:-1,Second:0,Millisecond:3,Microsecond:6};function G(a,d){return new a({type:"string",format:"datetime",
check:"string_format",offset:!1,local:!1,precision:null,...m.A2(d)})}function D(a,d){return new a({type:"string",format:"date",check:"string_format",...m.A2(d)})}function H(a,d){return new a({type:"st\
ring",format:"time",check:"string_format",precision:null,...m.A2(d)})}function te(a,d){return new a({type:"string",format:"duration",check:"string_format",...m.A2(d)})}function oe(a,d){return new a(Y(
{type:"number",checks:[],...m.A2(d)}))}function pe(a,d){return new a(Y({type:"number",coerce:!0,checks:[],...m.A2(d)}))}function _e(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"\
safeint",...m.A2(d)})}function De(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"float32",...m.A2(d)})}function xe(a,d){return new a({type:"number",check:"number_format",abort:!1,
format:"float64",...m.A2(d)})}function Me(a,d){return new a({type:"number",check:"number_format",abort:!1,format:"int32",...m.A2(d)})}function Be(a,d){return new a({type:"number",check:"number_format",
abort:!1,format:"uint32",...m.A2(d)})}function It(a,d){return new a({type:"boolean",...m.A2(d)})}function tt(a,d){return new a({type:"boolean",coerce:!0,...util.normalizeParams(d)})}function mt(a,d){return new a(
{type:"bigint",...m.A2(d)})}function _t(a,d){return new a({type:"bigint",coerce:!0,...util.normalizeParams(d)})}function ot(a,d){return new a({type:"bigint",check:"bigint_format",abort:!1,format:"int6\
4",...m.A2(d)})}function nt(a,d){return new a({type:"bigint",check:"bigint_format",abort:!1,format:"uint64",...m.A2(d)})}function at(a,d){return new a({type:"symbol",...m.A2(d)})}function ft(a,d){return new a(
{type:"undefined",...m.A2(d)})}function yt(a,d){return new a({type:"null",...m.A2(d)})}function lt(a){return new a({type:"any"})}function He(a){return new a({type:"unknown"})}function Ye(a,d){return new a(
{type:"never",...m.A2(d)})}function bt(a,d){return new a({type:"void",...m.A2(d)})}function it(a,d){return new a({type:"date",...m.A2(d)})}function $t(a,d){return new a({type:"date",coerce:!0,...util.
normalizeParams(d)})}function st(a,d){return new a({type:"nan",...m.A2(d)})}function gt(a,d){return new g.sm({check:"less_than",...m.A2(d),value:a,inclusive:!1})}function We(a,d){return new g.sm({check:"\
less_than",...m.A2(d),value:a,inclusive:!0})}function dt(a,d){return new g.J_({check:"greater_than",...m.A2(d),value:a,inclusive:!1})}function ut(a,d){return new g.J_({check:"greater_than",...m.A2(d),
value:a,inclusive:!0})}function zt(a){return dt(0,a)}function pt(a){return gt(0,a)}function y(a){return We(0,a)}function f(a){return ut(0,a)}function A(a,d){return new g.Jk({check:"multiple_of",...m.A2(
d),value:a})}function N(a,d){return new g.j2({check:"max_size",...m.A2(d),maximum:a})}function w(a,d){return new g.PH({check:"min_size",...m.A2(d),minimum:a})}function O(a,d){return new g.e2({check:"s\
ize_equals",...m.A2(d),size:a})}function B(a,d){return new g.Yk({check:"max_length",...m.A2(d),maximum:a})}function ge(a,d){return new g.Kk({check:"min_length",...m.A2(d),minimum:a})}function we(a,d){
return new g.RM({check:"length_equals",...m.A2(d),length:a})}function ke(a,d){return new g.DG({check:"string_format",format:"regex",...m.A2(d),pattern:a})}function Oe(a){return new g.NI({check:"string\
_format",format:"lowercase",...m.A2(a)})}function Fe(a){return new g.kH({check:"string_format",format:"uppercase",...m.A2(a)})}function Qe(a,d){return new g.Tt({check:"string_format",format:"includes",
...m.A2(d),includes:a})}function Re(a,d){return new g.J({check:"string_format",format:"starts_with",...m.A2(d),prefix:a})}function Se(a,d){return new g.E6({check:"string_format",format:"ends_with",...m.
A2(d),suffix:a})}function Te(a,d,ne){return new g.XF({check:"property",property:a,schema:d,...m.A2(ne)})}function Xe(a,d){return new g.nJ({check:"properties",shape:a,...m.A2(d)})}function Ve(a,d){return new g.
sj({check:"mime_type",mime:a,...m.A2(d)})}function ct(a){return new g.v$({check:"overwrite",tx:a})}function xt(a){return ct(d=>d.normalize(a))}function ht(){return ct(a=>a.trim())}function Ot(){return ct(
a=>a.toLowerCase())}function St(){return ct(a=>a.toUpperCase())}function At(){return ct(a=>m.Yv(a))}function Dt(a,d,ne){return new a({type:"array",element:d,...m.A2(ne)})}function Kt(a,d,ne){return new a(
{type:"union",options:d,...util.normalizeParams(ne)})}function c(a,d,ne){return new a({type:"union",options:d,inclusive:!1,...util.normalizeParams(ne)})}function l(a,d,ne,Ie){return new a({type:"union",
options:ne,discriminator:d,...util.normalizeParams(Ie)})}function k(a,d,ne){return new a({type:"intersection",left:d,right:ne})}function E(a,d,ne,Ie){const Ne=ne instanceof schemas.$ZodType,Ue=Ne?Ie:ne,
Tt=Ne?ne:null;return new a({type:"tuple",items:d,rest:Tt,...util.normalizeParams(Ue)})}function ce(a,d,ne,Ie){return new a({type:"record",keyType:d,valueType:ne,...util.normalizeParams(Ie)})}function ze(a,d,ne,Ie){
return new a({type:"map",keyType:d,valueType:ne,...util.normalizeParams(Ie)})}function Ge(a,d,ne){return new a({type:"set",valueType:d,...util.normalizeParams(ne)})}function Je(a,d,ne){const Ie=Array.
isArray(d)?Object.fromEntries(d.map(Ne=>[Ne,Ne])):d;return new a({type:"enum",entries:Ie,...util.normalizeParams(ne)})}function qe(a,d,ne){return new a({type:"enum",entries:d,...util.normalizeParams(ne)})}
function Jt(a,d,ne){return new a({type:"literal",values:Array.isArray(d)?d:[d],...util.normalizeParams(ne)})}function Ct(a,d){return new a({type:"file",...m.A2(d)})}function Pt(a,d){return new a({type:"\
transform",transform:d})}function sn(a,d){return new a({type:"optional",innerType:d})}function Wt(a,d){return new a({type:"nullable",innerType:d})}function un(a,d,ne){return new a({type:"default",innerType:d,
get defaultValue(){return typeof ne=="function"?ne():util.shallowClone(ne)}})}function dn(a,d,ne){return new a({type:"nonoptional",innerType:d,...util.normalizeParams(ne)})}function cn(a,d){return new a(
{type:"success",innerType:d})}function pn(a,d,ne){return new a({type:"catch",innerType:d,catchValue:typeof ne=="function"?ne:util.constantCatch(ne)})}function Xt(a,d,ne){return new a({type:"pipe",in:d,
out:ne})}function Rt(a,d){return new a({type:"readonly",innerType:d})}function hn(a,d,ne){return new a({type:"template_literal",parts:d,...util.normalizeParams(ne)})}function Vt(a,d){return new a({type:"\
lazy",getter:d})}function mn(a,d){return new a({type:"promise",innerType:d})}function Qt(a,d,ne){const Ie=m.A2(ne);return Ie.abort??(Ie.abort=!0),new a({type:"custom",check:"custom",fn:d,...Ie})}function an(a,d,ne){
return new a({type:"custom",check:"custom",fn:d,...m.A2(ne)})}function jt(a,d){const ne=Mt(Ie=>(Ie.addIssue=Ne=>{if(typeof Ne=="string")Ie.issues.push(m.sn(Ne,Ie.value,ne._zod.def));else{const Ue=Ne;Ue.
fatal&&(Ue.continue=!1),Ue.code??(Ue.code="custom"),"input"in Ue||(Ue.input=Ie.value),Ue.inst??(Ue.inst=ne),Ue.continue??(Ue.continue=!ne._zod.def.abort),Ie.issues.push(m.sn(Ue))}},a(Ie.value,Ie)),d);
return ne}function Mt(a,d){const ne=new g.QP({check:"custom",...m.A2(d)});return ne._zod.check=a,ne}function qt(a){const d=new g.QP({check:"describe"});return d._zod.onattach=[ne=>{const Ie=Z.fd.get(ne)??
{};Z.fd.add(ne,{...Ie,description:a})}],d._zod.check=()=>{},d}function en(a){const d=new g.QP({check:"meta"});return d._zod.onattach=[ne=>{const Ie=Z.fd.get(ne)??{};Z.fd.add(ne,{...Ie,...a})}],d._zod.
check=()=>{},d}function tn(a,d){const ne=m.A2(d);let Ie=ne.truthy??["true","1","yes","on","y","enabled"],Ne=ne.falsy??["false","0","no","off","n","disabled"];ne.case!=="sensitive"&&(Ie=Ie.map(et=>typeof et==
"string"?et.toLowerCase():et),Ne=Ne.map(et=>typeof et=="string"?et.toLowerCase():et));const Ue=new Set(Ie),Tt=new Set(Ne),Lt=a.Codec??_.YY,nn=a.Boolean??_.sF,Gt=a.String??_.$v,rn=new Gt({type:"string",
error:ne.error}),ln=new nn({type:"boolean",error:ne.error}),vt=new Lt({type:"pipe",in:rn,out:ln,transform:((et,Ht)=>{let Et=et;return ne.case!=="sensitive"&&(Et=Et.toLowerCase()),Ue.has(Et)?!0:Tt.has(
Et)?!1:(Ht.issues.push({code:"invalid_value",expected:"stringbool",values:[...Ue,...Tt],input:Ht.value,inst:vt,continue:!1}),{})}),reverseTransform:((et,Ht)=>et===!0?Ie[0]||"true":Ne[0]||"false"),error:ne.
error});return vt._zod.bag.truthy=Ie,vt._zod.bag.falsy=Ne,vt._zod.bag.case=ne.case??"insensitive",vt}function fn(a,d,ne,Ie={}){const Ne=m.A2(Ie),Ue={check:"string_format",type:"string",format:d,fn:typeof ne==
"function"?ne:Lt=>ne.test(Lt),...Ne};return ne instanceof RegExp&&(Ue.pattern=ne),new a(Ue)}}),44890:(function(rt,Ae,re){re.d(Ae,{DG:()=>z,E6:()=>S,J:()=>R,J_:()=>L,Jk:()=>be,KH:()=>ve,Kk:()=>X,NI:()=>$,
PH:()=>Pe,QP:()=>m,RM:()=>ue,Tt:()=>F,XF:()=>ee,Yk:()=>ae,e2:()=>Ee,j2:()=>q,kH:()=>x,nJ:()=>U,ql:()=>v,sj:()=>se,sm:()=>K,uE:()=>he,v$:()=>ie});var g=re(88532),Z=re(23908),_=re(54723);const m=g.xI("$\
ZodCheck",(I,h)=>{var M;I._zod??(I._zod={}),I._zod.def=h,(M=I._zod).onattach??(M.onattach=[])}),Y=I=>{const h=I.value;return!_.cl(h)&&h.size!==void 0},u=I=>{const h=I.value;return!_.cl(h)&&h.length!==
void 0},Ze={number:"number",bigint:"bigint",object:"date"},K=g.xI("$ZodCheckLessThan",(I,h)=>{m.init(I,h);const M=Ze[typeof h.value];I._zod.check=G=>{(h.inclusive?G.value<=h.value:G.value<h.value)||G.
issues.push({origin:Ze[typeof G.value]??M,code:"too_big",maximum:typeof h.value=="object"?h.value.getTime():h.value,input:G.value,inclusive:h.inclusive,inst:I,continue:!h.abort})}}),L=g.xI("$ZodCheckG\
reaterThan",(I,h)=>{m.init(I,h);const M=Ze[typeof h.value];I._zod.check=G=>{(h.inclusive?G.value>=h.value:G.value>h.value)||G.issues.push({origin:Ze[typeof G.value]??M,code:"too_small",minimum:typeof h.
value=="object"?h.value.getTime():h.value,input:G.value,inclusive:h.inclusive,inst:I,continue:!h.abort})}}),be=g.xI("$ZodCheckMultipleOf",(I,h)=>{m.init(I,h),I._zod.check=M=>{if(typeof M.value!=typeof h.
value)throw new Error("Cannot mix number and bigint in multiple_of check.");(typeof M.value=="bigint"?h.value!==BigInt(0)&&M.value%h.value===BigInt(0):_.LG(M.value,h.value)===0)||M.issues.push({origin:typeof M.
value,code:"not_multiple_of",divisor:h.value,input:M.value,inst:I,continue:!h.abort})}}),ve=g.xI("$ZodCheckNumberFormat",(I,h)=>{m.init(I,h),h.format=h.format||"float64";const M=h.format?.includes("in\
t"),G=M?"int":"number",[D,H]=_.zH[h.format];I._zod.check=te=>{const oe=te.value;if(M){if(!Number.isInteger(oe)){te.issues.push({expected:G,format:h.format,code:"invalid_type",continue:!1,input:oe,inst:I});
return}if(!Number.isSafeInteger(oe)){oe>0?te.issues.push({input:oe,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:I,origin:G,inclusive:!0,continue:!h.
abort}):te.issues.push({input:oe,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:I,origin:G,inclusive:!0,continue:!h.abort});return}}oe<D&&
te.issues.push({origin:"number",input:oe,code:"too_small",minimum:D,inclusive:!0,inst:I,continue:!h.abort}),oe>H&&te.issues.push({origin:"number",input:oe,code:"too_big",maximum:H,inclusive:!0,inst:I,
continue:!h.abort})}}),he=g.xI("$ZodCheckBigIntFormat",(I,h)=>{m.init(I,h);const[M,G]=_.NR[h.format];I._zod.check=D=>{const H=D.value;H<M&&D.issues.push({origin:"bigint",input:H,code:"too_small",minimum:M,
inclusive:!0,inst:I,continue:!h.abort}),H>G&&D.issues.push({origin:"bigint",input:H,code:"too_big",maximum:G,inclusive:!0,inst:I,continue:!h.abort})}}),q=g.xI("$ZodCheckMaxSize",(I,h)=>{var M;m.init(I,
h),(M=I._zod.def).when??(M.when=Y),I._zod.check=G=>{const D=G.value;D.size<=h.maximum||G.issues.push({origin:_.fx(D),code:"too_big",maximum:h.maximum,inclusive:!0,input:D,inst:I,continue:!h.abort})}}),
Pe=g.xI("$ZodCheckMinSize",(I,h)=>{var M;m.init(I,h),(M=I._zod.def).when??(M.when=Y),I._zod.check=G=>{const D=G.value;D.size>=h.minimum||G.issues.push({origin:_.fx(D),code:"too_small",minimum:h.minimum,
inclusive:!0,input:D,inst:I,continue:!h.abort})}}),Ee=g.xI("$ZodCheckSizeEquals",(I,h)=>{var M;m.init(I,h),(M=I._zod.def).when??(M.when=Y),I._zod.check=G=>{const D=G.value,H=D.size;if(H===h.size)return;
const te=H>h.size;G.issues.push({origin:_.fx(D),...te?{code:"too_big",maximum:h.size}:{code:"too_small",minimum:h.size},inclusive:!0,exact:!0,input:G.value,inst:I,continue:!h.abort})}}),ae=g.xI("$ZodC\
heckMaxLength",(I,h)=>{var M;m.init(I,h),(M=I._zod.def).when??(M.when=u),I._zod.check=G=>{const D=G.value,H=D.length;if((typeof D=="string"&&H>h.maximum?_.O7(D):H)<=h.maximum)return;const oe=_.Rc(D);G.
issues.push({origin:oe,code:"too_big",maximum:h.maximum,inclusive:!0,input:D,inst:I,continue:!h.abort})}}),X=g.xI("$ZodCheckMinLength",(I,h)=>{var M;m.init(I,h),(M=I._zod.def).when??(M.when=u),I._zod.
check=G=>{const D=G.value,H=D.length;if((typeof D=="string"&&H>=h.minimum&&H<h.minimum*2?_.O7(D):H)>=h.minimum)return;const oe=_.Rc(D);G.issues.push({origin:oe,code:"too_small",minimum:h.minimum,inclusive:!0,
input:D,inst:I,continue:!h.abort})}}),ue=g.xI("$ZodCheckLengthEquals",(I,h)=>{var M;m.init(I,h),(M=I._zod.def).when??(M.when=u),I._zod.check=G=>{const D=G.value,H=D.length,te=typeof D=="string"&&H>=h.
length&&H<=h.length*2?_.O7(D):H;if(te===h.length)return;const oe=_.Rc(D),pe=te>h.length;G.issues.push({origin:oe,...pe?{code:"too_big",maximum:h.length}:{code:"too_small",minimum:h.length},inclusive:!0,
exact:!0,input:G.value,inst:I,continue:!h.abort})}}),v=g.xI("$ZodCheckStringFormat",(I,h)=>{var M,G;m.init(I,h),h.pattern?(M=I._zod).check??(M.check=D=>{h.pattern.lastIndex=0,!h.pattern.test(D.value)&&
D.issues.push({origin:"string",code:"invalid_format",format:h.format,input:D.value,...h.pattern?{pattern:h.pattern.toString()}:{},inst:I,continue:!h.abort})}):(G=I._zod).check??(G.check=()=>{})}),z=g.
xI("$ZodCheckRegex",(I,h)=>{v.init(I,h),I._zod.check=M=>{h.pattern.lastIndex=0,!h.pattern.test(M.value)&&M.issues.push({origin:"string",code:"invalid_format",format:"regex",input:M.value,pattern:h.pattern.
toString(),inst:I,continue:!h.abort})}}),$=g.xI("$ZodCheckLowerCase",(I,h)=>{h.pattern??(h.pattern=Z.lowercase),v.init(I,h)}),x=g.xI("$ZodCheckUpperCase",(I,h)=>{h.pattern??(h.pattern=Z.uppercase),v.init(
I,h)}),F=g.xI("$ZodCheckIncludes",(I,h)=>{m.init(I,h);const M=_.sD(h.includes),G=new RegExp(typeof h.position=="number"?`^.{${h.position},}${M}`:M);h.pattern=G,I._zod.check=D=>{D.value.includes(h.includes,
h.position)||D.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:h.includes,input:D.value,inst:I,continue:!h.abort})}}),R=g.xI("$ZodCheckStartsWith",(I,h)=>{m.init(I,h);const M=new RegExp(
`^${_.sD(h.prefix)}.*`);h.pattern??(h.pattern=M),I._zod.check=G=>{G.value.startsWith(h.prefix)||G.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:h.prefix,input:G.value,
inst:I,continue:!h.abort})}}),S=g.xI("$ZodCheckEndsWith",(I,h)=>{m.init(I,h);const M=new RegExp(`.*${_.sD(h.suffix)}$`);h.pattern??(h.pattern=M),I._zod.check=G=>{G.value.endsWith(h.suffix)||G.issues.push(
{origin:"string",code:"invalid_format",format:"ends_with",suffix:h.suffix,input:G.value,inst:I,continue:!h.abort})}});function P(I,h,M){I.issues.length&&h.issues.push(..._.lQ(M,I.issues))}const ee=g.xI(
"$ZodCheckProperty",(I,h)=>{m.init(I,h),I._zod.check=M=>{const G=h.schema._zod.run({value:M.value[h.property],issues:[]},{});if(G instanceof Promise)return G.then(D=>P(D,M,h.property));P(G,M,h.property)}}),
U=g.xI("$ZodCheckProperties",(I,h)=>{m.init(I,h),_.jD(I,Symbol.iterator,function*(){yield I});let M;I._zod.check=G=>{if(G.value==null){G.issues.push({expected:"object",code:"invalid_type",input:G.value,
inst:I});return}M??(M=Reflect.ownKeys(h.shape).map(te=>[te,h.shape[te]]));const D=G.value;let H;for(const[te,oe]of M){const pe=oe._zod.run({value:D[te],issues:[]},{});pe instanceof Promise?(H??(H=[]),
H.push(pe.then(_e=>P(_e,G,te)))):P(pe,G,te)}if(H)return Promise.all(H).then(()=>{})}}),se=g.xI("$ZodCheckMimeType",(I,h)=>{m.init(I,h);const M=new Set(h.mime);I._zod.check=G=>{M.has(G.value.type)||G.issues.
push({code:"invalid_value",values:h.mime,input:G.value.type,inst:I,continue:!h.abort})}}),ie=g.xI("$ZodCheckOverwrite",(I,h)=>{m.init(I,h),I._zod.check=M=>{M.value=h.tx(M.value)}})}),88532:(function(rt,Ae,re){
re.d(Ae,{$W:()=>he,GT:()=>L,cV:()=>be,cr:()=>ve,tm:()=>_,xI:()=>Ze});var g=re(54723),Z;const _=Object.freeze({status:"aborted"}),m={value:void 0,enumerable:!1};let Y="captureStackTrace"in Error?Error:
null;function u(q){const Pe=Y;if(Pe){const Ee=Pe.stackTraceLimit;if(typeof Ee=="number"){try{Pe.stackTraceLimit=0}catch{return Y=null,new q}try{return new q}finally{Pe.stackTraceLimit=Ee}}}return new q}
function Ze(q,Pe,Ee,ae){const X={};function ue(S){this.def=S,this.constr=R,this.traits=new Set}ue.prototype=X;const v=Ee,z=v&&new WeakSet;function $(S,P){if(S._zod){if(S._zod.traits.has(q))return}else{
m.value=new ue(P);try{Object.defineProperty(S,"_zod",m)}finally{m.value=void 0}}if(S._zod.traits.add(q),Pe(S,P),z){const U=Object.getPrototypeOf(S),se=S._zod.constr.prototype;let ie=U;for(;ie&&ie!==se;)
ie=Object.getPrototypeOf(ie);const I=ie??U;z.has(I)||(z.add(I),(0,g.ol)(I,v))}const ee=R.prototype;for(const U in ee)Object.prototype.hasOwnProperty.call(ee,U)&&(U in S||(S[U]=ee[U].bind(S)))}const x=ae?.
Parent??Object;class F extends x{}Object.defineProperty(F,"name",{value:q});function R(S){const P=ae?.Parent?u(F):this;$(P,S);const ee=P._zod.deferred;if(ee){for(const se of ee)se();P._zod.deferred=void 0}
const U=globalThis.__zod_globalConfig?.postProcessor;return U&&U(P),P}return Object.defineProperty(R,"init",{value:$}),Object.defineProperty(R,Symbol.hasInstance,{value:S=>ae?.Parent&&S instanceof ae.
Parent?!0:S?._zod?.traits?.has(q)}),Object.defineProperty(R,"name",{value:q}),R}const K=null;class L extends Error{constructor(){super("Encountered Promise during synchronous parse. Use .parseAsync() \
instead.")}}class be extends Error{constructor(Pe){super(`Encountered unidirectional transform during encode: ${Pe}`),this.name="ZodEncodeError"}}(Z=globalThis).__zod_globalConfig??(Z.__zod_globalConfig=
{});const ve=globalThis.__zod_globalConfig;function he(q){return q&&Object.assign(ve,q),ve}}),12041:(function(rt,Ae,re){re.d(Ae,{J:()=>g});class g{constructor(_=[],m={}){this.content=[],this.indent=0,
this.args=_,this.closed=m}indented(_){this.indent+=1;try{_(this)}finally{this.indent-=1}}write(_){if(typeof _=="function"){_(this,{execution:"sync"}),_(this,{execution:"async"});return}const Y=_.split(
`
`).filter(K=>K),u=Math.min(...Y.map(K=>K.length-K.trimStart().length)),Ze=Y.map(K=>K.slice(u)).map(K=>" ".repeat(this.indent*2)+K);for(const K of Ze)this.content.push(K)}compile(){const _=Function,m=this?.
content??[""];return new _(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${m.join(`
`)}
};`)(...Object.values(this.closed))}}}),37428:(function(rt,Ae,re){re.d(Ae,{JM:()=>he,Kd:()=>be,S1:()=>ae,Wk:()=>q,a$:()=>L});var g=re(88532),Z=re(54723);function _(){const X=this._zod;return X.message??
(X.message=JSON.stringify(X.def,Z.k8,2)),X.message}function m(X){this._zod.message=X}const Y={get:_,set:m,enumerable:!0,configurable:!0},u={value:void 0,enumerable:!1},Ze=new WeakSet([Object.prototype,
Error.prototype]),K=(X,ue)=>{X.name="$ZodError",u.value=ue,Object.defineProperty(X,"issues",u),u.value=void 0,Object.defineProperty(X,"message",Y);const v=Object.getPrototypeOf(X);Ze.has(v)||(Ze.add(v),
Object.defineProperty(v,"toString",{configurable:!0,enumerable:!1,get(){const z=()=>this.message;return Object.defineProperty(this,"toString",{value:z,configurable:!0,writable:!0}),z},set(z){Object.defineProperty(
this,"toString",{value:z,configurable:!0,writable:!0})}}))},L=(0,g.xI)("$ZodError",K),be=(0,g.xI)("$ZodError",K,void 0,{Parent:Error});function ve(X,ue,v){return Object.prototype.hasOwnProperty.call(X,
ue)||(ue==="__proto__"?Object.defineProperty(X,ue,{value:v(),writable:!0,enumerable:!0,configurable:!0}):X[ue]=v()),X[ue]}function he(X,ue=v=>v.message){const v={},z=[];for(const $ of X.issues)$.path.
length>0?ve(v,$.path[0],()=>[]).push(ue($)):z.push(ue($));return{formErrors:z,fieldErrors:v}}function q(X,ue=v=>v.message){const v={_errors:[]},z=($,x=[])=>{for(const F of $.issues)if(F.code==="invali\
d_union"&&F.errors.length)F.errors.map(R=>z({issues:R},[...x,...F.path]));else if(F.code==="invalid_key")z({issues:F.issues},[...x,...F.path]);else if(F.code==="invalid_element")z({issues:F.issues},[...x,
...F.path]);else{const R=[...x,...F.path];if(R.length===0)v._errors.push(ue(F));else{let S=v,P=0;for(;P<R.length;){const ee=R[P],U=P===R.length-1;if(ee==="_errors"){U&&S._errors.push(ue(F)),P++;continue}
Object.prototype.hasOwnProperty.call(S,ee)||Object.defineProperty(S,ee,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});const se=S[ee];U&&se._errors.push(ue(F)),S=se,P++}}}};return z(X),
v}function Pe(X,ue=v=>v.message){const v={errors:[]},z=($,x=[])=>{var F;for(const R of $.issues)if(R.code==="invalid_union"&&R.errors.length)R.errors.map(S=>z({issues:S},[...x,...R.path]));else if(R.code===
"invalid_key")z({issues:R.issues},[...x,...R.path]);else if(R.code==="invalid_element")z({issues:R.issues},[...x,...R.path]);else{const S=[...x,...R.path];if(S.length===0){v.errors.push(ue(R));continue}
let P=v,ee=0;for(;ee<S.length;){const U=S[ee],se=ee===S.length-1;typeof U=="string"?(P.properties??(P.properties={}),Object.prototype.hasOwnProperty.call(P.properties,U)||Object.defineProperty(P.properties,
U,{value:{errors:[]},enumerable:!0,writable:!0,configurable:!0}),P=P.properties[U]):(P.items??(P.items=[]),(F=P.items)[U]??(F[U]={errors:[]}),P=P.items[U]),se&&P.errors.push(ue(R)),ee++}}};return z(X),
v}function Ee(X){const ue=[],v=X.map(z=>typeof z=="object"?z.key:z);for(const z of v)typeof z=="number"?ue.push(`[${z}]`):typeof z=="symbol"?ue.push(`[${JSON.stringify(String(z))}]`):/[^\w$]/.test(z)?
ue.push(`[${JSON.stringify(z)}]`):(ue.length&&ue.push("."),ue.push(z));return ue.join("")}function ae(X){const ue=[],v=[...X.issues].sort((z,$)=>(z.path??[]).length-($.path??[]).length);for(const z of v)
ue.push(`\u2716 ${z.message}`),z.path?.length&&ue.push(`  \u2192 at ${Ee(z.path)}`);return ue.join(`
`)}}),98439:(function(rt,Ae,re){re.d(Ae,{$X:()=>gt,$k:()=>dt,A:()=>it,A6:()=>oe,BU:()=>P,C0:()=>h,CN:()=>_t,CX:()=>We,Cv:()=>D,Ec:()=>It,Fl:()=>I,Fs:()=>ae,GC:()=>ft,H1:()=>H,In:()=>S,Kj:()=>G,NV:()=>ie,
NX:()=>se,Q9:()=>$t,RH:()=>U,SW:()=>z,Tr:()=>ut,Wg:()=>$,Y8:()=>F,Yv:()=>M,aw:()=>te,bl:()=>pt,bq:()=>pe,cR:()=>lt,cY:()=>Me,dO:()=>x,fg:()=>R,fs:()=>st,iC:()=>tt,i_:()=>mt,jq:()=>De,mh:()=>bt,vn:()=>ee,
xi:()=>_e,yq:()=>yt,zH:()=>xe});var g=re(23908),Z=re(18431),_=re(87509),m=re(54723);const Y=(y,f,A)=>{(y[f]===void 0||A>y[f])&&(y[f]=A)},u=(y,f,A)=>{(y[f]===void 0||A<y[f])&&(y[f]=A)},Ze=(y,f)=>{Y(y,"\
minimum",f),u(y,"maximum",f)},K=(y,f)=>{y.multipleOf??(y.multipleOf=[]),y.multipleOf.includes(f)||y.multipleOf.push(f)},L=(y,f)=>{y.patterns??(y.patterns=new Set),y.patterns.add(f)},be=(y,f)=>{y.mime=
y.mime?y.mime.filter(A=>f.includes(A)):[...f]},ve=(y,f)=>{y.format=f,f.includes("int")&&(y.isInt=!0)},he=(y,f)=>Y(y,"minimum",f.minimum),q=(y,f)=>u(y,"maximum",f.maximum),Pe=y=>(f,A)=>{ve(f,A.format);
const[N,w]=y[A.format];Y(f,"minimum",N),u(f,"maximum",w)},Ee={greater_than:(y,f)=>Y(y,f.inclusive?"minimum":"exclusiveMinimum",f.value),less_than:(y,f)=>u(y,f.inclusive?"maximum":"exclusiveMaximum",f.
value),multiple_of:(y,f)=>K(y,f.value),number_format:Pe(m.zH),bigint_format:Pe(m.NR),min_length:he,max_length:q,length_equals:(y,f)=>Ze(y,f.length),min_size:he,max_size:q,size_equals:(y,f)=>Ze(y,f.size),
string_format:(y,f)=>{ve(y,f.format),f.pattern&&L(y,f.pattern),(f.format==="base64"||f.format==="base64url")&&(y.contentEncoding=f.format),(f.local||f.precision===-1)&&(y.laxFormat=!0)},mime_type:(y,f)=>be(
y,f.mime)};function ae(y){const f={},A=y._zod.def,N=y._zod.traits.has("$ZodCheck")?[y,...A.checks??[]]:A.checks??[];for(const O of N)Ee[O._zod.def.check]?.(f,O._zod.def);const w=y._zod.bag;w.minimum!==
void 0&&Y(f,"minimum",w.minimum),w.exclusiveMinimum!==void 0&&Y(f,"exclusiveMinimum",w.exclusiveMinimum),w.maximum!==void 0&&u(f,"maximum",w.maximum),w.exclusiveMaximum!==void 0&&u(f,"exclusiveMaximum",
w.exclusiveMaximum),w.multipleOf!==void 0&&K(f,w.multipleOf),w.format!==void 0&&(f.format??(f.format=w.format),w.format.includes("int")&&(f.isInt=!0)),w.mime&&be(f,w.mime);for(const O of w.patterns??[])
L(f,O);return f}const X={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},ue=new Map([[Z.cq,g.base64],[Z.xE,g.base64url]]),v=y=>ue.get(y)??y,z=(y,f,A,N)=>{const w=A;w.type=
"string";const{minimum:O,maximum:B,format:ge,patterns:we,contentEncoding:ke,laxFormat:Oe}=ae(y);if(typeof O=="number"&&(w.minLength=O),typeof B=="number"&&(w.maxLength=B),ge&&(w.format=X[ge]??ge,w.format===
""&&delete w.format,(ge==="time"||Oe)&&delete w.format),ke&&(w.contentEncoding=ke),we&&we.size>0){const Fe=[...we].map(v);Fe.length===1?w.pattern=Fe[0].source:Fe.length>1&&(w.allOf=[...Fe.map(Qe=>({...f.
target==="draft-07"||f.target==="draft-04"||f.target==="openapi-3.0"?{type:"string"}:{},pattern:Qe.source}))])}},$=(y,f,A,N)=>{const w=A,{minimum:O,maximum:B,multipleOf:ge,exclusiveMaximum:we,exclusiveMinimum:ke,
isInt:Oe}=ae(y);w.type=Oe?"integer":"number";const Fe=typeof ke=="number"&&ke>=(O??Number.NEGATIVE_INFINITY),Qe=typeof we=="number"&&we<=(B??Number.POSITIVE_INFINITY),Re=f.target==="draft-04"||f.target===
"openapi-3.0";if(Fe?Re?(w.minimum=ke,w.exclusiveMinimum=!0):w.exclusiveMinimum=ke:typeof O=="number"&&(w.minimum=O),Qe?Re?(w.maximum=we,w.exclusiveMaximum=!0):w.exclusiveMaximum=we:typeof B=="number"&&
(w.maximum=B),ge){const Se=new Set;for(const Ve of ge)Number.isFinite(Ve)&&Ve!==0?Se.add(Math.abs(Ve)):(0,_._S)(y,f,w,N,`A multipleOf divisor of ${Ve} cannot be represented in JSON Schema`);const[Te,...Xe]=Se;
Te!==void 0&&(w.multipleOf=Te),Xe.length&&(w.allOf=[...w.allOf??[],...Xe.map(Ve=>({multipleOf:Ve}))])}},x=(y,f,A,N)=>{A.type="boolean"},F=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"BigInt cannot be represented in \
JSON Schema")},R=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Symbols cannot be represented in JSON Schema")},S=(y,f,A,N)=>{f.target==="openapi-3.0"?(A.type="string",A.nullable=!0,A.enum=[null]):A.type="null"},P=(y,f,A,N)=>{
(0,_._S)(y,f,A,N,"Undefined cannot be represented in JSON Schema")},ee=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Void cannot be represented in JSON Schema")},U=(y,f,A,N)=>{A.not={}},se=(y,f,A,N)=>{},ie=(y,f,A,N)=>{},
I=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Date cannot be represented in JSON Schema")},h=(y,f,A,N)=>{const w=y._zod.def,O=(0,m.w5)(w.entries);if(O.length===0){A.not={};return}O.every(B=>typeof B=="number")&&(A.
type="number"),O.every(B=>typeof B=="string")&&(A.type="string"),A.enum=O},M=(y,f,A,N)=>{const w=y._zod.def;if(w.values.length===0){A.not={};return}const O=[];for(const B of w.values)if(B===void 0){if((0,_.
_S)(y,f,A,N,"Literal `undefined` cannot be represented in JSON Schema"))return}else if(typeof B=="bigint"){if((0,_._S)(y,f,A,N,"BigInt literals cannot be represented in JSON Schema"))return;O.push(Number(
B))}else O.push(B);if(O.length!==0)if(O.length===1){const B=O[0];A.type=B===null?"null":typeof B,f.target==="draft-04"||f.target==="openapi-3.0"?A.enum=[B]:A.const=B}else O.every(B=>typeof B=="number")&&
(A.type="number"),O.every(B=>typeof B=="string")&&(A.type="string"),O.every(B=>typeof B=="boolean")&&(A.type="boolean"),O.every(B=>B===null)&&(A.type="null"),A.enum=O},G=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"\
NaN cannot be represented in JSON Schema")},D=(y,f,A,N)=>{const w=A,O=y._zod.pattern;if(!O)throw new Error("Pattern not found in template literal");w.type="string",w.pattern=O.source},H=(y,f,A,N)=>{const w=A;
w.type="string",w.format="binary",w.contentEncoding="binary";const{minimum:O,maximum:B,mime:ge}=ae(y);O!==void 0&&(w.minLength=O),B!==void 0&&(w.maxLength=B),ge&&(ge.length===0?w.not={}:ge.length===1?
w.contentMediaType=ge[0]:w.anyOf=ge.map(we=>({contentMediaType:we})))},te=(y,f,A,N)=>{A.type="boolean"},oe=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Custom types cannot be represented in JSON Schema")},pe=(y,f,A,N)=>{
(0,_._S)(y,f,A,N,"Function types cannot be represented in JSON Schema")},_e=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Transforms cannot be represented in JSON Schema")},De=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Map cannot\
 be represented in JSON Schema")},xe=(y,f,A,N)=>{(0,_._S)(y,f,A,N,"Set cannot be represented in JSON Schema")},Me=(y,f,A,N)=>{const w=A,O=y._zod.def,{minimum:B,maximum:ge}=ae(y);typeof B=="number"&&(w.
minItems=B),typeof ge=="number"&&(w.maxItems=ge),w.type="array",w.items=(0,_.Lp)(O.element,f,{...N,path:[...N.path,"items"]})};function Be(y){const f=y._zod.def;return f.type==="pipe"&&f.in._zod.traits.
has("$ZodTransform")?Be(f.out):f.type==="catch"?Be(f.innerType):y._zod.optin}const It=(y,f,A,N)=>{const w=A,O=y._zod.def,B=O.shape;if(Object.getOwnPropertySymbols(B).length&&(0,_._S)(y,f,w,N,"Symbol k\
eys cannot be represented in JSON Schema"))return;w.type="object",w.properties={};for(const ke in B)(0,m.Vy)(w.properties,ke,(0,_.Lp)(B[ke],f,{...N,path:[...N.path,"properties",ke]}));const we=[];for(const ke of Object.
keys(B)){const Oe=O.shape[ke];(f.io==="input"?Be(Oe)===void 0:Oe._zod.optout===void 0)&&we.push(ke)}we.length>0&&(w.required=we),O.catchall?._zod.def.type==="never"?w.additionalProperties=!1:O.catchall?
O.catchall&&(w.additionalProperties=(0,_.Lp)(O.catchall,f,{...N,path:[...N.path,"additionalProperties"]})):f.io==="output"&&(w.additionalProperties=!1)},tt=(y,f,A,N)=>{const w=y._zod.def,O=w.inclusive===
!1,B=w.options.map((ge,we)=>(0,_.Lp)(ge,f,{...N,path:[...N.path,O?"oneOf":"anyOf",we]}));O?A.oneOf=B:A.anyOf=B},mt=(y,f,A,N)=>{const w=y._zod.def,O=(0,_.Lp)(w.left,f,{...N,path:[...N.path,"allOf",0]}),
B=(0,_.Lp)(w.right,f,{...N,path:[...N.path,"allOf",1]}),ge=ke=>"allOf"in ke&&Object.keys(ke).length===1,we=[...ge(O)?O.allOf:[O],...ge(B)?B.allOf:[B]];A.allOf=we,f.intersections.push(we)},_t=(y,f,A,N)=>{
const w=A,O=y._zod.def;w.type="array";const B=f.target==="draft-2020-12"?"prefixItems":"items",ge=f.target==="draft-2020-12"||f.target==="openapi-3.0"?"items":"additionalItems",we=O.items.map((Te,Xe)=>(0,_.
Lp)(Te,f,{...N,path:[...N.path,B,Xe]})),ke=O.rest?(0,_.Lp)(O.rest,f,{...N,path:[...N.path,ge,...f.target==="openapi-3.0"?[O.items.length]:[]]}):null;let Oe=O.items.length;for(;Oe>0;){const Te=O.items[Oe-
1];if(!(f.io==="input"?Be(Te)!==void 0:Te._zod.optout==="optional"))break;Oe--}const Fe=O.items.length,Qe=!O.rest;f.target==="draft-2020-12"?(w.prefixItems=we,Qe?w.items=!1:ke&&(w.items=ke),Oe>0&&(w.minItems=
Oe),Qe&&(w.maxItems=Fe)):f.target==="openapi-3.0"?(w.items={anyOf:we},ke&&w.items.anyOf.push(ke),Oe>0&&(w.minItems=Oe),Qe&&(w.maxItems=Fe)):(w.items=we,Qe?w.additionalItems=!1:ke&&(w.additionalItems=ke),
Oe>0&&(w.minItems=Oe),Qe&&(w.maxItems=Fe));const{minimum:Re,maximum:Se}=ae(y);typeof Re=="number"&&(w.minItems=Re),typeof Se=="number"&&(w.maxItems=Se)};function ot(y,f,A){if(f.$ref){if(A.has(f))return f;
A.add(f);const Se=y.get(f)?.def;if(!Se)return f;const Te=ot(y,Se,A);return Te===Se?f:Te}for(const Se of["anyOf","oneOf"]){const Te=f[Se];if(!Array.isArray(Te))continue;const Xe=Te.map(Ve=>ot(y,Ve,A));
Xe.some((Ve,ct)=>Ve!==Te[ct])&&(f={...f,[Se]:Xe})}const N=Array.isArray(f.type)?f.type:[f.type],w=!N.includes("string")&&N.some(Se=>Se==="number"||Se==="integer"),O=f.enum??(f.const!==void 0?[f.const]:
void 0);if(!w&&!O?.some(Se=>typeof Se=="number"))return f;const{minimum:B,maximum:ge,exclusiveMinimum:we,exclusiveMaximum:ke,multipleOf:Oe,format:Fe,id:Qe,...Re}=f;return Re.enum?Re.enum=Re.enum.map(Se=>typeof Se==
"number"?String(Se):Se):typeof Re.const=="number"&&(Re.const=String(Re.const)),w&&(Re.type="string",O||(Re.pattern=(N.includes("number")?g.number:g.integer).source)),Re}const nt=new WeakMap;function at(y){
const f=new Map;for(const N of y.seen.values())N.def&&!f.has(N.schema)&&f.set(N.schema,N);const A=new Map;for(const N of nt.get(y)??[]){const w=y.seen.get(N),O=(w?.def??w?.schema)?.propertyNames;if(!O||
O===!0||A.has(O))continue;const B=ot(f,O,new Set);B!==O&&A.set(O,B)}if(A.size)for(const N of y.seen.values())for(const w of[N.schema,N.def]){const O=w&&A.get(w.propertyNames);O&&(w.propertyNames=O)}}const ft=(y,f,A,N)=>{
const w=A,O=y._zod.def;w.type="object";const B=O.keyType,ge=ae(B).patterns;if(O.mode==="loose"&&ge&&ge.size>0){const Oe=(0,_.Lp)(O.valueType,f,{...N,path:[...N.path,"patternProperties","*"]});w.patternProperties=
{};for(const Fe of ge)(0,m.Vy)(w.patternProperties,v(Fe).source,Oe)}else{if(f.target==="draft-07"||f.target==="draft-2020-12"){w.propertyNames=(0,_.Lp)(O.keyType,f,{...N,path:[...N.path,"propertyNames"]});
let Oe=nt.get(f);Oe||(Oe=[],nt.set(f,Oe),f.deferred.push(()=>at(f))),Oe.push(y)}w.additionalProperties=(0,_.Lp)(O.valueType,f,{...N,path:[...N.path,"additionalProperties"]})}const we=B._zod.values,ke=f.
io==="input"&&Be(O.valueType)!==void 0;if(we&&!O.partial&&!ke){const Oe=[...we].filter(Fe=>typeof Fe=="string"||typeof Fe=="number");Oe.length>0&&(w.required=Oe.map(String))}},yt=(y,f,A,N)=>{const w=y.
_zod.def,O=(0,_.Lp)(w.innerType,f,N),B=f.seen.get(y);f.target==="openapi-3.0"?(B.ref=w.innerType,A.nullable=!0):A.anyOf=[O,{type:"null"}]},lt=(y,f,A,N)=>{const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.
seen.get(y);O.ref=w.innerType},He=Symbol();function Ye(y,f,A,N,w){let O=!1;const B=JSON.stringify(y,(ge,we)=>typeof we!="bigint"?we:(O=!0,null));return O?((0,_._S)(f,A,N,w,"BigInt defaults cannot be r\
epresented in JSON Schema"),He):JSON.parse(B)}const bt=(y,f,A,N)=>{const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);O.ref=w.innerType;const B=Ye(w.defaultValue,y,f,A,N);B!==He&&(A.default=
B)},it=(y,f,A,N)=>{const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);if(O.ref=w.innerType,f.io!=="input")return;const B=Ye(w.defaultValue,y,f,A,N);B!==He&&(A._prefault=B)},$t=(y,f,A,N)=>{
const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);O.ref=w.innerType;let B;try{B=w.catchValue(void 0)}catch{(0,_._S)(y,f,A,N,"Dynamic catch values are not supported in JSON Schema");return}
A.default=B},st=(y,f,A,N)=>{const w=y._zod.def,O=w.in._zod.traits.has("$ZodTransform"),B=f.io==="input"?O?w.out:w.in:w.out;(0,_.Lp)(B,f,N);const ge=f.seen.get(y);ge.ref=B},gt=(y,f,A,N)=>{const w=y._zod.
def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);O.ref=w.innerType,A.readOnly=!0},We=(y,f,A,N)=>{const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);O.ref=w.innerType},dt=(y,f,A,N)=>{
const w=y._zod.def;(0,_.Lp)(w.innerType,f,N);const O=f.seen.get(y);O.ref=w.innerType},ut=(y,f,A,N)=>{const w=y._zod.innerType;(0,_.Lp)(w,f,N);const O=f.seen.get(y);O.ref=w},zt={string:z,number:$,boolean:x,
bigint:F,symbol:R,null:S,undefined:P,void:ee,never:U,any:se,unknown:ie,date:I,enum:h,literal:M,nan:G,template_literal:D,file:H,success:te,custom:oe,function:pe,transform:_e,map:De,set:xe,array:Me,object:It,
union:tt,intersection:mt,tuple:_t,record:ft,nullable:yt,nonoptional:lt,default:bt,prefault:it,catch:$t,pipe:st,readonly:gt,promise:We,optional:dt,lazy:ut};function pt(y,f){if("_idmap"in y){const N=y,w=(0,_.
az)({...f,processors:zt}),O={};for(const we of N._idmap.entries()){const[ke,Oe]=we;(0,_.Lp)(Oe,w)}const B={},ge={registry:N,uri:f?.uri,defs:O};w.external=ge;for(const we of N._idmap.entries()){const[ke,
Oe]=we;(0,_.Wb)(w,Oe),(0,m.Vy)(B,ke,(0,_.jE)(w,Oe))}if(Object.keys(O).length>0){const we=w.target==="draft-2020-12"?"$defs":"definitions";B.__shared={[we]:O}}return{schemas:B}}const A=(0,_.az)({...f,processors:zt});
return(0,_.Lp)(y,A),(0,_.Wb)(A,y),(0,_.jE)(A,y)}}),17925:(function(rt,Ae,re){re.d(Ae,{Kw:()=>q,TE:()=>v,x3:()=>ue});var g=re(54723);class Z extends Error{constructor(){super("Cannot parse a reference \
cycle that closes through a transform"),this.name="ZodCyclicError"}}const _="~memo",m=[];function Y(z){return z!==null&&typeof z=="object"}function u(z){return z.map($=>$.path?{...$,path:$.path.slice()}:
{...$})}const Ze=new WeakMap,K=0,L=1,be=2;function ve(z,$,x){const F=Ze.get(z);if(F!==void 0)return F?be:K;if($.has(z))return be;$.add(z);let R=K;const S=ie=>{if(R!==be&&ie?._zod){const I=ve(ie,$,x);I>
R&&(R=I)}},P=(ie,I)=>{let h=K;for(const M of Reflect.ownKeys(ie)){const G=Object.getOwnPropertyDescriptor(ie,M);if(I&&!G.enumerable)continue;const D=G.get?L:G.value?._zod?ve(G.value,$,x):K;D>h&&(h=D)}
return h},ee=ie=>{ie>R&&(R=ie)},U=z._zod.def,se=U.type;switch(se){case"object":{const ie=g.MO(U);ee(ie?P(ie,!0):L),S(U.catchall);break}case"array":S(U.element);break;case"tuple":for(const ie of U.items)
S(ie);S(U.rest);break;case"record":case"map":S(U.keyType),S(U.valueType);break;case"set":S(U.valueType);break;case"union":for(const ie of U.options)S(ie);break;case"intersection":S(U.left),S(U.right);
break;case"optional":case"nullable":case"default":case"prefault":case"catch":case"readonly":case"nonoptional":case"promise":case"success":S(U.innerType);break;case"pipe":S(U.in),S(U.out);break;case"fu\
nction":S(U.input),S(U.output);break;case"lazy":{const ie=U._cachedInner??(x?z._zod.innerType:void 0);ee(ie?ve(ie,$,!1):L);break}case"template_literal":case"string":case"number":case"int":case"boolean":case"\
bigint":case"symbol":case"undefined":case"null":case"void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"literal":case"file":case"transform":case"custom":break;default:for(const ie in U){
const I=Object.getOwnPropertyDescriptor(U,ie);if(!I||I.get)continue;const h=I.value;if(!(!h||typeof h!="object")){if(h._zod)S(h);else if(Array.isArray(h))for(const M of h)S(M)}}}return $.delete(z),he(
z,R)}function he(z,$){return $!==L&&Ze.set(z,$===be),$}function q(z){return ve(z,new Set,!0)!==K}function Pe(z,$){let x=z.buckets.get($);return x||(x=new WeakMap,z.buckets.set($,x)),x}let Ee;const ae=[],
X={alloc(z,$,x){const F=Ee;if(!F)return x;Ee=void 0;const R={value:x,issues:null};return F.set($.value,R),ae.push(R),x},guard(z){var $;($=z._zod).deferred??($.deferred=[]),z._zod.deferred.push(()=>{const x=z.
_zod.parse,F=(R,S)=>{if(S.direction!=="backward"&&v(S,R.value))throw new Z;return x(R,S)};z._zod.parse=F,z._zod.run===x&&(z._zod.run=F)})},attach(z){var $;let x,F=!1,R,S;($=z._zod).deferred??($.deferred=
[]),z._zod.deferred.push(()=>{const P=z._zod.parse,ee=(U,se)=>{if(x===void 0){const te=ve(z,new Set,!1);if(te===K)return z._zod.parse=P,z._zod.run===ee&&(z._zod.run=P),P(U,se);te===be||F?x=!0:F=!0}const ie=U.
value;if(!Y(ie))return P(U,se);let I=se[_];I||(I={buckets:new WeakMap,backEdges:void 0},se[_]=I);let h;R===se?h=S:(h=Pe(I,z),R=se,S=h);const M=h.get(ie);if(M)return U.value=M.value,M.issues?M.issues.length&&
U.issues.push(...u(M.issues)):(U.memo=!0,I.backEdges??(I.backEdges=new WeakSet),I.backEdges.add(M.value)),U;Ee=h;const G=ae.length,D=P(U,se);Ee=void 0;const H=ae.length>G?ae.pop():void 0;return D instanceof
Promise?D.then(te=>(H&&(H.issues=te.issues.length?u(te.issues):m),te)):(H&&(H.issues=D.issues.length?u(D.issues):m),D)};z._zod.parse=ee,z._zod.run===P&&(z._zod.run=ee)})}};function ue(){return X}function v(z,$){
const x=z[_]?.backEdges;return x!==void 0&&Y($)&&x.has($)}}),4196:(function(rt,Ae,re){re.d(Ae,{EJ:()=>K,F0:()=>ue,GW:()=>F,Mv:()=>v,Od:()=>L,R3:()=>M,Rb:()=>Ze,Tj:()=>Y,VS:()=>se,e2:()=>$,or:()=>S,qg:()=>u,
rh:()=>ee,tf:()=>ae,v_:()=>I,wG:()=>he});var g=re(88532),Z=re(37428),_=re(54723);function m(D,H){return{callee:H?.callee??D,Err:H?.Err}}const Y=D=>{const H=(te,oe,pe,_e)=>{const De=pe?{...pe,async:!1}:
{async:!1},xe=te._zod.run({value:oe,issues:[]},De);if(xe instanceof Promise)throw new g.GT;if(xe.issues.length){const Me=new(_e?.Err??D)(xe.issues.map(Be=>_.iR(Be,De,g.$W())));throw _.gx(Me,_e?.callee??
H),Me}return xe.value};return H},u=Y(Z.Kd),Ze=D=>{const H=async(te,oe,pe,_e)=>{const De=pe?{...pe,async:!0}:{async:!0};let xe=te._zod.run({value:oe,issues:[]},De);if(xe instanceof Promise&&(xe=await xe),
xe.issues.length){const Me=new(_e?.Err??D)(xe.issues.map(Be=>_.iR(Be,De,g.$W())));throw _.gx(Me,_e?.callee??H),Me}return xe.value};return H},K=Ze(Z.Kd),L=D=>(H,te,oe)=>{const pe=oe?{...oe,async:!1}:{async:!1},
_e=H._zod.run({value:te,issues:[]},pe);if(_e instanceof Promise)throw new g.GT;return _e.issues.length?ve(D,_e.issues,pe):{success:!0,data:_e.value}},be=L(Z.Kd);function ve(D,H,te){let oe;return{success:!1,
get error(){return oe||(oe=new D(H.map(pe=>_.iR(pe,te,g.$W()))),H=void 0,te=void 0),oe},set error(pe){oe=pe,H=void 0,te=void 0}}}const he=D=>async(H,te,oe)=>{const pe=oe?{...oe,async:!0}:{async:!0};let _e=H.
_zod.run({value:te,issues:[]},pe);return _e instanceof Promise&&(_e=await _e),_e.issues.length?ve(D,_e.issues,pe):{success:!0,data:_e.value}},q=he(Z.Kd),Pe=Symbol.for("zod.compile.invalid"),Ee=Symbol.
for("zod.compile.fallback"),ae=((D,H,te)=>{const oe=D._zod.bag.validator;if(oe!==void 0){if(oe(H)!==Pe)return!0;if(oe.definite===!0&&te===void 0)return!1}return X(D,H,te)});function X(D,H,te){const oe=te?
{...te,async:!1,abortEarly:!0}:{async:!1,abortEarly:!0},pe=D._zod.bag.fallbackRun;let _e;if(pe?(oe[Ee]=!0,_e=pe({value:H,issues:[]},oe)):_e=D._zod.run({value:H,issues:[]},oe),_e instanceof Promise)throw new g.
GT;return _e.issues.length===0}const ue=async(D,H,te)=>{const oe=te?{...te,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0};let pe=D._zod.run({value:H,issues:[]},oe);return pe instanceof Promise&&(pe=
await pe),pe.issues.length===0},v=D=>{const H=Y(D),te=(oe,pe,_e,De)=>{const xe=_e?{..._e,direction:"backward"}:{direction:"backward"};return H(oe,pe,xe,m(te,De))};return te},z=v(Z.Kd),$=D=>{const H=Y(
D),te=(oe,pe,_e,De)=>H(oe,pe,_e,m(te,De));return te},x=$(Z.Kd),F=D=>{const H=Ze(D),te=async(oe,pe,_e,De)=>{const xe=_e?{..._e,direction:"backward"}:{direction:"backward"};return await H(oe,pe,xe,m(te,
De))};return te},R=F(Z.Kd),S=D=>{const H=Ze(D),te=async(oe,pe,_e,De)=>await H(oe,pe,_e,m(te,De));return te},P=S(Z.Kd),ee=D=>(H,te,oe)=>{const pe=oe?{...oe,direction:"backward"}:{direction:"backward"};
return L(D)(H,te,pe)},U=ee(Z.Kd),se=D=>(H,te,oe)=>L(D)(H,te,oe),ie=se(Z.Kd),I=D=>async(H,te,oe)=>{const pe=oe?{...oe,direction:"backward"}:{direction:"backward"};return he(D)(H,te,pe)},h=I(Z.Kd),M=D=>async(H,te,oe)=>he(
D)(H,te,oe),G=M(Z.Kd)}),23908:(function(rt,Ae,re){re.r(Ae),re.d(Ae,{anyString:()=>Be,base64:()=>se,base64url:()=>ie,bigint:()=>tt,boolean:()=>ot,browserEmail:()=>$,cidrv4:()=>ee,cidrv6:()=>U,creditCard:()=>D,
cuid:()=>Z,cuid2:()=>_,currencyCode:()=>H,date:()=>_e,datetime:()=>Me,domain:()=>h,duration:()=>L,e164:()=>G,email:()=>ae,emoji:()=>F,extendedDuration:()=>be,guid:()=>ve,hex:()=>lt,hostname:()=>I,html5Email:()=>X,
httpProtocol:()=>M,iban:()=>te,idnEmail:()=>z,integer:()=>mt,ipv4:()=>R,ipv6:()=>S,ksuid:()=>u,lowercase:()=>ft,mac:()=>P,md5_base64:()=>it,md5_base64url:()=>$t,md5_hex:()=>bt,nanoid:()=>Ze,nanoidOfLength:()=>K,
null:()=>nt,number:()=>_t,rfc5322Email:()=>ue,sha1_base64:()=>gt,sha1_base64url:()=>We,sha1_hex:()=>st,sha256_base64:()=>ut,sha256_base64url:()=>zt,sha256_hex:()=>dt,sha384_base64:()=>y,sha384_base64url:()=>f,
sha384_hex:()=>pt,sha512_base64:()=>N,sha512_base64url:()=>w,sha512_hex:()=>A,string:()=>It,time:()=>xe,ulid:()=>m,undefined:()=>at,unicodeEmail:()=>v,uppercase:()=>yt,uuid:()=>he,uuid4:()=>q,uuid6:()=>Pe,
uuid7:()=>Ee,xid:()=>Y});var g=re(54723);const Z=/^[cC][0-9a-z]{6,}$/,_=/^[0-9a-z]+$/,m=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,Y=/^[0-9a-vA-V]{20}$/,u=/^[A-Za-z0-9]{27}$/,Ze=/^[a-zA-Z0-9_-]{21}$/;
function K(O){return new RegExp(`^[a-zA-Z0-9_-]{${O}}$`)}const L=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,be=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/,
ve=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,he=O=>O?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${O}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,
q=he(4),Pe=he(6),Ee=he(7),ae=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,X=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
ue=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/,v=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u,z=v,$=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
x="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$";function F(){return new RegExp(x,"u")}const R=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,
S=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
P=O=>{const B=g.sD(O??":");return new RegExp(`^(?:[0-9A-F]{2}${B}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${B}){5}[0-9a-f]{2}$`)},ee=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,
U=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
se=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,ie=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,I=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/,
h=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/,M=/^https?$/,G=/^\+[1-9]\d{6,14}$/,D=/^\d(?:[ -]?\d){11,18}$/,H=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/,
te=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/,oe="(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11\
)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";function pe(O){return new RegExp(`^${O}$`)}const _e=pe(oe);function De(O){const B="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof O.precision=="num\
ber"?O.precision===-1?`${B}`:O.precision===0?`${B}:[0-5]\\d`:`${B}:[0-5]\\d\\.\\d{${O.precision}}`:O.seconds?`${B}:[0-5]\\d(?:\\.\\d+)?`:`${B}(?::[0-5]\\d(?:\\.\\d+)?)?`}function xe(O){return new RegExp(
`^${De(O)}$`)}function Me(O){const B=["Z"];O.offset&&B.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");const ge=`${De({precision:O.precision,seconds:!0})}(?:${B.join("|")})`,we=O.local?`${ge}|${De({precision:O.
precision})}`:ge;return new RegExp(`^${oe}T(?:${we})$`)}const Be=/^[\s\S]{0,}$/,It=O=>{const B=O?`[\\s\\S]{${O?.minimum??0},${O?.maximum??""}}`:"[\\s\\S]*";return new RegExp(`^${B}$`)},tt=/^-?\d+n?$/,
mt=/^-?\d+$/,_t=/^-?\d+(?:\.\d+)?$/,ot=/^(?:true|false)$/i,nt=/^null$/i,at=/^undefined$/i,ft=/^[^A-Z]*$/,yt=/^[^a-z]*$/,lt=/^[0-9a-fA-F]*$/;function He(O,B){return new RegExp(`^[A-Za-z0-9+/]{${O}}${B}\
$`)}function Ye(O){return new RegExp(`^[A-Za-z0-9_-]{${O}}$`)}const bt=/^[0-9a-fA-F]{32}$/,it=He(22,"=="),$t=Ye(22),st=/^[0-9a-fA-F]{40}$/,gt=He(27,"="),We=Ye(27),dt=/^[0-9a-fA-F]{64}$/,ut=He(43,"="),
zt=Ye(43),pt=/^[0-9a-fA-F]{96}$/,y=He(64,""),f=Ye(64),A=/^[0-9a-fA-F]{128}$/,N=He(86,"=="),w=Ye(86)}),29396:(function(rt,Ae,re){re.d(Ae,{fd:()=>u});var g;const Z=null,_=null;class m{constructor(){this.
_map=new WeakMap,this._idmap=new Map}add(K,...L){const be=L[0];return this._map.set(K,be),be&&typeof be=="object"&&"id"in be&&this._idmap.set(be.id,K),this}clear(){return this._map=new WeakMap,this._idmap=
new Map,this}remove(K){const L=this._map.get(K);return L&&typeof L=="object"&&"id"in L&&this._idmap.delete(L.id),this._map.delete(K),this}get(K){const L=K._zod.parent;if(L){const be={...this.get(L)??{}};
delete be.id;const ve={...be,...this._map.get(K)};return Object.keys(ve).length?ve:void 0}return this._map.get(K)}has(K){return this._map.has(K)}}function Y(){return new m}(g=globalThis).__zod_globalRegistry??
(g.__zod_globalRegistry=Y());const u=globalThis.__zod_globalRegistry}),18431:(function(rt,Ae,re){re.d(Ae,{Gb:()=>w,$p:()=>Se,Dq:()=>_t,CQ:()=>at,BN:()=>pt,IT:()=>y,sF:()=>zt,CI:()=>Me,Cn:()=>It,bl:()=>se,
Zu:()=>ie,t$:()=>tn,YY:()=>ne,ZZ:()=>Ye,b0:()=>Ht,ZQ:()=>We,o5:()=>we,rv:()=>mn,P0:()=>l,Oy:()=>ft,qG:()=>ae,cG:()=>ee,VO:()=>un,RL:()=>hn,CT:()=>cn,_A:()=>ln,Zc:()=>Pe,ew:()=>$t,Lc:()=>oe,Zy:()=>De,v1:()=>D,
Ko:()=>G,$N:()=>te,Ax:()=>H,LJ:()=>k,h8:()=>gt,GY:()=>M,kU:()=>et,nu:()=>dn,rO:()=>xe,eb:()=>Ct,zP:()=>fn,Py:()=>U,Um:()=>B,N$:()=>jt,x8:()=>N,qc:()=>Vt,vz:()=>dt,I:()=>ut,w:()=>ht,ig:()=>Rt,_m:()=>a,
VF:()=>an,KX:()=>Ue,hA:()=>vt,Sb:()=>Tt,h:()=>Jt,Oi:()=>sn,$v:()=>he,EY:()=>q,Dw:()=>qt,U5:()=>f,d:()=>rn,Wc:()=>pn,G3:()=>ze,W4:()=>K,g5:()=>I,VY:()=>P,Zn:()=>Ee,Mv:()=>A,cu:()=>St,GP:()=>O,WH:()=>ge,
TF:()=>h,pm:()=>Dt,cq:()=>mt,xE:()=>ot,UY:()=>tt,tV:()=>nt,Xe:()=>Be,uv:()=>He,DT:()=>it,SW:()=>_e,c2:()=>st,D3:()=>E,YK:()=>ve,NH:()=>F,bL:()=>R,Yf:()=>S,qU:()=>z});var g=re(44890),Z=re(88532),_=re(12041),
m=re(4196),Y=re(23908),u=re(54723);const Ze={major:4,minor:6,patch:7},K=Z.xI("$ZodType",(t,n)=>{var r;t??(t={}),t._zod.def=n,t._zod.bag=t._zod.bag||{},t._zod.version=Ze;const i=t._zod.def.checks,s=t._zod.
traits.has("$ZodCheck")?[t,...i??[]]:i?.length?[...i]:[];for(const p of s)for(const T of p._zod.onattach)T(t);if(s.length===0)(r=t._zod).deferred??(r.deferred=[]),t._zod.deferred?.push(()=>{t._zod.run=
t._zod.parse});else{const p=(V,Q,j)=>{if(V.memo)return V;let J=u.QH(V),me;for(const ye of Q){if(ye._zod.def.when){if(u.rL(V)||!ye._zod.def.when(V))continue}else if(J)continue;const fe=V.issues.length,
le=ye._zod.check(V);if(le instanceof Promise&&j?.async===!1)throw new Z.GT;if(me||le instanceof Promise)me=(me??Promise.resolve()).then(async()=>{await le,V.issues.length!==fe&&(u.d3(V.issues,fe,t),J||
(J=u.QH(V,fe)))});else{if(V.issues.length===fe)continue;u.d3(V.issues,fe,t),J||(J=u.QH(V,fe))}}return me?me.then(()=>V):V},T=(V,Q,j)=>{if(u.QH(V))return V.aborted=!0,V;const J=p(Q,s,j);if(J instanceof
Promise){if(j.async===!1)throw new Z.GT;return J.then(me=>t._zod.parse(me,j))}return t._zod.parse(J,j)};t._zod.run=(V,Q)=>{if(Q.skipChecks)return t._zod.parse(V,Q);if(Q.direction==="backward"){const J=t.
_zod.parse({value:V.value,issues:[]},{...Q,skipChecks:!0});return J instanceof Promise?J.then(me=>T(me,V,Q)):T(J,V,Q)}const j=t._zod.parse(V,Q);if(j instanceof Promise){if(Q.async===!1)throw new Z.GT;
return j.then(J=>p(J,s,Q))}return p(j,s,Q)}}},{get"~standard"(){return u.jD(this,"~standard",ve(this))},set"~standard"(t){u.qh(this,"~standard",t)}}),L=(t,n)=>t.issues.length?{issues:t.issues.map(r=>u.
iR(r,n,Z.$W()))}:{value:t.value};async function be(t,n){const r={async:!0};return L(await t._zod.run({value:n,issues:[]},r),r)}function ve(t){return{validate:n=>{const r={async:!1};try{const i=t._zod.
run({value:n,issues:[]},r);if(!(i instanceof Promise))return L(i,r)}catch{}return be(t,n)},vendor:"zod",version:1}}const he=Z.xI("$ZodString",(t,n)=>{K.init(t,n),t._zod.pattern=n.pattern??Y.anyString,
t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=String(r.value)}catch{}return typeof r.value=="string"||r.issues.push({expected:"string",code:"invalid_type",input:r.value,inst:t}),r}}),q=Z.xI("$ZodString\
Format",(t,n)=>{g.ql.init(t,n),he.init(t,n)}),Pe=Z.xI("$ZodGUID",(t,n)=>{n.pattern??(n.pattern=Y.guid),q.init(t,n)}),Ee=Z.xI("$ZodUUID",(t,n)=>{if(n.version){const i={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,
v8:8}[n.version];if(i===void 0)throw new Error(`Invalid UUID version: "${n.version}"`);n.pattern??(n.pattern=Y.uuid(i))}else n.pattern??(n.pattern=Y.uuid());q.init(t,n)}),ae=Z.xI("$ZodEmail",(t,n)=>{n.
pattern??(n.pattern=Y.email),q.init(t,n)}),X=1,ue=2;function v(t){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(t):(new URL(t),!0)}catch{return!1}}function z(t,n){return!("no\
rmalize"in n)&&!("hostname"in n)&&!("protocol"in n)?v(t)||ue:$(t,n)}function $(t,n){if(!n.normalize&&n.protocol?.source===Y.httpProtocol.source&&!/^https?:\/\//i.test(t))return X;try{if(typeof URL<"u"){
const r=URL;if(typeof r.parse=="function")return r.parse(t)??ue}return new URL(t)}catch{return ue}}const x=/[\t\n\r]/g;function F(t){return t.replace(x,"")}function R(t,n){return n.lastIndex=0,n.test(
t.hostname)}function S(t,n){return n.lastIndex=0,n.test(t.protocol.endsWith(":")?t.protocol.slice(0,-1):t.protocol)}const P=Z.xI("$ZodURL",(t,n)=>{q.init(t,n),t._zod.check=r=>{try{const i=r.value.trim(),
s=z(i,n);if(s===X){r.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:r.value,inst:t,continue:!n.abort});return}if(s===ue){r.issues.push({code:"invalid_format",format:"u\
rl",input:r.value,inst:t,continue:!n.abort});return}if(s===!0){r.value=F(i);return}n.hostname&&!R(s,n.hostname)&&r.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:n.hostname.
source,input:r.value,inst:t,continue:!n.abort}),n.protocol&&!S(s,n.protocol)&&r.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:n.protocol.source,input:r.value,inst:t,continue:!n.
abort}),r.value=n.normalize?s.href:F(i);return}catch{r.issues.push({code:"invalid_format",format:"url",input:r.value,inst:t,continue:!n.abort})}}}),ee=Z.xI("$ZodEmoji",(t,n)=>{n.pattern??(n.pattern=Y.
emoji()),q.init(t,n)}),U=Z.xI("$ZodNanoID",(t,n)=>{if(n.length!==void 0&&(!Number.isInteger(n.length)||n.length<1))throw new Error(`Invalid nanoid length: ${n.length}`);n.pattern??(n.pattern=n.length===
void 0?Y.nanoid:Y.nanoidOfLength(n.length)),q.init(t,n)}),se=Z.xI("$ZodCUID",(t,n)=>{n.pattern??(n.pattern=Y.cuid),q.init(t,n)}),ie=Z.xI("$ZodCUID2",(t,n)=>{n.pattern??(n.pattern=Y.cuid2),q.init(t,n)}),
I=Z.xI("$ZodULID",(t,n)=>{n.pattern??(n.pattern=Y.ulid),q.init(t,n)}),h=Z.xI("$ZodXID",(t,n)=>{n.pattern??(n.pattern=Y.xid),q.init(t,n)}),M=Z.xI("$ZodKSUID",(t,n)=>{n.pattern??(n.pattern=Y.ksuid),q.init(
t,n)}),G=Z.xI("$ZodISODateTime",(t,n)=>{n.pattern??(n.pattern=Y.datetime(n)),q.init(t,n)}),D=Z.xI("$ZodISODate",(t,n)=>{n.pattern??(n.pattern=Y.date),q.init(t,n)}),H=Z.xI("$ZodISOTime",(t,n)=>{n.pattern??
(n.pattern=Y.time(n)),q.init(t,n)}),te=Z.xI("$ZodISODuration",(t,n)=>{n.pattern??(n.pattern=Y.duration),q.init(t,n)}),oe=Z.xI("$ZodIPv4",(t,n)=>{n.pattern??(n.pattern=Y.ipv4),q.init(t,n)}),pe=/^[0-9a-fA-F:.]+$/;
function _e(t){return pe.test(t)?v(`http://[${t}]`):!1}const De=Z.xI("$ZodIPv6",(t,n)=>{n.pattern??(n.pattern=Y.ipv6),q.init(t,n),t._zod.check=r=>{_e(r.value)||r.issues.push({code:"invalid_format",format:"\
ipv6",input:r.value,inst:t,continue:!n.abort})}}),xe=Z.xI("$ZodMAC",(t,n)=>{n.pattern??(n.pattern=Y.mac(n.delimiter)),q.init(t,n)}),Me=Z.xI("$ZodCIDRv4",(t,n)=>{n.pattern??(n.pattern=Y.cidrv4),q.init(
t,n)});function Be(t){const n=t.split("/");if(n.length!==2)return!1;const[r,i]=n;if(!i)return!1;const s=Number(i);return`${s}`!==i||s<0||s>128?!1:_e(r)}const It=Z.xI("$ZodCIDRv6",(t,n)=>{n.pattern??(n.
pattern=Y.cidrv6),q.init(t,n),t._zod.check=r=>{Be(r.value)||r.issues.push({code:"invalid_format",format:"cidrv6",input:r.value,inst:t,continue:!n.abort})}});function tt(t){if(t==="")return!0;if(/\s/.test(
t)||t.length%4!==0)return!1;try{return atob(t),!0}catch{return!1}}const mt=/^[0-9a-zA-Z+/]*={0,2}$/,_t=Z.xI("$ZodBase64",(t,n)=>{n.pattern??(n.pattern=mt),q.init(t,n),t._zod.check=r=>{tt(r.value)||r.issues.
push({code:"invalid_format",format:"base64",input:r.value,inst:t,continue:!n.abort})}}),ot=/^[A-Za-z0-9_-]*$/;function nt(t){if(!ot.test(t))return!1;const n=t.replace(/[-_]/g,i=>i==="-"?"+":"/"),r=n.padEnd(
Math.ceil(n.length/4)*4,"=");return tt(r)}const at=Z.xI("$ZodBase64URL",(t,n)=>{n.pattern??(n.pattern=ot),q.init(t,n),t._zod.check=r=>{nt(r.value)||r.issues.push({code:"invalid_format",format:"base64u\
rl",input:r.value,inst:t,continue:!n.abort})}}),ft=Z.xI("$ZodE164",(t,n)=>{n.pattern??(n.pattern=Y.e164),q.init(t,n)}),yt=/[- ]/g;function lt(t){let n=t.length,r=1,i=0;for(;n;){const s=t.charCodeAt(--n)-
48;r^=1,i+=r?[0,2,4,6,8,1,3,5,7,9][s]:s}return i%10===0}function He(t){return Y.creditCard.test(t)?lt(t.replace(yt,"")):!1}const Ye=Z.xI("$ZodCreditCard",(t,n)=>{n.pattern??(n.pattern=Y.creditCard),q.
init(t,n),t._zod.check=r=>{He(r.value)||r.issues.push({code:"invalid_format",format:"credit_card",input:r.value,inst:t,continue:!n.abort})}});function bt(t){let n=0;const r=t.length;for(let i=4;i<r;i++){
const s=t.charCodeAt(i);n=(s>=65?n*100+(s-55):n*10+(s-48))%97}for(let i=0;i<4;i++){const s=t.charCodeAt(i);n=(s>=65?n*100+(s-55):n*10+(s-48))%97}return n===1}function it(t){return Y.iban.test(t)?bt(t):
!1}const $t=Z.xI("$ZodIBAN",(t,n)=>{n.pattern??(n.pattern=Y.iban),q.init(t,n),t._zod.check=r=>{it(r.value)||r.issues.push({code:"invalid_format",format:"iban",input:r.value,inst:t,continue:!n.abort})}});
function st(t,n=null){try{const r=t.split(".");if(r.length!==3)return!1;const[i]=r;if(!i)return!1;const s=JSON.parse(atob(i));return!("typ"in s&&s?.typ!=="JWT"||!s.alg||n&&(!("alg"in s)||s.alg!==n))}catch{
return!1}}const gt=Z.xI("$ZodJWT",(t,n)=>{q.init(t,n),t._zod.check=r=>{st(r.value,n.alg)||r.issues.push({code:"invalid_format",format:"jwt",input:r.value,inst:t,continue:!n.abort})}}),We=Z.xI("$ZodCus\
tomStringFormat",(t,n)=>{q.init(t,n),t._zod.check=r=>{n.fn(r.value)||r.issues.push({code:"invalid_format",format:n.format,input:r.value,inst:t,continue:!n.abort})}}),dt=Z.xI("$ZodNumber",(t,n)=>{K.init(
t,n),t._zod.pattern=Y.number,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=Number(r.value)}catch{}const s=r.value;if(typeof s=="number"&&!Number.isNaN(s)&&Number.isFinite(s))return r;const p=typeof s==
"number"?Number.isNaN(s)?"NaN":Number.isFinite(s)?void 0:String(s):void 0;return r.issues.push({expected:"number",code:"invalid_type",input:s,inst:t,...p?{received:p}:{}}),r}}),ut=Z.xI("$ZodNumberForm\
at",(t,n)=>{g.KH.init(t,n),dt.init(t,n)}),zt=Z.xI("$ZodBoolean",(t,n)=>{K.init(t,n),t._zod.pattern=Y.boolean,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=!!r.value}catch{}const s=r.value;return typeof s==
"boolean"||r.issues.push({expected:"boolean",code:"invalid_type",input:s,inst:t}),r}}),pt=Z.xI("$ZodBigInt",(t,n)=>{K.init(t,n),t._zod.pattern=Y.bigint,t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=BigInt(
r.value)}catch{}return typeof r.value=="bigint"||r.issues.push({expected:"bigint",code:"invalid_type",input:r.value,inst:t}),r}}),y=Z.xI("$ZodBigIntFormat",(t,n)=>{g.uE.init(t,n),pt.init(t,n)}),f=Z.xI(
"$ZodSymbol",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return typeof s=="symbol"||r.issues.push({expected:"symbol",code:"invalid_type",input:s,inst:t}),r}}),A=Z.xI("$ZodUndefined",(t,n)=>{
K.init(t,n),t._zod.pattern=Y.undefined,t._zod.values=new Set([void 0]),t._zod.parse=(r,i)=>{const s=r.value;return typeof s>"u"||r.issues.push({expected:"undefined",code:"invalid_type",input:s,inst:t}),
r}}),N=Z.xI("$ZodNull",(t,n)=>{K.init(t,n),t._zod.pattern=Y.null,t._zod.values=new Set([null]),t._zod.parse=(r,i)=>{const s=r.value;return s===null||r.issues.push({expected:"null",code:"invalid_type",
input:s,inst:t}),r}}),w=Z.xI("$ZodAny",(t,n)=>{K.init(t,n),t._zod.parse=r=>r}),O=Z.xI("$ZodUnknown",(t,n)=>{K.init(t,n),t._zod.parse=r=>r}),B=Z.xI("$ZodNever",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>(r.
issues.push({expected:"never",code:"invalid_type",input:r.value,inst:t}),r)}),ge=Z.xI("$ZodVoid",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return typeof s>"u"||r.issues.push({expected:"\
void",code:"invalid_type",input:s,inst:t}),r}}),we=Z.xI("$ZodDate",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>{if(n.coerce)try{r.value=new Date(r.value)}catch{}const s=r.value,p=s instanceof Date;return p&&
!Number.isNaN(s.getTime())||r.issues.push({expected:"date",code:"invalid_type",input:s,...p?{received:"Invalid Date"}:{},inst:t}),r}});function ke(t,n){const r=u.hi(t._zod.def.checks);if(!r.length)return;
const i=Math.min(...r.map(p=>p[0])),s=t._zod.parse;t._zod.parse=(p,T)=>{const V=n(p.value);if(V>i&&!T?.skipChecks&&T?.direction!=="backward"){for(const[Q,j]of u.hi(t._zod.def.checks))if(V>Q&&j._zod.def.
when(p)){const J=p.issues.length;return j._zod.check(p),p.issues[J].continue=!1,u.d3(p.issues,J,t),p}}return s(p,T)}}const Oe=t=>Array.isArray(t)?t.length:-1,Fe=t=>t instanceof Map?t.size:-1,Qe=t=>t instanceof
Set?t.size:-1;function Re(t,n,r){t.issues.length&&n.issues.push(...u.lQ(r,t.issues)),n.value[r]=t.value}const Se=Z.xI("$ZodArray",(t,n)=>{K.init(t,n);const r=Z.cr.memoizer;r?.attach(t),t._zod.parse=(i,s)=>{
const p=i.value;if(!Array.isArray(p))return i.issues.push({expected:"array",code:"invalid_type",input:p,inst:t}),i;i.value=r?r.alloc(t,i,Array(p.length),s):Array(p.length);const T=[],V=s?.abortEarly;for(let Q=0;Q<
p.length;Q++){const j=p[Q],J=n.element._zod.run({value:j,issues:[]},s);if(J instanceof Promise)T.push(J.then(me=>Re(me,i,Q)));else if(Re(J,i,Q),V&&J.issues.length!==0&&u.QH(J))break}return T.length?Promise.
all(T).then(()=>i):i},ke(t,Oe)});function Te(t,n,r,i,s,p){const T=r in i,V=p==="optional";if(!(!T&&V&&s==="optional")){if(t.issues.length){if(s!==void 0&&V&&!T)return;n.issues.push(...u.lQ(r,t.issues))}
if(!T&&s===void 0){t.issues.length||n.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[r]});return}t.value===void 0?(T||s==="defaulted"&&!V)&&(n.value[r]=void 0):n.value[r]=t.
value}}const Xe=[];function Ve(t){const n=Object.keys(t.shape),r=Object.getOwnPropertySymbols(t.shape),i=r.length?r:Xe,s=i.length?[...n,...i]:n;for(const T of s)if(!t.shape?.[T]?._zod?.traits?.has("$Z\
odType"))throw new Error(`Invalid element at key "${String(T)}": expected a Zod schema`);const p=u.NM(t.shape);return{...t,allKeys:s,symbolKeys:i,keySet:new Set(n),numKeys:n.length,optionalKeys:new Set(
p)}}function ct(t,n,r,i,s,p,T){const V=[],Q=s.keySet,j=s.catchall._zod,J=j.def.type,me=j.optin,ye=j.optout;let fe=0;for(const le in n){if(T&&r.issues.length!==fe){if(u.QH(r,fe))break;fe=r.issues.length}
if(Q.has(le))continue;if(le==="__proto__"){J==="never"&&V.push(le);continue}if(J==="never"){V.push(le);continue}const je=j.run({value:n[le],issues:[]},i);je instanceof Promise?t.push(je.then(Le=>Te(Le,
r,le,n,me,ye))):Te(je,r,le,n,me,ye)}return V.length&&r.issues.push({code:"unrecognized_keys",keys:V,input:n,inst:p,continue:!0}),t.length?Promise.all(t).then(()=>r):r}const xt=Z.xI("$ZodObject",(t,n)=>{
K.init(t,n);const r=Object.getOwnPropertyDescriptor(n,"shape"),i=r?.get?r.get.raw:n.shape??{};if(i){const j=()=>{const J={...i};return Object.defineProperty(n,"shape",{value:J}),j.raw=J,J};j.raw=i,Object.
defineProperty(n,"shape",{get:j})}const s=u.PO(()=>Ve(n));u.v5(t,"propValues",j=>{const J=j.def.shape,me={};for(const ye in J){const fe=J[ye]._zod;if(fe.values){Object.prototype.hasOwnProperty.call(me,
ye)||u.Vy(me,ye,new Set);for(const le of fe.values)me[ye].add(le);fe.optin!==void 0&&me[ye].add(void 0)}}return me});const p=u.Gv,T=n.catchall;let V;const Q=Z.cr.memoizer;Q?.attach(t),t._zod.parse=(j,J)=>{
V??(V=s.value);const me=j.value;if(!p(me))return j.issues.push({expected:"object",code:"invalid_type",input:me,inst:t}),j;j.value=Q?Q.alloc(t,j,{},J):{};const ye=[],fe=V.shape,le=J?.abortEarly;let je=j.
issues.length;for(const Le of V.allKeys){if(le&&j.issues.length!==je){if(u.QH(j,je))break;je=j.issues.length}if(Le==="__proto__")continue;const wt=fe[Le],kt=wt._zod.optin,Yt=wt._zod.optout,Ut=wt._zod.
run({value:me[Le],issues:[]},J);Ut instanceof Promise?ye.push(Ut.then(Ke=>Te(Ke,j,Le,me,kt,Yt))):Te(Ut,j,Le,me,kt,Yt)}return T?ct(ye,me,j,J,s.value,t,le===!0):ye.length?Promise.all(ye).then(()=>j):j}}),
ht=Z.xI("$ZodObjectJIT",(t,n)=>{xt.init(t,n);const r=t._zod.parse,i=u.PO(()=>Ve(n)),s=Z.cr.memoizer,p=fe=>{const le=i.value,je=le.symbolKeys,Le=new _.J(["payload","ctx"],{shape:fe,inst:t,memo:s,syms:je}),
wt=Ke=>`shape[${Ke}]._zod.run({ value: input[${Ke}], issues: [] }, ctx)`,kt=(Ke,Ce)=>`
          let ${Ke}_ab = false;
          for (let i = 0; i < ${Ke}.issues.length; i++) {
            const iss = ${Ke}.issues[i];
            iss.path = iss.path ? [${Ce}, ...iss.path] : [${Ce}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${Ke}_ab = true;
          }
          if (${Ke}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;Le.write("const input = payload.value;");const Yt=Object.create(null);let Ut=0;for(const Ke of le.allKeys)Yt[Ke]=`key_${Ut++}`;Le.write(s?"const newResult = memo.alloc(inst, payload, {}, \
ctx);":"const newResult = {};");for(const Ke of le.allKeys){if(Ke==="__proto__")continue;const Ce=Yt[Ke],Zt=typeof Ke=="symbol"?`syms[${je.indexOf(Ke)}]`:u.UQ(Ke),Ft=`${Zt} in input`,on=fe[Ke],Bt=on?.
_zod?.optin,_n=Bt!==void 0,yn=on?._zod?.optout==="optional";if(Le.write(`const ${Ce} = ${wt(Zt)};`),_n&&yn){const gn=Bt==="optional"?`${Ce}_present`:`${Ce}.value !== undefined || ${Ce}_present`;Le.write(
`
        const ${Ce}_present = ${Ft};
        if (!${Ce}.issues.length || ${Ce}_present) {
          if (${Ce}.issues.length) {${kt(Ce,Zt)}
          }

          if (${gn}) {
            newResult[${Zt}] = ${Ce}.value;
          }
        }

      `)}else _n?(Le.write(`
        if (${Ce}.issues.length) {${kt(Ce,Zt)}
        }
      `),Bt==="defaulted"?Le.write(`newResult[${Zt}] = ${Ce}.value;`):Le.write(`
        if (${Ce}.value !== undefined || ${Ft}) {
          newResult[${Zt}] = ${Ce}.value;
        }
      `)):Le.write(`
        const ${Ce}_present = ${Ft};
        if (${Ce}.issues.length) {${kt(Ce,Zt)}
        }
        if (!${Ce}_present && !${Ce}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${Zt}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${Ce}_present) {
          newResult[${Zt}] = ${Ce}.value;
        }

      `)}return Le.write("payload.value = newResult;"),Le.write("return payload;"),Le.compile()};let T;const V=u.Gv,Q=!Z.cr.jitless,j=u.hI,J=Q&&j.value,me=n.catchall;let ye;t._zod.parse=(fe,le)=>{ye??
(ye=i.value);const je=fe.value;return V(je)?Q&&J&&le?.async===!1&&le.jitless!==!0?(T||(T=p(n.shape)),fe=T(fe,le),me?ct([],je,fe,le,ye,t,le?.abortEarly===!0):fe):r(fe,le):(fe.issues.push({expected:"obj\
ect",code:"invalid_type",input:je,inst:t}),fe)}});function Ot(t,n,r,i){for(const p of t)if(p.issues.length===0)return n.value=p.value,n;const s=t.filter(p=>!u.QH(p));return s.length===1?(n.value=s[0].
value,s[0]):(n.issues.push({code:"invalid_union",input:n.value,inst:r,errors:t.map(p=>p.issues.map(T=>u.iR(T,i,Z.$W())))}),n)}const St=Z.xI("$ZodUnion",(t,n)=>{K.init(t,n),u.v5(t,"optin",i=>i.def.options.
some(s=>s._zod.optin==="defaulted")?"defaulted":i.def.options.some(s=>s._zod.optin!==void 0)?"optional":void 0),u.v5(t,"optout",i=>i.def.options.some(s=>s._zod.optout==="optional")?"optional":void 0),
u.v5(t,"values",i=>{if(i.def.options.every(s=>s._zod.values))return new Set(i.def.options.flatMap(s=>Array.from(s._zod.values)))}),u.v5(t,"pattern",i=>{if(i.def.options.every(s=>s._zod.pattern)){const s=i.
def.options.map(p=>p._zod.pattern);return new RegExp(`^(${s.map(p=>u.p6(p.source)).join("|")})$`)}});const r=n.options.length===1?n.options[0]._zod.run:null;t._zod.parse=(i,s)=>{if(r)return r(i,s);let p=!1;
const T=[];for(const V of n.options){const Q=V._zod.run({value:i.value,issues:[]},s);if(Q instanceof Promise)T.push(Q),p=!0;else{if(Q.issues.length===0)return Q;T.push(Q)}}return p?Promise.all(T).then(
V=>Ot(V,i,t,s)):Ot(T,i,t,s)}});function At(t,n,r,i){const s=[];for(let p=0;p<t.length;p++)t[p].issues.length===0&&s.push(p);return s.length===1?(n.value=t[s[0]].value,n):(s.length===0?n.issues.push({code:"\
invalid_union",input:n.value,inst:r,errors:t.map(p=>p.issues.map(T=>u.iR(T,i,Z.$W())))}):n.issues.push({code:"invalid_union",input:n.value,inst:r,errors:[],inclusive:!1,matches:s}),n)}const Dt=Z.xI("$\
ZodXor",(t,n)=>{St.init(t,n),n.inclusive=!1;const r=n.options.length===1?n.options[0]._zod.run:null;t._zod.parse=(i,s)=>{if(r)return r(i,s);let p=!1;const T=[];for(const V of n.options){const Q=V._zod.
run({value:i.value,issues:[]},s);Q instanceof Promise?(T.push(Q),p=!0):T.push(Q)}return p?Promise.all(T).then(V=>At(V,i,t,s)):At(T,i,t,s)}});function Kt(t,n){const r=t._zod;let i=r.bag.optionsMap;i||(i=
c(r.def),r.bag.optionsMap=i);const s=i.get(n);if(s===null)throw new Error(`Ambiguous discriminator value "${String(n)}"`);return s}function c(t){const n=new Map;for(const r of t.options){const i=r._zod.
propValues?.[t.discriminator];if(!i||i.size===0)throw new Error(`Invalid discriminated union option at index "${t.options.indexOf(r)}"`);for(const s of i)if(n.has(s)){if(s!==void 0)throw new Error(`Du\
plicate discriminator value "${String(s)}"`);n.set(s,null)}else n.set(s,r)}return n}const l=Z.xI("$ZodDiscriminatedUnion",(t,n)=>{n.inclusive=!1,St.init(t,n);const r=t._zod.parse;u.v5(t,"propValues",s=>{
const p={};let T=0;for(const V of s.def.options){const Q=V._zod.propValues;if(!Q||Object.keys(Q).length===0)throw new Error(`Invalid discriminated union option at index "${s.def.options.indexOf(V)}"`);
Q[s.def.discriminator]?.has(void 0)&&T++;for(const[j,J]of Object.entries(Q)){Object.prototype.hasOwnProperty.call(p,j)||u.Vy(p,j,new Set);for(const me of J)p[j].add(me)}}return!s.def.unionFallback&&T>
1&&p[s.def.discriminator]?.delete(void 0),p}),n.options.forEach((s,p)=>{const T=u.MO(s._zod.def);if(T&&!Object.prototype.hasOwnProperty.call(T,n.discriminator))throw new Error(`Invalid discriminated u\
nion option at index "${p}"`)});const i=u.PO(()=>c(n));t._zod.parse=(s,p)=>{const T=s.value;if(!u.Gv(T))return s.issues.push({code:"invalid_type",expected:"object",input:T,inst:t}),s;const V=T?.[n.discriminator],
Q=i.value.get(V);return Q&&(V!==void 0||p.direction!=="backward")?Q._zod.run(s,p):n.unionFallback||p.direction==="backward"?r(s,p):(s.issues.push({code:"invalid_union",errors:[],note:"No matching disc\
riminator",discriminator:n.discriminator,options:Array.from(i.value.keys()).filter(j=>i.value.get(j)!==null),input:T,path:[n.discriminator],inst:t}),s)}}),k=Z.xI("$ZodIntersection",(t,n)=>{K.init(t,n),
t._zod.parse=(r,i)=>{const s=r.value,p=n.left._zod.run({value:s,issues:[]},i),T=n.right._zod.run({value:s,issues:[]},i);return p instanceof Promise||T instanceof Promise?Promise.all([p,T]).then(([Q,j])=>ce(
r,Q,j)):ce(r,p,T)}});function E(t,n){if(t===n)return{valid:!0,data:t};if(t instanceof Date&&n instanceof Date&&+t==+n)return{valid:!0,data:t};if(u.Qd(t)&&u.Qd(n)){const r=Object.keys(n),i=Object.keys(
t).filter(p=>r.indexOf(p)!==-1),s={...t,...n};Object.prototype.hasOwnProperty.call(s,"__proto__")&&delete s.__proto__;for(const p of i){if(p==="__proto__")continue;const T=E(t[p],n[p]);if(!T.valid)return{
valid:!1,mergeErrorPath:[p,...T.mergeErrorPath]};s[p]=T.data}return{valid:!0,data:s}}if(Array.isArray(t)&&Array.isArray(n)){if(t.length!==n.length)return{valid:!1,mergeErrorPath:[]};const r=[];for(let i=0;i<
t.length;i++){const s=t[i],p=n[i],T=E(s,p);if(!T.valid)return{valid:!1,mergeErrorPath:[i,...T.mergeErrorPath]};r.push(T.data)}return{valid:!0,data:r}}return{valid:!1,mergeErrorPath:[]}}function ce(t,n,r){
const i=new Map;let s;const p=new Map,T=(j,J)=>{let me;if(j.code==="unrecognized_keys"&&!j.path?.length)s??(s=j),me=j.keys;else if(j.code==="invalid_key"&&j.origin==="record"&&j.path?.length===1){const ye=String(
j.path[0]);p.has(ye)||p.set(ye,j),me=[ye]}else return!1;for(const ye of me)i.has(ye)||i.set(ye,{}),i.get(ye)[J]=!0;return!0};for(const j of n.issues)T(j,"l")||t.issues.push(j);for(const j of r.issues)
T(j,"r")||t.issues.push(j);const V=[...i].filter(([,j])=>j.l&&j.r).map(([j])=>j);if(V.length){const j=s?V.filter(J=>s.keys.includes(J)):[];j.length&&t.issues.push({...s,keys:j});for(const J of V)!j.includes(
J)&&p.has(J)&&t.issues.push(p.get(J))}const Q=E(n.value,r.value);if(!Q.valid){if(u.QH(t))return t;throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(Q.mergeErrorPath)}`)}return t.value=
Q.data,t}const ze=Z.xI("$ZodTuple",(t,n)=>{K.init(t,n);const r=n.items,i=Z.cr.memoizer;i?.attach(t),t._zod.parse=(s,p)=>{const T=s.value;if(!Array.isArray(T))return s.issues.push({input:T,inst:t,expected:"\
tuple",code:"invalid_type"}),s;s.value=i?i.alloc(t,s,[],p):[];const V=[],Q=Ge(r,"optin"),j=Ge(r,"optout");if(!n.rest){if(T.length<Q)return s.issues.push({code:"too_small",minimum:Q,inclusive:!0,input:T,
inst:t,origin:"array"}),s;T.length>r.length&&s.issues.push({code:"too_big",maximum:r.length,inclusive:!0,input:T,inst:t,origin:"array"})}const J=new Array(r.length),me=n.rest?p?.abortEarly:void 0;let ye=!1;
for(let fe=0;fe<r.length;fe++){const le=r[fe]._zod.run({value:T[fe],issues:[]},p);le instanceof Promise?V.push(le.then(je=>{J[fe]=je})):(J[fe]=le,me&&!ye&&le.issues.length&&(ye=u.QH(le)))}if(n.rest&&!ye){
let fe=r.length-1;const le=T.slice(r.length);let je=s.issues.length;for(const Le of le){if(me&&s.issues.length!==je){if(u.QH(s,je))break;je=s.issues.length}fe++;const wt=n.rest._zod.run({value:Le,issues:[]},
p);wt instanceof Promise?V.push(wt.then(kt=>Je(kt,s,fe))):Je(wt,s,fe)}}return V.length?Promise.all(V).then(()=>qe(J,s,r,T,j)):qe(J,s,r,T,j)}});function Ge(t,n){for(let r=t.length-1;r>=0;r--)if(!(n==="\
optin"?t[r]._zod.optin!==void 0:t[r]._zod.optout==="optional"))return r+1;return 0}function Je(t,n,r){t.issues.length&&n.issues.push(...u.lQ(r,t.issues)),n.value[r]=t.value}function qe(t,n,r,i,s){for(let p=0;p<
r.length;p++){const T=t[p],V=p<i.length;if(!V&&p>=s&&r[p]._zod.optin==="optional"){n.value.length=p;break}if(T.issues.length){if(!V&&p>=s){n.value.length=p;break}n.issues.push(...u.lQ(p,T.issues))}n.value[p]=
T.value}for(let p=n.value.length-1;p>=i.length&&(r[p]._zod.optout==="optional"&&n.value[p]===void 0);p--)n.value.length=p;return n}const Jt=Z.xI("$ZodRecord",(t,n)=>{K.init(t,n);const r=Z.cr.memoizer;
r?.attach(t),t._zod.parse=(i,s)=>{const p=i.value;if(!u.Qd(p))return i.issues.push({expected:"record",code:"invalid_type",input:p,inst:t}),i;const T=[],V=n.keyType._zod.values;if(V&&!n.partial){i.value=
r?r.alloc(t,i,{},s):{};const Q=new Set;for(const J of V)if(typeof J=="string"||typeof J=="number"||typeof J=="symbol"){if(Q.add(typeof J=="number"?J.toString():J),J==="__proto__")continue;const me=n.keyType.
_zod.run({value:J,issues:[]},s);if(me instanceof Promise)throw new Error("Async schemas not supported in object keys currently");if(me.issues.length){i.issues.push({code:"invalid_key",origin:"record",
issues:me.issues.map(le=>u.iR(le,s,Z.$W())),input:J,path:[J],inst:t});continue}const ye=me.value;if(ye==="__proto__")continue;const fe=n.valueType._zod.run({value:p[J],issues:[]},s);fe instanceof Promise?
T.push(fe.then(le=>{le.issues.length&&i.issues.push(...u.lQ(J,le.issues)),i.value[ye]=le.value})):(fe.issues.length&&i.issues.push(...u.lQ(J,fe.issues)),i.value[ye]=fe.value)}let j;for(const J in p)if(!Q.
has(J))if(n.mode==="loose"){if(J==="__proto__")continue;i.value[J]=p[J]}else j=j??[],j.push(J);j&&j.length>0&&i.issues.push({code:"unrecognized_keys",input:p,inst:t,keys:j,continue:!0})}else{i.value=r?
r.alloc(t,i,{},s):{};let Q;for(const j of Reflect.ownKeys(p)){if(j==="__proto__"||!Object.prototype.propertyIsEnumerable.call(p,j))continue;let J=n.keyType._zod.run({value:j,issues:[]},s);if(J instanceof
Promise)throw new Error("Async schemas not supported in object keys currently");if(typeof j=="string"&&Y.number.test(j)&&J.issues.length){const le=n.keyType._zod.run({value:Number(j),issues:[]},s);if(le instanceof
Promise)throw new Error("Async schemas not supported in object keys currently");le.issues.length===0&&(J=le)}if(J.issues.length){n.mode==="loose"?i.value[j]=p[j]:V?(Q=Q??[],Q.push(j)):i.issues.push({code:"\
invalid_key",origin:"record",issues:J.issues.map(le=>u.iR(le,s,Z.$W())),input:j,path:[j],inst:t});continue}const ye=J.value;if(ye==="__proto__")continue;const fe=n.valueType._zod.run({value:p[j],issues:[]},
s);fe instanceof Promise?T.push(fe.then(le=>{le.issues.length&&i.issues.push(...u.lQ(j,le.issues)),i.value[ye]=le.value})):(fe.issues.length&&i.issues.push(...u.lQ(j,fe.issues)),i.value[ye]=fe.value)}
Q&&Q.length>0&&i.issues.push({code:"unrecognized_keys",input:p,inst:t,keys:Q,continue:!0})}return T.length?Promise.all(T).then(()=>i):i}}),Ct=Z.xI("$ZodMap",(t,n)=>{K.init(t,n);const r=Z.cr.memoizer;r?.
attach(t),t._zod.parse=(i,s)=>{const p=i.value;if(!(p instanceof Map))return i.issues.push({expected:"map",code:"invalid_type",input:p,inst:t}),i;const T=[];i.value=r?r.alloc(t,i,new Map,s):new Map;const V=s?.
abortEarly;let Q=i.issues.length;for(const[j,J]of p){if(V&&i.issues.length!==Q){if(u.QH(i,Q))break;Q=i.issues.length}const me=n.keyType._zod.run({value:j,issues:[]},s),ye=n.valueType._zod.run({value:J,
issues:[]},s);me instanceof Promise||ye instanceof Promise?T.push(Promise.all([me,ye]).then(([fe,le])=>{Pt(fe,le,i,j,p,t,s)})):Pt(me,ye,i,j,p,t,s)}return T.length?Promise.all(T).then(()=>i):i},ke(t,Fe)});
function Pt(t,n,r,i,s,p,T){t.issues.length&&(u.qQ.has(typeof i)?r.issues.push(...u.lQ(i,t.issues)):r.issues.push({code:"invalid_key",origin:"map",input:s,inst:p,issues:t.issues.map(V=>u.iR(V,T,Z.$W()))})),
n.issues.length&&(u.qQ.has(typeof i)?r.issues.push(...u.lQ(i,n.issues)):r.issues.push({origin:"map",code:"invalid_element",input:s,inst:p,key:i,issues:n.issues.map(V=>u.iR(V,T,Z.$W()))})),r.value.set(
t.value,n.value)}const sn=Z.xI("$ZodSet",(t,n)=>{K.init(t,n);const r=Z.cr.memoizer;r?.attach(t),t._zod.parse=(i,s)=>{const p=i.value;if(!(p instanceof Set))return i.issues.push({input:p,inst:t,expected:"\
set",code:"invalid_type"}),i;const T=[];i.value=r?r.alloc(t,i,new Set,s):new Set;const V=s?.abortEarly;let Q=i.issues.length;for(const j of p){if(V&&i.issues.length!==Q){if(u.QH(i,Q))break;Q=i.issues.
length}const J=n.valueType._zod.run({value:j,issues:[]},s);J instanceof Promise?T.push(J.then(me=>Wt(me,i))):Wt(J,i)}return T.length?Promise.all(T).then(()=>i):i},ke(t,Qe)});function Wt(t,n){t.issues.
length&&n.issues.push(...t.issues),n.value.add(t.value)}const un=Z.xI("$ZodEnum",(t,n)=>{K.init(t,n);const r=u.w5(n.entries),i=new Set(r);t._zod.values=i,u.v5(t,"pattern",s=>{const p=u.w5(s.def.entries).
filter(T=>u.qQ.has(typeof T));return new RegExp(p.length?`^(${p.map(T=>u.sD(T.toString())).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(s,p)=>{const T=s.value;return i.has(T)||s.issues.push({code:"inv\
alid_value",values:r,input:T,inst:t}),s}}),dn=Z.xI("$ZodLiteral",(t,n)=>{K.init(t,n);const r=new Set(n.values);t._zod.values=r,u.v5(t,"pattern",i=>{const s=i.def.values;return new RegExp(s.length?`^(${s.
map(p=>typeof p=="string"?u.sD(p):p?u.sD(p.toString()):String(p)).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(i,s)=>{const p=i.value;return r.has(p)||i.issues.push({code:"invalid_value",values:n.values,
input:p,inst:t}),i}}),cn=Z.xI("$ZodFile",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>{const s=r.value;return s instanceof File||r.issues.push({expected:"file",code:"invalid_type",input:s,inst:t}),r}}),pn=Z.
xI("$ZodTransform",(t,n)=>{K.init(t,n),t._zod.optin="optional",Z.cr.memoizer?.guard(t),t._zod.parse=(r,i)=>{if(i.direction==="backward")throw new Z.cV(t.constructor.name);const s=n.transform(r.value,r);
if(i.async)return(s instanceof Promise?s:Promise.resolve(s)).then(T=>(r.value=T,r));if(s instanceof Promise)throw new Z.GT;return r.value=s,r}});function Xt(t,n){return t.value=n.issues.length?void 0:
n.value,t}const Rt=Z.xI("$ZodOptional",(t,n)=>{K.init(t,n),u.v5(t,"optin",r=>r.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),t._zod.optout="optional",u.v5(t,"values",r=>{const i=r.def.
innerType._zod.values;return i?new Set([...i,void 0]):void 0}),u.v5(t,"pattern",r=>{const i=r.def.innerType._zod.pattern;return i?new RegExp(`^(${u.p6(i.source)})?$`):void 0}),t._zod.parse=(r,i)=>{if(r.
value===void 0){if(n.innerType._zod.optin!=="defaulted")return r;const s=n.innerType._zod.run({value:r.value,issues:[]},i);return s instanceof Promise?s.then(p=>Xt(r,p)):Xt(r,s)}return n.innerType._zod.
run(r,i)}}),hn=Z.xI("$ZodExactOptional",(t,n)=>{Rt.init(t,n),u.v5(t,"values",r=>r.def.innerType._zod.values),u.v5(t,"pattern",r=>r.def.innerType._zod.pattern),t._zod.parse=(r,i)=>n.innerType._zod.run(
r,i)}),Vt=Z.xI("$ZodNullable",(t,n)=>{K.init(t,n),u.v5(t,"optin",r=>r.def.innerType._zod.optin),u.v5(t,"optout",r=>r.def.innerType._zod.optout),u.v5(t,"pattern",r=>{const i=r.def.innerType._zod.pattern;
return i?new RegExp(`^(${u.p6(i.source)}|null)$`):void 0}),u.v5(t,"values",r=>r.def.innerType._zod.values?new Set([...r.def.innerType._zod.values,null]):void 0),t._zod.parse=(r,i)=>r.value===null?r:n.
innerType._zod.run(r,i)}),mn=Z.xI("$ZodDefault",(t,n)=>{K.init(t,n),t._zod.optin="defaulted",u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.innerType.
_zod.run(r,i);if(r.value===void 0)return r.value=n.defaultValue,r;const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(p=>Qt(p,n)):Qt(s,n)}});function Qt(t,n){return t.value===void 0&&
(t.value=n.defaultValue),t}const an=Z.xI("$ZodPrefault",(t,n)=>{K.init(t,n),t._zod.optin="defaulted",u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>(i.direction==="backward"||r.value===
void 0&&(r.value=n.defaultValue),n.innerType._zod.run(r,i))}),jt=Z.xI("$ZodNonOptional",(t,n)=>{K.init(t,n),u.v5(t,"values",r=>{const i=r.def.innerType._zod.values;return i?new Set([...i].filter(s=>s!==
void 0)):void 0}),t._zod.parse=(r,i)=>{const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(p=>Mt(p,t)):Mt(s,t)}});function Mt(t,n){return!t.issues.length&&t.value===void 0&&t.issues.push(
{code:"invalid_type",expected:"nonoptional",input:t.value,inst:n}),t}const qt=Z.xI("$ZodSuccess",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>{if(i.direction==="backward")throw new Z.cV("ZodSuccess");const s=n.
innerType._zod.run(r,i);return s instanceof Promise?s.then(p=>(r.value=p.issues.length===0,r)):(r.value=s.issues.length===0,r)}});function en(t,n,r,i){return n.issues.length?(t.value=r.catchValue({...n,
value:t.value,error:{issues:n.issues.map(s=>u.iR(s,i,Z.$W()))},input:t.value}),t):(t.value=n.value,n.memo&&(t.memo=!0),t)}const tn=Z.xI("$ZodCatch",(t,n)=>{K.init(t,n),u.v5(t,"optin",r=>r.def.innerType.
_zod.optin==="defaulted"?"defaulted":"optional"),u.v5(t,"optout",r=>r.def.innerType._zod.optout),u.v5(t,"values",r=>r.def.innerType._zod.values),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.
innerType._zod.run(r,i);const s=n.innerType._zod.run({value:r.value,issues:[]},i);return s instanceof Promise?s.then(p=>en(r,p,n,i)):en(r,s,n,i)}}),fn=Z.xI("$ZodNaN",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>((typeof r.
value!="number"||!Number.isNaN(r.value))&&r.issues.push({input:r.value,inst:t,expected:"nan",code:"invalid_type"}),r)}),a=Z.xI("$ZodPipe",(t,n)=>{K.init(t,n),u.v5(t,"values",r=>r.def.in._zod.values),u.
v5(t,"optin",r=>r.def.in._zod.optin),u.v5(t,"optout",r=>r.def.out._zod.optout),u.v5(t,"propValues",r=>r.def.in._zod.propValues),t._zod.parse=(r,i)=>{if(i.direction==="backward"){const p=n.out._zod.run(
r,i);return p instanceof Promise?p.then(T=>d(T,n.in,i)):d(p,n.in,i)}const s=n.in._zod.run(r,i);return s instanceof Promise?s.then(p=>d(p,n.out,i)):d(s,n.out,i)}});function d(t,n,r){return t.issues.some(
i=>i.code!=="unrecognized_keys")?(t.aborted=!0,t):n._zod.run({value:t.value,issues:t.issues},r)}const ne=Z.xI("$ZodCodec",(t,n)=>{K.init(t,n),u.v5(t,"values",r=>r.def.in._zod.values),u.v5(t,"optin",r=>r.
def.in._zod.optin),u.v5(t,"optout",r=>r.def.out._zod.optout),u.v5(t,"propValues",r=>r.def.in._zod.propValues),t._zod.parse=(r,i)=>{if((i.direction||"forward")==="forward"){const p=n.in._zod.run(r,i);return p instanceof
Promise?p.then(T=>Ie(T,n,i)):Ie(p,n,i)}else{const p=n.out._zod.run(r,i);return p instanceof Promise?p.then(T=>Ie(T,n,i)):Ie(p,n,i)}}});function Ie(t,n,r){if(t.issues.length)return t.aborted=!0,t;if((r.
direction||"forward")==="forward"){const s=n.transform(t.value,t);return s instanceof Promise?s.then(p=>Ne(t,p,n.out,r)):Ne(t,s,n.out,r)}else{const s=n.reverseTransform(t.value,t);return s instanceof Promise?
s.then(p=>Ne(t,p,n.in,r)):Ne(t,s,n.in,r)}}function Ne(t,n,r,i){return t.issues.length?(t.aborted=!0,t):r._zod.run({value:n,issues:t.issues},i)}const Ue=Z.xI("$ZodPreprocess",(t,n)=>{a.init(t,n)}),Tt=Z.
xI("$ZodReadonly",(t,n)=>{K.init(t,n),u.v5(t,"propValues",r=>r.def.innerType._zod.propValues),u.v5(t,"values",r=>r.def.innerType._zod.values),u.v5(t,"optin",r=>r.def.innerType?._zod?.optin),u.v5(t,"op\
tout",r=>r.def.innerType?._zod?.optout),t._zod.parse=(r,i)=>{if(i.direction==="backward")return n.innerType._zod.run(r,i);const s=n.innerType._zod.run(r,i);return s instanceof Promise?s.then(Lt):Lt(s)}});
function Lt(t){return t.memo||(t.value=Object.freeze(t.value)),t}function nn(t){const n=t._zod.def;let r=n.pattern,i=!!n.format?.includes("int"),s,p;for(const V of n.checks??[]){const Q=V._zod.def;Q.pattern&&
(r=Q.pattern),i||(i=!!Q.format?.includes("int"));const j=Q.minimum??Q.length,J=Q.maximum??Q.length;j!==void 0&&(s===void 0||j>s)&&(s=j),J!==void 0&&(p===void 0||J<p)&&(p=J)}if(r)return r.source;if(s!==
void 0&&p!==void 0&&s>p)return"(?!)";if(s!==void 0||p!==void 0)return Y.string({minimum:s,maximum:p}).source;const T=t._zod.pattern;return(i&&T===Y.number?Y.integer:T)?.source}function Gt(t){const n=t.
_zod.def,r=t._zod.pattern?.source,i=n.innerType??t._zod.innerType;if(i){const s=i._zod.pattern?.source,p=Gt(i);return r&&s&&p&&p!==s?r.replace(u.p6(s),()=>u.p6(p)):r}if(n.options){const s=n.options.map(
Gt);if(s.every(Boolean))return`^(${s.map(p=>u.p6(p)).join("|")})$`}return nn(t)}const rn=Z.xI("$ZodTemplateLiteral",(t,n)=>{K.init(t,n);const r=[];for(const i of n.parts)if(typeof i=="object"&&i!==null){
const s=Gt(i);if(!s)throw new Error(`Invalid template literal part, no pattern found: ${[...i._zod.traits].shift()}`);r.push(u.p6(s))}else if(i===null||u.bI.has(typeof i))r.push(u.sD(`${i}`));else throw new Error(
`Invalid template literal part: ${i}`);t._zod.pattern=new RegExp(`^${r.join("")}$`),t._zod.parse=(i,s)=>typeof i.value!="string"?(i.issues.push({input:i.value,inst:t,expected:"string",code:"invalid_ty\
pe"}),i):(t._zod.pattern.lastIndex=0,t._zod.pattern.test(i.value)||i.issues.push({input:i.value,inst:t,code:"invalid_format",format:n.format??"template_literal",pattern:t._zod.pattern.source}),i)}),ln=Z.
xI("$ZodFunction",(t,n)=>(K.init(t,n),Object.defineProperty(t,"_def",{value:n}),t._zod.def=n,t.implement=r=>{if(typeof r!="function")throw new Error("implement() must be called with a function");return Object.
defineProperty(function(...i){const s=t._def.input?(0,m.qg)(t._def.input,i):i,p=Reflect.apply(r,this,s);return t._def.output?(0,m.qg)(t._def.output,p):p},"_zod",{value:t._zod,enumerable:!1})},t.implementAsync=
r=>{if(typeof r!="function")throw new Error("implementAsync() must be called with a function");return Object.defineProperty(async function(...i){const s=t._def.input?await(0,m.EJ)(t._def.input,i):i,p=await Reflect.
apply(r,this,s);return t._def.output?await(0,m.EJ)(t._def.output,p):p},"_zod",{value:t._zod,enumerable:!1})},t._zod.parse=(r,i)=>typeof r.value!="function"?(r.issues.push({code:"invalid_type",expected:"\
function",input:r.value,inst:t}),r):(t._def.output&&t._def.output._zod.def.type==="promise"?r.value=t.implementAsync(r.value):r.value=t.implement(r.value),r),t.input=(...r)=>{const i=t.constructor;return Array.
isArray(r[0])?new i({type:"function",input:new ze({type:"tuple",items:r[0],rest:r[1]}),output:t._def.output}):new i({type:"function",input:r[0],output:t._def.output})},t.output=r=>{const i=t.constructor;
return new i({type:"function",input:t._def.input,output:r})},t)),vt=Z.xI("$ZodPromise",(t,n)=>{K.init(t,n),t._zod.parse=(r,i)=>Promise.resolve(r.value).then(s=>n.innerType._zod.run({value:s,issues:[]},
i))}),et=Z.xI("$ZodLazy",(t,n)=>{K.init(t,n),u.gJ(t._zod,"innerType",()=>{const r=n;return r._cachedInner||(r._cachedInner=n.getter()),r._cachedInner}),u.v5(t,"pattern",r=>r.innerType?._zod?.pattern),
u.v5(t,"propValues",r=>r.innerType?._zod?.propValues),u.v5(t,"optin",r=>r.innerType?._zod?.optin??void 0),u.v5(t,"optout",r=>r.innerType?._zod?.optout??void 0),t._zod.parse=(r,i)=>t._zod.innerType._zod.
run(r,i)}),Ht=Z.xI("$ZodCustom",(t,n)=>{g.QP.init(t,n),K.init(t,n),t._zod.parse=(r,i)=>r,t._zod.check=r=>{const i=r.value,s=n.fn(i);if(s instanceof Promise)return s.then(p=>Et(p,r,i,t));Et(s,r,i,t)}});
function Et(t,n,r,i){if(!t){const s={code:"custom",input:r,inst:i,path:[...i._zod.def.path??[]],continue:!i._zod.def.abort};i._zod.def.params&&(s.params=i._zod.def.params),n.issues.push(u.sn(s))}}}),87509:(function(rt,Ae,re){
re.d(Ae,{Lp:()=>u,OA:()=>X,Wb:()=>K,_S:()=>Y,az:()=>m,jE:()=>Ee,uE:()=>ue});var g=re(29396),Z=re(54723);function _(v,...z){for(const $ of z)for(const x of Reflect.ownKeys($))Object.prototype.propertyIsEnumerable.
call($,x)&&(0,Z.Vy)(v,x,$[x]);return v}function m(v){let z=v?.target??"draft-2020-12";return z==="draft-4"&&(z="draft-04"),z==="draft-7"&&(z="draft-07"),{processors:v.processors??{},metadataRegistry:v?.
metadata??g.fd,target:z,unrepresentable:v?.unrepresentable??"throw",override:v?.override??(()=>{}),io:v?.io??"output",counter:0,seen:new Map,sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:v?.
cycles??"ref",reused:v?.reused??"inline",intersections:[],deferred:[],external:v?.external??void 0}}function Y(v,z,$,x,F){const R=typeof z.unrepresentable=="function"?z.unrepresentable({zodSchema:v,path:x.
path,message:F}):z.unrepresentable;if(R==="any")return!1;if(R===void 0||R==="throw")throw new Error(F);return Object.assign($,R),!0}function u(v,z,$={path:[],schemaPath:[]}){var x;const F=v._zod.def,R=z.
seen.get(v);if(R)return R.count++,$.schemaPath.includes(v)&&(R.cycle=$.path),R.schema;const S={schema:{},count:1,cycle:void 0,path:$.path};z.seen.set(v,S),z.sharedDefsExtractedFor=void 0,z.sharedEmitDoneFor=
void 0;const P=v._zod.toJSONSchema?.();if(P)S.schema=P;else{const se={...$,schemaPath:[...$.schemaPath,v],path:$.path};if(v._zod.processJSONSchema)v._zod.processJSONSchema(z,S.schema,se);else{const I=S.
schema,h=z.processors[F.type];if(!h)throw new Error(`[toJSONSchema]: Non-representable type encountered: ${F.type}`);h(v,z,I,se)}const ie=v._zod.parent;ie&&(S.ref||(S.ref=ie),u(ie,z,se),z.seen.get(ie).
isParent=!0)}const ee=z.metadataRegistry.get(v);return ee&&_(S.schema,ee),z.io==="input"&&ae(v)&&(delete S.schema.examples,delete S.schema.default),z.io==="input"&&"_prefault"in S.schema&&((x=S.schema).
default??(x.default=S.schema._prefault)),delete S.schema._prefault,z.seen.get(v).schema}function Ze(v){return v.replace(/~/g,"~0").replace(/\//g,"~1")}function K(v,z){const $=v.seen.get(z);if(!$)throw new Error(
"Unprocessed schema. This is a bug in Zod.");if(v.external&&v.sharedDefsExtractedFor===v.external)return;const x=new Map;for(const S of v.seen.entries()){const P=v.metadataRegistry.get(S[0])?.id;if(P){
const ee=x.get(P);if(ee&&ee!==S[0])throw new Error(`Duplicate schema id "${P}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);x.set(P,
S[0])}}const F=S=>{const P=v.target==="draft-2020-12"?"$defs":"definitions";if(v.external){const ie=v.external.registry.get(S[0])?.id,I=v.external.uri??(M=>M);if(ie)return{ref:I(ie)};const h=S[1].defId??
S[1].schema.id??`schema${v.counter++}`;return S[1].defId=h,{defId:h,ref:`${I("__shared")}#/${P}/${Ze(h)}`}}const ee="#",U=`${ee}/${P}/`;if(S[1]===$&&!S[1].schema.id)return{ref:ee};const se=S[1].schema.
id??`__schema${v.counter++}`;return{defId:se,ref:U+Ze(se)}},R=S=>{if(S[1].schema.$ref)return;const P=S[1],{ref:ee,defId:U}=F(S);P.def={...P.schema},U&&(P.defId=U);const se=P.schema;for(const ie in se)
delete se[ie];se.$ref=ee};if(v.cycles==="throw")for(const S of v.seen.entries()){const P=S[1];if(P.cycle)throw new Error(`Cycle detected: #/${P.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(const S of v.seen.entries()){const P=S[1];if(z===S[0]){R(S);continue}if(v.external){const U=v.external.registry.get(
S[0])?.id;if(z!==S[0]&&U){R(S);continue}}if(v.metadataRegistry.get(S[0])?.id){R(S);continue}if(P.cycle){R(S);continue}P.count>1&&v.reused==="ref"&&R(S)}v.external&&(v.sharedDefsExtractedFor=v.external)}
function L(v){const z=v.anyOf;if(!Array.isArray(z)||z.length===0||v.type!==void 0)return;const $=[];for(const x of z){if(!x||typeof x!="object")return;L(x);const F=Object.keys(x);if(F.length!==1||F[0]!==
"type")return;const R=x.type;for(const S of Array.isArray(R)?R:[R]){if(typeof S!="string")return;$.includes(S)||$.push(S)}}delete v.anyOf,v.type=$.length===1?$[0]:$}const be=new Set(["type","propertie\
s","required","additionalProperties"]),ve=["oneOf","anyOf"];function he(v){const z=v.additionalProperties;return z===void 0||z===!1||typeof z!="object"||z===null?null:Object.keys(z).length?z:null}function q(v){
const z=[];for(const R of v){if(typeof R!="object"||R.type!=="object")return null;for(const S in R)if(!be.has(S))return null;z.push(R)}const $={},x=new Set;for(const R of z){for(const S in R.properties){
if(Object.prototype.hasOwnProperty.call($,S))continue;const P=[];for(const U of z){const se=U.properties?.[S]??he(U);se!=null&&(P.some(ie=>JSON.stringify(ie)===JSON.stringify(se))||P.push(se))}const ee=P.
length===1?P[0]:q(P)??{allOf:P};(0,Z.Vy)($,S,ee)}for(const S of R.required??[])x.add(S)}const F={type:"object",properties:$};if(x.size&&(F.required=[...x]),z.every(R=>R.additionalProperties===!1))F.additionalProperties=
!1;else{const R=[];for(const S of z){const P=he(S);P&&!R.some(ee=>JSON.stringify(ee)===JSON.stringify(P))&&R.push(P)}R.length===1?F.additionalProperties=R[0]:R.length>1&&(F.additionalProperties={allOf:R})}
return F}function Pe(v){const z=v.allOf;if(!Array.isArray(z)||z.length<2)return;for(const F of be)if(F in v)return;const $=z.filter(F=>ve.some(R=>Array.isArray(F[R])));let x=null;if(!$.length)x=q(z);else{
const F=$[0],R=ve.find(ee=>Array.isArray(F[ee]));if(Object.keys(F).length!==1)return;const S=z.filter(ee=>ee!==F),P=F[R].map(ee=>q([...S,ee]));if(P.some(ee=>!ee))return;x={[R]:P}}x&&(delete v.allOf,_(
v,x))}function Ee(v,z){const $=v.seen.get(z);if(!$)throw new Error("Unprocessed schema. This is a bug in Zod.");const x=P=>{const ee=v.seen.get(P);if(ee.ref===null)return;const U=ee.def??ee.schema,se={
...U},ie=ee.ref;if(ee.ref=null,ie){x(ie);const h=v.seen.get(ie),M=h.schema;if(M.$ref&&(v.target==="draft-07"||v.target==="draft-04"||v.target==="openapi-3.0")?(U.allOf=U.allOf??[],U.allOf.push(M)):_(U,
M),_(U,se),P._zod.parent===ie)for(const D in U)D==="$ref"||D==="allOf"||D in se||delete U[D];if(M.$ref&&h.def)for(const D in U)D==="$ref"||D==="allOf"||D in h.def&&JSON.stringify(U[D])===JSON.stringify(
h.def[D])&&delete U[D]}const I=P._zod.parent;if(I&&I!==ie){x(I);const h=v.seen.get(I);if(h?.schema.$ref&&(U.$ref=h.schema.$ref,h.def))for(const M in U)M==="$ref"||M==="allOf"||M in h.def&&JSON.stringify(
U[M])===JSON.stringify(h.def[M])&&delete U[M]}v.override({zodSchema:P,jsonSchema:U,path:ee.path??[]})};if(!v.external||v.sharedEmitDoneFor!==v.external){for(const P of[...v.seen.entries()].reverse())x(
P[0]);if(v.target!=="openapi-3.0")for(const P of v.seen.entries())L(P[1].def??P[1].schema);for(const P of v.deferred)P();if(v.intersections.length){const P=new Map;for(const ee of v.seen.values())for(const U of[
ee.schema,ee.def]){const se=U?.allOf;if(!Array.isArray(se))continue;const ie=P.get(se);ie?ie.push(U):P.set(se,[U])}for(const ee of v.intersections)for(const U of P.get(ee)??[])Pe(U)}}const F={};if(v.target===
"draft-2020-12"?F.$schema="https://json-schema.org/draft/2020-12/schema":v.target==="draft-07"?F.$schema="http://json-schema.org/draft-07/schema#":v.target==="draft-04"?F.$schema="http://json-schema.o\
rg/draft-04/schema#":v.target,v.external?.uri){const P=v.external.registry.get(z)?.id;if(!P)throw new Error("Schema is missing an `id` property");F.$id=v.external.uri(P)}_(F,$.defId?$.schema:$.def??$.
schema);const R=v.metadataRegistry.get(z)?.id;R!==void 0&&F.id===R&&delete F.id;const S=v.external?.defs??{};if(!v.external||v.sharedEmitDoneFor!==v.external)for(const P of v.seen.entries()){const ee=P[1];
ee.def&&ee.defId&&(ee.def.id===ee.defId&&delete ee.def.id,(0,Z.Vy)(S,ee.defId,ee.def))}v.external&&(v.sharedEmitDoneFor=v.external),v.external||Object.keys(S).length>0&&(v.target==="draft-2020-12"?F.$defs=
S:F.definitions=S);try{const P=JSON.parse(JSON.stringify(F));return Object.defineProperty(P,"~standard",{value:{...z["~standard"],jsonSchema:{input:ue(z,"input",v.processors),output:ue(z,"output",v.processors)}},
enumerable:!1,writable:!1}),P}catch{throw new Error("Error converting schema to JSON.")}}function ae(v,z){const $=z??{seen:new Set};if($.seen.has(v))return!1;$.seen.add(v);const x=v._zod.def;if(x.type===
"transform")return!0;if(x.type==="array")return ae(x.element,$);if(x.type==="set")return ae(x.valueType,$);if(x.type==="lazy")return ae(x.getter(),$);if(x.type==="promise"||x.type==="optional"||x.type===
"nonoptional"||x.type==="nullable"||x.type==="readonly"||x.type==="default"||x.type==="prefault"||x.type==="catch")return ae(x.innerType,$);if(x.type==="intersection")return ae(x.left,$)||ae(x.right,$);
if(x.type==="record"||x.type==="map")return ae(x.keyType,$)||ae(x.valueType,$);if(x.type==="pipe")return v._zod.traits.has("$ZodCodec")?!0:ae(x.in,$)||ae(x.out,$);if(x.type==="object"){for(const F in x.
shape)if(ae(x.shape[F],$))return!0;return!1}if(x.type==="union"){for(const F of x.options)if(ae(F,$))return!0;return!1}if(x.type==="tuple"){for(const F of x.items)if(ae(F,$))return!0;return!!(x.rest&&
ae(x.rest,$))}return!1}const X=(v,z={})=>$=>{const x=m({...$,processors:z});return u(v,x),K(x,v),Ee(x,v)},ue=(v,z,$={})=>x=>{const{libraryOptions:F,target:R}=x??{},S=m({...F??{},target:R,io:z,processors:$});
return u(v,S),K(S,v),Ee(S,v)}}),54723:(function(rt,Ae,re){re.d(Ae,{$f:()=>Dt,A2:()=>Be,B7:()=>tt,GW:()=>N,Gv:()=>G,LG:()=>Ee,MO:()=>z,NM:()=>mt,NR:()=>ot,O7:()=>f,OH:()=>bt,PO:()=>he,QH:()=>$t,Qd:()=>H,
Rc:()=>A,SS:()=>Kt,UQ:()=>I,Up:()=>nt,Vy:()=>v,W0:()=>He,X:()=>At,X$:()=>yt,Yv:()=>h,bI:()=>De,cJ:()=>ft,cl:()=>q,d3:()=>ut,fx:()=>pt,gJ:()=>X,gx:()=>M,h1:()=>Ye,hI:()=>D,hi:()=>dt,iR:()=>zt,jD:()=>Te,
jw:()=>L,k8:()=>be,lQ:()=>gt,mw:()=>it,o8:()=>Me,ol:()=>Re,p6:()=>Pe,qQ:()=>_e,qh:()=>Se,rL:()=>st,sD:()=>xe,sn:()=>w,un:()=>Xe,v5:()=>St,w5:()=>K,yG:()=>te,zH:()=>_t,zM:()=>P});var g=re(88532);function Z(c){
return c}function _(c){return c}function m(){return c=>c}function Y(c){}function u(c){throw new Error("Unexpected value in exhaustive check")}function Ze(c){}function K(c){const l=Object.values(c).filter(
E=>typeof E=="number");return Object.entries(c).filter(([E,ce])=>l.indexOf(+E)===-1).map(([E,ce])=>ce)}function L(c,l="|"){return c.map(k=>tt(k)).join(l)}function be(c,l){return typeof l=="bigint"?l.toString():
l}class ve{constructor(l){this._getter=l,this._value=void 0}get value(){const l=this._getter;return l!==void 0&&(this._value=l(),this._getter=void 0),this._value}}function he(c){return new ve(c)}function q(c){
return c==null}function Pe(c){const l=c.startsWith("^")?1:0,k=c.endsWith("$")?c.length-1:c.length;return c.slice(l,k)}function Ee(c,l){const k=c/l,E=Math.round(k),ce=4*Number.EPSILON*Math.max(Math.abs(
k),1);return Math.abs(k-E)<ce?0:k-E}const ae=Symbol("evaluating");function X(c,l,k){let E;Object.defineProperty(c,l,{get(){if(E!==ae)return E===void 0&&(E=ae,E=k()),E},set(ce){Object.defineProperty(c,
l,{value:ce})},configurable:!0})}function ue(c){return Object.create(Object.getPrototypeOf(c),Object.getOwnPropertyDescriptors(c))}function v(c,l,k){Object.defineProperty(c,l,{value:k,writable:!0,enumerable:!0,
configurable:!0})}function z(c){const l=Object.getOwnPropertyDescriptor(c,"shape");return l?.get?l.get.raw:l?.value}function $(c){return z(c._zod.def)??c._zod.def.shape}function x(c,l,k){Object.defineProperty(
c,l,{get(){const E=k();return v(this,l,E),E},enumerable:!0,configurable:!0})}function F(c,l,k){l in c?v(c,l,k):c[l]=k}function R(c,l,k,E){const ce=$(l);for(const ze of k){const Ge=Object.getOwnPropertyDescriptor(
ce,ze);Ge.enumerable&&(Ge.get?x(c,ze,()=>{const Je=l._zod.def.shape[ze];return E?E(Je,ze):Je}):F(c,ze,E?E(Ge.value,ze):Ge.value))}}function S(c,l){for(const k of Reflect.ownKeys(l)){const E=Object.getOwnPropertyDescriptor(
l,k);E.enumerable&&(E.get?x(c,k,()=>l[k]):F(c,k,E.value))}}function P(...c){const l={};for(const k of c){const E=Object.getOwnPropertyDescriptors(k);Object.assign(l,E)}return Object.defineProperties({},
l)}function ee(c){return P(c._zod.def)}function U(c,l){return l?l.reduce((k,E)=>k?.[E],c):c}function se(c){const l=Object.keys(c),k=l.map(E=>c[E]);return Promise.all(k).then(E=>{const ce={};for(let ze=0;ze<
l.length;ze++)ce[l[ze]]=E[ze];return ce})}function ie(c=10){const l="abcdefghijklmnopqrstuvwxyz";let k="";for(let E=0;E<c;E++)k+=l[Math.floor(Math.random()*l.length)];return k}function I(c){return JSON.
stringify(c)}function h(c){return c.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,"")}const M="captureStackTrace"in Error?Error.captureStackTrace:(...c)=>{};function G(c){
return typeof c=="object"&&c!==null&&!Array.isArray(c)}const D=he(()=>{if(g.cr.jitless||typeof navigator<"u"&&navigator?.userAgent?.includes("Cloudflare"))return!1;try{const c=Function;return new c(""),
!0}catch{return!1}});function H(c){if(G(c)===!1)return!1;const l=c.constructor;if(l===void 0||typeof l!="function")return!0;const k=l.prototype;return!(G(k)===!1||Object.prototype.hasOwnProperty.call(
k,"isPrototypeOf")===!1)}function te(c){return H(c)?{...c}:Array.isArray(c)?[...c]:c instanceof Map?new Map(c):c instanceof Set?new Set(c):c}function oe(c){let l=0;for(const k in c)Object.prototype.hasOwnProperty.
call(c,k)&&l++;return l}const pe=c=>{const l=typeof c;switch(l){case"undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(c)?"nan":"number";case"boolean":return"bo\
olean";case"function":return"function";case"bigint":return"bigint";case"symbol":return"symbol";case"object":return Array.isArray(c)?"array":c===null?"null":c.then&&typeof c.then=="function"&&c.catch&&
typeof c.catch=="function"?"promise":typeof Map<"u"&&c instanceof Map?"map":typeof Set<"u"&&c instanceof Set?"set":typeof Date<"u"&&c instanceof Date?"date":typeof File<"u"&&c instanceof File?"file":"\
object";default:throw new Error(`Unknown data type: ${l}`)}},_e=new Set(["string","number","symbol"]),De=new Set(["string","number","bigint","boolean","symbol","undefined"]);function xe(c){return c.replace(
/[.*+?^${}()|[\]\\]/g,"\\$&")}function Me(c,l,k){const E=new c._zod.constr(l??c._zod.def);return(!l||k?.parent)&&(E._zod.parent=c),E}function Be(c){const l=c;if(!l)return{};if(typeof l=="string")return{
error:()=>l};if(l?.message!==void 0){if(l?.error!==void 0)throw new Error("Cannot specify both `message` and `error` params");l.error=l.message}return delete l.message,typeof l.error=="string"?{...l,error:()=>l.
error}:l}function It(c){let l;return new Proxy({},{get(k,E,ce){return l??(l=c()),Reflect.get(l,E,ce)},set(k,E,ce,ze){return l??(l=c()),Reflect.set(l,E,ce,ze)},has(k,E){return l??(l=c()),Reflect.has(l,
E)},deleteProperty(k,E){return l??(l=c()),Reflect.deleteProperty(l,E)},ownKeys(k){return l??(l=c()),Reflect.ownKeys(l)},getOwnPropertyDescriptor(k,E){return l??(l=c()),Reflect.getOwnPropertyDescriptor(
l,E)},defineProperty(k,E,ce){return l??(l=c()),Reflect.defineProperty(l,E,ce)}})}function tt(c){return typeof c=="bigint"?c.toString()+"n":typeof c=="string"?`"${c}"`:`${c}`}function mt(c){return Object.
keys(c).filter(l=>c[l]._zod.optin!==void 0&&c[l]._zod.optout==="optional")}const _t={safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[
-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},ot={int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073\
709551615")]};function nt(c,l){const k=c._zod.def,E=k.checks;if(E&&E.length>0)throw new Error(".pick() cannot be used on object schemas containing refinements");const ze={};return R(ze,c,at(c,l)),Me(c,
P(k,{shape:ze,checks:[]}))}function at(c,l){const k=$(c),E=[];for(const ce of Reflect.ownKeys(l)){if(!Object.getOwnPropertyDescriptor(k,ce)?.enumerable)throw new Error(`Unrecognized key: "${String(ce)}\
"`);l[ce]&&E.push(ce)}return E}function ft(c,l){const k=c._zod.def,E=k.checks;if(E&&E.length>0)throw new Error(".omit() cannot be used on object schemas containing refinements");const ze=new Set(at(c,
l)),Ge={};return R(Ge,c,Reflect.ownKeys($(c)).filter(Je=>!ze.has(Je))),Me(c,P(k,{shape:Ge,checks:[]}))}function yt(c,l){if(!H(l))throw new Error("Invalid input to extend: expected a plain object");const k=c.
_zod.def.checks;if(k&&k.length>0){const ce=$(c);for(const ze of Reflect.ownKeys(l))if(Object.getOwnPropertyDescriptor(ce,ze)!==void 0)throw new Error("Cannot overwrite keys on object schemas containin\
g refinements. Use `.safeExtend()` instead.")}return Me(c,P(c._zod.def,{shape:lt(c,l)}))}function lt(c,l){const k={};return R(k,c,Reflect.ownKeys($(c))),S(k,l),k}function He(c,l){if(!H(l))throw new Error(
"Invalid input to safeExtend: expected a plain object");return Me(c,P(c._zod.def,{shape:lt(c,l)}))}function Ye(c,l){if(!l?._zod?.def)throw new Error("Invalid input to merge: expected an object schema.\
 To merge a plain shape, use `.extend()`.");if(c._zod.def.checks?.length)throw new Error(".merge() cannot be used on object schemas containing refinements. Use .safeExtend() instead.");const k={};R(k,
c,Reflect.ownKeys($(c))),R(k,l,Reflect.ownKeys($(l)));const E=P(c._zod.def,{shape:k,get catchall(){return l._zod.def.catchall},checks:l._zod.def.checks??[]});return Me(c,E)}function bt(c,l,k,E="partia\
l"){const ze=l._zod.def.checks;if(ze&&ze.length>0)throw new Error(`.${E}() cannot be used on object schemas containing refinements`);const Je=k?new Set(at(l,k)):void 0,qe={};return R(qe,l,Reflect.ownKeys(
$(l)),c&&((Jt,Ct)=>Je&&!Je.has(Ct)?Jt:new c({type:"optional",innerType:Jt}))),Me(l,P(l._zod.def,{shape:qe,checks:[]}))}function it(c,l,k){const E=k?new Set(at(l,k)):void 0,ce={};return R(ce,l,Reflect.
ownKeys($(l)),(ze,Ge)=>E&&!E.has(Ge)?ze:new c({type:"nonoptional",innerType:ze})),Me(l,P(l._zod.def,{shape:ce}))}function $t(c,l=0){if(c.aborted===!0)return!0;for(let k=l;k<c.issues.length;k++)if(c.issues[k]?.
continue!==!0)return!0;return!1}function st(c,l=0){if(c.aborted===!0)return!0;for(let k=l;k<c.issues.length;k++)if(c.issues[k]?.continue===!1)return!0;return!1}function gt(c,l){return l.map(k=>{var E;
return(E=k).path??(E.path=[]),k.path.unshift(c),k})}function We(c){return typeof c=="string"?c:c?.message}function dt(c){const l=[];for(const k of c??[]){const E=k._zod.def;if(!/_(length|size)$|_equals$/.
test(E.check))break;const ce=E.maximum??E.length??E.size;ce>=0&&l.push([ce,k])}return l}function ut(c,l,k){var E;for(let ce=l;ce<c.length;ce++)(E=c[ce]).schema??(E.schema=k)}function zt(c,l,k){var E;const ce=c.
inst?._zod?.traits;ce?.has("$ZodType")&&(ce.has("$ZodCheck")?(E=c).schema??(E.schema=c.inst):c.schema=c.inst);const ze=c.schema!==c.inst?c.schema?._zod.def?.error:void 0,Ge=c.message?c.message:We(c.inst?.
_zod.def?.error?.(c))??We(ze?.(c))??We(l?.error?.(c))??We(k.customError?.(c))??We(k.localeError?.(c))??"Invalid input",Je={};for(const qe of Object.keys(c))qe==="inst"||qe==="schema"||qe==="continue"||
qe==="input"||qe==="__proto__"||(Je[qe]=c[qe]);return Je.path??(Je.path=[]),Je.message=Ge,l?.reportInput&&(Je.input=c.input),Je}function pt(c){return c instanceof Set?"set":c instanceof Map?"map":c instanceof
File?"file":"unknown"}const y=/[\uD800-\uDBFF]/;function f(c){const l=c.length;if(!y.test(c))return l;let k=l;for(let E=0;E<l-1;E++)(c.charCodeAt(E)&64512)===55296&&(c.charCodeAt(E+1)&64512)===56320&&
(k--,E++);return k}function A(c){return Array.isArray(c)?"array":typeof c=="string"?"string":"unknown"}function N(c){const l=typeof c;switch(l){case"number":return Number.isNaN(c)?"nan":"number";case"\
object":{if(c===null)return"null";if(Array.isArray(c))return"array";const k=c;if(k&&Object.getPrototypeOf(k)!==Object.prototype&&"constructor"in k&&k.constructor)return k.constructor.name}}return l}function w(...c){
const[l,k,E]=c;return typeof l=="string"?{message:l,code:"custom",input:k,inst:E}:{...l}}function O(c){return Object.entries(c).filter(([l,k])=>Number.isNaN(Number.parseInt(l,10))).map(l=>l[1])}function B(c){
const l=atob(c),k=new Uint8Array(l.length);for(let E=0;E<l.length;E++)k[E]=l.charCodeAt(E);return k}function ge(c){let l="";for(let k=0;k<c.length;k++)l+=String.fromCharCode(c[k]);return btoa(l)}function we(c){
const l=c.replace(/-/g,"+").replace(/_/g,"/"),k="=".repeat((4-l.length%4)%4);return B(l+k)}function ke(c){return ge(c).replace(/\+/g,"-").replace(/\//g,"_").replace(/=/g,"")}function Oe(c){const l=c.replace(
/^0x/,"");if(l.length%2!==0)throw new Error("Invalid hex string length");const k=new Uint8Array(l.length/2);for(let E=0;E<l.length;E+=2)k[E/2]=Number.parseInt(l.slice(E,E+2),16);return k}function Fe(c){
return Array.from(c).map(l=>l.toString(16).padStart(2,"0")).join("")}class Qe{constructor(...l){}}function Re(c,l){for(const k in l){const E=Object.getOwnPropertyDescriptor(l,k);E.get?Object.defineProperty(
c,k,{...E,enumerable:!1}):Ve(c,k,E.value)}}function Se(c,l,k,E=!0){return Object.defineProperty(c,l,{configurable:!0,writable:!0,enumerable:E,value:k}),k}function Te(c,l,k){return Se(c,l,k,!1)}function Xe(c,l){
for(const k in c){const E=c[k];Object.defineProperty(l,k,{configurable:!0,enumerable:!0,get(){return Se(this,k,E(this))},set(ce){Se(this,k,ce)}})}return l}function Ve(c,l,k){Object.defineProperty(c,l,
{configurable:!0,get(){return this==null?k:Se(this,l,k.bind(this))},set(E){Se(this,l,E)}})}function ct(c,l){const k=Object.getPrototypeOf(c);return l in k?void 0:k}let xt,ht=!1;const Ot={configurable:!0,
get(){ht=!0}};function St(c,l,k){const E=Object.getPrototypeOf(c._zod);if(l in E&&xt!==c._zod){xt=void 0;return}xt=c._zod,Object.defineProperty(E,l,{configurable:!0,get(){Object.defineProperty(this,l,
Ot);const ce=ht;ht=!1;try{const ze=k(this);return ht?delete this[l]:Object.defineProperty(this,l,{configurable:!0,writable:!0,value:ze}),ht=ht||ce,ze}catch(ze){throw delete this[l],ht=ht||ce,ze}},set(ce){
Object.defineProperty(this,l,{configurable:!0,writable:!0,value:ce})}})}function At(c,l,k,E){const ce=ct(c,l);ce&&Object.defineProperty(ce,l,{configurable:!0,get(){const ze={configurable:!0,writable:!0,
enumerable:E,value:void 0};return Object.defineProperty(this,l,ze),ze.value=k(this),Object.defineProperty(this,l,ze),ze.value},set(ze){Object.defineProperty(this,l,{configurable:!0,writable:!0,enumerable:E,
value:ze})}})}const Dt="~constantCatch";function Kt(c){const l=()=>c;return l[Dt]=!0,l}})};
