import { useState } from "preact/hooks";
import { Button, Scroller } from "../ui/controls";
import { count } from "../ui/format";
import { Table } from "../ui/table";

interface Props {
  summary: string;
  headings: string[];
  total: number;
  row: (index: number) => string[];
}

const pageSize = 100;

/** A canvas's content as a table. It costs nothing until opened, and comes a page at a time. */
export function TextEquivalent({ summary, headings, total, row }: Props) {
  const [open, setOpen] = useState(false);
  const [wanted, setWanted] = useState(pageSize);
  const shown = Math.min(total, wanted);
  const columns = headings.map((heading, i) => ({ heading, cell: (cells: string[]) => cells[i] }));
  return (
    <details class="text-equivalent" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && (
        <Scroller label={summary}>
          <Table columns={columns} rows={Array.from({ length: shown }, (_, index) => row(index))} />
          {shown < total && (
            <Button onClick={() => setWanted(2 * wanted)}>
              Show more ({count(total - shown)} left)
            </Button>
          )}
        </Scroller>
      )}
    </details>
  );
}
