export const id = 5847;
export const ids = [5847];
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

/***/ 6262:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Answer)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21473);
/* harmony import */ var _scenarios_matching_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16890);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86537);
/* harmony import */ var _system_http_call_fragments_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77337);
/* harmony import */ var _replies_malformed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65705);
/* harmony import */ var _replies_read_reply_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14315);
/* harmony import */ var _replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92392);









/** The chat-completions format leaves the key out where no call was made. */
const CHAT_CALLS = /^choices\[0\]\.(?:message|delta)\.tool_calls$/;
/** A server's answer to one turn, gathered from one JSON body or from the messages of a stream. */
class Answer {
    #settings;
    #messages = [];
    #texts = [];
    constructor(settings) {
        this.#settings = settings;
    }
    get hasText() {
        return this.#texts.length > 0;
    }
    get issuedId() {
        return this.#all('conversation_id').findLast(_replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .isSet */ .v);
    }
    /** The stream is in the chat-completions format, and has not said that it is finished. */
    get isUnfinishedChat() {
        const inChoices = (key) => this.#messages.some((one) => (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(one, ['choices', 0, key]));
        return inChoices('delta') && !inChoices('finish_reason');
    }
    /** Takes in one message of a stream, and says whether it is marked as the last. */
    addStreamed(text, eventName) {
        const { done = '[DONE]', reply } = this.#settings;
        if (text.trim() === done)
            return true;
        const value = (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonIn */ .Yf)(text);
        if (eventName === 'error')
            throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('exception', (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .errorTextOf */ .Jj)((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(value, ['error']) ?? value ?? text));
        const isLast = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(done)
            ? Object.entries(done).every(([path, wanted]) => (0,_scenarios_matching_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isEqual */ .n4)(wanted, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(value, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePath */ .Rr)(path) ?? [path])))
            : eventName === done;
        if ((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value))
            this.add(value);
        else if (reply === undefined && !isLast)
            this.#texts.push(typeof value === 'string' ? value : text);
        else if (text.trimStart().startsWith('{'))
            throw (0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_4__/* .malformed */ .Q)('a message of its stream is not JSON.');
        return isLast;
    }
    add(message) {
        const text = this.#at(message, 'reply');
        const error = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(message, ['error']) ?? ((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(message, ['type']) === 'error' ? message : undefined);
        if ((0,_replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .isSet */ .v)(error))
            throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('exception', (0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .errorTextOf */ .Jj)(error));
        this.#messages.push(message);
        if (typeof text === 'string')
            this.#texts.push(text);
        else if ((0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(text) !== '')
            this.#texts.push((0,_domain_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(text));
    }
    toReply(turn) {
        const tool_calls = this.#calls();
        const parts = { tool_calls, data: this.#all('data').at(-1), usage: this.#all('usage').at(-1) };
        const isCallsAlone = !this.hasText && tool_calls?.length && CHAT_CALLS.test(this.#settings.tool_calls ?? '');
        if (this.hasText || isCallsAlone)
            return (0,_replies_read_reply_js__WEBPACK_IMPORTED_MODULE_5__/* .readReply */ .X)({ reply: this.#texts.join(''), ...parts }, turn);
        const [only, second] = this.#messages;
        const { reply: path } = this.#settings;
        const isInOtherShape = Array.isArray(only) || (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(only, ['messages']) || typeof only === 'string';
        if (path === undefined && second === undefined && isInOtherShape)
            return (0,_replies_read_reply_js__WEBPACK_IMPORTED_MODULE_5__/* .readReply */ .X)(only, turn);
        const found = `The answer is ${(0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeOf */ .F)(this.#messages.at(-1))}`;
        throw (0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_4__/* .malformed */ .Q)(`it has no text at "${path ?? 'reply'}". ${found}; give the path of its text as "reply".`);
    }
    /** A path that matches nothing may be mistyped, so it means "unknown" unless the config says otherwise. */
    #calls() {
        const { tool_calls: path = '', tool_calls_optional } = this.#settings;
        const found = this.#all('tool_calls');
        if (found.length === 0)
            return tool_calls_optional || CHAT_CALLS.test(path) ? [] : undefined;
        return path.endsWith('delta.tool_calls') ? (0,_system_http_call_fragments_js__WEBPACK_IMPORTED_MODULE_8__/* .joinCallFragments */ .S)(found.flat()) : found.flat();
    }
    #all(part) {
        return this.#messages
            .map((message) => this.#at(message, part))
            .filter((value) => value !== undefined && value !== null);
    }
    #at(message, part) {
        return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(message, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePath */ .Rr)(this.#settings[part] ?? part) ?? [part]);
    }
}


/***/ }),

/***/ 56105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ Endpoint)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97803);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86537);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92200);




/** Turns a turn into a request. Variables are read once, before any turn, so a user's text is never expanded. */
class Endpoint {
    destination;
    #settings;
    #url;
    #headers;
    #body;
    constructor(settings, protocols, { workspace, ownsServer }) {
        this.#settings = settings;
        this.#url = (0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandUrl */ .Uu)(settings.url, protocols, workspace);
        this.#headers = (0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandHeaders */ .b9)(settings.headers, workspace);
        this.destination = { url: new URL(this.#url), isOwn: ownsServer };
        // JSON that was written as one text is a template of values all the same, or a quote would break it.
        const { body } = settings;
        this.#body = typeof body === 'string' ? ((0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonIn */ .Yf)(body) ?? (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonIn */ .Yf)(quoteBareNames(body)) ?? body) : body;
    }
    /** `issuedId` is the conversation's id at the server, once it has given one. */
    requestFor(turn, issuedId) {
        const { method = 'POST', conversation_id: idPath } = this.#settings;
        // A server that is known to issue ids would not know ours.
        const conversation_id = issuedId ?? (idPath === undefined ? turn.conversation_id : undefined);
        const fields = { ...(0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOfTurn */ .KB)(turn), conversation_id };
        const url = new URL((0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fillText */ .BB)(this.#url, fields, encodeURIComponent));
        const headers = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_3__/* .mapStrings */ .to)(this.#headers, (value) => (0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fillText */ .BB)(value, fields));
        const request = { ...this.destination, url, method, headers };
        if (method === 'GET')
            return request;
        const value = this.#body === undefined ? { ...turn, conversation_id } : (0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fillValues */ .wE)(this.#body, fields);
        const type = headers['content-type'] ?? (typeof value === 'string' ? 'text/plain; charset=utf-8' : 'application/json');
        return { ...request, headers: { ...headers, 'content-type': type }, body: encode(value, type) };
    }
}
function quoteBareNames(json) {
    return json.replace(/(?<=[:,[]\s*)\{\{\s*\w+\s*\}\}(?=\s*[,\]}])/g, '"$&"');
}
function encode(value, type) {
    if (typeof value === 'string' && !type.includes('json'))
        return value;
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) || !type.includes('x-www-form-urlencoded'))
        return JSON.stringify(value);
    const form = new URLSearchParams();
    for (const [name, item] of Object.entries(value)) {
        if (item !== undefined)
            form.set(name, typeof item === 'string' ? item : JSON.stringify(item));
    }
    return form.toString();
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
