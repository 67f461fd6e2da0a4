import { QuantityError } from "@qty/core";
import { memoize, quote } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { readLocaleTag } from "@qty/internal/locale-tags";
import { REGIONS } from "../generated/regions.js";

/** Whose preferences to follow. `region` wins over `locale`; with neither it is the world. */
export interface PlaceOptions {
  /** A BCP 47 tag. Its `-u-mu`, `-u-ms` and `-u-rg` keys count first, then its region, then its likely region. */
  readonly locale?: string | undefined;
  /** A region code such as `"US"`, or `"001"` for the world. */
  readonly region?: string | undefined;
}

/** The system that a region measures in. */
export type RegionalSystem = "metric" | "uksystem" | "ussystem";

export interface Place {
  readonly region: string;
  /** From `-u-ms`. */
  readonly system?: RegionalSystem | undefined;
  /** From `-u-mu`. */
  readonly temperatureUnit?: string | undefined;
}

export const WORLD = "001";
const SYSTEMS: readonly RegionalSystem[] = ["metric", "uksystem", "ussystem"];

export const listRegions: () => readonly string[] = lazy(() =>
  REGIONS.split(" ").flatMap((group) => {
    const [start, ends = ""] = group.split(":");
    return [...ends].map((end) => start + end);
  }),
);

export function readPlace({ locale, region }: PlaceOptions): Place {
  if (locale !== undefined && typeof locale !== "string") throw invalidLocale(locale);
  const ofLocale = locale === undefined ? placeOf(WORLD) : readLocale(locale);
  if (region === undefined) return ofLocale;
  const code = typeof region === "string" ? region.toUpperCase() : "";
  if (listRegions().includes(code)) return placeOf(code);
  throw new QuantityError("INVALID_OPTION", `Unknown region ${quote(region)}; use a code such as US, GB or 001`);
}

/** One object for each place, so that what it prefers can be kept by it. */
const placeOf: (region: string) => Place = memoize((region) => ({ region }));

function invalidLocale(tag: unknown): QuantityError {
  return new QuantityError("INVALID_OPTION", `The locale ${quote(tag)} is not a BCP 47 tag such as en-US`);
}

const readLocale: (tag: string) => Place = memoize((tag) => {
  const locale = readLocaleTag(tag);
  if (!locale) throw invalidLocale(tag);
  const extension = /-u((?:-[a-z\d]{2,8})+)/.exec(`${locale}`.replace(/-x-.*/, ""))?.[1] ?? "";
  const keyword = (key: string): string | undefined => new RegExp(`-${key}-([a-z\\d]{3,8})`).exec(extension)?.[1];
  // An override names a subdivision, such as `uszzzz` or `gbsct`. One in no known region is ignored.
  const named = /^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(keyword("rg") ?? "")?.[1]?.toUpperCase();
  const override = listRegions().find((region) => region === named);
  const likely = locale.baseName === "und" ? undefined : locale.maximize().region;
  return {
    region: override ?? likely ?? WORLD,
    system: SYSTEMS.find((system) => system === keyword("ms")),
    // A keyword has eight letters at most, so Fahrenheit is `fahrenhe`.
    temperatureUnit: ["celsius", "fahrenheit", "kelvin"].find((unit) => unit.slice(0, 8) === keyword("mu")),
  };
}, 256);
