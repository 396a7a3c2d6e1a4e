// The course of the year: bands of energy, storage, spill and level, and the value of water.

const MOST_LINES = 7;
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
      chosen.reservoir === CASCADE && groupsFigure(),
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

function bandFigure(
  metric,
  title,
  caption,
  unit,
  {
    convert = value => value,
    fromZero = true,
    digits = 4,
    reservoir = chosen.reservoir,
    id = `monthly-${metric}`,
    guide,
  } = {},
) {
  const figures = monthly(metric, reservoir);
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
  return figure(
    id,
    'half',
    guide ? `${reservoirName(reservoir)}: ${title.toLowerCase()}` : title,
    caption + more,
    width => ({
      hidden: dwarfed ? [EXTREMES] : [],
      xAxis: monthAxis(study.first_month, width, { boundaryGap: false }),
      yAxis: yAxis(`${title} (${unit})`, fromZero ? {} : atLeastWide([...min, ...max, ...(guide ?? [])], 0.05)),
      series: [
        line(several || guide ? 'Mean' : '', mean),
        guide && line('Guide curve', guide, 1),
        ...(several
          ? [
              ...band(EXTREMES, indices(mean), min, max, OUTER_BAND),
              ...band('P90 to P10', indices(mean), p90, p10, INNER_BAND),
            ]
          : []),
      ],
      hover: ({ dataIndex: index }) => [
        monthsFrom(study.first_month)[index],
        guide && ['Guide curve', text(guide[index])],
        ...rows.map(([label, values]) => [label, text(values[index])]),
      ],
    }),
  );
}

function waterValuesFigure() {
  const caption = `${WATER_VALUE} Means; choose a dam for its bands.`;
  const scale = { ...PLAIN_SCALE, unit: waterValueUnit() };
  return meansFigure(
    'monthly-water_value_per_hm3',
    'water_value_per_hm3',
    chosenReservoirs(),
    'Water value',
    caption,
    scale,
  );
}

function groupsFigure() {
  const scale = energyScale(largest(monthly('stored_energy_mwh', CASCADE)?.max ?? []));
  const groups = elementsOf(seriesOf(), 'group');
  return meansFigure(
    'stored-by-group',
    'stored_energy_mwh',
    groups,
    'Stored energy by group',
    'Means at the month’s end.',
    scale,
  );
}

/** A line for each of some dams or groups. */
function meansFigure(id, metric, reservoirs, title, caption, scale) {
  const all = reservoirs.map(reservoir => ({ reservoir, ...monthly(metric, reservoir) })).filter(row => row.mean);
  if (all.length === 0) return null;
  const [rows, more] = largestDams(all, MOST_LINES);
  return figure(
    id,
    'half',
    title,
    `${caption} ${more ? `These are the ${MOST_LINES} with the most energy.` : ''}`,
    width => ({
      xAxis: monthAxis(study.first_month, width, { boundaryGap: false }),
      yAxis: yAxis(titled(title, scale.unit)),
      series: rows.map((row, nth) => line(reservoirName(row.reservoir), row.mean.map(scale.of), nth)),
      hover: ({ dataIndex: index }) => [
        monthsFrom(study.first_month)[index],
        ...rows.map(row => [reservoirName(row.reservoir), withUnit(scale.of(row.mean[index]), scale.unit)]),
      ],
    }),
  );
}
