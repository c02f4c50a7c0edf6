import { lately } from './lately';

const GREEK: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    epsilon: 'ε',
    eta: 'η',
    theta: 'θ',
    lambda: 'λ',
    mu: 'μ',
    rho: 'ρ',
    sigma: 'σ',
    tau: 'τ',
    phi: 'φ',
    psi: 'ψ',
    omega: 'ω',
  }),
);
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const NAME_PATTERNS = [
  /^([^_]+)_(.+)$/u,
  /^(\p{L}+)(\d+)$/u,
  new RegExp(`^(${[...GREEK.keys()].join('|')})(\\p{Lu}.*|[sk])$`, 'u'),
  /^(\p{L})(\p{Lu}\d*|\p{Ll})$/u,
  // The force in a cord or a bar between two lettered points.
  /^([FNPST])([A-L]{2}|O[A-L]|[A-L]O)$/,
];

/** Two joints' letters, such as AB or FG, and not a letter with a subscript, such as RA or FA. */
const isBarName = (name: string): boolean =>
  /^[A-E][A-Z]$/.test(name) || (/^[F-L]{2}$/.test(name) && name.charAt(0) < name.charAt(1));

interface MathSymbol {
  base: string;
  sub: string;
}

const splitLately = lately(split);

/** How a name is set as mathematics: `R3` is R₃, `mu1` is μ₁, `RA` and `R_A` are R with a subscript A. */
export function symbolOf(name: string, whole = false): MathSymbol {
  return whole ? { base: name, sub: '' } : splitLately(name);
}

/** A cord's strands and wraps: `T.t2` is T₂, and `T.wrap1` is β₁. */
function ofCord(cord: string, part: string, number: string): MathSymbol {
  const { base, sub } = symbolOf(cord);
  const own = part === 'wrap' && base !== 'T' ? base + sub : sub;
  return { base: part === 'wrap' ? 'β' : base, sub: `${own}${/\d$/.test(own) ? ',' : ''}${number}` };
}

function split(name: string): MathSymbol {
  const [, cord, part = '', number = ''] = /^([^.]+)\.(t|wrap)(\d+)$/.exec(name) ?? [];
  if (cord) return ofCord(cord, part, number);
  const plainDigits = name.replace(/[₀-₉]/g, (digit) => String(SUBSCRIPTS.indexOf(digit)));
  const match =
    GREEK.has(name) || isBarName(name)
      ? undefined
      : NAME_PATTERNS.map((pattern) => pattern.exec(plainDigits)).find(Boolean);
  const base = match?.[1] ?? name;
  return { base: GREEK.get(base) ?? base, sub: match?.[2] ?? '' };
}

/** The name of something that belongs to a force: the friction angle of `R3` is `phi_3`, that of `A` is `phi_A`. */
export function companionName(base: string, forceId: string): string {
  const symbol = symbolOf(forceId);
  return `${base}_${symbol.base === 'R' && symbol.sub ? symbol.sub : symbol.base + symbol.sub}`;
}

/** The nearest that plain text comes to the typeset symbol. */
export const plainSymbol = lately((name): string => {
  const { base, sub } = symbolOf(name);
  if (/^\d*$/.test(sub)) return base + sub.replace(/\d/g, (digit) => SUBSCRIPTS.charAt(Number(digit)));
  return name.includes('_') ? `${base}_${sub}` : base + sub;
});

const spelling = (name: string): string => {
  const [head = '', ...parts] = name.normalize('NFKC').split('.');
  return JSON.stringify([symbolOf(head), parts]);
};

/** Whether two names are set alike, as `mu1` and `mu_1` are. */
export function looksLike(one: string, other: string): boolean {
  const [a, b] = [symbolOf(one), symbolOf(other)];
  return a.base === b.base && a.sub === b.sub;
}

/** The one name that is set as `written` is: `R₁` finds `R1`, and `μ₁` finds `mu1`. */
export function spelledAs(written: string, names: ReadonlySet<string>): string | undefined {
  if (names.has(written)) return written;
  const isPlain = (name: string): boolean => /^[ -~]*$/.test(name);
  const candidates = [...names].filter((name) => !isPlain(name) || !isPlain(written));
  const [only, other] = candidates.filter((name) => spelling(name) === spelling(written));
  return other ? undefined : only;
}
