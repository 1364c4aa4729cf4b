/** What each command's help ends with. */
export const EXAMPLES: Record<string, string[]> = {
  init: ['init --agents-md'],
  gate: ['gate --base main --issue issues/45.md', 'gate --accept', 'gate --pr 46'],
  backtest: ['backtest --last 50'],
  run: [
    'run --watch',
    'run --failed-from artifacts/reports',
    'run --adapter adapter.py:create_adapter --scenarios scenarios',
  ],
  confirm: ['confirm --repeat 5', 'confirm --shard 1/4'],
  review: ['review --base main', 'review --plan plan.md'],
  repair: ['repair --issue issues/45.md', 'repair --mode auto --issue issues/45.md'],
  console: ['console', 'console --base main --issue issues/45.md'],
  status: ['status --json'],
  requirements: ['requirements issues/45.md'],
  lint: ['lint scenarios'],
  import: ['import bad-run.json --out scenarios/bad-run.yml'],
  doctor: ['doctor', 'doctor --only codex'],
  merge: ['merge downloads'],
  demo: ['demo example'],
  mcp: ['mcp', 'mcp --http 8123'],
  token: ['token create codex --scope queue', 'token list', 'token revoke codex'],
};
