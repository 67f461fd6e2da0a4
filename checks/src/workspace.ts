import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const PACKAGES: readonly string[] = [
  "core",
  "format",
  "units",
  "intl",
  "zod",
  "react",
  "prisma",
  "sql",
  "money",
  "codes",
];

export function manifestOf(folder: string): Record<"dependencies" | "exports", Record<string, unknown>> {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

/** Everything that an app can import. German stands for the locales. */
export const ENTRY_POINTS: readonly string[] = PACKAGES.flatMap((name) =>
  Object.keys(manifestOf(`packages/${name}`).exports)
    .filter((path) => path !== "./package.json")
    .map((path) => `@qty/${name}${path.slice(1).replace("*", "de")}`),
);

/** Runs a command and returns what it printed. A failure throws with all its output. */
export function run(folder: string, command: string, ...args: string[]): string {
  // The settings that pnpm passes to a script would leak this workspace into a project outside it.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:npm|pnpm)_(?!config_registry)/.test(name)),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${folder}\n${error ?? stdout + stderr}`);
  return stdout;
}

const scratchFolders: string[] = [];

process.on("exit", () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A folder outside the checkout that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "qty-"));
  scratchFolders.push(folder);
  return folder;
}
