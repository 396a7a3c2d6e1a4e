// The first screen: the headline figures, the exceedance curve, and what a reader should know about them.

const LEVELS = [
  ['mean', 'Mean', 'Over all years'],
  ['p50', 'P50', 'Exceeded in 50% of years'],
  ['p90', 'P90', 'Exceeded in 90% of years'],
  ['p99', 'P99', 'Exceeded in 99% of years'],
];

/** So many fit in one row. Those that give way are in the sections' tables too. */
const MOST_CARDS = 7;
const SPARED_FIRST = ['p50', 'window-net_energy_mwh', 'coordination', 'p99'];

function answerSection() {
  const figures = headline();
  const scale = scaleOfHeadlines(figures);
  const all = [
    worthCard(),
    firmPowerCard(),
    calibratedCard(scale),
    revenueCard(figures),
    ...energyCards(figures, scale),
    ...windowCards(),
    dependableCard(figures),
    coordinationCard(),
  ];
  const cards = all.filter(Boolean);
  for (const id of SPARED_FIRST) {
    const index = cards.findIndex(each => each.id === `card-${id}`);
    if (cards.length > MOST_CARDS && index >= 0) cards.splice(index, 1);
  }
  if (cards.length < 6 && figures.pumping_mwh > 0) cards.push(pumpingCard(figures, scale));
  if (cards.length < 6) cards.push(spillCard(figures));
  return [
    lead(
      outlookPreface() +
        setting() +
        (figures.failed_years ? ` Left out: ${counted(figures.failed_years, 'failed year')}.` : ''),
    ),
    el('div.cards', cards),
    grid(exceedanceFigure(scale), findingsPanel()),
  ];
}

function card(id, title, value, unit, range, caption) {
  return withId(
    `card-${id}`,
    el(
      'div.card',
      el('h3', title),
      el('p.figure', el('span.value', value), ' ', el('span.unit', unit)),
      range && el('p.range', `95%: ${range}`),
      note(caption),
    ),
  );
}

function energyCards(figures, scale) {
  const unit = `${scale.unit} a year`;
  const level = ([key, title, caption]) => {
    const [value, low, high] = figures[key];
    return card(
      key,
      `${title} net energy`,
      scale.text(value),
      unit,
      known(low) && between(low, high, scale.text),
      caption,
    );
  };
  if (known(figures.p90[0])) return LEVELS.map(level);
  if (figures.years <= 1) {
    return [
      card('mean', 'Net energy', scale.text(figures.mean[0]), scale.unit, null, 'One year gives no P50, P90 or P99'),
    ];
  }
  const why = 'P50, P90 and P99 need 10 years that were not picked';
  return [
    level(LEVELS[0]),
    card('min', 'Lowest year', scale.text(figures.min), scale.unit, null, why),
    card('max', 'Highest year', scale.text(figures.max), scale.unit),
  ];
}

function revenueCard({ mean_revenue: [value, low, high] }) {
  if (scenario().objective !== 'revenue' || !known(value)) return null;
  const money = moneyScale(value);
  const caption = `Before losses and borrowed water${hasPumps() ? ', after pumping' : ''}`;
  return card(
    'revenue',
    'Mean revenue',
    money.text(value),
    perYear(money),
    known(low) && between(low, high, money.text),
    caption,
  );
}

const dependableCard = figures =>
  card(
    'firm',
    'Dependable power',
    significant(figures.firm_mw, 3),
    'MW',
    null,
    scenario().objective === 'firm' ? 'Reached in 95% of all years’ steps together' : 'Held for 95% of the time',
  );

const pumpingCard = (figures, scale) =>
  card(
    'pumping',
    'Pumping',
    scale.text(figures.pumping_mwh),
    `${scale.unit} a year`,
    null,
    'Already taken off net energy and power',
  );

function spillCard(figures) {
  const { energy } = tables.forgone_energies.find(({ volume }) => volume === 'spill_hm3');
  const worth = `Worth ${energyText(figures[energy])} in the turbines`;
  return card('spill', 'Spill', significant(figures.spill_hm3), 'hm³ a year', null, worth);
}

/** In what the scenario maximises. Firm power is compared for the whole cascade only. */
function coordinationCard() {
  const series = seriesOf({ mode: 'cascade' });
  const aim = { revenue: 'revenue', firm: 'firm_power_mw' }[scenario().objective];
  const row =
    comparison(series, chosen.reservoir, 'single', aim) ??
    comparison(series, chosen.reservoir, 'single', 'net_energy_mwh');
  if (!row) return null;
  const [gain, low, high] = row.mean;
  const amount =
    { revenue: `${significant(gain, 3)} a year`, firm_power_mw: `${significant(gain, 3)} MW` }[row.metric] ??
    `${energyText(gain)} a year`;
  const share = value => change(value / Math.abs(row.reference));
  return card(
    'coordination',
    'Gain by coordination',
    share(gain),
    signed(amount, gain),
    known(low) && between(low, high, share),
    `${{ revenue: 'Revenue', firm_power_mw: 'Power' }[row.metric] ?? 'Energy'}, vs. dam by dam${coverage(series, row)}`,
  );
}

/** The benefit leaves out the years with a shortfall, which are the dry ones, and over all years it can change sign. */
function coverage(series, row) {
  if (coversAll(row, chosen.reservoir, series)) return '';
  const overall = overallDifference(series, seriesOf({ mode: 'single' }), chosen.reservoir, row.metric);
  const { years } = rowAt('headlines', series, chosen.reservoir);
  return `${row.years < years / 2 ? '. Not typical: only' : ', in'} ${fixed(row.years)} of ${fixed(years)} years without a miss${overall ? `. All years: ${change(overall.share)}` : ''}`;
}

/** The value of a falling curve at x, between its points; null beyond them. */
function along({ x, y }, at) {
  const next = x.findIndex(value => value >= at);
  if (next < 0 || (next === 0 && x[0] > at)) return null;
  return x[next] === at
    ? y[next]
    : y[next - 1] + ((y[next] - y[next - 1]) * (at - x[next - 1])) / (x[next] - x[next - 1]);
}

function exceedanceFigure(scale) {
  const [ensemble, record] = ['synthetic', 'historical'].map(source =>
    rowAt('exceedance', seriesOf({ source }), chosen.reservoir),
  );
  if (!ensemble && !record) return null;
  const points = curve => zip(curve.x, curve.y.map(scale.of));
  const text = mwh => withUnit(scale.of(mwh), scale.unit);
  const marks = LEVELS.slice(1)
    .filter(([key]) => known(headline()[key][0]))
    .map(([key, name]) => ({ name, value: [Number(key.slice(1)), scale.of(headline()[key][0])] }));
  const label = {
    show: true,
    formatter: '{b}',
    position: [-20, 13],
    color: INK,
    fontWeight: 'bold',
    fontSize: 11,
    backgroundColor: '#fffc',
  };
  return figure(
    'exceedance',
    'half',
    'How often a year’s net energy is exceeded',
    `Net energy is what the generators make, less ${hasPumps() ? 'pumping, ' : ''}borrowed water and losses.`,
    {
      xAxis: xAxis('Years in which it is exceeded (%)', { min: 0, max: 100 }),
      yAxis: yAxis(`Net energy (${scale.unit} a year)`, { scale: true }),
      series: [
        ensemble && line(SOURCES.synthetic, points(ensemble), 0, { symbol: 'none', lineStyle: { width: 2.5 } }),
        record && dots(SOURCES.historical, points(record), { symbolSize: 7 }),
        dots('', marks, { color: INK, symbol: 'circle', symbolSize: 8, label, z: 5 }),
      ],
      hover: ({ value: [at] }) => [
        `Exceeded in ${significant(at, 3)}% of years`,
        ensemble && [SOURCES.synthetic, text(along(ensemble, at))],
        record && [SOURCES.historical, text(along(record, at))],
      ],
    },
  );
}
