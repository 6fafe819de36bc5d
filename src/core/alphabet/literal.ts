/** The first character that `Text` repeats, or `never`. */
type Repeats<Text extends string, Seen = never> = Text extends `${infer First}${infer Rest}`
  ? First extends Seen
    ? First
    : Repeats<Rest, Seen | First>
  : never;

/** The length of `Text`. Counting stops at 65, far inside the compiler's limit on recursion. */
type Count<Text extends string, Tally extends 0[] = []> = Tally['length'] extends 65
  ? 65
  : Text extends `${string}${infer Rest}`
    ? Count<Rest, [...Tally, 0]>
    : Tally['length'];

/** Whether `Text` is one known string, and not `string` or a pattern such as `a${string}`. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 0> ? false : true;

/** `Symbols` if it can be an alphabet or is unknown until run time; otherwise the complaint. */
export type CheckedSymbols<Symbols extends string> = Symbols extends unknown
  ? IsLiteral<Symbols> extends false
    ? Symbols
    : Count<Symbols> extends 2 | 4 | 8 | 16 | 32 | 64
      ? [Repeats<Symbols>] extends [never]
        ? Symbols
        : { error: `the symbol ${Repeats<Symbols>} is repeated` }
      : { error: 'there must be 2, 4, 8, 16, 32 or 64 symbols' }
  : never;
