// The page is drawn whole from one state. Each panel draws its part, and turns events into changes.

import { drawBases } from './bases.js';
import { drawBits } from './bits.js';
import { drawCode } from './code.js';
import { byId } from './dom.js';
import { drawFormat } from './format-panel.js';
import { drawReadings } from './readings.js';
import { resultOf } from './result.js';
import { drawSides } from './sides.js';
import { start } from './store.js';

const PANELS = [drawFormat, drawSides, drawReadings, drawBits, drawBases, drawCode];

// To follow this link would replace the fragment, which holds the state.
byId('skip').addEventListener('click', (event) => {
  event.preventDefault();
  byId('text').focus();
});

start((state) => {
  const result = resultOf(state);
  byId('notice').textContent = state.notice;
  for (const draw of PANELS) draw(state, result);
});
