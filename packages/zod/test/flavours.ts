import * as classic from "../src/index.js";
import * as mini from "../src/mini.js";

export const FLAVOURS = [
  ["zod", classic],
  ["zod/mini", mini],
];

export const issuesOf = (schema, input, params) => schema.safeParse(input, params).error?.issues;
export const accepted = (schema, inputs) => inputs.filter((input) => schema.safeParse(input).success);
