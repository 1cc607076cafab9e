package org.wolfepack.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.JsonObject;

/**
 * An answer to a request.
 *
 * @param saveAs the name under which a browser stores it; null if it is to be shown
 */
record HttpReply(int status, String mediaType, InputStream body, @Nullable String saveAs) {
  static final String JSON = "application/json";

  static HttpReply text(int status, String mediaType, String text) {
    return new HttpReply(status, mediaType, new ByteArrayInputStream(text.getBytes(UTF_8)), null);
  }

  static HttpReply json(int status, JsonObject json) {
    return text(status, JSON, json.text() + "\n");
  }

  static HttpReply list(Stream<JsonObject> items) {
    return text(
        HttpStatus.OK_200,
        JSON,
        items.map(JsonObject::text).collect(Collectors.joining(",", "[", "]\n")));
  }

  static HttpReply error(int status, @Nullable String message) {
    return json(status, new JsonObject().put("error", message));
  }
}
