// Written for any Node, so that an old one gets this line and not a syntax error.
var parts = process.versions.node.split('.').map(Number);
var needed = { 20: 19, 21: Infinity, 22: 12 };
if (parts[0] < 20 || parts[1] < (needed[parts[0]] || 0)) {
  console.error(
    'Node ' + process.versions.node + ' is too old: install 20.19+, 22.12+ or 24 from nodejs.org.',
  );
  process.exit(2);
}
