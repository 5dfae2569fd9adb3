package shunt.mapf.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects what was doubtful in files that could be read. A repeated remark is kept once. */
public final class Warnings {
  private static final int MAX_COUNT = 20;

  private final Set<String> remarks = new HashSet<>();
  private final List<String> messages = new ArrayList<>();

  public void add(Path file, int line, String remark) {
    if (messages.size() <= MAX_COUNT && remarks.add(remark)) {
      String text = messages.size() == MAX_COUNT ? "further warnings are left out" : remark;
      messages.add(ReadException.message(file, line, text));
    }
  }

  /** Adds what an earlier reading of the same text found. */
  public void addAll(Warnings earlier) {
    remarks.addAll(earlier.remarks);
    messages.addAll(earlier.messages);
  }

  /** Returns the warnings, each as {@code file:line: remark}. */
  public List<String> messages() {
    return List.copyOf(messages);
  }
}
