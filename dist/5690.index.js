export const id = 5690;
export const ids = [5690];
export const modules = {

/***/ 18694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ HostError),
/* harmony export */   v: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



const DEFAULT_LIMIT_WAIT_MS = 60_000;
/** A request that the host refused, or did not answer. */
class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9 {
    /** Missing where no answer came. */
    status;
    /** How long a rate limit asks to wait. Missing where this is no rate limit. */
    waitMs;
    reason;
    /** `action` completes "Could not ...". */
    constructor(action, cause) {
        const response = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(cause) && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(cause.response) ? cause.response : {};
        const status = typeof response.status === 'number' ? response.status : undefined;
        const reason = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause), 300);
        const waitMs = limitWait(status, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(response.headers) ? response.headers : {}, reason);
        super({
            message: `Could not ${action}: ${status ?? 'no answer'}, ${reason}`,
            fix: remedyFor(status, waitMs),
            boundary: 'host',
        }, { cause });
        this.status = status;
        this.waitMs = waitMs;
        this.reason = reason;
    }
    /** The token may not do this. */
    get isForbidden() {
        return this.status === 403 && this.waitMs === undefined;
    }
    /** The request may have taken effect all the same. */
    get isInDoubt() {
        return this.status === undefined || this.status >= 500;
    }
}
/** Whether `thrown` is the host's answer with one of these statuses, and not a rate limit in disguise. */
function isRefusal(thrown, ...statuses) {
    return thrown instanceof HostError && thrown.waitMs === undefined && statuses.includes(thrown.status ?? 0);
}
function limitWait(status, headers, reason) {
    if (status !== 403 && status !== 422 && status !== 429)
        return undefined;
    const after = Number(headers['retry-after']);
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers['x-ratelimit-reset']);
    if (status !== 422 && headers['x-ratelimit-remaining'] === '0' && reset > 0)
        return Math.max(0, reset * 1000 - Date.now()) + 1000;
    return status === 429 || /rate limit|"abuse"/i.test(reason) ? DEFAULT_LIMIT_WAIT_MS : undefined;
}
function remedyFor(status, waitMs) {
    if (waitMs !== undefined)
        return 'Run again once the rate limit has passed.';
    if (status === 401)
        return "Check the token. An App's token expires after an hour.";
    if (status === 403)
        return 'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".';
    return status === undefined || status >= 500 ? 'Run again once the host answers.' : undefined;
}


/***/ }),

/***/ 2984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isSameName)
/* harmony export */ });
/** Accounts and repositories are named without regard to case. */
function isSameName(a, b) {
    return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}


/***/ }),

/***/ 15919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rZ: () => (/* binding */ isMarked),
/* harmony export */   wy: () => (/* binding */ markedState),
/* harmony export */   xL: () => (/* binding */ marker)
/* harmony export */ });
/** `name` tells apart the gates of one repository. */
function marker(kind, name, state) {
    return `${opening(kind, name)}${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
}
/** A comment's marker is its first line and a review's its last, so that a quote or a copy elsewhere does not count. */
function markedState(kind, name, body, schema) {
    const lines = body.trimEnd().split(/\r?\n/);
    const line = (kind === 'review' ? lines.at(-1) : lines[0]) ?? '';
    if (!line.startsWith(opening(kind, name)))
        return undefined;
    try {
        return {
            state: schema.parse(JSON.parse(Buffer.from(line.slice(opening(kind, name).length, -4), 'base64').toString())),
        };
    }
    catch {
        return {};
    }
}
/** Whether a post is the bot's, of whatever gate. With a personal token, the bot's account is a person's. */
function isMarked(body) {
    return body.startsWith('<!-- greenproof:');
}
function opening(kind, name) {
    return `<!-- greenproof:${kind}:v1 ${encodeURIComponent(name).replaceAll('--', '-%2D')} `;
}


/***/ }),

/***/ 93717:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ StickyComment)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34398);
/* harmony import */ var _api_host_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18694);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15919);



/** Under this, a body meets GitHub's limit whether that counts characters or bytes. */
const MOST_BYTES = 65_000;
const stateSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    head: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
    open: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ id: zod__WEBPACK_IMPORTED_MODULE_1__.string(), label: zod__WEBPACK_IMPORTED_MODULE_1__.string() })),
    cut: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),
    /** The verdict came from a run that could not post it. */
    relayed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),
});
/** The one comment of a gate on a pull request, which is edited in place. */
class StickyComment {
    host;
    pull;
    name;
    #comment;
    /** What the comment held when it was found. */
    previous;
    constructor(host, pull, name) {
        this.host = host;
        this.pull = pull;
        this.name = name;
    }
    /** Looks for it by marker and author, since anyone can copy a marker. */
    async findAmong(comments) {
        for (const comment of comments) {
            const marked = (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .markedState */ .wy)('comment', this.name, comment.body, stateSchema);
            if (!marked || !(await this.host.isOwn(comment)))
                continue;
            this.previous ??= marked.state;
            this.#comment = comment;
            return comment;
        }
        return undefined;
    }
    /** `render` is told how many bytes it may take. Gives the comment's address. */
    async write(state, render) {
        const findAgain = async () => this.findAmong(await this.host.comments(this.pull));
        // Another run may have posted it in the meantime.
        const known = this.#comment ?? (await findAgain());
        const mark = `${(0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)('comment', this.name, state)}\n`;
        const body = mark + render(MOST_BYTES - Buffer.byteLength(mark));
        const edited = known && (await this.host.updateComment(known.id, body).catch(unlessDeleted));
        this.#comment = edited ?? (await this.host.createComment(this.pull, body, findAgain));
        return this.#comment.url;
    }
}
function unlessDeleted(thrown) {
    if ((0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isRefusal */ .v)(thrown, 404))
        return undefined;
    throw thrown;
}


/***/ }),

/***/ 36343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ READ_ONLY),
/* harmony export */   s: () => (/* binding */ CommitStatus)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18694);
/* harmony import */ var _system_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11017);
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35361);
/* harmony import */ var _bot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14272);





const READ_ONLY = 'The token is read-only, so nothing was posted. The job summary and the exit code carry the verdict.';
/** The status of one commit: pending from the start, and final however the run ends. */
class CommitStatus {
    bot;
    sha;
    /** The token was not allowed to set it. */
    isForbidden = false;
    #cancellation;
    constructor(bot, sha) {
        this.bot = bot;
        this.sha = sha;
    }
    async start() {
        // A failure here is left to the final status, which is the one that counts.
        await this.bot.host.setStatus(this.sha, (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .pendingStatus */ ._L)(this.bot)).catch((thrown) => {
            this.isForbidden = (0,_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .v)(thrown, 403);
        });
        const { signal } = this.bot.workspace;
        if (signal.aborted)
            this.#cancel();
        else
            signal.addEventListener('abort', this.#cancel);
    }
    /** Gives the verdict as it stands afterwards: one whose status could not be set is no PASS. */
    async finish(verdict, url) {
        this.bot.workspace.signal.removeEventListener('abort', this.#cancel);
        if (this.#cancellation) {
            await this.#cancellation;
            return (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .withProblems */ .rB)(verdict, [_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTED */ .t]);
        }
        try {
            await this.bot.host.setStatus(this.sha, (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .finalStatus */ .nH)(this.bot, verdict, url));
            return verdict;
        }
        catch (thrown) {
            return (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .withProblems */ .rB)(verdict, (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(thrown));
        }
    }
    /** At once, since the runner will not wait for the agents to end. */
    #cancel = () => {
        const status = (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .finalStatus */ .nH)(this.bot, (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .blockedVerdict */ .Ci)([_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTED */ .t]));
        this.#cancellation = this.bot.host.setStatus(this.sha, status).catch(() => undefined);
    };
}


/***/ }),

/***/ 61313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ onHeadLines),
/* harmony export */   q: () => (/* binding */ onTheDiff)
/* harmony export */ });
/* harmony import */ var _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9259);
/* harmony import */ var _system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35282);


/** The stages ran on a test merge, but links and inline comments go by the lines of the head commit. */
async function onHeadLines(verdict, git, { tree, head }) {
    const files = await (0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .diffTrees */ .j_)(git, tree, head);
    if (files.length === 0)
        return verdict;
    const lines = new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ChangedLines */ .M(git, files);
    const move = async (items) => {
        const moved = [];
        for (const item of items)
            moved.push(item.path && item.line ? { ...item, line: await lines.follow(item.path, item.line) } : item);
        return moved;
    };
    const requirements = [];
    for (const one of verdict.coverage.requirements)
        requirements.push({ ...one, evidence: await move(one.evidence), gaps: await move(one.gaps) });
    return { ...verdict, findings: await move(verdict.findings), coverage: { ...verdict.coverage, requirements } };
}
/** The first `most` findings that stand on a line of the pull request's diff. One comment elsewhere fails a whole review. */
async function onTheDiff(findings, git, { base, head }, most) {
    const placed = findings.filter(({ path, line }) => path !== undefined && line !== undefined);
    const mergeBase = placed.length > 0 ? await git.ask(['merge-base', base, head]) : undefined;
    if (!mergeBase)
        return [];
    const lines = new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ChangedLines */ .M(git, await (0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .diffTrees */ .j_)(git, mergeBase, head));
    const anchored = [];
    for (const finding of placed) {
        if (anchored.length < most && (await lines.includes(finding.path ?? '', finding.line)))
            anchored.push(finding);
    }
    return anchored;
}


/***/ }),

/***/ 85254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ publish),
  H: () => (/* binding */ writeComment)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/api/host-error.js
var host_error = __webpack_require__(18694);
// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/reports/verdict/words.js
var words = __webpack_require__(53755);
// EXTERNAL MODULE: ./build/verdict/decide.js + 2 modules
var decide = __webpack_require__(35361);
// EXTERNAL MODULE: ./build/pipeline/bot/bot.js
var bot_bot = __webpack_require__(14272);
// EXTERNAL MODULE: ./build/pipeline/bot/commit-status.js
var commit_status = __webpack_require__(36343);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(34398);
// EXTERNAL MODULE: ./build/hosts/markers.js
var markers = __webpack_require__(15919);
;// CONCATENATED MODULE: ./build/hosts/gate-reviews.js




const stateSchema = schemas.object({ head: schemas.string(), verdict: schemas.string(), findings: schemas.array(schemas.string()) });
/** The reviews that one gate has posted on a pull request. */
class GateReviews {
    host;
    pull;
    name;
    own;
    constructor(host, pull, name, 
    /** Oldest first. */
    own) {
        this.host = host;
        this.pull = pull;
        this.name = name;
        this.own = own;
    }
    static async read(host, pull, name) {
        const own = [];
        for (const review of await host.reviews(pull)) {
            const marked = (0,markers/* markedState */.wy)('review', name, review.body, stateSchema);
            if (marked && (await host.isOwn(review)))
                own.push({ ...review, ...marked });
        }
        return new GateReviews(host, pull, name, own);
    }
    /** The ids of the findings that were posted already. */
    get posted() {
        return new Set(this.own.flatMap(({ state }) => state?.findings ?? []));
    }
    /** The review of this commit and verdict, if that is the gate's last word. */
    latestFor({ head, verdict }) {
        const latest = this.own.at(-1);
        return latest?.state?.head === head && latest.state.verdict === verdict ? latest : undefined;
    }
    /** Posts the review; where the host refuses it, as a plain comment review or without its inline comments. */
    async post({ state, body, ...wanted }) {
        const landed = async () => (await GateReviews.read(this.host, this.pull, this.name)).latestFor(state);
        let { kind, inline } = wanted;
        for (;;) {
            const text = `${body(inline.length > 0)}\n\n${(0,markers/* marker */.xL)('review', this.name, state)}`;
            try {
                return await this.host.createReview(this.pull, { commit: state.head, kind, inline, body: text }, landed);
            }
            catch (thrown) {
                if (!(0,host_error/* isRefusal */.v)(thrown, 422, 403) || (kind === 'comment' && (inline.length === 0 || thrown.isForbidden)))
                    throw thrown;
                // A refused call is known to leave its review behind at times.
                const stayed = await landed();
                if (stayed)
                    return stayed;
                const isAboutKind = inline.length === 0 || thrown.isForbidden || /approve|own pull request|request changes/i.test(thrown.reason);
                if (kind !== 'comment' && isAboutKind)
                    kind = 'comment';
                else
                    inline = [];
            }
        }
    }
    /** Withdraws the gate's earlier reviews of one kind, which a later comment does not do. Gives what went wrong. */
    async dismiss(kind, message) {
        const failures = new Set();
        const since = this.own.findLastIndex((review) => review.kind !== kind && review.kind !== 'comment');
        for (const { id } of this.own.slice(since + 1).filter((review) => review.kind === kind)) {
            await this.host.dismissReview(this.pull, id, message).catch((thrown) => {
                failures.add((0,host_error/* isRefusal */.v)(thrown, 403, 422) ? thrown.reason : (0,problem/* messageOf */.bD)(thrown));
            });
        }
        return [...failures];
    }
}

// EXTERNAL MODULE: ./build/reports/verdict/markdown-finding.js
var markdown_finding = __webpack_require__(93957);
// EXTERNAL MODULE: ./build/reports/markdown-text.js
var markdown_text = __webpack_require__(53611);
;// CONCATENATED MODULE: ./build/reports/verdict/review.js




const MOST_LISTED = 25;
/** The body of a pull-request review. Its first word is the verdict. */
function reviewMarkdown(verdict, { listed, standing, commentUrl }, page) {
    const rest = listed.length - MOST_LISTED;
    const items = [
        ...listed.slice(0, MOST_LISTED).map((finding) => (0,markdown_finding/* findingItem */.dY)(finding, verdict, page)),
        ...(rest > 0 ? [`- and ${(0,domain_text/* count */.U9)(rest, 'more finding')}`] : []),
        ...(standing > 0 ? [`- Still open from earlier reviews: ${(0,domain_text/* count */.U9)(standing, 'finding')}`] : []),
    ];
    return [
        `${verdict.verdict} at ${(0,markdown/* commitLink */.w)(verdict.head, page)}. ${(0,markdown_text/* plain */.pj)(verdict.next_action)}`,
        ...(items.length > 0 ? [items.join('\n')] : []),
        ...(commentUrl ? [(0,markdown_text/* link */.nf)('The full diagnosis', commentUrl)] : []),
    ].join('\n\n');
}

// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/pipeline/bot/head-lines.js
var head_lines = __webpack_require__(61313);
;// CONCATENATED MODULE: ./build/pipeline/bot/post-review.js







const MOST_INLINE = 15;
const MOST_REMEMBERED = 200;
/** Posts the review of this commit and verdict, once, and withdraws those that no longer hold. Gives warnings. */
async function postReview(bot, pull, judgement, commentUrl) {
    const { verdict } = judgement;
    const reviews = await GateReviews.read(bot.host, pull, bot.name);
    const review = reviews.latestFor(verdict) ?? (await reviews.post(await draftOf(bot, judgement, reviews.posted, commentUrl)));
    const warnings = [];
    if (kindOf(judgement) === 'approve' && review.kind !== 'approve') {
        warnings.push("The host did not let this token approve. For the job's token, allow that in the repository's Actions settings.");
    }
    // An approval or a request for changes replaces the earlier ones by itself.
    if (review.kind !== 'comment')
        return warnings;
    const outdated = verdict.verdict === 'PASS' ? 'request_changes' : 'approve';
    const failures = await reviews.dismiss(outdated, `Greenproof: ${verdict.verdict} at ${(0,domain_text/* shortSha */.Fu)(verdict.head)}.`);
    return [
        ...warnings,
        ...failures.map((reason) => `The bot's earlier review could not be dismissed (${reason}). A maintainer has to dismiss it.`),
    ];
}
function kindOf({ verdict: { verdict }, policy }) {
    if (verdict === 'FAIL')
        return 'request_changes';
    return verdict === 'PASS' && policy?.approve ? 'approve' : 'comment';
}
async function draftOf(bot, judgement, posted, commentUrl) {
    const { verdict, change } = judgement;
    const page = (0,bot_bot/* pageOf */.ZZ)(bot);
    const open = verdict.findings.filter(({ waived }) => !waived);
    const fresh = open.filter(({ id }) => !posted.has(id));
    const anchored = change ? await (0,head_lines/* onTheDiff */.q)(fresh, new git/* Git */.T(change.root, bot.workspace.env), change, MOST_INLINE) : [];
    const rest = fresh.filter((finding) => !anchored.includes(finding));
    return {
        kind: kindOf(judgement),
        state: stateOf(verdict, [...anchored, ...rest]),
        inline: anchored.map((finding) => ({
            path: finding.path ?? '',
            line: finding.line ?? 1,
            body: (0,markdown_finding/* findingRemark */.uz)(finding, page),
        })),
        body: (hasInline) => reviewMarkdown(verdict, { listed: hasInline ? rest : fresh, standing: open.length - fresh.length, commentUrl }, page),
    };
}
function stateOf({ head, verdict }, findings) {
    return { head, verdict, findings: findings.slice(0, MOST_REMEMBERED).map(({ id }) => id) };
}

;// CONCATENATED MODULE: ./build/pipeline/bot/publish.js









/** Posts the comment, the review and last the status, so that it is green only once the others are out. */
async function publish(bot, judgement, sticky, status) {
    let { verdict } = judgement;
    const published = { warnings: [] };
    let commented;
    try {
        const newer = bot.workspace.signal.aborted ? undefined : (await bot.host.pull(sticky.pull)).head.sha;
        if (newer === verdict.head) {
            published.commentUrl = await writeComment(bot, sticky, verdict);
            commented = verdict;
            published.warnings = await postReview(bot, sticky.pull, judgement, published.commentUrl);
        }
        else if (newer)
            published.warnings.push(`The pull request has moved on to ${(0,domain_text/* shortSha */.Fu)(newer)}, so its comment and review are left to that run.`);
    }
    catch (thrown) {
        if (status.isForbidden && !commented && (0,host_error/* isRefusal */.v)(thrown, 403))
            return { verdict, warnings: [commit_status/* READ_ONLY */.$] };
        verdict = (0,decide/* withProblems */.rB)(verdict, (0,problem/* problemsOf */.GW)(thrown));
    }
    verdict = await status.finish(verdict, published.commentUrl);
    // What went wrong after the comment was written belongs in it, if it can still be reached.
    if (commented && commented !== verdict)
        await writeComment(bot, sticky, verdict).catch(() => undefined);
    return { ...published, verdict };
}
/** `caution` marks a verdict that another run made and could not post. */
function writeComment(bot, sticky, verdict, caution) {
    const state = { ...(0,words/* outstandingOf */.WD)(verdict), run: bot.run?.id, relayed: caution === undefined ? undefined : true };
    const safe = bot.workspace.secrets.redactAll(verdict);
    return sticky.write(state, (limit) => (0,markdown/* verdictMarkdown */.B)(safe, { ...(0,bot_bot/* pageOf */.ZZ)(bot), previous: sticky.previous, caution, limit }));
}


/***/ }),

/***/ 15690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  relayReport: () => (/* binding */ relayReport)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/host.js
var host = __webpack_require__(2984);
// EXTERNAL MODULE: ./build/hosts/sticky-comment.js
var sticky_comment = __webpack_require__(93717);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(34398);
// EXTERNAL MODULE: ./build/reports/stage/result-schema.js
var result_schema = __webpack_require__(53658);
// EXTERNAL MODULE: ./build/reports/stored-json.js
var stored_json = __webpack_require__(70388);
// EXTERNAL MODULE: ./build/reports/verdict/files.js + 2 modules
var files = __webpack_require__(92834);
;// CONCATENATED MODULE: ./build/reports/verdict/stored.js





const stored_text = schemas.string();
const maybe = stored_text.optional();
const amount = schemas.int().min(0);
const commit = stored_text.regex(/^[0-9a-f]{0,64}$/);
const priority = schemas["enum"](['P0', 'P1', 'P2']);
const waived = schemas.object({ by: stored_text, reason: stored_text, url: maybe });
const reference = schemas.object({ ref: stored_text, path: maybe, line: amount.optional(), url: maybe, detail: maybe });
const failedTurn = schemas.object({
    turn_index: amount,
    family: stored_text,
    user: stored_text,
    assistant: maybe,
    calls: schemas.array(schemas.object({ tool: stored_text, arguments: stored_text, error: maybe })),
    checks: schemas.array(schemas.object({ check_type: stored_text, expected: maybe, detail: stored_text, hint: maybe, line: amount.optional() })),
});
const finding = schemas.object({
    id: stored_text,
    priority,
    rule: stored_text,
    path: maybe,
    line: amount.optional(),
    deleted: schemas.boolean().optional(),
    message: stored_text,
    fix: maybe,
    rerun: maybe,
    gate: schemas["enum"](['repair', 'confirm', 'verify', 'review']).optional(),
    origin: schemas["enum"](['regression', 'new', 'already_failing']).optional(),
    diagnosis: schemas.object({
        scenario_id: stored_text,
        description: stored_text,
        turns: schemas.array(failedTurn),
        repeats: schemas.object({ passed: amount, total: amount }).optional(),
    })
        .optional(),
    output: maybe,
    waived: waived.optional(),
});
const requirement = schemas.object({
    id: stored_text,
    issue: stored_text,
    text: stored_text,
    manual: schemas.boolean(),
    source: schemas.object({
        kind: schemas["enum"](['criteria', 'scenario', 'list', 'expected', 'prose', 'title']),
        heading: maybe,
        line: amount.optional(),
        removed: schemas.boolean().optional(),
    }),
    evidence: schemas.array(reference.extend({ kind: schemas["enum"](['proven', 'tested', 'unchanged', 'reviewed', 'attested']) })),
    gaps: schemas.array(reference.extend({ kind: schemas["enum"](['failing', 'skipped', 'unproven', 'unjudged']) })),
    claim_with: schemas.object({ scenario: maybe, test: maybe }),
    status: schemas["enum"](['covered', 'partial', 'missing', 'manual']),
});
const gate = schemas.object({
    name: schemas["enum"](['repair', 'confirm', 'verify', 'coverage', 'review', 'findings']),
    status: schemas["enum"](['pass', 'fail', 'blocked', 'skipped', 'off']),
    summary: stored_text,
});
const verdictSchema = schemas.object({
    schema_version: schemas.literal('greenproof.verdict.v1'),
    verdict: schemas["enum"](['PASS', 'FAIL', 'BLOCKED']),
    base: commit,
    head: commit,
    uncommitted: schemas.boolean(),
    next_action: stored_text,
    gates: schemas.array(gate).max(6),
    issues: schemas.array(schemas.object({ id: stored_text, title: stored_text, url: maybe, path: maybe })),
    coverage: schemas.object({ covered: amount, total: amount, percent: amount, requirements: schemas.array(requirement) }),
    block_on: priority,
    findings: schemas.array(finding),
    filtered_findings: schemas.array(finding.extend({ reason: stored_text })),
    waivers: schemas.array(waived.extend({ id: stored_text })),
    problems: schemas.array(result_schema/* problemSchema */.z),
    notes: schemas.array(stored_text),
});
/** The verdict in a folder of reports. Anyone may have written it, so it is checked like any other input. */
function readVerdict(cwd, reportDir) {
    const fix = "Name the folder that holds the gate's reports.";
    return (0,stored_json/* readStoredJson */.I)(cwd, external_node_path_.posix.join(reportDir, files/* VERDICT_FILES */.a.json), verdictSchema, 'a verdict', fix);
}

// EXTERNAL MODULE: ./build/pipeline/bot/publish.js + 3 modules
var publish = __webpack_require__(85254);
;// CONCATENATED MODULE: ./build/pipeline/bot/relay.js







const CAUTION = "This report comes from the pull request's own run, which could not post it and whose code could have altered it. The check of that run decides.";
/** Posts the report of a run that had no write token, as a comment and nothing else. Says what it did. */
async function relayReport(bot, run, { reportDir = report_folder/* DEFAULT_REPORT_DIR */.d }) {
    // The report's own word on its pull request would let a fork comment on any.
    const pulls = (await bot.host.openPulls()).filter(({ head }) => head.sha === run.head &&
        (0,host/* isSameName */.y)(head.repository, run.repository ?? head.repository) &&
        head.ref === (run.branch ?? head.ref));
    if (pulls.length === 0)
        return { summary: `No open pull request is at ${(0,domain_text/* shortSha */.Fu)(run.head)}, so nothing was posted.` };
    const verdict = readVerdict(bot.workspace.cwd, reportDir);
    if (verdict.head !== run.head) {
        throw new problem/* BlockedError */.t9({
            message: `The report is about another commit than its run's, ${(0,domain_text/* shortSha */.Fu)(run.head)}`,
            fix: 'Download the artifact of the run that started this job.',
        });
    }
    let commentUrl;
    for (const { number } of pulls) {
        const sticky = new sticky_comment/* StickyComment */.H(bot.host, number, bot.name);
        await sticky.findAmong(await bot.host.comments(number));
        const isFirstHand = sticky.previous?.head === run.head && !sticky.previous.relayed;
        const isOutdated = sticky.previous?.head === run.head && (sticky.previous.run ?? 0) > run.id;
        if (isFirstHand || isOutdated || (await bot.host.pull(number)).head.sha !== run.head)
            continue;
        commentUrl = await (0,publish/* writeComment */.H)({ ...bot, run }, sticky, verdict, CAUTION);
    }
    return {
        summary: commentUrl ? 'The report was posted.' : 'The pull request has a comment of its own run, or a newer one.',
        commentUrl,
    };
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

/***/ 97740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ junitPieces)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A JUnit document with one suite, in pieces. */
function* junitPieces(name, cases) {
    const countOf = (kind) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
    const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
    yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
    for (const { outcome, seconds, ...identity } of cases) {
        const start = `    <testcase${attributes({ ...identity, time: seconds })}`;
        if (!outcome)
            yield `${start}/>\n`;
        else {
            const { kind, message, text = '' } = outcome;
            yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
        }
    }
    yield '  </testsuite>\n</testsuites>\n';
}
function attributes(values) {
    return Object.entries(values)
        .map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value)).replaceAll('\n', '&#10;')}"`)
        .join('');
}
function escapeXml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}


/***/ }),

/***/ 53658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ stageResultSchema),
/* harmony export */   z: () => (/* binding */ problemSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34398);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);


const text = zod__WEBPACK_IMPORTED_MODULE_1__.string();
const amount = zod__WEBPACK_IMPORTED_MODULE_1__.number().min(0);
const object = zod__WEBPACK_IMPORTED_MODULE_1__.record(text, zod__WEBPACK_IMPORTED_MODULE_1__.unknown());
const cells = zod__WEBPACK_IMPORTED_MODULE_1__.record(text, zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['passed', 'failed', 'blocked']));
const problemSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    message: text,
    file: text.optional(),
    line: amount.optional(),
    fix: text.optional(),
    boundary: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BOUNDARIES */ .t$).optional(),
});
const check = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    check_type: text,
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    detail: text,
    matches: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ text, at: amount })).optional(),
    expected: text.optional(),
    hint: text.optional(),
    cause: text.optional(),
    key: text.optional(),
    line: amount.optional(),
    scope: zod__WEBPACK_IMPORTED_MODULE_1__.literal('conversation').optional(),
});
const trace = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    tool_name: text,
    arguments: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),
    correlation_id: text,
    duration_ms: zod__WEBPACK_IMPORTED_MODULE_1__.number(),
    status: text.nullable(),
    user_safe_summary: text.nullable(),
    raw_result: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().default(null),
    error: text.optional(),
    arguments_error: text.optional(),
});
const turn = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    turn_id: text,
    user: text,
    assistant: text,
    tool_traces: zod__WEBPACK_IMPORTED_MODULE_1__.array(trace),
    checks: zod__WEBPACK_IMPORTED_MODULE_1__.array(check),
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    duration_ms: amount,
    fault: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['exception', 'crash', 'timeout', 'protocol', 'network', 'blocked']).optional(),
    data: zod__WEBPACK_IMPORTED_MODULE_1__.unknown().optional(),
    usage: zod__WEBPACK_IMPORTED_MODULE_1__.object({ input_tokens: amount.optional(), output_tokens: amount.optional(), total_tokens: amount })
        .optional(),
});
const conversation = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    conversation_id: text,
    user_id: text,
    family: text,
    path: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
    repeat: zod__WEBPACK_IMPORTED_MODULE_1__.int().min(1),
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    turns: zod__WEBPACK_IMPORTED_MODULE_1__.array(turn),
    replayed_after: text.optional(),
});
const scenarioResult = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    scenario_id: text,
    description: text,
    destructive: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    priority: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['P0', 'P1', 'P2']),
    file: text,
    line: amount,
    started_at: amount,
    duration_ms: amount,
    passed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(),
    status: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['accepted', 'partial', 'failed', 'blocked', 'needs_exact_capability']),
    missing_tools: zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional(),
    repeats: zod__WEBPACK_IMPORTED_MODULE_1__.object({ passed: amount, total: amount, required: amount, flaky: zod__WEBPACK_IMPORTED_MODULE_1__.boolean(), pass_k: zod__WEBPACK_IMPORTED_MODULE_1__.array(amount) }),
    matrix: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        families: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
        turns: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ turn: text, cells })),
        edges: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ from: text, to: text, cells })),
    }),
    conversations: zod__WEBPACK_IMPORTED_MODULE_1__.array(conversation).min(1),
});
/** A stage's result as another process stored it. */
const stageResultSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    stage: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['repair', 'confirm']),
    results: zod__WEBPACK_IMPORTED_MODULE_1__.array(scenarioResult),
    loaded: amount,
    selected: amount,
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__.array(text),
    agent: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        preflight: zod__WEBPACK_IMPORTED_MODULE_1__.object({ status: text, summary: text, details: object }),
        runtime: zod__WEBPACK_IMPORTED_MODULE_1__.looseObject({ provider: text.optional(), model: text.optional(), tools: zod__WEBPACK_IMPORTED_MODULE_1__.array(text).optional() })
            .optional(),
        adapter: object,
        metadata: object.optional(),
    })
        .optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__.object({
        step: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['config', 'scenario', 'adapter', 'preflight', 'runtime', 'interrupted']),
        problems: zod__WEBPACK_IMPORTED_MODULE_1__.array(problemSchema).min(1),
    })
        .optional(),
});


/***/ }),

/***/ 92834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ VERDICT_FILES),
  E: () => (/* binding */ writeVerdictFiles)
});

// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var terminal = __webpack_require__(57076);
// EXTERNAL MODULE: ./build/reports/verdict/words.js
var words = __webpack_require__(53755);
;// CONCATENATED MODULE: ./build/reports/verdict/junit.js





const GATE_KINDS = {
    pass: undefined,
    fail: 'failure',
    blocked: 'error',
    skipped: 'skipped',
    off: 'skipped',
};
/** A case for each gate, requirement and finding. Only what stands in the way of the merge is a failure. */
function verdictJunit(verdict) {
    const testCase = (group, name, kind, message, text) => ({
        classname: `greenproof.${group}`,
        name,
        outcome: kind && { kind, message, text },
    });
    const unmet = (0,words/* isCoverageOpen */.$i)(verdict) ? 'failure' : 'skipped';
    return (0,junit/* junitPieces */.S)('greenproof', [
        ...verdict.gates.map(({ name, status, summary }) => testCase('gates', name, GATE_KINDS[status], summary)),
        ...verdict.coverage.requirements.map(({ id, text, status }) => testCase('requirements', `${id}: ${text}`, status === 'covered' ? undefined : unmet, status)),
        ...verdict.findings.map((finding) => {
            const kind = (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on) ? 'failure' : 'skipped';
            const name = `${finding.priority} ${finding.rule} ${finding.id}`;
            return {
                ...testCase('findings', name, kind, finding.message, (0,terminal/* findingDetails */.aw)(finding).join('\n')),
                file: finding.path,
                line: finding.line,
            };
        }),
        ...verdict.problems.map((problem, index) => testCase('problems', `problem ${index + 1}`, 'error', (0,domain_problem/* formatProblem */.Vw)(problem))),
    ]);
}

// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
;// CONCATENATED MODULE: ./build/reports/verdict/sarif.js


const LEVELS = { P0: 'error', P1: 'warning', P2: 'note' };
/** The findings as SARIF 2.1.0. A waived one is suppressed, and a run that could not judge is unsuccessful. */
function verdictSarif({ findings, problems }) {
    const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({ id }));
    const toolExecutionNotifications = problems.map((problem) => ({
        level: 'error',
        message: messageOf((0,domain_problem/* formatProblem */.Vw)(problem)),
    }));
    return {
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'Greenproof', version: (0,version/* productVersion */.U)(), rules } },
                invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
                results: findings.map(resultOf),
            },
        ],
    };
}
function resultOf({ id, rule, priority, message, fix, path, line, waived }) {
    // Code scanning refuses a result with no place.
    const uri = (path ?? '.')
        .split('/')
        .map((step) => encodeURIComponent(Buffer.from(step).toString()))
        .join('/');
    return {
        ruleId: rule,
        level: LEVELS[priority],
        message: messageOf(fix ? `${message}\n${fix}` : message),
        locations: [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }],
        partialFingerprints: { 'greenproof/v1': id },
        suppressions: waived && [{ kind: 'external', justification: `${waived.by}: ${waived.reason}` }],
    };
}
/** In a SARIF message, brackets make links and braces make placeholders. */
function messageOf(text) {
    return { text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

;// CONCATENATED MODULE: ./build/reports/verdict/files.js




const VERDICT_FILES = {
    json: 'verdict.json',
    markdown: 'verdict.md',
    junit: 'verdict.junit.xml',
    sarif: 'verdict.sarif',
};
function writeVerdictFiles(folder, verdict, page) {
    folder.prepare(Object.values(VERDICT_FILES));
    folder.write(VERDICT_FILES.markdown, (0,markdown/* verdictMarkdown */.B)(verdict, page));
    folder.write(VERDICT_FILES.junit, verdictJunit(verdict));
    folder.write(VERDICT_FILES.sarif, (0,json_pieces/* jsonPieces */.M)(verdictSarif(verdict)));
    // Last, since other tools take this one as the outcome.
    folder.write(VERDICT_FILES.json, (0,json_pieces/* jsonPieces */.M)({ ...verdict }));
}


/***/ }),

/***/ 65771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);


/** The path of a file that the build puts into `dist/` beside the bundle. */
function assetPath(name) {
    // Written so that the bundler cannot work the path out, since it would copy and rename what it finds there.
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(...[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)), name]);
}


/***/ }),

/***/ 9259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ ChangedLines)
});

;// CONCATENATED MODULE: ./build/system/git/hunks.js
// Whatever the user's settings and attributes say, the answer is git's plain text diff.
const PLAIN = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--inter-hunk-context=0', '-U0'];
/** How one blob differs from another. */
async function hunksBetween(git, before, after) {
    const patch = await git.text(['diff', ...PLAIN, before, after]);
    return patch.split('\n').flatMap((line) => {
        const [, oldStart, oldLines = 1, newStart, newLines = 1] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
        if (oldStart === undefined)
            return [];
        return [
            {
                oldStart: Number(oldStart),
                oldLines: Number(oldLines),
                newStart: Number(newStart),
                newLines: Number(newLines),
            },
        ];
    });
}
/** Whether any of the lines from `first` to `last` was added or changed. */
function touches(hunks, first, last = first) {
    return hunks.some(({ newStart, newLines }) => newLines > 0 && first < newStart + newLines && last >= newStart);
}
/** Where a line of the old side stands on the new one; for a line that is gone, where it was. */
function movedLine(hunks, line) {
    let shift = 0;
    for (const { oldStart, oldLines, newStart, newLines } of hunks) {
        if (line < oldStart + (oldLines === 0 ? 1 : 0))
            break;
        if (line < oldStart + oldLines)
            return Math.max(1, newStart);
        shift += newLines - oldLines;
    }
    return line + shift;
}

// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
;// CONCATENATED MODULE: ./build/system/git/changed-lines.js


const WHOLE_FILE = { oldStart: 0, oldLines: 0, newStart: 1, newLines: Number.MAX_SAFE_INTEGER };
/** The lines of a diff. A file is compared only once it is asked about. */
class ChangedLines {
    git;
    #byNewPath;
    #byOldPath;
    #hunks = new Map();
    constructor(git, files) {
        this.git = git;
        this.#byNewPath = new Map(files.map((file) => [file.after?.path, file]));
        this.#byOldPath = new Map(files.map((file) => [file.before?.path, file]));
    }
    /** Whether the diff adds or changes one of these lines; without a line, whether it touches the file. */
    async includes(path, first, last) {
        const file = this.#byNewPath.get(path);
        if (!file)
            return false;
        return first === undefined || touches(await this.#hunksOf(file), first, last);
    }
    /** Where a line of the old side is on the new one. */
    async follow(path, line) {
        const file = this.#byOldPath.get(path);
        return file?.after ? movedLine(await this.#hunksOf(file), line) : line;
    }
    #hunksOf(file) {
        const { before, after } = file;
        if (!after || after.mode === trees/* SUBMODULE_MODE */.Fe)
            return Promise.resolve([]);
        if (!before || before.mode === trees/* SUBMODULE_MODE */.Fe)
            return Promise.resolve([WHOLE_FILE]);
        const hunks = this.#hunks.get(file) ?? hunksBetween(this.git, before.blob, after.blob);
        this.#hunks.set(file, hunks);
        return hunks;
    }
}


/***/ }),

/***/ 36056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ productVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65771);


/** The version of this build. */
function productVersion() {
    // The bundle has a manifest beside it; code that runs from the source tree has the project's.
    const bundled = (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('package.json');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('../../package.json');
    const manifest = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    return manifest.version;
}


/***/ })

};
