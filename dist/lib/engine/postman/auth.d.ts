import type { Node } from '../tree/node.js';
import { type Api } from './api.js';
import type { Auth, Pair } from './collection.js';
export interface Credentials {
    readonly auth: Auth;
    /** Postman takes one scheme, so the API keys that are required with it are plain headers and parameters. */
    readonly header: readonly Pair[];
    readonly query: readonly Pair[];
}
/** For the first way to sign in that a `security` list offers. */
export declare function credentialsOf(api: Api, security: Node | undefined): Credentials;
