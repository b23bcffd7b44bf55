/** The solver process. It starts often, so it loads nothing but the numerics. */
import { runTask } from '../run-task.ts';
import { serveTasks } from './serve.ts';

serveTasks(runTask);
