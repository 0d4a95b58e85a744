import { useMemo } from 'react';
import type { JSX } from 'react';
import { bestLayout } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import { outlineOf } from '../../core/layout/outline';
import type { Outline } from '../../core/layout/outline';
import { Diagram } from '../network/Diagram';
import type { DiagramProps } from '../network/Diagram';
import { phaseFacts } from './facts';
import { drawnFlow, drawnItem, drawnItems, drawnShading, wholeSelection } from './project';

/** A `Diagram` that draws only the outline of a case with phases. Its props speak of the whole case. */
export function FoldedDiagram({
  layout,
  ...props
}: DiagramProps & { readonly layout?: LayoutKind }): JSX.Element {
  const outline = outlineOf(props.case, layout ?? bestLayout(props.case));
  return outline ? <OutlineDiagram {...props} outline={outline} /> : <Diagram {...props} />;
}

function OutlineDiagram({ outline, ...props }: DiagramProps & { readonly outline: Outline }): JSX.Element {
  const { flow, shading, selection, pointed, editing, onSelect, onToggle } = props;
  const toggles = !editing && onToggle !== undefined;
  return (
    <Diagram
      {...props}
      case={outline.case}
      flow={useMemo(() => drawnFlow(outline, flow), [outline, flow])}
      shading={useMemo(() => drawnShading(outline, shading), [outline, shading])}
      selection={useMemo(() => selection && drawnItems(outline, selection), [outline, selection])}
      pointed={useMemo(() => pointed && drawnItem(outline, pointed), [outline, pointed])}
      facts={pointed ? phaseFacts(outline, flow, pointed, toggles) : undefined}
      onSelect={(made) => onSelect?.(selection ? wholeSelection(outline, selection, made) : made)}
    />
  );
}
