// Folders on the real disk, and the built command line run in them as a user would.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import type { Files } from './memory.js';

export const CLI = resolve('dist/cli/index.js');

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'oasfmt-test-')));
afterAll(() => rmSync(parent, { recursive: true, force: true }));

export function scratch(files: Files = {}) {
  const folder = mkdtempSync(join(parent, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const all = () => {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const names = entries.map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1));
    return Object.fromEntries(names.map((name) => [name, read(name)]));
  };
  const oasfmt = (line: string, { input = '', env = {}, cwd = '.' } = {}) =>
    new Promise<{ exit: number; out: string; err: string }>((done) => {
      const options = { cwd: join(folder, cwd), env: { PATH: process.env.PATH, ...env } };
      const child = execFile(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], options, (_error, out, err) =>
        done({ exit: child.exitCode, out, err }),
      );
      child.stdin.on('error', () => {}).end(input);
    });
  return { folder, read, all, oasfmt };
}

export const MESSY = 'info: {title: T, version: v} # note\nopenapi: 3.1.0\n';
export const TIDY = 'openapi: 3.1.0\ninfo: {title: T, version: v} # note\n';
