export const id = 9888;
export const ids = [9888];
export const modules = {

/***/ 29888:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  websocketAgent: () => (/* binding */ websocketAgent)
});

// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/system/http/body.js
var body = __webpack_require__(86537);
// EXTERNAL MODULE: ./build/agents/network/answer.js
var network_answer = __webpack_require__(6262);
// EXTERNAL MODULE: ./build/agents/network/endpoint.js
var network_endpoint = __webpack_require__(56105);
// EXTERNAL MODULE: ./build/agents/network/reachable.js
var reachable = __webpack_require__(48937);
// EXTERNAL MODULE: ./node_modules/ws/wrapper.mjs
var wrapper = __webpack_require__(52977);
// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/http/proxy.js
var proxy = __webpack_require__(29105);
// EXTERNAL MODULE: ./build/system/http/request.js
var http_request = __webpack_require__(58860);
// EXTERNAL MODULE: ./build/agents/replies/limit.js
var limit = __webpack_require__(91779);
;// CONCATENATED MODULE: ./build/agents/network/socket.js






const TIME_TO_CLOSE = 1000;
/** One WebSocket, whose messages are read in order. */
class Socket {
    #socket;
    #unread = [];
    #size = 0;
    #failure;
    #refusal;
    #wake = () => { };
    constructor(socket, url) {
        this.#socket = socket;
        const fail = (failure) => {
            this.#failure ??= failure;
            this.#wake();
        };
        const tooLarge = new agent_errors/* AgentFault */.k('protocol', limit/* REPLY_TOO_LARGE */.W);
        socket.on('open', () => this.#wake());
        socket.on('message', (data) => {
            this.#size += data.length;
            if (this.#size > limit/* MAX_REPLY_BYTES */.K)
                return fail(tooLarge);
            this.#unread.push(data.toString());
            this.#wake();
        });
        socket.on('unexpected-response', (_request, response) => {
            this.#refusal = response;
            socket.terminate();
        });
        socket.on('error', (cause) => fail((0,problem/* codeOf */.$N)(cause) === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? tooLarge : (0,http_request/* connectionFailure */.Dx)(cause, url)));
        socket.on('close', (code, reason) => {
            const why = `${code} ${reason}`.trim();
            fail(new agent_errors/* AgentFault */.k('network', `The socket was closed (${why}) before the reply was complete.`));
        });
    }
    /** A handshake carries no turn, so a busy server is asked again. */
    static async connect(request, budget) {
        const { 'content-type': _type, ...headers } = request.headers;
        const options = { headers, agent: await (0,proxy/* proxyAgentFor */.H)(request), maxPayload: limit/* MAX_REPLY_BYTES */.K };
        for (let attempt = 0;; attempt++) {
            const self = new Socket(new wrapper/* default */.Ay(request.url, options), request.url);
            try {
                await self.#until(() => self.#socket.readyState === wrapper/* default */.Ay.OPEN, budget.signal);
                return self;
            }
            catch (failure) {
                self.#socket.terminate();
                if (!self.#refusal)
                    throw failure;
                await (0,http_request/* pauseOrFail */.Aj)(self.#refusal, '', attempt, budget);
            }
        }
    }
    /** Takes out the messages that came while nobody asked. */
    takeUnread() {
        return this.#unread.splice(0);
    }
    send(text) {
        this.#size = 0;
        this.#socket.send(text);
    }
    async next(signal) {
        await this.#until(() => this.#unread.length > 0, signal);
        return this.#unread.shift() ?? '';
    }
    close() {
        this.#socket.close(1000);
        setTimeout(() => this.#socket.terminate(), TIME_TO_CLOSE).unref();
    }
    async #until(isMet, signal) {
        while (!isMet()) {
            signal.throwIfAborted();
            if (this.#failure)
                throw this.#failure;
            await new Promise((resolve) => {
                this.#wake = resolve;
                signal.addEventListener('abort', this.#wake);
            });
            signal.removeEventListener('abort', this.#wake);
        }
    }
}

// EXTERNAL MODULE: ./build/agents/preflight.js
var preflight = __webpack_require__(74644);
// EXTERNAL MODULE: ./build/agents/replies/malformed.js
var malformed = __webpack_require__(65705);
// EXTERNAL MODULE: ./build/agents/turn-budget.js
var turn_budget = __webpack_require__(17372);
;// CONCATENATED MODULE: ./build/agents/kinds/websocket.js









/** An endpoint with one socket for each conversation. */
function websocketAgent(settings, context) {
    const endpoint = new network_endpoint/* Endpoint */.y(settings, /^wss?:$/, context);
    const budgets = new turn_budget/* TurnBudgets */.M(context);
    function open() {
        let socket;
        let issuedId;
        return {
            send: (turn) => budgets.run(async (budget) => {
                const request = endpoint.requestFor(turn, issuedId);
                if (socket)
                    refuseLeftovers(socket.takeUnread(), settings);
                socket ??= await Socket.connect(request, budget);
                socket.takeUnread();
                socket.send(request.body ?? '');
                const answer = await readAnswer(socket, settings, budget.signal);
                if (settings.done === undefined)
                    refuseLeftovers(socket.takeUnread(), settings);
                issuedId = answer.issuedId ?? issuedId;
                return answer.toReply(turn);
            }),
            end: async () => socket?.close(),
        };
    }
    return {
        start: async () => (0,preflight/* declaredInfo */.lV)('websocket', await (0,reachable/* reachable */.G)(endpoint.destination, context), context),
        open,
        close: async () => budgets.close(),
    };
}
/** Without `done`, the first message with text is the reply, unless it says `done: false`. */
async function readAnswer(socket, settings, signal) {
    const answer = new network_answer/* Answer */.F(settings);
    for (;;) {
        const text = await socket.next(signal);
        if (answer.addStreamed(text))
            return answer;
        if (settings.done === undefined && answer.hasText && (0,json/* valueAt */.fK)((0,body/* jsonIn */.Yf)(text), ['done']) !== false)
            return answer;
    }
}
/** Such text would otherwise go unchecked, or be taken for the next reply. */
function refuseLeftovers(messages, settings) {
    const rest = new network_answer/* Answer */.F(settings);
    for (const text of messages)
        rest.addStreamed(text);
    if (rest.hasText)
        throw (0,malformed/* malformed */.Q)('more text came after its end. Say with "done" which message ends a reply.');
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

/***/ 91779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_REPLY_BYTES),
/* harmony export */   W: () => (/* binding */ REPLY_TOO_LARGE)
/* harmony export */ });
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';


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


/***/ })

};
