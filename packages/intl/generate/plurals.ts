import { readSupplemental, required } from "@qty/tooling/cldr";

type RulesByLocale = Record<string, Record<string, string>>;

const cardinals = readSupplemental<{ "plurals-type-cardinal": RulesByLocale }>("plurals")["plurals-type-cardinal"];
const ranges = readSupplemental<{ plurals: RulesByLocale }>("pluralRanges").plurals;

/** Translates one relation of a plural rule, such as `i % 100 != 12..14,21`. */
function compileRelation(relation: string): string {
  const match = /^([nivfte])(?: % (\d+))? (!?)= ([\d.,]+)$/.exec(relation.trim()) ?? undefined;
  const [, operand, modulus, not, list = ""] = required(match, `plural rule like ${relation}`);
  const value = modulus ? `${operand}%${modulus}` : operand;
  const tests = list.split(",").map((range) => {
    const [low, high] = range.split("..");
    return high ? `${value}>=${low}&&${value}<=${high}` : `${value}===${low}`;
  });
  return `${not}(${tests.join("||")})`;
}

/** The source of a `PluralRule` for the first of `ids` that has rules. */
export function compilePlural(ids: readonly string[]): string {
  const rules = Object.entries(ids.map((id) => cardinals[id]).find(Boolean) ?? {});
  const branches = rules.flatMap(([key, rule]) => {
    const condition = rule.replace(/@.*/, "").trim();
    if (!condition) return [];
    const code = condition.split(" or ").map((all) => all.split(" and ").map(compileRelation).join("&&"));
    return `${code.join("||")}?"${key.replace("pluralRule-count-", "")}":`;
  });
  return `(n,i,v,f,t,e)=>${branches.join("")}"other"`;
}

/** The plural of each range that is not "other", by the plurals of its ends. */
export function rangePlurals(language: string): Record<string, string> {
  const entries = Object.entries(ranges[language] ?? {}).filter(([, plural]) => plural !== "other");
  return Object.fromEntries(
    entries.map(([key, plural]) => [key.replace(/pluralRange-start-(\w+)-end-/, "$1 "), plural]),
  );
}
