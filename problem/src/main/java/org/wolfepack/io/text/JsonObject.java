package org.wolfepack.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.TreeNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result's fields, in order. It streams them, which keeps data binding out of start-up. */
public final class JsonObject {
  private static final double LARGEST_EXACT_WHOLE = 0x1p53;
  private static final int LAST_ASCII = 127;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Takes scalars, lists, maps and other objects. A number that is not finite becomes null. */
  public JsonObject put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public JsonObject putAll(JsonObject other) {
    fields.putAll(other.fields);
    return this;
  }

  /** A cost or bound: 120 rather than 120.0. */
  public JsonObject cost(String name, double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE;
    return whole ? put(name, (long) value) : put(name, value);
  }

  /** A time, to the millisecond. */
  public JsonObject seconds(String name, double value) {
    return put(name, Math.rint(value * 1000) / 1000);
  }

  public void print(PrintWriter out) {
    out.println(text());
  }

  /** On one line, in ASCII. */
  public String text() {
    return textOf(this);
  }

  /** The same for any value that {@link #put} takes. */
  public static String textOf(Object value) {
    return text(value, LAST_ASCII);
  }

  /** On one line, for a file that is known to be read as UTF-8. */
  public String unescapedText() {
    return text(this, Character.MAX_VALUE);
  }

  private static String text(Object value, int lastUnescaped) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json.setHighestNonEscapedChar(lastUnescaped), value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof JsonObject object) {
      write(json, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) write(json, item);
      json.writeEndArray();
    } else if (value instanceof TreeNode tree) {
      try (JsonParser tokens = tree.traverse()) {
        while (tokens.nextToken() != null) json.copyCurrentEvent(tokens);
      }
    } else {
      json.writeObject(value instanceof Double real && !Double.isFinite(real) ? null : value);
    }
  }
}
