// The river's diagram, and its junctions, links, groups and blocks: what they are, and the water that passes them.

function networkSection() {
  const panels = grid(diagramPanel(), groupsPanel(), blocksPanel(), junctionsPanel(), linksPanel());
  const years = yearsText(seriesOf(), rowAt('headlines', seriesOf(), CASCADE).years);
  return panels
    ? [
        lead(
          `Scenario ${scenario().name}, ${operated()}. Flows are means over ${years}. A limit that changes is given at its highest.`,
        ),
        panels,
      ]
    : [];
}

const unlessZero = value => (value ? plain(Number(value.toPrecision(4))) : DASH);
const yearsAt = (row, metric) =>
  rowsAt('network_means', seriesOf(), indexOfId(row.element)).find(each => each.metric === metric);

/** Runs of release 0.1.0 do not say how long their years are. */
function flowsText(flows) {
  const days = scenario().year_days;
  const texts = flows
    .filter(([, hm3]) => known(hm3))
    .map(([name, hm3]) => [name, days ? hm3 / days / 0.0864 : hm3])
    .map(([name, flow]) => `${name} ${fixed(flow, Math.min(2, decimalsFor(flow, 3)))}`);
  return texts.length === 0 ? '' : `${capitalised(texts.join(', '))} ${days ? 'm³/s' : 'hm³ a year'}`;
}

/** What leaves a part of the diagram in a mean year, as [name, hm³]. */
function flowsOf({ kind, id }) {
  const mean = metric => yearsAt({ element: id }, metric)?.mean;
  const turbined = rowAt('turbined', seriesOf(), indexOfId(id))?.mean_hm3;
  if (kind === 'storage' || kind === 'run_of_river') {
    return [
      ['turbines', turbined],
      ['spill', rowAt('headlines', seriesOf(), indexOfId(id))?.spill_hm3],
    ];
  }
  if (kind === 'junction')
    return [
      ['river', mean('volume_hm3')],
      ['withdrawn', mean('withdrawal_hm3') || null],
    ];
  if (kind === 'return') {
    const share = ofScenario('junctions').find(row => row.element === id)?.return_share;
    return [['mean', share * mean('withdrawal_hm3')]];
  }
  return [['mean', kind === 'turbines' ? turbined : mean('volume_hm3')]];
}

function diagramPanel() {
  const row = tables.diagrams.find(({ scenarios }) => scenarios.includes(chosen.scenario));
  const parsed = svg => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const rivers = withId('diagram', el('div', row?.rivers.map(parsed)));
  const labels = [...rivers.querySelectorAll('text[data-kind]')];
  if (labels.length < 2) return null;
  for (const label of labels) label.textContent = flowsText(flowsOf(label.dataset));
  const diverted = ofScenario('reservoirs')
    .filter(dam => dam.turbine_to !== null)
    .map(dam => dam.reservoir);
  const reaches = [...rivers.querySelectorAll('path[data-kind]')].map(reach => {
    const staying = diverted.includes(indexOfId(reach.dataset.id)) ? ['spill'] : ['turbines', 'spill', 'river'];
    return { reach, hm3: sum(flowsOf(reach.dataset).map(([name, hm3]) => (staying.includes(name) && hm3) || 0)) };
  });
  const most = largest(reaches.map(({ hm3 }) => hm3)) || 1;
  for (const { reach, hm3 } of reaches)
    reach.setAttribute('stroke-width', 1.5 + 6 * Math.sqrt(Math.max(0, hm3) / most));
  return panel(
    row.rivers.length > 1 ? 'full' : 'half',
    'From the sources down',
    '▲ storage dam, ■ run of river, ○ junction, ◆ pump. Dashed lines leave the river’s course. A wider river carries more.',
    scrolling(rivers),
  );
}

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
      ['Dams', '', members => el('span.words', members.map(row => nameOfId(row.reservoir)).join(', '))],
      [
        'Dependable',
        'MW',
        ([first]) => significant(rowAt('headlines', seriesOf(), indexOfId(first.element))?.firm_mw, 3),
      ],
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
  const caption = `By month, operated ${MODES[chosen.mode].toLowerCase()}${hasPumps() ? ', and net of pumping' : ''}.`;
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
