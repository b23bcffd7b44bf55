import type { Connection } from './connection.ts';

export class Datasets {
  readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }
}
