/**
 * What a message says, as data: words, a position in the text, the name of the export or option that
 * would help, or a list of those. The library and the command each put it in their own terms.
 */
export type Hint = string | { position: number } | { term: string } | Hint[];

/** How a reader knows positions and names. By default, they are the library's own. */
export interface Terms {
  position?: (position: number) => number;
  name?: (name: string) => string;
}

export function translateHint(hint: Hint, terms: Terms): Hint {
  if (typeof hint === 'string') return hint;
  if (Array.isArray(hint)) return hint.map((part) => translateHint(part, terms));
  if ('term' in hint) return terms.name?.(hint.term) ?? hint;
  return { position: terms.position?.(hint.position) ?? hint.position };
}

export function formatHint(hint: Hint): string {
  if (typeof hint === 'string') return hint;
  if (Array.isArray(hint)) return hint.map(formatHint).join('');
  return 'term' in hint ? hint.term : `${hint.position}`;
}

/** A cause, and the export or option that would read the text. */
export const suggest = (cause: Hint, term: string): Hint => [cause, '; use ', { term }];

const hints = /* @__PURE__ */ new WeakMap<Error, Hint>();

/** The error that `create` makes from the words of `hint`. `hintOf` gives the data back. */
export function withHint<Made extends Error>(hint: Hint, create: (words: string) => Made): Made {
  const error = create(formatHint(hint));
  hints.set(error, hint);
  return error;
}

/** `undefined` for an error that `withHint` did not make. */
export const hintOf = (error: Error): Hint | undefined => hints.get(error);

export const rangeError = (hint: Hint): RangeError => withHint(hint, RangeError);
