// The sections that only some studies have. Each is there just if its table has rows, and shows their numbers.
import assert from 'node:assert/strict';
import { column, monthsFrom, sum } from './numbers.mjs';
import { assertDrawn, assertShown } from './page.mjs';

const perUnit = text => (text.includes('GWh') ? 1000 : text.includes('million') ? 1e6 : 1);
const damsOf = (rows, scenario) => column(rows('reservoirs', { scenario }), 'reservoir');

async function assertColumn(report, id, heading, values, divisor) {
  const cells = await report.column(id, heading);
  assert.equal(cells.length, values.length, `${id}: ${heading}`);
  values.forEach((value, index) => value == null || assertShown(cells[index], value / divisor, `${id}: ${heading}`));
}

async function isThere(report, section, expected) {
  assert.equal(await report.page.locator(`section#${section}`).isVisible(), expected, section);
  return expected;
}

async function checkOutlook(report, rows, place) {
  const of = (metric, isYear) =>
    rows('outlook', { ...place, metric, obligation: null })
      .filter(row => (row.period === 'year') === isYear)
      .sort((one, other) => one.month.localeCompare(other.month));
  if (!(await isThere(report, 'outlook', rows('outlook', { scenario: place.scenario }).length > 0))) return;
  for (const metric of ['net_energy_mwh', 'storage_hm3', 'inflow_hm3']) {
    assertDrawn(await report.series(`outlook-${metric}`, 'Mean'), column(of(metric, false), 'mean'), metric);
    assertDrawn(
      await report.series(`outlook-${metric}`, 'P90 to P10'),
      column(of(metric, false), 'p90_exceedance'),
      metric,
    );
  }
  const inTable = (metric, name) => column([...of(metric, false), ...of(metric, true)], name);
  await assertColumn(
    report,
    'outlook-table',
    'P90 net',
    inTable('net_energy_mwh', 'p90_exceedance'),
    perUnit(await report.text('#outlook-table thead')),
  );
  await assertColumn(report, 'outlook-table', 'P10 storage', inTable('storage_hm3', 'p10_exceedance'), 1);
  await assertColumn(report, 'outlook-table', 'Spill', inTable('spill_hm3', 'chance'), 0.01);
}

async function checkFirmEnergy(report, rows, { scenario }) {
  const record = { scenario, mode: 'cascade', source: 'historical' };
  const [period] = rows('critical_periods', record);
  if (!(await isThere(report, 'firm', period !== undefined))) return;
  assertShown((await report.rows('firm-figures'))[0][1], period.firm_power_mw, 'the record’s firm power');
  assertShown(
    await report.text('#card-firm-power .value'),
    (rows('firm_energy', { scenario })[0] ?? period).firm_power_mw,
    'firm power',
  );
  await assertColumn(
    report,
    'critical-power',
    'Mean power',
    column(rows('critical_power', record), 'mean_power_mw'),
    1,
  );
  const steps = rows('schedules', record).map(row => ({ at: 1000 * row.year + row.step, hm3: row.storage_hm3 }));
  const [first, last] = [1000 * period.first_year + period.first_step, 1000 * period.last_year + period.last_step];
  const critical = [...new Set(column(steps, 'at'))].filter(at => at >= first && at <= last);
  assertDrawn(
    (await report.series('drought', 'Critical period')).filter(value => value !== null),
    critical.map(at =>
      sum(
        column(
          steps.filter(step => step.at === at),
          'hm3',
        ),
      ),
    ),
    'storage in the critical period',
  );
}

async function checkEconomics(report, rows, { mode, source }) {
  const worths = rows('economics', { mode, source });
  if (!(await isThere(report, 'economics', worths.length > 0))) return;
  const divisor = perUnit(await report.text('#worths thead'));
  await assertColumn(report, 'worths', 'Mean', column(worths, 'mean_npv'), divisor);
  await assertColumn(report, 'worths', 'P90', column(worths, 'p90_npv'), divisor);
  await assertColumn(report, 'worths', 'Levelised', column(worths, 'levelised_cost_per_mwh'), 1);
  const gains = column(
    worths.filter(row => row.paired_traces > 0),
    'mean_difference',
  ).sort((one, other) => other - one);
  if (gains.length > 0) assertDrawn(await report.series('gains', 'bar'), gains, 'gains');
}

async function checkProjection(report, rows, place) {
  const windows = rows('windows', place).filter(row => row.p90_exceedance != null);
  const years = metric => rows('projection', { ...place, metric });
  if (!(await isThere(report, 'projection', windows.length > 0 || years('net_energy_mwh').length > 1))) return;
  for (const metric of ['net_energy_mwh', 'net_revenue'].filter(each => years(each).length > 1)) {
    const [name, key] = years(metric)[0].p90_exceedance == null ? ['Mean', 'mean'] : ['P90', 'p90_exceedance'];
    assertDrawn(await report.series(`projection-${metric}`, name), column(years(metric), key, 'year'), metric);
  }
  const longest = windows.findLast(row => row.metric === 'net_revenue' && row.window_years !== 10);
  if (longest?.window_years > 10) {
    const p90s = column(years('net_energy_mwh'), 'p90_exceedance', 'year');
    await assertColumn(
      report,
      'projected-years',
      'P90 net energy',
      p90s,
      perUnit(await report.text('#projected-years thead')),
    );
    assertShown(
      await report.text('#card-window-net_revenue .value'),
      longest.p90_exceedance / perUnit(await report.text('#card-window-net_revenue .unit')),
      'the longest window',
    );
  }
  const shown = await report.rows('windows');
  assert.equal(shown.length, windows.length);
  windows.forEach((row, index) =>
    assertShown(shown[index][3], row.p90_exceedance / perUnit(shown[index][0]), 'window'),
  );
}

async function checkOperation(report, rows, place, firstMonth) {
  const { scenario, mode } = place;
  const [guides, values] = [rows('guide_curves', { scenario }), rows('water_values', { scenario, mode })];
  if (!(await isThere(report, 'operation', guides.length + values.length > 0))) return;
  const { reservoir } = [...guides, ...values][0];
  const index = damsOf(rows, scenario).indexOf(reservoir);
  if (guides.length > 0) {
    const byMonth = (table, key, name) =>
      monthsFrom(firstMonth).map(month => table.find(row => row[key] === month)[name]);
    assertDrawn(await report.series(`guide-${index}`, 'Guide curve'), byMonth(guides, 'month', 'mean_hm3'), 'guide');
    const storages = rows('statistics', { ...place, reservoir, metric: 'storage_hm3' });
    assertDrawn(await report.series(`guide-${index}`, 'Mean'), byMonth(storages, 'period', 'mean'), 'storage');
    return;
  }
  await report.choose('month', 'Mar');
  const curve = rows('water_values', { scenario, mode, reservoir, month: 'mar', wetness: 1 });
  assertDrawn(
    await report.series(`water-value-${index}`, 'line'),
    column(curve, 'water_value_per_hm3', 'fullness'),
    'water values',
  );
}

async function checkMeter(report, rows, { scenario, mode, source }, firstMonth) {
  const rungs = rows('ladder');
  if (rungs.length > 1)
    assertDrawn(await report.series('ladder-bars', 'Mean'), column(rungs, 'mean_mwh', 'rung'), 'ladder');
  const quoted = rungs.find(rung => rung.basis === 'calibrated');
  if (quoted && source === quoted.source && rungs.some(rung => rung.scenario === scenario)) {
    assertShown(
      await report.text('#card-calibrated .value'),
      quoted.p90_mwh / perUnit(await report.text('#card-calibrated .unit')),
      'calibrated P90',
    );
    assert.equal(
      (await report.column('calibrated', 'Calibrated P90'))[0],
      await report.text('#card-calibrated .value'),
    );
  }
  const { reservoir } = rows('backcast_months', { scenario, mode })[0] ?? {};
  if (reservoir === undefined) return;
  const order = row => 12 * row.year + monthsFrom(firstMonth).indexOf(row.month);
  const months = rows('backcast_months', { scenario, mode, reservoir }).sort((one, other) => order(one) - order(other));
  for (const [name, key] of [
    ['Observed', 'observed_mwh'],
    ['Model', 'modelled_mwh'],
  ]) {
    const drawn = await report.series(`backcast-mwh-${damsOf(rows, scenario).indexOf(reservoir)}`, name);
    assertDrawn(
      drawn.filter(value => value !== null),
      column(months, key).filter(value => value != null),
      key,
    );
  }
}

async function checkGroups(report, rows, place, firstMonth) {
  for (const { element: reservoir } of rows('groups', { scenario: place.scenario })) {
    const means = monthsFrom(firstMonth).map(
      period => rows('statistics', { ...place, reservoir, metric: 'stored_energy_mwh', period })[0].mean,
    );
    assertDrawn(await report.series('stored-by-group', `Group ${reservoir}`), means, 'stored energy');
  }
}

/** For a scenario's whole cascade. */
export async function checkSections(report, rows, place, firstMonth) {
  for (const check of [
    checkOutlook,
    checkFirmEnergy,
    checkEconomics,
    checkProjection,
    checkOperation,
    checkMeter,
    checkGroups,
  ]) {
    await check(report, rows, place, firstMonth);
  }
}
