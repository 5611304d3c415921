export const awsSettings = {};
