export const id = 9155;
export const ids = [9155];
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

/***/ 15719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ requireRepository),
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   Gt: () => (/* binding */ endsAgainst),
/* harmony export */   pm: () => (/* binding */ readChange)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12822);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26175);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35282);




const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
/** The repository around `cwd`, for work that cannot do without one. */
async function requireRepository(cwd, env) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h)(cwd, env).catch((cause) => {
        if (!(cause instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9) || !/not a git repository/i.test(cause.message))
            throw cause;
        const fix = 'Run it in a checkout; in a workflow, put actions/checkout first.';
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ file: cwd, message: 'This folder is not in a git repository', fix, boundary: 'git' }, { cause });
    });
}
function commitOf(git, ref) {
    return git.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
}
/** HEAD against its merge base with `ref`, or with the default branch where none is named. */
async function endsAgainst(git, ref) {
    const [head, baseTip] = await Promise.all([commitOf(git, 'HEAD'), findBase(git, ref)]);
    if (!head)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The repository has no commit yet', fix: 'Commit the base first.' });
    if (!baseTip)
        throw await unknownBase(git, ref);
    const base = await git.ask(['merge-base', baseTip, head]);
    if (base)
        return { base, baseTip, head, checkedOut: head };
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
        message: `HEAD has no commit in common with ${ref ?? 'the default branch'}`,
        fix: 'In a shallow clone, run git fetch --unshallow. Otherwise name another --base.',
    });
}
/** What the working tree, given as a git tree, changes. */
async function readChange({ git, root, prefix }, ends, tree) {
    const { base, baseTip, head, checkedOut } = ends;
    const [files, messages, committed] = await Promise.all([
        (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .diffTrees */ .j_)(git, base, tree),
        git.entries(['log', '-z', '--no-show-signature', '--reverse', '--format=%B', head, `^${base}`, '--']),
        git.text(['rev-parse', `${checkedOut}^{tree}`]),
    ]);
    return { root, prefix, base, baseTip, head, tree, uncommitted: committed !== tree, files, messages };
}
async function findBase(git, ref) {
    // A clone often has the base branch only as the remote's.
    for (const candidate of ref === undefined ? USUAL_BASES : [ref, `origin/${ref}`]) {
        const commit = await commitOf(git, candidate);
        if (commit)
            return commit;
    }
    return undefined;
}
async function unknownBase(git, ref) {
    if (ref === undefined) {
        return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The base branch cannot be told', fix: 'Name it with --base.' });
    }
    const branches = await git.text(['for-each-ref', '--format=%(refname:short)', 'refs/heads', 'refs/remotes']);
    const fix = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(ref, branches.split('\n')) ?? 'Name a branch, a tag or a commit; fetch it if it is remote.';
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `--base: git knows no commit "${ref}"`, fix });
}


/***/ }),

/***/ 26175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16993);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66418);




const MAX_OUTPUT_BYTES = 1024 ** 3;
/** Runs git in one folder. */
class Git {
    folder;
    env;
    constructor(folder, env) {
        this.folder = folder;
        this.env = env;
    }
    /** Its output without the last line break. Throws a `BlockedError` with git's own words where it fails. */
    async text(args, call = {}) {
        return (await this.bytes(args, call)).toString('utf8').replace(/\r?\n$/, '');
    }
    /** The entries of an output that `-z` separates. */
    async entries(args, call = {}) {
        return (await this.bytes(args, call)).toString('utf8').split('\0').slice(0, -1);
    }
    /** As `text`, for a question that git answers by failing. */
    async ask(args, call = {}) {
        return this.text(args, call).catch(() => undefined);
    }
    async bytes(args, { input, env } = {}) {
        const result = await (0,execa__WEBPACK_IMPORTED_MODULE_2__/* .execa */ .Ho)('git', args, {
            cwd: this.folder,
            env: { ...this.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
            extendEnv: false,
            ...(input === undefined ? { stdin: 'ignore' } : { input }),
            encoding: 'buffer',
            maxBuffer: MAX_OUTPUT_BYTES,
            stripFinalNewline: false,
            reject: false,
        });
        if (!result.failed)
            return Buffer.from(result.stdout.buffer, result.stdout.byteOffset, result.stdout.length);
        if (result.code === 'ENOENT')
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ message: 'git was not found', fix: 'Install it, and put it on PATH.', boundary: 'git' });
        const reason = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(Buffer.from(result.stderr ?? []).toString() || (result.shortMessage ?? ''), 500);
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({
            message: `git ${args.find((word) => /^[a-z-]+$/.test(word) && word[0] !== '-')} failed: ${reason}`,
        });
    }
}
/** The repository around `cwd`. Throws a `BlockedError` where there is none. */
async function openRepository(cwd, env) {
    const paths = ['index', 'objects', 'shallow'].flatMap((name) => ['--git-path', name]);
    const answer = await new Git(cwd, env).text(['rev-parse', '--show-toplevel', '--show-prefix', ...paths]);
    const [top = '', prefix = '', ...found] = answer.split(/\r?\n/);
    const [root = '', index = '', objects = '', shallow = ''] = [top, ...found].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path));
    return { git: new Git(root, env), root, prefix, index, objects, shallow };
}


/***/ }),

/***/ 35282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   NV: () => (/* binding */ patchBetween),
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   b5: () => (/* binding */ withPatch),
/* harmony export */   j_: () => (/* binding */ diffTrees),
/* harmony export */   kh: () => (/* binding */ treeOfFolder),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   nf: () => (/* binding */ editTree),
/* harmony export */   vZ: () => (/* binding */ snapshotTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _temp_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13005);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26175);




/** Untracked folders that tools make. They are no part of a change, even where nothing ignores them. */
const TOOL_FOLDERS = ['node_modules', '.venv', '__pycache__', '.pytest_cache'];
const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
const ABSENT_MODE = '000000';
/**
 * The git tree that committing all work would give. The user's index is left as it is.
 * `ignored` holds further patterns, as in a `.gitignore` at the root, for untracked files to leave out.
 */
async function snapshotTree({ git, index }, ignored = []) {
    return withScratchIndex(async (env, scratch) => {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(index)) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(index, scratch);
            // Git distrusts what it has cached for files as new as the index, and a copy would look newer than they.
            const { atime, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(index);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(scratch, atime, Math.floor(mtimeMs / 1000));
        }
        const excludes = [...TOOL_FOLDERS, ...ignored].flatMap((pattern) => ['-x', pattern]);
        const dirty = await git.bytes(['ls-files', '-z', '-m', '-o', '--exclude-standard', ...excludes], { env });
        if (dirty.length > 0) {
            await git.bytes(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], { env, input: dirty });
        }
        return git.text(['write-tree'], { env });
    });
}
/** A tree like `tree`, with some paths removed and then some files put in. */
async function editTree(git, tree, remove, put) {
    if (remove.length + put.length === 0)
        return tree;
    return withScratchIndex(async (env) => {
        const entries = [
            ...remove.map((path) => `0 ${'0'.repeat(tree.length)}\t${path}\0`),
            ...put.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`),
        ];
        await git.bytes(['read-tree', tree], { env });
        await git.bytes(['update-index', '--replace', '-z', '--index-info'], { env, input: entries.join('') });
        return git.text(['write-tree'], { env });
    });
}
async function withScratchIndex(work) {
    const folder = (0,_temp_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .makeTempFolder */ .P)();
    try {
        const index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder.path, 'index');
        return await work({ GIT_INDEX_FILE: index }, index);
    }
    finally {
        folder.remove();
    }
}
/** Every file of a commit or a tree. */
async function listTree(git, tree) {
    return (await git.entries(['ls-tree', '-r', '-z', '--full-tree', tree])).map((entry) => {
        const tab = entry.indexOf('\t');
        const [mode = '', , blob = ''] = entry.slice(0, tab).split(' ');
        return { path: entry.slice(tab + 1), mode, blob };
    });
}
/** The files that differ between two commits or trees, with renames found. */
async function diffTrees(git, from, to) {
    const fields = (await git.entries(['diff-tree', '-r', '-z', '-M', '--ignore-submodules=none', from, to])).values();
    const files = [];
    for (const header of fields) {
        const [oldMode = '', newMode = '', oldBlob = '', newBlob = '', status = ''] = header.slice(1).split(' ');
        const oldPath = fields.next().value ?? '';
        const newPath = status.startsWith('R') ? (fields.next().value ?? '') : oldPath;
        files.push({
            before: oldMode === ABSENT_MODE ? undefined : { path: oldPath, mode: oldMode, blob: oldBlob },
            after: newMode === ABSENT_MODE ? undefined : { path: newPath, mode: newMode, blob: newBlob },
        });
    }
    return files;
}
/** The content of each name, a blob's id or `commit:path`; undefined where it names no file. Links are followed. */
async function readBlobs(git, names) {
    if (names.length === 0)
        return [];
    // The names go one to a line, so one with a line break cannot be asked for.
    const input = names.map((name) => `${/[\r\n]/.test(name) ? '-' : name}\n`).join('');
    const output = await git.bytes(['cat-file', '--batch', '--follow-symlinks'], { input });
    let offset = 0;
    return names.map(() => {
        const end = output.indexOf('\n', offset);
        const [, type, size] = /^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(output.toString('utf8', offset, end)) ?? [];
        offset = size === undefined ? end + 1 : end + 1 + Number(size) + 1;
        return type === 'blob' ? output.subarray(end + 1, offset - 1) : undefined;
    });
}
/** The tree of the files in `folder`, a checkout of `from`. Its own `.git` is not asked, since its user could have changed it. */
async function treeOfFolder(repository, folder, from, ignored) {
    const GIT_DIR = await repository.git.text(['rev-parse', '--absolute-git-dir']);
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(folder, { ...repository.git.env, GIT_DIR, GIT_WORK_TREE: folder });
    return withScratchIndex(async (env, index) => {
        await git.bytes(['read-tree', from], { env });
        return snapshotTree({ ...repository, git, index }, ignored);
    });
}
/** What `git apply` needs to make one tree of another. */
function patchBetween(git, from, to) {
    return git.bytes(['diff-tree', '-r', '-p', '--binary', '--no-ext-diff', '--no-textconv', from, to]);
}
/** A tree like `tree` with a patch applied. No file is touched. */
function withPatch(git, tree, patch) {
    return withScratchIndex(async (env) => {
        await git.bytes(['read-tree', tree], { env });
        await git.bytes(['apply', '--cached', '--whitespace=nowarn'], { env, input: patch });
        return git.text(['write-tree'], { env });
    });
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

/***/ 38188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   j: () => (/* binding */ OWN_GROUP)
/* harmony export */ });
/* unused harmony export isRunning */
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


/***/ }),

/***/ 13005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ makeTempFolder)
/* harmony export */ });
/* unused harmony export removeAbandonedTempFolders */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30176);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94158);
/* harmony import */ var _processes_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38188);






// Containers may share a temporary folder, and a process id means something only on its own host.
const prefix = () => `greenproof-tmp-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()).slice(0, 6)}-`;
/** A folder that is removed on request, and at the latest when the process exits. */
function makeTempFolder() {
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `${prefix()}${process.pid}-`)));
    const withdraw = (0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__/* .atExit */ .s)(() => removeFolder(path));
    return {
        path,
        remove() {
            withdraw();
            removeFolder(path);
        },
    };
}
/** Removes the folders of runs that were killed before they could clean up. */
function removeAbandonedTempFolders() {
    const ours = prefix();
    for (const name of readdirSync(tmpdir())) {
        if (!name.startsWith(ours) || isRunning(Number.parseInt(name.slice(ours.length), 10)))
            continue;
        const path = join(tmpdir(), name);
        if (statSync(path, { throwIfNoEntry: false })?.uid === (process.getuid?.() ?? 0))
            removeFolder(path);
    }
}
function removeFolder(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // A leftover must not change a verdict, and a later run tries again.
    }
}


/***/ })

};
