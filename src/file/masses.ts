import type { ProblemFile } from '../problem/schema';

/** The loads that are written as masses, with those words. */
export function massesOf({ forces, params = {} }: ProblemFile): Map<string, string> {
  return new Map(
    forces.flatMap((force) => {
      if (typeof force.magnitude !== 'string') return [];
      const stated = force.magnitude.trim();
      const param = Object.hasOwn(params, stated) ? params[stated] : stated;
      const text = String(typeof param === 'object' ? param.value : param);
      return /^[\d.]+\s*(kg|t)$/.test(text) ? [[force.id, text] as const] : [];
    }),
  );
}
