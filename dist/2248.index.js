export const id = 2248;
export const ids = [2248];
export const modules = {

/***/ 88659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ hostGreeter)
/* harmony export */ });
/* unused harmony export withoutStack */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2511);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12971);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74644);








// How Node reports a module that does not parse: its place, the line with a marker, then the error.
const SYNTAX_ERROR = /^(file:\/\/.+):(\d+)\n[\s\S]*?^(SyntaxError: .+)$/m;
/** Makes the greeting of a host. The person's choice of a runtime is asked for once, and kept for restarts. */
function hostGreeter(hosted, context) {
    const { target, factory, file, kind } = hosted;
    let choice;
    return async (host) => {
        const ask = (request) => askHost(host, request, file, context);
        let answer = await ask({ start: { target, factory, user_id: context.userId, runtime: context.runtime } });
        if (Array.isArray(answer.candidates)) {
            choice ??= await choose(answer.candidates.filter(_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv), file, context);
            answer = { ...answer, ...(await ask({ choose: choice })) };
        }
        const preflight = (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .readPreflight */ .O2)(answer.preflight);
        const runtime = (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .readRuntime */ .Ft)(answer.runtime, file);
        const fix = "Take provider and model from the factory's arguments, use them, and return them from runtime().";
        if (preflight.status === 'ready')
            (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .requireOverride */ .Cu)(runtime, context.runtime, { file, fix });
        const adapter = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.adapter) ? answer.adapter : { adapter: kind };
        const metadata = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.metadata) ? answer.metadata : undefined;
        return { info: { preflight, runtime, adapter, metadata }, serial: answer.serial === true };
    };
}
async function askHost(host, request, file, context) {
    const limit = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_4__/* .startLimit */ .iP)(context.timeout);
    const late = `The adapter did not load and pass its preflight within ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_7__/* .formatLimit */ .t)(limit)}.`;
    const place = (problem) => placed(problem, file, context.workspace.cwd);
    const answer = await host.ask(request, limit, late).catch((fault) => {
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('adapter', place(problemOfLoss(fault, host)), { cause: fault });
    });
    if (typeof answer.refused === 'string')
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('preflight', place({ message: answer.refused }));
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.problem))
        return answer;
    const step = answer.step === 'preflight' || answer.step === 'runtime' ? answer.step : 'adapter';
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I(step, place(problemIn(answer.problem)));
}
function problemIn({ message, file, line, fix }) {
    return {
        message: String(message),
        file: typeof file === 'string' ? file : undefined,
        line: typeof line === 'number' ? line : undefined,
        fix: typeof fix === 'string' ? fix : undefined,
    };
}
function problemOfLoss(fault, host) {
    const [, url, line, message] = SYNTAX_ERROR.exec(String(host.child.stderr)) ?? [];
    if (url && message)
        return { file: (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url), line: Number(line), message };
    return {
        message: withoutStack((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(fault)),
        fix: 'Loading the adapter must finish, and must not end the process.',
    };
}
function withoutStack(text) {
    return text.replace(/\n+(?:\s+at .+|Node\.js v[\d.]+)$/gm, '');
}
function placed(problem, adapter, cwd) {
    const file = problem.file && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(problem.file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(cwd, problem.file).replaceAll('\\', '/') : adapter;
    return { ...problem, file, fix: problem.fix ?? 'Correct it, and run again.' };
}
async function choose(candidates, file, { chooseRuntime }) {
    if (chooseRuntime)
        return chooseRuntime(candidates);
    const list = candidates.map(({ provider, model }) => `${provider} / ${model}`).join(', ');
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('runtime', {
        file,
        message: `The adapter cannot tell which model to use. Its candidates are: ${list}`,
        fix: 'Choose one with --inner-provider and --inner-model.',
    });
}


/***/ }),

/***/ 25610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ LineAgent)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/agents/deadline.js
var deadline = __webpack_require__(12971);
// EXTERNAL MODULE: ./build/agents/replies/read-reply.js + 1 modules
var read_reply = __webpack_require__(14315);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/reply-limit.js
var reply_limit = __webpack_require__(82119);
// EXTERNAL MODULE: ./build/system/processes/child.js + 2 modules
var child = __webpack_require__(65370);
// EXTERNAL MODULE: ./build/system/processes/lines.js
var lines = __webpack_require__(70049);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/agents/replies/malformed.js
var malformed = __webpack_require__(65705);
;// CONCATENATED MODULE: ./build/agents/processes/frames.js

// A reply may follow a log that lacked its line break. Each try costs the line's length, so they are few.
const MOST_TRIES = 8;
const LOG_KEYS = ['turn', 'level', 'levelname', 'severity', 'msg', 'event'];
/** One line of ASCII, which reads the same in every locale. */
function encodeFrame(frame) {
    const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(frame).replace(/[\u007f-\uffff]/g, escapeUnit)}\n`;
}
/** The JSON object with which a line ends, if there is one. */
function frameIn(line) {
    let start = line.indexOf('{');
    for (let tries = 0; start >= 0 && tries < MOST_TRIES; tries++) {
        const frame = parseJson(line.slice(start));
        if ((0,json/* isObject */.Gv)(frame))
            return frame;
        start = line.indexOf('{', start + 1);
    }
    return undefined;
}
/** A structured log may carry the request's id, or be the request itself. */
function isLog(frame) {
    return !('reply' in frame || 'messages' in frame) && LOG_KEYS.some((key) => key in frame);
}
/** The id of a line that sets out to be a reply, whether or not it is valid JSON. */
function claimedId(line) {
    return /^\s*\{.*"reply"\s*:/.test(line) ? /"id"\s*:\s*"([^"]+)"/.exec(line)?.[1] : undefined;
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/agents/processes/supervisor.js
var supervisor = __webpack_require__(3219);
;// CONCATENATED MODULE: ./build/agents/processes/line-process.js








const TIME_TO_CLOSE = 10_000;
const TIME_TO_EXIT = 1000;
/** A process that answers requests by id, in any order. */
class LineProcess extends supervisor/* SharedProcess */.V {
    #input;
    #isHost;
    #secrets;
    #waiting = new Map();
    #sent = 0;
    constructor(launch, workspace) {
        super(new child/* Child */.R(launch, workspace), "The agent's process");
        const { stdin, stdout, stdio } = this.child.process;
        const channel = launch.descriptor === undefined ? undefined : stdio[launch.descriptor];
        if (channel)
            this.child.logStdout();
        this.#input = channel ?? stdin;
        this.#isHost = launch.isHost;
        this.#secrets = workspace.secrets;
        const output = channel ?? stdout;
        if (output)
            (0,lines/* readLines */.S)(output, { line: (text) => this.#read(text), overflow: (start) => this.#overflow(start) });
    }
    /** Sends a request. Without an answer in time, the process is lost for the reason `late`. */
    ask(request, limit, late) {
        if (this.fault)
            return Promise.reject(this.fault);
        const id = `request-${++this.#sent}`;
        return new Promise((resolve, reject) => {
            this.#waiting.set(id, { resolve, reject, timer: setTimeout(() => this.lose('timeout', late), limit) });
            this.#write(encodeFrame({ id, ...request }));
        });
    }
    windDown() {
        if (this.#waiting.size > 0)
            return Promise.resolve();
        if (this.#isHost)
            return this.ask({ close: true }, TIME_TO_CLOSE, 'The adapter did not close.');
        this.#input?.end();
        return (0,time/* within */.u)(TIME_TO_EXIT, this.child.ended);
    }
    onLost(fault) {
        for (const id of [...this.#waiting.keys()])
            this.#take(id)?.reject(fault);
    }
    /** Requests that are made together go out in one write. */
    #write(line) {
        const input = this.#input;
        if (input?.writableCorked === 0) {
            input.cork();
            process.nextTick(() => input.uncork());
        }
        input?.write(line);
    }
    #read(line) {
        const frame = frameIn(line);
        const waiter = frame && (this.#isHost || !isLog(frame)) ? this.#take(frame.id) : undefined;
        if (frame && waiter)
            waiter.resolve(frame);
        else if (this.#isHost && (0,json/* isObject */.Gv)(frame?.environment))
            this.#learn(frame.environment);
        else
            this.#readStray(line);
    }
    #readStray(line) {
        const waiter = this.#take(claimedId(line));
        if (waiter)
            waiter.reject((0,malformed/* malformed */.Q)(`it is not valid JSON: ${this.#secrets.redact(line).slice(0, 200)}`));
        else
            this.child.stdout.add(`${line}\n`);
    }
    #overflow(start) {
        if (start.trimStart().startsWith('{'))
            this.lose('protocol', reply_limit/* REPLY_TOO_LARGE */.W);
    }
    #learn(environment) {
        this.#secrets.learn(Object.fromEntries(Object.entries(environment).map(([name, value]) => [name, String(value)])));
    }
    #take(id) {
        const waiter = this.#waiting.get(id);
        this.#waiting.delete(id);
        clearTimeout(waiter?.timer);
        return waiter;
    }
}

;// CONCATENATED MODULE: ./build/agents/processes/line-agent.js






/** Where a process takes one turn at a time, only more of them let conversations overlap. */
const SERIAL_PROCESSES = 4;
class Worker extends LineProcess {
    greeting;
    /** It is ready, and takes turns as they come. */
    isOpen = false;
    /** Settles when the last turn in line has been answered. */
    queue = Promise.resolve();
    constructor(kind, context) {
        super(kind.launch, context.workspace);
        this.greeting = kind.greet(this);
    }
}
/** An agent in long-lived processes that speak lines of JSON. */
class LineAgent {
    #context;
    #supervisor;
    #isHost;
    #late;
    constructor(kind, context) {
        this.#context = context;
        this.#supervisor = new supervisor/* Supervisor */.D(() => new Worker(kind, context));
        this.#isHost = kind.launch.isHost;
        this.#late = (0,deadline/* timedOut */.iU)(context.timeout);
    }
    async start() {
        const { info, serial } = await this.#supervisor.pick().greeting;
        this.#supervisor.most = this.#context.processes ?? (serial ? SERIAL_PROCESSES : 1);
        return info;
    }
    open() {
        const seat = this.#supervisor.seat();
        return {
            send: async (turn) => {
                const worker = seat.take();
                return worker.isOpen ? this.#send(worker, turn) : this.#sendWhenFree(worker, turn);
            },
            end: async () => seat.leave(),
        };
    }
    close() {
        return this.#supervisor.close(!this.#context.workspace.signal.aborted);
    }
    async #sendWhenFree(worker, turn) {
        const since = performance.now();
        const send = async () => {
            const waited_ms = performance.now() - since;
            return { ...(await this.#send(worker, turn)), waited_ms };
        };
        worker.isOpen = !(await greetingOf(worker)).serial;
        if (worker.isOpen)
            return send();
        const reply = worker.queue.then(send);
        worker.queue = reply.catch(() => { });
        return reply;
    }
    async #send(worker, turn) {
        const { id: _id, ...answer } = await worker.ask({ turn }, this.#context.timeout, this.#late);
        try {
            return this.#read(answer, turn);
        }
        catch (fault) {
            if (fault instanceof agent_errors/* AgentFault */.k && fault.kind === 'exception')
                throw fault;
            throw new agent_errors/* AgentFault */.k('protocol', worker.child.explain((0,problem/* messageOf */.bD)(fault)));
        }
    }
    #read(answer, turn) {
        const isRefused = this.#isHost && !('reply' in answer) && typeof answer.refused === 'string';
        if (isRefused)
            throw new agent_errors/* AgentFault */.k('protocol', String(answer.refused));
        return (0,read_reply/* readReply */.X)(answer, turn);
    }
}
/** The first process passed this already, so a failure here is a fault of the turn, not of the run. */
async function greetingOf(worker) {
    try {
        const greeting = await worker.greeting;
        const { status, summary } = greeting.info.preflight;
        if (status === 'ready')
            return greeting;
        throw new Error(summary);
    }
    catch (error) {
        throw worker.lose('crash', `The agent could not be started again: ${(0,problem/* messageOf */.bD)(error)}`);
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

/***/ 14315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ readReply)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var domain_messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/agents/replies/malformed.js
var malformed = __webpack_require__(65705);
// EXTERNAL MODULE: ./build/agents/replies/usage.js
var replies_usage = __webpack_require__(57087);
;// CONCATENATED MODULE: ./build/agents/replies/message-list.js



/** This turn's part of a list of messages, which may hold the whole conversation. */
function readMessageList(messages, turn) {
    const own = messages.slice(startOfTurn(messages, turn));
    const answer = (0,domain_messages/* answerOf */.ut)(own);
    if (answer.reply === '' && answer.tool_calls.length === 0) {
        throw (0,malformed/* malformed */.Q)('its messages hold no text and no tool call of the assistant for this turn.');
    }
    const usages = own.map(domain_messages/* fieldsOf */.Pf).map((message) => message.usage_metadata ?? message.usage);
    return { ...answer, usage: (0,replies_usage/* totalUsage */.G)(usages.filter(Boolean)) };
}
/** An agent may reword the user's message, or add user messages of its own after it. */
function startOfTurn(messages, { text, history }) {
    const said = messages.map(domain_messages/* userTextOf */.q2);
    const exact = said.lastIndexOf(text);
    if (exact >= 0)
        return exact + 1;
    const last = said.findLastIndex((user) => user !== undefined);
    if (history.some(({ role, content }) => role === 'user' && content === said[last])) {
        throw (0,malformed/* malformed */.Q)("its messages end with an earlier turn, and do not hold this turn's user message.");
    }
    return last + 1;
}

// EXTERNAL MODULE: ./build/agents/replies/tool-calls.js
var replies_tool_calls = __webpack_require__(92392);
;// CONCATENATED MODULE: ./build/agents/replies/read-reply.js







const CONTRACT = 'Give text, or { reply, tool_calls }.';
/** Checks what an agent answered, and throws an `AgentFault` where that is no reply. */
function readReply(answer, turn) {
    if (typeof answer === 'string')
        return { reply: answer };
    if (Array.isArray(answer))
        return readMessageList(answer, turn);
    if (!(0,json/* isObject */.Gv)(answer))
        throw (0,malformed/* malformed */.Q)(`it is ${(0,malformed/* shapeOf */.F)(answer)}. ${CONTRACT}`);
    if ((0,replies_tool_calls/* isSet */.v)(answer.error))
        throw new agent_errors/* AgentFault */.k('exception', (0,domain_messages/* errorTextOf */.Jj)(answer.error));
    if ('reply' in answer)
        return readFields(answer);
    if (Array.isArray(answer.messages))
        return readState(answer, answer.messages, turn);
    if ('content' in (0,domain_messages/* fieldsOf */.Pf)(answer))
        return readLastMessage(answer, turn);
    const found = Object.keys(answer).length === 0 ? 'it is empty' : `it is ${(0,malformed/* shapeOf */.F)(answer)}, without "reply"`;
    throw (0,malformed/* malformed */.Q)(`${found}. ${CONTRACT}`);
}
function readFields({ reply: text, tool_calls, trace_error, data, usage }) {
    if (typeof text !== 'string')
        throw (0,malformed/* malformed */.Q)(`"reply" is ${(0,malformed/* shapeOf */.F)(text)}. ${CONTRACT}`);
    const reply = { reply: text };
    if (tool_calls !== undefined && tool_calls !== null)
        reply.tool_calls = (0,replies_tool_calls/* readToolCalls */._)(tool_calls);
    if ((0,replies_tool_calls/* isSet */.v)(trace_error))
        reply.trace_error = (0,domain_messages/* errorTextOf */.Jj)(trace_error);
    if (data !== undefined)
        reply.data = data;
    if (usage !== undefined)
        reply.usage = (0,replies_usage/* usageOf */.F)(usage);
    return reply;
}
/** LangGraph's state, or any other object around a list of messages. */
function readState(state, messages, turn) {
    const reply = readMessageList(messages, turn);
    const data = state.data ?? state.structuredResponse ?? state.structured_response;
    return { ...reply, data, usage: (0,replies_usage/* usageOf */.F)(state.usage) ?? reply.usage };
}
/** One message does not show what was called before it, so it cannot say that nothing was. */
function readLastMessage(message, turn) {
    const reply = readMessageList([message], turn);
    return reply.tool_calls?.length ? reply : { ...reply, tool_calls: undefined };
}


/***/ }),

/***/ 57087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usageOf),
/* harmony export */   G: () => (/* binding */ totalUsage)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

/** Token counts under any vendor's names; undefined where there are none. */
function usageOf(value) {
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
        return undefined;
    const first = (...keys) => keys.map((key) => value[key]).find(isCount);
    const input = first('input_tokens', 'inputTokens', 'prompt_tokens', 'promptTokens');
    const output = first('output_tokens', 'outputTokens', 'completion_tokens', 'completionTokens');
    const total = first('total_tokens', 'totalTokens');
    if (input === undefined && output === undefined && total === undefined)
        return undefined;
    return { input_tokens: input, output_tokens: output, total_tokens: total ?? (input ?? 0) + (output ?? 0) };
}
/** The sum over a turn's model calls. Unknown if any is, since a part would pass for the whole. */
function totalUsage(steps) {
    const known = steps.map(usageOf).filter((usage) => usage !== undefined);
    if (known.length === 0 || known.length < steps.length)
        return undefined;
    const sum = (key) => known.reduce((total, usage) => total + (usage[key] ?? 0), 0);
    return { input_tokens: sum('input_tokens'), output_tokens: sum('output_tokens'), total_tokens: sum('total_tokens') };
}
function isCount(value) {
    return typeof value === 'number' && Number.isFinite(value) && value >= 0;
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

/***/ 70049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82119);

const NEWLINE = 0x0a;
const SHOWN_OF_LONG_LINE = 200;
/** Cuts a stream into lines before decoding, so that no chunk boundary splits a character. */
function readLines(stream, listener) {
    let pieces = [];
    let size = 0;
    function keep(piece) {
        if (size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_REPLY_BYTES */ .K)
            return;
        size += piece.length;
        pieces.push(piece);
        if (size <= _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_REPLY_BYTES */ .K)
            return;
        listener.overflow(Buffer.concat(pieces, SHOWN_OF_LONG_LINE).toString());
        pieces = [];
    }
    function finishLine() {
        const text = (pieces.length === 1 ? pieces[0] : Buffer.concat(pieces))?.toString();
        pieces = [];
        size = 0;
        if (text)
            listener.line(text);
    }
    stream.on('data', (chunk) => {
        let start = 0;
        for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
            keep(chunk.subarray(start, end));
            finishLine();
            start = end + 1;
        }
        if (start < chunk.length)
            keep(chunk.subarray(start));
    });
    stream.on('end', finishLine);
}


/***/ })

};
