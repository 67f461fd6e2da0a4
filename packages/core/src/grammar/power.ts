/** A name and the power that follows it. */
export interface Power {
  /** The name, trimmed. */
  readonly base: string;
  /** A whole number. One of hundreds of digits is cut to ±1e9, for the caller to refuse by its size. */
  readonly power: number;
  /** `m^2`, `m²` or `m2`. A bare digit may as well be part of a name, so each reader decides where it counts. */
  readonly form: "caret" | "superscript" | "digit";
}

const SUFFIX = /(?:(\^[-−+]?\d+)|(?<![⁰¹²³⁴-⁹])([⁻⁺]?[⁰¹²³⁴-⁹]+)|(?<=[^\d\s])[2-9])$/;

/** Reads `-2`, `^-2` or `⁻²`. */
export function readPower(text: string): number {
  const power = Number(text.normalize("NFKC").replace("^", "").replace("−", "-"));
  return Math.max(-1e9, Math.min(power, 1e9));
}

/** Parts a name from the power that ends it, if one does. */
export function splitPower(name: string): Power | undefined {
  const suffix = SUFFIX.exec(name);
  if (!suffix) return undefined;
  const form = suffix[1] ? "caret" : suffix[2] ? "superscript" : "digit";
  return { base: name.slice(0, suffix.index).trim(), power: readPower(suffix[0]), form };
}

/** Writes a whole number as `²` or `⁻¹`. */
export function superscript(power: number): string {
  return `${power}`.replace(/./g, (char) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(char)] ?? "⁻");
}
