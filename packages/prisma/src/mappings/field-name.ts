import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";

export function checkFieldName<Name extends string>(name: Name): Name {
  if (typeof name === "string" && /^[A-Za-z]\w*$/.test(name)) return name;
  throw new QuantityError("INVALID_OPTION", `${quote(name)} is not the name of a Prisma field`);
}
