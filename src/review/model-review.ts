import { blocks, type FilteredFinding, type Finding, type Waiver } from '../domain/finding.js';
import type { Reading, ReviewPass, ReviewRecord, ReviewSettings } from '../domain/review.js';
import type { Policy } from '../domain/settings.js';
import type { ClaimedRequirement, Evidence } from '../domain/verdict.js';
import type { FileDiff } from '../system/git/diff.js';
import { withWaivers } from '../verdict/decide.js';
import { createFinding } from '../verdict/finding.js';
import type { Citation } from './answer.js';
import { afterOpinion, asConfigured, findingOf, isFiltered, merged } from './findings.js';
import { pieceOfFile, pieceOfTranscript, type Transcript } from './material.js';
import type { Brief, Panel, Testimony } from './panel.js';
import type { Located, Witness } from './witness.js';

/** What is reviewed, and by which standards. */
export interface Subject {
  diff: readonly FileDiff[];
  diffCommand?: string;
  /** Names this state of the work, so that the waiver of a score lapses with it. */
  tree: string;
  witness: Witness;
  guidelines: string;
  calibration: string;
  policy: Pick<Policy, 'block_on' | 'min_score'>;
  priorities: ReviewSettings['priorities'];
  waivers: readonly Waiver[];
}

type Locate = (citation: Citation) => Promise<Located | string> | Located | string;

/** The model reviews of one change. Whether each passes is worked out here, from the findings that hold up. */
export class ModelReview {
  readonly findings: Finding[] = [];
  readonly filtered: FilteredFinding[] = [];
  readonly #passes: ReviewPass[] = [];

  constructor(
    readonly panel: Panel,
    readonly subject: Subject,
  ) {}

  get record(): ReviewRecord {
    return { passes: this.#passes, tokens: this.panel.tokens };
  }

  /** `isMet` says whether the requirements are covered, given these readings. `claims` are files that implement nothing. */
  async spec(
    requirements: readonly ClaimedRequirement[],
    claims: readonly string[],
    isMet: (readings: Reading[]) => boolean,
  ): Promise<{ readings: Reading[]; pass: ReviewPass }> {
    const listed = requirements.flatMap(({ id, text, manual, evidence }) => [
      `${id}: ${text}${manual ? ' (manual)' : ''}`,
      ...evidence.map(({ ref, path, detail }) => `  check: ${[ref, path, detail].filter(Boolean).join(', ')}`),
    ]);
    const { pass, testimonies } = await this.#review(this.#briefOnDiff('spec', { Requirements: listed.join('\n') }));
    const trusted = testimonies.filter(({ reviewer }) => !reviewer.isNew);
    const readings =
      trusted.length === 0 ? [] : await Promise.all(requirements.map(({ id }) => this.#readingOf(id, trusted, claims)));
    if (pass.verdict === 'PASS' && !isMet(readings)) pass.verdict = 'FAIL';
    return { readings, pass };
  }

  async ofDiff(task: 'quality' | 'security' | 'plan'): Promise<void> {
    await this.#review(this.#briefOnDiff(task, { "The project's guidelines": this.subject.guidelines }));
  }

  async analyst(transcripts: readonly Transcript[]): Promise<void> {
    const brief: Brief = {
      task: 'analyst',
      title: 'The conversations',
      pieces: transcripts.map(pieceOfTranscript),
      context: this.#known(),
    };
    await this.#review(brief, (citation) => this.subject.witness.inConversation(citation, transcripts));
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

  #briefOnDiff(task: Brief['task'], context: Brief['context']): Brief {
    const { diff, diffCommand } = this.subject;
    return {
      task,
      title: task === 'plan' ? 'The plan' : 'The change',
      pieces: diff.map(pieceOfFile),
      diffCommand,
      context: { ...context, ...this.#known() },
    };
  }

  #known(): Brief['context'] {
    const { calibration, waivers } = this.subject;
    return {
      'Known false positives, which need no finding': [calibration, ...waivers.map(({ reason }) => `- ${reason}`)].join(
        '\n',
      ),
    };
  }

  async #review(
    brief: Brief,
    locate: Locate = (citation) => this.subject.witness.inCode(citation),
  ): Promise<{ pass: ReviewPass; testimonies: Testimony[] }> {
    const { task } = brief;
    const testimonies = await this.panel.hear(brief);
    const said = testimonies.flatMap(({ reviewer, answers }) =>
      answers.map((answer) => ({ reviewer: reviewer.name, ...answer })),
    );
    const checked = await Promise.all(
      said.flatMap(({ reviewer, findings }) =>
        findings.map(async (remark) => findingOf(remark, await locate(remark), reviewer, task)),
      ),
    );
    const settled = await this.#settleDisputes(merged(this.#sift(checked)), brief, testimonies);
    const scores = said.flatMap(({ score }) => score ?? []);
    const score = scores.length > 0 ? Math.min(...scores) : undefined;
    const findings = [
      ...this.#sift(settled.map((finding) => asConfigured(finding, this.subject.priorities))),
      ...this.#lowScore(task, score),
    ];
    this.findings.push(...findings);
    const hasFailed = withWaivers(findings, this.subject.waivers).some((finding) =>
      blocks(finding, this.subject.policy.block_on),
    );
    const isWhole = testimonies.length > 0 && this.panel.problems.length === 0;
    const summaries = said.flatMap(({ reviewer, summary }) => (summary ? { reviewer, text: summary } : []));
    const pass: ReviewPass = { task, verdict: hasFailed ? 'FAIL' : isWhole ? 'PASS' : 'BLOCKED', score, summaries };
    this.#passes.push(pass);
    return { pass, testimonies };
  }

  /** Sets aside those that have a reason, and gives the others. */
  #sift(findings: readonly Finding[]): Finding[] {
    this.filtered.push(...findings.filter(isFiltered));
    return findings.filter((finding) => !isFiltered(finding));
  }

  /** A P0 that only one of several reviewers made goes to another. */
  async #settleDisputes(findings: Finding[], brief: Brief, testimonies: readonly Testimony[]): Promise<Finding[]> {
    const judgeOf = ({ priority, reviewers = [] }: Finding): Testimony | undefined =>
      priority === 'P0' && reviewers.length === 1
        ? testimonies.find(({ reviewer }) => reviewer.name !== reviewers[0] && !reviewer.isNew)
        : undefined;
    const settled = findings.filter((finding) => !judgeOf(finding));
    for (const judge of testimonies) {
      const disputed = findings.filter((finding) => judgeOf(finding) === judge);
      if (disputed.length === 0) continue;
      const listed = disputed.map(({ id, severity, path, line, quote, message }) =>
        JSON.stringify({ id, severity, path, line, quote, issue: message }),
      );
      const concerned = brief.pieces.filter(({ name }) => disputed.some(({ path }) => path === name));
      const pieces = concerned.length > 0 ? concerned : brief.pieces;
      const [opinion] = await this.panel.hear(
        { ...brief, task: 'second_opinion', pieces, context: { ...brief.context, 'The findings': listed.join('\n') } },
        [judge.reviewer],
      );
      settled.push(...disputed.map((finding) => afterOpinion(finding, opinion?.answers ?? [], judge.reviewer.name)));
    }
    return this.#sift(settled);
  }

  #lowScore(task: Brief['task'], score: number | undefined): Finding[] {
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
  async #readingOf(id: string, testimonies: readonly Testimony[], claims: readonly string[]): Promise<Reading> {
    let evidence: Evidence | undefined;
    for (const { reviewer, answers } of testimonies) {
      const said = answers.flatMap(({ requirements }) => requirements ?? []).filter((one) => one.id === id);
      const cited = said.find(({ status }) => status === 'covered');
      const status = (said.find((one) => one.status !== 'missing') ?? said[0])?.status;
      if (!cited)
        return {
          id,
          status: status ?? 'missing',
          reason: `${reviewer.name} ${status ? `calls it ${status}` : 'says nothing of it'}`,
        };
      const place = await this.subject.witness.inCode(cited);
      if (typeof place === 'string' || !place.isChanged || claims.includes(place.path ?? '')) {
        const flaw = typeof place === 'string' ? place : 'it is not in changed code';
        return { id, status: 'missing', reason: `the citation of ${reviewer.name} does not count: ${flaw}` };
      }
      const ref = testimonies.map((one) => one.reviewer.name).join(' and ');
      evidence ??= { kind: 'reviewed', ref, path: place.path, line: place.line, detail: cited.quote?.slice(0, 300) };
    }
    return { id, status: 'covered', evidence };
  }
}
