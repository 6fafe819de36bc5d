// Holds the state, and keeps it in step with the browser's history.

import { fromFragment, toFragment } from './state.js';

export let state;
let draw;

/** The field whose typing goes on with the present step. */
let typingIn;
/** Whether the history still lacks an entry for the present step. */
let isNewStep = false;
let retry;

function record() {
  clearTimeout(retry);
  const fragment = toFragment(state);
  const isRecorded = () => location.hash.slice(1) === fragment;
  try {
    if (!isRecorded()) history[isNewStep ? 'pushState' : 'replaceState'](null, '', `#${fragment}`);
  } catch {
    // Browsers limit how often a page may do this. Some throw, and others do nothing.
  }
  if (isRecorded()) isNewStep = false;
  else retry = setTimeout(record, 1000);
}

/** Changes the state. Each change is a step that Back undoes, but for more typing in one field. */
export function change(changes, event) {
  const isTyping = event?.inputType && !isPaste(event);
  const field = isTyping ? event.target : undefined;
  isNewStep ||= !field || field !== typingIn;
  typingIn = field;
  state = { ...state, notice: '', ...changes };
  draw(state);
  record();
}

/** Whether an `input` event brought a whole text at once. */
export const isPaste = ({ inputType, data, isComposing }) =>
  /^insertFrom(Paste|Drop)/.test(inputType) || (data?.length > 2 && !isComposing);

function load() {
  clearTimeout(retry);
  [typingIn, isNewStep] = [undefined, false];
  state = fromFragment(location.hash.slice(1));
  draw(state);
}

export function start(drawPage) {
  draw = drawPage;
  addEventListener('popstate', load);
  addEventListener('focusout', () => (typingIn = undefined));
  load();
}
