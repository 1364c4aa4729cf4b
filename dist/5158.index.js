export const id = 5158;
export const ids = [5158];
export const modules = {

/***/ 42777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   execAgent: () => (/* binding */ execAgent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23226);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(82119);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39833);
/* harmony import */ var _system_processes_child_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65370);
/* harmony import */ var _system_temp_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13005);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74644);
/* harmony import */ var _processes_find_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99220);
/* harmony import */ var _replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92392);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92200);
/* harmony import */ var _turn_budget_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17372);













/** A process for each turn. Its stdout is the reply, and it writes its calls to a file. */
function execAgent([program = '', ...template], context) {
    const { workspace } = context;
    (0,_processes_find_files_js__WEBPACK_IMPORTED_MODULE_8__/* .requireProgram */ .q)(program, workspace);
    const budgets = new _turn_budget_js__WEBPACK_IMPORTED_MODULE_10__/* .TurnBudgets */ .M(context);
    const traces = (0,_system_temp_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeTempFolder */ .P)();
    async function play(turn, signal) {
        const trace = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(traces.path, `${turn.correlation_id}.json`);
        const argv = [program, ...template.map((word) => (0,_templates_js__WEBPACK_IMPORTED_MODULE_11__/* .fillText */ .BB)(word, (0,_templates_js__WEBPACK_IMPORTED_MODULE_11__/* .fieldsOfTurn */ .KB)(turn)))];
        try {
            return { reply: await outputOf(argv, trace, signal, workspace), ...callsIn(trace) };
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(trace, { force: true, recursive: true });
        }
    }
    return {
        start: async () => (0,_preflight_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredInfo */ .lV)('exec', (0,_preflight_js__WEBPACK_IMPORTED_MODULE_7__/* .ready */ .Gc)('The program is there.'), context),
        open: () => ({ send: (turn) => budgets.run(({ signal }) => play(turn, signal)), end: async () => { } }),
        async close() {
            budgets.close();
            traces.remove();
        },
    };
}
async function outputOf(argv, trace, signal, workspace) {
    const child = new _system_processes_child_js__WEBPACK_IMPORTED_MODULE_5__/* .Child */ .R({ argv, env: { TINKERLOOP_TRACE_FILE: trace }, stdio: ['ignore', 'pipe', 'pipe'] }, workspace);
    const chunks = [];
    let size = 0;
    signal.addEventListener('abort', () => child.kill());
    child.process.stdout?.on('data', (chunk) => {
        size += chunk.length;
        if (size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_REPLY_BYTES */ .K)
            child.kill();
        else
            chunks.push(chunk);
    });
    const { code, how } = await child.ended;
    if (size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_REPLY_BYTES */ .K)
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k('protocol', _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .REPLY_TOO_LARGE */ .W);
    const output = Buffer.concat(chunks).toString().trim();
    if (code === 0 && output !== '')
        return output;
    child.stdout.add(output);
    if (signal.reason instanceof _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k)
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k(signal.reason.kind, child.explain(signal.reason.message));
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentFault */ .k('crash', child.explain(`The agent's process ${how}${code === 0 ? ', and printed no reply' : ''}.`));
}
/** The file holds a JSON list, or a call on each line. Without it, the calls are unknown. */
function callsIn(file) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        return {};
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_REPLY_BYTES */ .K)
            throw new Error('it is larger than 16 MiB');
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').trim();
        const calls = (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonIn */ .Yf)(text) ?? text.split(/\s*\n\s*/).map((line) => JSON.parse(line));
        return { tool_calls: (0,_replies_tool_calls_js__WEBPACK_IMPORTED_MODULE_9__/* .readToolCalls */ ._)([calls].flat()) };
    }
    catch (error) {
        return { trace_error: `The trace file cannot be read: ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}` };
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

/***/ 39833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hv: () => (/* binding */ droppedStream),
  pn: () => (/* binding */ isEventStream),
  Yf: () => (/* binding */ jsonIn),
  wj: () => (/* binding */ readEvents),
  yR: () => (/* binding */ readText)
});

;// CONCATENATED MODULE: ./node_modules/eventsource-parser/dist/index.js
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

// EXTERNAL MODULE: ./build/domain/reply-limit.js
var reply_limit = __webpack_require__(82119);
// EXTERNAL MODULE: ./build/system/http/errors.js
var errors = __webpack_require__(37278);
;// CONCATENATED MODULE: ./build/system/http/body.js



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
    const parser = createParser({ onEvent: (event) => events.push(event) });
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
    return new errors/* HttpError */.j('network', 'The stream was dropped before the reply was complete.', { cause });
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
            if (size > reply_limit/* MAX_REPLY_BYTES */.K)
                throw new errors/* HttpError */.j('protocol', reply_limit/* REPLY_TOO_LARGE */.W);
            yield decoder.decode(chunk, { stream: true });
        }
    }
    catch (cause) {
        throw cause instanceof errors/* HttpError */.j ? cause : droppedStream(cause);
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

/***/ 13005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ makeTempFolder)
/* harmony export */ });
/* unused harmony export removeAbandonedTempFolders */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30176);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94158);
/* harmony import */ var _processes_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38188);






// Containers may share a temporary folder, and a process id means something only on its own host.
const prefix = () => `greenproof-tmp-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()).slice(0, 6)}-`;
/** A folder that is removed on request, and at the latest when the process exits. */
function makeTempFolder() {
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `${prefix()}${process.pid}-`)));
    const withdraw = (0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__/* .atExit */ .s)(() => removeFolder(path));
    return {
        path,
        remove() {
            withdraw();
            removeFolder(path);
        },
    };
}
/** Removes the folders of runs that were killed before they could clean up. */
function removeAbandonedTempFolders() {
    const ours = prefix();
    for (const name of readdirSync(tmpdir())) {
        if (!name.startsWith(ours) || isRunning(Number.parseInt(name.slice(ours.length), 10)))
            continue;
        const path = join(tmpdir(), name);
        if (statSync(path, { throwIfNoEntry: false })?.uid === (process.getuid?.() ?? 0))
            removeFolder(path);
    }
}
function removeFolder(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // A leftover must not change a verdict, and a later run tries again.
    }
}


/***/ })

};
