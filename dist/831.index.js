export const id = 831;
export const ids = [831];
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

/***/ 70831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  servedAgent: () => (/* binding */ servedAgent)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/http/proxy.js
var proxy = __webpack_require__(29105);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/system/variables.js
var variables = __webpack_require__(30169);
// EXTERNAL MODULE: ./build/agents/processes/supervisor.js
var processes_supervisor = __webpack_require__(3219);
// EXTERNAL MODULE: ./build/agents/templates.js
var templates = __webpack_require__(92200);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/system/http/request.js
var request = __webpack_require__(58860);
// EXTERNAL MODULE: ./build/system/processes/child.js + 2 modules
var child = __webpack_require__(65370);
// EXTERNAL MODULE: ./build/agents/deadline.js
var deadline = __webpack_require__(12971);
;// CONCATENATED MODULE: ./build/agents/network/server.js











const POLL_EVERY = 50;
const TIME_TO_ANSWER = 2000;
async function freePort() {
    const probe = (0,external_node_net_.createServer)().listen(0, '127.0.0.1');
    await (0,external_node_events_.once)(probe, 'listening');
    const { port } = probe.address();
    await (0,external_node_events_.once)(probe.close(), 'close');
    return port;
}
/** The agent's server, started from the checkout. */
class Server extends processes_supervisor/* SharedProcess */.V {
    /** Rejects with an `AgentStartError` where it ends or is late. */
    ready;
    #printed = '';
    constructor(settings, port, url, context) {
        const argv = [(0,templates/* fillText */.BB)(settings.run, { port })];
        const env = { PORT: String(port) };
        super(new child/* Child */.R({ argv, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] }, context.workspace), "The agent's server");
        this.child.logStdout();
        const sign = settings.ready && (0,templates/* fillText */.BB)(settings.ready, { port });
        this.ready = this.#waitFor(this.#testFor(sign, url, context), settings.timeout ?? (0,deadline/* startLimit */.iP)(context.timeout));
    }
    async windDown() { }
    onLost() { }
    #testFor(sign, url, { workspace }) {
        if (sign && /^(?:\/|https?:\/\/)/.test(sign))
            return () => answers(new URL(sign, url.href.replace(/^ws/, 'http')));
        const isOpen = async () => !(await (0,proxy/* whyUnreachable */.L)({ url, isOwn: true }, workspace.signal));
        if (!sign)
            return isOpen;
        const listen = (text) => {
            if (!this.#printed.includes(sign))
                this.#printed = this.#printed.slice(-sign.length) + text;
        };
        for (const stream of [this.child.process.stdout, this.child.process.stderr])
            stream?.on('data', listen);
        return async () => this.#printed.includes(sign) && isOpen();
    }
    async #waitFor(isReady, limit) {
        const deadline = performance.now() + limit;
        while (!this.fault) {
            if (await isReady())
                return;
            if (performance.now() > deadline)
                this.lose('timeout', `The agent's server was not ready within ${(0,time/* formatLimit */.tW)(limit)}.`);
            else
                await (0,promises_.setTimeout)(POLL_EVERY);
        }
        const fix = 'Check start.run and start.ready. The server must stay in the foreground, and listen on {{port}}.';
        throw new agent_errors/* AgentStartError */.I('preflight', { message: this.fault.message, fix });
    }
}
async function answers(url) {
    try {
        const response = await (0,request/* sendOnce */.E4)({ url, isOwn: true, method: 'GET', headers: {} }, AbortSignal.timeout(TIME_TO_ANSWER));
        response.destroy();
        return (response.statusCode ?? 500) < 400;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/agents/network/served-agent.js









/** A connection breaks a moment before the end of its process is known. */
const TIME_TO_NOTICE_A_CRASH = 300;
/** A network agent together with its server, which is started again after a crash or a hang. */
async function servedAgent(written, start, context, connect) {
    const port = await freePort();
    const settings = (0,json/* mapStrings */.to)(written, (text) => (0,templates/* fillText */.BB)(text, { port }));
    const address = (settings.http ?? settings.websocket)?.url ?? settings.openai?.base_url ?? '';
    const url = new URL((0,variables/* expandUrl */.Uu)(address, /^(?:http|ws)s?:$/, context.workspace));
    const client = await connect(settings, { ...context, ownsServer: true });
    const supervisor = new processes_supervisor/* Supervisor */.D(() => new Server(start, port, url, context));
    return {
        async start() {
            await requireVacant(url, context);
            await supervisor.pick().ready;
            return client.start();
        },
        open() {
            const seat = supervisor.seat();
            const conversation = client.open();
            return {
                send: async (turn) => sendTo(seat.take(), conversation, turn),
                async end() {
                    seat.leave();
                    await conversation.end();
                },
            };
        },
        async close() {
            await Promise.all([client.close(), supervisor.close(false)]);
        },
    };
}
/** With a fixed port, a server that runs already would answer for this checkout's. */
async function requireVacant(url, { workspace }) {
    if (await (0,proxy/* whyUnreachable */.L)({ url, isOwn: true }, workspace.signal))
        return;
    const fix = 'Use {{port}} in the URL and in start.run, or stop that server.';
    throw new agent_errors/* AgentStartError */.I('preflight', { message: `Another server listens at ${url.host} already`, fix });
}
async function sendTo(server, conversation, turn) {
    const since = performance.now();
    await server.ready.catch((error) => {
        throw server.lose('crash', (0,problem/* messageOf */.bD)(error));
    });
    const waited_ms = performance.now() - since;
    try {
        return { ...(await conversation.send(turn)), waited_ms };
    }
    catch (fault) {
        if (!(fault instanceof agent_errors/* AgentFault */.k) || fault.kind === 'exception')
            throw fault;
        if (fault.kind === 'timeout')
            throw server.lose('timeout', fault.message);
        await (0,time/* within */.ux)(TIME_TO_NOTICE_A_CRASH, server.child.ended);
        throw server.fault ?? new agent_errors/* AgentFault */.k(fault.kind, server.child.explain(fault.message));
    }
}


/***/ }),

/***/ 3219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Supervisor),
/* harmony export */   V: () => (/* binding */ SharedProcess)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12971);


/** A process that serves many conversations, and takes them all with it when it is lost. */
class SharedProcess {
    child;
    /** How many conversations are open in it. */
    conversations = 0;
    /** Set once it is lost. */
    fault;
    constructor(child, name) {
        this.child = child;
        void child.ended.then(({ how }) => this.lose('crash', `${name} ${how}.`));
    }
    /** Ends the process, and with it every conversation that is open there. */
    lose(kind, cause) {
        return this.#end(() => new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentFault */ .k(kind, this.child.explain(cause), { shared: this.conversations > 1 }));
    }
    /** Ends the process; with `gently`, after it has had a moment to clean up. */
    async stop(gently) {
        if (gently && !this.fault)
            await this.windDown().catch(() => { });
        this.#end(_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .stopped */ .ce);
        await this.child.ended;
    }
    #end(makeFault) {
        if (this.fault)
            return this.fault;
        this.fault = makeFault();
        this.child.kill();
        this.onLost(this.fault);
        return this.fault;
    }
}
/** Starts processes when they are needed, reuses them, and replaces those that are lost. */
class Supervisor {
    #launch;
    /** How many processes may run at once. */
    most = 1;
    #processes = [];
    #closed = false;
    constructor(launch) {
        this.#launch = launch;
    }
    /** An idle process, else a new one, else the least busy. */
    pick() {
        if (this.#closed)
            throw (0,_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .stopped */ .ce)();
        this.#processes = this.#processes.filter(({ fault }) => !fault).sort((a, b) => a.conversations - b.conversations);
        const [quietest] = this.#processes;
        if (quietest && (quietest.conversations === 0 || this.#processes.length >= this.most))
            return quietest;
        const launched = this.#launch();
        this.#processes.push(launched);
        return launched;
    }
    seat() {
        let home;
        return {
            take: () => {
                if (!home) {
                    home = this.pick();
                    home.conversations++;
                }
                if (home.fault)
                    throw home.fault;
                return home;
            },
            leave: () => {
                if (home)
                    home.conversations--;
                home = undefined;
            },
        };
    }
    async close(gently) {
        this.#closed = true;
        await Promise.all(this.#processes.map((member) => member.stop(gently && member.conversations === 0)));
    }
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

/***/ 82119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_REPLY_BYTES),
/* harmony export */   W: () => (/* binding */ REPLY_TOO_LARGE)
/* harmony export */ });
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';


/***/ }),

/***/ 86537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ droppedStream),
/* harmony export */   Yf: () => (/* binding */ jsonIn),
/* harmony export */   pn: () => (/* binding */ isEventStream),
/* harmony export */   wj: () => (/* binding */ readEvents),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var eventsource_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2309);
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82119);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37278);



function isEventStream(response) {
    return /^text\/event-stream/i.test(response.headers['content-type'] ?? '');
}
async function readText(response) {
    let text = '';
    for await (const piece of piecesOf(response))
        text += piece;
    return text;
}
/** The server-sent events of a response, as they come. */
async function* readEvents(response) {
    const events = [];
    const parser = (0,eventsource_parser__WEBPACK_IMPORTED_MODULE_1__/* .createParser */ .C)({ onEvent: (event) => events.push(event) });
    let last = '\n';
    for await (const piece of piecesOf(response)) {
        parser.feed(piece);
        last = piece || last;
        yield* events.splice(0);
    }
    if (!/[\r\n]$/.test(last) && !last.endsWith('[DONE]'))
        throw droppedStream();
    // Some servers leave out the blank line after their last event.
    parser.feed('\n\n');
    yield* events;
}
function droppedStream(cause) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j('network', 'The stream was dropped before the reply was complete.', { cause });
}
/** The value of a JSON text; undefined for any other. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
async function* piecesOf(response) {
    const decoder = new TextDecoder();
    let size = 0;
    try {
        for await (const chunk of response) {
            size += chunk.length;
            if (size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPLY_BYTES */ .K)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j('protocol', _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .REPLY_TOO_LARGE */ .W);
            yield decoder.decode(chunk, { stream: true });
        }
    }
    catch (cause) {
        throw cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j ? cause : droppedStream(cause);
    }
    yield decoder.decode();
}


/***/ }),

/***/ 37278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ HttpError)
/* harmony export */ });
/** A request got no usable answer. The message names the cause. */
class HttpError extends Error {
    name = 'HttpError';
    /** `protocol`: the answer came whole, and cannot be read. */
    kind;
    constructor(kind, message, options) {
        super(message, options);
        this.kind = kind;
    }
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
    /** All of stdout, once the process has ended. Beyond `limit` bytes it is ended, and there is nothing. */
    async readStdout(limit) {
        const chunks = [];
        let size = 0;
        this.process.stdout?.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit)
                this.kill();
            else
                chunks.push(chunk);
        });
        await this.ended;
        return size > limit ? undefined : Buffer.concat(chunks).toString();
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
