import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser at `CHROMIUM_PATH` or on the path. Without one this gives a notice, or throws when `CI` is set. */
export function findChromium(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found =
    process.env.CHROMIUM_PATH ?? folders.flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.env.CI) throw new Error("Chromium is not installed, and CI may not skip its tests");
  process.stderr.write("Notice: skipping browser tests because Chromium is not installed; CHROMIUM_PATH can name it\n");
  return undefined;
}

/** Playwright's own flags already keep the browser from calling home. */
export function launchChromium(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** A list that gathers everything a page warns of or throws. */
export function watchComplaints(page: Page): string[] {
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
  return complaints;
}
