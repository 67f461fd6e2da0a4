export const COUNT = 4096;

/** A fixed sequence from the Park-Miller generator, so that every run has the same values. */
export function randomSource(): () => number {
  let state = 20261218;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** A positive decimal with one to `wholeDigits` digits before the point, and `decimals` after it. */
export function decimalText(random: () => number, wholeDigits: number, decimals: number): string {
  const size = 10 ** (1 + Math.floor(random() * wholeDigits));
  return (1 + random() * (size - 1)).toFixed(decimals);
}

/** Text as it comes from a file or a request: flat, where joining would leave the engine a rope to flatten. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}

/** Measurements with up to four whole digits and three decimals. */
export function measurements(): string[] {
  const random = randomSource();
  return Array.from({ length: COUNT }, (_, index) => flat(decimalText(random, 4, index % 4)));
}
