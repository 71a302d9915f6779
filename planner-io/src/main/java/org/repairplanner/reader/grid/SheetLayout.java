package org.repairplanner.reader.grid;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * A sheet's outline levels, cell indents, struck and merged cells, which fastexcel does not give.
 * Rows are numbered from 1 and columns from 0.
 */
final class SheetLayout {
  private final Int2IntOpenHashMap outlines = new Int2IntOpenHashMap();
  private final Int2ObjectMap<Int2IntOpenHashMap> indents = new Int2ObjectOpenHashMap<>();

  /** By first row, then by first column: the last row of a merged cell that spans several. */
  private final Int2ObjectMap<Int2IntOpenHashMap> merges = new Int2ObjectOpenHashMap<>();

  private final IntArrayList indentOfStyle = new IntArrayList();
  private final Int2ObjectMap<BitSet> struck = new Int2ObjectOpenHashMap<>();
  private final BitSet struckFonts = new BitSet();
  private final BitSet struckStyles = new BitSet();
  private int fonts;
  private boolean inCellStyles;
  private int row;
  private int column;

  /** Reads the sheet that the workbook's relationship with this id leads to. */
  SheetLayout(Path file, String sheetId) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Map<String, String> targets = new HashMap<>();
      scan(
          zip,
          "workbook.xml.rels",
          (name, xml) -> {
            if (name.equals("Relationship")) {
              targets.put(
                  xml.getAttributeValue(null, "Id"),
                  String.valueOf(xml.getAttributeValue(null, "Target")));
            }
          });
      scan(zip, "styles.xml", this::style);
      scan(
          zip,
          targets.getOrDefault(sheetId, "sheet1.xml").replaceFirst("^[./]+", ""),
          this::element);
    }
  }

  int outline(int line) {
    return outlines.get(line);
  }

  IntUnaryOperator indents(int line) {
    Int2IntOpenHashMap ofRow = indents.get(line);
    return ofRow == null ? Row.Format.PLAIN.indent() : ofRow::get;
  }

  BitSet struck(int line) {
    return struck.getOrDefault(line, Row.Format.PLAIN.struck());
  }

  /** By column: the last row of each merged cell that starts in this one. */
  Map<Integer, Integer> mergesFrom(int line) {
    Map<Integer, Integer> found = merges.get(line);
    return found == null ? Map.of() : found;
  }

  private void style(String name, XMLStreamReader xml) {
    if (name.endsWith("Xfs") || name.equals("dxfs")) {
      inCellStyles = name.equals("cellXfs");
    } else if (inCellStyles && name.equals("xf")) {
      struckStyles.set(
          indentOfStyle.size(), struckFonts.get(Math.max(0, number(xml, "fontId", 0))));
      indentOfStyle.add(0);
    } else if (name.equals("font")) {
      fonts++;
    } else if (name.equals("strike") && fonts > 0) {
      struckFonts.set(
          fonts - 1, !String.valueOf(xml.getAttributeValue(null, "val")).matches("0|false"));
    } else if (inCellStyles
        && name.equals("alignment")
        && !"right".equals(xml.getAttributeValue(null, "horizontal"))) {
      indentOfStyle.set(indentOfStyle.size() - 1, Math.min(250, number(xml, "indent", 0)));
    }
  }

  private void element(String name, XMLStreamReader xml) {
    switch (name) {
      case "row" -> {
        row = number(xml, "r", row + 1);
        column = -1;
        if (number(xml, "outlineLevel", 0) > 0) {
          outlines.put(row, number(xml, "outlineLevel", 0));
        }
      }
      case "c" -> {
        String address = xml.getAttributeValue(null, "r");
        column = address == null ? column + 1 : new CellAddress(address).getColumn();
        int style = number(xml, "s", 0);
        if (struckStyles.get(style)) {
          struck.computeIfAbsent(row, key -> new BitSet()).set(column);
        }
        if (style < indentOfStyle.size() && indentOfStyle.getInt(style) > 0) {
          indents
              .computeIfAbsent(row, key -> new Int2IntOpenHashMap(2))
              .put(column, indentOfStyle.getInt(style));
        }
      }
      case "mergeCell" -> {
        String[] corners = String.valueOf(xml.getAttributeValue(null, "ref")).split(":", 2);
        CellAddress first = new CellAddress(corners[0]);
        int last = new CellAddress(corners[corners.length - 1]).getRow();
        if (last > first.getRow()) {
          merges
              .computeIfAbsent(first.getRow() + 1, key -> new Int2IntOpenHashMap(2))
              .put(first.getColumn(), last + 1);
        }
      }
      default -> {}
    }
  }

  private static int number(XMLStreamReader xml, String attribute, int missing) {
    String text = xml.getAttributeValue(null, attribute);
    return text == null ? missing : Integer.parseInt(text);
  }

  /**
   * Gives each start tag of the part whose name ends so to the visitor, if there is such a part.
   */
  private static void scan(ZipFile zip, String ending, BiConsumer<String, XMLStreamReader> visitor)
      throws IOException {
    Optional<? extends ZipEntry> part =
        zip.stream()
            .filter(
                entry ->
                    ("/" + entry.getName())
                        .toLowerCase(Locale.ROOT)
                        .endsWith("/" + ending.toLowerCase(Locale.ROOT)))
            .findFirst();
    if (part.isEmpty()) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(part.get())) {
      for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.accept(xml.getLocalName(), xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
