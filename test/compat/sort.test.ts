import peer from 'openapi-format';
import { describe, expect, test } from 'vitest';
import { examples, invalidity, ourResult, peerResult } from '../support/examples.js';
import { runOn } from '../support/memory.js';

const LITERAL_DATA = /^(example|examples|default|enum|const|value|x-.*)$/;

/** The keys of each object in order, down to where literal data starts. */
function keyOrders(value, at = '') {
  if (typeof value !== 'object' || value === null) return [];
  const below = Object.entries(value).filter(([key]) => !LITERAL_DATA.test(key));
  return [`${at}: ${Object.keys(value)}`, ...below.flatMap(([key, child]) => keyOrders(child, `${at}/${key}`))];
}

describe.each(['json', 'yaml'] as const)('%s that openapi-format has formatted', (syntax) => {
  test.each(examples(syntax))('shows no drift: $name', async ({ path }) => {
    const options = { bundle: false };
    const { data } = await peer.openapiSort(await peer.parseFile(path, options), {});
    const formatted = await peer.stringify(data, { ...options, format: syntax });
    const { changed, checked } = await runOn({ [`api.${syntax}`]: formatted });
    expect({ changed, checked }).toEqual({ changed: {}, checked: [`/repo/api.${syntax}`] });
  });
});

describe.each([
  {},
  { sortComponentsSet: ['schemas', 'responses', 'parameters', 'tags'], sortComponentsProps: true },
  { sortSet: { sortPathsBy: 'path', info: ['version', 'title'], get: ['summary'] } },
  { sortSet: { sortPathsBy: 'tags' }, rename: 'Renamed' },
])('with %j', (config) => {
  test.each(examples())('$name gets the data and order that openapi-format gives it', async ({ text }) => {
    const [{ data }, theirs] = [await ourResult(text, { ...config, bundle: false }), await peerResult(text, config)];
    expect(data).toEqual(theirs);
    expect(keyOrders(data)).toEqual(keyOrders(theirs));
    if (!(await invalidity(JSON.parse(text)))) expect(await invalidity(data)).toBeUndefined();
  });
});

test.each(examples('yaml'))('$name, folded by openapi-format at 60 columns, shows no drift', async ({ path }) => {
  const { data } = await peer.openapiSort(await peer.parseFile(path, { bundle: false }), {});
  const formatted = await peer.stringify(data, { format: 'yaml', lineWidth: 60 });
  expect((await runOn({ 'api.yaml': formatted, '.openapiformatrc': 'lineWidth: 60' })).changed).toEqual({});
});
