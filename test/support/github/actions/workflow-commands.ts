const ANNOTATIONS = ['error', 'warning', 'notice'];
const KNOWN = new Set([
  ...ANNOTATIONS,
  ...['debug', 'echo', 'group', 'endgroup', 'stop-commands', 'add-mask', 'add-path', 'add-matcher', 'remove-matcher'],
  ...['set-env', 'set-output', 'save-state'],
]);

// The first must open its line, after any white space. The second may stand anywhere in it.
const FORMS = [
  { pattern: /^[\s\u0085]*::(.*?)::(.*)$/s, separator: ',', inData: /%(0D|0A|25)/g, inProperty: /%(0D|0A|25|3A|2C)/g },
  { pattern: /##\[(.*?)\](.*)$/s, separator: ';', inData: /%(0D|0A|25|3B|5D)/g, inProperty: /%(0D|0A|25|3B|5D)/g },
];

/** The commands that the runner would obey in one stream of output. */
export function commandsIn(output) {
  const commands = [];
  let resumeToken;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const isKnown = (name) => KNOWN.has(name) || name === resumeToken;
    const command = FORMS.map((form) => parse(line, form)).find((one) => one && isKnown(one.name));
    if (!command) continue;
    if (resumeToken === undefined) {
      commands.push(command);
      if (command.name === 'stop-commands') resumeToken = command.message.toLowerCase();
    } else if (command.name === resumeToken) resumeToken = undefined;
  }
  return commands;
}

function parse(line, { pattern, separator, inData, inProperty }) {
  const match = pattern.exec(line);
  if (!match) return undefined;
  const [name, ...rest] = match[1].split(' ');
  const pairs = rest
    .join(' ')
    .trim()
    .split(separator)
    .map((pair) => /^([^=]+)=(.+)$/s.exec(pair))
    .filter(Boolean);
  const properties = Object.fromEntries(
    pairs.map(([, key, value]) => [key, value.replace(inProperty, decodeURIComponent)]),
  );
  return { name: name.toLowerCase(), properties, message: match[2].replace(inData, decodeURIComponent) };
}

/** The annotations that a step keeps: ten of each level, cut at 4,096 characters. */
export function annotationsOf(commands) {
  return ANNOTATIONS.flatMap((level) => commands.filter(({ name }) => name === level).slice(0, 10)).map(
    ({ name, properties, message }) => ({ level: name, ...properties, message: message.slice(0, 4096) }),
  );
}

/** Reads a GITHUB_OUTPUT, GITHUB_ENV or GITHUB_STATE file. It throws where the runner would fail the step. */
export function parseCommandFile(text) {
  const values = {};
  const lines = text.split('\n');
  while (lines.length > 0) {
    const line = lines.shift();
    if (line === '') continue;
    const [, name, operator, rest] = /^(.+?)(=|<<)(.*)$/s.exec(line) ?? [];
    const end = operator === '<<' && rest ? lines.indexOf(rest) : -1;
    if (operator !== '=' && end < 0) throw new Error(`The runner cannot read this line of a command file: ${line}`);
    values[name] =
      operator === '='
        ? rest
        : lines
            .splice(0, end + 1)
            .slice(0, -1)
            .join('\n');
  }
  return values;
}
