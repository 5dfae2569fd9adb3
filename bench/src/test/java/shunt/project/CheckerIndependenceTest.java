package shunt.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A fault of the solver must not be able to reach the verdict on its own certificate. */
class CheckerIndependenceTest {
  private static final Pattern CHECKER =
      Pattern.compile(
          "shunt\\.mapf\\.(certificate\\.|format\\.certificate\\.|CertificateChecker).*");

  private static final Pattern SHARED =
      Pattern.compile(
          "shunt\\.mapf\\.((model|validator|io)\\..*|format\\.Place|Certificate|Verdict|Cancellation)");

  @Test
  void theCheckerSharesOnlyTheModelTheReadersAndTheValidator() {
    Set<String> faults = new TreeSet<>();
    int classes = 0;
    for (JavaClass type : Product.CLASSES) {
      if (CHECKER.matcher(type.getName()).matches()) {
        classes++;
        for (Dependency use : type.getDirectDependenciesFromSelf()) {
          if (!mayUse(outer(type), outer(use.getTargetClass().getBaseComponentType()))) {
            faults.add(use.getDescription());
          }
        }
      }
    }
    assertTrue(classes > 20, "the checker was not found");
    assertEquals(Set.of(), faults);
  }

  /** The engine is behind one class, which has each refutation verified. */
  private static boolean mayUse(String user, String used) {
    if (used.startsWith("shunt.sat.")) {
      return user.equals("shunt.mapf.certificate.cores.Attempt");
    }
    return !used.startsWith("shunt.")
        || CHECKER.matcher(used).matches()
        || SHARED.matcher(used).matches();
  }

  private static String outer(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }
}
