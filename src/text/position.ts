export interface Position {
  line: number;
  column: number;
}

const LINE_END = /\r\n?|\n/g;

/** The line and column of an offset, both from 1. A line ends with LF, CRLF or CR. */
export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  // Unlike matchAll, this makes no object for each line.
  for (const before = text.slice(0, offset); LINE_END.test(before); line++) lineStart = LINE_END.lastIndex;
  return { line, column: offset - lineStart + 1 };
}

/** Like `positionAt`, for many offsets of one text. */
export function positionsIn(text: string): (offset: number) => Position {
  // A growing array would take several times the memory on a text of little but line ends.
  const lineStarts = new Uint32Array(positionAt(text, text.length).line);
  let line = 0;
  for (const end of text.matchAll(LINE_END)) lineStarts[++line] = end.index + end[0].length;
  return (offset) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - lineStarts[low]! + 1 };
  };
}
