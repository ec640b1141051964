/** The explorer: moving through an outline, folding and unfolding it, and switching between views. */
import { type Outline, openWithin, type Place, places } from "./text/outline.js";

export interface View {
  readonly outline: Outline;
  readonly open: ReadonlySet<number>;
  readonly places: readonly Place[];
  /** An index into `places`. */
  readonly selected: number;
}

export interface Explorer {
  readonly views: readonly View[];
  readonly current: number;
}

const PLACES_AT_FIRST = 14;
const PAGE = 10;

function viewOf(outline: Outline, open: ReadonlySet<number>, selected: number): View {
  return { outline, open, places: places(outline, open), selected };
}

export function explore(outlines: readonly Outline[]): Explorer {
  return {
    views: outlines.map((outline) => viewOf(outline, openWithin(outline, PLACES_AT_FIRST), 0)),
    current: 0,
  };
}

function select(view: View, index: number): View {
  return { ...view, selected: Math.max(0, Math.min(view.places.length - 1, index)) };
}

/** Only places below the selected one can change, so it keeps its index. */
function toggle(view: View, place: Place): View {
  if (place.state === "repeated") {
    const first = view.places.findIndex((other) => other.node === place.node);
    return select(view, first);
  }
  const open = new Set(view.open);
  if (!open.delete(place.node)) open.add(place.node);
  return viewOf(view.outline, open, view.selected);
}

function pressInView(view: View, key: string): View {
  const place = view.places[view.selected];
  if (!place) return view;
  switch (key) {
    case "up":
    case "k":
    case "ctrl-p":
      return select(view, view.selected - 1);
    case "down":
    case "j":
    case "ctrl-n":
      return select(view, view.selected + 1);
    case "pageup":
      return select(view, view.selected - PAGE);
    case "pagedown":
      return select(view, view.selected + PAGE);
    case "home":
    case "g":
      return select(view, 0);
    case "end":
    case "G":
      return select(view, view.places.length);
    case "right":
    case "l":
      if (place.state === "leaf") return view;
      return place.state === "open" ? select(view, view.selected + 1) : toggle(view, place);
    case "left":
    case "h":
      if (place.state === "open") return toggle(view, place);
      return place.parent ? select(view, view.places.indexOf(place.parent)) : view;
    case "enter":
    case " ":
      return toggle(view, place);
    case "a": {
      const { outline } = view;
      const anyFolded = view.places.some((other) => other.state === "folded");
      const next = viewOf(outline, new Set(anyFolded ? outline.nodes.keys() : outline.roots), 0);
      const same = next.places.findIndex((other) => other.node === place.node);
      return select(next, same);
    }
    default:
      return view;
  }
}

/** Takes a key's name, or the character typed. Returns nothing if the key closes the explorer. */
export function pressInExplorer(explorer: Explorer, key: string): Explorer | undefined {
  const { views, current } = explorer;
  if (["q", "escape", "ctrl-c", "ctrl-d", "ctrl-o"].includes(key)) return undefined;
  if (key === "tab" || key === "e") return { views, current: (current + 1) % views.length };
  if (key === "shift-tab") return { views, current: (current + views.length - 1) % views.length };
  return { views: views.map((view, index) => (index === current ? pressInView(view, key) : view)), current };
}
