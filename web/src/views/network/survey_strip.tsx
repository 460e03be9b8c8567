import { Notice } from "../../ui/controls";
import { count, rounded } from "../../ui/format";
import type { Version } from "./use_editor";

/** The network's size, and whether it can be protected. `inUse` names the experiment's network. */
export function SurveyStrip({ version, inUse }: { version: Version; inUse: string }) {
  const { topology, survey } = version;
  const { nodes, links } = topology;
  const { pairs, unprotectable_pairs: lacking, total_km, warnings } = survey;
  // Where every pair can be protected, a warning is of something else.
  const sound = survey.risk_unprotectable_pairs + survey.unchecked_pairs === 0;
  const [verdict, ...causes] = warnings;
  const grouped = Boolean(topology.risks?.length);
  // 100% must mean every pair.
  const shareWithout = (some: number) =>
    pairs > 0 ? `${(1000 - (some && Math.max(1, Math.round((1000 * some) / pairs)))) / 10}%` : "–";
  const facts = [
    ["Nodes", count(nodes.length)],
    ["Links", count(links.length)],
    ["Links per node", nodes.length > 0 ? rounded((2 * links.length) / nodes.length, 2) : "–"],
    ["Mean length", links.length > 0 ? `${rounded(total_km / links.length)} km` : "–"],
    ["Bridges", count(survey.bridges.length)],
    ["Protectable", shareWithout(lacking)],
  ];
  if (grouped) {
    const share = shareWithout(survey.risk_unprotectable_pairs);
    facts.push(["Against groups", survey.unchecked_pairs > 0 ? `≤ ${share}` : share]);
  }
  return (
    <section class="card stack" aria-label="Survey">
      {links.length === 0 ? (
        <Notice kind="warning">
          Add a link to use this network. Until then, experiments and the page's link keep{" "}
          {inUse || "the network"} as it last was.
        </Notice>
      ) : (
        <>
          {sound && (
            <Notice>
              Every pair of nodes can be protected: it has two routes that share no link
              {grouped && " and no risk group"}.
            </Notice>
          )}
          {verdict && <Notice kind="warning">{verdict}</Notice>}
        </>
      )}
      <dl class="survey">
        {facts.map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {links.length > 0 && (
        <p class="help causes">
          {causes.join(" ") || "There is no bridge, a link whose cut would split the network."}
        </p>
      )}
    </section>
  );
}
