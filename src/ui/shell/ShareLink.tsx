import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { withPlaced } from '../../core/edit/edit';
import { encodeLink, LinkError, MOST_LINK_BYTES, MOST_LINK_CHARACTERS } from '../../core/io/link';
import { withoutProfiles } from '../../core/io/saved/pack-profiles';
import { writeParts } from '../../state/record/part';
import { useRecords } from '../../state/record/store';
import type { CaseRecord } from '../../state/record/store';
import { useWorkspace } from '../../state/workspace';
import { fixed } from '../../words/common/numbers';
import { text } from './full-text';

function addressOf(record: CaseRecord, bare: boolean): string | null {
  const { draft, preview, locked, scenario } = useWorkspace.of(record);
  const work = {
    case: withPlaced(bare ? withoutProfiles(draft.case) : draft.case, preview ?? {}),
    open: preview?.open ?? draft.open,
    locked,
    scenario,
  };
  try {
    return new URL(encodeLink({ ...work, settings: writeParts(record, 'linked') }), location.href).href;
  } catch (error) {
    if (error instanceof LinkError) return null;
    throw error;
  }
}

export function ShareLink(): ReactElement {
  const record = useRecords(({ open, records }) => records.get(open));
  const { address, bare } = useMemo(() => {
    const whole = record ? addressOf(record, false) : null;
    const trimmed = record && whole === null && useWorkspace.of(record).draft.case.profiles;
    return trimmed ? { address: addressOf(record, true), bare: true } : { address: whole, bare: false };
  }, [record]);
  const [status, setStatus] = useState('');
  if (address === null) {
    return (
      <p className="shell-notice" role="alert">
        {text.tooLargeForLink(fixed(MOST_LINK_CHARACTERS, 0), fixed(MOST_LINK_BYTES / 1e6, 0))}
      </p>
    );
  }

  async function copy(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setStatus(text.linkCopied);
    } catch {
      setStatus(text.copyByHand);
    }
  }

  return (
    <>
      {bare && (
        <p className="shell-notice" role="alert">
          {text.linkLacksProfiles}
        </p>
      )}
      <p>{text.linkHolds(fixed(address.length, 0))}</p>
      <input readOnly aria-label={text.link} value={address} onFocus={({ target }) => target.select()} />
      <footer>
        <span role="status">{status}</span>
        <button type="button" className="button primary" onClick={() => void copy(address)}>
          {text.copyLink}
        </button>
      </footer>
    </>
  );
}
