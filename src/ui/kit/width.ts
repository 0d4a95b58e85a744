import { useLayoutEffect, useRef, useState } from 'react';
import type { RefObject } from 'react';

/** An element's width in pixels, so that a chart's lettering keeps its size. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const host = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(600);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0) setWidth(Math.floor(contentRect.width));
    });
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, []);
  return [host, width];
}
