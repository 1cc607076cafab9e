package org.wolfepack.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.answer.PlanJson;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.report.HtmlReport;
import org.wolfepack.io.Verification;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.GeoJson;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check a plan, recompute its cost, and write or draw it.",
      "Exits 0 if it is valid, and 3 with every reason if it is not."
    },
    footer = {
      "  wolfepack verify instances/P-n16-k8.vrp P-n16-k8.sol",
      "  wolfepack verify stops.csv my-plan.csv --capacity 40 --out drivers.xlsx --report plan.html",
      "  wolfepack verify CMT1.vrp CMT1.sol --rounding none --json"
    })
final class VerifyCommand extends Subcommand {
  @Mixin InstanceFile instance = new InstanceFile();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A table of routes as CSV or .xlsx, a result's JSON, or a .sol file.")
  Path solution = Path.of("");

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the plan with its times and loads, in a form that solve writes. Repeatable.")
  List<Path> plans = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one page with the plan's totals, its map and its faults.")
  List<Path> reports = new ArrayList<>();

  @Override
  public Integer call() {
    List<Path> outputs =
        Stream.concat(plans.stream().distinct(), reports.stream().distinct()).toList();
    OutputFiles.check(
        outputs, Stream.concat(instance.files().stream(), Stream.of(solution)).toList());
    Verification verdict = Verification.of(instance.file(), instance.readOptions(), solution);
    for (Path file : plans) {
      if (PlanFile.forOut(file) == PlanFile.GEOJSON && verdict.loaded().positions() == null)
        throw new InputException(file, GeoJson.NEEDS_POSITIONS);
    }
    DayPlan plan = json || !outputs.isEmpty() ? verdict.plan().orElse(null) : null;
    if (json) json(verdict, plan).print(console().out());
    else verdict.lines().forEach(console().out()::println);
    if (plan != null) write(verdict, plan);
    else outputs.forEach(file -> skip(file, "the routes cannot be driven"));
    return verdict.isValid() ? ExitCode.OK : ExitCode.REFUTED;
  }

  private void write(Verification verdict, DayPlan plan) {
    List<List<Object>> facts = new ArrayList<>();
    facts.add(List.of("Instance", plan.instance().name()));
    facts.add(List.of("Status", verdict.isValid() ? "valid" : "invalid"));
    verdict.faults().forEach(fault -> facts.add(List.of("Fault", fault)));
    for (Path file : plans) {
      PlanFile kind = PlanFile.forOut(file);
      if (kind == PlanFile.JSON)
        AtomicFiles.write(file, json(verdict, plan).text() + System.lineSeparator());
      else if (kind == PlanFile.NUMBERED && !verdict.isValid())
        skip(file, "a .sol file has no place for faults");
      else AtomicFiles.write(file, kind.of(plan, facts));
    }
    for (Path file : reports)
      AtomicFiles.write(
          file,
          HtmlReport.ofVerdict(new RouteMap(plan), verdict.faults(), verdict.loaded().warnings()));
  }

  private void skip(Path file, String why) {
    console().err().println("wolfepack: " + why + ", so " + file + " is not written.");
  }

  private static JsonObject json(Verification verdict, @Nullable DayPlan plan) {
    JsonObject json =
        new JsonObject()
            .put("instance", verdict.loaded().instance().name())
            .put("valid", verdict.isValid())
            .cost("cost", verdict.cost().orElse(Double.NaN))
            .put("faults", verdict.faults())
            .put("warnings", verdict.loaded().warnings());
    PlanJson.addTo(json, plan);
    return json;
  }
}
