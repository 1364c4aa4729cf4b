export const id = 6499;
export const ids = [6499];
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

/***/ 64643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   httpAgent: () => (/* binding */ httpAgent)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66418);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86537);
/* harmony import */ var _system_http_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58860);
/* harmony import */ var _network_answer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6262);
/* harmony import */ var _network_endpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56105);
/* harmony import */ var _network_reachable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48937);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74644);
/* harmony import */ var _replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65705);
/* harmony import */ var _turn_budget_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17372);










/** An endpoint that answers each turn with JSON, plain text or server-sent events. */
function httpAgent(settings, context) {
    const endpoint = new _network_endpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .Endpoint */ .y(settings, /^https?:$/, context);
    const budgets = new _turn_budget_js__WEBPACK_IMPORTED_MODULE_7__/* .TurnBudgets */ .M(context);
    function open() {
        let issuedId;
        const cookies = new Map();
        return {
            send: (turn) => budgets.run(async (budget) => {
                const request = endpoint.requestFor(turn, issuedId);
                const cookie = [request.headers.cookie, ...cookies.values()].filter(Boolean).join('; ');
                const response = await (0,_system_http_request_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .tN)({ ...request, headers: { ...request.headers, ...(cookie && { cookie }) } }, budget);
                for (const line of response.headers['set-cookie'] ?? [])
                    cookies.set(line.replace(/=.*/, ''), line.replace(/;.*/, ''));
                const answer = await ((0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .isEventStream */ .pn)(response) ? readStream : readBody)(response, settings, budget.secrets);
                issuedId = answer.issuedId ?? issuedId;
                return answer.toReply(turn);
            }),
            end: async () => { },
        };
    }
    return {
        start: async () => (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .declaredInfo */ .lV)('http', await (0,_network_reachable_js__WEBPACK_IMPORTED_MODULE_4__/* .reachable */ .G)(endpoint.destination, context), context),
        open,
        close: async () => budgets.close(),
    };
}
async function readStream(response, settings) {
    const answer = new _network_answer_js__WEBPACK_IMPORTED_MODULE_2__/* .Answer */ .F(settings);
    for await (const { data, event } of (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .readEvents */ .wj)(response))
        if (answer.addStreamed(data, event))
            return answer;
    if (settings.done !== undefined || answer.isUnfinishedChat)
        throw (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedStream */ .Hv)();
    return answer;
}
async function readBody(response, settings, secrets) {
    const text = await (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(response);
    const value = (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonIn */ .Yf)(text);
    // An HTML page is what a login wall or a wrong route gives, so only plain text is a reply as it stands.
    const isPlain = settings.reply === undefined && /^text\/plain/i.test(response.headers['content-type'] ?? '');
    const message = isPlain && !(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(value) && text.trim() !== '' ? text : value;
    if (message === undefined)
        throw (0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__/* .malformed */ .Q)(`it is not JSON: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_9__/* .excerpt */ .Kb)(secrets.redact(text), 200) || 'it is empty'}`);
    const answer = new _network_answer_js__WEBPACK_IMPORTED_MODULE_2__/* .Answer */ .F(settings);
    answer.add(message);
    return answer;
}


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

/***/ 2309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ createParser)
/* harmony export */ });
/* unused harmony export ParseError */
class ParseError extends Error {
  constructor(message, options) {
    super(message), this.name = "ParseError", this.type = options.type, this.field = options.field, this.value = options.value, this.line = options.line;
  }
}
const LF = 10, CR = 13, SPACE = 32;
function noop(_arg) {
}
function createParser(config) {
  if (typeof config == "function")
    throw new TypeError(
      "`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?"
    );
  const { onEvent = noop, onError = noop, onRetry = noop, onComment, maxBufferSize } = config, pendingFragments = [];
  let pendingFragmentsLength = 0, isFirstChunk = !0, id, data = "", dataLines = 0, eventType, terminated = !1;
  function feed(chunk) {
    if (terminated)
      throw new Error(
        "Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing."
      );
    if (isFirstChunk && (isFirstChunk = !1, chunk.charCodeAt(0) === 239 && chunk.charCodeAt(1) === 187 && chunk.charCodeAt(2) === 191 && (chunk = chunk.slice(3))), pendingFragments.length === 0) {
      const trailing2 = processLines(chunk);
      trailing2 !== "" && (pendingFragments.push(trailing2), pendingFragmentsLength = trailing2.length), checkBufferSize();
      return;
    }
    if (chunk.indexOf(`
`) === -1 && chunk.indexOf("\r") === -1) {
      pendingFragments.push(chunk), pendingFragmentsLength += chunk.length, checkBufferSize();
      return;
    }
    pendingFragments.push(chunk);
    const input = pendingFragments.join("");
    pendingFragments.length = 0, pendingFragmentsLength = 0;
    const trailing = processLines(input);
    trailing !== "" && (pendingFragments.push(trailing), pendingFragmentsLength = trailing.length), checkBufferSize();
  }
  function checkBufferSize() {
    maxBufferSize !== void 0 && (pendingFragmentsLength + data.length <= maxBufferSize || (terminated = !0, pendingFragments.length = 0, pendingFragmentsLength = 0, id = void 0, data = "", dataLines = 0, eventType = void 0, onError(
      new ParseError(`Buffered data exceeded max buffer size of ${maxBufferSize} characters`, {
        type: "max-buffer-size-exceeded"
      })
    )));
  }
  function processLines(chunk) {
    let searchIndex = 0;
    if (chunk.indexOf("\r") === -1) {
      let lfIndex = chunk.indexOf(`
`, searchIndex);
      for (; lfIndex !== -1; ) {
        if (searchIndex === lfIndex) {
          dataLines > 0 && onEvent({ id, event: eventType, data }), id = void 0, data = "", dataLines = 0, eventType = void 0, searchIndex = lfIndex + 1, lfIndex = chunk.indexOf(`
`, searchIndex);
          continue;
        }
        const firstCharCode = chunk.charCodeAt(searchIndex);
        if (isDataPrefix(chunk, searchIndex, firstCharCode)) {
          const valueStart = chunk.charCodeAt(searchIndex + 5) === SPACE ? searchIndex + 6 : searchIndex + 5, value = chunk.slice(valueStart, lfIndex);
          if (dataLines === 0 && chunk.charCodeAt(lfIndex + 1) === LF) {
            onEvent({ id, event: eventType, data: value }), id = void 0, data = "", eventType = void 0, searchIndex = lfIndex + 2, lfIndex = chunk.indexOf(`
`, searchIndex);
            continue;
          }
          data = dataLines === 0 ? value : `${data}
${value}`, dataLines++;
        } else isEventPrefix(chunk, searchIndex, firstCharCode) ? eventType = chunk.slice(
          chunk.charCodeAt(searchIndex + 6) === SPACE ? searchIndex + 7 : searchIndex + 6,
          lfIndex
        ) || void 0 : parseLine(chunk, searchIndex, lfIndex);
        searchIndex = lfIndex + 1, lfIndex = chunk.indexOf(`
`, searchIndex);
      }
      return chunk.slice(searchIndex);
    }
    for (; searchIndex < chunk.length; ) {
      const crIndex = chunk.indexOf("\r", searchIndex), lfIndex = chunk.indexOf(`
`, searchIndex);
      let lineEnd = -1;
      if (crIndex !== -1 && lfIndex !== -1 ? lineEnd = crIndex < lfIndex ? crIndex : lfIndex : crIndex !== -1 ? crIndex === chunk.length - 1 ? lineEnd = -1 : lineEnd = crIndex : lfIndex !== -1 && (lineEnd = lfIndex), lineEnd === -1)
        break;
      parseLine(chunk, searchIndex, lineEnd), searchIndex = lineEnd + 1, chunk.charCodeAt(searchIndex - 1) === CR && chunk.charCodeAt(searchIndex) === LF && searchIndex++;
    }
    return chunk.slice(searchIndex);
  }
  function parseLine(chunk, start, end) {
    if (start === end) {
      dispatchEvent();
      return;
    }
    const firstCharCode = chunk.charCodeAt(start);
    if (isDataPrefix(chunk, start, firstCharCode)) {
      const valueStart = chunk.charCodeAt(start + 5) === SPACE ? start + 6 : start + 5, value2 = chunk.slice(valueStart, end);
      data = dataLines === 0 ? value2 : `${data}
${value2}`, dataLines++;
      return;
    }
    if (isEventPrefix(chunk, start, firstCharCode)) {
      eventType = chunk.slice(chunk.charCodeAt(start + 6) === SPACE ? start + 7 : start + 6, end) || void 0;
      return;
    }
    if (firstCharCode === 105 && chunk.charCodeAt(start + 1) === 100 && chunk.charCodeAt(start + 2) === 58) {
      const value2 = chunk.slice(chunk.charCodeAt(start + 3) === SPACE ? start + 4 : start + 3, end);
      value2.includes("\0") || (id = value2);
      return;
    }
    if (firstCharCode === 58) {
      if (onComment) {
        const line2 = chunk.slice(start, end);
        onComment(line2.slice(chunk.charCodeAt(start + 1) === SPACE ? 2 : 1));
      }
      return;
    }
    const line = chunk.slice(start, end), fieldSeparatorIndex = line.indexOf(":");
    if (fieldSeparatorIndex === -1) {
      processField(line, "", line);
      return;
    }
    const field = line.slice(0, fieldSeparatorIndex), offset = line.charCodeAt(fieldSeparatorIndex + 1) === SPACE ? 2 : 1, value = line.slice(fieldSeparatorIndex + offset);
    processField(field, value, line);
  }
  function processField(field, value, line) {
    switch (field) {
      case "event":
        eventType = value || void 0;
        break;
      case "data":
        data = dataLines === 0 ? value : `${data}
${value}`, dataLines++;
        break;
      case "id":
        value.includes("\0") || (id = value);
        break;
      case "retry":
        /^\d+$/.test(value) ? onRetry(parseInt(value, 10)) : onError(
          new ParseError(`Invalid \`retry\` value: "${value}"`, {
            type: "invalid-retry",
            value,
            line
          })
        );
        break;
      default:
        onError(
          new ParseError(
            `Unknown field "${field.length > 20 ? `${field.slice(0, 20)}\u2026` : field}"`,
            { type: "unknown-field", field, value, line }
          )
        );
        break;
    }
  }
  function dispatchEvent() {
    dataLines > 0 && onEvent({
      id,
      event: eventType,
      data
    }), id = void 0, data = "", dataLines = 0, eventType = void 0;
  }
  function reset(options = {}) {
    if (options.consume && pendingFragments.length > 0) {
      const incompleteLine = pendingFragments.join("");
      parseLine(incompleteLine, 0, incompleteLine.length);
    }
    isFirstChunk = !0, id = void 0, data = "", dataLines = 0, eventType = void 0, pendingFragments.length = 0, pendingFragmentsLength = 0, terminated = !1;
  }
  return { feed, reset };
}
function isDataPrefix(chunk, i, firstCharCode) {
  return firstCharCode === 100 && chunk.charCodeAt(i + 1) === 97 && chunk.charCodeAt(i + 2) === 116 && chunk.charCodeAt(i + 3) === 97 && chunk.charCodeAt(i + 4) === 58;
}
function isEventPrefix(chunk, i, firstCharCode) {
  return firstCharCode === 101 && chunk.charCodeAt(i + 1) === 118 && chunk.charCodeAt(i + 2) === 101 && chunk.charCodeAt(i + 3) === 110 && chunk.charCodeAt(i + 4) === 116 && chunk.charCodeAt(i + 5) === 58;
}

//# sourceMappingURL=index.js.map


/***/ })

};
