import { once } from "node:events";
import { get } from "node:http";
import { expect, it } from "vitest";
import { serve } from "./serve.js";

const { origin, send, stored } = await serve();
const COFFEE = { item: "Coffee", quantity: "1.250 kg", price: "18.90 EUR/kg", weight: "1.300 kg" };

it("validates again, and stores nothing that it refuses", async () => {
  const invalid = await send("POST", "/lines", { item: "a\0b", quantity: "", price: "1E99 EUR", weight: "heavy" });
  expect([invalid.status, await invalid.json()]).toEqual([
    422,
    { faults: { item: "plainText", quantity: "required", price: "tooLarge", weight: "unreadable" } },
  ]);
  const refusals = [
    send("POST", "/lines", "x".repeat(5000)),
    send("POST", "/lines", "{"),
    send("POST", "/lines", "null"),
    send("POST", "/lines", COFFEE, "text/plain"),
    send("GET", "/package.json"),
    send("PUT", "/lines/999", COFFEE),
    send("DELETE", "/lines/99999999999"),
  ];
  expect((await Promise.all(refusals)).map(({ status }) => status)).toEqual([413, 400, 400, 415, 404, 404, 404]);
  const [response] = await once(get(origin, { headers: { host: "other.invalid" } }), "response");
  expect(response.resume().statusCode).toBe(403);
  expect(await stored()).toEqual([]);
});

it("takes back the JSON that it gives, and changes or deletes only the line that is named", async () => {
  await send("POST", "/lines", COFFEE);
  const [first, second] = await (await send("POST", "/lines", COFFEE)).json();
  expect(first).toMatchObject({ ...COFFEE, amount: "23.62500 EUR" });
  await send("PUT", `/lines/${first.id}`, first);
  await send("PUT", `/lines/${second.id}`, { ...COFFEE, weight: "" });
  expect(await stored()).toEqual([first, { ...second, weight: undefined }]);
  await send("DELETE", `/lines/${second.id}`);
  expect(await stored()).toEqual([first]);
});
