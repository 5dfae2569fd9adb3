package shunt.bench.micro.paired;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Loads the SAT engine afresh, so that the JIT profiles and compiles it apart from any other copy.
 */
final class EngineCopy extends ClassLoader {
  /** The work of a run so far, and the sum of all that attribution has counted. */
  record Work(long ticks, long counted) {}

  private final boolean observed;

  /** Unless it is observed, the copy lacks every call that attribution hears. */
  EngineCopy(boolean observed) {
    super(EngineCopy.class.getClassLoader());
    this.observed = observed;
  }

  /** Returns a {@link SlicedRun} on this copy. */
  IntFunction<Work> run(Trials formula, boolean attribution) {
    try {
      IntFunction<?> run =
          (IntFunction<?>)
              loadClass(SlicedRun.class.getName())
                  .getConstructor(int.class, List.class, List.class, boolean.class)
                  .newInstance(
                      formula.variables(), formula.clauses(), formula.atMostOnes(), attribution);
      return slice -> {
        long[] counts = (long[]) run.apply(slice);
        return new Work(counts[0], counts[1]);
      };
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine cannot be copied", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("shunt.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      if (!observed) {
        ObserverCalls.erase(code);
      }
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
