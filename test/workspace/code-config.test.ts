import { expect, test } from 'vitest';
import { consumer, examplesIn } from '../support/consumer.js';
import { runOn } from '../support/memory.js';
import { CLI } from '../support/scratch.js';

const API = `openapi: 3.1.0
paths:
  /trips:
    get: {}
  /internal/crew:
    get: {}
components:
  schemas:
    Port: {pattern: a}
`;
const FILTERED = API.replace('  /internal/crew:\n    get: {}\n', '');
const PIPELINE = "[{ rule: 'filter-endpoints', config: { disabledPathRegExp: [/^\\/INTERNAL/i] } }]";

function runWith(name: string, code: string, more = {}, flags: string[] = []) {
  const project = consumer({ 'openapi.yaml': API, [name]: code, ...more });
  const { status, stderr } = project.node(CLI, '--configFile', name, '--write', ...flags);
  return { status, stderr, read: project.read };
}

test.each([
  ['config.cjs', `module.exports = { pipeline: ${PIPELINE} };`],
  ['config.mjs', `export default { pipeline: await Promise.resolve(${PIPELINE}) };`],
  [
    'config.mts',
    `const url: string = import.meta.url;\nexport default async () => ({ pipeline: url && ${PIPELINE} });`,
  ],
  ['config.cts', `const pipeline: object[] = ${PIPELINE};\nmodule.exports = { pipeline };`],
])('%s is run', (name, code) => {
  const { status, stderr, read } = runWith(name, code, {}, ['--filterInPlace']);
  expect(status, stderr).toBe(0);
  expect(read('openapi.yaml')).toBe(FILTERED);
});

test('a TypeScript config of openapi-modifier works without that package', () => {
  const code = `import { ConfigT } from 'openapi-modifier';
import { pipeline } from './parts/pipeline';
const config: ConfigT = { logger: { minLevel: 1 }, input: './openapi.yaml', output: __dirname + '/out.yaml', pipeline };
export default config;`;
  const { status, stderr, read } = runWith('openapi-modifier.config.ts', code, {
    'parts/pipeline.ts': `export const pipeline: unknown[] = ${PIPELINE};`,
  });
  expect(status, stderr).toBe(0);
  expect([read('openapi.yaml'), read('out.yaml')]).toEqual([API, FILTERED]);
});

test('the example in the docs brings a custom rule', () => {
  const { read } = runWith('config.mjs', examplesIn('rules.md')[0]);
  expect(read('public.yaml')).toBe(FILTERED.replace('pattern: a', ''));
});

test('a rule made with the installed library runs in the bundle', () => {
  const code = `import { defineRule, REMOVE } from 'oasfmt';
const visit = () => ({ PathItem: (item, { key }) => (key === '/trips' ? item : REMOVE) });
export default { pipeline: [{ rule: defineRule({ name: 'trips', description: 'Keeps one path.', visit }) }] };`;
  expect(runWith('config.mjs', code).read('openapi.yaml')).toBe(FILTERED);
});

test.each([
  ['config.mjs', 'throw new Error("No token.");', 'config.mjs error: This config could not be run. Error: No token.'],
  ['config.ts', 'export default {', 'config.ts error: This config could not be run. SyntaxError'],
  ['config.mjs', 'export const pipeline = [];', 'config.mjs error: This file exports no config.'],
  [
    'config.cjs',
    'module.exports = { pipeline: [{ rule: "set-tags" }] };',
    'config.cjs error: "pipeline.0.rule" cannot be',
  ],
])('a broken %s is an error: %s', (name, code, message) => {
  const { status, stderr, read } = runWith(name, code);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(read('openapi.yaml')).toBe(API);
});

test('code is run only where the run allows it, and is never searched for', async () => {
  const files = { 'openapi.yaml': API, 'openapi-modifier.config.js': 'throw 1;', '.openapiformatrc.js': 'throw 1;' };
  expect((await runOn(files, { allowCode: true })).said).toEqual([]);
  expect((await runOn(files, { configFile: '/repo/.openapiformatrc.js' })).said).toEqual([
    '.openapiformatrc.js error: This run may not run a config that is code. Use JSON or YAML.',
  ]);
});
