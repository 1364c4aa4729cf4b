export const id = 5235;
export const ids = [5235];
export const modules = {

/***/ 30092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ agentSchema),
/* harmony export */   tA: () => (/* binding */ isAgentText),
/* harmony export */   vU: () => (/* binding */ argv)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28942);
/* harmony import */ var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61720);
/* harmony import */ var _domain_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50244);
/* harmony import */ var _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64980);
/* harmony import */ var _system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77763);
/* harmony import */ var _codex_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16810);
/* harmony import */ var _endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53124);







/** A program and its arguments. */
const argv = (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_4__.string(), 1);
/** The kinds that each further key goes with. */
const COMPANIONS = {
    start: ['http', 'websocket', 'openai'],
    interpreter: ['python'],
    processes: ['module', 'python', 'command'],
    runtime: ['command', 'exec', 'http', 'websocket'],
};
const start = zod__WEBPACK_IMPORTED_MODULE_4__.strictObject({
    run: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.describe('A shell command. {{port}} and the variable PORT give it a free port.'),
    ready: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('A URL or path that must answer, or text that it prints. Default: the port is open.'),
    timeout: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('s').optional().describe('How long it may take. Default: 2m.'),
});
const agentSchema = zod__WEBPACK_IMPORTED_MODULE_4__.strictObject({
    module: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('A JavaScript or TypeScript adapter: FILE[:export].'),
    python: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('A Python adapter: FILE-OR-MODULE:factory.'),
    command: argv.optional().describe('A long-lived process that speaks lines of JSON.'),
    exec: argv
        .superRefine(_endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .knownTemplateNames */ .gq)
        .superRefine(noTextInScript)
        .optional()
        .describe('A process for each turn.'),
    http: _endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .httpSchema */ .UM.optional().describe('An endpoint that answers with JSON or server-sent events.'),
    websocket: _endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .websocketSchema */ .BP.optional().describe('An endpoint with one socket for each conversation.'),
    openai: _endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .openAiSchema */ .gz.optional().describe('A chat-completions model with scripted tools.'),
    codex: zod__WEBPACK_IMPORTED_MODULE_4__.strictObject({ ..._codex_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .codexFields */ .h, tools: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_endpoint_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptedTool */ .J6).optional().describe('Tools with scripted results.') })
        .optional()
        .describe('Codex, through its app-server.'),
    start: start.optional().describe("Starts the agent's server from the checkout."),
    interpreter: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("Default: the Python of the project's virtual environment."),
    processes: zod__WEBPACK_IMPORTED_MODULE_4__.int().min(1).max(_domain_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_CONCURRENCY */ .f).optional().describe('How many processes may run at once.'),
    runtime: zod__WEBPACK_IMPORTED_MODULE_4__.strictObject({
        provider: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("The model's provider."),
        model: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("The model's name."),
        tools: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).optional().describe('The names of all its tools.'),
    })
        .optional()
        .describe('What the agent runs on, for the report.'),
    env_files: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).optional().describe("Files of NAME=value lines for the agent's environment."),
})
    .superRefine(oneKind);
function oneKind(agent, context) {
    const [kind, second] = _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .AGENT_KINDS */ .yp.filter((name) => name in agent);
    if (kind === undefined)
        (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, 'names no kind of agent', `Add one of: ${_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .AGENT_KINDS */ .yp.join(', ')}.`);
    if (second !== undefined)
        (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, `is a second kind beside "${kind}"`, 'Keep one of them.', [second]);
    for (const [key, kinds] of Object.entries(COMPANIONS)) {
        if (kind === undefined || !(key in agent) || kinds.includes(kind))
            continue;
        (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, `does not go with "${kind}"`, `It is for: ${kinds.join(', ')}.`, [key]);
    }
    if (!agent.start && /\{\{\s*port\s*\}\}/.test(JSON.stringify(agent)))
        (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, 'uses {{port}}, but starts no server', 'Add "start", or write the port out.');
}
/** In a shell's script, what a user says would run as code. */
function noTextInScript(words, context) {
    const shell = words.findIndex((word) => /(?:^|[\\/])(?:(?:ba|da|z|k|a|fi|pw)?sh|cmd|powershell)(?:\.exe)?$/i.test(word));
    const flag = words.findIndex((word, index) => shell >= 0 && index > shell && /^(?:-[a-z]*c|\/c|-command)$/i.test(word));
    if (flag < 0 || !/\{\{\s*(?:text|history|messages)\s*\}\}/.test(words[flag + 1] ?? ''))
        return;
    const fix = `Pass it as an argument: [sh, -c, 'agent "$1"', sh, "{{text}}"].`;
    (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, "puts the user's text into a shell script", fix, [flag + 1]);
}
const TYPED_KEYS = new Set('body done params parameters result stream max_steps tool_calls_optional processes timeout login retries network mcp_servers'.split(' '));
/** Whether a number or a boolean at this path, counted from the agent section, is text as it was typed. */
function isAgentText(path) {
    return path.length > 0 && (path[1] === 'headers' || !path.some((key) => TYPED_KEYS.has(key)));
}


/***/ }),

/***/ 16810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ codexFields)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);
/* harmony import */ var _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64980);


const codexFields = {
    bin: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("The program. Default: codex on PATH, else the project's own."),
    url: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('An app-server that runs already, at ws:// or wss://.'),
    token_env: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('The variable that holds its bearer token.'),
    model: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("Default: Codex's own."),
    effort: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('The reasoning effort, such as high.'),
    base_url: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("Any Responses endpoint. Default: OpenAI's."),
    api_key_env: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('The variable that holds the key. Default: OPENAI_API_KEY.'),
    login: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional().describe('Use the login of your own Codex, instead of a key.'),
    retries: zod__WEBPACK_IMPORTED_MODULE_1__.int().min(0).max(20).optional().describe('How often a failed model request is tried again. Default: 2.'),
    inactivity: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('s').optional().describe('How long a turn may show no sign of life. Default: 5m.'),
    sandbox: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['read-only', 'workspace-write', 'danger-full-access'])
        .optional()
        .describe('Default: read-only; for a coder, workspace-write.'),
    network: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional().describe('Lets a workspace-write sandbox use the network.'),
    approval_policy: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['never', 'on-request', 'untrusted'])
        .optional()
        .describe('When Codex asks first. Default: never.'),
    approve: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['commands', 'patches', 'mcp']))
        .optional()
        .describe('What is granted when it asks. Default: nothing.'),
    instructions: zod__WEBPACK_IMPORTED_MODULE_1__.string().optional().describe('Developer instructions.'),
    mcp_servers: zod__WEBPACK_IMPORTED_MODULE_1__.record(zod__WEBPACK_IMPORTED_MODULE_1__.string(), _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .anyObject */ .aH)
        .optional()
        .describe("Codex's own table of MCP servers. Values may hold environment variables."),
};


/***/ }),

/***/ 53124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ websocketSchema),
/* harmony export */   J6: () => (/* binding */ scriptedTool),
/* harmony export */   UM: () => (/* binding */ httpSchema),
/* harmony export */   gq: () => (/* binding */ knownTemplateNames),
/* harmony export */   gz: () => (/* binding */ openAiSchema),
/* harmony export */   wO: () => (/* binding */ chatFields)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28942);
/* harmony import */ var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61720);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97803);
/* harmony import */ var _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64980);
/* harmony import */ var _system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77763);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12822);






const TEMPLATE_NAMES = [..._domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .TURN_FIELDS */ .qZ, 'port'];
/** A mistyped name would reach the agent as it stands, in place of the user's text. */
function knownTemplateNames(template, context) {
    (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__/* .mapStrings */ .to)(template, (value) => {
        for (const [braces, name = ''] of value.matchAll(/\{\{\s*(\w+)\s*\}\}/g)) {
            if (TEMPLATE_NAMES.includes(name))
                continue;
            const fix = (0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, TEMPLATE_NAMES) ?? `Use one of: ${TEMPLATE_NAMES.join(', ')}.`;
            (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reject */ .k)(context, `has the unknown ${braces}`, fix);
        }
    });
}
const path = (description) => _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq
    .refine((value) => (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePath */ .Rr)(value) !== undefined, 'is not a path such as choices[0].text')
    .optional()
    .describe(description);
const headers = zod__WEBPACK_IMPORTED_MODULE_5__.record(zod__WEBPACK_IMPORTED_MODULE_5__.string(), zod__WEBPACK_IMPORTED_MODULE_5__.string()).optional().describe('Values may hold environment variables.');
const endpointFields = {
    url: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq
        .superRefine(knownTemplateNames)
        .describe('It may hold environment variables, {{port}} and fields of the turn.'),
    headers: headers.superRefine(knownTemplateNames),
    body: zod__WEBPACK_IMPORTED_MODULE_5__.unknown().superRefine(knownTemplateNames).optional().describe('A template. Default: the whole turn.'),
    reply: path("The path of the reply's text. Default: the answer has the shape of a reply."),
    tool_calls: path('The path of the tool calls.'),
    tool_calls_optional: zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional().describe('An answer without that path means that no call was made.'),
    data: path('The path of the structured data.'),
    usage: path('The path of the token counts.'),
    conversation_id: path('The path of the id that the server issues.'),
    done: zod__WEBPACK_IMPORTED_MODULE_5__.union([_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq, _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .anyObject */ .aH]).optional().describe('The last message of a stream: its text, or values by path.'),
};
const orBareUrl = (schema) => zod__WEBPACK_IMPORTED_MODULE_5__.union([schema, endpointFields.url.transform((url) => ({ url }))]);
const websocketSchema = orBareUrl(zod__WEBPACK_IMPORTED_MODULE_5__.strictObject(endpointFields));
const httpSchema = orBareUrl(zod__WEBPACK_IMPORTED_MODULE_5__.strictObject({
    ...endpointFields,
    method: zod__WEBPACK_IMPORTED_MODULE_5__["enum"](['POST', 'PUT', 'PATCH', 'GET']).optional().describe('Default: POST.'),
}));
const chatFields = {
    base_url: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe("Default: OpenAI's."),
    model: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.describe("The model's name."),
    api_key_env: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('The variable that holds the key. Default, without base_url: OPENAI_API_KEY.'),
    headers,
    params: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .anyObject */ .aH.optional().describe('Further fields of each request, such as temperature.'),
    stream: zod__WEBPACK_IMPORTED_MODULE_5__.boolean().optional().describe('Ask for a streamed answer.'),
};
const scriptedTool = zod__WEBPACK_IMPORTED_MODULE_5__.strictObject({
    name: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.describe("The tool's name."),
    description: zod__WEBPACK_IMPORTED_MODULE_5__.string().optional().describe('What the model is told of it.'),
    parameters: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .anyObject */ .aH.optional().describe('A JSON Schema.'),
    result: zod__WEBPACK_IMPORTED_MODULE_5__.unknown().nonoptional().describe('What every call returns.'),
});
const openAiSchema = zod__WEBPACK_IMPORTED_MODULE_5__.strictObject({
    ...chatFields,
    system: zod__WEBPACK_IMPORTED_MODULE_5__.string().optional().describe('The system prompt.'),
    system_file: _system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('A file that holds it; it comes before "system".'),
    tools: (0,_system_documents_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(scriptedTool).optional().describe('Tools with scripted results.'),
    max_steps: zod__WEBPACK_IMPORTED_MODULE_5__.int().min(1).optional().describe('The most model calls in one turn. Default: 10.'),
});


/***/ }),

/***/ 35235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   n0: () => (/* binding */ CONFIG_FILES),
/* harmony export */   o4: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _system_documents_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33198);
/* harmony import */ var _system_documents_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77763);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67552);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99552);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96626);








/** Where the config is looked for, relative to the working directory. */
const CONFIG_FILES = [
    'greenproof.yml',
    'greenproof.yaml',
    '.github/greenproof.yml',
    '.github/greenproof.yaml',
];
/** Reads the config that `--config` names, else the one in a standard place, else gives the defaults. */
function loadConfig(cwd, named) {
    return readConfig(cwd, named).catch((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .brokenAt */ .V)('config'));
}
async function readConfig(cwd, named) {
    const file = named === undefined ? findConfig(cwd) : (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .i)(cwd, named);
    if (file === undefined)
        return { settings: (0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .defaultSettings */ .L6)() };
    return { file, settings: await parseConfig(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readTextFile */ .Gu)(cwd, file)) };
}
async function parseConfig(file, text) {
    const document = await (0,_system_documents_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDocument */ .T)(file, text, _schema_js__WEBPACK_IMPORTED_MODULE_7__/* .isConfigText */ .kH);
    document.root.value ??= {};
    const { value, problems = [] } = (0,_system_documents_validate_js__WEBPACK_IMPORTED_MODULE_4__/* .validate */ .t)(_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .configSchema */ .Qn, document);
    if (value === undefined || document.problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9([...document.problems, ...problems]);
    return value;
}
function findConfig(cwd) {
    const [file, second] = CONFIG_FILES.filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name)));
    if (second === undefined)
        return file;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file: second, message: `There is a second config, ${file}`, fix: 'Keep one of the two.' });
}


/***/ }),

/***/ 96626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qn: () => (/* binding */ configSchema),
  L6: () => (/* binding */ defaultSettings),
  kH: () => (/* binding */ isConfigText)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/settings.js
var settings = __webpack_require__(50244);
// EXTERNAL MODULE: ./build/system/documents/fields.js
var fields = __webpack_require__(64980);
// EXTERNAL MODULE: ./build/system/documents/validate.js
var validate = __webpack_require__(77763);
// EXTERNAL MODULE: ./build/config/agent-schema.js
var agent_schema = __webpack_require__(30092);
// EXTERNAL MODULE: ./build/config/codex-schema.js
var codex_schema = __webpack_require__(16810);
// EXTERNAL MODULE: ./build/domain/review.js
var review = __webpack_require__(19893);
// EXTERNAL MODULE: ./build/config/endpoint-schema.js
var endpoint_schema = __webpack_require__(53124);
;// CONCATENATED MODULE: ./build/config/review-schema.js







const DEFAULT_TIMEOUT = 10 * 60_000;
const SCAN_RULES = 'skipped-test focused-test secret local-url conflict-marker todo mock-data placeholder'.split(' ');
/** For an entry that must name exactly one back end. */
function oneOf(...keys) {
    return (entry, context) => {
        if (keys.filter((key) => key in entry).length !== 1)
            (0,validate/* reject */.k)(context, 'must name one back end', `Use one of: ${keys.join(', ')}.`);
    };
}
const { sandbox: _sandbox, network: _network, approve: _approve, approval_policy: _policy, ...readOnlyCodex } = codex_schema/* codexFields */.h;
const reviewer = schemas.strictObject({
    codex: schemas.strictObject(readOnlyCodex).optional().describe('Codex, in a read-only sandbox.'),
    openai: schemas.strictObject({
        ...endpoint_schema/* chatFields */.wO,
        max_input: schemas.int().min(1000).optional().describe('Characters of the diff in one request. Default: 200000.'),
        max_parts: schemas.int().min(1).optional().describe('Requests for one review. Default: 10.'),
    })
        .optional()
        .describe('Any chat-completions model.'),
    command: agent_schema/* argv */.vU.optional().describe('A program that reads a question on stdin and prints its answer.'),
    name: fields/* text */.Qq.optional().describe('What reports call it.'),
    optional: schemas.boolean().default(false).describe('Its failure is a note, and does not block.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('The time limit of one question. Default: 10m.'),
})
    .superRefine(oneOf('codex', 'openai', 'command'))
    .transform((entry) => ({ ...entry, timeout: entry.timeout ?? DEFAULT_TIMEOUT }));
const priorities = schemas.record(schemas.string(), schemas["enum"](['P0', 'P1', 'P2', 'off'])).superRefine((table, context) => {
    for (const rule of Object.keys(table)) {
        if (rule.startsWith('review/') || SCAN_RULES.some((kind) => rule === `residual/${kind}`))
            continue;
        (0,validate/* reject */.k)(context, 'is no rule of the review', `Use review/<category>, or residual/ and one of: ${SCAN_RULES.join(', ')}.`, [rule]);
    }
});
const reviewSchema = schemas.strictObject({
    reviewers: (0,fields/* optional */.lq)((0,fields/* listOf */.c3)(reviewer))
        .transform((list) => list ?? [])
        .describe('Without any, the scan runs alone.'),
    profiles: (0,fields/* listOf */.c3)(schemas["enum"](review/* PROFILES */.jI)).default([]).describe('Further reviews, beside spec and quality.'),
    ignore: (0,fields/* listOf */.c3)(fields/* text */.Qq).default([]).describe('Globs of files that are neither scanned nor shown to reviewers.'),
    priorities: priorities.default({}).describe('P0, P1, P2 or off, by rule.'),
    calibration: fields/* text */.Qq.optional().describe('A file of known false positives, for the reviewers.'),
})
    .superRefine(({ profiles, reviewers }, context) => {
    if (profiles.length > 0 && reviewers.length === 0)
        (0,validate/* reject */.k)(context, 'needs a reviewer', 'Add one under "reviewers".', ['profiles']);
});

;// CONCATENATED MODULE: ./build/config/repair-schema.js






const MINUTE = 60_000;
const coder = schemas.strictObject({
    codex: schemas.strictObject(codex_schema/* codexFields */.h).optional().describe('Codex, in a writable sandbox.'),
    command: agent_schema/* argv */.vU.optional().describe('A program that reads the handoff on stdin, and edits the files around it.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('The time limit of one attempt. Default: 15m.'),
})
    .superRefine(oneOf('codex', 'command'))
    .transform((entry) => ({ ...entry, timeout: entry.timeout ?? 15 * MINUTE }));
const repairSchema = schemas.strictObject({
    agent: (0,fields/* optional */.lq)(agent_schema/* agentSchema */.JW).describe('A cheaper stand-in for the repair stage.'),
    mode: schemas["enum"](['handoff', 'auto'])
        .default('handoff')
        .describe('Whether repair only writes a handoff, or runs the coder.'),
    coder: (0,fields/* optional */.lq)(coder).describe('Who patches the code in auto mode.'),
    max_iterations: schemas.int().min(1).max(100).default(5).describe('The most attempts.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('The time budget of the loop. Default: 1h.'),
    max_tokens: schemas.int()
        .min(1)
        .optional()
        .describe('No attempt starts once the coder and the reviewers have used as many.'),
    protect: (0,fields/* listOf */.c3)(fields/* text */.Qq).optional().describe('Globs that a patch may not touch. Default: the adapter.'),
    push: schemas.boolean()
        .default(false)
        .describe("Whether the action pushes a confirmed patch to the pull request's branch."),
})
    .superRefine(({ mode, coder }, context) => {
    if (mode === 'auto' && !coder)
        (0,validate/* reject */.k)(context, 'is auto, and there is no coder', 'Add "coder".', ['mode']);
})
    .transform((section) => ({ ...section, timeout: section.timeout ?? 60 * MINUTE }));

;// CONCATENATED MODULE: ./build/config/schema.js







const schema_MINUTE = 60_000;
const texts = (description, fallback = []) => (0,fields/* optional */.lq)((0,fields/* listOf */.c3)(fields/* text */.Qq))
    .transform((list) => list ?? fallback)
    .describe(description);
/** A section that may be left out, or left empty. */
function section(schema) {
    return (0,fields/* optional */.lq)(schema).transform((value) => value ?? schema.parse({}));
}
const verifyCommand = schemas.strictObject({
    name: fields/* text */.Qq.optional().describe('What reports call it. Default: the command.'),
    run: fields/* text */.Qq.describe('A shell command. It passes when it exits with 0 and its reports hold no failure.'),
    junit: texts('The JUnit files that it writes: paths or globs.'),
    sarif: texts('The SARIF 2.1 files that it writes: paths or globs.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('Its time limit. Default: 15m.'),
})
    .transform((command) => ({ ...command, name: command.name ?? command.run, timeout: command.timeout ?? 15 * schema_MINUTE }));
const verify = (0,fields/* listOf */.c3)(verifyCommand).superRefine((commands, context) => {
    for (const [index, { name }] of commands.entries()) {
        if (commands.findIndex((command) => command.name === name) === index)
            continue;
        (0,validate/* reject */.k)(context, `repeats the name "${name}"`, 'Give each command a name of its own.', [index]);
    }
});
const baseline = schemas.strictObject({
    setup: fields/* text */.Qq.optional().describe("Installs dependencies in a checkout whose lock file is not the working tree's."),
    build: fields/* text */.Qq.optional().describe('Makes what git does not hold, such as compiled code, in every checkout.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('The time limit of each of the two. Default: 15m.'),
})
    .transform((settings) => ({ ...settings, timeout: settings.timeout ?? 15 * schema_MINUTE }));
const schema_confirm = schemas.strictObject({
    repeat: schemas.int().min(1).max(settings/* MAX_REPEAT */.r).default(1).describe('How often the confirm stage plays each scenario.'),
    min_pass: schemas.int().min(1).optional().describe('How many repeats must pass. Default: all.'),
})
    .superRefine(({ repeat, min_pass = repeat }, context) => {
    if (min_pass > repeat)
        (0,validate/* reject */.k)(context, 'is more than confirm.repeat', 'Lower it, or repeat more.', ['min_pass']);
});
const policy = schemas.strictObject({
    coverage: schemas.number().min(0).max(100).default(100).describe('The percentage of requirements that must be covered.'),
    block_on: schemas["enum"](['P0', 'P1', 'P2']).default('P0').describe('The lowest priority of a finding that blocks.'),
    min_score: schemas.number().min(0).max(100).default(0).describe('The lowest score that a reviewer may give.'),
    require_issue: schemas.boolean().default(true).describe('With false, a change that links no issue skips coverage.'),
    evidence: (0,fields/* listOf */.c3)(schemas["enum"](['proven', 'tested', 'unchanged', 'reviewed', 'attested']), 1)
        .default(['proven', 'tested', 'reviewed', 'attested'])
        .describe('The kinds of evidence that cover a requirement.'),
    exempt: section(schemas.strictObject({
        authors: texts('Authors whose pull requests skip coverage. Default: Dependabot and Renovate.', [
            'dependabot[bot]',
            'renovate[bot]',
        ]),
        labels: texts('Labels that make a pull request skip coverage.'),
        paths: texts('Globs; a change that touches nothing else skips coverage.'),
    })).describe('Changes that need no coverage.'),
    destructive: schemas["enum"](['skip', 'run']).default('skip').describe('Whether the gate plays destructive scenarios.'),
    exam: texts('Globs of more files that belong to the exam.'),
    headings: texts('More headings under which issues list their requirements.'),
    approve: schemas.boolean().default(false).describe('Whether a PASS approves the pull request.'),
});
const configSchema = schemas.strictObject({
    $schema: schemas.string().optional().describe('For editors; Greenproof ignores it.'),
    scenarios: (0,fields/* listOf */.c3)(fields/* text */.Qq, 1).optional().describe('Files, folders or globs. Default, with an agent: scenarios.'),
    agent: (0,fields/* optional */.lq)(agent_schema/* agentSchema */.JW).describe('The agent under test.'),
    concurrency: schemas.int()
        .min(1)
        .max(settings/* MAX_CONCURRENCY */.f)
        .optional()
        .describe('How many conversations run at once. Default: 8, or 1 with --user-id.'),
    timeout: (0,fields/* duration */.p0)('s').optional().describe('The time limit of one turn. Default: 60s.'),
    repair: section(repairSchema).describe('The repair stage and the repair loop.'),
    confirm: section(schema_confirm).describe('The confirm stage.'),
    verify: (0,fields/* optional */.lq)(verify).describe("The project's own commands: tests, linters."),
    baseline: (0,fields/* optional */.lq)(schemas.union([baseline, schemas.boolean()])).describe('How the base is made ready; false never runs it.'),
    review: section(reviewSchema).describe('The scan and the reviewers.'),
    gate: section(policy).describe('What a change must meet.'),
})
    .transform(({ $schema: _, ...config }) => ({
    ...config,
    scenarios: config.scenarios ?? (config.agent ? ['scenarios'] : []),
    timeout: config.timeout ?? schema_MINUTE,
    verify: config.verify ?? [],
    baseline: config.baseline === true || config.baseline === undefined ? baseline.parse({}) : config.baseline,
}));
function defaultSettings() {
    return configSchema.parse({});
}
function isConfigText(path) {
    const [section, key] = path;
    if (section === 'agent')
        return (0,agent_schema/* isAgentText */.tA)(path.slice(1));
    if (section === 'repair')
        return key === 'agent' ? (0,agent_schema/* isAgentText */.tA)(path.slice(2)) : key === 'protect' || path[2] === 'command';
    if (section === 'review')
        return path[3] === 'command' || key === 'ignore' || path.includes('model');
    if (section === 'gate')
        return key === 'exempt' || key === 'exam' || key === 'headings';
    return section === 'scenarios' || section === 'verify' || (section === 'baseline' && key !== undefined);
}


/***/ }),

/***/ 61720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ splitTarget),
/* harmony export */   Xe: () => (/* binding */ isPythonModule),
/* harmony export */   qZ: () => (/* binding */ TURN_FIELDS),
/* harmony export */   yp: () => (/* binding */ AGENT_KINDS)
/* harmony export */ });
const AGENT_KINDS = ['module', 'python', 'command', 'exec', 'http', 'websocket', 'openai', 'codex'];
/** What a template can name, as `{{text}}`. `messages` is the history followed by this turn's text. */
const TURN_FIELDS = [
    'text',
    'conversation_id',
    'user_id',
    'correlation_id',
    'history',
    'messages',
    'stage',
];
/** Takes `FILE-OR-MODULE:factory` apart. The colon of a Windows drive is not followed by a bare name. */
function splitTarget(setting) {
    const [, target = setting, factory] = /^(.+):([\p{ID_Continue}$]+)$/u.exec(setting) ?? [];
    return { target, factory };
}
/** Whether a Python adapter is named as `app.adapter`, and not by its file. */
function isPythonModule(target) {
    return /^\p{ID_Continue}+(?:\.\p{ID_Continue}+)*$/u.test(target) && !/\.(?:py|[cm]?[jt]sx?)$/i.test(target);
}


/***/ })

};
