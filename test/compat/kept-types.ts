// Compiled by surface.test.ts in a temporary folder, beside the declarations of a release and of today's build.
import type * as Released from './released/index.js';
import type * as Today from './today/index.js';

export type Nothing<Paths extends never> = Paths;

type Callable = (...args: never[]) => unknown;
type FieldOf<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;
type ItemOf<Union> = Union extends readonly (infer Item)[] ? Item : never;
type ResultOf<Union> = Union extends (...args: never[]) => infer Result ? Awaited<Result> : never;
type ArgumentsOf<Union> = Union extends (...args: infer Arguments) => unknown ? Arguments : never;

/** The paths in `Old` that `New` lacks, or gives another type. New fields and new members of a union are fine. */
export type Lost<Old, New, Path extends string, Depth extends 0[] = []> = Depth['length'] extends 7
  ? never
  : [New] extends [never]
    ? Path
    : Old extends object
      ? LostInside<Old, New, Path, [...Depth, 0]>
      : Old extends New
        ? never
        : Path;

type LostInside<Old, New, Path extends string, Depth extends 0[]> = Old extends Callable
  ? LostArguments<Old, New, Path> | Lost<ResultOf<Old>, ResultOf<New>, `${Path}()`, Depth>
  : Old extends readonly unknown[]
    ? Lost<ItemOf<Old>, ItemOf<New>, `${Path}[]`, Depth>
    : string extends keyof Old
      ? Old extends New
        ? never
        : Path
      : { [Key in keyof Old & string]: Lost<Old[Key], FieldOf<New, Key>, `${Path}.${Key}`, Depth> }[keyof Old & string];

type LostArguments<Old, New, Path extends string> =
  ArgumentsOf<Old> extends ArgumentsOf<New> ? never : `the arguments of ${Path}`;

export type KeptFunctions = Nothing<Lost<typeof Released, typeof Today, 'greenproof'>>;
export type KeptError = Nothing<Lost<Released.BlockedError, Today.BlockedError, 'BlockedError'>>;
