package org.repairplanner.reader.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.repairplanner.reader.grid.BadInput;

/** XMLBIF 0.3. The DTD is skipped, so no entity is expanded and nothing is fetched. */
record XmlBif(XMLStreamReader xml, long linesBefore, NetworkDraft draft) {
  private static final Pattern DTD = Pattern.compile("(?s)<!DOCTYPE[^\\[>]*+(?:\\[.*?\\]\\s*)?>");

  static void parse(String text, long linesBefore, NetworkDraft draft) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    try {
      new XmlBif(
              factory.createXMLStreamReader(new StringReader(withoutDtd(text, linesBefore, draft))),
              linesBefore,
              draft)
          .document();
    } catch (XMLStreamException e) {
      long line = e.getLocation() == null ? 0 : linesBefore + e.getLocation().getLineNumber();
      throw new BadInput(
          draft.file,
          line,
          "not valid XML: " + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", ""));
    }
  }

  /**
   * Blanks the DTD but for its line ends. The JDK's parser prints to standard error on a bad one.
   */
  private static String withoutDtd(String text, long linesBefore, NetworkDraft draft) {
    int start = text.indexOf("<!DOCTYPE");
    if (start < 0) {
      return text;
    }
    Matcher dtd = DTD.matcher(text).region(start, text.length());
    if (!dtd.lookingAt()) {
      throw new BadInput(
          draft.file,
          linesBefore + text.substring(0, start + 1).lines().count(),
          "not valid XML: the DTD is not closed");
    }
    return text.substring(0, start)
        + dtd.group().replaceAll("[^\\r\\n]", " ")
        + text.substring(dtd.end());
  }

  private void document() throws XMLStreamException {
    while (xml.hasNext()) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        long line = line();
        switch (tag()) {
          case "VARIABLE" -> variable(line);
          case "DEFINITION" -> definition(line);
          case "PROBABILITY" -> throw NetworkFormat.oldXmlBif(draft.file, line);
          default -> {}
        }
      }
    }
  }

  private void variable(long line) throws XMLStreamException {
    String type = xml.getAttributeValue(null, "TYPE");
    if (type != null && !type.equalsIgnoreCase("nature") && !type.equalsIgnoreCase("discrete")) {
      throw new BadInput(
          draft.file,
          line,
          "a variable of type " + BadInput.quote(type) + " is not supported, only nature");
    }
    Map<String, List<String>> parts = children();
    if (parts.containsKey("VALUE") && !parts.containsKey("OUTCOME")) {
      throw NetworkFormat.oldXmlBif(draft.file, line);
    }
    draft.variable(one(parts, "NAME", line), parts.getOrDefault("OUTCOME", List.of()), line);
  }

  private void definition(long line) throws XMLStreamException {
    Map<String, List<String>> parts = children();
    List<Double> values = new DoubleArrayList();
    Pattern.compile("[\\s,]+")
        .splitAsStream(one(parts, "TABLE", line))
        .forEach(number -> values.add(draft.number(number, line)));
    draft.table(
        one(parts, "FOR", line), parts.getOrDefault("GIVEN", List.of()), line, () -> values);
  }

  /** The text of each child of the current element, by tag. */
  private Map<String, List<String>> children() throws XMLStreamException {
    Map<String, List<String>> parts = new HashMap<>();
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          text.setLength(0);
        }
        case XMLStreamConstants.END_ELEMENT -> {
          if (--depth == 1) {
            parts.computeIfAbsent(tag(), key -> new ArrayList<>()).add(text.toString().strip());
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        default -> {}
      }
    }
    return parts;
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw new BadInput(
          draft.file,
          line(),
          "the entity &" + xml.getLocalName() + "; is not expanded; write its text in its place");
    }
    return event;
  }

  private String one(Map<String, List<String>> parts, String tag, long line) {
    List<String> found = parts.getOrDefault(tag, List.of());
    if (found.size() != 1) {
      throw new BadInput(
          draft.file, line, "the element needs one " + tag + " and has " + found.size());
    }
    return found.get(0);
  }

  private String tag() {
    return xml.getLocalName().toUpperCase(Locale.ROOT);
  }

  private long line() {
    return linesBefore + xml.getLocation().getLineNumber();
  }
}
