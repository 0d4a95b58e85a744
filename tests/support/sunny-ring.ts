/**
 * A ring of four buses over `days` days from 2024-03-30, as tables. Bus 2 has the evening peak and bus 4 the sun, so
 * the open point that is best at the peak is not the best over all the hours.
 */
export function sunnyRing(days: number) {
  const rows = Array.from({ length: 24 * days }, (_, at) => {
    const hour = at % 24;
    const time = new Date(Date.UTC(2024, 2, 30, at)).toISOString().slice(0, 16).replace('T', ' ');
    const evening = at === 43 ? 1 : hour === 19 ? 0.5 : 0.05;
    return `${time},${evening},${0.5 + hour / 100},${at === 12 ? 1 : hour > 9 && hour < 15 ? 0.2 : 0}`;
  });
  return {
    'buses.csv': [
      'id,kv,p_kw,gen_kw,source,v_min_pu,load_profile,gen_profile',
      '1,10,0,0,1,0.95,,',
      '2,10,3000,0,0,0.95,evening,',
      '3,10,1000,0,0,0.95,shops,',
      '4,10,1000,1500,0,0.95,shops,sun',
    ].join('\n'),
    'branches.csv': [
      'id,from,to,r_ohm,x_ohm,closed,max_a',
      'a,1,2,1,1,1,400',
      'b,2,3,1,1,1,400',
      'c,3,4,1,1,1,400',
      'd,4,1,1,1,0,400',
    ].join('\n'),
    'profiles.csv': ['time,evening,shops,sun', ...rows].join('\n'),
  };
}
