package org.wolfepack.io;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.options.DayOptions;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.io.time.Timetable;
import org.wolfepack.io.vroom.VroomModel;
import org.wolfepack.io.vroom.VroomProblem;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;

/** Makes an instance of VROOM's input and the user's options. */
final class VroomAssembly {
  private VroomAssembly() {}

  static LoadedInstance read(TextFile text, Reader json, ReadOptions options) {
    VroomProblem problem = new VroomProblem(text.path(), json, options.vehicles().speed());
    refuseOverrides(text, options);
    List<String> notes = new ArrayList<>(problem.notes());
    DayRules rules =
        new DayRules(
            new DayOptions(null, options.day().buffer(), options.day().backhaulsLast(), true),
            notes);
    Timetable margins = new Timetable();
    rules.addTo(margins, Token.of(text.path()));
    // A length with a unit of its own comes back in minutes.
    if (margins.needingMinutes().isPresent())
      throw text.refuse("VROOM's times are seconds, so give --buffer as a plain number of those.");
    margins.convert(TimeScale.SECONDS);
    VroomModel stated = new VroomModel(problem);
    RoutingModel model = rules.applyTo(stated.model(rules::applyTo), Backhauls.MIXED);
    Fleet fleet =
        Objects.requireNonNullElse(options.fleet(), Fleet.free("each vehicle drives one route"));
    notes.add(0, "Fleet: " + fleet.inWords());
    InputDetails details =
        new InputDetails(
            problem.positions(),
            problem.columns(),
            stated.distanceUnit(),
            Map.copyOf(rules.promised),
            true);
    return new LoadedInstance(
        Instance.of(text.stem(), model, fleet), List.copyOf(notes), List.of(), details, problem);
  }

  private static void refuseOverrides(TextFile text, ReadOptions options) {
    VehicleOptions onlySpeed =
        new VehicleOptions(null, null, options.vehicles().speed(), null, null, null, null, false);
    ReadOptions allowed =
        new ReadOptions(
            options.fleet(), null, null, null, onlySpeed, TableOptions.NONE, options.day());
    if (!options.equals(allowed) || options.day().hourlyCost() != null)
      throw text.refuse(
          "VROOM's JSON has its own vehicles, costs and matrices. Of the options on a problem, it takes only --speed, --vehicles, --max-vehicles, --buffer and --backhauls-last.");
  }
}
