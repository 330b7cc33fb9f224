// Preloaded into the CLI: after WRITES_LEFT files, each further one is cut short, as on a full disk.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

let writesLeft = Number(process.env.WRITES_LEFT);
const { writeFile } = fs;

fs.writeFile = async (file, ...rest) => {
  if (writesLeft-- > 0) return writeFile(file, ...rest);
  await writeFile(file, '{"format":1,"da');
  if (process.env.THEN_DIE) process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
};
syncBuiltinESMExports();
