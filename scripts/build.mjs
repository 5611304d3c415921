import { compile } from './compile.mjs';

for (const failure of compile()) {
  console.error(failure.message);
  process.exitCode = 1;
}
