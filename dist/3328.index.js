export const id = 3328;
export const ids = [3328];
export const modules = {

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
        return (0,time/* within */.ux)(TIME_TO_EXIT, this.child.ended);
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

/***/ 21473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   Jj: () => (/* binding */ errorTextOf),
/* harmony export */   M9: () => (/* binding */ exchangesOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   q2: () => (/* binding */ userTextOf),
/* harmony export */   ut: () => (/* binding */ answerOf)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const ROLES = { human: 'user', ai: 'assistant', function: 'tool' };
const TEXT_PARTS = new Set(['text', 'input_text', 'output_text', 'refusal']);
const CALL_PARTS = new Set(['tool_use', 'server_tool_use', 'mcp_tool_use', 'tool-call', 'function_call']);
const RESULT_PART = /tool[-_](?:result|error)$|^function_call_(?:output|result)$/;
/** Reads a list of OpenAI, Anthropic, LangChain or Vercel AI SDK messages: one entry for each user message. */
function exchangesOf(messages) {
    const starts = messages.flatMap((message, index) => (userTextOf(message) === undefined ? [] : [index]));
    return starts.map((start, index) => ({
        user: userTextOf(messages[start]) ?? '',
        ...answerOf(messages.slice(start + 1, starts[index + 1])),
    }));
}
/** What the user wrote; undefined for any other message, such as one that only carries tool results. */
function userTextOf(item) {
    const message = fieldsOf(item);
    if (roleOf(message) !== 'user' || partsOf(message).some(isResult))
        return undefined;
    return textOf(message.content);
}
/** The assistant's last text and all its calls in a stretch of messages. */
function answerOf(messages) {
    const calls = new CallLog();
    let reply = '';
    for (const message of messages.map(fieldsOf)) {
        const role = roleOf(message);
        for (const call of callsIn(message))
            calls.add(call);
        for (const result of resultsIn(message))
            calls.settle(result);
        const text = role === 'assistant' ? textOf(message.content) || textOf(message.refusal) : '';
        if (text.trim() !== '')
            reply = text;
    }
    return { reply, tool_calls: calls.all };
}
/** The name and arguments of a call, under any of the keys that vendors give them. */
function callOf(call) {
    const fields = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(call.function) ? call.function : call;
    const name = fields.name ?? fields.toolName ?? fields.tool_name ?? fields.tool;
    return {
        name: typeof name === 'string' ? name : '',
        ...argumentsOf(fields.arguments ?? fields.args ?? fields.input),
    };
}
/** A message's fields, also from the envelope in which LangChain serialises them. */
function fieldsOf(message) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message))
        return {};
    if (message.type !== 'constructor' || !(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message.kwargs) || !Array.isArray(message.id))
        return message;
    const className = String(message.id.at(-1));
    return { ...message.kwargs, type: className.replace(/Message(?:Chunk)?$/, '').toLowerCase() };
}
/** The text of a message's content, which is a string or a list of parts. */
function textOf(content) {
    if (typeof content === 'string')
        return content;
    if (Array.isArray(content))
        return content.map(textOf).join('');
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(content) && TEXT_PARTS.has(content.type) ? textOf(content.text ?? content.refusal) : '';
}
/** Any value that stands for a failure, in words. */
function errorTextOf(error) {
    if (typeof error === 'string')
        return error || 'failed';
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(error) && typeof error.message === 'string')
        return error.message || 'failed';
    return typeof error === 'object' && error !== null ? JSON.stringify(error) : 'failed';
}
function argumentsOf(raw) {
    if (typeof raw !== 'string')
        return { arguments: raw ?? {} };
    // Several vendors send no text at all for a tool without parameters.
    if (raw === '')
        return { arguments: {} };
    try {
        return { arguments: JSON.parse(raw) };
    }
    catch (error) {
        return { arguments: raw, arguments_error: `The arguments are not JSON: ${errorTextOf(error)}` };
    }
}
function roleOf(message) {
    const role = String(message.role ?? (typeof message._getType === 'function' ? message._getType() : message.type));
    return Object.hasOwn(ROLES, role) ? (ROLES[role] ?? role) : role;
}
function objectsIn(list) {
    return Array.isArray(list) ? list.filter(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
}
/** An item of OpenAI's Responses API is a part that stands alone. */
function partsOf(message) {
    return [message, ...objectsIn(message.content)];
}
function isResult(part) {
    return RESULT_PART.test(String(part.type));
}
function callsIn(message) {
    const listed = [...objectsIn(message.tool_calls), ...objectsIn(message.invalid_tool_calls)];
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message.function_call))
        listed.push(message.function_call);
    // LangChain lists a call in `tool_calls` and also leaves the vendor's own part in the content.
    const isListed = (part) => listed.some((call) => idOf(call) === idOf(part));
    return [...listed, ...partsOf(message).filter((part) => CALL_PARTS.has(part.type) && !isListed(part))];
}
function resultsIn(message) {
    const parts = partsOf(message).filter(isResult);
    return parts.length === 0 && roleOf(message) === 'tool' ? [message] : parts;
}
function idOf(part) {
    return part.tool_call_id ?? part.tool_use_id ?? part.toolCallId ?? part.call_id ?? part.callId ?? part.id;
}
function resultOf(part) {
    if (part.type === 'tool-error')
        return { error: errorTextOf(part.error) };
    const raw = part.content ?? part.output ?? part.result;
    const tag = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(raw) && 'value' in raw && /^(?:error-)?(?:text|json)$/.test(String(raw.type)) ? raw : undefined;
    const isText = [raw].flat().every((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(item) && TEXT_PARTS.has(item.type));
    const result = tag ? tag.value : isText && textOf(raw) !== '' ? textOf(raw) : raw;
    const failed = part.is_error === true || part.status === 'error' || String(tag?.type).startsWith('error');
    return failed ? { result, error: errorTextOf(result) } : { result };
}
/** Pairs results with calls. Ids may repeat, so a result goes to the latest call of its id that has none yet. */
class CallLog {
    all = [];
    #open = new Map();
    add(part) {
        const call = callOf(part);
        this.all.push(call);
        const waiting = this.#open.get(idOf(part));
        if (waiting)
            waiting.push(call);
        else
            this.#open.set(idOf(part), [call]);
    }
    settle(part) {
        const call = this.#open.get(idOf(part))?.pop();
        if (call)
            Object.assign(call, resultOf(part));
    }
}


/***/ }),

/***/ 82119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_REPLY_BYTES),
/* harmony export */   W: () => (/* binding */ REPLY_TOO_LARGE)
/* harmony export */ });
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';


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
