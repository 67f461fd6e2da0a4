/** The stable reason for a failure. Messages may be reworded; codes are not. */
export type QuantityErrorCode =
  | "INVALID_NUMBER"
  | "INVALID_UNIT"
  | "INVALID_OPERATION"
  | "INVALID_OPTION"
  | "UNIT_MISMATCH"
  | "UNKNOWN_UNIT"
  | "UNKNOWN_LOCALE"
  | "AMBIGUOUS"
  | "EMPTY"
  | "DIVISION_BY_ZERO"
  | "PRECISION_LOSS"
  | "OUT_OF_RANGE";

/** The one error that every Qty package throws. */
export class QuantityError extends Error {
  override readonly name: "QuantityError" = "QuantityError";
  /** What went wrong, for programs. */
  readonly code: QuantityErrorCode;
  /** What the input may have meant: the readings of ambiguous text, or the near misses of an unknown name. */
  readonly candidates: readonly string[];

  constructor(code: QuantityErrorCode, message: string, candidates: readonly string[] = []) {
    super(message);
    this.code = code;
    this.candidates = candidates;
  }
}

/**
 * Whether `error` is a {@link QuantityError} from this or another copy of the package, where `instanceof` knows only one.
 * It goes by the fields, which every version has.
 */
export function isQuantityError(error: unknown): error is QuantityError {
  const { name, candidates } = (error ?? {}) as Partial<QuantityError>;
  return name === "QuantityError" && Array.isArray(candidates);
}

/** What a `tryX` function returns in place of throwing. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: QuantityError };

/** Runs `action` and returns its value or its `QuantityError`. Any other exception is a bug, and is thrown on. */
export function attempt<T>(action: () => T): Result<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (isQuantityError(error)) return { ok: false, error };
    throw error;
  }
}
