import shared from "@millrace/build/vitest";

export default { ...shared, test: { ...shared.test, globalSetup: "test/build.ts" } };
