// `"sideEffects": false` lets an app's bundler drop an unused file, but within a file it keeps every call that might do
// something. Our modules are joined into one file, so each declaration has to say that it does nothing.
import MagicString from "magic-string";
import type { Plugin } from "rolldown";
import type { ESTree } from "rolldown/utils";

const PURE = "/* @__PURE__ */ ";

/** Whether every bundler can see for itself that evaluating `node` does nothing. */
function isInert(node: ESTree.Node | null): boolean {
  switch (node?.type) {
    case "Literal":
    case "Identifier":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "ArrayExpression":
      return node.elements.every(isInert);
    case "ObjectExpression":
      return node.properties.every((each) => each.type === "Property" && !each.computed && isInert(each.value));
    case "ClassDeclaration":
      return node.body.body.every(
        (member) => member.type !== "StaticBlock" && !("computed" in member && member.computed),
      );
    default:
      return false;
  }
}

function markValue(code: MagicString, value: ESTree.Expression): void {
  if (isInert(value)) return;
  const isCall = value.type === "CallExpression" || value.type === "NewExpression";
  // An annotation covers a call but not its arguments, so anything more is wrapped in a call of its own.
  if (isCall && value.callee.type === "Identifier" && value.arguments.every(isInert))
    code.appendLeft(value.start, PURE);
  else code.appendLeft(value.start, `${PURE}(() => (`).appendRight(value.end, "))()");
}

function markStatement(code: MagicString, node: ESTree.Node, file: string): void {
  switch (node.type) {
    case "ExportNamedDeclaration":
      if (node.declaration) markStatement(code, node.declaration, file);
      return;
    case "VariableDeclaration":
      for (const { init } of node.declarations) if (init) markValue(code, init);
      return;
    case "ClassDeclaration":
      if (isInert(node)) return;
      code.appendLeft(node.start, `const ${node.id?.name} = ${PURE}(() => `).appendRight(node.end, ")();");
      return;
    case "FunctionDeclaration":
    case "ImportDeclaration":
    case "ExportAllDeclaration":
      return;
    default:
      if ("directive" in node && node.directive) return;
      throw new Error(`${file} may only declare things at its top level, not run ${code.slice(node.start, node.end)}`);
  }
}

/** Marks each top-level declaration as pure, and refuses a module that does anything else when it is imported. */
export const pureDeclarations: Plugin = {
  name: "pure-declarations",
  transform(source, file) {
    const code = new MagicString(source);
    for (const statement of this.parse(source).body) markStatement(code, statement, file);
    return { code: code.toString(), map: code.generateMap({ hires: "boundary" }).toString() };
  },
};
