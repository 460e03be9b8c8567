import { lacksData } from "../link/codec";
import { viewOf } from "../link/keys";
import { pageOf } from "../link/saved_page";
import type { ViewProps } from "../state/view";
import { Button, Notice } from "../ui/controls";
import { count } from "../ui/format";
import { saveFile } from "../ui/transfer";
import { curesOf } from "./cures";

/** Mail, chat and course platforms commonly cut or refuse longer addresses. */
const SAFE_LINK_LENGTH = 8000;

export async function saveExperiment({ engine, settings, link }: ViewProps): Promise<void> {
  const text = await engine.call("export_experiment", { settings, page: pageOf(link) });
  saveFile("eonlab-experiment.json", text);
}

interface NoticeProps extends ViewProps {
  /** An edit can bring a notice on, so the Network view has its own, where they move no map. */
  underMap?: boolean;
}

const isInPlace = ({ link, underMap = false }: NoticeProps) =>
  underMap === (viewOf(link) === "network");

export function ProblemNotice(props: NoticeProps) {
  const { problem, change } = props;
  if (!problem || !isInPlace(props)) return null;
  return (
    <Notice kind="error">
      {problem.message}
      {curesOf(props).map(([label, keys]) => [
        " ",
        <Button key={label} class="small" onClick={() => change(keys)}>
          {label}
        </Button>,
      ])}
    </Notice>
  );
}

export function LongLinkNotice(props: NoticeProps & { fragment: string }) {
  if (!isInPlace(props)) return null;
  const { fragment } = props;
  const lacking = lacksData(fragment);
  if (!lacking && fragment.length <= SAFE_LINK_LENGTH) return null;
  return (
    <Notice kind="warning">
      {lacking
        ? "Your data is too large for a link, so this page's address does not hold it."
        : `This page's link has ${count(fragment.length)} characters, which mail and course platforms may cut short.`}{" "}
      Share a file instead.{" "}
      <Button class="small" disabled={props.problem !== null} onClick={() => saveExperiment(props)}>
        Save the experiment
      </Button>
    </Notice>
  );
}
