import { useState } from 'react';
import type { ReactElement } from 'react';
import { download } from '../export/download';
import { printHtml } from '../export/print';
import { text as exportText } from '../export/text';
import { text } from './text';

interface ReportButtonsProps {
  /** The name of the file. */
  readonly file: string;
  /** Gives the page, or null where the user has something to mend first. Without it the buttons are off. */
  readonly write?: () => Promise<string | null>;
}

export function ReportButtons({ file, write }: ReportButtonsProps): ReactElement {
  const [failed, setFailed] = useState(false);
  function send(deliver: (html: string) => void): void {
    setFailed(false);
    write?.()
      .then((html) => html && deliver(html))
      .catch(() => setFailed(true));
  }
  const save = (html: string): void => download(new Blob([html], { type: 'text/html' }), file);
  return (
    <>
      {failed && (
        <span className="error" role="alert">
          {exportText.failed}
        </span>
      )}
      <button type="button" className="button" disabled={!write} onClick={() => send(printHtml)}>
        {text.print}
      </button>
      <button type="button" className="button" disabled={!write} onClick={() => send(save)}>
        {text.download}
      </button>
    </>
  );
}
