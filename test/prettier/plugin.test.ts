import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import * as plugin from '../../src/prettier/index.js';
import { MESSY, scratch, TIDY } from '../support/scratch.js';

const sample = (name: string) => readFileSync(`fixtures/samples/unformatted/${name}`, 'utf8');
const FILES = {
  '.git/HEAD': '',
  'openapi.yaml': sample('openapi.yaml'),
  'schemas/loan.yaml': sample('schemas/loan.yaml'),
  'other/api.json': '{"info":{"version":1.50},\n   "openapi":"3.0.3"}',
};

const withPlugin = (folder: string, name: string, text: string) =>
  format(text, { filepath: join(folder, name), plugins: [plugin] });

test('descriptions and fragments get the bytes that the command line writes', async () => {
  const [ours, theirs] = [scratch(FILES), scratch(FILES)];
  await theirs.oasfmt('--write');
  for (const name of ['openapi.yaml', 'schemas/loan.yaml', 'other/api.json']) {
    expect(theirs.read(name)).not.toBe(FILES[name]);
    expect(await withPlugin(ours.folder, name, FILES[name])).toBe(theirs.read(name));
  }
});

test.each([
  ['values.yaml', "b:   'x'  # c\n# prettier-ignore\na: [1,   2]\n"],
  ['data.json', '{"b":1,"a":[1,2]} // c'],
  ['ignored/api.yaml', `${MESSY}x:   'y'\n`],
  ['README.md', `\`\`\`yaml\n${MESSY}\`\`\`\n`],
])('%s is left to Prettier', async (name, text) => {
  const { folder } = scratch({ ...FILES, '.openapiformatrc': 'ignore: [ignored]', [name]: text });
  expect(await withPlugin(folder, name, text)).toBe(await format(text, { filepath: name }));
});

test('a description that was never saved is formatted', async () => {
  const { folder } = scratch({ '.git/HEAD': '', 'new.yaml': '' });
  await withPlugin(folder, 'new.yaml', '');
  expect(await withPlugin(folder, 'new.yaml', MESSY)).toBe(TIDY);
});

test('an output stays as oasfmt wrote it', async () => {
  const project = scratch({ '.git/HEAD': '', 'api.yaml': MESSY, '.openapiformatrc': 'output: out.json\nindent: 8' });
  await project.oasfmt('--write');
  expect(await withPlugin(project.folder, 'out.json', project.read('out.json'))).toBe(project.read('out.json'));
});

test('an error in a description is thrown with its place', async () => {
  const { folder } = scratch({ '.git/HEAD': '', 'api.yaml': TIDY });
  await expect(withPlugin(folder, 'api.yaml', `${TIDY}info: {}\n`)).rejects.toThrow(
    'api.yaml:3:1 error: "info" appears twice',
  );
});
