// Whole years: each reservoir's figures, the record, power duration, and how often targets are met.

const TAILS = {
  worst_10_percent_mean: 'Mean of the worst 10% of years',
  worst_5_percent_mean: 'Mean of the worst 5% of years',
  p90_of_10_year_means: 'P90 of 10-year means',
};

function annualSection() {
  const scale = scaleOfHeadlines(headline());
  return [
    lead(setting()),
    grid(reservoirsPanel(), recordFigure(scale), durationFigure(), riskPanel(scale), yearTypesPanel()),
    !headline().charted && notEmbedded('charts for this choice'),
  ];
}

function reservoirsPanel() {
  const series = seriesOf();
  const rows = [CASCADE, ...damsAndGroupsOf(series)].map(reservoir => rowAt('headlines', series, reservoir));
  const scale = energyScale(largest(rows.map(row => row.mean[0])));
  const unit = `${scale.unit} a year`;
  const level = key => row => scale.text(row[key][0]);
  const range = key => row => rangeOf(row[key], scale.text);
  const decimalsOf = (key, digits) => decimalsFor(largest(rows.map(row => row[key])), digits);
  const quantity = (key, digits) => row => fixed(row[key], decimalsOf(key, digits));
  const caption = [
    known(rows[0].p90[0]) &&
      'The dams’ exceedance levels and dependable powers do not add up to the cascade’s: their lows need not coincide.',
    ofScenario('reservoirs').length > reservoirsOf(series).length && 'Only the largest dams are in this file.',
    hasPumps() && 'Net energy, power and revenue are net of pumping, which is charged to the dam that is filled.',
  ]
    .filter(Boolean)
    .join(' ');
  return panel(
    'full',
    'Net energy by dam',
    caption,
    table(
      'reservoir-energy',
      [
        ['Dam', '', row => reservoirName(row.reservoir)],
        ['Mean', unit, level('mean')],
        ['95% interval', unit, range('mean')],
        ['P50', unit, level('p50')],
        ['P90', unit, level('p90')],
        ['95% interval', unit, range('p90')],
        ['P99', unit, level('p99')],
        ['Pumping', unit, row => scale.text(row.pumping_mwh)],
        ['Dependable power', 'MW', quantity('firm_mw', 3)],
        ['Capacity factor', 'mean', row => percent(rowAt('capacity_factors', series, row.reservoir)?.mean)],
        ['Spill', 'hm³ a year', quantity('spill_hm3', 4)],
        ['Revenue', 'a year, before losses', quantity('revenue', 4)],
        ['Net revenue', 'a year', quantity('net_revenue', 4)],
      ],
      rows,
      row => row.reservoir === chosen.reservoir,
    ),
  );
}

function recordFigure(scale) {
  const series = seriesOf({ source: 'historical' });
  const record = rowAt('record', series, chosen.reservoir);
  if (!record || record.year.length < 2) return null;
  const water = rowAt('record_water', series, CASCADE);
  const figures = rowAt('headlines', series, chosen.reservoir);
  const energies = short =>
    record.net_energy_mwh.map((mwh, index) => (water.shortfall[index] === short ? scale.of(mwh) : null));
  const level = (name, mwh, type) =>
    known(mwh) &&
    line(
      `${name} of the record`,
      record.year.map(() => scale.of(mwh)),
      4,
      { symbol: 'none', lineStyle: { width: 1.5, type } },
    );
  const failed = record.year.filter((_year, index) => !known(record.net_energy_mwh[index]));
  return figure(
    'record',
    'full',
    'The record, year by year',
    `A year is named after the calendar year in which it ends.${failed.length ? ` Failed: ${failed.join(', ')}.` : ''}`,
    {
      xAxis: categories('Year', record.year),
      yAxis: yAxis(`Net energy (${scale.unit})`),
      series: [
        bars('Net energy', energies(0), { stack: 'year', color: '#5fa5d1' }),
        water.shortfall.includes(1) &&
          bars('With a miss anywhere on the river', energies(1), { stack: 'year', ...HATCHED }),
        level('Mean', figures.mean[0], 'solid'),
        level('P90', figures.p90[0], 'dashed'),
      ],
      hover: ({ dataIndex: index }) => [
        `${typedYear(record.year[index])}${water.shortfall[index] ? ', with a shortfall' : ''}`,
        ['Net energy', withUnit(scale.of(record.net_energy_mwh[index]), scale.unit)],
        ['Inflow to the cascade', withUnit(water.inflow_hm3[index], 'hm³')],
      ],
    },
  );
}

const typedYear = year => (yearType(year) ? `${year} (${yearType(year)})` : String(year));

function yearTypesPanel() {
  const types = [...grouped(rowsAt('year_types', seriesOf({ source: 'historical' }), CASCADE), row => row.type)];
  const rows = types.map(([type, years]) => ({
    key: `${type}: ${counted(years.length, 'year')}`,
    value: years.map(row => row.year).join(', '),
  }));
  return (
    rows.length > 0 &&
    panel(
      'full',
      'Types of year in the record',
      'A year’s type is taken as known from its start.',
      pairs('year-types', rows),
    )
  );
}

function durationFigure() {
  const curves = distinct([chosen.mode, ...Object.keys(MODES)])
    .map(mode => ({ mode, ...rowAt('power_duration', seriesOf({ mode }), chosen.reservoir) }))
    .filter(curve => curve.x);
  if (curves.length === 0) return null;
  const label = {
    show: true,
    formatter: 'Dependable',
    position: 'top',
    align: 'right',
    color: INK,
    fontWeight: 'bold',
    fontSize: 11,
  };
  return figure(
    'duration',
    'half',
    'Power duration',
    `Mean power in each ${scenario().step}${hasPumps() ? ', net of pumping' : ''}.`,
    {
      xAxis: xAxis('Time for which it is reached (%)', { min: 0, max: 100 }),
      yAxis: yAxis('Power (MW)'),
      series: [
        ...curves.map(({ mode, x, y }) => line(MODES[mode], zip(x, y), mode === 'cascade' ? 0 : 1, { symbol: 'none' })),
        dots('', [[95, headline().firm_mw]], { color: INK, symbol: 'circle', symbolSize: 8, label }),
      ],
      hover: ({ value: [at] }) => [
        `For ${at}% of the time`,
        ...curves.map(curve => [MODES[curve.mode], withUnit(along(curve, at), 'MW')]),
      ],
    },
  );
}

function riskPanel(scale) {
  const figures = headline();
  if (figures.years < 2) return null;
  const energy = mwh => `${scale.text(mwh)} ${scale.unit}`;
  const rows = [
    ['Highest year', energy(figures.max)],
    ['Lowest year', energy(figures.min)],
    ...rowsAt('tails', seriesOf(), chosen.reservoir)
      .filter(row => known(row.value))
      .map(row => [TAILS[row.figure], energy(row.value)]),
    [
      chosen.reservoir === CASCADE ? 'Years with a miss' : 'Years with a miss of its own',
      `${fixed(figures.shortfall_years)} of ${fixed(figures.years)}`,
    ],
    ...tables.forgone_energies.map(({ energy: key, volume_label: volume }) => [
      `Worth of the ${volume.toLowerCase()} in the turbines`,
      `${energyText(figures[key])} a year`,
    ]),
    ...rowsAt('targets', seriesOf(), chosen.reservoir).flatMap(targetRows),
  ];
  return panel(
    'half',
    'Bad years and targets',
    null,
    table(
      'risk',
      [
        ['Figure', '', row => row[0]],
        ['Value', '', row => row[1]],
      ],
      rows.filter(row => row[1] !== DASH),
    ),
  );
}

function targetRows(target) {
  const period = target.kind === 'energy' ? 'year' : scenario().step;
  const name = `${capitalised(target.kind)} target`;
  return [
    [`${name}: ${period}s that meet it`, percent(target.reliability)],
    ...(target.longest_run > 0
      ? [
          [`${name}: mean deficit of a miss`, percent(target.vulnerability)],
          [`${name}: misses followed by a recovery`, percent(target.resilience)],
          [`${name}: most misses in a row`, counted(target.longest_run, period)],
        ]
      : []),
  ];
}
