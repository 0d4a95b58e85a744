/** The two tables of a square grid of loads, with far too many radial states for a quick proof. */
export function gridTables(side: number) {
  const cells = Array.from({ length: side * side }, (_, i) => i);
  const lines = cells.flatMap((i) => [
    ...(i % side > 0 ? [`h${i},${i - 1},${i},0.2,0.2,1`] : []),
    ...(i >= side ? [`v${i},${i - side},${i},0.2,0.2,${Number(i % side === 0)}`] : []),
  ]);
  return {
    'buses.csv': [
      'id,kv,p_kw,source',
      ...cells.map((i) => `${i},10,${20 + (i % 7)},${Number(i === 0)}`),
    ].join('\n'),
    'branches.csv': ['id,from,to,r_ohm,x_ohm,closed', ...lines].join('\n'),
  };
}
