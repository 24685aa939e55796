// Builds dist: the action and the command line as self-contained bundles, the library as plain modules.
// `npm run bundle -- action` builds one part alone.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: 'inherit' });
const tsc = (...args) => run('node_modules/typescript/bin/tsc', ...args);
const ncc = (part) =>
  run(
    'node_modules/@vercel/ncc/dist/ncc/cli.js',
    ...['build', `build/${part}/main.js`, '--out', `dist/${part}`],
    ...['--target', 'es2022', '--license', 'licenses.txt', '--no-cache', '--quiet'],
  );

const builders = {
  action: ncc,
  cli: ncc,
  lib: () => tsc('--project', 'tsconfig.lib.json', '--outDir', 'dist/lib'),
};

// ncc cannot compile TypeScript 7, so it bundles what tsc emits.
rmSync('build', { recursive: true, force: true });
tsc();
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(builders)) {
  const build = builders[part];
  if (!build) throw new Error(`No part is called ${part}. Choose from ${Object.keys(builders).join(', ')}.`);
  rmSync(`dist/${part}`, { recursive: true, force: true });
  build(part);
}
