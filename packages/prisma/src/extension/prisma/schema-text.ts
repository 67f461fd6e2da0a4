// Splits the text of a schema that Prisma has validated into blocks, their lines and the attributes of each line.

export interface Attribute {
  /** With its signs: `@map`, `@@id` or `@db.Decimal`. */
  readonly name: string;
  /** The tokens of each argument, by its name. Those without one are numbered from 0. */
  readonly args: ReadonlyMap<string | number, readonly string[]>;
}

export interface Line {
  /** The tokens before the first attribute, such as `price`, `Decimal` and `?`. */
  readonly words: readonly string[];
  readonly attributes: readonly Attribute[];
}

export interface Block {
  readonly kind: string;
  readonly name: string;
  readonly lines: readonly Line[];
}

/** A string, a comment, a line end, a word, or any other sign. */
const TOKEN = /"(?:[^"\\\r\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|[\r\n]|@{0,2}[^\s"/@(){}[\],:?=]+|\S/g;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

export function readBlocks(source: string): Block[] {
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  return split(tokens, (_, previous) => previous === "}").flatMap((block) => {
    const opening = block.indexOf("{");
    const [kind, name] = block.slice(0, Math.max(opening, 0)).filter((token) => !isLineEnd(token));
    if (kind === undefined || name === undefined) return [];
    return { kind, name, lines: split(block.slice(opening + 1, -1), isLineEnd).flatMap(readLine) };
  });
}

function readLine(tokens: readonly string[]): Line[] {
  const parts = split(
    tokens.filter((token) => !isLineEnd(token)),
    (token) => token.startsWith("@"),
  );
  const [words = [], ...attributes] = parts;
  // Old schemas have a colon after the name of a field.
  const line = { words: words.filter((word) => word !== ":"), attributes: attributes.map(readAttribute) };
  return parts.flat().length > 0 ? [line] : [];
}

function readAttribute([name = "", ...rest]: readonly string[]): Attribute {
  let unnamed = 0;
  const args = itemsOf(rest).map((tokens) =>
    tokens[1] === ":" ? ([tokens[0] as string, tokens.slice(2)] as const) : ([unnamed++, tokens] as const),
  );
  return { name, args: new Map<string | number, readonly string[]>(args) };
}

/** The items between a pair of brackets. */
export function itemsOf(tokens: readonly string[]): string[][] {
  return split(tokens.slice(1, -1), (token) => token === ",")
    .map((item) => (item[0] === "," ? item.slice(1) : item))
    .filter((item) => item.length > 0);
}

/** The text of an argument that is a string. */
export function textOf(tokens: readonly string[] | undefined): string | undefined {
  return tokens?.[0]
    ?.slice(1, -1)
    .replace(/\\(?:u(.{4})|(.))/g, (_, code?: string, sign: string = "") =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[sign] ?? sign),
    );
}

function isLineEnd(token: string): boolean {
  return token === "\n" || token === "\r";
}

/** Starts a new part at each token that `isStart` accepts, unless it is inside brackets of any kind. */
function split(
  tokens: readonly string[],
  isStart: (token: string, previous: string | undefined) => boolean,
): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (depth === 0 && isStart(token, tokens[index - 1])) parts.push([]);
    parts.at(-1)?.push(token);
    if (/^[({[]$/.test(token)) depth++;
    if (/^[)}\]]$/.test(token)) depth--;
  }
  return parts;
}
