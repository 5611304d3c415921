import { awsRig } from './aws-rig.js';
import { describeFaults } from './suite.js';

describeFaults('aws', awsRig, { seeds: [1, 9], writes: { UTC: [27], 'Asia/Kuala_Lumpur': [9] } });
