// A dam's schedule through one year: by month, or step by step with a zoom that all charts share.

/** A chart's value is that of a schedule over some steps. */
const summed = key => (row, steps) => sum(steps.map(step => row[key][step]));
const rate = (key, perHour) => (row, steps) => summed(key)(row, steps) / summed('hours')(row, steps) / perHour;
const meanHead = (row, steps) =>
  sum(steps.map(step => row.head_m[step] * row.hours[step])) / summed('hours')(row, steps);
const HEAD = { key: 'head_m', title: 'Net head', unit: 'm', value: meanHead, isLevel: true };
const END_STORAGE = { title: 'End storage', value: (row, steps) => row.storage_hm3[steps.at(-1)] };
const HM3_PER_HOUR_AT_1_M3S = 0.0036;

function chartsByMonth(rows) {
  const scale = energyScale(largest(rows.map(row => row.total_mwh)));
  return [
    { ...HEAD, beside: END_STORAGE },
    {
      key: 'turbine_hm3',
      title: 'Turbined volume',
      unit: 'hm³',
      value: summed('turbine_hm3'),
      beside: { title: 'Spill', value: summed('spill_hm3') },
    },
    {
      key: 'energy_mwh',
      title: 'Energy',
      unit: scale.unit,
      value: (row, steps) => scale.of(summed('energy_mwh')(row, steps)),
    },
  ];
}

const CHARTS_BY_STEP = [
  { key: 'inflow_m3s', title: 'Local inflow', unit: 'm³/s', value: rate('inflow_hm3', HM3_PER_HOUR_AT_1_M3S) },
  { ...END_STORAGE, key: 'storage_hm3', unit: 'hm³', isLevel: true },
  HEAD,
  { key: 'turbine_m3s', title: 'Turbine flow', unit: 'm³/s', value: rate('turbine_hm3', HM3_PER_HOUR_AT_1_M3S) },
  { key: 'spill_m3s', title: 'Spill', unit: 'm³/s', value: rate('spill_hm3', HM3_PER_HOUR_AT_1_M3S) },
  { key: 'power_mw', title: 'Power', unit: 'MW', value: rate('energy_mwh', 1) },
];

/** The periods that a year's charts show, each with its steps; and for weeks and days, the choices and the zoom. */
function timeline({ month, day, realization }, redraw) {
  const months = [...grouped(indices(month), step => month[step])].map(([number, steps]) => ({
    name: MONTHS[number - 1],
    month: number,
    steps,
  }));
  const { step: length } = scenario();
  if (length === 'month') return { periods: months };
  const resolution = choice(
    'Show',
    'show-by',
    [
      ['step', `Each ${length}`],
      ['month', 'Sums by month'],
    ],
    redraw,
  );
  if (chosen['show-by'] === 'month') return { periods: months, pickers: resolution };
  const periods = month.map((number, step) => ({
    name: known(day[step]) ? dayName(day[step]) : `${capitalised(length)} ${step + 1}`,
    title: known(day[step]) && `${length === 'week' ? 'Week from ' : ''}${dayName(day[step], realization === 0)}`,
    month: number,
    steps: [step],
  }));
  const spans = [['year', 'The whole year'], ...months.map(({ name }) => [name.toLowerCase(), name])];
  const [from, to] = /^\d+-\d+$/.test(chosen.zoom) ? chosen.zoom.split('-').map(Number) : [];
  const isDragged = from >= 1 && from < to && to <= periods.length;
  if (isDragged) spans.push([chosen.zoom, `${periods[from - 1].name} to ${periods[to - 1].name}`]);
  const picker = choice('Zoom to', 'zoom', spans, redraw);
  const { steps = indices(month) } = months.find(({ name }) => name.toLowerCase() === chosen.zoom) ?? {};
  const onZoom = (first, last) => {
    chosen.zoom = last - first + 1 === periods.length ? 'year' : `${first + 1}-${last + 1}`;
    redraw();
    writeAddress();
  };
  return {
    periods,
    pickers: [resolution, picker],
    zoom: isDragged ? [from - 1, to - 1] : [steps[0], steps.at(-1)],
    onZoom,
  };
}

function scheduleFigures(year, { reservoir, schedules }, { periods, zoom, onZoom }) {
  const rows = [...schedules].sort((one, other) => other.mode.localeCompare(one.mode));
  const misses = missesIn(year).filter(row => row.mode === chosen.mode && indexOfId(row.element) === reservoir);
  const missed = indices(periods).filter(index => misses.some(row => row.missing[periods[index].month - 1] > 0));
  const draw = (chart, { mode }, values) => {
    const [name, nth] = [MODES[mode], mode === 'cascade' ? 0 : 1];
    if (zoom)
      return line(name, values, nth, { symbol: 'none', step: 'middle', lineStyle: { width: 1.5, type: DASHES[nth] } });
    if (!chart.isLevel) return bars(name, values, nth ? HATCHED : {});
    return line(name, values, nth, nth ? { symbol: 'emptyRect', symbolSize: 7 } : { symbolSize: 5 });
  };
  return (zoom ? CHARTS_BY_STEP : chartsByMonth(rows)).map(chart => {
    const values = rows.map(row => periods.map(({ steps }) => chart.value(row, steps)));
    const title = `${reservoirName(reservoir)}: ${chart.title.toLowerCase()}`;
    return figure(`year-${chart.key}-${reservoir}`, 'third', title, null, width => ({
      xAxis: zoom
        ? categories(
            '',
            periods.map(period => period.name),
          )
        : monthAxis(periods[0].month, width),
      yAxis: yAxis(titled(chart.title, chart.unit), chart.isLevel ? atLeastWide(values.flat(), 0.5) : {}),
      zoom,
      onZoom,
      series: [
        ...rows.map((row, index) => draw(chart, row, values[index])),
        shade(`Month with a miss${rows.length > 1 ? `, ${MODES[chosen.mode].toLowerCase()}` : ''}`, missed),
      ],
      hover: ({ dataIndex: at }) => [
        periods[at].title || periods[at].name,
        ...rows.map((row, index) => [MODES[row.mode], `${significant(values[index][at], 5)} ${chart.unit}`]),
        ...rows.map(
          row =>
            chart.beside && [
              `${chart.beside.title}, ${MODES[row.mode].toLowerCase()}`,
              withUnit(chart.beside.value(row, periods[at].steps), 'hm³'),
            ],
        ),
      ],
    }));
  });
}
