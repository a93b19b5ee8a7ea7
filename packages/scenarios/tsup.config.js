import { packageBuild } from "@millrace/build/tsup";
import { optionalDependencies } from "./package.json";

export default { ...packageBuild(["index", "scenario-thread"]), external: Object.keys(optionalDependencies) };
