import { anywhere, atStart, inLowerCase, whole } from './pattern.js';

// Each pattern starts at the clause's subject or verb: "The test page shows a timer" only mentions tests.

// V8 writes out a group that repeats up to three times, which is slow for those that stand in many places.
const MODAL = '(?:(?:must|should|shall|will|still|all|also|continues? to) ){0,4}';
const BE = `${MODAL}(?:(?:is|are|be|remains?|stays?|(?:has|have) been) )?`;
const AND = '(?:,? and |, | ?[/&+] ?)';

const TEST_ADJECTIVE =
  'the|an?|all|new|more|existing|current|relevant|automated|unit|integration|regression|e2e|end-to-end|smoke|full|whole|missing|and' +
  '|focused|targeted|scoped|dedicated|additional|updated|web|cli|api|ui|component|browser';
const TESTS = `(?:(?:${TEST_ADJECTIVE}),? ){0,5}(?:tests?(?: suites?| cases?)?|specs)`;
const COVERAGE = `(?:(?:${TEST_ADJECTIVE}) ){1,3}(?:test )?coverage|test coverage`;
const RUNNER =
  'npm|npx|pnpm|yarn|bunx?|deno|cargo|go (?:test|vet|build)|make (?:test|check|lint)|pytest|mvn|gradlew?|dotnet|tsc|eslint|biome|ruff|mypy';
const CHECK =
  `(?:${TESTS}|(?:(?:the|all) )?(?:type[ -]?check(?:s|er|ing)?|lint(?:ers?|ing)?|format(?:ter|ting)|build|ci(?: pipeline| build)?)(?: checks?)?` +
  `|\`(?:${RUNNER})\\b[^\`]{0,80}\`|(?:${RUNNER})(?: (?!and |is |no )[\\w.:/()=-]{1,30}){0,5})`;
const PASSES = `${MODAL}(?:pass(?:es)?|succeeds?|runs? clean(?:ly)?|${BE}(?:passing|green|clean))`;
const WHERE =
  '(?: (?:locally|cleanly|unchanged|in ci|on ci|with(?:out| no) (?:new )?(?:errors|warnings)|(?:when|if) \\S{1,30} (?:is |was )?(?:changed|touched)))?';
const PROCESS = inLowerCase(
  whole(
    `(?:(?:ensure|make sure|verify) (?:that )?)?${CHECK}(?:${AND}${CHECK}){0,4} ${PASSES}${WHERE}`,
    'no (?:new )?(?:lint(?:er|ing)?|type(?:script)?|compiler) (?:errors|warnings)(?: or warnings)?',
  ),
);

const FOR_TESTS = inLowerCase(
  atStart(
    `(?:[\\w-]{1,30} ){1,3}tests ${MODAL}(?:cover|verify|exercise|assert)`,
    `(?:focused|targeted|new) (?:[\\w-]{1,30} ){0,4}tests ${MODAL}pass (?:for|with)`,
    `(?:${TESTS}|${COVERAGE}) ${MODAL}(?:covers?|verif(?:y|ies)|exercises?|asserts?|exists?|${BE}(?:added|written|updated)(?= for| to cover| that|$))`,
    `\\S{1,80} ${MODAL}(?:has|have|gets?) ${TESTS}$|(?:\\S{1,40} ){1,4}(?:is|are|be) covered by ${TESTS}$`,
    `(?:add|write|extend|update) ${TESTS}(?= (?:for|of|to cover|to verify|that|covering|which)|$)`,
    `(?:(?:${TEST_ADJECTIVE}) ){0,3}(?:unit|integration|regression|e2e) tests (?:for|covering)(?!.* (?:is|are|run|pass)\\b)`,
    `(?:add|increase|improve) (?:unit )?test coverage`,
  ),
);

const DOCUMENT =
  '(?:(?:the|an?|user|api|developer|relevant) ){0,4}(?:`?(?:readme|changelog|contributing)(?:\\.md)?`?|docs|documentation|' +
  '(?:[\\w-]{1,20} ){0,2}guide(?:line)?s?|release notes|`?docs/[\\w./-]{1,80}`?|`?[\\w./-]{1,80}\\.(?:mdx?|rst)`?)';
const VERSION = '`?[v^~]?\\d+(?:\\.[\\dx]+){1,2}`?';
const FILE =
  '(?:the (?:\\S{1,40} )?module|`?[\\w.-]{0,60}(?:/[\\w.-]{1,60}){0,6}\\.(?:[cm]?[jt]sx?|py|go|rs|rb|java)`?)';
const NAME = '(?:the (?:function|method|class|type|variable|constant) )?`?[\\w$]{1,60}(?:\\(\\))?`?';
const PACKAGE = '(?:the )?`?[@\\w./:-]{1,80}`?(?: (?:dependency|package|crate))?';
const FOR_EDIT = inLowerCase(
  atStart(
    `${DOCUMENT}(?:${AND}${DOCUMENT}){0,4} ${MODAL}(?:(?:explain|describe|document|mention|cover|state|say|list|include)s?|specif(?:y|ies)|links? to|${BE}(?:updated|written)(?= to| with| for| accordingly|$))`,
    `(?:update|write|improve|correct) ${DOCUMENT}(?= (?:to|with|for|about|accordingly|and)|$)`,
    `add ${DOCUMENT} (?:[\\w-]{1,30} ){0,2}(?:section|page|note|entry|example)s?(?= (?:for|on|about|that)|$)`,
    `add (?:an? )?(?:[\\w-]{1,30} ){0,2}(?:section|page|note|entry|example)s? (?:.{1,120} )?to ${DOCUMENT}$`,
    `${DOCUMENT}(?:${AND}[\\w./-]{1,60}){0,2} no longer (?:mention|reference|describe|list)s?`,
    `(?:document|explain|describe|mention) .{1,200} in ${DOCUMENT}$|document (?:the|how|all|why)|docs: (?:explain|describe|document|update)`,
    `.{1,120} (?:is|are|be) (?:documented|explained|described) in ${DOCUMENT}$|(?:add )?(?:an? )?changelog entry(?: is)?(?: added)?$`,
    `\`[@\\w./-]{1,60}\` ${BE}(?:at|(?:bumped|upgraded|pinned) to) (?:version )?\`?[v^~]?\\d+\\.\\d+\\.\\d+\`?$`,
    `(?:bump|upgrade|update|pin) (?:dependency )?${PACKAGE} (?:from ${VERSION} )?to (?:version )?${VERSION}$`,
    `${PACKAGE} ${BE}(?:(?:bumped|upgraded|updated|pinned) (?:from ${VERSION} )?(?:to|at) (?:version )?|at version )${VERSION}$`,
    `${NAME} (?:is|be|(?:must|should) be) renamed to ${NAME}$|rename ${NAME} to ${NAME}$`,
    `${FILE} (?:moves|${BE}(?:moved|renamed))(?: (?:in)?to \\S{1,80})?$|(?:move|rename) ${FILE} (?:in)?to \\S{1,80}$`,
  ),
);

const FOR_PERSON = inLowerCase(
  atStart(
    `.{1,80} ${MODAL}(?:looks?|feels?) (?:right|good|fine|natural|polished|correct)`,
    '(?:manually|visually) (?:test|verif|check|inspect|confirm)\\p{L}{0,3}|(?:tested|verified|checked) (?:manually|visually|by hand)',
    `(?:the )?(?:code|pr|pull request) ${BE}(?:peer[ -])?(?:reviewed|approved)(?: by .{1,40})?$`,
  ),
);

const STAYS = anywhere(
  '(?<!\\b(?:is|are|be|but|i|we) )still (?!be |not )\\p{L}+|continues? to work|keeps? working|(?:works?|behaves?) as (?:before|today)',
  '(?:is|are|remains?|stays?|be) (?:unchanged|unaffected)|^no regressions?',
);
/** "Still works after a restart" and "still works offline" may be the very thing that is asked for. */
const CONDITION = anywhere(
  'after|when(?:ever)?|if|even|while|once|despite|during|until|unless|with(?:out)?|on|offline|now|new|instead|but|only|no longer',
);

/** What is there today cannot be the new thing, under whatever condition it is to stay. */
const OF_TODAY = atStart('(?:(?:the|all) )?(?:existing|current)');
const GOES_ON = anywhere(
  'continues? to|still|(?:keep|preserve|retain)s? (?:the|its|their) (?:current|existing)|unchanged|as before',
);
const CHANGES = anywhere('after|even|despite|now|new|instead|but|only|no longer|also');

/** "The type check passes". */
export function asksToPassChecks(clause: string): boolean {
  return PROCESS.test(clause);
}

/** "Tests cover the empty cart". */
export function asksForTests(clause: string): boolean {
  return FOR_TESTS.test(clause);
}

/** "The README explains the rule", a dependency's version, or a file's place. */
export function asksForEdit(clause: string): boolean {
  return FOR_EDIT.test(clause);
}

/** "It looks right in both themes". */
export function asksForPerson(clause: string): boolean {
  return FOR_PERSON.test(clause);
}

/** "Smaller orders still pay 5". */
export function asksToKeep(clause: string): boolean {
  if (OF_TODAY.test(clause) && GOES_ON.test(clause) && !CHANGES.test(clause)) return true;
  return STAYS.test(clause) && !CONDITION.test(clause) && !/, | and |: /.test(clause);
}
