export type TypeName = 'Root' | 'Info' | 'Contact' | 'License' | 'Server' | 'ServerVariable' | 'Components' | 'Paths' | 'PathItem' | 'Operation' | 'ExternalDocs' | 'Parameter' | 'Items' | 'RequestBody' | 'MediaType' | 'Encoding' | 'Responses' | 'Response' | 'Callback' | 'Example' | 'Link' | 'Header' | 'Tag' | 'Schema' | 'Discriminator' | 'Xml' | 'SecurityScheme' | 'OAuthFlows' | 'OAuthFlow' | 'SecurityRequirement'
/** Within an `x-` value: data, in which a `$ref` counts all the same. */
 | 'Extension'
/** Under a key that no specification has, or in a value of the wrong kind. */
 | 'Unknown';
/** What a position holds. `Literal` is the user's own data, which the walk never enters. */
export type Shape = TypeName | 'Literal' | {
    readonly listOf: Shape;
}
/** A mapping whose keys are names of the user's choosing. */
 | {
    readonly mapOf: Shape;
}
/** A fragment file of which only some parts have a type: those that a `$ref` points at. */
 | {
    readonly parts: ReadonlyMap<string, Shape>;
};
export interface ObjectType {
    readonly fields?: Readonly<Record<string, Shape>>;
    /** What the other keys hold, `x-` keys aside. */
    readonly others?: Shape;
}
export declare const METHODS: readonly ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
export declare const COMPONENT_TYPES: {
    readonly schemas: 'Schema';
    readonly responses: 'Response';
    readonly parameters: 'Parameter';
    readonly examples: 'Example';
    readonly requestBodies: 'RequestBody';
    readonly headers: 'Header';
    readonly securitySchemes: 'SecurityScheme';
    readonly links: 'Link';
    readonly callbacks: 'Callback';
    readonly pathItems: 'PathItem';
    readonly mediaTypes: 'MediaType';
};
/** Swagger 2.0 keeps its components at the root, under these keys. */
export declare const SWAGGER_COMPONENT_TYPES: {
    readonly definitions: 'Schema';
    readonly parameters: 'Parameter';
    readonly responses: 'Response';
    readonly securityDefinitions: 'SecurityScheme';
};
export declare const TYPES: Readonly<Record<TypeName, ObjectType>>;
/** Keys that hold the user's data wherever a specification has them, and so also where none does. */
export declare const LITERAL_KEYS: ReadonlySet<string>;
