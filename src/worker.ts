/** What each worker thread loads. */
import { answer } from '@gmxb/runner';
import { TASKS } from '@gmxb/workbench';

export default (message: Parameters<typeof answer>[1]) => answer(TASKS, message);
