export function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Writes a path as people do: `turns[0].checks`. */
export function formatPath(path) {
    return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index === 0 ? step : `.${step}`)).join('');
}
/** Reads a path such as `choices[0].text` or `messages[-1]`, or gives undefined when the text is not one. */
export function parsePath(text) {
    const step = /(?:^|\.)([^.[\]\s]+)|\[(-?\d+)\]/y;
    const path = [];
    while (step.lastIndex < text.length) {
        const match = step.exec(text);
        if (!match)
            return undefined;
        path.push(match[1] ?? Number(match[2]));
    }
    return path.length > 0 ? path : undefined;
}
/** The value at a path. A negative index counts from the end. Only own keys count, so `constructor` and `length` name nothing. */
export function valueAt(root, path) {
    let value = root;
    for (const step of path) {
        if (Array.isArray(value))
            value = typeof step === 'number' || /^-?\d+$/.test(step) ? value.at(Number(step)) : undefined;
        else if (isObject(value) && Object.hasOwn(value, step))
            value = value[step];
        else
            return undefined;
    }
    return value;
}
/** JSON with sorted keys, so that equal values give equal text. */
export function canonicalJson(value) {
    const sortKeys = (_key, item) => isObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
    return JSON.stringify(value, sortKeys) ?? 'null';
}
/** A copy of a JSON value with each string value rewritten. Keys stay as they are. */
export function mapStrings(value, rewrite) {
    if (typeof value === 'string')
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, rewrite));
    if (!isObject(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, rewrite)]));
}
/** The value of a JSON text; undefined for any other. */
export function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** The objects in a value that should be a list of them. */
export function objectsIn(list) {
    return Array.isArray(list) ? list.filter(isObject) : [];
}
export function isDeeperThan(levels, value) {
    if (typeof value !== 'object' || value === null)
        return false;
    return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}
/** Sets a key that a user chose. Plain assignment of `__proto__` would replace the object's prototype. */
export function setOwn(object, key, value) {
    if (key === '__proto__')
        Object.defineProperty(object, key, { value, enumerable: true, configurable: true });
    else
        object[key] = value;
}
