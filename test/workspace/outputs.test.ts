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

test('a description may refer to the output of another, and one run brings both up to date', async () => {
  const files = {
    'loans/.openapiformatrc': 'output: public.yaml\nsort: false',
    'loans/api.yaml': `${MESSY}paths:\n  /loans: {summary: New}\n`,
    'loans/public.yaml': `${MESSY}paths:\n  /loans: {summary: Old}\n`,
    'gate/.openapiformatrc': 'targets: [{output: all.yaml}]',
    'gate/api.yaml': `${TIDY}paths:\n  /loans: {$ref: '../loans/public.yaml#/paths/~1loans'}\n`,
  };
  const { changed, said } = await runOn(files);
  expect([Object.keys(changed), said]).toEqual([['gate/all.yaml', 'loans/public.yaml'], []]);
  expect(changed['gate/all.yaml']).toContain('summary: New');
  expect((await runOn({ ...files, ...changed })).changed).toEqual({});
  expect((await runOn({ ...files, ...changed }, { patterns: ['gate'] })).changed).toEqual({});
});

test.each(['.openapiformatrc', 'order.yaml', 'b.yaml'])(
  'no output replaces %s, which it is made from',
  async (name) => {
    const files = {
      '.openapiformatrc': `files: [a.yaml]\noutput: ${name}\nsortFile: order.yaml`,
      'order.yaml': 'root: [info]',
      'a.yaml': `${TIDY}paths:\n  /loans: {$ref: 'b.yaml#/paths/~1loans'}\n`,
      'b.yaml': api('B', '/loans'),
    };
    expect((await runOn(files)).said).toEqual([expect.stringContaining(`${name} error: An output would overwrite`)]);
  },
);

test('a target that a nearer config overrules warns', async () => {
  const config = 'targets: [{files: loans/a.yaml, output: b.yaml}]';
  const { said } = await runOn({ '.openapiformatrc': config, 'loans/.openapiformatrc': '', 'loans/a.yaml': TIDY });
  expect(said).toEqual([expect.stringMatching(/^.openapiformatrc:1:19 warning: "loans\/a.yaml" does not take this/)]);
});

test('a copy of minified JSON is expanded', async () => {
  const { changed } = await runOn({ 'a.json': '{"openapi":"3.1.0"}' }, { flags: { output: 'b.json' } });
  expect(changed['b.json']).toMatch(/^\{\n {2}"openapi": "3.1.0"\n\}/);
});
