export const id = 9619;
export const ids = [9619,2083];
export const modules = {

/***/ 77777:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var parseUrl = (__webpack_require__(87016).parse);

var DEFAULT_PORTS = {
  ftp: 21,
  gopher: 70,
  http: 80,
  https: 443,
  ws: 80,
  wss: 443,
};

var stringEndsWith = String.prototype.endsWith || function(s) {
  return s.length <= this.length &&
    this.indexOf(s, this.length - s.length) !== -1;
};

/**
 * @param {string|object} url - The URL, or the result from url.parse.
 * @return {string} The URL of the proxy that should handle the request to the
 *  given URL. If no proxy is set, this will be an empty string.
 */
function getProxyForUrl(url) {
  var parsedUrl = typeof url === 'string' ? parseUrl(url) : url || {};
  var proto = parsedUrl.protocol;
  var hostname = parsedUrl.host;
  var port = parsedUrl.port;
  if (typeof hostname !== 'string' || !hostname || typeof proto !== 'string') {
    return '';  // Don't proxy URLs without a valid scheme or host.
  }

  proto = proto.split(':', 1)[0];
  // Stripping ports in this way instead of using parsedUrl.hostname to make
  // sure that the brackets around IPv6 addresses are kept.
  hostname = hostname.replace(/:\d*$/, '');
  port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
  if (!shouldProxy(hostname, port)) {
    return '';  // Don't proxy URLs that match NO_PROXY.
  }

  var proxy =
    getEnv('npm_config_' + proto + '_proxy') ||
    getEnv(proto + '_proxy') ||
    getEnv('npm_config_proxy') ||
    getEnv('all_proxy');
  if (proxy && proxy.indexOf('://') === -1) {
    // Missing scheme in proxy, default to the requested URL's scheme.
    proxy = proto + '://' + proxy;
  }
  return proxy;
}

/**
 * Determines whether a given URL should be proxied.
 *
 * @param {string} hostname - The host name of the URL.
 * @param {number} port - The effective port of the URL.
 * @returns {boolean} Whether the given URL should be proxied.
 * @private
 */
function shouldProxy(hostname, port) {
  var NO_PROXY =
    (getEnv('npm_config_no_proxy') || getEnv('no_proxy')).toLowerCase();
  if (!NO_PROXY) {
    return true;  // Always proxy if NO_PROXY is not set.
  }
  if (NO_PROXY === '*') {
    return false;  // Never proxy if wildcard is set.
  }

  return NO_PROXY.split(/[,\s]/).every(function(proxy) {
    if (!proxy) {
      return true;  // Skip zero-length hosts.
    }
    var parsedProxy = proxy.match(/^(.+):(\d+)$/);
    var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
    var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
    if (parsedProxyPort && parsedProxyPort !== port) {
      return true;  // Skip if ports don't match.
    }

    if (!/^[.*]/.test(parsedProxyHostname)) {
      // No wildcards, so stop proxying if there is an exact match.
      return hostname !== parsedProxyHostname;
    }

    if (parsedProxyHostname.charAt(0) === '*') {
      // Remove leading wildcard.
      parsedProxyHostname = parsedProxyHostname.slice(1);
    }
    // Stop proxying if the hostname ends with the no_proxy host.
    return !stringEndsWith.call(hostname, parsedProxyHostname);
  });
}

/**
 * Get the value for an environment variable.
 *
 * @param {string} key - The name of the environment variable.
 * @return {string} The value of the environment variable.
 * @private
 */
function getEnv(key) {
  return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || '';
}

exports.T = getProxyForUrl;


/***/ }),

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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28942);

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
// EXTERNAL MODULE: ./build/system/http/body.js
var body = __webpack_require__(86537);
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
                throw new errors/* CodexError */.uR('codex-handshake', `Codex did not answer ${method} within ${(0,time/* formatLimit */.tW)(limit)}`, 'Run it again.');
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
        return (0,time/* within */.ux)(Math.max(limit, 1), answer).finally(() => this.#waiting.delete(id));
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
            await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(TIME_TO_EXIT, child.ended);
            child.kill();
        },
    };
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
/* harmony export */   ChatClient: () => (/* binding */ ChatClient)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21473);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66418);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86537);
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

/***/ 29105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgentFor),
/* harmony export */   L: () => (/* binding */ whyUnreachable)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var proxy_from_env__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77777);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);



const TIME_TO_CONNECT = 10_000;
/** The way through the proxy that the usual variables name, if they name one for this URL. */
async function proxyAgentFor(destination) {
    const proxy = proxyFor(destination);
    if (!proxy)
        return undefined;
    if (destination.url.protocol === 'http:')
        return new (await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(1970)]).then(__webpack_require__.t.bind(__webpack_require__, 81970, 19))).HttpProxyAgent(proxy);
    return new (await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19))).HttpsProxyAgent(proxy);
}
/** Why no connection can be made, if none can. Nothing is sent, so it has no effect on the server. */
function whyUnreachable(destination, signal) {
    const proxy = proxyFor(destination);
    const { hostname, port, protocol, host } = proxy ?? destination.url;
    const name = `${proxy ? 'The proxy ' : ''}${host}`;
    return new Promise((resolve) => {
        const socket = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.connect)({
            host: hostname.replace(/^\[|\]$/g, ''),
            port: Number(port) || (/^(?:https|wss):/.test(protocol) ? 443 : 80),
            timeout: TIME_TO_CONNECT,
        });
        const stop = () => settle('stopped');
        function settle(reason) {
            signal.removeEventListener('abort', stop);
            socket.destroy();
            resolve(reason && `${name} cannot be reached (${reason}).`);
        }
        signal.addEventListener('abort', stop);
        socket.on('connect', () => settle()).on('timeout', () => settle('no answer'));
        socket.on('error', (error) => settle((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)));
    });
}
function proxyFor({ url, isOwn }) {
    const proxy = isOwn ? '' : (0,proxy_from_env__WEBPACK_IMPORTED_MODULE_1__/* .getProxyForUrl */ .T)(`${url.protocol.replace('ws', 'http')}//${url.host}`);
    return proxy === '' ? undefined : new URL(proxy);
}


/***/ }),

/***/ 58860:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ pauseOrFail),
/* harmony export */   Dx: () => (/* binding */ connectionFailure),
/* harmony export */   E4: () => (/* binding */ sendOnce),
/* harmony export */   tN: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66418);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86537);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37278);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29105);







const MOST_REDIRECTS = 3;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 8000;
/**
 * Gives a successful response. Only 429 and 503 are retried: they say that the server did nothing,
 * while after any other failure the request may have had its effect.
 */
async function send(request, budget) {
    for (let attempt = 0;; attempt++) {
        const response = await followRedirects(request, budget.signal);
        const { statusCode = 0 } = response;
        if (statusCode < 300)
            return response;
        const detail = response.headers.location ?? (await (0,_body_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(response).catch(() => ''));
        await pauseOrFail(response, (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(budget.secrets.redact(detail), 500), attempt, budget);
    }
}
/** Waits as long as a busy server asks, if the deadline allows. Throws for any other refusal. */
async function pauseOrFail({ statusCode, statusMessage, headers }, detail, attempt, { signal, deadline, mostRetries }) {
    const refusal = `HTTP ${statusCode} ${statusMessage}${detail && `: ${detail}`}`;
    if ((statusCode !== 429 && statusCode !== 503) || attempt === mostRetries)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HttpError */ .j('network', refusal);
    const pause = Math.max(askedPause(headers['retry-after']), Math.min(FIRST_PAUSE * 2 ** attempt, LONGEST_PAUSE));
    if (performance.now() + pause >= deadline)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HttpError */ .j('network', `${refusal} (no time is left to retry within the timeout)`);
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(pause, undefined, { signal });
}
function connectionFailure(cause, url) {
    const reason = [(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause), (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)].filter(Boolean).join(': ');
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HttpError */ .j('network', `The connection to ${url.host} failed (${reason}).`, { cause });
}
function askedPause(header = '') {
    return (/^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
/** Only those that keep the method and the origin, so that no key goes to another host. */
async function followRedirects(request, signal, followed = 0) {
    const response = await sendOnce(request, signal);
    const { location } = response.headers;
    if (!location || ![307, 308].includes(response.statusCode ?? 0) || followed === MOST_REDIRECTS)
        return response;
    const url = new URL(location, request.url);
    if (url.origin !== request.url.origin)
        return response;
    response.resume();
    return followRedirects({ ...request, url }, signal, followed + 1);
}
async function sendOnce(request, signal) {
    const { url, method, headers, body } = request;
    const open = url.protocol === 'https:' ? (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 19))).request : node_http__WEBPACK_IMPORTED_MODULE_0__.request;
    // A connection of its own: one that is reused may be closed under the request, which then cannot be retried.
    const agent = (await (0,_proxy_js__WEBPACK_IMPORTED_MODULE_5__/* .proxyAgentFor */ .H)(request)) ?? false;
    return new Promise((resolve, reject) => {
        open(url, { method, headers: { 'user-agent': 'greenproof', ...headers }, agent, signal }, resolve)
            .on('error', (cause) => reject(connectionFailure(cause, url)))
            .end(body);
    });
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


/***/ }),

/***/ 30169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uu: () => (/* binding */ expandUrl),
/* harmony export */   b9: () => (/* binding */ expandHeaders),
/* harmony export */   i7: () => (/* binding */ expandVariables),
/* harmony export */   q_: () => (/* binding */ requireVariable)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

/** The value of a variable that the config names under `key`. It is taken for a secret, whatever its name. */
function requireVariable(name, key, { env, secrets }) {
    const value = env[name]?.trim();
    if (!value) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: `${key} needs the environment variable ${name}, which is not set`,
            fix: "Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld.",
        });
    }
    secrets.add(value);
    return value;
}
function expandHeaders(headers, workspace) {
    const entries = Object.entries(headers ?? {});
    return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), expandVariables(value, name, workspace)]));
}
/** A URL with its variables filled in, which must have one of the `protocols`. */
function expandUrl(setting, protocols, workspace) {
    const url = expandVariables(setting, 'The URL', workspace);
    if (URL.canParse(url) && protocols.test(new URL(url).protocol))
        return url;
    const fix = `Start it with ${protocols.test('ws:') ? 'ws:// or wss://' : 'http:// or https://'}.`;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `"${setting}" is not a usable URL`, fix });
}
function expandVariables(text, key, workspace) {
    return text.replace(/\$\{(\w+)\}/g, (_match, name) => requireVariable(name, key, workspace));
}


/***/ })

};
