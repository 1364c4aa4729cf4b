import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { picture, startBrowser } from '../support/browser.js';
import { KEY, patch, say, scriptedResponses, shell } from '../support/codex.js';
import { startConsole } from '../support/console.js';
import { project } from '../support/project.js';
import { bot, CLAIM, CONFIG, changed, ISSUE, SHOP } from '../support/shop.js';

let browser;
beforeAll(async () => {
  browser = await startBrowser('127.0.0.1');
});
afterAll(() => browser.close());

/** Opens the console's page. It may raise no error, and ask for nothing but itself. */
async function open({ url }) {
  const page = await browser.newPage();
  const events = new Set();
  page.on('request', (request) => request.url().startsWith('data:') || events.add(request.url()));
  page.on('pageerror', (error) => events.add(error.message)).on('console', (message) => events.add(message.text()));
  page.setDefaultTimeout(100_000);
  await page.evaluateOnNewDocument(() => {
    window.WebSocket = class extends WebSocket {
      constructor(address) {
        super(address);
        window.socket = this;
      }
    };
  });
  await page.setViewport({ width: 1360, height: 800 });
  await page.goto(url);
  onTestFinished(async () => {
    await page.close();
    expect([...events]).toEqual([url]);
  });
  const text = (selector) => page.$eval(selector, (element) => element.innerText);
  const sees = (selector, words) =>
    page.waitForFunction((at, wanted) => document.querySelector(at)?.innerText.includes(wanted), {}, selector, words);
  /** Presses Tab until the focus is on what has this label. */
  async function tabTo(label) {
    const focused = () =>
      page.evaluate(() => {
        const { ariaLabel, labels, tagName, innerText } = document.activeElement;
        return ariaLabel ?? labels?.[0]?.innerText ?? (tagName === 'BUTTON' ? innerText : '');
      });
    for (let presses = 0; !(await focused()).startsWith(label); presses++) {
      if (presses > 60) throw new Error(`The keyboard does not reach "${label}"`);
      await page.keyboard.press('Tab');
    }
  }
  return { page, text, sees, tabTo, keys: page.keyboard };
}

/** It waits while the file `hold` is there, so that a test can act in the middle of a turn. */
const AGENT = `
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
export default () => ({
  async send({ text }) {
    while (existsSync('hold')) await setTimeout(20);
    if (!text.includes('refund')) return { reply: text, tool_calls: [] };
    const call = { name: 'find_order', arguments: { id: 'A-17' }, result: { total: 40 } };
    return { reply: 'I found order A-17. Please call us about it.', tool_calls: [call] };
  },
});`;

test('by keyboard: chat, save a scenario, run it, reload midway, and see it fail as a page that stayed does', async () => {
  const app = project({ 'shop/greenproof.yml': 'agent: { module: agent.mjs }\n', 'shop/agent.mjs': AGENT });
  app.write({ 'shop/issues/45.md': ISSUE });
  const inShop = { start: (args) => app.start(args, { cwd: app.path('shop') }) };
  const served = await startConsole(inShop, ['--issue', 'issues/45.md']);
  const stayed = await open(served);
  const { page, text, sees, tabTo, keys } = await open(served);
  await picture(page, 'console-empty');
  await keys.type('Please refund order A-17\n');
  await sees('#chat-area', 'find_order({"id":"A-17"})');
  await tabTo('a call to find_order(');
  await keys.press('Space');
  await tabTo('Kind of check');
  await keys.type('calls');
  await tabTo('Text of the check');
  await keys.type('refund_order\n');
  await sees('#chat-area', 'a call to refund_order fails now');
  const claim = await page.$eval('#claim', ({ list }) => list.options[0].value);
  await tabTo('Requirement');
  await keys.type(claim);

  await page.reload();
  await sees('#chat-area', 'fails now');
  app.write({ 'shop/hold': '' });
  await tabTo('Save and run');
  await keys.press('Enter');
  await sees('#steps-area', 'answering');
  expect(parse(app.read('shop/scenarios/please_refund_order_a_17.yml'))).toEqual({
    scenario_id: 'please_refund_order_a_17',
    covers: ['#45: An order can be refunded'],
    turns: [
      {
        user: 'Please refund order A-17',
        checks: [
          { type: 'tool_call_matches', tool: 'find_order', arguments: { id: 'A-17' } },
          { type: 'tool_used', values: ['refund_order'] },
        ],
      },
    ],
  });

  const midway = await text('main');
  await page.reload();
  await sees('#steps-area', 'answering');
  expect(await text('main')).toBe(midway);
  await picture(page, 'console-midway');
  app.write({ 'shop/hold': null });
  await sees('#run-area', 'ended');
  const end = await text('main');
  expect(end).toMatch(/1 of 1, 1 failed.*Result failed.*0 of 1 passed.*Expected a call to refund_order/s);
  expect(await page.$$('[data-kind=scenario], [data-kind=conversation]')).toHaveLength(1);
  await picture(page, 'console');
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await page.setViewport({ width: 420, height: 800 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(420);
  await picture(page, 'console-narrow');
  await stayed.page.bringToFront();
  await stayed.sees('#run-area', 'ended');
  expect(await stayed.text('main')).toBe(end);
});

test('markup stays text, and a message is sent once although its socket drops before the answer', async () => {
  const app = project({ 'greenproof.yml': 'agent: { module: agent.mjs }\n', 'agent.mjs': AGENT });
  const { page, sees, text } = await open(await startConsole(app));
  const markup = '</script><img src=x onerror="document.title=1"><b>bold</b>';
  await sees('header', 'agent.mjs');
  await page.evaluate((message) => {
    document.getElementById('message').value = message;
    document.getElementById('send').click();
    window.socket.close();
  }, markup);
  await page.waitForFunction(() => document.getElementById('message').value === '');
  await sees('#chat-area', 'What must hold');
  const said = await page.$$eval('.said > span', (all) => all.map(({ firstChild }) => firstChild.data));
  expect(said).toEqual([markup, markup]);
  expect(await page.$('img')).toBeNull();
  expect(await text('#connection')).toBe('');
});

test('the real Codex repairs a change: its command is declined and its patch approved from the page', async () => {
  const [old, fixed] = [bot(), bot({ refund: 'Refunded' })].map((source) => source.split('\n')[0]);
  const steps = [shell('touch stray'), patch(`*** Update File: agent/bot.mjs\n@@\n-${old}\n+${fixed}`), say('Done')];
  const model = await scriptedResponses((_text, outputs) => steps[outputs.length]);
  const repair = { max_iterations: 1, coder: { codex: { ...model.settings, approval_policy: 'untrusted' } } };
  const config = `${CONFIG}confirm: { recheck: false }\nproof: { max_probes: 2 }\nrepair: ${JSON.stringify(repair)}`;
  const repo = changed({ ...SHOP, 'greenproof.yml': config }, CLAIM, 'Closes #1');
  const { page, text, sees, tabTo, keys } = await open(await startConsole(repo, [], { OPENAI_API_KEY: KEY }));
  await page.locator('#start-repair').click();
  await sees('#approvals-area', 'touch stray');
  expect(await page.title()).toMatch(/^Codex asks/);
  await page.reload();
  await sees('#approvals-area', 'touch stray');
  await tabTo('Decline');
  await keys.press('Enter');
  await sees('#approvals-area', `+${fixed}`);
  await picture(page, 'console-approval');
  await page.click('.approval button::-p-text(Approve)');
  await sees('#run-area', 'ended');
  await picture(page, 'console-repair');
  expect(await text('#steps-area')).toMatch(
    /scan.*requirements.*scenarios: repair.*exam.*iteration 1: the coder works.*approval\s*declined.*approval\s*granted.*fileChange.*noticed\s*probe.*iteration 1: accepted/s,
  );
  expect(await text('#report-area')).toMatch(/Result PASS.*accepted.*proven: refund/s);
  expect(await text('#run-area')).toContain('You granted 1 request');
  expect(await text('#approvals-area')).toBe('');
  expect(repo.git('status', '--porcelain')).toBe('M agent/bot.mjs');
});
