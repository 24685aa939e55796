import type { Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
import type { Home, Homes } from './homes.js';
import type { Use } from './survey.js';
/** What no specification asks for, but descriptions that were bundled by openapi-format rely on. */
export declare class Quirks {
    private readonly description;
    private useCounts;
    constructor(description: Description);
    /** It makes no components of what a webhook uses. That is sound for a part that nothing else needs by name. */
    staysInWebhook({ reference, at, target, hasSiblings }: Use, homes: Homes): boolean;
    /** `example: {$ref: '#/components/examples/…'}` is data and stays as it is, but many tools follow it all the same. */
    examplesNamedIn({ source, shape }: Home): Resolved[];
    private counts;
}
