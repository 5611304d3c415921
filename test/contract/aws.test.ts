import { startEmulators } from '../support/emulators.js';
import { describeHome } from './home-contract.js';

describeHome('AWS', async () => {
  const { home, lakeFiles } = await startEmulators();
  return { ...home, lakeFiles };
});
