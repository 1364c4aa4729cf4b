export const id = 5158;
export const ids = [5158];
export const modules = {

/***/ 42777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   execAgent: () => (/* binding */ execAgent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23226);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(82119);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86537);
/* harmony import */ var _system_processes_child_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65370);
/* harmony import */ var _system_temp_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13005);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74644);
/* harmony import */ var _processes_find_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99220);
/* harmony import */ var _replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92392);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92200);
/* harmony import */ var _turn_budget_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17372);













/** A process for each turn. Its stdout is the reply, and it writes its calls to a file. */
function execAgent([program = '', ...template], context) {
    const { workspace } = context;
    (0,_processes_find_files_js__WEBPACK_IMPORTED_MODULE_8__/* .requireProgram */ .q)(program, workspace);
    const budgets = new _turn_budget_js__WEBPACK_IMPORTED_MODULE_10__/* .TurnBudgets */ .M(context);
    const traces = (0,_system_temp_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeTempFolder */ .P)();
    async function play(turn, signal) {
        const trace = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(traces.path, `${turn.correlation_id}.json`);
        const argv = [program, ...template.map((word) => (0,_templates_js__WEBPACK_IMPORTED_MODULE_11__/* .fillText */ .BB)(word, (0,_templates_js__WEBPACK_IMPORTED_MODULE_11__/* .fieldsOfTurn */ .KB)(turn)))];
        try {
            return { reply: await outputOf(argv, trace, signal, workspace), ...callsIn(trace) };
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(trace, { force: true, recursive: true });
        }
    }
    return {
        start: async () => (0,_preflight_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredInfo */ .lV)('exec', (0,_preflight_js__WEBPACK_IMPORTED_MODULE_7__/* .ready */ .Gc)('The program is there.'), context),
        open: () => ({ send: (turn) => budgets.run(({ signal }) => play(turn, signal)), end: async () => { } }),
        async close() {
            budgets.close();
            traces.remove();
        },
    };
}
async function outputOf(argv, trace, signal, workspace) {
    const child = new _system_processes_child_js__WEBPACK_IMPORTED_MODULE_5__/* .Child */ .R({ argv, env: { TINKERLOOP_TRACE_FILE: trace }, stdio: ['ignore', 'pipe', 'pipe'] }, workspace);
    signal.addEventListener('abort', () => child.kill());
    const output = (await child.readStdout(_domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_REPLY_BYTES */ .K))?.trim();
    const { code, how } = await child.ended;
    if (output === undefined)
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k('protocol', _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .REPLY_TOO_LARGE */ .W);
    if (code === 0 && output !== '')
        return output;
    child.stdout.add(output);
    if (signal.reason instanceof _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k)
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k(signal.reason.kind, child.explain(signal.reason.message));
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k('crash', child.explain(`The agent's process ${how}${code === 0 ? ', and printed no reply' : ''}.`));
}
/** The file holds a JSON list, or a call on each line. Without it, the calls are unknown. */
function callsIn(file) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        return {};
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_REPLY_BYTES */ .K)
            throw new Error('it is larger than 16 MiB');
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').trim();
        const calls = (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonIn */ .Yf)(text) ?? text.split(/\s*\n\s*/).map((line) => JSON.parse(line));
        return { tool_calls: (0,_replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_9__/* .readToolCalls */ ._)([calls].flat()) };
    }
    catch (error) {
        return { trace_error: `The trace file cannot be read: ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}` };
    }
}


/***/ }),

/***/ 99220:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ adapterPath),
/* harmony export */   q: () => (/* binding */ requireProgram)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23226);
/* harmony import */ var _system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18418);



/** The absolute path of an adapter's file, which must exist. */
function adapterPath(file, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, file);
    if ((0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(path))
        return path;
    const fix = `Check the path, which is read from ${cwd}.`;
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AgentStartError */ .I('adapter', { file, message: 'The adapter is not there: no such file', fix });
}
function requireProgram(name, workspace) {
    if ((0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(name, workspace))
        return;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.cwd, name);
    const fix = !(0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(path)
        ? 'Install it, or correct its name. The program and each argument are items of their own in the list.'
        : (0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .canRun */ .Q2)(path)
            ? `Write it as ./${name}.`
            : 'Make it executable, or put its interpreter first in the list.';
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AgentStartError */ .I('adapter', { message: `The agent's program "${name}" cannot be found or run`, fix });
}


/***/ }),

/***/ 92392:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ readToolCalls),
/* harmony export */   v: () => (/* binding */ isSet)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21473);
/* harmony import */ var _malformed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65705);



const FAILED_STATUS = /^(?:error|failed|failure)$/i;
/** Reads calls in our own form, OpenAI's, Anthropic's, LangChain's or that of Tinkerloop's traces. */
function readToolCalls(list) {
    if (!Array.isArray(list))
        throw (0,_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .malformed */ .Q)(`tool_calls is ${(0,_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F)(list)}. It must be a list.`);
    return list.map((item, index) => {
        const call = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(item) ? readCall(item) : undefined;
        if (call?.name)
            return call;
        throw (0,_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .malformed */ .Q)(`tool_calls[${index}] is ${(0,_malformed_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F)(item)}. It must be { name, arguments }.`);
    });
}
function isSet(value) {
    return value !== undefined && value !== null && value !== false && value !== '';
}
function readCall(item) {
    const call = (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .callOf */ .C8)(item);
    const result = 'result' in item ? item.result : (item.raw_result ?? item.output);
    if (result !== undefined)
        call.result = result;
    if (typeof item.arguments_error === 'string')
        call.arguments_error = item.arguments_error;
    if (isSet(item.error))
        call.error = (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .errorTextOf */ .Jj)(item.error);
    if ('tool_name' in item)
        addTrace(call, item);
    return call;
}
function addTrace(call, { duration_ms, status, user_safe_summary }) {
    const trace = {
        duration_ms: typeof duration_ms === 'number' ? duration_ms : 0,
        status: typeof status === 'string' ? status : null,
        user_safe_summary: typeof user_safe_summary === 'string' ? user_safe_summary : null,
    };
    call.trace = trace;
    if (trace.status && FAILED_STATUS.test(trace.status))
        call.error ??= trace.user_safe_summary || trace.status;
}


/***/ }),

/***/ 92200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ fillText),
/* harmony export */   KB: () => (/* binding */ fieldsOfTurn),
/* harmony export */   wE: () => (/* binding */ fillValues)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const NAME = /\{\{\s*(\w+)\s*\}\}/g;
const ONLY_A_NAME = /^\{\{\s*(\w+)\s*\}\}$/;
/** What a template can name in this turn. */
function fieldsOfTurn(turn) {
    return { ...turn, messages: [...turn.history, { role: 'user', content: turn.text }] };
}
/** Fills a text in one pass, so that braces in a user's message stay text. Other names are left as they are. */
function fillText(template, fields, encode = String) {
    return template.replace(NAME, (braces, name) => {
        if (!Object.hasOwn(fields, name))
            return braces;
        const value = fields[name] ?? '';
        return encode(typeof value === 'string' ? value : JSON.stringify(value));
    });
}
/** Fills the values of a JSON template. A value that is one name alone takes its type, and goes if it has no value. */
function fillValues(template, fields) {
    return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .mapStrings */ .to)(template, (text) => {
        const name = ONLY_A_NAME.exec(text)?.[1] ?? '';
        return Object.hasOwn(fields, name) ? fields[name] : fillText(text, fields);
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

/***/ 18418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Q2: () => (/* binding */ canRun),
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


const PROGRAM_ENDINGS = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];
/** Where a program is, by its path or on the agent's PATH. */
function findProgram(name, { cwd, env }) {
    const folders = /[\\/]/.test(name) ? ['.'] : (env.PATH ?? env.Path ?? '/usr/bin:/bin').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    return folders.flatMap((folder) => PROGRAM_ENDINGS.map((end) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, folder, name + end))).find(canRun);
}
function isFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function canRun(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return isFile(path);
    }
    catch {
        return false;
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


/***/ })

};
