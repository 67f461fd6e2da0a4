import { sweep } from "@qty/tooling/sweeps";
import { listLocales } from "../dist/load.js";

/** Between them these have other digits, six plurals, cases, names before the number and no spaces. */
const ALWAYS = ["en", "de", "ar-EG", "ru", "ja", "sw"];

/** Every locale, or in a quick run a sample of them. */
export const SWEPT_LOCALES = [...new Set([...sweep(listLocales(), 64), ...ALWAYS])];
