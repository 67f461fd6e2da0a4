export * from "zod/mini";
export { quantity, type ZodMiniQuantity } from "./mini-schema.js";
export type * from "./types.js";
