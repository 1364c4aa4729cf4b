export const id = 967;
export const ids = [967];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 8001:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ importCommand)
});

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
;// CONCATENATED MODULE: ./build/scenarios/import/draft.js

/** Recorded braces that a scenario would take for a placeholder. */
const LIVE_BRACES = /\{\{(?=\s*(?:bindings|turn_\d+)\b)/g;
const SOME_REPLY = { type: 'assistant_matches', pattern: '\\S' };
/** A message without text, such as a picture alone, cannot be a turn. */
function spokenExchanges(exchanges) {
    return exchanges.filter(({ user }) => user.trim() !== '');
}
function draftOf(id, source, exchanges) {
    const usesTools = exchanges.some(({ tool_calls }) => tool_calls.length > 0);
    const turns = exchanges.map((exchange) => ({ user: exchange.user.trim(), checks: checksFor(exchange, usesTools) }));
    // The format has no escape, so such braces come from a binding.
    const escaped = (0,json/* mapStrings */.to)(turns, (text) => text.replace(LIVE_BRACES, '{{bindings.braces}}'));
    const bindings = JSON.stringify(escaped) === JSON.stringify(turns) ? undefined : { braces: '{{' };
    return { scenario_id: id, description: `Imported from ${source}`, tags: ['draft'], bindings, turns: escaped };
}
/** Calls are steadier than wording, so text is checked only where the recording has no call at all. */
function checksFor({ reply, tool_calls }, usesTools) {
    const calls = tool_calls.filter(({ name }) => name.trim() !== '').map(expectationOf);
    const [opening] = /\S[^\n.!?]{0,59}/u.exec(reply) ?? [];
    if (calls.length === 0 && opening === undefined)
        return [SOME_REPLY];
    if (usesTools || opening === undefined)
        return [{ type: 'tool_calls', calls, extra_calls: 'forbid' }];
    return [{ type: 'assistant_contains_all', values: [opening.trim()] }];
}
function expectationOf(call) {
    const hasArguments = (0,json/* isObject */.Gv)(call.arguments) && Object.keys(call.arguments).length > 0;
    return hasArguments ? { tool: call.name, arguments: literal(call.arguments) } : { tool: call.name };
}
/** A recorded key such as `$gt` must not turn into a matcher. */
function literal(value) {
    if (Array.isArray(value))
        return value.map(literal);
    if (!(0,json/* isObject */.Gv)(value))
        return value;
    if (Object.keys(value).some((key) => key.startsWith('$')))
        return { $exact: value };
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, literal(item)]));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/scenarios/import/draft-yaml.js


const ADVICE = ' A draft: its checks ask for what was recorded. Where the agent was wrong, write what it should do.';
const PLAIN = /^[a-z_$][\w$]*$/i;
/** Control characters, and what a CI runner would take for a command in a log. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029\ufeff]|(?<=#)#(?=\[)/gu;
/** The drafts as one scenario file, with each recorded reply in a comment above its checks. */
function draftsAsYaml(drafts, replies) {
    const isOne = drafts.length === 1;
    const document = new dist/* Document */.yo(isOne ? drafts[0] : drafts, { aliasDuplicateObjects: false });
    document.commentBefore = ADVICE;
    (0,dist/* visit */.YR)(document, {
        Scalar(_key, scalar) {
            if (typeof scalar.value === 'string' && !PLAIN.test(scalar.value))
                scalar.type = 'QUOTE_DOUBLE';
        },
    });
    for (const [draft, texts] of replies.entries()) {
        for (const [turn, reply] of texts.entries()) {
            const checks = document.getIn([...(isOne ? [] : [draft]), 'turns', turn, 'checks']);
            if ((0,dist/* isNode */.Ll)(checks))
                checks.commentBefore = ` Recorded reply: ${(0,domain_text/* excerpt */.Kb)(reply, 300) || '(none)'}`;
        }
    }
    // Such characters stand only in comments and in double quotes, where the escape keeps their value.
    return document
        .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
        .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

// EXTERNAL MODULE: ./build/scenarios/import/recordings.js + 1 modules
var import_recordings = __webpack_require__(29395);
// EXTERNAL MODULE: ./build/scenarios/load.js
var load = __webpack_require__(49014);
// EXTERNAL MODULE: ./build/scenarios/parse.js + 2 modules
var parse = __webpack_require__(75101);
// EXTERNAL MODULE: ./build/system/atomic-file.js
var atomic_file = __webpack_require__(47350);
// EXTERNAL MODULE: ./build/system/nearest.js
var nearest = __webpack_require__(12822);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/pipeline/import.js











/** Turns each conversation of a recording into a draft scenario. */
async function importRecording(file, options, workspace) {
    const { cwd, secrets } = workspace;
    const recordings = secrets.redactAll(chosen((0,import_recordings/* readRecordings */.D)(file, (0,text_file/* readTextFile */.Gu)(cwd, file)), file, options.scenario));
    const stem = options.id ?? (0,external_node_path_.basename)(file, (0,external_node_path_.extname)(file)).replace(/[^\p{L}\p{N}_-]+/gu, '_');
    const idOf = ({ id }, index) => {
        if (id !== undefined && options.id === undefined)
            return `${id}_draft`;
        return recordings.length === 1 ? stem : `${stem}_${index + 1}`;
    };
    const spoken = recordings.map(({ exchanges }) => spokenExchanges(exchanges));
    const scenarios = recordings.map((one, index) => draftOf(idOf(one, index), (0,external_node_path_.basename)(file), spoken[index] ?? []));
    const out = options.out ?? 'draft.yml';
    const replies = spoken.map((exchanges) => exchanges.map(({ reply }) => reply));
    const text = /\.jsonc?$/i.test(out)
        ? `${JSON.stringify(scenarios.length === 1 ? scenarios[0] : scenarios, null, 2)}\n`
        : draftsAsYaml(scenarios, replies);
    const { problems } = await (0,parse/* parseScenarioFile */.m)(out, text);
    if (problems.length > 0)
        throw new problem/* BlockedError */.t9([{ file, message: 'Its draft would not load' }, ...problems]);
    if (options.out !== undefined)
        create(cwd, options.out, text);
    return { scenarios, text, leftOut: recordings.flatMap(({ exchanges }) => exchanges).length - spoken.flat().length };
}
function chosen(recordings, file, ids) {
    const known = recordings.flatMap(({ id }) => id ?? []);
    const unknown = ids?.find((id) => !known.includes(id));
    if (unknown === undefined)
        return recordings.filter(({ id = '' }) => ids?.includes(id) ?? true);
    const fix = (0,nearest/* didYouMean */.au)(unknown, known) ?? '--scenario picks from a report.';
    throw new problem/* BlockedError */.t9({ file, message: `No conversation has the id "${unknown}"`, fix });
}
function create(cwd, file, text) {
    const path = (0,external_node_path_.resolve)(cwd, file);
    if (!(0,load/* isScenarioFile */.f1)(file))
        throw new problem/* BlockedError */.t9({ file, message: 'A suite would not read this file', fix: 'End it in .yml or .json.' });
    if ((0,external_node_fs_.existsSync)(path))
        throw new problem/* BlockedError */.t9({ file, message: 'The file exists', fix: 'Give --out a new name.' });
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    (0,atomic_file/* writeFileAtomically */.l)(path, text);
}

// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/import.js



async function importCommand(flags, { terminal, workspace }, [file = '']) {
    const { scenarios, text, leftOut } = await importRecording(file, flags, workspace);
    if (leftOut > 0)
        terminal.remark(`Left out: ${(0,domain_text/* count */.U9)(leftOut, 'user message')} without text, and what answered it.`);
    if (flags.out !== undefined)
        terminal.remark(`Wrote ${(0,domain_text/* count */.U9)(scenarios.length, 'draft scenario')} to ${flags.out}.`);
    else if (!terminal.json)
        terminal.print(text.trimEnd());
    terminal.result({ scenarios });
    return exit_codes/* EXIT */.d.PASS;
}


/***/ }),

/***/ 24073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ parseClaim),
/* harmony export */   cC: () => (/* binding */ issueLabel),
/* harmony export */   ej: () => (/* binding */ formatClaim)
/* harmony export */ });
/** Reads `#45: phrase`, `owner/repo#45: phrase` or `TASK-41: phrase`. */
function parseClaim(text) {
    const colon = text.search(/[:：]/);
    if (colon < 0)
        return undefined;
    const issue = text.slice(0, colon).trim().replace(/^#\s*/, '');
    const phrase = text.slice(colon + 1).trim();
    return issue === '' || phrase === '' ? undefined : { issue, phrase };
}
/** An issue as people write it: `#45`, `owner/repo#45`. */
function issueLabel(id) {
    return id.includes('#') ? id : `#${id}`;
}
function formatClaim({ issue, phrase }) {
    return `${issueLabel(issue)}: ${phrase}`;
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

/***/ 76751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ checksOf),
/* harmony export */   z: () => (/* binding */ CANONICAL)
/* harmony export */ });
/** The family of a scenario's own wording. */
const CANONICAL = 'canonical';
function checksOf(scenario) {
    return [...scenario.turns.flatMap((turn) => turn.checks), ...scenario.checks];
}


/***/ }),

/***/ 29395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ readRecordings)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/documents/json.js
var documents_json = __webpack_require__(55659);
;// CONCATENATED MODULE: ./build/scenarios/import/records.js


/** Reads a file that is one JSON document, or JSON Lines. What it holds decides, since loggers name both `.json`. */
function readRecords(file, text) {
    const isBlankOrComment = (source) => /^\s*(?:$|\/\/|#)/.test(source);
    const lines = text
        .split('\n')
        .flatMap((source, index) => (isBlankOrComment(source) ? [] : [{ source, line: index + 1 }]));
    const [first, second] = lines;
    const isJsonLines = first !== undefined && second !== undefined && isJson(first.source);
    const sources = isJsonLines ? lines : [{ source: text, line: 1 }];
    return sources.map(({ source, line }) => ({ value: parse(file, source, line), line }));
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
function parse(file, source, firstLine) {
    try {
        const { root, problems } = (0,documents_json/* parseJson */.q)(file, source, () => false);
        if (problems.length > 0)
            throw new problem/* BlockedError */.t9(problems);
        return root.value;
    }
    catch (cause) {
        const placed = (0,problem/* problemsOf */.GW)(cause).map((problem) => ({ ...problem, line: (problem.line ?? 1) + firstLine - 1 }));
        throw new problem/* BlockedError */.t9(placed, { cause });
    }
}

;// CONCATENATED MODULE: ./build/scenarios/import/recordings.js





const FORMATS = 'Give it OpenAI or Anthropic messages, as JSON or JSON Lines, or a report such as latest.json.';
const reportSchema = schemas.object({
    results: schemas.array(schemas.object({
        scenario_id: schemas.string(),
        turns: schemas.array(schemas.object({ user: schemas.string(), assistant: schemas.string(), tool_traces: schemas.array(schemas.looseObject({})).default([]) })),
    })),
});
/** Every conversation in a file. One that cannot be read is an error, so that none is dropped unseen. */
function readRecordings(file, text) {
    const records = readRecords(file, text);
    const [first] = records;
    if (/^(?:tinkerloop|greenproof)\./.test(String((0,json/* valueAt */.fK)(first?.value, ['schema_version']))))
        return fromReport(file, first?.value);
    return conversationsIn(records).map(({ value, line }) => {
        const exchanges = (0,messages/* exchangesOf */.M9)(messagesOf(value) ?? []);
        if (exchanges.some(({ user }) => user.trim() !== ''))
            return { exchanges };
        throw new problem/* BlockedError */.t9({ file, line, message: "There is no conversation with a user's text here", fix: FORMATS });
    });
}
/** The file as a whole is one conversation, unless its lines or its items are conversations themselves. */
function conversationsIn(records) {
    const [only] = records.length === 1 ? records : [];
    const items = only && Array.isArray(only.value) ? only.value.map((value) => ({ value, line: only.line })) : records;
    if (items.some(({ value }) => messagesOf(value)))
        return [...items];
    return [{ value: items.map(({ value }) => value), line: 1 }];
}
function messagesOf(conversation) {
    if (Array.isArray(conversation))
        return conversation.map(unwrapped);
    if (!(0,json/* isObject */.Gv)(conversation))
        return undefined;
    const request = (0,json/* isObject */.Gv)(conversation.request) ? conversation.request : conversation;
    const messages = request.messages ?? request.input;
    if (!Array.isArray(messages))
        return undefined;
    return [...messages.map(unwrapped), ...answerIn(conversation.response ?? conversation)];
}
/** A logged API call holds the last answer apart from the messages that led to it. */
function answerIn(response) {
    const { role, output } = (0,messages/* fieldsOf */.Pf)(response);
    if (role === 'assistant')
        return [response];
    return Array.isArray(output) ? output : [(0,json/* valueAt */.fK)(response, ['choices', 0, 'message'])];
}
/** Loggers put each message into an entry with a time stamp. */
function unwrapped(entry) {
    return (0,json/* isObject */.Gv)(entry) && (0,json/* isObject */.Gv)(entry.message) ? entry.message : entry;
}
function fromReport(file, report) {
    const { results = [] } = reportSchema.safeParse(report).data ?? {};
    if (results.length === 0) {
        const fix = 'Give it the latest.json or confirm-latest.json of a run that played a scenario.';
        throw new problem/* BlockedError */.t9({ file, message: 'This report holds no whole conversation', fix });
    }
    return results.map(({ scenario_id, turns }) => ({
        id: scenario_id,
        exchanges: turns.map(({ user, assistant, tool_traces }) => ({
            user,
            reply: assistant,
            tool_calls: tool_traces.map(messages/* callOf */.C8),
        })),
    }));
}


/***/ }),

/***/ 47350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);


const BATCH_CHARACTERS = 256 * 1024;
/** Writes a file whole or not at all. Given in pieces, a large text is never held in memory at once. */
function writeFileAtomically(path, content) {
    const draft = `${path}.${process.pid}.tmp`;
    try {
        writePieces(draft, typeof content === 'string' ? [content] : content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path);
    }
    catch (cause) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        const message = `The file cannot be written (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)})`;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file: path, message, fix: "Check the folder's permissions and free space." }, { cause });
    }
}
function writePieces(path, pieces) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'w');
    try {
        let batch = '';
        for (const piece of pieces) {
            const isText = typeof piece === 'string';
            if (isText)
                batch += piece;
            if (isText && batch.length < BATCH_CHARACTERS)
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, batch);
            if (!isText)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
            batch = '';
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, batch);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}


/***/ }),

/***/ 12822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SE: () => (/* binding */ likelyMeant),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   oc: () => (/* binding */ nearestStretch)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

const LONGEST_COMPARED = 200;
/** The candidate that `word` is most likely a slip for, if any is near enough. */
function likelyMeant(word, candidates) {
    const typed = simplify(word);
    let best;
    for (const candidate of candidates) {
        const known = simplify(candidate);
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, known);
        const isPart = Math.min(typed.length, known.length) >= 2 && (known.endsWith(typed) || known.startsWith(typed));
        const isNear = edits <= Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3));
        if ((isNear || isPart) && (best === undefined || edits < best.edits))
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** `Did you mean "x"?`, or nothing where no candidate is near. */
function didYouMean(word, candidates) {
    const meant = likelyMeant(word, candidates);
    return meant === undefined ? undefined : `Did you mean "${meant}"?`;
}
function simplify(word) {
    return word
        .slice(0, LONGEST_COMPARED)
        .toLowerCase()
        .replace(/[-_\s]/g, '');
}
/** The stretch of `text` that is most like `wanted`, by Sellers' algorithm. Costs the product of the two lengths. */
function nearestStretch(wanted, text) {
    const edits = Int32Array.from({ length: wanted.length + 1 }, (_, row) => row);
    const starts = new Int32Array(wanted.length + 1);
    let best = { start: 0, end: 0, edits: wanted.length };
    for (let end = 1; end <= text.length; end++) {
        let diagonal = 0;
        let diagonalStart = end - 1;
        starts[0] = end;
        for (let row = 1; row <= wanted.length; row++) {
            const replace = diagonal + (wanted[row - 1] === text[end - 1] ? 0 : 1);
            const replaceStart = diagonalStart;
            diagonal = edits[row] ?? 0;
            diagonalStart = starts[row] ?? 0;
            const omit = (edits[row - 1] ?? 0) + 1;
            const least = Math.min(replace, omit, diagonal + 1);
            edits[row] = least;
            starts[row] = least === replace ? replaceStart : least === omit ? (starts[row - 1] ?? 0) : diagonalStart;
        }
        const total = edits[wanted.length] ?? 0;
        if (total < best.edits)
            best = { start: starts[wanted.length] ?? 0, end, edits: total };
    }
    return best;
}


/***/ })

};
