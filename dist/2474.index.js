export const id = 2474;
export const ids = [2474];
export const modules = {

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

/***/ 4424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ shownConversation),
/* harmony export */   JF: () => (/* binding */ failsOnlyLike),
/* harmony export */   mE: () => (/* binding */ failedChecksOf)
/* harmony export */ });
/** The conversation that best shows how a scenario went: the first with the same outcome as the whole. */
function shownConversation(result) {
    return result.conversations.find((conversation) => conversation.passed === result.passed) ?? result.conversations[0];
}
function failedChecksOf(conversations) {
    return conversations.flatMap(({ turns }) => turns.flatMap(({ checks }) => checks.filter((check) => !check.passed)));
}
/** Whether every failure of `result` is a scored check that fails in `other` too. A crash or a time-out never is. */
function failsOnlyLike(result, other) {
    const known = new Set(failedChecksOf(other.conversations).map(({ key }) => key));
    const failed = failedChecksOf(result.conversations).filter(({ check_type }) => check_type !== 'placeholder');
    return !other.passed && failed.length > 0 && failed.every(({ key }) => key !== undefined && known.has(key));
}


/***/ }),

/***/ 76751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ checksOf),
/* harmony export */   z: () => (/* binding */ CANONICAL)
/* harmony export */ });
/** The family of a scenario's own wording. */
const CANONICAL = 'canonical';
function checksOf(scenario) {
    return [...scenario.turns.flatMap((turn) => turn.checks), ...scenario.checks];
}


/***/ }),

/***/ 24013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ ReportFolder),
/* harmony export */   d: () => (/* binding */ DEFAULT_REPORT_DIR)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47350);




const DEFAULT_REPORT_DIR = 'artifacts/reports';
const MARK = '# Greenproof keeps its reports out of git.\n';
/** How the names of all files that Greenproof writes begin. */
const OWN_FILES = [
    'latest.',
    'latest-',
    'confirm-latest',
    'verdict.',
    'codex.jsonl',
    'codex.1.jsonl',
    'review-result.',
    'handoff.',
    'repair.',
    'iterations',
    'report.html',
    'greenproof.lock',
    'mcp-audit.',
];
/** The folder that holds a run's reports. */
class ReportFolder {
    name;
    path;
    /** `name` is the path as the user gave it. */
    constructor(cwd, name = DEFAULT_REPORT_DIR) {
        this.name = name;
        this.path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name);
    }
    /** Makes the folder, and removes these earlier reports, so that none outlives a run that does not finish. */
    prepare(outdated) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.path, { recursive: true });
            for (const file of outdated)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.pathOf(file), { force: true });
        }
        catch (cause) {
            const message = `The report folder cannot be used (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)})`;
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file: this.name, message, fix: 'Name a writable folder with --report-dir.' }, { cause });
        }
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.pathOf('.gitignore')))
            return;
        // In a folder that also holds the user's files, `*` would hide those from git.
        const isShared = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.path).every(isOwnFile);
        const patterns = isShared ? ['/.gitignore', ...OWN_FILES.map((start) => `/${start}*`)] : ['*'];
        this.write('.gitignore', `${MARK}${patterns.join('\n')}\n`);
    }
    pathOf(file) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.path, file);
    }
    write(file, content) {
        (0,_system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFileAtomically */ .l)(this.pathOf(file), content);
    }
    /** Whether this entry of a folder is a report: of this folder, or of one that an earlier run marked. */
    isReport(folder, name) {
        return (name === '.gitignore' || isOwnFile(name)) && (folder === this.path || isMarked(folder));
    }
}
function isOwnFile(name) {
    return OWN_FILES.some((start) => name.startsWith(start));
}
function isMarked(folder) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.gitignore');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').startsWith(MARK);
}


/***/ }),

/***/ 31287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ stageDocuments),
/* harmony export */   t: () => (/* binding */ failedTurnsOf)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4424);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



const MOST_SYMPTOMS = 5;
const EXCERPT_LENGTH = 240;
function stageDocuments({ stage, facts, targets }) {
    const failures = stage.results.filter(({ passed }) => !passed).map(failureOf);
    const ids = failures.map(({ scenario_id }) => scenario_id);
    const head = (name) => ({
        schema_version: `tinkerloop.${name}.v1`,
        generated_at: Math.floor(Date.now() / 1000),
        metadata: metadataOf(stage, facts),
    });
    const { preflight, runtime } = stage.agent ?? {};
    const context = {
        failed_scenario_ids: ids,
        preflight_status: preflight?.status,
        selected_runtime: runtime && { provider: runtime.provider, model: runtime.model },
        confirmation_status: facts.confirmation_status,
    };
    const failureSummary = { failed_scenario_count: ids.length, ...context };
    return {
        report: {
            ...head('report'),
            summary: { ...totalsOf(stage, failures), ...context },
            failures,
            results: stage.results.map(storedResult),
        },
        failures: { ...head('failures'), summary: failureSummary, failures },
        diagnosis: {
            ...head('diagnosis'),
            confirmation_status: facts.confirmation_status,
            summary: failureSummary,
            rerun: { scenario_ids: ids, hint: '--failed-from <report-dir-or-report-file>' },
            repair_targets: targets,
            diagnosis_items: failures.map(diagnosisOf),
        },
    };
}
function metadataOf({ stage, agent, error, loaded, selected }, facts) {
    return {
        ...agent?.metadata,
        ...facts,
        run_kind: stage === 'confirm' ? 'external_validation' : 'repair',
        adapter: agent?.adapter ?? {},
        preflight: agent?.preflight ?? null,
        selected_runtime: agent?.runtime ?? null,
        loaded_scenario_count: loaded,
        selected_scenario_count: selected,
        ...(error && { [`${error.step}_error`]: error.problems.map(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw).join('\n'), problems: error.problems }),
    };
}
function totalsOf({ results, skipped }, failures) {
    const statuses = {};
    for (const { status } of results)
        statuses[status] = (statuses[status] ?? 0) + 1;
    return {
        scenario_total: results.length,
        scenario_passed: results.length - failures.length,
        scenario_failed: failures.length,
        failed_turn_total: failures.reduce((total, { failed_turns }) => total + failed_turns.length, 0),
        statuses,
        flaky_scenario_ids: results.filter(({ repeats }) => repeats.flaky).map(({ scenario_id }) => scenario_id),
        skipped_scenario_ids: skipped,
    };
}
/** Tinkerloop knows one conversation for each scenario. The one that stands there is not stored a second time. */
function storedResult(result) {
    const shown = (0,_domain_result_js__WEBPACK_IMPORTED_MODULE_1__/* .shownConversation */ .Fe)(result);
    const conversations = result.conversations.map((one) => (one === shown ? { ...one, turns: undefined } : one));
    return { ...result, user_id: shown?.user_id, turns: shown?.turns, conversations };
}
function failureOf(result) {
    const { scenario_id, description, status, priority, file, line } = result;
    return { scenario_id, description, status, priority, file, line, failed_turns: failedTurnsOf(result) };
}
/** A turn that fails alike in several repeats or branches is listed once. */
function failedTurnsOf({ conversations }) {
    const entries = new Map();
    for (const { family, repeat, turns } of conversations) {
        for (const [index, { turn_id, user, assistant, checks, tool_traces }] of turns.entries()) {
            const failing_checks = checks.filter((check) => !check.passed);
            const key = JSON.stringify([turn_id, family, failing_checks.map(({ detail }) => detail)]);
            if (failing_checks.length === 0 || entries.has(key))
                continue;
            const tool_trace_count = tool_traces.length;
            entries.set(key, {
                turn_index: index + 1,
                turn_id,
                family,
                repeat,
                user,
                assistant,
                failing_checks,
                tool_trace_count,
            });
        }
    }
    return [...entries.values()];
}
function diagnosisOf({ failed_turns, ...scenario }) {
    const symptoms = new Set(failed_turns.flatMap(({ failing_checks }) => failing_checks.map(({ detail }) => detail)));
    return {
        ...scenario,
        primary_symptoms: [...symptoms].slice(0, MOST_SYMPTOMS),
        turns: failed_turns.map(({ assistant, ...turn }) => ({
            ...turn,
            assistant_excerpt: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(assistant, EXCERPT_LENGTH),
        })),
    };
}


/***/ }),

/***/ 4421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ stageSummary),
/* harmony export */   w: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76751);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90078);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31287);




const MOST_TARGETS = 10;
/** A stage for the terminal. It opens as Tinkerloop's summary does, since scripts read those lines. */
function stageSummary({ stage, targets }, paint) {
    const { results, skipped } = stage;
    const passed = results.filter((result) => result.passed).length;
    const lines = [`Scenarios: ${results.length}, passed: ${passed}, failed: ${results.length - passed}`];
    for (const result of results) {
        const mark = result.passed ? paint('good', '[PASS]') : paint('bad', '[FAIL]');
        lines.push(`- ${mark} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${result.scenario_id}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(result.description, 500)}`)}`);
        const details = [...(result.passed ? [] : failureLines(result)), ...remarksOn(result)];
        for (const detail of details)
            lines.push((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .hanging */ .rM)(detail, 6)}`));
    }
    for (const id of skipped)
        lines.push(`- ${paint('faint', '[SKIP]')} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(id)}: destructive`);
    if (targets.length > 0)
        lines.push('', paint('strong', 'Repair targets'), ...targetLines(targets).map(_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$));
    return lines.join('\n');
}
/** Each failed turn: Tinkerloop's line of symptoms, then what was said and where to look. */
function failureLines(result) {
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .failedTurnsOf */ .t)(result).flatMap(({ turn_index, family, user, assistant, failing_checks }) => [
        `turn ${turn_index}: ${failing_checks.map(({ detail }) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(detail, 4000)).join(', ')}`,
        `  user${family === _domain_scenario_js__WEBPACK_IMPORTED_MODULE_3__/* .CANONICAL */ .z ? '' : ` (${family})`}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(user, 160)}`,
        ...(assistant === '' ? [] : [`  agent: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(assistant, 240)}`]),
        ...failing_checks.map(({ line = result.line, hint, expected, check_type }) => {
            const pointer = hint ?? (expected === undefined ? check_type : `expected ${expected}`);
            return `  ${result.file}:${line}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(pointer, 1000)}`;
        }),
    ]);
}
function remarksOn({ status, passed, missing_tools, repeats, matrix, conversations }) {
    const remarks = [];
    if (!passed && status !== 'failed') {
        remarks.push(`status: ${status}${missing_tools ? ` (the agent has no tool ${missing_tools.join(', ')})` : ''}`);
    }
    if (repeats.total > 1) {
        const chances = `pass^1 ${repeats.pass_k[0]}, pass^${repeats.total} ${repeats.pass_k.at(-1)}`;
        remarks.push(`${repeats.flaky ? 'flaky: ' : ''}${repeats.passed}/${repeats.total} repeats passed (${chances})`);
    }
    if (!passed && conversations.length > repeats.total)
        remarks.push(...matrixLines(matrix));
    const fault = conversations.find(({ passed, replayed_after }) => passed && replayed_after)?.replayed_after;
    if (fault)
        remarks.push(`played again alone, after: ${fault}`);
    return remarks;
}
function matrixLines({ families, turns, edges }) {
    const rows = [
        ['', ...families],
        ...[
            ...turns.map(({ turn, cells }) => ({ name: turn, cells })),
            ...edges.map(({ from, to, cells }) => ({ name: `${from} > ${to}`, cells })),
        ].map(({ name, cells }) => [
            name,
            ...families.map((family) => (Object.hasOwn(cells, family) && cells[family]) || '-'),
        ]),
    ];
    const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
function targetLines(targets) {
    const lines = targets.slice(0, MOST_TARGETS).map(({ priority, cause, scenario_ids: ids }, index) => {
        const scenarios = `${ids.slice(0, 3).join(', ')}${ids.length > 3 ? ` and ${ids.length - 3} more` : ''}`;
        return `${index + 1}. ${priority} ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(cause, 200)} (${scenarios})`;
    });
    const rest = targets.length - lines.length;
    return rest > 0 ? [...lines, `The diagnosis has ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rest, 'more target')}.`] : lines;
}


/***/ }),

/***/ 30176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ atExit)
/* harmony export */ });
const pending = new Set();
function runPending() {
    // Newest first: a process is ended before the folder that it works in is removed.
    for (const cleanUp of [...pending].reverse()) {
        try {
            cleanUp();
        }
        catch {
            // The process is ending, and one failed step must not keep the others from running.
        }
    }
}
/** Runs a synchronous clean-up if the process exits first. Returns the function that withdraws it. */
function atExit(cleanUp) {
    if (pending.size === 0)
        process.on('exit', runPending);
    pending.add(cleanUp);
    return () => {
        if (pending.delete(cleanUp) && pending.size === 0)
            process.off('exit', runPending);
    };
}


/***/ }),

/***/ 47350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);


const BATCH_CHARACTERS = 256 * 1024;
/** Writes a file whole or not at all. Given in pieces, a large text is never held in memory at once. */
function writeFileAtomically(path, content) {
    const draft = `${path}.${process.pid}.tmp`;
    try {
        writePieces(draft, typeof content === 'string' ? [content] : content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path);
    }
    catch (cause) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        const message = `The file cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)})`;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file: path, message, fix: "Check the folder's permissions and free space." }, { cause });
    }
}
function writePieces(path, pieces) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'w');
    try {
        let batch = '';
        for (const piece of pieces) {
            const isText = typeof piece === 'string';
            if (isText)
                batch += piece;
            if (isText && batch.length < BATCH_CHARACTERS)
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, batch);
            if (!isText)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
            batch = '';
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, batch);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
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

/***/ 38188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   j: () => (/* binding */ OWN_GROUP)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);



/** The `detached` option for a child that `killTree` will end: on POSIX it gives the child a process group. */
const OWN_GROUP = process.platform !== 'win32';
/** Ends a child that was started with `detached: OWN_GROUP`, and all that it started. */
function killTree(pid) {
    if (!OWN_GROUP) {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
        return;
    }
    // The group holds those whose parent has died; the walk finds those that made a group of their own.
    for (const member of [pid, ...descendantsOf(pid)]) {
        kill(-member);
        if (member !== pid)
            kill(member);
    }
}
function isRunning(pid) {
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function kill(target) {
    try {
        process.kill(target, 'SIGKILL');
    }
    catch {
        // It has ended already.
    }
}
function descendantsOf(pid) {
    if (!isRunning(-pid))
        return [];
    const table = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/proc/self/stat') ? tableFromProc() : tableFromPs();
    const found = new Set(table.filter(({ group }) => group === pid).map(({ id }) => id));
    for (const member of found)
        for (const { id, parent } of table)
            if (parent === member)
                found.add(id);
    found.delete(pid);
    return [...found];
}
function tableFromProc() {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .flatMap((name) => {
        try {
            const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${name}/stat`, 'latin1');
            const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
            return [{ id: Number(name), parent: Number(parent), group: Number(group) }];
        }
        catch {
            return [];
        }
    });
}
function tableFromPs() {
    const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
    return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, id, parent, group]) => ({
        id: Number(id),
        parent: Number(parent),
        group: Number(group),
    }));
}


/***/ })

};
