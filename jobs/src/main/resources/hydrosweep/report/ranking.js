// Bars from the best to the worst, each with its value and its interval.

const MOST_RANKED = 30;

function whisker(_params, api) {
  const [from, to] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
  const stroke = (x1, y1, x2, y2) => ({
    type: 'line',
    shape: { x1, y1, x2, y2 },
    style: { stroke: INK, lineWidth: 1.5 },
  });
  return {
    type: 'group',
    children: [stroke(...from, ...to), ...[from, to].map(([x, y]) => stroke(x, y - 5, x, y + 5))],
  };
}

/** Each row has a name, a value with its text, perhaps a low and a high, and what to show on hover. */
function rankingFigure(id, title, axisName, unranked) {
  const all = [...unranked].sort((one, other) => other.value - one.value);
  const rows = all.filter((_row, index) => index < MOST_RANKED / 2 || index >= all.length - MOST_RANKED / 2);
  if (rows.length === 0) return null;
  const intervals = rows.map((row, index) => [index, row.low, row.high]).filter(([, low]) => known(low));
  const caption = [
    intervals.length > 0 && 'Whiskers are 95% intervals.',
    all.length > rows.length && `The highest and lowest ${MOST_RANKED / 2} of ${all.length}; the table has all.`,
  ];
  const ends = rows.map(({ value, low, high }) => (value < 0 ? Math.min(value, low ?? 0) : Math.max(value, high ?? 0)));
  const extent = [0, ...ends, ...intervals.flatMap(([, low, high]) => [low, high])];
  const [least, most] = [Math.min(...extent), Math.max(...extent)];
  const sides = [rows.some(row => row.value < 0), rows.some(row => row.value >= 0)];
  return figure(id, 'full', title, caption.filter(Boolean).join(' '), width => {
    const names = rows.map(row => wrapped(row.name, width / 3));
    // Room for the values beyond the ends of the bars.
    const label = 12 + largest(rows.map(row => textWidth(row.text)));
    const free = width - largest(names.map(textWidth)) - 40 - label * sum(sides);
    const room = ((most - least || 1) * label) / Math.max(20, free);
    return {
      height: 70 + rows.length * Math.max(30, 8 + LINE_HEIGHT * largest(names.map(lineCount))),
      xAxis: xAxis(axisName, {
        min: least - room * sides[0],
        max: most + room * sides[1],
        axisLabel: { ...axisLabels(tick), showMinLabel: least === 0, showMaxLabel: most === 0 && !sides[1] },
      }),
      yAxis: namesAxis(names),
      grid: { top: 8 },
      series: [
        bars(
          '',
          rows.map(row => row.value),
          { color: INNER_BAND, barMaxWidth: 20 },
        ),
        {
          type: 'custom',
          data: intervals,
          encode: { x: [1, 2], y: 0 },
          renderItem: whisker,
          z: 4,
          tooltip: { show: false },
        },
        dots(
          '',
          rows.map((row, index) => ({
            value: [ends[index], index],
            label: {
              show: true,
              position: row.value < 0 ? 'left' : 'right',
              color: INK,
              fontSize: 11,
              formatter: () => row.text,
            },
          })),
          { symbolSize: 0.1, tooltip: { show: false } },
        ),
      ],
      hover: ({ dataIndex: index }) => rows[index].hover,
    };
  });
}
