// Builds the bundle into dist/, or into the folder that GREENPROOF_DIST names.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import { ASSETS, PAGES } from './assets.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const out = resolve(root, process.env.GREENPROOF_DIST ?? 'dist');
const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function runTool(script, ...args) {
  execFileSync(process.execPath, [join(root, 'node_modules', script), ...args], { cwd: root, stdio: 'inherit' });
}

function compile() {
  rmSync(join(root, 'build'), { recursive: true, force: true });
  // ncc is given JavaScript, since it cannot drive this version of the compiler.
  runTool('typescript/bin/tsc');
}

function bundle() {
  // ncc leaves chunks of earlier builds behind.
  rmSync(out, { recursive: true, force: true });
  const options = ['--no-cache', '--quiet', '--target', 'es2022', '--license', 'licenses.txt'];
  runTool('@vercel/ncc/dist/ncc/cli.js', 'build', 'build/index.js', '-o', out, ...options);
  const strays = readdirSync(out).filter((file) => !/^(?:(?:\d+\.)?index\.js|licenses\.txt|package\.json)$/.test(file));
  if (strays.length > 0)
    throw new Error(`ncc took a path in the source for an asset, and copied: ${strays.join(', ')}`);
}

/** Node parses all that it loads, comments too. Names stay in the chunks that ncc marks as ours, so that a stack trace can be read. */
function compact() {
  for (const file of readdirSync(out).filter((name) => name.endsWith('.js'))) {
    const chunk = eager(readFileSync(join(out, file), 'utf8'));
    const minifyIdentifiers = !chunk.includes('MODULE: ./build/');
    const options = {
      minifyWhitespace: true,
      minifySyntax: true,
      minifyIdentifiers,
      legalComments: 'none',
      lineLimit: 200,
    };
    writeFileSync(join(out, file), transformSync(chunk, options).code);
  }
}

/** V8 compiles a `function` in parentheses as it reads it. An arrow, as ncc wraps each module in, it would read twice. */
function eager(chunk) {
  return chunk.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, '(function $1 {');
}

function addLaunchers() {
  const launcher = (entry) => `import { ${entry} } from './index.js';\n\nawait ${entry}();\n`;
  writeFileSync(join(out, 'cli.js'), `#!/usr/bin/env node\n${launcher('runCli')}`, { mode: 0o755 });
  writeFileSync(join(out, 'action.js'), launcher('runAction'));
  writeFileSync(join(out, 'package.json'), `${JSON.stringify({ name, version, type: 'module' }, null, 2)}\n`);
}

function addAssets() {
  for (const [target, source] of Object.entries(ASSETS)) {
    mkdirSync(dirname(join(out, target)), { recursive: true });
    cpSync(join(root, source), join(out, target), { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  }
}

function addPages() {
  for (const [target, source] of Object.entries(PAGES)) {
    const entryPoints = ['main.ts', 'page.css'].map((file) => ({ in: join(root, source, file), out: 'page' }));
    buildSync({ entryPoints, outdir: join(out, target), bundle: true, minify: true, target: 'es2022' });
  }
}

/** The library's declarations, and those of domain/ that they lead to. */
function addDeclarations() {
  const files = new Set(['index']);
  for (const file of files) {
    const text = readFileSync(join(root, 'build', `${file}.d.ts`), 'utf8');
    for (const [, path] of text.matchAll(/(?:from |import\()['"](.+?)\.js['"]/g)) files.add(join(dirname(file), path));
    cpSync(join(root, 'build', `${file}.d.ts`), join(out, `${file}.d.ts`));
  }
}

async function addSchemas() {
  const { SCHEMAS } = await import('./schemas.mjs');
  mkdirSync(join(out, 'schemas'));
  for (const [file, schema] of Object.entries(SCHEMAS)) {
    writeFileSync(join(out, 'schemas', file), `${JSON.stringify(schema, null, 2)}\n`);
  }
}

compile();
bundle();
compact();
await addSchemas();
addLaunchers();
addAssets();
addPages();
addDeclarations();
