/** The first is the default. It chooses its lists by key, and the others by object type. */
export declare const PRESET_NAMES: readonly ['openapi-format', 'spec', 'prettier', 'apigenie'];
export type PresetName = (typeof PRESET_NAMES)[number];
