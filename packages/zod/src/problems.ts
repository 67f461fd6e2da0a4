import { QuantityError, type QuantityErrorCode } from "@qty/core";
import { type $ZodRawIssue, config, type ParseContext, type ParsePayload } from "zod/v4/core";
import type { QuantityErrorMessage } from "./options.js";

/** Why an input is refused, before a message is chosen. */
export class Problem {
  constructor(
    /** The fields of zod's issue. */
    readonly issue: { readonly code: $ZodRawIssue["code"] } & Record<string, unknown>,
    /** For the person at the form. */
    readonly message: string,
    /** The message that a check was given. */
    readonly error?: QuantityErrorMessage | undefined,
  ) {}
}

export function required(): Problem {
  return new Problem({ code: "invalid_type", expected: "string", reason: "EMPTY" }, "This field is required");
}

export function wrongUnit(units: readonly string[]): Problem {
  const names = units.map((unit) => (unit === "1" ? "no unit" : unit));
  const list = names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
  return new Problem({ code: "invalid_value", values: [...units], reason: "UNIT_MISMATCH" }, `Use ${list}`);
}

const MESSAGES: Partial<Record<QuantityErrorCode, string>> = {
  INVALID_UNIT: "Check the unit after the number",
  UNKNOWN_UNIT: "This unit is not known here",
  OUT_OF_RANGE: "This is too long or too large",
  DIVISION_BY_ZERO: "This would divide by zero",
  AMBIGUOUS: "Enter one number with one unit",
};

/** What a reader or converter threw. Its own message speaks of options and functions, so it is only a `detail`. */
export function unreadable(input: unknown, error: unknown, example: string): Problem {
  const {
    code = "INVALID_NUMBER",
    candidates = [],
    message: detail,
  } = error instanceof QuantityError ? error : ({} as Partial<QuantityError>);
  if (code === "EMPTY") return required();
  const kind =
    typeof input === "string"
      ? ({ code: "invalid_format", format: "quantity" } as const)
      : ({ code: "invalid_type", expected: "string" } as const);
  const guess = `Did you mean ${candidates.slice(0, 4).join(" or ")}?`;
  const message = candidates.length > 0 ? guess : (MESSAGES[code] ?? `Enter an amount such as ${example}`);
  return new Problem({ ...kind, reason: code, candidates: [...candidates], detail }, message);
}

/**
 * Adds the issue with its message. zod would put a message of ours before the caller's error maps, so they are asked
 * here, in zod's order: the check's, the schema's, the call's, the global one.
 */
export function report(
  { issue, message, error }: Problem,
  payload: ParsePayload,
  schemaError: QuantityErrorMessage | undefined,
  context: ParseContext<never> | undefined,
): void {
  const raw = { ...issue, input: payload.value } as $ZodRawIssue;
  let chosen: string | undefined;
  for (const source of [error, schemaError, context?.error, config().customError]) {
    const answer = typeof source === "function" ? source(raw as never) : source;
    chosen = typeof answer === "string" ? answer : answer?.message;
    if (chosen !== undefined) break;
  }
  payload.issues.push({ ...raw, message: chosen ?? message });
}
