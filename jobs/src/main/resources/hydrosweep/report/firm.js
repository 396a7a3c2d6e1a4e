// Firm energy: the power that is held through a whole trace, and the drought that limits it.

const LIMITS = {
  storage: 'The storage, which is drawn down in it',
  inflow: 'The inflow: no storage is drawn down',
  obligations: 'What the obligations leave',
  capacity: 'What the plants can make: no drought',
};

const firmRecord = () => seriesOf({ mode: 'cascade', source: 'historical' });
const firmEnsemble = () => rowAt('firm_energy', seriesOf({ mode: 'cascade', source: 'synthetic' }), CASCADE);
const megawatts = mw => significant(mw, 3);

function firmPowerCard() {
  if (chosen.reservoir !== CASCADE) return null;
  const [record, ensemble] = ['critical_periods', 'firm_energy'].map(name => rowAt(name, seriesOf(), CASCADE));
  if (known(record?.firm_mw)) {
    return card('firm-power', 'Firm power', megawatts(record.firm_mw), 'MW', null, 'Held through the whole record');
  }
  if (!known(ensemble?.firm_mw[0])) return null;
  const caption = `Held for ${counted(ensemble.years, 'year')}, with a chance of ${givenPercent(ensemble.chance)}. The interval is of sampling alone`;
  const range = known(ensemble.firm_mw[1]) && rangeOf(ensemble.firm_mw, megawatts);
  return card('firm-power', 'Firm power', megawatts(ensemble.firm_mw[0]), 'MW', range, caption);
}

function firmSection() {
  const period = rowAt('critical_periods', firmRecord(), CASCADE);
  const panels = grid(period?.limit && [droughtFigure(period), periodPowerPanel()], firmFiguresPanel(period));
  const text = `The whole cascade in scenario ${scenario().name}, ${operated('cascade')}. Firm power is held in every ${scenario().step} of a trace. Energy is before losses.`;
  return panels ? [lead(text), panels] : [];
}

function firmFiguresPanel(period) {
  const ensemble = firmEnsemble();
  const yearly = mwh => `${energyText(mwh)} a year`;
  const rows = [];
  if (period?.limit) {
    rows.push(
      ['Firm power of the record', `${megawatts(period.firm_mw)} MW, or ${yearly(period.firm_mwh)}`],
      ['Critical period', `${period.dates} (${counted(Math.round(period.months), 'month')})`],
      ['Limited by', LIMITS[period.limit]],
    );
  }
  if (known(ensemble?.firm_mw[0])) {
    rows.push(
      ['Ensemble', `${counted(ensemble.traces, 'synthetic trace')} of ${counted(ensemble.years, 'year')}`],
      [
        `With a chance of ${givenPercent(ensemble.chance)}`,
        `${megawatts(ensemble.firm_mw[0])} MW, or ${yearly(ensemble.firm_mwh)}`,
      ],
      ['Its 95% interval, from sampling alone', rangeOf(ensemble.firm_mw, mw => `${megawatts(mw)} MW`)],
      ['In the median trace', `${megawatts(ensemble.median_mw)} MW`],
      ['Traces that hold the record’s', percent(ensemble.record_chance)],
    );
  }
  const figures = rows.filter(([, value]) => value !== DASH).map(([key, value]) => ({ key, value }));
  return figures.length > 0 && panel('half', 'What can be promised', null, pairs('firm-figures', figures));
}

function periodPowerPanel() {
  const rows = [CASCADE, ...damsAndGroupsOf(firmRecord())].flatMap(each =>
    rowsAt('critical_power', firmRecord(), each),
  );
  const scale = energyScale(largest(rows.map(row => row.firm_mwh)));
  const full = share => (known(share) ? `${fixed(100 * share)}%` : DASH);
  const columns = [
    ['Dam', '', row => reservoirName(row.reservoir)],
    ['Mean power', 'MW', row => fixed(row.mean_mw, decimalsFor(rows[0].mean_mw, 3))],
    ['Share', '', row => percent(row.share)],
    ['Firm energy', perYear(scale), row => scale.text(row.firm_mwh)],
    ['Full before', '', row => full(row.before)],
    ['After', '', row => full(row.after)],
  ];
  return panel(
    'half',
    'In the record’s critical period',
    null,
    table('critical-power', columns, rows, row => row.reservoir === CASCADE),
  );
}

/** The record's storage, as far as the page has its schedules. */
function droughtFigure(period) {
  const years = [
    ...grouped(
      tables.schedules.filter(row => row.series === firmRecord().index),
      row => row.year,
    ),
  ];
  const steps = years.flatMap(([year, dams]) =>
    dams[0].day.map((day, step) => ({
      day: day + dams[0].hours[step] / 24,
      hm3: sum(dams.map(dam => dam.storage_hm3[step])),
      isCritical:
        (year - period.first_year || step + 1 - period.first_step) >= 0 &&
        (year - period.last_year || step + 1 - period.last_step) <= 0,
    })),
  );
  if (steps.length === 0) return null;
  const at = step => 1970 + step.day / 365.2425;
  const points = kept => steps.map(step => [at(step), kept(step) ? step.hm3 : null]);
  const caption = `All reservoirs together, in the years ${years[0][0]} to ${years.at(-1)[0]}. The critical period is ${period.dates}.`;
  return figure('drought', 'full', 'Storage through the record', caption, {
    xAxis: xAxis('Year', {
      min: Math.floor(at(steps[0])),
      max: Math.ceil(at(steps.at(-1))),
      minInterval: 1,
      axisLabel: axisLabels(String),
    }),
    yAxis: yAxis('Storage (hm³)'),
    series: [
      line(
        'Storage',
        points(() => true),
        0,
        { symbol: 'none' },
      ),
      line(
        'Critical period',
        points(step => step.isCritical),
        0,
        {
          symbol: 'none',
          color: ORANGE,
          areaStyle: { opacity: 0.25 },
          lineStyle: { width: 3 },
        },
      ),
    ],
    hover: ({ dataIndex: index }) => [
      dayName(steps[index].day - 1, true),
      ['Storage', withUnit(steps[index].hm3, 'hm³')],
    ],
  });
}
