import type { Case } from '../../core/model/case';
import { useWorkspace } from '../../state/workspace';

let original = useWorkspace.getState().draft.case;

useWorkspace.subscribe((state, before) => {
  if (state.opened !== before.opened) original = state.draft.case;
});

/** The case as it was opened: what per cent refers to when `base` itself is edited. */
export function useOriginalCase(): Case {
  return useWorkspace(() => original);
}
