import { clock } from '../../src/browser/clock';
import { describeClock } from '../contracts/clock';

describeClock('the page', clock);
