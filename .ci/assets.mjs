// The module host runs unbundled, so that it starts fast. These are its folder and what it imports.
const MODULE_HOST = [
  'agents/module-host',
  'domain/reply-limit.js',
  'agents/replies/usage.js',
  'domain/call-signs.js',
  'domain/json.js',
  'domain/message-parts.js',
  'domain/messages.js',
];
// jiti breaks when it is bundled.
const JITI = ['lib/jiti-static.mjs', 'dist/jiti.cjs', 'dist/babel.cjs', 'package.json', 'LICENSE'];
// tree-sitter's runtime finds its WebAssembly beside itself.
const GRAMMARS = ['javascript', 'typescript', 'tsx', 'python', 'go', 'java', 'rust'];
const TREE_SITTER = {
  'tree-sitter.cjs': 'wasm/tree-sitter.js',
  'tree-sitter.wasm': 'wasm/tree-sitter.wasm',
  LICENSE: 'LICENSE',
  ...Object.fromEntries(GRAMMARS.map((name) => [`tree-sitter-${name}.wasm`, `wasm/tree-sitter-${name}.wasm`])),
};

/** The pages that run in a browser: their folder in dist/, and that of their `main.ts` and `page.css`. */
export const PAGES = { report: 'src/reports/html/page', console: 'src/console/page' };

/** Files and folders that go into dist/ as they are: their place there, and where they come from. */
export const ASSETS = {
  example: 'scenarios',
  starters: 'src/setup/init/starters',
  'hosts/python': 'src/agents/python-host',
  'hosts/checkout/sitecustomize.py': 'src/checkouts/sitecustomize.py',
  ...Object.fromEntries(MODULE_HOST.map((path) => [`hosts/${path}`, `build/${path}`])),
  ...Object.fromEntries(JITI.map((path) => [`vendor/jiti/${path}`, `node_modules/jiti/${path}`])),
  ...Object.fromEntries(
    Object.entries(TREE_SITTER).map(([name, path]) => [
      `vendor/tree-sitter/${name}`,
      `node_modules/@vscode/tree-sitter-wasm/${path}`,
    ]),
  ),
};
