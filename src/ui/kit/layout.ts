import { create } from 'zustand';

/** The engineer's views, then the researcher's, then the lecturer's. */
export const VIEW_NAMES = ['feeder', 'plan', 'year', 'faults', 'runs', 'compare', 'learn'] as const;
export const DOCK_NAMES = [
  'profile',
  'feeders',
  'buses',
  'branches',
  'phases',
  'scenarios',
  'shapes',
  'edit',
] as const;
export const LEARN_TABS = ['lessons', 'step', 'cuts', 'game', 'dissertation'] as const;
/** These share one more tab. */
export const LECTURER_PAGES = ['set', 'marks'] as const;
export const LEARN_PAGES = [...LEARN_TABS, ...LECTURER_PAGES] as const;

export type LearnTab = (typeof LEARN_PAGES)[number];
export type ViewName = (typeof VIEW_NAMES)[number];
export type DockName = (typeof DOCK_NAMES)[number];
export type DialogName = 'open' | 'save' | 'discard';

/** Where the user is. The address says all of it that is in sight. */
export interface Whereabouts {
  readonly view: ViewName;
  /** The tab under the drawing. */
  readonly dock: DockName;
  readonly learnTab: LearnTab;
  /** Null for the list of lessons. */
  readonly lesson: number | null;
}

interface PageLayout extends Whereabouts {
  readonly dialog: DialogName | null;
  readonly tallDock: boolean;
  /** A button elsewhere has asked for the tab under the drawing, which is yet to come into sight. */
  readonly dockAskedFor: boolean;
  /** The drawing fills the window. */
  readonly filled: boolean;
}

export const useLayout = create<PageLayout>(() => ({
  dialog: null,
  view: 'feeder',
  dock: 'profile',
  learnTab: 'lessons',
  lesson: null,
  tallDock: false,
  dockAskedFor: false,
  filled: false,
}));

export function showDialog(dialog: DialogName | null): void {
  useLayout.setState({ dialog });
}

export function showView(view: ViewName): void {
  useLayout.setState({ view });
}

export function showDock(dock: DockName): void {
  useLayout.setState({ view: 'feeder', dock, filled: false, dockAskedFor: true });
}

export function showLearnTab(learnTab: LearnTab): void {
  useLayout.setState({ learnTab });
}

/** Set work takes the place of the list of lessons. */
export function showSetWork(): void {
  useLayout.setState({ view: 'learn', learnTab: 'lessons', lesson: null, dialog: null });
}
