import { lazy } from "@qty/internal/lazy";
import { unitSymbol } from "@qty/units";
import { health } from "@qty/units/packs";
import { ARBITRARY, METRIC, PLAIN, PREFIXES, SCALABLE, SPELLED_OUT, TOLERATED } from "./atoms.js";

/** The symbols that stand for a unit with no prefix to take off, and the multiples that the health pack has names for. */
export const namedSymbols: () => ReadonlyMap<string, string> = lazy(() => {
  const multiples = Object.entries(SCALABLE).flatMap(([symbol, name]) => {
    const { prefixes = [] } = (health[name] ?? {}) as { prefixes?: readonly string[] };
    return prefixes.map((prefix): [string, string] => [prefix.replace("μ", "u") + symbol, prefix + name]);
  });
  return new Map([...Object.entries({ ...PLAIN, ...SCALABLE }), ...multiples]);
});

/** The symbols whose unit is known only by its exact spelling. */
export const spelledSymbols: () => ReadonlyMap<string, string> = lazy(
  () => new Map([...Object.entries(SPELLED_OUT), ...ARBITRARY.map((symbol): [string, string] => [symbol, symbol])]),
);

/** The unit of a symbol, if it is known. A whole symbol wins over a prefixed one: `cd` and `Pa` are no day and no year. */
export function unitOfSymbol(symbol: string): string | undefined {
  const whole =
    namedSymbols().get(symbol) ?? spelledSymbols().get(symbol) ?? own(TOLERATED, symbol) ?? metric("", symbol);
  if (whole !== undefined) return whole;
  for (const [code, name, base, power] of PREFIXES.filter(([prefix]) => symbol.startsWith(prefix))) {
    const atom = symbol.slice(code.length);
    const scalable = own(SCALABLE, atom);
    const unit = scalable === undefined ? metric(name, atom) : scaled(scalable, base ** BigInt(Math.abs(power)), power);
    if (unit !== undefined) return unit;
  }
  return undefined;
}

/** A prefix goes on the identifier, as on a symbol it could spell another unit: `ft` is no femtotonne here. */
function metric(prefix: string, atom: string): string | undefined {
  const identifier = own(METRIC, atom);
  if (identifier === undefined) return undefined;
  const symbol = unitSymbol(prefix + identifier);
  return symbol.includes("ofhg") ? prefix + identifier : symbol;
}

function scaled(unit: string, factor: bigint, power: number): string {
  return `(${unit})${power > 0 ? "*" : "/"}${numberName(factor)}`;
}

/** A whole number as the name of a unit. */
export function numberName(value: bigint): string {
  const zeros = /^1(0{4,99})$/.exec(`${value}`)?.[1];
  return zeros ? `1e${zeros.length}` : `${value}`;
}

function own(table: Readonly<Record<string, string>>, symbol: string): string | undefined {
  return Object.hasOwn(table, symbol) ? table[symbol] : undefined;
}
