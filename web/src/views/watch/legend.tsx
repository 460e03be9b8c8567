/** `entries` maps a swatch's class to its name and its meaning. */
export function Legend({ entries }: { entries: Record<string, [string, string] | false> }) {
  return (
    <ul class="legend">
      {Object.entries(entries).map(
        ([swatch, entry]) =>
          entry && (
            <li key={swatch} class={swatch}>
              <span class={`swatch ${swatch}`} />
              <span>
                <b>{entry[0]}</b> <span class="meaning">{entry[1]}</span>
              </span>
            </li>
          ),
      )}
    </ul>
  );
}
