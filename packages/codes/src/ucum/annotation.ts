// An annotation is a free-form name, braces and all, so that `{m}` is no metre. Core's operators in it become look-alikes,
// which no code can hold, as it is ASCII.

const OPERATORS = "*/()";
const LOOK_ALIKES = "∗∕（）";

export function nameOfAnnotation(annotation: string): string {
  return annotation.replace(/[*/()]/g, (char) => LOOK_ALIKES.charAt(OPERATORS.indexOf(char)));
}

/** Undefined if the name is not one annotation. */
export function annotationOfName(name: string): string | undefined {
  const annotation = name.replace(/[∗∕（）]/g, (char) => OPERATORS.charAt(LOOK_ALIKES.indexOf(char)));
  return /^\{[!-z|~]*\}$/.test(annotation) ? annotation : undefined;
}
