/** The powers of ten that are safe integers. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

const CACHED_BIG_POWERS = 128;
const bigPowers: bigint[] = [];

/** 10^`power`, for a whole `power` ≥ 0. The caller must have checked its size, as a huge one takes minutes. */
export function bigPowerOfTen(power: number): bigint {
  if (power >= CACHED_BIG_POWERS) return 10n ** BigInt(power);
  bigPowers[power] ??= 10n ** BigInt(power);
  return bigPowers[power];
}
