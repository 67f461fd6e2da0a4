// Generates a client of the test models for each database, with each version of Prisma.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { HOMES } from "./versions.js";

const models = readFileSync(new URL("models.prisma", import.meta.url), "utf8");
const generator = fileURLToPath(new URL("../../../../tooling/src/prisma-generate.ts", import.meta.url));

for (const [version, home] of Object.entries(HOMES)) {
  const isOld = version === "lowest";
  mkdirSync(join(home, "test/generated"), { recursive: true });
  const schemas = ["postgresql", "mysql", "sqlite"].map((provider) => {
    const file = join(home, "test/generated", `${provider}.prisma`);
    const header = `generator client {
      provider = "prisma-client"
      output = "${provider}"
      importFileExtension = "js"
      ${isOld ? 'engineType = "client"' : ""}
      ${provider === "sqlite" ? "" : 'previewFeatures = ["relationJoins"]'}
    }
    datasource db {
      provider = "${provider}"
      ${isOld ? 'url = env("UNUSED")' : ""}
    }\n`;
    writeFileSync(file, header + (provider === "sqlite" ? models.replace(/ @db\.\w+\(.*?\)/g, "") : models));
    return file;
  });
  execFileSync(process.execPath, [...process.execArgv, generator, ...schemas], { cwd: home, stdio: "inherit" });
}
