import { markup } from "../ui/markup";

const SANDBOX = "allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox";

/** The HTML that embeds the lab at `address`. */
export function frameHtml(address: string, title: string, height: string): string {
  return `<iframe src="${markup(address)}"
  title="${markup(title)}" width="100%" height="${height}" style="border: 0"
  loading="lazy" allow="clipboard-write; fullscreen"
  sandbox="${SANDBOX}"></iframe>`;
}
