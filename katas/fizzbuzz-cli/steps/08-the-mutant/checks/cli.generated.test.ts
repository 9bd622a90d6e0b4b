import {
  badNumbers,
  callsForHelp,
  games,
  missingValues,
  startsAboveTheEnd,
  unknownOptions,
} from './any-command';
import { compareOutput, compareRefusals } from './compare-runs';

it('obeys any sensible options', () => compareOutput(games));

it('prints only the usage, wherever --help stands', () => compareOutput(callsForHelp));

it('refuses any bad number', () => compareRefusals(badNumbers));

it('refuses any start above the end', () => compareRefusals(startsAboveTheEnd));

it('refuses any unknown option', () => compareRefusals(unknownOptions));

it('refuses any option that lacks its value', () => compareRefusals(missingValues));
