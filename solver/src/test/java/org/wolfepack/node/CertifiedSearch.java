package org.wolfepack.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.CertificateFile;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** Small searches that write certificates to one file, and the checker's verdicts on that file. */
record CertifiedSearch(Path file) {
  static final int NO_LIMIT = 50_000;

  PlainSearch run(Instance instance, Settings settings, double upperBound, int nodeLimit) {
    return run(
        instance, settings, upperBound, nodeLimit, compute -> with(new LocalJobRunner(compute)));
  }

  static BiFunction<Engine, Subproblem, NodeOutcome> with(JobRunner runner) {
    return (engine, node) -> engine.solve(node, new NodeContext(runner, Stop.NEVER, bound -> {}));
  }

  PlainSearch run(
      Instance instance,
      Settings settings,
      double upperBound,
      int nodeLimit,
      Function<RoutingContext, BiFunction<Engine, Subproblem, NodeOutcome>> solver) {
    RoutingContext compute =
        new RoutingContext(instance, settings.certified(), ThreadTeam.SOLO, Stop.NEVER);
    try (ProofJournal journal = ProofJournal.scratch(file)) {
      PlainSearch search =
          PlainSearch.run(
              compute,
              upperBound,
              null,
              nodeLimit,
              new Statistics(),
              solver.apply(compute),
              journal::add);
      RouteIncumbent incumbent = new RouteIncumbent(instance, upperBound, better -> {});
      if (search.best() != null) incumbent.offer(search.best().routes());
      CertificateFile.write(
          file,
          instance,
          new Method.Finding(
              search.ended(),
              incumbent.ofColumns().best(),
              search.lowerBound(),
              incumbent.ofColumns().cutoff()),
          journal);
      return search;
    } catch (IOException | RuntimeException e) {
      throw new AssertionError(instance.name(), e);
    }
  }

  CheckResult check(Instance instance) {
    try {
      return CertificateChecker.check(instance, file, 1, share -> {});
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  CheckResult check(Instance instance, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return check(instance);
  }

  String text() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
