import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { picture, startBrowser } from '../support/browser.js';
import { KEY, say, scriptedResponses, shell } from '../support/codex.js';
import { startGitHub } from '../support/github/index.js';
import { harness, one, turn } from '../support/harness.js';
import { project } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { BREAKING, CONFIG, changed, SHOP } from '../support/shop.js';
import { PROVEN, survivor, verdictWith, WEAK } from '../support/verdicts.js';

let browser;
beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser.close());

/** Opens a project's report. It may raise no error, and ask for nothing but itself. */
async function open(app) {
  const page = await browser.newPage();
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('pageerror', (error) => events.push(error.message)).on('console', (message) => events.push(message.text()));
  const url = pathToFileURL(app.path('artifacts/reports/report.html')).href;
  await page.setViewport({ width: 1100, height: 800 });
  await page.goto(url);
  onTestFinished(() => expect(events).toEqual([url]));
  return { page, text: (selector = 'main') => page.$eval(selector, (element) => element.innerText) };
}

test("a failed gate shows its findings, the base beside the head, the repair and Codex's steps, in light and dark", async () => {
  const escalate = { sandbox_permissions: 'require_escalated', justification: 'please' };
  const model = await scriptedResponses((_text, [output]) => (output ? say('Done') : shell('echo out', escalate)));
  const repair = {
    mode: 'auto',
    max_iterations: 1,
    coder: { codex: { ...model.settings, approval_policy: 'on-request' } },
  };
  const repo = changed(
    { ...SHOP, 'greenproof.yml': `${CONFIG}repair: ${JSON.stringify(repair)}` },
    { ...BREAKING, 'a.js': "fetch('http://localhost:1');" },
  );
  await repo.run(['repair', '--issue', 'issues/1.md'], { env: { OPENAI_API_KEY: KEY } });
  const { page, text } = await open(repo);
  expect(await text()).toMatch(
    /FAIL.*changed nothing.*Gates.*fetch\('http.*proven: refund.*2 of 3 passed.*approval\s*declined/s,
  );
  expect(await text('.sides')).toMatch(/Base.*We open at nine.*Head.*No idea/s);
  expect(await text('.rates')).toMatch(
    /hours\s+regression\s+Head\s+0 of 5 \(0% to 43%\)\s+Base\s+5 of 5 \(57% to 100%\)/,
  );
  const bands = await page.$$eval('.band', (all) => all.map(({ style }) => [style.left, style.width].map(parseFloat)));
  expect(bands.slice(0, 2).flat().map(Math.round)).toEqual([0, 43, 57, 43]);
  const backgrounds = [];
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    await picture(page, `report-${value}`);
  }
  expect(new Set(backgrounds).size).toBe(2);
});

test('markup stays text; the matrix and the charts are there; the keyboard opens a scenario', async () => {
  const markup = '</script><img src=x onerror="document.title=1"><!--<script>';
  const app = harness([
    one('fine', turn('do list')),
    one(markup, turn(markup, 'img', { variants: { slang: 'other' } }), turn('do refund')),
  ]);
  await app.run(['confirm', '--repeat', '3']);
  const { page, text } = await open(app);
  expect([await text('summary b'), await page.title(), await page.$('img')]).toEqual([
    markup,
    'Greenproof: failed',
    null,
  ]);
  expect(await text()).toMatch(/median \d+ ms.*0 of 3 repeats.*canonical\s+slang.*turn_1 → turn_2/s);
  await picture(page, 'report-matrix');
  await page.keyboard.press('Tab');
  await page.keyboard.type('fine');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('.call');
  expect(await text()).toMatch(/1 of 2 shown.*list\(\{\}\)/s);
});

test('it says why a check counts, what a weak one has to assert, and shows a planted fault as a diff', async () => {
  const app = changed(SHOP, BREAKING);
  await app.run(['gate', '--issue', 'issues/1.md']);
  const verdict = verdictWith([[{ ...PROVEN, probed: false }], [WEAK]], { findings: [survivor('<b>a</b>', 'b')] });
  const file = 'artifacts/reports/report.html';
  const data = JSON.stringify(verdict).replaceAll('<', '\\u003c');
  app.write({ [file]: app.read(file).replace(/(?<=id="verdict\.json">)[^<]*/, () => data) });
  const { text } = await open(app);
  for (const part of ['1 of 2 covered: 1 proven', `${PROVEN.detail}; not probed`, WEAK.detail, `Fix: ${WEAK.fix}`])
    expect(await text()).toContain(part);
  expect([await text('pre .bad'), await text('pre .good')]).toEqual(['- <b>a</b>', '+ b']);
});

test('of 10,000 scenarios it draws one page, failures first', async () => {
  const app = harness(
    Array.from({ length: 10_000 }, (_, n) => one(`s${n}`, turn(`say ${n}`, n === 9999 ? 'no' : 'say'))),
  );
  await app.run(['run']);
  const { page, text } = await open(app);
  expect([await text('summary b'), (await page.$$('details')).length]).toEqual(['s9999', 50]);
  await page.type('input', 'say 1234');
  expect([await text('summary b'), await text('[role=status]')]).toEqual(['s1234', '1 of 10000 shown']);
});

const COMMENT_STYLE = `body { font: 14px/1.5 system-ui, sans-serif; color: #1f2328; margin: 8px; padding: 0 16px 16px; border: 1px solid #d1d9e0; border-radius: 6px }
table { border-collapse: collapse } td, th { border: 1px solid #d1d9e0; padding: 5px 12px } a { color: #0969da }
code { background: #f1f3f5; font-size: 85% } pre { background: #f1f3f5; padding: 12px; white-space: pre-wrap }`;

test("the comment on the example's flawed change reads as a page", async () => {
  const app = project();
  await app.run(['demo', '.']);
  app.git('checkout', '-qb', 'change', 'HEAD~');
  const server = await startGitHub({ git: app });
  const [, title, body] = /^# (.*)\n([\s\S]*)/m.exec(app.read('issues/45.md'));
  const { number } = server.addIssue({ title, body });
  app.commit({ 'suite/refunds.yml': app.read('suite/refunds.yml').replaceAll('#45', `#${number}`) });
  const pull = server.addPull({ body: `Closes #${number}` });
  await runAction({ server, pull });
  const page = await browser.newPage();
  await page.setViewport({ width: 900, height: 600 });
  await page.setContent(
    `<style>${COMMENT_STYLE}</style>${new MarkdownIt({ html: true }).render(pull.comments[0].body)}`,
  );
  await page.$$eval('details[open]', (folds) => folds.slice(1).map((fold) => fold.removeAttribute('open')));
  expect(await page.$eval('body', ({ innerText }) => innerText)).toMatch(
    /^\W*Greenproof: FAIL.*Expected.*Evidence.*Handoff for a coding agent.*The agent took \d+ calls/s,
  );
  await picture(page, 'comment');
});

test('failures come first, the gravest on top', async () => {
  const failing = (priority) => ({ ...one(`fails_${priority}`, turn('a', 'b')), priority });
  const app = harness([one('fine', turn('a')), failing('P2'), failing('P0')]);
  await app.run(['run']);
  const { page } = await open(app);
  const names = await page.$$eval('summary b', (all) => all.map(({ textContent }) => textContent));
  expect(names).toEqual(['fails_P0', 'fails_P2', 'fine']);
});
