import { type Description } from '../../openapi/description.js';
import type { Node } from '../../tree/node.js';
import type { RuleContext } from './define.js';
import { type EndpointName, type ParameterName } from './options.js';
import { type Spot } from './spots.js';
/** An operation under `paths`, or that of a webhook, whose name counts as its path. */
export interface Endpoint extends EndpointName {
    /** Both as they are written, so either may be a `$ref`. */
    readonly item: Spot;
    readonly operation: Spot;
}
export declare const PATH_SECTIONS: string[];
export declare const WEBHOOK_SECTIONS: string[];
export declare function isSwagger(description: Description): boolean;
export declare function pathItemsIn(root: Spot, section: string): Spot[];
export declare function pathItemsOf(description: Description): Spot[];
export declare function endpointsIn(item: Spot): Endpoint[];
export declare function endpointsOf(description: Description): Endpoint[];
/** Such as "GET /pets". Equal for two names of one endpoint. */
export declare function labelOf({ method, path }: EndpointName): string;
/** Looks up the endpoints that options name, and warns of each that is not there. */
export declare function endpointFinder(endpoints: readonly Endpoint[], context: RuleContext): (name: EndpointName, option: Node | undefined) => Endpoint | undefined;
/** The endpoint that a rule's `endpointDescriptor` names. */
export declare function describedEndpoint(description: Description, name: EndpointName, context: RuleContext): Endpoint | undefined;
/** The parameters that an operation or path item lists, as they are written. */
export declare function parametersOf(owner: Spot): Spot[];
export declare function nameOfParameter(parameter: Spot): ParameterName;
export declare function isParameter(parameter: Spot, wanted: ParameterName): boolean;
/** An endpoint's own parameter of that name, or else that of its path. */
export declare function findParameter({ operation, item }: Endpoint, name: ParameterName): Spot | undefined;
export declare function parameterLabel({ name, in: place }: ParameterName): string;
/** What has to be removed for some of the endpoints to be gone. A path goes with its last operation. */
export declare function partsOfEndpoints(all: readonly Endpoint[], doomed: ReadonlySet<Endpoint>, context: RuleContext): Spot[];
