import type { Description } from '../openapi/description.js';
import type { Finding } from './finding.js';
export declare function unusedFindings(description: Description): Finding[];
