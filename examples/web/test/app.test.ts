import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { PrismaPg } from "@prisma/adapter-pg";
import { findChromium, launchChromium } from "@qty/tooling/browser";
import { afterAll, expect, it } from "vitest";
import { createApp } from "../src/server/app.js";
import { openStore } from "../src/server/store.js";

const schema = `qty_test_${randomUUID().replaceAll("-", "")}`;
const server = process.env.DATABASE_URL && new URL(process.env.DATABASE_URL);
if (server) server.searchParams.set("schema", schema);
const store = await openStore(server ? server.href : "memory://");
const app = createApp(store).listen(0, "127.0.0.1");
await once(app, "listening");
const origin = `http://127.0.0.1:${app.address().port}`;
const chromium = findChromium();

afterAll(async () => {
  app.close();
  await store.close();
  if (!server) return;
  const connection = await new PrismaPg({ connectionString: server.href }).connect();
  await connection.executeScript(`DROP SCHEMA ${schema} CASCADE`);
  await connection.dispose();
});

const post = (body, type = "application/json") =>
  fetch(`${origin}/lines`, { method: "POST", headers: { "content-type": type }, body });

it("validates again on the server, and stores nothing that it refuses", async () => {
  const invalid = await post(JSON.stringify({ language: "en", item: "a\0b", quantity: "", price: "1E99 EUR" }));
  expect(invalid.status).toBe(422);
  expect(Object.keys((await invalid.json()).errors).sort()).toEqual(["item", "price", "quantity"]);
  const refusals = [
    post("x".repeat(5000)),
    post("{"),
    post("null"),
    post("{}", "text/plain"),
    fetch(`${origin}/package.json`),
  ];
  expect((await Promise.all(refusals)).map((response) => response.status)).toEqual([413, 400, 400, 415, 404]);
  const [response] = await once(get(origin, { headers: { host: "other.invalid" } }), "response");
  expect(response.resume().statusCode).toBe(403);
  expect(await store.bill()).toEqual({ lines: [], totals: [] });
});

it.skipIf(!chromium)(
  "takes a bill from the form to the database and back, in two languages",
  async ({ onTestFinished }) => {
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1000, height: 660 } });
    const crashes = [];
    page.on("pageerror", (error) => crashes.push(error));
    await page.goto(origin);
    const save = async (...values) => {
      for (const [index, name] of ["item", "quantity", "price"].entries()) await page.fill(`#${name}`, values[index]);
      await page.click("button");
    };
    const cells = async (selector) =>
      (await page.locator(`${selector} td`).allTextContents()).map((text) => text.replace(/\s/g, " "));
    const add = async (...values) => {
      await save(...values);
      await expect.poll(() => cells("tbody"), { timeout: 20_000 }).toContain(values[0]);
    };

    await save("Tea", "", "1-2 EUR");
    expect(await page.locator("form .error").allTextContents()).toEqual([
      "",
      "This field is required",
      "Enter one number with one unit",
    ]);
    await add("Electricity", "3,690 Wh", "€0.2549/kWh");
    await add("Apples", "1 1/2 lb", "$2.40/lb");
    await page.selectOption("select", "de");
    await add("Beratung", "90 Minuten", "84,00 € pro Stunde");
    await add("Kaffee", "2,50 kg", "18,90 €/kg");

    await page.reload();
    // 0.940581 + 126 + 47.25
    await expect
      .poll(() => cells("tfoot tr:first-child"), { timeout: 20_000 })
      .toEqual(["Total EUR", "", "in full 174,190581 €", "174,19 €"]);
    expect(await cells("tbody tr:last-child")).toEqual([
      "Kaffee",
      "2,50 Kilogramm",
      "18,90 € pro Kilogramm",
      "47,2500 €",
    ]);
    await save("Wasser", "12,4 m³", "1,87 €/kg");
    expect(await page.textContent("#price-error")).toContain("fits the quantity");
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    await add("<img src=x onerror=alert(1)>", "2 <b>{0}", "3 EUR/<b>{0}");
    expect((await cells("tbody tr:last-child"))[1]).toBe("2 <b>{0}");
    expect([await page.locator("table img, table b").count(), crashes]).toEqual([0, []]);
  },
);
