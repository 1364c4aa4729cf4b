import type { Decision, Expectation } from './decision.js';
import { excerpt } from './text.js';
import type { Verdict } from './verdict.js';

// What every report says about a decision. The HTML page uses it too, so it needs nothing of Node.

const ASKS: Record<Decision['kind'], string> = {
  expectation: '',
  removed_test: '',
  manual: 'Check by hand: ',
  edit: 'Check that the diff does this: ',
  process: 'Check that this holds: ',
};

export function decisionTitle({ kind, summary, path }: Decision): string {
  return `${ASKS[kind]}${summary}${path === undefined ? '' : ` in ${path}`}`;
}

/** Why the gate could not settle a requirement by itself. */
export function decisionReasons({ settles }: Decision, { coverage }: Pick<Verdict, 'coverage'>): string[] {
  const gaps = coverage.requirements.filter(({ id }) => settles.includes(id)).flatMap((one) => one.gaps);
  return gaps.map(({ ref, kind, detail = kind }) => `${ref}: ${detail}`);
}

export function askedBy({ requirement }: Expectation): string {
  return requirement ? `seems to be asked for by "${excerpt(requirement.text, 200)}"` : 'no requirement asks for this';
}

/** Old beside new, as the lines of a diff. */
export function expectationLines({ before, after }: Expectation, max: number): string[] {
  const marked = (text: string, mark: string): string[] => {
    const lines = text.split('\n').filter((line) => line !== '');
    return [...lines.slice(0, max), ...(lines.length > max ? [`... and ${lines.length - max} more lines`] : [])].map(
      (line) => `${mark} ${line}`,
    );
  };
  return [...marked(before, '-'), ...marked(after ?? '(it no longer runs)', '+')];
}
