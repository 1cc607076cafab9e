package org.wolfepack.cli.plot;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes SVG and HTML. All text and attribute values are escaped here, so a user's names cannot
 * become markup. Attributes follow their element, through {@link #set}.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** The element that was begun last, and where its next attribute goes. */
  private String latest = "";

  private int attributesEnd;

  /** A whole SVG picture, on white. */
  public static Markup picture(double width, double height) {
    Markup svg = new Markup().open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    return svg.viewBox(width, height)
        .set("width", width)
        .set("height", height)
        .set("font-family", "Helvetica, Arial, sans-serif")
        .trusted("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  public Markup open(String tag) {
    open.push(tag);
    return begin(tag, ">");
  }

  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** An element with no content. */
  public Markup empty(String tag) {
    return begin(tag, "/>\n");
  }

  /** An element that holds only {@code text}. */
  public Markup element(String tag, String text) {
    return open(tag).text(text).close();
  }

  /** Gives an attribute to the element that was begun last. A double is a length. */
  public Markup set(String name, Object value) {
    String text = value instanceof Double length ? pixels(length) : value.toString();
    String attribute = " " + name + "=\"" + escaped(text) + '"';
    out.insert(attributesEnd, attribute);
    attributesEnd += attribute.length();
    return this;
  }

  /** Sets the class. */
  public Markup as(String kind) {
    return set("class", kind);
  }

  public Markup fill(String colour) {
    return set("fill", colour);
  }

  public Markup stroke(String colour, double width) {
    return set("stroke", colour).set("stroke-width", width);
  }

  /** Which part of a text is at its point: its "middle" or its "end". */
  public Markup anchor(String part) {
    return set("text-anchor", part);
  }

  public Markup viewBox(double width, double height) {
    return set("viewBox", "0 0 " + pixels(width) + " " + pixels(height));
  }

  /** Straight after a shape: what pointing at it shows. */
  public Markup tooltip(String text) {
    out.setLength(attributesEnd);
    open.push(latest);
    return trusted(">").element("title", text).close();
  }

  public Markup label(String text, double x, double y) {
    return element("text", text).set("x", x).set("y", y);
  }

  public Markup rect(double left, double top, double width, double height) {
    return empty("rect").set("x", left).set("y", top).set("width", width).set("height", height);
  }

  public Markup circle(double x, double y, double radius) {
    return empty("circle").set("cx", x).set("cy", y).set("r", radius);
  }

  public Markup path(CharSequence steps) {
    return empty("path").set("d", steps);
  }

  /** A small paragraph. */
  public Markup note(String text) {
    return element("p", text).as("note");
  }

  public Markup text(String text) {
    return trusted(escaped(text));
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

  public static String point(double x, double y) {
    return pixels(x) + "," + pixels(y);
  }

  /** The document, with every open element closed. */
  public String finish() {
    while (!open.isEmpty()) close();
    return out.toString();
  }

  private Markup begin(String tag, String end) {
    latest = tag;
    attributesEnd = out.append('<').append(tag).length();
    return trusted(end);
  }

  private static String escaped(String text) {
    StringBuilder legal = new StringBuilder();
    text.codePoints().forEach(c -> legal.appendCodePoint(isLegalInXml(c) ? c : 0xFFFD));
    return legal
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static boolean isLegalInXml(int character) {
    if (character < ' ') return character == '\n' || character == '\t';
    return character < 0xD800 || (character >= 0xE000 && character < 0xFFFE) || character > 0xFFFF;
  }
}
