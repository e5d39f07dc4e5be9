import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIDES } from '../../../../src/model/grid.ts';
import { survey } from '../../../../src/searches/mission/survey.ts';
import { arrange, nodeTowards } from '../../../../src/ui/planning/mission/arrange.ts';
import { anyMission } from '../../../support/missions.ts';

test('every node has a place of its own, which the arrow keys reach', () => {
  fc.assert(
    fc.property(anyMission, (mission) => {
      const places = arrange(survey(mission));
      const reached = new Set([0]);
      for (const node of reached)
        for (const way of SIDES) reached.add(nodeTowards(places, node, way));
      expect(new Set(places.map(({ x, y }) => `${x},${y}`)).size).toBe(mission.nodes.length);
      expect(reached.size).toBe(mission.nodes.length);
      expect(places[1].y).toBe(places[0].y);
    }),
    { seed: 1 },
  );
});
