import { amountOf, type Basis, type Mention } from './phrase';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** Rounds an everyday size by arithmetic, which is many times faster than by text. It leaves one near a half alone. */
function quicklyRounded(size: number, digits: number): number | undefined {
  const least = POWERS[digits - 1];
  if (!least || !(size < 1e7)) return undefined;
  for (const power of POWERS) {
    const scaled = size * power;
    if (scaled >= least) return Math.abs((scaled % 1) - 0.5) > 1e-4 ? Math.round(scaled) / power : undefined;
  }
  return undefined;
}

/** A number as a book prints it: a few significant digits, a true minus, and a power of ten only when needed. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0) return '0';
  const sign = value < 0 ? '−' : '';
  const rounded = Math.abs(value) >= 1e-3 && quicklyRounded(Math.abs(value), digits);
  if (rounded) return sign + rounded;
  // A value that lies on a half is rounded one way, whichever route has worked it out, and from places kept to ten digits.
  const size = Number(Math.abs(value).toPrecision(Math.min(14, digits + 4))) * (1 + 2 ** -50);
  if (size >= 1e-4 && size < 1e7) {
    return sign + String(size >= 10 ** digits ? Math.round(size) : Number(size.toPrecision(digits)));
  }
  const [mantissa = '', exponent = ''] = size.toExponential(digits - 1).split('e');
  const power = exponent
    .replace('+', '')
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `${sign}${Number(mantissa)}×10${power}`;
}

export function formatAngle(degrees: number): string {
  const rounded = Math.abs(degrees) < 0.1 ? Number(degrees.toFixed(8)) : Number(degrees.toFixed(2));
  return `${formatNumber(rounded, Math.abs(degrees) < 0.1 ? 2 : 5)}°`;
}

export function formatQuantity(value: number, unit: string, digits = 4): string {
  if (unit === '°') return formatAngle(value);
  return unit ? `${formatNumber(value, digits)}\u00a0${unit}` : formatNumber(value, digits);
}

export const angleAmount = (degrees: number, basis?: Basis): Mention => amountOf(formatAngle(degrees), basis);
export const numberAmount = (value: number, basis?: Basis, digits?: number): Mention =>
  amountOf(formatNumber(value, digits), basis);

/** The largest of 1, 2 or 5 times a power of ten that does not pass `limit`. */
export function roundFigure(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return Number((([5, 2].find((lead) => lead * power <= limit) ?? 1) * power).toPrecision(1));
}

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12)) + 0;
