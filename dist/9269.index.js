export const id = 9269;
export const ids = [9269];
export const modules = {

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
    const client = new _system_http_chat_js__WEBPACK_IMPORTED_MODULE_2__/* .ChatClient */ .Q(settings, context.workspace, context.ownsServer);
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


/***/ }),

/***/ 52083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ OPENAI),
/* harmony export */   Q: () => (/* binding */ ChatClient)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97803);
/* harmony import */ var _domain_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21473);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66418);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39833);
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


/***/ })

};
