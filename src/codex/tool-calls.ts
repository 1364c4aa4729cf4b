import type { ToolCall } from '../domain/agent.js';
import type { CodexItem } from '../domain/codex.js';
import { objectsIn, valueAt } from '../domain/json.js';
import { callOf, errorTextOf, textOf } from '../domain/messages.js';
import { relativePath } from '../system/paths.js';

/** What Codex did in a turn, under the names by which its model calls the tools. */
export function toolCallsOf(items: readonly CodexItem[], cwd: string): ToolCall[] {
  return items.flatMap((item) => {
    const call = callIn(item, cwd);
    if (!call) return [];
    const isFailed = item.status === 'failed' || item.status === 'declined' || item.success === false;
    return isFailed ? { ...call, error: errorTextOf(item.error ?? item.status) } : call;
  });
}

function callIn(item: CodexItem, cwd: string): ToolCall | undefined {
  switch (item.type) {
    case 'commandExecution':
      return {
        name: 'exec_command',
        arguments: { cmd: unwrapped(String(item.command)) },
        result: item.aggregatedOutput ?? '',
      };
    case 'fileChange':
      return {
        name: 'apply_patch',
        arguments: { paths: objectsIn(item.changes).map(({ path }) => relativePath(cwd, String(path))) },
      };
    case 'mcpToolCall':
      return { ...callOf(item), result: textOf(valueAt(item.result, ['content'])) };
    case 'dynamicToolCall':
      return {
        ...callOf(item),
        result: objectsIn(item.contentItems)
          .map(({ text }) => textOf(text))
          .join(''),
      };
    case 'webSearch':
      return { name: 'web_search', arguments: { query: item.query } };
    case 'refusedCall':
      return { ...callOf(item), error: errorTextOf(item.output) };
    default:
      return undefined;
  }
}

/** The command as the model wrote it, out of the `bash -lc '...'` or `pwsh -Command '...'` that Codex puts around it. */
function unwrapped(command: string): string {
  const [, word] =
    /^(?:\S*sh -l?c|(?:\S*|["'][^"']*)(?:pwsh|powershell)(?:\.exe)?["']?(?: -No\w+)* -Command) (.+)$/s.exec(command) ??
    [];
  const unquote = (_match: string, single?: string, double?: string, escaped?: string): string =>
    single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? escaped ?? '';
  return word?.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, unquote) ?? command;
}
