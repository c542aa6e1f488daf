import { readFileSync } from 'node:fs';

const SAMPLE_MILLISECONDS = 10;

/** In MiB; 0 for a process that has ended. */
function residentSize(pid) {
  try {
    return Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  } catch {
    return 0;
  }
}

/** The most, in MiB, by which any process of a playwright Browser grows during `work()`. Garbage counts. */
export async function memoryGrowth(browser, work) {
  const session = await browser.newBrowserCDPSession();
  const pids = (await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ id }) => id);
  await session.detach();
  const idle = pids.map(residentSize);
  if (!idle.some(Boolean)) throw new Error('Memory is read from /proc, which only Linux has');
  let growth = 0;
  const sample = () => (growth = Math.max(growth, ...pids.map((pid, i) => residentSize(pid) - idle[i])));
  const timer = setInterval(sample, SAMPLE_MILLISECONDS);
  await work().finally(() => clearInterval(timer));
  return sample();
}
