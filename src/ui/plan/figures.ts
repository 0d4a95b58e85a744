/** The report's drawings. */
import type { FlowResult } from '../../core/evaluation/limits/report';
import { outlineOf } from '../../core/layout/outline';
import type { DrawingChoices } from '../../state/drawing';
import { kw } from '../../words/common/numbers';
import { sharedScales } from '../compare/scales';
import { tag } from '../export/svg';
import type { Palette, Picture } from '../export/svg';
import { scenarioLabel } from '../kit/bundled';
import { closeUpsOf } from '../picture/close-ups';
import { fitTo } from '../picture/fit';
import type { PageSize } from '../picture/fit';
import { scenePicture } from '../picture/network';
import type { CloseUp } from '../picture/network';
import { drawnScene } from '../picture/scene';
import type { DrawnScene, Scene } from '../picture/scene';
import { words } from './markup';
import { drawnLoadings } from './sheet';
import type { SwitchingSheet } from './sheet';
import { text } from './text';

/** A report is for paper, whatever the app's theme. */
export const PAPER: Palette = {
  surface: '#ffffff',
  text: '#17212e',
  muted: '#556172',
  accent: '#0b5fc4',
  good: '#0b6e45',
  warn: '#8f4d00',
  bad: '#b42318',
};

/** 180 mm across. The heights leave room for a caption and a legend on A4 and on Letter. */
const HALF_PAGE: PageSize = { width: 680, height: 360 };
const WHOLE_PAGE: PageSize = { width: 680, height: 800 };
const GLANCE: PageSize = { width: 334, height: 380 };
const CLOSE_UP: PageSize = { width: 334, height: 250 };
/** With buses further apart than this on half a page, in pixels, Before and After share one. */
const ROOMY_PX = 19;
/** A switching diagram is added if it has no more than this many boxes, and this share of the drawn buses. */
const [MOST_BLOCKS, MOST_SHARE] = [150, 1 / 3];

export function figure(caption: string, { svg }: Picture): string {
  return tag('figure', {}, words('figcaption', caption) + svg);
}

/** A whole page only where the drawing gains by it. */
export function pageFor(drawn: DrawnScene): PageSize {
  const half = fitTo(drawn, HALF_PAGE);
  const isRoomy = half.spacing >= ROOMY_PX && (drawn.isMap || half.scale.y >= 0.35);
  return isRoomy || fitTo(drawn, WHOLE_PAGE).height < 1.25 * half.height ? HALF_PAGE : WHOLE_PAGE;
}

function pair(captions: readonly string[], pictures: readonly Picture[]): string {
  return tag('div', { class: 'pair' }, pictures.map((picture, k) => figure(captions[k], picture)).join(''));
}

function closeUpPair(states: readonly DrawnScene[], { letter, part }: CloseUp): string {
  return pair(
    [text.today, text.after].map((state) => text.closeUp(letter, state)),
    states.map((drawn) => scenePicture(drawn, PAPER, CLOSE_UP, { part })),
  );
}

/** Small and side by side, for maps that then take a page each. */
function glance(states: readonly DrawnScene[]): string {
  const plain = states.map((drawn) => ({
    ...drawn,
    steps: { branch: new Map(), bus: new Map() },
    devices: [],
  }));
  return pair(
    [text.today, text.after],
    plain.map((drawn) => scenePicture(drawn, PAPER, GLANCE, { bare: true })),
  );
}

function switchingDiagram(after: DrawnScene, choices: DrawingChoices): DrawnScene | undefined {
  const blocks = outlineOf(after.scene.case, 'switching')?.case.buses.length ?? Infinity;
  const isSimpler = blocks <= Math.min(MOST_BLOCKS, MOST_SHARE * after.case.buses.length);
  return isSimpler ? drawnScene(after.scene, { ...choices, layout: 'switching' }) : undefined;
}

/** Before and after; and where those are crowded, the switching diagram if it is much simpler, or else close-ups. */
export function reportFigures(
  sheet: SwitchingSheet,
  flows: readonly FlowResult[],
  choices: DrawingChoices,
): string {
  const { source, bare, target, plan } = sheet;
  const [drawnIn] = drawnLoadings(sheet);
  const shared = { scales: sharedScales(flows), steps: plan.steps.map(({ branch }) => branch), title: '' };
  const scenes: Scene[] = [
    { ...shared, case: bare?.case ?? source, flow: flows[0] },
    { ...shared, case: source, flow: flows[1], placements: target.placements },
  ];
  const states = scenes.map((scene) => drawnScene(scene, choices));
  const page = pageFor(states[1]);
  const crowded = closeUpsOf(states[1], fitTo(states[1], page), CLOSE_UP);
  const diagram = crowded.length > 0 ? switchingDiagram(states[1], choices) : undefined;
  const closeUps = diagram ? [] : crowded;
  const wholes = states.map((drawn, k) => {
    const loss = kw(flows[k].scenarios[0].lossKw);
    const caption = text.drawingTitle([text.today, text.after][k], scenarioLabel(drawnIn.name), loss);
    return figure(caption, scenePicture(drawn, PAPER, page, { closeUps }));
  });
  return [
    page === WHOLE_PAGE && states[1].isMap ? glance(states) : '',
    ...wholes,
    diagram ? figure(text.switchingAfter, scenePicture(diagram, PAPER, pageFor(diagram))) : '',
    ...closeUps.map((closeUp) => closeUpPair(states, closeUp)),
  ].join('\n');
}
