package org.wolfepack.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** One pass over the elements of a sheet, by a parser that follows no entity. */
final class SheetXml implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader xml;

  SheetXml(WorkbookParts.Sheet sheet) throws IOException, XMLStreamException {
    in = sheet.part().getInputStream();
    xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
  }

  /** Moves to the next element that starts before {@code parent} ends; false if there is none. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()) return true;
      if (xml.isEndElement() && name().equals(parent)) return false;
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** Passes over the current element and all that it holds. */
  void skip() throws XMLStreamException {
    String skipped = name();
    boolean inside = true;
    while (inside) inside = nextIn(skipped);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
