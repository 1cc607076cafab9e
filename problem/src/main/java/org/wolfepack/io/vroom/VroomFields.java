package org.wolfepack.io.vroom;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Figures;

/**
 * One object of VROOM's input, whose values are checked as they are asked for.
 *
 * @param owner names it in a refusal, as in "job 3"
 */
record VroomFields(JsonValue json, String owner) {
  /** VROOM keeps times, distances and costs in 32 bits without a sign. */
  static final long LARGEST = 0xFFFF_FFFFL;

  /** Refuses any other key than these, since a misspelt one would drop a constraint. */
  static VroomFields of(JsonValue json, String owner, String keys) {
    List<String> known = List.of(keys.split(" "));
    json.object(owner)
        .forEach(
            (key, value) -> {
              if (!known.contains(key))
                throw value
                    .token()
                    .refuse(
                        "%s has the key %s, which VROOM does not know. Its keys are %s.",
                        owner, Token.quote(key), String.join(", ", known));
            });
    return new VroomFields(json, owner);
  }

  /** For a job or a vehicle. */
  static VroomFields withId(JsonValue json, String noun, String keys) {
    JsonValue id = json.object("a " + noun).get("id");
    if (id == null) throw json.token().refuse("a %s has no id.", noun);
    if (!id.number("the id of a " + noun).text().matches("\\d{1,20}(\\.0+)?"))
      throw id.token()
          .refuse("the id of a %s must be a whole number from 0, not %s.", noun, id.token().text());
    return of(json, noun + " " + id.token().text(), keys);
  }

  /** A table library may have written 7 as 7.0. */
  String id() {
    return text("id").orElseThrow().replaceFirst("\\.0+$", "");
  }

  boolean has(String key) {
    return json.has(key);
  }

  String what(String key) {
    return "the " + key + " of " + owner;
  }

  InputException refuse(String reason, Object... values) {
    return json.token().refuse(reason, values);
  }

  /** Refuses a list that is not empty. */
  void refuseAny(String key, String feature) {
    if (!list(key).isEmpty())
      throw json.get(key).orElseThrow().token().refuse(Unsupported.asksFor(owner, feature));
  }

  Optional<String> text(String key) {
    return json.get(key).map(value -> value.scalar(what(key)).text());
  }

  List<JsonValue> list(String key) {
    return json.get(key).map(value -> value.list(what(key))).orElse(List.of());
  }

  Optional<Long> whole(String key) {
    return json.get(key).map(value -> whole(value, what(key), LARGEST));
  }

  /** Infinite if there is none. */
  double limit(String key) {
    return whole(key).map(Long::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  static long whole(JsonValue value, String what, long most) {
    BigDecimal number = value.number(what).decimal(what);
    if (number.scale() > 0 || number.signum() < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0)
      throw value
          .token()
          .refuse(
              "%s must be a whole number from 0 to %s, not %s.", what, most, value.token().text());
    return number.longValueExact();
  }

  /** Zeros if there are none. */
  List<Long> amounts(String key, int length) {
    List<Long> amounts =
        list(key).stream().map(value -> whole(value, what(key), Demands.MAX_UNITS)).toList();
    if (!has(key)) return Collections.nCopies(length, 0L);
    if (amounts.size() != length)
      throw refuse(
          "%s has %s, but the capacity of the first vehicle has %s.",
          what(key), Figures.count(amounts.size(), "value"), length);
    return amounts;
  }

  Set<String> skills() {
    return list("skills").stream()
        .map(skill -> String.valueOf(whole(skill, what("skills"), LARGEST)))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Always open if there is no window. */
  OpenHours window(Optional<JsonValue> window) {
    OpenHours hours = new OpenHours();
    if (window.isEmpty()) return hours;
    String what = "the window of " + owner;
    List<JsonValue> ends = window.get().list(what);
    if (ends.size() != 2)
      throw window.get().token().refuse("%s must be a list of a start and an end.", what);
    hours.ready = (double) whole(ends.get(0), what, LARGEST);
    hours.due = (double) whole(ends.get(1), what, LARGEST);
    hours.requireOrder(ends.get(0).token(), ends.get(1).token(), what);
    return hours;
  }

  /** That under a key such as "start" and its "start_index"; null if there is neither. */
  @Nullable VroomLocation location(String key) {
    List<JsonValue> pair = list(key);
    if (has(key) && pair.size() != 2)
      throw refuse("%s must be a longitude and a latitude.", what(key));
    List<Double> point =
        pair.stream().map(angle -> angle.number(what(key)).real(what(key))).toList();
    Integer index =
        json.get(key + "_index")
            .map(value -> (int) whole(value, what(key + "_index"), Integer.MAX_VALUE))
            .orElse(null);
    return index == null && point.isEmpty()
        ? null
        : new VroomLocation(index, point, json.token().with(what(key)));
  }
}
