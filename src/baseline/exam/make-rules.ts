const MAKE_CALL = /(?:\bmake|\$\(MAKE\))((?:[ \t]+[\w./=-]+)+)/g;
/** A rule that builds is part of the code, so only those that judge are followed. */
const JUDGING = /test|check|lint|verify|spec/i;

/** The text of each rule of a Makefile that a command line calls, and of the judging rules that those depend on. */
export function calledRules(run: string, makefile: string): string[] {
  const rules = makefile.split(/\r?\n(?=[^\s#])/);
  const targetsIn = (text: string): string[] =>
    [...text.matchAll(MAKE_CALL)].flatMap(([, words = '']) => words.trim().split(/\s+/));
  const targets = new Set(targetsIn(run));
  const called = new Set<string>();
  for (const target of targets) {
    for (const rule of rules) {
      const [, names = '', needed = ''] = /^([^:=\n]+):(?!=)(.*)/.exec(rule) ?? [];
      if (!names.split(/\s+/).includes(target)) continue;
      called.add(rule.replace(/^#.*/gm, '').trim());
      for (const next of [...needed.split(/\s+/), ...targetsIn(rule)]) if (JUDGING.test(next)) targets.add(next);
    }
  }
  return [...called];
}
