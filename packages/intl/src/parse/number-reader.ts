import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { type NumberSymbols, numberSymbols } from "../number/symbols.js";
import { normalize } from "./text.js";

/** A run of digits and separators in a text. */
export interface NumberToken {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The separators of one set of digits, normalised like the text. */
interface Notation {
  readonly symbols: NumberSymbols;
  readonly decimal: string;
  readonly group: string;
}

function toNotation(symbols: NumberSymbols): Notation {
  return { symbols, decimal: symbols.decimal, group: normalize(symbols.group) || " " };
}

/** Reads numbers strictly, in a locale's own digits or in Latin ones with the separators that it uses for those. */
export class NumberReader {
  private readonly native: Notation;
  private readonly latin: Notation;
  private readonly pattern: RegExp;

  constructor(tags: readonly string[], currency?: string) {
    this.native = toNotation(numberSymbols(tags, {}, currency));
    this.latin = this.native.symbols.digits
      ? toNotation(numberSymbols(tags, { numberingSystem: "latn" }, currency))
      : this.native;
    const digit = `[0-9${this.native.symbols.digits?.join("") ?? ""}]`;
    // A token takes in any mark between digits, so that a misplaced one is an error and not the end of the number.
    const groups = this.native.group + this.latin.group;
    const mark = `[.,٫٬${this.native.decimal}${groups.replaceAll(" ", "")}]`;
    // A space joins only a group of the whole part, because a name may start with a number: "5 10-летий".
    const { lastGroup, otherGroups } = this.native.symbols;
    const earlier = otherGroups === lastGroup ? "" : `(?: ${digit}{${otherGroups}}){0,100}`;
    const spaced = groups.includes(" ") ? `(?:${earlier} ${digit}{${lastGroup}}(?!${digit}))*` : "";
    const number = `(?:(?<![\\p{L}\\p{M}\\p{N}])${mark})?${digit}+${spaced}(?:${mark}${digit}+)*(?:[Ee]-?[0-9]+)?`;
    this.pattern = new RegExp(number, "gu");
  }

  tokens(text: string): NumberToken[] {
    const tokens: NumberToken[] = [];
    for (let match = this.pattern.exec(text); match; match = this.pattern.exec(text)) {
      tokens.push({ text: match[0], start: match.index, end: this.pattern.lastIndex });
    }
    return tokens;
  }

  /** The token in core's form, or undefined if a separator is misplaced. */
  toPlain(token: string): string | undefined {
    const isLatin = /^\D?[0-9]/.test(token);
    const { symbols, decimal, group } = isLatin ? this.latin : this.native;
    const [number = "", exponent] = token.split(/e/i);
    const ascii = isLatin ? number : Array.from(number, (char) => toAscii(char, symbols.digits)).join("");
    const [whole = "", fraction = "", extra] = ascii.split(decimal);
    const groups = whole.split(group);
    const digits = groups.join("");
    if (extra !== undefined || /\D/.test(digits + fraction) || (groups.length > 1 && !isGrouped(groups, symbols)))
      return undefined;
    return `${digits}.${fraction}${exponent ? `E${exponent}` : ""}`;
  }

  misplaced(text: string): QuantityError {
    const { decimal, group } = this.native;
    const message = `${quote(text)} has a misplaced separator; here "${decimal}" marks decimals and "${group}" groups digits`;
    return new QuantityError("INVALID_NUMBER", message);
  }
}

function toAscii(char: string, digits: readonly string[] | undefined): string {
  const value = digits?.indexOf(char) ?? -1;
  return value < 0 ? char : `${value}`;
}

function isGrouped([first = "", ...rest]: readonly string[], { lastGroup, otherGroups }: NumberSymbols): boolean {
  const sized = rest.every((group, index) => group.length === (index === rest.length - 1 ? lastGroup : otherGroups));
  return sized && first.length > 0 && first.length <= otherGroups && first[0] !== "0";
}
