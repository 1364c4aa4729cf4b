export const id = 1552;
export const ids = [1552];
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
    const lease = (0,shared/* leaseCodex */.G)({ ...settings, model: context.runtime.model ?? settings.model }, workspace);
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

/***/ 74644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cu: () => (/* binding */ requireOverride),
/* harmony export */   Ft: () => (/* binding */ readRuntime),
/* harmony export */   Gc: () => (/* binding */ ready),
/* harmony export */   O2: () => (/* binding */ readPreflight),
/* harmony export */   lV: () => (/* binding */ declaredInfo),
/* harmony export */   xA: () => (/* binding */ notReady)
/* harmony export */ });
/* unused harmony export RUNTIME_KEYS */
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97803);
/* harmony import */ var _replies_malformed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65705);



const RUNTIME_KEYS = ['provider', 'model'];
function ready(summary) {
    return { status: 'ready', summary, details: {} };
}
function notReady(summary) {
    return { status: 'blocked', summary, details: {} };
}
/** Reads what an adapter's `preflight` returned. What is not understood is not ready. */
function readPreflight(value) {
    if (value === undefined || value === null || value === true)
        return ready('The agent is ready.');
    if (value === false)
        return notReady("The adapter's preflight returned false.");
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) || typeof value.status !== 'string') {
        return notReady(`The adapter's preflight returned ${(0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F)(value)}. Return { status: "ready" }, or nothing.`);
    }
    return {
        status: value.status,
        summary: typeof value.summary === 'string' && value.summary ? value.summary : `The agent is ${value.status}.`,
        details: (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value.details) ? value.details : {},
    };
}
/** Reads what an adapter's `runtime` returned. */
function readRuntime(value, file) {
    if (value === undefined || value === null)
        return undefined;
    const isText = (item) => typeof item === 'string';
    const given = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== null));
    if (given && RUNTIME_KEYS.every((key) => isText(given[key] ?? ''))) {
        const { tools = [] } = given;
        if (Array.isArray(tools) && tools.every(isText))
            return given;
    }
    const fix = 'Return { provider, model, tools }: two texts and a list of names, each optional.';
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentStartError */ .I('runtime', { file, message: `The adapter's runtime returned ${(0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F)(value)}`, fix });
}
/** What is known of an agent that can say nothing of itself, and so cannot be told to use another model. */
function declaredInfo(kind, preflight, context) {
    const fix = `An agent of the kind "${kind}" chooses its own model. Leave the flag out.`;
    requireOverride(context.declaredRuntime, context.runtime, { fix });
    return { preflight, runtime: context.declaredRuntime, adapter: { adapter: kind } };
}
/** A report must not name a model that was asked for and never used. */
function requireOverride(runtime, wanted, advice) {
    for (const key of RUNTIME_KEYS) {
        const asked = wanted[key];
        if (!asked || runtime?.[key]?.toLowerCase() === asked.trim().toLowerCase())
            continue;
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentStartError */ .I('runtime', {
            ...advice,
            message: `--inner-${key} asks for "${asked}", but the adapter reports ${runtime?.[key] ? `"${runtime[key]}"` : `no ${key}`}`,
        });
    }
}


/***/ }),

/***/ 65705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ shapeOf),
/* harmony export */   Q: () => (/* binding */ malformed)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



function malformed(reason) {
    return new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('protocol', `The reply is malformed: ${reason}`);
}
/** What a value is, without its content, which may hold a secret. */
function shapeOf(value) {
    if (value === undefined)
        return 'missing';
    if (value === null)
        return 'null';
    if (Array.isArray(value))
        return 'a list';
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return typeof value === 'string' ? 'text' : `a ${typeof value}`;
    const keys = Object.keys(value);
    return keys.length === 0 ? 'an empty object' : `an object with the keys ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(keys.join(', '), 200)}`;
}


/***/ }),

/***/ 17372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TurnBudgets)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _system_http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37278);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12971);




/** Gives each turn of an agent one deadline for all that it does, and ends them together. */
class TurnBudgets {
    #context;
    #running = new Set();
    #closed = false;
    constructor(context) {
        this.#context = context;
    }
    /** `work` must end soon after the budget's signal. Whatever it throws becomes an `AgentFault`. */
    async run(work) {
        if (this.#closed)
            throw (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .stopped */ .ce)();
        const { timeout, workspace } = this.#context;
        const controller = new AbortController();
        const { signal } = controller;
        const timer = setTimeout(() => controller.abort(new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('timeout', (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .timedOut */ .iU)(timeout))), timeout);
        this.#running.add(controller);
        try {
            const reply = await work({ signal, deadline: performance.now() + timeout, secrets: workspace.secrets });
            // A body that only its connection delimits looks complete when it is cut off.
            signal.throwIfAborted();
            return reply;
        }
        catch (cause) {
            if (cause instanceof _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k)
                throw cause;
            if (signal.aborted)
                throw signal.reason;
            throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k(cause instanceof _system_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j ? cause.kind : 'protocol', (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause), { cause });
        }
        finally {
            clearTimeout(timer);
            this.#running.delete(controller);
            // Frees a response that was not read to its end.
            controller.abort();
        }
    }
    close() {
        this.#closed = true;
        for (const controller of this.#running)
            controller.abort((0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .stopped */ .ce)());
    }
}


/***/ }),

/***/ 51295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ leaseCodex)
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

/***/ 35282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   j_: () => (/* binding */ diffTrees),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   nf: () => (/* binding */ editTree),
/* harmony export */   vZ: () => (/* binding */ snapshotTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _temp_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13005);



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
