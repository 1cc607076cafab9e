package org.wolfepack.cli.plot;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes SVG and HTML. All text and attribute values are escaped here, so a user's names cannot
 * become markup. Attributes are given as name, value, name, value.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** An element with no content. */
  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  /** An element that holds only {@code text}. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  public Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  /** Markup or a style sheet of our own; never the user's text. */
  public Markup trusted(String markup) {
    out.append(markup);
    return this;
  }

  /** A length to a tenth of a pixel. */
  public static String pixels(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
  }

  /** The document, with every open element closed. */
  public String finish() {
    while (!open.isEmpty()) close();
    return out.toString();
  }

  private StringBuilder start(String tag, Object[] attributes) {
    out.append('<').append(tag);
    for (int at = 0; at < attributes.length; at += 2) {
      Object value = attributes[at + 1];
      out.append(' ').append(attributes[at]).append("=\"");
      text(value instanceof Double length ? pixels(length) : value.toString());
      out.append('"');
    }
    return out;
  }

  private void escape(int character) {
    switch (character) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      default -> out.appendCodePoint(isLegalInXml(character) ? character : 0xFFFD);
    }
  }

  private static boolean isLegalInXml(int character) {
    if (character < ' ') return character == '\n' || character == '\t';
    return character < 0xD800 || (character >= 0xE000 && character < 0xFFFE) || character > 0xFFFF;
  }
}
