// One script serves the room's three pages.
import { render } from 'preact';
import { startPage } from '../../browser/start-page';
import { Invitation } from '../invitation';
import { type AboutRoom, type KataOutline, PAGE_DATA, type PageData } from '../page-data';
import { hideSecret } from './host';
import { JoinForm } from './join-form';
import { followProjectedRun } from './projected-run';
import { Projector } from './projector';
import { followRoom } from './store';
import { TeacherPage } from './teacher/teacher-page';
import { roomTop } from './top';

startPage(() => {
  const data = readPageData();
  if (data.page === 'join') startJoinPage(data);
  if (data.page === 'projector') startProjector();
  if (data.page === 'room') startTeacherPage(data.katas);
});

function readPageData(): PageData {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${PAGE_DATA}"]`)!;
  return JSON.parse(meta.content);
}

function startJoinPage(about: AboutRoom): void {
  render(
    <Invitation top={roomTop.href} {...about}>
      <JoinForm />
    </Invitation>,
    document.body,
  );
}

function startProjector(): void {
  render(<Projector />, document.body);
  if (!hideSecret()) return;
  followRoom('projector');
  followProjectedRun();
}

function startTeacherPage(katas: KataOutline[]): void {
  render(<TeacherPage katas={katas} />, document.body);
  if (hideSecret()) followRoom('page');
}
