import type { Args } from "./internals.js";

// Once a query has run, Prisma chooses the computed fields by its arguments. The query hook can give it others then. If an
// earlier hook has replaced the arguments, the fields are computed after all, which is only slower.
const bareArgs = new WeakMap<Args, Args>();

/** Gives `args` back, and notes that computed fields are to be chosen by `bare`. */
export function withBareArgs(args: Args, bare: Args): Args {
  bareArgs.set(args, bare);
  return args;
}

export function bareArgsOf(args: Args | undefined): Args | undefined {
  return args && bareArgs.get(args);
}
