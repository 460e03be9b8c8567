import { useState } from "preact/hooks";
import type { Plot } from "../../charts/plot";
import { FIGURE_SIZES, type FigureOptions, svgOf } from "../../charts/svg";
import type { Problem } from "../../link/codec";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, Checkbox, Dialog, SelectField, TextField } from "../../ui/controls";
import { counted } from "../../ui/format";
import { saveFile } from "../../ui/transfer";
import { type AxisPart, axisKey, LABEL_PREFIX } from "./looks";

interface FigureProps extends Pick<ViewProps, "link" | "change" | "engine" | "access"> {
  name: string;
  /** Before the link has dressed it, and after. */
  plain: Plot;
  plot: Plot;
  problems: Problem[];
  caption: string;
  /** The study's warnings and credits. The figure holds none of them. */
  notes: string[];
  onClose(): void;
}

function fieldOf({ link, change, problems }: FigureProps, key: string) {
  const fault = problems.find(({ field }) => field === key)?.message;
  return {
    value: link[key] ?? "",
    error: fault && `Not used${fault.slice(fault.lastIndexOf(": "))}`,
    onChange: (text: string) => change({ [key]: text.trim() }, "replace"),
  };
}

/** The core reads the number, so that 0,5 is a half here as it is everywhere. */
function LimitField(props: FigureProps & { label: string; linkKey: string }) {
  const field = fieldOf(props, props.linkKey);
  const { attempt, message } = useAttempt(field.value);
  async function read(text: string) {
    const args = { text, what: `“${props.label}”` };
    field.onChange(text.trim() && String(await props.engine.call("read_number", args)));
  }
  return (
    <TextField
      {...field}
      label={props.label}
      placeholder="automatic"
      error={message || field.error}
      onChange={(text) => attempt(() => read(text))}
    />
  );
}

function AxisFields(props: FigureProps & { axis: "x" | "y" }) {
  const { axis, plain } = props;
  const key = (part: AxisPart) => axisKey(props.name, axis, part);
  const scale = fieldOf(props, key("scale"));
  const usual = plain[axis].log ? "log" : "linear";
  const numeric = axis === "y" || !plain.categories;
  return (
    <div class="axis-fields">
      <TextField
        {...fieldOf(props, key("label"))}
        label={`${axis} label`}
        placeholder={axis === "y" ? plain.quantity : plain.x.label}
      />
      {numeric && <LimitField {...props} label={`${axis} from`} linkKey={key("min")} />}
      {numeric && <LimitField {...props} label={`${axis} to`} linkKey={key("max")} />}
      {numeric && (
        <SelectField
          {...scale}
          label={`${axis} scale`}
          value={scale.value || (props.plot[axis].log ? "log" : "linear")}
          choices={[
            { value: "linear", label: "Linear" },
            { value: "log", label: "Log" },
          ]}
          onChange={(value) => scale.onChange(value === usual ? "" : value)}
        />
      )}
    </div>
  );
}

/** Sets a chart's labels and axes beside the figure that they make, and saves that. */
export function FigureDialog(props: FigureProps) {
  const { plot, plain, caption } = props;
  const [options, setOptions] = useState<FigureOptions>({ size: "single", grey: false });
  const svg = svgOf(plot, options);
  const sizes = Object.entries(FIGURE_SIZES).map(([value, { label, widthMm }]) => ({
    value,
    label: `${label}, ${widthMm} mm`,
  }));
  return (
    <Dialog title={`Figure: ${plot.title}`} wide onClose={props.onClose}>
      <div class="figure-editor">
        <div class="stack">
          <img
            src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
            alt="The figure, as it will be saved"
          />
          <div class="row picks">
            <SelectField
              label="Width"
              value={options.size}
              choices={sizes}
              onChange={(size) => setOptions({ ...options, size: size as typeof options.size })}
            />
            <Checkbox checked={options.grey} onChange={(grey) => setOptions({ ...options, grey })}>
              No colour
            </Checkbox>
            <Button class="primary" onClick={() => saveFile(`eonlab-${props.name}.svg`, svg)}>
              Save SVG
            </Button>
          </div>
          <p class="help">For its caption: {caption}</p>
          {props.notes.length > 0 && (
            <details class="help">
              <summary>{counted(props.notes.length, "note")} to read before you publish it</summary>
              {props.notes.map((note) => (
                <p key={note}>{note}</p>
              ))}
            </details>
          )}
        </div>
        <fieldset class="stack" disabled={props.access("settings") !== "open"}>
          <AxisFields {...props} axis="y" />
          <AxisFields {...props} axis="x" />
          <details>
            <summary>Names of the curves</summary>
            <div class="stack">
              {plain.curves
                .filter(({ published }) => !published)
                .map(({ key, label }) => (
                  <TextField
                    key={key}
                    {...fieldOf(props, LABEL_PREFIX + key)}
                    label={`Name for ${label}`}
                  />
                ))}
            </div>
          </details>
        </fieldset>
      </div>
    </Dialog>
  );
}
