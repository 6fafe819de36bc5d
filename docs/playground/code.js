// The panel that shows the chosen format as TypeScript.

import { byId, copyOnClick } from './dom.js';
import { FORMATS } from './formats.js';
import { fieldsOf, literal } from './literal.js';

const importing = (...names) => `import { ${names.join(', ')} } from 'data-encoding';`;

function encodingCode(data, encoding, chosen) {
  const isSame = (name) => encoding.equals(FORMATS.get(name)?.encoding);
  const preset = [chosen, ...FORMATS.keys()].find(isSame);
  return [
    importing('defineEncoding'),
    '',
    'export const ENCODING = defineEncoding({',
    ...fieldsOf(data).map((field) => `  ${field},`),
    '});',
    ...(preset ? ['', '// The same, ready made:', `// ${importing(preset)}`] : []),
  ];
}

function radixCode({ symbols, ...options }) {
  const given = Object.keys(options).length > 0 ? [symbols, options] : [symbols];
  const call = `new Radix(${given.map(literal).join(', ')})`;
  return [importing('Radix'), '', `export const RADIX = ${call};`];
}

function linesOf(name, { format, rules, choices }) {
  if (!format) return [];
  if (!rules) return [importing(...(format.imports ?? [name])), '', ...format.usage(choices)];
  return format.encoding ? encodingCode(rules.data, format.encoding, name) : radixCode(rules.data);
}

export function drawCode(state, result) {
  byId('code').textContent = linesOf(state.format, result).join('\n');
  byId('copy-code').disabled = !result.format;
}

copyOnClick(byId('copy-code'), () => `${byId('code').textContent}\n`);
