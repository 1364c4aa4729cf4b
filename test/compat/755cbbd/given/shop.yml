# The project whose reports, comment and review are kept. Its change adds refunds and breaks two replies.
base:
  .gitignore: |
    artifacts
  greenproof.yml: |
    agent: { module: agent/adapter.mjs }
    review:
      reviewers: [{ name: reader, command: [node, tools/reviewer.mjs] }]
    repair:
      coder: { command: [node, tools/coder.mjs] }
  issues/1.md: |
    # Refunds

    ## Acceptance criteria

    - [ ] An order can be refunded
  agent/adapter.mjs: |
    import { replies } from './replies.mjs';

    export default () => ({
      runtime: () => ({ provider: 'shop', model: 'one' }),
      send: ({ text }) => ({
        reply: replies[text] ?? 'Sorry',
        tool_calls: [{ name: 'look_up', arguments: { topic: text } }],
        usage: { input_tokens: 3, output_tokens: 2 },
      }),
    });
  agent/replies.mjs: |
    export const replies = {
      hello: 'Hello there',
      hours: 'We open at nine',
    };
  scenarios/shop.yml: |
    - scenario_id: hello
      turns: [{ user: hello, checks: [{ type: assistant_contains_all, values: [Hello] }] }]
    - scenario_id: hours
      turns: [{ user: hours, checks: [{ type: assistant_contains_all, values: [nine] }] }]
  tools/reviewer.mjs: |
    await process.stdin.toArray();
    const remark = { severity: 'major', category: 'correctness', path: 'agent/replies.mjs', line: 4 };
    const words = { quote: "refund: 'Refunded'", issue: 'No order is looked up', suggestion: 'Look it up' };
    console.log(JSON.stringify({ findings: process.env.STRICT_REVIEW ? [{ ...remark, ...words }] : [], score: 90 }));
  # Mends one reply in each attempt, and notes the attempt in CODER_LOG. With CODER_PAUSES it waits before the last.
  tools/coder.mjs: |
    import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';

    await process.stdin.toArray();
    const text = readFileSync('agent/replies.mjs', 'utf8');
    const isFirst = text.includes('Go away');
    appendFileSync(process.env.CODER_LOG, isFirst ? 'hello\n' : 'hours\n');
    if (!isFirst && process.env.CODER_PAUSES) await setTimeout(2000);
    else writeFileSync('agent/replies.mjs', isFirst ? text.replace('Go away', 'Hello there') : text.replace('No idea', 'At nine'));
change:
  agent/replies.mjs: |
    export const replies = {
      hello: 'Go away',
      hours: 'No idea',
      refund: 'Refunded',
    };
  scenarios/refund.yml: |
    scenario_id: refund
    covers: ['#1: can be refunded']
    turns: [{ user: refund, checks: [{ type: assistant_contains_all, values: [Refunded] }] }]
# A further commit, with which all scenarios pass.
mend:
  agent/replies.mjs: |
    export const replies = {
      hello: 'Hello there',
      hours: 'At nine',
      refund: 'Refunded',
    };
