// The script for a page that shows the current time. The server still draws
// every face, and the script turns the hands between those pictures.

export const TICKING = `
const url = new URL(location);
if (!url.searchParams.getAll("tz").some((zone) => zone.trim())) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  document.querySelector("[name=tz]").placeholder = zone;
  url.searchParams.set("tz", zone);
}
const second = () => Math.floor(Date.now() / 1000);
let drawnAt = second(), isDue = url.href !== location.href;

async function redraw() {
  const asked = second();
  const response = await fetch(url, { headers: { accept: "text/html" }, signal: AbortSignal.timeout(5000) });
  if (response.status === 400) url.searchParams.delete("tz");
  if (!response.ok) return;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  document.querySelector("main").replaceWith(page.querySelector("main"));
  [drawnAt, isDue] = [asked, false];
}

async function tick() {
  isDue ||= second() - drawnAt >= document.querySelector("main").dataset.lasts;
  if (isDue && !document.hidden) await redraw().catch(() => {});
  for (const dial of document.querySelectorAll("main svg")) {
    dial.querySelectorAll("path[transform]").forEach((hand, i) => {
      hand.dataset.angle ??= parseFloat(hand.getAttribute("transform").slice(7));
      const angle = +hand.dataset.angle + (second() - drawnAt) * [1 / 120, 1 / 10, 6][i];
      hand.setAttribute("transform", "rotate(" + angle + ")");
    });
  }
  setTimeout(tick, 1000 - Date.now() % 1000);
}
tick();
`;

/**
 * The hash for the Content-Security-Policy header, which allows only that
 * script. A test checks it.
 */
export const TICKING_HASH =
  "sha256-qMg/tJ+gpMxzwhix2H8u82OZ9VoBf51J7ksNamIYUeU=";
