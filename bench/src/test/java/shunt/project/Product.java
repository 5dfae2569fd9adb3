package shunt.project;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import shunt.bench.BenchCommand;
import shunt.mapf.MapfSolver;
import shunt.maxsat.MaxSatSolver;
import shunt.sat.SatSolver;

/** The classes of all modules, without their tests. */
final class Product {
  static final Path ROOT = Path.of(System.getProperty("shunt.root"));
  static final JavaClasses CLASSES = load();

  private Product() {}

  private static JavaClasses load() {
    List<String> places =
        Stream.of(SatSolver.class, MaxSatSolver.class, MapfSolver.class, BenchCommand.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .toList();
    return new ClassFileImporter()
        .withImportOption(location -> places.stream().anyMatch(location::contains))
        .importPackages("shunt");
  }
}
