import { POWERS_OF_TEN } from "@qty/internal/powers-of-ten";
import { appendZeros, fromBigInt, isSafe } from "./integer.js";
import type { DecimalValue } from "./value.js";

/** An exact sum that grows in place. Everyday values land in a float, which spills into a bigint only when it is full. */
export class RunningTotal {
  private small = 0;
  private spilled = 0n;
  private exponent: number;

  constructor(exponent: number) {
    this.exponent = exponent;
  }

  add({ significand, exponent }: DecimalValue): void {
    const places = exponent - this.exponent;
    if (typeof significand === "number" && places >= 0 && places < 16) {
      const term = significand * (POWERS_OF_TEN[places] as number);
      if (isSafe(term) && isSafe(this.small + term)) {
        this.small += term;
        return;
      }
    }
    const earlier = appendZeros(this.value().significand, Math.max(-places, 0));
    this.spilled = BigInt(earlier) + BigInt(appendZeros(significand, Math.max(places, 0)));
    this.small = 0;
    this.exponent = Math.min(exponent, this.exponent);
  }

  value(): DecimalValue {
    return { significand: fromBigInt(this.spilled + BigInt(this.small)), exponent: this.exponent };
  }
}
