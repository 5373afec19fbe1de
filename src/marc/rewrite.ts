import type { Buffers } from "./buffers.js";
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
   * Begins on a record, and gives the function that does the rest. That is called when the whole batch has been begun:
   * a processor is quicker at one kind of work than at many in turn, and another thread may do its share meanwhile.
   * Both may throw a RecordError.
   */
  edit(record: MarcRecord, position: Position): () => Edited<Result>;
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

/** A record on its way through the steps of an edit. A step that finds it damaged is its last. */
class Task<Result> {
  result: Result | undefined = undefined;
  splices: readonly Splice[] | undefined = undefined;
  private rest: (() => Edited<Result>) | undefined = undefined;
  private change: Change | undefined = undefined;

  constructor(
    private readonly record: EditableRecord,
    private readonly position: Position,
    private readonly editor: Editor<Result>,
  ) {
    try {
      this.rest = editor.edit(record, position);
    } catch (error) {
      this.fail(error);
    }
  }

  decide(): void {
    try {
      if (this.rest) ({ result: this.result, change: this.change } = this.rest());
    } catch (error) {
      this.fail(error);
    }
  }

  splice(): void {
    try {
      this.splices = this.change && this.record.splices(this.change);
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (!(error instanceof RecordError)) throw error;
    this.result = this.editor.damaged(this.position, safeId(this.record), error.message);
  }
}

/** Copies the batches of one file, making the editor's changes and no others. */
export class Rewriter<Result> {
  private hasWrittenRecord = false;

  constructor(
    private readonly editor: Editor<Result>,
    private readonly changedOnly = false,
    /** Those that the batches were read with. Each stretch goes back to them, and the output comes from them. */
    private readonly buffers?: Buffers,
  ) {}

  /** Begins on a batch, and gives the function that finishes it. Batches are to be finished in their order. */
  begin(batch: Batch): () => Rewritten<Result> {
    const tasks: Task<Result>[] = [];
    for (const { piece, position } of batch.pieces) {
      if (piece.kind === "record") tasks.push(new Task(piece.record, position, this.editor));
    }
    return () => {
      for (const task of tasks) task.decide();
      for (const task of tasks) task.splice();
      return this.write(batch, tasks);
    };
  }

  private write({ stretch, pieces, restore }: Batch, tasks: readonly Task<Result>[]): Rewritten<Result> {
    const { editor } = this;
    const { bytes } = stretch;
    const room = Math.ceil(bytes.length * 1.1);
    const output = new ByteWriter(this.buffers?.take(room) ?? new Uint8Array(room));
    const results: Result[] = [];
    let done = 0;
    let copied = 0;
    const apply = ({ start, end, text }: Splice): void => {
      output.copy(bytes, copied, start);
      if (typeof text === "string" || text instanceof Uint8Array) output.write(text);
      else text.writeTo(output);
      copied = end;
    };
    for (const { start, piece, position } of pieces) {
      let changes: readonly Splice[] | undefined;
      if (piece.kind === "damaged") results.push(editor.damaged(position, piece.id, piece.problem));
      if (piece.kind === "record") {
        const { result, splices } = tasks[done++] as Task<Result>;
        results.push(result as Result);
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
    this.buffers?.giveBack(bytes);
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
  for await (const batch of readBatches(source, options)) yield rewriter.begin(batch)();
}
