package shunt.mapf.cli;

import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;
import shunt.mapf.io.Words;

/** Makes a command's options read enums as {@link Words} spells them. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      for (Class<?> type : argument.auxiliaryTypes()) {
        if (type.isEnum()) {
          registerEnum(command, type);
        }
      }
    }
  }

  private static <T> void registerEnum(CommandLine command, Class<T> type) {
    command.registerConverter(type, new EnumConverter<>(type));
  }

  private record EnumConverter<T>(Class<T> type) implements ITypeConverter<T> {
    @Override
    public T convert(String word) {
      try {
        return type.cast(Words.parse((Enum<?>[]) type.getEnumConstants(), word));
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(unknown.getMessage());
      }
    }
  }
}
