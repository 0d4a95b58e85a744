import { strToU8 } from 'fflate';
import { serializeHandIn } from '../../src/core/io/course/hand-in';
import type { HandIn, SetWork } from '../../src/core/model/set-work';
import { drawnCase, loadsChecksum } from '../../src/core/model/student';

/** A lecturer's own feeder: two laterals and two ties, with a poor state today. */
export const CAMPUS = {
  'buses.csv': `id,kv,p_kw,q_kvar,source
sub,11,0,0,1
hall,11,400,150,0
lab,11,900,300,0
gym,11,700,250,0
dorm,11,300,100,0
shop,11,500,200,0
`,
  'branches.csv': `id,from,to,r_ohm,x_ohm,closed
a,sub,hall,0.6,0.5,1
b,hall,lab,0.8,0.6,1
c,lab,gym,0.9,0.7,1
d,sub,dorm,0.5,0.4,1
e,gym,shop,0.7,0.5,1
f,dorm,shop,0.6,0.5,0
g,dorm,lab,1.4,1.0,0
`,
};

/** The file of a student whose first draw served. `values` are by question. */
export function handInOf(
  work: SetWork,
  student: string,
  values: Record<string, number | string>,
  rest: Partial<HandIn> = {},
) {
  const answers: Record<string, Record<string, { value: number | string; attempts: number }>> = {};
  for (const [id, value] of Object.entries(values))
    (answers[id.split('.')[0]] ??= {})[id] = { value, attempts: 1 };
  const loads = loadsChecksum(drawnCase(work, student, 0));
  const savedAt = '2027-03-01T10:00:00.000Z';
  return serializeHandIn({
    work,
    student,
    drawnFor: student,
    loads,
    savedAt,
    answers,
    picks: [],
    picksTried: 0,
    ...rest,
  });
}

export const fileOf = (name: string, text: string) => ({ name, bytes: strToU8(text) });
