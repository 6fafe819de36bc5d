import * as library from '../../dist/browser.js';
import { drawBases } from './bases.js';
import { byId, copyOnClick } from './dom.js';
import { fillForm, readForm, toTypeScript } from './rules.js';
import { setBytes, setEncoding } from './sides.js';

const { BASE64, Specification } = library;
const PRESETS = new Map(Object.entries(library).filter(([, value]) => value.bitWidth));

const [form, presets] = ['rules', 'preset'].map(byId);
let encoding;

/** The name of an equal preset, keeping the chosen one where two are equal. */
const presetName = () =>
  [presets.value, ...PRESETS.keys()].find((name) => encoding?.equals(PRESETS.get(name))) ?? '';

function applyForm() {
  const data = readForm(form);
  let problem = '';
  try {
    encoding = library.defineEncoding(data);
  } catch (error) {
    [encoding, problem] = [undefined, error.message];
  }
  presets.value = presetName();
  byId('rules-error').textContent = problem;
  byId('code').textContent = encoding ? toTypeScript(data, presets.value) : '';
  byId('copy-code').disabled = byId('copy-link').disabled = !encoding;
  if (encoding) {
    history.replaceState(null, '', `#${presets.value || encodeURIComponent(JSON.stringify(data))}`);
  }
  setEncoding(encoding);
  drawBases(encoding);
}

function load(specification) {
  fillForm(form, specification.toJSON());
  applyForm();
}

/** The fragment is a preset's name or a specification in JSON. */
function openLink() {
  const fragment = location.hash.slice(1) || 'BASE64';
  try {
    presets.value = fragment;
    const linked =
      PRESETS.get(fragment) ??
      new Specification(JSON.parse(decodeURIComponent(fragment))).encoding();
    const { wrap, ...rest } = linked.specification().toJSON();
    // The form has no way to say that a width goes with an empty separator.
    load(new Specification(wrap?.separator ? { ...rest, wrap } : rest));
  } catch (error) {
    load(BASE64.specification());
    byId('rules-error').textContent = `The link holds no valid specification: ${error.message}`;
  }
}

presets.append(Object.assign(new Option('Your own', ''), { disabled: true }));
presets.append(...[...PRESETS.keys()].map((name) => new Option(name)));
presets.addEventListener('change', () => load(PRESETS.get(presets.value).specification()));
form.addEventListener('input', applyForm);
form.addEventListener('submit', (event) => event.preventDefault());
form.elements.symbols.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') event.preventDefault();
});
byId('integer').addEventListener('input', () => drawBases(encoding));
copyOnClick(byId('copy-link'), () => location.href);
copyOnClick(byId('copy-code'), () => byId('code').textContent);
addEventListener('hashchange', openLink);

// On a phone, the rules would push the two sides off the first screen.
byId('rules-box').open = matchMedia('(min-width: 48rem)').matches;
setBytes(new TextEncoder().encode('Hello, bits'));
openLink();
