export const byId = (id) => document.getElementById(id);

/** Children that are strings become text nodes, so nothing here is ever read as markup. */
export function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

/** Leaves a field alone if it has the value, so that its caret and its own undo stay. */
export function setValue(field, value) {
  if (field.type === 'checkbox') field.checked = value;
  else if (field.value !== value.replace(/\r\n?/g, '\n')) field.value = value;
}

export const countOf = ({ length }, unit) =>
  `${length.toLocaleString('en')} ${unit}${length === 1 ? '' : 's'}`;

const PICTURES = { '\n': '↵', '\t': '⇥', ' ': '␣' };

/** One visible character for each character of `text`. */
export const visible = (text) =>
  text.replace(/[\0- \x7f-\xa0\ufeff\p{Bidi_Control}]/gu, (hidden) => PICTURES[hidden] ?? '·');

/** The first `most` bytes as a text that a text box gives back unchanged, if they are one. */
export function asPlainText(bytes, most) {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const start = decoder.decode(bytes.subarray(0, most), { stream: bytes.length > most });
    return /[\0-\b\v-\x1f]/.test(start) ? undefined : start;
  } catch {
    return undefined;
  }
}

export function copyOnClick(button, getText) {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(getText());
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Not allowed';
    }
    setTimeout(() => (button.textContent = label), 1500);
  });
}

export function save(contents, name) {
  const href = URL.createObjectURL(new Blob([contents]));
  Object.assign(element('a', ''), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Calls `take` with each file that is picked for, or dropped on, the side called `side`. */
export function onFile(side, take) {
  const [area, picker] = [byId(`${side}-side`), byId(`${side}-file`)];
  byId(`${side}-open`).addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files[0]) take(picker.files[0]);
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    area.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      area.classList.toggle('target', type === 'dragover');
      if (type === 'drop') take(event.dataTransfer.files[0]);
    });
  }
}
