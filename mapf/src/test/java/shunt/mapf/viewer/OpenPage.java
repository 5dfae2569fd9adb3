package shunt.mapf.viewer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a user can see of a page, and do to it with a real mouse and keyboard. */
final class OpenPage {
  static final int SHIFT = 8;
  static final int CONTROL = 2;

  /** A place in the window. */
  record Point(double x, double y) {
    Point plus(double right, double down) {
      return new Point(x + right, y + down);
    }
  }

  private final Chromium browser;

  OpenPage(Chromium browser) {
    this.browser = browser;
    awaitFrame();
  }

  JsonNode evaluate(String script) {
    JsonNode reply =
        browser.call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(script + ": " + reply.get("exceptionDetails"));
    }
    return reply.get("result").path("value");
  }

  /** Returns the texts of the visible elements that match. */
  List<String> texts(String selector) {
    List<String> texts = new ArrayList<>();
    String all = "[...document.querySelectorAll(" + new TextNode(selector) + ")]";
    evaluate(all + ".filter(e => e.checkVisibility()).map(e => e.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  String text(String selector) {
    return String.join("|", texts(selector));
  }

  Point center(String selector) {
    JsonNode box = evaluate(element(selector) + ".getBoundingClientRect().toJSON()");
    return new Point(
        box.get("x").asDouble() + box.get("width").asDouble() / 2,
        box.get("y").asDouble() + box.get("height").asDouble() / 2);
  }

  /** Returns the colour of a canvas at a point, as eight hexadecimal digits. */
  String pixel(String canvas, Point point) {
    String script =
        """
        ((canvas, x, y) => {
          const box = canvas.getBoundingClientRect();
          const {data} = canvas.getContext('2d').getImageData(x - box.x, y - box.y, 1, 1);
          return [...data].map(byte => byte.toString(16).padStart(2, '0')).join('');
        })\
        """;
    return evaluate(script + "(" + element(canvas) + "," + point.x() + "," + point.y() + ")")
        .asText();
  }

  /** Waits for the page's clock, fractions included, to meet a condition such as {@code > 1}. */
  void awaitTime(String condition) {
    while (!evaluate("scrubber.valueAsNumber " + condition).asBoolean()) {
      awaitFrame();
    }
  }

  void press(String... keys) {
    for (String key : keys) {
      press(0, key);
    }
  }

  void press(int modifiers, String key) {
    String typed = key.length() == 1 && modifiers != CONTROL ? key : "";
    for (String type : List.of("keyDown", "keyUp")) {
      browser.call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "text", typed, "modifiers", modifiers));
    }
    awaitFrame();
  }

  void click(String selector) {
    click(center(selector));
  }

  void click(Point point) {
    drag(point, point);
  }

  void drag(Point from, Point to) {
    mouse("mousePressed", from, "left", 0);
    mouse("mouseMoved", to, "left", 0);
    mouse("mouseReleased", to, "left", 0);
    awaitFrame();
  }

  /** Holds one finger still and moves another. */
  void pinch(Point still, Point from, Point to) {
    touch("touchStart", still, from);
    touch("touchMove", still, to);
    touch("touchEnd");
    awaitFrame();
  }

  private void touch(String type, Point... fingers) {
    browser.call("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
  }

  void turnWheel(Point point, int pixels) {
    mouse("mouseWheel", point, "none", pixels);
    awaitFrame();
  }

  /** Returns the tooltip at a point. */
  String hover(Point point) {
    mouse("mouseMoved", point, "none", 0);
    return text("#tooltip");
  }

  private void mouse(String type, Point point, String button, int wheel) {
    browser.call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            type,
            "x",
            point.x(),
            "y",
            point.y(),
            "button",
            button,
            "clickCount",
            1,
            "deltaX",
            0,
            "deltaY",
            wheel));
  }

  private void awaitFrame() {
    evaluate("new Promise(requestAnimationFrame)");
  }

  private static String element(String selector) {
    return "document.querySelector(" + new TextNode(selector) + ")";
  }
}
