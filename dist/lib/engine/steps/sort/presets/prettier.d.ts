import { type Preset } from './preset.js';
/** The order of prettier-plugin-openapi, with the places that it gives to vendors' extensions. */
export declare const PRETTIER: Preset;
