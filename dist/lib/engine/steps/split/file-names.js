/** Leaves room for a number and an extension in the 255 bytes that file systems allow, at four bytes a character. */
const LONGEST = 60;
const LONGEST_ASCII = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** As openapi-format spells it: `/pets/{id}` is `pets_{id}`. */
export function pathStem(path) {
    return (path
        .replace(/^\//, '')
        .replaceAll('/', '_')
        .replace(/[^\w{}]/g, '') || 'root');
}
/** Gives out names that stay inside their folder, and apart on file systems that ignore case. */
export class FileNames {
    taken = new Set();
    lastSuffixes = new Map();
    /** A path without an extension. */
    take(folder, name) {
        const stem = `${folder}/${safeName(name)}`;
        const folded = stem.normalize('NFKC').toUpperCase().toLowerCase();
        let count = this.lastSuffixes.get(folded) ?? 1;
        const suffix = () => (count > 1 ? `_${count}` : '');
        while (this.taken.has(folded + suffix()))
            count++;
        this.lastSuffixes.set(folded, count);
        this.taken.add(folded + suffix());
        return stem + suffix();
    }
}
function safeName(name) {
    const safe = name.replace(/^\.|[^\p{L}\p{N}._{}-]/gu, '_').replace(WINDOWS_DEVICE, '$&_') || '_';
    return [...safe].slice(0, /^[ -~]*$/.test(safe) ? LONGEST_ASCII : LONGEST).join('');
}
