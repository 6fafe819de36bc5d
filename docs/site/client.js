// Runs in each page of the site.

const root = document.documentElement;
const trigger = document.getElementById('tsd-toolbar-menu-trigger');
const menu = document.querySelector('.col-sidebar');

const isOpen = () => root.classList.contains('has-menu');

function setOpen(open) {
  root.classList.toggle('has-menu', open);
  trigger.setAttribute('aria-expanded', open);
  if (open) menu.querySelector('a, summary').focus();
}

// TypeDoc's own menu opens only under a pointer.
trigger.addEventListener('click', () => setOpen(!isOpen()));
addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape' || !isOpen()) return;
  setOpen(false);
  trigger.focus();
});
for (const type of ['pointerdown', 'focusin']) {
  addEventListener(type, ({ target }) => {
    if (target instanceof Node && !menu.contains(target) && !trigger.contains(target))
      setOpen(false);
  });
}
menu.addEventListener('click', ({ target }) => target.closest('a') && setOpen(false));

// A phone shows no scroll bar, so a table that is cut off says so.
const observer = new ResizeObserver((entries) => {
  for (const { target: table } of entries) {
    table.previousElementSibling.hidden = table.scrollWidth <= table.clientWidth;
  }
});
for (const note of document.querySelectorAll('.scroll-note')) {
  observer.observe(note.nextElementSibling);
}
