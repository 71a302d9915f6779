package org.repairplanner.reader.bom;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.repairplanner.files.TextDecoding;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.reader.grid.InputFile;

/**
 * Reads a file in our own format straight into a builder, in one pass and with no object for a
 * number or a row. It is about ten times as fast as the general reader.
 *
 * <p>It takes a file only if the general reader would give the same system and have nothing to say.
 * At anything else it gives up in silence, and the general reader starts over. So every note,
 * warning and error has one source, and a rule that is added there needs at most a refusal here.
 *
 * <p>The one exception is a system that is too large. The general reader would come to the same
 * error, but needs several times the time and memory to get there.
 */
public final class PlainReader {
  /** Bounds a cell, and so keeps a row far below its limit. */
  private static final int BUFFER = 1 << 16;

  private PlainReader() {}

  /** Empty unless the file is plain. Throws {@code BadInput} if it is, and is too large. */
  public static Optional<SystemAssembler.Result> read(InputFile source) {
    PlainRows rows = new PlainRows(source.name);
    TextDecoding.Encoding utf8 = new TextDecoding.Encoding(UTF_8, false);
    try (Reader text = TextDecoding.open(source, utf8);
        CsvReader<PlainRows> csv =
            CsvReader.builder().allowUnclosedQuote(false).maxBufferSize(BUFFER).build(rows, text)) {
      for (PlainRows row : csv) {
        row.add();
      }
      return Optional.of(rows.finish());
    } catch (InvalidSystemException e) {
      if (e.isTooLarge()) {
        throw rows.lines.errorAt(e);
      }
      return Optional.empty();
    } catch (NotPlain
        | NumberFormatException
        | CsvParseException
        | IOException
        | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
