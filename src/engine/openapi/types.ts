// The object types of Swagger 2.0 to OpenAPI 3.2, as one table. A field is listed if it holds more than a scalar.
// The versions share it: a field is walked wherever it is found, whatever version the file declares.

export type TypeName =
  | 'Root'
  | 'Info'
  | 'Contact'
  | 'License'
  | 'Server'
  | 'ServerVariable'
  | 'Components'
  | 'Paths'
  | 'PathItem'
  | 'Operation'
  | 'ExternalDocs'
  | 'Parameter'
  | 'Items'
  | 'RequestBody'
  | 'MediaType'
  | 'Encoding'
  | 'Responses'
  | 'Response'
  | 'Callback'
  | 'Example'
  | 'Link'
  | 'Header'
  | 'Tag'
  | 'Schema'
  | 'Discriminator'
  | 'Xml'
  | 'SecurityScheme'
  | 'OAuthFlows'
  | 'OAuthFlow'
  | 'SecurityRequirement'
  /** Within an `x-` value: data, in which a `$ref` counts all the same. */
  | 'Extension'
  /** Under a key that no specification has, or in a value of the wrong kind. */
  | 'Unknown';

/** What a position holds. `Literal` is the user's own data, which the walk never enters. */
export type Shape =
  | TypeName
  | 'Literal'
  | { readonly listOf: Shape }
  /** A mapping whose keys are names of the user's choosing. */
  | { readonly mapOf: Shape }
  /** A fragment file of which only some parts have a type: those that a `$ref` points at. */
  | { readonly parts: ReadonlyMap<string, Shape> };

export interface ObjectType {
  readonly fields?: Readonly<Record<string, Shape>>;
  /** What the other keys hold, `x-` keys aside. */
  readonly others?: Shape;
}

const listOf = (shape: Shape): Shape => ({ listOf: shape });
const mapOf = (shape: Shape): Shape => ({ mapOf: shape });

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'] as const;

const values = { default: 'Literal', enum: 'Literal', example: 'Literal' } as const;
const examples = mapOf('Example');
const content = mapOf('MediaType');
const headers = mapOf('Header');
const servers = listOf('Server');
const security = listOf('SecurityRequirement');
const parameter = { ...values, schema: 'Schema', content, examples, items: 'Items' } as const;
const encodings = {
  encoding: mapOf('Encoding'),
  prefixEncoding: listOf('Encoding'),
  itemEncoding: 'Encoding',
} as const;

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
} as const satisfies Record<string, TypeName>;

/** Swagger 2.0 keeps its components at the root, under these keys. */
export const SWAGGER_COMPONENT_TYPES = {
  definitions: 'Schema',
  parameters: 'Parameter',
  responses: 'Response',
  securityDefinitions: 'SecurityScheme',
} as const satisfies Record<string, TypeName>;

const sections = (types: Readonly<Record<string, TypeName>>): Record<string, Shape> =>
  Object.fromEntries(Object.entries(types).map(([section, type]) => [section, mapOf(type)]));

export const TYPES: Readonly<Record<TypeName, ObjectType>> = {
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
export const LITERAL_KEYS: ReadonlySet<string> = new Set(['example', 'examples', 'default', 'enum', 'const', 'value']);
