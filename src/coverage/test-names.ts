import { type TestResult, testLabel } from '../domain/verification.js';

/** The tests that a claim names: by their whole name in one of the usual spellings, else by their own part of it. */
export function testsNamed<T extends { test: TestResult }>(wanted: string, candidates: readonly T[]): T[] {
  const name = spaced(wanted);
  const exact = candidates.filter(({ test }) => spellingsOf(test).includes(name));
  if (exact.length > 0) return exact;
  const isPart = (spelling: string): boolean => spelling.endsWith(` > ${name}`) || spelling.startsWith(`${name}[`);
  return candidates.filter(({ test }) => spellingsOf(test).some(isPart));
}

function spellingsOf(test: TestResult): string[] {
  const { name, classname, path } = test;
  const owners = [classname, path].filter((owner) => owner);
  const qualified = owners.flatMap((owner) => ['.', '::', ' ', ' > '].map((joint) => `${owner}${joint}${name}`));
  return [name, testLabel(test), ...qualified].map(spaced);
}

function spaced(name: string): string {
  return name.normalize().replace(/\s+/g, ' ').trim();
}
