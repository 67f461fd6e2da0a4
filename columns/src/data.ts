/** The columns to write. `Null` is `null` where it may clear them, and `Stored` is the type of the unit column. */
export type DecimalData<
  Value extends string,
  Unit extends string,
  Exponent extends string,
  Null extends null = never,
  Stored extends string = string,
> = {
  [Column in Value | Unit | Exponent]:
    | (Column extends Exponent ? number : Column extends Value ? string : Stored)
    | Null;
};
