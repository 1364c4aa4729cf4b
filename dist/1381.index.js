export const id = 1381;
export const ids = [1381];
export const modules = {

/***/ 31381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Si: () => (/* binding */ runStage),
/* harmony export */   W3: () => (/* binding */ configuredAgent),
/* harmony export */   mi: () => (/* binding */ NO_AGENT)
/* harmony export */ });
/* harmony import */ var _config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(18305);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35235);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_shard_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(99641);
/* harmony import */ var _replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23893);
/* harmony import */ var _replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(30558);
/* harmony import */ var _reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7271);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24013);
/* harmony import */ var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78962);
/* harmony import */ var _reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20671);
/* harmony import */ var _scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49014);
/* harmony import */ var _scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84370);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31499);
/* harmony import */ var _play_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53132);















const NO_AGENT = {
    message: 'No agent is named',
    fix: 'Add an "agent" section to greenproof.yml, or pass --adapter.',
};
/** Runs one stage and writes its reports, also when it cannot start. */
function runStage(name, options, workspace) {
    return (0,_options_js__WEBPACK_IMPORTED_MODULE_8__/* .exclusively */ .G6)(options, workspace, () => playAndReport(name, options, workspace));
}
async function playAndReport(name, options, workspace) {
    const folder = new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .ReportFolder */ .L(workspace.cwd, options.reportDir);
    const stage = { stage: name, results: [], loaded: 0, selected: 0, skipped: [] };
    const facts = {
        adapter_path: options.adapter ?? '',
        confirmation_status: name === 'confirm' ? 'blocked' : (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__/* .standingOf */ .YP)((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readStage */ .NW)(folder, 'confirm'), {}).status,
        scenario_paths: [],
        flags: (0,_options_js__WEBPACK_IMPORTED_MODULE_8__/* .flagsToRepeat */ .II)(options),
        scenario_filter: options.scenario?.toSorted() ?? [],
        tag_filter: options.tag?.toSorted(),
    };
    const plan = await planStage(stage, facts, options, workspace);
    folder.prepare([
        ...Object.values((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stageFiles */ .Iz)(name)),
        _reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__/* .HTML_FILE */ .by,
        ...(options.shard ? [(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__/* .shardFile */ .F4)(name, options.shard)] : []),
    ]);
    if (plan)
        await carryOut(plan, stage, facts, options, folder, { ...workspace, logFolder: folder.path });
    else if (facts.confirmation_status !== 'missing' && name === 'repair')
        facts.confirmation_status = 'stale';
    const report = { stage, facts: workspace.secrets.redactAll(facts), targets: (0,_replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_11__/* .repairTargets */ .k)(stage.results) };
    (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeStageFiles */ .X5)(folder, report);
    (0,_reports_html_html_js__WEBPACK_IMPORTED_MODULE_2__/* .writeHtmlReport */ .L)(folder, [(0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stageFiles */ .Iz)(name).report]);
    return report;
}
/** Reads all input. What it learns goes into `stage` and `facts` at once, so that a report has it after a failure too. */
async function planStage(stage, facts, options, { cwd, secrets }) {
    let step = 'config';
    try {
        const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(cwd, options.config);
        const agent = agentFor(stage.stage, settings, options);
        facts.adapter_path = options.adapter ?? (0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__/* .describeAgent */ .P7)(agent);
        step = 'scenario';
        const paths = (0,_options_js__WEBPACK_IMPORTED_MODULE_8__/* .suitePaths */ .dy)(options.scenarios, settings);
        facts.scenario_paths = settings.scenarios.length > 0 ? settings.scenarios : paths;
        const suite = await (0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__/* .loadSuite */ .bu)(cwd, paths);
        stage.loaded = suite.length;
        const failedIds = options.failedFrom === undefined ? undefined : (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readFailedIds */ .IC)(cwd, options.failedFrom, stage.stage);
        facts.rerun_failed_from = options.failedFrom;
        facts.rerun_failed_scenario_ids = failedIds?.toSorted();
        facts.scenario_filter = [...new Set([...facts.scenario_filter, ...(failedIds ?? [])])].sort();
        const filter = {
            ids: options.scenario,
            failedIds,
            tags: options.tag,
            allowDestructive: options.allowDestructive ?? false,
        };
        const { selected, skipped } = (0,_scenarios_select_js__WEBPACK_IMPORTED_MODULE_7__/* .selectScenarios */ .C)(suite, filter);
        const share = options.shard ? (0,_domain_shard_js__WEBPACK_IMPORTED_MODULE_13__/* .shareOf */ .tC)(selected, options.shard) : selected;
        stage.selected = share.length;
        stage.skipped = skipped.map(({ scenario_id }) => scenario_id);
        return { settings, agent, suite, selected, skipped, share };
    }
    catch (thrown) {
        stage.error = { step, problems: secrets.redactAll((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(thrown)) };
        return undefined;
    }
}
function agentFor(stage, settings, { adapter }) {
    const agent = adapter === undefined ? configuredAgent(stage, settings) : (0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_12__/* .agentFromFlag */ .Gg)(adapter);
    if (agent)
        return agent;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9(NO_AGENT);
}
function configuredAgent(stage, settings) {
    return (stage === 'repair' && settings.repair.agent) || settings.agent;
}
async function carryOut(plan, stage, facts, options, folder, workspace) {
    const { settings } = plan;
    const isConfirm = stage.stage === 'confirm';
    const confirmation = isConfirm ? undefined : (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readStage */ .NW)(folder, 'confirm');
    // Taken before the run, so that an edit during the run is not taken as confirmed.
    const fingerprint = isConfirm || confirmation || options.shard
        ? await takeFingerprint(plan, stage.stage, facts, folder, workspace)
        : undefined;
    const repeat = options.repeat ?? (isConfirm ? settings.confirm.repeat : 1);
    const played = await (0,_play_js__WEBPACK_IMPORTED_MODULE_9__/* .playScenarios */ .a)(plan.share, {
        title: stage.stage,
        stage: stage.stage,
        agent: plan.agent,
        timeout: options.timeout ?? settings.timeout,
        concurrency: options.concurrency ?? (options.userId === undefined ? settings.concurrency : undefined),
        repeat,
        minPass: isConfirm ? settings.confirm.min_pass : undefined,
        userId: options.userId,
        runtime: { provider: options.innerProvider, model: options.innerModel },
        chooseRuntime: options.chooseRuntime,
    }, workspace);
    Object.assign(stage, played);
    if (!fingerprint)
        return;
    const { agentDigest, modelDigest } = await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(5108)]).then(__webpack_require__.bind(__webpack_require__, 65108));
    const isWhole = await isWholeSuite(plan, repeat, options, workspace);
    // A stand-in's model says nothing about the agent that was confirmed.
    facts.fingerprint = {
        ...fingerprint,
        model: isConfirm || isConfirmingAgent(plan) ? modelDigest(played.agent) : undefined,
    };
    facts.confirmation_status = isConfirm
        ? (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__/* .statusAfterConfirm */ .$f)(stage, isWhole && plan.share.length === plan.selected.length)
        : (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_10__/* .standingOf */ .YP)(confirmation, facts.fingerprint).status;
    if (!options.shard)
        return;
    const agent = agentDigest(plan.agent, options.innerProvider, options.innerModel);
    (0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeShard */ .mO)(folder, {
        schema_version: 'greenproof.shard.v1',
        shard: options.shard,
        fingerprint: { ...fingerprint, agent, model: modelDigest(played.agent) },
        adapter_path: workspace.secrets.redact(facts.adapter_path),
        scenario_paths: facts.scenario_paths,
        scenario_ids: plan.selected.map(({ scenario_id }) => scenario_id),
        is_whole_suite: isWhole,
        result: stage,
    });
}
async function takeFingerprint(plan, stage, facts, folder, workspace) {
    const { fingerprintOf } = await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(5108)]).then(__webpack_require__.bind(__webpack_require__, 65108));
    const agent = stage === 'confirm' ? plan.agent : (plan.settings.agent ?? plan.agent);
    return fingerprintOf({ settings: plan.settings, agent, scenarioPaths: facts.scenario_paths }, folder, workspace);
}
function isConfirmingAgent({ agent, settings }) {
    return settings.agent === undefined || (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_14__/* .canonicalJson */ .dj)(agent) === (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_14__/* .canonicalJson */ .dj)(settings.agent);
}
/** Whether a pass confirms all that the config asks: every scenario, on its agent, as often as it says. */
async function isWholeSuite(plan, repeat, options, { cwd }) {
    const { confirm, scenarios, gate } = plan.settings;
    if (repeat < confirm.repeat || (repeat > confirm.repeat && confirm.min_pass !== undefined))
        return false;
    if (!isConfirmingAgent(plan))
        return false;
    const suite = options.scenarios && scenarios.length > 0 ? await (0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_6__/* .loadSuite */ .bu)(cwd, scenarios).catch(() => undefined) : plan.suite;
    const keyOf = ({ file, scenario_id }) => `${file}\0${scenario_id}`;
    const played = new Set(plan.selected.map(keyOf));
    return suite?.every((one) => played.has(keyOf(one)) || (one.destructive && gate.destructive === 'skip')) ?? false;
}


/***/ }),

/***/ 23893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ statusAfterConfirm),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/** A definite failure outranks what could not be judged; an interrupted stage has judged nothing. */
function outcomeOf({ results, error, selected }) {
    if (error)
        return 'BLOCKED';
    if (results.some(({ passed, status }) => !passed && status !== 'blocked'))
        return 'FAIL';
    // An empty selection is an error, so only a shard can have nothing to play.
    return results.length === selected && results.every(({ passed }) => passed) ? 'PASS' : 'BLOCKED';
}
/** What a confirm stage that has just ended amounts to. */
function statusAfterConfirm(stage, isWholeSuite) {
    const outcome = outcomeOf(stage);
    if (outcome === 'PASS')
        return isWholeSuite ? 'passing' : 'partial';
    return outcome === 'FAIL' ? 'failing' : 'blocked';
}
/** What an earlier confirmation is worth now. */
function standingOf(confirmation, now) {
    if (!confirmation)
        return { status: 'missing', changed: [] };
    const { fingerprint: then, confirmation_status: status = 'stale' } = confirmation.facts;
    if (status === 'blocked')
        return { status, changed: [] };
    // Tinkerloop's own confirmations have no fingerprint, so nothing says that they still hold.
    if (!then)
        return { status: 'stale', changed: [] };
    const parts = Object.keys(now);
    const changed = parts.filter((part) => now[part] !== undefined && now[part] !== then[part]);
    return { status: changed.length > 0 ? 'stale' : status, changed };
}


/***/ }),

/***/ 30558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ repairTargets)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

/** Groups failed scenarios by cause: the gravest first, then those whose repair would mend the most. */
function repairTargets(results) {
    const targets = new Map();
    for (const result of results.filter(({ passed }) => !passed)) {
        const { scenario_id, priority, file } = result;
        for (const [cause, { detail, hint, line = result.line }] of causesOf(result)) {
            const target = targets.get(cause) ?? {
                cause,
                priority,
                scenario_ids: [],
                sample: { scenario_id, file, line, detail, hint },
            };
            target.scenario_ids.push(scenario_id);
            if (priority < target.priority)
                target.priority = priority;
            targets.set(cause, target);
        }
    }
    return [...targets.values()].sort((a, b) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.priority, b.priority) || b.scenario_ids.length - a.scenario_ids.length);
}
/** Only the first failed turn of a conversation counts, since what fails later mostly follows from it. */
function causesOf(result) {
    const checks = result.conversations.flatMap(({ turns }) => turns.find((turn) => !turn.passed)?.checks.filter((check) => !check.passed) ?? []);
    const [first] = checks;
    if (first && result.missing_tools) {
        return new Map(result.missing_tools.map((tool) => [`the agent has no tool ${tool}`, first]));
    }
    return new Map(checks.map((check) => [check.cause ?? check.detail, check]));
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

/***/ 20671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F4: () => (/* binding */ shardFile),
/* harmony export */   OG: () => (/* binding */ readShards),
/* harmony export */   mO: () => (/* binding */ writeShard)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28942);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_shard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99641);
/* harmony import */ var _system_find_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56291);
/* harmony import */ var _json_pieces_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44646);
/* harmony import */ var _stored_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70388);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78962);
/* harmony import */ var _result_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53658);









const SHARD_FILE = /^(?:confirm-)?latest-shard-\d+-of-\d+\.json$/;
const shardSchema = zod__WEBPACK_IMPORTED_MODULE_6__.object({
    schema_version: zod__WEBPACK_IMPORTED_MODULE_6__.literal('greenproof.shard.v1'),
    shard: zod__WEBPACK_IMPORTED_MODULE_6__.object({ index: zod__WEBPACK_IMPORTED_MODULE_6__.int().min(1), total: zod__WEBPACK_IMPORTED_MODULE_6__.int().min(1).max(_domain_shard_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_SHARDS */ .hH) }),
    fingerprint: _files_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprintSchema */ .S8,
    adapter_path: zod__WEBPACK_IMPORTED_MODULE_6__.string(),
    scenario_paths: zod__WEBPACK_IMPORTED_MODULE_6__.array(zod__WEBPACK_IMPORTED_MODULE_6__.string()),
    scenario_ids: zod__WEBPACK_IMPORTED_MODULE_6__.array(zod__WEBPACK_IMPORTED_MODULE_6__.string()),
    is_whole_suite: zod__WEBPACK_IMPORTED_MODULE_6__.boolean(),
    result: _result_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .stageResultSchema */ .b,
});
/** Each shard has a name of its own, so that all can be downloaded into one folder. */
function shardFile(stage, { index, total }) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stageFiles */ .Iz)(stage).report.replace('.json', `-shard-${index}-of-${total}.json`);
}
function writeShard(folder, report) {
    folder.write(shardFile(report.result.stage, report.shard), (0,_json_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonPieces */ .M)({ ...report }));
}
/** The shard reports in these files and folders, at any depth. */
async function readShards(cwd, paths) {
    const fix = 'Give it the report folders of the runs with --shard.';
    const found = await Promise.all(paths.map((path) => (0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .lY)(cwd, path, (file) => SHARD_FILE.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)))));
    const empty = paths.find((_, index) => found[index]?.length === 0);
    if (empty !== undefined)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file: empty, message: 'There are no shard reports here', fix });
    return found.flat().map((file) => ({ file, ...(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readStoredJson */ .I)(cwd, file, shardSchema, 'a shard report', fix) }));
}


/***/ }),

/***/ 84370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ selectScenarios)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12822);
/* harmony import */ var _matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71824);



/** Any tag matches; ids and tags must both match. Throws where nothing is selected, since that must not look green. */
function selectScenarios(suite, filter) {
    const ids = new Set([...(filter.ids ?? []), ...(filter.failedIds ?? [])].map((id) => id.normalize()));
    const tags = new Set(filter.tags?.map((tag) => tag.normalize()));
    const matching = suite.filter((scenario) => (ids.size === 0 || ids.has(scenario.scenario_id)) &&
        (tags.size === 0 || scenario.tags.some((tag) => tags.has(tag))));
    const isAllowed = (scenario) => filter.allowDestructive || !scenario.destructive;
    const selection = { selected: matching.filter(isAllowed), skipped: matching.filter((one) => !isAllowed(one)) };
    const problems = unknownIds(suite, filter.ids ?? []);
    if (selection.selected.length === 0)
        problems.unshift(nothingSelected(ids, tags, filter, selection));
    if (problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9(problems);
    return selection;
}
function unknownIds(suite, ids) {
    const known = new Set(ids.length > 0 ? suite.map((scenario) => scenario.scenario_id) : []);
    return ids
        .filter((id) => !known.has(id.normalize()))
        .map((id) => ({ message: `No scenario has the id "${id}"`, fix: (0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(id, known) ?? 'Check --scenario.' }));
}
function nothingSelected(ids, tags, filter, { skipped }) {
    const details = [
        ids.size > 0 && `scenario ids=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRepr */ .U)([...ids].sort())}`,
        tags.size > 0 && `tags=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRepr */ .U)([...tags].sort())}`,
        !filter.allowDestructive && 'destructive scenarios excluded',
    ].filter(Boolean);
    const allow = 'Allow destructive scenarios with --allow-destructive, or for the gate with "gate.destructive: run".';
    const fix = skipped.length > 0 ? allow : 'Widen the selection.';
    return { message: `No scenarios matched the current selection (${details.join(', ')}).`, fix };
}


/***/ })

};
