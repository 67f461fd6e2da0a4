import { fileURLToPath } from "node:url";
import { isFullRun, longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import ts from "typescript";
import { expect, it } from "vitest";
import { Q, Quantity } from "../src/index.js";

/** What the compiler infers for each expression. */
function inferredTypes(expressions) {
  const file = fileURLToPath(new URL("virtual.ts", import.meta.url));
  const source = `import { Q } from "../src/index.js";\n${expressions.map((code) => `${code};`).join("\n")}`;
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const program = ts.createProgram([file], options, host);
  const parsed = program.getSourceFile(file);
  expect(program.getSemanticDiagnostics(parsed).map((problem) => problem.messageText)).toEqual([]);
  const checker = program.getTypeChecker();
  return parsed.statements.slice(1).map((statement) => checker.getTypeAtLocation(statement.expression));
}

function check(units, mayBeUnknown) {
  const texts = units.map((unit) => `1 ${unit}`).filter((text) => !mayBeUnknown || Quantity.tryParse(text).ok);
  const cases = texts.flatMap((a, index) => {
    const b = texts[(index + 1) % texts.length];
    const [left, right] = [a, b].map((text) => `Q(${JSON.stringify(text)})`);
    return [
      [`${left}.unit`, Q(a).unit],
      [`${left}.inverse().unit`, Q(a).inverse().unit],
      [`${left}.mul(${right}).unit`, Q(a).mul(Q(b)).unit],
      [`${left}.div(${right}).unit`, Q(a).div(Q(b)).unit],
    ];
  });
  expect(cases.length).toBeGreaterThan(100);
  inferredTypes(cases.map(([code]) => code)).forEach((type, index) => {
    const [code, unit] = cases[index];
    if (!(mayBeUnknown && type.flags & ts.TypeFlags.String)) expect(type.value, code).toBe(unit);
  });
}

it("computes the run-time unit for everyday names", () => {
  const name = fc.constantFrom("m", "mm", "m²", "M", "$", "€", "°C", "µg", "kWh", "mL coffee", "oz (US)", "a_b", "Ω");
  const side = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("*"));
  const unit = fc.oneof(
    side,
    fc.tuple(side, side).map(([a, b]) => `${a}/${b}`),
    fc.tuple(side, side, name).map(([a, b, c]) => ` ${a} / ${b}/${c}`),
  );
  check([...fc.sample(unit, 150), "1/s", "W/(m*K)", "(100km/L)", "L/100km"], false);
});

it("never claims another unit than the run-time one, however odd the text", () => {
  const piece = fc.constantFrom(
    ..."ab1//**(()) ",
    "  ",
    "\t",
    "\u00a0",
    "e\u0301",
    "é",
    "😀",
    "ｚ",
    "\u2126",
    "Ω",
    "(a/b)",
    "(a*b)",
  );
  check(
    fc.sample(
      fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join("")),
      longRuns(2500),
    ),
    true,
  );
});

it("orders every character that it knows by code point", () => {
  const letters = Array.from({ length: isFullRun ? 0x2200 : 0x100 }, (_, code) => String.fromCodePoint(code)).filter(
    (char) => Quantity.tryOf(1, `x${char}x`).ok && !/[*/]/.test(char),
  );
  const types = inferredTypes(letters.map((char) => `Q(${JSON.stringify(`1 x${char}x`)}).unit`));
  const known = letters.filter((_, index) => types[index].isStringLiteral());
  check(
    known.map((char) => `x${char}x`),
    false,
  );
});
