export const id = 8186;
export const ids = [8186];
export const modules = {

/***/ 78186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Client: () => (/* binding */ Client)
});

// EXTERNAL MODULE: ./build/codex/errors.js
var errors = __webpack_require__(63861);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/codex/config.js
var codex_config = __webpack_require__(31080);
;// CONCATENATED MODULE: ./build/codex/opening.js



const ECHOES = {
    'read-only': 'readOnly',
    'workspace-write': 'workspaceWrite',
    'danger-full-access': 'dangerFullAccess',
};
/** Starts, resumes or forks a thread, always with the safe settings. */
async function openThread(method, params, options, connection, supervisor) {
    const { model, sandbox = 'read-only', approval_policy = 'never', instructions } = options;
    const cwd = (0,external_node_path_.resolve)(supervisor.workspace.cwd, options.cwd ?? '.');
    const { data } = await connection.call('skills/list', { cwds: [cwd], forceReload: true });
    const skills = data.flatMap((entry) => entry.skills.map(({ path }) => path));
    const config = { ...(0,codex_config/* threadConfig */.p$)(cwd, skills, options), ...supervisor.provider };
    const settings = {
        cwd,
        model,
        sandbox,
        approvalPolicy: approval_policy,
        developerInstructions: instructions,
        config,
    };
    const opened = await connection.call(method, { ...settings, ...params });
    // Codex ignores a field that it does not know, so only its echo shows that the sandbox holds.
    if (opened.sandbox.type === ECHOES[sandbox])
        return opened;
    throw new errors/* CodexError */.uR('codex-sandbox', `Codex was asked for ${sandbox}, and uses ${opened.sandbox.type}`, errors/* WRONG_VERSION */.Xn);
}

// EXTERNAL MODULE: ./build/codex/readiness.js
var readiness = __webpack_require__(90464);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/codex/protocol.js
var protocol = __webpack_require__(59530);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/from-json-schema.js + 1 modules
var from_json_schema = __webpack_require__(20311);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var classic_errors = __webpack_require__(961);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var core_errors = __webpack_require__(37428);
// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
;// CONCATENATED MODULE: ./build/codex/turn-collector.js





/** These only drive other calls, which have items of their own. */
const PLUMBING = new Set(['exec', 'wait', 'write_stdin']);
/** Gathers a turn's notifications into steps and a result. */
class TurnCollector {
    #items = new Map();
    #told = new Set();
    #usage;
    #lastTotal = -1;
    /** The steps that a notification amounts to. */
    take(event) {
        if (event.method === 'item/started' && !this.#told.has(event.item.id))
            this.#items.set(event.item.id, event.item);
        if (event.method === 'item/completed')
            return this.tell([event.item]);
        if (event.method === 'item/agentMessage/delta')
            return [{ type: 'delta', text: event.delta }];
        if (event.method === 'error' && event.willRetry)
            return [{ type: 'retry', message: event.error.message }];
        if (event.method === 'rawResponseItem/completed')
            this.#takeRaw(event.item);
        if (event.method === 'thread/tokenUsage/updated' && event.tokenUsage.total.totalTokens !== this.#lastTotal) {
            const { last, total } = event.tokenUsage;
            this.#lastTotal = total.totalTokens;
            this.#usage = {
                input_tokens: (this.#usage?.input_tokens ?? 0) + last.inputTokens,
                output_tokens: (this.#usage?.output_tokens ?? 0) + last.outputTokens,
                total_tokens: (this.#usage?.total_tokens ?? 0) + last.totalTokens,
            };
        }
        return [];
    }
    /** A step for each item that has had none. */
    tell(items) {
        const fresh = items.filter(({ id }) => !this.#told.has(id));
        for (const item of fresh) {
            this.#told.add(item.id);
            this.#items.set(item.id, item);
        }
        return fresh.map((item) => ({ type: 'item', item }));
    }
    /** Items that never ended: a slow command may outlast its turn, and a refused call has no end. */
    rest() {
        return this.tell([...this.#items.values()]);
    }
    resultOf({ status, error }, options) {
        if (status !== 'completed' && status !== 'interrupted')
            throw (0,errors/* turnFailure */.sH)(error);
        const items = [...this.#items.values()];
        const text = answerIn(items);
        const isStructured = status === 'completed' && options.outputSchema !== undefined;
        return { status, text, output: isStructured ? outputOf(text, options) : undefined, items, usage: this.#usage };
    }
    /** Codex makes no item of a call that the sandbox denies at once, or of a patch that does not apply. */
    #takeRaw({ type, call_id, name, arguments: values, input, output }) {
        const id = String(call_id);
        const known = this.#items.get(id);
        if (known?.type === 'refusedCall' && output !== undefined)
            known.output = (0,messages/* textOf */.b6)(output);
        if (known || PLUMBING.has(name) || (type !== 'function_call' && type !== 'custom_tool_call'))
            return;
        this.#items.set(id, { type: 'refusedCall', id, name, arguments: values ?? { input } });
    }
}
/** Messages on the way follow the output schema too, and may be marked as final, so only the last one counts. */
function answerIn(items) {
    const answers = items.filter(({ type, phase, delivery }) => type === 'agentMessage' && phase !== 'commentary' && delivery !== 'async');
    return (0,messages/* textOf */.b6)(answers.at(-1)?.text);
}
/** Codex itself checks neither the schema nor the answer. */
function outputOf(text, { outputSchema = {}, parse }) {
    try {
        const value = JSON.parse(text);
        return parse ? parse(value) : from_json_schema/* fromJSONSchema */.y(outputSchema).parse(value);
    }
    catch (error) {
        const reason = text === '' ? 'there is none' : error instanceof classic_errors/* ZodError */.G ? core_errors/* prettifyError */.S1(error) : (0,problem/* messageOf */.bD)(error);
        throw new errors/* CodexError */.uR('codex-model', `The answer does not fit the schema: ${(0,domain_text/* excerpt */.Kb)(reason, 400)}`, 'Use a model that supports structured output.');
    }
}

;// CONCATENATED MODULE: ./build/codex/turn.js





const INACTIVITY_LIMIT = 5 * 60_000;
const TIME_TO_INTERRUPT = 5000;
const PAUSES_BEFORE_RECONNECTING = [0, 250, 1000];
/** One turn, from its start to its result. */
class Turn {
    thread;
    #events = [];
    #collector = new TurnCollector();
    #begun = deferred();
    #ended = deferred();
    #connection;
    #id;
    #record;
    #wake = () => { };
    constructor(thread, connection) {
        this.thread = thread;
        this.#connection = connection;
    }
    get options() {
        return this.thread.options;
    }
    async *play(text, options) {
        const { outputSchema, signal } = options;
        const wake = () => this.#wake();
        signal?.addEventListener('abort', wake);
        this.#connection.followers.set(this.thread.id, this);
        try {
            signal?.throwIfAborted();
            this.#id = (await this.#connection.call('turn/start', { threadId: this.thread.id, input: inputOf(text), outputSchema })).turn.id;
            yield { type: 'started', turnId: this.#id };
            while (!this.#record)
                yield* await this.#nextSteps(signal);
            yield* this.#collector.rest();
            yield { type: 'completed', result: this.#collector.resultOf(this.#record, options) };
        }
        finally {
            signal?.removeEventListener('abort', wake);
            // The error that ended the turn says more than a failure to interrupt it.
            if (this.#id && !this.#record)
                await this.interrupt().catch(() => { });
            this.#begun.resolve(undefined);
            this.#connection.followers.delete(this.thread.id);
        }
    }
    async steer(text) {
        const expectedTurnId = await (0,time/* within */.ux)(TIME_TO_INTERRUPT, this.#begun.promise);
        await this.#connection.call('turn/steer', { threadId: this.thread.id, expectedTurnId, input: inputOf(text) });
    }
    async interrupt() {
        if (this.#connection.failure)
            return;
        const threadId = this.thread.id;
        // Before `turn/started`, Codex may say that there is no turn, and then run it.
        const turnId = (await (0,time/* within */.ux)(TIME_TO_INTERRUPT, this.#begun.promise)) ?? this.#id;
        // It is refused where the turn has just ended by itself.
        await this.#connection.call('turn/interrupt', { threadId, turnId }, TIME_TO_INTERRUPT).catch(() => { });
        await (0,time/* within */.ux)(TIME_TO_INTERRUPT, this.#ended.promise);
        // Commands survive an interrupt.
        await this.#connection.call('thread/backgroundTerminals/clean', { threadId }, TIME_TO_INTERRUPT);
    }
    notified(method, params) {
        const event = (0,protocol/* readNotification */.Sb)(method, params);
        if (event?.method === 'turn/started')
            this.#begun.resolve(event.turn.id);
        if (event?.method === 'turn/completed')
            this.#ended.resolve();
        if (event)
            this.#events.push(event);
        // Also one that is not understood is a sign of life.
        this.#wake();
    }
    decided(step) {
        this.#events.push(step);
        this.#wake();
    }
    lost(error) {
        this.#events.push(error);
        this.#ended.resolve();
        this.#wake();
    }
    async #nextSteps(signal) {
        signal?.throwIfAborted();
        const event = this.#events.shift();
        if (!event)
            return this.#waitForLife();
        if (event instanceof errors/* ConnectionLost */.pz)
            return this.#reconnect(event);
        if (!('method' in event) || 'type' in event)
            return [event];
        // A slow command of the turn before may report only now.
        if (('turn' in event ? event.turn.id : event.turnId) !== this.#id)
            return [];
        if (event.method === 'turn/completed')
            this.#record = event.turn;
        return this.#collector.take(event);
    }
    async #waitForLife() {
        const limit = this.options.inactivity ?? INACTIVITY_LIMIT;
        const life = new Promise((resolve) => {
            this.#wake = () => resolve([]);
        });
        if (await (0,time/* within */.ux)(limit, life))
            return [];
        throw new errors/* CodexError */.uR('codex-model', `The turn showed no sign of life for ${(0,time/* formatLimit */.tW)(limit)}`, 'Run it again, or raise "inactivity".');
    }
    /** A turn outlives a dropped socket. What happened meanwhile is read from the thread. */
    async #reconnect(loss) {
        for (const pause of this.thread.rejoin ? PAUSES_BEFORE_RECONNECTING : []) {
            await (0,promises_.setTimeout)(pause);
            const rejoined = await this.thread.rejoin?.(this).catch(() => undefined);
            if (!rejoined)
                continue;
            this.#connection = rejoined.connection;
            const record = rejoined.turns.find(({ id }) => id === this.#id);
            // A server that was restarted calls the turn that it lost interrupted.
            if (!record || record.status === 'interrupted')
                break;
            if (record.status !== 'inProgress')
                this.#record = record;
            return this.#collector.tell(record.items.filter(({ status }) => this.#record || status !== 'inProgress'));
        }
        throw loss;
    }
}
function inputOf(text) {
    return [{ type: 'text', text }];
}
function deferred() {
    let resolve = (_value) => { };
    const promise = new Promise((settle) => {
        resolve = settle;
    });
    return { promise, resolve };
}

;// CONCATENATED MODULE: ./build/codex/thread.js




const TIME_TO_CLOSE = 5000;
class Thread {
    options;
    supervisor;
    id;
    model;
    rejoin;
    #release;
    #connection;
    #queue = Promise.resolve();
    #turn;
    constructor(opened, options, connection, supervisor) {
        this.options = options;
        this.supervisor = supervisor;
        this.id = opened.thread.id;
        this.model = opened.model;
        this.#connection = connection;
        // A thread that is not stored lives only as long as its process.
        this.#release = options.stored ? undefined : supervisor.hold();
        if (supervisor.settings.url === undefined)
            return;
        this.rejoin = (follower) => supervisor.use(async (next) => {
            next.followers.set(this.id, follower);
            return { connection: next, turns: (await this.#resumeOn(next)).thread.turns };
        });
    }
    async *stream(text, options = {}) {
        // Codex would take a second turn for a steer of the first.
        const [before, done] = [this.#queue, deferred()];
        this.#queue = done.promise;
        const release = this.supervisor.hold();
        const starting = before.then(async () => new Turn(this, await this.#loaded()));
        this.#turn ??= starting;
        try {
            const turn = await starting;
            this.#turn = starting;
            for await (const step of turn.play(text, options)) {
                this.#log(step);
                yield step;
            }
        }
        catch (error) {
            this.supervisor.log({ operation: 'turn', thread: this.id, error: (0,problem/* messageOf */.bD)(error) });
            throw error;
        }
        finally {
            this.#turn = undefined;
            release();
            done.resolve();
        }
    }
    async run(text, options) {
        for await (const step of this.stream(text, options))
            if (step.type === 'completed')
                return step.result;
        throw new Error('A turn ended without a result');
    }
    async steer(text) {
        if (!this.#turn)
            throw new errors/* CodexError */.uR('codex-handshake', 'No turn is running', 'Start one with run or stream.');
        await (await this.#turn).steer(text);
    }
    async interrupt() {
        await (await this.#turn)?.interrupt();
    }
    async fork(lastTurnId) {
        if (!this.options.stored)
            throw new errors/* CodexError */.uR('codex-handshake', 'Only a stored thread can be forked', 'Start it with { stored: true }.');
        const { options, supervisor } = this;
        return supervisor.use(async (connection) => {
            const opened = await openThread('thread/fork', { threadId: this.id, lastTurnId }, options, connection, supervisor);
            return new Thread(opened, options, connection, supervisor);
        });
    }
    async close() {
        const leave = this.rejoin && !this.options.stored ? 'thread/delete' : 'thread/unsubscribe';
        for (const method of ['thread/backgroundTerminals/clean', leave]) {
            // Where the server is gone, so are the thread and its commands.
            await this.#connection.call(method, { threadId: this.id }, TIME_TO_CLOSE).catch(() => { });
        }
        this.#release?.();
    }
    async #loaded() {
        const { failure } = this.#connection;
        if (failure && !this.options.stored && !this.rejoin)
            throw failure;
        if (failure)
            await this.supervisor.use((connection) => this.#resumeOn(connection));
        return this.#connection;
    }
    async #resumeOn(connection) {
        const opened = await openThread('thread/resume', { threadId: this.id }, this.options, connection, this.supervisor);
        this.#connection = connection;
        return opened;
    }
    #log(step) {
        if (step.type === 'delta' || step.type === 'started')
            return;
        const { type, ...fields } = step.type === 'completed' ? { type: 'turn', status: step.result.status, usage: step.result.usage } : step;
        this.supervisor.log({ operation: type, thread: this.id, ...fields });
    }
}

;// CONCATENATED MODULE: ./build/codex/client.js




class Client {
    supervisor;
    #sandboxChecks = new WeakMap();
    constructor(supervisor) {
        this.supervisor = supervisor;
    }
    startThread(options = {}) {
        const dynamicTools = options.tools?.map(({ name, description = name, parameters = { type: 'object' } }) => ({
            type: 'function',
            name,
            description,
            inputSchema: parameters,
        }));
        // Codex cannot resume an ephemeral thread, so one behind a socket is stored until it is closed.
        const ephemeral = !options.stored && this.supervisor.settings.url === undefined;
        return this.#open('thread/start', { ephemeral, dynamicTools, experimentalRawEvents: true }, options);
    }
    async resumeThread(id, options = {}) {
        const threadId = id ?? (await this.listThreads())[0]?.id;
        if (threadId === undefined)
            throw new errors/* CodexError */.uR('codex-handshake', 'There is no stored thread', 'Start one with { stored: true }, and keep it in a "home".');
        return this.#open('thread/resume', { threadId }, { ...options, stored: true });
    }
    async readThread(id) {
        return {
            id,
            turns: await this.#all('thread/turns/list', { threadId: id, itemsView: 'full', sortDirection: 'asc' }),
        };
    }
    listThreads() {
        return this.#all('thread/list', { sortKey: 'updated_at' });
    }
    listModels() {
        return this.#all('model/list', {});
    }
    request(method, params = {}, timeout) {
        return this.supervisor.use((connection) => connection.request(method, params, timeout));
    }
    close() {
        return this.supervisor.close();
    }
    #open(method, params, options) {
        const { supervisor } = this;
        return supervisor.use(async (connection) => {
            if (!('model_provider' in supervisor.provider))
                await (0,readiness/* requireCredentials */.uR)(connection, supervisor.keyName);
            if (options.sandbox !== 'danger-full-access') {
                if (!this.#sandboxChecks.has(connection))
                    this.#sandboxChecks.set(connection, (0,readiness/* requireSandbox */.Nd)(connection));
                await this.#sandboxChecks.get(connection);
            }
            return new Thread(await openThread(method, params, options, connection, supervisor), options, connection, supervisor);
        });
    }
    #all(method, params) {
        return this.supervisor.use(async (connection) => {
            const entries = [];
            let cursor;
            do {
                const page = await connection.call(method, { ...params, cursor });
                entries.push(...page.data);
                cursor = page.nextCursor;
            } while (cursor);
            return entries;
        });
    }
}


/***/ }),

/***/ 90464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ requireMcpServers),
/* harmony export */   Nd: () => (/* binding */ requireSandbox),
/* harmony export */   uR: () => (/* binding */ requireCredentials)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63861);



const SANDBOX_REMEDY = 'It needs user namespaces. On an Ubuntu runner, first run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0';
/** A missing key would otherwise show only at the first turn. */
async function requireCredentials(connection, keyName) {
    const { account, requiresOpenaiAuth } = await connection.call('account/read', {});
    if (account || !requiresOpenaiAuth)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CodexError */ .uR('codex-credentials', `There is no key: ${keyName} is not set`, 'Set it, or use your own login with "login: true".');
}
/** With a broken sandbox every command fails unseen, and the turn still ends as a success. */
async function requireSandbox(connection) {
    const { exitCode, stderr } = await connection
        .call('command/exec', {
        command: process.platform === 'win32' ? ['cmd', '/c', 'exit'] : ['true'],
        sandboxPolicy: { type: 'readOnly' },
    })
        .catch((error) => {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionLost */ .pz)
            throw error;
        return { exitCode: 1, stderr: (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    });
    if (exitCode !== 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CodexError */ .uR('codex-sandbox', `The sandbox cannot start: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(stderr, 400)}`, SANDBOX_REMEDY);
}
/** Codex goes on without a server that fails to start. Gives the names of the tools. */
async function requireMcpServers(connection, threadId, names) {
    const { data } = await connection.call('mcpServerStatus/list', { threadId });
    return names.flatMap((name) => {
        const { tools = {}, toolsError } = data.find((server) => server.name === name) ?? {};
        if (Object.keys(tools).length > 0)
            return Object.keys(tools);
        const message = `The MCP server "${name}" offers no tool${toolsError ? `: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(toolsError, 400)}` : ''}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CodexError */ .uR('codex-mcp', message, 'Run its command by hand, and correct mcp_servers.');
    });
}


/***/ })

};
