import { useEffect, useRef, useState } from "preact/hooks";
import { Cancelled } from "../../engine/client";
import { addressWith } from "../../link/address";
import { type Challenge, challengeKeys } from "../../link/challenge";
import { filterLink } from "../../link/keys";
import { fragmentOf } from "../../link/resolve";
import { algorithmsText, type Script } from "../../link/scripts";
import { checkRounds } from "../../state/bouts";
import { tellParent } from "../../state/parent";
import type { ViewProps } from "../../state/view";
import { type Bout, Referee } from "./referee";
import { scoreOf } from "./score";
import { holdTrial, type Trial } from "./trial";
import type { Workpiece } from "./use_script";

const TICK_MS = 200;

/** What came of the last trial, or the last attempt at the challenge. */
export interface Verdict {
  script: Script;
  /** All else that it depends on. */
  terms: string;
  trial?: Trial;
  /** The rounds that are over, of `planned`. */
  score?: { bouts: Bout[]; planned: number };
  error?: unknown;
}

const termsOf = ({ settings, link }: ViewProps) =>
  JSON.stringify([filterLink(settings, (key) => key !== "algorithms"), challengeKeys(link)]);

export function useVerdict(props: ViewProps, { script, entries }: Workpiece) {
  const [verdict, setVerdict] = useState<Verdict>();
  const [fraction, setFraction] = useState<number>();
  const active = useRef<Referee | undefined>(undefined);
  const terms = termsOf(props);

  function stop() {
    active.current?.stop();
    active.current = undefined;
    setFraction(undefined);
  }
  useEffect(() => stop, []);

  async function judge(
    work: (referee: Referee, tell: (news: Partial<Verdict>) => void) => unknown,
  ) {
    stop();
    const referee = new Referee();
    active.current = referee;
    const tell = (news: Partial<Verdict>) => {
      if (active.current === referee) setVerdict({ script, terms, ...news });
    };
    tell({});
    setFraction(0);
    const timer = setInterval(
      () => active.current === referee && setFraction(referee.fraction),
      TICK_MS,
    );
    try {
      await work(referee, tell);
    } catch (error) {
      if (!(error instanceof Cancelled)) tell({ error });
    }
    clearInterval(timer);
    if (active.current === referee) stop();
  }

  const score = (challenge: Challenge) =>
    judge(async (referee, tell) => {
      const rounds = await checkRounds(props, challenge, script);
      const bouts: Bout[] = [];
      const show = () => tell({ score: { bouts: [...bouts], planned: rounds.length } });
      for (const checked of rounds) {
        show();
        bouts.push(await referee.hold(checked));
        setFraction(0);
      }
      show();
      const link = { ...props.link, algorithms: algorithmsText(entries), embed: "" };
      tellParent("score", { ...scoreOf(bouts), link: addressWith(fragmentOf(link)) });
    });

  const { bouts = [], planned = 1 } = verdict?.score ?? {};
  return {
    verdict,
    stale: JSON.stringify(verdict?.script) !== JSON.stringify(script) || verdict?.terms !== terms,
    /** From 0 to 1, while one is being reached. */
    progress: fraction === undefined ? undefined : (bouts.length + fraction) / planned,
    trial: () =>
      judge(async (referee, tell) => tell({ trial: await holdTrial(props, referee, script) })),
    score,
    /** For a mistake that keeps the script from starting. */
    refuse(error: unknown) {
      stop();
      setVerdict({ script, terms, error });
    },
    stop,
  };
}
