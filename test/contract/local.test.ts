import { aLocalHome } from '../support/local-home.js';
import { describeHome } from './home-contract.js';

describeHome('embedded', async () => aLocalHome());
