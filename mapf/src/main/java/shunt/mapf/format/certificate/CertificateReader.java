package shunt.mapf.format.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.format.Place;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Limits;
import shunt.mapf.model.Plan;

/** Reads a certificate. It refuses what has the wrong shape, and leaves all else to the checker. */
public final class CertificateReader {
  private static final long MAX_LENGTH = 1L << 30;

  private final Document document;
  private final Graph graph;
  private final Values values;

  private CertificateReader(Document document, Graph graph) {
    this.document = document;
    this.graph = graph;
    values = new Values(document);
  }

  /** Reads a file whose places are those of {@code graph}. */
  public static Contents read(Path file, Graph graph) throws ReadException {
    try (TextFile text = TextFile.open(file, MAX_LENGTH)) {
      if (isTooLong(file)) {
        throw new ReadException(file, 0, "a certificate has at most " + MAX_LENGTH + " bytes");
      }
      List<String> head = text.peek(1);
      if (head.isEmpty() || !head.get(0).startsWith("{")) {
        throw text.error(head.isEmpty() ? "the file is empty" : "a certificate is a JSON object");
      }
      Document document = Document.open(text);
      Contents contents = new CertificateReader(document, graph).contents();
      document.requireEnd();
      return contents;
    }
  }

  private static boolean isTooLong(Path file) throws ReadException {
    try {
      return Files.isRegularFile(file) && Files.size(file) > MAX_LENGTH;
    } catch (IOException failure) {
      throw new ReadException(file, 0, "cannot read: " + FileErrors.describe(failure));
    }
  }

  private Contents contents() throws ReadException {
    document.requireMapping("a certificate");
    Long format = null;
    String digest = null;
    ConflictRule conflicts = null;
    AtGoal atGoal = AtGoal.STAY;
    Long lowerBound = null;
    Plan plan = null;
    List<DelayCore> cores = null;
    List<Step> proof = null;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key) {
        case "format" -> format = format();
        case "instance" -> digest = document.scalar(key);
        case "conflicts" -> conflicts = values.word(key, ConflictRule.values());
        case "atGoal" -> atGoal = values.word(key, AtGoal.values());
        case "lowerBound" -> lowerBound = values.total(key);
        case "paths" -> plan = plan();
        case "cores" -> cores = cores();
        case "proof" -> proof = new StepReader(document, graph).proof(0);
        default -> document.skip();
      }
    }
    String owner = "the certificate";
    values.given(format, owner, "format");
    return new Contents(
        values.given(digest, owner, "instance"),
        values.given(conflicts, owner, "conflicts"),
        atGoal,
        values.given(lowerBound, owner, "lowerBound"),
        values.given(plan, owner, "paths"),
        values.given(cores, owner, "cores"),
        values.given(proof, owner, "proof"));
  }

  private long format() throws ReadException {
    if (document.scalar("format").equals("shunt-plan")) {
      throw document.error("this is a plan, not a certificate; solve --certificate writes one");
    }
    long format = document.number("format");
    if (format != Contents.FORMAT) {
      String advice = format > Contents.FORMAT ? "it needs a newer Shunt" : "there is none such";
      throw document.error("the certificate's format is version " + format + "; " + advice);
    }
    return format;
  }

  private Plan plan() throws ReadException {
    List<int[]> paths = new ArrayList<>();
    for (boolean more = document.firstItem("paths"); more; more = document.nextItem()) {
      IntArrayList path = new IntArrayList();
      for (boolean step = document.firstItem("a path"); step; step = document.nextItem()) {
        path.add(Place.read(document, "a place").vertexOn(graph));
      }
      if (path.isEmpty()) {
        throw document.error("path " + paths.size() + " is empty");
      }
      if (paths.size() == Limits.MAX_AGENTS) {
        throw document.error("there are more than " + Limits.MAX_AGENTS + " paths");
      }
      paths.add(path.toIntArray());
    }
    return Plan.of(paths.toArray(new int[0][]));
  }

  private List<DelayCore> cores() throws ReadException {
    List<DelayCore> cores = new ArrayList<>();
    for (boolean more = document.firstItem("cores"); more; more = document.nextItem()) {
      List<DelayCore.Member> members = new ArrayList<>();
      for (boolean next = document.firstItem("a core"); next; next = document.nextItem()) {
        int[] pair = values.naturals("a core's [agent, delay]");
        if (pair.length != 2) {
          throw document.error("a member of a core is two numbers, [agent, delay]");
        }
        members.add(new DelayCore.Member(pair[0], pair[1]));
      }
      try {
        cores.add(new DelayCore(members));
      } catch (IllegalArgumentException twice) {
        throw document.error(String.valueOf(twice.getMessage()));
      }
    }
    return List.copyOf(cores);
  }
}
