// Loaded before Soffit. Kills the process, or reports a full disk, at the nth file operation of a save.
import fs from 'node:fs';

const [how, step] = process.env.SABOTAGE.split(' ');
const { writeSync } = fs;
let [count, saving] = [0, false];

for (const name of ['openSync', 'fchmodSync', 'writeFileSync', 'fsyncSync', 'closeSync', 'renameSync', 'readdirSync']) {
  const real = fs[name];
  fs[name] = (...given) => {
    saving ||= String(given[0]).includes('.saving-');
    if (!saving || ++count !== Number(step)) return real(...given);
    writeSync(2, 'sabotaged\n');
    if (name === 'writeFileSync') real(given[0], given[1].subarray(0, given[1].length >> 1));
    if (how === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  };
}
