/** Filled outlines on a square of 16. */
const ICONS = {
  start: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M11 3v10L4 8z",
  step: "M5 3v10l7-5z",
  play: "M4 2v12l10-6z",
  pause: "M3.5 3h3v10h-3zM9.5 3h3v10h-3z",
  fill: "M2 2h5v1.5H3.5V7H2zM14 2v5h-1.5V3.5H9V2zM2 14V9h1.5v3.5H7V14zM14 14H9v-1.5h3.5V9H14z",
  shrink: "M7 7H2V5.5h3.5V2H7zM9 7V2h1.5v3.5H14V7zM7 9v5H5.5v-3.5H2V9zM9 9h5v1.5h-3.5V14H9z",
  picture: "M1 4h3l1.2-2h5.6L12 4h3v10H1zM8 5.5a3.3 3.3 0 1 0 .01 0zM8 7a1.8 1.8 0 1 1-.01 0z",
  theme: "M8 1a7 7 0 1 1-.01 0zM8 2.4a5.6 5.6 0 0 0 0 11.2z",
};

export function Icon({ name }: { name: keyof typeof ICONS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} fill-rule="evenodd" />
    </svg>
  );
}
