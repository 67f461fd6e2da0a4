// In a scratch copy, a changeset for one package must bump that package alone.
import { deepStrictEqual } from "node:assert";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGES, ROOT, run, scratchFolder } from "./workspace.js";

const manifests = run(ROOT, "git", "ls-files", "*package.json", "pnpm-workspace.yaml", ".changeset/config.json")
  .trim()
  .split("\n");

function versionIn(root: string, name: string): string {
  return JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8")).version;
}

for (const name of PACKAGES) {
  const copy = scratchFolder();
  for (const file of manifests) cpSync(join(ROOT, file), join(copy, file));
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  writeFileSync(join(copy, ".changeset/trial.md"), `---\n"@qty/${name}": minor\n---\n\nTrial.\n`);
  run(copy, "changeset", "version");
  deepStrictEqual(
    PACKAGES.filter((other) => versionIn(copy, other) !== versionIn(ROOT, other)),
    [name],
  );
  console.log(`A changeset for @qty/${name} bumps it alone`);
}
