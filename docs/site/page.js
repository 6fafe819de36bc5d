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

export function finishPage(page) {
  const base = '../'.repeat(page.url.split('/').length - 1);
  page.contents = levelHeadings(page.contents)
    .replace(/href="(\.\.\/)*\{base\}/g, `href="${base}`)
    // Not every host, and no file system, takes a folder for its index.
    .replaceAll('href="../#', 'href="../index.html#')
    .replace('class="col-content"', '$& role="main"')
    .replace('class="col-sidebar"', '$& role="complementary"')
    .replace('<nav id="tsd-sidebar-links"', '$& aria-label="Other pages"')
    // A link inside a control cannot be reached.
    .replace(/<summary.*?<\/summary>/gs, (summary) => summary.replace(/<a\b.*?<\/a>/gs, ''))
    // What can scroll sideways on a phone must be within reach of the keyboard.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}
