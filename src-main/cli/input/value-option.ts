/** Options and arguments that read a quantity. Every complaint names the flag and what it takes. */
import { Argument, Option } from 'commander';
import { badRequest, type ServiceError } from '../../../src-shared/api/errors.ts';
import { countingNumber, type Quantity } from './quantities.ts';

export class ValueOption<T> extends Option {
  readonly #flag: string;
  readonly #quantity: Quantity<T>;

  /** `byDefault` is only for the help: defaults are the service's to fill in. */
  constructor(flags: string, meaning: string, quantity: Quantity<T>, byDefault?: string | number) {
    const description = quantity.range ? `${meaning}: ${quantity.range}` : meaning;
    super(flags, byDefault === undefined ? description : `${description} (default: ${byDefault})`);
    this.#flag = `--${this.name()}`;
    this.#quantity = quantity;
    this.argParser((text, earlier: T | undefined) => this.#read(text, earlier));
  }

  missingValue(): ServiceError {
    return badRequest(`${this.#flag} needs a value: ${this.#quantity.expected}`);
  }

  #read(text: string, earlier: T | undefined): T {
    if (earlier !== undefined) throw badRequest(`${this.#flag} is given twice; give it once`);
    // Commander takes whatever follows as the value, even the next flag.
    if (/^--[a-z]/.test(text)) throw this.missingValue();
    return readOrRefuse(this.#flag, text, this.#quantity);
  }
}

export function runArgument(meaning: string): Argument {
  return new Argument('[run]', meaning).argParser((text) => readOrRefuse("A run's id", text, countingNumber));
}

/** Optional to commander, so that `required` can word the complaint. */
export function solutionArgument(): Argument {
  return new Argument('[solution]', 'the id of a saved solution, as "list" shows it').argParser((text) =>
    readOrRefuse("A solution's id", text, countingNumber),
  );
}

export function eventArgument(): Argument {
  return new Argument('[event]', 'the id of a saved event, as "list" shows it').argParser((text) =>
    readOrRefuse("An event's id", text, countingNumber),
  );
}

function readOrRefuse<T>(subject: string, text: string, { expected, read }: Quantity<T>): T {
  const value = read(text);
  if (value !== undefined) return value;
  const excerpt = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  throw badRequest(`${subject} cannot be "${excerpt}"; it must be ${expected}`);
}

/** Commander's own check comes before the one for unknown flags, and would blame a missing --ra for --rayleigh. */
export function required<T>(value: T | undefined, flag: string, { expected }: Quantity<unknown>): T {
  if (value === undefined) throw badRequest(`${flag} is missing; it must be ${expected}`);
  return value;
}
