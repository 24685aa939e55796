import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { unifiedDiff } from '../../src/report/diff.js';
import { firstChangedLine } from '../../src/report/first-change.js';

describe('unifiedDiff', () => {
  it('writes hunks as git does', () => {
    expect(unifiedDiff('a.yaml', 'a\nb\nc\nd\ne\nf\n', 'a\nb\nc\nd\nE\nf\n')).toBe(
      'diff --git a/a.yaml b/a.yaml\n--- a/a.yaml\n+++ b/a.yaml\n@@ -2,5 +2,5 @@\n b\n c\n d\n-e\n+E\n f\n',
    );
  });

  it('is empty for equal texts', () => {
    expect(unifiedDiff('a.yaml', 'a\n', 'a\n')).toBe('');
  });

  it.each([
    ['a new file', 'new.yaml', undefined, 'a\n'],
    ['no final newline', 'a.yaml', 'a\nb', 'b\na'],
    ['CRLF and a byte-order mark', 'a.yaml', '\uFEFFa\r\nb\r\n', '\uFEFFb\r\na\r\n'],
    ['a name with a space', 'my äpi.yaml', 'a\n', 'b\n'],
    ['a name with a quote and a line break', 'a "b"\n.yaml', 'a\n', 'b\n'],
  ])('is taken by git apply: %s', (_name, path, before, after) => {
    const cwd = mkdtempSync(join(tmpdir(), 'oasfmt-diff-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    if (before !== undefined) writeFileSync(join(cwd, path), before);
    execFileSync('git', ['apply'], { cwd, input: unifiedDiff(path, before, after), stdio: 'pipe' });
    expect(readFileSync(join(cwd, path), 'utf8')).toBe(after);
  });

  it('turns any text into any other', () => {
    const text = fc
      .integer({ min: 1, max: 300 })
      .chain((max) => fc.array(fc.nat({ max }), { maxLength: 400, size: 'max' }))
      .map((lines) => lines.map((line) => `${line}\n`).join(''));
    const roundTrip = fc.property(text, text, (before, after) => {
      expect(applyPatch(before, unifiedDiff('a', before, after))).toBe(after);
    });
    fc.assert(roundTrip, { seed: 1 });
  });

  it('shows only the moved lines of a large, repetitive file', () => {
    const blocks = (body) => Array.from({ length: 20_000 }, (_, index) => `p${index}:\n${body}  c: 3\n`).join('');
    const diff = unifiedDiff('a', blocks('  b: 2\n  a: 1\n'), blocks('  a: 1\n  b: 2\n'));
    expect(diff.match(/^- /gm)).toHaveLength(20_000);
  });

  it('does not take a unique line for the fixed point when it moves past many common ones', () => {
    const properties = Array.from({ length: 200 }, (_, index) => `    p${index}:\n      type: string\n`).join('');
    const schemas = (body) => ['a', 'b', 'c'].map((name) => `${name}:\n${body(`  title: ${name}\n`)}`).join('');
    const before = schemas((title) => `  properties:\n${properties}${title}`);
    const after = schemas((title) => `${title}  properties:\n${properties}`);
    expect(unifiedDiff('a', before, after).match(/^- /gm)).toHaveLength(3);
  });
});

describe('firstChangedLine', () => {
  it.each([
    ['a\nb\nc\n', 'a\nB\nc\n', 2],
    ['a\nb \n', 'a\nb\n', 2],
    ['a\nb\n', 'a\nb\nc\n', 2],
    ['a\nb\n\n', 'a\nb\n', 3],
    [undefined, 'a\n', 1],
  ])('of %j and %j is %i', (before, after, line) => {
    expect(firstChangedLine(before, after)).toBe(line);
  });
});
