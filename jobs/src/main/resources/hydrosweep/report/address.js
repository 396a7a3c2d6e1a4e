// Every choice stands in the page's address, by name, so that a view can be reloaded or handed on.

/** What the reader has clicked in legends: whether a series is shown, by its chart's id and its name. */
const legendChoices = new Map();

/** The choices that are not text already: the key in the address, and the ways there and back. */
const SPELLINGS = {
  scenario: ['scenario', id => scenarioById.get(id).name, name => tables.scenarios.find(row => row.name === name)?.id],
  reservoir: [
    'dam',
    reservoir => tables.reservoir_ids[reservoir]?.id ?? '',
    id => (id === '' ? CASCADE : indexOfId(id) < 0 ? undefined : indexOfId(id)),
  ],
};

function spelledChoices() {
  return Object.entries(chosen).map(([key, value]) =>
    Object.hasOwn(SPELLINGS, key) ? [SPELLINGS[key][0], SPELLINGS[key][1](value)] : [key, value],
  );
}

/** The section that the reader is in; none at the top. */
const sectionInView = () =>
  scrollY > 0
    ? [...document.querySelectorAll('section')].find(each => each.getBoundingClientRect().bottom > innerHeight / 3)
    : null;

function writeAddress(section = sectionInView()) {
  const address = new URLSearchParams(spelledChoices());
  for (const [series, shown] of legendChoices) address.append(shown ? 'show' : 'hide', series);
  if (section) address.set('section', section.id);
  history.replaceState(null, '', `#${address}`);
}

/** Takes the choices from the address, and returns it. A bare word is a section. */
function readAddress() {
  const text = location.hash.slice(1);
  const address = new URLSearchParams(text.includes('=') ? text : `section=${text}`);
  for (const key of Object.keys(chosen)) delete chosen[key];
  Object.assign(chosen, AT_FIRST);
  legendChoices.clear();
  for (const [key, value] of address) {
    const [own, [, , read] = []] = Object.entries(SPELLINGS).find(([, [spelled]]) => spelled === key) ?? [key];
    if (key === 'show' || key === 'hide') legendChoices.set(value, key === 'show');
    else if (key !== 'section') chosen[own] = read ? read(value) : value;
  }
  return address;
}

/** Once the page is drawn: what an address asked for, and did not get. */
function unmetIn(address) {
  return spelledChoices()
    .filter(([key, value]) => address.has(key) && address.get(key) !== value)
    .map(([key]) => `${key} “${address.get(key)}”`);
}
