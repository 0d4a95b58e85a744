import './tree.css';
import { useLayoutEffect, useMemo, useState } from 'react';
import type { JSX, KeyboardEvent } from 'react';
import type { Point } from '../../../core/layout/geometry';
import { isOpenNode, nodesOfParts, pathTo } from '../../../core/studies/teach/tree/picture';
import type { TreeNode } from '../../../core/studies/teach/tree/picture';
import { fixed, kw } from '../../../words/common/numbers';
import { shortLabel } from '../../network/elements';
import { amount } from './amount';
import type { TreeMoment } from './moment';
import { answerOf } from './sentence';
import { useSize } from './size';
import { text } from './text';

/** In pixels at a scale of 1: the room of a node, and how far below its top its question ends. */
const COLUMN = 84;
const ROW = 94;
const FOOT = 68;
const MARGIN = 14;
const SCALES = { least: 0.8, most: 1.5 };
const SCROLL_BAR = 4;

interface TreeLayout {
  /** By node: the middle of its top edge. */
  readonly spots: readonly Point[];
  /** Each node before its children, and yes before no. */
  readonly order: readonly number[];
  readonly width: number;
  readonly height: number;
}

/** Each leaf has a column, and each other node stands midway over its children. */
function layOutTree(nodes: readonly TreeNode[]): TreeLayout {
  const [spots, order]: [Point[], number[]] = [[], []];
  let [leaves, deepest] = [0, 0];
  const place = (id: number, depth: number): number => {
    order.push(id);
    deepest = Math.max(deepest, depth);
    const below = nodes[id].children.map((child) => place(child, depth + 1));
    const x =
      below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : MARGIN + (leaves++ + 0.5) * COLUMN;
    spots[id] = { x, y: MARGIN + depth * ROW };
    return x;
  };
  place(0, 0);
  return { spots, order, width: leaves * COLUMN + 2 * MARGIN, height: deepest * ROW + FOOT + 1.5 * MARGIN };
}

function Link({
  from,
  to,
  node,
  isLit,
}: {
  readonly from: Point;
  readonly to: Point;
  readonly node: TreeNode;
  readonly isLit: boolean;
}): JSX.Element {
  const level = from.y + FOOT + 9;
  return (
    <g data-lit={isLit}>
      <path d={`M${from.x} ${from.y + 30}V${level}H${to.x}V${to.y}`} />
      {node.answer !== null && (
        <text x={to.x + (node.answer ? -5 : 5)} y={to.y - 6} textAnchor={node.answer ? 'end' : 'start'}>
          {node.answer ? text.node.yes : text.node.no}
        </text>
      )}
    </g>
  );
}

function NodeFace({ node }: { readonly node: TreeNode }): JSX.Element {
  const { number, boundKw, topologies, removed, question, state, parts } = node;
  return (
    <>
      <span className="tree-box">
        {number !== null && <i>{number}</i>}
        <b>
          {boundKw === null ? (state === 'infeasible' ? '∞' : '–') : fixed(boundKw, boundKw < 1e4 ? 2 : 0)}
        </b>
        <small>
          {amount(topologies, 1e6)}
          {removed > 0 && removed < topologies && ` → ${amount(topologies - removed, 1e6)}`}
        </small>
        {parts.length > 0 && <em>+{nodesOfParts(parts)}</em>}
      </span>
      {question ? (
        <span className="tree-question">
          {text.node.short(shortLabel(question.bus), shortLabel(question.branch)).map((line) => (
            <span key={line}>{line}</span>
          ))}
        </span>
      ) : (
        <span className="tree-verdict">{text.states[state]}</span>
      )}
    </>
  );
}

function kindOf(node: TreeNode, bestNode: number | undefined): string {
  if (node.id === bestNode) return 'best';
  if (isOpenNode(node)) return 'open';
  return ['divided', 'priced', 'listed', 'listing'].includes(node.state) ? 'plain' : 'closed';
}

/** The closed node in which the LP arrived at the best topology, if there is one. */
function bestNodeOf({ events, index, picture: { best, nodes } }: TreeMoment): number | undefined {
  const priced = events.slice(0, index + 1).filter((event) => event.type === 'priced');
  const id = priced.findLast(({ open }) => open.join('\n') === best?.open.join('\n'))?.node;
  return id !== undefined && nodes[id].state === 'priced' ? id : undefined;
}

interface TreeDrawingProps {
  readonly moment: TreeMoment;
  /** The node whose path is lit, and which is kept in view. */
  readonly shown: number | null;
  readonly onShow: (node: number) => void;
}

/** The search tree as far as it has grown. Up and Down move among its nodes. */
export function TreeDrawing({ moment, shown, onShow }: TreeDrawingProps): JSX.Element {
  const { nodes } = moment.picture;
  const { spots, order, width, height } = useMemo(() => layOutTree(moment.allNodes), [moment.allNodes]);
  const [host, room] = useSize();
  const [isWhole, setWhole] = useState(false);
  const fit = Math.min((room.width - SCROLL_BAR) / width, (room.height - SCROLL_BAR) / height, SCALES.most);
  // A tree that nearly fits is better a little small than scrolled.
  const overflows = fit < 0.85 * SCALES.least;
  const scale = overflows && !isWhole ? SCALES.least : fit;
  const lit = new Set(shown === null ? [] : pathTo(nodes, shown).map(({ id }) => id));
  const drawn = order.filter((id) => id < nodes.length);
  const bestNode = bestNodeOf(moment);
  const { x, y } = spots[shown ?? 0];
  useLayoutEffect(() => {
    host.current?.scrollTo(x * scale - room.width / 2, (y + FOOT) * scale - room.height / 2);
  }, [host, x, y, scale, room]);

  function onKey(event: KeyboardEvent<HTMLElement>, at: number): void {
    const to = { ArrowDown: at + 1, ArrowUp: at - 1 }[event.key];
    if (to === undefined || to < 0 || to >= drawn.length) return;
    event.preventDefault();
    onShow(drawn[to]);
    event.currentTarget.parentElement?.querySelectorAll('button')[to].focus({ preventScroll: true });
  }
  return (
    <div className="tree-frame">
      <div ref={host} className="tree-scroll">
        <div className="tree-room" style={{ width: width * scale, height: height * scale }}>
          <div
            className="tree-sheet"
            role="group"
            aria-label={text.tree.title}
            style={{ width, height, scale }}
          >
            <svg width={width} height={height} aria-hidden="true">
              {nodes
                .toSorted((a, b) => Number(lit.has(a.id)) - Number(lit.has(b.id)))
                .map(
                  (node) =>
                    node.parent !== null && (
                      <Link
                        key={node.id}
                        from={spots[node.parent]}
                        to={spots[node.id]}
                        node={node}
                        isLit={lit.has(node.id)}
                      />
                    ),
                )}
            </svg>
            {drawn.map((id, at) => {
              const node = nodes[id];
              const { number, boundKw, question, state } = node;
              const outcome = question
                ? text.node.question(question.bus, question.branch)
                : text.states[state];
              return (
                <button
                  key={id}
                  type="button"
                  className="tree-node"
                  style={{ left: spots[id].x, top: spots[id].y }}
                  data-kind={kindOf(node, bestNode)}
                  data-solved={number !== null}
                  aria-current={id === shown}
                  aria-label={`${text.node.name(number)}: ${answerOf(nodes, node)}. ${text.node.bound} ${kw(boundKw)}. ${outcome}`}
                  tabIndex={id === (shown ?? 0) ? 0 : -1}
                  onClick={() => onShow(id)}
                  onKeyDown={(event) => onKey(event, at)}
                >
                  <NodeFace node={node} />
                </button>
              );
            })}
          </div>
        </div>
      </div>
      {overflows && (
        <button
          type="button"
          className="button small"
          aria-pressed={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {text.tree.whole}
        </button>
      )}
    </div>
  );
}

/** The answers that lead to a node, and why it closed. */
export function NodeAccount({ moment, shown }: Omit<TreeDrawingProps, 'onShow'>): JSX.Element {
  const { nodes } = moment.picture;
  if (shown === null) return <p className="tree-account learn-note">{text.tree.key}</p>;
  const node = nodes[shown];
  const { number, state, boundKw, parts } = node;
  const earlier = pathTo(nodes, shown)
    .slice(0, -1)
    .filter(({ answer }) => answer !== null);
  const closing = moment.events.find((event) => event.type === 'closed' && event.node === shown);
  const isClosed = state !== 'waiting' && state !== 'visiting' && state !== 'divided';
  return (
    <p className="tree-account" data-testid="tree-account" tabIndex={0}>
      <b>{text.node.name(number)}</b>: {answerOf(nodes, node)}.{' '}
      {parts.length > 0 && `${text.says.apart(parts.length, nodesOfParts(parts))} `}
      {isClosed && `${text.why[state](kw(boundKw), kw(closing?.cutoffKw))} `}
      {earlier.length > 0 && text.node.earlier(earlier.map((each) => answerOf(nodes, each)).join('; '))}
    </p>
  );
}
