export const id = 248;
export const ids = [248];
export const modules = {

/***/ 10248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJunit: () => (/* binding */ readJunit)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20334);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);
/* harmony import */ var _system_documents_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8588);





const FIX = 'Have the command write a JUnit XML report there.';
const LONGEST_OUTPUT = 2000;
// Runners copy a test's output into the report as it is, though XML forbids these.
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/giu;
/** The cases of a JUnit report. */
function readJunit(file, text, paths) {
    const root = rootOf(file, text);
    const tests = [];
    function walk(element, suites, suiteFile, depth) {
        if (depth > _system_documents_document_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr)
            throw (0,_system_documents_document_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)(file, 1);
        const { name = '', file: ownFile = suiteFile } = element.attributes;
        const isSuite = element.name === 'testsuite';
        const inside = isSuite ? [...suites, paths.neutral(name)] : suites;
        // A suite can fail outside its cases, as when a hook throws.
        if (isSuite && failureIn(element))
            tests.push(testOf(element, suites, ownFile, paths));
        for (const child of childrenOf(element)) {
            if (child.name === 'testcase')
                tests.push(testOf(child, inside, ownFile, paths));
            if (child.name === 'testsuite' || child.name === 'testsuites')
                walk(child, inside, ownFile, depth + 1);
        }
    }
    walk(root, [], undefined, 0);
    return tests;
}
function rootOf(file, text) {
    let root;
    try {
        const clean = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(FORBIDDEN, '').trimStart();
        root = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_1__.parseXml)(clean, { ignoreUndefinedEntities: true }).root;
    }
    catch (cause) {
        const [reason] = (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause).split('\n', 1);
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file, message: `The report is not XML: ${reason}`, fix: FIX }, { cause });
    }
    if (root?.name === 'testsuites' || root?.name === 'testsuite')
        return root;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file, message: `The report opens with <${root?.name}>, not <testsuites>`, fix: FIX });
}
function testOf(element, suites, suiteFile, paths) {
    const { name = '', classname = '', file = suiteFile, line, status = '' } = element.attributes;
    const failure = failureIn(element);
    const isSkipped = childrenOf(element).some((child) => child.name === 'skipped') || /^(?:notrun|skipped|disabled)$/.test(status);
    const output = paths.neutral(failure?.text.trim() ?? '');
    return {
        name: paths.neutral(name).trim(),
        classname: paths.neutral(classname).trim(),
        suites,
        status: failure && !isExpectedFailure(element) ? 'failed' : isSkipped ? 'skipped' : 'passed',
        path: fileOf([file, classname, ...suites, name], paths),
        line: Number(line) >= 1 ? Math.floor(Number(line)) : undefined,
        message: failure && (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(paths.neutral(failure.attributes.message || '') || (output.split('\n', 1)[0] ?? ''), 300),
        output: output ? (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(output, LONGEST_OUTPUT) : undefined,
    };
}
/** Node's runner reports a `todo` test that throws as skipped and as failed, and does not fail for it. */
function isExpectedFailure(element) {
    return childrenOf(element).some(({ name, attributes }) => name === 'skipped' && attributes.type === 'todo');
}
/** Most runners put the file's path in one of the names; pytest writes it with dots, followed by the class. */
function fileOf(names, paths) {
    for (const name of names) {
        if (!name || name.length > 1000)
            continue;
        const steps = /^[\w.-]+$/.test(name) ? name.split('.') : [];
        const modules = steps.map((_, cut) => `${steps.slice(0, steps.length - cut).join('/')}.py`);
        const path = [...(name.includes('.') ? [name] : []), ...modules].map((one) => paths.locate(one)).find(Boolean);
        if (path)
            return path;
    }
    return undefined;
}
function failureIn(element) {
    return childrenOf(element).find(({ name }) => name === 'failure' || name === 'error');
}
function childrenOf(element) {
    return element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_1__.XmlElement);
}


/***/ })

};
