import { lazy } from "@qty/internal/lazy";
import { findPrefix, spellingsOf } from "./prefixes.js";

// This table is closed. A new symbol would change the meaning of a name that somebody already uses as a free-form one.

const SMALL = "f p n μ m";
const LARGE = "k M G T P E Z Y R Q";
const SI = `q r y z a ${SMALL} c d da h ${LARGE}`;
const ENGINEERING = `${SMALL} k M G T`;
const DIGITAL = `${LARGE} K Ki Mi Gi Ti Pi Ei Zi Yi`;

/** Symbols, separated by commas; the CLDR identifier that they stand for; and the prefixes that they take. */
export type SymbolRow = readonly [symbols: string, identifier: string, prefixes?: string];

export const SYMBOL_ROWS: readonly SymbolRow[] = [
  // Length, area and volume
  ["m", "meter", SI],
  ["KM,Km,kms", "kilometer"],
  ["micron,microns", "micrometer"],
  ["in", "inch"],
  ["ft", "foot"],
  ["yd,yds", "yard"],
  ["mi", "mile"],
  ["nmi,NM", "nautical-mile"],
  ["au", "astronomical-unit"],
  ["ly", "light-year"],
  ["ha", "hectare"],
  ["ac", "acre"],
  ["sq m,sqm", "square-meter"],
  ["sq km", "square-kilometer"],
  ["sq in", "square-inch"],
  ["sq ft,sqft", "square-foot"],
  ["sq yd", "square-yard"],
  ["sq mi", "square-mile"],
  ["L,l", "liter", SI],
  ["ltr,Ltr", "liter"],
  ["mcL", "microliter"],
  ["cc", "cubic-centimeter"],
  ["cu m,cbm,CBM", "cubic-meter"],
  ["cu in", "cubic-inch"],
  ["cu ft,cuft,cf", "cubic-foot"],
  ["cu yd", "cubic-yard"],
  ["ccf,Ccf,CCF", "100-cubic-foot"],
  ["Mcf,MCF", "1000-cubic-foot"],
  ["MMcf", "1e6-cubic-foot"],
  ["ac ft", "acre-foot"],
  ["tsp,tsps,Tsp", "teaspoon"],
  ["tbsp,tbsps,Tbsp,TBSP,tbs,Tbs", "tablespoon"],
  ["fl oz,floz,fl. oz.,fl. oz,FL OZ,US fl oz", "fluid-ounce"],
  ["pt", "pint"],
  ["qt", "quart"],
  ["gal,gals,US gal", "gallon"],
  ["imp fl oz,UK fl oz", "fluid-ounce-imperial"],
  ["imp pt,UK pt", "pint-imperial"],
  ["imp qt,UK qt", "quart-imperial"],
  ["imp gal,UK gal", "gallon-imperial"],
  ["bbl", "barrel"],
  ["bu", "bushel"],
  // Mass and freight
  ["g", "gram", SI],
  ["KG,Kg,kgs,Kgs,kilo,kilos", "kilogram"],
  ["mcg", "microgram"],
  // No `kt`, which is also the knot and the karat.
  ["t", "tonne", "M G"],
  ["oz,oz.", "ounce"],
  ["ozt,oz t", "ounce-troy"],
  ["lb,lbs,lb.,lbs.,Lb,Lbs,LB,LBS", "pound"],
  ["st", "stone"],
  ["Da", "dalton", "k M"],
  ["tkm", "tonne-kilometer"],
  // Time, speed and flow
  ["s", "second", "y z f p n μ m c d k M G"],
  ["sec,secs,Sec,Secs", "second", "n μ m"],
  ["min,mins,Min,Mins", "minute"],
  ["h,hr,hrs,Hr,Hrs", "hour"],
  ["d", "day"],
  ["wk,wks", "week"],
  ["mo,mos,Mo,mth,mths", "month"],
  ["yr,yrs", "year"],
  ["Hz", "hertz", SI],
  ["rpm,RPM", "revolution-per-minute"],
  ["kph,kmh,kmph,KPH", "kilometer-per-hour"],
  ["mph,MPH", "mile-per-hour"],
  ["kn,kts", "knot"],
  ["Bft", "beaufort"],
  ["mpg,MPG", "mile-per-gallon"],
  ["imp mpg,UK mpg", "mile-per-gallon-imperial"],
  ["kmpl", "kilometer-per-liter"],
  ["lpm,LPM", "liter-per-minute"],
  ["gpm,GPM", "gallon-per-minute"],
  ["cfm,CFM", "cubic-foot-per-minute"],
  // Energy, force and pressure
  ["J", "joule", SI],
  ["W", "watt", SI],
  ["Wh,W·h,W⋅h", "watt-hour", SI],
  ["Ws", "watt-second", "m k M"],
  ["KW,kw", "kilowatt"],
  ["kwh,KWh,KWH,Kwh,kWH", "kilowatt-hour"],
  ["MWH", "megawatt-hour"],
  ["GWH", "gigawatt-hour"],
  ["eV", "electronvolt", "μ m k M G T P"],
  ["cal", "calorie", "k M G"],
  ["Kcal,kCal", "kilocalorie"],
  ["Cal", "foodcalorie"],
  // The trade counts in the International Table's Btu. CLDR's plain identifier is the thermochemical one.
  ["Btu,BTU,btu", "british-thermal-unit-it"],
  ["kBtu,kBTU", "1000-british-thermal-unit-it"],
  ["MMBtu,MMBTU,mmBtu", "1e6-british-thermal-unit-it"],
  ["therm,thm,therms,Therm,Therms", "1e5-british-thermal-unit-it"],
  ["Dth", "1e6-british-thermal-unit-it"],
  ["hp,HP", "horsepower"],
  ["N", "newton", ENGINEERING],
  ["daN", "dekanewton"],
  ["Nm,N·m,N⋅m", "newton-meter", "m k M"],
  ["lbf", "pound-force"],
  ["kgf", "kilogram-force"],
  ["Pa", "pascal", SI],
  ["bar", "bar", "μ m k"],
  ["atm", "atmosphere"],
  ["psi,PSI", "pound-force-per-square-inch"],
  ["mmHg,mm Hg", "millimeter-ofhg"],
  ["inHg,in Hg", "inch-ofhg"],
  ["Torr,torr", "atmosphere-per-760"],
  // Electricity and light
  ["A", "ampere", ENGINEERING],
  ["amp,amps", "ampere"],
  ["Ah", "ampere-hour", "μ m k"],
  ["V", "volt", ENGINEERING],
  ["VA", "volt-ampere", "m k M G"],
  ["Ω", "ohm", ENGINEERING],
  ["C", "coulomb", SMALL],
  ["F", "farad", SMALL],
  ["H", "henry", "n μ m"],
  ["S", "siemens", "n μ m d"],
  ["T", "tesla", "n μ m"],
  ["Wb", "weber", "n μ m"],
  ["cd", "candela", "m k"],
  ["lm", "lumen", "m k"],
  ["lx", "lux", "m k"],
  // Temperature and angle
  ["K", "kelvin", "n μ m"],
  ["°C,℃,ºC,degC,deg C", "celsius"],
  ["°F,℉,ºF,degF,deg F", "fahrenheit"],
  ["°R", "rankine"],
  ["°,deg", "degree"],
  ["arcmin", "arc-minute"],
  ["arcsec", "arc-second"],
  ["rad", "radian", "μ m"],
  ["sr", "steradian"],
  ["rev", "revolution"],
  // Health and chemistry
  ["mol", "mole", SI],
  ["mM", "millimole-per-liter"],
  ["μM,µM,uM", "micromole-per-liter"],
  ["nM", "nanomole-per-liter"],
  ["kat", "katal", "p n μ m"],
  ["Bq", "becquerel", ENGINEERING],
  ["Gy", "gray", "n μ m c k"],
  ["Sv", "sievert", "n μ m"],
  ["%", "percent"],
  ["‰", "permille"],
  ["‱", "permyriad"],
  ["ppm", "part-per-1e6"],
  ["ppb", "part-per-1e9"],
  // Data
  ["B", "byte", DIGITAL],
  ["b,bit", "bit", DIGITAL],
  ["bps", "bit-per-second", DIGITAL],
  ["Bps", "byte-per-second", DIGITAL],
  ["B-s,B-second,B-seconds,B-Second,B-Seconds,B Seconds", "byte-second", "M G T P Mi Gi Ti Pi"],
  ["Bh,B-hour,B-hours,B-Hour,B-Hours,B-Hrs,B Hours", "byte-hour", "M G T P Mi Gi Ti Pi"],
  ["B-mo,B-Mo,B-month,B-months,B-Month,B-Months,B Months", "byte-month", "M G T P Mi Gi Ti Pi"],
  ["px", "pixel", "M"],
  ["dpi", "dot-per-inch"],
  ["ppi", "pixel-per-inch"],
];

/** Every symbol of a row with its identifier. */
export function expandRow([symbols, identifier, prefixes]: SymbolRow): [symbol: string, identifier: string][] {
  const prefixed = (prefixes?.split(" ") ?? []).flatMap((prefix) =>
    spellingsOf(prefix).map((spelling) => [spelling, findPrefix(prefix)?.[0]]),
  );
  return symbols
    .split(",")
    .flatMap((symbol) =>
      [["", ""], ...prefixed].map(([spelling, name]): [string, string] => [spelling + symbol, name + identifier]),
    );
}

/** The identifier of each symbol. No symbol appears with two meanings, which a test checks. */
export const symbolTable: () => ReadonlyMap<string, string> = lazy(() => new Map(SYMBOL_ROWS.flatMap(expandRow)));
