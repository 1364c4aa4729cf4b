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
    'verify/reports/test-report',
    'verify/reports/sarif',
    'verify/reports/report-paths',
    'verify/reports/report-text',
    'coverage/test-names',
    'review/scan/scan',
    'system/git/diff',
    'system/secrets',
    'scenarios/parse',
  ];
  const own = Object.assign({}, ...(await Promise.all(modules.map(load))));
  const paths = () => new own.ReportPaths('/nowhere', '/nowhere');
  const source = (text) => ({ file: 'a', chunks: [text], text: new own.ReportText(paths(), new own.Secrets()) });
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
      (text) => own.readTestReport(source(`<testsuites>${text}</testsuites>`)),
    ],
    trx: [
      [
        ...words('<Results> </Results> <InnerResults> </InnerResults> <R/> <R> </R> <ResultSummary/>'),
        '<R outcome="Passed"/>',
      ],
      (text) => own.readTestReport(source(`<TestRun>${text}</TestRun>`)),
    ],
    tap: [
      [...words('ok not 1 1..1 # SKIP TODO time= { } --- ... - \\ message:'), '\n    ', '\nnot ok ', '\n  ---\n  '],
      (text) => own.readTestReport(source(`TAP version 14\n${text}`)),
    ],
    ctrf: [
      words(`${json}{"name":"a","status":"failed"} "suite": "Action"`),
      (text) => own.readTestReport(source(`{"results":{"tests":[${text}]}}`)),
    ],
    go: [
      [
        ...words('{ " \\ # FAIL'),
        ' [build failed]',
        ...['run', 'fail', 'output'].map((Action) => `${JSON.stringify({ Action, Test: 'T', Output: ' a.go:1: ' })}\n`),
      ],
      (text) => own.readTestReport(source(`{"Action":"start"}\n${text}`)),
    ],
    names: [
      words('. / :: > [ ] ( ) $ A Test _'),
      (name) => own.testsNamed('a > b', [{ test: { name, classname: name, suites: [name] } }]),
    ],
    sarif: [
      words('/ ../ % file: {0} { \\ \0'),
      (uri) => {
        const result = {
          message: { text: uri, arguments: ['a'] },
          locations: [{ physicalLocation: { artifactLocation: { uri } } }],
        };
        const report = JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: {} }, results: [result] }] });
        return own.readSarif(source(report), { paths: paths(), endingIn: async () => [] });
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
