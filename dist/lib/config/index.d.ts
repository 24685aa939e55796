export { resolveConfig, sideFiles } from './resolve.js';
export { configSchema } from './schema.js';
export { validate } from './validate.js';
