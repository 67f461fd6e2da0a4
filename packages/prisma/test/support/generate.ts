// Generates a client of the test models for each database, with each version of Prisma, and says which
// servers are missing.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { matrix } from "@qty/tooling/sweeps";
import { HOMES } from "./versions.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const generator = fileURLToPath(new URL("../../../../tooling/src/prisma-generate.ts", import.meta.url));

for (const [version, home] of matrix(Object.entries(HOMES))) {
  const isOld = version === "lowest";
  mkdirSync(join(home, "test/generated"), { recursive: true });
  const write = (name, provider, text) => {
    const hasPartialIndexes = !isOld && provider !== "mysql";
    const features = ["views", provider !== "sqlite" && "relationJoins", hasPartialIndexes && "partialIndexes"];
    const header = `generator client {
      provider = "prisma-client"
      output = "${name}"
      importFileExtension = "js"
      ${isOld ? 'engineType = "client"' : ""}
      previewFeatures = ${JSON.stringify(features.filter(Boolean))}
    }\n`;
    const source = `datasource db {
      provider = "${provider}"
      ${isOld ? 'url = env("UNUSED")' : ""}
    }\n`;
    const typed = provider === "sqlite" ? text.replace(/ @db\.\w+\(.*?\)/g, "") : text;
    const indexed = hasPartialIndexes ? typed : typed.replace(/\(where: \{.*?\}\)|, where: \{.*?\}/g, "");
    const file = join(home, "test/generated", `${name}.prisma`);
    writeFileSync(file, header + (text.includes("datasource") ? "" : source) + indexed);
    return file;
  };
  const providers = ["postgresql", "sqlite", ...(process.env.MYSQL_URL ? ["mysql"] : [])];
  const schemas = providers.map((provider) => write(provider, provider, read("models.prisma")));
  if (!isOld) schemas.push(write("constructs", "postgresql", read("constructs.prisma")));
  execFileSync(process.execPath, [...process.execArgv, generator, ...schemas], { cwd: home, stdio: "inherit" });
}

for (const [variable, server] of [
  ["DATABASE_URL", "PostgreSQL"],
  ["MYSQL_URL", "MariaDB"],
]) {
  if (process.env[variable]) continue;
  process.stderr.write(`Notice: not testing on a ${server} server, as ${variable} is not set\n`);
}
