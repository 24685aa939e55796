import { fail } from '../diagnostic.js';
import type { Step } from '../step.js';

/** Replaces a bundled description with a Postman Collection v2.1. */
export function postman(): Step {
  return { name: 'postman', apply: () => fail('This version cannot write a Postman collection yet.') };
}
