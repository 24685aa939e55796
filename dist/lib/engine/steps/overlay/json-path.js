import { FunctionExpressionType, JSONPathEnvironment, JSONPathError } from 'json-p3';
import { fail } from '../../diagnostic.js';
import { LIMITS } from '../../limits.js';
import { textOf } from '../../tree/query.js';
import { REGEX_FUNCTION, toStandardPath } from './dialect.js';
let environment;
/** Compiles the JSONPath that a node holds. */
export function jsonPath(node) {
    const text = textOf(node) ?? '';
    const guarded = (work) => {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof JSONPathError || error instanceof SyntaxError))
                throw error;
            const reason = error.message.replace(/ \('.*':\d+\)$/s, '');
            return fail(`"${text}" is not JSONPath: ${reason}. Correct it, and write odd names as in $.paths['/pets'].`, node);
        }
    };
    const query = guarded(() => compile(text.trim()));
    const select = ({ data }) => {
        const found = guarded(() => Array.from(query.lazyQuery(data), ({ location }) => location));
        return [...new Map(found.map((keys) => [JSON.stringify(keys), keys])).values()];
    };
    return { text, node, select };
}
function compile(text) {
    environment ??= newEnvironment();
    try {
        return environment.compile(text);
    }
    catch {
        return environment.compile(toStandardPath(text));
    }
}
function newEnvironment() {
    const { ValueType, LogicalType } = FunctionExpressionType;
    // An overlay can add a tree of the greatest depth below another.
    const made = new JSONPathEnvironment({ maxRecursionDepth: 2 * LIMITS.depth });
    made.functionRegister.set(REGEX_FUNCTION, {
        argTypes: [ValueType, ValueType, ValueType],
        returnType: LogicalType,
        call: (value, source, flags) => typeof value === 'string' && new RegExp(source, flags).test(value),
    });
    return made;
}
