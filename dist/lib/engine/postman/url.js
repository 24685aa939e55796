import { get, textOf, valuesOf } from '../tree/query.js';
import { text } from './api.js';
const TEMPLATE = /\{([^{}]+)\}/g;
/** The variable for the first server of the first owner that has any, or else of the description. */
export function baseUrl(api, ...owners) {
    const server = [...owners, api.root].map((owner) => get(api.real(get(owner, 'servers')), 0)).find(Boolean);
    const address = api.isSwagger ? swaggerAddress(api.root) : (text(server, 'url') ?? '');
    const url = address.replace(TEMPLATE, (_, name) => {
        const variable = get(server, 'variables', name);
        return api.variable(name, text(variable, 'default'), text(variable, 'description'));
    });
    return api.variable('baseUrl', url.replace(/\/$/, ''));
}
function swaggerAddress(root) {
    const schemes = valuesOf(get(root, 'schemes')).map(textOf);
    const scheme = schemes.includes('https') ? 'https' : (schemes[0] ?? 'https');
    const host = text(root, 'host');
    return (host ? `${scheme}://${host}` : '') + (text(root, 'basePath') ?? '');
}
export function urlOf(api, base, route, values, parameters) {
    // `x-ms-paths`, and some plain ones, tell operations apart by a query or a fragment.
    const [template = '', fixed = ''] = route.replace(/#.*/, '').split('?');
    const own = [...new URLSearchParams(fixed)].filter(([key]) => !parameters.some((each) => each.key === key));
    const query = [...own.map(([key, value]) => ({ key, value: value || undefined })), ...parameters];
    const pairFor = (key) => values.find((each) => each.key === key) ?? { key, value: '' };
    const variables = new Map();
    const segments = template.replace(/^\//, '').split('/');
    const path = segments.map((segment) => {
        const [, whole] = /^\{([^{}.]+)\}$/.exec(segment) ?? [];
        if (whole !== undefined)
            variables.set(whole, pairFor(whole));
        // A path variable of Postman's is a whole segment, so a part of one is a collection variable.
        return whole
            ? `:${whole}`
            : segment.replace(TEMPLATE, (_, name) => api.variable(name, pairFor(name).value));
    });
    const sent = query.flatMap(({ key, value, disabled }) => disabled ? [] : value === undefined ? key : `${key}=${value}`);
    return {
        raw: `${base}/${path.join('/')}${sent.length > 0 ? `?${sent.join('&')}` : ''}`,
        host: [base],
        path,
        query: query.length > 0 ? query : undefined,
        variable: variables.size > 0 ? [...variables.values()] : undefined,
    };
}
