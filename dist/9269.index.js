export const id = 9269;
export const ids = [9269,2083];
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

/***/ 39269:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openAiAgent: () => (/* binding */ openAiAgent)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21473);
/* harmony import */ var _system_http_chat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52083);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99552);
/* harmony import */ var _network_reachable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48937);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74644);
/* harmony import */ var _replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65705);
/* harmony import */ var _replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92392);
/* harmony import */ var _replies_usage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57087);
/* harmony import */ var _turn_budget_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17372);











const DEFAULT_MAX_STEPS = 10;
/** A chat-completions model, a system prompt, and tools with scripted results. */
function openAiAgent(written, context) {
    const settings = { ...written, model: context.runtime.model ?? written.model };
    const { model, system, system_file, tools = [] } = settings;
    const client = new _system_http_chat_js__WEBPACK_IMPORTED_MODULE_2__.ChatClient(settings, context.workspace, context.ownsServer);
    const prompt = [system_file && (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(context.workspace.cwd, system_file), system].filter(Boolean).join('\n\n');
    const budgets = new _turn_budget_js__WEBPACK_IMPORTED_MODULE_8__/* .TurnBudgets */ .M(context);
    return {
        async start() {
            const runtime = { provider: 'openai', model, tools: tools.map(({ name }) => name) };
            (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .requireOverride */ .Cu)(runtime, context.runtime, { fix: 'Set base_url to use another provider.' });
            return { preflight: await (0,_network_reachable_js__WEBPACK_IMPORTED_MODULE_4__/* .reachable */ .G)(client.endpoint, context), runtime, adapter: { adapter: 'openai' } };
        },
        open() {
            const messages = prompt ? [{ role: 'system', content: prompt }] : [];
            return {
                send(turn) {
                    messages.push({ role: 'user', content: turn.text });
                    return budgets.run((budget) => toolLoop(messages, client, settings, budget));
                },
                end: async () => { },
            };
        },
        close: async () => budgets.close(),
    };
}
/** Asks the model until it calls no more tools, and adds all that happens to `messages`. */
async function toolLoop(messages, client, { tools = [], max_steps = DEFAULT_MAX_STEPS }, budget) {
    const offered = tools.length > 0 ? tools.map(declarationOf) : undefined;
    const tool_calls = [];
    const usages = [];
    while (usages.length < max_steps) {
        const { message, usage, finish_reason } = await client.complete({ messages, tools: offered }, budget);
        usages.push(usage);
        const calls = (0,_replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .readToolCalls */ ._)(message.tool_calls ?? []).map((call) => answered(call, tools));
        const reply = (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(message.content) || (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(message.refusal);
        if (calls.length === 0) {
            if (reply === '' && tool_calls.length === 0)
                throw (0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__/* .malformed */ .Q)(`the model said nothing (${finish_reason}).`);
            messages.push({ role: 'assistant', content: reply });
            return { reply, tool_calls, usage: (0,_replies_usage_js__WEBPACK_IMPORTED_MODULE_9__/* .totalUsage */ .G)(usages) };
        }
        tool_calls.push(...calls);
        messages.push(message, ...calls.map((call, index) => resultMessage(call, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_10__/* .valueAt */ .fK)(message.tool_calls, [index, 'id']))));
    }
    const last = tool_calls.at(-1)?.name;
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('protocol', `The model reached the step limit (max_steps: ${max_steps}), still calling ${last}.`);
}
function declarationOf({ name, description, parameters = { type: 'object', properties: {} }, }) {
    return { type: 'function', function: { name, description, parameters } };
}
function answered(call, tools) {
    const tool = tools.find(({ name }) => name === call.name);
    const error = tool ? call.arguments_error : `There is no tool named ${call.name}`;
    return error === undefined ? { ...call, result: tool?.result } : { ...call, error };
}
function resultMessage({ result, error }, tool_call_id) {
    const content = typeof result === 'string' ? result : JSON.stringify(result);
    return { role: 'tool', tool_call_id, content: error === undefined ? content : `Error: ${error}` };
}


/***/ }),

/***/ 48937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ reachable)
/* harmony export */ });
/* harmony import */ var _system_http_proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29105);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74644);


/** The preflight of a server. It only connects, since a turn could have effects. */
async function reachable(destination, { workspace }) {
    const reason = await (0,_system_http_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .whyUnreachable */ .L)(destination, workspace.signal);
    return reason === undefined ? (0,_preflight_js__WEBPACK_IMPORTED_MODULE_1__/* .ready */ .Gc)('The server accepts connections.') : (0,_preflight_js__WEBPACK_IMPORTED_MODULE_1__/* .notReady */ .xA)(reason);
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
