package shunt.mapf.format.certificate;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Graph;

/** Writes a certificate as JSON, with a line for each path, core and step. */
public final class CertificateWriter {
  private final Graph graph;
  private final Writer out;
  private final StringBuilder text = new StringBuilder();

  private CertificateWriter(Graph graph, Writer out) {
    this.graph = graph;
    this.out = out;
  }

  public static void write(Contents contents, Graph graph, Writer out) throws IOException {
    out.write("{\n\"format\": " + Contents.FORMAT);
    out.write(",\n\"instance\": " + Json.string(contents.digest()));
    out.write(",\n\"conflicts\": " + Json.string(Words.of(contents.conflicts())));
    out.write(",\n\"atGoal\": " + Json.string(Words.of(contents.atGoal())));
    out.write(",\n\"lowerBound\": " + contents.lowerBound() + ",\n\"paths\": ");
    Json.writePaths(out, graph, contents.plan(), "\n");
    out.write(",\n\"cores\": [");
    String gap = "\n";
    for (DelayCore core : contents.cores()) {
      out.write(gap + core);
      gap = ",\n";
    }
    out.write(']');
    CertificateWriter writer = new CertificateWriter(graph, out);
    writer.proof(contents.proof());
    out.append(writer.text).write("\n}\n");
  }

  private void proof(List<Step> steps) throws IOException {
    text.append(",\n\"proof\":[");
    for (int i = 0; i < steps.size(); i++) {
      text.append(i == 0 ? "{\"rule\":" : ",\n{\"rule\":");
      step(steps.get(i));
      out.append(text.append('}'));
      text.setLength(0);
    }
    text.append(']');
  }

  private void step(Step step) throws IOException {
    if (step instanceof Step.Force force) {
      text.append("\"force\"");
      numbers("cores", force.cores());
    } else if (step instanceof Step.Prices prices) {
      text.append("\"prices\"");
      prices(prices);
    } else if (step instanceof Step.Split split) {
      text.append("\"split\",\"agent\":").append(split.agent());
      text.append(",\"delay\":").append(split.delay());
      proof(split.proof());
    } else if (step instanceof Step.Part part) {
      text.append("\"part\",\"total\":").append(part.total());
      numbers("agents", part.agents());
      proof(part.proof());
    } else if (step instanceof Step.Tolls tolls) {
      text.append("\"tolls\"");
      prices(tolls.onCores());
      tolls("cells", tolls.cells());
      tolls("crossings", tolls.crossings());
    } else {
      text.append("\"search\"");
    }
  }

  private void prices(Step.Prices prices) {
    text.append(",\"unit\":").append(prices.unit());
    numbers("cores", prices.cores());
    numbers("prices", prices.prices());
  }

  private void numbers(String key, int[] numbers) {
    text.append(",\"").append(key).append("\":[");
    for (int i = 0; i < numbers.length; i++) {
      text.append(i == 0 ? "" : ",").append(numbers[i]);
    }
    text.append(']');
  }

  private void tolls(String key, List<Step.Toll> tolls) {
    text.append(",\n\"").append(key).append("\":[");
    String gap = "[";
    for (Step.Toll toll : tolls) {
      Json.appendVertex(text.append(gap), graph, toll.vertex());
      if (key.equals("crossings")) {
        Json.appendVertex(text.append(','), graph, toll.other());
      }
      text.append(',').append(toll.time()).append(',').append(toll.price()).append(']');
      gap = ",[";
    }
    text.append(']');
  }
}
