/** Runs the command line with these arguments, and sets the process's exit code. `dist/cli.js` calls it. */
export async function runCli(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  await (await import('./cli/main.js')).main(args);
}

/** Runs the GitHub Action from the runner's environment, and sets the exit code. `dist/action.js` calls it. */
export async function runAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}
