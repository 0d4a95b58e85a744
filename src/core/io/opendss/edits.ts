/** The statements that make and change objects. */
import { refuse } from '../../model/faults';
import { DssElement } from './classes/object';
import type { DssClass, DssObject } from './classes/object';
import type { NameList } from './syntax/names';
import { patternOf } from './syntax/pattern';
import type { Tokens } from './syntax/tokens';
import { Value } from './syntax/value';
import type { Statement } from './syntax/value';
import type { DssSpace } from './workspace';

/** Visits the rest of a line's values, each under the name that it has, or else the one after the last. `current` includes the token at hand. */
export function eachSetting(
  tokens: Tokens,
  statement: Statement,
  names: NameList,
  visit: (name: string, value: Value) => void,
  { what = 'property', current = false }: { what?: 'property' | 'option'; current?: boolean } = {},
): void {
  const { file, row } = statement;
  let place = -1;
  for (let more = current || tokens.next(); more; more = tokens.next()) {
    const { name, text } = tokens;
    // OpenDSS stops at an empty value, and drops the rest of the line without a word.
    if (!text && tokens.ended && !name) return;
    if (!text) refuse({ code: 'dss-empty-value', place: { file, row, field: name || undefined } });
    place = name
      ? (names.placeOf(name) ?? refuse({ code: 'dss-unknown', what, name, place: { file, row } }))
      : place + 1;
    const full = names.list[place] ?? refuse({ code: 'dss-stray-value', value: text, place: { file, row } });
    const number = name ? tokens.withDecimalComma : undefined;
    if (number) refuse({ code: 'dss-decimal-comma', value: number, place: { file, row, field: full } });
    visit(full, Value.of(tokens, full, statement));
  }
}

export function edit(
  space: DssSpace,
  object: DssObject,
  tokens: Tokens,
  statement: Statement,
  current = false,
): void {
  const kind = object.constructor as DssClass;
  [space.active, space.lastClass] = [object, kind];
  const set = (name: string, value: Value): void => {
    if (name === 'like' && kind.properties) object.copy(space.named(kind, value));
    else object.set(name, value);
  };
  if (kind.properties) eachSetting(tokens, statement, kind.properties, set, { current });
  else {
    for (let more = current || tokens.next(); more; more = tokens.next())
      set(tokens.name.toLowerCase(), new Value(tokens.text, false, tokens.name, statement));
  }
  object.finish();
}

/** A second `new` edits a code or a shape, and is an error for an element. */
export function define(space: DssSpace, named: Value): DssObject {
  const [kind, name] = space.split(named);
  const known = space.find(kind, name);
  space.lastClass = kind;
  if (known instanceof DssElement && kind.properties) {
    const { id } = known;
    named.refuse(
      space.allowsDuplicates
        ? { code: 'dss-unsupported', what: 'setting', name: `allowduplicates ${id}` }
        : { code: 'dss-redefined', id },
    );
  }
  const made = known ?? space.create(kind, name, named.place);
  if (space.name === undefined && made instanceof DssElement && kind.properties)
    named.refuse({ code: 'dss-before-circuit' });
  return made;
}

export function batchEdit(space: DssSpace, named: Value, tokens: Tokens, statement: Statement): void {
  const [kind, pattern] = space.split(named);
  const { place } = named;
  const spend = (steps: number): void => space.budget.spend('edits', steps, place);
  const matches = patternOf(named, pattern, spend);
  const start = tokens.at;
  for (const object of space.all(kind)) {
    spend(1);
    if (!matches(object.id.slice(kind.kind.length + 1))) continue;
    tokens.at = start;
    edit(space, object, tokens, statement);
    spend((tokens.at - start) / 4);
  }
}

/** `enable` and `disable` take one element, or with `*` all of a class. */
export function enable(space: DssSpace, named: Value, enabled: boolean): void {
  const [kind, name] = space.split(named);
  const objects = name === '*' ? space.all(kind) : [space.element(named)];
  space.budget.spend('edits', objects.length, named.place);
  for (const object of objects) if (object instanceof DssElement) object.enabled = enabled;
  [space.active, space.lastClass] = [objects.at(-1), kind];
}

/** `open` and `close` take a terminal and a conductor by position, whatever they are called. */
export function operate(
  space: DssSpace,
  [named, terminal, conductor]: readonly Value[],
  closed: boolean,
): void {
  const element = space.element(named);
  const at = terminal?.whole(0, element.terminalCount) ?? 0;
  const wire = conductor?.whole(0, element.phases + 1) ?? 0;

  element.operate(at > 0 ? at - 1 : element.activeTerminal, closed, wire > 0 ? wire - 1 : undefined);
  [space.active, space.lastClass] = [element, element.constructor as DssClass];
}
