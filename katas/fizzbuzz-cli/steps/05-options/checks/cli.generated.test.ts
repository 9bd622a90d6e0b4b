import { games } from './any-command';
import { compareOutput } from './compare-runs';

it('obeys any sensible options', () => compareOutput(games));
