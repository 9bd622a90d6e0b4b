import { callsForHelp, games } from './any-command';
import { compareOutput } from './compare-runs';

it('obeys any sensible options', () => compareOutput(games));

it('prints only the usage, wherever --help stands', () => compareOutput(callsForHelp));
