import { basename } from "node:path";
import { MinimalReporter, type Vitest } from "vitest/node";

/** Prints failures in full, as vitest does. A package that passes gets one line. */
export class SummaryReporter extends MinimalReporter {
  constructor() {
    super({ silent: false });
  }

  /** Leaves out vitest's banner. */
  override onInit(vitest: Vitest): void {
    this.ctx = vitest;
  }

  override reportTestSummary(...report: Parameters<MinimalReporter["reportTestSummary"]>): void {
    const [, errors] = report;
    const modules = this.ctx.state.getTestModules();
    if (errors.length > 0 || !modules.every((module) => module.ok())) super.reportTestSummary(...report);
    const [passed, failed, skipped] = (["passed", "failed", "skipped"] as const).map(
      (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length,
    );
    this.log(`${basename(this.ctx.config.root)}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  }
}
