// The embedded tables, and what the reader has chosen. A place is a series at an element, or at the whole cascade.

const CASCADE = -1;
const BASE = 0;
const MOST_YEARS_NAMED = 5;
const MOST_DAMS_DRAWN = 12;
const embedded = JSON.parse(document.getElementById('data').textContent);

/** Each table as a list of objects. A column that ends in [] refers to a shared list of numbers. */
const tables = Object.fromEntries(
  Object.entries(embedded.tables).map(([name, { columns, rows }]) => {
    const keys = columns.map(column => column.replace('[]', ''));
    const cell = (value, index) => [keys[index], keys[index] === columns[index] ? value : embedded.lists[value]];
    return [name, rows.map(row => Object.fromEntries(row.map(cell)))];
  }),
);

const study = tables.study[0];
const scenarioById = new Map(tables.scenarios.map(scenario => [scenario.id, scenario]));
const allSeries = tables.series.map((series, index) => ({ ...series, index }));

/** The page's own choices are scenario, mode, source and reservoir; sections keep theirs here too. */
const AT_FIRST = { scenario: study.scenario, mode: 'cascade', source: 'synthetic', reservoir: CASCADE };
const chosen = { ...AT_FIRST };

function grouped(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(row);
  }
  return groups;
}

const byPlace = new Map();

function rowsAt(table, series, reservoir) {
  if (!byPlace.has(table))
    byPlace.set(
      table,
      grouped(tables[table], row => `${row.series}/${row.reservoir}`),
    );
  return byPlace.get(table).get(`${series?.index}/${reservoir}`) ?? [];
}

const rowAt = (table, series, reservoir) => rowsAt(table, series, reservoir)[0];

/** The chosen series, or one that differs from it as given; undefined if the page has none. */
function seriesOf(changes = {}) {
  const { scenario, mode, source } = { ...chosen, ...changes };
  return allSeries.find(series => series.scenario === scenario && series.mode === mode && series.source === source);
}

function comparison(series, reservoir, against, metric) {
  return rowsAt('comparisons', series, reservoir).find(
    row => row.against === against && row.metric === metric && row.years > 0,
  );
}

/** What the headlines hold of the metrics that are compared. */
const FIGURES = {
  net_energy_mwh: (figures, part) => figures[part][0],
  revenue: figures => figures.revenue,
  spill_hm3: figures => figures.spill_hm3,
};

/** The difference between two series' own figures, over all the years of each; null if either lacks the figure. */
function overallDifference(series, reference, reservoir, metric, part = 'mean') {
  const [own, other] = [series, reference].map(each => rowAt('headlines', each, reservoir));
  const [ours, theirs] = [own, other].map(figures => figures && FIGURES[metric]?.(figures, part));
  return known(ours) && known(theirs) ? { amount: ours - theirs, share: (ours - theirs) / Math.abs(theirs) } : null;
}

/** Whether a comparison's years are all the years of each of some series. */
const coversAll = (row, reservoir, ...series) =>
  series.every(each => row?.years === rowAt('headlines', each, reservoir)?.years);

const scenario = () => scenarioById.get(chosen.scenario);
const hasForesight = () => ['year', 'continuous'].includes(scenario().horizon);
const headline = () => rowAt('headlines', seriesOf(), chosen.reservoir);
/** Where pumps use about as much as is made, the net energy says nothing of the other figures' size. */
const scaleOfHeadlines = (...rows) => energyScale(largest(rows.flatMap(row => [row.mean[0], row.pumping_mwh])));
const elementsOf = (series, kind) =>
  tables.reservoir_ids.map((_id, index) => index).filter(index => rowAt('headlines', series, index)?.kind === kind);
const reservoirsOf = series => elementsOf(series, 'reservoir');
const damsAndGroupsOf = series => [...reservoirsOf(series), ...elementsOf(series, 'group')];
const indexOfId = id => tables.reservoir_ids.findIndex(element => element.id === id);
const ofScenario = table => tables[table].filter(row => row.scenario === chosen.scenario);
const isDamChosen = () => headline().kind === 'reservoir';
const hasPumps = () => known(rowAt('headlines', seriesOf(), CASCADE).pumping_mwh);

/** Whether an element is the chosen one, or a part of it. */
const isChosen = reservoir =>
  chosen.reservoir === CASCADE ||
  chosen.reservoir === reservoir ||
  ofScenario('groups').some(
    row => indexOfId(row.element) === chosen.reservoir && indexOfId(row.reservoir) === reservoir,
  );
const chosenReservoirs = () => reservoirsOf(seriesOf()).filter(isChosen);

/** Of some rows, each of a dam, those with the most net energy, in their own order; and a note if any are left out. */
function largestDams(rows, most = MOST_DAMS_DRAWN) {
  const size = row => Math.abs(rowAt('headlines', seriesOf(), row.reservoir)?.mean[0] ?? 0);
  const kept = new Set([...rows].sort((one, other) => size(other) - size(one)).slice(0, most));
  const more = rows.length > most && `These are the ${most} dams with the most energy; choose any other at the top.`;
  return [rows.filter(row => kept.has(row)), more];
}

/** The type of a year of the record; undefined where years have none. */
const yearType = year =>
  rowsAt('year_types', seriesOf({ source: 'historical' }), CASCADE).find(row => row.year === year)?.type;

/** An element's name, with its id where two share a name. */
const reservoirNames = tables.reservoir_ids
  .map(
    ({ id }, reservoir) =>
      tables.reservoirs.find(row => row.reservoir === reservoir)?.name ??
      tables.junctions.find(row => row.element === id)?.name ??
      (tables.groups.some(row => row.element === id) ? `Group ${id}` : id),
  )
  .map((name, reservoir, names) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${tables.reservoir_ids[reservoir].id})`,
  );
const reservoirName = reservoir => (reservoir === CASCADE ? 'Whole cascade' : reservoirNames[reservoir]);
const nameOfId = id => (id === null ? DASH : (reservoirNames[indexOfId(id)] ?? id));

function yearsText(series, count) {
  if (series.source === 'average') return 'the average year';
  return series.source === 'synthetic' ? counted(count, 'synthetic year') : `${counted(count, 'year')} of the record`;
}

const operated = (mode = chosen.mode, { horizon } = scenario()) =>
  `operated ${MODES[mode].toLowerCase()} ${OPERATORS[horizon]}`;

/** Says what a section's figures belong to, so that a printed page stands alone. */
function setting(series = seriesOf(), reservoir = chosen.reservoir) {
  const years = rowAt('record', series, reservoir)?.year ?? [];
  const named = years.length > 0 && years.length <= MOST_YEARS_NAMED ? ` (${years.join(', ')})` : '';
  const count = rowAt('headlines', series, reservoir).years;
  return `${reservoirName(reservoir)}, scenario ${scenario().name}, ${operated(series.mode)}, over ${yearsText(series, count)}${named}.`;
}

/** Returns a choice among [value, label] options, falling back to the first if the earlier one is gone. */
function settle(key, options) {
  if (!options.some(([value]) => value === chosen[key])) chosen[key] = options[0][0];
  return chosen[key];
}

/** The value of a list by month, which begins in January, for each month of the study's year. */
const inStudyOrder = values => monthsFrom(study.first_month).map(name => values[MONTHS.indexOf(name)]);
