package shunt.mapf.viewer.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import shunt.mapf.viewer.page.PageData.Bound;

/** Puts a page together from its data, its markup, its style and its scripts. */
public final class Html {
  private static final String FOLDER = "/shunt/mapf/viewer/";

  /** The scripts share one scope, and the last starts the page. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "palette.js",
          "picture.js",
          "grid.js",
          "roadmap.js",
          "plan.js",
          "encounters.js",
          "reason.js",
          "camera.js",
          "playback.js",
          "scene.js",
          "timeline.js",
          "panel.js",
          "pointer.js",
          "controls.js",
          "viewer.js");

  private Html() {}

  /** Writes the page, which is all ASCII, and leaves {@code out} open. */
  public static void write(Backdrop backdrop, PageData data, String title, Bound bound, Writer out)
      throws IOException {
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n");
    out.write(resource("head.html"));
    out.write("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n");
    out.write(resource("body.html"));
    out.write("<script id=\"data\" type=\"application/json\">");
    data.write(backdrop, title, bound, out);
    out.write("</script>\n<script type=\"module\">");
    for (String script : SCRIPTS) {
      out.write("\n" + resource(script));
    }
    out.write("</script>\n</body>\n</html>\n");
    out.flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Html.class.getResourceAsStream(FOLDER + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
