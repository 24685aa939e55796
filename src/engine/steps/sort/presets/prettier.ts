import { keys, type Preset } from './preset.js';

/** The order of prettier-plugin-openapi, with the places that it gives to vendors' extensions. */
export const PRETTIER: Preset = {
  collates: true,
  orders: {
    openapi: keys(
      'swagger openapi jsonSchemaDialect x-speakeasy-sdk x-redoc-version info externalDocs schemes host basePath',
      'consumes produces servers security tags paths x-speakeasy-auth x-redoc-theme webhooks components definitions',
      'parameters responses securityDefinitions',
    ),
    info: keys('title version x-speakeasy-info x-redoc-info summary description termsOfService contact license'),
    contact: keys('name email url'),
    license: keys('name identifier url'),
    server: keys('name description url x-speakeasy-server variables'),
    serverVariable: keys('description default enum'),
    components: keys(
      'securitySchemes pathItems parameters headers requestBodies responses callbacks links schemas examples',
    ),
    paths: 'fewestParameters',
    pathItem: keys('$ref summary description servers parameters get put post delete options head patch trace'),
    operation: keys(
      'summary operationId description externalDocs tags x-redoc-group deprecated security x-sailpoint-userLevels',
      'servers x-speakeasy-cache consumes produces parameters x-speakeasy-retries requestBody x-speakeasy-timeout',
      'x-redoc-hide responses callbacks schemes',
    ),
    externalDocumentation: keys('description url x-speakeasy-docs'),
    parameter: keys(
      'name description in required deprecated allowEmptyValue style explode allowReserved schema x-speakeasy-param',
      'content type format items collectionFormat default minimum exclusiveMinimum multipleOf maximum',
      'exclusiveMaximum pattern minLength maxLength minItems maxItems uniqueItems enum example examples',
    ),
    requestBody: keys('description required content'),
    mediaType: keys('schema example examples encoding'),
    encoding: keys('contentType style explode allowReserved headers'),
    responses: 'numbersFirst',
    response: keys('description x-speakeasy-response headers schema content examples links'),
    example: keys('summary description value externalValue'),
    link: keys('operationId description server operationRef parameters requestBody'),
    header: keys(
      'description required deprecated schema content type format style explode enum default example examples items',
      'collectionFormat maxItems minItems uniqueItems minimum multipleOf exclusiveMinimum maximum exclusiveMaximum',
      'pattern minLength maxLength',
    ),
    tag: keys('name x-speakeasy-tag description externalDocs'),
    reference: keys('$ref summary description'),
    schema: keys(
      '$ref $id $schema $vocabulary $anchor $dynamicAnchor $dynamicRef $comment $defs $recursiveAnchor',
      '$recursiveRef title description externalDocs deprecated x-redoc-readonly type x-speakeasy-validation format',
      'contentSchema contentMediaType contentEncoding nullable const enum default readOnly writeOnly example',
      'x-speakeasy-example x-redoc-example examples minimum exclusiveMinimum multipleOf maximum exclusiveMaximum',
      'pattern minLength maxLength uniqueItems minItems maxItems items prefixItems contains minContains maxContains',
      'unevaluatedItems minProperties maxProperties patternProperties additionalProperties properties required',
      'unevaluatedProperties propertyNames dependentRequired dependentSchemas discriminator allOf anyOf oneOf not',
      'if then else xml',
    ),
    discriminator: keys('propertyName mapping'),
    xml: keys('name namespace prefix attribute wrapped'),
    securityScheme: keys(
      'name description type x-speakeasy-auth in scheme bearerFormat openIdConnectUrl flows flow authorizationUrl',
      'tokenUrl scopes',
    ),
    oauthFlows: 'sorted',
    oauthFlow: keys('authorizationUrl tokenUrl refreshUrl scopes'),
    properties: 'sorted',
    componentNames: 'sorted',
    otherNames: 'sorted',
  },
};
