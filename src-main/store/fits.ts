import type { Connection } from './connection.ts';

export class Fits {
  readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }
}
