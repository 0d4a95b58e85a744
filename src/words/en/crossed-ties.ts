export const crossedTies = {
  closes: (branch: string, from: string, to: string): string =>
    `This state closes ${branch}, which joins phases ${from} to ${to}. Check the phasing on site: closing it in parallel may be a short circuit. If it must stay open, lock it.`,
};
