// Loaded first, this makes a test run take the portable engine, as a runtime without WebAssembly would.
WebAssembly.Module = function forbidden() {
  throw new WebAssembly.CompileError('WebAssembly is switched off for this run');
};
