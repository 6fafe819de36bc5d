// Between the fields of the form and a specification's data.

import { defineEncoding, Radix } from 'data-encoding';

export const NO_RULES = {
  symbols: '',
  bitOrder: 'msb',
  padding: '',
  width: '',
  separator: '',
  between: false,
  ignore: '',
  from: '',
  to: '',
  ignoreCase: false,
  checkTrailingBits: true,
  requirePadding: true,
  allowConcatenation: true,
};

const STRICT = ['checkTrailingBits', 'requirePadding', 'allowConcatenation'];
const ESCAPES = { '\n': 'n', '\r': 'r', '\t': 't', '\\': '\\' };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([raw, name]) => [name, raw]));

export const escapeOne = (raw) =>
  `\\${ESCAPES[raw] ?? `x${raw.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
const escape = (text) => (text ?? '').replace(/[\0- \x7f\\]/g, escapeOne);
const unescape = (text) =>
  text.replace(/\\(?:x([\da-fA-F]{2})|([nrt\\]))/g, (_, hex, name) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : UNESCAPES[name],
  );

export function toFields(data) {
  // The form has no way to say that a width goes with an empty separator, which wraps nothing.
  const wrap = data.wrap?.separator ? data.wrap : undefined;
  return {
    symbols: escape(data.symbols),
    bitOrder: data.bitOrder ?? 'msb',
    padding: escape(data.padding),
    width: `${wrap?.width ?? ''}`,
    separator: escape(wrap?.separator),
    between: !!wrap?.between,
    ignore: escape(data.ignore),
    from: escape(data.translate?.from),
    to: escape(data.translate?.to),
    ignoreCase: !!data.ignoreCase,
    ...Object.fromEntries(STRICT.map((name) => [name, data[name] !== false])),
  };
}

/** A specification's JSON has `ignoreCase` written out as translations. This folds them back. */
export function rulesOf(encoding) {
  const { translate = { from: '', to: '' }, ...rest } = encoding.specification().toJSON();
  const kept = { from: '', to: '' };
  [...translate.from].forEach((letter, i) => {
    if ((rest.symbols + kept.from).toLowerCase().includes(letter.toLowerCase())) return;
    kept.from += letter;
    kept.to += translate.to[i];
  });
  const folded = toFields({ ...rest, translate: kept, ignoreCase: true });
  const isSame = translate.from && compileRules(folded).codec?.equals(encoding);
  return isSame ? folded : toFields({ ...rest, translate });
}

/** Other counts are a bit stream's, or no alphabet's. */
export function isRadix({ symbols }) {
  const { length } = unescape(symbols);
  return length > 2 && length <= 128 && ![4, 8, 16, 32, 64].includes(length);
}

export const RADIX_RULES = ['symbols', 'ignore', 'translate', 'ignoreCase'];

/** The rules that differ from their defaults, as pairs of a name and a value. */
function statedRules(fields) {
  const text = (name) => unescape(fields[name]);
  const wrap = { width: Number(fields.width), separator: text('separator') || '\n' };
  const rules = Object.entries({
    symbols: text('symbols'),
    bitOrder: fields.bitOrder === 'msb' ? undefined : fields.bitOrder,
    padding: text('padding') || undefined,
    wrap: fields.width ? { ...wrap, ...(fields.between && { between: true }) } : undefined,
    ignore: text('ignore') || undefined,
    translate: fields.from || fields.to ? { from: text('from'), to: text('to') } : undefined,
    ignoreCase: fields.ignoreCase || undefined,
    ...Object.fromEntries(STRICT.map((name) => [name, fields[name] ? undefined : false])),
  });
  const applies = (name) => !isRadix(fields) || RADIX_RULES.includes(name);
  return rules.filter(([name, value]) => value !== undefined && applies(name));
}

const createRadix = ({ symbols, ...options }) => new Radix(symbols, options);

/**
 * Gives `{ data, codec }`, or `{ error, rule }`. The rules are added one at a time, so the first
 * that fails is the one at fault.
 */
export function compileRules(fields) {
  const data = {};
  let codec;
  for (const [rule, value] of statedRules(fields)) {
    data[rule] = value;
    try {
      codec = (isRadix(fields) ? createRadix : defineEncoding)(data);
    } catch (error) {
      return { error, rule };
    }
  }
  return { data, codec };
}
