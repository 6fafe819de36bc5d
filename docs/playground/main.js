import { defineEncoding, Radix, Specification } from 'data-encoding';
import { drawBases } from './bases.js';
import { byId, copyOnClick, element } from './dom.js';
import { codecFormat, FORMATS } from './formats.js';
import {
  disableBitRules,
  fillForm,
  isRadix,
  radixOptions,
  radixToTypeScript,
  readForm,
  toTypeScript,
} from './rules.js';
import { setBytes, setFormat } from './sides.js';

const [form, presets] = ['rules', 'preset'].map(byId);
/** The alphabet in the form, if it holds one. */
let alphabet;

/** `format` is `undefined` while the form holds no valid specification. */
function use(format, code, fragment, hasRules = true) {
  alphabet = hasRules ? format?.codec : undefined;
  byId('rules-box').hidden = !hasRules;
  byId('bits-section').hidden = !!format && !format.encoding;
  byId('code').textContent = code;
  byId('copy-code').disabled = byId('copy-link').disabled = !format;
  if (format) history.replaceState(null, '', `#${fragment}`);
  setFormat(format);
  drawBases(alphabet);
}

/** The name of an equal preset, keeping the chosen one where two are equal. */
const nameOf = (own) =>
  [presets.value, ...FORMATS.keys()].find((name) => own.equals(FORMATS.get(name)?.encoding)) ?? '';

const linkTo = (data) => encodeURIComponent(JSON.stringify(data));

function useEncoding(data) {
  const own = defineEncoding(data);
  presets.value = nameOf(own);
  use(codecFormat(own), toTypeScript(data, presets.value), presets.value || linkTo(data));
}

function useRadix({ symbols, ...rest }) {
  const options = radixOptions(rest);
  const own = new Radix(symbols, options);
  presets.value = '';
  use(codecFormat(own), radixToTypeScript(symbols, options), linkTo({ symbols, ...options }));
}

function applyForm() {
  const data = readForm(form);
  disableBitRules(form, isRadix(data));
  byId('radix-note').hidden = !isRadix(data);
  byId('rules-error').textContent = '';
  try {
    (isRadix(data) ? useRadix : useEncoding)(data);
  } catch (error) {
    byId('rules-error').textContent = error.message;
    presets.value = '';
    use(undefined, '');
  }
}

function loadRules(specification) {
  fillForm(form, specification.toJSON());
  applyForm();
}

function choose(name) {
  const format = FORMATS.get(name);
  presets.value = name;
  if (format.encoding) return loadRules(format.encoding.specification());
  byId('rules-error').textContent = '';
  use(format, `import { ${name} } from 'data-encoding';\n\n${format.usage(name)}\n`, name, false);
}

/** The fragment is a format's name or a specification in JSON. */
function openLink() {
  const fragment = location.hash.slice(1) || 'BASE64';
  if (FORMATS.has(fragment)) return choose(fragment);
  try {
    const linked = new Specification(JSON.parse(decodeURIComponent(fragment)));
    const { wrap, ...rest } = linked.toJSON();
    if (!isRadix(rest)) linked.encoding();
    // The form has no way to say that a width goes with an empty separator.
    loadRules(new Specification(wrap?.separator ? { ...rest, wrap } : rest));
  } catch (error) {
    choose('BASE64');
    byId('rules-error').textContent = `The link holds no valid specification: ${error.message}`;
  }
}

presets.append(Object.assign(new Option('Your own', ''), { disabled: true }));
for (const label of ['Bit streams', 'Other codecs', 'Envelopes', 'IDs']) {
  const names = [...FORMATS.keys()].filter((name) => FORMATS.get(name).group === label);
  const group = element('optgroup', '', ...names.map((name) => new Option(name)));
  presets.append(Object.assign(group, { label }));
}
presets.addEventListener('change', () => choose(presets.value));
form.addEventListener('input', applyForm);
form.addEventListener('submit', (event) => event.preventDefault());
form.elements.symbols.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') event.preventDefault();
});
byId('integer').addEventListener('input', () => drawBases(alphabet));
copyOnClick(byId('copy-link'), () => location.href);
copyOnClick(byId('copy-code'), () => byId('code').textContent);
addEventListener('hashchange', openLink);

// On a phone, the rules would push the two sides off the first screen.
byId('rules-box').open = matchMedia('(min-width: 48rem)').matches;
setBytes(new TextEncoder().encode('Hello, bits'));
openLink();
