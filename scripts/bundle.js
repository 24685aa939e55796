// Builds dist: the action and the command line as self-contained bundles, the library as plain modules.
// `npm run bundle -- action` builds one part alone.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { licensesOf } from './licenses.js';

function tsc(...args) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' });
}

/** Node loads a script faster when every character of it fits in a byte. */
function asAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function bundle(part) {
  // The command line starts on every save, so it is minified. The action, which gets write access, stays readable.
  const options = { target: 'es2022', minify: part === 'cli', cache: false, quiet: true };
  const { code, assets, stats } = await ncc(resolve(`build/${part}/main.js`), options);
  mkdirSync(`dist/${part}`, { recursive: true });
  writeFileSync(`dist/${part}/index.js`, asAscii(code), { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  for (const [name, { source }] of Object.entries(assets)) writeFileSync(`dist/${part}/${name}`, source);
  writeFileSync(`dist/${part}/licenses.txt`, licensesOf(stats.compilation.fileDependencies));
}

const builders = {
  action: bundle,
  cli: bundle,
  lib: () => tsc('--project', 'tsconfig.lib.json', '--outDir', 'dist/lib'),
};

// ncc cannot compile TypeScript 7, so it bundles what tsc emits.
rmSync('build', { recursive: true, force: true });
tsc();
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(builders)) {
  const build = builders[part];
  if (!build) throw new Error(`No part is called ${part}. Choose from ${Object.keys(builders).join(', ')}.`);
  rmSync(`dist/${part}`, { recursive: true, force: true });
  await build(part);
}
