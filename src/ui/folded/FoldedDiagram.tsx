import { useMemo } from 'react';
import type { JSX } from 'react';
import { bestLayout } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import { outlineOf } from '../../core/layout/outline';
import type { Outline } from '../../core/layout/outline';
import { Diagram } from '../network/Diagram';
import type { DiagramProps } from '../network/Diagram';
import { outlineFacts } from './facts';
import { drawnEmphasis, drawnFlow, drawnItem, drawnItems, drawnShading, wholeSelection } from './project';

/** A `Diagram` that draws a case's outline in a layout. Its props speak of the whole case. */
export function FoldedDiagram({
  layout,
  ...props
}: DiagramProps & { readonly layout?: LayoutKind }): JSX.Element {
  const outline = outlineOf(props.case, layout ?? bestLayout(props.case));
  return outline ? <OutlineDiagram {...props} outline={outline} /> : <Diagram {...props} />;
}

function OutlineDiagram({ outline, ...props }: DiagramProps & { readonly outline: Outline }): JSX.Element {
  const { flow, shading, selection, pointed, editing, onSelect, onToggle, sites, placements } = props;
  const toggles = !editing && onToggle !== undefined;
  return (
    <Diagram
      {...props}
      {...useMemo(() => drawnEmphasis(outline, { sites, placements }), [outline, sites, placements])}
      case={outline.case}
      flow={useMemo(() => drawnFlow(outline, flow), [outline, flow])}
      shading={useMemo(() => drawnShading(outline, shading), [outline, shading])}
      selection={useMemo(() => selection && drawnItems(outline, selection), [outline, selection])}
      pointed={useMemo(() => pointed && drawnItem(outline, pointed), [outline, pointed])}
      facts={pointed ? outlineFacts(outline, flow, pointed, toggles) : undefined}
      onSelect={(made) => onSelect?.(selection ? wholeSelection(outline, selection, made) : made)}
    />
  );
}
