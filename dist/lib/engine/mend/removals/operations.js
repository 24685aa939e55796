import { follow } from '../../openapi/navigate.js';
import { nodeAt } from '../../openapi/references.js';
import { locationOf } from '../../openapi/resolver.js';
import { isExtensionKey } from '../../openapi/shape.js';
import { fromData } from '../../tree/data.js';
import { set } from '../../tree/edit.js';
import { mapping } from '../../tree/node.js';
import { entriesOf, get, textOf, valuesOf } from '../../tree/query.js';
import { Tracker } from './tracker.js';
/** Sees to the parts that an operation must have. */
export class Operations {
    before;
    after;
    back;
    context;
    constructor(before, after, context) {
        this.before = before;
        this.after = after;
        this.back = new Tracker(after, before);
        this.context = context;
    }
    /** One that has lost all its responses gets one that says nothing. */
    mend(operation, place) {
        this.checkPathParameters(operation, place);
        if (hasResponse(operation))
            return operation;
        const former = this.back.track(locationOf(place));
        if (!former || !hasResponse(nodeAt(this.before, former)))
            return operation;
        const advice = 'Keep one of them, or remove the operation too.';
        this.context.warn(`This operation has lost all its responses, and gets a blank one. ${advice}`, operation);
        const left = get(operation, 'responses');
        const responses = left?.kind === 'mapping' ? left : mapping();
        return set(operation, 'responses', set(responses, 'default', fromData({ description: '' })));
    }
    /** The path cannot do without its `{name}`, so all that can be done for a lost one is to say so. */
    checkPathParameters(owner, place) {
        const location = locationOf(place);
        const former = this.back.track(location);
        const had = former && get(nodeAt(this.before, former), 'parameters');
        if (!former || had === get(owner, 'parameters'))
            return;
        const left = pathParameters(this.after, location);
        for (const name of pathParameters(this.before, former).filter((each) => !left.includes(each))) {
            const advice = 'Keep the parameter, or remove the operation too.';
            if (String(location.pointer).includes(`{${name}}`) || location.pointer.length < 2) {
                this.context.warn(`The path parameter "${name}" is removed, but the path still needs it. ${advice}`, owner);
            }
        }
    }
}
function pathParameters(description, owner) {
    return valuesOf(get(nodeAt(description, owner), 'parameters')).flatMap((node) => {
        const real = follow(description, { ...owner, node })?.node;
        return textOf(get(real, 'in')) === 'path' ? (textOf(get(real, 'name')) ?? []) : [];
    });
}
function hasResponse(operation) {
    return entriesOf(get(operation, 'responses')).some(({ key }) => !isExtensionKey(key));
}
