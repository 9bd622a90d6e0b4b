import { FizzBuzz } from '../src/fizz-buzz';

it('generate() gives 100 answers', () => {
  expect(new FizzBuzz().generate()).toHaveLength(100);
});
