/** What the preview server tells an open page. */
export interface LiveState {
  /** Changes whenever the site does. */
  readonly version: string;
  /** Shown over the page, each with its file and line. */
  readonly errors: readonly string[];
}

export const EVENTS_PATH = '/__pinakes/events';

/** Runs in the browser, from its own source text, so it may use nothing around it. */
function follow(path: string, version: string): void {
  let events: EventSource | undefined;
  const show = ({ data }: MessageEvent<string>): void => {
    const state = JSON.parse(data) as LiveState;
    if (state.version !== version) return location.reload();
    document.getElementById('pinakes-errors')?.remove();
    if (state.errors.length === 0) return;
    const overlay = Object.assign(document.createElement('div'), { id: 'pinakes-errors', role: 'alert', lang: 'en' });
    overlay.style.cssText =
      'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:60vh;overflow:auto;padding:1rem 1.5rem;' +
      'border-top:4px solid #b3261e;background:#fff4f2;color:#3b0d09;font:15px/1.5 ui-monospace,monospace;' +
      'white-space:pre-wrap;overflow-wrap:anywhere;box-shadow:0 -4px 24px #0003';
    overlay.textContent = [...state.errors, 'The preview will follow as soon as this is mended.'].join('\n\n');
    document.body.append(overlay);
  };
  // A browser allows six connections to one server, so a hidden tab gives its own up.
  const connect = (): void => {
    events?.close();
    if (!document.hidden) (events = new EventSource(path)).addEventListener('message', show);
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

/** Adds to a page the script that reloads it and shows errors. */
export function withLiveScript(html: string, version: string): string {
  const script = `<script data-pinakes-preview>(${follow.toString()})(${JSON.stringify(EVENTS_PATH)}, ${JSON.stringify(version)})</script>`;
  const end = html.lastIndexOf('</body>');
  return end < 0 ? html + script : html.slice(0, end) + script + html.slice(end);
}
