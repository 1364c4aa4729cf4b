export const id = 109;
export const ids = [109];
export const modules = {

/***/ 9304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   Ew: () => (/* binding */ coverageWaiverId),
/* harmony export */   _F: () => (/* binding */ isFromModel),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   yF: () => (/* binding */ namesCommit)
/* harmony export */ });
function isFromModel({ rule }) {
    return rule.startsWith('review/');
}
/** Whether `priority` is as grave as `threshold`, or graver. */
function isAtLeast(priority, threshold) {
    return priority <= threshold;
}
function blocks(finding, threshold) {
    return finding.waived === undefined && isAtLeast(finding.priority, threshold);
}
/** The id under which the coverage gate is waived at one commit. */
function coverageWaiverId(head) {
    return `coverage@${head}`;
}
/** Whether `typed` names this commit: in full, or by its first seven characters or more. */
function namesCommit(typed, sha) {
    return typed.length >= 7 && sha.startsWith(typed.toLowerCase());
}


/***/ }),

/***/ 24013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ ReportFolder),
/* harmony export */   d: () => (/* binding */ DEFAULT_REPORT_DIR)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);
/* harmony import */ var _system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47350);




const DEFAULT_REPORT_DIR = 'artifacts/reports';
const MARK = '# Greenproof keeps its reports out of git.\n';
/** How the names of all files that Greenproof writes begin. */
const OWN_FILES = [
    'latest.',
    'latest-',
    'confirm-latest',
    'verdict.',
    'codex.jsonl',
    'codex.1.jsonl',
    'review-result.',
    'handoff.',
    'repair.',
    'iterations',
    'report.html',
    'mcp-audit.',
];
/** The folder that holds a run's reports. */
class ReportFolder {
    name;
    path;
    /** `name` is the path as the user gave it. */
    constructor(cwd, name = DEFAULT_REPORT_DIR) {
        this.name = name;
        this.path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name);
    }
    /** Makes the folder, and removes these earlier reports, so that none outlives a run that does not finish. */
    prepare(outdated) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.path, { recursive: true });
            for (const file of outdated)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.pathOf(file), { force: true });
        }
        catch (cause) {
            const message = `The report folder cannot be used (${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)})`;
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .BlockedError */ .t9({ file: this.name, message, fix: 'Name a writable folder with --report-dir.' }, { cause });
        }
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.pathOf('.gitignore')))
            return;
        // In a folder that also holds the user's files, `*` would hide those from git.
        const isShared = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.path).every(isOwnFile);
        const patterns = isShared ? ['/.gitignore', ...OWN_FILES.map((start) => `/${start}*`)] : ['*'];
        this.write('.gitignore', `${MARK}${patterns.join('\n')}\n`);
    }
    pathOf(file) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.path, file);
    }
    write(file, content) {
        (0,_system_atomic_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFileAtomically */ .l)(this.pathOf(file), content);
    }
    /** Whether this entry of a folder is a report: of this folder, or of one that an earlier run marked. */
    isReport(folder, name) {
        return (name === '.gitignore' || isOwnFile(name)) && (folder === this.path || isMarked(folder));
    }
}
function isOwnFile(name) {
    return OWN_FILES.some((start) => name.startsWith(start));
}
function isMarked(folder) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.gitignore');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').startsWith(MARK);
}


/***/ }),

/***/ 57076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aw: () => (/* binding */ findingDetails),
/* harmony export */   nt: () => (/* binding */ verdictText),
/* harmony export */   qL: () => (/* binding */ findingsLines)
/* harmony export */ });
/* harmony import */ var _domain_claim_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24073);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76751);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90078);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53755);






const MOST_FINDINGS = 20;
const MOST_OUTPUT_LINES = 12;
const OUTCOME_TONES = { PASS: 'good', FAIL: 'bad', BLOCKED: 'warning' };
const GATE_TONES = {
    pass: 'good',
    fail: 'bad',
    blocked: 'warning',
    skipped: 'faint',
    off: 'faint',
};
/** A verdict for a terminal. It ends with the verdict, since that is where the reader's eye is. */
function verdictText(verdict, paint) {
    const { findings, coverage, problems, notes, issues } = verdict;
    const titled = (title, lines) => lines.length > 0 ? [paint('strong', (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title)), ...lines] : [];
    const sections = [
        titled('Findings', findingsLines(findings, paint)),
        titled(`Requirements of ${issues.map(({ id }) => (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_3__/* .issueLabel */ .cC)(id)).join(', ')}`, coverage.requirements.flatMap((requirement) => requirementLines(requirement, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .isCoverageOpen */ .$i)(verdict), paint))),
        titled('Notes', [...notes, ...verdict.waivers.map(({ id, by }) => `${id} is waived by ${by}.`)].map((note) => indented(note, 2))),
        // A single problem is the next action already.
        titled('Problems', problems.length > 1 || verdict.verdict === 'FAIL' || problems[0]?.message.includes('\n')
            ? problems.map((one) => indented((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw)(one), 2))
            : []),
        verdict.head === ''
            ? []
            : titled(`Gates, ${rangeOf(verdict)}`, verdict.gates.map((gate) => gateLine(gate, paint))),
        [`${paint(OUTCOME_TONES[verdict.verdict], verdict.verdict)}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(verdict.next_action)}`],
    ];
    return sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
}
function findingsLines(findings, paint) {
    const rest = findings.length - MOST_FINDINGS;
    const shown = findings.slice(0, MOST_FINDINGS).flatMap((finding) => findingLines(finding, paint));
    return rest > 0 ? [...shown, `  ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(rest, 'more finding')}: see the report, or use --json.`] : shown;
}
/** What a finding says, as lines of plain text. */
function findingDetails({ message, quote, diagnosis, output, fix, rerun, waived }) {
    if (waived)
        return [message, `waived by ${waived.by}: ${waived.reason}`];
    return [
        message,
        ...(quote ? [`> ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(quote, 200)}`] : []),
        ...(diagnosis?.turns.slice(0, 2).flatMap(turnLines) ?? []),
        ...(output
            ?.trimEnd()
            .split('\n')
            .slice(-MOST_OUTPUT_LINES)
            .map((line) => `| ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(line, 200)}`) ?? []),
        ...(fix ? [`fix: ${fix}`] : []),
        ...(rerun ? [`rerun: ${rerun}`] : []),
    ];
}
function findingLines(finding, paint) {
    const tone = finding.waived ? 'faint' : finding.priority === 'P0' ? 'bad' : 'warning';
    const title = [finding.rule, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(finding), (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(finding)].filter(Boolean).join('  ');
    return [
        `  ${paint(tone, finding.priority)} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title).replaceAll('\n', '\\n')}  ${paint('faint', `[${finding.id}]`)}`,
        ...findingDetails(finding).map((line) => indented(line, 5)),
    ];
}
function turnLines({ turn_index, family, user, assistant, calls, checks }) {
    const called = calls.map(({ tool, arguments: values }) => `${tool}(${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(values, 60)})`).join(', ');
    return [
        `turn ${turn_index}${family === _domain_scenario_js__WEBPACK_IMPORTED_MODULE_5__/* .CANONICAL */ .z ? '' : ` (${family})`}`,
        `  user:     ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(user, 160)}`,
        `  agent:    ${assistant === undefined ? '(no reply)' : (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(assistant, 240)}`,
        `  called:   ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(called, 300) || 'nothing'}`,
        ...checks.flatMap(({ expected, detail, hint }) => [
            ...(expected ? [`  expected: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(expected, 300)}`] : []),
            `  found:    ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(hint ?? detail, 600)}`,
        ]),
    ];
}
function requirementLines(requirement, isOpen, paint) {
    const { status, id, text, claim_with, source } = requirement;
    const details = [
        ...(source.removed ? ['the change removed this from the issue; it still counts'] : []),
        ...(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesOf */ .CL)(requirement).map(({ kind, ref, detail }) => `${kind}: ${ref}${detail ? ` (${detail})` : ''}`),
        ...(isOpen && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .lacksClaim */ .V1)(requirement) && claim_with.scenario ? [`in a scenario: ${claim_with.scenario}`] : []),
        ...(isOpen && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .lacksClaim */ .V1)(requirement) && claim_with.test ? [`in a commit message: ${claim_with.test}`] : []),
        ...(isOpen && status === 'manual' ? [`once checked by hand: --attest ${id}`] : []),
    ];
    const mark = paint(status === 'covered' ? 'good' : status === 'missing' ? 'bad' : 'warning', status.padEnd(7));
    return [
        `  ${mark}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 200))}  ${paint('faint', (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`[${id}]`))}`,
        ...details.map((line) => indented(line, 11)),
    ];
}
function gateLine({ name, status, summary }, paint) {
    return `  ${paint(GATE_TONES[status], status.padEnd(7))}  ${name.padEnd(8)}  ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(summary, 200))}`;
}
function rangeOf({ base, head, uncommitted }) {
    return `${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(base)}..${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(head)}${uncommitted ? ' with uncommitted work' : ''}`;
}
function indented(text, indent) {
    return `${' '.repeat(indent)}${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .hanging */ .rM)((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text), indent + 2)}`;
}


/***/ }),

/***/ 53755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isCoverageOpen),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   V1: () => (/* binding */ lacksClaim),
/* harmony export */   WD: () => (/* binding */ outstandingOf),
/* harmony export */   dz: () => (/* binding */ openItems),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

const ORIGINS = {
    regression: 'regression',
    new: 'new',
    already_failing: 'already failing on the base',
};
const MOST_OUTSTANDING = 40;
/** A finding in a few words: its scenario, else its file. */
function subjectOf({ diagnosis, path }) {
    return diagnosis?.scenario_id ?? path;
}
function originOf({ origin }) {
    return origin && ORIGINS[origin];
}
function placeOf({ path, line }) {
    return path === undefined ? undefined : `${path}${line ? `:${line}` : ''}`;
}
/** All that was found for a requirement, whether or not it counts. */
function referencesOf({ evidence, gaps }) {
    return [
        ...gaps.filter(({ kind }) => kind === 'failing'),
        ...evidence,
        ...gaps.filter(({ kind }) => kind !== 'failing'),
    ];
}
/** Whether what a requirement lacks is a claim, as opposed to a fix, a maintainer or a working run. */
function lacksClaim({ status, gaps }) {
    return (status === 'missing' || status === 'partial') && gaps.every(({ kind }) => kind === 'skipped');
}
/** A gate's requirements are listed as work to do only while it stands in the way. */
function isCoverageOpen({ gates }) {
    return gates.some(({ name, status }) => name === 'coverage' && (status === 'fail' || status === 'blocked'));
}
function openItems({ findings, coverage }) {
    return [
        ...findings
            .filter(({ waived }) => !waived)
            .map((one) => ({ id: one.id, label: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(`${one.rule} ${subjectOf(one) ?? ''}`, 70) })),
        ...coverage.requirements
            .filter(({ status }) => status !== 'covered')
            .map(({ id, text }) => ({ id, label: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(text, 70) })),
    ];
}
/** What the next run needs, to say what was fixed and what is new. */
function outstandingOf(verdict) {
    const open = openItems(verdict);
    return {
        head: verdict.head,
        open: open.slice(0, MOST_OUTSTANDING),
        cut: open.length > MOST_OUTSTANDING || undefined,
    };
}
/** One line for a commit status or a log. */
function headline({ verdict, gates }) {
    const failing = gates.filter(({ status }) => status === (verdict === 'FAIL' ? 'fail' : 'blocked'));
    const shown = verdict === 'PASS' ? gates.filter(({ name }) => name === 'coverage' || name === 'findings') : failing;
    return shown.map(({ name, summary }) => `${name}: ${summary}`).join('; ');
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

/***/ 91260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ isCoverageWaiver),
/* harmony export */   o: () => (/* binding */ judgeCoverage)
/* harmony export */ });
/* harmony import */ var _domain_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9304);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66418);


function judgeCoverage(facts) {
    const { off, problems } = facts.coverage;
    const requirements = facts.coverage.requirements.map((one) => judge(one, facts.attestations, facts.policy));
    const covered = requirements.filter(({ status }) => status === 'covered').length;
    const coverage = {
        covered,
        total: requirements.length,
        percent: percentOf(covered, requirements.length),
        requirements,
    };
    const result = (status, summary) => ({
        gate: { name: 'coverage', status, summary },
        coverage,
        problems: status === 'blocked' || status === 'fail' ? problems : [],
    });
    if (off !== undefined)
        return result('off', off);
    const status = statusOf(coverage, problems, facts.policy);
    const summary = summaryOf(coverage, problems, facts.policy);
    const waiver = facts.waivers.find((one) => isCoverageWaiver(one, facts.head));
    if (status === 'pass' || !waiver)
        return result(status, summary);
    return { ...result('pass', `waived by ${waiver.by}; ${summary}`), waiver };
}
function isCoverageWaiver({ id }, head) {
    return id.startsWith('coverage@') && (0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCommit */ .yF)(id.slice('coverage@'.length), head);
}
function judge(claimed, attestations, policy) {
    const attested = attestations
        .filter(({ id }) => id === claimed.id)
        .map(({ by, reason, url }) => ({ kind: 'attested', ref: by, detail: reason, url }));
    const requirement = { ...claimed, evidence: [...claimed.evidence, ...attested] };
    return { ...requirement, status: requirementStatus(requirement, policy) };
}
function requirementStatus({ evidence, gaps, manual }, policy) {
    // A claim that fails, or may fail, outweighs all else that speaks for the requirement.
    if (gaps.some(({ kind }) => kind === 'failing'))
        return 'missing';
    if (gaps.some(({ kind }) => kind === 'unjudged'))
        return manual ? 'manual' : 'missing';
    if (evidence.some(({ kind }) => policy.evidence.includes(kind) && (!manual || kind === 'attested')))
        return 'covered';
    if (manual)
        return 'manual';
    return evidence.length > 0 || gaps.some(({ kind }) => kind === 'unproven') ? 'partial' : 'missing';
}
function statusOf({ total, percent, requirements }, problems, policy) {
    if (total === 0)
        return 'blocked';
    if (percent >= policy.coverage)
        return problems.length > 0 ? 'blocked' : 'pass';
    // It has failed for certain only if it would fall short even with all that could not be judged.
    const possible = requirements.filter((one) => one.status === 'covered' || isOpen(one)).length;
    return percentOf(possible, total) < policy.coverage ? 'fail' : 'blocked';
}
function isOpen({ gaps }) {
    return gaps.some(({ kind }) => kind === 'unjudged') && !gaps.some(({ kind }) => kind === 'failing');
}
function summaryOf({ covered, total, percent }, problems, policy) {
    if (total === 0)
        return 'no requirements are known';
    const needed = percent < policy.coverage || policy.coverage < 100 ? `, ${policy.coverage}% needed` : '';
    if (problems.length > 0)
        return `${covered} of ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'known requirement')} covered, and there may be more`;
    return `${covered} of ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'requirement')} covered (${percent}%${needed})`;
}
function percentOf(part, total) {
    return total === 0 ? 0 : Math.floor((100 * part) / total);
}


/***/ }),

/***/ 71750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ci: () => (/* binding */ blockedVerdict),
  LD: () => (/* binding */ decide),
  rB: () => (/* binding */ withProblems),
  kM: () => (/* binding */ withWaivers)
});

// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/verdict/coverage-gate.js
var coverage_gate = __webpack_require__(91260);
// EXTERNAL MODULE: ./build/verdict/facts.js
var verdict_facts = __webpack_require__(64885);
;// CONCATENATED MODULE: ./build/verdict/next-action.js



const LONGEST_PROBLEM = 600;
/** What the author should do now, in a sentence or two of plain text. */
function nextAction(verdict) {
    if (verdict.verdict === 'PASS')
        return 'Nothing is left to do: this change may merge.';
    if (verdict.verdict === 'BLOCKED')
        return afterBlock(verdict);
    const blocking = verdict.findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on));
    const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
    const steps = [...forFindings(blocking), ...(isShort ? forRequirements(verdict.coverage.requirements) : [])];
    const sentence = steps.join('; ');
    return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}
function afterBlock({ problems: [first, ...others] }) {
    if (!first)
        return 'A stage did not run. Run the gate again.';
    const [cause = ''] = first.message.split('\n', 1);
    const text = (0,domain_problem/* formatProblem */.Vw)({
        ...first,
        message: (0,domain_text/* excerpt */.Kb)(cause, LONGEST_PROBLEM),
        fix: first.fix ?? 'Then run again.',
    });
    return others.length > 0 ? `${text} (And ${(0,domain_text/* count */.U9)(others.length, 'more problem')}.)` : text;
}
function forFindings(blocking) {
    const scenarios = [...new Set(blocking.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []))];
    const commands = blocking.filter(({ rule }) => rule === 'verify/failed');
    const exam = blocking.filter(({ rule }) => rule.startsWith('exam/'));
    const others = blocking.length - commands.length - exam.length - blocking.filter((one) => one.diagnosis).length;
    return [
        scenarios.length > 0 && `fix ${(0,domain_text/* count */.U9)(scenarios.length, 'failing scenario')} (${(0,domain_text/* someOf */.yU)(scenarios)})`,
        commands.length > 0 && `fix ${(0,domain_text/* count */.U9)(commands.length, 'failure')} of the project's own commands`,
        exam.length > 0 && `undo ${(0,domain_text/* count */.U9)(exam.length, 'edit')} of the exam, or ask a maintainer for a waiver`,
        others > 0 && `resolve ${(0,domain_text/* count */.U9)(others, 'finding')}`,
    ].filter((step) => step !== false);
}
function forRequirements(requirements) {
    const named = (some) => some.length === 1 ? `"${(0,domain_text/* excerpt */.Kb)(some[0]?.text ?? '', 80)}"` : (0,domain_text/* count */.U9)(some.length, 'requirement');
    const open = requirements.filter(({ status }) => status !== 'covered');
    const failing = open.filter(({ gaps }) => gaps.some(({ kind }) => kind === 'failing'));
    const manual = open.filter(({ status }) => status === 'manual');
    const unproven = open.filter((one) => !failing.includes(one) && !manual.includes(one));
    return [
        failing.length > 0 && `make the checks of ${named(failing)} pass`,
        unproven.length > 0 && `cover ${named(unproven)} with a check that fails without this change`,
        manual.length > 0 && `ask a maintainer to attest ${named(manual)}`,
    ].filter((step) => step !== false);
}

;// CONCATENATED MODULE: ./build/verdict/decide.js






const GATE_ORDER = ['repair', 'confirm', 'verify', 'coverage', 'review', 'findings'];
const NOTHING_JUDGED = {
    message: 'Nothing was checked: there are no scenarios, no verify commands and no requirements to cover',
    fix: 'Add an "agent" or a "verify" section to greenproof.yml.',
};
/** The verdict. It is a function of the facts alone, and more failure or less evidence never makes it better. */
function decide(facts) {
    const { block_on } = facts.policy;
    const findings = withWaivers(facts.findings, facts.waivers);
    const blocking = findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, block_on));
    const { gate: coverageGate, coverage, problems: coverageProblems, waiver } = (0,coverage_gate/* judgeCoverage */.o)(facts);
    const judging = [...verdict_facts/* STAGE_GATES */.KX.map((name) => stageGate(name, facts, blocking)), coverageGate];
    const isIdle = judging.every(({ name, status }) => status === 'off' || name === 'review');
    const ownProblems = [...facts.examProblems, ...(isIdle ? [NOTHING_JUDGED] : [])];
    const gates = [...judging, findingsGate(findings, block_on, ownProblems)].sort(inGateOrder);
    const stageProblems = verdict_facts/* STAGE_GATES */.KX.flatMap((name) => facts.stages[name].problems);
    const waivers = facts.waivers.filter((one) => one === waiver || findings.some(({ id }) => id === one.id));
    return withNextAction({
        schema_version: 'greenproof.verdict.v1',
        verdict: outcomeOf(gates),
        base: facts.base,
        head: facts.head,
        uncommitted: facts.uncommitted,
        next_action: '',
        gates,
        issues: facts.coverage.issues,
        coverage,
        block_on,
        findings,
        filtered_findings: facts.filtered ?? [],
        review: facts.review,
        waivers,
        problems: distinct([...stageProblems, ...coverageProblems, ...ownProblems]),
        notes: [...new Set([...facts.notes, ...idleWords(facts, findings)])],
    });
}
/** The verdict of a run that could not reach its stages. */
function blockedVerdict(problems, commits = {}) {
    return withNextAction({
        schema_version: 'greenproof.verdict.v1',
        verdict: 'BLOCKED',
        base: commits.base ?? '',
        head: commits.head ?? '',
        uncommitted: false,
        next_action: '',
        gates: GATE_ORDER.map((name) => ({ name, status: 'blocked', summary: 'not run' })),
        issues: [],
        coverage: { covered: 0, total: 0, percent: 0, requirements: [] },
        block_on: 'P0',
        findings: [],
        filtered_findings: [],
        waivers: [],
        problems: distinct(problems),
        notes: [],
    });
}
/** A verdict after something went wrong outside its gates, such as posting it. A FAIL stays one. */
function withProblems(verdict, problems) {
    if (problems.length === 0)
        return verdict;
    const outcome = verdict.verdict === 'FAIL' ? 'FAIL' : 'BLOCKED';
    return withNextAction({ ...verdict, verdict: outcome, problems: distinct([...verdict.problems, ...problems]) });
}
/** Each finding once, the gravest first, marked where it is waived. */
function withWaivers(findings, waivers) {
    const ordered = findings.toSorted((a, b) => (0,domain_text/* byText */.z4)(a.priority, b.priority));
    const once = new Map();
    for (const finding of ordered)
        if (!once.has(finding.id))
            once.set(finding.id, finding);
    return [...once.values()].map((finding) => {
        const waiver = waivers.find(({ id }) => id === finding.id);
        return waiver ? { ...finding, waived: { by: waiver.by, reason: waiver.reason, url: waiver.url } } : finding;
    });
}
function withNextAction(verdict) {
    return { ...verdict, next_action: nextAction(verdict) };
}
function stageGate(name, { stages }, blocking) {
    const { state, summary, problems } = stages[name];
    if (blocking.some(({ gate }) => gate === name))
        return { name, status: 'fail', summary };
    if (problems.length > 0)
        return { name, status: 'blocked', summary };
    return { name, status: state === 'ran' ? 'pass' : state, summary };
}
function findingsGate(findings, threshold, problems) {
    const open = findings.filter(({ waived }) => !waived);
    const amounts = ['P0', 'P1', 'P2']
        .map((priority) => ({ priority, amount: open.filter((finding) => finding.priority === priority).length }))
        .filter(({ priority, amount }) => amount > 0 || priority === 'P0')
        .map(({ priority, amount }) => `${amount} ${priority}`);
    const waived = findings.length - open.length;
    const summary = [...amounts, ...(waived > 0 ? [`${waived} waived`] : [])].join(', ');
    if (open.some((finding) => (0,domain_finding/* blocks */.Bv)(finding, threshold)))
        return { name: 'findings', status: 'fail', summary };
    return { name: 'findings', status: problems.length > 0 ? 'blocked' : 'pass', summary };
}
/** A gate that was skipped has not passed, whatever the reason. */
function outcomeOf(gates) {
    if (gates.some(({ status }) => status === 'fail'))
        return 'FAIL';
    return gates.every(({ status }) => status === 'pass' || status === 'off') ? 'PASS' : 'BLOCKED';
}
/** Whoever gave a waiver or an attestation should learn that it does nothing. */
function idleWords({ waivers, attestations, coverage, policy, head }, findings) {
    const idleWaivers = waivers.filter((one) => !(0,coverage_gate/* isCoverageWaiver */.n)(one, head) && !findings.some(({ id }) => id === one.id));
    const unknown = attestations.filter((one) => !coverage.requirements.some(({ id }) => id === one.id));
    const isRefused = attestations.length > 0 && !policy.evidence.includes('attested');
    return [
        ...idleWaivers.map(({ id, by }) => `The waiver of ${id} by ${by} matches nothing in this run.`),
        ...unknown.map(({ id, by }) => `The attestation of ${id} by ${by} names no requirement of this change.`),
        ...(isRefused ? ['Attestations do not count: gate.evidence does not list "attested".'] : []),
    ];
}
function inGateOrder(a, b) {
    return GATE_ORDER.indexOf(a.name) - GATE_ORDER.indexOf(b.name);
}
function distinct(problems) {
    return [...new Map(problems.map((problem) => [(0,domain_problem/* formatProblem */.Vw)(problem), problem])).values()];
}


/***/ }),

/***/ 64885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ STAGE_GATES),
/* harmony export */   Zh: () => (/* binding */ stageSkipped),
/* harmony export */   ul: () => (/* binding */ stageOff)
/* harmony export */ });
const STAGE_GATES = ['repair', 'confirm', 'verify', 'review'];
function stageOff(summary) {
    return { state: 'off', summary, problems: [] };
}
function stageSkipped(summary) {
    return { state: 'skipped', summary, problems: [] };
}


/***/ })

};
