import { keys, type Preset } from './preset.js';

/** The order that API Genie's manual recommends. */
export const API_GENIE: Preset = {
  orders: {
    openapi: keys(
      'openapi swagger info jsonSchemaDialect servers paths webhooks components security tags externalDocs',
    ),
    info: keys('title summary description version termsOfService contact license'),
    contact: keys('name url email'),
    license: keys('name identifier url'),
    server: keys('url description variables'),
    serverVariable: keys('description default enum'),
    paths: 'sorted',
    pathItem: keys('summary description parameters get post put patch delete options head trace servers'),
    operation: keys(
      'tags summary operationId description externalDocs deprecated parameters requestBody responses callbacks',
      'security servers',
    ),
    components: keys(
      'schemas responses parameters requestBodies headers pathItems securitySchemes links callbacks examples',
    ),
    externalDocumentation: keys('description url'),
    parameter: keys(
      'name in description required deprecated style allowEmptyValue explode allowReserved schema content example',
      'examples',
    ),
    requestBody: keys('description required content'),
    mediaType: keys('schema encoding example examples'),
    encoding: keys('contentType style headers explode allowReserved'),
    responses: 'sorted',
    response: keys('description headers content links'),
    example: keys('summary description value externalValue'),
    link: keys('description server operationRef operationId parameters requestBody'),
    header: keys(
      'name description required deprecated allowEmptyValue explode allowReserved schema content example examples',
    ),
    tag: keys('name description externalDocs'),
    reference: keys('$ref summary description'),
    schema: keys(
      'title description type format const enum minimum exclusiveMinimum maximum exclusiveMaximum multipleOf',
      'minLength maxLength pattern items prefixItems minItems maxItems uniqueItems required properties',
      'patternProperties propertyNames additionalProperties minProperties maxProperties allOf oneOf anyOf not',
      'discriminator xml externalDocs',
    ),
    discriminator: keys('propertyName mapping'),
    xml: keys('name namespace prefix attribute wrapped'),
    securityScheme: keys('name description type in scheme bearerFormat flows openIdConnectUrl'),
    oauthFlows: keys('implicit password clientCredentials authorizationCode'),
  },
};
