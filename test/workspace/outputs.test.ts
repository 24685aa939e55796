import { describe, expect, test } from 'vitest';
import { runOn } from '../support/memory.js';
import { MESSY, TIDY } from '../support/scratch.js';

const api = (title: string, path: string) => `openapi: 3.1.0\ninfo: {title: ${title}}\npaths:\n  ${path}: {}\n`;

describe('an output that is named', () => {
  const files = { '.openapiformatrc': 'targets: [{output: copy.yaml, keepComments: true}]', 'a.yaml': MESSY };

  test.each([false, true])(
    'is derived afresh, and its source is left alone (for a hook: %s)',
    async (ignoreUnknown) => {
      const stale = { ...files, 'copy.yaml': api('Old', '/old') };
      const listed = { ...stale, '.openapiformatrc': `files: [a.yaml]\n${files['.openapiformatrc']}` };
      const { changed, said } = await runOn(listed, { patterns: ['copy.yaml'], ignoreUnknown });
      expect([changed, said]).toEqual([{ 'copy.yaml': TIDY }, []]);
    },
  );

  test('beside its source, as a shell names it, is no second source', async () => {
    const { changed, said } = await runOn({ ...files, 'copy.yaml': MESSY }, { patterns: ['a.yaml', 'copy.yaml'] });
    expect([changed, said]).toEqual([{ 'a.yaml': TIDY, 'copy.yaml': TIDY }, []]);
  });

  test.each(['parts/a.yaml', 'parts/paths/loans.yaml'])('may be %s of a split', async (name) => {
    const source = { '.openapiformatrc': 'output: parts/a.yaml\nsplit: true', 'a.yaml': api('T', '/loans') };
    const parts = (await runOn(source)).changed;
    const { changed } = await runOn({ ...source, ...parts, [name]: `${parts[name]}\n\n` }, { patterns: [name] });
    expect(changed).toEqual({ [name]: parts[name] });
  });
});

describe('an output whose source the config does not name', () => {
  const files = { '.openapiformatrc': 'output: a.yaml', 'a.yaml': api('Loans', '/loans') };

  test.each([[[]], [['a.yaml', 'b.yaml']]])('is not replaced by another API, given the paths %j', async (patterns) => {
    expect((await runOn({ ...files, 'b.yaml': api('Fines', '/fines') }, { patterns })).said).toEqual([
      'a.yaml error: This "output" holds another API than b.yaml, which would replace it. Name its source in "files".',
    ]);
  });

  test.each([api('Renamed', '/loans'), api('Loans', '/v2/loans')])(
    'follows a source that has changed',
    async (text) => {
      expect((await runOn({ ...files, 'b.yaml': text })).changed).toEqual({ 'a.yaml': text });
    },
  );
});

test('a flag for the syntax warns where the extension overrules it', async () => {
  const { said } = await runOn({ 'a.yaml': TIDY }, { flags: { output: 'b.yaml', json: true } });
  expect(said).toEqual([expect.stringMatching(/^b.yaml warning: The extension of this file decides/)]);
});
