/** The explorer as it is drawn: the views' titles, a window on the outline, and its keys. */
import type { Explorer, View } from "../explorer.js";
import { placeRow } from "../text/outline.js";
import { type Line, span } from "../text/rows.js";
import { clip, wrap } from "../text/wrap.js";

function placeLines({ outline, places, selected }: View, index: number, width: number): Line[] {
  const place = places[index];
  if (!place) return [];
  const row = placeRow(outline, place, "");
  const chosen = index === selected;
  const spans = chosen ? row.spans.map(({ text }) => span(text, "selected")) : row.spans;
  return wrap({ ...row, spans }, width - 2).map((line, number) => [
    span(chosen && number === 0 ? "› " : "  ", "accent"),
    ...line,
  ]);
}

/** Grows from the selected place, upwards and downwards in turn, until the height is used. */
function windowOn(view: View, width: number, height: number): Line[] {
  let lines = placeLines(view, view.selected, width).slice(0, height);
  for (let distance = 1; lines.length < height && distance < view.places.length; distance++) {
    lines = [...placeLines(view, view.selected - distance, width), ...lines].slice(-height);
    lines = [...lines, ...placeLines(view, view.selected + distance, width)].slice(0, height);
  }
  return lines;
}

export function explorerLines({ views, current }: Explorer, width: number, height: number): Line[] {
  const view = views[current];
  if (!view) return [];
  const titles = views.map(({ outline: { title } }, index) =>
    index === current ? span(`[${title}] `, "strong") : span(` ${title}  `, "dim"),
  );
  const position = span(` ${view.selected + 1}/${view.places.length}`, "dim");
  const switching = views.length > 1 ? "Tab view · " : "";
  const keys =
    width < 60 ? `←→ fold · a all · ${switching}q close` : `↑↓ move · ←→ fold · a all · ${switching}q close`;
  return [
    clip([...titles, position], width),
    ...windowOn(view, width, Math.max(1, height - 2)),
    clip([span(keys, "dim")], width),
  ];
}
