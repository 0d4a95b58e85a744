const count = (n: number, one: string): string => `${n} ${one}${n === 1 ? '' : 's'}`;

export const en = {
  parts: 'Ways to learn',
  presenter: 'Presenter size',
  tabs: {
    lessons: 'Lessons',
    step: 'Step through',
    cuts: 'Three cuts',
    game: 'Be the master',
    dissertation: 'Dissertation',
  },
  setup: {
    view: 'Show',
    views: { textbook: 'Textbook loop', tree: 'Real search' },
    cannotTeach: (name: string): string => `The open case (${name}) cannot be taught`,
    case: 'Case taught',
    openCase: (name: string): string => `The open case (${name})`,
    method: 'Method',
    methods: {
      classic: 'classic: valid but weak',
      ferreira: 'ferreira: sharp, but an estimate',
      benders: 'benders: valid and strong',
    },
    scenarios: (most: number): string => `Scenarios, summed (up to ${most})`,
    start: 'Start with these open',
    today: (open: string): string => `today: ${open}`,
    cuts: 'Cuts in an iteration',
    oneCut: 'One for all scenarios',
    cutEach: 'One for each scenario',
    setScenarios: (names: string): string => `Loads: ${names}.`,
    setLimit: (limit: string): string => `The least voltage is set at ${limit}.`,
    dropLimit: (limit: string): string => `Drop the lesson’s ${limit} limit`,
    textbook: 'Optimise uses the same cuts inside one search tree, which Real search shows.',
  },
  working: 'Working out the iterations…',
  nothing: 'There is no iteration to show: the master found no topology.',
  stopWork: 'Stop solving',
  failed: {
    title: 'This cannot be stepped through.',
  },
  loop: 'The Benders loop',
  phases: { master: 'Master proposes', slave: 'Slave prices', cut: 'Cut is built', limits: 'Limits meet?' },
  stop: 'Stop',
  move: { first: 'First step', back: 'Previous step', next: 'Next step', last: 'Last step' },
  leap: 'Shift for an iteration',
  play: 'Play',
  pause: 'Pause',
  step: 'Step',
  opened: 'Inside this step',
  iteration: (n: number): string => `Iteration ${n}`,
  place: (n: number, of: number, more: boolean): string => `Iteration ${n} of ${of}${more ? '…' : ''}`,
  lower: 'LI, lower limit',
  lowerEstimate: 'LI, lower limit (estimate)',
  upper: 'LS, upper limit',
  noUpperYet: 'none yet',
  picture: 'Picture shown',
  pictures: { feeder: 'Feeder', landscape: 'Landscape' },
  credit: (credit: string): string => `Data of the case taught: ${credit}`,
  none: 'none',
  scenarioShown: 'Scenario opened',
  section: (n: number, a: string, b: string): string => `Section ${n} (bus ${a} to ${b})`,
  openAt: (branch: string): string => `open at ${branch}`,
  feeds: (a: string, b: string): string => `feeds ${a} → ${b}`,
  says: {
    start: (open: string, lower: string): string =>
      `The master has no cut yet, so it can say only LI = ${lower}. We start with these branches open: ${open}.`,
    picked: (open: string, own: string, lower: string): string =>
      `We open ${open}, in place of the master’s own choice, ${own}. Its value is LI = ${lower}.`,
    proposes: (n: number, open: string): string =>
      `With the cuts of ${count(n, 'iteration')}, the master proposes to open ${open}.`,
    bound: (lower: string): string => `No feasible topology can lose less than LI = ${lower}.`,
    guess: (lower: string): string => `It expects LI = ${lower}, which is an estimate, not a bound.`,
    unsolved: (open: string): string =>
      `With ${open} open, Newton’s method finds no power flow, so this topology has no price.`,
    prices: (open: string, steps: number, loss: string, scenarios: number): string =>
      `With ${open} open, the slave solves the power flow in ${count(steps, 'Newton step')}: the true loss is ${loss}${scenarios > 1 ? `, summed over ${scenarios} scenarios` : ''}.`,
    keeps: 'Every operating limit is kept.',
    breaks: (what: string): string => `It is not feasible: ${what}.`,
    noCut: 'No cut is needed: the master’s value has already reached the upper limit.',
    otherRows: (rows: number): string =>
      `No section feeds a junction here, so there is no tangent to draw. The master gains ${count(rows, 'row')} on stubs and voltages.`,
    excludes: (open: string): string =>
      `This topology is ruled out: from now on, at least one of ${open} must close.`,
    tangents: (n: number, rows: number): string =>
      `The feeding sections give ${count(n, 'tangent')} under their loss curves. With the cuts on reactive loss, voltages and stubs, the master gains ${count(rows, 'row')}.`,
    cutEach: (n: number): string =>
      `The master gains ${n} cuts, one for each scenario. Each equals its scenario’s loss at this topology.`,
    cut: (loss: string): string => `The new cut tells the master that this topology loses ${loss}.`,
    standIn: (loss: string): string =>
      `This topology is not feasible, so the cut takes a stand-in loss of ${loss}.`,
    steepest: (branch: string, closed: boolean, by: string): string =>
      `The cut falls most, by ${by}, if branch ${branch} ${closed ? 'opens' : 'closes'}.`,
    apart: (lower: string, upper: string, gap: string): string =>
      `LI = ${lower} and LS = ${upper} are still ${gap} apart, so we go back to the master.`,
    noUpper: (lower: string): string =>
      `LI = ${lower}, but there is no upper limit yet, so we go back to the master.`,
    metTooSoon: (lower: string, upper: string): string =>
      `LI = ${lower} has reached LS = ${upper}, but the method cannot stop here.`,
    stops: (lower: string, upper: string): string =>
      `With LI = ${lower} and LS = ${upper}, the method stops.`,
    best: (open: string, loss: string): string => `The best topology found opens ${open} and loses ${loss}.`,
    noneFeasible: 'No feasible topology has been found.',
    proven: 'It is proven optimal.',
    unproven: 'This is not a proof: a better one may exist.',
    exhausted: 'The master has no topology left to propose.',
    cutShort: 'The record ends here, before the limits meet.',
  },
  master: {
    title: 'The master',
    download: 'Download LP file',
    symbols:
      'x is 1 for a closed branch and 0 for an open one. α is the loss that the master expects, in kW.',
    cycles: (n: number): string =>
      `Every cycle has an open branch${n > 1 ? ` (${n} cycles; point at one to see it)` : ''}`,
    cycle: (branches: string): string => `Cycle: at least one of ${branches} is open`,
    count: 'Enough stay closed to feed every bus',
    always: 'Always closed:',
    fixed: (branches: string): string => `Always closed: ${branches}`,
    modeSymbols:
      'A section S runs between two junctions, and y is 1 for the mode m that it is in. P is the power that it delivers, p a load, Lp its loss and w its squared sending voltage. Q balances as P does. The LP file has every row.',
    oneMode: 'One mode a section',
    oneFeed: 'One feed a junction',
    balance: 'Power balances',
    shares: 'Voltage in range',
    sections: (n: number): string => `Sections and their modes${n > 1 ? ' (point at one to see it)' : ''}`,
    ofModes: (n: number): string => `of ${count(n, 'mode')}`,
    cuts: 'The cuts so far',
    noCuts: 'None yet.',
    binding: 'A cut binds when the master’s answer meets it with equality.',
    binds: 'binds',
    slack: 'slack',
    worth: (value: string): string => `${value} at the master’s answer`,
    rows: (n: number): string => count(n, 'row'),
  },
  slave: {
    title: 'The slave',
    result: (loss: string, lowest: string, bus: string): string =>
      `The loss is W = ${loss}. The lowest voltage is ${lowest}, at bus ${bus}.`,
    unsolved: 'Newton’s method does not converge, so there is no loss and there are no multipliers.',
    newton: 'Newton’s residual',
    residual: 'The largest mismatch in the equations, on a logarithmic scale.',
    step: (k: number): string => (k === 0 ? 'Start' : `Step ${k}`),
    prices: 'The multipliers',
    colourBy: 'Colour the buses by',
    unit: { lambda: 'λ (kW/kW)', mu: 'μ (kW/kvar)' },
    price: {
      lambda: (bus: string, price: string): string =>
        `λ is the price of one more kW of load, paid in loss. It is highest at bus ${bus}, where one more kW adds ${price} of loss. At a source it is 0.`,
      mu: (bus: string, price: string): string =>
        `μ is the price of one more kvar of load, paid in loss. It is highest at bus ${bus}, where one more kvar adds ${price} of loss. At a source it is 0.`,
    },
    bus: 'Bus',
  },
  cut: {
    title: 'The cut',
    valid: 'valid: never above the truth',
    estimate: 'estimate: may be above the truth',
    exclusion:
      'An exclusion says nothing of the loss. It only keeps the master from proposing this topology again.',
    howTo: (hidden: number): string =>
      `In kW. Click a term, or a branch in the drawing, for its arithmetic.${hidden > 0 ? ` Left out: ${count(hidden, 'term')} of 0.00.` : ''}`,
    coefficient: (branch: string, value: string): string => `Coefficient of branch ${branch}: ${value}`,
    forms: {
      ferreira:
        'The prices λ and μ are this radial topology’s. The flows P (kW) and Q (kvar), out of each end, are those with every branch closed. That mixture is why the cut is only an estimate.',
      closed:
        'Opening this branch frees the voltages at its ends. ν is the price of squared voltage, in kW/pu², with the branch (e) and below it; lo and hi are the range of each squared voltage.',
      open: 'The most that closing this branch could save, by carrying power from its cheap end to its dear end. r and x are its impedance and hi the highest squared voltage, in pu; 1000 turns pu into kW.',
    },
    noWorking: 'This branch cannot be switched, so it has no part in the cut.',
    summed: 'The coefficient is the sum over the scenarios.',
    sections: 'Sections',
    modes: 'Modes:',
    stubs:
      'This section has no tangent in P at this step. An open section delivers nothing, and its stubs’ loss is cut by voltage alone.',
    curve: 'The section’s loss curve, with its tangents beneath it',
    delivered: 'P delivered (kW)',
    sectionLoss: 'Section’s loss Lp (kW)',
    trueLoss: 'True loss',
    tangent: 'This tangent',
    earlier: 'Earlier tangents',
    touches: (p: string, q: string, v: string): string =>
      `It touches the curve at the true operating point, P = ${p}, Q = ${q} kvar, w = ${v} pu², y = 1:`,
    mended: 'This tangent failed the sign check, so the master was not given it as it stands.',
  },
  limits: {
    title: 'The limits',
    proven:
      'LI is the master’s value and never falls. LS is the least feasible loss so far. The optimum lies between them.',
    estimate:
      'LI is the master’s value, an estimate that can pass the optimum. LS is this iteration’s loss, so it can rise.',
    chart: 'LI and LS by iteration',
    columns: ['Iteration', 'Open', 'Loss (kW)', 'LI (kW)', 'LS (kW)'] as [
      string,
      string,
      string,
      string,
      string,
    ],
    infeasible: 'not feasible',
  },
  legend: {
    name: 'Legend',
    open: (open: string): string => `Open: ${open}`,
    coefficients: 'Largest coefficients, in kW. Switching a branch makes the cut',
    broken: 'Limit broken',
    falls: 'fall',
    rises: 'rise',
    sections: 'A colour for each section',
    slopes: 'Numbers: the slope in P, in kW/kW',
  },
};
