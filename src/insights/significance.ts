/**
 * By how many standard errors the share `part / whole` exceeds the share `earlierPart / earlierWhole`: a
 * two-proportion z-test, with a continuity correction so that small counts do not look surer than they are.
 */
export function riseInShare(part: number, whole: number, earlierPart: number, earlierWhole: number): number {
  const pooled = (part + earlierPart) / (whole + earlierWhole);
  if (whole === 0 || earlierWhole === 0 || pooled === 0 || pooled === 1) return 0;
  const scale = 1 / whole + 1 / earlierWhole;
  const difference = part / whole - earlierPart / earlierWhole;
  const corrected = Math.sign(difference) * Math.max(0, Math.abs(difference) - scale / 2);
  return corrected / Math.sqrt(pooled * (1 - pooled) * scale);
}

/** Chance alone takes `riseInShare` past this once in a hundred times. */
export const SIGNIFICANT = 2.33;
