import { useEffect } from 'react';
import type { JSX } from 'react';
import { Icon } from '../kit/Icon';
import { useLayout } from '../kit/layout';
import { text } from '../network/text';

/** Escape is theirs first: a dialog, and a field with something typed in it. */
function keepsEscape(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement && target.value !== '') return true;
  return target instanceof Element && target.closest('dialog') !== null;
}

function onEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || keepsEscape(event.target)) return;
  event.stopPropagation();
  useLayout.setState({ filled: false });
}

/** Lets Escape put a drawing that fills the window back in its place. */
export function useFilled(): boolean {
  const filled = useLayout((layout) => layout.filled);
  useEffect(() => {
    if (!filled) return undefined;
    addEventListener('keydown', onEscape, true);
    return () => removeEventListener('keydown', onEscape, true);
  }, [filled]);
  return filled;
}

export function FillButton(): JSX.Element {
  const filled = useLayout((layout) => layout.filled);
  return (
    <button
      type="button"
      className="button small network-fill"
      aria-label={text.fill}
      aria-pressed={filled}
      title={filled ? text.unfill : text.fill}
      onClick={() => useLayout.setState({ filled: !filled })}
    >
      <Icon name={filled ? 'shrink' : 'grow'} />
    </button>
  );
}
