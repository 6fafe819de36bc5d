import { checkCount } from '../../core/arguments.js';
import type { Core } from '../../core/codec/create.js';
import { requireSize } from '../../core/codec/limits.js';
import type { Codec } from '../../core/codec/types.js';
import { rangeError, suggest } from '../../core/hints/hint.js';
import { checkOptions } from '../../core/options.js';
import { plainLayout, type IntegerLayout } from './layout.js';
import { keepsOrder, SORTABLE } from './sortable.js';
import { varintLayout } from './varint.js';

/** How an `IntegerCodec` lays an integer out as bytes. */
export interface IntegerOptions {
  /**
   * `'bytes'`, the default, is the value's own bytes. `'varint'` is LEB128, as in Protocol Buffers.
   * `'sortable'` is FoundationDB's integer of up to 255 bytes, whose texts sort as the values do.
   */
  layout?: 'bytes' | 'varint' | 'sortable';
  /**
   * The size of the value, sign bit included, up to 2^27. As `'bytes'`, it is always written in full;
   * in the other layouts this is only a bound.
   */
  bits?: number;
  /**
   * Takes negative values: in two's complement, or as a varint in zigzag. Default: `false`, but
   * `true` for `'sortable'` without `bits`.
   */
  signed?: boolean;
  /** Only for `'bytes'`. Default: `'big'`. */
  endian?: 'big' | 'little';
  /** Refuses the empty text and forms longer than needed. Default: `false`. */
  canonical?: boolean;
}

/** What the options come to. */
export interface IntegerRules {
  layout: IntegerLayout;
  bits: number | undefined;
  signed: boolean;
  canonical: boolean;
}

/** 16 MiB of value: a mistaken `bits` is refused, and does not take the memory it names. */
const MAX_BITS = 134217728;

const OPTION_TYPES = {
  layout: 'string',
  bits: 'number',
  signed: 'boolean',
  endian: 'string',
  canonical: 'boolean',
};

function pickLayout(core: Core, options: IntegerOptions, signed: boolean): IntegerLayout {
  const { layout = 'bytes', bits, endian } = options;
  if (endian !== undefined && endian !== 'big' && endian !== 'little') {
    throw new RangeError('endian must be big or little');
  }
  if (layout === 'bytes') return plainLayout(bits, signed, endian === 'little');
  if (layout !== 'varint' && layout !== 'sortable') {
    throw new RangeError('layout must be bytes, varint or sortable');
  }
  if (endian) {
    throw rangeError([
      `the ${layout} layout has its own order; leave `,
      { term: 'endian' },
      ' out',
    ]);
  }
  if (layout === 'varint') return varintLayout(signed);
  if (keepsOrder(core)) return SORTABLE;
  throw rangeError([
    suggest('the codec does not keep the order of bytes', 'BASE64_SORTABLE'),
    [', ', { term: 'BASE32HEX_NOPAD' }, ' or ', { term: 'HEX' }],
  ]);
}

export function readIntegerOptions(
  codec: Codec,
  core: Core,
  options: IntegerOptions,
): IntegerRules {
  checkOptions(options, OPTION_TYPES);
  const { layout, bits, endian, canonical = false } = options;
  const { signed = layout === 'sortable' && bits === undefined } = options;
  if (bits !== undefined) checkCount('bits', bits, MAX_BITS);
  // Unless the size is fixed, a small value takes one byte.
  const isFixed = bits !== undefined && (layout ?? 'bytes') === 'bytes';
  requireSize(codec, isFixed ? Math.ceil(bits / 8) : 1);
  return { layout: pickLayout(core, { layout, bits, endian }, signed), bits, signed, canonical };
}
