// What an operator goes by: the guide curves of rules, and the water values of a policy.

function operationSection(redraw) {
  if (scenario().horizon === 'policy') return policyContent(redraw);
  const [guides, more] = largestDams(
    ofScenario('guides').filter(row => isChosen(row.reservoir) && monthly('storage_hm3', row.reservoir)),
  );
  return guides.length === 0
    ? []
    : [
        lead(`The guide curves, over the storages that they lead to. ${setting()}`),
        grid(guides.map(guideFigure)),
        note(more),
      ];
}

function guideFigure({ reservoir, mean, min, max }) {
  const varies = min.some((hm3, month) => hm3 !== max[month]);
  const caption = `At the month’s end.${varies ? ' The guide changes from year to year; this is its mean over the record.' : ''}`;
  return bandFigure('storage_hm3', 'Storage', caption, 'hm³', {
    fromZero: false,
    reservoir,
    id: `guide-${reservoir}`,
    guide: inStudyOrder(mean),
  });
}

function policyContent(redraw) {
  const all = ofScenario('water_values').filter(row => row.mode === chosen.mode && isChosen(row.reservoir));
  if (all.length === 0) return [];
  const months = monthsFrom(study.first_month).map(name => [name.toLowerCase(), name]);
  const picker = choice('At the end of', 'month', months, redraw);
  const ofMonth = all.filter(row => MONTHS[row.month - 1].toLowerCase() === chosen.month);
  const [dams, more] = largestDams(
    [...grouped(ofMonth, row => row.reservoir)]
      .map(([reservoir, curves]) => ({ reservoir, curves }))
      .sort((one, other) => one.reservoir - other.reservoir),
  );
  return [
    lead(
      `The water values of the policy of scenario ${scenario().name}, operated ${MODES[chosen.mode].toLowerCase()}: what one more hm³ left in a reservoir is expected to bring, with all reservoirs of its river equally full. Water is worth releasing when it makes more than that now.`,
    ),
    el('div.choices', picker),
    grid(dams.map(waterValueFigure)),
    note(more),
  ];
}

/** Of many classes of recent inflow, the outer ones and the middle. */
function waterValueFigure({ reservoir, curves }) {
  const names = curves.length === 1 ? ['Any inflow'] : ['After the driest inflows', 'Middling', 'The wettest'];
  const last = curves.length - 1;
  const shown = [0, Math.floor(last / 2), last]
    .map((index, nth) => ({ ...curves[index], name: names[nth], index }))
    .filter(({ index }, nth) => nth === 0 || (nth === 1 ? last > 1 : index > 0));
  return figure(`water-value-${reservoir}`, 'third', `${reservoirName(reservoir)}: water value`, null, width => ({
    xAxis: xAxis('Storage (hm³)', { scale: true, splitNumber: width < 300 ? 2 : 4 }),
    yAxis: yAxis(capitalised(waterValueUnit()), { scale: true, splitNumber: 4 }),
    series: shown.map((curve, nth) => line(curve.name, zip(curve.storage_hm3, curve.value), nth, { symbolSize: 4 })),
    hover: ({ dataIndex: index }) => [
      withUnit(shown[0].storage_hm3[index], 'hm³'),
      ...shown.map(curve => [curve.name, withUnit(curve.value[index], waterValueUnit())]),
    ],
  }));
}
