export const id = 4445;
export const ids = [4445];
export const modules = {

/***/ 14445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repairPull: () => (/* binding */ repairPull)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/api/host-error.js
var host_error = __webpack_require__(18694);
// EXTERNAL MODULE: ./build/hosts/markers.js
var markers = __webpack_require__(15919);
// EXTERNAL MODULE: ./build/hosts/remote.js
var remote = __webpack_require__(13284);
// EXTERNAL MODULE: ./build/reports/markdown-text.js
var markdown_text = __webpack_require__(53611);
;// CONCATENATED MODULE: ./build/reports/patch-offer.js


const LONGEST_PATCH = 50_000;
const MOST_SUGGESTIONS = 15;
/** A patch as suggestions on the old side's lines. Nothing unless all of it can be said so, since a part is not confirmed. */
function suggestionsOf(diff) {
    if (diff.some(({ before, after, hunks }) => !before || before.path !== after?.path || hunks.length === 0))
        return undefined;
    const suggestions = diff.flatMap(({ path, before, after, hunks }) => hunks.map(({ oldStart, oldLines, newStart, newLines }) => {
        const added = newLines === 0 ? [] : (after?.lines.slice(newStart - 1, newStart - 1 + newLines) ?? []);
        // A suggestion replaces lines, so an insertion repeats the one above it.
        const text = [...(oldLines === 0 ? (before?.lines.slice(oldStart - 1, oldStart) ?? []) : []), ...added].join('\n');
        const body = text === '' && added.length === 0 ? '```suggestion\n```' : (0,markdown_text/* codeBlock */.DV)(text, 'suggestion');
        return {
            path,
            startLine: oldStart,
            line: oldStart + Math.max(oldLines, 1) - 1,
            body,
            isExact: body.includes(text) && oldStart > 0,
        };
    }));
    return suggestions.length <= MOST_SUGGESTIONS && suggestions.every(({ isExact }) => isExact)
        ? suggestions
        : undefined;
}
/** What the bot says of a repair. `patch` is shown where it is given. */
function offerMarkdown(report, how, patch) {
    const attempts = (0,domain_text/* count */.U9)(report.iterations.length, 'attempt');
    if (report.status !== 'accepted')
        return `**No confirmed fix** after ${attempts} (${(0,markdown_text/* plain */.pj)(report.status)}). ${(0,markdown_text/* plain */.pj)(report.summary)}\n`;
    const isLong = patch !== undefined && Buffer.byteLength(patch) > LONGEST_PATCH;
    return `${[
        `**A confirmed fix**, after ${attempts}: with this patch, the gate passes. The verdict stays FAIL until it is judged on the branch. ${how}`,
        ...(patch === undefined
            ? []
            : [
                isLong
                    ? 'It is too long to show: see `repair.patch` among the reports.'
                    : (0,markdown_text/* codeBlock */.DV)(patch.replace(/\n$/, ''), 'diff'),
            ]),
        ...(report.claims.length > 0 ? ['Its commit message needs:', (0,markdown_text/* codeBlock */.DV)(report.claims.join('\n'))] : []),
    ].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./build/reports/repair.js
var repair = __webpack_require__(40483);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/verdict/files.js + 2 modules
var files = __webpack_require__(92834);
// EXTERNAL MODULE: ./build/system/git/changed-lines.js
var changed_lines = __webpack_require__(74369);
// EXTERNAL MODULE: ./build/system/git/diff.js
var diff = __webpack_require__(26020);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/pipeline/repair/auto.js + 3 modules
var auto = __webpack_require__(26759);
// EXTERNAL MODULE: ./build/pipeline/repair/workshop.js + 1 modules
var repair_workshop = __webpack_require__(55362);
;// CONCATENATED MODULE: ./build/pipeline/bot/repair-pull.js
















const stateSchema = schemas.object({ head: schemas.string() });
const IDENTITY = ['-c', 'user.name=Greenproof', '-c', 'user.email=greenproof@localhost.invalid'];
/** Runs the base's coder on a failed pull request, once for each commit, and offers what the gate confirms. */
async function repairPull(bot, { pull, submission, inputs, verdict }, options) {
    const settings = inputs.baseConfigs.tip?.settings?.repair;
    const { host } = bot;
    const name = `${bot.name}/repair`;
    const findOffer = async () => {
        for (const review of await host.reviews(pull.number)) {
            if ((0,markers/* markedState */.wy)('review', name, review.body, stateSchema)?.state?.head === verdict.head &&
                (await host.isOwn(review)))
                return review;
        }
        return undefined;
    };
    if (!settings || (await findOffer()))
        return;
    const folder = new report_folder/* ReportFolder */.L(bot.workspace.cwd, options.reportDir);
    const workspace = { ...bot.workspace, logFolder: folder.path };
    const workshop = new repair_workshop/* ScratchWorkshop */.a({ inputs, submission, settings, issuePaths: [], folder, workspace });
    const report = workspace.secrets.redactAll(await (0,auto/* repairInScratch */.j)(workshop, { command: 'greenproof repair --mode auto', known: verdict }));
    await workshop.save(report);
    (0,files/* writeGatePage */.kr)(folder, repair/* REPAIR_FILES */.qg.report);
    if (workspace.signal.aborted || (await host.pull(pull.number)).head.sha !== verdict.head)
        return;
    const { body, inline } = await offerOf(report, pull, inputs, settings.push, bot);
    const mark = (0,markers/* marker */.xL)('review', name, { head: verdict.head });
    const post = (text, suggestions) => host.createReview(pull.number, { commit: verdict.head, kind: 'comment', body: `${text}\n${mark}`, inline: suggestions }, findOffer);
    if (!inline)
        await post(body, []);
    else
        await post(offerMarkdown(report, 'Commit all of these suggestions together.'), inline).catch((thrown) => {
            if (!(0,host_error/* isRefusal */.v)(thrown, 422))
                throw thrown;
            return post(body, []);
        });
}
async function offerOf(report, pull, inputs, mayPush, bot) {
    if (report.status !== 'accepted')
        return { body: offerMarkdown(report, '') };
    const { git } = inputs.repository;
    const patch = await (0,trees/* patchBetween */.NV)(git, report.start_tree, report.best_tree);
    const shown = bot.workspace.secrets.redact(patch.toString());
    const asDiff = (how) => ({ body: offerMarkdown(report, how, shown) });
    // The patch was made on the merge with the base, and the branch may lack lines that it touches.
    const tree = await (0,trees/* withPatch */.b5)(git, pull.head.sha, patch).catch(() => undefined);
    if (!tree)
        return asDiff('Merge the base into the branch, and apply it with `git apply`.');
    if (shown !== patch.toString())
        return asDiff('A secret in it is masked, so put that right by hand.');
    if (mayPush)
        return asDiff(await push(tree, report, pull, inputs, bot));
    const inline = bot.host.connection.kind === 'github' ? await fittingSuggestions(tree, inputs) : undefined;
    return { ...asDiff('Apply it with `git apply`.'), inline };
}
/** A host takes comments only on the lines of the pull request's diff. */
async function fittingSuggestions(tree, { repository: { git }, change }) {
    const files = await (0,trees/* diffTrees */.j_)(git, change.head, tree);
    if (files.some(({ before, after }) => before?.mode !== after?.mode))
        return undefined;
    const suggestions = suggestionsOf(await (0,diff/* readDiff */.iH)(git, { ...change, base: change.head, tree, files }, () => false));
    const lines = new changed_lines/* ChangedLines */.M(git, change.files);
    const fit = await Promise.all((suggestions ?? []).map(({ path, startLine, line }) => lines.includes(path, startLine - 1, line + 1)));
    return fit.every(Boolean) ? suggestions : undefined;
}
/** Says what came of it. */
async function push(tree, { claims }, pull, { repository: { git } }, { host }) {
    const input = ['Repair what the gate found', ...claims].join('\n\n');
    const commit = await git.text([...IDENTITY, 'commit-tree', '-p', pull.head.sha, tree], { input });
    try {
        await new remote/* Remote */.V(git, host.connection).push(commit, pull.head.ref);
        return `It was pushed as ${(0,domain_text/* shortSha */.Fu)(commit)}. A push with the job's token starts no new run.`;
    }
    catch (thrown) {
        return `It could not be pushed (${(0,markdown_text/* plain */.pj)((0,problem/* messageOf */.bD)(thrown), 300)}), so apply it with \`git apply\`.`;
    }
}


/***/ })

};
