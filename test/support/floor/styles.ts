import { parse, walk } from 'css-tree';
import { outermost, tooNewAmong } from './mdn';

/** Where MDN lists the functions of CSS. */
const TYPES = ['types', 'types.color', 'types.image', 'types.basic-shape', 'types.easing-function'];

/** The properties, keywords, functions, units, selectors and at-rules that are too new, outside `@supports`. */
export function tooNewInStyles(css: string): string[] {
  const found: string[] = [];
  walk(parse(css, { parseCustomProperty: true }), function (node) {
    if (isGuarded(node, this)) return walk.skip;
    found.push(...tooNewAmong(pathsOf(node, this).map((it) => `css.${it}`)));
  });
  return outermost(found);
}

/** Whether the node is meant for some browsers only, or has a prefixed twin for the others. */
function isGuarded(node, around): boolean {
  if (node.type === 'Atrule') return node.name === 'supports';
  if (node.type === 'PseudoElementSelector') return node.name.startsWith('-');
  if (node.type !== 'Declaration' || !around.block) return false;
  return around.block.children.some(({ property }) => property === `-webkit-${node.property}`);
}

/** `around` holds the rule and the declaration that the node is in. */
function pathsOf(node, around): string[] {
  switch (node.type) {
    case 'Declaration':
      return [`properties.${node.property}`];
    case 'Identifier':
      return [`properties.${around.declaration?.property}.${node.name}`];
    case 'Function':
      return TYPES.map((type) => `${type}.${node.name}`);
    case 'Dimension':
      return [`types.length.${node.unit}`];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`selectors.${node.name}`];
    case 'Atrule':
      return [`at-rules.${node.name}`];
    case 'Feature':
      return [`at-rules.media.${node.name}`];
    // The parser leaves a nested rule raw unless it starts with "&".
    case 'Rule':
    case 'Raw':
      return around.rule ? ['selectors.nesting'] : [];
    default:
      return [];
  }
}
