const TEST_FOLDER =
  /(?:^|\/)(?:tests?|spec|e2e|testdata|__tests__|__mocks__|__snapshots__|__fixtures__|[^/]+\.(?:Unit|Integration)?Tests?)\//;
const TEST_NAME = new RegExp(
  `(?:^|/)(?:${[
    String.raw`[^/]+[._-](?:test|spec|cy)\.[cm]?[jt]sx?(?:\.snap)?`,
    String.raw`tests?(?:-[^/]+)?\.[cm]?[jt]s`,
    String.raw`(?:test_[^/]*|tests?)\.(?:py|rb|rs|sh|c|cc|cpp)`,
    String.raw`[^/]+_(?:test|spec|unittest)\.(?:py|go|rb|rs|exs|dart|sh|c|cc|cpp)`,
    String.raw`[^/]*[a-z\d](?:Tests?|IT|Spec)\.(?:java|kt|scala|cs|swift|php)`,
    String.raw`[^/]+\.(?:bats|feature)`,
  ].join('|')})$`,
);
const RUNNER_CONFIG =
  /(?:^|\/)(?:(?:vitest|jest|playwright|cypress|ava|karma)\.(?:config|conf|setup|workspace)\.\w+|\.mocharc\.\w+|\.?pytest\.ini|conftest\.py|phpunit\.xml(?:\.dist)?|\.rspec)$/;
const LOCK_FILE =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|[^/]+\.lock|go\.sum|(?:requirements|constraints)[^/]*\.txt)$/;
const MANIFEST =
  /(?:^|\/)(?:package\.json|pyproject\.toml|setup\.(?:py|cfg)|(?:requirements|constraints)[^/]*\.(?:txt|in)|Pipfile|go\.mod|Cargo\.toml|pom\.xml|[^/]+\.(?:gradle(?:\.kts)?|csproj|gemspec)|libs\.versions\.toml|Gemfile|composer\.json|Dockerfile|pnpm-workspace\.yaml|\.pre-commit-config\.yaml)$|^\.github\/workflows\//;
const DOCUMENT =
  /\.(?:mdx?|rst|adoc)$|(?:^|\/)(?:README|CHANGE(?:S|LOG)|CONTRIBUTING)(?:\.txt)?$|(?:^|\/)docs?\/.*\.(?:txt|html)$/i;
const GENERATED_PATH =
  /(?:^|\/)(?:dist|vendor|_vendor|third_party|node_modules|generated|__generated__|__snapshots__|\.yarn)\/|[._](?:min|bundle|generated|gen|pb|pb2|pb2_grpc)\.\w+$|\.(?:map|snap|svg)$/;

/** A test, or a file that serves tests, by the conventions of the common languages. */
export function isTestFile(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}

/** A file that tells a test runner which tests to run, and how. */
export function isRunnerConfig(path: string): boolean {
  return RUNNER_CONFIG.test(path);
}

/** A file that pins dependencies. */
export function isLockFile(path: string): boolean {
  return LOCK_FILE.test(path);
}

/** A file that names dependencies. */
export function isManifest(path: string): boolean {
  return MANIFEST.test(path);
}

/** An agent's entry file belongs to the exam only where its name says that it just connects the agent. */
export function isAdapterName(path: string): boolean {
  return /adapter[^/]*$/i.test(path);
}

/** A file that a tool wrote, as far as its path tells. */
export function isGeneratedPath(path: string): boolean {
  return isLockFile(path) || GENERATED_PATH.test(path);
}

/** Text for people, which no program runs. */
export function isDocument(path: string): boolean {
  return DOCUMENT.test(path);
}
