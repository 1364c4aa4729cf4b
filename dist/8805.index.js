export const id = 8805;
export const ids = [8805];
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

/***/ 66418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   xv: () => (/* binding */ truncate),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** Text on one line, cut to `limit` characters. */
function excerpt(text, limit) {
    return truncate(text.replace(/\s+/g, ' ').trim(), limit);
}
/** Cuts text to `limit` characters, never inside a surrogate pair. */
function truncate(text, limit) {
    if (text.length <= limit)
        return text;
    return `${text.slice(0, limit - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}
/** `1 scenario`, `2 scenarios`. */
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The form in which people's phrases are compared: case, spacing, accents' encoding and Markdown emphasis aside. */
function comparable(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/[\s`*]+/g, '');
}
/** Orders by code unit, so that reports are the same in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** One argument of a command that a person will paste into a POSIX shell. */
function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** `a, b, c and 4 more`. */
function someOf(items, most = 3) {
    return `${items.slice(0, most).join(', ')}${items.length > most ? ` and ${items.length - most} more` : ''}`;
}
function shortSha(sha) {
    return sha.slice(0, 7);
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
