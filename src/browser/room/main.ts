// The teacher's page: it takes in the host's stream, and draws the room.
import type { Settings } from '../../core/room/stream';
import type { Timer } from '../../core/room/timer';
import { listenToDialog } from './code-dialog';
import { drawSettings, drawTimer, listenToControls } from './controls';
import { address, listen } from './host';
import { listenToHideNames } from './names';
import { drawPairs, removePair, takeAllCards, takeCard } from './pairs';
import { sayTrouble } from './trouble';

let timer: Timer | null = null;
/** How far the host's clock is ahead of this machine's. */
let clockOffset = 0;
let isDrawDue = false;

if (address) start();
else sayTrouble("Open the coach's address that kata host printed.");

function start(): void {
  listenToHideNames(draw);
  listenToControls();
  listenToDialog();
  listen(
    {
      room: ({ cards, ...settings }) => {
        takeAllCards(cards);
        takeSettings(settings);
        sayTrouble('');
      },
      card: takeCard,
      left: ({ seat }) => removePair(seat),
      settings: takeSettings,
    },
    drawSoon,
  );
  setInterval(draw, 500);
}

function takeSettings(settings: Settings): void {
  timer = settings.timer;
  clockOffset = settings.now - Date.now();
  drawSettings(settings);
}

/** A busy room sends hundreds of cards a second, and one drawing does for many. */
function drawSoon(): void {
  if (!isDrawDue) setTimeout(draw, 50);
  isDrawDue = true;
}

function draw(): void {
  isDrawDue = false;
  const now = Date.now() + clockOffset;
  drawPairs(now);
  drawTimer(timer, now);
}
