/** `entries` maps a swatch's class to its name and its meaning. */
export function Legend({ entries }: { entries: Record<string, [string, string] | false> }) {
  return (
    <ul class="legend">
      {Object.entries(entries).map(
        ([swatch, entry]) =>
          entry && (
            <li key={swatch}>
              <span class={`swatch ${swatch}`} />
              <span>
                <b>{entry[0]}</b> {entry[1]}
              </span>
            </li>
          ),
      )}
    </ul>
  );
}
