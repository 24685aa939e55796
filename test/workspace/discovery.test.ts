import { describe, expect, test } from 'vitest';
import { ROOT, runOn } from '../support/memory.js';
import { MESSY, TIDY } from '../support/scratch.js';

const changedBy = async (...args: Parameters<typeof runOn>) => Object.keys((await runOn(...args)).changed);
const WITH_FRAGMENT = {
  'api/a.yaml': `${MESSY}components:\n  parameters:\n    P: {$ref: '../shared/p%20q.yaml'}\n`,
  'shared/p q.yaml': 'in: query\nname: p\n',
  'b.yaml': MESSY,
  'values.yaml': 'b:      1\na:\n     c: 2   \n',
};

describe('a run with no patterns', () => {
  test('finds descriptions by their top-level key, and passes over any other YAML, broken or not', async () => {
    const { changed, said } = await runOn({
      'A É/API.YML': MESSY,
      'number.yaml': 'info: {}\nopenapi: 3.0\n',
      'swagger.json': '{\n  "info": {\n        "a": 1\n  },\n  "swagger": "2.0",\n  "paths": {\n    "/": {}\n  }\n}\n',
      'chart/templates/map.yaml': 'data:\n  {{- if .Values.x }}\n  api: |\n    openapi: 3.0.0\n  {{- end }}\n---\n',
      'package.json': '{"dependencies": {"swagger": "2.0.1"},,}',
      'app.yaml': 'swagger:\n    enabled:   true  \n',
      'logo.json': new Uint8Array([0xff, 0xd8, 0, 0x80]),
      'node_modules/x/api.yaml': MESSY,
    });
    expect([Object.keys(changed), said]).toEqual([['A É/API.YML', 'number.yaml', 'swagger.json'], []]);
  });

  test('honours .gitignore at every level', async () => {
    const ignoring = { '.gitignore': 'build/\n*.gen.yaml\n', 'a/.gitignore': '!kept.gen.yaml\n/own.yaml\n' };
    const names = ['build/x.yaml', 'x.gen.yaml', 'a/kept.gen.yaml', 'a/own.yaml', 'a/b/own.yaml'];
    const files = { ...ignoring, ...Object.fromEntries(names.map((name) => [name, MESSY])) };
    expect(await changedBy(files)).toEqual(['a/b/own.yaml', 'a/kept.gen.yaml']);
    expect(await changedBy(files, { patterns: ['build'] })).toEqual(['build/x.yaml']);
  });

  test('takes "files" and "ignore" from each nearest config, for fragments too', async () => {
    const files = {
      ...WITH_FRAGMENT,
      '.openapiformatrc': 'ignore: [shared, b.yaml]',
      'shop/.openapiformatrc': 'files: ["v*/*.yaml", "!v1"]',
      ...Object.fromEntries(['v1/a', 'v2/a', 'draft'].map((name) => [`shop/${name}.yaml`, MESSY])),
    };
    expect(await changedBy(files)).toEqual(['api/a.yaml', 'shop/v2/a.yaml']);
  });

  test('leaves alone what an outer config ignores, though it has a config of its own', async () => {
    const { changed, said } = await runOn({
      ...WITH_FRAGMENT,
      '.openapiformatrc': 'ignore: [vendor]',
      'api/.openapiformatrc': 'indent: 2',
      'api/c.yaml': `${TIDY}components:\n  parameters:\n    P: {$ref: ../vendor/one/p.yaml}\n`,
      'vendor/one/.openapiformatrc': 'files: [a.yaml]',
      'vendor/one/a.yaml': MESSY,
      'vendor/one/p.yaml': 'in: query\nname: p\n',
      'vendor/two/.openapiformatrc': 'indent: [',
    });
    expect([Object.keys(changed), said]).toEqual([['api/a.yaml', 'b.yaml', 'shared/p q.yaml'], []]);
  });

  test('keeps to the folder that it starts in', async () => {
    const files = { '.openapiformatrc': 'files: "*/api.yaml"', 'a/api.yaml': MESSY, 'b/api.yaml': MESSY };
    expect(await changedBy(files, { cwd: `${ROOT}/b` })).toEqual(['b/api.yaml']);
  });

  test('fails when it finds nothing', async () => {
    expect((await runOn({ 'values.yaml': 'a: 1\n' })).said[0]).toMatch(
      /^error: Found no file with a top-level "openapi"/,
    );
  });
});

describe('patterns', () => {
  test('a named file is formatted without the key, and a match of a glob or folder is not', async () => {
    expect(await changedBy(WITH_FRAGMENT, { patterns: ['values.yaml'] })).toEqual(['values.yaml']);
    expect(await changedBy(WITH_FRAGMENT, { patterns: ['*.yaml'] })).toEqual(['b.yaml']);
    expect(await changedBy(WITH_FRAGMENT, { patterns: ['api/'] })).toEqual(['api/a.yaml', 'shared/p q.yaml']);
  });

  test('a fragment that is named alone gets the type that its description gives it', async () => {
    const { changed } = await runOn(WITH_FRAGMENT, { patterns: ['shared/p q.yaml'] });
    expect(changed).toEqual({ 'shared/p q.yaml': 'name: p\nin: query\n' });
  });

  test('a named file is left alone if it is ignored, taken back, or neither YAML, JSON nor a description', async () => {
    const files = { ...WITH_FRAGMENT, '.openapiformatrc': 'ignore: [b.yaml]', 'notes.md': '- a:\n      - b  \n' };
    expect(await runOn(files, { patterns: ['b.yaml'] })).toMatchObject({
      changes: [],
      said: ['b.yaml warning: This file is skipped. To format it, take it out of "ignore".'],
    });
    expect(await changedBy(files, { patterns: ['values.yaml', 'api/a.yaml', '!api'] })).toEqual(['values.yaml']);
    expect((await runOn(files, { patterns: ['notes.md'] })).said[0]).toMatch(/^notes.md error: This is no description/);
  });

  test('a slip in a path or a glob is pointed out', async () => {
    expect((await runOn(WITH_FRAGMENT, { patterns: ['b.yml', 'apis/*.yaml'] })).said).toEqual([
      'b.yml error: There is no file or folder "b.yml". Did you mean "b.yaml"?',
      'warning: "apis/*.yaml" matches no file. Correct it or remove it.',
    ]);
  });

  test('for hooks, unknown and deleted files are passed over', async () => {
    const patterns = ['shared/p q.yaml', 'values.yaml', 'gone.yaml', 'b.yaml'];
    const { changed, said } = await runOn(WITH_FRAGMENT, { patterns, ignoreUnknown: true });
    const full = (await runOn(WITH_FRAGMENT)).changed;
    expect([changed, said]).toEqual([{ 'b.yaml': full['b.yaml'], 'shared/p q.yaml': full['shared/p q.yaml'] }, []]);
    expect((await runOn(WITH_FRAGMENT, { patterns: ['values.yaml'], ignoreUnknown: true })).said).toEqual([]);
  });
});

test.each([
  ['shared/p q.yaml', ['api/a.yaml', 'shared/p q.yaml']],
  ['api/.openapiformatrc', ['api/a.yaml', 'shared/p q.yaml']],
  ['b.yaml', ['b.yaml']],
  ['values.yaml', []],
])('a change to %s touches %j', async (name, expected) => {
  expect(await changedBy(WITH_FRAGMENT, { touching: new Set([`${ROOT}/${name}`]) })).toEqual(expected);
});

test.each([
  ['shared/p.yaml', 'a'],
  ['b/p.yaml', 'b'],
])('%s is laid out by the config of %s, whichever descriptions a run covers', async (path, owner) => {
  const api = `openapi: 3.1.0\ninfo: {$ref: ../${path}}\n`;
  const files = {
    ...{ 'a/api.yaml': api, 'a/.openapiformatrc': 'indent: 3' },
    ...{ 'b/api.yaml': api, 'b/.openapiformatrc': 'indent: 4' },
    [path]: 'contact:\n name: N\n',
  };
  const laidOut = { [path]: `contact:\n${' '.repeat(owner === 'a' ? 3 : 4)}name: N\n` };
  expect((await runOn(files)).changed).toEqual(laidOut);
  for (const folder of ['a', 'b']) {
    expect((await runOn(files, { patterns: [folder] })).changed).toEqual(folder === owner ? laidOut : {});
  }
});

test('paths in a config that is named are relative to the working directory', async () => {
  const files = { 'a.yaml': TIDY, 'ci/config.json': '{"output": "out.json"}' };
  expect(await changedBy(files, { configFile: `${ROOT}/ci/config.json` })).toEqual(['out.json']);
});
