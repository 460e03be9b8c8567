import { Button } from "../../ui/controls";
import { count } from "../../ui/format";

/** Only one page is drawn, which keeps a table of thousands of links quick. */
export const PAGE_ROWS = 10;

/** The first row of the page that holds `row`. */
export const pageStart = (row: number) => Math.max(0, row - (row % PAGE_ROWS));

export function Pager(props: {
  first: number;
  total: number;
  noun: string;
  onTurn(first: number): void;
}) {
  const { first, total, noun, onTurn } = props;
  const last = Math.min(total, first + PAGE_ROWS);
  const turn = (label: string, to: number) => (
    <Button
      class="quiet small"
      aria-label={`${label} ${noun}`}
      disabled={to < 0 || to >= total}
      onClick={() => onTurn(to)}
    >
      {label}
    </Button>
  );
  return (
    <div class="row spread">
      <p class="help" role="status">
        {total > 0
          ? `${count(first + 1)} to ${count(last)} of ${count(total)}`
          : `No ${noun} found`}
      </p>
      {total > PAGE_ROWS && (
        <div>
          {turn("Previous", first - PAGE_ROWS)}
          {turn("Next", last)}
        </div>
      )}
    </div>
  );
}
