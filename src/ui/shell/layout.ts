import { create } from 'zustand';

export const VIEW_NAMES = ['feeder', 'plan', 'runs', 'compare', 'learn'] as const;
export const DOCK_NAMES = ['profile', 'buses', 'branches', 'scenarios', 'edit'] as const;

export type ViewName = (typeof VIEW_NAMES)[number];
export type DockName = (typeof DOCK_NAMES)[number];
export type DialogName = 'open' | 'save' | 'discard';

interface Layout {
  readonly dialog: DialogName | null;
  readonly view: ViewName;
  /** The tab under the drawing. */
  readonly dock: DockName;
  readonly tallDock: boolean;
}

export const useLayout = create<Layout>(() => ({
  dialog: null,
  view: 'feeder',
  dock: 'profile',
  tallDock: false,
}));

export function showDialog(dialog: DialogName | null): void {
  useLayout.setState({ dialog });
}

export function showView(view: ViewName): void {
  useLayout.setState({ view });
}
