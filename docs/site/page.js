// What TypeDoc's own theme leaves undone, mostly for screen readers and keyboards.

/** Its headings skip levels, so each is given the one that follows from those above it. */
function levelHeadings(html) {
  const open = [];
  return html.replace(/<h([1-6])\b/g, (tag, level) => {
    while (open.at(-1) >= level) open.pop();
    const depth = open.push(level);
    return depth === Number(level) ? tag : `${tag} aria-level="${depth}"`;
  });
}

const SKIP_LINK = '<a class="skip-link" href="#content">Skip to the content</a>';

/** client.js makes this open the menu, and shows the note beside each table that is too wide. */
const MENU_BUTTON =
  '<button class="tsd-widget menu" id="tsd-toolbar-menu-trigger" aria-label="Menu" aria-expanded="false">';
const SCROLL_NOTE = '<p class="scroll-note" hidden>This table scrolls sideways →</p>';

export function finishPage(page) {
  const base = '../'.repeat(page.url.split('/').length - 1);
  page.contents = levelHeadings(page.contents)
    .replace(/href="(\.\.\/)*\{base\}/g, `href="${base}`)
    // Not every host, and no file system, takes a folder for its index.
    .replaceAll('href="../#', 'href="../index.html#')
    .replace('class="col-content"', '$& id="content" role="main" tabindex="-1"')
    .replace('<header class="tsd-page-toolbar">', `$&${SKIP_LINK}`)
    .replace(/<a [^>]*data-toggle="menu"[^>]*>(.*?)<\/a>/s, `${MENU_BUTTON}$1</button>`)
    .replace(/<td>(?=[^<]{24})/g, '<td class="prose">')
    .replaceAll('<table>', `${SCROLL_NOTE}$&`)
    .replace('class="col-sidebar"', '$& role="complementary"')
    .replace('<nav id="tsd-sidebar-links"', '$& aria-label="Other pages"')
    // A link inside a control cannot be reached.
    .replace(/<summary.*?<\/summary>/gs, (summary) => summary.replace(/<a\b.*?<\/a>/gs, ''))
    // What can scroll sideways on a phone must be within reach of the keyboard.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}
