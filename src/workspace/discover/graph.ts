// The files of a run, joined by their references.
import { closure } from '../../engine/collections.js';
import type { Description, DescriptionFile } from '../../engine/openapi/description.js';
import type { Shape } from '../../engine/openapi/types.js';
import type { Scope } from '../configs/configs.js';
import type { Content } from '../files/store.js';

export interface GraphFile extends Scope, Content {
  readonly path: string;
  /** Where the path leads, through any links. */
  readonly realPath: string;
  /** A fragment has one shape, however many descriptions share it. */
  readonly shape: Shape;
  /** The other files that it refers to, missing ones included. */
  readonly targets: ReadonlySet<GraphFile>;
  /** The other files that refer to it. */
  readonly referrers: ReadonlySet<GraphFile>;
  /** The files that its examples name by a `$ref`, and that exist. They are looked for only if it is to be bundled. */
  readonly exampleFiles?: readonly string[];
  /** For a missing file, one that exists and has a similar path. */
  readonly lookalike?: string;
  /** For a file with errors: whether the run would not be allowed to change it anyway, as one in Git LFS. */
  readonly isProtected: boolean;
}

/** Every file once, by its path. */
export type Graph = ReadonlyMap<string, GraphFile>;

/** Some files and all that they refer to, in any number of steps. */
export function reachedFrom(files: Iterable<GraphFile>): Set<GraphFile> {
  return closure(files, ({ targets }) => targets);
}

/** Some files and all that refer to them, in any number of steps. */
export function leadingTo(files: Iterable<GraphFile>): Set<GraphFile> {
  return closure(files, ({ referrers }) => referrers);
}

/** Some root files with all that they reach, as the engine takes them. */
export function descriptionOf(roots: readonly [GraphFile, ...GraphFile[]]): Description {
  const files = new Map<string, DescriptionFile>();
  const texts = new Map<string, string>();
  const lookalikes = new Map<string, string>();
  const unreadable = new Set<string>();
  const reached = reachedFrom(roots);
  const exampleFiles = new Set([...reached].flatMap((file) => file.exampleFiles ?? []));
  for (const { path, document, shape, text, errors, lookalike } of reached) {
    if (document) files.set(path, { document, shape });
    else if (errors.length > 0) unreadable.add(path);
    else if (text !== undefined) texts.set(path, text);
    else if (lookalike) lookalikes.set(path, lookalike);
  }
  return {
    root: roots[0].path,
    roots: roots.map(({ path }) => path),
    files,
    texts,
    lookalikes,
    unreadable,
    exampleFiles,
  };
}
