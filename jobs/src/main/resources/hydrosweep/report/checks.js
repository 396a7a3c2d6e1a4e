// The synthetic inflows against the record.

const MONTHLY_CHECKS = [
  ['mean_hm3', 'Mean', 'hm³'],
  ['std_hm3', 'Standard deviation', 'hm³'],
  ['skew', 'Skew', ''],
  ['lag1_correlation', 'Correlation with the month before', ''],
];
const ANNUAL_CHECKS = {
  mean_hm3: 'Mean (hm³)',
  variation: 'Coefficient of variation',
  lag1_correlation: 'Correlation with the year before',
  driest_1_year_hm3: 'Driest year (hm³)',
  driest_3_years_hm3: 'Driest 3 years (hm³ a year)',
  driest_5_years_hm3: 'Driest 5 years (hm³ a year)',
};
const FLOWS = { total: 'Natural flow at the dam', local: 'Local inflow' };

function generatorSection(redraw) {
  if (tables.validation_scores.length === 0) return [];
  const owners = tables.validation_scores.map(row => row.scenario);
  const owner =
    [chosen.scenario, tables.scenarios.find(each => each.name === scenario().variant)?.id].find(id =>
      owners.includes(id),
    ) ?? owners[0];
  const score = tables.validation_scores.find(row => row.scenario === owner);
  const intro = withId(
    'validation-score',
    lead(
      `The record beside synthetic records of the same length, for the generator of scenario ${scenarioById.get(owner).name}, before any scaling. Over all sites and flows, ${fixed(score.in_band)} of ${fixed(score.figures)} figures (${percent(score.in_band / score.figures)}) lie in their 95% bands. That shows how well the generator reproduces the record, not that the record represents the future.`,
    ),
  );
  const own = tables.validation.filter(row => row.scenario === owner);
  if (own.length === 0) return [intro, notEmbedded('charts of this generator')];
  const picker = choice(
    'Flow',
    'flow',
    Object.entries(FLOWS).filter(([flow]) => own.some(row => row.flow === flow)),
    redraw,
  );
  const rows = own.filter(row => row.flow === chosen.flow);
  // Of several dams, the one with the most water.
  const [wettest] = rows
    .filter(row => row.period === 0 && row.statistic === 'mean_hm3' && isChosen(row.reservoir))
    .sort((one, other) => other.record - one.record || other.reservoir - one.reservoir);
  const reservoir = wettest?.reservoir;
  const atReservoir = rows.filter(row => row.reservoir === reservoir && row.other === null);
  return [
    intro,
    el('div.choices', picker),
    grid(
      MONTHLY_CHECKS.map(check => checkFigure(reservoir, atReservoir, check)),
      annualChecksPanel(reservoir, atReservoir),
      crossSiteFigure(rows),
    ),
    (!wettest || !score.has_pairs) &&
      notEmbedded(wettest ? 'correlations between sites' : 'charts of this dam’s inflows', false),
  ];
}

function checkFigure(reservoir, rows, [statistic, title, unit]) {
  const months = monthsFrom(study.first_month);
  const byMonth = months.map(name =>
    rows.find(row => row.statistic === statistic && row.period === MONTHS.indexOf(name) + 1),
  );
  if (!byMonth.some(Boolean)) return null;
  const [lows, medians, highs] = [0, 1, 2].map(part => byMonth.map(row => row?.band[part] ?? null));
  const records = byMonth.map(row => row?.record ?? null);
  return figure(`check-${statistic}`, 'half', `${reservoirName(reservoir)}: ${title.toLowerCase()}`, null, width => ({
    xAxis: monthAxis(study.first_month, width),
    yAxis: yAxis(`${title} (${unit || 'no unit'})`),
    series: [
      dots('Record', records),
      line('Synthetic median', medians, 0, { symbol: 'none' }),
      ...band('95% band', indices(months), lows, highs, OUTER_BAND),
    ],
    hover: ({ dataIndex: index }) => [
      months[index],
      ['Record', withUnit(records[index], unit)],
      ['Synthetic median', withUnit(medians[index], unit)],
      ['95% band', between(lows[index], highs[index], significant)],
    ],
  }));
}

function annualChecksPanel(reservoir, rows) {
  const annual = rows.filter(row => row.period === 0);
  const text = (row, value) => fixed(value, row.statistic.endsWith('hm3') ? decimalsFor(row.record, 3) : 2);
  return (
    annual.length > 0 &&
    panel(
      'half',
      `${reservoirName(reservoir)}: whole years`,
      null,
      table(
        'annual-checks',
        [
          ['Figure', '', row => ANNUAL_CHECKS[row.statistic] ?? row.statistic],
          ['Record', '', row => text(row, row.record)],
          ['95% band', '', row => between(row.band[0], row.band[2], value => text(row, value))],
          ['In band', '', row => (row.in_band ? 'yes' : 'NO')],
        ],
        annual,
      ),
    )
  );
}

function crossSiteFigure(rows) {
  const shown = rows.filter(row => row.other !== null && (isChosen(row.reservoir) || isChosen(row.other)));
  if (shown.length === 0) return null;
  const least = Math.min(0.9, Math.floor(10 * Math.min(...shown.flatMap(row => [row.record, row.band[1]]))) / 10);
  const extent = { min: least, max: 1, interval: (1 - least) / 5 };
  const points = inBand =>
    shown.filter(row => row.in_band === inBand).map(row => ({ value: [row.record, row.band[1]], row }));
  return figure(
    'check-cross-site',
    'half',
    'Correlation between sites',
    'A point for each pair and month. On the line, the two agree.',
    {
      xAxis: xAxis('Correlation in the record (no unit)', extent),
      yAxis: yAxis('Synthetic median (no unit)', extent),
      series: [
        dots('In its band', points(true), {
          color: BLUE,
          symbol: 'circle',
          symbolSize: 6,
          itemStyle: { opacity: 0.6 },
        }),
        dots('Outside', points(false)),
        line(
          '',
          [
            [least, least],
            [1, 1],
          ],
          4,
          { symbol: 'none', silent: true, lineStyle: { width: 1 } },
        ),
      ].filter(series => series.data.length > 0),
      trigger: 'item',
      hover: ({ data: { row } }) => [
        `${reservoirName(row.reservoir)} and ${reservoirName(row.other)}, ${MONTHS[row.period - 1]}`,
        ['Record', fixed(row.record, 3)],
        ['95% band', between(row.band[0], row.band[2], value => fixed(value, 3))],
      ],
    },
  );
}
