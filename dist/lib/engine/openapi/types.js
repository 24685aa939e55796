// The object types of Swagger 2.0 to OpenAPI 3.2, as one table. A field is listed if it holds more than a scalar.
// The versions share it: a field is walked wherever it is found, whatever version the file declares.
const listOf = (shape) => ({ listOf: shape });
const mapOf = (shape) => ({ mapOf: shape });
export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const values = { default: 'Literal', enum: 'Literal', example: 'Literal' };
const examples = mapOf('Example');
const content = mapOf('MediaType');
const headers = mapOf('Header');
const servers = listOf('Server');
const security = listOf('SecurityRequirement');
const parameter = { ...values, schema: 'Schema', content, examples, items: 'Items' };
const encodings = {
    encoding: mapOf('Encoding'),
    prefixEncoding: listOf('Encoding'),
    itemEncoding: 'Encoding',
};
export const COMPONENT_TYPES = {
    schemas: 'Schema',
    responses: 'Response',
    parameters: 'Parameter',
    examples: 'Example',
    requestBodies: 'RequestBody',
    headers: 'Header',
    securitySchemes: 'SecurityScheme',
    links: 'Link',
    callbacks: 'Callback',
    pathItems: 'PathItem',
    mediaTypes: 'MediaType',
};
/** Swagger 2.0 keeps its components at the root, under these keys. */
export const SWAGGER_COMPONENT_TYPES = {
    definitions: 'Schema',
    parameters: 'Parameter',
    responses: 'Response',
    securityDefinitions: 'SecurityScheme',
};
const sections = (types) => Object.fromEntries(Object.entries(types).map(([section, type]) => [section, mapOf(type)]));
export const TYPES = {
    Root: {
        fields: {
            info: 'Info',
            servers,
            paths: 'Paths',
            'x-ms-paths': 'Paths',
            webhooks: mapOf('PathItem'),
            'x-webhooks': mapOf('PathItem'),
            components: 'Components',
            security,
            tags: listOf('Tag'),
            externalDocs: 'ExternalDocs',
            ...sections(SWAGGER_COMPONENT_TYPES),
        },
    },
    Info: { fields: { contact: 'Contact', license: 'License' } },
    Contact: {},
    License: {},
    Server: { fields: { variables: mapOf('ServerVariable') } },
    ServerVariable: { fields: values },
    Components: { fields: sections(COMPONENT_TYPES) },
    Paths: { others: 'PathItem' },
    PathItem: {
        fields: {
            ...Object.fromEntries(METHODS.map((method) => [method, 'Operation'])),
            additionalOperations: mapOf('Operation'),
            servers,
            parameters: listOf('Parameter'),
        },
    },
    Operation: {
        fields: {
            externalDocs: 'ExternalDocs',
            parameters: listOf('Parameter'),
            requestBody: 'RequestBody',
            responses: 'Responses',
            callbacks: mapOf('Callback'),
            security,
            servers,
        },
    },
    ExternalDocs: {},
    Parameter: { fields: parameter },
    Items: { fields: { ...values, items: 'Items' } },
    RequestBody: { fields: { content } },
    MediaType: { fields: { schema: 'Schema', itemSchema: 'Schema', example: 'Literal', examples, ...encodings } },
    Encoding: { fields: { headers, ...encodings } },
    Responses: { others: 'Response' },
    Response: { fields: { headers, content, links: mapOf('Link'), schema: 'Schema', examples: 'Literal' } },
    Callback: { others: 'PathItem' },
    Example: { fields: { value: 'Literal', dataValue: 'Literal' }, others: 'Extension' },
    Link: { fields: { parameters: mapOf('Literal'), requestBody: 'Literal', server: 'Server' } },
    Header: { fields: parameter },
    Tag: { fields: { externalDocs: 'ExternalDocs' } },
    Schema: {
        fields: {
            ...values,
            const: 'Literal',
            examples: 'Literal',
            properties: mapOf('Schema'),
            patternProperties: mapOf('Schema'),
            additionalProperties: 'Schema',
            unevaluatedProperties: 'Schema',
            propertyNames: 'Schema',
            dependentSchemas: mapOf('Schema'),
            dependentRequired: mapOf('Literal'),
            dependencies: mapOf('Schema'),
            items: 'Schema',
            prefixItems: listOf('Schema'),
            additionalItems: 'Schema',
            unevaluatedItems: 'Schema',
            contains: 'Schema',
            allOf: listOf('Schema'),
            anyOf: listOf('Schema'),
            oneOf: listOf('Schema'),
            not: 'Schema',
            if: 'Schema',
            // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
            then: 'Schema',
            else: 'Schema',
            contentSchema: 'Schema',
            $defs: mapOf('Schema'),
            definitions: mapOf('Schema'),
            discriminator: 'Discriminator',
            xml: 'Xml',
            externalDocs: 'ExternalDocs',
        },
    },
    Discriminator: { fields: { mapping: 'Literal' } },
    Xml: {},
    SecurityScheme: { fields: { flows: 'OAuthFlows', scopes: mapOf('Literal') } },
    OAuthFlows: {
        fields: {
            implicit: 'OAuthFlow',
            password: 'OAuthFlow',
            clientCredentials: 'OAuthFlow',
            authorizationCode: 'OAuthFlow',
            deviceAuthorization: 'OAuthFlow',
        },
    },
    OAuthFlow: { fields: { scopes: mapOf('Literal') } },
    SecurityRequirement: { others: 'Literal' },
    Extension: { others: 'Extension' },
    Unknown: {},
};
/** Keys that hold the user's data wherever a specification has them, and so also where none does. */
export const LITERAL_KEYS = new Set(['example', 'examples', 'default', 'enum', 'const', 'value']);
