import { NameList } from './syntax/names';

export const COMMANDS =
  new NameList(`new edit more m ~ select save show solve enable disable plot reset compile set dump open
  close // redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy get init export fileedit
  voltages currents powers seqvoltages seqcurrents seqpowers losses phaselosses cktlosses allocateloads formedit totals
  capacity classes userclasses zsc zsc10 zscrefresh ysc puvoltages varvalues varnames buscoords makebuslist makeposseq
  reduce interpolate alignfile top rotate vdiff summary distribute di_plot comparecases yearlycurves cd visualize closedi
  doscmd estimate reconductor _initsnap _solvenocontrol _samplecontrols _docontrolactions _showcontrolqueue _solvedirect
  _solvepflow addbusmarker uuids setloadandgenkv cvrtloadshapes nodediff rephase setbusxy updatestorage obfuscate
  latlongcoords batchedit pstcalc variable reprocessbuses clearbusmarkers relcalc var cleanup finishtimestep nodelist
  connect disconnect remove calcincmatrix calcincmatrix_o refine_buslevels calclaplacian exportoverloads exportvviolations
  zsc012 allpceatbus allpdeatbus totalpowers giscoords clearall comhelp newactor wait solveall abort clone guids`);

/** These change the circuit by what a solution finds, or rebuild it. */
export const REFUSED_COMMANDS: ReadonlySet<string> = new Set(
  'allocateloads estimate capacity makeposseq reduce reconductor rephase remove setloadandgenkv obfuscate'.split(
    ' ',
  ),
);
