export const id=8889,ids=[8889],modules={18889:(function(u,L,p){const E=p(79896),g=p(16928),_=p(70857),O=p(76982),y=p(80056).version,T=/(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg;
function w(e){const n={};let r=e.toString();r=r.replace(/\r\n?/mg,`
`);let s;for(;(s=T.exec(r))!=null;){const i=s[1];let t=s[2]||"";t=t.trim();const o=t[0];t=t.replace(/^(['"`])([\s\S]*)\1$/mg,"$2"),o==='"'&&(t=t.replace(/\\n/g,`
`),t=t.replace(/\\r/g,"\r")),n[i]=t}return n}function I(e){e=e||{};const n=N(e);e.path=n;const r=c.configDotenv(e);if(!r.parsed){const o=new Error(`MISSING_DATA: Cannot parse ${n} for an unknown reaso\
n`);throw o.code="MISSING_DATA",o}const s=D(e).split(","),i=s.length;let t;for(let o=0;o<i;o++)try{const a=s[o].trim(),f=x(r,a);t=c.decrypt(f.ciphertext,f.key);break}catch(a){if(o+1>=i)throw a}return c.
parse(t)}function $(e){console.log(`[dotenv@${y}][WARN] ${e}`)}function v(e){console.log(`[dotenv@${y}][DEBUG] ${e}`)}function m(e){console.log(`[dotenv@${y}] ${e}`)}function D(e){return e&&e.DOTENV_KEY&&
e.DOTENV_KEY.length>0?e.DOTENV_KEY:process.env.DOTENV_KEY&&process.env.DOTENV_KEY.length>0?process.env.DOTENV_KEY:""}function x(e,n){let r;try{r=new URL(n)}catch(a){if(a.code==="ERR_INVALID_URL"){const f=new Error(
"INVALID_DOTENV_KEY: Wrong format. Must be in valid uri format like dotenv://:key_1234@dotenvx.com/vault/.env.vault?environment=development");throw f.code="INVALID_DOTENV_KEY",f}throw a}const s=r.password;
if(!s){const a=new Error("INVALID_DOTENV_KEY: Missing key part");throw a.code="INVALID_DOTENV_KEY",a}const i=r.searchParams.get("environment");if(!i){const a=new Error("INVALID_DOTENV_KEY: Missing env\
ironment part");throw a.code="INVALID_DOTENV_KEY",a}const t=`DOTENV_VAULT_${i.toUpperCase()}`,o=e.parsed[t];if(!o){const a=new Error(`NOT_FOUND_DOTENV_ENVIRONMENT: Cannot locate environment ${t} in yo\
ur .env.vault file.`);throw a.code="NOT_FOUND_DOTENV_ENVIRONMENT",a}return{ciphertext:o,key:s}}function N(e){let n=null;if(e&&e.path&&e.path.length>0)if(Array.isArray(e.path))for(const r of e.path)E.existsSync(
r)&&(n=r.endsWith(".vault")?r:`${r}.vault`);else n=e.path.endsWith(".vault")?e.path:`${e.path}.vault`;else n=g.resolve(process.cwd(),".env.vault");return E.existsSync(n)?n:null}function b(e){return e[0]===
"~"?g.join(_.homedir(),e.slice(1)):e}function A(e){const n=!!(e&&e.debug),r=e&&"quiet"in e?e.quiet:!0;(n||!r)&&m("Loading env from encrypted .env.vault");const s=c._parseVault(e);let i=process.env;return e&&
e.processEnv!=null&&(i=e.processEnv),c.populate(i,s,e),{parsed:s}}function j(e){const n=g.resolve(process.cwd(),".env");let r="utf8";const s=!!(e&&e.debug),i=e&&"quiet"in e?e.quiet:!0;e&&e.encoding?r=
e.encoding:s&&v("No encoding is specified. UTF-8 is used by default");let t=[n];if(e&&e.path)if(!Array.isArray(e.path))t=[b(e.path)];else{t=[];for(const d of e.path)t.push(b(d))}let o;const a={};for(const d of t)
try{const l=c.parse(E.readFileSync(d,{encoding:r}));c.populate(a,l,e)}catch(l){s&&v(`Failed to load ${d} ${l.message}`),o=l}let f=process.env;if(e&&e.processEnv!=null&&(f=e.processEnv),c.populate(f,a,
e),s||!i){const d=Object.keys(a).length,l=[];for(const V of t)try{const h=g.relative(process.cwd(),V);l.push(h)}catch(h){s&&v(`Failed to load ${V} ${h.message}`),o=h}m(`injecting env (${d}) from ${l.join(
",")}`)}return o?{parsed:a,error:o}:{parsed:a}}function k(e){if(D(e).length===0)return c.configDotenv(e);const n=N(e);return n?c._configVault(e):($(`You set DOTENV_KEY but you are missing a .env.vault\
 file at ${n}. Did you forget to build it?`),c.configDotenv(e))}function K(e,n){const r=Buffer.from(n.slice(-64),"hex");let s=Buffer.from(e,"base64");const i=s.subarray(0,12),t=s.subarray(-16);s=s.subarray(
12,-16);try{const o=O.createDecipheriv("aes-256-gcm",r,i);return o.setAuthTag(t),`${o.update(s)}${o.final()}`}catch(o){const a=o instanceof RangeError,f=o.message==="Invalid key length",d=o.message===
"Unsupported state or unable to authenticate data";if(a||f){const l=new Error("INVALID_DOTENV_KEY: It must be 64 characters long (or more)");throw l.code="INVALID_DOTENV_KEY",l}else if(d){const l=new Error(
"DECRYPTION_FAILED: Please check your DOTENV_KEY");throw l.code="DECRYPTION_FAILED",l}else throw o}}function Y(e,n,r={}){const s=!!(r&&r.debug),i=!!(r&&r.override);if(typeof n!="object"){const t=new Error(
"OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");throw t.code="OBJECT_REQUIRED",t}for(const t of Object.keys(n))Object.prototype.hasOwnProperty.call(e,t)?(i===!0&&(e[t]=
n[t]),s&&v(i===!0?`"${t}" is already defined and WAS overwritten`:`"${t}" is already defined and was NOT overwritten`)):e[t]=n[t]}const c={configDotenv:j,_configVault:A,_parseVault:I,config:k,decrypt:K,
parse:w,populate:Y};u.exports.configDotenv=c.configDotenv,u.exports._configVault=c._configVault,u.exports._parseVault=c._parseVault,u.exports.config=c.config,u.exports.decrypt=c.decrypt,u.exports.parse=
c.parse,u.exports.populate=c.populate,u.exports=c}),80056:(function(u){u.exports=JSON.parse('{"name":"dotenv","version":"16.6.1","description":"Loads environment variables from .env file","main":"lib/\
main.js","types":"lib/main.d.ts","exports":{".":{"types":"./lib/main.d.ts","require":"./lib/main.js","default":"./lib/main.js"},"./config":"./config.js","./config.js":"./config.js","./lib/env-options"\
:"./lib/env-options.js","./lib/env-options.js":"./lib/env-options.js","./lib/cli-options":"./lib/cli-options.js","./lib/cli-options.js":"./lib/cli-options.js","./package.json":"./package.json"},"scrip\
ts":{"dts-check":"tsc --project tests/types/tsconfig.json","lint":"standard","pretest":"npm run lint && npm run dts-check","test":"tap run --allow-empty-coverage --disable-coverage --timeout=60000","t\
est:coverage":"tap run --show-full-coverage --timeout=60000 --coverage-report=text --coverage-report=lcov","prerelease":"npm test","release":"standard-version"},"repository":{"type":"git","url":"git:/\
/github.com/motdotla/dotenv.git"},"homepage":"https://github.com/motdotla/dotenv#readme","funding":"https://dotenvx.com","keywords":["dotenv","env",".env","environment","variables","config","settings"\
],"readmeFilename":"README.md","license":"BSD-2-Clause","devDependencies":{"@types/node":"^18.11.3","decache":"^4.6.2","sinon":"^14.0.1","standard":"^17.0.0","standard-version":"^9.5.0","tap":"^19.2.0\
","typescript":"^4.8.4"},"engines":{"node":">=12"},"browser":{"fs":false}}')})};
