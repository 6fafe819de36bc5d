// What stands under each side: its size, or its error.

import { byId, element, visible } from './dom.js';

const CONTEXT = 24;

export function report(box, note) {
  box.setAttribute('aria-invalid', false);
  byId(`${box.id}-status`).replaceChildren(note);
}

function drawExcerpt(text, positions) {
  const start = Math.max(0, positions[0] - CONTEXT);
  const parts = [start > 0 ? '…' : ''];
  let from = start;
  for (const position of positions) {
    parts.push(visible(text.slice(from, position)));
    parts.push(element('mark', '', visible(text.charAt(position) || ' ')));
    from = position + 1;
  }
  const end = from + CONTEXT;
  return element('pre', '', ...parts, visible(text.slice(from, end)), end < text.length ? '…' : '');
}

/** Marks the error's place in `text`. A checksum has suspects instead, and may have none. */
export function reportError(box, { message, position, suspects }, text) {
  const positions = suspects ?? (position === undefined ? [] : [position]);
  const excerpt = positions.length > 0 ? drawExcerpt(text, positions) : '';
  box.setAttribute('aria-invalid', true);
  byId(`${box.id}-status`).replaceChildren(excerpt, element('p', 'error', message));
}
