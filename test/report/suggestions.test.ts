import { describe, expect, it } from 'vitest';
import { suggestionsFor } from '../../src/report/suggestions.js';

const file = (before: string, after: string, { path = 'a.yaml', ...more } = {}) => ({
  path,
  change: { before, after, role: 'source', dataChanged: false, ...more },
});
const offered = (files, first = 1, last = 1000) =>
  suggestionsFor(files, new Map(files.map(({ path }) => [path, [{ first, last }]]))).map((one) => [
    one.first,
    one.last,
    one.text,
  ]);

describe('a suggestion', () => {
  const moved = file('b: 2\nc: 3\nd: 4\n# why\na: 1\n', '# why\na: 1\nb: 2\nc: 3\nd: 4\n');

  it('holds both halves of a move, comment included', () => {
    expect(offered([moved])).toEqual([[1, 5, moved.change.after]]);
  });

  it('is not made when half of the move lies outside the diff', () => {
    expect(offered([moved], 3, 5)).toEqual([]);
  });

  it('is not made for indentation that would break the file without the rest', () => {
    const before = 'a:\n    b: 1\n# note\n    c: 2\n';
    expect(offered([file(before, 'a:\n  b: 1\n# note\n  c: 2\n')])).toEqual([]);
  });

  it('moves the commas of JSON with the keys', () => {
    const json = file('{\n  "b": 2,\n  "a": 1\n}\n', '{\n  "a": 1,\n  "b": 2\n}\n', { path: 'a.json' });
    expect(offered([json])).toEqual([[2, 3, '  "a": 1,\n  "b": 2\n']]);
  });

  it('holds a change of content whole, and only if no other file is part of it', () => {
    const rename = (path: string) => file('a: 1\nx: 0\nref: a\n', 'A: 1\nx: 0\nref: A\n', { path, dataChanged: true });
    expect(offered([rename('a.yaml')])).toEqual([[1, 3, 'A: 1\nx: 0\nref: A\n']]);
    expect(offered([rename('a.yaml'), rename('b.yaml')])).toEqual([]);
  });

  it('is not made for what a suggestion cannot carry, or for an output', () => {
    expect(offered([file('a: 1', 'a: 1\n')])).toEqual([]);
    expect(offered([file('\uFEFFb: 1\na: 1\n', '\uFEFFa: 1\nb: 1\n')])).toEqual([]);
    expect(offered([file('a: 1 \n', 'a: 1\n', { role: 'output' })])).toEqual([]);
  });

  it('is one of at most thirty', () => {
    const text = (space: string) => Array.from({ length: 40 }, (_, index) => `k${index}:\n  a: 1${space}\n`).join('');
    expect(offered([file(text(' '), text(''))])).toHaveLength(30);
  });
});
