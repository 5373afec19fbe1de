import { ByteWriter } from "./bytes.js";
import type { EditableRecord, Splice } from "./format.js";
import { type Batch, type Position, type ReadOptions, readBatches } from "./read.js";
import { type Change, idOf, type MarcRecord, RecordError } from "./record.js";
import type { ByteSource } from "./source.js";

export interface RewriteOptions extends ReadOptions {
  /** Leave out the records that do not change. What frames the records stays. */
  readonly changedOnly?: boolean;
}

/** What an editor makes of a record. */
export interface Edited<Result> {
  readonly result: Result;
  readonly change?: Change;
}

/** Decides what happens to each record, and says so in a result of its own kind. */
export interface Editor<Result> {
  /**
   * May throw a RecordError. It may give a function that does the rest of the work, and may throw one too: those are
   * called when the whole batch has been begun, since a processor is quicker at one kind of work than at many in turn.
   */
  edit(record: MarcRecord, position: Position): Edited<Result> | (() => Edited<Result>);
  /** The result for a record that is copied as it is because it cannot be read or cannot take its change. */
  damaged(position: Position, id: string, problem: string): Result;
}

/** A part of the output, and the results for the records read on the way. */
export interface Rewritten<Result> {
  readonly bytes: Uint8Array;
  readonly results: readonly Result[];
}

function safeId(record: MarcRecord): string {
  try {
    return idOf(record);
  } catch {
    return "";
  }
}

/** A record on its way through the steps of an edit. */
interface Task<Result> {
  readonly record: EditableRecord;
  readonly position: Position;
  edited: Edited<Result> | (() => Edited<Result>) | undefined;
  splices: readonly Splice[] | undefined;
}

/** Takes the records of a batch through each step together. */
function editAll<Result>(pieces: Batch["pieces"], editor: Editor<Result>): Task<Result>[] {
  const tasks: Task<Result>[] = [];
  for (const { piece, position } of pieces) {
    if (piece.kind === "record") tasks.push({ record: piece.record, position, edited: undefined, splices: undefined });
  }
  const forEach = (step: (task: Task<Result>) => void): void => {
    for (const task of tasks) {
      try {
        step(task);
      } catch (error) {
        if (!(error instanceof RecordError)) throw error;
        task.edited = { result: editor.damaged(task.position, safeId(task.record), error.message) };
      }
    }
  };
  forEach((task) => {
    task.edited = editor.edit(task.record, task.position);
  });
  forEach((task) => {
    if (typeof task.edited === "function") task.edited = task.edited();
  });
  forEach((task) => {
    const { change } = task.edited as Edited<Result>;
    task.splices = change && task.record.splices(change);
  });
  return tasks;
}

/** Copies the batches of one file, making the editor's changes and no others. */
export class Rewriter<Result> {
  private hasWrittenRecord = false;

  constructor(
    private readonly editor: Editor<Result>,
    private readonly changedOnly = false,
  ) {}

  rewrite({ stretch, pieces, restore }: Batch): Rewritten<Result> {
    const { editor } = this;
    const { bytes } = stretch;
    const output = new ByteWriter(Math.ceil(bytes.length * 1.1));
    const results: Result[] = [];
    const tasks = editAll(pieces, editor);
    let done = 0;
    let copied = 0;
    const apply = ({ start, end, text }: Splice): void => {
      output.copy(bytes, copied, start);
      output.write(text);
      copied = end;
    };
    for (const { start, piece, position } of pieces) {
      let changes: readonly Splice[] | undefined;
      if (piece.kind === "damaged") results.push(editor.damaged(position, piece.id, piece.problem));
      if (piece.kind === "record") {
        const { edited, splices } = tasks[done++] as Task<Result>;
        results.push((edited as Edited<Result>).result);
        changes = splices;
      }
      if (this.changedOnly && piece.kind !== "frame") {
        const joint = piece.kind === "record" && !this.hasWrittenRecord ? (piece.joint ?? 0) : 0;
        apply({ start, end: changes ? start + joint : piece.end, text: "" });
        if (!changes) continue;
        this.hasWrittenRecord = true;
      }
      if (piece.kind !== "damaged") (changes ?? piece.splices)?.forEach(apply);
    }
    output.copy(bytes, copied, pieces.at(-1)?.piece.end ?? 0);
    return { bytes: restore ? restore(output.written()) : output.written(), results };
  }
}

/** Rewrites a file of any format, a part at a time. Gzipped input comes out unpacked. */
export async function* rewrite<Result>(
  source: ByteSource,
  editor: Editor<Result>,
  options: RewriteOptions = {},
): AsyncGenerator<Rewritten<Result>> {
  const rewriter = new Rewriter(editor, options.changedOnly);
  for await (const batch of readBatches(source, options)) yield rewriter.rewrite(batch);
}
