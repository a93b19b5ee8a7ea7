export { type NetworkSheetOptions, networkSheets } from "./tables/network-sheets.js";
export { readSheetNetwork, readTables, tableKinds } from "./tables/read.js";
export { readScenarios, type ScenarioTableOptions, type TableScenario } from "./tables/scenarios.js";
export { type Cell, isWorkbook, type Sheet } from "./tables/sheet.js";
export type {
  PlanCsvOptions,
  PlanSheetOptions,
  TableArc,
  TableField,
  TableFile,
  TableKind,
  TableModel,
  TableNode,
  TablePlan,
  TableSource,
  Tables,
  TablesOptions,
} from "./tables/types.js";
export { planCsv, planSheets } from "./tables/write.js";
