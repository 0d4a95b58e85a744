/** A restoration as one HTML file that needs nothing else. */
import type { Case } from '../../core/model/case';
import type { Restoration, RestoreOptions } from '../../core/studies/outages/types';
import { choicesFor, useDrawing } from '../../state/drawing';
import { finished } from '../../state/work';
import { warningsOfCrossedTies } from '../../words/crossed-ties';
import * as said from '../../words/restore';
import { tag } from '../export/svg';
import { aboutLabel } from '../kit/bundled';
import { scenePicture } from '../picture/network';
import { drawnScene } from '../picture/scene';
import { figure, pageFor, PAPER } from '../plan/figures';
import { cautions, each, reportPage, section, words } from '../plan/markup';
import { text as plan } from '../plan/text';
import { outageScene } from './scenes';
import { describeSettings, restorationFigures, stepLines } from './sheet';
import { text } from './text';

function stepTable(restoration: Restoration): string {
  const rows = stepLines(restoration).map(({ stage, action, cells, tone }, k) =>
    tag('tr', { class: tone }, each('td', [String(k + 1), stage, action, ...cells])),
  );
  const head = tag('thead', {}, tag('tr', {}, each('th', text.stepColumns)));
  return tag('table', {}, head + tag('tbody', {}, rows.join('\n')));
}

/** The trip, and the end with the steps' numbers. */
async function drawings(source: Case, options: RestoreOptions, restoration: Restoration): Promise<string> {
  const { steps } = restoration;
  const choices = choicesFor(source, useDrawing.getState());
  const figures = [...new Set([1, steps.length])].map(async (count) => {
    const scene = await finished(
      outageScene(source, options, restoration, { steps, count, title: '', numbered: true }),
    );
    const drawn = drawnScene(scene, choices);
    return figure(count === 1 ? text.afterTrip : text.afterSteps, scenePicture(drawn, PAPER, pageFor(drawn)));
  });
  return (await Promise.all(figures)).join('\n');
}

export async function restorationHtml(
  source: Case,
  options: RestoreOptions,
  restoration: Restoration,
): Promise<string> {
  const title = text.reportTitle(source.name, restoration.branch);
  const figures = restorationFigures(restoration).map(({ label, value, note }) =>
    tag('div', {}, words('span', label) + words('strong', value) + words('span', note)),
  );
  const list = (items: readonly string[]): string => tag('ul', {}, each('li', items.filter(Boolean)));
  const { hindrances, unfed } = restoration;
  return reportPage(title, [
    words('h1', title),
    words('p', plan.madeOn(new Date())),
    tag('div', { class: 'figures' }, figures.join('')),
    words('p', `${said.describeOutage(restoration)} ${said.describeRestoration(restoration, options)}`),
    section(plan.steps, cautions(warningsOfCrossedTies(source, [restoration])) + stepTable(restoration)),
    unfed.length > 0
      ? section(
          text.staysDark,
          list([...hindrances.map(said.describeHindrance), text.darkBuses(unfed.join(', '))]),
        )
      : '',
    section(plan.proofs, list([said.describeRestoreProof(restoration), said.restoreNotModelled()])),
    section(plan.basis, list([describeSettings(options), aboutLabel(source.credit) ?? ''])),
    section(plan.beforeAfter, await drawings(source, options, restoration)),
  ]);
}
