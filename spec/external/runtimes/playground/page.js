// Drives the playground from inside a browser, as a frame of the test's own page. So the same
// scenarios run in every browser, with no driver.

let frame;
const errors = [];

export const find = (selector) => frame.contentDocument.querySelector(selector);
export const findAll = (selector) => [...frame.contentDocument.querySelectorAll(selector)];
export const valueOf = (selector) => find(selector).value;
export const textOf = (selector) => find(selector).textContent;
export const textsOf = (selector) => findAll(selector).map((node) => node.textContent);
export const isShown = (selector) => find(selector).getClientRects().length > 0;
export const fragment = () => frame.contentWindow.location.hash;

const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export async function open(hash = '', width = 1280) {
  frame?.remove();
  frame = Object.assign(document.createElement('iframe'), { width, height: 800 });
  frame.src = `playground/index.html${hash}`;
  document.body.append(frame);
  await once(frame, 'load');
  frame.contentWindow.addEventListener('error', ({ message }) => errors.push(message));
}

export const reload = () => open(fragment());

export async function back() {
  frame.contentWindow.history.back();
  await once(frame.contentWindow, 'popstate');
}

export async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 10));
}

function enter(selector, value, inputType) {
  const field = find(selector);
  field.focus();
  field.value = value;
  field.dispatchEvent(new frame.contentWindow.InputEvent('input', { bubbles: true, inputType }));
}

export const paste = (selector, text) => enter(selector, text, 'insertFromPaste');

export function type(selector, text) {
  for (const character of text) enter(selector, valueOf(selector) + character, 'insertText');
}

export function select(selector, value) {
  find(selector).value = value;
  for (const name of ['input', 'change']) {
    find(selector).dispatchEvent(new frame.contentWindow.Event(name, { bubbles: true }));
  }
}

export function click(selector, index = 0) {
  const node = findAll(selector)[index];
  node.focus();
  node.click();
}

export function drop(selector, contents, type = '') {
  const { DataTransfer, Event, File } = frame.contentWindow;
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([contents], 'dropped', { type }));
  // Not every browser lets a script give a DragEvent its files.
  const event = Object.assign(new Event('drop', { bubbles: true }), { dataTransfer });
  find(selector).dispatchEvent(event);
}

const TIME_LIMIT = 60_000;

/** Runs each scenario in a fresh page, and gives `passed` or its error, by its name. */
export async function runAll(scenarios) {
  const outcomes = {};
  for (const [name, scenario] of Object.entries(scenarios)) {
    const timeout = new Promise((_, reject) => setTimeout(reject, TIME_LIMIT, 'it timed out'));
    try {
      await Promise.race([open().then(scenario), timeout]);
    } catch (error) {
      errors.push(`${error}`);
    }
    outcomes[name] = errors.splice(0).join('\n') || 'passed';
  }
  return outcomes;
}
