import { describe, expect, it } from 'vitest';
import { readPaste } from '../../src/core/io/tables/paste';
import type { PasteOptions } from '../../src/core/io/tables/paste';
import { BUS_DEFAULTS } from '../../src/core/model/case';

const buses = ['0', '1', '2', '3'].map((id) => ({ ...BUS_DEFAULTS, id, kv: 11, source: id === '0' }));
const source = { name: 'four', buses, branches: [], scenarios: [] };

describe('pasted columns', () => {
  it.each<[string, string, PasteOptions?]>([
    ['Load, kvar\tBus\tP (kW)\r\n5\t2\t10\r\n', '2:10/5'],
    ['bus,p_kw\n2,10.5', '2:10.5/'],
    ['bus;p_kw;q_kvar\n2;1.200,5;−3,25', '2:1200.5/-3.25'],
    ['2\t1,200.5\t7\n1\t\t8', '2:1200.5/7 1:/8'],
    ['1\t10\n2\t20\n3\t30', '1:10/ 2:20/ 3:30/'],
    ['10\t5\n20\t6\n30\t7', '1:10/5 2:20/6 3:30/7'],
    ['10,5\n20\n0,125', '1:10.5/ 2:20/ 3:0.125/'],
    ['kW\n10\n\n30', '1:10/ 3:30/'],
    ['0\n10\n20\n30', '0:0/ 1:10/ 2:20/ 3:30/'],
    ['10\n30', '1:10/ 3:30/', { selected: ['3', '1'] }],
    ['2\t1,200', '2:1.2/', { decimal: ',' }],
    ['2\t1,200', '2:1200/', { decimal: '.' }],
    ['1,5\n2,5\n3,5', '1:5/ 2:5/ 3:5/', { decimal: '.' }],
    ['1,5\n2,5\n3,5', '1:1.5/ 2:2.5/ 3:3.5/', { decimal: ',' }],
    ['bus\tnote\tkW\n2\tfarm\t9', '2:9/', { roles: [null, 'skip'] }],
  ])('reads %j as %s', (pasted, expected, options) => {
    const { changes, problems } = readPaste(pasted, source, options);
    expect(problems).toEqual([]);
    expect(changes.map(({ bus, pKw, qKvar }) => `${bus}:${pKw ?? ''}/${qKvar ?? ''}`).join(' ')).toBe(
      expected,
    );
  });

  it.each([
    [' \n', { code: 'no-values' }],
    ['bus\tkW', { code: 'no-values' }],
    ['2\t1,200', { code: 'ambiguous-decimal', cell: '1,200' }],
    ['1,5\n2,5\n3,5', { code: 'ambiguous-commas' }],
    ['1\t1.5\n2\t2,5', { code: 'not-a-number', row: 2 }],
    ['1\t10\n2\tten', { code: 'not-a-number', row: 2, cell: 'ten' }],
    ['1 100\n2 200\n3 300', { code: 'unknown-column' }],
    ['bus\tp_mw\n2\t1', { code: 'unknown-column', column: 2 }],
    ['bus\tkW\tp_kw\n2\t1\t1', { code: 'repeated-column', column: 3 }],
    ['1\t10\n2\t20\n9\t30', { code: 'unknown-column', column: 1 }],
    ['bus\tkW\n9\t1', { code: 'unknown-bus', row: 2, cell: '9' }],
    ['bus\tkW\n1\t1\n1\t2', { code: 'repeated-bus', row: 3 }],
    ['bus,kW\n1,1,5', { code: 'ragged-row', row: 2 }],
    ['10\n20', { code: 'row-count', found: 2, expected: [3, 4] }],
    ['bus\tkW\n"1\t2', { code: 'unclosed-quote' }],
  ])('refuses %j', (pasted, problem) => {
    const { changes, problems } = readPaste(pasted, source);
    expect(problems[0]).toMatchObject(problem);
    expect(changes).toEqual([]);
  });
});
