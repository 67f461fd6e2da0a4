// Generates a client of the test models for each database, with each version of Prisma, and says which
// servers are missing.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { matrix } from "@qty/tooling/sweeps";
import { HOMES } from "./versions.js";

const models = readFileSync(new URL("models.prisma", import.meta.url), "utf8");
const generator = fileURLToPath(new URL("../../../../tooling/src/prisma-generate.ts", import.meta.url));

for (const [version, home] of matrix(Object.entries(HOMES))) {
  const isOld = version === "lowest";
  mkdirSync(join(home, "test/generated"), { recursive: true });
  const schemas = ["postgresql", "sqlite", ...(process.env.MYSQL_URL ? ["mysql"] : [])].map((provider) => {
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

for (const [variable, server] of [
  ["DATABASE_URL", "PostgreSQL"],
  ["MYSQL_URL", "MariaDB"],
]) {
  if (process.env[variable]) continue;
  process.stderr.write(`Notice: not testing on a ${server} server, as ${variable} is not set\n`);
}
