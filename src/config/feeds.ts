export const feedSettings = {};
