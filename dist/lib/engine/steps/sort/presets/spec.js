import { keys } from './preset.js';
/** How Swagger 2.0 describes a value that is not a body. */
const SWAGGER_VALUE = [
    'type format items collectionFormat default maximum exclusiveMaximum minimum exclusiveMinimum',
    'maxLength minLength pattern maxItems minItems uniqueItems enum multipleOf',
];
/** Each object as the tables of the specifications list its fields, from Swagger 2.0 to OpenAPI 3.2. */
export const SPEC = {
    orders: {
        openapi: keys('openapi swagger $self info jsonSchemaDialect host basePath schemes consumes produces servers paths webhooks', 'components definitions parameters responses securityDefinitions security tags externalDocs'),
        info: keys('title summary description termsOfService contact license version'),
        contact: keys('name url email'),
        license: keys('name identifier url'),
        server: keys('url description name variables'),
        serverVariable: keys('enum default description'),
        components: keys('schemas responses parameters examples requestBodies headers securitySchemes links callbacks pathItems', 'mediaTypes'),
        pathItem: keys('$ref summary description get put post delete options head patch trace query additionalOperations servers', 'parameters'),
        operation: keys('tags summary description externalDocs operationId consumes produces parameters requestBody responses schemes', 'callbacks deprecated security servers'),
        externalDocumentation: keys('description url'),
        parameter: keys('name in description required deprecated allowEmptyValue style explode allowReserved schema example examples', 'content', ...SWAGGER_VALUE),
        items: keys(...SWAGGER_VALUE),
        requestBody: keys('description content required'),
        mediaType: keys('schema itemSchema example examples encoding prefixEncoding itemEncoding'),
        encoding: keys('contentType headers encoding prefixEncoding itemEncoding style explode allowReserved'),
        responses: 'sorted',
        response: keys('summary description schema headers examples content links'),
        example: keys('summary description dataValue serializedValue value externalValue'),
        link: keys('operationRef operationId parameters requestBody description server'),
        header: keys('description required deprecated style explode schema example examples content', ...SWAGGER_VALUE),
        tag: keys('name summary description externalDocs parent kind'),
        reference: keys('$ref summary description'),
        schema: keys('$schema $vocabulary $id $anchor $dynamicAnchor $ref $dynamicRef $comment title multipleOf maximum', 'exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems uniqueItems', 'maxContains minContains maxProperties minProperties required dependentRequired enum const type allOf oneOf', 'anyOf not if then else dependentSchemas dependencies prefixItems items additionalItems contains', 'unevaluatedItems properties patternProperties additionalProperties propertyNames unevaluatedProperties', 'description format contentEncoding contentMediaType contentSchema default nullable discriminator readOnly', 'writeOnly xml externalDocs example examples deprecated $defs definitions'),
        discriminator: keys('propertyName mapping defaultMapping'),
        xml: keys('nodeType name namespace prefix attribute wrapped'),
        securityScheme: keys('type description name in scheme bearerFormat flows flow authorizationUrl tokenUrl scopes openIdConnectUrl', 'oauth2MetadataUrl deprecated'),
        oauthFlows: keys('implicit password clientCredentials authorizationCode deviceAuthorization'),
        oauthFlow: keys('authorizationUrl deviceAuthorizationUrl tokenUrl refreshUrl scopes'),
    },
};
