// What the plants will really make: the ladder, the calibrated figures, and the model beside the meter.

function ladderSection() {
  return [grid(ladderFigure(), ladderPanel(), calibratedPanel())];
}

/** Whose calibrated figures to show: on any rung of the ladder, those of the rung to quote. */
function quotedScenario() {
  const last = tables.ladder.at(-1);
  const isOnLadder = last?.basis === 'calibrated' && tables.ladder.some(rung => rung.scenario === scenario().name);
  const quoted = isOnLadder && tables.scenarios.find(({ name }) => name === last.scenario);
  return quoted && seriesOf({ scenario: quoted.id }) ? quoted : scenario();
}

function calibratedCard(scale) {
  const quoted = quotedScenario();
  const row = rowAt('calibrated', seriesOf({ scenario: quoted.id }), chosen.reservoir);
  if (!known(row?.p90) || row.fitted_on === null) return null;
  const caption = `${quoted === scenario() ? '' : `Of scenario ${quoted.name}. `}Read “What to quote” first`;
  return card('calibrated', 'Calibrated P90', scale.text(row.p90), perYear(scale), null, caption);
}

function ladderFigure() {
  const rungs = tables.ladder;
  if (rungs.length < 2 || rungs.length > MOST_RANKED) return null;
  const scale = energyScale(rungs[0].mean);
  const look = { barMaxWidth: 15, label: { show: true, position: 'right', color: INK, fontSize: 11 } };
  const valued = key => ({
    ...look,
    label: { ...look.label, formatter: ({ dataIndex }) => scale.text(rungs[dataIndex][key]) },
  });
  const caption = `The whole cascade, operated ${MODES[rungs[0].mode].toLowerCase()}. Each rung names its scenario.`;
  return figure('ladder-bars', 'full', 'From the optimum down', caption, width => {
    const names = rungs.map(rung => wrapped(`${rung.label} (${rung.scenario})`, width / 3));
    return {
      height: 90 + rungs.length * Math.max(44, 8 + LINE_HEIGHT * largest(names.map(lineCount))),
      xAxis: xAxis(`Net energy (${perYear(scale)})`),
      yAxis: namesAxis(names),
      grid: { top: 8, right: 48 },
      series: [
        bars(
          'Mean',
          rungs.map(rung => scale.of(rung.mean)),
          valued('mean'),
        ),
        rungs.some(rung => known(rung.p90)) &&
          bars(
            'P90',
            rungs.map(rung => scale.of(rung.p90)),
            { ...valued('p90'), ...HATCHED },
          ),
      ],
      hover: ({ dataIndex: index }) => [
        rungs[index].label,
        ['Mean', withUnit(scale.of(rungs[index].mean), scale.unit)],
        ['Against the top', change(rungs[index].against_top)],
        ['P90', withUnit(scale.of(rungs[index].p90), scale.unit)],
      ],
    };
  });
}

function ladderPanel() {
  const [top] = tables.ladder;
  if (!top) return null;
  const scale = energyScale(top.mean);
  const advice = tables.findings.find(({ topic }) => topic === 'foresight')?.text ?? '';
  return panel(
    'full',
    'The ladder',
    `Net energy of the whole cascade, operated ${MODES[top.mode].toLowerCase()}, over ${yearsText(top, top.years + top.failed_years)}. Means allow for the change in storage. ${advice}`,
    table(
      'ladder-rungs',
      [
        ['Rung', '', row => row.label],
        ['Scenario', '', row => row.scenario],
        ['Mean', `${scale.unit} a year`, row => scale.text(row.mean)],
        ['Against the top', 'energy', row => change(row.against_top)],
        ['P90', `${scale.unit} a year`, row => scale.text(row.p90)],
        ['Years with a miss', '', row => percent(row.shortfall)],
        ['Revenue', 'a year, with the change in storage', row => significant(row.revenue)],
        [
          'Against the top',
          'revenue',
          row =>
            row !== top && known(row.revenue) ? change((row.revenue - top.revenue) / Math.abs(top.revenue)) : DASH,
        ],
        ['Dependable power', 'MW', row => significant(row.firm_mw, 3)],
        ['Failed years', '', row => fixed(row.failed_years || null)],
      ],
      tables.ladder,
    ),
  );
}

function calibratedPanel() {
  const quoted = quotedScenario();
  const series = seriesOf({ scenario: quoted.id });
  const whole = rowAt('calibrated', series, CASCADE);
  if (!whole) return null;
  const title = `Calibrated net energy of scenario ${quoted.name}`;
  if (whole.fitted_on === null) return panel('full', title, 'It has no factors.');
  const plainOf = row => rowAt('headlines', series, row.reservoir);
  const scale = energyScale(plainOf(whole).mean[0]);
  const unit = `${scale.unit} a year`;
  return panel(
    'full',
    title,
    `${capitalised(operated(chosen.mode, quoted))}, over ${yearsText(series, plainOf(whole).years)}, with the factors of ${whole.fitted_on}. Unlike the ladder’s, these means leave out the change in storage. Calibrated P50 and P90 allow for the scatter that is left and for the factors’ own uncertainty. A dam without a factor counts as modelled.`,
    table(
      'calibrated',
      [
        ['Dam', '', row => reservoirName(row.reservoir)],
        ['Factor', '', row => fixed(row.factor, 3)],
        ...LEVELS.slice(0, 3).flatMap(([key, name]) => [
          [`Plain ${name}`, unit, row => scale.text(plainOf(row)[key][0])],
          [`Calibrated ${name}`, unit, row => scale.text(row[key])],
        ]),
      ],
      [CASCADE, ...chosenReservoirs()].flatMap(reservoir => rowsAt('calibrated', series, reservoir)),
      row => row.reservoir === CASCADE,
    ),
  );
}

function backcastSection() {
  const series = seriesOf({ source: 'historical' });
  const [plants, more] = largestDams(
    chosenReservoirs()
      .map(reservoir => ({
        reservoir,
        years: rowAt('backcast', series, reservoir),
        months: rowAt('backcast_months', series, reservoir),
      }))
      .filter(plant => plant.years || plant.months),
  );
  const fits = [CASCADE, ...chosenReservoirs()].flatMap(reservoir => rowsAt('fits', series, reservoir));
  if (plants.length + fits.length === 0) return [];
  const optimum = hasForesight()
    ? ' The model’s figure is an optimum with the inflows known, without forced outages or the grid’s dispatch, so it should lie above on the whole. In a dry year, a plant that draws its reservoir down can beat it.'
    : '';
  return [
    lead(`What was observed, beside the model in scenario ${scenario().name}, ${operated()}.${optimum}`),
    grid(
      fits.length > 0 && fitPanel(fits),
      plants.map(({ years }) => years && backcastFigure(years)),
      plants.map(({ months }) => months && monthlyBackcastFigures(months)),
    ),
    note(more),
  ];
}

function fitPanel(fits) {
  return panel(
    'full',
    'How well the model follows',
    'Bias is modelled less observed, and scatter the standard deviation of that; both are shares of the observed mean. Energy is after losses and before pumping. A sum covers the periods that all its dams have.',
    table(
      'fits',
      [
        [
          'Dam',
          '',
          row =>
            row.reservoir === CASCADE
              ? `Sum of ${row.plants.split(', ').map(nameOfId).join(', ')}`
              : reservoirName(row.reservoir),
        ],
        ['Compared', '', row => `${row.metric}, ${counted(row.count, row.by)}`],
        ['Years', '', row => row.span || DASH],
        ['Bias', '', row => change(row.bias)],
        ['Scatter', '', row => (known(row.scatter) ? `${fixed(100 * row.scatter, 1)}%` : DASH)],
        ['Correlation', '', row => fixed(row.correlation, 2)],
      ],
      fits,
      row => row.reservoir === CASCADE,
    ),
  );
}

function backcastFigure({ reservoir, year, observed_mwh: observed, net_energy_mwh: model }) {
  const scale = energyScale(largest([...observed, ...model]));
  const both = indices(year).filter(index => known(model[index]));
  const total = values => sum(both.map(index => values[index]));
  const caption =
    both.length > 0
      ? `Observed is ${percent(total(observed) / total(model))} of the model’s net energy, over ${counted(both.length, 'year')}.`
      : 'The model solved none of these years.';
  return figure(`backcast-${reservoir}`, 'half', `${reservoirName(reservoir)}: energy by year`, caption, {
    xAxis: categories('Year', year),
    yAxis: yAxis(`Energy (${scale.unit})`),
    // A line would join years that do not follow each other.
    series: [bars('Model', model.map(scale.of)), bars('Observed', observed.map(scale.of), HATCHED)],
    hover: ({ dataIndex: index }) => [
      String(year[index]),
      ['Model', withUnit(scale.of(model[index]), scale.unit)],
      ['Observed', withUnit(scale.of(observed[index]), scale.unit)],
    ],
  });
}

/** Months without a reading are gaps. */
function monthlyBackcastFigures(row) {
  const { reservoir, year, month } = row;
  // A year is named after the calendar year that it ends in.
  const isBefore = number => study.first_month > 1 && number >= study.first_month;
  const places = month.map((number, index) => 12 * (year[index] - isBefore(number)) + number - 1);
  const first = Math.min(...places);
  const months = Array.from({ length: Math.max(...places) - first + 1 }, (_none, index) => first + index);
  const chart = (unitKey, title, scale) => {
    const [observed, model] = ['observed', 'modelled'].map(side =>
      months.map(each => scale.of(row[`${side}_${unitKey}`][places.indexOf(each)]) ?? null),
    );
    return (
      observed.some(known) &&
      figure(
        `backcast-${unitKey}-${reservoir}`,
        'full',
        `${reservoirName(reservoir)}: ${title.toLowerCase()} by month`,
        null,
        {
          xAxis: categories('', months.map(monthName)),
          yAxis: yAxis(titled(title, scale.unit)),
          series: [
            line('Model', model, 0, { symbolSize: 2, lineStyle: { width: 1.5 } }),
            line('Observed', observed, 1, { symbolSize: 3, lineStyle: { width: 1.5, type: [4, 2] } }),
          ],
          hover: ({ dataIndex: index }) => [
            monthName(months[index]),
            ['Model', withUnit(model[index], scale.unit)],
            ['Observed', withUnit(observed[index], scale.unit)],
          ],
        },
      )
    );
  };
  return [
    chart('mwh', 'Energy', energyScale(12 * largest(row.modelled_mwh))),
    chart('hm3', 'Storage', { ...PLAIN_SCALE, unit: 'hm³' }),
  ];
}
