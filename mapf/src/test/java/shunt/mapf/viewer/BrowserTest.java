package shunt.mapf.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static shunt.mapf.model.ConflictRule.FOLLOW;
import static shunt.mapf.model.ConflictRule.SWAP;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.Objective;
import shunt.mapf.file.PlanReader;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.MapImage;
import shunt.mapf.model.Plan;
import shunt.mapf.model.Roadmap;
import shunt.mapf.viewer.OpenPage.Point;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrowserTest {
  /** A small map is drawn at this many pixels a cell, about the middle of the stage. */
  private static final int CELL = 120;

  private static final String BLUE = "2f6fdeff";
  private static final String RED = "dc1f2eff";
  private static final String FLOOR = "fcfcfdff";
  private static final String EMPTY = "00000000";

  // Vertices 0 to 4 are the top row, 5 is the alcove (2,1) and 6 the closed cell (4,2).
  private static final Grid GRID = Grid.of(".....", "@@.@@", "@@@@.");
  private static final Instance PASSING = Instance.on(GRID).agent(0, 4).agent(4, 0).build();
  private static final Plan PLAN =
      Plan.of(new int[] {0, 1, 2, 5, 2, 3, 4}, new int[] {4, 3, 3, 2, 1, 0});

  @TempDir static Path folder;
  private static Chromium browser;
  private OpenPage page;

  @BeforeEach
  void startBrowser() throws IOException {
    assumeTrue(Chromium.onPath().isPresent(), "chromium is not on PATH");
    if (browser == null) {
      browser = new Chromium(Chromium.onPath().get(), folder.resolve("profile"));
      browser.call(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 1000, "height", 640, "deviceScaleFactor", 1, "mobile", false));
    }
    chooseScheme("light");
  }

  @AfterEach
  void pageRaisedNoErrorAndLoadedNothing() {
    if (page != null) {
      assertEquals(List.of(), browser.events("Runtime.exceptionThrown"));
      assertEquals(
          List.of(),
          browser.events("Log.entryAdded").stream()
              .filter(event -> event.at("/entry/level").asText().equals("error"))
              .toList());
      assertEquals(1, browser.events("Network.requestWillBeSent").size());
    }
  }

  @AfterAll
  static void quitBrowser() throws IOException, InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void showsMapAgentsAndCosts() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP).withTitle("Passing"));
    assertEquals("Passing|valid", page.text("h1, #verdict"));
    assertEquals("2|11|6|8|swap", page.text("#figures dd"));
    assertEquals("0|+2|1|+1", page.text("#agent-list :is(bdi, small)"));
    assertEquals(FLOOR, page.pixel("#backdrop", cell(2, 1)));
    assertEquals("3d4757ff", page.pixel("#backdrop", cell(1, 1)));
    assertEquals(BLUE, agentColor(0, 0));
    assertEquals("agent 1\n(4,0)\ngoal of 0", page.hover(cell(4, 0)));
    assertEquals("(4,2)", page.hover(cell(4, 2)));

    Point goalFrame = cell(4, 0).plus(0.38 * CELL, 0);
    assertNotEquals(FLOOR, page.pixel("#backdrop", goalFrame));
    assertNotEquals(EMPTY, page.pixel("#traffic", cell(2, 0)));
    page.press("g", "r");
    assertEquals(FLOOR, page.pixel("#backdrop", goalFrame));
    assertEquals(EMPTY, page.pixel("#traffic", cell(2, 0)));

    chooseScheme("dark");
    page.press("Home", "Home");
    assertEquals("1c232eff", page.pixel("#backdrop", cell(2, 1)));
  }

  @Test
  void callsPlanOptimalOnlyIfItMeetsItsBound() throws IOException {
    PlanPage plain = PlanPage.of(PASSING, PLAN, SWAP);
    open(plain.withLowerBound(Objective.SUM_OF_COSTS, 11));
    assertEquals("optimal|2|11|6|11|swap", page.text("#verdict, #figures dd"));
    open(plain.withLowerBound(Objective.MAKESPAN, 6));
    assertEquals("optimal makespan", page.text("#verdict"));
    open(plain.withLowerBound(Objective.MAKESPAN, 0));
    assertEquals("valid|2|11|6|4|swap", page.text("#verdict, #figures dd"));
    open(PlanPage.of(PASSING, PLAN, FOLLOW).withLowerBound(Objective.SUM_OF_COSTS, 11));
    assertEquals("invalid", page.text("#verdict"));
  }

  @Test
  void takesNoFileAtItsWord() throws IOException {
    String json =
        """
        {"status": "optimal", "lowerBound": 11, "paths": [
          [[0,0],[1,0],[2,0],[2,1],[2,0],[3,0],[4,0]], [[4,0],[3,0],[3,0],[2,0],[1,0],[0,0]]]}
        """;
    Path file = Files.writeString(folder.resolve("plan.json"), json);
    open(PlanPage.of(PASSING, PlanReader.read(file, PASSING), SWAP));
    assertEquals("valid|2|11|6|8|11|swap", page.text("#verdict, #figures dd"));
    Files.writeString(file, json.replace("[2,1]", "[1,1]"));
    open(PlanPage.of(PASSING, PlanReader.read(file, PASSING), SWAP));
    assertTrue(page.text("#fault-list").contains("agent 0 is on (1,1)"));
  }

  @Test
  void keysStepAndPlay() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP));
    page.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
    page.awaitTime("== 3");
    assertEquals(BLUE, agentColor(2, 1));
    page.press(OpenPage.SHIFT, "ArrowRight");
    page.awaitTime("== 6");
    page.press("Home");
    assertEquals("0", page.text("#time"));
    page.press("End");
    assertEquals(BLUE, agentColor(4, 0));

    page.press("ArrowDown", "ArrowDown", "ArrowDown", " ");
    assertEquals("0.5", page.evaluate("speed.value").asText());
    assertTrue(isPlaying());
    page.awaitTime("% 1 > 0");
    page.press(" ");
    assertFalse(isPlaying());
    page.awaitTime("% 1 == 0");
    page.press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", " ");
    page.awaitTime("== 6");
    assertFalse(isPlaying());

    page.press(OpenPage.CONTROL, "g");
    assertTrue(page.evaluate("goals.checked").asBoolean());
    page.press("?");
    assertTrue(page.text("#help").contains("play or pause"));
  }

  @Test
  void mouseStepsPlaysAndScrubs() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP));
    page.click("#step-forward");
    page.awaitTime("== 1");
    page.click("#to-end");
    page.click("#step-back");
    page.awaitTime("== 5");
    page.drag(page.center("#scrubber").plus(-200, 0), page.center("#scrubber").plus(20, 0));
    page.awaitTime("== 3");
    page.click("#play");
    assertTrue(isPlaying());
    page.click("#to-start");
    assertEquals("0", page.text("#time"));
    assertFalse(isPlaying());
    page.press(" ");
    assertTrue(isPlaying());
  }

  @Test
  void selectsAgents() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP));
    page.press("r");
    page.click(cell(4, 0));
    assertEquals("1|(4,0)|(0,0)|5|4|1|1", page.text("#selection :is(bdi, dd)"));
    assertEquals("e07514ff", page.pixel("#traffic", cell(2, 0)));
    assertEquals(EMPTY, page.pixel("#traffic", cell(2, 1)));
    page.click(cell(2, 2));
    assertEquals("", page.text("#selection"));
    page.press("]");
    assertEquals("0|(0,0)|(4,0)|6|4|2|0", page.text("#selection :is(bdi, dd)"));
    page.press("Escape", "[");
    assertEquals("1", page.text("#selection-name"));
    page.click("#agent-list button");
    assertEquals("0", page.text("#selection-name"));
    page.press("/", "1", "Enter");
    assertEquals("1|1", page.text("#selection-name, #agent-list bdi"));
  }

  @Test
  void zoomsAndPans() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP));
    page.drag(cell(0, 0), cell(2, 1));
    assertEquals(BLUE, agentColor(2, 1));
    assertEquals("", page.text("#selection"));
    page.press("0");
    assertEquals("(2,1)", page.hover(cell(2, 1)));
    page.turnWheel(cell(1, 0), -400);
    assertEquals("(1,0)|(2,0)", page.hover(cell(1, 0)) + "|" + page.hover(cell(3, 0)));
    page.click("#fit");
    page.press("-", "-");
    assertEquals("(4,2)", page.hover(cell(3, 1).plus(0, CELL / 2.0)));
    page.press("0");
    page.pinch(cell(0, 0), cell(1, 0), cell(2, 0));
    assertEquals("(1,0)|(2,0)", page.hover(cell(2, 0)) + "|" + page.hover(cell(4, 0)));
    page.press("0", "w", "d");
    assertEquals("(3,0)", page.hover(cell(2, 1)));
  }

  @Test
  void showsCongestion() throws IOException {
    open(PlanPage.of(PASSING, PLAN, SWAP));
    page.press("h");
    assertEquals("3 steps", page.text("#legend-max"));
    assertEquals("(2,1)\ntraffic: 1", page.hover(cell(2, 1)));
    assertNotEquals(page.pixel("#backdrop", cell(2, 0)), page.pixel("#backdrop", cell(2, 1)));
    page.press("h");
    assertEquals("(3,0)\nwaiting: 1", page.hover(cell(3, 0)));
    assertEquals(FLOOR, page.pixel("#backdrop", cell(2, 0)));
    assertNotEquals(FLOOR, page.pixel("#backdrop", cell(3, 0)));
    page.press("h");
    assertEquals(FLOOR, page.pixel("#backdrop", cell(3, 0)));
  }

  @Test
  void marksConflicts() throws IOException {
    open(PlanPage.of(PASSING, Plan.of(new int[] {0, 1, 2, 3, 4}, new int[] {4, 3, 3, 2, 1}), SWAP));
    assertEquals("invalid|2 faults", page.text("#verdict, #faults h2"));
    assertTrue(page.texts("#fault-list li").get(0).contains("swap (2,0) and (3,0)"));
    Point halfway = cell(2, 0).plus(CELL / 2.0, 0);
    assertEquals(RED, page.pixel("#traffic", halfway.plus(0, 1.35 * 0.38 * CELL)));
    assertEquals(RED, page.pixel("#backdrop", cell(2, 0)));
    assertEquals(RED, page.pixel("#backdrop", cell(3, 0)));
    assertEquals(FLOOR, page.pixel("#backdrop", cell(2, 1)));
    page.press("f");
    page.awaitTime("== 4");
    page.click("#fault-list button");
    page.awaitTime("== 2.5");
  }

  @Test
  void survivesPlansThatFitNothing() throws IOException {
    Instance walledIn = Instance.on(GRID).agent(0, 6).agent(4, 0).build();
    open(PlanPage.of(walledIn, Plan.of(new int[] {-1, 1, 99, 6}), SWAP));
    assertEquals("invalid|3 faults", page.text("#verdict, #faults h2"));
    page.press("f", "f", "]");
    assertEquals("0|(0,0)|(4,2)|3|none|1", page.text("#selection :is(bdi, dd)"));
    assertEquals(RED, page.pixel("#backdrop", cell(1, 0)));

    for (var graph : List.of(Grid.of("@"), Roadmap.builder().build())) {
      open(PlanPage.of(Instance.on(graph).build(), Plan.of(), SWAP));
      page.press(" ", "]", "f", "h");
      assertEquals("0|0", page.text("#time, #duration"));
    }
  }

  @Test
  void namesOnRoadmapStayText() throws IOException {
    String tag = "</script><script>window.hacked = 1</script><!--<script>";
    String image = "<img src=x onerror=\"window.hacked = 1\">";
    String odd = "'\"\\ &amp; ${x} \u2028 é 🚚";
    Roadmap roadmap = Roadmap.builder().edge(tag, image).arc(image, odd).build();
    Instance instance =
        new Instance(roadmap, List.of(new Agent(image, 0, 2), new Agent("__proto__" + tag, 2, 1)));
    Plan plan = Plan.of(new int[] {0, 1, 2}, new int[] {2, 2, 1});
    open(PlanPage.of(instance, plan, SWAP).withTitle("</title>" + tag));
    assertEquals("</title>" + tag, page.text("h1"));
    assertTrue(page.text("#fault-list").contains(image + " and __proto__" + tag));
    page.press("Home", "ArrowRight");
    page.awaitTime("== 1");
    Point middle = page.center("#stage");
    assertEquals("agent " + image + "\n" + image + "\ngoal of __proto__" + tag, page.hover(middle));
    page.click(middle);
    assertEquals(
        List.of(image, tag, odd, "2", "2", "0", "0"), page.texts("#selection :is(bdi, dd)"));
    assertEquals(2, page.evaluate("document.querySelectorAll('script, img').length").asInt());
    assertTrue(page.evaluate("window.hacked").isMissingNode());
  }

  @Test
  void findsOneOfManyAgentsOnVeryLongMap() throws IOException {
    Instance.Builder crowd = Instance.on(Grid.of(70_000, 2, (x, y) -> y == 0));
    int[][] paths =
        IntStream.range(0, 1000).mapToObj(i -> new int[] {70 * i}).toArray(int[][]::new);
    for (int[] path : paths) {
      crowd.agent(path[0], path[0]);
    }
    open(PlanPage.of(crowd.build(), Plan.of(paths), SWAP));
    assertEquals("and 800 more", page.text("#unlisted"));
    Point middle = page.center("#stage");
    for (int turn = 0; turn < 12; turn++) {
      page.turnWheel(middle, -400);
    }
    page.press("/", "9", "9", "9", "Enter");
    assertEquals("agent 999\n(69930,0)\ngoal of 999", page.hover(middle));
    assertEquals("3d4757ff", page.pixel("#backdrop", middle.plus(0, 200)));
  }

  @Test
  void agentsVanishAndShareGoals() throws IOException {
    Instance sharing = Instance.on(GRID).agent(1, 2).agent(4, 2).agent(0, 4).build();
    Plan plan = Plan.of(new int[] {1, 2}, new int[] {4, 3, 2}, new int[] {0, 1, 1, 2, 3, 4});
    open(PlanPage.of(sharing, plan, SWAP, AtGoal.VANISH));
    assertEquals("valid|3|8|5|7|swap|vanish", page.text("#verdict, #figures dd"));
    page.press("r", "ArrowRight");
    page.awaitTime("== 1");
    assertEquals(BLUE, agentColor(2, 0));
    page.press("End");
    assertEquals(EMPTY, agentColor(2, 0));
    assertEquals("(2,0)\ngoal of 0, 1", page.hover(cell(2, 0)));
  }

  @Test
  void saysWhomALateAgentGivesWayToAndWhere() throws IOException {
    PlanPage plain = PlanPage.of(PASSING, PLAN, SWAP);
    open(plain);
    page.press("]");
    assertEquals(
        "On its shortest path, dashed, it would meet:|1|(3,0), t = 3",
        page.text("#reason :is(p, bdi, small)"));
    open(plain.withCores(List.of(core(0, 0), core(0, 1), core(1, 1))));
    page.press("r", "]");
    assertEquals(
        "It must give way: for it to arrive any sooner, this agent would have to be later than it is.|1|(3,0), t = 3",
        page.text("#reason :is(p, bdi, small)"));
    Point diamondTip = cell(3, 0).plus(0, 1.3 * 0.38 * CELL - 1);
    assertEquals("e07514ff", page.pixel("#traffic", diamondTip));
    page.click("#encounter-list button");
    page.awaitTime("== 3");
    page.press("]");
    assertTrue(
        page.text("#reason-text").startsWith("In every plan it is at least 1 step late, or"));
    page.press("Escape");
    assertEquals("", page.text("#reason"));
    assertEquals(EMPTY, page.pixel("#traffic", diamondTip));
  }

  private static DelayCore core(int first, int second) {
    return new DelayCore(List.of(new DelayCore.Member(0, first), new DelayCore.Member(1, second)));
  }

  @Test
  void drawsARoadmapWhereItsFileSays() throws IOException {
    Roadmap roadmap =
        Roadmap.builder()
            .vertex("gate", new shunt.mapf.model.Point(100, 20))
            .vertex("dock", new shunt.mapf.model.Point(140, 20))
            .vertex("store", new shunt.mapf.model.Point(140, 0))
            .arc("gate", "dock", 4)
            .edge("dock", "store", 2)
            .build();
    Instance instance = Instance.on(roadmap).agent("gate", "dock").build();
    open(PlanPage.of(instance, Plan.of(new int[] {0, 3, 4, 5, 1}), SWAP));
    assertEquals("agent 0\ngate", page.hover(cell(0, 0)));
    assertEquals("store", page.hover(cell(4, 2)));
    page.press("ArrowRight");
    page.awaitTime("== 1");
    assertEquals("agent 0\ngate~dock:1/4", page.hover(cell(1, 0)));
  }

  @Test
  void drawsARobotsMapOverItsImageWithRowZeroAtTheBottom() throws IOException {
    byte[] greys = new byte[10 * 6];
    Arrays.fill(greys, (byte) MapImage.FREE);
    greys[0] = MapImage.OCCUPIED;
    Frame frame = new Frame(new shunt.mapf.model.Point(10, -1), Math.PI / 2, 0.5);
    Grid grid = Grid.of(".....", ".....", "@....").in(frame, MapImage.of(10, greys, 0.25));
    open(PlanPage.of(Instance.on(grid).agent(0, 0).build(), Plan.of(new int[] {0}), SWAP));
    assertEquals("agent 0\n(0,0) at 9.75 m, -0.75 m\ngoal of 0", page.hover(cell(0, 2)));
    // The image is unpacked in the background.
    Point obstacle = cell(0, 0).plus(-30, -30);
    while (page.pixel("#backdrop", obstacle).compareTo("40") > 0) {
      page.press("0");
    }
    String freePartOfBlockedCell = page.pixel("#backdrop", cell(0, 0).plus(30, 30));
    assertTrue(freePartOfBlockedCell.startsWith("d"), freePartOfBlockedCell);
    assertEquals(FLOOR, page.pixel("#backdrop", cell(1, 0)));
  }

  private void open(PlanPage content) throws IOException {
    Path file = Files.createTempFile(folder, "plan", ".html");
    try (Writer out = Files.newBufferedWriter(file)) {
      content.write(out);
    }
    browser.open(file);
    page = new OpenPage(browser);
  }

  private static void chooseScheme(String scheme) {
    var feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    browser.call("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
  }

  private Point cell(int x, int y) {
    return page.center("#stage").plus((x - 2) * CELL, (y - 1) * CELL);
  }

  /** Looks beside the label. */
  private String agentColor(int x, int y) {
    return page.pixel("#traffic", cell(x, y).plus(25, 20));
  }

  private boolean isPlaying() {
    return page.evaluate("play.ariaPressed == 'true'").asBoolean();
  }
}
