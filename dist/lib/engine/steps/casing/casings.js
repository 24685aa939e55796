import * as cases from 'case-anything';
/** By the name that the docs use. Any other way to spell a name's words means the same. */
const CASINGS = {
    camelCase: cases.camelCase,
    PascalCase: cases.pascalCase,
    'kebab-case': cases.kebabCase,
    'Train-Case': cases.trainCase,
    snake_case: cases.snakeCase,
    Ada_Case: cases.adaCase,
    CONSTANT_CASE: cases.constantCase,
    'COBOL-CASE': cases.cobolCase,
    'Dot.notation': cases.dotNotation,
    'Space case': cases.spaceCase,
    'Capital Case': cases.capitalCase,
    'lower case': cases.lowerCase,
    'UPPER CASE': cases.upperCase,
};
const ALIASES = {
    upperCamelCase: 'PascalCase',
    kebapCase: 'kebab-case',
    capitalKebabCase: 'Train-Case',
    capitalKebapCase: 'Train-Case',
};
const ALWAYS_KEPT = ['$', '@'];
/** case-anything knows no words in other scripts, and would delete them. */
const FOREIGN_LETTER = /[^\P{L}a-zØøß]/iu;
/** Far more than any name takes to settle. */
const MOST_ROUNDS = 8;
export const CASING_NAMES = Object.keys(CASINGS);
/** The documented name for any spelling or alias of a casing. */
export function casingName(spelling) {
    const words = cases.camelCase(spelling);
    return Object.hasOwn(ALIASES, words) ? ALIASES[words] : CASING_NAMES.find((name) => cases.camelCase(name) === words);
}
/**
 * A casing may change its own result: `pointXY` becomes `pointXy`. With `settle`, it is applied until it does not.
 * An empty `keepChars` turns off the characters that are otherwise always kept.
 */
export function recaser(name, keepChars, settle) {
    const casing = CASINGS[name];
    if (!casing)
        throw new Error(`There is no casing called ${name}.`);
    const kept = keepChars?.length === 0 ? [] : [...ALWAYS_KEPT, ...(keepChars ?? [])];
    // case-anything puts them into a character class as they are.
    const keep = kept.map((chars) => chars.replace(/[\\\]^-]/g, '\\$&'));
    const readsBrackets = casing !== cases.lowerCase && casing !== cases.upperCase;
    const once = (text) => {
        if (FOREIGN_LETTER.test(text.normalize('NFD')))
            return text;
        return casing(readsBrackets ? bracketsAsWords(text) : text, { keep }) || text;
    };
    const known = new Map();
    return (text) => {
        let result = known.get(text);
        if (result !== undefined)
            return result;
        result = once(text);
        for (let last = text, round = 0; settle && result !== last && round < MOST_ROUNDS; round++) {
            [last, result] = [result, once(result)];
        }
        known.set(text, result);
        return result;
    };
}
/** `page[maxSize]` has three words. */
function bracketsAsWords(text) {
    return text.replace(/\[([^\]\n]*)\]/g, (_, inside) => ` ${inside.split(/(?=[A-Z])/).join(' ')} `);
}
