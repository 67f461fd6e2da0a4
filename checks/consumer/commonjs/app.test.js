// Runs under Jest with no configuration, after the install check has written the two files that it requires.
const { report } = require("./node10/app.js");
const exported = require("./exported.json");

test.each(exported)("%s has the exports of its ES module", (entry, names) => {
  const loaded = require(entry);
  expect(Object.keys(loaded).sort()).toEqual(names.sort());
  expect(names.filter((name) => loaded[name] === undefined)).toEqual([]);
});

test("the packages work together", async () => {
  expect(await report()).toBe("2,50 Pfund = 1.133980925 kg");
});
