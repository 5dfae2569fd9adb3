package shunt.mapf.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import shunt.mapf.Objective;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/**
 * One self-contained HTML page that plays a plan and works offline. The plan need not be valid: the
 * page marks its faults. Pages are immutable.
 *
 * <pre>{@code
 * PlanPage.of(instance, plan, ConflictRule.SWAP).withTitle("Depot").write(writer);
 * }</pre>
 */
public final class PlanPage {
  /** The scripts share one scope, and the last starts the page. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "palette.js",
          "grid.js",
          "roadmap.js",
          "plan.js",
          "camera.js",
          "playback.js",
          "scene.js",
          "timeline.js",
          "panel.js",
          "pointer.js",
          "controls.js",
          "viewer.js");

  private final PageData data;

  private PlanPage(PageData data) {
    this.data = data;
  }

  /** Returns the page of a plan, which is judged by {@code rule}. */
  public static PlanPage of(Instance instance, Plan plan, ConflictRule rule) {
    return new PlanPage(
        new PageData(
            Objects.requireNonNull(instance, "instance"),
            Objects.requireNonNull(plan, "plan"),
            Objects.requireNonNull(rule, "rule"),
            "Plan",
            Objective.SUM_OF_COSTS,
            0));
  }

  /** Returns this page under another heading, which may be any text. */
  public PlanPage withTitle(String title) {
    Objects.requireNonNull(title, "title");
    return with(title, data.objective(), data.lowerBound());
  }

  /**
   * Returns this page with a proven lower bound on an objective. The page shows the better of this
   * and what the agents' shortest paths give, and calls a valid plan that meets it optimal.
   */
  public PlanPage withLowerBound(Objective objective, long lowerBound) {
    return with(data.title(), Objects.requireNonNull(objective, "objective"), lowerBound);
  }

  private PlanPage with(String title, Objective objective, long lowerBound) {
    return new PlanPage(
        new PageData(data.instance(), data.plan(), data.rule(), title, objective, lowerBound));
  }

  /** Writes the page, which is all ASCII, and leaves {@code out} open. */
  public void write(Writer out) throws IOException {
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n");
    out.write(resource("head.html"));
    out.write("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n");
    out.write(resource("body.html"));
    out.write("<script id=\"data\" type=\"application/json\">");
    data.write(out);
    out.write("</script>\n<script type=\"module\">");
    for (String script : SCRIPTS) {
      out.write("\n" + resource(script));
    }
    out.write("</script>\n</body>\n</html>\n");
    out.flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = PlanPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
