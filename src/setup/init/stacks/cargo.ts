import { posix } from 'node:path';
import { parse } from 'smol-toml';
import { valueAt } from '../../../domain/json.js';
import type { ProjectFiles } from '../project-files.js';
import type { Stack } from './stack.js';

const SETTINGS = '.config/nextest.toml';
const JUNIT = '[profile.default.junit]\npath = "junit.xml"\n';

/** `cargo test` writes no report, so the tests run under cargo-nextest. rustup obeys the project's pin by itself. */
export function cargoStack({ list, has, read }: ProjectFiles): Stack {
  const stack: Stack = { language: 'rust', title: 'Cargo', toolchain: [], build: 'cargo test' };
  if (!list.some((path) => path.endsWith('.rs') && /#\[(?:\w+::)*(?:rs)?test\b/.test(read(path)))) return stack;
  const [profile, file] = has(SETTINGS) ? (reportingProfile(read(SETTINGS)) ?? []) : ['default', 'junit.xml'];
  const flag = profile && profile !== 'default' ? ` --profile ${profile}` : '';
  return {
    ...stack,
    toolchain: [{ uses: 'taiki-e/install-action@v2', with: { tool: 'cargo-nextest' } }],
    tests: {
      run: `cargo nextest run --workspace --no-fail-fast${flag}`,
      report: profile && file && posix.join('target/nextest', profile, file),
    },
    files: { [SETTINGS]: JUNIT },
    notes: [
      'The tests run under cargo-nextest, which writes a report. Install it with: cargo install --locked cargo-nextest',
      ...(profile
        ? []
        : [
            `So that a test can prove a requirement, set path = "junit.xml" under [profile.default.junit] in ${SETTINGS}, and give the command "report: target/nextest/default/junit.xml".`,
          ]),
    ],
  };
}

/** A profile that writes a report, and that report's name. */
function reportingProfile(settings: string): [profile: string, file: string] | undefined {
  try {
    const profiles = parse(settings).profile ?? {};
    for (const name of ['default', ...Object.keys(profiles)]) {
      const file = valueAt(profiles, [name, 'junit', 'path']);
      if (typeof file === 'string' && /^[\w-]+$/.test(name)) return [name, file];
    }
  } catch {
    // cargo-nextest says what is wrong with its own settings.
  }
  return undefined;
}
