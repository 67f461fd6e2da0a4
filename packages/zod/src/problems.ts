import { isQuantityError, type QuantityError, type QuantityErrorCode } from "@qty/core";
import type { $ZodRawIssue } from "zod/v4/core";

type IssueFields = { readonly code: $ZodRawIssue["code"] } & Record<string, unknown>;

/** Why an input is refused, before a message is chosen. */
export class Problem {
  constructor(
    /** The fields of zod's issue. */
    readonly issue: IssueFields,
    /** For the person at the form. */
    readonly message: string,
    /** The nearest issue that zod's locales can put into words. A bound in it is text, to keep its digits and unit. */
    readonly standard: IssueFields = { code: "custom" },
  ) {}
}

export function required(): Problem {
  const issue = { code: "invalid_type", expected: "string", reason: "EMPTY" } as const;
  return new Problem(issue, "This field is required", { code: "invalid_type", expected: "number" });
}

export function notQuantity(): Problem {
  return new Problem({ code: "invalid_type", expected: "quantity" }, "Expected a quantity");
}

export function listUnits(units: readonly string[]): string {
  const names = units.map((unit) => (unit === "1" ? "no unit" : unit));
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : (names[0] as string);
}

export function wrongUnit(units: readonly string[]): Problem {
  const issue = { code: "invalid_value", values: [...units] } as const;
  return new Problem({ ...issue, reason: "UNIT_MISMATCH" }, `Use ${listUnits(units)}`, issue);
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
  } = isQuantityError(error) ? error : ({} as Partial<QuantityError>);
  if (code === "EMPTY") return required();
  const kind =
    typeof input === "string"
      ? ({ code: "invalid_format", format: "quantity" } as const)
      : ({ code: "invalid_type", expected: "string" } as const);
  const guess = `Did you mean ${candidates.slice(0, 4).join(" or ")}?`;
  const message = candidates.length > 0 ? guess : (MESSAGES[code] ?? `Enter an amount such as ${example}`);
  return new Problem({ ...kind, reason: code, candidates: [...candidates], detail }, message);
}
