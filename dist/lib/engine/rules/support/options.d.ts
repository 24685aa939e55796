import * as z from 'zod';
import type { Node } from '../../tree/node.js';
import type { RuleContext } from './define.js';
type Flag = z.ZodOptional<z.ZodBoolean>;
/** A rule's options, built when they are first used. */
export declare function options<Shape extends z.ZodRawShape>(shape: () => Shape): z.ZodLazy<z.ZodObject<Shape, z.core.$strict>>;
export declare function flag(description: string): Flag;
export declare function text(): z.ZodString;
export interface EndpointName {
    readonly path: string;
    readonly method: string;
}
export declare function endpointName(): z.ZodType<EndpointName, string | EndpointName>;
export interface ParameterName {
    readonly name: string;
    readonly in?: string;
}
declare const PLACES: readonly ['query', 'path', 'header', 'cookie', 'querystring', 'formData', 'body'];
export declare function parameterKeys(): {
    name: z.ZodString;
    in: z.ZodEnum<{
        [In in (typeof PLACES)[number]]: In;
    }>;
};
/** A regular expression. Text that is not between slashes is its source, or else a `name` to match exactly. */
export declare function pattern(bare: 'source' | 'name'): z.ZodType<RegExp, string | RegExp>;
/** Warns, at an option's line, that what it names is not there. */
export declare function warnOfStale({ warn, inPlace }: RuleContext, what: string, option: Node | undefined, hint?: string): void;
export {};
