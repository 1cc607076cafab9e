package org.wolfepack.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Prints a result as one JSON object on one line. Streaming keeps data binding out of start-up. */
public final class JsonOutput {
  private static final double LARGEST_EXACT_WHOLE = 0x1p53;

  private JsonOutput() {}

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface FieldWriter {
    void write(JsonGenerator json) throws IOException;
  }

  public static void print(PrintWriter out, FieldWriter fields) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    out.println(text);
  }

  /** Writes a cost or bound: null if it is not finite, and 120 rather than 120.0. */
  public static void cost(JsonGenerator json, String name, double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE) {
      json.writeNumberField(name, (long) value);
    } else {
      real(json, name, value);
    }
  }

  /** Writes null if the value is not finite. */
  public static void real(JsonGenerator json, String name, double value) throws IOException {
    if (Double.isFinite(value)) json.writeNumberField(name, value);
    else json.writeNullField(name);
  }

  public static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) json.writeString(value);
    json.writeEndArray();
  }

  /** Writes a time to the millisecond. */
  public static void seconds(JsonGenerator json, String name, double value) throws IOException {
    real(json, name, Math.rint(value * 1000) / 1000);
  }
}
