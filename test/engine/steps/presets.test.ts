import { describe, expect, test } from 'vitest';
import { ORDERED_TYPES } from '../../../src/engine/steps/sort/order-names.js';
import { examples, ourResult } from '../../support/examples.js';
import { runOn } from '../../support/memory.js';

const some = examples().filter(({ name }) => /(petstore|train-travel|schema-types|callbacks)\.json/.test(name));

describe.each([
  { preset: 'spec' },
  { preset: 'prettier' },
  { preset: 'apigenie' },
  { order: Object.fromEntries(Object.keys(ORDERED_TYPES).map((name) => [name, 'sorted'])) },
])('order %#', (config) => {
  test.each(some)('only moves keys, and settles: $name', async ({ text }) => {
    const { data, said } = await ourResult(text, config);
    expect({ data, said }).toEqual({ data: JSON.parse(text), said: [] });
    const rc = { '.openapiformatrc': JSON.stringify(config) };
    const { changed } = await runOn({ ...rc, 'api.json': text });
    expect(Object.keys(changed)).toEqual(['api.json']);
    expect((await runOn({ ...rc, ...changed })).changed).toEqual({});
  });
});
