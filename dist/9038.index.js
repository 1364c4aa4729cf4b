export const id = 9038;
export const ids = [9038];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 44210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ requirements)
/* harmony export */ });
/* harmony import */ var _domain_claim_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24073);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);
/* harmony import */ var _pipeline_requirements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93907);
/* harmony import */ var _reports_plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90078);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65158);





async function requirements(flags, { terminal, workspace }, [file = '']) {
    const found = await (0,_pipeline_requirements_js__WEBPACK_IMPORTED_MODULE_0__/* .readRequirementsFile */ .J)(file, flags, workspace);
    const title = `${(0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_3__/* .issueLabel */ .cC)(found.issue.id)} ${found.issue.title}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(found.requirements.length, 'requirement')}`;
    terminal.print((0,_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)([title, ...found.requirements.map(describe)].join('\n')));
    terminal.result(found);
    if (found.requirements.length > 0)
        return _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .d.PASS;
    terminal.problems([
        { file, message: 'The issue states no requirements', fix: 'List them under a heading "Acceptance criteria".' },
    ]);
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .d.BLOCKED;
}
function describe({ id, text, manual, source }) {
    const place = [
        source.kind,
        source.heading && `under "${source.heading}"`,
        source.line && `line ${source.line}`,
        manual && 'manual',
    ];
    return `\n${id}  ${text}\n${' '.repeat(id.length)}  (${place.filter(Boolean).join(', ')})`;
}


/***/ }),

/***/ 34606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseIssueFile)
/* harmony export */ });
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61181);
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8224);


/** The issue that a Markdown file holds. `text` is the file's decoded content. */
function parseIssueFile(path, text) {
    const { frontMatter, markdown } = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFrontMatter */ .v)(text);
    return {
        id: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'id') ?? nameWithoutExtension(path),
        title: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'title') ?? firstHeading(markdown),
        body: text,
        path,
    };
}
function nameWithoutExtension(path) {
    const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(0, dot) : name;
}
function firstHeading(markdown) {
    return (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .readLines */ .S)(markdown).find(({ kind, level }) => kind === 'heading' && level === 1)?.text ?? '';
}


/***/ }),

/***/ 24073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ parseClaim),
/* harmony export */   cC: () => (/* binding */ issueLabel),
/* harmony export */   ej: () => (/* binding */ formatClaim)
/* harmony export */ });
/** Reads `#45: phrase`, `owner/repo#45: phrase` or `TASK-41: phrase`. */
function parseClaim(text) {
    const colon = text.search(/[:：]/);
    if (colon < 0)
        return undefined;
    const issue = text.slice(0, colon).trim().replace(/^#\s*/, '');
    const phrase = text.slice(colon + 1).trim();
    return issue === '' || phrase === '' ? undefined : { issue, phrase };
}
/** An issue as people write it: `#45`, `owner/repo#45`. */
function issueLabel(id) {
    return id.includes('#') ? id : `#${id}`;
}
function formatClaim({ issue, phrase }) {
    return `${issueLabel(issue)}: ${phrase}`;
}


/***/ }),

/***/ 93907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readRequirementsFile)
/* harmony export */ });
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35235);
/* harmony import */ var _coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20481);
/* harmony import */ var _coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34606);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99552);




/** What the gate would read out of an issue file. */
async function readRequirementsFile(file, options, { cwd }) {
    const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(cwd, options.config);
    const issue = (0,_coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIssueFile */ .T)(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(cwd, file));
    return {
        issue: { id: issue.id, title: issue.title, path: file },
        requirements: (0,_coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_1__/* .extractRequirements */ .G)(issue, settings.gate.headings),
    };
}


/***/ }),

/***/ 8588:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Ve: () => (/* binding */ duplicateKey),
/* harmony export */   "do": () => (/* binding */ emptyContainer),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   oS: () => (/* binding */ addChild)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

const MAX_DEPTH = 64;
/** The line of the value at `path`, else of the nearest value that would hold it. */
function lineAt(root, path) {
    let place = root;
    for (const step of path) {
        const child = place.children?.get(step);
        if (!child)
            break;
        place = child;
    }
    return place.line;
}
function emptyContainer(value, line) {
    return { value, line, children: new Map() };
}
function addChild(parent, key, child) {
    parent.children?.set(key, child);
    // Plain assignment of this one key would replace the object's prototype.
    if (key === '__proto__')
        Object.defineProperty(parent.value, key, { value: child.value, enumerable: true });
    else
        parent.value[key] = child.value;
}
function duplicateKey(file, key, line, first) {
    const fix = 'Remove one of the two, or merge them.';
    return { file, line, message: `Duplicate key "${key}", first used on line ${first.line}`, fix };
}
function tooDeep(file, line) {
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ file, line, message: `Nesting is deeper than ${MAX_DEPTH} levels`, fix: 'Flatten it.' });
}


/***/ }),

/***/ 64980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aH: () => (/* binding */ anyObject),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   p0: () => (/* binding */ duration)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var _domain_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14953);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97803);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77763);




/** Text that is not blank, without the space around it. */
const text = zod__WEBPACK_IMPORTED_MODULE_2__.string().trim().min(1);
/** A list, where one bare item stands for a list of one. */
function listOf(item, least = 0) {
    return zod__WEBPACK_IMPORTED_MODULE_2__.union([zod__WEBPACK_IMPORTED_MODULE_2__.array(item).min(least), item.transform((one) => [one])]);
}
/** A key that may be left out or left empty, which YAML and Python's `None` give as null. */
function optional(schema) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .optional();
}
/** An object with any keys, taken as it is. */
const anyObject = zod__WEBPACK_IMPORTED_MODULE_2__.unknown()
    .transform((value, context) => (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) ? value : (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, 'is not an object', 'Write it as keys and values.'))
    .meta({ type: 'object' });
function duration(bareUnit) {
    return zod__WEBPACK_IMPORTED_MODULE_2__.union([zod__WEBPACK_IMPORTED_MODULE_2__.string(), zod__WEBPACK_IMPORTED_MODULE_2__.number()])
        .transform((value, context) => (0,_domain_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(value, bareUnit) ??
        (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, `is not a duration: ${value}`, 'Write it as 500ms, 30s or 5m.'));
}


/***/ }),

/***/ 55659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8588);



/** Parses JSON that may have comments and trailing commas. */
function parseJson(file, text, isText) {
    const problems = [];
    const open = [];
    const path = [];
    let root = { value: null, line: 1 };
    let property = { key: '', line: 1 };
    const nextKey = (parent) => Array.isArray(parent.value) ? parent.value.length : property.key;
    function attach(child) {
        const parent = open.at(-1);
        if (!parent) {
            root = child;
            return;
        }
        const key = nextKey(parent);
        if (typeof key === 'string')
            child.line = property.line;
        const first = parent.children?.get(key);
        if (first)
            problems.push((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .duplicateKey */ .Ve)(file, String(key), child.line, first));
        else
            (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .addChild */ .oS)(parent, key, child);
    }
    function enter(container) {
        if (open.length === _document_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr)
            throw (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)(file, container.line);
        const parent = open.at(-1);
        if (parent)
            path.push(nextKey(parent));
        attach(container);
        open.push(container);
    }
    function leave() {
        open.pop();
        path.pop();
    }
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onObjectBegin: (_offset, _length, line) => enter((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyContainer */ ["do"])({}, line + 1)),
        onArrayBegin: (_offset, _length, line) => enter((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyContainer */ ["do"])([], line + 1)),
        onObjectEnd: leave,
        onArrayEnd: leave,
        onObjectProperty(key, _offset, _length, line) {
            property = { key, line: line + 1 };
        },
        onLiteralValue(value, offset, length, line) {
            const parent = open.at(-1);
            const asTyped = typeof value !== 'string' && value !== null && parent && isText([...path, nextKey(parent)]);
            attach({ value: asTyped ? text.slice(offset, offset + length) : value, line: line + 1 });
        },
        onError(code, offset, _length, line, column) {
            throw syntaxError(file, (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code), text.charAt(offset), line + 1, column + 1);
        },
    }, { allowTrailingComma: true, allowEmptyContent: true });
    return { file, root, problems };
}
function syntaxError(file, code, found, line, column) {
    const reason = code.replace(/(?<=.)([A-Z])/g, ' $1').toLowerCase();
    let fix = 'Check the commas, quotes and brackets there.';
    if (found === '')
        fix = 'The file ends too early; close what is still open.';
    if (/['‘’“”]/.test(found))
        fix = 'Use straight double quotes.';
    if (/[^\S \t\n]/.test(found))
        fix = 'Replace the unusual space there with a plain one.';
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file, line, message: `Invalid JSON at column ${column}: ${reason}`, fix });
}


/***/ }),

/***/ 33198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseDocument)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55659);

let yaml;
/** Parses a user's file as JSON or YAML, by its name. Throws a `BlockedError` where the syntax is broken. */
async function parseDocument(file, text, isText = () => false) {
    if (/\.jsonc?$/i.test(file))
        return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q)(file, text, isText);
    yaml ??= await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1570)]).then(__webpack_require__.bind(__webpack_require__, 41570));
    return yaml.parseYaml(file, text, isText);
}


/***/ }),

/***/ 77763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ reject),
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28942);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66418);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12822);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8588);





const TYPE_NAMES = {
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'an object of keys and values',
    record: 'an object of keys and values',
};
/** Checks the value at `at` against a schema, and words every fault for the person who wrote the file. */
function validate(schema, document, at = []) {
    const input = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(document.root.value, at);
    const parsed = schema.safeParse(input, { error: listKnownKeys });
    if (parsed.success)
        return { value: parsed.data };
    const faults = parsed.error.issues.flatMap((issue) => faultsOf(issue, at, document.root.value));
    const explained = new Set(faults.flatMap(({ meant }) => (meant ? [(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(meant)] : [])));
    const problems = faults
        .filter(({ path }) => !explained.has((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path)) || (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(document.root.value, path) !== undefined)
        .map(({ path, message, fix }) => ({ file: document.file, line: (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(document.root, path), message, fix }));
    return { problems };
}
/** Adds a fault of a rule that a schema cannot state, from inside a refinement or a transform. */
function reject(context, message, fix, path = []) {
    context.addIssue({ code: 'custom', message, params: { fix }, path: [...path] });
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .NEVER */ .tm;
}
/** A finished issue no longer knows its schema, so the keys that the schema allows travel as the message. */
function listKnownKeys(issue) {
    if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof zod__WEBPACK_IMPORTED_MODULE_4__.ZodObject))
        return undefined;
    return Object.keys(issue.inst.shape).join(', ');
}
function faultsOf(issue, at, root) {
    const path = [...at, ...issue.path.filter((step) => typeof step !== 'symbol')];
    const value = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(root, path);
    const name = path.length > 0 ? (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path) : 'The file';
    if (issue.code === 'unrecognized_keys')
        return issue.keys.map((key) => unknownKey(path, key, issue.message));
    if (issue.code === 'custom')
        return [{ path, message: `${name} ${issue.message}`, fix: issue.params?.fix }];
    if (value === undefined)
        return [{ path, message: `${name} is missing`, fix: `Add "${path.at(-1)}".` }];
    if (issue.code === 'invalid_union')
        return unionFaults(issue, path, root);
    return [{ path, ...describe(issue, name, value) }];
}
function unknownKey(path, key, knownKeys) {
    const meant = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .likelyMeant */ .SE)(key, knownKeys.split(', '));
    return {
        path: [...path, key],
        message: `Unknown key "${key}"${path.length > 0 ? ` in ${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path)}` : ''}`,
        fix: meant ? `Did you mean "${meant}"?` : `The keys here are: ${knownKeys}.`,
        meant: meant ? [...path, meant] : undefined,
    };
}
/** Reports the branch that the writer was aiming at: the first whose type the value has. */
function unionFaults(issue, path, root) {
    const value = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(root, path);
    if ('options' in issue && Array.isArray(issue.options)) {
        return [{ path, ...notOneOf((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path), value, issue.options) }];
    }
    const isOtherType = ({ code, path }) => path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
    const branch = issue.errors.find((issues) => !issues.some(isOtherType));
    if (branch)
        return branch.flatMap((inner) => faultsOf(inner, path, root));
    const allowed = [...new Set(issue.errors.flat().map(allowedBy))].join(', or ');
    return [{ path, ...wrongType((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path), value, allowed) }];
}
function allowedBy(issue) {
    if (issue.code === 'invalid_type')
        return TYPE_NAMES[issue.expected] ?? issue.expected;
    return issue.code === 'invalid_value' ? issue.values.join(', ') : issue.message;
}
function describe(issue, name, value) {
    if (issue.code === 'invalid_type')
        return wrongType(name, value, allowedBy(issue));
    if (issue.code === 'invalid_value')
        return notOneOf(name, value, issue.values);
    if (issue.code === 'too_small' && issue.origin !== 'number' && issue.minimum === 1) {
        return { message: `${name} is empty`, fix: issue.origin === 'array' ? 'List at least one.' : 'Give it a value.' };
    }
    const message = `${name} is ${show(value)}`;
    if (issue.code === 'too_small')
        return { message, fix: `Make it at least ${issue.minimum}.` };
    if (issue.code === 'too_big')
        return { message, fix: `Make it at most ${issue.maximum}.` };
    return { message, fix: `${issue.message.replace(/\.$/, '')}.` };
}
function wrongType(name, value, allowed) {
    // In YAML, `- Total: 5` is an object.
    const quote = allowed.startsWith('text') && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? ' Quote text that holds ": ".' : '';
    return { message: `${name} is ${show(value)}`, fix: `It must be ${allowed}.${quote}` };
}
function notOneOf(name, value, options) {
    const allowed = options.map(String);
    const fix = (allowed.length > 3 && (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(String(value), allowed)) || `Use one of: ${allowed.join(', ')}.`;
    return { message: `${name} has the unsupported value ${show(value)}`, fix };
}
function show(value) {
    if (value === null)
        return 'empty';
    if (Array.isArray(value))
        return 'a list';
    return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? 'an object' : (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(JSON.stringify(value), 60);
}


/***/ }),

/***/ 94158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);


/** A SHA-256 of bytes, or of any JSON value whatever the order of its keys, in hex. */
function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(value instanceof Uint8Array ? value : (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(value))
        .digest('hex');
}


/***/ }),

/***/ 12822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SE: () => (/* binding */ likelyMeant),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   oc: () => (/* binding */ nearestStretch)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

const LONGEST_COMPARED = 200;
/** The candidate that `word` is most likely a slip for, if any is near enough. */
function likelyMeant(word, candidates) {
    const typed = simplify(word);
    let best;
    for (const candidate of candidates) {
        const known = simplify(candidate);
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, known);
        const isPart = Math.min(typed.length, known.length) >= 2 && (known.endsWith(typed) || known.startsWith(typed));
        const isNear = edits <= Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3));
        if ((isNear || isPart) && (best === undefined || edits < best.edits))
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** `Did you mean "x"?`, or nothing where no candidate is near. */
function didYouMean(word, candidates) {
    const meant = likelyMeant(word, candidates);
    return meant === undefined ? undefined : `Did you mean "${meant}"?`;
}
function simplify(word) {
    return word
        .slice(0, LONGEST_COMPARED)
        .toLowerCase()
        .replace(/[-_\s]/g, '');
}
/** The stretch of `text` that is most like `wanted`, by Sellers' algorithm. Costs the product of the two lengths. */
function nearestStretch(wanted, text) {
    const edits = Int32Array.from({ length: wanted.length + 1 }, (_, row) => row);
    const starts = new Int32Array(wanted.length + 1);
    let best = { start: 0, end: 0, edits: wanted.length };
    for (let end = 1; end <= text.length; end++) {
        let diagonal = 0;
        let diagonalStart = end - 1;
        starts[0] = end;
        for (let row = 1; row <= wanted.length; row++) {
            const replace = diagonal + (wanted[row - 1] === text[end - 1] ? 0 : 1);
            const replaceStart = diagonalStart;
            diagonal = edits[row] ?? 0;
            diagonalStart = starts[row] ?? 0;
            const omit = (edits[row - 1] ?? 0) + 1;
            const least = Math.min(replace, omit, diagonal + 1);
            edits[row] = least;
            starts[row] = least === replace ? replaceStart : least === omit ? (starts[row - 1] ?? 0) : diagonalStart;
        }
        const total = edits[wanted.length] ?? 0;
        if (total < best.edits)
            best = { start: starts[wanted.length] ?? 0, end, edits: total };
    }
    return best;
}


/***/ }),

/***/ 67552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isInside),
/* harmony export */   i: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** `path` as seen from `folder`, with forward slashes as in git and in reports. */
function relativePath(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path)).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join('/') || '.';
}
/** Whether `path` is `folder` or lies below it, going by their names alone. */
function isInside(folder, path) {
    const way = relativePath(folder, path);
    return way !== '..' && !way.startsWith('../') && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(way);
}


/***/ }),

/***/ 99552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   io: () => (/* binding */ readBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);




const MAX_FILE_BYTES = 32 * 1024 * 1024;
/** Reads a user's text file. `file` is relative to `cwd`, and is the name that errors use. */
function readTextFile(cwd, file) {
    return decodeText(readBytes(cwd, file), file);
}
function readBytes(cwd, file) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, file);
    try {
        refuseIfLarge((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).size, file);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    }
    catch (error) {
        if (error instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9)
            throw error;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, ...explain(error, cwd) }, { cause: error });
    }
}
/** Text as people save it (byte-order mark, UTF-16, CRLF, decomposed accents), in one form. */
function decodeText(bytes, file) {
    refuseIfLarge(bytes.length, file);
    return decode(bytes, file)
        .replace(/^\ufeff+/, '')
        .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
        .normalize('NFC');
}
function decode(bytes, file) {
    const encoding = wideEncodingOf(bytes);
    if (encoding === undefined && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    const fix = 'Save the file as UTF-8.';
    if (encoding === undefined) {
        const text = bytes.toString('utf8');
        const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, line, message: 'This line is not UTF-8, and its encoding cannot be told', fix });
    }
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    catch (cause) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, message: `The file looks like ${encoding} and cannot be read so`, fix }, { cause });
    }
}
/** Goes by the byte-order mark, else by the zero bytes of the ASCII character that such files start with. */
function wideEncodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
        return 'utf-32';
    if ((first === 0xff && second === 0xfe) || second === 0)
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || first === 0)
        return 'utf-16be';
    return undefined;
}
function refuseIfLarge(size, file) {
    if (size <= MAX_FILE_BYTES)
        return;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, message: 'The file is larger than 32 MiB', fix: 'Split it into smaller files.' });
}
function explain(error, cwd) {
    const code = (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
    if (code === 'ENOENT')
        return { message: 'No such file', fix: `Check the path, which is read from ${cwd}.` };
    if (code === 'EISDIR')
        return { message: 'This is a folder', fix: 'Name a file.' };
    return { message: `The file cannot be read (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`, fix: 'Check its permissions.' };
}


/***/ })

};
