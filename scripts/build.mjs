import { compile } from './compile.mjs';
import { bundlePage } from './page.mjs';

for (const failure of [...compile(), ...bundlePage()]) {
  console.error(failure.message);
  process.exitCode = 1;
}
