// Numbers and labels as the page spells them, whatever the browser's locale. An undefined number is a dash.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const MODES = { cascade: 'As a cascade', single: 'Dam by dam' };
const SOURCES = { synthetic: 'Synthetic ensemble', historical: 'Record', average: 'Average year' };
const OPERATORS = {
  year: 'with each year’s inflows known',
  continuous: 'with all inflows known',
  rolling: 'on a rolling forecast',
  rules: 'by rules',
  policy: 'by a trained policy',
};
const DASH = '–';

const known = Number.isFinite;
const formats = [];

function fixed(value, decimals = 0) {
  if (!known(value)) return DASH;
  formats[decimals] ??= new Intl.NumberFormat('en-GB', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const text = formats[decimals].format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/** The decimals that give a number so many significant digits. */
function decimalsFor(value, digits) {
  return value ? Math.max(0, Math.min(6, digits - 1 - Math.floor(Math.log10(Math.abs(value))))) : 0;
}

const significant = (value, digits = 4) => fixed(value, decimalsFor(value, digits));
const plain = value =>
  known(value) ? value.toLocaleString('en-GB', { maximumSignificantDigits: 6 }).replace('-', '−') : DASH;
const signed = (text, value) => (value > 0 && /[1-9]/.test(text) ? `+${text}` : text);
const change = share => (known(share) ? `${signed(fixed(100 * share, 2), share)}%` : DASH);
const counted = (count, noun) => `${fixed(count)} ${noun}${count === 1 ? '' : 's'}`;
const between = (low, high, format) => (known(low) ? `${format(low)} to ${format(high)}` : DASH);
const givenPercent = share => `${plain(100 * share)}%`;
const withUnit = (value, unit) => (known(value) ? `${significant(value)} ${unit}`.trim() : DASH);

/** A share that is neither nothing nor the whole is never rounded to either. */
function percent(share) {
  if (!known(share)) return DASH;
  return `${fixed(100 * share, Math.max(1, decimalsFor(100 * Math.min(share, 1 - share), 1)))}%`;
}

/** One unit and one number of decimals for a set of energies, which gives the largest four digits or more. */
function energyScale(largestMwh) {
  const mwhPerUnit = Math.abs(largestMwh) >= 100000 ? 1000 : 1;
  const decimals = Math.min(2, decimalsFor(largestMwh / mwhPerUnit, 4));
  const of = mwh => (known(mwh) ? mwh / mwhPerUnit : null);
  return { unit: mwhPerUnit === 1 ? 'MWh' : 'GWh', of, text: mwh => fixed(of(mwh), decimals) };
}

/** The same for amounts of money. */
function moneyScale(most) {
  const millions = Math.abs(most) >= 1e6;
  const of = amount => (known(amount) ? amount / (millions ? 1e6 : 1) : null);
  return { unit: millions ? 'million' : '', of, text: amount => fixed(of(amount), decimalsFor(of(most), 4)) };
}

const PLAIN_SCALE = { of: value => value, text: significant };
const perYear = scale => `${scale.unit} a year`.trim();
const titled = (title, unit) => (unit ? `${title} (${unit})` : title);
const rangeOf = ([, low, high], text) => between(low, high, text);
const energyText = mwh => (Math.abs(mwh) < 1000 ? `${significant(mwh, 3)} MWh` : `${significant(mwh / 1000, 3)} GWh`);

/** A month counts from January of the year 0, and a day from 1970. */
const monthName = month => `${MONTHS[month % 12]} ${Math.floor(month / 12)}`;
const dayName = (day, withYear) => {
  const date = new Date(day * 86_400_000);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}${withYear ? ` ${date.getUTCFullYear()}` : ''}`;
};
const fullMonth = month => new Date(2000, month).toLocaleString('en-GB', { month: 'long' });

const largest = values => values.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
const sum = values => values.reduce((total, value) => total + value, 0);
const distinct = values => [...new Set(values)];
const monthsFrom = first => MONTHS.map((_, index) => MONTHS[(first - 1 + index) % 12]);
const capitalised = text => text[0].toUpperCase() + text.slice(1);
const inPercent = share => (known(share) ? 100 * share : null);
