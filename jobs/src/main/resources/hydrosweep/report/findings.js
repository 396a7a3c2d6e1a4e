// Warnings and notes. Those of the chosen scenario and of the whole study are in view, and each says whose it is.

const MOST_MISSES_NAMED = 3;

function findingItem({ level, text, scenario: owner }) {
  const whose = study.scenarios > 1 && (owner === null ? 'Whole study' : `Scenario ${owner}`);
  const label = [level === 'warning' && 'Warning', whose].filter(Boolean).join(' · ');
  return el(level === 'warning' ? 'li.warning' : 'li', label && el('span.owner', `${label}: `), el('span.text', text));
}

/** The run's own warning speaks of one series, and this of the one that is chosen. */
function chosenMisses() {
  const rows = missedObligations();
  if (rows.length === 0) return null;
  const named = rows
    .slice(0, MOST_MISSES_NAMED)
    .map(row => `${owed(row)} in ${counted(row.years, 'year')}, most often in ${worstMonth(row)}`);
  const more = rows.length > named.length ? `; and ${rows.length - named.length} more` : '';
  const years = yearsText(seriesOf(), rowAt('headlines', seriesOf(), CASCADE).years);
  const text = `Operated ${MODES[chosen.mode].toLowerCase()}, over ${years}, the cascade misses ${named.join('; ')}${more}.`;
  return withId('chosen-misses', findingItem({ level: 'warning', text, scenario: scenario().name }));
}

/** Where the choice misses nothing: the others that do. */
function otherMisses() {
  const others = allSeries.filter(series => rowAt('headlines', series, CASCADE)?.shortfall_years > 0);
  if (others.length === 0 || others.includes(seriesOf())) return null;
  const differences = series =>
    [
      series.mode !== chosen.mode && MODES[series.mode],
      series.source !== chosen.source && SOURCES[series.source],
    ].filter(Boolean);
  const shareOf = series => {
    const { shortfall_years: short, years } = rowAt('headlines', series, CASCADE);
    return `${percent(short / years)} of years`;
  };
  const nameOf = series =>
    titled(scenarioById.get(series.scenario).name, [...differences(series), shareOf(series)].join(', ').toLowerCase());
  const nearestFirst = [...others].sort((one, other) => differences(one).length - differences(other).length);
  const names = [...grouped(nearestFirst, series => series.scenario).values()].map(([nearest]) => nameOf(nearest));
  const more = names.length > MOST_MISSES_NAMED ? ', and more' : '';
  const text = `These years meet every obligation, but other choices miss some: ${names.slice(0, MOST_MISSES_NAMED).join(', ')}${more}.`;
  return withId('other-misses', findingItem({ level: 'warning', text, scenario: null }));
}

function findingsPanel() {
  const misses = chosenMisses() ?? otherMisses();
  const applies = ({ scenario: owner, topic }) =>
    [null, scenario().name].includes(owner) && !(misses && topic === 'shortfalls');
  const others = tables.findings.filter(finding => !applies(finding));
  const warnings = others.filter(finding => finding.level === 'warning').length;
  const folded = `${others.length} more from the whole run${warnings ? `, with ${counted(warnings, 'warning')}` : ''}`;
  return withId(
    'findings',
    panel(
      'half',
      'What to know',
      !tables.findings.some(finding => finding.level === 'warning') && 'The run gave no warnings.',
      scrolling(
        el('ul.findings', misses, tables.findings.filter(applies).map(findingItem)),
        others.length > 0 && el('details', el('summary', folded), el('ul.findings', others.map(findingItem))),
      ),
    ),
  );
}
