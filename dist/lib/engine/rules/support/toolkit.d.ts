export { walkDescription } from '../../openapi/description.js';
export { pointerOf, REMOVE, walk } from '../../openapi/walk.js';
export { fromData, toData } from '../../tree/data.js';
export { mapValues, set, update, without } from '../../tree/edit.js';
export { get, has, textOf } from '../../tree/query.js';
export { defineRule } from './define.js';
