import { Refusal } from '../../refusal';
import { debriefPageOf } from '../debrief/in-background';
import { Routes } from './http';

/** The teacher's page saves the answer as a file. */
export function debriefRoute(dir: string): Routes {
  let isBusy = false;
  return new Routes().on('GET', ['/debrief', '/debrief/unnamed'], async (c) => {
    if (isBusy) throw new Refusal(409, 'a debrief is being made.', 'Wait until it has come.');
    isBusy = true;
    try {
      return c.html(await debriefPageOf(dir, { hideNames: c.req.path.endsWith('/unnamed') }));
    } finally {
      isBusy = false;
    }
  });
}
