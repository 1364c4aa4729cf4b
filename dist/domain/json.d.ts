/** A JSON object whose values have not been looked at yet. */
export type JsonObject = Record<string, unknown>;
/** The way to a value inside a document: keys and list positions. */
export type JsonPath = readonly (string | number)[];
export declare function isObject(value: unknown): value is JsonObject;
/** Writes a path as people do: `turns[0].checks`. */
export declare function formatPath(path: JsonPath): string;
/** Reads a path such as `choices[0].text` or `messages[-1]`, or gives undefined when the text is not one. */
export declare function parsePath(text: string): JsonPath | undefined;
/** The value at a path. A negative index counts from the end. Only own keys count, so `constructor` and `length` name nothing. */
export declare function valueAt(root: unknown, path: JsonPath): unknown;
/** JSON with sorted keys, so that equal values give equal text. */
export declare function canonicalJson(value: unknown): string;
/** A copy of a JSON value with each string value rewritten. Keys stay as they are. */
export declare function mapStrings<T>(value: T, rewrite: (text: string) => unknown): T;
/** The value of a JSON text; undefined for any other. */
export declare function jsonIn(text: string): unknown;
/** The objects in a value that should be a list of them. */
export declare function objectsIn(list: unknown): JsonObject[];
export declare function isDeeperThan(levels: number, value: unknown): boolean;
/** Sets a key that a user chose. Plain assignment of `__proto__` would replace the object's prototype. */
export declare function setOwn(object: object, key: string | number, value: unknown): void;
