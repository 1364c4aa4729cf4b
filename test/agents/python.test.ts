import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { agentProject, LOOKUP, runAgent, runFaults, saying } from '../support/agents.js';

const TINKERLOOP = `
import os, time
from dataclasses import dataclass, field
from . import app

@dataclass(frozen=True)
class Spec:
    provider: str
    model: str
    source: str = 'config'

@dataclass
class Trace:
    tool_name: str
    arguments: dict
    status: str = 'ok'
    raw_result: object = None

class Recorder:
    calls, capture_error = None, None
    def __enter__(self):
        self.calls, self.real = [], app.lookup
        app.lookup = lambda id: self.calls.append(Trace('lookup', {'id': id})) or self.real(id)
    def __exit__(self, *error):
        app.lookup = self.real
        if app.last == 'lose': raise RuntimeError('trace lost')

class Adapter:
    def preflight(self, *, user_id): return {'status': 'ready', 'summary': user_id, 'details': {}}
    def run_metadata(self): return {'adapter': 'shop'}
    def runtime_spec(self, *, user_id): return None if 'UNSURE' in os.environ else Spec('p', 'm')
    def runtime_candidates(self, *, user_id): return [Spec('p', 'm'), Spec('q', 'n')]
    def select_runtime(self, spec): self.spec = spec
    def trace_recorder(self): return Recorder()
    def send_user_turn(self, *, user_id, user_text, correlation_id):
        app.last = user_text
        time.sleep(0.02)
        if user_text == 'throw': raise ValueError('boom')
        return f"{app.lookup('A-1') if 'A-1' in user_text else 'Bye'} {self.spec.model} {os.getpid()}"

def create_adapter(): return Adapter()
`;
const files = {
  'greenproof.yml': null,
  'shop/__init__.py': '',
  'shop/app.py': "def lookup(id): return 'shipped'",
  'shop/adapter.py': TINKERLOOP,
};
const byFile = ['--adapter', 'shop/adapter.py:create_adapter'];

test('a Tinkerloop adapter runs unchanged; recorders never overlap, and a conversation keeps its process', async () => {
  const scenarios = Array.from({ length: 10 }, (_, index) => ({ ...LOOKUP, scenario_id: `s${index}` }));
  const { code, report, app } = await runAgent({}, scenarios, { files, args: byFile });
  expect([code, app.exists('shop/__pycache__')]).toEqual([3, false]);
  expect(report.metadata).toMatchObject({
    adapter: { adapter: 'shop' },
    selected_runtime: { provider: 'p', model: 'm' },
  });
  const processesOf = ({ turns }) => new Set(turns.map(({ assistant }) => assistant.split(' ').at(-1))).size;
  expect(report.results.map(processesOf)).toEqual(scenarios.map(() => 1));
});

test('its exceptions, lost traces and runtime flags', async () => {
  const expected = {
    throw: /^adapter_runtime: ValueError: boom/,
    lose: /^trace_capture: .*trace lost/,
    hi: /^Bye big/,
  };
  const args = [
    '--adapter',
    'shop.adapter:create_adapter',
    '--user-id',
    'u',
    '--inner-provider',
    'q',
    '--inner-model',
    'big',
  ];
  const env = { UNSURE: '1' };
  const { wrong, report } = await runFaults({}, expected, { files, args, env });
  expect([wrong, report.metadata.preflight.summary]).toEqual([[], 'u']);
  expect((await runAgent({}, [LOOKUP], { files, args: byFile, env })).stderr).toContain('candidates are: p / m, q / n');
});

test("async turns overlap in one process, which is the project's virtual environment", async () => {
  const adapter = `
import asyncio, sys
async def make():
    both, arrived = asyncio.Event(), []
    async def send(turn):
        arrived.append(turn)
        if len(arrived) == 2: both.set()
        await both.wait()
        return {'reply': sys.prefix, 'data': {'n': float('nan'), 'set': {1}}}
    return {'send': send, 'close': lambda: open('closed', 'w').close()}
`;
  const app = agentProject({ python: 'a.py:make' }, [saying('a'), saying('b')], { 'a.py': adapter });
  execFileSync('python3', ['-m', 'venv', '--without-pip', app.path('.venv')]);
  const { code, turns } = await runAgent({}, [], { app });
  expect([code, app.exists('closed')]).toEqual([3, true]);
  expect(turns[0]).toMatchObject({ assistant: app.path('.venv'), data: { n: 'nan', set: [1] } });
});
