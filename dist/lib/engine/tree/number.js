const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const DECIMAL = /^(?:\+|(-))?0*(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/;
/** A number as JSON spells it, with every digit that was written. Undefined for `.inf` and `.nan`. */
export function exactNumber({ text = '', value }) {
    if (JSON_NUMBER.test(text))
        return text;
    if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(text))
        return BigInt(text).toString();
    const [matched, sign = '', whole, fraction, exponent = ''] = DECIMAL.exec(text) ?? [];
    if (matched && Number(text) === value)
        return `${sign}${whole || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
    return Number.isFinite(value) ? String(value) : undefined;
}
/** Equal as doubles is not enough: 9007199254740993 rounds to its neighbour. */
export function sameNumber(left, right) {
    if (left.value !== right.value)
        return Number.isNaN(left.value) && Number.isNaN(right.value);
    return left.text === right.text || significantDigits(left) === significantDigits(right);
}
function significantDigits(node) {
    return exactNumber(node)
        ?.replace(/[eE].*|\D/g, '')
        .replace(/^0+|(?<!0)0+$/g, '');
}
