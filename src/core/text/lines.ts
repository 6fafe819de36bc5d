/** How a text is cut into lines. */
export interface Lines {
  /** Zero for no wrapping, and then `separator` is empty. */
  lineWidth: number;
  separator: string;
  /** Whether the separator stands only between lines, and not after the last. */
  between: boolean;
}

/** Where in its text a writer is. */
export interface Cursor {
  /** With `between`, this can equal the width, as a separator is written only once more text follows. */
  column: number;
  /** Whether the bytes at hand are the text's last. */
  isLast: boolean;
}

export const wholeText = (): Cursor => ({ column: 0, isLast: true });

/** The length of `columns` more columns with their separators. */
export function wrappedLength(lines: Lines, columns: number, cursor: Cursor): number {
  const { lineWidth, separator, between } = lines;
  if (lineWidth === 0) return columns;
  const filled = (cursor.column + columns) / lineWidth;
  let separators = cursor.isLast ? Math.ceil(filled) : Math.floor(filled);
  if (between) separators = Math.max(Math.ceil(filled) - 1, 0);
  return columns + separators * separator.length;
}
