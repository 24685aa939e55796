// The examples of docs/library.md, run through the package's exports.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { TYPES } from '../../src/engine/openapi/types.js';
import * as library from '../../src/index.js';
import { consumer, examplesIn } from '../support/consumer.js';

const [formatting, applying, customRule] = examplesIn('library.md');

test.each([
  ['format', formatting, 'openapi: 3.1.0\ninfo: {title: Ferry} # A draft\n []\n'],
  ['applyRules', applying, '{"/v2/trips":{"get":{"tags":["ferry"]}}} []\n'],
  [
    'a custom rule',
    customRule,
    'paths:\n  /trips:\n    get:\n      operationId: list # Stable\n      summary: list\n    put: {}\n 5 fill-summaries: This operation needs a summary.\n',
  ],
])('the example of %s runs', (_, code, stdout) => {
  expect(consumer({ 'example.mjs': code }).node('example.mjs')).toMatchObject({ stdout, stderr: '' });
});

test('the declarations type a custom rule, and the options of each built-in one', () => {
  const typed = `${customRule}
format('', { pipeline: [{ rule: 'filter-endpoints', config: { disabled: ['GET /a'], enabledPathRegExp: [/a/] } }] });
// @ts-expect-error
format('', { pipeline: [{ rule: 'set-tag', config: { headers: [] } }] });
// @ts-expect-error
format('', { indent: 'wide' });
// @ts-expect-error
defineRule({ name: 'a', description: 'b', visit: () => ({ Operaton: () => undefined }) });
`;
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', 'example.mts'];
  const { stdout, status } = consumer({ 'example.mts': typed }).node(
    resolve('node_modules/typescript/bin/tsc'),
    ...flags,
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test('the page names every export and object type', () => {
  const page = readFileSync('docs/library.md', 'utf8');
  const names = [...Object.keys(library), ...Object.keys(TYPES)];
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
