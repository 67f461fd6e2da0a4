import { Quantity } from "@qty/core";
import { convert, converter } from "@qty/units";
import { convert as floatConvert } from "convert";
import JsQuantity from "js-quantities";
import { all, create, type FactoryFunctionMap } from "mathjs";
import { measurements } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { over, race, type Times } from "./timing.js";

const math = create(all as FactoryFunctionMap, { number: "BigNumber", precision: 28 });

/** Every library starts from its own value, made beforehand, and gives its own. */
function raceConversion(from: "mi" | "m", to: "km" | "ft"): Promise<Times> {
  const texts = measurements();
  const quantities = texts.map((text) => Quantity.of(text, from));
  return race({
    "Qty converter": over(quantities, converter(from, to)),
    "Qty convert": over(quantities, (quantity) => convert(quantity, to)),
    mathjs: over(
      texts.map((text) => math.unit(math.bignumber(text), from)),
      (value) => value.toNumeric(to),
    ),
    "js-quantities (floats)": over(texts.map(Number), (value) => JsQuantity(value, from).to(to)),
    "convert (floats)": over(texts.map(Number), (value) => floatConvert(value, from).to(to)),
  });
}

export async function benchConversion(): Promise<void> {
  const ends = await raceConversion("mi", "km");
  const endless = await raceConversion("m", "ft");
  printTimes("Conversion, ns", { "mi to km (ends)": ends, "m to ft (never ends)": endless });
  printRatios("Speed of Qty", [
    { label: "convert mi to km, against mathjs", value: ratio(ends, "mathjs", "Qty convert"), target: "20x" },
    { label: "convert m to ft, against mathjs", value: ratio(endless, "mathjs", "Qty convert"), target: "10x" },
    {
      label: "converter mi to km, against convert",
      value: ratio(ends, "convert (floats)", "Qty converter"),
      target: "0.4x, aim 1x",
    },
    {
      label: "converter m to ft, against convert",
      value: ratio(endless, "convert (floats)", "Qty converter"),
      target: "0.4x, aim 1x",
    },
  ]);
}
