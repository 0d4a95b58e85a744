/** What a leading thread and a helper's send each other, and the mailboxes that it is sorted into. */
import type { Case } from '../core/model/case';
import type { HelperTask, Mailbox } from '../core/run/crew';
import type { SolveOptions } from '../core/run/options';

/** A message about one task. */
export interface Letter {
  readonly type: 'letter';
  readonly task: number;
  readonly message: unknown;
}

export type LeaderMessage =
  /** It ends the tasks of any job before it. */
  | { readonly type: 'job'; readonly source: Case; readonly options: SolveOptions }
  | { readonly type: 'open'; readonly task: number; readonly work: HelperTask }
  | { readonly type: 'close'; readonly task: number }
  | Letter;

export class PostBox<Out = unknown, In = unknown> implements Mailbox<Out, In> {
  isLost = false;
  isBusy = true;
  readonly send: (message: Out) => void;
  readonly close: () => void;
  private readonly letters: unknown[] = [];

  constructor(task: number, post: (letter: Letter) => void, close: () => void) {
    this.send = (message) => post({ type: 'letter', task, message });
    this.close = close;
  }

  get hasMail(): boolean {
    return this.letters.length > 0;
  }

  deliver({ message }: Letter): void {
    this.letters.push(message);
  }

  /** Only the two ends of a task know what its messages are. */
  receive(): In[] {
    return this.letters.splice(0) as In[];
  }
}
