// What charts draw. Series differ in dashes, symbols or hatching as well as in colour.

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
/** Unlike the built-in one, it keeps its shape in a legend. */
const DIAMOND = 'path://M5,0L10,5L5,10L0,5Z';
const DASHES = ['solid', 'dashed', 'dotted'];
const HATCH = {
  symbol: 'rect',
  dashArrayX: [1, 0],
  dashArrayY: [2, 3],
  rotation: Math.PI / 4,
  color: 'rgba(255,255,255,0.75)',
};

/** The look is that of the nth of several lines. */
function line(name, data, nth = 0, more = {}) {
  const color = PALETTE[nth % PALETTE.length];
  return {
    type: 'line',
    name,
    data,
    color,
    symbol: SYMBOLS[nth % SYMBOLS.length],
    symbolSize: 6,
    showAllSymbol: true,
    lineStyle: { width: 2, type: DASHES[nth % DASHES.length] },
    ...more,
  };
}

const dots = (name, data, more = {}) => ({
  type: 'scatter',
  name,
  data,
  color: ORANGE,
  symbol: DIAMOND,
  symbolKeepAspect: true,
  symbolSize: 9,
  itemStyle: { opacity: 1 },
  z: 4,
  ...more,
});
const bars = (name, data, more = {}) => ({
  type: 'bar',
  name,
  data,
  color: BLUE,
  barMaxWidth: 48,
  barGap: '5%',
  ...more,
});
const HATCHED = { color: ORANGE, itemStyle: { decal: HATCH } };

/**
 * A filled band between two lines. It is a polygon and not two stacked areas, which go wrong across zero; two unseen
 * lines make the axis cover it. The xs are positions on the axis.
 */
function band(name, xs, lows, highs, color) {
  const kept = xs.map((_x, index) => index).filter(index => known(lows[index]) && known(highs[index]));
  const edge = ys => kept.map(index => [xs[index], ys[index]]);
  const outline = [...edge(highs), ...edge(lows).reverse()];
  const unseen = {
    type: 'line',
    name,
    color,
    symbol: 'none',
    lineStyle: { opacity: 0 },
    areaStyle: { opacity: 0 },
    tooltip: { show: false },
  };
  const polygon = (_params, api) => ({
    type: 'polygon',
    shape: { points: outline.map(point => api.coord(point)) },
    style: { fill: color },
  });
  return kept.length === 0
    ? []
    : [
        { ...unseen, data: edge(lows) },
        { ...unseen, data: edge(highs) },
        {
          type: 'custom',
          name,
          color,
          data: [outline[0]],
          renderItem: polygon,
          silent: true,
          clip: true,
          z: 1,
          tooltip: { show: false },
        },
      ];
}

const OUTER_BAND = '#dcebf5';
const INNER_BAND = '#a3cbe5';
const zip = (xs, ys) => xs.map((x, index) => [x, ys[index]]);
const indices = values => values.map((_value, index) => index);

/** Shades some of the categories along the x axis. */
const shade = (name, positions) =>
  positions.length > 0 && {
    type: 'custom',
    name,
    color: '#f9dcc4',
    data: positions.map(position => [position]),
    encode: { x: 0, y: -1 },
    renderItem: ({ coordSys: { y, height } }, api) => {
      const [width] = api.size([1, 0]);
      const x = api.coord([api.value(0), 0])[0] - width / 2;
      return { type: 'rect', shape: { x, y, width: width + 0.5, height }, style: { fill: '#f9dcc4' } };
    },
    silent: true,
    clip: true,
    z: 0,
    tooltip: { show: false },
  };
