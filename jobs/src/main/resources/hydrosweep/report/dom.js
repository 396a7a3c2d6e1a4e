// The page's building blocks. Text only ever becomes text nodes, so no name can turn into markup.

/** An element from a name such as div.panel.half. Children may be nested lists, and absent ones are passed over. */
function el(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const withId = (id, element) => Object.assign(element, { id });
const note = text => text && el('p.note', text);
const lead = text => el('p.lead', text);
const panel = (size, title, caption, ...content) => el(`div.panel.${size}`, el('h3', title), note(caption), content);

/** Lays panels out in rows, and widens a half that would stand alone. */
function grid(...panels) {
  const element = el('div.grid', panels);
  let alone = null;
  for (const each of [...element.children, null]) {
    const half = each?.classList.contains('half');
    if (alone && !half) alone.classList.replace('half', 'full');
    alone = half && !alone ? each : null;
  }
  return element.children.length > 0 && element;
}

/** A drop-down list of [value, label] options for one key of `chosen`. */
function choice(label, key, options, redraw) {
  const current = settle(key, options);
  const select = withId(
    `choose-${key}`,
    el(
      'select',
      options.map(([value, text]) => new Option(text, '', false, value === current)),
    ),
  );
  select.disabled = options.length < 2;
  select.addEventListener('change', () => {
    chosen[key] = options[select.selectedIndex][0];
    redraw();
    writeAddress();
    document.getElementById(select.id)?.focus({ preventScroll: true });
  });
  return el(select.disabled ? 'label.settled' : 'label', el('span', label), select);
}

/** Columns are [heading, unit, row => text]; the first names the row, and one with only dashes is left out. */
function table(id, columns, rows, isStrong = () => false) {
  const shown = columns.filter(([, , text], index) => index === 0 || rows.some(row => text(row) !== DASH));
  const head = el(
    'tr',
    shown.map(([heading, unit]) => el('th', heading, unit && el('small', unit))),
  );
  const body = rows.map(row =>
    el(
      isStrong(row) ? 'tr.strong' : 'tr',
      shown.map(([, , text], index) => el(index ? 'td' : 'th', text(row))),
    ),
  );
  return scrolling(withId(id, el('table', el('thead', head), el('tbody', body))));
}

/** A box that may be smaller than its content, and the line that then says so. */
const scrolling = (...content) => [el('div.scroll', content), el('p.more')];

function markScrolling() {
  const marks = [...document.querySelectorAll('.scroll')].map(box => [
    box.nextElementSibling,
    [box.scrollHeight > box.clientHeight + 1 && 'down ↓', box.scrollWidth > box.clientWidth + 1 && 'sideways →'].filter(
      Boolean,
    ),
  ]);
  for (const [line, ways] of marks) line.textContent = ways.length > 0 ? `Scroll ${ways.join(' and ')} for more` : '';
}

function pairs(id, rows) {
  return withId(
    id,
    el(
      'table.pairs',
      el(
        'tbody',
        rows.map(({ key, value }) => el('tr', el('th', key), el('td', value))),
      ),
    ),
  );
}

/** Stands in for what was left out to keep the file small. */
function notEmbedded(what, comesWithScenario = true) {
  if (!comesWithScenario) return el('p.omitted', `To keep this file small, it has no ${what}. The tables have them.`);
  return el(
    'p.omitted',
    `To keep this file small, it has no ${what}. The tables have them, and `,
    el('code', 'hydrosweep report DIR --scenario NAME'),
    ' makes a page that puts another scenario first.',
  );
}
