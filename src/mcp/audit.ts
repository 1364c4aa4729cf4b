import { appendFileSync } from 'node:fs';
import { type JsonObject, mapStrings } from '../domain/json.js';
import type { CommonOptions } from '../domain/options.js';
import { truncate } from '../domain/text.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';

/** It throws where the log cannot be written, so that no call runs unrecorded. */
export function audit(
  { workspace, options }: { workspace: Workspace; options: CommonOptions },
  entry: JsonObject,
): void {
  const folder = new ReportFolder(workspace.cwd, options.reportDir);
  folder.prepare([]);
  const safe = mapStrings(workspace.secrets.redactAll(entry), (text) => truncate(text, 1000));
  appendFileSync(folder.pathOf('mcp-audit.jsonl'), `${JSON.stringify({ time: new Date().toISOString(), ...safe })}\n`);
}
