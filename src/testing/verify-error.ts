import { show, showInput } from './show.js';

/** Thrown for a broken law. Its `cause` is what the codec or the check threw. */
export class VerificationError extends Error {
  /** Tells this error from others where `instanceof` cannot. */
  override readonly name = 'VerificationError';
  /** The name of the broken law. */
  readonly law: string;
  /** The shrunk input that breaks it. */
  readonly counterexample: unknown;
  /** Pass this as the `seed` option to replay the run. */
  readonly seed: number;

  /**
   * `counterexample` breaks `law` under `seed`, and `cause` says how. `details` go into the message: a
   * reason in place of the cause's own, the counterexample's text, and a seed for a slower machine.
   */
  constructor(
    law: string,
    counterexample: unknown,
    seed: number,
    cause: unknown,
    details: { reason?: string; text?: string; portableSeed?: number } = {},
  ) {
    const { text, portableSeed = seed } = details;
    const reason = details.reason ?? (cause instanceof Error ? cause.message : String(cause));
    const elsewhere = `, or on a slower machine with { seed: ${portableSeed} }`;
    const lines = [
      `the law "${law}" fails: ${reason}`,
      `counterexample: ${showInput(counterexample)}`,
      ...(text === undefined ? [] : [`its text: ${show(text)}`]),
      `replay with { seed: ${seed} }${portableSeed === seed ? '' : elsewhere}`,
    ];
    super(lines.join('\n'), { cause });
    this.law = law;
    this.counterexample = counterexample;
    this.seed = seed;
  }
}
