// Scenarios against the base, year by year on the same inflows: a chart of the named ones, and a table of all.

/** What can be compared: the comparisons' metric, which of its differences, and its name. */
const MEASURES = {
  mean: { metric: 'net_energy_mwh', part: 'mean', name: 'Mean net energy' },
  p90: { metric: 'net_energy_mwh', part: 'p90', name: 'P90 net energy' },
  revenue: { metric: 'revenue', part: 'mean', name: 'Mean revenue', unit: 'a year' },
  firm: { metric: 'firm_power_mw', part: 'mean', name: 'Mean of each year’s lowest power', unit: 'MW' },
  spill: { metric: 'spill_hm3', part: 'mean', name: 'Mean spill', unit: 'hm³ a year' },
};

/** The measure of what the study maximises. */
const OBJECTIVE = { revenue: 'revenue', firm: 'firm' }[scenarioById.get(BASE).objective] ?? 'mean';

const hasOtherYears = id => {
  const [own, base] = [id, BASE].map(scenario => seriesOf({ scenario }));
  const shared = comparison(own, chosen.reservoir, 'base', 'net_energy_mwh');
  const shown = [own, base].every(series => rowAt('headlines', series, chosen.reservoir));
  return id !== BASE && shown && !coversAll(shared, chosen.reservoir, own, base);
};

/**
 * A scenario's change in a measure, as shares of the base and in its unit; null if it has none. It is always the change
 * of the figure shown, so on other years than the base's it is not paired, and has no interval.
 */
function difference(id, key) {
  const { metric, part, unit } = MEASURES[key];
  const [own, base] = [id, BASE].map(scenario => seriesOf({ scenario }));
  const worded = amount => signed(unit ? withUnit(amount, unit) : `${energyText(amount)} a year`, amount);
  if (hasOtherYears(id)) {
    const overall = overallDifference(own, base, chosen.reservoir, metric, part);
    return overall && { share: overall.share, amount: worded(overall.amount) };
  }
  const row = comparison(own, chosen.reservoir, 'base', metric);
  if (!row?.[part]) return null;
  const reference = part === 'p90' ? rowAt('headlines', base, chosen.reservoir)?.p90[0] : row.reference;
  const [share, low, high] = row[part].map(value => (known(value) && reference ? value / Math.abs(reference) : null));
  return { share, low, high, amount: worded(row[part][0]) };
}

/** A scenario's years and, where they are not the base's, the paired change in those that both have. */
function yearsCompared({ id, years }) {
  if (!hasOtherYears(id)) return fixed(years);
  const shared = comparison(seriesOf({ scenario: id }), chosen.reservoir, 'base', 'net_energy_mwh');
  return shared
    ? `${fixed(years)}; ${change(shared.mean[0] / Math.abs(shared.reference))} in the ${fixed(shared.years)} shared`
    : `${fixed(years)}; none shared`;
}

function differenceHover(title, found) {
  return found
    ? [
        title,
        ['Change', change(found.share)],
        ['95% interval', between(found.low, found.high, change)],
        ['Amount', found.amount],
      ]
    : [title];
}

function scenariosSection(redraw) {
  if (study.scenarios < 2) return [];
  const others = tables.scenarios.filter(({ id }) => id !== BASE);
  const measures = distinct([OBJECTIVE, ...Object.keys(MEASURES)]).filter(key =>
    others.some(({ id }) => known(difference(id, key)?.share)),
  );
  const unpaired = others.filter(({ id }) => hasOtherYears(id)).length;
  const caveat =
    unpaired > 0
      ? ` In ${counted(unpaired, 'scenario')} the years are not the base’s, so the change includes theirs and is not paired: see the table.`
      : '';
  const intro = lead(
    `Change against the base scenario, paired year by year. ${reservoirName(chosen.reservoir)}, operated ${MODES[chosen.mode].toLowerCase()}, on the ${SOURCES[chosen.source].toLowerCase()}.${caveat}`,
  );
  if (measures.length === 0) return [intro, grid(scenariosPanel())];
  const picker = choice(
    'Compare',
    'measure',
    measures.map(key => [key, MEASURES[key].name]),
    redraw,
  );
  const { figure: gridFigure, reliability, choices } = gridView(redraw);
  return [
    intro,
    el('div.choices', picker, choices),
    grid(namedFigure(others.filter(each => !each.point)), gridFigure, reliability, scenariosPanel()),
  ];
}

function namedFigure(named) {
  const rows = named
    .map(({ id, name }) => ({ name, ...difference(id, chosen.measure) }))
    .filter(row => known(row.share));
  return rankingFigure(
    'differences',
    `${MEASURES[chosen.measure].name}: what each scenario changes`,
    'Change against base (%)',
    rows.map(row => ({
      name: row.name,
      value: inPercent(row.share),
      low: inPercent(row.low),
      high: inPercent(row.high),
      text: change(row.share),
      hover: differenceHover(row.name, row),
    })),
  );
}

function scenariosPanel() {
  const rows = tables.scenarios
    .map(({ id, name }) => ({ id, name, ...rowAt('headlines', seriesOf({ scenario: id }), chosen.reservoir) }))
    .filter(row => row.mean)
    .map(row => ({
      ...row,
      ofMean: difference(row.id, 'mean'),
      ofP90: difference(row.id, 'p90'),
      ofAim: difference(row.id, OBJECTIVE),
    }));
  const scale = scaleOfHeadlines(...rows);
  const unit = `${scale.unit} a year`;
  const money = moneyScale(rows[0].revenue);
  const ofAim = [
    ['Change', '', row => change(row.ofAim?.share)],
    ['95% interval', '', row => between(row.ofAim?.low, row.ofAim?.high, change)],
  ];
  const leading = {
    revenue: [
      ['Mean revenue', perYear(money), row => money.text(row.revenue)],
      [
        'Difference',
        perYear(money),
        row => (row.ofAim ? signed(money.text(row.revenue - rows[0].revenue), row.revenue - rows[0].revenue) : DASH),
      ],
      ...ofAim,
    ],
    firm: [['Each year’s lowest power', 'change of the mean', ofAim[0][2]], ofAim[1]],
  };
  const absent = study.scenarios - rows.length;
  const caption =
    absent > 0 &&
    `Not here: ${counted(absent, 'scenario')} without this mode, dam or kind of years, or left out of this file.`;
  return panel(
    'full',
    'All scenarios',
    caption,
    table(
      'scenario-table',
      [
        ['Scenario', '', row => row.name],
        ...(leading[OBJECTIVE] ?? []),
        ['Mean net energy', unit, row => scale.text(row.mean[0])],
        // A share of a net energy below zero says nothing.
        ['Change', '', row => (rows[0].mean[0] < 0 ? (row.ofMean?.amount ?? DASH) : change(row.ofMean?.share))],
        [
          '95% interval',
          '',
          row =>
            OBJECTIVE !== 'mean' || rows[0].mean[0] < 0 ? DASH : between(row.ofMean?.low, row.ofMean?.high, change),
        ],
        ['P90 net energy', unit, row => scale.text(row.p90[0])],
        ['Change', '', row => change(row.ofP90?.share)],
        ['Revenue', 'change', row => (OBJECTIVE === 'revenue' ? DASH : change(difference(row.id, 'revenue')?.share))],
        ['Dependable power', 'MW', row => fixed(row.firm_mw, decimalsFor(rows[0].firm_mw, 3))],
        [
          'Shortfalls',
          'share of years',
          row => (row.shortfall_years ? percent(row.shortfall_years / row.years) : DASH),
        ],
        ['Failed', 'years', row => (row.failed_years ? fixed(row.failed_years) : DASH)],
        ['Years', '', yearsCompared],
      ],
      rows,
      row => row.id === chosen.scenario,
    ),
  );
}
