const LONGEST = 60;

/** Shows any value in an error message: cut short, with control characters escaped, and without running its code. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value);
  if (typeof value === "number" || typeof value === "boolean" || value == null) return `${value}`;
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
