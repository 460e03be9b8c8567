import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Engine } from "../../engine/client";
import { messageOf } from "../../engine/messages";
import type { RiskGroup, Topology } from "../../engine/topology";
import { changeRisk, type Edit } from "./edits";
import type { Version } from "./use_editor";

/** What the core proposed for one topology and angle, or why it could not. */
interface Proposal {
  topology: Topology;
  groups: RiskGroup[];
  refusal?: string;
}

/** What the map, the table of links and the list of groups share of the work on risk groups. */
export function useRisks({ topology, frame }: Version, engine: Engine) {
  // By name, since a new group is not in the topology until it has a link.
  const [{ chosen, picking }, setChoice] = useState({ chosen: "", picking: false });
  const [degrees, setDegrees] = useState<number | null>(null);
  const [proposal, setProposal] = useState<Proposal | null>(null);
  const [declined, setDeclined] = useState<RiskGroup[]>([]);

  function choose(name: string, pick = false) {
    setChoice({ chosen: name, picking: pick });
    if (pick) setDegrees(null);
  }
  function suggest(angle: number | null) {
    choose("");
    setDegrees(angle);
  }
  useLayoutEffect(() => suggest(null), [frame]);
  useEffect(() => {
    if (degrees === null) return setProposal(null);
    let wanted = true;
    engine
      .call("suggest_risks", { topology, degrees })
      .then(
        (groups) => ({ groups }),
        (error) => ({ groups: [], refusal: messageOf(error) }),
      )
      .then((answer) => wanted && setProposal({ topology, ...answer }));
    return () => {
      wanted = false;
    };
  }, [topology, degrees]);

  const groups = topology.risks ?? [];
  const proposed = degrees !== null && proposal?.topology === topology ? proposal : null;
  return {
    groups,
    /** The name of the group that stands out on the map, or "". */
    chosen,
    members: groups.find(({ name }) => name === chosen)?.links ?? [],
    /** Whether choosing a link now puts it in that group, or takes it out. */
    picking,
    choose,
    toggle:
      (link: number): Edit =>
      (now) =>
        changeRisk(now, chosen, ({ links }) => ({
          links: links.includes(link)
            ? links.filter((other) => other !== link)
            : [...links, link].sort((a, b) => a - b),
        })),
    /** The angle of the suggestions, while they are on show. */
    degrees,
    suggest,
    proposed,
    accepted: proposed?.groups.filter((group) => !declined.includes(group)) ?? [],
    accept: (group: RiskGroup, wanted: boolean) =>
      setDeclined(wanted ? declined.filter((other) => other !== group) : [...declined, group]),
  };
}

export type Risks = ReturnType<typeof useRisks>;
