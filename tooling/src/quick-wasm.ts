import { setFlagsFromString } from "node:v8";
import { isFullRun } from "./sweeps.js";

// Optimising PGlite's WebAssembly takes longer than a quick run uses it.
if (!isFullRun) setFlagsFromString("--liftoff-only");
