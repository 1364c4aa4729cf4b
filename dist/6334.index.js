export const id = 6334;
export const ids = [6334];
export const modules = {

/***/ 19893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fP: () => (/* binding */ isSameBackEnd),
/* harmony export */   jI: () => (/* binding */ PROFILES),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const PROFILES = ['security', 'analyst'];
const SEVERITIES = ['critical', 'major', 'minor', 'recommendation'];
function isSameBackEnd(a, b) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([a.codex, a.openai, a.command]) === (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([b.codex, b.openai, b.command]);
}


/***/ }),

/***/ 15690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  relayReport: () => (/* binding */ relayReport)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/host.js
var host = __webpack_require__(2984);
// EXTERNAL MODULE: ./build/hosts/sticky-comment.js
var sticky_comment = __webpack_require__(93717);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/review.js
var review = __webpack_require__(19893);
// EXTERNAL MODULE: ./build/reports/stage/result-schema.js
var result_schema = __webpack_require__(53658);
// EXTERNAL MODULE: ./build/reports/stored-json.js
var stored_json = __webpack_require__(70388);
// EXTERNAL MODULE: ./build/reports/verdict/files.js + 2 modules
var files = __webpack_require__(92834);
;// CONCATENATED MODULE: ./build/reports/verdict/stored.js






const stored_text = schemas.string();
const maybe = stored_text.optional();
const amount = schemas.int().min(0);
const commit = stored_text.regex(/^[0-9a-f]{0,64}$/);
const priority = schemas["enum"](['P0', 'P1', 'P2']);
const waived = schemas.object({ by: stored_text, reason: stored_text, url: maybe });
const reference = schemas.object({ ref: stored_text, path: maybe, line: amount.optional(), url: maybe, detail: maybe });
const failedTurn = schemas.object({
    turn_index: amount,
    family: stored_text,
    user: stored_text,
    assistant: maybe,
    calls: schemas.array(schemas.object({ tool: stored_text, arguments: stored_text, error: maybe })),
    checks: schemas.array(schemas.object({ check_type: stored_text, expected: maybe, detail: stored_text, hint: maybe, line: amount.optional() })),
});
const finding = schemas.object({
    id: stored_text,
    priority,
    rule: stored_text,
    path: maybe,
    line: amount.optional(),
    deleted: schemas.boolean().optional(),
    message: stored_text,
    fix: maybe,
    rerun: maybe,
    gate: schemas["enum"](['repair', 'confirm', 'verify', 'review']).optional(),
    origin: schemas["enum"](['regression', 'new', 'already_failing']).optional(),
    diagnosis: schemas.object({
        scenario_id: stored_text,
        description: stored_text,
        turns: schemas.array(failedTurn),
        repeats: schemas.object({ passed: amount, total: amount }).optional(),
    })
        .optional(),
    output: maybe,
    quote: maybe,
    severity: schemas["enum"](review/* SEVERITIES */.oC).optional(),
    reviewers: schemas.array(stored_text).optional(),
    waived: waived.optional(),
});
const requirement = schemas.object({
    id: stored_text,
    issue: stored_text,
    text: stored_text,
    manual: schemas.boolean(),
    source: schemas.object({
        kind: schemas["enum"](['criteria', 'scenario', 'list', 'expected', 'prose', 'title']),
        heading: maybe,
        line: amount.optional(),
        removed: schemas.boolean().optional(),
    }),
    evidence: schemas.array(reference.extend({ kind: schemas["enum"](['proven', 'tested', 'unchanged', 'reviewed', 'attested']) })),
    gaps: schemas.array(reference.extend({ kind: schemas["enum"](['failing', 'skipped', 'unproven', 'unjudged']) })),
    claim_with: schemas.object({ scenario: maybe, test: maybe }),
    status: schemas["enum"](['covered', 'partial', 'missing', 'manual']),
});
const texts = schemas.array(stored_text);
const handoff = schemas.object({
    schema_version: schemas.literal('greenproof.handoff.v1'),
    targets: schemas.array(schemas.object({
        kind: schemas["enum"](['scenarios', 'finding', 'requirement']),
        priority,
        title: stored_text,
        ids: texts,
        sample: texts,
        candidate_files: texts,
        validate: texts,
        needs_person: schemas.boolean(),
    })),
    must_stay_green: schemas.object({ scenarios: texts, commands: texts }),
    validate: texts,
});
const gate = schemas.object({
    name: schemas["enum"](['repair', 'confirm', 'verify', 'coverage', 'review', 'findings']),
    status: schemas["enum"](['pass', 'fail', 'blocked', 'skipped', 'off']),
    summary: stored_text,
});
const verdictSchema = schemas.object({
    schema_version: schemas.literal('greenproof.verdict.v1'),
    verdict: schemas["enum"](['PASS', 'FAIL', 'BLOCKED']),
    base: commit,
    head: commit,
    uncommitted: schemas.boolean(),
    next_action: stored_text,
    gates: schemas.array(gate).max(6),
    issues: schemas.array(schemas.object({ id: stored_text, title: stored_text, url: maybe, path: maybe })),
    coverage: schemas.object({ covered: amount, total: amount, percent: amount, requirements: schemas.array(requirement) }),
    block_on: priority,
    findings: schemas.array(finding),
    filtered_findings: schemas.array(finding.extend({ reason: stored_text })),
    review: schemas.object({
        passes: schemas.array(schemas.object({
            task: schemas["enum"](['spec', 'quality', 'security', 'analyst', 'plan', 'second_opinion']),
            verdict: schemas["enum"](['PASS', 'FAIL', 'BLOCKED']),
            score: schemas.number().optional(),
            summaries: schemas.array(schemas.object({ reviewer: stored_text, text: stored_text })),
        })),
        tokens: schemas.number(),
    })
        .optional(),
    handoff: handoff.optional(),
    waivers: schemas.array(waived.extend({ id: stored_text })),
    problems: schemas.array(result_schema/* problemSchema */.z),
    notes: schemas.array(stored_text),
});
/** The verdict in a folder of reports. Anyone may have written it, so it is checked like any other input. */
function readVerdict(cwd, reportDir) {
    const fix = "Name the folder that holds the gate's reports.";
    return (0,stored_json/* readStoredJson */.I)(cwd, external_node_path_.posix.join(reportDir, files/* VERDICT_FILES */.aH.json), verdictSchema, 'a verdict', fix);
}

// EXTERNAL MODULE: ./build/pipeline/bot/publish.js + 3 modules
var publish = __webpack_require__(85254);
;// CONCATENATED MODULE: ./build/pipeline/bot/relay.js







const CAUTION = "This report comes from the pull request's own run, which could not post it and whose code could have altered it. The check of that run decides.";
/** Posts the report of a run that had no write token, as a comment and nothing else. Says what it did. */
async function relayReport(bot, run, { reportDir = report_folder/* DEFAULT_REPORT_DIR */.d }) {
    // The report's own word on its pull request would let a fork comment on any.
    const pulls = (await bot.host.openPulls()).filter(({ head }) => head.sha === run.head &&
        (0,host/* isSameName */.y)(head.repository, run.repository ?? head.repository) &&
        head.ref === (run.branch ?? head.ref));
    if (pulls.length === 0)
        return { summary: `No open pull request is at ${(0,domain_text/* shortSha */.Fu)(run.head)}, so nothing was posted.` };
    const verdict = readVerdict(bot.workspace.cwd, reportDir);
    if (verdict.head !== run.head) {
        throw new problem/* BlockedError */.t9({
            message: `The report is about another commit than its run's, ${(0,domain_text/* shortSha */.Fu)(run.head)}`,
            fix: 'Download the artifact of the run that started this job.',
        });
    }
    let commentUrl;
    for (const { number } of pulls) {
        const sticky = new sticky_comment/* StickyComment */.H(bot.host, number, bot.name);
        await sticky.findAmong(await bot.host.comments(number));
        const isFirstHand = sticky.previous?.head === run.head && !sticky.previous.relayed;
        const isOutdated = sticky.previous?.head === run.head && (sticky.previous.run ?? 0) > run.id;
        if (isFirstHand || isOutdated || (await bot.host.pull(number)).head.sha !== run.head)
            continue;
        commentUrl = await (0,publish/* writeComment */.H)({ ...bot, run }, sticky, verdict, CAUTION);
    }
    return {
        summary: commentUrl ? 'The report was posted.' : 'The pull request has a comment of its own run, or a newer one.',
        commentUrl,
    };
}


/***/ }),

/***/ 7271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ writeHtmlReport),
/* harmony export */   Xe: () => (/* binding */ BASE_FILE),
/* harmony export */   by: () => (/* binding */ HTML_FILE)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _system_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65771);



const HTML_FILE = 'report.html';
/** The base's results for the regressions, which the page shows beside the head's. */
const BASE_FILE = 'latest-base.json';
/** A browser does not open much more. The page says what it lacks. */
const LARGEST_SOURCE = 64 * 1024 * 1024;
/**
 * Writes the page for these files of the folder. They go in as they are, and the page's script draws them,
 * so that no user's text is ever part of its markup.
 */
function writeHtmlReport(folder, sources) {
    folder.write(HTML_FILE, pagePieces(folder, [...sources, 'codex.jsonl']));
}
function* pagePieces(folder, sources) {
    const [script = '', style = ''] = ['page.js', 'page.css'].map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,_system_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q)(`report/${name}`), 'utf8'));
    const hash = (text) => `'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64')}'`;
    yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;
    for (const file of sources) {
        const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder.pathOf(file), { throwIfNoEntry: false })?.size;
        if (size === undefined)
            continue;
        yield `<script type="application/json" id="${file}">`;
        if (size <= LARGEST_SOURCE)
            yield withoutTags((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(folder.pathOf(file)));
        yield '</script>\n';
    }
    yield `<script>${script}</script>\n</html>\n`;
}
/** In JSON, `<` stands only inside strings, where its escape means the same. */
function withoutTags(json) {
    return json.includes('<') ? Buffer.from(json.toString('latin1').replaceAll('<', '\\u003c'), 'latin1') : json;
}


/***/ }),

/***/ 97740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ junitPieces)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A JUnit document with one suite, in pieces. */
function* junitPieces(name, cases) {
    const countOf = (kind) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
    const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
    yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
    for (const { outcome, seconds, ...identity } of cases) {
        const start = `    <testcase${attributes({ ...identity, time: seconds })}`;
        if (!outcome)
            yield `${start}/>\n`;
        else {
            const { kind, message, text = '' } = outcome;
            yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
        }
    }
    yield '  </testsuite>\n</testsuites>\n';
}
function attributes(values) {
    return Object.entries(values)
        .map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value)).replaceAll('\n', '&#10;')}"`)
        .join('');
}
function escapeXml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}


/***/ }),

/***/ 20526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ reviewResult),
/* harmony export */   K: () => (/* binding */ REVIEW_RESULT_FILE)
/* harmony export */ });
const REVIEW_RESULT_FILE = 'review-result.json';
const SEVERITY_OF = { P0: 'critical', P1: 'minor', P2: 'recommendation' };
/** The review's open findings in the `review-result.v1` format. Only a review that ran whole and passed approves. */
function reviewResult(findings, isApproved) {
    const open = findings.filter(({ gate, waived }) => gate === 'review' && !waived);
    const observations = open.map((finding) => ({
        severity: severityOf(finding),
        category: finding.rule.replace(/^\w+\//, ''),
        location: [finding.path, finding.line].filter(Boolean).join(':'),
        issue: finding.message,
        suggestion: finding.fix ?? '',
    }));
    const those = (wanted) => observations.filter(({ severity }) => severity === wanted);
    return {
        schema_version: 'review-result.v1',
        verdict: isApproved ? 'APPROVE' : 'REQUEST_CHANGES',
        critical_issues: those('critical').length,
        major_issues: those('major').length,
        observations,
        recommendations: those('recommendation').map(({ issue, suggestion }) => `${issue} ${suggestion}`.trim()),
    };
}
/** The priority decides, since the config or a second opinion may have moved it. */
function severityOf({ priority, severity }) {
    return priority === 'P0' && severity === 'major' ? severity : SEVERITY_OF[priority];
}


/***/ }),

/***/ 78962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S8: () => (/* binding */ fingerprintSchema),
  IC: () => (/* binding */ readFailedIds),
  NW: () => (/* binding */ readStage),
  Iz: () => (/* binding */ stageFiles),
  X5: () => (/* binding */ writeStageFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(961);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/stage/documents.js
var stage_documents = __webpack_require__(31287);
// EXTERNAL MODULE: ./build/domain/result.js
var domain_result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/stage/summary.js
var summary = __webpack_require__(4421);
;// CONCATENATED MODULE: ./build/reports/stage/junit.js




/** A case for each scenario. A stage that stopped short is an error, so that no reader sees only passes. */
function stageJunit({ stage, results, skipped, error }) {
    const classname = `greenproof.${stage}`;
    const cases = results.map((result) => ({
        name: result.scenario_id,
        classname,
        file: result.file,
        line: result.line,
        seconds: result.duration_ms / 1000,
        outcome: result.passed ? undefined : failureOf(result),
    }));
    for (const name of skipped)
        cases.push({ name, classname, outcome: { kind: 'skipped', message: 'destructive' } });
    if (error) {
        cases.push({
            name: stage,
            classname,
            outcome: { kind: 'error', message: error.problems.map(problem/* formatProblem */.Vw).join('\n') },
        });
    }
    return (0,junit/* junitPieces */.S)(classname, cases);
}
function failureOf(result) {
    return {
        kind: result.status === 'blocked' ? 'error' : 'failure',
        message: (0,domain_result/* failedChecksOf */.mE)(result.conversations)[0]?.detail ?? result.status,
        text: (0,summary/* failureLines */.w)(result).join('\n'),
    };
}

;// CONCATENATED MODULE: ./build/reports/stage/files.js








function stageFiles(stage) {
    const stem = stage === 'confirm' ? 'confirm-latest' : 'latest';
    return {
        report: `${stem}.json`,
        failures: `${stem}-failures.json`,
        diagnosis: `${stem}-diagnosis.json`,
        junit: `${stem}-junit.xml`,
    };
}
function writeStageFiles(folder, report) {
    const files = stageFiles(report.stage.stage);
    const documents = (0,stage_documents/* stageDocuments */.L)(report);
    folder.write(files.report, (0,json_pieces/* jsonPieces */.M)(documents.report));
    folder.write(files.diagnosis, (0,json_pieces/* jsonPieces */.M)(documents.diagnosis));
    folder.write(files.junit, stageJunit(report.stage));
    // Last, since later commands take this one as the stage's outcome.
    folder.write(files.failures, (0,json_pieces/* jsonPieces */.M)(documents.failures));
}
const hash = schemas.string().optional();
const fingerprintSchema = schemas.object({
    tree: hash,
    suite: hash,
    config: hash,
    agent: hash,
    environment: hash,
    model: hash,
});
const storedSchema = schemas.object({
    summary: schemas.object({ failed_scenario_ids: schemas.array(schemas.string()) }),
    metadata: schemas.looseObject({
        confirmation_status: schemas["enum"](['missing', 'stale', 'partial', 'passing', 'failing', 'blocked']).optional(),
        fingerprint: fingerprintSchema.optional(),
        scenario_paths: schemas.array(schemas.string()).optional(),
        flags: schemas.array(schemas.string()).optional(),
    })
        .default({}),
});
/** The outcome of a stage's last run, from its smallest file. A damaged report counts as none. */
function readStage(folder, stage) {
    const path = folder.pathOf(stageFiles(stage).failures);
    try {
        const { summary, metadata } = storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
        const blocked = Object.keys(metadata).some((key) => /^(?:config|scenario|adapter|preflight|runtime|interrupted)_error$/.test(key));
        return { writtenAt: (0,external_node_fs_.statSync)(path).mtimeMs, failedIds: summary.failed_scenario_ids, blocked, facts: metadata };
    }
    catch {
        return undefined;
    }
}
/** The failed ids in the report, or the folder of reports, that `--failed-from` names. */
function readFailedIds(cwd, source, stage) {
    const fix = 'Give --failed-from the report folder of an earlier run, or a report in it.';
    const isFolder = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, source), { throwIfNoEntry: false })?.isDirectory();
    const file = isFolder
        ? candidatesFor(stage)
            .map((name) => (0,external_node_path_.join)(source, name))
            .find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, path)))
        : source;
    if (file === undefined)
        throw new problem/* BlockedError */.t9({ message: `No report files found in ${source}`, fix });
    const text = (0,text_file/* readTextFile */.Gu)(cwd, file);
    try {
        return storedSchema.pick({ summary: true }).parse(JSON.parse(text)).summary.failed_scenario_ids;
    }
    catch (cause) {
        const reason = cause instanceof errors/* ZodError */.G ? 'it has no summary.failed_scenario_ids' : (0,problem/* messageOf */.bD)(cause);
        throw new problem/* BlockedError */.t9({ file, message: `This is not a report: ${reason}`, fix }, { cause });
    }
}
/** The stage's own files come first. */
function candidatesFor(stage) {
    const stages = stage === 'confirm' ? ['confirm', 'repair'] : ['repair', 'confirm'];
    return stages.map(stageFiles).flatMap(({ failures, report }) => [failures, report]);
}


/***/ }),

/***/ 53658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ stageResultSchema),
/* harmony export */   z: () => (/* binding */ problemSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);


const text = zod__WEBPACK_IMPORTED_MODULE_1__.string();
const amount = zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0);
const object = zod__WEBPACK_IMPORTED_MODULE_1__.record(text, zod__WEBPACK_IMPORTED_MODULE_1__.unknown());
const cells = zod__WEBPACK_IMPORTED_MODULE_1__.record(text, zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['passed', 'failed', 'blocked']));
const problemSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    message: text,
    file: text.optional(),
    line: amount.optional(),
    fix: text.optional(),
    boundary: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BOUNDARIES */ .t$).optional(),
});
const check = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    check_type: text,
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    detail: text,
    matches: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ text, at: amount })).optional(),
    expected: text.optional(),
    hint: text.optional(),
    cause: text.optional(),
    key: text.optional(),
    line: amount.optional(),
    scope: zod__WEBPACK_IMPORTED_MODULE_1__.literal('conversation').optional(),
});
const trace = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    tool_name: text,
    arguments: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),
    correlation_id: text,
    duration_ms: zod__WEBPACK_IMPORTED_MODULE_1__.number(),
    status: text.nullable(),
    user_safe_summary: text.nullable(),
    raw_result: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),
    error: text.optional(),
    arguments_error: text.optional(),
});
const turn = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    turn_id: text,
    user: text,
    assistant: text,
    tool_traces: zod__WEBPACK_IMPORTED_MODULE_1__.array(trace),
    checks: zod__WEBPACK_IMPORTED_MODULE_1__.array(check),
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    duration_ms: amount,
    fault: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['exception', 'crash', 'timeout', 'protocol', 'network', 'blocked']).optional(),
    data: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),
    usage: zod__WEBPACK_IMPORTED_MODULE_1__.object({ input_tokens: amount.optional(), output_tokens: amount.optional(), total_tokens: amount })
        .optional(),
});
const conversation = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    conversation_id: text,
    user_id: text,
    family: text,
    path: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
    repeat: zod__WEBPACK_IMPORTED_MODULE_1__.int().min(1),
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    turns: zod__WEBPACK_IMPORTED_MODULE_1__.array(turn),
    replayed_after: text.optional(),
});
const scenarioResult = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    scenario_id: text,
    description: text,
    destructive: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    priority: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['P0', 'P1', 'P2']),
    file: text,
    line: amount,
    started_at: amount,
    duration_ms: amount,
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    status: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['accepted', 'partial', 'failed', 'blocked', 'needs_exact_capability']),
    missing_tools: zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),
    repeats: zod__WEBPACK_IMPORTED_MODULE_1__.object({ passed: amount, total: amount, required: amount, flaky: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(), pass_k: zod__WEBPACK_IMPORTED_MODULE_1__.array(amount) }),
    matrix: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        families: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
        turns: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ turn: text, cells })),
        edges: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ from: text, to: text, cells })),
    }),
    conversations: zod__WEBPACK_IMPORTED_MODULE_1__.array(conversation).min(1),
});
/** A stage's result as another process stored it. */
const stageResultSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    stage: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['repair', 'confirm']),
    results: zod__WEBPACK_IMPORTED_MODULE_1__.array(scenarioResult),
    loaded: amount,
    selected: amount,
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
    agent: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        preflight: zod__WEBPACK_IMPORTED_MODULE_1__.object({ status: text, summary: text, details: object }),
        runtime: zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({ provider: text.optional(), model: text.optional(), tools: zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional() })
            .optional(),
        adapter: object,
        metadata: object.optional(),
    })
        .optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        step: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['config', 'scenario', 'adapter', 'preflight', 'runtime', 'interrupted']),
        problems: zod__WEBPACK_IMPORTED_MODULE_1__.array(problemSchema).min(1),
    })
        .optional(),
});


/***/ }),

/***/ 92834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y8: () => (/* binding */ GATE_FILES),
  aH: () => (/* binding */ VERDICT_FILES),
  kr: () => (/* binding */ writeGatePage),
  EN: () => (/* binding */ writeVerdictFiles)
});

// EXTERNAL MODULE: ./build/reports/handoff.js
var handoff = __webpack_require__(58278);
// EXTERNAL MODULE: ./build/reports/html/html.js
var html = __webpack_require__(7271);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/review-result.js
var review_result = __webpack_require__(20526);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var terminal = __webpack_require__(57076);
// EXTERNAL MODULE: ./build/reports/verdict/words.js
var words = __webpack_require__(53755);
;// CONCATENATED MODULE: ./build/reports/verdict/junit.js





const GATE_KINDS = {
    pass: undefined,
    fail: 'failure',
    blocked: 'error',
    skipped: 'skipped',
    off: 'skipped',
};
/** A case for each gate, requirement and finding. Only what stands in the way of the merge is a failure. */
function verdictJunit(verdict) {
    const testCase = (group, name, kind, message, text) => ({
        classname: `greenproof.${group}`,
        name,
        outcome: kind && { kind, message, text },
    });
    const unmet = (0,words/* isCoverageOpen */.$i)(verdict) ? 'failure' : 'skipped';
    return (0,junit/* junitPieces */.S)('greenproof', [
        ...verdict.gates.map(({ name, status, summary }) => testCase('gates', name, GATE_KINDS[status], summary)),
        ...verdict.coverage.requirements.map(({ id, text, status }) => testCase('requirements', `${id}: ${text}`, status === 'covered' ? undefined : unmet, status)),
        ...verdict.findings.map((finding) => {
            const kind = (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on) ? 'failure' : 'skipped';
            const name = `${finding.priority} ${finding.rule} ${finding.id}`;
            return {
                ...testCase('findings', name, kind, finding.message, (0,terminal/* findingDetails */.aw)(finding).join('\n')),
                file: finding.path,
                line: finding.line,
            };
        }),
        ...verdict.problems.map((problem, index) => testCase('problems', `problem ${index + 1}`, 'error', (0,domain_problem/* formatProblem */.Vw)(problem))),
    ]);
}

// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
;// CONCATENATED MODULE: ./build/reports/verdict/sarif.js


const LEVELS = { P0: 'error', P1: 'warning', P2: 'note' };
/** The findings as SARIF 2.1.0. A waived one is suppressed, and a run that could not judge is unsuccessful. */
function verdictSarif({ findings, problems }) {
    const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({ id }));
    const toolExecutionNotifications = problems.map((problem) => ({
        level: 'error',
        message: messageOf((0,domain_problem/* formatProblem */.Vw)(problem)),
    }));
    return {
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'Greenproof', version: (0,version/* productVersion */.U)(), rules } },
                invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
                results: findings.map(resultOf),
            },
        ],
    };
}
function resultOf({ id, rule, priority, message, fix, path, line, waived }) {
    // Code scanning refuses a result with no place.
    const uri = (path ?? '.')
        .split('/')
        .map((step) => encodeURIComponent(Buffer.from(step).toString()))
        .join('/');
    return {
        ruleId: rule,
        level: LEVELS[priority],
        message: messageOf(fix ? `${message}\n${fix}` : message),
        locations: [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }],
        partialFingerprints: { 'greenproof/v1': id },
        suppressions: waived && [{ kind: 'external', justification: `${waived.by}: ${waived.reason}` }],
    };
}
/** In a SARIF message, brackets make links and braces make placeholders. */
function messageOf(text) {
    return { text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

;// CONCATENATED MODULE: ./build/reports/verdict/files.js








const VERDICT_FILES = {
    json: 'verdict.json',
    markdown: 'verdict.md',
    junit: 'verdict.junit.xml',
    sarif: 'verdict.sarif',
    review: review_result/* REVIEW_RESULT_FILE */.K,
    handoff: handoff/* HANDOFF_FILES */.Ln.markdown,
    handoffJson: handoff/* HANDOFF_FILES */.Ln.json,
};
/** All that a run of the gate writes. The verdict comes first, so that it is the first to be cleared. */
const GATE_FILES = [
    ...[VERDICT_FILES, (0,files/* stageFiles */.Iz)('confirm'), (0,files/* stageFiles */.Iz)('repair')].flatMap((files) => Object.values(files)),
    html/* BASE_FILE */.Xe,
    html/* HTML_FILE */.by,
];
function writeGatePage(folder, ...more) {
    (0,html/* writeHtmlReport */.L)(folder, [
        VERDICT_FILES.json,
        (0,files/* stageFiles */.Iz)('repair').report,
        (0,files/* stageFiles */.Iz)('confirm').report,
        html/* BASE_FILE */.Xe,
        ...more,
    ]);
}
function writeVerdictFiles(folder, verdict, page) {
    folder.prepare(Object.values(VERDICT_FILES));
    folder.write(VERDICT_FILES.markdown, (0,markdown/* verdictMarkdown */.B)(verdict, page));
    folder.write(VERDICT_FILES.junit, verdictJunit(verdict));
    folder.write(VERDICT_FILES.sarif, (0,json_pieces/* jsonPieces */.M)(verdictSarif(verdict)));
    const isApproved = verdict.gates.some(({ name, status }) => name === 'review' && status === 'pass');
    folder.write(VERDICT_FILES.review, (0,json_pieces/* jsonPieces */.M)((0,review_result/* reviewResult */.C)(verdict.findings, isApproved)));
    if (verdict.handoff)
        (0,handoff/* writeHandoff */.K7)(folder, verdict.handoff);
    // After those, since other tools take this one as the outcome.
    folder.write(VERDICT_FILES.json, (0,json_pieces/* jsonPieces */.M)({ ...verdict }));
    try {
        writeGatePage(folder);
    }
    catch (error) {
        // The caller turns this into BLOCKED, which the stored verdict must not contradict.
        folder.prepare(Object.values(VERDICT_FILES));
        throw error;
    }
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

/***/ 74369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ ChangedLines)
/* harmony export */ });
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25042);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35282);


const WHOLE_FILE = { oldStart: 0, oldLines: 0, newStart: 1, newLines: Number.MAX_SAFE_INTEGER };
/** The lines of a diff. A file is compared only once it is asked about. */
class ChangedLines {
    git;
    #byNewPath;
    #byOldPath;
    #hunks = new Map();
    constructor(git, files) {
        this.git = git;
        this.#byNewPath = new Map(files.map((file) => [file.after?.path, file]));
        this.#byOldPath = new Map(files.map((file) => [file.before?.path, file]));
    }
    /** Whether the diff adds or changes one of these lines; without a line, whether it touches the file. */
    async includes(path, first, last) {
        const file = this.#byNewPath.get(path);
        if (!file)
            return false;
        return first === undefined || (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .touches */ .yI)(await this.#hunksOf(file), first, last);
    }
    /** Where a line of the old side is on the new one. */
    async follow(path, line) {
        const file = this.#byOldPath.get(path);
        return file?.after ? (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .movedLine */ .av)(await this.#hunksOf(file), line) : line;
    }
    #hunksOf(file) {
        const { before, after } = file;
        if (!after || after.mode === _trees_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe)
            return Promise.resolve([]);
        if (!before || before.mode === _trees_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe)
            return Promise.resolve([WHOLE_FILE]);
        const hunks = this.#hunks.get(file) ?? (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .hunksBetween */ .YK)(this.git, before.blob, after.blob);
        this.#hunks.set(file, hunks);
        return hunks;
    }
}


/***/ }),

/***/ 25042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YK: () => (/* binding */ hunksBetween),
/* harmony export */   av: () => (/* binding */ movedLine),
/* harmony export */   b6: () => (/* binding */ PLAIN_DIFF),
/* harmony export */   sA: () => (/* binding */ hunkIn),
/* harmony export */   yI: () => (/* binding */ touches)
/* harmony export */ });
// Whatever the user's settings and attributes say, the answer is git's plain text diff.
const PLAIN_DIFF = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--inter-hunk-context=0', '-U0'];
/** How one blob differs from another. */
async function hunksBetween(git, before, after) {
    const patch = await git.text(['diff', ...PLAIN_DIFF, before, after]);
    return patch.split('\n').flatMap(hunkIn);
}
/** The hunk that a line of a patch opens, if it opens one. */
function hunkIn(line) {
    const [, oldStart, oldLines = 1, newStart, newLines = 1] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (oldStart === undefined)
        return [];
    return [
        { oldStart: Number(oldStart), oldLines: Number(oldLines), newStart: Number(newStart), newLines: Number(newLines) },
    ];
}
/** Whether any of the lines from `first` to `last` was added or changed. */
function touches(hunks, first, last = first) {
    return hunks.some(({ newStart, newLines }) => newLines > 0 && first < newStart + newLines && last >= newStart);
}
/** Where a line of the old side stands on the new one; for a line that is gone, where it was. */
function movedLine(hunks, line) {
    let shift = 0;
    for (const { oldStart, oldLines, newStart, newLines } of hunks) {
        if (line < oldStart + (oldLines === 0 ? 1 : 0))
            break;
        if (line < oldStart + oldLines)
            return Math.max(1, newStart);
        shift += newLines - oldLines;
    }
    return line + shift;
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
