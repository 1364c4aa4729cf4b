export const id = 9131;
export const ids = [9131];
export const modules = {

/***/ 14953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration)
/* harmony export */ });
const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// The longest delay that a timer can hold is about 24 days.
const LONGEST_DURATION = 2 ** 31 - 1;
/** Reads `500ms`, `1.5s`, `2m` or `1h` as milliseconds. A bare number is in `bareUnit`. */
function parseDuration(value, bareUnit) {
    const [, amount, unit = bareUnit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
    const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? Number.NaN));
    return milliseconds >= 1 && milliseconds <= LONGEST_DURATION ? milliseconds : undefined;
}


/***/ }),

/***/ 50244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ MAX_CONCURRENCY),
/* harmony export */   r: () => (/* binding */ MAX_REPEAT)
/* harmony export */ });
const MAX_CONCURRENCY = 1000;
const MAX_REPEAT = 1000;


/***/ }),

/***/ 36424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ closedBy)
/* harmony export */ });
const KEYWORD = String.raw `(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`;
const REPOSITORY = String.raw `[\w.-]{1,100}/[\w.-]{1,100}`;
const CLOSING = new RegExp(`${KEYWORD}(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[
    String.raw `(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
    String.raw `(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
    String.raw `#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`,
].join('|')})(?!\\w)`, 'gi');
/** The issues after `Closes`, `Fixes` or `Resolves`. Give it text without code and comments, where hosts ignore them. */
function closedBy(text) {
    return Array.from(text.matchAll(CLOSING), ({ groups = {} }) => ({
        repository: groups.linked ?? groups.named,
        id: groups.path ?? groups.number ?? groups.key ?? '',
        origin: groups.origin,
    }));
}


/***/ }),

/***/ 44646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ jsonPieces)
/* harmony export */ });
/** Up to this many, the items of a list are indented like the rest. Beyond, each takes one line. */
const MOST_INDENTED = 500;
/** An object as JSON, in pieces, so that a report with very many results is never one string. */
function* jsonPieces(document) {
    let separator = '{';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        yield `${separator}\n  ${JSON.stringify(key)}: `;
        separator = ',';
        if (Array.isArray(value) && value.length > MOST_INDENTED) {
            for (const [index, item] of value.entries())
                yield `${index === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
            yield '\n  ]';
        }
        else {
            yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
        }
    }
    yield '\n}\n';
}


/***/ }),

/***/ 65771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);


/** The path of a file that the build puts into `dist/` beside the bundle. */
function assetPath(name) {
    // Written so that the bundler cannot work the path out, since it would copy and rename what it finds there.
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(...[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)), name]);
}


/***/ }),

/***/ 36056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ productVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65771);


/** The version of this build. */
function productVersion() {
    // The bundle has a manifest beside it; code that runs from the source tree has the project's.
    const bundled = (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('package.json');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('../../package.json');
    const manifest = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    return manifest.version;
}


/***/ })

};
