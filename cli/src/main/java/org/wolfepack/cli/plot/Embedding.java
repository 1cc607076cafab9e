package org.wolfepack.cli.plot;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;

/**
 * Positions for an instance that has only distances: Faloutsos and Lin's FastMap for a start, then
 * stress majorisation (Gansner, Koren and North) against a set of well-spread landmarks.
 */
final class Embedding {
  private static final int MAX_LANDMARKS = 150;
  private static final int MAX_SWEEPS = 200;

  /** Pairs visited over all sweeps; a plot must not delay the end of a time-limited solve. */
  private static final int WORK = 15_000_000;

  private final Instance instance;
  private final int size;
  private final double ceiling;

  /** By vertex, how far it is from the depot; always finite. */
  private final double[] radius;

  private final double[] x;
  private final double[] y;

  private Embedding(Instance instance) {
    this.instance = instance;
    size = instance.size();
    x = new double[size];
    y = new double[size];
    radius = IntStream.range(0, size).mapToDouble(v -> between(0, v)).toArray();
    if (!Arrays.stream(radius).allMatch(Double::isFinite)) {
      double[] detour = ShortestPaths.fromDepot(instance, new double[size], true);
      Arrays.setAll(radius, v -> Double.isFinite(radius[v]) ? radius[v] : detour[v]);
    }
    double[] radii =
        Arrays.stream(radius).filter(d -> d > 0 && Double.isFinite(d)).sorted().toArray();
    double median = radii.length == 0 ? 1 : radii[radii.length / 2];
    ceiling = 20 * median;
    Arrays.setAll(radius, v -> Double.isFinite(radius[v]) ? radius[v] : 2 * median);
  }

  static Coordinates of(Instance instance) {
    Embedding embedding = new Embedding(instance);
    embedding.project();
    embedding.relax();
    return new Coordinates(embedding.x, embedding.y);
  }

  private double between(int a, int b) {
    double out = instance.cost(a, b);
    double back = instance.isSymmetric() ? out : instance.cost(b, a);
    return Math.min((out + back) / 2, 2 * Math.min(out, back));
  }

  /** Huge costs that stand for forbidden arcs would squeeze everything else into a dot. */
  private double distance(int a, int b) {
    return Math.min(ceiling, Math.min(between(a, b), radius[a] + radius[b]));
  }

  private void project() {
    projectOnto(x);
    projectOnto(y);
    // Points that start together would never be pushed apart.
    double jitter = 1e-3 * Arrays.stream(x).map(Math::abs).max().orElse(0);
    Random random = new Random(size);
    for (int v = 0; v < size; v++) y[v] += jitter * random.nextGaussian();
  }

  /**
   * Projects on the line through two far-apart points, in what the axes so far leave unexplained.
   */
  private void projectOnto(double[] axis) {
    int one = farthestFrom(0);
    int other = farthestFrom(one);
    double span = residue(one, other);
    if (span <= 0) return;
    double[] along = new double[size];
    Arrays.setAll(along, v -> (residue(one, v) + span - residue(other, v)) / (2 * Math.sqrt(span)));
    System.arraycopy(along, 0, axis, 0, size);
  }

  private int farthestFrom(int origin) {
    int best = origin;
    for (int v = 0; v < size; v++) {
      if (residue(origin, v) > residue(origin, best)) best = v;
    }
    return best;
  }

  private double residue(int a, int b) {
    return Math.pow(distance(a, b), 2) - Math.pow(x[a] - x[b], 2);
  }

  private void relax() {
    int[] landmarks = landmarks();
    double[][] wanted = new double[size][landmarks.length];
    for (int mark = 0; mark < landmarks.length; mark++) {
      for (int v = 0; v < size; v++) {
        // A forbidden leg says nothing about where its ends are, and zero has no pull.
        boolean known = Double.isFinite(between(landmarks[mark], v));
        wanted[v][mark] = known ? distance(landmarks[mark], v) : 0;
      }
    }
    int sweeps = Math.min(MAX_SWEEPS, WORK / (size * landmarks.length));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int v = 0; v < size; v++) move(v, landmarks, wanted[v]);
    }
  }

  /** Moves to the weighted mean of the places where each landmark would like {@code v} to be. */
  private void move(int v, int[] landmarks, double[] wanted) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int mark = 0; mark < landmarks.length; mark++) {
      int other = landmarks[mark];
      double dx = x[v] - x[other];
      double dy = y[v] - y[other];
      double apart = Math.sqrt(dx * dx + dy * dy);
      if (apart == 0 || wanted[mark] == 0) continue;
      double weight = 1 / wanted[mark];
      sumX += weight * x[other] + dx / apart;
      sumY += weight * y[other] + dy / apart;
      weights += weight;
    }
    if (weights > 0 && Double.isFinite(sumX + sumY + weights)) {
      x[v] = sumX / weights;
      y[v] = sumY / weights;
    }
  }

  /** Each is the vertex farthest from those before it. */
  private int[] landmarks() {
    int[] landmarks = new int[Math.min(size, MAX_LANDMARKS)];
    double[] gap = new double[size];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    for (int mark = 1; mark < landmarks.length; mark++) {
      int last = landmarks[mark - 1];
      gap[last] = -1;
      for (int v = 0; v < size; v++) {
        gap[v] = Math.min(gap[v], distance(last, v));
        if (gap[v] > gap[landmarks[mark]]) landmarks[mark] = v;
      }
    }
    return landmarks;
  }
}
