import { byPriority, type FilteredFinding, type Finding, type Waiver } from '../domain/finding.js';
import type { Reproduction } from '../domain/reproduction.js';
import type { Assessment, ReviewPass, ReviewRecord, ReviewSettings } from '../domain/review.js';
import type { Policy } from '../domain/settings.js';
import type { ClaimedRequirement, Evidence } from '../domain/verdict.js';
import type { FileDiff } from '../system/git/diff.js';
import { anyBlocks } from '../verdict/decide.js';
import { createFinding } from '../verdict/finding.js';
import type { CitationChecker, Located } from './citations.js';
import { afterOpinion, asConfigured, findingOf, isFiltered, merged } from './findings.js';
import { pieceOfFile, pieceOfTranscript, type Transcript } from './material.js';
import type { Panel, ReviewerResponses, ReviewRequest } from './panel.js';
import { afterRun, unlessReproduced, untried } from './reproduce/effects.js';
import type { Invitation } from './reproduce/invitation.js';
import type { Citation } from './response.js';

/** What is reviewed, and by which standards. */
export interface ReviewSubject {
  diff: readonly FileDiff[];
  diffCommand?: string;
  /** Names this state of the work, so that the waiver of a score lapses with it. */
  tree: string;
  citations: CitationChecker;
  guidelines: string;
  calibration: string;
  policy: Pick<Policy, 'block_on' | 'min_score'>;
  priorities: ReviewSettings['priorities'];
  waivers: readonly Waiver[];
  /** Missing where there is no code to run, as for a plan. */
  reproductions?: Reproductions;
}

/** How reviewers' reproductions are asked for and run. */
export interface Reproductions {
  invitation?: Invitation;
  isRequired: boolean;
  attempt(attached: unknown): Promise<Reproduction>;
}

type Locate = (citation: Citation) => Promise<Located | string> | Located | string;

/** The model reviews of one change. Whether each passes is worked out here, from the findings that hold up. */
export class ModelReview {
  readonly findings: Finding[] = [];
  readonly filtered: FilteredFinding[] = [];
  readonly #passes: ReviewPass[] = [];

  constructor(
    readonly panel: Panel,
    readonly subject: ReviewSubject,
  ) {}

  get record(): ReviewRecord {
    return { passes: this.#passes, tokens: this.panel.tokens };
  }

  /** `isMet` says whether the requirements are covered, given these assessments. Nothing in `issuePaths` implements one. */
  async spec(
    requirements: readonly ClaimedRequirement[],
    issuePaths: readonly string[],
    isMet: (assessments: Assessment[]) => boolean,
    proof: ReviewRequest['context'] = {},
  ): Promise<{ assessments: Assessment[]; pass: ReviewPass }> {
    const listed = requirements.flatMap(({ id, text, manual, evidence, gaps }) => [
      `${id}: ${text}${manual ? ' (manual)' : ''}`,
      ...evidence.map(({ ref, path, detail }) => `  check: ${[ref, path, detail].filter(Boolean).join(', ')}`),
      ...gaps
        .filter(({ kind }) => kind === 'weak')
        .map(({ ref, path, detail }) => `  weak check: ${[ref, path, detail].filter(Boolean).join(', ')}`),
    ]);
    const { pass, responses } = await this.#review(
      this.#requestOnDiff('spec', { Requirements: listed.join('\n'), ...proof }),
    );
    const trusted = responses.filter(({ reviewer }) => !reviewer.isNew);
    const assessments =
      trusted.length === 0
        ? []
        : await Promise.all(requirements.map(({ id }) => this.#assessmentOf(id, trusted, issuePaths)));
    if (pass.verdict === 'PASS' && !isMet(assessments)) pass.verdict = 'FAIL';
    return { assessments, pass };
  }

  async ofDiff(task: 'quality' | 'security' | 'plan'): Promise<void> {
    await this.#review(this.#requestOnDiff(task, { "The project's guidelines": this.subject.guidelines }));
  }

  async analyst(transcripts: readonly Transcript[]): Promise<void> {
    const request: ReviewRequest = {
      task: 'analyst',
      title: 'The conversations',
      pieces: transcripts.map(pieceOfTranscript),
      context: this.#known(),
      invitation: this.subject.reproductions?.invitation,
    };
    await this.#review(request, (citation) => this.subject.citations.inConversation(citation, transcripts));
  }

  /** A score that nobody gave is not one that was reached. */
  requireScore(): void {
    if (
      this.subject.policy.min_score === 0 ||
      this.panel.problems.length > 0 ||
      this.#passes.some(({ score }) => score !== undefined)
    )
      return;
    this.panel.problems.push({
      message: 'gate.min_score is set, and no reviewer gave a score',
      fix: 'Have a reviewer give one, or remove it.',
    });
  }

  #requestOnDiff(task: ReviewRequest['task'], context: ReviewRequest['context']): ReviewRequest {
    const { diff, diffCommand } = this.subject;
    return {
      task,
      title: task === 'plan' ? 'The plan' : 'The change',
      pieces: diff.map(pieceOfFile),
      diffCommand,
      context: { ...context, ...this.#known() },
      invitation: this.subject.reproductions?.invitation,
    };
  }

  #known(): ReviewRequest['context'] {
    const { calibration, waivers } = this.subject;
    return {
      'Known false positives, which need no finding': [calibration, ...waivers.map(({ reason }) => `- ${reason}`)].join(
        '\n',
      ),
    };
  }

  async #review(
    request: ReviewRequest,
    locate: Locate = (citation) => this.subject.citations.inCode(citation),
  ): Promise<{ pass: ReviewPass; responses: ReviewerResponses[] }> {
    const { task } = request;
    const responses = await this.panel.ask(request);
    const said = responses.flatMap(({ reviewer, answers }) =>
      answers.map((response) => ({ reviewer: reviewer.name, ...response })),
    );
    const checked = await Promise.all(
      said.flatMap(({ reviewer, findings }) =>
        findings.map(async (remark) => ({
          finding: findingOf(remark, await locate(remark), reviewer, task),
          attached: remark.reproduction,
        })),
      ),
    );
    // Before they are merged, so that a reproduction which passes clears only the finding that it came with.
    const tried = await this.#reproduce(checked);
    const settled = await this.#settleDisputes(merged(this.#dropFiltered(tried)), request, responses);
    const scores = said.flatMap(({ score }) => score ?? []);
    const score = scores.length > 0 ? Math.min(...scores) : undefined;
    const configured = this.#dropFiltered(settled.map((finding) => asConfigured(finding, this.subject.priorities)));
    const findings = [...this.#requireReproduction(configured), ...this.#lowScore(task, score)];
    this.findings.push(...findings);
    const hasFailed = anyBlocks(findings, this.subject.waivers, this.subject.policy.block_on);
    const isWhole = responses.length > 0 && this.panel.problems.length === 0;
    const summaries = said.flatMap(({ reviewer, summary }) => (summary ? { reviewer, text: summary } : []));
    const pass: ReviewPass = { task, verdict: hasFailed ? 'FAIL' : isWhole ? 'PASS' : 'BLOCKED', score, summaries };
    this.#passes.push(pass);
    return { pass, responses };
  }

  /** The gravest run first, since their number is limited. The findings keep their order. */
  async #reproduce(remarks: readonly { finding: Finding; attached: unknown }[]): Promise<Finding[]> {
    const { reproductions, priorities } = this.subject;
    const waiting = remarks
      .filter(({ attached }) => attached)
      .map((remark) => ({ ...remark, counted: asConfigured(remark.finding, priorities) }))
      .filter(({ counted }) => !isFiltered(counted))
      .sort((a, b) => byPriority(a.counted, b.counted));
    const tried = new Map<Finding, Finding>();
    for (const { finding, attached } of waiting)
      if (reproductions) tried.set(finding, afterRun(finding, await reproductions.attempt(attached)));
    return remarks.map(({ finding }) => tried.get(finding) ?? finding);
  }

  #requireReproduction(findings: Finding[]): Finding[] {
    const { reproductions, policy, waivers } = this.subject;
    if (!reproductions?.isRequired) return findings;
    const open = findings.filter(({ id }) => !waivers.some((waiver) => waiver.id === id));
    this.panel.problems.push(...open.flatMap((finding) => untried(finding, policy.block_on)));
    return this.#dropFiltered(findings.map((finding) => unlessReproduced(finding, policy.block_on)));
  }

  /** Sets aside those that have a reason, and gives the others. */
  #dropFiltered(findings: readonly Finding[]): Finding[] {
    this.filtered.push(...findings.filter(isFiltered));
    return findings.filter((finding) => !isFiltered(finding));
  }

  /** A P0 that only one of several reviewers made goes to another, unless a run has shown it. */
  async #settleDisputes(
    findings: Finding[],
    request: ReviewRequest,
    responses: readonly ReviewerResponses[],
  ): Promise<Finding[]> {
    const judgeOf = ({ priority, reviewers = [], reproduction }: Finding): ReviewerResponses | undefined =>
      priority === 'P0' && reviewers.length === 1 && reproduction?.status !== 'reproduced'
        ? responses.find(({ reviewer }) => reviewer.name !== reviewers[0] && !reviewer.isNew)
        : undefined;
    const settled = findings.filter((finding) => !judgeOf(finding));
    for (const judge of responses) {
      const disputed = findings.filter((finding) => judgeOf(finding) === judge);
      if (disputed.length === 0) continue;
      const listed = disputed.map(({ id, severity, path, line, quote, message }) =>
        JSON.stringify({ id, severity, path, line, quote, issue: message }),
      );
      const concerned = request.pieces.filter(({ name }) => disputed.some(({ path }) => path === name));
      const pieces = concerned.length > 0 ? concerned : request.pieces;
      const [opinion] = await this.panel.ask(
        {
          ...request,
          task: 'second_opinion',
          invitation: undefined,
          pieces,
          context: { ...request.context, 'The findings': listed.join('\n') },
        },
        [judge.reviewer],
      );
      settled.push(...disputed.map((finding) => afterOpinion(finding, opinion?.answers ?? [], judge.reviewer.name)));
    }
    return this.#dropFiltered(settled);
  }

  #lowScore(task: ReviewRequest['task'], score: number | undefined): Finding[] {
    const { policy, tree } = this.subject;
    if (score === undefined || score >= policy.min_score) return [];
    const message = `The ${task} review scores ${score}, and gate.min_score is ${policy.min_score}.`;
    return [
      createFinding(
        { priority: 'P0', rule: 'review/score', message, fix: "Resolve the review's findings.", gate: 'review' },
        [task, tree],
      ),
    ];
  }

  /** Covered only if every reviewer that answered cites a changed line for it. */
  async #assessmentOf(
    id: string,
    responses: readonly ReviewerResponses[],
    issuePaths: readonly string[],
  ): Promise<Assessment> {
    let evidence: Evidence | undefined;
    for (const { reviewer, answers } of responses) {
      const said = answers.flatMap(({ requirements }) => requirements ?? []).filter((one) => one.id === id);
      const cited = said.find(({ status }) => status === 'covered');
      const status = (said.find((one) => one.status !== 'missing') ?? said[0])?.status;
      if (!cited)
        return {
          id,
          status: status ?? 'missing',
          reason: `${reviewer.name} ${status ? `calls it ${status}` : 'says nothing of it'}`,
        };
      const place = await this.subject.citations.inCode(cited);
      if (typeof place === 'string' || !place.isChanged || issuePaths.includes(place.path ?? '')) {
        const flaw = typeof place === 'string' ? place : 'it is not in changed code';
        return { id, status: 'missing', reason: `the citation of ${reviewer.name} does not count: ${flaw}` };
      }
      const ref = responses.map((one) => one.reviewer.name).join(' and ');
      evidence ??= { kind: 'reviewed', ref, path: place.path, line: place.line, detail: cited.quote?.slice(0, 300) };
    }
    return { id, status: 'covered', evidence };
  }
}
