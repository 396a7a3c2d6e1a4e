// One year's schedule in both modes, and the benefit of coordination by reservoir: the figures of Karaeren's thesis.

const MOST_RESERVOIRS_DRAWN = 12;

function coordinationSection() {
  const series = seriesOf({ mode: 'cascade' });
  const metrics = [
    ['net_energy_mwh', 'Net energy'],
    ['revenue', 'Revenue'],
  ].filter(([metric]) => comparison(series, CASCADE, 'single', metric));
  // With one year, its own table says the same.
  if (metrics.length === 0 || (headline().years === 1 && keptYears().length > 0)) return [];
  const compared = comparison(series, CASCADE, 'single', metrics[0][0]);
  const whole = coversAll(compared, CASCADE, series);
  const allYears = yearsText(series, rowAt('headlines', series, CASCADE).years);
  const panels = metrics.map(([metric, title]) => {
    const rows = [...damsAndGroupsOf(series), CASCADE]
      .map(reservoir => comparison(series, reservoir, 'single', metric))
      .filter(Boolean)
      .map(({ reservoir, reference, mean: [gain, low, high] }) => ({
        reservoir,
        single: reference,
        cascade: reference + gain,
        low,
        high,
        overall: whole ? null : overallDifference(series, seriesOf({ mode: 'single' }), reservoir, metric),
      }));
    return panel(
      'full',
      `${title} by dam`,
      null,
      benefitTable(`benefit-${metric}`, rows, metric === 'revenue' ? 'a year' : 'MWh a year'),
    );
  });
  return [
    lead(
      `Dam by dam, each plant is run for itself with what comes from above; as a cascade, ${hasForesight() ? 'the sum is maximised' : 'all are run together'}. Means in scenario ${scenario().name}, over ${whole ? allYears : `the ${fixed(compared.years)} of ${allYears}`} in which both meet every obligation.${whole ? '' : ' The last column covers all years, shortfalls included.'}`,
    ),
    grid(panels),
  ];
}

function benefitTable(id, rows, unit) {
  const decimals = Math.min(2, decimalsFor(largest(rows.map(row => row.cascade)), 5));
  const gain = value => signed(fixed(value, decimals), value);
  return table(
    id,
    [
      ['Dam', '', row => reservoirName(row.reservoir)],
      [MODES.single, unit, row => fixed(row.single, decimals)],
      [MODES.cascade, unit, row => fixed(row.cascade, decimals)],
      ['Benefit', unit, row => gain(row.cascade - row.single)],
      ['95% interval', unit, row => between(row.low, row.high, gain)],
      ['Benefit', 'share', row => change((row.cascade - row.single) / Math.abs(row.single))],
      ...(rows.some(row => row.overall) ? [['All years', 'share', row => change(row.overall?.share)]] : []),
    ],
    rows,
    row => row.reservoir === CASCADE,
  );
}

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
  const label = each =>
    [yearName(each), ...notable.filter(({ year }) => year === each).map(({ why }) => why)].join(', ');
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
  const reservoirs = [...byReservoir.keys()].filter(isChosen);
  return [
    lead(
      `${hasForesight() ? 'The best schedule found' : 'The schedule'} for one year of scenario ${scenario().name}${scenario().step === 'month' ? '' : ', summed by month'}.`,
    ),
    el('div.choices', picker),
    grid(
      yearPanel(year, byReservoir),
      blockPowerFigure(year),
      reservoirs
        .slice(0, MOST_RESERVOIRS_DRAWN)
        .map(reservoir => scheduleFigures(reservoir, byReservoir.get(reservoir))),
    ),
    reservoirs.length > MOST_RESERVOIRS_DRAWN &&
      note(`These are the first ${MOST_RESERVOIRS_DRAWN} dams; choose any other at the top.`),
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

function scheduleFigures(reservoir, schedules) {
  const rows = [...schedules].sort((one, other) => other.mode.localeCompare(one.mode));
  const first = rows[0].first_month;
  const scale = energyScale(largest(rows.flatMap(row => row.energy_mwh)));
  const asLine = (row, values) =>
    line(
      MODES[row.mode],
      values,
      row.mode === 'cascade' ? 0 : 1,
      row.mode === 'cascade' ? { symbolSize: 5 } : { symbol: 'emptyRect', symbolSize: 7 },
    );
  const asBars = (row, values) => bars(MODES[row.mode], values, row.mode === 'cascade' ? {} : HATCHED);
  const chart = (key, title, unit, draw, { convert = value => value, beside } = {}) =>
    figure(`year-${key}-${reservoir}`, 'third', `${reservoirName(reservoir)}: ${title.toLowerCase()}`, null, width => ({
      xAxis: monthAxis(first, width),
      yAxis: yAxis(
        `${title} (${unit})`,
        draw === asLine
          ? atLeastWide(
              rows.flatMap(row => row[key]),
              0.5,
            )
          : {},
      ),
      series: rows.map(row => draw(row, row[key].map(convert))),
      hover: ({ dataIndex: index }) => [
        monthsFrom(first)[index],
        ...rows.map(row => [MODES[row.mode], `${significant(convert(row[key][index]), 5)} ${unit}`]),
        ...(beside
          ? rows.map(row => [`${beside[1]}, ${MODES[row.mode].toLowerCase()}`, withUnit(row[beside[0]][index], 'hm³')])
          : []),
      ],
    }));
  return [
    chart('head_m', 'Net head', 'm', asLine, { beside: ['storage_hm3', 'End storage'] }),
    chart('turbine_hm3', 'Turbined volume', 'hm³', asBars, { beside: ['spill_hm3', 'Spill'] }),
    chart('energy_mwh', 'Energy', scale.unit, asBars, { convert: scale.of }),
  ];
}
