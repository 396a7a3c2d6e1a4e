// A run's tables, read without any of Hydrosweep's code.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

const NAMES = [
  'scenarios',
  'reservoirs',
  'level_curves',
  'junctions',
  'links',
  'groups',
  'shortfall_totals',
  'risk',
  'statistics',
  'comparisons',
  'exceedance',
  'power_duration',
  'findings',
  'backcast',
  'inflow_validation',
  'years',
  'reservoir_years',
  'schedules',
  'flows',
  'shortfalls',
  'guide_curves',
  'water_values',
  'ladder',
  'calibrated',
  'backcast_months',
  'projection',
  'windows',
  'economics',
  'outlook',
  'critical_periods',
  'critical_power',
  'firm_energy',
];
const FIRST_SCENARIOS = 3;
const BY_CHUNK = ['years', 'reservoir_years', 'schedules', 'flows', 'shortfalls', 'critical_periods', 'critical_power'];

/** Returns a function from a table's name and some columns' values to its rows. Of the years, it has the first records. */
export async function readTables(folder) {
  const tables = {};
  for (const name of NAMES) {
    const files = (existsSync(join(folder, name)) ? readdirSync(join(folder, name)) : []).filter(
      file => !BY_CHUNK.includes(name) || Number(/^part-s(\d+)-\d+-r0+-/.exec(file)?.[1]) < FIRST_SCENARIOS,
    );
    const parts = files.map(async file =>
      parquetReadObjects({ file: await asyncBufferFromFile(join(folder, name, file)), compressors }),
    );
    tables[name] = (await Promise.all(parts)).flat();
  }
  return (name, values = {}) => {
    const conditions = Object.entries(values);
    return tables[name].filter(row => conditions.every(([column, value]) => (row[column] ?? null) === value));
  };
}
