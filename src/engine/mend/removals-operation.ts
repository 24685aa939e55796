import type { Description } from '../openapi/description.js';
import { nodeAt } from '../openapi/references.js';
import { locationOf } from '../openapi/resolver.js';
import { isExtensionKey } from '../openapi/shape.js';
import type { Place } from '../openapi/walk.js';
import type { StepContext } from '../step.js';
import { fromData } from '../tree/data.js';
import { set } from '../tree/edit.js';
import { type Mapping, mapping, type Node } from '../tree/node.js';
import { entriesOf, get } from '../tree/query.js';
import { Tracker } from './removals-track.js';

/** An operation must have a response, so one that has lost them all gets one that says nothing. */
export class Operations {
  private readonly before: Description;
  private readonly back: Tracker;
  private readonly context: StepContext;

  constructor(before: Description, after: Description, context: StepContext) {
    this.before = before;
    this.back = new Tracker(after, before);
    this.context = context;
  }

  mend(operation: Mapping, place: Place): Mapping {
    if (hasResponse(operation)) return operation;
    const former = this.back.track(locationOf(place));
    if (!former || !hasResponse(nodeAt(this.before, former))) return operation;
    const advice = 'Keep one of them, or remove the operation too.';
    this.context.warn(`This operation has lost all its responses, and gets a blank one. ${advice}`, operation);
    const left = get(operation, 'responses');
    const responses = left?.kind === 'mapping' ? left : mapping();
    return set(operation, 'responses', set(responses, 'default', fromData({ description: '' })));
  }
}

function hasResponse(operation: Node | undefined): boolean {
  return entriesOf(get(operation, 'responses')).some(({ key }) => !isExtensionKey(key));
}
