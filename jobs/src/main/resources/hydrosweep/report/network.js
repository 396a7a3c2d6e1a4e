// Junctions, links, groups and blocks: what they are, and the water that passes them.

function networkSection() {
  const panels = grid(junctionsPanel(), linksPanel(), groupsPanel(), blocksPanel());
  const years = yearsText(seriesOf(), rowAt('headlines', seriesOf(), CASCADE).years);
  return panels
    ? [
        lead(
          `Scenario ${scenario().name}, operated ${MODES[chosen.mode].toLowerCase()}. Flows are over ${years}. A limit that changes is given at its highest.`,
        ),
        panels,
      ]
    : [];
}

const unlessZero = value => (value ? plain(Number(value.toPrecision(4))) : DASH);
const yearsAt = (row, metric) =>
  rowsAt('network_means', seriesOf(), indexOfId(row.element)).find(each => each.metric === metric);

const FLOW_COLUMNS = [
  ['Mean flow', 'm³/s', row => significant(yearsAt(row, 'flow_m3s')?.mean, 3)],
  [
    'Lowest to highest year',
    'm³/s',
    row => between(yearsAt(row, 'flow_m3s')?.min, yearsAt(row, 'flow_m3s')?.max, flow => significant(flow, 3)),
  ],
  ['Volume', 'hm³ a year', row => significant(yearsAt(row, 'volume_hm3')?.mean)],
];

function describedPanel(name, size, caption, columns, rows = ofScenario(name)) {
  return rows.length > 0 && panel(size, capitalised(name), caption, table(name, columns, rows));
}

const junctionsPanel = () =>
  describedPanel('junctions', 'full', 'The flow is what goes on down the river.', [
    ['Junction', '', row => nameOfId(row.element)],
    ['Flows to', '', row => nameOfId(row.downstream)],
    ...FLOW_COLUMNS,
    ['Minimum release', 'm³/s, at its highest', row => unlessZero(row.min_release_m3s)],
    ['Withdrawn', 'hm³ a year', row => unlessZero(yearsAt(row, 'withdrawal_hm3')?.mean)],
    ['Travel time', 'h', row => unlessZero(row.travel_time_h)],
  ]);

function linksPanel() {
  const pumpingMwh = row => (known(row.pump_efficiency) ? yearsAt(row, 'pumping_mwh')?.mean : null);
  const scale = energyScale(largest(ofScenario('links').map(pumpingMwh)));
  return describedPanel('links', 'full', null, [
    ['Link', '', row => row.element],
    ['From', '', row => nameOfId(row.from_element)],
    ['To', '', row => (row.to_element === null ? 'out of the river' : nameOfId(row.to_element))],
    ...FLOW_COLUMNS,
    ['Minimum', 'm³/s, at its highest', row => unlessZero(row.min_m3s)],
    ['Maximum', 'm³/s', row => plain(row.max_m3s)],
    ['Pump efficiency', '', row => percent(row.pump_efficiency)],
    ['Pumping', `${scale.unit} a year`, row => scale.text(pumpingMwh(row))],
    ['Travel time', 'h', row => unlessZero(row.travel_time_h)],
  ]);
}

const groupsPanel = () =>
  describedPanel(
    'groups',
    'half',
    'Choose a group at the top for its figures.',
    [
      ['Group', '', ([first]) => first.element],
      ['Dams', '', members => members.map(row => nameOfId(row.reservoir)).join(', ')],
      ['Minimum', 'MW', ([first]) => unlessZero(first.min_mw)],
      ['Maximum', 'MW', ([first]) => plain(first.max_mw)],
    ],
    [...grouped(ofScenario('groups'), row => row.element).values()],
  );

function blocksPanel() {
  const share = row =>
    row.share_min === row.share_max ? percent(row.share_min) : between(row.share_min, row.share_max, percent);
  return describedPanel('blocks', 'half', null, [
    ['Block', '', row => row.block],
    ['Share of the hours', '', row => (known(row.share_min) ? share(row) : 'the rest')],
  ]);
}

/** One year's power in each block, at the chosen dams together. */
function blockPowerFigure({ realization, year }) {
  const rows = tables.block_power.filter(row => {
    const series = allSeries[row.series];
    const ofYear = row.realization === realization && row.year === year;
    return ofYear && series?.scenario === chosen.scenario && series.mode === chosen.mode && isChosen(row.reservoir);
  });
  if (rows.length === 0) return null;
  const months = monthsFrom(study.first_month);
  const together = powers => (powers.every(known) ? sum(powers) : null);
  const blocks = [...grouped(rows, row => row.block)].map(([name, dams]) => ({
    name,
    mw: months.map(month => together(dams.map(dam => dam.power_mw[MONTHS.indexOf(month)]))),
  }));
  const caption = `Operated ${MODES[chosen.mode].toLowerCase()}${hasPumps() ? ', and net of pumping' : ''}.`;
  return figure(
    'year-blocks',
    'full',
    `${reservoirName(chosen.reservoir)}: mean power in each block`,
    caption,
    width => ({
      xAxis: monthAxis(study.first_month, width),
      yAxis: yAxis('Power (MW)'),
      series: blocks.map((block, nth) => line(block.name, block.mw, nth)),
      hover: ({ dataIndex: index }) => [
        months[index],
        ...blocks.map(block => [block.name, withUnit(block.mw[index], 'MW')]),
      ],
    }),
  );
}
