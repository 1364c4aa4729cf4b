const MAKE_CALL = /(?:\bmake|\$\(MAKE\))((?:[ \t]+[\w./=-]+)*)/g;
/** A rule that builds is part of the code, so only those that judge are followed. */
const JUDGING = /test|check|lint|verify|spec/i;

interface Rule {
  names: string[];
  needed: string[];
  text: string;
}

/** The text of each rule of a Makefile that a command line calls, and of the judging rules that those depend on. */
export function calledRules(run: string, makefile: string): string[] {
  const rules = makefile.split(/\r?\n(?=[^\s#])/).flatMap(ruleOf);
  const first = rules.find(({ names }) => !names[0]?.startsWith('.'));
  const byDefault = first ? [...first.names, ...first.needed].filter((name) => JUDGING.test(name)) : [];
  const targets = new Set(callsIn(run).flatMap((named) => (named.length > 0 ? named : byDefault)));
  const called = new Set<string>();
  for (const target of targets) {
    for (const { needed, text } of rules.filter(({ names }) => names.includes(target))) {
      called.add(text);
      for (const next of [...needed, ...callsIn(text).flat()]) if (JUDGING.test(next)) targets.add(next);
    }
  }
  return [...called];
}

function ruleOf(text: string): Rule[] {
  const [, names, needed = ''] = /^([^:=\n#]+):(?!=)(.*)/.exec(text) ?? [];
  return names ? [{ names: wordsOf(names), needed: wordsOf(needed), text: text.replace(/^#.*/gm, '').trim() }] : [];
}

/** The targets of each call of make: its words, without options and variables. */
function callsIn(text: string): string[][] {
  return [...text.matchAll(MAKE_CALL)].map(([, words = '']) =>
    wordsOf(words).filter((word) => !/^-|=|^\d+$/.test(word)),
  );
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
