// Missed obligations: which, how often, in which months and in which years.

const owed = row => `${row.obligation}${row.element === null ? '' : ` at ${nameOfId(row.element)}`}`;
const owedTitle = row => capitalised(owed(row).replace(/^the /, ''));
const isOwedByChosen = row =>
  chosen.reservoir === CASCADE || (indexOfId(row.element) >= 0 && isChosen(indexOfId(row.element)));
const isSameDuty = (one, other) => one.element === other.element && one.obligation === other.obligation;

/** The chosen dam's or group's own; if it has none, those elsewhere on the river. */
const ownOrAll = rows => (rows.some(isOwedByChosen) ? rows.filter(isOwedByChosen) : [...rows]);

/** Someone goes without a missed flow, while missed storage is only borrowed, so it comes last. */
function missedObligations() {
  const isStorage = row => row.obligation.endsWith('storage');
  return ownOrAll(rowsAt('shortfalls', seriesOf(), CASCADE)).sort(
    (one, other) => isStorage(one) - isStorage(other) || other.years - one.years,
  );
}

function worstMonth({ years_by_month: years }) {
  const most = largest(years);
  return `${fullMonth(years.indexOf(most))} (${counted(most, 'year')})`;
}

function missesSection(redraw) {
  const rows = missedObligations();
  if (rows.length === 0) {
    const unknown = headline().shortfall_years > 0 && !rowAt('headlines', seriesOf(), CASCADE).charted;
    return unknown ? [notEmbedded('missed obligations of this scenario')] : [];
  }
  const keyOf = row => `${row.obligation.replace(/^the /, '')}/${row.element ?? ''}`;
  const picker = choice(
    'Obligation',
    'obligation',
    rows.map(row => [keyOf(row), owedTitle(row)]),
    redraw,
  );
  const picked = rows.find(row => keyOf(row) === chosen.obligation);
  const { years } = rowAt('headlines', seriesOf(), CASCADE);
  return [
    lead(
      `${setting()}${rows.some(isOwedByChosen) ? '' : ' It misses nothing itself; these misses are elsewhere.'} These years stay in all figures.`,
    ),
    grid(missesPanel(rows, years)),
    el('div.choices', picker),
    grid(missesByMonthFigure(picked, years), missesByYearFigure(picked)),
  ];
}

function missesPanel(rows, years) {
  const missing = key => row => withUnit(row[key], row.unit);
  return panel(
    'full',
    'What is missed',
    'The amounts are those of the years that miss it. Storage counts by its deepest miss.',
    table(
      'shortfalls',
      [
        ['Obligation', '', owedTitle],
        ['Years', '', row => fixed(row.years)],
        ['Share of years', '', row => percent(row.years / years)],
        ['Most often in', '', worstMonth],
        ['Mean', '', missing('mean')],
        ['Most', '', missing('max')],
      ],
      rows,
    ),
  );
}

function missesByMonthFigure(row, years) {
  const counts = inStudyOrder(row.years_by_month);
  return figure(
    'misses-by-month',
    'half',
    `${owedTitle(row)}: by month`,
    `Of ${yearsText(seriesOf(), years)}.`,
    width => ({
      xAxis: monthAxis(study.first_month, width),
      yAxis: yAxis('Years that miss it', { minInterval: 1 }),
      series: [
        bars('', counts, {
          color: ORANGE,
          label: {
            show: true,
            position: 'top',
            color: INK,
            fontSize: 10,
            formatter: ({ value }) => (value ? fixed(value) : ''),
          },
          labelLayout: { hideOverlap: true },
        }),
      ],
      hover: ({ dataIndex: index }) => [
        monthsFrom(study.first_month)[index],
        ['Years that miss it', `${fixed(counts[index])} (${percent(counts[index] / years)})`],
      ],
    }),
  );
}

/** Every year of the record; of an ensemble, those whose schedules are in the page. */
function missesByYearFigure(duty) {
  const onRecord = chosen.source === 'historical';
  const years = onRecord
    ? rowAt('record', seriesOf(), CASCADE).year.map(year => ({ realization: 0, year }))
    : keptYears().filter(({ realization }) => realization > 0 && chosen.source === 'synthetic');
  const misses = rowsAt(onRecord ? 'record_misses' : 'year_misses', seriesOf(), CASCADE).filter(row =>
    isSameDuty(row, duty),
  );
  const title = `${owedTitle(duty)}: by year`;
  const which = onRecord
    ? 'Every year of the record.'
    : `Only the ${counted(years.length, 'synthetic year')} whose schedules are in this file; for all, export the table shortfalls.`;
  if (years.length === 0 || (onRecord && misses.length === 0)) {
    const record =
      !onRecord && seriesOf({ source: 'historical' }) ? 'Choose the record at the top for each of its years. ' : '';
    return (
      chosen.source !== 'average' &&
      panel('full', title, `${record}These are in the shortfalls table, and not in this file.`)
    );
  }
  if (misses.length === 0) return panel('full', title, `${which} None of them misses it.`);
  const cells = misses.flatMap(miss => {
    const column = years.findIndex(({ realization, year }) => realization === miss.realization && year === miss.year);
    return inStudyOrder(miss.missing)
      .map((amount, month) => [column, month, amount])
      .filter(([, , amount]) => amount > 0);
  });
  const most = largest(cells.map(([, , amount]) => amount));
  const months = monthsFrom(study.first_month);
  return figure('misses-by-year', 'half', title, `${which} The darkest month misses ${withUnit(most, duty.unit)}.`, {
    xAxis: categories(
      onRecord ? 'Year' : 'Realization / year',
      years.map(each => (onRecord ? each.year : `${each.realization}/${each.year}`)),
    ),
    yAxis: {
      ...categories('', months),
      inverse: true,
      axisLabel: { ...axisLabels(), interval: 0 },
      splitLine: { ...AXIS_LOOK.splitLine, show: true },
    },
    grid: { top: 8 },
    visualMap: { show: false, min: 0, max: most, inRange: { color: ['#f6c39a', '#8a3200'] } },
    series: [{ type: 'heatmap', data: cells }],
    trigger: 'item',
    hover: ({ value: [column, month, amount] }) => [
      `${yearName(years[column])}, ${months[month]}`,
      ['Missing', withUnit(amount, duty.unit)],
    ],
  });
}

/** Of one kept year, in every mode. */
const missesIn = ({ realization, year }) =>
  tables.year_misses
    .filter(row => row.realization === realization && row.year === year)
    .map(row => ({ ...row, ...allSeries[row.series] }))
    .filter(row => row.scenario === chosen.scenario);

function yearMissesPanel(year) {
  const rows = ownOrAll(missesIn(year));
  const month = (name, index) => [
    name,
    '',
    row => (inStudyOrder(row.missing)[index] > 0 ? significant(inStudyOrder(row.missing)[index], 3) : DASH),
  ];
  const columns = [
    ['Obligation', '', row => titled(owedTitle(row), row.unit)],
    ['Operated', '', row => MODES[row.mode].toLowerCase()],
    ...monthsFrom(study.first_month).map(month),
  ];
  return (
    rows.length > 0 && panel('full', `${yearName(year)}: what is missing`, null, table('year-misses', columns, rows))
  );
}
