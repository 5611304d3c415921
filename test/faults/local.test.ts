import { localRig } from './local-rig.js';
import { describeFaults } from './suite.js';

describeFaults('embedded', localRig, { seeds: [1, 3, 9], writes: { UTC: [3, 6, 9, 14], 'Asia/Kuala_Lumpur': [1, 3] } });
