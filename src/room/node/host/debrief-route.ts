import { Refusal } from '../../refusal';
import { debriefPageOf } from '../debrief/in-background';
import { type Route, sendHtml } from './http';

/** The teacher's page saves the answer as a file. */
export function debriefRoute(dir: string): Route {
  let isBusy = false;
  return [
    'GET /debrief(/unnamed)?',
    async ({ response }, unnamed) => {
      if (isBusy) throw new Refusal(409, 'a debrief is being made.', 'Wait until it has come.');
      isBusy = true;
      try {
        sendHtml(response, await debriefPageOf(dir, { hideNames: Boolean(unnamed) }));
      } finally {
        isBusy = false;
      }
    },
  ];
}
