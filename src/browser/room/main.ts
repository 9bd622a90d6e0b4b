// One script serves the room's three pages.
import { startJoinPage } from './join';
import { startProjector } from './projector';
import { startTeacherPage } from './teacher';

const page = document.body.className;
if (page === 'join') startJoinPage();
if (page === 'projector') startProjector();
if (page === 'room') startTeacherPage();
