/** A piece of formatted text. */
export interface QuantityFormatPart {
  /** As in `Intl.NumberFormat`: `"integer"`, `"group"`, `"currency"`, `"unit"`, `"literal"` and so on. */
  readonly type: Intl.NumberFormatPartTypes;
  /** The text. */
  readonly value: string;
}

export type Parts = readonly QuantityFormatPart[];

/** What stands before and after the digits: signs, a currency, a compact word, an exponent. */
export interface Frame {
  readonly before: Parts;
  readonly after: Parts;
  readonly prefix: string;
  readonly suffix: string;
  /** False where a word stands for the whole number, as the French "mille" does. */
  readonly hasDigits: boolean;
}

export function toFrame(before: Parts, after: Parts, hasDigits: boolean = true): Frame {
  return {
    before: joinLiterals(before),
    after: joinLiterals(after),
    prefix: joinParts(before),
    suffix: joinParts(after),
    hasDigits,
  };
}

export const NO_FRAME: Frame = toFrame([], []);

export function joinParts(parts: Parts): string {
  return parts.map((part) => part.value).join("");
}

/** As in `Intl`, the spaces and direction marks around a name or a sign are literals. */
export function toParts(type: QuantityFormatPart["type"], text: string): QuantityFormatPart[] {
  if (text === "") return [];
  const start = text.search(/[^\p{Zs}\p{Bidi_C}]|$/u);
  const value = text.slice(start).replace(/[\p{Zs}\p{Bidi_C}]+$/u, "");
  const parts: QuantityFormatPart[] = [
    { type: "literal", value: text.slice(0, start) },
    { type, value },
    { type: "literal", value: text.slice(start + value.length) },
  ];
  return parts.filter((part) => part.value);
}

export function joinLiterals(parts: Parts): QuantityFormatPart[] {
  const joined: QuantityFormatPart[] = [];
  for (const { type, value } of parts) {
    const earlier = type === "literal" && joined.at(-1)?.type === type ? joined.pop()?.value : "";
    joined.push({ type, value: earlier + value });
  }
  return joined;
}
