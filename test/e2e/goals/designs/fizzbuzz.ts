export const designs = {};
