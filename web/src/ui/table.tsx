import type { ComponentChildren } from "preact";

export interface Column<Row> {
  heading: string;
  class?: string;
  /** Whether its cells name their rows. */
  heads?: boolean;
  cell(row: Row): ComponentChildren;
}

export function Table<Row>(props: { label?: string; columns: Column<Row>[]; rows: Row[] }) {
  const cell = (column: Column<Row>, row: Row) => {
    const Cell = column.heads ? "th" : "td";
    return (
      <Cell key={column.heading} scope={column.heads ? "row" : undefined} class={column.class}>
        {column.cell(row)}
      </Cell>
    );
  };
  return (
    <table aria-label={props.label}>
      <thead>
        <tr>
          {props.columns.map((column) => (
            <th key={column.heading} scope="col" class={column.class}>
              {column.heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.rows.map((row, place) => (
          <tr key={place}>{props.columns.map((column) => cell(column, row))}</tr>
        ))}
      </tbody>
    </table>
  );
}
