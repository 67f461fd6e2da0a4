import { reviver } from "@qty/format";
import type { QuantityLocale } from "@qty/intl";
import { findLanguage, LANGUAGES } from "../languages.js";
import { type FieldErrors, fieldErrors, lineSchema } from "../schema.js";
import { type Bill, showBill } from "./bill-view.js";

const form = document.querySelector("form") as HTMLFormElement;
const picker = document.querySelector("select") as HTMLSelectElement;
const table = document.querySelector("table") as HTMLTableElement;
const button = form.querySelector("button") as HTMLButtonElement;
const inputs = [...form.querySelectorAll("input")];
let bill: Bill = { lines: [], totals: [] };

function language(): QuantityLocale {
  return findLanguage(picker.value) ?? LANGUAGES[0];
}

function fields(): Record<string, unknown> {
  return Object.fromEntries(new FormData(form));
}

function validate(): FieldErrors {
  const result = lineSchema(language()).safeParse(fields());
  return result.success ? {} : fieldErrors(result.error);
}

function showErrors(errors: FieldErrors, shown: readonly HTMLInputElement[] = inputs): void {
  for (const name of ["form", ...shown.map((input) => input.name)]) {
    (document.getElementById(`${name}-error`) as HTMLElement).textContent = errors[name] ?? "";
  }
  for (const input of shown) input.setAttribute("aria-invalid", `${input.name in errors}`);
}

/** Shows the bill that the server answers with, or returns its errors. */
async function exchange(request?: RequestInit): Promise<FieldErrors | undefined> {
  try {
    const response = await fetch("/lines", request);
    if (!response.ok) return (await response.json()).errors;
    bill = JSON.parse(await response.text(), reviver(["quantity", "price", "amount", "totals"]));
    showBill(table, bill, language());
    return undefined;
  } catch {
    return { form: "The server cannot be reached" };
  }
}

async function save(): Promise<void> {
  let errors: FieldErrors | undefined = validate();
  if (Object.keys(errors).length === 0) {
    button.disabled = true;
    errors = await exchange({
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(fields()),
    });
    button.disabled = false;
  }
  if (!errors) for (const input of inputs) input.value = "";
  showErrors(errors ?? {});
  (inputs.find((input) => errors?.[input.name]) ?? inputs[0])?.focus();
}

picker.append(
  ...LANGUAGES.map(({ tag }) => new Option(new Intl.DisplayNames(tag, { type: "language" }).of(tag.slice(0, 2)), tag)),
);
picker.value = (findLanguage(localStorage.getItem("language")) ?? LANGUAGES[0]).tag;
picker.addEventListener("change", () => {
  localStorage.setItem("language", picker.value);
  showBill(table, bill, language());
});
for (const input of inputs) input.addEventListener("change", () => showErrors(validate(), [input]));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save();
});
showErrors((await exchange()) ?? {}, []);
