// For the other Millrace packages, which depend on an exact version of this one. Not part of the public API.
export { searchOfNetwork } from "./explain/bottlenecks.js";
export { searchOfPlan } from "./explain/limits.js";
export { findSavings } from "./explain/savings.js";
export type { LaneField } from "./model/lanes.js";
export { readModel } from "./model/read-model.js";
export type { SiteField } from "./model/sites.js";
export { LivePlan } from "./plan/live-plan.js";
export { signedTotal } from "./plan/map-back.js";
