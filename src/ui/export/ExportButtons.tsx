import { useState } from 'react';
import type { ReactElement, RefObject } from 'react';
import { useWorkspace } from '../../state/workspace';
import { Icon } from '../kit/Icon';
import type { CsvRows } from './csv';
import { csvBlob, download, fileName, pngBlob, svgBlob } from './download';
import type { LegendEntry, Palette, Picture } from './svg';
import { text } from './text';
import './export.css';

type Format = 'CSV' | 'SVG' | 'PNG';

interface ExportProps {
  /** What is exported, such as "bounds chart". It names the buttons and, after the case's name, the file. */
  readonly name: string;
  /** False for what is not about the open case, whose name is then left out of the file's. */
  readonly ofCase?: boolean;
  /** Offers CSV. The first row is the header. */
  readonly rows?: () => CsvRows;
  /** Offers SVG and PNG of the chart inside this element, under `title` and over `legend`. */
  readonly chart?: RefObject<Element | null>;
  readonly title?: string;
  readonly legend?: readonly LegendEntry[];
  /** Offers SVG and PNG of a picture made for the purpose, in the colours of the theme. */
  readonly picture?: (palette: Palette) => Picture | Promise<Picture>;
}

async function blobOf(format: Format, { rows, chart, title, legend, picture }: ExportProps): Promise<Blob> {
  if (format === 'CSV') return csvBlob(rows?.() ?? []);
  const { chartPicture, currentPalette } = await import('./chart');
  const drawn = picture
    ? await picture(currentPalette())
    : chart?.current && chartPicture(chart.current, title, legend);
  if (!drawn) throw new Error('There is no chart to export');
  return format === 'SVG' ? svgBlob(drawn) : pngBlob(drawn);
}

export function ExportButtons(props: ExportProps): ReactElement {
  const [failed, setFailed] = useState(false);
  const { name, rows, chart, picture } = props;
  const offered = { CSV: rows, SVG: chart ?? picture, PNG: chart ?? picture };
  const formats = (['CSV', 'SVG', 'PNG'] as const).filter((format) => offered[format] !== undefined);

  async function save(format: Format): Promise<void> {
    const owner = props.ofCase === false ? 'openpoint' : useWorkspace.getState().draft.case.name;
    const file = fileName(owner, name, format.toLowerCase());
    try {
      download(await blobOf(format, props), file);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  }

  return (
    <span className="export-buttons">
      {failed && (
        <span className="error" role="alert">
          {text.failed}
        </span>
      )}
      <Icon name="download" />
      {formats.map((format) => (
        <button
          key={format}
          type="button"
          className="button small quiet"
          aria-label={text.download(name, format)}
          title={text.download(name, format)}
          onClick={() => void save(format)}
        >
          {format}
        </button>
      ))}
    </span>
  );
}
