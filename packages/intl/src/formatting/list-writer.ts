import { joinParts, type QuantityFormatPart } from "../numbers/parts.js";

const [ZERO, NINE] = [48, 57];

/** Joins written quantities as the language joins a list. */
export class ListWriter {
  /** What stands before, between and after two items. */
  readonly #pair: string[];
  readonly #list: Intl.ListFormat;

  constructor(list: Intl.ListFormat) {
    this.#list = list;
    this.#pair = list.format(["1", "2"]).split(/1|2/);
  }

  text(items: readonly string[]): string {
    const next = items.length === 2 ? (items[1] as string).charCodeAt(0) : 0;
    // Spanish and Hebrew fit their "and" to the next word, but treat all digits alike.
    if (!(next >= ZERO && next <= NINE)) return this.#list.format(items);
    return this.#pair[0] + (items[0] as string) + this.#pair[1] + items[1] + this.#pair[2];
  }

  parts(items: readonly QuantityFormatPart[][]): QuantityFormatPart[] {
    let next = 0;
    return this.#list
      .formatToParts(items.map(joinParts))
      .flatMap(({ type, value }) => (type === "element" ? (items[next++] ?? []) : { type, value }));
  }
}
