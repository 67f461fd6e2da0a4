import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Reads a JSON file of a CLDR package that the package being built depends on. */
function readCldr<T>(file: string): T {
  return JSON.parse(readFileSync(join("node_modules", `${file}.json`), "utf8"));
}

/** One of the supplemental files of `cldr-core`. */
export function readSupplemental<T>(name: string): T {
  return readCldr<{ supplemental: T }>(`cldr-core/supplemental/${name}`).supplemental;
}

/** The unit patterns of a locale: by width, then by unit, then by form. */
export type CldrUnitNames = Record<"long" | "short" | "narrow", Record<string, Record<string, string>>>;

export function readUnitNames(locale: string): CldrUnitNames {
  type File = { main: Record<string, { units: CldrUnitNames }> };
  return required(readCldr<File>(`cldr-units-full/main/${locale}/units`).main[locale], locale).units;
}

/** The separators that a locale uses with Latin digits. */
export function readSeparators(locale: string): { decimal: string; group: string } {
  type File = { main: Record<string, { numbers: Record<string, { decimal: string; group: string }> }> };
  const numbers = readCldr<File>(`cldr-numbers-full/main/${locale}/numbers`).main[locale]?.numbers;
  return required(numbers?.["symbols-numberSystem-latn"], `separators for ${locale}`);
}

/** Every pattern that joins two items of a list with "and", or as the parts of a mixed unit. */
export function readListPatterns(locale: string): string[] {
  type File = { main: Record<string, { listPatterns: Record<string, Record<string, string>> }> };
  const { listPatterns } = required(readCldr<File>(`cldr-misc-full/main/${locale}/listPatterns`).main[locale], locale);
  return Object.entries(listPatterns).flatMap(([type, patterns]) =>
    type.includes("-or") ? [] : Object.values(patterns),
  );
}

/** Stops the build when CLDR's data is not shaped as the generator expects. */
export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`CLDR has no ${what}`);
  return value;
}

const { version } = readCldr<{ version: string }>("cldr-core/package");

/** Writes a generated module under the credit that the Unicode licence asks for. */
export function writeGenerated(path: string, code: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `// Generated from Unicode CLDR ${version}, © Unicode, Inc. See LICENSE-UNICODE.\n${code}\n`);
}

/** The source of an exported constant. */
export function constant(name: string, type: string, value: unknown): string {
  return `export const ${name}: ${type} = ${JSON.stringify(value)};`;
}
