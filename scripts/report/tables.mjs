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
];
const BY_CHUNK = ['years', 'reservoir_years', 'schedules', 'flows'];

/** Returns a function from a table's name and some columns' values to its rows. Of the years, it has the base record. */
export async function readTables(folder) {
  const tables = {};
  for (const name of NAMES) {
    const files = (existsSync(join(folder, name)) ? readdirSync(join(folder, name)) : []).filter(
      file => !BY_CHUNK.includes(name) || /^part-s0+-\d+-r0+-/.test(file),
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
