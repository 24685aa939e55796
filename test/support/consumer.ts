import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './scratch.js';

/** A project on disk that has this package installed, as it is built in `dist`. */
export function consumer(files: Record<string, string>) {
  const project = scratch(files);
  mkdirSync(join(project.folder, 'node_modules'));
  symlinkSync(process.cwd(), join(project.folder, 'node_modules/oasfmt'), 'junction');
  const options = { cwd: project.folder, env: { PATH: process.env.PATH }, encoding: 'utf8' } as const;
  return { ...project, node: (...args: string[]) => spawnSync(process.execPath, args, options) };
}

/** The JavaScript examples of a page of the docs. */
export function examplesIn(page: string) {
  return [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
}
