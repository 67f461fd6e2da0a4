import type { KnownUnitName } from "../generated/names.js";

export type { UnitName } from "@qty/core";

declare module "@qty/core" {
  interface UnitNames extends Record<KnownUnitName, true> {}
}
