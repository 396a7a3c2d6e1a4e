// A grid of scenarios against the base: a curve, its price in reliability, or a heat map.

/** The grid of the chosen scenario: a curve for one axis, a heat map for two, and a choice for each further one. */
function gridView(redraw) {
  const points = tables.scenarios.filter(each => each.point && each.variant === scenario().variant);
  const axes = tables.axes
    .map(({ first, paths, in_base: inBase }) => {
      const label = ({ point }) =>
        point
          .slice(first, first + paths.length)
          .map(value => (typeof value === 'number' ? plain(value) : value))
          .join(' / ');
      return {
        first,
        today: scenario().variant === scenarioById.get(BASE).name ? inBase : null,
        name: paths.map(path => path.replace(/^reservoirs\./, '')).join(' / '),
        label,
        labels: distinct(points.map(label)),
      };
    })
    .filter(
      (axis, index, all) => axis.labels.length > 1 || (index === 0 && all.every(other => other.labels.length < 2)),
    );
  if (points.length === 0 || axes.length === 0) return {};
  const held = axes.slice(2);
  const choices = held.map(axis =>
    choice(
      axis.name,
      `axis${axis.first}`,
      axis.labels.map(label => [label, label]),
      redraw,
    ),
  );
  const slice = points
    .filter(point => held.every(axis => axis.label(point) === chosen[`axis${axis.first}`]))
    .map(point => ({ ...point, ...difference(point.id, chosen.measure) }))
    .filter(point => known(point.share));
  const title = `${MEASURES[chosen.measure].name} across the grid${scenario().variant === scenarioById.get(BASE).name ? '' : ` of ${scenario().variant}`}`;
  return {
    choices,
    figure:
      slice.length > 0 &&
      (axes.length === 1 ? gridCurve(title, axes[0], slice) : gridMap(title, axes[0], axes[1], slice)),
    reliability: axes.length === 1 && reliabilityCurve(axes[0], slice),
  };
}

/** What reliability costs, where the points of a grid differ in it. */
function reliabilityCurve(axis, slice) {
  const points = slice
    .map(point => ({ ...point, own: rowAt('headlines', seriesOf({ scenario: point.id }), CASCADE) }))
    .filter(({ own }) => own?.years > 0)
    .map(point => ({ ...point, met: 1 - point.own.shortfall_years / point.own.years }));
  if (distinct(points.map(point => point.met)).length < 2) return null;
  const title = `${MEASURES[chosen.measure].name} against reliability`;
  const caption = `Each point is labelled with its ${axis.name}. Reliability is that of the whole cascade.`;
  return figure('grid-reliability', 'full', title, caption, {
    xAxis: xAxis('Years that meet every obligation (%)', { scale: true }),
    yAxis: yAxis('Change against base (%)'),
    series: [
      dots(
        '',
        points.map(point => [inPercent(point.met), inPercent(point.share)]),
        {
          label: {
            show: true,
            position: 'top',
            color: INK,
            formatter: ({ dataIndex }) => axis.label(points[dataIndex]),
          },
          labelLayout: { hideOverlap: true },
        },
      ),
    ],
    trigger: 'item',
    hover: ({ dataIndex: index }) => [
      ...differenceHover(`${axis.name} = ${axis.label(points[index])}`, points[index]),
      ['Years that meet every obligation', percent(points[index].met)],
    ],
  });
}

function gridCurve(title, axis, slice) {
  const placeOf = ({ point }) => point[axis.first];
  const numeric =
    slice.every(point => typeof placeOf(point) === 'number') && distinct(slice.map(placeOf)).length === slice.length;
  const points = numeric ? [...slice].sort((one, other) => placeOf(one) - placeOf(other)) : slice;
  const xs = numeric ? points.map(placeOf) : indices(points);
  const [shares, lows, highs] = ['share', 'low', 'high'].map(key => points.map(point => inPercent(point[key])));
  const today = numeric && known(axis.today) && `Today (base): ${plain(axis.today)}`;
  return figure('grid-curve', 'full', title, null, {
    grid: { right: 30 },
    xAxis: numeric ? xAxis(axis.name.split(' / ')[0], { scale: true }) : categories(axis.name, points.map(axis.label)),
    yAxis: yAxis('Change against base (%)'),
    series: [
      line('Change', zip(xs, shares), 0, {
        symbolSize: 8,
        label: { show: true, color: INK, fontSize: 11, formatter: ({ dataIndex }) => change(points[dataIndex].share) },
        labelLayout: { hideOverlap: true },
      }),
      today && dots(today, [[axis.today, 0]], { symbolSize: 14, tooltip: { show: false } }),
      ...band('95% interval', xs, lows, highs, INNER_BAND),
    ],
    hover: ({ dataIndex: index }) => differenceHover(`${axis.name} = ${axis.label(points[index])}`, points[index]),
  });
}

function gridMap(title, across, up, points) {
  const most = 100 * largest(points.map(point => point.share)) || 1;
  const cells = points.map(point => [
    across.labels.indexOf(across.label(point)),
    up.labels.indexOf(up.label(point)),
    100 * point.share,
  ]);
  const text = value => signed(fixed(value, Math.min(3, decimalsFor(most, 3))), value);
  return figure(
    'grid-map',
    'full',
    title,
    `Change against base (%), at each ${up.name} (up) and ${across.name} (across).`,
    width => ({
      height: 90 + Math.min(600, Math.max(20, Math.min(44, 300 / up.labels.length)) * up.labels.length),
      xAxis: categories(across.name, across.labels),
      yAxis: yAxis(up.name, { type: 'category', data: up.labels, axisLabel: axisLabels() }),
      visualMap: { show: false, min: -most, max: most, inRange: { color: ['#eb9a5c', '#f7f7f5', '#62abd8'] } },
      series: [
        {
          type: 'heatmap',
          data: cells,
          itemStyle: { borderColor: '#fff', borderWidth: 1 },
          label: {
            show: width / across.labels.length > 26,
            color: INK,
            fontSize: width / across.labels.length > 48 ? 12 : 8,
            formatter: ({ value }) => text(value[2]),
          },
        },
      ],
      trigger: 'item',
      hover: ({ dataIndex: index }) => differenceHover(points[index].name, points[index]),
    }),
  );
}
