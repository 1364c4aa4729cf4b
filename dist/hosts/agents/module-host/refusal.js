import { fileURLToPath } from 'node:url';
import { isObject } from '../../domain/json.js';
const PLACE = /(?:^|\(|at (?:async )?|\s{2}|\n )((?:file:\/\/|\/|[A-Za-z]:[\\/])[^\n]*?):(\d+)(?::\d+\)?)?$/gm;
const HOST_FOLDER = fileURLToPath(new URL('../../..', import.meta.url));
/** The adapter does not keep to its contract. */
export class Refusal extends Error {
    fix;
    constructor(message, fix) {
        super(message);
        this.fix = fix;
    }
}
/** `ErrorName: message`, for any thrown value. */
export function describeThrown(thrown) {
    if (!isObject(thrown))
        return `Error: ${String(thrown)}`;
    const name = typeof thrown.name === 'string' && thrown.name !== 'Error' ? thrown.name : undefined;
    const className = thrown instanceof Error ? thrown.constructor.name : 'Error';
    return `${name ?? className}: ${typeof thrown.message === 'string' ? thrown.message : textOfObject(thrown)}`;
}
/** What went wrong in the user's code, and at which of its lines. */
export function problemOf(thrown) {
    if (thrown instanceof Refusal)
        return { message: thrown.message, fix: thrown.fix };
    const message = describeThrown(thrown).replace(/\s*\n(?:Require stack:| (?:\/|[A-Za-z]:))[\s\S]*/, '');
    const isMissing = isObject(thrown) && /MODULE_NOT_FOUND$/.test(String(thrown.code));
    const fix = isMissing ? "Install the project's dependencies, or correct the import." : undefined;
    return { message, fix, ...placeOf(thrown) };
}
function placeOf(thrown) {
    for (const [, place = '', line] of (thrown instanceof Error ? (thrown.stack ?? '') : '').matchAll(PLACE)) {
        const file = place.startsWith('file:') ? fileURLToPath(place) : place;
        if (!file.startsWith(HOST_FOLDER) && !/[\\/]node_modules[\\/]/.test(file))
            return { file, line: Number(line) };
    }
    return {};
}
function textOfObject(value) {
    try {
        return JSON.stringify(value);
    }
    catch {
        return 'an object that is not an error';
    }
}
