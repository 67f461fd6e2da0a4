import { expect, it } from "vitest";
import { loadLocale } from "../dist/load.js";

it.each([
  ["zh-TW", "zh-Hant"],
  ["zh-HK", "zh-Hant-HK"],
  ["sr-ME", "sr-Latn-ME"],
  ["de-XX", "de"],
  ["DE_ch", "de-CH"],
  ["pt_BR", "pt"],
  ["pt-FR", "pt-PT"],
  ["es-JP", "es-419"],
  ["iw", "he"],
  ["en-Latn-GB-u-ms-metric", "en-GB"],
  ["ca-valencia", "ca-ES-valencia"],
  ["ru-Latn", "und"],
])("loads %s from %s", async (tag, id) => {
  expect((await loadLocale(tag)).data).toBe((await loadLocale(id)).data);
});

it("keeps the region and the keys of a tag", async () => {
  expect((await loadLocale("de_xx-u-nu-arab")).tag).toBe("de-XX-u-nu-arab");
});

it.each(["xx", "tlh", "", "../../package", "de/../en", "__proto__", "constructor", "de-".repeat(1000), undefined])(
  "refuses %j",
  async (tag) => {
    await expect(loadLocale(tag)).rejects.toMatchObject({ code: "UNKNOWN_LOCALE" });
  },
);
