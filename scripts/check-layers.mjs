// Holds the folders of src/ to their layers: no import points upwards, and no folders import each other in a cycle.
// It also holds each name of a type to one file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fail } from './run.mjs';

/** The folders of src/core, lowest first. Each may import those before it. */
const CORE_LAYERS = [
  'model',
  'topology',
  'layout',
  'edit',
  'io',
  'scenarios',
  'lp',
  'powerflow',
  'proof',
  'evaluation',
  'run',
  'methods',
  'studies',
];

/** These serve files, drawings and the making of data. The layers that calculate import none of them. */
const SIDE_LAYERS = ['layout', 'edit', 'io', 'scenarios'];

const root = process.argv[2] ?? 'src';
const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));
const textOf = (/** @type {string} */ file) => readFileSync(`${root}/${file}`, 'utf8');

/** Every import from another folder, of types too. */
const imports = files.flatMap((file) =>
  [...textOf(file).matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((target) => !target.startsWith('..') && !/\.\w+$/.test(target.replace(/\.(en|pt)$/, '')))
    .map((target) => (existsSync(`${root}/${target}/index.ts`) ? `${target}/index` : target))
    .map((target) => ({ file, target, from: posix.dirname(file), to: posix.dirname(target) }))
    .filter(({ from, to }) => from !== to),
);

function layerFaults() {
  const layerOf = (/** @type {string} */ folder) => /^core\/([^/]+)/.exec(folder)?.[1] ?? '';
  const unlisted = new Set(files.map(layerOf).filter((layer) => layer && !CORE_LAYERS.includes(layer)));
  const upwards = imports.filter(({ from, to }) => {
    const [own, other] = [layerOf(from), layerOf(to)];
    if (!own || !other) return false;
    return (
      CORE_LAYERS.indexOf(other) > CORE_LAYERS.indexOf(own) ||
      (SIDE_LAYERS.includes(other) && !SIDE_LAYERS.includes(own))
    );
  });
  return [
    ...[...unlisted].map((layer) => `core/${layer} has no place among the layers.`),
    ...upwards.map(({ file, target }) => `${file} may not import ${target}.`),
  ];
}

/** One cycle for each import that leads back to a folder on the path of a depth-first search. */
function cycleFaults() {
  /** @type {string[]} */
  const faults = [];
  const done = new Set();
  const visit = (/** @type {string} */ folder, /** @type {typeof imports} */ path) => {
    const start = path.findIndex(({ from }) => from === folder);
    if (start >= 0) {
      faults.push(
        [
          'Folders import each other:',
          ...path.slice(start).map(({ file, target }) => `  ${file} → ${target}`),
        ].join('\n'),
      );
    } else if (!done.has(folder)) {
      const onward = new Map(imports.filter(({ from }) => from === folder).map((each) => [each.to, each]));
      for (const each of onward.values()) visit(each.to, [...path, each]);
      done.add(folder);
    }
  };
  for (const folder of new Set(imports.map(({ from }) => from))) visit(folder, []);
  return faults;
}

const DECLARATION =
  /^ *(?:export |default |declare |abstract )*(?:(?:interface|class) (\w+)|type (\w+) *[<=])/gm;

function nameFaults() {
  /** @type {Map<string, Set<string>>} */
  const homes = new Map();
  for (const file of files) {
    for (const match of textOf(file).matchAll(DECLARATION)) {
      const name = match[1] ?? match[2];
      homes.set(name, (homes.get(name) ?? new Set()).add(file));
    }
  }
  return [...homes]
    .filter(([, places]) => places.size > 1)
    .map(([name, places]) => `${name} is declared in ${[...places].sort().join(' and ')}.`);
}

const faults = [...layerFaults(), ...cycleFaults(), ...nameFaults()];
if (faults.length > 0) fail(faults.join('\n'));
