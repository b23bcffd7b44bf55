/** The part of `nusselt export` that writes tables of solutions and library files. */
import { existsSync } from 'node:fs';
import type { TableFormat } from '../../../src-shared/api/transfer.ts';
import { badRequest, ServiceError } from '../../../src-shared/api/errors.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { ExportFlags } from './flags.ts';

/** `about` joins the command's JSON. */
export interface Written {
  contents: Uint8Array;
  about?: { notes: string[]; figure?: number; frames?: number };
}

export type Writer = (service: Service, flags: ExportFlags) => Promise<Uint8Array | Written>;

export function tableWriter(format: TableFormat): Writer {
  return async (service, { branch, run, solution, fit, figure, events }) => {
    if (fit ?? figure) {
      throw badRequest(
        `A table lists solutions; give --run, --branch or --solution, not ${fit ? '--fit' : '--figure'}`,
      );
    }
    const solutions = solution ? [solution] : [];
    return Buffer.from((await service.transfer.table({ format, branches: branch, runs: run, solutions, events })).text);
  };
}

export const libraryWriter: Writer = async (service, { branch, run, out = '' }) => {
  if (!branch && !run) throw badRequest('A library file holds branches or runs; give --branch or --run');
  // SQLite would apply the old file's log to the new one.
  if (existsSync(`${out}-wal`)) {
    throw new ServiceError(
      'library',
      `${out} was not replaced: it is a library in use, or ${out}-wal was left behind.`,
    );
  }
  return Buffer.from((await service.transfer.library({ branches: branch, runs: run })).base64, 'base64');
};
