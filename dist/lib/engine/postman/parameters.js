import { entriesOf, get, isTrue, valuesOf } from '../tree/query.js';
import { text } from './api.js';
import { examplesOf } from './examples.js';
import { plainText } from './serialise.js';
/** By OpenAPI's `style` and Swagger's `collectionFormat`. */
const SEPARATORS = new Map([
    ['spaceDelimited', ' '],
    ['pipeDelimited', '|'],
    ['ssv', ' '],
    ['tsv', '\t'],
    ['pipes', '|'],
]);
/** An operation's parameters and those of its path, which it may override. */
export function parametersOf(api, pathItem, operation) {
    const all = [pathItem, operation].flatMap((owner) => valuesOf(api.real(get(owner, 'parameters'))));
    const real = all.flatMap((parameter) => api.real(parameter) ?? []);
    return [...new Map(real.map((each) => [`${text(each, 'in')} ${text(each, 'name')}`, each])).values()];
}
/** An optional parameter is there, and switched off. */
export function parameterPairs(api, parameters, place) {
    return parameters
        .filter((parameter) => text(parameter, 'in') === place)
        .flatMap((parameter) => {
        const description = text(parameter, 'description');
        const disabled = place === 'path' || isTrue(get(parameter, 'required')) ? undefined : true;
        const pairs = valuePairs(api, text(parameter, 'name') ?? '', parameter, place, 'request');
        return pairs.map((pair) => ({ ...pair, description, disabled }));
    });
}
/** The example of a parameter or header, as it is sent. */
export function valuePairs(api, key, owner, place, to) {
    const [[, content] = []] = api.members(owner, 'content');
    const [{ value }] = examplesOf(api, get(owner, 'example') || get(owner, 'examples') ? owner : (content ?? owner), to);
    if (place === 'querystring')
        return value?.kind === 'scalar' ? [{ key: plainText(value) }] : fields(value);
    if (content)
        return [{ key, value: plainText(value) }];
    return styledPairs(api, key, value, owner, place === 'path' || place === 'header' ? 'simple' : 'form');
}
/** `styled` is the parameter or encoding that has the `style` and `explode`. */
export function styledPairs(api, key, value, styled, usualStyle) {
    const style = api.isSwagger ? (text(styled, 'collectionFormat') ?? 'csv') : (text(styled, 'style') ?? usualStyle);
    const explode = get(styled, 'explode');
    const isExploded = explode ? isTrue(explode) : ['form', 'cookie', 'multi'].includes(style);
    const members = fields(value);
    if (style === 'deepObject' && members.length > 0)
        return members.map((it) => ({ ...it, key: `${key}[${it.key}]` }));
    const texts = value?.kind === 'list' ? valuesOf(value).map(plainText) : [plainText(value)];
    const exploded = value?.kind === 'mapping' ? members : texts.map((each) => ({ key, value: each }));
    if (isExploded && usualStyle === 'form' && exploded.length > 0)
        return exploded;
    const assigned = exploded.map((each) => `${each.key}=${each.value}`);
    const flat = value?.kind === 'mapping' ? members.flatMap((each) => [each.key, each.value]) : texts;
    if (style === 'matrix')
        return [{ key, value: `;${isExploded ? assigned.join(';') : `${key}=${flat.join(',')}`}` }];
    const parts = isExploded && value?.kind === 'mapping' ? assigned : flat;
    if (style === 'label')
        return [{ key, value: `.${parts.join(isExploded ? '.' : ',')}` }];
    return [{ key, value: parts.join(SEPARATORS.get(style) ?? ',') }];
}
function fields(value) {
    return entriesOf(value).map((entry) => ({ key: entry.key, value: plainText(entry.value) }));
}
