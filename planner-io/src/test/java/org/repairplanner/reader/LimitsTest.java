package org.repairplanner.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.planner.RepairSystem;

/** Each stated limit on a file, at its value and just past it. */
class LimitsTest {
  private static final String HEADER = "id,replace_cost,failure_probability,quantity,name";

  @TempDir Path folder;

  private static RepairSystem read(byte[] bytes) {
    return new SystemReader().read(new ByteArrayInputStream(bytes), "in").system();
  }

  private static RepairSystem read(String text) {
    return read(text.getBytes(UTF_8));
  }

  /** Padded with spaces, which a count of the cells' text would miss. */
  private static String row(int characters) {
    return "a,1,0.5,1,x" + " ".repeat(characters - 11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void theLengthOfARow(String end) {
    for (String after : List.of("", end, end + "b,1,0.5,1,y" + end)) {
      assertThat(read(HEADER + end + row(1_000_000) + after).size()).isGreaterThan(1);
      for (int characters : new int[] {1_000_001, 1_020_000}) {
        assertThatThrownBy(() -> read(HEADER + end + row(characters) + after))
            .hasMessageStartingWith("in:2: the row is over the limit of 1,000,000 characters");
      }
    }
  }

  private static byte[] workbook(int nameLength) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("parts");
      String[] cells = {"a", "1", "1", "1", "x".repeat(nameLength)};
      for (int column = 0; column < cells.length; column++) {
        sheet.value(0, column, HEADER.split(",", -1)[column]);
        sheet.value(1, column, cells[column]);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void theLengthOfAWorkbooksRow() throws IOException {
    assertThat(read(workbook(999_996)).size()).isEqualTo(2);
    assertThatThrownBy(() -> read(workbook(999_997))).hasMessageContaining("1,000,000 characters");
  }

  @Test
  void titleRowsAndQuantities() {
    String table = HEADER + "\na,1,0.5,1000000000,\n";
    assertThat(read("Title\n".repeat(50) + table).size()).isEqualTo(2);
    assertThatThrownBy(() -> read("Title\n".repeat(51) + table)).hasMessageContaining("no header");
    assertThatThrownBy(() -> read(table.replace("0,", "1,"))).hasMessageContaining("1,000,000,000");
  }

  /** All NUL bytes, and taking no room where the file system has sparse files. */
  private Path empty(long bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      file.setLength(bytes);
    }
    return folder.resolve("big");
  }

  @Test
  void theSizeOfAFileAndOfANetwork() {
    assertThatThrownBy(() -> new SystemReader().read(empty(4L << 30)))
        .hasMessageContaining("NUL bytes");
    assertThatThrownBy(() -> new SystemReader().read(empty((4L << 30) + 1)))
        .hasMessageContaining("4 GB");
    assertThatThrownBy(() -> NetworkReader.read(empty(64 << 20))).hasMessageContaining("NUL bytes");
    assertThatThrownBy(() -> NetworkReader.read(empty((64 << 20) + 1)))
        .hasMessageContaining("64 MB");
  }

  /** An archive that is no workbook, and whose directory claims this size. */
  private static byte[] archive(long unpacked) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("a"));
    }
    ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int directory = archive.getInt(archive.limit() - 6);
    return archive.putInt(directory + 24, (int) unpacked).array();
  }

  @Test
  void theUnpackedSizeOfAWorkbook() {
    assertThatThrownBy(() -> read(archive(2L << 30))).hasMessageContaining("not an xlsx workbook");
    assertThatThrownBy(() -> read(archive((2L << 30) + 1))).hasMessageContaining("2 GB");
  }

  private Path oneTable(int parents) throws IOException {
    List<String> names = IntStream.range(0, parents).mapToObj(i -> "p" + i).toList();
    String variable =
        "variable # { type discrete [2] { a, b }; } probability (#) { default 0.5, 0.5; }\n";
    return Files.writeString(
        folder.resolve("net"),
        names.stream().map(name -> variable.replace("#", name)).collect(Collectors.joining())
            + variable.replace("(#", "(x | " + String.join(",", names)).replace("#", "x"));
  }

  @Test
  void theCellsOfOneTable() throws IOException {
    assertThat(NetworkReader.read(oneTable(21)).states("x")).hasSize(2);
    assertThatThrownBy(() -> NetworkReader.read(oneTable(22)))
        .hasMessageContaining("4,194,304 cells");
  }
}
