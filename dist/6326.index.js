export const id = 6326;
export const ids = [6326,2687];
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

/***/ 38153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./build/replay/confirmation.js
var confirmation = __webpack_require__(23893);
// EXTERNAL MODULE: ./build/replay/repair-targets.js
var repair_targets = __webpack_require__(30558);
// EXTERNAL MODULE: ./build/replay/shards.js
var replay_shards = __webpack_require__(82265);
// EXTERNAL MODULE: ./build/reports/html/html.js
var html = __webpack_require__(7271);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/reports/stage/shard-files.js
var shard_files = __webpack_require__(20671);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
;// CONCATENATED MODULE: ./build/pipeline/merge.js








/** Joins the shards under these paths, and writes the reports that one whole run would have. Repair comes first. */
function mergeShards(paths, options, workspace) {
    return (0,pipeline_options/* exclusively */.G6)(options, workspace, () => joinAndReport(paths, options, workspace));
}
async function joinAndReport(paths, options, { cwd }) {
    const folder = new report_folder/* ReportFolder */.L(cwd, options.reportDir);
    const shards = await (0,shard_files/* readShards */.OG)(cwd, paths.length > 0 ? paths : [folder.name]);
    const reports = ['repair', 'confirm'].flatMap((stage) => {
        const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
        if (!first)
            return [];
        // Before they are joined, so that a refusal leaves no earlier report standing.
        folder.prepare([...Object.values((0,files/* stageFiles */.Iz)(stage)), html/* HTML_FILE */.by]);
        const result = (0,replay_shards/* joinShards */.e)([first, ...others]);
        return [
            { stage: result, facts: factsOf(result, [first, ...others], options), targets: (0,repair_targets/* repairTargets */.k)(result.results) },
        ];
    });
    for (const report of reports)
        (0,files/* writeStageFiles */.X5)(folder, report);
    (0,html/* writeHtmlReport */.L)(folder, reports.map(({ stage }) => (0,files/* stageFiles */.Iz)(stage.stage).report));
    return reports;
}
function factsOf(result, shards, options) {
    const [{ fingerprint, adapter_path, scenario_paths }] = shards;
    const isWhole = shards.every(({ is_whole_suite }) => is_whole_suite);
    return {
        adapter_path,
        confirmation_status: result.stage === 'confirm' ? (0,confirmation/* statusAfterConfirm */.$f)(result, isWhole) : 'missing',
        fingerprint: { ...fingerprint, model: shards.find((shard) => shard.fingerprint.model)?.fingerprint.model },
        scenario_paths,
        flags: (0,pipeline_options/* flagsToRepeat */.II)(options),
        scenario_filter: [],
    };
}

// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
// EXTERNAL MODULE: ./build/cli/commands/stage.js
var stage = __webpack_require__(16814);
;// CONCATENATED MODULE: ./build/cli/commands/merge.js



/** With both stages among the shards, confirm has the last word, unless repair did not pass. */
async function merge(flags, invocation, paths) {
    const [first, second] = await mergeShards(paths, flags, invocation.workspace);
    const hasPassed = first?.stage.error === undefined && first?.stage.results.every(({ passed }) => passed);
    const deciding = (hasPassed && second) || first;
    return deciding ? (0,stage.showStage)(deciding, flags, invocation) : exit_codes/* EXIT */.d.BLOCKED;
}


/***/ }),

/***/ 16814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showStage: () => (/* binding */ showStage),
/* harmony export */   stageCommand: () => (/* binding */ stageCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _pipeline_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31499);
/* harmony import */ var _pipeline_stage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31381);
/* harmony import */ var _replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23893);
/* harmony import */ var _reports_plain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90078);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24013);
/* harmony import */ var _reports_stage_documents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31287);
/* harmony import */ var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78962);
/* harmony import */ var _reports_stage_summary_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4421);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(65158);











/** `run` and `confirm`. */
function stageCommand(stage) {
    return async (flags, invocation) => {
        const mayAsk = invocation.interactive && !flags.nonInteractive;
        const chooseRuntime = mayAsk ? (candidates) => askForRuntime(candidates, invocation) : undefined;
        const once = async () => showStage(await (0,_pipeline_stage_js__WEBPACK_IMPORTED_MODULE_3__/* .runStage */ .Si)(stage, { ...flags, chooseRuntime }, invocation.workspace), flags, invocation);
        return flags.watch ? watch(once, flags, invocation) : once();
    };
}
/** Gives the exit code of the last run. */
async function watch(once, flags, { terminal, workspace }) {
    if (terminal.json)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ message: '--watch gives many results, and --json only one', fix: 'Leave one out.' });
    let code = _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .d.BLOCKED;
    await (await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(9036)]).then(__webpack_require__.bind(__webpack_require__, 49036))).watchTree(flags, workspace, async () => {
        code = await once();
        terminal.remark('\nWaiting for a change. Ctrl-C ends it.');
    });
    return code;
}
/** Prints how a stage went, and gives its exit code. */
function showStage(report, flags, { terminal }) {
    const { stage } = report.stage;
    const reportDir = flags.reportDir ?? _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_REPORT_DIR */ .d;
    const outcome = (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__/* .outcomeOf */ .sG)(report.stage);
    const where = `Report: ${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(reportDir, (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stageFiles */ .Iz)(stage).report)}`;
    if (report.stage.results.length > 0)
        terminal.print((0,_reports_stage_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .stageSummary */ .J)(report, terminal.paint));
    if (report.stage.error) {
        terminal.problems(report.stage.error.problems);
        terminal.remark(where);
    }
    else {
        terminal.print((0,_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(`\nConfirmation: ${report.facts.confirmation_status}\n${where}`));
        const advice = outcome === 'PASS' ? adviceAfterPass(report) : `Next: ${(0,_pipeline_options_js__WEBPACK_IMPORTED_MODULE_2__/* .rerunFailures */ .C5)(stage, report.facts.flags, reportDir)}`;
        if (advice)
            terminal.remark(advice);
    }
    if (terminal.json)
        terminal.result((0,_reports_stage_documents_js__WEBPACK_IMPORTED_MODULE_6__/* .stageDocuments */ .L)(report).report);
    return outcome === 'PASS' && stage === 'repair' ? _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .d.UNCONFIRMED : _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .d[outcome];
}
function adviceAfterPass({ stage, facts }) {
    if (facts.confirmation_status === 'passing')
        return undefined;
    if (stage.stage === 'confirm')
        return 'Only a part of what the config asks was confirmed, which satisfies no gate.';
    return `Repair loop passed. That proves nothing until it is confirmed.\nNext: ${(0,_pipeline_options_js__WEBPACK_IMPORTED_MODULE_2__/* .commandLine */ .ay)('confirm', ...facts.flags)}`;
}
async function askForRuntime(candidates, { terminal, workspace }) {
    const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4467, 19));
    const choices = candidates.map(({ provider, model }, index) => `${index + 1}. ${provider} / ${model}`);
    terminal.remark(['Select the inner runtime for the target app:', ...choices].join('\n'));
    const prompt = createInterface({ input: process.stdin, terminal: false, signal: workspace.signal });
    try {
        process.stderr.write('Choice: ');
        for await (const answer of prompt) {
            if (/^(?:q|quit|exit)$/i.test(answer.trim()))
                break;
            if (candidates[Number(answer) - 1])
                return Number(answer) - 1;
            process.stderr.write('Type a number from the list, or q to cancel: ');
        }
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ message: 'No runtime was selected', fix: 'Pass --inner-provider and --inner-model.' });
    }
    finally {
        prompt.close();
    }
}


/***/ }),

/***/ 82265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ joinShards)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



// The environment is left out: it rightly differs between the jobs of a matrix and the one that decides.
const PARTS = ['tree', 'suite', 'config', 'agent', 'model'];
const RUN_AGAIN = 'Run every shard once, on the same commit and with the same flags.';
/** The shards of one stage as one result. Throws where one is missing, doubled or foreign, also to `expected`. */
function joinShards([first, ...others], expected = {}) {
    const shards = [first, ...others];
    const problems = [...shards.flatMap((shard) => foreignness(shard, first, expected)), ...gapsIn(shards, first)];
    if (problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9(problems);
    const parts = shards.map(({ result }) => result);
    const all = parts.flatMap(({ results }) => results);
    const byId = new Map(all.map((result) => [result.scenario_id, result]));
    const results = first.scenario_ids.flatMap((id) => byId.get(id) ?? []);
    const error = parts.find((part) => part.error)?.error;
    if (!error && (results.length !== first.scenario_ids.length || all.length !== results.length)) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The shards do not hold each scenario exactly once', fix: RUN_AGAIN });
    }
    const agent = parts.find((part) => part.agent)?.agent;
    return { ...first.result, results, selected: first.scenario_ids.length, agent, error };
}
function foreignness(shard, first, expected) {
    const differs = (part) => {
        const wanted = expected[part] ?? first.fingerprint[part];
        // A shard whose agent did not start, or that had nothing to play, knows no model.
        const isUnknown = part === 'model' && (wanted === undefined || shard.fingerprint.model === undefined);
        return !isUnknown && shard.fingerprint[part] !== wanted;
    };
    const reasons = [
        ...PARTS.filter(differs),
        ...(shard.shard.total === first.shard.total && shard.shard.index <= shard.shard.total ? [] : ['number of shards']),
        ...((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(shard.scenario_ids) === (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(first.scenario_ids) ? [] : ['selection']),
    ];
    if (reasons.length === 0)
        return [];
    return [
        {
            file: shard.file,
            message: `This shard is foreign: it was run with another ${reasons.join(', ')}`,
            fix: RUN_AGAIN,
        },
    ];
}
function gapsIn(shards, { shard: { total }, result }) {
    const places = Array.from({ length: total }, (_, place) => ({
        name: `${place + 1}/${total}`,
        files: shards.filter(({ shard }) => shard.index === place + 1).map(({ file }) => file),
    }));
    const missing = places.filter(({ files }) => files.length === 0).map(({ name }) => name);
    const doubled = places.filter(({ files }) => files.length > 1);
    return [
        ...(missing.length > 0 ? [`The ${result.stage} stage is missing shard ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(missing)}`] : []),
        ...doubled.map(({ name, files }) => `Shard ${name} is doubled: ${files.join(' and ')}`),
    ].map((message) => ({ message, fix: RUN_AGAIN }));
}


/***/ }),

/***/ 70388:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readStoredJson)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(961);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);






const MOST_BYTES = 400 * 1024 * 1024;
/** Reads a report that another run wrote. `kind` and `fix` word the error where it is not one. */
function readStoredJson(cwd, file, schema, kind, fix) {
    try {
        const entry = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file));
        if (!entry.isFile() || entry.size > MOST_BYTES)
            throw new Error('it is not a file of a likely size');
        return schema.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file), 'utf8')));
    }
    catch (cause) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file, message: `This is not ${kind}: ${reasonOf(cause)}`, fix }, { cause });
    }
}
function reasonOf(cause) {
    if ((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT')
        return 'there is no such file';
    // The parser's own message quotes the file, which may be a link to anything.
    if (cause instanceof SyntaxError)
        return 'it is not JSON';
    const [issue] = cause instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodError */ .G ? cause.issues : [];
    return (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(issue
        ? `${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(issue.path.map((step) => (typeof step === 'number' ? step : String(step))))}: ${issue.message}`
        : (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause), 200);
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


/***/ })

};
