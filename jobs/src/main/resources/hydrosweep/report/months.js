// The course of the year: bands of energy, storage, spill and level, and the value of water.

const MOST_LINES = 12;
const EXTREMES = 'Lowest to highest';

function monthsSection() {
  if (!headline().charted) return [notEmbedded('charts for this choice')];
  const energy = monthly('energy_mwh', chosen.reservoir);
  if (!energy) return [];
  const scale = energyScale(largest(energy.max));
  const whole = !isDamChosen();
  return [
    lead(setting()),
    grid(
      bandFigure('energy_mwh', 'Energy', 'At the generators.', scale.unit, { convert: scale.of }),
      energyFigure('pumping_mwh', 'Pumping', 'What the pumps use.'),
      bandFigure(
        'storage_hm3',
        'Storage',
        `At the month’s end${whole ? ', in all its reservoirs together' : ''}.`,
        'hm³',
        {
          fromZero: false,
        },
      ),
      energyFigure(
        'stored_energy_mwh',
        'Stored energy',
        'What the active storage at the month’s end would make, down to the river’s mouth.',
      ),
      bandFigure(
        'spill_hm3',
        'Spill',
        whole ? 'Summed over the dams.' : 'All that passes the dam outside its turbines.',
        'hm³',
      ),
      whole ? waterValuesFigure() : bandFigure('water_value_per_hm3', 'Water value', WATER_VALUE, waterValueUnit()),
      bandFigure('level_m', 'Level', 'At the month’s end. The bands are a first guide to a rule curve.', 'm', {
        fromZero: false,
        digits: 6,
      }),
    ),
  ];
}

/** Left out where there is none. */
function energyFigure(metric, title, caption) {
  const mostMwh = largest(monthly(metric, chosen.reservoir)?.max ?? []);
  const scale = energyScale(mostMwh);
  return mostMwh > 0 && bandFigure(metric, title, caption, scale.unit, { convert: scale.of });
}

const WATER_VALUE = 'What one more hm³ of inflow would add.';
const waterValueUnit = () => `${{ energy: 'MWh', revenue: 'revenue' }[scenario().objective] ?? 'objective'} per hm³`;

/** A metric's figures by month, from the first month of the study's year. */
function monthly(metric, reservoir) {
  const row = rowAt(`monthly_${metric}`, seriesOf(), reservoir);
  if (!row?.mean.some(known)) return null;
  const order = monthsFrom(study.first_month).map(name => row.month.indexOf(MONTHS.indexOf(name) + 1));
  return Object.fromEntries(
    ['mean', 'min', 'p90', 'p10', 'max'].map(key => [key, order.map(index => row[key][index] ?? null)]),
  );
}

function bandFigure(metric, title, caption, unit, { convert = value => value, fromZero = true, digits = 4 } = {}) {
  const figures = monthly(metric, chosen.reservoir);
  if (!figures) return null;
  const [mean, min, p90, p10, max] = ['mean', 'min', 'p90', 'p10', 'max'].map(key => figures[key].map(convert));
  const several = headline().years > 1;
  const text = value => (known(value) ? `${significant(value, digits)} ${unit}` : DASH);
  const rows = several
    ? [
        ['Highest', max],
        ['P10', p10],
        ['Mean', mean],
        ['P90', p90],
        ['Lowest', min],
      ]
    : [[title, mean]];
  const usual = largest([...mean, ...p10]);
  const dwarfed = p10.some(known) && usual > 0 && largest(max) > 5 * usual;
  const more = dwarfed ? ` The highest month has ${text(largest(max))}; click the legend to see it.` : '';
  return figure(`monthly-${metric}`, 'half', title, caption + more, width => ({
    hidden: dwarfed ? [EXTREMES] : [],
    xAxis: monthAxis(study.first_month, width, { boundaryGap: false }),
    yAxis: yAxis(`${title} (${unit})`, fromZero ? {} : atLeastWide([...min, ...max], 0.05)),
    series: [
      line(several ? 'Mean' : '', mean),
      ...(several
        ? [
            ...band(EXTREMES, indices(mean), min, max, OUTER_BAND),
            ...band('P90 to P10', indices(mean), p90, p10, INNER_BAND),
          ]
        : []),
    ],
    hover: ({ dataIndex: index }) => [
      monthsFrom(study.first_month)[index],
      ...rows.map(([label, values]) => [label, text(values[index])]),
    ],
  }));
}

function waterValuesFigure() {
  const all = chosenReservoirs()
    .map(reservoir => ({ name: reservoirName(reservoir), ...monthly('water_value_per_hm3', reservoir) }))
    .filter(reservoir => reservoir.mean);
  if (all.length === 0) return null;
  const reservoirs = all.slice(0, MOST_LINES);
  const caption = `${WATER_VALUE} Means${all.length > reservoirs.length ? ` of the first ${MOST_LINES} dams` : ''}; choose a dam for its bands.`;
  return figure('monthly-water_value_per_hm3', 'half', 'Water value', caption, width => ({
    xAxis: monthAxis(study.first_month, width, { boundaryGap: false }),
    yAxis: yAxis(`Water value (${waterValueUnit()})`),
    series: reservoirs.map((reservoir, nth) => line(reservoir.name, reservoir.mean, nth)),
    hover: ({ dataIndex: index }) => [
      monthsFrom(study.first_month)[index],
      ...reservoirs.map(reservoir => [reservoir.name, withUnit(reservoir.mean[index], waterValueUnit())]),
    ],
  }));
}
