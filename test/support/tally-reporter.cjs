// A mocha reporter that prints failures and a summary only, and leaves the counts in the file TALLY_FILE.
const { writeFileSync } = require('node:fs');
const { Base } = require('mocha').reporters;

module.exports = class TallyReporter extends Base {
  constructor(runner, options) {
    super(runner, options);
    runner.once('end', () => {
      this.epilogue();
      const { passes, failures, pending } = this.stats;
      writeFileSync(process.env.TALLY_FILE, JSON.stringify({ passed: passes, failed: failures + pending }));
    });
  }
};
