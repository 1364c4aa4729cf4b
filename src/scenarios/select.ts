import { BlockedError, type Problem } from '../domain/problem.js';
import type { Scenario } from '../domain/scenario.js';
import { didYouMean } from '../system/nearest.js';
import { pythonRepr } from './matching/python-repr.js';

export interface Filter {
  /** Ids that were asked for by name. Each must exist. */
  ids?: readonly string[];
  /** Ids from an earlier report, which may have been renamed since. */
  failedIds?: readonly string[];
  tags?: readonly string[];
  allowDestructive: boolean;
}

export interface Selection {
  selected: Scenario[];
  /** Destructive scenarios that the filter would otherwise have taken. */
  skipped: Scenario[];
}

/** Any tag matches; ids and tags must both match. Throws where nothing is selected, since that must not look green. */
export function selectScenarios(suite: readonly Scenario[], filter: Filter): Selection {
  const ids = new Set([...(filter.ids ?? []), ...(filter.failedIds ?? [])].map((id) => id.normalize()));
  const tags = new Set(filter.tags?.map((tag) => tag.normalize()));
  const matching = suite.filter(
    (scenario) =>
      (ids.size === 0 || ids.has(scenario.scenario_id)) &&
      (tags.size === 0 || scenario.tags.some((tag) => tags.has(tag))),
  );
  const isAllowed = (scenario: Scenario): boolean => filter.allowDestructive || !scenario.destructive;
  const selection = { selected: matching.filter(isAllowed), skipped: matching.filter((one) => !isAllowed(one)) };
  const problems = unknownIds(suite, filter.ids ?? []);
  if (selection.selected.length === 0) problems.unshift(nothingSelected(ids, tags, filter, selection));
  if (problems.length > 0) throw new BlockedError(problems);
  return selection;
}

function unknownIds(suite: readonly Scenario[], ids: readonly string[]): Problem[] {
  const known = new Set(ids.length > 0 ? suite.map((scenario) => scenario.scenario_id) : []);
  return ids
    .filter((id) => !known.has(id.normalize()))
    .map((id) => ({ message: `No scenario has the id "${id}"`, fix: didYouMean(id, known) ?? 'Check --scenario.' }));
}

function nothingSelected(ids: Set<string>, tags: Set<string>, filter: Filter, { skipped }: Selection): Problem {
  const details = [
    ids.size > 0 && `scenario ids=${pythonRepr([...ids].sort())}`,
    tags.size > 0 && `tags=${pythonRepr([...tags].sort())}`,
    !filter.allowDestructive && 'destructive scenarios excluded',
  ].filter(Boolean);
  const allow = 'Allow destructive scenarios with --allow-destructive, or for the gate with "gate.destructive: run".';
  const fix = skipped.length > 0 ? allow : 'Widen the selection.';
  return { message: `No scenarios matched the current selection (${details.join(', ')}).`, fix };
}
