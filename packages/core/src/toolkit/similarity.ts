/** The Jaro similarity of two texts, from 0 for nothing in common to 1 for equal. */
export function jaro(a: string, b: string): number {
  const reach = Math.max(Math.floor(Math.max(a.length, b.length) / 2) - 1, 0);
  const taken: boolean[] = [];
  let matched = "";
  for (let index = 0; index < Math.min(a.length, b.length + reach); index++) {
    let other = Math.max(index - reach, 0);
    const end = Math.min(index + reach + 1, b.length);
    while (other < end && (taken[other] || b[other] !== a[index])) other++;
    if (other >= end) continue;
    taken[other] = true;
    matched += a[index];
  }
  if (matched === "") return 0;
  const inOtherOrder = b.split("").filter((_, index) => taken[index]);
  const transpositions = inOtherOrder.filter((char, index) => char !== matched[index]).length / 2;
  const count = matched.length;
  return (count / a.length + count / b.length + (count - transpositions) / count) / 3;
}
