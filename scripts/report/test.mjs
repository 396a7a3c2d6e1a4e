// Tests the report of each run folder on the command line. scripts/browser-test starts it.
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { chromium } from 'playwright-core';
import {
  checkCurves,
  checkHeadlines,
  checkNetwork,
  checkReservoir,
  checkScenarios,
  groupsOf,
  MODES,
  SOURCES,
} from './numbers.mjs';
import { openReport, SCREENS } from './page.mjs';
import { checkSections } from './sections.mjs';
import { readTables } from './tables.mjs';
import { TASKS } from './tasks.mjs';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const PRINTABLE_WIDTH_OF_A4 = 695;

/** In the page: labels that pass their chart's edge, and tables that scroll with no sign or without their rows' names. */
function cutOnAPhone() {
  const labels = [...document.querySelectorAll('.chart svg text')].filter(text => {
    const [own, frame] = [text, text.closest('.chart')].map(element => element.getBoundingClientRect());
    return own.width > 0 && (own.left < frame.left - 1 || own.right > frame.right + 1 || own.top < frame.top - 1);
  });
  const tables = [...document.querySelectorAll('.scroll:has(table)')].filter(box => {
    box.scrollLeft = box.scrollWidth;
    const name = box.querySelector('tbody th').getBoundingClientRect();
    return (
      box.scrollLeft > 1 &&
      (!box.nextElementSibling.textContent.includes('sideways') || name.left < box.getBoundingClientRect().left - 1)
    );
  });
  return [
    ...labels.map(text => `${text.closest('.chart').id}: ${text.textContent}`),
    ...tables.map(box => box.firstChild.id),
  ];
}

for (const folder of process.argv.slice(2)) {
  describe(basename(folder), () => {
    const file = join(folder, 'report.html');
    const { name, study, warnings } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
    let browser, report, rows, reservoirs, lead, firstMonth;

    before(async () => {
      browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: QUIET });
      [report, rows] = await Promise.all([openReport(browser, file), readTables(folder)]);
      firstMonth = rows('outlook').find(row => row.period !== 'year')?.period ?? study.calendar.year_starts;
      reservoirs = rows('reservoirs', { scenario: 'base' });
      const has = key => value => rows('risk', { scenario: 'base', [key]: value }).length > 0;
      lead = {
        scenario: 'base',
        mode: Object.keys(MODES).find(has('mode')),
        source: Object.keys(SOURCES).find(has('source')),
        reservoir: null,
      };
    });
    after(() => browser?.close());

    async function show(place) {
      await report.choose('scenario', place.scenario);
      await report.choose('mode', MODES[place.mode]);
      await report.choose('source', SOURCES[place.source]);
      await report.choose(
        'reservoir',
        reservoirs.find(reservoir => reservoir.reservoir === place.reservoir)?.name ??
          (place.reservoir ? `Group ${place.reservoir}` : 'Whole cascade'),
      );
    }

    it('is under 5 MB', () => assert.ok(statSync(file).size < 5e6));

    it('has its answer on the first screen', async () => {
      const { y, height } = await report.page.locator('#answer').boundingBox();
      assert.ok(y + height <= SCREENS.desktop.height, `it ends at ${y + height}`);
    });

    it('shows names and findings as text', async () => {
      assert.equal(await report.page.title(), name);
      assert.equal(await report.text('h1'), name);
      assert.deepEqual(
        await report.options('scenario'),
        rows('scenarios').map(row => row.scenario),
      );
      assert.deepEqual(await report.options('reservoir'), [
        'Whole cascade',
        ...reservoirs.map(reservoir => reservoir.name),
        ...groupsOf(rows, 'base').map(id => `Group ${id}`),
      ]);
      const shown = await report.page.locator('.findings li:not([id]) .text').allTextContents();
      assert.deepEqual(shown.toSorted(), [...rows('findings').map(row => row.text), ...warnings].toSorted());
    });

    it('opens with the figures of the tables', async () => {
      await checkHeadlines(report, rows, lead);
      const years = rows('years', { scenario: 'base', mode: lead.mode, source: lead.source });
      if (years.length === 1 && years[0].year) assert.ok((await report.text('main')).includes(`(${years[0].year})`));
      await checkCurves(report, rows, lead, firstMonth);
      if (rows('scenarios').length > 1) await checkScenarios(report, rows, lead, study.grid?.length ?? 0);
    });

    it('draws every chart, with named axes and values on hover', async () => {
      const charts = await report.page.$$eval('.chart', all =>
        all.map(element => {
          const chart = echarts.getInstanceByDom(element);
          const { xAxis, yAxis } = chart.getOption();
          const unnamed = [...xAxis, ...yAxis].filter(axis => axis.type === 'value' && !axis.name).length;
          const frame = element.getBoundingClientRect();
          // Axes and grid lines are grey, and the legend lies outside the plot.
          const marks = [...element.querySelectorAll('svg > g path')]
            .filter(mark => !['#8895a1', '#e8edf1'].includes(mark.getAttribute('stroke')))
            .map(mark => mark.getBoundingClientRect())
            .filter(
              box =>
                box.width > 0 &&
                chart.containPixel('grid', [box.x + box.width / 2 - frame.x, box.y + box.height / 2 - frame.y - 1]),
            ).length;
          return { id: element.id, unnamed, marks, broken: /NaN|undefined/.test(element.innerHTML) };
        }),
      );
      assert.ok(charts.length >= 4);
      assert.deepEqual(
        charts.filter(chart => chart.unnamed > 0 || chart.marks === 0 || chart.broken),
        [],
      );
      for (const { id } of charts) assert.match(await report.hover(id), /\d/, id);
      assert.equal(await report.page.locator('img, i, b:not(.tip b)').count(), 0);
      assert.doesNotMatch(await report.page.locator('main').innerText(), /NaN|undefined|Infinity/);
    });

    it('has the sections that its study has, with the figures of the tables', async () => {
      for (const { scenario } of rows('scenarios').slice(0, 3)) {
        await show({ ...lead, scenario });
        await checkSections(report, rows, { ...lead, scenario }, firstMonth);
      }
    });

    it('follows the choice of dam, mode and years', async () => {
      const { mode } = rows('risk', { scenario: 'base' }).at(-1);
      for (const [index, changes] of [
        [0, {}],
        [reservoirs.length - 1, { mode, source: 'historical' }],
      ]) {
        const place = { ...lead, reservoir: reservoirs[index].reservoir, ...changes };
        await show(place);
        await checkHeadlines(report, rows, place);
        await checkCurves(report, rows, place, firstMonth);
        await checkReservoir(report, rows, place, index);
      }
    });

    it('shows the network, and follows the choice of a group', async () => {
      for (const scenario of new Set(['base', rows('links').at(-1)?.scenario ?? 'base'])) {
        await show({ ...lead, scenario });
        await checkNetwork(report, rows, { ...lead, scenario });
      }
      for (const reservoir of groupsOf(rows, 'base')) {
        await show({ ...lead, reservoir });
        await checkHeadlines(report, rows, { ...lead, reservoir });
        await checkCurves(report, rows, { ...lead, reservoir }, firstMonth);
        assert.doesNotMatch(await report.page.locator('main').innerText(), /NaN|undefined|Infinity/);
      }
    });

    it('follows the choice of scenario, and says what it leaves out', async () => {
      const place = { ...lead, scenario: rows('scenarios').at(-1).scenario };
      await show(place);
      await checkHeadlines(report, rows, place);
      await checkCurves(report, rows, place, firstMonth);
      const reservoir = { ...place, reservoir: reservoirs[0].reservoir };
      await show(reservoir);
      await checkHeadlines(report, rows, reservoir);
      if (!(await report.chartIds()).includes('duration'))
        assert.match(await report.text('#omitted'), /each dam's for the first \d/);
    });

    it('fits a narrow screen and a printed page', async () => {
      await show(lead);
      const overflowing = () =>
        report.page.evaluate(() =>
          [document.documentElement, ...document.querySelectorAll('figure')]
            .filter(element => element.scrollWidth > element.clientWidth)
            .map(element => element.querySelector(':scope > .chart')?.id ?? 'the page'),
        );
      await report.page.setViewportSize(SCREENS.phone);
      await report.page.waitForFunction(() =>
        [...document.querySelectorAll('.chart svg')].every(svg => svg.clientWidth < 360),
      );
      await report.settled();
      assert.deepEqual(await overflowing(), []);
      assert.deepEqual(await report.page.evaluate(cutOnAPhone), []);

      await report.page.setViewportSize({ width: PRINTABLE_WIDTH_OF_A4, height: 1000 });
      await report.print();
      assert.deepEqual(await overflowing(), []);
      assert.equal(await report.page.locator('#settings').isVisible(), (await report.rows('settings')).length <= 300);
    });

    for (const task of TASKS[basename(folder)] ?? []) {
      for (const [screen, viewport] of Object.entries(SCREENS)) {
        it(`${task.name} on a ${screen}`, async () => {
          const opened = [];
          const reopen = async address => {
            opened.push(await openReport(browser, file, viewport, address));
            return opened.at(-1);
          };
          await task({ report: await reopen(''), rows, reopen });
          await Promise.all(opened.map(({ page }) => page.close()));
        });
      }
    }
  });
}
