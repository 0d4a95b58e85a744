import { useLayoutEffect, useRef, useState } from 'react';
import type { RefObject } from 'react';

/** An element's outer size in pixels, which its scroll bars do not change. */
export function useSize(): [RefObject<HTMLDivElement | null>, { width: number; height: number }] {
  const host = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 600, height: 300 });
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { offsetWidth: width, offsetHeight: height } = element;
      if (width > 0) setSize({ width, height });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: 'border-box' });
    measure();
    return () => observer.disconnect();
  }, []);
  return [host, size];
}
