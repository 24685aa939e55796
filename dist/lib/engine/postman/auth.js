import { entriesOf, get, textOf, valuesOf } from '../tree/query.js';
import { text } from './api.js';
/** By the names of OpenAPI 3 and of Swagger. */
const GRANT_TYPES = new Map([
    ['authorizationCode', 'authorization_code'],
    ['accessCode', 'authorization_code'],
    ['clientCredentials', 'client_credentials'],
    ['application', 'client_credentials'],
    ['password', 'password_credentials'],
    ['implicit', 'implicit'],
]);
/** For the first way to sign in that a `security` list offers. */
export function credentialsOf(api, security) {
    const way = valuesOf(security).find((each) => entriesOf(each).length > 0);
    const declared = api.isSwagger
        ? get(api.root, 'securityDefinitions')
        : get(api.real(get(api.root, 'components')), 'securitySchemes');
    const all = entriesOf(way).flatMap(({ key, value }) => authOf(api, key, api.real(get(api.real(declared), key)), valuesOf(value)) ?? []);
    const main = all.find(({ type }) => type !== 'apikey') ?? all[0];
    const keys = all.flatMap((auth) => (auth !== main && auth.type === 'apikey' ? [auth.settings] : []));
    const sentIn = (place) => keys.filter((each) => each.in === place).map(({ key = '', value }) => ({ key, value }));
    const pairs = Object.entries(main?.settings ?? {}).flatMap(([key, value]) => value ? [{ key, value, type: 'string' }] : []);
    const auth = main ? { type: main.type, [main.type]: pairs } : { type: 'noauth' };
    return { auth, header: sentIn('header'), query: sentIn('query') };
}
function authOf(api, name, scheme, scopes) {
    const secret = (part = '') => api.variable(name + part);
    const login = () => ({ username: secret('Username'), password: secret('Password') });
    const header = (key, value) => ({ type: 'apikey', settings: { key, value, in: 'header' } });
    const stated = text(scheme, 'type');
    const type = stated === 'http' ? text(scheme, 'scheme')?.toLowerCase() : stated;
    switch (type) {
        case 'basic':
        case 'digest':
            return { type, settings: login() };
        case 'bearer':
        case 'openIdConnect':
            return { type: 'bearer', settings: { token: secret() } };
        case 'apiKey': {
            const [key, place] = [text(scheme, 'name'), text(scheme, 'in')];
            if (place === 'cookie')
                return header('Cookie', `${key}=${secret()}`);
            return { type: 'apikey', settings: { key, value: secret(), in: place } };
        }
        case 'oauth2': {
            const flows = entriesOf(get(scheme, 'flows'));
            const chosen = flows.find(({ key }) => GRANT_TYPES.has(key));
            const flow = chosen?.value ?? scheme;
            const grant = GRANT_TYPES.get(chosen?.key ?? text(scheme, 'flow') ?? '');
            const settings = {
                grant_type: grant,
                authUrl: text(flow, 'authorizationUrl'),
                accessTokenUrl: text(flow, 'tokenUrl'),
                refreshTokenUrl: text(flow, 'refreshUrl'),
                scope: scopes.map(textOf).join(' '),
                clientId: secret('ClientId'),
                clientSecret: grant === 'implicit' ? undefined : secret('ClientSecret'),
                ...(grant === 'password_credentials' ? login() : {}),
                addTokenTo: 'header',
            };
            return { type, settings };
        }
        default:
            return stated === 'http' ? header('Authorization', `${text(scheme, 'scheme')} ${secret()}`) : undefined;
    }
}
