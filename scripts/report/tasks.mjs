// What a planner comes to do, each through the page alone, on the run that scripts/browser-test makes for it.
import assert from 'node:assert/strict';
import { column, monthsFrom, sum } from './numbers.mjs';
import { assertDrawn, assertShown } from './page.mjs';

const DRY = { scenario: 'higher-minimum-flow', mode: 'single' };
const RELEASE = { ...DRY, reservoir: 'alderford', obligation: 'min_release' };
const isShown = async (report, id, name) => (await report.option(id)).legend[0].selected[name];

async function chooseDry(report) {
  await report.choose('scenario', DRY.scenario);
  await report.choose('mode', 'Dam by dam');
}

async function handOnAView({ report, reopen }) {
  await chooseDry(report);
  await report.choose('source', 'Record');
  await report.choose('reservoir', 'Highfell');
  await report.choose('year', (await report.options('year'))[4]);
  await report.choose('measure', 'Mean net energy');
  const key = report.page.locator('#duration svg text', { hasText: 'As a cascade' });
  await key.evaluate(text => text.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await key.boundingBox();
  await report.page.mouse.click(x + width / 2, y + height / 2);
  await report.page.waitForURL(/hide=duration/);

  const other = await reopen(new URL(report.page.url()).hash);
  assert.deepEqual(await other.chosen(), await report.chosen());
  assert.equal(await isShown(other, 'duration', 'As a cascade'), false);
  assert.ok(
    await other.page.evaluate(
      () => scrollY > 0 && document.getElementById('choices').getBoundingClientRect().top === 0,
    ),
  );
  await other.print();
  assert.equal(await isShown(other, 'duration', 'As a cascade'), false);
  assert.equal(await isShown(other, 'duration', 'Dam by dam'), true);

  assert.match(
    await (await reopen('#scenario=gone&dam=highfell')).text('#unmet'),
    /scenario “gone”, which this page does not/,
  );
}

async function findWhenAnObligationIsMissed({ report, rows }) {
  await chooseDry(report);
  const months = monthsFrom('oct');
  const years = months
    .map(period => rows('shortfall_totals', { ...RELEASE, source: 'synthetic', period })[0]?.years ?? 0)
    .map(Number);
  assert.ok((await report.text('#chosen-misses')).includes(`most often in November (${Math.max(...years)} years)`));
  await report.choose('obligation', 'Minimum release at Alderford');
  assertDrawn(await report.series('misses-by-month', 'bar'), years, 'misses by month');

  await report.choose('reservoir', 'Birch Creek');
  assert.match(await report.text('#chosen-misses'), /minimum release at Alderford/);
  await report.choose('reservoir', 'Whole cascade');

  await report.choose('source', 'Record');
  const misses = rows('shortfalls', { ...RELEASE, source: 'historical' });
  const { series, xAxis } = await report.option('misses-by-year');
  assert.deepEqual(
    series[0].data.map(([year, month]) => [Number(xAxis[0].data[year]), months[month]]),
    misses.map(row => [row.year, row.month]),
  );
  assertDrawn(await report.series('misses-by-year', 'heatmap'), column(misses, 'missing_hm3'), 'misses by year');

  const [{ year, month, missing_hm3: missing }] = misses;
  const label = (await report.options('year')).find(text => text.startsWith(String(year)));
  assert.match(label, /with a miss/);
  await report.choose('year', label);
  const row = (await report.rows('year-misses')).findIndex(
    ([what, how]) => what.startsWith('Minimum release at Alderford') && how === 'dam by dam',
  );
  assertShown(
    (await report.column('year-misses', month[0].toUpperCase() + month.slice(1)))[row],
    missing,
    'the year’s miss',
  );
  const shaded = (await report.option('year-turbine_hm3-2')).series.find(({ name }) =>
    name.startsWith('Month with a miss'),
  );
  assert.ok(shaded.data.flat().includes(months.indexOf(month)));
}

async function readTheNotesOfAScenario({ report, rows }) {
  const inView = () => report.page.locator('.findings li:visible').allTextContents();
  const ofBase = column(rows('findings', { scenario: 'base' }), 'text');
  assert.ok(ofBase.some(text => text.startsWith('These schedules seek revenue')));
  const assertLabelled = notes =>
    ofBase.forEach(text =>
      assert.ok(
        notes.some(note => note.endsWith(`Scenario base: ${text}`)),
        text,
      ),
    );
  assertLabelled(await inView());
  await report.choose('scenario', 'lower-highfell');
  assert.deepEqual(
    (await inView()).filter(note => ofBase.some(text => note.endsWith(text))),
    [],
  );
  await report.print();
  assertLabelled(await inView());
}

async function rankByRevenue({ report, rows }) {
  const ranked = metric =>
    rows('comparisons', { mode: 'cascade', source: 'synthetic', reservoir: null, against: 'base', metric })
      .filter(row => row.scenario !== 'base')
      .sort((one, other) => other.difference - one.difference);
  const { yAxis } = await report.option('differences');
  assert.deepEqual(
    yAxis[0].data.map(name => name.replaceAll('\n', '')),
    column(ranked('revenue'), 'scenario'),
  );
  assert.notDeepEqual(column(ranked('revenue'), 'scenario'), column(ranked('net_energy_mwh'), 'scenario'));
  const printed = (await report.labels('differences')).filter(text => /\d%$/.test(text));
  ranked('revenue').forEach((row, index) => assertShown(printed[index], 100 * row.relative_difference, row.scenario));
  assert.equal(await report.page.locator('.card').first().getAttribute('id'), 'card-revenue');
}

async function zoomIntoTheDays({ report, rows, reopen }) {
  await report.choose('reservoir', 'Highfell');
  await report.choose(
    'year',
    (await report.options('year')).find(text => text.startsWith('2024')),
  );
  const days = scenario => rows('schedules', { scenario, reservoir: 'highfell', year: 2024 });
  const powers = scenario => days(scenario).map(row => row.energy_mwh / row.hours);
  assertDrawn(await report.series('year-power_mw-1', 'line'), powers('base'), 'daily power');
  assertDrawn(
    await report.series('year-inflow_m3s-1', 'line'),
    days('base').map(row => (row.inflow_hm3 * 1e6) / 86_400),
    'daily inflow',
  );
  const zoomOf = async (page, id) =>
    (({ startValue, endValue }) => [startValue, endValue])((await page.option(id)).dataZoom[0]);

  await report.choose('zoom', 'Feb');
  const february = days('base').filter(row => row.month === 'feb');
  assert.deepEqual(await zoomOf(report, 'year-head_m-1'), [february[0].step - 1, february.at(-1).step - 1]);
  assert.ok((await report.labels('year-power_mw-1')).some(text => text.endsWith('Feb')));

  await report.choose('zoom', 'The whole year');
  const chart = report.page.locator('#year-power_mw-1');
  await chart.evaluate(element => element.scrollIntoView({ block: 'center' }));
  const box = await chart.boundingBox();
  const { x, y } = await chart.evaluate(element => {
    const instance = echarts.getInstanceByDom(element);
    const { bottom, height } = instance.getOption().dataZoom[0];
    return {
      x: instance.getModel().getComponent('grid').coordinateSystem.getRect().x,
      y: element.clientHeight - bottom - height / 2,
    };
  });
  await report.page.mouse.move(box.x + x + 3, box.y + y);
  await report.page.mouse.down();
  await report.page.mouse.move(box.x + box.width / 2, box.y + y, { steps: 4 });
  await report.page.mouse.up();
  await report.page.waitForURL(/zoom=\d+-366/);
  await report.settled();
  const dragged = await zoomOf(report, 'year-head_m-1');
  assert.ok(dragged[0] > 100);
  assert.deepEqual(await zoomOf(await reopen(new URL(report.page.url()).hash), 'year-power_mw-1'), dragged);

  await report.choose('scenario', 'weekly');
  assertDrawn(await report.series('year-power_mw-1', 'line'), powers('weekly'), 'weekly power');
}

async function trustALargeSystem({ report, rows }) {
  const figures = rows('inflow_validation');
  const [inBand, all] = (await report.text('#validation-score')).match(/[\d,]+ of [\d,]+/)[0].split(' of ');
  assertShown(all, figures.length, 'validation figures');
  assertShown(inBand, figures.filter(row => row.in_band).length, 'figures in their bands');
  assert.equal(await report.page.locator('#check-cross-site').count(), 0);

  const dams = column(rows('reservoirs'), 'reservoir');
  const means = rows('risk', { source: 'synthetic', kind: 'reservoir', metric: 'net_energy_mwh', figure: 'mean' });
  const largest = column(means, 'reservoir', 'value')
    .slice(-12)
    .map(id => dams.indexOf(id))
    .sort((one, other) => one - other);
  assert.ok(largest.at(-1) >= 12);
  const charted = async start =>
    (await report.chartIds()).filter(id => id.startsWith(start)).map(id => Number(id.slice(start.length)));
  assert.deepEqual(await charted('year-energy_mwh-'), largest);
  assert.deepEqual(await charted('level-curve-'), largest);

  const year = parseInt((await report.chosen()).find(([id]) => id === 'choose-year')[1], 10);
  const total = sum(column(rows('reservoir_years', { source: 'historical', year }), 'energy_mwh'));
  assertShown((await report.rows('year-benefit')).at(-1)[1], total, 'the year’s energy');
}

/** By the name of the run's folder. */
export const TASKS = {
  revenue: [handOnAView, findWhenAnObligationIsMissed, readTheNotesOfAScenario, rankByRevenue],
  daily: [zoomIntoTheDays],
  'many-dams': [trustALargeSystem],
};
