import { describe, expect, test } from 'vitest';
import { expectStillValid, unexplained } from '../support/differences.js';
import { dataOf, examples, ourResult, peerResult } from '../support/examples.js';
import { runOn } from '../support/memory.js';

const CORRECTIONS = {
  'a property called nullable is a property': ({ at, theirs }) => at.endsWith(' properties nullable') && !theirs,
  'a schema in draft 4 keeps its bounds': ({ at }) =>
    /^paths \/anything\/numbers parameters \d schema (exclusiveM|m)(in|ax)imum$/.test(at),
};

const ofVersion = (wanted: string, syntax?: 'yaml') => examples(syntax).filter(({ version }) => version === wanted);
const converting = (convertTo: string) => ({ convertTo, sort: false, bundle: false });

describe.each([
  ['3.0', '3.1'],
  ['3.0', '3.2'],
  ['3.1', '3.2'],
])('from %s to %s', (source, target) => {
  test.each(ofVersion(source))(
    '$name differs from openapi-format only by corrections, and stays valid',
    async ({ text }) => {
      const [{ data }, theirs] = [
        await ourResult(text, converting(target)),
        await peerResult(text, converting(target)),
      ];
      expect(unexplained(data, theirs, CORRECTIONS)).toEqual([]);
      await expectStillValid(text, data);
    },
  );
});

test.each(ofVersion('3.1'))('$name is valid as 3.0', async ({ text }) => {
  const { data } = await ourResult(text, converting('3.0'));
  expect(data.openapi).toBe('3.0.3');
  await expectStillValid(text, data);
});

// The independent reader takes seconds over the largest.
test.each(ofVersion('3.1', 'yaml').filter(({ text }) => text.length < 100_000))(
  '$name stays valid in place, up to 3.2 and down to 3.1 and 3.0',
  async ({ text }) => {
    let current = text;
    for (const version of ['3.2', '3.1', '3.0']) {
      const { changed } = await runOn({ 'api.yaml': current, '.openapiformatrc': `convertTo: ${version}` });
      current = changed['api.yaml'];
      expect(dataOf(current).openapi.slice(0, 3)).toBe(version);
      await expectStillValid(JSON.stringify(dataOf(text)), dataOf(current));
    }
  },
);

test.each([...ofVersion('3.0'), ...ofVersion('3.1')])(
  '$name changes at its own version only where it is wrong',
  async ({ text, version }) => {
    const { data } = await ourResult(text, converting(version));
    const mistakes = {
      'an array needs items in 3.0': ({ at, theirs }) => version === '3.0' && at.endsWith(' items') && !theirs,
      'a bound is a number since draft 6': ({ at }) => /^paths \/anything\/numbers parameters [567] schema /.test(at),
      'nullable means nothing in 3.1': ({ at }) =>
        version === '3.1' && text.includes('"nullable": true') && / (nullable|type|(any|one)Of \d+)$/.test(at),
    };
    expect(unexplained(data, JSON.parse(text), mistakes)).toEqual([]);
  },
);
