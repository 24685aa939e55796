import type { Step } from '../step.js';
/** Replaces a bundled description with a Postman Collection v2.1. */
export declare function postman(): Step;
