export const id = 9619;
export const ids = [9619];
export const modules = {

/***/ 31080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y6: () => (/* binding */ providerConfig),
/* harmony export */   mq: () => (/* binding */ processConfig),
/* harmony export */   p$: () => (/* binding */ threadConfig),
/* harmony export */   zn: () => (/* binding */ asToml)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);


const DEFAULT_RETRIES = 2;
const FEATURES_OFF = [
    'api_key_cyber_access_programs',
    'api_key_model_discovery',
    'apps',
    'daemon_auto_start',
    'daemon_updates',
    'multi_agent',
    'plugins',
    'remote_plugin',
    'shell_snapshot',
    'skill_mcp_dependency_install',
    'system_proxy_fallback',
    'tool_suggest',
    // It would wait for ever on a refused connection.
    'unbounded_connection_retries',
];
const features = Object.fromEntries(FEATURES_OFF.map((name) => [name, false]));
/** The config of a process that this client starts: it talks to the model, and to nothing else. */
function processConfig({ login }, baseUrl) {
    return {
        check_for_update_on_startup: false,
        // A key then stays in memory, where the model's shell cannot read it.
        cli_auth_credentials_store: login ? 'file' : 'ephemeral',
        mcp_oauth_credentials_store: 'file',
        ...(baseUrl && !login && { chatgpt_base_url: new URL('/backend', baseUrl).href }),
        analytics: { enabled: false },
        feedback: { enabled: false },
        otel: { exporter: 'none', trace_exporter: 'none', metrics_exporter: 'none' },
        shell_environment_policy: { inherit: 'core' },
        features,
    };
}
/** `auth` says where the provider's key comes from. */
function providerConfig(base_url, auth, retries = DEFAULT_RETRIES) {
    const provider = { name: 'Greenproof', base_url, request_max_retries: retries, stream_max_retries: retries, ...auth };
    return { model_provider: 'greenproof', model_providers: { greenproof: provider } };
}
/** Goes with each thread, so that it also holds on a server that someone else configured. */
function threadConfig(cwd, skills, options) {
    return {
        // Otherwise a writable sandbox trusts the repository, and runs the commands in its .codex/config.toml.
        projects: Object.fromEntries(foldersFrom(cwd).map((folder) => [folder, { trust_level: 'untrusted' }])),
        project_doc_max_bytes: 0,
        // A login shell would read the user's profile, and the secrets that it exports.
        allow_login_shell: false,
        // A skill that is merely not listed is still loaded when a prompt holds `$its-name`.
        skills: { include_instructions: false, config: skills.map((path) => ({ path, enabled: false })) },
        shell_environment_policy: { inherit: 'core' },
        sandbox_workspace_write: { exclude_slash_tmp: true, network_access: options.network ?? false },
        web_search: 'disabled',
        agents: { enabled: false },
        features,
        ...(options.effort && { model_reasoning_effort: options.effort }),
        ...(options.mcp_servers && { mcp_servers: options.mcp_servers }),
    };
}
/** JSON's strings, numbers and booleans are TOML's too, so only the tables need writing. */
function asToml(config) {
    const pairs = (table) => Object.entries(table).map(([key, value]) => `${key} = ${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? `{ ${pairs(value).join(', ')} }` : JSON.stringify(value)}`);
    return `${pairs(config).join('\n')}\n`;
}
function foldersFrom(folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder) === folder ? [folder] : [folder, ...foldersFrom((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder))];
}


/***/ }),

/***/ 63861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xn: () => (/* binding */ WRONG_VERSION),
/* harmony export */   pz: () => (/* binding */ ConnectionLost),
/* harmony export */   sH: () => (/* binding */ turnFailure),
/* harmony export */   uR: () => (/* binding */ CodexError)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



/** Codex could not do what was asked. */
class CodexError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9 {
    boundary;
    constructor(boundary, message, fix) {
        super({ boundary, message: `${boundary}: ${message}`, fix });
        this.boundary = boundary;
    }
}
/** The process or the socket is gone. */
class ConnectionLost extends CodexError {
    constructor(message, fix = 'Run it again. If it recurs, read codex.jsonl in the report folder.') {
        super('codex-start-up', message, fix);
    }
}
const WRONG_VERSION = 'Use a version of Codex that Greenproof is tested with: npm install --global @openai/codex@0.177.3';
/** Each kind of failure: what tells it, what to call it, and what to do. */
const FAILURES = [
    [
        /^(?:40[13]|unauthorized)\b/,
        'codex-credentials',
        'The model refused the key',
        'Check the key that api_key_env names.',
    ],
    [/^(?:usage|\w+Spend)LimitExceeded/, 'codex-credentials', 'The quota is used up', "Raise the account's limit."],
    [
        /^(?:429|rateLimitExceeded)\b/,
        'codex-model',
        'The model is rate-limited (429)',
        'Lower the concurrency, or run again later.',
    ],
    [/^(?:404|modelNotFound)\b/, 'codex-model', 'The model or its endpoint was not found', 'Check model and base_url.'],
    [
        /^(?:5\d\d|internalServerError|serverOverloaded)\b/,
        'codex-model',
        "The model's server failed (5xx)",
        'Run again later.',
    ],
    [/^contextWindowExceeded/, 'codex-model', "The model's context is full", 'Use a larger model, or a smaller change.'],
    [/^sandboxError/, 'codex-sandbox', 'The sandbox failed', 'Check that it can start.'],
    [
        /error sending request|connection (?:refused|failed)/i,
        'codex-model',
        'The model cannot be reached',
        'Check base_url and the proxy.',
    ],
    [/stream (?:disconnected|closed)/i, 'codex-model', "The model's stream was dropped", 'Run it again.'],
];
function turnFailure(error) {
    const { message = 'no reason was given', codexErrorInfo: info, additionalDetails } = error ?? {};
    // The status of an HTTP failure stands inside an object whose key varies.
    const [inner] = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(info) ? Object.values(info) : [];
    const evidence = [message, additionalDetails].filter(Boolean).join(': ');
    const signs = `${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(inner) ? inner.httpStatusCode : info} ${evidence}`;
    const [, boundary = 'codex-model', cause = 'The turn failed', fix = 'Check the model and its settings.'] = FAILURES.find(([sign]) => sign.test(signs)) ?? [];
    return new CodexError(boundary, `${cause}: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(evidence, 600)}`, fix);
}


/***/ }),

/***/ 59530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LW: () => (/* binding */ RESPONSES),
/* harmony export */   Sb: () => (/* binding */ readNotification)
/* harmony export */ });
/* unused harmony export NOTIFICATIONS */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34398);

// Only the fields that are read are named, so that a newer Codex may add others. A test holds them to the binary's schema.
const item = zod__WEBPACK_IMPORTED_MODULE_0__.looseObject({ type: zod__WEBPACK_IMPORTED_MODULE_0__.string(), id: zod__WEBPACK_IMPORTED_MODULE_0__.string() });
const turnError = zod__WEBPACK_IMPORTED_MODULE_0__.object({
    message: zod__WEBPACK_IMPORTED_MODULE_0__.string(),
    codexErrorInfo: zod__WEBPACK_IMPORTED_MODULE_0__.unknown().optional(),
    additionalDetails: zod__WEBPACK_IMPORTED_MODULE_0__.string().nullish(),
});
const turn = zod__WEBPACK_IMPORTED_MODULE_0__.object({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string(), status: zod__WEBPACK_IMPORTED_MODULE_0__.string(), items: zod__WEBPACK_IMPORTED_MODULE_0__.array(item), error: turnError.nullish() });
const opened = zod__WEBPACK_IMPORTED_MODULE_0__.object({
    thread: zod__WEBPACK_IMPORTED_MODULE_0__.object({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string(), turns: zod__WEBPACK_IMPORTED_MODULE_0__.array(turn) }),
    model: zod__WEBPACK_IMPORTED_MODULE_0__.string(),
    sandbox: zod__WEBPACK_IMPORTED_MODULE_0__.object({ type: zod__WEBPACK_IMPORTED_MODULE_0__.string() }),
});
const tokens = zod__WEBPACK_IMPORTED_MODULE_0__.object({ inputTokens: zod__WEBPACK_IMPORTED_MODULE_0__.number(), outputTokens: zod__WEBPACK_IMPORTED_MODULE_0__.number(), totalTokens: zod__WEBPACK_IMPORTED_MODULE_0__.number() });
const page = (entry) => zod__WEBPACK_IMPORTED_MODULE_0__.object({ data: zod__WEBPACK_IMPORTED_MODULE_0__.array(entry), nextCursor: zod__WEBPACK_IMPORTED_MODULE_0__.string().nullish() });
const anything = zod__WEBPACK_IMPORTED_MODULE_0__.object({});
/** The answer to each request that the client makes. */
const RESPONSES = {
    initialize: zod__WEBPACK_IMPORTED_MODULE_0__.object({ userAgent: zod__WEBPACK_IMPORTED_MODULE_0__.string() }),
    'account/login/start': anything,
    'account/read': zod__WEBPACK_IMPORTED_MODULE_0__.object({ account: zod__WEBPACK_IMPORTED_MODULE_0__.unknown().optional(), requiresOpenaiAuth: zod__WEBPACK_IMPORTED_MODULE_0__.boolean() }),
    'command/exec': zod__WEBPACK_IMPORTED_MODULE_0__.object({ exitCode: zod__WEBPACK_IMPORTED_MODULE_0__.number(), stderr: zod__WEBPACK_IMPORTED_MODULE_0__.string() }),
    'mcpServerStatus/list': page(zod__WEBPACK_IMPORTED_MODULE_0__.object({ name: zod__WEBPACK_IMPORTED_MODULE_0__.string(), tools: zod__WEBPACK_IMPORTED_MODULE_0__.record(zod__WEBPACK_IMPORTED_MODULE_0__.string(), zod__WEBPACK_IMPORTED_MODULE_0__.unknown()), toolsError: zod__WEBPACK_IMPORTED_MODULE_0__.string().nullish() })),
    'model/list': page(zod__WEBPACK_IMPORTED_MODULE_0__.looseObject({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string(), isDefault: zod__WEBPACK_IMPORTED_MODULE_0__.boolean().optional() })),
    'skills/list': zod__WEBPACK_IMPORTED_MODULE_0__.object({ data: zod__WEBPACK_IMPORTED_MODULE_0__.array(zod__WEBPACK_IMPORTED_MODULE_0__.object({ skills: zod__WEBPACK_IMPORTED_MODULE_0__.array(zod__WEBPACK_IMPORTED_MODULE_0__.object({ path: zod__WEBPACK_IMPORTED_MODULE_0__.string() })) })) }),
    'thread/start': opened,
    'thread/resume': opened,
    'thread/fork': opened,
    'thread/list': page(zod__WEBPACK_IMPORTED_MODULE_0__.looseObject({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string(), preview: zod__WEBPACK_IMPORTED_MODULE_0__.string().optional() })),
    'thread/turns/list': page(turn),
    'thread/backgroundTerminals/clean': anything,
    'thread/unsubscribe': anything,
    'thread/delete': anything,
    'turn/start': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turn: zod__WEBPACK_IMPORTED_MODULE_0__.object({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string() }) }),
    'turn/steer': anything,
    'turn/interrupt': anything,
};
/** The notifications that make up a turn. */
const NOTIFICATIONS = {
    'turn/started': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turn: zod__WEBPACK_IMPORTED_MODULE_0__.object({ id: zod__WEBPACK_IMPORTED_MODULE_0__.string() }) }),
    'item/started': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), item }),
    'item/completed': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), item }),
    'item/agentMessage/delta': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), delta: zod__WEBPACK_IMPORTED_MODULE_0__.string() }),
    'rawResponseItem/completed': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), item: zod__WEBPACK_IMPORTED_MODULE_0__.looseObject({ type: zod__WEBPACK_IMPORTED_MODULE_0__.string() }) }),
    'thread/tokenUsage/updated': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), tokenUsage: zod__WEBPACK_IMPORTED_MODULE_0__.object({ total: tokens, last: tokens }) }),
    error: zod__WEBPACK_IMPORTED_MODULE_0__.object({ turnId: zod__WEBPACK_IMPORTED_MODULE_0__.string(), error: turnError, willRetry: zod__WEBPACK_IMPORTED_MODULE_0__.boolean() }),
    'turn/completed': zod__WEBPACK_IMPORTED_MODULE_0__.object({ turn }),
};
/** Undefined for one that is unknown, or not as expected. */
function readNotification(method, params) {
    const parsed = Object.hasOwn(NOTIFICATIONS, method)
        ? NOTIFICATIONS[method].safeParse(params).data
        : undefined;
    return parsed && { method, ...parsed };
}


/***/ }),

/***/ 9619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Supervisor: () => (/* binding */ Supervisor)
});

// EXTERNAL MODULE: ./build/system/http/chat.js
var chat = __webpack_require__(52083);
// EXTERNAL MODULE: ./build/system/temp-folder.js
var temp_folder = __webpack_require__(13005);
// EXTERNAL MODULE: ./build/system/variables.js
var variables = __webpack_require__(30169);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
// EXTERNAL MODULE: ./build/codex/config.js
var codex_config = __webpack_require__(31080);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/http/body.js + 1 modules
var body = __webpack_require__(39833);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/codex/errors.js
var errors = __webpack_require__(63861);
// EXTERNAL MODULE: ./build/codex/protocol.js
var protocol = __webpack_require__(59530);
;// CONCATENATED MODULE: ./build/codex/server-requests.js


const UNKNOWN_METHOD = -32601;
const QUESTIONS = {
    'item/commandExecution/requestApproval': {
        grantedBy: 'commands',
        yes: { decision: 'accept' },
        no: { decision: 'decline' },
    },
    'item/fileChange/requestApproval': { grantedBy: 'patches', yes: { decision: 'accept' }, no: { decision: 'decline' } },
    'mcpServer/elicitation/request': {
        grantedBy: 'mcp',
        yes: { action: 'accept', content: {} },
        no: { action: 'decline' },
    },
    'item/permissions/requestApproval': { no: { permissions: {}, scope: 'turn' } },
    'item/tool/requestUserInput': { no: { answers: {} } },
};
/** The answer to a request of the server. Nobody is asked, and what the policy does not grant is declined. */
async function answerRequest(method, params, policy) {
    if (method === 'item/tool/call')
        return { result: await runTool(params, policy) };
    const question = Object.hasOwn(QUESTIONS, method) ? QUESTIONS[method] : undefined;
    // An MCP server may also ask for data, which nobody is there to give.
    const isForm = question?.grantedBy === 'mcp' && !(0,json/* valueAt */.fK)(params, ['_meta', 'codex_approval_kind']);
    const granted = !isForm && (policy?.options.approve?.some((kind) => kind === question?.grantedBy) ?? false);
    const subject = params.command ?? params.message ?? params.reason ?? (0,json/* valueAt */.fK)(params, ['questions', 0, 'question']);
    policy?.decided({ type: 'approval', method, subject: String(subject ?? ''), granted });
    if (!question)
        return { error: { code: UNKNOWN_METHOD, message: `Greenproof does not answer ${method}` } };
    return { result: granted ? question.yes : question.no };
}
async function runTool(params, policy) {
    const outcome = (success, text) => ({
        success,
        contentItems: [{ type: 'inputText', text }],
    });
    const tool = policy?.options.tools?.find(({ name }) => name === params.tool);
    if (!tool)
        return outcome(false, `There is no tool named ${params.tool}`);
    try {
        const result = await tool.run(params.arguments);
        return outcome(true, typeof result === 'string' ? result : JSON.stringify(result ?? null));
    }
    catch (error) {
        return outcome(false, (0,problem/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./build/codex/connection.js









const REQUEST_LIMIT = 60_000;
const OVERLOADED = -32001;
const PAUSES_WHEN_OVERLOADED = [100, 400, 1600];
/** Requests, notifications and the server's own requests over one transport. */
class Connection {
    log;
    followers = new Map();
    failure;
    transport;
    #waiting = new Map();
    #sent = 0;
    constructor(log) {
        this.log = log;
    }
    /** A request whose answer is checked. */
    async call(method, params, limit) {
        const { data, error } = protocol/* RESPONSES */.LW[method].safeParse(await this.request(method, params, limit));
        if (data)
            return data;
        const place = error?.issues[0]?.path.join('.');
        throw new errors/* CodexError */.uR('codex-handshake', `The answer to ${method} is not as expected at "${place}"`, errors/* WRONG_VERSION */.Xn);
    }
    async request(method, params, limit = REQUEST_LIMIT) {
        const started = performance.now();
        const entry = { operation: method, params: method.startsWith('account/') ? undefined : withoutConfig(params) };
        try {
            const result = await this.#resultOf(method, params, limit);
            this.log({ ...entry, duration_ms: Math.round(performance.now() - started) });
            return result;
        }
        catch (error) {
            this.log({ ...entry, error: (0,problem/* messageOf */.bD)(error) });
            throw error;
        }
    }
    send(message) {
        if (!this.failure)
            this.transport?.send(JSON.stringify(message));
    }
    message(text) {
        const message = (0,body/* jsonIn */.Yf)(text);
        if (!(0,json/* isObject */.Gv)(message))
            return;
        const { id, method } = message;
        // The server numbers its own requests, so only the lack of a method marks an answer.
        if (typeof method !== 'string') {
            this.#waiting.get(id)?.(message);
            return;
        }
        const params = (0,json/* isObject */.Gv)(message.params) ? message.params : {};
        const follower = this.followers.get(params.threadId);
        if (id === undefined)
            follower?.notified(method, params);
        else
            void answerRequest(method, params, follower).then((answer) => this.send({ id, ...answer }));
    }
    lost(error) {
        if (this.failure)
            return;
        this.failure = error;
        for (const settle of this.#waiting.values())
            settle(error);
        for (const follower of this.followers.values())
            follower.lost(error);
        void this.transport?.close();
    }
    async close() {
        this.lost(new errors/* ConnectionLost */.pz('The client was closed.'));
        await this.transport?.close();
    }
    async #resultOf(method, params, limit) {
        const deadline = performance.now() + limit;
        for (let attempt = 0;; attempt++) {
            const answer = await this.#exchange(method, params, deadline - performance.now());
            if (answer instanceof errors/* ConnectionLost */.pz)
                throw answer;
            if (!answer)
                throw new errors/* CodexError */.uR('codex-handshake', `Codex did not answer ${method} within ${(0,time/* formatLimit */.t)(limit)}`, 'Run it again.');
            if (!answer.error)
                return answer.result;
            const pause = (0,json/* valueAt */.fK)(answer.error, ['code']) === OVERLOADED ? PAUSES_WHEN_OVERLOADED[attempt] : undefined;
            if (pause === undefined)
                throw new errors/* CodexError */.uR('codex-handshake', `Codex refused ${method}: ${(0,messages/* errorTextOf */.Jj)(answer.error)}`, 'Check its settings and its version.');
            await (0,promises_.setTimeout)(pause);
        }
    }
    async #exchange(method, params, limit) {
        if (this.failure)
            return this.failure;
        const id = ++this.#sent;
        const answer = new Promise((resolve) => this.#waiting.set(id, resolve));
        this.send({ id, method, params });
        return (0,time/* within */.u)(Math.max(limit, 1), answer).finally(() => this.#waiting.delete(id));
    }
}
/** A thread's config may hold the keys of MCP servers, as they were typed. */
function withoutConfig({ config: _config, ...params }) {
    return params;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/codex/home.js





const MARK = '# Written by Greenproof at each start.\n';
/** Prepares a private home in `scratch`, and gives the folder and environment in which Codex is to start. */
function prepareHome(settings, config, scratch, workspace) {
    const home = settings.home === undefined ? (0,external_node_path_.join)(scratch, 'home') : (0,external_node_path_.resolve)(workspace.cwd, settings.home);
    // A temporary folder of its own: Codex distrusts a home inside the one it knows, and its sandbox may write there.
    const temporary = (0,external_node_path_.join)(scratch, 'tmp');
    for (const folder of [home, temporary])
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true, mode: 0o700 });
    const file = (0,external_node_path_.join)(home, 'config.toml');
    if ((0,external_node_fs_.existsSync)(file) && !(0,external_node_fs_.readFileSync)(file, 'utf8').startsWith(MARK))
        throw new errors/* CodexError */.uR('codex-start-up', `${home} holds someone else's config.toml`, 'Give "home" a folder of its own.');
    (0,external_node_fs_.writeFileSync)(file, MARK + (0,codex_config/* asToml */.zn)(config));
    if (settings.login)
        linkLogin(home, workspace);
    const isHarmless = ([name, value = '']) => /^(?:PATH|\w+_PROXY)$/i.test(name) ||
        (!/^(?:CODEX|OPENAI)_/.test(name) && workspace.secrets.redact(value) === value);
    const env = Object.fromEntries(Object.entries(workspace.env).filter(isHarmless));
    return { ...workspace, cwd: temporary, env: { ...env, CODEX_HOME: home, TMPDIR: temporary } };
}
/** A link, since Codex renews the tokens, and a copy would leave the user with spent ones. */
function linkLogin(home, { env }) {
    const own = (0,external_node_path_.join)(env.CODEX_HOME ?? (0,external_node_path_.join)(env.HOME ?? (0,external_node_os_.homedir)(), '.codex'), 'auth.json');
    if (!(0,external_node_fs_.existsSync)(own))
        throw new errors/* CodexError */.uR('codex-credentials', `There is no login at ${own}`, 'Run codex login, or use a key.');
    const link = (0,external_node_path_.join)(home, 'auth.json');
    if ((0,external_node_path_.resolve)(own) === link)
        return;
    (0,external_node_fs_.rmSync)(link, { force: true });
    (0,external_node_fs_.symlinkSync)(own, link);
}

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
;// CONCATENATED MODULE: ./build/codex/log.js




const LONGEST_TEXT = 2000;
const LONGEST_LINE = 32 * 1024;
const LARGEST_FILE = 4 * 1024 * 1024;
/** Appends to `codex.jsonl`. A full file takes the place of the one before it, so there are two at most. */
function createLog({ logFolder, secrets }) {
    if (logFolder === undefined)
        return () => { };
    const file = (0,external_node_path_.join)(logFolder, 'codex.jsonl');
    return (entry) => {
        const time = new Date().toISOString();
        const whole = JSON.stringify({
            time,
            ...(0,json/* mapStrings */.to)(secrets.redactAll(entry), (text) => (0,domain_text/* truncate */.xv)(text, LONGEST_TEXT)),
        });
        const line = whole.length > LONGEST_LINE ? JSON.stringify({ time, operation: entry.operation, cut: true }) : whole;
        try {
            if (((0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_FILE)
                (0,external_node_fs_.renameSync)(file, (0,external_node_path_.join)(logFolder, 'codex.1.jsonl'));
            (0,external_node_fs_.appendFileSync)(file, `${line}\n`);
        }
        catch {
            // The log only explains a result, so its loss must not change one.
        }
    };
}

// EXTERNAL MODULE: ./build/codex/transports/stdio.js
var stdio = __webpack_require__(22062);
;// CONCATENATED MODULE: ./build/codex/supervisor.js










const IDLE_LIMIT = 30_000;
/** Keeps one connection: made once however many ask, made again after a loss, and ended when nothing needs it. */
class Supervisor {
    settings;
    workspace;
    idleLimit;
    log;
    #connecting;
    #current;
    #scratch;
    #holders = 0;
    #idle;
    #closed = false;
    constructor(settings, workspace, idleLimit = IDLE_LIMIT) {
        this.settings = settings;
        this.workspace = workspace;
        this.idleLimit = idleLimit;
        this.log = createLog(workspace);
    }
    get keyName() {
        return this.settings.api_key_env ?? 'OPENAI_API_KEY';
    }
    get baseUrl() {
        return this.settings.base_url && (0,variables/* expandUrl */.Uu)(this.settings.base_url, /^https?:$/, this.workspace);
    }
    /** What threads must be told of the provider. Someone else's server reads the key from its own environment. */
    get provider() {
        const { url, api_key_env, retries } = this.settings;
        return url && this.baseUrl
            ? (0,codex_config/* providerConfig */.Y6)(this.baseUrl, api_key_env ? { env_key: api_key_env } : {}, retries)
            : {};
    }
    /** Keeps the connection from ending as idle, until the function that it returns is called. */
    hold() {
        this.#holders++;
        clearTimeout(this.#idle);
        let isHeld = true;
        return () => {
            if (isHeld && --this.#holders === 0)
                this.#idle = setTimeout(() => void this.#stop(), this.idleLimit).unref();
            isHeld = false;
        };
    }
    async use(work) {
        const release = this.hold();
        try {
            return await work(await this.#connection());
        }
        finally {
            release();
        }
    }
    async close() {
        this.#closed = true;
        clearTimeout(this.#idle);
        await this.#stop();
        await this.#connecting?.catch(() => { });
        this.#scratch?.remove();
    }
    async #stop() {
        await this.#current?.close();
    }
    async #connection() {
        if (this.#closed)
            throw new errors/* ConnectionLost */.pz('The client was closed.');
        if (!this.#connecting && this.#current && !this.#current.failure)
            return this.#current;
        this.#connecting ??= this.#connect().finally(() => {
            this.#connecting = undefined;
        });
        return this.#connecting;
    }
    async #connect() {
        const connection = new Connection(this.log);
        const previous = this.#current;
        this.#current = connection;
        try {
            // A thread has one writer, so the process before must be gone.
            await previous?.close();
            const apiKey = await this.#open(connection);
            const clientInfo = { name: 'greenproof', version: (0,version/* productVersion */.U)() };
            await connection.call('initialize', { clientInfo, capabilities: { experimentalApi: true } });
            connection.send({ method: 'initialized' });
            // The app-server ignores a key in its environment.
            if (apiKey)
                await connection.call('account/login/start', { type: 'apiKey', apiKey });
            return connection;
        }
        catch (error) {
            await connection.close();
            throw error;
        }
    }
    /** Gives the key to log in with, if there is one. */
    async #open(connection) {
        const { settings, workspace, baseUrl } = this;
        if (settings.url !== undefined) {
            const token = settings.token_env && (0,variables/* requireVariable */.q_)(settings.token_env, 'token_env', workspace);
            const url = new URL((0,variables/* expandUrl */.Uu)(settings.url, /^wss?:$/, workspace));
            connection.transport = await (await Promise.all(/* import() */[__webpack_require__.e(2977), __webpack_require__.e(1972)]).then(__webpack_require__.bind(__webpack_require__, 11972))).connectSocket(url, token, connection);
            return undefined;
        }
        const program = (0,stdio/* findCodex */.h)(settings.bin, workspace);
        const apiKey = settings.login ? undefined : workspace.env[this.keyName]?.trim();
        workspace.secrets.add(apiKey ?? '');
        const requires_openai_auth = Boolean(apiKey || settings.login || settings.api_key_env || !baseUrl);
        const provider = settings.login && !baseUrl ? {} : (0,codex_config/* providerConfig */.Y6)(baseUrl ?? chat/* OPENAI */.$, { requires_openai_auth }, settings.retries);
        this.#scratch ??= (0,temp_folder/* makeTempFolder */.P)();
        const inside = prepareHome(settings, { ...(0,codex_config/* processConfig */.mq)(settings, baseUrl), ...provider }, this.#scratch.path, workspace);
        connection.transport = (0,stdio/* startProcess */.k)(program, inside, connection);
        return apiKey;
    }
}


/***/ }),

/***/ 22062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ findCodex),
/* harmony export */   k: () => (/* binding */ startProcess)
/* harmony export */ });
/* harmony import */ var _system_processes_child_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65370);
/* harmony import */ var _system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18418);
/* harmony import */ var _system_processes_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70049);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2511);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63861);





const TIME_TO_EXIT = 2000;
function findCodex(bin, workspace) {
    const names = bin === undefined ? ['codex', 'node_modules/.bin/codex'] : [bin];
    const found = names.map((name) => (0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(name, workspace)).find(Boolean);
    if (found)
        return found;
    const fix = 'Run npm install --global @openai/codex@0.177.3, or name the program as "bin".';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CodexError */ .uR('codex-binary', `The program "${bin ?? 'codex'}" cannot be found`, fix);
}
/** Starts an app-server in the workspace's folder and environment. */
function startProcess(program, workspace, listener) {
    const child = new _system_processes_child_js__WEBPACK_IMPORTED_MODULE_0__/* .Child */ .R({ argv: [program, 'app-server'] }, workspace);
    const { stdin, stdout, stdio } = child.process;
    const lose = (cause) => listener.lost(new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ConnectionLost */ .pz(child.explain(cause)));
    if (stdout)
        (0,_system_processes_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(stdout, {
            line: (text) => listener.message(text),
            overflow: () => lose('Codex sent a message of over 16 MiB.'),
        });
    void child.ended.then(({ how }) => lose(`The Codex process ${how}.`));
    child.process.unref();
    for (const stream of stdio)
        stream?.unref();
    return {
        send: (text) => void stdin?.write(`${text}\n`),
        async close() {
            // At the end of its input it stores its threads and ends its commands.
            stdin?.end();
            await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .u)(TIME_TO_EXIT, child.ended);
            child.kill();
        },
    };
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

/***/ 77337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ joinCallFragments)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

/** Joins the pieces in which a chat-completions stream sends its tool calls. */
function joinCallFragments(fragments) {
    const calls = [];
    const byIndex = new Map();
    for (const { index, id, function: part } of fragments.filter(_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)) {
        let call = byIndex.get(index);
        const { name, arguments: text } = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) ? part : {};
        // Some servers give every call the same index, and tell them apart by id.
        if (!call || (id && name && id !== call.id)) {
            call = { id: String(id ?? `call_${calls.length}`), type: 'function', function: { name: '', arguments: '' } };
            byIndex.set(index, call);
            calls.push(call);
        }
        if (typeof name === 'string' && name !== call.function.name)
            call.function.name += name;
        if (text !== undefined && text !== null)
            call.function.arguments += typeof text === 'string' ? text : JSON.stringify(text);
    }
    return calls;
}


/***/ }),

/***/ 52083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ OPENAI),
/* harmony export */   Q: () => (/* binding */ ChatClient)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21473);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66418);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39833);
/* harmony import */ var _call_fragments_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77337);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37278);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58860);








const OPENAI = 'https://api.openai.com/v1';
/** A client of one chat-completions model. Making it fails where its URL or its key is missing. */
class ChatClient {
    endpoint;
    #settings;
    constructor(settings, workspace, isOwn = false) {
        const url = new URL((0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandUrl */ .Uu)(settings.base_url ?? OPENAI, /^https?:$/, workspace));
        url.pathname = `${url.pathname.replace(/\/+$/, '')}/chat/completions`;
        // OpenAI's key goes to another host only where the config says so.
        const keyName = settings.api_key_env ?? (url.href.startsWith(`${OPENAI}/`) ? 'OPENAI_API_KEY' : undefined);
        const headers = {
            'content-type': 'application/json',
            ...(keyName && { authorization: `Bearer ${(0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVariable */ .q_)(keyName, 'api_key_env', workspace)}` }),
            ...(0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandHeaders */ .b9)(settings.headers, workspace),
        };
        this.endpoint = { url, isOwn, method: 'POST', headers };
        this.#settings = settings;
    }
    async complete(fields, budget) {
        const { model, stream, params } = this.#settings;
        const streaming = stream && { stream, stream_options: { include_usage: true } };
        const body = JSON.stringify({ model, ...streaming, ...fields, ...params });
        const response = await (0,_request_js__WEBPACK_IMPORTED_MODULE_4__/* .send */ .tN)({ ...this.endpoint, body }, budget);
        if ((0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .isEventStream */ .pn)(response))
            return readStream(response);
        const text = await (0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(response);
        const answer = withoutError((0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonIn */ .Yf)(text));
        const { message, finish_reason } = firstChoice(answer);
        if ((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(message))
            return { message, finish_reason, usage: (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(answer, ['usage']) };
        const shown = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(budget.secrets.redact(text), 200);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j('protocol', `The reply is malformed: it has no choices[0].message: ${shown}`);
    }
}
async function readStream(response) {
    const fragments = [];
    let content = '';
    let usage;
    let finish_reason;
    for await (const { data } of (0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .readEvents */ .wj)(response)) {
        if (data.trim() === '[DONE]') {
            finish_reason ??= 'stop';
            break;
        }
        const chunk = withoutError((0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonIn */ .Yf)(data));
        if (chunk === undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j('protocol', 'The reply is malformed: an event of its stream is not JSON.');
        const choice = firstChoice(chunk);
        const delta = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(choice.delta) ? choice.delta : {};
        content += (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(delta.content) + (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(delta.refusal);
        if (Array.isArray(delta.tool_calls))
            fragments.push(...delta.tool_calls);
        usage = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(chunk, ['usage']) ?? usage;
        finish_reason = choice.finish_reason ?? finish_reason;
    }
    if (!finish_reason)
        throw (0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .droppedStream */ .Hv)();
    const tool_calls = fragments.length > 0 ? (0,_call_fragments_js__WEBPACK_IMPORTED_MODULE_7__/* .joinCallFragments */ .S)(fragments) : undefined;
    return { message: { role: 'assistant', content: content || null, tool_calls }, finish_reason, usage };
}
function firstChoice(answer) {
    const choice = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(answer, ['choices', 0]);
    return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(choice) ? choice : {};
}
/** Gateways report a failure inside a response of status 200. */
function withoutError(answer) {
    const error = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(answer, ['error']);
    if (error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j('network', `The model answered with an error: ${(0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .errorTextOf */ .Jj)(error)}`);
    return answer;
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
