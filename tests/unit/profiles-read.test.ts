import { describe, expect, it } from 'vitest';
import { readProfiles } from '../../src/core/io/profiles/read';
import type { ProfileOptions } from '../../src/core/io/profiles/read';
import { describeFault } from '../../src/words/faults';
import { describeNote } from '../../src/words/import';

const at = (iso: string): number => Date.parse(`${iso}Z`) / 60_000;
const table = (stamps: readonly string[], header = 'time'): string =>
  [`${header};a`, ...stamps.map((stamp) => `${stamp};0.5`)].join('\n');

function read(text: string, options?: ProfileOptions) {
  const { profiles, notes, faults } = readProfiles(text, options);
  if (!profiles) throw new Error(faults.map(describeFault).join('\n'));
  return { ...profiles, notes, codes: notes.map(({ code }) => code).slice(1) };
}

const complaint = (text: string): string => readProfiles(text).faults.map(describeFault).join('\n');

describe('time stamps', () => {
  it.each([
    ['time', '2016-01-31 23:30', '2016-02-01 00:00'],
    ['time', '2016-01-31T23:30:00.000Z', '2016-02-01T00:00:00.000Z'],
    ['time', '2016-01-31T23:30:00-03:00', '2016-02-01T00:00:00-03:00'],
    ['time', '2016/1/31 23:30 UTC', '2016/2/1 0:00 UTC'],
    ['Data e hora', '31/01/2016 23h30', '01/02/2016 0h'],
    ['time', '31.01.16 23:30', '01.02.16'],
    ['Timestamp', '1/31/2016 11:30 PM', '2/1/2016 12:00 AM'],
    ['time', '31-Jan-2016 23:30', '1 de fevereiro de 2016 00:00'],
    ['time', 'Sun, Jan 31, 2016 11:30 pm', 'Mon, Feb 1, 2016 12 am'],
    ['time', '42400.97917', '42401'],
    ['time', '1454283000', '1454284800'],
    ['time', '201601312330', '201602010000'],
    ['', '2016-01-31 23:30', '2016-02-01 00:00'],
    ['time', '31.01.2016 23:30 - 01.02.2016 00:00', '01.02.2016 00:00 - 01.02.2016 00:30'],
    ['date;time', '31/01/2016;23:30', '01/02/2016;00:00'],
    ['date;time', '42400;0,979166667', '42401;0'],
    ['year;month;day;hour;minute', '2016;1;31;23;30', '2016;2;1;0;0'],
  ])('under "%s" reads %s', (header, ...stamps) => {
    const { minutes, hours, shapes } = read(table(stamps, header));
    expect({ minutes, hours, shapes }).toEqual({
      minutes: [at('2016-01-31T23:30'), at('2016-02-01T00:00')],
      hours: 0.5,
      shapes: [{ name: 'a', factors: [0.5, 0.5] }],
    });
  });

  it('asks where day and month may be either way round', () => {
    const text = table(['01/02/2016 00:00', '01/02/2016 01:00']);
    expect(readProfiles(text)).toMatchObject({ profiles: null, question: 'dateOrder' });
    expect(read(text, { dateOrder: 'day-first' }).minutes?.[0]).toBe(at('2016-02-01T00:00'));
    expect(read(text, { dateOrder: 'month-first' }).minutes?.[0]).toBe(at('2016-01-02T00:00'));
  });

  it('takes days that run to 24:00 for the ends of steps', () => {
    const hours = Array.from({ length: 24 }, (_, k) => k + 1);
    for (const text of [
      table(hours.map((hour) => `2016-05-31 ${hour}:00`)),
      table(
        hours.map((hour) => `${hour === 1 ? '2016-05-31' : ''};${hour}`),
        'date;hour',
      ),
    ]) {
      const { minutes, codes } = read(text);
      expect(minutes).toEqual(hours.map((hour) => at('2016-05-31T00:00') + 60 * (hour - 1)));
      expect(codes).toEqual(['stamps-end-steps']);
    }
  });

  it('tells clock changes from gaps and repeats, and changes no duration', () => {
    const day = (date: string, clocks: string): string[] =>
      clocks.split(' ').map((clock) => `${date} ${clock}`);
    for (const [stamps, code] of [
      [day('2016-03-27', '0:00 1:00 3:00 4:00'), 'clock-changes'],
      [day('2016-10-30', '1:00 2:00 2:00 3:00'), 'clock-changes'],
      [day('2016-06-01', '0:00+01:00 1:00+01:00 3:00+02:00 4:00+02:00'), 'clock-changes'],
      [day('2016-03-27', '0:00Z 1:00Z 3:00Z 4:00Z'), 'time-gaps'],
      [day('2016-03-28', '0:00 1:00 3:00 4:00'), 'time-gaps'],
      [day('2016-10-30', '11:00 12:00 12:00 13:00'), 'time-repeats'],
      [day('2016-01-01', '0:00 1:00 2:00 3:10'), 'time-uneven'],
    ] as const)
      expect(read(table(stamps))).toMatchObject({ hours: 1, codes: [code] });
    const { notes } = read(table(day('2016-01-01', '0:00 1:00 2:00 6:00')));
    expect(describeNote(notes[1])).toMatch(/before row 5: 3 steps are missing/);
  });

  it('finds the length of steps without dates', () => {
    expect(read(table(['23:30', '23:45', '00:00']))).toMatchObject({ hours: 0.25, codes: [] });
    expect(read(table(['0', '15', '30'], 'time (min)')).hours).toBe(0.25);
    expect(read('hours,a\n2,1\n10,0.5').hours).toEqual([2, 10]);
    expect(read('0.5\n0.7')).toMatchObject({ hours: 1, codes: ['hour-assumed'] });
  });

  it("numbers a day's periods as markets do", () => {
    const periods = Array.from({ length: 48 }, (_, k) => `2016-05-31;${k + 1}`);
    const { hours, minutes } = read(table(periods, 'date;period'));
    expect([hours, minutes?.[47]]).toEqual([0.5, at('2016-05-31T23:30')]);
  });

  it('turns round a table whose newest row is first', () => {
    const { shapes, minutes } = read('time,a\n2016-01-03,3\n2016-01-02,2\n2016-01-01,1');
    expect([shapes[0].factors, minutes?.[0]]).toEqual([[1, 2, 3], at('2016-01-01T00:00')]);
  });
});

describe('values', () => {
  it.each([
    'a\n0,5\n1',
    'Loads of 2016\n\nstep\ta\tnotes\n1\t50%\tcold\n2\t100 %\t\nTotal\t150%',
    'step;a (%)\n1;50\n2;100',
    'step,a [MW]\r\n1,"0,2"\r\n2,"0,4"\r\n',
    'step,a\n,kW\n1,20\n2,40',
    ',a\n0,5e-1\n1,1',
    '```csv\na （kW）,date,time\n20,2016-01-31,0:00\n40,2016-01-31,1:00\n```',
    'time,a\n-,-\n0:00,0.5\n1:00,1',
  ])('reads %j', (text) => {
    expect(read(text).shapes).toEqual([{ name: 'a', factors: [0.5, 1] }]);
  });

  it('asks what large numbers are, and which mark is decimal', () => {
    expect(readProfiles('a\n40\n80').question).toBe('values');
    expect(read('a\n40\n80', { values: 'percent' }).shapes[0].factors).toEqual([0.4, 0.8]);
    expect(read('a\n40\n80', { values: 'kw' }).shapes[0].factors).toEqual([0.5, 1]);
    expect(read('a\n40\n80', { values: 'factors' }).shapes[0].factors).toEqual([40, 80]);
    expect(readProfiles('step;a\n1;1.250\n2;900').question).toBe('decimal');
  });

  it('names the place of what is wrong', () => {
    expect(complaint('time,a\n2016-01-01,1\n2016-01-02,NaN')).toBe('row 3, a: "NaN" is not a number.');
    expect(complaint('time,a\n2016-01-01,1e999\n2016-01-02,1')).toMatch(/^row 2, a: "1e999" is not/);
    expect(complaint('a,b\n0.1,1\n0.2,\n0.3,1')).toMatch(/^row 3, b: The shape has no value/);
    expect(complaint(table(['2016-02-28', '2016-02-30']))).toMatch(
      /^row 3, time: "2016-02-30" is not a date/,
    );
    expect(complaint(table(['13/01/2016', '01/14/2016']))).toMatch(/^row 3, time: /);
    expect(complaint('a,a\n0.1,0.2')).toBe('row 1: "a" is given twice.');
    expect(complaint('hours,a\n0,1')).toBe('row 2, hours: "0" must be above zero.');
    expect(complaint('time,a')).toMatch(/no rows of numbers/);
  });

  it('holds to the limits', () => {
    expect(read(`a\n${'1\n'.repeat(35_136)}`).shapes[0].factors).toHaveLength(35_136);
    expect(complaint(`a\n${'1\n'.repeat(35_137)}`)).toMatch(/^row 35138: .*35,136 steps/);
    const wide = (count: number): string =>
      `time,${Array.from({ length: count }, (_, k) => `s${k}`).join()}\n2016-01-01${',1'.repeat(count)}`;
    expect(read(wide(1000)).shapes).toHaveLength(1000);
    expect(complaint(wide(1001))).toMatch(/1,000 shapes/);
  });
});
