import { fileURLToPath } from "node:url";
import { Q } from "@qty/core";
import { sameAmountBy } from "@qty/tooling/amounts";
import { findChromium, launchChromium } from "@qty/tooling/browser";
import { compare } from "@qty/units";
import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { cldrNumbers, NUMBER_LOCALES } from "./cldr-numbers.js";
import { samplesOf } from "./runtime-samples.js";

const chromium = findChromium();
const isSameAmount = sameAmountBy(compare);
const ROOT = cldrNumbers("und");

/** Leaves out the locales that this run does not load, as bundling all of them takes seconds. */
const onlySweptLocales = {
  name: "only-swept-locales",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/locales\// }, ({ path }) =>
      NUMBER_LOCALES.includes(path.slice("./locales/".length, -".js".length)) ? undefined : { external: true },
    );
  },
};

async function samplesInChromium() {
  const entryPoints = [fileURLToPath(new URL("runtime-samples.ts", import.meta.url))];
  const [browser, { outputFiles }] = await Promise.all([
    launchChromium(chromium),
    build({ entryPoints, bundle: true, globalName: "app", write: false, plugins: [onlySweptLocales] }),
  ]);
  try {
    // A runtime may fall back on the language of the machine, so this one is neither English nor Node's.
    const page = await browser.newPage({ locale: "ar-EG" });
    await page.addScriptTag({ content: outputFiles[0].text });
    const samples = `Promise.all(${JSON.stringify(NUMBER_LOCALES)}.map(app.samplesOf)).then(JSON.stringify)`;
    return JSON.parse(await page.evaluate(samples));
  } finally {
    await browser.close();
  }
}

async function samplesInNode() {
  const samples = [];
  for (const tag of NUMBER_LOCALES) {
    samples.push(await samplesOf(tag));
    // Lets the messages to the browser through, so that both work at once.
    await new Promise(setImmediate);
  }
  return samples;
}

let [inNode, inChromium] = [[], []];
beforeAll(async () => {
  [inChromium, inNode] = await Promise.all([chromium && samplesInChromium(), samplesInNode()]);
}, 600_000);

it("writes CLDR's digits, separators, minus sign and currency signs", () => {
  const visible = (text) => text.replace(/\p{Bidi_C}/gu, "");
  for (const [index, tag] of NUMBER_LOCALES.entries()) {
    const { digits, decimal, group, minusSign, currencies } = cldrNumbers(tag);
    const { parts, signs } = inNode[index];
    const valuesOf = (pattern) => parts.filter(({ type }) => pattern.test(type)).map(({ value }) => value);
    expect(valuesOf(/integer|fraction/).join(""), tag).toBe([..."12345678905"].map((digit) => digits[digit]).join(""));
    expect([...new Set(valuesOf(/minusSign|group|decimal/))], tag).toEqual([visible(minusSign), group, decimal]);
    // A locale's file leaves out some currencies for which it has only what the root has.
    const textsOf = (code) => ({ symbol: code, ...ROOT.currencies[code], ...currencies[code] });
    expect(signs.usual.map(visible), tag).toEqual(["USD", "NZD", "ISK"].map((code) => visible(textsOf(code).symbol)));
    expect(signs.narrow.map(visible), tag).toEqual(
      ["USD", "NZD"].map((code) => visible(textsOf(code)["symbol-alt-narrow"])),
    );
  }
});

it("reads what the formatter writes as the same amount, or refuses it", () => {
  const isRight = (outcome, amount) => /^[A-Z_]+$/.test(outcome) || isSameAmount(Q(outcome), Q(amount));
  const misread = inNode.flatMap(({ written, ranges }, index) =>
    [
      ...written.filter(({ amount, parser, field }) => !isRight(parser, amount) || !isRight(field, amount)),
      ...ranges.filter(({ start, end, parser }) =>
        parser.split("..").some((one, at) => !isRight(one, [start, end][at])),
      ),
    ].map((row) => `${NUMBER_LOCALES[index]} ${JSON.stringify(row)}`),
  );
  expect(misread).toEqual([]);
});

it.skipIf(!chromium)("writes the same text and reads the same values in Chromium as in Node", () => {
  const rowsOf = (samples) =>
    Object.values(samples)
      .flat()
      .map((row) => JSON.stringify(row));
  const differences = NUMBER_LOCALES.flatMap((tag, index) => {
    const [own, other] = [rowsOf(inNode[index]), rowsOf(inChromium[index])];
    return own.flatMap((row, at) => (row === other[at] ? [] : `${tag}: Node ${row}, Chromium ${other[at]}`));
  });
  expect(differences).toEqual([]);
});
