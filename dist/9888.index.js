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
// EXTERNAL MODULE: ./build/domain/reply-limit.js
var reply_limit = __webpack_require__(82119);
// EXTERNAL MODULE: ./build/system/http/proxy.js
var proxy = __webpack_require__(29105);
// EXTERNAL MODULE: ./build/system/http/request.js
var http_request = __webpack_require__(58860);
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
        const tooLarge = new agent_errors/* AgentFault */.k('protocol', reply_limit/* REPLY_TOO_LARGE */.W);
        socket.on('open', () => this.#wake());
        socket.on('message', (data) => {
            this.#size += data.length;
            if (this.#size > reply_limit/* MAX_REPLY_BYTES */.K)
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
        const options = { headers, agent: await (0,proxy/* proxyAgentFor */.H)(request), maxPayload: reply_limit/* MAX_REPLY_BYTES */.K };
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


/***/ })

};
