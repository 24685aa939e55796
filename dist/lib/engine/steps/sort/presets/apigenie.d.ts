import { type Preset } from './preset.js';
/** The order that API Genie's manual recommends. */
export declare const API_GENIE: Preset;
