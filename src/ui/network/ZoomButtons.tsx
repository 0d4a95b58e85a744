import type { JSX } from 'react';
import { ZOOM_STEP } from './Diagram';
import type { DiagramHandle } from './Diagram';
import { text } from './text';

export function ZoomButtons({ diagram }: { readonly diagram: () => DiagramHandle | undefined }): JSX.Element {
  return (
    <>
      <button
        type="button"
        className="button small"
        aria-label={text.zoomOut}
        onClick={() => diagram()?.zoomBy(1 / ZOOM_STEP)}
      >
        −
      </button>
      <button
        type="button"
        className="button small"
        aria-label={text.zoomIn}
        onClick={() => diagram()?.zoomBy(ZOOM_STEP)}
      >
        +
      </button>
      <button
        type="button"
        className="button small"
        aria-label={text.fitName}
        onClick={() => diagram()?.fit()}
      >
        {text.fit}
      </button>
    </>
  );
}
