import type { UnitDefinitions } from "../names/definitions.js";

const PREFIXES = ["m", "k", "K", "M", "G", "T"];

/**
 * Electricity and gas. Reactive, apparent and peak power are dimensions of their own, so none adds to watts. So is each
 * standard volume of gas, as the temperature and pressure behind it differ by contract.
 */
export const energy: UnitDefinitions = {
  var: { prefixes: PREFIXES, aliases: ["VAr", "VAR", "Var"] },
  varh: { equals: "1 var*hour", prefixes: PREFIXES, aliases: ["VArh", "VARh", "VARH", "Varh"] },
  VA: { prefixes: PREFIXES, aliases: ["va", "Va"] },
  VAh: { equals: "1 VA*hour", prefixes: PREFIXES, aliases: ["VAH", "vah"] },
  Wp: { prefixes: PREFIXES },
  "Nm³": { aliases: ["Nm3", "Nm^3", "NM3"] },
  "Sm³": { aliases: ["Sm3", "Sm^3", "SM3", "scm", "SCM"] },
  scf: { aliases: ["SCF"] },
  // In the gas trade M is the Roman thousand.
  Mscf: { equals: "1000 scf", aliases: ["MSCF"] },
  MMscf: { equals: "1000000 scf", aliases: ["MMSCF"] },
  MMscfd: { equals: "1 MMscf/day", aliases: ["MMSCFD"] },
  scfm: { equals: "1 scf/minute", aliases: ["SCFM"] },
  scfh: { equals: "1 scf/hour", aliases: ["SCFH"] },
  dekatherm: { equals: "1000000 british-thermal-unit-it", aliases: ["dekatherms", "decatherm", "DTH", "dth"] },
  mcf: "1000 cubic-foot",
  hcf: { equals: "100 cubic-foot", aliases: ["HCF"] },
  kgal: "1000 gallon",
  "W-month": { equals: "1 watt*month", prefixes: ["k", "M"], aliases: ["W-months", "W-mo"] },
  toe: { equals: "41.868 gigajoule", prefixes: ["k", "M", "G"] },
  tce: { equals: "29.3076 gigajoule", prefixes: ["k", "M", "G"] },
  PS: { equals: "75 kilogram-force-meter-per-second", aliases: ["metric horsepower"] },
};
