package shunt.bench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import shunt.mapf.cli.Main;

/** What a {@code shunt bench} command did, run in this process. */
public record BenchRun(int code, String out, String err) {
  public static BenchRun of(Stream<?> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("bench"), arguments.map(Object::toString)).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new BenchRun(code, out.toString(), err.toString());
  }
}
