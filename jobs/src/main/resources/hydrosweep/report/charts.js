// The frame that all charts share: their drawing, axes, legend and tooltip.

const BLUE = '#0072b2';
const ORANGE = '#d55e00';
const INK = '#1b2733';
const SOFT = '#55626f';
const PALETTE = [BLUE, ORANGE, '#009e73', '#cc79a7', INK, '#e69f00', '#56b4e9'];
const FONT = 'system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

/** Widths and heights in pixels that fit both A4 and Letter, once the style sheet has scaled them down. */
const PRINTED = { full: [890, 280], half: [430, 280], third: [275, 215] };

/** Each chart's element, and the function that gives its options for a width. */
const charts = new Map();

/** A captioned chart. It is drawn by drawCharts, once it has a size. Its options may give it a height of its own. */
function figure(id, size, title, caption, options) {
  const element = withId(id, el('div.chart'));
  element.setAttribute('role', 'img');
  element.setAttribute('aria-label', `${title}. ${caption ?? ''}`);
  charts.set(element, typeof options === 'function' ? options : () => options);
  return el(`figure.panel.${size}`, el('figcaption', el('strong', title), note(caption)), element);
}

let pending = [];

/**
 * Draws the charts that are new or have changed in width, and frees those that have left the page. Those in view are
 * drawn at once and the others one by one, so that the page responds meanwhile.
 */
function drawCharts(forPrint = false) {
  for (const element of [...charts.keys()].filter(each => !each.isConnected)) {
    echarts.getInstanceByDom(element)?.dispose();
    charts.delete(element);
  }
  const stale = [...charts.keys()]
    .map(element => {
      const { top, bottom } = element.getBoundingClientRect();
      const [width, height] = forPrint
        ? PRINTED[element.closest('#answer') ? 'full' : element.parentElement.classList[1]]
        : [element.clientWidth, element.clientHeight];
      return {
        element,
        width,
        height,
        urgent: forPrint || (bottom > 0 && top < innerHeight),
      };
    })
    .filter(({ element, width }) => width > 0 && echarts.getInstanceByDom(element)?.getWidth() !== width);
  stale.filter(chart => chart.urgent).forEach(drawChart);
  pending = stale.filter(chart => !chart.urgent);
  drawPending(pending);
}

function drawPending(queue) {
  document.querySelector('main').ariaBusy = queue.length > 0;
  if (queue.length === 0) return;
  setTimeout(() => {
    if (queue !== pending) return;
    drawChart(queue.shift());
    drawPending(queue);
  });
}

function drawChart({ element, width, height }) {
  echarts.getInstanceByDom(element)?.dispose();
  const { height: own, onZoom, ...options } = charts.get(element)(width);
  if (own) element.style.height = `${own}px`;
  const chart = echarts.init(element, null, { renderer: 'svg', width, height: own ?? height });
  chart.setOption(dressed(element.id, options, width));
  chart.on('legendselectchanged', ({ name, selected }) => {
    legendChoices.set(`${element.id}:${name}`, selected[name]);
    writeAddress();
  });
  chart.on('datazoom', () => {
    const [{ startValue, endValue }] = chart.getOption().dataZoom;
    setTimeout(() => onZoom(startValue, endValue));
  });
  chart.getZr().flush();
}

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `11px ${FONT}`;
const LINE_HEIGHT = 13;
const textWidth = text => Math.max(...text.split('\n').map(line => ruler.measureText(line).width));
const lineCount = text => text.split('\n').length;

/** Breaks text into lines of a width: after a space or a sign if it can, and else anywhere. */
function wrapped(text, width) {
  const lines = [''];
  for (const word of text.split(/(?<=[ /=.,_-])(?!\d)|(?<=[ =])/)) {
    for (const piece of textWidth(word) > width ? [...word] : [word]) {
      if (lines.at(-1) && textWidth((lines.at(-1) + piece).trimEnd()) > width) lines.push('');
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map(line => line.trimEnd()).join('\n');
}

/** The height of a legend whose entries are set in rows. */
function legendHeight(labels, width) {
  const rows = [];
  let used = Infinity;
  for (const label of labels) {
    const needed = textWidth(label) + 38;
    if (used + needed > width - 4) [used, rows[rows.length]] = [0, 0];
    used += needed;
    rows[rows.length - 1] = Math.max(rows.at(-1), 9 + LINE_HEIGHT * lineCount(label));
  }
  return sum(rows);
}

/** `hover` gives a title and [label, text] rows for the point under the pointer; `hidden` series wait for a click. */
function dressed(id, { hover, trigger = 'axis', hidden = [], grid: margins, zoom, ...options }, width) {
  const drawn = options.series.filter(Boolean);
  const names = distinct(drawn.map(series => series.name).filter(Boolean));
  const label = name => wrapped(name, width - 50);
  const legend = legendHeight(names.map(label), width);
  const [xName, yName] = [wrapped(options.xAxis.name, width - 90), wrapped(options.yAxis.name, width - 50)];
  const key = name => {
    const { areaStyle, symbol, type } = drawn.find(series => series.name === name);
    return areaStyle || type === 'custom'
      ? { name, icon: 'rect' }
      : { name, itemStyle: symbol === 'none' ? { opacity: 0 } : {} };
  };
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    legend: {
      show: names.length > 0,
      data: names.map(key),
      bottom: 0,
      itemWidth: 24,
      itemHeight: 10,
      itemGap: 9,
      formatter: label,
      selected: Object.fromEntries(
        names.map(name => [name, legendChoices.get(`${id}:${name}`) ?? !hidden.includes(name)]),
      ),
      textStyle: { color: INK, fontSize: 11, lineHeight: LINE_HEIGHT },
    },
    grid: {
      top: 18 + LINE_HEIGHT * lineCount(yName),
      left: 8,
      right: 18,
      bottom: 8 + (xName ? 5 + LINE_HEIGHT * lineCount(xName) : 0) + (zoom ? 26 : 0) + legend,
      containLabel: true,
      ...margins,
    },
    tooltip: {
      trigger,
      confine: true,
      transitionDuration: 0,
      formatter: points => {
        const [title, ...rows] = hover([points].flat()[0]);
        return el(
          'div.tip',
          el('strong', title),
          rows
            .filter(row => row && row[1] !== DASH)
            .map(([label, text]) => el('div', el('span', label), el('b', text))),
        );
      },
    },
    ...options,
    xAxis: { ...options.xAxis, name: xName },
    yAxis: { ...options.yAxis, name: yName },
    dataZoom: zoom && {
      startValue: zoom[0],
      endValue: zoom[1],
      minValueSpan: 1,
      filterMode: 'none',
      realtime: false,
      brushSelect: false,
      showDetail: false,
      showDataShadow: false,
      height: 16,
      bottom: legend + 8,
    },
    // Without a level, ECharts 5.3.1 complains when a line without symbols is hovered over.
    series: drawn.map(series => ({ zlevel: 0, ...series })),
  };
}

const AXIS_LOOK = {
  axisLine: { onZero: false, lineStyle: { color: '#8895a1' } },
  splitLine: { lineStyle: { color: '#e8edf1' } },
};

function axisLabels(formatter) {
  return { color: SOFT, fontFamily: FONT, fontSize: 11, lineHeight: LINE_HEIGHT, hideOverlap: true, formatter };
}

const tick = value =>
  Math.abs(value) >= 1e6
    ? value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 })
    : plain(value);

function yAxis(name, more = {}) {
  return {
    ...AXIS_LOOK,
    type: 'value',
    name,
    nameTextStyle: { color: SOFT, fontSize: 11, lineHeight: LINE_HEIGHT, align: 'left', padding: [0, 0, 0, -16] },
    axisLabel: axisLabels(tick),
    ...more,
  };
}

function xAxis(name, more = {}) {
  return {
    ...AXIS_LOOK,
    type: 'value',
    name,
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color: SOFT, fontSize: 11, lineHeight: LINE_HEIGHT },
    axisLabel: axisLabels(tick),
    ...more,
  };
}

/** Limits that keep a flat line, or a ripple of rounding, from being shown as a range. */
function atLeastWide(values, span) {
  const [least, most] = [Math.min(...values.filter(known)), Math.max(...values.filter(known))];
  return most - least < span
    ? { min: Math.floor(least - span / 2), max: Math.ceil(most + span / 2), minInterval: 0.5 }
    : { scale: true };
}

const categories = (name, data, more = {}) =>
  xAxis(name, {
    type: 'category',
    data: data.map(String),
    axisLabel: axisLabels(),
    axisTick: { alignWithLabel: true },
    ...more,
  });

/** From the top down, with none left out. */
const namesAxis = names => ({
  ...categories('', names),
  inverse: true,
  axisLabel: { ...axisLabels(), color: INK, interval: 0 },
});

/** Narrow charts have only the months' initials. */
function monthAxis(first, width, more = {}) {
  return categories('', monthsFrom(first), {
    axisLabel: { ...axisLabels(name => (width < 430 ? name[0] : name)), interval: 0 },
    ...more,
  });
}
