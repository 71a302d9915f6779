package org.repairplanner.reader.grid;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.repairplanner.files.TextDecoding;

/** CSV with any one delimiter. */
public record DelimitedText(InputFile source, TextDecoding.Encoding encoding, char delimiter)
    implements Grid {
  private static final String DELIMITERS = ",;\t|";

  /** The file as each delimiter would cut it. The one that yields a header is the right one. */
  public static List<Grid> candidates(InputFile source, TextDecoding.Encoding encoding) {
    return DELIMITERS
        .chars()
        .<Grid>mapToObj(delimiter -> new DelimitedText(source, encoding, (char) delimiter))
        .toList();
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    try (Meter text = new Meter(new KeptIndents(TextDecoding.open(source, encoding), delimiter));
        CSVParser parser = format.parse(text)) {
      long start = 0;
      long startLine = 1;
      for (CSVRecord record : parser) {
        // Where a row ends is known only when the next one starts.
        checkLength(record.getCharacterPosition() - start - lineEnd(parser), startLine);
        start = record.getCharacterPosition();
        startLine = line;
        Row row = new Row(source.name, line, record.values(), Row.Format.PLAIN);
        line = parser.getCurrentLineNumber() + 1;
        text.sinceRow = 0;
        if (row.filled() > 0 && !visitor.test(row)) {
          return;
        }
      }
      checkLength(text.total - start - (text.endsInLineEnd ? lineEnd(parser) : 0), startLine);
    } catch (UncheckedIOException e) {
      throw failure(requireNonNull(e.getCause()), line);
    } catch (IOException e) {
      throw failure(e, line);
    }
  }

  private static int lineEnd(CSVParser parser) {
    return "\r\n".equals(parser.getFirstEndOfLine()) ? 2 : 1;
  }

  private void checkLength(long characters, long line) {
    if (characters > Row.MAX_CHARACTERS) {
      throw Row.tooLong(source.name, line, "");
    }
  }

  private BadInput failure(IOException cause, long line) {
    if (cause instanceof CharacterCodingException) {
      return source.undecodable(encoding);
    }
    if (cause instanceof RowTooLong) {
      return Row.tooLong(source.name, line, "; is a quote not closed?");
    }
    return cause instanceof org.apache.commons.csv.CSVException
        ? new BadInput(source.name, line, "a quote is not closed")
        : BadInput.unreadable(source.name, cause);
  }

  @Override
  public String sheet() {
    return "";
  }

  @Override
  public boolean isCommaSeparated() {
    return delimiter == ',';
  }

  private static final class RowTooLong extends IOException {}

  /** Stops one unclosed quote from pulling the whole file into memory. */
  private static final class Meter extends FilterReader {
    int sinceRow;
    long total;
    boolean endsInLineEnd;

    Meter(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (sinceRow > Row.MAX_CHARACTERS + length) {
        throw new RowTooLong();
      }
      int count = super.read(buffer, offset, length);
      if (count > 0) {
        sinceRow += count;
        total += count;
        endsInLineEnd = buffer[offset + count - 1] == '\n' || buffer[offset + count - 1] == '\r';
      }
      return count;
    }
  }
}
