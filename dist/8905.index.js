export const id = 8905;
export const ids = [8905];
export const modules = {

/***/ 58905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSarif: () => (/* binding */ readSarif)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(961);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66418);





const FIX = 'Have the command write a SARIF 2.1 report there.';
const PRIORITIES = { error: 'P0', warning: 'P1', note: 'P2', none: 'P2' };
const level = zod__WEBPACK_IMPORTED_MODULE_2__["enum"](['error', 'warning', 'note', 'none']);
const artifact = zod__WEBPACK_IMPORTED_MODULE_2__.object({ uri: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(), uriBaseId: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(), index: zod__WEBPACK_IMPORTED_MODULE_2__.int().nullish() });
const rule = zod__WEBPACK_IMPORTED_MODULE_2__.object({
    id: zod__WEBPACK_IMPORTED_MODULE_2__.string(),
    defaultConfiguration: zod__WEBPACK_IMPORTED_MODULE_2__.object({ level: level.nullish() }).nullish(),
    messageStrings: zod__WEBPACK_IMPORTED_MODULE_2__.record(zod__WEBPACK_IMPORTED_MODULE_2__.string(), zod__WEBPACK_IMPORTED_MODULE_2__.object({ text: zod__WEBPACK_IMPORTED_MODULE_2__.string() })).nullish(),
});
const component = zod__WEBPACK_IMPORTED_MODULE_2__.object({ name: zod__WEBPACK_IMPORTED_MODULE_2__.string().default('tool'), rules: zod__WEBPACK_IMPORTED_MODULE_2__.array(rule).nullish() });
const result = zod__WEBPACK_IMPORTED_MODULE_2__.object({
    ruleId: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(),
    ruleIndex: zod__WEBPACK_IMPORTED_MODULE_2__.int().nullish(),
    rule: zod__WEBPACK_IMPORTED_MODULE_2__.object({ id: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish() }).nullish(),
    kind: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(),
    level: level.nullish(),
    baselineState: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(),
    suppressions: zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.object({ status: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish() })).nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_2__.object({ text: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(), id: zod__WEBPACK_IMPORTED_MODULE_2__.string().nullish(), arguments: zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.string()).nullish() }),
    locations: zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.object({
        physicalLocation: zod__WEBPACK_IMPORTED_MODULE_2__.object({
            artifactLocation: artifact.nullish(),
            region: zod__WEBPACK_IMPORTED_MODULE_2__.object({ startLine: zod__WEBPACK_IMPORTED_MODULE_2__.int().nullish(), endLine: zod__WEBPACK_IMPORTED_MODULE_2__.int().nullish() }).nullish(),
        })
            .nullish(),
    }))
        .nullish(),
});
const run = zod__WEBPACK_IMPORTED_MODULE_2__.object({
    tool: zod__WEBPACK_IMPORTED_MODULE_2__.object({ driver: component, extensions: zod__WEBPACK_IMPORTED_MODULE_2__.array(component).nullish() }),
    originalUriBaseIds: zod__WEBPACK_IMPORTED_MODULE_2__.record(zod__WEBPACK_IMPORTED_MODULE_2__.string(), artifact).nullish(),
    artifacts: zod__WEBPACK_IMPORTED_MODULE_2__.array(zod__WEBPACK_IMPORTED_MODULE_2__.object({ location: artifact.nullish() })).nullish(),
    // Null or missing results mean that the tool did not get as far as looking.
    results: zod__WEBPACK_IMPORTED_MODULE_2__.array(result),
});
const log = zod__WEBPACK_IMPORTED_MODULE_2__.object({ version: zod__WEBPACK_IMPORTED_MODULE_2__.string().startsWith('2.1'), runs: zod__WEBPACK_IMPORTED_MODULE_2__.array(run) });
/** What the tools of a SARIF 2.1 report object to. */
function readSarif(file, text, paths) {
    return parse(file, text).runs.flatMap((one) => {
        const { driver, extensions } = one.tool;
        const rules = new Map([driver, ...(extensions ?? [])].flatMap((part) => part.rules ?? []).map((it) => [it.id, it]));
        return one.results.filter(isObjection).map((found) => toolResultOf(found, one, rules, paths));
    });
}
function parse(file, text) {
    try {
        return log.parse(JSON.parse(text));
    }
    catch (cause) {
        const [issue] = cause instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodError */ .G ? cause.issues : [];
        const place = issue && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(issue.path.map((step) => (typeof step === 'number' ? step : String(step))));
        const reason = issue ? `${place || 'the top'}: ${issue.message}` : (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause);
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file, message: `The report is not SARIF 2.1 (${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(reason, 200)})`, fix: FIX }, { cause });
    }
}
function isObjection({ kind, baselineState, suppressions }) {
    const isSuppressed = suppressions?.some(({ status }) => (status ?? 'accepted') === 'accepted');
    return !isSuppressed && baselineState !== 'absent' && kind !== 'pass' && kind !== 'notApplicable';
}
function toolResultOf(found, { tool, ...rest }, rules, paths) {
    const id = found.ruleId ?? found.rule?.id ?? tool.driver.rules?.[found.ruleIndex ?? -1]?.id ?? tool.driver.name;
    const described = rules.get(id);
    const fallback = (found.kind ?? 'fail') === 'fail' ? (described?.defaultConfiguration?.level ?? 'warning') : 'none';
    const template = found.message.text ?? described?.messageStrings?.[found.message.id ?? '']?.text ?? id;
    const message = template.replace(/\{(\d+)\}/g, (braces, index) => found.message.arguments?.[Number(index)] ?? braces);
    const { artifactLocation, region } = found.locations?.[0]?.physicalLocation ?? {};
    const line = region?.startLine && region.startLine > 0 ? region.startLine : undefined;
    return {
        tool: tool.driver.name,
        rule: id,
        priority: PRIORITIES[found.level ?? fallback],
        message: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(paths.neutral(message), 1000),
        path: artifactLocation ? pathOf(artifactLocation, rest, paths) : undefined,
        line,
        endLine: line && Math.max(line, region?.endLine ?? line),
    };
}
function pathOf(given, { artifacts, originalUriBaseIds }, paths) {
    const { uri, uriBaseId } = given.uri ? given : (artifacts?.[given.index ?? -1]?.location ?? given);
    if (!uri)
        return undefined;
    const base = originalUriBaseIds?.[uriBaseId ?? '']?.uri;
    // Some tools write a plain path where a URI belongs.
    return [...(base ? [`${base}${uri}`] : []), uri]
        .flatMap((one) => [decoded(one), one])
        .map((name) => paths.locate(name))
        .find(Boolean);
}
function decoded(uri) {
    try {
        return uri.startsWith('file:') ? (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(uri) : decodeURIComponent(uri);
    }
    catch {
        return uri;
    }
}


/***/ })

};
