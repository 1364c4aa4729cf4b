import { Argument, Command, Option } from 'commander';
import type { Stage } from '../domain/agent.js';
import { BOUNDARIES } from '../domain/problem.js';
import { PROFILES } from '../domain/review.js';
import { MAX_CONCURRENCY, MAX_REPEAT } from '../domain/settings.js';
import { HOSTS, LANGUAGES } from '../setup/init/choices.js';
import { productVersion } from '../system/version.js';
import { EXAMPLES } from './examples.js';
import { collect, gateName, milliseconds, shard, unlessEmpty, wholeNumber } from './flag-values.js';
import { type Invocation, invoke } from './invocation.js';
import { warmUp } from './warm-up.js';

const HELP_FOOTER = `
Examples:
  greenproof init
  greenproof run
  greenproof gate --base main --issue issues/45.md

Exit codes:
  0  PASS, or confirmed green
  1  FAIL: a check or a gate failed
  2  BLOCKED: could not judge
  3  run only: passed, not confirmed`;

const STARTS_AGENT_FIRST = new Set(['run', 'confirm']);

/** A command's code is loaded only when it runs, so that each starts quickly. */
type Loader<Flags> = () => Promise<{
  default: (flags: Flags, invocation: Invocation, operands: string[]) => Promise<number>;
}>;

export function createProgram(): Command {
  const program = new Command('greenproof')
    .description('Decides whether a change does all that its issue asks, and breaks nothing.')
    .version(productVersion())
    .addHelpText('after', HELP_FOOTER)
    .showHelpAfterError('Run it with --help for the usage.')
    .exitOverride();
  add(
    program
      .command('init')
      .description('Set this repository up: a config, an adapter, a first scenario and the workflows')
      .option('--agents-md', 'also tell coding agents of the loop, in AGENTS.md')
      .addOption(new Option('--language <name>', 'where the files do not tell').choices(LANGUAGES))
      .addOption(new Option('--host <kind>', 'where the remote does not tell').choices(HOSTS))
      .option('--action <owner/repo@ref>', 'where the workflow finds the action'),
    () => import('./commands/init.js'),
  );
  add(
    withGateFlags(program.command('gate').description('Decide whether the working tree may merge')).option(
      '--accept',
      'accept all that waits for a person: changed expectations, removed tests, manual checks',
    ),
    () => import('./commands/gate.js'),
  );
  add(
    program
      .command('backtest')
      .description("Judge the last merged changes with today's config, and post nothing")
      .option('--last <n>', 'how many changes (default: 20)', wholeNumber(10_000))
      .option('--base <ref>', 'the branch whose history is judged (default: the one that is checked out)'),
    () => import('./commands/backtest.js'),
  );
  addStage(program, 'repair', 'run', 'Run scenarios once, and diagnose what fails');
  addStage(
    program,
    'confirm',
    'confirm',
    'Run the whole suite against the real agent, and bind the result to the tree',
  );
  add(
    program
      .command('review')
      .description('Scan the change, and ask the reviewers')
      .option('--base <ref>', 'the branch that the change is meant for (default: the default branch)')
      .option('--issue <file>', 'an issue file or its id, for the spec review (repeatable)', collect)
      .option('--waive <id>', 'set a finding aside (repeatable)', collect)
      .addOption(new Option('--profile <names...>', "further reviews, beside the config's").choices(PROFILES))
      .option('--plan <file>', 'review this plan, instead of the change'),
    () => import('./commands/review.js'),
  );
  add(
    withGateFlags(program.command('repair').description('Hand the failures to a coder, or loop until the gate passes'))
      .addOption(new Option('--mode <mode>', "instead of the config's").choices(['handoff', 'auto']))
      .option('--dry-run', "write the prompt and the coder's command, and do not run it"),
    () => import('./commands/repair.js'),
  );
  add(
    program
      .command('console')
      .description('Watch runs live, chat with the agent and save scenarios, on a local page')
      .option('--port <n>', 'the port on 127.0.0.1 (default: a free one)', wholeNumber(65_535))
      .option('--base <ref>', 'the branch that the change is meant for (default: the default branch)')
      .option('--issue <file>', 'an issue file, or its id (repeatable)', collect),
    () => import('./commands/console.js'),
  );
  add(
    program.command('status').description('Say whether the confirmation still holds, and what to run next'),
    () => import('./commands/status.js'),
  );
  add(
    program
      .command('requirements')
      .description('Show what the gate reads out of an issue')
      .argument('<file>', 'the issue, as Markdown'),
    () => import('./commands/requirements.js'),
  );
  add(
    program
      .command('lint')
      .description('Find flaws in the scenarios, without an agent')
      .argument('[paths...]', "files, folders or globs (default: the config's)")
      .option('--scenarios <path>', 'the same, as a flag (repeatable)', collect),
    () => import('./commands/lint.js'),
  );
  add(
    program
      .command('import')
      .description('Turn recorded conversations into draft scenarios')
      .argument('<file>', 'OpenAI, Anthropic or AI SDK messages or OTLP spans, as JSON or JSON Lines, or a report')
      .option('--out <file>', 'the .yml or .json file to create (default: YAML on stdout)')
      .option('--id <id>', "the draft's id (default: the file's name)")
      .option('--scenario <id>', 'of a report, only this scenario (repeatable)', collect),
    () => import('./commands/import.js'),
  );
  add(
    program
      .command('doctor')
      .description('Find the first boundary that is broken, and say how to mend it')
      .addOption(new Option('--only <boundary>', 'check just this one').choices([...BOUNDARIES, 'codex'])),
    () => import('./commands/doctor.js'),
  );
  add(
    program
      .command('merge')
      .description('Join the reports of shards')
      .argument('[paths...]', 'their folders (default: the report folder)'),
    () => import('./commands/merge.js'),
  );
  add(
    program
      .command('demo')
      .description('Gate a flawed change and its fix in an example repository')
      .argument('[folder]', 'where to build it (default: a temporary folder)'),
    () => import('./commands/demo.js'),
  );
  add(
    program
      .command('mcp')
      .description('Serve coding agents over the Model Context Protocol')
      .option('--http [port]', 'listen on loopback instead of stdio (default: a free port)', wholeNumber(65_535))
      .option('--read-token', 'with --http, also issue a token that can start nothing'),
    () => import('./commands/mcp.js'),
  );
  add(
    program
      .command('token')
      .description('Create, list or revoke the named tokens of mcp --http')
      .addArgument(new Argument('<action>', 'what to do').choices(['create', 'list', 'revoke']))
      .argument('[name]', 'the name that the audit log gives its caller')
      .option('--scope <names>', 'with create: read, run, queue or repair (repeatable, or with commas)', collect),
    () => import('./commands/token.js'),
  );
  return program;
}

function withGateFlags(command: Command): Command {
  return command
    .option('--base <ref>', 'the branch that the change is meant for (default: the default branch)')
    .option('--issue <file>', 'an issue file, or its id (repeatable)', collect)
    .option('--waive <id>', 'set findings aside (repeatable, or ids with commas)', collect)
    .option('--attest <id>', 'vouch for requirements (repeatable, or ids with commas)', collect)
    .option('--pr <number>', 'judge this pull request, and post the verdict on its host', wholeNumber(2 ** 31))
    .option('--name <name>', 'with --pr, names the comment and the status (default: greenproof)', gateName)
    .option('--shards <folder>', "take the stages' results from these shard reports");
}

function addStage(program: Command, stage: Stage, name: string, description: string): void {
  const command = program
    .command(name)
    .description(description)
    .option('--adapter <file[:export]>', "the agent, instead of the config's")
    .option('--scenarios <path>', "a file, folder or glob, instead of the config's (repeatable)", collect)
    .option('--scenario <id>', 'only this scenario (repeatable)', collect)
    .option('--tag <tag>', 'only scenarios with any of these tags (repeatable)', collect)
    .option('--failed-from <path>', 'only what failed in this report or report folder')
    .option('--allow-destructive', 'also run destructive scenarios')
    .option('--user-id <id>', 'one user for all conversations; makes the default concurrency 1')
    .option('--inner-provider <name>', "override the agent's provider")
    .option('--inner-model <name>', "override the agent's model")
    .option('--concurrency <n>', 'conversations at once', wholeNumber(MAX_CONCURRENCY))
    .option('--repeat <n>', 'run each scenario this often', wholeNumber(MAX_REPEAT))
    .option('--timeout <duration>', 'the time limit of one turn, such as 30s', milliseconds)
    .option('--shard <i/n>', 'run one share of the selection, for merge or gate --shards', shard)
    .option('--non-interactive', 'never ask which runtime to use');
  if (stage === 'repair')
    command
      .option('--watch', 'run again whenever a file changes')
      .option('--record', "call the models, and write their answers to the config's recordings")
      .option('--offline', 'answer model calls from the recordings alone');
  add(command, async () => ({ default: (await import('./commands/stage.js')).stageCommand(stage) }));
}

function add<Flags extends object>(command: Command, load: Loader<Flags>): void {
  command
    .option('--config <file>', 'the config (default: greenproof.yml, here or in .github/)')
    .option('--report-dir <folder>', 'where reports go (default: artifacts/reports)')
    .option('--json', 'print one JSON document on stdout, and all else on stderr')
    .addHelpText('after', ['\nExamples:', ...(EXAMPLES[command.name()] ?? [])].join('\n  greenproof '))
    .action(() => {
      const flags = unlessEmpty(command.opts<Flags & { json?: boolean }>());
      return invoke(flags.json ?? false, async (invocation) => {
        const coolDown = STARTS_AGENT_FIRST.has(command.name())
          ? warmUp(command.opts(), invocation.workspace)
          : undefined;
        try {
          return await (await load()).default(flags, invocation, command.args);
        } finally {
          coolDown?.();
        }
      });
    });
}
