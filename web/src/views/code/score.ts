import type { Bout } from "./referee";

/** Winning takes every round, so that many rounds give luck no more chances than one does. */
export function scoreOf(bouts: Bout[]) {
  const having = (verdict: string) =>
    bouts.filter(({ difference }) => difference.verdict === verdict).length;
  return {
    won: having("lower") === bouts.length,
    better: having("lower"),
    worse: having("higher"),
    rounds: bouts.map(({ checked, script, difference: { mean, ci95, verdict } }) => ({
      network: checked.experiment.network,
      load: script.load,
      mean,
      ci95,
      verdict,
    })),
  };
}
