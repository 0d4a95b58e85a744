/** Every view has an address, so that Back, Forward, reload and bookmarks work. */
import { DOCK_NAMES, LEARN_PAGES, useLayout, VIEW_NAMES } from '../kit/layout';
import type { Whereabouts } from '../kit/layout';

/** The first screen has no fragment. */
export function fragmentOf({ view, dock, learnTab, lesson }: Whereabouts): string {
  if (view === 'feeder') return dock === DOCK_NAMES[0] ? '' : `#feeder/${dock}`;
  const part = view !== 'learn' ? null : learnTab === 'lessons' ? lesson : learnTab;
  return part === null ? `#${view}` : `#${view}/${part}`;
}

/** What a fragment says. One that names no view leads to the first screen. */
export function whereaboutsOf(fragment: string): Partial<Whereabouts> {
  const [head, part] = fragment.slice(1).split('/');
  if (head === 'work') return { view: 'learn', learnTab: 'lessons', lesson: null };
  const view = VIEW_NAMES.find((name) => name === head) ?? 'feeder';
  if (view === 'feeder') return { view, dock: DOCK_NAMES.find((name) => name === part) ?? DOCK_NAMES[0] };
  if (view !== 'learn') return { view };
  const learnTab = LEARN_PAGES.find((name) => name === part) ?? 'lessons';
  return learnTab === 'lessons'
    ? { view, learnTab, lesson: /^\d+$/.test(part) ? Number(part) : null }
    : { view, learnTab };
}

function addressOf(layout: Whereabouts): string {
  return location.pathname + location.search + fragmentOf(layout);
}

let following = false;

/** Shows what the address names, and tidies the address without adding to the history. */
export function followAddress(): void {
  following = true;
  useLayout.setState({ ...whereaboutsOf(location.hash), dialog: null });
  following = false;
  history.replaceState(null, '', addressOf(useLayout.getState()));
}

/** Makes each move to another view a step of the browser's history. */
export function recordMoves(): void {
  useLayout.subscribe((now, before) => {
    if (!following && fragmentOf(now) !== fragmentOf(before)) history.pushState(null, '', addressOf(now));
  });
}
