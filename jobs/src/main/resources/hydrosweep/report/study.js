// What is needed to repeat the study: the reservoirs, their curves, the method, the settings and the files.

const MOST_LINES_PRINTED = 300;

const HORIZONS = {
  year: 'Each year is optimised on its own, between the start and end storages, with its inflows known in advance.',
  continuous:
    'Each trace is optimised as a whole, carrying water from year to year, with its inflows known in advance.',
  rolling: 'The plan is made again at every step from a forecast, and water is carried from year to year.',
  rules: 'Each step follows the given rules. Water is carried from year to year, and no end storage is owed.',
  policy:
    'Each step is decided without foresight, by water values trained on synthetic inflows. Water is carried from year to year, and no end storage is owed.',
};
const OBJECTIVES = {
  energy: 'The most energy.',
  revenue: 'The most revenue.',
  firm: 'The most firm power, then the most energy.',
};

function reservoirsSection() {
  const own = ofScenario('reservoirs');
  if (own.length === 0) return tables.reservoirs.length > 0 ? [notEmbedded('description of this scenario’s dams')] : [];

  const volume = value => fixed(value, Math.min(3, decimalsFor(largest(own.map(row => row.storage_max_hm3)), 4)));
  const level = value => fixed(value, 1);
  const [drawn, more] = largestDams(
    own.filter(row => isChosen(row.reservoir) && row.storage_max_hm3 > row.storage_min_hm3),
  );
  return [
    lead(`As the solver saw them in scenario ${scenario().name}. A limit that changes is given at its widest.`),
    grid(
      panel(
        'full',
        'Reservoirs and plants',
        null,
        table(
          'reservoirs',
          [
            ['Dam', '', row => reservoirName(row.reservoir)],
            ['Releases to', '', row => nameOfId(row.downstream)],
            ['Turbines to', '', row => nameOfId(row.turbine_to)],
            ['Travel time', 'h', row => plain(row.travel_time_h || null)],
            ['Storage', 'hm³', row => between(row.storage_min_hm3, row.storage_max_hm3, volume)],
            ['At the start', 'hm³', row => volume(row.storage_start_hm3)],
            ['Level', 'm', row => between(row.level_min_m, row.level_max_m, level)],
            ['Tailwater', 'm, at no flow', row => level(row.tailwater_m)],
            ['Turbines', 'm³/s', row => plain(row.turbine_max_m3s && Number(row.turbine_max_m3s.toPrecision(4)))],
            ['Capacity', 'MW', row => plain(row.capacity_mw)],
            ['Efficiency', '', row => (known(row.efficiency) ? percent(row.efficiency) : 'a curve')],
            [
              'Left by sediment',
              'at least',
              row => (known(row.storage_left) && row.storage_left < 1 ? percent(row.storage_left) : DASH),
            ],
          ],
          own,
        ),
      ),
      drawn.map(levelFigure),
    ),
    note(more),
  ];
}

/** Only a scenario whose curve differs from the base's has one of its own. */
function levelFigure({ reservoir, storage_min_hm3: least, storage_max_hm3: most }) {
  const ofReservoir = tables.level_curves.filter(row => row.reservoir === reservoir);
  const owner = ofReservoir.some(row => row.scenario === chosen.scenario) ? chosen.scenario : BASE;
  const [curve, given] = ['curve', 'given'].map(kind =>
    ofReservoir.find(row => row.scenario === owner && row.kind === kind),
  );
  if (!curve || curve.level_m.length < 2) return null;
  const points = row => zip(row.storage_hm3, row.level_m);
  const range = {
    silent: true,
    itemStyle: { color: 'rgba(0, 114, 178, 0.1)' },
    data: [[{ xAxis: least }, { xAxis: most }]],
  };
  return figure(
    `level-curve-${reservoir}`,
    'third',
    `${reservoirName(reservoir)}: level curve`,
    'Shaded: the operating range.',
    width => ({
      xAxis: xAxis('Storage (hm³)', { scale: true, splitNumber: width < 300 ? 2 : 4 }),
      yAxis: yAxis('Level (m)', { scale: true, splitNumber: 4 }),
      series: [
        line('Curve', points(curve), 0, { symbol: 'none', markArea: range }),
        given && dots('Given points', points(given)),
      ],
      hover: ({ seriesName, value: [storage, level] }) => [
        seriesName,
        ['Storage', withUnit(storage, 'hm³')],
        ['Level', `${fixed(level, 2)} m`],
      ],
    }),
  );
}

function methodRows() {
  const { objective, horizon, step, realizations } = scenario();
  return Object.entries({
    Objective: horizon === 'rules' ? 'None: nothing is optimised.' : (OBJECTIVES[objective] ?? objective),
    Horizon: HORIZONS[horizon] ?? horizon,
    Step: `One ${step}${ofScenario('blocks').length > 0 ? ', cut into blocks of hours' : ''}. Power is the mean over a step.`,
    Inflows:
      realizations > 0
        ? `The record, and ${counted(realizations, 'realization')} of the ensemble.`
        : 'The record alone.',
    'Net energy':
      'Energy at the generators, less the worth of any end storage that is owed and missing, less losses and any pumping.',
    'P50, P90, P99':
      'The net energy exceeded in that percentage of years, by linear interpolation. Years with a shortfall count; failed years do not.',
    '95% intervals':
      'The wider of two: what another record of the same length could give, and what another seed could. Neither covers a change of climate or errors of gauging.',
  }).map(([key, value]) => ({ key, value }));
}

function provenanceSection() {
  const folded = (title, count, content) =>
    count > MOST_LINES_PRINTED
      ? el(
          'details.panel.full.long',
          el('summary', `${title} (${counted(count, 'line')}; open it to print it)`),
          content,
        )
      : el('details.panel.full', el('summary', title), content);
  const lines = tables.notes.map(row => row.value).join('\n');
  return [
    lead('The same files, settings and version give the same numbers on any machine.'),
    grid(
      panel('half', `Method of scenario ${scenario().name}`, null, pairs('method', methodRows())),
      panel('half', 'The run', null, pairs('run', tables.run)),
      panel('full', 'Input files and their SHA-256', null, pairs('inputs', tables.inputs)),
      lines && folded('How the files were read', lines.split('\n').length, el('pre', lines)),
      folded('Every setting, with the defaults filled in', tables.settings.length, pairs('settings', tables.settings)),
    ),
    tables.omitted.length > 0 &&
      withId(
        'omitted',
        el(
          'div.omitted',
          el('strong', 'What this file leaves out, to stay under 5 MB. '),
          tables.omitted.map(row => `${row.text} `),
          'The tables have everything, and ',
          el('code', 'hydrosweep report DIR --scenario NAME --realization N --year YEAR'),
          ' makes a page that puts any of them first.',
        ),
      ),
  ];
}
