export * from "zod/mini";
export type * from "../types.js";
export { quantity, type ZodMiniQuantity } from "./schema.js";
