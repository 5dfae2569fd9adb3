package shunt.mapf.format.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.format.Place;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Graph;

/** Reads the steps of a proof, whose keys may come in any order. */
final class StepReader {
  /** Proofs within proofs; this bounds the recursion of the checker too. */
  private static final int MAX_DEPTH = 400;

  private enum Rule {
    FORCE,
    PRICES,
    SPLIT,
    PART,
    TOLLS,
    SEARCH
  }

  private final Document document;
  private final Graph graph;
  private final Values values;

  StepReader(Document document, Graph graph) {
    this.document = document;
    this.graph = graph;
    values = new Values(document);
  }

  List<Step> proof(int depth) throws ReadException {
    if (depth > MAX_DEPTH) {
      throw document.error("proofs are nested more than " + MAX_DEPTH + " deep");
    }
    List<Step> steps = new ArrayList<>();
    for (boolean more = document.firstItem("a proof"); more; more = document.nextItem()) {
      steps.add(step(depth));
    }
    return steps;
  }

  private Step step(int depth) throws ReadException {
    document.requireMapping("a step");
    Rule rule = null;
    Long total = null;
    List<Step> proof = null;
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, int[]> lists = new HashMap<>();
    Map<String, List<Step.Toll>> tolls = new HashMap<>();
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key) {
        case "rule" -> rule = values.word(key, Rule.values());
        case "total" -> total = values.total(key);
        case "proof" -> proof = proof(depth + 1);
        case "agent", "delay", "unit" -> numbers.put(key, values.natural(key));
        case "agents", "cores", "prices" -> lists.put(key, values.naturals(key));
        case "cells", "crossings" -> tolls.put(key, tolls(key));
        default -> document.skip();
      }
    }
    return switch (given(rule, "rule")) {
      case FORCE -> new Step.Force(get(lists, "cores"));
      case PRICES -> prices(numbers, lists);
      case SPLIT ->
          new Step.Split(get(numbers, "agent"), get(numbers, "delay"), given(proof, "proof"));
      case PART ->
          new Step.Part(get(lists, "agents"), given(total, "total"), given(proof, "proof"));
      case TOLLS ->
          new Step.Tolls(prices(numbers, lists), get(tolls, "cells"), get(tolls, "crossings"));
      case SEARCH -> new Step.Search();
    };
  }

  private Step.Prices prices(Map<String, Integer> numbers, Map<String, int[]> lists)
      throws ReadException {
    Step.Prices step =
        new Step.Prices(get(numbers, "unit"), get(lists, "cores"), get(lists, "prices"));
    if (step.unit() == 0) {
      throw document.error("unit must be 1 or more");
    }
    if (step.cores().length != step.prices().length) {
      throw document.error("the step does not have one price for each of its cores");
    }
    return step;
  }

  private List<Step.Toll> tolls(String key) throws ReadException {
    boolean edge = key.equals("crossings");
    String shape =
        edge ? "a crossing is [place, place, time, price]" : "a cell is [place, time, price]";
    List<Step.Toll> tolls = new ArrayList<>();
    for (boolean more = document.firstItem(key); more; more = document.nextItem()) {
      int[] toll = new int[edge ? 4 : 3];
      int time = toll.length - 2;
      for (int i = 0; i < toll.length; i++) {
        if (!(i == 0 ? document.isList() && document.nextItem() : document.nextItem())) {
          throw document.error(shape);
        }
        toll[i] =
            i < time
                ? Place.read(document, "a place").vertexOn(graph)
                : values.natural("a time or price");
      }
      if (document.nextItem()) {
        throw document.error(shape);
      }
      tolls.add(new Step.Toll(toll[0], toll[time - 1], toll[time], toll[time + 1]));
    }
    return tolls;
  }

  private <T> T get(Map<String, T> fields, String key) throws ReadException {
    return given(fields.get(key), key);
  }

  private <T> T given(@Nullable T value, String key) throws ReadException {
    return values.given(value, "the step", key);
  }
}
