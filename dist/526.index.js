export const id = 526;
export const ids = [526];
export const modules = {

/***/ 8916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ requirements)
});

// EXTERNAL MODULE: ./build/domain/claim.js
var claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/coverage/requirements/extract.js + 16 modules
var extract = __webpack_require__(20481);
// EXTERNAL MODULE: ./build/coverage/requirements/issue-file.js
var issue_file = __webpack_require__(34606);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/pipeline/requirements.js




/** What the gate would read out of an issue file. */
async function readRequirementsFile(file, options, { cwd }) {
    const { settings } = await (0,load/* loadConfig */.Z9)(cwd, options.config);
    const issue = (0,issue_file/* parseIssueFile */.T)(file, (0,text_file/* readTextFile */.Gu)(cwd, file));
    return {
        issue: { id: issue.id, title: issue.title, path: file },
        requirements: (0,extract/* extractRequirements */.G)(issue, settings.gate.headings),
    };
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/requirements.js





async function requirements(flags, { terminal, workspace }, [file = '']) {
    const found = await readRequirementsFile(file, flags, workspace);
    const title = `${(0,claim/* issueLabel */.cC)(found.issue.id)} ${found.issue.title}: ${(0,domain_text/* count */.U9)(found.requirements.length, 'requirement')}`;
    terminal.print((0,plain_text/* printable */.g$)([title, ...found.requirements.map(describe)].join('\n')));
    terminal.result(found);
    if (found.requirements.length > 0)
        return exit_codes/* EXIT */.d.PASS;
    terminal.problems([
        { file, message: 'The issue states no requirements', fix: 'List them under a heading "Acceptance criteria".' },
    ]);
    return exit_codes/* EXIT */.d.BLOCKED;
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


/***/ })

};
