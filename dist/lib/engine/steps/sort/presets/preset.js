/** A list of keys, from words. */
export function keys(...lines) {
    return lines.flatMap((line) => line.split(' '));
}
