import { compile } from '../../scripts/compile.mjs';

/** Tests of the command line run the compiled program, as users do. */
export default function buildFirst() {
  for (const failure of compile()) console.error(failure.message);
}
