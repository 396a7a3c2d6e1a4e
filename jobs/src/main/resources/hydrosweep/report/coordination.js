// The benefit of coordination, dam by dam.

function coordinationSection() {
  const series = seriesOf({ mode: 'cascade' });
  const metrics = [
    ['net_energy_mwh', 'Net energy'],
    ['revenue', 'Revenue'],
  ].filter(([metric]) => comparison(series, CASCADE, 'single', metric));
  if (scenario().objective === 'revenue') metrics.reverse();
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
      `Dam by dam, each plant is run for itself with what comes from above; as a cascade, ${hasForesight() ? 'the sum is maximised' : 'all are run together'}. Means in scenario ${scenario().name}, over ${whole ? allYears : `the ${fixed(compared.years)} of ${allYears}`} in which both meet every obligation.${compared.years < rowAt('headlines', series, CASCADE).years / 2 ? ' So few years are not typical.' : ''}${whole ? '' : ' The last column covers all years, shortfalls included.'}`,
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
