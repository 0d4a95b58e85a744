import { startTransition, useEffect, useState } from 'react';

/**
 * Follows a value once the next frame has been painted. `useDeferredValue` would start at once,
 * and a chart's commit cannot be interrupted, so that frame would wait for it.
 */
export function useAfterPaint<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => startTransition(() => setShown(value)));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value]);
  return shown;
}
