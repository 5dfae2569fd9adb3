package shunt.project;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in the exported packages, one line for each fact. */
final class Signatures {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private Signatures() {}

  static List<String> all() throws IOException {
    List<String> packages = new ArrayList<>();
    for (String module : List.of("sat", "maxsat", "mapf")) {
      String text =
          Files.readString(Product.ROOT.resolve(module + "/src/main/java/module-info.java"));
      EXPORT.matcher(text).results().forEach(export -> packages.add(export.group(1)));
    }
    return Product.CLASSES.stream()
        .filter(type -> packages.contains(type.getPackageName()))
        .<Class<?>>map(type -> type.reflect())
        .filter(Signatures::isVisible)
        .flatMap(Signatures::of)
        .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(kind(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    for (Field field : type.getFields()) {
      facts.add(
          staticWord(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    Arrays.stream(type.getConstructors())
        .forEach(constructor -> facts.add("new" + call(constructor)));
    // Inherited ones too, so that a method may move to a parent.
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic() && method.getDeclaringClass().getName().startsWith("shunt.")) {
        facts.add(signature(method));
      }
    }
    return facts.stream().map(fact -> "java " + type.getName() + ": " + fact);
  }

  /**
   * An interface's line names all its abstract methods: a new one breaks those who implement it.
   */
  private static String kind(Class<?> type) {
    if (!type.isInterface()) {
      return Modifier.isFinal(type.getModifiers()) || type.isEnum() ? "class" : "open class";
    }
    if (type.isSealed()) {
      return "sealed interface";
    }
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .sorted()
        .collect(Collectors.joining(", ", "interface that requires [", "]"));
  }

  private static String signature(Method method) {
    return staticWord(method.getModifiers())
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + call(method);
  }

  private static String call(Executable code) {
    Type[] thrown = code.getGenericExceptionTypes();
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String staticWord(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }
}
