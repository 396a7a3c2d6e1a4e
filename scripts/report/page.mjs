// A report in the browser: what a reader can do with it, and what they then see.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';

export const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };

export async function openReport(browser, file, viewport = SCREENS.desktop, address = '') {
  const page = await browser.newPage({ viewport, locale: 'de-DE', offline: true });
  const url = pathToFileURL(file).href;
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on('console', message => faults.push(`console: ${message.text()}`));
  page.on('pageerror', error => faults.push(error.stack));
  page.on('request', request => request.url().split('#')[0] === url || faults.push(`request: ${request.url()}`));
  page.on('dialog', dialog => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  const settled = async () => {
    assert.deepEqual(faults, []);
    await page.waitForSelector('main[aria-busy=false]');
    assert.deepEqual(faults, []);
  };
  await page.goto(url + address);
  await settled();
  return {
    page,
    settled,
    options: key => page.locator(`#choose-${key} option`).allTextContents(),
    text: selector => page.locator(selector).textContent(),
    rows: id => page.$$eval(`#${id} tbody tr`, rows => rows.map(row => [...row.cells].map(cell => cell.textContent))),
    chosen: () => page.$$eval('select', lists => lists.map(list => [list.id, list.selectedOptions[0].textContent])),
    labels: id => page.locator(`[id="${id}"] svg text`).allTextContents(),
    option: id =>
      page.evaluate(
        chart => JSON.parse(JSON.stringify(echarts.getInstanceByDom(document.getElementById(chart)).getOption())),
        id,
      ),

    /** A table's cells under the first heading that starts so. */
    column: (id, heading) =>
      page.$eval(
        `#${id}`,
        (table, start) => {
          const at = [...table.tHead.rows[0].cells].findIndex(cell => cell.textContent.startsWith(start));
          return [...table.tBodies[0].rows].map(row => row.cells[at].textContent);
        },
        heading,
      ),

    async print() {
      await page.emulateMedia({ media: 'print' });
      await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
      await settled();
    },
    chartIds: () => page.$$eval('.chart', charts => charts.map(chart => chart.id)),

    async choose(key, label) {
      if ((await page.$eval(`#choose-${key}`, select => select.selectedOptions[0].textContent)) !== label) {
        await page.selectOption(`#choose-${key}`, { label });
        await settled();
      }
    },

    /** The values of a chart's series, found by name or type, and the factor from the y axis's unit to the tables'. */
    series: (id, name) =>
      page.evaluate(
        ([chart, wanted]) => {
          const option = echarts.getInstanceByDom(document.getElementById(chart)).getOption();
          const { data } = option.series.find(series => series.name === wanted || series.type === wanted);
          const unit = [option.xAxis[0].name, option.yAxis[0].name].join();
          const factor = unit.includes('GWh') ? 1000 : unit.includes('million') ? 1e6 : 1;
          return data.map(point => [point].flat().at(-1)).map(value => (value === null ? null : value * factor));
        },
        [id, name],
      ),

    /** Moves the mouse to a point in the middle of a chart, and returns what appears. */
    async hover(id) {
      const [x, y] = await page.evaluate(chartId => {
        const element = document.getElementById(chartId);
        element.scrollIntoView({ block: 'center' });
        const chart = echarts.getInstanceByDom(element);
        const {
          series: [{ data }],
          yAxis: [{ type }],
        } = chart.getOption();
        const middle = data.findIndex((point, index) => point !== null && index >= Math.floor(data.length / 2));
        const index = middle < 0 ? data.findIndex(point => point !== null) : middle;
        const point = data[index].value ?? data[index];
        const onAxes = Array.isArray(point) ? point : type === 'category' ? [point / 2, index] : [index, point];
        const [left, top] = chart.convertToPixel('grid', onAxes);
        const box = element.getBoundingClientRect();
        // A point on the frame may round to outside it.
        return [box.left + left + Math.sign(box.width / 2 - left), box.top + top + Math.sign(box.height / 2 - top)];
      }, id);
      await page.mouse.move(x, y);
      return page.locator(`[id="${id}"] .tip`).textContent({ timeout: 20_000 });
    },
  };
}

/** The text is the value, rounded to the digits that it shows. */
export function assertShown(text, value, what) {
  const [, digits, decimals = ''] =
    /([−+]?[\d,]+(?:\.(\d+))?)/.exec(text) ?? assert.fail(`${what}: no number in "${text}"`);
  const shown = Number(digits.replaceAll(',', '').replace('−', '-'));
  assert.ok(
    Math.abs(shown - value) <= 0.5 * 10 ** -decimals.length + 1e-7 * Math.abs(value),
    `${what}: "${text}" for ${value}`,
  );
}

/** Charts hold five significant digits. */
export function assertDrawn(drawn, values, what) {
  assert.ok(values.length > 0, `${what}: the table has no values`);
  assert.equal(drawn.length, values.length, what);
  values.forEach((value, index) =>
    assert.ok(
      Math.abs(drawn[index] - value) <= 5.1e-5 * Math.abs(value) + 1e-6,
      `${what}: ${drawn[index]} for ${value}`,
    ),
  );
}
