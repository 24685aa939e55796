import { fail } from '../engine/diagnostic.js';
export function decode(bytes, path) {
    const encoding = encodingOf(bytes, path);
    try {
        return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
    }
    catch {
        return refuseBytes(bytes, encoding, path);
    }
}
export function encode(text, encoding) {
    if (encoding === 'utf-8')
        return Buffer.from(text, 'utf8');
    const littleEndian = Buffer.from(text, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** As the YAML specification has it: by the byte-order mark, or by the zero bytes of a first ASCII character. */
function encodingOf(bytes, path) {
    const head = Buffer.from(bytes.subarray(0, 4)).toString('hex');
    if (/^(0000|(..00|fffe)0000)/.test(head))
        fail('This file is UTF-32 or binary. Save it as UTF-8.', path);
    if (/^(fffe|..00)/.test(head))
        return 'utf-16le';
    return /^(feff|00)/.test(head) ? 'utf-16be' : 'utf-8';
}
function refuseBytes(bytes, encoding, path) {
    const text = new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n');
    const cause = encoding === 'utf-8'
        ? 'This byte is not UTF-8: the file seems to be in a legacy code page, such as Windows-1252.'
        : 'The file is UTF-16, and this character is cut short.';
    return fail(`${cause} Save it as UTF-8.`, {
        source: { path, text, syntax: 'yaml' },
        start: Math.max(0, text.indexOf('\uFFFD')),
    });
}
