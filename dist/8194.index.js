export const id = 8194;
export const ids = [8194];
export const modules = {

/***/ 86917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/hosts/connection.js
var hosts_connection = __webpack_require__(81102);
// EXTERNAL MODULE: ./build/hosts/remote.js
var remote = __webpack_require__(13284);
// EXTERNAL MODULE: ./build/pipeline/bot/bot.js
var bot_bot = __webpack_require__(14272);
// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/reports/progress-lines.js
var progress_lines = __webpack_require__(43535);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/summary.js
var summary = __webpack_require__(4421);
// EXTERNAL MODULE: ./build/system/secrets.js
var system_secrets = __webpack_require__(3205);
// EXTERNAL MODULE: ./build/system/signals.js
var signals = __webpack_require__(58173);
// EXTERNAL MODULE: ./build/system/workspace.js + 1 modules
var system_workspace = __webpack_require__(11017);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/reports/stored-json.js
var stored_json = __webpack_require__(70388);
;// CONCATENATED MODULE: ./build/action/event.js



const sha = schemas.string().regex(/^[0-9a-f]{40,64}$/);
const PAYLOADS = {
    pull: schemas.object({ pull_request: schemas.object({ number: schemas.int(), head: schemas.object({ sha }) }) }),
    queue: schemas.object({ merge_group: schemas.object({ head_sha: sha, base_sha: sha, head_ref: schemas.string() }) }),
    push: schemas.object({ before: sha.optional(), deleted: schemas.boolean().optional() }),
    comment: schemas.object({
        action: schemas.string(),
        issue: schemas.object({ number: schemas.int(), pull_request: schemas.unknown().optional() }),
        comment: schemas.object({ id: schemas.number(), body: schemas.string().nullish() }),
    }),
    run: schemas.object({
        workflow_run: schemas.object({
            id: schemas.number(),
            event: schemas.string().optional(),
            head_sha: sha,
            head_branch: schemas.string().nullish(),
            head_repository: schemas.object({ full_name: schemas.string() }).nullish(),
        }),
    }),
};
const MODE_OF_EVENT = { issue_comment: 'command', workflow_run: 'publish' };
/** `runUrl` gives the page of a run. */
function readTask(env, mode, runUrl) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    requireSafe(event, mode);
    const payload = (schema) => (0,stored_json/* readStoredJson */.I)('.', env.GITHUB_EVENT_PATH ?? '', schema, `a ${event} event`, 'Run the action in a workflow.');
    if (event.startsWith('pull_request')) {
        const { number, head } = payload(PAYLOADS.pull).pull_request;
        return { kind: 'pull', target: { number, head: head.sha } };
    }
    if (event === 'merge_group') {
        const { head_sha, base_sha, head_ref } = payload(PAYLOADS.queue).merge_group;
        const pull = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(head_ref)?.[1]) || undefined;
        return { kind: 'queue', target: { head: head_sha, before: base_sha, pull } };
    }
    if (event === 'issue_comment')
        return commentTask(payload(PAYLOADS.comment));
    if (event === 'workflow_run') {
        const { id, event: cause = 'pull_request', head_sha, head_branch, head_repository, } = payload(PAYLOADS.run).workflow_run;
        if (cause !== 'pull_request')
            return { kind: 'nothing', reason: 'The run was not for a pull request.' };
        return {
            kind: 'publish',
            run: {
                id,
                url: runUrl(id),
                head: head_sha,
                branch: head_branch ?? undefined,
                repository: head_repository?.full_name,
            },
        };
    }
    const { before, deleted } = payload(PAYLOADS.push);
    if (deleted)
        return { kind: 'nothing', reason: 'The push deleted a branch.' };
    return {
        kind: 'push',
        target: { head: env.GITHUB_SHA ?? '', before: before && /[^0]/.test(before) ? before : undefined },
    };
}
/** These events come with secrets and a write token whoever caused them, so none of them may run a change's code. */
function requireSafe(event, mode) {
    if (event === '')
        throw new problem/* BlockedError */.t9({
            message: 'GITHUB_EVENT_NAME is not set',
            fix: 'Outside a workflow, use the command line: greenproof gate.',
        });
    if (event === 'pull_request_target') {
        const message = "Greenproof does not run under pull_request_target, which would give a fork's code your secrets and a write token";
        throw new problem/* BlockedError */.t9({
            message,
            fix: 'Use pull_request, and a workflow_run job to publish the reports of forks.',
        });
    }
    const fitting = MODE_OF_EVENT[event] ?? 'gate';
    if (mode !== undefined && mode !== fitting) {
        throw new problem/* BlockedError */.t9({
            message: `The mode ${mode} cannot run on ${event}`,
            fix: `Leave the input out, or set it to ${fitting}.`,
        });
    }
}
function commentTask({ action, issue, comment }) {
    if (!issue.pull_request)
        return { kind: 'nothing', reason: 'The comment is not on a pull request.' };
    if (action !== 'created' || !/\/greenproof/i.test(comment.body ?? ''))
        return { kind: 'nothing', reason: 'The comment holds no new command.' };
    return { kind: 'command', pull: issue.number, comment: comment.id };
}

// EXTERNAL MODULE: ./build/domain/shard.js
var domain_shard = __webpack_require__(99641);
;// CONCATENATED MODULE: ./build/action/inputs.js



const MODES = ['gate', 'publish', 'command'];
function readActionInputs() {
    const input = (name) => (0,core/* getInput */.V4)(name) || undefined;
    const refuse = (name, fix) => {
        throw new problem/* BlockedError */.t9({ message: `The input ${name} cannot be "${input(name)}"`, fix });
    };
    const [mode, shard, shards, name = 'greenproof'] = ['mode', 'shard', 'shards', 'name'].map(input);
    if (shard && shards)
        throw new problem/* BlockedError */.t9({
            message: 'The inputs shard and shards exclude each other',
            fix: 'Give shard to the matrix, and shards to the job that decides.',
        });
    return {
        token: input('github-token'),
        workingDirectory: input('working-directory') ?? '.',
        name: /^[^\p{Cc}]{1,100}$/u.test(name) ? name : refuse('name', 'Give one line of at most 100 characters.'),
        mode: mode === undefined
            ? undefined
            : (MODES.find((one) => one === mode) ?? refuse('mode', `Use one of ${MODES.join(', ')}, or leave it out.`)),
        shard: shard === undefined
            ? undefined
            : ((0,domain_shard/* parseShard */.uK)(shard) ?? refuse('shard', 'Write it as I/N, such as 2/4, with I from 1 to N.')),
        options: { config: input('config'), reportDir: input('report-dir'), shards },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var terminal = __webpack_require__(57076);
;// CONCATENATED MODULE: ./build/action/runner.js








/** The runner discards a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;
/** The runner shows ten of each level, and one is kept for the verdict. */
const MOST_ANNOTATIONS = 9;
const LONGEST_ANNOTATION = 4000;
const ANNOTATE = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** Writes to the job's log, where the runner would obey commands in users' text. */
function log(text) {
    (0,core/* info */.pq)((0,plain_text/* withoutRunnerCommands */.hj)((0,plain_text/* printable */.g$)(text)));
}
/** Hands a verdict to the runner: the log, annotations, the summary and the outputs. */
function showPublished({ verdict, commentUrl, warnings }, page, reportDir) {
    log(`\n${(0,terminal/* verdictText */.nt)(verdict, plain_text/* unpainted */.j6)}`);
    for (const text of warnings)
        (0,core/* warning */.$e)(annotationText(text));
    annotate(verdict);
    writeSummary((0,markdown/* verdictMarkdown */.B)(verdict, { ...page, limit: SUMMARY_BYTES }));
    const isOff = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'off');
    setOutputs({
        verdict: verdict.verdict,
        coverage: isOff ? '' : String(verdict.coverage.percent),
        'p0-count': String(verdict.findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, 'P0')).length),
        'report-dir': reportDir,
        'comment-url': commentUrl,
    });
    if (verdict.verdict !== 'PASS')
        (0,core/* error */.z3)(annotationText(verdict.next_action), { title: `Greenproof: ${verdict.verdict}` });
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        if (value !== undefined)
            (0,core/* setOutput */.uH)(name, value);
}
function annotate({ findings, block_on }) {
    const levelOf = (finding) => {
        if ((0,domain_finding/* blocks */.Bv)(finding, block_on))
            return 'error';
        return finding.priority === 'P2' ? 'notice' : 'warning';
    };
    for (const level of ['error', 'warning', 'notice']) {
        const shown = findings
            .filter((finding) => !finding.waived && levelOf(finding) === level)
            .slice(0, MOST_ANNOTATIONS);
        for (const { priority, rule, path, line, message, fix = '' } of shown) {
            ANNOTATE[level](annotationText(`${message}\n${fix}`), {
                title: annotationText(`${priority} ${rule}`),
                file: path && annotationText(path),
                startLine: line,
            });
        }
    }
}
function annotationText(text) {
    return (0,domain_text/* truncate */.xv)((0,plain_text/* withoutRunnerCommands */.hj)((0,plain_text/* printable */.g$)(text.trim())), LONGEST_ANNOTATION);
}
function writeSummary(markdown) {
    // Forgejo's runner may have no summary.
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, markdown);
    }
    catch (thrown) {
        log(`The job summary could not be written: ${(0,problem/* messageOf */.bD)(thrown)}`);
    }
}

;// CONCATENATED MODULE: ./build/action/main.js

















const EXIT = { PASS: 0, FAIL: 1, BLOCKED: 2 };
async function main() {
    // Until the work says otherwise: a process that ends early must not look like a pass.
    process.exitCode = EXIT.BLOCKED;
    const secrets = new system_secrets/* Secrets */.S(process.env);
    const stray = new AbortController();
    // A stray error ends the run as a cancellation does, so that the status does not stay pending.
    process.on('uncaughtException', (thrown) => {
        log(secrets.redact(`Greenproof stopped on an unexpected error: ${(0,problem/* messageOf */.bD)(thrown)}`));
        stray.abort();
    });
    const signal = (0,signals/* abortOnTermination */.U)(stray.signal);
    try {
        const outcome = await runStep(signal);
        process.exitCode = EXIT[outcome === 'PASS' && signal.aborted ? 'BLOCKED' : outcome];
    }
    catch (thrown) {
        showPublished({ verdict: (0,decide/* blockedVerdict */.Ci)(secrets.redactAll((0,problem/* problemsOf */.GW)(thrown))), warnings: [] }, {}, undefined);
    }
}
async function runStep(signal) {
    const { env } = process;
    const { token, workingDirectory, name, mode, shard, options } = readActionInputs();
    const workspace = (0,system_workspace/* createWorkspace */.sK)((0,external_node_path_.resolve)(env.GITHUB_WORKSPACE ?? '', workingDirectory), env, signal, (0,progress_lines/* progressAsLines */.n)(log));
    const runUrl = (id) => `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/actions/runs/${id}`;
    const task = readTask(env, mode, runUrl);
    const reportDir = (0,external_node_path_.resolve)(workspace.cwd, options.reportDir ?? report_folder/* DEFAULT_REPORT_DIR */.d);
    if (task.kind === 'nothing')
        return done({ summary: task.reason });
    if (shard && task.kind !== 'command' && task.kind !== 'publish')
        return runShard(shard, options, workspace, reportDir);
    const connection = (0,hosts_connection/* readConnection */.dC)(env, { token });
    workspace.secrets.add((0,remote/* basicCredential */.g)(connection));
    (0,core/* setSecret */.Pq)((0,remote/* basicCredential */.g)(connection));
    // Forgejo's pages go by a run's number, not its id.
    const page = connection.kind === 'forgejo' ? env.GITHUB_RUN_NUMBER : env.GITHUB_RUN_ID;
    const run = env.GITHUB_RUN_ID && env.GITHUB_SERVER_URL ? { id: Number(env.GITHUB_RUN_ID), url: runUrl(page) } : undefined;
    const bot = { host: await (0,hosts_connection/* connect */.Ng)(connection, signal), name, run, workspace };
    if (task.kind === 'command')
        return done(await (await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(2619)]).then(__webpack_require__.bind(__webpack_require__, 62619))).answerComment(bot, task.pull, task.comment));
    if (task.kind === 'publish')
        return done(await (await Promise.all(/* import() */[__webpack_require__.e(8409), __webpack_require__.e(6334)]).then(__webpack_require__.bind(__webpack_require__, 15690))).relayReport(bot, task.run, options));
    const published = await runGate(bot, task, options);
    showPublished(workspace.secrets.redactAll(published), { ...(0,bot_bot/* pageOf */.ZZ)(bot), takesCommands: task.kind !== 'push' }, reportDir);
    return published.verdict.verdict;
}
async function runGate(bot, task, options) {
    if (task.kind === 'pull')
        return (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(8409), __webpack_require__.e(5476)]).then(__webpack_require__.bind(__webpack_require__, 97950))).gatePull(bot, task.target, options);
    // A pushed commit may be a pull request's head too, and must not overwrite that verdict.
    const name = task.kind === 'push' ? `${bot.name}/push` : bot.name;
    return (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(1614)]).then(__webpack_require__.bind(__webpack_require__, 63246))).gateCommit({ ...bot, name }, task.target, options);
}
/** A shard gives no verdict: it has done its job once its report is written, whatever that says. */
async function runShard(shard, options, workspace, reportDir) {
    setOutputs({ 'report-dir': reportDir });
    const reports = await (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(470)]).then(__webpack_require__.bind(__webpack_require__, 61555))).playShard(shard, options, workspace);
    return done({ summary: reports.map((report) => (0,summary/* stageSummary */.J)(report, plain_text/* unpainted */.j6)).join('\n') });
}
function done({ summary, commentUrl }) {
    log(summary);
    setOutputs({ 'comment-url': commentUrl });
    return 'PASS';
}


/***/ }),

/***/ 99641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hH: () => (/* binding */ MAX_SHARDS),
/* harmony export */   tC: () => (/* binding */ shareOf),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
const MAX_SHARDS = 1000;
/** Reads `2/4`. */
function parseShard(text) {
    const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= total && total <= MAX_SHARDS ? { index, total } : undefined;
}
/** Deals scenarios out in turn. The destructive ones all go to the first shard, so that no two run at once. */
function shareOf(scenarios, { index, total }) {
    let dealt = 0;
    return scenarios.filter(({ destructive }) => (destructive ? 0 : dealt++ % total) === index - 1);
}


/***/ }),

/***/ 66418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   xv: () => (/* binding */ truncate),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** Text on one line, cut to `limit` characters. */
function excerpt(text, limit) {
    return truncate(text.replace(/\s+/g, ' ').trim(), limit);
}
/** Cuts text to `limit` characters, never inside a surrogate pair. */
function truncate(text, limit) {
    if (text.length <= limit)
        return text;
    return `${text.slice(0, limit - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}
/** `1 scenario`, `2 scenarios`. */
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The form in which people's phrases are compared: case, spacing, accents' encoding and Markdown emphasis aside. */
function comparable(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/[\s`*]+/g, '');
}
/** Orders by code unit, so that reports are the same in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** One argument of a command that a person will paste into a POSIX shell. */
function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** `a, b, c and 4 more`. */
function someOf(items, most = 3) {
    return `${items.slice(0, most).join(', ')}${items.length > most ? ` and ${items.length - most} more` : ''}`;
}
function shortSha(sha) {
    return sha.slice(0, 7);
}


/***/ }),

/***/ 81102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   dC: () => (/* binding */ readConnection),
/* harmony export */   y0: () => (/* binding */ hasToken)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

const TOKEN_VARIABLES = ['GREENPROOF_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN', 'FORGEJO_TOKEN', 'GITEA_TOKEN'];
const REPOSITORY = /^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;
/** The host that the variables describe. `remote` is the address of git's origin, for a CI system that sets none. */
function readConnection(env, given) {
    const token = given.token || TOKEN_VARIABLES.map((name) => env[name]).find(Boolean);
    if (!token)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: 'There is no token for the host',
            fix: 'Set GITHUB_TOKEN; in a workflow, leave the github-token input at its default.',
        });
    const [, remoteHost, remotePath] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(given.remote ?? '') ??
        [];
    const repository = env.GITHUB_REPOSITORY || remotePath;
    if (!repository || !REPOSITORY.test(repository)) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The repository cannot be told', fix: 'Set GITHUB_REPOSITORY to owner/name.' });
    }
    // The token must not go to github.com unless that is where the repository is.
    const isGitHubCom = env.GITHUB_SERVER_URL
        ? urlOf(env, 'GITHUB_SERVER_URL') === 'https://github.com'
        : (remoteHost ?? 'github.com') === 'github.com';
    const apiUrl = urlOf(env, 'GITHUB_API_URL') ?? (isGitHubCom ? 'https://api.github.com' : undefined);
    if (!apiUrl)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: "The host's API cannot be told",
            fix: 'Set GITHUB_API_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo.',
        });
    const isForgejo = env.FORGEJO_ACTIONS === 'true' || env.GITEA_ACTIONS === 'true' || apiUrl.endsWith('/api/v1');
    const serverUrl = urlOf(env, 'GITHUB_SERVER_URL') ?? apiUrl.replace(/\/api\/v\d$/, '').replace('//api.', '//');
    const graphqlUrl = isForgejo
        ? undefined
        : (urlOf(env, 'GITHUB_GRAPHQL_URL') ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`);
    return { kind: isForgejo ? 'forgejo' : 'github', repository, token, serverUrl, apiUrl, graphqlUrl };
}
/** Once `cancelled` is aborted, a request is tried once and briefly. */
async function connect(connection, cancelled) {
    if (connection.kind === 'forgejo')
        return new (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2778), __webpack_require__.e(3167)]).then(__webpack_require__.bind(__webpack_require__, 3167))).Forgejo(connection, cancelled);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2778), __webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__, 23595))).GitHub(connection, cancelled);
}
function urlOf(env, name) {
    const value = env[name]?.replace(/\/+$/, '');
    if (!value)
        return undefined;
    if (/^https?:\/\//.test(value) && URL.canParse(value))
        return value;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `${name} is not a URL`, fix: 'Start it with https://.' });
}
function hasToken(env) {
    return TOKEN_VARIABLES.some((name) => env[name]);
}


/***/ }),

/***/ 13284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Remote),
/* harmony export */   g: () => (/* binding */ basicCredential)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _system_git_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15719);



const DEEPER = ['--depth=50', '--depth=1000', '--unshallow'];
/** The credential in the form that git sends it. It is as secret as the token. */
function basicCredential({ token }) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** Fetches what a shallow checkout lacks. It writes no branch and no config, and the token never reaches the disk. */
class Remote {
    git;
    connection;
    constructor(git, connection) {
        this.git = git;
        this.connection = connection;
    }
    /** The newest commit of a branch; nothing where the remote cannot be asked. */
    async tipOf(branch) {
        const ref = `refs/heads/${branch}`;
        const listing = await this.git.ask(['ls-remote', await this.#name(), ref], { env: this.#environment() });
        return listing
            ?.split('\n')
            .map((line) => line.split('\t'))
            .find(([, name]) => name === ref)?.[0];
    }
    async require(commits) {
        const present = await Promise.all(commits.map((sha) => (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(this.git, sha)));
        const missing = commits.filter((_, index) => !present[index]);
        if (missing.length > 0)
            await this.#fetch(missing, (await this.#isShallow()) ? ['--depth=1'] : []);
    }
    /** Where two commits part, with as much history fetched as that takes. */
    async mergeBase(a, b) {
        for (let step = 0;; step++) {
            const found = await this.git.ask(['merge-base', a, b]);
            const deeper = DEEPER[step];
            if (found)
                return found;
            if (deeper === undefined || !(await this.#isShallow()))
                break;
            await this.#fetch([a, b], [deeper]);
        }
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: `${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(a)} and ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(b)} have no commit in common`,
            fix: 'Rebase the branch on its base.',
        });
    }
    /** Never forced: a branch that has moved on refuses it. */
    async push(commit, branch) {
        await this.git.text(['push', '--quiet', await this.#name(), `${commit}:refs/heads/${branch}`], {
            env: this.#environment(),
        });
    }
    async #fetch(commits, extent) {
        const quiet = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
        try {
            await this.git.text(['fetch', ...quiet, ...extent, await this.#name(), ...new Set(commits)], {
                env: this.#environment(),
            });
        }
        catch (cause) {
            const fix = 'Give the job "contents: read", or check out with "fetch-depth: 0".';
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `The checkout lacks ${commits.map(_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu).join(' or ')}, and ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, fix }, { cause });
        }
    }
    async #name() {
        const { serverUrl, repository } = this.connection;
        return (await this.git.ask(['remote', 'get-url', 'origin'])) ? 'origin' : `${serverUrl}/${repository}`;
    }
    async #isShallow() {
        return (await this.git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    /** The header goes to this host alone. An empty one first drops the header that actions/checkout may have stored. */
    #environment() {
        const key = `http.${new URL(this.connection.serverUrl).origin}/.extraheader`;
        const first = Number(this.git.env.GIT_CONFIG_COUNT) || 0;
        const settings = [
            [key, ''],
            [key, `AUTHORIZATION: basic ${basicCredential(this.connection)}`],
            // A hook or a helper is a program, and would find the token in its environment.
            ['core.hooksPath', '/dev/null'],
            ['core.fsmonitor', 'false'],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', '120'],
        ];
        const entries = settings.flatMap(([name, value], index) => [
            [`GIT_CONFIG_KEY_${first + index}`, name],
            [`GIT_CONFIG_VALUE_${first + index}`, value],
        ]);
        return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + settings.length) };
    }
}


/***/ }),

/***/ 14272:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   _L: () => (/* binding */ pendingStatus),
/* harmony export */   nH: () => (/* binding */ finalStatus)
/* harmony export */ });
/* harmony import */ var _reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53755);

const STATES = { PASS: 'success', FAIL: 'failure', BLOCKED: 'error' };
function pageOf({ host, run }) {
    const { serverUrl, repository } = host.connection;
    return {
        repositoryUrl: `${serverUrl}/${repository}`,
        filesPath: host.filesPath,
        runUrl: run?.url,
        takesCommands: true,
    };
}
function pendingStatus({ name, run }) {
    return { context: name, state: 'pending', description: 'Judging this commit', url: run?.url };
}
function finalStatus({ name, run }, verdict, url) {
    const description = `${verdict.verdict}: ${verdict.verdict === 'BLOCKED' ? verdict.next_action : (0,_reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(verdict)}`;
    return { context: name, state: STATES[verdict.verdict], description, url: url ?? run?.url };
}


/***/ }),

/***/ 44646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ jsonPieces)
/* harmony export */ });
/** Up to this many, the items of a list are indented like the rest. Beyond, each takes one line. */
const MOST_INDENTED = 500;
/** An object as JSON, in pieces, so that a report with very many results is never one string. */
function* jsonPieces(document) {
    let separator = '{';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        yield `${separator}\n  ${JSON.stringify(key)}: `;
        separator = ',';
        if (Array.isArray(value) && value.length > MOST_INDENTED) {
            for (const [index, item] of value.entries())
                yield `${index === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
            yield '\n  ]';
        }
        else {
            yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
        }
    }
    yield '\n}\n';
}


/***/ }),

/***/ 90078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hj: () => (/* binding */ withoutRunnerCommands),
/* harmony export */   iD: () => (/* binding */ inColour),
/* harmony export */   j6: () => (/* binding */ unpainted),
/* harmony export */   rM: () => (/* binding */ hanging)
/* harmony export */ });
// Control characters move a terminal's cursor, and direction marks reorder what a reader sees.
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Shows the characters that would act on a terminal or a page as escapes. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Breaks up the two forms in which a CI runner takes commands from a log. */
function withoutRunnerCommands(text) {
    return text.replaceAll('##[', '## [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
/** Indents the lines after the first. */
function hanging(text, indent) {
    return text.replaceAll('\n', `\n${' '.repeat(indent)}`);
}
const CODES = { good: '32', bad: '31', warning: '33', faint: '2', strong: '1' };
const inColour = (tone, text) => `\u001b[${CODES[tone]}m${text}\u001b[0m`;
const unpainted = (_tone, text) => text;


/***/ }),

/***/ 43535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ progressAsLines)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

const QUIET_MS = 5000;
/** Progress as plain lines, for a log: each step, and how far a long replay has come. */
function progressAsLines(write) {
    let replay = { title: '', total: 0, done: 0, failed: 0, toldAt: 0 };
    return (event) => {
        if (event.type === 'step')
            write(event.title);
        if (event.type === 'replay-started') {
            replay = { title: event.title, total: event.total, done: 0, failed: 0, toldAt: Date.now() };
            write(`${event.title}: playing ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(event.total, 'scenario')}`);
        }
        if (event.type !== 'scenario-finished')
            return;
        replay.done++;
        if (!event.result.passed)
            replay.failed++;
        if (replay.done < replay.total && Date.now() - replay.toldAt < QUIET_MS)
            return;
        replay.toldAt = Date.now();
        write(`${replay.title}: ${replay.done}/${replay.total} done, ${replay.failed} failed`);
    };
}


/***/ }),

/***/ 58173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ abortOnTermination)
/* harmony export */ });
/** Long enough to write reports and a final status, and shorter than the 7.5 s that a runner allows. */
const GRACE_MS = 6000;
const BLOCKED_EXIT = 2;
/**
 * A signal that is aborted on Ctrl-C, SIGTERM or a closed terminal, so that the work can end in order.
 * Where that takes too long the process exits anyway, which still runs every `atExit` clean-up.
 */
function abortOnTermination(also) {
    const controller = new AbortController();
    const end = () => {
        controller.abort();
        setTimeout(() => process.exit(BLOCKED_EXIT), GRACE_MS).unref();
    };
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(name, end);
    also?.addEventListener('abort', end);
    return controller.signal;
}


/***/ })

};
