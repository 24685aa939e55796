import { expect, test } from 'vitest';
import { runOn } from '../../support/memory.js';

async function bundle(root, count, fragment) {
  const parts = Array.from({ length: count }, (_, index) => [index, fragment({ $ref: `#/${index + 1}` })]);
  const { changed, said } = await runOn({
    '.openapiformatrc': 'output: out.json',
    'api.json': JSON.stringify({ openapi: '3.1.0', ...root }),
    'parts.json': JSON.stringify({ ...Object.fromEntries(parts), [count]: {} }),
  });
  return { data: changed['out.json'] && JSON.parse(changed['out.json']), said };
}

const first = { $ref: 'parts.json#/0' };

test('a chain of schemas can be longer than the call stack is deep', async () => {
  const { data } = await bundle({ components: { schemas: { first } } }, 5000, (items) => ({ items }));
  expect(Object.keys(data.components.schemas)).toHaveLength(5001);
});

test('parts that are written in place cannot nest without end', async () => {
  const { said } = await bundle({ 'x-tree': first }, 500, (next) => ({ next }));
  expect(said).toEqual([expect.stringContaining('too large or too deep')]);
});

test('parts that are written in place cannot multiply without end', async () => {
  const twice = (next) => ({ left: { ...next, a: 1 }, right: { ...next, a: 2 }, load: Array(2000).fill(0) });
  const { said } = await bundle({ 'x-tree': first }, 40, twice);
  expect(said).toEqual([expect.stringContaining('too large or too deep')]);
});
