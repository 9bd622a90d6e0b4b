// The teacher's page: it takes in the host's stream, and draws the room.
import { byId, setText } from '../../browser/dom';
import { listenToDialog, refreshCode } from './code-dialog';
import { drawControls, listenToControls } from './controls';
import { listenToDebrief } from './debrief';
import { followRoomEvents } from './follow-room';
import { hideSecret } from './host';
import { listenToHideNames, shownName } from './names';
import { describeNeed } from './need';
import { drawPairs } from './pairs';
import { describeCommonAdvice, describeStanding } from './standing';
import { roomTop } from './top';

export function startTeacherPage(): void {
  if (!hideSecret()) return;
  // The address that they were relative to is gone.
  byId<HTMLAnchorElement>('projector').href = new URL('projector#', roomTop).href;
  byId<HTMLAnchorElement>('book').href = new URL('book/', roomTop).href;
  listenToHideNames();
  listenToControls();
  listenToDialog();
  listenToDebrief();
  followRoomEvents((view) => {
    const { settings, cards, now } = view;
    drawControls(settings);
    drawLine('summary', describeStanding(cards, settings.kata));
    drawLine('need', describeNeed(cards, now, shownName));
    drawLine('common', describeCommonAdvice(cards));
    drawPairs(view);
    refreshCode(cards);
  });
}

/** A line never wraps, so that the pairs stay where they are. The pointer brings up all of it. */
function drawLine(id: string, text: string): void {
  setText(byId(id), text);
  byId(id).title = text;
}
