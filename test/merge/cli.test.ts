import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatted } from '../support/lossless.js';
import { repository } from '../support/repository.js';
import { CLI } from '../support/scratch.js';

const api = (summary: string, more = '') => `openapi: 3.1.0
info: {title: Ferries, version: v1}
paths:
  /ferries:
    get:
      responses: {}
      summary: ${summary}
      operationId: list
${more}`;
const tidy = (text: string, path = 'api.yaml') => formatted(text, path);
const BASE = api('List');
const EDITED = api('List all # by name');

/** `main` and `topic` each get one commit. `topic` is checked out. */
function branches(base, onMain, onTopic) {
  const repo = repository(base);
  repo.commit(onTopic);
  repo.git('checkout', 'main');
  repo.commit(onMain);
  repo.git('checkout', 'topic');
  return repo;
}

function stopped(base, onMain, onTopic, command = ['merge', 'main']) {
  const repo = branches(base, onMain, onTopic);
  expect(repo.git(...command).exit).toBe(1);
  return repo;
}

const one = (text) => ({ 'api.yaml': text });
const acrossReformat = (command?) => stopped(one(BASE), one(tidy(BASE)), one(EDITED), command);

describe('--resolve', () => {
  test.each([
    'merge main',
    'merge --strategy=resolve main',
    'rebase main',
    'rebase --apply main',
    'cherry-pick main',
    '-c merge.conflictStyle=diff3 merge main',
    '-c merge.conflictStyle=zdiff3 rebase main',
  ])('settles a reformat against an edit after git %s, and stages nothing', async (command) => {
    const repo = acrossReformat(command.split(' '));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('Merged api.yaml') });
    expect(repo.read('api.yaml')).toBe(tidy(EDITED));
    expect(repo.git('status', '--short').out).toBe('UU api.yaml\n');
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
  });

  test('is what a check of a conflicted file advises, in place of ignoring it', async () => {
    const { err } = await acrossReformat().oasfmt('--check');
    expect(err).toMatch(/merge-conflict marker.*oasfmt --resolve/);
    expect(err).not.toContain('"ignore"');
  });

  test('warns of an alias that it had to write out', async () => {
    const anchored = (value: string, more = '') => one(api('List', `x-a: &a ${value}\n${more}`));
    const repo = stopped(anchored('old'), anchored('new'), anchored('old', 'x-b: *a\n'));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('uses *a at "x-b"') });
  });

  test('with nothing to resolve, it says so', async () => {
    const repo = repository(one(BASE));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('Nothing to') });
    expect(repo.read('api.yaml')).toBe(BASE);
  });

  test('it works from a folder of a linked working tree, on the files of any folder or of those named', async () => {
    const both = (text) => ({ 'a b/api.yaml': text, 'é/api.yaml': text, 'docs/notes.txt': '' });
    const repo = branches(both(BASE), both(tidy(BASE)), both(EDITED));
    repo.git('worktree', 'add', 'other', '-b', 'other');
    repo.git('-C', 'other', 'merge', 'main');
    expect((await repo.oasfmt('--resolve ../é', { cwd: 'other/docs' })).exit).toBe(0);
    expect(repo.read('other/é/api.yaml')).toBe(tidy(EDITED));
    expect(repo.read('other/a b/api.yaml')).toContain('<<<<<<<');
    expect((await repo.oasfmt('--resolve', { cwd: 'other/docs' })).exit).toBe(0);
    expect(repo.read('other/a b/api.yaml')).toBe(tidy(EDITED));
  });

  test.each([
    ['line ends that git converts', '*.yaml text eol=crlf', (text) => text.replaceAll('\n', '\r\n')],
    ['CRLF in the repository', '', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', '', (text) => `\uFEFF${text}`],
    ['UTF-16', '', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('it keeps %s', async (_, attributes, saved) => {
    const base = { '.gitattributes': attributes, ...one(saved(BASE)) };
    const repo = stopped(base, one(saved(tidy(BASE))), one(saved(EDITED)));
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(saved(tidy(EDITED)).toString());
  });

  test('a true conflict gets markers around its entry, a message with its place, and exit 1', async () => {
    const repo = stopped(one(BASE), one(tidy(api('Find'))), one(api('Search')));
    const { exit, err } = await repo.oasfmt('--resolve');
    expect(exit).toBe(1);
    expect(err).toContain('api.yaml:7:1 error: Both sides changed "paths > /ferries > get > summary"');
    const marked = '<<<<<<< ours\n      summary: Search\n=======\n      summary: Find\n>>>>>>> theirs\n';
    expect(repo.read('api.yaml')).toBe(tidy(BASE).replace('      summary: List\n', marked));
    const again = await repo.oasfmt('--resolve --reporter json');
    expect([again.exit, JSON.parse(again.out).unresolved]).toEqual([1, ['api.yaml']]);
  });

  test('the markers show the base if git is set to', async () => {
    const repo = stopped(one(BASE), one(tidy(api('Find'))), one(api('Search')));
    repo.git('config', 'merge.conflictStyle', 'diff3');
    await repo.oasfmt('--resolve');
    expect(repo.read('api.yaml')).toContain('Search\n||||||| base\n      summary: List\n=======\n');
  });

  test('a file that a person has begun to resolve is left as it is', async () => {
    const repo = acrossReformat();
    const begun = repo.read('api.yaml').replace('Ferries', 'Boats');
    repo.write(one(begun));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 1, err: expect.stringContaining('left as it is') });
    expect(repo.read('api.yaml')).toBe(begun);
    repo.write(one(api('Mine')));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('left as it is') });
    expect(repo.read('api.yaml')).toBe(api('Mine'));
  });

  test.each(['ours', 'theirs'])('a file that %s left unreadable stays, and the others are merged', async (side) => {
    const [broken, fine] = [api('[List'), api('Find')];
    const repo = stopped(
      { ...one(BASE), 'b.yaml': BASE },
      { ...one(side === 'ours' ? fine : broken), 'b.yaml': tidy(BASE) },
      { ...one(side === 'ours' ? broken : fine), 'b.yaml': EDITED },
    );
    const before = repo.read('api.yaml');
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 2, err: expect.stringContaining('cannot be read') });
    expect([repo.read('api.yaml'), repo.read('b.yaml')]).toEqual([before, tidy(EDITED)]);
  });

  test('other files are not touched, whether they conflict or drift', async () => {
    const files = (text, word) => ({ ...one(text), 'ci.yaml': `on: ${word}\n`, 'old/api.yaml': text });
    const base = { ...files(BASE, 'a'), 'drift.yaml': BASE, '.openapiformatrc': 'ignore: [old]' };
    const repo = stopped(base, files(tidy(BASE), 'b'), files(EDITED, 'c'));
    const others = () => ['ci.yaml', 'old/api.yaml', 'drift.yaml'].map(repo.read);
    const before = others();
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('2 other files') });
    expect(others()).toEqual(before);
  });

  test('a config with a conflict of its own stops the files that it governs', async () => {
    const files = (text, indent) => ({ ...one(text), '.openapiformatrc': `indent: ${indent}\n` });
    const repo = stopped(files(BASE, 2), files(tidy(BASE), 3), files(EDITED, 4));
    const before = repo.read('api.yaml');
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 2, err: expect.stringContaining('.openapiformatrc') });
    expect(repo.read('api.yaml')).toBe(before);
  });

  test('it takes a glob, and refuses a path that is not there', async () => {
    const repo = acrossReformat();
    expect(await repo.oasfmt('--resolve apj.yaml')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('"apj.yaml"'),
    });
    expect((await repo.oasfmt('--resolve *.json')).err).toContain('no conflict in a description among *.json');
    expect((await repo.oasfmt('--resolve *.yaml')).exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(tidy(EDITED));
  });

  test('a header that both sides add, each in its own case, is a conflict', async () => {
    const taking = (name) => one(api('List', `      parameters: [{name: ${name}, in: header}]\n`));
    const { exit, err } = await stopped(one(BASE), taking('ETag'), taking('etag')).oasfmt('--resolve');
    expect([exit, err]).toEqual([
      1,
      expect.stringContaining('Both sides added "paths > /ferries > get > parameters > etag'),
    ]);
  });

  test('it says to delete the part of a split output that one side hid and the other edited', async () => {
    const config = '{ output: out/api.yaml, split: true, filterSet: { flags: [x-internal] }, files: [api.yaml] }';
    const repo = repository({ ...one(BASE), '.openapiformatrc': config });
    const derive = async (text) => {
      repo.write(one(text));
      await repo.oasfmt('--write');
      repo.commit();
    };
    await derive(BASE);
    repo.git('branch', 'hiding');
    await derive(EDITED);
    repo.git('checkout', 'hiding');
    await derive(api('List', '      x-internal: true\n'));
    repo.git('merge', 'topic');
    expect(await repo.oasfmt('--resolve')).toMatchObject({
      exit: 1,
      err: expect.stringMatching(/ferries.yaml error: .*git rm/),
    });
  });

  test('it follows a rename', async () => {
    const repo = stopped(one(BASE), { ...one(undefined), 'v2/api.yaml': tidy(BASE) }, one(EDITED));
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(repo.read('v2/api.yaml')).toBe(tidy(EDITED));
  });

  test('a file that the sides renamed differently is left to a person', async () => {
    const moved = (name) => ({ ...one(undefined), [name]: BASE });
    const repo = stopped(one(BASE), moved('a.yaml'), moved('b.yaml'));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 1, err: expect.stringContaining('different places') });
    expect([repo.read('a.yaml'), repo.read('b.yaml')]).toEqual([BASE, BASE]);
  });

  test('a file that both sides added keeps the paths of both', async () => {
    const repo = stopped({}, one(tidy(api('List', '  /docks: {}\n'))), one(api('List', '  /crews: {}\n')));
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(tidy(api('List', '  /crews: {}\n  /docks: {}\n')));
  });

  test('a deletion stands against a reformat, but not against an edit', async () => {
    const reformatted = stopped(one(BASE), one(tidy(BASE)), one(undefined));
    expect((await reformatted.oasfmt('--resolve')).exit).toBe(0);
    expect(existsSync(join(reformatted.folder, 'api.yaml'))).toBe(false);
    expect((await reformatted.oasfmt('--resolve')).exit).toBe(0);
    const edited = stopped(one(BASE), one(api('List # why')), one(undefined));
    expect(await edited.oasfmt('--resolve')).toMatchObject({ exit: 1, err: expect.stringContaining('deleted this') });
    expect(edited.read('api.yaml')).toBe(api('List # why'));
  });
});

describe('--resolve in a tree of files', () => {
  const root = (...names: string[]) =>
    `${tidy(BASE)}components:\n  schemas:\n${names.map((name) => `    ${name}: {$ref: ${name}.yaml}\n`).join('')}`;
  const schema = (...names: string[]) =>
    `properties:\n${names.map((name) => `  ${name}:\n    type: string\n    description: A ${name}\n`).join('')}`;
  const sorted = (text: string) => text.replace(/( +type: .*\n)( +description: .*\n)/g, '$2$1');
  const base = { 'api.yaml': root('Boat', 'Dock'), 'Boat.yaml': schema('id'), 'Dock.yaml': schema('id') };

  test('a fragment is merged as the type that leads to it, and the files without a conflict stay', async () => {
    const repo = stopped(base, { 'Boat.yaml': sorted(schema('id', 'flag')) }, { 'Boat.yaml': schema('id', 'name') });
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(repo.read('Boat.yaml')).toBe(sorted(schema('id', 'flag', 'name')));
    expect(repo.read('Dock.yaml')).toBe(schema('id'));
  });

  test('a fragment that was deleted with its reference stays deleted', async () => {
    const repo = stopped(base, { 'Dock.yaml': sorted(schema('id')) }, { ...one(root('Boat')), 'Dock.yaml': undefined });
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(existsSync(join(repo.folder, 'Dock.yaml'))).toBe(false);
  });

  test('a fragment that one side deleted and the other edited is a conflict', async () => {
    const repo = stopped(base, { 'Dock.yaml': schema('no') }, { ...one(root('Boat')), 'Dock.yaml': undefined });
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 1, err: expect.stringContaining('deleted this') });
    expect(repo.read('Dock.yaml')).toBe(schema('no'));
  });

  test('a reference that the merge breaks is reported, in whichever file it stands', async () => {
    const repo = stopped(
      base,
      { 'Boat.yaml': sorted(schema('name')) },
      { 'Boat.yaml': schema('id', 'flag'), 'Dock.yaml': '$ref: Boat.yaml#/properties/id\n' },
    );
    expect((await repo.oasfmt('--resolve')).err).toMatch(/Dock.yaml:1:7 warning: .* leads nowhere/);
  });

  test('an output is derived again, once its sources are settled', async () => {
    const files = (boat, output) => ({ 'Boat.yaml': boat, 'out.json': `{"openapi": "3.1.0", "x-stale": ${output}}\n` });
    const start = { ...base, ...files(schema('id'), 0), '.openapiformatrc': 'output: out.json' };
    const repo = stopped(start, files(schema('id', 'flag'), 1), files(schema('id', 'name'), 2));
    expect(await repo.oasfmt('--resolve')).toMatchObject({ exit: 0, err: expect.stringContaining('Derived out.json') });
    expect(repo.read('out.json')).toMatch(/"flag"[^<]*"name"/);
    expect((await repo.oasfmt('--check')).exit).toBe(0);

    const open = stopped(start, files(schema('id').replace('A', 'One'), 1), files(schema('id').replace('A', 'An'), 2));
    expect(await open.oasfmt('--resolve')).toMatchObject({ exit: 1, err: expect.stringContaining('derived, not') });
    open.write({ 'Boat.yaml': schema('hull') });
    expect((await open.oasfmt('--resolve')).exit).toBe(0);
    expect(JSON.parse(open.read('out.json')).components.schemas.Boat.properties).toHaveProperty('hull');
  });
});

describe('--merge-driver, run by git', () => {
  function withDriver(base, onMain, onTopic) {
    const repo = branches({ ...base, '.gitattributes': '*.yaml merge=oasfmt\n*.json merge=oasfmt\n' }, onMain, onTopic);
    repo.git('config', 'merge.oasfmt.driver', `"${process.execPath}" "${CLI}" --merge-driver %O %A %B %P`);
    return repo;
  }

  test.each(['merge', 'rebase', 'cherry-pick'])('lets git %s go through a reformat', (command) => {
    const repo = withDriver(one(BASE), one(tidy(BASE)), one(EDITED));
    expect(repo.git(command, ...(command === 'cherry-pick' ? ['--keep-redundant-commits'] : []), 'main').exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(tidy(EDITED));
    expect(repo.git('status', '--short').out).toBe('');
  });

  test('stops git at a true conflict', () => {
    const repo = withDriver(one(BASE), one(tidy(api('Find'))), one(api('Search')));
    expect(repo.git('merge', 'main')).toMatchObject({ exit: 1, err: expect.stringContaining('api.yaml:7:1 error') });
    expect(repo.read('api.yaml')).toContain('<<<<<<< ours\n      summary: Search\n=======\n      summary: Find\n');
  });

  test('checks the references of a description that refers only to itself', () => {
    const schemas = (names) => `components:\n  schemas:\n${names.map((name) => `    ${name}: {}\n`).join('')}`;
    const uses = "x-use: {$ref: '#/components/schemas/Old'}\n";
    const repo = withDriver(
      one(api('List', schemas(['Kept', 'Old']))),
      one(api('List', schemas(['Kept']))),
      one(api('List', schemas(['Kept', 'Old']) + uses)),
    );
    expect(repo.git('merge', 'main')).toMatchObject({ exit: 0, err: expect.stringContaining('leads nowhere') });
  });

  test('does not judge a description that refers to a file which git has yet to bring', () => {
    const local = "x-own: {$ref: '#/info'}\n";
    const repo = withDriver(
      { ...one(api('List', local)), '.openapiformatrc': 'lint: {broken-ref: error}' },
      { ...one(api('List', `${local}x-new: {$ref: new.yaml}\n`)), 'new.yaml': 'a: 1\n' },
      one(api('Find', local)),
    );
    expect(repo.git('merge', 'main').exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(tidy(api('Find', `${local}x-new: {$ref: new.yaml}\n`)));
  });

  test.each([
    ['no references', ''],
    ['a local reference', "x-own: {$ref: '#/info'}\n"],
  ])('does not apply a filter that the other side has removed, in a file with %s', (_, rest) => {
    const added = `${rest}webhooks:\n  sailed:\n    post:\n      tags: [beta]\n`;
    const repo = withDriver(
      { ...one(api('List', rest)), '.openapiformatrc': 'filterInPlace: true\nfilterSet: {tags: [beta]}' },
      { ...one(api('List', added)), '.openapiformatrc': '{}' },
      one(api('Find', rest)),
    );
    expect(repo.git('merge', 'main').exit).toBe(0);
    expect(repo.read('api.yaml')).toBe(tidy(api('Find', added)));
  });

  test('merges JSON, a renamed file and one that both sides added', () => {
    const json = (title, version) =>
      `{\n  "info": {"title": "${title}", "version": "${version}"},\n  "openapi": "3.1.0"\n}\n`;
    const repo = withDriver(
      { ...one(BASE), 'b.json': json('A', 1) },
      { ...one(undefined), 'v 2/api.yaml': tidy(BASE), 'b.json': json('B', 1), 'c.json': tidy(json('C', 3), 'c.json') },
      { ...one(EDITED), 'b.json': json('A', 2), 'c.json': json('C', 3) },
    );
    expect(repo.git('merge', 'main').exit).toBe(0);
    expect(repo.read('v 2/api.yaml')).toBe(tidy(EDITED));
    expect(repo.read('b.json')).toBe(tidy(json('B', 2), 'b.json'));
  });

  test('merges line by line what is no description, or cannot be read', () => {
    const other = (first, last) => ({ 'ci.yaml': `z: ${first}\nb: 1\nc: 1\na: ${last}\n` });
    const repo = withDriver(
      { ...one(BASE), ...other(1, 1) },
      { ...one(api('[Find')), ...other(2, 1) },
      { ...one(EDITED), ...other(1, 2) },
    );
    expect(repo.git('merge', 'main')).toMatchObject({ exit: 1, err: expect.stringContaining('cannot be read') });
    expect(repo.read('ci.yaml')).toBe(other(2, 2)['ci.yaml']);
    expect(repo.read('api.yaml')).toMatch(/List all[\s\S]*=======[\s\S]*\[Find/);
  });

  test('leaves the layout of a renamed file that is no description', () => {
    const steps = (first, last) => `z:    ${first}  \nb: 1\nc: 1\nd: 1\ne: 1\nf: 1\na: ${last}\n`;
    const repo = withDriver(
      { 'a.yaml': steps(1, 1) },
      { 'a.yaml': undefined, 'b.yaml': steps(1, 2) },
      { 'a.yaml': steps(2, 1) },
    );
    expect([repo.git('merge', 'main').exit, repo.read('b.yaml')]).toEqual([0, steps(2, 2)]);
  });

  test('stops git at an output, which --resolve then derives', async () => {
    const files = (text) => ({ ...one(text), 'out.yaml': tidy(text) });
    const config = { '.openapiformatrc': 'output: out.yaml' };
    const repo = withDriver({ ...files(BASE), ...config }, files(BASE.replace('v1', 'v2')), files(api('Find')));
    expect(repo.git('merge', 'main')).toMatchObject({ exit: 1, err: expect.stringContaining('Run oasfmt --resolve') });
    expect((await repo.oasfmt('--resolve')).exit).toBe(0);
    expect(repo.read('out.yaml')).toBe(tidy(api('Find').replace('v1', 'v2')));
  });

  test('says how to set it up, if it is given anything else', async () => {
    const { exit, err } = await repository(one(BASE)).oasfmt('--merge-driver api.yaml');
    expect([exit, err]).toEqual([2, expect.stringContaining('%O %A %B %P')]);
  });
});
