// All that needs the schema library, which is slow to load. A run with no config and no option never imports it.
export { resolveConfig, sideFiles } from './resolve.js';
export { configSchema } from './schema.js';
export { validate } from './validate.js';
