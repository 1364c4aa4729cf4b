export const id = 5103;
export const ids = [5103,1295];
export const modules = {

/***/ 63513:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  codexAgent: () => (/* binding */ codexAgent)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/codex/errors.js
var errors = __webpack_require__(63861);
// EXTERNAL MODULE: ./build/codex/readiness.js
var readiness = __webpack_require__(90464);
// EXTERNAL MODULE: ./build/codex/shared.js
var shared = __webpack_require__(51295);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
;// CONCATENATED MODULE: ./build/codex/tool-calls.js



/** What Codex did in a turn, under the names by which its model calls the tools. */
function toolCallsOf(items, cwd) {
    return items.flatMap((item) => {
        const call = callIn(item, cwd);
        if (!call)
            return [];
        const isFailed = item.status === 'failed' || item.status === 'declined' || item.success === false;
        return isFailed ? { ...call, error: (0,messages/* errorTextOf */.Jj)(item.error ?? item.status) } : call;
    });
}
function callIn(item, cwd) {
    const listed = (value) => (Array.isArray(value) ? value.filter(json/* isObject */.Gv) : []);
    switch (item.type) {
        case 'commandExecution':
            return {
                name: 'exec_command',
                arguments: { cmd: unwrapped(String(item.command)) },
                result: item.aggregatedOutput ?? '',
            };
        case 'fileChange':
            return {
                name: 'apply_patch',
                arguments: { paths: listed(item.changes).map(({ path }) => (0,external_node_path_.relative)(cwd, String(path))) },
            };
        case 'mcpToolCall':
            return { ...(0,messages/* callOf */.C8)(item), result: (0,messages/* textOf */.b6)((0,json/* valueAt */.fK)(item.result, ['content'])) };
        case 'dynamicToolCall':
            return {
                ...(0,messages/* callOf */.C8)(item),
                result: listed(item.contentItems)
                    .map(({ text }) => (0,messages/* textOf */.b6)(text))
                    .join(''),
            };
        case 'webSearch':
            return { name: 'web_search', arguments: { query: item.query } };
        case 'refusedCall':
            return { ...(0,messages/* callOf */.C8)(item), error: (0,messages/* errorTextOf */.Jj)(item.output) };
        default:
            return undefined;
    }
}
/** The command as the model wrote it, out of the `bash -lc '...'` that Codex puts around it. */
function unwrapped(command) {
    const [, word] = /^\S*sh -l?c (.+)$/s.exec(command) ?? [];
    const unquote = (_match, single, double, escaped) => single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? escaped ?? '';
    return word?.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, unquote) ?? command;
}

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/system/temp-folder.js
var temp_folder = __webpack_require__(13005);
// EXTERNAL MODULE: ./build/agents/preflight.js
var preflight = __webpack_require__(74644);
// EXTERNAL MODULE: ./build/agents/replies/malformed.js
var malformed = __webpack_require__(65705);
// EXTERNAL MODULE: ./build/agents/turn-budget.js
var turn_budget = __webpack_require__(17372);
;// CONCATENATED MODULE: ./build/agents/kinds/codex.js












/** Codex, with a thread for each conversation. */
function codexAgent({ tools: scripted = [], ...settings }, context) {
    const { workspace } = context;
    const lease = (0,shared.leaseCodex)({ ...settings, model: context.runtime.model ?? settings.model }, workspace);
    const { client } = lease;
    const tools = scripted.map(({ result, ...tool }) => ({ ...tool, run: () => result }));
    const options = { ...lease.thread, tools };
    const budgets = new turn_budget/* TurnBudgets */.M(context);
    let conversations = 0;
    async function start() {
        const thread = await client.startThread(options);
        const servers = Object.keys(settings.mcp_servers ?? {});
        if (servers.length > 0)
            await client.supervisor.use((connection) => (0,readiness/* requireMcpServers */.Gq)(connection, thread.id, servers));
        await thread.close();
        const runtime = { provider: 'codex', model: thread.model };
        (0,preflight/* requireOverride */.Cu)(runtime, context.runtime, { fix: 'Set base_url to use another provider.' });
        return { preflight: (0,preflight/* ready */.Gc)('Codex has started.'), runtime, adapter: { adapter: 'codex' } };
    }
    function open() {
        const isWritable = (settings.sandbox ?? 'read-only') !== 'read-only';
        let scratch;
        let thread;
        async function play(text, signal) {
            const since = performance.now();
            if (isWritable)
                scratch ??= scratchCopy(workspace);
            const cwd = scratch?.path ?? workspace.cwd;
            thread ??= await client.startThread({ ...options, cwd });
            const waited_ms = performance.now() - since;
            const { text: reply, items, usage, status } = await thread.run(text, { signal });
            if (reply === '' || status !== 'completed')
                throw (0,malformed/* malformed */.Q)(`Codex ended the turn without an answer (${status}).`);
            return { reply, tool_calls: toolCallsOf(items, cwd), usage, waited_ms };
        }
        conversations++;
        return {
            send: ({ text }) => budgets.run(({ signal }) => play(text, signal).catch((error) => asFault(error, conversations > 1))),
            async end() {
                conversations--;
                await thread?.close();
                scratch?.remove();
            },
        };
    }
    return {
        start,
        open,
        async close() {
            budgets.close();
            await lease.release();
        },
    };
}
function asFault(error, shared) {
    if (error instanceof errors/* ConnectionLost */.pz)
        throw new agent_errors/* AgentFault */.k('crash', error.message, { shared });
    throw error instanceof errors/* CodexError */.uR ? new agent_errors/* AgentFault */.k('network', error.message) : error;
}
/** Installed packages are linked, which the sandbox can read and not write. */
function scratchCopy({ cwd, logFolder }) {
    const scratch = (0,temp_folder/* makeTempFolder */.P)();
    const filter = (from, to) => {
        const isInstalled = trees/* TOOL_FOLDERS */.RQ.includes((0,external_node_path_.basename)(from));
        if (isInstalled)
            (0,external_node_fs_.symlinkSync)(from, to, 'junction');
        return !isInstalled && from !== (0,external_node_path_.join)(cwd, '.git') && from !== logFolder;
    };
    (0,external_node_fs_.cpSync)(cwd, scratch.path, { recursive: true, verbatimSymlinks: true, filter });
    return scratch;
}


/***/ }),

/***/ 51295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   leaseCodex: () => (/* binding */ leaseCodex)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97803);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94158);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78186);
/* harmony import */ var _supervisor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9619);





const shared = new Map();
/** All who use the same configuration at the same time share one process. */
function leaseCodex(settings, workspace) {
    const { bin, url, token_env, base_url, api_key_env, login, home, retries, ...thread } = settings;
    const server = { bin, url, token_env, base_url, api_key_env, login, home, retries };
    const mcp_servers = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__/* .mapStrings */ .to)(thread.mcp_servers, (text) => (0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(text, 'mcp_servers', workspace));
    const key = (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([server, workspace.cwd, workspace.env, workspace.logFolder]);
    const entry = shared.get(key) ?? { client: new _client_js__WEBPACK_IMPORTED_MODULE_2__.Client(new _supervisor_js__WEBPACK_IMPORTED_MODULE_3__.Supervisor(server, workspace)), leases: new Set() };
    shared.set(key, entry);
    const lease = {
        client: entry.client,
        thread: { ...thread, mcp_servers },
        async release() {
            if (!entry.leases.delete(lease) || entry.leases.size > 0)
                return;
            shared.delete(key);
            await entry.client.close();
        },
    };
    entry.leases.add(lease);
    return lease;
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

/***/ 65370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ Child)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/at-exit.js
var at_exit = __webpack_require__(30176);
// EXTERNAL MODULE: ./build/system/processes/tree.js
var tree = __webpack_require__(38188);
;// CONCATENATED MODULE: ./build/system/processes/orphan-guard.js


// Each line lists the groups that are alive. The input ends when this process does, however it dies.
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';
const groups = new Set();
let guard;
/**
 * Ends a child's process group if this process is killed outright, when no clean-up of its own can run
 * and the child may be too busy to notice. Returns the function that withdraws it.
 */
function guardGroup(pid) {
    if (!tree/* OWN_GROUP */.j)
        return () => { };
    groups.add(pid);
    tellGuard();
    return () => {
        if (groups.delete(pid))
            tellGuard();
    };
}
function tellGuard() {
    guard ??= startGuard();
    guard.stdin?.write(`${[...groups].map((pid) => -pid).join(' ')}\n`);
    if (groups.size > 0)
        return;
    guard.stdin?.end();
    guard = undefined;
}
function startGuard() {
    const shell = (0,external_node_child_process_.spawn)('/bin/sh', ['-c', SCRIPT], {
        cwd: '/',
        env: {},
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    });
    // An image without a shell loses only this last line of defence.
    shell.on('error', () => { }).stdin?.on('error', () => { });
    shell.unref();
    return shell;
}

;// CONCATENATED MODULE: ./build/system/processes/output-tail.js
const SHOWN = 2000;
// Far more is kept than shown, so that a secret is still whole when it is redacted.
const KEPT = 64 * 1024;
/** The end of what a process has written. */
class OutputTail {
    #secrets;
    #text = '';
    constructor(secrets) {
        this.#secrets = secrets;
    }
    add(text) {
        this.#text += text;
        if (this.#text.length > 2 * KEPT)
            this.#text = this.#secrets.redact(this.#text).slice(-KEPT);
    }
    toString() {
        const text = this.#secrets.redact(this.#text).trim();
        return text.length <= SHOWN ? text : `...${text.slice(-SHOWN).replace(/^[\udc00-\udfff]/, '')}`;
    }
}

;// CONCATENATED MODULE: ./build/system/processes/child.js






// A process that escaped the tree may hold the pipes open for ever.
const WAIT_FOR_PIPES = 500;
// Whatever the locale, Python then speaks UTF-8, holds back no output, and leaves no __pycache__ in the user's tree.
const PYTHON_SETTINGS = {
    PYTHONUTF8: '1',
    PYTHONIOENCODING: 'utf-8',
    PYTHONUNBUFFERED: '1',
    PYTHONDONTWRITEBYTECODE: '1',
};
/** A process of the user's, which never outlives this one, nor does anything that it starts. */
class Child {
    process;
    /** Resolves when it has ended and its output has been read. */
    ended;
    stderr;
    /** Filled by the owner, who knows which part of stdout is a log. */
    stdout;
    #release = [];
    constructor({ argv, env, stdio = 'pipe', shell }, workspace) {
        this.stderr = new OutputTail(workspace.secrets);
        this.stdout = new OutputTail(workspace.secrets);
        this.process = (0,external_node_child_process_.spawn)(argv[0] ?? '', argv.slice(1), {
            cwd: workspace.cwd,
            env: { ...workspace.env, ...PYTHON_SETTINGS, ...env },
            detached: tree/* OWN_GROUP */.j,
            windowsHide: true,
            stdio,
            shell,
        });
        const { pid } = this.process;
        if (pid !== undefined)
            this.#release = [(0,at_exit/* atExit */.s)(() => (0,tree/* killTree */.TP)(pid)), guardGroup(pid)];
        // A broken pipe means that the process is ending, which `ended` tells with its cause.
        for (const stream of this.process.stdio ?? [])
            stream?.on('error', () => { });
        this.process.stderr?.setEncoding('utf8').on('data', (text) => this.stderr.add(text));
        this.ended = this.#watch();
    }
    /** Takes all of stdout as a log. */
    logStdout() {
        this.process.stdout?.setEncoding('utf8').on('data', (text) => this.stdout.add(text));
    }
    /** All of stdout, once the process has ended. Beyond `limit` bytes it is ended, and there is nothing. */
    async readStdout(limit) {
        const chunks = [];
        let size = 0;
        this.process.stdout?.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit)
                this.kill();
            else
                chunks.push(chunk);
        });
        await this.ended;
        return size > limit ? undefined : Buffer.concat(chunks).toString();
    }
    kill() {
        const { pid } = this.process;
        // Only once: afterwards the id may belong to another process.
        if (pid !== undefined && this.#release.length > 0)
            (0,tree/* killTree */.TP)(pid);
        for (const release of this.#release.splice(0))
            release();
    }
    /** A cause, followed by the process's last words. */
    explain(cause) {
        const tails = Object.entries({ stderr: String(this.stderr), stdout: String(this.stdout) });
        const [name, text] = tails.find(([, tail]) => tail !== '') ?? [];
        return text === undefined ? cause : `${cause}\nThe end of its ${name}:\n${text}`;
    }
    #watch() {
        return new Promise((resolve) => {
            let timer;
            this.process.on('error', (error) => resolve({ how: `could not be started (${(0,problem/* codeOf */.$N)(error) ?? (0,problem/* messageOf */.bD)(error)})` }));
            this.process.on('exit', () => {
                this.kill();
                timer = setTimeout(() => {
                    for (const stream of this.process.stdio)
                        stream?.destroy();
                }, WAIT_FOR_PIPES);
            });
            this.process.on('close', (code, signal) => {
                clearTimeout(timer);
                resolve(code === null ? { how: `was killed by ${signal}` } : { code, how: `exited with code ${code}` });
            });
        });
    }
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
