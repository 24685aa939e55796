import { setFlagsFromString } from 'node:v8';

/** V8's flags are no stable interface, so this one is set only where it was measured. */
const NEWEST_MEASURED_NODE = 24;

/** Nearly all of a tree outlives the young generation, so a larger one would only be more memory to touch. */
export function keepYoungGenerationSmall(): void {
  if (Number.parseInt(process.versions.node, 10) <= NEWEST_MEASURED_NODE)
    setFlagsFromString('--semi-space-growth-factor=1');
}
