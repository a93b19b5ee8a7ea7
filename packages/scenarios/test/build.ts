import { bundleForTests } from "./bundle.js";

export default () => bundleForTests(new URL("../node_modules/.cache/bundle/", import.meta.url));
