import type { ReactElement } from 'react';
import type { SwitchCutView } from '../../../core/studies/teach/record';
import { Tex, texId, texNumber } from '../common/Tex';

/** A cut on the switches, in kW. Every term is zero at the topology that it was taken at. */
export function CutFormula({ cut }: { readonly cut: SwitchCutView }): ReactElement {
  const terms = cut.terms
    .filter(({ slopeKw }) => Math.abs(slopeKw) >= 0.005)
    .map(({ branch, closed, slopeKw }) => {
      const x = `x_{${texId(branch)}}`;
      const adds = closed ? slopeKw < 0 : slopeKw > 0;
      // A line breaks before a sign. After one, the next line's term would be read as positive.
      return `\\allowbreak{{}${adds ? '+' : '-'} ${texNumber(Math.abs(slopeKw))}\\,${closed ? `{(1 - ${x})}` : x}}`;
    });
  return <Tex block>{`\\alpha \\ge ${texNumber(cut.lossKw)} ${terms.join(' ')}`}</Tex>;
}
