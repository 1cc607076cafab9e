package org.wolfepack.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.xml.sax.InputSource;

class RouteMapTest {
  private static final Coordinates RECTANGLE =
      new Coordinates(new double[] {0, 3, 3, 0}, new double[] {0, 0, 4, 4});
  private static final List<String> NAMES = List.of("Depot", "<script>", "A & \"B\"", "bell\7");
  private static final List<int[]> ROUTES = List.of(new int[] {1, 2}, new int[] {3});

  private static Instance instance(List<String> ids, Coordinates points, boolean drawn) {
    int size = ids.size();
    double[] costs =
        IntStream.range(0, size * size)
            .mapToDouble(at -> gap(points, at / size, at % size))
            .toArray();
    Demands demands = new Demands(IntStream.range(0, size).asLongStream().toArray(), 9999, 0);
    return Instance.cvrp(
        "</svg>", ids, costs, demands, Fleet.free("test"), null, drawn ? points : null);
  }

  private static Instance scattered(int size, double spread, boolean drawn) {
    Random random = new Random(size);
    double[] x = random.doubles(size).map(value -> spread * value).toArray();
    double[] y = random.doubles(size).map(value -> spread * value).toArray();
    return instance(
        IntStream.range(0, size).mapToObj(v -> "c" + v).toList(), new Coordinates(x, y), drawn);
  }

  private static double gap(Coordinates points, int a, int b) {
    return Math.hypot(points.x()[a] - points.x()[b], points.y()[a] - points.y()[b]);
  }

  private static Document draw(Instance instance, List<int[]> routes, List<int[]> subtours)
      throws Exception {
    String svg = new RouteMap(instance, Route.all(routes), subtours).document("feasible");
    assertThat(svg).doesNotContain("NaN", "Infinity");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<String> find(Document svg, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  @Test
  void namesStayTextAndTheLegendGivesLoadsAndCosts() throws Exception {
    Document svg = draw(instance(NAMES, RECTANGLE, true), ROUTES, List.of());
    assertThat(find(svg, "//script")).isEmpty();
    assertThat(find(svg, "//g[@class='labels']/text"))
        .containsExactly("Depot", "<script>", "A & \"B\"", "bell\uFFFD");
    assertThat(
            find(
                svg,
                "//g[@class='legend']/text | //g[@class='badge'][parent::g[@class='legend']]/text"))
        .containsExactly("1", "3", "12", "2", "3", "8");
    assertThat(find(svg, "/svg/text"))
        .containsExactly("</svg>", "feasible · cost 20 · 2 routes · 3 customers · capacity 9999");
  }

  @Test
  void northIsUpAndArrowsPointTheWayOfTravel() throws Exception {
    Document svg = draw(instance(NAMES, RECTANGLE, true), ROUTES, List.of());
    List<Double> heights = find(svg, "//circle/@cy").stream().map(Double::valueOf).toList();
    assertThat(heights.get(1)).isLessThan(heights.get(0));
    // The first leg runs east, so the arrow's tip is to the right of its barb.
    String[] arrow = find(svg, "//path[@class='arrow']/@d").get(0).split("[ML,]", -1);
    assertThat(Double.parseDouble(arrow[1])).isGreaterThan(Double.parseDouble(arrow[3]));
  }

  @Test
  void aSubtourIsDashedAndClosesWithoutTheDepot() throws Exception {
    Document svg = draw(instance(NAMES, RECTANGLE, true), List.of(), List.of(new int[] {1, 2, 3}));
    assertThat(find(svg, "//g[@class='tour']/title"))
        .containsExactly("Subtour 1: 3 stops, load 6, cost 12");
    String[] corners =
        find(svg, "//path[@stroke-dasharray='6 4']/@d").get(0).substring(1).split("L", -1);
    assertThat(corners).hasSize(4).endsWith(corners[0]);
  }

  @Test
  void withoutCoordinatesThePointsKeepTheirDistancesAndThePictureSaysSo() throws Exception {
    Instance instance = scattered(200, 100, false);
    Coordinates layout = Embedding.of(instance);
    for (int vertex = 1; vertex < instance.size(); vertex++) {
      assertThat(gap(layout, vertex - 1, vertex))
          .isCloseTo(instance.cost(vertex - 1, vertex), withinPercentage(2));
    }
    assertThat(find(draw(instance, List.of(), List.of()), "//text"))
        .contains("No coordinates were given: the points are laid out from the distances.");
  }

  @Test
  void forbiddenLegsDoNotDistortTheLayout() {
    Instance whole = scattered(60, 100, false);
    double[] costs = whole.costs().clone();
    for (int from = 0; from < 60; from++) {
      for (int to = 0; to < 60; to++) {
        if ((from + to) % 5 == 0) costs[from * 60 + to] = Instance.FORBIDDEN;
      }
    }
    Coordinates layout =
        Embedding.of(
            Instance.cvrp("", whole.ids(), costs, whole.demands(), whole.fleet(), null, null));
    for (int vertex = 1; vertex < 60; vertex++) {
      assertThat(gap(layout, vertex - 1, vertex))
          .isCloseTo(whole.cost(vertex - 1, vertex), withinPercentage(5));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void pointsThatCoincideAreStillDrawn(int size) throws Exception {
    List<int[]> routes = size == 1 ? List.of() : List.of(IntStream.range(1, size).toArray());
    for (boolean drawn : new boolean[] {true, false}) {
      assertThat(find(draw(scattered(size, 0, drawn), routes, List.of()), "//circle"))
          .hasSize(size - 1);
    }
  }

  @Test
  void aThousandCustomersOnManyRoutesAllHaveALineInTheLegend() throws Exception {
    List<int[]> routes = new ArrayList<>();
    for (int first = 1; first <= 1000; first += 4)
      routes.add(IntStream.range(first, first + 4).toArray());
    Document svg = draw(scattered(1001, 1, true), routes, List.of());
    assertThat(find(svg, "//circle")).hasSize(1000);
    assertThat(find(svg, "//g[@class='labels']/text")).hasSizeGreaterThan(900);
    double height = Double.parseDouble(find(svg, "/svg/@height").get(0));
    assertThat(find(svg, "//g[@class='legend']//rect/@y"))
        .hasSize(250)
        .allMatch(y -> Double.parseDouble(y) < height);
  }
}
