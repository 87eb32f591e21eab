// The pyramid of eight points, with one cell worked out.
import { pyramid } from 'nestmatch';
import { pairsOf } from '../shared/pairs.js';
import { drawAlternatives, explainCell } from '../shared/pyramid/alternatives.js';
import { drawCells } from '../shared/pyramid/cells.js';
import { Sketch } from '../shared/sketch.js';

/** @type {import('./main.js').Figure} */
export function recursion({ area, caption }) {
  const points = [0, 12, 26, 44, 48, 70, 74, 100];
  let active = { i: 0, j: 7 };
  const sketch = new Sketch(area('drawing'), {
    label: 'Eight points, with the best pairing of the chosen run',
    height: 100,
    move(point, position) {
      points[point] = position;
      draw();
    },
  });

  function draw() {
    const table = pyramid(points);
    const { i, j } = active;
    const arcs = pairsOf(table.matching(i, j).mate).map((pair) => ({ pair, look: 'exposed' }));
    sketch.draw(points, arcs, { look: (k) => (k < i || k > j ? 'faint' : '') });
    drawCells(area('cells'), table, { active }, (run) => {
      active = run;
      draw();
    });
    drawAlternatives(area('alternatives'), table, active);
    caption(explainCell(table, active));
  }
  return draw;
}
