// What `reviewpulse/cdk` exports.
export { type Config, type ConfigInput, loadConfig } from '../src/config/config.js';
export { Reviewpulse, type ReviewpulseProps } from './reviewpulse.js';
