export const id = 3794;
export const ids = [3794];
export const modules = {

/***/ 12971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ce: () => (/* binding */ stopped),
/* harmony export */   iP: () => (/* binding */ startLimit),
/* harmony export */   iU: () => (/* binding */ timedOut)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2511);


const LEAST_START_TIME = 120_000;
/** The time limit of start-up and preflight: loading a framework takes longer than a quick turn. */
function startLimit(turnLimit) {
    return Math.max(turnLimit, LEAST_START_TIME);
}
function timedOut(limit) {
    return `The turn timed out: no reply within ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatLimit */ .tW)(limit)}.`;
}
/** What a turn gets when the agent is closed under it. */
function stopped() {
    return new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('crash', 'The run was stopped.');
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
function describeAgent({ module, python, command, exec, http, websocket, openai, codex, }) {
    if (codex)
        return `codex ${codex.model ?? ''}`.trim();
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
    const { module, python, interpreter, command, exec, http, websocket, openai, codex, start } = agent;
    const { headers: _headers, body: _body, ...endpoint } = http ?? websocket ?? { url: '' };
    const model = codex
        ? { bin: codex.bin, url: codex.url, base_url: codex.base_url }
        : openai && { openai: openai.base_url ?? '' };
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
        super({ boundary: 'agent', ...problem }, options);
        this.step = step;
    }
}


/***/ }),

/***/ 31499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ay: () => (/* binding */ commandLine),
  G6: () => (/* binding */ exclusively),
  II: () => (/* binding */ flagsToRepeat),
  C5: () => (/* binding */ rerunFailures),
  dy: () => (/* binding */ suitePaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/at-exit.js
var at_exit = __webpack_require__(30176);
// EXTERNAL MODULE: ./build/system/processes/tree.js
var tree = __webpack_require__(38188);
;// CONCATENATED MODULE: ./build/reports/folder-lock.js





const LOCK_FILE = 'greenproof.lock';
/** A lock is empty only between its creation and its first write, unless its run was killed just then. */
const TIME_TO_SIGN = 2000;
/** Runs `work` as the only run in a report folder, after clearing what a killed one left. */
async function withFolder(folder, work) {
    folder.prepare([]);
    const lock = folder.pathOf(LOCK_FILE);
    take(lock, folder.name);
    const release = () => (0,external_node_fs_.rmSync)(lock, { force: true });
    const withdraw = (0,at_exit/* atExit */.s)(release);
    try {
        folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter((name) => /\.\d+\.tmp$/.test(name) && folder.isReport(folder.path, name)));
        return await work();
    }
    finally {
        withdraw();
        release();
    }
}
function take(lock, file) {
    try {
        (0,external_node_fs_.writeFileSync)(lock, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
    }
    catch (cause) {
        if ((0,problem/* codeOf */.$N)(cause) !== 'EEXIST') {
            const message = `The report folder cannot be written (${(0,problem/* messageOf */.bD)(cause)})`;
            throw new problem/* BlockedError */.t9({ file, message, fix: 'Free some space, or name a writable folder with --report-dir.' }, { cause });
        }
        const holder = holderOf(lock);
        if (holder)
            throw new problem/* BlockedError */.t9({
                file,
                message: `Another run (${holder}) is using this report folder`,
                fix: 'Wait for it, or give this one its own --report-dir.',
            });
        (0,external_node_fs_.rmSync)(lock, { force: true });
        take(lock, file);
    }
}
/** A lock from another machine came with a cache or an artifact, and holds nothing here. */
function holderOf(lock) {
    try {
        const [pid, host] = (0,external_node_fs_.readFileSync)(lock, 'utf8').split(' ');
        if (!pid)
            return Date.now() - (0,external_node_fs_.statSync)(lock).mtimeMs < TIME_TO_SIGN ? 'just starting' : undefined;
        return host === (0,external_node_os_.hostname)() && (0,tree/* isRunning */.W_)(Number(pid)) ? `process ${pid}` : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
;// CONCATENATED MODULE: ./build/pipeline/options.js





/** Where the scenarios are: by flag, else by the config, else in the usual folder. */
function suitePaths(named, { scenarios }) {
    return named ?? (scenarios.length > 0 ? scenarios : ['scenarios']);
}
/** The flags that a suggested `run` or `confirm` must repeat, to work on the same suite, agent and reports. */
function flagsToRepeat(options) {
    const flag = (name, value) => (value === undefined ? [] : [name, value]);
    return [
        ...flag('--config', options.config),
        ...flag('--adapter', options.adapter),
        ...(options.scenarios ?? []).flatMap((path) => flag('--scenarios', path)),
        ...flag('--user-id', options.userId),
        ...flag('--inner-provider', options.innerProvider),
        ...flag('--inner-model', options.innerModel),
        ...(options.allowDestructive ? ['--allow-destructive'] : []),
        ...flag('--report-dir', options.reportDir),
    ];
}
/** A command that a person can paste. */
function commandLine(...words) {
    return ['greenproof', ...words].map(domain_text/* shellWord */.r7).join(' ');
}
/** The command that plays again what failed in a stage. */
function rerunFailures(stage, flags, reportDir) {
    const source = stage === 'repair' ? reportDir : external_node_path_.posix.join(reportDir, (0,files/* stageFiles */.Iz)(stage).failures);
    return commandLine('run', ...flags, '--failed-from', source);
}
/** A use case that has its report folder to itself. */
function exclusively({ reportDir }, { cwd }, work) {
    return withFolder(new report_folder/* ReportFolder */.L(cwd, reportDir), work);
}


/***/ }),

/***/ 53132:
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
    const { module = '', python, command, exec, http, websocket, openai, codex } = settings;
    if (codex)
        return (await Promise.all(/* import() */[__webpack_require__.e(6993), __webpack_require__.e(311), __webpack_require__.e(9619), __webpack_require__.e(8186), __webpack_require__.e(1669), __webpack_require__.e(5103)]).then(__webpack_require__.bind(__webpack_require__, 63513))).codexAgent(codex, context);
    if (python)
        return (await Promise.all(/* import() */[__webpack_require__.e(3328), __webpack_require__.e(8529)]).then(__webpack_require__.bind(__webpack_require__, 58529))).pythonAgent(python, settings.interpreter, context);
    if (command)
        return (await Promise.all(/* import() */[__webpack_require__.e(3328), __webpack_require__.e(6262)]).then(__webpack_require__.bind(__webpack_require__, 86262))).commandAgent(command, context);
    if (exec)
        return (await Promise.all(/* import() */[__webpack_require__.e(1669), __webpack_require__.e(5158)]).then(__webpack_require__.bind(__webpack_require__, 42777))).execAgent(exec, context);
    if (http)
        return (await Promise.all(/* import() */[__webpack_require__.e(1669), __webpack_require__.e(5847), __webpack_require__.e(4643)]).then(__webpack_require__.bind(__webpack_require__, 64643))).httpAgent(http, context);
    if (websocket)
        return (await Promise.all(/* import() */[__webpack_require__.e(2977), __webpack_require__.e(1669), __webpack_require__.e(5847), __webpack_require__.e(9888)]).then(__webpack_require__.bind(__webpack_require__, 29888))).websocketAgent(websocket, context);
    if (openai)
        return (await Promise.all(/* import() */[__webpack_require__.e(1669), __webpack_require__.e(9269)]).then(__webpack_require__.bind(__webpack_require__, 39269))).openAiAgent(openai, context);
    return (await Promise.all(/* import() */[__webpack_require__.e(3328), __webpack_require__.e(2891)]).then(__webpack_require__.bind(__webpack_require__, 82891))).moduleAgent(module, context);
}

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/scenarios/conversations.js
var conversations = __webpack_require__(4320);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/scenarios/placeholders.js
var placeholders = __webpack_require__(10740);
// EXTERNAL MODULE: ./build/replay/scoring.js
var scoring = __webpack_require__(60947);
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
            return unanswered('blocked', (0,scoring/* unresolvedPlaceholders */.QR)(unresolved, turn.line), 0);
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
            return unanswered(fault.kind, (0,scoring/* unscored */.c7)('adapter_runtime', fault.message, turn.line), elapsed());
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
            checks.push((0,scoring/* unscored */.c7)('trace_capture', trace_error, turn.line));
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
        return (0,scoring/* scoreChecks */.M1)(checks, answers, { scope: this.#scope, wordings: this.#wordings, secrets: this.player.secrets });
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

/***/ 60947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ scoreChecks),
/* harmony export */   QR: () => (/* binding */ unresolvedPlaceholders),
/* harmony export */   c7: () => (/* binding */ unscored)
/* harmony export */ });
/* harmony import */ var _scenarios_check_keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68777);
/* harmony import */ var _scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21438);
/* harmony import */ var _scenarios_placeholders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10740);



const UNKNOWN_CALLS = 'The agent did not report its tool calls';
/** Scores checks on one answer, or on all the answers of a conversation. */
function scoreChecks(checks, answers, context) {
    if (checks.length === 0)
        return [];
    const observed = observe(answers);
    const areCallsKnown = answers.every(({ reply }) => reply.tool_calls && reply.trace_error === undefined);
    const unscorable = areCallsKnown ? [] : checks.filter(({ check }) => (0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).readsCalls);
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
    const { value: check, unresolved } = (0,_scenarios_placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .fillCheck */ .mE)(written, context.scope);
    if (unresolved.length > 0)
        return unresolvedPlaceholders(unresolved, line);
    const { unscored: isUnscored, ...outcome } = evaluate(check, observed, context.secrets);
    if (outcome.passed)
        return { check_type: check.type, ...outcome };
    const key = isUnscored ? undefined : (0,_scenarios_check_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .checkKey */ .y)(written, context.wordings);
    const expected = (0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).expected(context.secrets.redactAll(check));
    return { check_type: check.type, ...outcome, expected, key, line };
}
/** Judges the real reply, but words the outcome from a redacted one: an excerpt could cut a secret in half. */
function evaluate(check, observed, secrets) {
    const outcome = (0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).evaluate(check, observed);
    const redacted = secrets.redactAll(observed);
    if (redacted === observed)
        return outcome;
    const safe = (0,_scenarios_checks_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).evaluate(check, redacted);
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


/***/ }),

/***/ 97740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ junitPieces)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A JUnit document with one suite, in pieces. */
function* junitPieces(name, cases) {
    const countOf = (kind) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
    const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
    yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
    for (const { outcome, seconds, ...identity } of cases) {
        const start = `    <testcase${attributes({ ...identity, time: seconds })}`;
        if (!outcome)
            yield `${start}/>\n`;
        else {
            const { kind, message, text = '' } = outcome;
            yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
        }
    }
    yield '  </testsuite>\n</testsuites>\n';
}
function attributes(values) {
    return Object.entries(values)
        .map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value)).replaceAll('\n', '&#10;')}"`)
        .join('');
}
function escapeXml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}


/***/ }),

/***/ 78962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S8: () => (/* binding */ fingerprintSchema),
  IC: () => (/* binding */ readFailedIds),
  NW: () => (/* binding */ readStage),
  Iz: () => (/* binding */ stageFiles),
  X5: () => (/* binding */ writeStageFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(961);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/stage/documents.js
var stage_documents = __webpack_require__(31287);
// EXTERNAL MODULE: ./build/domain/result.js
var domain_result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/stage/summary.js
var summary = __webpack_require__(4421);
;// CONCATENATED MODULE: ./build/reports/stage/junit.js




/** A case for each scenario. A stage that stopped short is an error, so that no reader sees only passes. */
function stageJunit({ stage, results, skipped, error }) {
    const classname = `greenproof.${stage}`;
    const cases = results.map((result) => ({
        name: result.scenario_id,
        classname,
        file: result.file,
        line: result.line,
        seconds: result.duration_ms / 1000,
        outcome: result.passed ? undefined : failureOf(result),
    }));
    for (const name of skipped)
        cases.push({ name, classname, outcome: { kind: 'skipped', message: 'destructive' } });
    if (error) {
        cases.push({
            name: stage,
            classname,
            outcome: { kind: 'error', message: error.problems.map(problem/* formatProblem */.Vw).join('\n') },
        });
    }
    return (0,junit/* junitPieces */.S)(classname, cases);
}
function failureOf(result) {
    return {
        kind: result.status === 'blocked' ? 'error' : 'failure',
        message: (0,domain_result/* failedChecksOf */.mE)(result.conversations)[0]?.detail ?? result.status,
        text: (0,summary/* failureLines */.w)(result).join('\n'),
    };
}

;// CONCATENATED MODULE: ./build/reports/stage/files.js








function stageFiles(stage) {
    const stem = stage === 'confirm' ? 'confirm-latest' : 'latest';
    return {
        report: `${stem}.json`,
        failures: `${stem}-failures.json`,
        diagnosis: `${stem}-diagnosis.json`,
        junit: `${stem}-junit.xml`,
    };
}
function writeStageFiles(folder, report) {
    const files = stageFiles(report.stage.stage);
    const documents = (0,stage_documents/* stageDocuments */.L)(report);
    folder.write(files.report, (0,json_pieces/* jsonPieces */.M)(documents.report));
    folder.write(files.diagnosis, (0,json_pieces/* jsonPieces */.M)(documents.diagnosis));
    folder.write(files.junit, stageJunit(report.stage));
    // Last, since later commands take this one as the stage's outcome.
    folder.write(files.failures, (0,json_pieces/* jsonPieces */.M)(documents.failures));
}
const hash = schemas.string().optional();
const fingerprintSchema = schemas.object({
    tree: hash,
    suite: hash,
    config: hash,
    agent: hash,
    environment: hash,
    model: hash,
});
const storedSchema = schemas.object({
    summary: schemas.object({ failed_scenario_ids: schemas.array(schemas.string()) }),
    metadata: schemas.looseObject({
        confirmation_status: schemas["enum"](['missing', 'stale', 'partial', 'passing', 'failing', 'blocked']).optional(),
        fingerprint: fingerprintSchema.optional(),
        scenario_paths: schemas.array(schemas.string()).optional(),
        flags: schemas.array(schemas.string()).optional(),
    })
        .default({}),
});
/** The outcome of a stage's last run, from its smallest file. A damaged report counts as none. */
function readStage(folder, stage) {
    const path = folder.pathOf(stageFiles(stage).failures);
    try {
        const { summary, metadata } = storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
        const blocked = Object.keys(metadata).some((key) => /^(?:config|scenario|adapter|preflight|runtime|interrupted)_error$/.test(key));
        return { writtenAt: (0,external_node_fs_.statSync)(path).mtimeMs, failedIds: summary.failed_scenario_ids, blocked, facts: metadata };
    }
    catch {
        return undefined;
    }
}
/** The failed ids in the report, or the folder of reports, that `--failed-from` names. */
function readFailedIds(cwd, source, stage) {
    const fix = 'Give --failed-from the report folder of an earlier run, or a report in it.';
    const isFolder = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, source), { throwIfNoEntry: false })?.isDirectory();
    const file = isFolder
        ? candidatesFor(stage)
            .map((name) => (0,external_node_path_.join)(source, name))
            .find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, path)))
        : source;
    if (file === undefined)
        throw new problem/* BlockedError */.t9({ message: `No report files found in ${source}`, fix });
    const text = (0,text_file/* readTextFile */.Gu)(cwd, file);
    try {
        return storedSchema.pick({ summary: true }).parse(JSON.parse(text)).summary.failed_scenario_ids;
    }
    catch (cause) {
        const reason = cause instanceof errors/* ZodError */.G ? 'it has no summary.failed_scenario_ids' : (0,problem/* messageOf */.bD)(cause);
        throw new problem/* BlockedError */.t9({ file, message: `This is not a report: ${reason}`, fix }, { cause });
    }
}
/** The stage's own files come first. */
function candidatesFor(stage) {
    const stages = stage === 'confirm' ? ['confirm', 'repair'] : ['repair', 'confirm'];
    return stages.map(stageFiles).flatMap(({ failures, report }) => [failures, report]);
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

/***/ 2511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   tW: () => (/* binding */ formatLimit),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
function formatLimit(milliseconds) {
    return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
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
/** Runs `work` with a signal that is aborted at the limit, or with `outer`. Being late is an error that says so. */
async function withDeadline(limit, outer, work) {
    outer.throwIfAborted();
    const controller = new AbortController();
    const stop = () => controller.abort(outer.reason);
    const timer = setTimeout(() => controller.abort(new Error(`it timed out after ${formatLimit(limit)}`)), limit);
    outer.addEventListener('abort', stop);
    try {
        const result = await work(controller.signal);
        controller.signal.throwIfAborted();
        return result;
    }
    catch (error) {
        throw controller.signal.aborted ? controller.signal.reason : error;
    }
    finally {
        clearTimeout(timer);
        outer.removeEventListener('abort', stop);
        controller.abort();
    }
}


/***/ })

};
