/** The first is the default. It chooses its lists by key, and the others by object type. */
export const PRESET_NAMES = ['openapi-format', 'spec', 'prettier', 'apigenie'];
