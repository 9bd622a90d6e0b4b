// The coach's page: its stream, its controls and the timer.
import { turnPage } from './room.code.js';
import { byId, clock, say, setText, twoDigits } from './room.dom.js';
import { base, post } from './room.host.js';
import { drawPairs, removePair, takeAllCards, takeCard } from './room.pairs.js';

const SWAP_SECONDS = 15;

let settings = { offer: null, timer: null };
/** How far the host's clock is ahead of this machine's. */
let clockOffset = 0;
let isDrawDue = false;

start();

function start() {
  if (!base) return say("Open the coach's address that kata host printed.");
  byId('hide-names').checked = sessionStorage.getItem('hide-names') === 'true';
  listenToControls();
  listenToHost();
  setInterval(draw, 500);
}

function listenToHost() {
  const stream = new EventSource(`${base}/stream`);
  const on = (name, take) =>
    stream.addEventListener(name, ({ data }) => {
      take(JSON.parse(data));
      drawSoon();
    });
  on('room', ({ cards, ...rest }) => {
    takeAllCards(cards);
    takeSettings(rest);
    say('');
  });
  on('card', takeCard);
  on('left', ({ seat }) => removePair(seat));
  on('settings', takeSettings);
  stream.addEventListener('error', () =>
    say(
      stream.readyState === EventSource.CLOSED
        ? 'This is another room now. Open the address that kata host printed.'
        : 'The host is away. This page carries on when it is back.',
    ),
  );
}

function listenToControls() {
  byId('hide-names').onchange = ({ target }) => {
    sessionStorage.setItem('hide-names', target.checked);
    draw();
  };
  byId('call').onsubmit = (event) => {
    event.preventDefault();
    const [{ dataset, value }] = byId('step').selectedOptions;
    post('call', { kata: dataset.kata, step: Number(value) });
  };
  byId('timer').onsubmit = (event) => {
    event.preventDefault();
    post('timer', { seconds: byId('minutes').valueAsNumber * 60 });
  };
  byId('withdraw').onclick = () => post('call', null);
  byId('stop').onclick = () => post('timer', { seconds: null });
  byId('earlier').onclick = () => turnPage(-1);
  byId('later').onclick = () => turnPage(1);
  byId('close').onclick = () => byId('code').close();
}

function takeSettings(news) {
  settings = news;
  clockOffset = news.now - Date.now();
  const { join, offer } = news;
  byId('join').textContent = join;
  byId('invitation').hidden = false;
  byId('offer').textContent = offer ? `On offer: ${offer.kata}, step ${twoDigits(offer.step)}` : '';
  byId('withdraw').hidden = !offer;
  byId('stop').hidden = !news.timer;
}

/** A busy room sends hundreds of cards a second, and one drawing does for many. */
function drawSoon() {
  if (!isDrawDue) setTimeout(draw, 50);
  isDrawDue = true;
}

function draw() {
  isDrawDue = false;
  const now = Date.now() + clockOffset;
  drawPairs(now);
  drawTimer(now);
}

function drawTimer(now) {
  const { timer } = settings;
  const elapsed = timer && Math.max(Math.floor((now - timer.startedAt) / 1000), 0);
  const isSwap =
    timer !== null && elapsed >= timer.seconds && elapsed % timer.seconds < SWAP_SECONDS;
  const left = timer ? `Swap in ${clock((timer.seconds - (elapsed % timer.seconds)) * 1000)}` : '';
  setText(byId('countdown'), isSwap ? 'Swap the keyboard now!' : left);
  byId('countdown').classList.toggle('light-amber', isSwap);
}
