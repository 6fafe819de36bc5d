// Reads a codec's specification back, also from `mini` or from another copy of the package.

import type { SpecificationData } from './data.js';
import { compile, type Tables } from './rules.js';

/** The key under which a codec of `mini`, which has no introspection, holds its data. */
export const MINI_DATA = /* @__PURE__ */ Symbol.for('data-encoding.mini');

export const miniDataOf = (codec: object): SpecificationData | undefined =>
  (codec as { [MINI_DATA]?: SpecificationData })[MINI_DATA];

/** What every `Encoding` has. */
export interface Specified {
  /** Its specification, as far as that turns into data. */
  specification(): { toJSON(): SpecificationData };
}

export const hasSpecification = (value: unknown): value is Specified =>
  typeof (value as Partial<Specified> | null | undefined)?.specification === 'function';

export const tablesOf = (encoding: Specified): Tables => compile(encoding.specification().toJSON());
