import type { Rule } from './rule.js';
import { IN_STRING, type Source } from './source.js';

/** A string that starts with a host, with or without a scheme. */
const ADDRESS =
  /["'`]((?:jdbc:)?[a-z][a-z\d+.-]{0,30}:\/\/(?:[^\s/@"'`]{1,100}@)?)?(\[::1\]|[\w.-]{1,200})(:[^\s/"'`]{0,40})?(?=[/?"'`])/gi;
const THIS_MACHINE = /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\]|host\.docker\.internal)$/i;
const PRIVATE_NAME = /\.(?:localhost|ngrok(?:-free)?\.(?:io|app|dev))$|(?<!\.cluster)\.local$/i;
const STAGE_LABEL =
  /(?:^|[.-])(?:dev|develop|staging|stage|stg|qa|uat|preprod)\d*[.-](?=.*\.)|^(?:dev|staging)[.-]|-staging\./i;
/** Public sites that are called so. */
const PUBLIC_SITE =
  /^dev\.(?:to|java|azure\.com|mysql\.com|w3\.org|twitter\.com|botframework\.com|virtualearth\.net|maxmind\.com)$/i;

/** The call that the string is handed to, if it makes a connection. */
const CONNECTS =
  /(?:\b(?:fetch|axios|got|ky|get|post|put|patch|delete|head|request|urlopen|goto|io|open|create|uri|url|from_url|create_(?:async_)?engine|NewRequest\w*|Dial\w*|forAddress|forTarget|target)|connect\w*|Client\w*|Pool|Redis|Socket|EventSource|Sequelize)(?:::new)?\s*\(/i;
const ADDRESS_NAME =
  /(?:url|uri|endpoint|host|hostname|base|server|api|dsn|addr|address|backend|broker|database|db|conn\w*|service|gateway)\W*$/i;
const ASSIGNED_NAME = /([\w$]+)["']?\s*(?::[^=:,(]{1,30}=|\s(?:string)\s*=|:=|=|:)\s*[a-z]?$/i;
const NO_CONNECTION =
  /(?<!export )default|fallback|listen|\bbind|\bserve\b|ListenAndServe|unwrap_or|or_?else|getenv|environ|\benv\b|getProperty|\|\||\?\?|\bor\b|[=!]=|\bin\b|starts_?with|includes|contains|equals|\bassert|\bprint|console\.|\blog(?:ger|ging)?\b|placeholder|example|\bflag\.|add_argument|\.option\(/i;
const MEANT_FOR_DEVELOPMENT =
  /(?:^|_|\b)(?:dev|development|local|localhost|loopback|staging|test|mock|fake|dummy|emulator|sandbox|redirect|callback|origin)(?:_|\b)/i;

export const localUrl: Rule = {
  kind: 'local-url',
  priority: 'P0',
  trigger: /["'`][^\s"'`]*(?:local|127\.|0\.0\.0\.0|::1|docker\.internal|ngrok|\b(?:dev|stag|stg|qa|uat|preprod))/i,
  places: ['shipped'],
  message: 'Shipped code connects to a local, development or staging host.',
  fix: 'Read the address from the configuration.',
  subjectAt(source, at) {
    if (!source.language || source.language === 'script') return undefined;
    const code = source.code(at);
    for (const { 1: scheme, 2: host = '', 3: port = '', index } of (source.lines[at] ?? '').matchAll(ADDRESS)) {
      const startsString = code[index] === IN_STRING && code[index - 1] !== IN_STRING;
      // A port that is worked out belongs to a server that the program itself knows of.
      const isFixed = /^(?::\d+)?$/.test(port);
      const isLocal = THIS_MACHINE.test(host) || (scheme !== undefined && isStage(host));
      if (startsString && isFixed && isLocal && connects(source, at, index, { scheme, port })) return host + port;
    }
    return undefined;
  },
};

function isStage(host: string): boolean {
  return PRIVATE_NAME.test(host) || (STAGE_LABEL.test(host) && !PUBLIC_SITE.test(host));
}

function connects(
  source: Source,
  at: number,
  column: number,
  { scheme, port }: { scheme?: string; port: string },
): boolean {
  const lead = (source.lines[at] ?? '').slice(0, column);
  const statement = statementBefore(source, at, column);
  const name = ASSIGNED_NAME.exec(`${lead.trim() === '' ? statement : lead}`.trimEnd().slice(-100))?.[1] ?? '';
  const isParameter =
    /\b(?:def|function|constructor)\b[^)]*$|^\s*(?:const|let) \{[^}]*$/.test(statement) ||
    /^[^(]*\)\s*=>/.test(source.code(at).slice(column));
  // The second argument of `new URL(path, base)` or `settings.get(key, default)`.
  const isSecondary = /(?:\bURL|\.get)\([^(){]*,\s*$/.test(statement);
  const isMeant = MEANT_FOR_DEVELOPMENT.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
  if (isParameter || isSecondary || isMeant || NO_CONNECTION.test(statement) || source.isConditional(at, column))
    return false;
  const isHanded =
    CONNECTS.test(statement) &&
    (scheme !== undefined || /connect|dial|client|pool|redis|socket\(|forAddress/i.test(statement));
  if (name === '')
    return isHanded && !/\[[^\]]*$/.test(statement) && (port !== '' || !/\b(?:URL|URI)\(/.test(statement));
  return (
    ADDRESS_NAME.test(name) &&
    (isHanded || (scheme !== undefined && (port !== '' || !THIS_MACHINE.test(hostAndRouteAt(source, at, column)))))
  );
}

function hostAndRouteAt({ lines }: Source, at: number, column: number): string {
  return /\/\/([^/"'`]*\/?[\w-]*)/.exec((lines[at] ?? '').slice(column))?.[1] ?? '';
}

/** The code that leads up to a column, with the heads of the calls and literals that it stands in. */
function statementBefore(source: Source, at: number, column: number): string {
  const heads: string[] = [];
  for (const opener of source.openers(at)) {
    const head = source.code(opener).trim();
    if (!/(?:[([=,?|]|[=(,:]\s*\{|\w\{)$/.test(head)) break;
    heads.unshift(head);
  }
  return [...heads, source.code(at).slice(0, column).trimStart()].join(' ');
}
