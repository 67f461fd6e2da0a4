import type { Quantity } from "@qty/core";
import { minorUnits } from "@qty/money";

/** An amount that was computed, and what the file says it is, if it says. */
export interface Figure {
  readonly amount: Quantity;
  readonly stated?: Quantity | undefined;
}

export interface Line extends Figure {
  readonly id: string;
  readonly item: string;
  readonly quantity: Quantity;
  readonly price: Quantity;
}

export interface Total extends Figure {
  readonly label: string;
  /** Whether every digit matters, so that it is also shown in core's form. */
  readonly isUnrounded?: boolean;
}

/** What each reader gives the report. */
export interface Bill {
  readonly lines: readonly Line[];
  readonly totals: readonly Total[];
}

/** Money that has no code, such as € or credits, is rounded to cents. */
export function decimalsOf(currency: string): number {
  try {
    return minorUnits(currency);
  } catch {
    return 2;
  }
}
