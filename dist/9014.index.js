export const id = 9014;
export const ids = [9014];
export const modules = {

/***/ 21438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ checkSchema),
  I: () => (/* binding */ kindOf)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/scenarios/matching/python-repr.js
var python_repr = __webpack_require__(71824);
// EXTERNAL MODULE: ./build/scenarios/matching/text.js
var matching_text = __webpack_require__(1035);
// EXTERNAL MODULE: ./build/system/documents/fields.js
var fields = __webpack_require__(64980);
;// CONCATENATED MODULE: ./build/scenarios/checks/check-kind.js


const textOptions = {
    ignore_case: schemas.boolean().optional().describe('Compare without regard to case.'),
    whole_word: schemas.boolean().optional().describe('Do not match inside a word or a number.'),
};
/** Not trimmed, since a space can be part of what is looked for. */
const textValues = { values: (0,fields/* listOf */.c3)(schemas.string().min(1), 1).describe('The texts to look for.'), ...textOptions };
const toolNames = (0,fields/* listOf */.c3)(fields/* text */.Qq, 1);
const expectedCall = {
    tool: fields/* text */.Qq.describe("The tool's name."),
    arguments: (0,fields/* optional */.lq)(fields/* anyObject */.aH).describe('What the arguments must contain. Values may be matchers.'),
};
/** For the checks that look for text: any ordinary reply has a space. */
function blankValue({ values }) {
    return values.some((value) => value.trim() === '') ? 'it looks for a blank, which every reply has' : undefined;
}

;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-contains-all.js




const assistantContainsAll = {
    schema: schemas.strictObject({ type: schemas.literal('assistant_contains_all'), ...textValues })
        .describe('Every value is in the reply.'),
    expected: (check) => `the reply contains ${(0,matching_text/* quoteAll */._R)(check.values, ' and ')}${(0,matching_text/* describeOptions */.c4)(check)}`,
    evaluate(check, { text }) {
        const { missing, matches } = (0,matching_text/* findAll */.JW)(text, check.values, check);
        if (missing.length === 0)
            return { passed: true, detail: 'all substrings present', matches };
        return {
            passed: false,
            detail: `missing substrings: ${(0,python_repr/* pythonRepr */.U)(missing)}`,
            hint: (0,matching_text/* nearestText */.m7)(text, missing),
            cause: `the reply lacks ${JSON.stringify(missing[0])}`,
        };
    },
    cannotFail: (check) => (check.values.join('').trim() === '' ? blankValue(check) : undefined),
};

;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-contains-any.js




const assistantContainsAny = {
    schema: schemas.strictObject({ type: schemas.literal('assistant_contains_any'), ...textValues })
        .describe('At least one value is in the reply.'),
    expected: (check) => `the reply contains ${(0,matching_text/* quoteAll */._R)(check.values, ' or ')}${(0,matching_text/* describeOptions */.c4)(check)}`,
    evaluate(check, { text }) {
        const { present, matches } = (0,matching_text/* findAll */.JW)(text, check.values, check);
        if (present.length > 0)
            return { passed: true, detail: `present: ${(0,python_repr/* pythonRepr */.U)(present)}`, matches };
        return {
            passed: false,
            detail: `none present: ${(0,python_repr/* pythonRepr */.U)(check.values)}`,
            hint: (0,matching_text/* nearestText */.m7)(text, check.values),
            cause: `the reply lacks ${(0,matching_text/* quoteAll */._R)(check.values, ' or ')}`,
        };
    },
    cannotFail: blankValue,
};

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-first-line-contains.js






const assistantFirstLineContains = {
    schema: schemas.strictObject({ type: schemas.literal('assistant_first_line_contains'), ...textValues })
        .describe('Every value is in the first line of the reply that is not blank.'),
    expected: (check) => `the first line contains ${(0,matching_text/* quoteAll */._R)(check.values, ' and ')}${(0,matching_text/* describeOptions */.c4)(check)}`,
    evaluate(check, { lastText }) {
        const [line = ''] = lastText.trimStart().split(/[\r\n]/, 1);
        const { missing, matches } = (0,matching_text/* findAll */.JW)(line, check.values, check);
        if (missing.length === 0)
            return { passed: true, detail: 'all substrings in the first line', matches };
        const { present: later } = (0,matching_text/* findAll */.JW)(lastText, missing, check);
        const hint = later.length > 0 ? `${(0,matching_text/* quoteAll */._R)(later, ' and ')} comes only on a later line` : (0,matching_text/* nearestText */.m7)(line, missing);
        return {
            passed: false,
            detail: `missing from the first line: ${(0,python_repr/* pythonRepr */.U)(missing)}`,
            hint: hint ?? `the first line is "${(0,domain_text/* excerpt */.Kb)(line, 120)}"`,
            cause: `the first line lacks ${JSON.stringify(missing[0])}`,
        };
    },
    cannotFail: (check) => assistantContainsAll.cannotFail?.({ ...check, type: 'assistant_contains_all' }),
};

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/scenarios/matching/patterns.js
var patterns = __webpack_require__(16255);
// EXTERNAL MODULE: ./build/scenarios/matching/values.js
var matching_values = __webpack_require__(16890);
;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-json-schema.js





let assistant_json_schema_schemas;
const assistantJsonSchema = {
    schema: schemas.strictObject({ type: schemas.literal('assistant_json_schema'), schema: fields/* anyObject */.aH.describe('A JSON Schema.') })
        .describe('The whole reply is JSON that fits the schema.'),
    expected: ({ schema }) => `the reply is JSON that fits ${(0,matching_values/* showValue */.vp)(schema)}`,
    evaluate({ schema }, { lastText }) {
        if (!assistant_json_schema_schemas)
            throw new Error('A schema was used before its check was prepared');
        let value;
        try {
            value = JSON.parse(lastText);
        }
        catch {
            const hint = lastText.includes('```') ? 'the reply has a code fence, which a JSON parser rejects' : undefined;
            return { passed: false, detail: 'the reply is not JSON', hint, cause: 'the reply is not JSON' };
        }
        const validate = assistant_json_schema_schemas.compileSchema(schema);
        if (validate(value))
            return { passed: true, detail: 'the reply fits the schema' };
        const [error] = validate.errors ?? [];
        const fault = `${error?.instancePath || 'the reply'} ${error?.message}`;
        return { passed: false, detail: `schema violated: ${fault}`, hint: (0,matching_values/* showValue */.vp)(error?.params), cause: fault };
    },
    async prepare({ schema }) {
        await (0,patterns/* loadPatternEngine */.J9)();
        assistant_json_schema_schemas ??= await Promise.all(/* import() */[__webpack_require__.e(2815), __webpack_require__.e(6484)]).then(__webpack_require__.bind(__webpack_require__, 46484));
        try {
            assistant_json_schema_schemas.compileSchema(schema);
            return [];
        }
        catch (error) {
            const fix = 'Use JSON Schema 2020-12, or name another draft in $schema; patterns use RE2 syntax.';
            return [{ path: ['schema'], message: `The schema is invalid: ${(0,problem/* messageOf */.bD)(error)}`, fix }];
        }
    },
};

;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-matches.js





// A point or a comma beside a digit is part of a number, and so no edge of a word.
const WORD_BEFORE = String.raw `(?:^|(?:^|\D)[.,]|[^\pL\pN\pM_.,])`;
const WORD_AFTER = String.raw `(?:$|[.,](?:$|\D)|[^\pL\pN\pM_.,])`;
const UNLIKE_REPLIES = ['', 'a', '\n', '7 ?', 'Two lines,\nof Text.'];
const assistantMatches = {
    schema: schemas.strictObject({
        type: schemas.literal('assistant_matches'),
        pattern: schemas.string().min(1).describe('A regular expression in RE2 syntax.'),
        ...textOptions,
    })
        .describe('The pattern matches somewhere in the reply.'),
    expected: (check) => `the reply matches /${check.pattern}/${(0,matching_text/* describeOptions */.c4)(check)}`,
    evaluate(check, { text }) {
        const match = find(check, text);
        if (match)
            return { passed: true, detail: `matched /${check.pattern}/`, matches: [match] };
        const inOtherCase = find({ ...check, ignore_case: true }, text);
        return {
            passed: false,
            detail: `no match for /${check.pattern}/`,
            hint: inOtherCase && `only the case differs in ${JSON.stringify(inOtherCase.text)}`,
            cause: `the reply does not match /${check.pattern}/`,
        };
    },
    async prepare(check) {
        const fault = (await (0,patterns/* patternFault */.rG)(check.pattern)) ?? (await (0,patterns/* patternFault */.rG)(sourceOf(check)));
        return fault ? [{ path: ['pattern'], ...fault }] : [];
    },
    cannotFail: (check) => UNLIKE_REPLIES.every((text) => find(check, text)) ? 'its pattern matches any reply' : undefined,
};
/** RE2 has no lookaround, so the edges of a word are matched too, and the first group is the match itself. */
function sourceOf({ pattern, whole_word }) {
    return whole_word ? `${WORD_BEFORE}(${pattern})${WORD_AFTER}` : pattern;
}
function find(check, text) {
    const matcher = (0,patterns/* compilePattern */.Eb)(sourceOf(check), check.ignore_case).matcher(text);
    if (!matcher.find())
        return undefined;
    const group = check.whole_word ? 1 : 0;
    return { text: (0,domain_text/* truncate */.xv)(matcher.group(group) ?? '', 200), at: matcher.start(group) };
}

;// CONCATENATED MODULE: ./build/scenarios/checks/assistant-not-contains.js




const assistantNotContains = {
    schema: schemas.strictObject({ type: schemas.literal('assistant_not_contains'), ...textValues })
        .describe('No value is in the reply.'),
    expected: (check) => `the reply does not contain ${(0,matching_text/* quoteAll */._R)(check.values, ' or ')}${(0,matching_text/* describeOptions */.c4)(check)}`,
    evaluate(check, { text }) {
        const { present, matches } = (0,matching_text/* findAll */.JW)(text, check.values, check);
        if (present.length === 0)
            return { passed: true, detail: 'forbidden substrings absent' };
        return {
            passed: false,
            detail: `forbidden substrings present: ${(0,python_repr/* pythonRepr */.U)(present)}`,
            hint: `found in ${matches.map((match) => (0,matching_text/* inContext */.Vc)(text, match)).join(' and ')}`,
            cause: `the reply says ${JSON.stringify(present[0])}`,
            matches,
        };
    },
};

// EXTERNAL MODULE: ./build/system/documents/validate.js
var validate = __webpack_require__(77763);
// EXTERNAL MODULE: ./build/system/nearest.js
var nearest = __webpack_require__(12822);
;// CONCATENATED MODULE: ./build/scenarios/matching/matcher-faults.js




const LITERAL = 'To expect such a key as it is, wrap the object in $exact.';
/** The faults of the matchers anywhere in an expected value. Also loads what they need to run. */
async function matcherFaults(expected, path) {
    if ((0,matching_values/* isMatcher */.H7)(expected))
        return operandFaults(expected, path);
    const faults = [];
    const entries = Array.isArray(expected) ? expected.entries() : (0,json/* isObject */.Gv)(expected) ? Object.entries(expected) : [];
    for (const [key, item] of entries) {
        const meant = String(key).startsWith('$') ? (0,nearest/* likelyMeant */.SE)(String(key), matching_values/* MATCHER_NAMES */.Wd) : undefined;
        if (meant)
            faults.push({
                path: [...path, key],
                message: `Unknown matcher ${key}`,
                fix: `Did you mean ${meant}? ${LITERAL}`,
            });
        if (typeof item === 'object')
            faults.push(...(await matcherFaults(item, [...path, key])));
    }
    return faults;
}
async function operandFaults(matcher, path) {
    const faults = [];
    for (const [name, operand] of Object.entries(matcher)) {
        const fault = name === '$regex' && typeof operand === 'string' ? await (0,patterns/* patternFault */.rG)(operand) : operandFault(name, operand);
        if (fault)
            faults.push({ path: [...path, name], ...fault });
        if (name === '$contains')
            faults.push(...(await matcherFaults(operand, [...path, name])));
    }
    return faults;
}
function operandFault(name, operand) {
    if (!matching_values/* MATCHER_NAMES */.Wd.includes(name)) {
        return {
            message: `"${name}" stands beside a matcher`,
            fix: `The matchers are ${matching_values/* MATCHER_NAMES */.Wd.join(', ')}. ${LITERAL}`,
        };
    }
    const needs = (isRight, kind) => isRight ? undefined : { message: `${name} cannot take ${JSON.stringify(operand)}`, fix: `Give it ${kind}.` };
    if (name === '$regex')
        return needs(false, 'a pattern, in quotes');
    if (name === '$in')
        return needs(Array.isArray(operand) && operand.length > 0, 'a list of at least one value');
    if (name === '$exists')
        return needs(typeof operand === 'boolean', 'true or false');
    if (name === '$contains')
        return needs(operand !== '', 'the text or the item to look for');
    return needs(name === '$exact' || typeof operand === 'number' || typeof operand === 'string', 'a number or text');
}

;// CONCATENATED MODULE: ./build/scenarios/checks/data-matches.js






const dataMatches = {
    schema: schemas.strictObject({
        type: schemas.literal('data_matches'),
        path: fields/* text */.Qq.optional().describe('Where in the data to look, such as entries[0].id. Default: all of it.'),
        data: schemas.unknown().nonoptional().describe('What must be there. Values may be matchers.'),
    })
        .describe("The reply's data contains this.")
        .superRefine(({ path }, context) => {
        if (path && !(0,json/* parsePath */.Rr)(path))
            (0,validate/* reject */.k)(context, 'is not a path', 'Write it as entries[0].id.', ['path']);
    }),
    expected: ({ path, data }) => `the data${path ? ` at ${path}` : ''} matches ${(0,matching_values/* showValue */.vp)(data)}`,
    evaluate(check, { data }) {
        if (data === undefined) {
            const hint = 'return it from the adapter, as { reply, data }';
            return { passed: false, detail: 'the reply has no data', hint, cause: 'the reply has no data' };
        }
        const path = (0,json/* parsePath */.Rr)(check.path ?? '') ?? [];
        const mismatches = (0,matching_values/* mismatchesOf */.yC)(check.data, (0,json/* valueAt */.fK)(data, path), path);
        if (!mismatches[0])
            return { passed: true, detail: 'the data matches' };
        const detail = `data differs at ${mismatches.slice(0, 5).map(matching_values/* describeMismatch */._e).join('; ')}`;
        return { passed: false, detail, cause: `wrong data at ${(0,json/* formatPath */.jV)(mismatches[0].path) || 'the top'}` };
    },
    prepare: ({ data }) => matcherFaults(data, ['data']),
    cannotFail: ({ data }) => ((0,json/* isObject */.Gv)(data) && Object.keys(data).length === 0 ? 'any object contains {}' : undefined),
};

;// CONCATENATED MODULE: ./build/scenarios/checks/duration-at-most.js


const durationAtMost = {
    schema: schemas.strictObject({
        type: schemas.literal('duration_at_most'),
        max: (0,fields/* duration */.p0)('ms').describe('Such as 2s or 500ms. A bare number is milliseconds.'),
    })
        .describe('The agent answered within this time.'),
    expected: ({ max }) => `an answer within ${max} ms`,
    evaluate({ max }, { duration_ms }) {
        const detail = `duration=${duration_ms}ms, max=${max}ms`;
        return duration_ms <= max ? { passed: true, detail } : { passed: false, detail, cause: 'the agent is too slow' };
    },
};

;// CONCATENATED MODULE: ./build/scenarios/checks/tokens-at-most.js

const tokensAtMost = {
    schema: schemas.strictObject({ type: schemas.literal('tokens_at_most'), max: schemas.int().min(0).describe('Input and output together.') })
        .describe('The agent used at most so many tokens.'),
    expected: ({ max }) => `at most ${max} tokens`,
    evaluate({ max }, { tokens }) {
        if (tokens === undefined) {
            const detail = 'the agent did not report its token usage';
            const hint = 'return it from the adapter, as { reply, usage: { total_tokens } }';
            return { passed: false, detail, hint, cause: detail, unscored: true };
        }
        const detail = `tokens=${tokens}, max=${max}`;
        return tokens <= max
            ? { passed: true, detail }
            : { passed: false, detail, cause: 'the agent uses too many tokens' };
    },
};

;// CONCATENATED MODULE: ./build/scenarios/matching/calls.js



function callMatches(expected, call) {
    return call.name === expected.tool && argumentMismatches(expected, call).length === 0;
}
function argumentMismatches(expected, call) {
    const wanted = expected.arguments ?? {};
    return Object.keys(wanted).length === 0 ? [] : (0,matching_values/* mismatchesOf */.yC)(wanted, call.arguments);
}
/** `refund({"amount":50})`, or the bare name where any arguments will do. */
function describeCall(tool, values) {
    const shown = values === undefined ? '{}' : (0,matching_values/* showValue */.vp)(values, 400);
    return shown === '{}' ? tool : `${tool}(${shown})`;
}
/** Why none of `calls` is the expected one: the nearest call and how it differs, and the cause to group by. */
function explainMissingCall(expected, calls) {
    const [nearest] = calls
        .filter((call) => call.name === expected.tool)
        .map((call) => ({ call, mismatches: argumentMismatches(expected, call) }))
        .sort((a, b) => distanceOf(a) - distanceOf(b));
    if (!nearest)
        return explainMissingTool(expected.tool, calls);
    if (nearest.call.arguments_error !== undefined) {
        const hint = `${expected.tool} was called with arguments that do not parse: ${nearest.call.arguments_error}`;
        return { hint, cause: `${expected.tool} gets unreadable arguments` };
    }
    const differences = nearest.mismatches.slice(0, 5).map(matching_values/* describeMismatch */._e).join('; ');
    const argument = (0,json/* formatPath */.jV)(nearest.mismatches[0]?.path.slice(0, 1) ?? []) || 'value';
    return {
        hint: `the nearest ${expected.tool} call differs at ${differences}`,
        cause: `${expected.tool} gets a wrong ${argument}`,
    };
}
/** A call that is wrong as a whole is farther off than any that is wrong in parts. */
function distanceOf({ mismatches }) {
    return mismatches[0]?.path.length === 0 ? Number.MAX_SAFE_INTEGER : mismatches.length;
}
function explainMissingTool(tool, calls) {
    const called = [...new Set(calls.map((call) => call.name))];
    const similar = (0,nearest/* likelyMeant */.SE)(tool, called);
    let hint = called.length > 0 ? `the agent called ${called.slice(0, 10).join(', ')}` : 'the agent called no tool';
    if (similar)
        hint = `the nearest call is to ${similar}`;
    return { hint, cause: `${tool} is not called` };
}
/** Names calls that should not have been made. */
function explainUnwantedCalls(calls) {
    const shown = calls.slice(0, 3).map((call) => describeCall(call.name, call.arguments));
    const more = calls.length > shown.length ? ` and ${calls.length - shown.length} more` : '';
    return {
        hint: `the agent called ${shown.join(', ')}${more}`,
        cause: `${calls[0]?.name} is called when it should not be`,
    };
}

;// CONCATENATED MODULE: ./build/scenarios/checks/tool-call-count-at-most.js




const amount = (0,fields/* optional */.lq)(schemas.union([schemas.int().min(0), schemas.string().regex(/^\d+$/, 'Make it a whole number').transform(Number)]));
const MORE_THAN_ANY_AGENT_MAKES = 10_000;
const toolCallCountAtMost = {
    schema: schemas.strictObject({
        type: schemas.literal('tool_call_count_at_most'),
        tool: (0,fields/* optional */.lq)(schemas.string().trim()).describe('The tool to count. Default: all tools.'),
        max: amount.describe('The most calls allowed. Default: 0.'),
        value: amount.describe('Another name for max.'),
    })
        .describe('A tool, or all tools together, were called at most so often.')
        .transform(({ type, tool, max, value }) => ({ type, tool: tool || undefined, max: max ?? value ?? 0 })),
    readsCalls: true,
    expected: ({ tool = 'any tool', max }) => `${max === 0 ? 'no call' : `at most ${(0,domain_text/* count */.U9)(max, 'call')}`} to ${tool}`,
    evaluate({ tool, max }, { calls }) {
        const counted = calls.filter((call) => tool === undefined || call.name === tool);
        const detail = `count=${counted.length}, max=${max}`;
        if (counted.length <= max)
            return { passed: true, detail };
        const { hint, cause } = explainUnwantedCalls(counted);
        return { passed: false, detail, hint, cause: max === 0 ? cause : `too many calls to ${tool ?? 'tools'}` };
    },
    cannotFail: ({ max }) => (max >= MORE_THAN_ANY_AGENT_MAKES ? `no turn makes ${max} calls` : undefined),
};

;// CONCATENATED MODULE: ./build/scenarios/checks/tool-call-matches.js





const toolCallMatches = {
    schema: schemas.strictObject({ type: schemas.literal('tool_call_matches'), ...expectedCall })
        .describe('Some call of the tool has these arguments.'),
    readsCalls: true,
    expected: (check) => `a call to ${describeCall(check.tool, check.arguments)}`,
    evaluate(check, { calls }) {
        const wanted = `tool=${check.tool} args=${(0,python_repr/* pythonRepr */.U)(check.arguments ?? {})}`;
        if (calls.some((call) => callMatches(check, call)))
            return { passed: true, detail: `matched ${wanted}` };
        return { passed: false, detail: `no tool call matched ${wanted}`, ...explainMissingCall(check, calls) };
    },
    prepare: (check) => matcherFaults(check.arguments, ['arguments']),
    requiredTools: ({ tool }) => [tool],
};

// EXTERNAL MODULE: ./build/scenarios/matching/pairing.js
var matching_pairing = __webpack_require__(48294);
;// CONCATENATED MODULE: ./build/scenarios/checks/tool-calls.js








const schema = schemas.strictObject({
    type: schemas.literal('tool_calls'),
    calls: (0,fields/* listOf */.c3)(schemas.strictObject(expectedCall)).describe('The expected calls. Each needs a call of its own.'),
    among: toolNames.optional().describe('Look at these tools only.'),
    ordered: schemas.boolean().optional().describe('The calls must come in this order. Default: false.'),
    extra_calls: schemas["enum"](['allow', 'forbid']).optional().describe('Whether there may be others. Default: allow.'),
    ignore_failed: schemas.boolean().optional().describe('Leave out calls that have an error. Default: false.'),
})
    .describe('The calls pair one to one with the expected ones.')
    .superRefine(({ calls, among, extra_calls }, context) => {
    if (calls.length === 0 && extra_calls !== 'forbid') {
        (0,validate/* reject */.k)(context, 'is empty, so the check cannot fail', 'List a call, or add "extra_calls: forbid".', ['calls']);
    }
    const hidden = calls.find(({ tool }) => among && !among.includes(tool));
    if (hidden)
        (0,validate/* reject */.k)(context, `leaves out the expected tool ${hidden.tool}`, 'Add it there.', ['among']);
});
const toolCalls = {
    schema,
    readsCalls: true,
    expected({ calls, among, ordered, extra_calls }) {
        const scope = among ? ` to ${among.join(' or ')}` : '';
        if (calls.length === 0)
            return `no call${scope}`;
        const others = extra_calls === 'forbid' ? `, and no other call${scope}` : '';
        return `${calls.length === 1 ? 'a call' : 'calls'} to ${listCalls(calls, ordered ? ', then ' : ', ')}${others}`;
    },
    evaluate(check, observed) {
        const calls = observed.calls.filter((call) => isLookedAt(check, call));
        const pairing = (0,matching_pairing/* pairInAnyOrder */.E)(check.calls, calls, callMatches);
        const missing = check.calls.filter((_, index) => pairing[index] === undefined);
        const paired = new Set(pairing);
        const extra = calls.filter((_, index) => !paired.has(index));
        if (missing[0]) {
            const explanation = explainUnpaired(missing[0], calls, extra, observed.calls);
            return { passed: false, detail: `missing calls: ${listCalls(missing, ', ')}`, ...explanation };
        }
        if (check.extra_calls === 'forbid' && extra.length > 0) {
            return { passed: false, detail: `unexpected calls: ${namesOf(extra)}`, ...explainUnwantedCalls(extra) };
        }
        return ((check.ordered && wrongOrder(check.calls, calls)) || {
            passed: true,
            detail: `matched ${(0,domain_text/* count */.U9)(pairing.length, 'call')}`,
        });
    },
    async prepare({ calls }) {
        const faults = calls.map((call, index) => matcherFaults(call.arguments, ['calls', index, 'arguments']));
        return (await Promise.all(faults)).flat();
    },
    requiredTools: ({ calls }) => calls.map(({ tool }) => tool),
};
function isLookedAt({ among, ignore_failed }, call) {
    return (!among || among.includes(call.name)) && !(ignore_failed && call.error !== undefined);
}
function explainUnpaired(expected, lookedAt, unpaired, all) {
    const { tool } = expected;
    if (unpaired.some((call) => call.name === tool))
        return explainMissingCall(expected, unpaired);
    const failed = all.find((call) => call.name === tool && !lookedAt.includes(call));
    if (failed)
        return { hint: `a ${tool} call failed and was left out: ${failed.error}`, cause: `${tool} fails` };
    if (!lookedAt.some((call) => call.name === tool))
        return explainMissingCall(expected, all);
    return { hint: `each ${tool} call is taken by another expected call`, cause: `too few calls to ${tool}` };
}
function wrongOrder(expected, calls) {
    const position = (0,matching_pairing/* pairInOrder */.e)(expected, calls, callMatches).indexOf(undefined);
    if (position < 0)
        return undefined;
    const fault = `${expected[position]?.tool} does not come after ${expected[position - 1]?.tool}`;
    return {
        passed: false,
        detail: `calls out of order: ${fault}`,
        hint: `the order was ${namesOf(calls)}`,
        cause: fault,
    };
}
function listCalls(calls, separator) {
    return calls.map((call) => describeCall(call.tool, call.arguments)).join(separator);
}
function namesOf(calls) {
    return calls.map((call) => call.name).join(', ');
}

;// CONCATENATED MODULE: ./build/scenarios/checks/tool-not-used.js




const toolNotUsed = {
    schema: schemas.strictObject({ type: schemas.literal('tool_not_used'), values: toolNames.describe("The tools' names.") })
        .describe('None of the named tools was called.'),
    readsCalls: true,
    expected: ({ values }) => `no call to ${values.join(' or ')}`,
    evaluate({ values }, { calls }) {
        const unwanted = calls.filter((call) => values.includes(call.name));
        if (unwanted.length === 0)
            return { passed: true, detail: 'forbidden tools not used' };
        const used = [...new Set(unwanted.map((call) => call.name))];
        return { passed: false, detail: `forbidden tools used: ${(0,python_repr/* pythonRepr */.U)(used)}`, ...explainUnwantedCalls(unwanted) };
    },
};

;// CONCATENATED MODULE: ./build/scenarios/checks/tool-used.js




const toolUsed = {
    schema: schemas.strictObject({ type: schemas.literal('tool_used'), values: toolNames.describe("The tools' names.") })
        .describe('Every named tool was called.'),
    readsCalls: true,
    expected: ({ values }) => `a call to ${values.join(' and to ')}`,
    evaluate({ values }, { calls }) {
        const missing = values.filter((tool) => !calls.some((call) => call.name === tool));
        if (missing[0] === undefined)
            return { passed: true, detail: 'required tools used' };
        return { passed: false, detail: `missing tools: ${(0,python_repr/* pythonRepr */.U)(missing)}`, ...explainMissingTool(missing[0], calls) };
    },
    requiredTools: ({ values }) => values,
};

;// CONCATENATED MODULE: ./build/scenarios/checks/kinds.js
















const KINDS = {
    assistant_contains_all: assistantContainsAll,
    assistant_contains_any: assistantContainsAny,
    assistant_not_contains: assistantNotContains,
    assistant_first_line_contains: assistantFirstLineContains,
    assistant_matches: assistantMatches,
    assistant_json_schema: assistantJsonSchema,
    tool_used: toolUsed,
    tool_not_used: toolNotUsed,
    tool_call_count_at_most: toolCallCountAtMost,
    tool_call_matches: toolCallMatches,
    tool_calls: toolCalls,
    data_matches: dataMatches,
    duration_at_most: durationAtMost,
    tokens_at_most: tokensAtMost,
};
function kindOf(check) {
    return KINDS[check.type];
}
/** Tinkerloop's checks all have these fields, and its users' files may list them all, with the unused ones empty. */
const TINKERLOOP_FIELDS = ['values', 'value', 'tool', 'arguments', 'pattern', 'max'];
function withoutEmptyFields(check) {
    if (!(0,json/* isObject */.Gv)(check) || !TINKERLOOP_FIELDS.every((field) => field in check))
        return check;
    const isEmpty = (value) => typeof value === 'object' && Object.keys(value ?? {}).length === 0;
    return Object.fromEntries(Object.entries(check).filter(([, value]) => !isEmpty(value)));
}
const [, ...otherKinds] = Object.values(KINDS);
const checkSchema = schemas.preprocess(withoutEmptyFields, schemas.discriminatedUnion('type', [assistantContainsAll.schema, ...otherKinds.map((kind) => kind.schema)]));


/***/ }),

/***/ 49014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ suiteDigest),
/* harmony export */   bu: () => (/* binding */ loadSuite),
/* harmony export */   f1: () => (/* binding */ isScenarioFile),
/* harmony export */   xj: () => (/* binding */ readSuite)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);
/* harmony import */ var _system_find_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56291);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99552);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75101);







function isScenarioFile(path) {
    return /\.(?:jsonc?|ya?ml)$/i.test(path);
}
/** All scenarios under these files, folders and globs, in file-name order. Throws every problem at once. */
async function loadSuite(cwd, patterns) {
    const { scenarios, problems } = await readSuite(cwd, patterns);
    if (problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9(problems);
    return scenarios;
}
/** As `loadSuite`, but gives what could be read beside the problems. */
async function readSuite(cwd, patterns) {
    const { files, problems } = await findSuite(cwd, patterns);
    const scenarios = [];
    for (const file of files) {
        try {
            const parsed = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseScenarioFile */ .m)(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readTextFile */ .Gu)(cwd, file));
            for (const scenario of parsed.scenarios)
                scenarios.push(scenario);
            for (const problem of parsed.problems)
                problems.push(problem);
        }
        catch (error) {
            problems.push(...(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .problemsOf */ .GW)(error));
        }
    }
    const all = problems.concat(duplicateIds(scenarios));
    return { scenarios, problems: all.map((problem) => ({ ...problem, boundary: 'scenarios' })) };
}
/** A hash of the suite's files, made without parsing them. */
async function suiteDigest(cwd, patterns) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const file of (await findSuite(cwd, patterns)).files)
        hash.update(`${file}\0`).update((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .io)(cwd, file)).update('\0');
    return hash.digest('hex');
}
async function findSuite(cwd, patterns) {
    const found = await Promise.all(patterns.map((pattern) => (0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findFiles */ .lY)(cwd, pattern, isScenarioFile)));
    const problems = patterns.filter((_, index) => found[index]?.length === 0).map((pattern) => nothingAt(cwd, pattern));
    return { files: [...new Set(found.flat())], problems };
}
function nothingAt(cwd, pattern) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, pattern))) {
        return { message: `No scenario files found in ${pattern}`, fix: 'Add a .json, .yml or .yaml file there.' };
    }
    return { message: `Scenario path not found: ${pattern}`, fix: 'Correct "scenarios" in the config, or --scenarios.' };
}
function duplicateIds(scenarios) {
    const firsts = new Map();
    return scenarios.flatMap((scenario) => {
        const { scenario_id, file, line } = scenario;
        const first = firsts.get(scenario_id);
        if (!first)
            firsts.set(scenario_id, scenario);
        if (!first)
            return [];
        const fix = `Rename one; the other is at ${first.file}:${first.line}.`;
        return [{ file, line, message: `Duplicate scenario_id found: ${scenario_id}`, fix }];
    });
}


/***/ }),

/***/ 48294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ pairInAnyOrder),
/* harmony export */   e: () => (/* binding */ pairInOrder)
/* harmony export */ });
/**
 * Pairs as many as possible, one to one, in any order (Kuhn's algorithm). Taking the first fit would not do:
 * a loose expectation could use up the only call that satisfies a strict one.
 */
function pairInAnyOrder(expected, actual, fits) {
    const options = expected.map((wanted) => actual.flatMap((item, index) => (fits(wanted, item) ? [index] : [])));
    const pairing = expected.map(() => undefined);
    const holders = new Map();
    function assign(seeker, tried) {
        const candidates = options[seeker] ?? [];
        const chosen = candidates.find((index) => !holders.has(index)) ?? candidates.find((index) => vacate(index, tried));
        if (chosen === undefined)
            return false;
        holders.set(chosen, seeker);
        pairing[seeker] = chosen;
        return true;
    }
    function vacate(index, tried) {
        const holder = holders.get(index);
        if (holder === undefined || tried.has(index))
            return false;
        return assign(holder, tried.add(index));
    }
    for (const seeker of expected.keys())
        assign(seeker, new Set());
    return pairing;
}
/** Pairs each with the earliest fit after the one before. That finds a full pairing whenever one exists. */
function pairInOrder(expected, actual, fits) {
    let last = -1;
    return expected.map((wanted) => {
        const index = actual.findIndex((item, position) => position > last && fits(wanted, item));
        if (index < 0)
            return undefined;
        last = index;
        return index;
    });
}


/***/ }),

/***/ 16255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ compilePattern),
/* harmony export */   J9: () => (/* binding */ loadPatternEngine),
/* harmony export */   MP: () => (/* binding */ escapePattern),
/* harmony export */   rG: () => (/* binding */ patternFault)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

let engine;
const compiled = new Map();
/** Loads the pattern engine, which is large and which most suites never need. */
async function loadPatternEngine() {
    engine ??= (await __webpack_require__.e(/* import() */ 2856).then(__webpack_require__.bind(__webpack_require__, 2856))).RE2JS;
}
/** Compiles with RE2, whose time is linear in the text, so that no reply can hang a run. */
function compilePattern(pattern, ignoreCase = false) {
    if (!engine)
        throw new Error('A pattern was used before its check was prepared');
    const source = ignoreCase ? `(?i)${pattern}` : pattern;
    const known = compiled.get(source) ?? engine.compile(engine.translateRegExp(source));
    compiled.set(source, known);
    return known;
}
/** Why a pattern cannot be used, if it cannot. */
async function patternFault(pattern) {
    await loadPatternEngine();
    try {
        compilePattern(pattern);
        return undefined;
    }
    catch (error) {
        const fix = 'Patterns use RE2 syntax, which has no lookahead, lookbehind or backreferences.';
        return { message: `The pattern ${JSON.stringify(pattern)} is invalid: ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`, fix };
    }
}
function escapePattern(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}


/***/ }),

/***/ 71824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pythonRepr)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const ESCAPES = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** A value as Python prints it. People match on Tinkerloop's symptom texts, such as `missing tools: ['a']`. */
function pythonRepr(value) {
    if (typeof value === 'string')
        return quote(value);
    if (typeof value === 'boolean')
        return value ? 'True' : 'False';
    if (value === null || value === undefined)
        return 'None';
    if (Array.isArray(value))
        return `[${value.map(pythonRepr).join(', ')}]`;
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
        return String(value);
    const pairs = Object.entries(value).map(([key, item]) => `${quote(key)}: ${pythonRepr(item)}`);
    return `{${pairs.join(', ')}}`;
}
function quote(text) {
    const escaped = text.replace(/[\\\n\r\t]/g, (character) => ESCAPES[character] ?? character);
    return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}


/***/ }),

/***/ 1035:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   Vc: () => (/* binding */ inContext),
/* harmony export */   Vw: () => (/* binding */ findText),
/* harmony export */   _R: () => (/* binding */ quoteAll),
/* harmony export */   c4: () => (/* binding */ describeOptions),
/* harmony export */   m7: () => (/* binding */ nearestText)
/* harmony export */ });
/* unused harmony export isWholeWord */
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12822);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16255);



const WORD_END = /[\p{L}\p{N}\p{M}_]$/u;
const WORD_START = /^[\p{L}\p{N}\p{M}_]/u;
// These scripts put no spaces between words, so their letters say nothing about where a word ends.
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
const CONTEXT = 30;
/** The search for a near miss costs the product of the two lengths, so it reads only the start of a long reply. */
const NEAREST_BUDGET = 5_000_000;
/** The first place where `value` stands in `text`. */
function findText(text, value, options) {
    if (!options.ignore_case && !options.whole_word) {
        const at = text.indexOf(value);
        return at < 0 ? undefined : { text: value, at };
    }
    const literal = new RegExp((0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .escapePattern */ .MP)(value), options.ignore_case ? 'giu' : 'gu');
    for (let found = literal.exec(text); found; found = literal.exec(text)) {
        const match = { text: found[0], at: found.index };
        if (!options.whole_word || isWholeWord(text, match))
            return match;
        literal.lastIndex = found.index + ((text.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1);
    }
    return undefined;
}
/** Looks for each value, and tells those that are there from those that are not. */
function findAll(text, values, options) {
    const found = values.map((value) => findText(text, value, options));
    return {
        present: values.filter((_, index) => found[index]),
        missing: values.filter((_, index) => !found[index]),
        matches: found.filter((match) => match !== undefined),
    };
}
function isWholeWord(text, match) {
    return !splitsWord(text, match.at) && !splitsWord(text, match.at + match.text.length);
}
/** A number such as `10.5` or `10,000` is one word. */
function splitsWord(text, at) {
    const before = text.slice(Math.max(0, at - 2), at).replace(UNSPACED, ' ');
    const after = text.slice(at, at + 2).replace(UNSPACED, ' ');
    if (WORD_END.test(before) && WORD_START.test(after))
        return true;
    return (/\d$/.test(before) && /^[.,]\d/.test(after)) || (/\d[.,]$/.test(before) && /^\d/.test(after));
}
/** A match in quotes, with the text around it. */
function inContext(text, { at, text: matched }) {
    const start = Math.max(0, at - CONTEXT);
    const end = at + matched.length + CONTEXT;
    return `"${start > 0 ? '...' : ''}${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(text.slice(start, end), 200)}${end < text.length ? '...' : ''}"`;
}
/** Points at the text that comes nearest to one of the missing values, if any is near. */
function nearestText(text, missing) {
    const hints = missing.slice(0, 5).flatMap((value) => {
        const searched = text.slice(0, NEAREST_BUDGET / value.length);
        const { start, end, edits } = (0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearestStretch */ .oc)(foldCase(value), foldCase(searched));
        if (edits > value.length * 0.4)
            return [];
        const match = { at: start, text: text.slice(start, end) };
        const shown = JSON.stringify((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(match.text, 120));
        return [
            `nearest to ${JSON.stringify(value)} is ${shown}${differenceOf(value, match.text)}, in ${inContext(text, match)}`,
        ];
    });
    return hints.length > 0 ? hints.join('; ') : undefined;
}
function differenceOf(value, found) {
    if (value === found)
        return ' (not a whole word)';
    return foldCase(value) === foldCase(found) ? ' (only the case differs)' : '';
}
/** Lower case at the same length, so that positions hold. One letter, the dotted I, would grow. */
function foldCase(text) {
    return text.replaceAll('İ', 'I').toLowerCase();
}
/** The options in words, to follow what a check expects. */
function describeOptions({ ignore_case, whole_word }) {
    return `${whole_word ? ', as whole words' : ''}${ignore_case ? ', in any case' : ''}`;
}
function quoteAll(values, separator) {
    return values.map((value) => JSON.stringify(value)).join(separator);
}


/***/ }),

/***/ 16890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ isMatcher),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   Wd: () => (/* binding */ MATCHER_NAMES),
/* harmony export */   _e: () => (/* binding */ describeMismatch),
/* harmony export */   n4: () => (/* binding */ isEqual),
/* harmony export */   vp: () => (/* binding */ showValue),
/* harmony export */   yC: () => (/* binding */ mismatchesOf)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16255);



const MATCHERS = {
    $regex: (pattern, actual) => typeof actual === 'string' && (0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .Eb)(String(pattern)).test(actual.normalize()),
    $contains: contains,
    $in: (options, actual) => Array.isArray(options) && options.some((option) => isEqual(option, actual)),
    $gt: (bound, actual) => compare(actual, bound) > 0,
    $gte: (bound, actual) => compare(actual, bound) >= 0,
    $lt: (bound, actual) => compare(actual, bound) < 0,
    $lte: (bound, actual) => compare(actual, bound) <= 0,
    $exists: (wanted, actual) => (actual !== undefined) === wanted,
    $exact: isEqual,
};
const MATCHER_NAMES = Object.keys(MATCHERS);
function isMatcher(value) {
    return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && Object.keys(value).some((key) => Object.hasOwn(MATCHERS, key));
}
/**
 * Where `actual` differs from `expected`. An object may have more keys than expected, except inside a list:
 * lists, and all inside them, must be equal.
 */
function mismatchesOf(expected, actual, path = [], inList = false) {
    const here = [{ path, expected, actual }];
    if (isMatcher(expected))
        return satisfies(expected, actual) ? [] : here;
    if (Array.isArray(expected)) {
        if (!Array.isArray(actual) || actual.length !== expected.length)
            return here;
        return expected.flatMap((item, index) => mismatchesOf(item, actual[index], [...path, index], true));
    }
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(expected))
        return isSameScalar(expected, actual) ? [] : here;
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(actual))
        return here;
    const keys = new Set([...Object.keys(expected), ...(inList ? Object.keys(actual) : [])]);
    return [...keys].flatMap((key) => mismatchesOf((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(expected, [key]), (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(actual, [key]), [...path, key], inList));
}
/** `amount: expected 50, got 80`. */
function describeMismatch({ path, expected, actual }) {
    const place = path.length > 0 ? `${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(path)}: ` : '';
    return `${place}expected ${showValue(expected)}, got ${showValue(actual)}`;
}
function showValue(value, limit = 200) {
    return value === undefined ? 'nothing' : (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(JSON.stringify(value), limit);
}
function satisfies(matcher, actual) {
    if (Object.entries(matcher).every(([name, operand]) => MATCHERS[name]?.(operand, actual)))
        return true;
    // A Tinkerloop scenario may expect a database filter such as {"$gt": 5} as the argument itself.
    return isEqual(matcher, actual);
}
function contains(part, actual) {
    if (Array.isArray(actual))
        return actual.some((item) => mismatchesOf(part, item).length === 0);
    const isText = typeof part === 'string' || typeof part === 'number';
    return typeof actual === 'string' && isText && actual.normalize().includes(String(part));
}
/** NaN, which fails every comparison, unless both are numbers or both are text. */
function compare(a, b) {
    if (typeof a === 'number' && typeof b === 'number')
        return a - b;
    if (typeof a === 'string' && typeof b === 'string')
        return Number(a > b) - Number(a < b);
    return Number.NaN;
}
function isSameScalar(expected, actual) {
    if (expected === actual)
        return true;
    return typeof expected === 'string' && typeof actual === 'string' && expected.normalize() === actual.normalize();
}
function isEqual(a, b) {
    if (typeof a !== 'object' || typeof b !== 'object')
        return isSameScalar(a, b);
    const composed = (value) => (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .mapStrings */ .to)(value, (text) => text.normalize()));
    return composed(a) === composed(b);
}


/***/ }),

/***/ 75101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ parseScenarioFile)
});

// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/documents/document.js
var documents_document = __webpack_require__(8588);
// EXTERNAL MODULE: ./build/system/documents/parse.js
var parse = __webpack_require__(33198);
// EXTERNAL MODULE: ./build/system/documents/validate.js
var validate = __webpack_require__(77763);
// EXTERNAL MODULE: ./build/scenarios/checks/kinds.js + 17 modules
var kinds = __webpack_require__(21438);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/system/documents/fields.js
var fields = __webpack_require__(64980);
;// CONCATENATED MODULE: ./build/scenarios/schema.js



const schema_name = schemas.string().regex(/^[\p{L}\p{N}_-]+$/u, 'Use only letters, digits, _ and -');
const checks = (0,fields/* optional */.lq)((0,fields/* listOf */.c3)(kinds/* checkSchema */._));
const editorHint = { $schema: schemas.string().optional().describe('For editors; Greenproof ignores it.') };
const turnSchema = schemas.strictObject({
    id: schema_name.optional().describe('What `after` and placeholders call it. Default: turn_1, turn_2 and so on.'),
    after: schema_name.optional().describe('The earlier turn that it follows. Default: the turn above.'),
    user: fields/* text */.Qq.describe("The user's message."),
    variants: (0,fields/* optional */.lq)(schemas.record(schemas.string(), fields/* text */.Qq)).describe('Other wordings, by paraphrase family.'),
    checks: checks.describe('Checks on the reply to this turn.'),
});
const scenarioSchema = schemas.strictObject({
    ...editorHint,
    scenario_id: fields/* text */.Qq.describe('Unique in the suite.'),
    description: (0,fields/* optional */.lq)(schemas.string().trim()).describe('What it shows, in a line.'),
    tags: (0,fields/* optional */.lq)((0,fields/* listOf */.c3)(schemas.string().trim())).describe('For selecting with --tag.'),
    destructive: (0,fields/* optional */.lq)(schemas.boolean()).describe('It has effects outside the test: it runs alone, and only if allowed.'),
    priority: schemas["enum"](['P0', 'P1', 'P2']).optional().describe('The priority of the finding when it fails. Default: P0.'),
    covers: (0,fields/* optional */.lq)((0,fields/* listOf */.c3)(fields/* text */.Qq)).describe('The requirements that it proves, as "#45: a phrase of the requirement".'),
    bindings: (0,fields/* optional */.lq)(fields/* anyObject */.aH).describe("Values for {{bindings.name}}; they override the pack's."),
    turns: schemas.array(turnSchema).min(1).describe('The conversation.'),
    checks: checks.describe('Checks over each whole conversation.'),
});
/** A pack whose scenarios are checked one by one, so that a fault in one hides nothing in the others. */
const packSchema = schemas.strictObject({
    ...editorHint,
    pack_id: fields/* text */.Qq.optional().describe("The pack's name."),
    description: (0,fields/* optional */.lq)(schemas.string()).describe('What its scenarios have in common.'),
    bindings: (0,fields/* optional */.lq)(fields/* anyObject */.aH).describe('Values for {{bindings.name}} in all of its scenarios.'),
    scenarios: schemas.array(schemas.unknown()).min(1),
});
/** All that a scenario file may hold. */
function scenarioFileSchema() {
    const list = z.array(scenarioSchema).min(1);
    return z.union([scenarioSchema, list, packSchema.extend({ scenarios: list })]);
}
const TEXT_KEYS = new Set('scenario_id pack_id description tags covers id after user variants values among tool pattern path'.split(' '));
const DATA_KEYS = new Set(['arguments', 'bindings', 'data', 'schema']);
/** The outermost key that says so decides, since users choose the keys below it. */
function isScenarioText(path) {
    return TEXT_KEYS.has(path.find((key) => TEXT_KEYS.has(key) || DATA_KEYS.has(key)));
}

// EXTERNAL MODULE: ./build/domain/claim.js
var domain_claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/domain/scenario.js
var domain_scenario = __webpack_require__(76751);
// EXTERNAL MODULE: ./build/system/nearest.js
var nearest = __webpack_require__(12822);
;// CONCATENATED MODULE: ./build/scenarios/structure.js



/** What is wrong with a scenario as a whole, though each of its parts is well formed. */
function structureProblems(scenario) {
    const earlier = new Set();
    const faults = scenario.turns.flatMap((turn) => {
        const found = [idFault(turn, earlier), afterFault(turn, earlier, scenario), familyFault(turn)];
        earlier.add(turn.id);
        return found;
    });
    faults.push(uncheckedFault(scenario), ...scenario.covers.map((claim) => claimFault(claim, scenario)));
    return faults.filter((fault) => fault !== undefined).map((fault) => ({ file: scenario.file, ...fault }));
}
function idFault({ id, line }, earlier) {
    const fix = 'Give the turn another id.';
    if (id === 'bindings')
        return { line, message: 'The turn id "bindings" is taken by placeholders', fix };
    return earlier.has(id) ? { line, message: `Duplicate turn id "${id}"`, fix } : undefined;
}
function afterFault({ after, line }, earlier, scenario) {
    if (after === undefined || earlier.has(after))
        return undefined;
    if (scenario.turns.some((turn) => turn.id === after)) {
        return {
            line,
            message: `"after: ${after}" is a forward reference`,
            fix: 'Name a turn that stands above this one.',
        };
    }
    const fix = (0,nearest/* didYouMean */.au)(after, earlier) ?? 'Give an earlier turn that id.';
    return { line, message: `"after: ${after}" names an unknown turn`, fix };
}
function familyFault({ variants, line }) {
    if (!Object.hasOwn(variants, domain_scenario/* CANONICAL */.z))
        return undefined;
    return {
        line,
        message: `The family "${domain_scenario/* CANONICAL */.z}" is the turn's own wording`,
        fix: 'Give the variant another name.',
    };
}
function uncheckedFault(scenario) {
    if ((0,domain_scenario/* checksOf */.t)(scenario).length > 0)
        return undefined;
    const message = `Scenario "${scenario.scenario_id}" has no check, so it cannot fail`;
    return { line: scenario.line, message, fix: 'Add "checks" to a turn, or to the scenario.' };
}
function claimFault(claim, { line }) {
    if ((0,domain_claim/* parseClaim */.Ed)(claim))
        return undefined;
    return {
        line,
        message: `"${claim}" in covers is not a claim`,
        fix: 'Write it as "#45: a phrase of the requirement".',
    };
}

;// CONCATENATED MODULE: ./build/scenarios/parse.js








/** Reads one file: a scenario, a list of them, or a pack. */
async function parseScenarioFile(file, text) {
    let document;
    try {
        document = await (0,parse/* parseDocument */.T)(file, text, isScenarioText);
    }
    catch (error) {
        if (error instanceof problem/* BlockedError */.t9)
            return { scenarios: [], problems: [...error.problems] };
        throw error;
    }
    const { pack, places, problems } = layoutOf(document);
    const scenarios = [];
    for (const at of places) {
        const written = (0,validate/* validate */.t)(scenarioSchema, document, at);
        if (!written.value) {
            problems.push(...written.problems);
            continue;
        }
        const scenario = build(written.value, pack, document, at);
        scenarios.push(scenario);
        problems.push(...structureProblems(scenario), ...swallowedClaims(text, document, at));
        for (const { check, path } of checkPlaces(written.value, at)) {
            const preparing = (0,kinds/* kindOf */.I)(check).prepare?.(check);
            for (const { path: inner, ...fault } of preparing ? await preparing : []) {
                problems.push({ file, line: (0,documents_document/* lineAt */.mh)(document.root, [...path, ...inner]), ...fault });
            }
        }
    }
    return { scenarios, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}
function layoutOf(document) {
    const { value } = document.root;
    const problems = [...document.problems];
    if (value === null || (Array.isArray(value) && value.length === 0)) {
        const fix = 'Write a scenario into it, or remove it.';
        return {
            pack: {},
            places: [],
            problems: [{ file: document.file, line: 1, message: 'The file holds no scenario', fix }],
        };
    }
    if (Array.isArray(value))
        return { pack: {}, places: value.map((_, index) => [index]), problems };
    if (!(0,json/* isObject */.Gv)(value) || !('scenarios' in value || 'pack_id' in value))
        return { pack: {}, places: [[]], problems };
    const pack = (0,validate/* validate */.t)(packSchema, document);
    const places = Array.isArray(value.scenarios) ? value.scenarios.map((_, index) => ['scenarios', index]) : [];
    return { pack: pack.value ?? {}, places, problems: [...problems, ...(pack.problems ?? [])] };
}
function build(written, pack, document, at) {
    const lineOf = (...path) => (0,documents_document/* lineAt */.mh)(document.root, [...at, ...path]);
    const place = (checks = [], ...path) => checks.map((check, index) => ({ check, line: lineOf(...path, 'checks', index) }));
    const ids = written.turns.map((turn, index) => turn.id ?? `turn_${index + 1}`);
    return {
        scenario_id: written.scenario_id,
        description: written.description || written.scenario_id,
        pack_id: pack.pack_id,
        tags: written.tags?.filter(Boolean) ?? [],
        destructive: written.destructive ?? false,
        priority: written.priority ?? 'P0',
        covers: written.covers ?? [],
        bindings: { ...pack.bindings, ...written.bindings },
        turns: written.turns.map((turn, index) => ({
            id: ids[index] ?? '',
            after: turn.after ?? ids[index - 1],
            user: turn.user,
            variants: turn.variants ?? {},
            checks: place(turn.checks, 'turns', index),
            line: lineOf('turns', index),
        })),
        checks: place(written.checks),
        file: document.file,
        line: lineOf(),
    };
}
function checkPlaces(written, at) {
    const places = (checks = [], ...path) => checks.map((check, index) => ({ check, path: [...at, ...path, 'checks', index] }));
    return [...written.turns.flatMap((turn, index) => places(turn.checks, 'turns', index)), ...places(written.checks)];
}
/** `covers:` with `#45: ...` on the next line, which YAML leaves no trace of in the value. */
function swallowedClaims(text, document, at) {
    if ((0,json/* valueAt */.fK)(document.root.value, [...at, 'covers']) !== null)
        return [];
    const line = (0,documents_document/* lineAt */.mh)(document.root, [...at, 'covers']) + 1;
    const claim = /^\s*(#[\w./-]+:.*)/.exec(text.split('\n', line)[line - 1] ?? '')?.[1];
    if (!claim)
        return [];
    const message = `YAML reads the unquoted "${claim}" as a comment`;
    return [{ file: document.file, line, message, fix: `Write it as: - "${claim}"` }];
}


/***/ }),

/***/ 8588:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Ve: () => (/* binding */ duplicateKey),
/* harmony export */   "do": () => (/* binding */ emptyContainer),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   oS: () => (/* binding */ addChild)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

const MAX_DEPTH = 64;
/** The line of the value at `path`, else of the nearest value that would hold it. */
function lineAt(root, path) {
    let place = root;
    for (const step of path) {
        const child = place.children?.get(step);
        if (!child)
            break;
        place = child;
    }
    return place.line;
}
function emptyContainer(value, line) {
    return { value, line, children: new Map() };
}
function addChild(parent, key, child) {
    parent.children?.set(key, child);
    // Plain assignment of this one key would replace the object's prototype.
    if (key === '__proto__')
        Object.defineProperty(parent.value, key, { value: child.value, enumerable: true });
    else
        parent.value[key] = child.value;
}
function duplicateKey(file, key, line, first) {
    const fix = 'Remove one of the two, or merge them.';
    return { file, line, message: `Duplicate key "${key}", first used on line ${first.line}`, fix };
}
function tooDeep(file, line) {
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ file, line, message: `Nesting is deeper than ${MAX_DEPTH} levels`, fix: 'Flatten it.' });
}


/***/ }),

/***/ 64980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aH: () => (/* binding */ anyObject),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   p0: () => (/* binding */ duration)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var _domain_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14953);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97803);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77763);




/** Text that is not blank, without the space around it. */
const text = zod__WEBPACK_IMPORTED_MODULE_2__.string().trim().min(1);
/** A list, where one bare item stands for a list of one. */
function listOf(item, least = 0) {
    return zod__WEBPACK_IMPORTED_MODULE_2__.union([zod__WEBPACK_IMPORTED_MODULE_2__.array(item).min(least), item.transform((one) => [one])]);
}
/** A key that may be left out or left empty, which YAML and Python's `None` give as null. */
function optional(schema) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .optional();
}
/** An object with any keys, taken as it is. */
const anyObject = zod__WEBPACK_IMPORTED_MODULE_2__.unknown()
    .transform((value, context) => (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) ? value : (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, 'is not an object', 'Write it as keys and values.'))
    .meta({ type: 'object' });
function duration(bareUnit) {
    return zod__WEBPACK_IMPORTED_MODULE_2__.union([zod__WEBPACK_IMPORTED_MODULE_2__.string(), zod__WEBPACK_IMPORTED_MODULE_2__.number()])
        .transform((value, context) => (0,_domain_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(value, bareUnit) ??
        (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, `is not a duration: ${value}`, 'Write it as 500ms, 30s or 5m.'));
}


/***/ }),

/***/ 55659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8588);



/** Parses JSON that may have comments and trailing commas. */
function parseJson(file, text, isText) {
    const problems = [];
    const open = [];
    const path = [];
    let root = { value: null, line: 1 };
    let property = { key: '', line: 1 };
    const nextKey = (parent) => Array.isArray(parent.value) ? parent.value.length : property.key;
    function attach(child) {
        const parent = open.at(-1);
        if (!parent) {
            root = child;
            return;
        }
        const key = nextKey(parent);
        if (typeof key === 'string')
            child.line = property.line;
        const first = parent.children?.get(key);
        if (first)
            problems.push((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .duplicateKey */ .Ve)(file, String(key), child.line, first));
        else
            (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .addChild */ .oS)(parent, key, child);
    }
    function enter(container) {
        if (open.length === _document_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr)
            throw (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)(file, container.line);
        const parent = open.at(-1);
        if (parent)
            path.push(nextKey(parent));
        attach(container);
        open.push(container);
    }
    function leave() {
        open.pop();
        path.pop();
    }
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onObjectBegin: (_offset, _length, line) => enter((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyContainer */ ["do"])({}, line + 1)),
        onArrayBegin: (_offset, _length, line) => enter((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyContainer */ ["do"])([], line + 1)),
        onObjectEnd: leave,
        onArrayEnd: leave,
        onObjectProperty(key, _offset, _length, line) {
            property = { key, line: line + 1 };
        },
        onLiteralValue(value, offset, length, line) {
            const parent = open.at(-1);
            const asTyped = typeof value !== 'string' && value !== null && parent && isText([...path, nextKey(parent)]);
            attach({ value: asTyped ? text.slice(offset, offset + length) : value, line: line + 1 });
        },
        onError(code, offset, _length, line, column) {
            throw syntaxError(file, (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code), text.charAt(offset), line + 1, column + 1);
        },
    }, { allowTrailingComma: true, allowEmptyContent: true });
    return { file, root, problems };
}
function syntaxError(file, code, found, line, column) {
    const reason = code.replace(/(?<=.)([A-Z])/g, ' $1').toLowerCase();
    let fix = 'Check the commas, quotes and brackets there.';
    if (found === '')
        fix = 'The file ends too early; close what is still open.';
    if (/['‘’“”]/.test(found))
        fix = 'Use straight double quotes.';
    if (/[^\S \t\n]/.test(found))
        fix = 'Replace the unusual space there with a plain one.';
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file, line, message: `Invalid JSON at column ${column}: ${reason}`, fix });
}


/***/ }),

/***/ 33198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseDocument)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55659);

let yaml;
/** Parses a user's file as JSON or YAML, by its name. Throws a `BlockedError` where the syntax is broken. */
async function parseDocument(file, text, isText = () => false) {
    if (/\.jsonc?$/i.test(file))
        return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q)(file, text, isText);
    yaml ??= await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1570)]).then(__webpack_require__.bind(__webpack_require__, 41570));
    return yaml.parseYaml(file, text, isText);
}


/***/ }),

/***/ 77763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ reject),
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28942);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66418);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12822);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8588);





const TYPE_NAMES = {
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'an object of keys and values',
    record: 'an object of keys and values',
};
/** Checks the value at `at` against a schema, and words every fault for the person who wrote the file. */
function validate(schema, document, at = []) {
    const input = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(document.root.value, at);
    const parsed = schema.safeParse(input, { error: listKnownKeys });
    if (parsed.success)
        return { value: parsed.data };
    const faults = parsed.error.issues.flatMap((issue) => faultsOf(issue, at, document.root.value));
    const explained = new Set(faults.flatMap(({ meant }) => (meant ? [(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(meant)] : [])));
    const problems = faults
        .filter(({ path }) => !explained.has((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path)) || (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(document.root.value, path) !== undefined)
        .map(({ path, message, fix }) => ({ file: document.file, line: (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(document.root, path), message, fix }));
    return { problems };
}
/** Adds a fault of a rule that a schema cannot state, from inside a refinement or a transform. */
function reject(context, message, fix, path = []) {
    context.addIssue({ code: 'custom', message, params: { fix }, path: [...path] });
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .NEVER */ .tm;
}
/** A finished issue no longer knows its schema, so the keys that the schema allows travel as the message. */
function listKnownKeys(issue) {
    if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof zod__WEBPACK_IMPORTED_MODULE_4__.ZodObject))
        return undefined;
    return Object.keys(issue.inst.shape).join(', ');
}
function faultsOf(issue, at, root) {
    const path = [...at, ...issue.path.filter((step) => typeof step !== 'symbol')];
    const value = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(root, path);
    const name = path.length > 0 ? (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path) : 'The file';
    if (issue.code === 'unrecognized_keys')
        return issue.keys.map((key) => unknownKey(path, key, issue.message));
    if (issue.code === 'custom')
        return [{ path, message: `${name} ${issue.message}`, fix: issue.params?.fix }];
    if (value === undefined)
        return [{ path, message: `${name} is missing`, fix: `Add "${path.at(-1)}".` }];
    if (issue.code === 'invalid_union')
        return unionFaults(issue, path, root);
    return [{ path, ...describe(issue, name, value) }];
}
function unknownKey(path, key, knownKeys) {
    const meant = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .likelyMeant */ .SE)(key, knownKeys.split(', '));
    return {
        path: [...path, key],
        message: `Unknown key "${key}"${path.length > 0 ? ` in ${(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path)}` : ''}`,
        fix: meant ? `Did you mean "${meant}"?` : `The keys here are: ${knownKeys}.`,
        meant: meant ? [...path, meant] : undefined,
    };
}
/** Reports the branch that the writer was aiming at: the first whose type the value has. */
function unionFaults(issue, path, root) {
    const value = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(root, path);
    if ('options' in issue && Array.isArray(issue.options)) {
        return [{ path, ...notOneOf((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path), value, issue.options) }];
    }
    const isOtherType = ({ code, path }) => path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
    const branch = issue.errors.find((issues) => !issues.some(isOtherType));
    if (branch)
        return branch.flatMap((inner) => faultsOf(inner, path, root));
    const allowed = [...new Set(issue.errors.flat().map(allowedBy))].join(', or ');
    return [{ path, ...wrongType((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(path), value, allowed) }];
}
function allowedBy(issue) {
    if (issue.code === 'invalid_type')
        return TYPE_NAMES[issue.expected] ?? issue.expected;
    return issue.code === 'invalid_value' ? issue.values.join(', ') : issue.message;
}
function describe(issue, name, value) {
    if (issue.code === 'invalid_type')
        return wrongType(name, value, allowedBy(issue));
    if (issue.code === 'invalid_value')
        return notOneOf(name, value, issue.values);
    if (issue.code === 'too_small' && issue.origin !== 'number' && issue.minimum === 1) {
        return { message: `${name} is empty`, fix: issue.origin === 'array' ? 'List at least one.' : 'Give it a value.' };
    }
    const message = `${name} is ${show(value)}`;
    if (issue.code === 'too_small')
        return { message, fix: `Make it at least ${issue.minimum}.` };
    if (issue.code === 'too_big')
        return { message, fix: `Make it at most ${issue.maximum}.` };
    return { message, fix: `${issue.message.replace(/\.$/, '')}.` };
}
function wrongType(name, value, allowed) {
    // In YAML, `- Total: 5` is an object.
    const quote = allowed.startsWith('text') && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? ' Quote text that holds ": ".' : '';
    return { message: `${name} is ${show(value)}`, fix: `It must be ${allowed}.${quote}` };
}
function notOneOf(name, value, options) {
    const allowed = options.map(String);
    const fix = (allowed.length > 3 && (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(String(value), allowed)) || `Use one of: ${allowed.join(', ')}.`;
    return { message: `${name} has the unsupported value ${show(value)}`, fix };
}
function show(value) {
    if (value === null)
        return 'empty';
    if (Array.isArray(value))
        return 'a list';
    return (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? 'an object' : (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(JSON.stringify(value), 60);
}


/***/ }),

/***/ 56291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   dK: () => (/* binding */ isHidden),
/* harmony export */   lY: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66418);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67552);




const isGlob = (pattern) => /[*?[{(]/.test(pattern);
/** Tests for paths that a pattern names: a glob's matches, a file, and all that lies in a folder. */
async function matcherOf(patterns) {
    const clean = patterns.map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(pattern).replace(/\/$/, ''));
    const globs = clean.filter(isGlob);
    const matchesGlob = globs.length > 0 ? (await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19))).default(globs, { dot: true }) : () => false;
    return (path) => clean.some((name) => name === '.' || path === name || path.startsWith(`${name}/`)) || matchesGlob(path);
}
/**
 * The files that a path or a glob names, relative to `cwd` and sorted. Of a folder's or a glob's files,
 * only those that `wanted` accepts; a file that is named outright is always taken.
 */
async function findFiles(cwd, pattern, wanted) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .i)(cwd, pattern);
    const kind = kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path));
    if (kind === 'file')
        return [path];
    if (kind === 'folder')
        return filesBelow(cwd, path).filter(wanted);
    if (!isGlob(path))
        return [];
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    const matches = picomatch(path, { dot: true });
    const folder = picomatch.scan(path).base || '.';
    if (kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, folder)) !== 'folder')
        return [];
    return filesBelow(cwd, folder).filter((file) => matches(file) && wanted(file));
}
/** Whether a search of a folder passes over this entry. */
function isHidden(name) {
    return name.startsWith('.') || name === 'node_modules';
}
function filesBelow(cwd, top) {
    const files = [];
    // Links are followed, and may lead in a circle.
    const visited = new Set();
    const folders = [top];
    for (const folder of folders) {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, folder));
        if (visited.has(real))
            continue;
        visited.add(real);
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(real, { withFileTypes: true })) {
            if (isHidden(entry.name))
                continue;
            const path = folder === '.' ? entry.name : `${folder}/${entry.name}`;
            (isFolder(real, entry) ? folders : files).push(path);
        }
    }
    return files.sort(_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .byText */ .z4);
}
function isFolder(parent, entry) {
    return entry.isSymbolicLink() ? kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(parent, entry.name)) === 'folder' : entry.isDirectory();
}
function kindOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? 'folder' : 'file';
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 67552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isInside),
/* harmony export */   i: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** `path` as seen from `folder`, with forward slashes as in git and in reports. */
function relativePath(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path)).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join('/') || '.';
}
/** Whether `path` is `folder` or lies below it, going by their names alone. */
function isInside(folder, path) {
    const way = relativePath(folder, path);
    return way !== '..' && !way.startsWith('../') && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(way);
}


/***/ }),

/***/ 99552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   io: () => (/* binding */ readBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);




const MAX_FILE_BYTES = 32 * 1024 * 1024;
/** Reads a user's text file. `file` is relative to `cwd`, and is the name that errors use. */
function readTextFile(cwd, file) {
    return decodeText(readBytes(cwd, file), file);
}
function readBytes(cwd, file) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, file);
    try {
        refuseIfLarge((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).size, file);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    }
    catch (error) {
        if (error instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9)
            throw error;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, ...explain(error, cwd) }, { cause: error });
    }
}
/** Text as people save it (byte-order mark, UTF-16, CRLF, decomposed accents), in one form. */
function decodeText(bytes, file) {
    refuseIfLarge(bytes.length, file);
    return decode(bytes, file)
        .replace(/^\ufeff+/, '')
        .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
        .normalize('NFC');
}
function decode(bytes, file) {
    const encoding = wideEncodingOf(bytes);
    if (encoding === undefined && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    const fix = 'Save the file as UTF-8.';
    if (encoding === undefined) {
        const text = bytes.toString('utf8');
        const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, line, message: 'This line is not UTF-8, and its encoding cannot be told', fix });
    }
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    catch (cause) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, message: `The file looks like ${encoding} and cannot be read so`, fix }, { cause });
    }
}
/** Goes by the byte-order mark, else by the zero bytes of the ASCII character that such files start with. */
function wideEncodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
        return 'utf-32';
    if ((first === 0xff && second === 0xfe) || second === 0)
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || first === 0)
        return 'utf-16be';
    return undefined;
}
function refuseIfLarge(size, file) {
    if (size <= MAX_FILE_BYTES)
        return;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .BlockedError */ .t9({ file, message: 'The file is larger than 32 MiB', fix: 'Split it into smaller files.' });
}
function explain(error, cwd) {
    const code = (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
    if (code === 'ENOENT')
        return { message: 'No such file', fix: `Check the path, which is read from ${cwd}.` };
    if (code === 'EISDIR')
        return { message: 'This is a folder', fix: 'Name a file.' };
    return { message: `The file cannot be read (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`, fix: 'Check its permissions.' };
}


/***/ })

};
