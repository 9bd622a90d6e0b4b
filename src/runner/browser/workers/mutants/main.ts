// The worker with Stryker's instrumenter. It answers with the changes, or with why there are none.
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { errorMessage } from '../../../../common/errors';
import { strykerChanges } from '../../../shared/stryker';
import { serve } from '../serve';

serve(async ({ file, text }: { file: string; text: string }) => ({
  reply: await strykerChanges(Instrumenter, file, text).catch(errorMessage),
  spent: false,
}));
