export const id = 3164;
export const ids = [3164];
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

/***/ 21505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ review)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/config/at-commit.js
var at_commit = __webpack_require__(582);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/coverage/requirements/extract.js + 16 modules
var extract = __webpack_require__(20481);
// EXTERNAL MODULE: ./build/coverage/requirements/issue-file.js
var issue_file = __webpack_require__(34606);
// EXTERNAL MODULE: ./build/coverage/table.js
var table = __webpack_require__(80487);
// EXTERNAL MODULE: ./build/domain/change.js
var domain_change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/models/reviewers.js + 1 modules
var reviewers = __webpack_require__(46493);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/review-result.js
var review_result = __webpack_require__(20526);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/review/witness.js
var review_witness = __webpack_require__(51650);
// EXTERNAL MODULE: ./build/scenarios/import/recordings.js + 1 modules
var recordings = __webpack_require__(29395);
// EXTERNAL MODULE: ./build/system/git/change.js
var git_change = __webpack_require__(15719);
// EXTERNAL MODULE: ./build/system/git/diff.js
var git_diff = __webpack_require__(26020);
// EXTERNAL MODULE: ./build/system/hash.js
var hash = __webpack_require__(94158);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/fingerprint.js + 1 modules
var fingerprint = __webpack_require__(65108);
// EXTERNAL MODULE: ./build/pipeline/gate/inputs.js
var inputs = __webpack_require__(61546);
// EXTERNAL MODULE: ./build/pipeline/review/models.js + 5 modules
var models = __webpack_require__(82136);
// EXTERNAL MODULE: ./build/pipeline/review/scan.js + 6 modules
var scan = __webpack_require__(14874);
// EXTERNAL MODULE: ./build/pipeline/review/summary.js
var summary = __webpack_require__(79240);
;// CONCATENATED MODULE: ./build/pipeline/review/review.js



























/** The scan and the reviewers, without the other gates. */
async function reviewAlone(options, outer) {
    const folder = new report_folder/* ReportFolder */.L(outer.cwd, options.reportDir);
    folder.prepare([review_result/* REVIEW_RESULT_FILE */.K]);
    const workspace = { ...outer, logFolder: folder.path };
    const waivers = (options.waive ?? []).map((id) => ({ id, by: 'the local user', reason: 'given with --waive' }));
    const { policy, scanned, reviewed } = await (options.plan === undefined
        ? reviewChange(options, waivers, folder, workspace)
        : reviewPlan(options.plan, options, waivers, workspace));
    const findings = (0,decide/* withWaivers */.kM)([scanned, reviewed].flatMap((part) => part?.findings ?? []), waivers);
    const { problems = [], notes = [], readings = [], record } = reviewed ?? {};
    const hasFailed = findings.some((finding) => (0,domain_finding/* blocks */.Bv)(finding, policy.block_on)) ||
        record?.passes.some(({ verdict }) => verdict === 'FAIL');
    const report = workspace.secrets.redactAll({
        verdict: hasFailed ? 'FAIL' : problems.length > 0 ? 'BLOCKED' : 'PASS',
        summary: (0,summary/* reviewSummary */.l)(scanned?.findings, record),
        findings,
        filtered_findings: [scanned, reviewed].flatMap((part) => part?.filtered ?? []),
        requirements: readings,
        review: record,
        problems,
        notes,
    });
    folder.write(review_result/* REVIEW_RESULT_FILE */.K, (0,json_pieces/* jsonPieces */.M)((0,review_result/* reviewResult */.C)(report.findings, report.verdict === 'PASS')));
    return report;
}
async function reviewChange(options, waivers, folder, workspace) {
    const { cwd, env } = workspace;
    const repository = await (0,git_change/* requireRepository */.Cc)(cwd, env);
    const { git } = repository;
    const config = await (0,load/* loadConfig */.Z9)(cwd, options.config);
    const change = await (0,git_change/* readChange */.pm)(repository, await (0,git_change/* endsAgainst */.Gt)(git, options.base), await (0,fingerprint/* workingTree */.c)(repository, config.settings));
    const baseConfigs = await (0,at_commit/* readBaseConfigs */.F)(git, change, config);
    const { policy } = (0,inputs/* policyOf */.U)(baseConfigs, config);
    const scanned = await (0,scan/* scanChange */.W)(git, change, baseConfigs, config.settings, workspace);
    const { issue: files = [], profile = [] } = options;
    if (files.length + profile.length > 0)
        requireReviewer(config.settings);
    if (config.settings.review.reviewers.length === 0)
        return { policy, scanned };
    const asked = files.flatMap((file) => (0,extract/* extractRequirements */.G)((0,issue_file/* parseIssueFile */.T)(file, (0,text_file/* readTextFile */.Gu)(cwd, file)), policy.headings));
    const transcripts = storedTranscripts(folder, cwd);
    // The config's analyst is for the gate, which always has conversations.
    const configured = config.settings.review.profiles.filter((name) => name !== 'analyst' || transcripts.length > 0);
    const commission = {
        git,
        change,
        scanned,
        settings: { ...config.settings.review, profiles: [...configured, ...profile] },
        policy,
        waivers,
        requirements: (0,table/* coverageTable */.L)(asked, [], { hasScenarios: false, hasTests: false }),
        issuePaths: files.map((file) => (0,domain_change/* fromRoot */.tc)(change, (0,paths/* relativePath */.i)(cwd, file))),
        isMet: (readings) => readings.length > 0 && readings.every(({ status }) => status === 'covered' || status === 'manual'),
        transcripts,
    };
    return { policy, scanned, reviewed: await (0,models.reviewWithModels)(commission, workspace) };
}
async function reviewPlan(file, options, waivers, workspace) {
    const { settings } = await (0,load/* loadConfig */.Z9)(workspace.cwd, options.config);
    requireReviewer(settings);
    const text = (0,text_file/* readTextFile */.Gu)(workspace.cwd, file);
    if (text.trim() === '')
        throw new problem/* BlockedError */.t9({ file, message: 'The plan is empty', fix: 'Write it first.' });
    const diff = [(0,git_diff/* addedFile */.Bv)((0,paths/* relativePath */.i)(workspace.cwd, file), text)];
    const witness = new review_witness/* Witness */.e(diff, async () => undefined, workspace.secrets);
    const { gate: policy, review } = settings;
    const subject = {
        diff,
        tree: (0,hash/* digest */.b)(text),
        witness,
        guidelines: '',
        calibration: '',
        policy,
        priorities: review.priorities,
        waivers,
    };
    const reviewed = await (0,models/* withPanel */.f)((0,reviewers/* createReviewers */.J)(review.reviewers, workspace.cwd, workspace), subject, workspace, async (models) => {
        await models.ofDiff('plan');
        return { readings: [], isCutShort: false };
    });
    return { policy, reviewed };
}
function requireReviewer({ review }) {
    if (review.reviewers.length > 0)
        return;
    throw new problem/* BlockedError */.t9({
        message: '--plan, --issue and --profile need a reviewer',
        fix: 'Add one under review.reviewers in greenproof.yml.',
    });
}
function storedTranscripts(folder, cwd) {
    const file = ['confirm', 'repair']
        .map((stage) => folder.pathOf((0,files/* stageFiles */.Iz)(stage).report))
        .find(external_node_fs_.existsSync);
    try {
        return file
            ? (0,recordings/* readRecordings */.D)(file, (0,text_file/* readTextFile */.Gu)(cwd, file)).map(({ id = '', exchanges }) => ({ id, exchanges }))
            : [];
    }
    catch {
        // The report of a run that could not start holds none.
        return [];
    }
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var verdict_terminal = __webpack_require__(57076);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/review.js




async function review(flags, { terminal, workspace, endProgress }) {
    const report = await reviewAlone(flags, workspace);
    endProgress();
    const remarks = [
        ...report.requirements.map(({ id, status, reason }) => `${id} ${status}${reason ? `: ${reason}` : ''}`),
        ...report.filtered_findings.map(({ rule, path = '', reason }) => `Set aside: ${rule} ${path}. ${reason}`),
        ...report.notes,
        `${report.verdict}  ${report.summary}`,
    ];
    terminal.problems(report.problems);
    terminal.print([...(0,verdict_terminal/* findingsLines */.qL)(report.findings, terminal.paint), ...remarks.map(plain_text/* printable */.g$)].join('\n'));
    terminal.result(report);
    return exit_codes/* EXIT */.d[report.verdict];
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

/***/ 29395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ readRecordings)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/documents/json.js
var documents_json = __webpack_require__(55659);
;// CONCATENATED MODULE: ./build/scenarios/import/records.js


/** Reads a file that is one JSON document, or JSON Lines. What it holds decides, since loggers name both `.json`. */
function readRecords(file, text) {
    const isBlankOrComment = (source) => /^\s*(?:$|\/\/|#)/.test(source);
    const lines = text
        .split('\n')
        .flatMap((source, index) => (isBlankOrComment(source) ? [] : [{ source, line: index + 1 }]));
    const [first, second] = lines;
    const isJsonLines = first !== undefined && second !== undefined && isJson(first.source);
    const sources = isJsonLines ? lines : [{ source: text, line: 1 }];
    return sources.map(({ source, line }) => ({ value: parse(file, source, line), line }));
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
function parse(file, source, firstLine) {
    try {
        const { root, problems } = (0,documents_json/* parseJson */.q)(file, source, () => false);
        if (problems.length > 0)
            throw new problem/* BlockedError */.t9(problems);
        return root.value;
    }
    catch (cause) {
        const placed = (0,problem/* problemsOf */.GW)(cause).map((problem) => ({ ...problem, line: (problem.line ?? 1) + firstLine - 1 }));
        throw new problem/* BlockedError */.t9(placed, { cause });
    }
}

;// CONCATENATED MODULE: ./build/scenarios/import/recordings.js





const FORMATS = 'Give it OpenAI or Anthropic messages, as JSON or JSON Lines, or a report such as latest.json.';
const reportSchema = schemas.object({
    results: schemas.array(schemas.object({
        scenario_id: schemas.string(),
        turns: schemas.array(schemas.object({ user: schemas.string(), assistant: schemas.string(), tool_traces: schemas.array(schemas.looseObject({})).default([]) })),
    })),
});
/** Every conversation in a file. One that cannot be read is an error, so that none is dropped unseen. */
function readRecordings(file, text) {
    const records = readRecords(file, text);
    const [first] = records;
    if (/^(?:tinkerloop|greenproof)\./.test(String((0,json/* valueAt */.fK)(first?.value, ['schema_version']))))
        return fromReport(file, first?.value);
    return conversationsIn(records).map(({ value, line }) => {
        const exchanges = (0,messages/* exchangesOf */.M9)(messagesOf(value) ?? []);
        if (exchanges.some(({ user }) => user.trim() !== ''))
            return { exchanges };
        throw new problem/* BlockedError */.t9({ file, line, message: "There is no conversation with a user's text here", fix: FORMATS });
    });
}
/** The file as a whole is one conversation, unless its lines or its items are conversations themselves. */
function conversationsIn(records) {
    const [only] = records.length === 1 ? records : [];
    const items = only && Array.isArray(only.value) ? only.value.map((value) => ({ value, line: only.line })) : records;
    if (items.some(({ value }) => messagesOf(value)))
        return [...items];
    return [{ value: items.map(({ value }) => value), line: 1 }];
}
function messagesOf(conversation) {
    if (Array.isArray(conversation))
        return conversation.map(unwrapped);
    if (!(0,json/* isObject */.Gv)(conversation))
        return undefined;
    const request = (0,json/* isObject */.Gv)(conversation.request) ? conversation.request : conversation;
    const messages = request.messages ?? request.input;
    if (!Array.isArray(messages))
        return undefined;
    return [...messages.map(unwrapped), ...answerIn(conversation.response ?? conversation)];
}
/** A logged API call holds the last answer apart from the messages that led to it. */
function answerIn(response) {
    const { role, output } = (0,messages/* fieldsOf */.Pf)(response);
    if (role === 'assistant')
        return [response];
    return Array.isArray(output) ? output : [(0,json/* valueAt */.fK)(response, ['choices', 0, 'message'])];
}
/** Loggers put each message into an entry with a time stamp. */
function unwrapped(entry) {
    return (0,json/* isObject */.Gv)(entry) && (0,json/* isObject */.Gv)(entry.message) ? entry.message : entry;
}
function fromReport(file, report) {
    const { results = [] } = reportSchema.safeParse(report).data ?? {};
    if (results.length === 0) {
        const fix = 'Give it the latest.json or confirm-latest.json of a run that played a scenario.';
        throw new problem/* BlockedError */.t9({ file, message: 'This report holds no whole conversation', fix });
    }
    return results.map(({ scenario_id, turns }) => ({
        id: scenario_id,
        exchanges: turns.map(({ user, assistant, tool_traces }) => ({
            user,
            reply: assistant,
            tool_calls: tool_traces.map(messages/* callOf */.C8),
        })),
    }));
}


/***/ }),

/***/ 2511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   tW: () => (/* binding */ formatLimit),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
function formatLimit(milliseconds) {
    return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
}
/** Waits for `work`, but no longer than `limit`. Gives undefined if that came first. */
async function within(limit, work) {
    let timer;
    const expiry = new Promise((resolve) => {
        timer = setTimeout(() => resolve(undefined), limit);
    });
    try {
        return await Promise.race([work, expiry]);
    }
    finally {
        clearTimeout(timer);
    }
}
/** Runs `work` with a signal that is aborted at the limit, or with `outer`. Being late is an error that says so. */
async function withDeadline(limit, outer, work) {
    outer.throwIfAborted();
    const controller = new AbortController();
    const stop = () => controller.abort(outer.reason);
    const timer = setTimeout(() => controller.abort(new Error(`it timed out after ${formatLimit(limit)}`)), limit);
    outer.addEventListener('abort', stop);
    try {
        const result = await work(controller.signal);
        controller.signal.throwIfAborted();
        return result;
    }
    catch (error) {
        throw controller.signal.aborted ? controller.signal.reason : error;
    }
    finally {
        clearTimeout(timer);
        outer.removeEventListener('abort', stop);
        controller.abort();
    }
}


/***/ })

};
