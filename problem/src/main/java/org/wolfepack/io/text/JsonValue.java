package org.wolfepack.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * A value in a JSON file that remembers its line, so that any later step can refuse it there.
 *
 * @param token its place, and its text if it is a scalar
 * @param numbers a row of a matrix, which is not kept as items since there can be millions
 */
public record JsonValue(
    Token token,
    JsonToken kind,
    Map<String, JsonValue> fields,
    List<JsonValue> items,
    double[] numbers) {
  public static final int MAX_DEPTH = 64;
  private static final double[] NO_NUMBERS = {};

  /**
   * Reads a whole file.
   *
   * @param matrices the keys whose values are lists of rows of numbers
   */
  public static JsonValue read(Path file, Reader text, Set<String> matrices) {
    try (JsonParser json = parser(text)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      JsonValue top = read(file, json, matrices, false);
      if (json.nextToken() != null)
        throw at(file, json).refuse("the file goes on after the end of its JSON.");
      return top;
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  public static JsonParser parser(Reader text) throws IOException {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build();
    return new JsonFactory().setStreamReadConstraints(limits).createParser(text);
  }

  /** What a {@link #parser} threw, for the user. */
  public static InputException refusal(Path file, IOException thrown) {
    if (!(thrown instanceof JsonProcessingException malformed))
      return TextFile.unreadable(file, thrown);
    int line = malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNr();
    Token cause = new Token(file, line, malformed.getOriginalMessage());
    return cause.refuse("this JSON is damaged or cut off: %s.", cause);
  }

  private static JsonValue read(Path file, JsonParser json, Set<String> matrices, boolean isMatrix)
      throws IOException {
    Token token = at(file, json);
    JsonToken kind = json.currentToken();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    List<JsonValue> items = new ArrayList<>();
    while (kind == JsonToken.START_OBJECT && json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      fields.put(key, read(file, json, matrices, matrices.contains(key)));
    }
    while (kind == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY)
      items.add(
          isMatrix && json.isExpectedStartArrayToken()
              ? row(file, json)
              : read(file, json, matrices, false));
    return new JsonValue(token, kind, fields, items, NO_NUMBERS);
  }

  private static JsonValue row(Path file, JsonParser json) throws IOException {
    Token token = at(file, json);
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isNumeric())
        throw at(file, json).refuse("a matrix holds %s, which is not a number.", at(file, json));
      numbers.add(json.getDoubleValue());
    }
    return new JsonValue(
        token, JsonToken.START_ARRAY, Map.of(), List.of(), numbers.build().toArray());
  }

  private static Token at(Path file, JsonParser json) throws IOException {
    return new Token(file, json.currentTokenLocation().getLineNr(), json.getText());
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  public Optional<JsonValue> get(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  /** Its items; {@code what} names it in a refusal, as in "the skills of job 3". */
  public List<JsonValue> list(String what) {
    if (kind != JsonToken.START_ARRAY)
      throw token.refuse("%s must be a list, not %s.", what, token);
    return items;
  }

  public Map<String, JsonValue> object(String what) {
    if (kind != JsonToken.START_OBJECT)
      throw token.refuse("%s must be an object, not %s.", what, token);
    return fields;
  }

  /** The text of a string or a number. */
  public Token scalar(String what) {
    if (kind != JsonToken.VALUE_STRING && !kind.isNumeric())
      throw token.refuse("%s must be text or a number, not %s.", what, token);
    return token;
  }

  public Token number(String what) {
    if (!kind.isNumeric()) throw token.refuse("%s must be a number, not %s.", what, token);
    return token;
  }
}
