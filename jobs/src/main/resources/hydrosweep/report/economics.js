// Present values: what each scheme is worth over its life, and what it gains on what stands.

const worths = () =>
  tables.scenarios.flatMap(({ id, name }) =>
    rowsAt('economics', seriesOf({ scenario: id }), CASCADE).map(row => ({ ...row, id, name })),
  );
const hasGain = row => known(row.gain[0]) && row.reference !== row.name;

/** Of the chosen scenario; or, for one that a single best point is set against, of that point. */
function worthCard() {
  const all = chosen.reservoir === CASCADE ? worths() : [];
  const own = all.find(row => row.id === chosen.scenario);
  const best = all.filter(row => row.best && hasGain(row) && row.reference === scenario().name);
  const [title, figure, caption] =
    own && hasGain(own)
      ? ['Gain in present value', own.gain, `Against ${own.reference}`]
      : best.length === 1
        ? [
            'Best point’s gain',
            best[0].gain,
            `Present value at ${best[0].name.split('/').at(-1).replaceAll('=', ' = ')}`,
          ]
        : [
            'Net present value',
            own?.mean,
            own && `Mean over ${counted(own.life_years, 'year')} at ${givenPercent(own.rate)}`,
          ];
  if (!known(figure?.[0])) return null;
  const money = moneyScale(figure[0]);
  return card(
    'worth',
    title,
    money.text(figure[0]),
    money.unit,
    known(figure[1]) && rangeOf(figure, money.text),
    caption,
  );
}

function economicsSection() {
  const rows = worths();
  if (rows.length === 0) return [];
  const traces = chosen.source === 'synthetic' ? 'the synthetic traces' : 'the record as one trace';
  return [
    lead(
      `The whole cascade, operated ${MODES[chosen.mode].toLowerCase()}, on ${traces}. Only the inflows vary: prices and costs are taken as given.`,
    ),
    grid(gainFigure(rows.filter(hasGain)), worthsPanel(rows)),
  ];
}

function gainFigure(rows) {
  const money = moneyScale(largest(rows.map(row => row.gain[0])));
  const text = amount => signed(money.text(amount), amount);
  const references = distinct(rows.map(row => row.reference));
  return rankingFigure(
    'gains',
    `Mean gain in net present value against ${references.length === 1 ? references[0] : 'what stands'}, trace by trace`,
    titled('Gain', money.unit),
    rows.map(row => {
      const [value, low, high] = row.gain.map(money.of);
      const hover = [
        row.name,
        [`Against ${row.reference}`, `${text(row.gain[0])} ${money.unit}`],
        ['95% interval', rangeOf(row.gain, text)],
        ['Chance of a gain', percent(row.gaining)],
      ];
      return { name: row.name, value, low, high, text: text(row.gain[0]), hover };
    }),
  );
}

function worthsPanel(rows) {
  const money = moneyScale(largest(rows.flatMap(row => [row.mean[0], row.capital])));
  const gain = (row, amount) => (hasGain(row) ? signed(money.text(amount), amount) : DASH);
  const terms = row =>
    `${counted(row.traces, 'trace')} of ${counted(row.life_years, 'year')} at ${givenPercent(row.rate)}`;
  const [allTerms, references] = [rows.map(terms), rows.filter(hasGain).map(row => row.reference)].map(distinct);
  const advice = tables.findings.filter(finding => finding.topic === 'sizing').map(finding => finding.text);
  return panel(
    'full',
    'Net present value by scenario',
    [allTerms.length === 1 && `Over ${allTerms[0]}.`, ...advice].filter(Boolean).join(' '),
    table(
      'worths',
      [
        ['Scenario', '', row => row.name],
        ['Mean', money.unit, row => money.text(row.mean[0])],
        ['95% interval', money.unit, row => rangeOf(row.mean, money.text)],
        ['P90', money.unit, row => money.text(row.p90)],
        ['Above 0', 'chance', row => percent(row.positive)],
        ['Capital cost', money.unit, row => money.text(row.capital)],
        ['Mean gain', money.unit, row => gain(row, row.gain[0])],
        ['P90 of the gain', money.unit, row => gain(row, row.p90_gain)],
        ['A gain', 'chance', row => (hasGain(row) ? percent(row.gaining) : DASH)],
        ['Levelised cost', 'per MWh', row => significant(row.cost, 3)],
        ['Against', '', row => (references.length > 1 && hasGain(row) ? row.reference : DASH)],
        ['Over', '', row => (allTerms.length > 1 ? terms(row) : DASH)],
      ],
      rows,
      row => row.best,
    ),
  );
}
