// Stands in for node:module. Stryker gives Babel the paths of its plug-ins, and Babel takes the
// plug-ins themselves as gladly.
const PLUG_INS = {
  '@babel/preset-typescript': require('@babel/preset-typescript'),
  '@babel/plugin-proposal-decorators': require('@babel/plugin-proposal-decorators'),
  '@babel/plugin-transform-explicit-resource-management': require('@babel/plugin-transform-explicit-resource-management'),
};

exports.createRequire = () => ({ resolve: (name) => PLUG_INS[name].default });
