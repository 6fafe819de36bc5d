// What stands under each side: its size, or what is wrong with it.

import { byId, element, visible } from './dom.js';

const CONTEXT = 24;

function drawExcerpt(text, positions) {
  const start = Math.max(0, positions[0] - CONTEXT);
  const parts = [start > 0 ? '…' : ''];
  let from = start;
  for (const position of positions) {
    const character = visible(text.charAt(position) || ' ');
    const isAdjacent = position === from && parts.length > 1;
    if (isAdjacent) parts.at(-1).append(character);
    else parts.push(visible(text.slice(from, position)), element('mark', '', character));
    from = position + 1;
  }
  const end = from + CONTEXT;
  return element('pre', '', ...parts, visible(text.slice(from, end)), end < text.length ? '…' : '');
}

/** Marks the problem's place in `text`. A checksum has suspects instead, and may have none. */
function drawProblem({ message, position, suspects }, text) {
  const positions = suspects ?? (position === undefined ? [] : [position]);
  const excerpt = positions.length > 0 ? drawExcerpt(text, positions) : '';
  return [excerpt, element('p', 'error', message)];
}

/** `notes` may have gaps. `problem` is an error or a near miss, if there is one. */
export function drawStatus(box, notes, problem, text) {
  box.setAttribute('aria-invalid', !!problem);
  byId(`${box.id}-status`).replaceChildren(
    ...(problem ? drawProblem(problem, text) : []),
    notes.filter(Boolean).join('; '),
  );
}
