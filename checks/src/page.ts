import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { findChromium, launchChromium } from "@qty/tooling/browser";

/** Serves a built site on loopback, and returns the first thing that its page logs in Chromium. */
export async function textInBrowser(site: string): Promise<string> {
  const chromium = findChromium();
  if (!chromium) throw new Error("The release checks need Chromium");
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    response.setHeader("content-type", pathname.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(await readFile(join(site, pathname)).catch(() => ""));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await launchChromium(chromium);
  try {
    const page = await browser.newPage();
    const logged = page.waitForEvent("console");
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
    return (await logged).text();
  } finally {
    await browser.close();
    server.close();
  }
}
