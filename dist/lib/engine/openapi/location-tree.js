/** Values by location, so that all at or below one can be found without a search. Equal locations share a branch. */
export class LocationTree {
    files = new Map();
    at({ file, pointer }) {
        let branch = branchIn(this.files, file, undefined);
        for (const key of pointer)
            branch = branchIn(branch.children, key, branch);
        return branch;
    }
    /** The values at a location, or else at the closest one above it that has any, with its number of keys. */
    nearest({ file, pointer }) {
        let found;
        let branch = this.files.get(file);
        for (let depth = 0; branch && depth <= pointer.length; branch = branch.children.get(pointer[depth++] ?? '')) {
            if (branch.values.length > 0)
                found = { values: branch.values, depth };
        }
        return found;
    }
}
function branchIn(branches, key, parent) {
    let branch = branches.get(key);
    if (!branch) {
        branch = { parent, children: new Map(), values: [] };
        branches.set(key, branch);
    }
    return branch;
}
