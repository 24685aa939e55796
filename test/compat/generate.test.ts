import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/engine/openapi/types.js';
import { expectStillValid, unexplained } from '../support/differences.js';
import { examples, ourResult, peerResult } from '../support/examples.js';
import { runOn } from '../support/memory.js';

const CORRECTIONS = {
  'a duplicate gets a number': ({ ours, theirs }) => String(ours).replace(/_\d+$/, '') === theirs,
  'links follow': ({ at }) => / links \S+ operationId$/.test(at),
};

/** openapi-format takes every field of a path item for an operation, and crashes on some. */
function withOperationsOnly(text: string) {
  const data = JSON.parse(text);
  for (const item of Object.values(data.paths ?? {})) {
    for (const key of Object.keys(item)) if (!METHODS.includes(key)) delete item[key];
  }
  return JSON.stringify(data);
}

const idsIn = (data) =>
  Object.values(data.paths ?? {}).flatMap((item) => METHODS.flatMap((method) => item[method]?.operationId ?? []));

describe.each([
  { operationIdTemplate: '<method>_<pathPart1>' },
  {
    operationIdTemplate: '<tag>.<tag2>.< pathPart2 >.<path>.<pathRef>.<opsRef>.<operationId>',
    overwriteExisting: true,
  },
])('with %j', (generateSet) => {
  test.each(examples())('$name differs from openapi-format only by corrections', async ({ text }) => {
    const [input, config] = [withOperationsOnly(text), { generateSet, sort: false, bundle: false }];
    const [{ data }, theirs] = [await ourResult(input, config), await peerResult(input, config)];
    expect(unexplained(data, theirs, CORRECTIONS)).toEqual([]);
  });
});

test.each(examples())('$name gets unique ids, stays valid, and settles under a casing', async ({ text }) => {
  const config = JSON.stringify({
    generateSet: { operationIdTemplate: '<method> <pathPart1> <pathPart2>', overwriteExisting: true },
    casingSet: { operationId: 'camelCase', parametersPath: 'snake_case' },
  });
  const { changed, said } = await runOn({ 'api.json': text, '.openapiformatrc': config });
  expect(said.filter((line) => line.includes('error:'))).toEqual([]);
  const result = changed['api.json'] ?? text;
  const ids = idsIn(JSON.parse(result));
  expect(new Set(ids).size).toBe(ids.length);
  await expectStillValid(text, JSON.parse(result));
  expect((await runOn({ 'api.json': result, '.openapiformatrc': config })).changed).toEqual({});
});
