import { runProgram } from '../test/support/run-program';

it('src/main.ts passes --end 2 to run', () => {
  expect(runProgram('--end', '2').lines).toEqual(['1', '2']);
});
