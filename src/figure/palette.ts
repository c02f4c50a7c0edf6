import { isGiven, isMember } from '../problem/force';
import type { Problem } from '../problem/model';
import { remembered } from '../problem/remembered';

const FORCE_INKS = ['force0', 'force1', 'force2', 'force3', 'force4', 'force5', 'force6', 'force7'] as const;

export type Ink =
  | 'ink'
  | 'muted'
  | 'faint'
  | 'paper'
  | 'body'
  | 'otherBody'
  | 'steel'
  | 'ground'
  | 'alarm'
  | 'accent'
  | (typeof FORCE_INKS)[number];
export type Palette = Readonly<Record<Ink, string>>;
export type Theme = 'light' | 'dark';

/** The forces take hues after Okabe and Ito's colour-blind-safe set, darkened or lightened to be read as text. */
export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    ink: '#22262e',
    muted: '#555c69',
    faint: '#b4b8c0',
    paper: '#fffefb',
    body: '#ebe6d9',
    otherBody: '#dde5ec',
    steel: '#f1f1ef',
    ground: '#7d828c',
    alarm: '#c8102e',
    accent: '#1d5fbf',
    force0: '#343b4a',
    force1: '#0068a8',
    force2: '#00785a',
    force3: '#9c3f8c',
    force4: '#b84c00',
    force5: '#4b3fb0',
    force6: '#866200',
    force7: '#00727f',
  },
  dark: {
    ink: '#e7e9ee',
    muted: '#a3aab8',
    faint: '#59606e',
    paper: '#191c22',
    body: '#39372f',
    otherBody: '#2c3642',
    steel: '#282c34',
    ground: '#8b919d',
    alarm: '#ff7080',
    accent: '#7fb2ff',
    force0: '#dfe3ec',
    force1: '#62bbf0',
    force2: '#3fd0a4',
    force3: '#e79bd0',
    force4: '#ff9a52',
    force5: '#aea4ff',
    force6: '#e3c44a',
    force7: '#5fd3de',
  },
};

export const hueInk = (hue: number | undefined): Ink => FORCE_INKS[hue ?? -1] ?? 'muted';

export const BAR_INKS = { tension: 'force1', compression: 'force4', idle: 'muted' } as const;

/** In a truss, colour tells tension from compression, so the loads are plain and the supports take the other hues. */
function trussInks({ forces }: Problem): [string, Ink | undefined][] {
  const spare = FORCE_INKS.slice(1).filter((ink) => ink !== BAR_INKS.tension && ink !== BAR_INKS.compression);
  let supports = 0;
  return forces.map((force) => [
    force.id,
    isMember(force) ? 'ink' : isGiven(force) ? 'force0' : spare[supports++ % spare.length],
  ]);
}

export const forceInks = remembered((problem: Problem): ((id: string | undefined) => Ink) => {
  const { forces } = problem;
  // Strands that have one tension have one colour, and a smooth wrap draws nothing in one of its own.
  const inked = forces.filter(({ id, cord, strand, wrap, friction }) => (wrap ? friction : !strand || cord === id));
  const inks = new Map(
    forces.some(isMember) ? trussInks(problem) : inked.map(({ id }, i) => [id, FORCE_INKS[i % FORCE_INKS.length]]),
  );
  for (const { id, cord, strand } of forces) if (strand) inks.set(id, inks.get(cord));
  return (id) => (id !== undefined && inks.get(id)) || 'muted';
});
