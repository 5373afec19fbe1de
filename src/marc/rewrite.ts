import { ByteWriter } from "./bytes.js";
import type { EditableRecord, Splice } from "./format.js";
import { type Batch, type Position, type ReadOptions, readBatches } from "./read.js";
import { type Change, idOf, type MarcRecord, RecordError } from "./record.js";
import type { ByteSource } from "./source.js";

export interface RewriteOptions extends ReadOptions {
  /** Leave out the records that do not change. What frames the records stays. */
  readonly changedOnly?: boolean;
}

/** Decides what happens to each record, and says so in a result of its own kind. */
export interface Editor<Result> {
  /** May throw a RecordError. */
  edit(record: MarcRecord, position: Position): { readonly result: Result; readonly change?: Change };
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

function edit<Result>(
  record: EditableRecord,
  position: Position,
  editor: Editor<Result>,
): { result: Result; splices: Splice[] | undefined } {
  try {
    const { result, change } = editor.edit(record, position);
    return { result, splices: change && record.splices(change) };
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    return { result: editor.damaged(position, safeId(record), error.message), splices: undefined };
  }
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
        const { result, splices } = edit(piece.record, position, editor);
        results.push(result);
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
