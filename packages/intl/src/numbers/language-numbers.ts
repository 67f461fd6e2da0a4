// The part of a locale's module that holds for its whole language, whatever tag the module is given.
import { memoize } from "@qty/core/toolkit";
import { ROOT_NUMBERS } from "../generated/root-numbers.js";
import type { LocaleData, NumberSetting } from "../locale/data.js";
import { type Settings, settingsOf } from "../locale/tag-table.js";

const settingsByData = new WeakMap<object, (tag: string) => Settings<NumberSetting>>();

/** Currency signs, money layouts and compact words. A tag of another language finds only those of CLDR's root. */
export function languageNumbers({ numbers }: LocaleData, tag: string): Settings<NumberSetting> {
  const byTag = settingsByData.get(numbers) ?? memoize((id) => settingsOf({ ...ROOT_NUMBERS, ...numbers }, id), 8);
  settingsByData.set(numbers, byTag);
  return byTag(tag);
}
