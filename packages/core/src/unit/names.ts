/**
 * Its keys are the units that an editor offers. Core has none: importing `@qty/units` adds its own, and an app may add
 * more with `declare module "@qty/core"`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to.
export interface UnitNames {}

/** Any unit. The intersection keeps the compiler from folding the known names into `string`. */
export type UnitName = (keyof UnitNames & string) | (string & {});

/**
 * The unit `V`, where leaving it out means `"1"`. An editor asks what fits while `V` is still that default, so the known
 * names are offered beside it.
 */
export type OptionalUnit<V extends string> = V | ([V] extends ["1"] ? keyof UnitNames & string : never);
