import { expect, it } from "vitest";
import { jaro, memoize } from "../src/toolkit/index.js";

it("keeps a cache within its capacity", () => {
  const computed = [];
  const cached = memoize((key) => void computed.push(key), 2);
  for (const key of ["a1a", "a1a", "a2a", "a3a", "a1a"]) cached(key);
  expect(computed).toEqual(["a1a", "a2a", "a3a", "a1a"]);
});

it("gives a long key the room of several, and none to one that would overfill the cache", () => {
  const computed = [];
  const cached = memoize((key) => computed.push(key.length), 4);
  for (const length of [1, 96, 1, 96, 2, 1, 129, 129]) cached("x".repeat(length));
  expect(computed).toEqual([1, 96, 2, 1, 129, 129]);
});

it("scores as the published examples of Jaro similarity do", () => {
  expect(jaro("MARTHA", "MARHTA")).toBeCloseTo(0.944, 3);
  expect(jaro("DIXON", "DICKSONX")).toBeCloseTo(0.767, 3);
  expect(jaro("DWAYNE", "DUANE")).toBeCloseTo(0.822, 3);
});
