// One year's schedule in both modes, as in the figures of Karaeren's thesis.

/** The chosen scenario's years that have a schedule in the page, each with its rows. */
function keptYears() {
  const rows = tables.schedules.filter(row => allSeries[row.series]?.scenario === chosen.scenario);
  return [...grouped(rows, row => `${row.realization}/${row.year}`)]
    .map(([key, schedules]) => ({ key, realization: schedules[0].realization, year: schedules[0].year, schedules }))
    .sort((one, other) => one.realization - other.realization || one.year - other.year);
}

function yearName({ realization, year }) {
  if (realization > 0) return `Synthetic realization ${realization}, year ${year}`;
  return year === 0 ? 'The average year' : typedYear(year);
}

const totalOf = (year, mode) =>
  sum(year.schedules.filter(row => allSeries[row.series].mode === mode).map(row => row.total_mwh));

/** The years of the record that are most worth a look, the best to open with first. */
function notableYears(years) {
  const record = years.filter(each => each.realization === 0 && each.year > 0 && totalOf(each, chosen.mode) > 0);
  if (record.length < 2) return [];
  const best = (candidates, score) => [...candidates].sort((one, other) => score(other) - score(one))[0];
  const benefit = each => totalOf(each, 'cascade') / totalOf(each, 'single') - 1;
  const gaining = record.filter(
    each => known(benefit(each)) && benefit(each) > 1e-5 && !each.schedules.some(row => row.shortfall),
  );
  return [
    { year: best(gaining, benefit), why: 'greatest benefit in energy' },
    { year: best(record, each => -totalOf(each, chosen.mode)), why: 'least energy' },
    { year: best(record, each => totalOf(each, chosen.mode)), why: 'most energy' },
  ].filter(({ year }) => year);
}

function yearSection(redraw) {
  const years = keptYears();
  if (years.length === 0) return tables.schedules.length > 0 ? [notEmbedded('schedules of this scenario')] : [];
  const notable = notableYears(years);
  const asked = years.find(
    each =>
      each.realization === study.realization &&
      (study.year === null ? study.realization > 0 : each.year === study.year),
  );
  chosen.year ??= (asked ?? notable[0]?.year ?? years[0]).key;
  const missesAny = each => each.schedules.some(row => row.shortfall && allSeries[row.series].mode === chosen.mode);
  const label = each =>
    [
      yearName(each),
      ...notable.filter(({ year }) => year === each).map(({ why }) => why),
      missesAny(each) && 'with a miss',
    ]
      .filter(Boolean)
      .join(', ');
  const picker = choice(
    'Year',
    'year',
    years.map(each => [each.key, label(each)]),
    redraw,
  );
  const year = years.find(each => each.key === chosen.year);
  const byReservoir = grouped(
    year.schedules.map(row => ({ ...row, mode: allSeries[row.series].mode })),
    row => row.reservoir,
  );
  const [dams, more] = largestDams(
    [...byReservoir].map(([reservoir, schedules]) => ({ reservoir, schedules })).filter(dam => isChosen(dam.reservoir)),
  );
  const time = timeline(year.schedules[0], redraw);
  return [
    lead(
      `${hasForesight() ? 'The best schedule found' : 'The schedule'} for one year of scenario ${scenario().name}, ${OPERATORS[scenario().horizon]}.`,
    ),
    el('div.choices', picker, time.pickers),
    grid(
      yearPanel(year, byReservoir),
      yearMissesPanel(year),
      blockPowerFigure(year),
      dams.map(dam => scheduleFigures(year, dam, time)),
    ),
    note(more),
  ];
}

function yearPanel(year, byReservoir) {
  const energy = (rows, mode) => rows.find(row => row.mode === mode)?.total_mwh;
  const rows = [...byReservoir].map(([reservoir, schedules]) => ({
    reservoir,
    single: energy(schedules, 'single'),
    cascade: energy(schedules, 'cascade'),
  }));
  rows.push({
    reservoir: CASCADE,
    single: sum(rows.map(row => row.single)),
    cascade: sum(rows.map(row => row.cascade)),
  });
  const short = distinct(
    [...byReservoir.values()]
      .flat()
      .filter(row => row.shortfall)
      .map(row => MODES[row.mode].toLowerCase()),
  );
  const caption =
    short.length > 0
      ? `At the generators. Warning: this year misses an obligation when operated ${short.join(' and ')}, so these energies are not those of a year that meets all.`
      : 'At the generators.';
  return panel('full', `${yearName(year)}: energy by dam`, caption, benefitTable('year-benefit', rows, 'MWh'));
}
