export const id = 5580;
export const ids = [5580];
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

/***/ 4232:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openAiAgent: () => (/* binding */ openAiAgent)
});

// EXTERNAL MODULE: ./build/domain/agent-errors.js
var agent_errors = __webpack_require__(23226);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var domain_messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/system/variables.js
var variables = __webpack_require__(30169);
// EXTERNAL MODULE: ./build/system/http/body.js
var http_body = __webpack_require__(86537);
// EXTERNAL MODULE: ./build/system/http/call-fragments.js
var call_fragments = __webpack_require__(77337);
// EXTERNAL MODULE: ./build/system/http/errors.js
var errors = __webpack_require__(37278);
// EXTERNAL MODULE: ./build/system/http/request.js
var request = __webpack_require__(58860);
;// CONCATENATED MODULE: ./build/system/http/chat.js








const OPENAI = 'https://api.openai.com/v1';
/** A client of one chat-completions model. Making it fails where its URL or its key is missing. */
class ChatClient {
    endpoint;
    #settings;
    constructor(settings, workspace, isOwn = false) {
        const url = new URL((0,variables/* expandUrl */.Uu)(settings.base_url ?? OPENAI, /^https?:$/, workspace));
        url.pathname = `${url.pathname.replace(/\/+$/, '')}/chat/completions`;
        // OpenAI's key goes to another host only where the config says so.
        const keyName = settings.api_key_env ?? (url.href.startsWith(`${OPENAI}/`) ? 'OPENAI_API_KEY' : undefined);
        const headers = {
            'content-type': 'application/json',
            ...(keyName && { authorization: `Bearer ${(0,variables/* requireVariable */.q_)(keyName, 'api_key_env', workspace)}` }),
            ...(0,variables/* expandHeaders */.b9)(settings.headers, workspace),
        };
        this.endpoint = { url, isOwn, method: 'POST', headers };
        this.#settings = settings;
    }
    async complete(fields, budget) {
        const { model, stream, params } = this.#settings;
        const streaming = stream && { stream, stream_options: { include_usage: true } };
        const body = JSON.stringify({ model, ...streaming, ...fields, ...params });
        const response = await (0,request/* send */.tN)({ ...this.endpoint, body }, budget);
        if ((0,http_body/* isEventStream */.pn)(response))
            return readStream(response);
        const text = await (0,http_body/* readText */.yR)(response);
        const answer = withoutError((0,http_body/* jsonIn */.Yf)(text));
        const { message, finish_reason } = firstChoice(answer);
        if ((0,json/* isObject */.Gv)(message))
            return { message, finish_reason, usage: (0,json/* valueAt */.fK)(answer, ['usage']) };
        const shown = (0,domain_text/* excerpt */.Kb)(budget.secrets.redact(text), 200);
        throw new errors/* HttpError */.j('protocol', `The reply is malformed: it has no choices[0].message: ${shown}`);
    }
}
async function readStream(response) {
    const fragments = [];
    let content = '';
    let usage;
    let finish_reason;
    for await (const { data } of (0,http_body/* readEvents */.wj)(response)) {
        if (data.trim() === '[DONE]') {
            finish_reason ??= 'stop';
            break;
        }
        const chunk = withoutError((0,http_body/* jsonIn */.Yf)(data));
        if (chunk === undefined)
            throw new errors/* HttpError */.j('protocol', 'The reply is malformed: an event of its stream is not JSON.');
        const choice = firstChoice(chunk);
        const delta = (0,json/* isObject */.Gv)(choice.delta) ? choice.delta : {};
        content += (0,domain_messages/* textOf */.b6)(delta.content) + (0,domain_messages/* textOf */.b6)(delta.refusal);
        if (Array.isArray(delta.tool_calls))
            fragments.push(...delta.tool_calls);
        usage = (0,json/* valueAt */.fK)(chunk, ['usage']) ?? usage;
        finish_reason = choice.finish_reason ?? finish_reason;
    }
    if (!finish_reason)
        throw (0,http_body/* droppedStream */.Hv)();
    const tool_calls = fragments.length > 0 ? (0,call_fragments/* joinCallFragments */.S)(fragments) : undefined;
    return { message: { role: 'assistant', content: content || null, tool_calls }, finish_reason, usage };
}
function firstChoice(answer) {
    const choice = (0,json/* valueAt */.fK)(answer, ['choices', 0]);
    return (0,json/* isObject */.Gv)(choice) ? choice : {};
}
/** Gateways report a failure inside a response of status 200. */
function withoutError(answer) {
    const error = (0,json/* valueAt */.fK)(answer, ['error']);
    if (error)
        throw new errors/* HttpError */.j('network', `The model answered with an error: ${(0,domain_messages/* errorTextOf */.Jj)(error)}`);
    return answer;
}

// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/agents/network/reachable.js
var reachable = __webpack_require__(48937);
// EXTERNAL MODULE: ./build/agents/preflight.js
var preflight = __webpack_require__(74644);
// EXTERNAL MODULE: ./build/agents/replies/malformed.js
var malformed = __webpack_require__(65705);
// EXTERNAL MODULE: ./build/agents/replies/tool-calls.js
var replies_tool_calls = __webpack_require__(92392);
// EXTERNAL MODULE: ./build/agents/replies/usage.js
var replies_usage = __webpack_require__(57087);
// EXTERNAL MODULE: ./build/agents/turn-budget.js
var turn_budget = __webpack_require__(17372);
;// CONCATENATED MODULE: ./build/agents/kinds/openai.js











const DEFAULT_MAX_STEPS = 10;
/** A chat-completions model, a system prompt, and tools with scripted results. */
function openAiAgent(written, context) {
    const settings = { ...written, model: context.runtime.model ?? written.model };
    const { model, system, system_file, tools = [] } = settings;
    const client = new ChatClient(settings, context.workspace, context.ownsServer);
    const prompt = [system_file && (0,text_file/* readTextFile */.Gu)(context.workspace.cwd, system_file), system].filter(Boolean).join('\n\n');
    const budgets = new turn_budget/* TurnBudgets */.M(context);
    return {
        async start() {
            const runtime = { provider: 'openai', model, tools: tools.map(({ name }) => name) };
            (0,preflight/* requireOverride */.Cu)(runtime, context.runtime, { fix: 'Set base_url to use another provider.' });
            return { preflight: await (0,reachable/* reachable */.G)(client.endpoint, context), runtime, adapter: { adapter: 'openai' } };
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
        const calls = (0,replies_tool_calls/* readToolCalls */._)(message.tool_calls ?? []).map((call) => answered(call, tools));
        const reply = (0,domain_messages/* textOf */.b6)(message.content) || (0,domain_messages/* textOf */.b6)(message.refusal);
        if (calls.length === 0) {
            if (reply === '' && tool_calls.length === 0)
                throw (0,malformed/* malformed */.Q)(`the model said nothing (${finish_reason}).`);
            messages.push({ role: 'assistant', content: reply });
            return { reply, tool_calls, usage: (0,replies_usage/* totalUsage */.G)(usages) };
        }
        tool_calls.push(...calls);
        messages.push(message, ...calls.map((call, index) => resultMessage(call, (0,json/* valueAt */.fK)(message.tool_calls, [index, 'id']))));
    }
    const last = tool_calls.at(-1)?.name;
    throw new agent_errors/* AgentFault */.k('protocol', `The model reached the step limit (max_steps: ${max_steps}), still calling ${last}.`);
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
