export const id = 831;
export const ids = [831];
export const modules = {

/***/ 70831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  servedAgent: () => (/* binding */ servedAgent)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/http/proxy.js
var proxy = __webpack_require__(29105);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/system/variables.js
var variables = __webpack_require__(30169);
// EXTERNAL MODULE: ./build/agents/processes/supervisor.js
var processes_supervisor = __webpack_require__(3219);
// EXTERNAL MODULE: ./build/agents/templates.js
var templates = __webpack_require__(92200);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/system/http/request.js
var request = __webpack_require__(58860);
// EXTERNAL MODULE: ./build/system/processes/child.js + 2 modules
var child = __webpack_require__(65370);
// EXTERNAL MODULE: ./build/agents/deadline.js
var deadline = __webpack_require__(12971);
;// CONCATENATED MODULE: ./build/agents/network/server.js











const POLL_EVERY = 50;
const TIME_TO_ANSWER = 2000;
async function freePort() {
    const probe = (0,external_node_net_.createServer)().listen(0, '127.0.0.1');
    await (0,external_node_events_.once)(probe, 'listening');
    const { port } = probe.address();
    await (0,external_node_events_.once)(probe.close(), 'close');
    return port;
}
/** The agent's server, started from the checkout. */
class Server extends processes_supervisor/* SharedProcess */.V {
    /** Rejects with an `AgentStartError` where it ends or is late. */
    ready;
    #printed = '';
    constructor(settings, port, url, context) {
        const argv = [(0,templates/* fillText */.BB)(settings.run, { port })];
        const env = { PORT: String(port) };
        super(new child/* Child */.R({ argv, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] }, context.workspace), "The agent's server");
        this.child.logStdout();
        const sign = settings.ready && (0,templates/* fillText */.BB)(settings.ready, { port });
        this.ready = this.#waitFor(this.#testFor(sign, url, context), settings.timeout ?? (0,deadline/* startLimit */.iP)(context.timeout));
    }
    async windDown() { }
    onLost() { }
    #testFor(sign, url, { workspace }) {
        if (sign && /^(?:\/|https?:\/\/)/.test(sign))
            return () => answers(new URL(sign, url.href.replace(/^ws/, 'http')));
        const isOpen = async () => !(await (0,proxy/* whyUnreachable */.L)({ url, isOwn: true }, workspace.signal));
        if (!sign)
            return isOpen;
        const listen = (text) => {
            if (!this.#printed.includes(sign))
                this.#printed = this.#printed.slice(-sign.length) + text;
        };
        for (const stream of [this.child.process.stdout, this.child.process.stderr])
            stream?.on('data', listen);
        return async () => this.#printed.includes(sign) && isOpen();
    }
    async #waitFor(isReady, limit) {
        const deadline = performance.now() + limit;
        while (!this.fault) {
            if (await isReady())
                return;
            if (performance.now() > deadline)
                this.lose('timeout', `The agent's server was not ready within ${(0,time/* formatLimit */.t)(limit)}.`);
            else
                await (0,promises_.setTimeout)(POLL_EVERY);
        }
        const fix = 'Check start.run and start.ready. The server must stay in the foreground, and listen on {{port}}.';
        throw new agent_errors/* AgentStartError */.I('preflight', { message: this.fault.message, fix });
    }
}
async function answers(url) {
    try {
        const response = await (0,request/* sendOnce */.E4)({ url, isOwn: true, method: 'GET', headers: {} }, AbortSignal.timeout(TIME_TO_ANSWER));
        response.destroy();
        return (response.statusCode ?? 500) < 400;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/agents/network/served-agent.js









/** A connection breaks a moment before the end of its process is known. */
const TIME_TO_NOTICE_A_CRASH = 300;
/** A network agent together with its server, which is started again after a crash or a hang. */
async function servedAgent(written, start, context, connect) {
    const port = await freePort();
    const settings = (0,json/* mapStrings */.to)(written, (text) => (0,templates/* fillText */.BB)(text, { port }));
    const address = (settings.http ?? settings.websocket)?.url ?? settings.openai?.base_url ?? '';
    const url = new URL((0,variables/* expandUrl */.Uu)(address, /^(?:http|ws)s?:$/, context.workspace));
    const client = await connect(settings, { ...context, ownsServer: true });
    const supervisor = new processes_supervisor/* Supervisor */.D(() => new Server(start, port, url, context));
    return {
        async start() {
            await requireVacant(url, context);
            await supervisor.pick().ready;
            return client.start();
        },
        open() {
            const seat = supervisor.seat();
            const conversation = client.open();
            return {
                send: async (turn) => sendTo(seat.take(), conversation, turn),
                async end() {
                    seat.leave();
                    await conversation.end();
                },
            };
        },
        async close() {
            await Promise.all([client.close(), supervisor.close(false)]);
        },
    };
}
/** With a fixed port, a server that runs already would answer for this checkout's. */
async function requireVacant(url, { workspace }) {
    if (await (0,proxy/* whyUnreachable */.L)({ url, isOwn: true }, workspace.signal))
        return;
    const fix = 'Use {{port}} in the URL and in start.run, or stop that server.';
    throw new agent_errors/* AgentStartError */.I('preflight', { message: `Another server listens at ${url.host} already`, fix });
}
async function sendTo(server, conversation, turn) {
    const since = performance.now();
    await server.ready.catch((error) => {
        throw server.lose('crash', (0,problem/* messageOf */.bD)(error));
    });
    const waited_ms = performance.now() - since;
    try {
        return { ...(await conversation.send(turn)), waited_ms };
    }
    catch (fault) {
        if (!(fault instanceof agent_errors/* AgentFault */.k) || fault.kind === 'exception')
            throw fault;
        if (fault.kind === 'timeout')
            throw server.lose('timeout', fault.message);
        await (0,time/* within */.u)(TIME_TO_NOTICE_A_CRASH, server.child.ended);
        throw server.fault ?? new agent_errors/* AgentFault */.k(fault.kind, server.child.explain(fault.message));
    }
}


/***/ }),

/***/ 3219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Supervisor),
/* harmony export */   V: () => (/* binding */ SharedProcess)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12971);


/** A process that serves many conversations, and takes them all with it when it is lost. */
class SharedProcess {
    child;
    /** How many conversations are open in it. */
    conversations = 0;
    /** Set once it is lost. */
    fault;
    constructor(child, name) {
        this.child = child;
        void child.ended.then(({ how }) => this.lose('crash', `${name} ${how}.`));
    }
    /** Ends the process, and with it every conversation that is open there. */
    lose(kind, cause) {
        return this.#end(() => new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k(kind, this.child.explain(cause), { shared: this.conversations > 1 }));
    }
    /** Ends the process; with `gently`, after it has had a moment to clean up. */
    async stop(gently) {
        if (gently && !this.fault)
            await this.windDown().catch(() => { });
        this.#end(_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .stopped */ .ce);
        await this.child.ended;
    }
    #end(makeFault) {
        if (this.fault)
            return this.fault;
        this.fault = makeFault();
        this.child.kill();
        this.onLost(this.fault);
        return this.fault;
    }
}
/** Starts processes when they are needed, reuses them, and replaces those that are lost. */
class Supervisor {
    #launch;
    /** How many processes may run at once. */
    most = 1;
    #processes = [];
    #closed = false;
    constructor(launch) {
        this.#launch = launch;
    }
    /** An idle process, else a new one, else the least busy. */
    pick() {
        if (this.#closed)
            throw (0,_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .stopped */ .ce)();
        this.#processes = this.#processes.filter(({ fault }) => !fault).sort((a, b) => a.conversations - b.conversations);
        const [quietest] = this.#processes;
        if (quietest && (quietest.conversations === 0 || this.#processes.length >= this.most))
            return quietest;
        const launched = this.#launch();
        this.#processes.push(launched);
        return launched;
    }
    seat() {
        let home;
        return {
            take: () => {
                if (!home) {
                    home = this.pick();
                    home.conversations++;
                }
                if (home.fault)
                    throw home.fault;
                return home;
            },
            leave: () => {
                if (home)
                    home.conversations--;
                home = undefined;
            },
        };
    }
    async close(gently) {
        this.#closed = true;
        await Promise.all(this.#processes.map((member) => member.stop(gently && member.conversations === 0)));
    }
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


/***/ })

};
