import { packageBuild } from "@millrace/build/tsup";

export default packageBuild(["index", "internal"]);
