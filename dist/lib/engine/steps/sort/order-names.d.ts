import type { Place } from '../../openapi/walk.js';
import type { Mapping } from '../../tree/node.js';
export declare const ORDERED_TYPES: {
    readonly openapi: 'Root';
    readonly info: 'Info';
    readonly contact: 'Contact';
    readonly license: 'License';
    readonly server: 'Server';
    readonly serverVariable: 'ServerVariable';
    readonly components: 'Components';
    readonly paths: 'Paths';
    readonly pathItem: 'PathItem';
    readonly operation: 'Operation';
    readonly externalDocumentation: 'ExternalDocs';
    readonly parameter: 'Parameter';
    readonly items: 'Items';
    readonly requestBody: 'RequestBody';
    readonly mediaType: 'MediaType';
    readonly encoding: 'Encoding';
    readonly responses: 'Responses';
    readonly response: 'Response';
    readonly callback: 'Callback';
    readonly example: 'Example';
    readonly link: 'Link';
    readonly header: 'Header';
    readonly tag: 'Tag';
    readonly schema: 'Schema';
    readonly discriminator: 'Discriminator';
    readonly xml: 'Xml';
    readonly securityScheme: 'SecurityScheme';
    readonly oauthFlows: 'OAuthFlows';
    readonly oauthFlow: 'OAuthFlow';
    readonly securityRequirement: 'SecurityRequirement';
};
/** The mappings that are told apart by more than their type. */
export declare const ORDERED_OTHERS: {
    readonly reference: 'a Reference Object';
    readonly properties: 'the properties of a schema';
    readonly componentNames: 'the components of one kind';
    readonly otherNames: 'any other mapping of names, such as content, headers or webhooks';
};
export type OrderName = keyof typeof ORDERED_TYPES | keyof typeof ORDERED_OTHERS;
/** Undefined for a mapping that is not part of the description's structure. */
export declare function orderNameOf({ shape, key, parent }: Place): string | undefined;
export declare function isReferenceObject(node: Mapping, { shape }: Place): boolean;
