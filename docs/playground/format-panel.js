// The panel in which a format is chosen or designed.

import { byId, copyOnClick, element, setValue } from './dom.js';
import { FORMATS, OWN, titleOf } from './formats.js';
import { resultOf } from './result.js';
import { isRadix, RADIX_RULES } from './rules.js';
import { toFormatFragment } from './state.js';
import { change, state } from './store.js';

const [presets, form, rulesError] = ['preset', 'rules', 'rules-error'].map(byId);
const ownOption = new Option(titleOf(OWN), OWN);

function drawRules(fields, { error, rule }) {
  for (const field of form.elements) {
    const group = field.closest('[data-rule]');
    const isAtFault = group.dataset.rule === rule;
    setValue(field, fields[field.name]);
    field.disabled = isRadix(fields) && !RADIX_RULES.includes(group.dataset.rule);
    field.setAttribute('aria-invalid', isAtFault);
    if (isAtFault) field.setAttribute('aria-describedby', rulesError.id);
    else field.removeAttribute('aria-describedby');
    if (isAtFault && rulesError.parentNode !== group) group.append(rulesError);
  }
  rulesError.textContent = error?.message ?? '';
  byId('radix-note').hidden = !isRadix(fields);
  byId('rules-box').open ||= !!error;
}

export function drawFormat(state, { format, fields, rules, choices }) {
  presets.value = state.format;
  const hasOwnRules = state.format === OWN || state.symbols !== '';
  ownOption.disabled = !hasOwnRules;
  byId('back-to-own').hidden = !hasOwnRules || state.format === OWN;
  byId('copy-link').disabled = !format;

  byId('label-row').hidden = !format?.sampleLabel;
  byId('label-title').textContent = format?.labelTitle ?? 'Label';
  setValue(byId('label'), choices.label ?? '');
  byId('version-row').hidden = !format?.hasVersion;
  setValue(byId('version'), state.source === 'text' ? `${choices.version}` : state.version);
  byId('words-row').hidden = !format?.hasWords;
  setValue(byId('words'), choices.words);

  byId('rules-box').hidden = !rules;
  if (rules) drawRules(fields, rules);
}

/** The change that makes `name` the format. A label stays only where it means the same. */
export function choosing(name) {
  const isSameKind = FORMATS.get(name)?.sampleLabel === FORMATS.get(state.format)?.sampleLabel;
  return { format: name, part: '', ...(!isSameKind && { label: null }) };
}

/** Most data has the wrong size for an ID or an address, so an example then takes its place. */
function choose(name) {
  const changes = choosing(name);
  const { format, error, nearMiss } = resultOf({ ...state, ...changes });
  const isMeantForIt = state.source === 'example' || nearMiss?.name === name;
  if (!error || !format.hasFixedSize || isMeantForIt) return change(changes);
  const refusal = `${titleOf(name)} refuses your data (${error.message})`;
  const notice = `${refusal}, so this is an example. Back returns to your data.`;
  change({ ...changes, source: 'example', data: undefined, notice });
}

/** The change that keeps the label and the version of a text, once its bytes become the source. */
export function keepingChoices() {
  if (state.source !== 'text') return {};
  const { format, choices } = resultOf(state);
  return { label: format?.sampleLabel ? choices.label : null, version: `${choices.version}` };
}

presets.append(ownOption);
for (const label of ['Bit streams', 'Other codecs', 'Envelopes', 'IDs']) {
  const names = [...FORMATS.keys()].filter((name) => FORMATS.get(name).group === label);
  const group = element('optgroup', '', ...names.map((name) => new Option(titleOf(name), name)));
  presets.append(Object.assign(group, { label }));
}
presets.addEventListener('change', () => choose(presets.value));
byId('back-to-own').addEventListener('click', () => {
  choose(OWN);
  presets.focus();
});

form.addEventListener('input', (event) => {
  const { name, type, checked, value } = event.target;
  const { fields } = resultOf(state);
  change({ ...choosing(OWN), ...fields, [name]: type === 'checkbox' ? checked : value }, event);
});
form.addEventListener('submit', (event) => event.preventDefault());
form.elements.symbols.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') event.preventDefault();
});

for (const name of ['label', 'version']) {
  byId(name).addEventListener('input', (event) => {
    // A text that was read is written again under the new label. One that was not read stays.
    const { bytes } = resultOf(state);
    const rewriting = state.source === 'text' && bytes && { source: 'bytes', data: bytes };
    change({ ...keepingChoices(), ...rewriting, [name]: event.target.value }, event);
  });
}
byId('words').addEventListener('change', ({ target }) =>
  change({ words: target.checked, part: '' }),
);
copyOnClick(byId('copy-link'), () => new URL(`#${toFormatFragment(state)}`, location.href).href);

// On a phone, the rules would push the two sides off the first screen.
byId('rules-box').open = matchMedia('(min-width: 48rem)').matches;
