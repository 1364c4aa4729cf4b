import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 4467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline/promises");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 46466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7066:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 83480:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("querystring");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 97803:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Rr: () => (/* binding */ parsePath),
/* harmony export */   dj: () => (/* binding */ canonicalJson),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   jV: () => (/* binding */ formatPath),
/* harmony export */   to: () => (/* binding */ mapStrings)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Writes a path as people do: `turns[0].checks`. */
function formatPath(path) {
    return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index === 0 ? step : `.${step}`)).join('');
}
/** Reads a path such as `choices[0].text`, or gives undefined when the text is not one. */
function parsePath(text) {
    const step = /(?:^|\.)([^.[\]\s]+)|\[(\d+)\]/y;
    const path = [];
    while (step.lastIndex < text.length) {
        const match = step.exec(text);
        if (!match)
            return undefined;
        path.push(match[1] ?? Number(match[2]));
    }
    return path.length > 0 ? path : undefined;
}
/** The value at a path. Only own keys count, so `constructor` and `length` name nothing. */
function valueAt(root, path) {
    let value = root;
    for (const step of path) {
        if (Array.isArray(value))
            value = /^\d+$/.test(String(step)) ? value[Number(step)] : undefined;
        else if (isObject(value) && Object.hasOwn(value, step))
            value = value[step];
        else
            return undefined;
    }
    return value;
}
/** JSON with sorted keys, so that equal values give equal text. */
function canonicalJson(value) {
    const sortKeys = (_key, item) => isObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
    return JSON.stringify(value, sortKeys) ?? 'null';
}
/** A copy of a JSON value with each string value rewritten. Keys stay as they are. */
function mapStrings(value, rewrite) {
    if (typeof value === 'string')
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, rewrite));
    if (!isObject(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, rewrite)]));
}


/***/ }),

/***/ 6282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   V: () => (/* binding */ brokenAt),
/* harmony export */   Vw: () => (/* binding */ formatProblem),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   jy: () => (/* binding */ boundaryAdvice),
/* harmony export */   t$: () => (/* binding */ BOUNDARIES),
/* harmony export */   t9: () => (/* binding */ BlockedError)
/* harmony export */ });
/** The places where a run can break, in the order in which `doctor` checks them. */
const BOUNDARIES = [
    'config',
    'git',
    'scenarios',
    'codex-binary',
    'codex-start-up',
    'codex-handshake',
    'codex-credentials',
    'codex-sandbox',
    'codex-mcp',
    'codex-model',
    'agent',
    'host',
];
/** The work cannot be done. Every entry point turns this into BLOCKED (exit 2) and shows the problems. */
class BlockedError extends Error {
    name = 'BlockedError';
    problems;
    constructor(problems, options) {
        const list = [problems].flat();
        super(list.map(formatProblem).join('\n'), options);
        this.problems = list;
    }
}
/** One line: `file:line: message. Fix.` */
function formatProblem({ message, file, line, fix }) {
    const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
    if (fix === undefined)
        return `${place}${message}`;
    if (message.includes('\n'))
        return `${place}${message}\n${fix}`;
    return `${place}${message}${/[.!?]$/.test(message) ? '' : '.'} ${fix}`;
}
/** The problems behind any thrown value. */
function problemsOf(thrown) {
    return thrown instanceof BlockedError ? [...thrown.problems] : [{ message: messageOf(thrown) }];
}
/** For `catch`: throws the same problems, with this boundary where they name none. */
function brokenAt(boundary) {
    return (cause) => {
        throw new BlockedError(problemsOf(cause).map((problem) => ({ boundary, ...problem })), { cause });
    };
}
/** Names the first broken boundary among problems, with the command that checks it. */
function boundaryAdvice(problems) {
    const boundary = problems.find((problem) => problem.boundary)?.boundary;
    return boundary && `Broken boundary: ${boundary}. Check it with: greenproof doctor --only ${boundary}`;
}
function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}
/** The code of a system error, such as `ENOENT`. */
function codeOf(thrown) {
    return thrown instanceof Error && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}


/***/ }),

/***/ 3205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(97803);

const SECRET_NAME = /(?:^|[_-])(?:\w*(?:TOKEN|SECRET|PASSWORD|APIKEY)|KEY|PASS|PASSWD|PASSPHRASE|CREDENTIALS?|AUTH|AUTHORIZATION|PAT|DSN|COOKIE)(?:$|[_-])/i;
// Such a variable says where or what a secret is, and does not hold one.
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|URL|URI|ENDPOINT|SOCK|NAME|TYPE|MODE|METHOD|PROVIDER|ENV|LIMIT|COUNT|TTL)$/i;
const URL_PASSWORD = /^[a-z][\w+.-]*:\/\/[^\s:/@]*:([^\s/@]+)@/i;
// Masking a shorter value, such as `true` or `test`, would garble ordinary text.
const SHORTEST_SECRET = 8;
const MASK = '***';
/** The secret values that a run knows of, and their removal from whatever it stores or shows. */
class Secrets {
    #values = [];
    constructor(env = {}) {
        this.learn(env);
    }
    /** Takes in the values of secret-looking variables, and passwords inside URLs. */
    learn(env) {
        for (const [name, value = ''] of Object.entries(env)) {
            if (SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name))
                this.add(value);
            this.add(URL_PASSWORD.exec(value)?.[1] ?? '');
        }
    }
    /** Takes in one value, also in the forms that JSON and URLs give it. */
    add(secret) {
        const value = secret.trim();
        if (value.length < SHORTEST_SECRET)
            return;
        const wellFormed = Buffer.from(value).toString();
        const forms = [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(wellFormed)];
        // Longest first, so that a secret that holds another is masked whole.
        this.#values = [...new Set([...this.#values, ...forms])].sort((a, b) => b.length - a.length);
    }
    redact(text) {
        let result = text;
        for (const value of this.#values)
            if (result.includes(value))
                result = result.replaceAll(value, MASK);
        return result;
    }
    /** Redacts every string and key of a JSON value. Gives the same value back when it holds no secret. */
    redactAll(value) {
        return this.#values.length > 0 && this.#isIn(value) ? this.#redactValue(value) : value;
    }
    #isIn(value) {
        if (typeof value === 'string')
            return this.#values.some((secret) => value.includes(secret));
        if (Array.isArray(value))
            return value.some((item) => this.#isIn(item));
        return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) && Object.keys(value).some((key) => this.#isIn(key) || this.#isIn(value[key]));
    }
    #redactValue(value) {
        if (typeof value === 'string')
            return this.redact(value);
        if (Array.isArray(value))
            return value.map((item) => this.#redactValue(item));
        if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
            return value;
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.redact(key), this.#redactValue(item)]));
    }
}


/***/ }),

/***/ 11017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: () => (/* binding */ INTERRUPTED),
  sK: () => (/* binding */ createWorkspace),
  Om: () => (/* binding */ stopIfInterrupted)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __nccwpck_require__(6282);
;// CONCATENATED MODULE: ./build/system/environment.js
const HOST_TOKEN = /^(?:(?:GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|FORGEJO|GITEA|GREENPROOF(?:_MCP(?:_READ)?)?)_TOKEN|INPUT_GITHUB-TOKEN|ACTIONS_\w*TOKEN)$/i;
// A process that can name the runner's command files can forge the step's outputs or change later steps.
const RUNNER_ONLY = /^(?:INPUT_.*|ACTIONS_(?:RUNTIME|RESULTS|CACHE|ID_TOKEN_REQUEST)_URL|(?:GITHUB|FORGEJO|GITEA)_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;
const SHORTEST_TOKEN = 8;
/** The environment for users' code: without the host's tokens, under any name, and without the runner's files. */
function environmentForUserCode(env) {
    const entries = Object.entries(env).filter((entry) => entry[1] !== undefined);
    const tokens = entries
        .filter(([name, value]) => HOST_TOKEN.test(name) && value.length >= SHORTEST_TOKEN)
        .map(([, value]) => value);
    const isWithheld = (name, value) => HOST_TOKEN.test(name) || RUNNER_ONLY.test(name) || tokens.some((token) => value.includes(token));
    return Object.fromEntries(entries.filter(([name, value]) => !isWithheld(name, value)));
}

// EXTERNAL MODULE: ./build/system/secrets.js
var secrets = __nccwpck_require__(3205);
;// CONCATENATED MODULE: ./build/system/workspace.js




function createWorkspace(cwd, env, signal, progress) {
    return { cwd: realFolder(cwd), env: environmentForUserCode(env), secrets: new secrets/* Secrets */.S(env), signal, progress };
}
const INTERRUPTED = { message: 'The run was interrupted', fix: 'Run it again.' };
/** Ends the work at a safe point once it was interrupted. */
function stopIfInterrupted({ signal }) {
    if (signal.aborted)
        throw new problem/* BlockedError */.t9(INTERRUPTED);
}
function realFolder(path) {
    try {
        return external_node_fs_.realpathSync.native(path);
    }
    catch (cause) {
        throw new problem/* BlockedError */.t9({ file: path, message: 'No such folder', fix: 'Check the working directory.' }, { cause });
    }
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		8792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ runAction),
/* harmony export */   Gj: () => (/* binding */ gate),
/* harmony export */   Jn: () => (/* binding */ evaluateChecks),
/* harmony export */   Rr: () => (/* binding */ createCodexClient),
/* harmony export */   ak: () => (/* binding */ runCli),
/* harmony export */   eZ: () => (/* binding */ replay),
/* harmony export */   qC: () => (/* binding */ loadScenarios),
/* harmony export */   t9: () => (/* reexport safe */ _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__.t9)
/* harmony export */ });
/* harmony import */ var _system_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11017);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6282);


/** Reads a suite. Rejects with a `BlockedError` that lists all that is wrong with it. */
async function loadScenarios(options = {}) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(9547), __nccwpck_require__.e(9014), __nccwpck_require__.e(5235), __nccwpck_require__.e(2474), __nccwpck_require__.e(3794), __nccwpck_require__.e(1381), __nccwpck_require__.e(9085)]).then(__nccwpck_require__.bind(__nccwpck_require__, 10300))).load(options, workspaceOf(options));
}
/** Plays scenarios against the agent, and writes no report. Rejects with a `BlockedError` where they cannot be played. */
async function replay(scenarios, options = {}) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(9547), __nccwpck_require__.e(9014), __nccwpck_require__.e(5235), __nccwpck_require__.e(2474), __nccwpck_require__.e(3794), __nccwpck_require__.e(1381), __nccwpck_require__.e(9085)]).then(__nccwpck_require__.bind(__nccwpck_require__, 10300))).replayGiven(scenarios, options, workspaceOf(options));
}
/** Scores a reply that you got yourself. `duration_at_most` fails unless you say how long it took. */
async function evaluateChecks(reply, checks, options = {}) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(9547), __nccwpck_require__.e(9014), __nccwpck_require__.e(5235), __nccwpck_require__.e(2474), __nccwpck_require__.e(3794), __nccwpck_require__.e(1381), __nccwpck_require__.e(9085)]).then(__nccwpck_require__.bind(__nccwpck_require__, 10300))).checkReply(reply, checks, options.duration_ms);
}
/** Judges the working tree and writes the reports, as `greenproof gate` does. What keeps it from judging is a BLOCKED verdict. */
async function gate(options = {}) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(9547), __nccwpck_require__.e(6993), __nccwpck_require__.e(5251), __nccwpck_require__.e(8815), __nccwpck_require__.e(4006), __nccwpck_require__.e(9014), __nccwpck_require__.e(5235), __nccwpck_require__.e(2474), __nccwpck_require__.e(3794), __nccwpck_require__.e(1381), __nccwpck_require__.e(481), __nccwpck_require__.e(4846), __nccwpck_require__.e(5894), __nccwpck_require__.e(5093), __nccwpck_require__.e(1472), __nccwpck_require__.e(6008)]).then(__nccwpck_require__.bind(__nccwpck_require__, 86572))).gateLocally(options, workspaceOf(options));
}
/** A client of Codex's app-server. It starts or connects on first use; close it when you are done. */
async function createCodexClient(options = {}) {
    const [{ Client }, { Supervisor }] = await Promise.all([
        Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(311), __nccwpck_require__.e(8186), __nccwpck_require__.e(8805)]).then(__nccwpck_require__.bind(__nccwpck_require__, 78186)),
        Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(9619), __nccwpck_require__.e(6188)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9619)),
    ]);
    const client = new Client(new Supervisor(options, { ...workspaceOf(options), logFolder: options.logFolder }));
    options.signal?.addEventListener('abort', () => void client.close());
    return client;
}
/** Runs the command line with these arguments, and sets the process's exit code. `dist/cli.js` calls it. */
async function runCli(args = process.argv.slice(2)) {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(8179), __nccwpck_require__.e(7726)]).then(__nccwpck_require__.bind(__nccwpck_require__, 57726))).main(args);
}
/** Runs the GitHub Action from the runner's environment, and sets the exit code. `dist/action.js` calls it. */
async function runAction() {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(8942), __nccwpck_require__.e(6993), __nccwpck_require__.e(4119), __nccwpck_require__.e(360), __nccwpck_require__.e(2474), __nccwpck_require__.e(5093), __nccwpck_require__.e(1472), __nccwpck_require__.e(8194)]).then(__nccwpck_require__.bind(__nccwpck_require__, 86917))).main();
}
function workspaceOf({ cwd = process.cwd(), env = process.env, signal = new AbortController().signal, }) {
    return (0,_system_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .createWorkspace */ .sK)(cwd, env, signal, () => { });
}

var __webpack_exports__BlockedError = __webpack_exports__.t9;
var __webpack_exports__createCodexClient = __webpack_exports__.Rr;
var __webpack_exports__evaluateChecks = __webpack_exports__.Jn;
var __webpack_exports__gate = __webpack_exports__.Gj;
var __webpack_exports__loadScenarios = __webpack_exports__.qC;
var __webpack_exports__replay = __webpack_exports__.eZ;
var __webpack_exports__runAction = __webpack_exports__.Cs;
var __webpack_exports__runCli = __webpack_exports__.ak;
export { __webpack_exports__BlockedError as BlockedError, __webpack_exports__createCodexClient as createCodexClient, __webpack_exports__evaluateChecks as evaluateChecks, __webpack_exports__gate as gate, __webpack_exports__loadScenarios as loadScenarios, __webpack_exports__replay as replay, __webpack_exports__runAction as runAction, __webpack_exports__runCli as runCli };
