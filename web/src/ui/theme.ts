/** The present value of a colour in tokens.css, for canvases: `token("--working")`. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Runs `read` with the light theme's tokens, which suit paper. Nothing is painted meanwhile. */
export function inLightTheme<Value>(read: () => Value): Value {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = "light";
  const value = read();
  dataset.theme = theme;
  return value;
}
