// The outlook: the months ahead, from today's storages and today's river.

const outlookSeries = () => seriesOf({ source: 'synthetic' });
const outlookYears = (metric, reservoir = chosen.reservoir) =>
  rowsAt('outlook_years', outlookSeries(), reservoir).filter(row => row.metric === metric);
const outlookMonths = metric => rowAt(`outlook_${metric}`, outlookSeries(), chosen.reservoir);

function outlookPreface() {
  const [first] = outlookYears('net_energy_mwh', CASCADE);
  return first && chosen.source === 'synthetic' ? `Outlook from ${monthName(first.month)}. ` : '';
}

function outlookSection() {
  const [first] = outlookYears('net_energy_mwh', CASCADE);
  if (!first) return [];
  const energy = outlookMonths('net_energy_mwh');
  if (!energy) return [notEmbedded('outlook for this choice')];
  const scale = energyScale(largest(outlookYears('net_energy_mwh').map(row => row.mean)));
  const revenue = outlookMonths('revenue');
  const volume = { ...PLAIN_SCALE, unit: 'hm³' };
  return [
    lead(`From ${monthName(first.month)}. ${setting(outlookSeries())} P90 is exceeded in 90% of the realizations.`),
    grid(
      fanFigure('net_energy_mwh', 'Net energy', null, scale),
      fanFigure('storage_hm3', 'Storage', 'At the month’s end.', volume, { scale: true }),
      revenue && fanFigure('revenue', 'Revenue', 'Before losses.', moneyScale(largest(revenue.mean))),
      fanFigure('inflow_hm3', 'Local inflow', null, volume),
      chancesFigure(),
      outlookPanel(energy, scale),
    ),
  ];
}

function fanFigure(metric, title, caption, scale, axis = {}) {
  const row = outlookMonths(metric);
  if (!row?.mean.some(known)) return null;
  const of = key => row[key].map(scale.of);
  const at = indices(row.month);
  return figure(`outlook-${metric}`, 'half', title, caption, {
    xAxis: categories('', row.month.map(monthName)),
    yAxis: yAxis(titled(title, scale.unit), axis),
    series: [
      line('Mean', of('mean')),
      ...band('P90 to P10', at, of('p90'), of('p10'), OUTER_BAND),
      ...band('P75 to P25', at, of('p75'), of('p25'), INNER_BAND),
    ],
    hover: ({ dataIndex: index }) => [
      monthName(row.month[index]),
      ...['p10', 'p50', 'mean', 'p90'].map(key => [capitalised(key), withUnit(of(key)[index], scale.unit)]),
    ],
  });
}

function chancesFigure() {
  const [spill, shortfall] = ['spill_hm3', 'shortfall'].map(outlookMonths);
  if (!spill || !shortfall || largest([...spill.chance, ...shortfall.chance]) === 0) return null;
  return figure('outlook-chances', 'half', 'Chance of spill and of a shortfall', 'Spill is that beyond what is owed.', {
    xAxis: categories('', spill.month.map(monthName)),
    yAxis: yAxis('Realizations (%)'),
    series: [bars('Spill', spill.chance.map(inPercent)), bars('Shortfall', shortfall.chance.map(inPercent), HATCHED)],
    hover: ({ dataIndex: index }) => [
      monthName(spill.month[index]),
      ['Spill', percent(spill.chance[index])],
      ['Shortfall', percent(shortfall.chance[index])],
    ],
  });
}

function outlookPanel(energy, scale) {
  const ofMonth = (month, index) => ({
    name: monthName(month),
    of: (metric, key) => outlookMonths(metric)?.[key][index],
  });
  const rows = outlookYears('net_energy_mwh').flatMap(({ month: first }, year) => [
    ...energy.month.map(ofMonth).slice(12 * year, 12 * year + 12),
    { name: `Year from ${monthName(first)}`, isYear: true, of: (metric, key) => outlookYears(metric)[year]?.[key] },
  ]);
  const decimals = decimalsFor(largest(rows.map(row => row.of('storage_hm3', 'mean'))), 3);
  const levels = ['mean', 'p90', 'p50', 'p10'];
  return panel(
    'full',
    'Month by month',
    'Exceedance levels do not add up over months. Borrowed water is charged to the year, and to no month.',
    table(
      'outlook-table',
      [
        ['Month', '', row => row.name],
        ...levels.map(key => [
          `${capitalised(key)} net energy`,
          scale.unit,
          row => scale.text(row.of('net_energy_mwh', key)),
        ]),
        ...levels
          .slice(1)
          .map(key => [`${capitalised(key)} storage`, 'hm³', row => fixed(row.of('storage_hm3', key), decimals)]),
        ['Spill', 'chance', row => percent(row.of('spill_hm3', 'chance'))],
        ['Shortfall', 'chance', row => percent(row.of('shortfall', 'chance'))],
      ],
      rows,
      row => row.isYear,
    ),
  );
}
