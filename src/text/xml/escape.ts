/** Characters that XML 1.0 cannot hold, even as references. */
export const FORBIDDEN_CHARACTER = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-fA-F]+));/;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Matches every `&`, with the groups of `characterOf` where it starts a reference. */
export const AMPERSAND = new RegExp(`${REFERENCE.source}|&`, 'g');

/** What a match of `AMPERSAND` stands for, if anything. */
export function characterOf(name?: string, decimal?: string, hexadecimal?: string): string | undefined {
  if (name !== undefined) return NAMED[name];
  const code = decimal === undefined ? parseInt(hexadecimal ?? '', 16) : Number(decimal);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return character === undefined || FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}

export function unescapeXml(text: string): string {
  return text.replace(
    AMPERSAND,
    (match, name?: string, decimal?: string, hexadecimal?: string) =>
      characterOf(name, decimal, hexadecimal) ?? match,
  );
}

/** For an element's text. Space that a reader would trim or change is written as a reference. */
export function escapeXml(text: string): string {
  return text.replace(/^\s|\s$|[&<>\r]/g, (character) => {
    const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
    return name ? `&${name};` : `&#x${character.codePointAt(0)!.toString(16)};`;
  });
}
