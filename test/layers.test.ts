// The layout of docs/architecture.md, enforced.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder may import from itself and from the rows below its own. */
const LAYERS = [
  ['action', 'cli', 'prettier', 'index.ts'],
  ['library', 'github'],
  ['report'],
  ['workspace'],
  ['config'],
  ['engine/merge', 'engine/since'],
  ['engine'],
  ['engine/rules'],
  ['engine/steps', 'engine/postman'],
  ['engine/checks'],
  ['engine/edit'],
  ['engine/step.ts'],
  ['engine/openapi'],
  ['engine/syntax'],
  ['engine/tree'],
  ['engine/diagnostics'],
  ['engine/collections.ts'],
];

/** Lower folders that are out of bounds all the same. */
const BARRED = {
  cli: /^github/,
  prettier: /^github/,
  github: /^(config|engine\/(?!diagnostics|collections))/,
};

const RANKS = new Map(LAYERS.flatMap((row, rank) => row.map((folder) => [folder, rank])));
const layerOf = (file: string) =>
  [...RANKS.keys()].filter((folder) => `${file}/`.startsWith(`${folder}/`)).sort((a, b) => b.length - a.length)[0];

const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
const imports = files.flatMap((name) => {
  const file = name.replaceAll('\\', '/');
  const found = readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\(|import )'([^']+)'/g);
  return [...found].map(([, target]) => ({ file, target }));
});

test('imports point down the layers', () => {
  const local = imports.filter(({ target }) => target.startsWith('.'));
  const wrong = local.flatMap(({ file, target }) => {
    const imported = posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts');
    const [from, to] = [layerOf(file), layerOf(imported)];
    const isAllowed = from === to || (RANKS.get(from) < RANKS.get(to) && !BARRED[from]?.test(imported));
    return from && isAllowed ? [] : [`${file} imports ${imported}`];
  });
  expect([local.length > files.length, wrong]).toEqual([true, []]);
});

test('the search for leaks shares no code with the edits that it checks', () => {
  const used = imports.filter(({ file }) => file.startsWith('engine/checks/leaks/')).map(({ target }) => target);
  const beyondTrees = used.filter((target) => /\/(edit|openapi|steps|rules)\//.test(target));
  expect(new Set(beyondTrees)).toEqual(new Set(['../../openapi/description.js']));
});

test('the engine and the config reach no file system, network or GitHub', () => {
  const pure = imports.filter(({ file }) => /^(engine|config)\//.test(file));
  expect(pure.filter(({ target }) => /^(node:(?!path$)|@actions\/|@octokit\/)/.test(target))).toEqual([]);
});

test('an exported type has a name of its own', () => {
  const names = files.flatMap((name) =>
    [...readFileSync(`src/${name}`, 'utf8').matchAll(/^export (?:interface|type|(?:abstract )?class) (\w+)/gm)].map(
      ([, type]) => type,
    ),
  );
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
