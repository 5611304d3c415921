import { compile } from '../../scripts/compile.mjs';
import { bundlePage } from '../../scripts/page.mjs';

/** Tests of the command line run the compiled program, as users do. */
export default function buildFirst() {
  for (const failure of [...compile(), ...bundlePage()]) console.error(failure.message);
}
