// Prints the exports of each entry point that is named, if `require` and `import` give the very same ones.
const { ok } = require("node:assert");

async function namesIn(entry) {
  const imported = Object.entries(await import(entry));
  for (const [name, value] of imported) ok(require(entry)[name] === value, `${entry} has two copies of ${name}`);
  return [entry, imported.map(([name]) => name)];
}

Promise.all(process.argv.slice(2).map(namesIn)).then((names) => console.log(JSON.stringify(names)));
