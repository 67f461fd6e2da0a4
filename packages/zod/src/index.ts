/**
 * All of `zod`, with `quantity` added. `import * as z` tree-shakes, and `import { z }` does not.
 * @module @qty/zod
 */
export * from "./classic/namespace.js";
export * as z from "./classic/namespace.js";
