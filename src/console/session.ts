import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import type { Requirement } from '../domain/requirement.js';
import type { Workspace } from '../system/workspace.js';
import { Approvals } from './approvals.js';
import { Board } from './board.js';
import { Chat } from './chat/chat.js';
import { saveScenario } from './chat/save.js';
import type { Command, CommandOf } from './commands.js';
import type { ChangeFlags, ConsoleContext } from './context.js';
import { readProject } from './project.js';
import type { RunRequest } from './runs/kinds.js';
import { Run } from './runs/run.js';

/** One chat and the latest run, which all open pages share. */
export class Session {
  readonly board: Board;
  readonly #context: ConsoleContext;
  #change: ChangeFlags;
  #chat: Chat;
  #run: Run | undefined;
  /** The agents of earlier chats, which end in the background. */
  #closing: Promise<unknown> = Promise.resolve();

  constructor(options: CommonOptions, change: ChangeFlags, workspace: Workspace) {
    this.board = new Board(workspace.secrets);
    this.#context = { options, workspace, board: this.board, approvals: new Approvals(this.board) };
    this.#change = change;
    this.#chat = new Chat(this.#context);
  }

  /** Throws where the command is refused. Long work goes on after it has returned. */
  async carryOut(command: Command): Promise<void> {
    switch (command.type) {
      case 'start':
        return this.#start({ kind: command.kind, scenarios: command.scenarios, ...changeOf(command) });
      case 'cancel':
        return this.#run?.cancel();
      case 'approve':
        return this.#context.approvals.answer(command.key, command.granted);
      case 'read-project':
        this.#change = changeOf(command);
        return void (await this.readProject());
      case 'say':
        return this.#chat.say(command.message);
      case 'new-chat':
        return this.#newChat();
      case 'pick':
        return this.#chat.pick(command);
      case 'add-check':
        return this.#chat.addCheck(command);
      case 'save':
        return this.#save(command);
    }
  }

  /** Shows the project as it is now, and gives the requirements of its change. */
  async readProject(): Promise<Requirement[]> {
    const { project, requirements } = await readProject(this.#change, this.#context);
    this.board.put('project', 'project', 'project', project);
    return requirements;
  }

  async close(): Promise<void> {
    this.#run?.cancel();
    await Promise.all([this.#run?.ended, this.#chat.close(), this.#closing]);
  }

  #start(request: RunRequest): void {
    this.#requireNoRun();
    this.#run = new Run(request, this.#context);
  }

  #requireNoRun(): void {
    if (this.#run?.isActive)
      throw new BlockedError({ message: 'A run is under way', fix: 'Wait for its end, or cancel it.' });
  }

  #newChat(): void {
    this.#closing = Promise.all([this.#closing, this.#chat.close()]);
    this.board.clear('chat', 'saved');
    this.#chat = new Chat(this.#context);
  }

  async #save(command: CommandOf<'save'>): Promise<void> {
    if (command.run) this.#requireNoRun();
    const saved = await saveScenario(command, this.#chat.spoken(), await this.readProject(), this.#context);
    this.board.put('saved', 'saved', 'saved', saved);
    if (command.run) this.#start({ kind: 'run', scenarios: [saved.scenario_id] });
    await this.readProject();
  }
}

function changeOf({ base, issues }: { base: string; issues: string[] }): ChangeFlags {
  return { base: base || undefined, issue: issues };
}
