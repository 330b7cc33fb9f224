/** A line with its continuations joined. */
export interface Line {
  text: string;
  /** Of its first physical line. */
  number: number;
}

/** Splits LDIF into records of unfolded lines, without comments. */
export function* paragraphsOf(text: string): Iterable<Line[]> {
  const physical = text.split(/\r\n|\n|\r/);
  let paragraph: Line[] = [];
  let open: Line | undefined;
  for (let index = 0; index < physical.length; index++) {
    const line = physical[index] ?? '';
    const isFolded = line.startsWith(' ') || line.startsWith('\t');
    if (line === '' || (isFolded && isStrayBlank(line, physical[index + 1]))) {
      if (paragraph.length > 0) yield paragraph;
      paragraph = [];
      open = undefined;
    } else if (isFolded && open) {
      open.text += line.slice(1);
    } else {
      // With nothing to continue, a leading space is a stray one.
      open = { text: isFolded ? line.trimStart() : line, number: index + 1 };
      if (!open.text.startsWith('#')) paragraph.push(open);
    }
  }
  if (paragraph.length > 0) yield paragraph;
}

/** Strictly a line of spaces continues a value, but before a record it is a separator that looks empty. */
function isStrayBlank(line: string, next = ''): boolean {
  return line.trim() === '' && (next.trim() === '' || /^(dn *:|#)/i.test(next));
}
