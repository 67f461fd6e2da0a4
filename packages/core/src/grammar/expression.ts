/** One factor of a unit expression. */
export interface Factor {
  /** A name or a group in parentheses, trimmed, with any count and power. */
  readonly text: string;
  /** Where its text starts: just after its operator, or 0. */
  readonly start: number;
  /** Whether it is below the line. */
  readonly divides: boolean;
}

/** Splits a unit at the `operators` outside parentheses. As in core, everything after the first `/` divides. */
export function splitFactors(unit: string, operators: string = "*/·⋅"): Factor[] {
  const factors: Factor[] = [];
  let depth = 0;
  let start = 0;
  let divides = false;
  for (let index = 0; index < unit.length; index++) {
    const char = unit.charAt(index);
    depth += depthChange(char);
    if (depth !== 0 || !operators.includes(char)) continue;
    factors.push({ text: unit.slice(start, index).trim(), start, divides });
    divides ||= char === "/";
    start = index + 1;
  }
  return [...factors, { text: unit.slice(start).trim(), start, divides }];
}

/** What is inside, if the parenthesis that opens `text` is closed by its last character. */
export function ungroup(text: string): string | undefined {
  const inside = text.slice(1, -1);
  return text[0] === "(" && closingIndex(text.slice(1)) === inside.length ? inside : undefined;
}

/** The index of the first `)` that has no `(` before it, or -1. */
export function closingIndex(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    depth += depthChange(text.charAt(index));
    if (depth < 0) return index;
  }
  return -1;
}

function depthChange(char: string): number {
  return char === "(" ? 1 : char === ")" ? -1 : 0;
}

/** Parts `100 km` into the digits that lead it, with their separators, and the rest. The digits may be `""`. */
export function splitCount(name: string): [count: string, counted: string] {
  const [lead = "", count = ""] = /^(\p{Nd}+(?:[.,'٬⹁، ]\p{Nd}+)*) ?/u.exec(name) ?? [];
  return [count, name.slice(lead.length)];
}
