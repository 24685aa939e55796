import type { Location } from './location.js';

/** One location, with what was noted at it and the locations below it that have been asked for. */
export interface Branch<Value> {
  readonly parent: Branch<Value> | undefined;
  readonly children: Map<string, Branch<Value>>;
  readonly values: Value[];
}

/** Values by location, so that all at or below one can be found without a search. Equal locations share a branch. */
export class LocationTree<Value> {
  readonly files = new Map<string, Branch<Value>>();

  at({ file, pointer }: Location): Branch<Value> {
    let branch = branchIn(this.files, file, undefined);
    for (const key of pointer) branch = branchIn(branch.children, key, branch);
    return branch;
  }

  /** The values at a location, or else at the closest one above it that has any, with its number of keys. */
  nearest({ file, pointer }: Location): { values: readonly Value[]; depth: number } | undefined {
    let found: { values: readonly Value[]; depth: number } | undefined;
    let branch = this.files.get(file);
    for (let depth = 0; branch && depth <= pointer.length; branch = branch.children.get(pointer[depth++] ?? '')) {
      if (branch.values.length > 0) found = { values: branch.values, depth };
    }
    return found;
  }
}

function branchIn<Value>(
  branches: Map<string, Branch<Value>>,
  key: string,
  parent: Branch<Value> | undefined,
): Branch<Value> {
  let branch = branches.get(key);
  if (!branch) {
    branch = { parent, children: new Map(), values: [] };
    branches.set(key, branch);
  }
  return branch;
}
