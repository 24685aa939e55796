/**
 * Finds each request an id that no other has, by adding `_2`, `_3` and so on. Ids are compared by `finalForm`, their
 * spelling after the casing. An id that already fits stays, so neither sorting nor a new operation renumbers others.
 */
export function uniqueIds(requests, reserved, finalForm) {
    const taken = new Set(reserved.map(finalForm));
    const ids = new Map();
    const grant = (request, id) => {
        if (ids.has(request) || taken.has(finalForm(id)))
            return;
        taken.add(finalForm(id));
        ids.set(request, id);
    };
    const keepIfAmong = (request, fitting) => {
        const { current } = request;
        if (current && fitting.some((id) => finalForm(id) === finalForm(current)))
            grant(request, current);
    };
    for (const request of requests)
        keepIfAmong(request, request.wanted);
    for (const request of requests) {
        const contested = request.wanted.filter((id) => taken.has(finalForm(id)));
        keepIfAmong(request, contested.flatMap((id) => numbersEnding(request.current).map((number) => `${id}_${number}`)));
    }
    const nextNumbers = new Map();
    for (const request of requests) {
        const [id] = request.wanted;
        grant(request, id);
        let number = nextNumbers.get(id) ?? 2;
        while (!ids.has(request))
            grant(request, `${id}_${number++}`);
        nextNumbers.set(id, number);
    }
    return ids;
}
/** A casing may join the number to digits before it, so `getV12` may end in 12 or in 2. */
function numbersEnding(id = '') {
    const digits = /\d{1,9}$/.exec(id)?.[0] ?? '';
    return [...digits].map((_, index) => digits.slice(index));
}
