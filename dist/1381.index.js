export const id = 1381;
export const ids = [1381];
export const modules = {

/***/ 12971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ce: () => (/* binding */ stopped),
/* harmony export */   iP: () => (/* binding */ startLimit),
/* harmony export */   iU: () => (/* binding */ timedOut),
/* harmony export */   tW: () => (/* binding */ formatLimit),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);

const LEAST_START_TIME = 120_000;
/** The time limit of start-up and preflight: loading a framework takes longer than a quick turn. */
function startLimit(turnLimit) {
    return Math.max(turnLimit, LEAST_START_TIME);
}
function formatLimit(milliseconds) {
    return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
}
function timedOut(limit) {
    return `The turn timed out: no reply within ${formatLimit(limit)}.`;
}
/** What a turn gets when the agent is closed under it. */
function stopped() {
    return new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('crash', 'The run was stopped.');
}
/** Waits for `work`, but no longer than `limit`. Gives undefined if that came first. */
async function within(limit, work) {
    let timer;
    const expiry = new Promise((resolve) => {
        timer = setTimeout(() => resolve(undefined), limit);
    });
    try {
        return await Promise.race([work, expiry]);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 18305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ agentFromFlag),
/* harmony export */   JD: () => (/* binding */ entryFilesOf),
/* harmony export */   P7: () => (/* binding */ describeAgent),
/* harmony export */   R1: () => (/* binding */ runsFromCheckout),
/* harmony export */   cu: () => (/* binding */ identityOf)
/* harmony export */ });
/* harmony import */ var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61720);

/** The agent that `--adapter` names. */
function agentFromFlag(adapter) {
    const { target, factory } = (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTarget */ .Gd)(adapter);
    const isPython = /\.py$/i.test(target) || (factory !== undefined && (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .isPythonModule */ .Xe)(target));
    return isPython ? { python: adapter } : { module: adapter };
}
/** A short name for reports, without secrets. */
function describeAgent({ module, python, command, exec, http, websocket, openai }) {
    const url = (http ?? websocket)?.url.replace(/\/\/[^/]*@/, '//').replace(/\?.*/, '');
    return module ?? python ?? (command ?? exec)?.join(' ') ?? url ?? `openai ${openai?.model}`;
}
/** The paths, relative to the working directory, at which the agent's entry file may be. */
function entryFilesOf({ module, python, command, exec, start }) {
    if (module !== undefined)
        return [(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTarget */ .Gd)(module).target];
    if (python === undefined)
        return command ?? exec ?? start?.run.split(/[\s"']+/) ?? [];
    const { target } = (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTarget */ .Gd)(python);
    if (!(0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .isPythonModule */ .Xe)(target))
        return [target];
    const stem = target.replaceAll('.', '/');
    return [`${stem}.py`, `src/${stem}.py`];
}
/** Whether the agent's behaviour comes from the checkout, so that it can be run on the base too. */
function runsFromCheckout({ http, websocket, start }) {
    return start !== undefined || (http ?? websocket) === undefined;
}
/** The settings that say which agent is called, and what is taken for its reply. Its prompt, model and tools are not among them. */
function identityOf(agent) {
    const { module, python, interpreter, command, exec, http, websocket, openai, start } = agent;
    const { headers: _headers, body: _body, ...endpoint } = http ?? websocket ?? { url: '' };
    const model = openai && { base_url: openai.base_url };
    return { module, python, interpreter, command, exec, endpoint, model, start: start?.run };
}


/***/ }),

/***/ 23226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ AgentStartError),
/* harmony export */   k: () => (/* binding */ AgentFault)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

/** A turn got no usable reply. */
class AgentFault extends Error {
    name = 'AgentFault';
    kind;
    /** Other conversations were open in the process that was lost, so this one may be innocent. */
    shared;
    constructor(kind, message, options = {}) {
        super(message, options);
        this.kind = kind;
        this.shared = options.shared ?? false;
    }
}
/** The agent could not be brought to its first turn. */
class AgentStartError extends _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9 {
    /** The step that failed. Reports name it as Tinkerloop does: `adapter_error` and so on. */
    step;
    constructor(step, problem, options) {
        super(problem, options);
        this.step = step;
    }
}


/***/ }),

/***/ 29508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ playScenarios)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/agents/deadline.js
var deadline = __webpack_require__(12971);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/agents/environment.js




/** The workspace with the variables of `env_files`. A later file wins over an earlier, the real environment over all. */
async function withEnvFiles(workspace, files = []) {
    if (files.length === 0)
        return workspace;
    const { parse } = await __webpack_require__.e(/* import() */ 8889).then(__webpack_require__.t.bind(__webpack_require__, 18889, 19));
    const loaded = files.map((file) => parse(readEnvFile(file, workspace.cwd)));
    for (const variables of loaded)
        workspace.secrets.learn(variables);
    const real = Object.entries(workspace.env).filter(([, value]) => value !== undefined);
    return { ...workspace, env: Object.assign({}, ...loaded, Object.fromEntries(real)) };
}
function readEnvFile(setting, cwd) {
    const file = setting.replace(/\?$/, '');
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, file)))
        return (0,text_file/* readTextFile */.Gu)(cwd, file);
    if (file !== setting)
        return '';
    const fix = `Create it, or write "${file}?" if it may be absent.`;
    throw new agent_errors/* AgentStartError */.I('adapter', { file, message: 'This file of env_files does not exist', fix });
}

;// CONCATENATED MODULE: ./build/agents/create-agent.js




/** The agent that the settings describe. Nothing is loaded or started, and nothing fails, before `start()`. */
function createAgent(settings, context) {
    let agent;
    let closed = false;
    return {
        async start() {
            try {
                const workspace = await withEnvFiles(context.workspace, settings.env_files);
                const { processes, runtime: declaredRuntime } = settings;
                const loaded = await load(settings, { ...context, workspace, processes, declaredRuntime });
                if (closed)
                    throw (0,deadline/* stopped */.ce)();
                agent = loaded;
                return await agent.start();
            }
            catch (cause) {
                if (cause instanceof agent_errors/* AgentStartError */.I)
                    throw cause;
                const [problem = { message: 'The agent could not be started' }] = (0,domain_problem/* problemsOf */.GW)(cause);
                throw new agent_errors/* AgentStartError */.I('adapter', problem, { cause });
            }
        },
        open() {
            if (!agent)
                throw new Error('A conversation was opened before the agent had started.');
            return agent.open();
        },
        async close() {
            closed = true;
            await agent?.close();
        },
    };
}
async function load(settings, context) {
    if (!settings.start)
        return loadKind(settings, context);
    return (await __webpack_require__.e(/* import() */ 831).then(__webpack_require__.bind(__webpack_require__, 70831))).servedAgent(settings, settings.start, context, loadKind);
}
/** Each kind is a chunk of its own, so that a run loads only the one it uses. */
async function loadKind(settings, context) {
    const { module = '', python, command, exec, http, websocket, openai } = settings;
    if (python)
        return (await Promise.all(/* import() */[__webpack_require__.e(6620), __webpack_require__.e(8936), __webpack_require__.e(8529)]).then(__webpack_require__.bind(__webpack_require__, 58529))).pythonAgent(python, settings.interpreter, context);
    if (command)
        return (await Promise.all(/* import() */[__webpack_require__.e(6620), __webpack_require__.e(6262)]).then(__webpack_require__.bind(__webpack_require__, 86262))).commandAgent(command, context);
    if (exec)
        return (await Promise.all(/* import() */[__webpack_require__.e(6620), __webpack_require__.e(5158)]).then(__webpack_require__.bind(__webpack_require__, 42777))).execAgent(exec, context);
    if (http)
        return (await Promise.all(/* import() */[__webpack_require__.e(230), __webpack_require__.e(6499)]).then(__webpack_require__.bind(__webpack_require__, 64643))).httpAgent(http, context);
    if (websocket)
        return (await Promise.all(/* import() */[__webpack_require__.e(4325), __webpack_require__.e(230), __webpack_require__.e(9888)]).then(__webpack_require__.bind(__webpack_require__, 29888))).websocketAgent(websocket, context);
    if (openai)
        return (await Promise.all(/* import() */[__webpack_require__.e(230), __webpack_require__.e(5580)]).then(__webpack_require__.bind(__webpack_require__, 4232))).openAiAgent(openai, context);
    return (await Promise.all(/* import() */[__webpack_require__.e(6620), __webpack_require__.e(8936), __webpack_require__.e(2891)]).then(__webpack_require__.bind(__webpack_require__, 82891))).moduleAgent(module, context);
}

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/scenarios/conversations.js
var conversations = __webpack_require__(4320);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/scenarios/placeholders.js
var placeholders = __webpack_require__(10740);
// EXTERNAL MODULE: ./build/scenarios/check-keys.js
var check_keys = __webpack_require__(68777);
// EXTERNAL MODULE: ./build/scenarios/checks/kinds.js + 17 modules
var kinds = __webpack_require__(21438);
;// CONCATENATED MODULE: ./build/replay/scoring.js



const UNKNOWN_CALLS = 'The agent did not report its tool calls';
/** Scores checks on one answer, or on all the answers of a conversation. */
function scoreChecks(checks, answers, context) {
    if (checks.length === 0)
        return [];
    const observed = observe(answers);
    const areCallsKnown = answers.every(({ reply }) => reply.tool_calls && reply.trace_error === undefined);
    const unscorable = areCallsKnown ? [] : checks.filter(({ check }) => (0,kinds/* kindOf */.I)(check).readsCalls);
    const results = checks.filter((one) => !unscorable.includes(one)).map((one) => score(one, observed, context));
    // A trace that was lost with an error has its own result, which says why.
    if (unscorable[0] && answers.every(({ reply }) => reply.trace_error === undefined)) {
        const hint = 'return tool_calls from the adapter, as [] when no call was made';
        results.push({ ...unscored('trace_capture', UNKNOWN_CALLS, unscorable[0].line), hint });
    }
    return results;
}
/** A failure that is not the verdict of a check: the turn had no reply, no trace or no value for a placeholder. */
function unscored(check_type, detail, line) {
    return { check_type, passed: false, detail, cause: detail.split('\n', 1)[0], line };
}
function unresolvedPlaceholders(placeholders, line) {
    const hint = 'it needs a binding, or data from a turn that comes earlier in this conversation';
    return { ...unscored('placeholder', `unresolved placeholder: ${placeholders.join(', ')}`, line), hint };
}
function score({ check: written, line }, observed, context) {
    const { value: check, unresolved } = (0,placeholders/* fillCheck */.mE)(written, context.scope);
    if (unresolved.length > 0)
        return unresolvedPlaceholders(unresolved, line);
    const { unscored: isUnscored, ...outcome } = evaluate(check, observed, context.secrets);
    if (outcome.passed)
        return { check_type: check.type, ...outcome };
    const key = isUnscored ? undefined : (0,check_keys/* checkKey */.y)(written, context.wordings);
    const expected = (0,kinds/* kindOf */.I)(check).expected(context.secrets.redactAll(check));
    return { check_type: check.type, ...outcome, expected, key, line };
}
/** Judges the real reply, but words the outcome from a redacted one: an excerpt could cut a secret in half. */
function evaluate(check, observed, secrets) {
    const outcome = (0,kinds/* kindOf */.I)(check).evaluate(check, observed);
    const redacted = secrets.redactAll(observed);
    if (redacted === observed)
        return outcome;
    const safe = (0,kinds/* kindOf */.I)(check).evaluate(check, redacted);
    if (safe.passed === outcome.passed)
        return safe;
    const detail = `${outcome.passed ? 'passed' : 'failed'} on a secret value, which is not shown`;
    return { passed: outcome.passed, detail, cause: outcome.passed ? undefined : 'the agent gives out a secret' };
}
function observe(answers) {
    const replies = answers.map(({ reply }) => reply);
    const texts = replies.map(({ reply }) => reply.normalize());
    const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
    const tokens = sum(replies.map(({ usage }) => usage?.total_tokens ?? Number.NaN));
    return {
        text: texts.join('\n\n'),
        lastText: texts.at(-1) ?? '',
        calls: replies.flatMap(({ tool_calls }) => tool_calls ?? []),
        data: replies.at(-1)?.data,
        duration_ms: sum(answers.map(({ duration_ms }) => duration_ms)),
        tokens: Number.isNaN(tokens) ? undefined : tokens,
    };
}

;// CONCATENATED MODULE: ./build/replay/conversation.js





/** Plays a conversation from its start, under fresh ids. */
async function playConversation(job, player) {
    const conversation = player.agent.open();
    try {
        return await new Playback(job, player, conversation).play();
    }
    finally {
        await conversation.end();
    }
}
/** What one conversation has gathered so far. */
class Playback {
    job;
    player;
    conversation;
    #id = (0,external_node_crypto_.randomUUID)();
    #history = [];
    #answers = [];
    #wordings = [];
    #scope;
    #sharedFault;
    constructor(job, player, conversation) {
        this.job = job;
        this.player = player;
        this.conversation = conversation;
        this.#scope = new Map(job.scenario.turns.map((turn) => [turn.id, undefined]));
        this.#scope.set('bindings', job.scenario.bindings);
    }
    async play() {
        const { plan, repeat } = this.job;
        const turns = [];
        for (const turn of plan.turns) {
            const result = await this.#playTurn(turn);
            turns.push(result);
            if (result.fault !== undefined && result.fault !== 'exception')
                break;
        }
        this.#scoreWhole(turns);
        const result = {
            conversation_id: this.#id,
            user_id: this.#userId(),
            family: plan.family,
            path: plan.turns.map((turn) => turn.id),
            repeat,
            passed: turns.every((turn) => turn.passed),
            turns: this.player.secrets.redactAll(turns),
        };
        return { result, sharedFault: this.#sharedFault };
    }
    async #playTurn(turn) {
        const wording = (0,conversations/* wordingOf */.O3)(turn, this.job.plan.family);
        this.#wordings.push(wording);
        const { value: text, unresolved } = (0,placeholders/* fillText */.BB)(wording, this.#scope);
        const unanswered = (fault, check, duration_ms) => ({
            turn_id: turn.id,
            user: text,
            assistant: '',
            tool_traces: [],
            checks: [check],
            passed: false,
            duration_ms,
            fault,
        });
        if (unresolved.length > 0)
            return unanswered('blocked', unresolvedPlaceholders(unresolved, turn.line), 0);
        const sent = this.#nextTurn(text);
        const started = performance.now();
        const elapsed = () => Math.round(performance.now() - started);
        try {
            const reply = await this.conversation.send(sent);
            return this.#scoreTurn(turn, sent, {
                reply,
                duration_ms: Math.max(0, elapsed() - Math.round(reply.waited_ms ?? 0)),
            });
        }
        catch (fault) {
            if (!(fault instanceof agent_errors/* AgentFault */.k))
                throw fault;
            if (fault.shared)
                this.#sharedFault = fault.message;
            return unanswered(fault.kind, unscored('adapter_runtime', fault.message, turn.line), elapsed());
        }
    }
    #nextTurn(text) {
        const history = [...this.#history];
        this.#history.push({ role: 'user', content: text });
        return {
            text,
            conversation_id: this.#id,
            user_id: this.#userId(),
            correlation_id: `${this.#id}-${this.#wordings.length}`,
            history,
            stage: this.player.stage,
        };
    }
    #scoreTurn(turn, sent, answer) {
        const { reply, tool_calls = [], trace_error, data, usage } = answer.reply;
        this.#answers.push(answer);
        this.#history.push({ role: 'assistant', content: reply });
        this.#scope.set(turn.id, data);
        const checks = this.#score(turn.checks, [answer]);
        if (trace_error !== undefined)
            checks.push(unscored('trace_capture', trace_error, turn.line));
        return {
            turn_id: turn.id,
            user: sent.text,
            assistant: reply,
            tool_traces: tool_calls.map((call) => traceOf(call, sent.correlation_id)),
            checks,
            passed: checks.every((check) => check.passed),
            duration_ms: answer.duration_ms,
            data,
            usage,
        };
    }
    /** Checks on the whole are listed with the last turn, where Tinkerloop's report readers find them. */
    #scoreWhole(turns) {
        const last = turns.at(-1);
        if (!last || this.#answers.length < this.job.plan.turns.length)
            return;
        const checks = this.#score(this.job.scenario.checks, this.#answers);
        last.checks.push(...checks.map((check) => ({ ...check, scope: 'conversation' })));
        last.passed &&= checks.every((check) => check.passed);
    }
    #score(checks, answers) {
        return scoreChecks(checks, answers, { scope: this.#scope, wordings: this.#wordings, secrets: this.player.secrets });
    }
    #userId() {
        return this.player.userId ?? `user-${this.#id}`;
    }
}
function traceOf(call, correlation_id) {
    return {
        tool_name: call.name,
        arguments: call.arguments,
        correlation_id,
        duration_ms: call.trace?.duration_ms ?? 0,
        status: call.trace?.status ?? (call.error === undefined ? 'ok' : 'error'),
        user_safe_summary: call.trace?.user_safe_summary ?? null,
        raw_result: call.result ?? null,
        error: call.error,
        arguments_error: call.arguments_error,
    };
}

// EXTERNAL MODULE: ./build/replay/scenario-result.js + 1 modules
var scenario_result = __webpack_require__(33331);
;// CONCATENATED MODULE: ./build/replay/replay.js




/**
 * Plays scenarios against an agent that has started. Results come in the order given.
 * Once the workspace's signal is aborted, only the scenarios that had finished have one.
 */
async function replay(scenarios, agent, options, { secrets, signal, progress }) {
    const player = { agent, stage: options.stage, userId: options.userId, secrets };
    const earlier = new Map(options.earlier?.map((result) => [result.scenario_id, result]));
    const tallies = scenarios.map((scenario) => tallyOf(scenario, options.repeat, earlier.get(scenario.scenario_id)));
    const suspects = [];
    function finishIfComplete(tally) {
        if (tally.played.size < tally.jobs.length)
            return;
        const conversations = [...tally.earlier, ...tally.jobs.flatMap((job) => tally.played.get(job) ?? [])];
        tally.result = (0,scenario_result/* judgeScenario */.q)(tally.scenario, conversations, {
            ...options,
            startedAt: tally.startedAt ?? Date.now(),
        });
        progress({ type: 'scenario-finished', result: tally.result });
    }
    async function play(tally, job, replayedAfter) {
        if (signal.aborted)
            return;
        tally.startedAt ??= Date.now();
        const { result, sharedFault } = await playConversation(job, player);
        if (signal.aborted)
            return;
        if (sharedFault !== undefined && replayedAfter === undefined && !tally.scenario.destructive) {
            suspects.push({ tally, job, fault: (0,domain_text/* excerpt */.Kb)(secrets.redact(sharedFault), 200) });
            return;
        }
        tally.played.set(job, replayedAfter === undefined ? result : { ...result, replayed_after: replayedAfter });
        finishIfComplete(tally);
    }
    async function playAll(batch, concurrency) {
        const queue = jobsOf(batch);
        const work = async () => {
            for (const [tally, job] of queue)
                await play(tally, job);
        };
        await Promise.all(Array.from({ length: concurrency }, work));
    }
    const isFirst = ({ scenario }) => Number(options.first?.has(scenario.scenario_id) ?? false);
    const ordered = tallies.toSorted((a, b) => isFirst(b) - isFirst(a));
    const mustWait = ({ scenario }) => scenario.destructive && options.concurrency > 1;
    for (const tally of tallies)
        if (tally.jobs.length === 0)
            finishIfComplete(tally);
    await playAll(ordered.filter((tally) => !mustWait(tally)), options.concurrency);
    // Alone, a conversation that lost its process to another's fault gets its own true result.
    for (const { tally, job, fault } of suspects)
        await play(tally, job, fault);
    await playAll(ordered.filter(mustWait), 1);
    return tallies.flatMap(({ result }) => result ?? []);
}
function tallyOf(scenario, repeats, earlier) {
    const plans = (0,conversations/* conversationsOf */.iD)(scenario);
    const jobs = [];
    for (let repeat = (earlier?.repeats.total ?? 0) + 1; repeat <= repeats; repeat++) {
        for (const plan of plans)
            jobs.push({ scenario, plan, repeat });
    }
    return {
        scenario,
        jobs,
        earlier: earlier?.conversations ?? [],
        played: new Map(),
        startedAt: earlier && earlier.started_at * 1000,
    };
}
function* jobsOf(tallies) {
    for (const tally of tallies)
        for (const job of tally.jobs)
            yield [tally, job];
}

// EXTERNAL MODULE: ./build/system/workspace.js + 1 modules
var system_workspace = __webpack_require__(11017);
;// CONCATENATED MODULE: ./build/pipeline/play.js





const DEFAULT_CONCURRENCY = 8;
const PREFLIGHT_USER = 'preflight';
/** Starts an agent, plays scenarios against it and ends it. What goes wrong is part of the result. */
async function playScenarios(scenarios, options, workspace) {
    const { timeout, userId, runtime = {}, chooseRuntime } = options;
    const agent = createAgent(options.agent, {
        workspace,
        timeout,
        userId: userId ?? PREFLIGHT_USER,
        runtime,
        chooseRuntime,
    });
    const close = () => agent.close();
    workspace.signal.addEventListener('abort', close);
    const played = { results: [] };
    try {
        (0,system_workspace/* stopIfInterrupted */.Om)(workspace);
        played.agent = workspace.secrets.redactAll(await agent.start());
        requireReady(played.agent);
        played.results = await playAll(scenarios, agent, { ...options, tools: played.agent.runtime?.tools }, workspace);
        (0,system_workspace/* stopIfInterrupted */.Om)(workspace);
    }
    catch (thrown) {
        played.error = workspace.secrets.redactAll(errorOf(thrown, workspace));
    }
    finally {
        workspace.signal.removeEventListener('abort', close);
        await close();
    }
    return played;
}
async function playAll(scenarios, agent, options, workspace) {
    // Conversations of one user may share that user's state.
    const concurrency = options.concurrency ?? (options.userId === undefined ? DEFAULT_CONCURRENCY : 1);
    workspace.progress({ type: 'replay-started', title: options.title, total: scenarios.length });
    try {
        return await replay(scenarios, agent, { ...options, concurrency }, workspace);
    }
    finally {
        workspace.progress({ type: 'replay-finished' });
    }
}
function requireReady({ preflight }) {
    if (preflight.status === 'ready')
        return;
    const message = `The agent is not ready (${preflight.status}): ${preflight.summary}`;
    throw new agent_errors/* AgentStartError */.I('preflight', { message, fix: 'Give it what its preflight asks for, and run again.' });
}
function errorOf(thrown, { signal }) {
    if (signal.aborted)
        return { step: 'interrupted', problems: [system_workspace/* INTERRUPTED */.t] };
    return { step: thrown instanceof agent_errors/* AgentStartError */.I ? thrown.step : 'adapter', problems: (0,domain_problem/* problemsOf */.GW)(thrown) };
}


/***/ }),

/***/ 31381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Si: () => (/* binding */ runStage),
/* harmony export */   W3: () => (/* binding */ configuredAgent),
/* harmony export */   mi: () => (/* binding */ NO_AGENT)
/* harmony export */ });
/* harmony import */ var _config_agent_identity_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(18305);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35235);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_shard_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(99641);
/* harmony import */ var _replay_confirmation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(23893);
/* harmony import */ var _replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30558);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24013);
/* harmony import */ var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78962);
/* harmony import */ var _reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20671);
/* harmony import */ var _scenarios_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49014);
/* harmony import */ var _scenarios_select_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84370);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78869);
/* harmony import */ var _play_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29508);














const NO_AGENT = {
    message: 'No agent is named',
    fix: 'Add an "agent" section to greenproof.yml, or pass --adapter.',
};
/** Runs one stage and writes its reports, also when it cannot start. */
async function runStage(name, options, workspace) {
    const folder = new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .ReportFolder */ .L(workspace.cwd, options.reportDir);
    const stage = { stage: name, results: [], loaded: 0, selected: 0, skipped: [] };
    const facts = {
        adapter_path: options.adapter ?? '',
        confirmation_status: name === 'confirm' ? 'blocked' : (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_9__/* .standingOf */ .YP)((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readStage */ .NW)(folder, 'confirm'), {}).status,
        scenario_paths: [],
        flags: (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .flagsToRepeat */ .II)(options),
        scenario_filter: options.scenario?.toSorted() ?? [],
        tag_filter: options.tag?.toSorted(),
    };
    const plan = await planStage(stage, facts, options, workspace);
    folder.prepare([...Object.values((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stageFiles */ .Iz)(name)), ...(options.shard ? [(0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_4__/* .shardFile */ .F4)(name, options.shard)] : [])]);
    if (plan)
        await carryOut(plan, stage, facts, options, folder, workspace);
    else if (facts.confirmation_status !== 'missing' && name === 'repair')
        facts.confirmation_status = 'stale';
    const report = { stage, facts: workspace.secrets.redactAll(facts), targets: (0,_replay_repair_targets_js__WEBPACK_IMPORTED_MODULE_10__/* .repairTargets */ .k)(stage.results) };
    (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeStageFiles */ .X5)(folder, report);
    return report;
}
/** Reads all input. What it learns goes into `stage` and `facts` at once, so that a report has it after a failure too. */
async function planStage(stage, facts, options, { cwd, secrets }) {
    let step = 'config';
    try {
        const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(cwd, options.config);
        const agent = agentFor(stage.stage, settings, options);
        facts.adapter_path = options.adapter ?? (0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_11__/* .describeAgent */ .P7)(agent);
        step = 'scenario';
        const paths = (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .suitePaths */ .dy)(options.scenarios, settings);
        facts.scenario_paths = settings.scenarios.length > 0 ? settings.scenarios : paths;
        const suite = await (0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadSuite */ .bu)(cwd, paths);
        stage.loaded = suite.length;
        const failedIds = options.failedFrom === undefined ? undefined : (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFailedIds */ .IC)(cwd, options.failedFrom, stage.stage);
        facts.rerun_failed_from = options.failedFrom;
        facts.rerun_failed_scenario_ids = failedIds?.toSorted();
        facts.scenario_filter = [...new Set([...facts.scenario_filter, ...(failedIds ?? [])])].sort();
        const filter = {
            ids: options.scenario,
            failedIds,
            tags: options.tag,
            allowDestructive: options.allowDestructive ?? false,
        };
        const { selected, skipped } = (0,_scenarios_select_js__WEBPACK_IMPORTED_MODULE_6__/* .selectScenarios */ .C)(suite, filter);
        const share = options.shard ? (0,_domain_shard_js__WEBPACK_IMPORTED_MODULE_12__/* .shareOf */ .tC)(selected, options.shard) : selected;
        stage.selected = share.length;
        stage.skipped = skipped.map(({ scenario_id }) => scenario_id);
        return { settings, agent, suite, selected, skipped, share };
    }
    catch (thrown) {
        stage.error = { step, problems: secrets.redactAll((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(thrown)) };
        return undefined;
    }
}
function agentFor(stage, settings, { adapter }) {
    const agent = adapter === undefined ? configuredAgent(stage, settings) : (0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_11__/* .agentFromFlag */ .Gg)(adapter);
    if (agent)
        return agent;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9(NO_AGENT);
}
function configuredAgent(stage, settings) {
    return (stage === 'repair' && settings.repair.agent) || settings.agent;
}
async function carryOut(plan, stage, facts, options, folder, workspace) {
    const { settings } = plan;
    const isConfirm = stage.stage === 'confirm';
    const confirmation = isConfirm ? undefined : (0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readStage */ .NW)(folder, 'confirm');
    // Taken before the run, so that an edit during the run is not taken as confirmed.
    const fingerprint = isConfirm || confirmation || options.shard
        ? await takeFingerprint(plan, stage.stage, facts, folder, workspace)
        : undefined;
    const repeat = options.repeat ?? (isConfirm ? settings.confirm.repeat : 1);
    const played = await (0,_play_js__WEBPACK_IMPORTED_MODULE_8__/* .playScenarios */ .a)(plan.share, {
        title: stage.stage,
        stage: stage.stage,
        agent: plan.agent,
        timeout: options.timeout ?? settings.timeout,
        concurrency: options.concurrency ?? (options.userId === undefined ? settings.concurrency : undefined),
        repeat,
        minPass: isConfirm ? settings.confirm.min_pass : undefined,
        userId: options.userId,
        runtime: { provider: options.innerProvider, model: options.innerModel },
        chooseRuntime: options.chooseRuntime,
    }, workspace);
    Object.assign(stage, played);
    if (!fingerprint)
        return;
    const { agentDigest, modelDigest } = await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(5108)]).then(__webpack_require__.bind(__webpack_require__, 65108));
    const isWhole = await isWholeSuite(plan, repeat, options, workspace);
    // A stand-in's model says nothing about the agent that was confirmed.
    facts.fingerprint = {
        ...fingerprint,
        model: isConfirm || isConfirmingAgent(plan) ? modelDigest(played.agent) : undefined,
    };
    facts.confirmation_status = isConfirm
        ? (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_9__/* .statusAfterConfirm */ .$f)(stage, isWhole && plan.share.length === plan.selected.length)
        : (0,_replay_confirmation_js__WEBPACK_IMPORTED_MODULE_9__/* .standingOf */ .YP)(confirmation, facts.fingerprint).status;
    if (!options.shard)
        return;
    const agent = agentDigest(plan.agent, options.innerProvider, options.innerModel);
    (0,_reports_stage_shard_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeShard */ .mO)(folder, {
        schema_version: 'greenproof.shard.v1',
        shard: options.shard,
        fingerprint: { ...fingerprint, agent, model: modelDigest(played.agent) },
        adapter_path: workspace.secrets.redact(facts.adapter_path),
        scenario_paths: facts.scenario_paths,
        scenario_ids: plan.selected.map(({ scenario_id }) => scenario_id),
        is_whole_suite: isWhole,
        result: stage,
    });
}
async function takeFingerprint(plan, stage, facts, folder, workspace) {
    const { fingerprintOf } = await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(5108)]).then(__webpack_require__.bind(__webpack_require__, 65108));
    const agent = stage === 'confirm' ? plan.agent : (plan.settings.agent ?? plan.agent);
    return fingerprintOf({ settings: plan.settings, agent, scenarioPaths: facts.scenario_paths }, folder, workspace);
}
function isConfirmingAgent({ agent, settings }) {
    return settings.agent === undefined || (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_13__/* .canonicalJson */ .dj)(agent) === (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_13__/* .canonicalJson */ .dj)(settings.agent);
}
/** Whether a pass confirms all that the config asks: every scenario, on its agent, as often as it says. */
async function isWholeSuite(plan, repeat, options, { cwd }) {
    const { confirm, scenarios, gate } = plan.settings;
    if (repeat < confirm.repeat || (repeat > confirm.repeat && confirm.min_pass !== undefined))
        return false;
    if (!isConfirmingAgent(plan))
        return false;
    const suite = options.scenarios && scenarios.length > 0 ? await (0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadSuite */ .bu)(cwd, scenarios).catch(() => undefined) : plan.suite;
    const keyOf = ({ file, scenario_id }) => `${file}\0${scenario_id}`;
    const played = new Set(plan.selected.map(keyOf));
    return suite?.every((one) => played.has(keyOf(one)) || (one.destructive && gate.destructive === 'skip')) ?? false;
}


/***/ }),

/***/ 23893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ statusAfterConfirm),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/** A definite failure outranks what could not be judged; an interrupted stage has judged nothing. */
function outcomeOf({ results, error, selected }) {
    if (error)
        return 'BLOCKED';
    if (results.some(({ passed, status }) => !passed && status !== 'blocked'))
        return 'FAIL';
    // An empty selection is an error, so only a shard can have nothing to play.
    return results.length === selected && results.every(({ passed }) => passed) ? 'PASS' : 'BLOCKED';
}
/** What a confirm stage that has just ended amounts to. */
function statusAfterConfirm(stage, isWholeSuite) {
    const outcome = outcomeOf(stage);
    if (outcome === 'PASS')
        return isWholeSuite ? 'passing' : 'partial';
    return outcome === 'FAIL' ? 'failing' : 'blocked';
}
/** What an earlier confirmation is worth now. */
function standingOf(confirmation, now) {
    if (!confirmation)
        return { status: 'missing', changed: [] };
    const { fingerprint: then, confirmation_status: status = 'stale' } = confirmation.facts;
    if (status === 'blocked')
        return { status, changed: [] };
    // Tinkerloop's own confirmations have no fingerprint, so nothing says that they still hold.
    if (!then)
        return { status: 'stale', changed: [] };
    const parts = Object.keys(now);
    const changed = parts.filter((part) => now[part] !== undefined && now[part] !== then[part]);
    return { status: changed.length > 0 ? 'stale' : status, changed };
}


/***/ }),

/***/ 30558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ repairTargets)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

/** Groups failed scenarios by cause: the gravest first, then those whose repair would mend the most. */
function repairTargets(results) {
    const targets = new Map();
    for (const result of results.filter(({ passed }) => !passed)) {
        const { scenario_id, priority, file } = result;
        for (const [cause, { detail, hint, line = result.line }] of causesOf(result)) {
            const target = targets.get(cause) ?? {
                cause,
                priority,
                scenario_ids: [],
                sample: { scenario_id, file, line, detail, hint },
            };
            target.scenario_ids.push(scenario_id);
            if (priority < target.priority)
                target.priority = priority;
            targets.set(cause, target);
        }
    }
    return [...targets.values()].sort((a, b) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.priority, b.priority) || b.scenario_ids.length - a.scenario_ids.length);
}
/** Only the first failed turn of a conversation counts, since what fails later mostly follows from it. */
function causesOf(result) {
    const checks = result.conversations.flatMap(({ turns }) => turns.find((turn) => !turn.passed)?.checks.filter((check) => !check.passed) ?? []);
    const [first] = checks;
    if (first && result.missing_tools) {
        return new Map(result.missing_tools.map((tool) => [`the agent has no tool ${tool}`, first]));
    }
    return new Map(checks.map((check) => [check.cause ?? check.detail, check]));
}


/***/ }),

/***/ 33331:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ judgeScenario)
});

// EXTERNAL MODULE: ./build/domain/result.js
var result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/domain/scenario.js
var domain_scenario = __webpack_require__(76751);
// EXTERNAL MODULE: ./build/scenarios/checks/kinds.js + 17 modules
var kinds = __webpack_require__(21438);
;// CONCATENATED MODULE: ./build/replay/matrix.js
const WORST_FIRST = ['failed', 'blocked', 'passed'];
/** A cell shows the worst that any conversation of its family did there. An edge needs both of its turns. */
function acceptanceMatrix(scenario, conversations) {
    const rows = new Map(scenario.turns.map(({ id }) => [id, { turn: new Cells(), edge: new Cells() }]));
    for (const { family, path, turns } of conversations) {
        for (const [index, id] of path.entries()) {
            const cell = cellOf(turns[index]);
            rows.get(id)?.turn.record(family, cell);
            if (index > 0)
                rows.get(id)?.edge.record(family, worse(cell, cellOf(turns[index - 1])));
        }
    }
    return {
        families: [...new Set(conversations.map(({ family }) => family))],
        turns: scenario.turns.map(({ id }) => ({ turn: id, cells: rows.get(id)?.turn.byFamily() ?? {} })),
        edges: scenario.turns.flatMap(({ id, after }) => after === undefined ? [] : [{ from: after, to: id, cells: rows.get(id)?.edge.byFamily() ?? {} }]),
    };
}
class Cells {
    #cells = new Map();
    record(family, cell) {
        this.#cells.set(family, worse(cell, this.#cells.get(family) ?? 'passed'));
    }
    byFamily() {
        return Object.fromEntries(this.#cells);
    }
}
/** A turn that was never sent is blocked. */
function cellOf(turn) {
    if (turn?.passed)
        return 'passed';
    return turn?.checks.some((check) => !check.passed && check.check_type !== 'placeholder') ? 'failed' : 'blocked';
}
function worse(a, b) {
    return WORST_FIRST.indexOf(a) <= WORST_FIRST.indexOf(b) ? a : b;
}

;// CONCATENATED MODULE: ./build/replay/scenario-result.js




/** A repeat passes when all of its conversations do, and the scenario when enough repeats do. */
function judgeScenario(scenario, conversations, judging) {
    const repeats = repeatsOf(conversations, judging.minPass);
    const passed = repeats.passed >= repeats.required;
    const missingTools = passed ? [] : missingToolsOf(scenario, judging.tools);
    return {
        scenario_id: scenario.scenario_id,
        description: scenario.description,
        destructive: scenario.destructive,
        priority: scenario.priority,
        file: scenario.file,
        line: scenario.line,
        started_at: Math.floor(judging.startedAt / 1000),
        duration_ms: conversations.flatMap(({ turns }) => turns).reduce((total, turn) => total + turn.duration_ms, 0),
        passed,
        status: passed ? 'accepted' : statusOfFailure(conversations, missingTools),
        missing_tools: missingTools.length > 0 ? missingTools : undefined,
        repeats,
        matrix: acceptanceMatrix(scenario, conversations),
        conversations,
    };
}
function repeatsOf(conversations, minPass) {
    const total = conversations.at(-1)?.repeat ?? 0;
    const passed = total - new Set(conversations.filter((one) => !one.passed).map((one) => one.repeat)).size;
    // C(passed, k) / C(total, k), the unbiased estimate of k passes in a row.
    let chance = 1;
    const pass_k = Array.from({ length: total }, (_, drawn) => {
        chance *= Math.max(0, passed - drawn) / (total - drawn);
        return Number(chance.toFixed(4));
    });
    return { passed, total, required: Math.min(minPass ?? total, total), flaky: passed > 0 && passed < total, pass_k };
}
function missingToolsOf(scenario, tools) {
    if (!tools)
        return [];
    const required = (0,domain_scenario/* checksOf */.t)(scenario).flatMap(({ check }) => (0,kinds/* kindOf */.I)(check).requiredTools?.(check) ?? []);
    return [...new Set(required)].filter((tool) => !tools.includes(tool) && !tool.includes('{{'));
}
function statusOfFailure(conversations, missingTools) {
    if (missingTools.length > 0)
        return 'needs_exact_capability';
    if ((0,result/* failedChecksOf */.mE)(conversations).every((check) => check.check_type === 'placeholder'))
        return 'blocked';
    const somePasses = conversations.some(({ turns }) => turns.some(({ checks, passed }) => {
        const own = checks.filter((check) => check.scope === undefined);
        return own.length > 0 ? own.every((check) => check.passed) : passed && checks.length > 0;
    }));
    return somePasses ? 'partial' : 'failed';
}


/***/ }),

/***/ 53658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ stageResultSchema),
/* harmony export */   z: () => (/* binding */ problemSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55491);

const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
const amount = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0);
const object = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J());
const cells = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['passed', 'failed', 'blocked']));
const problemSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    message: text,
    file: text.optional(),
    line: amount.optional(),
    fix: text.optional(),
});
const check = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    check_type: text,
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    detail: text,
    matches: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ text, at: amount })).optional(),
    expected: text.optional(),
    hint: text.optional(),
    cause: text.optional(),
    key: text.optional(),
    line: amount.optional(),
    scope: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('conversation').optional(),
});
const trace = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    tool_name: text,
    arguments: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().default(null),
    correlation_id: text,
    duration_ms: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    status: text.nullable(),
    user_safe_summary: text.nullable(),
    raw_result: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().default(null),
    error: text.optional(),
    arguments_error: text.optional(),
});
const turn = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    turn_id: text,
    user: text,
    assistant: text,
    tool_traces: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(trace),
    checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(check),
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    duration_ms: amount,
    fault: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['exception', 'crash', 'timeout', 'protocol', 'network', 'blocked']).optional(),
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    usage: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ input_tokens: amount.optional(), output_tokens: amount.optional(), total_tokens: amount })
        .optional(),
});
const conversation = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    conversation_id: text,
    user_id: text,
    family: text,
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
    repeat: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1),
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    turns: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(turn),
    replayed_after: text.optional(),
});
const scenarioResult = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    scenario_id: text,
    description: text,
    destructive: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    priority: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['P0', 'P1', 'P2']),
    file: text,
    line: amount,
    started_at: amount,
    duration_ms: amount,
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['accepted', 'partial', 'failed', 'blocked', 'needs_exact_capability']),
    missing_tools: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).optional(),
    repeats: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ passed: amount, total: amount, required: amount, flaky: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), pass_k: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(amount) }),
    matrix: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        families: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        turns: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ turn: text, cells })),
        edges: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ from: text, to: text, cells })),
    }),
    conversations: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(conversation).min(1),
});
/** A stage's result as another process stored it. */
const stageResultSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    stage: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['repair', 'confirm']),
    results: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(scenarioResult),
    loaded: amount,
    selected: amount,
    skipped: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
    agent: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        preflight: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: text, summary: text, details: object }),
        runtime: zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ provider: text.optional(), model: text.optional(), tools: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).optional() })
            .optional(),
        adapter: object,
        metadata: object.optional(),
    })
        .optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        step: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['config', 'scenario', 'adapter', 'preflight', 'runtime', 'interrupted']),
        problems: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(problemSchema).min(1),
    })
        .optional(),
});


/***/ }),

/***/ 20671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F4: () => (/* binding */ shardFile),
/* harmony export */   OG: () => (/* binding */ readShards),
/* harmony export */   mO: () => (/* binding */ writeShard)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55491);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_shard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99641);
/* harmony import */ var _system_find_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56291);
/* harmony import */ var _json_pieces_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44646);
/* harmony import */ var _stored_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70388);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78962);
/* harmony import */ var _result_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53658);









const SHARD_FILE = /^(?:confirm-)?latest-shard-\d+-of-\d+\.json$/;
const shardSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    schema_version: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz('greenproof.shard.v1'),
    shard: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ index: zod__WEBPACK_IMPORTED_MODULE_6__/* .int */ .Whr().min(1), total: zod__WEBPACK_IMPORTED_MODULE_6__/* .int */ .Whr().min(1).max(_domain_shard_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_SHARDS */ .hH) }),
    fingerprint: _files_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprintSchema */ .S8,
    adapter_path: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    scenario_paths: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    scenario_ids: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    is_whole_suite: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    result: _result_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .stageResultSchema */ .b,
});
/** Each shard has a name of its own, so that all can be downloaded into one folder. */
function shardFile(stage, { index, total }) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stageFiles */ .Iz)(stage).report.replace('.json', `-shard-${index}-of-${total}.json`);
}
function writeShard(folder, report) {
    folder.write(shardFile(report.result.stage, report.shard), (0,_json_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonPieces */ .M)({ ...report }));
}
/** The shard reports in these files and folders, at any depth. */
async function readShards(cwd, paths) {
    const fix = 'Give it the report folders of the runs with --shard.';
    const found = await Promise.all(paths.map((path) => (0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .lY)(cwd, path, (file) => SHARD_FILE.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)))));
    const empty = paths.find((_, index) => found[index]?.length === 0);
    if (empty !== undefined)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file: empty, message: 'There are no shard reports here', fix });
    return found.flat().map((file) => ({ file, ...(0,_stored_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readStoredJson */ .I)(cwd, file, shardSchema, 'a shard report', fix) }));
}


/***/ }),

/***/ 68777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkKeysOf),
/* harmony export */   y: () => (/* binding */ checkKey)
/* harmony export */ });
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94158);
/* harmony import */ var _conversations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4320);


/** Names a check by what it asks and by the user's messages that lead to it, so that two runs can be compared. */
function checkKey(check, wordings) {
    return (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([check, wordings]).slice(0, 16);
}
/** The key of each check in each conversation of a scenario. */
function checkKeysOf(scenario) {
    return new Set((0,_conversations_js__WEBPACK_IMPORTED_MODULE_1__/* .conversationsOf */ .iD)(scenario).flatMap(({ family, turns }) => {
        const wordings = turns.map((turn) => (0,_conversations_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O3)(turn, family));
        return [
            ...turns.flatMap(({ checks }, index) => checks.map(({ check }) => checkKey(check, wordings.slice(0, index + 1)))),
            ...scenario.checks.map(({ check }) => checkKey(check, wordings)),
        ];
    }));
}


/***/ }),

/***/ 4320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O3: () => (/* binding */ wordingOf),
/* harmony export */   iD: () => (/* binding */ conversationsOf),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76751);

/** Each path from the first turn to a last one: in its own wording, and in each family that a turn on it has. */
function conversationsOf(scenario) {
    return pathsOf(scenario).flatMap((turns) => {
        const families = new Set([_domain_scenario_js__WEBPACK_IMPORTED_MODULE_0__/* .CANONICAL */ .z, ...turns.flatMap((turn) => Object.keys(turn.variants))]);
        return [...families].map((family) => ({ family, turns }));
    });
}
/** A turn with no variant of the family keeps its own wording. */
function wordingOf(turn, family) {
    return (Object.hasOwn(turn.variants, family) && turn.variants[family]) || turn.user;
}
function pathsOf({ turns }) {
    if (turns.every((turn, index) => turn.after === turns[index - 1]?.id))
        return [turns];
    const byId = new Map(turns.map((turn) => [turn.id, turn]));
    const followed = new Set(turns.map((turn) => turn.after));
    return turns.filter((turn) => !followed.has(turn.id)).map((last) => pathTo(last, byId));
}
function pathTo(last, byId) {
    // A set, so that the circle of a scenario that failed validation ends too.
    const path = new Set([last]);
    for (const turn of path) {
        const before = byId.get(turn.after ?? '');
        if (before)
            path.add(before);
    }
    return [...path].reverse();
}


/***/ }),

/***/ 10740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ fillText),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   mE: () => (/* binding */ fillCheck)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _matching_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16255);


const BRACES = /\{\{([^{}\n]{1,500})\}\}/g;
const PATTERN_KEYS = new Set(['pattern', '$regex']);
/** Under these keys, a text that is one placeholder takes the type of its value. */
const TYPED_KEYS = new Set(['arguments', 'data']);
function referencesIn(text) {
    return [...text.matchAll(BRACES)].flatMap(([braces]) => referenceOf(braces) ?? []);
}
function fillText(text, scope) {
    const unresolved = [];
    return { value: substitute(text, scope, unresolved, asText), unresolved };
}
/** Fills a check's texts, patterns, arguments and data. A JSON Schema is left as it is. */
function fillCheck(check, scope) {
    const unresolved = [];
    function fill(value, key, typed) {
        if (Array.isArray(value))
            return value.map((item) => fill(item, key, typed));
        if ((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
            const entries = Object.entries(value).map(([name, item]) => [
                name,
                fill(item, name, typed || TYPED_KEYS.has(name)),
            ]);
            return Object.fromEntries(entries);
        }
        if (typeof value !== 'string')
            return value;
        const isPattern = PATTERN_KEYS.has(key) && (key === '$regex' || !typed);
        if (isPattern)
            return substitute(value, scope, unresolved, (found) => (0,_matching_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP)(asText(found)));
        const whole = typed && /^\{\{[^{}]*\}\}$/.test(value) ? lookUp(referenceOf(value), scope) : undefined;
        return whole ?? substitute(value, scope, unresolved, asText);
    }
    const isPlain = check.type === 'assistant_json_schema' || !hasBraces(check);
    return { value: isPlain ? check : fill(check, '', false), unresolved };
}
function hasBraces(value) {
    if (typeof value === 'string')
        return value.includes('{{');
    return typeof value === 'object' && value !== null && Object.values(value).some(hasBraces);
}
function substitute(text, scope, unresolved, show) {
    return text.replace(BRACES, (braces) => {
        const reference = referenceOf(braces);
        if (!reference || !scope.has(reference.name))
            return braces;
        const value = lookUp(reference, scope);
        if (value === undefined)
            unresolved.push(braces);
        return value === undefined ? braces : show(value);
    });
}
function referenceOf(braces) {
    const [name, ...path] = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePath */ .Rr)(braces.slice(2, -2).trim()) ?? [];
    return typeof name === 'string' ? { text: braces, name, path } : undefined;
}
/** Null and empty text are no values: a check that looked for nothing would always pass. */
function lookUp(reference, scope) {
    const value = reference && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(scope.get(reference.name), reference.path);
    return value === null || value === '' ? undefined : value;
}
function asText(value) {
    return (typeof value === 'string' ? value : JSON.stringify(value)).normalize();
}


/***/ }),

/***/ 84370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ selectScenarios)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12822);
/* harmony import */ var _matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71824);



/** Any tag matches; ids and tags must both match. Throws where nothing is selected, since that must not look green. */
function selectScenarios(suite, filter) {
    const ids = new Set([...(filter.ids ?? []), ...(filter.failedIds ?? [])].map((id) => id.normalize()));
    const tags = new Set(filter.tags?.map((tag) => tag.normalize()));
    const matching = suite.filter((scenario) => (ids.size === 0 || ids.has(scenario.scenario_id)) &&
        (tags.size === 0 || scenario.tags.some((tag) => tags.has(tag))));
    const isAllowed = (scenario) => filter.allowDestructive || !scenario.destructive;
    const selection = { selected: matching.filter(isAllowed), skipped: matching.filter((one) => !isAllowed(one)) };
    const problems = unknownIds(suite, filter.ids ?? []);
    if (selection.selected.length === 0)
        problems.unshift(nothingSelected(ids, tags, filter, selection));
    if (problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9(problems);
    return selection;
}
function unknownIds(suite, ids) {
    const known = new Set(ids.length > 0 ? suite.map((scenario) => scenario.scenario_id) : []);
    return ids
        .filter((id) => !known.has(id.normalize()))
        .map((id) => ({ message: `No scenario has the id "${id}"`, fix: (0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(id, known) ?? 'Check --scenario.' }));
}
function nothingSelected(ids, tags, filter, { skipped }) {
    const details = [
        ids.size > 0 && `scenario ids=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRepr */ .U)([...ids].sort())}`,
        tags.size > 0 && `tags=${(0,_matching_python_repr_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRepr */ .U)([...tags].sort())}`,
        !filter.allowDestructive && 'destructive scenarios excluded',
    ].filter(Boolean);
    const allow = 'Allow destructive scenarios with --allow-destructive, or for the gate with "gate.destructive: run".';
    const fix = skipped.length > 0 ? allow : 'Widen the selection.';
    return { message: `No scenarios matched the current selection (${details.join(', ')}).`, fix };
}


/***/ })

};
