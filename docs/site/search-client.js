// Runs in each page of the site, and fills the theme's search dialog. `ENTRIES` is from search.js.
/* global ENTRIES */

import MiniSearch from 'minisearch';

const LISTED = 10;
const STOP_WORDS = ['a', 'an', 'the', 'to', 'of', 'in', 'as', 'how', 'do', 'i', 'my'];

function toTerm(word) {
  const lower = word.toLowerCase();
  return STOP_WORDS.includes(lower) ? null : lower.replace(/(?<=\w\w[^s])s$/, '');
}

/** A name such as `decodeText` or `BASE64_ANY` is also found by each of its words. */
const toTerms = (name) =>
  [...new Set([name, ...name.split(/_|(?<=[a-z])(?=[A-Z])/)])].map(toTerm).filter(Boolean);

function createIndex() {
  const index = new MiniSearch({
    fields: ['title', 'text'],
    tokenize: (text) => text.match(/\w+/g) ?? [],
    processTerm: toTerms,
    searchOptions: { processTerm: toTerm, prefix: true, boost: { title: 5 } },
  });
  index.addAll(ENTRIES.map((entry, id) => ({ ...entry, id })));
  return index;
}

let index;

/** A plain word such as `alphabet` asks for a topic, even if some option has that name. */
const isNamedBy = ({ title, isExport }, query) =>
  isExport ? title.toLowerCase() === query.toLowerCase() : title === query && /[A-Z]/.test(query);

function find(query) {
  index ??= createIndex();
  const boostDocument = (id) => ENTRIES[id].weight * (isNamedBy(ENTRIES[id], query) ? 100 : 1);
  const withAll = index.search(query, { boostDocument, combineWith: 'AND' });
  const found = withAll.length > 0 ? withAll : index.search(query, { boostDocument });
  return found.slice(0, LISTED).map(({ id }) => ENTRIES[id]);
}

const create = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};

/** The theme moves through these options with the arrow keys. */
function drawResult({ place, name, url }, i) {
  const href = document.documentElement.dataset.base + url;
  const text = create(
    'span',
    { className: 'text' },
    create('span', { className: 'parent' }, place),
    name,
  );
  const link = create('a', { href, tabIndex: -1 }, text);
  return create('li', { id: `search-result-${i}`, role: 'option', ariaSelected: 'false' }, link);
}

function start() {
  const [field, list, status] = ['input', 'results', 'status'].map((part) =>
    document.getElementById(`tsd-search-${part}`),
  );
  function draw() {
    const query = field.value.trim();
    const found = query ? find(query) : [];
    field.removeAttribute('aria-activedescendant');
    list.replaceChildren(...found.map(drawResult));
    status.textContent = query && found.length === 0 ? `Nothing was found for “${query}”.` : '';
  }
  field.addEventListener('input', draw);
  draw();
}

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start);
else start();
