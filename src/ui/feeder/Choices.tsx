import type { JSX, ReactNode } from 'react';
import { isEditable, layoutsFor } from '../../core/layout/kinds';
import type { Case } from '../../core/model/case';
import { colouringsFor, useDrawing } from '../../state/drawing';
import type { DrawingChoices } from '../../state/drawing';
import { showDock } from '../kit/layout';
import type { ColourKey } from '../network/colouring';
import { Colours } from '../network/Colours';
import { text } from '../network/text';

interface PickerProps<Name extends string> {
  readonly label: string;
  readonly value: Name;
  readonly offered: readonly Name[];
  readonly names: Record<Name, string>;
  readonly onChoose: (name: Name) => void;
}

export function Picker<Name extends string>({
  label,
  value,
  offered,
  names,
  onChoose,
}: PickerProps<Name>): JSX.Element {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChoose(offered[target.selectedIndex])}
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {names[name]}
        </option>
      ))}
    </select>
  );
}

interface ChoicesProps extends DrawingChoices {
  readonly case: Case;
  readonly colours: ColourKey;
  readonly editing: boolean;
  /** Put before the layout. */
  readonly children?: ReactNode;
}

/** One line under the drawing: the colouring, which is also the title of its key, and the layout. */
export function Choices({
  case: source,
  colouring,
  layout,
  colours,
  editing,
  children,
}: ChoicesProps): JSX.Element {
  return (
    <div className="network-choices">
      <Picker
        label={text.colourBy}
        value={colouring}
        offered={colouringsFor(source)}
        names={text.colourings}
        onChoose={(chosen) => useDrawing.setState({ colouring: chosen })}
      />
      <ul className="network-colours" aria-label={text.colours}>
        <Colours colours={colours} untitled onMore={() => showDock('feeders')} />
      </ul>
      {children}
      <Picker
        label={text.layout}
        value={layout}
        offered={layoutsFor(source).filter((kind) => !editing || isEditable(source, kind))}
        names={text.layouts}
        onChoose={(chosen) => useDrawing.setState({ layout: chosen })}
      />
    </div>
  );
}
