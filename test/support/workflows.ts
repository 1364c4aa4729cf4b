import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './project.js';

const ENTRY = `
  export { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
  export { parseAction } from '@actions/workflow-parser/actions/action-parser';
  export { convertActionTemplate } from '@actions/workflow-parser/actions/action-template';
`;

let parser;

/** What GitHub's own parser finds wrong with a workflow. */
export function validateWorkflow(text) {
  parser ??= loadParser();
  return errorsOf('workflow.yml', text, parser.parseWorkflow, parser.convertWorkflowTemplate);
}

/** What GitHub's own parser finds wrong with an action.yml. */
export function validateAction(text) {
  parser ??= loadParser();
  return errorsOf('action.yml', text, parser.parseAction, parser.convertActionTemplate);
}

function errorsOf(name, content, parse, convert) {
  const { context, value } = parse({ name, content }, new parser.NoOperationTraceWriter());
  // Converting checks `needs` and conditions. It waits only for reusable workflows, which are not fetched here.
  if (value) convert(context, value);
  const errors = context.errors.getErrors().map((error) => error.message);
  return value || errors.length > 0 ? errors : [`${name} is empty`];
}

/** The package imports JSON in a way that Node refuses, so it loads only once bundled. */
function loadParser() {
  const folder = mkdtempSync(join(tmpdir(), 'workflow-parser-'));
  const outfile = join(folder, 'parser.cjs');
  try {
    buildSync({ stdin: { contents: ENTRY, resolveDir: ROOT }, bundle: true, platform: 'node', outfile });
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
