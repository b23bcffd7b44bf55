/** The solver process. It starts often, so it loads nothing but the numerics. */
import { flushCompileCache } from 'node:module';
import { runTask } from '../run-task.ts';
import { serveTasks } from './serve.ts';

// The cache is otherwise written on exit, and a solver ends by being killed.
flushCompileCache();
serveTasks(runTask);
