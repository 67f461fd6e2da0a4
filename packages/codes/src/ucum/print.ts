import type { Term } from "./grammar.js";

/** A symbol or a number with the count before it and the annotation after it. */
interface Part {
  count?: string;
  readonly symbol?: string;
  readonly power: number;
  annotation?: string;
}

const TIME = /^(?:[munp]?s|min|h|d|wk|mo|a)$/;
const LENGTH = /^(?:[cdkmu]?m|\[(?:in|ft)_i\])$/;

/** Core sorts the names of a unit, so they are put back in the customary order: `N.m`, `kW.h`, `mg/kg/d`. */
export function printTerms(terms: readonly Term[]): string {
  const above = partsOf(terms.filter(({ power }) => power > 0)).map((part) => print(part, false));
  const below = partsOf(terms.filter(({ power }) => power < 0)).map((part) => `/${print(part, true)}`);
  return above.join(".") + below.join("") || "1";
}

function partsOf(terms: readonly Term[]): Part[] {
  const parts: Part[] = [];
  const annotations: string[] = [];
  let count: string | undefined;
  const endCount = (): void => {
    if (count !== undefined) parts.push({ count, power: 1 });
    count = undefined;
  };
  for (const term of terms) {
    const power = Math.abs(term.power);
    if (term.kind === "annotation") annotations.push(...Array<string>(power).fill(term.text));
    else if (term.kind === "number") {
      endCount();
      count = printNumber(term.value);
    } else {
      const same = count === undefined ? parts.findIndex((part) => part.symbol === term.text && !part.count) : -1;
      const earlier = same < 0 ? 0 : (parts.splice(same, 1)[0] as Part).power;
      parts.push({ ...(count && { count }), symbol: term.text, power: power + earlier });
      count = undefined;
    }
  }
  endCount();
  const rank = ({ symbol = "" }: Part): number => (TIME.test(symbol) ? 2 : LENGTH.test(symbol) ? 1 : 0);
  parts.sort((a, b) => rank(a) - rank(b));
  // An annotation says what was weighed or counted. Where that could be either of two parts, it stands alone.
  const [host, rival] = parts.filter((part) => rank(part) === 0 || part.count !== undefined);
  for (const annotation of annotations) {
    if (host && rank(host) === 0 && rival === undefined && annotations.length === 1) host.annotation = annotation;
    else parts.push({ power: 1, annotation });
  }
  return parts;
}

function print({ count, symbol, power, annotation = "" }: Part, isDivisor: boolean): string {
  const unit = symbol === undefined ? undefined : symbol + (power === 1 ? "" : power);
  if (count === undefined || unit === undefined) return (count ?? unit ?? "") + annotation;
  return isDivisor ? `(${count}.${unit}${annotation})` : `${count}.${unit}${annotation}`;
}

function printNumber(value: bigint): string {
  const zeros = /^1(0{3,})$/.exec(`${value}`)?.[1];
  return zeros ? `10*${zeros.length}` : `${value}`;
}
