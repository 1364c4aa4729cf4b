export const id=7478,ids=[7478],modules={27478:(function(ot,ee,v){v.d(ee,{wE:()=>ue});var te=v(88532),ne=v(12041),j=v(17925),re=v(23908),D=v(18431),c=v(54723);const L=Symbol.for("zod.compile.invalid"),
G=Symbol.for("zod.compile.fallback");class E extends Error{constructor(t="z.compile does not support async refinements, transforms, or checks"){super(t),this.name="ZodCompileAsyncError"}}class g extends Error{constructor(t,r=!0){
super(`z.compile does not support ${t}; this schema must use the runtime parser`),this.name="ZodCompileUnsupportedError",this.islandable=r}}function ie(e,t){try{return K(e,{assertOnly:!0})}catch{return t}}
function ue(e,t){try{const r=K(e),n=oe(e,r);return n._zod.bag.validator=ie(e,r),n}catch(r){if(t?.strict)throw r;return e}}function oe(e,t){if((0,j.Kw)(e))throw new g("a schema whose subtree contains a\
 reference cycle");const r=c.o8(e),n=e._zod.run,o=n.__originalRun??n,u=(f,i)=>{if(i?.async||i?.direction==="backward"||i?.skipChecks||i?.[G]||i&&(0,j.TE)(i,f.value))return o(f,i);const s=t(f.value);return s!==
L?(f.value=s,f):(i&&(i[G]=!0),o(f,i))};return u.__originalRun=o,r._zod.bag.fallbackRun=o,r._zod.bag.validator=t,r._zod.run=u,n.__originalRun||se(r,e,t),r}function se(e,t,r){const n=e,o=t;if(typeof o.safeParse==
"function"){const u=o.safeParse;n.safeParse=(f,i)=>{const s=r(f);return s!==L?{success:!0,data:s}:u(f,i)}}if(typeof o.parse=="function"){const u=o.parse;n.parse=(f,i)=>{const s=r(f);return s!==L?s:u(f,
i)}}}function K(e,t){let r=!0;try{r=(0,j.Kw)(e)}catch{}if(r)throw new g("a schema whose subtree contains a reference cycle");const n={constants:new Map,constantCounter:0,varCounter:0,definite:!0},o=new ne.
J(["input"]),u=_(o,n,e,"input",!t?.assertOnly);o.write(u===null?"return true;":`return ${u};`);const f=["INVALID",...n.constants.keys()],i=[L,...n.constants.values()],s=o.content.join(`
`),a=t?.debug?f.length>0?`// Constants: ${f.join(", ")}
${s}`:s:"",l=Function,I=`return (input) => {
${s}
}`;let h;try{h=new l(...f,I)(...i)}catch(m){throw new g(`this schema (generated code failed to evaluate: ${m.message})`)}return t?.debug&&(h.code=a),h.definite=n.definite,h}function w(e,t){for(const[n,
o]of e.constants)if(o===t)return n;const r=`c${e.constantCounter++}`;return e.constants.set(r,t),r}function O(e,t){return e.definite=!1,w(e,t)}function $(e){return`v${e.varCounter++}`}function fe(e,t){
const r=e._zod.run({value:t,issues:[]},{});if(r&&typeof r.then=="function")return L;const n=r;return n.issues.length===0?n.value:L}function A(e,t,r,n,o=!0){const u=e.content.length,f=t.constants.size,
i=t.constantCounter,s=t.varCounter;try{return _(e,t,r,n,o)}catch(a){if(!(a instanceof g)||!a.islandable)throw a;if(e.content.length=u,t.constants.size>f){const l=Array.from(t.constants.keys()).slice(f);
for(const I of l)t.constants.delete(I)}return t.constantCounter=i,t.varCounter=s,ae(e,t,r,n)}}function ae(e,t,r,n){t.definite=!1;const o=w(t,r),u=w(t,fe),f=$(t);return e.write(`const ${f} = ${u}(${o},\
 ${n});`),e.write(`if (${f} === INVALID) return INVALID;`),f}const le=new Set(["max_size","min_size","size_equals","max_length","min_length","length_equals"]);function $e(e,t,r,n){const o=r._zod.def.checks;
if(!o||o.length===0)return n;let u=n;for(const f of o){const i=f._zod.def;if(i.when&&!le.has(i.check))throw new g('check with a custom "when" condition');switch(i.check){case"greater_than":we(e,t,i,u);
break;case"less_than":pe(e,t,i,u);break;case"multiple_of":he(e,t,i,u);break;case"number_format":H(e,i,u);break;case"min_length":{const s=C(i.minimum,"min_length"),a=M(e,t,u,`${u}.length >= ${s} && ${u}\
.length < ${i.minimum*2}`);e.write(`if (${a} < ${s}) return INVALID;`);break}case"max_length":{const s=C(i.maximum,"max_length"),a=M(e,t,u,`${u}.length > ${s}`);e.write(`if (${a} > ${s}) return INVALI\
D;`);break}case"length_equals":{const s=C(i.length,"length_equals"),a=M(e,t,u,`${u}.length >= ${s} && ${u}.length <= ${i.length*2}`);e.write(`if (${a} !== ${s}) return INVALID;`);break}case"min_size":
e.write(`if (${u}.size < ${C(i.minimum,"min_size")}) return INVALID;`);break;case"max_size":e.write(`if (${u}.size > ${C(i.maximum,"max_size")}) return INVALID;`);break;case"size_equals":e.write(`if (${u}\
.size !== ${C(i.size,"size_equals")}) return INVALID;`);break;case"string_format":u=q(e,t,i,u);break;case"custom":u=_e(e,t,f,u);break;case"bigint_format":Ie(e,i,u);break;case"mime_type":me(e,t,i,u);break;case"\
property":ge(e,t,i,u);break;case"properties":ye(e,t,i,u);break;case"overwrite":{const s=$(t);ke(e,t,f,u,s),u=s;break}default:throw new g(`check type ${i.check}`)}}return u}function M(e,t,r,n){const o=w(
t,c.O7),u=$(t);return e.write(`const ${u} = typeof ${r} === "string" && ${n} ? ${o}(${r}) : ${r}.length;`),u}function C(e,t){if(typeof e!="number"||!Number.isFinite(e))throw new g(`${t} bound of type ${typeof e}`);
return`${e}`}function Z(e,t){if(typeof t=="bigint")return`${t}n`;if(typeof t=="number"){if(Number.isNaN(t))throw new g("comparison check with NaN bound");return`${t}`}if(t instanceof Date){if(Number.isNaN(
t.getTime()))throw new g("comparison check with Invalid Date bound");return w(e,t)}throw new g(`comparison check bound of type ${typeof t}`)}function we(e,t,r,n){const o=r.inclusive?"<":"<=";e.write(`\
if (${n} ${o} ${Z(t,r.value)}) return INVALID;`)}function pe(e,t,r,n){const o=r.inclusive?">":">=";e.write(`if (${n} ${o} ${Z(t,r.value)}) return INVALID;`)}function he(e,t,r,n){if(typeof r.value=="bi\
gint"){if(r.value===BigInt(0))throw new g("multiple_of check with a zero divisor");e.write(`if (${n} % ${r.value}n !== 0n) return INVALID;`)}else{const o=w(t,c.LG);e.write(`if (${o}(${n}, ${C(r.value,
"multiple_of")}) !== 0) return INVALID;`)}}function H(e,t,r){const n=t.format;switch(n){case"safeint":e.write(`if (!Number.isSafeInteger(${r})) return INVALID;`);break;case"int32":e.write(`if (!Number\
.isInteger(${r}) || ${r} < -2147483648 || ${r} > 2147483647) return INVALID;`);break;case"uint32":e.write(`if (!Number.isInteger(${r}) || ${r} < 0 || ${r} > 4294967295) return INVALID;`);break;case"fl\
oat32":e.write(`if (!Number.isFinite(${r}) || ${r} < -3.4028234663852886e38 || ${r} > 3.4028234663852886e38) return INVALID;`);break;case"float64":e.write(`if (!Number.isFinite(${r})) return INVALID;`);
break;default:throw new g(`number format ${n}`)}}function Ie(e,t,r){const n=t.format;if(n)switch(n){case"int64":e.write(`if (${r} < -9223372036854775808n || ${r} > 9223372036854775807n) return INVALID\
;`);break;case"uint64":e.write(`if (${r} < 0n || ${r} > 18446744073709551615n) return INVALID;`);break;default:throw new g(`bigint format ${n}`)}}function me(e,t,r,n){const o=r.mime;if(o&&o.length>0){
const u=w(t,new Set(o));e.write(`if (!${u}.has(${n}.type)) return INVALID;`)}}function ye(e,t,r,n){if(r.when)throw new g('check with a custom "when" condition');e.write(`if (${n} == null) return INVAL\
ID;`);const o=r.shape;for(const u of Reflect.ownKeys(o)){const f=typeof u=="symbol"?w(t,u):c.UQ(u),i=$(t);e.write(`const ${i} = ${n}[${f}];`),A(e,t,o[u],i,!1)}}function ge(e,t,r,n){const o=`${n}[${JSON.
stringify(r.property)}]`;_(e,t,r.schema,o)}function ke(e,t,r,n,o){const u=r._zod.def.tx;if(!u)throw new g("overwrite check without a transform function");if(S(u))throw new E("z.compile: async overwrit\
e transforms are not supported");const f=w(t,u);e.write(`const ${o} = ${f}(${n});`)}function R(){throw new te.GT}function B(e){this.issues.push(e)}function _e(e,t,r,n){const o=r._zod.def;if(o.fn){if(S(
o.fn))throw new E("z.compile: async .refine() predicates are not supported");const u=O(t,o.fn),f=w(t,R),i=$(t);return e.write(`const ${i} = ${u}(${n});`),e.write(`if (${i} instanceof Promise) ${f}();`),
e.write(`if (!${i}) return INVALID;`),n}if(r._zod.check){if(S(r._zod.check))throw new E("z.compile: async .superRefine() / check functions are not supported");const u=r._zod.check,i=O(t,a=>{const l={value:a,
issues:[],addIssue:B};return u(l)instanceof Promise&&R(),l.issues.length===0?l.value:L}),s=$(t);return e.write(`const ${s} = ${i}(${n});`),e.write(`if (${s} === INVALID) return INVALID;`),s}throw new g(
"custom check without a predicate or check function")}const be=new Set(["cidrv4","cuid","cuid2","date","datetime","duration","e164","email","emoji","ends_with","guid","includes","ipv4","ksuid","lowerc\
ase","mac","nanoid","regex","starts_with","time","ulid","uppercase","uuid","xid"]);function q(e,t,r,n,o=!0){const u=r.format;if(u==="base64"){const a=w(t,D.UY);return e.write(`if (!${a}(${n})) return \
INVALID;`),n}if(u==="base64url"){const a=w(t,D.tV);return e.write(`if (!${a}(${n})) return INVALID;`),n}if(u==="jwt"){const a=w(t,D.c2),l=w(t,r.alg??null);return e.write(`if (!${a}(${n}, ${l})) return\
 INVALID;`),n}if(u==="ipv6"){const a=w(t,D.SW);return e.write(`if (!${a}(${n})) return INVALID;`),n}if(u==="cidrv6"){const a=w(t,D.Xe);return e.write(`if (!${a}(${n})) return INVALID;`),n}if(u==="cred\
it_card"){const a=w(t,D.uv);return e.write(`if (!${a}(${n})) return INVALID;`),n}if(u==="iban"){const a=w(t,D.DT);return e.write(`if (!${a}(${n})) return INVALID;`),n}const f=r;if(u==="url"||u==="http\
url"||f.normalize||f.hostname!==void 0||f.protocol!==void 0){const a=w(t,D.qU),l=w(t,r),I=$(t),h=$(t);if(e.write(`const ${I} = ${n}.trim();`),e.write(`const ${h} = ${a}(${I}, ${l});`),e.write(`if (typ\
eof ${h} === "number") return INVALID;`),f.hostname!==void 0){const k=w(t,D.bL);e.write(`if (!${k}(${h}, ${l}.hostname)) return INVALID;`)}if(f.protocol!==void 0){const k=w(t,D.Yf);e.write(`if (!${k}(${h}\
, ${l}.protocol)) return INVALID;`)}if(!o)return null;const m=$(t),V=f.normalize?`${h}.href`:`${w(t,D.NH)}(${I})`;return e.write(`const ${m} = ${V};`),m}const i=r.fn;if(i){if(S(i))throw new g(`async s\
tring format ${u}`);const a=w(t,i);return e.write(`if (!${a}(${n})) return INVALID;`),n}if(be.has(u)&&r.pattern){const a=w(t,r.pattern);return e.write(`${a}.lastIndex = 0;`),e.write(`if (!${a}.test(${n}\
)) return INVALID;`),n}const s=r.format;switch(s){case"regex":throw new g("regex format without a pattern");case"lowercase":e.write(`if (${n} !== ${n}.toLowerCase()) return INVALID;`);break;case"upper\
case":e.write(`if (${n} !== ${n}.toUpperCase()) return INVALID;`);break;case"includes":e.write(`if (!${n}.includes(${c.UQ(r.includes)})) return INVALID;`);break;case"starts_with":{const a=r.prefix;e.write(
`if (${n}.slice(0, ${a.length}) !== ${c.UQ(a)}) return INVALID;`);break}case"ends_with":{const a=r.suffix;e.write(`if (${n}.slice(-${a.length}) !== ${c.UQ(a)}) return INVALID;`);break}default:throw new g(
`string format ${s}`)}return n}function _(e,t,r,n,o=!0){const u=r._zod.def,f=u.type;if(u.coerce)throw new g(`coercion (z.coerce.${f}())`);const i=o||!!u.checks?.length;let s;switch(f){case"string":s=Ve(
e,t,r,n,i);break;case"number":s=ce(e,r,n);break;case"boolean":s=Ne(e,n);break;case"bigint":s=Ae(e,r,n);break;case"symbol":s=de(e,n);break;case"undefined":s=De(e,n);break;case"null":s=Le(e,n);break;case"\
any":case"unknown":s=n;break;case"never":e.write("return INVALID;"),s=n;break;case"void":s=Ce(e,n);break;case"nan":s=ze(e,n);break;case"date":s=ve(e,n);break;case"object":s=Oe(e,t,r,n,i);break;case"op\
tional":s=Te(e,t,r,n,i);break;case"nullable":s=Pe(e,t,r,n,i);break;case"array":s=Fe(e,t,r,n,i);break;case"literal":s=Ue(e,t,r,n);break;case"enum":s=je(e,t,r,n);break;case"readonly":{const a=Y(e,t,r,n),
l=$(t);e.write(`const ${l} = Object.freeze(${a});`),s=l;break}case"success":Y(e,t,r,n),s="true";break;case"default":case"prefault":s=Ke(e,t,r,n);break;case"nonoptional":s=Me(e,t,r,n);break;case"tuple":
s=Re(e,t,r,n);break;case"union":s=Be(e,t,r,n);break;case"intersection":s=Ge(e,t,r,n);break;case"record":s=Ze(e,t,r,n);break;case"map":s=qe(e,t,r,n);break;case"set":s=Je(e,t,r,n);break;case"file":s=Ye(
e,n);break;case"template_literal":s=Xe(e,t,r,n);break;case"lazy":s=xe(e,t,r,n);break;case"pipe":s=et(e,t,r,n);break;case"custom":s=tt(e,t,r,n);break;case"transform":s=it(e,t,r,n);break;case"catch":s=rt(
e,t,r,n);break;default:throw new g(`schema type ${f}`)}return s===null?null:$e(e,t,r,s)}function Ve(e,t,r,n,o=!0){e.write(`if (typeof ${n} !== "string") return INVALID;`);const u=r._zod.def;return u.format===
void 0?n:q(e,t,u,n,o)}function ce(e,t,r){e.write(`if (typeof ${r} !== "number" || !Number.isFinite(${r})) return INVALID;`);const n=t._zod.def;return n.check==="number_format"&&n.format&&H(e,{format:n.
format},r),r}function Ne(e,t){return e.write(`if (typeof ${t} !== "boolean") return INVALID;`),t}function Ae(e,t,r){e.write(`if (typeof ${r} !== "bigint") return INVALID;`);const n=t._zod.def;if(n.format)
switch(n.format){case"int64":e.write(`if (${r} < -9223372036854775808n || ${r} > 9223372036854775807n) return INVALID;`);break;case"uint64":e.write(`if (${r} < 0n || ${r} > 18446744073709551615n) retu\
rn INVALID;`);break}return r}function de(e,t){return e.write(`if (typeof ${t} !== "symbol") return INVALID;`),t}function De(e,t){return e.write(`if (${t} !== undefined) return INVALID;`),t}function Le(e,t){
return e.write(`if (${t} !== null) return INVALID;`),t}function Ce(e,t){return e.write(`if (${t} !== undefined) return INVALID;`),t}function ze(e,t){return e.write(`if (typeof ${t} !== "number" || !Nu\
mber.isNaN(${t})) return INVALID;`),t}function ve(e,t){return e.write(`if (!(${t} instanceof Date) || Number.isNaN(${t}.getTime())) return INVALID;`),t}function Oe(e,t,r,n,o=!0){const u=r._zod.def;e.write(
`if (typeof ${n} !== "object" || ${n} === null || Array.isArray(${n})) return INVALID;`);const f=u.shape,i=Object.keys(f),s=Object.getOwnPropertySymbols(f),a=s.length?[...i,...s]:i,l=p=>typeof p=="sym\
bol"?w(t,p):c.UQ(p),I=p=>typeof p=="symbol"?`[${l(p)}]`:c.UQ(p),h=f;if(i.includes("__proto__"))throw new g('object shape key "__proto__"');const m=new Map;for(const p of a){const y=h[p],b=l(p),F=$(t);
if(e.write(`const ${F} = ${n}[${b}];`),y._zod.optin!==void 0){const z=$(t);e.write(`let ${z} = (() => {`),e.indented(U=>{const ut=A(U,t,y,F);U.write(`return ${ut};`)}),e.write("})();"),y._zod.optout===
"optional"?(e.write(`if (${z} === INVALID) {`),e.indented(U=>{U.write(`if (${b} in ${n}) return INVALID;`),U.write(`${z} = undefined;`)}),e.write("}")):e.write(`if (${z} === INVALID) return INVALID;`),
m.set(p,z)}else{Ee(y)&&e.write(`if (!(${b} in ${n})) return INVALID;`);const z=A(e,t,y,F,o);z!==null&&m.set(p,z)}}const V=u.catchall;let k="none";if(V){const p=V._zod.def.type;if(p==="never"){const y=i.
map(b=>`k !== ${c.UQ(b)}`).join(" && ")||"true";e.write(`for (const k in ${n}) {`),e.indented(b=>{b.write(`if (${y}) return INVALID;`)}),e.write("}")}else(p==="unknown"||p==="any")&&!V._zod.def.checks?.
length?k="passthrough":k="schema"}const N=$(t),d=a.some(p=>J(h[p])||Q(h[p]));if(!o){if(k==="schema"){const p=i.length>0?w(t,new Set(i)):null;e.write(`for (const k in ${n}) {`),e.indented(y=>{y.write('\
if (k === "__proto__") continue;'),p&&y.write(`if (${p}.has(k)) continue;`);const b=$(t);y.write(`const ${b} = ${n}[k];`),A(y,t,V,b,!1)}),e.write("}")}return null}if(d){e.write(`const ${N} = {};`);for(const p of a){
const y=l(p),b=m.get(p);Q(h[p])?e.write(`if (${y} in ${n}) ${N}[${y}] = ${b};`):J(h[p])?e.write(`if (${b} !== undefined || ${y} in ${n}) ${N}[${y}] = ${b};`):e.write(`${N}[${y}] = ${b};`)}}else{const p=a.
map(y=>`${I(y)}: ${m.get(y)}`).join(", ");e.write(`const ${N} = { ${p} };`)}if(k!=="none"){const p=i.length>0?w(t,new Set(i)):null;e.write(`for (const k in ${n}) {`),e.indented(y=>{if(y.write('if (k =\
== "__proto__") continue;'),p&&y.write(`if (${p}.has(k)) continue;`),k==="passthrough")y.write(`${N}[k] = ${n}[k];`);else{const b=$(t);y.write(`const ${b} = ${n}[k];`);const F=A(y,t,V,b);y.write(`${N}\
[k] = ${F};`)}}),e.write("}")}return N}function Te(e,t,r,n,o=!0){const u=r._zod.def;if(Se(r))return _(e,t,u.innerType,n,o);if(u.innerType._zod.optin==="defaulted"){const i=$(t),s=$(t);return e.write(`\
let ${i};`),e.write(`if (${n} === undefined) {`),e.indented(a=>{a.write(`const ${s} = (() => {`),a.indented(l=>{const I=_(l,t,u.innerType,n);l.write(`return ${I};`)}),a.write("})();"),a.write(`if (${s}\
 !== INVALID) ${i} = ${s};`)}),e.write("} else {"),e.indented(a=>{const l=_(a,t,u.innerType,n);a.write(`${i} = ${l};`)}),e.write("}"),i}const f=o?$(t):null;return f&&e.write(`let ${f};`),e.write(`if (${n}\
 !== undefined) {`),e.indented(i=>{const s=_(i,t,u.innerType,n,o);f&&s!==null&&i.write(`${f} = ${s};`)}),e.write("}"),f}function Se(e){return e._zod.traits?.has("$ZodExactOptional")===!0}function Ee(e){
return e._zod.optin===void 0&&T(e)}function T(e){if(e._zod.def.coerce)return!0;const t=e._zod.def;switch(t.type){case"any":case"unknown":case"undefined":case"void":case"default":case"prefault":case"tr\
ansform":case"custom":case"lazy":return!0;case"string":case"number":case"boolean":case"bigint":case"symbol":case"null":case"never":case"nan":case"date":case"object":case"array":case"tuple":case"record":case"\
map":case"set":case"file":case"template_literal":return!1;case"nonoptional":return t.innerType?T(t.innerType):!1;case"literal":return!!t.values?.includes(void 0);case"enum":return!!e._zod.values?.has(
void 0);case"optional":case"nullable":case"readonly":case"success":return t.innerType?T(t.innerType):!0;case"catch":return!0;case"union":return t.options?t.options.some(T):!0;case"intersection":return!t.
left||!t.right?!0:T(t.left)&&T(t.right);case"pipe":return t.in?T(t.in):!0;default:return!0}}function Q(e){return e._zod.optin==="optional"&&e._zod.optout==="optional"}function J(e){return(e._zod.optin!==
"defaulted"||e._zod.optout==="optional")&&P(e)}function P(e){const t=e._zod.def;switch(t.type){case"string":case"number":case"boolean":case"bigint":case"symbol":case"null":case"nan":case"date":case"ob\
ject":case"array":case"tuple":case"record":case"map":case"set":case"file":case"template_literal":case"never":case"success":return!1;case"literal":return!!t.values?.includes(void 0);case"enum":return!!e.
_zod.values?.has(void 0);case"optional":return!0;case"nullable":case"readonly":case"nonoptional":return t.innerType?P(t.innerType):!0;case"union":return t.options?t.options.some(P):!0;case"intersectio\
n":return!t.left||!t.right||P(t.left)||P(t.right);case"pipe":return t.out?P(t.out):!0;default:return!0}}function Pe(e,t,r,n,o=!0){const u=r._zod.def,f=o?$(t):null;return f&&e.write(`let ${f} = null;`),
e.write(`if (${n} !== null) {`),e.indented(i=>{const s=_(i,t,u.innerType,n,o);f&&s!==null&&i.write(`${f} = ${s};`)}),e.write("}"),f}function W(e,t,r){for(const[n,o]of c.hi(t._zod.def.checks))e.write(`\
if (${r} > ${C(n,o._zod.def.check)}) return INVALID;`)}function Fe(e,t,r,n,o=!0){const u=r._zod.def;e.write(`if (!Array.isArray(${n})) return INVALID;`),W(e,r,`${n}.length`);const f=o?$(t):null,i=$(t),
s=$(t);return f&&e.write(`const ${f} = new Array(${n}.length);`),e.write(`for (let ${i} = 0; ${i} < ${n}.length; ${i}++) {`),e.indented(a=>{a.write(`const ${s} = ${n}[${i}];`);const l=A(a,t,u.element,
s,o);f&&l!==null&&a.write(`${f}[${i}] = ${l};`)}),e.write("}"),f}function Ue(e,t,r,n){const u=r._zod.def.values;if(u.length!==1){const i=w(t,new Set(u));return e.write(`if (!${i}.has(${n})) return INV\
ALID;`),n}const f=u[0];if(typeof f=="number"&&Number.isNaN(f)){const i=w(t,new Set(u));return e.write(`if (!${i}.has(${n})) return INVALID;`),n}if(typeof f=="string")e.write(`if (${n} !== ${c.UQ(f)}) \
return INVALID;`);else if(typeof f=="number"||typeof f=="boolean")e.write(`if (${n} !== ${f}) return INVALID;`);else if(f===null)e.write(`if (${n} !== null) return INVALID;`);else if(f===void 0)e.write(
`if (${n} !== undefined) return INVALID;`);else if(typeof f=="bigint")e.write(`if (${n} !== ${f}n) return INVALID;`);else throw new g(`literal type ${typeof f}`);return n}function je(e,t,r,n){const o=r.
_zod.values;if(!o)throw new g("enum schema without enumerated values");const u=w(t,o);return e.write(`if (!${u}.has(${n})) return INVALID;`),n}function Y(e,t,r,n){const o=r._zod.def;return _(e,t,o.innerType,
n)}function Ke(e,t,r,n){const o=r._zod.def,f=Object.getOwnPropertyDescriptor(r._zod.def,"defaultValue")?()=>r._zod.def.defaultValue:void 0;if(r._zod.def.type==="prefault"){if(!f)return _(e,t,o.innerType,
n);const s=w(t,f),a=$(t);return e.write(`let ${a} = ${n};`),e.write(`if (${n} === undefined) ${a} = ${s}();`),_(e,t,o.innerType,a)}const i=$(t);if(f){const s=w(t,f),a=w(t,c.yG);e.write(`let ${i};`),e.
write(`if (${n} === undefined) {`),e.indented(l=>{l.write(`${i} = ${a}(${s}());`)}),e.write("} else {"),e.indented(l=>{const I=_(l,t,o.innerType,n);l.write(`${i} = ${I} === undefined ? ${a}(${s}()) : ${I}\
;`)}),e.write("}")}else e.write(`let ${i};`),e.write(`if (${n} !== undefined) {`),e.indented(s=>{const a=_(s,t,o.innerType,n);s.write(`${i} = ${a};`)}),e.write("}");return i}function Me(e,t,r,n){const o=r.
_zod.def,u=_(e,t,o.innerType,n),f=$(t);return e.write(`const ${f} = ${u};`),e.write(`if (${f} === undefined) return INVALID;`),f}function Re(e,t,r,n){const o=r._zod.def,u=o.items,f=o.rest;e.write(`if \
(!Array.isArray(${n})) return INVALID;`);const i=X(u,"optin"),s=X(u,"optout");f?e.write(`if (${n}.length < ${i}) return INVALID;`):e.write(`if (${n}.length < ${i} || ${n}.length > ${u.length}) return \
INVALID;`);const a=$(t);e.write(`const ${a} = [];`);for(let l=0;l<u.length;l++){const I=u[l];if(l>=s)e.write(`if (${a}.length === ${l}) {`),e.indented(h=>{h.write(`if (${l} < ${n}.length) {`),h.indented(
m=>{const V=$(t);m.write(`const ${V} = ${n}[${l}];`);const k=A(m,t,I,V);m.write(`${a}[${l}] = ${k};`)}),h.write("} else {"),h.indented(m=>{if(Q(I)){m.write(`${a}.length = ${l};`);return}const V=$(t),k=$(
t);m.write(`const ${V} = undefined;`),m.write(`const ${k} = (() => {`),m.indented(N=>{const d=A(N,t,I,V);N.write(`return ${d};`)}),m.write("})();"),m.write(`if (${k} === INVALID || ${k} === undefined)\
 ${a}.length = ${l};`),m.write(`else ${a}[${l}] = ${k};`)}),h.write("}")}),e.write("}");else{const h=$(t);e.write(`const ${h} = ${n}[${l}];`);const m=A(e,t,I,h);e.write(`${a}[${l}] = ${m};`)}}if(f){const l=$(
t),I=$(t);e.write(`for (let ${l} = ${u.length}; ${l} < ${n}.length; ${l}++) {`),e.indented(h=>{h.write(`const ${I} = ${n}[${l}];`);const m=A(h,t,f,I);h.write(`${a}[${l}] = ${m};`)}),e.write("}")}return a}
function X(e,t){for(let r=e.length-1;r>=0;r--)if(!(t==="optin"?e[r]._zod.optin!==void 0:e[r]._zod.optout==="optional"))return r+1;return 0}function Be(e,t,r,n){const o=r._zod.def,u=o.options;if(o.discriminator)
return Qe(e,t,o,n);if(o.inclusive===!1)throw new g("exclusive unions (z.xor)");if(u.length===0)return e.write("return INVALID;"),n;if(u.length===1)return _(e,t,u[0],n);if(u.every(s=>s._zod.def.type===
"literal"&&!s._zod.def.checks?.length)){const s=new Set(u.flatMap(l=>l._zod.def.values)),a=w(t,s);return e.write(`if (!${a}.has(${n})) return INVALID;`),n}const i=$(t);e.write(`let ${i};`);for(let s=0;s<
u.length;s++){const a=u[s];s===0?e.write(`${i} = (() => {`):e.write(`if (${i} === INVALID) ${i} = (() => {`),e.indented(l=>{const I=_(l,t,a,n);l.write(`return ${I};`)}),e.write("})();")}return e.write(
`if (${i} === INVALID) return INVALID;`),i}function Qe(e,t,r,n){if(r.unionFallback)throw new g("discriminated union with unionFallback");if(r.options.length===0)return e.write("return INVALID;"),n;const o=$(
t),u=$(t);e.write(`const ${o} = ${n}?.[${c.UQ(r.discriminator)}];`),e.write(`let ${u};`);let f=!0;const i=new Set;for(const s of r.options){const a=s._zod.propValues?.[r.discriminator];if(!a||a.size===
0)throw new g("discriminated union option without static discriminator values");for(const h of a){if(i.has(h))throw new g(`duplicate discriminator value ${String(h)}`);i.add(h)}const l=Array.from(a,h=>We(
t,o,h)),I=f?"if":"else if";e.write(`${I} (${l.join(" || ")}) {`),e.indented(h=>{const m=_(h,t,s,n);h.write(`${u} = ${m};`)}),e.write("}"),f=!1}return e.write("else { return INVALID; }"),u}function We(e,t,r){
if(typeof r=="string")return`${t} === ${c.UQ(r)}`;if(typeof r=="number")return Number.isNaN(r)?`Number.isNaN(${t})`:`${t} === ${r}`;if(typeof r=="boolean")return`${t} === ${r}`;if(r===null)return`${t}\
 === null`;if(r===void 0)return`${t} === undefined`;if(typeof r=="bigint")return`${t} === ${r}n`;if(typeof r=="symbol"){const n=w(e,r);return`${t} === ${n}`}throw new g(`literal discriminator value ${String(
r)}`)}function Ge(e,t,r,n){const o=r._zod.def;t.definite=!1;const u=A(e,t,o.left,n),f=A(e,t,o.right,n),i=w(t,D.D3),s=$(t);return e.write(`const ${s} = ${i}(${u}, ${f});`),e.write(`if (!${s}.valid) ret\
urn INVALID;`),`${s}.data`}function Ze(e,t,r,n){const o=r._zod.def,u=w(t,c.Qd);e.write(`if (!${u}(${n})) return INVALID;`);const f=$(t),i=$(t),s=$(t);e.write(`const ${f} = {};`);const a=o,l=a.partial?
void 0:o.keyType._zod.values;if(l){const m=[];for(const k of l){if(!(typeof k=="string"||typeof k=="number"||typeof k=="symbol"))throw new g(`record key value ${String(k)}`);const N=typeof k=="number"?
k.toString():k;if(N==="__proto__")throw new g('record key "__proto__"');m.push(N);const d=w(t,k),p=_(e,t,o.keyType,d),y=$(t);e.write(`const ${y} = ${n}[${He(t,N)}];`);const b=A(e,t,o.valueType,y);e.write(
`${f}[${p}] = ${b};`)}const V=w(t,new Set(m));return e.write(`for (const ${i} in ${n}) {`),e.indented(k=>{k.write(`if (${V}.has(${i})) continue;`),a.mode==="loose"?k.write(`if (${i} !== "__proto__") ${f}\
[${i}] = ${n}[${i}];`):k.write("return INVALID;")}),e.write("}"),f}const I=o.keyType._zod.def;if(!(I.type==="string"&&I.format===void 0&&!I.coerce&&(I.checks?.length??0)===0)){const m=o.mode==="loose",
V=K(o.keyType);V.definite===!1&&(t.definite=!1);const k=w(t,V),N=w(t,re.number),d=$(t);return x(e,t,n,i,p=>{p.write(`let ${d} = ${k}(${i});`),p.write(`if (${d} === INVALID && typeof ${i} === "string" \
&& ${N}.test(${i})) ${d} = ${k}(Number(${i}));`),m?p.write(`if (${d} === INVALID) { ${f}[${i}] = ${n}[${i}]; continue; }`):p.write(`if (${d} === INVALID) return INVALID;`),p.write(`if (${d} === "__pro\
to__") continue;`);const y=$(t);p.write(`const ${y} = ${n}[${i}];`);const b=A(p,t,o.valueType,y);p.write(`${f}[${d}] = ${b};`)}),f}return x(e,t,n,i,m=>{m.write(`const ${s} = ${n}[${i}];`);const V=A(m,
t,o.valueType,s);m.write(`${f}[${i}] = ${V};`)},"return INVALID;"),f}function x(e,t,r,n,o,u){const f=w(t,Object.prototype.propertyIsEnumerable),i=$(t),s=$(t),a=$(t);e.write(`const ${i} = Object.getOwn\
PropertySymbols(${r});`),e.write(`const ${s} = Object.getOwnPropertyNames(${r});`),e.write(`for (let ${a} = 0; ${a} < ${s}.length; ${a}++) {`),e.indented(l=>{l.write(`const ${n} = ${s}[${a}];`),l.write(
`if (${n} === "__proto__" || !${f}.call(${r}, ${n})) continue;`),o(l)}),e.write("}"),e.write(`for (let ${a} = 0; ${a} < ${i}.length; ${a}++) {`),e.indented(l=>{l.write(`const ${n} = ${i}[${a}];`),l.write(
`if (!${f}.call(${r}, ${n})) continue;`),u?l.write(u):o(l)}),e.write("}")}function He(e,t){return typeof t=="string"?c.UQ(t):w(e,t)}function qe(e,t,r,n){const o=r._zod.def;e.write(`if (!(${n} instance\
of Map)) return INVALID;`),W(e,r,`${n}.size`);const u=$(t),f=$(t),i=$(t);return e.write(`const ${u} = new Map();`),e.write(`for (const [${f}, ${i}] of ${n}) {`),e.indented(s=>{const a=_(s,t,o.keyType,
f),l=_(s,t,o.valueType,i);s.write(`${u}.set(${a}, ${l});`)}),e.write("}"),u}function Je(e,t,r,n){const o=r._zod.def;e.write(`if (!(${n} instanceof Set)) return INVALID;`),W(e,r,`${n}.size`);const u=$(
t),f=$(t);return e.write(`const ${u} = new Set();`),e.write(`for (const ${f} of ${n}) {`),e.indented(i=>{const s=_(i,t,o.valueType,f);i.write(`${u}.add(${s});`)}),e.write("}"),u}function Ye(e,t){return e.
write(`if (!(${t} instanceof File)) return INVALID;`),t}function Xe(e,t,r,n){e.write(`if (typeof ${n} !== "string") return INVALID;`);const o=r._zod.pattern;if(o){const u=w(t,o);e.write(`${u}.lastInde\
x = 0;`),e.write(`if (!${u}.test(${n})) return INVALID;`)}return n}function xe(e,t,r,n){const o=r._zod.def,u=O(t,o.getter),f=w(t,{parser:null});e.write(`if (!${f}.parser) {`),e.indented(s=>{s.write(`c\
onst inner = ${u}();`),s.write(`${f}.parser = function(input) {`),s.indented(a=>{a.write("const result = inner._zod.run({ value: input, issues: [] }, {});"),a.write("return result.issues.length === 0 \
? result.value : INVALID;")}),s.write("};")}),e.write("}");const i=$(t);return e.write(`const ${i} = ${f}.parser(${n});`),e.write(`if (${i} === INVALID) return INVALID;`),i}function et(e,t,r,n){const o=r.
_zod.def,u=_(e,t,o.in,n);if(o.transform){if(S(o.transform))throw new E("z.compile: async transforms in pipes are not supported");const f=o.transform,s=O(t,l=>{const I={value:l,issues:[],addIssue:B},h=f(
l,I);return h instanceof Promise?L:I.issues.length===0?h:L}),a=$(t);return e.write(`const ${a} = ${s}(${u});`),e.write(`if (${a} === INVALID) return INVALID;`),_(e,t,o.out,a)}else return _(e,t,o.out,u)}
function S(e){return typeof e=="function"&&(e.constructor.name==="AsyncFunction"||e[Symbol.toStringTag]==="AsyncFunction")}function tt(e,t,r,n){const o=r._zod.def;if(o.fn){if(S(o.fn))throw new E("z.co\
mpile: async custom predicates are not supported");const u=O(t,o.fn),f=w(t,R),i=$(t);e.write(`const ${i} = ${u}(${n});`),e.write(`if (${i} instanceof Promise) ${f}();`),e.write(`if (!${i}) return INVA\
LID;`)}else throw new g("custom schema without a predicate function");return n}function nt(e,t,r){const n=e._zod.run({value:r,issues:[]},{});if(n&&typeof n.then=="function")return L;const o=n;return o.
issues.length===0?o.value:t()}function rt(e,t,r,n){const o=r._zod.def;if(!o.catchValue[c.$f])throw new g("catch with a callback (only a constant catch value compiles)",!1);const u=$(t);e.write(`let ${u}\
 = (() => {`),e.indented(a=>{const l=A(a,t,o.innerType,n);a.write(`return ${l};`)}),e.write("})();");const f=w(t,o.innerType),i=O(t,o.catchValue),s=w(t,nt);return e.write(`if (${u} === INVALID) {`),e.
indented(a=>{a.write(`${u} = ${s}(${f}, ${i}, ${n});`),a.write(`if (${u} === INVALID) return INVALID;`)}),e.write("}"),u}function it(e,t,r,n){const o=r._zod.def;if(o.transform){if(S(o.transform))throw new E(
"z.compile: async transforms are not supported");const u=o.transform,i=O(t,a=>{const l={value:a,issues:[],addIssue:B},I=u(a,l);return I instanceof Promise?L:l.issues.length===0?I:L}),s=$(t);return e.write(
`const ${s} = ${i}(${n});`),e.write(`if (${s} === INVALID) return INVALID;`),s}return n}})};
