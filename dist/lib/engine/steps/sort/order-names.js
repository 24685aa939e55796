import { has } from '../../tree/query.js';
export const ORDERED_TYPES = {
    openapi: 'Root',
    info: 'Info',
    contact: 'Contact',
    license: 'License',
    server: 'Server',
    serverVariable: 'ServerVariable',
    components: 'Components',
    paths: 'Paths',
    pathItem: 'PathItem',
    operation: 'Operation',
    externalDocumentation: 'ExternalDocs',
    parameter: 'Parameter',
    items: 'Items',
    requestBody: 'RequestBody',
    mediaType: 'MediaType',
    encoding: 'Encoding',
    responses: 'Responses',
    response: 'Response',
    callback: 'Callback',
    example: 'Example',
    link: 'Link',
    header: 'Header',
    tag: 'Tag',
    schema: 'Schema',
    discriminator: 'Discriminator',
    xml: 'Xml',
    securityScheme: 'SecurityScheme',
    oauthFlows: 'OAuthFlows',
    oauthFlow: 'OAuthFlow',
    securityRequirement: 'SecurityRequirement',
};
/** The mappings that are told apart by more than their type. */
export const ORDERED_OTHERS = {
    reference: 'a Reference Object',
    properties: 'the properties of a schema',
    componentNames: 'the components of one kind',
    otherNames: 'any other mapping of names, such as content, headers or webhooks',
};
const NAMES = new Map(Object.entries(ORDERED_TYPES).map(([name, type]) => [type, name]));
const REFERENCE_KEYS = new Set(['$ref', 'summary', 'description']);
/** Undefined for a mapping that is not part of the description's structure. */
export function orderNameOf({ shape, key, parent }) {
    if (typeof shape === 'string')
        return NAMES.get(shape);
    // A Link's parameters and a flow's scopes are the user's data.
    if (!('mapOf' in shape) || shape.mapOf === 'Literal')
        return undefined;
    if (parent?.shape === 'Schema' && key === 'properties')
        return 'properties';
    const isSwaggerSection = parent?.shape === 'Root' && shape.mapOf !== 'PathItem';
    return isSwaggerSection || parent?.shape === 'Components' ? 'componentNames' : 'otherNames';
}
export function isReferenceObject(node, { shape }) {
    return NAMES.has(shape) && has(node, '$ref') && node.entries.every(({ key }) => REFERENCE_KEYS.has(key));
}
