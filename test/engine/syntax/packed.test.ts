// Packing is only a faster way to hold JSON. It must never show: not in a tree, a result or a message.
import { readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { format as prettier } from 'prettier';
import { describe, expect, test } from 'vitest';
import { formatDescription } from '../../../src/engine/format.js';
import { singleFile } from '../../../src/engine/openapi/description.js';
import { readDocument } from '../../../src/engine/syntax/read.js';
import { readBack } from '../../../src/engine/syntax/verify.js';
import { isLazy, packedOf } from '../../../src/engine/tree/packed.js';
import { get } from '../../../src/engine/tree/query.js';
import { defineRule, format } from '../../../src/index.js';
import { mutate } from '../../fuzz/mutate.js';
import { packingShows } from '../../fuzz/packing.js';
import { randomPlainJson, seeded } from '../../support/generate.js';
import { RUNS } from '../../support/lossless.js';

const pretty = (data: unknown) => `${JSON.stringify(data, null, 2)}\n`;
const rootOf = (text: string) => readDocument(text, 'a.json').root;
const withSchemas = (schemas: object) => pretty({ openapi: '3.1.0', components: { schemas } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe('packing does not show', () => {
  const folders = ['2.0', '3.0', '3.1'].map((version) => `node_modules/@readme/oas-examples/${version}/json`);
  const real = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.json'))
      .map((name) => readFileSync(`${folder}/${name}`, 'utf8')),
  );

  test('in real descriptions, as a program and as Prettier lays them out', async () => {
    const plain = real.map((text) => pretty(JSON.parse(text)));
    const texts = [...plain, ...(await Promise.all(plain.map((text) => prettier(text, { parser: 'json' }))))];
    expect(texts.filter((text) => isLazy(rootOf(text))).length).toBeGreaterThan(100);
    expect(texts.filter(packingShows)).toEqual([]);
  });

  test('in random descriptions, whole or damaged', () => {
    let packed = 0;
    fc.assert(
      fc.property(fc.noBias(fc.nat()), (seed) => {
        const random = seeded(seed);
        let text = randomPlainJson(random);
        if (isLazy(rootOf(text))) packed++;
        for (let mutations = random(3); mutations > 0; mutations--) text = mutate(text, random);
        expect(packingShows(text), text).toBe(false);
      }),
      { ...RUNS, numRuns: RUNS.numRuns * 4, endOnFailure: true },
    );
    expect(packed).toBe(RUNS.numRuns * 4);
  });

  test.each([
    ['a repeated key', '{\n  "a": {\n    "b": 1,\n    "c": { "b": 2 },\n    "b": 3\n  }\n}'],
    ['a key repeated with an escape', '{\n  "a": 1,\n  "\\u0061": 2\n}'],
    ['keys that differ only beyond ASCII', '{\n  "é": 1,\n  "è": 2,\n  "": 3\n}'],
    ['a character whose low byte is a quote', '{\n  "a": "\u0122",\n  "\u015c": "\u010a"\n}'],
    ['a bad escape', '{\n  "a": "\\x41"\n}'],
    ['the wrong closing bracket', '{\n  "a": [\n    1\n  }\n}'],
    ['an end in the indentation', '{\n  "a": 1,\n '],
    ['a comment before a value', '{\n  "a": /* one */ {\n    "b": 1\n  }\n}'],
    [
      'an ignored entry',
      '{\n  "openapi": "3.1.0",\n  // oasfmt-ignore\n  "components": {\n    "schemas": {},\n    "parameters": {}\n  }\n}',
    ],
    ['two widths', '{\n  "a": {\n      "b": {\n        "c": 1\n      }\n  }\n}'],
    ['too many levels', pretty(JSON.parse(`${'['.repeat(1200)}${']'.repeat(1200)}`))],
    ['a broken reference', withSchemas({ A: { items: ref('C') }, B: { example: ref('D') } })],
    ['a circle of references', withSchemas({ A: ref('B'), B: ref('A'), C: { items: ref('A') } })],
    ['a broken mapping', withSchemas({ A: { discriminator: { mapping: { a: 'B' }, defaultMapping: 'C' } } })],
    [
      'a circle that only an $id makes',
      withSchemas({ A: {}, B: { $id: 'https://example.com/b', components: { schemas: { A: ref('A') } } } }),
    ],
  ])('with %s', (_, text) => {
    expect(packingShows(text)).toBe(false);
  });
});

test.each([
  ['a comment above the root', '// one\n{\n  "a": [\n    1\n  ]\n}', true],
  ['a comment within the root', '{\n  "a": [\n    1\n  ]\n  // one\n}', false],
  ['an odd first line', '{\n   "b": 1,\n  "a": [\n    1\n  ]\n}', false],
])('a file with %s is packed whole or not at all', (_, text, isPacked) => {
  const root = rootOf(text);
  expect([root, get(root, 'a')].map(isLazy)).toEqual([isPacked, isPacked]);
});

test.each(['{\n    "b": 1\n  }', '[\n    1\n  ]'])('a comment before %j survives in an even file', (value) => {
  const { text, diagnostics } = format(`{\n  "a": {\n    "b": 1\n  },\n  "c": /* one */ ${value}\n}\n`, {
    fileName: 'a.json',
    sortComponentsProps: true,
  });
  expect([diagnostics, text.includes('/* one */')]).toEqual([[], true]);
});

test('sorting and checking leave a schema packed, and the source as it was', () => {
  const text = withSchemas({ A: { type: 'array', description: 'a', items: ref('B') }, B: { type: 'string' } });
  const document = readDocument(text, 'a.json');
  const [file] = formatDescription(singleFile('a.json', document), {}).files;
  const [before, after] = [document.root, file.root].map((root) => get(root, 'components', 'schemas'));
  expect(packedOf(get(after, 'A'))).toBeDefined();
  expect(get(after, 'B')).toBe(get(before, 'B'));
  expect([before, after].map((schemas) => get(schemas, 'A').entries.map(({ key }) => key))).toEqual([
    ['type', 'description', 'items'],
    ['description', 'type', 'items'],
  ]);
});

test('a change of any one character in the printed text is noticed', () => {
  const text = withSchemas({ A: { type: 'array', description: 'a\n', items: { enum: [1, 'é'] } } });
  const sorted = () => formatDescription(singleFile('a.json', readDocument(text, 'a.json')), {}).files[0];
  for (let at = 0; at < text.length; at++) {
    const { root, text: printed } = sorted();
    const damaged = `${printed.slice(0, at)}7${printed.slice(at + 1)}`;
    expect(() => readBack({ syntax: 'json', root }, damaged, 'a.json', true), damaged).toThrow('a bug in oasfmt');
  }
});

describe('a rule', () => {
  const text = withSchemas({ A: { enum: ['a', 'b'], type: 'string' } });
  const run = (Schema) =>
    format(text, {
      fileName: 'a.json',
      pipeline: [{ rule: defineRule({ name: 'own', description: 'A test.', visit: () => ({ Schema }) }) }],
    });

  test('gets the whole node by spreading it', () => {
    const copies = [];
    run((schema) => void copies.push({ ...schema }, { ...get(schema, 'enum') }));
    expect(copies.slice(0, 2).map(({ entries, items }) => (entries ?? items).length)).toEqual([2, 2]);
  });

  test('can log a node', () => {
    const logged = [];
    run((schema) => void logged.push(inspect(get(schema, 'enum'), { depth: 3 })));
    expect(logged[0]).toContain("value: 'b'");
  });

  test('has its nodes printed as it left them, and not from the packed text', () => {
    const result = run((schema) => void get(schema, 'enum').items.pop());
    expect(result.text).toBe(withSchemas({ A: { type: 'string', enum: ['a'] } }));
  });
});
