import ts from "typescript";

const OPTIONS = {
  noEmit: true,
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  types: ["node"],
};

// Parsing the libraries' declarations takes longer than checking an example, so it is done once for all examples.
const libraries = new Map();
const host = ts.createCompilerHost(OPTIONS);
const { getSourceFile } = host;
host.getSourceFile = (name, ...rest) => {
  if (!libraries.has(name) || !/\.d\.[cm]?ts$/.test(name)) libraries.set(name, getSourceFile(name, ...rest));
  return libraries.get(name);
};

/** What `tsc` would print for a file of an app. */
export function compilerErrors(file) {
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([file], OPTIONS, host)), host);
}
