import type { JSX } from 'react';
import type { ColourKey } from './colouring';
import { gradientOf } from './paint';
import { text } from './text';
import './colours.css';

/** More would not be read in a line. */
const MOST_SWATCHES = 8;

interface ColoursProps {
  readonly colours: ColourKey;
  /** Whether something beside it gives its title already. */
  readonly untitled?: boolean;
  /** Shows the swatches that are left out. */
  readonly onMore?: () => void;
}

/** The items of a legend that say what the colours mean. */
export function Colours({ colours, untitled, onMore }: ColoursProps): JSX.Element {
  const title = untitled ? '' : colours.title;
  if (colours.kind === 'ramp')
    return (
      <li>
        {title} {colours.low}
        <span className="network-ramp" style={{ background: gradientOf(colours.stops) }} />
        {colours.high}
      </li>
    );
  const more = colours.swatches.length - MOST_SWATCHES;
  return (
    <>
      {title && <li>{title}</li>}
      {colours.swatches.slice(0, MOST_SWATCHES).map(({ label, colour }) => (
        <li key={label} title={label}>
          <span className="network-swatch" style={{ background: colour }} />
          <span className="network-swatch-name">{label}</span>
        </li>
      ))}
      {more > 0 && (
        <li>
          {onMore ? (
            <button type="button" className="link network-link" onClick={onMore}>
              {text.more(more)}
            </button>
          ) : (
            text.more(more)
          )}
        </li>
      )}
    </>
  );
}
