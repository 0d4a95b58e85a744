import { create } from 'zustand';

export const VIEW_NAMES = ['feeder', 'runs', 'compare'] as const;
export const DOCK_NAMES = ['profile', 'buses', 'branches', 'scenarios'] as const;

export type ViewName = (typeof VIEW_NAMES)[number];
export type DockName = (typeof DOCK_NAMES)[number];

interface Layout {
  readonly view: ViewName;
  /** The tab under the drawing. */
  readonly dock: DockName;
  readonly tallDock: boolean;
}

export const useLayout = create<Layout>(() => ({ view: 'feeder', dock: 'profile', tallDock: false }));

export function showView(view: ViewName): void {
  useLayout.setState({ view });
}
