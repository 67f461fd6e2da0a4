/**
 * All of `zod/mini`, with `quantity` added. `import * as z` tree-shakes, and `import { z }` does not.
 * @module @qty/zod/mini
 */
export * from "./mini/namespace.js";
export * as z from "./mini/namespace.js";
