// One script serves the room's three pages.
import { startPage } from '../../browser/start-page';
import { startJoinPage } from './join';
import { startProjector } from './projector';
import { startTeacherPage } from './teacher';

const page = document.body.className;
if (page === 'join') startPage(startJoinPage);
if (page === 'projector') startPage(startProjector);
if (page === 'room') startPage(startTeacherPage);
