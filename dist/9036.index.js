export const id = 9036;
export const ids = [9036,5108];
export const modules = {

/***/ 65108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  agentDigest: () => (/* binding */ agentDigest),
  fingerprintOf: () => (/* binding */ fingerprintOf),
  modelDigest: () => (/* binding */ modelDigest),
  f: () => (/* binding */ treeDigest),
  c: () => (/* binding */ workingTree)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/scenarios/load.js
var load = __webpack_require__(49014);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/system/folder-digest.js





/** A hash of the names and contents of all files below a folder, for where there is no git to ask. */
function folderDigest(top, isLeftOut) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const folders = [top];
    for (const folder of folders) {
        for (const entry of entriesOf(folder).filter(({ name }) => !isLeftOut(folder, name))) {
            const path = (0,external_node_path_.join)(folder, entry.name);
            if (entry.isDirectory())
                folders.push(path);
            else if (entry.isFile() || entry.isSymbolicLink()) {
                hash
                    .update(`${path.slice(top.length)}\0`)
                    .update(contentOf(path, entry.isSymbolicLink()))
                    .update('\0');
            }
        }
    }
    return hash.digest('hex');
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (0,domain_text/* byText */.z4)(a.name, b.name));
    }
    catch {
        // What this process cannot read, the agent that it starts cannot read either.
        return [];
    }
}
/** A very large file, such as a model's weights, is known by its size and time. */
function contentOf(path, isLink) {
    try {
        if (isLink)
            return (0,external_node_fs_.readlinkSync)(path);
        const { size, mtimeMs } = (0,external_node_fs_.statSync)(path);
        return size > text_file/* MAX_FILE_BYTES */.gZ ? `${size} ${mtimeMs}` : (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        return 'unreadable';
    }
}

// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/system/hash.js
var hash = __webpack_require__(94158);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
;// CONCATENATED MODULE: ./build/pipeline/fingerprint.js









/** All of the fingerprint that can be known without starting the agent. */
async function fingerprintOf(subject, folder, workspace) {
    return {
        tree: subject.tree ?? (await treeDigest(subject.settings, folder, workspace)),
        suite: await (0,load/* suiteDigest */.RR)(workspace.cwd, subject.scenarioPaths),
        config: (0,hash/* digest */.b)(subject.settings),
        agent: subject.agent && agentDigest(subject.agent),
        environment: environmentDigest(subject.agent, workspace),
    };
}
/** Names an agent, with the provider and the model that flags put over its own. */
function agentDigest(agent, ...overrides) {
    return (0,hash/* digest */.b)(overrides.some(Boolean) ? [agent, overrides] : agent);
}
function modelDigest(agent) {
    return agent && (0,hash/* digest */.b)([agent.runtime?.provider, agent.runtime?.model]);
}
/** The working tree as a git tree, without the reports that the project's own commands write into it, or that were downloaded into `shards`. */
function workingTree(repository, settings, shards) {
    const downloads = shards === undefined ? undefined : (0,paths/* relativePath */.i)(external_node_path_.posix.join(repository.root, repository.prefix), shards);
    const reports = [
        ...settings.verify.flatMap(({ junit, sarif }) => [...junit, ...sarif]),
        ...(downloads === undefined ? [] : [`${downloads}/**/latest*`, `${downloads}/**/confirm-latest*`]),
    ];
    return (0,trees/* snapshotTree */.vZ)(repository, reports.map((pattern) => external_node_path_.posix.join('/', repository.prefix, pattern)));
}
async function treeDigest(settings, folder, { cwd, env }) {
    const repository = await (0,git/* openRepository */.h)(cwd, env).catch(() => undefined);
    // In a folder that its repository ignores, git sees no change at all.
    const isIgnored = repository?.prefix && (await repository.git.ask(['check-ignore', '--', repository.prefix]));
    const tree = repository && !isIgnored ? await workingTree(repository, settings).catch(() => undefined) : undefined;
    const isLeftOut = (parent, name) => name === '.git' ||
        trees/* TOOL_FOLDERS */.RQ.includes(name) ||
        folder.isReport(parent, name) ||
        (0,external_node_fs_.existsSync)((0,external_node_path_.join)(parent, name, 'pyvenv.cfg'));
    return tree ?? folderDigest(cwd, isLeftOut);
}
/** A model is mostly chosen by a variable, so this lets `status` see a new one without asking the agent. */
function environmentDigest(agent, { cwd, env }) {
    const variables = Object.entries(env).filter(([name]) => /(?:^|_)(?:MODEL|PROVIDER|LLM)(?:_|$)/i.test(name));
    const files = (agent?.env_files ?? []).filter((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, file)));
    return (0,hash/* digest */.b)([Object.fromEntries(variables), files.map((file) => (0,hash/* digest */.b)((0,text_file/* readBytes */.io)(cwd, file)))]);
}


/***/ }),

/***/ 49036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watchTree: () => (/* binding */ watchTree)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35235);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96626);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24013);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65108);





const LOOK_EVERY = 700;
/** Calls `work` now and after each change of the tree, until the run is stopped. What git ignores is no change. */
async function watchTree(options, workspace, work) {
    const { cwd, signal } = workspace;
    async function look() {
        const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(cwd, options.config).catch(() => ({ settings: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultSettings */ .L6)() }));
        return (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__/* .treeDigest */ .f)(settings, new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .ReportFolder */ .L(cwd, options.reportDir), workspace);
    }
    let seen = await look();
    let hasChangedMeanwhile = false;
    while (!signal.aborted) {
        await work();
        const after = await look();
        // An edit during a run is played at once. Where every run leaves one, it is the agent's own.
        hasChangedMeanwhile = after !== seen && !hasChangedMeanwhile;
        seen = after;
        while (!hasChangedMeanwhile && seen === after && !signal.aborted) {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(LOOK_EVERY);
            seen = await look();
        }
    }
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
