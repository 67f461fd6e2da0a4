import { type $ZodErrorMap, type $ZodRawIssue, config, type ParseContext, type ParsePayload } from "zod/v4/core";
import type { QuantityErrorMessage } from "./options.js";
import type { Problem } from "./problems.js";

/** Where a problem's message may come from, and whether later checks may still run. */
export interface Reporting {
  readonly errors: readonly (QuantityErrorMessage | undefined)[];
  readonly context: ParseContext<never> | undefined;
  readonly continues?: boolean;
}

function ask(source: string | $ZodErrorMap<never> | undefined, issue: object): string | undefined {
  const answer = typeof source === "function" ? source(issue as never) : source;
  return typeof answer === "string" ? answer : answer?.message;
}

/** A locale has no name to ask for, so English is told by its words. */
function isEnglish(locale: $ZodErrorMap): boolean {
  return ask(locale, { code: "custom", input: undefined }) === "Invalid input";
}

function translate({ standard }: Problem): string | undefined {
  const { localeError } = config();
  return localeError && !isEnglish(localeError) ? ask(localeError, standard) : undefined;
}

/**
 * Adds the issue with its message. zod would put a message of ours before the caller's error maps, so they are asked
 * here, in zod's order: the check's, the schema's, the call's, the global one, the locale.
 */
export function report(problem: Problem, payload: ParsePayload, { errors, context, continues }: Reporting): void {
  const raw = { ...problem.issue, input: payload.value };
  let chosen: string | undefined;
  for (const source of [...errors, context?.error, config().customError]) chosen ??= ask(source, raw);
  const message = chosen ?? translate(problem) ?? problem.message;
  payload.issues.push({ ...raw, message, ...(continues !== undefined && { continue: continues }) } as $ZodRawIssue);
}
