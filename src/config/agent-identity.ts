import { type AgentSettings, isPythonModule, splitTarget } from '../domain/agent-settings.js';

/** The agent that `--adapter` names. */
export function agentFromFlag(adapter: string): AgentSettings {
  const { target, factory } = splitTarget(adapter);
  const isPython = /\.py$/i.test(target) || (factory !== undefined && isPythonModule(target));
  return isPython ? { python: adapter } : { module: adapter };
}

/** A short name for reports, without secrets. */
export function describeAgent({
  module,
  python,
  command,
  exec,
  http,
  websocket,
  openai,
  codex,
}: AgentSettings): string {
  if (codex) return `codex ${codex.model ?? ''}`.trim();
  const url = (http ?? websocket)?.url.replace(/\/\/[^/]*@/, '//').replace(/\?.*/, '');
  return module ?? python ?? (command ?? exec)?.join(' ') ?? url ?? `openai ${openai?.model}`;
}

/** The paths, relative to the working directory, at which the agent's entry file may be. */
export function entryFilesOf({ module, python, command, exec, start }: AgentSettings): string[] {
  if (module !== undefined) return [splitTarget(module).target];
  if (python === undefined) return command ?? exec ?? start?.run.split(/[\s"']+/) ?? [];
  const { target } = splitTarget(python);
  if (!isPythonModule(target)) return [target];
  const stem = target.replaceAll('.', '/');
  return [`${stem}.py`, `src/${stem}.py`];
}

/** Whether the agent's behaviour comes from the checkout, so that it can be run on the base too. */
export function runsFromCheckout({ http, websocket, start }: AgentSettings): boolean {
  return start !== undefined || (http ?? websocket) === undefined;
}

/** The settings that say which agent is called, and what is taken for its reply. Its prompt, model and tools are not among them. */
export function identityOf(agent: AgentSettings): unknown {
  const { module, python, interpreter, command, exec, http, websocket, openai, codex, start, traces } = agent;
  const { headers: _headers, body: _body, stream: _stream, ...endpoint } = http ?? websocket ?? { url: '' };
  const model = codex
    ? { bin: codex.bin, url: codex.url, base_url: codex.base_url }
    : openai && { openai: openai.base_url ?? '' };
  return { module, python, interpreter, command, exec, endpoint, model, start: start?.run, traces };
}
