import { merge, type SpecificationData } from './data.js';

/** Gives each letter's other case the role of that letter. */
export function eitherCase(data: SpecificationData): SpecificationData {
  const { symbols, padding, ignore, translate = { from: '', to: '' } } = data;
  let { from, to } = translate;
  for (const letter of [symbols, padding, ignore, from].join()) {
    const other = letter >= 'a' ? letter.toUpperCase() : letter.toLowerCase();
    if (other === letter || letter > 'z') continue;
    from += other;
    to += translate.to[translate.from.indexOf(letter)] ?? letter;
  }
  return { ...data, translate: { from, to } };
}

/** A fresh copy of `data`, with its `ignoreCase` spelt out as translations. */
export function spellOut(data: Partial<SpecificationData>): SpecificationData {
  const { ignoreCase, ...stated } = merge({ symbols: '' }, data);
  return ignoreCase ? merge({ symbols: '' }, eitherCase(stated)) : stated;
}
