import { type Preset } from './preset.js';
/** Each object as the tables of the specifications list its fields, from Swagger 2.0 to OpenAPI 3.2. */
export declare const SPEC: Preset;
