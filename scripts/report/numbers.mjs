// Checks that the numbers in a page are those of the tables. `rows` looks a table up, and `place` is what is chosen.
import assert from 'node:assert/strict';
import { assertDrawn, assertShown } from './page.mjs';

export const MODES = { cascade: 'As a cascade', single: 'Dam by dam' };
export const SOURCES = { synthetic: 'Synthetic ensemble', historical: 'Record', average: 'Average year' };
export const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

export const column = (rows, name, order) =>
  (order ? rows.toSorted((one, other) => one[order] - other[order]) : rows).map(row => row[name]);
export const sum = values => values.reduce((total, value) => total + value, 0);

export const monthsFrom = first => MONTHS.map((_, index) => MONTHS[(MONTHS.indexOf(first) + index) % 12]);
export const groupsOf = (rows, scenario) => [...new Set(column(rows('groups', { scenario }), 'element'))];

export async function checkHeadlines(report, rows, place) {
  const risk = (metric, figure, at = place) => rows('risk', { ...at, metric, figure })[0];
  const perUnit = (await report.text('#card-mean .unit')).startsWith('GWh') ? 1000 : 1;
  for (const figure of ['mean', 'p50', 'p90', 'p99']) {
    const row = risk('net_energy_mwh', figure);
    if (row?.value == null) {
      assert.equal(await report.page.locator(`#card-${figure}`).count(), 0);
      continue;
    }
    if (figure === 'p50' && (await report.page.locator('#card-p50').count()) === 0) {
      assert.equal(await report.page.locator('.card').count(), 7);
      continue;
    }
    assertShown(await report.text(`#card-${figure} .value`), row.value / perUnit, figure);
    const [widest] = [
      [row.record_low, row.record_high],
      [row.sampling_low, row.sampling_high],
    ]
      .filter(([low]) => low != null)
      .sort((one, other) => other[1] - other[0] - (one[1] - one[0]));
    if (widest) {
      const ends = (await report.text(`#card-${figure} .range`)).replace('95%: ', '').split(' to ');
      widest.forEach((end, index) => assertShown(ends[index], end / perUnit, `${figure}'s interval`));
    }
  }
  assertShown(await report.text('#card-firm .value'), risk('power_mw', 'firm').value, 'dependable power');

  const { objective } = rows('scenarios', { scenario: place.scenario })[0];
  if (objective === 'revenue') {
    const divisor = (await report.text('#card-revenue .unit')).startsWith('million') ? 1e6 : 1;
    assertShown(await report.text('#card-revenue .value'), risk('revenue', 'mean').value / divisor, 'revenue');
  }
  const metric = objective === 'revenue' ? 'revenue' : 'net_energy_mwh';
  const [benefit] = rows('comparisons', { ...place, mode: 'cascade', against: 'single', metric });
  if (benefit?.years > 0 && objective !== 'firm') {
    assertShown(
      await report.text('#card-coordination .value'),
      100 * benefit.relative_difference,
      'benefit of coordination',
    );
    const caption = await report.text('#card-coordination');
    assert.equal(caption.includes('All years'), benefit.years < benefit.series_years);
    if (benefit.years < benefit.series_years)
      assertShown(caption.split('All years: ')[1], 100 * benefit.overall_relative_difference, 'benefit over all years');
  }

  const reservoirs = [
    null,
    ...column(rows('reservoirs', { scenario: place.scenario }), 'reservoir'),
    ...groupsOf(rows, place.scenario),
  ];
  const inTable = (await report.text('#reservoir-energy thead')).includes('GWh') ? 1000 : 1;
  for (const [index, [name, mean]] of (await report.rows('reservoir-energy')).entries()) {
    assertShown(
      mean,
      risk('net_energy_mwh', 'mean', { ...place, reservoir: reservoirs[index] }).value / inTable,
      `mean of ${name}`,
    );
  }
}

export async function checkCurves(report, rows, place, firstMonth) {
  const exceedance = column(rows('exceedance', place), 'net_energy_mwh', 'exceedance_percent');
  if (exceedance.length > 0)
    assertDrawn(await report.series('exceedance', SOURCES[place.source]), exceedance, 'exceedance');
  assertDrawn(
    await report.series('duration', MODES[place.mode]),
    column(rows('power_duration', place), 'power_mw', 'time_percent'),
    'power duration',
  );

  const months = monthsFrom(firstMonth);
  const statistics = rows('statistics', place);
  for (const metric of [
    'energy_mwh',
    'storage_hm3',
    'spill_hm3',
    ...(rows('reservoirs', { reservoir: place.reservoir }).length > 0 ? ['level_m', 'water_value_per_hm3'] : []),
    ...['pumping_mwh', 'stored_energy_mwh'].filter(name => statistics.some(row => row.metric === name && row.max > 0)),
  ]) {
    const means = months.map(period => statistics.find(row => row.metric === metric && row.period === period).mean);
    assertDrawn(await report.series(`monthly-${metric}`, 'line'), means, `monthly ${metric}`);
  }
}

/** For the whole cascade. */
export async function checkNetwork(report, rows, { scenario, mode, source }) {
  for (const [table, meanAt] of [
    ['junctions', 2],
    ['links', 3],
  ]) {
    const elements = rows(table, { scenario });
    const shown = await report.rows(table);
    assert.equal(shown.length, elements.length);
    elements.forEach(({ element: reservoir }, index) => {
      const [flow] = rows('statistics', { scenario, mode, source, reservoir, metric: 'flow_m3s' });
      assertShown(shown[index][meanAt], flow.mean, `flow of ${reservoir}`);
    });
  }

  const missed = rows('shortfall_totals', { scenario, mode, source, period: 'year' });
  const amounts = missed.length > 0 ? await report.column('shortfalls', 'Mean') : await report.rows('shortfalls');
  assert.equal(amounts.length, missed.length);
  const rising = amounts.toSorted(
    (one, other) => parseFloat(one.replaceAll(',', '')) - parseFloat(other.replaceAll(',', '')),
  );
  missed
    .map(row => row.mean_missing_hm3 ?? row.mean_missing_mwh)
    .sort((one, other) => one - other)
    .forEach((amount, index) => assertShown(rising[index], amount, 'what is missed'));

  const dams = rows('reservoirs', { scenario });
  const labels = await report.page.$$eval('#diagram text[data-id]', all =>
    all.map(text => [text.dataset.kind, text.dataset.id, text.textContent]),
  );
  const flowM3s = (reservoir, metric) =>
    (rows('statistics', { scenario, mode, source, reservoir, metric, period: 'year' })[0].mean * 1e6) /
    (rows('scenarios', { scenario })[0].year_days * 86_400);
  const parts = labels.filter(([kind]) => !['turbines', 'return'].includes(kind));
  const count = dams.length + rows('junctions', { scenario }).length + rows('links', { scenario }).length;
  assert.equal(parts.length, count > 1 ? count : 0);
  for (const [kind, id, text] of parts) {
    const isDam = ['storage', 'run_of_river'].includes(kind);
    assertShown(text, flowM3s(id, isDam ? 'turbine_hm3' : 'volume_hm3'), `flow at ${id}`);
    if (isDam) assertShown(text.split('spill')[1], flowM3s(id, 'spill_hm3'), `spill at ${id}`);
  }
}

/** For the base scenario at one reservoir. */
export async function checkReservoir(report, rows, place, index) {
  const record = { ...place, source: 'historical' };
  const years = rows('reservoir_years', record);
  if (years.length > 1) {
    const status = column(
      rows('years', { scenario: place.scenario, mode: place.mode, source: 'historical' }),
      'status',
    );
    const solved = column(years, 'net_energy_mwh').map((mwh, year) => (status[year] === 'solved' ? mwh : null));
    assertDrawn(await report.series('record', 'bar'), solved, 'the record');
  }

  const label = (await report.options('year')).findLast(text => /^\d/.test(text));
  if (label) {
    await report.choose('year', label);
    if ((await report.options('show-by')).length > 0) await report.choose('show-by', 'Sums by month');
    const steps = rows('schedules', { ...record, year: parseInt(label, 10) });
    const months = [...new Set(column(steps, 'month'))].map(month => steps.filter(step => step.month === month));
    const summed = name => months.map(month => sum(column(month, name)));
    const heads = months.map(month => sum(month.map(step => step.head_m * step.hours)) / sum(column(month, 'hours')));
    for (const [name, values] of Object.entries({
      head_m: heads,
      turbine_hm3: summed('turbine_hm3'),
      energy_mwh: summed('energy_mwh'),
    })) {
      assertDrawn(await report.series(`year-${name}-${index}`, MODES[place.mode]), values, `${name} in ${label}`);
    }
    const pumps = column(rows('links', { scenario: place.scenario, charged_to: place.reservoir }), 'element');
    const { scenario, mode } = place;
    const flows = rows('flows', { scenario, mode, source: 'historical', year: parseInt(label, 10) });
    const block = flows.at(-1)?.block;
    if (block != null) {
      const powerMw = months.map(month => {
        const own = flows.filter(row => row.block === block && month.some(({ step }) => step === row.step));
        const plant = own.filter(row => row.element === place.reservoir && row.path === 'turbine');
        const pumping = own.filter(row => pumps.includes(row.element));
        return sum(column([...plant, ...pumping], 'energy_mwh')) / sum(column(plant, 'hours'));
      });
      assertDrawn(await report.series('year-blocks', block), powerMw, `power in ${block}`);
    }
    const [single, cascade] = ['single', 'cascade'].map(
      mode => rows('reservoir_years', { ...record, mode, year: parseInt(label, 10) })[0]?.energy_mwh,
    );
    const expected = single == null || cascade == null ? [single ?? cascade] : [single, cascade];
    const cells = (await report.rows('year-benefit'))[index];
    expected.forEach((mwh, at) => assertShown(cells[at + 1], mwh, `energy in ${label}`));
    if (expected.length > 1) assertShown(cells[4], 100 * (cascade / single - 1), `benefit in ${label}`);
  }

  const { scenario, mode, reservoir } = place;
  const observed = column(rows('backcast', { scenario, mode, reservoir }), 'observed_mwh', 'year');
  if (observed.length > 0)
    assertDrawn(await report.series(`backcast-${index}`, 'Observed'), observed, 'observed generation');
  const given = column(rows('level_curves', { scenario, reservoir, kind: 'given' }), 'level_m');
  const [dam] = rows('reservoirs', { scenario, reservoir });
  if (given.length > 0 && dam.storage_max_hm3 > dam.storage_min_hm3)
    assertDrawn(await report.series(`level-curve-${index}`, 'Given points'), given, 'level curve');
  const flows = rows('inflow_validation', { scenario, reservoir, flow: 'total', statistic: 'mean_hm3' }).filter(
    row => row.period !== 'year',
  );
  const rising = values => values.toSorted((one, other) => one - other);
  if (flows.length > 0)
    assertDrawn(rising(await report.series('check-mean_hm3', 'Record')), rising(column(flows, 'record')), 'validation');
}

/** For the base scenario's whole cascade. */
export async function checkScenarios(report, rows, { mode, source }, axes) {
  const metric = { revenue: 'revenue', firm: 'firm_power_mw' }[rows('scenarios')[0].objective] ?? 'net_energy_mwh';
  const changeOf = scenario =>
    100 *
    rows('comparisons', { scenario, mode, source, reservoir: null, against: 'base', metric })[0]
      .overall_relative_difference;
  const others = rows('scenarios').slice(1);
  const table = (await report.rows('scenario-table')).slice(1);
  assert.deepEqual(
    table.map(([name]) => name),
    column(others, 'scenario'),
  );
  const changes = (await report.column('scenario-table', metric === 'firm_power_mw' ? 'Each' : 'Change')).slice(1);
  table.forEach(([name], index) => assertShown(changes[index], changeOf(name), name));
  const named = column(
    others.filter(row => row.scenario === row.variant),
    'scenario',
  );
  if (named.length > 0) {
    const ranked = named.map(changeOf).sort((one, other) => other - one);
    assertDrawn(await report.series('differences', 'bar'), ranked, 'differences');
    const printed = (await report.labels('differences')).filter(text => /\d%$/.test(text));
    ranked.forEach((share, index) => assertShown(printed[index], share, 'the value on a bar'));
  }
  const points = column(
    others.filter(row => row.variant === 'base'),
    'scenario',
  );
  if (axes === 1) assertDrawn(await report.series('grid-curve', 'Change'), points.map(changeOf), 'grid curve');
  const shortYears = scenario => rows('years', { scenario, mode, source, status: 'shortfall' }).length;
  if (axes === 1 && new Set(points.map(shortYears)).size > 1) {
    assertDrawn(await report.series('grid-reliability', 'scatter'), points.map(changeOf), 'reliability');
  }
  if (axes === 2) assertDrawn(await report.series('grid-map', 'heatmap'), points.map(changeOf), 'heat map');
}
