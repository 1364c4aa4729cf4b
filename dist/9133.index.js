export const id = 9133;
export const ids = [9133];
export const modules = {

/***/ 6262:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Answer)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21473);
/* harmony import */ var _scenarios_matching_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16890);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39833);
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
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39833);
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

/***/ 17372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TurnBudgets)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _system_http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37278);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12971);




/** Gives each turn of an agent one deadline for all that it does, and ends them together. */
class TurnBudgets {
    #context;
    #running = new Set();
    #closed = false;
    constructor(context) {
        this.#context = context;
    }
    /** `work` must end soon after the budget's signal. Whatever it throws becomes an `AgentFault`. */
    async run(work) {
        if (this.#closed)
            throw (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .stopped */ .ce)();
        const { timeout, workspace } = this.#context;
        const controller = new AbortController();
        const { signal } = controller;
        const timer = setTimeout(() => controller.abort(new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k('timeout', (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .timedOut */ .iU)(timeout))), timeout);
        this.#running.add(controller);
        try {
            const reply = await work({ signal, deadline: performance.now() + timeout, secrets: workspace.secrets });
            // A body that only its connection delimits looks complete when it is cut off.
            signal.throwIfAborted();
            return reply;
        }
        catch (cause) {
            if (cause instanceof _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k)
                throw cause;
            if (signal.aborted)
                throw signal.reason;
            throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k(cause instanceof _system_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j ? cause.kind : 'protocol', (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause), { cause });
        }
        finally {
            clearTimeout(timer);
            this.#running.delete(controller);
            // Frees a response that was not read to its end.
            controller.abort();
        }
    }
    close() {
        this.#closed = true;
        for (const controller of this.#running)
            controller.abort((0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .stopped */ .ce)());
    }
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


/***/ })

};
