// The years of a loan: each by itself, and the means of several in a row.

/** With fewer, a P99 lies between the two lowest values. */
const FEWEST_FOR_P99 = 100;

const USUAL_WINDOW_YEARS = 10;

const PROJECTED = {
  net_energy_mwh: ['Net energy', energyScale],
  net_revenue: ['Net revenue', moneyScale],
};

/** None if the study has only the usual one. */
function longestWindow(metric) {
  const rows = rowsAt('windows', seriesOf(), chosen.reservoir).filter(
    row => row.metric === metric && known(row.p90[0]),
  );
  return rows.some(row => row.years !== USUAL_WINDOW_YEARS) && rows.at(-1);
}

function windowCards() {
  return Object.entries(PROJECTED).map(([metric, [title, scaleFor]]) => {
    const { years, p90 } = longestWindow(metric) || {};
    if (!years) return null;
    const scale = scaleFor(p90[0]);
    const range = known(p90[1]) && rangeOf(p90, scale.text);
    return card(
      `window-${metric}`,
      `P90 over ${counted(years, 'year')}`,
      scale.text(p90[0]),
      perYear(scale),
      range,
      `Of the mean ${title.toLowerCase()}`,
    );
  });
}

function projectionSection() {
  const metrics = Object.keys(PROJECTED);
  const panels = grid(metrics.map(projectionFigure), windowsPanel(), yearsPanel());
  const uncalibrated = rowAt('calibrated', seriesOf(), CASCADE) ? ' These figures are not calibrated.' : '';
  return panels ? [lead(`${setting()}${uncalibrated}`), panels] : [];
}

const levelsOf = row =>
  LEVELS.filter(([key]) => row[key].some(known) && (key !== 'p99' || Math.min(...row.count) >= FEWEST_FOR_P99));

function projectionFigure(metric) {
  const row = rowAt(`projected_${metric}`, seriesOf(), chosen.reservoir);
  if (!row || row.year.length < 2 || !row.mean.some(known)) return null;
  const [title, scaleFor] = PROJECTED[metric];
  const scale = scaleFor(largest(row.mean));
  const count = Math.min(...row.count);
  const levels = levelsOf(row);
  const caption = `Each year has one value from each of ${counted(count, 'realization')}, so it jumps by chance.${scenario().horizon === 'year' ? '' : ' The first years also fill or draw down the start storage.'}`;
  return figure(`projection-${metric}`, 'half', `${title}, year by year`, caption, {
    xAxis: categories('Year that it ends in', row.year),
    yAxis: yAxis(titled(title, scale.unit), { scale: true }),
    series: levels.map(([key, name], nth) =>
      line(name, row[key].map(scale.of), nth, row.year.length > 30 ? { symbol: 'none' } : {}),
    ),
    hover: ({ dataIndex: index }) => [
      String(row.year[index]),
      ...levels.map(([key, name]) => [name, withUnit(scale.of(row[key][index]), scale.unit)]),
    ],
  });
}

/** For a study with windows of its own, which is that of a loan. */
function yearsPanel() {
  const rows = Object.keys(PROJECTED).map(metric => [
    metric,
    rowAt(`projected_${metric}`, seriesOf(), chosen.reservoir),
  ]);
  const [[, first]] = rows;
  if (!first || !longestWindow('net_energy_mwh')) return null;
  const columns = rows
    .filter(([, row]) => row)
    .flatMap(([metric, row]) => {
      const [title, scaleFor] = PROJECTED[metric];
      const scale = scaleFor(largest(row.mean));
      return levelsOf(row).map(([key, name]) => [
        `${name} ${title.toLowerCase()}`,
        scale.unit,
        index => scale.text(row[key][index]),
      ]);
    });
  const year = ['Year', '', index => String(first.year[index])];
  return panel(
    'full',
    'Each year',
    'Do not add the years’ P90s up.',
    table('projected-years', [year, ...columns], indices(first.year)),
  );
}

function windowsPanel() {
  const all = rowsAt('windows', seriesOf(), chosen.reservoir).filter(row => known(row.p90[0]));
  const rows = all.map(row => {
    const [title, scaleFor] = PROJECTED[row.metric];
    const scale = scaleFor(all.find(first => first.metric === row.metric).p50[0]);
    return { ...row, scale, name: titled(title, perYear(scale)) };
  });
  return (
    rows.length > 0 &&
    panel(
      'full',
      'Means of years in a row',
      'For a loan as a whole, in which good years make up for bad ones.',
      table(
        'windows',
        [
          ['Figure', '', row => row.name],
          ['Years', '', row => fixed(row.years)],
          ['P50', '', row => row.scale.text(row.p50[0])],
          ['P90', '', row => row.scale.text(row.p90[0])],
          ['95% interval', '', row => rangeOf(row.p90, row.scale.text)],
          ['P99', '', row => row.scale.text(row.p99[0])],
          ['95% interval', '', row => rangeOf(row.p99, row.scale.text)],
        ],
        rows,
      ),
    )
  );
}
