import type * as fc from 'fast-check';

/** Inputs of one shape and of growing length. They stop growing when a check of one gets slow. */
export interface Series<Input> {
  lengths: number[];
  make(length: number): Input;
  /** Whether it goes on for longer than the others, so that a slow codec gets a few long inputs. */
  isMain: boolean;
}

/** Something that must hold for every input. `check` throws to say how it does not. */
export interface Law<Input = unknown> {
  name: string;
  /** A few inputs that are tried first. */
  examples?: Input[];
  random?: fc.Arbitrary<Input>;
  /** The short inputs that every run tries, whatever its seed. */
  designed?(): Iterable<Input>;
  /** The long inputs, which are tried when every law has passed on its short ones. */
  series?(seed: number): Series<Input>[];
  check(input: Input): void;
  /** Calls `fails` on ever smaller forms of an input that failed. */
  shrink?(input: Input, fails: (input: Input) => boolean): void;
  /** The codec's text for an input, to show beside it. */
  textOf?(input: Input): string | undefined;
}

/** Lets laws over different inputs share a list. */
export const law = <Input>(definition: Law<Input>): Law => definition;

export const mapSeries = <From, To>(all: Series<From>[], map: (input: From) => To): Series<To>[] =>
  all.map((series) => ({ ...series, make: (length) => map(series.make(length)) }));
