// Runs the recipes of the manual's page on forms against the real libraries.

import { OpenAPIHono } from "@hono/zod-openapi";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { zodResolver } from "@hookform/resolvers/zod";
import { Q } from "@qty/core";
import { findChromium, launchChromium } from "@qty/tooling/browser";
import { bundleApp, openApp } from "@qty/tooling/react-page";
import { matrix } from "@qty/tooling/sweeps";
import * as z from "@qty/zod";
import { createFormControl } from "react-hook-form";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { blocksOf, expectToCompile, read, writeModule, writeSource } from "./manual.js";

const manual = read("docs/forms.md");
const TRPC_CLIENTS = `
import { createTRPCClient, httpLink } from "@trpc/client";
import type { AnyRouter } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
const link = (router: AnyRouter) => ({
  url: "http://app.test",
  fetch: (url: unknown) => fetchRequestHandler({ endpoint: "", req: new Request(String(url)), router }),
});
const client = createTRPCClient<typeof router>({ links: [httpLink(link(router))] });
const richClient = createTRPCClient<typeof richRouter>({ links: [httpLink({ ...link(richRouter), transformer: superjson })] });
export const doubleText = (weight: string): Promise<string> => client.double.query({ weight });
export const doubleQuantity = (weight: Quantity<"kg">): Promise<Quantity<"kg">> => richClient.double.query({ weight });`;
const file = writeModule("clients", "", [...blocksOf(manual, "tsx?"), TRPC_CLIENTS].join("\n"));
const recipes = await import(file);

const chromium = findChromium();
const browser = chromium && (await launchChromium(chromium));
afterAll(() => browser?.close());

it("compiles the recipes with their clients", () => expectToCompile(file));

describe.skipIf(!browser)("in a browser", async () => {
  const HARNESS = `
    import { isQuantity } from "@qty/core";
    const stored = { weight: Q("1.250 kg"), value: Q("12.50 EUR") };
    const save = (parcel) => (globalThis.saved ??= []).push(isQuantity(parcel.weight) && JSON.stringify(parcel));
    export const Stored = ({ name }) => {
      const Form = { PlainForm, HookForm, TanStackForm, HookFormOfQuantities }[name];
      return <Form stored={stored} save={save} />;
    };
    ${blocksOf(manual, "tsx")
      .find((code) => code.includes("HookForm"))
      .replace(/^import .*/gm, "")
      .replace("HookForm", "HookFormOfQuantities")
      .replace("z.encode(parcel, stored)", "stored")}`;
  const source = [blocksOf(manual, "ts")[0], ...blocksOf(manual, "tsx"), HARNESS].join("\n");
  const app = await bundleApp(writeSource("clients-in-browser", source));
  const page = await browser?.newPage();

  async function open(name) {
    const { complaints, posts, hydrate } = await openApp(page, app, "Stored", { name });
    onTestFinished(async () => {
      await page.goto("about:blank");
      expect(complaints).toEqual([]);
    });
    await hydrate();
    return { page, posts, weight: page.getByLabel("Gewicht") };
  }

  it.each(matrix(["HookForm", "HookFormOfQuantities", "TanStackForm"]))(
    "%s keeps, refuses and saves a weight",
    async (name) => {
      const { page, weight } = await open(name);
      const saved = () => page.evaluate(() => globalThis.saved?.map((json) => JSON.parse(json)));
      expect(await weight.inputValue()).toBe("1,250");
      await weight.press("Enter");
      await expect.poll(saved, { timeout: 10_000 }).toEqual([{ weight: "1.250 kg", value: "12.50 EUR" }]);

      await weight.fill("1.5");
      await weight.press("Enter");
      await page.getByText("Enter an amount such as 12 kg").waitFor();
      await weight.clear();
      await weight.pressSequentially("1.250,50 Gramm");
      expect(await weight.inputValue()).toBe("1.250,50 Gramm");
      await weight.press("Enter");
      await expect.poll(saved, { timeout: 10_000 }).toMatchObject([{ weight: "1.250 kg" }, { weight: "1.2505 kg" }]);
    },
  );

  it.each([
    [undefined, { data: { weight: Q("1.250 kg"), value: Q("12.50 EUR") } }],
    ["1.250 €", { data: { weight: Q("1.250 kg"), value: Q("1250 EUR") } }],
    ["", { data: { weight: Q("1.250 kg"), value: undefined } }],
    ["12.5", { error: { issues: [{ path: ["value"] }] } }],
  ])("a plain form posts the value typed as %j", async (typed, expected) => {
    const { page, posts } = await open("PlainForm");
    if (typed !== undefined) await page.getByLabel("Wert").fill(typed);
    await Promise.all([page.waitForEvent("load"), page.click("button")]);
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect(recipes.readPost(await new Response(posts[0], { headers }).formData())).toMatchObject(expected);
  });
});

it.each([zodResolver, standardSchemaResolver])(
  "gives react-hook-form quantities and errors at their fields",
  async (resolverOf) => {
    const schema = z.object({
      weight: z.quantity({ unit: "kg" }).positive("Weigh it again"),
      lines: z.array(z.object({ price: z.quantity({ unit: "EUR" }).optional() })),
    });
    const submit = (defaultValues) =>
      new Promise((resolve) => {
        const form = createFormControl({ resolver: resolverOf(schema), defaultValues });
        form.handleSubmit(
          (values) => resolve({ values }),
          (errors) => resolve({ errors }),
        )();
      });
    const good = await submit({ weight: "1,50", lines: [{ price: "" }, { price: "2.00" }] });
    expect(good).toEqual({ values: { weight: Q("1.50 kg"), lines: [{}, { price: Q("2.00 EUR") }] } });
    const { errors } = await submit({ weight: "0", lines: [{ price: "2 USD" }] });
    expect([errors.weight.message, errors.lines[0].price.message]).toEqual(["Weigh it again", "Use EUR"]);
  },
);

it("carries every digit through tRPC, as text or with superjson as a quantity", async () => {
  const [weight, twice] = ["1.2500000000000000000000010 kg", "2.5000000000000000000000020 kg"];
  expect(await recipes.doubleText(weight)).toBe(twice);
  expect(await recipes.doubleQuantity(Q(weight))).toStrictEqual(Q(twice));
  await expect(recipes.doubleText("1 L")).rejects.toThrow("Use kg");
  await expect(recipes.doubleQuantity(Q("-1 kg"))).rejects.toThrow("more than 0 kg");
});

it("serves and documents a Hono route", async () => {
  const post = (body) =>
    recipes.app.request("/parcels", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
  expect(await (await post({ weight: "1.250 kg", value: 5 })).json()).toEqual({ weight: "1.250 kg", value: "5 EUR" });
  expect((await post({ weight: "0 kg" })).status).toBe(400);

  const { requestBody, responses } = (await (await recipes.app.request("/doc")).json()).paths["/parcels"].post;
  for (const { content } of [requestBody, responses[200]]) {
    expect(content["application/json"].schema).toMatchObject({
      required: ["weight"],
      properties: { weight: { type: "string", description: expect.stringMatching(/kg, more than 0 kg/) } },
    });
  }
});

it("documents a quantity in a query, a component, a union and each wrapper", () => {
  const kg = z.quantity({ unit: "kg" });
  const schema = z.object({
    nullable: kg.nullable(),
    filled: kg.default(Q("1.0 kg")),
    named: kg.openapi("Weight", { description: "Gross" }).positive(),
    either: kg.or(z.literal("")),
    output: z.output(kg),
  });
  const content = { "application/json": { schema } };
  const route = { method: "get", path: "/", request: { query: z.object({ least: kg.optional() }) } };
  const { paths, components } = new OpenAPIHono()
    .openapi({ ...route, responses: { 200: { description: "", content } } }, (c) => c.body(null))
    .getOpenAPI31Document({ openapi: "3.1.0", info: { title: "", version: "1" } });
  const { parameters, responses } = JSON.parse(JSON.stringify(paths["/"].get));
  expect(parameters).toMatchObject([{ name: "least", required: false, schema: { type: "string" } }]);
  expect(responses[200].content["application/json"].schema.properties).toMatchObject({
    nullable: { type: ["string", "null"] },
    filled: { type: "string", default: "1.0 kg" },
    named: { $ref: "#/components/schemas/Weight" },
    either: { anyOf: [{ type: "string" }, { enum: [""] }] },
    output: { type: "string", examples: ["12 kg"] },
  });
  expect(components.schemas.Weight).toMatchObject({ type: "string", description: "Gross" });
});
