import { fixed, kw, percent } from '../../../words/common/numbers';
import { asked } from './few-nodes.en';
import type { QuestionWording } from './questions';
import { setOf } from './sets';

const TIMES = { min: 'minutes', h: 'hours', days: 'days', years: 'years' };

export const en: QuestionWording = {
  '1.topologies': ({ count }) => ({
    ask: 'How many radial topologies does this feeder have?',
    hint: 'Try opening one switch, then two. Which settings say “Radial”?',
    why: `Exactly one switch on the loop must be open, and any will do: ${count} ways.`,
  }),
  '1.open': ({ count }) => ({
    ask: 'How many branches are open when this feeder is radial?',
    hint: 'Open switches until it says “Radial”, and count the open branches.',
    why: `Always ${count}, whichever they are: one for each independent loop.`,
  }),
  '1.best': ({ tie, lossKw, startKw }) => ({
    ask:
      tie === null
        ? 'Which branch would you open for the least loss?'
        : `Which branch on the loop of branch ${tie} would you open for the least loss?`,
    hint: 'Move the open point along the loop, and watch the loss.',
    why:
      kw(lossKw) === kw(startKw)
        ? `The open point was already in its best place, at ${kw(lossKw)}.`
        : `The loss falls to ${kw(lossKw)}, with nothing new built.`,
  }),
  '1.saving': ({ from, fromKw, lossKw }) => ({
    ask: `With ${setOf(from)} open the loss is ${kw(fromKw)}. What percentage of that does the best open point on this loop save? Give one decimal.`,
    hint: 'Take the least loss from that one, and divide by that one.',
    why: `${kw(fromKw - lossKw)} of ${kw(fromKw)} is ${percent(1 - lossKw / fromKw)}.`,
  }),
  '1.time': ({ topologies, rate, time, unit }) => ({
    ask: `At ${rate} power flows a second, how many ${TIMES[unit]} would it take to try ${fixed(topologies, 0)} topologies?`,
    hint: `Divide the count by the rate, and turn those seconds into ${TIMES[unit]}.`,
    why: `About ${fixed(time, 0)} ${TIMES[unit]}, for one loading of one small feeder.`,
  }),

  '2.dearest': ({ lambda }) => ({
    ask: 'At which bus does one more kW cost most?',
    hint: 'Compare the values of λ. They grow along a path from the source.',
    why: `Each further kW there loses ${kw(lambda, 4)} more on its way from the source.`,
  }),
  '2.cut': ({ open, closes, opens, cutKw, lossKw }) => ({
    ask: `What is the cut’s right-hand side with ${setOf(open)} open?`,
    hint: `Branch ${closes} closes (x = 1) and branch ${opens} opens (x = 0). Only their terms can be left beside the constant; the result may be negative.`,
    why:
      lossKw === null
        ? `The cut gives ${kw(cutKw)}. That topology is not feasible, so the cut promises nothing about it.`
        : `The cut gives ${kw(cutKw)}, and the true loss is ${kw(lossKw)}. The cut is a floor under it.`,
  }),

  '3.gap': ({ iteration, gapKw }) => ({
    ask: `If the cuts are right, what is the most that another topology could save on that of iteration ${iteration}?`,
    hint: 'Nothing can lie below LI, and LS is already in hand.',
    why: `LS − LI = ${kw(gapKw)}. That gap is why the method goes on.`,
  }),

  '4.error': ({ open, lossKw, estimateKw }) => ({
    ask: `With ${setOf(open)} open, the true loss is ${kw(lossKw)} and the estimate ${kw(estimateKw)}. What is the error, as a percentage of the truth? Give two decimals, and a minus sign if the estimate is low.`,
    hint: 'Take the truth from the estimate, and divide by the truth.',
    why: `${percent(estimateKw / lossKw - 1, 2)}. A low estimate costs only time, but any high one can hide the optimum.`,
  }),
  '4.cost': ({ foundKw, lossKw }) => ({
    ask: 'How much more does the method’s answer lose than the best topology?',
    hint: 'Compare two true losses. No estimate comes into it.',
    why: `${kw(foundKw)} against ${kw(lossKw)}. Nothing in the run itself tells whether it has missed.`,
  }),

  '5.robust': ({ worstKw, bestIn, scenarios }) => ({
    ask: 'Which topology in the table is the robust one?',
    hint: 'Take the largest loss in each row, and then the least of those.',
    why: `It never loses more than ${kw(worstKw)}, ${
      bestIn === scenarios
        ? 'and here it is also the best in every scenario'
        : `though it is the best in ${bestIn === 0 ? 'none' : `only ${bestIn}`} of the ${scenarios} scenarios`
    }.`,
  }),
  '5.gain': ({ open, otherKw, worstKw }) => ({
    ask: `How much larger is the worst loss of ${setOf(open)} than that of the robust topology?`,
    hint: 'Take the largest loss in each of the two rows. They may be in different columns.',
    why: `${kw(otherKw)} against ${kw(worstKw)}.`,
  }),

  ...asked,
};
