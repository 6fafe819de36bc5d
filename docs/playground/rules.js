// Between the form and specification data.

const ESCAPES = { '\n': 'n', '\r': 'r', '\t': 't', '\\': '\\' };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([raw, name]) => [name, raw]));
const SWITCHES = ['checkTrailingBits', 'requirePadding', 'allowConcatenation'];

const escapeOne = (raw) =>
  `\\${ESCAPES[raw] ?? `x${raw.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
const escape = (text) => (text ?? '').replace(/[\0- \x7f\\]/g, escapeOne);
const unescape = (text) =>
  text.replace(/\\(?:x([\da-fA-F]{2})|([nrt\\]))/g, (_, hex, name) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : UNESCAPES[name],
  );

export function fillForm({ elements }, data) {
  const { symbols, padding, ignore, wrap, translate } = data;
  const texts = {
    symbols,
    padding,
    ignore,
    separator: wrap?.separator,
    from: translate?.from,
    to: translate?.to,
  };
  for (const [name, text] of Object.entries(texts)) elements[name].value = escape(text);
  for (const name of SWITCHES) elements[name].checked = data[name] !== false;
  elements.bitOrder.value = data.bitOrder ?? 'msb';
  elements.width.value = wrap?.width ?? '';
  elements.between.checked = !!wrap?.between;
}

/** Holds only the fields that differ from their defaults. */
export function readForm({ elements }) {
  const text = (name) => unescape(elements[name].value);
  const data = { symbols: text('symbols') };
  if (elements.bitOrder.value === 'lsb') data.bitOrder = 'lsb';
  for (const name of ['padding', 'ignore']) if (text(name)) data[name] = text(name);
  for (const name of SWITCHES) if (!elements[name].checked) data[name] = false;
  if (text('width')) {
    data.wrap = { width: Number(text('width')), separator: text('separator') || '\n' };
    if (elements.between.checked) data.wrap.between = true;
  }
  if (text('from') || text('to')) data.translate = { from: text('from'), to: text('to') };
  return data;
}

const RADIX_FIELDS = ['symbols', 'ignore', 'from', 'to'];

/** Other counts are a bit stream's, or no alphabet's. */
export const isRadix = ({ symbols = '' }) =>
  symbols.length > 2 && symbols.length <= 128 && ![4, 8, 16, 32, 64].includes(symbols.length);

export function disableBitRules({ elements }, areDisabled) {
  for (const field of elements) field.disabled = areDisabled && !RADIX_FIELDS.includes(field.name);
}

/** Those of the form's fields that a radix has. */
export const radixOptions = ({ ignore, translate }) => ({
  ...(ignore && { ignore }),
  ...(translate && { translate }),
});

function literal(value) {
  if (typeof value === 'string')
    return `'${value.replace(/[\0-\x1f\x7f\\]/g, escapeOne).replaceAll("'", "\\'")}'`;
  return typeof value === 'object' ? `{ ${fields(value).join(', ')} }` : `${value}`;
}

const fields = (object) =>
  Object.entries(object).map(([name, value]) => `${name}: ${literal(value)}`);

export function toTypeScript(data, preset) {
  const code = `import { defineEncoding } from 'data-encoding';

export const ENCODING = defineEncoding({
${fields(data)
  .map((field) => `  ${field},\n`)
  .join('')}});
`;
  return preset
    ? `${code}\n// The same, ready made:\n// import { ${preset} } from 'data-encoding';\n`
    : code;
}

export function radixToTypeScript(symbols, options) {
  const given = Object.keys(options).length > 0 ? [symbols, options] : [symbols];
  return `import { Radix } from 'data-encoding';

export const RADIX = new Radix(${given.map(literal).join(', ')});
`;
}
