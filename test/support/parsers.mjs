// The parsers that are our own, each with the pieces of its syntax. The fuzz test and the growth benchmark share them.

/** `load` imports a module of the source tree, or of its build. */
export async function ownParsers(load) {
  const modules = [
    'scenarios/placeholders',
    'coverage/claims',
    'issues/requirements/extract',
    'issues/requirements/issue-file',
    'hosts/commands',
    'hosts/closing-keywords',
    'agents/processes/frames',
    'scenarios/import/recordings',
    'verify/junit',
    'verify/sarif',
    'verify/report-paths',
    'review/scan/scan',
    'system/git/diff',
    'system/secrets',
    'scenarios/parse',
  ];
  const own = Object.assign({}, ...(await Promise.all(modules.map(load))));
  const paths = () => new own.ReportPaths('/nowhere', '/nowhere');
  const words = (text) => [...text.split(' '), ' ', '\n', 'a'];
  const json = '{ } [ ] , : " \\ null 1 ';
  const scan = (path) => (text) => own.scanDiff([own.addedFile(path, text)], new own.Secrets());
  const code = words(
    '" \' ` / \\ ( ) { = /* */ // # """ if it.skip( fetch( localhost http:// token :: @ TODO <<<<<<< >>>>>>> \t',
  );
  return {
    placeholders: [
      words('{{ }} { . [0] [ bindings x'),
      (text) => own.fillText(text, new Map([['bindings', { x: [1] }]])),
    ],
    claims: [words('Covers: #1 : => ` * > <!-- -->'), own.testClaims],
    requirements: [
      [
        ...words('# - * 1. [ ] [x] ( ) > ``` ` ** _ | --- : <!-- --> <details> Given When Then (manual) \t . id:'),
        '## Acceptance criteria\n',
        '\n- ',
        '\n\n',
        '  - ',
      ],
      (text) => own.extractRequirements(own.parseIssueFile('1.md', text)),
    ],
    commands: [
      words('/greenproof waive attest abcdef1 ` > <code> <!-- --> * ['),
      (body) => own.commandsIn({ body: `/greenproof ${body}`, isByBot: false }),
    ],
    keywords: [words('Closes fixes # 1 / https:// . - [ ]( /issues/'), own.closedBy],
    frames: [words(`${json}"id": "reply":`), (line) => [own.frameIn(line), own.claimedId(line)]],
    recordings: [
      words(`${json}{"role":"user","content":"a"} {"role":"assistant","tool_calls":[{}]} {"messages": {"role":"tool"}`),
      (text) => own.readRecordings('a.jsonl', text),
    ],
    junit: [
      [
        ...words(
          '<testsuite> </testsuite> <testcase/> <testcase> </testcase> <failure/> <skipped/> &#0; & \u001b[ ../',
        ),
        '<testcase name="a.b" line="x" file="/a"/>',
      ],
      (text) => own.readJunit('a.xml', `<testsuites>${text}</testsuites>`, paths()),
    ],
    sarif: [
      words('/ ../ % file: {0} { \\ \0'),
      (uri) => {
        const result = {
          message: { text: uri, arguments: ['a'] },
          locations: [{ physicalLocation: { artifactLocation: { uri } } }],
        };
        return own.readSarif(
          'a.sarif',
          JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: {} }, results: [result] }] }),
          paths(),
        );
      },
    ],
    yaml: [
      words(`${json}- # & * ! | ? --- scenario_id: turns: user: covers: #45:`),
      (text) => own.parseScenarioFile('a.yml', text),
    ],
    javascript: [code, scan('a.js')],
    python: [code, scan('a.py')],
  };
}
