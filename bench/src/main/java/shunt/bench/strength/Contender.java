package shunt.bench.strength;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import shunt.mapf.AtMostOne;
import shunt.sat.SatSolver;

/** An encoding with one way to write its at-most-one constraints. */
record Contender(Encoding encoding, AtMostOne atMostOne) {
  /** Bitwise stands for the clausal ways, as the paper found it best. */
  static final List<Contender> ALL =
      Arrays.stream(Encoding.values())
          .flatMap(
              encoding ->
                  Stream.of(AtMostOne.NATIVE, AtMostOne.BITWISE)
                      .map(way -> new Contender(encoding, way)))
          .filter(one -> one.encoding != Encoding.DEFAULT || one.atMostOne == AtMostOne.NATIVE)
          .toList();

  Propagation on(Question question) {
    SatSolver solver = new SatSolver();
    return new Propagation(question, solver, encoding.write(question, atMostOne, solver));
  }
}
