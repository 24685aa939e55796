import { keyOf } from '../../openapi/navigate.js';
import { set } from '../../tree/edit.js';
import { scalar } from '../../tree/node.js';
import { changeEach } from './changes.js';
import { endpointsIn, isParameter, labelOf, nameOfParameter, parameterLabel, parametersOf, pathItemsOf, } from './endpoints.js';
import { renamePaths } from './paths.js';
import { real, sharedPart } from './spots.js';
/** Whether it is the path's, and other operations have it too. */
export function isInherited({ operation, item }, name) {
    return endpointsIn(item).length > 1 && !parametersOf(operation).some((each) => isParameter(each, name));
}
export function refuseUnfitName(endpoint, from, to, { fail, option }) {
    const others = [endpoint.operation, endpoint.item].flatMap(parametersOf).filter((each) => !isParameter(each, from));
    if (others.some((each) => isParameter(each, to))) {
        fail(`${labelOf(endpoint)} has a ${parameterLabel(to)} already. Remove that one first.`, option('objectDiff'));
    }
    if (isInherited(endpoint, from) && !(from.in === 'path' && to.in === 'path')) {
        const advice = 'Declare it in each operation, so that one can change alone.';
        fail(`The ${parameterLabel(from)} belongs to every operation of ${endpoint.path}. ${advice}`, option('objectDiff'));
    }
}
/** Takes a path parameter's new name to each path that uses it, and to its namesakes in those paths. */
export function renameInPaths(patched, before, parameter, to, { fail }) {
    const from = nameOfParameter(parameter);
    const declared = (item) => [item, ...endpointsIn(item).map(({ operation }) => operation)]
        .flatMap(parametersOf)
        .flatMap((each) => (isParameter(each, from) ? (real(each) ?? []) : []));
    const items = pathItemsOf(before).filter((item) => declared(item).some(({ node }) => node === parameter.node));
    const namesakes = items.flatMap(declared).filter(({ node }) => node !== parameter.node);
    const shared = namesakes.find(sharedPart);
    if (shared)
        fail(`Other paths use this, so it cannot be renamed to "${to}" too. Give the path its own.`, shared.node);
    const rename = (node) => (node.kind === 'mapping' ? set(node, 'name', scalar(to)) : node);
    const renamed = changeEach(patched, namesakes.map((at) => ({ at, change: rename })));
    const paths = new Set(items.map(keyOf));
    const pathFor = (path) => paths.has(path) ? path.replaceAll(`{${from.name}}`, () => `{${to}}`) : path;
    return renamePaths(renamed, pathFor, (problem, where) => fail(`${problem} Remove one.`, where));
}
