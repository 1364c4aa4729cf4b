export const id = 5093;
export const ids = [5093];
export const modules = {

/***/ 9304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   Ew: () => (/* binding */ coverageWaiverId),
/* harmony export */   _F: () => (/* binding */ isFromModel),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   yF: () => (/* binding */ namesCommit)
/* harmony export */ });
function isFromModel({ rule }) {
    return rule.startsWith('review/');
}
/** Whether `priority` is as grave as `threshold`, or graver. */
function isAtLeast(priority, threshold) {
    return priority <= threshold;
}
function blocks(finding, threshold) {
    return finding.waived === undefined && isAtLeast(finding.priority, threshold);
}
/** The id under which the coverage gate is waived at one commit. */
function coverageWaiverId(head) {
    return `coverage@${head}`;
}
/** Whether `typed` names this commit: in full, or by its first seven characters or more. */
function namesCommit(typed, sha) {
    return typed.length >= 7 && sha.startsWith(typed.toLowerCase());
}


/***/ }),

/***/ 57076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aw: () => (/* binding */ findingDetails),
/* harmony export */   nt: () => (/* binding */ verdictText),
/* harmony export */   qL: () => (/* binding */ findingsLines)
/* harmony export */ });
/* harmony import */ var _domain_claim_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24073);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76751);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90078);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53755);






const MOST_FINDINGS = 20;
const MOST_OUTPUT_LINES = 12;
const OUTCOME_TONES = { PASS: 'good', FAIL: 'bad', BLOCKED: 'warning' };
const GATE_TONES = {
    pass: 'good',
    fail: 'bad',
    blocked: 'warning',
    skipped: 'faint',
    off: 'faint',
};
/** A verdict for a terminal. It ends with the verdict, since that is where the reader's eye is. */
function verdictText(verdict, paint) {
    const { findings, coverage, problems, notes, issues } = verdict;
    const titled = (title, lines) => lines.length > 0 ? [paint('strong', (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title)), ...lines] : [];
    const sections = [
        titled('Findings', findingsLines(findings, paint)),
        titled(`Requirements of ${issues.map(({ id }) => (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_3__/* .issueLabel */ .cC)(id)).join(', ')}`, coverage.requirements.flatMap((requirement) => requirementLines(requirement, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .isCoverageOpen */ .$i)(verdict), paint))),
        titled('Notes', [...notes, ...verdict.waivers.map(({ id, by }) => `${id} is waived by ${by}.`)].map((note) => indented(note, 2))),
        // A single problem is the next action already.
        titled('Problems', problems.length > 1 || verdict.verdict === 'FAIL' || problems[0]?.message.includes('\n')
            ? problems.map((one) => indented((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw)(one), 2))
            : []),
        verdict.head === ''
            ? []
            : titled(`Gates, ${rangeOf(verdict)}`, verdict.gates.map((gate) => gateLine(gate, paint))),
        [`${paint(OUTCOME_TONES[verdict.verdict], verdict.verdict)}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(verdict.next_action)}`],
    ];
    return sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
}
function findingsLines(findings, paint) {
    const rest = findings.length - MOST_FINDINGS;
    const shown = findings.slice(0, MOST_FINDINGS).flatMap((finding) => findingLines(finding, paint));
    return rest > 0 ? [...shown, `  ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(rest, 'more finding')}: see the report, or use --json.`] : shown;
}
/** What a finding says, as lines of plain text. */
function findingDetails({ message, quote, diagnosis, output, fix, rerun, waived }) {
    if (waived)
        return [message, `waived by ${waived.by}: ${waived.reason}`];
    return [
        message,
        ...(quote ? [`> ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(quote, 200)}`] : []),
        ...(diagnosis?.turns.slice(0, 2).flatMap(turnLines) ?? []),
        ...(output
            ?.trimEnd()
            .split('\n')
            .slice(-MOST_OUTPUT_LINES)
            .map((line) => `| ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(line, 200)}`) ?? []),
        ...(fix ? [`fix: ${fix}`] : []),
        ...(rerun ? [`rerun: ${rerun}`] : []),
    ];
}
function findingLines(finding, paint) {
    const tone = finding.waived ? 'faint' : finding.priority === 'P0' ? 'bad' : 'warning';
    const title = [finding.rule, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(finding), (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(finding)].filter(Boolean).join('  ');
    return [
        `  ${paint(tone, finding.priority)} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title).replaceAll('\n', '\\n')}  ${paint('faint', `[${finding.id}]`)}`,
        ...findingDetails(finding).map((line) => indented(line, 5)),
    ];
}
function turnLines({ turn_index, family, user, assistant, calls, checks }) {
    const called = calls.map(({ tool, arguments: values }) => `${tool}(${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(values, 60)})`).join(', ');
    return [
        `turn ${turn_index}${family === _domain_scenario_js__WEBPACK_IMPORTED_MODULE_5__/* .CANONICAL */ .z ? '' : ` (${family})`}`,
        `  user:     ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(user, 160)}`,
        `  agent:    ${assistant === undefined ? '(no reply)' : (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(assistant, 240)}`,
        `  called:   ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(called, 300) || 'nothing'}`,
        ...checks.flatMap(({ expected, detail, hint }) => [
            ...(expected ? [`  expected: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(expected, 300)}`] : []),
            `  found:    ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(hint ?? detail, 600)}`,
        ]),
    ];
}
function requirementLines(requirement, isOpen, paint) {
    const { status, id, text, claim_with, source } = requirement;
    const details = [
        ...(source.removed ? ['the change removed this from the issue; it still counts'] : []),
        ...(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesOf */ .CL)(requirement).map(({ kind, ref, detail }) => `${kind}: ${ref}${detail ? ` (${detail})` : ''}`),
        ...(isOpen && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .lacksClaim */ .V1)(requirement) && claim_with.scenario ? [`in a scenario: ${claim_with.scenario}`] : []),
        ...(isOpen && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .lacksClaim */ .V1)(requirement) && claim_with.test ? [`in a commit message: ${claim_with.test}`] : []),
        ...(isOpen && status === 'manual' ? [`once checked by hand: --attest ${id}`] : []),
    ];
    const mark = paint(status === 'covered' ? 'good' : status === 'missing' ? 'bad' : 'warning', status.padEnd(7));
    return [
        `  ${mark}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 200))}  ${paint('faint', (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`[${id}]`))}`,
        ...details.map((line) => indented(line, 11)),
    ];
}
function gateLine({ name, status, summary }, paint) {
    return `  ${paint(GATE_TONES[status], status.padEnd(7))}  ${name.padEnd(8)}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(summary, 200))}`;
}
function rangeOf({ base, head, uncommitted }) {
    return `${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(base)}..${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(head)}${uncommitted ? ' with uncommitted work' : ''}`;
}
function indented(text, indent) {
    return `${' '.repeat(indent)}${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .hanging */ .rM)((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text), indent + 2)}`;
}


/***/ }),

/***/ 53755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isCoverageOpen),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   V1: () => (/* binding */ lacksClaim),
/* harmony export */   WD: () => (/* binding */ outstandingOf),
/* harmony export */   dz: () => (/* binding */ openItems),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

const ORIGINS = {
    regression: 'regression',
    new: 'new',
    already_failing: 'already failing on the base',
};
const MOST_OUTSTANDING = 40;
/** A finding in a few words: its scenario, else its file. */
function subjectOf({ diagnosis, path }) {
    return diagnosis?.scenario_id ?? path;
}
function originOf({ origin }) {
    return origin && ORIGINS[origin];
}
function placeOf({ path, line }) {
    return path === undefined ? undefined : `${path}${line ? `:${line}` : ''}`;
}
/** All that was found for a requirement, whether or not it counts. */
function referencesOf({ evidence, gaps }) {
    return [
        ...gaps.filter(({ kind }) => kind === 'failing'),
        ...evidence,
        ...gaps.filter(({ kind }) => kind !== 'failing'),
    ];
}
/** Whether what a requirement lacks is a claim, as opposed to a fix, a maintainer or a working run. */
function lacksClaim({ status, gaps }) {
    return (status === 'missing' || status === 'partial') && gaps.every(({ kind }) => kind === 'skipped');
}
/** A gate's requirements are listed as work to do only while it stands in the way. */
function isCoverageOpen({ gates }) {
    return gates.some(({ name, status }) => name === 'coverage' && (status === 'fail' || status === 'blocked'));
}
function openItems({ findings, coverage }) {
    return [
        ...findings
            .filter(({ waived }) => !waived)
            .map((one) => ({ id: one.id, label: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(`${one.rule} ${subjectOf(one) ?? ''}`, 70) })),
        ...coverage.requirements
            .filter(({ status }) => status !== 'covered')
            .map(({ id, text }) => ({ id, label: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(text, 70) })),
    ];
}
/** What the next run needs, to say what was fixed and what is new. */
function outstandingOf(verdict) {
    const open = openItems(verdict);
    return {
        head: verdict.head,
        open: open.slice(0, MOST_OUTSTANDING),
        cut: open.length > MOST_OUTSTANDING || undefined,
    };
}
/** One line for a commit status or a log. */
function headline({ verdict, gates }) {
    const failing = gates.filter(({ status }) => status === (verdict === 'FAIL' ? 'fail' : 'blocked'));
    const shown = verdict === 'PASS' ? gates.filter(({ name }) => name === 'coverage' || name === 'findings') : failing;
    return shown.map(({ name, summary }) => `${name}: ${summary}`).join('; ');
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


/***/ }),

/***/ 91260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ isCoverageWaiver),
/* harmony export */   o: () => (/* binding */ judgeCoverage)
/* harmony export */ });
/* harmony import */ var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9304);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66418);


function judgeCoverage(facts) {
    const { off, problems } = facts.coverage;
    const requirements = facts.coverage.requirements.map((one) => judge(one, facts.attestations, facts.policy));
    const covered = requirements.filter(({ status }) => status === 'covered').length;
    const coverage = {
        covered,
        total: requirements.length,
        percent: percentOf(covered, requirements.length),
        requirements,
    };
    const result = (status, summary) => ({
        gate: { name: 'coverage', status, summary },
        coverage,
        problems: status === 'blocked' || status === 'fail' ? problems : [],
    });
    if (off !== undefined)
        return result('off', off);
    const status = statusOf(coverage, problems, facts.policy);
    const summary = summaryOf(coverage, problems, facts.policy);
    const waiver = facts.waivers.find((one) => isCoverageWaiver(one, facts.head));
    if (status === 'pass' || !waiver)
        return result(status, summary);
    return { ...result('pass', `waived by ${waiver.by}; ${summary}`), waiver };
}
function isCoverageWaiver({ id }, head) {
    return id.startsWith('coverage@') && (0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCommit */ .yF)(id.slice('coverage@'.length), head);
}
function judge(claimed, attestations, policy) {
    const attested = attestations
        .filter(({ id }) => id === claimed.id)
        .map(({ by, reason, url }) => ({ kind: 'attested', ref: by, detail: reason, url }));
    const requirement = { ...claimed, evidence: [...claimed.evidence, ...attested] };
    return { ...requirement, status: requirementStatus(requirement, policy) };
}
function requirementStatus({ evidence, gaps, manual }, policy) {
    // A claim that fails, or may fail, outweighs all else that speaks for the requirement.
    if (gaps.some(({ kind }) => kind === 'failing'))
        return 'missing';
    if (gaps.some(({ kind }) => kind === 'unjudged'))
        return manual ? 'manual' : 'missing';
    if (evidence.some(({ kind }) => policy.evidence.includes(kind) && (!manual || kind === 'attested')))
        return 'covered';
    if (manual)
        return 'manual';
    return evidence.length > 0 || gaps.some(({ kind }) => kind === 'unproven') ? 'partial' : 'missing';
}
function statusOf({ total, percent, requirements }, problems, policy) {
    if (total === 0)
        return 'blocked';
    if (percent >= policy.coverage)
        return problems.length > 0 ? 'blocked' : 'pass';
    // It has failed for certain only if it would fall short even with all that could not be judged.
    const possible = requirements.filter((one) => one.status === 'covered' || isOpen(one)).length;
    return percentOf(possible, total) < policy.coverage ? 'fail' : 'blocked';
}
function isOpen({ gaps }) {
    return gaps.some(({ kind }) => kind === 'unjudged') && !gaps.some(({ kind }) => kind === 'failing');
}
function summaryOf({ covered, total, percent }, problems, policy) {
    if (total === 0)
        return 'no requirements are known';
    const needed = percent < policy.coverage || policy.coverage < 100 ? `, ${policy.coverage}% needed` : '';
    if (problems.length > 0)
        return `${covered} of ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'known requirement')} covered, and there may be more`;
    return `${covered} of ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'requirement')} covered (${percent}%${needed})`;
}
function percentOf(part, total) {
    return total === 0 ? 0 : Math.floor((100 * part) / total);
}


/***/ }),

/***/ 71750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ci: () => (/* binding */ blockedVerdict),
  LD: () => (/* binding */ decide),
  rB: () => (/* binding */ withProblems),
  kM: () => (/* binding */ withWaivers)
});

// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/verdict/coverage-gate.js
var coverage_gate = __webpack_require__(91260);
// EXTERNAL MODULE: ./build/verdict/facts.js
var verdict_facts = __webpack_require__(64885);
;// CONCATENATED MODULE: ./build/verdict/next-action.js



const LONGEST_PROBLEM = 600;
/** What the author should do now, in a sentence or two of plain text. */
function nextAction(verdict) {
    if (verdict.verdict === 'PASS')
        return 'Nothing is left to do: this change may merge.';
    if (verdict.verdict === 'BLOCKED')
        return afterBlock(verdict);
    const blocking = verdict.findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on));
    const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
    const steps = [...forFindings(blocking), ...(isShort ? forRequirements(verdict.coverage.requirements) : [])];
    const sentence = steps.join('; ');
    return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}
function afterBlock({ problems: [first, ...others] }) {
    if (!first)
        return 'A stage did not run. Run the gate again.';
    const [cause = ''] = first.message.split('\n', 1);
    const text = (0,domain_problem/* formatProblem */.Vw)({
        ...first,
        message: (0,domain_text/* excerpt */.Kb)(cause, LONGEST_PROBLEM),
        fix: first.fix ?? 'Then run again.',
    });
    return others.length > 0 ? `${text} (And ${(0,domain_text/* count */.U9)(others.length, 'more problem')}.)` : text;
}
function forFindings(blocking) {
    const scenarios = [...new Set(blocking.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []))];
    const commands = blocking.filter(({ rule }) => rule === 'verify/failed');
    const exam = blocking.filter(({ rule }) => rule.startsWith('exam/'));
    const others = blocking.length - commands.length - exam.length - blocking.filter((one) => one.diagnosis).length;
    return [
        scenarios.length > 0 && `fix ${(0,domain_text/* count */.U9)(scenarios.length, 'failing scenario')} (${(0,domain_text/* someOf */.yU)(scenarios)})`,
        commands.length > 0 && `fix ${(0,domain_text/* count */.U9)(commands.length, 'failure')} of the project's own commands`,
        exam.length > 0 && `undo ${(0,domain_text/* count */.U9)(exam.length, 'edit')} of the exam, or ask a maintainer for a waiver`,
        others > 0 && `resolve ${(0,domain_text/* count */.U9)(others, 'finding')}`,
    ].filter((step) => step !== false);
}
function forRequirements(requirements) {
    const named = (some) => some.length === 1 ? `"${(0,domain_text/* excerpt */.Kb)(some[0]?.text ?? '', 80)}"` : (0,domain_text/* count */.U9)(some.length, 'requirement');
    const open = requirements.filter(({ status }) => status !== 'covered');
    const failing = open.filter(({ gaps }) => gaps.some(({ kind }) => kind === 'failing'));
    const manual = open.filter(({ status }) => status === 'manual');
    const unproven = open.filter((one) => !failing.includes(one) && !manual.includes(one));
    return [
        failing.length > 0 && `make the checks of ${named(failing)} pass`,
        unproven.length > 0 && `cover ${named(unproven)} with a check that fails without this change`,
        manual.length > 0 && `ask a maintainer to attest ${named(manual)}`,
    ].filter((step) => step !== false);
}

;// CONCATENATED MODULE: ./build/verdict/decide.js






const GATE_ORDER = ['repair', 'confirm', 'verify', 'coverage', 'review', 'findings'];
const NOTHING_JUDGED = {
    message: 'Nothing was checked: there are no scenarios, no verify commands and no requirements to cover',
    fix: 'Add an "agent" or a "verify" section to greenproof.yml.',
};
/** The verdict. It is a function of the facts alone, and more failure or less evidence never makes it better. */
function decide(facts) {
    const { block_on } = facts.policy;
    const findings = withWaivers(facts.findings, facts.waivers);
    const blocking = findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, block_on));
    const { gate: coverageGate, coverage, problems: coverageProblems, waiver } = (0,coverage_gate/* judgeCoverage */.o)(facts);
    const judging = [...verdict_facts/* STAGE_GATES */.KX.map((name) => stageGate(name, facts, blocking)), coverageGate];
    const isIdle = judging.every(({ name, status }) => status === 'off' || name === 'review');
    const ownProblems = [...facts.examProblems, ...(isIdle ? [NOTHING_JUDGED] : [])];
    const gates = [...judging, findingsGate(findings, block_on, ownProblems)].sort(inGateOrder);
    const stageProblems = verdict_facts/* STAGE_GATES */.KX.flatMap((name) => facts.stages[name].problems);
    const waivers = facts.waivers.filter((one) => one === waiver || findings.some(({ id }) => id === one.id));
    return withNextAction({
        schema_version: 'greenproof.verdict.v1',
        verdict: outcomeOf(gates),
        base: facts.base,
        head: facts.head,
        uncommitted: facts.uncommitted,
        next_action: '',
        gates,
        issues: facts.coverage.issues,
        coverage,
        block_on,
        findings,
        filtered_findings: facts.filtered ?? [],
        review: facts.review,
        waivers,
        problems: distinct([...stageProblems, ...coverageProblems, ...ownProblems]),
        notes: [...new Set([...facts.notes, ...idleWords(facts, findings)])],
    });
}
/** The verdict of a run that could not reach its stages. */
function blockedVerdict(problems, commits = {}) {
    return withNextAction({
        schema_version: 'greenproof.verdict.v1',
        verdict: 'BLOCKED',
        base: commits.base ?? '',
        head: commits.head ?? '',
        uncommitted: false,
        next_action: '',
        gates: GATE_ORDER.map((name) => ({ name, status: 'blocked', summary: 'not run' })),
        issues: [],
        coverage: { covered: 0, total: 0, percent: 0, requirements: [] },
        block_on: 'P0',
        findings: [],
        filtered_findings: [],
        waivers: [],
        problems: distinct(problems),
        notes: [],
    });
}
/** A verdict after something went wrong outside its gates, such as posting it. A FAIL stays one. */
function withProblems(verdict, problems) {
    if (problems.length === 0)
        return verdict;
    const outcome = verdict.verdict === 'FAIL' ? 'FAIL' : 'BLOCKED';
    return withNextAction({ ...verdict, verdict: outcome, problems: distinct([...verdict.problems, ...problems]) });
}
/** Each finding once, the gravest first, marked where it is waived. */
function withWaivers(findings, waivers) {
    const ordered = findings.toSorted((a, b) => (0,domain_text/* byText */.z4)(a.priority, b.priority));
    const once = new Map();
    for (const finding of ordered)
        if (!once.has(finding.id))
            once.set(finding.id, finding);
    return [...once.values()].map((finding) => {
        const waiver = waivers.find(({ id }) => id === finding.id);
        return waiver ? { ...finding, waived: { by: waiver.by, reason: waiver.reason, url: waiver.url } } : finding;
    });
}
function withNextAction(verdict) {
    return { ...verdict, next_action: nextAction(verdict) };
}
function stageGate(name, { stages }, blocking) {
    const { state, summary, problems } = stages[name];
    if (blocking.some(({ gate }) => gate === name))
        return { name, status: 'fail', summary };
    if (problems.length > 0)
        return { name, status: 'blocked', summary };
    return { name, status: state === 'ran' ? 'pass' : state, summary };
}
function findingsGate(findings, threshold, problems) {
    const open = findings.filter(({ waived }) => !waived);
    const amounts = ['P0', 'P1', 'P2']
        .map((priority) => ({ priority, amount: open.filter((finding) => finding.priority === priority).length }))
        .filter(({ priority, amount }) => amount > 0 || priority === 'P0')
        .map(({ priority, amount }) => `${amount} ${priority}`);
    const waived = findings.length - open.length;
    const summary = [...amounts, ...(waived > 0 ? [`${waived} waived`] : [])].join(', ');
    if (open.some((finding) => (0,domain_finding/* blocks */.Bv)(finding, threshold)))
        return { name: 'findings', status: 'fail', summary };
    return { name: 'findings', status: problems.length > 0 ? 'blocked' : 'pass', summary };
}
/** A gate that was skipped has not passed, whatever the reason. */
function outcomeOf(gates) {
    if (gates.some(({ status }) => status === 'fail'))
        return 'FAIL';
    return gates.every(({ status }) => status === 'pass' || status === 'off') ? 'PASS' : 'BLOCKED';
}
/** Whoever gave a waiver or an attestation should learn that it does nothing. */
function idleWords({ waivers, attestations, coverage, policy, head }, findings) {
    const idleWaivers = waivers.filter((one) => !(0,coverage_gate/* isCoverageWaiver */.n)(one, head) && !findings.some(({ id }) => id === one.id));
    const unknown = attestations.filter((one) => !coverage.requirements.some(({ id }) => id === one.id));
    const isRefused = attestations.length > 0 && !policy.evidence.includes('attested');
    return [
        ...idleWaivers.map(({ id, by }) => `The waiver of ${id} by ${by} matches nothing in this run.`),
        ...unknown.map(({ id, by }) => `The attestation of ${id} by ${by} names no requirement of this change.`),
        ...(isRefused ? ['Attestations do not count: gate.evidence does not list "attested".'] : []),
    ];
}
function inGateOrder(a, b) {
    return GATE_ORDER.indexOf(a.name) - GATE_ORDER.indexOf(b.name);
}
function distinct(problems) {
    return [...new Map(problems.map((problem) => [(0,domain_problem/* formatProblem */.Vw)(problem), problem])).values()];
}


/***/ }),

/***/ 64885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ STAGE_GATES),
/* harmony export */   Zh: () => (/* binding */ stageSkipped),
/* harmony export */   ul: () => (/* binding */ stageOff)
/* harmony export */ });
const STAGE_GATES = ['repair', 'confirm', 'verify', 'review'];
function stageOff(summary) {
    return { state: 'off', summary, problems: [] };
}
function stageSkipped(summary) {
    return { state: 'skipped', summary, problems: [] };
}


/***/ })

};
