/** A made-up OpenDSS model in two folders. Its master spells their paths as Windows would. */
export const TOWN_MASTER = `Clear
New Circuit.town basekv=12.47 bus1=sub r1=0 x1=0.001 r0=0 x0=0.001
Redirect ..\\CODES\\wires.dss
Redirect lines.DSS
New Load.mill bus1=mill kv=12.47 kw=900 kvar=300 daily=day
New Load.farm bus1=farm.2 phases=1 kv=7.2 kw=400 kvar=100 daily=day
Set voltagebases=[12.47]
CalcVoltageBases
`;

export const TOWN = {
  'town/Feeder/Master.dss': TOWN_MASTER,
  'town/Feeder/Lines.dss': `New Line.a bus1=sub bus2=mill linecode=wire length=2
New Line.b bus1=mill bus2=pole linecode=wire length=2
New Line.c bus1=sub bus2=gate linecode=wire length=1
New Line.sw bus1=pole bus2=farm switch=yes
New Line.tie bus1=gate bus2=farm switch=yes
Open Line.tie 1
`,
  'town/Codes/Wires.dss': `New Linecode.wire nphases=3 r1=0.5 x1=0.4 r0=0.5 x0=0.4 c1=0 c0=0
New Loadshape.day npts=2 interval=12 mult=(0.5 1)
`,
};

/** The same with a second master, whose mill draws half as much. */
export const TWO_TOWNS = { ...TOWN, 'town/Feeder/Sunday.dss': TOWN_MASTER.replace('kw=900', 'kw=450') };

/** One of each kind of element and control. */
export const EVERY_ELEMENT = `New Circuit.all basekv=12.47 bus1=sub
New Loadshape.day npts=2 interval=12 mult=(0.5 1) qmult=(0.4 1)
New Transformer.reg phases=3 buses=(sub, a) kvs=(12.47, 12.47) kvas=(5000, 5000) xhl=0.1
New RegControl.reg transformer=reg winding=2 vreg=123 band=2 ptratio=60 reversible=yes
New Line.main bus1=a bus2=b r1=1 x1=1 r0=2 x0=3 length=1 units=km
New Fuse.f monitoredobj=line.main
New Reactor.r bus1=b bus2=c r=0.1 x=0.2
New Capacitor.c bus1=c kv=12.47 kvar=300
New CapControl.c capacitor=c element=line.main type=voltage ptratio=60 onsetting=118 offsetting=126
New Transformer.pole phases=1 windings=3 buses=(c.1, home.1.0, home.0.2) kvs=(7.2, 0.12, 0.12) kvas=(50, 50, 50)
New Load.home bus1=home.1.2 phases=2 kv=0.208 kw=20 kvar=5 daily=day
New Load.mill bus1=c kv=12.47 conn=delta kw=900 kvar=300 model=8 zipv=(0.2 0.3 0.5 0.2 0.3 0.5 0.5)
New Generator.g bus1=b kv=12.47 kw=100 pf=1
Set voltagebases=[12.47 0.208]
CalcVoltageBases
`;
