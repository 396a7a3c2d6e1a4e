// Puts the sections together, and draws them again when a choice changes. A section with nothing to show is hidden.

const sections = [
  ['answer', 'Summary', answerSection],
  ['ladder', 'What to quote', ladderSection],
  ['annual', 'Annual energy', annualSection],
  ['months', 'Through the year', monthsSection],
  ['scenarios', 'Scenarios', scenariosSection],
  ['coordination', 'Benefit of coordination', coordinationSection],
  ['year', 'One year', yearSection],
  ['generator', 'Synthetic inflows', generatorSection],
  ['backcast', 'Backcast', backcastSection],
  ['cascade', 'Dams', reservoirsSection],
  ['network', 'Network', networkSection],
  ['provenance', 'Assumptions', provenanceSection],
].map(([id, title, build]) => {
  const element = document.querySelector('main').appendChild(withId(id, el('section')));
  const link = document.querySelector('nav').appendChild(Object.assign(el('a', title), { href: `#${id}` }));
  return { title, build, element, link };
});

function fill(section) {
  const redraw = () => {
    fill(section);
    drawCharts();
  };
  const content = section.build(redraw).filter(Boolean);
  section.element.replaceChildren(...(section === sections[0] ? [] : [el('h2', section.title)]), ...content);
  section.element.hidden = section.link.hidden = content.length === 0;
}

/** Each list offers only what the page has, given the choices before it. */
function pageChoices() {
  const among = (labels, key, rest) =>
    Object.entries(labels).filter(([value]) =>
      allSeries.some(series => series[key] === value && rest.every(other => series[other] === chosen[other])),
    );
  const scenarios = tables.scenarios.filter(({ id }) => allSeries.some(series => series.scenario === id));
  return [
    choice(
      'Scenario',
      'scenario',
      scenarios.map(({ id, name }) => [id, name]),
      drawPage,
    ),
    choice('Mode', 'mode', among(MODES, 'mode', ['scenario']), drawPage),
    choice('Years', 'source', among(SOURCES, 'source', ['scenario', 'mode']), drawPage),
    choice(
      tables.groups.length > 0 ? 'Dam or group' : 'Dam',
      'reservoir',
      [CASCADE, ...damsAndGroupsOf(seriesOf())].map(reservoir => [reservoir, reservoirName(reservoir)]),
      drawPage,
    ),
  ];
}

/** Keeps the section being read where it is, though those above it may change in height. */
function drawPage() {
  const reading =
    scrollY > 0
      ? sections.find(({ element }) => element.getBoundingClientRect().bottom > innerHeight / 3)?.element
      : null;
  const top = reading?.getBoundingClientRect().top;
  document.getElementById('choices').replaceChildren(...pageChoices());
  sections.forEach(fill);
  drawCharts();
  if (reading && !reading.hidden) scrollBy(0, reading.getBoundingClientRect().top - top);
}

let printing = false;
let unfolded = [];

addEventListener('beforeprint', () => {
  printing = true;
  unfolded = [...document.querySelectorAll('details:not([open])')];
  unfolded.forEach(details => {
    details.open = true;
  });
  drawCharts(true);
});
addEventListener('afterprint', () => {
  printing = false;
  unfolded.forEach(details => {
    details.open = false;
  });
  drawCharts();
});
new ResizeObserver(() => requestAnimationFrame(() => printing || drawCharts())).observe(
  document.querySelector('header'),
);

document.getElementById('byline').append(` · run on ${study.started.slice(0, 10)}`);
drawPage();
