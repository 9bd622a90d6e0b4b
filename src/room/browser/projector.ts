// The projector's page: the address, or with #run=SEAT/RUN one run. It never draws a name.
import { renderSVG } from 'uqr';
import { count } from '../../common/text';
import { byId, setText } from '../../browser/dom';
import { followRoomEvents } from './follow-room';
import { ask, hideSecret } from './host';
import { sayTrouble } from './trouble';

export function startProjector(): void {
  if (!hideSecret()) return;
  let drawnJoin = '';
  followRoomEvents(({ settings: { join }, cards }) => {
    setText(byId('joined'), `${count(cards.length, 'pair')} in the room`);
    if (join !== drawnJoin) drawAddress((drawnJoin = join));
  });
  addEventListener('hashchange', drawRun);
  void drawRun();
}

function drawAddress(join: string): void {
  const image = byId<HTMLImageElement>('qr');
  image.src = `data:image/svg+xml,${encodeURIComponent(renderSVG(join, { border: 4 }))}`;
  image.hidden = false;
  // The style sheet makes it as large as fits.
  byId('join').style.setProperty('--characters', String(join.length));
}

async function drawRun(): Promise<void> {
  const { hash } = location;
  const run = /^#run=(\d+\/\d+)$/.exec(hash)?.[1];
  sayTrouble('');
  const markup = run && (await ask(`seats/${run}`, sayTrouble));
  if (hash !== location.hash) return;
  // The host has escaped the markup that it sends.
  byId('snapshot').innerHTML = markup ?? '';
  byId('run').hidden = !markup;
  byId('welcome').hidden = Boolean(markup);
}
