export const id = 9283;
export const ids = [9283];
export const modules = {

/***/ 29283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ mcp)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/server/stdio.js + 1 modules
var stdio = __webpack_require__(99424);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/mcp/jobs.js
var jobs = __webpack_require__(63323);
// EXTERNAL MODULE: ./build/mcp/server.js + 2 modules
var mcp_server = __webpack_require__(43134);
;// CONCATENATED MODULE: ./build/mcp/serve.js







const SHORTEST_TOKEN = 16;
/** Serves until the client goes, or the run is stopped. `tell` speaks to the person who started it. */
async function serveMcp({ http, readToken, config, reportDir }, workspace, tell) {
    const { root = workspace.cwd } = (await (0,git/* openRepository */.h)(workspace.cwd, workspace.env).catch(() => undefined)) ?? {};
    const service = { options: { config, reportDir }, workspace, root, jobs: new jobs/* Jobs */.X(workspace) };
    const stopped = workspace.signal.aborted ? Promise.resolve() : (0,external_node_events_.once)(workspace.signal, 'abort');
    if (http === undefined) {
        const server = (0,mcp_server/* createServer */.$)(service, 'full');
        await server.connect(new stdio/* StdioServerTransport */.S());
        await Promise.race([stopped, (0,external_node_events_.once)(process.stdin, 'end')]);
        await server.close();
    }
    else {
        const full = tokenIn('GREENPROOF_MCP_TOKEN', workspace, tell);
        const read = readToken || process.env.GREENPROOF_MCP_READ_TOKEN
            ? tokenIn('GREENPROOF_MCP_READ_TOKEN', workspace, tell)
            : undefined;
        tell(`Listening on ${await (await Promise.all(/* import() */[__webpack_require__.e(1309), __webpack_require__.e(4603)]).then(__webpack_require__.bind(__webpack_require__, 24603))).listen(service, http === true ? 0 : http, { full, read })}`);
        await stopped;
    }
    await service.jobs.close();
}
/** The variable's value; else a new token, which is shown once. */
function tokenIn(name, { secrets }, tell) {
    const given = process.env[name];
    const token = given || (0,external_node_crypto_.randomBytes)(24).toString('base64url');
    if (token.length < SHORTEST_TOKEN)
        throw new problem/* BlockedError */.t9({ message: `${name} is too short`, fix: `Give it ${SHORTEST_TOKEN} characters or more.` });
    if (!given)
        tell(`${name}=${token}`);
    secrets.add(token);
    return token;
}

// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/mcp.js


async function mcp(flags, { terminal, workspace }) {
    await serveMcp(flags, workspace, (line) => terminal.remark(line));
    return exit_codes/* EXIT */.d.PASS;
}


/***/ }),

/***/ 34606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseIssueFile)
/* harmony export */ });
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61181);
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8224);


/** The issue that a Markdown file holds. `text` is the file's decoded content. */
function parseIssueFile(path, text) {
    const { frontMatter, markdown } = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFrontMatter */ .v)(text);
    return {
        id: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'id') ?? nameWithoutExtension(path),
        title: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'title') ?? firstHeading(markdown),
        body: text,
        path,
    };
}
function nameWithoutExtension(path) {
    const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(0, dot) : name;
}
function firstHeading(markdown) {
    return (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .readLines */ .S)(markdown).find(({ kind, level }) => kind === 'heading' && level === 1)?.text ?? '';
}


/***/ }),

/***/ 36424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ closedBy)
/* harmony export */ });
const KEYWORD = String.raw `(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`;
const REPOSITORY = String.raw `[\w.-]{1,100}/[\w.-]{1,100}`;
const CLOSING = new RegExp(`${KEYWORD}(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[
    String.raw `(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
    String.raw `(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
    String.raw `#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`,
].join('|')})(?!\\w)`, 'gi');
/** The issues after `Closes`, `Fixes` or `Resolves`. Give it text without code and comments, where hosts ignore them. */
function closedBy(text) {
    return Array.from(text.matchAll(CLOSING), ({ groups = {} }) => ({
        repository: groups.linked ?? groups.named,
        id: groups.path ?? groups.number ?? groups.key ?? '',
        origin: groups.origin,
    }));
}


/***/ }),

/***/ 63323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isOver),
/* harmony export */   X: () => (/* binding */ Jobs)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);



const MOST_KEPT = 200;
/** Long work, one piece at a time, since all of it shares the tree and the report folder. */
class Jobs {
    workspace;
    #jobs = new Map();
    #queue = Promise.resolve();
    constructor(workspace) {
        this.workspace = workspace;
        workspace.signal.addEventListener('abort', () => void this.close());
    }
    start(tool, input, key, work) {
        const request = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalJson */ .dj)([tool, input]);
        const known = key === undefined ? undefined : [...this.#jobs.values()].find((job) => job.key === key);
        if (known?.request === request)
            return known;
        if (known)
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ message: 'This idempotency_key was used for another request', fix: 'Use a new one.' });
        const state = { job_id: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)(), tool, status: 'starting', progress: {} };
        const controller = new AbortController();
        const progress = (event) => follow(state, event);
        const fail = (error) => void Object.assign(state, { status: 'failed', error });
        this.#queue = this.#queue.then(async () => {
            if (controller.signal.aborted)
                return;
            state.status = 'running';
            try {
                const result = await work({ ...this.workspace, signal: controller.signal, progress });
                if (controller.signal.aborted)
                    fail('cancelled');
                else
                    Object.assign(state, { status: 'completed', result });
            }
            catch (thrown) {
                fail(controller.signal.aborted ? 'cancelled' : (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(thrown));
            }
        });
        const cancel = () => {
            if (state.status === 'starting')
                fail('cancelled');
            controller.abort();
        };
        const job = { state, ended: this.#queue, cancel, key, request };
        this.#jobs.set(state.job_id, job);
        const [oldest] = this.#jobs.values();
        if (this.#jobs.size > MOST_KEPT && oldest && isOver(oldest.state))
            this.#jobs.delete(oldest.state.job_id);
        return job;
    }
    get(id) {
        const job = this.#jobs.get(id);
        if (job)
            return job;
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({
            message: 'There is no such job',
            fix: 'Jobs last as long as the server. Start it again.',
        });
    }
    async close() {
        for (const job of this.#jobs.values())
            job.cancel();
        await this.#queue;
    }
}
function isOver({ status }) {
    return status === 'completed' || status === 'failed';
}
function follow(state, event) {
    if (event.type === 'step')
        state.progress = { step: event.title };
    if (event.type === 'replay-started')
        state.progress = { step: event.title, done: 0, total: event.total };
    if (event.type === 'scenario-finished')
        state.progress.done = (state.progress.done ?? 0) + 1;
}


/***/ }),

/***/ 43134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ audit),
  $: () => (/* binding */ createServer)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/server/index.js + 31 modules
var esm_server = __webpack_require__(24619);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/types.js
var types = __webpack_require__(63846);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(961);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var core_errors = __webpack_require__(37428);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
// EXTERNAL MODULE: ./build/mcp/jobs.js
var jobs = __webpack_require__(63323);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/pipeline/gate/local.js + 1 modules
var local = __webpack_require__(86572);
// EXTERNAL MODULE: ./build/pipeline/requirements.js
var pipeline_requirements = __webpack_require__(93907);
// EXTERNAL MODULE: ./build/pipeline/review/review.js
var review = __webpack_require__(31658);
// EXTERNAL MODULE: ./build/pipeline/stage.js
var stage = __webpack_require__(31381);
// EXTERNAL MODULE: ./build/reports/handoff.js
var handoff = __webpack_require__(58278);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/reports/stored-json.js
var stored_json = __webpack_require__(70388);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
// EXTERNAL MODULE: ./build/replay/confirmation.js
var confirmation = __webpack_require__(23893);
;// CONCATENATED MODULE: ./build/mcp/answers.js



// An answer goes into a model's context, so it has the first few of each list, and says how many there are.
const MOST = 10;
function firstOf(name, items, most = MOST) {
    return items.length === 0
        ? {}
        : { [name]: items.slice(0, most), ...(items.length > most && { [`${name}_total`]: items.length }) };
}
function stageAnswer({ stage, facts, targets }) {
    const outcome = (0,confirmation/* outcomeOf */.sG)(stage);
    return {
        outcome: outcome === 'PASS' && stage.stage === 'repair' ? 'PASSED_UNCONFIRMED' : outcome,
        passed: stage.results.filter(({ passed }) => passed).length,
        total: stage.selected,
        confirmation_status: facts.confirmation_status,
        ...firstOf('repair_targets', targets.map(({ cause, scenario_ids }) => ({
            cause: (0,domain_text/* truncate */.xv)(cause, 300),
            ...firstOf('scenario_ids', scenario_ids),
        }))),
        ...problemsIn(stage.error?.problems ?? []),
    };
}
function verdictAnswer({ verdict, next_action, gates, findings, coverage, problems }) {
    const open = coverage.requirements.filter(({ status }) => status !== 'covered');
    return {
        verdict,
        next_action,
        gates: Object.fromEntries(gates.map(({ name, status }) => [name, status])),
        coverage: `${coverage.covered} of ${coverage.total}`,
        ...firstOf('open_requirements', open.map(({ id, text, status, claim_with }) => ({ id, text: (0,domain_text/* truncate */.xv)(text, 300), status, claim_with }))),
        ...findingsIn(findings),
        ...problemsIn(problems),
    };
}
function reviewAnswer({ verdict, summary, findings, problems }) {
    return { verdict, summary, ...findingsIn(findings), ...problemsIn(problems) };
}
function findingsIn(findings) {
    return firstOf('findings', findings.map(({ priority, rule, path, line, message, fix }) => ({
        priority,
        rule,
        path,
        line,
        message: (0,domain_text/* truncate */.xv)(message, 400),
        fix,
    })));
}
function problemsIn(problems) {
    return firstOf('problems', problems.map((problem) => (0,domain_text/* truncate */.xv)((0,domain_problem/* formatProblem */.Vw)(problem), 600)));
}

;// CONCATENATED MODULE: ./build/mcp/tools.js
















const LONGEST_HANDOFF = 20_000;
function tool(description, isReadOnly, input, call) {
    return { description, isReadOnly, input, call: (given, service, wait) => call(input.parse(given), service, wait) };
}
const wait_seconds = schemas.number().min(0).max(50).default(20).describe('How long to wait for the end before answering.');
const jobInput = schemas.strictObject({
    wait_seconds,
    idempotency_key: schemas.string().max(200).optional().describe('A repeated key gives the same job.'),
});
const base = schemas.string().optional().describe('The branch that the change is meant for.');
const issues = schemas.array(schemas.string()).optional().describe('Issue files of the repository, or their ids.');
/** A tool that starts a job. `prepare` checks the input at once, and gives the work. */
function jobTool(name, description, input, prepare) {
    const start = tool(`${description} It starts a job; poll get_job until that ends.`, false, input, (given, service, wait) => {
        const { wait_seconds: seconds, idempotency_key: key, ...request } = given;
        return wait(service.jobs.start(name, request, key, prepare(given, service)), seconds);
    });
    return { [name]: start };
}
const TOOLS = {
    list_requirements: tool('Lists what an issue file asks for. Each requirement needs a check that fails without the change.', true, schemas.strictObject({ issue: schemas.string() }), async ({ issue }, service) => {
        const { requirements } = await (0,pipeline_requirements/* readRequirementsFile */.J)(inside(issue, service), service.options, service.workspace);
        return { requirements: requirements.map(({ id, text }) => ({ id, text })) };
    }),
    ...jobTool('run_scenarios', 'Plays scenarios once against the agent. A pass is not yet confirmed.', jobInput.extend({
        scenario_ids: schemas.array(schemas.string()).optional(),
        tags: schemas.array(schemas.string()).optional(),
        failed_only: schemas.boolean().optional().describe('Only what failed last time.'),
    }), ({ scenario_ids: scenario, tags: tag, failed_only }, { options }) => async (workspace) => {
        const failedFrom = failed_only ? new report_folder/* ReportFolder */.L(workspace.cwd, options.reportDir).name : undefined;
        return stageAnswer(await (0,stage/* runStage */.Si)('repair', { ...options, scenario, tag, failedFrom }, workspace));
    }),
    ...jobTool('confirm', 'Plays the whole suite against the real agent, and binds the result to the tree.', jobInput, (_input, { options }) => async (workspace) => stageAnswer(await (0,stage/* runStage */.Si)('confirm', options, workspace))),
    ...jobTool('review', 'Scans the change, and asks the reviewers.', jobInput.extend({ base, issues }), (input, service) => {
        const options = {
            ...service.options,
            base: input.base,
            issue: input.issues?.map((path) => inside(path, service)),
        };
        return async (workspace) => reviewAnswer(await (0,review/* reviewAlone */.A)(options, workspace));
    }),
    ...jobTool('gate', 'Decides whether the working tree may merge. The work is done only when this says PASS.', jobInput.extend({ base, issues }), (input, service) => {
        const options = {
            ...service.options,
            base: input.base,
            issue: input.issues?.map((path) => inside(path, service)),
        };
        return async (workspace) => verdictAnswer(await (0,local.gateLocally)(options, workspace));
    }),
    get_job: tool("Gives a job's status and progress, and its result once it is completed.", true, schemas.strictObject({ job_id: schemas.string(), wait_seconds }), (input, { jobs }, wait) => wait(jobs.get(input.job_id), input.wait_seconds)),
    cancel_job: tool('Ends a job and its processes.', false, schemas.strictObject({ job_id: schemas.string() }), ({ job_id }, { jobs }, wait) => {
        jobs.get(job_id).cancel();
        return wait(jobs.get(job_id), 10);
    }),
    get_diagnosis: tool('Says why scenarios failed in the last run: the turn, the reply and the checks.', true, schemas.strictObject({ scenario_id: schemas.string().optional() }), async ({ scenario_id }, service) => diagnosisOf(scenario_id, service)),
    get_handoff: tool("Gives the repair targets of the gate's last FAIL, with candidate files and commands.", true, schemas.strictObject({}), async (_input, service) => {
        const file = folderOf(service).pathOf(handoff/* HANDOFF_FILES */.Ln.markdown);
        if ((0,external_node_fs_.existsSync)(file))
            return { handoff: (0,domain_text/* truncate */.xv)((0,external_node_fs_.readFileSync)(file, 'utf8'), LONGEST_HANDOFF) };
        throw new domain_problem/* BlockedError */.t9({ message: 'There is no handoff', fix: 'A FAIL of the gate writes one.' });
    }),
};
function folderOf({ workspace, options }) {
    return new report_folder/* ReportFolder */.L(workspace.cwd, options.reportDir);
}
/** Links are followed, since one could lead anywhere. */
function inside(path, { root, workspace }) {
    const absolute = (0,external_node_path_.resolve)(workspace.cwd, path);
    if ((0,paths/* isInside */.F)(root, (0,external_node_fs_.existsSync)(absolute) ? (0,external_node_fs_.realpathSync)(absolute) : absolute))
        return path;
    throw new domain_problem/* BlockedError */.t9({ message: `${path} is outside the repository`, fix: 'Name a file in it.' });
}
const diagnosisSchema = schemas.object({
    diagnosis_items: schemas.array(schemas.looseObject({ scenario_id: schemas.string(), turns: schemas.array(schemas.unknown()) })),
});
function diagnosisOf(id, service) {
    const timeOf = (file) => (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const [newest = ''] = ['repair', 'confirm']
        .map((stage) => folderOf(service).pathOf((0,files/* stageFiles */.Iz)(stage).diagnosis))
        .sort((a, b) => timeOf(b) - timeOf(a));
    const { diagnosis_items } = (0,stored_json/* readStoredJson */.I)(service.workspace.cwd, newest, diagnosisSchema, 'a diagnosis', 'Call run_scenarios first.');
    const items = diagnosis_items
        .filter(({ scenario_id }) => scenario_id === (id ?? scenario_id))
        .map((item) => ({ ...item, turns: item.turns.slice(0, 3) }));
    return (0,json/* mapStrings */.to)({ failed: [], ...firstOf('failed', items, 5) }, (text) => (0,domain_text/* truncate */.xv)(text, 600));
}

;// CONCATENATED MODULE: ./build/mcp/server.js












const TELL_EVERY = 500;
const INSTRUCTIONS = `Greenproof judges a change. List the issue's requirements, cover each with a scenario or a test, and call gate.
After a FAIL, read get_handoff. Only a person can waive a finding, and existing scenarios and tests must stay as they are.`;
/** A server for one client. It is the SDK's low-level one, so that calls which are refused are audited too. */
function createServer(service, access) {
    const server = new esm_server/* Server */.g({ name: 'greenproof', version: (0,version/* productVersion */.U)() }, { capabilities: { tools: {} }, instructions: INSTRUCTIONS });
    const tools = new Map(Object.entries(TOOLS).filter(([, { isReadOnly }]) => isReadOnly || access === 'full'));
    server.setRequestHandler(types/* ListToolsRequestSchema */.gW, () => ({
        tools: [...tools].map(([name, { description, input, isReadOnly }]) => ({
            name,
            description,
            inputSchema: { ...json_schema_processors/* toJSONSchema */.bl(input, { io: 'input' }), type: 'object' },
            annotations: { readOnlyHint: isReadOnly },
        })),
    }));
    server.setRequestHandler(types/* CallToolRequestSchema */.FT, async ({ params }, { sendNotification, signal }) => {
        const { name, arguments: input = {}, _meta: { progressToken } = {} } = params;
        const { secrets } = service.workspace;
        let told = 0;
        async function wait(job, seconds) {
            const deadline = performance.now() + seconds * 1000;
            while (!(0,jobs/* isOver */.P)(job.state) && !signal.aborted && performance.now() < deadline) {
                const { step = job.state.status, done, total } = job.state.progress;
                const message = secrets.redact(total === undefined ? step : `${step}: ${done} of ${total}`);
                if (progressToken !== undefined)
                    await sendNotification({
                        method: 'notifications/progress',
                        params: { progressToken, progress: ++told, message },
                    });
                await (0,time/* within */.ux)(TELL_EVERY, job.ended);
            }
            return { ...job.state };
        }
        try {
            audit(service, { tool: name, access, input });
            const tool = tools.get(name);
            if (!tool)
                throw new Error(Object.hasOwn(TOOLS, name) ? 'This token is read-only.' : `There is no tool ${name}.`);
            const answer = secrets.redactAll(await tool.call(input, service, wait));
            return { content: [{ type: 'text', text: JSON.stringify(answer) }], structuredContent: answer };
        }
        catch (thrown) {
            const text = secrets.redact(thrown instanceof errors/* ZodError */.G ? core_errors/* prettifyError */.S1(thrown) : (0,domain_problem/* messageOf */.bD)(thrown));
            audit(service, { tool: name, access, refused: text });
            return { content: [{ type: 'text', text }], isError: true };
        }
    });
    return server;
}
/** It throws where the log cannot be written, so that no call runs unrecorded. */
function audit({ workspace, options }, entry) {
    const folder = new report_folder/* ReportFolder */.L(workspace.cwd, options.reportDir);
    folder.prepare([]);
    const safe = (0,json/* mapStrings */.to)(workspace.secrets.redactAll(entry), (text) => (0,domain_text/* truncate */.xv)(text, 1000));
    (0,external_node_fs_.appendFileSync)(folder.pathOf('mcp-audit.jsonl'), `${JSON.stringify({ time: new Date().toISOString(), ...safe })}\n`);
}


/***/ }),

/***/ 86572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gateLocally: () => (/* binding */ gateLocally),
  localSubmission: () => (/* binding */ localSubmission)
});

// EXTERNAL MODULE: ./build/coverage/requirements/issue-file.js
var issue_file = __webpack_require__(34606);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/change.js
var domain_change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/domain/claim.js
var claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/system/find-files.js
var find_files = __webpack_require__(56291);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/hosts/closing-keywords.js
var closing_keywords = __webpack_require__(36424);
;// CONCATENATED MODULE: ./build/hosts/local/issue-files.js










/** Where an issue is looked for by its id. */
const ISSUE_FOLDERS = ['.tickets', 'tickets', '.issues', 'issues', 'backlog/tasks'];
/** The issues that `named` gives as files or ids; with none named, those that the change's commit messages close. */
async function readIssueFiles(named, source) {
    const linked = { issues: [], problems: [], notes: [] };
    const closed = source.change.messages.flatMap(closing_keywords/* closedBy */.y).filter(({ repository }) => repository === undefined);
    for (const name of new Set(named.length > 0 ? named : closed.map(({ id }) => id))) {
        try {
            const issue = isFile(source, name) ? read(source, name) : await findById(source, name);
            // "Fix utf-8" reads like a ticket's key, so only a number or a flag is sure to mean an issue.
            if (!issue && (named.length > 0 || /^\d+$/.test(name)))
                throw notFound(name);
            if (issue)
                add(linked, await withBaseText(issue, source));
        }
        catch (thrown) {
            linked.problems.push(...(0,problem/* problemsOf */.GW)(thrown));
        }
    }
    return linked;
}
function add({ issues }, issue) {
    const twin = issues.find(({ id }) => id === issue.id);
    if (!twin)
        issues.push(issue);
    else if (twin.path !== issue.path) {
        throw new problem/* BlockedError */.t9({
            file: issue.path,
            message: `This issue has the same id as ${twin.path}`,
            fix: 'Give one an "id" in its front matter.',
        });
    }
}
function isFile({ git }, name) {
    return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(git.folder, name), { throwIfNoEntry: false }) !== undefined;
}
function read({ git, parse }, file) {
    const path = (0,paths/* relativePath */.i)(git.folder, file);
    return parse(path, (0,text_file/* readTextFile */.Gu)(git.folder, path));
}
async function findById(source, name) {
    const id = name.replace(/^#/, '').toLowerCase();
    const found = await Promise.all(ISSUE_FOLDERS.map((folder) => (0,find_files/* findFiles */.lY)(source.git.folder, folder, (path) => /\.md$/i.test(path))));
    const issues = found.flat().flatMap((path) => {
        try {
            return read(source, path);
        }
        catch (thrown) {
            // Another issue's damaged file is not this change's concern.
            if (external_node_path_.posix.basename(path).toLowerCase() === `${id}.md`)
                throw thrown;
            return [];
        }
    });
    return issues.find((issue) => issue.id.toLowerCase() === id);
}
/** A requirement that the change removes from its own issue still counts. */
async function withBaseText(issue, { git, change }) {
    const path = (0,domain_change/* fromRoot */.tc)(change, issue.path ?? '');
    const name = external_node_path_.posix.basename(path);
    const edited = change.files.find(({ after }) => after?.path === path)?.before;
    // A file that is moved and rewritten at once shows as one deleted and one added.
    const before = edited ?? change.files.find((file) => !file.after && external_node_path_.posix.basename(file.before?.path ?? '') === name)?.before;
    const [blob] = before ? await (0,trees/* readBlobs */.b4)(git, [before.blob]) : [];
    return before && blob
        ? { ...issue, earlier_bodies: [(0,text_file/* decodeText */.g7)(blob, (0,domain_change/* fromWorkingDirectory */.J1)(change, before.path))] }
        : issue;
}
function notFound(name) {
    if (/[/\\]|\.\w+$/.test(name))
        return new problem/* BlockedError */.t9({
            file: name,
            message: 'There is no such issue file',
            fix: 'Check the path after --issue.',
        });
    const message = `The issue ${(0,claim/* issueLabel */.cC)(name.replace(/^#/, ''))} is in none of ${ISSUE_FOLDERS.map((folder) => `${folder}/`).join(', ')}`;
    return new problem/* BlockedError */.t9({
        message,
        fix: 'Name its file with --issue, or judge the pull request on its host with --pr.',
    });
}

// EXTERNAL MODULE: ./build/system/git/change.js
var change = __webpack_require__(15719);
// EXTERNAL MODULE: ./build/system/git/git.js
var git_git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/pipeline/gate/judge.js + 39 modules
var gate_judge = __webpack_require__(72729);
// EXTERNAL MODULE: ./build/pipeline/gate/store.js
var store = __webpack_require__(34446);
;// CONCATENATED MODULE: ./build/pipeline/gate/local.js









/** Judges the working tree against a branch, with issues that are files, and writes the reports. */
async function gateLocally(options, workspace) {
    const submission = await localSubmission(options, workspace);
    const judge = async () => {
        const { verdict } = await (0,gate_judge/* judgeChange */.s)(({ git }) => (0,change/* endsAgainst */.Gt)(git, options.base), submission, options, workspace);
        return (0,store/* storeVerdict */.j)(verdict, options, workspace);
    };
    return (0,pipeline_options/* exclusively */.G6)(options, workspace, judge).catch((thrown) => (0,decide/* blockedVerdict */.Ci)((0,problem/* problemsOf */.GW)(thrown)));
}
async function localSubmission({ issue = [], waive = [], attest = [], base, config }, { cwd, env }) {
    const git = new git_git/* Git */.T(cwd, env);
    const by = (waive.length + attest.length > 0 && (await git.ask(['config', 'user.name']))) || 'the local user';
    return {
        issues: (change) => readIssueFiles(issue, { git, change, parse: issue_file/* parseIssueFile */.T }),
        howToLink: 'Name its file with --issue, or write "Closes #ID" in a commit message for a file in .tickets/ or issues/.',
        rerun: (0,pipeline_options/* commandLine */.ay)('gate', ...Object.entries({ config, base, issue, waive, attest }).flatMap(([name, values]) => [values ?? []].flat().flatMap((value) => [`--${name}`, value]))),
        waivers: waive.map((id) => ({ id, by, reason: 'given with --waive' })),
        attestations: attest.map((id) => ({ id, by, reason: 'given with --attest' })),
    };
}


/***/ }),

/***/ 93907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readRequirementsFile)
/* harmony export */ });
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35235);
/* harmony import */ var _coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20481);
/* harmony import */ var _coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34606);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99552);




/** What the gate would read out of an issue file. */
async function readRequirementsFile(file, options, { cwd }) {
    const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(cwd, options.config);
    const issue = (0,_coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIssueFile */ .T)(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(cwd, file));
    return {
        issue: { id: issue.id, title: issue.title, path: file },
        requirements: (0,_coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_1__/* .extractRequirements */ .G)(issue, settings.gate.headings),
    };
}


/***/ }),

/***/ 31658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ reviewAlone)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(582);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35235);
/* harmony import */ var _coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20481);
/* harmony import */ var _coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34606);
/* harmony import */ var _coverage_table_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80487);
/* harmony import */ var _domain_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1777);
/* harmony import */ var _domain_finding_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(9304);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6282);
/* harmony import */ var _models_reviewers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46493);
/* harmony import */ var _reports_json_pieces_js__WEBPACK_IMPORTED_MODULE_27__ = __webpack_require__(44646);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24013);
/* harmony import */ var _reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(20526);
/* harmony import */ var _reports_stage_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(78962);
/* harmony import */ var _review_witness_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(51650);
/* harmony import */ var _scenarios_import_recordings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(29395);
/* harmony import */ var _system_git_change_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(15719);
/* harmony import */ var _system_git_diff_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(26020);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(94158);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(67552);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(99552);
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(71750);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(65108);
/* harmony import */ var _gate_inputs_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(61546);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(31499);
/* harmony import */ var _models_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(16350);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(14874);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(79240);




























/** The scan and the reviewers, without the other gates. */
function reviewAlone(options, workspace) {
    return (0,_options_js__WEBPACK_IMPORTED_MODULE_22__/* .exclusively */ .G6)(options, workspace, () => reviewAndReport(options, workspace));
}
async function reviewAndReport(options, outer) {
    const folder = new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .ReportFolder */ .L(outer.cwd, options.reportDir);
    folder.prepare([_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__/* .REVIEW_RESULT_FILE */ .K]);
    const workspace = { ...outer, logFolder: folder.path };
    const waivers = (options.waive ?? []).map((id) => ({ id, by: 'the local user', reason: 'given with --waive' }));
    const { policy, scanned, reviewed } = await (options.plan === undefined
        ? reviewChange(options, waivers, folder, workspace)
        : reviewPlan(options.plan, options, waivers, workspace));
    const findings = (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_19__/* .withWaivers */ .kM)([scanned, reviewed].flatMap((part) => part?.findings ?? []), waivers);
    const { problems = [], notes = [], readings = [], record } = reviewed ?? {};
    const hasFailed = findings.some((finding) => (0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_25__/* .blocks */ .Bv)(finding, policy.block_on)) ||
        record?.passes.some(({ verdict }) => verdict === 'FAIL');
    const report = workspace.secrets.redactAll({
        verdict: hasFailed ? 'FAIL' : problems.length > 0 ? 'BLOCKED' : 'PASS',
        summary: (0,_summary_js__WEBPACK_IMPORTED_MODULE_26__/* .reviewSummary */ .l)(scanned?.findings, record),
        findings,
        filtered_findings: [scanned, reviewed].flatMap((part) => part?.filtered ?? []),
        requirements: readings,
        review: record,
        problems,
        notes,
    });
    folder.write(_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__/* .REVIEW_RESULT_FILE */ .K, (0,_reports_json_pieces_js__WEBPACK_IMPORTED_MODULE_27__/* .jsonPieces */ .M)((0,_reports_review_result_js__WEBPACK_IMPORTED_MODULE_10__/* .reviewResult */ .C)(report.findings, report.verdict === 'PASS')));
    return report;
}
async function reviewChange(options, waivers, folder, workspace) {
    const { cwd, env } = workspace;
    const repository = await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__/* .requireRepository */ .Cc)(cwd, env);
    const { git } = repository;
    const config = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(cwd, options.config);
    const change = await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__/* .readChange */ .pm)(repository, await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_14__/* .endsAgainst */ .Gt)(git, options.base), await (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_20__/* .workingTree */ .c)(repository, config.settings));
    const baseConfigs = await (0,_config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .readBaseConfigs */ .F)(git, change, config);
    const { policy } = (0,_gate_inputs_js__WEBPACK_IMPORTED_MODULE_21__/* .policyOf */ .U)(baseConfigs, config);
    const scanned = await (0,_scan_js__WEBPACK_IMPORTED_MODULE_24__/* .scanChange */ .W)(git, change, baseConfigs, config.settings, workspace);
    const { issue: files = [], profile = [] } = options;
    if (files.length + profile.length > 0)
        requireReviewer(config.settings);
    if (config.settings.review.reviewers.length === 0)
        return { policy, scanned };
    const asked = files.flatMap((file) => (0,_coverage_requirements_extract_js__WEBPACK_IMPORTED_MODULE_3__/* .extractRequirements */ .G)((0,_coverage_requirements_issue_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIssueFile */ .T)(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__/* .readTextFile */ .Gu)(cwd, file)), policy.headings));
    const transcripts = storedTranscripts(folder, cwd);
    // The config's analyst is for the gate, which always has conversations.
    const configured = config.settings.review.profiles.filter((name) => name !== 'analyst' || transcripts.length > 0);
    const commission = {
        git,
        change,
        scanned,
        settings: { ...config.settings.review, profiles: [...configured, ...profile] },
        policy,
        waivers,
        requirements: (0,_coverage_table_js__WEBPACK_IMPORTED_MODULE_5__/* .coverageTable */ .L)(asked, [], { hasScenarios: false, hasTests: false }),
        issuePaths: files.map((file) => (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_6__/* .fromRoot */ .tc)(change, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_17__/* .relativePath */ .i)(cwd, file))),
        isMet: (readings) => readings.length > 0 && readings.every(({ status }) => status === 'covered' || status === 'manual'),
        transcripts,
    };
    return { policy, scanned, reviewed: await (0,_models_js__WEBPACK_IMPORTED_MODULE_23__.reviewWithModels)(commission, workspace) };
}
async function reviewPlan(file, options, waivers, workspace) {
    const { settings } = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(workspace.cwd, options.config);
    requireReviewer(settings);
    const text = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__/* .readTextFile */ .Gu)(workspace.cwd, file);
    if (text.trim() === '')
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .BlockedError */ .t9({ file, message: 'The plan is empty', fix: 'Write it first.' });
    const diff = [(0,_system_git_diff_js__WEBPACK_IMPORTED_MODULE_15__/* .addedFile */ .Bv)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_17__/* .relativePath */ .i)(workspace.cwd, file), text)];
    const witness = new _review_witness_js__WEBPACK_IMPORTED_MODULE_12__/* .Witness */ .e(diff, async () => undefined, workspace.secrets);
    const { gate: policy, review } = settings;
    const subject = {
        diff,
        tree: (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_16__/* .digest */ .b)(text),
        witness,
        guidelines: '',
        calibration: '',
        policy,
        priorities: review.priorities,
        waivers,
    };
    const reviewed = await (0,_models_js__WEBPACK_IMPORTED_MODULE_23__/* .withPanel */ .f)((0,_models_reviewers_js__WEBPACK_IMPORTED_MODULE_8__/* .createReviewers */ .J)(review.reviewers, workspace.cwd, workspace), subject, workspace, async (models) => {
        await models.ofDiff('plan');
        return { readings: [], isCutShort: false };
    });
    return { policy, reviewed };
}
function requireReviewer({ review }) {
    if (review.reviewers.length > 0)
        return;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .BlockedError */ .t9({
        message: '--plan, --issue and --profile need a reviewer',
        fix: 'Add one under review.reviewers in greenproof.yml.',
    });
}
function storedTranscripts(folder, cwd) {
    const file = ['confirm', 'repair']
        .map((stage) => folder.pathOf((0,_reports_stage_files_js__WEBPACK_IMPORTED_MODULE_11__/* .stageFiles */ .Iz)(stage).report))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    try {
        return file
            ? (0,_scenarios_import_recordings_js__WEBPACK_IMPORTED_MODULE_13__/* .readRecordings */ .D)(file, (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_18__/* .readTextFile */ .Gu)(cwd, file)).map(({ id = '', exchanges }) => ({ id, exchanges }))
            : [];
    }
    catch {
        // The report of a run that could not start holds none.
        return [];
    }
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


/***/ })

};
