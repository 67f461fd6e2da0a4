// Compares each entry point's public API with its report in checks/api. `--write` updates the reports.
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { ROOT, scratchFolder } from "./workspace.js";

// The zod entry points add only the `z` alias to their namespaces, in a form that the extractor cannot follow.
const ENTRY_POINTS = {
  core: "core/index",
  "core-toolkit": "core/toolkit/index",
  "core-grammar": "core/grammar/index",
  format: "format/index",
  units: "units/index",
  "units-packs": "units/packs/index",
  "units-strict": "units/strict/index",
  intl: "intl/index",
  "intl-load": "intl/load",
  zod: "zod/classic/namespace",
  "zod-mini": "zod/mini/namespace",
  react: "react/index",
  prisma: "prisma/index",
  sql: "sql/index",
  "sql-drizzle": "sql/drizzle/index",
  money: "money/index",
  "codes-unece": "codes/unece/index",
  "codes-ucum": "codes/ucum/index",
};

const reportTempFolder = scratchFolder();
for (const [name, entry] of Object.entries(ENTRY_POINTS)) {
  const [folder = "", ...path] = entry.split("/");
  const projectFolder = join(ROOT, "packages", folder);
  const main = `${join(projectFolder, "dist", ...path)}.d.ts`;
  // A secondary entry point uses the main one's types. Core keeps the steps of its type-level algebra to itself, and
  // its report lists each name that is used but not exported.
  const forgotten = /^core|-(?:load|packs|strict)$/.test(name) ? ExtractorLogLevel.None : ExtractorLogLevel.Error;
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: main,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: "nodenext", lib: ["es2023", "dom"], types: [], skipLibCheck: true },
          files: [main],
        },
      },
      apiReport: { enabled: true, reportFileName: name, reportFolder: join(ROOT, "checks/api"), reportTempFolder },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          "ae-forgotten-export": { logLevel: forgotten, addToApiReportFile: name === "core" },
        },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes("--write"),
    printApiReportDiff: true,
    messageCallback: (message) => {
      message.handled = message.logLevel === ExtractorLogLevel.Info;
    },
  });
  console.log(
    `${name}: ${succeeded ? "matches its report" : "FAILED; if the change is meant, run `pnpm api --write`"}`,
  );
  if (!succeeded) process.exitCode = 1;
}
