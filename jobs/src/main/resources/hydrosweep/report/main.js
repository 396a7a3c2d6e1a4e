// Puts the sections together, and draws them again when a choice changes. A section with nothing to show is hidden.

const sections = [
  ['answer', 'Summary', answerSection],
  ['outlook', 'Outlook', outlookSection],
  ['firm', 'Firm energy', firmSection],
  ['economics', 'Present values', economicsSection],
  ['ladder', 'What to quote', ladderSection],
  ['scenarios', 'Scenarios', scenariosSection],
  ['annual', 'Annual energy', annualSection],
  ['projection', 'Projection', projectionSection],
  ['misses', 'Missed obligations', missesSection],
  ['months', 'Through the year', monthsSection],
  ['operation', 'Operation', operationSection],
  ['coordination', 'Coordination', coordinationSection],
  ['year', 'One year', yearSection],
  ['backcast', 'Backcast', backcastSection],
  ['generator', 'Synthetic inflows', generatorSection],
  ['network', 'The river', networkSection],
  ['cascade', 'Dams', reservoirsSection],
  ['provenance', 'Assumptions', provenanceSection],
].map(([id, title, build]) => {
  const element = document.querySelector('main').appendChild(withId(id, el('section')));
  const link = document.querySelector('nav').appendChild(Object.assign(el('a', title), { href: `#${id}` }));
  link.addEventListener('click', event => {
    event.preventDefault();
    element.scrollIntoView();
    writeAddress(element);
  });
  return { title, build, element, link };
});

function layOut() {
  markScrolling();
  drawCharts();
}

function fill(section) {
  const redraw = () => {
    fill(section);
    layOut();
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
  const reading = sectionInView();
  const top = reading?.getBoundingClientRect().top;
  document.getElementById('choices').replaceChildren(...pageChoices());
  document.getElementById('unmet').replaceChildren();
  sections.forEach(fill);
  layOut();
  if (reading && !reading.hidden) scrollBy(0, reading.getBoundingClientRect().top - top);
}

function openAddress() {
  const address = readAddress();
  drawPage();
  const unmet = unmetIn(address);
  const section = sections.find(({ element }) => element.id === address.get('section'));
  if (unmet.length > 0) {
    document
      .getElementById('unmet')
      .append(
        `The address asks for ${unmet.join(' and ')}, which this page does not have. It shows the choices above.`,
      );
  } else if (section) {
    section.element.scrollIntoView();
  }
}

let printing = false;
let unfolded = [];

addEventListener('beforeprint', () => {
  printing = true;
  unfolded = [...document.querySelectorAll('details:not([open], .long)')];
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
new ResizeObserver(() => requestAnimationFrame(() => printing || layOut())).observe(document.querySelector('header'));

document.getElementById('byline').append(` · run on ${study.started.slice(0, 10)}`);
addEventListener('hashchange', openAddress);
openAddress();
