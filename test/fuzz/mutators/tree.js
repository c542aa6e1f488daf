// Mutations of nested fields. A node holds either `children` or `content`; the format keeps the lengths right.
import { edgeValue, mutateBytes } from './bytes.js';

/** Every node below `parent`, each with the list that holds it. */
export const placesIn = ({ children = [] }) =>
  children.flatMap((node) => [{ node, siblings: children }, ...placesIn(node)]);

export const cloneTree = (node) => ({ ...node, children: node.children?.map(cloneTree) });

const splice = ({ node, siblings }, count, ...nodes) =>
  siblings.splice(siblings.indexOf(node), count, ...nodes.map(cloneTree));

function changeContent({ node }, random) {
  const content = node.content ?? Buffer.alloc(0);
  Object.assign(node, { children: undefined, content: (random.oneIn(3) ? edgeValue : mutateBytes)(content, random) });
}

const CHANGES = [
  changeContent,
  changeContent,
  changeContent,
  (place) => splice(place, 1),
  (place) => splice(place, Infinity),
  (place, random) => splice(place, 0, ...Array(random.oneIn(8) ? 12 : 1).fill(place.node)),
  (place, random) => splice(place, 1, random.pick(place.siblings)),
  ({ siblings }) => siblings.reverse(),
  (place, random, donor) => splice(place, 0, donor()),
  (place, random, donor) => splice(place, 1, donor()),
];

/** Changes `root` in place. `donor(node)` gives a node to go in that one's place; `changes` are the format's own. */
export function mutateTree(root, random, donor, changes) {
  for (let count = random.few(); count--;) {
    const place = random.pick(placesIn(root));
    if (place) random.pick([...CHANGES, ...changes])(place, random, () => donor(place.node));
  }
  return root;
}
